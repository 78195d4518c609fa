export const id = 269;
export const ids = [269];
export const modules = {

/***/ 7413:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LM: () => (/* binding */ leadingAttribute),
/* harmony export */   Of: () => (/* binding */ buildComparison),
/* harmony export */   WY: () => (/* binding */ readComparison),
/* harmony export */   r_: () => (/* binding */ keyOfAttribute)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4936);
/* harmony import */ var _syntax_rego_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1675);
/* harmony import */ var _operators_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8366);
// Recognises comparisons, such as `asset.amount <= 100`, in the syntax tree of a rule. No other file matches such
// patterns, so a new form of comparison is added here.



/** With more digits, two different numbers may round to the same double, so such a number is not understood. */
const EXACT_DIGITS = 15;
function withoutQuotes({ start, end, text }) {
    return end - start > text.length ? { start: start + 1, end: end - 1 } : { start, end };
}
/** Returns the attribute that a reference starts with, such as `asset.owner` in `asset.owner.name`. */
function leadingAttribute({ type, children: [head, key] }, scope) {
    const subject = type === 'ref' && head?.type === 'var' ? scope.subjects.get(head.text) : undefined;
    if (!subject || key?.type !== 'string')
        return undefined;
    const span = withoutQuotes(key);
    return scope.listsActions && subject === 'asset' && key.text === 'action'
        ? { subject: 'action', name: 'id', span }
        : { subject, name: key.text, span };
}
/** Returns the attribute only if it is the whole reference: `asset.owner`, but not `asset.owner.name`. */
const wholeAttribute = (node, scope) => node.children.length === 2 ? leadingAttribute(node, scope) : undefined;
const keyOfAttribute = ({ subject, name }) => `${subject}.${name}`;
function readComparison(node, scope) {
    const negated = node.type === 'not';
    const inner = negated ? (node.children[0] ?? node) : node;
    const parts = inner.type === 'infix' ? readInfix(inner, scope) : readCall(inner, scope);
    if (!parts)
        return undefined;
    const span = { start: node.start, end: node.end };
    return buildComparison({ ...parts, negated }, span, scope.source.slice(node.start, node.end));
}
function buildComparison(parts, span, text) {
    const { attribute, operator, other, values, negated } = parts;
    return {
        type: 'comparison',
        attribute,
        operator,
        other,
        values,
        negated,
        span,
        text,
        key: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .keyFrom */ .S)([
            String(negated),
            operator,
            keyOfAttribute(attribute),
            other ? keyOfAttribute(other) : '',
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .keyFromSet */ .Y7)(values.map(({ value }) => JSON.stringify(value))),
        ]),
    };
}
function readInfix({ text, children: [left, right] }, scope) {
    if (!left || !right)
        return undefined;
    if (text === 'in') {
        if (right.type !== 'array' && right.type !== 'set')
            return readOperands(right, 'has', left, scope);
        const attribute = wholeAttribute(left, scope);
        const values = right.children.map(readConstant);
        return attribute && values.every((value) => value !== undefined)
            ? { attribute, operator: 'in', values }
            : undefined;
    }
    // In Rego "=" can also assign, but between an attribute and a value it can only compare.
    const operator = text === '=' ? '==' : text;
    if (!(0,_operators_js__WEBPACK_IMPORTED_MODULE_1__/* .isOperator */ .Zo)(operator))
        return undefined;
    const row = _operators_js__WEBPACK_IMPORTED_MODULE_1__/* .OPERATORS */ .we[operator];
    if (!('mirrored' in row))
        return undefined;
    const straight = readOperands(left, operator, right, scope);
    // Two attributes are put in alphabetical order, which puts the asset's before the identity's. `a == b` and `b == a`
    // then get the same key and the same description.
    const inOrder = straight && (!straight.other || keyOfAttribute(straight.attribute) <= keyOfAttribute(straight.other));
    return inOrder ? straight : readOperands(right, row.mirrored, left, scope);
}
function readCall(node, scope) {
    const [first, second, ...more] = node.type === 'ref' ? (0,_syntax_rego_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentsOf */ .aX)(node) : [];
    if (!first || !second || more.length > 0 || scope.isDefined((0,_syntax_rego_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .rootName */ .SX)(node)))
        return undefined;
    const name = (0,_syntax_rego_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(node);
    if (name === 'net.cidr_contains') {
        return first.type === 'string' ? readOperands(second, 'within', first, scope) : undefined;
    }
    return (0,_operators_js__WEBPACK_IMPORTED_MODULE_1__/* .compares */ .tk)(name, 'texts') ? readOperands(first, name, second, scope) : undefined;
}
function readOperands(left, operator, right, scope) {
    const attribute = wholeAttribute(left, scope);
    if (!attribute)
        return undefined;
    const value = readConstant(right);
    if (value)
        return { attribute, operator, values: [value] };
    const other = wholeAttribute(right, scope);
    return other && { attribute, operator, other, values: [] };
}
function readConstant(node) {
    if (node.type === 'string')
        return { value: node.text, span: withoutQuotes(node) };
    const span = { start: node.start, end: node.end };
    const { type, text } = node.type === 'negative' && node.text === '-' ? (node.children[0] ?? node) : node;
    if (type !== 'scalar' || text === 'null')
        return undefined;
    if (text === 'true' || text === 'false') {
        return node.type === 'scalar' ? { value: text === 'true', span } : undefined;
    }
    const value = Number(text);
    const isExact = text.replace(/e.*|\D/gi, '').length <= EXACT_DIGITS &&
        value < 10 ** EXACT_DIGITS &&
        !/e-\d\d/i.test(text);
    return isExact ? { value: node.type === 'negative' ? 0 - value : value, span } : undefined;
}


/***/ }),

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
