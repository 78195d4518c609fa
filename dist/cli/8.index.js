export const id = 8;
export const ids = [8];
export const modules = {

/***/ 7961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* binding */ constrainedAttributeKeys),
/* harmony export */   LS: () => (/* binding */ referencedAttributes),
/* harmony export */   NW: () => (/* binding */ isNumeral),
/* harmony export */   WP: () => (/* binding */ fitsConstraint),
/* harmony export */   _o: () => (/* binding */ parseRangeOrAddress)
/* harmony export */ });
/* harmony import */ var _meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7413);
/* harmony import */ var _meaning_operators_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8366);
/* harmony import */ var _meaning_ranges_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5417);
// Constraints on the requests that a question is about. For example, an expectation about tellers has the constraint
// "the identity's title is teller".



const isNumeral = (text) => /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text));
/** Parses a CIDR range, or a single IP address as a range of one. */
const parseRangeOrAddress = (text) => (0,_meaning_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRange */ .RC)(text.includes('/') ? text : `${text}/${text.includes(':') ? 128 : 32}`);
/** Returns the other attributes that the constraint compares its attribute with. */
const referencedAttributes = ({ tests = [] }) => tests.flatMap(({ operand }) => (typeof operand === 'object' ? operand : []));
/** Returns the keys of all attributes that the constraints mention, on either side of a comparison. */
const constrainedAttributeKeys = (constraints) => new Set([...constraints, ...constraints.flatMap(referencedAttributes)].map(_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_));
/**
 * Whether a request fits the constraint. This confirms an example independently of the search.
 *
 * A constraint on the IP address always passes. The search has only one view of an address, so turning its solution
 * into a request cannot break such a constraint.
 */
function fitsConstraint(constraint, { values }) {
    const { texts, includes, tests = [], isAbsent, negated = false, orAbsent = false } = constraint;
    const valuesOf = (name) => [values.get((0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(name)) ?? []].flat();
    const actual = valuesOf(constraint);
    if (constraint.subject === 'env')
        return true;
    if (referencedAttributes(constraint).some((other) => valuesOf(other).length === 0))
        return false;
    if (isAbsent)
        return actual.length > 0 === negated;
    if (actual.length === 0)
        return orAbsent;
    const has = (text) => actual.some((value) => String(value) === text || (isNumeral(text) && value === Number(text)));
    const passesAll = (value) => tests.every(({ relation, operand }) => (typeof operand === 'object' ? valuesOf(operand) : [operand]).some((other) => (0,_meaning_operators_js__WEBPACK_IMPORTED_MODULE_1__/* .relationHolds */ .RQ)(value, relation, other)));
    return (texts?.some(has) ?? includes?.every(has) ?? actual.some(passesAll)) !== negated;
}


/***/ }),

/***/ 4608:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  printPull: () => (/* binding */ printPull)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(1226);
// EXTERNAL MODULE: ./src/base/interruption.ts + 2 modules
var interruption = __webpack_require__(7585);
// EXTERNAL MODULE: ./src/base/model/findings.ts
var findings = __webpack_require__(1857);
// EXTERNAL MODULE: ./src/base/secrets.ts
var base_secrets = __webpack_require__(3432);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(8500);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/model/places.ts
var places = __webpack_require__(9595);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(6225);
// EXTERNAL MODULE: ./src/files/inventory.ts
var files_inventory = __webpack_require__(2791);
// EXTERNAL MODULE: ./src/files/recognise.ts
var recognise = __webpack_require__(8026);
// EXTERNAL MODULE: ./src/plainid/client.ts + 13 modules
var client = __webpack_require__(497);
// EXTERNAL MODULE: ./src/analyses/expect/placed-entries.ts
var placed_entries = __webpack_require__(1044);
// EXTERNAL MODULE: ./src/analyses/load/expectations.ts
var expectations = __webpack_require__(5244);
// EXTERNAL MODULE: ./src/analyses/load/from-plainid.ts
var from_plainid = __webpack_require__(5511);
// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __webpack_require__(9677);
// EXTERNAL MODULE: ./src/files/patterns/selector.ts
var selector = __webpack_require__(3630);
;// CONCATENATED MODULE: ./src/analyses/pull/names.ts
// Makes file names from IDs. An ID is free text, so this file ensures that the name is valid on every file
// system and cannot escape its folder.





const MAX_NAME_LENGTH = 80;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/i;
/**
 * Returns the ID itself if it is a safe name and is not taken. Otherwise unsafe characters are dropped or
 * replaced with hyphens, and a short hash is added: `a/b` becomes `a-b-` and eight hash characters.
 */
