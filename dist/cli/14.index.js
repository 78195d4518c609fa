export const id = 14;
export const ids = [14];
export const modules = {

/***/ 9848:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ placeOf),
/* harmony export */   V: () => (/* binding */ findingOn)
/* harmony export */ });
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8114);
/* harmony import */ var _policies_locate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1940);
/* harmony import */ var _workspace_members_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1590);
// Where in the repository a member of a workspace stands.



function placeOf(member, target) {
    const { address, source } = member;
    const name = member.type === 'export' ? (0,_workspace_members_js__WEBPACK_IMPORTED_MODULE_0__/* .titleOfMember */ .mL)(member) : source?.name;
    return { path: address.path, address, target, policyId: source?.policyId, name };
}
/** On its span, or on the policy's ID. A policy that is not there to point at gets line 1. */
function findingOn(member, problem, isOnDisk = true) {
    const { source, address } = member;
    const { code, message, severity = 'error' } = problem;
    if (address.hasNoFile)
        return { code, message, severity, line: 1 };
    if (member.type === 'export' && isOnDisk) {
        // An identity source may hold a password, so no export is quoted.
        return {
            code,
            message,
            severity,
            line: new _base_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .Lines */ .q(member.text).positionOf(problem.span?.start ?? 0).line,
        };
    }
    if (!source || !isOnDisk)
        return { code, message, severity, line: (isOnDisk && address.inList?.line) || 1 };
    const locator = new _policies_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .Locator */ .h(source);
    return problem.span ? locator.place(problem) : locator.placeOnId(problem);
}


/***/ }),

/***/ 4671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NW: () => (/* binding */ isNumeral),
/* harmony export */   bF: () => (/* binding */ statedIn),
/* harmony export */   be: () => (/* binding */ rangeOf),
/* harmony export */   ii: () => (/* binding */ referencesIn),
/* harmony export */   sm: () => (/* binding */ fitsGiven)
/* harmony export */ });
/* harmony import */ var _comparisons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9905);
/* harmony import */ var _operators_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4026);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(421);
// What a question states of a request, as an expectation does.



const isNumeral = (text) => /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text));
const rangeOf = (text) => (0,_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRange */ .RC)(text.includes('/') ? text : `${text}/${text.includes(':') ? 128 : 32}`);
/** The other attributes that it compares its own with. */
const referencesIn = ({ tests = [] }) => tests.flatMap(({ operand }) => (typeof operand === 'object' ? operand : []));
/** The keys of the attributes that are stated, or referred to. */
const statedIn = (given) => new Set([...given, ...given.flatMap(referencesIn)].map(_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_));
/** Confirms an example, apart from the search. An address is left to the search, which has only one view of it. */
function fitsGiven(given, { values }) {
    const { texts, includes, tests = [], isAbsent, negated = false, orAbsent = false } = given;
    const valuesOf = (name) => [values.get((0,_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(name)) ?? []].flat();
    const own = valuesOf(given);
    if (given.subject === 'env')
        return true;
    if (referencesIn(given).some((other) => valuesOf(other).length === 0))
        return false;
    if (isAbsent)
        return own.length > 0 === negated;
    if (own.length === 0)
        return orAbsent;
    const has = (text) => own.some((value) => String(value) === text || (isNumeral(text) && value === Number(text)));
    const passesAll = (value) => tests.every(({ relation, operand }) => (typeof operand === 'object' ? valuesOf(operand) : [operand]).some((other) => (0,_operators_js__WEBPACK_IMPORTED_MODULE_1__/* .relates */ .TN)(value, relation, other)));
    return (texts?.some(has) ?? includes?.every(has) ?? own.some(passesAll)) !== negated;
}


/***/ }),

/***/ 4288:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ Solver)
});

// EXTERNAL MODULE: ./src/meaning/decision/readings.ts
var decision_readings = __webpack_require__(73);
// EXTERNAL MODULE: ./src/meaning/comparisons.ts
var meaning_comparisons = __webpack_require__(9905);
// EXTERNAL MODULE: ./src/meaning/decision/access-policy.ts
var access_policy = __webpack_require__(6133);
// EXTERNAL MODULE: ./src/meaning/decision/evaluate.ts
var evaluate = __webpack_require__(1299);
// EXTERNAL MODULE: ./src/meaning/decision/given.ts
var decision_given = __webpack_require__(4671);
// EXTERNAL MODULE: ./src/meaning/decision/request.ts
var decision_request = __webpack_require__(9643);
// EXTERNAL MODULE: ./src/meaning/ranges.ts
var ranges = __webpack_require__(421);
// EXTERNAL MODULE: ./src/meaning/operators.ts
var operators = __webpack_require__(4026);
;// CONCATENATED MODULE: ./src/solver/facts.ts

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
const facts_all = (formulas) => joined('all', formulas);
const any = (formulas) => joined('any', formulas);
function not(formula) {
    if (typeof formula === 'boolean')
        return !formula;
    if (formula.type === 'literal')
        return { type: 'literal', fact: formula.fact, holds: !formula.holds };
    return { type: formula.type === 'all' ? 'any' : 'all', parts: formula.parts.map(not) };
}
function passes(value, test) {
    if (test.type === 'oneOf')
        return test.values.has(value);
    if (test.type === 'against')
        return (0,operators/* relates */.TN)(value, test.relation, test.operand);
    return (test.type === 'any' ||
        (typeof value === 'bigint' && test.ranges.some(({ first, last }) => first <= value && value <= last)));
}

;// CONCATENATED MODULE: ./src/solver/compile-given.ts
// Lowers what a question states to formulas. A statement settles each way in which the policies look at its attribute.



