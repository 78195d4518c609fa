export const id = 826;
export const ids = [826];
export const modules = {

/***/ 4826:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  reviewTargets: () => (/* binding */ reviewTargets)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/model.ts
var model = __webpack_require__(276);
// EXTERNAL MODULE: ./src/workspace/history.ts
var workspace_history = __webpack_require__(5077);
// EXTERNAL MODULE: ./src/analyses/places.ts
var places = __webpack_require__(9848);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/meaning/decision/access-policy.ts
var access_policy = __webpack_require__(6133);
// EXTERNAL MODULE: ./src/solver/solver.ts + 11 modules
var solver = __webpack_require__(7212);
// EXTERNAL MODULE: ./src/workspace/members.ts
var workspace_members = __webpack_require__(1590);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/meaning/decision/evaluate.ts
var evaluate = __webpack_require__(1299);
// EXTERNAL MODULE: ./src/meaning/decision/phrases.ts
var phrases = __webpack_require__(5208);
// EXTERNAL MODULE: ./src/meaning/decision/request.ts
var decision_request = __webpack_require__(9643);
// EXTERNAL MODULE: ./src/solver/facts.ts
var facts = __webpack_require__(6164);
// EXTERNAL MODULE: ./src/meaning/comparisons.ts
var comparisons = __webpack_require__(9905);
// EXTERNAL MODULE: ./src/meaning/decision/readings.ts
var readings = __webpack_require__(73);
// EXTERNAL MODULE: ./src/meaning/policy.ts
var meaning_policy = __webpack_require__(453);
;// CONCATENATED MODULE: ./src/analyses/access/cause.ts
// Why one version of a policy matches a request and the other does not.









function causeOfShift(wide, narrow, request, compiler) {
    const holding = (0,evaluate/* clausesHolding */.o5)(wide, request, narrow);
    const ruleset = holding.find(({ role }) => role === 'ruleset');
    const fallback = ruleset?.rule.head ?? { start: 0, end: 0 };
    const without = (clause) => clause !== undefined && (0,facts/* not */.AU)(compiler.clause(clause, readings/* PLAIN */.tZ));
    if (!narrow) {
        return { type: 'policy', words: '', inWide: fallback, inNarrow: 'policyId', otherwise: without(ruleset) };
    }
    // A line that fails on the example's own values explains more than one whose attribute it leaves out.
    const absence = ['open', 'missing'].find((one) => (0,evaluate/* partsOf */.CI)(narrow).some((part) => (0,evaluate/* some */.zN)(part, (clause) => (0,evaluate/* clauseHolds */.My)(clause, request, one)) === false));
    const part = (0,evaluate/* partsOf */.CI)(narrow).find((clauses) => (0,evaluate/* some */.zN)(clauses, (clause) => (0,evaluate/* clauseHolds */.My)(clause, request, absence)) === false);
    if (narrow.applications && (0,evaluate/* isListed */.yy)(narrow, request) === false) {
        return ofApplications(wide, narrow.applications, compiler);
    }
    if (!part) {
        const words = narrow.foreign ? (0,phrases/* limitOf */.LF)(narrow.foreign) : 'in part';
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
    const failingIn = ({ lines }) => lines.filter((line) => (0,evaluate/* lineHolds */.F5)(line, request, absence) === false);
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
    const type = successor ? 'other' : 'limit';
    const limits = mine ? [failing] : part.map((clause) => failingIn(clause)[0] ?? failing);
    return {
        type: added ? 'values' : type,
        words: added ? (0,phrases/* limitOf */.LF)(added) : (0,words/* joined */.oR)([...new Set(limits.map(phrases/* limitOf */.LF))], 'or'),
        inWide: successor?.span ?? (mine ? placeOfGap(failing, mine, theirs) : fallback),
        inNarrow: failing.span,
        otherwise: mine
            ? (0,facts/* any */.bz)([without(mine), compiler.clause({ lines: [failing] }, readings/* PLAIN */.tZ)])
            : (0,facts/* any */.bz)(part.map((clause) => compiler.clause(clause, readings/* PLAIN */.tZ))),
    };
}
function ofApplications({ applications }, narrower, compiler) {
    return {
        type: applications ? 'values' : 'limit',
        words: `in the application ${(0,words/* joined */.oR)(applications?.filter((id) => !narrower.includes(id)) ?? narrower, 'or')}`,
        inWide: 'applications',
        inNarrow: 'applications',
        otherwise: compiler.some(compiler.vocabulary.field(decision_request/* APPLICATION */.zb, 'text'), compiler.oneOf(narrower, readings/* PLAIN */.tZ)),
    };
}
/** The narrow version's rule that the wide one's was made from, or into. */
function counterpartOf(mine, part, wide, failingIn) {
    if (!mine)
        return part[0];
    const kept = new Set((0,access_policy/* allClauses */.Wx)(wide).map(({ key }) => key));
    const subject = mine.role === 'group' ? 'identity' : 'asset';
    const isNamesake = ({ rule }) => rule.name === mine.rule.name;
    return part
        .filter((clause) => !kept.has(clause.key) &&
        (isNamesake(clause) || (0,meaning_policy/* templatesOf */.r3)(clause, subject).join() === (0,meaning_policy/* templatesOf */.r3)(mine, subject).join()))
        .sort((a, b) => Number(isNamesake(b)) - Number(isNamesake(a)) || failingIn(a).length - failingIn(b).length)[0];
}
/** The line that took the failing one's place. */
function successorOf(failing, mine, theirs) {
    const subjectOf = (line) => line.type === 'comparison' ? (0,comparisons/* keyOfAttribute */.r_)(line.attribute) : '';
    return mine.lines.find((line) => subjectOf(line) === subjectOf(failing) && !theirs.lines.some(({ key }) => key === line.key));
}
/** The wide line with just the values that the narrow one lacks, where both are lists that share some. */
function addedValues(wide, narrow) {
    const more = (0,meaning_policy/* valuesAllowedBy */.oj)(wide);
    const fewer = (0,meaning_policy/* valuesAllowedBy */.oj)(narrow);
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

;// CONCATENATED MODULE: ./src/analyses/access/describe.ts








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
    const isWorthAsking = () => !shift.outline || solver.example(shift.outline, true, (0,facts/* all */.Q7)(others)).type === 'example';
    if (!isWorthAsking())
        return;
    for (const question of shift.questions(false)) {
        while (others.length < MOST_CAUSES) {
            const also = (0,facts/* all */.Q7)(others);
            const sure = solver.example(question, false, also);
            const answer = sure.type === 'gave-up' && mayAssume ? solver.example(question, true, also) : sure;
            if (answer.type !== 'example')
                break;
            const { request } = answer;
            const cause = causeOfShift(shift.wide, shift.narrow, request, solver.shared.compiler);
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
    const lines = (0,evaluate/* clausesHolding */.o5)(wide, request, narrow).flatMap((clause) => clause.lines);
    const [now, formerly] = wide.restricts ? ['cannot', 'could not'] : ['can', 'could'];
    const modal = isNow ? now : formerly;
    const example = (0,decision_request/* asExample */.tm)(request);
    const opaque = [wide, ...(narrow ? [narrow] : [])].flatMap((policy) => [...(0,access_policy/* allClauses */.Wx)(policy).flatMap((clause) => clause.lines), policy.foreign ?? []].flat());
    const supposed = [...(request.assumed ?? [])].flatMap(([key, holds]) => {
        const line = opaque.find((one) => one.key === key);
        return `${line ? (0,phrases/* quotedLine */.vw)(line) : 'a line of another policy'} ${holds ? 'holds' : 'does not hold'}`;
    });
    const proviso = supposed.length > 0 ? `, where ${(0,words/* joined */.oR)([...new Set(supposed)], 'and')}` : '';
    const place = isNow ? cause.inWide : cause.inNarrow;
    const { after } = edit;
    const flipped = cause.type === 'policy' && edit.before !== undefined && after !== undefined;
    const spot = flipped ? 'accessType' : place;
    const spanIn = (member) => (typeof spot === 'string' ? (0,workspace_members/* headerSpan */.Mp)(member, spot) : spot);
    return {
        span: after && (0,workspace_members/* isRead */.H9)(after) ? spanIn(after) : undefined,
        words: {
            lead: `${(0,phrases/* sentenceOf */.$N)((0,phrases/* phrasesOf */.ED)(lines, wide.applications, wide.restricts ? 'or' : 'and'), modal)},`,
            change: changeInWords(cause, isNow, wide.restricts, flipped),
            example: `For example, ${(0,phrases/* exampleInWords */.Vv)(example, gains ? 'can now' : 'can no longer')}${proviso}.`,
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

;// CONCATENATED MODULE: ./src/analyses/access/edits.ts


/** What differs between two sets. Whatever means the same in both is no edit, wherever it stands. */
function editsBetween(before, after) {
    const had = new Set(before);
    const has = new Set(after);
    const gone = before.filter((one) => !has.has(one));
    const come = after.filter((one) => !had.has(one));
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

// EXTERNAL MODULE: ./src/meaning/ranges.ts
var ranges = __webpack_require__(421);
;// CONCATENATED MODULE: ./src/analyses/access/notices.ts





function noticesOn(policy, solver) {
    const hostBits = (0,access_policy/* allClauses */.Wx)(policy).flatMap(({ rule }) => (0,ranges/* hostBitsIn */.Q9)(rule).map((flaw) => ({ code: 'cidr-host-bits', ...flaw })));
    const dead = (0,access_policy/* allClauses */.Wx)(policy).flatMap((clause) => neverMatches(clause, policy, solver));
    return [...dead, ...hostBits, ...openToEveryone(policy, solver)];
}
function neverMatches(clause, { clauses: { group } }, solver) {
    const given = ['identity', 'asset']
        .map((subject) => ({ subject, name: 'template', texts: (0,meaning_policy/* templatesOf */.r3)(clause, subject) }))
        .filter(({ texts }) => texts.length > 0);
    const own = (0,access_policy/* policyOfLines */.dm)(clause.lines);
    const { clauses } = (0,access_policy/* policyOfLines */.dm)([]);
    const groups = (0,access_policy/* accessPolicyOf */._k)({ clauses: { ...clauses, group } }, false, undefined);
    const canMatch = (question) => solver.needsToMatch(question) !== undefined;
    const isAlone = !canMatch({ given, matching: [own] });
    const question = { given, matching: isAlone ? [own] : [own, groups] };
    // Groups that match nobody have a notice of their own.
    if (!isAlone && (clause.role !== 'ruleset' || canMatch(question) || !canMatch({ matching: [groups] }))) {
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
function openToEveryone({ restricts, foreign, clauses: { group, ruleset, actions, condition } }, { shared: { templates } }) {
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

;// CONCATENATED MODULE: ./src/analyses/access/shifts.ts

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
        return new PolicySet(members.filter(workspace_members/* isRead */.H9).map(({ policy }) => policy), members);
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
                ? (0,workspace_members/* standInsAmong */.r2)(to.members, old.applications ?? []).map(({ policy }) => policy)
                : [];
            const allows = [...to.allows, ...unread.filter(({ restricts }) => !restricts)];
            return solver
                .narrowDown(outline, allows, (policy) => policy)
                .map((allow) => ({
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
    if (shift.outline && solver.prove(shift.outline).type === 'proved')
        return undefined;
    for (const question of shift.questions(true)) {
        const answer = solver.prove(question);
        if (answer.type === 'gave-up')
            return answer;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/analyses/access/shared-blocks.ts
// Under `evaluate-by-name`, a changed block may change every policy that has a block of that name.





function blocksOf(member) {
    if (!member || member.type === 'unread')
        return new Map();
    const clauses = (0,access_policy/* allClauses */.Wx)((0,workspace_members/* isRead */.H9)(member) ? member.policy : member.blocks);
    return (0,collections/* groupBy */.$z)(clauses.filter(({ rule }) => rule.name !== undefined), access_policy/* blockNameOf */.Mn);
}
function changedBlocks({ before, after }) {
    const earlier = blocksOf(before);
    return new Map([...blocksOf(after)].filter(([name, clauses]) => (0,access_policy/* keyOfClauses */.zJ)(clauses) !== (0,access_policy/* keyOfClauses */.zJ)(earlier.get(name) ?? [])));
}
/**
 * @param own the blocks that one edit changed, @param every those of all edits
 * @returns the block through which another policy may let somebody in, and the reason
 */
function doubtThroughBlocks(own, every, before, after, solver) {
    const blocks = new Map([...every, ...own]);
    const members = after.members.filter(workspace_members/* isRead */.H9);
    // Whether a ruleset's actions belong to the block or to each policy is not published either.
    for (const keepsActions of [false, true]) {
        const updated = members.map((member) => ({
            member,
            policy: withBlocks(member.policy, blocks, keepsActions),
        }));
        const imported = new PolicySet(updated.map(({ policy }) => policy), after.members);
        for (const { member, policy } of updated.filter((one) => one.policy.key !== one.member.policy.key)) {
            const [clause] = [...blocksOf(member).keys()].flatMap((name) => own.get(name) ?? []);
            const earlier = before.members
                .filter(workspace_members/* isRead */.H9)
                .find(({ source }) => source?.policyId === member.source?.policyId)?.policy;
            for (const shift of clause
                ? shiftsOf(before.find(member.policy) ?? earlier, policy, before, imported, solver)
                : []) {
                const doubt = doubtAboutShift(shift, solver);
                if (!clause || !doubt)
                    continue;
                if (doubt.cause === 'steps') {
                    return { clause, reason: 'These policies are too intricate to compare within the limit on steps' };
                }
                const reason = `Under evaluate-by-name the block "${clause.rule.name ?? ''}" may also change in "${(0,workspace_members/* titleOfMember */.mL)(member)}", and someone may gain access there`;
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

;// CONCATENATED MODULE: ./src/analyses/access/review.ts
// Compares two sets of policies, and says who gains or loses access.










const OUT_OF_STEPS = 'These policies are too intricate to compare within the limit on steps';
const policyIn = (member) => member && (0,workspace_members/* isRead */.H9)(member) ? member.policy : undefined;
function reviewAccess({ before, after }, byName) {
    const gaps = new Set([...before.gaps, ...after.gaps].map(({ address }) => address));
    const isFile = ({ address }) => !gaps.has(address);
    const edits = editsBetween(before.members.filter(isFile), after.members.filter(isFile));
    const { effects, notices } = edits.length === 0
        ? { effects: [], notices: [] }
        : new Reviewer(before.members, after.members, after.templates).review(edits, byName);
    const unread = after.gaps
        .filter(({ mayHaveChanged }) => mayHaveChanged)
        .map(({ address, reason }) => unknown({ after: (0,workspace_members/* unreadMember */.u4)(address, reason) }, reason));
    return { effects: [...effects, ...unread], notices };
}
class Reviewer {
    before;
    after;
    solver;
    byId;
    constructor(before, after, templates) {
        this.before = PolicySet.of(before);
        this.after = PolicySet.of(after);
        const policies = [...new Set([...before, ...after])].flatMap((one) => {
            if (one.type === 'blocks')
                return (0,access_policy/* accessPolicyOf */._k)(one.blocks, false, undefined);
            return policyIn(one) ?? [];
        });
        this.solver = new solver/* Solver */.O(policies, templates);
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
            const doubt = doubtThroughBlocks(own, everyBlock, this.before, this.after, this.solver);
            return doubt ? unknown(edit, doubt.reason, doubt.clause.rule.head) : [];
        });
        const losses = edits.filter(isComparable).flatMap((edit) => this.examplesOf(edit, false));
        const notices = edits.flatMap(({ after: member }) => member && (0,workspace_members/* isRead */.H9)(member)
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
        const effects = this.examplesOf(edit, true);
        if (effects.length > 0)
            return effects;
        const shifts = shiftsOf(policyIn(before), policyIn(after), this.before, this.after, this.solver);
        const doubt = shifts.map((shift) => doubtAboutShift(shift, this.solver)).find(Boolean);
        if (!doubt)
            return this.doubtsInHeader(edit);
        if (doubt.cause === 'steps')
            return [unknown(edit, OUT_OF_STEPS)];
        return [unknown(edit, `Someone may gain access, ${doubt.reason}`, firstNewLine(edit))];
    }
    doubtsInHeader(edit) {
        const { before, after } = edit;
        if (!after || !(0,workspace_members/* isRead */.H9)(after))
            return [];
        const { policyId } = after.source ?? {};
        const rival = policyId === undefined ? undefined : this.byId.get(policyId)?.find(({ key }) => key !== after.key);
        if (rival) {
            const reason = `${(0,model/* nameOf */.Vb)(rival.address)} has the same policyId and other rules, so which of them is deployed is not known`;
            return [unknown(edit, reason, (0,workspace_members/* headerSpan */.Mp)(after, 'policyId'))];
        }
        if (!before || !(0,workspace_members/* isRead */.H9)(before))
            return [];
        if (!before.policy.applications && after.policy.applications) {
            const reason = 'The policy gets its first list of applications. If it applied to none without one, someone may gain access';
            return [unknown(edit, reason, (0,workspace_members/* headerSpan */.Mp)(after, 'applications'))];
        }
        return before.extras === after.extras
            ? []
            : [
                unknown(edit, "A field of the header, or a rule's name or arguments, has changed in a way that is not understood"),
            ];
    }
    examplesOf(edit, gains) {
        const old = policyIn(edit.before);
        const current = policyIn(edit.after);
        const { before, after, solver } = this;
        const shifts = gains
            ? shiftsOf(old, current, before, after, solver)
            : shiftsOf(current, old, after, before, solver);
        const found = [];
        // A policy that changed its accessType has two, and one account of that is enough.
        for (const shift of shifts)
            if (found.length === 0)
                describeShift(shift, edit, gains, solver, found);
        found.sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
        return found.map((one) => ({ effect: gains ? 'gains' : 'loses', ...subjectOf(edit), ...one }));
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
    const lines = new Set(old?.flatMap((clause) => clause.lines.map(({ key }) => key)));
    const clauses = new Set(old?.map(({ key }) => key));
    const changed = current?.find(({ key }) => !clauses.has(key));
    return changed && (changed.lines.find(({ key }) => !lines.has(key))?.span ?? changed.rule.head);
}

;// CONCATENATED MODULE: ./src/analyses/access/analysis.ts
// Reviews each target's change. Under `report`, whatever goes wrong here leaves the verdict alone.





const EFFECT_ORDER = ['gains', 'unknown', 'loses'];
const RESULTS = { gains: 'widens', unknown: 'unknown', loses: 'narrows' };
async function reviewTargets(context) {
    const { settings, targets } = context;
    const blocks = settings.access === 'block';
    const changes = [];
    const findings = [];
    const notes = new Map();
    const note = (level, message) => void notes.set(message, { level, message });
    function addFinding(place, finding) {
        const ignored = context.ignores(finding.code, place.address);
        findings.push({ analysis: 'access', place, finding: { ...finding, ignored: ignored || undefined } });
        return ignored;
    }
    function add({ effect, member, isDeleted, span, words, example }, target) {
        const code = effect === 'gains' ? 'access-widened' : 'access-unknown';
        const severity = blocks ? 'error' : 'notice';
        const place = (0,places/* placeOf */.$)(member, target);
        const finding = (0,places/* findingOn */.V)(member, { code, severity, message: (0,model/* messageOfSentences */.$F)(words), span }, !isDeleted);
        const ignored = effect !== 'loses' && addFinding(place, finding);
        changes.push({
            effect,
            target,
            policy: { ...place, line: finding.line, isDeleted },
            words,
            example,
            ignored,
        });
    }
    for (const analysed of targets) {
        const { name, mode } = analysed.target;
        try {
            const templates = await analysed.templates().catch((error) => {
                note('warning', `The access review went without templates. ${(0,errors/* messageOf */.bD)(error)}`);
                return undefined;
            });
            const { effects, notices } = reviewAccess(await analysed.change(templates), settings.evaluateByName);
            for (const effect of effects)
                add(effect, name);
            for (const { member, problem } of notices) {
                // The offline check has warned of it already.
                if (problem.code === 'cidr-host-bits' && mode === 'offline')
                    continue;
                addFinding((0,places/* placeOf */.$)(member, name), (0,places/* findingOn */.V)(member, { ...problem, severity: 'notice' }));
            }
        }
        catch (error) {
            const lead = `Access could not be reviewed, because ${(0,errors/* messageOf */.bD)(error)}`;
            const unblocked = error instanceof workspace_history/* NoBase */.v ? 'notice' : 'warning';
            changes.push({ effect: 'unknown', target: name, words: { lead } });
            note(blocks ? 'error' : unblocked, lead);
        }
    }
    changes.sort((a, b) => EFFECT_ORDER.indexOf(a.effect) - EFFECT_ORDER.indexOf(b.effect));
    const access = { result: changes[0] ? RESULTS[changes[0].effect] : 'same', changes };
    return { section: { access }, findings, notes: [...notes.values()] };
}


/***/ }),

/***/ 5077:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ NoBase)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);

/** The event has no commit to be compared with, as opposed to one that could not be read. */
class NoBase extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .ue {
}


/***/ })

};
