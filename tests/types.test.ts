// Each case is an app's own program, checked against the built package.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { typeChecker } from './type-check.js';

const USES_PICKERS = `const [one] = await showOpenFilePicker({ types: [{ accept: { 'text/plain': ['.txt'] } }] });
    const state: PermissionState = await one.queryPermission({ mode: 'readwrite' });
    await (await window.showSaveFilePicker({ suggestedName: state })).createWritable();
    await (await showDirectoryPicker({ mode: 'read', startIn: one })).getFileHandle('a');
    export const read = (item: DataTransferItem) => item.getAsFileSystemHandle();
    // @ts-expect-error
    showDirectoryPicker({ mode: 'write' });`;

const CASES = {
  'react.tsx': `import 'pwa-shim/react';
    import { createRef } from 'react';
    const help = createRef<HTMLElementTagNameMap['pwa-key-help']>();
    help.current?.show();
    export const all = <>
      <pwa-shortcuts max={3} className="a">Menu</pwa-shortcuts>
      <pwa-now-playing strings={{ play: 'Spielen' }} />
      <pwa-key-help ref={help} />
      <pwa-drop-overlay />
    </>;
    // @ts-expect-error
    export const wrong = <pwa-shortcuts max={true} />;`,
  'no-react.tsx': `import 'pwa-shim/ui';
    // @ts-expect-error: only the opt-in import adds the tags
    export const tag = <pwa-shortcuts />;`,
  'vue.ts': `import 'pwa-shim/vue';
    import type { GlobalComponents } from 'vue';
    type Props<Tag extends keyof GlobalComponents> = GlobalComponents[Tag] extends new () => { $props: infer Given } ? Given : never;
    export const all: [Props<'pwa-shortcuts'>, Props<'pwa-now-playing'>, Props<'pwa-key-help'>, Props<'pwa-drop-overlay'>] =
      [{ max: 3, class: 'a' }, { strings: { play: 'Spielen' } }, {}, {}];
    // @ts-expect-error
    export const wrong: Props<'pwa-shortcuts'> = { max: true };`,
  'script-tag.ts': `/// <reference types="pwa-shim/global" />
    PwaShim.bindKeys({ k: { run() {}, onRelease() {}, preventDefault: false } }).dispose();
    window.PwaShim.install({ launch: { paste: true, keepFiles: true } });
    launchQueue.setConsumer((params: LaunchParams) => params.files[0]?.getFile());
    // @ts-expect-error
    PwaShim.bindKeys('k');`,
  'beside-types-package.ts': `/// <reference types="wicg-web-app-launch" />
    import 'pwa-shim/auto';
    export const urlOf = (params: LaunchParams): string | undefined => params.targetURL;
    launchQueue.setConsumer(({ files }) => files[0]?.getFile());
    launchQueue.setConsumer(({ files }) => files.map((handle) => handle.getFile()));
    launchQueue.setConsumer(urlOf);
    launchQueue.setConsumer((launch) => urlOf(launch));
    import type * as shim from 'pwa-shim';
    const ownURLOf = (params: shim.LaunchParams): string | null => params.targetURL;
    launchQueue.setConsumer((launch) => ownURLOf(launch));
    export const queues: [shim.LaunchQueue, LaunchQueue] = [launchQueue, launchQueue];`,
  'pickers.ts': `import 'pwa-shim/auto/pickers'; ${USES_PICKERS}`,
  'files.ts': `import 'pwa-shim/auto/files'; ${USES_PICKERS}
    launchQueue.setConsumer(({ files }) => files[0]?.getFile());`,
  'skip.ts': `import { installLaunch } from 'pwa-shim/launch';
    installLaunch({ launch: { keepFiles: { skip: ['node_modules', '.mp4'] } } });`,
  'pickers-beside-types-package.ts': `/// <reference types="wicg-file-system-access" />
    import { installFilePickers } from 'pwa-shim/polyfills';
    installFilePickers({ askName: async (suggested) => suggested });
    const options: OpenFilePickerOptions = { multiple: true, types: [] };
    await showOpenFilePicker(options);
    ${USES_PICKERS}`,
  'no-pickers.ts': `import 'pwa-shim/auto';
    // @ts-expect-error: only an import that supplies the pickers declares them
    showOpenFilePicker();`,
  'own-track-fields.ts': `import { bindMedia, type MediaBinding, type Track } from 'pwa-shim/media';
    const audio = new Audio();
    bindMedia(audio, {
      tracks: [{ src: 'a', id: 1 }],
      onTrackChange: (track) => track.id.toFixed() + track.artist,
      // @ts-expect-error
      onTrackError: (track) => track.id.length,
    });
    interface Song extends Track { id: number }
    bindMedia<Song>(audio, { onTrackChange: ({ id }) => id.toFixed() }).setTracks([{ src: 'a', id: 1 }]);
    // The first list does not narrow what may follow it.
    const titled = bindMedia(audio, { tracks: [{ src: 'a', title: 'A' }] });
    titled.setTracks([{ src: 'b', artist: 'B' }]);
    bindMedia(audio, { tracks: [], onTrackChange: ({ title }) => title }).setTracks([{ src: 'a' }]);
    export const plain: MediaBinding = titled;
    // @ts-expect-error
    bindMedia(audio, { tracks: [{ src: 'a', title: 1 }] });`,
  'using.ts': `/// <reference lib="esnext.disposable" />
    import * as shim from 'pwa-shim';
    using keys = shim.bindKeys({}), player = shim.bindMedia(new Audio()), all = shim.install();
    using deck = shim.bindSlides({ count: 1, onChange() {} }), watch = shim.watchMediaSession(() => {});
    export const own: shim.PwaDisposable = { dispose() {} };
    export const released: shim.Disposable[] = [own, keys, player, all, deck, watch];`,
  'required.cts': `import shim = require('pwa-shim/polyfills');
    shim.installPointerCapture();`,
  'worker.ts': `/// <reference lib="webworker" />
    import { handleShares } from 'pwa-shim/worker';
    handleShares({ action: '/share', params: { files: { name: 'f', accept: '.md' } } }, { page: '/' });
    // @ts-expect-error
    handleShares({ action: '/share' });`,
};

const faultsOf = typeChecker('types');

test.each(Object.keys(CASES))('%s type-checks', (name) => {
  const dom = name === 'worker.ts' ? [] : ['lib.dom.d.ts', 'lib.dom.iterable.d.ts'];
  expect(faultsOf(name, CASES[name], { lib: ['lib.es2022.d.ts', ...dom] })).toEqual([]);
});

test('custom-elements.json describes the elements, and nothing private', () => {
  const { modules } = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8'));
  const elements = modules
    .flatMap(({ declarations }) => declarations)
    .filter(({ tagName }) => tagName);
  const described = elements.map(({ tagName, attributes, cssParts }) => [
    tagName,
    attributes.map(({ name }) => name).sort(),
    cssParts.length > 0,
  ]);
  expect(described.sort()).toEqual([
    ['pwa-drop-overlay', ['strings'], true],
    ['pwa-held-saves', ['strings'], true],
    ['pwa-key-help', ['strings'], true],
    ['pwa-now-playing', ['strings'], true],
    ['pwa-shortcuts', ['max', 'strings'], true],
  ]);
});
