export const id = 707;
export const ids = [707,392];
export const modules = {

/***/ 9526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P_: () => (/* binding */ applicationIdIn),
/* harmony export */   WY: () => (/* binding */ HEADER_FIELDS),
/* harmony export */   tq: () => (/* binding */ RULE_FIELDS),
/* harmony export */   yS: () => (/* binding */ POLICY_USES)
/* harmony export */ });
/* harmony import */ var _syntax_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3426);
// The METADATA fields that appear in PlainID's documentation and in exported policies.

/** The `policyUse` that PlainID fills in on export when a policy does not set one. */
const POLICY_USES = { rego: 'DYNAMIC_AUTHORIZATION_SERVICE', native: 'SAAS_APPLICATIONS' };
const HEADER_FIELDS = [
    'policyId',
    'name',
    'accessType',
    'description',
    'policyUse',
    'sourceEnvironmentId',
    'customAttributes',
    'applications',
];
const RULE_FIELDS = ['kind', 'name', 'id', 'description'];
/** An entry of `applications` is an ID, or an object that holds one. */
function applicationIdIn(item) {
    return (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_0__/* .memberValue */ .AX)(item, 'id') ?? (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_0__/* .memberValue */ .AX)(item, 'applicationId') ?? item;
}


/***/ }),

/***/ 8366:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RQ: () => (/* binding */ relationHolds),
/* harmony export */   Zo: () => (/* binding */ isOperator),
/* harmony export */   tk: () => (/* binding */ compares),
/* harmony export */   we: () => (/* binding */ OPERATORS)
/* harmony export */ });
// The table of all operators that are understood. After you add a row, type errors show the other places that must
// handle the new operator.
const OPERATORS = {
    '==': { compares: 'equality', mirrored: '==', words: ['is', 'is not'] },
    '!=': { compares: 'equality', mirrored: '!=', words: ['is not', 'is'] },
    in: { compares: 'equality', words: ['is', 'is not'] },
    '<': { compares: 'numbers', mirrored: '>', words: ['is below', 'is not below'], holds: (a, b) => a < b },
    '<=': { compares: 'numbers', mirrored: '>=', words: ['is at most', 'is above'], holds: (a, b) => a <= b },
    '>': { compares: 'numbers', mirrored: '<', words: ['is above', 'is not above'], holds: (a, b) => a > b },
    '>=': { compares: 'numbers', mirrored: '<=', words: ['is at least', 'is below'], holds: (a, b) => a >= b },
    startswith: {
        compares: 'texts',
        words: ['starts with', 'does not start with'],
        holds: (a, b) => a.startsWith(b),
    },
    endswith: { compares: 'texts', words: ['ends with', 'does not end with'], holds: (a, b) => a.endsWith(b) },
    contains: { compares: 'texts', words: ['contains', 'does not contain'], holds: (a, b) => a.includes(b) },
    /** `value in attribute` */
    has: { compares: 'lists', words: ['includes', 'does not include'] },
    /** `net.cidr_contains` */
    within: { compares: 'addresses', words: ['is in', 'is not in'] },
};
const isOperator = (name) => Object.hasOwn(OPERATORS, name);
/** Whether `name` is an operator that compares this kind of value. */
function compares(name, kind) {
    return isOperator(name) && OPERATORS[name].compares === kind;
}
function relationHolds(left, relation, right) {
    if (relation === '==')
        return left === right;
    const row = OPERATORS[relation];
    return row.compares === 'numbers'
        ? typeof left === 'number' && typeof right === 'number' && row.holds(left, right)
        : typeof left === 'string' && typeof right === 'string' && row.holds(left, right);
}


/***/ }),

