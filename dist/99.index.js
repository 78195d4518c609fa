export const id = 99;
export const ids = [99];
export const modules = {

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


/***/ }),

/***/ 4099:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  PlainId: () => (/* binding */ PlainId)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/net/network.ts + 2 modules
var network = __webpack_require__(6748);
// EXTERNAL MODULE: ./src/plainid/deployed.ts + 1 modules
var deployed = __webpack_require__(3455);
;// CONCATENATED MODULE: ./src/plainid/spacing.ts
/** The first HTTP 429 widens the gap to at most this. */
const FIRST_GAP_MS = 10;
/** A gap that has shrunk below this is dropped altogether. */
const MIN_GAP_MS = 2;
/**
 * The bounds of the factor by which one 429 may widen the gap. If the gap has just been shrunk too far, a
 * small correction is enough. Each further 429 squares the factor.
 */
const MIN_GROWTH = 1.15;
const MAX_GROWTH = 2;
/** The share by which the gap first shrinks. The share grows as long as no 429 follows. */
const FIRST_SHRINK_SHARE = 0.07;
/** Shrinking the gap may cost another pause, so it waits for this many times the length of the last pause. */
const PAUSES_BEFORE_SHRINKING = 6;
/**
 * Learns the gap to keep between two requests to a host, because PlainID publishes no rate limit. The gap
 * starts at 0, widens after HTTP 429, and shrinks again while requests succeed.
 */
class Spacing {
    gapMs = 0;
    growth = MAX_GROWTH;
    shrinkShare = FIRST_SHRINK_SHARE;
    nextShrinkAt = 0;
    lastPauseMs = 0;
    /** The gap at the last 429, how many requests were accepted before it, and how wide the gap may now get. */
    lastRateLimit = { gapMs: 0, accepted: 1, maxGapMs: 0 };
    /** The host accepted `accepted` requests at the current gap, and then answered HTTP 429. */
    recordRateLimit(accepted) {
        this.lastRateLimit = {
            gapMs: this.gapMs,
            accepted,
            maxGapMs: Math.max(FIRST_GAP_MS, this.gapMs * this.growth),
        };
        this.growth = Math.min(MAX_GROWTH, this.growth ** 2);
        this.shrinkShare = FIRST_SHRINK_SHARE;
    }
    /** The pause after the last 429 has grown to `milliseconds` in total, and ends at the time `until`. */
    recordPause(milliseconds, until) {
        const { gapMs, accepted, maxGapMs } = this.lastRateLimit;
        // If 10 requests were accepted and then a pause of 1 s was needed, 100 ms more for each avoids the pause.
        this.gapMs = Math.min(maxGapMs, gapMs + milliseconds / accepted);
        this.lastPauseMs = milliseconds;
        this.nextShrinkAt = until + PAUSES_BEFORE_SHRINKING * milliseconds;
    }
    recordAnswer(now) {
        if (this.gapMs === 0 || now < this.nextShrinkAt)
            return;
        this.gapMs = this.gapMs < MIN_GAP_MS ? 0 : this.gapMs * (1 - this.shrinkShare);
        this.shrinkShare = Math.min(0.5, this.shrinkShare * 1.3);
        this.nextShrinkAt = now + this.lastPauseMs;
        this.growth = MIN_GROWTH;
    }
}

;// CONCATENATED MODULE: ./src/plainid/pace.ts

const MIN_PAUSE_MS = 50;
const MAX_PAUSE_MS = 5000;
/**
 * Without Retry-After, each pause lasts this share of the time waited so far. So once the server lifts its
 * limit, the run notices with a delay of at most this share.
 */
const PAUSE_SHARE = 0.3;
/**
 * After a pause, one request is sent alone as a probe. A 429 comes back quickly, so the other requests wait
 * only this long for the probe's reply.
 */
const PROBE_MS = 250;
/**
 * How long to put up with nothing but HTTP 429. It is longer than the longest Retry-After that is honoured.
 */
const MAX_RATE_LIMITED_MS = 170_000;
/**
 * The rate limiter for all requests to one host. It limits how many are in flight, keeps a gap between their
 * starts, and pauses them all after HTTP 429.
 *
 * Every turn from `acquire` must be given back through `release` or `releaseRateLimited`.
 */
