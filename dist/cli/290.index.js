export const id = 290;
export const ids = [290];
export const modules = {

/***/ 9848:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ placeOf),
/* harmony export */   V: () => (/* binding */ findingOn)
/* harmony export */ });
/* harmony import */ var _policies_locate_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1940);

function placeOf({ address, source }, target) {
    return { path: address.path, address, target, policyId: source?.policyId, name: source?.name };
}
/** On its span, or on the policy's ID. A policy that is not there to point at gets line 1. */
function findingOn({ source, address }, problem, isOnDisk = true) {
    const { code, message, severity = 'error' } = problem;
    if (!source || !isOnDisk)
        return { code, message, severity, line: (isOnDisk && address.inList?.line) || 1 };
    const locator = new _policies_locate_js__WEBPACK_IMPORTED_MODULE_0__/* .Locator */ .h(source);
    return problem.span ? locator.place(problem) : locator.placeOnId(problem);
}


/***/ }),

/***/ 9905:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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

/***/ 1299:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   F5: () => (/* binding */ lineHolds),
/* harmony export */   K4: () => (/* binding */ policyMatches),
/* harmony export */   My: () => (/* binding */ clauseHolds),
/* harmony export */   o5: () => (/* binding */ clausesHolding),
/* harmony export */   yy: () => (/* binding */ isListed),
/* harmony export */   zN: () => (/* binding */ some)
/* harmony export */ });
/* unused harmony export every */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _comparisons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9905);
/* harmony import */ var _operators_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4026);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(453);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(421);
/* harmony import */ var _access_policy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6133);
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
    const conditions = condition.length > 1 ? [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(condition, ({ kind }) => kind).values()] : [condition];
    return [group, ruleset, actions, ...conditions].filter((part) => part.length > 0 || part === ruleset);
}
function policyMatches(policy, request, absence = 'missing') {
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
    const named = actions.map((clause) => (0,_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .templatesOf */ .r3)(clause, 'asset'));
    return named.some((names) => names.length === 0 || names.includes(String(values.get('asset.template'))));
}
function isListed({ applications }, { values, anyApplication }) {
    if (!applications || anyApplication)
        return true;
    const application = values.get('application.id');
    return application === undefined ? undefined : applications.includes(String(application));
}
/** For each part of a policy that matches, a clause that holds; if possible one that `other` has too. */
function clausesHolding(policy, request, other) {
    const shared = new Set(other && (0,_access_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .allClauses */ .Wx)(other).map(({ key }) => key));
    return partsOf(policy).flatMap((part) => {
        const holding = part.filter((clause) => clauseHolds(clause, request));
        return holding.find(({ key }) => shared.has(key)) ?? holding[0] ?? [];
    });
}
function clauseHolds({ lines }, request, absence = 'missing') {
    return every(lines, (line) => lineHolds(line, request, absence));
}
function lineHolds(line, request, absence = 'missing') {
    if (line.type === 'opaque')
        return request.assumed?.get(line.key);
    const valueOf = (attribute) => request.values.get((0,_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(attribute));
    const left = valueOf(line.attribute);
    const right = line.other ? valueOf(line.other) : (line.values[0]?.value ?? '');
    if (left === undefined || right === undefined) {
        const lacking = left === undefined ? line.attribute : (line.other ?? line.attribute);
        return absence === 'open' || (0,_access_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .isAlwaysThere */ .EI)(lacking) ? undefined : line.negated && line.operator === '==';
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
            const address = (0,_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAddress */ .or)(String(left));
            const range = (0,_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRange */ .RC)(String(right));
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
/** A number and a text that does not spell it are unequal, however they are converted. */
function differsAnyway(operator, values, left, right) {
    const others = operator === 'in' ? values.map(({ value }) => value) : [right];
    return (0,_operators_js__WEBPACK_IMPORTED_MODULE_1__/* .compares */ .tk)(operator, 'equality') && others.every((other) => Number(other) !== Number(left));
}


/***/ }),

/***/ 5208:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ sentenceOf),
/* harmony export */   ED: () => (/* binding */ phrasesOf),
/* harmony export */   LF: () => (/* binding */ limitOf),
/* harmony export */   Vv: () => (/* binding */ exampleInWords),
/* harmony export */   vw: () => (/* binding */ quotedLine)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7184);
/* harmony import */ var _operators_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4026);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(453);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(421);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9643);





