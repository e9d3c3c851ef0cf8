import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import sirv from 'sirv';

const TYPES = {
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

const usedPorts = new Set();

/**
 * A server for one test, whose own port gives it empty storage in every engine.
 * It answers with what the test has put there, and otherwise with the project's files.
 */
export async function startSite(root = '.') {
  const files = sirv(root, {
    dev: true,
    setHeaders: (response) => response.setHeader('Service-Worker-Allowed', '/'),
  });
  const routes = new Map();
  const requests = [];
  let firstScript = '';
  const server = createServer((request, response) => {
    const path = request.url.split('?')[0];
    requests.push(path);
    response.on('finish', () => server.emit('answered', request, response));
    const next = () => files(request, response);
    if (routes.has(path)) routes.get(path)(request, response, next);
    else next();
  });
  do {
    if (server.listening) await new Promise((resolve) => server.close(resolve));
    await once(server.listen(0, '127.0.0.1'), 'listening');
  } while (usedPorts.has(server.address().port));
  usedPorts.add(server.address().port);
  const origin = `http://127.0.0.1:${server.address().port}`;

  const withFirstScript = (body) =>
    firstScript && typeof body === 'string' ? body.replace('<head>', `<head>${firstScript}`) : body;

  return {
    origin,
    /** Has each page that was put here run this code before its own. */
    runFirst(code) {
      firstScript += `<script nonce="test" src="${this.put(`/first-${routes.size}.js`, code)}"></script>`;
    },
    requests,
    server,
    url: (path) => origin + path,
    route: (path, handler) => routes.set(path, handler),
    /** Serves text, bytes, or an object as JSON. Returns the URL. */
    put(path, body, headers = {}, status = 200) {
      const isRaw = typeof body === 'string' || body instanceof Uint8Array;
      const type = TYPES[extname(path)] ?? 'text/html; charset=utf-8';
      routes.set(path, (_, response) =>
        response
          .writeHead(status, { 'Content-Type': type, ...headers })
          .end(isRaw ? withFirstScript(body) : JSON.stringify(body)),
      );
      return origin + path;
    },
    /** Keeps requests for a path waiting until the returned function is called. */
    hold(path) {
      const answer = routes.get(path) ?? ((_request, _response, next) => next());
      let release = () => {};
      const released = new Promise((resolve) => {
        release = resolve;
      });
      routes.set(path, (...args) => released.then(() => answer(...args)));
      return release;
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