class Pace {
    limits;
    /** True once the host has answered nothing but HTTP 429 for too long. No more turns are granted then. */
    gaveUp = false;
    spacing = new Spacing();
    waiting = [];
    inFlight = 0;
    round = 0;
    startedInRound = 0;
    probing = false;
    lastStart = -Infinity;
    pausedSince;
    pausedUntil = 0;
    rateLimitedSince;
    everAnswered = false;
    timer;
    constructor(limits) {
        this.limits = limits;
    }
    /**
     * Waits for a turn. Resolves to undefined if `signal` aborts or the Pace gives up. The signal is not
     * listened to, so call `dropCancelled` after aborting it.
     */
    acquire(signal) {
        if (signal.aborted || this.gaveUp)
            return Promise.resolve(undefined);
        return new Promise((resolve) => {
            this.waiting.push({ signal, resolve });
            this.grantTurns();
        });
    }
    /**
     * Ends a turn that did not get HTTP 429.
     * @param answered false if the attempt failed, for example with a timeout or HTTP 503
     */
    release({ round }, answered) {
        this.inFlight--;
        if (round === this.round)
            this.probing = false;
        if (answered) {
            this.everAnswered = true;
            this.rateLimitedSince = undefined;
            this.spacing.recordAnswer(Date.now());
        }
        this.grantTurns();
    }
    /**
     * Ends a turn that got HTTP 429, and pauses all requests. Returns the length of the pause in milliseconds.
     */
    releaseRateLimited({ round, indexInRound }, retryAfterMs = 0) {
        const now = Date.now();
        this.inFlight--;
        this.rateLimitedSince ??= now;
        this.pausedUntil = Math.max(this.pausedUntil, now + retryAfterMs);
        // Requests that were sent together are refused together. Only the first 429 of a round starts a new
        // round.
        if (round === this.round) {
            // If the first request of a round is refused, the last pause was too short and goes on. If a later
            // one is refused, the requests came too fast, and a new pause begins.
            const isNewPause = indexInRound > 0;
            if (isNewPause)
                this.spacing.recordRateLimit(indexInRound);
            const since = isNewPause ? now : (this.pausedSince ?? now);
            this.pausedSince = since;
            const pause = Math.min(Math.max((now - since) * PAUSE_SHARE, MIN_PAUSE_MS), MAX_PAUSE_MS);
            this.pausedUntil = Math.max(this.pausedUntil, now + pause);
            this.spacing.recordPause(this.pausedUntil - since, this.pausedUntil);
            this.round++;
            this.startedInRound = 0;
            this.probing = false;
            this.lastStart = -Infinity;
        }
        // With `retries: 0`, do not wait for a host that has never answered with anything but 429.
        const maxWaitMs = this.limits.retries === 0 && !this.everAnswered ? 0 : MAX_RATE_LIMITED_MS;
        if (this.inFlight === 0 && this.pausedUntil - this.rateLimitedSince > maxWaitMs)
            this.gaveUp = true;
        this.dropCancelled();
        return this.pausedUntil - now;
    }
    /** Wakes, without a turn, every waiting request that can no longer get one. */
    dropCancelled() {
        const isCancelled = (waiter) => this.gaveUp || waiter.signal.aborted;
        for (const waiter of this.waiting.filter(isCancelled))
            waiter.resolve(undefined);
        this.waiting = this.waiting.filter((waiter) => !isCancelled(waiter));
        this.grantTurns();
    }
    /**
     * Grants as many turns as the limits allow now, and sets a timer if the next turn is only a matter of time.
     */
    grantTurns() {
        clearTimeout(this.timer);
        while (this.waiting.length > 0 && this.inFlight < this.limits.concurrency) {
            const now = Date.now();
            const gap = Math.max(this.spacing.gapMs, this.probing ? PROBE_MS : 0);
            const wait = Math.max(this.pausedUntil, gap > 0 ? this.lastStart + gap : 0) - now;
            if (wait > 0) {
                this.timer = setTimeout(() => this.grantTurns(), Math.ceil(wait));
                return;
            }
            this.inFlight++;
            this.lastStart = now;
            this.probing = this.round > 0 && this.startedInRound === 0;
            this.waiting.shift()?.resolve({ round: this.round, indexInRound: this.startedInRound++ });
        }
    }
}

// EXTERNAL MODULE: ./src/plainid/refusals.ts
var refusals = __webpack_require__(5380);
// EXTERNAL MODULE: ./src/plainid/requests.ts
var requests = __webpack_require__(1047);
;// CONCATENATED MODULE: ./src/plainid/session.ts
/** Prevents an endless loop if a server always answers 401 to one request while it accepts the others. */
const MAX_RENEWALS = 3;
/** Sends requests with a bearer token, and renews the token when it expires. */
class Session {
    transport;
    tokens;
    inFlight = new Set();
    constructor(transport, tokens) {
        this.transport = transport;
        this.tokens = tokens;
    }
    async send(request) {
        for (let renewals = 0;; renewals++) {
            const sending = this.sendOnce(request);
            this.inFlight.add(sending);
            const { outcome, token } = await sending;
            this.inFlight.delete(sending);
            if (outcome.reply?.status !== 401 || !token || !this.tokens.renewable || renewals === MAX_RENEWALS) {
                return outcome;
            }
            // The 401 may have overtaken successful replies for the same token. Wait for those before concluding
            // that the token never worked.
            if (!token.worthRenewing)
                await Promise.all(this.inFlight);
            if (!token.worthRenewing)
                return outcome;
            this.tokens.renew(token);
        }
    }
    async sendOnce(request) {
        let token;
        const authorize = (current) => {
            token = current;
            return { ...request, headers: { ...request.headers, authorization: `Bearer ${current.value}` } };
        };
        const outcome = await this.transport.send(() => {
            const current = this.tokens.current();
            return current instanceof Promise ? current.then(authorize) : authorize(current);
        });
        if (token && outcome.reply?.status === 200)
            token.worthRenewing = true;
        return { outcome, token };
    }
}

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(1226);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(7983);
// EXTERNAL MODULE: ./src/base/secrets.ts
var secrets = __webpack_require__(3432);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/plainid/replies.ts
var replies = __webpack_require__(1017);
;// CONCATENATED MODULE: ./src/plainid/token.ts





/**
 * Supplies the bearer token for all requests with the same credentials. The token is either the user's
 * `token` setting, or is fetched with the client ID and secret when it is first needed.
 */
