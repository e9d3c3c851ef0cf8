// A file or folder that is opened again has two handles, which must see each other's saves.
import { shared } from '../../../polyfills/index.js';
import { weakRef } from '../../core/index.js';

/** The one object that has the state of this file or folder, brought up to date with `latest`. */
export function openOnce<State extends object>(id: string, latest: State): State {
  const open = shared('open-files', () => new Map());
  const state: State = Object.assign(open.get(id)?.deref() ?? {}, latest);
  open.set(id, weakRef(state));
  return state;
}