function safeName(id, isTaken) {
    const cleaned = id
        .normalize('NFKD')
        .replace(/\p{M}/gu, '')
        .replace(/[^\w-]+/g, '-')
        .slice(0, MAX_NAME_LENGTH)
        .replace(/^-+|-+$/g, '');
    let name = cleaned;
    const needsHash = cleaned !== id || WINDOWS_DEVICE.test(id) || (0,selector/* isSkippedFolderName */.A9)(id);
    for (let tries = 0; (needsHash && tries === 0) || isTaken(name); tries++) {
        name = [cleaned, (0,digest/* digest */.b)(id, tries).slice(0, 8)].filter(Boolean).join('-');
    }
    return name;
}
/**
 * Chooses paths for new files under one folder. No path equals an existing or earlier one, even ignoring
 * letter case.
 */
class PathAllocator {
    root;
    folders = new Map();
    constructor(root) {
        this.root = root;
    }
    allocate(folderName, id, extension) {
        const { folder, taken } = (0,collections/* cached */.PO)(this.folders, folderName, () => {
            const found = findFolderIgnoringCase(this.root, folderName);
            return { folder: found, taken: new Set((0,paths/* listFolderNames */.VR)(found).map((name) => name.toLowerCase())) };
        });
        const name = safeName(id, (candidate) => taken.has(candidate.toLowerCase() + extension)) + extension;
        taken.add(name.toLowerCase());
        return external_node_path_default().join(folder, name);
    }
}
/**
 * Returns the path of the subfolder `name`. If one exists whose name differs only in letter case, it is
 * reused.
 */
function findFolderIgnoringCase(parent, name) {
    const matches = (0,paths/* listFolderNames */.VR)(parent).filter((existing) => existing.toLowerCase() === name.toLowerCase());
    return external_node_path_default().join(parent, matches.includes(name) ? name : (matches[0] ?? name));
}

// EXTERNAL MODULE: ./src/files/policy.ts
var files_policy = __webpack_require__(4845);
// EXTERNAL MODULE: ./src/meaning/exports.ts
var meaning_exports = __webpack_require__(540);
// EXTERNAL MODULE: ../../../work/main/node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(5453);
// EXTERNAL MODULE: ./src/base/json.ts
var base_json = __webpack_require__(7983);
// EXTERNAL MODULE: ./src/syntax/json-tree.ts
var json_tree = __webpack_require__(8118);
// EXTERNAL MODULE: ./src/files/outline.ts
var outline = __webpack_require__(1733);
// EXTERNAL MODULE: ./src/meaning/ambiguity.ts
var ambiguity = __webpack_require__(5102);
// EXTERNAL MODULE: ./src/meaning/policy.ts
var meaning_policy = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/meaning/read.ts + 6 modules
var read = __webpack_require__(7296);
// EXTERNAL MODULE: ./src/analyses/comparison/fields.ts
var comparison_fields = __webpack_require__(9073);
;// CONCATENATED MODULE: ./src/analyses/pull/up-to-date.ts
// Decides whether a file already holds everything that PlainID has, so that a pull can leave it alone.
//
// The plan asks only whether an import would change PlainID, so it overlooks what PlainID fills in or renames.
// Here every field counts, in both directions. Only layout, comments and the order of a set do not.