/***/ 6657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fl: () => (/* binding */ isTemplate),
/* harmony export */   IP: () => (/* binding */ templatesInWords),
/* harmony export */   LQ: () => (/* binding */ keyOfRule),
/* harmony export */   Td: () => (/* binding */ attributesOf),
/* harmony export */   c5: () => (/* binding */ withoutActionLines),
/* harmony export */   kB: () => (/* binding */ keyOfLines),
/* harmony export */   oj: () => (/* binding */ valuesAllowedBy),
/* harmony export */   r3: () => (/* binding */ templatesOf),
/* harmony export */   y2: () => (/* binding */ isAboutAction)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4936);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
// The types that describe what a policy means, with each rule argument resolved to the part of the request that it
// stands for. The offline checks, the plan and the access review all work on these types.


const isTemplate = ({ subject, name }) => name === 'template' && (subject === 'identity' || subject === 'asset');
const attributesOf = ({ attribute, other }) => other ? [attribute, other] : [attribute];
/** Returns the constants that a plain `==` or `in` allows for its attribute, or `undefined` for any other line. */
function valuesAllowedBy(line) {
    const limits = line.type === 'comparison' &&
        !line.negated &&
        !line.other &&
        (line.operator === '==' || line.operator === 'in');
    return limits ? line.values : undefined;
}
/** Returns the IDs of the templates that a rule names for its identity or its asset. */
function templatesOf({ lines }, subject) {
    const names = lines.flatMap((line) => line.type === 'comparison' && line.attribute.subject === subject && isTemplate(line.attribute)
        ? (valuesAllowedBy(line) ?? [])
        : []);
    return [...new Set(names.map(({ value }) => String(value)))];
}
/** Describes templates for a message, for example `the template "Loans"` or `any asset template`. */
function templatesInWords(subject, names) {
    return names.length > 0
        ? `the template ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .abbreviatedList */ .qW)(names.map((id) => `"${id}"`))}`
        : `any ${subject} template`;
}
const keyOfLines = (lines) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .keyFromSet */ .Y7)(lines.map(({ key }) => key));
/**
 * Two rules have the same key if they say the same thing, whatever their METADATA names and the order of their lines.
 */
function keyOfRule({ kind, symbol, role, subjects, lines }) {
    // A helper rule receives its arguments by position, so their order is part of the helper's meaning.
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .keyFrom */ .S)([kind ?? '', symbol, role ? '' : subjects, keyOfLines(lines)]);
}
const isAboutAction = (line) => line.type === 'comparison' && line.attribute.subject === 'action';
function withoutActionLines({ lines }) {
    return lines.filter((line) => !isAboutAction(line));
}


/***/ }),

/***/ 5417:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ IPV6_START),
/* harmony export */   KX: () => (/* binding */ hostBitProblems),
/* harmony export */   M0: () => (/* binding */ formatAddress),
/* harmony export */   RC: () => (/* binding */ parseRange),
/* harmony export */   c6: () => (/* binding */ LAST_ADDRESS),
/* harmony export */   or: () => (/* binding */ parseAddress)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);
// IP addresses and CIDR ranges. An address is a bigint on a single number line, on which all IPv4 addresses come
// first and all IPv6 addresses follow.

