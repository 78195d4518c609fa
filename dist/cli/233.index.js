export const id = 233;
export const ids = [233];
export const modules = {

/***/ 1221:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ clausesHolding),
/* harmony export */   r: () => (/* binding */ causeOf)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7184);
/* harmony import */ var _meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9905);
/* harmony import */ var _meaning_policy_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(453);
/* harmony import */ var _evaluate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9935);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(473);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4946);
/* harmony import */ var _readings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7301);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2492);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4927);
// Why one version of a policy matches a request and the other does not.









/** For each part of a policy that matches, a clause that holds; if possible one that `other` has too. */
function clausesHolding(policy, request, other) {
    const shared = new Set(other && (0,_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .allClauses */ .Wx)(other).map(({ key }) => key));
    return (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOf */ .CI)(policy).flatMap((part) => {
        const holding = part.filter((clause) => (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .clauseHolds */ .My)(clause, request));
        return holding.find(({ key }) => shared.has(key)) ?? holding[0] ?? [];
    });
}
function causeOf(wide, narrow, request, compiler) {
    const holding = clausesHolding(wide, request, narrow);
    const ruleset = holding.find(({ role }) => role === 'ruleset');
    const fallback = ruleset?.rule.head ?? { start: 0, end: 0 };
    const without = (clause) => clause !== undefined && (0,_facts_js__WEBPACK_IMPORTED_MODULE_6__/* .not */ .AU)(compiler.clause(clause, _readings_js__WEBPACK_IMPORTED_MODULE_3__/* .PLAIN */ .tZ));
    if (!narrow) {
        return { type: 'policy', words: '', inWide: fallback, inNarrow: 'policyId', otherwise: without(ruleset) };
    }
    // A line that fails on the example's own values explains more than one whose attribute it leaves out.
    const absence = ['open', 'missing'].find((one) => (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOf */ .CI)(narrow).some((part) => (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .some */ .zN)(part, (clause) => (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .clauseHolds */ .My)(clause, request, one)) === false));
    const part = (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOf */ .CI)(narrow).find((clauses) => (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .some */ .zN)(clauses, (clause) => (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .clauseHolds */ .My)(clause, request, absence)) === false);
    if (narrow.applications && (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .isListed */ .yy)(narrow, request) === false) {
        return ofApplications(wide, narrow.applications, compiler);
    }
    if (!part) {
        const words = narrow.foreign ? (0,_words_js__WEBPACK_IMPORTED_MODULE_5__/* .limitOf */ .LF)(narrow.foreign) : 'in part';
        return {
            type: 'limit',
            words,
            inWide: fallback,
            inNarrow: narrow.foreign?.span ?? 'policyId',
            otherwise: false,
        };
    }
    const mine = part[0]
        ? holding.find(({ role, kind }) => role === part[0]?.role && (role !== 'condition' || kind === part[0].kind))
        : ruleset;
    const failingIn = ({ lines }) => lines.filter((line) => (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .lineHolds */ .F5)(line, request, absence) === false);
    const theirs = counterpartOf(mine, part, wide, failingIn);
    const [failing] = theirs ? failingIn(theirs) : [];
    if (!theirs || !failing) {
        return {
            type: 'rule',
            words: mine?.rule.name ?? '',
            inWide: mine?.rule.head ?? fallback,
            inNarrow: 'policyId',
            otherwise: without(mine),
        };
    }
    const successor = mine && successorOf(failing, mine, theirs);
    const added = successor && addedValues(successor, failing);
    const limits = mine ? [failing] : part.map((clause) => failingIn(clause)[0] ?? failing);
    return {
        type: added ? 'values' : successor ? 'other' : 'limit',
        words: added ? (0,_words_js__WEBPACK_IMPORTED_MODULE_5__/* .limitOf */ .LF)(added) : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_7__/* .joined */ .oR)([...new Set(limits.map(_words_js__WEBPACK_IMPORTED_MODULE_5__/* .limitOf */ .LF))], 'or'),
        inWide: successor?.span ?? (mine ? placeOfGap(failing, mine, theirs) : fallback),
        inNarrow: failing.span,
        otherwise: mine
            ? (0,_facts_js__WEBPACK_IMPORTED_MODULE_6__/* .any */ .bz)([without(mine), compiler.clause({ lines: [failing] }, _readings_js__WEBPACK_IMPORTED_MODULE_3__/* .PLAIN */ .tZ)])
            : (0,_facts_js__WEBPACK_IMPORTED_MODULE_6__/* .any */ .bz)(part.map((clause) => compiler.clause(clause, _readings_js__WEBPACK_IMPORTED_MODULE_3__/* .PLAIN */ .tZ))),
    };
}
function ofApplications({ applications }, narrower, compiler) {
    return {
        type: applications ? 'values' : 'limit',
        words: `in the application ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_7__/* .joined */ .oR)(applications?.filter((id) => !narrower.includes(id)) ?? narrower, 'or')}`,
        inWide: 'applications',
        inNarrow: 'applications',
        otherwise: compiler.some(compiler.vocabulary.field(_vocabulary_js__WEBPACK_IMPORTED_MODULE_4__/* .APPLICATION */ .zb, 'text'), compiler.oneOf(narrower, _readings_js__WEBPACK_IMPORTED_MODULE_3__/* .PLAIN */ .tZ)),
    };
}
/** The narrow version's rule that the wide one's was made from, or into. */
function counterpartOf(mine, part, wide, failingIn) {
    if (!mine)
        return part[0];
    const kept = new Set((0,_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .allClauses */ .Wx)(wide).map(({ key }) => key));
    const subject = mine.role === 'group' ? 'identity' : 'asset';
    const isNamesake = ({ rule }) => rule.name === mine.rule.name;
    return part
        .filter((clause) => !kept.has(clause.key) &&
        (isNamesake(clause) || (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .templatesOf */ .r3)(clause, subject).join() === (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .templatesOf */ .r3)(mine, subject).join()))
        .sort((a, b) => Number(isNamesake(b)) - Number(isNamesake(a)) || failingIn(a).length - failingIn(b).length)[0];
}
/** The line that took the failing one's place. */
function successorOf(failing, mine, theirs) {
    const subjectOf = (line) => line.type === 'comparison' ? (0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(line.attribute) : '';
    return mine.lines.find((line) => subjectOf(line) === subjectOf(failing) && !theirs.lines.some(({ key }) => key === line.key));
}
/** The wide line with just the values that the narrow one lacks, where both are lists that share some. */
function addedValues(wide, narrow) {
    const [more, fewer] = [(0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .valuesAllowedBy */ .oj)(wide), (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .valuesAllowedBy */ .oj)(narrow)];
    if (!more || !fewer || wide.type !== 'comparison')
        return undefined;
    const values = more.filter(({ value }) => !fewer.some((other) => other.value === value));
    return values.length < more.length ? { ...wide, values } : undefined;
}
/** Where a line that only the other version has would stand: on the next line that both have, or else on the last. */
function placeOfGap(failing, mine, theirs) {
    const following = new Set(theirs.lines.slice(theirs.lines.indexOf(failing)).map(({ key }) => key));
    return (mine.lines.find(({ key }) => following.has(key)) ?? mine.lines.at(-1))?.span ?? mine.rule.head;
}


/***/ }),

/***/ 1291:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ql: () => (/* binding */ Compiler),
/* harmony export */   c_: () => (/* binding */ UNLISTED_TEMPLATE)
/* harmony export */ });
/* unused harmony export folded */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _meaning_policy_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(453);
/* harmony import */ var _meaning_ranges_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(421);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(473);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4946);
/* harmony import */ var _readings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7301);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2492);
// Lowers policies to formulas, under one reading at a time.







