export const id = 797;
export const ids = [797,487];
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

/***/ 178:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  eventHistory: () => (/* binding */ eventHistory)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/policies/read.ts
var read = __webpack_require__(3828);
// EXTERNAL MODULE: ./src/workspace/sources/history.ts
var sources_history = __webpack_require__(4140);
// EXTERNAL MODULE: ./src/workspace/sources/same-file.ts
var same_file = __webpack_require__(6263);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/github/context.ts
var github_context = __webpack_require__(9556);
;// CONCATENATED MODULE: ./src/github/base.ts
// The commit that an event is compared with. No failure falls back to another one.



/** How many commits earlier steps may have made on top of the checkout. */
const MOST_OWN_COMMITS = 5;
function defaultBranchOf({ payload }) {
    const name = (0,github_context/* field */.Z)(payload, 'repository', 'default_branch') ??
        (0,github_context/* field */.Z)(payload, 'pull_request', 'base', 'repo', 'default_branch');
    if (name === undefined)
        throw new sources_history/* NoBase */.vO('the event does not name the default branch.');
    return name;
}
const branchOf = (ref) => ref?.replace(/^refs\/heads\//, '');
async function baseOf(context, repository) {
    const { event, payload, pullRequest, sha } = context;
    if (pullRequest)
        return baseOfPullRequest(pullRequest, repository);
    // Not `base_sha`: that is the entry below, which can be merged along with this one without having passed.
    if (event === 'merge_group') {
        const branch = branchOf((0,github_context/* field */.Z)(payload, 'merge_group', 'base_ref')) ?? defaultBranchOf(context);
        return { hash: await repository.tipOf(branch), branch };
    }
    if (event !== 'push') {
        throw new sources_history/* NoBase */.vO(`the ${event || 'unknown'} event has no commit to be compared with.`);
    }
    const ref = (0,github_context/* field */.Z)(payload, 'ref') ?? context.ref;
    if (!ref.startsWith('refs/heads/')) {
        throw new sources_history/* NoBase */.vO('a push that is not to a branch has no commit to be compared with.');
    }
    const branch = defaultBranchOf(context);
    // What an earlier push to another branch brought need not have passed.
    if (branchOf(ref) !== branch) {
        const hash = await repository.tipOf(branch);
        const findFork = async () => repository.forkOf(hash, (await mergedInto(sha, repository)) ? sha : repository.head);
        return { hash, branch, findFork };
    }
    const before = (0,github_context/* field */.Z)(payload, 'before') ?? '0';
    if (/^0+$/.test(before)) {
        throw new sources_history/* NoBase */.vO('the first push to a new branch has no commit to be compared with.');
    }
    return { hash: before, branch };
}
async function baseOfPullRequest({ headSha, baseSha, baseBranch: branch }, repository) {
    if (branch === undefined)
        throw new sources_history/* NoBase */.vO("the event does not name the pull request's base.");
    const merged = await mergedInto(headSha, repository);
    if (!merged) {
        throw new errors/* GateError */.ue("the checkout is neither the pull request's head nor a merge of it. Check out one of those.");
    }
    const [parent] = merged;
    if (parent !== undefined && parent === baseSha)
        return { hash: parent, branch };
    // The event's base can be older than the branch, and the merge commit can be older than a change of base.
    const hash = await repository.tipOf(branch);
    if (parent === hash)
        return { hash, branch };
    if (parent === undefined)
        return { hash, branch, findFork: () => repository.forkOf(hash, headSha) };
    const hasOnlyMovedOn = (await repository.forkOf(hash, parent)) === parent &&
        (await repository.forkOf(hash, headSha)) === (await repository.forkOf(parent, headSha));
    if (!hasOnlyMovedOn) {
        throw new errors/* GateError */.ue(`the merge commit that is checked out was made for another base than ${branch}. Push to the pull request, or close and reopen it.`);
    }
    return { hash, branch, findFork: () => Promise.resolve(parent) };
}
/** What the checkout has merged a commit with: nothing if it stands right on it. Absent if it does not hold it. */
async function mergedInto(commit, repository) {
    let current = repository.head;
    for (let step = 0; current !== undefined && step <= MOST_OWN_COMMITS; step++) {
        if (current === commit)
            return [];
        const parents = await repository.parentsOf(current).catch((error) => {
            throw new errors/* GateError */.ue(`the parents of the commit that is checked out could not be read. ${(0,errors/* messageOf */.bD)(error)}`);
        });
        if (parents.includes(commit))
            return parents.filter((parent) => parent !== commit);
        current = parents.length === 1 ? parents[0] : undefined;
    }
    return undefined;
}

// EXTERNAL MODULE: ./src/github/repository.ts
var github_repository = __webpack_require__(651);
;// CONCATENATED MODULE: ./src/github/history.ts









/** Which commits an event is compared with. Reasons are worded to follow "because". */
function eventHistory(job, found) {
    const repository = new github_repository/* Repository */.L(job, found);
    const { context } = job;
    const checkedOut = (0,collections/* once */.Oo)(() => treeOnDisk(job, repository, found));
    const choose = (0,collections/* once */.Oo)(async () => {
        if (context.pullRequest)
            await checkedOut();
        return baseOf(context, repository);
    });
    const base = async () => {
        const { hash, branch } = await choose();
        return repository.commit(hash, `the base, ${(0,sources_history/* nameOfCommit */.CD)(branch, hash)},`);
    };
    return {
        base,
        footing: (0,collections/* once */.Oo)(async () => {
            const { hash, branch, findFork } = await choose();
            const name = (0,sources_history/* nameOfCommit */.CD)(branch, hash);
            const fork = (await findFork?.()) ?? hash;
            if (fork === hash)
                return { name, notes: [] };
            const commit = await repository.commit(fork, 'the commit at which the branch left its base');
            return { name, fork: commit, notes: [(0,sources_history/* noteOnMerging */.DC)(name)] };
        }),
        tracking: async () => (0,sources_history/* trackingOf */.np)(await checkedOut()),
        workflow: {
            async defaultBranch() {
                const { branch } = await choose();
                const name = defaultBranchOf(context);
                return branch === name
                    ? undefined
                    : repository.commit(await repository.tipOf(name), `the branch ${name}`);
            },
            standsOnBase: async () => (await choose()).findFork === undefined,
            definition: (commits) => base().then(() => definitionOf(context, repository.folder, commits)),
        },
    };
}
/** Without .git, only the files can show that a pull request's head was checked out in place of its merge. */
async function treeOnDisk({ checkout, context }, repository, found) {
    const assumed = await repository.checkedOut();
    const { pullRequest } = context;
    if (!pullRequest || repository.checkouts.length > 0 || checkout.recognised !== undefined)
        return assumed;
    const strays = found
        .flatMap(({ files }) => files.flatMap(({ absolute }) => (0,paths/* realPathOf */.dN)(absolute) ?? []))
        .filter((file) => !(0,same_file/* holds */.v)(assumed, file));
    if (strays.length === 0)
        return assumed;
    const head = await repository.commit(pullRequest.headSha, 'the pull request');
    if (!strays.some((file) => (0,same_file/* holds */.v)(head, file)))
        return assumed;
    checkout.recognised = pullRequest.headSha;
    return head;
}
/** The running workflow's file, and the workflows and actions of this repository that it calls. */
function definitionOf({ workflowRef, repository }, root, commits) {
    const [, owner, file] = /^([^/]+\/[^/]+)\/(.+?\.ya?ml)@/.exec(workflowRef) ?? [];
    if (owner !== undefined && owner.toLowerCase() !== repository.toLowerCase()) {
        throw new sources_history/* NoBase */.vO(`the workflow belongs to ${owner}, so it cannot be shown to be unchanged.`);
    }
    const everyWorkflow = () => commits.flatMap(({ entries }) => [...entries.keys()].filter((one) => (0,paths/* isWithin */.UO)(external_node_path_default().join(root, '.github/workflows'), one)));
    const files = new Set(file === undefined ? everyWorkflow() : [external_node_path_default().join(root, file)]);
    for (const absolute of files) {
        const text = (0,paths/* realPathOf */.dN)(absolute) === absolute ? (0,read/* bytesOf */.$$)({ absolute })?.toString() : undefined;
        // A sparse checkout may lack the file, and then any workflow may be one that it calls.
        if (text === undefined && commits[0]?.entries.has(absolute)) {
            for (const one of everyWorkflow())
                files.add(one);
        }
        const own = new RegExp(`\\buses["']?: *["']?(?:[.$]|${(0,words/* escapeRegExp */.Nt)(repository)})/([^\\s"'@,}]*)`, 'gi');
        for (const [, used = ''] of text?.matchAll(own) ?? []) {
            const names = /\.ya?ml$/.test(used) ? [used] : [`${used}/action.yml`, `${used}/action.yaml`];
            for (const name of names.map((one) => external_node_path_default().join(root, one)))
                if ((0,paths/* isWithin */.UO)(root, name))
                    files.add(name);
        }
    }
    return [...files];
}


/***/ }),

