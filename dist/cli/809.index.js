export const id = 809;
export const ids = [809];
export const modules = {

/***/ 809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  reviewTargets: () => (/* binding */ reviewTargets)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/workspace/sources/history.ts
var sources_history = __webpack_require__(4140);
// EXTERNAL MODULE: ./src/analyses/places.ts
var places = __webpack_require__(9848);
// EXTERNAL MODULE: ./src/meaning/templates.ts
var templates = __webpack_require__(4988);
// EXTERNAL MODULE: ./src/solver/solver.ts + 14 modules
var solver_solver = __webpack_require__(4288);
// EXTERNAL MODULE: ./src/workspace/edits.ts
var workspace_edits = __webpack_require__(5104);
// EXTERNAL MODULE: ./src/workspace/in-force.ts
var in_force = __webpack_require__(9584);
// EXTERNAL MODULE: ./src/workspace/members.ts
var workspace_members = __webpack_require__(1590);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 2 modules
var workspace = __webpack_require__(4781);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/meaning/decision/access-policy.ts
var access_policy = __webpack_require__(6133);
// EXTERNAL MODULE: ./src/meaning/decision/row-words.ts
var row_words = __webpack_require__(4358);
// EXTERNAL MODULE: ./src/meaning/exports.ts
var meaning_exports = __webpack_require__(336);
// EXTERNAL MODULE: ./src/meaning/policy.ts
var meaning_policy = __webpack_require__(453);
// EXTERNAL MODULE: ./src/workspace/export-members.ts
var export_members = __webpack_require__(1897);
// EXTERNAL MODULE: ./src/base/model.ts
var model = __webpack_require__(276);
// EXTERNAL MODULE: ./src/base/phrase.ts
var base_phrase = __webpack_require__(5652);
// EXTERNAL MODULE: ./src/base/rows.ts
var base_rows = __webpack_require__(9596);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/meaning/decision/phrases.ts
var phrases = __webpack_require__(5208);
// EXTERNAL MODULE: ./src/meaning/decision/request.ts
var decision_request = __webpack_require__(9643);
;// CONCATENATED MODULE: ./src/analyses/access/tell.ts
// Puts the rows of a shift into words: what changed, who is affected, and one example.











/** How a sentence starts: where the wide version is the new one, and where it is the old one. */
const OPENINGS = {
    Allow: {
        limit: ['No longer only', 'Now only'],
        other: ['Previously only', 'Now only'],
        values: ['Now also', 'No longer'],
    },
    Restrict: {
        limit: ['The ban no longer applies only', 'The ban now applies only'],
        other: ['The ban used to apply only', 'The ban now applies only'],
        values: ['The ban now also applies', 'The ban no longer applies'],
    },
};
const ONCE_DELETED = 'This takes effect once the policy is deleted in PlainID, as an import deletes nothing.';
function effectOn({ before, after }, rest) {
    return { member: (after ?? before), isDeleted: !after, ...rest };
}
/** @param reason a sentence without its full stop */
function unknownEffect(edit, reason, span) {
    return effectOn(edit, { effect: 'unknown', causes: [], doubt: `${reason}.`, rows: [], span });
}
/** One effect for each difference that lets something in, and apart from it one for each doubt. */
function tell(shift, gains, differences, found) {
    const { edit, wide } = shift;
    const isNow = gains !== wide.restricts;
    const alike = (0,collections/* groupBy */.$z)(found, ({ difference, doubt }) => `${differences.indexOf(difference)} ${doubt ?? ''}`);
    return [...alike.values()].map((rows) => {
        const [{ difference, doubt, request }] = rows;
        const causesOf = ({ grant }) => [
            difference,
            ...limitsIn(grant, differences).filter((one) => one !== difference),
        ];
        const causes = [...new Set(rows.flatMap(causesOf))].flatMap((one) => causeInWords(one, shift, isNow));
        if (!isNow && !(0,workspace_edits/* keepsId */._0)(edit) && edit.before?.type === 'policy' && shift.doubt === undefined) {
            causes.push(ONCE_DELETED);
        }
        const effect = doubt === undefined ? 'gains' : 'unknown';
        return effectOn(edit, {
            effect: gains ? effect : 'loses',
            causes,
            isWhole: difference.kind === 'policy',
            doubt: doubt && `${doubt}.`,
            rows: (0,base_rows/* mergedRows */.wD)(rows.flatMap((row) => rowsInWords(row, causesOf(row), shift, gains))),
            example: request && (0,decision_request/* asExample */.tm)(request),
            instance: request && instanceOf(request, shift, gains),
            span: spanOf(difference, shift, isNow),
        });
    });
}
/** The limits that the narrow version has on a row's rules, and the wide one lacks. */
function limitsIn({ who, what, conditions }, differences) {
    const rules = new Set([...who.flat(), ...what, ...conditions.flat()].map(({ rule }) => rule));
    return differences.filter(({ kind, rule }) => (kind === 'limit' || kind === 'other') && (!rule || rules.has(rule)));
}
function rowsInWords({ grant, difference }, causes, { wide }, gains) {
    // Only where an Allow policy has become wider is a limit that it lacks one that was lifted.
    const grantsMore = gains && !wide.restricts;
    const marked = grantsMore ? causes : causes.filter(({ kind }) => kind === 'values');
    // Where one limit is all that sets the two versions apart, what meets it is not affected. A lifted one is struck out instead.
    const isExcepted = causes.length === 1 && (difference.kind === 'other' || (difference.kind === 'limit' && !grantsMore));
    const rows = (0,row_words/* rowsOfGrant */.PF)(grant, {
        added: new Set(marked.flatMap(({ added = [] }) => added)),
        removed: marked.flatMap(({ removed = [] }) => removed),
        hasNewApplications: difference.kind === 'values' && difference.inWide === 'applications',
        isPartial: isExcepted || !gains,
    });
    const exception = { style: 'new', text: (0,base_phrase/* say */.cv) `except ${difference.words}` };
    return isExcepted ? rows.map((row) => ({ ...row, when: [...row.when, exception] })) : rows;
}
function causeInWords({ kind, words, added = [] }, { edit, wide, doubt }, isNow) {
    const { before, after } = edit;
    if (kind === 'rest' || doubt !== undefined)
        return [];
    if ((after ?? before)?.type === 'export') {
        const types = (0,row_words/* commonNames */.m)(added);
        if (kind === 'values' && types) {
            return [
                (0,base_phrase/* say */.cv) `It ${isNow ? 'no longer has' : 'now also has'} the asset type ${(0,phrases/* namesListed */.u9)(types, 'and')}.`,
            ];
        }
        return [
            isNow
                ? 'Its list of asset types is new or has changed.'
                : 'Its list of asset types is gone or has changed.',
        ];
    }
    if (kind === 'rule')
        return [isNow ? (0,base_phrase/* say */.cv) `The ${words} is new.` : (0,base_phrase/* say */.cv) `The ${words} is removed.`];
    if (kind !== 'policy') {
        return [(0,base_phrase/* say */.cv) `${OPENINGS[wide.restricts ? 'Restrict' : 'Allow'][kind][isNow ? 0 : 1]} ${words}.`];
    }
    if (before && after) {
        return [
            `It now ${isNow === wide.restricts ? 'restricts instead of allowing' : 'allows instead of restricting'}.`,
        ];
    }
    return [`This ${wide.restricts ? 'Restrict ' : ''}policy is ${isNow ? 'new' : 'deleted'}.`];
}
function instanceOf(request, { wide, narrow }, gains) {
    const lines = [wide, narrow ?? []]
        .flat()
        .flatMap((policy) => [...(0,access_policy/* allClauses */.Wx)(policy).flatMap((clause) => clause.lines), policy.foreign ?? []].flat());
    const supposed = [...(request.assumed ?? [])].map(([key, holds]) => {
        const line = lines.find((one) => one.key === key);
        return `${line ? (0,phrases/* quotedLine */.vw)(line) : 'a line of another policy'} ${holds ? 'holds' : 'does not hold'}`;
    });
    const proviso = supposed.length > 0 ? `, where ${(0,words/* joined */.oR)([...new Set(supposed)], 'and')}` : '';
    return (0,base_phrase/* say */.cv) `For example, ${(0,phrases/* exampleInWords */.Vv)((0,decision_request/* asExample */.tm)(request), gains ? 'can now' : 'can no longer')}${proviso}.`;
}
/** In the file as it is now. */
function spanOf({ kind, inWide, inNarrow }, { edit: { before, after }, wide }, isNow) {
    // An indirect shift is of another file's rules.
    if (wide !== (0,workspace_members/* policyOfMember */.yc)(isNow ? after : before))
        return undefined;
    const own = isNow ? inWide : inNarrow;
    const place = kind === 'policy' && before && after ? 'accessType' : own;
    if (typeof place !== 'string')
        return place;
    return after && (0,workspace_members/* isRead */.H9)(after) ? (0,workspace_members/* headerSpan */.Mp)(after, place) : undefined;
}
/** GitHub cuts an annotation at 4,096 characters, and the example has to fit too. */
const MOST_CHARACTERS = 2000;
function messageOfEffect(effect) {
    const { causes, doubt, rows, instance } = effect;
    const sentences = causes.map((cause) => (0,base_phrase/* plainText */.wh)(cause, model/* VALUES_SHOWN */.lC));
    if (doubt !== undefined)
        sentences.push(doubt);
    let room = MOST_CHARACTERS - sentences.join(' ').length;
    let told = 0;
    let isCut = false;
    for (const row of rows) {
        const phrase = (0,base_rows/* sentenceOfRow */.jC)(row, (0,base_rows/* modalOf */.pL)(effect));
        const sentence = (0,words/* capitalised */.Iu)((0,base_phrase/* plainText */.wh)(phrase, model/* VALUES_SHOWN */.lC));
        if ((room -= sentence.length + 1) < 0)
            break;
        isCut ||= sentence.length !== (0,base_phrase/* plainText */.wh)(phrase).length;
        sentences.push(sentence);
        told++;
    }
    if (told < rows.length) {
        sentences.push(`The log and the JSON report have ${(0,words/* counted */.hS)(rows.length - told, 'more row')}.`);
    }
    if (instance)
        sentences.push((0,base_phrase/* plainText */.wh)(instance));
    return { message: sentences.join(' '), isCut: isCut || told < rows.length };
}

;// CONCATENATED MODULE: ./src/analyses/access/export-changes.ts
// Templates, mapper sets and identity sources say where attributes come from. The review cannot follow a change to them.









function changedExports({ before, after, edits }) {
    const copiesIn = ({ members }) => (0,collections/* groupBy */.$z)(members.filter((one) => one.type === 'export'), workspace_members/* idOfMember */.ZF);
    const earlier = copiesIn(before);
    const later = copiesIn(after);
    const usage = (0,collections/* once */.Oo)(() => new Usage([...before.members, ...after.members]));
    return edits.flatMap((edit) => {
        const own = edit.after ?? edit.before;
        if (own?.type !== 'export' || own.exported.kind === 'application' || (0,workspace_edits/* meansTheSame */.Yc)(edit))
            return [];
        const { kind, id } = own.exported;
        // A file that comes or goes is compared with the other copies.
        const copies = (edit.after ? earlier : later).get((0,workspace_members/* idOfMember */.ZF)(own)) ?? [];
        const others = edit.after && edit.before?.type === 'export' ? [edit.before] : copies;
        if (kind === 'mapper set' || kind === 'identity source') {
            if (others.length > 0 && others.every(({ key }) => key === own.key))
                return [];
            const reason = `The ${kind} ${id} has changed, so people may get other attributes, and someone may gain access`;
            return unknownEffect(edit, reason, (0,export_members/* spanInExport */.C)(own));
        }
        const [part] = edit.after
            ? others.flatMap((old) => usedPartsThatDiffer(old.exported, own.exported, usage()))
            : [];
        if (!part)
            return [];
        const what = part.name === undefined ? `The ${kind} ${id}` : `The ${part.type} "${part.name}" of the ${kind} ${id}`;
        const reason = `${what} has changed in more than how it is displayed. A policy uses it, so someone may gain access`;
        return unknownEffect(edit, reason, (0,export_members/* spanInExport */.C)(own, part.name ?? id));
    });
}
/** What is added is no change. */
function usedPartsThatDiffer(old, current, usage) {
    const keysOf = ({ fields }, list, idKey) => new Map([...(0,collections/* groupBy */.$z)((0,meaning_exports/* objectsIn */.Qv)(fields[list]), (part) => String(part[idKey]))].map(([name, parts]) => [
        name,
        (0,meaning_exports/* keyOfExported */.IQ)(parts),
    ]));
    const differing = (list, idKey) => {
        const now = keysOf(current, list, idKey);
        return [...keysOf(old, list, idKey)].filter(([name, key]) => now.get(name) !== key).map(([name]) => name);
    };
    const ownKey = ({ fields }) => (0,meaning_exports/* keyOfExported */.IQ)({ ...fields, attributes: [], actions: [] });
    // A calculated attribute is made from others, which it names.
    const feedsAnother = (name) => (0,meaning_exports/* objectsIn */.Qv)(current.fields.attributes).some((one) => one.attributeId !== name && (0,meaning_exports/* keyOfExported */.IQ)(one.calculationFunction).includes(name));
    const rules = usage.rulesAbout(current);
    if (rules.length === 0)
        return [];
    const subject = subjectOf(current);
    const attributes = differing('attributes', 'attributeId').filter((name) => feedsAnother(name) || rules.some((rule) => mayName(rule, subject, name)));
    const actions = differing('actions', 'actionId').filter((name) => rules.some((rule) => mayAllow(rule, name)));
    return [
        ...attributes.map((name) => ({ type: 'attribute', name })),
        ...actions.map((name) => ({ type: 'action', name })),
        ...(ownKey(old) === ownKey(current) ? [] : [{ type: 'template' }]),
    ];
}
const subjectOf = ({ kind }) => (kind === 'asset template' ? 'asset' : 'identity');
function mayName(lines, subject, name) {
    return lines.some((line) => line.type === 'opaque' ||
        (0,meaning_policy/* attributesOf */.Td)(line).some((side) => side.subject === subject && side.name === name));
}
function mayAllow(lines, action) {
    return (0,row_words/* commonNames */.m)(lines.filter(meaning_policy/* isAboutAction */.y2))?.includes(action) ?? true;
}
/** The rules of all policies, before and after. */
class Usage {
    policies;
    constructor(members) {
        this.policies = [...new Set(members)].flatMap((one) => {
            if (one.type === 'unread')
                return one.isNative ? [] : one.standIns;
            return (0,workspace_members/* isRead */.H9)(one) ? one.policy : [];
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
            const deciding = subject === 'asset' ? clauses.ruleset : clauses.group;
            const isNamed = (0,access_policy/* allClauses */.Wx)(policy).some((clause) => (0,meaning_policy/* templatesOf */.r3)(clause, subject).includes(template.id));
            if (foreign)
                return [[foreign]];
            if (!isNamed && deciding.length > 0 && !deciding.some(mayBeAbout))
                return [];
            const own = subject === 'asset' ? [...clauses.ruleset, ...clauses.actions] : (0,access_policy/* allClauses */.Wx)(policy);
            // A condition may speak of the asset too, and of no action.
            const conditions = subject === 'asset' ? clauses.condition.flatMap(({ lines }) => lines) : [];
            return own.filter(mayBeAbout).map(({ lines }) => [...lines, ...conditions]);
        });
    }
}

// EXTERNAL MODULE: ./src/meaning/decision/readings.ts
var readings = __webpack_require__(73);
// EXTERNAL MODULE: ./src/meaning/comparisons.ts
var comparisons = __webpack_require__(9905);
// EXTERNAL MODULE: ./src/meaning/operators.ts
var operators = __webpack_require__(4026);
;// CONCATENATED MODULE: ./src/analyses/access/differences.ts
// Where one version of a policy, the wide one, may match requests that the other does not.








const ROLE_WORDS = { group: 'group', ruleset: 'ruleset', actions: 'list of actions', condition: 'condition' };
/** The smallest slices come first, so that each request is told by the change that is nearest to it. */
const ORDER = ['values', 'rule', 'limit', 'other', 'rest'];
/** The last one's slice is the whole policy, so together they cover all that it matches. */
function differencesOf(wide, narrow, solver) {
    const inWide = wide.clauses.ruleset[0]?.rule.head;
    if (!narrow)
        return [{ kind: 'policy', words: '', slice: wide, inWide }];
    const partOf = ({ role, kind }) => (0,collections/* keyFrom */.S)([role, role === 'condition' ? kind : '']);
    const ours = (0,collections/* groupBy */.$z)((0,access_policy/* allClauses */.Wx)(wide), partOf);
    const theirs = (0,collections/* groupBy */.$z)((0,access_policy/* allClauses */.Wx)(narrow), partOf);
    const kept = new Set((0,access_policy/* allClauses */.Wx)(wide).map(({ key }) => key));
    const found = ofApplications(wide, narrow);
    for (const [part, clauses] of theirs) {
        if (!ours.has(part))
            found.push({ ...ofMissingPart(clauses), slice: wide, inWide });
    }
    for (const [part, clauses] of ours) {
        // Without any rule of a part the narrow version has no limit there, unless that part is the rulesets.
        const others = theirs.get(part) ?? (clauses[0].role === 'ruleset' ? [] : undefined);
        if (!others)
            continue;
        const had = new Set(others.map(({ key }) => key));
        const changed = others.filter(({ key }) => !kept.has(key));
        for (const clause of clauses.filter(({ key }) => !had.has(key))) {
            const rest = wide.clauses[clause.role].filter((one) => partOf(one) !== part);
            const sliceWith = (only) => (0,access_policy/* withClauses */.vp)(wide, { [clause.role]: [...rest, only] });
            found.push(...ofClause(clause, counterpartOf(clause, changed), sliceWith, solver));
        }
    }
    const lines = new Set((0,access_policy/* allClauses */.Wx)(narrow).flatMap((clause) => clause.lines.map(({ key }) => key)));
    const firstNew = (0,access_policy/* allClauses */.Wx)(wide)
        .flatMap((clause) => clause.lines)
        .find(({ key }) => !lines.has(key));
    found.push({ kind: 'rest', words: '', slice: wide, inWide: firstNew?.span });
    return found.sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
}
function ofApplications(wide, { applications: narrower }) {
    if (!narrower)
        return [];
    const place = { inWide: 'applications', inNarrow: 'applications' };
    const added = wide.applications?.filter((id) => !narrower.includes(id));
    if (!added)
        return [{ kind: 'limit', words: (0,phrases/* inApplications */.Js)(narrower), slice: wide, ...place }];
    return added.length > 0
        ? [{ kind: 'values', words: (0,phrases/* inApplications */.Js)(added), slice: (0,access_policy/* withClauses */.vp)(wide, {}, added), ...place }]
        : [];
}
function ofMissingPart(clauses) {
    const alternatives = clauses.map(({ lines }) => lines.length > 0
        ? (0,base_phrase/* separated */.Ci)(lines.map((line) => (0,phrases/* limitOf */.LF)(line)), ' and ')
        : 'always');
    const [{ lines, rule }] = clauses;
    return {
        kind: 'limit',
        words: (0,base_phrase/* separated */.Ci)(alternatives, ', or '),
        removed: clauses.length === 1 ? lines : [],
        inNarrow: lines[0]?.span ?? rule.head,
    };
}
/** The narrow version's rule that this one was made from, or into. */
function counterpartOf(mine, candidates) {
    const templates = (clause) => (0,collections/* keyFromSet */.Y7)((0,meaning_policy/* templatesOf */.r3)(clause, mine.role === 'group' ? 'identity' : 'asset'));
    const own = new Set(mine.lines.map(({ key }) => key));
    const lacking = ({ lines }) => lines.filter(({ key }) => !own.has(key)).length;
    const namesakes = candidates.filter(({ rule }) => rule.name === mine.rule.name);
    const alike = namesakes.length > 0 ? namesakes : candidates.filter((clause) => templates(clause) === templates(mine));
    return alike.sort((a, b) => lacking(a) - lacking(b))[0];
}
function ofClause(mine, theirs, sliceWith, solver) {
    const { rule, role, lines } = mine;
    if (!theirs) {
        const words = ROLE_WORDS[role] + (rule.name === undefined ? '' : ` "${rule.name}"`);
        return [
            {
                kind: 'rule',
                words,
                slice: sliceWith(mine),
                rule,
                added: lines.filter((line) => !(0,row_words/* listsTemplates */.xc)(line)),
                inWide: rule.head,
            },
        ];
    }
    const ourKeys = new Set(lines.map(({ key }) => key));
    const theirKeys = new Set(theirs.lines.map(({ key }) => key));
    const subjectOf = (line) => line.type === 'comparison' ? (0,comparisons/* keyOfAttribute */.r_)(line.attribute) : '';
    return theirs.lines.flatMap((old, index) => {
        if (ourKeys.has(old.key))
            return [];
        const successor = lines.find((line) => subjectOf(line) === subjectOf(old) && !theirKeys.has(line.key));
        const extra = successor && valuesOnlyIn(successor, old);
        if (extra) {
            const [first] = extra.values;
            if (!first)
                return [];
            const slice = sliceWith((0,access_policy/* clauseOf */.pQ)(mine, lines.map((line) => (line === successor ? extra : line))));
            // A value that the wide version newly lets in stands there, and one that it stops excluding stands in the other.
            const place = (0,meaning_policy/* valuesAllowedBy */.oj)(old)
                ? { inWide: first.span, inNarrow: old.span }
                : { inWide: successor.span, inNarrow: first.span };
            return { kind: 'values', words: (0,phrases/* limitOf */.LF)(extra), slice, rule, added: [extra], ...place };
        }
        const isImplied = solver.prove({
            matching: [(0,access_policy/* policyOfRules */.xC)([mine])],
            failing: [(0,access_policy/* policyOfRules */.xC)([{ lines: [old] }])],
        });
        if (isImplied.type === 'proved')
            return [];
        const common = { words: (0,phrases/* limitOf */.LF)(old), slice: sliceWith(mine), rule, inNarrow: old.span };
        if (successor)
            return { ...common, kind: 'other', added: [successor], inWide: successor.span };
        // The gap shows on a new line that is not understood, or on the next line that both have, or else on the last.
        const following = new Set(theirs.lines.slice(index).map(({ key }) => key));
        const stranger = lines.find((line) => line.type === 'opaque' && !theirKeys.has(line.key));
        const next = stranger ?? lines.find(({ key }) => following.has(key)) ?? lines.at(-1);
        return { ...common, kind: 'limit', removed: [old], inWide: next?.span ?? rule.head };
    });
}
/** Where one list was made from the other: a line with just the values that only the wide one lets through. */
function valuesOnlyIn(wide, narrow) {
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
    const known = new Set(shorter.values.map(({ value }) => value));
    const values = longer.values.filter(({ value }) => !known.has(value));
    if (values.length === longer.values.length && known.size > 0)
        return undefined;
    return (0,comparisons/* comparisonWith */.eG)({ attribute: wide.attribute, operator: 'in', values, negated: false }, wide.span, wide.text);
}

;// CONCATENATED MODULE: ./src/analyses/access/find-rows.ts
// Splits what a shift lets in into rows, each of one group and one ruleset, and leaves out those with nothing in them.







/** Past this, the actions or applications of a row are not tried one by one. */
const MOST_TRIED = 20;
const TOO_INTRICATE = 'These policies are too intricate to compare within the limit on steps';
const NOT_CONFIRMED = 'There are too many losses to confirm each within the limit on steps';
class RowFinder {
    shift;
    direction;
    solver;
    differences;
    obstacles;
    /** The slices whose requests have been dealt with. */
    done = [];
    constructor(shift, direction, solver) {
        this.shift = shift;
        this.direction = direction;
        this.solver = solver;
        this.differences = differencesOf(shift.wide, shift.narrow, solver);
        this.obstacles = direction.obstaclesTo(shift.wide);
    }
    /** Every request that gets in by the shift fits one of these. */
    rows() {
        const rows = [];
        for (const difference of this.differences) {
            const { slice } = difference;
            if (this.done.some(({ key }) => key === slice.key))
                continue;
            const found = slice.restricts ? this.throughAllows(slice) : this.split([slice], this.shift.doubt);
            for (const row of found)
                rows.push({ ...row, difference });
            this.done.push(slice);
        }
        return rows;
    }
    *throughAllows(slice) {
        const prospect = this.prospectOf([slice]);
        if (prospect === 'out-of-steps')
            yield this.unexamined([slice]);
        if (prospect !== 'some')
            return;
        const grantors = this.direction.grantorsFor(slice);
        for (const { member, policy, doubt } of this.solver.narrowDown({ matching: [slice], failing: [] }, grantors, (one) => one.policy)) {
            if (member.type !== 'unread') {
                yield* this.split([slice, policy], this.shift.doubt ?? doubt);
            }
            else if (this.prospectOf([slice, policy]) !== 'none') {
                yield {
                    grant: (0,row_words/* grantOf */.od)([slice]),
                    doubt: `${(0,model/* nameOf */.Vb)(member.address)} may grant what is no longer restricted. ${member.reason}`,
                };
            }
        }
    }
    *split(policies, doubt) {
        const parts = splitOnce(policies);
        if (!parts) {
            yield* this.rowOf(policies, doubt);
            return;
        }
        const prospect = this.prospectOf(policies);
        if (prospect === 'out-of-steps')
            yield this.unexamined(policies);
        if (prospect === 'some')
            for (const part of parts)
                yield* this.split(part, doubt);
    }
    rowOf(policies, doubt) {
        const { solver } = this;
        const written = this.question(policies, 'written');
        // An example cannot be shown to lie outside a slice with a line that is not understood, and it need not.
        const certain = this.question(policies, 'written', this.done.filter(isUnderstoodWhole));
        const example = doubt === undefined ? solver.example(certain) : undefined;
        if (example?.type === 'example')
            return [{ grant: this.trimmed(policies), request: example.request }];
        if (!this.direction.gains) {
            // A loss is no danger, so its example may rest on a line that is not understood.
            const loose = solver.example(written, true);
            if (loose.type === 'example')
                return [{ grant: this.trimmed(policies), request: loose.request }];
            return loose.cause === 'steps' ? [this.unexamined(policies)] : [];
        }
        const proof = solver.prove(this.question(policies, 'sure'));
        if (proof.type === 'proved')
            return [];
        if (proof.cause === 'steps')
            return [this.unexamined(policies)];
        // If the files as they are written would prove it, the doubt is about which of them is in force.
        const asWritten = solver.prove(written);
        const inForce = asWritten.type === 'proved'
            ? asWritten.by.map((policy) => this.direction.doubtAbout(policy)).find(Boolean)
            : undefined;
        return [
            {
                grant: this.trimmed(policies),
                doubt: doubt ?? inForce ?? `Someone may gain access, ${proof.reason}`,
            },
        ];
    }
    /** Without the actions and the applications through which nothing gets in. */
    trimmed(policies) {
        const grant = (0,row_words/* grantOf */.od)(policies);
        const telling = (name, values) => {
            if (!values || values.length < 2 || values.length > MOST_TRIED)
                return values;
            const kept = values.filter((value) => this.prospectOf(policies, [{ ...name, texts: [value] }]) !== 'none');
            return kept.length > 0 ? kept : values;
        };
        const actions = (0,row_words/* commonNames */.m)(grant.what.flatMap(({ lines }) => lines.filter(meaning_policy/* isAboutAction */.y2)));
        return {
            ...grant,
            actions: telling(decision_request/* ACTION */.hr, actions),
            applications: telling(decision_request/* APPLICATION */.zb, grant.applications),
        };
    }
    unexamined(policies) {
        return { grant: (0,row_words/* grantOf */.od)(policies), doubt: this.direction.gains ? TOO_INTRICATE : NOT_CONFIRMED };
    }
    /** A gain is ruled out only by a proof. A loss needs an example. */
    prospectOf(policies, given) {
        if (this.direction.gains) {
            const proof = this.solver.prove({ ...this.question(policies, 'sure'), given });
            if (proof.type === 'proved')
                return 'none';
            return proof.cause === 'steps' ? 'out-of-steps' : 'some';
        }
        const isPossible = this.solver.seemsPossible({ ...this.question(policies, 'written'), given });
        if (typeof isPossible !== 'boolean')
            return 'out-of-steps';
        return isPossible ? 'some' : 'none';
    }
    question(matching, which, done = this.done) {
        const { wide, narrow } = this.shift;
        const state = wide.restricts ? this.direction.to : this.direction.from;
        const counts = narrow && (which === 'written' || this.direction.isMatchedBy(wide, narrow));
        const own = counts ? state[which].find(narrow) : undefined;
        const failing = done.length > 0 ? this.obstacles[which].concat(done) : this.obstacles[which];
        // Where the groups of all templates must hold, a slice with fewer groups matches more than the whole policy does.
        const whole = which === 'sure' && wide.sensitivity & readings/* ALL_GROUPS */.Ns ? [wide] : [];
        return { matching: [...matching, ...whole], failing, near: own ? [own, ...done] : done };
    }
}
const isUnderstoodWhole = (policy) => !policy.foreign &&
    (0,access_policy/* allClauses */.Wx)(policy).every(({ lines }) => lines.every(({ type }) => type === 'comparison'));
/** The same policies once for each rule of the first part that has several. Conditions stay together. */
function splitOnce(policies) {
    for (const [index, policy] of policies.entries()) {
        const role = ['ruleset', 'actions', 'group'].find((one) => policy.clauses[one].length > 1);
        if (role) {
            return policy.clauses[role].map((clause) => policies.with(index, (0,access_policy/* withClauses */.vp)(policy, { [role]: [clause] })));
        }
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/analyses/access/no-effect.ts
// Why nobody gains or loses through a policy that has changed.




const no_effect_MOST_TRIED = 5;
function whyNoEffect(edit, directions, solver) {
    if ((0,workspace_edits/* meansTheSame */.Yc)(edit))
        return 'Its rules are the same as before.';
    const reasons = directions.flatMap((direction) => direction
        .shiftsOf(edit)
        .flatMap((shift) => isWithinItsOtherVersion(shift, direction, solver) ? [] : [reasonFor(shift, direction, solver)]));
    if (reasons.length > 0)
        return (0,base_phrase/* separated */.Ci)((0,base_rows/* distinctPhrases */.jB)(reasons), ' ');
    if (!edit.before || !edit.after)
        return 'Another policy has the same rules.';
    return (0,workspace_edits/* keepsId */._0)(edit)
        ? 'Its rules match the same requests as before.'
        : 'It has a new policyId. The policy with the old one stays until it is deleted in PlainID.';
}
/** The quickest proof that a shift lets nothing in. It needs no other policy. */
function isWithinItsOtherVersion({ wide, narrow }, direction, solver) {
    if (!narrow || !direction.isMatchedBy(wide, narrow))
        return false;
    return solver.prove({ matching: [wide], failing: [narrow], near: [narrow] }).type === 'proved';
}
function reasonFor({ wide, narrow }, direction, solver) {
    const { from, to, gains } = direction;
    const own = narrow ? [narrow] : [];
    const what = gains === wide.restricts ? 'What it no longer matches' : 'What it newly matches';
    const proof = solver.prove({
        matching: [wide],
        failing: [...own, ...direction.obstaclesTo(wide).written],
        near: own,
    });
    if (proof.type !== 'proved') {
        return wide.restricts
            ? `${what} is not granted by any policy.`
            : 'No request was found that it decides differently.';
    }
    const others = proof.by.filter(({ key }) => key !== narrow?.key);
    const suffices = (policy) => solver.prove({ matching: [wide], failing: [...own, policy] }).type === 'proved';
    const sole = others.slice(0, no_effect_MOST_TRIED).find(suffices);
    const members = (sole ? [sole] : others).map((policy) => (policy.restricts ? to : from).memberOf(policy));
    if (members.length === 0) {
        return narrow ? 'Its rules match the same requests as before.' : 'It can never match.';
    }
    const clauses = members.map((member) => {
        if (member.type === 'export') {
            return (0,base_phrase/* say */.cv) `in the application ${(0,base_phrase/* named */.KT)(member.exported.id)}, which lacks this asset type`;
        }
        const verb = (0,workspace_members/* policyOfMember */.yc)(member)?.restricts ? 'restricted' : `${gains ? 'already' : 'still'} granted`;
        return `${verb} by ${(0,workspace_members/* titleWithPlace */.OM)(member)}`;
    });
    return (0,base_phrase/* say */.cv) `${what} is ${(0,base_phrase/* listOf */.c3)(clauses, 'or')}.`;
}

// EXTERNAL MODULE: ./src/meaning/ranges.ts
var ranges = __webpack_require__(421);
;// CONCATENATED MODULE: ./src/analyses/access/notices.ts
// What is odd in a policy that was added or changed, whoever gains.








function noticesOn(policy, solver, templates) {
    const hostBits = (0,access_policy/* allClauses */.Wx)(policy).flatMap(({ rule }) => (0,ranges/* hostBitsIn */.Q9)(rule).map((flaw) => ({ code: 'cidr-host-bits', ...flaw })));
    const dead = (0,access_policy/* allClauses */.Wx)(policy).flatMap((clause) => neverMatches(clause, policy, solver));
    return [...dead, ...hostBits, ...openToEveryone(policy, templates)];
}
/** Lines can contradict each other only where an attribute comes up twice. Most rules need no search for that reason. */
function mayContradict(all) {
    const lines = (0,collections/* distinctBy */.ey)(all, ({ key }) => key).filter((line) => line.type === 'comparison');
    const names = lines.flatMap(meaning_policy/* attributesOf */.Td).map(comparisons/* keyOfAttribute */.r_);
    return (new Set(names).size < names.length || lines.some(({ other, values }) => !other && values.length === 0));
}
function neverMatches(clause, { clauses: { group } }, solver) {
    if (![{ lines: [] }, ...(clause.role === 'ruleset' ? group : [])].some(({ lines }) => mayContradict([...clause.lines, ...lines]))) {
        return [];
    }
    const given = ['identity', 'asset']
        .map((subject) => ({ subject, name: 'template', texts: (0,meaning_policy/* templatesOf */.r3)(clause, subject) }))
        .filter(({ texts }) => texts.length > 0);
    const own = (0,access_policy/* policyOfRules */.xC)([clause]);
    const groups = (0,access_policy/* policyOfRules */.xC)(group);
    const canMatch = (question) => solver.needsToMatch(question) !== undefined;
    const isAlone = !canMatch({ given, matching: [own] });
    const question = { given, matching: isAlone ? [own] : [own, groups] };
    // Groups that match nobody have a notice of their own.
    if (!isAlone &&
        (clause.role !== 'ruleset' ||
            group.length === 0 ||
            canMatch(question) ||
            !canMatch({ matching: [groups] }))) {
        return [];
    }
    const several = solver.needsToMatch(question, readings/* SEVERAL_VALUES */.MY);
    if (several?.length === 0)
        return [];
    const unless = several ? `, unless ${(0,words/* joined */.oR)(several, 'and')} can have several values` : '';
    const cause = isAlone ? 'its lines contradict each other' : "it contradicts each of the policy's groups";
    const message = `The rule "${clause.rule.name ?? clause.rule.symbol}" can never match${unless}: ${cause}. For "or", use "in" or a second rule.`;
    return [{ code: 'never-matches', message, span: clause.rule.head }];
}
function openToEveryone({ restricts, foreign, clauses: { group, ruleset, actions, condition } }, templates) {
    const everyone = group.find(({ lines }) => lines.every(row_words/* listsTemplates */.xc));
    if (restricts || foreign || actions.length + condition.length > 0 || (group.length > 0 && !everyone)) {
        return [];
    }
    return ruleset.flatMap((clause) => {
        const assets = (0,meaning_policy/* templatesOf */.r3)(clause, 'asset');
        const known = [...((assets.length > 0 && templates.named('asset', assets)?.actions) || [])];
        const listsAll = (line) => (0,meaning_policy/* isAboutAction */.y2)(line) &&
            known.length > 0 &&
            known.every((action) => (0,meaning_policy/* valuesAllowedBy */.oj)(line)?.some(({ value }) => value === action));
        if (!clause.lines.every((line) => (0,row_words/* listsTemplates */.xc)(line) || listsAll(line)))
            return [];
        const identities = (0,meaning_policy/* templatesOf */.r3)(everyone ?? clause, 'identity');
        const who = identities.length > 0 ? `everyone among the ${(0,words/* joined */.oR)(identities, 'and')}` : 'everyone';
        const message = `This policy gives ${who} every action on every asset${assets.length > 0 ? ` of ${(0,words/* joined */.oR)(assets, 'and')}` : ''}. Check that this is meant.`;
        return { code: 'open-to-everyone', message, span: clause.rule.head };
    });
}

;// CONCATENATED MODULE: ./src/analyses/access/shifts.ts
// A request that one state refuses and another allows gets in by one of two ways: an Allow policy matches more, or
// a Restrict policy matches less. Each such way is a shift. With the states swapped, the same finds the losses.




const NO_LIST = 'Someone may gain access, if a policy without a list of applications applies to none';
/** From a state that refuses a request to one that allows it. */
class Direction {
    from;
    to;
    gains;
    obstacles = new Map();
    /** @param gains it goes from before the change to after it */
    constructor(from, to, gains) {
        this.from = from;
        this.to = to;
        this.gains = gains;
    }
    shiftsOf(edit) {
        const start = (0,workspace_members/* policyOfMember */.yc)(this.gains ? edit.before : edit.after);
        const end = (0,workspace_members/* policyOfMember */.yc)(this.gains ? edit.after : edit.before);
        const shifts = [];
        if (end && !end.restricts)
            shifts.push({ edit, wide: end, narrow: start?.restricts ? undefined : start });
        if (start?.restricts) {
            // An export that goes says nothing of what the application has in PlainID.
            const doubt = this.gains && !edit.after && edit.before?.type === 'export' ? this.to.doubtAbout(start) : undefined;
            shifts.push({ edit, wide: start, narrow: end?.restricts ? end : undefined, doubt });
        }
        return shifts.filter(({ wide }) => !this.isMatchedBy(wide, wide));
    }
    /** Whether the state that should stop a shift's requests is certain to have this policy. */
    isMatchedBy(wide, other) {
        const state = wide.restricts ? this.to : this.from;
        if (!this.gains)
            return state.written.find(other) !== undefined;
        return state.sure.find(other) !== undefined && !(wide.applications && this.isUnlistedOnOneSide(other));
    }
    obstaclesTo({ restricts, applications }) {
        return (0,collections/* cached */.PO)(this.obstacles, `${restricts} ${applications !== undefined}`, () => {
            const among = (which) => [
                ...(restricts ? [] : this.from[which].allows),
                ...this.to[which].restricts,
            ];
            return {
                written: among('written'),
                sure: among('sure').filter((policy) => !(applications && this.isUnlistedOnOneSide(policy))),
            };
        });
    }
    /** The Allow policies through which a request may get in once this Restrict policy no longer matches it. */
    grantorsFor({ applications = [] }) {
        const versions = this.to.possible.filter((version) => !version.policy.restricts &&
            (this.gains ? (0,in_force/* mayConcern */.W)(version, applications) : version.doubt === undefined));
        // Of equal versions, one that an example may rest on is kept.
        const alike = (0,collections/* groupBy */.$z)(versions, ({ policy }) => policy.key);
        return [...alike.values()].map((same) => same.find(({ doubt }) => doubt === undefined) ?? same[0]);
    }
    /** Why a proof may not rest on this policy, as it is written. */
    doubtAbout(policy) {
        const state = policy.restricts ? this.to : this.from;
        return (state.doubtAbout(policy) ??
            (state.has(policy) && this.isUnlistedOnOneSide(policy) ? NO_LIST : undefined));
    }
    /** Whether a policy without applications applies to all or to none is not published. That matters where it comes or goes. */
    isUnlistedOnOneSide(policy) {
        return !policy.applications && !(this.from.sure.find(policy) && this.to.sure.find(policy));
    }
}
/** The shifts of versions that no edit has written, but that an import may bring about or take away. */
function indirectShifts({ before, after, edits }, direction, direct) {
    const editOf = new Map();
    for (const edit of edits.filter((one) => !(0,workspace_edits/* meansTheSame */.Yc)(one))) {
        for (const member of [edit.before ?? [], edit.after ?? []].flat()) {
            editOf.set(member, edit).set((0,workspace_members/* idOfMember */.ZF)(member), edit);
        }
    }
    const keyOfSlot = (slot) => (0,collections/* keyFromSet */.Y7)(slot?.versions.map(({ policy }) => policy.key) ?? []);
    const told = new Set(direct.map(({ wide }) => wide.key));
    const shifts = [];
    for (const [id, slot] of after.slots) {
        const earlier = before.slots.get(id);
        const doubt = slot.doubt ?? earlier?.doubt;
        if (doubt === undefined || (!editOf.has(id) && keyOfSlot(earlier) === keyOfSlot(slot)))
            continue;
        const cause = [...slot.versions, ...(earlier?.versions ?? [])]
            .map((version) => editOf.get(version.cause))
            .find(Boolean);
        const arriving = slot.versions.filter(({ policy, isLeftOver }) => !policy.restricts && !isLeftOver);
        const leaving = earlier?.versions.filter(({ policy }) => policy.restricts) ?? [];
        for (const version of [...arriving, ...leaving]) {
            const { member, policy } = version;
            if (member.type === 'unread' || told.has(policy.key) || direction.isMatchedBy(policy, policy))
                continue;
            told.add(policy.key);
            shifts.push({
                edit: editOf.get(id) ?? cause ?? { after: member },
                wide: policy,
                doubt: version.doubt ?? doubt,
            });
        }
    }
    return shifts;
}

;// CONCATENATED MODULE: ./src/analyses/access/review.ts












/** Nothing that follows the gains bears on safety, so each of those steps gets well under a second. */
const STEPS_FOR_EXTRAS = 5_000_000;
function reviewAccess(change) {
    const { after, edits } = change;
    const changed = edits.filter((edit) => !(0,workspace_edits/* meansTheSame */.Yc)(edit));
    const unread = [
        ...changed.flatMap(doubtsAboutFile),
        ...changedExports(change),
        ...after.gaps
            .filter(({ mayHaveChanged }) => mayHaveChanged)
            .map(({ address, reason }) => unknownEffect({ after: (0,workspace_members/* unreadMember */.u4)(address, reason) }, reason)),
    ];
    const reworded = edits.filter((edit) => (0,workspace_edits/* meansTheSame */.Yc)(edit) &&
        edit.before?.source?.text !== edit.after?.source?.text &&
        !edit.after?.address.inList);
    const comparable = changed.filter((edit) => edit.before?.type !== 'unread' && edit.after?.type !== 'unread');
    const states = [new in_force/* InForce */.R(change.before), new in_force/* InForce */.R(after)];
    const gaining = new Direction(...states, true);
    const losing = new Direction(states[1], states[0], false);
    const templates = templatesOfBoth(change);
    const solver = new solver_solver/* Solver */.O(states.flatMap(({ possible }) => possible.map(({ policy }) => policy)), templates);
    const effectsOf = (shift, direction) => {
        if (isWithinItsOtherVersion(shift, direction, solver))
            return [];
        const finder = new RowFinder(shift, direction, solver);
        return tell(shift, direction.gains, finder.differences, finder.rows()).sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
    };
    const direct = comparable.flatMap((edit) => gaining.shiftsOf(edit));
    const dangers = [...direct, ...indirectShifts(change, gaining, direct)].flatMap((shift) => effectsOf(shift, gaining));
    solver.limitSteps(STEPS_FOR_EXTRAS);
    const losses = comparable
        .flatMap((edit) => losing.shiftsOf(edit))
        .flatMap((shift) => effectsOf(shift, losing));
    const effects = [...dangers, ...unread, ...losses];
    solver.limitSteps(STEPS_FOR_EXTRAS);
    const notices = changed.flatMap(({ after: member }) => member && (0,workspace_members/* isRead */.H9)(member)
        ? noticesOn(member.policy, solver, templates).map((problem) => ({ member, problem }))
        : []);
    const affected = new Set(effects.map(({ member }) => member));
    const unaffected = [...comparable, ...reworded].flatMap((edit) => {
        const member = edit.after ?? edit.before;
        if (!member || !(0,workspace_members/* isRead */.H9)(member) || affected.has(member))
            return [];
        return { member, reason: whyNoEffect(edit, [gaining, losing], solver) };
    });
    return { effects, unaffected, notices };
}
/** A template limits the requests that are tried only as far as both sides agree, and not at all once it is gone. */
function templatesOfBoth({ before, after }) {
    const remaining = new Set(after.members.filter(({ type }) => type === 'export').map(workspace_members/* idOfMember */.ZF));
    const earlier = before.members.filter((one) => one.type === 'export' && remaining.has((0,workspace_members/* idOfMember */.ZF)(one)));
    return new templates/* Templates */.I((0,workspace/* exportsAmong */.W)([...earlier, ...after.members]));
}
function doubtsAboutFile(edit) {
    const { before, after } = edit;
    if (after?.type === 'unread') {
        return [unknownEffect(edit, `${after.reason}, so what its change does is not known`)];
    }
    if (before?.type === 'unread') {
        const lead = after ? 'Its earlier version cannot be compared' : 'What its deletion does is not known';
        return [unknownEffect(edit, `${lead}. ${before.reason}`)];
    }
    if (!before || !after || !(0,workspace_members/* isRead */.H9)(before) || !(0,workspace_members/* isRead */.H9)(after) || before.extras === after.extras)
        return [];
    return [
        unknownEffect(edit, "A field of the header, or a rule's name or arguments, has changed in a way that is not understood"),
    ];
}

;// CONCATENATED MODULE: ./src/analyses/access/analysis.ts
// Reviews each target's change. Under `report`, whatever goes wrong here leaves the verdict alone.





const EFFECT_ORDER = ['gains', 'unknown', 'loses'];
const RESULTS = { gains: 'widens', unknown: 'unknown', loses: 'narrows' };
async function reviewTargets(context) {
    const { settings, targets } = context;
    const blocks = settings.access === 'block';
    const changes = [];
    const unaffected = [];
    const bases = new Set();
    const findings = [];
    const notes = new Map();
    const note = (level, message) => void notes.set(message, { level, message });
    function addFinding(place, finding) {
        const ignored = context.ignores(finding.code, place.address);
        findings.push({ analysis: 'access', place, finding: { ...finding, ignored: ignored || undefined } });
        return ignored;
    }
    function add({ member, isDeleted, span, ...change }, target) {
        const code = change.effect === 'gains' ? 'access-widened' : 'access-unknown';
        const severity = blocks ? 'error' : 'notice';
        const place = (0,places/* placeOf */.$)(member, target);
        const said = messageOfEffect(change);
        const finding = (0,places/* findingOn */.V)(member, { code, severity, message: said.message, span }, !isDeleted);
        const ignored = change.effect !== 'loses' && addFinding(place, finding);
        changes.push({
            ...change,
            ...said,
            target,
            policy: { ...place, line: finding.line, isDeleted },
            ignored,
        });
    }
    for (const analysed of targets) {
        const { name, mode } = analysed.target;
        try {
            await analysed.templates().catch((error) => {
                note('warning', `The access review went without the templates that it could not read. ${(0,errors/* messageOf */.bD)(error)}`);
            });
            const change = await analysed.change();
            bases.add(change.base);
            for (const { level, message } of change.notes)
                note(level, message);
            const review = reviewAccess(change);
            const isOwn = ({ member }) => !change.othersFiles?.has(member.address.absolute);
            for (const { member, reason } of review.unaffected.filter(isOwn)) {
                unaffected.push({ ...(0,places/* placeOf */.$)(member, name), reason });
            }
            for (const effect of review.effects.filter(isOwn))
                add(effect, name);
            for (const { member, problem } of review.notices.filter(isOwn)) {
                // The offline check has warned of it already.
                if (problem.code === 'cidr-host-bits' && mode === 'offline')
                    continue;
                addFinding((0,places/* placeOf */.$)(member, name), (0,places/* findingOn */.V)(member, { ...problem, severity: 'notice' }));
            }
        }
        catch (error) {
            const lead = `Access could not be reviewed, because ${(0,errors/* messageOf */.bD)(error)}`;
            const unblocked = error instanceof sources_history/* NoBase */.vO ? 'notice' : 'warning';
            changes.push({ effect: 'unknown', target: name, causes: [], rows: [], message: lead });
            note(blocks ? 'error' : unblocked, lead);
        }
    }
    changes.sort((a, b) => EFFECT_ORDER.indexOf(a.effect) - EFFECT_ORDER.indexOf(b.effect));
    const result = changes[0] ? RESULTS[changes[0].effect] : 'same';
    const access = { result, base: [...bases].join(', ') || undefined, changes, unaffected };
    return { section: { access }, findings, notes: [...notes.values()] };
}


/***/ }),

/***/ 4140:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ nameOfCommit),
/* harmony export */   DC: () => (/* binding */ noteOnMerging),
/* harmony export */   vO: () => (/* binding */ NoBase)
/* harmony export */ });
/* unused harmony export trackingOf */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5895);


/** The event has no commit to be compared with, as opposed to one that could not be read. */
class NoBase extends _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue {
}
/** Where a commit is checked out, whatever the disk lacks of it is left out and not deleted. */
function trackingOf(tree) {
    return { tree, isKept: (file) => tree.entries.has(file), isOutside: (file) => !entryAt(tree, file) };
}
const nameOfCommit = (name, hash) => `${name} (${hash.slice(0, 7)})`;
const noteOnMerging = (base) => ({
    level: 'notice',
    message: `This branch is behind ${base}, so the review is of what merging it would give.`,
});


/***/ })

};