const ABOUT_VALUES = _readings_js__WEBPACK_IMPORTED_MODULE_2__/* .NEGATION_OF_ALL */ .E8 | _readings_js__WEBPACK_IMPORTED_MODULE_2__/* .MISSING_FAILS */ .n3 | _readings_js__WEBPACK_IMPORTED_MODULE_2__/* .MISSING_HOLDS */ .kI | _readings_js__WEBPACK_IMPORTED_MODULE_2__/* .ANY_CASE */ .y5;
const ANY_VALUE = { type: 'any' };
/** Whether rules of the older Action kind leave the other templates without a limit. */
const UNLISTED_TEMPLATE = 'a template that no Action rule names';
class Compiler {
    vocabulary;
    facts = new Map();
    lines = new Map();
    policies = new Map();
    constructor(vocabulary) {
        this.vocabulary = vocabulary;
    }
    /** That the policy matches, or that it does not. */
    policy(policy, reading, matches) {
        const own = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(this.policies, policy, () => new Map());
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(own, (reading & policy.sensitivity) * 2 + Number(matches), () => matches ? this.matching(policy, reading) : (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .not */ .AU)(this.matching(policy, reading)));
    }
    clause({ lines }, reading, companion) {
        return (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .all */ .Q7)(lines.map((line) => this.line(line, reading, companion)));
    }
    /** That the field has a value which passes the test, or with `passes` false, one which fails it. */
    some(field, test, passes = true) {
        const operands = test.type === 'oneOf'
            ? [...test.values].map((value) => JSON.stringify(value)).sort()
            : test.type === 'within'
                ? test.ranges.map(({ first, last }) => `${first}-${last}`)
                : [JSON.stringify(test)];
        return this.literal(`${field.key}\n${String(passes)} ${test.type} ${operands.join()}`, {
            type: 'value',
            field,
            test,
            passes,
        });
    }
    present(field) {
        return field.always || this.some(field, ANY_VALUE);
    }
    oneOf(values, reading) {
        return { type: 'oneOf', values: new Set(values.map((value) => folded(value, reading))) };
    }
    matching(policy, reading) {
        const { applications, foreign } = policy;
        const parts = [
            this.groups(policy, reading),
            this.rulesets(policy, reading),
            this.conditions(policy, reading),
        ];
        const listed = !applications ||
            (reading & _readings_js__WEBPACK_IMPORTED_MODULE_2__/* .ANY_APPLICATION */ .w9) !== 0 ||
            this.some(this.vocabulary.field(_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .APPLICATION */ .zb, 'text'), this.oneOf(applications, reading));
        if (!foreign)
            return (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .all */ .Q7)([...parts, listed]);
        const orForeign = (part, index) => reading & _readings_js__WEBPACK_IMPORTED_MODULE_2__/* .FOREIGN_RULES_EXTEND */ .Ql
            ? (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .any */ .bz)([part, this.opaque({ ...foreign, key: `${foreign.key} ${index}` })])
            : part;
        return (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .all */ .Q7)([...parts.map(orForeign), listed, this.opaque(foreign)]);
    }
    anyOf(clauses, reading, companion) {
        return (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .any */ .bz)(clauses.map((clause) => this.clause(clause, reading, companion)));
    }
    groups({ clauses, sensitivity }, reading) {
        if (clauses.group.length === 0)
            return (reading & _readings_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_GROUP_IS_NOBODY */ .Dm) === 0;
        if (!(reading & sensitivity & _readings_js__WEBPACK_IMPORTED_MODULE_2__/* .ALL_GROUPS */ .Ns))
            return this.anyOf(clauses.group, reading);
        // The request's identity answers for one template, and a further identity for each of the others.
        const byTemplate = [...(0,_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .groupsByTemplate */ .gI)(clauses)];
        return (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .any */ .bz)(byTemplate.map(([own]) => (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .all */ .Q7)(byTemplate.map(([template, groups]) => this.anyOf(groups, reading, template === own ? undefined : template)))));
    }
    rulesets({ clauses: { ruleset, actions } }, reading) {
        if (actions.length === 0) {
            return this.anyOf(reading & _readings_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_ACTION_IS_NONE */ .fz ? ruleset.filter(_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .namesAction */ .tc) : ruleset, reading);
        }
        const named = actions.map((clause) => (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .templatesOf */ .r3)(clause, 'asset'));
        const isUnlisted = named.every(({ length }) => length > 0) &&
            (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .all */ .Q7)([
                (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .not */ .AU)(this.some(this.vocabulary.field((0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .templateName */ .G)('asset'), 'text'), this.oneOf(named.flat(), reading))),
                this.opaque({ key: UNLISTED_TEMPLATE, text: UNLISTED_TEMPLATE }),
            ]);
        return (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .all */ .Q7)([this.anyOf(ruleset, reading), (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .any */ .bz)([this.anyOf(actions, reading), isUnlisted])]);
    }
    conditions({ clauses }, reading) {
        if (clauses.condition.length === 0)
            return true;
        if (reading & _readings_js__WEBPACK_IMPORTED_MODULE_2__/* .ANY_CONDITION */ .Zj)
            return this.anyOf(clauses.condition, reading);
        const alternatives = reading & _readings_js__WEBPACK_IMPORTED_MODULE_2__/* .ALL_CONDITIONS */ .Pi
            ? (0,_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .conditionsByName */ .JK)(clauses)
            : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(clauses.condition, ({ kind }) => kind);
        return (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .all */ .Q7)([...alternatives.values()].map((some) => this.anyOf(some, reading)));
    }
    line(line, reading, companion) {
        if (line.type === 'opaque') {
            return this.opaque(companion === undefined ? line : { ...line, key: `${companion}\n${line.key}` });
        }
        if (companion !== undefined)
            return this.comparison(line, reading, companion);
        const known = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(this.lines, reading & ABOUT_VALUES, () => new Map());
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(known, line.key, () => this.comparison(line, reading, undefined));
    }
    comparison(comparison, reading, companion) {
        const { operator, negated } = comparison;
        const [field, other] = this.vocabulary.fieldsOf(comparison, companion);
        const relation = operator === '!=' || operator === 'in' || operator === 'has' || operator === 'within' ? '==' : operator;
        const some = (passes) => other
            ? this.literal(`${field.key}\n${String(passes)} ${relation} ${other.key}`, {
                type: 'pair',
                field,
                other,
                relation,
                passes,
            })
            : this.some(field, this.testOf(comparison, field, relation, reading), passes);
        if (!negated && operator !== '!=')
            return some(true);
        // What is negated: for "not a != b" that is the inequality.
        const denied = !(negated && operator === '!=');
        const present = (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .all */ .Q7)([this.present(field), other ? this.present(other) : true]);
        if (present === true)
            return (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .not */ .AU)(some(denied));
        const ofAll = (reading & _readings_js__WEBPACK_IMPORTED_MODULE_2__/* .NEGATION_OF_ALL */ .E8) !== 0 || field.view === 'list';
        const negation = ofAll ? (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .all */ .Q7)([present, (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .not */ .AU)(some(denied))]) : some(!denied);
        // In Rego, "not a == b" alone holds where an attribute is missing.
        const missingHolds = reading & _readings_js__WEBPACK_IMPORTED_MODULE_2__/* .MISSING_HOLDS */ .kI || (operator === '==' && !(reading & _readings_js__WEBPACK_IMPORTED_MODULE_2__/* .MISSING_FAILS */ .n3));
        return missingHolds ? (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .any */ .bz)([negation, (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .not */ .AU)(present)]) : negation;
    }
    testOf({ operator, values: literals }, { view }, relation, reading) {
        const values = literals.map(({ value }) => value);
        if (view === 'address') {
            return {
                type: 'within',
                ranges: values.flatMap((value) => (0,_meaning_ranges_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(String(value) + (operator === 'within' ? '' : '/32')) ?? []),
            };
        }
        if (relation === '==')
            return this.oneOf(values, reading);
        const [operand = ''] = values;
        return {
            type: 'against',
            relation,
            operand: (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .isTextOperator */ .Wh)(relation) ? folded(operand, reading) : operand,
        };
    }
    opaque({ key, text }) {
        return this.literal(`opaque ${key}`, { type: 'opaque', key, text });
    }
    /** One object for each fact, so that the search knows it again. */
    literal(key, fact) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(this.facts, key, () => ({ type: 'literal', fact, holds: true }));
    }
}
function folded(value, reading) {
    return reading & _readings_js__WEBPACK_IMPORTED_MODULE_2__/* .ANY_CASE */ .y5 && typeof value === 'string' ? value.toLowerCase() : value;
}


