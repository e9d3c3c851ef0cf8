import fc from 'fast-check';
import { expect, test } from 'vitest';
import { landingFor, withFragmentOf } from './landing.js';
import { handlerURL, protocolLink } from './protocols.js';
import { routeFiles } from './route-files.js';

const APP = 'https://app.test/app/';

test('each file goes to the first handler that takes its ending', () => {
  const handlers = [
    { action: 'text', accept: { 'text/*': ['.MD', '.tar.gz'] }, launch_type: 'single-client' },
    { action: 'each', accept: { 'image/png': ['.png', '.md'] }, launch_type: 'multiple-clients' },
  ];
  const files = ['a.md', 'b.PNG', 'c.TAR.gz', 'd.png', 'e.gz', 'md'].map((name) => ({
    name,
    type: 'image/png',
  }));
  const { launches, rejected } = routeFiles(handlers, [
    ...files,
    { name: 'folder.md', kind: 'directory' },
  ]);
  expect(
    launches.map(({ targetURL, files }) => `${targetURL} ${files.map(({ name }) => name)}`),
  ).toEqual(['text a.md,c.TAR.gz', 'each b.PNG', 'each d.png']);
  expect(rejected).toEqual(['e.gz', 'md', 'folder.md']);
});

const manifest = {
  protocol_handlers: [
    { protocol: 'web+tea', url: `${APP}?u=%s&again=%s` },
    { protocol: 'ftp', url: `${APP}#%s` },
    { protocol: 'tel', url: `${APP}#%s` },
  ],
};

test('a link is substituted as HTML says', () => {
  expect(handlerURL('WEB+TEA:é $&', manifest)).toBe(
    `${APP}?u=web%2Btea%3A%25C3%25A9%20%24%26&again=%s`,
  );
  expect(handlerURL('ftp://me:secret@host/', manifest)).toBe(`${APP}#ftp%3A%2F%2Fhost%2F`);
  expect(handlerURL('web+coffee:x', manifest)).toBeUndefined();
  expect(handlerURL('not a URL', manifest)).toBeUndefined();
});

test('any link comes back from its target', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('web+tea:x', 'tel:1'),
      fc.string({ unit: 'grapheme' }),
      (start, rest) => {
        const link = new URL(start + rest).href;
        expect(protocolLink(handlerURL(link, manifest), manifest)).toBe(link);
      },
    ),
    { seed: 2 },
  );
  for (const other of [null, APP, `${APP}#top`, `${APP}#%E0`, `${APP}#javascript%3A1`]) {
    expect(protocolLink(other, manifest)).toBeNull();
  }
});

test.each([
  ['auto', `${APP}open#part`, 'here'],
  ['auto', `${APP}open?other`, 'this-tab'],
  ['focus-existing', APP, 'here'],
  ['focus-existing', 'https://app.test/outside', 'this-tab'],
  ['navigate-existing', `${APP}open`, 'this-tab'],
  ['navigate-new', `${APP}open`, 'new-tab'],
])('%s from %s lands %s', (client_mode, page, landing) => {
  const launch = { targetURL: `${APP}open`, files: [] };
  expect(landingFor(launch, page, { scope: APP, launch_handler: { client_mode } })).toBe(landing);
});

test.each([
  ['', '?doc=1', 'here'],
  ['', '?doc=1#top', 'here'],
  ['?mode=edit', '?doc=1&mode=edit', 'here'],
  ['?mode=edit', '?mode=view', 'this-tab'],
  ['?mode=edit', '', 'this-tab'],
  ['#/open', '?doc=1#/list', 'fragment'],
  ['open', '?doc=1', 'this-tab'],
  ['index.html', '', 'here'],
  ['', 'index.htm?doc=1', 'here'],
  ['edit/', 'edit', 'here'],
  ['edit/index.html', '', 'this-tab'],
])('a file for "%s" from the page "%s" lands %s', (action, page, landing) => {
  const launch = { targetURL: APP + action, files: [{}] };
  expect(landingFor(launch, APP + page, { scope: APP })).toBe(landing);
});

test('only a target with a fragment keeps the document', () => {
  const landing = (targetURL, page) =>
    landingFor({ targetURL, files: [] }, page, {
      scope: APP,
      launch_handler: { client_mode: 'navigate-existing' },
    });
  expect(landing(`${APP}#b`, `${APP}#a`)).toBe('fragment');
  expect(landing(APP, `${APP}#a`)).toBe('this-tab');
  expect(withFragmentOf(`${APP}#b`, `${APP}?doc=1#a`)).toBe(`${APP}?doc=1#b`);
});
