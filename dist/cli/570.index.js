export const id = 570;
export const ids = [570,760];
export const modules = {

/***/ 3570:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkExpectations: () => (/* binding */ checkExpectations)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/interruption.ts + 1 modules
var interruption = __webpack_require__(8852);
// EXTERNAL MODULE: ./src/base/model.ts
var model = __webpack_require__(276);
// EXTERNAL MODULE: ./src/base/typos.ts
var typos = __webpack_require__(3014);
// EXTERNAL MODULE: ./src/meaning/decision/request.ts
var decision_request = __webpack_require__(9643);
// EXTERNAL MODULE: ./src/policies/locate.ts + 1 modules
var locate = __webpack_require__(1940);
// EXTERNAL MODULE: ./src/analyses/places.ts
var places = __webpack_require__(9848);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/meaning/decision/given.ts
var decision_given = __webpack_require__(4671);
// EXTERNAL MODULE: ./src/meaning/operators.ts
var operators = __webpack_require__(4026);
// EXTERNAL MODULE: ./src/solver/solver.ts + 14 modules
var solver = __webpack_require__(4288);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/meaning/comparisons.ts
var comparisons = __webpack_require__(9905);
// EXTERNAL MODULE: ./src/meaning/decision/evaluate.ts
var evaluate = __webpack_require__(1299);
// EXTERNAL MODULE: ./src/workspace/in-force.ts
var in_force = __webpack_require__(9584);
// EXTERNAL MODULE: ./src/workspace/members.ts
var workspace_members = __webpack_require__(1590);
// EXTERNAL MODULE: ./src/base/phrase.ts
var phrase = __webpack_require__(5652);
// EXTERNAL MODULE: ./src/base/rows.ts
var rows = __webpack_require__(9596);
// EXTERNAL MODULE: ./src/meaning/decision/access-policy.ts
var access_policy = __webpack_require__(6133);
// EXTERNAL MODULE: ./src/meaning/decision/phrases.ts
var phrases = __webpack_require__(5208);
// EXTERNAL MODULE: ./src/meaning/decision/row-words.ts
var row_words = __webpack_require__(4358);
// EXTERNAL MODULE: ./src/meaning/policy.ts
var meaning_policy = __webpack_require__(453);
;// CONCATENATED MODULE: ./src/analyses/expect/reasons.ts











function ruleThatMatches(policy, request, modal) {
    const holding = (0,evaluate/* partsOf */.CI)(policy).flatMap((part) => part.find((clause) => (0,evaluate/* clauseHolds */.My)(clause, request)) ?? []);
    const only = (role) => holding.filter((clause) => clause.role === role);
    const matched = (0,access_policy/* withClauses */.vp)(policy, {
        group: only('group'),
        ruleset: only('ruleset'),
        actions: only('actions'),
        condition: only('condition'),
    });
    return {
        span: only('ruleset')[0]?.rule.head,
        sentence: (0,row_words/* rowsOfGrant */.PF)((0,row_words/* grantOf */.od)([matched]), { ...row_words/* NO_MARKS */.DE, isPartial: policy.restricts }).map((row) => (0,rows/* sentenceOfRow */.jC)(row, modal)),
    };
}
/** For a `deny` that a policy grants. */
function granted(given, member, request) {
    const { span, sentence } = ruleThatMatches(member.policy, request, 'can');
    const mentioned = new Set((0,access_policy/* comparisonsOf */.Qf)(member.policy).flatMap(meaning_policy/* attributesOf */.Td).map(comparisons/* keyOfAttribute */.r_));
    const attributes = given.filter(({ subject }) => subject !== 'application' && subject !== 'action');
    const namesOf = (some) => (0,phrases/* namesListed */.u9)([...new Set(some.map(({ name }) => name))], 'or');
    const missing = attributes.filter((one) => !request.values.has((0,comparisons/* keyOfAttribute */.r_)(one)));
    // People expect that saying "department: external" sets contractors apart. Only a rule can.
    const ignored = attributes.filter((one) => !mentioned.has((0,comparisons/* keyOfAttribute */.r_)(one)) && !missing.includes(one));
    const surprise = (0,phrase/* say */.cv) ` No rule of that policy mentions ${namesOf(ignored)}, so ${ignored.length > 1 ? 'they make' : 'it makes'} no difference.`;
    return {
        span,
        words: {
            lead: (0,phrase/* say */.cv) `The policy ${(0,workspace_members/* titleWithPlace */.OM)(member)} grants it: ${sentence}${ignored.length > 0 ? surprise : ''}`,
            instance: (0,phrase/* say */.cv) `For example, ${(0,phrases/* exampleInWords */.Vv)((0,decision_request/* asExample */.tm)(request), 'can')}${missing.length > 0 ? (0,phrase/* say */.cv) `, with no ${namesOf(missing)} at all` : ''}.`,
        },
    };
}
/** For an `allow` that a Restrict policy overrides, or that goes through an application without the asset type. */
function restricted({ member, policy }, request) {
    const lead = member.type === 'export'
        ? (0,phrase/* say */.cv) `The application ${(0,phrase/* named */.KT)(member.exported.id)} (${member.address.path}) lacks the asset type, so no policy applies to it there.`
        : (0,phrase/* say */.cv) `The Restrict policy ${(0,workspace_members/* titleWithPlace */.OM)(member)} forbids it: ${ruleThatMatches(policy, request, 'cannot').sentence}`;
    return { lead, instance: refusedExample(request) };
}
const refusedExample = (request) => (0,phrase/* say */.cv) `For example, ${(0,phrases/* exampleInWords */.Vv)((0,decision_request/* asExample */.tm)(request), 'cannot')}.`;
function nearestTo(request, members) {
    // A rule for another template is far off, and an attribute that the request leaves open is hardly off at all.
    const distanceOf = (line) => {
        if ((0,evaluate/* lineHolds */.F5)(line, request) === true)
            return 0;
        if (line.type === 'comparison' && (0,meaning_policy/* isTemplate */.Fl)(line.attribute))
            return 100;
        return (0,evaluate/* lineHolds */.F5)(line, request, 'open') === false ? 10 : 1;
    };
    let nearest;
    for (const member of members) {
        const miss = { member, distance: (0,evaluate/* isListed */.yy)(member.policy, request) === true ? 0 : 10 };
        for (const part of (0,evaluate/* partsOf */.CI)(member.policy).filter((clauses) => !clauses.some((clause) => (0,evaluate/* clauseHolds */.My)(clause, request)))) {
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
/** For an `allow` that no policy grants. */
function notGranted(given, miss, request) {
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
    const stated = (0,decision_given/* statedIn */.bF)(given);
    const sides = line.type === 'comparison' ? (0,meaning_policy/* attributesOf */.Td)(line) : [];
    const open = [
        ...new Set(sides.filter((side) => !stated.has((0,comparisons/* keyOfAttribute */.r_)(side))).map(({ name }) => name)),
    ];
    const anything = open.length > 0 ? (0,phrase/* say */.cv) ` The entry leaves ${(0,phrases/* namesListed */.u9)(open, 'and')} open, so that may be anything.` : '';
    const rule = `the rule "${clause.rule.name ?? clause.rule.symbol}" of ${(0,workspace_members/* titleWithPlace */.OM)(member)}`;
    return {
        lead: onlyIf(rule, (0,phrases/* limitOf */.LF)(line)),
        instance: (0,phrase/* say */.cv) `Its line ${(0,phrases/* quotedLine */.vw)(line)} fails.${anything} ${instance}`,
    };
}

;// CONCATENATED MODULE: ./src/analyses/expect/decide.ts
// Decides whether every request that fits some statements is allowed, or denied.








const policiesOf = (versions) => versions.map(({ policy }) => policy);
const readAmong = (versions) => versions.map(({ member }) => member).filter(workspace_members/* isRead */.H9);
class Decider {
    workspace;
    solver;
    inForce;
    candidates = new Map();
    constructor(workspace, solver) {
        this.workspace = workspace;
        this.solver = solver;
        this.inForce = new in_force/* InForce */.R(workspace);
    }
    deny(given) {
        const allows = this.candidatesFor(given, false);
        if (allows.possible.length === 0)
            return undefined;
        const restricts = this.candidatesFor(given, true);
        const bans = policiesOf(restricts.possible.filter(({ member }) => member.type !== 'unread'));
        let doubt;
        for (const version of allows.possible) {
            const question = { matching: [version.policy], given };
            const asWritten = { ...question, failing: bans };
            const answer = this.solver.answer({ ...question, failing: restricts.sure }, asWritten);
            if (answer.type === 'proved')
                continue;
            if (answer.type === 'example' && version.doubt === undefined && (0,workspace_members/* isRead */.H9)(version.member)) {
                const { span, words } = granted(given, version.member, answer.request);
                return { status: 'broken', words, request: answer.request, rule: { member: version.member, span } };
            }
            doubt ??= this.mayMatch(version, 'grant', answer, asWritten);
        }
        return doubt;
    }
    /** The Allow policies that could match such a request. */
    grantorsOf(given) {
        return readAmong(this.candidatesFor(given, false).possible);
    }
    /** An entry that names no application needs only one that allows. */
    allow(given) {
        // An Allow policy that matches only through a second value does nothing for those who have just the stated one.
        const allows = this.candidatesFor(given.map((one) => (one.texts ? { ...one, hasSeveral: undefined } : one)), false);
        const restricts = this.candidatesFor(given, true);
        const attempt = (more, anyApplication) => this.allowIn([...given, ...more], allows, restricts, anyApplication);
        if (given.some(({ subject }) => subject === 'application'))
            return attempt([], false);
        if (restricts.possible.every(({ policy }) => !policy.applications))
            return attempt([], true);
        const applications = [
            ...new Set(allows.possible.flatMap(({ policy }) => policy.applications ?? decision_request/* MADE_UP */.UZ)),
        ];
        const setbacks = [];
        for (const id of applications.length > 0 ? applications : [decision_request/* MADE_UP */.UZ]) {
            const setback = attempt([{ ...decision_request/* APPLICATION */.zb, texts: [id] }], false);
            if (!setback)
                return undefined;
            setbacks.push(setback);
        }
        const isRefusedIn = (request, id) => {
            const there = { ...request, values: new Map(request.values).set((0,comparisons/* keyOfAttribute */.r_)(decision_request/* APPLICATION */.zb), id) };
            return (allows.possible.every(({ policy }) => (0,evaluate/* policyMatches */.K4)(policy, there) === false) ||
                restricts.possible.some(({ policy, doubt }) => doubt === undefined && (0,evaluate/* policyMatches */.K4)(policy, there)));
        };
        return (setbacks.find(({ request }) => request && applications.every((id) => isRefusedIn(request, id))) ??
            setbacks.find(({ request }) => !request) ??
            undecided('No one application allows every request that fits. Name the application'));
    }
    allowIn(given, allows, restricts, anyApplication) {
        const asWritten = { matching: [], failing: policiesOf(allows.possible), given, anyApplication };
        const answer = this.solver.answer({ ...asWritten, failing: allows.sure }, asWritten);
        if (answer.type === 'example') {
            // The policies that could match at all are the nearest, and the others are many.
            const near = readAmong(allows.possible);
            const miss = nearestTo(answer.request, near.length > 0 ? near : allowsIn(this.workspace));
            const nearer = miss && this.solver.example({ ...asWritten, near: [miss.member.policy] });
            const { request } = nearer?.type === 'example' ? nearer : answer;
            return {
                status: 'broken',
                words: notGranted(given, miss && nearestTo(request, [miss.member]), request),
                request,
            };
        }
        let doubt;
        if (answer.type === 'gave-up') {
            const unread = allows.possible.find(({ member }) => member.type === 'unread');
            doubt = unread
                ? this.mayMatch(unread, 'grant', answer)
                : this.unproved('Some request that fits may be refused', answer, asWritten);
        }
        for (const version of restricts.possible) {
            const ban = this.solver.answer({ matching: [version.policy], failing: [], given });
            if (ban.type === 'example' && version.doubt === undefined) {
                return { status: 'broken', words: restricted(version, ban.request), request: ban.request };
            }
            if (ban.type !== 'proved')
                doubt ??= this.mayMatch(version, 'forbid', ban);
        }
        return doubt;
    }
    candidatesFor(given, restricts) {
        return (0,collections/* cached */.PO)(this.candidates, JSON.stringify([given, restricts]), () => this.findCandidates(given, restricts));
    }
    findCandidates(given, restricts) {
        const stated = (subject, name) => given.find((one) => one.subject === subject && one.name === name && !one.negated);
        const application = stated('application', 'id');
        // A native policy has no asset template, so an entry about one is not about it.
        const applications = application?.texts ?? (!application && stated('asset', 'template') ? [] : 'all');
        const concerned = this.inForce.possible.filter((version) => version.policy.restricts === restricts && (0,in_force/* mayConcern */.W)(version, applications));
        const possible = this.solver.narrowDown({ matching: [], failing: [], given }, concerned, ({ policy }) => policy);
        return {
            possible,
            sure: [...new Set(possible.flatMap(({ policy }) => this.inForce.sureFormOf(policy) ?? []))],
        };
    }
    mayMatch({ member, doubt }, verb, answer, asWritten) {
        const statement = `${member.type === 'policy' ? 'The policy in ' : ''}${(0,model/* nameOf */.Vb)(member.address)} may ${verb} it`;
        if (doubt !== undefined || answer.type === 'example') {
            return undecided(doubt === undefined ? statement : `${statement}. ${doubt}`);
        }
        return this.unproved(statement, answer, asWritten);
    }
    /** If the files as they are written would prove it, the doubt is about which of them is in force. */
    unproved(statement, answer, asWritten) {
        if (answer.cause === 'steps') {
            return undecided('These policies are too intricate to decide this within the limit on steps');
        }
        const proof = asWritten && this.solver.prove(asWritten);
        const doubt = proof?.type === 'proved' && proof.by.map((policy) => this.inForce.doubtAbout(policy)).find(Boolean);
        return undecided(doubt ? `${statement}. ${doubt}` : `${statement}, ${answer.reason}`);
    }
}
const allowsIn = ({ members }) => members.filter(workspace_members/* isRead */.H9).filter(({ policy }) => !policy.restricts);
function undecided(reason) {
    return { status: 'undecided', words: { lead: `${reason}.` } };
}

;// CONCATENATED MODULE: ./src/analyses/expect/mentions.ts





/** The names and values that a workspace's policies and exports have. */
class Mentions {
    /** By `subject.name` an attribute's values, and by a subject alone its attributes. */
    mentioned = new Map();
    /** No file was left unread that may mention more. */
    isWhole;
    constructor({ members, templates, gaps }) {
        this.isWhole = gaps.length === 0 && members.every((one) => one.type !== 'unread' || one.isNative);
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
        for (const policy of members.flatMap((one) => one.type === 'unread' ? one.standIns : ((0,workspace_members/* policyOfMember */.yc)(one) ?? []))) {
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

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
;// CONCATENATED MODULE: ./src/analyses/expect/yaml.ts
// An expectations file as plain nodes. Every scalar is the text that was typed, so `no`, `007` and `1.10` stay themselves.

const MOST_CHARACTERS = 1024 * 1024;
/** With every alias written out. */
const MOST_NODES = 200_000;
const MOST_DEPTH = 20;
/** What is wrong with the file, at an offset in it. */
class Refusal extends Error {
    offset;
    constructor(message, offset) {
        super(message);
        this.offset = offset;
    }
}
/** Nothing for a file without content. Throws a Refusal. */
function readYaml(text) {
    if (text.length > MOST_CHARACTERS)
        throw new Refusal('This file is over the limit of 1 MiB. Split it.', 0);
    // The library's own check for repeated keys takes quadratic time.
    const documents = (0,dist/* parseAllDocuments */.hR)(text, {
        schema: 'failsafe',
        uniqueKeys: false,
        prettyErrors: false,
        logLevel: 'silent',
    });
    const [problem] = documents.flatMap(({ errors, warnings }) => [
        ...errors,
        ...warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
    ]);
    const hardSpace = /^ *\u00a0|:\u00a0/m.exec(text);
    if (hardSpace) {
        throw new Refusal('This line has a non-breaking space (U+00A0), often from a web page. Replace each with a plain space.', hardSpace.index);
    }
    if (problem) {
        throw new Refusal(`This is not valid YAML: ${problem.message}. Check the indentation, and quote a value that starts with ! or * or holds ": ".`, problem.pos[0]);
    }
    const [document, second] = documents.filter(({ contents }) => contents && !((0,dist/* isScalar */.jn)(contents) && contents.source === ''));
    if (second) {
        throw new Refusal('A second YAML document starts here. Put all entries in one list, or use another file.', second.range[0]);
    }
    return document && new Expander(document).expand(document.contents, 0, 0);
}
class Expander {
    nodes = 0;
    anchored = new Map();
    /** An alias means the last anchor of its name above it. The library would search the document anew for each. */
    constructor(document) {
        const anchors = new Map();
        (0,dist/* visit */.YR)(document, {
            Node: (_, node) => {
                if ((0,dist/* isAlias */.Vj)(node))
                    this.anchored.set(node, anchors.get(node.source));
                else if (node.anchor)
                    anchors.set(node.anchor, node);
            },
        });
    }
    expand(node, fallback, depth) {
        const offset = ((0,dist/* isNode */.Ll)(node) ? node.range?.[0] : undefined) ?? fallback;
        if (++this.nodes > MOST_NODES || depth > MOST_DEPTH) {
            throw new Refusal(`With its aliases written out, this file passes the limit of ${MOST_NODES} values or ${MOST_DEPTH} levels. Use fewer, and none inside its own anchor.`, offset);
        }
        if ((0,dist/* isAlias */.Vj)(node)) {
            const target = this.anchored.get(node);
            if (!target) {
                throw new Refusal(`There is no anchor "&${node.source}" above this. If it is text, put it in quotes.`, offset);
            }
            return { ...this.expand(target, offset, depth + 1), offset };
        }
        if ((0,dist/* isSeq */.oP)(node)) {
            return { type: 'list', offset, items: node.items.map((item) => this.expand(item, offset, depth + 1)) };
        }
        if (!(0,dist/* isMap */.jh)(node)) {
            const text = (0,dist/* isScalar */.jn)(node) ? (node.source ?? '') : '';
            return {
                type: 'text',
                offset,
                text,
                isEmpty: text === '' && !((0,dist/* isScalar */.jn)(node) && node.type?.startsWith('QUOTE')),
            };
        }
        const own = new Map();
        const merged = new Map();
        for (const pair of node.items) {
            const key = this.expand(pair.key, offset, depth + 1);
            const value = this.expand(pair.value, key.offset, depth + 1);
            if (key.type !== 'text')
                throw new Refusal('A key must be text.', key.offset);
            if (own.has(key.text)) {
                throw new Refusal(`"${key.text}" is given twice. Keep one; for alternatives, write a list.`, key.offset);
            }
            if (key.text !== '<<') {
                own.set(key.text, { offset: key.offset, value });
                continue;
            }
            for (const source of value.type === 'list' ? value.items : [value]) {
                if (source.type !== 'map') {
                    throw new Refusal('"<<" takes a mapping, or a list of them.', source.offset);
                }
                for (const [name, member] of source.members)
                    if (!merged.has(name))
                        merged.set(name, member);
            }
        }
        return { type: 'map', offset, members: new Map([...merged, ...own]) };
    }
}

;// CONCATENATED MODULE: ./src/analyses/expect/values.ts
// Reads what an entry says of one attribute.




const RELATIONS = {
    min: '>=',
    max: '<=',
    above: '>',
    below: '<',
    startsWith: 'startswith',
    endsWith: 'endswith',
    sameAs: '==',
};
/** Forms of one group may stand together. */
const GROUPS = [
    ['min', 'max', 'above', 'below'],
    ['startsWith', 'endsWith'],
    ['sameAs'],
    ['includes'],
    ['absent'],
    ['exactly'],
];
const VALUE_FORMS = GROUPS.flat();
/** A template and an application are one name, which every request has. */
const FORMS_OF_NAMES = ['startsWith', 'endsWith', 'exactly'];
function mapOf(node, title, keys) {
    if (node.type !== 'map') {
        throw new Refusal(`Expected ${title} to be a mapping, such as { ${keys?.[0] ?? 'template'}: … }.`, node.offset);
    }
    for (const [key, { offset }] of node.members) {
        if (!keys || keys.includes(key))
            continue;
        const advice = /^actions?$/.test(key)
            ? ' List actions under "allow" or "deny".'
            : (0,typos/* adviceOn */.ik)(key, keys).advice;
        throw new Refusal(`"${key}" is not a key of ${title}.${advice}`, offset);
    }
    return node;
}
function wordsOf(node, title) {
    const items = node.type === 'list' ? node.items : [node];
    if (items.length === 0) {
        throw new Refusal(`The list for "${title}" is empty, so no request fits it. Give a value, or leave it out.`, node.offset);
    }
    return items.map((item) => {
        if (item.type !== 'text') {
            throw new Refusal(`Expected "${title}" to be a value, or a list of values.`, item.offset);
        }
        if (item.isEmpty) {
            throw new Refusal(`"${title}" has no value. Give one, or leave it out. A list of values goes in [ ].`, item.offset);
        }
        return { text: item.text, offset: item.offset };
    });
}
function statementOf(about, node, offset, title = about.name) {
    const isName = about.subject === 'application' || about.name === 'template';
    const general = isName ? FORMS_OF_NAMES : VALUE_FORMS;
    const forms = about.subject === 'env' ? [] : general;
    const outer = node.type === 'map' ? mapOf(node, `"${title}"`, ['not', ...forms]).members : undefined;
    const denied = outer?.get('not')?.value;
    if (denied && outer?.size !== 1) {
        throw new Refusal('"not" stands alone. For the values outside a range, write { not: { min, max } }.', node.offset);
    }
    const inner = denied ?? node;
    const meaning = inner.type === 'map' && forms.length > 0
        ? meaningOfForms(mapOf(inner, `"${title}"`, forms), title)
        : anyOf(wordsOf(inner, title));
    const wrong = about.subject === 'env' && meaning.words.find(({ text }) => !(0,decision_given/* rangeOf */.be)(text));
    if (wrong) {
        throw new Refusal(`"${wrong.text}" is not an address or a CIDR range, such as 192.0.2.0/24.`, wrong.offset);
    }
    return { ...about, ...meaning, offset, negated: denied !== undefined };
}
const anyOf = (words) => ({ texts: words.map(({ text }) => text), words });
function meaningOfForms({ members, offset }, title) {
    const [first] = members;
    if (!first)
        throw new Refusal(`"${title}" has no value. Give one, or leave it out.`, offset);
    const [form, { value }] = first;
    const stranger = [...members.keys()].find((key) => !GROUPS.some((group) => group.includes(form) && group.includes(key)));
    if (stranger !== undefined) {
        throw new Refusal(`"${form}" and "${stranger}" cannot stand together. Keep one.`, offset);
    }
    if (form === 'exactly')
        return { ...anyOf(wordsOf(value, form)), isExact: true };
    if (form === 'includes') {
        const words = wordsOf(value, form);
        return { includes: words.map(({ text }) => text), hasSeveral: true, words };
    }
    if (form === 'absent') {
        if (value.type === 'text' && value.text === 'true')
            return { isAbsent: true, words: [] };
        throw new Refusal('"absent" takes only true. For an attribute with any value, write { not: { absent: true } }.', value.offset);
    }
    const words = [];
    const tests = [...members].map(([key, member]) => {
        const relation = RELATIONS[key];
        const [word] = member.value.type === 'text' ? wordsOf(member.value, key) : [];
        if (!word) {
            throw new Refusal(`Expected "${key}" to be one value. For several, write an entry for each.`, member.value.offset);
        }
        if (!(0,operators/* compares */.tk)(relation, 'texts'))
            return { relation, operand: operandOf(key, word) };
        if (word.text === '') {
            throw new Refusal(`"${key}" is empty, so every text fits. Give a text, or leave it out.`, word.offset);
        }
        words.push(word);
        return { relation, operand: word.text };
    });
    const [min, max] = ['>=', '<='].map((relation) => tests.find((test) => test.relation === relation)?.operand);
    if (typeof min === 'number' && typeof max === 'number' && min > max) {
        throw new Refusal('"min" is above "max", so no request fits. Swap them.', offset);
    }
    return { tests, words };
}
/** `identity.branch` as an attribute. */
function referenceIn(text) {
    const [, subject, name] = /^(identity|asset|requestParams)\.(.+)$/s.exec(text) ?? [];
    return name === undefined ? undefined : { subject: subject, name };
}
function operandOf(form, { text, offset }) {
    const takesReference = form !== 'min' && form !== 'max';
    const reference = takesReference ? referenceIn(text) : undefined;
    if (reference?.name === 'template' && reference.subject !== 'requestParams') {
        throw new Refusal(`"${text}" is no attribute, so "${form}" cannot take it. Name the template.`, offset);
    }
    if (reference)
        return reference;
    if (form !== 'sameAs' && (0,decision_given/* isNumeral */.NW)(text))
        return Number(text);
    const number = 'a number, with a point for decimals and no other separator';
    const attribute = 'an attribute of identity, asset or requestParams, such as identity.branch';
    const either = takesReference ? `${number}, or ${attribute}` : number;
    throw new Refusal(`Expected "${form}" to be ${form === 'sameAs' ? attribute : either}.`, offset);
}

;// CONCATENATED MODULE: ./src/analyses/expect/other-readings.ts
// An entry's words are taken as they stand, and a `deny` holds when no request fits it. So a word that was meant as
// a wildcard, a list or the like would read as a proof. This lists what else a word may be meant as.


const ANYTHING = { intent: 'any value' };
const ABSENT = {
    meaning: { isAbsent: true },
    intent: 'no value',
    spelling: '{ absent: true }',
};
const EVERY = /^(all|any|every)( ?(one|body|thing|where|actions?|values?))?$|^\.{3}$|^_$/i;
const BLANK = /^(|~|null)$/i;
const NOTHING = /^(-|nil|none|nothing|empty|missing|absent|undefined|n\/a)$/i;
/** "not-started" and "non-executive" are ordinary values, so a word negates only where a space follows it. */
const NEGATION = /^(?:!=?|<>|≠|~|(?:not|except|(?:all|any\w*|every\w*) (?:but|except)|other than):?\s)\s*(.+)$/is;
const WILDCARD = /\.[*+]|[*?%]|^\^|\$$/;
const FLAGS = [/^(true|yes|on|y|1)$/i, /^(false|no|off|n|0)$/i];
const BOUNDS = {
    '>': ['>', 'above'],
    '>=': ['>=', 'min'],
    '<': ['<', 'below'],
    '<=': ['<=', 'max'],
};
const written = (text) => (/^\w([\w ./-]*\w)?$/.test(text) ? text : JSON.stringify(text));
const writtenList = (texts) => texts.length === 1 ? written(texts[0] ?? '') : `[${texts.map(written).join(', ')}]`;
/** Without what a reader does not see or does not count: spaces, quotes, brackets, and marks without width. */
const bare = (text) => text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/^[\s"'“”‘’`[(]+|[\s"'“”‘’`\])]+$/g, '');
/** Equal for two spellings of one thing. As text, `1.10` and `1.1` are two things, but `1,000` is `1000`. */
function loosely(text) {
    const plain = bare(text).replace(/\s+/g, ' ').toLowerCase();
    const digits = plain.replace(/(?<=\d)[,_ '](?=\d{3}(\D|$))/g, '');
    return (0,decision_given/* isNumeral */.NW)(digits) ? digits : plain;
}
/** @param known the values that the policies and the exports give this attribute */
function otherReadingsOf(word, known) {
    const text = bare(word);
    if (EVERY.test(text))
        return [ANYTHING];
    if (BLANK.test(text))
        return [ABSENT, ANYTHING];
    if (NOTHING.test(text))
        return [ABSENT, ...asSpelling(word, known)];
    return [
        ...asSpelling(word, known),
        ...asList(text, known),
        ...asReference(text),
        ...asBounds(text),
        ...asNegation(text),
        ...asPattern(text),
    ];
}
function asSpelling(word, known) {
    const loose = loosely(word);
    const flag = FLAGS.find((one) => one.test(loose));
    const alike = [...known].filter((value) => loosely(value) === loose || (flag?.test(value) && !(0,decision_given/* isNumeral */.NW)(value)));
    const texts = alike.length > 0 ? alike : [(0,decision_given/* isNumeral */.NW)(loose) ? loose : bare(word)];
    return texts
        .filter((text) => text !== word)
        .map((text) => ({ meaning: { texts: [text] }, intent: `"${text}"`, spelling: written(text) }));
}
function asList(text, known) {
    const partsBy = (separator) => text.split(separator).map(bare).filter(Boolean);
    const marked = partsBy(/[,;|&+\n]|\s(?:or|and)\s/i);
    // Many real values have a space or a slash, so those part only what is known to be several values.
    const spaced = partsBy(/[\s/]/);
    const texts = spaced.length > marked.length && spaced.every((part) => known.has(part)) ? spaced : marked;
    if (texts.length === 0 || texts[0] === text)
        return [];
    return [{ meaning: { texts }, intent: 'any of these', spelling: writtenList(texts) }];
}
function asReference(text) {
    const name = text.replace(/^[${\s]+|[}\s]+$/g, '');
    const operand = referenceIn(name);
    return operand
        ? [
            {
                meaning: { tests: [{ relation: '==', operand }] },
                intent: 'that attribute',
                spelling: `{ sameAs: ${name} }`,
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
        const operand = (0,decision_given/* isNumeral */.NW)(value) ? Number(value) : referenceIn(value);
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
            intent: 'a range of numbers',
            spelling: `{ ${bounds.map(({ form }) => form).join(', ')} }`,
        },
    ];
}
function asNegation(text) {
    const rest = NEGATION.exec(text)?.[1];
    if (rest === undefined)
        return [];
    const texts = rest.split(',').map(bare);
    return [
        {
            meaning: { texts, negated: true },
            intent: 'any other value',
            spelling: `{ not: ${writtenList(texts)} }`,
        },
    ];
}
function asPattern(text) {
    if (!WILDCARD.test(text))
        return [];
    const pieces = text.replace(/^\^|\$$/g, '').split(/\.[*+]|[*?%]/);
    const [start = ''] = pieces;
    const end = pieces.length > 1 ? (pieces.at(-1) ?? '') : '';
    const forms = [start && `startsWith: ${written(start)}`, end && `endsWith: ${written(end)}`].filter(Boolean);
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
            intent: 'a pattern',
            spelling: forms.length > 0 ? `{ ${forms.join(', ')} }` : 'a list of the values',
        },
    ];
}

;// CONCATENATED MODULE: ./src/analyses/expect/check.ts
// Checks one entry: both of its sides, what else its words may mean, and what it leaves unproved.








class ExpectationCheck {
    /** The Allow policies that no `allow` entry has exercised so far. */
    unexercised;
    mentions;
    solver;
    decider;
    constructor(workspace, entries) {
        const numeric = entries
            .flatMap(({ statements }) => statements)
            .filter(({ tests }) => tests?.some(({ relation }) => (0,operators/* compares */.tk)(relation, 'numbers')))
            .flatMap((statement) => [statement, ...(0,decision_given/* referencesIn */.ii)(statement)]);
        const policies = [...workspace.slots.values()].flatMap(({ versions }) => versions.map(({ policy }) => policy));
        this.solver = new solver/* Solver */.O(policies, workspace.templates, numeric, entries.length);
        this.decider = new Decider(workspace, this.solver);
        this.unexercised = new Set(allowsIn(workspace));
        this.mentions = new Mentions(workspace);
    }
    /** Whether no request fits the entry, which would then hold whatever the policies say. */
    isVacuous(entry) {
        return sidesOf(entry).some(([side, statements]) => !this.solver.needsToMatch({ matching: [], given: this.givenFor(side, statements) }));
    }
    check(entry) {
        const sides = sidesOf(entry);
        // An identity template never says which attributes have several values, and an entry speaks of people with one.
        const singles = entry.statements.filter((one) => one.subject === 'identity' && this.mayHaveSecondValue(one));
        const exposed = singles.length > 0 ? sides.filter((side) => this.failsWithSeveral(side, singles)) : [];
        const failures = sides.flatMap((own) => {
            const [side, statements] = own;
            const given = this.givenFor(side, statements);
            if (side === 'allow')
                this.exercise(given);
            // What holds for several values holds for one.
            const setback = singles.length > 0 && !exposed.includes(own) ? undefined : this.decider[side](given);
            const failure = setback?.status === 'broken' ? setback : (this.misreading(side, statements) ?? setback);
            return failure ? { ...failure, side } : [];
        });
        return {
            failures,
            caveat: failures.length === 0 && exposed.length > 0 ? this.caveatOn(exposed, singles) : undefined,
        };
    }
    /** A `deny` is read so that it covers the most: `not` also fits a missing attribute, and a list may hold more. */
    givenFor(side, statements) {
        if (side === 'allow')
            return statements;
        return statements.map((one) => ({
            ...one,
            orAbsent: one.negated,
            hasSeveral: one.hasSeveral === true || this.solver.isUsedAs('list', one),
        }));
    }
    decide(side, statements) {
        return this.decider[side](this.givenFor(side, statements));
    }
    /** The first word with another reading under which the entry would not hold. */
    misreading(side, statements) {
        // Under "not", the word as it stands excludes next to nothing, so no other reading would cover more.
        for (const statement of statements.filter(({ negated, isExact, subject }) => !negated && !isExact && subject !== 'env')) {
            const known = this.mentions.valuesOf(statement);
            const others = statements.filter((one) => one !== statement);
            for (const { text, offset } of statement.words.filter((word) => !known.has(word.text))) {
                const reading = otherReadingsOf(text, known).find(({ meaning }) => readAs(statement, text, meaning).some((given) => this.decide(side, [...others, ...given])));
                if (reading) {
                    return {
                        status: 'undecided',
                        words: { lead: adviceOnReading(statement, text, reading, side) },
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
    failsWithSeveral([side, statements], several) {
        return (this.decide(side, statements.map((one) => (several.includes(one) ? { ...one, hasSeveral: true } : one))) !== undefined);
    }
    caveatOn(sides, singles) {
        const alone = singles.length > 1
            ? singles.filter((one) => sides.some((side) => this.failsWithSeveral(side, [one])))
            : [];
        const blamed = alone.length > 0 ? alone : singles;
        const names = (0,words/* joined */.oR)(blamed.map(({ name }) => name), 'and');
        const spelling = blamed
            .map(({ name, texts = [] }) => `${name}: { includes: ${texts[0] ?? ''} }`)
            .join(', ');
        return `It is proved only for people with one ${names}, and would not hold with a second value. If people can have several, write ${spelling}.`;
    }
    exercise(given) {
        for (const member of this.decider.grantorsOf(given).filter((one) => this.unexercised.has(one))) {
            if (this.solver.seemsPossible({ matching: [member.policy], failing: [], given }) === true) {
                this.unexercised.delete(member);
            }
        }
    }
}
/** Each side that an entry has, with its actions as one more statement. */
function sidesOf({ statements, allow, deny, offset }) {
    const about = (words) => [
        ...statements,
        { ...decision_request/* ACTION */.hr, texts: words.map(({ text }) => text), words, offset },
    ];
    const sides = [];
    if (deny === 'all' || deny.length > 0)
        sides.push(['deny', deny === 'all' ? statements : about(deny)]);
    if (allow.length > 0)
        sides.push(['allow', about(allow)]);
    return sides;
}
/** What takes a statement's place if one of its words has that meaning. Each alternative is a list of one, or of none. */
function readAs(statement, word, meaning) {
    const { subject, name, hasSeveral, tests } = statement;
    if (!meaning)
        return [[]];
    const relation = tests?.find(({ operand }) => operand === word)?.relation;
    if (relation && meaning.texts && !meaning.negated) {
        return meaning.texts.map((operand) => [{ subject, name, tests: [{ relation, operand }] }]);
    }
    return [[{ subject, name, hasSeveral, ...meaning }]];
}
function adviceOnReading({ subject, name, texts }, word, { intent, spelling, meaning }, side) {
    const lead = `"${word}" is taken as it stands, and no policy has that ${subject === 'action' ? 'action' : 'value'}.`;
    if (subject === 'action') {
        const everything = side === 'deny' ? 'write "deny: all"' : 'name each action';
        const remedy = meaning
            ? `write ${meaning.texts && !meaning.negated ? spelling : 'a list of the actions'}`
            : everything;
        return `${lead} If you mean ${meaning ? intent : 'every action'}, the entry does not hold: ${remedy}.`;
    }
    const key = subject === 'application' ? subject : name;
    const remedy = spelling === undefined ? `leave ${key} out` : `write ${key}: ${spelling}`;
    const literal = texts ? ` If you mean this very text, write { exactly: ${JSON.stringify(word)} }.` : '';
    return `${lead} If you mean ${intent}, the entry does not hold: ${remedy}.${literal}`;
}

// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(8114);
// EXTERNAL MODULE: ./src/policies/decode.ts
var decode = __webpack_require__(1422);
// EXTERNAL MODULE: ./src/policies/find.ts + 1 modules
var find = __webpack_require__(8870);
// EXTERNAL MODULE: ./src/policies/hints.ts
var hints = __webpack_require__(5760);
// EXTERNAL MODULE: ./src/policies/read.ts
var policies_read = __webpack_require__(3828);
// EXTERNAL MODULE: ./src/policies/signs.ts
var signs = __webpack_require__(3524);
;// CONCATENATED MODULE: ./src/analyses/expect/entries.ts



const ENTRY_KEYS = [
    'name',
    'identity',
    'asset',
    'requestParams',
    'sourceIp',
    'application',
    'allow',
    'deny',
    'targets',
    'waived',
];
const SUBJECTS = ['identity', 'asset', 'requestParams'];
function readExpectations(text) {
    const refusals = [];
    const attempt = (read) => {
        try {
            return read();
        }
        catch (error) {
            // A bracket nested thousands deep overflows the library's stack.
            if (!(error instanceof Refusal || error instanceof RangeError))
                throw error;
            refusals.push(error instanceof Refusal ? error : new Refusal('This file is nested too deeply. Flatten it.', 0));
            return [];
        }
    };
    const entries = attempt(() => listIn(readYaml(text))).flatMap((node) => attempt(() => [entryOf(node)]));
    return { entries, refusals };
}
function listIn(root) {
    const list = root?.type === 'map'
        ? mapOf(root, 'the file', ['expectations', 'definitions']).members.get('expectations')?.value
        : undefined;
    if (list?.type === 'list' && list.items.length > 0)
        return list.items;
    throw new Refusal('This file has no entries. Start it with "expectations:", and list each below as "- name: …".', (list ?? root)?.offset ?? 0);
}
function entryOf(node) {
    const { members, offset } = mapOf(node, 'an entry', ENTRY_KEYS);
    const valueOf = (key) => members.get(key)?.value;
    const name = valueOf('name');
    if (name?.type !== 'text' || name.text.trim() === '') {
        throw new Refusal('This entry needs a name that says what it expects.', name?.offset ?? offset);
    }
    const [allowed, denied, targets] = ['allow', 'deny', 'targets'].map((key) => {
        const value = valueOf(key);
        return value && wordsOf(value, key);
    });
    if (!allowed && !denied) {
        throw new Refusal('This entry has no "allow" or "deny", so it checks nothing. List the actions under one of them.', offset);
    }
    const deniesAll = valueOf('deny')?.type === 'text' && denied?.[0]?.text === 'all';
    const wildcard = [...(allowed ?? []), ...(deniesAll ? [] : (denied ?? []))].find(({ text }) => text === 'all' || text === '*');
    if (wildcard) {
        throw new Refusal(`"${wildcard.text}" would be taken for one action's name. Write "deny: all", or name the actions.`, wildcard.offset);
    }
    const both = allowed?.find(({ text }) => deniesAll || denied?.some((other) => other.text === text));
    if (both)
        throw new Refusal(`"${both.text}" is both allowed and denied. Keep one.`, both.offset);
    const statements = SUBJECTS.flatMap((subject) => {
        const value = valueOf(subject);
        return [...(value ? mapOf(value, `"${subject}"`).members : [])].map(([key, member]) => statementOf({ subject, name: key }, member.value, member.offset));
    });
    for (const [key, about] of [
        ['sourceIp', decision_request/* SOURCE_IP */.m0],
        ['application', decision_request/* APPLICATION */.zb],
    ]) {
        const member = members.get(key);
        if (member)
            statements.push(statementOf(about, member.value, member.offset, key));
    }
    return {
        name: name.text.trim(),
        offset,
        statements,
        allow: allowed ?? [],
        deny: deniesAll ? 'all' : (denied ?? []),
        targets,
        waived: waiverOf(valueOf('waived')),
    };
}
function waiverOf(node) {
    if (!node)
        return undefined;
    const { members, offset } = mapOf(node, '"waived"', ['reason', 'until']);
    const [reason, until] = ['reason', 'until'].map((key) => {
        const value = members.get(key)?.value;
        return value?.type === 'text' ? value.text.trim() : '';
    });
    if (!reason || !until) {
        throw new Refusal('A waiver needs both a "reason" and an "until". Say why, and until which day.', offset);
    }
    // A day that does not exist, such as 2027-02-30, comes back as another.
    if (!/^\d{4}-\d\d-\d\d$/.test(until) || new Date(until).toJSON()?.slice(0, 10) !== until) {
        throw new Refusal(`"${until}" is not a day. Write it like 2027-03-31.`, members.get('until')?.offset ?? offset);
    }
    return { reason, until };
}

;// CONCATENATED MODULE: ./src/analyses/expect/files.ts
// Finds and reads a target's files of expectations.







async function readEntries(patterns, context) {
    const { settings } = context;
    const { files, alternatives } = await (0,find/* findFiles */.lY)(patterns, { ...settings, endings: /\.ya?ml$/i });
    const read = files
        .map((found) => ({ found, bytes: (0,policies_read/* bytesOf */.$$)(found) }))
        .filter(({ found, bytes }) => !(0,signs/* leftoverKind */.YR)(found, bytes));
    const real = new Set(read.map(({ found }) => found.absolute));
    const errors = alternatives
        .filter((one) => !one.files.some((file) => real.has(file)))
        .map((one) => `${(0,find/* quoted */.TL)(one)} matches no YAML file, so it checks nothing. ${(0,hints.hintFor)(one, settings) ?? 'Correct it, or take it out.'}`);
    const named = new Map();
    const refusals = [];
    for (const { found, bytes } of read) {
        const address = context.addressOf(found.absolute);
        const text = bytes
            ? (0,decode/* decode */.D4)(bytes)
            : (found.refusal ?? { message: 'This file could not be read, or is over the limit of 1 MiB.' });
        if (typeof text !== 'string') {
            // Empty lines stand in for the text, so that the refusal still has its line.
            const { message, line = 1 } = text;
            refusals.push({ file: { address, lines: new lines/* Lines */.q('\n'.repeat(line)) }, offset: line - 1, message });
            continue;
        }
        const file = { address, lines: new lines/* Lines */.q(text) };
        const own = readExpectations(text);
        for (const { message, offset } of own.refusals)
            refusals.push({ file, offset, message });
        for (const entry of own.entries) {
            const first = named.get(entry.name);
            if (first) {
                const place = `${first.file.address.path}:${first.file.lines.positionOf(first.offset).line}`;
                const message = `The name "${entry.name}" is given at ${place} too. Give each entry its own.`;
                refusals.push({ file, offset: entry.offset, message });
            }
            else {
                named.set(entry.name, { ...entry, file });
            }
        }
    }
    return { entries: [...named.values()], refusals, errors };
}

;// CONCATENATED MODULE: ./src/analyses/expect/names.ts
// A misspelt name makes a `deny` hold for nothing, so names are checked against `templates`, or else the policies.




class NameCheck {
    mentions;
    templates;
    /** @param templates those that `templates` selects, which are taken to be all there are */
    constructor(mentions, templates) {
        this.mentions = mentions;
        this.templates = templates;
    }
    *problemsIn(entry) {
        const { statements, allow, deny } = entry;
        for (const statement of statements.filter(({ subject }) => subject !== 'env')) {
            const { subject, name, offset } = statement;
            if (subject === 'application' || (name === 'template' && subject !== 'requestParams')) {
                yield* this.inNames(statement);
                continue;
            }
            for (const attribute of [statement, ...(0,decision_given/* referencesIn */.ii)(statement)]) {
                yield* this.inAttribute(attribute, offset, entry);
            }
            yield* this.inValues(statement, entry);
        }
        const actions = this.templateOf('asset', entry)?.actions;
        for (const word of [...allow, ...(deny === 'all' ? [] : deny)]) {
            if (actions) {
                yield* unknown(word, actions, 'action', `in ${(0,meaning_policy/* titleOfTemplates */.B7)('asset', templatesNamed('asset', entry))}`);
            }
            else if (!this.templates) {
                yield* slipAmong(word, this.mentions.valuesOf(decision_request/* ACTION */.hr), 'the action');
            }
        }
    }
    /** Of a template or an application. An entry about one that does not exist proves nothing. */
    *inNames(statement) {
        const { subject, texts, words } = statement;
        const what = subject === 'application' ? 'application' : 'template';
        const known = this.mentions.valuesOf(statement);
        for (const word of texts ? words : []) {
            if (this.templates && (subject === 'identity' || subject === 'asset')) {
                yield* unknown(word, this.templates[subject], what, `among the ${subject} templates`);
            }
            else if (!this.mentions.isWhole) {
                yield* slipAmong(word, known, `the ${what}`);
            }
            else if (!known.has(word.text)) {
                const message = `No policy mentions the ${what} "${word.text}", and no export has it.${(0,typos/* adviceOn */.ik)(word.text, known).advice}`;
                yield { severity: 'warning', message, offset: word.offset };
            }
        }
    }
    inAttribute({ subject, name }, offset, entry) {
        const word = { text: name, offset };
        if (!this.templates || subject === 'requestParams') {
            const others = subject === 'requestParams' ? [] : ['template'];
            return slipAmong(word, new Set([...this.mentions.attributesOf(subject), ...others]), 'the attribute');
        }
        const attributes = this.templateOf(subject, entry)?.attributes;
        if (!attributes || (subject === 'asset' && name === 'path'))
            return [];
        return unknown(word, attributes, 'attribute', `in ${(0,meaning_policy/* titleOfTemplates */.B7)(subject, templatesNamed(subject, entry))}`);
    }
    *inValues(statement, entry) {
        const { subject, name, words, tests } = statement;
        const isNumeric = this.templateOf(subject, entry)?.attributes.get(name)?.isNumeric;
        const text = isNumeric && words.find((word) => !(0,decision_given/* isNumeral */.NW)(word.text));
        if (text) {
            yield {
                severity: 'error',
                message: `"${name}" is NUMERIC, and "${text.text}" is not a number.`,
                offset: text.offset,
            };
        }
        for (const word of tests ? [] : words) {
            yield* slipAmong(word, this.mentions.valuesOf(statement), `the ${name}`);
        }
    }
    templateOf(subject, entry) {
        return subject === 'identity' || subject === 'asset'
            ? this.templates?.named(subject, templatesNamed(subject, entry))
            : undefined;
    }
}
function templatesNamed(subject, { statements }) {
    return statements
        .filter((one) => one.subject === subject && one.name === 'template' && !one.negated)
        .flatMap(({ texts }) => texts ?? []);
}
/** A value that no policy mentions may well be meant, so only a near miss gets a warning. */
function slipAmong({ text, offset }, known, what) {
    const intended = known.has(text) || (0,decision_given/* isNumeral */.NW)(text) ? undefined : [...known].find((name) => (0,typos/* isSlipFor */.kq)(text, name));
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
function unknown({ text, offset }, known, what, where) {
    if (known.has(text))
        return [];
    const names = [...known.keys(), ...(what === 'attribute' ? ['template'] : [])];
    return [
        {
            severity: 'error',
            message: `The ${what} "${text}" is not ${where}.${(0,typos/* adviceOn */.ik)(text, names).advice}`,
            offset,
        },
    ];
}

;// CONCATENATED MODULE: ./src/analyses/expect/waivers.ts
/** A waiver lasts until its day ends in UTC. */
function isWaived(waiver, now = new Date()) {
    return waiver !== undefined && now.toISOString().slice(0, 10) <= waiver.until;
}
/** A sentence with a space after it, or nothing. */
function waiverInWords(waiver) {
    if (!waiver)
        return '';
    const reason = waiver.reason.replace(/\.$/, '');
    return isWaived(waiver)
        ? `It is waived until ${waiver.until}: ${reason}. `
        : `Its waiver ended on ${waiver.until} (${reason}). `;
}

;// CONCATENATED MODULE: ./src/analyses/expect/analysis.ts
// Checks each target's expectations against all of its policies, whatever `changed-only` says.












async function checkExpectations(context) {
    const expectations = new Expectations(context);
    for (const analysed of context.targets.filter(({ target }) => target.expect.length > 0)) {
        await expectations.check(analysed);
    }
    return expectations.outcome();
}
class Expectations {
    context;
    errors = new Set();
    results = [];
    coverage = [];
    /** About how the entries are written. */
    onEntries = [];
    /** About whether they hold. */
    onResults = [];
    /** Entries that name targets, and whether any of those has their file. */
    applied = new Map();
    /** A waiver is needed if its entry fails in any target. */
    waivers = new Map();
    constructor(context) {
        this.context = context;
    }
    /** If any entry is refused there are no results, as a part of them would pass for the whole. */
    outcome() {
        for (const { entry, target, isApplied } of this.applied.values()) {
            const message = 'None of the targets that this entry names has this file under "expect", so it checks nothing.';
            if (!isApplied)
                this.refuse(entry, message, target);
        }
        const errors = [...this.errors].map((message) => `expect: ${message}`);
        const refused = this.onEntries.find(({ finding }) => finding.code === 'expectation-invalid');
        if (refused) {
            const { place, finding } = refused;
            errors.push(`The expectations were not checked. ${place.path}:${finding.line}: ${finding.message}`);
        }
        if (errors.length > 0) {
            return {
                section: {},
                findings: this.onEntries,
                notes: errors.map((message) => ({ level: 'error', message })),
            };
        }
        for (const { entry, target } of [...this.waivers.values()].filter(({ isNeeded }) => !isNeeded)) {
            const message = `The expectation "${entry.name}" holds, so it needs no waiver. Take "waived" out, or it will hide the next break.`;
            const found = this.findingAt(entry, { severity: 'warning', code: 'expectation-needless-waiver', message }, target);
            this.onResults.push({ ...found, entry: entry.name });
        }
        const section = { expectations: this.results, coverage: this.coverage };
        return { section, findings: [...this.onEntries, ...this.onResults], notes: [] };
    }
    async check(analysed) {
        const target = analysed.target.name;
        try {
            const { entries, refusals, errors } = await readEntries(analysed.target.expect, this.context);
            for (const error of errors)
                this.errors.add(error);
            for (const refusal of refusals)
                this.refuse(refusal, refusal.message, target);
            const applying = entries.filter((entry) => this.appliesTo(entry, target));
            await this.checkEntries(applying, await analysed.templates(), await analysed.workspace(), target);
        }
        catch (error) {
            this.errors.add((0,errors/* failureInWords */.dp)(error));
        }
    }
    async checkEntries(entries, templates, workspace, target) {
        const check = new ExpectationCheck(workspace, entries);
        const names = new NameCheck(check.mentions, templates);
        for (const entry of entries) {
            for (const { severity, message, offset } of names.problemsIn(entry)) {
                const code = severity === 'error' ? 'expectation-invalid' : 'expectation-unknown-name';
                this.onEntries.push(this.findingAbout(entry, offset, { severity, code, message }, target));
            }
            if (check.isVacuous(entry)) {
                this.refuse(entry, 'No request fits this entry, so it checks nothing. Widen it.', target);
            }
            this.record(entry, check.check(entry), target);
            await (0,interruption/* letSignalsIn */.c)();
        }
        const unexercised = [...check.unexercised].map((member) => (0,places/* placeOf */.$)(member, target));
        this.coverage.push({ target, exercised: allowsIn(workspace).length - unexercised.length, unexercised });
    }
    appliesTo(entry, target) {
        const { file, offset, targets } = entry;
        if (!targets)
            return true;
        const known = this.context.settings.targets.map(({ name }) => name);
        const unknown = targets.find(({ text }) => !known.includes(text));
        const isApplied = targets.some(({ text }) => text === target);
        const key = `${offset} ${file.address.absolute}`;
        if (unknown) {
            const message = `There is no target "${unknown.text}".${(0,typos/* adviceOn */.ik)(unknown.text, known).advice}`;
            this.refuse({ file, offset: unknown.offset }, message, target);
        }
        else if (!this.applied.get(key)?.isApplied) {
            this.applied.set(key, { entry, target, isApplied });
        }
        return isApplied;
    }
    record(entry, { failures, caveat }, target) {
        const { name, file, offset, waived } = entry;
        const findings = failures.map(({ side, status, words, rule, offset: blamed }) => {
            const problem = {
                code: `expectation-${status}`,
                severity: status === 'undecided' && side === 'allow' ? 'warning' : 'error',
                message: `The expectation "${name}" is ${status}. ${waiverInWords(waived)}${(0,model/* messageOfSentences */.$F)(words)}`,
            };
            if (!rule)
                return this.findingAbout(entry, blamed ?? offset, problem, target);
            if (rule.member.address.hasNoFile) {
                // The entry is the one line that there is to point at.
                const message = `${problem.message} No file holds that policy.`;
                const found = this.findingAbout(entry, offset, { ...problem, message }, target);
                const { policyId, name } = (0,places/* placeOf */.$)(rule.member, target);
                return { ...found, place: { ...found.place, policyId, name } };
            }
            const ignored = this.context.ignores(problem.code, rule.member.address, file.address) ||
                isWaived(waived) ||
                undefined;
            const finding = { ...(0,places/* findingOn */.V)(rule.member, { ...problem, span: rule.span }), ignored };
            return { analysis: 'expect', place: (0,places/* placeOf */.$)(rule.member, target), finding, entry: name };
        });
        this.onResults.push(...findings);
        if (caveat !== undefined) {
            const message = `The expectation "${name}" holds. ${caveat}`;
            this.onResults.push(this.findingAbout({ ...entry, waived: undefined }, offset, { severity: 'notice', code: 'expectation-one-value', message }, target));
        }
        if (waived) {
            const key = `${offset} ${file.address.absolute}`;
            this.waivers.set(key, {
                entry,
                target,
                isNeeded: failures.length > 0 || this.waivers.get(key)?.isNeeded === true,
            });
        }
        const worst = failures.find(({ status }) => status === 'broken') ?? failures[0];
        this.results.push({
            name,
            target,
            path: file.address.path,
            address: file.address,
            line: file.lines.positionOf(offset).line,
            status: worst?.status ?? 'held',
            words: worst?.words,
            example: worst?.request && (0,decision_request/* asExample */.tm)(worst.request),
            caveat,
            waived: waived && { ...waived, hasEnded: !isWaived(waived) },
            ignored: findings.length > 0 && findings.every(({ finding }) => finding.ignored),
        });
    }
    /** A waiver covers an entry's findings, but not a refusal: that entry was never checked. */
    findingAbout(entry, offset, problem, target) {
        const found = this.findingAt({ file: entry.file, offset }, problem, target);
        if (isWaived(entry.waived) && problem.code !== 'expectation-invalid')
            found.finding.ignored = true;
        return { ...found, entry: entry.name };
    }
    refuse(spot, message, target) {
        this.onEntries.push(this.findingAt(spot, { severity: 'error', code: 'expectation-invalid', message }, target));
    }
    findingAt({ file: { address, lines }, offset }, problem, target) {
        const { line } = lines.positionOf(offset);
        // A file that a pattern picked up by mistake may hold anything, so none of it is quoted.
        const excerpt = lines.text.includes('expectations') ? (0,locate/* excerptOf */.z)(lines, line) : undefined;
        const ignored = this.context.ignores(problem.code, address) || undefined;
        return {
            analysis: 'expect',
            place: { path: address.path, address, target },
            finding: { ...problem, line, excerpt, ignored },
        };
    }
}


/***/ }),

/***/ 5760:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hintFor: () => (/* binding */ hintFor),
/* harmony export */   hintsOnExclusions: () => (/* binding */ hintsOnExclusions),
/* harmony export */   missingCheckout: () => (/* binding */ missingCheckout),
/* harmony export */   mistakeIn: () => (/* binding */ mistakeIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5997);
/* harmony import */ var _base_typos_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3014);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9503);
/* harmony import */ var _selector_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1989);





const JOINED = 'If these are several paths joined by spaces or commas, put each on its own line.';
const ENDINGS = ['.rego', '.srego', '.json', '.yml', '.yaml'];
/** The slip that makes a line mean something other than what its author meant, where it is evident. */
function mistakeIn({ spelling, readings }, scope) {
    if (spelling.startsWith('- '))
        return 'Remove the leading "- ": give one pattern a line, not a YAML list.';
    if (/^(["']).*\1$/.test(spelling))
        return 'Remove the quotes: here they are part of the pattern.';
    if (/(^|\/)(node_modules|\.git)(\/|$)/.test(spelling))
        return 'Nothing in .git or node_modules is read.';
    const parts = spelling.split(/[\s,"'[\]]+/).filter(Boolean);
    const leadsSomewhere = (part) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .exists */ .t2)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(scope.workingDirectory, (0,_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .splitPattern */ .zm)(part.replace(/^!/, ''))[0]));
    if (looksJoined(spelling) && parts.some(leadsSomewhere))
        return JOINED;
    if (/^\[.*\]$/.test(spelling) && parts.some(leadsSomewhere)) {
        return 'Remove the brackets: give one pattern a line, not a YAML list.';
    }
    return readings.map((reading) => misspelling(reading, scope)).find(Boolean);
}
/** A mistake that is evident, or else one that is possible. */
function hintFor(alternative, scope) {
    return mistakeIn(alternative, scope) ?? (looksJoined(alternative.spelling) ? JOINED : undefined);
}
const looksJoined = (spelling) => /[,\s]/.test(spelling.replace(/\{[^{}]*\}/g, ''));
function misspelling({ base, ending }, { workingDirectory }) {
    const folder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .existingPartOf */ .wD)(base);
    if (folder === base) {
        const intended = ending && !ENDINGS.includes(ending) && ENDINGS.find((known) => (0,_base_typos_js__WEBPACK_IMPORTED_MODULE_2__/* .isSlipFor */ .kq)(ending, known));
        return intended ? `Did you mean the ending "${intended}"?` : undefined;
    }
    const [missing = '', ...rest] = ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathWithin */ .RY)(folder, base) ?? '').split('/');
    const sibling = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .namesIn */ .wX)(folder).find((name) => (0,_base_typos_js__WEBPACK_IMPORTED_MODULE_2__/* .isSlipFor */ .kq)(missing, name));
    if (sibling === undefined)
        return undefined;
    return `Did you mean "${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .toPosix */ .d7)(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(workingDirectory, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, sibling, ...rest)))}"?`;
}
function missingCheckout({ boundary }) {
    return boundary !== undefined && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .namesIn */ .wX)(boundary).length === 0
        ? 'The workspace is empty: add an actions/checkout step before this one.'
        : undefined;
}
/** For each exclusion that removed nothing, although files that it seems meant for were found. */
async function hintsOnExclusions(found, files, scope) {
    const effective = new Set([...found.excluding].map(({ spelling }) => spelling));
    const idle = found.selector.patterns.filter(({ excludes, spelling }) => excludes && !effective.has(spelling));
    if (idle.length === 0)
        return [];
    const everyPath = files.join('\n').toLowerCase();
    const bare = (spelling) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .toPosix */ .d7)(spelling).replace(/^\.\//, '');
    const candidates = idle.filter(({ spelling }) => (0,_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .fragmentsOf */ .d1)(bare(spelling)).every((fragment) => everyPath.includes(fragment)));
    const deeper = candidates
        .map(({ spelling }) => bare(spelling))
        .filter((text) => !/^(\*\*|\/)|(^|\/)\.\.(\/|$)/.test(text))
        .map((text) => `!**/${text}`);
    const matched = (patterns) => {
        const selector = new _selector_js__WEBPACK_IMPORTED_MODULE_4__/* .Selector */ .MD(patterns, scope);
        return new Set(files.flatMap((file) => selector.matching(file)).map(({ spelling }) => spelling));
    };
    const asWritten = matched(candidates);
    const atAnyDepth = matched(await (0,_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePatterns */ .Z7)(deeper, scope));
    return [...new Set(candidates.map(({ spelling }) => spelling))].flatMap((spelling) => {
        const idleOne = `The exclusion "!${spelling}" removes nothing`;
        if (asWritten.has(spelling)) {
            return `${idleOne}, as a later line selects its files. Move it below that line.`;
        }
        return atAnyDepth.has(`**/${bare(spelling)}`)
            ? `${idleOne}, as it starts at the working directory. To exclude at any depth, write "!**/${bare(spelling)}".`
            : [];
    });
}


/***/ })

};