const OWNERS = {
    identity: 'their ',
    asset: "the asset's ",
    requestParams: "the request's ",
    action: 'the action ',
    env: 'the ',
};
/** Not escaped, so that a secret in it is still found and redacted. */
function shown(value) {
    if (Array.isArray(value))
        return `[${value.map(shown).join(', ')}]`;
    return typeof value === 'string' ? `"${value}"` : String(value);
}
const quotedLine = ({ text }) => `“${text.replace(/\s*\n\s*/g, ' ')}”`;
const nameOf = ({ subject, name }) => subject === 'action' ? 'the action' : OWNERS[subject] + name;
/** "is at most their approvalLimit" */
function predicate({ operator, negated, other, values }) {
    const operand = other
        ? nameOf(other)
        : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(values.map(({ value }) => shown(value)), 'or') || 'one of an empty list';
    return `${_operators_js__WEBPACK_IMPORTED_MODULE_0__/* .OPERATORS */ .we[operator].words[negated ? 1 : 0]} ${operand}`;
}
const isOwn = ({ attribute, operator, negated, other }) => attribute.subject === 'asset' &&
    operator === '==' &&
    !negated &&
    other?.subject === 'identity' &&
    other.name === attribute.name;
const namesIn = (line) => (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .valuesAllowedBy */ .oj)(line)?.map(({ value }) => String(value));
/** With host bits set, what it really covers is what counts. */
function placeOf({ operator, negated, values }) {
    const places = values.map(({ value }) => {
        const range = (0,_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRange */ .RC)(String(value));
        return range?.hasHostBits
            ? `${String(value)} (${(0,_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .formatAddress */ .M0)(range.first)} to ${(0,_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .formatAddress */ .M0)(range.last)})`
            : String(value);
    });
    return `from ${negated === (operator === '!=') ? '' : 'outside '}${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(places, 'or')}`;
}
/** One line as it follows "only": "where the amount is at most their approvalLimit". */
function limitOf(line) {
    if (line.type === 'opaque')
        return `where ${quotedLine(line)} holds (not understood)`;
    const { attribute } = line;
    const names = namesIn(line);
    if (attribute.subject === 'env')
        return placeOf(line);
    if (names?.length && ((0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .isTemplate */ .Fl)(attribute) || attribute.subject === 'action')) {
        return `for ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(names, 'and')}`;
    }
    if (isOwn(line))
        return `for those of their own ${attribute.name}`;
    return `where ${attribute.subject === 'asset' && !(0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .isTemplate */ .Fl)(attribute) ? `the ${attribute.name}` : nameOf(attribute)} ${predicate(line)}`;
}
/** The lines about one subject, as a noun with its relative clauses. */
function nounOf(subject, lines, isBan) {
    const templateLines = lines.filter((line) => (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .isTemplate */ .Fl)(line.attribute) && namesIn(line)?.length);
    const templates = commonNames(templateLines);
    const rest = lines.filter((line) => !templates?.length || !templateLines.includes(line));
    const own = rest.filter(isOwn).map(({ attribute }) => attribute.name);
    const clauses = rest
        .filter((line) => !isOwn(line))
        .map((line) => `whose ${line.attribute.name} ${predicate(line)}`);
    const wholeBan = subject === 'asset' ? 'any ' : '';
    const whole = isBan ? wholeBan : 'all ';
    const unnamed = subject === 'identity' ? 'anyone' : 'any asset';
    const noun = templates?.length ? (rest.length > 0 ? '' : whole) + (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(templates, 'and') : unnamed;
    return [noun, own.length > 0 && `of their own ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(own, 'and')}`, clauses.join(' and ')]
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
    const identity = about('identity');
    const asset = about('asset');
    const listing = lines.filter((line) => (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .isAboutAction */ .y2)(line) && namesIn(line));
    const actions = commonNames(listing)?.sort();
    const said = new Set([...identity, ...asset, ...(actions?.length ? listing : [])]);
    const rest = lines.filter((line) => !said.has(line)).map(limitOf);
    if (applications)
        rest.push(`in the application ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(applications, 'or')}`);
    return {
        who: nounOf('identity', identity, conjunction === 'or'),
        does: `${actions?.length ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(actions, conjunction) : 'do anything to'} ${nounOf('asset', asset, conjunction === 'or')}`,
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
        return pairs.length === 0 ? '' : ` with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(pairs, 'and')}`;
    };
    const one = ({ template, ...values }, noun) => oneOf(template, noun) + withValues(values);
    const doing = action === undefined || action === _request_js__WEBPACK_IMPORTED_MODULE_2__/* .MADE_UP */ .UZ ? 'take another action on' : action;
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
    if (template === _request_js__WEBPACK_IMPORTED_MODULE_2__/* .MADE_UP */ .UZ)
        return `an ${noun} of another template`;
    const name = String(template);
    if (!/^[A-Z][a-z]+([^aeiosuwx]|[^hisxz]e|[^e]ie)s$/.test(name))
        return `an ${noun} of ${name}`;
    const singular = name.toLowerCase().replace(/ies$/, 'y').replace(/s$/, '');
    return `${/^([aeio]|u(?![sn]i|se))/.test(singular) ? 'an' : 'a'} ${singular}`;
}


/***/ }),