function fieldsOfGiven(given, vocabulary) {
    return viewsOfGiven(given, vocabulary).map((view) => vocabulary.field(given, view));
}
function viewsOfGiven(given, vocabulary) {
    const { subject, tests, negated } = given;
    if (subject === 'env')
        return ['address'];
    if (tests?.some(({ relation }) => (0,operators/* compares */.tk)(relation, 'numbers')))
        return ['number'];
    const used = [given, ...(0,decision_given/* referencesIn */.ii)(given)].flatMap((name) => [...(vocabulary.viewsOf(name) ?? [])]);
    const texts = given.texts ?? given.includes;
    const canBeNumber = texts
        ? negated === true || texts.every(decision_given/* isNumeral */.NW)
        : !tests || (0,decision_given/* referencesIn */.ii)(given).length > 0;
    const views = [...new Set(used)].filter((view) => view !== 'number' || canBeNumber);
    if (views.length > 0)
        return views;
    const isPlainNumber = !vocabulary.field(given, 'text').always &&
        texts?.every((text) => String(Number(text)) === text && (0,decision_given/* isNumeral */.NW)(text));
    return [isPlainNumber ? 'number' : 'text'];
}
function formulaOfGiven(given, compiler, reading) {
    const { vocabulary } = compiler;
    const fields = fieldsOfGiven(given, vocabulary);
    // A value that is text has no number. So where policies take it for both, only the text is sure to be there.
    const certain = fields.length > 1 && !given.texts ? fields.filter(({ view }) => view !== 'number') : fields;
    const isPresent = (name) => facts_all(certain.map(({ view }) => compiler.present(vocabulary.field(name, view))));
    const everyView = [...(vocabulary.viewsOf(given) ?? [])].map((view) => vocabulary.field(given, view));
    const isAbsent = facts_all([...fields, ...everyView].map((field) => not(compiler.present(field))));
    if (given.isAbsent)
        return given.negated ? isPresent(given) : isAbsent;
    const ofField = (field) => {
        const stated = statedOf(given, field, compiler, reading);
        return certain.includes(field) ? stated : any([stated, not(compiler.present(field))]);
    };
    const hasValue = facts_all([isPresent(given), ...fields.map(ofField)]);
    return facts_all([...(0,decision_given/* referencesIn */.ii)(given).map(isPresent), given.orAbsent ? any([hasValue, isAbsent]) : hasValue]);
}
function statedOf(given, field, compiler, reading) {
    const { texts, includes, tests = [], hasSeveral, negated = false } = given;
    const { vocabulary } = compiler;
    const among = (alternatives) => {
        if (field.view === 'address') {
            return { type: 'within', ranges: alternatives.flatMap((text) => (0,decision_given/* rangeOf */.be)(text) ?? []) };
        }
        const values = field.view === 'number'
            ? alternatives.filter(decision_given/* isNumeral */.NW).map(Number)
            : alternatives.flatMap((text) => vocabulary.meaningsOf(text, given));
        return compiler.oneOf(values, reading);
    };
    // Of one value, "not north" says that it is another. Of a list, it says that north is not among them.
    if (texts && !hasSeveral)
        return compiler.some(field, among(texts), !negated);
    const passing = ({ relation, operand }) => {
        if (typeof operand === 'object')
            return comparedWith(field, relation, operand, compiler, negated);
        return compiler.some(field, compiler.against(relation, operand, reading));
    };
    const lists = texts ? [texts] : (includes ?? []).map((text) => [text]);
    const holds = facts_all([...lists.map((list) => compiler.some(field, among(list))), ...tests.map(passing)]);
    return negated ? not(holds) : holds;
}
/** A policy compares a list with the other attribute's text, so that is the pair that a statement has to settle. */
function comparedWith(field, relation, name, compiler, negated) {
    const { vocabulary } = compiler;
    if (field.view !== 'list')
        return compiler.pair(field, relation, vocabulary.field(name, field.view));
    const pairs = [
        compiler.pair(field, relation, vocabulary.field(name, 'text')),
        compiler.pair(vocabulary.field(name, 'list'), relation, vocabulary.field(field, 'text')),
    ];
    return negated ? any(pairs) : facts_all(pairs);
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
;// CONCATENATED MODULE: ./src/solver/candidates.ts
// The values worth trying for one field, the most natural first. If none of them will do, no value will.



const LONG_LIST = 100;
const USUAL_NUMBER = 1000;
/** Reserved for documentation. */
const USUAL_ADDRESSES = ['192.0.2.1', '198.51.100.1', '203.0.113.1', '2001:db8::1'].flatMap((text) => (0,ranges/* parseAddress */.or)(text) ?? []);
function candidatesFor(view, demands, surroundings) {
    for (const [test, wanted] of demands) {
        if (wanted && test.type === 'oneOf') {
            const values = withoutExcluded(test.values, demands);
            return surroundings.hints.length > 0 ? tellingFirst(values) : values;
        }
    }
    if (view === 'address')
        return addresses(demands);
    return view === 'number' ? numbers(demands, surroundings) : texts(demands, surroundings);
}
const differences = new WeakMap();
/** Two versions of a long list meet at every step of a search, so what sets them apart is worked out once. */
function withoutExcluded(values, demands) {
    return demands.reduce((rest, [test, wanted]) => {
        if (wanted || test.type !== 'oneOf' || Math.min(rest.size, test.values.size) < LONG_LIST)
            return rest;
        const known = (0,collections/* cached */.PO)(differences, rest, () => new Map());
        return (0,collections/* cached */.PO)(known, test.values, () => new Set([...rest].filter((value) => !test.values.has(value))));
    }, values);
}
/** Of several actions, "Approve" says more to a reviewer than "View". */
function tellingFirst(values) {
    const onlyReads = (value) => Number(/^(view|read|get|list)$/i.test(String(value)));
    return [...values].sort((a, b) => onlyReads(a) - onlyReads(b));
}
function constantsIn(demands) {
    return demands.flatMap(([test]) => {
        if (test.type === 'oneOf')
            return [...test.values];
        return test.type === 'against' ? test.operand : [];
    });
}
function* texts(demands, { linked, chosen, hints }) {
    const wanted = (relation) => demands
        .flatMap(([test, passes]) => passes && test.type === 'against' && test.relation === relation ? String(test.operand) : [])
        .sort((a, b) => b.length - a.length);
    // A new operator on texts does not compile until it has its place here.
    const { startswith: [prefix = ''], endswith: [suffix = ''], contains: inside, } = {
        startswith: wanted('startswith'),
        endswith: wanted('endswith'),
        contains: wanted('contains'),
    };
    const withFiller = (filler) => prefix + [...inside, suffix].map((part) => filler + part).join('');
    yield* hints;
    if (prefix + suffix + inside.join('') !== '')
        yield prefix + inside.join('') + suffix;
    else if (demands.some(([test, passes]) => !passes && test.type === 'oneOf'))
        yield decision_request/* MADE_UP */.UZ;
    yield* ['a', 'b', 'c', 'x', '0'].map(withFiller);
    for (const other of [...chosen, ...constantsIn(linked)]) {
        if (typeof other === 'string')
            yield* [other, `${other}x`, `x${other}`];
    }
    // Last, a text around a character that no policy uses. It equals nothing and matches nothing by chance.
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
        yield* [...starts, 0n, ranges/* IPV6_START */.D].map((start) => start + step).filter((one) => one <= ranges/* LAST_ADDRESS */.c6);
    }
}

;// CONCATENATED MODULE: ./src/solver/values.ts
// Finds values under which some literals all hold. A fact that holds needs one value as its witness, and a fact
// that does not is a demand on every witness of its field.