class TokenSource {
    connection;
    transport;
    secrets;
    token;
    fetching;
    constructor(connection, transport, secrets) {
        this.connection = connection;
        this.transport = transport;
        this.secrets = secrets;
    }
    get renewable() {
        return 'clientId' in this.connection.credentials;
    }
    current() {
        return this.token ?? (this.fetching ??= this.obtain(true));
    }
    /** Replaces a token that got HTTP 401. Several calls for the same token cause only one renewal. */
    renew(refused) {
        if (this.token !== refused)
            return;
        this.token = undefined;
        this.fetching = this.obtain(false);
        // Avoids an unhandled rejection. The next caller of `current` still gets the error.
        this.fetching.catch(() => undefined);
    }
    async obtain(isFirstToken) {
        const { credentials } = this.connection;
        const value = 'token' in credentials ? credentials.token : await this.fetch(credentials);
        return (this.token = { value, worthRenewing: isFirstToken });
    }
    async fetch({ clientId, clientSecret, }) {
        const form = { grant_type: 'client_credentials', client_id: clientId, client_secret: clientSecret };
        const outcome = await this.transport.send(() => ({
            url: new URL(`${this.connection.baseUrl}/api/1.0/api-key/token`),
            method: 'POST',
            headers: { 'content-type': 'application/x-www-form-urlencoded', accept: 'application/json' },
            body: new URLSearchParams(form).toString(),
        }));
        const { reply } = outcome;
        if (!reply) {
            throw new errors/* GateError */.ue(`No token could be fetched. ${this.transport.describeFailure(outcome.failure)}`);
        }
        const value = (0,json/* textOf */.b6)((0,replies/* bodyOf */.EN)(reply).access_token) ?? '';
        this.secrets.addCredential(value, 'token');
        if (reply.status === 200 && (0,secrets/* isUsableToken */.q)(value))
            return value;
        throw new errors/* GateError */.ue(describeTokenFailure(reply, this.connection.shownAddress));
    }
}
function describeTokenFailure(reply, shownAddress) {
    const { status } = reply;
    let cause = `The token request got HTTP ${status}`;
    if (status === 200)
        cause += ' but no usable access_token';
    if (status >= 300 && status < 400)
        cause += ', a redirect, which is never followed';
    const remedy = [400, 401, 403].includes(status)
        ? "Check client-id and client-secret, and that region or api-url is your tenant's."
        : "Check that region or api-url is your tenant's.";
    return (0,words/* withRequestId */.BT)(`${(0,replies/* withServerMessage */.vl)(cause, reply)} The request went to ${shownAddress}. ${remedy}`, (0,replies/* requestIdOf */.Gb)(reply));
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: ./src/net/faults.ts
var faults = __webpack_require__(7238);
;// CONCATENATED MODULE: ./src/plainid/backoff.ts
const MAX_RETRY_AFTER_MS = 120_000;
const FIRST_BACKOFF_MS = 500;
const MAX_BACKOFF_MS = 8_000;
const RETRY_AFTER_JITTER_MS = 200;
/** The wait that a Retry-After header asks for. The header holds either a number of seconds or a date. */
function retryAfterMs(header, now) {
    const text = header?.trim() ?? '';
    const date = /[a-z]/i.test(text) ? Date.parse(text) : NaN;
    const wait = /^\d+(\.\d+)?$/.test(text) ? Number(text) * 1000 : date - now;
    return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}
/**
 * How long to wait before a retry: what the server asked for, or else an exponential backoff. Both get jitter.
 * @param attempt the number of the attempt that just failed, counted from 0
 * @param requestedMs the wait that the Retry-After header asked for, if there was one
 * @param random a number from 0 to 1
 */
function backoffMs(attempt, requestedMs, random) {
    // A Retry-After that is too long to wait for is ignored, and the usual few quick retries follow.
    if (requestedMs !== undefined && requestedMs <= MAX_RETRY_AFTER_MS) {
        return requestedMs + random * RETRY_AFTER_JITTER_MS;
    }
    const ceilingMs = Math.min(FIRST_BACKOFF_MS * 2 ** attempt, MAX_BACKOFF_MS);
    return (ceilingMs * (1 + random)) / 2;
}
/**
 * Resolves early when `signal` aborts. It uses the global `setTimeout`, which tests can replace with a fake
 * clock.
 */
function sleep(milliseconds, signal) {
    return new Promise((resolve) => {
        const wake = () => {
            clearTimeout(timer);
            signal.removeEventListener('abort', wake);
            resolve();
        };
        const timer = setTimeout(wake, signal.aborted ? 0 : milliseconds);
        signal.addEventListener('abort', wake);
    });
}

;// CONCATENATED MODULE: ./src/plainid/outage.ts
/** Failures that go on for this long, with no reply in between, suggest an outage. */
const OUTAGE_DURATION_MS = 20_000;
/** Fewer failed attempts than this may all come from one troublesome policy and its retries. */
const OUTAGE_FAILED_ATTEMPTS = 8;
/** This many requests in a row that used up their retries are an outage, however quickly they failed. */
const OUTAGE_EXHAUSTED_REQUESTS = 32;
/**
 * Tells a lasting outage from transient faults, so that the run can stop early and hundreds of policies do
 * not each go through all their retries. A request that is slow but has not timed out is no evidence.
 */
class OutageDetector {
    everReplied = false;
    /** The failures since the last reply. */
    streak;
    /** Call this for HTTP 429 too, because that reply shows that the service is up. */
    recordReply() {
        this.everReplied = true;
        this.streak = undefined;
    }
    /**
     * Returns the kind of outage if the failures so far amount to one: `timeouts` if the latest attempt timed
     * out, and `errors` if it failed in another way.
     */
    recordFailure({ startedAt, timedOut, retriesExhausted }) {
        const now = Date.now();
        const streak = (this.streak ??= {
            since: now,
            failures: 0,
            exhaustedRequests: 0,
            firstTimeoutAt: Infinity,
        });
        streak.failures++;
        if (retriesExhausted)
            streak.exhaustedRequests++;
        const manyFailures = streak.failures >= OUTAGE_FAILED_ATTEMPTS;
        const longLasting = now - streak.since >= OUTAGE_DURATION_MS;
        if (timedOut) {
            streak.firstTimeoutAt = Math.min(streak.firstTimeoutAt, now);
            // Requests that were sent together time out together. Only an attempt that started after the first
            // timeout shows that the server is still not answering.
            const timedOutAgain = startedAt >= streak.firstTimeoutAt && streak.failures > 1;
            return timedOutAgain && (manyFailures || longLasting || !this.everReplied) ? 'timeouts' : undefined;
        }
        if (streak.exhaustedRequests >= OUTAGE_EXHAUSTED_REQUESTS)
            return 'errors';
        return longLasting && (manyFailures || streak.exhaustedRequests > 0) ? 'errors' : undefined;
    }
}

;// CONCATENATED MODULE: ./src/plainid/transport.ts







const NO_VERDICT = { reason: 'The run stopped before PlainID gave a verdict.' };
/**
 * Sends requests to PlainID with rate limiting and retries. Once further requests are pointless, as in an
 * outage or with wrong settings, it stops for good and every later request fails at once.
 */
class Transport {
    network;
    pace;
    limits;
    log;
    /** Why the transport has stopped, once it has. */
    stopped;
    /** Wakes the requests that are waiting for a turn or for a retry. */
    stopWaiting = new AbortController();
    /** Cancels the requests that have already been sent. */
    abortInFlight = new AbortController();
    /** Resolves when `abortInFlight` aborts, so that a request also stops waiting for its token. */
    inFlightAborted;
    outages = new OutageDetector();
    lastRateLimit = { reason: 'PlainID answered HTTP 429.' };
    constructor(network, pace, limits, log) {
        this.network = network;
        this.pace = pace;
        this.limits = limits;
        this.log = log;
        (0,external_node_events_.setMaxListeners)(0, this.stopWaiting.signal, this.abortInFlight.signal);
        this.inFlightAborted = new Promise((resolve) => {
            this.abortInFlight.signal.addEventListener('abort', () => resolve(undefined));
        });
    }
    /** Starts no further requests. Requests that are already in flight still get their replies. */
    stop(reason) {
        this.stopped ??= reason;
        this.stopWaiting.abort();
        this.pace.dropCancelled();
    }
    /**
     * The full message for a failed request. If the transport has stopped, the reason for that is the cause.
     */
    describeFailure({ reason, requestId }) {
        return this.stopped ?? (0,words/* withRequestId */.BT)(reason, requestId);
    }
    /** @param buildRequest is called just before each attempt, so that a retry can use a renewed token */
    async send(buildRequest) {
        for (let attempt = 0;;) {
            const turn = await this.pace.acquire(this.stopWaiting.signal);
            if (!turn) {
                if (this.pace.gaveUp) {
                    this.giveUp(this.lastRateLimit, ' It lets no request through. Run the check again later.');
                }
                return { failure: NO_VERDICT };
            }
            const startedAt = Date.now();
            const result = await this.tryOnce(buildRequest);
            if ('body' in result || result.status === 429)
                this.outages.recordReply();
            if ('body' in result) {
                this.pace.release(turn, true);
                return { reply: result };
            }
            const { reason, requestId, status, requestedWaitMs, timedOut = false } = result;
            // HTTP 429 is about the host and not this request, so waiting and trying again does not count as a
            // retry.
            if (status === 429) {
                this.lastRateLimit = { reason, requestId };
                const wait = this.pace.releaseRateLimited(turn, requestedWaitMs && Math.min(requestedWaitMs, MAX_RETRY_AFTER_MS));
                if (!this.pace.gaveUp)
                    this.log.reportWait(status, wait, requestedWaitMs !== undefined);
                continue;
            }
            this.pace.release(turn, false);
            const retriesExhausted = attempt >= this.limits.retries;
            const outage = result.retryable
                ? this.outages.recordFailure({ startedAt, timedOut, retriesExhausted })
                : undefined;
            if (outage)
                this.giveUp(result, outage === 'timeouts' ? ' If it is just slow, raise timeout.' : '');
            if (outage === 'timeouts')
                this.abortInFlight.abort();
            if (this.stopped !== undefined)
                return { failure: NO_VERDICT };
            if (retriesExhausted || !result.retryable)
                return { failure: { reason, requestId } };
            const wait = backoffMs(attempt++, requestedWaitMs, Math.random());
            if (status !== undefined && requestedWaitMs !== undefined) {
                this.log.reportWait(status, wait, wait >= requestedWaitMs);
            }
            await sleep(wait, this.stopWaiting.signal);
        }
    }
    giveUp({ reason, requestId }, remedy) {
        this.stop(`PlainID seems to be unavailable, so the run stopped. ${(0,words/* withRequestId */.BT)(reason + remedy, requestId)}`);
    }
    async tryOnce(buildRequest) {
        let reply;
        try {
            const built = buildRequest();
            const request = built instanceof Promise ? await Promise.race([built, this.inFlightAborted]) : built;
            if (!request || this.stopped !== undefined)
                return { reason: '', retryable: false };
            reply = await this.network.exchange(request, this.abortInFlight.signal);
        }
        catch (error) {
            const { message, kind, requestId } = error instanceof faults/* NetworkFault */.H ? error : new faults/* NetworkFault */.H((0,errors/* describeThrown */.YI)(error), 'host');
            if (kind === 'host')
                this.stop(message);
            return {
                reason: message,
                requestId,
                retryable: kind === 'passing' || kind === 'silent',
                timedOut: kind === 'silent',
            };
        }
        const { status } = reply;
        if (status !== 408 && status !== 429 && status < 500)
            return reply;
        return {
            reason: (0,replies/* describeReply */.CS)(reply) + (status === 429 ? '' : ' Run the check again later.'),
            requestId: (0,replies/* requestIdOf */.Gb)(reply),
            retryable: true,
            status,
            requestedWaitMs: retryAfterMs(reply.headers.get('retry-after'), Date.now()),
        };
    }
}

;// CONCATENATED MODULE: ./src/plainid/verdict.ts


/**
 * Turns a validation reply into a verdict. This is the only place where a reply becomes a pass, and that
 * takes HTTP 200 with an empty array in `data.validationErrors`. A reply that is not understood leaves the
 * policy unverified.
 * @param mustBeComplete whether a pass also requires the reply to say that the policy is complete
 */
function readVerdict(reply, mustBeComplete) {
    const body = (0,replies/* bodyOf */.EN)(reply);
    const data = (0,json/* isObject */.Gv)(body.data) ? body.data : {};
    const errors = Array.isArray(data.validationErrors)
        ? data.validationErrors
        : undefined;
    const requestId = (0,replies/* requestIdOf */.Gb)(reply);
    const unverified = (reason) => ({ checked: false, reason, requestId });
    if (reply.status === 400 || reply.status === 422) {
        const entries = [...(0,replies/* requestErrorsOf */.sH)(body), ...(errors ?? [])];
        if (entries.length > 0) {
            return { checked: true, problems: entries.map((entry) => ({ ...toProblem(entry), requestId })) };
        }
    }
    if (reply.status !== 200) {
        const remedy = reply.status === 413
            ? 'The policy is too large for it: split it.'
            : 'Check region or api-url, and any proxy on the way.';
        return unverified(`${(0,replies/* withServerMessage */.vl)(`PlainID answered HTTP ${reply.status}, which is no verdict`, reply)} ${remedy}`);
    }
    if (!errors || (errors.length === 0 && (0,replies/* requestErrorsOf */.sH)(body).length > 0)) {
        const cause = /^\s*</.test(reply.body)
            ? 'The reply is a web page, perhaps a login page, not a verdict'
            : 'The reply holds no usable data.validationErrors list';
        return unverified(`${(0,replies/* withServerMessage */.vl)(cause, reply)} Check region or api-url, and any proxy on the way.`);
    }
    const problems = errors.map(toProblem);
    if (data.isPolicyCompleted === false) {
        if (errors.length === 0)
            problems.push(incompletePolicyProblem(mustBeComplete));
    }
    else if (mustBeComplete && errors.length === 0 && data.isPolicyCompleted !== true) {
        return unverified('require-complete is set, but the reply has no isPolicyCompleted flag. Turn it off if your PlainID sends none.');
    }
    const action = data.action === 'CREATE' || data.action === 'UPDATE' ? data.action : undefined;
    return { checked: true, problems, action, policyId: (0,json/* textOf */.b6)(data.policyId) };
}
function incompletePolicyProblem(mustBeComplete) {
    return {
        severity: mustBeComplete ? 'error' : 'warning',
        code: 'incomplete-policy',
        message: 'PlainID accepts this policy but marks it incomplete (isPolicyCompleted is false). Check that it says who may do what, on which assets.',
    };
}
/**
 * Every entry of an error list becomes an error, even one in an unknown shape, so that none is overlooked.
 */
function toProblem(entry) {
    const error = (0,json/* isObject */.Gv)(entry) ? entry : { message: entry };
    const line = Number((0,json/* textOf */.b6)(error.line));
    return {
        severity: 'error',
        code: (0,json/* textOf */.b6)(error.code) ?? 'unknown',
        name: (0,json/* textOf */.b6)(error.name),
        id: (0,json/* textOf */.b6)(error.id),
        message: (0,json/* textOf */.b6)(error.message) ?? (0,json/* textOf */.b6)(error.name) ?? 'PlainID reported an error without a message.',
        line: Number.isInteger(line) ? line : undefined,
        value: (0,replies/* errorArgument */.KR)(error, 0),
        // PlainID documents the third argument as the intended name only for this code.
        intended: error.code === 'PACV-001' ? (0,replies/* errorArgument */.KR)(error, 2) : undefined,
    };
}

;// CONCATENATED MODULE: ./src/plainid/wait-log.ts
/** A wait of this length is logged whatever caused it. A shorter wait is logged only after HTTP 429. */
const LONG_WAIT_MS = 3000;
const MIN_LOG_INTERVAL_MS = 15_000;
/** Logs that the run is waiting for PlainID, and why, without writing a line for every single wait. */
class WaitLog {
    logLine;
    lastLoggedAt;
    lastWasLong = false;
    constructor(logLine) {
        this.logLine = logLine;
    }
    reportWait(status, milliseconds, fromRetryAfter) {
        const isLong = milliseconds >= LONG_WAIT_MS;
        if (status !== 429 && !isLong)
            return;
        const loggedRecently = this.lastLoggedAt !== undefined && Date.now() - this.lastLoggedAt < MIN_LOG_INTERVAL_MS;
        // Soon after a line, only a long wait that follows a short one is worth another line.
        if (loggedRecently && (this.lastWasLong || !isLong))
            return;
        this.lastLoggedAt = Date.now();
        this.lastWasLong = isLong;
        const cause = status === 429
            ? 'PlainID is limiting the rate of requests (HTTP 429)'
            : `PlainID answered HTTP ${status}`;
        const length = milliseconds < 1000 ? 'briefly' : `${Math.round(milliseconds / 1000)} s`;
        this.logLine(`${cause}. Waiting ${length}${fromRetryAfter ? ', as its Retry-After asks' : ''}, and then going on.`);
    }
}

;// CONCATENATED MODULE: ./src/plainid/client.ts











/**
 * The entry point to PlainID's API for one run. Targets with the same address and credentials share a token,
 * and targets on the same host share a rate limit.
 */
class PlainId {
    settings;
    secrets;
    network;
    paces = new Map();
    log;
    tokens = new Map();
    workspaces = new Map();
    constructor(settings, secrets, logLine) {
        this.settings = settings;
        this.secrets = secrets;
        this.log = new WaitLog(logLine);
        this.network = new network/* Network */.l(settings, secrets);
    }
    /** A checker that sends each policy to PlainID's validation endpoint. */
    checker(connection) {
        const session = this.createSession(connection);
        const { transport } = session;
        return {
            get stopped() {
                return transport.stopped;
            },
            check: async (policy) => {
                const request = (0,requests/* validationRequest */.Rx)(policy, connection, this.settings);
                const outcome = await session.send(request);
                if (!outcome.reply)
                    return { checked: false, ...outcome.failure };
                const refusal = (0,refusals/* describeRefusal */.a)(outcome.reply, connection, request.body);
                if (refusal === undefined) {
                    return readVerdict(outcome.reply, this.settings.requireComplete && policy.kind !== 'building-blocks');
                }
                // The settings are at fault, so every other policy would be refused too.
                transport.stop(refusal);
                return { checked: false, ...NO_VERDICT };
            },
        };
    }
    /** A reader of what is deployed in a workspace. Equal connections share one reader, and so its cache. */
    deployed(connection) {
        return (0,collections/* cached */.PO)(this.workspaces, JSON.stringify(connection), () => new deployed/* Deployed */.p(connection, this.settings, () => this.createSession(connection)));
    }
    createSession({ baseUrl, shownAddress, credentials }) {
        const { network, settings, log } = this;
        const pace = (0,collections/* cached */.PO)(this.paces, new URL(baseUrl).host, () => new Pace(settings));
        // Token requests get a Pace of their own. A request that waits for a token already holds a turn of the
        // host's Pace, so sharing that Pace could leave no turn for fetching the token.
        const tokens = (0,collections/* cached */.PO)(this.tokens, JSON.stringify([baseUrl, credentials]), () => new TokenSource({ baseUrl, shownAddress, credentials }, new Transport(network, new Pace(settings), settings, log), this.secrets));
        return new Session(new Transport(network, pace, settings, log), tokens);
    }
}


/***/ }),

