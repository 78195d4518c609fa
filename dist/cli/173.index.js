export const id = 173;
export const ids = [173];
export const modules = {

/***/ 173:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkExpectations: () => (/* binding */ checkExpectations)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(1226);
// EXTERNAL MODULE: ./src/base/typos.ts
var typos = __webpack_require__(146);
// EXTERNAL MODULE: ./src/analyses/load/loaded.ts
var loaded = __webpack_require__(1210);
// EXTERNAL MODULE: ./src/analyses/places.ts
var places = __webpack_require__(8988);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/meaning/comparisons.ts
var comparisons = __webpack_require__(7413);
// EXTERNAL MODULE: ./src/meaning/operators.ts
var operators = __webpack_require__(8366);
// EXTERNAL MODULE: ./src/analyses/decision/constraints.ts
var constraints = __webpack_require__(7961);
// EXTERNAL MODULE: ./src/analyses/decision/request.ts
var decision_request = __webpack_require__(3500);
// EXTERNAL MODULE: ./src/analyses/solver/solver.ts + 16 modules
var solver = __webpack_require__(5383);
// EXTERNAL MODULE: ./src/analyses/workspace/in-force-views.ts + 1 modules
var in_force_views = __webpack_require__(5833);
// EXTERNAL MODULE: ./src/analyses/workspace/members.ts
var workspace_members = __webpack_require__(7935);
// EXTERNAL MODULE: ./src/analyses/solver/overlap.ts
var overlap = __webpack_require__(5167);
// EXTERNAL MODULE: ./src/analyses/workspace/in-force.ts
var in_force = __webpack_require__(1259);
;// CONCATENATED MODULE: ./src/analyses/expect/candidates.ts
// Finds the policies that could match a request which fits an entry, so that the solver need not look at the rest.



/** Returns the constraint that says what an attribute is, as opposed to what it is not. */
function findStated(given, subject, name) {
    return given.find((constraint) => constraint.subject === subject && constraint.name === name && !constraint.negated);
}
/** All entries share one index. Filling it costs no steps, so it makes no difference which entry asks first. */
class CandidateIndex {
    versions;
    byAssetTemplates = new Map();
    /** @param versions every version that may be in force */
    constructor(versions) {
        this.versions = versions;
    }
    /** @param restricts whether to find Restrict policies, or else Allow policies */
    find(given, restricts, solver) {
        const application = findStated(given, 'application', 'id');
        const template = findStated(given, 'asset', 'template');
        // A native policy (one written in another system's language) has no asset template. So if the entry names
        // an asset template and no application, native policies are irrelevant. An empty list makes `mayConcern`
        // drop them.
        const applications = application?.texts ?? (!application && template ? [] : 'all');
        return solver.keepPossibleMatches({ matching: [], failing: [], given }, this.forTemplate(template, restricts).filter((version) => (0,in_force/* mayConcern */.W)(version, applications)), ({ policy }) => policy);
    }
    forTemplate(template, restricts) {
        const limiting = template?.texts && !template.hasSeveral ? [template] : [];
        return (0,collections/* cached */.PO)(this.byAssetTemplates, JSON.stringify([limiting[0]?.texts, restricts]), () => (0,overlap/* keepOverlapping */.T)(this.versions.filter(({ policy }) => policy.restricts === restricts), ({ policy }) => policy, (0,overlap/* collectBounds */.K)(limiting, [])));
    }
}

// EXTERNAL MODULE: ./src/base/model/places.ts
var model_places = __webpack_require__(9595);
// EXTERNAL MODULE: ./src/analyses/decision/evaluate.ts
var evaluate = __webpack_require__(1222);
// EXTERNAL MODULE: ./src/base/phrase.ts
var phrase = __webpack_require__(8352);
// EXTERNAL MODULE: ./src/base/rows.ts
var rows = __webpack_require__(640);
// EXTERNAL MODULE: ./src/meaning/policy.ts
var meaning_policy = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/analyses/decision/access-policy.ts
var access_policy = __webpack_require__(914);
// EXTERNAL MODULE: ./src/analyses/decision/phrases.ts
var phrases = __webpack_require__(6111);
// EXTERNAL MODULE: ./src/analyses/decision/row-words.ts
var row_words = __webpack_require__(8603);
;// CONCATENATED MODULE: ./src/analyses/expect/reasons.ts











function describeMatchingRules(policy, request, modal, applications = policy.applications) {
    const matchingClauses = (0,evaluate/* requiredPolicyParts */.Kw)(policy).flatMap((part) => part.find((clause) => (0,evaluate/* clauseHolds */.My)(clause, request)) ?? []);
    const withRole = (role) => matchingClauses.filter((clause) => clause.role === role);
    const matched = (0,access_policy/* withClauses */.vp)(policy, {
        group: withRole('group'),
        ruleset: withRole('ruleset'),
        actions: withRole('actions'),
        condition: withRole('condition'),
    }, applications);
    return {
        span: withRole('ruleset')[0]?.rule.head,
        sentence: (0,row_words/* describeGrant */.aN)((0,row_words/* combinedGrant */.cb)([matched]), { ...row_words/* NO_MARKS */.DE, isPartial: policy.restricts }).map((row) => (0,rows/* describeAccessRow */.UE)(row, modal)),
    };
}
/**
 * Explains a broken `deny`: this Allow policy grants the request.
 * @param applications those of the policy's applications through which the grant works
 */
function explainGranted(given, member, request, applications) {
    const { span, sentence } = describeMatchingRules(member.policy, request, 'can', applications);
    const mentioned = new Set((0,access_policy/* comparisonsOf */.Qf)(member.policy).flatMap(meaning_policy/* attributesOf */.Td).map(comparisons/* keyOfAttribute */.r_));
    const attributes = given.filter(({ subject }) => subject !== 'application' && subject !== 'action');
    const namesOf = (constraints) => (0,phrases/* listNames */.Zv)([...new Set(constraints.map(({ name }) => name))], 'or');
    const missing = attributes.filter((constraint) => !request.values.has((0,comparisons/* keyOfAttribute */.r_)(constraint)));
    // Users often expect `department: external` in an entry to set contractors apart. It does so only if a rule
    // tests that attribute, so point out the stated attributes that the policy ignores.
    const ignored = attributes.filter((constraint) => !mentioned.has((0,comparisons/* keyOfAttribute */.r_)(constraint)) && !missing.includes(constraint));
    const ignoredRemark = (0,phrase/* say */.cv) ` No rule of that policy mentions ${namesOf(ignored)}, so ${ignored.length > 1 ? 'they make' : 'it makes'} no difference.`;
    return {
        span,
        words: {
            lead: (0,phrase/* say */.cv) `The policy ${(0,workspace_members/* titleWithPlace */.OM)(member)} grants it: ${sentence}${ignored.length > 0 ? ignoredRemark : ''}`,
            instance: (0,phrase/* say */.cv) `For example, ${(0,phrases/* exampleInWords */.Vv)((0,decision_request/* toExample */.qv)(request), 'can')}${missing.length > 0 ? (0,phrase/* say */.cv) `, with no ${namesOf(missing)} at all` : ''}.`,
        },
    };
}
/**
 * Explains a broken `allow`: a Restrict policy forbids the request, or its application lacks the asset type.
 */
function explainRestricted({ member, policy }, request) {
    const { span, sentence } = describeMatchingRules(policy, request, 'cannot');
    const lead = member.type === 'export'
        ? (0,phrase/* say */.cv) `The application ${(0,phrase/* named */.KT)(member.exported.id)} (${member.address.path}) lacks the asset type, so no policy applies to it there.`
        : (0,phrase/* say */.cv) `The Restrict policy ${(0,workspace_members/* titleWithPlace */.OM)(member)} forbids it: ${sentence}`;
    return { span, words: { lead, instance: refusedExample(request) } };
}
const refusedExample = (request) => (0,phrase/* say */.cv) `For example, ${(0,phrases/* exampleInWords */.Vv)((0,decision_request/* toExample */.qv)(request), 'cannot')}.`;
function findNearestMiss(request, members) {
    // A failing line counts most if it asks for another template, and least if it only tests an attribute that
    // the request does not have.
    const distanceOf = (line) => {
        if ((0,evaluate/* lineHolds */.F5)(line, request) === true)
            return 0;
        if (line.type === 'comparison' && (0,meaning_policy/* isTemplate */.Fl)(line.attribute))
            return 100;
        return (0,evaluate/* lineHolds */.F5)(line, request, 'open') === false ? 10 : 1;
    };
    let nearest;
    for (const member of members) {
        const miss = { member, distance: (0,evaluate/* coversApplication */.vD)(member.policy, request) === true ? 0 : 10 };
        for (const part of (0,evaluate/* requiredPolicyParts */.Kw)(member.policy).filter((clauses) => !clauses.some((clause) => (0,evaluate/* clauseHolds */.My)(clause, request)))) {
            const scored = part.map((clause) => ({
                clause,
                distance: clause.lines.reduce((sum, line) => sum + distanceOf(line), 0),
            }));
            const [best] = scored.sort((a, b) => a.distance - b.distance);
            miss.distance += best?.distance ?? Infinity;
            const [line] = best?.clause.lines.toSorted((a, b) => distanceOf(b) - distanceOf(a)) ?? [];
            if (line && (!miss.line || distanceOf(line) > distanceOf(miss.line))) {
                miss.clause = best?.clause;
                miss.line = line;
            }
        }
        if (miss.distance < (nearest?.distance ?? Infinity))
            nearest = miss;
    }
    return nearest;
}
/** Explains a broken `allow`: no policy grants the request. */
function explainNotGranted(given, miss, request) {
    const instance = refusedExample(request);
    if (!miss)
        return { lead: 'No Allow policy grants it.', instance };
    const { member, clause, line } = miss;
    const onlyIf = (nearest, limit) => (0,phrase/* say */.cv) `No policy grants it. The nearest is ${nearest}, ${{ style: 'new', text: (0,phrase/* say */.cv) `but only ${limit}` }}.`;
    if (!clause || !line) {
        return {
            lead: onlyIf((0,workspace_members/* titleWithPlace */.OM)(member), (0,phrases/* inApplications */.Js)(member.policy.applications ?? [])),
            instance,
        };
    }
    const stated = (0,constraints/* constrainedAttributeKeys */.$v)(given);
    const sides = line.type === 'comparison' ? (0,meaning_policy/* attributesOf */.Td)(line) : [];
    const unstated = [
        ...new Set(sides.filter((side) => !stated.has((0,comparisons/* keyOfAttribute */.r_)(side))).map(({ name }) => name)),
    ];
    const unstatedRemark = unstated.length > 0
        ? (0,phrase/* say */.cv) ` The entry leaves ${(0,phrases/* listNames */.Zv)(unstated, 'and')} open, so that may be anything.`
        : '';
    const rule = `the rule "${clause.rule.name ?? clause.rule.symbol}" of ${(0,workspace_members/* titleWithPlace */.OM)(member)}`;
    return {
        lead: onlyIf(rule, (0,phrases/* describeAsLimit */.$k)(line)),
        instance: (0,phrase/* say */.cv) `Its line ${(0,phrases/* quoteLine */.tQ)(line)} fails.${unstatedRemark} ${instance}`,
    };
}

;// CONCATENATED MODULE: ./src/analyses/expect/decide.ts
// Decides whether all requests that fit an entry's constraints are allowed, or all are denied. `allow` and
// `deny` yield nothing only if they have a proof. Otherwise they yield a failure for every policy that breaks
// the entry, or may. They are generators, so that a caller who needs only one failure pays for only one.








const OUT_OF_STEPS = undecided('These policies are too intricate to decide this within the limit on steps');
const policiesOf = (versions) => versions.map(({ policy }) => policy);
const readableMembers = (versions) => versions.map(({ member }) => member).filter(workspace_members/* isPolicyMember */.to);
/** Returns the policies that are certainly in force, which a proof may rely on. */
const sureAmong = (versions, inForce) => [
    ...new Set(versions.flatMap(({ policy }) => inForce.sureFormOf(policy) ?? [])),
];
const inApplication = (request, id) => ({
    ...request,
    values: new Map(request.values).set((0,comparisons/* keyOfAttribute */.r_)(decision_request/* APPLICATION */.zb), id),
});
/** Make one for each entry. Its cache saves steps, so sharing it would let one entry affect another's answer. */
class Decider {
    workspace;
    solver;
    candidates = new Map();
    constructor(workspace, solver) {
        this.workspace = workspace;
        this.solver = solver;
    }
    /** Holds if every fitting request that an Allow policy matches is also matched by a Restrict policy. */
    *deny(given) {
        const allows = this.candidatesFor(given, false);
        if (allows.length === 0)
            return;
        const restricts = this.candidatesFor(given, true);
        const readableRestricts = policiesOf(restricts.filter(({ member }) => member.type !== 'unread'));
        const reliableByView = new Map();
        for (const version of allows) {
            const { member, policy, doubt } = version;
            const question = { matching: [policy], given };
            const asWritten = { ...question, failing: readableRestricts };
            const view = this.workspace.views.viewFor(member, [policy]);
            const reliable = (0,collections/* cached */.PO)(reliableByView, view, () => sureAmong(restricts, view));
            const answer = this.solver.answer({ ...question, failing: reliable }, asWritten);
            if (answer.type === 'proved')
                continue;
            if (answer.type === 'example' && doubt === undefined && (0,workspace_members/* isPolicyMember */.to)(member)) {
                const { request } = answer;
                const applications = applicationsThatGrant(asWritten, request);
                const { span, words } = explainGranted(given, member, request, applications);
                yield { status: 'broken', words, request, offender: member, span };
            }
            else {
                yield this.undecidedByOffender(version, answer, asWritten, view);
            }
        }
    }
    /** Returns the Allow policies that could match a request which fits the constraints. */
    candidateAllows(given) {
        return readableMembers(this.candidatesFor(given, false));
    }
    /**
     * Holds if every fitting request matches an Allow policy and no Restrict policy. If the entry names no
     * application, it is enough that this is true in one application.
     */
    *allow(given) {
        // Choose the Allow policies as if each attribute had only its stated value. A policy that needs a second
        // value cannot help the people who have just the stated one.
        const allows = this.candidatesFor(given.map((constraint) => (constraint.texts ? { ...constraint, hasSeveral: undefined } : constraint)), false);
        const restricts = this.candidatesFor(given, true);
        if (given.some(({ subject }) => subject === 'application')) {
            yield* this.decideAllow(given, allows, restricts, false);
        }
        else if (restricts.every(({ policy }) => !policy.applications)) {
            yield* this.decideAllow(given, allows, restricts, true);
        }
        else {
            yield* this.allowInSomeApplication(given, allows, restricts);
        }
    }
    /**
     * If the entry fails in every application, returns the failures of one of them. Correcting those is enough to
     * make the entry hold.
     */
    allowInSomeApplication(given, allows, restricts) {
        const applications = [
            ...new Set(allows.flatMap(({ policy }) => policy.applications ?? decision_request/* PLACEHOLDER_VALUE */.cV)),
        ];
        const failuresByApplication = [];
        for (const id of applications.length > 0 ? applications : [decision_request/* PLACEHOLDER_VALUE */.cV]) {
            const constraints = [...given, { ...decision_request/* APPLICATION */.zb, texts: [id] }];
            const failures = [...this.decideAllow(constraints, allows, restricts, false)];
            if (failures.length === 0)
                return [];
            failuresByApplication.push(failures);
        }
        const isDenied = (request) => allows.every(({ policy }) => (0,evaluate/* policyMatches */.K4)(policy, request) === false) ||
            restricts.some(({ policy, doubt }) => doubt === undefined && (0,evaluate/* policyMatches */.K4)(policy, request));
        // The entry is broken only if one request is denied in all applications.
        const breaksEntry = ({ request }) => request !== undefined && applications.every((id) => isDenied(inApplication(request, id)));
        const chosen = failuresByApplication.find((failures) => failures.some(breaksEntry)) ??
            failuresByApplication.find((failures) => failures.every(({ request }) => !request));
        if (!chosen) {
            return [undecided('No one application allows every request that fits. Name the application')];
        }
        return chosen.map((failure) => breaksEntry(failure) ? failure : { ...failure, status: 'undecided', request: undefined });
    }
    *decideAllow(given, allows, restricts, anyApplication) {
        const asWritten = { matching: [], failing: policiesOf(allows), given, anyApplication };
        const sure = sureAmong(allows, this.workspace.views.whole);
        const answer = this.solver.answer({ ...asWritten, failing: sure }, asWritten);
        if (answer.type === 'example') {
            yield this.notGranted(asWritten, allows, answer);
        }
        else if (answer.type === 'gave-up') {
            const unread = allows.find(({ member }) => member.type === 'unread');
            yield unread
                ? this.undecidedByPolicy(unread, answer)
                : this.undecidedBySolver('Some request that fits may be refused', answer, asWritten);
        }
        for (const version of restricts) {
            const restriction = this.solver.answer({ matching: [version.policy], failing: [], given });
            if (restriction.type === 'proved')
                continue;
            if (restriction.type === 'example' && version.doubt === undefined) {
                const { request } = restriction;
                const { span, words } = explainRestricted(version, request);
                yield { status: 'broken', words, request, offender: asOffender(version), span };
            }
            else {
                yield this.undecidedByOffender(version, restriction);
            }
        }
    }
    /** The result for a request that no Allow policy matches. It names the policy that comes closest. */
    notGranted(question, allows, answer) {
        // Search all Allow policies only if there is no candidate, because the candidates are closer and far fewer.
        const near = readableMembers(allows);
        const miss = findNearestMiss(answer.request, near.length > 0 ? near : this.workspace.allowPolicies);
        const nearerExample = miss && this.solver.example({ ...question, near: [miss.member.policy] });
        const { request } = nearerExample?.type === 'example' ? nearerExample : answer;
        const words = explainNotGranted(question.given ?? [], miss && findNearestMiss(request, [miss.member]), request);
        return { status: 'broken', words, request };
    }
    candidatesFor(given, restricts) {
        return (0,collections/* cached */.PO)(this.candidates, JSON.stringify([given, restricts]), () => this.workspace.candidates.find(given, restricts, this.solver));
    }
    /** Like `undecidedByPolicy`, but blames the policy. Running out of steps says nothing about any one policy. */
    undecidedByOffender(...parameters) {
        const [version, answer] = parameters;
        if (answer.type === 'gave-up' && answer.cause === 'steps')
            return OUT_OF_STEPS;
        return { ...this.undecidedByPolicy(...parameters), offender: asOffender(version) };
    }
    /** The result for a policy that may decide the entry, where that can be neither shown nor ruled out. */
    undecidedByPolicy({ member, policy, doubt }, answer, asWritten, view) {
        const verb = policy.restricts ? 'forbid' : 'grant';
        const claim = `${member.type === 'policy' ? 'The policy in ' : ''}${(0,model_places/* locationLabel */.G)(member.address)} may ${verb} it`;
        if (doubt !== undefined || answer.type === 'example') {
            return undecided(doubt === undefined ? claim : `${claim}. ${doubt}`);
        }
        return this.undecidedBySolver(claim, answer, asWritten, view);
    }
    /**
     * The result when the solver gave up. If the proof succeeds once every file is assumed to be in force
     * (`asWritten`), then it failed only because some policy may not be, and that policy's doubt is given as
     * the reason.
     */
    undecidedBySolver(claim, answer, asWritten, view = this.workspace.views.whole) {
        if (answer.cause === 'steps')
            return OUT_OF_STEPS;
        const proof = asWritten && this.solver.prove(asWritten);
        const doubt = proof?.type === 'proved' && proof.restsOn.map((policy) => view.doubtAbout(policy)).find(Boolean);
        return undecided(doubt ? `${claim}. ${doubt}` : `${claim}, ${answer.reason}`);
    }
}
/** An application that lacks an asset type is modelled as a Restrict policy, but to the user it is no policy. */
const asOffender = ({ member }) => member.type === 'export' ? undefined : member;
/**
 * Returns those of the matching policy's applications in which the request still fits the entry and is not
 * restricted. Returns undefined if the policy lists no applications.
 */
function applicationsThatGrant({ matching, failing, given = [] }, request) {
    const exampleApplication = request.values.get((0,comparisons/* keyOfAttribute */.r_)(decision_request/* APPLICATION */.zb));
    const aboutApplication = given.filter(({ subject }) => subject === 'application');
    const isGranted = (moved) => aboutApplication.every((constraint) => (0,constraints/* fitsConstraint */.WP)(constraint, moved)) &&
        failing.every((restrict) => (0,evaluate/* policyMatches */.K4)(restrict, moved) === false);
    return matching[0]?.applications?.filter((id) => id === exampleApplication || isGranted(inApplication(request, id)));
}
function undecided(reason) {
    return { status: 'undecided', words: { lead: `${reason}.` } };
}

// EXTERNAL MODULE: ./src/analyses/expect/values.ts
var values = __webpack_require__(3738);
;// CONCATENATED MODULE: ./src/analyses/expect/interpretations.ts
// Lists what else the user may have meant by a word in an expectation entry.
//
// Words are taken literally. So `role: "*"` describes people whose role is an asterisk, and a `deny` about
// them holds almost trivially. The user probably meant "any role". check.ts tries each interpretation from
// this file, and reports the entry as undecided if it would fail under one.



const ANYTHING = { description: 'any value' };
const ABSENT = {
    meaning: { isAbsent: true },
    description: 'no value',
    suggestedYaml: '{ absent: true }',
};
const EVERY = /^(all|any|every)( ?(one|body|thing|where|actions?|values?))?$|^\.{3}$|^_$/i;
const BLANK = /^(|~|null)$/i;
const NOTHING = /^(-|nil|none|nothing|empty|missing|absent|undefined|n\/a)$/i;
/**
 * "not-started" and "non-executive" are ordinary values, so "not" counts as a negation only before a space.
 */
const NEGATION = /^(?:!=?|<>|≠|~|(?:not|except|(?:all|any\w*|every\w*) (?:but|except)|other than):?\s)\s*(.+)$/is;
const WILDCARD = /\.[*+]|[*?%]|^\^|\$$/;
const BOOLEAN_SPELLINGS = [/^(true|yes|on|y|1)$/i, /^(false|no|off|n|0)$/i];
const BOUNDS = {
    '>': ['>', 'above'],
    '>=': ['>=', 'min'],
    '<': ['<', 'below'],
    '<=': ['<=', 'max'],
};
const toYamlScalar = (text) => /^\w([\w ./-]*\w)?$/.test(text) ? text : JSON.stringify(text);
const toYamlList = (texts) => texts.length === 1 ? toYamlScalar(texts[0] ?? '') : `[${texts.map(toYamlScalar).join(', ')}]`;
/** Removes zero-width characters, and any spaces, quotes and brackets around the text. */
const stripDecoration = (text) => text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/^[\s"'“”‘’`[(]+|[\s"'“”‘’`\])]+$/g, '');
/**
 * Gives the same result for texts that differ only in letter case, spacing or thousands separators, such as
 * `1,000` and `1000`. `1.10` and `1.1` stay different, as they may be version numbers.
 */
function normalise(text) {
    const plain = stripDecoration(text).replace(/\s+/g, ' ').toLowerCase();
    const digits = plain.replace(/(?<=\d)[,_ '](?=\d{3}(\D|$))/g, '');
    return (0,constraints/* isNumeral */.NW)(digits) ? digits : plain;
}
/** @param known the values that the policies and the exports give this attribute */
function otherInterpretations(word, known) {
    const text = stripDecoration(word);
    if (EVERY.test(text))
        return [ANYTHING];
    if (BLANK.test(text))
        return [ABSENT, ANYTHING];
    if (NOTHING.test(text))
        return [ABSENT, ...asOtherSpelling(word, known)];
    return [
        ...asOtherSpelling(word, known),
        ...asList(text, known),
        ...asReference(text),
        ...asBounds(text),
        ...asNegation(text),
        ...asPattern(text),
    ];
}
/** An attribute may have thousands of known values, so each set of them is normalised only once. */
const spellingsByKnown = new WeakMap();
function asOtherSpelling(word, known) {
    const normalised = normalise(word);
    const booleanSpelling = BOOLEAN_SPELLINGS.find((pattern) => pattern.test(normalised));
    const spellings = (0,collections/* cached */.PO)(spellingsByKnown, known, () => (0,collections/* groupBy */.$z)(known, normalise)).get(normalised) ?? [];
    const similar = booleanSpelling
        ? [...known].filter((value) => spellings.includes(value) || (booleanSpelling.test(value) && !(0,constraints/* isNumeral */.NW)(value)))
        : spellings;
    const texts = similar.length > 0 ? similar : [(0,constraints/* isNumeral */.NW)(normalised) ? normalised : stripDecoration(word)];
    return texts
        .filter((text) => text !== word)
        .map((text) => ({
        meaning: { texts: [text] },
        description: `"${text}"`,
        suggestedYaml: toYamlScalar(text),
    }));
}
function asList(text, known) {
    const splitBy = (separator) => text.split(separator).map(stripDecoration).filter(Boolean);
    const byPunctuation = splitBy(/[,;|&+\n]|\s(?:or|and)\s/i);
    // Many real values contain a space or a slash. Split on those only if every part is a known value.
    const bySpaceOrSlash = splitBy(/[\s/]/);
    const texts = bySpaceOrSlash.length > byPunctuation.length && bySpaceOrSlash.every((part) => known.has(part))
        ? bySpaceOrSlash
        : byPunctuation;
    if (texts.length === 0 || texts[0] === text)
        return [];
    return [{ meaning: { texts }, description: 'any of these', suggestedYaml: toYamlList(texts) }];
}
function asReference(text) {
    const name = text.replace(/^[${\s]+|[}\s]+$/g, '');
    const operand = (0,values/* parseReference */.F2)(name);
    return operand
        ? [
            {
                meaning: { tests: [{ relation: '==', operand }] },
                description: 'that attribute',
                suggestedYaml: `{ sameAs: ${name} }`,
            },
        ]
        : [];
}
function asBounds(text) {
    const [, low, high] = /^(\d[\d.]*?)\s*(?:\.\.+|[-–]|to)\s*(\d[\d.]*)$/.exec(text) ?? [];
    const [, sign = '', limit = ''] = /^([<>]=?)\s*(.+)$/.exec(text.replace(/^(\d[\d.]*)\+$/, '>=$1')) ?? [];
    const pairs = low !== undefined && high !== undefined
        ? [
            ['>=', low],
            ['<=', high],
        ]
        : [[sign, limit]];
    const bounds = pairs.flatMap(([symbol = '', value = '']) => {
        const operand = (0,constraints/* isNumeral */.NW)(value) ? Number(value) : (0,values/* parseReference */.F2)(value);
        const bound = BOUNDS[symbol];
        return bound && operand !== undefined
            ? { relation: bound[0], operand, form: `${bound[1]}: ${value}` }
            : [];
    });
    if (bounds.length === 0)
        return [];
    return [
        {
            meaning: { tests: bounds },
            description: 'a range of numbers',
            suggestedYaml: `{ ${bounds.map(({ form }) => form).join(', ')} }`,
        },
    ];
}
function asNegation(text) {
    const rest = NEGATION.exec(text)?.[1];
    if (rest === undefined)
        return [];
    const texts = rest.split(',').map(stripDecoration);
    return [
        {
            meaning: { texts, negated: true },
            description: 'any other value',
            suggestedYaml: `{ not: ${toYamlList(texts)} }`,
        },
    ];
}
function asPattern(text) {
    if (!WILDCARD.test(text))
        return [];
    const pieces = text.replace(/^\^|\$$/g, '').split(/\.[*+]|[*?%]/);
    const [start = ''] = pieces;
    const end = pieces.length > 1 ? (pieces.at(-1) ?? '') : '';
    const forms = [
        start && `startsWith: ${toYamlScalar(start)}`,
        end && `endsWith: ${toYamlScalar(end)}`,
    ].filter(Boolean);
    const tests = [
        { relation: 'startswith', operand: start },
        { relation: 'endswith', operand: end },
        ...pieces.slice(1, -1).map((operand) => ({ relation: 'contains', operand })),
    ];
    if (pieces.join('') === '')
        return [ANYTHING];
    return [
        {
            meaning: { tests: tests.filter(({ operand }) => operand !== '') },
            description: 'a pattern',
            suggestedYaml: forms.length > 0 ? `{ ${forms.join(', ')} }` : 'a list of the values',
        },
    ];
}

;// CONCATENATED MODULE: ./src/analyses/expect/mentions.ts





/** An index of the attribute names and values that appear in a workspace's policies and exports. */
class Mentions {
    /**
     * A key such as `identity.role` maps to that attribute's values. A key such as `identity` maps to attribute
     * names.
     */
    mentioned = new Map();
    /** False if some file could not be read. A name that is missing from the index may then still exist. */
    isComplete;
    constructor({ members, templates, unreadPaths }) {
        this.isComplete =
            unreadPaths.length === 0 && members.every((member) => member.type !== 'unread' || member.isNative);
        const add = (key, names) => {
            for (const name of names)
                (0,collections/* cached */.PO)(this.mentioned, key, () => new Set()).add(name);
        };
        add('application.id', templates.applications);
        for (const subject of ['identity', 'asset']) {
            add(`${subject}.template`, templates[subject].keys());
            for (const { actions } of templates[subject].values())
                add('action.id', actions);
        }
        for (const policy of members.flatMap((member) => member.type === 'unread' ? member.standIns : ((0,workspace_members/* policyOfMember */.yc)(member) ?? []))) {
            add('application.id', policy.applications ?? []);
            for (const comparison of (0,access_policy/* comparisonsOf */.Qf)(policy)) {
                for (const side of (0,meaning_policy/* attributesOf */.Td)(comparison))
                    add(side.subject, [side.name]);
                add((0,comparisons/* keyOfAttribute */.r_)(comparison.attribute), comparison.values.map(({ value }) => String(value)));
            }
        }
    }
    valuesOf(name) {
        return this.mentioned.get((0,comparisons/* keyOfAttribute */.r_)(name)) ?? new Set();
    }
    attributesOf(subject) {
        return this.mentioned.get(subject) ?? new Set();
    }
}

;// CONCATENATED MODULE: ./src/analyses/expect/native-advice.ts
// The gate cannot read a native policy, so such a policy leaves every `deny` undecided that may be about its
// system. This file tells the user which line to add to the entry to say that it is not.


const MAX_TEMPLATES_SHOWN = 10;
const nativeOffenders = ({ offender }) => offender?.type === 'unread' && offender.isNative ? [offender] : [];
/** Returns the failures, with the advice added to those that a native policy causes. */
function adviseOnNativePolicies(failures, entry, mentions) {
    const natives = failures.flatMap(nativeOffenders);
    const advice = natives.length > 0 ? adviseOnLine(natives, entry, mentions) : undefined;
    if (advice === undefined)
        return failures;
    return failures.map((failure) => nativeOffenders(failure).length > 0
        ? { ...failure, words: { ...failure.words, instance: advice } }
        : failure);
}
function adviseOnLine(natives, { statements }, mentions) {
    // An entry that has chosen its applications is about the native policy's system on purpose.
    if (statements.some(({ subject }) => subject === 'application'))
        return undefined;
    const lead = 'If the entry is not about that system, add this line';
    const standIns = natives.flatMap((native) => native.standIns);
    if (standIns.every(({ applications }) => applications)) {
        const ids = [...new Set(standIns.flatMap(({ applications = [] }) => applications))];
        return `${lead} to it: application: { not: ${toYamlList(ids)} }`;
    }
    // A native policy that lists no application can be set aside only by naming the asset templates.
    const templates = [...mentions.valuesOf((0,decision_request/* templateAttribute */.Pp)('asset'))];
    const isShort = templates.length > 0 && templates.length <= MAX_TEMPLATES_SHOWN;
    const names = isShort ? toYamlList(templates) : '[the templates that it is about]';
    return statements.some(({ subject }) => subject === 'asset')
        ? `${lead} under its "asset": template: ${names}`
        : `${lead} to it: asset: { template: ${names} }`;
}

;// CONCATENATED MODULE: ./src/analyses/expect/check.ts
// Checks expectation entries against a workspace. An entry has up to two sides, `allow` and `deny`, and each
// is decided separately. A side fails also if it holds only because a word such as "*" was taken literally.
//
// An entry's result depends only on that entry and the workspace, and never on the other entries.














const STEPS_PER_ENTRY = 40_000_000;
const EXTRA_STEPS_PER_POLICY = 10_000;
/** To decide the same entries against a second workspace, make a second checker. */
class ExpectationChecker {
    workspace;
    allowPolicies;
    /** For the coverage report: the Allow policies that have matched no `allow` entry so far. */
    unexercised;
    mentions;
    indexed;
    policies;
    solvers = new Map();
    constructor(workspace) {
        this.workspace = workspace;
        const views = new in_force_views/* InForceViews */.B(workspace);
        this.policies = views.whole.possible.map(({ policy }) => policy);
        this.allowPolicies = workspace.members.filter(workspace_members/* isPolicyMember */.to).filter(({ policy }) => !policy.restricts);
        this.indexed = {
            views,
            candidates: new CandidateIndex(views.whole.possible),
            allowPolicies: this.allowPolicies,
        };
        this.unexercised = new Set(this.allowPolicies);
        this.mentions = new Mentions(workspace);
    }
    /** Whether no request fits the entry, which would then hold whatever the policies say. */
    isVacuous(entry) {
        return this.start(entry).isVacuous();
    }
    check(entry) {
        const entryCheck = this.start(entry);
        const result = entryCheck.decideSides();
        // The steps that coverage takes depend on the earlier entries, so it comes after the result.
        entryCheck.removeExercised(this.unexercised);
        return result;
    }
    /** Each call starts a new budget of steps. */
    start(entry) {
        const solver = this.solverFor(this.newlyNumericIn(entry));
        solver.limitSteps(STEPS_PER_ENTRY + EXTRA_STEPS_PER_POLICY * this.policies.length);
        return new EntryCheck(entry, solver, new Decider(this.indexed, solver), this.mentions);
    }
    /**
     * Returns the policies' attributes that only this entry shows to be numbers. For example, `level: { min: 3 }`
     * shows that the line `asset.level == identity.level` compares numbers.
     */
    newlyNumericIn({ statements }) {
        return statements
            .filter(({ tests }) => tests?.some(({ relation }) => (0,operators/* compares */.tk)(relation, 'numbers')))
            .flatMap((statement) => [statement, ...(0,constraints/* referencedAttributes */.LS)(statement)])
            .filter(({ subject, name }) => this.mentions.attributesOf(subject).has(name))
            .filter((attribute) => !this.solverFor([]).isUsedAs('number', attribute));
    }
    /** Entries share a solver, and so its compiled policies, if they agree on which attributes are numbers. */
    solverFor(numeric) {
        const key = (0,collections/* keyFromSet */.Y7)(numeric.map(comparisons/* keyOfAttribute */.r_));
        return (0,collections/* cached */.PO)(this.solvers, key, () => new solver/* Solver */.O(this.policies, this.workspace.templates, numeric));
    }
}
class EntryCheck {
    entry;
    solver;
    decider;
    mentions;
    sides;
    constructor(entry, solver, decider, mentions) {
        this.entry = entry;
        this.solver = solver;
        this.decider = decider;
        this.mentions = mentions;
        this.sides = sidesOf(entry);
    }
    isVacuous() {
        return this.sides.some(([side, statements]) => !this.solver.multiValuedNeededToMatch({ matching: [], given: this.constraintsFor(side, statements) }));
    }
    decideSides() {
        // `role: nurse` describes people whose only role is nurse. Identity templates do not say which attributes
        // can have several values, so also try the entry on people with a second value. If it fails only then, it
        // gets a caveat.
        const singleValued = this.entry.statements.filter((statement) => statement.subject === 'identity' && this.mayHaveSecondValue(statement));
        const failingWithSeveral = singleValued.length > 0 ? this.sides.filter((side) => this.failsWithSeveral(side, singleValued)) : [];
        const failures = this.sides.flatMap((sideOfEntry) => {
            const [side, statements] = sideOfEntry;
            // A side that was just proved for several values also holds for one, so it needs no second proof.
            const isProved = singleValued.length > 0 && !failingWithSeveral.includes(sideOfEntry);
            const ofSide = this.failuresOfSide(side, statements, isProved);
            const advised = side === 'deny' ? adviseOnNativePolicies(ofSide, this.entry, this.mentions) : ofSide;
            return advised.map((failure) => ({ ...failure, side }));
        });
        return {
            failures,
            caveat: failures.length === 0 && failingWithSeveral.length > 0
                ? this.singleValueCaveat(failingWithSeveral, singleValued)
                : undefined,
        };
    }
    removeExercised(unexercised) {
        for (const [, given] of this.sides.filter(([side]) => side === 'allow')) {
            for (const member of this.decider.candidateAllows(given).filter((allow) => unexercised.has(allow))) {
                if (this.solver.seemsPossible({ matching: [member.policy], failing: [], given }) === true) {
                    unexercised.delete(member);
                }
            }
        }
    }
    /** @param isProved the side is known to hold if its words are taken literally */
    failuresOfSide(side, statements, isProved) {
        const literal = isProved ? [] : oneForEachOffender([...this.decide(side, statements)]);
        const broken = literal.filter(({ status }) => status === 'broken');
        const misleading = this.findMisleadingWord(side, statements, broken);
        return [
            ...broken,
            ...(misleading ? [misleading] : []),
            ...literal.filter(({ status }) => status !== 'broken'),
        ];
    }
    /**
     * A `deny` is read as broadly as possible: `not` also covers a missing attribute, and an attribute that
     * some policy treats as a list may have more values than the stated ones.
     */
    constraintsFor(side, statements) {
        if (side === 'allow')
            return statements;
        return statements.map((constraint) => ({
            ...constraint,
            orAbsent: constraint.negated,
            hasSeveral: constraint.hasSeveral === true || this.solver.isUsedAs('list', constraint),
        }));
    }
    decide(side, statements) {
        return this.decider[side](this.constraintsFor(side, statements));
    }
    /**
     * Returns a failure for the first word that no policy mentions and that has another interpretation under
     * which the entry would not hold.
     * @param broken the failures of the literal words. An interpretation counts only if it has a further offender,
     *   which a waiver for the known offenders would otherwise hide.
     */
    findMisleadingWord(side, statements, broken) {
        const knownOffenders = new Set(broken.map(({ offender }) => offender));
        const failsAnew = (constraints) => {
            for (const { offender } of this.decide(side, constraints)) {
                if (!knownOffenders.has(offender))
                    return true;
            }
            return false;
        };
        // Negated statements are skipped. Taken literally, `{ not: "a*" }` already covers nearly every request,
        // so no other interpretation would cover more.
        const ambiguous = statements.filter(({ negated, isExact, subject }) => !negated && !isExact && subject !== 'env');
        for (const statement of ambiguous) {
            const known = this.mentions.valuesOf(statement);
            const others = statements.filter((other) => other !== statement);
            for (const { text, offset } of statement.words.filter((word) => !known.has(word.text))) {
                const interpretation = otherInterpretations(text, known).find(({ meaning }) => reinterpret(statement, text, meaning).some((given) => failsAnew([...others, ...given])));
                if (interpretation) {
                    return {
                        status: 'undecided',
                        words: { lead: adviceOnInterpretation(statement, text, interpretation, side) },
                        offset,
                    };
                }
            }
        }
        return undefined;
    }
    mayHaveSecondValue(statement) {
        const { name, texts, negated } = statement;
        return (name !== 'template' && texts !== undefined && !negated && !this.solver.isUsedAs('number', statement));
    }
    failsWithSeveral([side, statements], multiValued) {
        const withSeveral = statements.map((statement) => multiValued.includes(statement) ? { ...statement, hasSeveral: true } : statement);
        return !this.decide(side, withSeveral).next().done;
    }
    singleValueCaveat(sides, singleValued) {
        const failingAlone = singleValued.length > 1
            ? singleValued.filter((statement) => sides.some((side) => this.failsWithSeveral(side, [statement])))
            : [];
        const blamed = failingAlone.length > 0 ? failingAlone : singleValued;
        const names = (0,words/* joinWithConjunction */.$K)(blamed.map(({ name }) => name), 'and');
        const suggestedYaml = blamed
            .map(({ name, texts = [] }) => `${name}: { includes: ${texts[0] ?? ''} }`)
            .join(', ');
        return `It is proved only for people with one ${names}, and would not hold with a second value. If people can have several, write ${suggestedYaml}.`;
    }
}
/**
 * A policy may have several versions that fail, so this keeps its worst failure. Of the failures without an
 * offender, it keeps one for each reason.
 */
function oneForEachOffender(failures) {
    const groups = (0,collections/* groupBy */.$z)(failures, ({ offender, words }) => offender ?? words);
    return [...groups.values()].map((group) => group.find(({ status }) => status === 'broken') ?? group[0]);
}
/**
 * Returns the sides that the entry has. Each gets the entry's statements, plus one statement for its actions.
 */
function sidesOf({ statements, allow, deny, offset }) {
    const withActions = (words) => [
        ...statements,
        { ...decision_request/* ACTION */.hr, texts: words.map(({ text }) => text), words, offset },
    ];
    const sides = [];
    if (deny === 'all' || deny.length > 0) {
        sides.push(['deny', deny === 'all' ? statements : withActions(deny)]);
    }
    if (allow.length > 0)
        sides.push(['allow', withActions(allow)]);
    return sides;
}
/**
 * Returns the ways to rewrite a statement if `word` has the given meaning. Each way is a list with one
 * constraint, or an empty list if the word means "any value" and the statement is dropped.
 */
function reinterpret(statement, word, meaning) {
    const { subject, name, hasSeveral, tests } = statement;
    if (!meaning)
        return [[]];
    const relation = tests?.find(({ operand }) => operand === word)?.relation;
    if (relation && meaning.texts && !meaning.negated) {
        return meaning.texts.map((operand) => [{ subject, name, tests: [{ relation, operand }] }]);
    }
    return [[{ subject, name, hasSeveral, ...meaning }]];
}
function adviceOnInterpretation({ subject, name, texts }, word, { description, suggestedYaml, meaning }, side) {
    const lead = `"${word}" is taken as it stands, and no policy has that ${subject === 'action' ? 'action' : 'value'}.`;
    if (subject === 'action') {
        const everything = side === 'deny' ? 'write "deny: all"' : 'name each action';
        const remedy = meaning
            ? `write ${meaning.texts && !meaning.negated ? suggestedYaml : 'a list of the actions'}`
            : everything;
        return `${lead} If you mean ${meaning ? description : 'every action'}, the entry does not hold: ${remedy}.`;
    }
    const key = subject === 'application' ? subject : name;
    const remedy = suggestedYaml === undefined ? `leave ${key} out` : `write ${key}: ${suggestedYaml}`;
    const literal = texts ? ` If you mean this very text, write { exactly: ${JSON.stringify(word)} }.` : '';
    return `${lead} If you mean ${description}, the entry does not hold: ${remedy}.${literal}`;
}

// EXTERNAL MODULE: ./src/analyses/expect/entries.ts
var entries = __webpack_require__(4802);
// EXTERNAL MODULE: ./src/analyses/expect/findings.ts
var expect_findings = __webpack_require__(3182);
// EXTERNAL MODULE: ./src/base/model/expectations.ts
var expectations = __webpack_require__(8796);
// EXTERNAL MODULE: ./src/analyses/workspace/edits.ts
var workspace_edits = __webpack_require__(5301);
;// CONCATENATED MODULE: ./src/analyses/expect/in-plainid.ts
// Production can break an entry that the files keep, as when a Restrict policy is deleted in PlainID's UI and its file
// remains. That is only a warning, so that the change which repairs production can pass.



/** @param held the entries that hold once the files are imported */
function findBrokenInPlainId(held, { before: deployed, edits }, findings) {
    if (held.length === 0 || edits.every(workspace_edits/* meansTheSame */.Yc))
        return [];
    const checker = new ExpectationChecker(deployed);
    return held.flatMap((entry) => {
        const broken = checker.check(entry).failures.find(({ status }) => status === 'broken');
        if (!broken)
            return [];
        const message = `The expectation "${entry.name}" is broken by what is deployed in PlainID now. ${(0,expectations/* formatFailureDescription */.Q)(broken.words)} Import the files to repair that.`;
        return findings.at(entry, { severity: 'warning', code: 'expectation-broken-in-plainid', message }, entry.name);
    });
}

// EXTERNAL MODULE: ./src/meaning/templates.ts
var templates = __webpack_require__(5392);
;// CONCATENATED MODULE: ./src/analyses/expect/names.ts
// Checks the names and values in an expectation entry for typos. A `deny` with a misspelt name matches no
// real request, so it would hold without protecting anything.
//
// If the user supplies `templates`, a name that they lack is an error. Otherwise names are compared with
// those that the policies mention, and a suspicious one is a warning.






class NameChecker {
    mentions;
    templates;
    /** @param templates the exports that the `templates` setting selects, which are assumed to be complete */
    constructor(mentions, templates) {
        this.mentions = mentions;
        this.templates = templates;
    }
    *problemsIn(entry) {
        const { statements, allow, deny } = entry;
        for (const statement of statements.filter(({ subject }) => subject !== 'env')) {
            const { subject, name, offset } = statement;
            if (subject === 'application' || (name === 'template' && subject !== 'requestParams')) {
                yield* this.checkTemplateOrApplication(statement);
                continue;
            }
            for (const attribute of [statement, ...(0,constraints/* referencedAttributes */.LS)(statement)]) {
                yield* this.checkAttributeName(attribute, offset, entry);
            }
            yield* this.checkValues(statement, entry);
        }
        const actions = this.templateOf('asset', entry)?.actions;
        for (const word of [...allow, ...(deny === 'all' ? [] : deny)]) {
            if (actions) {
                yield* errorIfUnknown(word, actions, 'action', `in ${(0,meaning_policy/* templatesInWords */.IP)('asset', templatesNamed('asset', entry))}`);
            }
            else if (!this.templates) {
                yield* warnIfTypo(word, this.mentions.valuesOf(decision_request/* ACTION */.hr), 'the action');
            }
        }
    }
    /** An entry about a template or an application that does not exist proves nothing. */
    *checkTemplateOrApplication(statement) {
        const { subject, texts, words } = statement;
        const what = subject === 'application' ? 'application' : 'template';
        const known = this.mentions.valuesOf(statement);
        for (const word of texts ? words : []) {
            if (this.templates && (subject === 'identity' || subject === 'asset')) {
                yield* errorIfUnknown(word, this.templates[subject], what, `among the ${subject} templates`);
            }
            else if (!this.mentions.isComplete) {
                yield* warnIfTypo(word, known, `the ${what}`);
            }
            else if (!known.has(word.text)) {
                const message = `No policy mentions the ${what} "${word.text}", and no export has it.${(0,typos/* adviseOnUnknownName */.h)(word.text, known).advice}`;
                yield { severity: 'warning', message, offset: word.offset };
            }
        }
    }
    checkAttributeName({ subject, name }, offset, entry) {
        const word = { text: name, offset };
        if (!this.templates || subject === 'requestParams') {
            const builtInNames = subject === 'requestParams' ? [] : ['template'];
            return warnIfTypo(word, new Set([...this.mentions.attributesOf(subject), ...builtInNames]), 'the attribute');
        }
        const attributes = this.templateOf(subject, entry)?.attributes;
        if (!attributes || (subject === 'asset' && name === 'path'))
            return [];
        return errorIfUnknown(word, attributes, 'attribute', `in ${(0,meaning_policy/* templatesInWords */.IP)(subject, templatesNamed(subject, entry))}`);
    }
    *checkValues(statement, entry) {
        const { subject, name, words, tests } = statement;
        const isNumeric = this.templateOf(subject, entry)?.attributes.get(name)?.isNumeric;
        const text = isNumeric && words.find((word) => !(0,constraints/* isNumeral */.NW)(word.text));
        if (text) {
            yield {
                severity: 'error',
                message: `"${name}" is NUMERIC, and "${text.text}" is not a number.`,
                offset: text.offset,
            };
        }
        for (const word of tests ? [] : words) {
            yield* warnIfTypo(word, this.mentions.valuesOf(statement), `the ${name}`);
        }
    }
    templateOf(subject, entry) {
        return subject === 'identity' || subject === 'asset'
            ? this.templates?.lookUp(subject, templatesNamed(subject, entry))
            : undefined;
    }
}
function templatesNamed(subject, { statements }) {
    return statements
        .filter((statement) => statement.subject === subject && statement.name === 'template' && !statement.negated)
        .flatMap(({ texts }) => texts ?? []);
}
const typoFinders = new WeakMap();
/** A value that no policy mentions may well be intended, so warn only if it is close to a known one. */
function warnIfTypo({ text, offset }, known, what) {
    if (known.has(text) || (0,constraints/* isNumeral */.NW)(text))
        return [];
    const intended = (0,collections/* cached */.PO)(typoFinders, known, () => (0,typos/* createTypoFinder */.xN)(known))(text);
    if (intended === undefined)
        return [];
    return [
        {
            severity: 'warning',
            message: `No policy mentions ${what} "${text}". Did you mean "${intended}"?`,
            offset,
        },
    ];
}
function errorIfUnknown({ text, offset }, known, what, where) {
    if (known.has(text))
        return [];
    const names = [...known.keys(), ...(what === 'attribute' ? ['template'] : [])];
    return [
        {
            severity: 'error',
            message: `The ${what} "${text}" is not ${where}.${(0,templates/* adviseOnUnexportedName */.N)(text, names).advice}`,
            offset,
        },
    ];
}

// EXTERNAL MODULE: ./src/analyses/expect/waivers.ts
var waivers = __webpack_require__(4215);
;// CONCATENATED MODULE: ./src/analyses/expect/analysis.ts
// Checks each target's expectations against all of its policies, whatever `changed-only` says. An entry that is
// refused makes the run end in `error`, but the other entries are still checked and reported.











function checkExpectations(targets, isIgnored) {
    const run = new ExpectationsRun(targets.map(({ target }) => target.name), isIgnored);
    for (const states of targets)
        run.checkTarget(states);
    return run.finish();
}
class ExpectationsRun {
    targetNames;
    isIgnored;
    /** Errors that no entry is to blame for, such as a pattern that matches no file. */
    setupErrors = new Set();
    expectations = [];
    coverage = [];
    /** Findings about how the entries are written. */
    onWording = [];
    /** Findings about whether the entries hold. */
    onResults = [];
    uses = new Map();
    constructor(targetNames, isIgnored) {
        this.targetNames = targetNames;
        this.isIgnored = isIgnored;
    }
    checkTarget({ target: { name: target }, expectations, templates, comparison }) {
        if (!expectations)
            return;
        const findings = new expect_findings/* ExpectationFindings */.X(target, this.isIgnored);
        try {
            const { entries, syntaxErrors, patternErrors, workspace } = (0,loaded/* unwrap */.oA)(expectations);
            for (const error of patternErrors)
                this.setupErrors.add(error);
            for (const error of syntaxErrors)
                this.onWording.push(findings.refusal(error, error.message));
            const applying = entries.filter((entry) => this.admit(entry, target, findings));
            const held = this.checkEntries(applying, templates && (0,loaded/* unwrap */.oA)(templates), (0,loaded/* unwrap */.oA)(workspace), target, findings);
            const imported = (0,loaded/* valueIfLoaded */.qe)(comparison)?.change;
            if (imported)
                this.onResults.push(...findBrokenInPlainId(held, imported, findings));
        }
        catch (error) {
            this.setupErrors.add((0,errors/* describeThrown */.YI)(error));
        }
    }
    finish() {
        const uses = [...this.uses.values()].filter(({ isRefused }) => !isRefused);
        for (const { entry, findings } of uses.filter(({ isApplied }) => !isApplied)) {
            const message = 'None of the targets that this entry names has this file under "expect", so it checks nothing.';
            this.onWording.push(findings.refusal(entry, message, entry.name));
        }
        const notes = this.errorNotes();
        // After a setup error it is not known which entries are missing, so the results would pass for the whole.
        if (this.setupErrors.size > 0)
            return { findings: this.onWording, notes };
        const onWaivers = uses.filter(({ isApplied }) => isApplied).flatMap(warnOfNeedlessWaiver);
        return {
            expectations: this.expectations,
            coverage: this.coverage,
            findings: [...this.onWording, ...this.onResults, ...onWaivers],
            notes,
        };
    }
    errorNotes() {
        const messages = [...this.setupErrors].map((message) => `expect: ${message}`);
        const refusal = this.onWording.find(({ finding }) => finding.code === 'expectation-invalid');
        if (refusal) {
            const { place, finding } = refusal;
            messages.push(`Not every expectation was checked. ${place.path}:${finding.line}: ${finding.message}`);
        }
        return messages.map((message) => ({ level: 'error', message }));
    }
    /** Returns whether the entry is to be checked in this target. Refuses an entry that names an unknown target. */
    admit(entry, target, findings) {
        const use = this.useOf(entry, findings);
        const unknown = entry.targets?.find(({ text }) => !this.targetNames.includes(text));
        if (unknown) {
            const { advice } = (0,typos/* adviseOnUnknownName */.h)(unknown.text, this.targetNames);
            const message = `There is no target "${unknown.text}".${advice}`;
            this.onWording.push(findings.refusal({ ...entry, offset: unknown.offset }, message, entry.name));
            use.isRefused = true;
            return false;
        }
        use.isApplied ||= (0,entries/* appliesTo */.Gl)(entry, target);
        return (0,entries/* appliesTo */.Gl)(entry, target);
    }
    /** Returns the entries that hold. */
    checkEntries(entries, templates, workspace, target, findings) {
        const held = [];
        const checker = new ExpectationChecker(workspace);
        const names = new NameChecker(checker.mentions, templates);
        for (const entry of entries) {
            const use = this.useOf(entry, findings);
            const onWording = checkWording(entry, names, checker, findings);
            this.onWording.push(...onWording);
            if (onWording.some(({ finding }) => finding.code === 'expectation-invalid')) {
                use.isRefused = true;
                continue;
            }
            const result = checker.check(entry);
            const reported = findings.report(entry, result);
            this.expectations.push(reported.expectation);
            for (const finding of reported.findings)
                this.onResults.push(finding);
            recordFailures(use, result.failures);
            if (result.failures.length === 0)
                held.push(entry);
        }
        this.coverage.push({
            target,
            exercised: checker.allowPolicies.length - checker.unexercised.size,
            unexercised: [...checker.unexercised].map((member) => (0,places/* placeOf */.$)(member, target)),
        });
        return held;
    }
    /** Each target parses its files anew, so an entry is known by its position. */
    useOf(entry, findings) {
        return (0,collections/* cached */.PO)(this.uses, `${entry.offset} ${entry.file.address.absolute}`, () => ({
            entry,
            findings,
            isApplied: false,
            isRefused: false,
            hasFailed: false,
            offenderIds: new Set(),
        }));
    }
}
/** Looks for unknown names, and for constraints that no request fits. */
function checkWording(entry, names, checker, findings) {
    const found = [...names.problemsIn(entry)].map(({ severity, message, offset }) => {
        const position = { file: entry.file, offset };
        if (severity === 'error')
            return findings.refusal(position, message, entry.name);
        const ignored = (0,waivers/* isCoveredBy */.ID)(entry.waived, undefined);
        return findings.at(position, { severity, code: 'expectation-unknown-name', message, ignored }, entry.name);
    });
    if (checker.isVacuous(entry)) {
        found.push(findings.refusal(entry, 'No request fits this entry, so it checks nothing. Widen it.', entry.name));
    }
    return found;
}
function recordFailures(use, failures) {
    use.hasFailed ||= failures.length > 0;
    for (const { offender } of failures)
        use.offenderIds.add(offender?.source?.policyId);
}
/** A waiver, or a policy that it lists, is needed if the entry fails for that reason in any target. */
function warnOfNeedlessWaiver({ entry, findings, hasFailed, offenderIds }) {
    const { name, waived } = entry;
    const needless = waived?.policies?.filter((id) => !offenderIds.has(id)) ?? [];
    if (!waived || (hasFailed && needless.length === 0))
        return [];
    const message = hasFailed
        ? `The waiver of "${name}" lists ${(0,waivers/* quotePolicyIds */.Bs)(needless)}, but no policy with such an ID breaks the expectation. Correct the list under "policies", or it will hide the next break.`
        : `The expectation "${name}" holds, so it needs no waiver. Take "waived" out, or it will hide the next break.`;
    return [findings.at(entry, { severity: 'warning', code: 'expectation-needless-waiver', message }, name)];
}


/***/ })

};
