// The other engines let a page play at any time after a click.
import { click, press } from './support/input.js';
import { expect, SCRIPT, test } from './support/test.js';

// In one worker, since each would start a browser with these options.
test.describe.configure({ mode: 'default' });
test.use({ launchWith: { autoplay: false } });

const STARTS = {
  'playTrack() in a click': {
    setUp:
      "const player = PwaShim.bindMedia(audio, { tracks }); $('button').onclick = () => player.playTrack(1)",
    start: (page) => click(page, 'button'),
  },
  'a key that waits for the page': {
    setUp: `audio.src = tracks[0].src;
      navigator.mediaSession.setActionHandler('play', () => audio.play().catch(({ name }) => tell(name)));
      navigator.mediaSession.playbackState = 'paused'`,
    start: (page) => press(page, 'k'),
  },
};

for (const [name, { setUp, start }] of Object.entries(STARTS)) {
  test(`${name} plays where autoplay is refused`, async ({ page, site, open }) => {
    // The page reports by itself, since a driver's call can count as a click.
    const body = `<button>Play</button><script>
      const tell = (what) => fetch('/seen/' + what);
      const tracks = ['a', 'b'].map((query) => ({ src: '/demo/media/dawn.wav?' + query }));
      const audio = Object.assign(new Audio(), { onplaying: () => tell('playing') });
      addEventListener('pwa-warning', ({ detail }) => tell(detail.code));
      new Audio(tracks[0].src).play().catch(({ name }) => tell(name));
      ${setUp};
    </script>`;
    const seen = () =>
      expect.poll(() => site.requests.flatMap((path) => path.split('/seen/')[1] ?? []));
    await open(body, SCRIPT);
    await seen().toEqual(['NotAllowedError']);
    await start(page);
    await seen().toEqual(['NotAllowedError', 'playing']);
  });
}
