// Serves the demo as a static host would. It has no build step.
import { createServer } from 'node:http';
import sirv from 'sirv';

const PORT = Number(process.env.PORT ?? 5173);
const PUBLIC = /^\/(index\.html|(demo|dist)(\/\w[\w.-]*)+\/?)?(\?|$)/;

const files = sirv('.', {
  dev: true,
  // The demo's service worker lies in demo/, and looks after the page above it.
  setHeaders: (response) => response.setHeader('Service-Worker-Allowed', '/'),
});
const server = createServer((request, response) =>
  PUBLIC.test(request.url) ? files(request, response) : response.writeHead(404).end(),
);
server.on('listening', () =>
  console.log(`The demo is at http://localhost:${server.address().port}/`),
);
// If the port is taken, any other will do.
server.once('error', () => server.listen(0, '127.0.0.1'));
server.listen(PORT, '127.0.0.1');
