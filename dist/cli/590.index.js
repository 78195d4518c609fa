export const id = 590;
export const ids = [590,205];
export const modules = {

/***/ 2857:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ digest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** A short, stable name for a list of values, from which they cannot be read back. */
function digest(...values) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 32);
}


/***/ }),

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

/***/ 6133:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EI: () => (/* binding */ isAlwaysThere),
/* harmony export */   IN: () => (/* binding */ clausesOf),
/* harmony export */   JK: () => (/* binding */ conditionsByName),
/* harmony export */   JW: () => (/* binding */ NOWHERE),
/* harmony export */   Mn: () => (/* binding */ blockNameOf),
/* harmony export */   Qf: () => (/* binding */ comparisonsOf),
/* harmony export */   R1: () => (/* binding */ unknownPolicy),
/* harmony export */   Wx: () => (/* binding */ allClauses),
/* harmony export */   _k: () => (/* binding */ accessPolicyOf),
/* harmony export */   bV: () => (/* binding */ isAboutAnother),
/* harmony export */   bn: () => (/* binding */ allOf),
/* harmony export */   gI: () => (/* binding */ groupsByTemplate),
/* harmony export */   pQ: () => (/* binding */ clauseOf),
/* harmony export */   tc: () => (/* binding */ namesAction),
/* harmony export */   vp: () => (/* binding */ withClauses),
/* harmony export */   xC: () => (/* binding */ policyOfRules),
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
        .map((rule) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .keyFrom */ .S)([rule.subjects, (0,_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOfRule */ .LQ)(rule)]))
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
/** The same policy with other rules in some roles, and perhaps other applications. */
function withClauses(policy, clauses, applications = policy.applications) {
    const next = accessPolicyOf({ clauses: { ...policy.clauses, ...clauses }, foreign: policy.foreign }, policy.restricts, applications);
    // A reading that says nothing of the policy's form says nothing of its variants' either.
    return { ...next, sensitivity: next.sensitivity & (policy.sensitivity | ~_readings_js__WEBPACK_IMPORTED_MODULE_1__/* .OF_STRUCTURE */ .I4) };
}
const NOWHERE = { start: 0, end: 0 };
/** A policy that no file holds, which matches where any of these rules does, whatever a reading says of its form. */
function policyOfRules(alternatives, restricts = false, applications) {
    const ruleset = alternatives.map(({ lines }) => {
        const rule = { symbol: '', head: NOWHERE, lines, subjects: '', isOdd: false, ranges: [] };
        return clauseOf({ rule, role: 'ruleset', kind: '' }, lines);
    });
    const policy = accessPolicyOf({ clauses: { group: [], ruleset, actions: [], condition: [] } }, restricts, applications);
    return {
        ...policy,
        key: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .keyFrom */ .S)(['made up', policy.key]),
        sensitivity: policy.sensitivity & ~_readings_js__WEBPACK_IMPORTED_MODULE_1__/* .OF_STRUCTURE */ .I4,
    };
}
/** Matches where all of these do. */
function allOf([first, ...alongWith]) {
    if (alongWith.length === 0)
        return first;
    const sensitivity = alongWith.reduce((bits, other) => bits | other.sensitivity, first.sensitivity);
    return { ...first, alongWith, sensitivity, key: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .keyFromSet */ .Y7)([first, ...alongWith].map(({ key }) => key)) };
}
/** A policy of which nothing is known: it may match any request. */
function unknownPolicy(text, restricts, applications) {
    const line = { type: 'opaque', key: `policy ${text}`, span: NOWHERE, text, names: [] };
    return policyOfRules([{ lines: [line] }], restricts, applications);
}
const blockNameOf = ({ kind, rule }) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .keyFrom */ .S)([kind, rule.name ?? '']);
function conditionsByName({ condition }) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(condition, blockNameOf);
}
function groupsByTemplate({ group }) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(group, (clause) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .keyFromSet */ .Y7)((0,_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .templatesOf */ .r3)(clause, 'identity')));
}
/** Whether a rule names identity templates, and a group has members of another. */
function isAboutAnother(clause, group) {
    const named = (0,_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .templatesOf */ .r3)(clause, 'identity');
    return named.length > 0 && (0,_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .templatesOf */ .r3)(group, 'identity').some((name) => !named.includes(name));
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
    if ([...clauses.ruleset, ...clauses.condition].some((clause) => clauses.group.some((group) => isAboutAnother(clause, group)))) {
        bits |= _readings_js__WEBPACK_IMPORTED_MODULE_1__/* .OTHER_IDENTITY */ .cJ | _readings_js__WEBPACK_IMPORTED_MODULE_1__/* .OTHERS_LEFT_OUT */ .HL;
    }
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
/* harmony export */   HL: () => (/* binding */ OTHERS_LEFT_OUT),
/* harmony export */   I4: () => (/* binding */ OF_STRUCTURE),
/* harmony export */   MY: () => (/* binding */ SEVERAL_VALUES),
/* harmony export */   Ns: () => (/* binding */ ALL_GROUPS),
/* harmony export */   Pi: () => (/* binding */ ALL_CONDITIONS),
/* harmony export */   Ql: () => (/* binding */ FOREIGN_RULES_EXTEND),
/* harmony export */   Zj: () => (/* binding */ ANY_CONDITION),
/* harmony export */   cJ: () => (/* binding */ OTHER_IDENTITY),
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
const OTHER_IDENTITY = 1 << 11;
const OTHERS_LEFT_OUT = 1 << 12;
/** No doubt about PlainID, but a question's own: it is enough that some application is listed. */
const ANY_APPLICATION = 1 << 13;
/** The departures that concern how a policy's rules are put together, and not how one line is read. */
const OF_STRUCTURE = NO_GROUP_IS_NOBODY | NO_ACTION_IS_NONE | ALL_CONDITIONS | ANY_CONDITION;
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
    [OTHER_IDENTITY, OTHERS_LEFT_OUT],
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
    [OTHER_IDENTITY, 'a rule about another identity template is met by a further identity, such as an agent'],
    [OTHERS_LEFT_OUT, 'a rule about one identity template does not bind an identity of another'],
]);
/** Every reading that differs in these departures. All allow several values, which includes having one. */
function readingsOver(departures) {
    return CHOICES.reduce((readings, choice) => [PLAIN, ...choice.filter((bit) => bit & departures)].flatMap((bit) => readings.map((reading) => reading | bit)), [SEVERAL_VALUES]);
}


