export const id = 35;
export const ids = [35];
export const modules = {

/***/ 9035:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  reviewTargets: () => (/* binding */ reviewTargets)
});

// EXTERNAL MODULE: ./src/access/members.ts
var access_members = __webpack_require__(4997);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/model.ts
var model = __webpack_require__(276);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/access/cause.ts
var access_cause = __webpack_require__(1221);
// EXTERNAL MODULE: ./src/access/example.ts
var access_example = __webpack_require__(7292);
// EXTERNAL MODULE: ./src/access/facts.ts
var facts = __webpack_require__(473);
// EXTERNAL MODULE: ./src/access/policy.ts
var access_policy = __webpack_require__(4946);
// EXTERNAL MODULE: ./src/access/question.ts + 2 modules
var access_question = __webpack_require__(9775);
// EXTERNAL MODULE: ./src/access/words.ts
var access_words = __webpack_require__(4927);
;// CONCATENATED MODULE: ./src/access/describe.ts








/** Of one policy in one direction. Past this, a reviewer had better read the diff. */
const MOST_CAUSES = 5;
/** How a sentence goes on: after telling of the policy as it is, and after telling of it as it was. */
const ENDINGS = {
    Allow: {
        limit: ['no longer only', 'but now only'],
        other: ['previously only', 'but now only'],
        values: ['now also', 'but no longer'],
    },
    Restrict: {
        limit: ['and that ban no longer applies only', 'but that ban now applies only'],
        other: ['and that ban used to apply only', 'but that ban now applies only'],
        values: ['and that ban now also applies', 'but that ban no longer applies'],
    },
};
/** Adds to `found` as it goes, so that what it has found is kept if the steps run out. */
function describeShift(shift, edit, gains, solver, found) {
    // A loss is no danger, so its example may rest on a line that is not understood.
    const mayAssume = !gains;
    const others = [];
    const isWorthAsking = () => !shift.outline ||
        (0,access_example/* exampleOf */.Q)(new access_question/* Inquiry */.o(shift.outline, solver), { also: (0,facts/* all */.Q7)(others), mayAssume: true }) !== undefined;
    if (!isWorthAsking())
        return;
    for (const question of shift.questions(false)) {
        const inquiry = new access_question/* Inquiry */.o(question, solver);
        while (others.length < MOST_CAUSES) {
            const also = (0,facts/* all */.Q7)(others);
            const request = (0,access_example/* exampleOf */.Q)(inquiry, { also }) ?? (mayAssume ? (0,access_example/* exampleOf */.Q)(inquiry, { also, mayAssume }) : undefined);
            if (!request)
                break;
            const cause = (0,access_cause/* causeOf */.r)(shift.wide, shift.narrow, request, solver.compiler);
            const described = describe(shift, cause, request, edit, gains);
            const isRepeat = found.some(({ words }) => words.lead + words.change === described.words.lead + described.words.change);
            if (!isRepeat)
                found.push(described);
            others.push(cause.otherwise);
            if (others.length === MOST_CAUSES || !isWorthAsking())
                return;
        }
    }
}
function describe({ wide, narrow }, cause, request, edit, gains) {
    const isNow = gains !== wide.restricts;
    const lines = (0,access_cause/* clausesHolding */.o)(wide, request, narrow).flatMap((clause) => clause.lines);
    const modal = (isNow ? 'can' : 'could') + (wide.restricts ? (isNow ? 'not' : ' not') : '');
    const example = (0,access_example/* asExample */.t)(request);
    const opaque = [wide, ...(narrow ? [narrow] : [])].flatMap((policy) => [...(0,access_policy/* allClauses */.Wx)(policy).flatMap((clause) => clause.lines), policy.foreign ?? []].flat());
    const supposed = [...(request.assumed ?? [])].flatMap(([key, holds]) => {
        const line = opaque.find((one) => one.key === key);
        return `${line ? (0,access_words/* quotedLine */.vw)(line) : 'a line of another policy'} ${holds ? 'holds' : 'does not hold'}`;
    });
    const proviso = supposed.length > 0 ? `, where ${(0,words/* joined */.oR)([...new Set(supposed)], 'and')}` : '';
    const place = isNow ? cause.inWide : cause.inNarrow;
    const { after } = edit;
    const flipped = cause.type === 'policy' && edit.before !== undefined && after !== undefined;
    const inHeader = flipped ? 'accessType' : typeof place === 'string' ? place : undefined;
    return {
        span: after && (0,access_members/* isRead */.H9)(after)
            ? inHeader === undefined
                ? place
                : (0,access_members/* headerSpan */.Mp)(after, inHeader)
            : undefined,
        words: {
            lead: `${(0,access_words/* sentenceOf */.$N)((0,access_words/* phrasesOf */.ED)(lines, wide.applications, wide.restricts ? 'or' : 'and'), modal)},`,
            change: changeInWords(cause, isNow, wide.restricts, flipped),
            example: `For example, ${(0,access_words/* exampleInWords */.Vv)(example, gains ? 'can now' : 'can no longer')}${proviso}.`,
        },
        example,
    };
}
/** @param isNow the sentence before it tells of the policy as it is now, and not as it was */
function changeInWords({ type, words }, isNow, restricts, flipped) {
    if (type === 'policy') {
        if (flipped) {
            return `${isNow ? 'as' : 'but'} the policy now ${isNow === restricts ? 'restricts instead of allowing' : 'allows instead of restricting'}`;
        }
        return isNow
            ? `by a new ${restricts ? 'Restrict ' : ''}policy`
            : `but this ${restricts ? 'Restrict ' : ''}policy is deleted`;
    }
    const rule = words === '' ? 'rule' : `rule "${words}"`;
    if (type === 'rule')
        return isNow ? `by the new ${rule}` : `but the ${rule} is removed`;
    const [now, formerly] = ENDINGS[restricts ? 'Restrict' : 'Allow'][type];
    return `${isNow ? now : formerly} ${words}`;
}

