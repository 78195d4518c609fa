export const id = 309;
export const ids = [309,487];
export const modules = {

/***/ 9309:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  printPull: () => (/* binding */ printPull)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/interruption.ts + 1 modules
var interruption = __webpack_require__(8852);
// EXTERNAL MODULE: ./src/base/model.ts
var model = __webpack_require__(276);
// EXTERNAL MODULE: ./src/base/secrets.ts
var base_secrets = __webpack_require__(5460);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/plainid/client.ts + 13 modules
var client = __webpack_require__(9439);
// EXTERNAL MODULE: ./src/policies/signs.ts
var signs = __webpack_require__(3524);
// EXTERNAL MODULE: ./src/workspace/export-members.ts
var export_members = __webpack_require__(1897);
// EXTERNAL MODULE: ./src/workspace/sources/from-plainid.ts
var from_plainid = __webpack_require__(5166);
// EXTERNAL MODULE: ./src/workspace/sources/inventory.ts
var sources_inventory = __webpack_require__(9564);
// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __webpack_require__(2857);
// EXTERNAL MODULE: ./src/policies/selector.ts
var selector = __webpack_require__(1989);
;// CONCATENATED MODULE: ./src/pull/names.ts
// IDs are free text. A name that is made from one is legal on every disk, and cannot lead out of its folder.





const LONGEST = 80;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/i;
/** The ID itself where that is safe and free, and else what is legible of it with a digest. */
function safeName(id, isTaken) {
    const legible = id
        .normalize('NFKD')
        .replace(/\p{M}/gu, '')
        .replace(/[^\w-]+/g, '-')
        .slice(0, LONGEST)
        .replace(/^-+|-+$/g, '');
    let name = legible;
    const isUnfit = legible !== id || WINDOWS_DEVICE.test(id) || (0,selector/* isNeverEntered */.Cg)(id);
    for (let tries = 0; (isUnfit && tries === 0) || isTaken(name); tries++) {
        name = [legible, (0,digest/* digest */.b)(id, tries).slice(0, 8)].filter(Boolean).join('-');
    }
    return name;
}
/** Gives out paths under one folder that nothing has, in any letter case. */
class NewPaths {
    root;
    folders = new Map();
    constructor(root) {
        this.root = root;
    }
    next(folderName, id, ending) {
        const { folder, taken } = (0,collections/* cached */.PO)(this.folders, folderName, () => {
            const found = folderIn(this.root, folderName);
            return { folder: found, taken: new Set((0,paths/* namesIn */.wX)(found).map((name) => name.toLowerCase())) };
        });
        const name = safeName(id, (one) => taken.has(one.toLowerCase() + ending)) + ending;
        taken.add(name.toLowerCase());
        return external_node_path_default().join(folder, name);
    }
}
/** In the letter case that it has, if it exists. */
function folderIn(parent, name) {
    const alike = (0,paths/* namesIn */.wX)(parent).filter((one) => one.toLowerCase() === name.toLowerCase());
    return external_node_path_default().join(parent, alike.includes(name) ? name : (alike[0] ?? name));
}

// EXTERNAL MODULE: ./src/comparison/compare.ts + 2 modules
var compare = __webpack_require__(1133);
// EXTERNAL MODULE: ./src/meaning/exports.ts
var meaning_exports = __webpack_require__(336);
// EXTERNAL MODULE: ./src/policies/policy.ts
var policies_policy = __webpack_require__(4366);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
// EXTERNAL MODULE: ./src/base/json.ts
var base_json = __webpack_require__(3659);
// EXTERNAL MODULE: ./src/syntax/json-tree.ts
var json_tree = __webpack_require__(8866);
;// CONCATENATED MODULE: ./src/pull/texts.ts
// The text of a pulled file: a new one, or one that keeps its form and whatever else it holds.





const LAYOUT = { insertSpaces: true, tabSize: 2, eol: '\n' };
/** As text, so that no number is rounded. */
const laidOut = (json) => `${(0,main.applyEdits)(json, (0,main.format)(json, undefined, LAYOUT)).trim()}\n`;
/** Without `sourceEnvironmentId`, which Rego has lost already. */
function textOfPolicy(policy) {
    if (policy.rego !== undefined)
        return policy.rego.replace(/\n?$/, '\n');
    const json = laidOut((0,policies_policy/* sourceOf */.vz)(policy));
    return laidOut((0,main.applyEdits)(json, (0,main.modify)(json, ['sourceEnvironmentId'], undefined, { formattingOptions: LAYOUT })));
}
function fieldsToWrite({ fields }) {
    return Object.fromEntries(Object.entries(fields).filter(([key]) => key !== 'sourceEnvironmentId'));
}
const textOfJson = (value) => `${JSON.stringify(value, null, 2)}\n`;
/** @returns nothing if nothing is left of the file */
function withPolicies(replacements) {
    const [first] = replacements;
    if (!first.old.json)
        return first.next && textOfPolicy(first.next);
    let { text } = first.old;
    for (const { old, next } of replacements.toReversed()) {
        if (!next || !old.json)
            continue;
        const written = next.rego === undefined ? textOfPolicy(next) : JSON.stringify(next.rego);
        text = text.slice(0, old.json.policyStart) + written.trim() + text.slice(old.json.policyEnd);
    }
    const gone = new Set(replacements.filter(({ next }) => !next).map(({ entry }) => entry.address.inList?.number));
    if (gone.size === 0)
        return laidOut(text);
    const root = (0,json_tree/* jsonTree */.tp)(text);
    const list = root?.type === 'array' ? root : (0,json_tree/* propertyOf */.$r)(root, 'data');
    const kept = list?.children?.filter((_, index) => !gone.has(index + 1)) ?? [];
    if (!list || gone.has(undefined) || kept.length === 0)
        return undefined;
    const rows = kept.map(({ offset, length }) => text.slice(offset, offset + length));
    return laidOut(`${text.slice(0, list.offset)}[${rows.join()}]${text.slice(list.offset + list.length)}`);
}
/** @returns nothing if each of the file's exports is as PlainID has it, or could not be had */
function withExportsOf(text, deployed) {
    const json = (0,base_json/* parseJson */.qF)(text);
    let isChanged = false;
    for (const held of (0,meaning_exports/* exportsIn */.f0)(json)) {
        const next = deployed(held);
        if (!next || (0,meaning_exports/* keyOfExported */.IQ)(fieldsToWrite(held), []) === (0,meaning_exports/* keyOfExported */.IQ)(fieldsToWrite(next), []))
            continue;
        // These fields are a part of `json`.
        for (const key of Object.keys(held.fields))
            delete held.fields[key];
        Object.assign(held.fields, fieldsToWrite(next));
        isChanged = true;
    }
    return isChanged ? textOfJson(json) : undefined;
}

;// CONCATENATED MODULE: ./src/pull/steps.ts
// What has to be done to one folder, for it to hold a workspace. Nothing here writes.







function stepsFor(folder, entries, pulled, byName) {
    const exports = new Map(pulled.exports.map((one) => [(0,meaning_exports/* idOfExport */.Lq)(one), one]));
    const newPolicies = new Map(pulled.active);
    const newExports = new Map(exports);
    const steps = [];
    function replacementFor(entry) {
        const old = (0,sources_inventory/* policyOf */.US)(entry);
        if (old?.policyId === undefined)
            return [];
        const next = pulled.active.get(old.policyId);
        // A file of Rego cannot take a native policy, nor the other way round.
        if (next?.kind !== old.kind)
            return { entry, old };
        newPolicies.delete(old.policyId);
        const isSame = (0,policies_policy/* sourceOf */.vz)(next) === (0,policies_policy/* sourceOf */.vz)(old) || (0,compare/* comparePolicies */.OF)(next, old, byName).state === 'unchanged';
        return isSame ? [] : { entry, old, next };
    }
    function whyGone({ old: { policyId = '' } }) {
        if (pulled.active.has(policyId))
            return `${policyId} has another format now`;
        return `${policyId} is ${pulled.listed.has(policyId) ? 'inactive' : 'not'} in PlainID`;
    }
    for (const [file, held] of (0,collections/* groupBy */.$z)(entries, ({ address }) => address.absolute)) {
        const [first, ...others] = held.flatMap(replacementFor);
        const { exported } = held[0].content;
        if (first) {
            const text = withPolicies([first, ...others]);
            const remark = [first, ...others]
                .filter(({ next }) => !next)
                .map(whyGone)
                .join(', ');
            steps.push(text === undefined ? { file, action: 'removed', remark } : { file, action: 'updated', text, remark });
        }
        else if (exported !== undefined) {
            const text = withExportsOf(exported, (one) => {
                newExports.delete((0,meaning_exports/* idOfExport */.Lq)(one));
                return exports.get((0,meaning_exports/* idOfExport */.Lq)(one));
            });
            if (text !== undefined)
                steps.push({ file, action: 'updated', text });
        }
    }
    const paths = new NewPaths(folder);
    for (const [id, policy] of [...newPolicies].sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b))) {
        const file = paths.next('policies', id, policy.rego === undefined ? '.json' : '.rego');
        steps.push({ file, action: 'created', text: textOfPolicy(policy) });
    }
    for (const one of newExports.values()) {
        const file = paths.next(`${one.kind.replace(' ', '-')}s`, one.id, '.json');
        steps.push({ file, action: 'created', text: textOfJson(fieldsToWrite(one)) });
    }
    return steps;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/git/folder.ts