/** Steps for setting up a witness or a link, which takes far longer than a test. */
const SETUP = 25;
function valuesFor(literals, domain) {
    const { witnesses, links: all } = witnessesOf(literals, domain);
    const links = mergeEqual(all.filter(({ relation }) => !domain.isProof || !(0,operators/* compares */.tk)(relation, 'texts')));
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
        const left = leaderOf(link.left);
        const right = leaderOf(link.right);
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
        const kept = groupOf.get(left) ?? 0;
        const gone = groupOf.get(right);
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
    for (const value of candidatesFor(field.view, demands, { linked, chosen, hints: domain.hintsFor(field) })) {
        domain.budget.spend(1 + demands.length + own.length);
        if (!demands.every(([test, wanted]) => passes(value, test) === wanted))
            continue;
        witness.value = value;
        const fits = own.every(({ left, right, relation, wanted }) => left.value === undefined ||
            right.value === undefined ||
            (0,operators/* relates */.TN)(left.value, relation, right.value) === wanted);
        if (fits && choose(group, index + 1, links, domain))
            return true;
    }
    witness.value = undefined;
    return false;
}

;// CONCATENATED MODULE: ./src/solver/state.ts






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
        return (formula.type === 'all' ? facts_all : any)(parts);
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
            ? passes(value, fact.test) === fact.passes
            : this.valuesOf(fact.other).some((other) => (0,operators/* relates */.TN)(value, fact.relation, other) === fact.passes));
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
/** For a field that every request has, while nothing is asked of it. */
function usualValueOf(field, domain) {
    return (field.view === 'address' ? USUAL_ADDRESSES[0] : domain.hintsFor(field)[0]) ?? decision_request/* MADE_UP */.UZ;
}

;// CONCATENATED MODULE: ./src/solver/example.ts
// Danger is shown: an example holds under the plain reading, and the evaluator has confirmed it.










/** Where policies compare one attribute as several types, each is tried in turn. */
const VIEW_ORDERS = [
    ['text', 'number', 'list'],
    ['number', 'list', 'text'],
    ['list', 'text', 'number'],
];
const STEPS_A_POLICY = 8;
function exampleOf(inquiry, mayAssume) {
    const { question, failing, shared } = inquiry;
    const { compiler } = shared;
    const purpose = mayAssume ? 'example' : 'sure-example';
    const bare = inquiry.put(decision_readings/* PLAIN */.tZ, failing, purpose).state;
    if (!bare)
        return undefined;
    // "With amount 5001" tells more than a request that has no amount, so the attributes at issue get values if they can.
    const focus = new Set([...question.matching, ...(question.near ?? [])]);
    const fields = [...focus]
        .flatMap(access_policy/* comparisonsOf */.Qf)
        .flatMap((comparison) => compiler.vocabulary.fieldsOf(comparison));
    const spelledOut = inquiry.put(decision_readings/* PLAIN */.tZ, failing, purpose, facts_all(fields.map((field) => compiler.present(field)))).state;
    for (const state of spelledOut ? [spelledOut, bare] : [bare]) {
        const absenceIn = (policy) => state === spelledOut && focus.has(policy) ? 'open' : 'missing';
        const replays = (request, against) => {
            shared.budget.spend(STEPS_A_POLICY * (against.length + 1));
            return (question.matching.every((policy) => (0,evaluate/* policyMatches */.K4)(policy, request, absenceIn(policy)) === true) &&
                against.every((policy) => (0,evaluate/* policyMatches */.K4)(policy, request, absenceIn(policy)) === false));
        };
        for (const order of VIEW_ORDERS) {
            const request = requestOf(state, inquiry, order);
            if (!fitsAll(question, request) || !replays(request, question.failing))
                continue;
            const trimmed = trim(request, inquiry, (smaller) => replays(smaller, failing));
            return replays(trimmed, question.failing) ? trimmed : request;
        }
    }
    return undefined;
}
const fitsAll = ({ given = [] }, request) => given.every((one) => (0,decision_given/* fitsGiven */.sm)(one, request));
function requestOf(state, inquiry, order) {
    const { given = [], anyApplication } = inquiry.question;
    const { vocabulary } = inquiry.shared.compiler;
    const stated = new Map(given.map((one) => [(0,meaning_comparisons/* keyOfAttribute */.r_)(one), fieldsOfGiven(one, vocabulary)]));
    const always = [(0,decision_request/* templateName */.G)('identity'), (0,decision_request/* templateName */.G)('asset'), decision_request/* ACTION */.hr, decision_request/* SOURCE_IP */.m0, decision_request/* APPLICATION */.zb].map((name) => vocabulary.field(name, name === decision_request/* SOURCE_IP */.m0 ? 'address' : 'text'));
    const domain = inquiry.domain(decision_readings/* PLAIN */.tZ, false);
    const fields = new Map([
        ...always.map((field) => [field, [usualValueOf(field, domain)]]),
        ...state.values,
    ]);
    const values = new Map();
    for (const [field, own] of [...fields].sort(([a], [b]) => order.indexOf(a.view) - order.indexOf(b.view))) {
        const key = (0,meaning_comparisons/* keyOfAttribute */.r_)(field);
        const scalars = [...new Set(own)].map((value) => typeof value === 'bigint' ? (0,ranges/* formatAddress */.M0)(value) : value);
        const [first] = scalars;
        if (first === undefined)
            continue;
        if (inquiry.several.has(key)) {
            values.set(key, [...new Set([values.get(key) ?? [], scalars].flat())]);
        }
        else if (!values.has(key) && (stated.get(key)?.includes(field) ?? true)) {
            values.set(key, field.view === 'list' ? scalars : first);
        }
    }
    const assumed = [...state.decided].flatMap(([fact, holds]) => fact.type === 'opaque' ? [[fact.key, holds]] : []);
    return { values, assumed: new Map(assumed), anyApplication, several: inquiry.several };
}
/** Leaves out what makes no difference. */
function trim(request, { stated, several, question }, replays) {
    const kept = new Set([(0,meaning_comparisons/* keyOfAttribute */.r_)(decision_request/* ACTION */.hr), ...stated]);
    let { values } = request;
    const keepIfEnough = (fewer) => {
        const smaller = { ...request, values: fewer };
        if (fitsAll(question, smaller) && replays(smaller))
            values = fewer;
    };
    for (const key of [...values.keys()].reverse().filter((one) => !kept.has(one))) {
        keepIfEnough(new Map([...values].filter(([other]) => other !== key)));
    }
    for (const key of several) {
        const own = () => [values.get(key) ?? []].flat();
        for (const value of own()) {
            if (own().length > 1) {
                keepIfEnough(new Map(values).set(key, own().filter((other) => other !== value)));
            }
        }
    }
    return { ...request, values };
}