;// CONCATENATED MODULE: ./src/access/edits.ts


/** What differs between two sets. Whatever means the same in both is no edit, wherever it stands. */
function editsBetween(before, after) {
    const [had, has] = [new Set(before), new Set(after)];
    const [gone, come] = [before.filter((one) => !has.has(one)), after.filter((one) => !had.has(one))];
    // A file that cannot be read is known only by its path, so two of them are never the same.
    const keysOf = (members) => new Set(members.filter(({ source }) => source).map(({ key }) => key));
    const [earlier, later] = gone.length + come.length > 0 ? [keysOf(before), keysOf(after)] : [new Set(), new Set()];
    const edits = come.filter(({ key }) => !earlier.has(key)).map((one) => ({ after: one }));
    const unpaired = new Set(gone);
    for (const nameOf of [(one) => one.source?.policyId, (one) => (0,model/* keyOf */.TN)(one.address)]) {
        const named = (0,collections/* groupBy */.$z)(unpaired, nameOf);
        for (const edit of edits) {
            const name = edit.after && !edit.before ? nameOf(edit.after) : undefined;
            const candidates = name === undefined ? [] : (named.get(name) ?? []).filter((one) => unpaired.has(one));
            const found = candidates.find(({ address }) => address.absolute === edit.after?.address.absolute) ?? candidates[0];
            if (found && unpaired.delete(found))
                edit.before = found;
        }
    }
    for (const one of [...unpaired].filter(({ key }) => !later.has(key))) {
        // It may have been edited into a copy of another.
        edits.push({
            before: one,
            after: come.find(({ address, source }) => (0,model/* keyOf */.TN)(address) === (0,model/* keyOf */.TN)(one.address) && source?.policyId === one.source?.policyId),
        });
    }
    return edits;
}

// EXTERNAL MODULE: ./src/meaning/policy.ts
var meaning_policy = __webpack_require__(453);
// EXTERNAL MODULE: ./src/meaning/ranges.ts
var ranges = __webpack_require__(421);
// EXTERNAL MODULE: ./src/access/readings.ts
var readings = __webpack_require__(7301);
;// CONCATENATED MODULE: ./src/access/notices.ts







