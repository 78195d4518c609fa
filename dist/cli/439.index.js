export const id = 439;
export const ids = [439];
export const modules = {

/***/ 9439:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  PlainId: () => (/* binding */ PlainId)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./node_modules/undici/index.js
var undici = __webpack_require__(6752);
// EXTERNAL MODULE: ./src/base/product.ts
var product = __webpack_require__(8006);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
;// CONCATENATED MODULE: ./src/net/faults.ts

/** An exchange that brought no whole reply. */
class NetworkFault extends errors/* GateError */.ue {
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
    const code = (0,errors/* codeOf */.$N)(error) ?? '';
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
    const message = `The connection to ${peer} was reset or cut off before the reply was complete (${code || (0,errors/* messageOf */.bD)(error)}). Run the check again.`;
    return new NetworkFault(message, 'passing');
}

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(1792);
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
    const pool = new undici/* Pool */.bC(proxy.origin, {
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
            callback(faultOf(error, peer), null);
        });
    };
}
function refusal(status, peer, host) {
    const remedy = status === 407
        ? 'Give it a user name and password in https_proxy, as http://user:password@host:port.'
        : 'Have the host allowed, or list it in no_proxy.';
    return new NetworkFault(`A tunnel to ${host} was refused by ${peer} (HTTP ${status}). ${remedy}`, status >= 500 ? 'passing' : 'host');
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
                const { message, reach } = faultOf(error, url.host);
                failure = new NetworkFault(message, reach, headers.get('x-request-id'));
                cleanUp();
                reject(failure);
                abort?.(failure);
            };
            const cancel = () => {
                fail(new NetworkFault('The request was cancelled.', 'request'));
            };
            const timer = setTimeout(() => {
                fail(new NetworkFault(`The request to ${url.host} timed out after ${timeoutSeconds} s.`, 'silent'));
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
            });
        });
    }
    poolFor(url) {
        return (0,collections/* cached */.PO)(this.pools, url.origin, () => {
            const proxy = proxyFor(url, this.options.environment, this.secrets);
            // Stated, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn the check off.
            const connect = (0,undici/* buildConnector */.gU)({ rejectUnauthorized: true });
            return new undici/* Pool */.bC(url.origin, {
                connect: proxy ? tunnelThrough(proxy, connect) : connect,
                connections: this.options.concurrency,
                headersTimeout: 0,
                bodyTimeout: 0,
            });
        });
    }
}

// EXTERNAL MODULE: ./src/plainid/deployed.ts + 1 modules
var deployed = __webpack_require__(2620);
;// CONCATENATED MODULE: ./src/plainid/spacing.ts
const FIRST_GAP_MS = 10;
const LEAST_GAP_MS = 2;
/** After easing off went too far, a small step back is enough. Each further refusal squares it. */
const LEAST_STEP = 1.15;
const MOST_STEP = 2;
const FIRST_EASING = 0.07;
/** Trying a faster pace may cost another pause, so it waits for this many times the last one. */
const CALM_PAUSES = 6;
/** The least time between two requests to a host. No limit is published, so it is learnt from 429s. */
class Spacing {
    gapMs = 0;
    step = MOST_STEP;
    easing = FIRST_EASING;
    easeAt = 0;
    pausedMs = 0;
    /** The gap at the last refusal, how many requests had got through, and the most that it may rise to. */
    refused = { gapMs: 0, accepted: 1, mostMs: 0 };
    /** The host took some requests at this pace, and then refused one. */
    tooFast(accepted) {
        this.refused = { gapMs: this.gapMs, accepted, mostMs: Math.max(FIRST_GAP_MS, this.gapMs * this.step) };
        this.step = Math.min(MOST_STEP, this.step ** 2);
        this.easing = FIRST_EASING;
    }
    /** That refusal has led to a pause of this length so far, which ends at `until`. */
    paused(milliseconds, until) {
        const { gapMs, accepted, mostMs } = this.refused;
        // Spread over the requests that got through, the pause gives a pace that the host has shown it takes.
        this.gapMs = Math.min(mostMs, gapMs + milliseconds / accepted);
        this.pausedMs = milliseconds;
        this.easeAt = until + CALM_PAUSES * milliseconds;
    }
    answered(now) {
        if (this.gapMs === 0 || now < this.easeAt)
            return;
        this.gapMs = this.gapMs < LEAST_GAP_MS ? 0 : this.gapMs * (1 - this.easing);
        this.easing = Math.min(0.5, this.easing * 1.3);
        this.easeAt = now + this.pausedMs;
        this.step = LEAST_STEP;
    }
}

;// CONCATENATED MODULE: ./src/plainid/pace.ts

