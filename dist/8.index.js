export const id = 8;
export const ids = [8];
export const modules = {

/***/ 1587:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planImport: () => (/* binding */ planImport)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/model.ts
var model = __webpack_require__(276);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/comparison/compare.ts + 2 modules
var compare = __webpack_require__(1133);
// EXTERNAL MODULE: ./src/workspace/sources/from-plainid.ts
var from_plainid = __webpack_require__(5166);
// EXTERNAL MODULE: ./src/plainid/deployed.ts + 1 modules
var deployed = __webpack_require__(2620);
// EXTERNAL MODULE: ./src/workspace/sources/inventory.ts
var inventory = __webpack_require__(9564);
;// CONCATENATED MODULE: ./src/analyses/plan/unmanaged.ts





/** The policies in PlainID that no file holds, such as those made in its UI, and those that are switched off there. */
async function findUnmanaged(targets) {
    const inactive = new Map();
    const isInactive = ({ target, policyId = '' }) => inactive.get(target)?.has(policyId) ?? false;
    // These targets have said already that PlainID was not asked, or did not answer.
    if (targets.some(({ target, isStopped, files }) => !target.connection || isStopped || !files.found)) {
        return { notes: [], isInactive };
    }
    const byWorkspace = (0,collections/* groupBy */.$z)(targets, ({ target }) => (0,deployed/* keyOfWorkspace */._)(target.connection));
    const unmanaged = [];
    try {
        for (const sharing of byWorkspace.values()) {
            const held = idsHeldBy(sharing);
            const listed = await listOf(sharing[0], targets.length > 1);
            const switchedOff = new Set(listed.filter(({ isActive }) => isActive === false).map(({ policyId }) => policyId));
            for (const { target } of sharing)
                inactive.set(target.name, switchedOff);
            for (const { policyId, name } of listed.toSorted((a, b) => (0,collections/* compareText */.n6)(a.policyId, b.policyId))) {
                const policy = { policyId, name, inactive: switchedOff.has(policyId) || undefined };
                if (!held.has(policyId))
                    unmanaged.push({ target: sharing[0].target.name, ...policy });
            }
        }
        return { notes: [], unmanaged, isInactive };
    }
    catch (error) {
        const message = `Policies that exist only in PlainID could not be listed. The verdict stands. ${(0,errors/* messageOf */.bD)(error)}`;
        return { notes: [{ level: 'warning', message }], isInactive };
    }
}
/** Throws a GateError if they cannot all be known. */
function idsHeldBy(targets) {
    const entries = targets.flatMap(({ files }) => files.entries);
    const unread = entries.find(({ content }) => content.type === 'defective');
    if (unread) {
        throw new errors/* GateError */.ue(`Any of them may be the one in ${(0,model/* nameOf */.Vb)(unread.address)}, which could not be read.`);
    }
    if (targets.some(({ files: { absent } }) => absent.files.length + absent.submodules.length > 0)) {
        throw new errors/* GateError */.ue('Any of them may be in a file that is not checked out.');
    }
    const results = targets.flatMap(({ checked }) => checked.map(({ result }) => result));
    return new Set([...entries.map(inventory/* policyOf */.US), ...results].map((policy) => policy?.policyId));
}
async function listOf(analysed, namesTarget) {
    try {
        return [...((await (await analysed.deployed())?.list())?.values() ?? [])];
    }
    catch (error) {
        const where = namesTarget ? `For ${analysed.target.name}: ` : '';
        throw new errors/* GateError */.ue(`${where}${(0,errors/* messageOf */.bD)(error)} Check that the client may list policies.`);
    }
}

;// CONCATENATED MODULE: ./src/analyses/plan/analysis.ts







/** Gives each valid policy its plan. Whatever fails here costs one warning and leaves the verdict alone. */
async function planImport({ targets, settings }) {
    const failures = new Map();
    const perTarget = targets.map(async (analysed) => {
        const planner = new Planner(analysed.target, await analysed.deployed(), settings);
        return (0,collections/* mapConcurrently */.X2)(analysed.checked, settings.concurrency, async (checked) => {
            const { result } = checked;
            if (result.status !== 'valid')
                return result;
            try {
                return { ...result, plan: await planner.planFor(checked) };
            }
            catch (error) {
                failures.set(result, `${(0,model/* nameOf */.Vb)(result.address)}${targets.length > 1 ? ` in ${result.target}` : ''}: ${(0,errors/* messageOf */.bD)(error)}`);
                return { ...result, plan: { state: 'unknown' } };
            }
        });
    });
    const planned = (await Promise.all(perTarget)).flat();
    const { notes, unmanaged, isInactive } = await findUnmanaged(targets);
    const [first] = targets.flatMap(({ checked }) => checked.flatMap(({ result }) => failures.get(result) ?? []));
    if (first !== undefined) {
        const message = `The plan is unknown for ${(0,words/* counted */.hS)(failures.size, 'policy')}, as the deployed version could not be exported. The verdict stands. First, ${first}`;
        notes.unshift({ level: 'warning', message });
    }
    const policies = planned.map((result) => (isInactive(result) ? { ...result, inactive: true } : result));
    const differs = policies.some(({ inactive }) => inactive) || unmanaged?.some(({ inactive }) => !inactive);
    if (differs && settings.against === 'base' && targets.some(({ target }) => target.expect.length > 0)) {
        const message = 'The expectations are proved of the files, but PlainID has other policies, or has some of these switched off. To prove them of what would be in force, set against to deployed.';
        notes.push({ level: 'notice', message });
    }
    return { section: { policies, unmanaged }, findings: [], notes };
}
class Planner {
    target;
    deployed;
    settings;
    blocks;
    constructor(target, deployed, settings) {
        this.target = target;
        this.deployed = deployed;
        this.settings = settings;
    }
    /** Throws a GateError that says why there is none. */
    async planFor({ result: { action, policyId }, policy }) {
        const { deployed } = this;
        if (!deployed) {
            throw new errors/* GateError */.ue('an offline check cannot ask PlainID. Give credentials, or turn plan off.');
        }
        if (!policy)
            return { state: 'unknown' };
        if (policy.kind === 'building-blocks')
            return this.planBlocks(policy, deployed);
        if (action === 'CREATE')
            return { state: 'create' };
        if (action !== 'UPDATE') {
            throw new errors/* GateError */.ue('PlainID did not say whether it exists. Compare it in PlainID.');
        }
        if (policyId === undefined) {
            throw new errors/* GateError */.ue('its policyId could not be read. Check the header with mode: offline.');
        }
        const exported = (await this.listed(policyId, deployed)) ??
            (await deployed.policy(policyId, policy.kind === 'native').then(compare/* policyIn */.iE, refused));
        if (exported?.policyId !== policyId) {
            throw new errors/* GateError */.ue('the reply is not that policy. Check any proxy on the way.');
        }
        return (0,compare/* comparePolicies */.OF)(exported, policy, this.settings.evaluateByName);
    }
    /** A run against what is deployed has most texts already. */
    async listed(policyId, deployed) {
        if (this.settings.against !== 'deployed')
            return undefined;
        const row = (await deployed.list().catch(() => undefined))?.get(policyId);
        return row && (0,from_plainid/* policyOfRow */.u5)(row);
    }
    async planBlocks(policy, deployed) {
        const proposed = (0,compare/* typedOf */.EY)(policy);
        if (!proposed)
            return { state: 'unknown' };
        this.blocks ??= deployed
            .buildingBlocks()
            .then(compare/* policyIn */.iE, refused)
            .then((exported) => (exported?.kind === 'building-blocks' ? (0,compare/* typedOf */.EY)(exported) : undefined));
        const existing = await this.blocks;
        if (!existing) {
            throw new errors/* GateError */.ue('the reply does not hold building blocks that can be read. Compare them in PlainID.');
        }
        return (0,compare/* compareBlocks */.wm)(existing, proposed, this.settings.evaluateByName, this.target.connection?.identityWorkspaceId !== undefined);
    }
}
function refused(error) {
    throw new errors/* GateError */.ue(`${(0,errors/* messageOf */.bD)(error)} Check that the client may export policies.`);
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

/***/ 8866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ propertyOf),
/* harmony export */   Je: () => (/* binding */ stringOf),
/* harmony export */   P1: () => (/* binding */ propertiesOf),
/* harmony export */   R8: () => (/* binding */ syntaxProblem),
/* harmony export */   ZK: () => (/* binding */ valueOfJson),
/* harmony export */   tp: () => (/* binding */ jsonTree)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8114);


