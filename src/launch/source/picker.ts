import type { LaunchFile } from '../types.js';

type Picker = (options: object) => Promise<FileSystemFileHandle[]>;

function pickWithInput(extensions: string[]): Promise<File[]> {
  return new Promise((resolve) => {
    const input = document.createElement('input');
    Object.assign(input, { type: 'file', multiple: true, hidden: true, accept: extensions.join() });
    const settle = (): void => {
      resolve([...(input.files || [])]);
      input.remove();
    };
    input.onchange = input.oncancel = settle;
    input.onclick = (event) => event.stopPropagation();
    // iOS sends no change event to an input outside the document.
    document.documentElement.append(input);
    input.click();
  });
}

/** Opens a picker before it returns, while the click counts. Gives no files if the user cancels. */
export async function pickFiles(extensions: string[]): Promise<LaunchFile[]> {
  const { showOpenFilePicker } = window as { showOpenFilePicker?: Picker };
  // The picker adds all the extensions that it knows for a real MIME type, so this is none.
  const types = [{ accept: { 'application/x-pwa-shim': extensions } }];
  try {
    if (showOpenFilePicker) return await showOpenFilePicker({ multiple: true, types });
  } catch (error) {
    // Otherwise it refused an extension, or this frame. An input takes both.
    if ((error as Error).name === 'AbortError') return [];
  }
  return pickWithInput(extensions);
}
