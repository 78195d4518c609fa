export const id = 109;
export const ids = [109,760];
export const modules = {

/***/ 6109:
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
// EXTERNAL MODULE: ./src/policies/locate.ts + 1 modules
var locate = __webpack_require__(1940);
// EXTERNAL MODULE: ./src/workspace/members.ts
var workspace_members = __webpack_require__(1590);
// EXTERNAL MODULE: ./src/analyses/places.ts
var places = __webpack_require__(9848);
// EXTERNAL MODULE: ./src/meaning/decision/evaluate.ts
var evaluate = __webpack_require__(1299);
// EXTERNAL MODULE: ./src/meaning/decision/request.ts
var decision_request = __webpack_require__(9643);
// EXTERNAL MODULE: ./src/solver/solver.ts + 11 modules
var solver = __webpack_require__(7212);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/meaning/comparisons.ts
var comparisons = __webpack_require__(9905);
// EXTERNAL MODULE: ./src/meaning/decision/access-policy.ts
var access_policy = __webpack_require__(6133);
// EXTERNAL MODULE: ./src/meaning/decision/phrases.ts
var decision_phrases = __webpack_require__(5208);
// EXTERNAL MODULE: ./src/meaning/policy.ts
var meaning_policy = __webpack_require__(453);
;// CONCATENATED MODULE: ./src/analyses/expect/reasons.ts
// Why an example breaks an expectation.









const whichPolicy = (member) => `"${(0,workspace_members/* titleOfMember */.mL)(member)}" (${(0,model/* nameOf */.Vb)(member.address)})`;
function ruleThatMatches({ policy }, request, modal) {
    const holding = (0,evaluate/* clausesHolding */.o5)(policy, request);
    const phrases = (0,decision_phrases/* phrasesOf */.ED)(holding.flatMap(({ lines }) => lines), policy.applications, policy.restricts ? 'or' : 'and');
    return {
        span: holding.find(({ role }) => role === 'ruleset')?.rule.head,
        sentence: (0,decision_phrases/* sentenceOf */.$N)(phrases, modal),
    };
}
/** For a `deny` that a policy grants. */
function granted({ statements }, member, request) {
    const { span, sentence } = ruleThatMatches(member, request, 'can');
    const mentioned = new Set((0,access_policy/* comparisonsOf */.Qf)(member.policy).flatMap(meaning_policy/* attributesOf */.Td).map(comparisons/* keyOfAttribute */.r_));
    // People expect that saying "department: external" sets contractors apart. Only a rule can.
    const ignored = statements
        .filter((one) => one.subject !== 'application' && !mentioned.has((0,comparisons/* keyOfAttribute */.r_)(one)))
        .map(({ name }) => name);
    const surprise = ignored.length > 0
        ? ` No rule of that policy mentions ${(0,words/* joined */.oR)([...new Set(ignored)], 'or')}, so ${ignored.length > 1 ? 'they make' : 'it makes'} no difference.`
        : '';
    return {
        span,
        words: {
            lead: `The policy ${whichPolicy(member)} grants it: ${sentence}.${surprise}`,
            example: `For example, ${(0,decision_phrases/* exampleInWords */.Vv)((0,decision_request/* asExample */.tm)(request), 'can')}.`,
        },
    };
}
/** For an `allow` that a Restrict policy overrides. */
function restricted(member, request) {
    const { sentence } = ruleThatMatches(member, request, 'cannot');
    return {
        lead: `The Restrict policy ${whichPolicy(member)} forbids it: ${sentence}.`,
        example: refusedExample(request),
    };
}
const refusedExample = (request) => `For example, ${(0,decision_phrases/* exampleInWords */.Vv)((0,decision_request/* asExample */.tm)(request), 'cannot')}.`;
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
function notGranted({ statements }, miss, request) {
    const example = refusedExample(request);
    if (!miss)
        return { lead: 'No Allow policy grants it.', example };
    const { member, clause, line } = miss;
    if (!clause || !line) {
        const limit = `in the application ${(0,words/* joined */.oR)(member.policy.applications ?? [], 'or')}`;
        return {
            lead: `No policy grants it. The nearest is ${whichPolicy(member)},`,
            change: `but only ${limit}`,
            example,
        };
    }
    const stated = new Set(statements.map(comparisons/* keyOfAttribute */.r_));
    const sides = line.type === 'comparison' ? (0,meaning_policy/* attributesOf */.Td)(line) : [];
    const open = sides
        .filter((side) => side.subject !== 'action' && !stated.has((0,comparisons/* keyOfAttribute */.r_)(side)))
        .map(({ name }) => name);
    const anything = open.length > 0
        ? ` The entry leaves ${(0,words/* joined */.oR)([...new Set(open)], 'and')} open, so that may be anything.`
        : '';
    return {
        lead: `No policy grants it. The nearest is the rule "${clause.rule.name ?? clause.rule.symbol}" of ${whichPolicy(member)},`,
        change: `but only ${(0,decision_phrases/* limitOf */.LF)(line)}`,
        example: `Its line ${(0,decision_phrases/* quotedLine */.vw)(line)} fails.${anything} ${example}`,
    };
}

;// CONCATENATED MODULE: ./src/analyses/expect/check.ts
// Decides whether every request that fits an entry is allowed, or denied.






const policiesOf = (candidates) => candidates.map(({ policy }) => policy);
const isKnown = (candidate) => (0,workspace_members/* isRead */.H9)(candidate.member);
class ExpectationCheck {
    /** The Allow policies that no `allow` entry has exercised so far. */
    unexercised;
    allows;
    known;
    unread;
    solver;
    constructor({ members, templates }, entries) {
        const read = members.filter(workspace_members/* isRead */.H9);
        this.known = read.map((member) => ({ member, policy: member.policy }));
        this.unread = members.filter(({ type }) => type === 'unread');
        this.allows = read.filter(({ policy }) => !policy.restricts);
        this.unexercised = new Set(this.allows);
        const ranges = entries.flatMap(({ statements }) => statements.filter(({ texts }) => !texts));
        this.solver = new solver/* Solver */.O(policiesOf(this.known), templates, ranges, entries.length);
    }
    /** Whether no request fits the entry, which would then hold whatever the policies say. */
    isVacuous({ statements }) {
        return this.solver.needsToMatch({ matching: [], given: statements }) === undefined;
    }
    failuresOf(entry) {
        const { statements, allow, deny } = entry;
        const about = (actions) => [
            ...statements,
            { ...decision_request/* ACTION */.hr, texts: actions.map(({ text }) => text) },
        ];
        const failures = [];
        const denied = deny === 'all' ? statements : about(deny);
        const granted = deny === 'all' || deny.length > 0 ? this.checkDeny(entry, denied) : undefined;
        if (granted)
            failures.push({ ...granted, side: 'deny' });
        const refused = allow.length > 0 ? this.checkAllow(entry, about(allow)) : undefined;
        if (refused)
            failures.push({ ...refused, side: 'allow' });
        return failures;
    }
    candidatesFor(given) {
        const stated = (subject, name) => given.find((one) => one.subject === subject && one.name === name && !one.negated);
        // A native policy has no asset template, so an entry about one is not about it.
        const applications = stated('application', 'id')?.texts ?? (stated('asset', 'template') ? [] : 'all');
        const known = this.solver.narrowDown({ matching: [], failing: [], given }, this.known, ({ policy }) => policy);
        const all = [...known, ...(0,workspace_members/* standInsAmong */.r2)(this.unread, applications)];
        return {
            allows: all.filter(({ policy }) => !policy.restricts),
            restricts: all.filter(({ policy }) => policy.restricts),
        };
    }
    checkDeny(entry, given) {
        const { allows, restricts } = this.candidatesFor(given);
        const failing = policiesOf(restricts.filter(isKnown));
        let doubt;
        for (const candidate of allows) {
            const answer = this.solver.answer({ matching: [candidate.policy], failing, given });
            if (answer.type === 'proved')
                continue;
            if (answer.type === 'example' && isKnown(candidate)) {
                const { request } = answer;
                const { span, words } = granted(entry, candidate.member, request);
                return {
                    status: 'broken',
                    words,
                    example: (0,decision_request/* asExample */.tm)(request),
                    rule: { member: candidate.member, span },
                };
            }
            doubt ??= doubtful(candidate, 'grant', answer);
        }
        return doubt;
    }
    /** An entry that names no application needs only one that allows. */
    checkAllow(entry, given) {
        const candidates = this.candidatesFor(given);
        this.exercise(given, candidates.allows);
        if (given.some(({ subject }) => subject === 'application')) {
            return this.checkAllowIn(entry, given, candidates, false)?.failure;
        }
        if (candidates.restricts.every(({ policy }) => !policy.applications)) {
            return this.checkAllowIn(entry, given, candidates, true)?.failure;
        }
        const applications = [
            ...new Set(candidates.allows.flatMap(({ policy }) => policy.applications ?? decision_request/* MADE_UP */.UZ)),
        ];
        const attempts = [];
        for (const id of applications.length > 0 ? applications : [decision_request/* MADE_UP */.UZ]) {
            const attempt = this.checkAllowIn(entry, [...given, { ...decision_request/* APPLICATION */.zb, texts: [id] }], candidates, false);
            if (!attempt)
                return undefined;
            attempts.push(attempt);
        }
        const isRefusedIn = (request, id) => {
            const there = { ...request, values: new Map(request.values).set('application.id', id) };
            return (candidates.allows.every(({ policy }) => (0,evaluate/* policyMatches */.K4)(policy, there) === false) ||
                candidates.restricts.some(({ policy }) => (0,evaluate/* policyMatches */.K4)(policy, there)));
        };
        const everywhere = attempts.find(({ request }) => request && applications.every((id) => isRefusedIn(request, id)));
        return (everywhere?.failure ??
            attempts.find(({ request }) => !request)?.failure ??
            undecided('No one application allows every request that fits. Name the application'));
    }
    checkAllowIn(entry, given, { allows, restricts }, anyApplication) {
        const broken = (words, request) => ({
            failure: { status: 'broken', words, example: (0,decision_request/* asExample */.tm)(request) },
            request,
        });
        const question = { matching: [], failing: policiesOf(allows), given, anyApplication };
        const answer = this.solver.answer(question);
        if (answer.type === 'example') {
            // The policies that could match at all are the nearest, and the others are many.
            const near = allows.filter(isKnown).map(({ member }) => member);
            const miss = nearestTo(answer.request, near.length > 0 ? near : this.allows);
            const nearer = miss && this.solver.example({ ...question, near: [miss.member.policy] });
            const { request } = nearer?.type === 'example' ? nearer : answer;
            return broken(notGranted(entry, miss && nearestTo(request, [miss.member]), request), request);
        }
        let doubt;
        if (answer.type === 'gave-up') {
            const unread = allows.find((candidate) => !isKnown(candidate));
            doubt = unread
                ? doubtful(unread, 'grant', answer)
                : undecidedAs('Some request that fits may be refused', answer);
        }
        for (const candidate of restricts) {
            const ban = this.solver.answer({ matching: [candidate.policy], failing: [], given });
            if (ban.type === 'example' && isKnown(candidate)) {
                return broken(restricted(candidate.member, ban.request), ban.request);
            }
            if (ban.type !== 'proved')
                doubt ??= doubtful(candidate, 'forbid', ban);
        }
        return doubt && { failure: doubt };
    }
    exercise(given, allows) {
        for (const { member, policy } of allows.filter(isKnown)) {
            if (!this.unexercised.has(member))
                continue;
            if (this.solver.example({ matching: [policy], failing: [], given }, true).type === 'example') {
                this.unexercised.delete(member);
            }
        }
    }
}
function undecided(reason) {
    return { status: 'undecided', words: { lead: `${reason}.` } };
}
function undecidedAs(statement, answer) {
    return undecided(answer.cause === 'steps'
        ? 'These policies are too intricate to decide this within the limit on steps'
        : `${statement}, ${answer.reason}`);
}
function doubtful({ member }, verb, answer) {
    const path = (0,model/* nameOf */.Vb)(member.address);
    if (member.type !== 'unread' && answer.type === 'gave-up') {
        return undecidedAs(`The policy in ${path} may ${verb} it`, answer);
    }
    return undecided(`${path} may ${verb} it${member.type === 'unread' ? `. ${member.reason}` : ''}`);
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
// EXTERNAL MODULE: ./src/solver/given.ts
var given = __webpack_require__(7554);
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

;// CONCATENATED MODULE: ./src/analyses/expect/entries.ts
// Reads one expectations file. An entry that could prove nothing is refused, not passed. A test holds
// expectations.schema.json to this.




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
        ? mapOf(root, 'the file', ['expectations']).members.get('expectations')?.value
        : undefined;
    if (list?.type === 'list' && list.items.length > 0)
        return list.items;
    throw new Refusal('This file has no entries. Start it with "expectations:", and list each below as "- name: …".', (list ?? root)?.offset ?? 0);
}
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
    };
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
        if (item.isEmpty)
            throw new Refusal(`"${title}" has no value. Give one, or leave it out.`, item.offset);
        return { text: item.text, offset: item.offset };
    });
}
function statementOf(about, node, offset, title = about.name) {
    const canBeNumber = title === about.name && about.subject !== 'env' && about.name !== 'template';
    const forms = node.type === 'map'
        ? mapOf(node, `"${title}"`, canBeNumber ? ['not', 'min', 'max'] : ['not']).members
        : undefined;
    const denied = forms?.get('not')?.value;
    if (denied && forms?.size !== 1) {
        throw new Refusal('"not" stands alone. For the values outside a range, write { not: { min, max } }.', node.offset);
    }
    const inner = denied ?? node;
    const statement = { ...about, offset, negated: denied !== undefined };
    if (inner.type === 'map' && canBeNumber) {
        return { ...statement, ...boundsOf(mapOf(inner, `"${title}"`, ['min', 'max']), title), words: [] };
    }
    const words = wordsOf(inner, title);
    const wrong = about.subject === 'env' && words.find(({ text }) => !(0,given/* rangeOf */.be)(text));
    if (wrong) {
        throw new Refusal(`"${wrong.text}" is not an address or a CIDR range, such as 192.0.2.0/24.`, wrong.offset);
    }
    return { ...statement, texts: words.map(({ text }) => text), words };
}
function boundsOf({ members, offset }, title) {
    const [min, max] = ['min', 'max'].map((key) => {
        const value = members.get(key)?.value;
        if (!value || (value.type === 'text' && (0,given/* isNumeral */.NW)(value.text)))
            return value && Number(value.text);
        throw new Refusal(`Expected "${key}" to be a number, with a point for decimals and no other separator.`, value.offset);
    });
    if (min === undefined && max === undefined) {
        throw new Refusal(`"${title}" has no value. Give one, or leave it out.`, offset);
    }
    if (min !== undefined && max !== undefined && min > max) {
        throw new Refusal('"min" is above "max", so no request fits. Swap them.', offset);
    }
    return { min, max };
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

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
;// CONCATENATED MODULE: ./src/analyses/expect/names.ts
// A misspelt name makes a `deny` hold for nothing, so names are checked against the templates, or else the policies.






class NameCheck {
    templates;
    /** The values that policies give each attribute, and under a subject alone, its attributes. */
    mentioned = new Map();
    constructor(policies, templates) {
        this.templates = templates;
        const add = (key, name) => (0,collections/* cached */.PO)(this.mentioned, key, () => new Set()).add(name);
        for (const policy of policies) {
            for (const id of policy.applications ?? [])
                add('application.id', id);
            for (const comparison of (0,access_policy/* comparisonsOf */.Qf)(policy)) {
                const { attribute, values } = comparison;
                for (const side of (0,meaning_policy/* attributesOf */.Td)(comparison))
                    add(side.subject, side.name);
                for (const { value } of values)
                    if (typeof value === 'string')
                        add((0,comparisons/* keyOfAttribute */.r_)(attribute), value);
            }
        }
    }
    *problemsIn({ statements, allow, deny }) {
        const { templates } = this;
        const namedFor = (subject) => statements
            .filter((one) => one.subject === subject && one.name === 'template' && !one.negated)
            .flatMap(({ texts }) => texts ?? []);
        const titleOf = (subject) => (0,meaning_policy/* titleOfTemplates */.B7)(subject, namedFor(subject));
        for (const statement of statements) {
            const { subject, name, offset, words, min, max } = statement;
            const key = (0,comparisons/* keyOfAttribute */.r_)(statement);
            if (!templates || (subject !== 'identity' && subject !== 'asset')) {
                if (subject !== 'env' && subject !== 'application' && name !== 'template') {
                    yield* this.unmentioned({ text: name, offset }, subject, 'the attribute');
                }
            }
            else if (name === 'template') {
                for (const word of words) {
                    yield* unknown(word, templates[subject], 'template', `among the ${subject} templates`);
                }
                continue;
            }
            else if (key !== 'asset.path') {
                const attributes = templates.named(subject, namedFor(subject))?.attributes;
                if (attributes) {
                    yield* unknown({ text: name, offset }, attributes, 'attribute', `in ${titleOf(subject)}`);
                }
                const text = attributes?.get(name)?.isNumeric &&
                    (min ?? max) === undefined &&
                    words.find((word) => !(0,given/* isNumeral */.NW)(word.text));
                if (text) {
                    yield {
                        severity: 'error',
                        message: `"${name}" is NUMERIC, and "${text.text}" is not a number.`,
                        offset: text.offset,
                    };
                }
            }
            for (const word of subject === 'env' ? [] : words) {
                yield* this.unmentioned(word, key, subject === 'application' ? 'the application' : `the ${name}`);
            }
        }
        const actions = templates?.named('asset', namedFor('asset'))?.actions;
        for (const word of [...allow, ...(deny === 'all' ? [] : deny)]) {
            if (actions)
                yield* unknown(word, actions, 'action', `in ${titleOf('asset')}`);
            else if (!templates)
                yield* this.unmentioned(word, 'action.id', 'the action');
        }
    }
    unmentioned({ text, offset }, key, what) {
        const known = this.mentioned.get(key) ?? new Set();
        const intended = known.has(text)
            ? undefined
            : [...known, ...(['identity', 'asset'].includes(key) ? ['template'] : [])].find((name) => (0,typos/* isSlipFor */.kq)(text, name));
        return intended === undefined
            ? []
            : [
                {
                    severity: 'warning',
                    message: `No policy mentions ${what} "${text}". Did you mean "${intended}"?`,
                    offset,
                },
            ];
    }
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
    /** About entries that do not hold. */
    onFailures = [];
    /** Entries that name targets, and whether any of those has their file. */
    applied = new Map();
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
        const section = { expectations: this.results, coverage: this.coverage };
        return { section, findings: [...this.onEntries, ...this.onFailures], notes: [] };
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
            await this.checkEntries(applying, await analysed.workspace(await analysed.templates()), target);
        }
        catch (error) {
            this.errors.add((0,errors/* failureInWords */.dp)(error));
        }
    }
    async checkEntries(entries, workspace, target) {
        const names = new NameCheck(workspace.members.filter(workspace_members/* isRead */.H9).map(({ policy }) => policy), workspace.templates);
        const check = new ExpectationCheck(workspace, entries);
        for (const entry of entries) {
            for (const { severity, message, offset } of names.problemsIn(entry)) {
                const code = severity === 'error' ? 'expectation-invalid' : 'expectation-unknown-name';
                const finding = this.findingAt({ file: entry.file, offset }, { severity, code, message }, target);
                this.onEntries.push({ ...finding, entry: entry.name });
            }
            if (check.isVacuous(entry)) {
                this.refuse(entry, 'No request fits this entry, so it checks nothing. Widen it.', target);
            }
            this.record(entry, check.failuresOf(entry), target);
            await (0,interruption/* letSignalsIn */.c)();
        }
        const unexercised = [...check.unexercised].map((member) => (0,places/* placeOf */.$)(member, target));
        this.coverage.push({ target, exercised: check.allows.length - unexercised.length, unexercised });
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
    record(entry, failures, target) {
        const { name, file, offset } = entry;
        const findings = failures.map(({ side, status, words, rule }) => {
            const problem = {
                code: `expectation-${status}`,
                severity: status === 'undecided' && side === 'allow' ? 'warning' : 'error',
                message: `The expectation "${name}" is ${status}. ${(0,model/* messageOfSentences */.$F)(words)}`,
            };
            if (!rule)
                return { ...this.findingAt(entry, problem, target), entry: name };
            const ignored = this.context.ignores(problem.code, rule.member.address) || undefined;
            const finding = { ...(0,places/* findingOn */.V)(rule.member, { ...problem, span: rule.span }), ignored };
            return { analysis: 'expect', place: (0,places/* placeOf */.$)(rule.member, target), finding, entry: name };
        });
        this.onFailures.push(...findings);
        const worst = failures.find(({ status }) => status === 'broken') ?? failures[0];
        this.results.push({
            name,
            target,
            path: file.address.path,
            address: file.address,
            line: file.lines.positionOf(offset).line,
            status: worst?.status ?? 'held',
            words: worst?.words,
            example: worst?.example,
            ignored: findings.length > 0 && findings.every(({ finding }) => finding.ignored),
        });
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
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5997);
/* harmony import */ var _base_typos_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3014);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9503);
/* harmony import */ var _selector_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1989);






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
    const leadsSomewhere = (part) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .exists */ .t2)(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(scope.workingDirectory, (0,_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .splitPattern */ .zm)(part.replace(/^!/, ''))[0]));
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
    const folder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .existingPartOf */ .wD)(base);
    if (folder === base) {
        const intended = ending && !ENDINGS.includes(ending) && ENDINGS.find((known) => (0,_base_typos_js__WEBPACK_IMPORTED_MODULE_3__/* .isSlipFor */ .kq)(ending, known));
        return intended ? `Did you mean the ending "${intended}"?` : undefined;
    }
    const [missing = '', ...rest] = ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathWithin */ .RY)(folder, base) ?? '').split('/');
    const sibling = namesIn(folder).find((name) => (0,_base_typos_js__WEBPACK_IMPORTED_MODULE_3__/* .isSlipFor */ .kq)(missing, name));
    if (sibling === undefined)
        return undefined;
    return `Did you mean "${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .toPosix */ .d7)(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(workingDirectory, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, sibling, ...rest)))}"?`;
}
function namesIn(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).sort();
    }
    catch {
        return [];
    }
}
function missingCheckout({ boundary }) {
    return boundary !== undefined && namesIn(boundary).length === 0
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
    const bare = (spelling) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .toPosix */ .d7)(spelling).replace(/^\.\//, '');
    const candidates = idle.filter(({ spelling }) => (0,_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .fragmentsOf */ .d1)(bare(spelling)).every((fragment) => everyPath.includes(fragment)));
    const deeper = candidates
        .map(({ spelling }) => bare(spelling))
        .filter((text) => !/^(\*\*|\/)|(^|\/)\.\.(\/|$)/.test(text))
        .map((text) => `!**/${text}`);
    const matched = (patterns) => {
        const selector = new _selector_js__WEBPACK_IMPORTED_MODULE_5__/* .Selector */ .MD(patterns, scope);
        return new Set(files.flatMap((file) => selector.matching(file)).map(({ spelling }) => spelling));
    };
    const asWritten = matched(candidates);
    const atAnyDepth = matched(await (0,_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .parsePatterns */ .Z7)(deeper, scope));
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
