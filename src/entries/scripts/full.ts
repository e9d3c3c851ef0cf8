import { installPointerCapture } from '../../../polyfills/index.js';
import { installPointerPolyfill } from '../../../polyfills/pointer/index.js';
import { type Extras, installWith } from '../../install.js';
import { canRunLit, type InstallOptions, warnOfExtra } from '../../setup/index.js';
import * as features from '../features.js';
import { expose } from './expose.js';
import { isManual } from './own-tag.js';

const api = {
  ...features,
  install: (options?: InstallOptions) => installWith(extras, options),
  installPointerCapture,
  installPointerEvents: async () => installPointerPolyfill(),
};

const extras: Extras = {
  installPointerEvents: api.installPointerEvents,
  // The build leaves the import in this file, but runs it only now. The rest must work in a
  // browser that is too old for the elements.
  async defineElements() {
    expose({ ...(await import('../ui.js')) });
  },
};

expose(api);
if (!isManual()) api.install();
if (canRunLit()) extras.defineElements().catch(warnOfExtra);
