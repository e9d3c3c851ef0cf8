// The browser's own messages are for programmers, and name no file.
const CAUSES = {
  NotAllowedError: 'This page does not have your permission. Try again, and allow it.',
  NotFoundError: 'It is no longer there. It may have been moved or deleted.',
  NotReadableError: 'Another program may be using it.',
  NoModificationAllowedError: 'It is read-only, or another program is using it.',
  QuotaExceededError: 'There is no room for it.',
};

/** `action` is 'open' or 'save'. */
export function describeFailure(action, fileName, error) {
  const cause = CAUSES[error.name] ?? 'Please try again.';
  return action === 'open'
    ? `${fileName} could not be opened. ${cause}`
    : `${fileName} was not saved. ${cause} Save As can put your text in another file.`;
}