/***/ }),

/***/ 9935:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   F5: () => (/* binding */ lineHolds),
/* harmony export */   My: () => (/* binding */ clauseHolds),
/* harmony export */   cK: () => (/* binding */ matches),
/* harmony export */   yy: () => (/* binding */ isListed),
/* harmony export */   zN: () => (/* binding */ some)
/* harmony export */ });
/* unused harmony export every */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9905);
/* harmony import */ var _meaning_policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(453);
/* harmony import */ var _meaning_ranges_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(421);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4946);
// Decides one request under the plain reading, straight from the lines. It shares no logic with the search, whose
// every example it must confirm.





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
function some(items, truthOf) {
    return negated(every(items, (item) => negated(truthOf(item))));
}
/** The parts of a policy, of which each needs one of its clauses to hold. */
function partsOf({ clauses: { group, ruleset, actions, condition }, }) {
    const conditions = condition.length > 1 ? [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(condition, ({ kind }) => kind).values()] : [condition];
    return [group, ruleset, actions, ...conditions].filter((part) => part.length > 0 || part === ruleset);
}
function matches(policy, request, absence = 'missing') {
    const { foreign, clauses } = policy;
    const ofPart = (part) => {
        const truth = some(part, (clause) => clauseHolds(clause, request, absence));
        return truth === false && part === clauses.actions && !namesTemplate(part, request) ? undefined : truth;
    };
    const ofRules = every(partsOf(policy), ofPart);
    if (ofRules === false)
        return false;
    return every([ofRules, isListed(policy, request), foreign ? lineHolds(foreign, request) : true], (truth) => truth);
}
/** Whether rules of the older Action kind speak of the request's template at all. */
function namesTemplate(actions, { values }) {
    const named = actions.map((clause) => (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .templatesOf */ .r3)(clause, 'asset'));
    return named.some((names) => names.length === 0 || names.includes(String(values.get('asset.template'))));
}
function isListed({ applications }, { values, anyApplication }) {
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
        const lacking = left === undefined ? line.attribute : (line.other ?? line.attribute);
        return absence === 'open' || (0,_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .isAlwaysThere */ .EI)(lacking) ? undefined : line.negated && line.operator === '==';
    }
    const truth = Array.isArray(right) ? undefined : compare(line, left, right);
    return line.negated ? negated(truth) : truth;
}
/** Rego has an answer for values of different types too, but PlainID may have another. */
function compare({ operator, values }, left, right) {
    if (Array.isArray(left) || operator === 'has') {
        return Array.isArray(left) && operator === 'has' ? left.includes(right) : undefined;
    }
    if (operator === 'in' && values.length === 0)
        return false;
    if ((typeof left === 'number') !== (typeof right === 'number') &&
        !differsAnyway(operator, values, left, right)) {
        return undefined;
    }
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
            const [address, range] = [(0,_meaning_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .parseAddress */ .or)(String(left)), (0,_meaning_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRange */ .RC)(String(right))];
            return address === undefined || !range ? undefined : range.first <= address && address <= range.last;
        }
        default:
            if (typeof left !== 'string' || typeof right !== 'string')
                return undefined;
            return operator === 'startswith'
                ? left.startsWith(right)
                : operator === 'endswith'
                    ? left.endsWith(right)
                    : left.includes(right);
    }
}
/** A number and a text that does not spell it are unequal, however they are converted. */
function differsAnyway(operator, values, left, right) {
    const others = operator === 'in' ? values.map(({ value }) => value) : [right];
    return ['==', '!=', 'in'].includes(operator) && others.every((other) => Number(other) !== Number(left));
}


/***/ }),

/***/ 7292:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ exampleOf),
/* harmony export */   t: () => (/* binding */ asExample)
/* harmony export */ });
/* harmony import */ var _meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9905);
/* harmony import */ var _meaning_ranges_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(421);
/* harmony import */ var _evaluate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9935);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(473);
/* harmony import */ var _given_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4739);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4946);
/* harmony import */ var _readings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7301);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8826);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2492);









/** Where policies compare one attribute as several types, each is tried in turn. */
const VIEW_ORDERS = [
    ['text', 'number', 'list'],
    ['number', 'list', 'text'],
    ['list', 'text', 'number'],
];
const STEPS_A_POLICY = 8;
function exampleOf(inquiry, { also = true, mayAssume = false } = {}) {
    const { question, failing, solver } = inquiry;
    const { compiler } = solver;
    const purpose = mayAssume ? 'example' : 'sure-example';
    const bare = inquiry.put(_readings_js__WEBPACK_IMPORTED_MODULE_5__/* .PLAIN */ .tZ, failing, purpose, also).state;
    if (!bare)
        return undefined;
    // "With amount 5001" tells more than a request that has no amount, so the attributes at issue get values if they can.
    const focus = new Set([...question.matching, ...(question.near ?? [])]);
    const fields = [...focus]
        .flatMap(_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .comparisonsOf */ .Qf)
        .flatMap((comparison) => compiler.vocabulary.fieldsOf(comparison));
    const spelledOut = inquiry.put(_readings_js__WEBPACK_IMPORTED_MODULE_5__/* .PLAIN */ .tZ, failing, purpose, (0,_facts_js__WEBPACK_IMPORTED_MODULE_8__/* .all */ .Q7)([also, ...fields.map((field) => compiler.present(field))])).state;
    for (const state of spelledOut ? [spelledOut, bare] : [bare]) {
        const absenceIn = (policy) => state === spelledOut && focus.has(policy) ? 'open' : 'missing';
        const replays = (request, against) => {
            solver.budget.spend(STEPS_A_POLICY * (against.length + 1));
            return (question.matching.every((policy) => (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_2__/* .matches */ .cK)(policy, request, absenceIn(policy)) === true) &&
                against.every((policy) => (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_2__/* .matches */ .cK)(policy, request, absenceIn(policy)) === false));
        };
        for (const order of VIEW_ORDERS) {
            const request = requestOf(state, inquiry, order);
            if (!replays(request, question.failing))
                continue;
            const trimmed = trim(request, inquiry, (smaller) => replays(smaller, failing));
            return replays(trimmed, question.failing) ? trimmed : request;
        }
    }
    return undefined;
}
function requestOf(state, inquiry, order) {
    const { given = [], anyApplication } = inquiry.question;
    const { vocabulary } = inquiry.solver.compiler;
    const stated = new Map(given.map((one) => [(0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(one), (0,_given_js__WEBPACK_IMPORTED_MODULE_3__/* .fieldsOfGiven */ .aF)(one, vocabulary)]));
    const always = [(0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_7__/* .templateName */ .G)('identity'), (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_7__/* .templateName */ .G)('asset'), _vocabulary_js__WEBPACK_IMPORTED_MODULE_7__/* .ACTION */ .hr, _vocabulary_js__WEBPACK_IMPORTED_MODULE_7__/* .SOURCE_IP */ .m0, _vocabulary_js__WEBPACK_IMPORTED_MODULE_7__/* .APPLICATION */ .zb].map((name) => vocabulary.field(name, name === _vocabulary_js__WEBPACK_IMPORTED_MODULE_7__/* .SOURCE_IP */ .m0 ? 'address' : 'text'));
    const domain = inquiry.domain(_readings_js__WEBPACK_IMPORTED_MODULE_5__/* .PLAIN */ .tZ, false);
    const fields = new Map([
        ...always.map((field) => [field, [(0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .usualValueOf */ .x)(field, domain)]]),
        ...state.values,
    ]);
    const values = new Map();
    for (const [field, own] of [...fields].sort(([a], [b]) => order.indexOf(a.view) - order.indexOf(b.view))) {
        const key = (0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(field);
        const scalars = [...new Set(own)].map((value) => typeof value === 'bigint' ? (0,_meaning_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .formatAddress */ .M0)(value) : value);
        const [first] = scalars;
        if (first !== undefined && !values.has(key) && (stated.get(key)?.includes(field) ?? true)) {
            values.set(key, field.view === 'list' ? scalars : first);
        }
    }
    const assumed = [...state.decided].flatMap(([fact, holds]) => fact.type === 'opaque' ? [[fact.key, holds]] : []);
    return { values, assumed: new Map(assumed), anyApplication };
}
/** Leaves out what makes no difference. */
function trim(request, { question }, replays) {
    const kept = new Set([_vocabulary_js__WEBPACK_IMPORTED_MODULE_7__/* .ACTION */ .hr, ...(question.given ?? [])].map(_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_));
    let { values } = request;
    for (const key of [...values.keys()].reverse().filter((one) => !kept.has(one))) {
        const fewer = new Map(values);
        fewer.delete(key);
        if (replays({ ...request, values: fewer }))
            values = fewer;
    }
    return { ...request, values };
}
/** As the reports give it. */
function asExample({ values }) {
    const of = (subject) => {
        const own = [...values].filter(([key]) => key.startsWith(`${subject}.`));
        return Object.fromEntries(own.map(([key, value]) => [key.slice(subject.length + 1), value]));
    };
    const text = (key) => (values.has(key) ? String(values.get(key)) : undefined);
    const requestParams = of('requestParams');
    return {
        identity: of('identity'),
        asset: of('asset'),
        action: text('action.id'),
        application: text('application.id'),
        sourceIp: text('env.sourceIp'),
        requestParams: Object.keys(requestParams).length > 0 ? requestParams : undefined,
    };
}


/***/ }),

