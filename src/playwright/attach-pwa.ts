import type { Page } from '@playwright/test';
import { expectArgument } from '../../polyfills/index.js';
import { expectSaves } from '../files/index.js';
import { connect } from './node/connection.js';
import { findInOpenPage, findManifest } from './node/find-manifest.js';
import { launch } from './node/launch.js';
import { createFileCopier, type LocalFile } from './node/local-files.js';
import { createPickerAnswers } from './node/picker-answers.js';
import { createSavedFiles } from './node/saved-files.js';
import { share } from './node/share.js';
import type { Request } from './protocol.js';
import type { AttachOptions, PwaApp } from './types.js';

const DISPLAY_MODE =
  /^(browser|minimal-ui|standalone|fullscreen|window-controls-overlay|tabbed|picture-in-picture)$/;

/** Says in the error which call failed. */
const labelled = <Result>(label: string, work: Promise<Result>): Promise<Result> =>
  work.catch((cause: Error) => {
    throw new Error(`${label}: ${cause.message.replace(/\.?$/, '.')}`, { cause });
  });

/**
 * Lets a test launch the app, share to it, answer its pickers and press its media buttons, as the OS
 * would once it is installed. Call it before `page.goto`. The app need not use this library.
 */
export async function attachPwa(page: Page, options: AttachOptions = {}): Promise<PwaApp> {
  expectArgument(typeof page?.addInitScript === 'function', 'page', "Playwright's Page");
  const { url, displayMode, keepFiles, saves, timeout = 5000 } = options;
  expectSaves(saves, 'saves');
  expectArgument(
    displayMode === undefined || DISPLAY_MODE.test(displayMode),
    'displayMode',
    'a display mode such as "standalone"',
  );
  const copyFiles = createFileCopier(page);
  const answers = createPickerAnswers(copyFiles);
  const saved = createSavedFiles();
  const connection = await connect(
    page,
    { displayMode, keepFiles, saves, timeout },
    (message, frame) =>
      message.kind === 'save' ? saved.add(message, frame) : answers.take(message.dialog, frame),
  );
  const { call } = connection;

  const open = async (request: Request, files?: LocalFile[]): Promise<string[]> =>
    launch(connection, await findManifest(connection, url), request, files);

  return {
    async openFiles(given) {
      const files = await copyFiles(given);
      return {
        rejected: await labelled(
          'openFiles',
          open({ names: files.map(({ name }) => name) }, files),
        ),
      };
    },
    async openURL(link) {
      await labelled(`openURL("${link}")`, open({ link }));
    },
    async openShortcut(shortcut) {
      await labelled(`openShortcut("${shortcut}")`, open({ shortcut }));
    },
    async share({ files: given = [], ...texts }) {
      const files = await copyFiles(given);
      await labelled(
        'share',
        findManifest(connection, url).then(() => share(connection, texts, files)),
      );
    },
    answerPicker: answers.add,
    async savedFiles() {
      // A page that has gone has nothing more to send.
      await call('flushSaves').catch(() => {});
      return [...saved.files];
    },
    mediaAction: (action, details) => call('mediaAction', { action, details }),
    mediaSession: () => call('mediaSession'),
    async warnings() {
      await findInOpenPage(connection);
      return [...(await call('warnings')), ...answers.warnings()];
    },
  };
}
