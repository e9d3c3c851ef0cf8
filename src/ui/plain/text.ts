export const OVERLAY_TEXT = {
  close: 'Close',
  drop: 'Drop files to open them',
  refused: 'Can’t open {names}',
  andMore: '{names} and {count} more',
  blocked: 'Opening {names} here would leave this page',
  openInNewTab: 'Open in a new tab',
};

export const fillIn = (text: string, values: Record<string, unknown>): string =>
  text.replace(/{(\w+)}/g, (blank, name) => String(values[name] ?? blank));
