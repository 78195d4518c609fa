export const id = 590;
export const ids = [590];
export const modules = {

/***/ 6133:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EI: () => (/* binding */ isAlwaysThere),
/* harmony export */   IN: () => (/* binding */ clausesOf),
/* harmony export */   JK: () => (/* binding */ conditionsByName),
/* harmony export */   Mn: () => (/* binding */ blockNameOf),
/* harmony export */   Qf: () => (/* binding */ comparisonsOf),
/* harmony export */   R1: () => (/* binding */ unknownPolicy),
/* harmony export */   Wx: () => (/* binding */ allClauses),
/* harmony export */   _k: () => (/* binding */ accessPolicyOf),
/* harmony export */   dm: () => (/* binding */ policyOfLines),
/* harmony export */   gI: () => (/* binding */ groupsByTemplate),
/* harmony export */   gg: () => (/* binding */ ROLES),
/* harmony export */   pQ: () => (/* binding */ clauseOf),
/* harmony export */   tc: () => (/* binding */ namesAction),
/* harmony export */   zJ: () => (/* binding */ keyOfClauses)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _readings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2857);
/* harmony import */ var _operators_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4026);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(453);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(421);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(122);
// A typed policy as the access review needs it: alternatives of lines, each either understood or a named unknown.








const ROLES = ['group', 'ruleset', 'actions', 'condition'];
const GLOBALS = ['input', 'data', '_'];
const isAlwaysThere = (attribute) => (0,_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .isTemplate */ .Fl)(attribute) || attribute.subject === 'action' || attribute.subject === 'env';
function clausesOf({ rules: all, imports }) {
    const rules = [...all];
    const clauses = { group: [], ruleset: [], actions: [], condition: [] };
    const symbols = new Set(rules.map(rootOf));
    const called = new Set(rules.flatMap((rule) => namesIn(rule).filter((name) => name !== rootOf(rule))));
    // Helpers may call each other, so a line that calls one depends on them all.
    const contextOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .once */ .Oo)(() => (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .b)([...imports], rules
        .filter((rule) => !rule.role || called.has(rootOf(rule)))
        .map(_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOfRule */ .LQ)
        .sort()));
    const isDefined = (name) => symbols.has(name) || imports.has(name);
    for (const rule of rules) {
        if (!rule.role)
            continue;
        const kind = rule.kind ?? (0,_roles_js__WEBPACK_IMPORTED_MODULE_5__/* .kindOfSymbol */ .EI)(rule.symbol) ?? '';
        clauses[rule.role].push(clauseOf({ rule, role: rule.role, kind }, linesOf(rule, isDefined, contextOf)));
    }
    const stray = rules.find((rule) => !rule.role && (rule.kind !== undefined || !called.has(rootOf(rule))));
    const text = stray?.kind === undefined ? stray?.symbol : `${stray.symbol}, of the kind ${stray.kind}`;
    return {
        clauses,
        foreign: stray && { type: 'opaque', key: contextOf(), span: stray.head, text: text ?? '', names: [] },
    };
}
const rootOf = ({ symbol }) => symbol.split('.', 1)[0] ?? '';
const namesIn = ({ lines }) => lines.flatMap((line) => (line.type === 'opaque' ? line.names : []));
function clauseOf({ rule, role, kind }, lines) {
    return { rule, role, kind, lines, key: (0,_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOfLines */ .kB)(lines) };
}
function linesOf(rule, isDefined, contextOf) {
    // A field that we do not know may turn the rule round, as an IP condition's own Restrict setting would.
    if (rule.unknownMetadata !== undefined) {
        const text = `${rule.symbol}, with METADATA that is not understood`;
        return [
            {
                type: 'opaque',
                key: (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .b)(rule.unknownMetadata, (0,_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOfRule */ .LQ)(rule), contextOf()),
                span: rule.head,
                text,
                names: [],
            },
        ];
    }
    if (rule.lines.every((line) => line.type === 'comparison' && isUnderstood(line)))
        return rule.lines;
    const isLocal = (name) => !isDefined(name) && !GLOBALS.includes(name);
    const withLocals = rule.lines.filter((line) => line.type === 'opaque' && line.names.some(isLocal));
    const locals = (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .b)(withLocals.map(({ key }) => key).sort());
    const usesFile = namesIn(rule).some(isDefined);
    return rule.lines.map((line) => {
        if (line.type === 'comparison') {
            return isUnderstood(line)
                ? line
                : { type: 'opaque', key: line.key, span: line.span, text: line.text, names: [] };
        }
        // "x > 5" is the same fact only where x is the same.
        const hasLocal = line.names.some(isLocal);
        const context = line.names.some(isDefined) || (hasLocal && usesFile) ? contextOf() : '';
        const place = /\$\d/.test(line.key) ? rule.symbol : '';
        return { ...line, key: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .keyFrom */ .S)([line.key, hasLocal ? locals : '', context, place]) };
    });
}
function isUnderstood(comparison) {
    const { attribute, operator, other, values } = comparison;
    const isKnown = ({ subject, name }) => subject !== 'env' && (subject !== 'action' || name === 'id');
    if (attribute.subject === 'env' && attribute.name === 'sourceIp' && !other) {
        // Go reads ::ffff:0:0/96 as IPv4, and a text comparison of IPv6 depends on its spelling.
        if (operator === 'within') {
            return values.every(({ value }) => (0,_ranges_js__WEBPACK_IMPORTED_MODULE_4__/* .parseRange */ .RC)(String(value)) && !/^[0:]*:ffff:/i.test(String(value)));
        }
        return (0,_operators_js__WEBPACK_IMPORTED_MODULE_3__/* .compares */ .tk)(operator, 'equality') && values.every(({ value }) => (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(String(value)) === 4);
    }
    if (!isKnown(attribute) || (other && !isKnown(other)) || operator === 'within')
        return false;
    if (operator === 'has')
        return !isAlwaysThere(attribute);
    const numbers = values.filter(({ value }) => typeof value === 'number').length;
    if ((0,_operators_js__WEBPACK_IMPORTED_MODULE_3__/* .compares */ .tk)(operator, 'numbers')) {
        return numbers === values.length && !isAlwaysThere(attribute) && !(other && isAlwaysThere(other));
    }
    if ((0,_operators_js__WEBPACK_IMPORTED_MODULE_3__/* .compares */ .tk)(operator, 'equality'))
        return numbers === 0 || numbers === values.length;
    return values.every(({ value }) => typeof value === 'string');
}
const keyOfClauses = (clauses) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .keyFromSet */ .Y7)(clauses.map(({ key }) => key));
function accessPolicyOf({ clauses, foreign }, restricts, applications) {
    const conditions = [...conditionsByName(clauses).values()].map((named) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .keyFrom */ .S)([named[0].kind, keyOfClauses(named)]));
    const parts = [clauses.group, clauses.ruleset, clauses.actions].map(keyOfClauses);
    return {
        restricts,
        applications,
        clauses,
        foreign,
        key: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .keyFrom */ .S)([
            String(restricts),
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .keyFromSet */ .Y7)(applications ?? []),
            foreign?.key ?? '',
            ...parts,
            ...conditions.sort(),
        ]),
        sensitivity: sensitivityOf({ clauses, foreign }, conditions.length),
    };
}
const NOWHERE = { start: 0, end: 0 };
/** A policy that no file holds, which matches where these lines hold. */
function policyOfLines(lines, restricts = false, applications) {
    const rule = { symbol: '', head: NOWHERE, lines, ranges: [] };
    const ruleset = [clauseOf({ rule, role: 'ruleset', kind: '' }, lines)];
    return accessPolicyOf({ clauses: { group: [], ruleset, actions: [], condition: [] } }, restricts, applications);
}
/** A policy of which nothing is known: it may match any request. */
function unknownPolicy(text, restricts, applications) {
    const line = { type: 'opaque', key: `policy ${text}`, span: NOWHERE, text, names: [] };
    return policyOfLines([line], restricts, applications);
}
const blockNameOf = ({ kind, rule }) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .keyFrom */ .S)([kind, rule.name ?? '']);
function conditionsByName({ condition }) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(condition, blockNameOf);
}
function groupsByTemplate({ group }) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(group, (clause) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .keyFromSet */ .Y7)((0,_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .templatesOf */ .r3)(clause, 'identity')));
}
const namesAction = ({ lines }) => lines.some(_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .isAboutAction */ .y2);
const allClauses = ({ clauses }) => [
    ...clauses.group,
    ...clauses.ruleset,
    ...clauses.actions,
    ...clauses.condition,
];
function comparisonsOf(policy) {
    const comparisons = [];
    for (const { lines } of allClauses(policy)) {
        for (const line of lines)
            if (line.type === 'comparison')
                comparisons.push(line);
    }
    return comparisons;
}
function sensitivityOf({ clauses, foreign }, conditionNames) {
    let bits = _readings_js__WEBPACK_IMPORTED_MODULE_1__/* .ANY_CASE */ .y5 | _readings_js__WEBPACK_IMPORTED_MODULE_1__/* .ANY_APPLICATION */ .w9;
    for (const { negated, operator, attribute, other } of comparisonsOf({ clauses })) {
        if ((!negated && operator !== '!=') || (isAlwaysThere(attribute) && !other))
            continue;
        bits |=
            _readings_js__WEBPACK_IMPORTED_MODULE_1__/* .NEGATION_OF_ALL */ .E8 | _readings_js__WEBPACK_IMPORTED_MODULE_1__/* .MISSING_HOLDS */ .kI | (operator === '==' ? _readings_js__WEBPACK_IMPORTED_MODULE_1__/* .MISSING_FAILS */ .n3 : 0);
    }
    if (conditionNames > 1)
        bits |= _readings_js__WEBPACK_IMPORTED_MODULE_1__/* .ALL_CONDITIONS */ .Pi | _readings_js__WEBPACK_IMPORTED_MODULE_1__/* .ANY_CONDITION */ .Zj;
    if (clauses.group.length > 1 && groupsByTemplate(clauses).size > 1)
        bits |= _readings_js__WEBPACK_IMPORTED_MODULE_1__/* .ALL_GROUPS */ .Ns;
    if (clauses.group.length === 0)
        bits |= _readings_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_GROUP_IS_NOBODY */ .Dm;
    if (!clauses.ruleset.every(namesAction))
        bits |= _readings_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_ACTION_IS_NONE */ .fz;
    return foreign ? bits | _readings_js__WEBPACK_IMPORTED_MODULE_1__/* .FOREIGN_RULES_EXTEND */ .Ql : bits;
}


