export const id = 902;
export const ids = [902];
export const modules = {

/***/ 3551:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jq: () => (/* binding */ matchesBlobHash),
/* harmony export */   _f: () => (/* binding */ entryAt),
/* harmony export */   et: () => (/* binding */ indexTreeRows),
/* harmony export */   wJ: () => (/* binding */ startBlobHash)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** Keyed by the first three digits of git's file mode. Folders are left out. */
const TYPES_BY_MODE = { '100': 'file', '120': 'link', '160': 'submodule' };
function indexTreeRows(rows, root) {
    const entries = new Map();
    for (const row of rows) {
        const type = TYPES_BY_MODE[row.mode.slice(0, 3)];
        if (type)
            entries.set(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, row.path), { type, hash: row.sha, size: row.size });
    }
    return entries;
}
/**
 * Looks up a path from the disk. macOS may store "é" as two code points where git has one, so both are tried.
 */
function entryAt({ entries }, file) {
    return entries.get(file) ?? (process.platform === 'darwin' ? entries.get(file.normalize()) : undefined);
}
/**
 * Starts git's hash of a blob, for the caller to add the bytes. It uses the same algorithm as `sampleHash`.
 */
function startBlobHash(size, sampleHash) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(sampleHash.length === 64 ? 'sha256' : 'sha1').update(`blob ${size}\0`);
}
/**
 * Whether these bytes have this git hash, either as they are or after undoing a checkout's change of LF to
 * CRLF.
 */
function matchesBlobHash(bytes, hash) {
    const hashOf = (content) => startBlobHash(content.length, hash).update(content).digest('hex');
    if (hashOf(bytes) === hash)
        return true;
    // git never converts a file that contains a NUL byte. In such a file, which may be UTF-16, the bytes of CR
    // and LF can be one letter, so replacing them could hide a real edit.
    if (!bytes.includes('\r\n') || bytes.includes(0))
        return false;
    return hashOf(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')) === hash;
}


/***/ }),

/***/ 461:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XQ: () => (/* binding */ listSelectedFiles),
/* harmony export */   b4: () => (/* binding */ readBlobs),
/* harmony export */   ef: () => (/* binding */ readUnchangedLink),
/* harmony export */   pF: () => (/* binding */ selectInCommit),
/* harmony export */   vX: () => (/* binding */ isTooLargeToRead)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4936);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1226);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6225);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3551);
// Finds the files that the patterns select in a commit, as the walk of the disk would if that commit were
// checked out. Symbolic links are followed as the commit has them, because the links on the disk may have
// changed since.






const MAX_LINKS = 2000;
/** Like Linux, treat a longer chain of links as a loop. */
const MAX_LINK_CHAIN = 40;
const EMPTY_VIEW = { files: new Map(), submodules: new Map(), externalLinks: new Map() };
/**
 * Several steps of a run ask about the same commit and patterns, and each answer takes a pass over the tree.
 */
const viewCache = new WeakMap();
/** @param found the patterns and their matches on the disk, or undefined if the patterns were refused */
async function selectInCommit(commit, found) {
    if (!found)
        return EMPTY_VIEW;
    const views = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(viewCache, commit, () => new Map());
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(views, found, () => buildView(commit, found));
}
async function buildView(commit, found) {
    const { selector } = found;
    const files = new Map();
    const submodules = new Map();
    const externalLinks = new Map();
    const links = [];
    // Matching is slow, so a file that was already selected on the disk is not matched against the patterns
    // again.
    const selectedOnDisk = new Map(found.files.map((file) => [file.absolute, file]));
    const addIfSelected = (absolute, entry, { real, route }) => {
        if (entry.type === 'file') {
            const { syntax, named = false } = selectedOnDisk.get(absolute) ?? selector.select(absolute) ?? {};
            if (syntax)
                files.set(absolute, { ...entry, absolute, real, route, syntax, named });
        }
        else if (selector.select(absolute) !== undefined || selector.mayHold(absolute)) {
            const resolved = { ...entry, absolute, real, route };
            if (entry.type === 'link')
                links.push(resolved);
            else
                submodules.set(absolute, resolved);
        }
    };
    for (const [file, entry] of commit.entries)
        addIfSelected(file, entry, { real: file, route: [file] });
    // `links` grows during this loop, because a linked folder may hold further links.
    for (const [index, { absolute: link }] of links.entries()) {
        if (index === MAX_LINKS)
            return { files, submodules, externalLinks, firstUnfollowedLink: link };
        const { real, route } = await resolveInCommit(commit, link);
        const target = commit.entries.get(route.at(-1) ?? '');
        if (target && target.type !== 'link') {
            addIfSelected(link, target, { real, route });
        }
        else if (!(await leadsToAncestor(commit, link, real, selector))) {
            const inFolder = [...commit.entries].filter(([file]) => file.startsWith(real + (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)));
            if (inFolder.length === 0)
                externalLinks.set(link, real);
            for (const [file, entry] of inFolder) {
                addIfSelected(link + file.slice(real.length), entry, { real: file, route: [...route, file] });
            }
        }
    }
    return { files, submodules, externalLinks };
}
/**
 * Whether a link points back to a folder that was entered on the way to the link, such as `policies/all ->
 * .`. The walk of the disk skips such a link, so the view of a commit must skip it too.
 */
