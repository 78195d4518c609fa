export const id = 984;
export const ids = [984];
export const modules = {

/***/ 1984:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findWeakenedExpectations: () => (/* binding */ findWeakenedExpectations)
});

// UNUSED EXPORTS: compareWithBase

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(1226);
// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(9158);
// EXTERNAL MODULE: ./src/files/history/history.ts
var history_history = __webpack_require__(6120);
// EXTERNAL MODULE: ./src/analyses/load/loaded.ts
var loaded = __webpack_require__(1210);
// EXTERNAL MODULE: ./src/meaning/comparisons.ts
var comparisons = __webpack_require__(7413);
// EXTERNAL MODULE: ./src/analyses/decision/constraints.ts
var constraints = __webpack_require__(7961);
;// CONCATENATED MODULE: ./src/analyses/expect/covers.ts
// Proves that one entry speaks of every request that another entry speaks of. For example, an entry about
// `role: [nurse, porter]` covers one about `role: nurse`, and `level: { min: 3 }` covers `level: { min: 5 }`.
//
// The proof compares the two entries alone, so it holds whatever the policies say. It is cautious: where it finds
// no proof, the entries may still mean the same.


function demandsOf({ allow, deny }) {
    const denied = deny === 'all' ? [{ side: 'deny' }] : deny.map(({ text }) => ({ side: 'deny', action: text }));
    return [...denied, ...allow.map(({ text }) => ({ side: 'allow', action: text }))];
}
function makesDemand(entry, { side, action }) {
    const actions = entry[side];
    return actions === 'all' || actions.some(({ text }) => text === action);
}
/**
 * Returns a statement that may leave out of `after` some request of `before`. Returns undefined if `after` is
 * proved to cover them all.
 */
function findNarrowing(before, after, side) {
    const counterpart = ({ statements }, statement) => statements.find(({ subject, name }) => subject === statement.subject && name === statement.name);
    // An `allow` that names no application is content with any one. So there, naming an application demands more,
    // and taking the name out demands less.
    const isAllowedApplication = ({ subject }) => side === 'allow' && subject === 'application';
    const narrowed = after.statements.find((statement) => {
        const earlier = counterpart(before, statement);
        return earlier ? !coversStatement(statement, earlier) : !isAllowedApplication(statement);
    });
    return (narrowed ??
        before.statements.find((statement) => isAllowedApplication(statement) && !counterpart(after, statement)));
}
function coversStatement(after, before) {
    if (after.negated !== before.negated)
        return false;
    if (after.negated) {
        // To exclude less is to cover more. But a statement also requires the attributes that it refers to.
        const requiredBefore = (0,constraints/* constrainedAttributeKeys */.$v)([before]);
        const requiresNoMore = [...(0,constraints/* constrainedAttributeKeys */.$v)([after])].every((key) => requiredBefore.has(key));
        return requiresNoMore && Boolean(after.includes) === Boolean(before.includes) && implies(after, before);
    }
    // `exactly` switches off the check for words such as "*", which may be all that made the entry fail.
    return (!after.isExact || before.isExact === true) && implies(before, after);
}
/** Whether every value that fits `narrow` also fits `wide`, leaving aside any `not`. */
function implies(narrow, wide) {
    const { texts, includes, tests } = wide;
    if (texts) {
        const isAmong = wide.subject === 'env' ? isWithinRanges : isOneOf;
        return narrow.texts?.every((text) => isAmong(text, texts)) ?? false;
    }
    if (includes) {
        // `role: nurse` is the special case of `role: { includes: nurse }` that has no second role.
        const certain = narrow.includes ?? (narrow.texts?.length === 1 ? narrow.texts : []);
        return includes.every((text) => certain.includes(text));
    }
    if (tests)
        return tests.every((test) => narrow.tests?.some((other) => impliesTest(other, test)));
    return narrow.isAbsent === true;
}
const isOneOf = (text, texts) => texts.includes(text);
function isWithinRanges(text, ranges) {
    const inner = (0,constraints/* parseRangeOrAddress */._o)(text);
    return ranges
        .map(constraints/* parseRangeOrAddress */._o)
        .some((outer) => inner && outer && outer.first <= inner.first && inner.last <= outer.last);
}
function impliesTest(narrow, wide) {
    const from = narrow.operand;
    const to = wide.operand;
    if (typeof from === 'number' && typeof to === 'number') {
        const isLowerBound = wide.relation.startsWith('>');
        if (isLowerBound !== narrow.relation.startsWith('>'))
            return false;
        if (from === to)
            return wide.relation.endsWith('=') || !narrow.relation.endsWith('=');
        return isLowerBound ? from > to : from < to;
    }
    if (narrow.relation !== wide.relation)
        return false;
    if (typeof from === 'string' && typeof to === 'string') {
        return wide.relation === 'startswith' ? from.startsWith(to) : from.endsWith(to);
    }
    return typeof from === 'object' && typeof to === 'object' && (0,comparisons/* keyOfAttribute */.r_)(from) === (0,comparisons/* keyOfAttribute */.r_)(to);
}

// EXTERNAL MODULE: ./src/analyses/expect/entries.ts
var entries = __webpack_require__(4802);
// EXTERNAL MODULE: ./src/analyses/expect/findings.ts
var expect_findings = __webpack_require__(3182);
// EXTERNAL MODULE: ./src/analyses/expect/waivers.ts
var waivers = __webpack_require__(4215);
;// CONCATENATED MODULE: ./src/analyses/expect/weakening.ts
// Finds the base's expectations that a change weakens, so that a change cannot quietly remove the rule it breaks.
//
// An entry is kept if, for each of its actions, some entry of today demands the same of at least the same requests,
// under a waiver that excuses no more. Names and files play no part, so an entry may be renamed, moved or split.
// Whatever cannot be proved to be kept counts as weakened.









