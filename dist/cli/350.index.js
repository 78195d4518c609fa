export const id = 350;
export const ids = [350,727,269];
export const modules = {

/***/ 9073:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ dropServerFilledFields),
/* harmony export */   Ah: () => (/* binding */ hasRepeatedKey),
/* harmony export */   T$: () => (/* binding */ hasAlias),
/* harmony export */   Uw: () => (/* binding */ asYaml),
/* harmony export */   iK: () => (/* binding */ normaliseFields),
/* harmony export */   j$: () => (/* binding */ attributesOnlyIn),
/* harmony export */   vA: () => (/* binding */ asJson)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4936);
// Normalises a METADATA block or a native policy into plain data that can be compared and printed.

/**
 * Under these keys the user defines the values, so `123` and `"123"` may differ. Everywhere else PlainID
 * stores text, and the two are equal.
 */
const TYPED_KEYS = ['customAttributes', 'attributes'];
const UNORDERED_KEYS = ['applications', 'regulatoryTags'];
/** Returns undefined for an empty value, so that an empty field equals a missing one. */
function normaliseValue(value, keepsTypes, key = '') {
    if (value.type === 'array') {
        const items = value.items.map((item) => normaliseValue(item, keepsTypes) ?? (item.type === 'string' ? '""' : 'null'));
        if (UNORDERED_KEYS.includes(key))
            items.sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(asJson(a), asJson(b)));
        return items.length > 0 ? items : undefined;
    }
    if (value.type === 'object') {
        // The sort is stable, so if a key is repeated, its last value wins.
        const sorted = new Map(value.members.toSorted((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.key, b.key)).map((field) => [field.key, field.value]));
        const members = [...sorted].flatMap(([name, member]) => {
            const data = normaliseValue(member, keepsTypes || TYPED_KEYS.includes(name), name);
            return data === undefined ? [] : [[name, data]];
        });
        return members.length > 0 ? new Map(members) : undefined;
    }
    if (value.type === 'null' || value.text === '')
        return undefined;
    const needsQuotes = value.type === 'string' && (keepsTypes || /[\n"]/.test(value.text));
    return needsQuotes ? JSON.stringify(value.text) : value.text;
}
function normaliseFields(value, keepsTypes) {
    const data = value && normaliseValue(value, keepsTypes);
    return data instanceof Map ? data : new Map();
}
function hasAlias({ type, items, members }) {
    return type === 'alias' || items.some(hasAlias) || members.some(({ value }) => hasAlias(value));
}
function hasRepeatedKey({ items, members }) {
    return (new Set(members.map(({ key }) => key)).size < members.length ||
        items.some(hasRepeatedKey) ||
        members.some(({ value }) => hasRepeatedKey(value)));
}
/**
 * Deletes the fields that PlainID fills in by itself, so that they do not show as changes.
 *
 * @param defaultUse the default `policyUse`, as printed (with quotes for a native policy)
 */
function dropServerFilledFields(deployed, proposed, defaultUse) {
    for (const fields of [deployed, proposed])
        fields.delete('sourceEnvironmentId');
    if ([deployed, proposed].every((fields) => (fields.get('policyUse') ?? defaultUse) === defaultUse)) {
        for (const fields of [deployed, proposed])
            fields.delete('policyUse');
    }
    if (!proposed.has('description'))
        deployed.delete('description');
    const deployedAttributes = deployed.get('customAttributes');
    const proposedAttributes = proposed.get('customAttributes');
    if (deployedAttributes instanceof Map &&
        !(proposedAttributes instanceof Map && proposedAttributes.has('regulatoryTags'))) {
        deployedAttributes.delete('regulatoryTags');
        if (deployedAttributes.size === 0)
            deployed.delete('customAttributes');
    }
}
/** Returns the names of the custom attributes that `first` has and `other` lacks. */
function attributesOnlyIn(first, other) {
    const namesIn = (fields) => {
        const attributes = fields.get('customAttributes');
        return attributes instanceof Map ? [...attributes.keys()] : [];
    };
    const otherNames = new Set(namesIn(other));
    return namesIn(first).filter((name) => !otherNames.has(name));
}
function asJson(data, indent = '') {
    if (typeof data === 'string')
        return data;
    const inner = `${indent}  `;
    const entries = Array.isArray(data)
        ? data.map((item) => asJson(item, inner))
        : [...data].map(([key, value]) => `${JSON.stringify(key)}: ${asJson(value, inner)}`);
    const body = `\n${inner}${entries.join(`,\n${inner}`)}\n${indent}`;
    return Array.isArray(data) ? `[${body}]` : `{${body}}`;
}
function asYaml(data) {
    const entries = Array.isArray(data)
        ? data.map((item) => ['-', item])
        : [...data].map(([key, value]) => [`${key}:`, value]);
    return entries.flatMap(([prefix, value]) => {
        if (typeof value === 'string')
            return `${prefix} ${value}`;
        const [first = '', ...rest] = asYaml(value);
        return (prefix === '-' ? [`- ${first}`] : [prefix, `  ${first}`]).concat(rest.map((line) => `  ${line}`));
    });
}


/***/ }),

/***/ 914:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AQ: () => (/* binding */ syntheticPolicy),
/* harmony export */   Hp: () => (/* binding */ buildingBlockKey),
/* harmony export */   JK: () => (/* binding */ conditionsByName),
/* harmony export */   NB: () => (/* binding */ buildAccessPolicy),
/* harmony export */   Ox: () => (/* binding */ isAboutOtherIdentity),
/* harmony export */   PE: () => (/* binding */ buildClauses),
/* harmony export */   Q_: () => (/* binding */ isInEveryRequest),
/* harmony export */   Qf: () => (/* binding */ comparisonsOf),
/* harmony export */   R1: () => (/* binding */ unknownPolicy),
/* harmony export */   Wx: () => (/* binding */ allClauses),
/* harmony export */   bn: () => (/* binding */ allOf),
/* harmony export */   gI: () => (/* binding */ groupsByTemplate),
/* harmony export */   qJ: () => (/* binding */ buildClause),
/* harmony export */   tc: () => (/* binding */ namesAction),
/* harmony export */   vI: () => (/* binding */ NO_SPAN),
/* harmony export */   vp: () => (/* binding */ withClauses),
/* harmony export */   zJ: () => (/* binding */ keyOfClauses)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4936);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9677);
/* harmony import */ var _meaning_operators_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8366);
/* harmony import */ var _meaning_policy_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6657);
/* harmony import */ var _meaning_ranges_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5417);
/* harmony import */ var _meaning_roles_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9302);
/* harmony import */ var _readings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2024);
// A policy in the form that the solver and the evaluator work on: its rules sorted by role, each rule a list of
// lines.
//
// Every line is either a comparison whose meaning in PlainID is known, or opaque, which means "not understood". Two
// opaque lines have the same key only if they are sure to have the same truth value, so a key covers everything that
// the line depends on: local variables, helper rules and imports.








