// Small sites, sound and faulty. Each differs from a sound one in what it names.

import { PNG } from 'pngjs';
import { png } from '../../scripts/synthesize.js';

export const SOUND = {
  name: 'Notes',
  start_url: '.',
  display: 'standalone',
  icons: [{ src: '/192.png', sizes: '192x192', type: 'image/png' }],
};
export const LINK = '<link rel="manifest" href="app.json">';

const svg = (attributes) => `<svg ${attributes}><circle cx="5" cy="5" r="4"/></svg>`;
const XMLNS = 'xmlns="http://www.w3.org/2000/svg"';
const SVG = svg(`${XMLNS} viewBox="0 0 10 10"`);
const oblong = (width, height) => PNG.sync.write(new PNG({ width, height }));
const firstHalf = (file) => file.subarray(0, file.length >> 1);

/** By path: the body, and any headers and status. The browser encodes the JPEG and the WebP. */
export const filesWith = ({ jpeg, webp }) => ({
  ...Object.fromEntries([48, 143, 144, 192, 512].map((size) => [`/${size}.png`, [png(size)]])),
  '/1024.png': [oblong(1024, 1024)],
  '/1025.png': [oblong(1025, 1025)],
  '/wide.png': [oblong(300, 200)],
  '/flat.png': [oblong(300, 100)],
  '/tall.png': [oblong(100, 300)],
  '/strip.png': [oblong(1000, 150)],
  '/nearly-square.png': [oblong(193, 192)],
  '/cut.png': [firstHalf(png(192))],
  '/no-end.png': [png(192).subarray(0, -12)],
  '/damaged.png': [png(192).fill(255, 200, 400)],
  '/empty.png': [''],
  '/page.png': ['<!doctype html><p>Not found'],
  '/error.png': [png(192), {}, 500],
  '/moved.png': ['', { Location: '/192.png' }, 302],
  '/no-extension': [png(192)],
  '/192.jpg': [jpeg],
  '/192.webp': [webp],
  '/cut.webp': [firstHalf(webp)],
  '/a.svg': [SVG],
  '/small.svg': [svg(`${XMLNS} width="16" height="16"`)],
  '/sizeless.svg': [svg(XMLNS)],
  '/wide.svg': [svg(`${XMLNS} viewBox="0 0 20 10"`)],
  '/wide-fixed.svg': [svg(`${XMLNS} width="400" height="200"`)],
  '/no-xmlns.svg': [svg('viewBox="0 0 10 10"')],
  '/cut.svg': [SVG.slice(0, -8)],
  '/text.svg': [SVG, { 'Content-Type': 'text/plain' }],
});

const icon = (src, sizes, rest) => ({ src, sizes, ...rest });
const icons = (...list) => ({ members: { icons: list } });
const members = (changed) => ({ members: changed });
const csp = (policy) => ({ headers: { 'Content-Security-Policy': policy } });
const at192 = (src, rest) => icons(icon(src, '192x192', rest));
const anySize = (src) => icons(icon(src, 'any'));
const prefers = (platform) =>
  members({ prefer_related_applications: true, related_applications: [{ platform, id: 'a.b' }] });
const GOOD = icon('/512.png', '512x512');
const dataURL = (type, content) => `data:${type};base64,${Buffer.from(content).toString('base64')}`;

