export const id = 430;
export const ids = [430,727];
export const modules = {

/***/ 4727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LocalGit: () => (/* binding */ LocalGit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1226);
/* harmony import */ var _commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3551);
/* harmony import */ var _folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(658);





const MAX_OUTPUT_BYTES = 1024 * 1024 * 1024;
/** A repository on this machine, read with the git program. Every failure is a GateError. */
class LocalGit {
    root;
    isTrustedCheckout;
    blobs = new Map();
    /**
     * @param isTrustedCheckout Names the .git folder explicitly, which skips git's check of who owns it. A job
     * in a container needs this for its own checkout, because the job may run as another user than the folder's
     * owner.
     */
    constructor(root, isTrustedCheckout) {
        this.root = root;
        this.isTrustedCheckout = isTrustedCheckout;
    }
    /** Lists the files of the commit that a revision names. */
    async commit(revision) {
        const rows = (await this.runForRecords('ls-tree', '-r', '-z', '--full-tree', '--end-of-options', revision)).map((record) => {
            const tab = record.indexOf('\t');
            const [mode = '', , sha = ''] = record.slice(0, tab).split(' ');
            return { mode, sha, path: record.slice(tab + 1) };
        });
        return this.toCommit(rows);
    }
    /** The hash of the commit that a revision names. */
    resolve(revision) {
        return this.runForText('rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`);
    }
    /**
     * Returns the full name of the branch that a revision names, such as "refs/heads/main", if it names one. If
     * a tag has the same name, the branch wins here, although git itself would choose the tag.
     */
    async findBranch(revision) {
        const [listing, chosenByGit] = await Promise.all([
            this.runForText('for-each-ref', '--format=%(refname)', 'refs/heads', 'refs/remotes'),
            this.runForText('rev-parse', '--verify', '--symbolic-full-name', '--end-of-options', revision).catch(() => ''),
        ]);
        const branches = listing.split('\n');
        return [`refs/heads/${revision}`, `refs/remotes/${revision}`, chosenByGit].find((name) => name !== '' && branches.includes(name));
    }
    /** Returns the latest common ancestors of two commits. In a shallow clone, git may find none. */
    async findMergeBases(first, second) {
        return (await this.runForText('merge-base', '--all', first, second).catch(() => '')).match(/\w+/g) ?? [];
    }
    /**
     * Reads the raw commit object, because that names the parents even if a shallow clone has not fetched them.
     */
    async parentsOf(commit) {
        const [header = ''] = (await this.run(['cat-file', 'commit', commit])).toString().split('\n\n', 1);
        return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = '']) => parent);
    }
    /**
     * Lists the files in git's index. `skipped` holds the paths that a sparse checkout does not write to the
     * disk.
     */
    async index() {
        const rows = (await this.runForRecords('ls-files', '-z', '-t', '--stage')).map((record) => {
            const tab = record.indexOf('\t');
            const [tag, mode = '', sha = ''] = record.slice(0, tab).split(' ');
            return { tag, mode, sha, path: record.slice(tab + 1) };
        });
        const skipped = rows.filter(({ tag }) => tag === 'S').map((row) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.root, row.path));
        return { ...this.toCommit(rows), skipped: new Set(skipped) };
    }
    /**
     * Lists untracked paths. With 'ignored', a folder that is ignored as a whole is listed in place of its
     * files.
     */
    async untracked(which) {
        const flags = which === 'ignored' ? ['--ignored', '--directory'] : [];
        const records = await this.runForRecords('ls-files', '-z', '--others', '--exclude-standard', ...flags);
        return records.map((record) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(this.root, record));
    }
    /** Lists the files that differ from HEAD, whether they are staged, unstaged or untracked. */
    async uncommitted() {
        const records = await this.runForRecords('--no-optional-locks', 'status', '--porcelain', '-z', '--no-renames', '--untracked-files=all');
        return records.map((record) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(this.root, record.slice(3)));
    }
    toCommit(rows) {
        const read = async (hashes) => {
            await this.fetchBlobs([...new Set(hashes)].filter((hash) => !this.blobs.has(hash)));
            return hashes.map((hash) => this.blobs.get(hash));
        };
        return { entries: (0,_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .indexTreeRows */ .et)(rows, this.root), read, maxBlobCount: Infinity, maxBlobBytes: Infinity };
    }
    async fetchBlobs(hashes) {
        if (hashes.length === 0)
            return;
        const input = `${hashes.join('\n')}\n`;
        // In a partial clone, cat-file would download each missing blob separately. pack-objects downloads them
        // all in one request, so it is run first and its output is dropped.
        if ((0,_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .isPartialClone */ .th)(this.root)) {
            await this.run(['pack-objects', '--stdout', '--quiet', '--window=0'], input);
        }
        const output = await this.run(['cat-file', '--batch'], input);
        // For each blob, git prints the line "<hash> blob <size>", then the bytes, then a line break.
        let next = 0;
        for (const hash of hashes) {
            const start = output.indexOf('\n', next) + 1;
            const size = Number(/ blob (\d+)\n$/.exec(output.toString('latin1', next, start))?.[1]);
            if (Number.isNaN(size))
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue(`git lacks the blob ${hash}. Fetch that commit whole.`);
            next = start + size + 1;
            this.blobs.set(hash, output.subarray(start, start + size));
        }
    }
    async runForText(...args) {
        return (await this.run(args)).toString().trim();
    }
    /** For a command with `-z`, which ends each record with a NUL. */
    async runForRecords(...args) {
        return (await this.run(args)).toString().split('\0').slice(0, -1);
    }
    run(args, input = '') {
        const { root, isTrustedCheckout } = this;
        const location = ['-C', root, ...(isTrustedCheckout ? [`--git-dir=${node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, '.git')}`] : [])];
        // A git hook runs in its repository, and gets variables that point to it. Under those variables, the tracked
        // files of any other repository, such as a submodule, would look untracked.
        const keepsHookVariables = !isTrustedCheckout && (0,_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .findRepositoryRoot */ .mL)(process.cwd()) === root;
        const options = {
            // Windows looks for a program in the current folder first. Start git from Node's folder, so that a
            // git.exe added by a pull request is never run.
            cwd: node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(process.execPath),
            env: keepsHookVariables
                ? process.env
                : { ...process.env, GIT_DIR: undefined, GIT_INDEX_FILE: undefined, GIT_WORK_TREE: undefined },
            encoding: 'buffer',
            maxBuffer: MAX_OUTPUT_BYTES,
        };
        return new Promise((resolve, reject) => {
            const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)('git', [...location, ...args], options, (error, stdout, stderr) => {
                if (!error)
                    return resolve(stdout);
                const firstLine = stderr.toString().split('\n', 1)[0] || (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error);
                reject(new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'git is not installed.' : `git said "${firstLine}".`));
            });
            child.stdin?.on('error', () => undefined).end(input);
        });
    }
}


