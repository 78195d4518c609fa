export const id = 328;
export const ids = [328,727];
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

/***/ 7961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* binding */ constrainedAttributeKeys),
/* harmony export */   LS: () => (/* binding */ referencedAttributes),
/* harmony export */   NW: () => (/* binding */ isNumeral),
/* harmony export */   WP: () => (/* binding */ fitsConstraint),
/* harmony export */   _o: () => (/* binding */ parseRangeOrAddress)
/* harmony export */ });
/* harmony import */ var _meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7413);
/* harmony import */ var _meaning_operators_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8366);
/* harmony import */ var _meaning_ranges_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5417);
// Constraints on the requests that a question is about. For example, an expectation about tellers has the constraint
// "the identity's title is teller".



const isNumeral = (text) => /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text));
/** Parses a CIDR range, or a single IP address as a range of one. */
const parseRangeOrAddress = (text) => (0,_meaning_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRange */ .RC)(text.includes('/') ? text : `${text}/${text.includes(':') ? 128 : 32}`);
/** Returns the other attributes that the constraint compares its attribute with. */
const referencedAttributes = ({ tests = [] }) => tests.flatMap(({ operand }) => (typeof operand === 'object' ? operand : []));
/** Returns the keys of all attributes that the constraints mention, on either side of a comparison. */
const constrainedAttributeKeys = (constraints) => new Set([...constraints, ...constraints.flatMap(referencedAttributes)].map(_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_));
/**
 * Whether a request fits the constraint. This confirms an example independently of the search.
 *
 * A constraint on the IP address always passes. The search has only one view of an address, so turning its solution
 * into a request cannot break such a constraint.
 */
function fitsConstraint(constraint, { values }) {
    const { texts, includes, tests = [], isAbsent, negated = false, orAbsent = false } = constraint;
    const valuesOf = (name) => [values.get((0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(name)) ?? []].flat();
    const actual = valuesOf(constraint);
    if (constraint.subject === 'env')
        return true;
    if (referencedAttributes(constraint).some((other) => valuesOf(other).length === 0))
        return false;
    if (isAbsent)
        return actual.length > 0 === negated;
    if (actual.length === 0)
        return orAbsent;
    const has = (text) => actual.some((value) => String(value) === text || (isNumeral(text) && value === Number(text)));
    const passesAll = (value) => tests.every(({ relation, operand }) => (typeof operand === 'object' ? valuesOf(operand) : [operand]).some((other) => (0,_meaning_operators_js__WEBPACK_IMPORTED_MODULE_1__/* .relationHolds */ .RQ)(value, relation, other)));
    return (texts?.some(has) ?? includes?.every(has) ?? actual.some(passesAll)) !== negated;
}


/***/ }),

/***/ 1222:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F5: () => (/* binding */ lineHolds),
/* harmony export */   K4: () => (/* binding */ policyMatches),
/* harmony export */   Kw: () => (/* binding */ requiredPolicyParts),
/* harmony export */   My: () => (/* binding */ clauseHolds),
/* harmony export */   vD: () => (/* binding */ coversApplication)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4936);
/* harmony import */ var _meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7413);
/* harmony import */ var _meaning_operators_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8366);
/* harmony import */ var _meaning_policy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6657);
/* harmony import */ var _meaning_ranges_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5417);
/* harmony import */ var _access_policy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(914);
// The evaluator: decides whether a policy matches one request under the plain reading, directly from its lines.
//
// It confirms every example that the solver finds. It deliberately shares no logic with the search, so that a bug in
// the search cannot confirm its own result.






/** Three-valued "and": false if any item is false, otherwise unknown if any item is unknown. */
function every(items, truthOf) {
    let result = true;
    for (const item of items) {
        const truth = truthOf(item);
        if (truth === false)
            return false;
        if (truth === undefined)
            result = undefined;
    }
    return result;
}
const negated = (truth) => (truth === undefined ? undefined : !truth);
/** Three-valued "or": true if any item is true, otherwise unknown if any item is unknown. */
function some(items, truthOf) {
    return negated(every(items, (item) => negated(truthOf(item))));
}
/**
 * Returns a policy's groups, its rulesets, its Action rules, and its conditions of each kind. The policy matches only
 * if one clause of every part holds. Empty parts are left out, except that a policy without rulesets matches nothing.
 */
function requiredPolicyParts({ clauses: { group, ruleset, actions, condition }, }) {
    const conditions = condition.length > 1 ? [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(condition, ({ kind }) => kind).values()] : [condition];
    return [group, ruleset, actions, ...conditions].filter((part) => part.length > 0 || part === ruleset);
}
function policyMatches(policy, request, absence = 'missing') {
    const { foreign, clauses } = policy;
    const partHolds = (part) => {
        const truth = some(part, (clause) => clauseHolds(clause, request, absence));
        // It is not known what Action rules allow for an asset template that none of them names.
        return truth === false && part === clauses.actions && !coversAssetTemplate(part, request)
            ? undefined
            : truth;
    };
    const rulesHold = every(requiredPolicyParts(policy), partHolds);
    if (rulesHold === false)
        return false;
    return every([
        rulesHold,
        coversApplication(policy, request),
        foreign ? lineHolds(foreign, request) : true,
        every(policy.alongWith ?? [], (other) => policyMatches(other, request, absence)),
    ], (truth) => truth);
}
/** Whether any rule of the older Action kind applies to the request's asset template. */
function coversAssetTemplate(actions, { values }) {
    const named = actions.map((clause) => (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .templatesOf */ .r3)(clause, 'asset'));
    return named.some((names) => names.length === 0 || names.includes(String(values.get('asset.template'))));
}
/** Whether the policy applies to the request's application. */
function coversApplication({ applications }, { values, anyApplication }) {
    if (!applications || anyApplication)
        return true;
    const application = values.get('application.id');
    return application === undefined ? undefined : applications.includes(String(application));
}
function clauseHolds({ lines }, request, absence = 'missing') {
    return every(lines, (line) => lineHolds(line, request, absence));
}
function lineHolds(line, request, absence = 'missing') {
    if (line.type === 'opaque')
        return request.assumed?.get(line.key);
    const valueOf = (attribute) => request.values.get((0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(attribute));
    const left = valueOf(line.attribute);
    const right = line.other ? valueOf(line.other) : (line.values[0]?.value ?? '');
    if (left === undefined || right === undefined) {
        const missingAttribute = left === undefined ? line.attribute : (line.other ?? line.attribute);
        if (absence === 'open' || (0,_access_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .isInEveryRequest */ .Q_)(missingAttribute))
            return undefined;
        // In Rego, `not a == b` is the only comparison that holds for a missing attribute.
        return line.negated && line.operator === '==';
    }
    const valuesToCompare = (attribute, value) => attribute && request.multiValuedKeys?.has((0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(attribute)) ? [value].flat() : [value];
    const lefts = line.operator === 'has' ? [left] : valuesToCompare(line.attribute, left);
    const truths = lefts.flatMap((leftValue) => valuesToCompare(line.other, right).map((other) => {
        const truth = Array.isArray(other) ? undefined : compare(line, leftValue, other);
        return line.negated ? negated(truth) : truth;
    }));
    if (!line.negated && line.operator !== '!=')
        return some(truths, (truth) => truth);
    // PlainID does not publish whether a negation must hold for one value or for all values. The result is therefore
    // known only if it is the same for every value.
    return truths.every((truth) => truth === truths[0]) ? truths[0] : undefined;
}
const addresses = new Map();
const ranges = new Map();
/**
 * Compares two values. The result is unknown if their types do not fit the operator or each other: Rego defines a
 * result for that case, but PlainID may convert the values first.
 */
function compare({ operator, values }, left, right) {
    if (Array.isArray(left) || operator === 'has') {
        return Array.isArray(left) && operator === 'has' ? left.includes(right) : undefined;
    }
    if (operator === 'in' && values.length === 0)
        return false;
    if ((typeof left === 'number') !== (typeof right === 'number') &&
        !differsAfterConversion(operator, values, left, right)) {
        return undefined;
    }
    const areTexts = typeof left === 'string' && typeof right === 'string';
    switch (operator) {
        case '==':
            return left === right;
        case '!=':
            return left !== right;
        case 'in':
            return values.some(({ value }) => value === left);
        case '<':
            return left < right;
        case '<=':
            return left <= right;
        case '>':
            return left > right;
        case '>=':
            return left >= right;
        case 'within': {
            // Parsing is cached, because an example is checked against every policy and most policies name the same few
            // ranges.
            const address = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(addresses, String(left), () => (0,_meaning_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAddress */ .or)(String(left)));
            const range = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(ranges, String(right), () => (0,_meaning_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRange */ .RC)(String(right)));
            return address === undefined || !range ? undefined : range.first <= address && address <= range.last;
        }
        case 'startswith':
            return areTexts ? String(left).startsWith(String(right)) : undefined;
        case 'endswith':
            return areTexts ? String(left).endsWith(String(right)) : undefined;
        case 'contains':
            return areTexts ? String(left).includes(String(right)) : undefined;
    }
}
/** Whether a test for equality between a number and a text fails even after conversion, as for 5 and "abc". */
function differsAfterConversion(operator, values, left, right) {
    const others = operator === 'in' ? values.map(({ value }) => value) : [right];
    return (0,_meaning_operators_js__WEBPACK_IMPORTED_MODULE_1__/* .compares */ .tk)(operator, 'equality') && others.every((other) => Number(other) !== Number(left));
}


/***/ }),

/***/ 6111:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $k: () => (/* binding */ describeAsLimit),
/* harmony export */   Eh: () => (/* binding */ namesAllowedBy),
/* harmony export */   Js: () => (/* binding */ inApplications),
/* harmony export */   Vv: () => (/* binding */ exampleInWords),
/* harmony export */   Zv: () => (/* binding */ listNames),
/* harmony export */   _q: () => (/* binding */ describedSubject),
/* harmony export */   tQ: () => (/* binding */ quoteLine),
/* harmony export */   wD: () => (/* binding */ describeAsQualifier)
/* harmony export */ });
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8352);
/* harmony import */ var _meaning_operators_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8366);
/* harmony import */ var _meaning_policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6657);
/* harmony import */ var _meaning_ranges_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5417);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3500);





