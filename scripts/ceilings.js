/** Gzipped bytes. They are there to catch accidents: plain code and a right result come first. */
export const CEILINGS = {
  mainJob: 56_000,
  launchJob: 33_500,
  mediaJob: 20_300,
  pickers: 23_500,
  auto: 44_300,
  autoLaunch: 29_600,
  installLaunch: 33_500,
  pickersIfMissing: 1200,
  bindMedia: 18_500,
  bindKeys: 6400,
  pickImage: 1200,
};