/***/ 3455:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p: () => (/* binding */ Deployed),
  _: () => (/* binding */ keyOfWorkspace)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(1226);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(7983);
// EXTERNAL MODULE: ./src/plainid/replies.ts
var replies = __webpack_require__(1017);
;// CONCATENATED MODULE: ./src/plainid/list.ts
// Fetches the paged list of a workspace's policies. The result is either complete or an error, because a
// caller would take a policy that is missing from the list for one that is not deployed.




/** Stops the paging if a server keeps sending new rows for ever. */
const MAX_PAGES = 10_000;
const INCONSISTENT_PAGES = 'The reply has pages that do not fit together, as when a policy is added or deleted meanwhile.';
class MissingPolicyIdError extends errors/* GateError */.ue {
}
/**
 * If the first page gives the total, the other pages are fetched concurrently. Otherwise they are fetched one
 * by one until a short page arrives.
 *
 * Pages overlap by one row: with 100 rows a page, the offsets are 0, 99, 198 and so on. If a policy is added
 * or deleted during the paging, the shared row no longer matches, so no row is skipped unnoticed.
 */
async function fetchWholeList(fetchPage, concurrency, onProgress) {
    const loadPage = async (offset) => {
        const page = parsePage(await fetchPage(offset));
        if (page.total !== undefined)
            onProgress?.(offset + page.rows.length, page.total);
        return page;
    };
    const { rows, total } = await loadPage(0);
    let pageSize = rows.length;
    let pagesRequested = 1;
    while (pageSize > 0 && rows.length < (total ?? Infinity)) {
        const overlap = pageSize > 1 ? 1 : 0;
        const step = pageSize - overlap;
        const pageCount = total === undefined ? 1 : Math.ceil((total - rows.length) / step);
        pagesRequested += pageCount;
        if (pagesRequested > MAX_PAGES)
            throw new errors/* GateError */.ue('The reply does not end.');
        const offsets = Array.from({ length: pageCount }, (_, index) => rows.length - overlap + index * step);
        for (const page of await (0,collections/* mapConcurrently */.X2)(offsets, concurrency, loadPage)) {
            const continuesList = overlap === 0 || page.rows[0]?.policyId === rows.at(-1)?.policyId;
            if (page.total !== total || !continuesList)
                throw new errors/* GateError */.ue(INCONSISTENT_PAGES);
            rows.push(...page.rows.slice(overlap, pageSize));
            // After a short page, the offsets of the later pages are wrong. The outer loop works out new ones.
            if (page.rows.length < pageSize) {
                pageSize = page.rows.length;
                break;
            }
        }
        const hasDuplicates = new Set(rows.map(({ policyId }) => policyId)).size < rows.length;
        if (hasDuplicates)
            break;
    }
    const policies = new Map(rows.map((row) => [row.policyId, row]));
    if (policies.size < rows.length) {
        throw new errors/* GateError */.ue('The reply repeats a policy, so its pages do not fit together.');
    }
    if (total !== undefined && rows.length !== total) {
        throw new errors/* GateError */.ue(`The reply has ${rows.length} rows but counts ${total}.`);
    }
    return policies;
}
function parsePage(reply) {
    const body = (0,json/* parseJson */.qF)(reply);
    const rows = (0,json/* isObject */.Gv)(body) && (0,replies/* requestErrorsOf */.sH)(body).length === 0 ? body.data : undefined;
    if (!(0,json/* isObject */.Gv)(body) || !Array.isArray(rows) || !rows.every(json/* isObject */.Gv)) {
        throw new errors/* GateError */.ue('The reply is not a list of policies.');
    }
    const total = Number((0,json/* isObject */.Gv)(body.meta) ? (0,json/* textOf */.b6)(body.meta.total) : undefined);
    return { rows: rows.map(parseRow), total: Number.isNaN(total) ? undefined : total };
}
function parseRow(row) {
    const policyId = (0,json/* textOf */.b6)(row.policyId);
    if (policyId === undefined)
        throw new MissingPolicyIdError('The reply has a row without a policyId.');
    const state = (0,json/* textOf */.b6)(row.state)?.toLowerCase();
    return {
        policyId,
        name: (0,json/* textOf */.b6)(row.displayName) ?? (0,json/* textOf */.b6)(row.name),
        isActive: state === 'active' || state === 'inactive' ? state === 'active' : undefined,
        rego: (0,json/* textOf */.b6)(row.structuredRego),
    };
}

