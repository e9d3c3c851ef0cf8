import { createLifetime } from './lifetime.js';

/** The events of each stage. `load` is for a wait that begins after `DOMContentLoaded`. */
const STAGES = {
  parsed: 'readystatechange',
  'scripts-run': 'DOMContentLoaded load',
  loaded: 'load',
};

/** Resolves once the document is parsed, once its deferred scripts have run too, or once it has loaded. */
export const pageReaches = (
  stage: keyof typeof STAGES,
  lifetime = createLifetime(),
): Promise<unknown> =>
  new Promise((resolve) => {
    const { readyState } = document;
    if (stage === 'parsed' ? readyState !== 'loading' : readyState === 'complete')
      resolve(undefined);
    else for (const target of [document, window]) lifetime.listen(target, STAGES[stage], resolve);
  });
