// For the faults that no feature test can show.

export const isFirefox = (): boolean => typeof window === 'object' && 'mozInnerScreenX' in window;

export const isWebKit = (): boolean => navigator.vendor.startsWith('Apple');
