export const id = 181;
export const ids = [181];
export const modules = {

/***/ 8181:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jsonPolicy: () => (/* binding */ jsonPolicy),
/* harmony export */   syntaxProblem: () => (/* reexport safe */ _syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__.R8)
/* harmony export */ });
/* harmony import */ var _syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8866);
/* harmony import */ var _rego_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5070);



/** Cuts the policy out of a valid JSON file, keeping its text as written. */
function jsonPolicy(text, { envelope, underData }) {
    const root = (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonTree */ .tp)(text);
    const saved = underData ? (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .memberOf */ .C5)(root, 'data') : undefined;
    const holder = saved ?? root;
    const node = (envelope ? (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .memberOf */ .C5)(holder, 'policy') : undefined) ?? holder;
    const json = {
        text: saved ? text.slice(saved.offset, saved.offset + saved.length) : text,
        offset: saved?.offset ?? 0,
        envelope,
        policyStart: node?.offset ?? 0,
        policyEnd: (node?.offset ?? 0) + (node?.length ?? 0),
    };
    const rego = (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)((0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .memberOf */ .C5)(holder, 'format')) === 'rego' ? (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)(node) : undefined;
    if (rego !== undefined)
        return { ...(0,_rego_file_js__WEBPACK_IMPORTED_MODULE_1__/* .describeRego */ .D)(rego.replaceAll('\r\n', '\n')), text, rego, json };
    const policyId = (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)((0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .memberOf */ .C5)(node, 'policyId'));
    return { kind: 'native', text, json, policyId, name: (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)((0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .memberOf */ .C5)(node, 'name')) };
}


/***/ }),

/***/ 8866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ memberOf),
/* harmony export */   Je: () => (/* binding */ stringOf),
/* harmony export */   R8: () => (/* binding */ syntaxProblem),
/* harmony export */   lS: () => (/* binding */ membersOf),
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
function membersOf(node) {
    if (node?.type !== 'object')
        return [];
    return (node.children ?? []).flatMap(({ children: [keyNode, value] = [] }) => keyNode && value ? [{ key: String(keyNode.value), keyNode, value }] : []);
}
/** The last member of that name, which is the one JSON parsers keep. */
function memberOf(node, key) {
    return membersOf(node).findLast((member) => member.key === key)?.value;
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


/***/ })

};
