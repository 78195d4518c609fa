export const id = 452;
export const ids = [452];
export const modules = {

/***/ 1452:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   extractPolicies: () => (/* binding */ extractPolicies),
/* harmony export */   jsonSyntaxProblem: () => (/* reexport safe */ _syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__.F1)
/* harmony export */ });
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9158);
/* harmony import */ var _syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8118);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(573);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4845);
/* harmony import */ var _rego_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9455);
// The part of loading JSON that needs positions. It is imported on demand, so that a run without JSON
// policies does not load the parser.






/** Extracts each policy from a valid JSON file, keeping its text exactly as written. */
async function extractPolicies(text, shapes) {
    const root = (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJsonTree */ .U0)(text);
    const lines = new _base_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .Lines */ .q(text);
    const contents = [];
    for (const shape of shapes) {
        const holder = shape.path.reduce((node, step) => (typeof step === 'number' ? node?.children?.[step] : (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .propertyOf */ .$r)(node, step)), root);
        if (!holder)
            throw new Error('two JSON parsers disagree on a file');
        const index = shape.path.find((step) => typeof step === 'number');
        const inList = index === undefined ? undefined : { number: index + 1, line: lines.positionOf(holder.offset).line };
        contents.push({ ...(await extractPolicy(shape, holder, text, lines)), inList });
    }
    return contents;
}
async function extractPolicy(shape, holder, text, lines) {
    const member = (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .propertiesOf */ .P1)(holder).findLast(({ key }) => key === shape.key);
    const position = lines.positionOf((member?.keyNode ?? holder).offset);
    if (shape.form === 'near-miss') {
        return (0,_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .invalidContent */ .RE)({ code: 'json-envelope', message: shape.message, ...position }, lines);
    }
    const node = member?.value ?? holder;
    const isWholeFile = shape.path.length === 0;
    const json = {
        text: isWholeFile ? text : text.slice(holder.offset, holder.offset + holder.length),
        offset: isWholeFile ? 0 : holder.offset,
        envelope: shape.form !== 'native',
        lines,
        policyStart: node.offset,
        policyEnd: node.offset + node.length,
    };
    const regoAsWritten = (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)(node);
    if (regoAsWritten === undefined) {
        const [policyId, name] = ['policyId', 'name'].map((key) => (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)((0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .propertyOf */ .$r)(node, key)));
        return { type: 'policy', policy: { kind: 'native', text, json, policyId, name } };
    }
    const rego = (0,_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .normaliseText */ .af)(regoAsWritten);
    if (rego.trim() === '')
        return (0,_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .invalidContent */ .RE)({ ..._policy_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY_POLICY */ .XD, line: isWholeFile ? 1 : position.line });
    // PlainID needs an envelope. Build one if the file has none, or if normalising changed the Rego.
    if (shape.form === 'rego' || rego !== regoAsWritten) {
        json.text = JSON.stringify({ format: 'rego', policy: rego });
    }
    return { type: 'policy', policy: { ...(await (0,_rego_file_js__WEBPACK_IMPORTED_MODULE_4__/* .describeRego */ .D8)(rego)), text, rego, json } };
}


/***/ }),

/***/ 8118:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ propertyOf),
/* harmony export */   Ce: () => (/* binding */ checkJsonSize),
/* harmony export */   F1: () => (/* binding */ jsonSyntaxProblem),
/* harmony export */   Je: () => (/* binding */ stringOf),
/* harmony export */   P1: () => (/* binding */ propertiesOf),
/* harmony export */   U0: () => (/* binding */ parseJsonTree),
/* harmony export */   ZK: () => (/* binding */ valueOfJson)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5453);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9158);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5823);
// Parses JSON into a tree with positions, and explains syntax errors in plain words.



const STRICT = { disallowComments: true, allowTrailingComma: false };
const ERROR_EXPLANATIONS = {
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
/** Parses JSON into a tree with positions. The parser recurses, so check the nesting depth first. */
function parseJsonTree(text) {
    return (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, [], STRICT);
}
/** Returns an error if valid JSON is too large to be turned into a `Value`. */
function checkJsonSize(text) {
    if (text.length <= _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_TOKENS */ .S0)
        return undefined;
    const scanner = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.createScanner)(text, true);
    const end = text.trimEnd().length;
    for (let count = 0; count < _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_TOKENS */ .S0; count++)
        scanner.scan();
    return scanner.getPosition() < end
        ? new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .TooLargeError */ .qB((0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .describeLimit */ .XW)('This policy', _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_TOKENS */ .S0, 'tokens'))
        : undefined;
}
/** An object's members in the order written, including repeated keys. */
function propertiesOf(node) {
    if (node?.type !== 'object')
        return [];
    return (node.children ?? []).flatMap(({ children: [keyNode, value] = [] }) => keyNode && value ? [{ key: String(keyNode.value), keyNode, value }] : []);
}
/** The value of the last member with this key, which is the one that JSON parsers keep. */
function propertyOf(node, key) {
    return propertiesOf(node).findLast((member) => member.key === key)?.value;
}
function stringOf(node) {
    return node?.type === 'string' ? String(node.value) : undefined;
}
/** Says where and why a text is not valid JSON. */
function jsonSyntaxProblem(text) {
    const errors = [];
    try {
        (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, errors, STRICT);
    }
    catch {
        // The parser's error recovery can overflow the stack. The first error is already recorded by then.
    }
    const [first] = errors;
    let offset = first?.offset ?? 0;
    let cause = (first && ERROR_EXPLANATIONS[(0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(first.error)]) ?? 'this is not valid JSON';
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
    return { code: 'json-syntax', message: `Invalid JSON: ${cause}.`, ...new _base_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .Lines */ .q(text).positionOf(offset) };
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
