import { buildConnector, Pool, type Dispatcher } from 'undici';
import { cached } from '../base/collections.js';
import { USER_AGENT } from '../base/product.js';
import type { Secrets } from '../base/secrets.js';
import type { Environment } from '../settings/types.js';
import { faultOf, NetworkFault } from './faults.js';
import { proxyFor } from './proxy.js';
import { tunnelThrough } from './tunnel.js';

export interface HttpRequest {
  url: URL;
  method: Dispatcher.HttpMethod;
  headers: Record<string, string>;
  body?: string;
}

export interface HttpReply {
  status: number;
  /** By lower-case name. */
  headers: Map<string, string>;
  body: string;
}

const MEBIBYTE = 1024 * 1024;

/** Kept-alive connections, through a proxy where one is set. It follows no redirect and never retries. */
export class Network {
  private readonly pools = new Map<string, Pool>();

  constructor(
    private readonly options: { environment: Environment; concurrency: number; timeoutSeconds: number },
    private readonly secrets: Secrets,
  ) {}

  /** One request and its whole reply within the time limit, or a `NetworkFault`. */
  exchange(request: HttpRequest, signal?: AbortSignal): Promise<HttpReply> {
    const { url, method, body } = request;
    const { timeoutSeconds } = this.options;
    // PlainID echoes the policy, with escapes.
    const mostBytes = 16 * MEBIBYTE + 2 * (body?.length ?? 0);

    return new Promise((resolve, reject) => {
      const pool = this.poolFor(url);
      const headers = new Map<string, string>();
      const chunks: Buffer[] = [];
      let status = 0;
      let size = 0;
      let failure: NetworkFault | undefined;
      let abort: ((error: Error) => void) | undefined;

      const cleanUp = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', cancel);
      };
      // Settles at once: undici cannot abort a request that is still waiting for its connection.
      const fail = (error: unknown): void => {
        if (failure) return;
        const { message, reach } = faultOf(error, url.host);
        failure = new NetworkFault(message, reach, headers.get('x-request-id'));
        cleanUp();
        reject(failure);
        abort?.(failure);
      };
      const cancel = (): void => {
        fail(new NetworkFault('The request was cancelled.', 'request'));
      };
      const timer = setTimeout(() => {
        fail(new NetworkFault(`The request to ${url.host} timed out after ${timeoutSeconds} s.`, 'silent'));
      }, timeoutSeconds * 1000);
      signal?.addEventListener('abort', cancel);

      pool.dispatch(
        {
          path: url.pathname + url.search,
          method,
          body,
          headers: { 'user-agent': USER_AGENT, ...request.headers },
        },
        {
          onConnect(abortRequest) {
            abort = abortRequest;
            if (failure) abortRequest(failure);
          },
          onHeaders(statusCode, raw) {
            status = statusCode;
            for (let index = 0; index < raw.length; index += 2) {
              headers.set(String(raw[index]).toLowerCase(), String(raw[index + 1]));
            }
            return true;
          },
          onData(chunk) {
            size += chunk.length;
            if (size <= mostBytes) {
              chunks.push(chunk);
            } else {
              const message = `The reply from ${url.host} is too large (over ${Math.floor(mostBytes / MEBIBYTE)} MiB). Check the address.`;
              fail(new NetworkFault(message, 'request'));
            }
            return true;
          },
          onComplete() {
            cleanUp();
            resolve({
              status,
              headers,
              body: Buffer.concat(chunks)
                .toString()
                .replace(/^\ufeff/, ''),
            });
          },
          onError: fail,
        },
      );
    });
  }

  private poolFor(url: URL): Pool {
    return cached(this.pools, url.origin, () => {
      const proxy = proxyFor(url, this.options.environment, this.secrets);
      // Stated, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn the check off.
      const connect = buildConnector({ rejectUnauthorized: true });
      return new Pool(url.origin, {
        connect: proxy ? tunnelThrough(proxy, connect) : connect,
        connections: this.options.concurrency,
        headersTimeout: 0,
        bodyTimeout: 0,
      });
    });
  }
}