const POSSESSIVES = {
    identity: 'their ',
    asset: "the asset's ",
    requestParams: "the request's ",
    action: 'the action ',
    env: 'the ',
};
/** The value is deliberately not escaped, so that redaction still recognises a secret inside it. */
function formatValue(value) {
    if (Array.isArray(value))
        return `[${value.map(formatValue).join(', ')}]`;
    return typeof value === 'string' ? `"${value}"` : String(value);
}
const quoteLine = ({ text }) => `“${text.replace(/\s*\n\s*/g, ' ')}”`;
const listNames = (names, conjunction) => (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(names.map(_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT), conjunction);
const inApplications = (ids) => (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `in the application ${listNames(ids, 'or')}`;
/** @param their the possessive to put before an attribute of the identity, such as "their " or "that identity's " */
function describeAttribute({ subject, name }, their) {
    if (subject === 'action')
        return 'the action';
    return [subject === 'identity' ? their : POSSESSIVES[subject], (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(name)];
}
/** Describes the operator and the right side of a comparison, for example "is at most their `approvalLimit`". */
function describePredicate({ operator, negated, other, values }, their) {
    const constants = values.length > 0
        ? (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(values.map(({ value }) => formatValue(value)), 'or')
        : 'one of an empty list';
    return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${_meaning_operators_js__WEBPACK_IMPORTED_MODULE_0__/* .OPERATORS */ .we[operator].words[negated ? 1 : 0]} ${other ? describeAttribute(other, their) : constants}`;
}
const namesAllowedBy = (line) => (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .valuesAllowedBy */ .oj)(line)?.map(({ value }) => String(value));
/**
 * Returns the part of the request that a description of the line is attached to. That is the subject of the line's
 * attribute, except that `asset.branch in identity.branches` describes the asset.
 */
function describedSubject(line) {
    if (line.type === 'opaque')
        return undefined;
    return line.operator === 'has' && line.other?.subject === 'asset' ? 'asset' : line.attribute.subject;
}
/** Whether the line equates the same attribute of the asset and the identity: `asset.branch == identity.branch`. */
function comparesSameAttribute({ attribute, operator, negated, other }) {
    return (attribute.subject === 'asset' &&
        other?.subject === 'identity' &&
        other.name === attribute.name &&
        operator === '==' &&
        !negated);
}
/** Describes a line as a qualifier of a noun, for example "whose `amount` is at most their `approvalLimit`". */
function describeAsQualifier(line, their = POSSESSIVES.identity) {
    const { attribute, operator, negated, other } = line;
    if (operator === 'has' && other?.subject === 'asset') {
        return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `whose ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(other.name)} is ${negated ? 'not ' : ''}among ${describeAttribute(attribute, their)}`;
    }
    if (comparesSameAttribute(line))
        return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `of ${their}own ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(attribute.name)}`;
    return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `whose ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(attribute.name)} ${describePredicate(line, their)}`;
}
/**
 * Describes a line about the source address. A range with host bits set, such as 10.0.0.1/19, is misleading, so the
 * addresses that it really covers are shown too.
 */
function describeAddresses({ operator, negated, values }) {
    const places = values.map(({ value }) => {
        const range = (0,_meaning_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRange */ .RC)(String(value));
        return range?.hasHostBits
            ? `${String(value)} (${(0,_meaning_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .formatAddress */ .M0)(range.first)} to ${(0,_meaning_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .formatAddress */ .M0)(range.last)})`
            : String(value);
    });
    return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `from ${negated === (operator === '!=') ? '' : 'outside '}${places.length > 0 ? (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(places, 'or') : 'nowhere'}`;
}
/** Describes a line as a limit on access, for example "where `amount` is at most their `approvalLimit`". */
function describeAsLimit(line, their = POSSESSIVES.identity) {
    if (line.type === 'opaque')
        return `where ${quoteLine(line)} holds (not understood)`;
    const { attribute } = line;
    if (attribute.subject === 'env')
        return describeAddresses(line);
    const names = (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .isTemplate */ .Fl)(attribute) || attribute.subject === 'action' ? namesAllowedBy(line) : undefined;
    if (names?.length)
        return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `for ${listNames(names, 'or')}`;
    if (comparesSameAttribute(line))
        return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `for those ${describeAsQualifier(line, their)}`;
    const isPlain = attribute.subject === 'asset' && !(0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .isTemplate */ .Fl)(attribute);
    return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `where ${isPlain ? (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(attribute.name) : describeAttribute(attribute, their)} ${describePredicate(line, their)}`;
}
/**
 * Describes an example request: "one of `Employees` with `title` "teller" can now `View` one of `Loans` with `amount`
 * 5001, from 192.0.2.1".
 * @param modal the words before the action, such as "can now"
 */
function exampleInWords({ identity, asset, action, application, sourceIp, requestParams = {} }, modal) {
    const withValues = (values) => {
        const pairs = Object.entries(values).map(([name, value]) => (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(name)} ${formatValue(value)}`);
        return pairs.length === 0 ? '' : (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) ` with ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(pairs, 'and')}`;
    };
    const describeParty = ({ template, ...values }, unnamed) => {
        if (template === undefined)
            return [unnamed, withValues(values)];
        const noun = template === _request_js__WEBPACK_IMPORTED_MODULE_2__/* .PLACEHOLDER_VALUE */ .cV
            ? `${unnamed} of a template that no rule names`
            : (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `one of ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(String(template))}`;
        return [noun, withValues(values)];
    };
    const verb = action === undefined || action === _request_js__WEBPACK_IMPORTED_MODULE_2__/* .PLACEHOLDER_VALUE */ .cV
        ? 'take an action that no rule names on'
        : (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(action);
    const circumstances = [
        sourceIp ? `, from ${sourceIp}` : '',
        application === _request_js__WEBPACK_IMPORTED_MODULE_2__/* .PLACEHOLDER_VALUE */ .cV ? ', in an application that no policy names' : '',
        application && application !== _request_js__WEBPACK_IMPORTED_MODULE_2__/* .PLACEHOLDER_VALUE */ .cV ? (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `, ${inApplications([application])}` : '',
        Object.keys(requestParams).length > 0 ? (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `, in a request${withValues(requestParams)}` : '',
    ];
    return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${describeParty(identity, 'someone')} ${modal} ${verb} ${describeParty(asset, 'an asset')}${circumstances}`;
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

/***/ 8603:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DE: () => (/* binding */ NO_MARKS),
/* harmony export */   aN: () => (/* binding */ describeGrant),
/* harmony export */   cb: () => (/* binding */ combinedGrant),
/* harmony export */   m: () => (/* binding */ commonNames),
/* harmony export */   xc: () => (/* binding */ listsTemplates)
/* harmony export */ });
/* unused harmony export assetTypesOf */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4936);
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8352);
/* harmony import */ var _meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7413);
/* harmony import */ var _meaning_policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6657);
/* harmony import */ var _access_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(914);
/* harmony import */ var _phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6111);
// Describes a combination of rules as a row of a report's table: who can do what, to which assets, and when.






const NO_MARKS = { added: new Set(), removed: [] };
/**
 * Usually returns one row. If a rule is about another identity template for only some of the groups, those groups
 * need different wording and get a row of their own.
 */
function describeGrant(grant, marks = NO_MARKS) {
    const rules = [...grant.what, ...grant.conditions.flat()];
    const companionRulesFor = (groups) => rules.filter((rule) => groups.some((group) => (0,_access_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .isAboutOtherIdentity */ .Ox)(rule, group)));
    const groupsByWording = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(grant.who, (groups) => (0,_access_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOfClauses */ .zJ)(companionRulesFor(groups)));
    return [...groupsByWording.values()].map((who) => new RowWriter(marks, new Set(companionRulesFor(who[0]))).row({ ...grant, who }));
}
/** Returns the values that all of these lines allow, or `undefined` if none of the lines lists values. */
function commonNames(lines) {
    const [first, ...others] = lines.map(_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .namesAllowedBy */ .Eh).filter((names) => names !== undefined);
    return first && [...new Set(first)].filter((name) => others.every((names) => names.includes(name)));
}
const listsTemplates = (line) => line.type === 'comparison' && (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .isTemplate */ .Fl)(line.attribute) && (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .valuesAllowedBy */ .oj)(line) !== undefined;
const listsActions = (line) => (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .isAboutAction */ .y2)(line) && (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .valuesAllowedBy */ .oj)(line) !== undefined;
/**
 * Returns the lines of the clauses without redundant ones. A line is redundant if it is a duplicate, or if a shorter
 * list implies it: `a in ["x", "y"]` adds nothing to `a == "x"`.
 */
function essentialLines(clauses) {
    const lines = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .distinctBy */ .ey)(clauses.flatMap(({ lines }) => lines), ({ key }) => key);
    const lists = lines.filter((line) => (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .valuesAllowedBy */ .oj)(line) !== undefined);
    const redundant = new Set();
    for (const same of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(lists, ({ attribute }) => (0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(attribute)).values()) {
        const [shortest, ...others] = same.sort((a, b) => a.values.length - b.values.length);
        for (const line of others) {
            const allowed = new Set(line.values.map(({ value }) => value));
            if (shortest.values.every(({ value }) => allowed.has(value)))
                redundant.add(line);
        }
    }
    return lines.filter((line) => !redundant.has(line));
}
/** Returns the asset types that these rules are limited to, or `undefined` if there is no such limit. */
const assetTypesOf = (clauses) => commonNames(essentialLines(clauses).filter((line) => listsTemplates(line) && describedSubject(line) === 'asset'));
class RowWriter {
    marks;
    companionRules;
    /** @param companionRules the rules that are about an additional identity in the request, such as an agent */
    constructor(marks, companionRules) {
        this.marks = marks;
        this.companionRules = companionRules;
    }
    row({ who, what, conditions, actions, applications, foreign }) {
        const ownLines = essentialLines(what.filter((clause) => !this.companionRules.has(clause)));
        const allLines = essentialLines(what);
        const hasGroups = who.some((groups) => groups.length > 0);
        // If there are groups, a ruleset's lines about the identity go under "when", apart from its template. Otherwise
        // those lines would have to be repeated after every group.
        const identityLines = ownLines.filter((line) => (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .describedSubject */ ._q)(line) === 'identity' && (!hasGroups || listsTemplates(line)));
        const assetLines = allLines.filter((line) => (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .describedSubject */ ._q)(line) === 'asset');
        const actionLines = allLines.filter(listsActions);
        const describedKeys = new Set([...identityLines, ...assetLines, ...actionLines].map(({ key }) => key));
        const notYetDescribed = (lines) => lines.filter(({ key }) => !describedKeys.has(key));
        const names = actions ?? commonNames(actionLines);
        const when = [
            ...what
                .filter((clause) => this.companionRules.has(clause))
                .map(({ lines }) => this.viaCompanion(notYetDescribed(lines))),
            ...notYetDescribed(ownLines).map((line) => this.marked(line, (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .describeAsLimit */ .$k)(line))),
            ...conditions.map((alternatives) => (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_5__/* .joinPhrases */ .Zk)(alternatives.map((clause) => this.condition(clause)), ', or ')),
            ...foreign.map((rule) => `as far as the rule ${(0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteLine */ .tQ)(rule)} allows (not understood)`),
            ...(applications ? [newIf(this.marks.hasNewApplications, (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .inApplications */ .Js)(applications))] : []),
            ...this.removed((line) => !['identity', 'asset'].includes((0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .describedSubject */ ._q)(line) ?? '')).map((line) => struck((0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .describeAsLimit */ .$k)(line))),
        ];
        const coversAllAssets = !this.marks.isPartial &&
            assetLines.every(listsTemplates) &&
            foreign.length === 0 &&
            !essentialLines([...what, ...conditions.flat()]).some(mayLimitAsset);
        const companionLines = new Set(allLines.filter(({ key }) => !ownLines.some((line) => line.key === key)));
        return {
            who: who.map((groups) => this.noun('identity', [...essentialLines(groups), ...identityLines], 'anyone')),
            actions: names && this.names(names, actionLines, 'no action on'),
            on: this.noun('asset', assetLines, 'any asset', coversAllAssets, (line) => companionLines.has(line) ? "that identity's " : undefined),
            when,
        };
    }
    /**
     * Describes the identities or assets that the lines select, for example "`Loans` whose `amount` is at most 100".
     * @param unnamed the noun to use if no line names a template
     * @param isWhole whether to put "all" before the templates
     * @param possessiveFor returns the words to use instead of "their" in a line, if any
     */
    noun(subject, lines, unnamed, isWhole = false, possessiveFor = () => undefined) {
        const listing = lines.filter((line) => listsTemplates(line) && (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .describedSubject */ ._q)(line) === subject);
        const templates = commonNames(listing);
        const head = templates
            ? [isWhole && templates.length > 0 ? 'all ' : '', this.names(templates, listing, 'none')]
            : unnamed;
        const qualifier = (line) => line.type === 'comparison' && (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .describedSubject */ ._q)(line) === subject
            ? (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .describeAsQualifier */ .wD)(line, possessiveFor(line))
            : (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .describeAsLimit */ .$k)(line);
        const qualifiers = lines
            .filter((line) => !listing.includes(line))
            .map((line) => this.marked(line, qualifier(line)));
        const removedQualifiers = this.removed((line) => (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .describedSubject */ ._q)(line) === subject).map((line) => struck([' ', qualifier(line)]));
        return [head, qualifiers.length > 0 ? ' ' : '', (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_5__/* .joinPhrases */ .Zk)(qualifiers, ' and '), removedQualifiers];
    }
    names(names, lines, none) {
        const list = names.length > 0 ? (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .listNames */ .Zv)(names, 'or') : none;
        return newIf(lines.some((line) => this.marks.added.has(line)), list);
    }
    condition(clause) {
        if (this.companionRules.has(clause))
            return this.viaCompanion(clause.lines);
        const limits = clause.lines.map((line) => this.marked(line, (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .describeAsLimit */ .$k)(line)));
        return limits.length > 0 ? (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_5__/* .joinPhrases */ .Zk)(limits, ' and ') : 'always';
    }
    viaCompanion(lines) {
        return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv) `acting with one of ${this.noun('identity', lines, 'the others')}`;
    }
    marked(line, words) {
        return newIf(this.marks.added.has(line), words);
    }
    removed(belongs) {
        return this.marks.removed.filter(belongs);
    }
}
const newIf = (isNew, text) => (isNew ? { style: 'new', text } : text);
const struck = (text) => ({ style: 'old', text });
function mayLimitAsset(line) {
    return (line.type === 'opaque' ||
        (!listsTemplates(line) && (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .attributesOf */ .Td)(line).some(({ subject }) => subject === 'asset')));
}
/**
 * Returns the access that is matched by all of these policies at once. If a policy has several groups, rulesets or
 * Action rules, that part is left out, as if it set no limit. Conditions are always kept.
 */
function combinedGrant(policies) {
    const sole = (role) => policies.flatMap(({ clauses }) => (clauses[role].length === 1 ? clauses[role] : []));
    const [first, ...others] = policies.flatMap(({ applications }) => (applications ? [applications] : []));
    return {
        who: [sole('group')],
        what: [...sole('ruleset'), ...sole('actions')],
        conditions: policies.flatMap(({ clauses }) => [
            ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(clauses.condition, ({ kind }) => kind).values(),
        ]),
        applications: first?.filter((id) => others.every((ids) => ids.includes(id))),
        foreign: policies.flatMap(({ foreign }) => foreign ?? []),
    };
}


/***/ }),

/***/ 1210:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lL: () => (/* binding */ tryToLoad),
/* harmony export */   oA: () => (/* binding */ unwrap),
/* harmony export */   qe: () => (/* binding */ valueIfLoaded)
/* harmony export */ });
async function tryToLoad(load) {
    try {
        return { value: await load() };
    }
    catch (error) {
        return { error };
    }
}
/** Returns the value, or throws the error that the load ended with. */
function unwrap(loaded) {
    if ('error' in loaded)
        throw loaded.error;
    return loaded.value;
}
function valueIfLoaded(loaded) {
    return loaded && 'value' in loaded ? loaded.value : undefined;
}


/***/ }),

/***/ 1685:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ inactivePolicyIds)
/* harmony export */ });
/* harmony import */ var _loaded_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1210);

/** Returns the IDs of the policies that PlainID's list shows as switched off. */
function inactivePolicyIds(versions) {
    const rows = (0,_loaded_js__WEBPACK_IMPORTED_MODULE_0__/* .valueIfLoaded */ .qe)(versions?.list) ?? [];
    return new Set(rows.filter(({ isActive }) => isActive === false).map(({ policyId }) => policyId));
}


/***/ }),

/***/ 8988:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ placeOf),
/* harmony export */   V: () => (/* binding */ findingOn)
/* harmony export */ });
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9158);
/* harmony import */ var _files_locate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3417);
/* harmony import */ var _workspace_members_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7935);
// Places a workspace's members, and findings about them, in the repository's files.



function placeOf(member, target) {
    const { address, source } = member;
    const name = member.type === 'export' ? (0,_workspace_members_js__WEBPACK_IMPORTED_MODULE_0__/* .titleOfMember */ .mL)(member) : source?.name;
    return { path: address.path, address, target, policyId: source?.policyId, name };
}
/** Puts the finding on the problem's span, or else on the policy's ID. A deleted policy, or one without a file, gets line 1. */
function findingOn(member, problem, isOnDisk = true) {
    const { source, address } = member;
    const { code, message, severity = 'error' } = problem;
    if (address.hasNoFile)
        return { code, message, severity, line: 1 };
    if (member.type === 'export' && isOnDisk) {
        // An identity source may hold a password, so a finding on an export has no excerpt.
        return {
            code,
            message,
            severity,
            line: new _base_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .Lines */ .q(member.text).positionOf(problem.span?.start ?? 0).line,
        };
    }
    if (!source || !isOnDisk)
        return { code, message, severity, line: (isOnDisk && address.inList?.line) || 1 };
    const locator = new _files_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .Locator */ .h(source);
    return problem.span ? locator.place(problem) : locator.placeOnId(problem);
}


/***/ }),

/***/ 5167:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ collectBounds),
/* harmony export */   T: () => (/* binding */ keepOverlapping)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4936);
/* harmony import */ var _meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7413);
/* harmony import */ var _meaning_policy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6657);
/* harmony import */ var _decision_constraints_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7961);
/* harmony import */ var _decision_readings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2024);
// A cheap filter that drops the policies which cannot match a question's requests under any reading. For example, a
// policy that covers only the asset template "Loans" is dropped from a question about "Accounts".





const ALWAYS_SINGLE_VALUED = ['identity.template', 'asset.template', 'action.id'];
/** A longer list of values is ignored, because scanning it would cost more than the filter saves. */
const MAX_LIST_LENGTH = 1000;
/** Removes the differences that PlainID may ignore: letter case, and the spelling of a number ("5.0" or "5"). */
const normalise = (text) => ((0,_decision_constraints_js__WEBPACK_IMPORTED_MODULE_1__/* .isNumeral */ .NW)(text) ? String(Number(text)) : text.toLowerCase());
function limitsOfRule({ lines }) {
    return lines.flatMap((line) => {
        const allowed = (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .valuesAllowedBy */ .oj)(line);
        if (!allowed || allowed.length > MAX_LIST_LENGTH || line.type !== 'comparison')
            return [];
        const values = allowed.map(({ value }) => String(value));
        return { key: (0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(line.attribute), values, normalisedValues: values.map(normalise) };
    });
}
/**
 * Returns the limits of a policy by part (its rulesets, then its groups), and within each part by rule. Under every
 * reading, the policy can match only if at least one rule of each part holds.
 */
function limitsByPart({ clauses: { ruleset, group }, foreign, sensitivity }) {
    // A rule of an unknown kind may be an alternative to any part, so no limit is certain.
    if (foreign)
        return [];
    // A request may carry a second identity, such as an AI agent that acts for a person. Where a ruleset may be about
    // that second identity, its identity lines say nothing about the first.
    const limitsRequest = ({ key }) => !(sensitivity & _decision_readings_js__WEBPACK_IMPORTED_MODULE_2__/* .OTHER_IDENTITY */ .cJ) || !key.startsWith('identity.');
    const rulesets = ruleset.map((clause) => limitsOfRule(clause).filter(limitsRequest));
    return group.length > 0 ? [rulesets, group.map(limitsOfRule)] : [rulesets];
}
const knownLimits = new WeakMap();
const cachedLimits = (policy) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(knownLimits, policy, () => limitsByPart(policy));
/**
 * Collects the values that the constraints allow, and the templates and actions that the `matching` policies allow.
 * @param given must hold only constraints on single-valued attributes
 */
function collectBounds(given, matching) {
    const bounds = new Map();
    for (const policy of matching) {
        for (const part of cachedLimits(policy)) {
            for (const key of ALWAYS_SINGLE_VALUED) {
                const valuesByRule = part.map((limits) => limits.find((limit) => limit.key === key)?.values);
                if (valuesByRule.every((values) => values !== undefined)) {
                    bounds.set(key, new Set(valuesByRule.flat()));
                }
            }
        }
    }
    for (const constraint of given) {
        if (constraint.texts && !constraint.negated) {
            bounds.set((0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(constraint), new Set(constraint.texts));
        }
    }
    return bounds;
}
/** Keeps the items whose policy could match a request within the bounds. */
function keepOverlapping(items, policyOf, bounds) {
    const normalisedBounds = new Map([...bounds].map(([key, values]) => [key, new Set([...values].map(normalise))]));
    const mayHold = (limits) => limits.every((limit) => {
        const allowed = normalisedBounds.get(limit.key);
        return !allowed || limit.normalisedValues.some((value) => allowed.has(value));
    });
    return items.filter((item) => cachedLimits(policyOf(item)).every((part) => part.some(mayHold)));
}


/***/ }),

/***/ 5383:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ Solver)
});

// EXTERNAL MODULE: ./src/analyses/decision/readings.ts
var decision_readings = __webpack_require__(2024);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
;// CONCATENATED MODULE: ./src/analyses/solver/budget.ts
/** Thrown when a question has used up its budget of steps. */
class OutOfSteps extends Error {
}
/**
 * Limits how long the solver searches. It counts steps rather than time, so that every machine gets the same result.
 */
class Budget {
    leftForQuestion = 0;
    leftInTotal;
    maxPerQuestion;
    constructor(workload) {
        this.maxPerQuestion = 8_000_000 + 2000 * workload;
        this.leftInTotal = 40_000_000 + 10_000 * workload;
    }
    /**
     * Runs one question with its own limit, so that a hard question cannot use up the steps of all the others.
     * @param outOfSteps the value to return if the steps run out
     */
    runQuestion(work, outOfSteps) {
        if (this.leftInTotal <= 0)
            return outOfSteps;
        const share = (this.leftForQuestion = Math.min(this.maxPerQuestion, this.leftInTotal));
        try {
            return work();
        }
        catch (error) {
            if (error instanceof OutOfSteps)
                return outOfSteps;
            throw error;
        }
        finally {
            this.leftInTotal -= share - this.leftForQuestion;
        }
    }
    limitTo(steps) {
        this.leftInTotal = steps;
    }
    spend(steps) {
        if ((this.leftForQuestion -= steps) < 0)
            throw new OutOfSteps();
    }
}

// EXTERNAL MODULE: ./src/meaning/operators.ts
var operators = __webpack_require__(8366);
// EXTERNAL MODULE: ./src/meaning/policy.ts
var policy = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/meaning/ranges.ts
var ranges = __webpack_require__(5417);
// EXTERNAL MODULE: ./src/analyses/decision/access-policy.ts
var access_policy = __webpack_require__(914);
// EXTERNAL MODULE: ./src/analyses/decision/request.ts
var decision_request = __webpack_require__(3500);
;// CONCATENATED MODULE: ./src/analyses/solver/facts.ts
// The logic that policies are compiled to: facts about a request, combined with "all" and "any".
//
// A fact has the form "the attribute has some value that passes this test". That one form covers attributes with one
// value, with several values, and with none.

/** Builds an "all" or an "any". Constants are folded away, and nested formulas of the same type are flattened. */
function combine(type, formulas) {
    // One true part decides an "any", and one false part decides an "all".
    const decisive = type === 'any';
    const parts = [];
    for (const formula of formulas) {
        if (formula === decisive)
            return decisive;
        if (typeof formula === 'boolean')
            continue;
        if (formula.type === type)
            for (const part of formula.parts)
                parts.push(part);
        else
            parts.push(formula);
    }
    return parts.length > 1 ? { type, parts } : (parts[0] ?? !decisive);
}
const facts_all = (formulas) => combine('all', formulas);
const any = (formulas) => combine('any', formulas);
const isLiteral = (formula) => typeof formula !== 'boolean' && formula.type === 'literal';
/** Returns the parts of an "all", or else the formula itself as the only part. */
const requiredParts = (formula) => typeof formula !== 'boolean' && formula.type === 'all' ? formula.parts : [formula];
function not(formula) {
    if (typeof formula === 'boolean')
        return !formula;
    if (formula.type === 'literal')
        return { type: 'literal', fact: formula.fact, holds: !formula.holds };
    return { type: formula.type === 'all' ? 'any' : 'all', parts: formula.parts.map(not) };
}
function passesTest(value, test) {
    if (test.type === 'oneOf')
        return test.values.has(value);
    if (test.type === 'against')
        return (0,operators/* relationHolds */.RQ)(value, test.relation, test.operand);
    return (test.type === 'any' ||
        (typeof value === 'bigint' && test.ranges.some(({ first, last }) => first <= value && value <= last)));
}

;// CONCATENATED MODULE: ./src/analyses/solver/compile.ts
// Compiles policies to formulas, under one reading at a time. Results are cached, as policies share most lines.








/** The assumptions that change the meaning of a single line. */
const LINE_ASSUMPTIONS = decision_readings/* NEGATION_OF_ALL */.E8 | decision_readings/* MISSING_FAILS */.n3 | decision_readings/* MISSING_HOLDS */.kI | decision_readings/* ANY_CASE */.y5;
const ANY_VALUE = { type: 'any' };
/**
 * Rules of the older Action kind list the actions for certain asset templates. It is not known what they allow for
 * any other template, so that case is an opaque fact with this key and text.
 */
const UNLISTED_TEMPLATE = 'a template that no Action rule names';
class Compiler {
    vocabulary;
    facts = new Map();
    lines = new Map();
    policies = new Map();
    constructor(vocabulary) {
        this.vocabulary = vocabulary;
    }
    /** Returns the formula "the policy matches", or its negation if `matches` is false. */
    policy(policy, reading, matches) {
        const formulas = (0,collections/* cached */.PO)(this.policies, policy, () => new Map());
        // Readings that differ only in assumptions which do not affect this policy share one formula.
        const cacheKey = (reading & policy.sensitivity) * 2 + Number(matches);
        return (0,collections/* cached */.PO)(formulas, cacheKey, () => {
            const parts = [policy, ...(policy.alongWith ?? [])].map((required) => this.matching(required, reading & required.sensitivity));
            return matches ? facts_all(parts) : not(facts_all(parts));
        });
    }
    clause({ lines }, reading, companion) {
        return facts_all(lines.map((line) => this.line(line, reading, companion)));
    }
    /** Returns the literal "some value of the field passes the test", or "… fails the test" if `passes` is false. */
    hasValue(field, test, passes = true) {
        return this.literal([field.key, String(passes), keyOfTest(test)], { type: 'value', field, test, passes });
    }
    /** Returns the literal "some values of the two fields are in the relation", or "… are not" if `passes` is false. */
    hasPair(field, relation, other, passes = true) {
        return this.literal([field.key, String(passes), relation, other.key], {
            type: 'pair',
            field,
            other,
            relation,
            passes,
        });
    }
    relationTest(relation, operand, reading) {
        return relation === '=='
            ? this.oneOfTest([operand], reading)
            : { type: 'against', relation, operand: foldCase(operand, reading) };
    }
    present(field) {
        return field.isAlwaysPresent || this.hasValue(field, ANY_VALUE);
    }
    oneOfTest(values, reading) {
        return { type: 'oneOf', values: new Set(values.map((value) => foldCase(value, reading))) };
    }
    matching(policy, reading) {
        const { applications, foreign } = policy;
        const parts = [
            this.groups(policy, reading),
            this.rulesets(policy, reading),
            this.conditions(policy, reading),
        ];
        const inApplication = !applications ||
            (reading & decision_readings/* ANY_APPLICATION */.w9) !== 0 ||
            this.hasValue(this.vocabulary.field(decision_request/* APPLICATION */.zb, 'text'), this.oneOfTest(applications, reading));
        if (!foreign)
            return facts_all([...parts, inApplication]);
        // A rule of an unknown kind may restrict the policy. Under one assumption it may also stand in for any part.
        const orUnknownRule = (part, index) => reading & decision_readings/* UNKNOWN_RULES_EXTEND */.lL
            ? any([part, this.opaque({ ...foreign, key: (0,collections/* keyFrom */.S)([foreign.key, String(index)]) })])
            : part;
        return facts_all([...parts.map(orUnknownRule), inApplication, this.opaque(foreign)]);
    }
    anyOf(clauses, reading, companion) {
        return any(clauses.map((clause) => this.clause(clause, reading, companion)));
    }
    /**
     * Returns the formula "one of these rulesets or conditions holds".
     *
     * A rule may name an identity template other than the request's own. Under the plain reading such a rule fails.
     * Under OTHER_IDENTITY a companion identity may satisfy it, and under OTHERS_LEFT_OUT its lines about the identity
     * are skipped.
     */
    anyOfAllowingCompanions(clauses, reading) {
        if (!(reading & (decision_readings/* OTHER_IDENTITY */.cJ | decision_readings/* OTHERS_LEFT_OUT */.HL))) {
            return this.anyOf(clauses, reading);
        }
        const template = this.vocabulary.field((0,decision_request/* templateAttribute */.Pp)('identity'), 'text');
        const viaCompanions = clauses.map((clause) => {
            const named = (0,policy/* templatesOf */.r3)(clause, 'identity');
            const isOwn = named.length === 0 || this.hasValue(template, this.oneOfTest(named, reading));
            const lines = reading & decision_readings/* OTHERS_LEFT_OUT */.HL
                ? clause.lines.filter((line) => !namesIdentity(line))
                : clause.lines;
            return facts_all([not(isOwn), this.clause({ lines }, reading, (0,collections/* keyFromSet */.Y7)(named))]);
        });
        return any([this.anyOf(clauses, reading), ...viaCompanions]);
    }
    groups({ clauses, sensitivity }, reading) {
        if (clauses.group.length === 0)
            return (reading & decision_readings/* NO_GROUP_IS_NOBODY */.Dm) === 0;
        if (!(reading & sensitivity & decision_readings/* ALL_GROUPS */.Ns))
            return this.anyOf(clauses.group, reading);
        // Under this assumption, one group of every identity template must hold. The request's own identity satisfies a
        // group of one template, and a companion identity satisfies a group of each other template.
        const byTemplate = [...(0,access_policy/* groupsByTemplate */.gI)(clauses)];
        return any(byTemplate.map(([ownTemplate]) => facts_all(byTemplate.map(([template, groups]) => this.anyOf(groups, reading, template === ownTemplate ? undefined : template)))));
    }
    rulesets({ clauses: { ruleset, actions } }, reading) {
        if (actions.length === 0) {
            return this.anyOfAllowingCompanions(reading & decision_readings/* NO_ACTION_IS_NONE */.fz ? ruleset.filter(access_policy/* namesAction */.tc) : ruleset, reading);
        }
        const named = actions.map((clause) => (0,policy/* templatesOf */.r3)(clause, 'asset'));
        const isUnlisted = named.every(({ length }) => length > 0) &&
            facts_all([
                not(this.hasValue(this.vocabulary.field((0,decision_request/* templateAttribute */.Pp)('asset'), 'text'), this.oneOfTest(named.flat(), reading))),
                this.opaque({ key: UNLISTED_TEMPLATE, text: UNLISTED_TEMPLATE }),
            ]);
        return facts_all([
            this.anyOfAllowingCompanions(ruleset, reading),
            any([this.anyOf(actions, reading), isUnlisted]),
        ]);
    }
    conditions({ clauses }, reading) {
        if (clauses.condition.length === 0)
            return true;
        if (reading & decision_readings/* ANY_CONDITION */.Zj)
            return this.anyOfAllowingCompanions(clauses.condition, reading);
        const alternatives = reading & decision_readings/* ALL_CONDITIONS */.Pi
            ? (0,access_policy/* conditionsByName */.JK)(clauses)
            : (0,collections/* groupBy */.$z)(clauses.condition, ({ kind }) => kind);
        return facts_all([...alternatives.values()].map((conditions) => this.anyOfAllowingCompanions(conditions, reading)));
    }
    line(line, reading, companion) {
        if (line.type === 'opaque') {
            return this.opaque(companion === undefined ? line : { ...line, key: (0,collections/* keyFrom */.S)([companion, line.key]) });
        }
        if (companion !== undefined)
            return this.comparison(line, reading, companion);
        const known = (0,collections/* cached */.PO)(this.lines, reading & LINE_ASSUMPTIONS, () => new Map());
        return (0,collections/* cached */.PO)(known, line.key, () => this.comparison(line, reading, undefined));
    }
    comparison(comparison, reading, companion) {
        const { operator, negated } = comparison;
        const [field, other] = this.vocabulary.fieldsOf(comparison, companion);
        const relation = (0,operators/* compares */.tk)(operator, 'numbers') || (0,operators/* compares */.tk)(operator, 'texts') ? operator : '==';
        const someValue = (passes) => other
            ? this.hasPair(field, relation, other, passes)
            : this.hasValue(field, this.comparisonTest(comparison, field, relation, reading), passes);
        if (!negated && operator !== '!=')
            return someValue(true);
        // The line is a negation. `a != b` and `not a == b` both deny that a value passes the test for equality. The
        // double negation `not a != b` denies that a value fails it.
        const denied = !(negated && operator === '!=');
        const present = facts_all([this.present(field), other ? this.present(other) : true]);
        if (present === true)
            return not(someValue(denied));
        const mustHoldForAll = (reading & decision_readings/* NEGATION_OF_ALL */.E8) !== 0 || field.view === 'list';
        const negation = mustHoldForAll ? facts_all([present, not(someValue(denied))]) : someValue(!denied);
        // If an attribute is missing, `not a == b` holds under the plain reading, and every other negation fails.
        const missingHolds = reading & decision_readings/* MISSING_HOLDS */.kI || (operator === '==' && !(reading & decision_readings/* MISSING_FAILS */.n3));
        return missingHolds ? any([negation, not(present)]) : negation;
    }
    comparisonTest({ operator, values: literals }, { view }, relation, reading) {
        const values = literals.map(({ value }) => value);
        if (view === 'address') {
            return {
                type: 'within',
                ranges: values.flatMap((value) => (0,ranges/* parseRange */.RC)(String(value) + (operator === 'within' ? '' : '/32')) ?? []),
            };
        }
        return relation === '=='
            ? this.oneOfTest(values, reading)
            : this.relationTest(relation, values[0] ?? '', reading);
    }
    opaque({ key, text }) {
        return this.literal([key], { type: 'opaque', key, text });
    }
    /** Returns the same object for the same fact, because the search compares facts by identity. */
    literal(parts, fact) {
        return (0,collections/* cached */.PO)(this.facts, (0,collections/* keyFrom */.S)(parts), () => ({ type: 'literal', fact, holds: true }));
    }
}
const namesIdentity = (line) => line.type === 'comparison' && (0,policy/* attributesOf */.Td)(line).some(({ subject }) => subject === 'identity');
/**
 * Lists are not sorted, so the same values in another order count as another fact. That is harmless, and cheaper than
 * sorting long lists.
 */
function keyOfTest(test) {
    if (test.type === 'oneOf')
        return JSON.stringify([...test.values]);
    if (test.type === 'within')
        return test.ranges.map(({ first, last }) => `${first}-${last}`).join();
    return JSON.stringify(test);
}
function foldCase(value, reading) {
    return reading & decision_readings/* ANY_CASE */.y5 && typeof value === 'string' ? value.toLowerCase() : value;
}

// EXTERNAL MODULE: ./src/analyses/solver/overlap.ts
var overlap = __webpack_require__(5167);
;// CONCATENATED MODULE: ./src/analyses/solver/spellings.ts


/**
 * Finds texts in the policies that differ only in letter case, such as "Teller" and "teller". If a question involves
 * no such texts, its proof can skip the readings in which PlainID ignores letter case.
 */
class Spellings {
    /** The first spelling seen of each text, keyed by the text in lower case. */
    firstSpellings = new Map();
    /** The texts, in lower case, that occur in more than one spelling. */
    withSeveralSpellings = new Set();
    constructor(policies) {
        for (const policy of policies) {
            for (const text of textsIn(policy)) {
                const lower = text.toLowerCase();
                if ((0,collections/* cached */.PO)(this.firstSpellings, lower, () => text) !== text)
                    this.withSeveralSpellings.add(lower);
            }
        }
    }
    /**
     * Whether a text in these policies or constraints is spelled in another letter case somewhere. The other spelling
     * may be in a policy outside `policies`, so the answer errs towards true.
     */
    differInCase(policies, constraintTexts) {
        const hasOtherSpelling = (text) => this.withSeveralSpellings.has(text.toLowerCase());
        const isNewSpelling = (text) => {
            const lower = text.toLowerCase();
            return (text !==
                (this.firstSpellings.get(lower) ?? constraintTexts.find((other) => other.toLowerCase() === lower)));
        };
        return (constraintTexts.some((text) => hasOtherSpelling(text) || isNewSpelling(text)) ||
            (this.withSeveralSpellings.size > 0 &&
                policies.some((policy) => textsIn(policy).some(hasOtherSpelling))));
    }
}
function textsIn(policy) {
    const texts = [...(policy.applications ?? [])];
    for (const { values } of (0,access_policy/* comparisonsOf */.Qf)(policy))
        for (const { value } of values)
            texts.push(String(value));
    return texts;
}

// EXTERNAL MODULE: ./src/meaning/comparisons.ts
var meaning_comparisons = __webpack_require__(7413);
// EXTERNAL MODULE: ./src/analyses/decision/constraints.ts
var constraints = __webpack_require__(7961);
;// CONCATENATED MODULE: ./src/analyses/solver/vocabulary.ts






const BOOLEAN_TEXT = /^(true|false)$/i;
/** Infers the types of attributes from the way the policies compare them, and creates the fields of the search. */
class Vocabulary {
    /**
     * For each attribute, the constants it is compared with that show whether "true" or "5" is meant as text, or as a
     * boolean or a number.
     */
    typeHints = new Map();
    numeric = new Set();
    views = new Map();
    fields = new Map();
    /** @param numeric attributes that are known to be numbers, however the policies compare them */
    constructor(policies, templates, numeric = []) {
        const distinct = new Map();
        for (const policy of policies) {
            for (const comparison of (0,access_policy/* comparisonsOf */.Qf)(policy))
                distinct.set(comparison.key, comparison);
        }
        const comparisons = [...distinct.values()];
        const isNumeric = ({ subject, name }) => (subject === 'identity' || subject === 'asset') &&
            templates?.lookUp(subject, [])?.attributes.get(name)?.isNumeric === true;
        for (const name of numeric)
            this.numeric.add((0,meaning_comparisons/* keyOfAttribute */.r_)(name));
        const equalities = [];
        for (const comparison of comparisons) {
            const { operator, other, values } = comparison;
            const sides = (0,policy/* attributesOf */.Td)(comparison);
            if (operator === 'has' || (0,operators/* compares */.tk)(operator, 'texts') || sides.some(access_policy/* isInEveryRequest */.Q_))
                continue;
            if ((0,operators/* compares */.tk)(operator, 'numbers') ||
                typeof values[0]?.value === 'number' ||
                (other && sides.some(isNumeric))) {
                for (const side of sides)
                    this.numeric.add((0,meaning_comparisons/* keyOfAttribute */.r_)(side));
            }
            else if (other) {
                equalities.push(sides.map(meaning_comparisons/* keyOfAttribute */.r_));
            }
        }
        // An attribute that is compared for equality with a numeric attribute is numeric too. Repeat until none is added.
        for (let size = 0; size < this.numeric.size;) {
            size = this.numeric.size;
            for (const sides of equalities) {
                if (sides.some((key) => this.numeric.has(key)))
                    sides.forEach((key) => this.numeric.add(key));
            }
        }
        for (const comparison of comparisons) {
            const { attribute, operator, values } = comparison;
            for (const { value } of values) {
                const revealsType = typeof value === 'number'
                    ? operator === 'has'
                    : typeof value === 'boolean' ||
                        BOOLEAN_TEXT.test(value) ||
                        (operator === 'has' && (0,constraints/* isNumeral */.NW)(value));
                if (revealsType)
                    (0,collections/* cached */.PO)(this.typeHints, (0,meaning_comparisons/* keyOfAttribute */.r_)(attribute), () => new Set()).add(value);
            }
            for (const field of this.fieldsOf(comparison)) {
                (0,collections/* cached */.PO)(this.views, (0,meaning_comparisons/* keyOfAttribute */.r_)(field), () => new Set()).add(field.view);
            }
        }
    }
    /**
     * Returns the values that a text in a constraint may stand for. "true" stands for the boolean if a policy compares
     * the attribute with a boolean, and "5" stands for the number if a policy looks for a number in the attribute's
     * list. If other policies use the text form, both values are returned.
     */
    possibleValues(text, name) {
        const isBoolean = text === 'true' || text === 'false';
        if (!isBoolean && !(0,constraints/* isNumeral */.NW)(text))
            return [text];
        const typed = isBoolean ? text === 'true' : Number(text);
        const types = new Set([...(this.typeHints.get((0,meaning_comparisons/* keyOfAttribute */.r_)(name)) ?? [])].map((value) => typeof value));
        if (!types.has(typeof typed))
            return [text];
        return types.has('string') ? [typed, text] : [typed];
    }
    viewsOf(name) {
        return this.views.get((0,meaning_comparisons/* keyOfAttribute */.r_)(name));
    }
    /**
     * Returns the field for each attribute in a comparison.
     * @param companion the template of a companion identity, if the comparison is about that identity
     */
    fieldsOf(comparison, companion) {
        const { attribute, operator, other, values } = comparison;
        const isNumber = other
            ? operator !== 'has' &&
                !(0,operators/* compares */.tk)(operator, 'texts') &&
                [attribute, other].every((side) => this.numeric.has((0,meaning_comparisons/* keyOfAttribute */.r_)(side)))
            : typeof values[0]?.value === 'number' && !(0,access_policy/* isInEveryRequest */.Q_)(attribute);
        const scalar = isNumber ? 'number' : 'text';
        const view = attribute.subject === 'env' ? 'address' : scalar;
        const left = this.field(attribute, operator === 'has' ? 'list' : view, companion);
        return other ? [left, this.field(other, view, companion)] : [left];
    }
    /** Returns the same object for the same arguments, so that fields can be used as map keys. */
    field({ subject, name }, view, companion) {
        const isCompanion = companion !== undefined && subject === 'identity';
        const key = (0,collections/* keyFrom */.S)([view, subject, name, ...(isCompanion ? [companion] : [])]);
        return (0,collections/* cached */.PO)(this.fields, key, () => {
            const isAlwaysPresent = subject === 'application' || (0,access_policy/* isInEveryRequest */.Q_)({ subject, name });
            return { subject, name, view, isAlwaysPresent, isCompanion, key };
        });
    }
}

;// CONCATENATED MODULE: ./src/analyses/solver/context.ts






/** What all questions about one set of policies share: compiled formulas, templates and the budget of steps. */
class SolverContext {
    templates;
    compiler;
    budget;
    spellings;
    /**
     * @param policies all policies that questions may mention
     * @param numeric attributes that are known to be numbers, however the policies compare them
     * @param questions the number of questions expected, which enlarges the budget of steps
     */
    constructor(policies, templates, numeric = [], questionCount = 0) {
        this.templates = templates;
        this.compiler = new Compiler(new Vocabulary(policies, templates, numeric));
        this.spellings = (0,collections/* once */.Oo)(() => new Spellings(policies));
        this.budget = new Budget(policies.length + questionCount);
    }
    /** Returns the values that a question allows for its single-valued attributes. */
    boundsFor({ given = [], matching }) {
        // The templates come first, because they say which of the other attributes can have several values.
        const templateBounds = (0,overlap/* collectBounds */.K)(given.filter(({ name }) => name === 'template'), matching);
        const isSingleValued = (constraint) => !constraint.hasSeveral && this.definitionOf(constraint, templateBounds, true)?.isMultiValue !== true;
        return (0,overlap/* collectBounds */.K)(given.filter(isSingleValued), matching);
    }
    /**
     * Returns the attribute's definition in the templates that `bounds` limits the request to.
     * @param orAnyTemplate if `bounds` does not limit the request's template, look in all templates
     */
    definitionOf({ subject, name }, bounds, orAnyTemplate = false) {
        if (subject !== 'identity' && subject !== 'asset')
            return undefined;
        const names = bounds.get(`${subject}.template`);
        return names || orAnyTemplate
            ? this.templates?.lookUp(subject, [...(names ?? [])])?.attributes.get(name)
            : undefined;
    }
}

// EXTERNAL MODULE: ./src/analyses/decision/evaluate.ts
var evaluate = __webpack_require__(1222);
;// CONCATENATED MODULE: ./src/analyses/solver/compile-constraints.ts
// Compiles a question's constraints to formulas.
//
// The search treats an attribute as text, as a number and as a list independently (see `View`). A constraint must
// therefore be applied to every view in which the policies use its attribute.



function constrainedFields(constraint, vocabulary) {
    return constrainedViews(constraint, vocabulary).map((view) => vocabulary.field(constraint, view));
}
/** Returns the views that the constraint applies to. If no policy uses the attribute, the values decide the view. */
function constrainedViews(constraint, vocabulary) {
    const { subject, tests, negated } = constraint;
    if (subject === 'env')
        return ['address'];
    if (tests?.some(({ relation }) => (0,operators/* compares */.tk)(relation, 'numbers')))
        return ['number'];
    const used = [constraint, ...(0,constraints/* referencedAttributes */.LS)(constraint)].flatMap((name) => [
        ...(vocabulary.viewsOf(name) ?? []),
    ]);
    const texts = constraint.texts ?? constraint.includes;
    const canBeNumber = texts
        ? negated === true || texts.every(constraints/* isNumeral */.NW)
        : !tests || (0,constraints/* referencedAttributes */.LS)(constraint).length > 0;
    const views = [...new Set(used)].filter((view) => view !== 'number' || canBeNumber);
    if (views.length > 0)
        return views;
    const isPlainNumber = !vocabulary.field(constraint, 'text').isAlwaysPresent &&
        texts?.every((text) => String(Number(text)) === text && (0,constraints/* isNumeral */.NW)(text));
    return [isPlainNumber ? 'number' : 'text'];
}
function compileConstraint(constraint, compiler, reading) {
    const { vocabulary } = compiler;
    const fields = constrainedFields(constraint, vocabulary);
    // A text such as "abc" has no value as a number. So if policies use the attribute in several views, the number view
    // may be absent, unless the constraint lists the values.
    const requiredFields = fields.length > 1 && !constraint.texts ? fields.filter(({ view }) => view !== 'number') : fields;
    const isPresent = (name) => facts_all(requiredFields.map(({ view }) => compiler.present(vocabulary.field(name, view))));
    const everyView = [...(vocabulary.viewsOf(constraint) ?? [])].map((view) => vocabulary.field(constraint, view));
    const isAbsent = facts_all([...fields, ...everyView].map((field) => not(compiler.present(field))));
    if (constraint.isAbsent)
        return constraint.negated ? isPresent(constraint) : isAbsent;
    const formulaFor = (field) => {
        const formula = compileForField(constraint, field, compiler, reading);
        return requiredFields.includes(field) ? formula : any([formula, not(compiler.present(field))]);
    };
    const hasValue = facts_all([isPresent(constraint), ...fields.map(formulaFor)]);
    return facts_all([
        ...(0,constraints/* referencedAttributes */.LS)(constraint).map(isPresent),
        constraint.orAbsent ? any([hasValue, isAbsent]) : hasValue,
    ]);
}
/** Returns the formula that the constraint imposes on one view of its attribute. */
function compileForField(constraint, field, compiler, reading) {
    const { texts, includes, tests = [], hasSeveral, negated = false } = constraint;
    const { vocabulary } = compiler;
    const among = (alternatives) => {
        if (field.view === 'address') {
            return { type: 'within', ranges: alternatives.flatMap((text) => (0,constraints/* parseRangeOrAddress */._o)(text) ?? []) };
        }
        const values = field.view === 'number'
            ? alternatives.filter(constraints/* isNumeral */.NW).map(Number)
            : alternatives.flatMap((text) => vocabulary.possibleValues(text, constraint));
        return compiler.oneOfTest(values, reading);
    };
    // For a single-valued attribute, "not north" means that the attribute has a value other than north. For an
    // attribute with several values, handled below, it means that none of the values is north.
    if (texts && !hasSeveral)
        return compiler.hasValue(field, among(texts), !negated);
    const passing = ({ relation, operand }) => {
        if (typeof operand === 'object') {
            return compileAttributeComparison(field, relation, operand, compiler, negated);
        }
        return compiler.hasValue(field, compiler.relationTest(relation, operand, reading));
    };
    const lists = texts ? [texts] : (includes ?? []).map((text) => [text]);
    const holds = facts_all([...lists.map((list) => compiler.hasValue(field, among(list))), ...tests.map(passing)]);
    return negated ? not(holds) : holds;
}
/**
 * Returns the formula for a constraint that compares two attributes.
 *
 * A policy line such as `asset.branch in identity.branches` pairs the text view of one attribute with the list view
 * of the other. For a list, the constraint must therefore cover that pairing in both directions.
 */
function compileAttributeComparison(field, relation, name, compiler, negated) {
    const { vocabulary } = compiler;
    if (field.view !== 'list')
        return compiler.hasPair(field, relation, vocabulary.field(name, field.view));
    const pairs = [
        compiler.hasPair(field, relation, vocabulary.field(name, 'text')),
        compiler.hasPair(vocabulary.field(name, 'list'), relation, vocabulary.field(field, 'text')),
    ];
    return negated ? any(pairs) : facts_all(pairs);
}

;// CONCATENATED MODULE: ./src/analyses/solver/candidates.ts
// Lists the few values that are worth trying for one field, with the most natural value first.
//
// Proofs rely on each list being complete: if no listed value meets the requirements, then no value does.



/** The difference between two lists is computed and cached only if both have at least this many values. */
const MIN_CACHED_LIST_LENGTH = 100;
/** Sorting more numbers than this is slow enough to be avoided, and to be charged to the budget. */
const MANY_NUMBERS = 1000;
const STEPS_PER_SORTED_NUMBER = 10;
/** The number to start from when no policy names one. */
const DEFAULT_NUMBER = 1000;
/** These addresses are reserved for documentation, so they suit an example. */
const EXAMPLE_ADDRESSES = ['192.0.2.1', '198.51.100.1', '203.0.113.1', '2001:db8::1'].flatMap((text) => (0,ranges/* parseAddress */.or)(text) ?? []);
function candidatesFor(view, requirements, context) {
    for (const [test, wanted] of requirements) {
        if (wanted && test.type === 'oneOf') {
            const values = withoutExcluded(test.values, requirements);
            return context.hints.length > 0 ? readOnlyActionsLast(values) : values;
        }
    }
    if (view === 'address')
        return addressCandidates(requirements);
    return view === 'number' ? numberCandidates(requirements, context) : textCandidates(requirements, context);
}
const differences = new WeakMap();
/**
 * Removes from a long list of allowed values the values that another long list forbids. The old and the new version
 * of a list are compared at every step of a search, so their difference is cached.
 */
function withoutExcluded(values, requirements) {
    return requirements.reduce((rest, [test, wanted]) => {
        if (wanted || test.type !== 'oneOf' || Math.min(rest.size, test.values.size) < MIN_CACHED_LIST_LENGTH) {
            return rest;
        }
        const known = (0,collections/* cached */.PO)(differences, rest, () => new Map());
        return (0,collections/* cached */.PO)(known, test.values, () => new Set([...rest].filter((value) => !test.values.has(value))));
    }, values);
}
/**
 * Moves read-only actions to the end, because an example with "Approve" tells a reviewer more than one with "View".
 */
function readOnlyActionsLast(values) {
    const onlyReads = (value) => Number(/^(view|read|get|list)$/i.test(String(value)));
    return [...values].sort((a, b) => onlyReads(a) - onlyReads(b));
}
function constantsIn(requirements) {
    const constants = [];
    for (const [test] of requirements) {
        if (test.type === 'oneOf')
            for (const value of test.values)
                constants.push(value);
        if (test.type === 'against')
            constants.push(test.operand);
    }
    return constants;
}
function* textCandidates(requirements, { linked, chosen, hints }) {
    const wanted = (relation) => requirements
        .flatMap(([test, passes]) => passes && test.type === 'against' && test.relation === relation ? String(test.operand) : [])
        .sort((a, b) => b.length - a.length);
    // The type annotation makes the build fail if a new text operator is not handled here.
    const { startswith: [prefix = ''], endswith: [suffix = ''], contains: inside, } = {
        startswith: wanted('startswith'),
        endswith: wanted('endswith'),
        contains: wanted('contains'),
    };
    const withFiller = (filler) => prefix + [...inside, suffix].map((part) => filler + part).join('');
    yield* hints;
    if (prefix + suffix + inside.join('') !== '')
        yield prefix + inside.join('') + suffix;
    else if (requirements.some(([test, passes]) => !passes && test.type === 'oneOf'))
        yield decision_request/* PLACEHOLDER_VALUE */.cV;
    yield* ['a', 'b', 'c', 'x', '0'].map(withFiller);
    for (const other of [...chosen, ...constantsIn(linked)]) {
        if (typeof other === 'string')
            yield* [other, `${other}x`, `x${other}`];
    }
    // The last candidate is padded with a character that occurs in none of the texts involved. It therefore cannot
    // equal or match one of them by accident, which is what makes this list complete.
    const taken = [...constantsIn(requirements), ...constantsIn(linked), ...chosen].join('');
    let code = 0x2460;
    while (taken.includes(String.fromCodePoint(code)))
        code++;
    yield withFiller(String.fromCodePoint(code));
}
/**
 * Returns each constant, a number between each two neighbouring constants, and a number beyond each end. Any other
 * number passes the same tests as one of these. Whole, non-negative numbers near a constant come first.
 */
function* numberCandidates(requirements, { linked, chosen, budget }) {
    const numeric = (values) => values.filter((value) => typeof value === 'number');
    const ownConstants = numeric(constantsIn(requirements));
    const constants = ownConstants.concat(numeric(constantsIn(linked)));
    if (constants.length > MANY_NUMBERS) {
        // Usually, all that is wanted is a number outside a long list.
        yield Math.floor(constants.reduce((a, b) => Math.max(a, b))) + 1;
        budget.spend(STEPS_PER_SORTED_NUMBER * constants.length);
    }
    const anchor = numeric(chosen).at(-1) ?? constants[0] ?? DEFAULT_NUMBER;
    const points = [...new Set([anchor, ...constants, ...numeric(chosen)])].sort((a, b) => a - b);
    const around = points.flatMap((point, index) => [
        point,
        Math.floor(point) + 1,
        Math.ceil(point) - 1,
        (point + (points[index + 1] ?? point)) / 2,
    ]);
    const awkwardness = (value) => 2 * Number(!Number.isInteger(value)) + Number(value < 0);
    yield* [...new Set(around)].sort((a, b) => awkwardness(a) - awkwardness(b) || Math.abs(a - anchor) - Math.abs(b - anchor) || b - a);
}
/**
 * The starts and ends of the ranges cut the address space into intervals. All addresses in an interval pass the same
 * tests, so it is enough to try the start of each interval.
 */
function* addressCandidates(requirements) {
    yield* EXAMPLE_ADDRESSES;
    const starts = requirements.flatMap(([test]) => test.type === 'within' ? test.ranges.flatMap(({ first, last }) => [first, last + 1n]) : []);
    // The second address of an interval is tried first, because 10.0.0.1 looks more like a host than 10.0.0.0.
    for (const step of [1n, 0n]) {
        yield* [...starts, 0n, ranges/* IPV6_START */.D]
            .map((start) => start + step)
            .filter((address) => address <= ranges/* LAST_ADDRESS */.c6);
    }
}

;// CONCATENATED MODULE: ./src/analyses/solver/values.ts
// Finds attribute values under which a list of literals all hold.
//
// A fact says "the field has some value that passes this test". If the fact must hold, the field needs such a value,
// which is called a witness. If the fact must not hold, every witness of the field has to fail the test. A
// single-valued field has only one witness, which must then meet all requirements at once.




/** The steps charged for setting up a witness or a link, which takes far longer than testing a value. */
const SETUP_STEPS = 25;
/** Returns `undefined` if no values satisfy all of the literals. */
function findValues(literals, domain) {
    const { witnesses, links: allLinks } = createWitnesses(literals, domain);
    const links = mergeEqualWitnesses(allLinks.filter(({ relation }) => !domain.isProof || !(0,operators/* compares */.tk)(relation, 'texts')));
    const representatives = [...witnesses.values()].flat().filter(({ sameAs }) => !sameAs);
    domain.budget.spend(SETUP_STEPS * (literals.length + allLinks.length));
    // The identity's values are chosen first, because an example names the identity first and the asset after it.
    const order = (witness) => Number(witness.field.subject !== 'identity');
    representatives.sort((a, b) => order(a) - order(b));
    for (const group of linkedGroups(representatives, links)) {
        if (!assignValues(group, 0, links, domain))
            return undefined;
    }
    return new Map([...witnesses].map(([field, fieldWitnesses]) => [
        field,
        fieldWitnesses.flatMap((witness) => representativeOf(witness).value ?? []),
    ]));
}
function createWitnesses(literals, domain) {
    const witnesses = new Map();
    const links = [];
    const witnessOf = (field) => {
        const fieldWitnesses = (0,collections/* cached */.PO)(witnesses, field, () => []);
        if (fieldWitnesses.length === 0 || !domain.isSingleValued(field)) {
            fieldWitnesses.push({ field, requirements: [] });
        }
        return fieldWitnesses.at(-1);
    };
    const existing = (field) => field.isAlwaysPresent ? [witnessOf(field)] : (witnesses.get(field) ?? []);
    // Facts that must hold create the witnesses.
    for (const { fact, holds } of literals) {
        if (holds && fact.type === 'value')
            witnessOf(fact.field).requirements.push([fact.test, fact.passes]);
        if (holds && fact.type === 'pair') {
            links.push({
                left: witnessOf(fact.field),
                right: witnessOf(fact.other),
                relation: fact.relation,
                wanted: fact.passes,
            });
        }
    }
    // Facts that must not hold then constrain every witness of their fields.
    for (const { fact, holds } of literals) {
        if (holds || fact.type === 'opaque')
            continue;
        for (const left of existing(fact.field)) {
            domain.budget.spend(1);
            if (fact.type === 'value') {
                left.requirements.push([fact.test, !fact.passes]);
            }
            else {
                for (const right of existing(fact.other)) {
                    links.push({ left, right, relation: fact.relation, wanted: !fact.passes });
                }
            }
        }
    }
    return { witnesses, links };
}
/** Of a set of witnesses that must be equal, returns the one that holds their requirements and their value. */
function representativeOf(witness) {
    let representative = witness;
    while (representative.sameAs)
        representative = representative.sameAs;
    return representative;
}
/** Merges the witnesses that must be equal. Returns the remaining links, redirected to the merged witnesses. */
function mergeEqualWitnesses(links) {
    const isEqual = ({ relation, wanted }) => relation === '==' && wanted;
    for (const link of links.filter(isEqual)) {
        const left = representativeOf(link.left);
        const right = representativeOf(link.right);
        if (left === right)
            continue;
        left.sameAs = right;
        right.requirements = right.requirements.concat(left.requirements);
    }
    return links
        .filter((link) => !isEqual(link))
        .map((link) => ({ ...link, left: representativeOf(link.left), right: representativeOf(link.right) }));
}
/** Splits the witnesses into groups that no link connects, so that each group can be solved on its own. */
function linkedGroups(witnesses, links) {
    const groupOf = new Map(witnesses.map((witness, index) => [witness, index]));
    for (const { left, right } of links) {
        const kept = groupOf.get(left) ?? 0;
        const merged = groupOf.get(right);
        if (kept !== merged) {
            for (const [witness, group] of groupOf)
                if (group === merged)
                    groupOf.set(witness, kept);
        }
    }
    return (0,collections/* groupBy */.$z)(witnesses, (witness) => groupOf.get(witness)).values();
}
/** Assigns values to the witnesses from `index` on, with backtracking. Returns whether that succeeded. */
function assignValues(group, index, links, domain) {
    const witness = group[index];
    if (!witness)
        return true;
    const { field, requirements } = witness;
    const linked = group.flatMap((other) => (other === witness ? [] : other.requirements));
    const chosen = group.slice(0, index).flatMap(({ value }) => value ?? []);
    const ownLinks = links.filter(({ left, right }) => left === witness || right === witness);
    domain.budget.spend(SETUP_STEPS * (1 + linked.length + requirements.length) + links.length);
    for (const value of candidatesFor(field.view, requirements, {
        linked,
        chosen,
        hints: domain.hintsFor(field),
        budget: domain.budget,
    })) {
        domain.budget.spend(1 + requirements.length + ownLinks.length);
        if (!requirements.every(([test, wanted]) => passesTest(value, test) === wanted))
            continue;
        witness.value = value;
        const fits = ownLinks.every(({ left, right, relation, wanted }) => left.value === undefined ||
            right.value === undefined ||
            (0,operators/* relationHolds */.RQ)(left.value, relation, right.value) === wanted);
        if (fits && assignValues(group, index + 1, links, domain))
            return true;
    }
    witness.value = undefined;
    return false;
}

;// CONCATENATED MODULE: ./src/analyses/solver/state.ts






/** One point in the search: the literals chosen so far, and attribute values under which they all hold. */
class State {
    values;
    decided;
    literals;
    domain;
    mayAssume;
    /** A cache of whether each fact is true of the current values. */
    truths = new Map();
    /** A cache of whether other values could flip a fact's current truth while all chosen literals still hold. */
    canFlip = new Map();
    constructor(values, 
    /** The truth of each fact that a chosen literal fixes. */
    decided, literals, domain, mayAssume) {
        this.values = values;
        this.decided = decided;
        this.literals = literals;
        this.domain = domain;
        this.mayAssume = mayAssume;
    }
    /** Returns `undefined` if no values can satisfy all of the literals. */
    static fromLiterals(chosen, domain, mayAssume) {
        const decided = new Map();
        const literals = [];
        for (const literal of chosen) {
            const earlier = decided.get(literal.fact);
            if (earlier === !literal.holds)
                return undefined;
            if (earlier === undefined)
                literals.push(literal);
            decided.set(literal.fact, literal.holds);
        }
        const values = findValues(literals, domain);
        return values && new State(values, decided, literals, domain, mayAssume);
    }
    /** The fields that have more than one distinct value in this state. */
    get multiValuedFields() {
        return [...this.values].filter(([, values]) => new Set(values).size > 1).map(([field]) => field);
    }
    /** Whether the formula is true of the current values. */
    satisfies(formula) {
        if (typeof formula === 'boolean')
            return formula;
        this.domain.budget.spend(1);
        if (formula.type === 'literal')
            return this.truthOf(formula.fact) === formula.holds;
        const decisive = formula.type === 'any';
        for (const part of formula.parts)
            if (this.satisfies(part) === decisive)
                return decisive;
        return !decisive;
    }
    /** Simplifies the formula by replacing with `false` each literal that contradicts the literals chosen so far. */
    remainingOptions(formula) {
        if (typeof formula === 'boolean')
            return formula;
        this.domain.budget.spend(4);
        if (formula.type === 'literal')
            return this.isPossible(formula) && formula;
        const parts = [];
        for (const part of formula.parts) {
            parts.push(this.remainingOptions(part));
            if (formula.type === 'all' && parts.at(-1) === false)
                return false;
        }
        return (formula.type === 'all' ? facts_all : any)(parts);
    }
    /**
     * Returns true if the chosen literals make the formula impossible. False does not guarantee that it is possible.
     *
     * Policies share most of their lines, so the cached results for earlier policies are checked first.
     */
    rulesOut(formula) {
        const isKnownFalse = (part) => {
            if (typeof part === 'boolean')
                return !part;
            if (part.type !== 'literal') {
                return part.type === 'all' ? part.parts.some(isKnownFalse) : part.parts.every(isKnownFalse);
            }
            return this.canFlip.get(part.fact) === false && this.truthOf(part.fact) !== part.holds;
        };
        this.domain.budget.spend(5);
        return isKnownFalse(formula) || this.remainingOptions(formula) === false;
    }
    /** Returns `undefined` for a line that is not understood, until the search has chosen a truth value for it. */
    truthOf(fact) {
        const known = this.decided.get(fact) ?? this.truths.get(fact);
        if (known !== undefined || fact.type === 'opaque')
            return known;
        const truth = this.valuesOf(fact.field).some((value) => fact.type === 'value'
            ? passesTest(value, fact.test) === fact.passes
            : this.valuesOf(fact.other).some((other) => (0,operators/* relationHolds */.RQ)(value, fact.relation, other) === fact.passes));
        this.truths.set(fact, truth);
        return truth;
    }
    valuesOf(field) {
        return this.values.get(field) ?? (field.isAlwaysPresent ? [defaultValueFor(field, this.domain)] : []);
    }
    /** Whether the literal holds already, or could be added to the chosen literals without a contradiction. */
    isPossible(literal) {
        const { fact, holds } = literal;
        if (this.truthOf(fact) === holds)
            return true;
        if (this.decided.has(fact))
            return false;
        if (fact.type === 'opaque')
            return this.mayAssume;
        return (0,collections/* cached */.PO)(this.canFlip, fact, () => findValues(this.withRelatedLiterals(literal), this.domain) !== undefined);
    }
    /**
     * Returns the literal together with the chosen literals that could conflict with it. Those are the literals about
     * the same fields, and about any field that is linked to them by a chain of comparisons.
     */
    withRelatedLiterals(literal) {
        const fields = new Set(fieldsOf(literal));
        const touches = ({ fact }) => fact.type !== 'opaque' && (fields.has(fact.field) || (fact.type === 'pair' && fields.has(fact.other)));
        for (let size = 0; size < fields.size;) {
            size = fields.size;
            this.domain.budget.spend(this.literals.length);
            for (const other of this.literals) {
                if (other.fact.type === 'pair' && touches(other)) {
                    fieldsOf(other).forEach((field) => fields.add(field));
                }
            }
        }
        return [...this.literals.filter(touches), literal];
    }
}
function fieldsOf({ fact }) {
    if (fact.type === 'opaque')
        return [];
    return fact.type === 'pair' ? [fact.field, fact.other] : [fact.field];
}
/** Returns the value to use for a field that every request has, when no literal constrains the field. */
function defaultValueFor(field, domain) {
    return (field.view === 'address' ? EXAMPLE_ADDRESSES[0] : domain.hintsFor(field)[0]) ?? decision_request/* PLACEHOLDER_VALUE */.cV;
}

;// CONCATENATED MODULE: ./src/analyses/solver/example.ts
// Finds an example: a request that answers a question under the plain reading. An example is returned only after the
// evaluator, which shares no logic with the search, has confirmed it.










/**
 * The search may give an attribute one value as text and another as a number, but a real request has only one of
 * them. Each of these orders of preference is tried until the evaluator confirms the request.
 */
const VIEW_ORDERS = [
    ['text', 'number', 'list'],
    ['number', 'list', 'text'],
    ['list', 'text', 'number'],
];
const MIN_STEPS_PER_POLICY = 8;
/** What evaluating a policy costs. The evaluator may have to try each of its rules. */
const stepsToEvaluate = ({ clauses: { group, ruleset, actions, condition } }) => Math.max(MIN_STEPS_PER_POLICY, group.length + ruleset.length + actions.length + condition.length);
function findExample(prepared, mayAssume) {
    const { question, failing, context } = prepared;
    const { compiler } = context;
    const purpose = mayAssume ? 'example' : 'sure-example';
    const firstSolution = prepared.search(decision_readings/* PLAIN */.tZ, failing, purpose).state;
    if (!firstSolution)
        return undefined;
    // An example "with amount 5001" tells more than an example that works because the amount is missing. So search
    // again, this time requiring a value for every attribute that the most relevant policies compare.
    const relevantPolicies = new Set([...question.matching, ...(question.near ?? [])]);
    const fields = [...relevantPolicies]
        .flatMap(access_policy/* comparisonsOf */.Qf)
        .flatMap((comparison) => compiler.vocabulary.fieldsOf(comparison));
    const allPresent = facts_all(fields.map((field) => compiler.present(field)));
    const solutionWithValues = prepared.search(decision_readings/* PLAIN */.tZ, failing, purpose, allPresent).state;
    for (const state of solutionWithValues ? [solutionWithValues, firstSolution] : [firstSolution]) {
        // With `open`, a relevant policy cannot be decided by a missing attribute, so trimming keeps the values it needs.
        const absenceIn = (policy) => state === solutionWithValues && relevantPolicies.has(policy) ? 'open' : 'missing';
        const isConfirmed = (request, against) => {
            context.budget.spend(against.reduce((steps, policy) => steps + stepsToEvaluate(policy), MIN_STEPS_PER_POLICY));
            return (question.matching.every((policy) => (0,evaluate/* policyMatches */.K4)(policy, request, absenceIn(policy)) === true) &&
                against.every((policy) => (0,evaluate/* policyMatches */.K4)(policy, request, absenceIn(policy)) === false));
        };
        for (const order of VIEW_ORDERS) {
            const request = buildRequest(state, prepared, order);
            if (!fitsConstraints(question, request) || !isConfirmed(request, question.failing))
                continue;
            const trimmed = minimiseRequest(request, prepared, (smaller) => isConfirmed(smaller, failing));
            return isConfirmed(trimmed, question.failing) ? trimmed : request;
        }
    }
    return undefined;
}
const fitsConstraints = ({ given = [] }, request) => given.every((constraint) => (0,constraints/* fitsConstraint */.WP)(constraint, request));
/**
 * Turns the search's values into a request. Where an attribute has values in several views, `order` picks the view.
 */
function buildRequest(state, prepared, order) {
    const { given = [], anyApplication } = prepared.question;
    const { vocabulary } = prepared.context.compiler;
    const constrained = new Map(given.map((constraint) => [(0,meaning_comparisons/* keyOfAttribute */.r_)(constraint), constrainedFields(constraint, vocabulary)]));
    const alwaysPresent = [
        (0,decision_request/* templateAttribute */.Pp)('identity'),
        (0,decision_request/* templateAttribute */.Pp)('asset'),
        decision_request/* ACTION */.hr,
        decision_request/* SOURCE_IP */.m0,
        decision_request/* APPLICATION */.zb,
    ].map((name) => vocabulary.field(name, name === decision_request/* SOURCE_IP */.m0 ? 'address' : 'text'));
    const domain = prepared.domain(decision_readings/* PLAIN */.tZ, false);
    const fields = new Map([
        ...alwaysPresent.map((field) => [field, [defaultValueFor(field, domain)]]),
        ...state.values,
    ]);
    const values = new Map();
    for (const [field, fieldValues] of [...fields].sort(([a], [b]) => order.indexOf(a.view) - order.indexOf(b.view))) {
        const key = (0,meaning_comparisons/* keyOfAttribute */.r_)(field);
        const scalars = [...new Set(fieldValues)].map((value) => typeof value === 'bigint' ? (0,ranges/* formatAddress */.M0)(value) : value);
        const [first] = scalars;
        if (first === undefined)
            continue;
        if (prepared.multiValuedKeys.has(key)) {
            values.set(key, [...new Set([values.get(key) ?? [], scalars].flat())]);
        }
        else if (!values.has(key) && (constrained.get(key)?.includes(field) ?? true)) {
            values.set(key, field.view === 'list' ? scalars : first);
        }
    }
    const assumed = [...state.decided].flatMap(([fact, holds]) => fact.type === 'opaque' ? [[fact.key, holds]] : []);
    return { values, assumed: new Map(assumed), anyApplication, multiValuedKeys: prepared.multiValuedKeys };
}
/**
 * Removes every attribute and value that the example does not need, apart from the action and the attributes that the
 * constraints mention.
 */
function minimiseRequest(request, { constrainedKeys, multiValuedKeys, question }, isConfirmed) {
    const kept = new Set([(0,meaning_comparisons/* keyOfAttribute */.r_)(decision_request/* ACTION */.hr), ...constrainedKeys]);
    let { values } = request;
    const keepIfEnough = (fewer) => {
        const smaller = { ...request, values: fewer };
        if (fitsConstraints(question, smaller) && isConfirmed(smaller))
            values = fewer;
    };
    for (const key of [...values.keys()].reverse().filter((name) => !kept.has(name))) {
        keepIfEnough(new Map([...values].filter(([other]) => other !== key)));
    }
    for (const key of multiValuedKeys) {
        const remaining = () => [values.get(key) ?? []].flat();
        for (const value of remaining()) {
            if (remaining().length <= 1)
                continue;
            const others = remaining().filter((other) => other !== value);
            keepIfEnough(new Map(values).set(key, others));
        }
    }
    return { ...request, values };
}

;// CONCATENATED MODULE: ./src/analyses/solver/search.ts
// A backtracking search for a request that satisfies a list of formulas, called goals.
//
// The search starts from an empty request, and expands a goal only when the current request violates it. A policy
// that has nothing to do with the question is therefore evaluated but never expanded, which is cheap.



const MAX_DEPTH = 400;
/** At most this many violated goals are compared when choosing which goal to expand next. */
const MAX_GOALS_COMPARED = 200;
class Search {
    domain;
    mayAssume;
    /**
     * The sources of the goals that the search expanded. If there is no solution, the goals of these sources and the
     * goals without a source are enough to rule one out.
     */
    expandedSources = new Set();
    /** @param mayAssume whether the search may assume that a line which is not understood holds, or that it fails */
    constructor(domain, mayAssume) {
        this.domain = domain;
        this.mayAssume = mayAssume;
    }
    /** Returns a state that satisfies all goals and the literals chosen so far, or `undefined` if there is none. */
    solve(goals, chosen = [], depth = 0) {
        if (depth > MAX_DEPTH)
            throw new OutOfSteps();
        const literals = [...chosen];
        for (let open = goals;;) {
            const state = State.fromLiterals(literals, this.domain, this.mayAssume);
            if (!state)
                return undefined;
            const violated = open.filter(({ formula }) => !state.satisfies(formula));
            if (violated.length === 0)
                return state;
            const [goal, options] = this.pickGoal(violated, state);
            const { source } = goal;
            if (source !== undefined)
                this.expandedSources.add(source);
            if (options === false)
                return undefined;
            const rest = open.filter((other) => other !== goal);
            if (options !== true && options.type === 'any') {
                return this.branch(options.parts, source, rest, literals, depth);
            }
            for (const formula of requiredParts(options)) {
                if (isLiteral(formula))
                    literals.push(formula);
                else
                    rest.push({ formula, source });
            }
            open = rest;
        }
    }
    /** Tries each alternative of an "any" in turn, and returns the first solution. */
    branch(options, source, rest, chosen, depth) {
        const literals = [...chosen];
        for (const formula of options) {
            const solution = isLiteral(formula)
                ? this.solve(rest, [...literals, formula], depth + 1)
                : this.solve([{ formula, source }, ...rest], literals, depth + 1);
            if (solution)
                return solution;
            // No solution has this literal, so the remaining alternatives may assume its negation.
            if (isLiteral(formula))
                literals.push(not(formula));
        }
        return undefined;
    }
    /** Chooses the violated goal with the fewest options left, and returns the goal with those options. */
    pickGoal(violated, state) {
        const required = violated.filter(({ source }) => source === undefined);
        // Goals without a source are compared first, and then all goals, starting from the middle of the list. Suppose
        // that the goals exclude `amount <= 1`, `amount <= 2`, and so on up to 1000. Satisfying the middle goal also
        // satisfies half of the others, whereas satisfying the first goal would satisfy only that one.
        const middle = violated.length >> 1;
        const compared = required.length > 0 && required.length < violated.length ? [...required] : [];
        compared.push(...[...violated.slice(middle), ...violated.slice(0, middle)].slice(0, MAX_GOALS_COMPARED));
        let best = [compared[0], false];
        let fewest = Infinity;
        for (const goal of compared) {
            const options = state.remainingOptions(goal.formula);
            const count = countOptions(options);
            if (count < fewest) {
                best = [goal, options];
                fewest = count;
            }
            if (count <= 1)
                break;
        }
        return best;
    }
}
function countOptions(options) {
    if (typeof options === 'boolean')
        return 0;
    return options.type === 'any' ? options.parts.length : 1;
}

;// CONCATENATED MODULE: ./src/analyses/solver/prepared-question.ts











/** At most this many policies are scanned for action names to use in an example. */
const MAX_POLICIES_FOR_HINTS = 20;
/** One question, with the work done that is the same under every reading, so that it can be searched many times. */
class PreparedQuestion {
    question;
    context;
    /** The question's `failing` policies, without the policies that a quick test shows can never match its requests. */
    failing;
    /**
     * The keys of the attributes that a constraint marks with `hasSeveral`. These attributes may have several values
     * even under the plain reading.
     */
    multiValuedKeys;
    /** The keys of all attributes that the constraints mention, on either side of a comparison. */
    constrainedKeys;
    bounds;
    singleValuedCache = new Map();
    actions;
    constructor(question, context) {
        this.question = question;
        this.context = context;
        const { given = [] } = question;
        this.multiValuedKeys = new Set(given.filter(({ hasSeveral }) => hasSeveral).map(meaning_comparisons/* keyOfAttribute */.r_));
        this.constrainedKeys = (0,constraints/* constrainedAttributeKeys */.$v)(given);
        this.bounds = context.boundsFor(question);
        context.budget.spend(100 + 3 * question.failing.length);
        this.failing = (0,overlap/* keepOverlapping */.T)(question.failing, (policy) => policy, this.bounds);
    }
    /**
     * Searches, under one reading, for a request that answers the question.
     * @param failing the policies that must not match, in place of the question's own list
     * @param purpose how strict the search is:
     * - `proof` never misses a request, but may find one that cannot really exist.
     * - `example` finds only real requests, but may assume that a line which is not understood holds or fails.
     * - `sure-example` finds only real requests, and assumes nothing about such lines.
     * @param extraGoal a further formula that the request must satisfy
     * @returns the solution as `state`, if there is one, and as `used` the `failing` policies that the search expanded
     */
    search(reading, failing, purpose, extraGoal = true) {
        const { matching, given = [], anyApplication } = this.question;
        const { compiler, budget } = this.context;
        const policyReading = anyApplication ? reading | decision_readings/* ANY_APPLICATION */.w9 : reading;
        budget.spend(100 + 3 * failing.length);
        const goals = [
            ...given.map((constraint) => ({ formula: compileConstraint(constraint, compiler, reading) })),
            ...matching.map((policy) => ({ formula: compiler.policy(policy, policyReading, true) })),
            { formula: extraGoal },
            ...failing.map((source) => ({ source, formula: compiler.policy(source, policyReading, false) })),
        ];
        const search = new Search(this.domain(reading, purpose === 'proof'), purpose !== 'sure-example');
        return { state: search.solve(goals), used: search.expandedSources };
    }
    /**
     * Keeps the items whose policy could, under some reading, match a request that fits the question's constraints. It
     * may keep an item that cannot match, but never drops one that can.
     */
    keepPossibleMatches(items, policyOf) {
        const { compiler } = this.context;
        const states = new Map();
        const readings = new Map();
        const stateUnder = (reading) => {
            const given = facts_all((this.question.given ?? []).map((constraint) => compileConstraint(constraint, compiler, reading)));
            return State.fromLiterals(requiredParts(given).filter(isLiteral), this.domain(reading, true), true);
        };
        this.context.budget.spend(3 * items.length);
        return (0,overlap/* keepOverlapping */.T)(items, policyOf, this.bounds).filter((item) => {
            const policy = policyOf(item);
            return (0,collections/* cached */.PO)(readings, policy.sensitivity, () => (0,decision_readings/* combineAssumptions */.s_)(policy.sensitivity)).some((reading) => {
                // Letter case is the only assumption that affects the constraints, so readings that agree on it share a
                // state.
                const state = (0,collections/* cached */.PO)(states, reading & decision_readings/* ANY_CASE */.y5, () => stateUnder(reading));
                return state !== undefined && !state.rulesOut(compiler.policy(policy, reading, true));
            });
        });
    }
    /** Returns the rules for choosing attribute values under one reading. */
    domain(reading, isProof) {
        return {
            budget: this.context.budget,
            isProof,
            isSingleValued: (field) => field.isAlwaysPresent ||
                (!(reading & decision_readings/* SEVERAL_VALUES */.MY) &&
                    field.view !== 'list' &&
                    !this.multiValuedKeys.has((0,meaning_comparisons/* keyOfAttribute */.r_)(field))) ||
                this.isAlwaysSingleValued(field),
            hintsFor: ({ subject }) => (subject === 'action' && !isProof ? this.knownActions() : []),
        };
    }
    /**
     * Whether the field has at most one value even under a reading that allows several. An attribute that a constraint
     * mentions is single-valued unless its template or the constraint says otherwise. Any other attribute is
     * single-valued only if its template says so.
     */
    isAlwaysSingleValued(field) {
        return (0,collections/* cached */.PO)(this.singleValuedCache, field, () => {
            const key = (0,meaning_comparisons/* keyOfAttribute */.r_)(field);
            const isConstrained = this.constrainedKeys.has(key) && !this.multiValuedKeys.has(key);
            const isMultiValue = this.context.definitionOf(field, this.bounds, isConstrained)?.isMultiValue;
            return !field.isCompanion && (isConstrained ? isMultiValue !== true : isMultiValue === false);
        });
    }
    /**
     * Returns real action names for an example to use: the actions that the asset template declares or, without a
     * template, the actions that the question's policies name. The placeholder value comes last.
     */
    knownActions() {
        if (this.actions)
            return this.actions;
        const names = [...(this.bounds.get('asset.template') ?? [])];
        const declared = names.length > 0 ? this.context.templates?.lookUp('asset', names)?.actions : undefined;
        const rulesets = [...this.question.matching, ...this.failing]
            .slice(0, MAX_POLICIES_FOR_HINTS)
            .flatMap(({ clauses }) => clauses.ruleset);
        const named = rulesets.flatMap(({ lines }) => lines.flatMap((line) => ((0,policy/* isAboutAction */.y2)(line) ? ((0,policy/* valuesAllowedBy */.oj)(line) ?? []) : [])));
        return (this.actions = [
            ...new Set([...(declared ?? named.map(({ value }) => value)), decision_request/* PLACEHOLDER_VALUE */.cV]),
        ]);
    }
}

// EXTERNAL MODULE: ./src/base/words.ts
var base_words = __webpack_require__(8500);
;// CONCATENATED MODULE: ./src/analyses/solver/question.ts
/** The reason for giving up when no assumption or opaque line explains why there is neither proof nor example. */
const NO_EXAMPLE_REASON = 'although no example could be confirmed';

;// CONCATENATED MODULE: ./src/analyses/solver/describe-doubt.ts
// Explains why a proof failed, for example "if PlainID ignores letter case".




const MAX_QUOTED_LINES = 3;
/** Each assumption as a condition, in the order in which a reason lists them. */
const ASSUMPTION_TEXTS = new Map([
    [decision_readings/* SEVERAL_VALUES */.MY, 'an attribute can have several values'],
    [decision_readings/* NEGATION_OF_ALL */.E8, 'a negation must hold for every value'],
    [decision_readings/* MISSING_FAILS */.n3, 'a negation fails where its attribute is missing'],
    [decision_readings/* MISSING_HOLDS */.kI, 'a negation holds where its attribute is missing'],
    [decision_readings/* ANY_CASE */.y5, 'PlainID ignores letter case'],
    [decision_readings/* ALL_CONDITIONS */.Pi, 'all conditions with different names must hold'],
    [decision_readings/* ANY_CONDITION */.Zj, 'any one condition is enough'],
    [decision_readings/* ALL_GROUPS */.Ns, 'the groups of all identity templates must hold'],
    [decision_readings/* NO_GROUP_IS_NOBODY */.Dm, 'a policy without a group matches nobody'],
    [decision_readings/* NO_ACTION_IS_NONE */.fz, 'a ruleset without an action matches nothing'],
    [decision_readings/* UNKNOWN_RULES_EXTEND */.lL, 'a rule that is not understood is an alternative to the others'],
    [
        decision_readings/* OTHER_IDENTITY */.cJ,
        'a rule about another identity template is met by a further identity, such as an agent',
    ],
    [decision_readings/* OTHERS_LEFT_OUT */.HL, 'a rule about one identity template does not bind an identity of another'],
]);
/**
 * Returns the conditions under which the request that spoiled the proof could exist: assumptions about PlainID, and
 * lines that are not understood.
 * @param foundUnder the reading under which the search found the request
 */
function describeDoubt(prepared, foundUnder, foundState) {
    let reading = foundUnder;
    let state = foundState;
    // Drop each assumption without which a request is still found, so that the reason names only what matters.
    for (const bit of [...ASSUMPTION_TEXTS.keys()].reverse().filter((assumption) => assumption & foundUnder)) {
        const without = prepared.search(reading & ~bit, prepared.failing, 'proof').state;
        if (!without)
            continue;
        reading &= ~bit;
        state = without;
    }
    const multiValuedNames = state.multiValuedFields.map(({ name }) => name);
    const assumptions = [...ASSUMPTION_TEXTS]
        .filter(([bit]) => bit & reading)
        .map(([bit, words]) => bit === decision_readings/* SEVERAL_VALUES */.MY && multiValuedNames.length > 0
        ? `${(0,base_words/* joinWithConjunction */.$K)([...new Set(multiValuedNames)], 'or')} can have several values`
        : words);
    const opaque = [...state.decided.keys()].flatMap((fact) => (fact.type === 'opaque' ? fact.text : []));
    const quoted = [...new Set(opaque)]
        .slice(0, MAX_QUOTED_LINES)
        .map((text) => (text === UNLISTED_TEMPLATE ? text : `“${text}”`));
    const clauses = [
        assumptions.length > 0 && `if ${(0,base_words/* joinWithConjunction */.$K)(assumptions, 'and')}`,
        quoted.length > 0 &&
            `depending on ${(0,base_words/* joinWithConjunction */.$K)(quoted, 'and')}, which ${quoted.length === 1 ? 'is' : 'are'} not understood`,
    ];
    return clauses.filter(Boolean).join(', and ') || NO_EXAMPLE_REASON;
}

;// CONCATENATED MODULE: ./src/analyses/solver/prove.ts
// A question asks whether any request matches these policies and not those. This file proves that none does.
//
// A reading is one way that PlainID's unpublished behaviour may be. The proof counts only if the search finds no
// request under any reading.




function proveNoRequest(prepared) {
    // Trying every reading would be slow, so only the assumptions that affect the policies in the proof are varied.
    // `needed` collects the `failing` policies that the proof relies on. A policy that joins it may bring new
    // assumptions into play, so the loop runs until no untried reading is left.
    const needed = new Set(prepared.question.near);
    const proved = new Set();
    for (;;) {
        const assumptions = relevantAssumptions(prepared, [...prepared.question.matching, ...needed]);
        const pending = (0,decision_readings/* combineAssumptions */.s_)(assumptions).filter((reading) => !proved.has(reading));
        if (pending.length === 0)
            return { type: 'proved', restsOn: [...needed] };
        for (const reading of pending) {
            // The few policies that were enough so far are usually enough again, which saves a search over all of them.
            const isWorthTrying = needed.size > 0 && needed.size < prepared.failing.length;
            if (isWorthTrying && !prepared.search(reading, [...needed], 'proof').state) {
                proved.add(reading);
                continue;
            }
            const { state, used } = prepared.search(reading, [...new Set([...needed, ...prepared.failing])], 'proof');
            if (state)
                return { type: 'gave-up', cause: 'doubt', reason: describeDoubt(prepared, reading, state) };
            for (const policy of used)
                needed.add(policy);
            proved.add(reading);
        }
    }
}
/** Returns the assumptions that could change whether one of these policies matches a request. */
function relevantAssumptions({ question, context }, involved) {
    const policies = involved.flatMap((policy) => [policy, ...(policy.alongWith ?? [])]);
    const { given = [] } = question;
    const relations = [
        ...policies.flatMap(access_policy/* comparisonsOf */.Qf).map(({ operator }) => operator),
        ...given.flatMap(({ tests = [] }) => tests.map(({ relation }) => relation)),
    ];
    const caseMatters = relations.some((relation) => (0,operators/* compares */.tk)(relation, 'texts')) ||
        context.spellings().differInCase(policies, given.flatMap(({ texts, includes }) => texts ?? includes ?? []));
    const assumptions = policies.reduce((bits, { sensitivity }) => bits | sensitivity, decision_readings/* ANY_CASE */.y5);
    return caseMatters ? assumptions : assumptions & ~decision_readings/* ANY_CASE */.y5;
}

;// CONCATENATED MODULE: ./src/analyses/solver/solver.ts







const OUT_OF_STEPS = { type: 'gave-up', cause: 'steps' };
const NO_EXAMPLE = { type: 'gave-up', cause: 'doubt', reason: NO_EXAMPLE_REASON };
class Solver {
    context;
    /** The constructor of `SolverContext` describes the parameters. */
    constructor(...parameters) {
        this.context = new SolverContext(...parameters);
    }
    /**
     * Tries to prove that no request answers the question. If the proof fails, looks for an example.
     * @param exampleQuestion the question to find an example for. It differs from `question` when it is uncertain which
     *   policies are in force: the proof must cover the worst case, but an example takes the files as written.
     */
    answer(question, exampleQuestion = question) {
        const proof = this.prove(question);
        if (proof.type === 'proved' || proof.cause === 'steps')
            return proof;
        const example = this.example(exampleQuestion);
        return example === NO_EXAMPLE ? proof : example;
    }
    prove(question) {
        return this.withinBudget(question, OUT_OF_STEPS, proveNoRequest);
    }
    /** @param mayAssume whether the example may assume that a line which is not understood holds, or that it fails */
    example(question, mayAssume = false) {
        return this.withinBudget(question, OUT_OF_STEPS, (prepared) => {
            const request = findExample(prepared, mayAssume);
            return request ? { type: 'example', request } : NO_EXAMPLE;
        });
    }
    /**
     * Returns whether one search under the plain reading finds a request. This is much quicker than looking for an
     * example, but it is only a hint: a request is not confirmed, and `false` is no proof.
     */
    seemsPossible(question) {
        return this.withinBudget(question, OUT_OF_STEPS, (prepared) => prepared.search(decision_readings/* PLAIN */.tZ, prepared.failing, 'example').state !== undefined);
    }
    /**
     * Checks, under one reading, whether some request fits the constraints and matches the policies.
     * @returns `undefined` if no request does. Otherwise, the names of the attributes that have several values in the
     *   request found, although no template declares them multi-valued. The list is also empty if the steps run out.
     */
    multiValuedNeededToMatch(question, reading = decision_readings/* PLAIN */.tZ) {
        return this.withinBudget({ ...question, failing: [] }, [], (prepared) => {
            const multiValued = prepared.search(reading, [], 'proof').state?.multiValuedFields;
            return multiValued
                ?.filter((field) => !this.context.definitionOf(field, prepared.bounds)?.isMultiValue)
                .map(({ name }) => name);
        });
    }
    /**
     * Drops the items whose policy cannot match any request that answers the question. The filter is cheap and
     * cautious: it may keep an item that cannot match, but never drops one that can.
     */
    keepPossibleMatches(question, items, policyOf) {
        if (!question.given)
            return (0,overlap/* keepOverlapping */.T)(items, policyOf, this.context.boundsFor(question));
        return this.withinBudget(question, items, (prepared) => prepared.keepPossibleMatches(items, policyOf));
    }
    /** Whether some policy uses the attribute as a list, or as a number. */
    isUsedAs(view, name) {
        return this.context.compiler.vocabulary.viewsOf(name)?.has(view) ?? false;
    }
    /** Sets the number of steps that all later questions may take in total. */
    limitSteps(steps) {
        this.context.budget.limitTo(steps);
    }
    /** Prepares the question and runs `work` on it. Returns `outOfSteps` if the budget runs out. */
    withinBudget(question, outOfSteps, work) {
        return this.context.budget.runQuestion(() => work(new PreparedQuestion(question, this.context)), outOfSteps);
    }
}


/***/ }),

/***/ 5301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yc: () => (/* binding */ meansTheSame),
/* harmony export */   _0: () => (/* binding */ keepsId),
/* harmony export */   yx: () => (/* binding */ editsBetween)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4936);
/* harmony import */ var _base_model_places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9595);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7935);



/** Ways to recognise that an old and a new member are one thing, from the strongest evidence to the weakest. */
const PAIRING_KEYS = [
    (member) => [(0,_members_js__WEBPACK_IMPORTED_MODULE_0__/* .idOfMember */ .ZF)(member), (0,_base_model_places_js__WEBPACK_IMPORTED_MODULE_1__/* .locationKey */ .d)(member.address)],
    (member) => [(0,_members_js__WEBPACK_IMPORTED_MODULE_0__/* .idOfMember */ .ZF)(member), member.key],
    (member) => [(0,_members_js__WEBPACK_IMPORTED_MODULE_0__/* .idOfMember */ .ZF)(member)],
    // The last two find a policy that got a new ID, by its file or by its rules. Exports are only paired by ID.
    (member) => [member.type === 'export' ? (0,_members_js__WEBPACK_IMPORTED_MODULE_0__/* .idOfMember */ .ZF)(member) : (0,_base_model_places_js__WEBPACK_IMPORTED_MODULE_1__/* .locationKey */ .d)(member.address)],
    (member) => [(0,_members_js__WEBPACK_IMPORTED_MODULE_0__/* .isPolicyMember */ .to)(member) ? member.policy.key : (0,_members_js__WEBPACK_IMPORTED_MODULE_0__/* .idOfMember */ .ZF)(member)],
];
/** Pairs old and new members. A member of an unchanged file is the same object in both lists, and gives no edit. */
function editsBetween(before, after) {
    const inBefore = new Set(before);
    const inAfter = new Set(after);
    const unpaired = new Set(before.filter((member) => !inAfter.has(member)));
    const edits = after.filter((member) => !inBefore.has(member)).map((member) => ({ after: member }));
    for (const pairingKey of PAIRING_KEYS) {
        if (unpaired.size === 0)
            break;
        const candidates = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(unpaired, (member) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .keyFrom */ .S)(pairingKey(member)));
        for (const edit of edits) {
            if (edit.before || !edit.after)
                continue;
            edit.before = candidates.get((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .keyFrom */ .S)(pairingKey(edit.after)))?.shift();
            if (edit.before)
                unpaired.delete(edit.before);
        }
    }
    return [...edits, ...[...unpaired].map((member) => ({ before: member }))];
}
const keepsId = ({ before, after }) => before !== undefined && after !== undefined && (0,_members_js__WEBPACK_IMPORTED_MODULE_0__/* .idOfMember */ .ZF)(before) === (0,_members_js__WEBPACK_IMPORTED_MODULE_0__/* .idOfMember */ .ZF)(after);
/** Whether importing the new version changes no decision, as when only a comment or the layout was edited. */
function meansTheSame(edit) {
    const { before, after } = edit;
    // The key of a file that could not be read is only its path, so equal keys prove nothing there.
    const isContentKnown = after?.type !== 'unread' || after.source !== undefined;
    return isContentKnown && before?.key === after?.key && keepsId(edit);
}


/***/ }),

/***/ 7668:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ Environments),
/* harmony export */   j: () => (/* binding */ UNNAMED_ENVIRONMENT)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4936);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7935);
// One target may hold the files of several environments. The sign of that is a policy ID with several copies, such as
// dev/a.rego and prod/a.rego, or a.dev.rego and a.prod.rego. The words in which their paths differ name the
// environments. A policy whose path has only "dev" then says nothing about production.



/** The environment of a copy whose path has no word of its own, as a.rego has none beside old/a.rego. */
const UNNAMED_ENVIRONMENT = '';
const folderOf = ({ address }) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(address.path);
const parentFolderOf = (member) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(folderOf(member));
/** Returns the folder names of a member's path, and then the words of its file name. Numbers only count files. */
function wordsInPath({ address }) {
    const { dir, name } = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.parse(address.path);
    return [...dir.split('/'), ...name.split(/[-_. ]/).filter((word) => !/^\d+$/.test(word))].filter(Boolean);
}
class Environments {
    /** Each family holds names that stand for one another, such as dev, test and prod. */
    families = [];
    applicationExports;
    /** @param states the members of each state. A copy that a change deletes still shows that its environment exists */
    constructor(...states) {
        const filesByState = states.map((members) => members.filter(({ address }) => !address.hasNoFile));
        const exports = filesByState.flat().filter((member) => member.type === 'export');
        this.applicationExports = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(exports.filter(({ exported }) => exported.kind === 'application'), ({ exported }) => exported.id);
        for (const files of filesByState) {
            const policies = files.filter(({ source }) => source?.policyId !== undefined);
            for (const copies of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(policies, ({ source }) => source?.policyId).values()) {
                this.learnFrom(copies);
            }
        }
    }
    get isEmpty() {
        return this.families.length === 0;
    }
    /**
     * Returns the environments that have none of these copies. A copy whose path names no environment is taken to be
     * shared by all of them.
     */
    lacking(copies) {
        return this.families.flatMap((family) => {
            const present = copies.map((copy) => wordsInPath(copy).find((word) => family.has(word)) ?? UNNAMED_ENVIRONMENT);
            return present.every((name) => family.has(name))
                ? [...family].filter((name) => !present.includes(name))
                : [];
        });
    }
    learnFrom(copies) {
        if (copies.length === 1 || this.isOneCopyPerApplication(copies))
            return;
        const paths = copies.map(wordsInPath);
        const isInEveryPath = (word) => paths.every((words) => words.includes(word));
        const byEnvironment = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(copies, (copy) => wordsInPath(copy).find((word) => !isInEveryPath(word)) ?? UNNAMED_ENVIRONMENT);
        if (byEnvironment.size === 1)
            return;
        const names = [...byEnvironment.keys()];
        const related = this.families.filter((family) => names.some((name) => name !== UNNAMED_ENVIRONMENT && family.has(name)));
        const merged = new Set([...related.flatMap((family) => [...family]), ...names]);
        this.families = [...this.families.filter((family) => !related.includes(family)), merged];
        // An environment may be divided further, as prod/eu/ and prod/us/ are.
        for (const within of byEnvironment.values())
            this.learnFrom(within);
    }
    /**
     * PlainID's backup tool writes a policy into the folder of each application that it lists. Those folders belong to one
     * environment. Such a folder is named after the application, or is the only one at its level with the application's export.
     */
    isOneCopyPerApplication(copies) {
        const isInFolderOf = (copy, applicationId) => {
            const nearbyExports = (this.applicationExports.get(applicationId) ?? []).filter((exported) => parentFolderOf(exported) === parentFolderOf(copy));
            return (node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(folderOf(copy)) === applicationId ||
                (nearbyExports.length > 0 && nearbyExports.every((exported) => folderOf(exported) === folderOf(copy))));
        };
        return (new Set(copies.map(({ key }) => key)).size === 1 &&
            new Set(copies.map(parentFolderOf)).size === 1 &&
            new Set(copies.map(folderOf)).size === copies.length &&
            copies.every((copy) => applicationsOf(copy).some((id) => isInFolderOf(copy, id))));
    }
}
function applicationsOf(member) {
    if (member.type === 'unread')
        return member.standIns[0]?.applications ?? [];
    return (0,_members_js__WEBPACK_IMPORTED_MODULE_1__/* .isPolicyMember */ .to)(member) ? (member.policy.applications ?? []) : [];
}


/***/ }),

/***/ 1191:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ withEvidence)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4936);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7935);
// A proof may rest only on a policy that is known to be in force. This collects what the run has learnt to the contrary.


const keyOfVersion = (member) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .keyFrom */ .S)([(0,_members_js__WEBPACK_IMPORTED_MODULE_0__/* .idOfMember */ .ZF)(member), member.key]);
/**
 * Marks the members that may not be in force.
 * @param validated the members that validation has seen. For the base, these are the members after the change:
 *   a fault in a policy also counts against an earlier version with the same rules.
 */
function withEvidence(contents, { checked, inactiveIds }, validated = contents.members) {
    const faulty = new Map(checked
        .filter(({ result }) => isRejected(result) || isIncomplete(result))
        .map(({ policy, result }) => [policy, result]));
    if (faulty.size + inactiveIds.size === 0)
        return contents;
    const resultsByVersion = new Map();
    for (const member of validated) {
        const result = member.source && faulty.get(member.source);
        if (result)
            resultsByVersion.set(keyOfVersion(member), result);
    }
    const disputed = new Map();
    for (const member of contents.members) {
        const result = resultsByVersion.get(keyOfVersion(member));
        if (result) {
            disputed.set(member, { doubt: describeFault(member, result), isRejected: isRejected(result) });
        }
        else if (inactiveIds.has(member.source?.policyId ?? '')) {
            const doubt = `${(0,_members_js__WEBPACK_IMPORTED_MODULE_0__/* .titleWithPlace */ .OM)(member)} is inactive in PlainID, and an import may or may not switch it on. Switch it on there, or delete its file`;
            disputed.set(member, { doubt, isRejected: false });
        }
    }
    return { ...contents, disputed };
}
/** An error counts here even if the user ignores it, because PlainID would still refuse to import the policy. */
const isRejected = ({ status }) => status === 'invalid';
const isIncomplete = ({ findings }) => findings.some(({ code }) => code === 'incomplete-policy');
function describeFault(member, result) {
    const title = (0,_members_js__WEBPACK_IMPORTED_MODULE_0__/* .titleWithPlace */ .OM)(member);
    if (isIncomplete(result))
        return `PlainID marks ${title} as incomplete, so it may not be in force. Complete it`;
    const fault = result.mode === 'remote' ? `PlainID rejects ${title}` : `The offline checks find an error in ${title}`;
    return `${fault}, so it may not be in force. Fix its errors`;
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

/***/ 5833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ InForceViews)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/meaning/exports.ts
var meaning_exports = __webpack_require__(540);
// EXTERNAL MODULE: ./src/analyses/workspace/environments.ts
var workspace_environments = __webpack_require__(7668);
// EXTERNAL MODULE: ./src/analyses/workspace/export-members.ts
var export_members = __webpack_require__(6894);
// EXTERNAL MODULE: ./src/analyses/workspace/in-force.ts
var in_force = __webpack_require__(1259);
// EXTERNAL MODULE: ./src/analyses/workspace/members.ts
var members = __webpack_require__(7935);
// EXTERNAL MODULE: ./src/meaning/comparisons.ts
var comparisons = __webpack_require__(7413);
// EXTERNAL MODULE: ./src/meaning/policy.ts
var policy = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/analyses/decision/evaluate.ts
var evaluate = __webpack_require__(1222);
;// CONCATENATED MODULE: ./src/analyses/workspace/pending-links.ts
// A policy applies to an asset type only through an application that is linked to that type. But nobody writes a grant
// in order to have no effect. If none of a policy's applications has the asset type, then either the exports are out of
// date, or the link will be made after the import.



const ASSET_TEMPLATE = (0,comparisons/* keyOfAttribute */.r_)({ subject: 'asset', name: 'template' });
/**
 * Returns the asset types of an Allow policy that none of its applications is linked to. The list is empty if a
 * ruleset waits for a link but names no asset type. Nothing is returned if no ruleset waits for a link.
 * @param linkedTypesOf returns an application's asset types, or nothing if they are not known
 */
function findUnlinkedAssetTypes({ applications, clauses }, linkedTypesOf) {
    const lists = applications?.map(linkedTypesOf);
    if (!lists?.every((list) => list !== undefined))
        return undefined;
    const linked = new Set(lists.flat());
    const unlinked = clauses.ruleset
        .flatMap((ruleset) => (0,policy/* templatesOf */.r3)(ruleset, 'asset'))
        .filter((type) => !linked.has(type));
    if (unlinked.length > 0)
        return [...new Set(unlinked)];
    const isReached = (ruleset) => (0,policy/* templatesOf */.r3)(ruleset, 'asset').length > 0 || [...linked].some((type) => mayMatchAssetType(ruleset, type));
    return clauses.ruleset.every(isReached) ? undefined : [];
}
function mayMatchAssetType(ruleset, type) {
    return (0,evaluate/* clauseHolds */.My)(ruleset, { values: new Map([[ASSET_TEMPLATE, type]]) }, 'open') !== false;
}

// EXTERNAL MODULE: ./src/analyses/workspace/versions.ts
var versions = __webpack_require__(1411);
;// CONCATENATED MODULE: ./src/analyses/workspace/in-force-views.ts
// What a proof may rest on depends on the policy that the proof is about. A Restrict policy in dev/ covers a grant in
// dev/, but not one in prod/. An application's missing link stops a grant that works through another application, but
// not a grant that is waiting for that link. A view marks such policies as ones that may be absent.









const idOfApplication = (id) => (0,meaning_exports/* idOfExport */.Lq)({ kind: 'application', id });
class InForceViews {
    workspace;
    environments;
    /** The view without any exclusion. */
    whole;
    views = new Map();
    linkExclusions = new Map();
    constructor(workspace, environments = new workspace_environments/* Environments */.B(workspace.members)) {
        this.workspace = workspace;
        this.environments = environments;
        this.whole = new in_force/* InForce */.R(workspace);
    }
    /**
     * @param subject the file that the proof is about
     * @param allows the Allow policies whose grants the proof has to rule out
     */
    viewFor(subject, allows) {
        const outside = this.environments.lacking([subject]);
        const unlinked = allows.flatMap((allow) => (0,collections/* cached */.PO)(this.linkExclusions, allow, () => this.excludeMissingLinks(allow)));
        return (0,collections/* cached */.PO)(this.views, (0,collections/* keyFrom */.S)([(0,collections/* keyFrom */.S)(outside), ...new Set(unlinked.map(collections/* keyFrom */.S))]), () => {
            const exclusions = new Map([...this.excludeOtherEnvironments(outside), ...unlinked]);
            if (exclusions.size === 0)
                return this.whole;
            const versionSets = new Map(this.workspace.versionSets);
            for (const [id, doubt] of exclusions)
                (0,versions/* markMayBeAbsent */.nj)(versionSets, id, doubt);
            return new in_force/* InForce */.R({ versionSets });
        });
    }
    /** @param outside the environments that the subject of the proof is not in, and that therefore do not matter */
    excludeOtherEnvironments(outside) {
        return this.partialPolicies().flatMap(({ id, member, lacking }) => {
            const environment = lacking.find((name) => !outside.includes(name));
            if (environment === undefined)
                return [];
            const where = environment === workspace_environments/* UNNAMED_ENVIRONMENT */.j ? 'outside its folder' : `for "${environment}"`;
            const doubt = `${(0,members/* titleWithPlace */.OM)(member)} has no copy ${where}, although other policies have, so it may not be in force there. ${versions/* GIVE_EACH_A_TARGET */.i0}`;
            return [[id, doubt]];
        });
    }
    /** The policies that some environments have and others lack. */
    partialPolicies = (0,collections/* once */.Oo)(() => {
        if (this.environments.isEmpty)
            return [];
        return [...this.workspace.versionSets].flatMap(([id, { versions }]) => {
            const copies = versions.filter(({ isLeftOver }) => !isLeftOver).map(({ member }) => member);
            const [member] = copies;
            // A policy that is known to be deployed is in force, wherever its file lies.
            if (!member || copies.some((copy) => this.workspace.deployed.has(copy)))
                return [];
            const lacking = this.environments.lacking(copies);
            return lacking.length > 0 ? [{ id, member, lacking }] : [];
        });
    });
    excludeMissingLinks(allow) {
        const types = findUnlinkedAssetTypes(allow, (id) => this.linkedTypesOf(id));
        if (!types)
            return [];
        const what = types.length > 0
            ? `the asset type ${(0,words/* joinWithConjunction */.$K)(types, 'or')}`
            : 'an asset type that the rule fits';
        const doubt = `No application of the policy that grants this has ${what}, but that link may exist in PlainID already, or be made after the import. Add the asset type to the application's export, or take the rule out`;
        return (allow.applications ?? []).map((id) => [idOfApplication(id), doubt]);
    }
    /** Where an application has several versions, only the asset types that all of them have are certainly linked. */
    linkedTypesOf(applicationId) {
        const versions = this.workspace.versionSets.get(idOfApplication(applicationId))?.versions ?? [];
        const lists = versions.flatMap(({ member }) => {
            const types = member.type === 'export' ? (0,export_members/* linkedAssetTypes */.nz)(member.exported) : undefined;
            return types ? [types] : [];
        });
        return lists[0]?.filter((type) => lists.every((list) => list.includes(type)));
    }
}


/***/ }),

/***/ 1259:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ InForce),
/* harmony export */   W: () => (/* binding */ mayConcern)
/* harmony export */ });
/* harmony import */ var _decision_access_policy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(914);

