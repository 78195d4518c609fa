import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { listen } from './server.js';

/**
 * A CONNECT proxy that tunnels to loopback and nowhere else.
 * @param credentials "user:password" to demand
 * @param alias a made-up name that it takes for loopback, without a look-up
 */
export async function startProxy({ credentials, tls, alias } = {}) {
  const tunnels = [];
  const refuse = (_, response) => response.writeHead(405).end();
  const server = tls ? https.createServer(tls, refuse) : http.createServer(refuse);
  server.on('connect', (request, client) => {
    client.on('error', () => client.destroy());
    const [host, port] = request.url.split(':');
    if (credentials && request.headers['proxy-authorization'] !== `Basic ${btoa(credentials)}`) {
      client.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
    } else if (host !== '127.0.0.1' && host !== alias) {
      client.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    } else {
      tunnels.push(request.url);
      const upstream = net.connect(Number(port), '127.0.0.1', () => {
        client.write('HTTP/1.1 200 Connection Established\r\n\r\n');
        client.pipe(upstream).pipe(client);
      });
      upstream.on('error', () => client.destroy());
      client.on('close', () => upstream.destroy());
    }
  });
  return { ...(await listen(server)), tunnels };
}
