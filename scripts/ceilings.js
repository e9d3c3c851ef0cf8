/** Gzipped bytes. They are there to catch accidents: plain code and a right result come first. */
export const CEILINGS = {
  mainJob: 65_000,
  launchJob: 42_500,
  mediaJob: 20_300,
  pickers: 34_000,
  files: 54_000,
  auto: 51_500,
  autoLaunch: 37_000,
  installLaunch: 41_000,
  pickersIfMissing: 1200,
  bindMedia: 18_500,
  bindKeys: 6400,
  pickImage: 1200,
};