/** A pull never writes this field, because users keep the environment's ID as a secret. */
const ENVIRONMENT_FIELD = 'sourceEnvironmentId';
/** The lists in an application or a template whose order means nothing. */
const EXPORT_SETS = ['assetTemplateIds', 'attributes', 'actions'];
/** False if PlainID may read either policy differently than we do, even if their texts are equal. */
function hasSameContent(local, deployed) {
    const key = keyOfPolicy(local);
    return key !== undefined && key === keyOfPolicy(deployed);
}
function keyOfPolicy(policy) {
    if (policy.rego !== undefined)
        return keyOfRego(policy.rego);
    const fields = parseUnambiguousJson((0,files_policy/* policySource */.IQ)(policy));
    return fields && keyOfFields(fields, true);
}
function keyOfRego(rego) {
    const parsed = (0,read/* parsePolicy */.O)(rego);
    if (parsed instanceof Error || (0,read/* checkWholeSize */.n)(parsed))
        return undefined;
    const { policy, metadata } = parsed;
    if ((0,ambiguity/* isAmbiguous */.X)(metadata, rego) || !metadata.every(isPlainYaml))
        return undefined;
    const blocks = metadata.flatMap(({ subject, fields }) => fields ? (0,collections/* keyFrom */.S)([subject?.type ?? '', keyOfFields(fields, false)]) : []);
    const rules = [...policy.rules].map((rule) => (0,collections/* keyFrom */.S)([(0,meaning_policy/* keyOfRule */.LQ)(rule), rule.subjects, keyOfFields(rule.metadata?.fields, false)]));
    const imports = [...policy.imports].map(collections/* keyFrom */.S);
    return (0,collections/* keyFrom */.S)([policy.package, ...[imports, blocks, rules].map(collections/* keyFromSet */.Y7)]);
}
/** Whether every YAML parser reads the block in the same way. */
function isPlainYaml({ value, problem }) {
    return value !== undefined && !problem && !(0,comparison_fields/* hasAlias */.T$)(value) && !(0,comparison_fields/* hasRepeatedKey */.Ah)(value);
}
function keyOfFields(value, keepsTypes) {
    const fields = (0,comparison_fields/* normaliseFields */.iK)(value, keepsTypes);
    fields.delete(ENVIRONMENT_FIELD);
    return (0,comparison_fields/* asJson */.vA)(fields);
}
/** Returns undefined if the JSON gives a key twice, or is too large or too deep to find out. */
function parseUnambiguousJson(text) {
    if ((0,json_tree/* checkJsonSize */.Ce)(text) || new outline/* JsonOutline */.b().feed(text).tooDeepAt !== undefined)
        return undefined;
    const tree = (0,json_tree/* parseJsonTree */.U0)(text);
    const value = tree && (0,json_tree/* valueOfJson */.ZK)(tree, text);
    return value && !(0,comparison_fields/* hasRepeatedKey */.Ah)(value) ? value : undefined;
}
function isSameExport(local, deployed) {
    return keyOfExportFields(local.fields) === keyOfExportFields(deployed.fields);
}
function keyOfExportFields(fields) {
    const keyOf = (value) => (0,meaning_exports/* keyOfExported */.IQ)(value, []);
    const keys = Object.entries(fields)
        .filter(([name]) => name !== ENVIRONMENT_FIELD)
        .map(([name, value]) => {
        const isSet = EXPORT_SETS.includes(name) && Array.isArray(value);
        return (0,collections/* keyFrom */.S)([name, keyOf(isSet ? value.map(keyOf).sort() : value)]);
    });
    return (0,collections/* keyFromSet */.Y7)(keys);
}

;// CONCATENATED MODULE: ./src/analyses/pull/texts.ts
// Produces the text of pulled files. An existing file keeps its format, and any other policies or exports
// that it holds.






const LAYOUT = { insertSpaces: true, tabSize: 2, eol: '\n' };
/** Formats the text without parsing it into values, because parsing would round large numbers. */
const formatJson = (json) => `${(0,main.applyEdits)(json, (0,main.format)(json, undefined, LAYOUT)).trim()}\n`;
/**
 * A native policy is written without `sourceEnvironmentId`. In a Rego policy that field has been removed
 * already.
 */
function textOfPolicy(policy) {
    if (policy.rego !== undefined)
        return policy.rego.replace(/\n?$/, '\n');
    const json = formatJson((0,files_policy/* policySource */.IQ)(policy));
    return formatJson((0,main.applyEdits)(json, (0,main.modify)(json, [ENVIRONMENT_FIELD], undefined, { formattingOptions: LAYOUT })));
}
function fieldsToWrite({ fields }) {
    return Object.fromEntries(Object.entries(fields).filter(([key]) => key !== ENVIRONMENT_FIELD));
}
const textOfJson = (value) => `${JSON.stringify(value, null, 2)}\n`;
/** Returns the file's new text, or undefined if no policy is left and the file should be removed. */
function replacePolicies(replacements) {
    const [first] = replacements;
    if (!first.local.json)
        return first.deployed && textOfPolicy(first.deployed);
    let { text } = first.local;
    // Replace from the end of the file, so that the offsets of earlier policies stay valid.
    for (const { local, deployed } of replacements.toReversed()) {
        if (!deployed || !local.json)
            continue;
        const written = deployed.rego === undefined ? textOfPolicy(deployed) : JSON.stringify(deployed.rego);
        text = text.slice(0, local.json.policyStart) + written.trim() + text.slice(local.json.policyEnd);
    }
    const removedNumbers = new Set(replacements.filter(({ deployed }) => !deployed).map(({ entry }) => entry.address.inList?.number));
    if (removedNumbers.size === 0)
        return formatJson(text);
    const root = (0,json_tree/* parseJsonTree */.U0)(text);
    const list = root?.type === 'array' ? root : (0,json_tree/* propertyOf */.$r)(root, 'data');
    const kept = list?.children?.filter((_, index) => !removedNumbers.has(index + 1)) ?? [];
    if (!list || removedNumbers.has(undefined) || kept.length === 0)
        return undefined;
    const rows = kept.map(({ offset, length }) => text.slice(offset, offset + length));
    return formatJson(`${text.slice(0, list.offset)}[${rows.join()}]${text.slice(list.offset + list.length)}`);
}
/** Returns the file's new text, or undefined if each of its exports is up to date or could not be fetched. */
function replaceExports(text, findDeployed) {
    const json = (0,base_json/* parseJson */.qF)(text);
    const isAmbiguous = parseUnambiguousJson(text) === undefined;
    let isChanged = false;
    for (const local of (0,meaning_exports/* exportsIn */.f0)(json)) {
        const deployed = findDeployed(local);
        if (!deployed || (!isAmbiguous && isSameExport(local, deployed)))
            continue;
        // `local.fields` is an object inside `json`, so changing it in place updates `json`.
        for (const key of Object.keys(local.fields))
            delete local.fields[key];
        Object.assign(local.fields, fieldsToWrite(deployed));
        isChanged = true;
    }
    const newText = isChanged ? textOfJson(json) : text;
    return newText === text ? undefined : newText;
}

