#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 3156:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   PO: () => (/* binding */ cached),
/* harmony export */   X2: () => (/* binding */ mapConcurrently),
/* harmony export */   n6: () => (/* binding */ compareText)
/* harmony export */ });
/** The map's value for a key, made on first use. */
function cached(map, key, make) {
    if (!map.has(key))
        map.set(key, make());
    return map.get(key);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
/** Code-unit order: the same on every machine, unlike `localeCompare`. */
function compareText(a, b) {
    return a < b ? -1 : Number(a > b);
}
/** Maps with at most `width` calls under way, and keeps the order. */
async function mapConcurrently(items, width, work) {
    const results = new Array(items.length);
    const remaining = items.entries();
    const worker = async () => {
        for (const [index, item] of remaining)
            results[index] = await work(item);
    };
    await Promise.all(Array.from({ length: Math.min(width, items.length) }, worker));
    return results;
}


/***/ }),

/***/ 4758:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   ue: () => (/* binding */ GateError)
/* harmony export */ });
/** A failure whose message is written for the user: it names the cause and the remedy. */
class GateError extends Error {
}
// Both helpers avoid `instanceof`: errors from Node's core can come from another realm.
function messageOf(error) {
    const message = error?.message;
    return typeof message === 'string' && message !== '' ? message : (codeOf(error) ?? String(error));
}
function codeOf(error) {
    const code = error?.code;
    return typeof code === 'string' ? code : undefined;
}
/** Words for anything thrown, so that no path out is silent. */
function explain(error) {
    return error instanceof GateError
        ? error.message
        : `The gate stopped on an unexpected error: ${messageOf(error)}. Please report this as a bug.`;
}


/***/ }),

/***/ 8369:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ exit)
/* harmony export */ });
/** Ends the process once its output has drained, without waiting for sockets that a server left hanging. */
async function exit(code) {
    const drained = (stream) => new Promise((resolve) => stream.write('', resolve));
    await Promise.all([drained(process.stdout), drained(process.stderr)]);
    process.exit(code);
}


/***/ }),

/***/ 3659:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   KX: () => (/* binding */ MAX_JSON_DEPTH),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
/** JSON nested deeper than this is refused, so that recursive readers cannot overflow the stack. */
const MAX_JSON_DEPTH = 100;
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** A non-empty string or a number as text; anything else is absent. */
function textOf(value) {
    if (typeof value === 'number')
        return String(value);
    return typeof value === 'string' && value !== '' ? value : undefined;
}


/***/ }),

/***/ 8114:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ Lines)
/* harmony export */ });
/** A text by lines, counted from 1. A final newline starts no further line. */
class Lines {
    all;
    starts = [];
    constructor(text) {
        const lines = text.split('\n');
        if (lines.length > 1 && lines.at(-1) === '')
            lines.pop();
        this.all = lines;
        let start = 0;
        for (const line of lines) {
            this.starts.push(start);
            start += line.length + 1;
        }
    }
    at(line) {
        return this.all[line - 1];
    }
    offsetOf({ line, column }) {
        return (this.starts[line - 1] ?? 0) + column - 1;
    }
    positionOf(offset) {
        let low = 0;
        let high = this.starts.length - 1;
        while (low < high) {
            const middle = Math.ceil((low + high) / 2);
            if ((this.starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: offset - (this.starts[low] ?? 0) + 1 };
    }
}


/***/ }),

/***/ 8006:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ax: () => (/* binding */ PRODUCT),
/* harmony export */   _O: () => (/* binding */ USER_AGENT),
/* harmony export */   xv: () => (/* binding */ VERSION)
/* harmony export */ });
const PRODUCT = 'PlainID Policy Gate';
/** Equal to the version in package.json; a test holds them together. */
const VERSION = '1.0.0';
const USER_AGENT = `plainid-policy-gate/${VERSION}`;


/***/ }),

/***/ 7184:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   BT: () => (/* binding */ withRequestId),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   Nt: () => (/* binding */ escapeRegExp),
/* harmony export */   hS: () => (/* binding */ counted)
/* harmony export */ });
/** "1 policy", "12 policies". */
function counted(count, noun) {
    return `${count} ${count === 1 ? noun : `${noun.replace(/y$/, 'ie')}s`}`;
}
/** "a, b, c and 4 more". */
function listed(items, most = 3, total = items.length) {
    const shown = items.slice(0, most).join(', ');
    const rest = total - Math.min(most, items.length);
    return rest > 0 ? `${shown} and ${rest} more` : shown;
}
/** Shortens without splitting a surrogate pair. Only for redacted text: half a secret is not found. */
function clip(text, most) {
    return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
function escapeRegExp(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
function withRequestId(message, requestId) {
    return requestId === undefined ? message : `${message} (x-request-id: ${requestId})`;
}


/***/ }),

/***/ 5581:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _base_exit_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8369);
/* harmony import */ var _command_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9901);


// Should the process end in any way that skips the verdict, it ends as an error.
process.exitCode = 2;
await (0,_base_exit_js__WEBPACK_IMPORTED_MODULE_1__/* .exit */ .N)(await (0,_command_command_js__WEBPACK_IMPORTED_MODULE_0__/* .runCommand */ .d)(process.argv.slice(2)));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 9901:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  d: () => (/* binding */ runCommand)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/base/paths.ts


