const AND_MORE = '{names} and {count} more';

export const OVERLAY_TEXT = {
  close: 'Close',
  drop: 'Drop files to open them',
  refused: 'Can’t open {names}',
  tooMany: 'Can’t open more than {limit} files at once',
  andMore: AND_MORE,
  blocked: 'Opening {names} here may replace your work',
  tabFailed: 'Couldn’t open {names} in a new tab',
  openHere: 'Open here',
  openInNewTab: 'Open in a new tab',
  tooLarge: 'That’s too much to share at once. Share less and try again.',
  lost: 'What you shared or opened didn’t arrive. Please try again.',
};

export const HELD_TEXT = {
  heldSaves: 'Changes to download',
  held: 'Your changes to {names} are in this browser, and not yet in your file.',
  andMore: AND_MORE,
  removed: 'Removed here, but still in your folder: {names}',
  tooLargeForZip: 'These changes are too many or too large for one ZIP file. They are still held.',
  downloadFailed: 'The download failed. Your changes are still held.',
  copying: 'Copying {names} into this browser…',
  download: 'Download',
  done: 'Done',
  discard: 'Discard',
  discardQuestion: 'Discard your changes to {names}? This can’t be undone.',
  discardForGood: 'Discard changes',
  keep: 'Keep them',
};

export const fillIn = (text: string, values: Record<string, unknown>): string =>
  text.replace(/{(\w+)}/g, (blank, name) => String(values[name] ?? blank));
