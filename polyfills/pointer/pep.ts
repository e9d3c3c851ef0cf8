import dispatcher from 'pepjs/src/dispatcher.js';
import mouse from 'pepjs/src/mouse.js';
import touch from 'pepjs/src/touch.js';

/** What PEP hands to its dispatcher for each pointer event. */
export interface PepEvent extends PointerEventInit {
  pointerId: number;
  target: Element | null;
}

export type Phase = 'down' | 'move' | 'up' | 'cancel';

export interface Pep {
  mouseEvents: string[];
  touchEvents: string[];
  /** Gives PEP a mouse or touch event, and returns the pointer events that it makes of that. */
  translate(type: string, event: object): { phase: Phase; made: PepEvent }[];
  /** A guess, by distance and time, that a mouse event is a touch's own. */
  followsTouch(event: MouseEvent): boolean | undefined;
}

const PHASES: Phase[] = ['down', 'move', 'up', 'cancel'];

/** Sets PEP up apart from the page: it hears only what we pass it, and answers only us. */
export function connectPep(): Pep {
  let results: ReturnType<Pep['translate']> = [];
  PHASES.forEach((phase) => {
    dispatcher[phase] = (event) => results.push({ phase, made: { ...event } });
  });
  // Boundary events follow from the state machine's own idea of where each pointer is.
  dispatcher.enterOver = dispatcher.leaveOut = () => {};
  // PEP would also cancel a touch that leaves the viewport, as one that leaves a frame does.
  touch.moveOverOut = dispatcher.move;
  touch.shouldScroll = () => false;
  const followsTouch = mouse.isEventSimulatedFromTouch.bind(mouse);
  mouse.isEventSimulatedFromTouch = () => false;
  dispatcher.registerSource('mouse', mouse);
  dispatcher.registerSource('touch', touch);

  return {
    mouseEvents: mouse.events,
    touchEvents: touch.events,
    followsTouch,
    translate(type, event) {
      results = [];
      dispatcher.eventMap[type]?.(event);
      return results;
    },
  };
}