const SHORTEST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 5000;
/** Without Retry-After, each pause is this share of the wait so far, which bounds how late a lifted limit is noticed. */
const PAUSE_SHARE = 0.3;
/** After a pause one request goes alone. A refusal comes quickly, so the others need not wait for its verdict. */
const PROBE_MS = 250;
/** Of nothing but 429. Long enough for the longest Retry-After that is honoured. */
const PATIENCE_MS = 170_000;
/** Paces a host as a whole: so many requests at once, so far apart, and none while it asks for a pause. */
class Pace {
    limits;
    /** The host answered nothing but 429 for longer than is worth waiting. */
    shutOut = false;
    spacing = new Spacing();
    waiting = [];
    active = 0;
    round = 0;
    started = 0;
    probing = false;
    lastStart = -Infinity;
    pausedSince;
    pausedUntil = 0;
    unansweredSince;
    everAnswered = false;
    timer;
    constructor(limits) {
        this.limits = limits;
    }
    /** Waits for a turn. There is none if `signal` aborts first, which `dropCancelled` makes prompt, or once shut out. */
    acquire(signal) {
        if (signal.aborted || this.shutOut)
            return Promise.resolve(undefined);
        return new Promise((resolve) => {
            this.waiting.push({ signal, resolve });
            this.admit();
        });
    }
    release({ round }, answered) {
        this.active--;
        if (round === this.round)
            this.probing = false;
        if (answered) {
            this.everAnswered = true;
            this.unansweredSince = undefined;
            this.spacing.answered(Date.now());
        }
        this.admit();
    }
    /** Ends a turn that got a 429. @returns for how long the host is now left alone */
    refused({ round, place }, askedMs = 0) {
        const now = Date.now();
        this.active--;
        this.unansweredSince ??= now;
        this.pausedUntil = Math.max(this.pausedUntil, now + askedMs);
        // Requests that were sent together are refused together, and count once.
        if (round === this.round) {
            if (place > 0)
                this.spacing.tooFast(place);
            const since = (this.pausedSince = place > 0 ? now : (this.pausedSince ?? now));
            const pause = Math.min(Math.max((now - since) * PAUSE_SHARE, SHORTEST_PAUSE_MS), LONGEST_PAUSE_MS);
            this.pausedUntil = Math.max(this.pausedUntil, now + pause);
            this.spacing.paused(this.pausedUntil - since, this.pausedUntil);
            this.round++;
            this.started = 0;
            this.probing = false;
            this.lastStart = -Infinity;
        }
        const patience = this.limits.retries === 0 && !this.everAnswered ? 0 : PATIENCE_MS;
        if (this.active === 0 && this.pausedUntil - this.unansweredSince > patience)
            this.shutOut = true;
        this.dropCancelled();
        return this.pausedUntil - now;
    }
    dropCancelled() {
        const isOver = (waiter) => this.shutOut || waiter.signal.aborted;
        for (const waiter of this.waiting.filter(isOver))
            waiter.resolve(undefined);
        this.waiting = this.waiting.filter((waiter) => !isOver(waiter));
        this.admit();
    }
    admit() {
        clearTimeout(this.timer);
        while (this.waiting.length > 0 && this.active < this.limits.concurrency) {
            const now = Date.now();
            const gap = Math.max(this.spacing.gapMs, this.probing ? PROBE_MS : 0);
            const wait = Math.max(this.pausedUntil, gap > 0 ? this.lastStart + gap : 0) - now;
            if (wait > 0) {
                this.timer = setTimeout(() => this.admit(), Math.ceil(wait));
                return;
            }
            this.active++;
            this.lastStart = now;
            this.probing = this.round > 0 && this.started === 0;
            this.waiting.shift()?.resolve({ round: this.round, place: this.started++ });
        }
    }
}