/***/ 473:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ not),
/* harmony export */   Q7: () => (/* binding */ all),
/* harmony export */   TN: () => (/* binding */ relates),
/* harmony export */   WE: () => (/* binding */ passes),
/* harmony export */   Wh: () => (/* binding */ isTextOperator),
/* harmony export */   bz: () => (/* binding */ any)
/* harmony export */ });
function joined(type, formulas) {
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
const all = (formulas) => joined('all', formulas);
const any = (formulas) => joined('any', formulas);
function not(formula) {
    if (typeof formula === 'boolean')
        return !formula;
    if (formula.type === 'literal')
        return { type: 'literal', fact: formula.fact, holds: !formula.holds };
    return { type: formula.type === 'all' ? 'any' : 'all', parts: formula.parts.map(not) };
}
function relates(left, relation, right) {
    if (relation === '==')
        return left === right;
    if (typeof left === 'number' && typeof right === 'number') {
        return relation === '<'
            ? left < right
            : relation === '<='
                ? left <= right
                : relation === '>'
                    ? left > right
                    : relation === '>=' && left >= right;
    }
    if (typeof left !== 'string' || typeof right !== 'string')
        return false;
    return relation === 'startswith'
        ? left.startsWith(right)
        : relation === 'endswith'
            ? left.endsWith(right)
            : relation === 'contains' && left.includes(right);
}
const isTextOperator = (operator) => ['startswith', 'endswith', 'contains'].includes(operator);
function passes(value, test) {
    if (test.type === 'oneOf')
        return test.values.has(value);
    if (test.type === 'against')
        return relates(value, test.relation, test.operand);
    return (test.type === 'any' ||
        (typeof value === 'bigint' && test.ranges.some(({ first, last }) => first <= value && value <= last)));
}


/***/ }),

/***/ 4739:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NW: () => (/* binding */ isNumeral),
/* harmony export */   aF: () => (/* binding */ fieldsOfGiven),
/* harmony export */   be: () => (/* binding */ rangeOf),
/* harmony export */   fh: () => (/* binding */ formulaOfGiven)
/* harmony export */ });
/* harmony import */ var _meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9905);
/* harmony import */ var _meaning_ranges_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(421);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(473);
// What a question states of a request, as an expectation does.



const isNumeral = (text) => /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text));
const rangeOf = (text) => (0,_meaning_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRange */ .RC)(text.includes('/') ? text : `${text}/${text.includes(':') ? 128 : 32}`);
/** The fields that a statement settles: one for each way in which the policies look at its attribute. */
function fieldsOfGiven(given, vocabulary) {
    const { subject, texts, negated } = given;
    if (subject === 'env')
        return [vocabulary.field(given, 'address')];
    if (!texts)
        return [vocabulary.field(given, 'number')];
    const canBe = (view) => view !== 'number' || negated === true || texts.every(isNumeral);
    const views = [...(vocabulary.viewsOf(given) ?? [])].filter(canBe);
    const isPlainNumber = !vocabulary.field(given, 'text').always &&
        texts.every((text) => String(Number(text)) === text && isNumeral(text));
    return (views.length > 0 ? views : [isPlainNumber ? 'number' : 'text']).map((view) => vocabulary.field(given, view));
}
function formulaOfGiven(given, compiler, reading) {
    const { texts, min, max, negated = false } = given;
    const { vocabulary } = compiler;
    const ofField = (field) => {
        if (field.view === 'address') {
            return compiler.some(field, { type: 'within', ranges: (texts ?? []).flatMap((text) => rangeOf(text) ?? []) }, !negated);
        }
        if (texts) {
            const values = field.view === 'number'
                ? texts.filter(isNumeral).map(Number)
                : texts.map((text) => asCompared(text, given, vocabulary));
            return compiler.some(field, compiler.oneOf(values, reading), !negated);
        }
        const bounds = [
            min === undefined || compiler.some(field, { type: 'against', relation: '>=', operand: min }),
            max === undefined || compiler.some(field, { type: 'against', relation: '<=', operand: max }),
        ];
        return negated ? (0,_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .all */ .Q7)([compiler.present(field), (0,_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .any */ .bz)(bounds.map(_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .not */ .AU))]) : (0,_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .all */ .Q7)(bounds);
    };
    return (0,_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .all */ .Q7)(fieldsOfGiven(given, vocabulary).map(ofField));
}
/** "true" is a flag where a policy compares the attribute with one, and "5" a number where a list holds numbers. */
function asCompared(text, name, { comparisons }) {
    const type = text === 'true' || text === 'false' ? 'boolean' : isNumeral(text) ? 'number' : undefined;
    const isComparedSo = type !== undefined &&
        comparisons.some(({ attribute, operator, values }) => typeof values[0]?.value === type &&
            (type === 'boolean' || operator === 'has') &&
            (0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(attribute) === (0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(name));
    return !isComparedSo ? text : type === 'boolean' ? text === 'true' : Number(text);
}


/***/ }),

/***/ 5450:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ boundsOf),
/* harmony export */   q: () => (/* binding */ overlapping)
/* harmony export */ });
/* harmony import */ var _meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9905);
/* harmony import */ var _meaning_policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(453);
/* harmony import */ var _given_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4739);
// A quick test that sets aside the policies which cannot match a question's requests under any reading.



