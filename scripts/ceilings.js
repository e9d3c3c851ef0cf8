/** Gzipped bytes. They are there to catch accidents: plain code and a right result come first. */
export const CEILINGS = {
  mainJob: 56_000,
  launchJob: 33_500,
  mediaJob: 20_300,
  pickers: 23_500,
  bindMedia: 18_500,
  bindKeys: 6400,
  pickImage: 1200,
};