/***/ 9643:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ templateName),
/* harmony export */   UZ: () => (/* binding */ MADE_UP),
/* harmony export */   hr: () => (/* binding */ ACTION),
/* harmony export */   m0: () => (/* binding */ SOURCE_IP),
/* harmony export */   tm: () => (/* binding */ asExample),
/* harmony export */   zb: () => (/* binding */ APPLICATION)
/* harmony export */ });
const APPLICATION = { subject: 'application', name: 'id' };
const ACTION = { subject: 'action', name: 'id' };
const SOURCE_IP = { subject: 'env', name: 'sourceIp' };
const templateName = (subject) => ({ subject, name: 'template' });
/** In an example, a value that no policy names. */
const MADE_UP = 'other';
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

/***/ 6164:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ not),
/* harmony export */   Q7: () => (/* binding */ all),
/* harmony export */   TN: () => (/* binding */ relates),
/* harmony export */   WE: () => (/* binding */ passes),
/* harmony export */   bz: () => (/* binding */ any)
/* harmony export */ });
/* harmony import */ var _meaning_operators_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4026);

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
    const row = _meaning_operators_js__WEBPACK_IMPORTED_MODULE_0__/* .OPERATORS */ .we[relation];
    return row.compares === 'numbers'
        ? typeof left === 'number' && typeof right === 'number' && row.holds(left, right)
        : typeof left === 'string' && typeof right === 'string' && row.holds(left, right);
}
function passes(value, test) {
    if (test.type === 'oneOf')
        return test.values.has(value);
    if (test.type === 'against')
        return relates(value, test.relation, test.operand);
    return (test.type === 'any' ||
        (typeof value === 'bigint' && test.ranges.some(({ first, last }) => first <= value && value <= last)));
}


/***/ }),

/***/ 7554:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NW: () => (/* binding */ isNumeral),
/* harmony export */   aF: () => (/* binding */ fieldsOfGiven),
/* harmony export */   be: () => (/* binding */ rangeOf),
/* harmony export */   fh: () => (/* binding */ formulaOfGiven)
/* harmony export */ });
/* harmony import */ var _meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9905);
/* harmony import */ var _meaning_ranges_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(421);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6164);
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
    const isFlag = text === 'true' || text === 'false';
    const type = isFlag ? 'boolean' : 'number';
    const isComparedSo = (isFlag || isNumeral(text)) &&
        comparisons.some(({ attribute, operator, values }) => typeof values[0]?.value === type &&
            (type === 'boolean' || operator === 'has') &&
            (0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(attribute) === (0,_meaning_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(name));
    if (!isComparedSo)
        return text;
    return isFlag ? text === 'true' : Number(text);
}


/***/ }),

/***/ 7212:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ Solver)
});

// EXTERNAL MODULE: ./src/meaning/decision/readings.ts
var decision_readings = __webpack_require__(73);
// EXTERNAL MODULE: ./src/meaning/comparisons.ts
var comparisons = __webpack_require__(9905);
// EXTERNAL MODULE: ./src/meaning/decision/access-policy.ts
var access_policy = __webpack_require__(6133);
// EXTERNAL MODULE: ./src/meaning/decision/evaluate.ts
var evaluate = __webpack_require__(1299);
// EXTERNAL MODULE: ./src/meaning/decision/request.ts
var decision_request = __webpack_require__(9643);
// EXTERNAL MODULE: ./src/meaning/ranges.ts
var ranges = __webpack_require__(421);
// EXTERNAL MODULE: ./src/solver/facts.ts
var facts = __webpack_require__(6164);
// EXTERNAL MODULE: ./src/solver/given.ts
var solver_given = __webpack_require__(7554);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
;// CONCATENATED MODULE: ./src/solver/candidates.ts
// The values worth trying for one field, the most natural first. If none of them will do, no value will.