const GLOBALS = ['input', 'data', '_'];
/** Whether every request has this attribute, as it has its templates, its action and its source address. */
const isInEveryRequest = (attribute) => (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .isTemplate */ .Fl)(attribute) || attribute.subject === 'action' || attribute.subject === 'env';
/** Sorts a policy's rules by role, and makes opaque every line whose meaning is not certain. */
function buildClauses({ rules: all, imports }) {
    const rules = [...all];
    const clauses = { group: [], ruleset: [], actions: [], condition: [] };
    const symbols = new Set(rules.map(rootSymbol));
    const called = new Set(rules.flatMap((rule) => referencedNames(rule).filter((name) => name !== rootSymbol(rule))));
    // Helper rules may call each other, so a line that calls one helper is taken to depend on all helpers and imports.
    const helpersKey = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .once */ .Oo)(() => (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)([...imports], rules
        .filter((rule) => !rule.role || called.has(rootSymbol(rule)))
        .map((rule) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .keyFrom */ .S)([rule.subjects, (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOfRule */ .LQ)(rule)]))
        .sort()));
    const isDefined = (name) => symbols.has(name) || imports.has(name);
    for (const rule of rules) {
        if (!rule.role)
            continue;
        const kind = rule.kind ?? (0,_meaning_roles_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOfSymbol */ .EI)(rule.symbol) ?? '';
        clauses[rule.role].push(buildClause({ rule, role: rule.role, kind }, linesWithContext(rule, isDefined, helpersKey)));
    }
    // A rule without a role is a harmless helper only if it declares no kind and another rule calls it.
    const unknownRule = rules.find((rule) => !rule.role && (rule.kind !== undefined || !called.has(rootSymbol(rule))));
    const text = unknownRule?.kind === undefined
        ? unknownRule?.symbol
        : `${unknownRule.symbol}, of the kind ${unknownRule.kind}`;
    return {
        clauses,
        foreign: unknownRule && {
            type: 'opaque',
            key: helpersKey(),
            span: unknownRule.head,
            text: text ?? '',
            names: [],
        },
    };
}
const rootSymbol = ({ symbol }) => symbol.split('.', 1)[0] ?? '';
const referencedNames = ({ lines }) => lines.flatMap((line) => (line.type === 'opaque' ? line.names : []));
function buildClause({ rule, role, kind }, lines) {
    return { rule, role, kind, lines, key: (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOfLines */ .kB)(lines) };
}
/** Returns a rule's lines, with the key of each opaque line extended by everything that the line depends on. */
function linesWithContext(rule, isDefined, helpersKey) {
    // An unknown METADATA field could invert the rule, as a Restrict setting on an IP condition would. The whole rule
    // is therefore one opaque line.
    if (rule.unknownMetadata !== undefined) {
        const text = `${rule.symbol}, with METADATA that is not understood`;
        return [
            {
                type: 'opaque',
                key: (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(rule.unknownMetadata, (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOfRule */ .LQ)(rule), helpersKey()),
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
    const locals = (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(withLocals.map(({ key }) => key).sort());
    const usesFile = referencedNames(rule).some(isDefined);
    return rule.lines.map((line) => {
        if (line.type === 'comparison') {
            return isUnderstood(line)
                ? line
                : { type: 'opaque', key: line.key, span: line.span, text: line.text, names: [] };
        }
        // Two lines `x > 5` are the same fact only if `x` is defined in the same way, so the key includes the
        // definitions.
        const hasLocal = line.names.some(isLocal);
        const context = line.names.some(isDefined) || (hasLocal && usesFile) ? helpersKey() : '';
        // `$0` in a key is an argument that is known only by its position, so its meaning depends on the rule.
        const place = /\$\d/.test(line.key) ? rule.symbol : '';
        return { ...line, key: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .keyFrom */ .S)([line.key, hasLocal ? locals : '', context, place]) };
    });
}
/** Whether the solver can model the comparison exactly. Any other comparison is treated as opaque. */
function isUnderstood(comparison) {
    const { attribute, operator, other, values } = comparison;
    const isKnown = ({ subject, name }) => subject !== 'env' && (subject !== 'action' || name === 'id');
    if (attribute.subject === 'env' && attribute.name === 'sourceIp' && !other) {
        // Two forms are not modelled. OPA, which is written in Go, treats ranges in ::ffff:0:0/96 as IPv4. And `==` on an
        // IPv6 address compares texts, so its result depends on how the address is spelled.
        if (operator === 'within') {
            return values.every(({ value }) => (0,_meaning_ranges_js__WEBPACK_IMPORTED_MODULE_3__/* .parseRange */ .RC)(String(value)) && !/^[0:]*:ffff:/i.test(String(value)));
        }
        return (0,_meaning_operators_js__WEBPACK_IMPORTED_MODULE_2__/* .compares */ .tk)(operator, 'equality') && values.every(({ value }) => (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(String(value)) === 4);
    }
    if (!isKnown(attribute) || (other && !isKnown(other)) || operator === 'within')
        return false;
    if (operator === 'has')
        return !isInEveryRequest(attribute);
    const numbers = values.filter(({ value }) => typeof value === 'number').length;
    if ((0,_meaning_operators_js__WEBPACK_IMPORTED_MODULE_2__/* .compares */ .tk)(operator, 'numbers')) {
        return numbers === values.length && !isInEveryRequest(attribute) && !(other && isInEveryRequest(other));
    }
    if ((0,_meaning_operators_js__WEBPACK_IMPORTED_MODULE_2__/* .compares */ .tk)(operator, 'equality'))
        return numbers === 0 || numbers === values.length;
    return values.every(({ value }) => typeof value === 'string');
}
const keyOfClauses = (clauses) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .keyFromSet */ .Y7)(clauses.map(({ key }) => key));
function buildAccessPolicy({ clauses, foreign }, restricts, applications) {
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
/** Returns a copy of the policy with the rules of some roles replaced, and optionally with other applications. */
function withClauses(policy, clauses, applications = policy.applications) {
    const next = buildAccessPolicy({ clauses: { ...policy.clauses, ...clauses }, foreign: policy.foreign }, policy.restricts, applications);
    // The copy must not become sensitive to an assumption about structure that does not affect the original. For
    // example, removing the groups here means "any identity", and must not match nobody under NO_GROUP_IS_NOBODY.
    return { ...next, sensitivity: next.sensitivity & (policy.sensitivity | ~_readings_js__WEBPACK_IMPORTED_MODULE_5__/* .STRUCTURE_ASSUMPTIONS */ .jp) };
}
/** The span of a rule or line that is not in any file. */
const NO_SPAN = { start: 0, end: 0 };
/**
 * Builds a synthetic policy that matches a request if any of these rules holds. Assumptions about structure do not
 * apply to it, so it needs no group and no action line.
 */
function syntheticPolicy(alternatives, restricts = false, applications) {
    const ruleset = alternatives.map(({ lines }) => {
        const rule = { symbol: '', head: NO_SPAN, lines, subjects: '', isOdd: false, ranges: [] };
        return buildClause({ rule, role: 'ruleset', kind: '' }, lines);
    });
    const policy = buildAccessPolicy({ clauses: { group: [], ruleset, actions: [], condition: [] } }, restricts, applications);
    return {
        ...policy,
        key: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .keyFrom */ .S)(['made up', policy.key]),
        sensitivity: policy.sensitivity & ~_readings_js__WEBPACK_IMPORTED_MODULE_5__/* .STRUCTURE_ASSUMPTIONS */ .jp,
    };
}
/** Combines policies into one that matches a request only if all of them match. */
function allOf([first, ...alongWith]) {
    if (alongWith.length === 0)
        return first;
    const sensitivity = alongWith.reduce((bits, other) => bits | other.sensitivity, first.sensitivity);
    return { ...first, alongWith, sensitivity, key: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .keyFromSet */ .Y7)([first, ...alongWith].map(({ key }) => key)) };
}
/** Builds a stand-in for a policy whose content is unknown. It may or may not match any request. */
function unknownPolicy(text, restricts, applications) {
    const line = { type: 'opaque', key: `policy ${text}`, span: NO_SPAN, text, names: [] };
    return syntheticPolicy([{ lines: [line] }], restricts, applications);
}
/** Identifies the building block that a rule belongs to, by its kind and name. */
const buildingBlockKey = ({ kind, rule }) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .keyFrom */ .S)([kind, rule.name ?? '']);
function conditionsByName({ condition }) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(condition, buildingBlockKey);
}
function groupsByTemplate({ group }) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(group, (clause) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .keyFromSet */ .Y7)((0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .templatesOf */ .r3)(clause, 'identity')));
}
/**
 * Whether the rule is limited to certain identity templates, and the group names a template outside them. The rule is
 * then about another identity than the group's members.
 */
