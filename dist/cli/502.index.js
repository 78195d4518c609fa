export const id = 502;
export const ids = [502];
export const modules = {

/***/ 502:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadBaseExpectations: () => (/* binding */ loadBaseExpectations)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(6225);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(573);
// EXTERNAL MODULE: ./src/files/history/commit-view.ts
var commit_view = __webpack_require__(461);
// EXTERNAL MODULE: ./src/files/history/same-file.ts
var same_file = __webpack_require__(4355);
// EXTERNAL MODULE: ./src/files/read.ts
var read = __webpack_require__(1771);
// EXTERNAL MODULE: ./src/files/recognise.ts
var recognise = __webpack_require__(8026);
// EXTERNAL MODULE: ./src/analyses/expect/placed-entries.ts
var placed_entries = __webpack_require__(1044);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ../../../work/main/node_modules/yaml/dist/index.js
var dist = __webpack_require__(8905);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(7983);
;// CONCATENATED MODULE: ./src/analyses/load/expect-settings.ts
// Reads the `expect` settings out of a workflow, a targets file or another CI's configuration.
//
// A run is told only today's `expect` patterns. A change that narrows or removes them leaves every expectations
// file as it was, so the only trace of it is in the file that holds the settings.




const CI_CONFIGURATION = /\/(\.github\/|\.gitlab|\.pre-commit-config)/;
const EXPECT_FLAG = /--expect[= ]\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g;
/** An alias inside its own anchor makes a value endless. */
const MAX_DEPTH = 12;
/** Judges a YAML file by its path, because fetching every changed YAML file from GitHub would be slow. */
function mayHoldSettings(file) {
    return CI_CONFIGURATION.test((0,paths/* toPosix */.d7)(file)) || /target/i.test(external_node_path_default().basename(file));
}
/** Text that is not valid YAML cannot have started a run, so it has no settings. */
function findExpectSettings(yaml) {
    return yaml.includes('expect') ? settingsIn(tryParse(yaml), 0) : [];
}
function tryParse(yaml) {
    try {
        return (0,dist/* parseDocument */.Tp)(yaml, { schema: 'failsafe', logLevel: 'silent' }).toJS();
    }
    catch {
        return undefined;
    }
}
function settingsIn(value, depth) {
    if (depth > MAX_DEPTH)
        return [];
    if (typeof value === 'string')
        return flagsIn(value);
    if (Array.isArray(value)) {
        // A list of texts may be the arguments of one command, with a flag and its value in separate items.
        const isCommand = value.every((item) => typeof item === 'string');
        return isCommand ? flagsIn(value.join(' ')) : value.flatMap((item) => settingsIn(item, depth + 1));
    }
    if (!(0,json/* isObject */.Gv)(value))
        return [];
    return Object.entries(value).flatMap(([key, member]) => {
        if (key === 'expect') {
            const target = typeof value.name === 'string' ? value.name : undefined;
            return [{ target, patterns: patternLines(member) }];
        }
        // A workflow gives its targets as YAML inside a text.
        const isInlineTargets = key === 'targets' && typeof member === 'string';
        return settingsIn(isInlineTargets ? tryParse(member) : member, depth + 1);
    });
}
function flagsIn(script) {
    const patterns = [...script.matchAll(EXPECT_FLAG)].map((match) => match[1] ?? match[2] ?? match[3] ?? '');
    return patterns.length > 0 ? [{ patterns }] : [];
}
function patternLines(value) {
    return [value]
        .flat()
        .flatMap((text) => (typeof text === 'string' ? text.split(/[\r\n]+/) : []))
        .map((line) => line.trim())
        .filter((line) => line !== '' && !line.startsWith('#'));
}

// EXTERNAL MODULE: ./src/analyses/load/expectations.ts
var expectations = __webpack_require__(5244);
// EXTERNAL MODULE: ./src/analyses/load/loaded.ts
var load_loaded = __webpack_require__(1210);
;// CONCATENATED MODULE: ./src/analyses/load/base-expectations.ts
// Loads the expectations that each target had in the base and that the change may have weakened. Files that are
// unchanged and still selected are left out, so most changes fetch nothing.
//
// A file counts as one of a target's in the base if
// - today's `expect` patterns select it there, or
// - the change edits the `expect` settings, and the base's settings select it, or
// - the change deletes it, it holds entries, and no known pattern selects it. The shell expands `--expect *.yml`
//   to the files that exist, for example, so a deleted file is in no pattern.











const TOO_LARGE = { message: 'This file is too large to read from GitHub.' };
const hasVariable = ({ patterns }) => patterns.some((pattern) => pattern.includes('$'));
/** What a variable stood for in the base is not known, so a setting with a variable selects nothing. */
const patternsOf = (settings) => settings.filter((setting) => !hasVariable(setting)).map(({ patterns }) => patterns);
async function loadBaseExpectations(history, inventory, settings) {
    const openBase = (0,collections/* once */.Oo)(async () => {
        const base = await history.base();
        const [{ baseName, mergeBase }, tracked] = await Promise.all([
            history.baseRelation(),
            history.trackedFiles(),
        ]);
        // A branch that is behind lacks the entries that the base has gained since, but merging will not remove them.
        // So the branch is compared with the commit at which it left the base.
        return { baseName, reader: new BaseReader(mergeBase ?? base, tracked, inventory, settings) };
    });
    const byTarget = new Map();
    for (const target of settings.targets) {
        const loaded = await (0,load_loaded/* tryToLoad */.lL)(async () => {
            const { baseName, reader } = await openBase();
            return { baseName, ...(await reader.read(target)) };
        });
        byTarget.set(target, loaded);
    }
    return byTarget;
}
class BaseReader {
    base;
    tracked;
    inventory;
    settings;
    constructor(base, tracked, inventory, settings) {
        this.base = base;
        this.tracked = tracked;
        this.inventory = inventory;
        this.settings = settings;
    }
    async read(target) {
        const earlierSettings = this.settingsOfTarget(await this.earlierSettings(), target);
        const today = await this.select([target.expect]);
        const earlier = await this.select(patternsOf(earlierSettings));
        const files = [...new Map([...earlier.files, ...today.files]).values()].filter((file) => !today.files.has(file.absolute) || !this.isUnchanged(file));
        const parsed = (0,placed_entries/* parseExpectationsFiles */.W)(await this.readTexts(files));
        const deleted = target.expect.length > 0 ? await this.entriesOfDeletedFiles() : [];
        const reasons = new Map([
            ...parsed.syntaxErrors.map(({ file, message }) => [
                file.address.absolute,
                `The base's version of this file has an error: ${message}`,
            ]),
            ...earlierSettings
                .filter((setting) => !setting.isKept && hasVariable(setting))
                .map(({ file }) => [
                file,
                'The "expect" setting in this file has changed, and it held a variable.',
            ]),
            ...earlier.unlisted,
            ...today.unlisted,
        ]);
        return {
            entries: [...parsed.entries, ...deleted],
            uncomparable: [...reasons].map(([file, reason]) => ({
                address: this.inventory.addressOf(file),
                reason,
            })),
        };
    }
    /**
     * Returns the base's files that any of these lists of patterns selects. `unlisted` has the paths below which
     * the files may have changed but cannot be listed, each with the reason.
     */
    async select(patternLists) {
        const files = new Map();
        const unlisted = new Map();
        for (const patterns of patternLists.filter(({ length }) => length > 0)) {
            const view = await (0,commit_view/* selectInCommit */.pF)(this.base, await (0,expectations/* findExpectationsFiles */.g)(patterns, this.settings));
            for (const [absolute, file] of view.files)
                files.set(absolute, file);
            for (const { absolute, route, hash } of view.submodules.values()) {
                if (this.tracked.tree.entries.get(route.at(-1) ?? absolute)?.hash === hash)
                    continue;
                unlisted.set(absolute, 'This submodule has changed, and its earlier files cannot be read.');
            }
            if (view.firstUnfollowedLink) {
                unlisted.set(view.firstUnfollowedLink, 'There are too many links to follow.');
            }
        }
        return { files, unlisted };
    }
    /** A target's own `expect` replaces the shared one. A setting of a target that is gone may concern any target. */
    settingsOfTarget(settings, { name }) {
        const own = settings.filter(({ target }) => target === name);
        const names = new Set(this.settings.targets.map((target) => target.name));
        return own.length > 0 ? own : settings.filter(({ target }) => !names.has(target));
    }
    earlierSettings = (0,collections/* once */.Oo)(async () => {
        const changed = this.yamlFiles().filter((file) => mayHoldSettings(file.absolute) && !this.isUnchanged(file));
        const settingsIn = (text) => typeof text === 'string' ? findExpectSettings(text) : [];
        return (await this.readTexts(changed)).flatMap(({ address, text }) => {
            const bytes = (0,read/* tryReadBytes */.hq)(address);
            const before = settingsIn(text);
            const after = (bytes ? settingsIn((0,decode/* decodeText */.g7)(bytes)) : []).map((setting) => JSON.stringify(setting));
            if (JSON.stringify(before) === `[${after.join()}]`)
                return [];
            return before.map((setting) => ({
                ...setting,
                file: address.absolute,
                isKept: after.includes(JSON.stringify(setting)),
            }));
        });
    });
    /** The entries of the deleted files that no known pattern selects, and so may have been any target's. */
    entriesOfDeletedFiles = (0,collections/* once */.Oo)(async () => {
        const known = await this.select([
            ...this.settings.targets.map(({ expect }) => expect),
            ...patternsOf(await this.earlierSettings()),
        ]);
        const deleted = this.yamlFiles().filter(({ absolute }) => !known.files.has(absolute) && !(0,paths/* exists */.t2)(absolute) && !this.tracked.isKeptIfMissing(absolute));
        // Most of these files are about something else, so their syntax errors mean nothing.
        return (await this.readTexts(deleted)).flatMap((text) => (0,placed_entries/* parseExpectationsFiles */.W)([text]).entries);
    });
    yamlFiles = (0,collections/* once */.Oo)(() => [...this.base.entries]
        .filter(([file, { type }]) => type === 'file' && expectations/* YAML_ENDINGS */.N.test(file))
        .map(([file, entry]) => ({
        ...entry,
        absolute: file,
        real: file,
        route: [file],
        syntax: 'rego',
        named: false,
    })));
    isUnchanged({ absolute, real, route, hash }) {
        if ((0,paths/* exists */.t2)(absolute))
            return (0,same_file/* fileMatchesHash */.S)({ absolute }, hash);
        // A sparse checkout leaves files out without deleting them.
        return route.every(this.tracked.isKeptIfMissing) && this.tracked.tree.entries.get(real)?.hash === hash;
    }
    async readTexts(files) {
        if (files.length === 0)
            return [];
        const readable = files.filter((file) => !(0,commit_view/* isTooLargeToRead */.vX)(this.base, file));
        const blobs = await (0,commit_view/* readBlobs */.b4)(this.base, readable);
        const bytesByFile = new Map(readable.map((file, index) => [file, blobs[index]]));
        return files.flatMap((file) => {
            const bytes = bytesByFile.get(file);
            if ((0,recognise/* describeLeftoverFile */.b1)(file, bytes))
                return [];
            return {
                address: this.inventory.addressOf(file.absolute),
                text: bytes ? (0,decode/* decodeText */.g7)(bytes) : TOO_LARGE,
            };
        });
    }
}


/***/ })

};
