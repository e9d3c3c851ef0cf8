/**
 * How the user came back to this page, or nothing on a fresh visit. Not by the navigation timing entry,
 * which Safari lacks before 15. Firefox gives `location.replace()` a type of its own, which is fresh too.
 * https://developer.mozilla.org/docs/Web/API/PerformanceNavigationTiming
 */
export function revisitKind(): 'reload' | 'history' | undefined {
  const type = performance.navigation?.type;
  if (type === 1) return 'reload';
  return type === 2 ? 'history' : undefined;
}
