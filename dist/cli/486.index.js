export const id = 486;
export const ids = [486];
export const modules = {

/***/ 886:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UZ: () => (/* binding */ MADE_UP),
/* harmony export */   _j: () => (/* binding */ candidatesFor),
/* harmony export */   av: () => (/* binding */ USUAL_ADDRESSES)
/* harmony export */ });
/* harmony import */ var _meaning_ranges_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(421);
// The values worth trying for one field, the most natural first. If none of them will do, no value will.

const MADE_UP = 'other';
const USUAL_NUMBER = 1000;
/** Reserved for documentation. */
const USUAL_ADDRESSES = ['192.0.2.1', '198.51.100.1', '203.0.113.1', '2001:db8::1'].flatMap((text) => (0,_meaning_ranges_js__WEBPACK_IMPORTED_MODULE_0__/* .parseAddress */ .or)(text) ?? []);
function candidatesFor(view, demands, surroundings) {
    for (const [test, wanted] of demands) {
        if (wanted && test.type === 'oneOf') {
            return surroundings.hints.length > 0 ? tellingFirst(test.values) : test.values;
        }
    }
    return view === 'address'
        ? addresses(demands)
        : view === 'number'
            ? numbers(demands, surroundings)
            : texts(demands, surroundings);
}
/** Of several actions, "Approve" says more to a reviewer than "View". */
function tellingFirst(values) {
    const onlyReads = (value) => Number(/^(view|read|get|list)$/i.test(String(value)));
    return [...values].sort((a, b) => onlyReads(a) - onlyReads(b));
}
function constantsIn(demands) {
    return demands.flatMap(([test]) => test.type === 'oneOf' ? [...test.values] : test.type === 'against' ? test.operand : []);
}
function* texts(demands, { linked, chosen, hints }) {
    const wanted = (relation) => demands
        .flatMap(([test, passes]) => passes && test.type === 'against' && test.relation === relation ? String(test.operand) : [])
        .sort((a, b) => b.length - a.length);
    const [[prefix = ''], [suffix = ''], inside] = [
        wanted('startswith'),
        wanted('endswith'),
        wanted('contains'),
    ];
    const withFiller = (filler) => prefix + [...inside, suffix].map((part) => filler + part).join('');
    yield* hints;
    if (prefix + suffix + inside.join('') !== '')
        yield prefix + inside.join('') + suffix;
    else if (demands.some(([test, passes]) => !passes && test.type === 'oneOf'))
        yield MADE_UP;
    yield* ['a', 'b', 'c', 'x', '0'].map(withFiller);
    for (const other of [...chosen, ...constantsIn(linked)]) {
        if (typeof other === 'string')
            yield* [other, `${other}x`, `x${other}`];
    }
    // The most general text: a filler that stands in no literal cannot complete one by chance, and makes it unlike all others.
    const taken = [...constantsIn(demands), ...constantsIn(linked), ...chosen].join('');
    let code = 0x2460;
    while (taken.includes(String.fromCodePoint(code)))
        code++;
    yield withFiller(String.fromCodePoint(code));
}
/** Each constant, and a point between any two and beyond both ends. */
function numbers(demands, { linked, chosen }) {
    const numeric = (values) => values.filter((value) => typeof value === 'number');
    const own = numeric(constantsIn(demands));
    const anchor = numeric(chosen).at(-1) ?? own[0] ?? numeric(constantsIn(linked))[0] ?? USUAL_NUMBER;
    const points = [...new Set([anchor, ...own, ...numeric(constantsIn(linked)), ...numeric(chosen)])].sort((a, b) => a - b);
    const around = points.flatMap((point, index) => [
        point,
        Math.floor(point) + 1,
        Math.ceil(point) - 1,
        (point + (points[index + 1] ?? point)) / 2,
    ]);
    const oddness = (value) => 2 * Number(!Number.isInteger(value)) + Number(value < 0);
    return [...new Set(around)].sort((a, b) => oddness(a) - oddness(b) || Math.abs(a - anchor) - Math.abs(b - anchor) || b - a);
}
/** Where any range starts or ends, a stretch starts in which all addresses fare alike. */
function* addresses(demands) {
    yield* USUAL_ADDRESSES;
    const starts = demands.flatMap(([test]) => test.type === 'within' ? test.ranges.flatMap(({ first, last }) => [first, last + 1n]) : []);
    for (const step of [1n, 0n]) {
        yield* [...starts, 0n, _meaning_ranges_js__WEBPACK_IMPORTED_MODULE_0__/* .IPV6_START */ .D].map((start) => start + step).filter((one) => one <= _meaning_ranges_js__WEBPACK_IMPORTED_MODULE_0__/* .LAST_ADDRESS */ .c6);
    }
}


