export const id = 163;
export const ids = [163,487];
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
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4758);
/* harmony import */ var _commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5895);




const MOST_BYTES = 1024 * 1024 * 1024;
/** A repository on this machine, read with the git program. Every failure is a GateError. */
class LocalGit {
    root;
    isCheckout;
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
        return {
            entries: (0,_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(rows, this.root),
            read: (hashes) => this.blobs(hashes),
            mostReads: Infinity,
        };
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
        return { entries: (0,_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(rows, this.root), leftOut: new Set(leftOut) };
    }
    /** The untracked files and folders that git ignores. */
    async ignored() {
        const records = await this.records('ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory');
        return records.map((record) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(this.root, record));
    }
    async blobs(hashes) {
        if (hashes.length === 0)
            return [];
        const output = await this.run(['cat-file', '--batch'], `${hashes.join('\n')}\n`);
        let next = 0;
        return hashes.map((hash) => {
            const start = output.indexOf('\n', next) + 1;
            const size = Number(/ blob (\d+)\n$/.exec(output.toString('latin1', next, start))?.[1]);
            if (Number.isNaN(size))
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue(`git lacks the blob ${hash}. Fetch that commit whole.`);
            next = start + size + 1;
            return output.subarray(start, start + size);
        });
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
            encoding: 'buffer',
            maxBuffer: MOST_BYTES,
        };
        return new Promise((resolve, reject) => {
            const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)('git', [...where, ...args], options, (error, stdout, stderr) => {
                if (!error)
                    return resolve(stdout);
                const said = stderr.toString().split('\n', 1)[0] || (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error);
                reject(new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'git is not installed.' : `git said "${said}".`));
            });
            child.stdin?.on('error', () => undefined).end(input);
        });
    }
}


/***/ }),

/***/ 9163:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eventHistory: () => (/* binding */ eventHistory)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5997);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7184);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5895);
/* harmony import */ var _policies_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3828);
/* harmony import */ var _workspace_history_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5077);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9556);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(651);