function isAboutOtherIdentity(clause, group) {
    const named = (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .templatesOf */ .r3)(clause, 'identity');
    return named.length > 0 && (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .templatesOf */ .r3)(group, 'identity').some((name) => !named.includes(name));
}
const namesAction = ({ lines }) => lines.some(_meaning_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .isAboutAction */ .y2);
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
/** Returns the assumptions that can change which requests a policy with these rules matches. */
function sensitivityOf({ clauses, foreign }, conditionNames) {
    let bits = _readings_js__WEBPACK_IMPORTED_MODULE_5__/* .ANY_CASE */ .y5 | _readings_js__WEBPACK_IMPORTED_MODULE_5__/* .ANY_APPLICATION */ .w9;
    for (const { negated, operator, attribute, other } of comparisonsOf({ clauses })) {
        if ((!negated && operator !== '!=') || (isInEveryRequest(attribute) && !other))
            continue;
        bits |=
            _readings_js__WEBPACK_IMPORTED_MODULE_5__/* .NEGATION_OF_ALL */ .E8 | _readings_js__WEBPACK_IMPORTED_MODULE_5__/* .MISSING_HOLDS */ .kI | (operator === '==' ? _readings_js__WEBPACK_IMPORTED_MODULE_5__/* .MISSING_FAILS */ .n3 : 0);
    }
    if (conditionNames > 1)
        bits |= _readings_js__WEBPACK_IMPORTED_MODULE_5__/* .ALL_CONDITIONS */ .Pi | _readings_js__WEBPACK_IMPORTED_MODULE_5__/* .ANY_CONDITION */ .Zj;
    if (clauses.group.length > 1 && groupsByTemplate(clauses).size > 1)
        bits |= _readings_js__WEBPACK_IMPORTED_MODULE_5__/* .ALL_GROUPS */ .Ns;
    if ([...clauses.ruleset, ...clauses.condition].some((clause) => clauses.group.some((group) => isAboutOtherIdentity(clause, group)))) {
        bits |= _readings_js__WEBPACK_IMPORTED_MODULE_5__/* .OTHER_IDENTITY */ .cJ | _readings_js__WEBPACK_IMPORTED_MODULE_5__/* .OTHERS_LEFT_OUT */ .HL;
    }
    if (clauses.group.length === 0)
        bits |= _readings_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_GROUP_IS_NOBODY */ .Dm;
    if (!clauses.ruleset.every(namesAction))
        bits |= _readings_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_ACTION_IS_NONE */ .fz;
    return foreign ? bits | _readings_js__WEBPACK_IMPORTED_MODULE_5__/* .UNKNOWN_RULES_EXTEND */ .lL : bits;
}


/***/ }),