/***/ }),

/***/ 4997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ memberOf),
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   H9: () => (/* binding */ isRead),
/* harmony export */   Mp: () => (/* binding */ headerSpan),
/* harmony export */   r2: () => (/* binding */ standInsAmong),
/* harmony export */   u4: () => (/* binding */ unreadMember)
/* harmony export */ });
/* harmony import */ var _base_model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(276);
/* harmony import */ var _meaning_header_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9858);
/* harmony import */ var _policies_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4366);
/* harmony import */ var _policies_signs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3524);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3659);
/* harmony import */ var _syntax_value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6846);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4946);
// What each file of a target contributes to its set of policies.







const isRead = (one) => one.type === 'policy';
const titleOf = ({ source, address }) => source?.name ?? source?.policyId ?? (0,_base_model_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(address);
function headerSpan({ header }, field) {
    return (header.members.findLast(({ key }) => key === field)?.keySpan ?? header.members[0]?.keySpan ?? header.span);
}
/** For what is known to exist and cannot be read at all. */
function unreadMember(address, reason, key = address.absolute) {
    return { type: 'unread', address, key, reason, isNative: false, standIns: standInsFor(address) };
}
function standInsFor(address, accessType, applications) {
    const effects = accessType === 'Allow' ? [false] : accessType === 'Restrict' ? [true] : [false, true];
    return effects.map((restricts) => (0,_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .unknownPolicy */ .R1)((0,_base_model_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(address), restricts, applications));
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
        const blocks = (0,_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .clausesOf */ .IN)(typed);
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
    const policy = (0,_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .accessPolicyOf */ ._k)((0,_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .clausesOf */ .IN)(typed), accessType === 'Restrict', applications.length > 0 ? applications : undefined);
    const extras = [
        ...header.members.filter(({ key }) => !_meaning_header_js__WEBPACK_IMPORTED_MODULE_0__/* .HEADER_FIELDS */ .WY.includes(key)),
        ...(listed?.items ?? []).flatMap(({ members }) => members.filter(({ key }) => key === 'attributes')),
    ]
        .map(({ key, value }) => key + (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_5__/* .keyOfValue */ .C$)(value))
        .concat([...new Set((0,_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .allClauses */ .Wx)(policy).flatMap(({ rule }) => rule.oddHead ?? []))])
        .sort()
        .join();
    return {
        type: 'policy',
        address,
        source,
        policy,
        header,
        extras,
        key: extras === '' ? policy.key : policy.key + extras,
    };
}
function nativeMember(address, source) {
    const text = (0,_policies_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceOf */ .vz)(source);
    const parsed = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .parseJson */ .qF)(text);
    const { accessType, applications } = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(parsed) ? parsed : {};
    const ids = Array.isArray(applications)
        ? applications.filter(_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv).flatMap((one) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)(one.applicationId) ?? [])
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


/***/ }),

/***/ 4946:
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
/* harmony export */   gI: () => (/* binding */ groupsByTemplate),
/* harmony export */   gg: () => (/* binding */ ROLES),
/* harmony export */   pQ: () => (/* binding */ clauseOf),
/* harmony export */   tc: () => (/* binding */ namesAction),
/* harmony export */   xk: () => (/* binding */ isOrdering)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3156);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2857);
/* harmony import */ var _meaning_policy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(453);
/* harmony import */ var _meaning_ranges_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(421);
/* harmony import */ var _meaning_roles_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(122);
/* harmony import */ var _readings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7301);
// A typed policy as the access review needs it: alternatives of lines, each either understood or a named unknown.







