import { playMouse } from './pointer-traces.js';

export const MOUSE_SCENES = {
  'hovering, into a shadow root too': { steps: 'a, child, b, inner, c' },
  'a click': { steps: 'b, down, up' },
  'a captured drag': { steps: 'a, down, b, inner, up, c', script: 'pointerdown capture a' },
  'a release by another element': {
    steps: 'a, down, b, c, up, b',
    script: 'pointerdown capture a, pointermove release b',
  },
  'a release by the captor': {
    steps: 'a, down, b, c, up',
    script: 'pointerdown capture a, pointermove release a',
  },
  'a capture that is released at once': {
    steps: 'a, down, b, up',
    script: 'pointerdown capture a, pointerdown release a',
  },
  'a capture that moves': {
    steps: 'a, down, child, c, up, b',
    script: 'pointerdown capture a, pointermove capture b',
  },
  'a stopped pointerup': {
    steps: 'a, down, b, up, c',
    script: 'pointerdown capture a, pointerup stop',
  },
  'a captor in a shadow root': {
    steps: 'inner, down, c, up, b',
    script: 'pointerdown capture inner',
  },
  'a removed captor': {
    steps: 'b, down, a, c, inner, up',
    script: 'pointerdown capture b, pointermove remove b',
  },
  'a detached element, and no button down': {
    steps: 'a, down, up',
    script: 'pointermove capture b, pointerdown remove c, pointerdown capture c',
  },
  'a cancelled pointerdown': { steps: 'b, down, up, c, down, up', script: 'pointerdown cancel' },
  'a stopped mousedown': {
    steps: 'b, down, up',
    setUp: () => boxes.b.addEventListener('mousedown', (event) => event.stopPropagation()),
  },
};

export async function prepare(page) {
  await page.mouse.move(510, 310);
  await playMouse(page, 'stage');
}

export const withMouse = (scene) => ({
  ...scene,
  prepare,
  play: (page) => playMouse(page, scene.steps),
});