// EXTERNAL MODULE: ./src/plainid/refusals.ts
var refusals = __webpack_require__(4168);
// EXTERNAL MODULE: ./src/plainid/requests.ts
var requests = __webpack_require__(4507);
;// CONCATENATED MODULE: ./src/plainid/session.ts
/** A bound for a server that refuses one request's token every time while it accepts the others'. */
const MOST_RENEWALS = 3;
/** Sends requests with a bearer token, and renews the token when it expires. */
class Session {
    transport;
    tokens;
    underWay = new Set();
    constructor(transport, tokens) {
        this.transport = transport;
        this.tokens = tokens;
    }
    async send(request) {
        for (let renewals = 0;; renewals++) {
            const sending = this.sendOnce(request);
            this.underWay.add(sending);
            const { outcome, token } = await sending;
            this.underWay.delete(sending);
            if (outcome.reply?.status !== 401 || !token || !this.tokens.renewable || renewals === MOST_RENEWALS) {
                return outcome;
            }
            // A refusal can overtake the replies which show that this token did work.
            if (!token.mayExpire)
                await Promise.all(this.underWay);
            if (!token.mayExpire)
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
            token.mayExpire = true;
        return { outcome, token };
    }
}

// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(3659);
// EXTERNAL MODULE: ./src/base/secrets.ts
var secrets = __webpack_require__(5460);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/plainid/replies.ts
var replies = __webpack_require__(5117);
;// CONCATENATED MODULE: ./src/plainid/token.ts





/** One token for everyone with the same credentials: given, or fetched and renewed on demand. */
class TokenSource {
    connection;
    transport;
    secrets;
    held;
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
        return this.held ?? (this.fetching ??= this.obtain(true));
    }
    /** Drops a refused token. Requests that were refused together cause one renewal. */
    renew(refused) {
        if (this.held !== refused)
            return;
        this.held = undefined;
        this.fetching = this.obtain(false);
        // Whoever asks for the token next hears of a failure.
        this.fetching.catch(() => undefined);
    }
    async obtain(first) {
        const { credentials } = this.connection;
        const value = 'token' in credentials ? credentials.token : await this.fetch(credentials);
        return (this.held = { value, mayExpire: first });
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
            throw new errors/* GateError */.ue(`No token could be fetched. ${this.transport.reasonFor(outcome.failure)}`);
        }
        const value = (0,json/* textOf */.b6)((0,replies/* bodyOf */.EN)(reply).access_token) ?? '';
        this.secrets.addCredential(value, 'token');
        if (reply.status === 200 && (0,secrets/* isUsableToken */.q)(value))
            return value;
        const redirect = reply.status >= 300 && reply.status < 400 ? ', a redirect, which is never followed' : '';
        const what = `The token request got HTTP ${reply.status}${reply.status === 200 ? ' but no usable access_token' : redirect}`;
        const credentialsToo = [400, 401, 403].includes(reply.status) ? 'client-id and client-secret, and ' : '';
        const message = `${(0,replies/* withServerWords */.VZ)(what, reply)} Check ${credentialsToo}that region or api-url is your tenant's.`;
        throw new errors/* GateError */.ue((0,words/* withRequestId */.BT)(message, (0,replies/* requestIdOf */.Gb)(reply)));
    }
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
;// CONCATENATED MODULE: ./src/plainid/backoff.ts
const LONGEST_RETRY_AFTER_MS = 120_000;
const FIRST_BACKOFF_MS = 500;
const LONGEST_BACKOFF_MS = 8_000;
const RETRY_AFTER_JITTER_MS = 200;
/** The wait that a Retry-After header asks for, in seconds or as a date. */
function retryAfterMs(header, now) {
    const text = header?.trim() ?? '';
    const date = /[a-z]/i.test(text) ? Date.parse(text) : NaN;
    const wait = /^\d+(\.\d+)?$/.test(text) ? Number(text) * 1000 : date - now;
    return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}
/** @param attempt the try that just failed, from 0 @param random from 0 to 1 */
function backoffMs(attempt, asked, random) {
    // A server that is down for longer than we would wait gets the usual few tries.
    if (asked !== undefined && asked <= LONGEST_RETRY_AFTER_MS)
        return asked + random * RETRY_AFTER_JITTER_MS;
    return (Math.min(FIRST_BACKOFF_MS * 2 ** attempt, LONGEST_BACKOFF_MS) * (1 + random)) / 2;
}
/** Ends early when `signal` aborts. It uses the global timer, which tests can replace. */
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
const outage_PATIENCE_MS = 20_000;
/** Fewer failures than this may be one troublesome policy, which its own retries deal with. */
const FAILURES_OF_AN_OUTAGE = 8;
const LOSSES_OF_AN_OUTAGE = 32;
/**
 * Tells a lasting outage from passing faults, so that hundreds of policies do not each wait one out.
 * Only failures count: a request that is still inside its time limit is no sign of anything.
 */
class OutageWatch {
    everReplied = false;
    /** Since the last sign of life. */
    streak;
    /** A 429 counts too: it shows that the service is up. */
    replied() {
        this.everReplied = true;
        this.streak = undefined;
    }
    /** @returns the kind of outage that this failure shows, if any */
    failed({ startedAt, timedOut, lost }) {
        const now = Date.now();
        const streak = (this.streak ??= { since: now, failures: 0, losses: 0, firstTimeOut: Infinity });
        const widespread = ++streak.failures >= FAILURES_OF_AN_OUTAGE;
        const overdue = now - streak.since >= outage_PATIENCE_MS;
        if (lost)
            streak.losses++;
        if (timedOut) {
            streak.firstTimeOut = Math.min(streak.firstTimeOut, now);
            const second = startedAt >= streak.firstTimeOut && streak.failures > 1;
            return second && (widespread || overdue || !this.everReplied) ? 'silence' : undefined;
        }
        return (overdue && (widespread || streak.losses > 0)) || streak.losses >= LOSSES_OF_AN_OUTAGE
            ? 'faults'
            : undefined;
    }
}

;// CONCATENATED MODULE: ./src/plainid/transport.ts