/***/ }),

/***/ 6120:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   De: () => (/* binding */ NoBaseError),
/* harmony export */   Wq: () => (/* binding */ trackedFilesOfCommit),
/* harmony export */   XT: () => (/* binding */ describeCommit),
/* harmony export */   Yn: () => (/* binding */ behindBaseNote)
/* harmony export */ });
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
        isOutsideRepository: (file) => !(0,_git_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .entryAt */ ._f)(tree, file),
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

/***/ 4430:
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
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(6225);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/files/history/history.ts
var history_history = __webpack_require__(6120);
// EXTERNAL MODULE: ./src/files/history/same-file.ts
var same_file = __webpack_require__(4355);
// EXTERNAL MODULE: ./src/files/read.ts
var read = __webpack_require__(1771);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(1226);
// EXTERNAL MODULE: ./src/github/context.ts
var github_context = __webpack_require__(4568);
;// CONCATENATED MODULE: ./src/github/base.ts
// Chooses the base commit for each kind of GitHub event. If the right commit cannot be found, this throws. It
// never falls back to another commit, because comparing with the wrong base could let a change through
// unchecked.



/** How many commits earlier steps of the job, such as a formatter, may have added on top of the checkout. */
const MAX_COMMITS_BY_JOB = 5;
function defaultBranchName({ payload }) {
    const name = (0,github_context/* textAtPath */.uW)(payload, 'repository', 'default_branch') ??
        (0,github_context/* textAtPath */.uW)(payload, 'pull_request', 'base', 'repo', 'default_branch');
    if (name === undefined)
        throw new history_history/* NoBaseError */.De('the event does not name the default branch.');
    return name;
}
const toBranchName = (ref) => ref?.replace(/^refs\/heads\//, '');
async function chooseEventBase(context, repository) {
    const { event, payload, pullRequest, sha } = context;
    if (pullRequest)
        return choosePullRequestBase(pullRequest, repository);
    // In a merge queue, the event's `base_sha` is the previous entry of the queue. That entry can be merged
    // together with this one without having passed the gate, so compare with the target branch instead.
    if (event === 'merge_group') {
        const branch = toBranchName((0,github_context/* textAtPath */.uW)(payload, 'merge_group', 'base_ref')) ?? defaultBranchName(context);
        return { hash: await repository.fetchBranchTip(branch), branch };
    }
    if (event !== 'push') {
        throw new history_history/* NoBaseError */.De(`the ${event || 'unknown'} event has no commit to be compared with.`);
    }
    const ref = (0,github_context/* textAtPath */.uW)(payload, 'ref') ?? context.ref;
    if (!ref.startsWith('refs/heads/')) {
        throw new history_history/* NoBaseError */.De('a push that is not to a branch has no commit to be compared with.');
    }
    const branch = defaultBranchName(context);
    // On any other branch than the default one, the previous push may have failed the gate. So compare with the
    // default branch, and not with the previous push.
    if (toBranchName(ref) !== branch) {
        const hash = await repository.fetchBranchTip(branch);
        const findMergeBase = async () => {
            const containsPush = (await findMergePartners(sha, repository)) !== undefined;
            return repository.fetchMergeBase(hash, containsPush ? sha : repository.head);
        };
        return { hash, branch, findMergeBase };
    }
    const before = (0,github_context/* textAtPath */.uW)(payload, 'before') ?? '0';
    if (/^0+$/.test(before)) {
        throw new history_history/* NoBaseError */.De('the first push to a new branch has no commit to be compared with.');
    }
    return { hash: before, branch };
}
async function choosePullRequestBase({ headSha, baseSha, baseBranch: branch }, repository) {
    if (branch === undefined)
        throw new history_history/* NoBaseError */.De("the event does not name the pull request's base.");
    const otherParents = await findMergePartners(headSha, repository);
    if (!otherParents) {
        throw new errors/* GateError */.ue("the checkout is neither the pull request's head nor a merge of it. Check out one of those.");
    }
    // The commit that the pull request's head was merged with. Undefined if the head itself is checked out.
    const [parent] = otherParents;
    if (parent !== undefined && parent === baseSha)
        return { hash: parent, branch };
    // Both may be out of date: the base branch may have moved on since the event, and the merge commit may have
    // been made before the pull request was given another base branch. So ask GitHub where the branch is now.
    const hash = await repository.fetchBranchTip(branch);
    if (parent === hash)
        return { hash, branch };
    if (parent === undefined) {
        return { hash, branch, findMergeBase: () => repository.fetchMergeBase(hash, headSha) };
    }
    // An older merge commit is usable if the base branch has only gained commits since, none of them from this
    // pull request.
    const hasOnlyMovedOn = (await repository.fetchMergeBase(hash, parent)) === parent &&
        (await repository.fetchMergeBase(hash, headSha)) === (await repository.fetchMergeBase(parent, headSha));
    if (!hasOnlyMovedOn) {
        throw new errors/* GateError */.ue(`the merge commit that is checked out was made for another base than ${branch}. Push to the pull request, or close and reopen it.`);
    }
    return { hash, branch, findMergeBase: () => Promise.resolve(parent) };
}
/**
 * Searches back from the checked-out commit for `commit`, and returns:
 * - the other parents of the merge, if the checkout is a merge of `commit`;
 * - an empty list, if the checkout is `commit` itself or follows it without a merge;
 * - undefined, if `commit` was not found.
 */
async function findMergePartners(commit, repository) {
    let current = repository.head;
    for (let step = 0; current !== undefined && step <= MAX_COMMITS_BY_JOB; step++) {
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
var github_repository = __webpack_require__(5663);
;// CONCATENATED MODULE: ./src/github/history.ts
// The history for a GitHub workflow. The event decides which commit is the base, and GitHub's API supplies
// it.









function eventHistory(job, found) {
    const repository = new github_repository/* Repository */.L(job, found);
    const { context } = job;
    const checkedOut = (0,collections/* once */.Oo)(() => identifyCheckedOut(job, repository, found));
    const chooseBase = (0,collections/* once */.Oo)(async () => {
        // A pull request's base depends on which commit is checked out, and listing the checkout may correct
        // that.
        if (context.pullRequest)
            await checkedOut();
        return chooseEventBase(context, repository);
    });
    const base = async () => {
        const { hash, branch } = await chooseBase();
        return repository.fetchCommit(hash, `the base, ${(0,history_history/* describeCommit */.XT)(branch, hash)},`);
    };
    return {
        base,
        baseRelation: (0,collections/* once */.Oo)(async () => {
            const { hash, branch, findMergeBase } = await chooseBase();
            const baseName = (0,history_history/* describeCommit */.XT)(branch, hash);
            const mergeBaseHash = (await findMergeBase?.()) ?? hash;
            if (mergeBaseHash === hash)
                return { baseName, notes: [] };
            const mergeBase = await repository.fetchCommit(mergeBaseHash, 'the commit at which the branch left its base');
            return { baseName, mergeBase, notes: [(0,history_history/* behindBaseNote */.Yn)(baseName)] };
        }),
        trackedFiles: async () => (0,history_history/* trackedFilesOfCommit */.Wq)(await checkedOut()),
        workflow: {
            async defaultBranch() {
                const { branch } = await chooseBase();
                const name = defaultBranchName(context);
                return branch === name
                    ? undefined
                    : repository.fetchCommit(await repository.fetchBranchTip(name), `the branch ${name}`);
            },
            descendsFromBase: async () => (await chooseBase()).findMergeBase === undefined,
            async definitionFiles(commits) {
                // Without .git, the repository's folder is known only after a commit has been listed.
                await base();
                return findWorkflowFiles(context, repository.folder, commits);
            },
        },
    };
}
/**
 * Lists the commit that is checked out. For a pull request that is normally the merge commit, but a workflow
 * may check out the head instead. If there is no .git to say which, the head is recognised by a selected file
 * that matches the head and not the merge commit.
 */
async function identifyCheckedOut({ checkout, context }, repository, found) {
    const assumed = await repository.listCheckedOut();
    const { pullRequest } = context;
    if (!pullRequest || repository.checkouts.length > 0 || checkout.inferredCommit !== undefined) {
        return assumed;
    }
    const mismatches = found
        .flatMap(({ files }) => files.flatMap(({ absolute }) => (0,paths/* tryRealPath */.rL)(absolute) ?? []))
        .filter((file) => !(0,same_file/* isUnchangedSince */.G)(assumed, file));
    if (mismatches.length === 0)
        return assumed;
    const head = await repository.fetchCommit(pullRequest.headSha, 'the pull request');
    if (!mismatches.some((file) => (0,same_file/* isUnchangedSince */.G)(head, file)))
        return assumed;
    checkout.inferredCommit = pullRequest.headSha;
    return head;
}
/**
 * Returns the running workflow's file, and the files of this repository's workflows and actions that it
 * calls.
 */
function findWorkflowFiles({ workflowRef, repository }, root, commits) {
    // The reference looks like "owner/name/.github/workflows/gate.yml@refs/heads/main".
    const [, workflowRepository, file] = /^([^/]+\/[^/]+)\/(.+?\.ya?ml)@/.exec(workflowRef) ?? [];
    if (workflowRepository !== undefined && workflowRepository.toLowerCase() !== repository.toLowerCase()) {
        throw new history_history/* NoBaseError */.De(`the workflow belongs to ${workflowRepository}, so it cannot be shown to be unchanged.`);
    }
    const listAllWorkflows = () => commits.flatMap(({ entries }) => [...entries.keys()].filter((entry) => (0,paths/* isWithin */.UO)(external_node_path_default().join(root, '.github/workflows'), entry)));
    const files = new Set(file === undefined ? listAllWorkflows() : [external_node_path_default().join(root, file)]);
    // `files` grows during this loop, so the called files are searched for calls too.
    for (const absolute of files) {
        const text = (0,paths/* tryRealPath */.rL)(absolute) === absolute ? (0,read/* tryReadBytes */.hq)({ absolute })?.toString() : undefined;
        // A sparse checkout may lack the file. Its calls are then unknown, so assume that it calls every
        // workflow.
        if (text === undefined && commits[0]?.entries.has(absolute)) {
            for (const workflow of listAllWorkflows())
                files.add(workflow);
        }
        // Matches `uses: ./path`, `uses: $/path` and `uses: <this repository>/path`.
        const localCall = new RegExp(`\\buses["']?: *["']?(?:[.$]|${(0,words/* escapeRegExp */.Nt)(repository)})/([^\\s"'@,}]*)`, 'gi');
        for (const [, used = ''] of text?.matchAll(localCall) ?? []) {
            const names = /\.ya?ml$/.test(used) ? [used] : [`${used}/action.yml`, `${used}/action.yaml`];
            for (const called of names.map((name) => external_node_path_default().join(root, name))) {
                if ((0,paths/* isWithin */.UO)(root, called))
                    files.add(called);
            }
        }
    }
    return [...files];
}


/***/ }),

/***/ 5663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Repository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4936);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1226);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7983);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6225);
/* harmony import */ var _files_git_commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3551);
/* harmony import */ var _files_git_local_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4727);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4568);









