import { expect, test } from 'vitest';
import { processManifest, resolveManifest } from '../index.js';

const SITE = 'https://app.test/';
const processed = (source) =>
  processManifest(source, { manifestURL: SITE, documentURL: SITE }).manifest;
const resolve = (source, languages, colorScheme) =>
  resolveManifest(processed(source), { languages, colorScheme });
const shortcuts = [
  { name: 'Notes', url: 'n', icons: [{ src: 'n.png', sizes: '96x96' }] },
  { name: 'Tasks', url: 't' },
];

test.each([
  [['es-MX'], 'es'],
  [['es-AR'], 'es-AR'],
  [['PT'], 'pt-BR'],
  [['de', 'es'], 'es'],
  [['en-GB', 'es'], 'plain'],
  [['zh-TW'], 'zh-Hant'],
  [['zh-CN'], 'zh'],
  [[], 'plain'],
])('%j gets %s', (languages, name) => {
  const tags = ['es-AR', 'es', 'pt-BR', 'zh', 'zh-Hant'];
  const source = {
    lang: 'en',
    name: 'plain',
    name_localized: Object.fromEntries(tags.map((tag) => [tag, tag])),
  };
  expect(resolve(source, languages).name).toBe(name);
});

test('the standard members apply, with their language and direction', () => {
  const source = {
    name_localized: { ar: 'تطبيق' },
    icons_localized: { ar: [{ src: 'ar.png' }] },
    shortcuts: [{ ...shortcuts[0], name_localized: { ar: 'ملاحظات' } }],
    theme_color: 'white',
    color_scheme_dark: { theme_color: 'black' },
  };
  expect(resolve(source, ['ar-EG'], 'dark')).toMatchObject({
    lang: 'ar',
    dir: 'rtl',
    icons: [{ src: `${SITE}ar.png` }],
    shortcuts: [{ name: 'ملاحظات' }],
    theme_color: 'black',
  });
  expect(resolve(source, [], 'light').theme_color).toBe('white');
});

test('draft arrays merge item by item, and leave the original alone', () => {
  const dark = {
    color_scheme: { dark: { shortcuts: [{ icons: [{ src: 'dark.png', sizes: '1x1' }] }] } },
  };
  const manifest = processed({
    shortcuts,
    translations: {
      es: {
        shortcuts: [{ name: 'Notas', url: 'evil' }, {}, { name: 'Extra' }],
        user_preferences: dark,
      },
    },
  });
  const before = structuredClone(manifest);
  expect(resolveManifest(manifest, { languages: ['es'], colorScheme: 'dark' }).shortcuts).toEqual([
    {
      name: 'Notas',
      url: `${SITE}n`,
      icons: [{ src: `${SITE}dark.png`, sizes: '96x96', purpose: 'any' }],
    },
    { name: 'Tasks', url: `${SITE}t`, icons: [] },
  ]);
  expect(manifest).toEqual(before);
});

test('a dropped item, on either side, does not shift the others', () => {
  const names = (source) => resolve(source, ['es']).shortcuts.map(({ name }) => name);
  const es = { shortcuts: [{ name: 'Roto' }, null, { name: 'Tareas' }] };
  expect(names({ translations: { es }, shortcuts: [{ name: 'Broken' }, ...shortcuts] })).toEqual([
    'Notes',
    'Tareas',
  ]);
});

test('overrides need all their conditions', () => {
  const overrides = {
    '(prefers-language: es)': { name: 'es' },
    '(prefers-color-scheme: dark) and (prefers-language: es)': { name: 'es dark' },
    '(prefers-language: es) and (hover: none)': { name: 'unknown' },
  };
  const name = (...args) => resolve({ name: 'plain', overrides }, ...args).name;
  expect([name(['es-MX'], 'dark'), name(['es'], 'light'), name(['fr'], 'dark')]).toEqual([
    'es dark',
    'es',
    'plain',
  ]);
});

test('the member written last wins', () => {
  const standard = {
    color_scheme_dark: { theme_color: 'red' },
    name_localized: { es: 'standard' },
  };
  const draft = {
    user_preferences: { color_scheme: { dark: { theme_color: 'blue' } } },
    translations: { es: { name: 'draft' } },
  };
  expect(resolve({ ...standard, ...draft }, ['es'], 'dark')).toMatchObject({
    theme_color: 'blue',
    name: 'draft',
  });
  expect(resolve({ ...draft, ...standard }, ['es'], 'dark')).toMatchObject({
    theme_color: 'red',
    name: 'standard',
  });
});
