export const id = 502;
export const ids = [502,487];
export const modules = {

/***/ 9487:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LocalGit: () => (/* binding */ LocalGit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4758);
/* harmony import */ var _commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5895);
/* harmony import */ var _folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2458);





const MOST_BYTES = 1024 * 1024 * 1024;
/** A repository on this machine, read with the git program. Every failure is a GateError. */
class LocalGit {
    root;
    isCheckout;
    known = new Map();
    /** @param isCheckout made by the job itself, which in a container may run as another user than its owner */
    constructor(root, isCheckout) {
        this.root = root;
        this.isCheckout = isCheckout;
    }
    async commit(revision) {
        const rows = (await this.records('ls-tree', '-r', '-z', '--full-tree', '--end-of-options', revision)).map((record) => {
            const tab = record.indexOf('\t');
            const [mode = '', , sha = ''] = record.slice(0, tab).split(' ');
            return { mode, sha, path: record.slice(tab + 1) };
        });
        return this.treeOf(rows);
    }
    /** The hash of the commit that a revision names. */
    resolve(revision) {
        return this.text('rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`);
    }
    /** The full name of the branch that a revision names, if any. git itself would prefer a tag of that name. */
    async branchOf(revision) {
        const branches = (await this.text('for-each-ref', '--format=%(refname)', 'refs/heads', 'refs/remotes')).split('\n');
        const meant = await this.text('rev-parse', '--verify', '--symbolic-full-name', '--end-of-options', revision).catch(() => '');
        return [`refs/heads/${revision}`, `refs/remotes/${revision}`, meant].find((name) => name !== '' && branches.includes(name));
    }
    /** The last commits that two share. A shallow clone may know of none. */
    async forksOf(one, other) {
        return (await this.text('merge-base', '--all', one, other).catch(() => '')).match(/\w+/g) ?? [];
    }
    /** From the commit's own text, which names its parents even in a shallow clone. */
    async parentsOf(commit) {
        const [header = ''] = (await this.run(['cat-file', 'commit', commit])).toString().split('\n\n', 1);
        return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = '']) => parent);
    }
    /** What is staged, and which of it a sparse checkout leaves off the disk. */
    async index() {
        const rows = (await this.records('ls-files', '-z', '-t', '--stage')).map((record) => {
            const tab = record.indexOf('\t');
            const [tag, mode = '', sha = ''] = record.slice(0, tab).split(' ');
            return { tag, mode, sha, path: record.slice(tab + 1) };
        });
        const leftOut = rows.filter(({ tag }) => tag === 'S').map((row) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.root, row.path));
        return { ...this.treeOf(rows), leftOut: new Set(leftOut) };
    }
    /** The files and folders that git does not track: those that it ignores, or the others. */
    async untracked(which) {
        const only = which === 'ignored' ? ['--ignored', '--directory'] : [];
        const records = await this.records('ls-files', '-z', '--others', '--exclude-standard', ...only);
        return records.map((record) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(this.root, record));
    }
    /** Whatever differs from HEAD, staged or not. */
    async uncommitted() {
        const records = await this.records('--no-optional-locks', 'status', '--porcelain', '-z', '--no-renames', '--untracked-files=all');
        return records.map((record) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(this.root, record.slice(3)));
    }
    treeOf(rows) {
        const read = async (hashes) => {
            await this.load([...new Set(hashes)].filter((hash) => !this.known.has(hash)));
            return hashes.map((hash) => this.known.get(hash));
        };
        return { entries: (0,_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(rows, this.root), read, mostReads: Infinity, mostBytes: Infinity };
    }
    async load(hashes) {
        if (hashes.length === 0)
            return;
        const input = `${hashes.join('\n')}\n`;
        // Packing fetches all that is missing at once, where cat-file would fetch each blob on its own.
        if ((0,_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .mayLackBlobs */ .bH)(this.root))
            await this.run(['pack-objects', '--stdout', '--quiet', '--window=0'], input);
        const output = await this.run(['cat-file', '--batch'], input);
        let next = 0;
        for (const hash of hashes) {
            const start = output.indexOf('\n', next) + 1;
            const size = Number(/ blob (\d+)\n$/.exec(output.toString('latin1', next, start))?.[1]);
            if (Number.isNaN(size))
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue(`git lacks the blob ${hash}. Fetch that commit whole.`);
            next = start + size + 1;
            this.known.set(hash, output.subarray(start, start + size));
        }
    }
    async text(...args) {
        return (await this.run(args)).toString().trim();
    }
    async records(...args) {
        return (await this.run(args)).toString().split('\0').slice(0, -1);
    }
    run(args, input = '') {
        const { root, isCheckout } = this;
        const where = ['-C', root, ...(isCheckout ? [`--git-dir=${node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, '.git')}`] : [])];
        // Windows looks for a program in the current folder first, where a pull request could put one.
        const options = {
            cwd: node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(process.execPath),
            // A hook is told of its own repository's index, which is not a submodule's.
            env: isCheckout ? { ...process.env, GIT_INDEX_FILE: undefined, GIT_WORK_TREE: undefined } : process.env,
            encoding: 'buffer',
            maxBuffer: MOST_BYTES,
        };
        return new Promise((resolve, reject) => {
            const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)('git', [...where, ...args], options, (error, stdout, stderr) => {
                if (!error)
                    return resolve(stdout);
                const said = stderr.toString().split('\n', 1)[0] || (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error);
                reject(new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'git is not installed.' : `git said "${said}".`));
            });
            child.stdin?.on('error', () => undefined).end(input);
        });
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


