import { installPointerCapture } from '../../polyfills/index.js';
import { installPointerPolyfill } from '../../polyfills/pointer/index.js';
import * as common from '../entries/common-api.js';
import { canRunLit, type InstallOptions, installAll, warnOfExtra } from '../setup/index.js';
import { applyFileAttributes } from './file-attributes.js';
import { expose, isManual } from './tag.js';

// The build leaves the import in this file, but runs it only now. The rest must work in a browser
// that is too old for the elements.
async function defineElements(): Promise<void> {
  expose({ ...(await import('../entries/ui.js')) });
}

const installPointerEvents = async (): Promise<void> => installPointerPolyfill();
const loaders = { installPointerEvents, defineElements };
const install = (options?: InstallOptions) => installAll(loaders, options);

expose({ ...common, install, installPointerCapture, installPointerEvents });
applyFileAttributes();
if (!isManual()) install();
if (canRunLit()) defineElements().catch(warnOfExtra);