const NO_VERDICT = { reason: 'The run stopped before PlainID gave a verdict.' };
/** Sends requests with retries, and stops for good once more of them are pointless. */
class Transport {
    network;
    pace;
    limits;
    log;
    stopped;
    /** `halt` ends waiting; `cutOff` also ends the requests that are under way. */
    halt = new AbortController();
    cutOff = new AbortController();
    abandoned;
    watch = new OutageWatch();
    lastRefusal = { reason: 'PlainID answered HTTP 429.' };
    constructor(network, pace, limits, log) {
        this.network = network;
        this.pace = pace;
        this.limits = limits;
        this.log = log;
        (0,external_node_events_.setMaxListeners)(0, this.halt.signal, this.cutOff.signal);
        this.abandoned = new Promise((resolve) => {
            this.cutOff.signal.addEventListener('abort', () => resolve(undefined));
        });
    }
    /** Starts no further request. Replies that are on their way still count. */
    stop(reason) {
        this.stopped ??= reason;
        this.halt.abort();
        this.pace.dropCancelled();
    }
    /** Why a request got no reply, in full. A stop is the cause of every failure after it. */
    reasonFor({ reason, requestId }) {
        return this.stopped ?? (0,words/* withRequestId */.BT)(reason, requestId);
    }
    /** @param build called just before each try, so that it can use the newest token */
    async send(build) {
        for (let attempt = 0;;) {
            const turn = await this.pace.acquire(this.halt.signal);
            if (!turn) {
                if (this.pace.shutOut) {
                    this.giveUp(this.lastRefusal, ' It lets no request through. Run the check again later.');
                }
                return { failure: NO_VERDICT };
            }
            const startedAt = Date.now();
            const result = await this.tryOnce(build);
            if ('body' in result || result.status === 429)
                this.watch.replied();
            if ('body' in result) {
                this.pace.release(turn, true);
                return { reply: result };
            }
            const { reason, requestId, status, asked, timedOut = false } = result;
            // A 429 is about the host, not this request, so it spends none of its retries.
            if (status === 429) {
                this.lastRefusal = { reason, requestId };
                const wait = this.pace.refused(turn, asked && Math.min(asked, LONGEST_RETRY_AFTER_MS));
                if (!this.pace.shutOut)
                    this.log.waiting(status, wait, asked !== undefined);
                continue;
            }
            this.pace.release(turn, false);
            const lost = attempt >= this.limits.retries;
            const outage = result.again ? this.watch.failed({ startedAt, timedOut, lost }) : undefined;
            if (outage)
                this.giveUp(result, outage === 'silence' ? ' If it is just slow, raise timeout.' : '');
            if (outage === 'silence')
                this.cutOff.abort();
            if (this.stopped !== undefined)
                return { failure: NO_VERDICT };
            if (lost || !result.again)
                return { failure: { reason, requestId } };
            const wait = backoffMs(attempt++, asked, Math.random());
            if (status !== undefined && asked !== undefined)
                this.log.waiting(status, wait, wait >= asked);
            await sleep(wait, this.halt.signal);
        }
    }
    giveUp({ reason, requestId }, remedy) {
        this.stop(`PlainID seems to be unavailable, so the run stopped. ${(0,words/* withRequestId */.BT)(reason + remedy, requestId)}`);
    }
    async tryOnce(build) {
        let reply;
        try {
            const built = build();
            const request = built instanceof Promise ? await Promise.race([built, this.abandoned]) : built;
            if (!request || this.stopped !== undefined)
                return { reason: '', again: false };
            reply = await this.network.exchange(request, this.cutOff.signal);
        }
        catch (error) {
            const { message, reach, requestId } = error instanceof NetworkFault ? error : new NetworkFault((0,errors/* failureInWords */.dp)(error), 'host');
            if (reach === 'host')
                this.stop(message);
            return {
                reason: message,
                requestId,
                again: reach === 'passing' || reach === 'silent',
                timedOut: reach === 'silent',
            };
        }
        const { status } = reply;
        if (status !== 408 && status !== 429 && status < 500)
            return reply;
        return {
            reason: (0,replies/* whatWasAnswered */.p$)(reply) + (status === 429 ? '' : ' Run the check again later.'),
            requestId: (0,replies/* requestIdOf */.Gb)(reply),
            again: true,
            status,
            asked: retryAfterMs(reply.headers.get('retry-after'), Date.now()),
        };
    }
}

;// CONCATENATED MODULE: ./src/plainid/verdict.ts


/**
 * The one place where a reply becomes a pass: a 200 whose `data.validationErrors` is an empty array.
 * @param mustBeComplete the reply must also say that the policy is complete
 */