/** Three views of a workspace's policies, by how certain it is that each policy is in force. */
class InForce {
    /** Every version that may be in force. */
    possible;
    /** The policies as the files state them, without duplicates. Examples are found and confirmed against these. */
    written;
    /**
     * The policies that a proof may rest on. Where an ID has several possible versions, this holds one policy that
     * matches only the requests that all of them match. An ID that may be absent has none.
     */
    sure;
    surePolicies = new Map();
    origins = new Map();
    constructor({ versionSets }) {
        for (const versionSet of versionSets.values()) {
            const { versions, mayBeAbsent } = versionSet;
            for (const { policy, member } of versions)
                this.origins.set(policy, { member, versionSet });
            const [first, ...others] = indexByKey(versions.map(({ policy }) => policy)).values();
            if (!first || mayBeAbsent || others.some(({ restricts }) => restricts !== first.restricts))
                continue;
            const surePolicy = (0,_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .allOf */ .bn)([first, ...others]);
            this.origins.set(surePolicy, { member: this.memberOf(first), versionSet });
            this.surePolicies.set(versionSet, surePolicy);
        }
        this.possible = [...versionSets.values()].flatMap(({ versions }) => versions);
        this.written = new PoliciesByEffect(this.possible.filter(({ doubt }) => doubt === undefined).map(({ policy }) => policy));
        this.sure = new PoliciesByEffect([...this.surePolicies.values()]);
    }
    has(policy) {
        return this.origins.has(policy);
    }
    memberOf(policy) {
        const origin = this.origins.get(policy);
        if (!origin)
            throw new Error('a policy is not of this workspace');
        return origin.member;
    }
    /** Returns the policy in `sure` that has the same ID as this version, if there is one. */
    sureFormOf(policy) {
        const versionSet = this.origins.get(policy)?.versionSet;
        return versionSet && this.surePolicies.get(versionSet);
    }
    /** Returns the reason why a proof may not rest on this policy, or nothing if a proof may. */
    doubtAbout(policy) {
        return this.origins.get(policy)?.versionSet.doubt;
    }
}
class PoliciesByEffect {
    allows;
    restricts;
    byKey;
    constructor(policies) {
        this.byKey = indexByKey(policies);
        this.allows = [...this.byKey.values()].filter(({ restricts }) => !restricts);
        this.restricts = [...this.byKey.values()].filter(({ restricts }) => restricts);
    }
    /** Returns the policy in this set that has the same rules as the given one. */
    find(policy) {
        return this.byKey.get(policy.key);
    }
}
function indexByKey(policies) {
    return new Map(policies.map((policy) => [policy.key, policy]));
}
/**
 * Whether a version can affect a question about these applications. Only a native policy cannot: it is enforced
 * inside its own applications, so it is irrelevant to a question about others.
 */
