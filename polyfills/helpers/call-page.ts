/** Calls the page's code as the browser would: what it throws is reported, and we carry on. */
export function callPage(callback: () => unknown): void {
  try {
    callback();
  } catch (error) {
    setTimeout(() => {
      throw error;
    });
  }
}
