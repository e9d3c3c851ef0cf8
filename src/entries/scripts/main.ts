import { type InstallOptions, installWith } from '../../install.js';
import { scriptExtras } from '../../setup/index.js';
import { PwaDropOverlay } from '../../ui/plain/index.js';
import * as features from '../features.js';
import { isManual, ownTag } from './own-tag.js';

const extras = scriptExtras(ownTag());
const page = window as { PwaShim?: object };
const own = {
  ...features,
  PwaDropOverlay,
  install: (options?: InstallOptions) => installWith(extras, options),
  installPointerEvents: extras.installPointerEvents,
};

// The full script may be on the page too, and must keep its exports.
page.PwaShim = { ...own, ...page.PwaShim };
if (!isManual()) own.install();
