export const id = 454;
export const ids = [454];
export const modules = {

/***/ 2454:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   narrowToChange: () => (/* binding */ narrowToChange)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7184);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5895);
/* harmony import */ var _policies_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1422);
/* harmony import */ var _policies_load_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9460);
/* harmony import */ var _policies_policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4366);
/* harmony import */ var _policies_read_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3828);
/* harmony import */ var _policies_signs_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3524);
/* harmony import */ var _workspace_committed_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8935);
/* harmony import */ var _workspace_history_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5077);
/* harmony import */ var _workspace_inventory_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9345);
// `changed-only`: a policy is skipped only where its bytes are shown to be in the base already.













const NAMES_SHOWN = 10;
const NOT_CHECKED_OUT = (0,_policies_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .unverified */ .Qs)({
    code: 'not-checked-out',
    message: 'The patterns select this file and it may have changed, but it is not on the disk. Widen the sparse checkout, or exclude it with a "!" pattern.',
});
/** Narrows each target to what is not proved unchanged, or says why everything is checked. */
async function narrowToChange(opened, history, inventory) {
    const { workflow } = history;
    if (!workflow)
        throw new Error('changed-only needs a workflow');
    let whole;
    try {
        const [base, defaultBranch, checkedOut] = await Promise.all([
            history.base(),
            workflow.defaultBranch(),
            workflow.checkedOut(),
        ]);
        const difference = new Difference(base, defaultBranch, checkedOut, inventory);
        whole = await Promise.all(opened.map((open) => difference.withAbsent(open)));
        const shared = await difference.inWorkflow(workflow);
        const removals = await Promise.all(whole.map((open) => difference.removedFrom(open.files)));
        const blocks = difference.inBuildingBlocks(whole, removals.flat());
        const targets = [];
        for (const [index, open] of whole.entries()) {
            const deleted = (removals[index] ?? []).filter(({ contents }) => contents.some((content) => (0,_workspace_inventory_js__WEBPACK_IMPORTED_MODULE_6__/* .isPolicy */ .pn)({ content })));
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
        if (!(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue))
            throw error;
        if (error instanceof _workspace_history_js__WEBPACK_IMPORTED_MODULE_8__/* .NoBase */ .v) {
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
        const changed = (0,_workspace_inventory_js__WEBPACK_IMPORTED_MODULE_6__/* .countPolicies */ .kC)(chosen);
        const all = (0,_workspace_inventory_js__WEBPACK_IMPORTED_MODULE_6__/* .countPolicies */ .kC)(open.files.entries);
        if (all === 0)
            return { ...open, chosen };
        const message = changed === 0
            ? `This change ${deletes ? 'adds or edits' : 'touches'} no policy, so none of the ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_9__/* .counted */ .hS)(all, 'policy')} was checked.`
            : `changed-only: this change touches ${changed} of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_9__/* .counted */ .hS)(all, 'policy')}.${changed < all ? ' The others were not checked.' : ''}`;
        return { ...open, chosen, notes: [...open.notes, { level: 'notice', message }] };
    }
    /** A selected file of the commit that the disk lacks is unverified, unless it is unchanged or no policy. */
    async withAbsent(open) {
        const absent = (0,_workspace_committed_js__WEBPACK_IMPORTED_MODULE_10__/* .selectedIn */ .$)(this.checkedOut, open.files.found).filter(({ absolute }) => !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .exists */ .t2)(absolute));
        const changed = absent.filter(({ absolute }) => this.differsInCommit(absolute));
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
    removedFrom({ found }) {
        const gone = this.bases
            .flatMap((base) => (0,_workspace_committed_js__WEBPACK_IMPORTED_MODULE_10__/* .selectedIn */ .$)(base, found))
            .filter(({ absolute }) => !(0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(this.checkedOut, absolute) && !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .exists */ .t2)(absolute));
        if (gone.length === 0)
            return Promise.resolve([]);
        const added = (found?.files ?? []).filter(({ absolute }) => !(0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(this.base, absolute));
        const moved = new Set(added.map(({ absolute }) => (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(this.checkedOut, absolute)?.hash));
        return this.withContents(gone.filter(({ hash }) => !moved.has(hash)));
    }
    noteOnDeleted(deleted, standsOnBase) {
        const names = [...new Set(deleted.map(({ absolute }) => this.nameOf(absolute)))];
        const what = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_9__/* .counted */ .hS)(names.length, 'policy file');
        const own = standsOnBase && deleted.every(({ absolute }) => (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(this.base, absolute));
        const lead = own
            ? `This change deletes ${what}`
            : `This commit lacks ${what} of its base, deleted here or added there since`;
        return {
            level: 'notice',
            message: `${lead}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_9__/* .listed */ .KE)(names, NAMES_SHOWN)}. Deleting a file does not delete the policy in PlainID.`,
        };
    }
    async inWorkflow(workflow) {
        const files = await workflow.definition([this.checkedOut, ...this.bases]);
        const changed = files.find((file) => this.differsInCommit(file));
        return changed && `the workflow's file ${this.nameOf(changed)} differs from the base.`;
    }
    inBuildingBlocks(targets, removed) {
        const isBlocks = (content) => (0,_workspace_inventory_js__WEBPACK_IMPORTED_MODULE_6__/* .policyOf */ .US)({ content })?.kind === 'building-blocks';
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
        const onDisk = new Map(found.files.filter(_policies_signs_js__WEBPACK_IMPORTED_MODULE_11__/* .mayHoldTemplates */ .oK).map((file) => [file.absolute, file]));
        const isTemplate = (bytes) => !bytes || (0,_policies_signs_js__WEBPACK_IMPORTED_MODULE_11__/* .mentionsTemplate */ .KS)((0,_policies_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .roughText */ .ZE)(bytes));
        const reasonFor = (file) => file && `the template ${this.nameOf(file.absolute)} differs from the base.`;
        const changed = [...onDisk.values()].find((file) => !(0,_policies_signs_js__WEBPACK_IMPORTED_MODULE_11__/* .leftoverKind */ .YR)(file) && this.differs(file) && isTemplate((0,_policies_read_js__WEBPACK_IMPORTED_MODULE_5__/* .bytesOf */ .$$)(file)));
        if (changed)
            return reasonFor(changed);
        // A file that is gone, or that holds no template now, may have held one.
        const former = this.bases
            .flatMap((base) => (0,_workspace_committed_js__WEBPACK_IMPORTED_MODULE_10__/* .selectedIn */ .$)(base, found))
            .filter(_policies_signs_js__WEBPACK_IMPORTED_MODULE_11__/* .mayHoldTemplates */ .oK)
            .filter(({ absolute, hash }) => {
            const file = onDisk.get(absolute);
            return !file || (this.differs(file) && !(0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlob */ .qf)((0,_policies_read_js__WEBPACK_IMPORTED_MODULE_5__/* .bytesOf */ .$$)(file) ?? Buffer.alloc(0), hash));
        });
        const blobs = await (0,_workspace_committed_js__WEBPACK_IMPORTED_MODULE_10__/* .readBlobs */ .b)(this.base, former);
        return reasonFor(former.find((_, index) => isTemplate(blobs[index])));
    }
    /** What lies behind a link can change while its own path does not. */
    differs(file) {
        return !(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .cached */ .PO)(this.proved, file.absolute, () => {
            const bytes = file.linked ? undefined : (0,_policies_read_js__WEBPACK_IMPORTED_MODULE_5__/* .bytesOf */ .$$)(file);
            return this.bases.every((base) => (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(base, file.absolute, bytes));
        });
    }
    differsInCommit(file) {
        return this.bases.some((base) => (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(base, file)?.hash !== (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .entryAt */ ._f)(this.checkedOut, file)?.hash);
    }
    async withContents(files) {
        const blobs = await (0,_workspace_committed_js__WEBPACK_IMPORTED_MODULE_10__/* .readBlobs */ .b)(this.base, files);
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

/***/ 5077:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ NoBase)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);

/** The event has no commit to be compared with, as opposed to one that could not be read. */
class NoBase extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .ue {
}


/***/ })

};
