export const id = 845;
export const ids = [845];
export const modules = {

/***/ 5895:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   _f: () => (/* binding */ entryAt),
/* harmony export */   qf: () => (/* binding */ isBlob),
/* harmony export */   v9: () => (/* binding */ holds)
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


/***/ }),

/***/ 2845:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Sources: () => (/* binding */ Sources)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/git/commit.ts
var commit = __webpack_require__(5895);
// EXTERNAL MODULE: ./src/git/folder.ts
var folder = __webpack_require__(2458);
// EXTERNAL MODULE: ./src/policies/load.ts + 2 modules
var load = __webpack_require__(9460);
// EXTERNAL MODULE: ./src/policies/read.ts
var read = __webpack_require__(3828);
// EXTERNAL MODULE: ./src/workspace/committed.ts
var committed = __webpack_require__(8935);
// EXTERNAL MODULE: ./src/workspace/from-disk.ts
var from_disk = __webpack_require__(4915);
// EXTERNAL MODULE: ./src/workspace/inventory.ts
var workspace_inventory = __webpack_require__(9345);
;// CONCATENATED MODULE: ./src/workspace/from-commit.ts
// A target's policies as they are in the base. Only files that differ from the disk are read.












const MOST_LINKS = 2000;
/** Throws a GateError whose message follows "because". */
async function changeSinceBase({ entries: onDisk, found, absent }, history, inventory) {
    if (!found)
        throw new errors/* GateError */.ue('its patterns were refused.');
    const [base, { isKept, isOutside }] = await Promise.all([history.base(), history.tracking()]);
    const entries = [];
    const unchangedOffDisk = new Set(absent.submodules);
    const doubts = new Map();
    const { files, pinned } = filesIn(base, found, doubts, isKept);
    const byPath = (0,collections/* groupBy */.$z)(onDisk, ({ file }) => file.absolute);
    const differing = (0,committed/* selectedIn */.$)({ entries: files }, found).filter(({ absolute, hash }) => {
        const own = byPath.get(absolute);
        const bytes = own && (0,read/* bytesOf */.$$)(own[0].file);
        if (own && bytes && (0,commit/* isBlob */.qf)(bytes, hash)) {
            entries.push(...own);
        }
        else if (!own && (isKept(absolute, hash) || ((0,paths/* exists */.t2)(absolute) && isOutside(absolute)))) {
            unchangedOffDisk.add(absolute);
        }
        else {
            return true;
        }
        return false;
    });
    const blobs = await (0,committed/* readBlobs */.b)(base, differing);
    for (const [index, file] of differing.entries()) {
        for (const content of await (0,load/* contentsOf */.K)(blobs[index] ?? Buffer.alloc(0), file)) {
            entries.push(inventory.entryOf({ ...file, linked: false }, content));
        }
    }
    for (const [absolute, own] of byPath) {
        if ((0,commit/* entryAt */._f)({ entries: files }, absolute) || !own.some(workspace_inventory/* isPolicy */.pn))
            continue;
        if (pinned.some((folder) => (0,paths/* isWithin */.UO)(folder, absolute))) {
            entries.push(...own);
        }
        else if (isOutside((0,paths/* realPathOf */.dN)(absolute) ?? absolute)) {
            doubts.set(absolute, 'This file is not in git, so what it held before is not known');
        }
    }
    // The earlier version of a changed file that is not on the disk would pass for deleted.
    const offDisk = new Set(absent.files.filter((file) => !unchangedOffDisk.has(file)));
    for (const file of offDisk)
        doubts.set(file, 'This file has changed, and is not checked out');
    const gaps = [...unchangedOffDisk].map((file) => (0,from_disk/* notCheckedOut */.VS)(file, inventory));
    const changed = [...doubts].map(([file, reason]) => ({
        address: inventory.addressOf(file),
        reason,
        mayHaveChanged: true,
    }));
    return {
        before: { entries: entries.filter(({ file }) => !offDisk.has(file.absolute)), gaps },
        after: { entries: onDisk, gaps: [...gaps, ...changed] },
        base: 'the base',
        notes: [],
    };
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
            const fetched = (0,paths/* exists */.t2)(external_node_path_default().join(absolute, '.git'));
            if (fetched ? (0,folder/* commitOf */.D3)(absolute, 'HEAD') === hash : isKept(absolute, hash))
                pinned.push(absolute);
            else
                doubts.set(absolute, "This submodule has moved, and its policies are not in the base's tree");
            continue;
        }
        const real = (0,paths/* realPathOf */.dN)(absolute);
        if (!isKept(absolute, hash) && !(0,commit/* isBlob */.qf)(Buffer.from(linkTarget(absolute)), hash)) {
            doubts.set(absolute, 'This link has changed, so what it led to before is not known');
        }
        else if (++followed > MOST_LINKS) {
            doubts.set(absolute, 'Too many links lead here to follow them in the base');
            break;
        }
        else if (real !== undefined && !isLoop(absolute, real)) {
            for (const [file, entry] of base.entries) {
                const below = file.startsWith(real) ? (0,paths/* pathWithin */.RY)(real, file) : undefined;
                if (below !== undefined)
                    files.set(external_node_path_default().join(absolute, below), entry);
            }
        }
    }
    return { files, pinned };
}
function isLoop(link, real) {
    return [...(0,paths/* ancestorsOf */.Gw)(external_node_path_default().dirname(link))].some((folder) => (0,paths/* realPathOf */.dN)(folder) === real);
}
function linkTarget(file) {
    try {
        return (0,paths/* toPosix */.d7)((0,external_node_fs_.readlinkSync)(file));
    }
    catch {
        return '';
    }
}

// EXTERNAL MODULE: ./src/base/interruption.ts + 1 modules
var interruption = __webpack_require__(8852);
// EXTERNAL MODULE: ./src/workspace/members.ts
var workspace_members = __webpack_require__(1590);
;// CONCATENATED MODULE: ./src/workspace/workspace.ts



const known = new WeakMap();
async function workspaceOf({ entries, gaps }, reader, templates) {
    const members = [];
    for (const entry of entries) {
        const member = (0,collections/* cached */.PO)(known, entry, () => (0,workspace_members/* memberOf */.C5)(entry.address, entry.content, reader));
        if (member)
            members.push(member);
        await (0,interruption/* letSignalsIn */.c)();
    }
    return {
        members: [...members, ...gaps.map(({ address, reason }) => (0,workspace_members/* unreadMember */.u4)(address, reason))],
        gaps,
        templates,
    };
}

;// CONCATENATED MODULE: ./src/workspace/sources.ts



class Sources {
    inventory;
    history;
    reader;
    constructor(inventory, history, reader) {
        this.inventory = inventory;
        this.history = history;
        this.reader = reader;
    }
    /** The workspace that the files describe. */
    onDisk(files, templates) {
        return workspaceOf((0,from_disk/* snapshotOfDisk */.dE)(files, this.inventory), this.reader, templates);
    }
    /** Throws a GateError whose message follows "because". */
    async change(files, templates) {
        if (!this.history)
            throw new Error('a change needs a history');
        const { before, after, ...about } = await changeSinceBase(files, this.history, this.inventory);
        return {
            ...about,
            before: await workspaceOf(before, this.reader, templates),
            after: await workspaceOf(after, this.reader, templates),
        };
    }
}


/***/ })

};
