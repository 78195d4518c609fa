export const id = 784;
export const ids = [784,392];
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

/***/ 9082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ BUILT_INS)
/* harmony export */ });
// Rego's built-in functions. Those at index n take n arguments. `npm run test:opa` compares them with OPA's
// own list.
const BY_ARITY = [
    `opa.runtime rego.metadata.chain rego.metadata.rule set time.now_ns`,
    `abs all any array.flatten array.reverse base64.decode base64.encode base64.is_valid base64url.decode
  base64url.encode base64url.encode_no_pad bits.negate cast_array cast_boolean cast_null cast_object
  cast_set cast_string ceil count crypto.md5 crypto.parse_private_keys crypto.sha1 crypto.sha256
  crypto.x509.parse_and_verify_certificates crypto.x509.parse_certificate_request
  crypto.x509.parse_certificates crypto.x509.parse_rsa_private_key floor glob.quote_meta
  graphql.parse_query graphql.parse_schema graphql.schema_is_valid hex.decode hex.encode http.send
  intersection io.jwt.decode is_array is_boolean is_null is_number is_object is_set is_string
  json.is_valid json.marshal json.unmarshal json.verify_schema lower max min net.cidr_expand
  net.cidr_is_valid net.cidr_merge net.lookup_ip_addr object.keys object.union_n product regex.is_valid
  round semver.is_valid sort strings.reverse sum time.clock time.date time.format time.parse_duration_ns
  time.parse_rfc3339_ns time.weekday to_number trace trim_space type_name union units.parse
  units.parse_bytes upper uri.is_valid uri.parse urlquery.decode urlquery.decode_object urlquery.encode
  urlquery.encode_object uuid.parse uuid.rfc4122 walk yaml.is_valid yaml.marshal yaml.unmarshal`,
    `and array.concat assign bits.and bits.lsh bits.or bits.rsh bits.xor concat contains crypto.hmac.equal
  crypto.hmac.md5 crypto.hmac.sha1 crypto.hmac.sha256 crypto.hmac.sha512
  crypto.x509.parse_and_verify_certificates_with_options crypto.x509.parse_keypair div endswith eq equal
  format_int graph.reachable graph.reachable_paths graphql.is_valid graphql.parse graphql.parse_and_verify
  gt gte indexof indexof_n io.jwt.decode_verify io.jwt.verify_eddsa io.jwt.verify_es256
  io.jwt.verify_es384 io.jwt.verify_es512 io.jwt.verify_hs256 io.jwt.verify_hs384 io.jwt.verify_hs512
  io.jwt.verify_ps256 io.jwt.verify_ps384 io.jwt.verify_ps512 io.jwt.verify_rs256 io.jwt.verify_rs384
  io.jwt.verify_rs512 json.filter json.marshal_with_options json.match_schema json.patch json.remove lt
  lte minus mul neq net.cidr_contains net.cidr_contains_matches net.cidr_intersects net.cidr_overlap
  numbers.range object.filter object.remove object.subset object.union or plus rand.intn re_match
  regex.globs_match regex.match regex.split rego.parse_module rem semver.compare set_diff split sprintf
  startswith strings.any_prefix_match strings.any_suffix_match strings.count strings.render_template
  strings.replace_n time.diff time.parse_ns trim trim_left trim_prefix trim_right trim_suffix`,
    `array.slice glob.match io.jwt.encode_sign io.jwt.encode_sign_raw numbers.range_step object.get
  providers.aws.sign_req regex.find_all_string_submatch_n regex.find_n regex.replace replace substring`,
    `regex.template_match time.add_date`,
];
/**
 * Maps each built-in function to its number of arguments. That is undefined for `print`, which takes any
 * number.
 */
const BUILT_INS = new Map([
    ...BY_ARITY.flatMap((names, arity) => names.split(/\s+/).map((name) => [name, arity])),
    ['print', undefined],
]);


/***/ }),

/***/ 5533:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ V1_KEYWORDS),
/* harmony export */   b: () => (/* binding */ Cursor)
/* harmony export */ });
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1675);

const ALWAYS_RESERVED = ['package', 'import', 'as', 'default', 'else', 'not', 'some', 'with'];
/** Reserved in Rego v1. In the older syntax they are ordinary names until imported. */
const V1_KEYWORDS = ['if', 'contains', 'in', 'every'];
const NO_CHILDREN = [];
/** The parser's position in the tokens. It can backtrack, to try a second way of parsing the same tokens. */
class Cursor {
    lexer;
    keywords;
    /** Whether the file's imports enable the operators `and` and `or`, whose operands may be bodies. */
    logicalOperators = false;
    token;
    position = 0;
    memo = new Map();
    constructor(lexer, keywords) {
        this.lexer = lexer;
        this.keywords = new Set([...ALWAYS_RESERVED, ...keywords]);
        this.token = lexer.tokenAt(0);
    }
    get index() {
        return this.position;
    }
    set index(position) {
        this.position = position;
        this.token = this.lexer.tokenAt(position);
    }
    /** Whether the current token touches the one before it. */
    get adjacent() {
        return this.token.start === this.peek(-1).end;
    }
    peek(distance) {
        return this.lexer.tokenAt(this.index + distance);
    }
    /**
     * Call this between statements. The parser never backtracks past here, so earlier tokens and results are
     * freed.
     */
    startStatement() {
        if (this.memo.size > 0)
            this.memo.clear();
        this.lexer.startStatement(this.index);
        this.lexer.discardBefore(this.index - 1);
    }
    advance() {
        const { token } = this;
        this.index++;
        return token;
    }
    /** Whether the current token is this symbol or keyword. */
    at(text) {
        const { token } = this;
        return token.text === text && (token.type === 'symbol' || this.atKeyword());
    }
    /** Whether the current token is a keyword. A word that starts a dotted name, as in `default.x`, is not. */
    atKeyword() {
        const { token } = this;
        if (token.type !== 'word' || !this.keywords.has(token.text))
            return false;
        const next = this.peek(1);
        return !(next.type === 'symbol' && next.text === '.' && next.start === token.end);
    }
    accept(text) {
        const found = this.at(text);
        if (found)
            this.index++;
        return found;
    }
    expect(text, expected = `"${text}"`) {
        if (!this.accept(text))
            throw this.unexpected(expected);
    }
    /** A node from `start` to the last token read. */
    node(type, start, children = NO_CHILDREN, text = '') {
        return { type, text, children, start, end: this.peek(-1).end };
    }
    unexpected(expected) {
        const { token } = this;
        return new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN(`Expected ${expected}, but found ${describe(token)}.${this.advice()}`, token);
    }
    /**
     * Tries `first`, and backtracks to `second` if that fails. If both fail, throws the error that is further
     * into the text.
     */
    either(first, second) {
        const start = this.index;
        const firstOutcome = this.attempt(first);
        if (!(firstOutcome instanceof _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN))
            return firstOutcome;
        this.index = start;
        const secondOutcome = this.attempt(second);
        if (!(secondOutcome instanceof _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN))
            return secondOutcome;
        throw secondOutcome.span.start > firstOutcome.span.start ? secondOutcome : firstOutcome;
    }
    /**
     * Caches the result of `read` at this position, so that backtracking does not parse the same brackets
     * again. This keeps parsing linear.
     */
    memoized(production, read) {
        const key = `${production}${this.index}`;
        const known = this.memo.get(key) ?? { outcome: this.attempt(read), next: this.index };
        this.memo.set(key, known);
        this.index = known.next;
        if (known.outcome instanceof _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN)
            throw known.outcome;
        return known.outcome;
    }
    attempt(read) {
        try {
            return read();
        }
        catch (error) {
            if (error instanceof _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN)
                return error;
            throw error;
        }
    }
    /** Advice on syntax from other languages, such as `&&`. It is empty, or starts with a space. */
    advice() {
        const { token } = this;
        if (token.type === 'string')
            return '';
        const pair = this.adjacent ? this.peek(-1).text + token.text : '';
        if (pair === '&&' || token.text === 'and')
            return ' For "and", put each condition on its own line.';
        if (pair === '||' || token.text === 'or')
            return ' For "or", write a second rule with the same name.';
        if (pair === '===' || pair === '!==')
            return ' Compare with == or !=.';
        const comment = [pair, token.text + this.peek(1).text].some((text) => text === '//' || text === '/*');
        return comment ? ' Comments start with #.' : '';
    }
}
function describe({ type, text }) {
    if (type === 'end')
        return 'the end of the file';
    return type === 'word' || type === 'number' || type === 'symbol' ? `"${text}"` : 'a string';
}