function mayConcern({ member, policy }, applications) {
    if (member.type !== 'unread' || !member.isNative || applications === 'all')
        return true;
    return policy.applications?.some((id) => applications.includes(id)) ?? false;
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

/***/ 1411:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GN: () => (/* binding */ addUncertainMembers),
/* harmony export */   Ix: () => (/* binding */ keyOfVersions),
/* harmony export */   Td: () => (/* binding */ groupVersionsById),
/* harmony export */   i0: () => (/* binding */ GIVE_EACH_A_TARGET),
/* harmony export */   nj: () => (/* binding */ markMayBeAbsent),
/* harmony export */   qJ: () => (/* binding */ addImportDoubts)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4936);
/* harmony import */ var _base_model_places_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9595);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5301);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7935);
// It is not always known which version of a policy is in force, or whether any is. A proof must hold in every case.




const GIVE_EACH_A_TARGET = 'If they are for different environments, give each environment a target';
function groupVersionsById(members) {
    const versionSets = new Map();
    for (const [id, copies] of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(members, _members_js__WEBPACK_IMPORTED_MODULE_1__/* .idOfMember */ .ZF)) {
        const versions = copies.flatMap(versionsOf);
        const [first] = copies;
        const differing = copies.find(({ key }) => key !== first.key);
        const doubt = differing &&
            `${(0,_base_model_places_js__WEBPACK_IMPORTED_MODULE_3__/* .locationLabel */ .G)(first.address)} and ${(0,_base_model_places_js__WEBPACK_IMPORTED_MODULE_3__/* .locationLabel */ .G)(differing.address)} have the same ID and differ, so which of them is deployed is not known. ${GIVE_EACH_A_TARGET}`;
        if (versions.length > 0)
            versionSets.set(id, { versions, mayBeAbsent: false, doubt });
    }
    return versionSets;
}
function versionsOf(member) {
    if (member.type === 'unread') {
        return member.standIns.map((policy) => ({ member, policy, doubt: member.reason }));
    }
    const policy = (0,_members_js__WEBPACK_IMPORTED_MODULE_1__/* .policyOfMember */ .yc)(member);
    return policy ? [{ member, policy }] : [];
}
/**
 * Records, in both maps, the two things that a change leaves uncertain:
 * - An import deletes nothing, so a policy whose file is gone may stay in force.
 * - Files with the same ID may be for different environments. If prod/a.rego is added beside dev/a.rego, production
 *   may have lacked that policy before.
 */
function addImportDoubts(before, after, edits) {
    const originalBefore = new Map(before);
    const originalAfter = new Map(after);
    for (const { before: removed, after: added } of edits.filter((edit) => !(0,_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .keepsId */ ._0)(edit))) {
        const earlierCopies = added && originalBefore.get((0,_members_js__WEBPACK_IMPORTED_MODULE_1__/* .idOfMember */ .ZF)(added));
        if (added && earlierCopies) {
            const doubt = earlierCopies.doubt ?? describeUnevenCopies(added, 'is new', earlierCopies);
            before.set((0,_members_js__WEBPACK_IMPORTED_MODULE_1__/* .idOfMember */ .ZF)(added), { ...earlierCopies, mayBeAbsent: true, doubt });
        }
        if (!removed || versionsOf(removed).length === 0)
            continue;
        const id = (0,_members_js__WEBPACK_IMPORTED_MODULE_1__/* .idOfMember */ .ZF)(removed);
        const remainingCopies = originalAfter.get(id);
        const doubt = remainingCopies
            ? describeUnevenCopies(removed, 'is gone', remainingCopies)
            : describeLeftOver(removed);
        const leftOver = versionsOf(removed).map((version) => ({ ...version, doubt, isLeftOver: true }));
        after.set(id, { versions: [...(after.get(id)?.versions ?? []), ...leftOver], mayBeAbsent: true, doubt });
    }
}
/** Keeps proofs from resting on the policy with this ID. Examples still take the policy as its file states it. */
function markMayBeAbsent(versionSets, id, doubt) {
    const versionSet = versionSets.get(id);
    if (versionSet)
        versionSets.set(id, { ...versionSet, mayBeAbsent: true, doubt: versionSet.doubt ?? doubt });
}
/** Two version sets have the same key if the same rules may be in force in both. */
function keyOfVersions(versionSet) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .keyFromSet */ .Y7)(versionSet?.versions.map(({ policy }) => policy.key) ?? []);
}
/** Adds each member as one more version that may be in force under its ID. */
function addUncertainMembers(versionSets, uncertain) {
    for (const [member, doubt] of uncertain) {
        const added = versionsOf(member).map((version) => ({ ...version, doubt }));
        const { versions = [], mayBeAbsent = true } = versionSets.get((0,_members_js__WEBPACK_IMPORTED_MODULE_1__/* .idOfMember */ .ZF)(member)) ?? {};
        if (added.length > 0) {
            versionSets.set((0,_members_js__WEBPACK_IMPORTED_MODULE_1__/* .idOfMember */ .ZF)(member), { versions: [...versions, ...added], mayBeAbsent, doubt });
        }
    }
}
function describeUnevenCopies({ address }, what, { versions: [copy] }) {
    return `${(0,_base_model_places_js__WEBPACK_IMPORTED_MODULE_3__/* .locationLabel */ .G)(address)} ${what}, while ${copy ? (0,_base_model_places_js__WEBPACK_IMPORTED_MODULE_3__/* .locationLabel */ .G)(copy.member.address) : 'another file'} has the same ID. ${GIVE_EACH_A_TARGET}`;
}
function describeLeftOver(removed) {
    if (removed.type === 'export') {
        return `The export of the application ${removed.exported.id} is gone or cannot be read, so it may have any asset type. Restore ${removed.address.path}`;
    }
    return `No file holds ${(0,_members_js__WEBPACK_IMPORTED_MODULE_1__/* .titleWithPlace */ .OM)(removed)} any more, but an import deletes nothing, so it may stay in force. Delete it in PlainID first, or narrow it before you delete its file`;
}


/***/ }),

/***/ 6088:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Zt: () => (/* binding */ buildChange),
  _E: () => (/* binding */ buildWorkspace),
  W_: () => (/* binding */ exportsAmong)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/meaning/templates.ts
var templates = __webpack_require__(5392);
// EXTERNAL MODULE: ./src/analyses/workspace/edits.ts
var workspace_edits = __webpack_require__(5301);
// EXTERNAL MODULE: ./src/analyses/workspace/members.ts
var workspace_members = __webpack_require__(7935);
// EXTERNAL MODULE: ./src/base/model/places.ts
var places = __webpack_require__(9595);
// EXTERNAL MODULE: ./src/meaning/policy.ts
var meaning_policy = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/analyses/decision/access-policy.ts
var access_policy = __webpack_require__(914);
;// CONCATENATED MODULE: ./src/analyses/workspace/shared-blocks.ts
// Under `evaluate-by-name`, importing a block may change every policy that has a block of that name.





/** If a policy's blocks can be combined in more ways than this, the policy is treated as if it may match anything. */
const MAX_COMBINATIONS = 64;
function blocksOf(member) {
    if (member.type !== 'policy' && member.type !== 'blocks')
        return new Map();
    const clauses = (0,access_policy/* allClauses */.Wx)((0,workspace_members/* isPolicyMember */.to)(member) ? member.policy : member.blocks);
    return (0,collections/* groupBy */.$z)(clauses.filter(({ rule }) => rule.name !== undefined), access_policy/* buildingBlockKey */.Hp);
}
/** For each block name, returns its distinct definitions by the key of their rules. */
function definitionsIn(members) {
    const definitions = new Map();
    for (const member of members) {
        for (const [name, clauses] of blocksOf(member)) {
            const known = (0,collections/* cached */.PO)(definitions, name, () => new Map());
            (0,collections/* cached */.PO)(known, (0,access_policy/* keyOfClauses */.zJ)(clauses), () => ({ member, clauses, isNew: false }));
        }
    }
    return definitions;
}
const keyWithoutActions = (clauses) => (0,collections/* keyFromSet */.Y7)(clauses.map(meaning_policy/* withoutActionLines */.c5).map(meaning_policy/* keyOfLines */.kB));
/**
 * Gives each policy one more possible version for each way in which other files define its blocks.
 * @param earlier the members before the change, if this is the state after a change
 */
function addSharedBlockVersions(versionSets, members, earlier = members) {
    const definitions = definitionsIn(members);
    const definitionsBefore = earlier === members ? definitions : definitionsIn(earlier);
    for (const [name, known] of definitions) {
        for (const [key, definition] of known)
            definition.isNew = !definitionsBefore.get(name)?.has(key);
    }
    for (const [id, versionSet] of versionSets) {
        const combined = versionSet.versions.flatMap((version) => combineWithOtherDefinitions(version, definitions));
        if (combined.length > 0) {
            versionSets.set(id, {
                ...versionSet,
                versions: [...versionSet.versions, ...combined],
                doubt: versionSet.doubt ?? combined[0]?.doubt,
            });
        }
    }
}
function combineWithOtherDefinitions(written, definitions) {
    const { member, policy } = written;
    const combinations = new Map([[policy.key, written]]);
    for (const [name, clauses] of blocksOf(member)) {
        const earlier = [...combinations.values()];
        for (const [key, other] of definitions.get(name) ?? []) {
            if (key === (0,access_policy/* keyOfClauses */.zJ)(clauses))
                continue;
            // Exported policies share a ruleset and each list their own actions in it, so different actions alone are no conflict.
            if (!other.isNew && keyWithoutActions(other.clauses) === keyWithoutActions(clauses))
                continue;
            const doubt = `Under evaluate-by-name the block "${clauses[0].rule.name ?? ''}" may also change in "${(0,workspace_members/* titleOfMember */.mL)(member)}", as ${(0,places/* locationLabel */.G)(other.member.address)} gives it other rules. Rename one, or make them alike`;
            const version = { member, doubt, cause: other.member };
            // PlainID does not say whether a ruleset's actions belong to the block or to the policy, so both are tried.
            for (const combination of earlier.flatMap((combined) => [false, true].map((keepsActions) => withBlock(combined.policy, other.clauses, keepsActions)))) {
                (0,collections/* cached */.PO)(combinations, combination.key, () => ({ ...version, policy: combination }));
            }
            if (combinations.size > MAX_COMBINATIONS) {
                return [
                    {
                        ...version,
                        policy: (0,access_policy/* unknownPolicy */.R1)((0,places/* locationLabel */.G)(member.address), policy.restricts, policy.applications),
                    },
                ];
            }
        }
    }
    return [...combinations.values()].slice(1);
}
function withBlock(policy, block, keepsActions) {
    const withActionsOf = ({ lines }, next) => (0,access_policy/* buildClause */.qJ)(next, [...(0,meaning_policy/* withoutActionLines */.c5)(next), ...lines.filter(meaning_policy/* isAboutAction */.y2)]);
    const { role } = block[0];
    const replaced = policy.clauses[role].flatMap((clause) => {
        if ((0,access_policy/* buildingBlockKey */.Hp)(clause) !== (0,access_policy/* buildingBlockKey */.Hp)(block[0]))
            return clause;
        return keepsActions ? block.map((next) => withActionsOf(clause, next)) : block;
    });
    return (0,access_policy/* withClauses */.vp)(policy, { [role]: replaced });
}

