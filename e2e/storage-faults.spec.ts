// A fault at each call to storage. Every run must end with the data delivered once, or with a failure
// that the user can see. A step gets one fault, which the seed and the engine pick. Chromium runs every
// step, and the others every third. With FAULTS=all, each engine runs all five faults at every step.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { appPage, serveApp } from './support/launch-app.js';
import { ACTION, byScript, note, openWithWorker, POST, share } from './support/share.js';
import { startSite } from './support/site.js';
import { eventually, expect, MANUAL, test } from './support/test.js';

const SEED = Number(process.env.FAULT_SEED ?? 21);
const KINDS = ['quota', 'null', 'hang', 'deleted database', 'reload'];
const INJECTOR = readFileSync('e2e/fixtures/storage-faults.js', 'utf8');
const NO_FAULT = { step: -1 };

const injector = (fault) => `${INJECTOR}; injectFaults(${JSON.stringify(fault)});`;

/** Outcomes go to localStorage, which no fault touches, so that they outlast a reload. */
const RECORDER = `
  window.record = (what) => { localStorage.outcomes = (localStorage.outcomes ?? '') + what + ';' };
  new MutationObserver(() => {
    if ($('pwa-drop-overlay', '[role=alert]') && !window.wasTold) record((window.wasTold = 'told'));
  }).observe(document, { childList: true, subtree: true });`;

/** A page whose fault strikes on its first load alone. */
const faultyPage = (fault, settings) =>
  appPage({
    consumes: false,
    body: `<script>
      PwaShim.install(window.options);
      launchQueue.setConsumer(({ files }) => { window.handles = files; record(files[0].name) });
    </script>`,
    ...settings,
    head: `<script>${RECORDER}; if (performance.navigation.type !== 1) { ${injector(fault)} } ${settings?.code ?? ''}</script>`,
  });

const outcomes = () => (localStorage.outcomes ?? '').split(';').filter(Boolean);

/** Waits for an outcome, then gives a second delivery its chance, in a page with no fault. */
async function expectOnceOrTold(page, site) {
  await eventually(page, async () => {
    await ready;
    const isSettled = !window.faults?.isLeaving && !!localStorage.outcomes;
    // In the same task, so that no late reload can race with the test's own navigation.
    if (isSettled && window.faults) faults.isArmed = false;
    return isSettled;
  }).toBe(true);
  const steps = await page.evaluate(() => window.faults?.steps.length);
  await page.goto(site.put('/app/after', faultyPage(NO_FAULT)));
  await page.evaluate(() => ready);
  const seen = await page.evaluate(outcomes);
  const deliveries = seen.filter((outcome) => outcome === 'a.txt').length;
  expect(deliveries).toBeLessThanOrEqual(1);
  expect(deliveries || seen.includes('told')).toBeTruthy();
  return steps;
}

async function handOver({ page, site }, senderFault, receiverFault) {
  serveApp(site, 'auto');
  site.put('/app/text', faultyPage({ ...receiverFault, isArmed: true }));
  await page.goto(site.put('/app/', faultyPage(senderFault)));
  await page.evaluate(async () => {
    await ready;
    faults.isArmed = true;
    addEventListener('pagehide', () => localStorage.setItem('senderSteps', faults.steps.length));
    setTimeout(() => launcher.openFiles([new File(['1'], 'a.txt')]));
  });
  return expectOnceOrTold(page, site);
}

async function shareFile({ page, site }, workerFault, pageFault) {
  const countSteps = `addEventListener('message', ({ source }) => source.postMessage(faults.steps.length));`;
  await openWithWorker(
    page,
    site,
    injector({ ...workerFault, isArmed: true }) + countSteps + byScript(POST),
  );
  site.put('/app/', faultyPage({ ...pageFault, isArmed: true }));
  await share(page, { action: ACTION, files: [note('a.txt', '1')] });
  return expectOnceOrTold(page, site);
}

const SAVER = `
  window.options = { launch: { keepFiles: true } };
  HTMLAnchorElement.prototype.click = function () { window.saved = this.href; record('download') };`;

/** Through a handle that the page has not seen before, as one from a list of recent files is. */
async function save({ page, site }, fault) {
  serveApp(site, 'focus-existing');
  await page.goto(site.put('/app/', faultyPage(fault, { code: SAVER, script: MANUAL })));
  await page.evaluate(async () => {
    await ready;
    await launcher.openFiles([new File(['old'], 'a.txt')]);
    localStorage.clear();
    faults.isArmed = true;
    const write = async () => {
      const edit = await structuredClone(handles[0]).createWritable({ keepExistingData: true });
      await edit.write('b');
      await edit.close();
      return (await fetch(saved)).text();
    };
    setTimeout(() => write().then(record, () => record('rejected')));
  });
  const hasEnded = () =>
    performance.navigation.type === 1 ||
    (!faults.isLeaving && /bld|rej/.test(localStorage.outcomes));
  await eventually(page, hasEnded).toBe(true);
  const seen = String(await page.evaluate(outcomes));
  // A reload can come before close() has answered, and then the app was never told that it saved.
  const allowed = [
    'download,bld',
    'rejected',
    ...(fault.kind === 'reload' ? ['', 'download'] : []),
  ];
  expect(fault.kind ? allowed : ['download,bld']).toContain(seen);
  return page.evaluate(() => window.faults?.steps.length);
}

/** Each does one run, and where there is no fault returns how many steps it had. */
const FLOWS = {
  'sending a hand-over': async (run, fault) => {
    await handOver(run, fault, NO_FAULT);
    return run.page.evaluate(() => Number(localStorage.senderSteps));
  },
  'receiving a hand-over': (run, fault) => handOver(run, NO_FAULT, fault),
  'storing a share': async (run, fault) => {
    await shareFile(run, fault, NO_FAULT);
    return run.page.evaluate(
      () =>
        new Promise((resolve) => {
          navigator.serviceWorker.onmessage = ({ data }) => resolve(data);
          navigator.serviceWorker.controller.postMessage(null);
        }),
    );
  },
  'receiving a share': (run, fault) => shareFile(run, NO_FAULT, fault),
  'saving a kept file': save,
};

for (const [name, flow] of Object.entries(FLOWS)) {
  test(`no storage fault loses data in silence while ${name}`, async ({ page, engine }) => {
    test.skip(engine === 'webkit' && flow === save, 'WebKitGTK has no origin-private file system');
    test.setTimeout(300_000);
    async function run(fault) {
      const site = await startSite();
      try {
        return await flow({ page, site }, fault);
      } finally {
        site.close();
      }
    }
    const steps = await run(NO_FAULT);
    expect(steps).toBeGreaterThan(3);
    const seed = SEED + engine.charCodeAt(0);
    const picks = fc.sample(fc.constantFrom(...KINDS), { seed, numRuns: steps });
    for (const [step, pick] of picks.entries()) {
      const byDefault = engine === 'chromium' || (step + seed) % 3 === 0 ? [pick] : [];
      for (const kind of process.env.FAULTS === 'all' ? KINDS : byDefault) {
        await run({ kind, step }).catch((error) => {
          throw new Error(`With "${kind}" at step ${step}: ${error.message}`);
        });
      }
    }
  });
}