// EXTERNAL MODULE: ./src/meaning/policy.ts
var policy = __webpack_require__(453);
;// CONCATENATED MODULE: ./src/solver/budget.ts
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
    /** Runs one question on its own share, so that a hard one does not starve the rest. */
    within(work, outOfSteps) {
        if (this.leftInAll <= 0)
            return outOfSteps;
        const share = (this.left = Math.min(this.forOne, this.leftInAll));
        try {
            return work();
        }
        catch (error) {
            if (error instanceof OutOfSteps)
                return outOfSteps;
            throw error;
        }
        finally {
            this.leftInAll -= share - this.left;
        }
    }
    limitTo(steps) {
        this.leftInAll = steps;
    }
    spend(steps) {
        if ((this.left -= steps) < 0)
            throw new OutOfSteps();
    }
}

;// CONCATENATED MODULE: ./src/solver/compile.ts
// Lowers policies to formulas, under one reading at a time.








const ABOUT_VALUES = decision_readings/* NEGATION_OF_ALL */.E8 | decision_readings/* MISSING_FAILS */.n3 | decision_readings/* MISSING_HOLDS */.kI | decision_readings/* ANY_CASE */.y5;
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
        const own = (0,collections/* cached */.PO)(this.policies, policy, () => new Map());
        return (0,collections/* cached */.PO)(own, (reading & policy.sensitivity) * 2 + Number(matches), () => {
            const parts = [policy, ...(policy.alongWith ?? [])].map((one) => this.matching(one, reading & one.sensitivity));
            return matches ? facts_all(parts) : not(facts_all(parts));
        });
    }
    clause({ lines }, reading, companion) {
        return facts_all(lines.map((line) => this.line(line, reading, companion)));
    }
    /** That the field has a value which passes the test, or with `passes` false, one which fails it. */
    some(field, test, passes = true) {
        return this.literal([field.key, String(passes), keyOfTest(test)], { type: 'value', field, test, passes });
    }
    /** The same for some pair of values of two fields. */
    pair(field, relation, other, passes = true) {
        return this.literal([field.key, String(passes), relation, other.key], {
            type: 'pair',
            field,
            other,
            relation,
            passes,
        });
    }
    against(relation, operand, reading) {
        return relation === '=='
            ? this.oneOf([operand], reading)
            : { type: 'against', relation, operand: folded(operand, reading) };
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
            (reading & decision_readings/* ANY_APPLICATION */.w9) !== 0 ||
            this.some(this.vocabulary.field(decision_request/* APPLICATION */.zb, 'text'), this.oneOf(applications, reading));
        if (!foreign)
            return facts_all([...parts, listed]);
        const orForeign = (part, index) => reading & decision_readings/* FOREIGN_RULES_EXTEND */.Ql
            ? any([part, this.opaque({ ...foreign, key: (0,collections/* keyFrom */.S)([foreign.key, String(index)]) })])
            : part;
        return facts_all([...parts.map(orForeign), listed, this.opaque(foreign)]);
    }
    anyOf(clauses, reading, companion) {
        return any(clauses.map((clause) => this.clause(clause, reading, companion)));
    }
    /** For rulesets and conditions. One that is about another identity template may not be the request's own identity's to meet. */
    anyFor(clauses, reading) {
        if (!(reading & (decision_readings/* OTHER_IDENTITY */.cJ | decision_readings/* OTHERS_LEFT_OUT */.HL))) {
            return this.anyOf(clauses, reading);
        }
        const template = this.vocabulary.field((0,decision_request/* templateName */.G)('identity'), 'text');
        const throughOthers = clauses.map((clause) => {
            const named = (0,policy/* templatesOf */.r3)(clause, 'identity');
            const isOwn = named.length === 0 || this.some(template, this.oneOf(named, reading));
            const lines = reading & decision_readings/* OTHERS_LEFT_OUT */.HL
                ? clause.lines.filter((line) => !namesIdentity(line))
                : clause.lines;
            return facts_all([not(isOwn), this.clause({ lines }, reading, (0,collections/* keyFromSet */.Y7)(named))]);
        });
        return any([this.anyOf(clauses, reading), ...throughOthers]);
    }
    groups({ clauses, sensitivity }, reading) {
        if (clauses.group.length === 0)
            return (reading & decision_readings/* NO_GROUP_IS_NOBODY */.Dm) === 0;
        if (!(reading & sensitivity & decision_readings/* ALL_GROUPS */.Ns))
            return this.anyOf(clauses.group, reading);
        // The request's identity answers for one template, and a further identity for each of the others.
        const byTemplate = [...(0,access_policy/* groupsByTemplate */.gI)(clauses)];
        return any(byTemplate.map(([own]) => facts_all(byTemplate.map(([template, groups]) => this.anyOf(groups, reading, template === own ? undefined : template)))));
    }
    rulesets({ clauses: { ruleset, actions } }, reading) {
        if (actions.length === 0) {
            return this.anyFor(reading & decision_readings/* NO_ACTION_IS_NONE */.fz ? ruleset.filter(access_policy/* namesAction */.tc) : ruleset, reading);
        }
        const named = actions.map((clause) => (0,policy/* templatesOf */.r3)(clause, 'asset'));
        const isUnlisted = named.every(({ length }) => length > 0) &&
            facts_all([
                not(this.some(this.vocabulary.field((0,decision_request/* templateName */.G)('asset'), 'text'), this.oneOf(named.flat(), reading))),
                this.opaque({ key: UNLISTED_TEMPLATE, text: UNLISTED_TEMPLATE }),
            ]);
        return facts_all([this.anyFor(ruleset, reading), any([this.anyOf(actions, reading), isUnlisted])]);
    }
    conditions({ clauses }, reading) {
        if (clauses.condition.length === 0)
            return true;
        if (reading & decision_readings/* ANY_CONDITION */.Zj)
            return this.anyFor(clauses.condition, reading);
        const alternatives = reading & decision_readings/* ALL_CONDITIONS */.Pi
            ? (0,access_policy/* conditionsByName */.JK)(clauses)
            : (0,collections/* groupBy */.$z)(clauses.condition, ({ kind }) => kind);
        return facts_all([...alternatives.values()].map((some) => this.anyFor(some, reading)));
    }
    line(line, reading, companion) {
        if (line.type === 'opaque') {
            return this.opaque(companion === undefined ? line : { ...line, key: (0,collections/* keyFrom */.S)([companion, line.key]) });
        }
        if (companion !== undefined)
            return this.comparison(line, reading, companion);
        const known = (0,collections/* cached */.PO)(this.lines, reading & ABOUT_VALUES, () => new Map());
        return (0,collections/* cached */.PO)(known, line.key, () => this.comparison(line, reading, undefined));
    }
    comparison(comparison, reading, companion) {
        const { operator, negated } = comparison;
        const [field, other] = this.vocabulary.fieldsOf(comparison, companion);
        const relation = (0,operators/* compares */.tk)(operator, 'numbers') || (0,operators/* compares */.tk)(operator, 'texts') ? operator : '==';
        const some = (passes) => other
            ? this.pair(field, relation, other, passes)
            : this.some(field, this.testOf(comparison, field, relation, reading), passes);
        if (!negated && operator !== '!=')
            return some(true);
        // Usually a value that passes the test is what is denied. "not a != b" denies one that fails it.
        const denied = !(negated && operator === '!=');
        const present = facts_all([this.present(field), other ? this.present(other) : true]);
        if (present === true)
            return not(some(denied));
        const ofAll = (reading & decision_readings/* NEGATION_OF_ALL */.E8) !== 0 || field.view === 'list';
        const negation = ofAll ? facts_all([present, not(some(denied))]) : some(!denied);
        // In Rego, "not a == b" alone holds where an attribute is missing.
        const missingHolds = reading & decision_readings/* MISSING_HOLDS */.kI || (operator === '==' && !(reading & decision_readings/* MISSING_FAILS */.n3));
        return missingHolds ? any([negation, not(present)]) : negation;
    }
    testOf({ operator, values: literals }, { view }, relation, reading) {
        const values = literals.map(({ value }) => value);
        if (view === 'address') {
            return {
                type: 'within',
                ranges: values.flatMap((value) => (0,ranges/* parseRange */.RC)(String(value) + (operator === 'within' ? '' : '/32')) ?? []),
            };
        }
        return relation === '==' ? this.oneOf(values, reading) : this.against(relation, values[0] ?? '', reading);
    }
    opaque({ key, text }) {
        return this.literal([key], { type: 'opaque', key, text });
    }
    /** One object for each fact, so that the search knows it again. */
    literal(parts, fact) {
        return (0,collections/* cached */.PO)(this.facts, (0,collections/* keyFrom */.S)(parts), () => ({ type: 'literal', fact, holds: true }));
    }
}
const namesIdentity = (line) => line.type === 'comparison' && (0,policy/* attributesOf */.Td)(line).some(({ subject }) => subject === 'identity');
/** Sorting a long list would cost more than sharing its fact saves, so two orders of a list are two facts. */
function keyOfTest(test) {
    if (test.type === 'oneOf')
        return JSON.stringify([...test.values]);
    if (test.type === 'within')
        return test.ranges.map(({ first, last }) => `${first}-${last}`).join();
    return JSON.stringify(test);
}
function folded(value, reading) {
    return reading & decision_readings/* ANY_CASE */.y5 && typeof value === 'string' ? value.toLowerCase() : value;
}

