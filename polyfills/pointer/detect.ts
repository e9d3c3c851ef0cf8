/** jsdom, happy-dom and their kin, whose DOM is written in JavaScript. */
export const isSimulatedDOM = (): boolean =>
  !/\[native code]/.test(String(Node.prototype.hasChildNodes));

/**
 * Whether the capture methods exist and throw the standard error, as Firefox's did not before 82.
 * https://bugzil.la/1662124
 */
export function hasStandardCapture(): boolean {
  try {
    document.createElement('i').releasePointerCapture(-2);
    // The methods of happy-dom are stubs, which take any id.
    return !isSimulatedDOM();
  } catch (error) {
    return (error as Error).name === 'NotFoundError';
  }
}

export function lacksPointerSupport(): boolean {
  if (!window.PointerEvent || !Element.prototype.setPointerCapture) return true;
  // The first exception on a page is slow, so only the suspects are made to throw one.
  const isSuspect = 'mozInnerScreenX' in window || isSimulatedDOM();
  return isSuspect && !hasStandardCapture();
}
