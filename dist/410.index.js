export const id = 410;
export const ids = [410];
export const modules = {

/***/ 410:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   headerAmong: () => (/* binding */ headerAmong),
/* harmony export */   headerFieldsIn: () => (/* binding */ headerFieldsIn),
/* harmony export */   parseBlock: () => (/* binding */ parseBlock),
/* harmony export */   readMetadata: () => (/* binding */ readMetadata)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _metadata_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6360);
/* harmony import */ var _rego_brackets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7754);
/* harmony import */ var _simple_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3173);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6846);





function readMetadata({ source, metadata }) {
    const blocks = [];
    let end = 0;
    for (const { start, subject } of metadata) {
        // A line of a description may start with the word too.
        if (start < end)
            continue;
        const { span, yaml } = (0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_2__/* .metadataAt */ .Pj)(source, start);
        const simple = (0,_simple_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .readSimpleYaml */ .C)(yaml, span.end);
        const isSound = simple && ((0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plainIdFields */ .nK)(simple)?.type === 'object' || !yaml.includes('plainid'));
        const { value, problem } = isSound ? { value: simple, problem: undefined } : parseBlock(yaml, span.end);
        blocks.push({ span, yaml, subject, value, fields: (0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plainIdFields */ .nK)(value), problem });
        end = span.end + yaml.length;
    }
    return blocks;
}
/** The block with the policy's ID, wherever it stands, or else the one on the package. */
function headerAmong(blocks) {
    return (blocks.find(({ fields }) => (0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(fields, 'policyId')) ??
        blocks.find(({ subject, fields, problem }) => subject?.type === 'package' && (fields ?? problem) && !(0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(fields, 'kind')));
}
/** The header's fields, from text that need not parse as Rego. */
function headerFieldsIn(source, codeStart) {
    const onPackage = { type: 'package', start: codeStart };
    const metadata = [...(0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_2__/* .metadataStarts */ .D3)(source)].map((start) => ({
        start,
        subject: start < codeStart ? onPackage : undefined,
    }));
    return headerAmong(readMetadata({ source, metadata }))?.fields;
}
/** With the YAML library, and with a cause for whatever it cannot read. */
function parseBlock(yaml, offset) {
    const problem = (code, message, at, length = 1) => ({
        problem: { code, message, span: { start: offset + at, end: offset + at + length } },
    });
    const tab = /\n *\t/.exec(yaml);
    const tabs = (at) => ({
        value: readDespiteTabs(yaml, offset),
        ...problem('metadata-tabs', 'This METADATA has tabs, which YAML forbids as indentation and PlainID may refuse, so it was not checked. Use spaces.', at),
    });
    if (tab)
        return tabs(tab.index + tab[0].length - 1);
    const flattened = lostIndentation(yaml);
    if (flattened !== undefined) {
        const message = 'This METADATA lost its indentation, as happens in a copy from a web page. Indent "plainid:" under "custom:", and its fields under "plainid:".';
        return problem('metadata-indentation', message, flattened, 'plainid'.length);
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
        // YAML reads a non-breaking space as a letter, so the block may even parse, with other keys.
        const unread = !value || (!(0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plainIdFields */ .nK)(value) && yaml.includes('plainid:'));
        const hardSpace = unread ? /(?:\n *|:)\u00a0/.exec(yaml) : null;
        if (hardSpace) {
            const message = 'This METADATA has a non-breaking space (U+00A0), often from a web page. Replace each with a plain space.';
            return problem('metadata-yaml', message, hardSpace.index + hardSpace[0].length - 1);
        }
        if (!error)
            return { value };
        if (yaml.includes('\t') && error.code === 'TAB_AS_INDENT')
            return tabs(error.pos[0]);
        // An unclosed quote is noticed at the end of the block.
        const openQuote = error.code === 'MISSING_CHAR' ? /: +("[^"\n]*|'[^'\n]*)$/m.exec(yaml) : null;
        const at = openQuote
            ? openQuote.index + openQuote[0].search(/["']/)
            : Math.min(error.pos[0], yaml.length - 1);
        return problem('metadata-yaml', `This METADATA is not valid YAML: ${error.message}. Check its indentation, and quote a value that holds ": ".`, at);
    }
    catch {
        return problem('too-deep', `This METADATA is nested past the limit of ${_rego_brackets_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NESTING */ .M} levels. Flatten it.`, 1);
    }
}
/**
 * PlainID's own samples mix tabs and spaces so that no width of a tab lines them up. So each field below
 * "plainid:" is read alone. A field starts on every line with a key that is no deeper than the first.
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
        const field = parseBlock(text, offset + start).value;
        if (field?.type !== 'object')
            return undefined;
        members.push(...field.members);
    }
    const span = { start: offset, end: offset + yaml.length };
    const objectOf = (own) => ({
        type: 'object',
        text: '',
        span,
        items: [],
        members: own,
    });
    const under = (key, value) => objectOf([{ key, keySpan: span, value }]);
    return under('custom', under('plainid', objectOf(members)));
}
/** Where "plainid:" stands, if it is level with "custom:" above it or with its own first field. */
function lostIndentation(yaml) {
    const match = /\n( *)custom: *\n( *)plainid: *(?:\n( *)\w)?/.exec(yaml);
    if (!match)
        return undefined;
    const [, custom = '', plainid = '', field] = match;
    const flat = plainid.length <= custom.length || (field !== undefined && field.length <= plainid.length);
    return flat ? match.index + match[0].indexOf('plainid') : undefined;
}
function valueOfYaml(node, offset, depth) {
    if (depth > _rego_brackets_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NESTING */ .M)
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

/***/ 7754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Brackets),
/* harmony export */   M: () => (/* binding */ MAX_NESTING)
/* harmony export */ });
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5599);