const ALWAYS_SINGLE = ['identity.template', 'asset.template', 'action.id'];
const loose = (text) => ((0,_given_js__WEBPACK_IMPORTED_MODULE_1__/* .isNumeral */ .NW)(text) ? String(Number(text)) : text.toLowerCase());
const limitsOfClause = new WeakMap();
function limitsOf(clause) {
    let limits = limitsOfClause.get(clause);
    if (!limits) {
        limits = clause.lines.flatMap((line) => {
            const values = (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .valuesAllowedBy */ .oj)(line)?.map(({ value }) => String(value));
            return values && line.type === 'comparison'
                ? { key: (0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(line.attribute), values, loosely: values.map(loose) }
                : [];
        });
        limitsOfClause.set(clause, limits);
    }
    return limits;
}
/** @param given only statements about attributes that have one value */
function boundsOf(given, matching) {
    const bounds = new Map();
    for (const { clauses, foreign } of matching) {
        for (const part of foreign ? [] : [clauses.ruleset, clauses.group]) {
            for (const key of part.length > 0 ? ALWAYS_SINGLE : []) {
                const each = part.map((clause) => limitsOf(clause).find((limit) => limit.key === key)?.values);
                if (each.every((values) => values !== undefined))
                    bounds.set(key, new Set(each.flat()));
            }
        }
    }
    for (const one of given)
        if (one.texts && !one.negated)
            bounds.set((0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(one), new Set(one.texts));
    return bounds;
}
function overlapping(items, policyOf, bounds) {
    const loosely = new Map([...bounds].map(([key, values]) => [key, new Set([...values].map(loose))]));
    const mayHold = (clause) => limitsOf(clause).every((limit) => {
        const allowed = loosely.get(limit.key);
        return !allowed || limit.loosely.some((value) => allowed.has(value));
    });
    return items.filter((item) => {
        const { clauses, foreign } = policyOf(item);
        return (foreign !== undefined ||
            (clauses.ruleset.some(mayHold) && (clauses.group.length === 0 || clauses.group.some(mayHold))));
    });
}


/***/ }),

/***/ 7840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ doubtAbout)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7184);
/* harmony import */ var _compile_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1291);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(473);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4946);
/* harmony import */ var _readings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7301);
// Safety is proved: a question has no answer only if it has none under every reading.





/** @returns nothing if no request can answer the question, or else when one could, as a clause such as "if …" */
function doubtAbout(inquiry) {
    // Readings that differ in nothing which these policies have give one answer, so only their departures are tried.
    const needed = new Set(inquiry.question.near);
    const proved = new Set();
    for (;;) {
        const pending = (0,_readings_js__WEBPACK_IMPORTED_MODULE_2__/* .readingsOver */ .GP)(departuresFor(inquiry, [...inquiry.question.matching, ...needed])).filter((one) => !proved.has(one));
        if (pending.length === 0)
            return undefined;
        for (const reading of pending) {
            const suffices = needed.size > 0 &&
                needed.size < inquiry.failing.length &&
                !inquiry.put(reading, [...needed], 'proof').state;
            const { state, used } = suffices
                ? { state: undefined, used: [] }
                : inquiry.put(reading, [...new Set([...needed, ...inquiry.failing])], 'proof');
            if (state)
                return describe(inquiry, reading, state);
            for (const policy of used)
                needed.add(policy);
            proved.add(reading);
        }
    }
}
function departuresFor({ question }, policies) {
    const comparisons = policies.flatMap(_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .comparisonsOf */ .Qf);
    const texts = new Set([
        ...comparisons.flatMap(({ values }) => values.map(({ value }) => String(value))),
        ...policies.flatMap(({ applications = [] }) => applications),
        ...(question.given ?? []).flatMap((given) => given.texts ?? []),
    ]);
    const caseMatters = comparisons.some(({ operator }) => (0,_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .isTextOperator */ .Wh)(operator)) ||
        new Set([...texts].map((text) => text.toLowerCase())).size < texts.size;
    const departures = policies.reduce((bits, { sensitivity }) => bits | sensitivity, _readings_js__WEBPACK_IMPORTED_MODULE_2__/* .ANY_CASE */ .y5);
    return caseMatters ? departures : departures & ~_readings_js__WEBPACK_IMPORTED_MODULE_2__/* .ANY_CASE */ .y5;
}
/** Names only the departures without which the doubt would go away. */
function describe(inquiry, found, first) {
    let [reading, state] = [found, first];
    for (const bit of [..._readings_js__WEBPACK_IMPORTED_MODULE_2__/* .SUPPOSITIONS */ .DN.keys()].reverse().filter((one) => one & found)) {
        const without = inquiry.put(reading & ~bit, inquiry.failing, 'proof').state;
        if (without)
            [reading, state] = [reading & ~bit, without];
    }
    const several = state.multiValued.map(({ name }) => name);
    const suppositions = [..._readings_js__WEBPACK_IMPORTED_MODULE_2__/* .SUPPOSITIONS */ .DN]
        .filter(([bit]) => bit & reading)
        .map(([bit, words]) => bit === _readings_js__WEBPACK_IMPORTED_MODULE_2__/* .SEVERAL_VALUES */ .MY && several.length > 0
        ? `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .joined */ .oR)([...new Set(several)], 'or')} can have several values`
        : words);
    const opaque = [...state.decided.keys()].flatMap((fact) => (fact.type === 'opaque' ? fact.text : []));
    const quoted = [...new Set(opaque)]
        .slice(0, 3)
        .map((text) => (text === _compile_js__WEBPACK_IMPORTED_MODULE_0__/* .UNLISTED_TEMPLATE */ .c_ ? text : `“${text}”`));
    const clauses = [
        suppositions.length > 0 && `if ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .joined */ .oR)(suppositions, 'and')}`,
        quoted.length > 0 &&
            `depending on ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .joined */ .oR)(quoted, 'and')}, which ${quoted.length === 1 ? 'is' : 'are'} not understood`,
    ];
    return clauses.filter(Boolean).join(', and ') || 'although no example could be confirmed';
}


/***/ }),

/***/ 9775:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ Inquiry),
  O: () => (/* binding */ Solver)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/meaning/comparisons.ts
var comparisons = __webpack_require__(9905);
// EXTERNAL MODULE: ./src/meaning/policy.ts
var policy = __webpack_require__(453);
;// CONCATENATED MODULE: ./src/access/budget.ts
/** Thrown when a question has taken all the steps that it may. */
class OutOfSteps extends Error {
}
/** Counts steps and not time, so that a result is the same on every machine. */
class Budget {
    left = 0;
    leftInAll;
    forOne;
    constructor(policies) {
        this.forOne = 8_000_000 + 2000 * policies;
        this.leftInAll = 40_000_000 + 10_000 * policies;
    }
    /** Runs one question on its own share, so that a hard one does not starve the rest. Nothing if that runs out. */
    within(work) {
        const share = (this.left = Math.min(this.forOne, this.leftInAll));
        try {
            return { result: work() };
        }
        catch (error) {
            if (error instanceof OutOfSteps)
                return undefined;
            throw error;
        }
        finally {
            this.leftInAll -= share - this.left;
        }
    }
    spend(steps) {
        if ((this.left -= steps) < 0)
            throw new OutOfSteps();
    }
}

// EXTERNAL MODULE: ./src/access/candidates.ts
var candidates = __webpack_require__(886);
// EXTERNAL MODULE: ./src/access/compile.ts
var compile = __webpack_require__(1291);
// EXTERNAL MODULE: ./src/access/facts.ts
var facts = __webpack_require__(473);
// EXTERNAL MODULE: ./src/access/given.ts
var access_given = __webpack_require__(4739);
// EXTERNAL MODULE: ./src/access/overlap.ts
var overlap = __webpack_require__(5450);
// EXTERNAL MODULE: ./src/access/readings.ts
var access_readings = __webpack_require__(7301);
// EXTERNAL MODULE: ./src/access/state.ts + 1 modules
var access_state = __webpack_require__(8826);
;// CONCATENATED MODULE: ./src/access/search.ts
// Looks for a request under which some formulas all hold. It starts from an empty request, and takes apart only
// a formula that the request at hand violates, so a thousand policies that have nothing to do with it cost one pass.



