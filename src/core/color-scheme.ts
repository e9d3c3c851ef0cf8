export const DARK_SCHEME = '(prefers-color-scheme: dark)';

/** The user's colour scheme, or `light` without a browser to ask. */
export const preferredColorScheme = (): 'dark' | 'light' =>
  typeof matchMedia === 'function' && matchMedia(DARK_SCHEME).matches ? 'dark' : 'light';
