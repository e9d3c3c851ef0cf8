// Fills the table that compares this browser without the library and with it.
import { element } from './panel.js';

await PwaShim.install().ready;
const support = PwaShim.support();

const isNative = (name) => support[name] === 'native';
const yesOrNo = (holds) => (holds ? 'Yes' : 'No');
const compare = (name) => [yesOrNo(isNative(name)), yesOrNo(support[name] !== 'missing')];

// Only the names of the media actions are all in lower case.
const actions = Object.keys(support).filter((name) => name === name.toLowerCase());
const countOf = (test) => `${actions.filter(test).length} of ${actions.length}`;

const ROWS = {
  // A browser that has launchQueue gives it nothing until the app is installed.
  'Files, links and shortcuts arrive in launchQueue': [
    isNative('launchQueue') ? 'Only once installed' : 'No',
    'Yes',
  ],
  'Space and the arrows work anywhere on the page': ['No', 'Yes'],
  'Media Session actions': [countOf(isNative), countOf((name) => support[name] !== 'missing')],
  Chapters: compare('mediaChapters'),
  'Pointer capture': compare('pointerCapture'),
  'Open and Save As, in the editor': isNative('showSaveFilePicker')
    ? ['Yes', 'Yes']
    : ['No', 'Yes, by download'],
};

for (const [feature, [without, withIt]] of Object.entries(ROWS)) {
  const heading = Object.assign(element('th', feature), { scope: 'row' });
  const after = element('td', withIt);
  after.classList.toggle('gain', withIt !== without);
  document.querySelector('#gains').append(element('tr', heading, element('td', without), after));
}
