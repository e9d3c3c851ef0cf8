import { isFirefox } from '../../core/index.js';
import { needsActivation } from './show-picker.js';

type Settings = Partial<Pick<HTMLInputElement, 'accept' | 'multiple' | 'webkitdirectory'>>;

const POLL_MS = 100;

/** An iPad calls itself a Mac. */
export const isIOS = (): boolean =>
  /iPhone|iPad/.test(navigator.userAgent) ||
  (/Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 1);

/**
 * Firefox fires no event when the user refuses to "upload" a folder. The input just stops being
 * `:open`, and has no value. A folder that was accepted gives it one before it is listed.
 */
function watchForRefusal(input: HTMLInputElement, onRefused: () => void): void {
  if (!isFirefox() || !CSS.supports('selector(:open)')) return;
  let wasOpen = false;
  const timer = setInterval(() => {
    if (!input.isConnected || input.value) clearInterval(timer);
    else if (input.matches(':open')) wasOpen = true;
    else if (wasOpen) onRefused();
  }, POLL_MS);
}

function show(input: HTMLInputElement): void {
  // WebKit ignores click() after an await, and showPicker() says when it cannot open.
  if (input.showPicker) input.showPicker();
  else input.click();
}

/** Shows the dialog of an `<input type="file">`. `null` means that the user cancelled. */
export function chooseWithInput(settings: Settings): Promise<File[] | null> {
  return new Promise((resolve, reject) => {
    const input = document.createElement('input');
    Object.assign(input, { type: 'file', hidden: true }, settings);
    // iOS greys out the files of an extension that it does not know.
    if (isIOS()) input.removeAttribute('accept');
    function finish(files: File[] | null): void {
      resolve(files);
      input.remove();
    }
    // The page may listen on the document for the events of its own controls.
    input.onclick = input.oninput = (event) => event.stopPropagation();
    for (const type of ['change', 'cancel']) {
      input.addEventListener(type, (event) => {
        event.stopPropagation();
        finish(type === 'change' ? Array.from(input.files ?? []) : null);
      });
    }
    // iOS sends no change event to an input outside the document.
    document.documentElement.append(input);
    try {
      show(input);
    } catch {
      input.remove();
      reject(needsActivation());
    }
    if (settings.webkitdirectory) watchForRefusal(input, () => finish(null));
  });
}