/***/ }),

/***/ 73:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DN: () => (/* binding */ SUPPOSITIONS),
/* harmony export */   Dm: () => (/* binding */ NO_GROUP_IS_NOBODY),
/* harmony export */   E8: () => (/* binding */ NEGATION_OF_ALL),
/* harmony export */   GP: () => (/* binding */ readingsOver),
/* harmony export */   MY: () => (/* binding */ SEVERAL_VALUES),
/* harmony export */   Ns: () => (/* binding */ ALL_GROUPS),
/* harmony export */   Pi: () => (/* binding */ ALL_CONDITIONS),
/* harmony export */   Ql: () => (/* binding */ FOREIGN_RULES_EXTEND),
/* harmony export */   Zj: () => (/* binding */ ANY_CONDITION),
/* harmony export */   fz: () => (/* binding */ NO_ACTION_IS_NONE),
/* harmony export */   kI: () => (/* binding */ MISSING_HOLDS),
/* harmony export */   n3: () => (/* binding */ MISSING_FAILS),
/* harmony export */   tZ: () => (/* binding */ PLAIN),
/* harmony export */   w9: () => (/* binding */ ANY_APPLICATION),
/* harmony export */   y5: () => (/* binding */ ANY_CASE)
/* harmony export */ });
// Parts of PlainID's behaviour are unpublished. A reading is one way that it may be: a set of departures from
// Rego's own, the plain reading, each as a bit.
const PLAIN = 0;
const SEVERAL_VALUES = 1 << 0;
const NEGATION_OF_ALL = 1 << 1;
const MISSING_FAILS = 1 << 2;
const MISSING_HOLDS = 1 << 3;
const ANY_CASE = 1 << 4;
const ALL_CONDITIONS = 1 << 5;
const ANY_CONDITION = 1 << 6;
const ALL_GROUPS = 1 << 7;
const NO_GROUP_IS_NOBODY = 1 << 8;
const NO_ACTION_IS_NONE = 1 << 9;
const FOREIGN_RULES_EXTEND = 1 << 10;
/** No doubt about PlainID, but a question's own: it is enough that some application is listed. */
const ANY_APPLICATION = 1 << 11;
/** Of each of these a reading has at most one. */
const CHOICES = [
    [NEGATION_OF_ALL],
    [MISSING_FAILS, MISSING_HOLDS],
    [ANY_CASE],
    [ALL_CONDITIONS, ANY_CONDITION],
    [ALL_GROUPS],
    [NO_GROUP_IS_NOBODY],
    [NO_ACTION_IS_NONE],
    [FOREIGN_RULES_EXTEND],
];
/** Each completes "if …". */
const SUPPOSITIONS = new Map([
    [SEVERAL_VALUES, 'an attribute can have several values'],
    [NEGATION_OF_ALL, 'a negation must hold for every value'],
    [MISSING_FAILS, 'a negation fails where its attribute is missing'],
    [MISSING_HOLDS, 'a negation holds where its attribute is missing'],
    [ANY_CASE, 'PlainID ignores letter case'],
    [ALL_CONDITIONS, 'all conditions with different names must hold'],
    [ANY_CONDITION, 'any one condition is enough'],
    [ALL_GROUPS, 'the groups of all identity templates must hold'],
    [NO_GROUP_IS_NOBODY, 'a policy without a group matches nobody'],
    [NO_ACTION_IS_NONE, 'a ruleset without an action matches nothing'],
    [FOREIGN_RULES_EXTEND, 'a rule that is not understood is an alternative to the others'],
]);
/** Every reading that differs in these departures. All allow several values, which includes having one. */
function readingsOver(departures) {
    return CHOICES.reduce((readings, choice) => [PLAIN, ...choice.filter((bit) => bit & departures)].flatMap((bit) => readings.map((reading) => reading | bit)), [SEVERAL_VALUES]);
}