;// CONCATENATED MODULE: ./src/analyses/pull/steps.ts
// Plans which files to create, update or remove so that a folder matches a PlainID workspace. Nothing here
// writes.







function planFileSteps(folder, entries, pulled) {
    const exports = new Map(pulled.exports.map((exported) => [(0,meaning_exports/* idOfExport */.Lq)(exported), exported]));
    // Whatever an existing file holds is deleted from these two maps. What remains gets a new file.
    const newPolicies = new Map(pulled.active);
    const newExports = new Map(exports);
    const steps = [];
    function replacementFor(entry) {
        const local = (0,files_inventory/* policyOf */.US)(entry);
        if (local?.policyId === undefined)
            return [];
        const deployed = pulled.active.get(local.policyId);
        // Remove the local policy if it is no longer active, or if it has switched between Rego and native. In
        // the second case the deployed policy gets a new file.
        if (deployed?.kind !== local.kind)
            return { entry, local };
        newPolicies.delete(local.policyId);
        // Equal texts need no parsing. They also keep a policy that PlainID itself gives in an ambiguous form from
        // being replaced on every pull.
        const isUpToDate = textOfPolicy(local) === textOfPolicy(deployed) || hasSameContent(local, deployed);
        return isUpToDate ? [] : { entry, local, deployed };
    }
    function removalReason({ local: { policyId = '' } }) {
        if (pulled.active.has(policyId))
            return `${policyId} has another format now`;
        return `${policyId} is ${pulled.listed.has(policyId) ? 'inactive' : 'not'} in PlainID`;
    }
    for (const [file, fileEntries] of (0,collections/* groupBy */.$z)(entries, ({ address }) => address.absolute)) {
        const [first, ...others] = fileEntries.flatMap(replacementFor);
        const { exported } = fileEntries[0].content;
        if (first) {
            const text = replacePolicies([first, ...others]);
            const remark = [first, ...others]
                .filter(({ deployed }) => !deployed)
                .map(removalReason)
                .join(', ');
            steps.push(text === undefined ? { file, action: 'removed', remark } : { file, action: 'updated', text, remark });
        }
        else if (exported !== undefined) {
            const text = replaceExports(exported, (localExport) => {
                newExports.delete((0,meaning_exports/* idOfExport */.Lq)(localExport));
                return exports.get((0,meaning_exports/* idOfExport */.Lq)(localExport));
            });
            if (text !== undefined)
                steps.push({ file, action: 'updated', text });
        }
    }
    const paths = new PathAllocator(folder);
    for (const [id, policy] of [...newPolicies].sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b))) {
        const file = paths.allocate('policies', id, policy.rego === undefined ? '.json' : '.rego');
        steps.push({ file, action: 'created', text: textOfPolicy(policy) });
    }
    for (const exported of newExports.values()) {
        const file = paths.allocate(`${exported.kind.replace(' ', '-')}s`, exported.id, '.json');
        steps.push({ file, action: 'created', text: textOfJson(fieldsToWrite(exported)) });
    }
    return steps;
}