/***/ }),

/***/ 6483:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HR: () => (/* binding */ collectOutputs),
/* harmony export */   IM: () => (/* binding */ isClosure),
/* harmony export */   JD: () => (/* binding */ variablesOfPattern),
/* harmony export */   Ol: () => (/* binding */ declaredBy),
/* harmony export */   ZH: () => (/* binding */ withoutModifiers),
/* harmony export */   c9: () => (/* binding */ variablesDeclaredInClosure)
/* harmony export */ });
/* harmony import */ var _built_ins_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9082);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1675);
// Finds which variables a rule body declares, and where they get their values.


/** A comprehension or an `every` has its own scope for variables. */
const isClosure = ({ type }) => type === 'comprehension' || type === 'every';
/** The variables that a pattern binds, such as `a` and `b` in `[a, {"key": b}]`. */
function variablesOfPattern(node) {
    if (node.type === 'var')
        return [node];
    // In an object pattern only the values are bound, and not the keys.
    const parts = node.children.filter((_, index) => node.type === 'array' || (node.type === 'object' && index % 2 === 1));
    return parts.flatMap(variablesOfPattern);
}
/** Strips any `with … as …` from a condition. */
const withoutModifiers = (literal) => literal.type === 'with' ? (literal.children[0] ?? literal) : literal;
/** The variables that one condition declares with `:=` or `some`. */
function declaredBy(literal) {
    const { type, text, children } = withoutModifiers(literal);
    if (type === 'some')
        return (text === 'in' ? children.slice(0, -1) : children).flatMap(variablesOfPattern);
    return type === 'infix' && text === ':=' ? children.slice(0, 1).flatMap(variablesOfPattern) : [];
}
/**
 * The variables that a comprehension or an `every` declares. They shadow outer variables of the same name.
 */
function variablesDeclaredInClosure(closure) {
    const loopVariables = closure.type === 'every' ? closure.children.slice(0, -2).flatMap(variablesOfPattern) : [];
    return [...loopVariables, ...(closure.children.at(-1)?.children ?? []).flatMap(declaredBy)];
}
/**
 * Adds to `outputs` each occurrence of a variable that can give it a value, which OPA calls an output
 * position. It may add too many: OPA also requires an order in which the conditions can be evaluated, and
 * that is not checked, because valid Rego must never be reported.
 */
function collectOutputs(node, outputs, isCondition = false) {
    const { type, text, children } = node;
    if (children.length === 0 || isClosure(node) || type === 'not')
        return outputs;
    if (type === 'infix' && text === '=')
        addVariables(children, outputs);
    else if (type === 'infix' && text === ':=')
        addVariables(children.slice(0, 1), outputs);
    else if (type === 'some' && text === 'in')
        addVariables(children.slice(0, -1), outputs);
    else if (type === 'ref' && !isPlainKey(children))
        addVariables(children.slice(1), outputs);
    if (type === 'ref' && isCondition) {
        // A call that is a whole condition may take its result as an extra argument, as in `count(items, n)`.
        const args = (0,_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .argumentsOf */ .aX)(node);
        if (args.length > (_built_ins_js__WEBPACK_IMPORTED_MODULE_0__/* .BUILT_INS */ .O.get((0,_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .dottedName */ ._P)(node)) ?? 1))
            addVariables(args.slice(-1), outputs);
    }
    for (const child of children) {
        collectOutputs(child, outputs, type === 'body' || (type === 'with' && child === children[0]));
    }
    return outputs;
}
const isPlainKey = (parts) => parts.length === 2 && parts[1]?.type === 'string';
function addVariables(patterns, variables) {
    for (const pattern of patterns) {
        for (const variable of variablesOfPattern(pattern))
            variables.push(variable);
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


/***/ }),

/***/ 8784:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  offlineChecker: () => (/* binding */ offlineChecker)
});

// EXTERNAL MODULE: ./src/files/recognise.ts
var recognise = __webpack_require__(8026);
// EXTERNAL MODULE: ./src/syntax/json-tree.ts
var json_tree = __webpack_require__(8118);
// EXTERNAL MODULE: ./src/base/typos.ts
var typos = __webpack_require__(146);
// EXTERNAL MODULE: ./src/syntax/rego/built-ins.ts
var built_ins = __webpack_require__(9082);
// EXTERNAL MODULE: ./src/syntax/rego/cursor.ts
var cursor = __webpack_require__(5533);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/syntax/rego/scope.ts
var scope = __webpack_require__(6483);
// EXTERNAL MODULE: ./src/syntax/rego/tree.ts
var tree = __webpack_require__(1675);
;// CONCATENATED MODULE: ./src/syntax/rego/names.ts
// Finds variables that never get a value, and calls of functions that do not exist. This works only if no
// other file can define names in the same package.