const IPV6_START = 1n << 32n;
const LAST_ADDRESS = IPV6_START + (1n << 128n) - 1n;
function parseAddress(text) {
    const family = text.includes('%') ? 0 : (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(text);
    if (family === 4)
        return text.split('.').reduce((sum, part) => (sum << 8n) + BigInt(part), 0n);
    if (family !== 6)
        return undefined;
    // The URL parser normalises an IPv6 address to groups of hex digits with at most one "::".
    const [head = [], tail = []] = normaliseIpv6(text)
        .split('::')
        .map((half) => half.split(':').filter(Boolean));
    const groups = [...head, ...Array(8 - head.length - tail.length).fill('0'), ...tail];
    return IPV6_START + groups.reduce((sum, group) => (sum << 16n) + BigInt(`0x${group}`), 0n);
}
const normaliseIpv6 = (ipv6) => new URL(`http://[${ipv6}]`).hostname.slice(1, -1);
function formatAddress(address) {
    if (address < IPV6_START)
        return [24n, 16n, 8n, 0n].map((shift) => (address >> shift) & 255n).join('.');
    return normaliseIpv6((address - IPV6_START)
        .toString(16)
        .padStart(32, '0')
        .replace(/.{4}(?!$)/g, '$&:'));
}
/**
 * Parses a CIDR range. Host bits may be set, as in 10.0.0.1/19: deployed policies contain such ranges, and OPA
 * ignores those bits.
 */
function parseRange(text) {
    const [, written = '', bits] = /^([^/]+)\/(\d{1,3})$/.exec(text) ?? [];
    const address = parseAddress(written);
    if (address === undefined)
        return undefined;
    const [start, width] = address < IPV6_START ? [0n, 32] : [IPV6_START, 128];
    if (Number(bits) > width)
        return undefined;
    const hostMask = (1n << BigInt(width - Number(bits))) - 1n;
    const first = start + ((address - start) & ~hostMask);
    return { first, last: first + hostMask, hasHostBits: first !== address };
}
/** Returns a message for each range in the rule that has host bits set, saying which addresses it really covers. */
function hostBitProblems({ ranges }) {
    return ranges.flatMap(({ text, span }) => {
        const range = parseRange(text);
        if (!range?.hasHostBits)
            return [];
        const first = formatAddress(range.first);
        const message = `"${text}" has host bits set, so it really covers ${first} to ${formatAddress(range.last)}. If that is meant, write ${first}/${text.split('/')[1] ?? ''}; if not, correct the prefix length.`;
        return { message, span };
    });
}


/***/ }),

/***/ 9302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EI: () => (/* binding */ kindOfSymbol),
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   O3: () => (/* binding */ subjectsByPosition),
/* harmony export */   bq: () => (/* binding */ argumentSubjects),
/* harmony export */   kp: () => (/* binding */ roleOf),
/* harmony export */   sg: () => (/* binding */ withoutNumber),
/* harmony export */   wg: () => (/* binding */ roleOfKind)
/* harmony export */ });
/** The kinds of rule that PlainID documents, each with its role and its usual name in Rego. */
const KINDS = new Map([
    ['DynamicGroup', { role: 'group', symbol: 'dynamic_group' }],
    ['Ruleset', { role: 'ruleset', symbol: 'ruleset' }],
    ['Action', { role: 'actions', symbol: 'action' }],
    ['Condition IP', { role: 'condition', symbol: 'condition_ip' }],
]);
/** PlainID has several kinds of condition but documents only "Condition IP", so any "Condition…" kind is accepted. */
function roleOfKind(kind) {
    return kind.startsWith('Condition') ? 'condition' : KINDS.get(kind)?.role;
}
/**
 * Removes the number from a name such as `dynamic_group1`. PlainID's own samples number further rules of a kind that
 * way.
 */
function withoutNumber(symbol) {
    return symbol.replace(/^(dynamic_group|ruleset|action|condition_ip)\d+$/, '$1');
}
function kindOfSymbol(symbol) {
    for (const [kind, usual] of KINDS)
        if (usual.symbol === symbol)
            return kind;
    return /^condition(_|$)/.test(symbol) ? `Condition ${symbol.slice('condition_'.length)}`.trim() : undefined;
}
/** Returns `undefined` if the kind and the symbol suggest different roles, or if the role is unknown. */
function roleOf(symbol, kind) {
    const bySymbol = roleOfKind(kindOfSymbol(symbol) ?? '');
    if (kind === undefined)
        return bySymbol;
    return bySymbol === undefined || bySymbol === roleOfKind(kind) ? roleOfKind(kind) : undefined;
}
const SUBJECT_BY_ARGUMENT_NAME = new Map([
    ['identity', 'identity'],
    ['asset', 'asset'],
    ['action', 'action'],
    ['requestparams', 'requestParams'],
    ['request', 'requestParams'],
    ['params', 'requestParams'],
    ['env', 'env'],
]);
const SOLE_ARGUMENTS = new Map([
    ['dynamic_group', ['identity']],
    ['action', ['asset']],
    ['condition_ip', ['env']],
]);
/**
 * Returns the subjects that the argument positions of a rule stand for. For a ruleset without exactly four arguments,
 * only the first position is known.
 */
