import { emulated } from '../helpers/emulated.js';
import { expectArgument } from '../helpers/expect-argument.js';
import { defineAttributes, defineInterface, setSlots } from '../helpers/web-idl.js';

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