const ALWAYS_BOUND = ['input', 'data'];
const CONSTANTS = ['true', 'false', 'null'];
/** With more names than this, looking for a suggestion would be slow and of little help. */
const MAX_SUGGESTION_CANDIDATES = 200;
class VariableCheck {
    module;
    imported;
    problems = [];
    /**
     * The occurrences of `_` that get a value. Each `_` is a separate variable, so they cannot be tracked by
     * name.
     */
    outputs = new Set();
    constructor(module) {
        this.module = module;
        this.imported = new Set([...ALWAYS_BOUND, ...module.imports.flatMap((node) => (0,tree/* importedName */._L)(node) ?? [])]);
    }
    checkRule({ children: [head, ...parts] }) {
        this.problems = [];
        const parameters = (0,tree/* argumentsOf */.aX)(head).flatMap(scope/* variablesOfPattern */.JD);
        this.outputs = new Set(parameters);
        const bound = new Set(parameters.map(({ text }) => text));
        const results = [
            ...(head?.children.slice(1) ?? []),
            ...parts.filter(({ type }) => type === 'value' || type === 'contains'),
        ];
        const bodies = parts.filter(({ type }) => type === 'body');
        if (bodies.length === 0)
            this.checkScope(results, bound);
        for (const body of bodies)
            this.checkScope([body, ...results], bound);
        for (const { type, children } of parts)
            if (type === 'else')
                this.checkScope(children, bound);
        return this.problems;
    }
    checkScope(nodes, outer, declared = []) {
        const bound = new Set(outer);
        for (const output of nodes.reduce((outputs, node) => (0,scope/* collectOutputs */.HR)(node, outputs), [...declared])) {
            bound.add(output.text);
            if (output.text === '_')
                this.outputs.add(output);
        }
        for (const node of nodes) {
            if (node.type === 'body')
                this.checkBody(node, bound, outer);
            else
                this.checkNode(node, bound, false);
        }
    }
    /** Conditions may be in any order, except that a declared variable cannot be used above its declaration. */
    checkBody({ children }, bound, outer) {
        for (const { text } of children.flatMap(scope/* declaredBy */.Ol))
            if (!outer.has(text))
                bound.delete(text);
        for (const literal of children) {
            for (const { text } of (0,scope/* declaredBy */.Ol)(literal))
                bound.add(text);
            this.checkNode(literal, bound, false);
        }
    }
    checkNode(node, bound, negated) {
        const { type, text, children } = node;
        if (type === 'var') {
            const hasValue = text === '_' ? negated || this.outputs.has(node) : bound.has(text) || this.isGlobal(text);
            if (!hasValue)
                this.problems.push(this.unboundVariable(node, bound));
        }
        else if ((0,scope/* isClosure */.IM)(node)) {
            this.checkScope(children, bound, (0,scope/* variablesDeclaredInClosure */.c9)(node));
        }
        else if (type === 'with') {
            // In `with a as b`, both `a` and `b` may name a function, so only the condition itself is checked.
            this.checkNode(children[0] ?? node, bound, negated);
        }
        else if (type !== 'some' || text === 'in') {
            const isCall = type === 'ref' && this.checkCall(node);
            for (const child of isCall ? children.slice(1) : children) {
                this.checkNode(child, bound, negated || type === 'not');
            }
        }
    }
    isGlobal(name) {
        return this.imported.has(name) || this.module.ruleNames.has(name);
    }
    unboundVariable(node, bound) {
        const { ruleNames } = this.module;
        const known = bound.size + ruleNames.size > MAX_SUGGESTION_CANDIDATES
            ? []
            : [...bound, ...this.imported, ...ruleNames, ...CONSTANTS];
        const intended = node.text.length > 2 ? (0,typos/* nearestName */.qb)(node.text, known) : undefined;
        const advice = intended === undefined
            ? 'If it is text, put it in double quotes; if it is an argument, add it to the rule.'
            : `Did you mean "${intended}"?`;
        const problem = (0,tree/* syntaxError */.Ip)(`The variable "${node.text}" never gets a value. ${advice}`, node);
        return intended !== undefined && (0,typos/* isTypoOf */.yn)(node.text, intended)
            ? { ...problem, value: node.text, intended }
            : problem;
    }
    /** Checks the function's name and number of arguments. Returns false if the reference is not a call. */
    checkCall(node) {
        const callIndex = node.children.findIndex(({ type }) => type === 'arguments');
        const call = node.children[callIndex];
        const last = node.children[callIndex - 1];
        if (!call || !last || (0,tree/* rootName */.SX)(node) === '')
            return false;
        const name = (0,tree/* dottedName */._P)({ ...node, children: node.children.slice(0, callIndex) });
        const span = { start: node.start, end: last.end };
        if (this.isGlobal((0,tree/* rootName */.SX)(node)))
            return true;
        if (built_ins/* BUILT_INS */.O.has(name)) {
            const wanted = built_ins/* BUILT_INS */.O.get(name);
            const given = call.children.length;
            if (wanted !== undefined && given !== wanted && given !== wanted + 1) {
                this.problems.push((0,tree/* syntaxError */.Ip)(`${name} takes ${(0,words/* countWithNoun */.OA)(wanted, 'argument')}, not ${given}.`, span));
            }
            return true;
        }
        const ruleNames = this.module.ruleNames.size > MAX_SUGGESTION_CANDIDATES ? [] : this.module.ruleNames;
        const intended = (0,typos/* nearestName */.qb)(name, [...built_ins/* BUILT_INS */.O.keys(), ...ruleNames], 2);
        // PlainID may have functions of its own, and publishes no list. So only a likely typo of a known name is
        // an error.
        this.problems.push(intended === undefined
            ? {
                code: 'unknown-function',
                message: `"${name}" is not one of Rego's functions, nor defined here. Check its name.`,
                span,
            }
            : (0,tree/* syntaxError */.Ip)(`There is no function "${name}". Did you mean "${intended}"?`, span));
        return true;
    }
}

;// CONCATENATED MODULE: ./src/syntax/rego/language.ts
// Finds the errors that OPA's compiler reports in Rego that parses, such as a bad import or a variable
// assigned twice.