/***/ 2024:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dm: () => (/* binding */ NO_GROUP_IS_NOBODY),
/* harmony export */   E8: () => (/* binding */ NEGATION_OF_ALL),
/* harmony export */   HL: () => (/* binding */ OTHERS_LEFT_OUT),
/* harmony export */   MY: () => (/* binding */ SEVERAL_VALUES),
/* harmony export */   Ns: () => (/* binding */ ALL_GROUPS),
/* harmony export */   Pi: () => (/* binding */ ALL_CONDITIONS),
/* harmony export */   Zj: () => (/* binding */ ANY_CONDITION),
/* harmony export */   cJ: () => (/* binding */ OTHER_IDENTITY),
/* harmony export */   fz: () => (/* binding */ NO_ACTION_IS_NONE),
/* harmony export */   jp: () => (/* binding */ STRUCTURE_ASSUMPTIONS),
/* harmony export */   kI: () => (/* binding */ MISSING_HOLDS),
/* harmony export */   lL: () => (/* binding */ UNKNOWN_RULES_EXTEND),
/* harmony export */   n3: () => (/* binding */ MISSING_FAILS),
/* harmony export */   s_: () => (/* binding */ combineAssumptions),
/* harmony export */   tZ: () => (/* binding */ PLAIN),
/* harmony export */   w9: () => (/* binding */ ANY_APPLICATION),
/* harmony export */   y5: () => (/* binding */ ANY_CASE)
/* harmony export */ });
// Parts of PlainID's behaviour are unpublished. A reading is one way that PlainID may behave.
//
// The plain reading is what Rego itself would do. Every other reading is a set of assumptions that differ from the
// plain reading, such as "PlainID ignores letter case". docs/access.md lists them for users.
const PLAIN = 0;
/** An attribute can have several values, and a comparison holds if it holds for any of them. */
const SEVERAL_VALUES = 1 << 0;
/** A negation such as `a != "x"` must hold for every value of the attribute, not just for one. */
const NEGATION_OF_ALL = 1 << 1;
/** Every negation fails if its attribute is missing. */
const MISSING_FAILS = 1 << 2;
/** Every negation holds if its attribute is missing. */
const MISSING_HOLDS = 1 << 3;
/** Texts are compared without regard to letter case. */
const ANY_CASE = 1 << 4;
/** Conditions with different names must all hold, even if they are of the same kind. */
const ALL_CONDITIONS = 1 << 5;
/** Any one condition is enough, even if the policy has conditions of several kinds. */
const ANY_CONDITION = 1 << 6;
/** If a policy has groups of several identity templates, one group of each template must hold. */
const ALL_GROUPS = 1 << 7;
/** A policy without a group matches nobody, rather than everybody. */
const NO_GROUP_IS_NOBODY = 1 << 8;
/** A ruleset without an action line matches no action, rather than every action. */
const NO_ACTION_IS_NONE = 1 << 9;
/** A rule of an unknown kind may be an alternative to the policy's other rules. */
const UNKNOWN_RULES_EXTEND = 1 << 10;
/** A rule about another identity template can be satisfied by an additional identity, such as an agent. */
const OTHER_IDENTITY = 1 << 11;
/** In a rule about another identity template, the lines about the identity are skipped. */
const OTHERS_LEFT_OUT = 1 << 12;
/**
 * Policies' lists of applications are ignored. This is not an assumption about PlainID: a question asks for it with
 * `anyApplication`. It is a bit here so that compiled formulas are cached separately.
 */
const ANY_APPLICATION = 1 << 13;
/** The assumptions about how a policy's rules are combined, as opposed to what a single line means. */
const STRUCTURE_ASSUMPTIONS = NO_GROUP_IS_NOBODY | NO_ACTION_IS_NONE | ALL_CONDITIONS | ANY_CONDITION;
/** The assumptions in one row exclude each other, so a reading has at most one from each row. */
const EXCLUSIVE_ASSUMPTIONS = [
    [NEGATION_OF_ALL],
    [MISSING_FAILS, MISSING_HOLDS],
    [ANY_CASE],
    [ALL_CONDITIONS, ANY_CONDITION],
    [ALL_GROUPS],
    [NO_GROUP_IS_NOBODY],
    [NO_ACTION_IS_NONE],
    [UNKNOWN_RULES_EXTEND],
    [OTHER_IDENTITY, OTHERS_LEFT_OUT],
];
/**
 * Returns every reading that can be combined from these assumptions. Each reading also includes SEVERAL_VALUES,
 * because requests with several values include the requests with one.
 */
function combineAssumptions(assumptions) {
    return EXCLUSIVE_ASSUMPTIONS.reduce((readings, choice) => [PLAIN, ...choice.filter((bit) => bit & assumptions)].flatMap((bit) => readings.map((reading) => reading | bit)), [SEVERAL_VALUES]);
}


/***/ }),

/***/ 3500:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pp: () => (/* binding */ templateAttribute),
/* harmony export */   cV: () => (/* binding */ PLACEHOLDER_VALUE),
/* harmony export */   hr: () => (/* binding */ ACTION),
/* harmony export */   m0: () => (/* binding */ SOURCE_IP),
/* harmony export */   qv: () => (/* binding */ toExample),
/* harmony export */   zb: () => (/* binding */ APPLICATION)
/* harmony export */ });
const APPLICATION = { subject: 'application', name: 'id' };
const ACTION = { subject: 'action', name: 'id' };
const SOURCE_IP = { subject: 'env', name: 'sourceIp' };
const templateAttribute = (subject) => ({
    subject,
    name: 'template',
});
/** The value that an example uses to mean "some value that no policy names". */
const PLACEHOLDER_VALUE = 'other';
/** Converts a request to the form in which reports show an example. */
function toExample({ values }) {
    const attributesFor = (subject) => {
        const entries = [...values].filter(([key]) => key.startsWith(`${subject}.`));
        return Object.fromEntries(entries.map(([key, value]) => [key.slice(subject.length + 1), value]));
    };
    const text = (key) => (values.has(key) ? String(values.get(key)) : undefined);
    const requestParams = attributesFor('requestParams');
    return {
        identity: attributesFor('identity'),
        asset: attributesFor('asset'),
        action: text('action.id'),
        application: text('application.id'),
        sourceIp: text('env.sourceIp'),
        requestParams: Object.keys(requestParams).length > 0 ? requestParams : undefined,
    };
}


/***/ }),

/***/ 6894:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ canBeFetched),
/* harmony export */   CU: () => (/* binding */ spanInExport),
/* harmony export */   IG: () => (/* binding */ exportMembers),
/* harmony export */   nz: () => (/* binding */ linkedAssetTypes)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7983);
/* harmony import */ var _meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7413);
/* harmony import */ var _meaning_exports_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(540);
/* harmony import */ var _decision_access_policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(914);




