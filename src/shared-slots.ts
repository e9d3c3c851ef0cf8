// Every slot of `shared()`. This file has only types, and nothing imports it.
import type { Automation } from '../polyfills/helpers/automation.js';
import type { Method } from '../polyfills/helpers/intercept.js';
import type { QueueState } from '../polyfills/launch-queue/queue.js';
import type { SessionState } from '../polyfills/media-session/session-state.js';
import type { MediaActionHandlers } from '../polyfills/media-session/types.js';
import type { Pointer } from '../polyfills/pointer/capture.js';
import type { Lifetime } from './core/lifetime.js';
import type { Ref } from './core/weak.js';
import type { Keeper } from './files/handles/keepers.js';
import type { KeptCopies, KeptRows } from './files/kept/kept-state.js';
import type { Wrappers } from './files/kept/wrap.js';
import type { FilePickersOptions } from './files/pickers/types.js';
import type { PageSaving } from './files/saves/page-saving.js';
import type { KeyChoices } from './keys/choices/choices.js';
import type { Connection } from './keys/choices/stored-choices.js';
import type { Registry } from './keys/registry.js';
import type { App } from './launch/app.js';
import type { Delivery } from './launch/deliver/echo.js';
import type { PageTickets } from './launch/hand-over/own-tickets.js';
import type { ManifestSlot } from './manifest/load/page-manifest.js';
import type { MediaState } from './media/session/players.js';
import type { InstallSlot } from './setup/install-slots.js';
import type { Feature } from './setup/types.js';

/**
 * Another version on the same page must understand these, or a drop, a key or a save would act twice.
 * They keep their names, and their shapes may only grow.
 */
interface AcrossVersions {
  install: InstallSlot;
  'install-launch': InstallSlot;
  'install-media': InstallSlot;
  'launch-queue': QueueState;
  arrival: { isSettled: boolean };
  'media-session': SessionState;
  'key-bindings': Registry;
  'kept-files': Wrappers;
  saving: PageSaving;
  emulated: Set<string>;
}

/** These may change. Give a slot a new name with a new shape, so that an older copy never reads it. */
interface WithinVersion {
  // Setting up
  'install-pointer': InstallSlot;
  'job-scripts': Map<string, Feature>;
  'element-watch': { users: Set<object>; lifetime: Lifetime };
  elements: Set<HTMLElement>;
  printed: Set<string>;
  'undone-proxies': WeakMap<Method, Method>;
  automation: Automation;
  // Launches
  manifest: ManifestSlot;
  launchers: { apps: Set<App>; listeners: Set<() => void> };
  'held-tickets': PageTickets;
  'tickets-being-sent': Set<string>;
  deliveries: { here?: Delivery; before?: string };
  // Files
  'file-handles': WeakMap<object, object>;
  'open-files': Map<string, Ref<object>>;
  'stand-ins': { areTolerated?: boolean; hasWarned?: boolean };
  'picker-settings': FilePickersOptions;
  keepers: Set<Keeper>;
  'kept-copies': KeptCopies;
  'kept-rows': KeptRows;
  // Media and keys
  players: MediaState;
  decks: Set<MediaActionHandlers>;
  'key-choices': KeyChoices;
  'key-store': Connection;
  // Pointers
  pointers: Map<number, Pointer>;
  'pointer-events': WeakSet<Event>;
}

declare module '../polyfills/helpers/shared.js' {
  interface SharedSlots extends AcrossVersions, WithinVersion {}
}