function subjectsByPosition(symbol, count) {
    if (symbol === 'ruleset')
        return count === 4 ? ['asset', 'identity', 'requestParams', 'action'] : ['asset'];
    return SOLE_ARGUMENTS.get(symbol) ?? [];
}
/**
 * Returns the subject of each argument. A conventional name such as `asset` decides first. An argument with any other
 * name gets the subject of its position, unless another argument has claimed that subject by name.
 * @param hasTemplate whether the rule reads `.template` of the argument with this name
 */
function argumentSubjects(symbol, parameters, hasTemplate) {
    const named = parameters.map(({ text }) => SUBJECT_BY_ARGUMENT_NAME.get(text.replaceAll('_', '').toLowerCase()));
    const byPosition = subjectsByPosition(symbol, parameters.length);
    return parameters.map(({ type, text }, index) => {
        if (type !== 'var' || text === '_')
            return undefined;
        if (named[index])
            return named.indexOf(named[index]) === index ? named[index] : undefined;
        const subject = byPosition[index] ??
            (symbol === 'ruleset' && index === 1 && hasTemplate(text) ? 'identity' : undefined);
        return named.includes(subject) ? undefined : subject;
    });
}


/***/ }),

/***/ 5392:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ adviseOnUnexportedName),
/* harmony export */   Templates: () => (/* binding */ Templates),
/* harmony export */   loadTemplates: () => (/* binding */ loadTemplates)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4936);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1226);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7983);
/* harmony import */ var _base_typos_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(146);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(573);
/* harmony import */ var _files_patterns_find_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2644);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1771);
/* harmony import */ var _files_recognise_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8026);
/* harmony import */ var _syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8118);
/* harmony import */ var _exports_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(540);
// Loads the identity and asset templates exported from PlainID, which say what attributes and actions exist.










/** The templates by `templateId`. Copies of one template, such as from several folders of a backup, are merged. */
class Templates {
    identity = new Map();
    asset = new Map();
    /** The IDs of the applications whose exports were found along with the templates. */
    applications = new Set();
    merged = new Map();
    constructor(exports) {
        for (const { kind, id, fields } of exports) {
            if (kind === 'application')
                this.applications.add(id);
            if (kind === 'asset template')
                addTemplate(fields, id, this.asset);
            if (kind === 'identity template')
                addTemplate(fields, id, this.identity);
        }
    }
    /**
     * Returns the attributes and actions of the named templates, merged. If `names` is empty, all templates of the
     * subject are merged. Returns `undefined` if a named template is unknown, as it could have any attribute.
     */
    lookUp(subject, names) {
        if (names.length === 1)
            return this[subject].get(names[0] ?? '');
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .cached */ .PO)(this.merged, JSON.stringify([subject, names]), () => {
            const all = names.length > 0 ? names.map((name) => this[subject].get(name)) : [...this[subject].values()];
            if (all.length === 0 || !all.every((template) => template !== undefined))
                return undefined;
            const attributes = new Map();
            for (const [id, attribute] of all.flatMap((template) => [...template.attributes])) {
                attributes.set(id, morePermissive(attribute, attributes.get(id)));
            }
            return { attributes, actions: new Set(all.flatMap(({ actions }) => [...actions])) };
        });
    }
}
/**
 * Advice for a name that the exports lack, to append to a message. The name may well be right, so the advice first
 * says how to get the export, and only then suggests a known name. `--pull` fetches only what deployed policies use.
 */
function adviseOnUnexportedName(name, known) {
    const { intended, advice } = (0,_base_typos_js__WEBPACK_IMPORTED_MODULE_0__/* .adviseOnUnknownName */ .h)(name, known);
    return {
        intended,
        advice: ` The export may be missing or out of date: get it with "plainid-gate --pull DIR", or export it from PlainID.${advice}`,
    };
}
/**
 * Throws one GateError that lists every problem. Loading is all or nothing, because checking against only some of the
 * templates would report errors in valid policies.
 */