function verdictOf(reply, mustBeComplete) {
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
            return { checked: true, problems: entries.map((entry) => ({ ...problemOf(entry), requestId })) };
        }
    }
    if (reply.status !== 200) {
        const remedy = reply.status === 413
            ? 'The policy is too large for it: split it.'
            : 'Check region or api-url, and any proxy on the way.';
        return unverified(`${(0,replies/* withServerWords */.VZ)(`PlainID answered HTTP ${reply.status}, which is no verdict`, reply)} ${remedy}`);
    }
    if (!errors || (errors.length === 0 && (0,replies/* requestErrorsOf */.sH)(body).length > 0)) {
        const what = /^\s*</.test(reply.body)
            ? 'is a web page, perhaps a login page, not a verdict'
            : 'holds no usable data.validationErrors list';
        return unverified(`${(0,replies/* withServerWords */.VZ)(`The reply ${what}`, reply)} Check region or api-url, and any proxy on the way.`);
    }
    const problems = errors.map(problemOf);
    if (data.isPolicyCompleted === false) {
        if (errors.length === 0)
            problems.push(incomplete(mustBeComplete));
    }
    else if (mustBeComplete && errors.length === 0 && data.isPolicyCompleted !== true) {
        return unverified('require-complete is set, but the reply has no isPolicyCompleted flag. Turn it off if your PlainID sends none.');
    }
    const action = data.action === 'CREATE' || data.action === 'UPDATE' ? data.action : undefined;
    return { checked: true, problems, action, policyId: (0,json/* textOf */.b6)(data.policyId) };
}
function incomplete(mustBeComplete) {
    return {
        severity: mustBeComplete ? 'error' : 'warning',
        code: 'incomplete-policy',
        message: 'PlainID accepts this policy but marks it incomplete (isPolicyCompleted is false). Check that it says who may do what, on which assets.',
    };
}
/** Any entry is an error, whatever its shape. */
function problemOf(entry) {
    const error = (0,json/* isObject */.Gv)(entry) ? entry : { message: entry };
    const line = Number((0,json/* textOf */.b6)(error.line));
    return {
        severity: 'error',
        code: (0,json/* textOf */.b6)(error.code) ?? 'unknown',
        name: (0,json/* textOf */.b6)(error.name),
        id: (0,json/* textOf */.b6)(error.id),
        message: (0,json/* textOf */.b6)(error.message) ?? (0,json/* textOf */.b6)(error.name) ?? 'PlainID reported an error without a message.',
        line: Number.isInteger(line) ? line : undefined,
        value: (0,replies/* argumentOf */.Nf)(error, 0),
        // Only for this code is it documented that the third argument is the intended name.
        intended: error.code === 'PACV-001' ? (0,replies/* argumentOf */.Nf)(error, 2) : undefined,
    };
}

;// CONCATENATED MODULE: ./src/plainid/wait-log.ts
/** A pause this long is worth a line of its own. */
const LONG_WAIT_MS = 3000;
const QUIET_MS = 15_000;
/** Says that the run is waiting, and why, without a line for every refusal. */
class WaitLog {
    say;
    saidAt;
    saidLong = false;
    constructor(say) {
        this.say = say;
    }
    waiting(status, milliseconds, asked) {
        const long = milliseconds >= LONG_WAIT_MS;
        if (status !== 429 && !long)
            return;
        const quiet = this.saidAt !== undefined && Date.now() - this.saidAt < QUIET_MS;
        if (quiet && (this.saidLong || !long))
            return;
        this.saidAt = Date.now();
        this.saidLong = long;
        const cause = status === 429
            ? 'PlainID is limiting the rate of requests (HTTP 429)'
            : `PlainID answered HTTP ${status}`;
        const length = milliseconds < 1000 ? 'briefly' : `${Math.round(milliseconds / 1000)} s`;
        this.say(`${cause}. Waiting ${length}${asked ? ', as its Retry-After asks' : ''}, and then going on.`);
    }
}

;// CONCATENATED MODULE: ./src/plainid/client.ts











/** PlainID for one run. Targets share what they can: a token by credentials, a pace by host. */
class PlainId {
    settings;
    secrets;
    network;
    paces = new Map();
    log;
    tokens = new Map();
    workspaces = new Map();
    constructor(settings, secrets, say) {
        this.settings = settings;
        this.secrets = secrets;
        this.log = new WaitLog(say);
        this.network = new Network(settings, secrets);
    }
    checker(connection) {
        const session = this.session(connection);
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
                const refusal = (0,refusals/* refusalIn */.c)(outcome.reply, connection, request.body);
                if (refusal === undefined) {
                    return verdictOf(outcome.reply, this.settings.requireComplete && policy.kind !== 'building-blocks');
                }
                transport.stop(refusal);
                return { checked: false, ...NO_VERDICT };
            },
        };
    }
    deployed(connection) {
        return (0,collections/* cached */.PO)(this.workspaces, JSON.stringify(connection), () => new deployed/* Deployed */.p(connection, this.settings, () => this.session(connection)));
    }
    session({ baseUrl, credentials }) {
        const { network, settings, log } = this;
        const pace = (0,collections/* cached */.PO)(this.paces, new URL(baseUrl).host, () => new Pace(settings));
        // A token request runs in the slot of a request that waits for it, so it needs none of the host's.
        const tokens = (0,collections/* cached */.PO)(this.tokens, JSON.stringify([baseUrl, credentials]), () => new TokenSource({ baseUrl, credentials }, new Transport(network, new Pace(settings), settings, log), this.secrets));
        return new Session(new Transport(network, pace, settings, log), tokens);
    }
}


