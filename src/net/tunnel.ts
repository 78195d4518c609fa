import type { Socket } from 'node:net';
import { Pool, type buildConnector } from 'undici';
import { toNetworkFault, NetworkFault } from './faults.js';
import { portOf, type Proxy } from './proxy.js';

/**
 * Returns a connector that tunnels through a proxy with CONNECT. We do not use undici's ProxyAgent: it
 * reconnects in an endless, tight loop when a proxy hangs up, and its errors do not say whether the proxy or
 * the server failed.
 */
export function tunnelThrough(proxy: Proxy, connect: buildConnector.connector): buildConnector.connector {
  // undici takes the TLS server name from the Host header. In a CONNECT request that header names the server
  // and not the proxy, so the name is cleared for the connection to the proxy.
  const pool = new Pool(proxy.origin, {
    connect: (options, callback) => connect({ ...options, servername: undefined }, callback),
  });
  const peer = `the proxy ${new URL(proxy.origin).host}`;

  return (options, callback) => {
    const hostname = options.hostname.includes(':') ? `[${options.hostname}]` : options.hostname;
    const host = `${hostname}:${portOf(options)}`;
    const headers = proxy.authorization ? { host, 'proxy-authorization': proxy.authorization } : { host };
    pool.connect({ path: host, headers }).then(
      ({ statusCode, socket }) => {
        if (statusCode !== 200) {
          socket.on('error', () => undefined).destroy();
          callback(tunnelRefusedFault(statusCode, peer, host), null);
        } else if (options.protocol === 'https:') {
          connect({ ...options, httpSocket: socket as Socket }, callback);
        } else {
          callback(null, socket as Socket);
        }
      },
      (error: unknown) => {
        callback(toNetworkFault(error, peer), null);
      },
    );
  };
}

function tunnelRefusedFault(status: number, peer: string, host: string): NetworkFault {
  const remedy =
    status === 407
      ? 'Give it a user name and password in https_proxy, as http://user:password@host:port.'
      : 'Have the host allowed, or list it in no_proxy.';
  return new NetworkFault(
    `A tunnel to ${host} was refused by ${peer} (HTTP ${status}). ${remedy}`,
    status >= 500 ? 'passing' : 'host',
  );
}