const ROLES = ['group', 'ruleset', 'actions', 'condition'];
const GLOBALS = ['input', 'data', '_'];
const isAlwaysThere = (attribute) => (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .isTemplate */ .Fl)(attribute) || attribute.subject === 'action' || attribute.subject === 'env';
const isOrdering = ({ operator }) => operator.startsWith('<') || operator.startsWith('>');
function clausesOf({ rules: all, imports }) {
    const rules = [...all];
    const clauses = { group: [], ruleset: [], actions: [], condition: [] };
    const symbols = new Set(rules.map(rootOf));
    const called = new Set(rules.flatMap((rule) => namesIn(rule).filter((name) => name !== rootOf(rule))));
    // Helpers may call each other, so a line that calls one depends on them all.
    const contextOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)([...imports], rules
        .filter((rule) => !rule.role || called.has(rootOf(rule)))
        .map(_meaning_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .keyOfRule */ .LQ)
        .sort()));
    const isDefined = (name) => symbols.has(name) || imports.has(name);
    for (const rule of rules) {
        if (!rule.role)
            continue;
        const kind = rule.kind ?? (0,_meaning_roles_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfSymbol */ .EI)(rule.symbol) ?? '';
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
    return { rule, role, kind, lines, key: [...new Set(lines.map(({ key }) => key))].sort().join('\n') };
}
function linesOf(rule, isDefined, contextOf) {
    // A field that we do not know may turn the rule round, as an IP condition's own Restrict setting would.
    if (rule.unknownMetadata !== undefined) {
        const text = `${rule.symbol}, with METADATA that is not understood`;
        return [
            {
                type: 'opaque',
                key: (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(rule.unknownMetadata, (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .keyOfRule */ .LQ)(rule), contextOf()),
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
        return { ...line, key: [line.key, hasLocal ? locals : '', context, place].join(' ') };
    });
}
function isUnderstood(comparison) {
    const { attribute, operator, other, values } = comparison;
    const isKnown = ({ subject, name }) => subject !== 'env' && (subject !== 'action' || name === 'id');
    if (attribute.subject === 'env' && attribute.name === 'sourceIp' && !other) {
        // Go reads ::ffff:0:0/96 as IPv4, and a text comparison of IPv6 depends on its spelling.
        if (operator === 'within') {
            return values.every(({ value }) => (0,_meaning_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRange */ .RC)(String(value)) && !/^[0:]*:ffff:/i.test(String(value)));
        }
        return ['==', '!=', 'in'].includes(operator) && values.every(({ value }) => (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(String(value)) === 4);
    }
    if (!isKnown(attribute) || (other && !isKnown(other)) || operator === 'within')
        return false;
    if (operator === 'has')
        return !isAlwaysThere(attribute);
    const numbers = values.filter(({ value }) => typeof value === 'number').length;
    if (isOrdering(comparison)) {
        return numbers === values.length && !isAlwaysThere(attribute) && !(other && isAlwaysThere(other));
    }
    if (['==', '!=', 'in'].includes(operator))
        return numbers === 0 || numbers === values.length;
    return values.every(({ value }) => typeof value === 'string');
}
function accessPolicyOf({ clauses, foreign }, restricts, applications) {
    const keysOf = (some) => [...new Set(some.map(({ key }) => key))].sort().join('\n|');
    const conditions = [...conditionsByName(clauses).values()]
        .map((named) => `${named[0].kind}\n${keysOf(named)}`)
        .sort();
    const parts = [clauses.group, clauses.ruleset, clauses.actions].map((some) => `${Math.sign(some.length)}${keysOf(some)}`);
    return {
        restricts,
        applications,
        clauses,
        foreign,
        key: [restricts, JSON.stringify(applications?.toSorted()), foreign?.key, ...parts, ...conditions].join('\n&'),
        sensitivity: sensitivityOf({ clauses, foreign }, conditions.length),
    };
}
/** A policy of which nothing is known: it may match any request. */
function unknownPolicy(text, restricts, applications) {
    const span = { start: 0, end: 0 };
    const lines = [{ type: 'opaque', key: `policy ${text}`, span, text, names: [] }];
    const rule = { symbol: '', head: span, lines, ranges: [] };
    const ruleset = [clauseOf({ rule, role: 'ruleset', kind: '' }, lines)];
    return accessPolicyOf({ clauses: { group: [], ruleset, actions: [], condition: [] } }, restricts, applications);
}
const blockNameOf = ({ kind, rule }) => `${kind}\n${rule.name ?? ''}`;
function conditionsByName({ condition }) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(condition, blockNameOf);
}
function groupsByTemplate({ group }) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(group, (clause) => (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .templatesOf */ .r3)(clause, 'identity').sort().join('\n'));
}
const namesAction = ({ lines }) => lines.some(_meaning_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .isAboutAction */ .y2);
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
    let bits = _readings_js__WEBPACK_IMPORTED_MODULE_4__/* .ANY_CASE */ .y5 | _readings_js__WEBPACK_IMPORTED_MODULE_4__/* .ANY_APPLICATION */ .w9;
    for (const { negated, operator, attribute, other } of comparisonsOf({ clauses })) {
        if ((!negated && operator !== '!=') || (isAlwaysThere(attribute) && !other))
            continue;
        bits |=
            _readings_js__WEBPACK_IMPORTED_MODULE_4__/* .NEGATION_OF_ALL */ .E8 | _readings_js__WEBPACK_IMPORTED_MODULE_4__/* .MISSING_HOLDS */ .kI | (operator === '==' ? _readings_js__WEBPACK_IMPORTED_MODULE_4__/* .MISSING_FAILS */ .n3 : 0);
    }
    if (conditionNames > 1)
        bits |= _readings_js__WEBPACK_IMPORTED_MODULE_4__/* .ALL_CONDITIONS */ .Pi | _readings_js__WEBPACK_IMPORTED_MODULE_4__/* .ANY_CONDITION */ .Zj;
    if (clauses.group.length > 1 && groupsByTemplate(clauses).size > 1)
        bits |= _readings_js__WEBPACK_IMPORTED_MODULE_4__/* .ALL_GROUPS */ .Ns;
    if (clauses.group.length === 0)
        bits |= _readings_js__WEBPACK_IMPORTED_MODULE_4__/* .NO_GROUP_IS_NOBODY */ .Dm;
    if (!clauses.ruleset.every(namesAction))
        bits |= _readings_js__WEBPACK_IMPORTED_MODULE_4__/* .NO_ACTION_IS_NONE */ .fz;
    return foreign ? bits | _readings_js__WEBPACK_IMPORTED_MODULE_4__/* .FOREIGN_RULES_EXTEND */ .Ql : bits;
}


