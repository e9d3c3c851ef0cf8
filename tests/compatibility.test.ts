// Checks each script's use of platform APIs against its oldest browsers, by MDN's compatibility data.
// The floors are read from docs/browser-support.md. package.test.ts checks the syntax.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { requireLibrary } from '../test-libraries/index.js';

const data = requireLibrary('@mdn/browser-compat-data');
const BROWSERS = ['chrome', 'firefox', 'safari'];

/** Of handles, streams and the notice, which the main script and the pickers both have. */
const FOR_FILES = `
    Blob.stream LockManager.query LockManager.request Navigator.locks

    FileSystemDirectoryHandle FileSystemDirectoryHandle.getDirectoryHandle
    FileSystemDirectoryHandle.getFileHandle FileSystemDirectoryHandle.removeEntry
    FileSystemDirectoryHandle.resolve FileSystemFileHandle FileSystemFileHandle.createWritable
    FileSystemFileHandle.getFile FileSystemHandle FileSystemHandle.kind FileSystemHandle.name
    FileSystemWritableFileStream FileSystemWritableFileStream.write Navigator.storage
    StorageManager.getDirectory

    HTMLInputElement.showPicker IDBFactory.databases Navigator.maxTouchPoints
    Navigator.userActivation UserActivation.isActive

    CSSStyleSheet() CSSStyleSheet.replaceSync ShadowRoot.adoptedStyleSheets HTMLElement.popover
    HTMLElement.showPopover HTMLElement.attachInternals ElementInternals.states

    WeakRef WeakRef()

    WritableStream WritableStream() WritableStream.abort WritableStream.close WritableStream.getWriter
    WritableStream.locked WritableStreamDefaultWriter.releaseLock WritableStreamDefaultWriter.write`;

/** Newer than a floor, and used only behind a test, or only on a path that those browsers never take. */
const GUARDED = {
  'pwa-shim.pointer.js': `
    Document.pointerLockElement Element.assignedSlot Element.shadowRoot Event.composedPath
    Event.isTrusted MouseEvent.buttons Navigator.maxTouchPoints Node.isConnected
    ShadowRoot.elementFromPoint ShadowRoot.host Symbol.for Symbol.toStringTag DOMException()

    Element.hasPointerCapture Element.releasePointerCapture Element.setPointerCapture
    PointerEvent.pointerId PointerEvent()

    TouchEvent.altKey TouchEvent.changedTouches TouchEvent.ctrlKey TouchEvent.metaKey
    TouchEvent.shiftKey TouchEvent.touches TouchList.length`,
  // DragEvent.dataTransfer is dated by its interface: before 14, Safari has it on MouseEvent.
  'pwa-shim.js': `
    AbortSignal.reason AudioContext BroadcastChannel() BroadcastChannel.postMessage DragEvent.dataTransfer
    Element.releasePointerCapture Element.setPointerCapture HTMLElement.nonce
    Navigator.registerProtocolHandler

    Clipboard.read ClipboardItem.getType ClipboardItem.types Navigator.clipboard

    Document.exitFullscreen Document.exitPictureInPicture Document.fullscreenElement
    Document.fullscreenEnabled Document.pictureInPictureElement Document.pictureInPictureEnabled
    Element.requestFullscreen HTMLMediaElement.fastSeek HTMLVideoElement.disablePictureInPicture
    HTMLVideoElement.requestPictureInPicture

    MediaMetadata MediaMetadata() MediaMetadata.album MediaMetadata.artist MediaMetadata.artwork
    MediaMetadata.title MediaSession.metadata MediaSession.playbackState Navigator.mediaSession

    FinalizationRegistry FinalizationRegistry() FinalizationRegistry.register
    ${FOR_FILES}`,
  'pwa-shim.elements.js': `
    CSSStyleSheet() CSSStyleSheet.replaceSync Document.pictureInPictureEnabled HTMLElement.popover
    HTMLElement.showPopover HTMLMediaElement.fastSeek HTMLVideoElement.disablePictureInPicture
    HTMLVideoElement.requestPictureInPicture IDBFactory.databases

    Document.adoptedStyleSheets ShadowRoot.adoptedStyleSheets HTMLElement.attachInternals
    ElementInternals.states

    Document.exitFullscreen Document.fullscreenElement Document.fullscreenEnabled
    Element.requestFullscreen`,
  'pwa-shim.pickers.js': `Document.exitFullscreen ${FOR_FILES}`,
  'pwa-shim.worker.js': 'FileSystemFileHandle.getFile IDBFactory.databases',
};

