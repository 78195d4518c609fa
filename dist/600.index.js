export const id = 600;
export const ids = [600,487];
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

/***/ 6600:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   requirePullRequest: () => (/* binding */ requirePullRequest)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5895);
/* harmony import */ var _policies_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3828);
/* harmony import */ var _workspace_committed_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8935);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(651);
// Under `pull_request_target`, a plain checkout holds the base, whose policies would pass in the change's place.






const RECIPE = 'Use the pull_request event, or check out "ref: ${{ github.event.pull_request.head.sha }}" with "allow-unsafe-pr-checkout: true", and run none of its code.';
function refusal(cause, remedy = RECIPE) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue(`On pull_request_target, ${cause}, so the wrong files could be validated. ${remedy}`);
}
const wrongCommit = () => refusal("actions/checkout gives the base branch, and this checkout is neither the pull request's head nor a merge of it");
/** Accepts only the head, or a merge whose second parent is the head. Other repositories are not the event's concern. */
async function requirePullRequest(job, found) {
    const { checkout, context } = job;
    const { pullRequest } = context;
    if (!pullRequest)
        throw refusal('the event names no pull request');
    const files = found.flatMap((one) => one.files);
    const repository = new _repository_js__WEBPACK_IMPORTED_MODULE_3__/* .Repository */ .L(job, found);
    if (files.length > 0 && files.every(({ absolute }) => checkout.isForeign(absolute)))
        return;
    const unknowable = (error) => {
        const remedy = `${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error).replace(/^./, (first) => first.toUpperCase())} Installing git before actions/checkout also solves this.`;
        throw refusal('git cannot say which commit is checked out, and GitHub could not be asked', remedy);
    };
    if (repository.checkouts.length === 0) {
        checkout.recognised = await commitOnDisk(repository, pullRequest, found).catch(unknowable);
        if (checkout.recognised === undefined)
            throw wrongCommit();
        return;
    }
    for (const root of repository.checkouts) {
        const head = checkout.headOf(root);
        if (head === pullRequest.headSha)
            continue;
        if (head === undefined || head === context.sha || head === pullRequest.baseSha)
            throw wrongCommit();
        const parents = await repository.parentsOf(head, root).catch(unknowable);
        if (parents[1] === pullRequest.headSha)
            continue;
        throw parents.length > 1
            ? refusal('the merge commit that is checked out is from an earlier push')
            : wrongCommit();
    }
}
/** Where git is missing, actions/checkout leaves no .git, and only the files can tell which commit they are from. */
async function commitOnDisk(repository, { headSha, mergeSha, baseSha, baseBranch }, found) {
    const [head, base] = await Promise.all([
        repository.commit(headSha, 'the pull request'),
        repository.commit(baseSha ?? baseBranch ?? repository.head, 'the base branch'),
    ]);
    if (isOnDisk(head, base, found))
        return headSha;
    if (mergeSha === undefined || (await repository.parentsOf(mergeSha))[1] !== headSha)
        return undefined;
    return isOnDisk(await repository.commit(mergeSha, 'the merge commit'), base, found) ? mergeSha : undefined;
}
/** Every selected file is the commit's, and no file in which it differs from the base is the base's. */
function isOnDisk(commit, base, found) {
    const read = (absolute) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .realPathOf */ .dN)(absolute) === absolute ? (0,_policies_read_js__WEBPACK_IMPORTED_MODULE_2__/* .bytesOf */ .$$)({ absolute }) : undefined;
    const isTheBases = (file) => (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(base, file) ? (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(base, file, read(file)) : !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .exists */ .t2)(file);
    const differing = [...new Set([...commit.entries.keys(), ...base.entries.keys()])].filter((file) => (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(commit, file)?.hash !== (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(base, file)?.hash && !(0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(commit, file, read(file)));
    const fits = ({ absolute }) => {
        const bytes = read(absolute);
        // One that is too large to read cannot pass in another's place.
        return bytes ? (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(commit, absolute, bytes) : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .exists */ .t2)(absolute);
    };
    return found.every((one) => (0,_workspace_committed_js__WEBPACK_IMPORTED_MODULE_5__/* .selectedIn */ .$)(commit, one).every(fits)) && !differing.some(isTheBases);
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

/***/ 8935:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ selectedIn),
/* harmony export */   b: () => (/* binding */ readBlobs)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);

function selectedIn({ entries }, found) {
    if (!found)
        return [];
    // For a file that was found the answer is known.
    const known = new Map(found.files.map((file) => [file.absolute, file]));
    const files = [];
    for (const [absolute, { type, hash }] of entries) {
        const selection = type === 'file' && (known.get(absolute) ?? found.selector.select(absolute));
        if (selection)
            files.push({ absolute, hash, syntax: selection.syntax, named: selection.named });
    }
    return files;
}
async function readBlobs(commit, files) {
    const hashes = files.map(({ hash }) => hash);
    const count = new Set(hashes).size;
    if (count > commit.mostReads) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .ue(`${count} files would have to be read from the base, and the limit is ${commit.mostReads}.`);
    }
    return commit.read(hashes);
}


/***/ })

};
