/** Whether the capture methods exist and throw the standard error, as Firefox's did not before 82. */
export function hasStandardCapture(): boolean {
  try {
    document.createElement('i').releasePointerCapture(-2);
    return true;
  } catch (error) {
    return (error as Error).name === 'NotFoundError';
  }
}