async function leadsToAncestor(commit, link, target, { patterns }) {
    for (const folder of (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(link))) {
        if (!patterns.some(({ excludes, base }) => !excludes && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(base, folder)))
            break;
        if ((await resolveInCommit(commit, folder)).real === target)
            return true;
    }
    return false;
}
/** Does what `realpath` does, but with the commit's links. */
async function resolveInCommit(commit, file) {
    const route = [];
    const segments = [];
    let real = '';
    const continueAt = (target) => {
        const { root } = node_path__WEBPACK_IMPORTED_MODULE_1___default().parse(target);
        real = root || node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(real);
        segments.unshift(...(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .toPosix */ .d7)(target.slice(root.length)).split('/'));
    };
    continueAt(file);
    for (let segment = segments.shift(); segment !== undefined; segment = segments.shift()) {
        real = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(real, segment);
        const entry = commit.entries.get(real);
        if (!entry)
            continue;
        route.push(real);
        if (entry.type === 'link' && route.length <= MAX_LINK_CHAIN) {
            continueAt(await readLinkTarget(commit, real, entry));
        }
    }
    return { real, route };
}
/** Reads the target from the disk if the link is unchanged there, which saves a request to GitHub. */
async function readLinkTarget(commit, link, { hash }) {
    return readUnchangedLink(link, hash) ?? String((await commit.read([hash]))[0]);
}
/** Returns the target of the link on the disk, provided that the link has the given git hash. */
function readUnchangedLink(link, hash) {
    try {
        const target = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .toPosix */ .d7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(link));
        return (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .matchesBlobHash */ .Jq)(Buffer.from(target), hash) ? target : undefined;
    }
    catch {
        return undefined;
    }
}
async function listSelectedFiles(commit, found) {
    return [...(await selectInCommit(commit, found)).files.values()];
}
const isTooLargeToRead = ({ maxBlobBytes }, { size = 0 }) => size > maxBlobBytes;
/** Returns the files' bytes in order. Throws a GateError if the files exceed the commit's limits. */
async function readBlobs(commit, files) {
    const hashes = files.map(({ hash }) => hash);
    const count = new Set(hashes).size;
    if (count > commit.maxBlobCount) {
        const json = files.filter(({ syntax }) => syntax === 'json');
        const remedy = files.length - json.length > commit.maxBlobCount
            ? 'Split the change.'
            : `JSON files make up ${json.length} of them. If those hold no policy, narrow "policies" to leave them out; otherwise split the change.`;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .GateError */ .ue(`${count} files would have to be read from the base, and the limit is ${commit.maxBlobCount}. ${remedy}`);
    }
    const large = files.find((file) => isTooLargeToRead(commit, file));
    if (large) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .GateError */ .ue(`${node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(large.absolute)} is too large to read from the base. Exclude it with a "!" pattern.`);
    }
    return commit.read(hashes);
}


/***/ }),