/***/ }),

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

/***/ 453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B7: () => (/* binding */ titleOfTemplates),
/* harmony export */   Fl: () => (/* binding */ isTemplate),
/* harmony export */   LQ: () => (/* binding */ keyOfRule),
/* harmony export */   Td: () => (/* binding */ attributesOf),
/* harmony export */   c5: () => (/* binding */ withoutActionLines),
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
function keyOfRule({ kind, symbol, role, subjects, lines }) {
    // A helper gets its arguments by their place, so their order is part of what it says.
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .keyFrom */ .S)([kind ?? '', symbol, role ? '' : subjects, keyOfLines(lines)]);
}
const isAboutAction = (line) => line.type === 'comparison' && line.attribute.subject === 'action';
function withoutActionLines({ lines }) {
    return lines.filter((line) => !isAboutAction(line));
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


/***/ }),

/***/ 1897:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ spanInExport),
/* harmony export */   I: () => (/* binding */ exportMembers)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3659);
/* harmony import */ var _meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9905);
/* harmony import */ var _meaning_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6133);
/* harmony import */ var _meaning_exports_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(336);




function exportMembers(address, text) {
    return (0,_meaning_exports_js__WEBPACK_IMPORTED_MODULE_2__/* .exportsIn */ .f0)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(text)).map((exported) => {
        const own = { type: 'export', address, exported, text };
        if (exported.kind !== 'application')
            return { ...own, key: (0,_meaning_exports_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOfExported */ .IQ)(exported.fields) };
        const policy = limitOfApplication(own);
        return { ...own, policy, key: policy.key };
    });
}
/** Without a list of asset types an application may have any, so its limit matches nothing. */
function limitOfApplication(own) {
    const { id, fields } = own.exported;
    const types = fields.assetTemplateIds;
    if (!Array.isArray(types) || !types.every((type) => typeof type === 'string')) {
        return (0,_meaning_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .policyOfRules */ .xC)([], true, [id]);
    }
    const span = spanInExport(own, 'assetTemplateIds');
    const values = types.map((value) => ({ value, span: spanAfter(span, value, own.text) }));
    const attribute = { subject: 'asset', name: 'template', span };
    const line = (0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .comparisonWith */ .eG)({ attribute, operator: 'in', values, negated: true }, span, '');
    return (0,_meaning_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .policyOfRules */ .xC)([{ lines: [line] }], true, [id]);
}
/** Where the last of these names stands, looking for each after the one before it. */
function spanInExport({ exported, text }, ...names) {
    return [exported.id, ...names].reduce((span, name) => spanAfter(span, name, text), _meaning_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .NOWHERE */ .JW);
}
function spanAfter(earlier, name, text) {
    const below = text.indexOf(JSON.stringify(name), earlier.start);
    // The order of an object's keys is free, so a name may also stand above.
    const start = Math.max(below === -1 ? text.lastIndexOf(JSON.stringify(name)) : below, 0);
    return { start, end: start + 1 };
}


/***/ }),

/***/ 1590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H9: () => (/* binding */ isRead),
/* harmony export */   Jp: () => (/* binding */ membersIn),
/* harmony export */   Mp: () => (/* binding */ headerSpan),
/* harmony export */   OM: () => (/* binding */ titleWithPlace),
/* harmony export */   ZF: () => (/* binding */ idOfMember),
/* harmony export */   mL: () => (/* binding */ titleOfMember),
/* harmony export */   u4: () => (/* binding */ unreadMember),
/* harmony export */   yc: () => (/* binding */ policyOfMember)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3659);
/* harmony import */ var _base_model_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(276);
/* harmony import */ var _meaning_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6133);
/* harmony import */ var _meaning_exports_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(336);
/* harmony import */ var _meaning_header_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9858);
/* harmony import */ var _policies_policy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4366);
/* harmony import */ var _policies_signs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3524);
/* harmony import */ var _syntax_value_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6846);
/* harmony import */ var _export_members_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1897);
// What each file of a target contributes to its set of policies.