function noticesOn(policy, solver) {
    const hostBits = (0,access_policy/* allClauses */.Wx)(policy).flatMap(({ rule }) => rule.ranges.flatMap(({ text, span }) => {
        const message = (0,ranges/* hostBitsWarning */.x)(text);
        return message === undefined ? [] : { code: 'cidr-host-bits', message, span };
    }));
    const dead = solver.budget.within(() => (0,access_policy/* allClauses */.Wx)(policy).flatMap((clause) => neverMatches(clause, policy, solver)))
        ?.result ?? [];
    return [...dead, ...hostBits, ...openToEveryone(policy, solver)];
}
function neverMatches(clause, { clauses: { group } }, solver) {
    const given = ['identity', 'asset'].map((subject) => ({
        subject,
        name: 'template',
        texts: (0,meaning_policy/* templatesOf */.r3)(clause, subject),
    }));
    const question = { matching: [], failing: [], given: given.filter(({ texts }) => texts.length > 0) };
    const inquiry = new access_question/* Inquiry */.o(question, solver);
    const stateOf = (reading, formula) => inquiry.put(reading, [], 'proof', formula).state;
    const groups = (0,facts/* any */.bz)(group.map((one) => solver.compiler.clause(one, readings/* PLAIN */.tZ)));
    const own = solver.compiler.clause(clause, readings/* PLAIN */.tZ);
    const isAlone = !stateOf(readings/* PLAIN */.tZ, own);
    const needsGroup = clause.role === 'ruleset' && group.length > 0;
    const formula = isAlone ? own : (0,facts/* all */.Q7)([own, groups]);
    if (!isAlone && (!needsGroup || stateOf(readings/* PLAIN */.tZ, formula)))
        return [];
    // Groups that match nobody have a notice of their own.
    if (!isAlone && !new access_question/* Inquiry */.o({ matching: [], failing: [] }, solver).put(readings/* PLAIN */.tZ, [], 'proof', groups).state) {
        return [];
    }
    const several = stateOf(readings/* SEVERAL_VALUES */.MY, formula)?.multiValued ?? [];
    const bounds = solver.boundsOf(question);
    if (several.length > 0 && several.every((field) => solver.definitionOf(field, bounds)?.isMultiValue)) {
        return [];
    }
    const unless = several.length > 0
        ? `, unless ${(0,words/* joined */.oR)(several.map(({ name }) => name), 'and')} can have several values`
        : '';
    const cause = isAlone ? 'its lines contradict each other' : "it contradicts each of the policy's groups";
    const message = `The rule "${clause.rule.name ?? clause.rule.symbol}" can never match${unless}: ${cause}. For "or", use "in" or a second rule.`;
    return [{ code: 'never-matches', message, span: clause.rule.head }];
}
function openToEveryone({ restricts, foreign, clauses: { group, ruleset, actions, condition } }, { templates }) {
    const namesTemplate = (line) => line.type === 'comparison' && (0,meaning_policy/* isTemplate */.Fl)(line.attribute) && (0,meaning_policy/* valuesAllowedBy */.oj)(line) !== undefined;
    const everyone = group.find(({ lines }) => lines.every(namesTemplate));
    if (restricts || foreign || actions.length + condition.length > 0 || (group.length > 0 && !everyone)) {
        return [];
    }
    return ruleset.flatMap((clause) => {
        const assets = (0,meaning_policy/* templatesOf */.r3)(clause, 'asset');
        const known = [...((assets.length > 0 && templates?.named('asset', assets)?.actions) || [])];
        const listsAll = (line) => (0,meaning_policy/* isAboutAction */.y2)(line) &&
            known.length > 0 &&
            known.every((action) => (0,meaning_policy/* valuesAllowedBy */.oj)(line)?.some(({ value }) => value === action));
        if (!clause.lines.every((line) => namesTemplate(line) || listsAll(line)))
            return [];
        const identities = (0,meaning_policy/* templatesOf */.r3)(everyone ?? clause, 'identity');
        const who = identities.length > 0 ? `everyone among the ${(0,words/* joined */.oR)(identities, 'and')}` : 'everyone';
        const message = `This policy gives ${who} every action on every asset${assets.length > 0 ? ` of ${(0,words/* joined */.oR)(assets, 'and')}` : ''}. Check that this is meant.`;
        return { code: 'open-to-everyone', message, span: clause.rule.head };
    });
}