const SYNTAX_IMPORTS = [
    'rego.v1',
    'future.keywords',
    ...[...cursor/* V1_KEYWORDS */.R, 'not', 'and', 'or'].map((word) => `future.keywords.${word}`),
];
const V1_REQUIREMENTS = {
    if: 'a rule needs "if" before its body',
    'value-or-body': 'a rule needs a value, or "if" and a body',
};
const MAX_FUNCTIONS_COMPARED = 1000;
/** @param standsAlone true if no other file can define names in the same package, as with a PlainID policy */
function* checkLanguage(module, standsAlone) {
    yield* checkImports(module, standsAlone);
    yield* checkVersion(module);
    const variables = standsAlone ? new VariableCheck(module) : undefined;
    const arities = new Map();
    for (const statement of module.statements) {
        if (statement.type === 'package')
            yield* checkPath(statement.children[0], 'A package');
        if (statement.type !== 'rule')
            continue;
        const problems = checkRule(statement);
        yield* problems.length > 0 || !variables ? problems : variables.checkRule(statement);
        if (standsAlone)
            yield* checkArity(statement, arities);
    }
}
function checkPath(path, what) {
    const offender = path?.children.slice(1).find(({ type }) => type !== 'string');
    return offender ? [(0,tree/* syntaxError */.Ip)(`${what} is named by words and dots alone.`, offender)] : [];
}
function* checkImports({ imports, importsV1 }, standsAlone) {
    for (const { children: [path, alias], } of imports) {
        if (!path)
            continue;
        const name = (0,tree/* dottedName */._P)(path);
        if (['data', 'input'].includes((0,tree/* rootName */.SX)(path))) {
            yield* checkPath(path, 'An import');
        }
        else if (!SYNTAX_IMPORTS.includes(name) || (0,tree/* argumentsOf */.aX)(path).length > 0) {
            const intended = (0,typos/* nearestName */.qb)(name, SYNTAX_IMPORTS, 4);
            const advice = intended === undefined
                ? 'Import rego.v1, future.keywords, or a path below data or input.'
                : `Did you mean "${intended}"?`;
            yield (0,tree/* syntaxError */.Ip)(`"${name}" cannot be imported. ${advice}`, path);
        }
        else if (alias) {
            yield (0,tree/* syntaxError */.Ip)(`"${name}" cannot be given another name. Remove the "as".`, alias);
        }
        else if (standsAlone && importsV1 && name !== 'rego.v1') {
            yield (0,tree/* syntaxError */.Ip)('"import rego.v1" brings these keywords already, and OPA refuses both together. Remove this import.', path);
        }
    }
}
function checkVersion({ importsV1, usesIf, olderSyntax, imports }) {
    if (!olderSyntax)
        return [];
    const requirement = V1_REQUIREMENTS[olderSyntax.missing];
    if (importsV1) {
        return [(0,tree/* syntaxError */.Ip)(`With "import rego.v1", ${requirement}. Add it.`, olderSyntax.span)];
    }
    const importsIf = imports.some(({ children: [path] }) => /^future\.keywords(\.if)?$/.test((0,tree/* dottedName */._P)(path)));
    if (!usesIf || importsIf)
        return [];
    const message = `This mixes two versions of Rego: another rule has "if", and in that version ${requirement}. Add it, or import future.keywords.`;
    return [(0,tree/* syntaxError */.Ip)(message, olderSyntax.span)];
}
function checkRule(rule) {
    const [head = rule] = rule.children;
    const problems = [];
    const call = head.children.find(({ type }) => type === 'arguments');
    if (call && call !== head.children.at(-1)) {
        problems.push((0,tree/* syntaxError */.Ip)('Nothing can follow a function\'s arguments but its value or "if".', call));
    }
    else if (call &&
        rule.children.length === 1 &&
        (call.children.length === 0 || built_ins/* BUILT_INS */.O.has((0,tree/* dottedName */._P)(head)))) {
        problems.push((0,tree/* syntaxError */.Ip)('This call stands outside any rule. Move it into a body, or give it "if" and a body of its own.', head));
    }
    const parameters = (0,tree/* argumentsOf */.aX)(head).flatMap(scope/* variablesOfPattern */.JD);
    (0,tree/* visit */.YR)(rule, (node) => {
        if (node.type === 'body') {
            checkAssignments(node, rule.children.includes(node) ? parameters : [], problems);
        }
        else if (node.type === 'infix' || node.type === 'negative') {
            checkOperands(node, problems);
        }
    });
    return problems;
}
function checkAssignments(body, parameters, problems) {
    const declared = new Set(parameters.map(({ text }) => text));
    for (const literal of body.children) {
        const negated = literal.type === 'not';
        const { type, text, children } = (0,scope/* withoutModifiers */.ZH)(negated ? (literal.children[0] ?? literal) : literal);
        const [target] = children;
        if (type === 'infix' && text === ':=' && target && (negated || !isAssignable(target))) {
            const cause = negated ? '"not" cannot hold an assignment' : 'Only a variable can be assigned';
            problems.push((0,tree/* syntaxError */.Ip)(`${cause}. To compare, write "==".`, target));
        }
        for (const variable of (0,scope/* declaredBy */.Ol)(literal)) {
            if (declared.has(variable.text) && variable.text !== '_') {
                problems.push((0,tree/* syntaxError */.Ip)(`"${variable.text}" has a value already. To compare, write "=="; otherwise choose another name.`, variable));
            }
            declared.add(variable.text);
        }
    }
}
function isAssignable({ type, children }) {
    if (type === 'object')
        return children.every((child, index) => index % 2 === 0 || isAssignable(child));
    return type === 'var' || (type === 'array' && children.every(isAssignable));
}
/**
 * Types are not checked in general. But a string or a list as an operand of arithmetic is certainly wrong,
 * and often comes from a mistyped comma.
 */
function checkOperands({ text, children }, problems) {
    const offender = /^[-+*/%|&]/.test(text) && children.find(({ type }) => type === 'string' || type === 'array');
    if (offender) {
        problems.push((0,tree/* syntaxError */.Ip)(`"${text.charAt(0)}" does not work on ${offender.type === 'string' ? 'text' : 'a list'}. Check the operator.`, offender));
    }
}
function checkArity({ children: [head] }, arities) {
    const count = (0,tree/* argumentsOf */.aX)(head).length;
    if (!head || count === 0 || arities.size > MAX_FUNCTIONS_COMPARED)
        return [];
    const name = (0,tree/* dottedName */._P)(head);
    const first = arities.get(name) ?? count;
    arities.set(name, first);
    if (first === count)
        return [];
    // PlainID's own samples give `ruleset` two, three or four arguments, so PlainID may accept this.
    const message = `"${name}" has ${count} arguments here and ${first} above, which OPA refuses and PlainID may. Give both the same.`;
    return [{ code: 'conflicting-rules', message, span: { start: head.start, end: head.end } }];
}

// EXTERNAL MODULE: ./src/syntax/value.ts
var syntax_value = __webpack_require__(3426);
// EXTERNAL MODULE: ./src/meaning/header.ts
var meaning_header = __webpack_require__(9526);
// EXTERNAL MODULE: ./src/syntax/metadata-text.ts
var metadata_text = __webpack_require__(8292);
;// CONCATENATED MODULE: ./src/validation/offline/problems.ts

