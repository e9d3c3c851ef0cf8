// Works Firefox's real dialogs, which no page can see into.
import { expect } from './test.js';

/** X ends a search if a window closes during it, as the dialog does once it is answered. */
const listWindows = (xdotool) =>
  xdotool('search', '--onlyvisible', '--class', '').catch((error) =>
    /BadWindow/.test(error.message) ? listWindows(xdotool) : Promise.reject(error),
  );

/** Answers the file or folder dialog that is opening. */
export async function answerDialog({ xdotool }, path) {
  // By hand, since xdotool's search does not see this window's name.
  async function find() {
    for (const id of (await listWindows(xdotool)).split('\n')) {
      if (/Upload/.test(await xdotool('getwindowname', id).catch(() => ''))) return id;
    }
    return '';
  }
  await expect.poll(find).not.toBe('');
  const id = await find();
  await xdotool('windowfocus', '--sync', id);
  await xdotool('key', 'ctrl+l');
  // Faster, and GTK's completion mixes its own letters in.
  await xdotool('type', '--delay', 30, path);
  const { WIDTH, HEIGHT } = Object.fromEntries(
    (await xdotool('getwindowgeometry', '--shell', id)).split('\n').map((line) => line.split('=')),
  );
  // The first click may only close the list of completions.
  await expect
    .poll(async () => {
      if (await find())
        await xdotool('mousemove', '--window', id, WIDTH - 45, HEIGHT - 25, 'click', 1).catch(
          () => {},
        );
      return find();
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
