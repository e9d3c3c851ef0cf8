/**
 * Resolves once the parser has seen the whole document, without waiting for deferred scripts to
 * load. In a task of its own, since the parser's last is long already, and holds up the first paint.
 */
export const documentParsed = (): Promise<unknown> =>
  new Promise((resolve) => {
    if (document.readyState !== 'loading') resolve(undefined);
    else document.addEventListener('readystatechange', () => setTimeout(resolve), { once: true });
  });