const FETCHABLE_KINDS = [
    'application',
    'asset template',
    'identity template',
];
const canBeFetched = (exported) => FETCHABLE_KINDS.includes(exported.kind);
function exportMembers(address, text) {
    return (0,_meaning_exports_js__WEBPACK_IMPORTED_MODULE_1__/* .exportsIn */ .f0)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(text)).map((exported) => {
        const member = { type: 'export', address, exported, text };
        if (exported.kind !== 'application')
            return { ...member, key: (0,_meaning_exports_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOfExported */ .IQ)(exported.fields) };
        const policy = restrictOnMissingAssetTypes(member);
        return { ...member, policy, key: policy.key };
    });
}
/** Returns the asset types in an application's export, or nothing if it has no such list. */
function linkedAssetTypes({ fields }) {
    const types = fields.assetTemplateIds;
    return Array.isArray(types) && types.every((type) => typeof type === 'string') ? types : undefined;
}
/** An export without a list of asset types says nothing about them, so its Restrict policy matches no request. */
function restrictOnMissingAssetTypes(member) {
    const { id } = member.exported;
    const types = linkedAssetTypes(member.exported);
    if (!types)
        return (0,_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .syntheticPolicy */ .AQ)([], true, [id]);
    const span = spanInExport(member, 'assetTemplateIds');
    const values = types.map((value) => ({ value, span: spanAfter(span, value, member.text) }));
    const attribute = { subject: 'asset', name: 'template', span };
    const line = (0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .buildComparison */ .Of)({ attribute, operator: 'in', values, negated: true }, span, '');
    return (0,_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .syntheticPolicy */ .AQ)([{ lines: [line] }], true, [id]);
}
/** Finds a place in the export's JSON text: it looks for the export's ID, and from there for each name in turn. */
function spanInExport({ exported, text }, ...names) {
    return [exported.id, ...names].reduce((span, name) => spanAfter(span, name, text), _decision_access_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_SPAN */ .vI);
}
function spanAfter(earlier, name, text) {
    const below = text.indexOf(JSON.stringify(name), earlier.start);
    // JSON keys may come in any order, so the name may also stand before the earlier match.
    const start = Math.max(below === -1 ? text.lastIndexOf(JSON.stringify(name)) : below, 0);
    return { start, end: start + 1 };
}


/***/ }),

/***/ 7935:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MF: () => (/* binding */ unreadableMember),
/* harmony export */   Mp: () => (/* binding */ headerSpan),
/* harmony export */   OM: () => (/* binding */ titleWithPlace),
/* harmony export */   ZF: () => (/* binding */ idOfMember),
/* harmony export */   mL: () => (/* binding */ titleOfMember),
/* harmony export */   rB: () => (/* binding */ createStandIns),
/* harmony export */   to: () => (/* binding */ isPolicyMember),
/* harmony export */   yc: () => (/* binding */ policyOfMember)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4936);
/* harmony import */ var _base_model_places_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9595);
/* harmony import */ var _meaning_exports_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(540);
/* harmony import */ var _decision_access_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(914);
// A member is one thing that a workspace holds: a policy, a file of building blocks, or an export such as a template.




const isPolicyMember = (member) => member.type === 'policy';
const policyOfMember = (member) => member?.type === 'policy' || member?.type === 'export' ? member.policy : undefined;
/** An import of this member overwrites whatever has the same ID. A member without an ID is known by its file. */
function idOfMember(member) {
    if (member.type === 'export')
        return (0,_meaning_exports_js__WEBPACK_IMPORTED_MODULE_0__/* .idOfExport */ .Lq)(member.exported);
    const policyId = member.source?.policyId;
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .keyFrom */ .S)(policyId === undefined ? ['file', (0,_base_model_places_js__WEBPACK_IMPORTED_MODULE_3__/* .locationKey */ .d)(member.address)] : ['policy', policyId]);
}
function titleOfMember(member) {
    if (member.type === 'export')
        return `The ${member.exported.kind} ${member.exported.id}`;
    return member.source?.name ?? member.source?.policyId ?? (0,_base_model_places_js__WEBPACK_IMPORTED_MODULE_3__/* .locationLabel */ .G)(member.address);
}
/** Names a member inside a sentence, as in: "Night shift" (policies/night.rego). */
const titleWithPlace = (member) => `"${titleOfMember(member)}" (${(0,_base_model_places_js__WEBPACK_IMPORTED_MODULE_3__/* .locationLabel */ .G)(member.address)})`;
/** Returns where a field stands in the policy's header, or the start of the header if the field is missing. */
function headerSpan({ header }, field) {
    return (header.members.findLast(({ key }) => key === field)?.keySpan ?? header.members[0]?.keySpan ?? header.span);
}
/** Stands for a file that is known to exist, but that cannot be read at all. */
function unreadableMember(address, reason, key = address.absolute) {
    return { type: 'unread', address, key, reason, isNative: false, standIns: createStandIns(address) };
}
/** If the access type is not known, the policy may allow or restrict, so there is a stand-in for each. */
function createStandIns(address, accessType, applications) {
    const effects = accessType === 'Allow' || accessType === 'Restrict' ? [accessType === 'Restrict'] : [false, true];
    return effects.map((restricts) => (0,_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .unknownPolicy */ .R1)((0,_base_model_places_js__WEBPACK_IMPORTED_MODULE_3__/* .locationLabel */ .G)(address), restricts, applications));
}


/***/ }),

/***/ 8871:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ readMembers)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(7983);
// EXTERNAL MODULE: ./src/files/policy.ts
var policy = __webpack_require__(4845);
// EXTERNAL MODULE: ./src/files/recognise.ts
var recognise = __webpack_require__(8026);
// EXTERNAL MODULE: ./src/meaning/header.ts
var meaning_header = __webpack_require__(9526);
// EXTERNAL MODULE: ./src/syntax/json-tree.ts
var json_tree = __webpack_require__(8118);
// EXTERNAL MODULE: ./src/syntax/limits.ts
var limits = __webpack_require__(5823);
// EXTERNAL MODULE: ./src/syntax/value.ts
var syntax_value = __webpack_require__(3426);
// EXTERNAL MODULE: ./src/analyses/comparison/fields.ts
var comparison_fields = __webpack_require__(9073);
// EXTERNAL MODULE: ./src/analyses/decision/access-policy.ts
var access_policy = __webpack_require__(914);
;// CONCATENATED MODULE: ./src/analyses/decision/policy-size.ts