/***/ }),

/***/ 4282:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $c: () => (/* binding */ selectedIn),
/* harmony export */   b4: () => (/* binding */ readBlobs),
/* harmony export */   du: () => (/* binding */ viewOf),
/* harmony export */   j_: () => (/* binding */ isTooLargeFor),
/* harmony export */   li: () => (/* binding */ linkOnDisk)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5997);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5895);
// What patterns select in a commit. Its links are followed in the commit itself, never on the disk.





const MOST_LINKS = 2000;
/** As in Linux. A longer chain is a loop. */
const LONGEST_CHAIN = 40;
async function viewOf(commit, found) {
    const view = { files: new Map(), submodules: new Map(), exits: new Map() };
    if (!found)
        return view;
    const { selector } = found;
    // For a file that was found the answer is known.
    const known = new Map(found.files.map((file) => [file.absolute, file]));
    const isWanted = (file) => selector.select(file) !== undefined || selector.mayHold(file);
    const links = [];
    const add = (absolute, entry, { real, route }) => {
        if (entry.type === 'file') {
            const { syntax, named = false } = known.get(absolute) ?? selector.select(absolute) ?? {};
            if (syntax)
                view.files.set(absolute, { ...entry, absolute, real, route, syntax, named });
        }
        else if (isWanted(absolute)) {
            const reached = { ...entry, absolute, real, route };
            if (entry.type === 'link')
                links.push(reached);
            else
                view.submodules.set(absolute, reached);
        }
    };
    for (const [file, entry] of commit.entries)
        add(file, entry, { real: file, route: [file] });
    // The list grows, as links behind links are followed in their turn.
    for (const [index, { absolute }] of links.entries()) {
        if (index === MOST_LINKS)
            return { ...view, cutAt: absolute };
        const { real, route } = await resolveIn(commit, absolute);
        const end = commit.entries.get(route.at(-1) ?? '');
        if (end && end.type !== 'link') {
            add(absolute, end, { real, route });
        }
        else if (!(await leadsBack(commit, absolute, real, selector))) {
            const below = [...commit.entries].filter(([file]) => file.startsWith(real + (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)));
            if (below.length === 0)
                view.exits.set(absolute, real);
            for (const [file, entry] of below) {
                add(absolute + file.slice(real.length), entry, { real: file, route: [...route, file] });
            }
        }
    }
    return view;
}
/** The walk of the disk does not follow a link to a folder that it has come through. */
async function leadsBack(commit, link, real, { patterns }) {
    for (const folder of (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(link))) {
        if (!patterns.some(({ excludes, base }) => !excludes && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(base, folder)))
            break;
        if ((await resolveIn(commit, folder)).real === real)
            return true;
    }
    return false;
}
async function resolveIn(commit, file) {
    const route = [];
    const steps = [];
    let real = '';
    const turnTo = (target) => {
        const { root } = node_path__WEBPACK_IMPORTED_MODULE_1___default().parse(target);
        real = root || node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(real);
        steps.unshift(...(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .toPosix */ .d7)(target.slice(root.length)).split('/'));
    };
    turnTo(file);
    for (let step = steps.shift(); step !== undefined; step = steps.shift()) {
        real = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(real, step);
        const entry = commit.entries.get(real);
        if (!entry)
            continue;
        route.push(real);
        if (entry.type === 'link' && route.length <= LONGEST_CHAIN)
            turnTo(await targetOf(commit, real, entry));
    }
    return { real, route };
}
/** From the disk if the link is the same there, which costs no request. */
async function targetOf(commit, link, { hash }) {
    return linkOnDisk(link, hash) ?? String((await commit.read([hash]))[0]);
}
/** Where the link on the disk points, if it is that blob. */
function linkOnDisk(link, hash) {
    try {
        const target = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .toPosix */ .d7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(link));
        return (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .isBlob */ .qf)(Buffer.from(target), hash) ? target : undefined;
    }
    catch {
        return undefined;
    }
}
async function selectedIn(commit, found) {
    return [...(await viewOf(commit, found)).files.values()];
}
const isTooLargeFor = ({ mostBytes }, { size = 0 }) => size > mostBytes;
async function readBlobs(commit, files) {
    const hashes = files.map(({ hash }) => hash);
    const count = new Set(hashes).size;
    if (count > commit.mostReads) {
        const json = files.filter(({ syntax }) => syntax === 'json');
        const remedy = files.length - json.length > commit.mostReads
            ? 'Split the change.'
            : `JSON files make up ${json.length} of them. If those hold no policy, narrow "policies" to leave them out; otherwise split the change.`;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue(`${count} files would have to be read from the base, and the limit is ${commit.mostReads}. ${remedy}`);
    }
    const large = files.find((file) => isTooLargeFor(commit, file));
    if (large) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue(`${node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(large.absolute)} is too large to read from the base. Exclude it with a "!" pattern.`);
    }
    return commit.read(hashes);
}


