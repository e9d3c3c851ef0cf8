/** Defines a name on the window as the browser does for an interface. */
export function defineGlobal(name: string, value: unknown): void {
  Object.defineProperty(window, name, { value, writable: true, configurable: true });
}
