export const id = 205;
export const ids = [205];
export const modules = {

/***/ 9905:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eG: () => (/* binding */ comparisonWith),
/* harmony export */   jb: () => (/* binding */ comparisonOf),
/* harmony export */   r_: () => (/* binding */ keyOfAttribute),
/* harmony export */   yo: () => (/* binding */ attributeIn)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _syntax_rego_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5599);
/* harmony import */ var _operators_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4026);
// The only place that matches patterns in a condition's tree.



/** Beyond this many digits, two different numbers may be one double. */
const EXACT_DIGITS = 15;
function withoutQuotes({ start, end, text }) {
    return end - start > text.length ? { start: start + 1, end: end - 1 } : { start, end };
}
/** The attribute that a reference starts with, as `asset.owner` in `asset.owner.name`. */
function attributeIn({ type, children: [head, key] }, scope) {
    const subject = type === 'ref' && head?.type === 'var' ? scope.subjects.get(head.text) : undefined;
    if (!subject || key?.type !== 'string')
        return undefined;
    const span = withoutQuotes(key);
    return scope.listsActions && subject === 'asset' && key.text === 'action'
        ? { subject: 'action', name: 'id', span }
        : { subject, name: key.text, span };
}
const attributeOf = (node, scope) => node.children.length === 2 ? attributeIn(node, scope) : undefined;
const keyOfAttribute = ({ subject, name }) => `${subject}.${name}`;
function comparisonOf(node, scope) {
    const negated = node.type === 'not';
    const inner = negated ? (node.children[0] ?? node) : node;
    const parts = inner.type === 'infix' ? ofOperator(inner, scope) : ofCall(inner, scope);
    if (!parts)
        return undefined;
    const span = { start: node.start, end: node.end };
    return comparisonWith({ ...parts, negated }, span, scope.source.slice(node.start, node.end));
}
function comparisonWith(parts, span, text) {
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
function ofOperator({ text, children: [left, right] }, scope) {
    if (!left || !right)
        return undefined;
    if (text === 'in') {
        if (right.type !== 'array' && right.type !== 'set')
            return compared(right, 'has', left, scope);
        const attribute = attributeOf(left, scope);
        const values = right.children.map(literalOf);
        return attribute && values.every((value) => value !== undefined)
            ? { attribute, operator: 'in', values }
            : undefined;
    }
    // Between an attribute and a value, "=" can only compare.
    const operator = text === '=' ? '==' : text;
    if (!(0,_operators_js__WEBPACK_IMPORTED_MODULE_1__/* .isOperator */ .Zo)(operator))
        return undefined;
    const row = _operators_js__WEBPACK_IMPORTED_MODULE_1__/* .OPERATORS */ .we[operator];
    if (!('mirrored' in row))
        return undefined;
    const straight = compared(left, operator, right, scope);
    // Of two attributes, the asset's comes first, so that either order reads and compares alike.
    const inOrder = straight && (!straight.other || keyOfAttribute(straight.attribute) <= keyOfAttribute(straight.other));
    return inOrder ? straight : compared(right, row.mirrored, left, scope);
}
function ofCall(node, scope) {
    const [first, second, ...more] = node.type === 'ref' ? (0,_syntax_rego_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentsOf */ .aX)(node) : [];
    if (!first || !second || more.length > 0 || scope.isDefined((0,_syntax_rego_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .rootName */ .SX)(node)))
        return undefined;
    const name = (0,_syntax_rego_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(node);
    if (name === 'net.cidr_contains') {
        return first.type === 'string' ? compared(second, 'within', first, scope) : undefined;
    }
    return (0,_operators_js__WEBPACK_IMPORTED_MODULE_1__/* .compares */ .tk)(name, 'texts') ? compared(first, name, second, scope) : undefined;
}
function compared(left, operator, right, scope) {
    const attribute = attributeOf(left, scope);
    if (!attribute)
        return undefined;
    const value = literalOf(right);
    if (value)
        return { attribute, operator, values: [value] };
    const other = attributeOf(right, scope);
    return other && { attribute, operator, other, values: [] };
}
function literalOf(node) {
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

/***/ 9858:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P_: () => (/* binding */ applicationIdIn),
/* harmony export */   WY: () => (/* binding */ HEADER_FIELDS),
/* harmony export */   tq: () => (/* binding */ RULE_FIELDS),
/* harmony export */   yS: () => (/* binding */ POLICY_USES)
/* harmony export */ });
/* harmony import */ var _syntax_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6846);
// The fields that PlainID's documentation and exported policies show.