// EXTERNAL MODULE: ./src/meaning/operators.ts
var operators = __webpack_require__(8366);
// EXTERNAL MODULE: ./src/analyses/workspace/export-members.ts
var export_members = __webpack_require__(6894);
;// CONCATENATED MODULE: ./src/analyses/pull/wanted-exports.ts
// Chooses and fetches the applications and templates that a pull writes. They include templates that no
// active policy uses yet, because the first policy for such a template could not be checked offline otherwise.








/** @returns with the exports, sentences about the ones that PlainID would not give */
async function fetchWantedExports({ activePolicies, files, expectations }, deployed) {
    const localExports = files.flatMap(({ address, content }) => (0,export_members/* exportMembers */.IG)(address, content.exported ?? ''));
    // Most files equal a deployed policy, and the set parses such a text only once.
    const policies = [...activePolicies.map(({ source }) => source), ...files.map(files_inventory/* policyOf */.US)];
    const regoTexts = new Set(policies.flatMap((policy) => policy?.rego ?? []));
    const names = (0,collections/* distinctBy */.ey)([
        ...(0,from_plainid/* exportsNamedBy */.aY)([...activePolicies, ...localExports]),
        ...[...regoTexts].flatMap(templatesInRego),
        ...expectations.flatMap(templatesInExpectation),
    ], meaning_exports/* idOfExport */.Lq);
    const named = await (0,from_plainid/* fetchExports */.m9)(names, deployed);
    // An application's asset templates are known only once the application has been fetched.
    const asked = new Set(names.map(meaning_exports/* idOfExport */.Lq));
    const linkedNames = (0,collections/* distinctBy */.ey)(named.exports.flatMap(templatesOfApplication), meaning_exports/* idOfExport */.Lq);
    const linked = await (0,from_plainid/* fetchExports */.m9)(linkedNames.filter((name) => !asked.has((0,meaning_exports/* idOfExport */.Lq)(name))), deployed);
    return {
        exports: [...named.exports, ...linked.exports],
        failures: [named.failure, linked.failure].filter((failure) => failure !== undefined),
    };
}
/** Also finds a template under `!=` or `not`, or inside a larger expression, as the offline checks do. */
function templatesInRego(rego) {
    const parsed = (0,read/* parsePolicy */.O)(rego);
    if (parsed instanceof Error)
        return [];
    const names = [];
    for (const { comparisons } of parsed.policy.rules) {
        for (const { attribute, operator, values } of comparisons) {
            if (!(0,meaning_policy/* isTemplate */.Fl)(attribute) || !(0,operators/* compares */.tk)(operator, 'equality'))
                continue;
            for (const { value } of values)
                names.push(templateName(attribute.subject, String(value)));
        }
    }
    return names;
}
function templatesInExpectation({ statements }) {
    return statements
        .filter(({ subject, name }) => subject !== 'application' && (0,meaning_policy/* isTemplate */.Fl)({ subject, name }))
        .flatMap(({ subject, texts = [] }) => texts.map((id) => templateName(subject, id)));
}
function templatesOfApplication(exported) {
    const ids = exported.kind === 'application' ? (0,export_members/* linkedAssetTypes */.nz)(exported) : undefined;
    return (ids ?? []).map((id) => templateName('asset', id));
}
function templateName(subject, id) {
    return { kind: subject === 'asset' ? 'asset template' : 'identity template', id };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/files/git/folder.ts
var folder = __webpack_require__(658);
// EXTERNAL MODULE: ./src/files/git/local.ts
var local = __webpack_require__(4727);
// EXTERNAL MODULE: ./src/files/history/same-file.ts
var same_file = __webpack_require__(4355);
;// CONCATENATED MODULE: ./src/analyses/pull/write.ts
// The only code that changes the user's policy files.








/**
 * Returns the steps that a pull must refuse: those that would overwrite or remove uncommitted content, and
 * those that would write through a symbolic link, which may lead outside the folder.
 */
async function findUnsafeSteps(steps) {
    const heads = new Map();
    const headCommitFor = async (file) => {
        const root = (0,folder/* findRepositoryRoot */.mL)(external_node_path_default().dirname(file));
        // If git fails, treat the file as uncommitted.
        return root === undefined
            ? undefined
            : (0,collections/* cached */.PO)(heads, root, () => new local.LocalGit(root, false).commit('HEAD').catch(() => undefined));
    };
    const unsafe = [];
    for (const step of steps) {
        const existing = (0,paths/* nearestExistingPath */.BN)(step.file);
        const head = step.action === 'created' ? undefined : await headCommitFor(step.file);
        const isSafe = step.action === 'created'
            ? (0,paths/* tryRealPath */.rL)(existing) === existing
            : head && (0,same_file/* isUnchangedSince */.G)(head, step.file);
        if (!isSafe)
            unsafe.push(step);
    }
    return unsafe;
}
/**
 * Writes a file whole or not at all: the text goes to a temporary file, which then takes the file's name.
 * Throws if the file system refuses, or if a file has appeared in the meantime where one is to be created.
 */
function applyStep(step) {
    if (step.action === 'removed')
        return (0,external_node_fs_.rmSync)(step.file);
    const folder = external_node_path_default().dirname(step.file);
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    const temporary = external_node_path_default().join(folder, `.plainid-gate-${(0,external_node_crypto_.randomUUID)()}.tmp`);
    try {
        if (step.action === 'created')
            createFile(step.file, step.text, temporary);
        else
            replaceFile(step.file, step.text, temporary);
    }
    finally {
        (0,external_node_fs_.rmSync)(temporary, { force: true });
    }
}
function createFile(file, text, temporary) {
    (0,external_node_fs_.writeFileSync)(temporary, text, { flag: 'wx' });
    try {
        // Unlike a rename, a hard link fails if the name is taken.
        (0,external_node_fs_.linkSync)(temporary, file);
    }
    catch {
        // Some file systems, such as FAT, have no hard links. There an empty file claims the name first, which
        // also fails if the name is taken.
        (0,external_node_fs_.writeFileSync)(file, '', { flag: 'wx' });
        try {
            (0,external_node_fs_.renameSync)(temporary, file);
        }
        catch (error) {
            (0,external_node_fs_.rmSync)(file);
            throw error;
        }
    }
}
function replaceFile(file, text, temporary) {
    const { mode } = (0,external_node_fs_.statSync)(file);
    (0,external_node_fs_.writeFileSync)(temporary, text, { flag: 'wx', mode });
    // The umask may have removed some permissions from the new file.
    if ((0,external_node_fs_.statSync)(temporary).mode !== mode)
        (0,external_node_fs_.chmodSync)(temporary, mode);
    (0,external_node_fs_.renameSync)(temporary, file);
}

;// CONCATENATED MODULE: ./src/analyses/pull/pull.ts
// Implements `--pull`, which copies the deployed policies into a folder. It reads every target's workspace
// and plans every file change before it writes, so a failure while reading leaves the folder untouched.
















const NOTHING_WRITTEN = 'Nothing was written';
const MAX_FILES_NAMED = 20;
/**
 * On failure, throws a GateError that says whether anything was written.
 *
 * @param byTarget give each target a subfolder of its own
 */
async function pullInto(directory, byTarget, settings, host) {
    const root = resolveFolder(external_node_path_default().resolve(settings.workingDirectory, directory));
    const plainId = new client.PlainId(settings, host.secrets, (message) => host.onWait(message));
    const folders = [];
    for (const target of settings.targets) {
        if (!target.connection)
            throw new Error('a remote target has no connection');
        const isAnotherTargetsName = (name) => settings.targets.some((other) => other !== target && other.name.toLowerCase() === name.toLowerCase());
        const folder = byTarget
            ? findFolderIgnoringCase(root, safeName(target.name, isAnotherTargetsName))
            : root;
        const prefix = byTarget ? `[${target.name}] ` : '';
        const warn = (message) => host.onNote({ level: 'warning', message: prefix + message });
        try {
            const entries = await loadExistingEntries(folder, settings, host, warn);
            const expectations = await loadExpectationEntries(target, settings, host, warn);
            const deployed = plainId.deployed(target.connection);
            const pulled = await readWorkspace(deployed, entries, expectations, host, warn);
            folders.push({
                folder,
                pulled,
                steps: await (0,interruption/* runBlocking */.Lr)(() => planFileSteps(folder, entries, pulled)),
            });
        }
        catch (error) {
            throw new errors/* GateError */.ue(`${prefix}${NOTHING_WRITTEN}. ${(0,errors/* describeThrown */.YI)(error)}`);
        }
    }
    await applySteps(folders.flatMap(({ steps }) => steps), host);
    return folders;
}
/**
 * Resolves symbolic links in the path that the user gave. Links inside the folder are refused by
 * `findUnsafeSteps`.
 */
function resolveFolder(folder) {
    const existing = (0,paths/* nearestExistingPath */.BN)(folder);
    const real = (0,paths/* tryRealPath */.rL)(existing);
    if (real === undefined || !(0,paths/* tryStat */.kl)(real)?.isDirectory()) {
        throw new errors/* GateError */.ue(`${NOTHING_WRITTEN}, as "${external_node_path_default().basename(existing)}" is not a folder. Give --pull another path.`);
    }
    return external_node_path_default().join(real, external_node_path_default().relative(existing, folder));
}
async function loadExistingEntries(folder, settings, host, warn) {
    if (!(0,paths/* exists */.t2)(folder))
        return [];
    const inventory = new files_inventory/* Inventory */.rI({ ...settings, workingDirectory: folder }, host);
    const entries = await inventory.load((await inventory.find(['.'])).files);
    for (const { address, content } of entries) {
        const lacksPolicyId = content.type === 'policy' &&
            content.policy.kind !== 'building-blocks' &&
            content.policy.policyId === undefined &&
            (0,recognise/* isPlainIdRego */.nV)(content.policy.text);
        if (content.type === 'defective' ||
            lacksPolicyId ||
            (content.type === 'other' && content.warning !== undefined)) {
            warn(`${(0,places/* locationLabel */.G)(address)} is left as it is, as it is not known which policy it holds. Check it with --mode offline.`);
        }
    }
    return entries;
}
/** Returns the entries that apply to the target. A pull checks nothing, so a mistake in them is only a warning. */
async function loadExpectationEntries(target, settings, host, warn) {
    if (target.expect.length === 0)
        return [];
    const inventory = new files_inventory/* Inventory */.rI(settings, host);
    const { entries, syntaxErrors, patternErrors } = await (0,expectations.readEntries)(target.expect, inventory, settings);
    for (const message of patternErrors)
        warn(`expect: ${message}`);
    for (const error of syntaxErrors) {
        const place = `${error.file.address.path}:${(0,placed_entries/* lineAt */.m)(error)}`;
        warn(`${place} has a mistake, so a template that it names may not be pulled. ${error.message}`);
    }
    return entries.filter(({ targets }) => !targets || targets.some(({ text }) => text === target.name));
}
async function readWorkspace(deployed, entries, expectations, host, warn) {
    const { kept, failure } = await (0,from_plainid/* fetchActivePolicies */.Vv)(deployed, (member) => member, (done, total) => host.onProgress(done, total));
    if (failure !== undefined)
        throw new errors/* GateError */.ue(failure);
    const listed = await deployed.list();
    rejectWrongWorkspace(listed, entries);
    const users = { activePolicies: kept, files: entries, expectations };
    const { exports, failures } = await fetchWantedExports(users, deployed);
    for (const missing of failures)
        warn(`${missing} Any file of it stays as it is.`);
    const active = new Map(kept.flatMap(({ source }) => source?.policyId === undefined ? [] : [[source.policyId, source]]));
    return { active, listed, exports };
}
/** Throws if the workspace's ID seems to be wrong, because the pull would then remove every policy file. */
function rejectWrongWorkspace(listed, entries) {
    // PlainID may answer with an empty list for a workspace ID that does not exist.
    if (listed.size === 0) {
        throw new errors/* GateError */.ue("PlainID lists no policy in this workspace. Check the workspace's ID.");
    }
    // A folder's only policy may well have been replaced by another, so that is no sign of a mistake.
    const localIds = [...new Set(entries.flatMap((entry) => (0,files_inventory/* policyOf */.US)(entry)?.policyId ?? []))];
    if (localIds.length > 1 && !localIds.some((id) => listed.has(id))) {
        throw new errors/* GateError */.ue(`This workspace has none of the folder's ${localIds.length} policies (${(0,words/* abbreviatedList */.qW)(localIds)}), so the pull would remove them all. Check the environment's and the workspace's ID. If you mean to replace the policies, delete their files and pull again, or pull into another folder.`);
    }
}
async function applySteps(steps, host) {
    const namesOf = (selected) => selected.map(({ file }) => host.nameOf(file));
    const unsafe = await findUnsafeSteps(steps);
    for (const { file, action } of unsafe) {
        const why = action === 'created' || (0,paths/* tryRealPath */.rL)(file) !== file
            ? 'lies behind a link'
            : 'git does not have it as it is';
        host.onNote({ level: 'error', message: `${host.nameOf(file)} would be ${action}, but ${why}.` });
    }
    if (unsafe.length > 0) {
        throw new errors/* GateError */.ue(`${NOTHING_WRITTEN}. Commit or move what is named above, or pull into another folder.`);
    }
    // Remove files last, so that a failure part-way leaves extra files and not missing ones.
    for (const step of steps.toSorted((a, b) => Number(a.action === 'removed') - Number(b.action === 'removed'))) {
        try {
            applyStep(step);
        }
        catch (error) {
            throw new errors/* GateError */.ue(`${host.nameOf(step.file)} could not be ${step.action} (${(0,errors/* errorCodeOrMessage */.qI)(error)}), so the pull is incomplete. That file is as it was. Fix the cause, and pull again.`);
        }
        host.onStep(step);
    }
    const stepsWithSecrets = steps.filter((step) => 'text' in step && host.secrets.redact(step.text, 'shown-path') !== step.text);
    if (stepsWithSecrets.length > 0) {
        const message = `A credential, or an environment or workspace ID, stands in ${(0,words/* abbreviatedList */.qW)(namesOf(stepsWithSecrets), MAX_FILES_NAMED)}. Look before you commit.`;
        host.onNote({ level: 'warning', message });
    }
}

;// CONCATENATED MODULE: ./src/gate/run-pull.ts
// `--pull` has no steps in common with a check. The command reaches it through gate/, as it does every analysis.


// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(8515);
// EXTERNAL MODULE: ./src/settings/read.ts
var settings_read = __webpack_require__(1649);
// EXTERNAL MODULE: ./src/command/host.ts
var command_host = __webpack_require__(2475);
// EXTERNAL MODULE: ./src/command/source.ts
var command_source = __webpack_require__(9836);
;// CONCATENATED MODULE: ./src/command/print-pull.ts











const INTERRUPTED = 'The pull was interrupted, and nothing was written. Run it again.';
/** A first pull may create thousands of files. Updated and removed files are always named. */
const MAX_CREATED_NAMED = 20;
/** Runs `--pull` and prints what it does. Returns whether the folder now holds the workspace. */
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
        const { settings, notes } = await (0,settings_read/* readSettings */.s)({ ...source, credentialsHelp }, secrets);
        notes.forEach(say);
        if ((0,findings/* hasError */.J)(notes))
            return false;
        const host = (0,command_host/* createCommandHost */.k)(settings, secrets, terminal);
        let created = 0;
        // With this setting, PlainID's list comes with the text of each policy.
        const pulling = pullInto(directory, flags.has('targets'), { ...settings, against: 'deployed' }, {
            ...host,
            onProgress: (done, total) => terminal.showProgress(done, total, 'Listed'),
            onNote: say,
            onStep({ action, file, remark }) {
                if (action === 'created' && ++created > MAX_CREATED_NAMED)
                    return;
                print(`${action} ${host.nameOf(file)}${remark ? ` (${remark})` : ''}`);
            },
        });
        const folders = await (0,interruption/* untilInterrupted */.tv)(pulling, INTERRUPTED);
        if (created > MAX_CREATED_NAMED) {
            print(`created ${(0,words/* countWithNoun */.OA)(created - MAX_CREATED_NAMED, 'more file')}`);
        }
        const names = folders.map(({ folder }) => host.nameOf(folder) || '.');
        print(...folders.map((folder, index) => summaryOf(folder, names[index] ?? '')), nextStep(names[0] ?? '.'));
        return true;
    }
    catch (error) {
        say({ level: 'error', message: (0,errors/* describeThrown */.YI)(error) });
        return false;
    }
}
function summaryOf({ pulled: { active, listed, exports }, steps }, folder) {
    const applications = exports.filter(({ kind }) => kind === 'application').length;
    const counts = [
        (0,words/* countWithNoun */.OA)(active.size, 'policy'),
        (0,words/* countWithNoun */.OA)(applications, 'application'),
        (0,words/* countWithNoun */.OA)(exports.length - applications, 'template'),
    ];
    const done = [...(0,collections/* groupBy */.$z)(steps, ({ action }) => action)].map(([action, { length }]) => `${(0,words/* countWithNoun */.OA)(length, 'file')} ${action}`);
    const inactive = listed.size - active.size;
    const leftOut = inactive > 0 ? ` Left out: ${(0,words/* countWithNoun */.OA)(inactive, 'inactive policy')}.` : '';
    return `Pulled ${(0,words/* joinWithConjunction */.$K)(counts, 'and')} into ${folder}: ${done.join(', ') || 'no file changed'}.${leftOut}`;
}
function nextStep(folder) {
    const argument = /^[\w./][\w./:-]*$/.test(folder) ? folder : `"${folder.replace(/^[-!]/, './$&')}"`;
    return `Next, read the policies in words: plainid-gate --explain ${argument}`;
}


/***/ })

};
