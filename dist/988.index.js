export const id = 988;
export const ids = [988];
export const modules = {

/***/ 336:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IQ: () => (/* binding */ keyOfExported),
/* harmony export */   Lq: () => (/* binding */ idOfExport),
/* harmony export */   Qv: () => (/* binding */ objectsIn),
/* harmony export */   f0: () => (/* binding */ exportsIn)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3659);
// What teams export from PlainID besides policies.



/** What an import knows it by. */
const idOfExport = ({ kind, id }) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .keyFrom */ .S)([kind, id]);
const FOR_DISPLAY = ['displayName', 'description', 'logoUrl', 'colorIndication'];
const objectsIn = (list) => (Array.isArray(list) ? list.filter(_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv) : []);
/** Each may be bare, under `data`, or in a list. */
function exportsIn(json) {
    const isWrapped = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(json) && exportsOf(json).length === 0;
    return objectsIn([isWrapped ? json.data : json].flat()).flatMap(exportsOf);
}
function exportsOf(fields) {
    const one = (kind, id) => typeof id === 'string' ? [{ kind, id, fields }] : [];
    if ('mapperSetId' in fields)
        return one('mapper set', fields.mapperSetId);
    if ('templateId' in fields && (Array.isArray(fields.attributes) || Array.isArray(fields.actions))) {
        return one('actions' in fields || 'source' in fields ? 'asset template' : 'identity template', fields.templateId);
    }
    if ('applicationId' in fields)
        return one('application', fields.applicationId);
    if ('sourceId' in fields && 'sourceType' in fields)
        return one('identity source', fields.sourceId);
    return objectsIn(fields.sources).flatMap((source) => typeof source.sourceId === 'string'
        ? { kind: 'identity source', id: source.sourceId, fields: source }
        : []);
}
/** Equal for two parts of exports that differ only in how they are displayed. */
function keyOfExported(value, dropped = FOR_DISPLAY, depth = 0) {
    // What is too deep to walk equals nothing, not even itself.
    if (depth > _base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_JSON_DEPTH */ .KX)
        return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
    if (Array.isArray(value))
        return `[${value.map((item) => keyOfExported(item, dropped, depth + 1)).join()}]`;
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value))
        return JSON.stringify(value) ?? '';
    const members = Object.entries(value)
        .filter(([key]) => !dropped.includes(key))
        // The keys of a source's settings are that source's own, whatever they are called.
        .map(([key, member]) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .keyFrom */ .S)([key, keyOfExported(member, key === 'sourceMetaData' ? [] : dropped, depth + 1)]));
    return `{${(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .keyFromSet */ .Y7)(members)}}`;
}


/***/ }),

/***/ 4988:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Templates),
/* harmony export */   loadTemplates: () => (/* binding */ loadTemplates)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4758);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3659);
/* harmony import */ var _policies_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1422);
/* harmony import */ var _policies_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8870);
/* harmony import */ var _policies_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3828);
/* harmony import */ var _policies_signs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3524);
/* harmony import */ var _syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8866);
/* harmony import */ var _exports_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(336);









