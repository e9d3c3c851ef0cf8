// PEP's own modules, and the seams of each that we use. Unlike its bundle, they install nothing.
declare module 'pepjs/src/dispatcher.js' {
  type Hook = (event: import('./pep.js').PepEvent) => void;
  const dispatcher: Record<'down' | 'move' | 'up' | 'cancel' | 'enterOver' | 'leaveOut', Hook> & {
    eventMap: Record<string, (event: object) => void>;
    registerSource(name: string, source: object): void;
  };
  export default dispatcher;
}

declare module 'pepjs/src/mouse.js' {
  const mouse: {
    events: string[];
    isEventSimulatedFromTouch(event: MouseEvent): boolean | undefined;
  };
  export default mouse;
}

declare module 'pepjs/src/touch.js' {
  const touch: {
    events: string[];
    shouldScroll(): boolean;
    moveOverOut(event: import('./pep.js').PepEvent): void;
  };
  export default touch;
}
