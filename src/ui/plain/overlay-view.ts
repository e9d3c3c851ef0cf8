import { element, icon } from './dom.js';

/** Outlines on a 24-pixel grid. */
export const OVERLAY_ICONS = {
  drop: 'M12 4v11M7 10l5 5 5-5M4 20h16',
  close: 'M6 6l12 12M18 6L6 18',
};

const MOST_EXTENSIONS = 24;

export function dragView(title: string, extensions: string[]): HTMLElement {
  const more = extensions.length > MOST_EXTENSIONS ? ' …' : '';
  const card = element(
    'div',
    { part: 'card', class: 'surface floating' },
    icon(OVERLAY_ICONS.drop),
    element('div', { part: 'title' }, title),
    element(
      'div',
      { part: 'types', dir: 'ltr' },
      extensions.slice(0, MOST_EXTENSIONS).join(' ') + more,
    ),
  );
  return element('div', { part: 'overlay', popover: 'manual' }, card);
}

export interface Button {
  label: string;
  onClick(): void;
}

/** A refusal, or with `choices` a question. Those go by their parts. */
export function noticeView(
  message: string,
  close: Button,
  choices: Record<string, Button> = {},
): HTMLElement {
  const buttons = Object.entries(choices).map(([part, { label, onClick }]) =>
    Object.assign(element('button', { part, class: 'choice' }, label), { onclick: onClick }),
  );
  const closeAttributes = { part: 'close', class: 'round', 'aria-label': close.label };
  const part = buttons.length ? 'blocked' : 'refused';
  return element(
    'div',
    { part, class: 'notice surface floating', popover: 'manual' },
    element('span', { role: 'alert', dir: 'auto' }, message),
    ...buttons,
    Object.assign(element('button', closeAttributes, icon(OVERLAY_ICONS.close)), {
      onclick: close.onClick,
    }),
  );
}