var folder = __webpack_require__(2458);
// EXTERNAL MODULE: ./src/git/local.ts
var local = __webpack_require__(9487);
// EXTERNAL MODULE: ./src/workspace/sources/same-file.ts
var same_file = __webpack_require__(6263);
;// CONCATENATED MODULE: ./src/pull/write.ts
// The only code that changes the user's policy files.







/** The files that these steps could lose for good, or that lie behind a link and so perhaps outside the folder. */
async function unsafeAmong(steps) {
    const heads = new Map();
    const headAbove = async (file) => {
        const root = (0,folder/* rootAbove */.GL)(external_node_path_default().dirname(file));
        // Where git cannot say, it has nothing.
        return root === undefined
            ? undefined
            : (0,collections/* cached */.PO)(heads, root, () => new local.LocalGit(root, false).commit('HEAD').catch(() => undefined));
    };
    const unsafe = [];
    for (const step of steps) {
        const existing = (0,paths/* existingPartOf */.wD)(step.file);
        const head = step.action === 'created' ? undefined : await headAbove(step.file);
        const isSafe = step.action === 'created' ? (0,paths/* realPathOf */.dN)(existing) === existing : head && (0,same_file/* holds */.v)(head, step.file);
        if (!isSafe)
            unsafe.push(step);
    }
    return unsafe;
}
/** Throws if the disk refuses. A new file never takes the place of one that appeared meanwhile. */
function carryOut(step) {
    if (step.action === 'removed')
        return (0,external_node_fs_.rmSync)(step.file);
    (0,external_node_fs_.mkdirSync)(external_node_path_default().dirname(step.file), { recursive: true });
    (0,external_node_fs_.writeFileSync)(step.file, step.text, { flag: step.action === 'created' ? 'wx' : 'w' });
}