// EXTERNAL MODULE: ./src/analyses/workspace/versions.ts
var versions = __webpack_require__(1411);
;// CONCATENATED MODULE: ./src/analyses/workspace/workspace.ts






/** @param byName PlainID matches building blocks by their names */
function buildWorkspace(contents, byName) {
    return assemble(contents, (0,versions/* groupVersionsById */.Td)(contents.members), byName);
}
/** @param byName PlainID matches building blocks by their names */
function buildChange(change, byName) {
    const { before, after } = change;
    // The review finds an uncertain policy through its versions. One that cannot be read has to be listed as an edit.
    const unreadable = [...(after.uncertain?.keys() ?? [])].filter(({ type }) => type === 'unread');
    const edits = (0,workspace_edits/* editsBetween */.yx)(before.members, [...after.members, ...unreadable]);
    const versionsBefore = (0,versions/* groupVersionsById */.Td)(before.members);
    const versionsAfter = (0,versions/* groupVersionsById */.Td)(after.members);
    (0,versions/* addImportDoubts */.qJ)(versionsBefore, versionsAfter, edits);
    return {
        ...change,
        edits,
        before: assemble(before, versionsBefore, byName),
        after: assemble(after, versionsAfter, byName, before),
    };
}
/** Completes `versionSets` in place with whatever else may be in force. */
function assemble(contents, versionSets, byName, before) {
    const { unreadPaths, uncertain = new Map(), isDeployed } = contents;
    const members = [...contents.members, ...uncertain.keys()];
    (0,versions/* addUncertainMembers */.GN)(versionSets, uncertain);
    for (const [member, { doubt }] of contents.disputed ?? []) {
        (0,versions/* markMayBeAbsent */.nj)(versionSets, (0,workspace_members/* idOfMember */.ZF)(member), doubt);
    }
    if (byName && !isDeployed)
        addSharedBlockVersions(versionSets, members, before?.members);
    // A path that was not read may hold any policy.
    const unread = (0,versions/* groupVersionsById */.Td)(unreadPaths.map(({ address, reason }) => (0,workspace_members/* unreadableMember */.MF)(address, reason)));
    for (const [id, versionSet] of unread)
        versionSets.set((0,collections/* keyFrom */.S)(['unread path', id]), versionSet);
    const deployed = new Set([contents, before].find((state) => state?.isDeployed)?.members);
    return { members, unreadPaths, versionSets, templates: new templates.Templates(exportsAmong(members)), deployed };
}
function exportsAmong(members) {
    return members.flatMap((member) => (member.type === 'export' ? member.exported : []));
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

/***/ 461:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XQ: () => (/* binding */ listSelectedFiles),
/* harmony export */   b4: () => (/* binding */ readBlobs),
/* harmony export */   ef: () => (/* binding */ readUnchangedLink),
/* harmony export */   pF: () => (/* binding */ selectInCommit),
/* harmony export */   vX: () => (/* binding */ isTooLargeToRead)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4936);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1226);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6225);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3551);
// Finds the files that the patterns select in a commit, as the walk of the disk would if that commit were
// checked out. Symbolic links are followed as the commit has them, because the links on the disk may have
// changed since.






const MAX_LINKS = 2000;
/** Like Linux, treat a longer chain of links as a loop. */
const MAX_LINK_CHAIN = 40;
const EMPTY_VIEW = { files: new Map(), submodules: new Map(), externalLinks: new Map() };
/**
 * Several steps of a run ask about the same commit and patterns, and each answer takes a pass over the tree.
 */
const viewCache = new WeakMap();
/** @param found the patterns and their matches on the disk, or undefined if the patterns were refused */
async function selectInCommit(commit, found) {
    if (!found)
        return EMPTY_VIEW;
    const views = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(viewCache, commit, () => new Map());
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(views, found, () => buildView(commit, found));
}
async function buildView(commit, found) {
    const { selector } = found;
    const files = new Map();
    const submodules = new Map();
    const externalLinks = new Map();
    const links = [];
    // Matching is slow, so a file that was already selected on the disk is not matched against the patterns
    // again.
    const selectedOnDisk = new Map(found.files.map((file) => [file.absolute, file]));
    const addIfSelected = (absolute, entry, { real, route }) => {
        if (entry.type === 'file') {
            const { syntax, named = false } = selectedOnDisk.get(absolute) ?? selector.select(absolute) ?? {};
            if (syntax)
                files.set(absolute, { ...entry, absolute, real, route, syntax, named });
        }
        else if (selector.select(absolute) !== undefined || selector.mayHold(absolute)) {
            const resolved = { ...entry, absolute, real, route };
            if (entry.type === 'link')
                links.push(resolved);
            else
                submodules.set(absolute, resolved);
        }
    };
    for (const [file, entry] of commit.entries)
        addIfSelected(file, entry, { real: file, route: [file] });
    // `links` grows during this loop, because a linked folder may hold further links.
    for (const [index, { absolute: link }] of links.entries()) {
        if (index === MAX_LINKS)
            return { files, submodules, externalLinks, firstUnfollowedLink: link };
        const { real, route } = await resolveInCommit(commit, link);
        const target = commit.entries.get(route.at(-1) ?? '');
        if (target && target.type !== 'link') {
            addIfSelected(link, target, { real, route });
        }
        else if (!(await leadsToAncestor(commit, link, real, selector))) {
            const inFolder = [...commit.entries].filter(([file]) => file.startsWith(real + (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)));
            if (inFolder.length === 0)
                externalLinks.set(link, real);
            for (const [file, entry] of inFolder) {
                addIfSelected(link + file.slice(real.length), entry, { real: file, route: [...route, file] });
            }
        }
    }
    return { files, submodules, externalLinks };
}
/**
 * Whether a link points back to a folder that was entered on the way to the link, such as `policies/all ->
 * .`. The walk of the disk skips such a link, so the view of a commit must skip it too.
 */
async function leadsToAncestor(commit, link, target, { patterns }) {
    for (const folder of (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(link))) {
        if (!patterns.some(({ excludes, base }) => !excludes && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(base, folder)))
            break;
        if ((await resolveInCommit(commit, folder)).real === target)
            return true;
    }
    return false;
}
/** Does what `realpath` does, but with the commit's links. */
async function resolveInCommit(commit, file) {
    const route = [];
    const segments = [];
    let real = '';
    const continueAt = (target) => {
        const { root } = node_path__WEBPACK_IMPORTED_MODULE_1___default().parse(target);
        real = root || node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(real);
        segments.unshift(...(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .toPosix */ .d7)(target.slice(root.length)).split('/'));
    };
    continueAt(file);
    for (let segment = segments.shift(); segment !== undefined; segment = segments.shift()) {
        real = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(real, segment);
        const entry = commit.entries.get(real);
        if (!entry)
            continue;
        route.push(real);
        if (entry.type === 'link' && route.length <= MAX_LINK_CHAIN) {
            continueAt(await readLinkTarget(commit, real, entry));
        }
    }
    return { real, route };
}
/** Reads the target from the disk if the link is unchanged there, which saves a request to GitHub. */
async function readLinkTarget(commit, link, { hash }) {
    return readUnchangedLink(link, hash) ?? String((await commit.read([hash]))[0]);
}
/** Returns the target of the link on the disk, provided that the link has the given git hash. */
function readUnchangedLink(link, hash) {
    try {
        const target = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .toPosix */ .d7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(link));
        return (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .matchesBlobHash */ .Jq)(Buffer.from(target), hash) ? target : undefined;
    }
    catch {
        return undefined;
    }
}
async function listSelectedFiles(commit, found) {
    return [...(await selectInCommit(commit, found)).files.values()];
}
const isTooLargeToRead = ({ maxBlobBytes }, { size = 0 }) => size > maxBlobBytes;
/** Returns the files' bytes in order. Throws a GateError if the files exceed the commit's limits. */
async function readBlobs(commit, files) {
    const hashes = files.map(({ hash }) => hash);
    const count = new Set(hashes).size;
    if (count > commit.maxBlobCount) {
        const json = files.filter(({ syntax }) => syntax === 'json');
        const remedy = files.length - json.length > commit.maxBlobCount
            ? 'Split the change.'
            : `JSON files make up ${json.length} of them. If those hold no policy, narrow "policies" to leave them out; otherwise split the change.`;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .GateError */ .ue(`${count} files would have to be read from the base, and the limit is ${commit.maxBlobCount}. ${remedy}`);
    }
    const large = files.find((file) => isTooLargeToRead(commit, file));
    if (large) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .GateError */ .ue(`${node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(large.absolute)} is too large to read from the base. Exclude it with a "!" pattern.`);
    }
    return commit.read(hashes);
}


/***/ }),

/***/ 6120:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   De: () => (/* binding */ NoBaseError),
/* harmony export */   Wq: () => (/* binding */ trackedFilesOfCommit),
/* harmony export */   XT: () => (/* binding */ describeCommit),
/* harmony export */   Yn: () => (/* binding */ behindBaseNote)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1226);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3551);
// What the gate needs to know about a repository's commits. github/history.ts provides it in a workflow, and
// command/history.ts on the command line.


/** The run has no base commit to compare with. A base that exists but cannot be read is a plain GateError. */
class NoBaseError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue {
}
/** For a workflow's checkout. Nobody deletes files by hand there, so a missing file was only left out. */
function trackedFilesOfCommit(tree) {
    return {
        tree,
        isKeptIfMissing: (file) => tree.entries.has(file),
        isOutsideRepository: (file) => !(0,_git_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .entryAt */ ._f)(tree, file),
    };
}
const describeCommit = (name, hash) => `${name} (${hash.slice(0, 7)})`;
const behindBaseNote = (baseName) => ({
    level: 'notice',
    message: `This branch is behind ${baseName}, so the review is of what merging it would give.`,
});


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

/***/ 5328:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createLoader: () => (/* binding */ createLoader),
  runAnalyses: () => (/* binding */ runAnalyses)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(1226);
// EXTERNAL MODULE: ./src/base/model/access.ts
var model_access = __webpack_require__(6221);
// EXTERNAL MODULE: ./src/base/model/places.ts
var places = __webpack_require__(9595);
// EXTERNAL MODULE: ./src/files/history/history.ts
var history_history = __webpack_require__(6120);
// EXTERNAL MODULE: ./src/analyses/load/loaded.ts
var loaded = __webpack_require__(1210);
// EXTERNAL MODULE: ./src/analyses/places.ts
var analyses_places = __webpack_require__(8988);
// EXTERNAL MODULE: ./src/analyses/workspace/members.ts
var workspace_members = __webpack_require__(7935);
// EXTERNAL MODULE: ./src/meaning/exports.ts
var meaning_exports = __webpack_require__(540);
// EXTERNAL MODULE: ./src/meaning/policy.ts
var meaning_policy = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/analyses/decision/access-policy.ts
var access_policy = __webpack_require__(914);
// EXTERNAL MODULE: ./src/analyses/decision/row-words.ts
var row_words = __webpack_require__(8603);
// EXTERNAL MODULE: ./src/analyses/workspace/edits.ts
var workspace_edits = __webpack_require__(5301);
// EXTERNAL MODULE: ./src/analyses/workspace/export-members.ts
var export_members = __webpack_require__(6894);
// EXTERNAL MODULE: ./src/base/phrase.ts
var base_phrase = __webpack_require__(8352);
// EXTERNAL MODULE: ./src/base/rows.ts
var base_rows = __webpack_require__(640);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/analyses/decision/phrases.ts
var phrases = __webpack_require__(6111);
// EXTERNAL MODULE: ./src/analyses/decision/request.ts
var decision_request = __webpack_require__(3500);
;// CONCATENATED MODULE: ./src/analyses/access/effects.ts
// Turns the rows of a widening into text for the report: what changed, who is affected, and one example.











/** The first words of the sentence that names a cause, by whether the change made the policy match more or less. */
const OPENINGS = {
    Allow: {
        'missing-limit': { matchesMore: 'No longer only', matchesLess: 'Now only' },
        'replaced-limit': { matchesMore: 'Previously only', matchesLess: 'Now only' },
        'extra-values': { matchesMore: 'Now also', matchesLess: 'No longer' },
    },
    Restrict: {
        'missing-limit': {
            matchesMore: 'The ban no longer applies only',
            matchesLess: 'The ban now applies only',
        },
        'replaced-limit': { matchesMore: 'The ban used to apply only', matchesLess: 'The ban now applies only' },
        'extra-values': { matchesMore: 'The ban now also applies', matchesLess: 'The ban no longer applies' },
    },
};
const DELETION_REMINDER = 'This takes effect once the policy is deleted in PlainID, as an import deletes nothing.';
function effectOfEdit({ before, after }, details) {
    return { member: (after ?? before), isDeleted: !after, ...details };
}
/**
 * An effect for an edit that the review cannot judge.
 *
 * @param reason a sentence without a full stop
 */
function unknownEffect(edit, reason, span) {
    return effectOfEdit(edit, { effect: 'unknown', causes: [], doubt: `${reason}.`, rows: [], span });
}
/**
 * Returns one effect for each group of rows that have the same difference and the same doubt, or no doubt.
 */
function describeWidening(widening, gains, differences, foundRows) {
    const { edit, wide } = widening;
    // The wide version is the one after the change when an Allow policy causes a gain, or a Restrict policy a
    // loss.
    const wideIsCurrent = gains !== wide.restricts;
    const rowGroups = (0,collections/* groupBy */.$z)(foundRows, ({ difference, doubt }) => `${differences.indexOf(difference)} ${doubt ?? ''}`);
    return [...rowGroups.values()].map((rows) => {
        const [{ difference, doubt, request }] = rows;
        const differencesBehind = ({ grant }) => [
            difference,
            ...limitsAffecting(grant, differences).filter((limit) => limit !== difference),
        ];
        const causes = [...new Set(rows.flatMap(differencesBehind))].flatMap((cause) => describeCause(cause, widening, wideIsCurrent));
        if (!wideIsCurrent && !(0,workspace_edits/* keepsId */._0)(edit) && edit.before?.type === 'policy' && widening.doubt === undefined) {
            causes.push(DELETION_REMINDER);
        }
        const effect = doubt === undefined ? 'gains' : 'unknown';
        return effectOfEdit(edit, {
            effect: gains ? effect : 'loses',
            causes,
            isWholePolicy: difference.kind === 'whole-policy',
            doubt: doubt && `${doubt}.`,
            rows: (0,base_rows/* mergeAccessRows */.mk)(rows.flatMap((row) => describeRow(row, differencesBehind(row), widening, gains))),
            example: request && (0,decision_request/* toExample */.qv)(request),
            exampleSentence: request && describeExample(request, widening, gains),
            span: locateDifference(difference, widening, wideIsCurrent),
        });
    });
}
/** Returns the missing or replaced limits that concern this row's rules, or the whole policy. */
function limitsAffecting({ who, what, conditions }, differences) {
    const rules = new Set([...who.flat(), ...what, ...conditions.flat()].map(({ rule }) => rule));
    return differences.filter(({ kind, rule }) => (kind === 'missing-limit' || kind === 'replaced-limit') && (!rule || rules.has(rule)));
}
function describeRow({ grant, difference }, causes, { wide }, gains) {
    // Changed limits are highlighted or struck through only when an Allow policy grants more. In every other
    // case, only the extra values are highlighted.
    const grantsMore = gains && !wide.restricts;
    const highlighted = grantsMore ? causes : causes.filter(({ kind }) => kind === 'extra-values');
    // If the versions differ in a single limit, requests that satisfy that limit are unaffected, so the row
    // ends with "except <limit>". A limit that is already shown struck through needs no such ending.
    const needsException = causes.length === 1 &&
        (difference.kind === 'replaced-limit' || (difference.kind === 'missing-limit' && !grantsMore));
    const rows = (0,row_words/* describeGrant */.aN)(grant, {
        added: new Set(highlighted.flatMap(({ added = [] }) => added)),
        removed: highlighted.flatMap(({ removed = [] }) => removed),
        hasNewApplications: difference.kind === 'extra-values' && difference.placeInWide === 'applications',
        isPartial: needsException || !gains,
    });
    const exception = { style: 'new', text: (0,base_phrase/* say */.cv) `except ${difference.words}` };
    return needsException ? rows.map((row) => ({ ...row, when: [...row.when, exception] })) : rows;
}
function describeCause({ kind, words, added = [] }, { edit, wide, doubt }, wideIsCurrent) {
    const { before, after } = edit;
    if (kind === 'remainder' || doubt !== undefined)
        return [];
    if ((after ?? before)?.type === 'export') {
        const types = (0,row_words/* commonNames */.m)(added);
        if (kind === 'extra-values' && types) {
            return [
                (0,base_phrase/* say */.cv) `It ${wideIsCurrent ? 'no longer has' : 'now also has'} the asset type ${(0,phrases/* listNames */.Zv)(types, 'and')}.`,
            ];
        }
        return [
            wideIsCurrent
                ? 'Its list of asset types is new or has changed.'
                : 'Its list of asset types is gone or has changed.',
        ];
    }
    if (kind === 'extra-rule') {
        return [wideIsCurrent ? (0,base_phrase/* say */.cv) `The ${words} is new.` : (0,base_phrase/* say */.cv) `The ${words} is removed.`];
    }
    if (kind !== 'whole-policy') {
        const { matchesMore, matchesLess } = OPENINGS[wide.restricts ? 'Restrict' : 'Allow'][kind];
        return [(0,base_phrase/* say */.cv) `${wideIsCurrent ? matchesMore : matchesLess} ${words}.`];
    }
    if (before && after) {
        return [
            `It now ${wideIsCurrent === wide.restricts ? 'restricts instead of allowing' : 'allows instead of restricting'}.`,
        ];
    }
    return [`This ${wide.restricts ? 'Restrict ' : ''}policy is ${wideIsCurrent ? 'new' : 'deleted'}.`];
}
function describeExample(request, { wide, narrow }, gains) {
    const lines = [wide, narrow ?? []]
        .flat()
        .flatMap((policy) => [...(0,access_policy/* allClauses */.Wx)(policy).flatMap((clause) => clause.lines), policy.foreign ?? []].flat());
    const assumptions = [...(request.assumed ?? [])].map(([key, holds]) => {
        const line = lines.find((candidate) => candidate.key === key);
        return `${line ? (0,phrases/* quoteLine */.tQ)(line) : 'a line of another policy'} ${holds ? 'holds' : 'does not hold'}`;
    });
    const proviso = assumptions.length > 0 ? `, where ${(0,words/* joinWithConjunction */.$K)([...new Set(assumptions)], 'and')}` : '';
    return (0,base_phrase/* say */.cv) `For example, ${(0,phrases/* exampleInWords */.Vv)((0,decision_request/* toExample */.qv)(request), gains ? 'can now' : 'can no longer')}${proviso}.`;
}
/** Returns where to point in the file as it is after the change. */
function locateDifference({ kind, placeInWide, placeInNarrow }, { edit: { before, after }, wide }, wideIsCurrent) {
    // An indirect widening concerns rules that are not in the edited file, so there is no line to point at.
    if (wide !== (0,workspace_members/* policyOfMember */.yc)(wideIsCurrent ? after : before))
        return undefined;
    const placeInCurrent = wideIsCurrent ? placeInWide : placeInNarrow;
    const place = kind === 'whole-policy' && before && after ? 'accessType' : placeInCurrent;
    if (typeof place !== 'string')
        return place;
    return after && (0,workspace_members/* isPolicyMember */.to)(after) ? (0,workspace_members/* headerSpan */.Mp)(after, place) : undefined;
}
/** GitHub cuts an annotation at 4,096 characters, and the example has to fit too. */
const MAX_MESSAGE_LENGTH = 2000;
/**
 * Writes an effect as plain text for an annotation. `isMessageTruncated` says that rows or values were left out to fit.
 */
function formatEffectMessage(effect) {
    const { causes, doubt, rows, exampleSentence } = effect;
    const sentences = causes.map((cause) => (0,base_phrase/* plainText */.wh)(cause, model_access/* MAX_VALUES_SHOWN */.C));
    if (doubt !== undefined)
        sentences.push(doubt);
    let charactersLeft = MAX_MESSAGE_LENGTH - sentences.join(' ').length;
    let rowsShown = 0;
    let isMessageTruncated = false;
    for (const row of rows) {
        const phrase = (0,base_rows/* describeAccessRow */.UE)(row, (0,base_rows/* modalVerb */.Rx)(effect));
        const sentence = (0,words/* capitalised */.Iu)((0,base_phrase/* plainText */.wh)(phrase, model_access/* MAX_VALUES_SHOWN */.C));
        if ((charactersLeft -= sentence.length + 1) < 0)
            break;
        isMessageTruncated ||= sentence.length !== (0,base_phrase/* plainText */.wh)(phrase).length;
        sentences.push(sentence);
        rowsShown++;
    }
    if (rowsShown < rows.length) {
        sentences.push(`The log and the JSON report have ${(0,words/* countWithNoun */.OA)(rows.length - rowsShown, 'more row')}.`);
    }
    if (exampleSentence)
        sentences.push((0,base_phrase/* plainText */.wh)(exampleSentence));
    return { message: sentences.join(' '), isMessageTruncated: isMessageTruncated || rowsShown < rows.length };
}

// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(7983);
;// CONCATENATED MODULE: ./src/analyses/access/mapper-changes.ts
// A mapper set says which field of a source fills which attribute of an identity.




/** Other types of mapper, such as those that correlate two sources, can change which record a person gets. */
const FILLS_ATTRIBUTES = /^$|attribute/i;
const mappersOf = ({ fields }) => (0,meaning_exports/* objectsIn */.Qv)(fields.linkedSources).flatMap((source) => (0,meaning_exports/* objectsIn */.Qv)(source.mappers));
/** Whether the only change to a mapper set is new mappings for attributes that nothing in the workspace reads. */
function addsOnlyUnreadMappings(old, current, members) {
    const oldTargets = new Set(mappersOf(old).flatMap((mapper) => (0,meaning_exports/* objectsIn */.Qv)(mapper.mappings).map(({ target }) => target)));
    const isNewAndUnread = (mapping) => {
        const target = (0,json/* isObject */.Gv)(mapping) ? (0,json/* textOf */.b6)(mapping.target) : undefined;
        return (target !== undefined && !oldTargets.has(target) && !members.some((member) => mayRead(member, target)));
    };
    const reduced = structuredClone(current);
    for (const mapper of mappersOf(reduced)) {
        if (Array.isArray(mapper.mappings) && FILLS_ATTRIBUTES.test((0,json/* textOf */.b6)(mapper.type) ?? '')) {
            mapper.mappings = mapper.mappings.filter((mapping) => !isNewAndUnread(mapping));
        }
    }
    return (0,meaning_exports/* keyOfExported */.IQ)(reduced.fields) === (0,meaning_exports/* keyOfExported */.IQ)(old.fields);
}
/** Whatever is not understood may read any attribute. Letter case is ignored, as PlainID may ignore it. */
function mayRead(member, attribute) {
    const name = attribute.toLowerCase();
    if (member.type === 'export')
        return textsThatMayUse(member.exported, attribute).some((text) => text.toLowerCase().includes(name));
    if (member.type === 'unread')
        return !member.isNative || member.key.toLowerCase().includes(name);
    const policy = member.type === 'policy' ? member.policy : member.blocks;
    const lines = (0,access_policy/* allClauses */.Wx)(policy).flatMap((clause) => clause.lines);
    return (policy.foreign !== undefined ||
        lines.some((line) => line.type === 'opaque' ||
            (0,meaning_policy/* attributesOf */.Td)(line).some((side) => side.subject === 'identity' && side.name.toLowerCase() === name)));
}
/** Returns the parts of an export that can refer to an identity's attribute: formulas, filters and other mappings. */
function textsThatMayUse(exported, attribute) {
    if (exported.kind === 'application')
        return [];
    if (exported.kind === 'mapper set') {
        const mappings = mappersOf(exported).flatMap((mapper) => (0,meaning_exports/* objectsIn */.Qv)(mapper.mappings));
        return mappings
            .filter(({ target }) => target !== attribute)
            .map((mapping) => JSON.stringify(Object.values(mapping)));
    }
    const otherAttributes = (0,meaning_exports/* objectsIn */.Qv)(exported.fields.attributes).filter(({ attributeId }) => attributeId !== attribute);
    return [(0,meaning_exports/* keyOfExported */.IQ)({ ...exported.fields, attributes: otherAttributes })];
}

;// CONCATENATED MODULE: ./src/analyses/access/export-changes.ts
// Reviews changes to exported templates, mapper sets and identity sources. These define where attribute
// values come from, which the solver does not model, so a change that could matter is reported as unknown.










/** Reviews the edits to exports that PlainID did not give, by comparing their files with the base. */
function reviewUnfetchedExports(unfetched, { before, after }) {
    const edits = (0,workspace_edits/* editsBetween */.yx)(unfetched.before, unfetched.after);
    const ids = new Set([...unfetched.before, ...unfetched.after].map(workspace_members/* idOfMember */.ZF));
    const withExports = ({ members, unreadPaths }, exports) => ({
        members: [
            ...members.filter((member) => member.type !== 'export' || !ids.has((0,workspace_members/* idOfMember */.ZF)(member))),
            ...exports,
        ],
        unreadPaths,
    });
    const applications = edits.flatMap((edit) => {
        const member = edit.after;
        if (member?.type !== 'export' || member.exported.kind !== 'application' || (0,workspace_edits/* meansTheSame */.Yc)(edit))
            return [];
        const reason = `The application ${member.exported.id} has changed, and PlainID did not export it, so someone may gain access. Check that the client may export applications`;
        return unknownEffect(edit, reason, (0,export_members/* spanInExport */.CU)(member));
    });
    return [
        ...applications,
        ...reviewExportChanges({
            before: withExports(before, unfetched.before),
            after: withExports(after, unfetched.after),
            edits,
        }),
    ];
}
function reviewExportChanges({ before, after, edits, }) {
    const exportsById = ({ members }) => (0,collections/* groupBy */.$z)(members.filter((candidate) => candidate.type === 'export'), workspace_members/* idOfMember */.ZF);
    const earlier = exportsById(before);
    const later = exportsById(after);
    const allMembers = [...before.members, ...after.members];
    const usage = (0,collections/* once */.Oo)(() => new TemplateUsage(allMembers));
    return edits.flatMap((edit) => {
        const member = edit.after ?? edit.before;
        // An application's export is modelled as a Restrict policy, so it is reviewed with the policies.
        if (member?.type !== 'export' || member.exported.kind === 'application' || (0,workspace_edits/* meansTheSame */.Yc)(edit))
            return [];
        const { kind, id } = member.exported;
        // Several files may hold the same export. An added or deleted file is compared with those other copies.
        const copies = (edit.after ? earlier : later).get((0,workspace_members/* idOfMember */.ZF)(member)) ?? [];
        const comparedCopies = edit.after && edit.before?.type === 'export' ? [edit.before] : copies;
        if (kind === 'mapper set' || kind === 'API mapper set' || kind === 'identity source') {
            const isHarmless = (copy) => copy.key === member.key ||
                (kind === 'mapper set' &&
                    edit.after !== undefined &&
                    after.unreadPaths.length === 0 &&
                    addsOnlyUnreadMappings(copy.exported, member.exported, allMembers));
            if (comparedCopies.length > 0 && comparedCopies.every(isHarmless))
                return [];
            const consequence = kind === 'API mapper set'
                ? 'a call may count as another asset or action'
                : 'people may get other attributes';
            const reason = `The ${kind} ${id} has changed, so ${consequence}, and someone may gain access`;
            return unknownEffect(edit, reason, (0,export_members/* spanInExport */.CU)(member));
        }
        const [part] = edit.after
            ? comparedCopies.flatMap((old) => usedPartsThatDiffer(old.exported, member.exported, usage()))
            : [];
        if (!part)
            return [];
        const what = part.name === undefined ? `The ${kind} ${id}` : `The ${part.type} "${part.name}" of the ${kind} ${id}`;
        const reason = `${what} has changed in more than how it is displayed. A policy uses it, so someone may gain access`;
        return unknownEffect(edit, reason, (0,export_members/* spanInExport */.CU)(member, part.name ?? id));
    });
}
/**
 * Returns the parts of a template that were changed or removed, and that some policy may use. An added
 * attribute or action does not count.
 */
function usedPartsThatDiffer(old, current, usage) {
    const contentKeysById = ({ fields }, list, idKey) => new Map([...(0,collections/* groupBy */.$z)((0,meaning_exports/* objectsIn */.Qv)(fields[list]), (part) => String(part[idKey]))].map(([name, parts]) => [
        name,
        (0,meaning_exports/* keyOfExported */.IQ)(parts),
    ]));
    const changedIds = (list, idKey) => {
        const currentKeys = contentKeysById(current, list, idKey);
        return [...contentKeysById(old, list, idKey)]
            .filter(([name, key]) => currentKeys.get(name) !== key)
            .map(([name]) => name);
    };
    const keyWithoutParts = ({ fields }) => (0,meaning_exports/* keyOfExported */.IQ)({ ...fields, attributes: [], actions: [] });
    // A policy may use an attribute indirectly, through a calculated attribute whose formula names it.
    const isUsedInCalculation = (name) => (0,meaning_exports/* objectsIn */.Qv)(current.fields.attributes).some((attribute) => attribute.attributeId !== name && (0,meaning_exports/* keyOfExported */.IQ)(attribute.calculationFunction).includes(name));
    const rules = usage.rulesAbout(current);
    if (rules.length === 0)
        return [];
    const subject = subjectOf(current);
    const attributes = changedIds('attributes', 'attributeId').filter((name) => isUsedInCalculation(name) || rules.some((rule) => mayUseAttribute(rule, subject, name)));
    const actions = changedIds('actions', 'actionId').filter((name) => rules.some((rule) => mayAllowAction(rule, name)));
    return [
        ...attributes.map((name) => ({ type: 'attribute', name })),
        ...actions.map((name) => ({ type: 'action', name })),
        ...(keyWithoutParts(old) === keyWithoutParts(current) ? [] : [{ type: 'template' }]),
    ];
}
const subjectOf = ({ kind }) => (kind === 'asset template' ? 'asset' : 'identity');
function mayUseAttribute(lines, subject, name) {
    return lines.some((line) => line.type === 'opaque' ||
        (0,meaning_policy/* attributesOf */.Td)(line).some((side) => side.subject === subject && side.name === name));
}
function mayAllowAction(lines, action) {
    return (0,row_words/* commonNames */.m)(lines.filter(meaning_policy/* isAboutAction */.y2))?.includes(action) ?? true;
}
/** Finds the rules that use a template, among all policies before and after the change. */
class TemplateUsage {
    policies;
    constructor(members) {
        this.policies = [...new Set(members)].flatMap((member) => {
            if (member.type === 'unread')
                return member.isNative ? [] : member.standIns;
            return (0,workspace_members/* isPolicyMember */.to)(member) ? member.policy : [];
        });
    }
    /** The lines of each rule that may be about this template. */
    rulesAbout(template) {
        const subject = subjectOf(template);
        const mayBeAbout = (clause) => {
            const named = (0,meaning_policy/* templatesOf */.r3)(clause, subject).map((name) => name.toLowerCase());
            return named.length === 0 || named.includes(template.id.toLowerCase());
        };
        return this.policies.flatMap((policy) => {
            const { clauses, foreign } = policy;
            const decidingRules = subject === 'asset' ? clauses.ruleset : clauses.group;
            const isNamed = (0,access_policy/* allClauses */.Wx)(policy).some((clause) => (0,meaning_policy/* templatesOf */.r3)(clause, subject).includes(template.id));
            if (foreign)
                return [[foreign]];
            if (!isNamed && decidingRules.length > 0 && !decidingRules.some(mayBeAbout))
                return [];
            const relevantRules = subject === 'asset' ? [...clauses.ruleset, ...clauses.actions] : (0,access_policy/* allClauses */.Wx)(policy);
            // A condition can also test the asset's attributes. It lists no actions, so as a rule of its own it
            // would seem to allow every action. Its lines are therefore appended to each ruleset and Action rule.
            const conditions = subject === 'asset' ? clauses.condition.flatMap(({ lines }) => lines) : [];
            return relevantRules.filter(mayBeAbout).map(({ lines }) => [...lines, ...conditions]);
        });
    }
}

