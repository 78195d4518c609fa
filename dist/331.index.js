export const id = 331;
export const ids = [331];
export const modules = {

/***/ 2331:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GitHubApi: () => (/* binding */ GitHubApi)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5031);
/* harmony import */ var undici__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9714);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1226);
/* harmony import */ var _net_network_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6748);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4568);





const MAX_SECONDS_PER_CALL = 10;
/** The time that all calls of a run may take together, so that a slow GitHub cannot hold up the verdict. */
const TOTAL_TIME_BUDGET_MS = 120_000;
/**
 * The wait before each retry of a GET. Writes are never retried, because a failed write may have taken
 * effect.
 */
const RETRY_WAITS_MS = [0, 1000];
/** A network failure that took longer than this ends all calls, because each would wait as long again. */
const SLOW_FAILURE_MS = 900;
const PAGE_SIZE = 100;
const MAX_PAGES = 30;
/** GitHub's REST client. It sends through `Network`, so the same proxy and TLS rules apply as for PlainID. */
class GitHubApi {
    context;
    repo;
    octokit;
    network;
    retryWaitsMs;
    spentMs = 0;
    /** The time up to which `spentMs` has been counted, so that concurrent calls are not counted twice. */
    countedUntil = 0;
    /** Once this is set, every further call fails with it at once. */
    unreachable;
    constructor(context, settings, secrets) {
        this.context = context;
        const [owner = '', repo = ''] = context.repository.split('/');
        this.repo = { owner, repo };
        this.retryWaitsMs = RETRY_WAITS_MS.slice(0, settings.retries);
        this.network = new _net_network_js__WEBPACK_IMPORTED_MODULE_2__/* .Network */ .l({ ...settings, timeoutSeconds: Math.min(settings.timeoutSeconds, MAX_SECONDS_PER_CALL) }, secrets);
        // Octokit's own log is turned off, because it would print the server's text unescaped.
        const discard = () => undefined;
        const log = { debug: discard, info: discard, warn: discard, error: discard };
        this.octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(settings.githubToken, {
            baseUrl: context.apiUrl,
            log,
            request: { fetch: this.fetch, log },
        });
    }
    /**
     * Makes one call and returns its data. A failure becomes a GateError that names the remedy.
     * @param permission the workflow permission that the call needs, such as "checks: write", for that message
     */
    async call(permission, request) {
        try {
            const { status, data } = await request(this.octokit);
            if (status >= 300)
                throw Object.assign(new Error('a redirect, which is not followed'), { status });
            return data;
        }
        catch (error) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue(this.unreachable?.message ?? describeApiError(error, permission, this.context));
        }
    }
    /**
     * Fetches the pages of a list, up to 3,000 items. It numbers the pages itself, because following a Link
     * header could send the token to another host.
     */
    async list(permission, request) {
        const items = [];
        for (let page = 1; page <= MAX_PAGES; page++) {
            const data = await this.call(permission, (octokit) => request(octokit, { per_page: PAGE_SIZE, page }));
            if (!Array.isArray(data)) {
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue("GitHub's reply is not a list. Check any proxy on the way.");
            }
            items.push(...data);
            if (data.length < PAGE_SIZE)
                break;
        }
        return items;
    }
    /** The `fetch` function that Octokit uses. It retries a GET after a network failure or HTTP 5xx. */
    fetch = async (url, request) => {
        for (const wait of request.method === 'GET' ? this.retryWaitsMs : []) {
            const reply = await this.send(url, request).catch(() => undefined);
            if (reply && reply.status < 500)
                return reply;
            if (this.unreachable)
                break;
            await new Promise((resolve) => setTimeout(resolve, wait));
        }
        return this.send(url, request);
    };
    async send(url, { method, headers, body }) {
        if (this.spentMs > TOTAL_TIME_BUDGET_MS) {
            this.unreachable ??= new Error('GitHub answers too slowly. Run the job again later.');
        }
        if (this.unreachable)
            throw this.unreachable;
        const start = Date.now();
        try {
            const reply = await this.network.exchange({ url: new URL(url), method, headers, body });
            return new undici__WEBPACK_IMPORTED_MODULE_1__.Response(reply.body || null, {
                status: reply.status,
                headers: { 'content-type': reply.headers.get('content-type') ?? '' },
            });
        }
        catch (error) {
            if (Date.now() - start > SLOW_FAILURE_MS)
                this.unreachable = new Error((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error));
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error));
        }
        finally {
            const end = Date.now();
            this.spentMs += end - Math.max(start, this.countedUntil);
            this.countedUntil = end;
        }
    }
}
function describeApiError(error, permission, { apiUrl = '', isGiteaOrForgejo }) {
    const { status, cause } = error;
    if (status === undefined || cause instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue)
        return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error);
    // A message that starts with "<" is an HTML error page, which is not worth quoting.
    const serverMessage = /^\s*</.test((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)) ? '' : ` (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)})`;
    const answer = `${isGiteaOrForgejo ? 'The server' : 'GitHub'} answered HTTP ${status}${serverMessage}.`;
    if (status === 401)
        return `${answer} The request went to ${new URL(apiUrl).host}. Check github-token.`;
    // GitHub answers 404 when a permission is missing. Gitea and Forgejo answer so for a route that they lack.
    if (isGiteaOrForgejo && (status === 404 || status === 405))
        return `${answer} ${_context_js__WEBPACK_IMPORTED_MODULE_3__/* .NEEDS_GITHUB_API */ .bC}`;
    if ((status !== 403 && status !== 404) || /rate limit/i.test(serverMessage)) {
        return `${answer} Run the job again later.`;
    }
    return `${answer} Give the job the permission "${permission}". A pull request from a fork gets a read-only token.`;
}


