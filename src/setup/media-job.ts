import { installMediaSession } from '../../polyfills/index.js';
import { followChoices } from '../keys/index.js';
import { adoptMedia } from '../media/index.js';
import { type DefineElements, hasElements, loadElementsWhenUsed, showKeyHelp } from './elements.js';
import { settingsOf } from './install-job.js';
import { followKeys } from './keys.js';
import type { Job } from './types.js';

/** Media Session, the media keys, the user's remaps and `?`. */
export const mediaJob = (defineElements: DefineElements, loadChoices = followChoices): Job => ({
  name: 'install-media',
  options: ['media', 'keys', 'ui'],
  start(lifetime, options) {
    const hasKeys = options.keys !== false;
    const media = settingsOf(options.media);
    if (media) {
      installMediaSession();
      adoptMedia(lifetime, { keys: hasKeys, ...media });
    }
    if (hasElements(options)) loadElementsWhenUsed(lifetime, defineElements);
    const showHelp = (): void => showKeyHelp(lifetime, defineElements);
    followKeys(lifetime, loadChoices, hasKeys && hasElements(options) ? showHelp : undefined);
    return undefined;
  },
});
