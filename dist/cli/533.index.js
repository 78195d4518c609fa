export const id = 533;
export const ids = [533,487];
export const modules = {

/***/ 2533:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   localHistory: () => (/* binding */ localHistory)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5997);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5895);
/* harmony import */ var _git_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2458);
/* harmony import */ var _git_local_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9487);
/* harmony import */ var _workspace_sources_history_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4140);








/** The working files against `--base`, in the repository that the first pattern lies in. */
function localHistory(found, { base: given, workingDirectory, environment }) {
    const starts = found.flatMap(({ selector }) => selector.patterns.filter(({ excludes }) => !excludes).map((pattern) => pattern.base));
    const firstFiles = found.flatMap(({ files }) => files.slice(0, 1).map(({ absolute }) => absolute));
    const own = (0,_git_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .rootAbove */ .GL)(workingDirectory);
    const paths = [...starts, ...firstFiles];
    // A pattern may start in a submodule, which is compared by the repository around it.
    const root = own !== undefined && paths.every((one) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(own, one)) ? own : paths.map(_git_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .rootAbove */ .GL).find(Boolean);
    const git = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => {
        if (root === undefined) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue('these files are not in a git repository. Run it in one, or leave --access out.');
        }
        return new _git_local_js__WEBPACK_IMPORTED_MODULE_4__.LocalGit(root, false);
    });
    const revision = given || 'HEAD';
    const unreadable = (error) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue(`--base "${revision}" could not be read: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)} Name a commit that has been fetched.`);
    };
    const choose = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(async () => {
        const isCi = !/^(|0|false)$/i.test(environment.CI ?? '');
        if (given === '' && isCi && !concernsAny(await git().uncommitted(), found)) {
            throw new _workspace_sources_history_js__WEBPACK_IMPORTED_MODULE_5__/* .NoBase */ .vO('CI is set and no policy differs from HEAD, so there is nothing to compare with. Name the base with --base.');
        }
        const branch = given === '' ? undefined : await git().branchOf(given).catch(unreadable);
        return {
            branch,
            hash: await git()
                .resolve(branch ?? revision)
                .catch(unreadable),
        };
    });
    return {
        base: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(async () => git()
            .commit((await choose()).hash)
            .catch(unreadable)),
        footing: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(async () => {
            const { branch, hash } = await choose();
            const name = hash.startsWith(revision) ? hash.slice(0, 7) : (0,_workspace_sources_history_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOfCommit */ .CD)(revision, hash);
            return given === '' ? { name, notes: [] } : footingOn(git(), hash, name, branch !== undefined);
        }),
        tracking: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(async () => {
            const [ignoredFiles, index] = await Promise.all([git().untracked('ignored'), git().index()]);
            const ignored = new Set(ignoredFiles);
            const isElsewhere = (folder) => ignored.has(folder) || (folder !== root && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .exists */ .t2)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, '.git')));
            return {
                tree: index,
                // A file that is merely deleted from the disk is a change.
                isKept: (file) => index.leftOut.has(file) || ((0,_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .entryAt */ ._f)(index, file)?.type === 'submodule' && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .exists */ .t2)(file)),
                isOutside: (file) => root === undefined ||
                    !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(root, file) ||
                    [...(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestorsOf */ .Gw)(file)].some((one) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(root, one) && isElsewhere(one)),
            };
        }),
    };
}
function concernsAny(changed, found) {
    const behindLinks = new Set(found.flatMap(({ files }) => files.filter(({ linked }) => linked).map(({ absolute }) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .realPathOf */ .dN)(absolute))));
    return changed.some((file) => behindLinks.has(file) || found.some(({ selector }) => selector.mayConcern(file)));
}
/** A branch is there to be merged into. A tag or a commit is a state, which a rollback replaces as it stands. */
async function footingOn(git, base, name, isBranch) {
    const forks = await git.forksOf(base, 'HEAD');
    const parents = await git.parentsOf('HEAD').catch(() => []);
    if ([...forks, ...parents].includes(base))
        return { name, notes: [] };
    const [fork] = forks;
    if (!isBranch) {
        const message = `This branch ${fork ? 'is' : 'may be'} behind ${name}, which is compared as it stands. To review what merging would give, name a branch with --base.`;
        return { name, notes: [{ level: 'warning', message }] };
    }
    if (fork === undefined || forks.length > 1) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue(`git finds no single commit at which this branch left ${name}. Fetch the history ("git fetch --unshallow"), or merge the base into the branch.`);
    }
    return { name, fork: await git.commit(fork), notes: [(0,_workspace_sources_history_js__WEBPACK_IMPORTED_MODULE_5__/* .noteOnMerging */ .DC)(name)] };
}


/***/ }),

/***/ 5895:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   _f: () => (/* binding */ entryAt),
/* harmony export */   qf: () => (/* binding */ isBlob),
/* harmony export */   t8: () => (/* binding */ blobHasher)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const TYPES = { '100': 'file', '120': 'link', '160': 'submodule' };
function entriesOf(rows, root) {
    const entries = new Map();
    for (const row of rows) {
        const type = TYPES[row.mode.slice(0, 3)];
        if (type)
            entries.set(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, row.path), { type, hash: row.sha, size: row.size });
    }
    return entries;
}
/** macOS may spell an accented name otherwise than git does. */
function entryAt({ entries }, file) {
    return entries.get(file) ?? (process.platform === 'darwin' ? entries.get(file.normalize()) : undefined);
}
/** Takes a blob's bytes, and gives a hash of the same kind as `like`. */
function blobHasher(size, like) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(like.length === 64 ? 'sha256' : 'sha1').update(`blob ${size}\0`);
}
/** Whether these bytes are that blob, allowing for a checkout that turned LF into CRLF. */
function isBlob(bytes, hash) {
    const hashOf = (content) => blobHasher(content.length, hash).update(content).digest('hex');
    if (hashOf(bytes) === hash)
        return true;
    // git converts no file with a NUL, and in UTF-16 these two bytes are a letter.
    if (!bytes.includes('\r\n') || bytes.includes(0))
        return false;
    return hashOf(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')) === hash;
}


/***/ }),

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

/***/ 4140:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ nameOfCommit),
/* harmony export */   DC: () => (/* binding */ noteOnMerging),
/* harmony export */   vO: () => (/* binding */ NoBase)
/* harmony export */ });
/* unused harmony export trackingOf */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5895);


/** The event has no commit to be compared with, as opposed to one that could not be read. */
class NoBase extends _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue {
}
/** Where a commit is checked out, whatever the disk lacks of it is left out and not deleted. */
function trackingOf(tree) {
    return { tree, isKept: (file) => tree.entries.has(file), isOutside: (file) => !entryAt(tree, file) };
}
const nameOfCommit = (name, hash) => `${name} (${hash.slice(0, 7)})`;
const noteOnMerging = (base) => ({
    level: 'notice',
    message: `This branch is behind ${base}, so the review is of what merging it would give.`,
});


/***/ })

};