/***/ }),

/***/ 7238:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ NetworkFault),
/* harmony export */   _: () => (/* binding */ toNetworkFault)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1226);

/** A request that did not get a complete reply. */
class NetworkFault extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .ue {
    kind;
    requestId;
    constructor(message, kind, requestId) {
        super(message);
        this.kind = kind;
        this.requestId = requestId;
    }
}
const CERTIFICATE_ERROR_CODE = /CERT|^UNABLE_TO_|^SELF_SIGNED|^INVALID_(CA|PURPOSE)$/;
/**
 * Turns a socket error into a fault whose message names the cause and the remedy.
 * @param peer what we tried to reach, such as "example.com" or "the proxy example.com:3128"
 */
function toNetworkFault(error, peer) {
    if (error instanceof NetworkFault)
        return error;
    const code = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) ?? '';
    if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') {
        const message = `The name of ${peer} could not be resolved (DNS: ${code}). Check the address, and whether this machine needs https_proxy.`;
        return new NetworkFault(message, code === 'ENOTFOUND' ? 'host' : 'passing');
    }
    if (code === 'ECONNREFUSED') {
        return new NetworkFault(`The connection to ${peer} was refused (${code}). Check the address and port.`, 'passing');
    }
    if (CERTIFICATE_ERROR_CODE.test(code)) {
        const remedy = /ALTNAME|EXPIRED|NOT_YET/.test(code)
            ? "Check the address, the certificate's dates and this machine's clock."
            : 'For a private authority, point NODE_EXTRA_CA_CERTS at its certificate.';
        return new NetworkFault(`The TLS certificate of ${peer} is not trusted (${code}). ${remedy}`, 'host');
    }
    if (code === 'EPROTO' || /^ERR_SSL_(WRONG_VERSION|PACKET_LENGTH)/.test(code)) {
        return new NetworkFault(`TLS with ${peer} failed (${code}). Check that this port speaks HTTPS.`, 'host');
    }
    if (/TIMEOUT|ETIMEDOUT|UNREACH/.test(code)) {
        const message = `No connection to ${peer} could be made (${code}). Check the firewall, and whether this machine needs https_proxy.`;
        return new NetworkFault(message, 'passing');
    }
    const message = `The connection to ${peer} was reset or cut off before the reply was complete (${code || (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}). Run the check again.`;
    return new NetworkFault(message, 'passing');
}


/***/ }),

/***/ 6748:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ Network)
});

// EXTERNAL MODULE: ../../../work/main/node_modules/undici/index.js
var undici = __webpack_require__(9714);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/base/product.ts
var product = __webpack_require__(9522);
// EXTERNAL MODULE: ./src/net/faults.ts
var faults = __webpack_require__(7238);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(1792);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(1226);
// EXTERNAL MODULE: ./src/base/loopback.ts
var loopback = __webpack_require__(2832);
;// CONCATENATED MODULE: ./src/net/proxy.ts