const MOST_DEPTH = 400;
/** Of the violated formulas, how many are looked into for the one with the fewest ways out. */
const MOST_COMPARED = 200;
class Search {
    domain;
    mayAssume;
    /** The sources of the goals that were taken apart. If there is no solution, these alone rule it out. */
    used = new Set();
    /** @param mayAssume whether a line that is not understood may be taken to hold, or to fail */
    constructor(domain, mayAssume) {
        this.domain = domain;
        this.mayAssume = mayAssume;
    }
    solve(goals, given = [], depth = 0) {
        if (depth > MOST_DEPTH)
            throw new OutOfSteps();
        const literals = [...given];
        for (let open = goals;;) {
            const state = access_state/* State */.U.of(literals, this.domain, this.mayAssume);
            if (!state)
                return undefined;
            const violated = open.filter(({ formula }) => !state.satisfies(formula));
            if (violated.length === 0)
                return state;
            const [goal, ways] = this.narrowest(violated, state);
            const { source } = goal;
            if (source !== undefined)
                this.used.add(source);
            if (ways === false)
                return undefined;
            const rest = open.filter((other) => other !== goal);
            if (ways !== true && ways.type === 'any')
                return this.branch(ways.parts, source, rest, literals, depth);
            for (const formula of ways !== true && ways.type === 'all' ? ways.parts : [ways]) {
                if (typeof formula !== 'boolean' && formula.type === 'literal')
                    literals.push(formula);
                else
                    rest.push({ formula, source });
            }
            open = rest;
        }
    }
    branch(ways, source, rest, given, depth) {
        const literals = [...given];
        for (const formula of ways) {
            const isLiteral = typeof formula !== 'boolean' && formula.type === 'literal';
            const solution = isLiteral
                ? this.solve(rest, [...literals, formula], depth + 1)
                : this.solve([{ formula, source }, ...rest], literals, depth + 1);
            if (solution)
                return solution;
            if (isLiteral)
                literals.push((0,facts/* not */.AU)(formula));
        }
        return undefined;
    }
    /** It starts in the middle, so that a long ladder of thresholds is halved and not climbed. */
    narrowest(violated, state) {
        const required = violated.filter(({ source }) => source === undefined);
        const middle = violated.length >> 1;
        const compared = required.length > 0 && required.length < violated.length ? [...required] : [];
        compared.push(...[...violated.slice(middle), ...violated.slice(0, middle)].slice(0, MOST_COMPARED));
        let best = [compared[0], false];
        let fewest = Infinity;
        for (const goal of compared) {
            const ways = state.waysOf(goal.formula);
            const count = typeof ways === 'boolean' ? 0 : ways.type === 'any' ? ways.parts.length : 1;
            if (count < fewest)
                [best, fewest] = [[goal, ways], count];
            if (count <= 1)
                break;
        }
        return best;
    }
}

// EXTERNAL MODULE: ./src/access/vocabulary.ts
var vocabulary = __webpack_require__(2492);
;// CONCATENATED MODULE: ./src/access/question.ts













const MOST_HINTING = 20;
/** What all questions about some policies share. */
class Solver {
    templates;
    compiler;
    budget;
    constructor(policies, templates, numeric = [], questions = 0) {
        this.templates = templates;
        this.compiler = new compile/* Compiler */.Ql(new vocabulary/* Vocabulary */.VI(policies, templates, numeric));
        this.budget = new Budget(policies.length + questions);
    }
    boundsOf({ given = [], matching }) {
        const ofTemplates = (0,overlap/* boundsOf */.B)(given.filter(({ name }) => name === 'template'), matching);
        return (0,overlap/* boundsOf */.B)(given.filter((one) => this.definitionOf(one, ofTemplates, true)?.isMultiValue !== true), matching);
    }
    /** @param orAny where the request's template is open, what any template says; else nothing is known then */
    definitionOf({ subject, name }, bounds, orAny = false) {
        if (subject !== 'identity' && subject !== 'asset')
            return undefined;
        const names = bounds.get(`${subject}.template`);
        return names || orAny
            ? this.templates?.named(subject, [...(names ?? [])])?.attributes.get(name)
            : undefined;
    }
}
/** One question, ready to be put under any reading. */
class Inquiry {
    question;
    solver;
    /** Those of the question's that could match at all. */
    failing;
    bounds;
    singles = new Map();
    actions;
    constructor(question, solver) {
        this.question = question;
        this.solver = solver;
        this.bounds = solver.boundsOf(question);
        solver.budget.spend(100 + 3 * question.failing.length);
        this.failing = (0,overlap/* overlapping */.q)(question.failing, (policy) => policy, this.bounds);
    }
    /** @param purpose only an example must be borne out in full, and only a `sure` one may assume nothing */
    put(reading, failing, purpose, also = true) {
        const { matching, given = [], anyApplication } = this.question;
        const { compiler, budget } = this.solver;
        const full = anyApplication ? reading | access_readings/* ANY_APPLICATION */.w9 : reading;
        budget.spend(100 + 3 * failing.length);
        const goals = [
            ...given.map((one) => ({ formula: (0,access_given/* formulaOfGiven */.fh)(one, compiler, reading) })),
            ...matching.map((policy) => ({ formula: compiler.policy(policy, full, true) })),
            { formula: also },
            ...failing.map((source) => ({ source, formula: compiler.policy(source, full, false) })),
        ];
        const search = new Search(this.domain(reading, purpose === 'proof'), purpose !== 'sure-example');
        return { state: search.solve(goals), used: search.used };
    }
    /** Those whose policy could match a request that fits what is given, under some reading. It may keep too many. */
    fitting(items, policyOf) {
        const { compiler } = this.solver;
        const states = new Map();
        const readings = new Map();
        const stateUnder = (reading) => {
            const given = (0,facts/* all */.Q7)((this.question.given ?? []).map((one) => (0,access_given/* formulaOfGiven */.fh)(one, compiler, reading)));
            const parts = typeof given !== 'boolean' && given.type === 'all' ? given.parts : [given];
            const literals = parts.filter((part) => typeof part !== 'boolean' && part.type === 'literal');
            return access_state/* State */.U.of(literals, this.domain(reading, true), true);
        };
        this.solver.budget.spend(3 * items.length);
        return (0,overlap/* overlapping */.q)(items, policyOf, this.bounds).filter((item) => {
            const policy = policyOf(item);
            return (0,collections/* cached */.PO)(readings, policy.sensitivity, () => (0,access_readings/* readingsOver */.GP)(policy.sensitivity)).some((reading) => {
                // What is given depends on no other departure.
                const state = (0,collections/* cached */.PO)(states, reading & access_readings/* ANY_CASE */.y5, () => stateUnder(reading));
                return state !== undefined && !state.rulesOut(compiler.policy(policy, reading, true));
            });
        });
    }
    domain(reading, isProof) {
        return {
            budget: this.solver.budget,
            isProof,
            isSingle: (field) => field.always || (!(reading & access_readings/* SEVERAL_VALUES */.MY) && field.view !== 'list') || this.isSingle(field),
            hintsFor: ({ subject }) => (subject === 'action' && !isProof ? this.knownActions() : []),
        };
    }
    isSingle(field) {
        return (0,collections/* cached */.PO)(this.singles, field, () => {
            const isStated = this.question.given?.some((one) => (0,comparisons/* keyOfAttribute */.r_)(one) === (0,comparisons/* keyOfAttribute */.r_)(field)) ?? false;
            const isMultiValue = this.solver.definitionOf(field, this.bounds, isStated)?.isMultiValue;
            return !field.isCompanion && (isStated ? isMultiValue !== true : isMultiValue === false);
        });
    }
    /** The template's actions, or else those that policies name for it. */
    knownActions() {
        if (this.actions)
            return this.actions;
        const names = [...(this.bounds.get('asset.template') ?? [])];
        const declared = names.length > 0 ? this.solver.templates?.named('asset', names)?.actions : undefined;
        const rulesets = [...this.question.matching, ...this.failing]
            .slice(0, MOST_HINTING)
            .flatMap(({ clauses }) => clauses.ruleset);
        const named = rulesets.flatMap(({ lines }) => lines.flatMap((line) => ((0,policy/* isAboutAction */.y2)(line) ? ((0,policy/* valuesAllowedBy */.oj)(line) ?? []) : [])));
        return (this.actions = [...new Set([...(declared ?? named.map(({ value }) => value)), candidates/* MADE_UP */.UZ])]);
    }
}


