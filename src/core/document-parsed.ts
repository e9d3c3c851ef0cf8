/** Resolves once the parser has seen the whole document, before deferred scripts have loaded. */
export const documentParsed = (): Promise<unknown> =>
  new Promise((resolve) => {
    if (document.readyState !== 'loading') resolve(undefined);
    else document.addEventListener('readystatechange', resolve, { once: true });
  });