/***/ }),

/***/ 2620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p: () => (/* binding */ Deployed),
  _: () => (/* binding */ keyOfWorkspace)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(3659);
// EXTERNAL MODULE: ./src/plainid/replies.ts
var replies = __webpack_require__(5117);
;// CONCATENATED MODULE: ./src/plainid/list.ts
// The list of policies, whole or not at all: a part of it would pass for the whole.




/** A bound for a server that makes up rows without end. */
const MOST_PAGES = 10_000;
const MISFIT = 'has pages that do not fit together, as when a policy is added or deleted meanwhile';
class RowWithoutId extends errors/* GateError */.ue {
}
/**
 * Once a page has told the total, the others are asked for side by side. Each starts on the last row of the one before
 * it, which shows that no row slipped between them.
 */
async function wholeList(fetchPage, width, onProgress) {
    const pageAt = async (offset) => {
        const page = pageIn(await fetchPage(offset));
        if (page.total !== undefined)
            onProgress?.(offset + page.rows.length, page.total);
        return page;
    };
    const { rows, total } = await pageAt(0);
    let size = rows.length;
    let asked = 1;
    while (size > 0 && rows.length < (total ?? Infinity)) {
        const overlap = size > 1 ? 1 : 0;
        const step = size - overlap;
        const count = total === undefined ? 1 : Math.ceil((total - rows.length) / step);
        if ((asked += count) > MOST_PAGES)
            throw odd('does not end');
        const offsets = Array.from({ length: count }, (_, index) => rows.length - overlap + index * step);
        for (const page of await (0,collections/* mapConcurrently */.X2)(offsets, width, pageAt)) {
            if (page.total !== total)
                throw odd(MISFIT);
            if (overlap > 0 && page.rows[0]?.policyId !== rows.at(-1)?.policyId)
                throw odd(MISFIT);
            rows.push(...page.rows.slice(overlap, size));
            // After a short page, the later ones start in the wrong place.
            if (page.rows.length < size) {
                size = page.rows.length;
                break;
            }
        }
        if (new Set(rows.map(({ policyId }) => policyId)).size < rows.length)
            break;
    }
    const policies = new Map(rows.map((row) => [row.policyId, row]));
    if (policies.size < rows.length)
        throw odd('repeats a policy, so its pages do not fit together');
    if (rows.length !== (total ?? rows.length))
        throw odd(`has ${rows.length} rows but counts ${total}`);
    return policies;
}
function pageIn(reply) {
    const body = (0,json/* parseJson */.qF)(reply);
    const rows = (0,json/* isObject */.Gv)(body) && (0,replies/* requestErrorsOf */.sH)(body).length === 0 ? body.data : undefined;
    if (!(0,json/* isObject */.Gv)(body) || !Array.isArray(rows) || !rows.every(json/* isObject */.Gv)) {
        throw odd('is not a list of policies');
    }
    const total = Number((0,json/* isObject */.Gv)(body.meta) ? (0,json/* textOf */.b6)(body.meta.total) : undefined);
    return { rows: rows.map(policyInRow), total: Number.isNaN(total) ? undefined : total };
}
function policyInRow(row) {
    const policyId = (0,json/* textOf */.b6)(row.policyId);
    if (policyId === undefined)
        throw new RowWithoutId('The reply has a row without a policyId.');
    const state = (0,json/* textOf */.b6)(row.state)?.toLowerCase();
    return {
        policyId,
        name: (0,json/* textOf */.b6)(row.displayName) ?? (0,json/* textOf */.b6)(row.name),
        isActive: state === 'active' || state === 'inactive' ? state === 'active' : undefined,
        rego: (0,json/* textOf */.b6)(row.structuredRego),
    };
}
const odd = (what) => new errors/* GateError */.ue(`The reply ${what}.`);

// EXTERNAL MODULE: ./src/plainid/refusals.ts
var refusals = __webpack_require__(4168);
// EXTERNAL MODULE: ./src/plainid/requests.ts
var requests = __webpack_require__(4507);
;// CONCATENATED MODULE: ./src/plainid/deployed.ts







/** Equal for two connections to one workspace. */
function keyOfWorkspace(connection) {
    return [connection?.baseUrl, connection?.environmentId, connection?.workspaceId].join(' ').toLowerCase();
}
/**
 * What is deployed in one workspace. The list and each policy are asked for once a run. Each method throws a GateError
 * that says why it could not be had.
 */
