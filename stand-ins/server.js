import http from 'node:http';
import https from 'node:https';
import { buffer } from 'node:stream/consumers';

export function sendJson(response, status, value, headers = {}) {
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(value));
}

/** Starts a server on loopback. Closing it also ends the connections that a fault left hanging. */
export async function listen(server) {
  const sockets = [];
  server.on('connection', (socket) => sockets.push(socket));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `${server instanceof https.Server ? 'https' : 'http'}://127.0.0.1:${server.address().port}`,
    sockets,
    close() {
      for (const socket of sockets) socket.destroy();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

/**
 * A server that records each request, whole, before `answer` gets it.
 * `intercept` sees a request first; by returning true it takes the reply over, which is how faults are staged.
 */
export async function serve({ tls, intercept }, answer) {
  const requests = [];
  const onRequest = async (incoming, response) => {
    const bytes = await buffer(incoming).catch(() => undefined);
    if (!bytes) return;
    const { pathname, searchParams } = new URL(incoming.url, 'http://127.0.0.1');
    const { method, headers, url } = incoming;
    const request = {
      method,
      url,
      path: pathname,
      query: searchParams,
      headers,
      bytes,
      body: bytes.toString(),
      at: Date.now(),
    };
    request.number = requests.push(request);
    response.setHeader('x-request-id', `request-${request.number}`);
    if ((await intercept?.(request, response)) !== true) await answer(request, response);
  };
  const server = tls ? https.createServer(tls, onRequest) : http.createServer(onRequest);
  server.keepAliveTimeout = 60_000;
  return { ...(await listen(server)), requests };
}