/** What an export says where the policy says nothing. */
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
    return (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_0__/* .member */ .Dc)(item, 'id') ?? (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_0__/* .member */ .Dc)(item, 'applicationId') ?? item;
}


/***/ }),

/***/ 4026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TN: () => (/* binding */ relates),
/* harmony export */   Zo: () => (/* binding */ isOperator),
/* harmony export */   tk: () => (/* binding */ compares),
/* harmony export */   we: () => (/* binding */ OPERATORS)
/* harmony export */ });
// Every operator that is understood. After a new row, the compiler points out what else the operator needs.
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
function compares(name, kind) {
    return isOperator(name) && OPERATORS[name].compares === kind;
}
function relates(left, relation, right) {
    if (relation === '==')
        return left === right;
    const row = OPERATORS[relation];
    return row.compares === 'numbers'
        ? typeof left === 'number' && typeof right === 'number' && row.holds(left, right)
        : typeof left === 'string' && typeof right === 'string' && row.holds(left, right);
}


/***/ }),

/***/ 122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EI: () => (/* binding */ kindOfSymbol),
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   I9: () => (/* binding */ subjectsByPlace),
/* harmony export */   Z6: () => (/* binding */ subjectsOf),
/* harmony export */   kp: () => (/* binding */ roleOf),
/* harmony export */   sg: () => (/* binding */ withoutNumber),
/* harmony export */   wg: () => (/* binding */ roleOfKind)
/* harmony export */ });
const KINDS = new Map([
    ['DynamicGroup', { role: 'group', symbol: 'dynamic_group' }],
    ['Ruleset', { role: 'ruleset', symbol: 'ruleset' }],
    ['Action', { role: 'actions', symbol: 'action' }],
    ['Condition IP', { role: 'condition', symbol: 'condition_ip' }],
]);
/** PlainID has several kinds of condition, and publishes the spelling of one. */
function roleOfKind(kind) {
    return kind.startsWith('Condition') ? 'condition' : KINDS.get(kind)?.role;
}
/** PlainID's own samples number a second rule of a kind, as in `dynamic_group1`. */
function withoutNumber(symbol) {
    return symbol.replace(/^(dynamic_group|ruleset|action|condition_ip)\d+$/, '$1');
}
function kindOfSymbol(symbol) {
    for (const [kind, usual] of KINDS)
        if (usual.symbol === symbol)
            return kind;
    return /^condition(_|$)/.test(symbol) ? `Condition ${symbol.slice('condition_'.length)}`.trim() : undefined;
}
function roleOf(symbol, kind) {
    const bySymbol = roleOfKind(kindOfSymbol(symbol) ?? '');
    if (kind === undefined)
        return bySymbol;
    return bySymbol === undefined || bySymbol === roleOfKind(kind) ? roleOfKind(kind) : undefined;
}
const BY_NAME = new Map([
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
/** What a place among the arguments stands for. A ruleset of two or three leaves its later places open. */
function subjectsByPlace(symbol, count) {
    if (symbol === 'ruleset')
        return count === 4 ? ['asset', 'identity', 'requestParams', 'action'] : ['asset'];
    return SOLE_ARGUMENTS.get(symbol) ?? [];
}
/** Each argument's subject: by its usual name, or else by its place, unless another has taken that. */
function subjectsOf(symbol, parameters, hasTemplate) {
    const named = parameters.map(({ text }) => BY_NAME.get(text.replaceAll('_', '').toLowerCase()));
    const byPlace = subjectsByPlace(symbol, parameters.length);
    return parameters.map(({ type, text }, index) => {
        if (type !== 'var' || text === '_')
            return undefined;
        if (named[index])
            return named.indexOf(named[index]) === index ? named[index] : undefined;
        const subject = byPlace[index] ?? (symbol === 'ruleset' && index === 1 && hasTemplate(text) ? 'identity' : undefined);
        return named.includes(subject) ? undefined : subject;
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
