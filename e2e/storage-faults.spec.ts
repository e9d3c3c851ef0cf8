// A fault at each call to storage. Every run must end with the data delivered once, or with a failure
// that the user can see. A step gets one fault, which the seed and the engine pick. Chromium runs every
// step of the basic flows. Otherwise it is every third. With FAULTS=all, each engine runs all five faults at every step.
// That fails in one case. A prerendered page reads its tickets once, as it is shown. If that read of
// sessionStorage throws, the user is not told, and the launch waits for the tab's next page.

import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { canRunUnautomated, NEEDS_DESKTOP, startUnautomated } from './engines/unautomated.js';
import { CANNOT_KEEP, only } from './support/engines.js';
import { APP_MANIFEST, appPage, serveApp } from './support/launch-app.js';
import { storedSaves } from './support/saves.js';
import { ACTION, byScript, note, openWithWorker, POST, share } from './support/share.js';
import { startSite } from './support/site.js';
import {
  AS_IF_BUSY,
  hashRouted,
  INTERCEPT,
  PRERENDER,
  WHEN_PRERENDERED,
} from './support/targets.js';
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

/** The page that sends is still there after the navigation, and so receives too. */
const stayingPage =
  (code, manifest) =>
  async ({ page, site }, fault) => {
    serveApp(site, 'auto');
    if (manifest) site.put('/app/manifest.json', manifest);
    site.put('/app/text', faultyPage(NO_FAULT));
    await page.goto(site.put('/app/', faultyPage(fault, { code })));
    await page.evaluate(async () => {
      await ready;
      faults.isArmed = true;
      setTimeout(() => launcher.openFiles([new File(['1'], 'a.txt')]));
    });
    return expectOnceOrTold(page, site);
  };

/** The target was prerendered, or blocks its thread, before its fault strikes. */
const slowTarget =
  (code, head = '') =>
  async ({ page, site }, fault) => {
    serveApp(site, 'auto', { head });
    site.put('/app/text', faultyPage({ ...fault, isArmed: true }, { code }));
    await page.goto(site.url('/app/'));
    if (head) await expect.poll(() => site.requests).toContain('/prerendered');
    await page.evaluate(async () => {
      await ready;
      setTimeout(() => launcher.openFiles([new File(['1'], 'a.txt')]));
    });
    return expectOnceOrTold(page, site);
  };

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
  window.options = { launch: { keepFiles: true, saves: 'download' } };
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

const HOLDER = `
  window.options = { launch: { saves: 'hold' } };
  HTMLAnchorElement.prototype.click = function () {
    fetch(this.href).then(async (response) => record('a.txt ' + (await response.text())));
  };`;

/** Saves twice. The last save that resolved must then be held, or have been downloaded. */
async function hold({ page, site }, fault) {
  serveApp(site, 'focus-existing');
  await page.goto(site.put('/app/', faultyPage(fault, { code: HOLDER, script: MANUAL })));
  await page.evaluate(async () => {
    await ready;
    await launcher.openFiles([new File(['0'], 'a.txt')]);
    faults.isArmed = true;
    setTimeout(async () => {
      for (const text of '12') {
        const edit = await handles[0].createWritable();
        await edit.write(text);
        await edit.close().then(
          () => localStorage.setItem('resolved', text),
          () => record('rejected'),
        );
      }
      window.hasEnded = true;
    });
  });
  await eventually(
    page,
    () => performance.navigation.type === 1 || (!faults.isLeaving && window.hasEnded),
  ).toBe(true);
  const [steps, resolved] = await page.evaluate(() => {
    if (window.faults) faults.isArmed = false;
    return [window.faults?.steps.length, localStorage.resolved];
  });
  // A reload can come before close() has answered, and then the app was never told that it saved.
  if (fault.kind !== 'reload') expect(resolved).toBe('2');
  const reached = async () => [
    ...((await page.evaluate(storedSaves)) ?? []),
    ...(await page.evaluate(outcomes)),
  ];
  if (resolved)
    await expect.poll(reached).toContainEqual(expect.stringMatching(`^a.txt [${resolved}2]$`));
  return steps;
}

/** Each does one run, and where there is no fault returns how many steps it had. */
const FLOWS = {
  'sending a hand-over': async (run, fault) => {
    await handOver(run, fault, NO_FAULT);
    return run.page.evaluate(() => Number(localStorage.senderSteps));
  },
  'receiving a hand-over': (run, fault) => handOver(run, NO_FAULT, fault),
  'launching to a hash route': stayingPage('window.open = () => null', hashRouted(APP_MANIFEST)),
  'launching through an intercepted navigation': stayingPage(INTERCEPT),
  // On its first load alone, as the fault is. targets.spec.ts blocks a page for real.
  'launching to a busy page': slowTarget(`if (performance.navigation.type !== 1) ${AS_IF_BUSY}`),
  'launching to a prerendered page': slowTarget(WHEN_PRERENDERED, PRERENDER),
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
  'holding a save': hold,
};

for (const [name, flow] of Object.entries(FLOWS)) {
  const isPrerendered = name.includes('prerendered');
  const details = isPrerendered ? only('chromium', 'only Chromium prerenders') : {};
  test(
    `no storage fault loses data in silence while ${name}`,
    details,
    async ({ page: automated, engine, desktop, features }) => {
      test.skip(flow === save && !features.canKeepFiles, CANNOT_KEEP);
      test.skip(
        name.includes('intercepted') && !features.navigation,
        'this engine has no Navigation API',
      );
      test.skip(isPrerendered && !canRunUnautomated(engine), NEEDS_DESKTOP);
      test.slow();
      async function run(fault) {
        const site = await startSite();
        // Chromium does not prerender under automation.
        const page = isPrerendered ? await startUnautomated(engine, desktop, site) : automated;
        try {
          return await flow({ page, site }, fault);
        } finally {
          if (isPrerendered) await page.close();
          site.close();
        }
      }
      const steps = await run(NO_FAULT);
      expect(steps).toBeGreaterThan(3);
      const seed = SEED + engine.charCodeAt(0);
      const picks = fc.sample(fc.constantFrom(...KINDS), { seed, numRuns: steps });
      for (const [step, pick] of picks.entries()) {
        const isEveryStep = engine === 'chromium' && !name.startsWith('launching');
        const byDefault = isEveryStep || (step + seed) % 3 === 0 ? [pick] : [];
        for (const kind of process.env.FAULTS === 'all' ? KINDS : byDefault) {
          await run({ kind, step }).catch((error) => {
            throw new Error(`With "${kind}" at step ${step}: ${error.message}`);
          });
        }
      }
    },
  );
}