/**
 * The proxy to use for a URL, if any. It reads `https_proxy` or `http_proxy`, depending on the URL's scheme,
 * and `no_proxy`. As in curl, a lower-case variable wins over its upper-case form.
 */
function proxyFor(url, environment, secrets) {
    // Over plain HTTP a proxy would see the credentials, and "localhost" would mean the proxy's own machine.
    if (url.protocol === 'http:' && (0,loopback/* isLoopback */.U)(url))
        return undefined;
    const readVariable = (name) => (environment[name] || environment[name.toUpperCase()] || '').trim();
    const variable = url.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
    const setting = readVariable(variable);
    if (setting === '')
        return undefined;
    const noProxyEntries = readVariable('no_proxy').split(/[\s,]+/);
    if (noProxyEntries.some((entry) => matchesNoProxyEntry(entry.toLowerCase(), url)))
        return undefined;
    const address = setting.includes('://') ? setting : `http://${setting}`;
    if (!/^https?:/i.test(address) || !URL.canParse(address)) {
        // The message does not quote the value, because it may hold a password.
        throw new errors/* GateError */.ue(`${variable} is not an HTTP proxy's address. Write it like http://user:password@host:3128.`);
    }
    const { origin, username, password } = new URL(address);
    if (!username && !password)
        return { origin };
    const basicCredentials = Buffer.from(`${(0,external_node_querystring_.unescape)(username)}:${(0,external_node_querystring_.unescape)(password)}`).toString('base64');
    for (const value of [basicCredentials, password, (0,external_node_querystring_.unescape)(password)]) {
        secrets.addCredential(value, 'proxy-password');
    }
    return { origin, authorization: `Basic ${basicCredentials}` };
}
function portOf(url) {
    return url.port || (url.protocol === 'https:' ? '443' : '80');
}
/**
 * An entry is `*`, a CIDR range, or an IP address or domain with an optional port. A domain covers its
 * subdomains.
 */
function matchesNoProxyEntry(entry, url) {
    if (entry === '*')
        return true;
    const host = url.hostname.replace(/^\[|\]$/g, '');
    if (entry.includes('/'))
        return isInCidrRange(host, entry);
    const [, name = entry, port] = (0,external_node_net_.isIP)(entry) ? [] : (/^\[?(.*?)\]?(?::(\d+))?$/.exec(entry) ?? []);
    const domain = name.replace(/^\*?\./, '');
    if (domain === '' || (port !== undefined && port !== portOf(url)))
        return false;
    return host === domain || (!(0,external_node_net_.isIP)(host) && host.endsWith(`.${domain}`));
}
function isInCidrRange(host, cidr) {
    const [network = '', bits] = cidr.split('/');
    if (!(0,external_node_net_.isIP)(host) || (0,external_node_net_.isIP)(host) !== (0,external_node_net_.isIP)(network))
        return false;
    const family = (0,external_node_net_.isIP)(host) === 6 ? 'ipv6' : 'ipv4';
    const range = new external_node_net_.BlockList();
    try {
        range.addSubnet(network, Number(bits), family);
    }
    catch {
        return false;
    }
    return range.check(host, family);
}

;// CONCATENATED MODULE: ./src/net/tunnel.ts



/**
 * Returns a connector that tunnels through a proxy with CONNECT. We do not use undici's ProxyAgent: it
 * reconnects in an endless, tight loop when a proxy hangs up, and its errors do not say whether the proxy or
 * the server failed.
 */