/** The POSIX path from `root` to `file`, or nothing if the file lies outside it. */
function pathWithin(root, file, platform = (external_node_path_default())) {
    const relative = platform.relative(root, file);
    const outside = relative === '..' || relative.startsWith(`..${platform.sep}`) || platform.isAbsolute(relative);
    return outside ? undefined : toPosix(relative, platform);
}
function isWithin(root, file) {
    return pathWithin(root, file) !== undefined;
}
/** A backslash is a separator on Windows and part of a name elsewhere. */
function toPosix(file, platform = (external_node_path_default())) {
    return platform.sep === '/' ? file : file.replaceAll(platform.sep, '/');
}
function realPathOf(file) {
    try {
        return external_node_fs_.realpathSync.native(file);
    }
    catch {
        return undefined;
    }
}
function statOf(file) {
    try {
        return (0,external_node_fs_.statSync)(file, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/base/product.ts
var product = __nccwpck_require__(8006);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __nccwpck_require__(7184);
;// CONCATENATED MODULE: ./src/base/secrets.ts

/** Below this length a value could be part of an ordinary word, so only whole words are replaced. */
const SHORT_VALUE = 8;
/** Every value that must not be shown, and what to show in its place. */
class Secrets {
    mask;
    placeholders = new Map();
    masked = new Set();
    matcher;
    /** @param mask tells the host (the runner) to hide a value in its own log */
    constructor(mask) {
        this.mask = mask;
    }
    /** A value that grants access: masked at once, and redacted from reports. */
    addCredential(value, label) {
        for (const line of value.split(/[\r\n]+/).map((part) => part.trim())) {
            if (line === '' || this.masked.has(line))
                continue;
            this.masked.add(line);
            this.mask?.(line);
            this.addIdentifier(line, label);
        }
    }
    /** A value that is redacted from reports, also in the encodings in which a server may echo it. */
    addIdentifier(value, label) {
        if (value === '')
            return;
        const formEncoded = new URLSearchParams({ '': value }).toString().slice(1);
        const wellFormed = Buffer.from(value).toString();
        for (const form of [
            value,
            formEncoded,
            encodeURIComponent(wellFormed),
            JSON.stringify(value).slice(1, -1),
        ]) {
            if (!this.placeholders.has(form.toLowerCase()))
                this.placeholders.set(form.toLowerCase(), `<${label}>`);
        }
        this.matcher = undefined;
    }
    redact(text) {
        if (this.placeholders.size === 0)
            return text;
        this.matcher ??= this.buildMatcher();
        return text.replace(this.matcher, (found) => this.placeholders.get(found.toLowerCase()) ?? '<secret>');
    }
    buildMatcher() {
        const longestFirst = [...this.placeholders.keys()].sort((a, b) => b.length - a.length);
        const alternatives = longestFirst.map((value) => value.length < SHORT_VALUE ? `(?<![\\w-])${(0,words/* escapeRegExp */.Nt)(value)}(?![\\w-])` : (0,words/* escapeRegExp */.Nt)(value));
        return new RegExp(alternatives.join('|'), 'gi');
    }
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
;// CONCATENATED MODULE: ./src/gate/redact.ts

/** Fields that hold our own fixed words, and the address that only GitHub gets. */
const KEPT = new Set([
    'result',
    'mode',
    'failOn',
    'status',
    'severity',
    'level',
    'kind',
    'action',
    'state',
    'address',
]);
/** A copy with every secret replaced. It walks the whole value, so a new field is covered unasked. */
function redacted(value, secrets) {
    // Findings share their excerpts' lines, which can be megabytes long.
    const seen = new Map();
    function copy(item) {
        if (typeof item === 'string')
            return (0,collections/* cached */.PO)(seen, item, () => secrets.redact(item));
        if (Array.isArray(item))
            return item.map(copy);
        if (typeof item !== 'object' || item === null)
            return item;
        const result = {};
        for (const [key, member] of Object.entries(item))
            result[key] = KEPT.has(key) ? member : copy(member);
        return 'severity' in item ? reconcile(item, result) : result;
    }
    return copy(value);
}
function reconcile(original, finding) {
    // Accepting such a suggestion would write a placeholder into the policy.
    if (finding.fix?.before !== original.fix?.before || finding.fix?.after !== original.fix?.after)
        delete finding.fix;
    const { excerpt } = finding;
    // A placeholder shifts the columns after it.
    if (excerpt?.lines.some((line, index) => line !== original.excerpt?.lines[index]))
        delete excerpt.columns;
    return finding;
}

;// CONCATENATED MODULE: ./src/gate/build-report.ts


/** The only way to make a Report, so every one is counted, ordered and redacted. */
function buildReport({ notes, policies = [], skipped = [] }, settings, secrets) {
    const targets = (settings?.targets ?? []).map(({ name, mode }) => ({ name, mode }));
    const failOn = settings?.failOn ?? 'error';
    const counts = countsOf(policies);
    const byPath = (a, b) => (0,collections/* compareText */.n6)(a.path, b.path);
    const report = {
        result: resultOf(counts, notes, failOn === 'warning'),
        mode: settings?.offlineOnly === true || targets.some((target) => target.mode === 'offline')
            ? 'offline'
            : 'remote',
        failOn,
        counts,
        targets,
        policies: policies.toSorted(byPath),
        skipped: [...new Map(skipped.map((file) => [file.path, file])).values()].sort(byPath),
        notes,
    };
    return redacted(report, secrets);
}
/** The report with what its publishers have to say. They never change the verdict. */
function withNotes(report, notes, secrets) {
    return { ...report, notes: [...report.notes, ...redacted(notes, secrets)] };
}
function countsOf(policies) {
    const counts = { valid: 0, invalid: 0, unverified: 0, error: 0, warning: 0, create: 0, update: 0 };
    for (const { status, action, findings } of policies) {
        counts[status]++;
        if (status === 'valid' && action)
            counts[action === 'CREATE' ? 'create' : 'update']++;
        for (const { severity } of findings)
            counts[severity]++;
    }
    return counts;
}
function resultOf(counts, notes, failOnWarning) {
    if (counts.unverified > 0 || notes.some((note) => note.level === 'error'))
        return 'error';
    return counts.error > 0 || (failOnWarning && counts.warning > 0) ? 'failed' : 'passed';
}
/** Whether the run must end with a failure. "Could not check" always does. */
function blocks({ result, failOn }) {
    return result === 'error' || (result === 'failed' && failOn !== 'never');
}

;// CONCATENATED MODULE: ./src/policies/patterns.ts




const WILDCARD = /[*?]|\[.+\]/;
async function parsePatterns(lines, scope) {
    const patterns = [];
    for (const line of lines) {
        const excludes = line.startsWith('!');
        for (const [prefix, glob] of await readingsOf(excludes ? line.slice(1).trim() : line, excludes, scope)) {
            if (glob.split('/').includes('..')) {
                throw new errors/* GateError */.ue(`The pattern "${line}" has ".." after a wildcard. Put ".." before the first wildcard.`);
            }
            patterns.push({
                line,
                excludes,
                base: resolveBase(prefix, scope),
                glob: glob === '' ? undefined : await (await Promise.all(/* import() */[__nccwpck_require__.e(752), __nccwpck_require__.e(540), __nccwpck_require__.e(389), __nccwpck_require__.e(562)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8562))).compileGlob(glob),
                ending: /\.[^./*?[\]]+$/.exec(glob)?.[0],
            });
        }
    }
    return patterns;
}
/** Splits a pattern into the path before its first wildcard and the glob from there on. */
function splitPattern(text, platform = (external_node_path_default())) {
    const segments = toPosix(text, platform).split('/');
    const first = segments.findIndex((segment) => WILDCARD.test(segment));
    return cut(segments, first === -1 ? segments.length : first);
}
function cut(segments, at) {
    const glob = segments.slice(at).filter((segment) => segment !== '.');
    const prefix = segments.slice(0, at).join('/') + (at > 0 && glob.length > 0 ? '/' : '');
    return [prefix, glob.join('/').replace(/\/+/g, '/')];
}
async function readingsOf(text, excludes, scope) {
    const segments = toPosix(text).split('/');
    const existing = segments.findLastIndex((_, index) => exists(external_node_path_default().resolve(scope.workingDirectory, segments.slice(0, index + 1).join('/'))));
    const existingPart = segments.slice(0, existing + 1).join('/');
    const asWritten = [];
    if (/[*?[{]/.test(existingPart)) {
        for (const rest of await expandBraces(segments.slice(existing + 1).join('/'))) {
            const [prefix, glob] = splitPattern(rest);
            asWritten.push([`${existingPart}/${prefix}`, glob]);
        }
        // An existing "[a].rego" is literal. Yet a pull request must not hide policies by adding a path
        // that is named like the pattern, so in a workspace, and for * and ?, both readings count.
        if (!/[*?]/.test(existingPart) && (excludes || scope.boundary === undefined))
            return asWritten;
    }
    return [...asWritten, ...(await expandBraces(toPosix(text))).map((one) => splitPattern(one))];
}
async function expandBraces(text) {
    return text.includes('{') ? (await __nccwpck_require__.e(/* import() */ 540).then(__nccwpck_require__.bind(__nccwpck_require__, 9540))).expand(text) : [text];
}
function resolveBase(prefix, { workingDirectory, boundary }) {
    const base = external_node_path_default().resolve(workingDirectory, prefix);
    // An absolute pattern may reach the workspace through a link, as /var does on macOS.
    return external_node_path_default().isAbsolute(prefix) && !isWithin(boundary ?? workingDirectory, base)
        ? (realPathOf(base) ?? base)
        : base;
}
/** True also for a link that leads nowhere. */
function exists(file) {
    try {
        return (0,external_node_fs_.lstatSync)(file, { throwIfNoEntry: false }) !== undefined;
    }
    catch {
        return false;
    }
}
function matches(pattern, file, question = 'matchesFile') {
    const relative = pathWithin(pattern.base, file);
    if (relative === undefined)
        return false;
    if (pattern.glob === undefined)
        return true;
    return (relative !== '' || question !== 'matchesFile') && pattern.glob[question](relative);
}
/** Whether the lines select a path, whether or not it exists. The last line that matches decides. */
function selects(patterns, file) {
    return patterns.findLast((pattern) => matches(pattern, file))?.excludes === false;
}

;// CONCATENATED MODULE: ./src/report/formats.ts
/** The formats that are a whole document. Each is loaded when it is used. */
const DOCUMENT_FORMATS = {
    json: async () => (await __nccwpck_require__.e(/* import() */ 794).then(__nccwpck_require__.bind(__nccwpck_require__, 2794))).renderJson,
    sarif: async () => (await __nccwpck_require__.e(/* import() */ 603).then(__nccwpck_require__.bind(__nccwpck_require__, 4603))).renderSarif,
    junit: async () => (await __nccwpck_require__.e(/* import() */ 998).then(__nccwpck_require__.bind(__nccwpck_require__, 2998))).renderJunit,
    markdown: async () => (await __nccwpck_require__.e(/* import() */ 312).then(__nccwpck_require__.bind(__nccwpck_require__, 1312))).renderMarkdown,
};

;// CONCATENATED MODULE: ./src/gate/report-files.ts






/** Writes the reports that were asked for. One that cannot be written costs a warning. */
async function writeReportFiles(report, { reportFiles, workingDirectory, boundary }) {
    const notes = [];
    for (const { format, path: given } of reportFiles) {
        try {
            const file = external_node_path_default().resolve(workingDirectory, given);
            if (boundary !== undefined && isWithin(boundary, file))
                refuseLinks(file, boundary);
            (0,external_node_fs_.mkdirSync)(external_node_path_default().dirname(file), { recursive: true });
            (0,external_node_fs_.writeFileSync)(file, (await DOCUMENT_FORMATS[format]())(report));
        }
        catch (error) {
            const message = `${format}-file "${given}" could not be written (${(0,errors/* codeOf */.$N)(error) ?? (0,errors/* messageOf */.bD)(error)}). Choose another path.`;
            notes.push({ level: 'warning', message });
        }
    }
    return notes;
}
/** A pull request could plant a link at the report's path, to have a file elsewhere overwritten. */
function refuseLinks(file, boundary) {
    let existing = file;
    while (!exists(existing))
        existing = external_node_path_default().dirname(existing);
    const real = realPathOf(existing);
    if (real === undefined || !isWithin(boundary, real))
        throw new errors/* GateError */.ue('a link leads outside the workspace');
}

;// CONCATENATED MODULE: ./src/policies/walk.ts





/** Links that fan out can multiply without end even where none forms a loop. */
const MOST_LINKED_FOLDERS = 10_000;
const isIgnored = (name) => name === '.git' || name === 'node_modules';
/** Everything that one pattern matches. Ignored and excluded folders are never entered. */
function walk(pattern, exclusions, scope) {
    const entries = [];
    const realAncestors = [];
    let linkedFolders = 0;
    const wantsFile = (file) => (!pattern.glob || matches(pattern, file)) && !exclusions.some((exclusion) => matches(exclusion, file));
    const wantsFolder = (folder) => (!pattern.glob || matches(pattern, folder, 'mayHold')) &&
        !exclusions.some((exclusion) => matches(exclusion, folder, 'coversFolder'));
    function visitFolder(absolute, real) {
        const linked = absolute !== real;
        let children;
        try {
            children = (0,external_node_fs_.readdirSync)(absolute, { withFileTypes: true });
        }
        catch (error) {
            const message = `This folder could not be listed (${(0,errors/* codeOf */.$N)(error) ?? 'unknown error'}). Fix its permissions, or exclude it with a "!" pattern.`;
            entries.push({ absolute, linked, folder: true, refusal: { code: 'unreadable', message } });
            return;
        }
        realAncestors.push(real);
        for (const child of children) {
            if (isIgnored(child.name))
                continue;
            const childPath = external_node_path_default().join(absolute, child.name);
            if (child.isSymbolicLink())
                visitUnknown(childPath);
            else if (!child.isDirectory()) {
                if (wantsFile(childPath))
                    entries.push({ absolute: childPath, linked });
            }
            else if (wantsFolder(childPath))
                visitFolder(childPath, external_node_path_default().join(real, child.name));
        }
        realAncestors.pop();
    }
    function visitUnknown(absolute) {
        const real = realPathOf(absolute);
        if (real === undefined) {
            const refusal = { code: 'unreadable', message: 'This link leads nowhere. Fix or remove it.' };
            if (wantsFile(absolute))
                entries.push({ absolute, linked: true, dangling: true, refusal });
            return;
        }
        const linked = real !== absolute;
        const refusal = linked ? refusalOfLink(real, scope) : undefined;
        if (!statOf(real)?.isDirectory()) {
            if (wantsFile(absolute))
                entries.push({ absolute, linked, refusal });
        }
        else if (wantsFolder(absolute) && !realAncestors.includes(real)) {
            if (refusal)
                entries.push({ absolute, linked, folder: true, refusal });
            else if (linkedFolders++ < MOST_LINKED_FOLDERS)
                visitFolder(absolute, real);
            else
                throw new errors/* GateError */.ue(`"${pattern.line}" leads through too many folder links. Narrow the pattern.`);
        }
    }
    const insideIgnored = external_node_path_default().relative(scope.boundary ?? scope.workingDirectory, pattern.base)
        .split((external_node_path_default()).sep)
        .some(isIgnored);
    if (!insideIgnored && exists(pattern.base))
        visitUnknown(pattern.base);
    return entries;
}
function refusalOfLink(real, { boundary }) {
    const remedy = 'so it was not read. Replace the link with the real thing, or exclude it with a "!" pattern.';
    if (boundary !== undefined && !isWithin(boundary, real)) {
        return { code: 'outside-workspace', message: `This links outside the workspace, ${remedy}` };
    }
    // .git/config can hold the checkout's token.
    if ((pathWithin(boundary ?? external_node_path_default().parse(real).root, real) ?? '').split('/').includes('.git')) {
        return { code: 'outside-workspace', message: `This links into .git, ${remedy}` };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/policies/find.ts






async function findFiles(lines, scope) {
    const patterns = await parsePatterns(lines, scope);
    const files = new Map();
    const fruitful = new Set();
    patterns.forEach((pattern, index) => {
        if (pattern.excludes)
            return;
        if (scope.boundary !== undefined && !isWithin(scope.boundary, pattern.base)) {
            throw new errors/* GateError */.ue(`The pattern "${pattern.line}" leads outside the workspace. Name a path inside the checkout.`);
        }
        const exclusions = patterns.slice(index + 1).filter((later) => later.excludes);
        for (const entry of walk(pattern, exclusions, scope)) {
            const named = entry.absolute === pattern.base;
            const syntax = syntaxOf(entry, named, pattern);
            if (syntax === undefined)
                continue;
            fruitful.add(pattern.line);
            if (named || !files.has(entry.absolute))
                files.set(entry.absolute, { ...entry, syntax, named });
        }
    });
    const found = { patterns, files: [...files.values()], missing: [], unmatched: [] };
    found.files.sort((a, b) => (0,collections/* compareText */.n6)(a.absolute, b.absolute));
    for (const [line, readings] of (0,collections/* groupBy */.$z)(patterns, (pattern) => pattern.line)) {
        if (readings[0].excludes || fruitful.has(line))
            continue;
        found[readings.every(namesMissingFile) ? 'missing' : 'unmatched'].push(line);
    }
    return found;
}
function syntaxOf(entry, named, pattern) {
    // A folder that cannot be entered may hold policies, so it stands in for them.
    if (entry.folder)
        return 'rego';
    if (/\.json$/i.test(entry.absolute))
        return 'json';
    const namedEnding = pattern.ending !== undefined && entry.absolute.endsWith(pattern.ending);
    return named || namedEnding || /\.s?rego$/i.test(entry.absolute) ? 'rego' : undefined;
}
function namesMissingFile({ line, base, glob }) {
    return glob === undefined && !line.endsWith('/') && external_node_path_default().extname(base) !== '' && !exists(base);
}

;// CONCATENATED MODULE: ./src/policies/hints.ts

/** The slip, if any, that makes a line mean something other than what its author meant. */
function hintForLine(line) {
    if (line.startsWith('- '))
        return 'Remove the leading "- ": give one pattern a line, not a YAML list.';
    if (/^(["']).*\1$/.test(line))
        return 'Remove the quotes: here they are part of the pattern.';
    if (/[,\s]/.test(line.replace(/\{[^{}]*\}/g, ''))) {
        return 'If these are several paths joined by spaces or commas, put each on its own line.';
    }
    if (/(^|\/)(node_modules|\.git)(\/|$)/.test(line))
        return 'Nothing in .git or node_modules is read.';
    return undefined;
}
function whyNothingWasFound(lines, skipped, { boundary }) {
    if (boundary !== undefined && (0,external_node_fs_.readdirSync)(boundary).length === 0) {
        return 'The workspace is empty: add an actions/checkout step before this one.';
    }
    if (lines.every((line) => line.startsWith('!')))
        return 'These only exclude: put "." on the line before them.';
    const hints = new Set(lines.flatMap((line) => hintForLine(line) ?? []));
    if (hints.size > 0)
        return [...hints].join(' ');
    const what = 'Policies are .rego and .srego files, and JSON files that hold a PlainID policy';
    const checkout = boundary === undefined ? '' : ', and that actions/checkout runs first';
    return `${what}${skipped > 0 ? '; the JSON found holds none' : ''}. Check the patterns and working-directory${checkout}. If none is expected, set allow-empty.`;
}

// EXTERNAL MODULE: ./src/base/json.ts
var json = __nccwpck_require__(3659);
// EXTERNAL MODULE: ./src/policies/decode.ts
var decode = __nccwpck_require__(1422);
// EXTERNAL MODULE: ./src/policies/outline.ts
var policies_outline = __nccwpck_require__(6556);
// EXTERNAL MODULE: ./src/policies/read.ts
var read = __nccwpck_require__(3828);
// EXTERNAL MODULE: ./src/policies/rego-file.ts
var rego_file = __nccwpck_require__(5070);
;// CONCATENATED MODULE: ./src/policies/load.ts






const LFS_POINTER = /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\//;
const OTHER_JSON = { type: 'other', reason: 'JSON that is not a PlainID policy' };
const invalid = (defect, text) => ({
    type: 'defective',
    status: 'invalid',
    defect,
    text,
});
const unverified = (defect) => ({ type: 'defective', status: 'unverified', defect });
const EMPTY = invalid({
    code: 'empty-policy',
    message: 'This policy is empty. Write it, or delete the file.',
});
const TOO_LARGE = unverified({
    code: 'too-large',
    message: 'This policy is over the limit of 5 MiB. Split it.',
});
const IN_LFS = unverified({
    code: 'lfs-pointer',
    message: 'This is a Git LFS pointer, not the policy. Check out with "lfs: true", or run "git lfs pull".',
});
const NOT_A_POLICY = invalid({
    code: 'not-a-policy',
    message: 'This file is named as a policy but holds none. Expected {"format", "policy"}, that under "data", or a native policy. Fix it, or take it out of the patterns.',
});
/** Reads one file and decides what it is. Whatever is wrong concerns this file alone. */
async function loadFile(file) {
    const optional = file.syntax === 'json' && !file.named;
    if (file.dangling && optional)
        return { type: 'other', reason: 'a link that leads nowhere' };
    if (file.refusal)
        return unverified(file.refusal);
    let bytes;
    try {
        bytes = (0,read/* readSmallFile */.EW)(file.absolute);
        if (bytes === undefined)
            return !optional || isLargePolicy(file.absolute) ? TOO_LARGE : OTHER_JSON;
    }
    catch (error) {
        const message = `This file could not be read (${(0,errors/* codeOf */.$N)(error) ?? (0,errors/* messageOf */.bD)(error)}). Fix that, or exclude it with a "!" pattern.`;
        return unverified({ code: 'unreadable', message });
    }
    const text = (0,decode/* decode */.D)(bytes);
    if (typeof text !== 'string') {
        return !optional || new policies_outline/* JsonOutline */.b().feed((0,decode/* roughText */.Z)(bytes)).shape(true) ? invalid(text) : OTHER_JSON;
    }
    if (LFS_POINTER.test(text))
        return optional ? { type: 'other', reason: 'a Git LFS pointer', mayBePolicy: true } : IN_LFS;
    if (text.trim() === '')
        return optional ? OTHER_JSON : EMPTY;
    if (file.syntax === 'json')
        return loadJson(text, file.named);
    return { type: 'policy', policy: { ...(0,rego_file/* describeRego */.D)(text), text, rego: text } };
}
function isLargePolicy(file) {
    const outline = new policies_outline/* JsonOutline */.b();
    for (const chunk of (0,read/* chunksOf */.U_)(file)) {
        if (outline.feed((0,decode/* roughText */.Z)(chunk)).shape(false))
            return true;
        if (outline.isList)
            break;
    }
    return false;
}
async function loadJson(text, named) {
    const outline = new policies_outline/* JsonOutline */.b().feed(text);
    if (!named && !outline.shape(true))
        return OTHER_JSON;
    const broken = (0,json/* parseJson */.qF)(text) === undefined;
    const shape = outline.shape(broken);
    if (!shape && !named)
        return OTHER_JSON;
    if (!shape && !broken)
        return NOT_A_POLICY;
    if (outline.tooDeepAt !== undefined) {
        const message = `This JSON is nested past the limit of ${json/* MAX_JSON_DEPTH */.KX} levels. Flatten it.`;
        return unverified({ code: 'too-deep', message, line: outline.tooDeepAt });
    }
    const { jsonPolicy, syntaxDefect } = await Promise.all(/* import() */[__nccwpck_require__.e(547), __nccwpck_require__.e(181)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8181));
    // A named file that is no policy may be anything, so none of it is quoted.
    if (broken || !shape)
        return invalid(syntaxDefect(text), shape && text);
    const policy = jsonPolicy(text, shape);
    return policy.rego?.trim() === '' ? EMPTY : { type: 'policy', policy };
}

;// CONCATENATED MODULE: ./src/gate/inventory.ts





/** The files behind each list of patterns. Targets share it, so a file is read once. */
class Inventory {
    settings;
    host;
    finds = new Map();
    loads = new Map();
    constructor(settings, host) {
        this.settings = settings;
        this.host = host;
    }
    find(lines) {
        return (0,collections/* cached */.PO)(this.finds, lines.join('\n'), () => findFiles(lines, this.settings));
    }
    async stock(lines) {
        let found;
        try {
            found = await this.find(lines);
        }
        catch (error) {
            if (error instanceof errors/* GateError */.ue)
                return { items: [], notes: [{ level: 'error', message: error.message }] };
            throw error;
        }
        const items = [];
        for (const file of found.files) {
            const { absolute, named } = file;
            // Naming a JSON file changes what its content means.
            const key = file.syntax === 'json' && named ? `named ${absolute}` : absolute;
            const loaded = await (0,collections/* cached */.PO)(this.loads, key, () => loadFile(file));
            items.push({ file, loaded, address: { absolute, path: this.host.nameOf(absolute) } });
        }
        return { items, notes: this.notesOn(lines, found, items) };
    }
    notesOn(lines, { missing, unmatched }, items) {
        const { allowEmpty } = this.settings;
        const patterns = lines.map((line) => `"${line}"`).join(', ');
        if (items.every((item) => item.loaded.type === 'other') && !(allowEmpty && missing.length > 0)) {
            if (allowEmpty)
                return [
                    { level: 'notice', message: `No policy was found for ${patterns}, which allow-empty permits.` },
                ];
            const absent = missing.map((line) => `The file "${line}" does not exist. `).join('');
            const cause = whyNothingWasFound(lines, items.length, this.settings);
            return [{ level: 'error', message: `No policy was found for ${patterns}. ${absent}${cause}` }];
        }
        const advice = (line) => hintForLine(line) ?? 'Correct it, or take it out of the patterns.';
        return [
            ...missing.map((line) => ({
                level: 'error',
                message: `The file "${line}" does not exist. ${advice(line)}`,
            })),
            ...unmatched.map((line) => ({
                level: 'warning',
                message: `The pattern "${line}" matches no policy file. ${advice(line)}`,
            })),
        ];
    }
}

;// CONCATENATED MODULE: ./src/gate/services.ts

/** The checkers of a run. Each kind is loaded when first used, which keeps start-up short. */
class Services {
    settings;
    host;
    inventory;
    remote;
    offline = new Map();
    constructor(settings, host, inventory) {
        this.settings = settings;
        this.host = host;
        this.inventory = inventory;
    }
    plainId() {
        return (this.remote ??= Promise.all(/* import() */[__nccwpck_require__.e(752), __nccwpck_require__.e(33)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1033)).then(({ PlainId }) => new PlainId(this.settings, this.host.secrets)));
    }
    /** Throws a GateError if an offline target's templates cannot be had. */
    async checkerFor({ mode, connection, templates }) {
        if (mode === 'remote') {
            if (!connection)
                throw new Error('a remote target has no connection');
            return (await this.plainId()).checker(connection);
        }
        return (0,collections/* cached */.PO)(this.offline, templates.join('\n'), async () => {
            const { offlineChecker, loadTemplates } = await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(547), __nccwpck_require__.e(820), __nccwpck_require__.e(791)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9791));
            if (templates.length === 0)
                return offlineChecker(undefined);
            return offlineChecker(loadTemplates(await this.inventory.find(templates), (file) => this.host.nameOf(file)));
        });
    }
}

// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __nccwpck_require__(8114);
;// CONCATENATED MODULE: ./src/policies/occurrences.ts

/** Longer values are descriptions or whole policies, not names to point at. */
const LONGEST_VALUE = 500;
/** Text as it stands between the quotes of a JSON or Rego string. */
function insideQuotes(text) {
    return JSON.stringify(text).slice(1, -1);
}
/** Every place where a value stands whole, so that "at1" is not found in "format1". */
function occurrencesOf(value, lines) {
    if (value.trim() === '' || value.length > LONGEST_VALUE)
        return [];
    const spellings = [...new Set([insideQuotes(value), value])].map(words/* escapeRegExp */.Nt).join('|');
    const word = new RegExp(`(?<![\\w\\u00c0-\\u024f])(?:${spellings})(?![\\w\\u00c0-\\u024f])`, 'g');
    return lines.all.flatMap((text, index) => {
        const found = [...text.matchAll(word)];
        const literals = found.length > 0 ? literalsOn(text) : undefined;
        return found.map((match) => ({
            line: index + 1,
            column: match.index + 1,
            length: match[0].length,
            literal: literals?.get(match.index) === match[0].length,
        }));
    });
}
/** The length of each string's content by where it starts, up to a comment. */
function literalsOn(line) {
    const literals = new Map();
    for (let index = 0; index < line.length && line[index] !== '#'; index++) {
        const quote = line[index];
        if (quote !== '"' && quote !== '`')
            continue;
        const start = ++index;
        while (index < line.length && line[index] !== quote)
            index += quote === '"' && line[index] === '\\' ? 2 : 1;
        literals.set(start, index - start);
    }
    return literals;
}

;// CONCATENATED MODULE: ./src/policies/locate.ts



/** A suggestion repeats its whole line, and must fit in a comment. */
const LONGEST_FIXED_LINE = 20_000;
function excerptOf(text, line, columns) {
    const firstLine = Math.max(1, line - 1);
    return { firstLine, lines: text.all.slice(firstLine - 1, line + 1), line, columns };
}
function endsOf(range) {
    return { column: range?.column, endColumn: range && range.column + range.length - 1 };
}
/** Turns a checker's remarks, which count in the text it saw, into findings on the user's file. */
class Locator {
    policy;
    file;
    source;
    occurrences = new Map();
    constructor(policy) {
        this.policy = policy;
        this.file = new lines/* Lines */.q(policy.text);
        this.source = policy.json ? new lines/* Lines */.q(policy.rego ?? policy.json.text) : this.file;
    }
    place(remark) {
        const { severity, code, name, id, requestId } = remark;
        const spot = this.spotOf(remark);
        const { json, rego } = this.policy;
        const where = json && rego !== undefined
            ? this.inJsonString(remark, spot, json.policyStart)
            : this.inFile(remark, spot);
        return { severity, code, name, id, requestId, ...where };
    }
    /** Line 1, or the line that states the policy's ID: the place for a finding about the whole policy. */
    placeOnId(remark) {
        const index = this.source.all.findIndex((text) => text.includes('policyId'));
        return this.place({ ...remark, line: Math.max(index, 0) + 1 });
    }
    spotOf({ span, line, value }) {
        const all = value === undefined ? [] : (0,collections/* cached */.PO)(this.occurrences, value, () => occurrencesOf(value, this.source));
        const literals = all.filter((occurrence) => occurrence.literal);
        if (span) {
            const start = this.source.positionOf(span.start);
            const rest = (this.source.at(start.line) ?? '').length - start.column + 1;
            const columns = { column: start.column, length: Math.max(1, Math.min(span.end - span.start, rest)) };
            const pinned = all.find((found) => found.line === start.line && found.column === start.column);
            return { line: start.line, columns, pinned };
        }
        const given = line !== undefined && this.source.at(line) !== undefined ? line : undefined;
        const best = literals[0] ?? all[0];
        const chosen = given ?? best?.line;
        const literalsHere = literals.filter((occurrence) => occurrence.line === chosen);
        const here = literalsHere[0] ?? all.find((occurrence) => occurrence.line === chosen);
        const pinned = this.pin(given !== undefined && literalsHere.length > 0 ? literalsHere : literals);
        return here
            ? { line: chosen, columns: here, pinned }
            : { line: chosen, valueLine: (pinned ?? best)?.line, pinned };
    }
    /** PlainID's hints name templates, so of several equal literals only a sole template comparison is safe. */
    pin(literals) {
        const namesTemplate = ({ line, column }) => /template("\])?\s*==?\s*["`]$/.test((this.source.at(line) ?? '').slice(Math.max(0, column - 40), column - 1));
        const candidates = literals.length > 1 ? literals.filter(namesTemplate) : literals;
        return candidates.length === 1 ? candidates[0] : undefined;
    }
    inFile(remark, { line, columns, valueLine, pinned }) {
        const origin = this.file.positionOf(this.policy.json?.offset ?? 0);
        const lineOf = (sourceLine) => sourceLine + origin.line - 1;
        const columnOf = (sourceLine, column) => column + (sourceLine === 1 ? origin.column - 1 : 0);
        const fileLine = line === undefined ? 1 : lineOf(line);
        const range = line !== undefined && columns ? { ...columns, column: columnOf(line, columns.column) } : undefined;
        const elsewhere = valueLine === undefined ? '' : ` ("${remark.value ?? ''}" is on line ${lineOf(valueLine)}.)`;
        const replacement = pinned && this.replacementFor(pinned, remark.intended);
        return {
            message: remark.message + elsewhere,
            line: fileLine,
            ...endsOf(range),
            excerpt: excerptOf(this.file, fileLine, range),
            fix: pinned &&
                this.fix(lineOf(pinned.line), columnOf(pinned.line, pinned.column), pinned.length, replacement),
        };
    }
    inJsonString(remark, spot, stringStart) {
        const start = this.file.positionOf(stringStart);
        const target = spot.pinned ??
            (spot.line !== undefined && spot.columns ? { ...spot.columns, line: spot.line } : undefined);
        const range = target && this.rangeInString(target, start.line, start.column);
        const replacement = spot.pinned && this.replacementFor(spot.pinned, remark.intended);
        const elsewhere = spot.valueLine === undefined ? '' : `; "${remark.value ?? ''}" is on Rego line ${spot.valueLine}`;
        return {
            message: spot.line === undefined ? remark.message : `${remark.message} (Rego line ${spot.line}${elsewhere}.)`,
            line: start.line,
            ...endsOf(range),
            excerpt: excerptOf(this.source, spot.line ?? 1, spot.columns),
            fix: range && this.fix(start.line, range.column, range.length, replacement && insideQuotes(replacement)),
        };
    }
    /** Maps a stretch of the decoded Rego to columns of the JSON string, whose escapes are longer. */
    rangeInString(target, line, quoteColumn) {
        const raw = this.file.at(line) ?? '';
        const advance = (from, characters) => {
            let index = from;
            for (let left = characters; left > 0; left--)
                index += raw[index] !== '\\' ? 1 : raw[index + 1] === 'u' ? 6 : 2;
            return index;
        };
        const start = advance(quoteColumn, this.source.offsetOf(target));
        return { column: start + 1, length: advance(start, target.length) - start };
    }
    replacementFor({ line, column, literal }, intended) {
        if (intended === undefined)
            return undefined;
        if (literal && this.source.at(line)?.[column - 2] === '"')
            return insideQuotes(intended);
        // In a raw string or after a dot nothing can be escaped.
        return (literal ? /^[^`\n]+$/ : /^[A-Za-z_]\w*$/).test(intended) ? intended : undefined;
    }
    fix(line, column, length, replacement) {
        const before = this.file.at(line);
        if (before === undefined || replacement === undefined || before.length > LONGEST_FIXED_LINE)
            return undefined;
        const after = before.slice(0, column - 1) + replacement + before.slice(column - 1 + length);
        return after === before ? undefined : { line, before, after };
    }
}

// EXTERNAL MODULE: ./src/policies/policy.ts
var policy = __nccwpck_require__(4366);
;// CONCATENATED MODULE: ./src/gate/judge.ts



function policyOf({ loaded }) {
    return loaded.type === 'policy' ? loaded.policy : undefined;
}
/** A result for each item that is, or should be, a policy. Identical text is put to the checker once. */
async function judge(items, target, checker, concurrency, onJudged) {
    const questions = new Map();
    const judged = new Map();
    const heading = ({ address }) => ({
        path: address.path,
        address,
        target: target.name,
        mode: target.mode,
    });
    for (const item of items) {
        const { loaded } = item;
        if (loaded.type === 'defective') {
            judged.set(item, { result: { ...heading(item), ...defective(loaded) } });
            onJudged(1);
        }
        else if (loaded.type === 'policy') {
            const { policy } = loaded;
            const key = policy.json ? `json ${policy.json.text}` : `rego ${policy.text}`;
            (0,collections/* cached */.PO)(questions, key, () => ({ policy, items: [] })).items.push(item);
        }
    }
    await (0,collections/* mapConcurrently */.X2)([...questions.values()], concurrency, async (question) => {
        const verdict = await checker.check(question.policy);
        for (const item of question.items) {
            const policy = policyOf(item) ?? question.policy;
            judged.set(item, { policy, result: { ...heading(item), ...judge_resultOf(policy, verdict) } });
        }
        onJudged(question.items.length);
    });
    return items.flatMap((item) => judged.get(item) ?? []);
}
function defective({ status, defect, text }) {
    const line = defect.line ?? 1;
    const columns = defect.column === undefined ? undefined : { column: defect.column, length: 1 };
    const excerpt = text === undefined ? undefined : excerptOf(new lines/* Lines */.q(text), line, columns);
    const finding = { severity: 'error', ...defect, line, endColumn: defect.column, excerpt };
    return { status, findings: [finding], reason: status === 'unverified' ? defect.message : undefined };
}
function judge_resultOf(policy, verdict) {
    const { kind, name, policyId } = policy;
    if (!verdict.checked) {
        return {
            status: 'unverified',
            findings: [],
            kind,
            name,
            policyId,
            reason: verdict.reason,
            requestId: verdict.requestId,
        };
    }
    let locator;
    const findings = verdict.remarks.map((remark) => (locator ??= new Locator(policy)).place(remark));
    const status = findings.some((finding) => finding.severity === 'error') ? 'invalid' : 'valid';
    return { status, findings, kind, name, policyId: verdict.policyId ?? policyId, action: verdict.action };
}

;// CONCATENATED MODULE: ./src/gate/duplicates.ts





const FILES_NAMED = 3;
/**
 * A warning for each checked file whose policy ID another file of the target gives a different text.
 * PlainID sees one file at a time, so it cannot notice.
 */
function duplicateIdFindings(all, checked) {
    const entries = all.flatMap((item) => {
        const policy = policyOf(item);
        return policy?.policyId === undefined ? [] : [{ item, policy, policyId: policy.policyId }];
    });
    const findings = new Map();
    for (const [policyId, sharing] of (0,collections/* groupBy */.$z)(entries, (entry) => entry.policyId)) {
        if (sharing.length === 1)
            continue;
        const versions = [...(0,collections/* groupBy */.$z)(sharing, (entry) => (0,policy/* contentOf */.$)(entry.policy).trimEnd()).values()];
        if (versions.length === 1)
            continue;
        for (const version of versions) {
            const others = versions.slice(0, FILES_NAMED + 1).filter((other) => other !== version);
            const named = others.slice(0, FILES_NAMED).map(([first]) => first.item.address.path);
            const rivals = (0,words/* listed */.KE)(named, FILES_NAMED, sharing.length - version.length);
            for (const { item, policy } of version.filter((entry) => checked.has(entry.item))) {
                const message = `${item.address.path} and ${rivals} have the policyId "${policyId}" but different text, so the later import overwrites the earlier. Give each its own ID, or make them identical.`;
                const remark = {
                    severity: 'warning',
                    code: 'duplicate-policy-id',
                    message,
                    value: policyId,
                };
                findings.set(item.address.absolute, new Locator(policy).placeOnId(remark));
            }
        }
    }
    return findings;
}

;// CONCATENATED MODULE: ./src/gate/target.ts





const countPolicies = (items) => items.filter((item) => item.loaded.type !== 'other').length;
async function chooseWork(target, stock, change, inventory) {
    const { items: all } = stock;
    const total = countPolicies(all);
    const withNotice = (chosen, message) => ({
        target,
        all,
        chosen,
        notes: [...stock.notes, { level: 'notice', message }],
    });
    if (!change || total === 0)
        return { target, all, chosen: all, notes: stock.notes };
    if (await changesTemplates(change, target, inventory))
        return withNotice(all, 'A template changed, so every policy was checked.');
    const chosen = all.filter((item) => change.touches(item.file));
    const changed = countPolicies(chosen);
    return withNotice(chosen, changed === 0
        ? `This change touches no policy, so none of the ${(0,words/* counted */.hS)(total, 'policy')} was checked.`
        : `changed-only: this change touches ${changed} of ${(0,words/* counted */.hS)(total, 'policy')}. The others were not checked.`);
}
async function changesTemplates(change, { templates }, inventory) {
    if (templates.length === 0)
        return false;
    const found = await inventory.find(templates).catch(() => undefined);
    if (!found)
        return true;
    // A deleted template is not among the files found, so the patterns are asked too.
    const wasTemplate = (file) => /\.json$/i.test(file) && selects(found.patterns, file);
    return (found.files.some((file) => file.syntax === 'json' && change.touches(file)) ||
        change.paths.some(wasTemplate));
}
async function runTarget(work, checker, settings, onJudged) {
    const { target, all, chosen } = work;
    const judged = await judge(chosen, target, checker, settings.concurrency, onJudged);
    const duplicates = duplicateIdFindings(all, new Set(chosen));
    for (const { result } of judged) {
        const duplicate = duplicates.get(result.address.absolute);
        if (duplicate)
            result.findings.push(duplicate);
        result.findings.sort((a, b) => a.line - b.line);
    }
    const others = chosen.flatMap(({ address, loaded }) => loaded.type === 'other' ? [{ ...loaded, path: address.path }] : []);
    const unseen = others.filter((other) => other.mayBePolicy).map((other) => other.path);
    const notes = [
        ...work.notes,
        ...notesOnUnverified(judged.map(({ result }) => result), checker.stopped),
    ];
    if (unseen.length > 0) {
        const message = `Git LFS pointers stand in for ${(0,words/* listed */.KE)(unseen)}. If these are policies, check out with "lfs: true"; if not, exclude them.`;
        notes.push({ level: 'warning', message });
    }
    return { target, judged, notes, skipped: others.map(({ path, reason }) => ({ path, reason })) };
}
/** "Could not check" blames no policy, so it is said once for each cause and not on a file. */
function notesOnUnverified(results, stopped) {
    const unverified = results.filter((result) => result.status === 'unverified' && result.kind !== undefined);
    if (unverified.length === 0)
        return [];
    if (stopped !== undefined) {
        return [
            { level: 'error', message: `${(0,words/* counted */.hS)(unverified.length, 'policy')} could not be checked. ${stopped}` },
        ];
    }
    return [...(0,collections/* groupBy */.$z)(unverified, (result) => result.reason ?? '')].map(([reason, group]) => ({
        level: 'error',
        message: `Could not check ${(0,words/* listed */.KE)(group.map((result) => result.path))}. ${(0,words/* withRequestId */.BT)(reason, group[0].requestId)}`,
    }));
}

;// CONCATENATED MODULE: ./src/gate/run.ts







/** From settings to a report. It never throws: whatever goes wrong becomes an `error` report. */
async function runGate({ settings, notes: onSettings }, host) {
    const notes = [...onSettings];
    let parts = { notes };
    try {
        if (!notes.some((note) => note.level === 'error'))
            parts = await check(settings, host, notes);
    }
    catch (error) {
        notes.push({ level: 'error', message: (0,errors/* explain */.WE)(error) });
    }
    return buildReport(parts, settings, host.secrets);
}
async function check(settings, host, notes) {
    const inventory = new Inventory(settings, host);
    const services = new Services(settings, host, inventory);
    // Templates are settings, so all of them are loaded before any request.
    const setUps = await Promise.allSettled(settings.targets.map((target) => services.checkerFor(target)));
    const problems = new Set(setUps.flatMap((setUp) => (setUp.status === 'rejected' ? (0,errors/* explain */.WE)(setUp.reason) : [])));
    if (problems.size > 0)
        return { notes: [...notes, ...[...problems].map((message) => ({ level: 'error', message }))] };
    const runs = [];
    for (const [index, target] of settings.targets.entries()) {
        const setUp = setUps[index];
        if (setUp?.status === 'fulfilled')
            runs.push({ target, checker: setUp.value, stock: await inventory.stock(target.policies) });
    }
    const policyFiles = runs.flatMap(({ stock }) => stock.items.filter((item) => item.loaded.type !== 'other'));
    const change = await host.review?.(policyFiles.map((item) => item.file), notes);
    let total = 0;
    let done = 0;
    const onJudged = (files) => host.onProgress((done += files), total);
    const outcomes = await Promise.all(runs.map(async ({ target, stock, checker }) => {
        const work = await chooseWork(target, stock, change, inventory);
        total += countPolicies(work.chosen);
        return runTarget(work, checker, settings, onJudged);
    }));
    const onPlan = settings.plan
        ? await (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(547), __nccwpck_require__.e(291), __nccwpck_require__.e(820), __nccwpck_require__.e(623)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2623))).addPlans(outcomes, services, settings)
        : [];
    return {
        policies: outcomes.flatMap(({ judged }) => judged.map(({ result }) => result)),
        skipped: outcomes.flatMap(({ skipped }) => skipped),
        notes: [...notes, ...offlineNotice(settings), ...targetNotes(outcomes), ...onPlan],
    };
}
/** Notes name their targets where there are several, and are said once where targets agree. */
function targetNotes(outcomes) {
    const all = outcomes.flatMap(({ target, notes }) => notes.map((note) => ({ note, name: target.name })));
    return [...(0,collections/* groupBy */.$z)(all, ({ note }) => note.message)].map(([message, group]) => {
        const names = (0,words/* listed */.KE)(group.map(({ name }) => name), 10);
        return { level: group[0].note.level, message: outcomes.length > 1 ? `[${names}] ${message}` : message };
    });
}
function offlineNotice({ targets, offlineOnly }) {
    const offline = targets.filter((target) => target.mode === 'offline');
    if (offline.length === 0)
        return [];
    const where = offline.length < targets.length
        ? ` for ${(0,words/* listed */.KE)(offline.map((target) => target.name), 10)}`
        : '';
    const why = offlineOnly ? 'Checked offline' : `No credentials were given${where}, so the check ran offline`;
    const unchecked = offline.every((target) => target.templates.length > 0)
        ? ''
        : ' Without templates, names of templates, attributes and actions are not checked.';
    return [
        {
            level: 'notice',
            message: `${why}: PlainID was not asked, and may still reject a policy that passes here.${unchecked}`,
        },
    ];
}

// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __nccwpck_require__(4031);
// EXTERNAL MODULE: ./src/settings/connection.ts
var connection = __nccwpck_require__(8833);
;// CONCATENATED MODULE: ./src/settings/options.ts
/** Every input of the action and flag of the command. A test holds action.yml to this table. */
const OPTIONS = {
    policies: { default: '.', value: 'PATTERN', help: 'the same as an argument; may be repeated' },
    'working-directory': { default: '.', value: 'DIR', help: 'where patterns and report files start from' },
    token: { default: '', help: 'a PlainID bearer token', variable: 'PLAINID_TOKEN', noFlag: 'secret' },
    'client-id': { default: '', value: 'ID', help: 'the API client', variable: 'PLAINID_CLIENT_ID' },
    'client-secret': {
        default: '',
        help: "the API client's secret",
        variable: 'PLAINID_CLIENT_SECRET',
        noFlag: 'secret',
    },
    'environment-id': {
        default: '',
        value: 'UUID',
        help: 'the environment',
        variable: 'PLAINID_ENVIRONMENT_ID',
    },
    'workspace-id': {
        default: '',
        value: 'UUID',
        help: 'the authorization workspace',
        variable: 'PLAINID_WORKSPACE_ID',
    },
    region: { default: 'us1', value: 'NAME', help: 'us1, ca1 or eu1', variable: 'PLAINID_REGION' },
    'api-url': { default: '', value: 'URL', help: 'replaces the region', variable: 'PLAINID_API_URL' },
    targets: { default: '', value: 'FILE', help: 'a YAML list of environments or workspaces' },
    mode: { default: 'remote', value: 'MODE', help: 'remote, offline or auto' },
    templates: {
        default: '',
        value: 'PATTERN',
        help: 'exported templates, for offline checks; may be repeated',
    },
    'fail-on': { default: 'error', value: 'LEVEL', help: 'error, warning or never' },
    'require-complete': { default: 'false', help: 'an incomplete policy is an error' },
    'allow-empty': { default: 'false', help: 'pass when no policy is found' },
    'extended-schema': { default: 'true', help: "PlainID's extendedSchema" },
    'evaluate-by-name': { default: 'false', help: 'match building blocks by name, not by content' },
    plan: { default: 'false', help: 'show how each policy differs from the deployed one' },
    concurrency: { default: '16', value: 'N', help: 'most requests at once to one host' },
    timeout: { default: '30', value: 'SECONDS', help: 'time allowed for one request' },
    retries: { default: '3', value: 'N', help: 'further tries after a passing fault' },
    'sarif-file': { default: '', value: 'FILE', help: 'also write a SARIF 2.1.0 report' },
    'junit-file': { default: '', value: 'FILE', help: 'also write a JUnit XML report' },
    'json-file': { default: '', value: 'FILE', help: 'also write a JSON report' },
    'github-token': { default: '', help: "the token for GitHub's API", noFlag: 'github' },
    'changed-only': { default: 'false', help: 'ask only about changed policies', noFlag: 'github' },
    comment: { default: 'never', value: 'WHEN', help: 'never, on-failure or always', noFlag: 'github' },
    suggest: { default: 'false', help: 'post hints as suggestions', noFlag: 'github' },
};
const OPTION_LIST = Object.entries(OPTIONS);

;// CONCATENATED MODULE: ./src/settings/fields.ts

/** Reads typed values, and collects what is wrong with them so that all is reported at once. */
class Fields {
    source;
    notes = [];
    constructor(source) {
        this.source = source;
    }
    note(level, message) {
        // Targets that inherit one bad input would each report it.
        if (!this.notes.some((note) => note.message === message))
            this.notes.push({ level, message });
    }
    reject(name, problem) {
        this.note('error', `${this.source.label(name)} ${problem}`);
    }
    text(name) {
        return this.source.value(name).trim() || OPTIONS[name].default;
    }
    choice(name, choices) {
        const text = this.text(name);
        const choice = choices.find((candidate) => candidate === text.toLowerCase());
        if (choice === undefined)
            this.reject(name, `must be one of ${choices.join(', ')}, not "${text}".`);
        return choice ?? OPTIONS[name].default;
    }
    flag(name) {
        return this.choice(name, ['true', 'false']) === 'true';
    }
    wholeNumber(name, least, most) {
        const fits = (value) => Number.isInteger(value) && value >= least && value <= most;
        return this.number(name, `a whole number from ${least} to ${most}`, fits);
    }
    seconds(name, most) {
        return this.number(name, `a number of seconds above 0 and up to ${most}`, (value) => value > 0 && value <= most);
    }
    number(name, expected, fits) {
        const text = this.text(name);
        if (/^\d+(\.\d+)?$/.test(text) && fits(Number(text)))
            return Number(text);
        this.reject(name, `must be ${expected}, not "${text}".`);
        return Number(OPTIONS[name].default);
    }
}

;// CONCATENATED MODULE: ./src/settings/read.ts




const MODES = ['remote', 'offline', 'auto'];
const SOLE_TARGET = { name: 'default', values: new Map() };
async function readSettings(source, secrets) {
    for (const key of connection/* CONNECTION_KEYS */.wE)
        (0,connection/* hide */.jD)(key, source.value(key), secrets);
    const fields = new Fields(source);
    const githubToken = (0,connection/* withoutBearer */.WT)(fields.text('github-token'));
    secrets.addCredential(githubToken, 'github-token');
    // Untrimmed: the first line's indentation must stay in step with the others'.
    const yaml = source.value('targets');
    const entries = yaml.trim()
        ? (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(695)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9695))).readTargetEntries(yaml, fields, secrets)
        : [SOLE_TARGET];
    const mode = fields.choice('mode', MODES);
    const root = realPathOf(source.root) ?? source.root;
    const settings = {
        targets: entries.map((entry) => readTarget(entry, mode, fields)),
        offlineOnly: mode === 'offline',
        workingDirectory: readWorkingDirectory(root, fields),
        boundary: source.confined ? root : undefined,
        environment: source.environment,
        failOn: fields.choice('fail-on', ['error', 'warning', 'never']),
        requireComplete: fields.flag('require-complete'),
        allowEmpty: fields.flag('allow-empty'),
        extendedSchema: fields.flag('extended-schema'),
        evaluateByName: fields.flag('evaluate-by-name'),
        plan: fields.flag('plan'),
        concurrency: fields.wholeNumber('concurrency', 1, 256),
        timeoutSeconds: fields.seconds('timeout', 3600),
        retries: fields.wholeNumber('retries', 0, 20),
        reportFiles: ['sarif', 'junit', 'json']
            .map((format) => ({ format, path: fields.text(`${format}-file`) }))
            .filter((file) => file.path !== ''),
        githubToken,
        changedOnly: fields.flag('changed-only'),
        comment: fields.choice('comment', ['never', 'on-failure', 'always']),
        suggest: fields.flag('suggest'),
    };
    return { settings, notes: fields.notes };
}
function readWorkingDirectory(root, fields) {
    const given = fields.text('working-directory');
    const folder = realPathOf(external_node_path_default().resolve(root, given));
    if (folder === undefined || !statOf(folder)?.isDirectory()) {
        const remedy = fields.source.confined
            ? 'Check the path, and that actions/checkout runs first.'
            : 'Check the path.';
        fields.reject('working-directory', `"${given}" is not a folder. ${remedy}`);
    }
    else if (fields.source.confined && !isWithin(root, folder)) {
        fields.reject('working-directory', `"${given}" lies outside the workspace. Name a folder of the checkout.`);
    }
    else {
        return folder;
    }
    return root;
}
function readTarget(entry, mode, fields) {
    const { name, values } = entry;
    const where = entry === SOLE_TARGET ? '' : ` for target "${name}"`;
    const patterns = (key) => (values.get(key) ?? fields.text(key))
        .split(/[\r\n]+/)
        .map((line) => line.trim())
        .filter((line) => line !== '' && !line.startsWith('#'));
    const target = { name, policies: patterns('policies'), templates: patterns('templates') };
    if (target.policies.length === 0)
        fields.reject('policies', `holds no pattern${where}. Name a folder, file or glob.`);
    const given = connectionOf(entry, where, fields);
    const anyCredential = connection/* CREDENTIAL_KEYS */.lk.some((key) => given[key].text !== '');
    if (mode === 'offline' || (mode === 'auto' && !anyCredential))
        return { ...target, mode: 'offline' };
    return { ...target, mode: 'remote', connection: (0,connection/* readConnection */.dC)(given, where, fields) };
}
/** Credentials are replaced as a set, and so is the address: a mix would send a secret to the wrong place. */
function connectionOf({ values }, where, fields) {
    const sets = [connection/* CREDENTIAL_KEYS */.lk, connection/* ADDRESS_KEYS */.eA];
    const givenFor = (key) => {
        const together = sets.find((set) => set.includes(key)) ?? [key];
        const inherited = together.every((member) => !values.has(member));
        if (!inherited)
            return { text: values.get(key) ?? '', label: `${key}${where}` };
        const text = fields.text(key);
        return { text, label: fields.source.label(key) + (text === '' ? where : '') };
    };
    return Object.fromEntries(connection/* CONNECTION_KEYS */.wE.map((key) => [key, givenFor(key)]));
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __nccwpck_require__(7975);
;// CONCATENATED MODULE: ./src/command/arguments.ts



const FORMATS = ['text', 'json', 'sarif', 'junit', 'markdown'];
const KNOWN = new Map(OPTION_LIST);
const takesValue = (name) => name === 'format' || KNOWN.get(name)?.value !== undefined;
/** Throws a GateError on wrong usage. No message repeats a flag's value, which may be a secret. */
function parseArguments(args) {
    const valued = [...KNOWN.keys(), 'format']
        .filter(takesValue)
        .map((name) => [name, { type: 'string' }]);
    const { tokens } = (0,external_node_util_.parseArgs)({ args, options: Object.fromEntries(valued), strict: false, tokens: true });
    const parsed = { flags: new Map(), format: 'text' };
    const set = (name, value) => {
        const earlier = name === 'policies' || name === 'templates' ? parsed.flags.get(name) : undefined;
        parsed.flags.set(name, earlier === undefined ? value : `${earlier}\n${value}`);
    };
    let openSwitch;
    for (const token of tokens) {
        const lastSwitch = openSwitch;
        openSwitch = undefined;
        if (token.kind === 'positional') {
            // "--plan false" reads as it does in a workflow.
            if (lastSwitch && /^(true|false)$/.test(token.value))
                set(lastSwitch, token.value);
            // A leading # would make the name a comment.
            else
                set('policies', token.value.replace(/^#/, './#'));
        }
        else if (token.kind === 'option') {
            const { name, rawName, value, inlineValue } = token;
            if (takesValue(name) && (value === undefined || (!inlineValue && value.startsWith('--'))))
                throw new errors/* GateError */.ue(`${rawName} needs a value.`);
            if (name === 'help' || name === 'h')
                parsed.show = 'help';
            else if (name === 'version' || name === 'v')
                parsed.show ??= 'version';
            else if (name === 'format')
                parsed.format = formatOf(value);
            else if (name.startsWith('no-') && !takesValue(name.slice(3)) && value === undefined)
                set(optionOf(name.slice(3), rawName), 'false');
            else {
                const option = optionOf(name, rawName);
                set(option, value ?? 'true');
                if (value === undefined)
                    openSwitch = option;
            }
        }
    }
    return parsed;
}
function formatOf(value) {
    const format = FORMATS.find((known) => known === value);
    if (!format)
        throw new errors/* GateError */.ue(`--format must be one of ${FORMATS.join(', ')}.`);
    return format;
}
function optionOf(name, rawName) {
    const option = KNOWN.get(name);
    if (!option)
        throw new errors/* GateError */.ue(`${rawName} is not an option.`);
    if (option.noFlag === 'github')
        throw new errors/* GateError */.ue(`${rawName} is not an option: only the GitHub Action has it.`);
    if (option.noFlag === 'secret') {
        throw new errors/* GateError */.ue(`${rawName} is not an option, as a flag shows in the process list and the shell's history. Set ${option.variable ?? ''} instead.`);
    }
    return name;
}

;// CONCATENATED MODULE: ./src/command/help.ts


const row = (left, right) => `  ${left.padEnd(27)}${right}`;
function helpText() {
    const flags = OPTION_LIST.filter(([, option]) => !option.noFlag).map(([name, { value, help, default: preset }]) => {
        if (value === undefined)
            return preset === 'true' ? row(`--no-${name}`, `turn off ${help}`) : row(`--${name}`, help);
        return row(`--${name} ${value}`, preset === '' ? help : `${help} (default: ${preset})`);
    });
    const variables = OPTION_LIST.flatMap(([name, { variable, help, noFlag }]) => variable ? row(variable, noFlag ? help : `as --${name}`) : []);
    return `Usage: plainid-gate [options] [patterns…]

Checks PlainID policies (Rego and native JSON). A pattern is a file, a folder or
a quoted glob; one that starts with ! excludes. It only reads from PlainID.

Examples:
  plainid-gate --mode offline policies        check without a tenant
  plainid-gate --mode offline --templates templates policies
  plainid-gate policies '!policies/drafts'    ask PlainID, with the variables below
  plainid-gate --plan --targets targets.yml   what would change in each environment
  plainid-gate --format sarif > gate.sarif

Options:
${[...flags, row('--format FORMAT', `${FORMATS.join(', ')} (default: text)`), row('-h, --help', 'show this text'), row('-v, --version', 'show the version')].join('\n')}

Environment (a flag wins; the token and the secret have no flag):
${[...variables, row('NO_COLOR', 'turn colour off')].join('\n')}

Exit codes: 0 passed, 1 failed, 2 could not check or wrong usage.
`;
}

;// CONCATENATED MODULE: ./src/command/source.ts




/** Flags over environment variables. Throws a GateError if the targets file cannot be read. */
function commandSource(flags, environment) {
    const variableOf = (name) => OPTIONS[name].variable;
    const fromEnvironment = (name) => {
        // An address replaces the region, so one from the environment would overrule the flag.
        if (name === 'api-url' && flags.has('region'))
            return '';
        return environment[variableOf(name) ?? ''] ?? '';
    };
    const targetsFile = flags.get('targets');
    const targets = targetsFile === undefined ? '' : readTargets(targetsFile);
    return {
        value: (name) => (name === 'targets' ? targets : (flags.get(name) ?? fromEnvironment(name))),
        label(name) {
            const variable = variableOf(name);
            if (flags.has(name) || variable === undefined)
                return `--${name}`;
            return OPTIONS[name].noFlag ? variable : `${variable} (--${name})`;
        },
        credentialsHelp: 'Set PLAINID_CLIENT_ID and PLAINID_CLIENT_SECRET, or PLAINID_TOKEN. To check without a tenant, add --mode offline.',
        environment,
        root: process.cwd(),
        confined: false,
    };
}
function readTargets(file) {
    let bytes;
    try {
        bytes = (0,external_node_fs_.readFileSync)(file);
    }
    catch (error) {
        // Not quoted if it is YAML given in place of a file's name: that may hold a secret.
        const name = /[\n:]\s/.test(file) ? '' : ` "${file}"`;
        throw new errors/* GateError */.ue(`--targets${name} could not be read (${(0,errors/* codeOf */.$N)(error) ?? (0,errors/* messageOf */.bD)(error)}). Give the path of a YAML file.`);
    }
    const text = (0,decode/* decode */.D)(bytes);
    if (typeof text !== 'string')
        throw new errors/* GateError */.ue(`--targets "${file}": ${text.message}`);
    if (text.trim() === '')
        throw new errors/* GateError */.ue(`--targets "${file}" is empty. List at least one target.`);
    return text;
}

// EXTERNAL MODULE: ./src/report/findings.ts
var report_findings = __nccwpck_require__(9334);
// EXTERNAL MODULE: ./src/report/frame.ts
var report_frame = __nccwpck_require__(431);
// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __nccwpck_require__(687);
;// CONCATENATED MODULE: ./src/report/text.ts





const STYLES = { bold: 1, dim: 2, error: 31, good: 32, warning: 33, notice: 36 };
const plain = (_, text) => text;
const coloured = (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m`;
const LONGEST_MESSAGE = 3000;
/** `path:line:column: severity code: message`, as compilers write it and editors read it. */
function findingLine(merged, paint = plain) {
    const { finding, policy } = merged;
    const place = `${policy.path}:${finding.line}${finding.column === undefined ? '' : `:${finding.column}`}:`;
    const said = (0,report_escape/* printable */.g$)(`${(0,report_findings/* titleOf */.Gg)(finding)}: ${(0,report_findings/* messageOfFinding */.EU)(merged, LONGEST_MESSAGE)}`);
    return `${paint('bold', (0,report_escape/* printable */.g$)(place))} ${paint(finding.severity, finding.severity)} ${said}`;
}
function noteLine({ level, message }, paint = plain) {
    return `${paint(level, `${level}:`)} ${(0,report_escape/* printable */.g$)((0,words/* clip */.$Q)(message, LONGEST_MESSAGE))}`;
}
/** The policies that got no verdict and have no finding to say why. */
function unverifiedLines(report, paint = plain) {
    return report.policies
        .filter((policy) => policy.status === 'unverified' && policy.kind !== undefined)
        .map((policy) => `${paint('warning', 'unverified')} ${(0,report_escape/* printable */.g$)((0,words/* withRequestId */.BT)((0,verdict/* labelOf */.Wy)(policy, report), policy.requestId))}`);
}
function verdictLines(report, paint = plain) {
    const details = [report.policies.length > 0 ? (0,verdict/* countsLine */.J7)(report) : undefined, (0,verdict/* planLine */.od)(report)];
    return [
        paint(report.result === 'passed' ? 'good' : 'error', `${(0,verdict/* headline */.Pl)(report)}.`),
        ...details.filter((line) => line !== undefined),
    ];
}
/** What a terminal shows above the notes and the verdict. */
function detailLines(report, paint) {
    const findings = (0,report_findings/* mergedFindings */.Tw)(report).flatMap((merged) => [
        findingLine(merged, paint),
        ...(0,report_frame/* codeFrame */.l)(merged.finding).map((row) => (row.startsWith('>') ? row : paint('dim', row))),
        '',
    ]);
    return [...findings, ...planLines(report, paint), ...unverifiedLines(report, paint)];
}
function planLines(report, paint) {
    return report.policies.flatMap((policy) => {
        const { plan } = policy;
        if (!plan || plan.state === 'unchanged')
            return [];
        const title = `${paint('bold', plan.state)} ${(0,report_escape/* printable */.g$)((0,verdict/* labelOf */.Wy)(policy, report))}`;
        if (plan.state !== 'change')
            return [title];
        const access = plan.accessType
            ? [
                paint('warning', (0,report_escape/* printable */.g$)(`accessType changes from ${plan.accessType.from} to ${plan.accessType.to}`)),
            ]
            : [];
        const diff = (0,report_frame/* diffLines */.P)(plan.diff).map((line) => line.startsWith('+') ? paint('good', line) : line.startsWith('-') ? paint('error', line) : line);
        return [title, ...access, ...diff, ''];
    });
}

;// CONCATENATED MODULE: ./src/command/terminal.ts


const REDRAW_MS = 100;
const isTerminal = (stream) => stream.isTTY && process.env.TERM !== 'dumb';
const paintFor = (stream) => isTerminal(stream) && !process.env.NO_COLOR ? coloured : plain;
function write(stream, lines) {
    if (lines.length > 0)
        stream.write(`${lines.join('\n')}\n`);
}
/** A line that counts up on a terminal and is gone afterwards. Elsewhere it shows nothing. */
class ProgressLine {
    drawnAt = Date.now();
    width = 0;
    update = (done, total) => {
        if (!isTerminal(process.stderr) || Date.now() - this.drawnAt < REDRAW_MS)
            return;
        this.drawnAt = Date.now();
        const text = `Checked ${done} of ${total}…`;
        this.width = text.length;
        process.stderr.write(`\r${text}`);
    };
    clear() {
        if (this.width > 0)
            process.stderr.write(`\r${' '.repeat(this.width)}\r`);
    }
}
/** stdout gets the report and nothing else. Problems with the run go to stderr. */
async function print(report, format) {
    const { stdout, stderr } = process;
    const paint = paintFor(stdout);
    const problems = report.notes
        .filter((note) => note.level !== 'notice')
        .map((note) => noteLine(note, paintFor(stderr)));
    if (format !== 'text') {
        stdout.write((await DOCUMENT_FORMATS[format]())(report));
        write(stderr, problems);
        return;
    }
    write(stdout, detailLines(report, paint));
    write(stderr, problems);
    const notices = report.notes.filter((note) => note.level === 'notice').map((note) => noteLine(note, paint));
    write(stdout, [...notices, ...verdictLines(report, paint)]);
}

;// CONCATENATED MODULE: ./src/command/command.ts













const EXIT = { passed: 0, failed: 1, error: 2 };
/** The `plainid-gate` command, from arguments to exit code. */
async function runCommand(args) {
    // A reader that leaves early, as `head` does, must not turn the verdict into a crash.
    process.stdout.on('error', () => undefined);
    let parsed;
    try {
        parsed = parseArguments(args);
    }
    catch (error) {
        process.stderr.write(`error: ${(0,report_escape/* printable */.g$)((0,errors/* explain */.WE)(error))} See plainid-gate --help.\n`);
        return EXIT.error;
    }
    if (parsed.show) {
        process.stdout.write(parsed.show === 'help' ? helpText() : `${product/* VERSION */.xv}\n`);
        return EXIT.passed;
    }
    const report = await reportFor(parsed);
    await print(report, parsed.format);
    return blocks(report) ? EXIT[report.result] : EXIT.passed;
}
async function reportFor({ flags }) {
    const secrets = new Secrets();
    const progress = new ProgressLine();
    try {
        const read = await readSettings(commandSource(flags, process.env), secrets);
        // Paths are shown so that they open from where the user stands.
        const here = realPathOf(process.cwd()) ?? process.cwd();
        const nameOf = (absolute) => pathWithin(here, absolute) ?? toPosix(absolute);
        const report = await runGate(read, { secrets, nameOf, onProgress: progress.update });
        return withNotes(report, await writeReportFiles(report, read.settings), secrets);
    }
    catch (error) {
        return buildReport({ notes: [{ level: 'error', message: (0,errors/* explain */.WE)(error) }] }, undefined, secrets);
    }
    finally {
        progress.clear();
    }
}


/***/ }),

/***/ 1422:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ decode),
/* harmony export */   Z: () => (/* binding */ roughText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const SAVE_AS_UTF8 = 'Save the file as UTF-8';
/** The text of a file as people save it, as UTF-8 with LF would have given it. Never guesses a code page. */
function decode(bytes) {
    const text = decodeBytes(bytes);
    if (typeof text !== 'string')
        return text;
    if (text.includes('\0')) {
        const message = `This file is binary, or UTF-16 without a byte-order mark, or UTF-32. ${SAVE_AS_UTF8} text, or exclude it.`;
        return { code: 'binary-file', message };
    }
    const unmarked = text.replace(/^\ufeff+/, '');
    if (!unmarked.includes('\r'))
        return unmarked;
    // Among LFs a lone CR stays: git does not count it as a line, and it would end a comment early.
    return unmarked.includes('\n') ? unmarked.replace(/\r{1,2}\n/g, '\n') : unmarked.replaceAll('\r', '\n');
}
function decodeBytes(bytes) {
    const mark = bytes.length >= 2 ? bytes.readUInt16BE(0) : 0;
    if (mark === 0xfffe || mark === 0xfeff) {
        try {
            return new TextDecoder(mark === 0xfffe ? 'utf-16le' : 'utf-16be', { fatal: true }).decode(bytes);
        }
        catch {
            return {
                code: 'encoding',
                message: `This file is marked as UTF-16 but is cut off or damaged. ${SAVE_AS_UTF8}.`,
            };
        }
    }
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) || bytes.includes(0))
        return bytes.toString('utf8');
    const line = bytes
        .toString('latin1')
        .split('\n')
        .findIndex((text) => !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Buffer.from(text, 'latin1'))) + 1;
    const message = `Line ${line} has bytes that are not UTF-8, probably Windows-1252. ${SAVE_AS_UTF8}, for example with "iconv -f WINDOWS-1252 -t UTF-8".`;
    return { code: 'encoding', message, line };
}
/** Enough of any encoding to recognise ASCII keys in it. Never sent or shown. */
function roughText(bytes) {
    return bytes.toString('latin1').replaceAll('\0', '');
}


/***/ }),

/***/ 6556:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ JsonOutline)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3659);

const NATIVE_KEYS = ['policyId', 'accessType', 'policyUse', 'applications'];
const TELLING_KEYS = new Set([...NATIVE_KEYS, 'data', 'format', 'policy', 'nativeCode']);
/** data → policy → applications → [ ] → nativeCode */
const TELLING_DEPTH = 5;
const KEPT_LENGTH = 200;
const LOOKS_LIKE_REGO = /^(\s|\\[nrt])*(# ?METADATA|package \w)/;
const CLOSING_QUOTE = new Map([
    ['"', '"'],
    ["'", "'"],
    ['“', '”'],
]);
/**
 * Tells a policy from other JSON by the keys near the top. Unlike a parser it takes text in pieces,
 * in constant memory, and forgives any syntax, so it also judges files that are huge, deep or broken.
 */
class JsonOutline {
    /** The line on which nesting first passes the limit. */
    tooDeepAt;
    /** The top level is an array, which is never a policy. */
    isList = false;
    /** Dotted paths of telling keys, with the start of their string values. */
    seen = new Map();
    keys = [];
    depth = 0;
    line = 1;
    word = '';
    previous = '';
    closer = '';
    escaped = false;
    inValue = false;
    comment = '';
    feed(text) {
        for (let index = 0; index < text.length && !this.isList; index++) {
            const char = text.charAt(index);
            if (char === '\n')
                this.line++;
            if (this.closer)
                this.inString(char);
            else if (this.comment)
                this.inComment(char);
            else
                this.betweenStrings(char);
            this.previous = char;
        }
        return this;
    }
    /** @param broken the file does not parse, so a policy may have lost part of its keys */
    shape(broken) {
        for (const prefix of ['', 'data.']) {
            const underData = prefix !== '';
            const format = this.seen.get(`${prefix}format`)?.toLowerCase();
            const policy = this.seen.get(`${prefix}policy`);
            const holdsPolicy = LOOKS_LIKE_REGO.test(policy ?? '') || this.isNative(`${prefix}policy.`);
            const declared = policy !== undefined && (format === 'rego' || format === 'json');
            const damaged = format === 'rego' && (broken || this.seen.has(`${prefix}<rego>`));
            if (declared || holdsPolicy || damaged)
                return { envelope: true, underData };
            if (this.isNative(prefix) || (broken && this.seen.has(`${prefix}policyId`)))
                return { envelope: false, underData };
        }
        return undefined;
    }
    isNative(prefix) {
        const keys = NATIVE_KEYS.filter((key) => this.seen.has(prefix + key));
        return keys.length >= 2 || this.seen.has(`${prefix}applications.[].nativeCode`);
    }
    inString(char) {
        // A line break ends a string too, so that one lost quote does not swallow the file.
        if ((char === this.closer && !this.escaped) || char === '\n') {
            this.closer = '';
            if (this.inValue && this.depth <= 2)
                this.recordValue();
        }
        else if (this.word.length < KEPT_LENGTH)
            this.word += char;
        this.escaped = char === '\\' && !this.escaped;
    }
    inComment(char) {
        if (this.comment === 'line' ? char === '\n' : char === '/' && this.previous === '*')
            this.comment = '';
    }
    betweenStrings(char) {
        if (char <= ' ')
            return;
        const closer = CLOSING_QUOTE.get(char);
        if (closer) {
            this.closer = closer;
            this.word = '';
        }
        else if (char === ':')
            this.recordKey();
        else if ('{[]},'.includes(char))
            this.punctuation(char);
        else if (this.previous === '/' && (char === '/' || char === '*'))
            this.comment = char === '/' ? 'line' : 'block';
        else if (this.word.length < KEPT_LENGTH && char !== '/')
            this.word += char;
    }
    punctuation(char) {
        this.word = '';
        this.inValue = false;
        if (char === '{' || char === '[') {
            if (char === '[' && this.depth === 0 && this.keys.length === 0)
                this.isList = true;
            if (this.depth < TELLING_DEPTH)
                this.keys[this.depth] = char === '[' ? '[]' : '?';
            if (++this.depth > _base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_JSON_DEPTH */ .KX)
                this.tooDeepAt ??= this.line;
        }
        else if (char !== ',' && this.depth > 0)
            this.depth--;
    }
    recordKey() {
        // Keys outside any brace belong to an object whose opening brace was lost.
        this.depth ||= 1;
        if (this.depth <= TELLING_DEPTH) {
            const key = this.word.includes('\\') ? String((0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(`"${this.word}"`)) : this.word;
            const telling = TELLING_KEYS.has(key);
            this.keys[this.depth - 1] = telling ? key : '?';
            if (telling)
                this.seen.set(this.keys.slice(0, this.depth).join('.'), '');
        }
        this.word = '';
        this.inValue = true;
    }
    recordValue() {
        const path = this.keys.slice(0, this.depth);
        this.seen.set(path.join('.'), this.word);
        if (LOOKS_LIKE_REGO.test(this.word))
            this.seen.set([...path.slice(0, -1), '<rego>'].join('.'), '');
        this.inValue = false;
    }
}


/***/ }),

/***/ 4366:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ contentOf)
/* harmony export */ });
/** The policy itself, without any envelope. */
function contentOf({ rego, json, text }) {
    return rego ?? text.slice(json?.policyStart, json?.policyEnd);
}


/***/ }),

/***/ 3828:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EW: () => (/* binding */ readSmallFile),
/* harmony export */   U_: () => (/* binding */ chunksOf)
/* harmony export */ });
/* unused harmony export MAX_FILE_BYTES */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4758);


const MAX_FILE_BYTES = 5 * 1024 * 1024;
const CHUNK_BYTES = 256 * 1024;
/** A file's bytes, or nothing if it is over the limit. Throws if it cannot be read. */
function readSmallFile(file) {
    // Non-blocking, so that a named pipe is refused instead of waited for.
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(file, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK);
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(descriptor);
        if (!stats.isFile())
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue('not a regular file');
        return stats.size > MAX_FILE_BYTES ? undefined : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(descriptor);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}
/** Streams a file through one buffer, which each step overwrites. */
function* chunksOf(file) {
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(file, 'r');
    try {
        const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
        for (let size = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, buffer); size > 0; size = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, buffer)) {
            yield buffer.subarray(0, size);
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}


/***/ }),

/***/ 5070:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ describeRego)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3659);

/**
 * What the comments and the package line at the top of some Rego say. This is a light read for routing
 * and display: it judges nothing, and spares remote runs the cost of the parsers.
 */
function describeRego(rego) {
    const codeStart = rego.search(/^[ \t]*[^#\s]/m);
    const code = codeStart === -1 ? '' : rego.slice(codeStart, codeStart + 200);
    if (/^\s*package\s+building_blocks\s*(#|$)/m.exec(code)?.index === 0)
        return { kind: 'building-blocks' };
    const header = fieldsUnderPlainid(codeStart === -1 ? rego : rego.slice(0, codeStart));
    return { kind: 'rego', policyId: header.get('policyId'), name: header.get('name') };
}
function fieldsUnderPlainid(comments) {
    const fields = new Map();
    const start = /\bplainid["']?:[ \t]*(\{|#.*$|$)/m.exec(comments);
    if (!start)
        return fields;
    const below = comments.slice(start.index + start[0].length);
    const field = start[1] === '{'
        ? /(?:^|[,#])[ \t]*["']?(policyId|name)["']?:[ \t]+("[^"\n]*"|'[^'\n]*'|[^,}\n]+)/g
        : // Only at the indentation of the first field: deeper keys belong to something else.
            new RegExp(`^#${/^#([ \t]*)["'\w]/m.exec(below)?.[1] ?? ''}["']?(policyId|name)["']?:[ \\t]+(.+)$`, 'gm');
    for (const [, key = '', value = ''] of below.matchAll(field)) {
        if (!fields.has(key))
            fields.set(key, unquote(value));
    }
    return fields;
}
function unquote(value) {
    const doubled = /^"(?:[^"\\]|\\.){0,1000}"/.exec(value)?.[0];
    if (doubled)
        return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(doubled));
    const single = /^'((?:[^']|''){0,1000})'/.exec(value)?.[1];
    if (single !== undefined)
        return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(single.replaceAll("''", "'"));
    return /^[|>#]/.test(value) ? undefined : (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(value.split(/[ \t]#/, 1)[0]?.trim());
}


/***/ }),

/***/ 4031:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Lx: () => (/* binding */ urlPath),
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   p7: () => (/* binding */ markdownText),
/* harmony export */   s$: () => (/* binding */ jsonText),
/* harmony export */   xK: () => (/* binding */ xmlText)
/* harmony export */ });
/* unused harmony export visible */
// Users' and servers' text stays text. Everything that is rendered passes through one of these.
/** Controls, lone surrogates, separators, non-characters, and the marks that reorder a line. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
const ZERO_WIDTH_SPACE = '\u200b';
const unicodeEscape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
const entity = (char) => ({ '<': '&lt;', '>': '&gt;', '&': '&amp;' })[char] ?? `&#${char.charCodeAt(0)};`;
/** Shows control characters as escapes, apart from those in `kept`. */
function visible(text, kept) {
    return text.replace(UNPRINTABLE, (char) => (kept.includes(char) ? char : unicodeEscape(char)));
}
/** One line that can neither move a terminal nor be read by the runner as a workflow command. */
function printable(text) {
    return visible(text.replace(/\r\n|[\r\n]/g, ' '), '\t')
        .replaceAll('##[', '##\\[')
        .replace(/^(\s*:):/, '$1\\:');
}
/** Markup anywhere, at the start of a block, or at the end of the text, where ours follows. */
const MARKUP = /[<>&\\`*~|$]|^[-+=#]|(?<=^\d{1,9})[.)]|[!#]$/g;
/** Neither snake_case nor a plain [word] is markup, and leaving them keeps the source readable. */
const UNDERSCORE = /(?<![a-z\d])_|_(?![a-z\d])/gi;
const BRACKETS = /(?<!^)\[[\w .-]*\](?![([:]|$)|[[\]]/g;
/** GitHub links mentions, issues and addresses after it has decoded entities, so these must be split. */
const AUTOLINK = /@|#(?=\d)|:(?=\/\/)|www(?=\.)|GH-(?=\d)/gi;
/** Inline Markdown that renders as the text itself, in a paragraph, table cell, link or HTML element. */
function markdownText(text) {
    return printable(text)
        .trim()
        .replace(AUTOLINK, `$&${ZERO_WIDTH_SPACE}`)
        .replace(MARKUP, entity)
        .replace(BRACKETS, (found) => (found.length === 1 ? entity(found) : found))
        .replace(UNDERSCORE, entity);
}
/** A fence that its content cannot close. */
function fenced(content, language) {
    const longest = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    return `${fence}${language}\n${content}\n${fence}`;
}
/** For XML 1.0 content and attribute values. */
function xmlText(text) {
    return printable(text).replace(/[<>&"'\t]/g, entity);
}
/** JSON that decodes to the same value, and is safe on a terminal and in a runner's log. */
function jsonText(value) {
    return `${visible(JSON.stringify(value, null, 2), '\n').replaceAll('##[', '##\\u005b')}\n`;
}
/** A path as part of a URL, which can also stand in a Markdown link. */
function urlPath(path) {
    const encode = (segment) => encodeURIComponent(segment).replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
    return path.split('/').map(encode).join('/');
}


/***/ }),

/***/ 9334:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ messageOfFinding),
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   Ne: () => (/* binding */ standaloneMessage),
/* harmony export */   Tw: () => (/* binding */ mergedFindings)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7184);


/** In the order of paths, then lines. */
function mergedFindings({ policies, targets }) {
    const files = new Map();
    for (const policy of policies) {
        const repeats = new Map();
        for (const finding of policy.findings) {
            const same = JSON.stringify([
                policy.mode,
                finding.severity,
                finding.code,
                finding.line,
                finding.column,
                finding.message,
            ]);
            // An entry that PlainID lists twice stays two findings.
            const repeat = repeats.get(same) ?? 0;
            repeats.set(same, repeat + 1);
            const ofFile = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .cached */ .PO)(files, policy.address.absolute, () => new Map());
            const merged = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .cached */ .PO)(ofFile, `${repeat} ${same}`, () => ({ finding, policy, targets: [] }));
            if (targets.length > 1)
                merged.targets.push(policy.target);
        }
    }
    return [...files.values()].flatMap((ofFile) => [...ofFile.values()].sort((a, b) => a.finding.line - b.finding.line));
}
function titleOf({ code, name }) {
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(name === undefined ? code : `${code} ${name}`, 200);
}
/** The message, with the request id and the targets where there are any. */
function messageOfFinding({ finding, targets }, most) {
    const message = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .withRequestId */ .BT)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(finding.message, most), finding.requestId && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(finding.requestId, 100));
    return targets.length === 0 ? message : `${message} (in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(targets, 20), 500)})`;
}
/** For a finding that is shown away from the run's notices. */
function standaloneMessage(merged) {
    return (messageOfFinding(merged, 3000) +
        (merged.policy.mode === 'offline' ? ' (Offline check: PlainID was not asked.)' : ''));
}


/***/ }),

/***/ 431:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ diffLines),
/* harmony export */   l: () => (/* binding */ codeFrame)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7184);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4031);


const WIDTH = 120;
const CONTEXT = 50;
const show = (text) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replaceAll('\t', '    ');
/** The lines around a finding, numbered, with its columns underlined. They are safe to print. */
function codeFrame({ excerpt }) {
    if (!excerpt)
        return [];
    const { firstLine, lines, line, columns } = excerpt;
    const gutter = String(firstLine + lines.length - 1).length;
    return lines.flatMap((text, index) => {
        const number = firstLine + index;
        const mark = number === line ? columns : undefined;
        const start = (mark?.column ?? 1) - 1;
        // A long line, such as minified JSON, is shown from shortly before the spot.
        const from = start > WIDTH - CONTEXT && text.length > WIDTH ? start - CONTEXT : 0;
        const lead = from > 0 ? '…' : '';
        const label = `${number === line ? '>' : ' '} ${String(number).padStart(gutter)}`;
        const row = `${label} | ${lead}${show((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text.slice(from), WIDTH))}`.trimEnd();
        if (!mark)
            return [row];
        const indent = ' '.repeat(lead.length + show(text.slice(from, start)).length);
        return [row, `${' '.repeat(label.length)} | ${indent}${'^'.repeat(Math.min(mark.length, CONTEXT))}`];
    });
}
const MOST_DIFF_LINES = 400;
const DIFF_WIDTH = 2000;
/** A plan's diff, bounded and safe to print. */
function diffLines(diff) {
    if (diff === undefined)
        return ['Too many lines differ to show a diff.'];
    const lines = diff.split('\n');
    const shown = lines.slice(0, MOST_DIFF_LINES).map((line) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(line, DIFF_WIDTH)));
    const rest = lines.length - shown.length;
    return rest > 0 ? [...shown, `… ${rest} more lines are left out. The JSON report has them.`] : shown;
}


/***/ }),

/***/ 687:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J7: () => (/* binding */ countsLine),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   od: () => (/* binding */ planLine)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7184);

/** The verdict in one sentence, without its full stop. */
function headline(report) {
    return outcome(report) + (report.mode === 'offline' ? offlineCaveat(report) : '');
}
function offlineCaveat({ targets }) {
    return targets.every((target) => target.mode === 'offline')
        ? ' (offline: PlainID was not asked)'
        : ' (partly offline: PlainID was not asked for every target)';
}
function outcome({ result, failOn, mode, policies, counts }) {
    const files = (test) => new Set(policies.filter(test).map((policy) => policy.address.absolute)).size;
    const total = files(() => true);
    const all = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(total, 'policy');
    const invalid = files((policy) => policy.status === 'invalid');
    const unverified = files((policy) => policy.status === 'unverified');
    if (result === 'error') {
        if (unverified === 0)
            return total === 0 ? 'Error: nothing was checked' : 'Error: the check is incomplete';
        return `Error: ${unverified} of ${all} could not be checked`;
    }
    if (result === 'failed') {
        if (invalid === 0)
            return `Failed: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(counts.warning, 'warning')}, and fail-on is warning`;
        return `Failed: ${invalid} of ${all} ${invalid === 1 ? 'is' : 'are'} invalid${failOn === 'never' ? ', but fail-on is never' : ''}`;
    }
    if (total === 0)
        return 'Passed: no policy to check';
    return mode === 'offline'
        ? `Passed: no error in ${all}`
        : `Passed: ${all} ${total === 1 ? 'is' : 'are'} valid`;
}
/** The counts that are worth reading, equal to the step's outputs. */
function countsLine({ counts, skipped, targets }) {
    const parts = [
        `${counts.valid} valid`,
        `${counts.invalid} invalid`,
        counts.unverified > 0 && `${counts.unverified} unverified`,
        counts.error > 0 && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(counts.error, 'error'),
        counts.warning > 0 && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(counts.warning, 'warning'),
        skipped.length > 0 && `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(skipped.length, 'file')} skipped`,
        targets.length > 1 && `counted over ${targets.length} targets`,
    ];
    return parts.filter(Boolean).join(' · ');
}
function planLine({ policies }) {
    if (!policies.some((policy) => policy.plan))
        return undefined;
    const count = (state) => policies.filter((policy) => policy.plan?.state === state).length;
    const unknown = count('unknown') > 0 ? `, ${count('unknown')} unknown` : '';
    return `Plan: ${count('create')} to create, ${count('change')} to change, ${count('unchanged')} unchanged${unknown}`;
}
/** A policy's path, with its target where there are several. */
function labelOf({ path, target }, { targets }) {
    return targets.length > 1 ? `${path} in ${target}` : path;
}


/***/ }),

/***/ 8833:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   WT: () => (/* binding */ withoutBearer),
/* harmony export */   dC: () => (/* binding */ readConnection),
/* harmony export */   eA: () => (/* binding */ ADDRESS_KEYS),
/* harmony export */   jD: () => (/* binding */ hide),
/* harmony export */   lk: () => (/* binding */ CREDENTIAL_KEYS),
/* harmony export */   wE: () => (/* binding */ CONNECTION_KEYS)
/* harmony export */ });
/* unused harmony exports REGIONS, ID_KEYS */
const REGIONS = new Map([
    ['us1', 'https://api.us1.plainid.io'],
    ['ca1', 'https://api.ca1.plainid.io'],
    ['eu1', 'https://api.eu1.plainid.io'],
]);
const CREDENTIAL_KEYS = ['token', 'client-id', 'client-secret'];
const ADDRESS_KEYS = ['region', 'api-url'];
const ID_KEYS = ['environment-id', 'workspace-id'];
const CONNECTION_KEYS = [...CREDENTIAL_KEYS, ...ADDRESS_KEYS, ...ID_KEYS];
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const WHERE_TO_FIND = {
    'environment-id': "Copy it from the Details tab of PlainID's Environment Settings.",
    'workspace-id': "Copy it from PlainID's Authorization Workspace Settings.",
};
function withoutBearer(token) {
    return token.trim().replace(/^Bearer(\s+|$)/i, '');
}
/** Hides a connection value. Done before it is judged: a rejected value may still be a secret. */
function hide(key, text, secrets) {
    if (key === 'token')
        secrets.addCredential(withoutBearer(text), key);
    else if (key === 'client-id' || key === 'client-secret')
        secrets.addCredential(text, key);
    else if ((key === 'environment-id' || key === 'workspace-id') && text.trim().length >= 32) {
        // A shorter value is no ID; redacting "prod" would only garble the message that says so.
        secrets.addIdentifier(text.trim(), key);
    }
}
function readConnection(given, where, fields) {
    const credentials = readCredentials(given, where, fields);
    const environmentId = readId('environment-id', given, fields);
    const workspaceId = readId('workspace-id', given, fields);
    const baseUrl = readAddress(given, fields);
    return credentials && environmentId && workspaceId && baseUrl
        ? { baseUrl, environmentId, workspaceId, credentials }
        : undefined;
}
function readCredentials(given, where, fields) {
    const { 'client-id': id, 'client-secret': secret } = given;
    if (id.text && secret.text)
        return { clientId: id.text, clientSecret: secret.text };
    const token = withoutBearer(given.token.text);
    const help = fields.source.credentialsHelp;
    if (id.text || secret.text) {
        const [present, missing] = id.text ? [id, secret] : [secret, id];
        const problem = `${present.label} is given but ${missing.label} is empty`;
        if (token)
            fields.note('warning', `${problem}, so the token is used.`);
        else
            fields.note('error', `${problem}. ${help}`);
    }
    else if (!token) {
        fields.note('error', `No PlainID credentials were given${where}. ${help}`);
    }
    if (/^[\x21-\x7e]+$/.test(token))
        return { token };
    if (token) {
        const problem = 'holds a space, a line break or a character outside ASCII. Paste the token alone.';
        fields.note('error', `${given.token.label} ${problem}`);
    }
    return undefined;
}
function readId(key, given, fields) {
    const { text, label } = given[key];
    if (UUID.test(text))
        return text;
    // The value is not repeated: it may be another secret, pasted in the wrong place.
    const problem = text
        ? `is not a UUID (8-4-4-4-12 hex digits); it has ${text.length} characters`
        : 'is missing';
    fields.note('error', `${label} ${problem}. ${WHERE_TO_FIND[key]}`);
    return undefined;
}
function readAddress({ region, 'api-url': apiUrl }, fields) {
    const regionUrl = REGIONS.get(region.text.toLowerCase());
    if (region.text && !regionUrl) {
        const names = [...REGIONS.keys()].join(', ');
        fields.note('error', `${region.label} must be one of ${names}, not "${region.text}". For another host, set api-url.`);
    }
    if (!apiUrl.text) {
        if (!region.text)
            fields.note('error', `${apiUrl.label} and ${region.label} are both empty. Give one.`);
        return regionUrl;
    }
    const problem = problemWithUrl(apiUrl.text);
    if (problem) {
        fields.note('error', `${apiUrl.label} ${problem}`);
        return undefined;
    }
    const { origin, pathname } = new URL(apiUrl.text);
    return origin + pathname.replace(/\/+$/, '');
}
function problemWithUrl(text) {
    if (!URL.canParse(text))
        return 'is not a URL. Write it like https://plainid.example.com.';
    const url = new URL(text);
    const loopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
    if (url.protocol !== 'https:' && !(url.protocol === 'http:' && loopback)) {
        return 'must start with https://, as credentials travel to it. Plain HTTP is for loopback only.';
    }
    if (url.username || url.password || url.search || url.hash) {
        return 'must not hold a user name, password, query or fragment. Give the base address alone.';
    }
    return undefined;
}


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 5317:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");

/***/ }),

/***/ 6982:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 4589:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");

/***/ }),

/***/ 6698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 7540:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 3053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 2467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:perf_hooks");

/***/ }),

/***/ 1792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 3429:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 3557:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(5581);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
