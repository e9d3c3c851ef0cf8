/** What axe-core finds on the page. */
export const violations = (page) =>
  page.evaluate(async () => {
    const src = '/node_modules/axe-core/axe.min.js';
    const add = (onload) =>
      document.head.append(Object.assign(document.createElement('script'), { src, onload }));
    if (!window.axe) await new Promise(add);
    const { violations } = await axe.run();
    return violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`);
  });