const NO_ENTRIES = { entries: [], syntaxErrors: [] };
const NO_FILE = { absolute: 'the base', path: 'the base', hasNoFile: true };
/** The first line of a file that may be gone. Nothing of the file is quoted. */
const startOf = (address) => ({
    file: { address, lines: new lines/* Lines */.q('') },
    offset: 0,
});
function findWeakenedExpectations(targets, isIgnored) {
    const findings = [];
    const notes = [];
    for (const { target, baseExpectations, expectations, change } of targets) {
        if (!baseExpectations)
            continue;
        const today = (0,loaded/* valueIfLoaded */.qe)(expectations) ?? NO_ENTRIES;
        let weakenings = [];
        if ('value' in baseExpectations) {
            weakenings = compareWithBase(baseExpectations.value, today, target.name);
        }
        else if (!expectations && !(0,loaded/* valueIfLoaded */.qe)(change)) {
            // This user may never have had expectations, and the review already answers `unknown` and says why.
            continue;
        }
        else if (baseExpectations.error instanceof history_history/* NoBaseError */.De) {
            const message = `The expectations were not compared with a base, because ${(0,errors/* messageOf */.bD)(baseExpectations.error)}`;
            if (expectations)
                notes.push({ level: 'notice', message });
        }
        else {
            const message = `Expectations may be weakened. Those of the base could not be read, because ${(0,errors/* messageOf */.bD)(baseExpectations.error)}`;
            weakenings = [{ position: startOf(today.entries[0]?.file.address ?? NO_FILE), message }];
        }
        const targetFindings = new expect_findings/* ExpectationFindings */.X(target.name, isIgnored);
        for (const { position, message, entry } of weakenings) {
            findings.push(targetFindings.at(position, { severity: 'warning', code: 'expectation-weakened', message }, entry));
        }
    }
    return { findings, notes: (0,collections/* distinctBy */.ey)(notes, ({ message }) => message) };
}
function compareWithBase(base, today, target) {
    const applying = today.entries.filter((entry) => (0,entries/* appliesTo */.Gl)(entry, target));
    const ofEntries = base.entries
        .filter((entry) => (0,entries/* appliesTo */.Gl)(entry, target))
        .flatMap((before) => {
        const lost = demandsOf(before).find((demand) => !applying.some((after) => covers(after, before, demand) && !describeLooserWaiver(before.waived, after.waived)));
        if (!lost)
            return [];
        const { position, reason } = explainLoss(before, lost, today, target);
        const message = `The expectation "${before.name}" is weaker than in ${base.baseName}. ${reason}`;
        return [{ position, message, entry: before.name }];
    });
    const ofFiles = base.uncomparable.map(({ address, reason }) => ({
        position: startOf(address),
        message: `Expectations may be weaker than in ${base.baseName}, so compare them by hand. ${reason}`,
    }));
    return [...ofEntries, ...ofFiles];
}
const covers = (after, before, demand) => makesDemand(after, demand) && !findNarrowing(before, after, demand.side);
/** Returns a sentence if the new waiver excuses anything that the old one did not. */
function describeLooserWaiver(before, after) {
    if (!after || !(0,waivers/* isWaived */.$y)(after))
        return undefined;
    if (!before) {
        const scope = after.policies ? ` for ${(0,waivers/* quotePolicyIds */.Bs)(after.policies)}` : '';
        return `It is newly waived${scope} until ${after.until}: ${after.reason.replace(/\.$/, '')}.`;
    }
    const sentences = after.until > before.until ? [`It is now waived until ${after.until}, instead of ${before.until}.`] : [];
    const { policies } = before;
    if (policies) {
        const added = after.policies?.filter((id) => !policies.includes(id));
        if (!added)
            sentences.push('Its waiver now covers every policy.');
        else if (added.length > 0)
            sentences.push(`Its waiver now also covers ${(0,waivers/* quotePolicyIds */.Bs)(added)}.`);
    }
    return sentences.length > 0 ? sentences.join(' ') : undefined;
}
/** Finds the entry of today that took the place of `before`, if any did, and says what it lacks. */
function explainLoss(before, lost, { entries, syntaxErrors }, target) {
    const successor = entries.find(({ name }) => name === before.name) ?? entries.find((after) => covers(after, before, lost));
    if (successor)
        return { position: successor, reason: describeEdit(before, successor, lost, target) };
    const { address } = before.file;
    const refusal = syntaxErrors.find(({ file }) => file.address.absolute === address.absolute);
    if (refusal)
        return { position: refusal, reason: 'It is gone, or an error in its file hides it.' };
    return { position: startOf(address), reason: 'It is gone, or "expect" no longer selects its file.' };
}
function describeEdit(before, after, lost, target) {
    if (!(0,entries/* appliesTo */.Gl)(after, target))
        return `It no longer applies to the target "${target}".`;
    const { side, action } = lost;
    const sentences = [];
    if (!makesDemand(after, lost)) {
        sentences.push(`It no longer ${side === 'deny' ? 'denies' : 'allows'} ${action === undefined ? 'every action' : `"${action}"`}.`);
    }
    const narrowing = findNarrowing(before, after, side);
    if (narrowing) {
        sentences.push(`The edit to "${keyInFile(narrowing)}" may leave out requests that it covered.`);
    }
    return [...sentences, describeLooserWaiver(before.waived, after.waived)].filter(Boolean).join(' ');
}
function keyInFile({ subject, name }) {
    if (subject === 'application')
        return subject;
    return subject === 'env' ? name : `${subject}.${name}`;
}


/***/ })

};
