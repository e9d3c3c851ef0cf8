import * as common from '../entries/common-api.js';
import { type InstallOptions, installAll } from '../setup/index.js';
import { PwaDropOverlay } from '../ui/plain/index.js';
import { applyFileAttributes } from './file-attributes.js';
import { elementsLoader, pointerLoader } from './load-extras.js';
import { expose, exposedByWholeScript, isManual, ownTag } from './tag.js';

const installPointerEvents = pointerLoader(ownTag());
const loaders = { installPointerEvents, defineElements: elementsLoader(ownTag()) };
const install = (options?: InstallOptions) => installAll(loaders, options);

// The full script may be on the page too, and must keep its exports.
expose({ ...common, PwaDropOverlay, install, installPointerEvents, ...exposedByWholeScript() });
applyFileAttributes();
if (!isManual()) install();