function tunnelThrough(proxy, connect) {
    // undici takes the TLS server name from the Host header. In a CONNECT request that header names the server
    // and not the proxy, so the name is cleared for the connection to the proxy.
    const pool = new undici.Pool(proxy.origin, {
        connect: (options, callback) => connect({ ...options, servername: undefined }, callback),
    });
    const peer = `the proxy ${new URL(proxy.origin).host}`;
    return (options, callback) => {
        const hostname = options.hostname.includes(':') ? `[${options.hostname}]` : options.hostname;
        const host = `${hostname}:${portOf(options)}`;
        const headers = proxy.authorization ? { host, 'proxy-authorization': proxy.authorization } : { host };
        pool.connect({ path: host, headers }).then(({ statusCode, socket }) => {
            if (statusCode !== 200) {
                socket.on('error', () => undefined).destroy();
                callback(tunnelRefusedFault(statusCode, peer, host), null);
            }
            else if (options.protocol === 'https:') {
                connect({ ...options, httpSocket: socket }, callback);
            }
            else {
                callback(null, socket);
            }
        }, (error) => {
            callback((0,faults/* toNetworkFault */._)(error, peer), null);
        });
    };
}
function tunnelRefusedFault(status, peer, host) {
    const remedy = status === 407
        ? 'Give it a user name and password in https_proxy, as http://user:password@host:port.'
        : 'Have the host allowed, or list it in no_proxy.';
    return new faults/* NetworkFault */.H(`A tunnel to ${host} was refused by ${peer} (HTTP ${status}). ${remedy}`, status >= 500 ? 'passing' : 'host');
}

;// CONCATENATED MODULE: ./src/net/network.ts






const MEBIBYTE = 1024 * 1024;
/**
 * The HTTP client for both PlainID and GitHub. It keeps connections alive, and uses a proxy if one is set. It
 * never follows a redirect, which could carry credentials to another host, and it never retries.
 */
class Network {
    options;
    secrets;
    pools = new Map();
    constructor(options, secrets) {
        this.options = options;
        this.secrets = secrets;
    }
    /**
     * Sends a request and reads the whole reply within the time limit. Rejects with a `NetworkFault` if that
     * fails.
     */
    exchange(request, signal) {
        const { url, method, body } = request;
        const { timeoutSeconds } = this.options;
        // PlainID's reply repeats the policy in escaped form, so the limit grows with the request.
        const maxReplyBytes = 16 * MEBIBYTE + 2 * (body?.length ?? 0);
        return new Promise((resolve, reject) => {
            const pool = this.poolFor(url);
            const headers = new Map();
            const chunks = [];
            let status = 0;
            let size = 0;
            let failure;
            let abort;
            const cleanUp = () => {
                clearTimeout(timer);
                signal?.removeEventListener('abort', cancel);
            };
            // Rejects without waiting for undici, which cannot abort a request that has no connection yet.
            // `onConnect` aborts such a request later.
            const fail = (error) => {
                if (failure)
                    return;
                const { message, kind } = (0,faults/* toNetworkFault */._)(error, url.host);
                failure = new faults/* NetworkFault */.H(message, kind, headers.get('x-request-id'));
                cleanUp();
                reject(failure);
                abort?.(failure);
            };
            const cancel = () => {
                fail(new faults/* NetworkFault */.H('The request was cancelled.', 'request'));
            };
            const timer = setTimeout(() => {
                fail(new faults/* NetworkFault */.H(`The request to ${url.host} timed out after ${timeoutSeconds} s.`, 'silent'));
            }, timeoutSeconds * 1000);
            signal?.addEventListener('abort', cancel);
            pool.dispatch({
                path: url.pathname + url.search,
                method,
                body,
                headers: { 'user-agent': product/* USER_AGENT */._O, ...request.headers },
            }, {
                onConnect(abortRequest) {
                    abort = abortRequest;
                    if (failure)
                        abortRequest(failure);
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
                    }
                    else {
                        const message = `The reply from ${url.host} is too large (over ${Math.floor(maxReplyBytes / MEBIBYTE)} MiB). Check the address.`;
                        fail(new faults/* NetworkFault */.H(message, 'request'));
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
            });
        });
    }
    poolFor(url) {
        return (0,collections/* cached */.PO)(this.pools, url.origin, () => {
            const proxy = proxyFor(url, this.options.environment, this.secrets);
            // Set explicitly, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn off the certificate check.
            const connect = (0,undici.buildConnector)({ rejectUnauthorized: true });
            return new undici.Pool(url.origin, {
                connect: proxy ? tunnelThrough(proxy, connect) : connect,
                connections: this.options.concurrency,
                // These turn undici's timeouts off. `exchange` has one timer for the whole request.
                headersTimeout: 0,
                bodyTimeout: 0,
            });
        });
    }
}


/***/ })

};