const USUAL_NUMBER = 1000;
/** Reserved for documentation. */
const USUAL_ADDRESSES = ['192.0.2.1', '198.51.100.1', '203.0.113.1', '2001:db8::1'].flatMap((text) => (0,ranges/* parseAddress */.or)(text) ?? []);
function candidatesFor(view, demands, surroundings) {
    for (const [test, wanted] of demands) {
        if (wanted && test.type === 'oneOf') {
            return surroundings.hints.length > 0 ? tellingFirst(test.values) : test.values;
        }
    }
    if (view === 'address')
        return addresses(demands);
    return view === 'number' ? numbers(demands, surroundings) : texts(demands, surroundings);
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

// EXTERNAL MODULE: ./src/meaning/operators.ts
var operators = __webpack_require__(4026);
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
function exampleOf(inquiry, mayAssume, also = true) {
    const { question, failing, shared } = inquiry;
    const { compiler } = shared;
    const purpose = mayAssume ? 'example' : 'sure-example';
    const bare = inquiry.put(decision_readings/* PLAIN */.tZ, failing, purpose, also).state;
    if (!bare)
        return undefined;
    // "With amount 5001" tells more than a request that has no amount, so the attributes at issue get values if they can.
    const focus = new Set([...question.matching, ...(question.near ?? [])]);
    const fields = [...focus]
        .flatMap(access_policy/* comparisonsOf */.Qf)
        .flatMap((comparison) => compiler.vocabulary.fieldsOf(comparison));
    const spelledOut = inquiry.put(decision_readings/* PLAIN */.tZ, failing, purpose, (0,facts/* all */.Q7)([also, ...fields.map((field) => compiler.present(field))])).state;
    for (const state of spelledOut ? [spelledOut, bare] : [bare]) {
        const absenceIn = (policy) => state === spelledOut && focus.has(policy) ? 'open' : 'missing';
        const replays = (request, against) => {
            shared.budget.spend(STEPS_A_POLICY * (against.length + 1));
            return (question.matching.every((policy) => (0,evaluate/* policyMatches */.K4)(policy, request, absenceIn(policy)) === true) &&
                against.every((policy) => (0,evaluate/* policyMatches */.K4)(policy, request, absenceIn(policy)) === false));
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
    const { vocabulary } = inquiry.shared.compiler;
    const stated = new Map(given.map((one) => [(0,comparisons/* keyOfAttribute */.r_)(one), (0,solver_given/* fieldsOfGiven */.aF)(one, vocabulary)]));
    const always = [(0,decision_request/* templateName */.G)('identity'), (0,decision_request/* templateName */.G)('asset'), decision_request/* ACTION */.hr, decision_request/* SOURCE_IP */.m0, decision_request/* APPLICATION */.zb].map((name) => vocabulary.field(name, name === decision_request/* SOURCE_IP */.m0 ? 'address' : 'text'));
    const domain = inquiry.domain(decision_readings/* PLAIN */.tZ, false);
    const fields = new Map([
        ...always.map((field) => [field, [usualValueOf(field, domain)]]),
        ...state.values,
    ]);
    const values = new Map();
    for (const [field, own] of [...fields].sort(([a], [b]) => order.indexOf(a.view) - order.indexOf(b.view))) {
        const key = (0,comparisons/* keyOfAttribute */.r_)(field);
        const scalars = [...new Set(own)].map((value) => typeof value === 'bigint' ? (0,ranges/* formatAddress */.M0)(value) : value);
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
    const kept = new Set([decision_request/* ACTION */.hr, ...(question.given ?? [])].map(comparisons/* keyOfAttribute */.r_));
    let { values } = request;
    for (const key of [...values.keys()].reverse().filter((one) => !kept.has(one))) {
        const fewer = new Map(values);
        fewer.delete(key);
        if (replays({ ...request, values: fewer }))
            values = fewer;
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
        return (0,collections/* cached */.PO)(own, (reading & policy.sensitivity) * 2 + Number(matches), () => matches ? this.matching(policy, reading) : (0,facts/* not */.AU)(this.matching(policy, reading)));
    }
    clause({ lines }, reading, companion) {
        return (0,facts/* all */.Q7)(lines.map((line) => this.line(line, reading, companion)));
    }
    /** That the field has a value which passes the test, or with `passes` false, one which fails it. */
    some(field, test, passes = true) {
        return this.literal([field.key, String(passes), keyOfTest(test)], { type: 'value', field, test, passes });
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
            return (0,facts/* all */.Q7)([...parts, listed]);
        const orForeign = (part, index) => reading & decision_readings/* FOREIGN_RULES_EXTEND */.Ql
            ? (0,facts/* any */.bz)([part, this.opaque({ ...foreign, key: (0,collections/* keyFrom */.S)([foreign.key, String(index)]) })])
            : part;
        return (0,facts/* all */.Q7)([...parts.map(orForeign), listed, this.opaque(foreign)]);
    }
    anyOf(clauses, reading, companion) {
        return (0,facts/* any */.bz)(clauses.map((clause) => this.clause(clause, reading, companion)));
    }
    groups({ clauses, sensitivity }, reading) {
        if (clauses.group.length === 0)
            return (reading & decision_readings/* NO_GROUP_IS_NOBODY */.Dm) === 0;
        if (!(reading & sensitivity & decision_readings/* ALL_GROUPS */.Ns))
            return this.anyOf(clauses.group, reading);
        // The request's identity answers for one template, and a further identity for each of the others.
        const byTemplate = [...(0,access_policy/* groupsByTemplate */.gI)(clauses)];
        return (0,facts/* any */.bz)(byTemplate.map(([own]) => (0,facts/* all */.Q7)(byTemplate.map(([template, groups]) => this.anyOf(groups, reading, template === own ? undefined : template)))));
    }
    rulesets({ clauses: { ruleset, actions } }, reading) {
        if (actions.length === 0) {
            return this.anyOf(reading & decision_readings/* NO_ACTION_IS_NONE */.fz ? ruleset.filter(access_policy/* namesAction */.tc) : ruleset, reading);
        }
        const named = actions.map((clause) => (0,policy/* templatesOf */.r3)(clause, 'asset'));
        const isUnlisted = named.every(({ length }) => length > 0) &&
            (0,facts/* all */.Q7)([
                (0,facts/* not */.AU)(this.some(this.vocabulary.field((0,decision_request/* templateName */.G)('asset'), 'text'), this.oneOf(named.flat(), reading))),
                this.opaque({ key: UNLISTED_TEMPLATE, text: UNLISTED_TEMPLATE }),
            ]);
        return (0,facts/* all */.Q7)([this.anyOf(ruleset, reading), (0,facts/* any */.bz)([this.anyOf(actions, reading), isUnlisted])]);
    }
    conditions({ clauses }, reading) {
        if (clauses.condition.length === 0)
            return true;
        if (reading & decision_readings/* ANY_CONDITION */.Zj)
            return this.anyOf(clauses.condition, reading);
        const alternatives = reading & decision_readings/* ALL_CONDITIONS */.Pi
            ? (0,access_policy/* conditionsByName */.JK)(clauses)
            : (0,collections/* groupBy */.$z)(clauses.condition, ({ kind }) => kind);
        return (0,facts/* all */.Q7)([...alternatives.values()].map((some) => this.anyOf(some, reading)));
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
            ? this.literal([field.key, String(passes), relation, other.key], {
                type: 'pair',
                field,
                other,
                relation,
                passes,
            })
            : this.some(field, this.testOf(comparison, field, relation, reading), passes);
        if (!negated && operator !== '!=')
            return some(true);
        // Usually a value that passes the test is what is denied. "not a != b" denies one that fails it.
        const denied = !(negated && operator === '!=');
        const present = (0,facts/* all */.Q7)([this.present(field), other ? this.present(other) : true]);
        if (present === true)
            return (0,facts/* not */.AU)(some(denied));
        const ofAll = (reading & decision_readings/* NEGATION_OF_ALL */.E8) !== 0 || field.view === 'list';
        const negation = ofAll ? (0,facts/* all */.Q7)([present, (0,facts/* not */.AU)(some(denied))]) : some(!denied);
        // In Rego, "not a == b" alone holds where an attribute is missing.
        const missingHolds = reading & decision_readings/* MISSING_HOLDS */.kI || (operator === '==' && !(reading & decision_readings/* MISSING_FAILS */.n3));
        return missingHolds ? (0,facts/* any */.bz)([negation, (0,facts/* not */.AU)(present)]) : negation;
    }
    testOf({ operator, values: literals }, { view }, relation, reading) {
        const values = literals.map(({ value }) => value);
        if (view === 'address') {
            return {
                type: 'within',
                ranges: values.flatMap((value) => (0,ranges/* parseRange */.RC)(String(value) + (operator === 'within' ? '' : '/32')) ?? []),
            };
        }
        if (relation === '==')
            return this.oneOf(values, reading);
        const [operand = ''] = values;
        return {
            type: 'against',
            relation,
            operand: (0,operators/* compares */.tk)(relation, 'texts') ? folded(operand, reading) : operand,
        };
    }
    opaque({ key, text }) {
        return this.literal([key], { type: 'opaque', key, text });
    }
    /** One object for each fact, so that the search knows it again. */
    literal(parts, fact) {
        return (0,collections/* cached */.PO)(this.facts, (0,collections/* keyFrom */.S)(parts), () => ({ type: 'literal', fact, holds: true }));
    }
}
function keyOfTest(test) {
    if (test.type === 'oneOf')
        return (0,collections/* keyFromSet */.Y7)([...test.values].map((value) => JSON.stringify(value)));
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
const loose = (text) => ((0,solver_given/* isNumeral */.NW)(text) ? String(Number(text)) : text.toLowerCase());
const limitsOfClause = new WeakMap();
function limitsOf(clause) {
    let limits = limitsOfClause.get(clause);
    if (!limits) {
        limits = clause.lines.flatMap((line) => {
            const values = (0,policy/* valuesAllowedBy */.oj)(line)?.map(({ value }) => String(value));
            return values && line.type === 'comparison'
                ? { key: (0,comparisons/* keyOfAttribute */.r_)(line.attribute), values, loosely: values.map(loose) }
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
            bounds.set((0,comparisons/* keyOfAttribute */.r_)(one), new Set(one.texts));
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
                literals.push((0,facts/* not */.AU)(formula));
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

;// CONCATENATED MODULE: ./src/solver/vocabulary.ts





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
            for (const comparison of (0,access_policy/* comparisonsOf */.Qf)(policy))
                distinct.set(comparison.key, comparison);
        }
        this.comparisons = [...distinct.values()];
        const isNumeric = ({ subject, name }) => (subject === 'identity' || subject === 'asset') &&
            templates?.named(subject, [])?.attributes.get(name)?.isNumeric === true;
        for (const name of numeric)
            this.numeric.add((0,comparisons/* keyOfAttribute */.r_)(name));
        const equalities = [];
        for (const comparison of this.comparisons) {
            const { operator, other, values } = comparison;
            const sides = (0,policy/* attributesOf */.Td)(comparison);
            if (operator === 'has' || (0,operators/* compares */.tk)(operator, 'texts') || sides.some(access_policy/* isAlwaysThere */.EI))
                continue;
            if ((0,operators/* compares */.tk)(operator, 'numbers') ||
                typeof values[0]?.value === 'number' ||
                (other && sides.some(isNumeric))) {
                for (const side of sides)
                    this.numeric.add((0,comparisons/* keyOfAttribute */.r_)(side));
            }
            else if (other) {
                equalities.push(sides.map(comparisons/* keyOfAttribute */.r_));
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
                (0,collections/* cached */.PO)(this.views, (0,comparisons/* keyOfAttribute */.r_)(field), () => new Set()).add(field.view);
            }
        }
    }
    viewsOf(name) {
        return this.views.get((0,comparisons/* keyOfAttribute */.r_)(name));
    }
    /** The field of each side of a comparison. @param companion names a further identity, by its template */
    fieldsOf(comparison, companion) {
        const { attribute, operator, other, values } = comparison;
        const isNumber = other
            ? operator !== 'has' &&
                !(0,operators/* compares */.tk)(operator, 'texts') &&
                [attribute, other].every((side) => this.numeric.has((0,comparisons/* keyOfAttribute */.r_)(side)))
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
    constructor(policies, templates, numeric = [], questions = 0) {
        this.templates = templates;
        this.compiler = new Compiler(new Vocabulary(policies, templates, numeric));
        this.budget = new Budget(policies.length + questions);
    }
    boundsOf({ given = [], matching }) {
        const ofTemplates = boundsOf(given.filter(({ name }) => name === 'template'), matching);
        return boundsOf(given.filter((one) => this.definitionOf(one, ofTemplates, true)?.isMultiValue !== true), matching);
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
    bounds;
    singles = new Map();
    actions;
    constructor(question, shared) {
        this.question = question;
        this.shared = shared;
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
            ...given.map((one) => ({ formula: (0,solver_given/* formulaOfGiven */.fh)(one, compiler, reading) })),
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
            const given = (0,facts/* all */.Q7)((this.question.given ?? []).map((one) => (0,solver_given/* formulaOfGiven */.fh)(one, compiler, reading)));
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
            isSingle: (field) => field.always || (!(reading & decision_readings/* SEVERAL_VALUES */.MY) && field.view !== 'list') || this.isSingle(field),
            hintsFor: ({ subject }) => (subject === 'action' && !isProof ? this.knownActions() : []),
        };
    }
    isSingle(field) {
        return (0,collections/* cached */.PO)(this.singles, field, () => {
            const isStated = this.question.given?.some((one) => (0,comparisons/* keyOfAttribute */.r_)(one) === (0,comparisons/* keyOfAttribute */.r_)(field)) ?? false;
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





/** @returns nothing if no request can answer the question, or else when one could, as a clause such as "if …" */
function doubtAbout(inquiry) {
    // Only the departures that bear on these policies are tried. `needed` grows by each policy that a proof rests on.
    const needed = new Set(inquiry.question.near);
    const proved = new Set();
    for (;;) {
        const pending = (0,decision_readings/* readingsOver */.GP)(departuresFor(inquiry, [...inquiry.question.matching, ...needed])).filter((one) => !proved.has(one));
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
    const comparisons = policies.flatMap(access_policy/* comparisonsOf */.Qf);
    const texts = new Set([
        ...comparisons.flatMap(({ values }) => values.map(({ value }) => String(value))),
        ...policies.flatMap(({ applications = [] }) => applications),
        ...(question.given ?? []).flatMap((given) => given.texts ?? []),
    ]);
    const caseMatters = comparisons.some(({ operator }) => (0,operators/* compares */.tk)(operator, 'texts')) ||
        new Set([...texts].map((text) => text.toLowerCase())).size < texts.size;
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
    answer(question) {
        const proof = this.prove(question);
        if (proof.type === 'proved' || proof.cause === 'steps')
            return proof;
        const example = this.example(question);
        return example === NO_EXAMPLE ? proof : example;
    }
    prove(question) {
        return this.ask(question, OUT_OF_STEPS, (inquiry) => {
            const reason = doubtAbout(inquiry);
            return reason === undefined ? { type: 'proved' } : { type: 'gave-up', cause: 'doubt', reason };
        });
    }
    /** @param mayAssume the example may suppose that a line which is not understood holds, or fails */
    example(question, mayAssume = false, also) {
        return this.ask(question, OUT_OF_STEPS, (inquiry) => {
            const request = exampleOf(inquiry, mayAssume, also);
            return request ? { type: 'example', request } : NO_EXAMPLE;
        });
    }
    /**
     * Nothing if, under this one reading, no request fits what is given and matches the policies. Otherwise, the
     * attributes that would need several values for it, although no template says that they can have them.
     */
    needsToMatch(question, reading = decision_readings/* PLAIN */.tZ) {
        return this.ask({ ...question, failing: [] }, [], (inquiry) => {
            const bounds = this.shared.boundsOf(question);
            const several = inquiry.put(reading, [], 'proof').state?.multiValued;
            return several
                ?.filter((field) => !this.shared.definitionOf(field, bounds)?.isMultiValue)
                .map(({ name }) => name);
        });
    }
    /** Leaves out items whose policy cannot match a request that answers the question. It may keep too many. */
    narrowDown(question, items, policyOf) {
        if (!question.given)
            return overlapping(items, policyOf, this.shared.boundsOf(question));
        return this.ask(question, items, (inquiry) => inquiry.fitting(items, policyOf));
    }
    ask(question, outOfSteps, work) {
        return this.shared.budget.within(() => work(new Inquiry(question, this.shared)), outOfSteps);
    }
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