/** Which commits an event is compared with. Reasons are worded to follow "because". */
function eventHistory(job, found) {
    const repository = new _repository_js__WEBPACK_IMPORTED_MODULE_5__/* .Repository */ .L(job, found);
    const { context } = job;
    const choose = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => baseOf(context, repository));
    const base = () => choose().then(({ revision, name }) => repository.commit(revision, name));
    const head = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => choose().then(() => repository.checkedOut()));
    return {
        base,
        async tracking() {
            const commit = await head();
            return {
                isKept: (file, hash) => (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .entryAt */ ._f)(commit, file)?.hash === hash,
                isOutside: (file) => !(0,_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .entryAt */ ._f)(commit, file),
            };
        },
        workflow: {
            async defaultBranch() {
                const { branch } = await choose();
                const name = defaultBranchOf(context);
                return branch === name ? undefined : repository.commit(name, `the branch ${name}`);
            },
            checkedOut: head,
            standsOnBase: async () => (await choose()).isAncestor,
            definition: (commits) => base().then(() => definitionOf(context, repository.folder, commits)),
        },
    };
}
function defaultBranchOf({ payload }) {
    const name = (0,_context_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z)(payload, 'repository', 'default_branch') ??
        (0,_context_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z)(payload, 'pull_request', 'base', 'repo', 'default_branch');
    if (name === undefined)
        throw new _workspace_history_js__WEBPACK_IMPORTED_MODULE_7__/* .NoBase */ .v('the event does not name the default branch.');
    return name;
}
const branchOf = (ref) => ref?.replace(/^refs\/heads\//, '');
const tipOf = (branch, isAncestor) => ({
    revision: branch,
    name: `the branch ${branch}`,
    branch,
    isAncestor,
});
async function baseOf(context, repository) {
    const { event, payload, pullRequest } = context;
    if (pullRequest) {
        const { headSha, baseSha, baseBranch: branch } = pullRequest;
        // The event's base can be older than the one that the merge commit was made from.
        const [first, second] = repository.head === headSha ? [] : await repository.parentsOf(repository.head).catch(() => []);
        const revision = second === headSha ? first : (baseSha ?? branch);
        if (revision === undefined)
            throw new _workspace_history_js__WEBPACK_IMPORTED_MODULE_7__/* .NoBase */ .v("the event does not name the pull request's base.");
        return { revision, name: 'the base branch', branch, isAncestor: repository.head !== headSha };
    }
    // Not `base_sha`: that is the entry below, which can be merged along with this one without having passed.
    if (event === 'merge_group') {
        return tipOf(branchOf((0,_context_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z)(payload, 'merge_group', 'base_ref')) ?? defaultBranchOf(context), true);
    }
    if (event !== 'push') {
        throw new _workspace_history_js__WEBPACK_IMPORTED_MODULE_7__/* .NoBase */ .v(`the ${event || 'unknown'} event has no commit to be compared with.`);
    }
    const ref = (0,_context_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z)(payload, 'ref') ?? context.ref;
    if (!ref.startsWith('refs/heads/')) {
        throw new _workspace_history_js__WEBPACK_IMPORTED_MODULE_7__/* .NoBase */ .v('a push that is not to a branch has no commit to be compared with.');
    }
    const branch = defaultBranchOf(context);
    // What an earlier push to another branch brought need not have passed.
    if (branchOf(ref) !== branch)
        return tipOf(branch, false);
    const before = (0,_context_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z)(payload, 'before') ?? '0';
    if (/^0+$/.test(before)) {
        throw new _workspace_history_js__WEBPACK_IMPORTED_MODULE_7__/* .NoBase */ .v('the first push to a new branch has no commit to be compared with.');
    }
    return { revision: before, name: 'the commit before the push', branch, isAncestor: true };
}
/** The running workflow's file, and the workflows and actions of this repository that it calls. */
function definitionOf({ workflowRef, repository }, root, commits) {
    const [, owner, file] = /^([^/]+\/[^/]+)\/(.+?\.ya?ml)@/.exec(workflowRef) ?? [];
    if (owner !== undefined && owner.toLowerCase() !== repository.toLowerCase()) {
        throw new _workspace_history_js__WEBPACK_IMPORTED_MODULE_7__/* .NoBase */ .v(`the workflow belongs to ${owner}, so it cannot be shown to be unchanged.`);
    }
    const everyWorkflow = () => commits.flatMap(({ entries }) => [...entries.keys()].filter((one) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, '.github/workflows'), one)));
    const files = new Set(file === undefined ? everyWorkflow() : [node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, file)]);
    for (const absolute of files) {
        const text = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .realPathOf */ .dN)(absolute) === absolute ? (0,_policies_read_js__WEBPACK_IMPORTED_MODULE_3__/* .bytesOf */ .$$)({ absolute })?.toString() : undefined;
        // A sparse checkout may lack the file, and then any workflow may be one that it calls.
        if (text === undefined && commits[0]?.entries.has(absolute)) {
            for (const one of everyWorkflow())
                files.add(one);
        }
        const own = new RegExp(`\\buses["']?: *["']?(?:\\.|${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_8__/* .escapeRegExp */ .Nt)(repository)})/([^\\s"'@,}]*)`, 'gi');
        for (const [, used = ''] of text?.matchAll(own) ?? []) {
            const names = /\.ya?ml$/.test(used) ? [used] : [`${used}/action.yml`, `${used}/action.yaml`];
            for (const name of names.map((one) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, one)))
                if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(root, name))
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
    /** @param revision a commit's hash or a branch's name */
    commit(revision, name) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .cached */ .PO)(this.commits, revision, async () => {
            const rows = await this.listing(revision).catch((error) => {
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue(`the files of ${name} could not be listed. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}`);
            });
            this.root ??= this.rootFitting(rows);
            const read = (hashes) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .mapConcurrently */ .X2)(hashes, BLOBS_AT_ONCE, (hash) => this.blob(hash));
            return { entries: (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .entriesOf */ .Mc)(rows, this.root), read, mostReads: MOST_BLOBS };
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

/***/ 5077:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ NoBase)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);

/** The event has no commit to be compared with, as opposed to one that could not be read. */
class NoBase extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .ue {
}


/***/ })

};
