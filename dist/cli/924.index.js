export const id = 924;
export const ids = [924];
export const modules = {

/***/ 7924:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  TenantLoader: () => (/* binding */ TenantLoader)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(1226);
// EXTERNAL MODULE: ./src/files/history/history.ts
var history_history = __webpack_require__(6120);
// EXTERNAL MODULE: ./src/plainid/deployed.ts + 1 modules
var deployed = __webpack_require__(3455);
// EXTERNAL MODULE: ./src/analyses/workspace/evidence.ts
var evidence = __webpack_require__(1191);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/analyses/workspace/export-members.ts
var export_members = __webpack_require__(6894);
// EXTERNAL MODULE: ./src/base/model/places.ts
var places = __webpack_require__(9595);
// EXTERNAL MODULE: ./src/analyses/workspace/members.ts
var workspace_members = __webpack_require__(7935);
// EXTERNAL MODULE: ./src/analyses/decision/access-policy.ts
var access_policy = __webpack_require__(914);
;// CONCATENATED MODULE: ./src/analyses/workspace/same-as-deployed.ts



/**
 * Whether importing a file would change no decision of the deployed member with the same ID. This is the test that the
 * review applies to every edit: the two have the same key.
 * @param byName PlainID matches building blocks by their names, which a member's key leaves out
 */
function isSameAsDeployed(file, deployed, byName) {
    return file.key === deployed.key && (!byName || keyOfNamedBlocks(file) === keyOfNamedBlocks(deployed));
}
function keyOfNamedBlocks(member) {
    const clauses = (0,workspace_members/* isPolicyMember */.to)(member) ? (0,access_policy/* allClauses */.Wx)(member.policy) : [];
    return (0,collections/* keyFromSet */.Y7)(clauses.map((clause) => (0,collections/* keyFrom */.S)([(0,access_policy/* buildingBlockKey */.Hp)(clause), clause.key])));
}

;// CONCATENATED MODULE: ./src/analyses/workspace/imported.ts
// Works out PlainID's workspace as it is now, and as it would be with files imported over it.





function changeByImport(files, deployed, { existingIds, byName }) {
    const withoutFile = new Map(deployed.members.map((member) => [(0,workspace_members/* idOfMember */.ZF)(member), member]));
    const before = [];
    const after = [];
    const uncertain = new Map();
    for (const [id, copies] of (0,collections/* groupBy */.$z)(files.members, workspace_members/* idOfMember */.ZF)) {
        const [first] = copies;
        const policyId = first.source?.policyId;
        const current = withoutFile.get(id);
        withoutFile.delete(id);
        if (current) {
            const unchanged = copies.filter((copy) => isSameAsDeployed(copy, current, byName));
            // Each file is paired with its own earlier version. Otherwise a second copy would look like a new policy.
            before.push(...copies.map((copy) => (unchanged.includes(copy) ? copy : { ...current })));
            if (current.type === 'export' && unchanged.length === 0) {
                uncertain.set(current, describeDifferingExport(first, current));
            }
            const dispute = files.disputed?.get(first);
            if (dispute?.isRejected && unchanged.length === 0)
                uncertain.set(current, dispute.doubt);
        }
        else if (first.type === 'export') {
            // An export that PlainID refused to give limits nothing. A kind that cannot be fetched goes on both sides, so
            // that it cancels out. Edits to either sort are found by comparing with the base.
            if ((0,export_members/* canBeFetched */.BG)(first.exported))
                continue;
            before.push(...copies);
        }
        else if (policyId !== undefined && (deployed.listedIds.has(policyId) || existingIds.has(policyId))) {
            const describe = deployed.listedIds.has(policyId) ? describeInactive : describeUnlisted;
            for (const copy of copies)
                uncertain.set(copy, describe(copy));
            continue;
        }
        after.push(...copies);
    }
    // A file that is not checked out would be imported too, and may differ from what is deployed.
    const unreadPaths = files.unreadPaths.map((path) => ({ ...path, mayHaveChanged: true }));
    return {
        before: { members: [...before, ...withoutFile.values()], unreadPaths: [], isDeployed: true },
        after: { members: [...after, ...withoutFile.values()], unreadPaths, uncertain, disputed: files.disputed },
        base: 'what is deployed',
        notes: [],
    };
}
function describeInactive({ address }) {
    return `The policy of ${(0,places/* locationLabel */.G)(address)} is inactive in PlainID, and an import may or may not switch it on. Switch it on there, or delete its file`;
}
function describeUnlisted({ address }) {
    return `PlainID has the policy of ${(0,places/* locationLabel */.G)(address)} but does not list it in this workspace, so it may be inactive or elsewhere. Check it in PlainID`;
}
function describeDifferingExport(file, { exported: { kind, id } }) {
    return `${(0,places/* locationLabel */.G)(file.address)} differs from the ${kind} ${id} in PlainID, and either may be in force. Import the file, or bring it up to date with --pull`;
}

// EXTERNAL MODULE: ./src/analyses/workspace/workspace.ts + 1 modules
var workspace = __webpack_require__(6088);
;// CONCATENATED MODULE: ./src/analyses/workspace/three-states.ts





function compareWithDeployed(files, deployed, base, options) {
    const importOf = (contents) => (0,workspace/* buildChange */.Zt)(changeByImport(contents, deployed, options), options.byName);
    const fullImport = importOf(files);
    const sinceBase = 'change' in base ? base.change : undefined;
    const changedFiles = sinceBase && findChangedFiles(sinceBase);
    const deployedIds = new Set(deployed.members.map(workspace_members/* idOfMember */.ZF));
    const unfetchedIn = (contents) => (contents?.members ?? []).filter((member) => member.type === 'export' && !deployedIds.has((0,workspace_members/* idOfMember */.ZF)(member)));
    const comparison = {
        change: fullImport,
        changedFiles,
        unfetchedExports: { before: unfetchedIn(sinceBase?.before), after: unfetchedIn(sinceBase?.after) },
        deletedButDeployed: sinceBase
            ? findDeletedPolicies(sinceBase).filter((member) => deployedIds.has((0,workspace_members/* idOfMember */.ZF)(member)))
            : [],
        notes: [
            ...warningsOn(deployed, sinceBase !== undefined),
            ...noticeOnBase(base, files, options.ignoresDrift),
        ],
    };
    if (!changedFiles || !options.ignoresDrift)
        return comparison;
    // A path that could not be read is unchanged, or the base would not be certain. So it is not imported.
    const members = files.members.filter(({ address }) => changedFiles.has(address.absolute));
    return { ...comparison, change: importOf({ ...files, members, unreadPaths: [] }), fullImport };
}
const findUncomparedPath = ({ after, }) => after.unreadPaths.find(({ mayHaveChanged }) => mayHaveChanged);
/** An unchanged file has the very same members on both sides. Returns nothing if some file could not be compared. */
function findChangedFiles(change) {
    if (findUncomparedPath(change))
        return undefined;
    const inBase = new Set(change.before.members);
    return new Set(change.after.members.filter((member) => !inBase.has(member)).map(({ address }) => address.absolute));
}
function findDeletedPolicies({ before, after }) {
    const remainingIds = new Set(after.members.map(workspace_members/* idOfMember */.ZF));
    return before.members.filter((member) => member.source?.policyId !== undefined && !remainingIds.has((0,workspace_members/* idOfMember */.ZF)(member)));
}
function warningsOn({ policyFailure, exportFailure }, hasBase) {
    const unseen = hasBase ? '' : ', and a change to its file is not seen';
    const messages = [
        policyFailure && `${policyFailure} What is missing may allow or forbid anything.`,
        exportFailure && `${exportFailure} What is missing limits nothing here${unseen}.`,
    ];
    return messages.flatMap((message) => (message ? [{ level: 'warning', message }] : []));
}
/** A run without a certain base gets one notice, unless it could not have had a base and loses nothing by that. */
function noticeOnBase(base, files, ignoresDrift) {
    const lead = 'Drift is not told apart from the change, so every difference from PlainID counts.';
    if ('change' in base) {
        const path = findUncomparedPath(base.change);
        return path ? [{ level: 'notice', message: `${lead} ${path.address.path}: ${path.reason}.` }] : [];
    }
    const sentences = ignoresDrift || !base.isExpected ? [`${lead} There is no base, because ${base.whyMissing}`] : [];
    const unfetchable = files.members.filter((member) => member.type === 'export' && !(0,export_members/* canBeFetched */.BG)(member.exported));
    if (unfetchable.length > 0) {
        const paths = (0,words/* abbreviatedList */.qW)([...new Set(unfetchable.map(({ address }) => address.path))]);
        sentences.push(`Mapper sets and identity sources are not read from PlainID, so without a base a change to ${paths} is not seen.`);
    }
    return sentences.length > 0 ? [{ level: 'notice', message: sentences.join(' ') }] : [];
}

// EXTERNAL MODULE: ./src/meaning/exports.ts
var meaning_exports = __webpack_require__(540);
// EXTERNAL MODULE: ./src/analyses/load/from-plainid.ts
var from_plainid = __webpack_require__(5511);
;// CONCATENATED MODULE: ./src/analyses/load/deployed-contents.ts





/**
 * Reads a workspace's active policies, and the applications and templates that they or the files name.
 * Throws a GateError unless the whole list of policies could be read.
 */
async function fetchDeployedContents(workspace, files, byName) {
    const filesById = (0,collections/* groupBy */.$z)(files, workspace_members/* idOfMember */.ZF);
    // Most deployed policies equal their files. Keeping the file's member in their place halves the memory.
    const preferFile = (deployed) => filesById.get((0,workspace_members/* idOfMember */.ZF)(deployed))?.find((file) => isSameAsDeployed(file, deployed, byName)) ?? deployed;
    const policies = await (0,from_plainid/* fetchActivePolicies */.Vv)(workspace, preferFile);
    // An identity template hardly limits a request, so it is fetched only if there is a file to compare it with.
    const names = (0,from_plainid/* exportsNamedBy */.aY)([...policies.kept, ...files]).filter((name) => name.kind !== 'identity template' || filesById.has((0,meaning_exports/* idOfExport */.Lq)(name)));
    const { exports, failure } = await (0,from_plainid/* fetchExports */.m9)(names, workspace);
    return {
        members: [...policies.kept, ...exports.flatMap(from_plainid/* membersOfExport */.Zt)],
        listedIds: new Set((await workspace.list()).keys()),
        policyFailure: policies.failure,
        exportFailure: failure,
    };
}

// EXTERNAL MODULE: ./src/analyses/load/loaded.ts
var loaded = __webpack_require__(1210);
;// CONCATENATED MODULE: ./src/analyses/load/tenant-loader.ts
// Loads what `against: deployed` compares. Targets that share a workspace of PlainID are imported together, because two
// changes may each be safe alone but not together.








class TenantLoader {
    targets;
    settings;
    sources;
    tenants = new Map();
    comparisons = new Map();
    constructor(targets, settings, sources) {
        this.targets = targets;
        this.settings = settings;
        this.sources = sources;
    }
    /** Reads the workspace and the files that belong to it. This needs no result of validation. */
    fetchTenant(connection) {
        return (0,collections/* cached */.PO)(this.tenants, (0,deployed/* keyOfWorkspace */._)(connection), () => (0,loaded/* tryToLoad */.lL)(async () => {
            const sharing = targetsOfWorkspace(this.targets, connection);
            if (sharing.some(({ files }) => !files.found))
                throw new errors/* GateError */.ue('some patterns were refused.');
            const checkout = await this.sources.fileReader.readCheckout(sharing);
            const workspace = await this.sources.openWorkspace(connection);
            const deployed = await fetchDeployedContents(workspace, checkout.members, this.settings.evaluateByName);
            return { checkout, deployed };
        }));
    }
    async load({ files }, connection, validated) {
        const sharing = targetsOfWorkspace(validated, connection);
        const comparison = await (0,collections/* cached */.PO)(this.comparisons, (0,deployed/* keyOfWorkspace */._)(connection), () => (0,loaded/* tryToLoad */.lL)(() => this.compare(connection, sharing)));
        if ('error' in comparison)
            return comparison;
        const othersFiles = new Set(sharing.flatMap((other) => other.files.entries.map(({ file }) => file.absolute)));
        for (const { file } of files.entries)
            othersFiles.delete(file.absolute);
        return { value: { ...comparison.value, othersFiles } };
    }
    async compare(connection, sharing) {
        const { checkout, deployed } = (0,loaded/* unwrap */.oA)(await this.fetchTenant(connection));
        const checked = sharing.flatMap((target) => target.checked);
        // An inactive policy needs no marking here, because it is not among the deployed members.
        const files = (0,evidence/* withEvidence */.K)(checkout, { checked, inactiveIds: new Set() });
        const updated = checked.filter(({ result }) => result.action === 'UPDATE');
        return compareWithDeployed(files, deployed, await this.loadBase(sharing), {
            existingIds: new Set(updated.map(({ result }) => result.policyId)),
            byName: this.settings.evaluateByName,
            ignoresDrift: this.settings.ignoreDrift,
        });
    }
    async loadBase(sharing) {
        const { fetchBase, fileReader } = this.sources;
        if (!fetchBase) {
            return {
                whyMissing: '--base was not given. Name the branch that the change is for.',
                isExpected: true,
            };
        }
        try {
            const changes = (await Promise.all(sharing.map(fetchBase))).map(loaded/* unwrap */.oA);
            return { change: await fileReader.parseChanges(changes) };
        }
        catch (error) {
            return { whyMissing: (0,errors/* messageOf */.bD)(error), isExpected: error instanceof history_history/* NoBaseError */.De };
        }
    }
}
function targetsOfWorkspace(targets, connection) {
    return targets.filter(({ target }) => (0,deployed/* keyOfWorkspace */._)(target.connection) === (0,deployed/* keyOfWorkspace */._)(connection));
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