/***/ }),

/***/ 6263:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ hasVersion),
/* harmony export */   v: () => (/* binding */ holds)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5997);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5895);
/* harmony import */ var _policies_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3828);




/** The proof that a file is unchanged: it is that blob, or what that pointer of Git LFS stands for. */
function hasVersion(file, hash) {
    const bytes = (0,_policies_read_js__WEBPACK_IMPORTED_MODULE_3__/* .bytesOf */ .$$)(file);
    if (bytes && (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .isBlob */ .qf)(bytes, hash))
        return true;
    const stats = file.refusal ? undefined : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(file.absolute);
    if (!stats?.isFile())
        return false;
    const blob = (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .blobHasher */ .t8)(stats.size, hash);
    const content = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    try {
        for (const chunk of bytes ? [bytes] : (0,_policies_read_js__WEBPACK_IMPORTED_MODULE_3__/* .chunksOf */ .U_)(file.absolute)) {
            blob.update(chunk);
            content.update(chunk);
        }
    }
    catch {
        return false;
    }
    const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${content.digest('hex')}\nsize ${stats.size}\n`;
    return blob.digest('hex') === hash || (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .isBlob */ .qf)(Buffer.from(pointer), hash);
}
/** Whether the commit has this very file at this very path. What lies behind a link is not at its path. */
function holds(commit, absolute) {
    const entry = (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .entryAt */ ._f)(commit, absolute);
    return entry?.type === 'file' && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .realPathOf */ .dN)(absolute) === absolute && hasVersion({ absolute }, entry.hash);
}


/***/ }),

/***/ 4502:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Sources: () => (/* binding */ Sources)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/model.ts
var model = __webpack_require__(276);
// EXTERNAL MODULE: ./src/plainid/deployed.ts + 1 modules
var deployed = __webpack_require__(2620);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 2 modules
var workspace = __webpack_require__(4781);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
;// CONCATENATED MODULE: ./src/git/merge.ts
/** Merges whole files. It never joins two edits of one file, and follows no rename. */
function mergeTrees(ours, theirs, fork) {
    const entries = new Map(ours.entries);
    const conflicts = [];
    for (const file of new Set([...theirs.entries.keys(), ...fork.entries.keys()])) {
        const [our, their, shared] = [ours, theirs, fork].map((side) => {
            const entry = side.entries.get(file);
            return entry && `${entry.type} ${entry.hash}`;
        });
        if (their === shared || their === our)
            continue;
        const entry = theirs.entries.get(file);
        if (our !== shared)
            conflicts.push(file);
        else if (entry)
            entries.set(file, entry);
        else
            entries.delete(file);
    }
    return { tree: { ...theirs, entries }, conflicts };
}

// EXTERNAL MODULE: ./src/workspace/sources/absent.ts
var sources_absent = __webpack_require__(1395);
// EXTERNAL MODULE: ./src/workspace/sources/committed.ts
var committed = __webpack_require__(4282);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/git/folder.ts
var folder = __webpack_require__(2458);
// EXTERNAL MODULE: ./src/git/local.ts
var local = __webpack_require__(9487);
;// CONCATENATED MODULE: ./src/workspace/sources/doubts.ts
// What cannot be compared between the base and the change. Each reason ends in its remedy.





const BOTH_CHANGED = 'This has changed both here and in the base, so what merging gives is not known. Merge the base into the branch';
/** Where a file that both sides changed bears on the selected ones. */
function doubtsOnConflicts(conflicts, views, { base, tree, fork }) {
    const reachedIn = ({ files, submodules }) => [
        ...files.values(),
        ...submodules.values(),
    ];
    const reached = [views.was, views.own, views.merged].flatMap(reachedIn);
    const selected = new Set(reached.flatMap(({ route }) => route));
    const isConflict = new Set(conflicts);
    const direct = reached.filter(({ route }) => route.some((step) => isConflict.has(step)));
    // git carries an edit along with a rename, and so perhaps into a file that is selected.
    const added = [...selected].filter((file) => !fork.entries.has(file));
    const renaming = [base, tree].filter(({ entries }) => added.some((file) => entries.has(file)));
    const carried = conflicts.filter((file) => renaming.some(({ entries }) => !entries.has(file)));
    return [...direct.map(({ absolute }) => absolute), ...carried].map((file) => [file, BOTH_CHANGED]);
}
function doubtsOnLinks({ was, own, merged }, base, { selector }) {
    const { workingDirectory } = selector.scope;
    // The working directory is known only by its real path, so a link that led to it is in no view.
    const turned = [...base.entries]
        .filter(([link, { type, hash }]) => type === 'link' && (0,committed/* linkOnDisk */.li)(link, hash) === undefined)
        .map(([link]) => link)
        .filter((link) => {
        const real = (0,paths/* realPathOf */.dN)(link);
        return real !== undefined && (0,paths/* isWithin */.UO)(real, workingDirectory) && !(0,paths/* isWithin */.UO)(real, link);
    });
    const left = [...was.exits].filter(([link, real]) => (0,paths/* realPathOf */.dN)(link) !== (0,paths/* realPathOf */.dN)(real));
    return [
        ...[...turned, ...left.map(([link]) => link)].map((link) => [
            link,
            'This link has changed, so what it led to before is not known. Review that by hand',
        ]),
        ...[was, own, merged]
            .flatMap(({ cutAt }) => cutAt ?? [])
            .slice(0, 1)
            .map((link) => [
            link,
            'Too many links lead here to follow them in the base. Narrow the patterns',
        ]),
    ];
}
/** A submodule's files are in no tree of this repository, so it is the same or else unknown. */
async function doubtsOnSubmodules({ was, own }, { isKept }, found) {
    const doubts = [];
    for (const [absolute, { real, route, hash }] of new Map([...was.submodules, ...own.submodules])) {
        const root = route.at(-1) ?? real;
        const isFetched = (0,paths/* exists */.t2)(external_node_path_default().join(root, '.git'));
        const isPinned = [was, own]
            .map(({ submodules }) => submodules.get(absolute))
            .every((one) => one?.hash === hash && one.real === real) &&
            (isFetched
                ? (0,folder/* commitOf */.D3)(root, 'HEAD') === hash && (0,paths/* realPathOf */.dN)(absolute) === (0,paths/* realPathOf */.dN)(real)
                : isKept(root));
        if (!isPinned) {
            doubts.push([
                absolute,
                'This submodule is new, gone or at another commit than in the base, and its policies cannot be compared. Merge the base into the branch if it moved there, or else review it in its own repository',
            ]);
        }
        else if (isFetched &&
            (await isEdited(root, (file) => external_node_path_default().join(absolute, external_node_path_default().relative(real, file)), found))) {
            doubts.push([absolute, 'This submodule has changes that are not committed. Run the review inside it']);
        }
    }
    return doubts;
}
async function isEdited(root, nameOf, { selector }) {
    const edited = await new local.LocalGit(root, true).uncommitted().catch(() => undefined);
    return edited?.map(nameOf).some((file) => selector.mayConcern(file)) ?? true;
}

// EXTERNAL MODULE: ./src/workspace/sources/from-disk.ts
var from_disk = __webpack_require__(8258);
// EXTERNAL MODULE: ./src/workspace/sources/inventory.ts
var sources_inventory = __webpack_require__(9564);
// EXTERNAL MODULE: ./src/policies/policy.ts
var policies_policy = __webpack_require__(4366);
// EXTERNAL MODULE: ./src/policies/selector.ts
var policies_selector = __webpack_require__(1989);
// EXTERNAL MODULE: ./src/policies/signs.ts
var signs = __webpack_require__(3524);
;// CONCATENATED MODULE: ./src/workspace/sources/removed.ts
// The patterns of the base are not known. A shell's list lacks a deleted file, and a folder is renamed with its pattern.






/** The files of the base that are gone, and that today's patterns do not select but earlier ones may have. */
function perhapsSelectedBefore(base, was, { selector, alternatives }, entries, isGone) {
    const policies = entries.filter(sources_inventory/* isPolicy */.pn).map(({ file }) => file);
    const isCandidate = (file) => policies_selector/* POLICY_ENDINGS */.Sc.test(file) &&
        !was.files.has(file) &&
        !selector.isOutOfReach(file) &&
        !selector.matching(file).some(({ excludes }) => excludes);
    const others = [...base.entries].filter(([file, { type }]) => type === 'file' && isCandidate(file));
    const gone = new Map(others.filter(([file]) => isGone(file)));
    if (gone.size === 0 || policies.length === 0)
        return [];
    // Where a pattern is new, the folder that it replaces is known by the files that moved from there.
    const earlierFolders = new Set([...was.files.keys()].map((file) => external_node_path_default().dirname(file)));
    const isAnyPatternNew = alternatives.some(({ files }) => !files.some((file) => earlierFolders.has(external_node_path_default().dirname(file))));
    const added = policies.filter(({ absolute }) => isAnyPatternNew && !was.files.has(absolute));
    const addedNames = new Set(added.map(({ absolute }) => external_node_path_default().basename(absolute)));
    const moved = [...gone.keys()].filter((file) => addedNames.has(external_node_path_default().basename(file)));
    const named = policies.filter((file) => file.named).map(({ absolute }) => absolute);
    const ourFolders = new Set([...named, ...moved].map((file) => external_node_path_default().dirname(file)));
    // A whole folder may have dropped out of a list, or have been renamed beyond recognition.
    const listed = selector.patterns.filter(({ excludes, glob }) => !excludes && !glob).map((one) => one.base);
    const [first] = listed.length > 1 ? listed : named;
    const aroundList = first &&
        [...(0,paths/* ancestorsOf */.Gw)(external_node_path_default().dirname(first))].find((folder) => listed.every((one) => (0,paths/* isWithin */.UO)(folder, one)));
    const isWithinReach = (file) => isAnyPatternNew || (!!aroundList && (0,paths/* isWithin */.UO)(aroundList, file));
    const remaining = others.map(([file]) => file).filter((file) => !gone.has(file));
    const isForeign = foreignBy(remaining, policies);
    return [...gone]
        .filter(([file]) => ourFolders.has(external_node_path_default().dirname(file)) || (isWithinReach(file) && !isForeign(file)))
        .map(([file, entry]) => ({
        ...entry,
        absolute: file,
        real: file,
        route: [file],
        syntax: (0,policies_selector/* syntaxOf */.rS)(file),
        named: false,
    }));
}
/** A file is plainly not ours if it is JSON and no policy is, or if a folder around it keeps such files and none is selected. */
function foreignBy(unselected, policies) {
    const placesOf = (file) => [...(0,paths/* ancestorsOf */.Gw)(external_node_path_default().dirname(file))].map((folder) => `${(0,policies_selector/* syntaxOf */.rS)(file)} ${folder}`);
    const ours = new Set(policies.flatMap(({ absolute }) => placesOf(absolute)));
    const theirs = new Set(unselected.flatMap(placesOf).filter((place) => !ours.has(place)));
    const hasJson = policies.some(({ syntax }) => syntax === 'json');
    return (file) => ((0,policies_selector/* syntaxOf */.rS)(file) === 'json' && !hasJson) || placesOf(file).some((place) => theirs.has(place));
}
/** Of those files' entries, the grants that count as part of the base, and what may have forbidden something. */
function sortRemoved(removed, before, after) {
    if (removed.length === 0)
        return { grants: [], bans: [] };
    const textIn = (entry) => {
        const policy = (0,sources_inventory/* policyOf */.US)(entry);
        return policy ? [(0,policies_policy/* sourceOf */.vz)(policy)] : [];
    };
    const remaining = new Set(after.flatMap(textIn));
    const lost = removed.filter((entry) => !textIn(entry).some((text) => remaining.has(text)));
    const unchanged = new Set(before);
    // A grant that was never selected must not hide a gain, so it counts only where nothing is added.
    const addsNothing = after.filter(sources_inventory/* isPolicy */.pn).every((entry) => unchanged.has(entry));
    return {
        grants: lost.filter((entry) => addsNothing && roleOf(entry) === 'grant'),
        bans: lost.filter((entry) => roleOf(entry) === 'ban'),
    };
}
/** By the text alone, so whatever is in doubt is a ban. */
function roleOf({ content }) {
    if (content.type === 'other')
        return content.warning === undefined ? undefined : 'ban';
    if (content.type === 'defective')
        return 'ban';
    const source = (0,policies_policy/* sourceOf */.vz)(content.policy);
    if (content.policy.rego !== undefined && !(0,signs/* isPlainIdRego */.nV)(source))
        return undefined;
    return /accessType["']?\s*:\s*["']?Allow\b/.test(source) && !/restrict/i.test(source) ? 'grant' : 'ban';
}

// EXTERNAL MODULE: ./src/policies/load.ts + 2 modules
var load = __webpack_require__(9460);
// EXTERNAL MODULE: ./src/policies/read.ts
var read = __webpack_require__(3828);
// EXTERNAL MODULE: ./src/workspace/sources/same-file.ts
var same_file = __webpack_require__(6263);
;// CONCATENATED MODULE: ./src/workspace/sources/versions.ts
// The entries of a commit's files. Only a file that differs from the disk is read, and only once.







const NOT_READ = (0,policies_policy/* unverified */.Qs)({ code: 'too-large', message: 'This file is too large to read from GitHub.' });
/** Targets share an inventory, and with it what has been read. */
const loaded = new WeakMap();
const keyOfVersion = ({ absolute, hash, named }) => `${named} ${hash} ${absolute}`;
class Versions {
    source;
    inventory;
    onDisk;
    known;
    constructor(entries, source, inventory) {
        this.source = source;
        this.inventory = inventory;
        this.onDisk = (0,collections/* groupBy */.$z)(entries, ({ file }) => file.absolute);
        this.known = (0,collections/* cached */.PO)(loaded, inventory, () => new Map());
    }
    /** Whether the disk has this version at this path, or like it has none. */
    isOnDisk(absolute, version) {
        const own = this.onDisk.get(absolute);
        return own && version ? (0,same_file/* hasVersion */.X)(own[0].file, version.hash) : !own && !version;
    }
    /** Reads what is missing in one go. One version of one file always gives the very same entries. */
    async entriesOf(files) {
        const here = new Map(files.map((file) => [file, this.withoutReading(file)]));
        const missing = files.filter((file) => !here.get(file) && !this.known.has(keyOfVersion(file)));
        const blobs = await (0,committed/* readBlobs */.b4)(this.source, missing.filter((file) => !(0,committed/* isTooLargeFor */.j_)(this.source, file)));
        for (const file of missing) {
            const blob = (0,committed/* isTooLargeFor */.j_)(this.source, file) ? undefined : blobs.shift();
            const { absolute, real, syntax, named } = file;
            const found = { absolute, linked: real !== absolute, syntax, named };
            const contents = blob ? await (0,load/* contentsOf */.K)(blob, file) : [NOT_READ];
            this.known.set(keyOfVersion(file), contents.map((content) => this.inventory.entryOf(found, content)));
        }
        return files.flatMap((file) => here.get(file) ?? this.known.get(keyOfVersion(file)) ?? []);
    }
    withoutReading(file) {
        const own = this.onDisk.get(file.absolute);
        // JSON that was far too large to be a policy, and still is, and holds none.
        const isBulk = (0,committed/* isTooLargeFor */.j_)(this.source, file) &&
            ((0,paths/* statOf */._N)(file.absolute)?.size ?? 0) > read/* MAX_FILE_BYTES */.gZ &&
            own?.every(({ content }) => content.type === 'other' && content.warning === undefined);
        return isBulk || this.isOnDisk(file.absolute, file) ? own : undefined;
    }
}

;// CONCATENATED MODULE: ./src/workspace/sources/from-commit.ts
// A target's files as they are in the base, and as they would be after merging the change into it.










const OFF_THE_DISK = 'This file has changed, and is not checked out. Check it out, or exclude it';
const NOT_IN_GIT = 'This file is not in git, so what it held before is not known. Commit it, or exclude it';
const REMOVED = 'This policy is removed, and the patterns may have selected it before. If they did, name its folder or quote the glob; if not, exclude it';
/** Throws a GateError whose message follows "because". */
async function changeSinceBase({ entries, found, absent }, history, inventory) {
    if (!found)
        throw new errors/* GateError */.ue('its patterns were refused.');
    const base = await history.base();
    const [{ name, fork, notes }, tracking] = await Promise.all([history.footing(), history.tracking()]);
    const { tree } = tracking;
    const merge = fork && mergeTrees(tree, base, fork);
    const own = await (0,committed/* viewOf */.du)(tree, found);
    const views = {
        was: await (0,committed/* viewOf */.du)(base, found),
        own,
        merged: merge ? await (0,committed/* viewOf */.du)(merge.tree, found) : own,
    };
    const { was, merged } = views;
    const versions = new Versions(entries, base, inventory);
    const lacking = (0,sources_absent/* absentIn */.RN)(own, tracking);
    const offDisk = new Set([...lacking.files, ...absent.files]);
    const doubts = new Map([
        ...(await doubtsOnSubmodules(views, tracking, found)),
        ...doubtsOnLinks(views, base, found),
        ...(merge ? doubtsOnConflicts(merge.conflicts, views, { base, tree, fork }) : []),
    ]);
    const isOpaque = (file) => doubts.size + was.submodules.size > 0 &&
        [...(0,paths/* ancestorsOf */.Gw)(file)].some((one) => doubts.has(one) || was.submodules.has(one));
    // What cannot be compared stands on both sides as the disk has it, so that it passes for no gain or loss.
    const shared = [];
    const edited = [];
    const earlier = [];
    const incoming = [];
    const unread = new Set([...lacking.submodules, ...absent.submodules]);
    for (const file of new Set([
        ...versions.onDisk.keys(),
        ...was.files.keys(),
        ...merged.files.keys(),
        ...offDisk,
    ])) {
        const onDisk = versions.onDisk.get(file) ?? [];
        const old = was.files.get(file);
        const ours = own.files.get(file);
        const result = merged.files.get(file);
        const isIncoming = result?.hash !== ours?.hash;
        if (isOpaque(file)) {
            shared.push(...onDisk);
        }
        else if (offDisk.has(file) && !isIncoming) {
            if (old && old.hash === ours?.hash)
                unread.add(file);
            else
                doubts.set(file, OFF_THE_DISK);
        }
        else if (isIncoming &&
            !offDisk.has(file) &&
            ![ours, result].some((one) => versions.isOnDisk(file, one))) {
            doubts.set(file, BOTH_CHANGED);
            shared.push(...onDisk);
        }
        else if (!old && onDisk.some(sources_inventory/* isPolicyOrExport */.O6) && tracking.isOutside((0,paths/* realPathOf */.dN)(file) ?? file)) {
            // An export that an earlier step fetched describes PlainID, and is no part of the change.
            if (onDisk.some(sources_inventory/* isPolicy */.pn))
                doubts.set(file, NOT_IN_GIT);
            shared.push(...onDisk);
        }
        else {
            if (old)
                earlier.push(old);
            if (!isIncoming)
                edited.push(...onDisk);
            else if (result)
                incoming.push(result);
        }
    }
    const before = [...shared, ...(await versions.entriesOf(earlier))];
    const after = [...shared, ...edited, ...(await versions.entriesOf(incoming))];
    const isGone = (file) => !(merge?.tree ?? tree).entries.has(file) ||
        (tree.entries.has(file) && !(0,paths/* exists */.t2)(file) && !tracking.isKept(file));
    const removed = await versions.entriesOf(perhapsSelectedBefore(base, was, found, entries, isGone));
    const { grants, bans } = sortRemoved(removed, before, after);
    for (const { file } of bans)
        doubts.set(file.absolute, REMOVED);
    const gaps = [
        ...[...unread].filter((file) => !doubts.has(file)).map((file) => (0,from_disk/* notCheckedOut */.VS)(file, inventory)),
        ...[...doubts].map(([file, reason]) => ({
            address: inventory.addressOf(file),
            reason,
            mayHaveChanged: true,
        })),
    ];
    return {
        before: { entries: [...before, ...grants], gaps },
        after: { entries: after, gaps },
        base: name,
        notes,
    };
}

;// CONCATENATED MODULE: ./src/workspace/sources/sources.ts








/** The one place that knows where a target's workspace comes from. */
class Sources {
    inventory;
    settings;
    history;
    tenants;
    workspaces;
    changes = new Map();
    imports = new Map();
    constructor(inventory, settings, history, reader, tenants) {
        this.inventory = inventory;
        this.settings = settings;
        this.history = history;
        this.tenants = tenants;
        this.workspaces = new workspace/* WorkspaceReader */.x(reader, settings.evaluateByName);
    }
    /** What the files describe. With the review on, that is the state after the change, if it can be had. */
    async workspace(target, files) {
        if (this.tenants && target.connection) {
            // The files alone would pass for what is deployed.
            const change = await this.change(target, files).catch((error) => {
                throw new errors/* GateError */.ue(`Nothing was proved, because ${(0,errors/* messageOf */.bD)(error)}`);
            });
            return change.after;
        }
        if (this.history && this.settings.access !== 'off') {
            // The review says why a change could not be read.
            const change = await this.change(target, files).catch(() => undefined);
            if (change)
                return change.after;
        }
        return this.workspaces.workspace(await this.onDisk(target, files));
    }
    /** Throws a GateError whose message follows "because". */
    change(target, files) {
        return (0,collections/* cached */.PO)(this.changes, target, async () => {
            const { history, inventory, tenants } = this;
            if (tenants && target.connection)
                return this.importOver(target.connection, files, tenants);
            if (!history)
                throw new Error('a change needs a history');
            const own = await changeSinceBase(files, history, inventory);
            const extra = await this.templateFiles(target);
            if (!extra)
                return this.workspaces.change(own);
            const { before, after } = await changeSinceBase(extra, history, inventory);
            return this.workspaces.change({
                ...own,
                before: withExports(own.before, before),
                after: withExports(own.after, after),
            });
        });
    }
    /** Targets that share a workspace are imported together: two changes may be safe alone, and not both. */
    async importOver(connection, own, tenants) {
        const { changeByImport } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(725), __webpack_require__.e(336), __webpack_require__.e(166), __webpack_require__.e(514)]).then(__webpack_require__.bind(__webpack_require__, 3514));
        const key = (0,deployed/* keyOfWorkspace */._)(connection);
        const isSharing = ({ target }) => (0,deployed/* keyOfWorkspace */._)(target.connection) === key;
        const sharing = tenants.targets.filter(isSharing);
        const change = await (0,collections/* cached */.PO)(this.imports, key, async () => {
            if (sharing.some(({ files }) => !files.found))
                throw new errors/* GateError */.ue('some patterns were refused.');
            const snapshots = await Promise.all(sharing.map(({ target, files }) => this.onDisk(target, files)));
            const files = await this.workspaces.read(unionOf(snapshots));
            const deployed = await tenants.deployed(connection);
            const existing = (0,collections/* once */.Oo)(async () => {
                const checked = (await tenants.validated).filter(isSharing).flatMap((one) => one.checked);
                return new Set(checked.flatMap(({ result }) => (result.action === 'UPDATE' ? result.policyId : [])));
            });
            return this.workspaces.compare(await changeByImport(files, deployed, existing, this.settings.evaluateByName));
        });
        const othersFiles = new Set(sharing.flatMap(({ files }) => files.entries.map(({ file }) => file.absolute)));
        for (const { file } of own.entries)
            othersFiles.delete(file.absolute);
        return { ...change, othersFiles };
    }
    async onDisk(target, files) {
        const extra = await this.templateFiles(target);
        const own = (0,from_disk/* snapshotOfDisk */.dE)(files, this.inventory);
        return extra ? withExports(own, (0,from_disk/* snapshotOfDisk */.dE)(extra, this.inventory)) : own;
    }
    async templateFiles({ templates }) {
        if (templates.length === 0)
            return undefined;
        const files = await (0,from_disk/* select */.Lt)(templates, this.inventory, this.settings);
        return { ...files, entries: files.entries.map(asExport) };
    }
}
/** What `templates` selects counts only as an export, even if it is a policy. */
function asExport(entry) {
    // A template that is named may have any ending, and is then taken for Rego at first.
    const exported = entry.content.exported ?? (entry.file.named ? (0,sources_inventory/* policyOf */.US)(entry)?.text : undefined);
    return { ...entry, content: { type: 'other', reason: 'selected as a template', exported } };
}
/** Each file once. Where one target has it as a policy and another as a template, it is a policy. */
function unionOf(snapshots) {
    const copies = (0,collections/* groupBy */.$z)(snapshots.flatMap(({ entries }) => entries), ({ address }) => (0,model/* keyOf */.TN)(address));
    return {
        entries: [...copies.values()].map((same) => same.find(sources_inventory/* isPolicy */.pn) ?? same[0]),
        gaps: snapshots.flatMap(({ gaps }) => gaps),
    };
}
/** Adds what only `templates` selects. */
function withExports(own, extra) {
    const known = new Set([...own.entries, ...own.gaps].map(({ address }) => address.absolute));
    const isNew = ({ address }) => !known.has(address.absolute);
    const exports = extra.entries.filter(isNew).map(asExport);
    const changed = extra.gaps.filter((gap) => gap.mayHaveChanged && isNew(gap));
    return { entries: [...own.entries, ...exports], gaps: [...own.gaps, ...changed] };
}


/***/ })

};
