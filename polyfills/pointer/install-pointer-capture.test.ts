// @vitest-environment jsdom
import { beforeEach, expect, test } from 'vitest';
import { installPointerCapture } from '../index.js';

installPointerCapture();
installPointerCapture();

let log = [];
let thumb = document.body;
let outside = document.body;
let pointerId = 10;
const fire = (target, type, init) =>
  target.dispatchEvent(
    new PointerEvent(type, { bubbles: true, composed: true, cancelable: true, pointerId, ...init }),
  );

for (const type of [
  'pointerdown',
  'pointermove',
  'pointerup',
  'pointercancel',
  'gotpointercapture',
  'lostpointercapture',
]) {
  document.addEventListener(type, (event) =>
    log.push(`${type} ${event.composedPath()[0].id ?? 'document'}`),
  );
}

beforeEach(() => {
  log = [];
  pointerId++;
  [thumb, outside] = ['thumb', 'outside'].map((id) =>
    Object.assign(document.createElement('div'), { id }),
  );
  const host = document.createElement('div');
  host.attachShadow({ mode: 'open' }).append(thumb);
  document.body.replaceChildren(host, outside);
  thumb.onpointerdown = (event) => thumb.setPointerCapture(event.pointerId);
});

test('events go to the captor until the pointer is up', () => {
  const xs = [];
  thumb.onpointermove = ({ clientX }) => xs.push(clientX);
  fire(thumb, 'pointerdown');
  expect([thumb.hasPointerCapture(pointerId), outside.hasPointerCapture(pointerId)]).toEqual([
    true,
    false,
  ]);
  outside.releasePointerCapture(pointerId);
  fire(outside, 'pointermove', { clientX: 40 });
  fire(outside, 'pointerup');
  fire(outside, 'pointermove', { clientX: 50 });
  expect(xs).toEqual([40]);
  expect(log).toEqual([
    'pointerdown thumb',
    'gotpointercapture thumb',
    'pointermove thumb',
    'pointerup thumb',
    'lostpointercapture thumb',
    'pointermove outside',
  ]);
});

test('capture has ended when a stopped pointerup returns', () => {
  thumb.onpointerup = (event) => event.stopPropagation();
  fire(thumb, 'pointerdown');
  fire(thumb, 'pointerup');
  expect(log.at(-1)).toBe('lostpointercapture thumb');
  expect(thumb.hasPointerCapture(pointerId)).toBe(false);
});

test('a touch is captured implicitly, each by its own target', () => {
  const second = { pointerType: 'touch', pointerId: 99 };
  fire(thumb, 'pointerdown', { pointerType: 'touch' });
  fire(outside, 'pointerdown', second);
  fire(thumb, 'pointercancel', second);
  expect(log.slice(2)).toEqual([
    'gotpointercapture outside',
    'pointercancel outside',
    'lostpointercapture outside',
  ]);
  expect(thumb.hasPointerCapture(pointerId)).toBe(true);
});

test('a removed captor is lost at the document', () => {
  fire(thumb, 'pointerdown');
  fire(thumb, 'pointermove');
  thumb.remove();
  fire(outside, 'pointermove');
  expect(log.slice(3)).toEqual(['lostpointercapture document', 'pointermove outside']);
});

test('an event that a handler dispatches during retargeting is seen', () => {
  thumb.ongotpointercapture = () => fire(outside, 'pointerdown', { pointerId: 98 });
  fire(thumb, 'pointerdown');
  fire(outside, 'pointermove');
  outside.setPointerCapture(98);
  expect(outside.hasPointerCapture(98)).toBe(true);
});

test('errors are the standard DOMExceptions', () => {
  const named = (name) => expect.objectContaining({ name, constructor: DOMException });
  expect(() => thumb.setPointerCapture(7)).toThrow(named('NotFoundError'));
  expect(() => thumb.releasePointerCapture(7)).toThrow(named('NotFoundError'));
  expect(thumb.hasPointerCapture(7)).toBe(false);
  fire(outside, 'pointerdown');
  expect(() => document.createElement('p').setPointerCapture(pointerId)).toThrow(
    named('InvalidStateError'),
  );
});
