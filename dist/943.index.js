export const id = 943;
export const ids = [943];
export const modules = {

/***/ 8943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GitHubApi: () => (/* binding */ GitHubApi)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2413);
/* harmony import */ var undici__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6752);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4758);
/* harmony import */ var _net_network_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8002);




const SECONDS_A_CALL = 10;
/** For all calls of a run together, so that a slow GitHub cannot hold up the verdict. */
const MILLISECONDS_IN_ALL = 120_000;
/** Before each further try of a read. A write is never repeated, as it may have been done. */
const RETRY_WAITS_MS = [0, 1000];
const PAGE_SIZE = 100;
const MOST_PAGES = 30;
/** GitHub's REST client over our own transport: the same proxy rules and time limits as for PlainID. */
class GitHubApi {
    repo;
    octokit;
    network;
    waits;
    spent = 0;
    /** Up to when `spent` counts. Calls that run side by side spend their time once. */
    countedUntil = 0;
    unreachable;
    constructor(context, settings, secrets) {
        const [owner = '', repo = ''] = context.repository.split('/');
        this.repo = { owner, repo };
        this.waits = RETRY_WAITS_MS.slice(0, settings.retries);
        this.network = new _net_network_js__WEBPACK_IMPORTED_MODULE_2__/* .Network */ .l({ ...settings, timeoutSeconds: Math.min(settings.timeoutSeconds, SECONDS_A_CALL) }, secrets);
        // Octokit would print the server's words unescaped.
        const silent = () => undefined;
        const log = { debug: silent, info: silent, warn: silent, error: silent };
        this.octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(settings.githubToken, {
            baseUrl: context.apiUrl,
            log,
            request: { fetch: this.fetch, log },
        });
    }
    /** Makes a call. A failure becomes a GateError that names the remedy. @param permission the one it needs */
    async call(permission, request) {
        try {
            const { status, data } = await request(this.octokit);
            if (status >= 300)
                throw Object.assign(new Error('a redirect, which is not followed'), { status });
            return data;
        }
        catch (error) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue(this.unreachable?.message ?? describe(error, permission));
        }
    }
    /** Up to 3,000 items. It counts pages itself, as a Link header could lead the token elsewhere. */
    async list(permission, request) {
        const items = [];
        for (let page = 1; page <= MOST_PAGES; page++) {
            const data = await this.call(permission, (octokit) => request(octokit, { per_page: PAGE_SIZE, page }));
            if (!Array.isArray(data)) {
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue("GitHub's reply is not a list. Check any proxy on the way.");
            }
            items.push(...data);
            if (data.length < PAGE_SIZE)
                break;
        }
        return items;
    }
    fetch = async (url, request) => {
        for (const wait of request.method === 'GET' ? this.waits : []) {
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
        if (this.spent > MILLISECONDS_IN_ALL) {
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
            // After a wait like this, further calls would only repeat it.
            if (Date.now() - start > 900)
                this.unreachable = new Error((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error));
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error));
        }
        finally {
            const end = Date.now();
            this.spent += end - Math.max(start, this.countedUntil);
            this.countedUntil = end;
        }
    }
}
function describe(error, permission) {
    const { status, cause } = error;
    if (status === undefined || cause instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue)
        return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error);
    const said = /^\s*</.test((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)) ? '' : ` (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)})`;
    const answer = `GitHub answered HTTP ${status}${said}.`;
    if (status === 401)
        return `${answer} Check github-token.`;
    if ((status !== 403 && status !== 404) || /rate limit/i.test(said)) {
        return `${answer} Run the job again later.`;
    }
    return `${answer} Give the job the permission "${permission}". A pull request from a fork gets a read-only token.`;
}


/***/ }),

/***/ 1645:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ NetworkFault),
/* harmony export */   K: () => (/* binding */ faultOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);

/** An exchange that brought no whole reply. */
class NetworkFault extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .ue {
    reach;
    requestId;
    /**
     * @param reach `passing`: try again. `silent`: the same, after a time-out.
     *   `request`: this request will never work. `host`: none will.
     */
    constructor(message, reach, requestId) {
        super(message);
        this.reach = reach;
        this.requestId = requestId;
    }
}
const CERTIFICATE = /CERT|^UNABLE_TO_|^SELF_SIGNED|^INVALID_(CA|PURPOSE)$/;
/** Puts a socket's error into words. @param peer the host, or "the proxy …" */
function faultOf(error, peer) {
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
    if (CERTIFICATE.test(code)) {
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

/***/ 8002:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ Network)
});

// EXTERNAL MODULE: ./node_modules/undici/index.js
var undici = __webpack_require__(6752);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/product.ts
var product = __webpack_require__(8006);
// EXTERNAL MODULE: ./src/net/faults.ts
var faults = __webpack_require__(1645);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(1792);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/loopback.ts
var loopback = __webpack_require__(884);
;// CONCATENATED MODULE: ./src/net/proxy.ts




