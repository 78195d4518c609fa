export const id = 50;
export const ids = [50];
export const modules = {

/***/ 7050:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withAbsentOf: () => (/* binding */ withAbsentOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);
/* harmony import */ var _workspace_sources_absent_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1395);
/* harmony import */ var _workspace_sources_committed_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4282);
// Once a commit is listed, what the disk lacks of it is known, and every later step shares that.



/** If the commit cannot be listed, the step that needs it says so. */
async function withAbsentOf(opened, listing) {
    try {
        const tracking = await listing();
        const targets = [];
        for (const open of opened) {
            const listed = (0,_workspace_sources_absent_js__WEBPACK_IMPORTED_MODULE_0__/* .absentIn */ .RN)(await (0,_workspace_sources_committed_js__WEBPACK_IMPORTED_MODULE_1__/* .viewOf */ .du)(tracking.tree, open.files.found), tracking);
            const both = (kind) => [
                ...new Set([...open.files.absent[kind], ...listed[kind]]),
            ];
            targets.push({
                ...open,
                files: { ...open.files, absent: { files: both('files'), submodules: both('submodules') } },
            });
        }
        return targets;
    }
    catch (error) {
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue)
            return opened;
        throw error;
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


/***/ })

};