const MAX_NESTING = 100;
const CLOSER_OF = { '(': ')', '[': ']', '{': '}' };
/** Pairs brackets, so that an unclosed one is reported where it opens and not where parsing gives up. */
class Brackets {
    open = [];
    /** Openings whose partner stands further left than their own line: it probably closes an outer one. */
    doubtful = [];
    get depth() {
        return this.open.length;
    }
    /** @param indent of the line that holds the bracket */
    opened(char, offset, indent) {
        if (this.open.push({ char, offset, indent }) > MAX_NESTING) {
            const message = `This is nested past the limit of ${MAX_NESTING} levels. Move inner parts into rules of their own.`;
            throw new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN(message, { start: offset, end: offset + 1 }, 'too-deep');
        }
    }
    /** @param indent of the line, if the bracket is the first thing on it */
    closed(char, offset, indent) {
        const last = this.open.at(-1);
        if (last && CLOSER_OF[last.char] === char) {
            this.open.pop();
            if (indent !== undefined && indent < last.indent)
                this.doubtful.push(last);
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
    /** What is still open at the end, in the order of the text. */
    leftOpen() {
        const last = this.open.at(-1);
        const inner = last && this.doubtful.find((opening) => opening.offset > last.offset);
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

/***/ 5599:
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
/** "net.cidr_contains" for a name or a call of it. */
function dottedName(node) {
    if (node?.type !== 'ref')
        return node?.type === 'var' ? node.text : '';
    return node.children.flatMap((part) => (part.type === 'arguments' ? [] : part.text)).join('.');
}
function argumentsOf(node) {
    const last = node?.children.at(-1);
    return last?.type === 'arguments' ? last.children : [];
}
/** "a" for `a`, `a.b[c]` and `a(b)`. */
function rootName(node) {
    const root = node?.type === 'ref' ? node.children[0] : node;
    return root?.type === 'var' ? root.text : '';
}
/** The name that an import brings in, if it brings one. */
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
