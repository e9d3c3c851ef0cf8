/** The page's own `defaultPlaybackRate`, while ours is in its place. */
const ownDefaultRates = new WeakMap<HTMLMediaElement, number>();

/** A new source resets the rate to the default one. That is ours until someone else sets a rate. */
function keepRateForNextTrack(element: HTMLMediaElement): void {
  if (!ownDefaultRates.has(element)) {
    ownDefaultRates.set(element, element.defaultPlaybackRate);
    element.addEventListener('ratechange', function giveBack() {
      if (element.playbackRate === element.defaultPlaybackRate) return;
      element.removeEventListener('ratechange', giveBack);
      element.defaultPlaybackRate = ownDefaultRates.get(element) ?? 1;
      ownDefaultRates.delete(element);
    });
  }
  element.defaultPlaybackRate = element.playbackRate;
}

export function setRate(element: HTMLMediaElement, rate: number): void {
  element.playbackRate = rate;
  keepRateForNextTrack(element);
}