const policyOfMember = (one) => one?.type === 'policy' || one?.type === 'export' ? one.policy : undefined;
/** What an import knows it by. It overwrites whatever has the same. */
function idOfMember(one) {
    if (one.type === 'export')
        return (0,_meaning_exports_js__WEBPACK_IMPORTED_MODULE_1__/* .idOfExport */ .Lq)(one.exported);
    const policyId = one.source?.policyId;
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .keyFrom */ .S)(policyId === undefined ? ['file', (0,_base_model_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOf */ .TN)(one.address)] : ['policy', policyId]);
}
const isRead = (one) => one.type === 'policy';
function titleOfMember(one) {
    if (one.type === 'export')
        return `The ${one.exported.kind} ${one.exported.id}`;
    return one.source?.name ?? one.source?.policyId ?? (0,_base_model_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOf */ .Vb)(one.address);
}
/** As a sentence names it: "Night shift" (policies/night.rego). */
const titleWithPlace = (one) => `"${titleOfMember(one)}" (${(0,_base_model_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOf */ .Vb)(one.address)})`;
function headerSpan({ header }, field) {
    return (header.members.findLast(({ key }) => key === field)?.keySpan ?? header.members[0]?.keySpan ?? header.span);
}
/** For what is known to exist and cannot be read at all. */
function unreadMember(address, reason, key = address.absolute) {
    return { type: 'unread', address, key, reason, isNative: false, standIns: standInsFor(address) };
}
function standInsFor(address, accessType, applications) {
    const effects = accessType === 'Allow' || accessType === 'Restrict' ? [accessType === 'Restrict'] : [false, true];
    return effects.map((restricts) => (0,_meaning_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .unknownPolicy */ .R1)((0,_base_model_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOf */ .Vb)(address), restricts, applications));
}
function membersIn({ address, content }, reader) {
    if (content.type === 'other' && content.exported !== undefined) {
        return (0,_export_members_js__WEBPACK_IMPORTED_MODULE_4__/* .exportMembers */ .I)(address, content.exported);
    }
    const one = memberOf(address, content, reader);
    return one ? [one] : [];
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
        return (0,_policies_signs_js__WEBPACK_IMPORTED_MODULE_7__/* .isPlainIdRego */ .nV)(source.rego) ? unread("This policy's header cannot be read") : undefined;
    if (typed.isAmbiguous) {
        return unread("This policy's METADATA is indented, or gives a field or a block twice");
    }
    const accessType = (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_8__/* .textOfMember */ .Zw)(header, 'accessType');
    if (accessType !== 'Allow' && accessType !== 'Restrict') {
        return unread("This policy's accessType is neither Allow nor Restrict");
    }
    const listed = (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_8__/* .member */ .Dc)(header, 'applications');
    const applications = (listed?.items ?? [])
        .map(_meaning_header_js__WEBPACK_IMPORTED_MODULE_2__/* .applicationIdIn */ .P_)
        .map(({ type, text }) => (type === 'null' || text === '' ? undefined : text));
    if ((listed && listed.type !== 'array' && listed.type !== 'null') ||
        !applications.every((id) => id !== undefined)) {
        return unread("This policy's applications cannot be read");
    }
    const policy = (0,_meaning_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .accessPolicyOf */ ._k)((0,_meaning_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .clausesOf */ .IN)(typed), accessType === 'Restrict', applications.length > 0 ? applications : undefined);
    const extras = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .keyFromSet */ .Y7)([
        ...[
            ...header.members.filter(({ key }) => !_meaning_header_js__WEBPACK_IMPORTED_MODULE_2__/* .HEADER_FIELDS */ .WY.includes(key)),
            ...(listed?.items ?? []).flatMap(({ members }) => members.filter(({ key }) => key === 'attributes')),
        ].map(({ key, value }) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .keyFrom */ .S)([key, (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_8__/* .keyOfValue */ .C$)(value)])),
        ...(0,_meaning_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .allClauses */ .Wx)(policy).flatMap(({ rule }) => (rule.isOdd ? `${rule.symbol}(${rule.subjects})` : [])),
    ]);
    return {
        type: 'policy',
        address,
        source,
        policy,
        header,
        extras,
        key: extras === '' ? policy.key : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .keyFrom */ .S)([policy.key, extras]),
    };
}
function nativeMember(address, source) {
    const text = (0,_policies_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceOf */ .vz)(source);
    const parsed = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_9__/* .parseJson */ .qF)(text);
    const { accessType, applications } = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_9__/* .isObject */ .Gv)(parsed) ? parsed : {};
    const ids = Array.isArray(applications)
        ? applications.filter(_base_json_js__WEBPACK_IMPORTED_MODULE_9__/* .isObject */ .Gv).flatMap((one) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_9__/* .textOf */ .b6)(one.applicationId) ?? [])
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


/***/ })

};
