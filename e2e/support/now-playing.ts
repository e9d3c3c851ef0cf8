import { eventually } from './test.js';

export const NOW = 'pwa-now-playing';
export const CARD = '<pwa-now-playing></pwa-now-playing>';
export const WRAPPED = `<main><h1>Test</h1><div data-pwa-player><video></video>${CARD}</div></main>`;
export const CAPTIONS = '[part~=captions]';
export const FULLSCREEN = '[part~=fullscreen]';

export const attribute = (page, selector, name) =>
  eventually(page, ([selector, name]) => $('pwa-now-playing', selector)?.getAttribute(name), [
    selector,
    name,
  ]);