;// CONCATENATED MODULE: ./src/solver/overlap.ts
// A quick test that sets aside the policies which cannot match a question's requests under any reading.





const ALWAYS_SINGLE = ['identity.template', 'asset.template', 'action.id'];
/** A longer list would cost more to look through than it saves. */
const LONGEST_LIST = 1000;
const loose = (text) => ((0,decision_given/* isNumeral */.NW)(text) ? String(Number(text)) : text.toLowerCase());
function limitsOf({ lines }) {
    return lines.flatMap((line) => {
        const allowed = (0,policy/* valuesAllowedBy */.oj)(line);
        if (!allowed || allowed.length > LONGEST_LIST || line.type !== 'comparison')
            return [];
        const values = allowed.map(({ value }) => String(value));
        return { key: (0,meaning_comparisons/* keyOfAttribute */.r_)(line.attribute), values, loosely: values.map(loose) };
    });
}
/** For the rulesets and for the groups: each rule's limits. Under every reading, some rule of each part must hold. */
function limitsByPart({ clauses: { ruleset, group }, foreign, sensitivity }) {
    if (foreign)
        return [];
    const binds = ({ key }) => !(sensitivity & decision_readings/* OTHER_IDENTITY */.cJ) || !key.startsWith('identity.');
    const rulesets = ruleset.map((clause) => limitsOf(clause).filter(binds));
    return group.length > 0 ? [rulesets, group.map(limitsOf)] : [rulesets];
}
const knownLimits = new WeakMap();
const limitsIn = (policy) => (0,collections/* cached */.PO)(knownLimits, policy, () => limitsByPart(policy));
/** @param given only statements about attributes that have one value */
function boundsOf(given, matching) {
    const bounds = new Map();
    for (const policy of matching) {
        for (const part of limitsIn(policy)) {
            for (const key of ALWAYS_SINGLE) {
                const each = part.map((limits) => limits.find((limit) => limit.key === key)?.values);
                if (each.every((values) => values !== undefined))
                    bounds.set(key, new Set(each.flat()));
            }
        }
    }
    for (const one of given)
        if (one.texts && !one.negated)
            bounds.set((0,meaning_comparisons/* keyOfAttribute */.r_)(one), new Set(one.texts));
    return bounds;
}
function overlapping(items, policyOf, bounds) {
    const loosely = new Map([...bounds].map(([key, values]) => [key, new Set([...values].map(loose))]));
    const mayHold = (limits) => limits.every((limit) => {
        const allowed = loosely.get(limit.key);
        return !allowed || limit.loosely.some((value) => allowed.has(value));
    });
    return items.filter((item) => limitsIn(policyOf(item)).every((part) => part.some(mayHold)));
}

;// CONCATENATED MODULE: ./src/solver/search.ts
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
            const state = State.of(literals, this.domain, this.mayAssume);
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
                literals.push(not(formula));
        }
        return undefined;
    }
    /**
     * The violated goal with the fewest ways to satisfy it, and those ways. Looking from the middle of the list
     * halves a long series of thresholds at each step, where looking from its start would remove one.
     */
    narrowest(violated, state) {
        const required = violated.filter(({ source }) => source === undefined);
        const middle = violated.length >> 1;
        const compared = required.length > 0 && required.length < violated.length ? [...required] : [];
        compared.push(...[...violated.slice(middle), ...violated.slice(0, middle)].slice(0, MOST_COMPARED));
        let best = [compared[0], false];
        let fewest = Infinity;
        for (const goal of compared) {
            const ways = state.waysOf(goal.formula);
            const count = countOfWays(ways);
            if (count < fewest) {
                best = [goal, ways];
                fewest = count;
            }
            if (count <= 1)
                break;
        }
        return best;
    }
}
function countOfWays(ways) {
    if (typeof ways === 'boolean')
        return 0;
    return ways.type === 'any' ? ways.parts.length : 1;
}

;// CONCATENATED MODULE: ./src/solver/spellings.ts