/***/ 651:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Repository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4758);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3659);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5997);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5895);
/* harmony import */ var _git_local_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9487);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9556);









/** Each costs one of the repository's 1,000 requests an hour. */
const MOST_BLOBS = 200;
/** In base64, a larger one would not fit in a reply. */
const MOST_BLOB_BYTES = 11 * 1024 * 1024;
const EMPTY_TREE = '4b825dc642cb6eb9a060e54bf8d69288fbee4904';
const BLOBS_AT_ONCE = 8;
const PATHS_SAMPLED = 100;
const PERMISSION = 'contents: read';
/** The event's repository: where it lies in the workspace, and its commits. It needs no git history. */
class Repository {
    job;
    found;
    /** The checkouts of it that hold the files found, or else any in the workspace. None where git was missing. */
    checkouts;
    root;
    commits = new Map();
    blobs = new Map();
    constructor(job, found) {
        this.job = job;
        this.found = found;
        const { checkout, settings } = job;
        const own = (folders) => [...new Set(folders.flatMap((folder) => checkout.rootOfFolder(folder) ?? []))].filter((root) => !checkout.isForeignRoot(root));
        const holding = own(found.flatMap(({ files }) => files.map(({ absolute }) => node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(absolute))));
        this.checkouts = holding.length > 0 ? holding : own([settings.workingDirectory, ...this.topFolders()]);
        [this.root] = this.checkouts;
    }
    /** Known once a commit has been listed. */
    get folder() {
        return this.root ?? this.job.checkout.workspace;
    }
    /** The commit that is checked out, by .git or else by the event. */
    get head() {
        const { checkout, context } = this.job;
        return checkout.headOf(this.checkouts[0]) ?? checkout.recognised ?? context.sha;
    }
    /** Asked by its full name, as a tag of the same name would otherwise win. */
    async tipOf(branch) {
        return this.askFor(`the branch ${branch}`, ['object', 'sha'], ({ rest }, repo) => rest.git.getRef({ ...repo, ref: `heads/${branch}` }));
    }
    /** The last commit that two share. */
    async forkOf(one, other) {
        if (one === other)
            return one;
        return this.askFor('the commit at which the branch left its base', ['merge_base_commit', 'sha'], ({ rest }, repo) => rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${one}...${other}`, per_page: 1 }));
    }
    /** @param revision a commit's hash */
    commit(revision, name) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .cached */ .PO)(this.commits, revision, async () => {
            const rows = await this.listing(revision).catch(async (error) => {
                // GitHub has no listing for a commit without files.
                if (/HTTP 404/.test((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)) && (await this.isEmpty(revision)))
                    return [];
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue(`the files of ${name} could not be listed. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}`);
            });
            if (rows.length > 0)
                this.root ??= this.rootFitting(rows);
            const read = (hashes) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .mapConcurrently */ .X2)(hashes, BLOBS_AT_ONCE, (hash) => this.blob(hash));
            return {
                entries: (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .entriesOf */ .Mc)(rows, this.folder),
                read,
                mostReads: MOST_BLOBS,
                mostBytes: MOST_BLOB_BYTES,
            };
        });
    }
    /** From git where it can be had, which costs no request. */
    checkedOut() {
        const fromApi = () => this.commit(this.head, 'the commit that is checked out');
        return this.local(this.checkouts[0])?.commit(this.head).catch(fromApi) ?? fromApi();
    }
    async parentsOf(commit, root = this.checkouts[0]) {
        const known = await this.local(root)
            ?.parentsOf(commit)
            .catch(() => undefined);
        if (known)
            return known;
        const api = await this.job.api();
        const { parents } = await api.call(PERMISSION, ({ rest }) => rest.git.getCommit({ ...api.repo, commit_sha: commit }));
        if (!Array.isArray(parents)) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue("GitHub's reply names no parents. Check any proxy on the way.");
        }
        return parents.map((parent) => (0,_context_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z)(parent, 'sha') ?? '');
    }
    async askFor(what, place, request) {
        try {
            const api = await this.job.api();
            const hash = (0,_context_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z)(await api.call(PERMISSION, (octokit) => request(octokit, api.repo)), ...place) ?? '';
            if (/^[0-9a-f]{40,64}$/.test(hash))
                return hash;
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue("GitHub's reply names no commit. Check any proxy on the way.");
        }
        catch (error) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue(`${what} could not be found. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}`);
        }
    }
    async isEmpty(commit) {
        const tree = this.askFor('the commit', ['tree', 'sha'], ({ rest }, repo) => rest.git.getCommit({ ...repo, commit_sha: commit }));
        return (await tree.catch(() => undefined)) === EMPTY_TREE;
    }
    local(root) {
        return root !== undefined && this.job.checkout.headOf(root) !== undefined
            ? new _git_local_js__WEBPACK_IMPORTED_MODULE_4__.LocalGit(root, true)
            : undefined;
    }
    async listing(revision) {
        const api = await this.job.api();
        const { tree, truncated } = await api.call(PERMISSION, ({ rest }) => rest.git.getTree({ ...api.repo, tree_sha: revision, recursive: '1' }));
        if (truncated) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue('GitHub cut the listing short, as it does past 100,000 paths or 7 MB.');
        }
        const isRow = (row) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_8__/* .isObject */ .Gv)(row) && [row.path, row.mode, row.sha].every((value) => typeof value === 'string');
        const rows = tree;
        if (Array.isArray(rows) && rows.every(isRow))
            return rows;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue("GitHub's reply is not a tree. Check any proxy on the way.");
    }
    blob(hash) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .cached */ .PO)(this.blobs, hash, () => this.job.blob(hash).catch((error) => {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue(`a file of the base could not be read. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}`);
        }));
    }
    /** Without .git nothing marks the root, and checkout's `path:` may have moved it. It is where most paths fit. */
    rootFitting(rows) {
        const { workspace } = this.job.checkout;
        const starts = this.found.flatMap(({ files }) => files.slice(0, 1).map(({ absolute }) => node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(absolute)));
        const below = starts.flatMap((start) => [...(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(start)].filter((folder) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(workspace, folder)));
        const step = Math.ceil(rows.length / PATHS_SAMPLED);
        const sample = rows.filter((_, index) => index % step === 0);
        const scored = [...new Set([workspace, ...below, ...this.topFolders()])].map((folder) => ({
            folder,
            fitting: sample.filter((row) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .exists */ .t2)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, row.path))).length,
        }));
        return scored.reduce((best, next) => (next.fitting > best.fitting ? next : best)).folder;
    }
    topFolders() {
        const { workspace } = this.job.checkout;
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(workspace, { withFileTypes: true })
            .filter((child) => child.isDirectory())
            .map((child) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(workspace, child.name));
    }
}


/***/ }),

/***/ 4140:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ nameOfCommit),
/* harmony export */   DC: () => (/* binding */ noteOnMerging),
/* harmony export */   np: () => (/* binding */ trackingOf),
/* harmony export */   vO: () => (/* binding */ NoBase)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5895);


/** The event has no commit to be compared with, as opposed to one that could not be read. */
class NoBase extends _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue {
}
/** Where a commit is checked out, whatever the disk lacks of it is left out and not deleted. */
function trackingOf(tree) {
    return { tree, isKept: (file) => tree.entries.has(file), isOutside: (file) => !(0,_git_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .entryAt */ ._f)(tree, file) };
}
const nameOfCommit = (name, hash) => `${name} (${hash.slice(0, 7)})`;
const noteOnMerging = (base) => ({
    level: 'notice',
    message: `This branch is behind ${base}, so the review is of what merging it would give.`,
});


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


/***/ })

};
