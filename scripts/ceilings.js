/** Gzipped bytes. They are there to catch accidents: plain code and a right result come first. */
export const CEILINGS = {
  mainJob: 69_900,
  launchJob: 45_200,
  mediaJob: 20_500,
  pickers: 35_800,
  files: 54_400,
  auto: 53_500,
  autoLaunch: 38_700,
  installLaunch: 43_400,
  pickersIfMissing: 1200,
  bindMedia: 18_500,
  bindKeys: 6400,
  pickImage: 1200,
};
