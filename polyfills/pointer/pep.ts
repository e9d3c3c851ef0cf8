/** What PEP hands to its dispatcher for each pointer event. */
export interface PepEvent extends PointerEventInit {
  pointerId: number;
  target: Element | null;
}

/** The seams of PEP's dispatcher that we use. */
export interface Dispatcher
  extends Record<
    'down' | 'move' | 'up' | 'cancel' | 'enterOver' | 'leaveOut',
    (event: PepEvent) => void
  > {
  eventMap: Record<string, (event: object) => void>;
  eventSources: {
    mouse: { events: string[]; isEventSimulatedFromTouch(event: MouseEvent): boolean | undefined };
    touch?: { events: string[]; shouldScroll(): boolean };
  };
  unlisten(target: EventTarget, types: string[]): void;
}

export interface Pep {
  dispatcher: Dispatcher;
}

export type Phase = 'down' | 'move' | 'up' | 'cancel';

/** Gives PEP a mouse or touch event, and returns the pointer events that it makes of that. */
export type Translate = (type: string, event: object) => [Phase, PepEvent][];

/** Cuts PEP off from the page: from here on it hears only what we pass it, and answers only us. */
export function takeOver(dispatcher: Dispatcher): Translate {
  const { eventMap, eventSources } = dispatcher;
  dispatcher.eventMap = {};
  dispatcher.unlisten(document, eventSources.mouse.events);
  let made: [Phase, PepEvent][] = [];
  for (const phase of ['down', 'move', 'up', 'cancel'] as const) {
    dispatcher[phase] = (event) => made.push([phase, { ...event }]);
  }
  // Boundary events follow from the state machine's own idea of where each pointer is.
  dispatcher.enterOver = dispatcher.leaveOut = () => {};
  return (type, event) => {
    made = [];
    eventMap[type]?.(event);
    return made;
  };
}
