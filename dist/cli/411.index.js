export const id = 411;
export const ids = [411];
export const modules = {

/***/ 2411:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   startReadingBases: () => (/* binding */ startReadingBases)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5997);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5895);
/* harmony import */ var _git_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2458);
/* harmony import */ var _policies_load_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9460);
/* harmony import */ var _committed_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1101);
/* harmony import */ var _inventory_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7371);
// A target's policies as they are in the base. Only files that differ from the disk are read.










const MOST_LINKS = 2000;
/** Starts to read each target's base, which goes on while the policies are checked. A failure waits for the review. */
function startReadingBases(runs, history, inventory) {
    const bases = new Map(runs.map((run) => [run, baseSetOf(run, history, inventory)]));
    void Promise.allSettled(bases.values());
    return bases;
}
async function baseSetOf({ entries: onDisk, found }, history, inventory) {
    if (!found)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue('its patterns were refused.');
    const [base, { isKept, isOutside }] = await Promise.all([history.base(), history.tracking()]);
    const set = { entries: [], absent: [], doubts: new Map() };
    const { files, pinned } = filesIn(base, found, set.doubts, isKept);
    const byPath = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(onDisk, ({ file }) => file.absolute);
    const differing = (0,_committed_js__WEBPACK_IMPORTED_MODULE_9__/* .selectedIn */ .$c)({ entries: files }, found).filter(({ absolute, hash }) => {
        const own = byPath.get(absolute);
        const bytes = own && inventory.bytesOf(own[0].file);
        if (own && bytes && (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .isBlob */ .qf)(bytes, hash)) {
            set.entries.push(...own);
        }
        else if (!own && (isKept(absolute, hash) || ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .exists */ .t2)(absolute) && isOutside(absolute)))) {
            set.absent.push(absolute);
        }
        else {
            return true;
        }
        return false;
    });
    const blobs = await (0,_committed_js__WEBPACK_IMPORTED_MODULE_9__/* .readBlobs */ .b4)(base, differing);
    for (const [index, file] of differing.entries()) {
        for (const content of await (0,_policies_load_js__WEBPACK_IMPORTED_MODULE_5__/* .contentsOf */ .K)(blobs[index] ?? Buffer.alloc(0), file)) {
            set.entries.push(inventory.entryOf({ ...file, linked: false }, content));
        }
    }
    for (const [absolute, own] of byPath) {
        if ((0,_git_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .entryAt */ ._f)({ entries: files }, absolute) || !own.some(_inventory_js__WEBPACK_IMPORTED_MODULE_6__/* .isPolicy */ .pn))
            continue;
        if (pinned.some((folder) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(folder, absolute))) {
            set.entries.push(...own);
        }
        else if (isOutside((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)(absolute) ?? absolute)) {
            set.doubts.set(absolute, 'This file is not in git, so what it held before is not known');
        }
    }
    return set;
}
/** The base's files, also under the names that its links give them, and the submodules that have not moved. */
function filesIn(base, { selector }, doubts, isKept) {
    const files = new Map(base.entries);
    const pinned = [];
    let followed = 0;
    // The map grows as links are followed, and links behind links are followed in their turn.
    for (const [absolute, { type, hash }] of files) {
        if (type === 'file' || !(selector.select(absolute) ?? selector.mayHold(absolute)))
            continue;
        if (type === 'submodule') {
            const fetched = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .exists */ .t2)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(absolute, '.git'));
            if (fetched ? (0,_git_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .commitOf */ .D3)(absolute, 'HEAD') === hash : isKept(absolute, hash))
                pinned.push(absolute);
            else
                doubts.set(absolute, "This submodule has moved, and its policies are not in the base's tree");
            continue;
        }
        const real = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)(absolute);
        if (!isKept(absolute, hash) && !(0,_git_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .isBlob */ .qf)(Buffer.from(linkTarget(absolute)), hash)) {
            doubts.set(absolute, 'This link has changed, so what it led to before is not known');
        }
        else if (++followed > MOST_LINKS) {
            doubts.set(absolute, 'Too many links lead here to follow them in the base');
            break;
        }
        else if (real !== undefined && !isLoop(absolute, real)) {
            for (const [file, entry] of base.entries) {
                const below = file.startsWith(real) ? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathWithin */ .RY)(real, file) : undefined;
                if (below !== undefined)
                    files.set(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(absolute, below), entry);
            }
        }
    }
    return { files, pinned };
}
function isLoop(link, real) {
    return [...(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(link))].some((folder) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)(folder) === real);
}
function linkTarget(file) {
    try {
        return (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .toPosix */ .d7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(file));
    }
    catch {
        return '';
    }
}


/***/ }),

/***/ 1101:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $c: () => (/* binding */ selectedIn),
/* harmony export */   Nr: () => (/* binding */ TooManyReads),
/* harmony export */   b4: () => (/* binding */ readBlobs)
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
/** More files differ than may be read. */
class TooManyReads extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .ue {
}
async function readBlobs(commit, files) {
    const hashes = files.map(({ hash }) => hash);
    const count = new Set(hashes).size;
    if (count > commit.mostReads) {
        throw new TooManyReads(`${count} files would have to be read from the base, and the limit is ${commit.mostReads}.`);
    }
    return commit.read(hashes);
}


/***/ }),

/***/ 5895:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   _f: () => (/* binding */ entryAt),
/* harmony export */   qf: () => (/* binding */ isBlob),
/* harmony export */   v9: () => (/* binding */ holds),
/* harmony export */   vO: () => (/* binding */ NoBase)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);



/** The event has no commit to be compared with, as opposed to one that could not be read. */
class NoBase extends _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue {
}
const TYPES = { '100': 'file', '120': 'link', '160': 'submodule' };
function entriesOf(rows, root) {
    const entries = new Map();
    for (const row of rows) {
        const type = TYPES[row.mode.slice(0, 3)];
        if (type)
            entries.set(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, row.path), { type, hash: row.sha });
    }
    return entries;
}
/** macOS may spell an accented name otherwise than git does. */
function entryAt({ entries }, file) {
    return entries.get(file) ?? (process.platform === 'darwin' ? entries.get(file.normalize()) : undefined);
}
/** Whether these bytes are that blob, allowing for a checkout that turned LF into CRLF. */
function isBlob(bytes, hash) {
    const hashOf = (content) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(hash.length === 64 ? 'sha256' : 'sha1')
        .update(`blob ${content.length}\0`)
        .update(content)
        .digest('hex');
    if (hashOf(bytes) === hash)
        return true;
    // git converts no file with a NUL, and in UTF-16 these two bytes are a letter.
    if (!bytes.includes('\r\n') || bytes.includes(0))
        return false;
    return hashOf(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')) === hash;
}
/** The proof that a file is unchanged: the commit has these very bytes at this very path. */
function holds(commit, file, bytes) {
    const entry = entryAt(commit, file);
    return bytes !== undefined && entry?.type === 'file' && isBlob(bytes, entry.hash);
}


/***/ })

};