/** Knows which texts of some policies differ only in letter case. Without any, a proof need not try that reading. */
class Spellings {
    /** The first spelling of each text, by its lower case. */
    known = new Map();
    /** Those that have a second one. */
    twins = new Set();
    constructor(policies) {
        for (const policy of policies) {
            for (const text of textsIn(policy)) {
                const lower = text.toLowerCase();
                if ((0,collections/* cached */.PO)(this.known, lower, () => text) !== text)
                    this.twins.add(lower);
            }
        }
    }
    /** It may say yes for a twin in a policy that is not among these. */
    differInCase(policies, stated) {
        const hasTwin = (text) => this.twins.has(text.toLowerCase());
        const isNewSpelling = (text) => {
            const lower = text.toLowerCase();
            return text !== (this.known.get(lower) ?? stated.find((other) => other.toLowerCase() === lower));
        };
        return (stated.some((text) => hasTwin(text) || isNewSpelling(text)) ||
            (this.twins.size > 0 && policies.some((policy) => textsIn(policy).some(hasTwin))));
    }
}
function textsIn(policy) {
    const texts = [...(policy.applications ?? [])];
    for (const { values } of (0,access_policy/* comparisonsOf */.Qf)(policy))
        for (const { value } of values)
            texts.push(String(value));
    return texts;
}

;// CONCATENATED MODULE: ./src/solver/vocabulary.ts






const FLAG = /^(true|false)$/i;
/** The attributes that some policies compare, and as what. */
class Vocabulary {
    /** For each attribute, those of its constants that show whether "true" or "5" is meant as text. */
    constants = new Map();
    numeric = new Set();
    views = new Map();
    fields = new Map();
    /** @param numeric attributes that are known to be numbers, whatever the policies do */
    constructor(policies, templates, numeric = []) {
        const distinct = new Map();
        for (const policy of policies) {
            for (const comparison of (0,access_policy/* comparisonsOf */.Qf)(policy))
                distinct.set(comparison.key, comparison);
        }
        const comparisons = [...distinct.values()];
        const isNumeric = ({ subject, name }) => (subject === 'identity' || subject === 'asset') &&
            templates?.named(subject, [])?.attributes.get(name)?.isNumeric === true;
        for (const name of numeric)
            this.numeric.add((0,meaning_comparisons/* keyOfAttribute */.r_)(name));
        const equalities = [];
        for (const comparison of comparisons) {
            const { operator, other, values } = comparison;
            const sides = (0,policy/* attributesOf */.Td)(comparison);
            if (operator === 'has' || (0,operators/* compares */.tk)(operator, 'texts') || sides.some(access_policy/* isAlwaysThere */.EI))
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
        // What equals a number is a number.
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
                const isTelling = typeof value === 'number'
                    ? operator === 'has'
                    : typeof value === 'boolean' || FLAG.test(value) || (operator === 'has' && (0,decision_given/* isNumeral */.NW)(value));
                if (isTelling)
                    (0,collections/* cached */.PO)(this.constants, (0,meaning_comparisons/* keyOfAttribute */.r_)(attribute), () => new Set()).add(value);
            }
            for (const field of this.fieldsOf(comparison)) {
                (0,collections/* cached */.PO)(this.views, (0,meaning_comparisons/* keyOfAttribute */.r_)(field), () => new Set()).add(field.view);
            }
        }
    }
    /** "true" is a flag where a policy compares the attribute with one, and "5" a number where a list holds numbers. Where policies differ, it is both. */
    meaningsOf(text, name) {
        const isFlag = text === 'true' || text === 'false';
        if (!isFlag && !(0,decision_given/* isNumeral */.NW)(text))
            return [text];
        const typed = isFlag ? text === 'true' : Number(text);
        const types = new Set([...(this.constants.get((0,meaning_comparisons/* keyOfAttribute */.r_)(name)) ?? [])].map((value) => typeof value));
        if (!types.has(typeof typed))
            return [text];
        return types.has('string') ? [typed, text] : [typed];
    }
    viewsOf(name) {
        return this.views.get((0,meaning_comparisons/* keyOfAttribute */.r_)(name));
    }
    /** The field of each side of a comparison. @param companion names a further identity, by its template */
    fieldsOf(comparison, companion) {
        const { attribute, operator, other, values } = comparison;
        const isNumber = other
            ? operator !== 'has' &&
                !(0,operators/* compares */.tk)(operator, 'texts') &&
                [attribute, other].every((side) => this.numeric.has((0,meaning_comparisons/* keyOfAttribute */.r_)(side)))
            : typeof values[0]?.value === 'number' && !(0,access_policy/* isAlwaysThere */.EI)(attribute);
        const scalar = isNumber ? 'number' : 'text';
        const view = attribute.subject === 'env' ? 'address' : scalar;
        const own = this.field(attribute, operator === 'has' ? 'list' : view, companion);
        return other ? [own, this.field(other, view, companion)] : [own];
    }
    field({ subject, name }, view, companion) {
        const isCompanion = companion !== undefined && subject === 'identity';
        const key = (0,collections/* keyFrom */.S)([view, subject, name, ...(isCompanion ? [companion] : [])]);
        return (0,collections/* cached */.PO)(this.fields, key, () => {
            const always = subject === 'application' || (0,access_policy/* isAlwaysThere */.EI)({ subject, name });
            return { subject, name, view, always, isCompanion, key };
        });
    }
}

;// CONCATENATED MODULE: ./src/solver/inquiry.ts















