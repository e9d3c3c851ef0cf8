import { installWith } from '../../install.js';
import { elementsLoader, type InstallOptions, pointerLoader } from '../../setup/index.js';
import { PwaDropOverlay } from '../../ui/plain/index.js';
import * as features from '../features.js';
import { expose, exposedByWholeScript } from './expose.js';
import { isManual, ownTag } from './own-tag.js';

const extras = {
  installPointerEvents: pointerLoader(ownTag()),
  defineElements: elementsLoader(ownTag()),
};
const own = {
  ...features,
  PwaDropOverlay,
  install: (options?: InstallOptions) => installWith(extras, options),
  installPointerEvents: extras.installPointerEvents,
};

// The full script may be on the page too, and must keep its exports.
expose({ ...own, ...exposedByWholeScript() });
if (!isManual()) own.install();