class Deployed {
    connection;
    settings;
    newSession;
    /** How many requests are worth having under way. */
    width;
    /** Each kind of request has its own session, so that a refusal of one stops neither the others nor a verdict. */
    sessions = new Map();
    policies = new Map();
    listing;
    constructor(connection, settings, newSession) {
        this.connection = connection;
        this.settings = settings;
        this.newSession = newSession;
        this.width = settings.concurrency;
    }
    /** As Rego text, or as a saved JSON export. */
    policy(policyId, native) {
        return (0,collections/* cached */.PO)(this.policies, `${String(native)} ${policyId}`, () => this.fetch('policy', (0,requests/* exportRequest */.mC)(policyId, native, this.connection)));
    }
    buildingBlocks() {
        return this.fetch('blocks', (0,requests/* blocksExportRequest */.mT)(this.connection));
    }
    async exported(kind, id) {
        const [request, older] = (0,requests/* definitionRequests */.k8)(kind, id, this.connection);
        if (!request)
            throw new errors/* GateError */.ue('No address can hold that ID.');
        return this.fetch(kind, request).catch((error) => {
            if (!older)
                throw error;
            return this.fetch(`older ${kind}`, older);
        });
    }
    /** Every policy by its ID, and with its text if the run compares with what is deployed. */
    list(onProgress) {
        const detailed = this.settings.against === 'deployed';
        return (this.listing ??= this.search({ detailed }, onProgress));
    }
    /** A row that does not tell its state is not taken for active: PlainID is asked which are. */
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
        const pageAt = (offset) => this.fetch('list', (0,requests/* listRequest */.Yq)(this.connection, offset, filter));
        return wholeList(pageAt, this.width, onProgress).catch((error) => {
            // Only detailed rows are known to have it.
            if (error instanceof RowWithoutId && !filter.detailed) {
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
            throw new errors/* GateError */.ue(session.transport.reasonFor(outcome.failure));
        if (reply.status === 200)
            return reply.body;
        // A 404 here concerns one policy, application or template.
        const refusal = reply.status === 404 ? undefined : (0,refusals/* refusalIn */.c)(reply, this.connection);
        if (refusal !== undefined)
            session.transport.stop(refusal);
        throw new errors/* GateError */.ue(refusal ?? (0,words/* withRequestId */.BT)((0,replies/* whatWasAnswered */.p$)(reply), (0,replies/* requestIdOf */.Gb)(reply)));
    }
}


/***/ }),

/***/ 4168:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ refusalIn)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3659);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5117);



const CHECK_ADDRESS = "Check that region or api-url is your tenant's";
const CHECK_IDS = 'Check environment-id and workspace-id, and that both belong to this region.';
const SETTINGS_NAME = /^(authorization|auth)?(ws|workspace|env|environment|tenant)(id)?(is)?(NotFound|Invalid|Not|DoesNot)/i;
const SETTINGS_MESSAGE = /authWsId|envId|^(the )?(authorization )?(ws|workspace|environment)\b.{0,80}(not found|does not exist)/i;
/**
 * Why no request with these settings can succeed, if the reply shows that.
 * @param sent the request's body, to tell a bad UUID in the policy from one in the settings
 */
function refusalIn(reply, connection, sent = '') {
    const remedy = remedyFor(reply, connection, sent);
    if (remedy === undefined)
        return undefined;
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .withRequestId */ .BT)(`${(0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .whatWasAnswered */ .p$)(reply)} ${remedy}`, (0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .requestIdOf */ .Gb)(reply));
}
function remedyFor(reply, connection, sent) {
    const { status } = reply;
    if (status >= 300 && status < 400) {
        return `That is a redirect, and none is followed, as it could carry the credentials elsewhere. ${CHECK_ADDRESS}.`;
    }
    if (status === 401) {
        return 'token' in connection.credentials
            ? 'The token has probably expired, or is for another region. Tokens are short-lived: use client-id and client-secret instead.'
            : `It did not accept these client credentials. Check client-id and client-secret. ${CHECK_ADDRESS}.`;
    }
    if (status === 403) {
        return 'The client lacks permission for this environment or workspace. Check its role in PlainID, and the two IDs.';
    }
    if (status === 404)
        return `${CHECK_ADDRESS}, and that environment-id and workspace-id exist there.`;
    const aboutSettings = (error) => concernsSettings(error, connection, sent);
    const errors = status === 400 || status === 422 ? (0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .requestErrorsOf */ .sH)((0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .bodyOf */ .EN)(reply)) : [];
    const identityId = connection.identityWorkspaceId?.toLowerCase();
    const aboutIdentities = (error) => error.code === 'PAC-005' ||
        (identityId !== undefined && (0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .argumentOf */ .Nf)(error, 0)?.toLowerCase() === identityId);
    if (errors.some(aboutIdentities)) {
        return 'Check identity-workspace-id, and that it belongs to this environment.';
    }
    return errors.some(aboutSettings) ? CHECK_IDS : undefined;
}
function concernsSettings(error, { environmentId, workspaceId }, sent) {
    const value = (0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .argumentOf */ .Nf)(error, 0);
    // Policy errors repeat the environment ID too, but never as the offending value.
    if (value !== undefined &&
        [environmentId, workspaceId].some((id) => id.toLowerCase() === value.toLowerCase())) {
        return true;
    }
    if (error.code === 'V-032')
        return value === undefined || !sent.includes(value);
    return (error.code === 'PAC-001' ||
        SETTINGS_NAME.test((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(error.name) ?? '') ||
        SETTINGS_MESSAGE.test((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(error.message) ?? ''));
}


/***/ }),

