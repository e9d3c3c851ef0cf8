import { createLifetime, type Lifetime, listenLast, setPageTimer } from '../../core/index.js';
import { addBindings } from '../add-bindings.js';
import { isClaimed } from '../match/focus.js';
import { readKeys } from '../match/parse.js';
import { physicalKeyOf } from '../match/press.js';
import { keyRegistry, type Registered } from '../registry.js';
import type { KeyBinding } from '../types.js';

/** How long after a key comes up the page may still answer it: time for a timer, a frame and a render. */
const PAGE_GRACE_MS = 100;

/** These scroll as they go down. Space scrolls at `keypress`, and other keys do nothing in our way. */
const SCROLLS_AT_KEYDOWN = /^(Arrow(Up|Down)|Page(Up|Down)|Home|End)$/;

/** A key that the library binds by itself, and that so must come after the page. */
export interface AutomaticBinding extends Omit<KeyBinding, 'run'> {
  keys: string;
  /** Does what the key does now, which may be nothing any more. */
  act(keydown: KeyboardEvent): void;
  /**
   * The app has asked for the key, or has said that it has no such key. The page then gets only the
   * `keydown` first, and not the whole press.
   */
  isImmediate?(keydown: KeyboardEvent): boolean;
  /** Looks out for the page's own answer while `press` lasts. The result tells whether one has come. */
  watchForAnswer(keydown: KeyboardEvent, press: Lifetime): () => boolean;
}

/**
 * Follows a press from before the page hears it until the page has had all of it, and then acts if
 * the page did not. `isMatched` tells whether the binding won the press.
 */
function followPress(
  view: Window,
  binding: AutomaticBinding,
  keydown: KeyboardEvent,
  isMatched: () => boolean,
  press: Lifetime,
): void {
  const focused = view.document.activeElement;
  const isAnswered = binding.watchForAnswer(keydown, press);
  /** The events of the press that the page has stopped, or has yet to hear. */
  const withPage = new Set<Event>([keydown]);
  let isCancelled = false;
  let hasActed = false;
  const isLeftToUs = (): boolean => isMatched() && !isCancelled && !withPage.size && !isAnswered();

  const whileDown = createLifetime();
  press.add(whileDown.dispose);
  const listen = (types: string, listener: (event: KeyboardEvent) => void, capture = false): void =>
    whileDown.listen(
      view,
      types,
      (event: KeyboardEvent) => {
        if (physicalKeyOf(event) === physicalKeyOf(keydown)) listener(event);
      },
      capture,
    );

  function beforePage(event: KeyboardEvent): void {
    if (event.type === 'keypress' || event.repeat) withPage.add(event);
    // A new press of the same key shows that its keyup was swallowed.
    else if (event !== keydown) press.dispose();
  }

  function afterPage(event: KeyboardEvent): void {
    withPage.delete(event);
    isCancelled ||= event.defaultPrevented;
    if (!isLeftToUs()) return;
    const { type, key, repeat, ctrlKey, metaKey, altKey } = event;
    const isInTheWay =
      type === 'keypress'
        ? key === ' '
        : SCROLLS_AT_KEYDOWN.test(key) || ctrlKey || metaKey || altKey;
    if (isInTheWay) event.preventDefault();
    if (type === 'keydown' && repeat && binding.repeat) {
      if (!hasActed) binding.act(keydown);
      hasActed = true;
      binding.act(keydown);
    }
  }

  function onKeyUp(keyup: KeyboardEvent): void {
    // While Command is down, macOS sends no keyup for other keys.
    const isMeta = keydown.metaKey && keyup.key === 'Meta';
    if (physicalKeyOf(keyup) !== physicalKeyOf(keydown) && !isMeta) return;
    whileDown.dispose();
    const hasFocusMoved = view.document.activeElement !== focused;
    function decide(): void {
      if (!hasActed && !hasFocusMoved && !keyup.defaultPrevented && isLeftToUs()) {
        binding.act(keydown);
      }
      press.dispose();
    }
    let timer = setPageTimer(decide, PAGE_GRACE_MS);
    // Anew behind the page's listeners, which on a slow device can use up the whole wait.
    press.listen(view, 'keyup', (event) => {
      if (event !== keyup) return;
      clearTimeout(timer);
      timer = setPageTimer(decide, PAGE_GRACE_MS);
    });
    press.add(() => clearTimeout(timer));
  }

  listen('keydown keypress', beforePage, true);
  // Added as the press starts, so behind every listener of the page.
  listen('keydown keypress', afterPage);
  whileDown.listen(view, 'keyup', onKeyUp, true);
  whileDown.listen(view, 'blur', press.dispose);
}

/** Binds keys on a window that give way to other bindings, and to whatever the page does with them. */
export function bindAutomaticKeys(
  lifetime: Lifetime,
  bindings: AutomaticBinding[],
  view: Window = window,
): void {
  const byHandler = new Map<KeyBinding['run'], AutomaticBinding>();
  const winners = new WeakMap<Event, AutomaticBinding>();
  const presses = new Set<Lifetime>();

  function register(binding: AutomaticBinding): Registered {
    const run = (event: KeyboardEvent): unknown => winners.set(event, binding);
    byHandler.set(run, binding);
    const chords = readKeys(binding.keys);
    return { ...binding, run, repeat: true, preventDefault: false, chords, releases: new Set() };
  }
  addBindings(lifetime, view, bindings.map(register), true);

  function onPress(event: KeyboardEvent): void {
    if (event.repeat) return;
    for (const { run } of new Set(keyRegistry().scopes.get(view)?.candidatesFor(event))) {
      const binding = byHandler.get(run);
      if (!binding || binding.isImmediate?.(event)) continue;
      // It cannot win this press, and watching the page would slow the user's typing.
      if (isClaimed(event, view, binding.inFields)) continue;
      const press = createLifetime();
      presses.add(press);
      press.add(() => presses.delete(press));
      followPress(view, binding, event, () => winners.get(event) === binding, press);
    }
  }
  lifetime.listen(view, 'keydown', onPress, true);
  listenLast(lifetime, view, 'keydown', (event: KeyboardEvent) => {
    const binding = winners.get(event);
    if (!binding?.isImmediate?.(event)) return;
    // The repeats of a key are ours even if they do nothing, or Space would scroll the page.
    event.preventDefault();
    if (binding.repeat || !event.repeat) binding.act(event);
  });
  lifetime.add(() => {
    for (const press of presses) press.dispose();
  });
}
