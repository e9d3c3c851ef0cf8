import { wav } from '../../scripts/synthesize.js';
import { dropFiles, press } from './input.js';
import { eventually, expect } from './test.js';

export const PLAYER_MANIFEST = {
  name: 'Player',
  start_url: '/',
  display: 'standalone',
  icons: [{ src: '/demo/media/icon-512.png', sizes: '512x512', type: 'image/png' }],
  file_handlers: [{ action: '/', accept: { 'audio/wav': ['.wav'] } }],
  protocol_handlers: [{ protocol: 'web+tune', url: '/?link=%s' }],
};

export const MANIFEST_LINK = '<link rel="manifest" href="/manifest.json">';

/** An app that never names the library. */
export const STANDARD_APP = `
  launchQueue.setConsumer(async ({ files: [handle] }) => {
    log.push(handle.kind + ' ' + handle.name);
    $('audio').src = URL.createObjectURL(await handle.getFile());
    $('audio').play();
  });
  navigator.mediaSession.setActionHandler('nexttrack', ({ action }) => log.push(action));`;

export const LAUNCH_SCRIPT = '<script src="/dist/pwa-shim.launch.js"></script>';
export const FILES_SCRIPT = '<script src="/dist/pwa-shim.files.js"></script>';
export const MEDIA_SCRIPT = '<script src="/dist/pwa-shim.media.js"></script>';

/** For each job, an app that needs no other, and the proof that it works. */
export const JOBS = {
  launch: {
    app: `launchQueue.setConsumer(({ files }) => log.push(files[0].name));`,
    async expectWorking(page) {
      await dropFiles(page, { 'song.wav': wav(1) });
      await eventually(page, () => [...log, ...errors, ...warnings]).toEqual(['song.wav']);
    },
  },
  files: {
    app: `launchQueue.setConsumer(({ files }) => log.push(files[0].name, typeof showOpenFilePicker));`,
    async expectWorking(page) {
      await dropFiles(page, { 'song.wav': wav(1) });
      await eventually(page, () => [...log, ...errors, ...warnings]).toEqual([
        'song.wav',
        'function',
      ]);
    },
  },
  media: {
    app: `navigator.mediaSession.setActionHandler('nexttrack', ({ action }) => log.push(action));
      window.sound = new Audio('/demo/media/dawn.wav');
      sound.play();`,
    async expectWorking(page) {
      await eventually(page, () => sound.currentTime).toBeGreaterThan(0);
      await press(page, 'Space');
      await eventually(page, () => navigator.mediaSession.playbackState).toBe('paused');
      await press(page, 'Shift+N');
      await eventually(page, () => [...log, ...errors, ...warnings]).toEqual(['nexttrack']);
    },
  },
};

export async function expectMainJob(page) {
  const state = () => navigator.mediaSession.playbackState;
  await dropFiles(page, { 'song.wav': wav(30) });
  await eventually(page, () => $('audio').currentTime).toBeGreaterThan(0);
  await eventually(page, state).toBe('playing');
  await press(page, 'Space');
  await eventually(page, state).toBe('paused');
  const before = await page.evaluate(() => $('audio').currentTime);
  await press(page, 'ArrowRight Shift+N');
  await eventually(page, () => $('audio').currentTime).toBeCloseTo(before + 10, 0);
  await eventually(page, () => log).toEqual(['file song.wav', 'nexttrack']);
  expect(await page.evaluate(() => [...errors, ...warnings])).toEqual([]);
}