const MAX_LINES_PER_RULE = 500;
const MAX_LINES = 5000;
const MAX_RULES = 1000;
/** A report may have a row for each combination of a group, a ruleset and an Action rule. */
const MAX_COMBINATIONS = 5000;
/** Says which limit the policy is past, in a sentence without a full stop. Returns undefined if there is none. */
function whyTooLargeToAnalyse({ header, rules }) {
    let ruleCount = 0;
    let lineCount = 0;
    const byRole = { group: 0, ruleset: 0, actions: 0, condition: 0 };
    for (const { role, lines } of rules) {
        if (lines.length > MAX_LINES_PER_RULE)
            return (0,limits/* describeLimit */.XW)('A rule', MAX_LINES_PER_RULE, 'conditions');
        if (++ruleCount > MAX_RULES)
            return (0,limits/* describeLimit */.XW)('This policy', MAX_RULES, 'rules');
        lineCount += lines.length;
        if (lineCount > MAX_LINES)
            return (0,limits/* describeLimit */.XW)('This policy', MAX_LINES, 'conditions');
        if (role)
            byRole[role]++;
    }
    const combinations = (byRole.group || 1) * byRole.ruleset * (byRole.actions || 1);
    // A file of building blocks has no header, and its rules are not combined.
    return header && combinations > MAX_COMBINATIONS
        ? (0,limits/* describeLimit */.XW)('This policy', MAX_COMBINATIONS, 'combinations of a group, a ruleset and an Action rule')
        : undefined;
}

// EXTERNAL MODULE: ./src/analyses/workspace/export-members.ts
var export_members = __webpack_require__(6894);
// EXTERNAL MODULE: ./src/analyses/workspace/members.ts
var members = __webpack_require__(7935);
;// CONCATENATED MODULE: ./src/analyses/workspace/read-members.ts
// Turns what a file holds into members of a workspace.













function readMembers({ address, content }, reader) {
    if (content.type === 'other') {
        if (content.exported !== undefined)
            return (0,export_members/* exportMembers */.IG)(address, content.exported);
        if (content.warning === undefined)
            return [];
        return [(0,members/* unreadableMember */.MF)(address, 'This file may hold policies that were not read')];
    }
    if (content.type === 'defective') {
        return [(0,members/* unreadableMember */.MF)(address, `This file cannot be read as a policy (${content.problem.code})`)];
    }
    const { policy } = content;
    const read = policy.rego === undefined ? readNative(address, policy) : readRego(address, policy, policy.rego, reader);
    return read ? [read] : [];
}
/** Returns nothing for Rego that is meant for another tool. */
function readRego(address, source, rego, reader) {
    const unreadable = (reason) => ({
        ...(0,members/* unreadableMember */.MF)(address, reason, rego.trimEnd()),
        source,
    });
    const meaning = reader.read(rego);
    if (meaning instanceof limits/* TooLargeError */.qB)
        return unreadable(meaning.reason);
    if (meaning instanceof Error)
        return unreadable('This policy does not parse');
    const isForPlainId = source.kind === 'building-blocks' || meaning.header?.fields !== undefined;
    const tooLarge = isForPlainId ? whyTooLargeToAnalyse(meaning) : undefined;
    if (tooLarge !== undefined)
        return unreadable(tooLarge);
    if (source.kind === 'building-blocks') {
        return { type: 'blocks', address, source, blocks: (0,access_policy/* buildClauses */.PE)(meaning), key: rego.trimEnd() };
    }
    const header = meaning.header?.fields;
    if (!header)
        return (0,recognise/* isPlainIdRego */.nV)(rego) ? unreadable("This policy's header cannot be read") : undefined;
    if (meaning.isAmbiguous) {
        return unreadable("This policy's METADATA is indented, or gives a field or a block twice");
    }
    const accessType = (0,syntax_value/* textOfMember */.Zw)(header, 'accessType');
    if (accessType !== 'Allow' && accessType !== 'Restrict') {
        return unreadable("This policy's accessType is neither Allow nor Restrict");
    }
    const applications = readApplicationIds(header);
    if (!applications)
        return unreadable("This policy's applications cannot be read");
    const policy = (0,access_policy/* buildAccessPolicy */.NB)((0,access_policy/* buildClauses */.PE)(meaning), accessType === 'Restrict', applications.length > 0 ? applications : undefined);
    const unknownPartsKey = keyOfUnknownParts(header, policy);
    const key = unknownPartsKey === '' ? policy.key : (0,collections/* keyFrom */.S)([policy.key, unknownPartsKey]);
    return { type: 'policy', address, source, policy, header, unknownPartsKey, key };
}
/** Returns nothing if `applications` is not a list, or if one of its items has no ID. */
function readApplicationIds(header) {
    const list = (0,syntax_value/* memberValue */.AX)(header, 'applications');
    if (list && list.type !== 'array' && list.type !== 'null')
        return undefined;
    const ids = (list?.items ?? []).map(meaning_header/* applicationIdIn */.P_);
    return ids.some(({ type, text }) => type === 'null' || text === '')
        ? undefined
        : ids.map(({ text }) => text);
}
function keyOfUnknownParts(header, policy) {
    const unknownFields = header.members.filter(({ key }) => !meaning_header/* HEADER_FIELDS */.WY.includes(key));
    const applicationAttributes = ((0,syntax_value/* memberValue */.AX)(header, 'applications')?.items ?? []).flatMap(({ members }) => members.filter(({ key }) => key === 'attributes'));
    // A policy for another use is enforced by another system, so a change of use may do anything.
    const use = (0,syntax_value/* textOfMember */.Zw)(header, 'policyUse') || meaning_header/* POLICY_USES */.yS.rego;
    return (0,collections/* keyFromSet */.Y7)([
        ...(use === meaning_header/* POLICY_USES */.yS.rego ? [] : [(0,collections/* keyFrom */.S)(['policyUse', use])]),
        ...[...unknownFields, ...applicationAttributes].map(({ key, value }) => (0,collections/* keyFrom */.S)([key, (0,syntax_value/* valueFingerprint */.ar)(value)])),
        ...(0,access_policy/* allClauses */.Wx)(policy).flatMap(({ rule }) => (rule.isOdd ? `${rule.symbol}(${rule.subjects})` : [])),
    ]);
}
function readNative(address, source) {
    const text = (0,policy/* policySource */.IQ)(source);
    const parsed = (0,json/* parseJson */.qF)(text);
    const { accessType, applications } = (0,json/* isObject */.Gv)(parsed) ? parsed : {};
    const applicationIds = Array.isArray(applications)
        ? applications.filter(json/* isObject */.Gv).flatMap(({ applicationId }) => (0,json/* textOf */.b6)(applicationId) ?? [])
        : [];
    return {
        type: 'unread',
        address,
        source,
        key: keyOfNative(text),
        reason: "This is a native policy, whose code is another system's",
        isNative: true,
        standIns: (0,members/* createStandIns */.rB)(address, accessType, applicationIds.length > 0 ? applicationIds : undefined),
    };
}
/** As in a Rego policy's header, these fields describe a policy and decide nothing. */
const DESCRIPTIVE_FIELDS = ['name', 'description', 'customAttributes', 'sourceEnvironmentId'];
function keyOfNative(json) {
    const tree = (0,json_tree/* checkJsonSize */.Ce)(json) ? undefined : (0,json_tree/* parseJsonTree */.U0)(json);
    const value = tree && (0,json_tree/* valueOfJson */.ZK)(tree, json);
    // If the policy is too large to parse, or gives a key twice, only its layout is left out.
    if (!value || (0,comparison_fields/* hasRepeatedKey */.Ah)(value))
        return json.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g, '$1');
    const fields = (0,comparison_fields/* normaliseFields */.iK)(value, true);
    for (const name of DESCRIPTIVE_FIELDS)
        fields.delete(name);
    if (fields.get('policyUse') === JSON.stringify(meaning_header/* POLICY_USES */.yS.native))
        fields.delete('policyUse');
    return (0,comparison_fields/* asJson */.vA)(fields);
}


