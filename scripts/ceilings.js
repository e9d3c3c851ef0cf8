/** Gzipped bytes. They are there to catch accidents: plain code and a right result come first. */
export const CEILINGS = { mainJob: 30_000, bindKeys: 3000, pickImage: 1200 };