/***/ }),

/***/ 9858:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WY: () => (/* binding */ HEADER_FIELDS),
/* harmony export */   tq: () => (/* binding */ RULE_FIELDS),
/* harmony export */   yS: () => (/* binding */ POLICY_USES)
/* harmony export */ });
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


/***/ }),

/***/ 4026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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


/***/ }),

/***/ 453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B7: () => (/* binding */ titleOfTemplates),
/* harmony export */   Fl: () => (/* binding */ isTemplate),
/* harmony export */   LQ: () => (/* binding */ keyOfRule),
/* harmony export */   Sb: () => (/* binding */ withoutActions),
/* harmony export */   Td: () => (/* binding */ attributesOf),
/* harmony export */   kB: () => (/* binding */ keyOfLines),
/* harmony export */   oj: () => (/* binding */ valuesAllowedBy),
/* harmony export */   r3: () => (/* binding */ templatesOf),
/* harmony export */   y2: () => (/* binding */ isAboutAction)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
// What a policy says, with its variables resolved. The offline checks, the plan and the access review all read this.


const isTemplate = ({ subject, name }) => name === 'template' && (subject === 'identity' || subject === 'asset');
const attributesOf = ({ attribute, other }) => other ? [attribute, other] : [attribute];
/** The values that a line limits an attribute to, if it is a plain `==` or `in`. */
function valuesAllowedBy(line) {
    const limits = line.type === 'comparison' &&
        !line.negated &&
        !line.other &&
        (line.operator === '==' || line.operator === 'in');
    return limits ? line.values : undefined;
}
/** The templates that a rule names for its identity or its asset. */
function templatesOf({ lines }, subject) {
    const names = lines.flatMap((line) => line.type === 'comparison' && line.attribute.subject === subject && isTemplate(line.attribute)
        ? (valuesAllowedBy(line) ?? [])
        : []);
    return [...new Set(names.map(({ value }) => String(value)))];
}
/** Those templates, as a message speaks of them. */
function titleOfTemplates(subject, names) {
    return names.length > 0
        ? `the template ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(names.map((id) => `"${id}"`))}`
        : `any ${subject} template`;
}
const keyOfLines = (lines) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .keyFromSet */ .Y7)(lines.map(({ key }) => key));
/** Equal for two rules that say the same, whatever their names and the order of their lines. */
function keyOfRule({ kind, symbol, lines }) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .keyFrom */ .S)([kind ?? '', symbol, keyOfLines(lines)]);
}
const isAboutAction = (line) => line.type === 'comparison' && line.attribute.subject === 'action';
function withoutActions(rule) {
    return { ...rule, lines: rule.lines.filter((line) => !isAboutAction(line)) };
}


