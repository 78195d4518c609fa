export const id = 484;
export const ids = [484,727];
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

/***/ 1484:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   requirePullRequestCheckout: () => (/* binding */ requirePullRequestCheckout)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1226);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6225);
/* harmony import */ var _files_git_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3551);
/* harmony import */ var _files_history_commit_view_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(461);
/* harmony import */ var _files_history_history_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6120);
/* harmony import */ var _files_history_same_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4355);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5663);
// On the `pull_request_target` event, actions/checkout checks out the base branch by default. The gate would
// then validate the base's policies, and pass a pull request that it never saw. This file stops such a run.







const DEFAULT_REMEDY = 'Use the pull_request event, or check out "ref: ${{ github.event.pull_request.head.sha }}" with "allow-unsafe-pr-checkout: true", and run none of its code.';
function checkoutError(cause, remedy = DEFAULT_REMEDY) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .GateError */ .ue(`On pull_request_target, ${cause}, so the wrong files could be validated. ${remedy}`);
}
const wrongCommitError = () => checkoutError("actions/checkout gives the base branch, and this checkout is neither the pull request's head nor a merge of it");
/**
 * Throws unless the checkout is the pull request's head, or a merge whose second parent is the head. Files
 * from other repositories are exempt. Returns the commit's files if it had to fetch them, so that the caller
 * can reuse them.
 */
async function requirePullRequestCheckout(job, found) {
    const { checkout, context } = job;
    const { pullRequest } = context;
    if (!pullRequest)
        throw checkoutError('the event names no pull request');
    const files = found.flatMap((matches) => matches.files);
    const repository = new _repository_js__WEBPACK_IMPORTED_MODULE_5__/* .Repository */ .L(job, found);
    if (files.length > 0 && files.every(({ absolute }) => checkout.isForeign(absolute)))
        return undefined;
    const throwUnknownCommit = (error) => {
        const remedy = `${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error).replace(/^./, (first) => first.toUpperCase())} Installing git before actions/checkout also solves this.`;
        throw checkoutError('git cannot say which commit is checked out, and GitHub could not be asked', remedy);
    };
    if (repository.checkouts.length === 0) {
        checkout.inferredCommit = await inferCommitFromFiles(repository, pullRequest, found).catch(throwUnknownCommit);
        if (checkout.inferredCommit === undefined)
            throw wrongCommitError();
        return (0,_files_history_history_js__WEBPACK_IMPORTED_MODULE_3__/* .trackedFilesOfCommit */ .Wq)(await repository.listCheckedOut());
    }
    for (const root of repository.checkouts) {
        const head = checkout.headOf(root);
        if (head === pullRequest.headSha)
            continue;
        if (head === undefined || head === context.sha || head === pullRequest.baseSha)
            throw wrongCommitError();
        const parents = await repository.parentsOf(head, root).catch(throwUnknownCommit);
        if (parents[1] === pullRequest.headSha)
            continue;
        throw parents.length > 1
            ? checkoutError('the merge commit that is checked out is from an earlier push')
            : wrongCommitError();
    }
    return undefined;
}
/**
 * Without git, actions/checkout leaves no .git folder. This compares the files on the disk with the pull
 * request's head and with its merge commit, and returns the hash of the commit that matches, if either does.
 */
async function inferCommitFromFiles(repository, { headSha, mergeSha, baseSha }, found) {
    const [head, base] = await Promise.all([
        repository.fetchCommit(headSha, 'the pull request'),
        repository.fetchCommit(baseSha ?? repository.head, 'the base branch'),
    ]);
    if (await diskMatchesCommit(head, base, found))
        return headSha;
    if (mergeSha === undefined || (await repository.parentsOf(mergeSha))[1] !== headSha)
        return undefined;
    return (await diskMatchesCommit(await repository.fetchCommit(mergeSha, 'the merge commit'), base, found))
        ? mergeSha
        : undefined;
}
/**
 * Whether the disk holds `commit` and not `base`. Every selected file must match `commit`. In addition, no
 * file that differs between the two commits, selected or not, may be on the disk as `base` has it.
 */
async function diskMatchesCommit(commit, base, found) {
    const matchesBase = (file) => (0,_files_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(base, file) ? (0,_files_history_same_file_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnchangedSince */ .G)(base, file) : !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .exists */ .t2)(file);
    const changedButNotOnDisk = [...new Set([...commit.entries.keys(), ...base.entries.keys()])].filter((file) => (0,_files_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(commit, file)?.hash !== (0,_files_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(base, file)?.hash && !(0,_files_history_same_file_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnchangedSince */ .G)(commit, file));
    // The downloaded archive omits files marked `export-ignore`, so a file may be missing if it is unchanged.
    const matchesOrIsUnchanged = ({ real, hash }) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .exists */ .t2)(real) ? (0,_files_history_same_file_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnchangedSince */ .G)(commit, real) : (0,_files_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(base, real)?.hash === hash;
    const selected = await Promise.all(found.map((matches) => (0,_files_history_commit_view_js__WEBPACK_IMPORTED_MODULE_2__/* .listSelectedFiles */ .XQ)(commit, matches)));
    return selected.flat().every(matchesOrIsUnchanged) && !changedButNotOnDisk.some(matchesBase);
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
