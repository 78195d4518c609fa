export const id = 494;
export const ids = [494];
export const modules = {

/***/ 5823:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S0: () => (/* binding */ MAX_TOKENS),
/* harmony export */   W6: () => (/* binding */ MAX_METADATA_LENGTH),
/* harmony export */   XW: () => (/* binding */ describeLimit),
/* harmony export */   qB: () => (/* binding */ TooLargeError),
/* harmony export */   rp: () => (/* binding */ MAX_NAMES_PER_RULE)
/* harmony export */ });
/* harmony import */ var _rego_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1675);
// How large a policy may be for the gate to parse it. The limits are far above what people write, and keep a
// run within seconds and 1 GB. PlainID is still asked to validate a policy that is past them.

/** A token is a name, a value or a symbol. A list of 300,000 values has 600,000, as each comma counts. */
const MAX_TOKENS = 700_000;
/** Each occurrence counts. Working out the scope of variables takes time quadratic in this number. */
const MAX_NAMES_PER_RULE = 20_000;
/** In characters, for a whole file. The YAML library needs about 500 bytes of memory for each character. */
const MAX_METADATA_LENGTH = 250_000;
/** Returns a sentence without a full stop, such as "A rule is over the limit of 700,000 tokens". */
function describeLimit(subject, limit, unit) {
    return `${subject} is over the limit of ${limit.toLocaleString('en-US')} ${unit}`;
}
class TooLargeError extends _rego_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN {
    reason;
    /** @param reason which limit is passed, from `describeLimit` */
    constructor(reason, span = { start: 0, end: 1 }) {
        super(`${reason}. Split it, or let PlainID validate it.`, span, 'too-large');
        this.reason = reason;
    }
}


/***/ }),

/***/ 494:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findHeaderBlock: () => (/* binding */ findHeaderBlock),
/* harmony export */   parseMetadataYaml: () => (/* binding */ parseMetadataYaml),
/* harmony export */   readHeaderFields: () => (/* binding */ readHeaderFields),
/* harmony export */   readMetadata: () => (/* binding */ readMetadata)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8905);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5823);
/* harmony import */ var _metadata_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8292);
/* harmony import */ var _rego_brackets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(984);
/* harmony import */ var _simple_yaml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7129);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3426);
// Parses the YAML in METADATA comments, and explains the usual ways in which it breaks.






/** A block of simple YAML up to this length is cheap, so an export may hold any number of them. */
const MAX_UNCOUNTED_BLOCK_LENGTH = 10_000;
function readMetadata({ source, metadata, }) {
    const blocks = [];
    let end = 0;
    let countedLength = 0;
    for (const { start, subject } of metadata) {
        // Skip a line inside the previous block, such as a description that starts with the word METADATA.
        if (start < end)
            continue;
        const { span, yaml } = (0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readMetadataText */ .D8)(source, start);
        const simple = (0,_simple_yaml_js__WEBPACK_IMPORTED_MODULE_4__/* .readSimpleYaml */ .C)(yaml, span.end);
        // If the text mentions plainid but has no such object, let the full parser look for the cause.
        const isSimpleEnough = simple && ((0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plainIdFields */ .nK)(simple)?.type === 'object' || !yaml.includes('plainid'));
        if (!isSimpleEnough || yaml.length > MAX_UNCOUNTED_BLOCK_LENGTH)
            countedLength += yaml.length;
        if (countedLength > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_METADATA_LENGTH */ .W6) {
            return new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .TooLargeError */ .qB((0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .describeLimit */ .XW)("This policy's METADATA", _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_METADATA_LENGTH */ .W6, 'characters'), span);
        }
        const { value, problem } = isSimpleEnough
            ? { value: simple, problem: undefined }
            : parseMetadataYaml(yaml, span.end);
        blocks.push({ span, yaml, subject, value, fields: (0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plainIdFields */ .nK)(value), problem });
        end = span.end + yaml.length;
    }
    return blocks;
}
/** Finds the policy's header: the first block with a policy ID, or else the block above the package line. */
function findHeaderBlock(blocks) {
    return (blocks.find(({ fields }) => (0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .memberValue */ .AX)(fields, 'policyId')) ??
        blocks.find(({ subject, fields, problem }) => subject?.type === 'package' && (fields ?? problem) && !(0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .memberValue */ .AX)(fields, 'kind')));
}
/** Reads the header's fields from text that need not be valid Rego. */
function readHeaderFields(source, codeStart) {
    const onPackage = { type: 'package', start: codeStart };
    const metadata = [...(0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_3__/* .findMetadataStarts */ .wy)(source)].map((start) => ({
        start,
        subject: start < codeStart ? onPackage : undefined,
    }));
    const blocks = readMetadata({ source, metadata });
    return blocks instanceof _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .TooLargeError */ .qB ? undefined : findHeaderBlock(blocks)?.fields;
}
/**
 * Parses one block with the YAML library. If that fails, returns a problem that names the likely cause.
 * @param offset where `yaml` starts in the file
 */