/***/ }),

/***/ 9677:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ digest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/**
 * A short hash of JSON values. Posted comments and saved reports hold these hashes, so do not change how it
 * is computed.
 */
function digest(...values) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 32);
}


/***/ }),

/***/ 3551:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jq: () => (/* binding */ matchesBlobHash),
/* harmony export */   _f: () => (/* binding */ entryAt),
/* harmony export */   et: () => (/* binding */ indexTreeRows),
/* harmony export */   wJ: () => (/* binding */ startBlobHash)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** Keyed by the first three digits of git's file mode. Folders are left out. */
const TYPES_BY_MODE = { '100': 'file', '120': 'link', '160': 'submodule' };
function indexTreeRows(rows, root) {
    const entries = new Map();
    for (const row of rows) {
        const type = TYPES_BY_MODE[row.mode.slice(0, 3)];
        if (type)
            entries.set(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, row.path), { type, hash: row.sha, size: row.size });
    }
    return entries;
}
/**
 * Looks up a path from the disk. macOS may store "é" as two code points where git has one, so both are tried.
 */
function entryAt({ entries }, file) {
    return entries.get(file) ?? (process.platform === 'darwin' ? entries.get(file.normalize()) : undefined);
}
/**
 * Starts git's hash of a blob, for the caller to add the bytes. It uses the same algorithm as `sampleHash`.
 */
function startBlobHash(size, sampleHash) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(sampleHash.length === 64 ? 'sha256' : 'sha1').update(`blob ${size}\0`);
}
/**
 * Whether these bytes have this git hash, either as they are or after undoing a checkout's change of LF to
 * CRLF.
 */
function matchesBlobHash(bytes, hash) {
    const hashOf = (content) => startBlobHash(content.length, hash).update(content).digest('hex');
    if (hashOf(bytes) === hash)
        return true;
    // git never converts a file that contains a NUL byte. In such a file, which may be UTF-16, the bytes of CR
    // and LF can be one letter, so replacing them could hide a real edit.
    if (!bytes.includes('\r\n') || bytes.includes(0))
        return false;
    return hashOf(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')) === hash;
}


/***/ }),

/***/ 4727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LocalGit: () => (/* binding */ LocalGit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1226);
/* harmony import */ var _commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3551);
/* harmony import */ var _folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(658);





