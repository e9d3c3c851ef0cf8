// What holding a save costs: beside the release that had format 1, and as more are held.
// The browsers are not automated. So they have a profile on disk, and Firefox optimises the code.
// In a private Chromium context, IndexedDB itself slows down beside 10,000 Blobs.
import { NO_PICKERS } from '../e2e/support/pickers.js';
import { released } from '../e2e/support/released.js';
import { WRITE } from '../e2e/support/saves.js';
import { expect, html, test } from '../e2e/support/test.js';
import { median, medians, rounded } from './statistics.js';

const TODAY = '/dist/pwa-shim.pickers.js';

/** The pickers need no click and no dialog here, since only the saves are timed. */
const SET_UP = `<script>
  Object.defineProperty(UserActivation.prototype, 'isActive', { value: true });
  HTMLInputElement.prototype.showPicker = function () {
    const file = Object.defineProperty(new File(['A'], 'a.txt'), 'webkitRelativePath', { value: 'notes/a.txt' });
    Object.defineProperty(this, 'files', { value: [file] }).dispatchEvent(new Event('change'));
  };
  addEventListener('pwa-savesheld', ({ detail }) => { window.held = detail });
</script>`;

const pageWith = (script, first = '') =>
  html(
    '',
    `${NO_PICKERS + SET_UP + first}<script src="${script}" data-saves="hold"></script>${WRITE}`,
  );

const DEFAULT_DURABILITY = `<script>
  const { transaction } = IDBDatabase.prototype;
  IDBDatabase.prototype.transaction = function (name, mode) { return transaction.call(this, name, mode) };
</script>`;

/** Runs in the page. It gives a mean, since Firefox's clock has only whole milliseconds. */
async function timeClose() {
  const file = await newFile('a.txt');
  // The first opens the database.
  await write(file, 'A');
  let total = 0;
  for (let save = 0; save < 40; save++) {
    const stream = await file.createWritable();
    await stream.write(String(save % 10).repeat(100_000));
    const start = performance.now();
    await stream.close();
    total += performance.now() - start;
  }
  await held.discard();
  return total / 40;
}

test('milliseconds for a close() that holds a save of 100 kB', async ({ unautomated, site }) => {
  const page = await unautomated();
  const pages = {
    a6d464b: pageWith(site.put('/released.js', released('pwa-shim.pickers.js', 'a6d464b'))),
    today: pageWith(TODAY),
    'today, not strict': pageWith(TODAY, DEFAULT_DURABILITY),
  };
  const rounds = [];
  for (let round = 0; round < 9; round++) {
    const row = {};
    for (const [name, content] of Object.entries(pages)) {
      await page.goto(site.put('/', content));
      row[name] = await page.evaluate(timeClose);
    }
    rounds.push({ ...row, ratio: row.today / row.a6d464b });
  }
  console.table(medians(rounds));
  expect(medians(rounds).ratio).toBeLessThanOrEqual(1.5);
});

/** Runs in the page. Adds files of 1 kB until `count` are held, and times 9 rounds of saves to the first. */
async function timeChangesAt(count) {
  window.folder ??= await showDirectoryPicker({ mode: 'readwrite' });
  for (let made = window.held?.paths.length ?? 0; made < count; made++)
    await write(await folder.getFileHandle(`${made}.txt`, { create: true }), 'A'.repeat(1000));
  const file = await folder.getFileHandle('0.txt');
  const means = [];
  for (let round = 0; round < 9; round++) {
    const start = performance.now();
    for (let save = 0; save < 40; save++) await write(file, String(save));
    means.push((performance.now() - start) / 40);
  }
  return { means, held: held.paths.length };
}

test('milliseconds for a change in a folder, with 1,000 and 10,000 saves held', async ({
  unautomated,
  site,
}) => {
  const page = await unautomated();
  await page.goto(site.put('/', pageWith(TODAY)));
  const times = {};
  for (const count of [1000, 10_000]) {
    const { means, held } = await page.evaluate(timeChangesAt, count);
    expect(held).toBe(count);
    times[count] = rounded(median(means));
  }
  console.table(times);
  expect(times[10_000] / times[1000]).toBeLessThanOrEqual(2);
});