function parseMetadataYaml(yaml, offset) {
    const problem = (code, message, at, length = 1) => ({
        problem: { code, message, span: { start: offset + at, end: offset + at + length } },
    });
    const tab = /\n *\t/.exec(yaml);
    const withTabsProblem = (at) => ({
        value: readDespiteTabs(yaml, offset),
        ...problem('metadata-tabs', 'This METADATA has tabs, which YAML forbids as indentation and PlainID may refuse, so it was not checked. Use spaces.', at),
    });
    if (tab)
        return withTabsProblem(tab.index + tab[0].length - 1);
    const unindentedAt = findLostIndentation(yaml);
    if (unindentedAt !== undefined) {
        const message = 'This METADATA lost its indentation, as happens in a copy from a web page. Indent "plainid:" under "custom:", and its fields under "plainid:".';
        return problem('metadata-indentation', message, unindentedAt, 'plainid'.length);
    }
    try {
        // The library's own check for repeated keys takes quadratic time.
        const { errors, contents } = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(yaml, {
            uniqueKeys: false,
            prettyErrors: false,
            logLevel: 'silent',
        });
        // The library reports running out of stack as an error in the text.
        if (errors.some(({ code }) => code === 'RESOURCE_EXHAUSTION'))
            throw new RangeError('nested too deeply');
        const [error] = errors;
        const value = error ? undefined : valueOfYaml(contents, offset, 0);
        // YAML treats a non-breaking space as a letter. So a block that has one may parse, but with the wrong
        // keys.
        const failedToRead = !value || (!(0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plainIdFields */ .nK)(value) && yaml.includes('plainid:'));
        const nonBreakingSpace = failedToRead ? /(?:\n *|:)\u00a0/.exec(yaml) : null;
        if (nonBreakingSpace) {
            const message = 'This METADATA has a non-breaking space (U+00A0), often from a web page. Replace each with a plain space.';
            return problem('metadata-yaml', message, nonBreakingSpace.index + nonBreakingSpace[0].length - 1);
        }
        if (!error)
            return { value };
        if (yaml.includes('\t') && error.code === 'TAB_AS_INDENT')
            return withTabsProblem(error.pos[0]);
        // The library reports an unclosed quote at the end of the block, so look for where the quote opens.
        const openQuote = error.code === 'MISSING_CHAR' ? /: +("[^"\n]*|'[^'\n]*)$/m.exec(yaml) : null;
        const at = openQuote
            ? openQuote.index + openQuote[0].search(/["']/)
            : Math.min(error.pos[0], yaml.length - 1);
        return problem('metadata-yaml', `This METADATA is not valid YAML: ${error.message}. Check its indentation, and quote a value that holds ": ".`, at);
    }
    catch {
        return problem('too-deep', `This METADATA is nested past the limit of ${_rego_brackets_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_NESTING */ .M} levels. Flatten it.`, 1);
    }
}
/**
 * Reads a block that is indented with tabs. PlainID's own samples mix tabs and spaces in such a way that no
 * tab width lines them up, so each field below "plainid:" is parsed on its own. A field starts at each line
 * with a key that is indented no deeper than the first field.
 */
function readDespiteTabs(yaml, offset) {
    const opening = /^\s*custom:\s*\n[ \t]*plainid:[ \t]*(?=\n)/.exec(yaml)?.[0];
    if (opening === undefined)
        return undefined;
    const lines = [...yaml.matchAll(/\n([ \t]*)(?=\w+:)/g)].filter(({ index }) => index >= opening.length);
    const depthOf = ([, indentation = ''] = []) => indentation.replaceAll('\t', '    ').length;
    const starts = lines
        .filter((line) => depthOf(line) <= depthOf(lines[0]))
        .map((line) => line.index + line[0].length);
    if (yaml.slice(opening.length, starts[0]).trim() !== '')
        return undefined;
    const members = [];
    for (const [index, start] of starts.entries()) {
        const text = yaml
            .slice(start, starts[index + 1])
            .replace(/\n[ \t]+/g, (blank) => '\n'.padEnd(blank.length));
        const field = parseMetadataYaml(text, offset + start).value;
        if (field?.type !== 'object')
            return undefined;
        members.push(...field.members);
    }
    const span = { start: offset, end: offset + yaml.length };
    const objectOf = (fields) => ({
        type: 'object',
        text: '',
        span,
        items: [],
        members: fields,
    });
    const under = (key, value) => objectOf([{ key, keySpan: span, value }]);
    return under('custom', under('plainid', objectOf(members)));
}
/**
 * Returns the offset of "plainid:" if it is not indented under "custom:", or its first field is not indented
 * under it.
 */
