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
  sentSaves: 'Downloaded changes',
  held: 'Your changes to {names} are in this browser, and not yet in your file.',
  heldNew: '{names} is only in this browser. Download it to keep it.',
  heldInFolder: 'Your changes to {names} are in this browser, and not yet in {folder}.',
  folder: 'your folder {name}',
  someFolder: 'the folder that you chose',
  andMore: AND_MORE,
  moreRows: 'And {count} more.',
  removed: 'Removed here, but still in {folder}: {names}',
  sent: '{names} is in your downloads. Replace your old file with it.',
  sentNew: '{names} is in your downloads.',
  sentZip: '{names} is in your downloads. Unpack it into {folder}, replacing the old files.',
  sentForFolder: 'Move {names} from your downloads into {folder}, replacing any old one.',
  sentStale:
    'Your files have changed since this download. Don’t use it, but download {names} again.',
  toDelete: 'Delete from {folder}: {names}',
  toDeleteFirst: 'First delete from {folder}: {names}',
  toDeleteTwin: 'Delete {names} only if you also have that name in another letter case.',
  respelled: '{names} has a new spelling. If you then have both, keep the new one.',
  mayReplaceTwin:
    '{names} may replace a file whose name differs only in letter case. If so, keep both.',
  mayReplaceUnseen: '{names} may replace a file that the app could not see. If so, keep both.',
  apart: 'Another version: {names}. Compare it with yours before you replace anything.',
  carriedOn: 'The app has opened these changes, so you can carry on.',
  fromCopy: 'This began from a copy made on {date}. Later changes to the original are not in it.',
  unstored: 'This browser could not store it. Download it before you leave this page.',
  thenDone: 'Then choose Done.',
  thenDoneOrAgain: 'Then choose Done. If it is missing, you can download it again for 7 days.',
  /** @deprecated It is never shown, since there can be several ZIP files. */
  tooLargeForZip: '',
  downloadFailed: 'The download failed. Your changes are still held.',
  copying: 'Copying {names} into this browser…',
  notKept: 'This browser has no room to remember {names}. Open it again on your next visit.',
  close: 'Close',
  download: 'Download',
  downloadAgain: 'Download again',
  done: 'Done',
  later: 'Later',
  discard: 'Discard',
  discardQuestion: 'Discard your changes to {names}? This can’t be undone.',
  discardForGood: 'Discard changes',
  keep: 'Keep them',
};

export const fillIn = (text: string, values: Record<string, unknown>): string =>
  text.replace(/{(\w+)}/g, (blank, name) => String(values[name] ?? blank));
