importScripts('../dist/pwa-shim.worker.js');

// As in the manifest. It comes before our own fetch listener, which answers everything else.
PwaShim.handleShares({
  action: '../share',
  method: 'POST',
  enctype: 'multipart/form-data',
  params: { files: { name: 'media', accept: ['audio/*', 'video/*', 'image/*'] } },
});

const CACHE = 'ripple';

const FILES = [
  '../',
  '../dist/pwa-shim.js',
  '../dist/pwa-shim.elements.js',
  '../dist/pwa-shim.pointer.js',
  ...['gains', 'main', 'pad', 'panel', 'player', 'slides'].map((name) => `${name}.js`),
  'style.css',
  'player.css',
  '../dist/pwa-shim.files.js',
  ...['', 'editor.css', 'manifest.json'].map((name) => `editor/${name}`),
  ...['bytes', 'editor', 'failures', 'recent-files', 'text-file'].map(
    (name) => `editor/${name}.js`,
  ),
  'manifest.json',
  ...['play', 'slides'].flatMap((name) => [`icons/${name}-light.svg`, `icons/${name}-dark.svg`]),
  ...[192, 512].map((size) => `media/icon-${size}.png`),
  ...['dawn', 'tide', 'ember'].flatMap((name) =>
    ['.wav', '-96.png', '-512.png'].map((ending) => `media/${name}${ending}`),
  ),
  ...['webm', 'en.vtt', 'es.vtt', 'chapters.vtt'].map((ending) => `video/ripples.${ending}`),
];

async function fromCache(request) {
  const response = await caches.match(request.url, { ignoreSearch: true, ignoreVary: true });
  const range = /(\d+)-(\d*)/.exec(request.headers.get('Range'));
  if (!response || !range) return response ?? Response.error();
  // A media element can seek only if it gets the range that it asks for.
  const file = await response.blob();
  const start = Number(range[1]);
  const end = Math.min(Number(range[2] || file.size), file.size - 1);
  return new Response(file.slice(start, end + 1, file.type), {
    status: 206,
    headers: {
      'Content-Range': `bytes ${start}-${end}/${file.size}`,
      'Content-Length': end + 1 - start,
    },
  });
}

addEventListener('install', (event) => {
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(FILES)));
});
addEventListener('activate', (event) => event.waitUntil(clients.claim()));
addEventListener('fetch', (event) => {
  event.respondWith(fetch(event.request).catch(() => fromCache(event.request)));
});
