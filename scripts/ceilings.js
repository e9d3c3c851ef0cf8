/** Gzipped bytes. They are there to catch accidents: plain code and a right result come first. */
export const CEILINGS = {
  mainJob: 46_900,
  launchJob: 25_300,
  mediaJob: 20_000,
  pickers: 6000,
  bindMedia: 18_500,
  bindKeys: 6400,
  pickImage: 1200,
};
