export interface PwaDisposable {
  /** Undoes all that the call did. Safe to call again. */
  dispose(): void;
}

/** @deprecated Use `PwaDisposable`. This name hides TypeScript's own `Disposable`. */
export type Disposable = PwaDisposable;

/**
 * What `using` needs, where the app's `lib` has it. It is apart from `PwaDisposable`, so that an
 * app's own object of that type needs only `dispose`.
 */
export type WithUsing = SymbolConstructor extends { readonly dispose: infer Key extends symbol }
  ? Record<Key, () => void>
  : unknown;

/** Adds `Symbol.dispose` where the browser has it. */
export function withUsing<Result extends PwaDisposable>(result: Result): Result & WithUsing {
  const { dispose } = Symbol as { dispose?: symbol };
  if (dispose) Reflect.set(result, dispose, result.dispose);
  return result as Result & WithUsing;
}
