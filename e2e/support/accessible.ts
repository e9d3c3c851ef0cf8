import { LIBRARIES } from '../../test-libraries/index.js';

/** What axe-core finds on the page. */
export const violations = (page) =>
  page.evaluate(async (src) => {
    const add = (onload) =>
      document.head.append(Object.assign(document.createElement('script'), { src, onload }));
    if (!window.axe) await new Promise(add);
    const { violations } = await axe.run();
    return violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`);
  }, `/${LIBRARIES}/axe-core/axe.min.js`);
