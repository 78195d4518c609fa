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

/***/ 6600:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   requirePullRequest: () => (/* binding */ requirePullRequest)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5895);
/* harmony import */ var _workspace_sources_committed_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4282);
/* harmony import */ var _workspace_sources_history_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4140);
/* harmony import */ var _workspace_sources_same_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6263);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(651);
// Under `pull_request_target`, a plain checkout holds the base, whose policies would pass in the change's place.







const RECIPE = 'Use the pull_request event, or check out "ref: ${{ github.event.pull_request.head.sha }}" with "allow-unsafe-pr-checkout: true", and run none of its code.';
function refusal(cause, remedy = RECIPE) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .GateError */ .ue(`On pull_request_target, ${cause}, so the wrong files could be validated. ${remedy}`);
}
const wrongCommit = () => refusal("actions/checkout gives the base branch, and this checkout is neither the pull request's head nor a merge of it");
/**
 * Accepts only the head, or a merge whose second parent is the head. Other repositories are not the event's concern.
 * Where the files had to tell which commit they are from, it gives that commit.
 */
async function requirePullRequest(job, found) {
    const { checkout, context } = job;
    const { pullRequest } = context;
    if (!pullRequest)
        throw refusal('the event names no pull request');
    const files = found.flatMap((one) => one.files);
    const repository = new _repository_js__WEBPACK_IMPORTED_MODULE_5__/* .Repository */ .L(job, found);
    if (files.length > 0 && files.every(({ absolute }) => checkout.isForeign(absolute)))
        return undefined;
    const unknowable = (error) => {
        const remedy = `${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error).replace(/^./, (first) => first.toUpperCase())} Installing git before actions/checkout also solves this.`;
        throw refusal('git cannot say which commit is checked out, and GitHub could not be asked', remedy);
    };
    if (repository.checkouts.length === 0) {
        checkout.recognised = await commitOnDisk(repository, pullRequest, found).catch(unknowable);
        if (checkout.recognised === undefined)
            throw wrongCommit();
        return (0,_workspace_sources_history_js__WEBPACK_IMPORTED_MODULE_3__/* .trackingOf */ .np)(await repository.checkedOut());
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
    return undefined;
}
/** Where git is missing, actions/checkout leaves no .git, and only the files can tell which commit they are from. */
async function commitOnDisk(repository, { headSha, mergeSha, baseSha }, found) {
    const [head, base] = await Promise.all([
        repository.commit(headSha, 'the pull request'),
        repository.commit(baseSha ?? repository.head, 'the base branch'),
    ]);
    if (await isOnDisk(head, base, found))
        return headSha;
    if (mergeSha === undefined || (await repository.parentsOf(mergeSha))[1] !== headSha)
        return undefined;
    return (await isOnDisk(await repository.commit(mergeSha, 'the merge commit'), base, found))
        ? mergeSha
        : undefined;
}
/** Every selected file is the commit's, and no file in which it differs from the base is the base's. */
async function isOnDisk(commit, base, found) {
    const isTheBases = (file) => ((0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(base, file) ? (0,_workspace_sources_same_file_js__WEBPACK_IMPORTED_MODULE_4__/* .holds */ .v)(base, file) : !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .exists */ .t2)(file));
    const differing = [...new Set([...commit.entries.keys(), ...base.entries.keys()])].filter((file) => (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(commit, file)?.hash !== (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(base, file)?.hash && !(0,_workspace_sources_same_file_js__WEBPACK_IMPORTED_MODULE_4__/* .holds */ .v)(commit, file));
    // One that the tarball leaves out proves nothing, unless the change touches it.
    const fits = ({ real, hash }) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .exists */ .t2)(real) ? (0,_workspace_sources_same_file_js__WEBPACK_IMPORTED_MODULE_4__/* .holds */ .v)(commit, real) : (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(base, real)?.hash === hash;
    const selected = await Promise.all(found.map((one) => (0,_workspace_sources_committed_js__WEBPACK_IMPORTED_MODULE_2__/* .selectedIn */ .$c)(commit, one)));
    return selected.flat().every(fits) && !differing.some(isTheBases);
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