;// CONCATENATED MODULE: ./src/analyses/access/drift.ts
// A review against what is deployed finds every difference between the files and PlainID. A difference in a file that
// the change touches is the change's own. Any other is drift, as after an edit in PlainID's UI.


function reviewAgainstDeployed({ change, fullImport, changedFiles, unfetchedExports, deletedButDeployed }, review) {
    const counted = review(change);
    const exportEffects = reviewUnfetchedExports(unfetchedExports, change);
    const deleted = deletedButDeployed.map((member) => ({ member, reason: describeDeletedFile(member) }));
    if (!changedFiles) {
        return {
            ...counted,
            effects: [...counted.effects, ...exportEffects],
            unaffected: [...deleted, ...counted.unaffected],
        };
    }
    // A policy without a file is affected only through some file, and that may be one that the change touches.
    const isChanged = ({ member: { address } }) => address.hasNoFile === true || changedFiles.has(address.absolute);
    const own = counted.effects.filter(isChanged);
    const drift = (fullImport ? review(fullImport) : counted).effects.filter((effect) => !isChanged(effect));
    return {
        effects: [
            ...[...own, ...exportEffects].map((effect) => ({ ...effect, cause: 'change' })),
            ...drift.map((effect) => ({
                ...effect,
                cause: 'drift',
                isUncounted: fullImport !== undefined,
            })),
        ],
        unaffected: [...deleted, ...counted.unaffected.filter(isChanged)],
        notices: counted.notices.filter(isChanged),
    };
}
function describeDeletedFile(member) {
    return `Its file no longer holds "${(0,workspace_members/* titleOfMember */.mL)(member)}", but an import deletes nothing. The policy stays in force until it is deleted in PlainID.`;
}

// EXTERNAL MODULE: ./src/files/policy.ts
var files_policy = __webpack_require__(4845);
;// CONCATENATED MODULE: ./src/analyses/access/invalid-policies.ts
// A review of a policy with a misspelt template would describe access that can never exist, and would bury the
// error that the author has to fix. So a changed policy whose error fails the run gets one line instead.



const REVIEWED_ONCE_VALID = 'This policy has an error. It will be reviewed once it is valid';
const textOf = (member) => member?.source && (0,files_policy/* policySource */.IQ)(member.source);
/** Call this only if errors fail the run. Otherwise an invalid policy can be merged, and needs its full review. */
function deferInvalidPolicies(review, edits, results, isIgnored) {
    const hasFailingError = ({ status, findings, omitted = [], address }) => status === 'invalid' &&
        [...findings, ...omitted].some(({ severity, code }) => severity === 'error' && !isIgnored(code, address));
    const failing = new Set(results.filter(hasFailingError).map(({ address }) => (0,places/* locationKey */.d)(address)));
    // A policy can be among the edits although its text is the same, as when another policy in its file is edited.
    const deferred = edits.filter(({ before, after }) => after && failing.has((0,places/* locationKey */.d)(after.address)) && (!after.source || textOf(before) !== textOf(after)));
    const deferredMembers = new Set(deferred.map(({ after }) => after));
    const isReviewed = ({ member }) => !deferredMembers.has(member);
    return {
        effects: [
            ...review.effects.filter(isReviewed),
            ...deferred.map((edit) => ({ ...unknownEffect(edit, REVIEWED_ONCE_VALID), isDeferred: true })),
        ],
        unaffected: review.unaffected.filter(isReviewed),
        notices: review.notices.filter(isReviewed),
    };
}

// EXTERNAL MODULE: ./src/meaning/templates.ts
var templates = __webpack_require__(5392);
// EXTERNAL MODULE: ./src/analyses/solver/solver.ts + 16 modules
var solver_solver = __webpack_require__(5383);
// EXTERNAL MODULE: ./src/analyses/workspace/environments.ts
var workspace_environments = __webpack_require__(7668);
// EXTERNAL MODULE: ./src/analyses/workspace/in-force-views.ts + 1 modules
var in_force_views = __webpack_require__(5833);
// EXTERNAL MODULE: ./src/analyses/workspace/workspace.ts + 1 modules
var workspace = __webpack_require__(6088);
// EXTERNAL MODULE: ./src/analyses/decision/readings.ts
var readings = __webpack_require__(2024);
// EXTERNAL MODULE: ./src/meaning/comparisons.ts
var comparisons = __webpack_require__(7413);
// EXTERNAL MODULE: ./src/meaning/operators.ts
var operators = __webpack_require__(8366);
;// CONCATENATED MODULE: ./src/analyses/access/differences.ts
// Lists the ways in which the wide version of a policy may match requests that the narrow version does not.
// The review uses each difference to name the cause of a gain or loss, and to point at a line.








const ROLE_WORDS = { group: 'group', ruleset: 'ruleset', actions: 'list of actions', condition: 'condition' };
/**
 * A request is reported under the first difference whose slice matches it, so the smallest slices come first.
 */
const NEAREST_FIRST = [
    'extra-values',
    'extra-rule',
    'missing-limit',
    'replaced-limit',
    'remainder',
];
/** The slice of the last difference is the whole wide version, so no request that it matches is missed. */
function findDifferences(wide, narrow, solver) {
    const placeInWide = wide.clauses.ruleset[0]?.rule.head;
    if (!narrow)
        return [{ kind: 'whole-policy', words: '', slice: wide, placeInWide }];
    // A "part" is a set of alternative rules, of which one must hold: the groups, the rulesets, the Action
    // rules, or the conditions of one kind.
    const keyOfPart = ({ role, kind }) => (0,collections/* keyFrom */.S)([role, role === 'condition' ? kind : '']);
    const wideParts = (0,collections/* groupBy */.$z)((0,access_policy/* allClauses */.Wx)(wide), keyOfPart);
    const narrowParts = (0,collections/* groupBy */.$z)((0,access_policy/* allClauses */.Wx)(narrow), keyOfPart);
    const wideKeys = new Set((0,access_policy/* allClauses */.Wx)(wide).map(({ key }) => key));
    const differences = applicationDifferences(wide, narrow);
    for (const [part, clauses] of narrowParts) {
        if (!wideParts.has(part)) {
            differences.push({ ...missingPartDifference(clauses), slice: wide, placeInWide });
        }
    }
    for (const [part, clauses] of wideParts) {
        // If the narrow version has no rule in this part, the part does not limit it, so the wide version's rules
        // add nothing. Rulesets are the exception: a policy without a ruleset matches no request.
        const narrowClauses = narrowParts.get(part) ?? (clauses[0].role === 'ruleset' ? [] : undefined);
        if (!narrowClauses)
            continue;
        const narrowKeys = new Set(narrowClauses.map(({ key }) => key));
        const narrowOnly = narrowClauses.filter(({ key }) => !wideKeys.has(key));
        for (const clause of clauses.filter(({ key }) => !narrowKeys.has(key))) {
            const otherParts = wide.clauses[clause.role].filter((sibling) => keyOfPart(sibling) !== part);
            const sliceWith = (soleClause) => (0,access_policy/* withClauses */.vp)(wide, { [clause.role]: [...otherParts, soleClause] });
            differences.push(...clauseDifferences(clause, findCounterpart(clause, narrowOnly), sliceWith, solver));
        }
    }
    const lines = new Set((0,access_policy/* allClauses */.Wx)(narrow).flatMap((clause) => clause.lines.map(({ key }) => key)));
    const firstNewLine = (0,access_policy/* allClauses */.Wx)(wide)
        .flatMap((clause) => clause.lines)
        .find(({ key }) => !lines.has(key));
    differences.push({ kind: 'remainder', words: '', slice: wide, placeInWide: firstNewLine?.span });
    return differences.sort((a, b) => NEAREST_FIRST.indexOf(a.kind) - NEAREST_FIRST.indexOf(b.kind));
}
function applicationDifferences(wide, { applications: narrowApplications }) {
    if (!narrowApplications)
        return [];
    const place = { placeInWide: 'applications', placeInNarrow: 'applications' };
    const added = wide.applications?.filter((id) => !narrowApplications.includes(id));
    if (!added) {
        return [{ kind: 'missing-limit', words: (0,phrases/* inApplications */.Js)(narrowApplications), slice: wide, ...place }];
    }
    return added.length > 0
        ? [{ kind: 'extra-values', words: (0,phrases/* inApplications */.Js)(added), slice: (0,access_policy/* withClauses */.vp)(wide, {}, added), ...place }]
        : [];
}
/** Describes a part that only the narrow version has, such as its conditions. */
function missingPartDifference(clauses) {
    const alternatives = clauses.map(({ lines }) => lines.length > 0
        ? (0,base_phrase/* joinPhrases */.Zk)(lines.map((line) => (0,phrases/* describeAsLimit */.$k)(line)), ' and ')
        : 'always');
    const [{ lines, rule }] = clauses;
    return {
        kind: 'missing-limit',
        words: (0,base_phrase/* joinPhrases */.Zk)(alternatives, ', or '),
        removed: clauses.length === 1 ? lines : [],
        placeInNarrow: lines[0]?.span ?? rule.head,
    };
}
/**
 * Guesses which rule of the narrow version is the other version of `wideClause`. It prefers a rule of the
 * same name, then one about the same templates, and among those the one with the fewest lines that
 * `wideClause` lacks.
 */
function findCounterpart(wideClause, candidates) {
    const templates = (clause) => (0,collections/* keyFromSet */.Y7)((0,meaning_policy/* templatesOf */.r3)(clause, wideClause.role === 'group' ? 'identity' : 'asset'));
    const wideLineKeys = new Set(wideClause.lines.map(({ key }) => key));
    const countMissingLines = ({ lines }) => lines.filter(({ key }) => !wideLineKeys.has(key)).length;
    const sameName = candidates.filter(({ rule }) => rule.name === wideClause.rule.name);
    const similar = sameName.length > 0
        ? sameName
        : candidates.filter((clause) => templates(clause) === templates(wideClause));
    return similar.sort((a, b) => countMissingLines(a) - countMissingLines(b))[0];
}
/** Compares a rule of the wide version with its counterpart in the narrow version, line by line. */
function clauseDifferences(wideClause, narrowClause, sliceWith, solver) {
    const { rule, role, lines } = wideClause;
    if (!narrowClause) {
        const words = ROLE_WORDS[role] + (rule.name === undefined ? '' : ` "${rule.name}"`);
        return [
            {
                kind: 'extra-rule',
                words,
                slice: sliceWith(wideClause),
                rule,
                added: lines.filter((line) => !(0,row_words/* listsTemplates */.xc)(line)),
                placeInWide: rule.head,
            },
        ];
    }
    const wideLineKeys = new Set(lines.map(({ key }) => key));
    const narrowLineKeys = new Set(narrowClause.lines.map(({ key }) => key));
    const attributeKey = (line) => line.type === 'comparison' ? (0,comparisons/* keyOfAttribute */.r_)(line.attribute) : '';
    return narrowClause.lines.flatMap((narrowLine, index) => {
        if (wideLineKeys.has(narrowLine.key))
            return [];
        const replacement = lines.find((line) => attributeKey(line) === attributeKey(narrowLine) && !narrowLineKeys.has(line.key));
        const extra = replacement && extraValuesIn(replacement, narrowLine);
        if (extra) {
            const [first] = extra.values;
            if (!first)
                return [];
            const slice = sliceWith((0,access_policy/* buildClause */.qJ)(wideClause, lines.map((line) => (line === replacement ? extra : line))));
            // Point at the value itself. For a list of accepted values it is in the wide version, and for a list of
            // excluded values it is in the narrow version.
            const place = (0,meaning_policy/* valuesAllowedBy */.oj)(narrowLine)
                ? { placeInWide: first.span, placeInNarrow: narrowLine.span }
                : { placeInWide: replacement.span, placeInNarrow: first.span };
            return { kind: 'extra-values', words: (0,phrases/* describeAsLimit */.$k)(extra), slice, rule, added: [extra], ...place };
        }
        const implication = solver.prove({
            matching: [(0,access_policy/* syntheticPolicy */.AQ)([wideClause])],
            failing: [(0,access_policy/* syntheticPolicy */.AQ)([{ lines: [narrowLine] }])],
        });
        if (implication.type === 'proved')
            return [];
        const common = {
            words: (0,phrases/* describeAsLimit */.$k)(narrowLine),
            slice: sliceWith(wideClause),
            rule,
            placeInNarrow: narrowLine.span,
        };
        if (replacement) {
            return { ...common, kind: 'replaced-limit', added: [replacement], placeInWide: replacement.span };
        }
        // The wide version has no such line to point at. Use a new line that is not understood, or else the next
        // line that both versions have, or else the rule's last line.
        const followingKeys = new Set(narrowClause.lines.slice(index).map(({ key }) => key));
        const newOpaqueLine = lines.find((line) => line.type === 'opaque' && !narrowLineKeys.has(line.key));
        const lineToMark = newOpaqueLine ?? lines.find(({ key }) => followingKeys.has(key)) ?? lines.at(-1);
        return {
            ...common,
            kind: 'missing-limit',
            removed: [narrowLine],
            placeInWide: lineToMark?.span ?? rule.head,
        };
    });
}
/**
 * If both lines are versions of one list of values, returns a line that accepts just the values which only
 * the wide line accepts. For `in ["a", "b"]` against `in ["a"]`, that is `in ["b"]`. Returns undefined if the
 * lines are not lists, or have no value in common.
 */
function extraValuesIn(wide, narrow) {
    if (wide.type !== 'comparison' || narrow.type !== 'comparison' || wide.other || narrow.other) {
        return undefined;
    }
    const excludes = ({ operator, negated }) => negated !== (operator === '!=');
    if (![wide, narrow].every(({ operator }) => (0,operators/* compares */.tk)(operator, 'equality')) ||
        excludes(wide) !== excludes(narrow)) {
        return undefined;
    }
    const longer = excludes(wide) ? narrow : wide;
    const shorter = excludes(wide) ? wide : narrow;
    const shorterValues = new Set(shorter.values.map(({ value }) => value));
    const values = longer.values.filter(({ value }) => !shorterValues.has(value));
    if (values.length === longer.values.length && shorterValues.size > 0)
        return undefined;
    return (0,comparisons/* buildComparison */.Of)({ attribute: wide.attribute, operator: 'in', values, negated: false }, wide.span, wide.text);
}

;// CONCATENATED MODULE: ./src/analyses/access/find-rows.ts
// Turns the requests that a widening newly allows into the rows of the review's table. Each row pairs one dynamic
// group (who) with one ruleset (what). A row is left out only if it is proved to let in no new request.
//
// The work is done slice by slice. A slice is the policy cut down to one difference from its other version. For
// example, if a list of titles gains "temp", the slice is the policy with only "temp" in that list.







/** If a row has more actions or applications than this, they are all listed without checking each. */
const MAX_VALUES_CHECKED = 20;
const TOO_INTRICATE = 'These policies are too intricate to compare within the limit on steps';
const NOT_CONFIRMED = 'There are too many losses to confirm each within the limit on steps';
class RowFinder {
    widening;
    direction;
    solver;
    differences;
    obstacles;
    /**
     * The slices that already have their rows. Later rows exclude their requests, to avoid reporting them
     * twice.
     */
    coveredSlices = [];
    constructor(widening, direction, solver) {
        this.widening = widening;
        this.direction = direction;
        this.solver = solver;
        this.differences = findDifferences(widening.wide, widening.narrow, solver);
        this.obstacles = direction.obstaclesTo(widening.wide);
    }
    /** Every request that the widening newly allows is covered by one of the returned rows. */
    rows() {
        const rows = [];
        for (const difference of this.differences) {
            const { slice } = difference;
            if (this.coveredSlices.some(({ key }) => key === slice.key))
                continue;
            const found = slice.restricts
                ? this.rowsForLiftedRestriction(slice)
                : this.splitIntoRows([slice], this.widening.doubt);
            for (const row of found)
                rows.push({ ...row, difference });
            this.coveredSlices.push(slice);
        }
        return rows;
    }
    /**
     * A lifted restriction matters only where an Allow policy grants the request, so pair the slice with each
     * of those.
     */
    *rowsForLiftedRestriction(slice) {
        const newRequests = this.checkForNewRequests([slice]);
        if (newRequests === 'out-of-steps')
            yield this.outOfStepsRow([slice]);
        if (newRequests !== 'some')
            return;
        const allows = this.direction.allowsUncoveredBy(slice);
        for (const { member, policy, doubt } of this.solver.keepPossibleMatches({ matching: [slice], failing: [] }, allows, (version) => version.policy)) {
            if (member.type !== 'unread') {
                yield* this.splitIntoRows([slice, policy], this.widening.doubt ?? doubt);
            }
            else if (this.checkForNewRequests([slice, policy]) !== 'none') {
                yield {
                    grant: (0,row_words/* combinedGrant */.cb)([slice]),
                    doubt: `${(0,places/* locationLabel */.G)(member.address)} may grant what is no longer restricted. ${member.reason}`,
                };
            }
        }
    }
    /**
     * Splits the policies recursively until each has one group and one ruleset, skipping branches with no new
     * request.
     */
    *splitIntoRows(policies, doubt) {
        const parts = splitOnce(policies);
        if (!parts) {
            yield* this.examineRow(policies, doubt);
            return;
        }
        const newRequests = this.checkForNewRequests(policies);
        if (newRequests === 'out-of-steps')
            yield this.outOfStepsRow(policies);
        if (newRequests === 'some')
            for (const part of parts)
                yield* this.splitIntoRows(part, doubt);
    }
    /** Returns one row, certain or with a doubt, or no row if there is nothing to report. */
    examineRow(policies, doubt) {
        const { solver } = this;
        const writtenQuestion = this.buildQuestion(policies, 'written');
        // The example should lie outside the slices that are already covered. That cannot be confirmed for a
        // slice with a line that is not understood, so such slices are skipped. At worst two rows overlap, which
        // is harmless.
        const exampleQuestion = this.buildQuestion(policies, 'written', this.coveredSlices.filter(isFullyUnderstood));
        const example = doubt === undefined ? solver.example(exampleQuestion) : undefined;
        if (example?.type === 'example') {
            return [{ grant: this.trimmedGrant(policies), request: example.request }];
        }
        if (!this.direction.gains) {
            // Lost access is not a security risk, so its example may assume the result of a line that is not
            // understood.
            const assumedExample = solver.example(writtenQuestion, true);
            if (assumedExample.type === 'example') {
                return [{ grant: this.trimmedGrant(policies), request: assumedExample.request }];
            }
            return assumedExample.cause === 'steps' ? [this.outOfStepsRow(policies)] : [];
        }
        const proof = solver.prove(this.buildQuestion(policies, 'sure'));
        if (proof.type === 'proved')
            return [];
        if (proof.cause === 'steps')
            return [this.outOfStepsRow(policies)];
        // If the proof succeeds once every file is assumed to be in force, then it failed only because some
        // policy may not be. Report that policy's doubt, as it is the one the user can fix.
        const proofAsWritten = solver.prove(writtenQuestion);
        const inForceDoubt = proofAsWritten.type === 'proved'
            ? proofAsWritten.restsOn
                .map((policy) => this.direction.doubtAbout(policy, this.widening.wide))
                .find(Boolean)
            : undefined;
        return [
            {
                grant: this.trimmedGrant(policies),
                doubt: doubt ?? inForceDoubt ?? `Someone may gain access, ${proof.reason}`,
            },
        ];
    }
    /**
     * Returns what the policies grant, minus the actions and applications for which no request is newly
     * allowed.
     */
    trimmedGrant(policies) {
        const grant = (0,row_words/* combinedGrant */.cb)(policies);
        const keepAffected = (name, values) => {
            if (!values || values.length < 2 || values.length > MAX_VALUES_CHECKED)
                return values;
            const kept = values.filter((value) => this.checkForNewRequests(policies, [{ ...name, texts: [value] }]) !== 'none');
            return kept.length > 0 ? kept : values;
        };
        const actions = (0,row_words/* commonNames */.m)(grant.what.flatMap(({ lines }) => lines.filter(meaning_policy/* isAboutAction */.y2)));
        return {
            ...grant,
            actions: keepAffected(decision_request/* ACTION */.hr, actions),
            applications: keepAffected(decision_request/* APPLICATION */.zb, grant.applications),
        };
    }
    outOfStepsRow(policies) {
        return { grant: (0,row_words/* combinedGrant */.cb)(policies), doubt: this.direction.gains ? TOO_INTRICATE : NOT_CONFIRMED };
    }
    /** A gain is ruled out only by a proof. A loss is dropped as soon as a quick search finds no request. */
    checkForNewRequests(policies, given) {
        if (this.direction.gains) {
            const proof = this.solver.prove({ ...this.buildQuestion(policies, 'sure'), given });
            if (proof.type === 'proved')
                return 'none';
            return proof.cause === 'steps' ? 'out-of-steps' : 'some';
        }
        const isPossible = this.solver.seemsPossible({ ...this.buildQuestion(policies, 'written'), given });
        if (typeof isPossible !== 'boolean')
            return 'out-of-steps';
        return isPossible ? 'some' : 'none';
    }
    /**
     * Builds the solver question "does a request match all of `matching`, and no obstacle or covered slice?".
     */
    buildQuestion(matching, certainty, coveredSlices = this.coveredSlices) {
        const { wide, narrow } = this.widening;
        const state = wide.restricts ? this.direction.to : this.direction.from;
        const canUseNarrow = narrow && (certainty === 'written' || this.direction.canRelyOn(wide, narrow));
        const narrowInForce = canUseNarrow ? state[certainty].find(narrow) : undefined;
        const failing = coveredSlices.length > 0 ? this.obstacles[certainty].concat(coveredSlices) : this.obstacles[certainty];
        // A slice normally matches fewer requests than its policy. But PlainID may require a matching group for
        // every identity template (the reading ALL_GROUPS), and then dropping a group makes the slice match more.
        // So a proof also requires the whole policy to match.
        const wholePolicy = certainty === 'sure' && wide.sensitivity & readings/* ALL_GROUPS */.Ns ? [wide] : [];
        return {
            matching: [...matching, ...wholePolicy],
            failing,
            near: narrowInForce ? [narrowInForce, ...coveredSlices] : coveredSlices,
        };
    }
}
const isFullyUnderstood = (policy) => !policy.foreign &&
    (0,access_policy/* allClauses */.Wx)(policy).every(({ lines }) => lines.every(({ type }) => type === 'comparison'));
/**
 * Splits the policies by one set of alternative rules. For example, if a policy has three rulesets, this
 * returns three copies of the list, and in each copy that policy has one of the rulesets. Returns undefined
 * if nothing is left to split. Conditions are never split, because a row shows them together.
 */
function splitOnce(policies) {
    for (const [index, policy] of policies.entries()) {
        const role = ['ruleset', 'actions', 'group'].find((candidate) => policy.clauses[candidate].length > 1);
        if (role) {
            return policy.clauses[role].map((clause) => policies.with(index, (0,access_policy/* withClauses */.vp)(policy, { [role]: [clause] })));
        }
    }
    return undefined;
}

// EXTERNAL MODULE: ./src/syntax/value.ts
var value = __webpack_require__(3426);
// EXTERNAL MODULE: ./src/analyses/decision/evaluate.ts
var evaluate = __webpack_require__(1222);
// EXTERNAL MODULE: ./src/analyses/workspace/versions.ts
var versions = __webpack_require__(1411);
;// CONCATENATED MODULE: ./src/analyses/access/masking.ts
// Masking is a grant that protects: data is hidden from those who are granted the action MASK or ENCRYPT, and shown in
// clear to everyone else. So here a lost grant is a danger, and it must be ruled out by a proof, as a gain must.











const MASKING_ACTION = /^(mask|encrypt)$/i;
const USUAL_SPELLINGS = ['MASK', 'Mask', 'mask', 'ENCRYPT', 'Encrypt', 'encrypt'];
/** The kinds of policy in Snowflake and Databricks that only choose rows. Any other kind may mask a column. */
const ROW_POLICY_KIND = /^row[ _-]?(access|filter)([ _-]?policy)?$/i;
function findLostMasking(change, [before, after], solver, templates) {
    const protections = before.whole.possible.flatMap(({ member, policy }) => {
        if (!(0,workspace_members/* isPolicyMember */.to)(member))
            return [];
        if (mayBeVendorMask(member))
            return { member, policy };
        const actions = policy.restricts ? [] : maskingActionsOf(policy, templates);
        return actions.length > 0 ? { member, policy, actions } : [];
    });
    if (protections.length === 0)
        return [];
    const edits = change.edits.filter((edit) => !(0,workspace_edits/* meansTheSame */.Yc)(edit));
    const editOf = new Map(edits.map((edit) => [edit.before, edit]));
    const lost = new Map();
    for (const protection of protections) {
        const { member, policy, actions } = protection;
        const given = actions && [{ ...decision_request/* ACTION */.hr, texts: actions }];
        // A request that a Restrict policy already denied was not masked by this policy before the change either.
        const restrictsBefore = policy.restricts ? [] : before.viewFor(member, [policy]).sure.restricts;
        const mayExist = (matching, failing) => solver.prove({ matching, failing: [...failing, ...restrictsBefore], given }).type !== 'proved';
        const id = (0,workspace_members/* idOfMember */.ZF)(member);
        const ownEdit = editOf.get(member);
        if (ownEdit ||
            (0,versions/* keyOfVersions */.Ix)(change.before.versionSets.get(id)) !== (0,versions/* keyOfVersions */.Ix)(change.after.versionSets.get(id))) {
            const view = after.viewFor(member, []);
            const nextVersions = change.after.versionSets.get(id)?.versions ?? [];
            // Another policy can take over a masking action. It cannot take over from a vendor's mask, whose code is its own.
            const successors = actions
                ? view.sure.allows
                : nextVersions.flatMap((next) => view.sureFormOf(next.policy) ?? []);
            if (mayExist([policy], successors)) {
                lost.set(ownEdit ?? member, unknownEffect(ownEdit ?? { after: member }, describeLoss(protection)));
            }
        }
        for (const edit of edits) {
            const restrict = (0,workspace_members/* policyOfMember */.yc)(edit.after);
            if (restrict?.restricts && edit !== ownEdit && !lost.has(edit) && mayExist([policy, restrict], [])) {
                lost.set(edit, unknownEffect(edit, describeLoss(protection)));
            }
        }
    }
    return [...lost.values()];
}
/** A ruleset that lists no actions grants all that its asset template has, so the template's actions count then. */
function maskingActionsOf(policy, templates) {
    const actions = (0,access_policy/* allClauses */.Wx)(policy).flatMap((clause) => {
        const listed = clause.lines.flatMap(actionsSelectedBy);
        if (listed.length > 0)
            return listed;
        if (clause.role !== 'ruleset' || policy.clauses.actions.length > 0)
            return [];
        const named = (0,meaning_policy/* templatesOf */.r3)(clause, 'asset');
        const known = named.length > 0 ? named : [...templates.asset.keys()];
        return known.flatMap((name) => [...(templates.asset.get(name)?.actions ?? [])]);
    });
    return [...new Set(actions)].filter((action) => MASKING_ACTION.test(action));
}
/** Returns the actions that a line lists, or the masking actions that it describes, as `startswith` can. */
function actionsSelectedBy(line) {
    if (line.type !== 'comparison' || !(0,meaning_policy/* isAboutAction */.y2)(line) || line.negated || line.operator === '!=')
        return [];
    const holdsFor = (action) => (0,evaluate/* lineHolds */.F5)(line, { values: new Map([[(0,comparisons/* keyOfAttribute */.r_)(decision_request/* ACTION */.hr), action]]) }) === true;
    return (0,meaning_policy/* valuesAllowedBy */.oj)(line)?.map(({ value }) => String(value)) ?? USUAL_SPELLINGS.filter(holdsFor);
}
function mayBeVendorMask({ header }) {
    if ((0,value/* textOfMember */.Zw)(header, 'policyUse')?.toUpperCase() !== 'SAAS_APPLICATIONS')
        return false;
    const kinds = ((0,value/* memberValue */.AX)(header, 'applications')?.items ?? []).map((application) => {
        const attributes = (0,value/* memberValue */.AX)(application, 'attributes');
        return (attributes && (0,value/* textOfMember */.Zw)(attributes, 'vendorPolicyKind')) ?? '';
    });
    return kinds.length === 0 || !kinds.every((kind) => ROW_POLICY_KIND.test(kind));
}
function describeLoss({ member, actions }) {
    const title = (0,workspace_members/* titleWithPlace */.OM)(member);
    return actions
        ? `Someone may lose ${(0,words/* joinWithConjunction */.$K)(actions, 'or')} from ${title}, and would then see the data in clear. Check that this is meant`
        : `${title} may be a masking policy, and someone may no longer match it. They would fall through to the next policy, which may show more. Check that this is meant`;
}
/** Whether losing this policy's grants could show data in clear. */
function mayMask(member, templates) {
    return mayBeVendorMask(member) || maskingActionsOf(member.policy, templates).length > 0;
}

;// CONCATENATED MODULE: ./src/analyses/access/no-effect.ts
// Explains why nobody gains or loses access through an edited policy, such as "already granted by another
// policy".




/**
 * Naming one policy reads better than naming several, so this many are tried to see if one is enough for the
 * proof.
 */
const MAX_TRIED_ALONE = 5;
function explainNoEffect(edit, directions, solver) {
    if ((0,workspace_edits/* meansTheSame */.Yc)(edit))
        return 'Its rules are the same as before.';
    const reasons = directions.flatMap((direction) => direction
        .wideningsFrom(edit)
        .flatMap((widening) => isCoveredByNarrowVersion(widening, direction, solver)
        ? []
        : [explainWidening(widening, direction, solver)]));
    if (reasons.length > 0)
        return (0,base_phrase/* joinPhrases */.Zk)((0,base_rows/* distinctPhrases */.jB)(reasons), ' ');
    if (!edit.before || !edit.after)
        return 'Another policy has the same rules.';
    return (0,workspace_edits/* keepsId */._0)(edit)
        ? 'Its rules match the same requests as before.'
        : 'It has a new policyId. The policy with the old one stays until it is deleted in PlainID.';
}
/**
 * Whether the narrow version matches every request that the wide version does. This is the cheapest proof
 * that a widening allows nothing new, because it involves no other policy.
 */
function isCoveredByNarrowVersion({ wide, narrow }, direction, solver) {
    if (!narrow || !direction.canRelyOn(wide, narrow))
        return false;
    return solver.prove({ matching: [wide], failing: [narrow], near: [narrow] }).type === 'proved';
}
function explainWidening({ wide, narrow }, direction, solver) {
    const { from, to, gains } = direction;
    const narrowVersion = narrow ? [narrow] : [];
    const subject = gains === wide.restricts ? 'What it no longer matches' : 'What it newly matches';
    const proof = solver.prove({
        matching: [wide],
        failing: [...narrowVersion, ...direction.obstaclesTo(wide).written],
        near: narrowVersion,
    });
    if (proof.type !== 'proved') {
        return wide.restricts
            ? `${subject} is not granted by any policy.`
            : 'No request was found that it decides differently.';
    }
    const otherPolicies = proof.restsOn.filter(({ key }) => key !== narrow?.key);
    const provesItAlone = (policy) => solver.prove({ matching: [wide], failing: [...narrowVersion, policy] }).type === 'proved';
    const sufficientPolicy = otherPolicies.slice(0, MAX_TRIED_ALONE).find(provesItAlone);
    const members = (sufficientPolicy ? [sufficientPolicy] : otherPolicies).map((policy) => (policy.restricts ? to : from).memberOf(policy));
    if (members.length === 0) {
        return narrow ? 'Its rules match the same requests as before.' : 'It can never match.';
    }
    const explanations = members.map((member) => {
        if (member.type === 'export') {
            return (0,base_phrase/* say */.cv) `in the application ${(0,base_phrase/* named */.KT)(member.exported.id)}, which lacks this asset type`;
        }
        const verb = (0,workspace_members/* policyOfMember */.yc)(member)?.restricts ? 'restricted' : `${gains ? 'already' : 'still'} granted`;
        return `${verb} by ${(0,workspace_members/* titleWithPlace */.OM)(member)}`;
    });
    return (0,base_phrase/* say */.cv) `${subject} is ${(0,base_phrase/* listOf */.c3)(explanations, 'or')}.`;
}

// EXTERNAL MODULE: ./src/meaning/ranges.ts
var ranges = __webpack_require__(5417);
;// CONCATENATED MODULE: ./src/analyses/access/notices.ts
// Finds likely mistakes in an added or changed policy, whether or not anyone gains access: a rule that can
// never match, a CIDR range with host bits set, and a policy that gives everything to everyone.








function findNotices(policy, solver, templates) {
    const hostBits = (0,access_policy/* allClauses */.Wx)(policy).flatMap(({ rule }) => (0,ranges/* hostBitProblems */.KX)(rule).map((problem) => ({ code: 'cidr-host-bits', ...problem })));
    const deadRules = (0,access_policy/* allClauses */.Wx)(policy).flatMap((clause) => neverMatches(clause, policy, solver));
    return [...deadRules, ...hostBits, ...openToEveryone(policy, templates)];
}
/**
 * A cheap test that spares most rules a solver search. Lines can be impossible to satisfy only if an
 * attribute appears twice, or if a list of values is empty.
 */