// EXTERNAL MODULE: ./src/plainid/refusals.ts
var refusals = __webpack_require__(5380);
// EXTERNAL MODULE: ./src/plainid/requests.ts
var requests = __webpack_require__(1047);
;// CONCATENATED MODULE: ./src/plainid/deployed.ts







/** A key that is equal for two connections to the same workspace, whatever their credentials. */
function keyOfWorkspace(connection) {
    return [connection?.baseUrl, connection?.environmentId, connection?.workspaceId].join(' ').toLowerCase();
}
/**
 * Reads what is deployed in one PlainID workspace. The policy list and each policy are fetched at most once
 * in a run. A method that cannot get its data throws a GateError with the reason.
 */
class Deployed {
    connection;
    settings;
    newSession;
    /** How many requests a caller should make concurrently. */
    width;
    /**
     * One session for each kind of request. A refusal stops a session for good, and a client that may not
     * export templates, for example, must still be able to list and validate policies.
     */
    sessions = new Map();
    policies = new Map();
    listing;
    constructor(connection, settings, newSession) {
        this.connection = connection;
        this.settings = settings;
        this.newSession = newSession;
        this.width = settings.concurrency;
    }
    /** Exports a policy: as JSON if it is a native policy, and otherwise as Rego. */
    policy(policyId, native) {
        return (0,collections/* cached */.PO)(this.policies, `${String(native)} ${policyId}`, () => this.fetch('policy', (0,requests/* exportRequest */.mC)(policyId, native, this.connection)));
    }
    buildingBlocks() {
        return this.fetch('blocks', (0,requests/* blocksExportRequest */.mT)(this.connection));
    }
    /** Exports an application or a template as JSON. If that fails, tries the older API version, if any. */
    async exported(kind, id) {
        const [request, fallbackRequest] = (0,requests/* definitionRequests */.k8)(kind, id, this.connection);
        if (!request)
            throw new errors/* GateError */.ue('No address can hold that ID.');
        return this.fetch(kind, request).catch((error) => {
            if (!fallbackRequest)
                throw error;
            return this.fetch(`older ${kind}`, fallbackRequest);
        });
    }
    /** Every policy by its ID. Under `against: deployed` the rows also hold the Rego, which saves exports. */
    list(onProgress) {
        const detailed = this.settings.against === 'deployed';
        return (this.listing ??= this.search({ detailed }, onProgress));
    }
    /** The active policies. If a row has no state, a second search asks PlainID which policies are active. */
    async active(onProgress) {
        const all = await this.list(onProgress);
        const rows = [...all.values()];
        if (rows.every(({ isActive }) => isActive !== undefined))
            return rows.filter(({ isActive }) => isActive);
        const active = await this.search({ detailed: false, state: 'active' });
        if ([...active.keys()].some((id) => !all.has(id))) {
            throw new errors/* GateError */.ue('The reply has an active policy that the whole list lacks.');
        }
        return rows.filter(({ policyId, isActive }) => isActive ?? active.has(policyId));
    }
    async search(filter, onProgress) {
        const fetchPage = (offset) => this.fetch('list', (0,requests/* listRequest */.Yq)(this.connection, offset, filter));
        return fetchWholeList(fetchPage, this.width, onProgress).catch((error) => {
            // Only detailed rows are known to have a policyId, so fall back to the detailed search.
            if (error instanceof MissingPolicyIdError && !filter.detailed) {
                return this.search({ ...filter, detailed: true });
            }
            throw error;
        });
    }
    async fetch(kind, request) {
        const session = (0,collections/* cached */.PO)(this.sessions, kind, this.newSession);
        const outcome = await session.send(request);
        const { reply } = outcome;
        if (!reply)
            throw new errors/* GateError */.ue(session.transport.describeFailure(outcome.failure));
        if (reply.status === 200)
            return reply.body;
        // Here a 404 means that one policy, application or template is missing, not that the settings are wrong.
        const refusal = reply.status === 404 ? undefined : (0,refusals/* describeRefusal */.a)(reply, this.connection);
        if (refusal !== undefined)
            session.transport.stop(refusal);
        throw new errors/* GateError */.ue(refusal ?? (0,words/* withRequestId */.BT)((0,replies/* describeReply */.CS)(reply), (0,replies/* requestIdOf */.Gb)(reply)));
    }
}