/***/ }),

/***/ 7301:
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

/***/ 4927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ sentenceOf),
/* harmony export */   ED: () => (/* binding */ phrasesOf),
/* harmony export */   LF: () => (/* binding */ limitOf),
/* harmony export */   Vv: () => (/* binding */ exampleInWords),
/* harmony export */   vw: () => (/* binding */ quotedLine)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _meaning_policy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(453);
/* harmony import */ var _meaning_ranges_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(421);
/* harmony import */ var _candidates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(886);




/** Each operator as it holds, and as it does not. */
const VERBS = {
    '==': ['is', 'is not'],
    '!=': ['is not', 'is'],
    in: ['is', 'is not'],
    '<': ['is below', 'is not below'],
    '<=': ['is at most', 'is above'],
    '>': ['is above', 'is not above'],
    '>=': ['is at least', 'is below'],
    has: ['includes', 'does not include'],
    startswith: ['starts with', 'does not start with'],
    endswith: ['ends with', 'does not end with'],
    contains: ['contains', 'does not contain'],
    within: ['is in', 'is not in'],
};
const OWNERS = {
    identity: 'their ',
    asset: "the asset's ",
    requestParams: "the request's ",
    action: 'the action ',
    env: 'the ',
};
/** Not escaped, so that a secret in it is still found and redacted. */
const shown = (value) => Array.isArray(value)
    ? `[${value.map(shown).join(', ')}]`
    : typeof value === 'string'
        ? `"${value}"`
        : String(value);
const quotedLine = ({ text }) => `“${text.replace(/\s*\n\s*/g, ' ')}”`;
const nameOf = ({ subject, name }) => subject === 'action' ? 'the action' : OWNERS[subject] + name;
/** "is at most their approvalLimit" */
function predicate({ operator, negated, other, values }) {
    const operand = other
        ? nameOf(other)
        : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .joined */ .oR)(values.map(({ value }) => shown(value)), 'or') || 'one of an empty list';
    return `${VERBS[operator][Number(negated)] ?? ''} ${operand}`;
}
const isOwn = ({ attribute, operator, negated, other }) => attribute.subject === 'asset' &&
    operator === '==' &&
    !negated &&
    other?.subject === 'identity' &&
    other.name === attribute.name;
