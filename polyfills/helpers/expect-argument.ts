/** Throws for a programmer's mistake, naming the argument. */
export function expectArgument(isValid: unknown, name: string, expected: string): asserts isValid {
  if (!isValid) throw new TypeError(`${name} must be ${expected}`);
}