/***/ }),

/***/ 5380:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ describeRefusal)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7983);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1017);
// Recognises a refusal: a reply that blames the settings (address, credentials or IDs) and not the policy.
// After a refusal, every other request with the same settings would fail too.



const CHECK_ADDRESS = "Check that region or api-url is your tenant's";
const CHECK_IDS = 'Check environment-id and workspace-id, and that both belong to this region.';
const SETTINGS_ERROR_NAME = /^(authorization|auth)?(ws|workspace|env|environment|tenant)(id)?(is)?(NotFound|Invalid|Not|DoesNot)/i;
const SETTINGS_ERROR_MESSAGE = /authWsId|envId|^(the )?(authorization )?(ws|workspace|environment)\b.{0,80}(not found|does not exist)/i;
/**
 * If the reply is a refusal, returns a message with its cause and remedy.
 * @param requestBody shows whether a UUID that PlainID rejects came from the policy or from the settings
 */
function describeRefusal(reply, connection, requestBody = '') {
    const remedy = findRemedy(reply, connection, requestBody);
    if (remedy === undefined)
        return undefined;
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .withRequestId */ .BT)(`${(0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .describeReply */ .CS)(reply)} The request went to ${connection.shownAddress}. ${remedy}`, (0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .requestIdOf */ .Gb)(reply));
}
function findRemedy(reply, connection, requestBody) {
    const { status } = reply;
    if (status >= 300 && status < 400) {
        return `The reply is a redirect, and none is followed, as it could carry the credentials elsewhere. ${CHECK_ADDRESS}.`;
    }
    if (status === 401) {
        return 'token' in connection.credentials
            ? 'The token has probably expired, or is for another region. Tokens are short-lived: use client-id and client-secret instead.'
            : `PlainID did not accept these client credentials. Check client-id and client-secret. ${CHECK_ADDRESS}.`;
    }
    if (status === 403) {
        return 'The client lacks permission for this environment or workspace. Check its role in PlainID, and the two IDs.';
    }
    if (status === 404)
        return `${CHECK_ADDRESS}, and that environment-id and workspace-id exist there.`;
    const aboutSettings = (error) => concernsSettings(error, connection, requestBody);
    const errors = status === 400 || status === 422 ? (0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .requestErrorsOf */ .sH)((0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .bodyOf */ .EN)(reply)) : [];
    const identityId = connection.identityWorkspaceId?.toLowerCase();
    const aboutIdentities = (error) => error.code === 'PAC-005' ||
        (identityId !== undefined && (0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .errorArgument */ .KR)(error, 0)?.toLowerCase() === identityId);
    if (errors.some(aboutIdentities)) {
        return 'Check identity-workspace-id, and that it belongs to this environment.';
    }
    return errors.some(aboutSettings) ? CHECK_IDS : undefined;
}
/** Whether an error in a 400 or 422 reply is about the environment ID or the workspace ID. */
function concernsSettings(error, { environmentId, workspaceId }, requestBody) {
    const value = (0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .errorArgument */ .KR)(error, 0);
    // The first argument is the offending value. Errors about a policy mention the environment ID too, but
    // never in that position.
    if (value !== undefined &&
        [environmentId, workspaceId].some((id) => id.toLowerCase() === value.toLowerCase())) {
        return true;
    }
    // V-032 reports a malformed UUID. If the policy does not contain that value, it came from the settings.
    if (error.code === 'V-032')
        return value === undefined || !requestBody.includes(value);
    return (error.code === 'PAC-001' ||
        SETTINGS_ERROR_NAME.test((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(error.name) ?? '') ||
        SETTINGS_ERROR_MESSAGE.test((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(error.message) ?? ''));
}


/***/ }),

