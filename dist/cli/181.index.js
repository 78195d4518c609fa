export const id = 181;
export const ids = [181];
export const modules = {

/***/ 8181:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cutOut: () => (/* binding */ cutOut),
/* harmony export */   syntaxProblem: () => (/* reexport safe */ _syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__.R8)
/* harmony export */ });
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8114);
/* harmony import */ var _syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8866);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4366);
/* harmony import */ var _rego_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5070);






/** Cuts each policy out of a valid JSON file, keeping its text as written. */
async function cutOut(text, shapes) {
    const root = (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonTree */ .tp)(text);
    const lines = new _base_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .Lines */ .q(text);
    const contents = [];
    for (const shape of shapes) {
        const holder = shape.path.reduce((node, step) => (typeof step === 'number' ? node?.children?.[step] : (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .propertyOf */ .$r)(node, step)), root);
        if (!holder)
            throw new Error('two JSON parsers disagree on a file');
        const index = shape.path.find((step) => typeof step === 'number');
        const inList = index === undefined ? undefined : { number: index + 1, line: lines.positionOf(holder.offset).line };
        contents.push({ ...(await contentOf(shape, holder, text, lines)), inList });
    }
    return contents;
}
async function contentOf(shape, holder, text, lines) {
    const member = (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .propertiesOf */ .P1)(holder).findLast(({ key }) => key === shape.key);
    const place = lines.positionOf((member?.keyNode ?? holder).offset);
    if (shape.form === 'near-miss') {
        return (0,_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)({ code: 'json-envelope', message: shape.message, ...place }, lines);
    }
    const node = member?.value ?? holder;
    const whole = shape.path.length === 0;
    const json = {
        text: whole ? text : text.slice(holder.offset, holder.offset + holder.length),
        offset: whole ? 0 : holder.offset,
        envelope: shape.form !== 'native',
        lines,
        policyStart: node.offset,
        policyEnd: node.offset + node.length,
    };
    const written = (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)(node);
    if (written === undefined) {
        const [policyId, name] = ['policyId', 'name'].map((key) => (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)((0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .propertyOf */ .$r)(node, key)));
        return { type: 'policy', policy: { kind: 'native', text, json, policyId, name } };
    }
    const rego = (0,_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .normalised */ .Z7)(written);
    if (rego.trim() === '')
        return (0,_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)({ ..._policy_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY_POLICY */ .XD, line: whole ? 1 : place.line });
    if (shape.form === 'rego' || rego !== written)
        json.text = JSON.stringify({ format: 'rego', policy: rego });
    return { type: 'policy', policy: { ...(await (0,_rego_file_js__WEBPACK_IMPORTED_MODULE_4__/* .describeRego */ .D8)(rego)), text, rego, json } };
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


/***/ })

};