const MOST_HINTING = 20;
/** What all questions about some policies share. */
class Groundwork {
    templates;
    compiler;
    budget;
    spellings;
    constructor(policies, templates, numeric = [], questions = 0) {
        this.templates = templates;
        this.compiler = new Compiler(new Vocabulary(policies, templates, numeric));
        this.spellings = (0,collections/* once */.Oo)(() => new Spellings(policies));
        this.budget = new Budget(policies.length + questions);
    }
    boundsOf({ given = [], matching }) {
        const ofTemplates = boundsOf(given.filter(({ name }) => name === 'template'), matching);
        return boundsOf(given.filter((one) => !one.hasSeveral && this.definitionOf(one, ofTemplates, true)?.isMultiValue !== true), matching);
    }
    /** What the templates say of an attribute. @param orAny if the request's template is open, ask all templates */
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
    shared;
    /** Those of the question's that could match at all. */
    failing;
    /** The attributes that are stated to have several values, under the plain reading too. */
    several;
    /** Those too, and those that are stated or referred to. */
    stated;
    bounds;
    singles = new Map();
    actions;
    constructor(question, shared) {
        this.question = question;
        this.shared = shared;
        const { given = [] } = question;
        this.several = new Set(given.filter(({ hasSeveral }) => hasSeveral).map(meaning_comparisons/* keyOfAttribute */.r_));
        this.stated = (0,decision_given/* statedIn */.bF)(given);
        this.bounds = shared.boundsOf(question);
        shared.budget.spend(100 + 3 * question.failing.length);
        this.failing = overlapping(question.failing, (policy) => policy, this.bounds);
    }
    /**
     * Searches for an answer under one reading.
     * @param purpose a `proof` may find a request that cannot exist, but misses none. An `example` is a real request,
     * which may suppose that a line which is not understood holds or fails. A `sure-example` supposes nothing.
     */
    put(reading, failing, purpose, also = true) {
        const { matching, given = [], anyApplication } = this.question;
        const { compiler, budget } = this.shared;
        const full = anyApplication ? reading | decision_readings/* ANY_APPLICATION */.w9 : reading;
        budget.spend(100 + 3 * failing.length);
        const goals = [
            ...given.map((one) => ({ formula: formulaOfGiven(one, compiler, reading) })),
            ...matching.map((policy) => ({ formula: compiler.policy(policy, full, true) })),
            { formula: also },
            ...failing.map((source) => ({ source, formula: compiler.policy(source, full, false) })),
        ];
        const search = new Search(this.domain(reading, purpose === 'proof'), purpose !== 'sure-example');
        return { state: search.solve(goals), used: search.used };
    }
    /** Those whose policy could match a request that fits what is given, under some reading. It may keep too many. */
    fitting(items, policyOf) {
        const { compiler } = this.shared;
        const states = new Map();
        const readings = new Map();
        const stateUnder = (reading) => {
            const given = facts_all((this.question.given ?? []).map((one) => formulaOfGiven(one, compiler, reading)));
            const parts = typeof given !== 'boolean' && given.type === 'all' ? given.parts : [given];
            const literals = parts.filter((part) => typeof part !== 'boolean' && part.type === 'literal');
            return State.of(literals, this.domain(reading, true), true);
        };
        this.shared.budget.spend(3 * items.length);
        return overlapping(items, policyOf, this.bounds).filter((item) => {
            const policy = policyOf(item);
            return (0,collections/* cached */.PO)(readings, policy.sensitivity, () => (0,decision_readings/* readingsOver */.GP)(policy.sensitivity)).some((reading) => {
                // What is given depends on no other departure.
                const state = (0,collections/* cached */.PO)(states, reading & decision_readings/* ANY_CASE */.y5, () => stateUnder(reading));
                return state !== undefined && !state.rulesOut(compiler.policy(policy, reading, true));
            });
        });
    }
    domain(reading, isProof) {
        return {
            budget: this.shared.budget,
            isProof,
            isSingle: (field) => field.always ||
                (!(reading & decision_readings/* SEVERAL_VALUES */.MY) && field.view !== 'list' && !this.several.has((0,meaning_comparisons/* keyOfAttribute */.r_)(field))) ||
                this.isSingle(field),
            hintsFor: ({ subject }) => (subject === 'action' && !isProof ? this.knownActions() : []),
        };
    }
    isSingle(field) {
        return (0,collections/* cached */.PO)(this.singles, field, () => {
            const key = (0,meaning_comparisons/* keyOfAttribute */.r_)(field);
            const isStated = this.stated.has(key) && !this.several.has(key);
            const isMultiValue = this.shared.definitionOf(field, this.bounds, isStated)?.isMultiValue;
            return !field.isCompanion && (isStated ? isMultiValue !== true : isMultiValue === false);
        });
    }
    /** The template's actions, or else those that policies name for it. */
    knownActions() {
        if (this.actions)
            return this.actions;
        const names = [...(this.bounds.get('asset.template') ?? [])];
        const declared = names.length > 0 ? this.shared.templates?.named('asset', names)?.actions : undefined;
        const rulesets = [...this.question.matching, ...this.failing]
            .slice(0, MOST_HINTING)
            .flatMap(({ clauses }) => clauses.ruleset);
        const named = rulesets.flatMap(({ lines }) => lines.flatMap((line) => ((0,policy/* isAboutAction */.y2)(line) ? ((0,policy/* valuesAllowedBy */.oj)(line) ?? []) : [])));
        return (this.actions = [...new Set([...(declared ?? named.map(({ value }) => value)), decision_request/* MADE_UP */.UZ])]);
    }
}

// EXTERNAL MODULE: ./src/base/words.ts
var base_words = __webpack_require__(7184);
;// CONCATENATED MODULE: ./src/solver/prove.ts
// Safety is proved: a question has no answer only if it has none under every reading.





function proofOf(inquiry) {
    // Only the departures that bear on these policies are tried. `needed` grows by each policy that a proof rests on.
    const needed = new Set(inquiry.question.near);
    const proved = new Set();
    for (;;) {
        const pending = (0,decision_readings/* readingsOver */.GP)(departuresFor(inquiry, [...inquiry.question.matching, ...needed])).filter((one) => !proved.has(one));
        if (pending.length === 0)
            return { type: 'proved', by: [...needed] };
        for (const reading of pending) {
            const suffices = needed.size > 0 &&
                needed.size < inquiry.failing.length &&
                !inquiry.put(reading, [...needed], 'proof').state;
            const { state, used } = suffices
                ? { state: undefined, used: [] }
                : inquiry.put(reading, [...new Set([...needed, ...inquiry.failing])], 'proof');
            if (state)
                return { type: 'gave-up', cause: 'doubt', reason: describe(inquiry, reading, state) };
            for (const policy of used)
                needed.add(policy);
            proved.add(reading);
        }
    }
}
function departuresFor({ question, shared }, involved) {
    const policies = involved.flatMap((policy) => [policy, ...(policy.alongWith ?? [])]);
    const { given = [] } = question;
    const relations = [
        ...policies.flatMap(access_policy/* comparisonsOf */.Qf).map(({ operator }) => operator),
        ...given.flatMap(({ tests = [] }) => tests.map(({ relation }) => relation)),
    ];
    const caseMatters = relations.some((relation) => (0,operators/* compares */.tk)(relation, 'texts')) ||
        shared.spellings().differInCase(policies, given.flatMap(({ texts, includes }) => texts ?? includes ?? []));
    const departures = policies.reduce((bits, { sensitivity }) => bits | sensitivity, decision_readings/* ANY_CASE */.y5);
    return caseMatters ? departures : departures & ~decision_readings/* ANY_CASE */.y5;
}
/** Names only the departures without which the doubt would go away. */
function describe(inquiry, found, first) {
    let reading = found;
    let state = first;
    for (const bit of [...decision_readings/* SUPPOSITIONS */.DN.keys()].reverse().filter((one) => one & found)) {
        const without = inquiry.put(reading & ~bit, inquiry.failing, 'proof').state;
        if (!without)
            continue;
        reading &= ~bit;
        state = without;
    }
    const several = state.multiValued.map(({ name }) => name);
    const suppositions = [...decision_readings/* SUPPOSITIONS */.DN]
        .filter(([bit]) => bit & reading)
        .map(([bit, words]) => bit === decision_readings/* SEVERAL_VALUES */.MY && several.length > 0
        ? `${(0,base_words/* joined */.oR)([...new Set(several)], 'or')} can have several values`
        : words);
    const opaque = [...state.decided.keys()].flatMap((fact) => (fact.type === 'opaque' ? fact.text : []));
    const quoted = [...new Set(opaque)]
        .slice(0, 3)
        .map((text) => (text === UNLISTED_TEMPLATE ? text : `“${text}”`));
    const clauses = [
        suppositions.length > 0 && `if ${(0,base_words/* joined */.oR)(suppositions, 'and')}`,
        quoted.length > 0 &&
            `depending on ${(0,base_words/* joined */.oR)(quoted, 'and')}, which ${quoted.length === 1 ? 'is' : 'are'} not understood`,
    ];
    return clauses.filter(Boolean).join(', and ') || 'although no example could be confirmed';
}

