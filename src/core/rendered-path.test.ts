// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { renderedPath } from './rendered-path.js';

test('the path goes through a slot and its shadow root, and ends at the document', () => {
  const card = document.body.appendChild(document.createElement('div'));
  card.attachShadow({ mode: 'open' }).innerHTML = '<dialog><slot></slot></dialog>';
  const video = card.appendChild(document.createElement('video'));
  // As a browser does for <form name="host">.
  document.host = document.body.appendChild(document.createElement('form'));
  expect(
    renderedPath(video)
      .map(({ nodeName }) => nodeName)
      .join(' '),
  ).toBe('VIDEO SLOT DIALOG #document-fragment DIV BODY HTML #document');
});