function loadTemplates({ files, alternatives }, nameOf) {
    const all = [];
    const problems = alternatives
        .filter((pattern) => pattern.files.length === 0)
        .map((pattern) => `${(0,_files_patterns_find_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteAlternative */ .oK)(pattern)} matches no file.`);
    for (const file of files.filter(_files_recognise_js__WEBPACK_IMPORTED_MODULE_7__/* .mayHoldTemplates */ .oK)) {
        try {
            const exports = readExports(file);
            if (exports.length === 0 && file.named)
                problems.push(`${nameOf(file.absolute)} holds no template.`);
            for (const exported of exports)
                all.push(exported);
        }
        catch (error) {
            const cause = error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .GateError */ .ue ? error.message : `it could not be read (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .errorCodeOrMessage */ .qI)(error)}).`;
            problems.push(`${nameOf(file.absolute)}: ${cause}`);
        }
    }
    const templates = new Templates(all);
    if (problems.length === 0 && templates.identity.size + templates.asset.size === 0) {
        problems.push(`no template was found in "${[...new Set(alternatives.map(({ line }) => line))].join('", "')}".`);
    }
    if (problems.length === 0)
        return templates;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .GateError */ .ue(`templates: ${problems.join(' ')} Point it at exported templates: JSON with a templateId and attributes.`);
}
/** Throws if the file cannot be read. */
function readExports(file) {
    if ((0,_files_recognise_js__WEBPACK_IMPORTED_MODULE_7__/* .describeLeftoverFile */ .b1)(file))
        return [];
    if (file.refusal)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .GateError */ .ue(file.refusal.message);
    const bytes = (0,_files_read_js__WEBPACK_IMPORTED_MODULE_3__/* .readSmallFile */ .EW)(file.absolute);
    if (!bytes)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .GateError */ .ue('it is over the limit of 5 MiB.');
    if ((0,_files_recognise_js__WEBPACK_IMPORTED_MODULE_7__/* .describeLeftoverFile */ .b1)(file, bytes))
        return [];
    const text = (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(bytes);
    if (typeof text !== 'string')
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .GateError */ .ue(text.message);
    const json = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_9__/* .parseJson */ .qF)(text);
    if (json === undefined) {
        const { line = 1, message } = (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .jsonSyntaxProblem */ .F1)(text);
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .GateError */ .ue(`line ${line}: ${message}`);
    }
    return (0,_exports_js__WEBPACK_IMPORTED_MODULE_5__/* .exportsIn */ .f0)(json);
}
function addTemplate(exported, templateId, templates) {
    const template = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .cached */ .PO)(templates, templateId, () => ({
        attributes: new Map(),
        actions: new Set(),
    }));
    for (const { attributeId, type, isAvailableForPolicies, isMultiValue } of (0,_exports_js__WEBPACK_IMPORTED_MODULE_5__/* .objectsIn */ .Qv)(exported.attributes)) {
        const id = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_9__/* .textOf */ .b6)(attributeId);
        const read = {
            isNumeric: type === 'NUMERIC',
            isAvailable: isAvailableForPolicies !== false,
            isMultiValue: typeof isMultiValue === 'boolean' ? isMultiValue : undefined,
        };
        if (id !== undefined)
            template.attributes.set(id, morePermissive(read, template.attributes.get(id)));
    }
    for (const id of (0,_exports_js__WEBPACK_IMPORTED_MODULE_5__/* .objectsIn */ .Qv)(exported.actions).flatMap(({ actionId }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_9__/* .textOf */ .b6)(actionId) ?? [])) {
        template.actions.add(id);
    }
}
function morePermissive(first, second = first) {
    return {
        isNumeric: first.isNumeric && second.isNumeric,
        isAvailable: first.isAvailable || second.isAvailable,
        isMultiValue: first.isMultiValue === false
            ? second.isMultiValue
            : first.isMultiValue || second.isMultiValue || undefined,
    };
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
