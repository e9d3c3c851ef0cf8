const ESSENCE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+(?=\s*(;|$))/;

/** A MIME type without its parameters, or nothing if it is no MIME type. */
export const essenceOf = (type: string): string | undefined => ESSENCE.exec(type)?.[0];
