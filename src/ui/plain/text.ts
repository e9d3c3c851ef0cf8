export const OVERLAY_TEXT = {
  close: 'Close',
  drop: 'Drop files to open them',
  refused: 'Can’t open {names}',
  andMore: '{names} and {count} more',
  blocked: 'Opening {names} here may replace your work',
  tabFailed: 'Couldn’t open {names} in a new tab',
  openHere: 'Open here',
  openInNewTab: 'Open in a new tab',
  tooLarge: 'That’s too much to share at once. Share less and try again.',
  lost: 'What you shared or opened didn’t arrive. Please try again.',
};

export const fillIn = (text: string, values: Record<string, unknown>): string =>
  text.replace(/{(\w+)}/g, (blank, name) => String(values[name] ?? blank));
