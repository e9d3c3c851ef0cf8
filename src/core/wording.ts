export interface Warning {
  code: string;
  message: string;
  /** The member at fault, such as `shortcuts[2].url`. */
  path?: string;
}

/** A feature's messages, by code. Each says what happened, then what to change. */
export type Wording = Record<string, (detail: unknown) => string>;

/** A warning before it is put into words. */
export interface Finding<Code extends string = string> {
  code: Code;
  path?: string;
  detail?: unknown;
}

const LONGEST_QUOTE = 80;

export function quote(value: unknown): string {
  const text = String(value);
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

export function toWarning<Code extends string>(
  wording: Record<NoInfer<Code>, Wording[string]>,
  { code, path, detail }: Finding<Code>,
): Warning {
  const message = wording[code](detail);
  return path ? { code, message: `${path}: ${message}`, path } : { code, message };
}