// EXTERNAL MODULE: ./src/access/overlap.ts
var overlap = __webpack_require__(5450);
// EXTERNAL MODULE: ./src/access/prove.ts
var prove = __webpack_require__(7840);
;// CONCATENATED MODULE: ./src/access/shifts.ts
// The questions whose answers are the requests that one set of policies allows and another does not.




class PolicySet {
    members;
    allows;
    restricts;
    byKey;
    constructor(policies, members) {
        this.members = members;
        this.byKey = new Map(policies.map((policy) => [policy.key, policy]));
        this.allows = [...this.byKey.values()].filter(({ restricts }) => !restricts);
        this.restricts = [...this.byKey.values()].filter(({ restricts }) => restricts);
    }
    static of(members) {
        return new PolicySet(members.filter(access_members/* isRead */.H9).map(({ policy }) => policy), members);
    }
    /** The set's own copy of a policy. */
    find(policy) {
        return policy && this.byKey.get(policy.key);
    }
}
/** How requests that `from` refuses can be allowed by `to`, through one policy. Swap the sides for losses. */
function shiftsOf(old, current, from, to, solver) {
    const shifts = [];
    if (current && !current.restricts && !from.find(current)) {
        const narrow = old?.restricts ? undefined : from.find(old);
        const question = {
            matching: [current],
            failing: [...from.allows, ...to.restricts],
            near: narrow ? [narrow] : [],
        };
        shifts.push({ wide: current, narrow, questions: () => [question] });
    }
    if (old?.restricts && !to.find(old)) {
        const narrow = current?.restricts ? to.find(current) : undefined;
        const outline = { matching: [old], failing: to.restricts, near: narrow ? [narrow] : [] };
        const questions = (withUnread) => {
            const unread = withUnread
                ? (0,access_members/* standInsAmong */.r2)(to.members, old.applications ?? []).map(({ policy }) => policy)
                : [];
            const allows = [...to.allows, ...unread.filter(({ restricts }) => !restricts)];
            return (0,overlap/* overlapping */.q)(allows, (policy) => policy, solver.boundsOf(outline)).map((allow) => ({
                ...outline,
                matching: [old, allow],
            }));
        };
        shifts.push({ wide: old, narrow, questions, outline });
    }
    return shifts;
}
/** Nothing if it is proved that nobody gets in this way. */
function doubtAboutShift(shift, solver) {
    if (shift.outline && (0,prove/* doubtAbout */.c)(new access_question/* Inquiry */.o(shift.outline, solver)) === undefined)
        return undefined;
    for (const question of shift.questions(true)) {
        const doubt = (0,prove/* doubtAbout */.c)(new access_question/* Inquiry */.o(question, solver));
        if (doubt !== undefined)
            return doubt;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/access/shared-blocks.ts
// Under `evaluate-by-name`, a changed block may change every policy that has a block of that name.





function blocksOf(member) {
    const clauses = member?.type === 'policy'
        ? (0,access_policy/* allClauses */.Wx)(member.policy)
        : member?.type === 'blocks'
            ? (0,access_policy/* allClauses */.Wx)(member.blocks)
            : [];
    return (0,collections/* groupBy */.$z)(clauses.filter(({ rule }) => rule.name !== undefined), access_policy/* blockNameOf */.Mn);
}
const versionOf = (clauses = []) => clauses
    .map(({ key }) => key)
    .sort()
    .join('\n|');
function changedBlocks({ before, after }) {
    const earlier = blocksOf(before);
    return new Map([...blocksOf(after)].filter(([name, clauses]) => versionOf(clauses) !== versionOf(earlier.get(name))));
}
/**
 * @param own the blocks that one edit changed, @param every those of all edits
 * @returns the block through which another policy may let somebody in, and the reason
 */
function doubtThroughBlocks(own, every, before, after, solver) {
    const blocks = new Map([...every, ...own]);
    const members = after.members.filter(access_members/* isRead */.H9);
    // Whether a ruleset's actions belong to the block or to each policy is not published either.
    for (const keepsActions of [false, true]) {
        solver.budget.spend(50 * members.length);
        const updated = members.map((member) => ({
            member,
            policy: withBlocks(member.policy, blocks, keepsActions),
        }));
        const imported = new PolicySet(updated.map(({ policy }) => policy), after.members);
        for (const { member, policy } of updated.filter((one) => one.policy.key !== one.member.policy.key)) {
            const [clause] = [...blocksOf(member).keys()].flatMap((name) => own.get(name) ?? []);
            const earlier = before.members
                .filter(access_members/* isRead */.H9)
                .find(({ source }) => source?.policyId === member.source?.policyId)?.policy;
            for (const shift of clause
                ? shiftsOf(before.find(member.policy) ?? earlier, policy, before, imported, solver)
                : []) {
                if (!clause || doubtAboutShift(shift, solver) === undefined)
                    continue;
                const reason = `Under evaluate-by-name the block "${clause.rule.name ?? ''}" may also change in "${(0,access_members/* titleOf */.Gg)(member)}", and someone may gain access there`;
                return { clause, reason };
            }
        }
    }
    return undefined;
}
function withBlocks(policy, blocks, keepsActions) {
    if (!(0,access_policy/* allClauses */.Wx)(policy).some((clause) => blocks.has((0,access_policy/* blockNameOf */.Mn)(clause))))
        return policy;
    const replace = (clause) => blocks
        .get((0,access_policy/* blockNameOf */.Mn)(clause))
        ?.map((next) => keepsActions
        ? (0,access_policy/* clauseOf */.pQ)(next, [
            ...next.lines.filter((line) => !(0,meaning_policy/* isAboutAction */.y2)(line)),
            ...clause.lines.filter(meaning_policy/* isAboutAction */.y2),
        ])
        : next) ?? [clause];
    const clauses = { ...policy.clauses };
    for (const role of access_policy/* ROLES */.gg)
        clauses[role] = clauses[role].flatMap(replace);
    return (0,access_policy/* accessPolicyOf */._k)({ clauses, foreign: policy.foreign }, policy.restricts, policy.applications);
}

;// CONCATENATED MODULE: ./src/access/review.ts
// Compares two sets of policies, and says who gains or loses access.










const OUT_OF_STEPS = 'These policies are too intricate to compare within the limit on steps';
const policyIn = (member) => member && (0,access_members/* isRead */.H9)(member) ? member.policy : undefined;
function reviewAccess(before, after, templates, byName) {
    const edits = editsBetween(before, after);
    return edits.length === 0
        ? { effects: [], notices: [] }
        : new Reviewer(before, after, templates).review(edits, byName);
}
class Reviewer {
    before;
    after;
    solver;
    byId;
    constructor(before, after, templates) {
        [this.before, this.after] = [PolicySet.of(before), PolicySet.of(after)];
        const policies = [...new Set([...before, ...after])].flatMap((one) => one.type === 'policy'
            ? one.policy
            : one.type === 'blocks'
                ? (0,access_policy/* accessPolicyOf */._k)(one.blocks, false, undefined)
                : []);
        this.solver = new access_question/* Solver */.O(policies, templates);
        this.byId = (0,collections/* groupBy */.$z)(after, ({ source }) => source?.policyId);
    }
    /** Gains come first, also in their claim on the steps. */
    review(edits, byName) {
        const blocks = new Map(edits.map((edit) => [edit, byName ? changedBlocks(edit) : new Map()]));
        const everyBlock = new Map([...blocks.values()].flatMap((own) => [...own]));
        const dangers = edits.flatMap((edit) => {
            const found = this.dangersOf(edit);
            const own = blocks.get(edit);
            if (found.length > 0 || !own?.size)
                return found;
            const outcome = this.solver.budget.within(() => doubtThroughBlocks(own, everyBlock, this.before, this.after, this.solver));
            if (!outcome)
                return unknown(edit, OUT_OF_STEPS);
            return outcome.result ? unknown(edit, outcome.result.reason, outcome.result.clause.rule.head) : [];
        });
        const losses = edits.filter(isComparable).flatMap((edit) => this.examplesOf(edit, false).effects);
        const notices = edits.flatMap(({ after: member }) => member && (0,access_members/* isRead */.H9)(member)
            ? noticesOn(member.policy, this.solver).map((problem) => ({ member, problem }))
            : []);
        const of = (effect) => dangers.filter((one) => one.effect === effect);
        return { effects: [...of('gains'), ...of('unknown'), ...losses], notices };
    }
    dangersOf(edit) {
        const { before, after } = edit;
        if (after?.type === 'unread') {
            return [unknown(edit, `${after.reason}, so what its change does is not known`)];
        }
        if (before?.type === 'unread') {
            return [
                unknown(edit, `${after ? 'Its earlier version cannot be compared' : 'What its deletion does is not known'}. ${before.reason}`),
            ];
        }
        const { effects, ranOut } = this.examplesOf(edit, true);
        if (effects.length > 0)
            return effects;
        if (ranOut)
            return [unknown(edit, OUT_OF_STEPS)];
        const shifts = shiftsOf(policyIn(before), policyIn(after), this.before, this.after, this.solver);
        const proof = this.solver.budget.within(() => shifts.map((shift) => doubtAboutShift(shift, this.solver)).find(Boolean));
        if (!proof)
            return [unknown(edit, OUT_OF_STEPS)];
        return proof.result === undefined
            ? this.doubtsInHeader(edit)
            : [unknown(edit, `Someone may gain access, ${proof.result}`, firstNewLine(edit))];
    }
    doubtsInHeader(edit) {
        const { before, after } = edit;
        if (!after || !(0,access_members/* isRead */.H9)(after))
            return [];
        const { policyId } = after.source ?? {};
        const rival = policyId === undefined ? undefined : this.byId.get(policyId)?.find(({ key }) => key !== after.key);
        if (rival) {
            const reason = `${(0,model/* nameOf */.Vb)(rival.address)} has the same policyId and other rules, so which of them is deployed is not known`;
            return [unknown(edit, reason, (0,access_members/* headerSpan */.Mp)(after, 'policyId'))];
        }
        if (!before || !(0,access_members/* isRead */.H9)(before))
            return [];
        if (!before.policy.applications && after.policy.applications) {
            const reason = 'The policy gets its first list of applications. If it applied to none without one, someone may gain access';
            return [unknown(edit, reason, (0,access_members/* headerSpan */.Mp)(after, 'applications'))];
        }
        return before.extras === after.extras
            ? []
            : [
                unknown(edit, "A field of the header, or a rule's name or arguments, has changed in a way that is not understood"),
            ];
    }
    examplesOf(edit, gains) {
        const [old, current] = [policyIn(edit.before), policyIn(edit.after)];
        const { before, after, solver } = this;
        const shifts = gains
            ? shiftsOf(old, current, before, after, solver)
            : shiftsOf(current, old, after, before, solver);
        const found = [];
        const finished = solver.budget.within(() => {
            // A policy that changed its accessType has two, and one account of that is enough.
            for (const shift of shifts)
                if (found.length === 0)
                    describeShift(shift, edit, gains, solver, found);
        });
        found.sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
        return {
            effects: found.map((one) => ({ effect: gains ? 'gains' : 'loses', ...subjectOf(edit), ...one })),
            ranOut: !finished,
        };
    }
}
const isComparable = ({ before, after }) => before?.type !== 'unread' && after?.type !== 'unread';
function subjectOf({ before, after }) {
    return { member: (after ?? before), isDeleted: !after };
}
function unknown(edit, reason, span) {
    return { effect: 'unknown', ...subjectOf(edit), span, words: { lead: `${reason}.` } };
}
function firstNewLine({ before, after }) {
    const [old, current] = [policyIn(before), policyIn(after)].map((policy) => policy ? (0,access_policy/* allClauses */.Wx)(policy) : []);
    const [lines, clauses] = [
        new Set(old?.flatMap((clause) => clause.lines.map(({ key }) => key))),
        new Set(old?.map(({ key }) => key)),
    ];
    const changed = current?.find(({ key }) => !clauses.has(key));
    return changed && (changed.lines.find(({ key }) => !lines.has(key))?.span ?? changed.rule.head);
}

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/git/commit.ts
var commit = __webpack_require__(5895);
// EXTERNAL MODULE: ./src/gate/committed.ts
var committed = __webpack_require__(1101);
// EXTERNAL MODULE: ./src/gate/members.ts
var members = __webpack_require__(5168);
;// CONCATENATED MODULE: ./src/gate/access.ts







const EFFECT_ORDER = ['gains', 'unknown', 'loses'];
const RESULTS = { gains: 'widens', unknown: 'unknown', loses: 'narrows' };
/** Reviews each target against the base. Under `report`, whatever goes wrong here leaves the verdict alone. */
async function reviewTargets(bases, inventory, checkers, settings) {
    const blocks = settings.access === 'block';
    const changes = [];
    const findings = [];
    const notes = new Map();
    const note = (level, message) => void notes.set(message, { level, message });
    async function review(run, { entries, absent, doubts }) {
        const { target } = run;
        const reader = await checkers.reader();
        const templates = await checkers.templatesOf(target).catch((error) => {
            note('warning', `The access review went without templates. ${(0,errors/* messageOf */.bD)(error)}`);
            return undefined;
        });
        const unseen = (0,members/* absentMembers */.Rj)([...run.absent.submodules, ...absent], inventory);
        // These differ from the base and are not on the disk. Their earlier versions would pass for deleted.
        const unchanged = new Set(absent);
        for (const file of run.absent.files.filter((one) => !unchanged.has(one))) {
            doubts.set(file, 'This file has changed, and is not checked out');
        }
        const offDisk = new Set(run.absent.files);
        const before = (await (0,members/* membersOf */.lS)(entries, reader)).filter(({ address }) => !offDisk.has(address.absolute));
        const { effects, notices } = reviewAccess([...before, ...unseen], [...(await (0,members/* membersOf */.lS)(run.entries, reader)), ...unseen], templates, settings.evaluateByName);
        for (const [file, reason] of doubts) {
            effects.push({
                effect: 'unknown',
                member: (0,access_members/* unreadMember */.u4)(inventory.addressOf(file), reason),
                isDeleted: false,
                words: { lead: `${reason}.` },
            });
        }
        for (const effect of effects)
            add(effect, target.name);
        for (const { member, problem } of notices) {
            // The offline check has warned of it already.
            if (problem.code === 'cidr-host-bits' && target.mode === 'offline')
                continue;
            findings.push({
                place: (0,members/* placeOf */.$t)(member, target.name),
                finding: (0,members/* findingOn */.Vv)(member, { ...problem, severity: 'notice' }),
            });
        }
    }
    function add({ effect, member, isDeleted, span, words, example }, target) {
        const code = effect === 'gains' ? 'access-widened' : 'access-unknown';
        const problem = {
            code,
            severity: blocks ? 'error' : 'notice',
            message: (0,model/* messageOfSentences */.$F)(words),
            span,
        };
        const [place, finding] = [(0,members/* placeOf */.$t)(member, target), (0,members/* findingOn */.Vv)(member, problem, !isDeleted)];
        changes.push({ effect, target, policy: { ...place, line: finding.line, isDeleted }, words, example });
        if (effect !== 'loses')
            findings.push({ place, finding });
    }
    for (const [run, base] of bases) {
        await base
            .then((set) => review(run, set))
            .catch((error) => {
            const lead = `Access could not be reviewed, because ${(0,errors/* messageOf */.bD)(error)}`;
            const [first] = run.entries;
            if (error instanceof committed/* TooManyReads */.Nr && first) {
                const member = (0,access_members/* unreadMember */.u4)(first.address, lead);
                return add({ effect: 'unknown', member, isDeleted: false, words: { lead: `${lead} Split the change.` } }, run.target.name);
            }
            changes.push({ effect: 'unknown', target: run.target.name, words: { lead } });
            return note(blocks ? 'error' : error instanceof commit/* NoBase */.vO ? 'notice' : 'warning', lead);
        });
    }
    changes.sort((a, b) => EFFECT_ORDER.indexOf(a.effect) - EFFECT_ORDER.indexOf(b.effect));
    return {
        access: { result: changes[0] ? RESULTS[changes[0].effect] : 'same', changes },
        findings,
        notes: [...notes.values()],
    };
}


/***/ }),

