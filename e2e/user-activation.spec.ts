import { click } from './support/input.js';
import { expect, onlyIn, SCRIPT, test } from './support/test.js';

onlyIn(['webkit'], 'the other engines let a page play at any time after a click');
test.use({ launchWith: { autoplay: false } });

const STARTS = {
  'playTrack()': 'player.playTrack(1)',
  'the play action': "PwaShim.runMediaAction('play')",
};

for (const [name, start] of Object.entries(STARTS)) {
  test(`${name} in a click plays, though its code comes after the click has expired`, async ({
    page,
    site,
    open,
  }) => {
    const release = site.hold('/dist/pwa-shim.media.js');
    // The page reports by itself, since a driver's call can count as a click.
    const body = `<button>Play</button><script>
      const tell = (what) => fetch('/seen/' + what);
      const tracks = ['a', 'b'].map((query) => ({ src: '/demo/media/dawn.wav?' + query }));
      const audio = Object.assign(new Audio(), { onplaying: () => tell('playing') });
      addEventListener('pwa-warning', ({ detail }) => tell(detail.code));
      new Audio(tracks[0].src).play().catch(({ name }) => tell(name));
      const untilExpired = () =>
        navigator.userActivation.isActive ? requestAnimationFrame(untilExpired) : tell('expired');
      // After the load event, which the held script would keep waiting.
      onload = () => setTimeout(() => (window.player = PwaShim.bindMedia(audio, { tracks })) && tell('bound'));
      $('button').onclick = () => {
        ${start};
        untilExpired();
      };
    </script>`;
    const seen = () =>
      expect.poll(() => site.requests.flatMap((path) => path.split('/seen/')[1] ?? []).sort());
    await open(body, SCRIPT);
    await seen().toEqual(['NotAllowedError', 'bound']);
    await click(page, 'button');
    await seen().toContain('expired');
    release();
    await seen().toEqual(['NotAllowedError', 'bound', 'expired', 'playing']);
  });
}