function mayContradict(ruleLines) {
    const lines = (0,collections/* distinctBy */.ey)(ruleLines, ({ key }) => key).filter((line) => line.type === 'comparison');
    const names = lines.flatMap(meaning_policy/* attributesOf */.Td).map(comparisons/* keyOfAttribute */.r_);
    return (new Set(names).size < names.length || lines.some(({ other, values }) => !other && values.length === 0));
}
/** Reports a rule whose lines contradict each other, or a ruleset that contradicts every group of its policy. */
function neverMatches(clause, { clauses: { group } }, solver) {
    const groupsToCheck = clause.role === 'ruleset' ? group : [];
    const needsSearch = mayContradict(clause.lines) ||
        groupsToCheck.some(({ lines }) => mayContradict([...clause.lines, ...lines]));
    if (!needsSearch)
        return [];
    const given = ['identity', 'asset']
        .map((subject) => ({ subject, name: 'template', texts: (0,meaning_policy/* templatesOf */.r3)(clause, subject) }))
        .filter(({ texts }) => texts.length > 0);
    const ruleAlone = (0,access_policy/* syntheticPolicy */.AQ)([clause]);
    const groups = (0,access_policy/* syntheticPolicy */.AQ)(group);
    const canMatch = (question) => solver.multiValuedNeededToMatch(question) !== undefined;
    const contradictsItself = !canMatch({ given, matching: [ruleAlone] });
    const question = { given, matching: contradictsItself ? [ruleAlone] : [ruleAlone, groups] };
    if (!contradictsItself) {
        // If the groups match nobody, they get a notice of their own, and the ruleset is not to blame.
        const contradictsGroups = groupsToCheck.length > 0 && !canMatch(question) && canMatch({ matching: [groups] });
        if (!contradictsGroups)
            return [];
    }
    // `role == "a"` and `role == "b"` can both hold for a person with two roles. An empty list here means that the
    // templates already declare the attributes multi-valued, so the rule is fine.
    const needSeveralValues = solver.multiValuedNeededToMatch(question, readings/* SEVERAL_VALUES */.MY);
    if (needSeveralValues?.length === 0)
        return [];
    const unless = needSeveralValues
        ? `, unless ${(0,words/* joinWithConjunction */.$K)(needSeveralValues, 'and')} can have several values`
        : '';
    const cause = contradictsItself
        ? 'its lines contradict each other'
        : "it contradicts each of the policy's groups";
    const message = `The rule "${clause.rule.name ?? clause.rule.symbol}" can never match${unless}: ${cause}. For "or", use "in" or a second rule.`;
    return [{ code: 'never-matches', message, span: clause.rule.head }];
}
function openToEveryone({ restricts, foreign, clauses: { group, ruleset, actions, condition } }, templates) {
    const unlimitedGroup = group.find(({ lines }) => lines.every(row_words/* listsTemplates */.xc));
    if (restricts ||
        foreign ||
        actions.length + condition.length > 0 ||
        (group.length > 0 && !unlimitedGroup)) {
        return [];
    }
    return ruleset.flatMap((clause) => {
        const assets = (0,meaning_policy/* templatesOf */.r3)(clause, 'asset');
        const knownActions = [...((assets.length > 0 && templates.lookUp('asset', assets)?.actions) || [])];
        const listsEveryAction = (line) => (0,meaning_policy/* isAboutAction */.y2)(line) &&
            knownActions.length > 0 &&
            knownActions.every((action) => (0,meaning_policy/* valuesAllowedBy */.oj)(line)?.some(({ value }) => value === action));
        if (!clause.lines.every((line) => (0,row_words/* listsTemplates */.xc)(line) || listsEveryAction(line)))
            return [];
        const identities = (0,meaning_policy/* templatesOf */.r3)(unlimitedGroup ?? clause, 'identity');
        const who = identities.length > 0 ? `everyone among the ${(0,words/* joinWithConjunction */.$K)(identities, 'and')}` : 'everyone';
        const message = `This policy gives ${who} every action on every asset${assets.length > 0 ? ` of ${(0,words/* joinWithConjunction */.$K)(assets, 'and')}` : ''}. Check that this is meant.`;
        return { code: 'open-to-everyone', message, span: clause.rule.head };
    });
}

// EXTERNAL MODULE: ./src/analyses/workspace/in-force.ts
var in_force = __webpack_require__(1259);
;// CONCATENATED MODULE: ./src/analyses/access/widenings.ts
// Finds the ways in which a change could let in a request that was denied before. There are only two: an
// Allow policy matches more requests, or a Restrict policy matches fewer. Each such case is a "widening". A
// widening is only a candidate: find-rows.ts checks whether any request really gets in through it.
//
// The code compares a `from` state with a `to` state. To find gains, `from` is the workspace before the change and
// `to` is the workspace after it. Lost access is found by the same code, with the two swapped.





const NO_APPLICATIONS_DOUBT = 'Someone may gain access, if a policy without a list of applications applies to none';
/** A comparison that looks for requests which the `from` state denies and the `to` state allows. */
class Direction {
    from;
    to;
    gains;
    obstacles = new Map();
    /**
     * @param gains true if `from` is before the change and `to` is after it, false if they are swapped to find
     * losses
     */
    constructor(from, to, gains) {
        this.from = from;
        this.to = to;
        this.gains = gains;
    }
    wideningsFrom(edit) {
        const fromPolicy = (0,workspace_members/* policyOfMember */.yc)(this.gains ? edit.before : edit.after);
        const toPolicy = (0,workspace_members/* policyOfMember */.yc)(this.gains ? edit.after : edit.before);
        const widenings = [];
        if (toPolicy && !toPolicy.restricts) {
            widenings.push({ edit, wide: toPolicy, narrow: fromPolicy?.restricts ? undefined : fromPolicy });
        }
        if (fromPolicy?.restricts) {
            // An application's export acts as a Restrict policy on the asset types that the application lacks.
            // Deleting the export file does not change the application in PlainID, so the gain is uncertain.
            const doubt = this.gains && !edit.after && edit.before?.type === 'export'
                ? this.to.doubtAbout(fromPolicy)
                : undefined;
            widenings.push({ edit, wide: fromPolicy, narrow: toPolicy?.restricts ? toPolicy : undefined, doubt });
        }
        return widenings.filter(({ wide }) => !this.hasIdenticalOpposite(wide));
    }
    /** Whether the opposite state has an identical policy, perhaps in another file. If so, nothing widens. */
    hasIdenticalOpposite(wide) {
        return this.canRelyOn(wide, wide);
    }
    /**
     * Whether the review may assume that `policy` is in force in the state opposite to `wide`: the `from` state
     * if `wide` is an Allow policy, and the `to` state if it is a Restrict policy. To rule out a gain, the
     * policy must certainly be in force. To rule out a loss, it is enough that a file holds the policy.
     */
    canRelyOn(wide, policy) {
        const state = wide.restricts ? this.to : this.from;
        if (!this.gains)
            return state.written.find(policy) !== undefined;
        return (state.sure.find(policy) !== undefined &&
            !(wide.applications && this.isAddedOrRemovedWithoutApplications(policy)));
    }
    obstaclesTo({ restricts, applications }) {
        return (0,collections/* cached */.PO)(this.obstacles, `${restricts} ${applications !== undefined}`, () => {
            const obstaclesAmong = (certainty) => [
                ...(restricts ? [] : this.from[certainty].allows),
                ...this.to[certainty].restricts,
            ];
            return {
                written: obstaclesAmong('written'),
                sure: obstaclesAmong('sure').filter((policy) => !(applications && this.isAddedOrRemovedWithoutApplications(policy))),
            };
        });
    }
    /**
     * Lifting a restriction grants nothing by itself. Returns the Allow policies that could grant a request
     * once the given Restrict policy no longer matches that request.
     */
    allowsUncoveredBy({ applications = [] }) {
        const versions = this.to.possible.filter((version) => !version.policy.restricts &&
            (this.gains ? (0,in_force/* mayConcern */.W)(version, applications) : version.doubt === undefined));
        // Among identical versions, prefer one without a doubt, because only such a version can give an example.
        const versionsByKey = (0,collections/* groupBy */.$z)(versions, ({ policy }) => policy.key);
        return [...versionsByKey.values()].map((equalVersions) => equalVersions.find(({ doubt }) => doubt === undefined) ?? equalVersions[0]);
    }
    /** Returns why a proof about `wide` cannot rely on this policy as its file states it, or undefined if a proof can. */
    doubtAbout(policy, wide) {
        const state = policy.restricts ? this.to : this.from;
        return (state.doubtAbout(policy) ??
            (wide.applications && state.has(policy) && this.isAddedOrRemovedWithoutApplications(policy)
                ? NO_APPLICATIONS_DOUBT
                : undefined));
    }
    /**
     * PlainID does not publish whether a policy that lists no applications applies to all of them or to none.
     * So if such a policy is in only one of the two states, a proof about a listed application cannot rely on
     * it.
     */
    isAddedOrRemovedWithoutApplications(policy) {
        return !policy.applications && !(this.from.sure.find(policy) && this.to.sure.find(policy));
    }
}
/**
 * Finds widenings in policies whose own files may not have been edited. For example, under
 * `evaluate-by-name`, editing a building block in one file may change every policy that has a block of the
 * same name. Likewise, when two files share a policy ID, deleting one may put the other in force. Every such
 * widening has a `doubt`.
 *
 * @param direct the widenings already found from the edits, which are not repeated
 */
function findIndirectWidenings({ before, after, edits }, direction, direct) {
    const editByMemberOrId = new Map();
    for (const edit of edits.filter((candidate) => !(0,workspace_edits/* meansTheSame */.Yc)(candidate))) {
        for (const member of [edit.before ?? [], edit.after ?? []].flat()) {
            editByMemberOrId.set(member, edit).set((0,workspace_members/* idOfMember */.ZF)(member), edit);
        }
    }
    const reportedKeys = new Set(direct.map(({ wide }) => wide.key));
    const widenings = [];
    for (const [id, versionSet] of after.versionSets) {
        const earlier = before.versionSets.get(id);
        const doubt = versionSet.doubt ?? earlier?.doubt;
        if (doubt === undefined ||
            (!editByMemberOrId.has(id) && (0,versions/* keyOfVersions */.Ix)(earlier) === (0,versions/* keyOfVersions */.Ix)(versionSet))) {
            continue;
        }
        const cause = [...versionSet.versions, ...(earlier?.versions ?? [])]
            .map((version) => editByMemberOrId.get(version.cause))
            .find(Boolean);
        const arrivingAllows = versionSet.versions.filter(({ policy, isLeftOver }) => !policy.restricts && !isLeftOver);
        const leavingRestricts = earlier?.versions.filter(({ policy }) => policy.restricts) ?? [];
        for (const version of [...arrivingAllows, ...leavingRestricts]) {
            const { member, policy } = version;
            if (member.type === 'unread' ||
                reportedKeys.has(policy.key) ||
                direction.hasIdenticalOpposite(policy)) {
                continue;
            }
            reportedKeys.add(policy.key);
            widenings.push({
                edit: editByMemberOrId.get(id) ?? cause ?? { after: member },
                wide: policy,
                doubt: version.doubt ?? doubt,
            });
        }
    }
    return widenings;
}

;// CONCATENATED MODULE: ./src/analyses/access/review.ts
// Compares a workspace before and after a change, and reports who gains or loses access. A gain that can be
// neither shown by an example nor ruled out by a proof is reported as unknown.















/**
 * Only the search for gains matters for safety. The phases after it (first the losses, then the notices and
 * explanations) each get this many solver steps, which take well under a second.
 */
const MAX_STEPS_PER_OPTIONAL_PHASE = 5_000_000;
function reviewAccess(change) {
    const { after, edits } = change;
    const changed = edits.filter((edit) => !(0,workspace_edits/* meansTheSame */.Yc)(edit));
    const unknowns = [
        ...changed.flatMap(reviewUnreadableEdit),
        ...reviewExportChanges(change),
        ...after.unreadPaths
            .filter(({ mayHaveChanged }) => mayHaveChanged)
            .map(({ address, reason }) => unknownEffect({ after: (0,workspace_members/* unreadableMember */.MF)(address, reason) }, reason)),
    ];
    // These files changed in their text only, such as a comment. They are listed as having no effect.
    const reworded = edits.filter((edit) => (0,workspace_edits/* meansTheSame */.Yc)(edit) &&
        edit.before?.source?.text !== edit.after?.source?.text &&
        !edit.after?.address.inList);
    const comparable = changed.filter((edit) => edit.before?.type !== 'unread' && edit.after?.type !== 'unread');
    const environments = new workspace_environments/* Environments */.B(change.before.members, after.members);
    const views = [
        new in_force_views/* InForceViews */.B(change.before, environments),
        new in_force_views/* InForceViews */.B(after, environments),
    ];
    const states = [views[0].whole, views[1].whole];
    const gaining = new Direction(...states, true);
    const losing = new Direction(states[1], states[0], false);
    const gainingFor = directionsByEdit(views);
    const templates = templatesForComparison(change);
    const solver = new solver_solver/* Solver */.O(states.flatMap(({ possible }) => possible.map(({ policy }) => policy)), templates);
    const effectsOf = (widening, direction) => {
        if (isCoveredByNarrowVersion(widening, direction, solver))
            return [];
        const finder = new RowFinder(widening, direction, solver);
        return describeWidening(widening, direction.gains, finder.differences, finder.rows()).sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
    };
    const direct = comparable.flatMap((edit) => gainingFor(edit).wideningsFrom(edit));
    const possibleGains = [...direct, ...findIndirectWidenings(change, gaining, direct)].flatMap((widening) => effectsOf(widening, gainingFor(widening.edit, widening.wide)));
    const lostMasking = findLostMasking(change, views, solver, templates);
    solver.limitSteps(MAX_STEPS_PER_OPTIONAL_PHASE);
    const losses = comparable
        .flatMap((edit) => losing.wideningsFrom(edit))
        .flatMap((widening) => effectsOf(widening, losing));
    const effects = [...possibleGains, ...lostMasking, ...unknowns, ...losses];
    solver.limitSteps(MAX_STEPS_PER_OPTIONAL_PHASE);
    const notices = changed.flatMap(({ after: member }) => member && (0,workspace_members/* isPolicyMember */.to)(member)
        ? findNotices(member.policy, solver, templates).map((problem) => ({ member, problem }))
        : []);
    const affected = new Set(effects.map(({ member }) => member));
    const unaffected = [...comparable, ...reworded].flatMap((edit) => {
        const member = edit.after ?? edit.before;
        if (!member || !(0,workspace_members/* isPolicyMember */.to)(member) || affected.has(member))
            return [];
        return { member, reason: explainNoEffect(edit, [gaining, losing], solver) };
    });
    return { effects, unaffected, notices };
}
/** Returns a function that gives the comparison for one edit, with only the policies that a proof about it may rest on. */
function directionsByEdit([before, after]) {
    const directions = new Map();
    const allAllows = after.whole.possible.map(({ policy }) => policy).filter(({ restricts }) => !restricts);
    return (edit, wide) => {
        const subject = (edit.after ?? edit.before);
        // Lifting a Restrict policy can uncover the grant of any Allow policy. An application's export states its own links.
        let allows = [];
        if (wide && subject.type !== 'export')
            allows = wide.restricts ? allAllows : [wide];
        const from = before.viewFor(subject, []);
        const to = after.viewFor(subject, allows);
        return (0,collections/* cached */.PO)((0,collections/* cached */.PO)(directions, from, () => new Map()), to, () => new Direction(from, to, true));
    };
}
/**
 * Templates tell the solver which requests can exist. The old and the new version of a template are both
 * included, so that a request is excluded only if both exclude it. A deleted template excludes nothing.
 */
function templatesForComparison({ before, after }) {
    const remainingIds = new Set(after.members.filter(({ type }) => type === 'export').map(workspace_members/* idOfMember */.ZF));
    const earlier = before.members.filter((member) => member.type === 'export' && remainingIds.has((0,workspace_members/* idOfMember */.ZF)(member)));
    return new templates.Templates((0,workspace/* exportsAmong */.W_)([...earlier, ...after.members]));
}
/**
 * Returns an unknown effect if either version cannot be read, or if a part that the review does not model has
 * changed.
 */
