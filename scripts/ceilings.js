/** Gzipped bytes. They are there to catch accidents: plain code and a right result come first. */
export const CEILINGS = { mainJob: 46_000, bindKeys: 6400, pickImage: 1200 };