/***/ 1017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ describeReply),
/* harmony export */   EN: () => (/* binding */ bodyOf),
/* harmony export */   Gb: () => (/* binding */ requestIdOf),
/* harmony export */   KR: () => (/* binding */ errorArgument),
/* harmony export */   sH: () => (/* binding */ requestErrorsOf),
/* harmony export */   vl: () => (/* binding */ withServerMessage)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7983);

function requestIdOf(reply) {
    return reply.headers.get('x-request-id');
}
/** The reply's JSON object, or an empty object if the body is anything else. */
function bodyOf(reply) {
    const body = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(reply.body);
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(body) ? body : {};
}
/** The entries of `{"errors": […]}`, the shape of PlainID's request errors. */
function requestErrorsOf(body) {
    return Array.isArray(body.errors) ? body.errors.filter(_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv) : [];
}
/** One of the values in an error's `args`, which may be an array or an object with numbers as keys. */
function errorArgument({ args }, index) {
    return typeof args === 'object' && args !== null ? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(args[index]) : undefined;
}
/**
 * Adds the server's own explanation in brackets, if the reply has one, and ends the sentence with a full
 * stop. For example: "PlainID answered HTTP 403 (Forbidden)."
 */
function withServerMessage(sentence, reply) {
    const body = bodyOf(reply);
    const [error = body] = requestErrorsOf(body);
    const serverMessage = [error.code, error.name, error.message]
        .flatMap((part) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(part) ?? [])
        .join(' ');
    return serverMessage === '' ? `${sentence}.` : `${sentence} (${serverMessage}).`;
}
function describeReply(reply) {
    return withServerMessage(`PlainID answered HTTP ${reply.status}`, reply);
}