function problemAt(code, message, span) {
    return { code, message, span };
}
/**
 * Reports a name that is not among the known names, and suggests the nearest known name.
 * @param statement the first sentence of the message
 */
function unknownNameProblem(statement, name, span, known) {
    const { intended, advice } = (0,typos/* adviseOnUnknownName */.h)(name, known);
    return { message: statement + advice, span, value: name, intended };
}

;// CONCATENATED MODULE: ./src/validation/offline/fields.ts


const TYPE_DESCRIPTIONS = {
    string: 'text',
    scalar: 'text',
    array: 'a list',
    object: 'an object of named fields',
    any: '',
};
/**
 * @param title what messages call the object, such as "the policy header"
 * @param objectSpan where to report a missing field, or that the value is not an object
 */
function* checkFields(object, schema, title, objectSpan) {
    if (object.type === 'alias')
        return;
    if (object.type !== 'object') {
        yield problemAt('field-type', `Expected ${title} to be ${TYPE_DESCRIPTIONS.object}.`, objectSpan);
        return;
    }
    const seen = new Set();
    for (const { key, keySpan, value } of object.members) {
        const field = Object.hasOwn(schema, key) ? schema[key] : undefined;
        if (seen.has(key)) {
            yield problemAt('repeated-field', `"${key}" is given twice in ${title}. Keep one.`, keySpan);
        }
        else if (field) {
            yield* checkField(key, value, field);
        }
        else {
            const statement = `"${key}" is not a known field of ${title}.`;
            yield { code: 'unknown-field', ...unknownNameProblem(statement, key, keySpan, Object.keys(schema)) };
        }
        seen.add(key);
    }
    for (const key in schema) {
        if (schema[key]?.expected && isBlank((0,syntax_value/* memberValue */.AX)(object, key))) {
            yield problemAt('missing-field', `There is no "${key}" in ${title}, and PlainID probably needs one. Add it.`, objectSpan);
        }
    }
}
function isBlank(value) {
    return (value === undefined || value.type === 'null' || (value.type === 'string' && value.text.trim() === ''));
}
function* checkField(key, value, { type, values, acceptsUnlisted, maxLength, fields }) {
    const { text, span } = value;
    if (value.type === 'null' || value.type === 'alias')
        return;
    const fits = type === 'any' ||
        (type === 'scalar' ? value.type !== 'array' && value.type !== 'object' : value.type === type);
    if (!fits) {
        yield problemAt('field-type', `Expected "${key}" to be ${TYPE_DESCRIPTIONS[type]}.`, span);
    }
    else if (values && !isBlank(value) && !values.includes(text) && !acceptsUnlisted?.(text)) {
        yield {
            code: 'unknown-value',
            ...unknownNameProblem(`"${text}" is not a known ${key}.`, text, span, values),
        };
    }
    else if (maxLength !== undefined && text.length > maxLength && [...text].length > maxLength) {
        yield problemAt('size-limit', `This ${key} has ${[...text].length} characters, and PlainID's published limit is ${maxLength}. Shorten it.`, span);
    }
    else if (fields && type === 'object') {
        yield* checkFields(value, fields, `"${key}"`, span);
    }
    else if (fields) {
        for (const item of value.items)
            yield* checkFields(item, fields, `an entry of "${key}"`, item.span);
    }
}

// EXTERNAL MODULE: ./src/meaning/roles.ts
var roles = __webpack_require__(9302);
;// CONCATENATED MODULE: ./src/validation/offline/schemas.ts
// The fields that PlainID's headers, rules and native policies may have.



const KNOWN_USES = Object.values(meaning_header/* POLICY_USES */.yS);
/** The fields that a Rego header and a native policy share. */
function commonPolicyFields(textType) {
    return {
        policyId: { type: textType, expected: true, maxLength: 128 },
        name: { type: textType, expected: true, maxLength: 100 },
        accessType: { type: textType, expected: true, values: ['Allow', 'Restrict'] },
        description: { type: textType },
        // An unlisted use is reported only if it looks like a typo of a known use.
        policyUse: {
            type: textType,
            values: KNOWN_USES,
            acceptsUnlisted: (value) => (0,typos/* nearestName */.qb)(value, KNOWN_USES, 4) === undefined,
        },
        sourceEnvironmentId: { type: textType },
        customAttributes: { type: 'any' },
    };
}
const HEADER_SCHEMA = { ...commonPolicyFields('scalar'), applications: { type: 'any' } };
const RULE_SCHEMA = {
    kind: {
        type: 'scalar',
        expected: true,
        values: [...roles/* KINDS */.GW.keys()],
        acceptsUnlisted: (kind) => (0,roles/* roleOfKind */.wg)(kind) !== undefined,
    },
    name: { type: 'scalar', expected: true },
    id: { type: 'scalar' },
    description: { type: 'scalar' },
};
/** A rule of the older kind `Action` only lists actions. It is not a building block, so it needs no name. */
const ACTION_RULE_SCHEMA = { ...RULE_SCHEMA, name: { type: 'scalar' } };
const NATIVE_POLICY_SCHEMA = {
    ...commonPolicyFields('string'),
    applications: {
        type: 'array',
        expected: true,
        fields: {
            applicationId: { type: 'string', expected: true },
            attributes: { type: 'object' },
            nativeCode: {
                type: 'object',
                fields: { language: { type: 'string', expected: true }, code: { type: 'string', expected: true } },
            },
        },
    },
};

;// CONCATENATED MODULE: ./src/validation/offline/check-metadata.ts
// Checks each METADATA block of a policy: that it is valid YAML, that it is in the right place, and that its
// fields fit the schema.






