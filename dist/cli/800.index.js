export const id = 800;
export const ids = [800];
export const modules = {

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

/***/ 8603:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DE: () => (/* binding */ NO_MARKS),
/* harmony export */   FE: () => (/* binding */ assetTypesOf),
/* harmony export */   aN: () => (/* binding */ describeGrant),
/* harmony export */   cb: () => (/* binding */ combinedGrant),
/* harmony export */   m: () => (/* binding */ commonNames),
/* harmony export */   xc: () => (/* binding */ listsTemplates)
/* harmony export */ });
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
const assetTypesOf = (clauses) => commonNames(essentialLines(clauses).filter((line) => listsTemplates(line) && (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .describedSubject */ ._q)(line) === 'asset'));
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

/***/ 3264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ FileReader)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/base/interruption.ts + 2 modules
var interruption = __webpack_require__(7585);
// EXTERNAL MODULE: ./src/base/model/places.ts
var places = __webpack_require__(9595);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(1226);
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

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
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

// EXTERNAL MODULE: ./src/files/load.ts
var load = __webpack_require__(9851);
// EXTERNAL MODULE: ./src/files/policy.ts
var files_policy = __webpack_require__(4845);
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


/***/ })

};
