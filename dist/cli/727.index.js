export const id = 727;
export const ids = [727];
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


/***/ })

};