function reviewUnreadableEdit(edit) {
    const { before, after } = edit;
    if (after?.type === 'unread') {
        return [unknownEffect(edit, `${after.reason}, so what its change does is not known`)];
    }
    if (before?.type === 'unread') {
        const consequence = after
            ? 'Its earlier version cannot be compared'
            : 'What its deletion does is not known';
        return [unknownEffect(edit, `${consequence}. ${before.reason}`)];
    }
    if (!before ||
        !after ||
        !(0,workspace_members/* isPolicyMember */.to)(before) ||
        !(0,workspace_members/* isPolicyMember */.to)(after) ||
        before.unknownPartsKey === after.unknownPartsKey) {
        return [];
    }
    return [
        unknownEffect(edit, "A field of the header, or a rule's name or arguments, has changed in a way that is not understood"),
    ];
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/analyses/access/unselected.ts
// What the review says about removed files that no target selects. The base's patterns are not known, so a removed
// policy may have been in force, and a moved policy may not have been.







const REMEDY = 'To have the removal reviewed, keep the folder in the patterns, and quote any glob. If this run is not meant to check the folder, exclude it with a "!" pattern';
const folderOf = (address) => `${external_node_path_default().posix.dirname(address.path)}/`;
/** `harmless` holds the removed policies that only grant, so that nobody can gain by their removal. */
function reviewRemovals({ members, unread }, templates) {
    const effects = [];
    const harmless = [];
    for (const member of members) {
        if (member.type === 'export' || member.type === 'blocks')
            continue;
        const subject = describeIfProtective(member, templates);
        if (subject === undefined) {
            harmless.push(member);
        }
        else {
            const reason = `${subject} is removed, and the patterns may have selected it before this change. ${REMEDY}`;
            effects.push(unknownEffect({ before: member }, reason));
        }
    }
    for (const [folder, files] of (0,collections/* groupBy */.$z)(unread, folderOf)) {
        const reason = `The change removes too many files to read from GitHub, among them ${(0,words/* countWithNoun */.OA)(files.length, 'file')} in ${folder}, and any may be a Restrict policy. If that folder holds no policies, exclude it with a "!" pattern. Otherwise split the change`;
        effects.push(unknownEffect({ before: (0,workspace_members/* unreadableMember */.MF)(files[0], reason) }, reason));
    }
    return { effects, harmless };
}
/** Names the policy as the subject of a sentence, if it may deny or mask something. */
function describeIfProtective(member, templates) {
    if (!(0,workspace_members/* isPolicyMember */.to)(member))
        return 'This file, which may hold a Restrict or masking policy,';
    if (member.policy.restricts)
        return 'This Restrict policy';
    return mayMask(member, templates) ? 'This policy, which may mask data,' : undefined;
}
/** Where an added policy came from a removed file, says so instead of "This policy is new". */
function withMovesExplained(effects, edits, movedFrom) {
    const added = new Set(edits.filter(({ before }) => !before).map(({ after }) => after));
    return effects.map((effect) => {
        const origin = added.has(effect.member) && movedFrom.get((0,places/* locationKey */.d)(effect.member.address));
        if (!origin)
            return effect;
        const move = `This was moved from ${folderOf(origin)}, which the patterns no longer select, or never did. It is therefore reviewed as new.`;
        return { ...effect, causes: [move, ...(effect.isWholePolicy ? [] : effect.causes)] };
    });
}

;// CONCATENATED MODULE: ./src/analyses/access/analysis.ts
// Reviews each target's change. Under `report`, whatever goes wrong here leaves the verdict alone.












const EFFECT_ORDER = ['gains', 'unknown', 'loses'];
const PATTERN_ERROR = 'Access could not be reviewed in full, because the patterns have an error.';
const DRIFT_LEAD = 'This is drift, which the change did not cause. If this file were imported:';
const UNKNOWN_JSON = 'This JSON is neither a policy nor an export that the gate knows.';
const UNSELECTED_GRANT = 'This Allow policy is removed, and the patterns do not select it.';
function reviewTargets(targets, options) {
    const { isBlocking, isIgnored } = options;
    const changes = [];
    const unaffected = [];
    const notReviewed = [];
    const bases = new Set();
    const findings = [];
    const notes = new Map();
    const note = (level, message) => void notes.set(message, { level, message });
    function addFinding(place, finding) {
        const ignored = isIgnored(finding.code, place.address);
        findings.push({ analysis: 'access', place, finding: { ...finding, ignored: ignored || undefined } });
        return ignored;
    }
    function add({ member, isDeleted, span, ...change }, target) {
        const code = change.effect === 'gains' ? 'access-widened' : 'access-unknown';
        const severity = isBlocking && !change.isUncounted ? 'error' : 'notice';
        const place = (0,analyses_places/* placeOf */.$)(member, target);
        const formatted = formatEffectMessage(change);
        const message = change.cause === 'drift' ? `${DRIFT_LEAD} ${formatted.message}` : formatted.message;
        const finding = (0,analyses_places/* findingOn */.V)(member, { code, severity, message, span }, !isDeleted);
        const ignored = change.effect !== 'loses' && addFinding(place, finding);
        changes.push({
            ...change,
            ...formatted,
            message,
            target,
            policy: { ...place, line: finding.line, isDeleted },
            ignored,
        });
    }
    // Removed files that no target selects belong to no target, so they are reported once, under the first.
    const reportsRemovals = targets.find(({ change, removals }) => removals && (0,loaded/* valueIfLoaded */.qe)(change));
    for (const states of targets) {
        const { target, templates } = states;
        const { name, mode } = target;
        if (templates && 'error' in templates) {
            note('warning', `The access review went without the templates that it could not read. ${(0,errors/* messageOf */.bD)(templates.error)}`);
        }
        try {
            const comparison = states.comparison && (0,loaded/* unwrap */.oA)(states.comparison);
            const change = comparison?.change ?? (states.change && (0,loaded/* unwrap */.oA)(states.change));
            if (!change)
                throw new Error('the review has no change to look at');
            bases.add(change.base);
            for (const { level, message } of change.notes)
                note(level, message);
            if (states.hasPatternError) {
                changes.push({ effect: 'unknown', target: name, causes: [], rows: [], message: PATTERN_ERROR });
            }
            const reviewOf = (compared) => reviewChange(compared, states, options);
            const review = comparison ? reviewAgainstDeployed(comparison, reviewOf) : reviewOf(change);
            const isOwn = ({ member }) => !comparison?.othersFiles.has(member.address.absolute);
            for (const { member, reason } of review.unaffected.filter(isOwn)) {
                unaffected.push({ ...(0,analyses_places/* placeOf */.$)(member, name), reason });
            }
            for (const effect of review.effects.filter(isOwn))
                add(effect, name);
            for (const { member, problem } of review.notices.filter(isOwn)) {
                // The offline check has warned of it already.
                if (problem.code === 'cidr-host-bits' && mode === 'offline')
                    continue;
                addFinding((0,analyses_places/* placeOf */.$)(member, name), (0,analyses_places/* findingOn */.V)(member, { ...problem, severity: 'notice' }));
            }
            for (const address of states.changedOtherJson ?? []) {
                notReviewed.push({ path: address.path, address, target: name, reason: UNKNOWN_JSON });
            }
            if (states === reportsRemovals && states.removals) {
                const removed = reviewRemovals((0,loaded/* unwrap */.oA)(states.removals), change.before.templates);
                for (const effect of removed.effects)
                    add(effect, name);
                for (const member of removed.harmless) {
                    notReviewed.push({ ...(0,analyses_places/* placeOf */.$)(member, name), reason: UNSELECTED_GRANT });
                }
            }
        }
        catch (error) {
            const message = `Access could not be reviewed, because ${(0,errors/* messageOf */.bD)(error)}`;
            const unblocked = error instanceof history_history/* NoBaseError */.De ? 'notice' : 'warning';
            changes.push({ effect: 'unknown', target: name, causes: [], rows: [], message });
            note(isBlocking ? 'error' : unblocked, message);
        }
    }
    changes.sort((a, b) => Number(a.cause === 'drift') - Number(b.cause === 'drift') ||
        EFFECT_ORDER.indexOf(a.effect) - EFFECT_ORDER.indexOf(b.effect));
    const access = {
        result: (0,model_access/* accessResultOf */.t)(changes.filter(({ isUncounted }) => !isUncounted)),
        base: [...bases].join(', ') || undefined,
        changes,
        unaffected,
        notReviewed: (0,collections/* distinctBy */.ey)(notReviewed, ({ address }) => (0,places/* locationKey */.d)(address)),
    };
    return { access, findings, notes: [...notes.values()] };
}
/** Reviews one target's change, and adapts the review to the policies that were moved or are invalid. */
function reviewChange(change, { checked, removals }, { errorsFailRun, isIgnored }) {
    const review = reviewAccess(change);
    const movedFrom = (0,loaded/* valueIfLoaded */.qe)(removals)?.movedFrom ?? new Map();
    const withMoves = { ...review, effects: withMovesExplained(review.effects, change.edits, movedFrom) };
    if (!errorsFailRun)
        return withMoves;
    const results = checked.map(({ result }) => result);
    return deferInvalidPolicies(withMoves, change.edits, results, isIgnored);
}

// EXTERNAL MODULE: ./src/base/model/findings.ts
var findings = __webpack_require__(1857);
// EXTERNAL MODULE: ./src/base/tune-v8.ts + 1 modules
var tune_v8 = __webpack_require__(4945);
// EXTERNAL MODULE: ./src/analyses/workspace/evidence.ts
var workspace_evidence = __webpack_require__(1191);
// EXTERNAL MODULE: ./src/base/interruption.ts + 2 modules
var interruption = __webpack_require__(7585);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(6225);
// EXTERNAL MODULE: ./src/files/absent.ts
var files_absent = __webpack_require__(7618);
// EXTERNAL MODULE: ./src/files/inventory.ts
var inventory = __webpack_require__(2791);
// EXTERNAL MODULE: ./src/files/select.ts
var files_select = __webpack_require__(7003);
// EXTERNAL MODULE: ./src/files/history/commit-view.ts
var commit_view = __webpack_require__(461);
;// CONCATENATED MODULE: ./src/files/git/merge.ts
/**
 * A three-way merge of whole files. Unlike git, it never combines two edits of one file, and detects no
 * renames.
 */
function mergeTrees(ours, theirs, mergeBase) {
    const entries = new Map(ours.entries);
    const conflicts = [];
    for (const file of new Set([...theirs.entries.keys(), ...mergeBase.entries.keys()])) {
        const [ourVersion, theirVersion, original] = [ours, theirs, mergeBase].map((side) => {
            const entry = side.entries.get(file);
            return entry && `${entry.type} ${entry.hash}`;
        });
        if (theirVersion === original || theirVersion === ourVersion)
            continue;
        const theirEntry = theirs.entries.get(file);
        if (ourVersion !== original)
            conflicts.push(file);
        else if (theirEntry)
            entries.set(file, theirEntry);
        else
            entries.delete(file);
    }
    return { tree: { ...theirs, entries }, conflicts };
}

;// CONCATENATED MODULE: ./src/files/history/trees.ts

/** Throws a GateError if the base cannot be read. See `History` for how its message is worded. */
async function loadComparedTrees(history) {
    const base = await history.base();
    const [relation, tracked] = await Promise.all([history.baseRelation(), history.trackedFiles()]);
    const merge = relation.mergeBase && mergeTrees(tracked.tree, base, relation.mergeBase);
    return {
        ...relation,
        base,
        tracked,
        merged: merge?.tree ?? tracked.tree,
        conflicts: merge?.conflicts ?? [],
    };
}

// EXTERNAL MODULE: ./src/files/git/folder.ts
var folder = __webpack_require__(658);
// EXTERNAL MODULE: ./src/files/git/local.ts
var local = __webpack_require__(4727);
;// CONCATENATED MODULE: ./src/files/history/uncomparable.ts
// Finds the paths whose contents cannot be compared between the base and the change: merge conflicts, changed
// links and changed submodules. Each function returns a map from such a path to the reason, and the reason
// ends with what the user can do about it. A path stands for everything below it too.





const CHANGED_ON_BOTH_SIDES = 'This has changed both here and in the base, so what merging gives is not known. Merge the base into the branch';
const LINK_CHANGED = 'This link has changed, so what it led to before is not known. Review that by hand';
const TOO_MANY_LINKS = 'Too many links lead here to follow them in the base. Narrow the patterns';
const SUBMODULE_CHANGED = 'This submodule is new, gone or at another commit than in the base, and its policies cannot be compared. Merge the base into the branch if it moved there, or else review it in its own repository';
const SUBMODULE_EDITED = 'This submodule has changes that are not committed. Run the review inside it';
/** Finds where the merge conflicts can affect what the patterns select. */
function findConflictingPaths(conflicts, views, { base, checkout, mergeBase }) {
    const selected = [views.base, views.checkout, views.merged].flatMap(({ files, submodules }) => [
        ...files.values(),
        ...submodules.values(),
    ]);
    const conflictSet = new Set(conflicts);
    const directlyAffected = selected
        .filter(({ route }) => route.some((step) => conflictSet.has(step)))
        .map(({ absolute }) => absolute);
    // Suppose that one side renames `drafts/a.rego` to `policies/a.rego`, and the other edits `drafts/a.rego`.
    // git would apply the edit to the selected file. So a conflict also counts if one side deleted the
    // conflicting file and added a selected file.
    const selectedPaths = new Set(selected.flatMap(({ route }) => route));
    const added = [...selectedPaths].filter((file) => !mergeBase.entries.has(file));
    const sidesThatAdded = [base, checkout].filter(({ entries }) => added.some((file) => entries.has(file)));
    const possiblyRenamed = conflicts.filter((file) => sidesThatAdded.some(({ entries }) => !entries.has(file)));
    return new Map([...directlyAffected, ...possiblyRenamed].map((file) => [file, CHANGED_ON_BOTH_SIDES]));
}
function findUncomparableLinks(views, base, { selector }) {
    // Suppose that the gate runs in the folder `current`, a link that the change moves from `v1` to `v2`. The
    // working directory is resolved to `v2` before any pattern is applied, so no view contains the link. Look
    // through all of the base's links for a changed one that now leads to the working directory or above it.
    const leadsToWorkingDirectory = (link) => {
        const target = (0,paths/* tryRealPath */.rL)(link);
        return (target !== undefined && (0,paths/* isWithin */.UO)(target, selector.scope.workingDirectory) && !(0,paths/* isWithin */.UO)(target, link));
    };
    const toWorkingDirectory = [...base.entries]
        .filter(([link, { type, hash }]) => type === 'link' && (0,commit_view/* readUnchangedLink */.ef)(link, hash) === undefined)
        .map(([link]) => link)
        .filter(leadsToWorkingDirectory);
    // In the base these links led to something that git does not track, and now they lead somewhere else.
    const redirected = [...views.base.externalLinks]
        .filter(([link, oldTarget]) => (0,paths/* tryRealPath */.rL)(link) !== (0,paths/* tryRealPath */.rL)(oldTarget))
        .map(([link]) => link);
    const reasons = new Map([...toWorkingDirectory, ...redirected].map((link) => [link, LINK_CHANGED]));
    const unfollowed = views.base.firstUnfollowedLink ?? views.checkout.firstUnfollowedLink ?? views.merged.firstUnfollowedLink;
    if (unfollowed !== undefined)
        reasons.set(unfollowed, TOO_MANY_LINKS);
    return reasons;
}
/**
 * A commit records only which commit each submodule is at, and not the submodule's files. The gate can
 * therefore show that a submodule is unchanged, but it cannot compare two versions of one.
 */
async function findUncomparableSubmodules({ base, checkout }, { isKeptIfMissing }, { selector }) {
    const reasons = new Map();
    for (const [absolute, { real, route, hash }] of new Map([...base.submodules, ...checkout.submodules])) {
        const root = route.at(-1) ?? real;
        const isFetched = (0,paths/* exists */.t2)(external_node_path_default().join(root, '.git'));
        const isSameInBothTrees = [base, checkout]
            .map(({ submodules }) => submodules.get(absolute))
            .every((submodule) => submodule?.hash === hash && submodule.real === real);
        const isSameOnDisk = () => isFetched
            ? (0,folder/* readReference */.Wf)(root, 'HEAD') === hash && (0,paths/* tryRealPath */.rL)(absolute) === (0,paths/* tryRealPath */.rL)(real)
            : isKeptIfMissing(root);
        const affectsSelection = (file) => selector.mayConcern(external_node_path_default().join(absolute, external_node_path_default().relative(real, file)));
        if (!isSameInBothTrees || !isSameOnDisk()) {
            reasons.set(absolute, SUBMODULE_CHANGED);
        }
        else if (isFetched) {
            // If git fails, assume that the submodule has been edited.
            const edited = await new local.LocalGit(root, true).uncommitted().catch(() => undefined);
            if (!edited || edited.some(affectsSelection))
                reasons.set(absolute, SUBMODULE_EDITED);
        }
    }
    return reasons;
}

// EXTERNAL MODULE: ./src/files/load.ts + 2 modules
var load = __webpack_require__(3493);
// EXTERNAL MODULE: ./src/files/read.ts
var read = __webpack_require__(1771);
// EXTERNAL MODULE: ./src/files/history/same-file.ts
var same_file = __webpack_require__(4355);
;// CONCATENATED MODULE: ./src/files/history/versions.ts
// Loads files as a commit has them. A version that is also on the disk is not fetched, and no version is
// fetched twice. The same version of a file always gives the same entry objects, so `===` shows that a file
// is unchanged.







const TOO_LARGE = (0,files_policy/* unverifiedContent */.rq)({
    code: 'too-large',
    message: 'This file is too large to read from GitHub.',
});
/**
 * All targets of a run share one inventory, so a cache for each inventory lets them share fetched versions.
 */
const cachesByInventory = new WeakMap();
const cacheKey = ({ absolute, hash, named }) => `${named} ${hash} ${absolute}`;
class VersionLoader {
    source;
    inventory;
    /** The entries of each selected file on the disk, by absolute path. */
    onDisk;
    cache;
    constructor(entries, source, inventory) {
        this.source = source;
        this.inventory = inventory;
        this.onDisk = (0,collections/* groupBy */.$z)(entries, ({ file }) => file.absolute);
        this.cache = (0,collections/* cached */.PO)(cachesByInventory, inventory, () => new Map());
    }
    /**
     * Whether the disk has this version at this path. With no version, whether the disk has no file there
     * either.
     */
    matchesDisk(absolute, version) {
        const entries = this.onDisk.get(absolute);
        return entries && version ? (0,same_file/* fileMatchesHash */.S)(entries[0].file, version.hash) : !entries && !version;
    }
    /** Returns the entries of these files, and fetches the missing versions in one batch. */
    async load(files) {
        const reused = new Map(files.map((file) => [file, this.reusableEntries(file)]));
        const missing = files.filter((file) => !reused.get(file) && !this.cache.has(cacheKey(file)));
        const blobs = await (0,commit_view/* readBlobs */.b4)(this.source, missing.filter((file) => !(0,commit_view/* isTooLargeToRead */.vX)(this.source, file)));
        for (const file of missing) {
            const blob = (0,commit_view/* isTooLargeToRead */.vX)(this.source, file) ? undefined : blobs.shift();
            const { absolute, real, syntax, named } = file;
            const foundFile = { absolute, linked: real !== absolute, syntax, named };
            const contents = blob ? await (0,load/* classifyBytes */.E)(blob, file) : [TOO_LARGE];
            this.cache.set(cacheKey(file), contents.map((content) => this.inventory.createEntry(foundFile, content)));
        }
        return files.flatMap((file) => reused.get(file) ?? this.cache.get(cacheKey(file)) ?? []);
    }
    /** Returns the entries from the disk if they can stand for this version of the file. */
    reusableEntries(file) {
        const entries = this.onDisk.get(file.absolute);
        // A JSON data file may be edited freely if both versions are too large to be a policy, and the version on
        // the disk holds none.
        const isLargeDataFile = (0,commit_view/* isTooLargeToRead */.vX)(this.source, file) &&
            ((0,paths/* tryStat */.kl)(file.absolute)?.size ?? 0) > read/* MAX_FILE_BYTES */.gZ &&
            entries?.every(({ content }) => content.type === 'other' && content.warning === undefined);
        return isLargeDataFile || this.matchesDisk(file.absolute, file) ? entries : undefined;
    }
}

;// CONCATENATED MODULE: ./src/files/history/change-since-base.ts
// Builds the two states that the access review compares: a target's files in the base commit ("before"), and
// the same files once the change has been merged into the base ("after"). A file that cannot be compared is
// reported as an unread path, so that it is never mistaken for an unchanged file.









const CHANGED_BUT_ABSENT = 'This file has changed, and is not checked out. Check it out, or exclude it';
const NOT_IN_GIT = 'This file is not in git, so what it held before is not known. Commit it, or exclude it';
/** Throws a GateError if the base cannot be read. See `History` for how its message is worded. */
async function changeSinceBase({ entries, found, absent }, history, inventory) {
    if (!found)
        throw new errors/* GateError */.ue('its patterns were refused.');
    const { base, baseName, mergeBase, notes, tracked, merged, conflicts } = await loadComparedTrees(history);
    const checkout = tracked.tree;
    const views = {
        checkout: await (0,commit_view/* selectInCommit */.pF)(checkout, found),
        base: await (0,commit_view/* selectInCommit */.pF)(base, found),
        merged: await (0,commit_view/* selectInCommit */.pF)(merged, found),
    };
    const versions = new VersionLoader(entries, base, inventory);
    const absentInTree = (0,files_absent/* findAbsentInCommit */.Tl)(views.checkout, tracked);
    const absentFiles = new Set([...absentInTree.files, ...absent.files]);
    const { states, doubts } = classifyFiles({ views, versions, tracked, absentFiles }, [
        ...(await findUncomparableSubmodules(views, tracked, found)),
        ...findUncomparableLinks(views, base, found),
        ...(mergeBase ? findConflictingPaths(conflicts, views, { base, checkout, mergeBase }) : []),
    ]);
    const { before, after } = await loadBothSides(states, versions);
    const unchangedButAbsent = new Set([
        ...absentInTree.submodules,
        ...absent.submodules,
        ...states.flatMap((state) => (state.kind === 'unchanged-but-absent' ? state.file : [])),
    ]);
    const unreadPaths = listUnreadPaths(unchangedButAbsent, doubts, inventory);
    return {
        before: { entries: before, unreadPaths },
        after: { entries: after, unreadPaths },
        base: baseName,
        notes,
    };
}
/** Returns the state of every selected file, and every path that cannot be compared with the reason why. */
function classifyFiles(evidence, uncomparablePaths) {
    const { views, versions, absentFiles } = evidence;
    const doubts = new Map(uncomparablePaths);
    // A doubt about a path covers everything below it. The base's commit lists no files of a submodule.
    const isBelowUncomparable = (file) => doubts.size + views.base.submodules.size > 0 &&
        [...(0,paths/* ancestorsOf */.Gw)(file)].some((ancestor) => doubts.has(ancestor) || views.base.submodules.has(ancestor));
    const files = new Set([
        ...versions.onDisk.keys(),
        ...views.base.files.keys(),
        ...views.merged.files.keys(),
        ...absentFiles,
    ]);
    const states = [];
    for (const file of files) {
        const state = isBelowUncomparable(file)
            ? { kind: 'not-compared', onDisk: versions.onDisk.get(file) ?? [] }
            : classifyFile(file, evidence);
        if (state.kind === 'not-compared' && state.doubt)
            doubts.set(file, state.doubt);
        states.push(state);
    }
    return { states, doubts };
}
function classifyFile(file, { views, versions, tracked, absentFiles }) {
    const onDisk = versions.onDisk.get(file) ?? [];
    const inBase = views.base.files.get(file);
    const inCheckout = views.checkout.files.get(file);
    const afterMerge = views.merged.files.get(file);
    const isChangedByMerge = afterMerge?.hash !== inCheckout?.hash;
    if (absentFiles.has(file)) {
        if (!isChangedByMerge) {
            return inBase && inBase.hash === inCheckout?.hash
                ? { kind: 'unchanged-but-absent', file }
                : { kind: 'not-compared', onDisk: [], doubt: CHANGED_BUT_ABSENT };
        }
    }
    else if (isChangedByMerge) {
        const hasLocalEdit = !versions.matchesDisk(file, inCheckout) && !versions.matchesDisk(file, afterMerge);
        if (hasLocalEdit)
            return { kind: 'not-compared', onDisk, doubt: CHANGED_ON_BOTH_SIDES };
    }
    const isClassified = onDisk.some((entry) => (0,inventory/* isPolicyOrExport */.O6)(entry) || (entry.content.type === 'other' && !entry.content.warning));
    if (!inBase && isClassified && tracked.isOutsideRepository((0,paths/* tryRealPath */.rL)(file) ?? file)) {
        // An export or other JSON that an earlier step wrote is no part of the change, so only a policy raises a
        // doubt.
        return { kind: 'not-compared', onDisk, doubt: onDisk.some(inventory/* isPolicy */.pn) ? NOT_IN_GIT : undefined };
    }
    return isChangedByMerge
        ? { kind: 'from-merge', inBase, afterMerge }
        : { kind: 'from-checkout', inBase, onDisk };
}
async function loadBothSides(states, versions) {
    const onBothSides = states.flatMap((state) => (state.kind === 'not-compared' ? state.onDisk : []));
    const fromBase = states.flatMap((state) => ('inBase' in state ? (state.inBase ?? []) : []));
    const fromCheckout = states.flatMap((state) => (state.kind === 'from-checkout' ? state.onDisk : []));
    const fromMerge = states.flatMap((state) => (state.kind === 'from-merge' ? (state.afterMerge ?? []) : []));
    return {
        before: [...onBothSides, ...(await versions.load(fromBase))],
        after: [...onBothSides, ...fromCheckout, ...(await versions.load(fromMerge))],
    };
}
function listUnreadPaths(unchangedButAbsent, doubts, inventory) {
    return [
        ...[...unchangedButAbsent]
            .filter((file) => !doubts.has(file))
            .map((file) => (0,files_select/* notCheckedOut */.VS)(file, inventory)),
        ...[...doubts].map(([file, reason]) => ({
            address: inventory.addressOf(file),
            reason,
            mayHaveChanged: true,
        })),
    ];
}

// EXTERNAL MODULE: ./src/files/patterns/selector.ts
var selector = __webpack_require__(3630);
;// CONCATENATED MODULE: ./src/files/history/removed.ts
// Finds the files that a change removes and that no target selects. The gate does not know which patterns were
// used at the base commit, so any of these files may have been selected there. Two examples:
// - The shell expands an unquoted `policies/*.rego` to the files that exist, so a deleted file is not in the
//   list.
// - A change deletes the folder `bans/`, and takes it out of the patterns.










/** @param targets the files of every target of the run */
async function findUnselectedRemovals(targets, history, inventory) {
    const trees = await loadComparedTrees(history);
    const selectedInBase = new Set();
    for (const { found } of targets) {
        for (const { absolute, real } of await (0,commit_view/* listSelectedFiles */.XQ)(trees.base, found)) {
            selectedInBase.add(absolute).add(real);
        }
    }
    const removed = listRemovedFiles(trees, targets, selectedInBase);
    const movedFrom = new Map();
    if (removed.length === 0)
        return { entries: [], unread: [], movedFrom };
    // Each added file accounts for one removed file only, so that dropping one of two copies is still seen.
    const added = listAddedEntries(trees, targets, selectedInBase);
    const addedByHash = groupAddedFilesByHash(added, trees.tracked.tree);
    const notRenamed = removed.filter(({ hash, absolute }) => {
        const renamed = addedByHash.get(hash)?.shift();
        for (const { address } of renamed ?? []) {
            movedFrom.set((0,places/* locationKey */.d)(address), inventory.addressOf(absolute));
        }
        return !renamed;
    });
    const readable = chooseFilesToRead(notRenamed, trees.base);
    const entries = await new VersionLoader([], trees.base, inventory).load([...readable]);
    const unread = notRenamed.filter((file) => !readable.has(file));
    return {
        entries: pairMovedPolicies(entries, added, movedFrom),
        unread: unread.map(({ absolute }) => inventory.addressOf(absolute)),
        movedFrom,
    };
}
function listRemovedFiles({ base, merged, tracked }, targets, selectedInBase) {
    const selectors = targets.flatMap(({ found }) => found?.selector ?? []);
    const isRemoved = (file) => !merged.entries.has(file) ||
        (tracked.tree.entries.has(file) && !tracked.isKeptIfMissing(file) && !(0,paths/* exists */.t2)(file));
    const isExcluded = (file) => selectors.some((selector) => selector.isInSkippedFolder(file) || selector.matching(file).some(({ excludes }) => excludes));
    return [...base.entries]
        .filter(([file, { type }]) => type === 'file' && selector/* POLICY_ENDINGS */.Sc.test(file) && !selectedInBase.has(file))
        .filter(([file]) => isRemoved(file) && !isExcluded(file))
        .map(([file, entry]) => ({
        ...entry,
        absolute: file,
        real: file,
        route: [file],
        syntax: (0,selector/* syntaxOf */.rS)(file),
        named: false,
    }));
}
/** Returns the entries of the selected files that the change adds. An entry of several targets is listed once. */
function listAddedEntries({ merged, tracked }, targets, selectedInBase) {
    // A branch that is behind may still have a file that the base has deleted since.
    const isDroppedByMerge = (file) => tracked.tree.entries.has(file) && !merged.entries.has(file);
    const added = targets
        .flatMap(({ entries }) => entries)
        .filter(({ file }) => !selectedInBase.has(file.absolute) && !isDroppedByMerge(file.absolute));
    return [...new Map(added.map((entry) => [(0,places/* locationKey */.d)(entry.address), entry])).values()];
}
/** git's hashes show a renamed file without a read from the base, however many files are renamed. */
function groupAddedFilesByHash(added, checkout) {
    return (0,collections/* groupBy */.$z)((0,collections/* groupBy */.$z)(added, ({ file }) => file.absolute).values(), ([{ file }]) => {
        const hash = checkout.entries.get(file.absolute)?.hash;
        return hash !== undefined && (0,same_file/* fileMatchesHash */.S)(file, hash) ? hash : undefined;
    });
}
/** Chooses all the files if the base's limit allows it, or else the Rego files, or else none. */
function chooseFilesToRead(files, { maxBlobCount }) {
    const choices = [files, files.filter(({ syntax }) => syntax === 'rego')];
    return new Set(choices.find((choice) => new Set(choice.map(({ hash }) => hash)).size <= maxBlobCount));
}
/**
 * Records in `movedFrom` the added policies that have the text, or else the ID, of a removed policy. Returns the
 * removed entries whose text was not found again.
 */
function pairMovedPolicies(removed, added, movedFrom) {
    const pairBy = (entries, keyOf) => {
        const unpaired = added.filter(({ address }) => !movedFrom.has((0,places/* locationKey */.d)(address)));
        const candidates = (0,collections/* groupBy */.$z)(unpaired, keyOf);
        candidates.delete(undefined);
        return entries.filter((entry) => {
            const moved = candidates.get(keyOf(entry))?.shift();
            if (moved)
                movedFrom.set((0,places/* locationKey */.d)(moved.address), entry.address);
            return !moved;
        });
    };
    const notFoundAgain = pairBy(removed, (entry) => {
        const policy = (0,inventory/* policyOf */.US)(entry);
        return policy && (0,files_policy/* policySource */.IQ)(policy);
    });
    pairBy(notFoundAgain, (entry) => (0,inventory/* policyOf */.US)(entry)?.policyId);
    return notFoundAgain;
}

// EXTERNAL MODULE: ./src/files/recognise.ts
var recognise = __webpack_require__(8026);
// EXTERNAL MODULE: ./src/analyses/workspace/read-members.ts + 1 modules
var read_members = __webpack_require__(8871);
;// CONCATENATED MODULE: ./src/analyses/load/other-json.ts
// PlainID has more kinds of export than the gate knows. A changed JSON file of an unknown kind may therefore
// matter, and the review names it if it lies among the policies and exports.






/** Common files of development tools, and hidden files such as `.eslintrc.json`. */
const TOOL_FILE = /^(\..*|package(-lock)?\.json|[jt]sconfig(\..+)?\.json|renovate\.json)$/;
const SARIF_REPORT = /^\{\s*"\$schema":\s*"[^"]*sarif/;
/**
 * Lists the added, edited and deleted JSON files that hold neither a policy nor a known export.
 * @param isUnderstood whether the review has read an entry as a policy or an export, or reports it as unreadable
 */
function listChangedOtherJson({ before, after }, isUnderstood, { workingDirectory, boundary }) {
    const filesBefore = new Set(before.entries.map(({ file }) => file));
    const filesAfter = new Set(after.entries.map(({ file }) => file));
    const entries = [...after.entries, ...before.entries];
    const changed = entries.filter(({ file }) => file.syntax === 'json' && !(filesBefore.has(file) && filesAfter.has(file)));
    if (changed.length === 0)
        return [];
    // With `policies: .`, a repository's other JSON is selected too. So only the top-level folders that hold a
    // policy or an export count, and the root counts only if such a file lies directly in it.
    const root = (0,folder/* findRepositoryRoot */.mL)(workingDirectory) ?? boundary ?? workingDirectory;
    const topFolderOf = (file) => external_node_path_default().join(root, external_node_path_default().relative(root, external_node_path_default().dirname(file)).split((external_node_path_default()).sep)[0] ?? '');
    const understoodFiles = new Set(entries.filter(isUnderstood).map(({ file }) => file.absolute));
    const policyFolders = [...new Set([...understoodFiles].map(topFolderOf))];
    return (0,collections/* distinctBy */.ey)(changed, ({ file }) => file.absolute)
        .filter(({ file }) => !understoodFiles.has(file.absolute) && !TOOL_FILE.test(external_node_path_default().basename(file.absolute)))
        .filter(({ file }) => policyFolders.some((folder) => (0,paths/* isWithin */.UO)(folder, file.absolute)))
        .filter((entry) => !isReportOrExpectations(entry))
        .map(({ address }) => address);
}
function isReportOrExpectations({ file }) {
    const text = (0,read/* tryReadBytes */.hq)(file)?.toString() ?? '';
    return (0,recognise/* isOwnReport */.lC)(text) || SARIF_REPORT.test(text) || (0,recognise/* looksLikeExpectations */.ll)(text);
}

;// CONCATENATED MODULE: ./src/analyses/load/file-reader.ts
// Reads a target's policies and exports, as they are checked out and as they are in the base.










class FileReader {
    inventory;
    policyReader;
    settings;
    /** A file that is the same in two states gives the very same members in both, which is how edits are found. */
    membersByEntry = new WeakMap();
    templateFiles = new Map();
    constructor(inventory, policyReader, settings) {
        this.inventory = inventory;
        this.policyReader = policyReader;
        this.settings = settings;
    }
    /** Reads the checked-out files of one target, or of several targets that share a workspace. */
    async readCheckout(targets) {
        const snapshots = [];
        for (const { target, files } of targets) {
            const policies = (0,files_select/* snapshotOfDisk */.dE)(files, this.inventory);
            const templates = await this.selectTemplates(target);
            snapshots.push(templates ? withTemplates(policies, (0,files_select/* snapshotOfDisk */.dE)(templates, this.inventory)) : policies);
        }
        return this.parse(unionOf(snapshots));
    }
    /** Fetches a target's files as they are in the base and after the change. Throws a GateError that says why it cannot. */
    async fetchChange({ target, files }, history) {
        const change = await changeSinceBase(files, history, this.inventory);
        const templates = await this.selectTemplates(target);
        if (!templates)
            return change;
        const { before, after } = await changeSinceBase(templates, history, this.inventory);
        return {
            ...change,
            before: withTemplates(change.before, before),
            after: withTemplates(change.after, after),
        };
    }
    /** Reads one target's change, or the changes of several targets that share a workspace as one. */
    async parseChanges(changes) {
        const [first] = changes;
        if (!first)
            throw new Error('there is no change to read');
        return {
            ...first,
            before: await this.parse(unionOf(changes.map(({ before }) => before))),
            after: await this.parse(unionOf(changes.map(({ after }) => after))),
        };
    }
    listChangedOtherJson(change) {
        return listChangedOtherJson(change, (entry) => this.membersOf(entry).length > 0, this.settings);
    }
    /** Reads the files that the change removes and that none of the run's targets selects. */
    async fetchRemovals(targets, history) {
        const selected = targets.map(({ files }) => files);
        const { entries, ...removals } = await findUnselectedRemovals(selected, history, this.inventory);
        const { members } = await this.parse({ entries: entries.filter(mayBeForPlainId), unreadPaths: [] });
        return { ...removals, members };
    }
    membersOf(entry) {
        return (0,collections/* cached */.PO)(this.membersByEntry, entry, () => (0,read_members/* readMembers */.m)(entry, this.policyReader));
    }
    async parse({ entries, unreadPaths }) {
        const members = [];
        for (const entry of entries) {
            members.push(...this.membersOf(entry));
            await (0,interruption/* yieldToEventLoop */.h5)();
        }
        return { members, unreadPaths };
    }
    async selectTemplates(target) {
        if (target.templates.length === 0)
            return undefined;
        return (0,collections/* cached */.PO)(this.templateFiles, target, async () => {
            const files = await (0,files_select/* selectFiles */.AL)(target.templates, this.inventory, this.settings);
            return { ...files, entries: files.entries.map(asExport) };
        });
    }
}
/** Rules out an empty file, and Rego for another tool, which the gate's parser need not be able to read. */
function mayBeForPlainId({ content }) {
    if (content.type === 'defective')
        return content.problem.code !== 'empty-policy';
    return content.type === 'other' || content.policy.rego === undefined || (0,recognise/* isPlainIdRego */.nV)(content.policy.rego);
}
const SELECTED_AS_TEMPLATE = 'selected as a template';
/** A file that only `templates` selects counts as an export, even if it holds a policy. */
function asExport(entry) {
    const { content, file } = entry;
    if (content.type === 'other' && content.reason === SELECTED_AS_TEMPLATE)
        return entry;
    // A template that a pattern names exactly may have any file ending, and is then first taken for Rego.
    const exported = content.exported ?? (file.named ? (0,inventory/* policyOf */.US)(entry)?.text : undefined);
    return { ...entry, content: { type: 'other', reason: SELECTED_AS_TEMPLATE, exported } };
}
/** Keeps each file once. A file that one target has as a policy and another as a template counts as a policy. */
function unionOf(snapshots) {
    const [first] = snapshots;
    if (first && snapshots.length === 1)
        return first;
    const copiesByAddress = (0,collections/* groupBy */.$z)(snapshots.flatMap(({ entries }) => entries), ({ address }) => (0,places/* locationKey */.d)(address));
    return {
        entries: [...copiesByAddress.values()].map((copies) => copies.find(inventory/* isPolicy */.pn) ?? copies[0]),
        unreadPaths: snapshots.flatMap(({ unreadPaths }) => unreadPaths),
    };
}
/** Adds the files that only `templates` selects. One that could not be read matters only if it may have changed. */
function withTemplates(policies, templates) {
    const selectedPaths = new Set([...policies.entries, ...policies.unreadPaths].map(({ address }) => address.absolute));
    const isOnlyTemplate = ({ address }) => !selectedPaths.has(address.absolute);
    return {
        entries: [...policies.entries, ...templates.entries.filter(isOnlyTemplate).map(asExport)],
        unreadPaths: [
            ...policies.unreadPaths,
            ...templates.unreadPaths.filter((path) => path.mayHaveChanged && isOnlyTemplate(path)),
        ],
    };
}

// EXTERNAL MODULE: ./src/analyses/load/states.ts
var load_states = __webpack_require__(1685);
;// CONCATENATED MODULE: ./src/analyses/load/loader.ts
// The one place that knows where each analysis's states come from. All reading for the analyses happens here.









/** With more files than this, the deployed policies would make the heap grow past the memory target. */
const MANY_FILES = 2000;
class StateLoader {
    targets;
    settings;
    sources;
    fileReader;
    baseByTarget = new Map();
    tenantLoader = (0,collections/* once */.Oo)(async () => {
        const { TenantLoader } = await Promise.all(/* import() */[__webpack_require__.e(905), __webpack_require__.e(759), __webpack_require__.e(13), __webpack_require__.e(511), __webpack_require__.e(924)]).then(__webpack_require__.bind(__webpack_require__, 7924));
        const { fileReader, sources } = this;
        return new TenantLoader(this.targets, this.settings, {
            fileReader,
            openWorkspace: (connection) => sources.openWorkspace(connection),
            fetchBase: sources.looksForDrift ? (selected) => this.fetchBase(selected) : undefined,
        });
    });
    loadRemovals = (0,collections/* once */.Oo)(() => (0,loaded/* tryToLoad */.lL)(() => this.fileReader.fetchRemovals(this.targets, this.requireHistory())));
    /** @param targets each with the notes on its patterns */
    constructor(targets, settings, sources) {
        this.targets = targets;
        this.settings = settings;
        this.sources = sources;
        this.fileReader = new FileReader(sources.inventory, sources.reader, settings);
    }
    /** Starts the loads that need no result of validation, so that git and PlainID work while the policies are validated. */
    startEarly() {
        for (const selected of this.targets) {
            const connection = this.connectionToCompareWith(selected.target);
            if (connection) {
                if (selected.files.entries.length > MANY_FILES)
                    (0,tune_v8/* collectGarbageSooner */.w)();
                void this.tenantLoader().then((loader) => loader.fetchTenant(connection));
            }
            if (this.readsBaseOf(selected.target))
                void this.fetchBase(selected);
        }
    }
    async load(validated) {
        const { plan, access } = this.settings;
        const { loadDeployedVersions } = plan ? await Promise.all(/* import() */[__webpack_require__.e(905), __webpack_require__.e(759), __webpack_require__.e(13), __webpack_require__.e(511), __webpack_require__.e(175)]).then(__webpack_require__.bind(__webpack_require__, 9175)) : {};
        const versions = await loadDeployedVersions?.(validated, this.settings, (connection) => this.sources.openWorkspace(connection));
        const { history, inventory } = this.sources;
        const baseExpectations = access !== 'off' && history
            ? await (await Promise.all(/* import() */[__webpack_require__.e(905), __webpack_require__.e(502)]).then(__webpack_require__.bind(__webpack_require__, 502))).loadBaseExpectations(history, inventory, this.settings)
            : undefined;
        const states = [];
        for (const checked of validated) {
            const { target } = checked;
            const deployedVersions = versions?.get(target);
            const evidence = { checked: checked.checked, inactiveIds: (0,load_states/* inactivePolicyIds */._)(deployedVersions) };
            const connection = this.connectionToCompareWith(target);
            const comparison = connection && (await (await this.tenantLoader()).load(checked, connection, validated));
            const isReviewed = access !== 'off';
            const hasExpectations = target.expect.length > 0;
            states.push({
                ...checked,
                templates: isReviewed || hasExpectations
                    ? await (0,loaded/* tryToLoad */.lL)(() => this.sources.loadTemplates(target))
                    : undefined,
                change: isReviewed && !comparison ? await this.loadChangeSinceBase(checked, evidence) : undefined,
                comparison,
                expectations: hasExpectations
                    ? await this.loadExpectations(checked, evidence, comparison)
                    : undefined,
                baseExpectations: baseExpectations?.get(target),
                deployedVersions,
                hasPatternError: this.targets.some((one) => one.target === target && (0,findings/* hasError */.J)(one.notes)),
                ...(isReviewed && this.readsBaseOf(target) ? await this.loadOtherChangedFiles(checked) : {}),
            });
        }
        return states;
    }
    loadExpectations(selected, evidence, comparison) {
        const loadWorkspace = async () => {
            if (!comparison) {
                const contents = await this.fileReader.readCheckout([selected]);
                return (0,workspace/* buildWorkspace */._E)((0,workspace_evidence/* withEvidence */.K)(contents, evidence), this.settings.evaluateByName);
            }
            // The files alone must not stand in for what is deployed.
            if ('error' in comparison) {
                throw new errors/* GateError */.ue(`Nothing was proved, because ${(0,errors/* messageOf */.bD)(comparison.error)}`);
            }
            return comparison.value.change.after;
        };
        return (0,loaded/* tryToLoad */.lL)(async () => {
            const { readEntries } = await Promise.all(/* import() */[__webpack_require__.e(905), __webpack_require__.e(244)]).then(__webpack_require__.bind(__webpack_require__, 5244));
            const entries = await readEntries(selected.target.expect, this.sources.inventory, this.settings);
            return { ...entries, workspace: await (0,loaded/* tryToLoad */.lL)(loadWorkspace) };
        });
    }
    loadChangeSinceBase(selected, evidence) {
        return (0,loaded/* tryToLoad */.lL)(async () => {
            const change = await this.fileReader.parseChanges([(0,loaded/* unwrap */.oA)(await this.fetchBase(selected))]);
            const before = (0,workspace_evidence/* withEvidence */.K)(change.before, evidence, change.after.members);
            const after = (0,workspace_evidence/* withEvidence */.K)(change.after, evidence);
            return (0,workspace/* buildChange */.Zt)({ ...change, before, after }, this.settings.evaluateByName);
        });
    }
    async loadOtherChangedFiles(selected) {
        const change = (0,loaded/* valueIfLoaded */.qe)(await this.fetchBase(selected));
        if (!change)
            return {};
        return {
            changedOtherJson: this.fileReader.listChangedOtherJson(change),
            // Against PlainID a removed file hides nothing, as its policy is among the deployed ones.
            removals: this.connectionToCompareWith(selected.target) ? undefined : await this.loadRemovals(),
        };
    }
    requireHistory() {
        if (!this.sources.history)
            throw new Error('a change needs a history');
        return this.sources.history;
    }
    fetchBase(selected) {
        return (0,collections/* cached */.PO)(this.baseByTarget, selected.target, () => (0,loaded/* tryToLoad */.lL)(() => this.fileReader.fetchChange(selected, this.requireHistory())));
    }
    readsBaseOf(target) {
        return this.connectionToCompareWith(target) ? this.sources.looksForDrift : this.settings.access !== 'off';
    }
    connectionToCompareWith({ connection, expect }) {
        const { against, access } = this.settings;
        return against === 'deployed' && (access !== 'off' || expect.length > 0) ? connection : undefined;
    }
}

// EXTERNAL MODULE: ./src/gate/run-files.ts
var run_files = __webpack_require__(1436);
;// CONCATENATED MODULE: ./src/gate/analyse.ts
// Hands each analysis the states that it needs and its own options. No analysis sees another's setting.






async function createLoader({ targets, history }, services) {
    const loader = new StateLoader(targets, services.settings, {
        inventory: services.inventory,
        reader: await services.reader(),
        history,
        looksForDrift: (0,run_files/* looksForDrift */.Z)(services.settings),
        loadTemplates: (target) => services.loadTemplates(target),
        openWorkspace: async (connection) => (await services.plainId()).deployed(connection),
    });
    loader.startEarly();
    return loader;
}
/** Returns the outcomes in the order in which their notes are shown. */
async function runAnalyses(states, ignoreRules, settings) {
    const isIgnored = (code, ...files) => ignoreRules.covers(code, files);
    const hasExpectations = states.some(({ expectations }) => expectations);
    const outcomes = [];
    if (settings.plan) {
        const { planImport } = await Promise.all(/* import() */[__webpack_require__.e(905), __webpack_require__.e(759), __webpack_require__.e(13), __webpack_require__.e(565)]).then(__webpack_require__.bind(__webpack_require__, 4565));
        const plan = await (0,interruption/* runBlocking */.Lr)(() => planImport(states, settings.evaluateByName));
        outcomes.push(plan);
        if (hasExpectations && settings.against === 'base') {
            outcomes.push({ notes: notesOnTenantUnlikeFiles(plan) });
        }
    }
    if (settings.against === 'deployed')
        outcomes.push({ notes: notesOnDeployed(states) });
    if (settings.access !== 'off') {
        const options = {
            isBlocking: settings.access === 'block',
            errorsFailRun: settings.failOn !== 'never',
            isIgnored,
        };
        outcomes.push(await (0,interruption/* runBlocking */.Lr)(() => reviewTargets(states, options)));
    }
    if (hasExpectations) {
        const { checkExpectations } = await Promise.all(/* import() */[__webpack_require__.e(905), __webpack_require__.e(182), __webpack_require__.e(173)]).then(__webpack_require__.bind(__webpack_require__, 173));
        outcomes.push(await (0,interruption/* runBlocking */.Lr)(() => checkExpectations(states, isIgnored)));
    }
    if (states.some(({ baseExpectations }) => baseExpectations)) {
        const { findWeakenedExpectations } = await Promise.all(/* import() */[__webpack_require__.e(905), __webpack_require__.e(182), __webpack_require__.e(984)]).then(__webpack_require__.bind(__webpack_require__, 1984));
        outcomes.push(await (0,interruption/* runBlocking */.Lr)(() => findWeakenedExpectations(states, isIgnored)));
    }
    return outcomes;
}
/** The expectations were proved of the files, so the user is told when the plan shows that PlainID has other policies. */
function notesOnTenantUnlikeFiles({ plans = new Map(), unmanaged = [] }) {
    const hasInactiveFile = [...plans.values()].some(({ inactive }) => inactive);
    if (!hasInactiveFile && unmanaged.every(({ inactive }) => inactive))
        return [];
    const message = 'The expectations are proved of the files, but PlainID has other policies, or has some of these switched off. To prove them of what would be in force, set against to deployed.';
    return [{ level: 'notice', message }];
}
/** Says what could not be read from PlainID. These notes concern the review and the expectations alike. */
function notesOnDeployed(states) {
    const notes = states.flatMap(({ target, comparison }) => {
        if (target.connection)
            return (0,loaded/* valueIfLoaded */.qe)(comparison)?.notes ?? [];
        const message = `No credentials were given${states.length > 1 ? ` for ${target.name}` : ''}, so what is deployed was not read. Any review is against the base, and any expectations are proved of the files alone.`;
        return [{ level: 'notice', message }];
    });
    return (0,collections/* distinctBy */.ey)(notes, ({ message }) => message);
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


/***/ })

};