const PLAINID_FIELDS = [...meaning_header/* HEADER_FIELDS */.WY, ...meaning_header/* RULE_FIELDS */.tq];
function* checkMetadata({ policy: { header }, module, metadata }, needsHeader) {
    let reportedLostIndentation = false;
    let previous;
    for (const block of metadata) {
        const { problem, fields, span } = block;
        if ((0,metadata_text/* isCutShortByOpa */.IX)(block, module.source)) {
            const message = 'This METADATA is indented, and OPA stops reading at the first indented "#". Start each line with "#".';
            yield problemAt('metadata-placement', message, span);
            if (problem)
                continue;
        }
        if (problem) {
            // Copying from a web page removes the indentation of every block at once, so report that only once.
            if (problem.code !== 'metadata-indentation' || !reportedLostIndentation) {
                yield problemAt(problem.code, problem.message, problem.span);
            }
            reportedLostIndentation ||= problem.code === 'metadata-indentation';
            continue;
        }
        const isHeader = block === header || (0,syntax_value/* memberValue */.AX)(fields, 'policyId') !== undefined;
        const misplaced = whyMisplaced(block, isHeader, previous, header);
        if (misplaced !== undefined)
            yield problemAt('metadata-placement', misplaced, span);
        yield* checkOuterLevels(block.value);
        if (fields && !isHeader) {
            yield* checkFields(fields, (0,syntax_value/* memberValue */.AX)(fields, 'kind')?.text === 'Action' ? ACTION_RULE_SCHEMA : RULE_SCHEMA, "this rule's METADATA", span);
        }
        else if (fields && needsHeader) {
            yield* checkFields(fields, HEADER_SCHEMA, 'the policy header', span);
        }
        previous = block;
    }
}
/** Returns a message if OPA, and so perhaps PlainID, would read the block differently from the gate. */
function whyMisplaced(block, isHeader, previous, header) {
    const { subject, fields, value } = block;
    if (value?.type !== 'object') {
        return 'OPA takes a comment that starts with METADATA for YAML with named fields, and this has none. Reword it.';
    }
    const scopeOf = (metadata) => (0,syntax_value/* memberValue */.AX)(metadata.value, 'scope')?.text;
    if (previous && previous.subject?.start === subject?.start && scopeOf(previous) === scopeOf(block)) {
        if (subject?.type === 'package' || (fields && previous.fields && previous !== header)) {
            return 'METADATA is given twice for one statement, and only one may be read. Merge the two.';
        }
    }
    if (!fields)
        return undefined;
    if (isHeader && block !== header) {
        return 'The policy header is given twice, and only one may be read. Keep one.';
    }
    if (isHeader) {
        return subject?.type === 'package'
            ? undefined
            : 'This header stands below "package", where OPA takes it for a rule\'s METADATA. Move it above.';
    }
    return subject?.type === 'rule'
        ? undefined
        : 'This METADATA is a rule\'s, but no rule follows it. Move it right above its rule, below "package" and the imports.';
}
/**
 * Checks the two levels above PlainID's fields: the top level and `custom`. Reports a repeated `custom` or
 * `plainid` key, and a field of PlainID's that is beside `plainid` instead of under it.
 */