;// CONCATENATED MODULE: ./src/pull/pull.ts
// `--pull`: read all of every workspace, work out every step, and only then write.













const NOTHING = 'Nothing was written';
const MOST_NAMED = 20;
/**
 * Throws a GateError that says what was written, if anything.
 * @param byTarget each target gets a folder of its own
 */
async function pullInto(directory, byTarget, settings, host) {
    const root = realFolder(external_node_path_default().resolve(settings.workingDirectory, directory));
    const plainId = new client.PlainId(settings, host.secrets, (message) => host.onWait(message));
    const folders = [];
    for (const target of settings.targets) {
        if (!target.connection)
            throw new Error('a remote target has no connection');
        const isOthers = (name) => settings.targets.some((other) => other !== target && other.name.toLowerCase() === name.toLowerCase());
        const folder = byTarget ? folderIn(root, safeName(target.name, isOthers)) : root;
        const prefix = byTarget ? `[${target.name}] ` : '';
        const warn = (message) => host.onNote({ level: 'warning', message: prefix + message });
        try {
            const entries = await entriesUnder(folder, settings, host, warn);
            const pulled = await readWorkspace(plainId.deployed(target.connection), entries, host, warn);
            folders.push({ folder, pulled, steps: stepsFor(folder, entries, pulled, settings.evaluateByName) });
        }
        catch (error) {
            throw new errors/* GateError */.ue(`${prefix}${NOTHING}. ${(0,errors/* failureInWords */.dp)(error)}`);
        }
    }
    await write(folders.flatMap(({ steps }) => steps), host);
    return folders;
}
/** The user may name the folder by a link. No link below it is written through. */
function realFolder(folder) {
    const existing = (0,paths/* existingPartOf */.wD)(folder);
    const real = (0,paths/* realPathOf */.dN)(existing);
    if (real === undefined || !(0,paths/* statOf */._N)(real)?.isDirectory()) {
        throw new errors/* GateError */.ue(`${NOTHING}, as "${external_node_path_default().basename(existing)}" is not a folder. Give --pull another path.`);
    }
    return external_node_path_default().join(real, external_node_path_default().relative(existing, folder));
}
async function entriesUnder(folder, settings, host, warn) {
    if (!(0,paths/* exists */.t2)(folder))
        return [];
    const inventory = new sources_inventory/* Inventory */.rI({ ...settings, workingDirectory: folder }, host);
    const entries = await inventory.load((await inventory.find(['.'])).files);
    for (const { address, content } of entries) {
        const isNameless = content.type === 'policy' &&
            content.policy.kind !== 'building-blocks' &&
            content.policy.policyId === undefined &&
            (0,signs/* isPlainIdRego */.nV)(content.policy.text);
        if (content.type === 'defective' ||
            isNameless ||
            (content.type === 'other' && content.warning !== undefined)) {
            warn(`${(0,model/* nameOf */.Vb)(address)} is left as it is, as it is not known which policy it holds. Check it with --mode offline.`);
        }
    }
    return entries;
}
async function readWorkspace(deployed, entries, host, warn) {
    const { kept, failure } = await (0,from_plainid/* activePolicies */.j1)(deployed, (member) => member, (done, total) => host.onProgress(done, total));
    if (failure !== undefined)
        throw new errors/* GateError */.ue(failure);
    const listed = await deployed.list();
    // A search in a workspace that does not exist may well find nothing, and every file would then be removed.
    if (listed.size === 0) {
        throw new errors/* GateError */.ue("PlainID lists no policy in this workspace. Check the workspace's ID.");
    }
    const held = entries.flatMap(({ address, content }) => (0,export_members/* exportMembers */.I)(address, content.exported ?? ''));
    const named = (0,from_plainid/* exportsNamedBy */.aY)([...kept, ...held]);
    const { exports, failure: missing } = await (0,from_plainid/* fetchExports */.m9)(named, deployed);
    if (missing !== undefined)
        warn(`${missing} Any file of it stays as it is.`);
    const active = new Map(kept.flatMap(({ source }) => source?.policyId === undefined ? [] : [[source.policyId, source]]));
    return { active, listed, exports };
}
async function write(steps, host) {
    const namesOf = (some) => some.map(({ file }) => host.nameOf(file));
    const unsafe = await unsafeAmong(steps);
    for (const { file, action } of unsafe) {
        const why = action === 'created' || (0,paths/* realPathOf */.dN)(file) !== file
            ? 'lies behind a link'
            : 'git does not have it as it is';
        host.onNote({ level: 'error', message: `${host.nameOf(file)} would be ${action}, but ${why}.` });
    }
    if (unsafe.length > 0) {
        throw new errors/* GateError */.ue(`${NOTHING}. Commit or move what is named above, or pull into another folder.`);
    }
    // Removals come last, so that a failure leaves too much and not too little.
    for (const step of steps.toSorted((a, b) => Number(a.action === 'removed') - Number(b.action === 'removed'))) {
        try {
            carryOut(step);
        }
        catch (error) {
            throw new errors/* GateError */.ue(`${host.nameOf(step.file)} could not be ${step.action} (${(0,errors/* causeOf */.rl)(error)}), so the pull is incomplete. Fix that, restore the folder from git, and pull again.`);
        }
        host.onStep(step);
    }
    const telling = steps.filter((step) => 'text' in step && host.secrets.redact(step.text, 'shown-path') !== step.text);
    if (telling.length > 0) {
        const message = `A credential, or an environment or workspace ID, stands in ${(0,words/* listed */.KE)(namesOf(telling), MOST_NAMED)}. Look before you commit.`;
        host.onNote({ level: 'warning', message });
    }
}

// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(4031);
// EXTERNAL MODULE: ./src/settings/read.ts
var read = __webpack_require__(6765);
// EXTERNAL MODULE: ./src/command/host.ts
var command_host = __webpack_require__(3519);
// EXTERNAL MODULE: ./src/command/source.ts
var command_source = __webpack_require__(120);
;// CONCATENATED MODULE: ./src/command/print-pull.ts











const INTERRUPTED = 'The pull was interrupted, and nothing was written. Run it again.';
/** A first pull may create thousands. Every other step is always named. */
const MOST_CREATED_NAMED = 20;
/** `--pull`. @returns whether the folder now holds the workspace */
async function printPull({ flags }, directory, terminal) {
    const secrets = new base_secrets/* Secrets */.S();
    const say = (note) => terminal.say({ ...note, message: secrets.redact(note.message) });
    const print = (...lines) => {
        terminal.say();
        terminal.stdout.lines(lines.map((line) => (0,report_escape/* printable */.g$)(secrets.redact(line))));
    };
    try {
        const source = (0,command_source/* commandSource */.P)(new Map(flags).set('mode', 'remote'), process.env);
        const credentialsHelp = 'Set PLAINID_CLIENT_ID and PLAINID_CLIENT_SECRET, or PLAINID_TOKEN.';
        const { settings, notes } = await (0,read/* readSettings */.s)({ ...source, credentialsHelp }, secrets);
        notes.forEach(say);
        if ((0,model/* hasError */.JD)(notes))
            return false;
        const host = (0,command_host/* hostOf */.w)(settings, secrets, terminal);
        let created = 0;
        // The list then comes with the policies' texts.
        const pulling = pullInto(directory, flags.has('targets'), { ...settings, against: 'deployed' }, {
            ...host,
            onProgress: (done, total) => terminal.showProgress(done, total, 'Listed'),
            onNote: say,
            onStep({ action, file, remark }) {
                if (action === 'created' && ++created > MOST_CREATED_NAMED)
                    return;
                print(`${action} ${host.nameOf(file)}${remark ? ` (${remark})` : ''}`);
            },
        });
        const folders = await Promise.race([(0,interruption/* interruption */.Y)(INTERRUPTED), pulling]);
        if (created > MOST_CREATED_NAMED)
            print(`created ${(0,words/* counted */.hS)(created - MOST_CREATED_NAMED, 'more file')}`);
        const names = folders.map(({ folder }) => host.nameOf(folder) || '.');
        print(...folders.map((one, index) => summaryOf(one, names[index] ?? '')), nextStep(names[0] ?? '.'));
        return true;
    }
    catch (error) {
        say({ level: 'error', message: (0,errors/* failureInWords */.dp)(error) });
        return false;
    }
}
function summaryOf({ pulled: { active, listed, exports }, steps }, folder) {
    const applications = exports.filter(({ kind }) => kind === 'application').length;
    const held = [
        (0,words/* counted */.hS)(active.size, 'policy'),
        (0,words/* counted */.hS)(applications, 'application'),
        (0,words/* counted */.hS)(exports.length - applications, 'template'),
    ];
    const done = [...(0,collections/* groupBy */.$z)(steps, ({ action }) => action)].map(([action, { length }]) => `${(0,words/* counted */.hS)(length, 'file')} ${action}`);
    const inactive = listed.size - active.size;
    const leftOut = inactive > 0 ? ` Left out: ${(0,words/* counted */.hS)(inactive, 'inactive policy')}.` : '';
    return `Pulled ${(0,words/* joined */.oR)(held, 'and')} into ${folder}: ${done.join(', ') || 'no file changed'}.${leftOut}`;
}
function nextStep(folder) {
    const argument = /^[\w./][\w./:-]*$/.test(folder) ? folder : `"${folder.replace(/^[-!]/, './$&')}"`;
    return `Next, read the policies in words: plainid-gate --explain ${argument}`;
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

/***/ 8866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ propertyOf),
/* harmony export */   Je: () => (/* binding */ stringOf),
/* harmony export */   P1: () => (/* binding */ propertiesOf),
/* harmony export */   R8: () => (/* binding */ syntaxProblem),
/* harmony export */   ZK: () => (/* binding */ valueOfJson),
/* harmony export */   tp: () => (/* binding */ jsonTree)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8114);


