export const id = 389;
export const ids = [389];
export const modules = {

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

/***/ 8389:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   rejectMissingCheckout: () => (/* binding */ rejectMissingCheckout),
/* harmony export */   withFilesMissingFromDisk: () => (/* binding */ withFilesMissingFromDisk)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1226);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6225);
/* harmony import */ var _files_absent_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7618);
/* harmony import */ var _files_history_commit_view_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(461);
/* harmony import */ var _files_inventory_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2791);





/** Throws if nothing was checked out, although the workspace is not empty, as when an earlier step wrote a file. */
async function rejectMissingCheckout(targets, listTree) {
    const hasPolicyOrRepository = ({ files }) => files.found?.repositories.size !== 0 || files.entries.some(_files_inventory_js__WEBPACK_IMPORTED_MODULE_3__/* .isPolicy */ .pn);
    if (targets.some(hasPolicyOrRepository))
        return;
    // The step that needs the listing reports a failure to get it.
    const tracked = await listTree().catch(() => undefined);
    const committedFiles = [...(tracked?.tree.entries.keys() ?? [])];
    if (committedFiles.length > 0 && !committedFiles.some(_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .exists */ .t2)) {
        throw (0,_files_absent_js__WEBPACK_IMPORTED_MODULE_1__/* .missingCheckoutError */ .Dg)("The workspace holds none of the commit's files", targets.map(({ target }) => target));
    }
}
/**
 * Adds to each target the selected files that the checked-out commit has and the disk lacks, as in a sparse checkout.
 * If the commit cannot be listed, the targets stay as they are. The step that needs the listing reports that failure.
 */
async function withFilesMissingFromDisk(targets, listTree) {
    try {
        const tracked = await listTree();
        const completed = [];
        for (const targetFiles of targets) {
            const { files } = targetFiles;
            const missing = (0,_files_absent_js__WEBPACK_IMPORTED_MODULE_1__/* .findAbsentInCommit */ .Tl)(await (0,_files_history_commit_view_js__WEBPACK_IMPORTED_MODULE_2__/* .selectInCommit */ .pF)(tracked.tree, files.found), tracked);
            // The commit's listing is complete, so it also covers a sparse checkout that git could not list.
            const absent = {
                files: [...new Set([...files.absent.files, ...missing.files])],
                submodules: [...new Set([...files.absent.submodules, ...missing.submodules])],
            };
            completed.push({ ...targetFiles, files: { ...files, absent } });
        }
        return completed;
    }
    catch (error) {
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue)
            return targets;
        throw error;
    }
}


/***/ })

};
