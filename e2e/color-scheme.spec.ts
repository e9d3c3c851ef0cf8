// The elements follow the page's colour scheme, and the user's where the page has none.
import { only } from './support/engines.js';
import { MANIFEST_LINK } from './support/main-job.js';
import { eventually, FULL, test } from './support/test.js';

const ELEMENTS =
  '<main><pwa-now-playing></pwa-now-playing><pwa-drop-overlay></pwa-drop-overlay></main>';
const COLORS = {
  light: ['rgb(255, 255, 255)', 'rgb(27, 28, 34)'],
  dark: ['rgb(31, 32, 40)', 'rgb(240, 240, 245)'],
};

/** The background of a Lit element, and the text colour of a plain one. */
const colors = (page) =>
  eventually(page, () => [
    getComputedStyle($('pwa-now-playing', '[part=card]')).backgroundColor,
    getComputedStyle($('pwa-drop-overlay')).color,
  ]);

const declarations = (scheme) => [
  `<style>:root { color-scheme: ${scheme} }</style>`,
  `<style>main { color-scheme: only ${scheme} }</style>`,
  `<meta name="color-scheme" content="${scheme}">`,
];

async function expectToFollow(page, open, users, pages) {
  for (const head of ['', '<style>:root { color-scheme: light dark }</style>']) {
    await open(ELEMENTS, head + FULL);
    await colors(page).toEqual(COLORS[users]);
  }
  for (const head of declarations(pages)) {
    await open(ELEMENTS, head + FULL);
    await colors(page).toEqual(COLORS[pages]);
  }
  await open(ELEMENTS, `<style>.themed { color-scheme: ${pages} }</style>${FULL}`);
  for (const scheme of [pages, users]) {
    await page.evaluate(() => $('html').classList.toggle('themed'));
    await colors(page).toEqual(COLORS[scheme]);
  }
}

test('a dark page has dark elements on a light system', ({ page, open }) =>
  expectToFollow(page, open, 'light', 'dark'));

test("an icon is chosen for the page's scheme", async ({ page, site, open }) => {
  const icons = ['light', 'dark'].map((scheme) => ({
    src: `/demo/icons/play-${scheme}.svg`,
    color_scheme: scheme,
  }));
  site.put('/manifest.json', { icons, shortcuts: [{ name: 'New', url: '/?new' }] });
  await open('<pwa-shortcuts></pwa-shortcuts>', MANIFEST_LINK + FULL);
  const icon = () => eventually(page, () => $('pwa-shortcuts', 'img').src);
  await icon().toContain('light');
  await page.evaluate(() => $('html').style.setProperty('color-scheme', 'dark'));
  await icon().toContain('dark');
});

test.describe(
  'on a dark system',
  only('chromium', 'only Chromium can be told to change its colour scheme'),
  () => {
    test.use({ contextWith: { colorScheme: 'dark' } });

    test('a light page has light elements', ({ page, open }) =>
      expectToFollow(page, open, 'dark', 'light'));
  },
);