/***/ }),

/***/ 1047:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rx: () => (/* binding */ validationRequest),
/* harmony export */   Yq: () => (/* binding */ listRequest),
/* harmony export */   k8: () => (/* binding */ definitionRequests),
/* harmony export */   mC: () => (/* binding */ exportRequest),
/* harmony export */   mT: () => (/* binding */ blocksExportRequest)
/* harmony export */ });
const REGO = 'text/plain;language=rego';
const JSON_TYPE = 'application/json';
function validationRequest(policy, connection, options) {
    const { environmentId } = connection;
    const isBuildingBlocks = policy.kind === 'building-blocks';
    const url = isBuildingBlocks
        ? workspaceUrl(connection, `building-blocks/${environmentId}/validation`, identityFilter(connection))
        : workspaceUrl(connection, `policies/${environmentId}/validation`, {
            extendedSchema: String(options.extendedSchema),
            evaluateByBBName: String(options.evaluateByName),
        });
    const json = isBuildingBlocks ? undefined : jsonBody(policy, options);
    return {
        url,
        method: 'POST',
        headers: { 'content-type': json === undefined ? REGO : JSON_TYPE, accept: JSON_TYPE },
        body: json ?? policy.rego,
    };
}
function exportRequest(policyId, native, connection) {
    // Without extendedSchema, PlainID leaves out descriptions, and each would look like a change.
    const url = workspaceUrl(connection, `policies/${connection.environmentId}`, {
        'filter[id]': policyId,
        extendedSchema: 'true',
    });
    return { url, method: 'GET', headers: { accept: native ? JSON_TYPE : REGO } };
}
function blocksExportRequest(connection) {
    const url = workspaceUrl(connection, `building-blocks/${connection.environmentId}`, identityFilter(connection));
    return { url, method: 'GET', headers: { accept: REGO } };
}
const EXPORT_PATHS = {
    application: ['1.0/applications'],
    'asset template': ['1.0/asset-templates'],
    // Version 1.0 is retired, but an on-premises installation may have no other.
    'identity template': ['2.0/identity-templates', '1.0/identity-templates'],
};
/**
 * The requests that export an application or a template, newest API version first. Returns none for an ID
 * that is empty, "." or "..", because such a URL would point to another endpoint.
 */
function definitionRequests(kind, id, { baseUrl, environmentId }) {
    return (/^\.{0,2}$/.test(id) ? [] : EXPORT_PATHS[kind]).map((path) => ({
        url: new URL(`${baseUrl}/api/${path}/${environmentId}/${encodeURIComponent(id)}`),
        method: 'GET',
        headers: { accept: JSON_TYPE },
    }));
}
/** One page of the policy list. This POST only searches. A page has at most 100 rows, or 10 detailed rows. */
function listRequest({ baseUrl, environmentId, workspaceId }, offset, { detailed, state }) {
    return {
        url: new URL(`${baseUrl}/api/1.0/policies-search/${environmentId}?limit=${detailed ? 10 : 100}&offset=${offset}`),
        method: 'POST',
        headers: { 'content-type': JSON_TYPE, accept: JSON_TYPE },
        body: JSON.stringify({ authzWsIds: [workspaceId], detailed, state }),
    };
}
function identityFilter({ identityWorkspaceId }) {
    return identityWorkspaceId === undefined ? {} : { 'filter[identityWsId]': identityWorkspaceId };
}
/** The JSON body of a validation request, or undefined if the policy is sent as plain Rego. */
function jsonBody({ json, rego }, { requireComplete }) {
    // The envelope adds no line break, so the line numbers in PlainID's reply match the file.
    if (json)
        return json.envelope ? json.text : `{"format":"json","policy":${json.text}}`;
    return requireComplete ? JSON.stringify({ format: 'rego', policy: rego }) : undefined;
}
function workspaceUrl({ baseUrl, workspaceId }, path, parameters) {
    const query = new URLSearchParams({ 'filter[authWsId]': workspaceId, ...parameters });
    return new URL(`${baseUrl}/api/2.0/${path}?${query.toString().replaceAll('+', '%20')}`);
}


/***/ })

};
