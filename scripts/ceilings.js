/** Gzipped bytes. They are there to catch accidents: plain code and a right result come first. */
export const CEILINGS = { mainJob: 44_500, bindKeys: 6000, pickImage: 1200 };
