// data-pwa-keys="immediate"
import { pressAndSettle } from './support/input.js';
import { eventually, expect, SCRIPT, test } from './support/test.js';
import { holdPosition } from './support/time.js';

const state = (page) =>
  page.evaluate(() => {
    const { paused, muted, currentTime } = $('audio');
    return `${paused ? 'paused' : 'playing'}${muted ? ' muted' : ''} ${Math.floor(currentTime / 10) * 10}`;
  });

async function openPlaying(page, open, marked = 'body') {
  const body = `<audio src="/demo/media/dawn.wav"></audio><input><button onclick="log.push('click')">A</button>
    <p tabindex="0" data-pwa-keys="off">Off</p><div style="height: 5000px"></div>
    <script>$('${marked}').dataset.pwaKeys = 'immediate'</script>`;
  await open(body, SCRIPT);
  await page.evaluate(() => $('audio').play());
  await eventually(page, () => $('audio').currentTime).toBeGreaterThan(0.3);
  await page.evaluate(holdPosition);
}

for (const marked of ['html', 'body']) {
  test(`on <${marked}>, a key acts once, as it goes down`, async ({ page, open }) => {
    await openPlaying(page, open, marked);
    await page.keyboard.down('Space');
    expect(await state(page)).toBe('paused 0');
    await page.keyboard.up('Space');
    await pressAndSettle(page, 'm');
    expect(await state(page)).toBe('paused muted 0');
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });
}

test('a held arrow repeats, and a held K does not', async ({ page, open, engine }) => {
  test.skip(engine === 'webkit', 'its driver does not mark a held key as repeating');
  await openPlaying(page, open);
  for (const key of ['k', 'ArrowRight']) {
    await page.keyboard.down(key);
    await page.keyboard.down(key);
    await page.keyboard.up(key);
  }
  expect(await state(page)).toBe('paused 20');
});

test('a field, a button, "off" and a cancelled event keep their keys', async ({ page, open }) => {
  await openPlaying(page, open);
  for (const [selector, key] of Object.entries({ input: 'k', button: 'Space', p: 'm' })) {
    await page.evaluate((selector) => $(selector).focus(), selector);
    await pressAndSettle(page, key);
  }
  await page.evaluate(() => {
    $('p').blur();
    addEventListener('keydown', (event) => event.preventDefault());
  });
  await pressAndSettle(page, '5');
  expect(await state(page)).toBe('playing 0');
  expect(await page.evaluate(() => [$('input').value, ...log])).toEqual(['k', 'click']);
});