;// CONCATENATED MODULE: ./src/solver/solver.ts





const OUT_OF_STEPS = { type: 'gave-up', cause: 'steps' };
const NO_EXAMPLE = {
    type: 'gave-up',
    cause: 'doubt',
    reason: 'although no example could be confirmed',
};
class Solver {
    shared;
    /** The parameters are those of `Groundwork`. */
    constructor(...parameters) {
        this.shared = new Groundwork(...parameters);
    }
    /** @param asWritten the question to find an example for, where the proof has to allow for more */
    answer(question, asWritten = question) {
        const proof = this.prove(question);
        if (proof.type === 'proved' || proof.cause === 'steps')
            return proof;
        const example = this.example(asWritten);
        return example === NO_EXAMPLE ? proof : example;
    }
    prove(question) {
        return this.ask(question, OUT_OF_STEPS, proofOf);
    }
    /** @param mayAssume the example may suppose that a line which is not understood holds, or fails */
    example(question, mayAssume = false) {
        return this.ask(question, OUT_OF_STEPS, (inquiry) => {
            const request = exampleOf(inquiry, mayAssume);
            return request ? { type: 'example', request } : NO_EXAMPLE;
        });
    }
    /** Much quicker than `example`, and proves nothing: whether the search under the plain reading finds anything. */
    seemsPossible(question) {
        return this.ask(question, OUT_OF_STEPS, (inquiry) => inquiry.put(decision_readings/* PLAIN */.tZ, inquiry.failing, 'example').state !== undefined);
    }
    /**
     * Nothing if, under this one reading, no request fits what is given and matches the policies. Otherwise, the
     * attributes that would need several values for it, although no template says that they can have them.
     */
    needsToMatch(question, reading = decision_readings/* PLAIN */.tZ) {
        return this.ask({ ...question, failing: [] }, [], (inquiry) => {
            const several = inquiry.put(reading, [], 'proof').state?.multiValued;
            return several
                ?.filter((field) => !this.shared.definitionOf(field, inquiry.bounds)?.isMultiValue)
                .map(({ name }) => name);
        });
    }
    /** Leaves out items whose policy cannot match a request that answers the question. It may keep too many. */
    narrowDown(question, items, policyOf) {
        if (!question.given)
            return overlapping(items, policyOf, this.shared.boundsOf(question));
        return this.ask(question, items, (inquiry) => inquiry.fitting(items, policyOf));
    }
    /** Whether some policy takes this attribute for a list, or for a number. */
    isUsedAs(view, name) {
        return this.shared.compiler.vocabulary.viewsOf(name)?.has(view) ?? false;
    }
    /** From now on all questions together get at most this many steps. */
    limitSteps(steps) {
        this.shared.budget.limitTo(steps);
    }
    ask(question, outOfSteps, work) {
        return this.shared.budget.within(() => work(new Inquiry(question, this.shared)), outOfSteps);
    }
}


/***/ }),

/***/ 9584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ InForce),
/* harmony export */   W: () => (/* binding */ mayConcern)
/* harmony export */ });
/* harmony import */ var _meaning_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6133);

/** A workspace's policies, sorted by how sure it is that they are in force. */
class InForce {
    /** Every version that may be. */
    possible;
    /** As the files are, each once. An example is a request against these. */
    written;
    /** For each ID, a policy that matches only what is matched whichever version is in force. A proof may rest on these. */
    sure;
    sureForms = new Map();
    origins = new Map();
    constructor({ slots }) {
        for (const slot of slots.values()) {
            for (const { policy, member } of slot.versions)
                this.origins.set(policy, { member, slot });
            const [first, ...others] = distinct(slot.versions.map(({ policy }) => policy)).values();
            if (!first || slot.mayBeAbsent || others.some(({ restricts }) => restricts !== first.restricts)) {
                continue;
            }
            const policy = (0,_meaning_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .allOf */ .bn)([first, ...others]);
            this.origins.set(policy, { member: this.memberOf(first), slot });
            this.sureForms.set(slot, policy);
        }
        this.possible = [...slots.values()].flatMap(({ versions }) => versions);
        this.written = new ByEffect(this.possible.filter(({ doubt }) => doubt === undefined).map(({ policy }) => policy));
        this.sure = new ByEffect([...this.sureForms.values()]);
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
    /** The one of `sure` that this version is part of, if any. */
    sureFormOf(policy) {
        const slot = this.origins.get(policy)?.slot;
        return slot && this.sureForms.get(slot);
    }
    /** Why a proof may not rest on this policy, if it may not. */
    doubtAbout(policy) {
        return this.origins.get(policy)?.slot.doubt;
    }
}
class ByEffect {
    allows;
    restricts;
    byKey;
    constructor(policies) {
        this.byKey = distinct(policies);
        this.allows = [...this.byKey.values()].filter(({ restricts }) => !restricts);
        this.restricts = [...this.byKey.values()].filter(({ restricts }) => restricts);
    }
    /** Its own copy of a policy. */
    find(policy) {
        return this.byKey.get(policy.key);
    }
}
function distinct(policies) {
    return new Map(policies.map((policy) => [policy.key, policy]));
}
/**
 * A native policy is enforced inside its own applications, so it counts only for a question about one of them.
 * @param applications those that the question names, or `all`
 */
function mayConcern({ member, policy }, applications) {
    if (member.type !== 'unread' || !member.isNative || applications === 'all')
        return true;
    return policy.applications?.some((id) => applications.includes(id)) ?? false;
}


/***/ })

};