/***/ }),

/***/ 8826:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ State),
  x: () => (/* binding */ usualValueOf)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/access/candidates.ts
var candidates = __webpack_require__(886);
// EXTERNAL MODULE: ./src/access/facts.ts
var facts = __webpack_require__(473);
;// CONCATENATED MODULE: ./src/access/values.ts
// Finds values under which some literals all hold. A fact that holds needs one value as its witness, and a fact
// that does not is a demand on every witness of its field.



/** Steps for setting up a witness or a link, which takes far longer than a test. */
const SETUP = 25;
function valuesFor(literals, domain) {
    const { witnesses, links: all } = witnessesOf(literals, domain);
    const links = mergeEqual(all.filter(({ relation }) => !domain.isProof || !(0,facts/* isTextOperator */.Wh)(relation)));
    const leaders = [...witnesses.values()].flat().filter(({ sameAs }) => !sameAs);
    domain.budget.spend(SETUP * (literals.length + all.length));
    // The identity's values come first, as an example reads from who to what.
    const order = (witness) => Number(witness.field.subject !== 'identity');
    for (const group of linkedGroups(leaders.sort((a, b) => order(a) - order(b)), links)) {
        if (!choose(group, 0, links, domain))
            return undefined;
    }
    return new Map([...witnesses].map(([field, own]) => [field, own.flatMap((witness) => leaderOf(witness).value ?? [])]));
}
function witnessesOf(literals, domain) {
    const witnesses = new Map();
    const links = [];
    const witnessOf = (field) => {
        const own = (0,collections/* cached */.PO)(witnesses, field, () => []);
        if (own.length === 0 || !domain.isSingle(field))
            own.push({ field, demands: [] });
        return own.at(-1);
    };
    const existing = (field) => field.always ? [witnessOf(field)] : (witnesses.get(field) ?? []);
    for (const { fact, holds } of literals) {
        if (holds && fact.type === 'value')
            witnessOf(fact.field).demands.push([fact.test, fact.passes]);
        if (holds && fact.type === 'pair') {
            links.push({
                left: witnessOf(fact.field),
                right: witnessOf(fact.other),
                relation: fact.relation,
                wanted: fact.passes,
            });
        }
    }
    for (const { fact, holds } of literals) {
        if (holds || fact.type === 'opaque')
            continue;
        for (const left of existing(fact.field)) {
            domain.budget.spend(1);
            if (fact.type === 'value') {
                left.demands.push([fact.test, !fact.passes]);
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
function leaderOf(witness) {
    let leader = witness;
    while (leader.sameAs)
        leader = leader.sameAs;
    return leader;
}
/** @returns the other links, between the witnesses that are left */
function mergeEqual(links) {
    const isEqual = ({ relation, wanted }) => relation === '==' && wanted;
    for (const link of links.filter(isEqual)) {
        const [left, right] = [leaderOf(link.left), leaderOf(link.right)];
        if (left === right)
            continue;
        left.sameAs = right;
        right.demands = right.demands.concat(left.demands);
    }
    return links
        .filter((link) => !isEqual(link))
        .map((link) => ({ ...link, left: leaderOf(link.left), right: leaderOf(link.right) }));
}
function linkedGroups(witnesses, links) {
    const groupOf = new Map(witnesses.map((witness, index) => [witness, index]));
    for (const { left, right } of links) {
        const [kept, gone] = [groupOf.get(left) ?? 0, groupOf.get(right)];
        if (kept !== gone)
            for (const [witness, group] of groupOf)
                if (group === gone)
                    groupOf.set(witness, kept);
    }
    return (0,collections/* groupBy */.$z)(witnesses, (witness) => groupOf.get(witness)).values();
}
function choose(group, index, links, domain) {
    const witness = group[index];
    if (!witness)
        return true;
    const { field, demands } = witness;
    const linked = group.flatMap((other) => (other === witness ? [] : other.demands));
    const chosen = group.slice(0, index).flatMap(({ value }) => value ?? []);
    const own = links.filter(({ left, right }) => left === witness || right === witness);
    domain.budget.spend(SETUP * (1 + linked.length + demands.length) + links.length);
    for (const value of (0,candidates/* candidatesFor */._j)(field.view, demands, { linked, chosen, hints: domain.hintsFor(field) })) {
        domain.budget.spend(1 + demands.length + own.length);
        if (!demands.every(([test, wanted]) => (0,facts/* passes */.WE)(value, test) === wanted))
            continue;
        witness.value = value;
        const fits = own.every(({ left, right, relation, wanted }) => left.value === undefined ||
            right.value === undefined ||
            (0,facts/* relates */.TN)(left.value, relation, right.value) === wanted);
        if (fits && choose(group, index + 1, links, domain))
            return true;
    }
    witness.value = undefined;
    return false;
}

;// CONCATENATED MODULE: ./src/access/state.ts




/** Some literals, with values that bear them out. */
class State {
    values;
    decided;
    literals;
    domain;
    mayAssume;
    truths = new Map();
    reversible = new Map();
    constructor(values, 
    /** The facts that the literals settle. */
    decided, literals, domain, mayAssume) {
        this.values = values;
        this.decided = decided;
        this.literals = literals;
        this.domain = domain;
        this.mayAssume = mayAssume;
    }
    static of(given, domain, mayAssume) {
        const decided = new Map();
        const literals = [];
        for (const literal of given) {
            const earlier = decided.get(literal.fact);
            if (earlier === !literal.holds)
                return undefined;
            if (earlier === undefined)
                literals.push(literal);
            decided.set(literal.fact, literal.holds);
        }
        const values = valuesFor(literals, domain);
        return values && new State(values, decided, literals, domain, mayAssume);
    }
    /** The fields that need more than one value. */
    get multiValued() {
        return [...this.values].filter(([, values]) => new Set(values).size > 1).map(([field]) => field);
    }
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
    /** The formula without the literals that can no longer be made to hold. */
    waysOf(formula) {
        if (typeof formula === 'boolean')
            return formula;
        this.domain.budget.spend(4);
        if (formula.type === 'literal')
            return this.isPossible(formula) && formula;
        const parts = [];
        for (const part of formula.parts) {
            parts.push(this.waysOf(part));
            if (formula.type === 'all' && parts.at(-1) === false)
                return false;
        }
        return (formula.type === 'all' ? facts/* all */.Q7 : facts/* any */.bz)(parts);
    }
    /** Whether a formula cannot hold. Policies share most lines, so what is known to be impossible is tried first. */
    rulesOut(formula) {
        const isKnownFalse = (part) => {
            if (typeof part === 'boolean')
                return !part;
            if (part.type !== 'literal') {
                return part.type === 'all' ? part.parts.some(isKnownFalse) : part.parts.every(isKnownFalse);
            }
            return this.reversible.get(part.fact) === false && this.truthOf(part.fact) !== part.holds;
        };
        this.domain.budget.spend(5);
        return isKnownFalse(formula) || this.waysOf(formula) === false;
    }
    /** A line that is not understood is neither true nor false until that has been decided. */
    truthOf(fact) {
        const known = this.decided.get(fact) ?? this.truths.get(fact);
        if (known !== undefined || fact.type === 'opaque')
            return known;
        const truth = this.valuesOf(fact.field).some((value) => fact.type === 'value'
            ? (0,facts/* passes */.WE)(value, fact.test) === fact.passes
            : this.valuesOf(fact.other).some((other) => (0,facts/* relates */.TN)(value, fact.relation, other) === fact.passes));
        this.truths.set(fact, truth);
        return truth;
    }
    valuesOf(field) {
        return this.values.get(field) ?? (field.always ? [usualValueOf(field, this.domain)] : []);
    }
    isPossible(literal) {
        const { fact, holds } = literal;
        if (this.truthOf(fact) === holds)
            return true;
        if (this.decided.has(fact))
            return false;
        if (fact.type === 'opaque')
            return this.mayAssume;
        return (0,collections/* cached */.PO)(this.reversible, fact, () => valuesFor(this.bearingOn(literal), this.domain) !== undefined);
    }
    /** The literal, with those on its fields and on the fields that they are compared with. */
    bearingOn(literal) {
        const fieldsOf = ({ fact }) => fact.type === 'opaque' ? [] : fact.type === 'pair' ? [fact.field, fact.other] : [fact.field];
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
/** For a field that every request has, while nothing is asked of it. */
function usualValueOf(field, domain) {
    return (field.view === 'address' ? candidates/* USUAL_ADDRESSES */.av[0] : domain.hintsFor(field)[0]) ?? candidates/* MADE_UP */.UZ;
}


/***/ }),

/***/ 2492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ templateName),
/* harmony export */   VI: () => (/* binding */ Vocabulary),
/* harmony export */   hr: () => (/* binding */ ACTION),
/* harmony export */   m0: () => (/* binding */ SOURCE_IP),
/* harmony export */   zb: () => (/* binding */ APPLICATION)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9905);
/* harmony import */ var _meaning_policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(453);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(473);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4946);





const APPLICATION = { subject: 'application', name: 'id' };
const ACTION = { subject: 'action', name: 'id' };
const SOURCE_IP = { subject: 'env', name: 'sourceIp' };
const templateName = (subject) => ({ subject, name: 'template' });
/** The attributes that some policies compare, and as what. */
class Vocabulary {
    /** Each distinct comparison once. */
    comparisons;
    numeric = new Set();
    views = new Map();
    fields = new Map();
    /** @param numeric attributes that are known to be numbers, whatever the policies do */
    constructor(policies, templates, numeric = []) {
        const distinct = new Map();
        for (const policy of policies) {
            for (const comparison of (0,_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .comparisonsOf */ .Qf)(policy))
                distinct.set(comparison.key, comparison);
        }
        this.comparisons = [...distinct.values()];
        const isNumeric = ({ subject, name }) => (subject === 'identity' || subject === 'asset') &&
            templates?.named(subject, [])?.attributes.get(name)?.isNumeric === true;
        for (const name of numeric)
            this.numeric.add((0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(name));
        const equalities = [];
        for (const comparison of this.comparisons) {
            const { operator, other, values } = comparison;
            const sides = (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .attributesOf */ .Td)(comparison);
            if (operator === 'has' || (0,_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .isTextOperator */ .Wh)(operator) || sides.some(_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .isAlwaysThere */ .EI))
                continue;
            if ((0,_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .isOrdering */ .xk)(comparison) ||
                typeof values[0]?.value === 'number' ||
                (other && sides.some(isNumeric))) {
                for (const side of sides)
                    this.numeric.add((0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(side));
            }
            else if (other) {
                equalities.push(sides.map(_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_));
            }
        }
        // What equals a number is a number.
        for (let size = 0; size < this.numeric.size;) {
            size = this.numeric.size;
            for (const sides of equalities) {
                if (sides.some((key) => this.numeric.has(key)))
                    sides.forEach((key) => this.numeric.add(key));
            }
        }
        for (const comparison of this.comparisons) {
            for (const field of this.fieldsOf(comparison)) {
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(this.views, (0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(field), () => new Set()).add(field.view);
            }
        }
    }
    viewsOf(name) {
        return this.views.get((0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(name));
    }
    /** Its attribute's, and the other attribute's if it has one. @param companion the template of a further identity */
    fieldsOf(comparison, companion) {
        const { attribute, operator, other, values } = comparison;
        const isNumber = other
            ? operator !== 'has' &&
                !(0,_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .isTextOperator */ .Wh)(operator) &&
                [attribute, other].every((side) => this.numeric.has((0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(side)))
            : typeof values[0]?.value === 'number' && !(0,_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .isAlwaysThere */ .EI)(attribute);
        const view = attribute.subject === 'env' ? 'address' : isNumber ? 'number' : 'text';
        const own = this.field(attribute, operator === 'has' ? 'list' : view, companion);
        return other ? [own, this.field(other, view, companion)] : [own];
    }
    field({ subject, name }, view, companion) {
        const isCompanion = companion !== undefined && subject === 'identity';
        const key = `${view} ${isCompanion ? JSON.stringify(companion) : ''} ${subject}.${name}`;
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(this.fields, key, () => {
            const always = subject === 'application' || (0,_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .isAlwaysThere */ .EI)({ subject, name });
            return { subject, name, view, always, isCompanion, key };
        });
    }
}


/***/ }),

/***/ 9905:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jb: () => (/* binding */ comparisonOf),
/* harmony export */   r_: () => (/* binding */ keyOfAttribute),
/* harmony export */   yo: () => (/* binding */ attributeIn)
/* harmony export */ });
/* harmony import */ var _syntax_rego_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5599);
// The only place that matches patterns in a condition's tree.

/** Each operator, and what it becomes when the sides change places. */
const MIRRORED = new Map([
    ['==', '=='],
    ['=', '=='],
    ['!=', '!='],
    ['<', '>'],
    ['<=', '>='],
    ['>', '<'],
    ['>=', '<='],
]);
const TEXT_FUNCTIONS = ['startswith', 'endswith', 'contains'];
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
    const parts = inner.type === 'infix'
        ? ofOperator(inner, scope)
        : inner.type === 'ref'
            ? ofCall(inner, scope)
            : undefined;
    if (!parts)
        return undefined;
    const { attribute, operator, other, values } = parts;
    return {
        type: 'comparison',
        attribute,
        operator,
        other,
        values,
        negated,
        span: { start: node.start, end: node.end },
        text: scope.source.slice(node.start, node.end),
        key: [
            negated,
            operator,
            keyOfAttribute(attribute).length,
            keyOfAttribute(attribute),
            keyOfOperand(parts),
        ].join(' '),
    };
}
function keyOfOperand({ other, values }) {
    if (other)
        return keyOfAttribute(other);
    const written = values.map(({ value }) => JSON.stringify(value));
    return written.length > 1 ? [...new Set(written)].sort().join() : (written[0] ?? '');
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
    const mirrored = MIRRORED.get(text);
    if (!mirrored)
        return undefined;
    const straight = compared(left, MIRRORED.get(mirrored) ?? mirrored, right, scope);
    // Of two attributes, the asset's comes first, so that either order reads and compares alike.
    const inOrder = straight && (!straight.other || keyOfAttribute(straight.attribute) <= keyOfAttribute(straight.other));
    return inOrder ? straight : compared(right, mirrored, left, scope);
}
function ofCall(node, scope) {
    const [first, second, ...more] = (0,_syntax_rego_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentsOf */ .aX)(node);
    if (!first || !second || more.length > 0 || scope.isDefined((0,_syntax_rego_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .rootName */ .SX)(node)))
        return undefined;
    const name = (0,_syntax_rego_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(node);
    if (name === 'net.cidr_contains') {
        return first.type === 'string' ? compared(second, 'within', first, scope) : undefined;
    }
    const operator = TEXT_FUNCTIONS.find((known) => known === name);
    return operator && compared(first, operator, second, scope);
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
/** What a place among the arguments stands for. A ruleset of two or three leaves its later places open. */
function subjectsByPlace(symbol, count) {
    if (symbol === 'ruleset')
        return count === 4 ? ['asset', 'identity', 'requestParams', 'action'] : ['asset'];
    return symbol === 'dynamic_group'
        ? ['identity']
        : symbol === 'action'
            ? ['asset']
            : symbol === 'condition_ip'
                ? ['env']
                : [];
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
    return { severity: 'error', code: 'rego-syntax', message, span: { start, end } };
}


/***/ })

};
