import { readFileSync } from 'node:fs';
import { serveApp } from './launch-app.js';
import { expect, test } from './test.js';

const TABS = 4;

/** Has four tabs hand launches over at once, and expects each launch to arrive once, in its own tab. */
export async function raceHandOvers({ site, context, page }, count) {
  const rounds = count / TABS;
  // Each page reports the launches that it got, then sends the next. Every fifth reloads before it consumes.
  const body = `<script>onload = async () => {
    await ready;
    const [tab, round] = location.search.slice(1).split('-').map(Number);
    if (round % 5 === 1 && performance.getEntriesByType('navigation')[0].type !== 'reload') return location.reload();
    const got = [];
    launchQueue.setConsumer(({ targetURL }) => got.push(new URL(targetURL).search.slice(1)));
    if (round) await fetch('/got/' + tab + '-' + round + '/' + got);
    if (round < ${rounds}) launcher.openShortcut({ url: '/app/?' + tab + '-' + (round + 1) });
  }</script>`;
  const url = serveApp(site, 'auto', { body, consumes: false });
  for (const path of ['/dist/pwa-shim.js', '/e2e/fixtures/record.js']) {
    site.put(path, readFileSync(`.${path}`), { 'Cache-Control': 'max-age=600' });
  }
  const starts = [];
  site.route(
    '/start',
    (_, response) => starts.push(response) === TABS && starts.map((each) => each.end()),
  );
  for (let tab = 0; tab < TABS; tab++) {
    const gate = `<script>fetch('/start?${tab}').then(() => location.replace('${url}?${tab}-0'))</script>`;
    await (tab ? await context.newPage() : page)
      .goto(site.put(`/gate${tab}`, gate))
      .catch(() => {});
  }
  const reports = () => site.requests.filter((path) => path.startsWith('/got/')).sort();
  await expect.poll(() => reports().length, { timeout: test.info().timeout }).toBe(TABS * rounds);
  const names = Array.from(
    { length: TABS * rounds },
    (_, n) => `${n % TABS}-${Math.floor(n / TABS) + 1}`,
  );
  expect(reports()).toEqual(names.map((name) => `/got/${name}/${name}`).sort());
}
