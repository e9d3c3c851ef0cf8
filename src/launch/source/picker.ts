import { askUser, isNative } from '../../../polyfills/index.js';
import { chooseWithInput } from '../../files/index.js';
import type { LaunchFile } from '../types.js';

/** Opens a picker before it returns, while the click counts. Gives no files if the user cancels. */
export async function pickFiles(extensions: string[]): Promise<LaunchFile[]> {
  // The picker adds all the extensions that it knows for a real MIME type, so this is none.
  const types = [{ accept: { 'application/x-pwa-shim': extensions } }];
  try {
    if (isNative(window, 'showOpenFilePicker'))
      return await showOpenFilePicker({ multiple: true, types });
  } catch (error) {
    // Otherwise it refused an extension, or this frame. An input takes both.
    if ((error as Error).name === 'AbortError') return [];
  }
  const settings = { multiple: true, accept: extensions.join() };
  return (await askUser('files', () => chooseWithInput(settings))) ?? [];
}
