// What holding a save costs: beside the release that had format 1, and as more are held.
import { BUTTON, chooseFolder, NO_PICKERS } from '../e2e/support/pickers.js';
import { released } from '../e2e/support/released.js';
import { WRITE } from '../e2e/support/saves.js';
import { expect, html, test } from '../e2e/support/test.js';
import { median, medians, rounded } from './statistics.js';

const TODAY = '/dist/pwa-shim.pickers.js';

const KEEP_DETAIL = `<script>addEventListener('pwa-savesheld', ({ detail }) => { window.held = detail })</script>`;

const pageWith = (script, first = '') =>
  html(
    BUTTON + KEEP_DETAIL,
    `${NO_PICKERS + first}<script src="${script}" data-saves="hold"></script>${WRITE}`,
  );

const DEFAULT_DURABILITY = `<script>
  const { transaction } = IDBDatabase.prototype;
  IDBDatabase.prototype.transaction = function (name, mode) { return transaction.call(this, name, mode) };
</script>`;

async function timeCloses() {
  Object.defineProperty(UserActivation.prototype, 'isActive', { value: true });
  const file = await newFile('a.txt');
  const times = [];
  for (let save = 0; save < 41; save++) {
    const stream = await file.createWritable();
    await stream.write(String(save % 10).repeat(100_000));
    const start = performance.now();
    await stream.close();
    times.push(performance.now() - start);
  }
  await held.discard();
  return times;
}

test('milliseconds for a close() that holds a save of 100 kB', async ({ unautomated, site }) => {
  // It has a profile on disk. A private window never waits for the disk.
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
      row[name] = median(await page.evaluate(timeCloses));
    }
    rounds.push({ ...row, ratio: row.today / row.a6d464b });
  }
  console.table(medians(rounds));
  expect(medians(rounds).ratio).toBeLessThanOrEqual(1.5);
});

/** Runs in the page. Adds files until `count` are held, and times each of 101 saves to the first. */
async function timeChangesAt(count) {
  while ((window.held?.paths.length ?? 0) < count) {
    const name = `${window.held?.paths.length ?? 0}.txt`;
    await folder.getFileHandle(name, { create: true });
  }
  const file = await folder.getFileHandle('0.txt');
  const times = [];
  for (let save = 0; save < 101; save++) {
    const start = performance.now();
    await write(file, String(save));
    times.push(performance.now() - start);
  }
  return times;
}

test('milliseconds for a change in a folder, with 1,000 and 10,000 saves held', async ({
  page,
  site,
}) => {
  await page.goto(site.put('/', pageWith(TODAY)));
  const pick = async () => {
    window.folder = await showDirectoryPicker({ mode: 'readwrite' });
  };
  await chooseFolder(page, pick, 'notes', { 'a.txt': 'A' });
  const times = {};
  for (const count of [1000, 10_000])
    times[count] = rounded(median(await page.evaluate(timeChangesAt, count)));
  console.table(times);
  expect(times[10_000] / times[1000]).toBeLessThanOrEqual(2);
});