/** `other` is a second origin, with the same images, and a manifest with CORS and one without. */
export const sitesBeside = (origin, other) => ({
  sound: {},
  'no name': members({ name: undefined }),
  'only a short name': members({ name: undefined, short_name: 'N' }),
  'a blank name': members({ name: '  ' }),
  'a number as name': members({ name: 7 }),
  'no start_url': members({ start_url: undefined }),
  'an empty start_url': members({ start_url: '' }),
  'a start_url elsewhere': members({ start_url: `${other}/` }),
  'a start_url that is no URL': members({ start_url: 'http://' }),
  'a null start_url': members({ start_url: null }),
  'a start_url that answers 404': members({ start_url: '/nowhere' }),
  'a misspelt start_url': members({ start_url: undefined, startUrl: '.' }),
  'a scope without the start_url': members({ scope: '/elsewhere/' }),
  'a scope without the page': members({ start_url: '/elsewhere/', scope: '/elsewhere/' }),
  'an id elsewhere': members({ id: `${other}/` }),
  'no display': members({ display: undefined }),
  ...Object.fromEntries(
    [
      'browser',
      'fullscreen',
      'minimal-ui',
      ' Standalone ',
      'standalon',
      'window-controls-overlay',
      'tabbed',
    ].map((display) => [`display "${display}"`, members({ display })]),
  ),
  ...Object.fromEntries(
    [
      [],
      ['browser'],
      ['tabbed'],
      ['borderless'],
      ['unframed'],
      ['picture-in-picture'],
      ['window-controls-overlay'],
      ['nope', 'minimal-ui'],
      ['tabbed', 'browser'],
    ].flatMap((display_override) =>
      ['browser', 'standalone'].map((display) => [
        `display_override [${display_override}] over ${display}`,
        members({ display, display_override }),
      ]),
    ),
  ),
  'a preferred iTunes app': prefers('itunes'),
  'a preferred Play app': prefers('play'),
  'a preferred Web Store app': prefers('chrome_web_store'),

  'no icons': members({ icons: undefined }),
  'icons that are no list': members({ icons: GOOD }),
  ...Object.fromEntries(
    [48, 143, 144, 1024, 1025].map((size) => [
      `an icon of ${size} px`,
      icons(icon(`/${size}.png`, `${size}x${size}`)),
    ]),
  ),
  'no sizes': icons(icon('/192.png')),
  'several sizes': icons(icon('/192.png', '48x48 192X192')),
  'oblong sizes': icons(icon('/wide.png', '300x200')),
  'a maskable icon': at192('/192.png', { purpose: 'maskable' }),
  'an icon for both purposes': at192('/192.png', { purpose: 'maskable any' }),
  'an unknown purpose': at192('/192.png', { purpose: 'badge' }),
  'a PNG called a JPEG': at192('/192.png', { type: 'image/jpeg' }),
  'a JPEG called a PNG': at192('/192.jpg', { type: 'image/png' }),
  'a type in capitals': at192('/192.png', { type: 'IMAGE/PNG' }),
  'a type with a parameter': at192('/192.png', { type: 'image/png; charset=utf-8' }),
  'a type for no extension': at192('/no-extension', { type: 'image/png' }),
  'a data: icon': at192(dataURL('image/png', oblong(192, 192)), { type: 'image/png' }),
  'a data: icon without a type': at192(dataURL('image/png', oblong(192, 192))),
  'an icon elsewhere': at192(`${other}/192.png`),
  ...Object.fromEntries(
    `none.png 48.png 144.png 1025.png wide.png flat.png tall.png strip.png nearly-square.png cut.png no-end.png damaged.png empty.png page.png error.png
      moved.png no-extension 192.png?v=2 192.jpg 192.webp cut.webp small.svg`
      .split(/\s+/)
      .map((name) => [`${name} as 192 px`, at192(`/${name}`)]),
  ),
  ...Object.fromEntries(
    '192.png 48.png a.svg small.svg sizeless.svg wide.svg wide-fixed.svg no-xmlns.svg cut.svg text.svg'
      .split(' ')
      .map((name) => [`${name} of any size`, anySize(`/${name}`)]),
  ),
  'the 192 px icon is missing': icons(icon('/none.png', '192x192'), GOOD),
  'the 512 px icon is missing': icons(...SOUND.icons, icon('/none.png', '512x512')),
  'a small icon is missing': icons(icon('/none.png', '96x96'), GOOD),
  'a maskable icon is missing': icons(icon('/none.png', '192x192', { purpose: 'maskable' }), GOOD),
  'a JPEG is missing': icons(icon('/none.jpg', '192x192'), GOOD),
  'a JPEG is fine, and the PNG missing': icons(
    icon('/192.jpg', '192x192'),
    icon('/none.png', '512x512'),
  ),
  'an SVG is missing': icons(icon('/none.svg', 'any'), GOOD),
  'an SVG is missing beside 144 px': icons(icon('/none.svg', 'any'), icon('/144.png', '144x144')),
  'a PNG of any size is missing': icons(icon('/none.png', 'any'), GOOD),
  'the first of two equals is missing': icons(icon('/none.png', '512x512'), GOOD),
  'the last of two equals is missing': icons(GOOD, icon('/none.png', '512x512')),

  'no link': { head: '' },
  'the link in the body': { head: '', body: LINK },
  'rel in capitals, among others': { head: LINK.replace('manifest', 'icon MANIFEST') },
  'an empty link first': { head: `<link rel="manifest" href="">${LINK}` },
  'a second link that is broken': { head: `${LINK}<link rel="manifest" href="none.json">` },
  'a base that leads away': { head: `<base href="/nowhere/">${LINK}` },
  'a data: manifest': {
    head: `<link rel="manifest" href="${dataURL('application/json', JSON.stringify(SOUND))}">`,
  },
  'a manifest elsewhere, with CORS': { head: LINK.replace('app.json', `${other}/open.json`) },
  'a manifest elsewhere, without CORS': { head: LINK.replace('app.json', `${other}/closed.json`) },
  'a manifest that answers 404': { status: 404 },
  'a trailing comma': { text: JSON.stringify(SOUND).replace(/}$/, ',}') },
  'a comment': { text: `// Notes\n${JSON.stringify(SOUND)}` },
  'a byte order mark': { text: `\ufeff${JSON.stringify(SOUND)}` },
  'a list as manifest': { text: JSON.stringify([SOUND]) },
  'an empty manifest': { text: '{}' },

  ...Object.fromEntries(
    [
      "default-src 'none'",
      "default-src 'self'",
      "manifest-src 'none'",
      "default-src 'none'; manifest-src 'self'",
      "img-src 'none'",
      "connect-src 'none'",
      'default-src *',
      'default-src https:',
      'default-src 127.0.0.1',
      'default-src 127.0.0.1:*',
      `manifest-src ${origin}/other/`,
      "default-src 'self', manifest-src 'none'",
      'sandbox allow-scripts',
      'sandbox allow-same-origin',
    ].map((policy) => [`CSP ${policy.replace(origin, '')}`, csp(policy)]),
  ),
  'a CSP in a meta tag': {
    head: `<meta http-equiv="Content-Security-Policy" content="manifest-src 'none'">${LINK}`,
  },
  'a CSP that only reports': {
    headers: { 'Content-Security-Policy-Report-Only': "default-src 'none'" },
  },
});
