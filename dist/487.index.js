export const id = 487;
export const ids = [487];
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


/***/ })

};