const namesIn = (line) => (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .valuesAllowedBy */ .oj)(line)?.map(({ value }) => String(value));
/** With host bits set, what it really covers is what counts. */
function placeOf({ operator, negated, values }) {
    const places = values.map(({ value }) => {
        const range = (0,_meaning_ranges_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(String(value));
        return range?.hasHostBits
            ? `${String(value)} (${(0,_meaning_ranges_js__WEBPACK_IMPORTED_MODULE_0__/* .formatAddress */ .M0)(range.first)} to ${(0,_meaning_ranges_js__WEBPACK_IMPORTED_MODULE_0__/* .formatAddress */ .M0)(range.last)})`
            : String(value);
    });
    return `from ${negated === (operator === '!=') ? '' : 'outside '}${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .joined */ .oR)(places, 'or')}`;
}
/** One line as it follows "only": "where the amount is at most their approvalLimit". */
function limitOf(line) {
    if (line.type === 'opaque')
        return `where ${quotedLine(line)} holds (not understood)`;
    const { attribute } = line;
    const names = namesIn(line);
    if (attribute.subject === 'env')
        return placeOf(line);
    if (names?.length && ((0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .isTemplate */ .Fl)(attribute) || attribute.subject === 'action')) {
        return `for ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .joined */ .oR)(names, 'and')}`;
    }
    if (isOwn(line))
        return `for those of their own ${attribute.name}`;
    return `where ${attribute.subject === 'asset' && !(0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .isTemplate */ .Fl)(attribute) ? `the ${attribute.name}` : nameOf(attribute)} ${predicate(line)}`;
}
/** The lines about one subject, as a noun with its relative clauses. */
function nounOf(subject, lines, isBan) {
    const templateLines = lines.filter((line) => (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .isTemplate */ .Fl)(line.attribute) && namesIn(line)?.length);
    const templates = commonNames(templateLines);
    const rest = lines.filter((line) => !templates?.length || !templateLines.includes(line));
    const own = rest.filter(isOwn).map(({ attribute }) => attribute.name);
    const clauses = rest
        .filter((line) => !isOwn(line))
        .map((line) => `whose ${line.attribute.name} ${predicate(line)}`);
    const whole = rest.length > 0 ? '' : isBan ? (subject === 'asset' ? 'any ' : '') : 'all ';
    const noun = templates?.length
        ? whole + (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .joined */ .oR)(templates, 'and')
        : subject === 'identity'
            ? 'anyone'
            : 'any asset';
    return [noun, own.length > 0 && `of their own ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .joined */ .oR)(own, 'and')}`, clauses.join(' and ')]
        .filter(Boolean)
        .join(' ');
}
/** The names that every one of these lines allows. */
function commonNames(lines) {
    const [first, ...others] = lines.map((line) => namesIn(line) ?? []);
    return first && [...new Set(first)].filter((name) => others.every((names) => names.includes(name)));
}
/** @param conjunction between actions: one can do this and that, but cannot do this or that */
function phrasesOf(all, applications, conjunction) {
    const lines = [...new Map(all.map((line) => [line.key, line])).values()];
    const about = (subject) => lines.filter((line) => line.type === 'comparison' && line.attribute.subject === subject);
    const [identity, asset] = [about('identity'), about('asset')];
    const listing = lines.filter((line) => (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .isAboutAction */ .y2)(line) && namesIn(line));
    const actions = commonNames(listing)?.sort();
    const said = new Set([...identity, ...asset, ...(actions?.length ? listing : [])]);
    const rest = lines.filter((line) => !said.has(line)).map(limitOf);
    if (applications)
        rest.push(`in the application ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .joined */ .oR)(applications, 'or')}`);
    return {
        who: nounOf('identity', identity, conjunction === 'or'),
        does: `${actions?.length ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .joined */ .oR)(actions, conjunction) : 'do anything to'} ${nounOf('asset', asset, conjunction === 'or')}`,
        when: rest.map((limit) => `, ${limit}`).join(''),
    };
}
/** Only our own words are capitalised: a template's name keeps its spelling. */
function sentenceOf({ who, does, when }, modal) {
    return `${who.replace(/^a(?=ll |nyone\b)/, 'A')} ${modal} ${does}${when}`;
}
/** "an employee with title "teller" can now View a loan with amount 5001, from 192.0.2.1" */
function exampleInWords({ identity, asset, action, application, sourceIp, requestParams = {} }, modal) {
    const withValues = (values) => {
        const pairs = Object.entries(values).map(([name, value]) => `${name} ${shown(value)}`);
        return pairs.length === 0 ? '' : ` with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .joined */ .oR)(pairs, 'and')}`;
    };
    const one = ({ template, ...values }, noun) => oneOf(template, noun) + withValues(values);
    const doing = action === undefined || action === _candidates_js__WEBPACK_IMPORTED_MODULE_1__/* .MADE_UP */ .UZ ? 'take another action on' : action;
    const circumstances = [
        sourceIp && `from ${sourceIp}`,
        application && `in the application ${application}`,
        Object.keys(requestParams).length > 0 && `in a request${withValues(requestParams)}`,
    ];
    return [
        `${one(identity, 'identity')} ${modal} ${doing} ${one(asset, 'asset')}`,
        ...circumstances.filter(Boolean),
    ].join(', ');
}
/** "a loan" for Loans. A name that is not a plain English plural is left as it is. */
function oneOf(template, noun) {
    if (template === undefined)
        return noun === 'identity' ? 'someone' : 'an asset';
    if (template === _candidates_js__WEBPACK_IMPORTED_MODULE_1__/* .MADE_UP */ .UZ)
        return `an ${noun} of another template`;
    const name = String(template);
    if (!/^[A-Z][a-z]+([^aeiosuwx]|[^hisxz]e|[^e]ie)s$/.test(name))
        return `an ${noun} of ${name}`;
    const singular = name.toLowerCase().replace(/ies$/, 'y').replace(/s$/, '');
    return `${/^([aeio]|u(?![sn]i|se))/.test(singular) ? 'an' : 'a'} ${singular}`;
}


/***/ }),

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

