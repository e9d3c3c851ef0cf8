// What the default keys do.
import {
  currentPosition,
  handlerFor,
  type MediaAction,
  type MediaActionDetails,
  runMediaAction,
  sessionState,
  stateInForce,
} from '../../../polyfills/index.js';
import { connectedElements } from '../../core/index.js';
import { attempt } from '../session/playback.js';
import { mediaState, type Player } from '../session/players.js';
import { playerAround } from './element-commands.js';

export interface Effect {
  run(): unknown;
  /** The session action that it runs, if it is one. */
  action?: MediaAction;
}

/**
 * What a press would do now, or nothing where the key should be left to the page. Without a press,
 * what one could do.
 */
export type Command = (press?: KeyboardEvent) => Effect | undefined;

export const hasSlides = (): boolean => !!(handlerFor('nextslide') || handlerFor('previousslide'));

export function action(name: MediaAction, details?: Partial<MediaActionDetails>): Command {
  const effect = { action: name, run: () => runMediaAction(name, details) };
  return () => (handlerFor(name) ? effect : undefined);
}

export function onPlayer(
  run: (player: Player) => unknown,
  applies: (player: Player) => boolean = () => true,
): Command {
  return () => {
    const { owner } = mediaState();
    return owner && applies(owner) ? { run: () => run(owner) } : undefined;
  };
}

/** For the keys that otherwise scroll the page. */
export function whileFocusIsInPlayer(command: Command): Command {
  return (press) => {
    const element = mediaState().owner?.element;
    if (!element) return undefined;
    const player = playerAround(element);
    const takesFocus = player !== element || element.hasAttribute('tabindex');
    const { activeElement = null } = player.getRootNode() as Partial<DocumentOrShadowRoot>;
    const controls = [...connectedElements()].filter((each) => each.matches('pwa-now-playing'));
    const isInside = press
      ? player.contains(activeElement) || controls.some((each) => each.shadowRoot?.activeElement)
      : takesFocus || controls.length > 0;
    return isInside ? command(press) : undefined;
  };
}

export function jump(fraction: number): Command {
  return () => {
    const duration = currentPosition()?.duration ?? Number.NaN;
    const seekTime = duration * fraction;
    return Number.isFinite(seekTime) ? action('seekto', { seekTime })() : undefined;
  };
}

export const toggle: Command = () => {
  const state = stateInForce();
  const { source, seemsPlaying } = sessionState();
  const isPlaying = state === 'none' ? (source?.isPlaying() ?? seemsPlaying) : state === 'playing';
  return action(isPlaying ? 'pause' : 'play')();
};

export const floatOrReturn: Command = () =>
  document.pictureInPictureElement
    ? { run: () => attempt(document.exitPictureInPicture()) }
    : action('enterpictureinpicture')();

/** At either end of a deck the key is still ours, or it would scroll the slides out of view. */
export function slide(name: MediaAction): Command {
  const effect = { action: name, run: () => runMediaAction(name) };
  // A bound deck has `false` for a way that it cannot turn.
  return () => (hasSlides() || handlerFor(name) === false ? effect : undefined);
}

/** The arrows turn slides when no media is active: none is bound, or it has never been started. */
export function seekOrSlide(seek: MediaAction, turn: MediaAction): Command {
  return () => {
    const element = mediaState().owner?.element;
    const isIdle = element ? element.paused && !element.played.length : stateInForce() === 'none';
    return (hasSlides() && (isIdle || !handlerFor(seek)) ? slide(turn) : action(seek))();
  };
}
