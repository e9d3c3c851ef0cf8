// Works Firefox's real dialogs, which no page can see into.
import { expect } from './test.js';

/** X ends a search if a window closes during it, as the dialog does once it is answered. */
const listWindows = (xdotool) =>
  xdotool('search', '--onlyvisible', '--class', '').catch((error) =>
    /BadWindow/.test(error.message) ? listWindows(xdotool) : Promise.reject(error),
  );

/** By hand, since xdotool's search does not see these windows' names. '' if there is none. */
async function findDialog(xdotool, title) {
  for (const id of (await listWindows(xdotool)).split('\n')) {
    if (title.test(await xdotool('getwindowname', id).catch(() => ''))) return id;
  }
  return '';
}

async function focusDialog(xdotool, title) {
  await expect.poll(() => findDialog(xdotool, title)).not.toBe('');
  const id = await findDialog(xdotool, title);
  await xdotool('windowfocus', '--sync', id);
  return id;
}

const geometryOf = async (xdotool, id) =>
  Object.fromEntries(
    (await xdotool('getwindowgeometry', '--shell', id)).split('\n').map((line) => line.split('=')),
  );

/** Does nothing if the window has gone. */
const clickIn = (xdotool, id, x, y) =>
  xdotool('getwindowname', id)
    .then(() => xdotool('mousemove', '--window', id, x, y, 'click', 1))
    .catch(() => {});

/** For `unautomated()`: the setting "Always ask you where to save files". */
export const ASKS_WHERE_TO_SAVE = { preferences: { 'browser.download.useDownloadDir': false } };

/** Cancels the dialog that asks where to save, or takes the place that it suggests. */
export async function answerSaveDialog({ xdotool }, agrees) {
  const id = await focusDialog(xdotool, /save/i);
  const { WIDTH, HEIGHT } = await geometryOf(xdotool, id);
  await expect
    .poll(async () => {
      await clickIn(xdotool, id, WIDTH - (agrees ? 45 : 140), HEIGHT - 25);
      return (await findDialog(xdotool, /save/i)) === id;
    })
    .toBe(false);
}

/** Answers the file or folder dialog that is opening. */
export async function answerDialog({ xdotool }, path) {
  const id = await focusDialog(xdotool, /Upload/);
  await xdotool('key', 'ctrl+l');
  // Faster, and GTK's completion mixes its own letters in.
  await xdotool('type', '--delay', 30, path);
  const { WIDTH, HEIGHT } = await geometryOf(xdotool, id);
  // The first click may only close the list of completions.
  await expect
    .poll(async () => {
      await clickIn(xdotool, id, WIDTH - 45, HEIGHT - 25);
      return findDialog(xdotool, /Upload/);
    })
    .toBe('');
}

/** Answers whether to "upload" a folder. Its buttons wake up only after a moment. */
export async function answerUpload(page, agrees) {
  await expect
    .poll(async () => {
      const width = await page.evaluate(() => innerWidth);
      await page.mouse.click(width / 2 + (agrees ? 135 : 50), 112);
      return page.evaluate(() => !!document.querySelector('input[webkitdirectory]'));
    })
    .toBe(false);
}
