export const id = 454;
export const ids = [454];
export const modules = {

/***/ 2454:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   narrowToChange: () => (/* binding */ narrowToChange)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7184);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5895);
/* harmony import */ var _policies_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1422);
/* harmony import */ var _policies_load_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9460);
/* harmony import */ var _policies_policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4366);
/* harmony import */ var _policies_read_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3828);
/* harmony import */ var _policies_signs_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3524);
/* harmony import */ var _workspace_sources_committed_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4282);
/* harmony import */ var _workspace_sources_history_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4140);
/* harmony import */ var _workspace_sources_inventory_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9564);
/* harmony import */ var _workspace_sources_same_file_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6263);
// `changed-only`: a policy is skipped only where its bytes are shown to be in the base already.














const NAMES_SHOWN = 10;
const NOT_CHECKED_OUT = (0,_policies_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .unverified */ .Qs)({
    code: 'not-checked-out',
    message: 'The patterns select this file and it may have changed, but it is not on the disk. Widen the sparse checkout, install git before actions/checkout if it is marked export-ignore, or exclude it with a "!" pattern.',
});
/** Narrows each target to what is not proved unchanged, or says why everything is checked. */
async function narrowToChange(opened, history, inventory) {
    const { workflow } = history;
    if (!workflow)
        throw new Error('changed-only needs a workflow');
    let whole;
    try {
        const [base, defaultBranch, { tree: checkedOut }] = await Promise.all([
            history.base(),
            workflow.defaultBranch(),
            history.tracking(),
        ]);
        const difference = new Difference(base, defaultBranch, checkedOut, inventory);
        whole = await Promise.all(opened.map((open) => difference.withAbsent(open)));
        const shared = await difference.inWorkflow(workflow);
        const removals = await Promise.all(whole.map((open) => difference.removedFrom(open.files)));
        const blocks = difference.inBuildingBlocks(whole, removals.flat());
        const targets = [];
        for (const [index, open] of whole.entries()) {
            const deleted = (removals[index] ?? []).filter(({ contents }) => contents.some((content) => (0,_workspace_sources_inventory_js__WEBPACK_IMPORTED_MODULE_8__/* .isPolicy */ .pn)({ content })));
            const notes = [...open.notes];
            if (deleted.length > 0)
                notes.push(difference.noteOnDeleted(deleted, await workflow.standsOnBase()));
            const reason = shared ?? blocks ?? (await difference.inTemplates(open));
            targets.push(reason === undefined
                ? difference.narrow({ ...open, notes }, deleted.length > 0)
                : { ...open, notes: [...notes, everything('notice', reason)] });
        }
        return { targets, notes: [] };
    }
    catch (error) {
        if (!(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .GateError */ .ue))
            throw error;
        if (error instanceof _workspace_sources_history_js__WEBPACK_IMPORTED_MODULE_7__/* .NoBase */ .vO) {
            return { targets: whole ?? opened, notes: [everything('notice', error.message)] };
        }
        // Without the listings, any file that is not on the disk may have changed.
        const targets = whole ?? opened.map((open) => withUnverified(open, open.files.absent.files, [], inventory));
        return { targets, notes: [everything('warning', error.message)] };
    }
}
function everything(level, reason) {
    return { level, message: `changed-only: every policy was validated, because ${reason}` };
}
/** The target with the absent files that may have changed as unverified policies, and only the others as absent. */
function withUnverified(open, changed, unchanged, inventory) {
    const { files } = open;
    const entries = [
        ...files.entries,
        ...changed.map((absolute) => inventory.entryOf({ absolute, linked: false, syntax: 'rego', named: false }, NOT_CHECKED_OUT)),
    ];
    return {
        ...open,
        files: { ...files, entries, absent: { ...files.absent, files: unchanged } },
        chosen: entries,
    };
}
/** How the disk differs from the commits in which a policy must stand to be skipped. */
class Difference {
    base;
    checkedOut;
    inventory;
    bases;
    proved = new Map();
    constructor(base, defaultBranch, checkedOut, inventory) {
        this.base = base;
        this.checkedOut = checkedOut;
        this.inventory = inventory;
        // The base alone is not enough: a branch that others stand on need not have passed the gate.
        this.bases = defaultBranch ? [base, defaultBranch] : [base];
    }
    narrow(open, deletes) {
        const chosen = open.files.entries.filter(({ file }) => this.differs(file));
        const changed = (0,_workspace_sources_inventory_js__WEBPACK_IMPORTED_MODULE_8__/* .countPolicies */ .kC)(chosen);
        const all = (0,_workspace_sources_inventory_js__WEBPACK_IMPORTED_MODULE_8__/* .countPolicies */ .kC)(open.files.entries);
        if (all === 0)
            return { ...open, chosen };
        const message = changed === 0
            ? `This change ${deletes ? 'adds or edits' : 'touches'} no policy, so none of the ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_11__/* .counted */ .hS)(all, 'policy')} was checked.`
            : `changed-only: this change touches ${changed} of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_11__/* .counted */ .hS)(all, 'policy')}.${changed < all ? ' The others were not checked.' : ''}`;
        return { ...open, chosen, notes: [...open.notes, { level: 'notice', message }] };
    }
    /** A selected file of the commit that the disk lacks is unverified, unless it is unchanged or no policy. */
    async withAbsent(open) {
        const lacking = new Set(open.files.absent.files);
        const absent = (await (0,_workspace_sources_committed_js__WEBPACK_IMPORTED_MODULE_6__/* .selectedIn */ .$c)(this.checkedOut, open.files.found)).filter(({ absolute }) => lacking.has(absolute));
        const changed = absent.filter(({ route }) => route.some((step) => this.differsInCommit(step)));
        const json = changed.filter(({ syntax }) => syntax === 'json');
        // What cannot be read is not shown to be other JSON.
        const read = await this.withContents(json).catch(() => []);
        const others = new Set(read
            .filter(({ contents }) => contents.every((content) => content.type === 'other' && !content.warning))
            .map(({ absolute }) => absolute));
        const changedPaths = new Set(changed.map(({ absolute }) => absolute));
        const unchanged = absent.map(({ absolute }) => absolute).filter((file) => !changedPaths.has(file));
        return withUnverified(open, [...changedPaths].filter((file) => !others.has(file)), unchanged, this.inventory);
    }
    /** The selected files of a base that are gone. One that only moved is checked under its new name. */
    async removedFrom({ found }) {
        const gone = (await this.inBases(found)).filter(({ absolute, route }) => !route.every((step) => (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(this.checkedOut, step)) && !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .exists */ .t2)(absolute));
        if (gone.length === 0)
            return [];
        const added = (found?.files ?? []).filter(({ absolute }) => !(0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(this.base, absolute));
        const moved = new Set(added.map(({ absolute }) => (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(this.checkedOut, absolute)?.hash));
        return this.withContents(gone.filter(({ hash }) => !moved.has(hash)));
    }
    noteOnDeleted(deleted, standsOnBase) {
        const names = [...new Set(deleted.map(({ absolute }) => this.nameOf(absolute)))];
        const what = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_11__/* .counted */ .hS)(names.length, 'policy file');
        const own = standsOnBase && deleted.every(({ real }) => (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(this.base, real));
        const lead = own
            ? `This change deletes ${what}`
            : `This commit lacks ${what} of its base, deleted here or added there since`;
        return {
            level: 'notice',
            message: `${lead}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_11__/* .listed */ .KE)(names, NAMES_SHOWN)}. Deleting a file does not delete the policy in PlainID.`,
        };
    }
    async inWorkflow(workflow) {
        const files = await workflow.definition([this.checkedOut, ...this.bases]);
        const changed = files.find((file) => this.differsInCommit(file));
        return changed && `the workflow's file ${this.nameOf(changed)} differs from the base.`;
    }
    inBuildingBlocks(targets, removed) {
        const isBlocks = (content) => (0,_workspace_sources_inventory_js__WEBPACK_IMPORTED_MODULE_8__/* .policyOf */ .US)({ content })?.kind === 'building-blocks';
        const changed = targets
            .flatMap(({ files }) => files.entries)
            .find(({ content, file }) => isBlocks(content) && this.differs(file))?.file ??
            removed.find(({ contents }) => contents.some(isBlocks));
        return changed && `the building blocks in ${this.nameOf(changed.absolute)} differ from the base.`;
    }
    async inTemplates({ target }) {
        if (target.templates.length === 0)
            return undefined;
        const found = await this.inventory.find(target.templates);
        const onDisk = new Map(found.files.filter(_policies_signs_js__WEBPACK_IMPORTED_MODULE_12__/* .mayHoldTemplates */ .oK).map((file) => [file.absolute, file]));
        const isTemplate = (bytes) => !bytes || (0,_policies_signs_js__WEBPACK_IMPORTED_MODULE_12__/* .mentionsTemplate */ .KS)((0,_policies_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .roughText */ .ZE)(bytes));
        const reasonFor = (file) => file && `the template ${this.nameOf(file.absolute)} differs from the base.`;
        const changed = [...onDisk.values()].find((file) => !(0,_policies_signs_js__WEBPACK_IMPORTED_MODULE_12__/* .leftoverKind */ .YR)(file) && this.differs(file) && isTemplate((0,_policies_read_js__WEBPACK_IMPORTED_MODULE_5__/* .bytesOf */ .$$)(file)));
        if (changed)
            return reasonFor(changed);
        // A file that is gone, or that holds no template now, may have held one.
        const former = (await this.inBases(found)).filter(_policies_signs_js__WEBPACK_IMPORTED_MODULE_12__/* .mayHoldTemplates */ .oK).filter(({ absolute, hash }) => {
            const file = onDisk.get(absolute);
            return !file || (this.differs(file) && !(0,_workspace_sources_same_file_js__WEBPACK_IMPORTED_MODULE_9__/* .hasVersion */ .X)(file, hash));
        });
        const blobs = await (0,_workspace_sources_committed_js__WEBPACK_IMPORTED_MODULE_6__/* .readBlobs */ .b4)(this.base, former);
        return reasonFor(former.find((_, index) => isTemplate(blobs[index])));
    }
    /** What lies behind a link can change while its own path does not. */
    differs(file) {
        return !(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .cached */ .PO)(this.proved, file.absolute, () => this.bases.every((base) => (0,_workspace_sources_same_file_js__WEBPACK_IMPORTED_MODULE_9__/* .holds */ .v)(base, file.absolute)));
    }
    async inBases(found) {
        return (await Promise.all(this.bases.map((base) => (0,_workspace_sources_committed_js__WEBPACK_IMPORTED_MODULE_6__/* .selectedIn */ .$c)(base, found)))).flat();
    }
    differsInCommit(file) {
        return this.bases.some((base) => (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(base, file)?.hash !== (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(this.checkedOut, file)?.hash);
    }
    async withContents(files) {
        const blobs = await (0,_workspace_sources_committed_js__WEBPACK_IMPORTED_MODULE_6__/* .readBlobs */ .b4)(this.base, files);
        return Promise.all(files.map(async (file, index) => ({
            ...file,
            contents: await (0,_policies_load_js__WEBPACK_IMPORTED_MODULE_3__/* .contentsOf */ .K)(blobs[index] ?? Buffer.alloc(0), file),
        })));
    }
    nameOf(file) {
        return this.inventory.addressOf(file).path;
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