/***/ 6120:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   De: () => (/* binding */ NoBaseError),
/* harmony export */   XT: () => (/* binding */ describeCommit),
/* harmony export */   Yn: () => (/* binding */ behindBaseNote)
/* harmony export */ });
/* unused harmony export trackedFilesOfCommit */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1226);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3551);
// What the gate needs to know about a repository's commits. github/history.ts provides it in a workflow, and
// command/history.ts on the command line.


/** The run has no base commit to compare with. A base that exists but cannot be read is a plain GateError. */
class NoBaseError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue {
}
/** For a workflow's checkout. Nobody deletes files by hand there, so a missing file was only left out. */
function trackedFilesOfCommit(tree) {
    return {
        tree,
        isKeptIfMissing: (file) => tree.entries.has(file),
        isOutsideRepository: (file) => !entryAt(tree, file),
    };
}
const describeCommit = (name, hash) => `${name} (${hash.slice(0, 7)})`;
const behindBaseNote = (baseName) => ({
    level: 'notice',
    message: `This branch is behind ${baseName}, so the review is of what merging it would give.`,
});


/***/ }),

/***/ 4355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ isUnchangedSince),
/* harmony export */   S: () => (/* binding */ fileMatchesHash)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6225);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3551);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1771);
// Proves that a file on the disk is unchanged by hashing it the way git does, so the old version need not be
// fetched.




/**
 * Whether the file on the disk is the version that git stores under this hash. For a file in Git LFS, git
 * stores a short pointer in place of the content, so the pointer is rebuilt from the file and compared too.
 */
