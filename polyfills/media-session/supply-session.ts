import { emulated } from '../emulated.js';
import { expectArgument } from '../expect-argument.js';
import { defineAttributes, defineInterface, setSlots } from '../web-idl.js';

/** A session with no OS behind it. `installMediaSession` gives its methods their behaviour. */
export function supplySession(): void {
  emulated().add('mediaSession');
  const prototype = defineInterface('MediaSession', {
    metadata(value = null) {
      expectArgument(
        value === null || value instanceof MediaMetadata,
        'metadata',
        'a MediaMetadata',
      );
      return value;
    },
    playbackState: String,
  });
  const mediaSession = setSlots(Object.create(prototype), {
    metadata: null,
    playbackState: 'none',
  });
  defineAttributes(Navigator.prototype, { mediaSession: null });
  setSlots(navigator, { mediaSession });
}
