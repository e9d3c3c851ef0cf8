/** How to get the only two pieces of code that are loaded on demand. Each rejects if it cannot. */
export interface Extras {
  /** Resolves once Pointer Events and capture work. */
  installPointerEvents(): Promise<void>;
  /** Resolves once the Lit elements are defined. */
  defineElements(): Promise<void>;
}