function fileMatchesHash(file, hash) {
    const bytes = (0,_read_js__WEBPACK_IMPORTED_MODULE_3__/* .tryReadBytes */ .hq)(file);
    if (bytes && (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesBlobHash */ .Jq)(bytes, hash))
        return true;
    const stats = file.refusal ? undefined : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .tryStat */ .kl)(file.absolute);
    if (!stats?.isFile())
        return false;
    const blobHash = (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .startBlobHash */ .wJ)(stats.size, hash);
    const lfsHash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    try {
        for (const chunk of bytes ? [bytes] : (0,_read_js__WEBPACK_IMPORTED_MODULE_3__/* .readChunks */ .zO)(file.absolute)) {
            blobHash.update(chunk);
            lfsHash.update(chunk);
        }
    }
    catch {
        return false;
    }
    const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${lfsHash.digest('hex')}\nsize ${stats.size}\n`;
    return blobHash.digest('hex') === hash || (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesBlobHash */ .Jq)(Buffer.from(pointer), hash);
}
/**
 * Whether the commit has the same regular file at this path as the disk. Always false for a path through a
 * link.
 */
function isUnchangedSince(commit, absolute) {
    const entry = (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .entryAt */ ._f)(commit, absolute);
    return (entry?.type === 'file' && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .tryRealPath */ .rL)(absolute) === absolute && fileMatchesHash({ absolute }, entry.hash));
}


/***/ }),

/***/ 4902:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   narrowToChange: () => (/* binding */ narrowToChange)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(4936);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1226);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6225);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(8500);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(573);
/* harmony import */ var _files_git_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3551);
/* harmony import */ var _files_history_commit_view_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(461);
/* harmony import */ var _files_history_history_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6120);
/* harmony import */ var _files_history_same_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4355);
/* harmony import */ var _files_inventory_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2791);
/* harmony import */ var _files_load_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9851);
/* harmony import */ var _files_policy_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4845);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1771);
/* harmony import */ var _files_recognise_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(8026);
/* harmony import */ var _exports_beside_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2347);
// The `changed-only` option. A policy is skipped only if its file is proved to be the same in the base. Every
// policy is validated if the comparison fails, or if the change touches something that all policies depend
// on: the workflow, building blocks or a template.















const MAX_NAMES_SHOWN = 10;
const NOT_CHECKED_OUT = (0,_files_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .unverifiedContent */ .rq)({
    code: 'not-checked-out',
    message: 'The patterns select this file and it may have changed, but it is not on the disk. Widen the sparse checkout, install git before actions/checkout if it is marked export-ignore, or exclude it with a "!" pattern.',
});
const ABSENT_UNKNOWN = {
    level: 'error',
    message: 'changed-only: a changed policy may be missing from this sparse checkout, and neither git nor GitHub could say. Use a full checkout, or make git work in this job.',
};
/** Narrows each target to the files that may have changed. Where that is not safe, a note says why. */
async function narrowToChange(opened, history, inventory) {
    const { workflow } = history;
    if (!workflow)
        throw new Error('changed-only needs a workflow');
    let completeTargets;
    try {
        const [base, defaultBranch, { tree: checkedOut }] = await Promise.all([
            history.base(),
            workflow.defaultBranch(),
            history.trackedFiles(),
        ]);
        const comparison = new BaseComparison(base, defaultBranch, checkedOut, inventory);
        completeTargets = await Promise.all(opened.map((open) => comparison.markAbsentFiles(open)));
        const workflowReason = await comparison.explainWorkflowChange(workflow);
        const deletedByTarget = await Promise.all(completeTargets.map((open) => comparison.fetchDeletedFiles(open.files)));
        const buildingBlocksReason = comparison.explainBuildingBlocksChange(completeTargets, deletedByTarget.flat());
        const targets = [];
        for (const [index, open] of completeTargets.entries()) {
            const deleted = (deletedByTarget[index] ?? []).filter(({ contents }) => contents.some((content) => (0,_files_inventory_js__WEBPACK_IMPORTED_MODULE_6__/* .isPolicy */ .pn)({ content })));
            const notes = [...open.notes];
            if (deleted.length > 0) {
                notes.push(comparison.noteOnDeleted(deleted, await workflow.descendsFromBase()));
            }
            const reason = workflowReason ?? buildingBlocksReason ?? (await comparison.explainTemplateChange(open));
            targets.push(reason === undefined
                ? comparison.narrow({ ...open, notes }, deleted.length > 0)
                : { ...open, notes: [...notes, fullRunNote('notice', reason)] });
        }
        return { targets, notes: [] };
    }
    catch (error) {
        if (!(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .GateError */ .ue))
            throw error;
        if (error instanceof _files_history_history_js__WEBPACK_IMPORTED_MODULE_4__/* .NoBaseError */ .De) {
            return { targets: completeTargets ?? opened, notes: [fullRunNote('notice', error.message)] };
        }
        // If the commits could not be listed, any file that is missing from the disk may have changed.
        const targets = completeTargets ??
            opened.map((open) => withUnverifiedFiles(open, open.files.absent.files, [], inventory));
        const mayLackChangedFiles = targets.some(({ files }) => files.absent.unlisted?.length);
        return {
            targets,
            notes: [fullRunNote('warning', error.message), ...(mayLackChangedFiles ? [ABSENT_UNKNOWN] : [])],
        };
    }
}
function fullRunNote(level, reason) {
    return { level, message: `changed-only: every policy was validated, because ${reason}` };
}
/**
 * Splits a target's files that are missing from the disk. Each `changed` file becomes an unverified policy,
 * because it needs validating and cannot be read. The `unchanged` files stay listed as absent.
 */
function withUnverifiedFiles(open, changed, unchanged, inventory) {
    const { files } = open;
    const entries = [
        ...files.entries,
        ...changed.map((absolute) => inventory.createEntry({ absolute, linked: false, syntax: 'rego', named: false }, NOT_CHECKED_OUT)),
    ];
    return {
        ...open,
        files: { ...files, entries, absent: { ...files.absent, files: unchanged } },
        chosen: entries,
    };
}
/**
 * Compares the disk with the base and with the default branch. A file counts as unchanged only if both have
 * it. The `explain…` methods return the reason to validate every policy, or undefined if they find none.
 */
class BaseComparison {
    base;
    checkedOut;
    inventory;
    bases;
    isUnchangedByPath = new Map();
    constructor(base, defaultBranch, checkedOut, inventory) {
        this.base = base;
        this.checkedOut = checkedOut;
        this.inventory = inventory;
        // The base alone is not enough. A pull request may target a feature branch whose policies never passed
        // the gate.
        this.bases = defaultBranch ? [base, defaultBranch] : [base];
    }
    narrow(open, deletesPolicies) {
        const chosen = open.files.entries.filter(({ file }) => this.mayHaveChanged(file));
        const changed = (0,_files_inventory_js__WEBPACK_IMPORTED_MODULE_6__/* .countPolicies */ .kC)(chosen);
        const all = (0,_files_inventory_js__WEBPACK_IMPORTED_MODULE_6__/* .countPolicies */ .kC)(open.files.entries);
        if (all === 0)
            return { ...open, chosen };
        const message = changed === 0
            ? `This change ${deletesPolicies ? 'adds or edits' : 'touches'} no policy, so none of the ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_12__/* .countWithNoun */ .OA)(all, 'policy')} was checked.`
            : `changed-only: this change touches ${changed} of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_12__/* .countWithNoun */ .OA)(all, 'policy')}.${changed < all ? ' The others were not checked.' : ''}`;
        return { ...open, chosen, notes: [...open.notes, { level: 'notice', message }] };
    }
    /**
     * Marks each selected file that is missing from the disk as unverified, unless it is unchanged or holds no
     * policy.
     */
    async markAbsentFiles(open) {
        const absentPaths = new Set(open.files.absent.files);
        const absent = (await (0,_files_history_commit_view_js__WEBPACK_IMPORTED_MODULE_3__/* .listSelectedFiles */ .XQ)(this.checkedOut, open.files.found)).filter(({ absolute }) => absentPaths.has(absolute));
        const changed = absent.filter(({ route }) => route.some((step) => this.differsBetweenCommits(step)));
        const json = changed.filter(({ syntax }) => syntax === 'json');
        // A changed JSON file may hold no policy at all. If it cannot be fetched, assume that it holds one.
        const fetched = await this.fetchContents(json).catch(() => []);
        const withoutPolicy = new Set(fetched
            .filter(({ contents }) => contents.every((content) => content.type === 'other' && !content.warning))
            .map(({ absolute }) => absolute));
        const changedPaths = new Set(changed.map(({ absolute }) => absolute));
        const unchanged = absent.map(({ absolute }) => absolute).filter((file) => !changedPaths.has(file));
        return withUnverifiedFiles(open, [...changedPaths].filter((file) => !withoutPolicy.has(file)), unchanged, this.inventory);
    }
    /**
     * Fetches the selected files that the change deletes. A file that only moved is validated at its new path
     * instead.
     */
    async fetchDeletedFiles({ found }) {
        const deleted = (await this.listSelectedInBases(found)).filter(({ absolute, route }) => !route.every((step) => (0,_files_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .entryAt */ ._f)(this.checkedOut, step)) && !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .exists */ .t2)(absolute));
        if (deleted.length === 0)
            return [];
        const added = (found?.files ?? []).filter(({ absolute }) => !(0,_files_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .entryAt */ ._f)(this.base, absolute));
        const addedHashes = new Set(added.map(({ absolute }) => (0,_files_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .entryAt */ ._f)(this.checkedOut, absolute)?.hash));
        return this.fetchContents(deleted.filter(({ hash }) => !addedHashes.has(hash)));
    }
    noteOnDeleted(deleted, descendsFromBase) {
        const names = [...new Set(deleted.map(({ absolute }) => this.nameOf(absolute)))];
        const count = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_12__/* .countWithNoun */ .OA)(names.length, 'policy file');
        const isDeletedByChange = descendsFromBase && deleted.every(({ real }) => (0,_files_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .entryAt */ ._f)(this.base, real));
        const opening = isDeletedByChange
            ? `This change deletes ${count}`
            : `This commit lacks ${count} of its base, deleted here or added there since`;
        return {
            level: 'notice',
            message: `${opening}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_12__/* .abbreviatedList */ .qW)(names, MAX_NAMES_SHOWN)}. Deleting a file does not delete the policy in PlainID.`,
        };
    }
    async explainWorkflowChange(workflow) {
        const files = await workflow.definitionFiles([this.checkedOut, ...this.bases]);
        const changed = files.find((file) => this.differsBetweenCommits(file));
        return changed && `the workflow's file ${this.nameOf(changed)} differs from the base.`;
    }
    explainBuildingBlocksChange(targets, removed) {
        const isBuildingBlocks = (content) => (0,_files_inventory_js__WEBPACK_IMPORTED_MODULE_6__/* .policyOf */ .US)({ content })?.kind === 'building-blocks';
        const changed = targets
            .flatMap(({ files }) => files.entries)
            .find(({ content, file }) => isBuildingBlocks(content) && this.mayHaveChanged(file))?.file ??
            removed.find(({ contents }) => contents.some(isBuildingBlocks));
        return changed && `the building blocks in ${this.nameOf(changed.absolute)} differ from the base.`;
    }
    async explainTemplateChange(open) {
        const found = await this.findTemplateFiles(open);
        if (!found)
            return undefined;
        const onDisk = new Map(found.files.filter(_files_recognise_js__WEBPACK_IMPORTED_MODULE_13__/* .mayHoldTemplates */ .oK).map((file) => [file.absolute, file]));
        const mayBeTemplate = (bytes) => !bytes || (0,_files_recognise_js__WEBPACK_IMPORTED_MODULE_13__/* .mentionsTemplate */ .KS)((0,_files_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeRoughly */ .h5)(bytes));
        const reasonFor = (file) => file && `the template ${this.nameOf(file.absolute)} differs from the base.`;
        const changed = [...onDisk.values()].find((file) => !(0,_files_recognise_js__WEBPACK_IMPORTED_MODULE_13__/* .describeLeftoverFile */ .b1)(file) && this.mayHaveChanged(file) && mayBeTemplate((0,_files_read_js__WEBPACK_IMPORTED_MODULE_9__/* .tryReadBytes */ .hq)(file)));
        if (changed)
            return reasonFor(changed);
        // A deleted or edited file may have held a template in the base, even though it holds none now.
        const former = (await this.listSelectedInBases(found))
            .filter(_files_recognise_js__WEBPACK_IMPORTED_MODULE_13__/* .mayHoldTemplates */ .oK)
            .filter(({ absolute, hash }) => {
            const file = onDisk.get(absolute);
            return !file || (this.mayHaveChanged(file) && !(0,_files_history_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .fileMatchesHash */ .S)(file, hash));
        });
        const blobs = await (0,_files_history_commit_view_js__WEBPACK_IMPORTED_MODULE_3__/* .readBlobs */ .b4)(this.base, former);
        return reasonFor(former.find((_, index) => mayBeTemplate(blobs[index])));
    }
    /** The files among which the target's templates are. Without `templates`, an offline check uses those beside the policies. */
    async findTemplateFiles({ target, files }) {
        if (target.templates.length > 0)
            return this.inventory.find(target.templates);
        return target.mode === 'offline' && (0,_exports_beside_js__WEBPACK_IMPORTED_MODULE_10__/* .includesTemplates */ .pn)(files.entries) ? files.found : undefined;
    }
    /**
     * A file that is reached through a link always counts as changed, because its path proves nothing about its
     * content.
     */
    mayHaveChanged(file) {
        return !(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_14__/* .cached */ .PO)(this.isUnchangedByPath, file.absolute, () => this.bases.every((base) => (0,_files_history_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnchangedSince */ .G)(base, file.absolute)));
    }
    async listSelectedInBases(found) {
        return (await Promise.all(this.bases.map((base) => (0,_files_history_commit_view_js__WEBPACK_IMPORTED_MODULE_3__/* .listSelectedFiles */ .XQ)(base, found)))).flat();
    }
    differsBetweenCommits(file) {
        return this.bases.some((base) => (0,_files_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .entryAt */ ._f)(base, file)?.hash !== (0,_files_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .entryAt */ ._f)(this.checkedOut, file)?.hash);
    }
    async fetchContents(files) {
        const blobs = await (0,_files_history_commit_view_js__WEBPACK_IMPORTED_MODULE_3__/* .readBlobs */ .b4)(this.base, files);
        return Promise.all(files.map(async (file, index) => ({
            ...file,
            contents: await (0,_files_load_js__WEBPACK_IMPORTED_MODULE_7__/* .classifyBytes */ .E)(blobs[index] ?? Buffer.alloc(0), file),
        })));
    }
    nameOf(file) {
        return this.inventory.addressOf(file).path;
    }
}


/***/ })

};