/** The proxy for an address, by curl's conventions: lower case wins, and each scheme has its own variable. */
function proxyFor(url, environment, secrets) {
    // A proxy would see the credentials in clear, and its loopback is not ours.
    if (url.protocol === 'http:' && (0,loopback/* isLoopback */.U)(url))
        return undefined;
    const read = (name) => (environment[name] || environment[name.toUpperCase()] || '').trim();
    const variable = url.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
    const setting = read(variable);
    if (setting === '' ||
        read('no_proxy')
            .split(/[\s,]+/)
            .some((entry) => exempts(entry.toLowerCase(), url))) {
        return undefined;
    }
    const address = setting.includes('://') ? setting : `http://${setting}`;
    if (!/^https?:/i.test(address) || !URL.canParse(address)) {
        // Not quoted: it may hold a password.
        throw new errors/* GateError */.ue(`${variable} is not an HTTP proxy's address. Write it like http://user:password@host:3128.`);
    }
    const { origin, username, password } = new URL(address);
    if (!username && !password)
        return { origin };
    const basic = Buffer.from(`${(0,external_node_querystring_.unescape)(username)}:${(0,external_node_querystring_.unescape)(password)}`).toString('base64');
    for (const value of [basic, (0,external_node_querystring_.unescape)(password)])
        secrets.addIdentifier(value, 'proxy-password');
    return { origin, authorization: `Basic ${basic}` };
}
function portOf(url) {
    return url.port || (url.protocol === 'https:' ? '443' : '80');
}
function exempts(entry, url) {
    if (entry === '*')
        return true;
    const host = url.hostname.replace(/^\[|\]$/g, '');
    if (entry.includes('/'))
        return inRange(host, entry);
    const [, name = entry, port] = (0,external_node_net_.isIP)(entry) ? [] : (/^\[?(.*?)\]?(?::(\d+))?$/.exec(entry) ?? []);
    const domain = name.replace(/^\*?\./, '');
    if (domain === '' || (port !== undefined && port !== portOf(url)))
        return false;
    return host === domain || (!(0,external_node_net_.isIP)(host) && host.endsWith(`.${domain}`));
}
function inRange(host, cidr) {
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
 * Connects through a proxy with CONNECT. undici's ProxyAgent reconnects without pause or end when a
 * proxy hangs up, and its errors do not tell the proxy from the server.
 */
function tunnelThrough(proxy, connect) {
    // undici would take the name for TLS from the Host header, which in a CONNECT is the server's, not the proxy's.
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
                callback(refusal(statusCode, peer, host), null);
            }
            else if (options.protocol === 'https:') {
                connect({ ...options, httpSocket: socket }, callback);
            }
            else {
                callback(null, socket);
            }
        }, (error) => {
            callback((0,faults/* faultOf */.K)(error, peer), null);
        });
    };
}
function refusal(status, peer, host) {
    const remedy = status === 407
        ? 'Give it a user name and password in https_proxy, as http://user:password@host:port.'
        : 'Have the host allowed, or list it in no_proxy.';
    return new faults/* NetworkFault */.H(`A tunnel to ${host} was refused by ${peer} (HTTP ${status}). ${remedy}`, status >= 500 ? 'passing' : 'host');
}

;// CONCATENATED MODULE: ./src/net/network.ts






const MEBIBYTE = 1024 * 1024;
/** Kept-alive connections, through a proxy where one is set. It follows no redirect and never retries. */
class Network {
    options;
    secrets;
    pools = new Map();
    constructor(options, secrets) {
        this.options = options;
        this.secrets = secrets;
    }
    /** One request and its whole reply within the time limit, or a `NetworkFault`. */
    exchange(request, signal) {
        const { url, method, body } = request;
        const { timeoutSeconds } = this.options;
        // PlainID echoes the policy, with escapes.
        const mostBytes = 16 * MEBIBYTE + 2 * (body?.length ?? 0);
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
            // Settles at once: undici cannot abort a request that is still waiting for its connection.
            const fail = (error) => {
                if (failure)
                    return;
                const { message, reach } = (0,faults/* faultOf */.K)(error, url.host);
                failure = new faults/* NetworkFault */.H(message, reach, headers.get('x-request-id'));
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
                    }
                    else {
                        const message = `The reply from ${url.host} is too large (over ${Math.floor(mostBytes / MEBIBYTE)} MiB). Check the address.`;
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
            // Stated, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn the check off.
            const connect = (0,undici.buildConnector)({ rejectUnauthorized: true });
            return new undici.Pool(url.origin, {
                connect: proxy ? tunnelThrough(proxy, connect) : connect,
                connections: this.options.concurrency,
                headersTimeout: 0,
                bodyTimeout: 0,
            });
        });
    }
}


/***/ })

};
