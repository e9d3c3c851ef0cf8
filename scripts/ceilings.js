/** Gzipped bytes. They are there to catch accidents: plain code and a right result come first. */
export const CEILINGS = {
  mainJob: 67_700,
  launchJob: 45_200,
  mediaJob: 20_300,
  pickers: 35_800,
  files: 54_400,
  auto: 52_700,
  autoLaunch: 38_200,
  installLaunch: 43_400,
  pickersIfMissing: 1200,
  bindMedia: 18_500,
  bindKeys: 6400,
  pickImage: 1200,
};