const STRICT = { disallowComments: true, allowTrailingComma: false };
const PLAIN_WORDS = {
    InvalidCommentToken: 'comments are not allowed. Remove this one',
    InvalidSymbol: 'this is not a JSON value. Names and text need straight double quotes',
    PropertyNameExpected: 'a name in double quotes is expected here',
    ValueExpected: 'a value is expected here',
    ColonExpected: 'a colon is missing before this',
    CommaExpected: 'a comma is missing before this, or a quote inside a string lacks its backslash',
    CloseBraceExpected: 'a closing } is missing',
    CloseBracketExpected: 'a closing ] is missing',
    EndOfFileExpected: 'there is more text after the end of the JSON',
    UnexpectedEndOfString: 'this string is not closed on its line. Write a line break as \\n',
    InvalidEscapeCharacter: 'this string has a backslash that starts no escape. Write it as \\\\',
    InvalidCharacter: 'this string holds a raw tab or control character. Write a tab as \\t',
};
/** The tree of a JSON text, with positions. Recursive: check the depth first. */
function jsonTree(text) {
    return (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, [], STRICT);
}
/** An object's members in the order written, repeats included. */
function propertiesOf(node) {
    if (node?.type !== 'object')
        return [];
    return (node.children ?? []).flatMap(({ children: [keyNode, value] = [] }) => keyNode && value ? [{ key: String(keyNode.value), keyNode, value }] : []);
}
/** The last member of that name, which is the one JSON parsers keep. */
function propertyOf(node, key) {
    return propertiesOf(node).findLast((member) => member.key === key)?.value;
}
function stringOf(node) {
    return node?.type === 'string' ? String(node.value) : undefined;
}
/** Where and why a text is not JSON. */
function syntaxProblem(text) {
    const errors = [];
    try {
        (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, errors, STRICT);
    }
    catch {
        // Recovery from an error can recurse without limit; only the first error is wanted.
    }
    const [first] = errors;
    let offset = first?.offset ?? 0;
    let cause = (first && PLAIN_WORDS[(0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(first.error)]) ?? 'this is not valid JSON';
    const before = text.slice(0, offset).trimEnd();
    if (before.endsWith(',') && /[}\]]/.test(text.charAt(offset))) {
        offset = before.length - 1;
        cause = 'a trailing comma is not allowed. Remove it';
    }
    else if (/^(<{7}|={7}|>{7})/.test(text.slice(offset, offset + 7))) {
        cause = 'this is a merge conflict marker. Resolve the conflict';
    }
    else if (text.startsWith('```', offset)) {
        cause = 'this is a Markdown code fence. Remove the line';
    }
    return { code: 'json-syntax', message: `Invalid JSON: ${cause}.`, ...new _base_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .Lines */ .q(text).positionOf(offset) };
}
function valueOfJson(node, source) {
    const spanOf = ({ offset, length }) => ({ start: offset, end: offset + length });
    const span = spanOf(node);
    const type = node.type === 'property' ? 'null' : node.type;
    const written = node.children ? '' : source.slice(span.start, span.end);
    return {
        type,
        span,
        text: type === 'string' ? String(node.value) : written,
        items: type === 'array' ? (node.children ?? []).map((item) => valueOfJson(item, source)) : [],
        members: propertiesOf(node).map(({ key, keyNode, value }) => ({
            key,
            keySpan: spanOf(keyNode),
            value: valueOfJson(value, source),
        })),
    };
}


/***/ })

};