function floorsOf(script) {
  const row = readFileSync('docs/browser-support.md', 'utf8')
    .split('\n')
    .find((line) => line.startsWith(`| \`${script}\``));
  return row
    .split('|')
    .slice(2, 2 + BROWSERS.length)
    .map((cell) => cell.trim());
}

const compareVersions = (a, b) => a.localeCompare(b, 'en', { numeric: true });

function isSupported({ __compat: { support } }, browser, floor) {
  return [support[browser]]
    .flat()
    .some(({ version_added: added, version_removed: removed, flags, prefix, alternative_name }) => {
      if (!added || flags || prefix || alternative_name) return false;
      return (
        compareVersions(added.replace('≤', ''), floor) <= 0 &&
        (!removed || compareVersions(removed, floor) > 0)
      );
    });
}

const interfaceNamed = (name) => data.api[name] ?? data.javascript.builtins[name];

/** The names that MDN may file a member of this type under: its own, and those of its bases. */
function namesOf(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(namesOf);
  const name = type.symbol?.name.replace(/^Readonly|Constructor$|Of$/g, '');
  return [name, ...((type.target ?? type).getBaseTypes?.() ?? []).flatMap(namesOf)];
}

/** Each platform API that the source of a script names, with its entry in the data. */
function apisOf(script) {
  const { sources } = JSON.parse(readFileSync(`dist/${script}.map`, 'utf8'));
  const paths = sources.map((source) => resolve('dist', source));
  const options = {
    allowJs: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ESNext,
    strict: true,
    types: [],
  };
  const program = ts.createProgram([...paths, resolve('src/shared-slots.ts')], options);
  const checker = program.getTypeChecker();
  const isPlatform = (symbol) =>
    symbol?.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));
  const used = new Map();

  function noteMember(owner, name) {
    const type = checker.getApparentType(
      checker.getNonNullableType(checker.getTypeAtLocation(owner)),
    );
    if (!isPlatform(type.getProperty(name))) return;
    for (const each of namesOf(type)) {
      const entry = interfaceNamed(each)?.[name] ?? interfaceNamed(each)?.[`${name}_static`];
      if (entry?.__compat) return used.set(`${each}.${name}`, entry);
    }
  }
  function visit(node) {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    if (ts.isInterfaceDeclaration(node) || ts.isModuleDeclaration(node)) return;
    if (ts.isPropertyAccessExpression(node)) noteMember(node.expression, node.name.text);
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      noteMember(node.parent, (node.propertyName ?? node.name).getText());
    }
    if (ts.isIdentifier(node) && isPlatform(checker.getSymbolAtLocation(node))) {
      const isMember = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
      const global = isMember
        ? undefined
        : (interfaceNamed(node.text) ?? data.api.Window[node.text] ?? data.api[node.text]);
      const entry = (ts.isNewExpression(node.parent) && global?.[node.text]) || global;
      if (entry?.__compat) used.set(entry === global ? node.text : `${node.text}()`, entry);
    }
    ts.forEachChild(node, visit);
  }
  for (const path of paths) visit(program.getSourceFile(path));
  return used;
}

test.each(Object.keys(GUARDED))('%s uses nothing newer than its floors unguarded', (script) => {
  const floors = floorsOf(script);
  const used = [...apisOf(script)];
  expect(used.length).toBeGreaterThan(30);
  const newer = used.filter(
    ([, entry]) => !BROWSERS.every((browser, index) => isSupported(entry, browser, floors[index])),
  );
  expect(newer.map(([name]) => name).sort()).toEqual(GUARDED[script].trim().split(/\s+/).sort());
});