const MAX_OUTPUT_BYTES = 1024 * 1024 * 1024;
/** A repository on this machine, read with the git program. Every failure is a GateError. */
class LocalGit {
    root;
    isTrustedCheckout;
    blobs = new Map();
    /**
     * @param isTrustedCheckout Names the .git folder explicitly, which skips git's check of who owns it. A job
     * in a container needs this for its own checkout, because the job may run as another user than the folder's
     * owner.
     */
    constructor(root, isTrustedCheckout) {
        this.root = root;
        this.isTrustedCheckout = isTrustedCheckout;
    }
    /** Lists the files of the commit that a revision names. */
    async commit(revision) {
        const rows = (await this.runForRecords('ls-tree', '-r', '-z', '--full-tree', '--end-of-options', revision)).map((record) => {
            const tab = record.indexOf('\t');
            const [mode = '', , sha = ''] = record.slice(0, tab).split(' ');
            return { mode, sha, path: record.slice(tab + 1) };
        });
        return this.toCommit(rows);
    }
    /** The hash of the commit that a revision names. */
    resolve(revision) {
        return this.runForText('rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`);
    }
    /**
     * Returns the full name of the branch that a revision names, such as "refs/heads/main", if it names one. If
     * a tag has the same name, the branch wins here, although git itself would choose the tag.
     */
    async findBranch(revision) {
        const [listing, chosenByGit] = await Promise.all([
            this.runForText('for-each-ref', '--format=%(refname)', 'refs/heads', 'refs/remotes'),
            this.runForText('rev-parse', '--verify', '--symbolic-full-name', '--end-of-options', revision).catch(() => ''),
        ]);
        const branches = listing.split('\n');
        return [`refs/heads/${revision}`, `refs/remotes/${revision}`, chosenByGit].find((name) => name !== '' && branches.includes(name));
    }
    /** Returns the latest common ancestors of two commits. In a shallow clone, git may find none. */
    async findMergeBases(first, second) {
        return (await this.runForText('merge-base', '--all', first, second).catch(() => '')).match(/\w+/g) ?? [];
    }
    /**
     * Reads the raw commit object, because that names the parents even if a shallow clone has not fetched them.
     */
    async parentsOf(commit) {
        const [header = ''] = (await this.run(['cat-file', 'commit', commit])).toString().split('\n\n', 1);
        return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = '']) => parent);
    }
    /**
     * Lists the files in git's index. `skipped` holds the paths that a sparse checkout does not write to the
     * disk.
     */
    async index() {
        const rows = (await this.runForRecords('ls-files', '-z', '-t', '--stage')).map((record) => {
            const tab = record.indexOf('\t');
            const [tag, mode = '', sha = ''] = record.slice(0, tab).split(' ');
            return { tag, mode, sha, path: record.slice(tab + 1) };
        });
        const skipped = rows.filter(({ tag }) => tag === 'S').map((row) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.root, row.path));
        return { ...this.toCommit(rows), skipped: new Set(skipped) };
    }
    /**
     * Lists untracked paths. With 'ignored', a folder that is ignored as a whole is listed in place of its
     * files.
     */
    async untracked(which) {
        const flags = which === 'ignored' ? ['--ignored', '--directory'] : [];
        const records = await this.runForRecords('ls-files', '-z', '--others', '--exclude-standard', ...flags);
        return records.map((record) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(this.root, record));
    }
    /** Lists the files that differ from HEAD, whether they are staged, unstaged or untracked. */
    async uncommitted() {
        const records = await this.runForRecords('--no-optional-locks', 'status', '--porcelain', '-z', '--no-renames', '--untracked-files=all');
        return records.map((record) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(this.root, record.slice(3)));
    }
    toCommit(rows) {
        const read = async (hashes) => {
            await this.fetchBlobs([...new Set(hashes)].filter((hash) => !this.blobs.has(hash)));
            return hashes.map((hash) => this.blobs.get(hash));
        };
        return { entries: (0,_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .indexTreeRows */ .et)(rows, this.root), read, maxBlobCount: Infinity, maxBlobBytes: Infinity };
    }
    async fetchBlobs(hashes) {
        if (hashes.length === 0)
            return;
        const input = `${hashes.join('\n')}\n`;
        // In a partial clone, cat-file would download each missing blob separately. pack-objects downloads them
        // all in one request, so it is run first and its output is dropped.
        if ((0,_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .isPartialClone */ .th)(this.root)) {
            await this.run(['pack-objects', '--stdout', '--quiet', '--window=0'], input);
        }
        const output = await this.run(['cat-file', '--batch'], input);
        // For each blob, git prints the line "<hash> blob <size>", then the bytes, then a line break.
        let next = 0;
        for (const hash of hashes) {
            const start = output.indexOf('\n', next) + 1;
            const size = Number(/ blob (\d+)\n$/.exec(output.toString('latin1', next, start))?.[1]);
            if (Number.isNaN(size))
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue(`git lacks the blob ${hash}. Fetch that commit whole.`);
            next = start + size + 1;
            this.blobs.set(hash, output.subarray(start, start + size));
        }
    }
    async runForText(...args) {
        return (await this.run(args)).toString().trim();
    }
    /** For a command with `-z`, which ends each record with a NUL. */
    async runForRecords(...args) {
        return (await this.run(args)).toString().split('\0').slice(0, -1);
    }
    run(args, input = '') {
        const { root, isTrustedCheckout } = this;
        const location = ['-C', root, ...(isTrustedCheckout ? [`--git-dir=${node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, '.git')}`] : [])];
        // A git hook runs in its repository, and gets variables that point to it. Under those variables, the tracked
        // files of any other repository, such as a submodule, would look untracked.
        const keepsHookVariables = !isTrustedCheckout && (0,_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .findRepositoryRoot */ .mL)(process.cwd()) === root;
        const options = {
            // Windows looks for a program in the current folder first. Start git from Node's folder, so that a
            // git.exe added by a pull request is never run.
            cwd: node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(process.execPath),
            env: keepsHookVariables
                ? process.env
                : { ...process.env, GIT_DIR: undefined, GIT_INDEX_FILE: undefined, GIT_WORK_TREE: undefined },
            encoding: 'buffer',
            maxBuffer: MAX_OUTPUT_BYTES,
        };
        return new Promise((resolve, reject) => {
            const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)('git', [...location, ...args], options, (error, stdout, stderr) => {
                if (!error)
                    return resolve(stdout);
                const firstLine = stderr.toString().split('\n', 1)[0] || (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error);
                reject(new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'git is not installed.' : `git said "${firstLine}".`));
            });
            child.stdin?.on('error', () => undefined).end(input);
        });
    }
}


/***/ }),

/***/ 4355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ isUnchangedSince),
/* harmony export */   S: () => (/* binding */ fileMatchesHash)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6225);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3551);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1771);
// Proves that a file on the disk is unchanged by hashing it the way git does, so the old version need not be
// fetched.




/**
 * Whether the file on the disk is the version that git stores under this hash. For a file in Git LFS, git
 * stores a short pointer in place of the content, so the pointer is rebuilt from the file and compared too.
 */
function fileMatchesHash(file, hash) {
    const bytes = (0,_read_js__WEBPACK_IMPORTED_MODULE_3__/* .tryReadBytes */ .hq)(file);
    if (bytes && (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesBlobHash */ .Jq)(bytes, hash))
        return true;
    const stats = file.refusal ? undefined : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .tryStat */ .kl)(file.absolute);
    if (!stats?.isFile())
        return false;
    const blobHash = (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .startBlobHash */ .wJ)(stats.size, hash);
    const lfsHash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    try {
        for (const chunk of bytes ? [bytes] : (0,_read_js__WEBPACK_IMPORTED_MODULE_3__/* .readChunks */ .zO)(file.absolute)) {
            blobHash.update(chunk);
            lfsHash.update(chunk);
        }
    }
    catch {
        return false;
    }
    const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${lfsHash.digest('hex')}\nsize ${stats.size}\n`;
    return blobHash.digest('hex') === hash || (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesBlobHash */ .Jq)(Buffer.from(pointer), hash);
}
/**
 * Whether the commit has the same regular file at this path as the disk. Always false for a path through a
 * link.
 */
function isUnchangedSince(commit, absolute) {
    const entry = (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .entryAt */ ._f)(commit, absolute);
    return (entry?.type === 'file' && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .tryRealPath */ .rL)(absolute) === absolute && fileMatchesHash({ absolute }, entry.hash));
}


/***/ }),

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
