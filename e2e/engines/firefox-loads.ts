// If an earlier load ends just as a `goto` begins, Firefox takes that for the end of the new navigation,
// and Playwright reports it as interrupted. Firefox ignores the end of a load that was stopped.

/** A page that is closed, or between two documents, cannot be asked. */
const tell = (page, code) => page.evaluate(code).catch(() => {});

/** Also ends a navigation that waits for its server, and would fail as that closes. */
export const stopLoading = (page) => tell(page, () => window.stop());

/** For a page that navigated by itself: a test can see its outcome before it has loaded. */
export function stopLoadingBeforeGoto(page) {
  const { goto } = Object.getPrototypeOf(page);
  page.goto = async (...args) => {
    await tell(page, () => {
      if (document.readyState !== 'complete') window.stop();
    });
    return goto.apply(page, args);
  };
}