/***/ 1101:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $c: () => (/* binding */ selectedIn),
/* harmony export */   Nr: () => (/* binding */ TooManyReads),
/* harmony export */   b4: () => (/* binding */ readBlobs)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);

function selectedIn({ entries }, found) {
    if (!found)
        return [];
    // For a file that was found the answer is known.
    const known = new Map(found.files.map((file) => [file.absolute, file]));
    const files = [];
    for (const [absolute, { type, hash }] of entries) {
        const selection = type === 'file' && (known.get(absolute) ?? found.selector.select(absolute));
        if (selection)
            files.push({ absolute, hash, syntax: selection.syntax, named: selection.named });
    }
    return files;
}
/** More files differ than may be read. */
class TooManyReads extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .ue {
}
async function readBlobs(commit, files) {
    const hashes = files.map(({ hash }) => hash);
    const count = new Set(hashes).size;
    if (count > commit.mostReads) {
        throw new TooManyReads(`${count} files would have to be read from the base, and the limit is ${commit.mostReads}.`);
    }
    return commit.read(hashes);
}


/***/ }),

/***/ 5895:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   _f: () => (/* binding */ entryAt),
/* harmony export */   qf: () => (/* binding */ isBlob),
/* harmony export */   v9: () => (/* binding */ holds),
/* harmony export */   vO: () => (/* binding */ NoBase)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);



