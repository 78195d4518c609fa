export const id = 884;
export const ids = [884];
export const modules = {

/***/ 1299:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   F5: () => (/* binding */ lineHolds),
/* harmony export */   K4: () => (/* binding */ policyMatches),
/* harmony export */   My: () => (/* binding */ clauseHolds),
/* harmony export */   yy: () => (/* binding */ isListed)
/* harmony export */ });
/* unused harmony exports every, some */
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
    return every([
        ofRules,
        isListed(policy, request),
        foreign ? lineHolds(foreign, request) : true,
        every(policy.alongWith ?? [], (other) => policyMatches(other, request, absence)),
    ], (truth) => truth);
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
    const each = (attribute, value) => attribute && request.several?.has((0,_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(attribute)) ? [value].flat() : [value];
    const lefts = line.operator === 'has' ? [left] : each(line.attribute, left);
    const truths = lefts.flatMap((one) => each(line.other, right).map((other) => {
        const truth = Array.isArray(other) ? undefined : compare(line, one, other);
        return line.negated ? negated(truth) : truth;
    }));
    if (!line.negated && line.operator !== '!=')
        return some(truths, (truth) => truth);
    // Whether a negation must hold for one value or for all is not published, so it counts only where both agree.
    return truths.every((truth) => truth === truths[0]) ? truths[0] : undefined;
}
const addresses = new Map();
const ranges = new Map();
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
            // An example is held against every policy, and most of them name the same few ranges.
            const address = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(addresses, String(left), () => (0,_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAddress */ .or)(String(left)));
            const range = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(ranges, String(right), () => (0,_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRange */ .RC)(String(right)));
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
/* harmony export */   Eh: () => (/* binding */ namesAllowedBy),
/* harmony export */   Js: () => (/* binding */ inApplications),
/* harmony export */   LF: () => (/* binding */ limitOf),
/* harmony export */   Um: () => (/* binding */ qualifierOf),
/* harmony export */   Vv: () => (/* binding */ exampleInWords),
/* harmony export */   bf: () => (/* binding */ ownerOf),
/* harmony export */   u9: () => (/* binding */ namesListed),
/* harmony export */   vw: () => (/* binding */ quotedLine)
/* harmony export */ });
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5652);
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
const namesListed = (names, conjunction) => (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(names.map(_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT), conjunction);
const inApplications = (ids) => (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `in the application ${namesListed(ids, 'or')}`;
/** @param their what to call the identity's attributes */
function attributeInWords({ subject, name }, their) {
    if (subject === 'action')
        return 'the action';
    return [subject === 'identity' ? their : OWNERS[subject], (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(name)];
}
/** "is at most their `approvalLimit`" */
function predicate({ operator, negated, other, values }, their) {
    const constants = values.length > 0
        ? (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(values.map(({ value }) => shown(value)), 'or')
        : 'one of an empty list';
    return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${_operators_js__WEBPACK_IMPORTED_MODULE_0__/* .OPERATORS */ .we[operator].words[negated ? 1 : 0]} ${other ? attributeInWords(other, their) : constants}`;
}
const namesAllowedBy = (line) => (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .valuesAllowedBy */ .oj)(line)?.map(({ value }) => String(value));
/** The identity or the asset that a line describes, if it reads well after "whose". */
function ownerOf(line) {
    if (line.type === 'opaque')
        return undefined;
    return line.operator === 'has' && line.other?.subject === 'asset' ? 'asset' : line.attribute.subject;
}
function isOwn({ attribute, operator, negated, other }) {
    return (attribute.subject === 'asset' &&
        other?.subject === 'identity' &&
        other.name === attribute.name &&
        operator === '==' &&
        !negated);
}
/** One line as it follows its owner: "whose `amount` is at most their `approvalLimit`". */
function qualifierOf(line, their = OWNERS.identity) {
    const { attribute, operator, negated, other } = line;
    if (operator === 'has' && other?.subject === 'asset') {
        return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `whose ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(other.name)} is ${negated ? 'not ' : ''}among ${attributeInWords(attribute, their)}`;
    }
    if (isOwn(line))
        return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `of ${their}own ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(attribute.name)}`;
    return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `whose ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(attribute.name)} ${predicate(line, their)}`;
}
/** With host bits set, what it really covers is what counts. */
function addressesOf({ operator, negated, values }) {
    const places = values.map(({ value }) => {
        const range = (0,_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRange */ .RC)(String(value));
        return range?.hasHostBits
            ? `${String(value)} (${(0,_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .formatAddress */ .M0)(range.first)} to ${(0,_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .formatAddress */ .M0)(range.last)})`
            : String(value);
    });
    return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `from ${negated === (operator === '!=') ? '' : 'outside '}${places.length > 0 ? (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(places, 'or') : 'nowhere'}`;
}
/** One line as it follows "only": "where `amount` is at most their `approvalLimit`". */
function limitOf(line, their = OWNERS.identity) {
    if (line.type === 'opaque')
        return `where ${quotedLine(line)} holds (not understood)`;
    const { attribute } = line;
    if (attribute.subject === 'env')
        return addressesOf(line);
    const names = (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .isTemplate */ .Fl)(attribute) || attribute.subject === 'action' ? namesAllowedBy(line) : undefined;
    if (names?.length)
        return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `for ${namesListed(names, 'or')}`;
    if (isOwn(line))
        return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `for those ${qualifierOf(line, their)}`;
    const isPlain = attribute.subject === 'asset' && !(0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .isTemplate */ .Fl)(attribute);
    return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `where ${isPlain ? (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(attribute.name) : attributeInWords(attribute, their)} ${predicate(line, their)}`;
}
/** "one of `Employees` with `title` "teller" can now `View` one of `Loans` with `amount` 5001, from 192.0.2.1" */
function exampleInWords({ identity, asset, action, application, sourceIp, requestParams = {} }, modal) {
    const withValues = (values) => {
        const pairs = Object.entries(values).map(([name, value]) => (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(name)} ${shown(value)}`);
        return pairs.length === 0 ? '' : (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) ` with ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(pairs, 'and')}`;
    };
    const one = ({ template, ...values }, unnamed) => {
        if (template === undefined)
            return [unnamed, withValues(values)];
        const noun = template === _request_js__WEBPACK_IMPORTED_MODULE_2__/* .MADE_UP */ .UZ
            ? `${unnamed} of a template that no rule names`
            : (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `one of ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(String(template))}`;
        return [noun, withValues(values)];
    };
    const doing = action === undefined || action === _request_js__WEBPACK_IMPORTED_MODULE_2__/* .MADE_UP */ .UZ ? 'take an action that no rule names on' : (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(action);
    const circumstances = [
        sourceIp ? `, from ${sourceIp}` : '',
        application === _request_js__WEBPACK_IMPORTED_MODULE_2__/* .MADE_UP */ .UZ ? ', in an application that no policy names' : '',
        application && application !== _request_js__WEBPACK_IMPORTED_MODULE_2__/* .MADE_UP */ .UZ ? (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `, ${inApplications([application])}` : '',
        Object.keys(requestParams).length > 0 ? (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `, in a request${withValues(requestParams)}` : '',
    ];
    return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${one(identity, 'someone')} ${modal} ${doing} ${one(asset, 'an asset')}${circumstances}`;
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

/***/ 4358:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DE: () => (/* binding */ NO_MARKS),
/* harmony export */   FE: () => (/* binding */ assetTypesOf),
/* harmony export */   PF: () => (/* binding */ rowsOfGrant),
/* harmony export */   m: () => (/* binding */ commonNames),
/* harmony export */   od: () => (/* binding */ grantOf),
/* harmony export */   xc: () => (/* binding */ listsTemplates)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5652);
/* harmony import */ var _comparisons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9905);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(453);
/* harmony import */ var _access_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6133);
/* harmony import */ var _phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5208);
// Rules that hold together, as a row: who can do what, to which assets, and when.






const NO_MARKS = { added: new Set(), removed: [] };
/** One row, or more where a rule is about another identity for only some of the groups. */
function rowsOfGrant(grant, marks = NO_MARKS) {
    const rules = [...grant.what, ...grant.conditions.flat()];
    const aboutOthers = (groups) => rules.filter((rule) => groups.some((group) => (0,_access_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .isAboutAnother */ .bV)(rule, group)));
    const alike = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(grant.who, (groups) => (0,_access_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOfClauses */ .zJ)(aboutOthers(groups)));
    return [...alike.values()].map((who) => new RowWriter(marks, new Set(aboutOthers(who[0]))).row({ ...grant, who }));
}
/** The names that every one of these lines allows. Nothing if none of them lists any. */
function commonNames(lines) {
    const [first, ...others] = lines.map(_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .namesAllowedBy */ .Eh).filter((names) => names !== undefined);
    return first && [...new Set(first)].filter((name) => others.every((names) => names.includes(name)));
}
const listsTemplates = (line) => line.type === 'comparison' && (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .isTemplate */ .Fl)(line.attribute) && (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .valuesAllowedBy */ .oj)(line) !== undefined;
const listsActions = (line) => (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .isAboutAction */ .y2)(line) && (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .valuesAllowedBy */ .oj)(line) !== undefined;
/** Each line once, and without a list of values beside a shorter list that says more. */
function linesIn(clauses) {
    const lines = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .distinctBy */ .ey)(clauses.flatMap(({ lines }) => lines), ({ key }) => key);
    const lists = lines.filter((line) => (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .valuesAllowedBy */ .oj)(line) !== undefined);
    const needless = new Set();
    for (const same of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(lists, ({ attribute }) => (0,_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(attribute)).values()) {
        const [shortest, ...others] = same.sort((a, b) => a.values.length - b.values.length);
        for (const line of others) {
            const allowed = new Set(line.values.map(({ value }) => value));
            if (shortest.values.every(({ value }) => allowed.has(value)))
                needless.add(line);
        }
    }
    return lines.filter((line) => !needless.has(line));
}
/** The asset types that these rules are limited to, if they are. */
const assetTypesOf = (clauses) => commonNames(linesIn(clauses).filter((line) => listsTemplates(line) && (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf)(line) === 'asset'));
class RowWriter {
    marks;
    ofOthers;
    /** @param ofOthers the rules that are about a further identity, such as an agent */
    constructor(marks, ofOthers) {
        this.marks = marks;
        this.ofOthers = ofOthers;
    }
    row({ who, what, conditions, actions, applications, foreign }) {
        const own = linesIn(what.filter((clause) => !this.ofOthers.has(clause)));
        const all = linesIn(what);
        const hasGroups = who.some((groups) => groups.length > 0);
        // With groups, a ruleset's other demands on the identity go under "when", so that the groups can be listed once.
        const ofIdentity = own.filter((line) => (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf)(line) === 'identity' && (!hasGroups || listsTemplates(line)));
        const ofAsset = all.filter((line) => (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf)(line) === 'asset');
        const ofActions = all.filter(listsActions);
        const said = new Set([...ofIdentity, ...ofAsset, ...ofActions].map(({ key }) => key));
        const unsaid = (lines) => lines.filter(({ key }) => !said.has(key));
        const names = actions ?? commonNames(ofActions);
        const when = [
            ...what
                .filter((clause) => this.ofOthers.has(clause))
                .map(({ lines }) => this.throughOther(unsaid(lines))),
            ...unsaid(own).map((line) => this.marked(line, (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .limitOf */ .LF)(line))),
            ...conditions.map((alternatives) => (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_5__/* .separated */ .Ci)(alternatives.map((clause) => this.condition(clause)), ', or ')),
            ...foreign.map((rule) => `as far as the rule ${(0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quotedLine */ .vw)(rule)} allows (not understood)`),
            ...(applications ? [newIf(this.marks.hasNewApplications, (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .inApplications */ .Js)(applications))] : []),
            ...this.removed((line) => !['identity', 'asset'].includes((0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf)(line) ?? '')).map((line) => struck((0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .limitOf */ .LF)(line))),
        ];
        const isAssetFree = !this.marks.isPartial &&
            ofAsset.every(listsTemplates) &&
            foreign.length === 0 &&
            !linesIn([...what, ...conditions.flat()]).some(mayLimitAsset);
        const ofOthers = new Set(all.filter(({ key }) => !own.some((line) => line.key === key)));
        return {
            who: who.map((groups) => this.noun('identity', [...linesIn(groups), ...ofIdentity], 'anyone')),
            actions: names && this.names(names, ofActions, 'no action on'),
            on: this.noun('asset', ofAsset, 'any asset', isAssetFree, (line) => ofOthers.has(line) ? "that identity's " : undefined),
            when,
        };
    }
    noun(subject, lines, unnamed, isWhole = false, theirIn = () => undefined) {
        const listing = lines.filter((line) => listsTemplates(line) && (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf)(line) === subject);
        const templates = commonNames(listing);
        const head = templates
            ? [isWhole && templates.length > 0 ? 'all ' : '', this.names(templates, listing, 'none')]
            : unnamed;
        const qualifier = (line) => line.type === 'comparison' && (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf)(line) === subject
            ? (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .qualifierOf */ .Um)(line, theirIn(line))
            : (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .limitOf */ .LF)(line);
        const qualifiers = lines
            .filter((line) => !listing.includes(line))
            .map((line) => this.marked(line, qualifier(line)));
        const gone = this.removed((line) => (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf)(line) === subject).map((line) => struck([' ', qualifier(line)]));
        return [head, qualifiers.length > 0 ? ' ' : '', (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_5__/* .separated */ .Ci)(qualifiers, ' and '), gone];
    }
    names(names, lines, none) {
        const list = names.length > 0 ? (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .namesListed */ .u9)(names, 'or') : none;
        return newIf(lines.some((line) => this.marks.added.has(line)), list);
    }
    condition(clause) {
        if (this.ofOthers.has(clause))
            return this.throughOther(clause.lines);
        const limits = clause.lines.map((line) => this.marked(line, (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .limitOf */ .LF)(line)));
        return limits.length > 0 ? (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_5__/* .separated */ .Ci)(limits, ' and ') : 'always';
    }
    throughOther(lines) {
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
        (!listsTemplates(line) && (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .attributesOf */ .Td)(line).some(({ subject }) => subject === 'asset')));
}
/** What some policies match together. A part with several rules, other than conditions, is left out as no limit. */
function grantOf(policies) {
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


/***/ })

};