/** By `templateId`. Copies of one template, as from several folders of a backup, are merged. */
class Templates {
    identity = new Map();
    asset = new Map();
    /** The IDs of the applications that were exported beside them. */
    applications = new Set();
    merged = new Map();
    constructor(exports) {
        for (const { kind, id, fields } of exports) {
            if (kind === 'application')
                this.applications.add(id);
            if (kind === 'asset template')
                add(fields, id, this.asset);
            if (kind === 'identity template')
                add(fields, id, this.identity);
        }
    }
    /**
     * What an identity or an asset may have, given the templates that are named for it, or all of its kind if
     * none is. Nothing can be said below an unknown template.
     */
    named(subject, names) {
        if (names.length === 1)
            return this[subject].get(names[0] ?? '');
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .cached */ .PO)(this.merged, JSON.stringify([subject, names]), () => {
            const all = names.length > 0 ? names.map((name) => this[subject].get(name)) : [...this[subject].values()];
            if (all.length === 0 || !all.every((template) => template !== undefined))
                return undefined;
            const attributes = new Map();
            for (const [id, attribute] of all.flatMap((template) => [...template.attributes])) {
                attributes.set(id, laxer(attribute, attributes.get(id)));
            }
            return { attributes, actions: new Set(all.flatMap(({ actions }) => [...actions])) };
        });
    }
}
/** Throws one GateError with every problem: checking against half the templates would blame valid policies. */
function loadTemplates({ files, alternatives }, nameOf) {
    const all = [];
    const problems = alternatives
        .filter((one) => one.files.length === 0)
        .map((one) => `${(0,_policies_find_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(one)} matches no file.`);
    for (const file of files.filter(_policies_signs_js__WEBPACK_IMPORTED_MODULE_6__/* .mayHoldTemplates */ .oK)) {
        try {
            const exports = readExports(file);
            if (exports.length === 0 && file.named)
                problems.push(`${nameOf(file.absolute)} holds no template.`);
            for (const exported of exports)
                all.push(exported);
        }
        catch (error) {
            const cause = error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue ? error.message : `it could not be read (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .causeOf */ .rl)(error)}).`;
            problems.push(`${nameOf(file.absolute)}: ${cause}`);
        }
    }
    const templates = new Templates(all);
    if (problems.length === 0 && templates.identity.size + templates.asset.size === 0) {
        problems.push(`no template was found in "${[...new Set(alternatives.map(({ line }) => line))].join('", "')}".`);
    }
    if (problems.length === 0)
        return templates;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue(`templates: ${problems.join(' ')} Point it at exported templates: JSON with a templateId and attributes.`);
}
/** Throws if the file cannot be read. */
function readExports(file) {
    if ((0,_policies_signs_js__WEBPACK_IMPORTED_MODULE_6__/* .leftoverKind */ .YR)(file))
        return [];
    if (file.refusal)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue(file.refusal.message);
    const bytes = (0,_policies_read_js__WEBPACK_IMPORTED_MODULE_2__/* .readSmallFile */ .EW)(file.absolute);
    if (!bytes)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue('it is over the limit of 5 MiB.');
    if ((0,_policies_signs_js__WEBPACK_IMPORTED_MODULE_6__/* .leftoverKind */ .YR)(file, bytes))
        return [];
    const text = (0,_policies_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decode */ .D4)(bytes);
    if (typeof text !== 'string')
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue(text.message);
    const json = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_8__/* .parseJson */ .qF)(text);
    if (json === undefined) {
        const { line = 1, message } = (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .syntaxProblem */ .R8)(text);
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue(`line ${line}: ${message}`);
    }
    return (0,_exports_js__WEBPACK_IMPORTED_MODULE_4__/* .exportsIn */ .f0)(json);
}
function add(exported, templateId, templates) {
    const template = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .cached */ .PO)(templates, templateId, () => ({
        attributes: new Map(),
        actions: new Set(),
    }));
    for (const { attributeId, type, isAvailableForPolicies, isMultiValue } of (0,_exports_js__WEBPACK_IMPORTED_MODULE_4__/* .objectsIn */ .Qv)(exported.attributes)) {
        const id = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_8__/* .textOf */ .b6)(attributeId);
        const read = {
            isNumeric: type === 'NUMERIC',
            isAvailable: isAvailableForPolicies !== false,
            isMultiValue: typeof isMultiValue === 'boolean' ? isMultiValue : undefined,
        };
        if (id !== undefined)
            template.attributes.set(id, laxer(read, template.attributes.get(id)));
    }
    for (const id of (0,_exports_js__WEBPACK_IMPORTED_MODULE_4__/* .objectsIn */ .Qv)(exported.actions).flatMap(({ actionId }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_8__/* .textOf */ .b6)(actionId) ?? [])) {
        template.actions.add(id);
    }
}
function laxer(one, other = one) {
    return {
        isNumeric: one.isNumeric && other.isNumeric,
        isAvailable: one.isAvailable || other.isAvailable,
        isMultiValue: one.isMultiValue === false ? other.isMultiValue : one.isMultiValue || other.isMultiValue || undefined,
    };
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