function* checkOuterLevels(top) {
    for (const [level, wanted] of [
        [top, 'custom'],
        [(0,syntax_value/* memberValue */.AX)(top, 'custom'), 'plainid'],
    ]) {
        if (!level || level.members.length < 2)
            continue;
        const [, repeat] = level.members.filter(({ key }) => key === wanted);
        if (repeat) {
            yield problemAt('repeated-field', `"${wanted}" is given twice, and only one of them is read. Merge them.`, repeat.keySpan);
        }
        if (!(0,syntax_value/* memberValue */.AX)((0,syntax_value/* memberValue */.AX)(top, 'custom'), 'plainid'))
            continue;
        for (const { key, keySpan } of level.members) {
            // At the top level, `description` is one of OPA's own fields.
            if (!PLAINID_FIELDS.includes(key) || (level === top && key === 'description'))
                continue;
            yield problemAt('metadata-placement', `"${key}" stands outside "plainid:", where PlainID does not read it. Indent it under "plainid:".`, keySpan);
        }
    }
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/meaning/templates.ts
var meaning_templates = __webpack_require__(5392);
;// CONCATENATED MODULE: ./src/validation/offline/check-policy.ts
// The checks that look at a policy as a whole.





const MAX_BLOCKS_PER_IMPORT = 50;
function missingHeader({ parsed: { policy, module }, isBuildingBlocks, }) {
    if (isBuildingBlocks || policy.header)
        return [];
    const [{ start, end } = { start: 0, end: 0 }] = module.statements;
    const message = 'This policy has no header. Above "package", add a "# METADATA" block with custom.plainid.policyId, name and accessType.';
    return [{ message, span: { start, end } }];
}
function missingRuleset({ parsed: { policy }, isBuildingBlocks }) {
    if (isBuildingBlocks || !policy.header)
        return [];
    for (const { role, symbol } of policy.rules)
        if (role === 'ruleset' || symbol === 'ruleset')
            return [];
    const message = 'This policy has no ruleset, and PlainID needs at least one. Say which assets it is about.';
    return [{ message, span: policy.header.span }];
}
function tooManyBlocks({ parsed: { policy }, isBuildingBlocks }) {
    if (!isBuildingBlocks)
        return [];
    const blocks = new Set();
    for (const { kind = '', name, head } of policy.rules) {
        if (name !== undefined && blocks.add((0,collections/* keyFrom */.S)([kind, name])).size > MAX_BLOCKS_PER_IMPORT) {
            const message = `One import takes ${MAX_BLOCKS_PER_IMPORT} building blocks, by PlainID's published limit, and this is one more. Split the file.`;
            return [{ message, span: head }];
        }
    }
    return [];
}
/**
 * Teams rarely export every application, so an unknown ID is reported only if it looks like a typo of an
 * exported ID.
 */
function misspeltApplications(header, templates) {
    const known = templates?.applications;
    if (!known?.size)
        return [];
    return ((0,syntax_value/* memberValue */.AX)(header, 'applications')?.items ?? []).flatMap((item) => {
        const { text, span } = (0,meaning_header/* applicationIdIn */.P_)(item);
        const intended = known.has(text) ? undefined : [...known].find((id) => (0,typos/* isTypoOf */.yn)(text, id));
        if (intended === undefined)
            return [];
        return {
            message: `The application "${text}" is not among the exported ones.${(0,meaning_templates/* adviseOnUnexportedName */.N)(text, [intended]).advice}`,
            span,
        };
    });
}

// EXTERNAL MODULE: ./src/meaning/ranges.ts
var meaning_ranges = __webpack_require__(5417);
// EXTERNAL MODULE: ./src/meaning/operators.ts
var operators = __webpack_require__(8366);
// EXTERNAL MODULE: ./src/meaning/policy.ts
var policy = __webpack_require__(6657);
;// CONCATENATED MODULE: ./src/validation/offline/check-names.ts
// The checks that compare the templates, attributes and actions in one rule with the user's exported
// templates.





const hasTemplates = (subject) => subject === 'identity' || subject === 'asset';
/** The checks ask about the same rule for each of its lines. Without this cache, a long rule takes quadratic time. */
let latest;
function namedTemplates(rule, subject, { templates, mayLackTemplates }) {
    if (latest?.rule !== rule)
        latest = { rule, bySubject: new Map() };
    return (0,collections/* cached */.PO)(latest.bySubject, subject, () => {
        const names = (0,policy/* templatesOf */.r3)(rule, subject);
        // A rule that names no template may be about any template, including one that is missing.
        const template = names.length === 0 && mayLackTemplates ? undefined : templates?.lookUp(subject, names);
        return { template, inWords: (0,policy/* templatesInWords */.IP)(subject, names) };
    });
}
const findTemplate = (rule, subject, context) => namedTemplates(rule, subject, context).template;
/** @param statement the first sentence of the message */
function unexportedNameProblem(statement, name, span, known, { mayLackTemplates }) {
    const { intended, advice } = (0,meaning_templates/* adviseOnUnexportedName */.N)(name, known);
    const severity = mayLackTemplates ? 'warning' : 'error';
    return { severity, message: statement + advice, span, value: name, intended };
}
function findDefinition({ subject, name }, rule, context) {
    return hasTemplates(subject) ? findTemplate(rule, subject, context)?.attributes.get(name) : undefined;
}
/**
 * Whether the attribute holds the action. That is `action.id`, or in older policies `asset.action`, unless
 * the asset's template defines an attribute of that name.
 */
function isAction(attribute, rule, context) {
    const { subject, name } = attribute;
    if (subject === 'action')
        return name === 'id';
    return subject === 'asset' && name === 'action' && !findDefinition(attribute, rule, context);
}
/**
 * Each string that the rule tests for equality with an attribute, such as "View" in `action.id == "View"`.
 */
function* stringsComparedForEquality({ comparisons, }) {
    for (const { attribute, operator, values } of comparisons) {
        for (const { value, span } of (0,operators/* compares */.tk)(operator, 'equality') ? values : []) {
            if (typeof value === 'string')
                yield { attribute, name: value, span };
        }
    }
}
function* unknownTemplates(rule, context) {
    const { templates, mayLackTemplates } = context;
    if (!templates)
        return;
    for (const { attribute, name, span } of stringsComparedForEquality(rule)) {
        const { subject } = attribute;
        if (!hasTemplates(subject) || !(0,policy/* isTemplate */.Fl)(attribute) || templates[subject].has(name))
            continue;
        // If templates may be missing, an unknown name is evidence of a mistake only if it is close to a known one.
        const candidates = [...templates[subject].keys()].filter((id) => !mayLackTemplates || (0,typos/* isTypoOf */.yn)(name, id));
        if (mayLackTemplates && candidates.length === 0)
            continue;
        yield unexportedNameProblem(`The template "${name}" is not among the ${subject} templates.`, name, span, candidates, context);
    }
}
function* unknownActions(rule, context) {
    const actions = findTemplate(rule, 'asset', context)?.actions;
    if (!actions)
        return;
    for (const { attribute, name, span } of stringsComparedForEquality(rule)) {
        if (actions.has(name) || !isAction(attribute, rule, context))
            continue;
        yield unexportedNameProblem(`The action "${name}" is not in ${namedTemplates(rule, 'asset', context).inWords}.`, name, span, actions, context);
    }
}
/** The attributes of the rule that a template must define, each with its subject and that template. */
function* attributesToLookUp(rule, context) {
    if (!context.templates)
        return;
    const templates = {
        identity: findTemplate(rule, 'identity', context),
        asset: findTemplate(rule, 'asset', context),
    };
    for (const attribute of rule.attributes) {
        const { subject, name } = attribute;
        if (!hasTemplates(subject) || (0,policy/* isTemplate */.Fl)(attribute) || isAction(attribute, rule, context))
            continue;
        // Every asset has a `path`, and deployed policies use it even if the template does not list it.
        if (templates[subject] && !(subject === 'asset' && name === 'path')) {
            yield [attribute, subject, templates[subject]];
        }
    }
}
function* unknownAttributes(rule, context) {
    for (const [{ name, span }, subject, { attributes }] of attributesToLookUp(rule, context)) {
        if (attributes.has(name))
            continue;
        yield unexportedNameProblem(`The attribute "${name}" is not in ${namedTemplates(rule, subject, context).inWords}.`, name, span, attributes.keys(), context);
    }
}
function* unavailableAttributes(rule, context) {
    for (const [{ name, span }, subject, { attributes }] of attributesToLookUp(rule, context)) {
        if (attributes.get(name)?.isAvailable !== false)
            continue;
        const message = `The attribute "${name}" is not available for policies in ${namedTemplates(rule, subject, context).inWords}. Switch that on in PlainID, and export the template again.`;
        yield { message, span };
    }
}
function* mismatchedTypes(rule, context) {
    if (!context.templates)
        return;
    for (const { attribute, operator, other, values, span } of rule.comparisons) {
        const definition = findDefinition(attribute, rule, context);
        const otherDefinition = other && findDefinition(other, rule, context);
        if (other && definition && otherDefinition && definition.isNumeric !== otherDefinition.isNumeric) {
            const [numeric, text] = definition.isNumeric ? [attribute, other] : [other, attribute];
            yield {
                message: `"${numeric.name}" is NUMERIC, but is compared with "${text.name}", which is text. Check both names.`,
                span,
            };
        }
        const stringValue = definition?.isNumeric && operator !== 'within' && values.find(({ value }) => typeof value === 'string');
        if (stringValue) {
            const message = `"${attribute.name}" is NUMERIC, but is compared with text. Compare it with a number, without quotes.`;
            yield { message, span: stringValue.span };
        }
    }
}

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
;// CONCATENATED MODULE: ./src/validation/offline/check-rules.ts
// The checks that look at one rule, and need no templates.





function missingMetadata({ symbol, head, metadata }, { parsed, isBuildingBlocks }) {
    // A policy without a header already gets `header-missing`. A finding on each rule would only add noise.
    if (metadata || !(isBuildingBlocks || parsed.policy.header))
        return [];
    const message = `The rule "${symbol}" has no PlainID METADATA, so PlainID may refuse or ignore it. Add custom.plainid.kind and name above it.`;
    return [{ message, span: head }];
}
function missingBody({ symbol, role, head, hasBody }) {
    if (!role || hasBody)
        return [];
    return [
        {
            message: `"${symbol}" has no body, so in Rego it holds for every request. Add "if" and its conditions.`,
            span: head,
        },
    ];
}
/**
 * Reports a rule whose name does not fit the `kind` in its METADATA, or looks like a typo of the usual name.
 */
function mismatchedKind({ symbol, kind, role, head, metadata, hasBody }) {
    if (kind === undefined || (0,roles/* roleOfKind */.wg)(kind) === undefined || (role && !hasBody))
        return [];
    if (role === undefined) {
        const message = `The kind "${kind}" does not fit the rule "${symbol}". Did you mean "${(0,roles/* kindOfSymbol */.EI)((0,roles/* withoutNumber */.sg)(symbol)) ?? ''}"?`;
        return [{ message, span: (0,syntax_value/* memberValue */.AX)(metadata?.fields, 'kind')?.span ?? head }];
    }
    const usual = roles/* KINDS */.GW.get(kind)?.symbol;
    if (usual === undefined || (0,roles/* withoutNumber */.sg)(symbol) === usual || !(0,typos/* nearestName */.qb)(symbol, [usual], 2))
        return [];
    return [
        {
            message: `A rule of the kind "${kind}" is usually called "${usual}", not "${symbol}". Rename it.`,
            span: head,
        },
    ];
}
function invalidRanges({ ranges }) {
    return ranges.flatMap(({ text, span, mayBeAddress }) => {
        if ((0,meaning_ranges/* parseRange */.RC)(text))
            return [];
        if (!(0,external_node_net_.isIP)(text)) {
            const message = `"${text}" is not a CIDR range. Write an address and a prefix length, as in 10.0.0.0/8 (up to /32) or 2001:db8::/32 (up to /128).`;
            return { message, span };
        }
        // OPA refuses a bare address when the rule runs. PlainID may not use OPA for this, so it is only a
        // warning.
        const message = `"${text}" is one address, not a CIDR range. Add /${(0,external_node_net_.isIP)(text) === 4 ? 32 : 128}.`;
        return mayBeAddress ? [] : { message, span, severity: 'warning' };
    });
}

;// CONCATENATED MODULE: ./src/validation/offline/checks.ts




const OFFLINE_CHECKS = {
    'rego-syntax': { severity: 'error' },
    'too-deep': { severity: 'error' },
    'too-large': { severity: 'error' },
    'unknown-function': { severity: 'warning' },
    'conflicting-rules': { severity: 'warning' },
    'metadata-yaml': { severity: 'error' },
    'metadata-indentation': { severity: 'error' },
    'metadata-tabs': { severity: 'warning' },
    'metadata-placement': { severity: 'warning' },
    'missing-field': { severity: 'warning' },
    'unknown-field': { severity: 'warning' },
    'repeated-field': { severity: 'warning' },
    'unknown-value': { severity: 'warning' },
    'field-type': { severity: 'error' },
    'json-envelope': { severity: 'error' },
    'header-missing': { severity: 'error', inPolicy: missingHeader },
    'no-ruleset': { severity: 'warning', inPolicy: missingRuleset },
    'size-limit': { severity: 'warning', inPolicy: tooManyBlocks },
    'unknown-application': {
        severity: 'warning',
        inPolicy: ({ parsed, templates }) => misspeltApplications(parsed.policy.header?.fields, templates),
    },
    'rule-metadata-missing': { severity: 'warning', inRule: missingMetadata },
    'rule-without-body': { severity: 'warning', inRule: missingBody },
    'kind-mismatch': { severity: 'warning', inRule: mismatchedKind },
    'invalid-cidr': { severity: 'error', inRule: invalidRanges },
    'cidr-host-bits': { severity: 'warning', inRule: meaning_ranges/* hostBitProblems */.KX },
    'unknown-template': { severity: 'error', inRule: unknownTemplates },
    'unknown-action': { severity: 'error', inRule: unknownActions },
    'type-mismatch': { severity: 'warning', inRule: mismatchedTypes },
    'unknown-attribute': { severity: 'error', inRule: unknownAttributes },
    'attribute-unavailable': { severity: 'warning', inRule: unavailableAttributes },
};

;// CONCATENATED MODULE: ./src/validation/offline/checker.ts











const CHECK_LIST = Object.entries(OFFLINE_CHECKS);
function offlineChecker(reader, templates, { mayLackTemplates = false } = {}) {
    const known = { templates, mayLackTemplates };
    return {
        check: (policy) => Promise.resolve({ checked: true, problems: withSeverities(checkOffline(policy, reader, known)) }),
    };
}
function* withSeverities(problems) {
    for (const { code, message, span, value, intended, severity = OFFLINE_CHECKS[code].severity } of problems) {
        // `value` and `intended` lead to a one-click fix, which is offered only for a name that is certainly
        // wrong.
        yield severity === 'error'
            ? { severity, code, message, span, value, intended }
            : { severity, code, message, span };
    }
}
function* checkOffline({ kind, rego, json }, reader, known) {
    if (json)
        yield* checkJson(json, rego === undefined, known.templates);
    if (rego === undefined)
        return;
    const parsed = reader.parse(rego);
    if (parsed instanceof tree/* RegoError */.EN) {
        yield problemAt(parsed.code, parsed.message, parsed.span);
        return;
    }
    const isForPlainId = parsed.policy.header?.fields !== undefined || (0,recognise/* isPlainIdRego */.nV)(rego);
    yield* checkLanguage(parsed.module, isForPlainId);
    const context = { parsed, isBuildingBlocks: kind === 'building-blocks', ...known };
    yield* checkMetadata(parsed, !context.isBuildingBlocks);
    for (const [code, { inPolicy }] of CHECK_LIST) {
        if (inPolicy)
            for (const problem of inPolicy(context))
                yield { code, ...problem };
    }
    for (const rule of parsed.policy.rules) {
        for (const [code, { inRule }] of CHECK_LIST) {
            if (inRule)
                for (const problem of inRule(rule, context))
                    yield { code, ...problem };
        }
    }
}
/** Checks the envelope of a JSON policy, and also the fields of the policy if it is native. */
function* checkJson({ text, envelope }, isNative, templates) {
    const tooLarge = (0,json_tree/* checkJsonSize */.Ce)(text);
    if (tooLarge) {
        yield problemAt(tooLarge.code, tooLarge.message, tooLarge.span);
        return;
    }
    const tree = (0,json_tree/* parseJsonTree */.U0)(text);
    if (!tree)
        throw new Error('a JSON policy that was loaded does not parse');
    const root = (0,json_tree/* valueOfJson */.ZK)(tree, text);
    const format = envelope ? (0,syntax_value/* memberValue */.AX)(root, 'format') : undefined;
    if (format && format.text !== format.text.toLowerCase()) {
        const message = `The envelope needs "format": "${format.text.toLowerCase()}", in lower case.`;
        // If the envelope holds Rego, a span is an offset in that Rego, and so cannot point at the format.
        yield problemAt('json-envelope', message, isNative ? format.span : { start: 0, end: 1 });
    }
    const policy = (envelope ? (0,syntax_value/* memberValue */.AX)(root, 'policy') : undefined) ?? root;
    if (!isNative)
        return;
    yield* checkFields(policy, NATIVE_POLICY_SCHEMA, 'the policy', policy.span);
    for (const problem of misspeltApplications(policy, templates)) {
        yield { code: 'unknown-application', ...problem };
    }
}


/***/ })

};