/** The event has no commit to be compared with, as opposed to one that could not be read. */
class NoBase extends _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue {
}
const TYPES = { '100': 'file', '120': 'link', '160': 'submodule' };
function entriesOf(rows, root) {
    const entries = new Map();
    for (const row of rows) {
        const type = TYPES[row.mode.slice(0, 3)];
        if (type)
            entries.set(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, row.path), { type, hash: row.sha });
    }
    return entries;
}
/** macOS may spell an accented name otherwise than git does. */
function entryAt({ entries }, file) {
    return entries.get(file) ?? (process.platform === 'darwin' ? entries.get(file.normalize()) : undefined);
}
/** Whether these bytes are that blob, allowing for a checkout that turned LF into CRLF. */
function isBlob(bytes, hash) {
    const hashOf = (content) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(hash.length === 64 ? 'sha256' : 'sha1')
        .update(`blob ${content.length}\0`)
        .update(content)
        .digest('hex');
    if (hashOf(bytes) === hash)
        return true;
    // git converts no file with a NUL, and in UTF-16 these two bytes are a letter.
    if (!bytes.includes('\r\n') || bytes.includes(0))
        return false;
    return hashOf(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')) === hash;
}
/** The proof that a file is unchanged: the commit has these very bytes at this very path. */
function holds(commit, file, bytes) {
    const entry = entryAt(commit, file);
    return bytes !== undefined && entry?.type === 'file' && isBlob(bytes, entry.hash);
}


/***/ })

};
