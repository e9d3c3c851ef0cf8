/** For notes to the tab's next page. Gives nothing where storage is blocked or full, or a note is damaged. */
export function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
