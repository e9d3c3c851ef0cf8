/** The tag that is running this script, which a module is not told. */
export const ownTag = (): HTMLScriptElement | undefined =>
  document.currentScript instanceof HTMLScriptElement ? document.currentScript : undefined;

/** Whether the page has asked to call `install()` itself. */
export function isManual(): boolean {
  const tag = ownTag() ?? document.querySelector('script[type=module][data-manual]');
  return !!tag?.hasAttribute('data-manual');
}