function findLostIndentation(yaml) {
    const match = /\n( *)custom: *\n( *)plainid: *(?:\n( *)\w)?/.exec(yaml);
    if (!match)
        return undefined;
    const [, custom = '', plainid = '', field] = match;
    const flat = plainid.length <= custom.length || (field !== undefined && field.length <= plainid.length);
    return flat ? match.index + match[0].indexOf('plainid') : undefined;
}
function valueOfYaml(node, offset, depth) {
    if (depth > _rego_brackets_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_NESTING */ .M)
        throw new RangeError('nested too deeply');
    const [start = 0, end = start] = ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node) ? node.range : undefined) ?? [];
    const value = {
        type: 'null',
        text: '',
        span: { start: offset + start, end: offset + end },
        items: [],
        members: [],
    };
    const inner = (child) => valueOfYaml(child, offset, depth + 1);
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node)) {
        value.type = 'object';
        value.members = node.items.map((pair) => {
            const key = inner(pair.key);
            return { key: key.text, keySpan: key.span, value: inner(pair.value) };
        });
    }
    else if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node)) {
        value.type = 'array';
        value.items = node.items.map(inner);
    }
    else if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node)) {
        const type = typeof node.value;
        if (node.value !== null)
            value.type = type === 'number' || type === 'boolean' ? type : 'string';
        value.text = node.source ?? '';
    }
    else if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node)) {
        value.type = 'alias';
    }
    return value;
}


/***/ }),

/***/ 984:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Brackets),
/* harmony export */   M: () => (/* binding */ MAX_NESTING)
/* harmony export */ });
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1675);

const MAX_NESTING = 100;
const CLOSER_OF = { '(': ')', '[': ']', '{': '}' };
/** Pairs brackets, so that an unclosed one is reported where it opens and not where parsing gives up. */
class Brackets {
    open = [];
    /**
     * Opening brackets whose closing bracket is indented less than their own line. That closing bracket was
     * probably meant for an outer one, so these are the likeliest to be unclosed.
     */
    probablyUnclosed = [];
    get depth() {
        return this.open.length;
    }
    /** @param indent the indentation of the bracket's line */
    opened(char, offset, indent) {
        if (this.open.push({ char, offset, indent }) > MAX_NESTING) {
            const message = `This is nested past the limit of ${MAX_NESTING} levels. Move inner parts into rules of their own.`;
            throw new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN(message, { start: offset, end: offset + 1 }, 'too-deep');
        }
    }
    /**
     * @param indent the indentation of the bracket's line, or undefined if the bracket does not start its line
     */
    closed(char, offset, indent) {
        const last = this.open.at(-1);
        if (last && CLOSER_OF[last.char] === char) {
            this.open.pop();
            if (indent !== undefined && indent < last.indent)
                this.probablyUnclosed.push(last);
        }
        else if (last && this.open.some((opening) => CLOSER_OF[opening.char] === char)) {
            throw unclosed(last);
        }
        else {
            const remedy = last && last.char !== '{'
                ? `Close the open "${last.char}" with "${CLOSER_OF[last.char] ?? ''}"`
                : 'Remove it, or add its opening';
            throw new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN(`This "${char}" closes nothing. ${remedy}.`, { start: offset, end: offset + 1 });
        }
    }
    /** An error for each bracket that is still open at the end of the file, in the order of the text. */
    unclosedErrors() {
        const last = this.open.at(-1);
        const inner = last && this.probablyUnclosed.find((opening) => opening.offset > last.offset);
        return [...this.open, ...(inner ? [inner] : [])].map(unclosed);
    }
}
function unclosed({ char, offset }) {
    return new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN(`This "${char}" is never closed. Add its "${CLOSER_OF[char] ?? ''}".`, {
        start: offset,
        end: offset + 1,
    });
}


/***/ }),

/***/ 1675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EN: () => (/* binding */ RegoError),
/* harmony export */   Ip: () => (/* binding */ syntaxError),
/* harmony export */   SX: () => (/* binding */ rootName),
/* harmony export */   YR: () => (/* binding */ visit),
/* harmony export */   _L: () => (/* binding */ importedName),
/* harmony export */   _P: () => (/* binding */ dottedName),
/* harmony export */   aX: () => (/* binding */ argumentsOf)
/* harmony export */ });
class RegoError extends Error {
    span;
    code;
    constructor(message, span, code = 'rego-syntax') {
        super(message);
        this.span = span;
        this.code = code;
    }
}
function visit(node, visitor) {
    visitor(node);
    for (const child of node.children)
        visit(child, visitor);
}
/** Returns "net.cidr_contains" for both `net.cidr_contains` and `net.cidr_contains(a, b)`. */
function dottedName(node) {
    if (node?.type !== 'ref')
        return node?.type === 'var' ? node.text : '';
    return node.children.flatMap((part) => (part.type === 'arguments' ? [] : part.text)).join('.');
}
function argumentsOf(node) {
    const last = node?.children.at(-1);
    return last?.type === 'arguments' ? last.children : [];
}
/** Returns "a" for `a`, `a.b[c]` and `a(b)`. */
function rootName(node) {
    const root = node?.type === 'ref' ? node.children[0] : node;
    return root?.type === 'var' ? root.text : '';
}
/** The name that an import defines. Imports of syntax, such as `rego.v1`, define none. */
function importedName({ children: [path, alias] }) {
    if (['rego', 'future'].includes(rootName(path)))
        return undefined;
    return (alias ?? path?.children.at(-1) ?? path)?.text;
}
function syntaxError(message, { start, end }) {
    return { code: 'rego-syntax', message, span: { start, end } };
}


/***/ })

};