/***/ 5117:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EN: () => (/* binding */ bodyOf),
/* harmony export */   Gb: () => (/* binding */ requestIdOf),
/* harmony export */   Nf: () => (/* binding */ argumentOf),
/* harmony export */   VZ: () => (/* binding */ withServerWords),
/* harmony export */   p$: () => (/* binding */ whatWasAnswered),
/* harmony export */   sH: () => (/* binding */ requestErrorsOf)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3659);

function requestIdOf(reply) {
    return reply.headers.get('x-request-id');
}
function bodyOf(reply) {
    const body = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(reply.body);
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(body) ? body : {};
}
/** The entries of `{"errors": […]}`, the shape of PlainID's request errors. */
function requestErrorsOf(body) {
    return Array.isArray(body.errors) ? body.errors.filter(_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv) : [];
}
function argumentOf({ args }, index) {
    return typeof args === 'object' && args !== null ? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(args[index]) : undefined;
}
/** A sentence about a reply, with the server's own explanation if it gave one in a known shape. */
function withServerWords(sentence, reply) {
    const body = bodyOf(reply);
    const [error = body] = requestErrorsOf(body);
    const words = [error.code, error.name, error.message].flatMap((part) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(part) ?? []).join(' ');
    return words === '' ? `${sentence}.` : `${sentence} (${words}).`;
}
function whatWasAnswered(reply) {
    return withServerWords(`PlainID answered HTTP ${reply.status}`, reply);
}


/***/ }),

/***/ 4507:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rx: () => (/* binding */ validationRequest),
/* harmony export */   Yq: () => (/* binding */ listRequest),
/* harmony export */   k8: () => (/* binding */ definitionRequests),
/* harmony export */   mC: () => (/* binding */ exportRequest),
/* harmony export */   mT: () => (/* binding */ blocksExportRequest)
/* harmony export */ });
// The only requests about policies, and all of them only read. A POST to the export path would import; nothing here can build one.
const REGO = 'text/plain;language=rego';
const JSON_TYPE = 'application/json';
function validationRequest(policy, connection, options) {
    const { environmentId } = connection;
    const blocks = policy.kind === 'building-blocks';
    const url = blocks
        ? urlOf(connection, `building-blocks/${environmentId}/validation`, identityFilter(connection))
        : urlOf(connection, `policies/${environmentId}/validation`, {
            extendedSchema: String(options.extendedSchema),
            evaluateByBBName: String(options.evaluateByName),
        });
    const json = blocks ? undefined : jsonBody(policy, options);
    return {
        url,
        method: 'POST',
        headers: { 'content-type': json === undefined ? REGO : JSON_TYPE, accept: JSON_TYPE },
        body: json ?? policy.rego,
    };
}
function exportRequest(policyId, native, connection) {
    // Always extended: without it PlainID leaves out descriptions, and each would look like a change.
    const url = urlOf(connection, `policies/${connection.environmentId}`, {
        'filter[id]': policyId,
        extendedSchema: 'true',
    });
    return { url, method: 'GET', headers: { accept: native ? JSON_TYPE : REGO } };
}
function blocksExportRequest(connection) {
    const url = urlOf(connection, `building-blocks/${connection.environmentId}`, identityFilter(connection));
    return { url, method: 'GET', headers: { accept: REGO } };
}
const EXPORT_PATHS = {
    application: ['1.0/applications'],
    'asset template': ['1.0/asset-templates'],
    // The first version is retired, but an installation on premises may have no other.
    'identity template': ['2.0/identity-templates', '1.0/identity-templates'],
};
/** The ways to ask for an application or a template, the newest first. As a path, "." or ".." would lead elsewhere. */
function definitionRequests(kind, id, { baseUrl, environmentId }) {
    return (/^\.{0,2}$/.test(id) ? [] : EXPORT_PATHS[kind]).map((path) => ({
        url: new URL(`${baseUrl}/api/${path}/${environmentId}/${encodeURIComponent(id)}`),
        method: 'GET',
        headers: { accept: JSON_TYPE },
    }));
}
/** A POST, but a search. PlainID gives at most 100 rows, or 10 if they are detailed. */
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
function jsonBody({ json, rego }, { requireComplete }) {
    // The wrapper adds no line, so PlainID's line numbers stay the file's.
    if (json)
        return json.envelope ? json.text : `{"format":"json","policy":${json.text}}`;
    return requireComplete ? JSON.stringify({ format: 'rego', policy: rego }) : undefined;
}
function urlOf({ baseUrl, workspaceId }, path, parameters) {
    const query = new URLSearchParams({ 'filter[authWsId]': workspaceId, ...parameters });
    return new URL(`${baseUrl}/api/2.0/${path}?${query.toString().replaceAll('+', '%20')}`);
}


/***/ })

};