/***/ }),

/***/ 421:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ IPV6_START),
/* harmony export */   M0: () => (/* binding */ formatAddress),
/* harmony export */   Q9: () => (/* binding */ hostBitsIn),
/* harmony export */   RC: () => (/* binding */ parseRange),
/* harmony export */   c6: () => (/* binding */ LAST_ADDRESS),
/* harmony export */   or: () => (/* binding */ parseAddress)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);

const IPV6_START = 1n << 32n;
const LAST_ADDRESS = IPV6_START + (1n << 128n) - 1n;
function parseAddress(text) {
    const family = text.includes('%') ? 0 : (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(text);
    if (family === 4)
        return text.split('.').reduce((sum, part) => (sum << 8n) + BigInt(part), 0n);
    if (family !== 6)
        return undefined;
    // A URL writes every address in groups of hex digits, with at most one "::".
    const [head = [], tail = []] = hostOf(text)
        .split('::')
        .map((half) => half.split(':').filter(Boolean));
    const groups = [...head, ...Array(8 - head.length - tail.length).fill('0'), ...tail];
    return IPV6_START + groups.reduce((sum, group) => (sum << 16n) + BigInt(`0x${group}`), 0n);
}
const hostOf = (ipv6) => new URL(`http://[${ipv6}]`).hostname.slice(1, -1);
function formatAddress(address) {
    if (address < IPV6_START)
        return [24n, 16n, 8n, 0n].map((shift) => (address >> shift) & 255n).join('.');
    return hostOf((address - IPV6_START)
        .toString(16)
        .padStart(32, '0')
        .replace(/.{4}(?!$)/g, '$&:'));
}
/** Host bits may be set, as in 10.0.0.1/19: deployed policies have them, and OPA drops them. */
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
/** For each range of a rule that has host bits set, what it really covers. */
function hostBitsIn({ ranges }) {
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

/***/ 122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EI: () => (/* binding */ kindOfSymbol),
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   I9: () => (/* binding */ subjectsByPlace),
/* harmony export */   Z6: () => (/* binding */ subjectsOf),
/* harmony export */   kp: () => (/* binding */ roleOf),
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

/***/ 1590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ memberOf),
/* harmony export */   H9: () => (/* binding */ isRead),
/* harmony export */   Mp: () => (/* binding */ headerSpan),
/* harmony export */   mL: () => (/* binding */ titleOfMember),
/* harmony export */   r2: () => (/* binding */ standInsAmong),
/* harmony export */   u4: () => (/* binding */ unreadMember)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3156);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3659);
/* harmony import */ var _base_model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(276);
/* harmony import */ var _meaning_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6133);
/* harmony import */ var _meaning_header_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9858);
/* harmony import */ var _policies_policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4366);
/* harmony import */ var _policies_signs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3524);
/* harmony import */ var _syntax_value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6846);
// What each file of a target contributes to its set of policies.