/***/ 5168:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Rj: () => (/* binding */ absentMembers),
/* harmony export */   Vv: () => (/* binding */ findingOn),
/* harmony export */   lS: () => (/* binding */ membersOf)
/* harmony export */ });
/* harmony import */ var _access_members_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4997);
/* harmony import */ var _base_interruption_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8852);
/* harmony import */ var _policies_locate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1940);
// Between the gate's files and the policy sets that the access review and the expectations reason about.



const known = new WeakMap();
/** Of every file of the target, whatever `changed-only` says. Each entry has one member for the whole run. */
async function membersOf(entries, reader) {
    const members = [];
    for (const entry of entries) {
        if (!known.has(entry))
            known.set(entry, (0,_access_members_js__WEBPACK_IMPORTED_MODULE_0__/* .memberOf */ .C5)(entry.address, entry.content, reader));
        const member = known.get(entry);
        if (member)
            members.push(member);
        await (0,_base_interruption_js__WEBPACK_IMPORTED_MODULE_1__/* .letSignalsIn */ .c)();
    }
    return members;
}
/** What is in the repository and not on the disk may hold any policy. */
function absentMembers(files, inventory) {
    return files.map((file) => (0,_access_members_js__WEBPACK_IMPORTED_MODULE_0__/* .unreadMember */ .u4)(inventory.addressOf(file), 'This is not checked out'));
}
function placeOf({ address, source }, target) {
    return { path: address.path, address, target, policyId: source?.policyId, name: source?.name };
}
/** On its span, or on the policy's ID. A policy that is not there to point at gets line 1. */
function findingOn({ source, address }, problem, isOnDisk = true) {
    const { code, message, severity = 'error' } = problem;
    if (!source || !isOnDisk)
        return { code, message, severity, line: (isOnDisk && address.inList?.line) || 1 };
    const locator = new _policies_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .Locator */ .h(source);
    return problem.span ? locator.place(problem) : locator.placeOnId(problem);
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
/* harmony export */   oj: () => (/* binding */ valuesAllowedBy),
/* harmony export */   r3: () => (/* binding */ templatesOf),
/* harmony export */   y2: () => (/* binding */ isAboutAction)
/* harmony export */ });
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
/** Equal for two rules that say the same, whatever their names and the order of their lines. */
function keyOfRule({ kind, symbol, lines }) {
    return JSON.stringify([kind ?? '', symbol, ...[...new Set(lines.map(({ key }) => key))].sort()]);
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
/* harmony export */   RC: () => (/* binding */ parseRange),
/* harmony export */   c6: () => (/* binding */ LAST_ADDRESS),
/* harmony export */   or: () => (/* binding */ parseAddress),
/* harmony export */   x: () => (/* binding */ hostBitsWarning)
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
/** What a range with host bits set really covers, in a sentence. Nothing for any other text. */
function hostBitsWarning(text, range = parseRange(text)) {
    if (!range?.hasHostBits)
        return undefined;
    const [first, last] = [formatAddress(range.first), formatAddress(range.last)];
    return `"${text}" has host bits set, so it really covers ${first} to ${last}. If that is meant, write ${first}/${text.split('/')[1] ?? ''}; if not, correct the prefix length.`;
}


/***/ })

};