/** Each blob costs one API request, and a repository's workflows share 1,000 requests an hour. */
const MAX_BLOB_COUNT = 200;
/** GitHub sends a blob in base64, and a larger blob would exceed the gate's limit on the size of a reply. */
const MAX_BLOB_BYTES = 11 * 1024 * 1024;
/** git's hash of a tree with no files. */
const EMPTY_TREE = '4b825dc642cb6eb9a060e54bf8d69288fbee4904';
const CONCURRENT_BLOB_REQUESTS = 8;
const ROOT_SAMPLE_SIZE = 100;
const PERMISSION = 'contents: read';
/**
 * The repository that triggered the workflow: where it is checked out, and what its commits contain. Other
 * commits are read from GitHub's API, so a shallow clone is enough, and so is a checkout without .git.
 */
class Repository {
    job;
    found;
    /**
     * The roots of this repository's checkouts that hold selected files. If none does, the roots of any of its
     * checkouts near the top of the workspace. Empty if actions/checkout ran without git, and so left no .git.
     */
    checkouts;
    root;
    commits = new Map();
    blobs = new Map();
    constructor(job, found) {
        this.job = job;
        this.found = found;
        const { checkout, settings } = job;
        const findRoots = (folders) => [...new Set(folders.flatMap((folder) => checkout.rootOfFolder(folder) ?? []))].filter((root) => !checkout.isForeignRoot(root));
        const withFiles = findRoots(found.flatMap(({ files }) => files.map(({ absolute }) => node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(absolute))));
        this.checkouts =
            withFiles.length > 0 ? withFiles : findRoots([settings.workingDirectory, ...this.listTopFolders()]);
        [this.root] = this.checkouts;
    }
    /** The repository's root on the disk. Without .git, it is reliable only after a commit has been listed. */
    get folder() {
        return this.root ?? this.job.checkout.workspace;
    }
    /**
     * The hash of the checked-out commit: from .git, or else inferred from the files, or else from the event.
     */
    get head() {
        const { checkout, context } = this.job;
        return checkout.headOf(this.checkouts[0]) ?? checkout.inferredCommit ?? context.sha;
    }
    /** Asks for "heads/<branch>", because the bare name would find a tag of the same name first. */
    async fetchBranchTip(branch) {
        return this.fetchHash(`the branch ${branch}`, ['object', 'sha'], ({ rest }, repo) => rest.git.getRef({ ...repo, ref: `heads/${branch}` }));
    }
    /** Returns the hash of the latest common ancestor of two commits. */
    async fetchMergeBase(first, second) {
        if (first === second)
            return first;
        return this.fetchHash('the commit at which the branch left its base', ['merge_base_commit', 'sha'], ({ rest }, repo) => rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${first}...${second}`, per_page: 1 }));
    }
    /** @param description what to call the commit in an error message, such as "the pull request" */
    fetchCommit(commitHash, description) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .cached */ .PO)(this.commits, commitHash, async () => {
            const rows = await this.fetchTree(commitHash).catch(async (error) => {
                // GitHub answers 404 when it is asked to list a commit that has no files.
                if (/HTTP 404/.test((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)) && (await this.isEmpty(commitHash)))
                    return [];
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue(`the files of ${description} could not be listed. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}`);
            });
            if (rows.length > 0)
                this.root ??= this.guessRoot(rows);
            const read = (hashes) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .mapConcurrently */ .X2)(hashes, CONCURRENT_BLOB_REQUESTS, (hash) => this.fetchBlob(hash));
            return {
                entries: (0,_files_git_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .indexTreeRows */ .et)(rows, this.folder),
                read,
                maxBlobCount: MAX_BLOB_COUNT,
                maxBlobBytes: MAX_BLOB_BYTES,
            };
        });
    }
    /** Lists the checked-out commit with git if possible, which saves an API request. */
    listCheckedOut() {
        const fromApi = () => this.fetchCommit(this.head, 'the commit that is checked out');
        return this.localGit(this.checkouts[0])?.commit(this.head).catch(fromApi) ?? fromApi();
    }
    async parentsOf(commit, root = this.checkouts[0]) {
        const fromGit = await this.localGit(root)
            ?.parentsOf(commit)
            .catch(() => undefined);
        if (fromGit)
            return fromGit;
        const api = await this.job.api();
        const { parents } = await api.call(PERMISSION, ({ rest }) => rest.git.getCommit({ ...api.repo, commit_sha: commit }));
        if (!Array.isArray(parents)) {
            throw this.unusableReply("GitHub's reply names no parents. Check any proxy on the way.");
        }
        return parents.map((parent) => (0,_context_js__WEBPACK_IMPORTED_MODULE_5__/* .textAtPath */ .uW)(parent, 'sha') ?? '');
    }
    /** Sends a request, and returns the hash that the reply has at `fieldPath`. */
    async fetchHash(description, fieldPath, request) {
        try {
            const api = await this.job.api();
            const hash = (0,_context_js__WEBPACK_IMPORTED_MODULE_5__/* .textAtPath */ .uW)(await api.call(PERMISSION, (octokit) => request(octokit, api.repo)), ...fieldPath) ?? '';
            if (/^[0-9a-f]{40,64}$/.test(hash))
                return hash;
            throw this.unusableReply("GitHub's reply names no commit. Check any proxy on the way.");
        }
        catch (error) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue(`${description} could not be found. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}`);
        }
    }
    /** Gitea and Forgejo answer some routes in another form than GitHub, so the cause is a different one there. */
    unusableReply(messageOnGitHub) {
        return new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue(this.job.context.isGiteaOrForgejo ? _context_js__WEBPACK_IMPORTED_MODULE_5__/* .NEEDS_GITHUB_API */ .bC : messageOnGitHub);
    }
    async isEmpty(commit) {
        const tree = this.fetchHash('the commit', ['tree', 'sha'], ({ rest }, repo) => rest.git.getCommit({ ...repo, commit_sha: commit }));
        return (await tree.catch(() => undefined)) === EMPTY_TREE;
    }
    localGit(root) {
        return root !== undefined && this.job.checkout.headOf(root) !== undefined
            ? new _files_git_local_js__WEBPACK_IMPORTED_MODULE_4__.LocalGit(root, true)
            : undefined;
    }
    async fetchTree(commitHash) {
        const api = await this.job.api();
        const { tree, truncated } = await api.call(PERMISSION, ({ rest }) => rest.git.getTree({ ...api.repo, tree_sha: commitHash, recursive: '1' }));
        if (truncated) {
            throw this.unusableReply('GitHub cut the listing short, as it does past 100,000 paths or 7 MB.');
        }
        const isRow = (row) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_8__/* .isObject */ .Gv)(row) && [row.path, row.mode, row.sha].every((value) => typeof value === 'string');
        const rows = tree;
        if (Array.isArray(rows) && rows.every(isRow))
            return rows;
        throw this.unusableReply("GitHub's reply is not a tree. Check any proxy on the way.");
    }
    fetchBlob(hash) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .cached */ .PO)(this.blobs, hash, () => this.job.fetchBlob(hash).catch((error) => {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue(`a file of the base could not be read. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}`);
        }));
    }
    /**
     * Without .git nothing marks the repository's root, and the `path` input of actions/checkout may have moved
     * it. Picks the candidate folder under which the most paths from a sample of the commit exist.
     */
    guessRoot(rows) {
        const { workspace } = this.job.checkout;
        const policyFolders = this.found.flatMap(({ files }) => files.slice(0, 1).map(({ absolute }) => node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(absolute)));
        const abovePolicies = policyFolders.flatMap((start) => [...(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(start)].filter((folder) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(workspace, folder)));
        const step = Math.ceil(rows.length / ROOT_SAMPLE_SIZE);
        const sample = rows.filter((_, index) => index % step === 0);
        const scored = [...new Set([workspace, ...abovePolicies, ...this.listTopFolders()])].map((folder) => ({
            folder,
            existingPaths: sample.filter((row) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .exists */ .t2)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, row.path))).length,
        }));
        return scored.reduce((best, next) => (next.existingPaths > best.existingPaths ? next : best)).folder;
    }
    listTopFolders() {
        const { workspace } = this.job.checkout;
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(workspace, { withFileTypes: true })
            .filter((child) => child.isDirectory())
            .map((child) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(workspace, child.name));
    }
}


/***/ })

};
