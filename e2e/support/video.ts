// A playlist of videos, with captions and chapters that say whose they are.
import { eventually } from './test.js';

/** 30 seconds long. */
export const VIDEO = '/e2e/fixtures/test-card.webm';

export function serveVTT(site, path, cues, headers = {}) {
  const body = Object.entries(cues).map(([times, text]) => `${times}\n${text}\n`);
  const type = { 'Content-Type': 'text/vtt; charset=utf-8' };
  return site.put(path, `WEBVTT\n\n${body.join('\n')}`, { ...type, ...headers });
}

/** For the videos `a` to `d`: `/a.en.vtt`, `/a.es.vtt` and `/a.chapters.vtt`. */
export function serveTexts(site) {
  for (const id of 'abcd') {
    for (const language of ['en', 'es']) {
      serveVTT(site, `/${id}.${language}.vtt`, {
        '00:00.000 --> 00:30.000': `${id} in ${language}`,
      });
    }
    serveVTT(site, `/${id}.chapters.vtt`, {
      '00:00.000 --> 00:10.100': `${id} start`,
      '00:10.100 --> 00:20.000': `${id} middle`,
      '00:20.000 --> 00:30.000': `${id} end`,
    });
  }
}

/** Binds the page's video. `texts` has the files of each video, and `*` marks the default: `{ a: 'en* es chapters' }`. */
export const bindVideos = (texts, options = '') => `<script>
  window.tracks = Object.entries(${JSON.stringify(texts)}).map(([id, files]) => ({ id, files, title: id, src: '${VIDEO}?' + id }));
  window.player = PwaShim.bindMedia($('video'), {
    tracks,
    textTracks: ({ id, files }) => files.split(' ').filter(Boolean).map((file) => {
      const name = file.replace('*', '');
      const src = '/' + id + '.' + name + '.vtt';
      return name === 'chapters' ? { src, kind: name } : { src, kind: 'captions', srclang: name, default: name !== file };
    }),
    ${options}
  });
</script>`;

/** The cues that the browser is to draw now. */
export const captionsOnScreen = (page) =>
  eventually(page, () => {
    const { textTracks, currentTime } = $('video');
    return [...textTracks]
      .filter(({ mode }) => mode === 'showing')
      .flatMap(({ cues }) => (cues.length ? [...cues] : [{ text: 'loading', endTime: Infinity }]))
      .filter(({ startTime = 0, endTime }) => startTime <= currentTime && currentTime < endTime)
      .map(({ text }) => text);
  });

/** Waits until this video plays, by when the browser has made its own choices. */
export const untilPlaying = (page, id) =>
  eventually(
    page,
    () => $('video').currentTime > 0.2 && $('video').currentSrc.split(/[?#]/)[1],
  ).toBe(id);
