/** Gzipped bytes. They are there to catch accidents: plain code and a right result come first. */
export const CEILINGS = { mainJob: 41_000, bindKeys: 6000, pickImage: 1200 };
