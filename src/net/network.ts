import { buildConnector, Pool, type Dispatcher } from 'undici';
import { cached } from '../base/collections.js';
import { USER_AGENT } from '../base/product.js';
import type { Secrets } from '../base/secrets.js';
import type { Environment } from '../settings/types.js';
import { toNetworkFault, NetworkFault } from './faults.js';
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
  /** The header names are in lower case. */
  headers: Map<string, string>;
  body: string;
}

const MEBIBYTE = 1024 * 1024;

/**
 * The HTTP client for both PlainID and GitHub. It keeps connections alive, and uses a proxy if one is set. It
 * never follows a redirect, which could carry credentials to another host, and it never retries.
 */
export class Network {
  private readonly pools = new Map<string, Pool>();

  constructor(
    private readonly options: { environment: Environment; concurrency: number; timeoutSeconds: number },
    private readonly secrets: Secrets,
  ) {}

  /**
   * Sends a request and reads the whole reply within the time limit. Rejects with a `NetworkFault` if that
   * fails.
   */
  exchange(request: HttpRequest, signal?: AbortSignal): Promise<HttpReply> {
    const { url, method, body } = request;
    const { timeoutSeconds } = this.options;
    // PlainID's reply repeats the policy in escaped form, so the limit grows with the request.
    const maxReplyBytes = 16 * MEBIBYTE + 2 * (body?.length ?? 0);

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
      // Rejects without waiting for undici, which cannot abort a request that has no connection yet.
      // `onConnect` aborts such a request later.
      const fail = (error: unknown): void => {
        if (failure) return;
        const { message, kind } = toNetworkFault(error, url.host);
        failure = new NetworkFault(message, kind, headers.get('x-request-id'));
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
          onHeaders(statusCode, rawHeaders) {
            status = statusCode;
            for (let index = 0; index < rawHeaders.length; index += 2) {
              headers.set(String(rawHeaders[index]).toLowerCase(), String(rawHeaders[index + 1]));
            }
            return true;
          },
          onData(chunk) {
            size += chunk.length;
            if (size <= maxReplyBytes) {
              chunks.push(chunk);
            } else {
              const message = `The reply from ${url.host} is too large (over ${Math.floor(maxReplyBytes / MEBIBYTE)} MiB). Check the address.`;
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
      // Set explicitly, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn off the certificate check.
      const connect = buildConnector({ rejectUnauthorized: true });
      return new Pool(url.origin, {
        connect: proxy ? tunnelThrough(proxy, connect) : connect,
        connections: this.options.concurrency,
        // These turn undici's timeouts off. `exchange` has one timer for the whole request.
        headersTimeout: 0,
        bodyTimeout: 0,
      });
    });
  }
}
