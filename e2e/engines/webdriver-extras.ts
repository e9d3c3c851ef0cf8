// The rest of Playwright's `Page` that `attachPwa` uses. WebDriver has none of it, so the test's server helps.
import { EventEmitter } from 'node:events';
import { json } from 'node:stream/consumers';

async function evaluateHandle(page, create) {
  await page.evaluate(`void (window.heldInput = (${create})())`);
  return {
    async setInputFiles(paths) {
      // WebDriver finds only what is in the document.
      await page.evaluate(
        () => void document.documentElement.append(Object.assign(heldInput, { id: 'held-input' })),
      );
      await page.setInputFiles('#held-input', paths);
      await page.evaluate(() => heldInput.remove());
    },
    evaluate: (use, argument) => page.evaluate(`(${use})(heldInput, ${JSON.stringify(argument)})`),
    dispose() {},
  };
}

export function addExtras(page, site) {
  const answered = new EventEmitter();
  site.server.on('answered', ({ headers }, { statusCode }) => {
    const isNavigationRequest = () => !!headers.accept?.startsWith('text/html');
    answered.emit('response', {
      request: () => ({ isNavigationRequest }),
      frame: () => page,
      status: () => statusCode,
    });
  });
  Object.assign(page, {
    once() {},
    on: answered.on.bind(answered),
    off: answered.off.bind(answered),
    mainFrame: () => page,
    addInitScript: async ({ content }) => site.runFirst(content),
    evaluateHandle: (create) => evaluateHandle(page, create),
    exposeBinding(name, answer) {
      site.route(`/${name}`, async (request, response) =>
        response.end(JSON.stringify((await answer({ frame: page }, await json(request))) ?? null)),
      );
      site.runFirst(`window.${name} = (message) =>
        fetch('/${name}', { method: 'POST', body: JSON.stringify(message) }).then((response) => response.json());`);
    },
    request: {
      async get(url) {
        const response = await fetch(new URL(url));
        const { ok, status } = response;
        return {
          ok: () => ok,
          status: () => status,
          url: () => response.url,
          text: () => response.text(),
        };
      },
    },
  });
}
