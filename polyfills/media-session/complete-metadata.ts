import { defineGlobal } from '../helpers/define-global.js';
import { emulated } from '../helpers/emulated.js';
import { expectArgument } from '../helpers/expect-argument.js';
import { intercept } from '../helpers/intercept.js';
import {
  defineInterface,
  type Slots,
  setSlots,
  toDictionary,
  toFrozenArray,
} from '../helpers/web-idl.js';
import { convertArtwork, toText } from './convert.js';

const toArtwork = (artwork: unknown): unknown => convertArtwork(artwork, document.baseURI);

/** Supplies `MediaMetadata` where it is absent, and its chapters where only they are. */
export function completeMetadata(): void {
  const Native = window.MediaMetadata;
  if (Native && 'chapterInfo' in Native.prototype) return;
  emulated().add('mediaChapters');

  const chapterPrototype = defineInterface('ChapterInformation', {
    title: null,
    startTime: null,
    artwork: null,
  });
  const toChapter = ({ title, startTime = 0, artwork = [] }: Slots): object => {
    const time = Number(startTime);
    expectArgument(time >= 0 && Number.isFinite(time), 'startTime', '0 or more');
    const slots = { title: toText(title), startTime: time, artwork: toArtwork(artwork) };
    return setSlots(Object.create(chapterPrototype), slots);
  };
  const toSlots = (init: unknown): Slots => {
    const { title, artist, album, artwork = [], chapterInfo = [] } = toDictionary(init, 'init');
    return {
      title: toText(title),
      artist: toText(artist),
      album: toText(album),
      artwork: toArtwork(artwork),
      chapterInfo: toFrozenArray(chapterInfo, 'chapterInfo', toChapter),
    };
  };

  if (!Native) {
    const attributes = {
      title: String,
      artist: String,
      album: String,
      artwork: toArtwork,
      chapterInfo: null,
    };
    defineInterface('MediaMetadata', attributes, toSlots);
    return;
  }

  // Instances stay native, since the browser hands only those to the OS.
  const { prototype } = Native;
  // WebKit freezes the list, but not the images in it.
  // https://w3c.github.io/mediasession/#dom-mediametadata-artwork
  const freezeImages = (read: () => unknown, self: unknown): unknown => {
    const artwork = read.call(self) as object[];
    artwork.forEach(Object.freeze);
    return artwork;
  };
  intercept(prototype, 'artwork', freezeImages, 'get');
  // Metadata that the page made before now has no chapters. Reading the title checks what `this` is.
  const chapters = new WeakMap<object, unknown>();
  const none = Object.freeze([]);
  const accessor = {
    get chapterInfo(): unknown {
      return Reflect.get(prototype, 'title', this) !== undefined && (chapters.get(this) || none);
    },
  };
  Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(accessor));
  prototype.constructor = new Proxy(Native, {
    construct(target, [init], newTarget): object {
      const slots = toSlots(init);
      const metadata = Reflect.construct(target, [slots], newTarget);
      chapters.set(metadata, slots.chapterInfo);
      return metadata;
    },
  });
  defineGlobal('MediaMetadata', prototype.constructor);
}