const isRead = (one) => one.type === 'policy';
const titleOfMember = ({ source, address }) => source?.name ?? source?.policyId ?? (0,_base_model_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(address);
function headerSpan({ header }, field) {
    return (header.members.findLast(({ key }) => key === field)?.keySpan ?? header.members[0]?.keySpan ?? header.span);
}
/** For what is known to exist and cannot be read at all. */
function unreadMember(address, reason, key = address.absolute) {
    return { type: 'unread', address, key, reason, isNative: false, standIns: standInsFor(address) };
}
function standInsFor(address, accessType, applications) {
    const effects = accessType === 'Allow' || accessType === 'Restrict' ? [accessType === 'Restrict'] : [false, true];
    return effects.map((restricts) => (0,_meaning_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .unknownPolicy */ .R1)((0,_base_model_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(address), restricts, applications));
}
function memberOf(address, content, reader) {
    if (content.type === 'other') {
        return content.warning === undefined
            ? undefined
            : unreadMember(address, 'This file may hold policies that were not read');
    }
    if (content.type === 'defective') {
        return unreadMember(address, `This file cannot be read as a policy (${content.problem.code})`);
    }
    const { policy: source } = content;
    if (source.rego === undefined)
        return nativeMember(address, source);
    const unread = (reason) => ({ ...unreadMember(address, reason, source.rego), source });
    const typed = reader.read(source.rego);
    if (typed instanceof Error)
        return unread('This policy does not parse');
    if (source.kind === 'building-blocks') {
        const blocks = (0,_meaning_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .clausesOf */ .IN)(typed);
        return { type: 'blocks', address, source, blocks, key: source.rego };
    }
    const header = typed.header?.fields;
    // Rego for another tool is in no set.
    if (!header)
        return (0,_policies_signs_js__WEBPACK_IMPORTED_MODULE_4__/* .isPlainIdRego */ .nV)(source.rego) ? unread("This policy's header cannot be read") : undefined;
    if (typed.isAmbiguous) {
        return unread("This policy's METADATA is indented, or gives a field or a block twice");
    }
    const accessType = (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_5__/* .textOfMember */ .Zw)(header, 'accessType');
    if (accessType !== 'Allow' && accessType !== 'Restrict') {
        return unread("This policy's accessType is neither Allow nor Restrict");
    }
    const listed = (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(header, 'applications');
    const idOf = (item) => (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_5__/* .textOfMember */ .Zw)(item, 'id') ?? (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_5__/* .textOfMember */ .Zw)(item, 'applicationId') ?? (item.text || undefined);
    const applications = (listed?.items ?? []).map(idOf);
    if ((listed && listed.type !== 'array' && listed.type !== 'null') ||
        !applications.every((id) => id !== undefined)) {
        return unread("This policy's applications cannot be read");
    }
    const policy = (0,_meaning_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .accessPolicyOf */ ._k)((0,_meaning_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .clausesOf */ .IN)(typed), accessType === 'Restrict', applications.length > 0 ? applications : undefined);
    const extras = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .keyFromSet */ .Y7)([
        ...[
            ...header.members.filter(({ key }) => !_meaning_header_js__WEBPACK_IMPORTED_MODULE_1__/* .HEADER_FIELDS */ .WY.includes(key)),
            ...(listed?.items ?? []).flatMap(({ members }) => members.filter(({ key }) => key === 'attributes')),
        ].map(({ key, value }) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .keyFrom */ .S)([key, (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_5__/* .keyOfValue */ .C$)(value)])),
        ...(0,_meaning_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .allClauses */ .Wx)(policy).flatMap(({ rule }) => rule.oddHead ?? []),
    ]);
    return {
        type: 'policy',
        address,
        source,
        policy,
        header,
        extras,
        key: extras === '' ? policy.key : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .keyFrom */ .S)([policy.key, extras]),
    };
}
function nativeMember(address, source) {
    const text = (0,_policies_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceOf */ .vz)(source);
    const parsed = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .parseJson */ .qF)(text);
    const { accessType, applications } = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .isObject */ .Gv)(parsed) ? parsed : {};
    const ids = Array.isArray(applications)
        ? applications.filter(_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .isObject */ .Gv).flatMap((one) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .textOf */ .b6)(one.applicationId) ?? [])
        : [];
    return {
        type: 'unread',
        address,
        source,
        key: text.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g, '$1'),
        reason: "This is a native policy, whose code is another system's",
        isNative: true,
        standIns: standInsFor(address, accessType, ids.length > 0 ? ids : undefined),
    };
}
/**
 * What the members that were not read might be. A native policy is enforced inside its own applications,
 * so it counts only for a question about one of them.
 * @param applications those that the question names, or `all`
 */
function standInsAmong(members, applications) {
    return members.flatMap((one) => one.type !== 'unread'
        ? []
        : one.standIns
            .filter((policy) => !one.isNative ||
            applications === 'all' ||
            policy.applications?.some((id) => applications.includes(id)))
            .map((policy) => ({ member: one, policy })));
}


/***/ })

};