const STRICT = { disallowComments: true, allowTrailingComma: false };
const PLAIN_WORDS = {
    InvalidCommentToken: 'comments are not allowed. Remove this one',
    InvalidSymbol: 'this is not a JSON value. Names and text need straight double quotes',
    PropertyNameExpected: 'a name in double quotes is expected here',
    ValueExpected: 'a value is expected here',
    ColonExpected: 'a colon is missing before this',
    CommaExpected: 'a comma is missing before this, or a quote inside a string lacks its backslash',
    CloseBraceExpected: 'a closing } is missing',
    CloseBracketExpected: 'a closing ] is missing',
    EndOfFileExpected: 'there is more text after the end of the JSON',
    UnexpectedEndOfString: 'this string is not closed on its line. Write a line break as \\n',
    InvalidEscapeCharacter: 'this string has a backslash that starts no escape. Write it as \\\\',
    InvalidCharacter: 'this string holds a raw tab or control character. Write a tab as \\t',
};
/** The tree of a JSON text, with positions. Recursive: check the depth first. */
function jsonTree(text) {
    return (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, [], STRICT);
}
/** An object's members in the order written, repeats included. */
function propertiesOf(node) {
    if (node?.type !== 'object')
        return [];
    return (node.children ?? []).flatMap(({ children: [keyNode, value] = [] }) => keyNode && value ? [{ key: String(keyNode.value), keyNode, value }] : []);
}
/** The last member of that name, which is the one JSON parsers keep. */
function propertyOf(node, key) {
    return propertiesOf(node).findLast((member) => member.key === key)?.value;
}
function stringOf(node) {
    return node?.type === 'string' ? String(node.value) : undefined;
}
/** Where and why a text is not JSON. */
function syntaxProblem(text) {
    const errors = [];
    try {
        (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, errors, STRICT);
    }
    catch {
        // Recovery from an error can recurse without limit; only the first error is wanted.
    }
    const [first] = errors;
    let offset = first?.offset ?? 0;
    let cause = (first && PLAIN_WORDS[(0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(first.error)]) ?? 'this is not valid JSON';
    const before = text.slice(0, offset).trimEnd();
    if (before.endsWith(',') && /[}\]]/.test(text.charAt(offset))) {
        offset = before.length - 1;
        cause = 'a trailing comma is not allowed. Remove it';
    }
    else if (/^(<{7}|={7}|>{7})/.test(text.slice(offset, offset + 7))) {
        cause = 'this is a merge conflict marker. Resolve the conflict';
    }
    else if (text.startsWith('```', offset)) {
        cause = 'this is a Markdown code fence. Remove the line';
    }
    return { code: 'json-syntax', message: `Invalid JSON: ${cause}.`, ...new _base_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .Lines */ .q(text).positionOf(offset) };
}
function valueOfJson(node, source) {
    const spanOf = ({ offset, length }) => ({ start: offset, end: offset + length });
    const span = spanOf(node);
    const type = node.type === 'property' ? 'null' : node.type;
    const written = node.children ? '' : source.slice(span.start, span.end);
    return {
        type,
        span,
        text: type === 'string' ? String(node.value) : written,
        items: type === 'array' ? (node.children ?? []).map((item) => valueOfJson(item, source)) : [],
        members: propertiesOf(node).map(({ key, keyNode, value }) => ({
            key,
            keySpan: spanOf(keyNode),
            value: valueOfJson(value, source),
        })),
    };
}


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
