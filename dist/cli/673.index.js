export const id = 673;
export const ids = [673];
export const modules = {

/***/ 6237:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ accessTable)
/* harmony export */ });
/* harmony import */ var _base_model_access_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6221);
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8352);
/* harmony import */ var _markdown_phrase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1513);
// Rows of access as a Markdown table, for the review and for `--explain`.



/**
 * The "When" column is left out if no row has a condition.
 * @param actionsTitle the title of the column of actions, such as "Can now"
 */
function accessTable(rows, actionsTitle, maxListItems = _base_model_access_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_VALUES_SHOWN */ .C) {
    const hasConditions = rows.some(({ when }) => when.length > 0);
    // A long list of people on every row would hide what differs between the rows.
    const rowsRepeatingPeople = new Set(rows.filter(({ who }, index) => who.length > 1 && JSON.stringify(who) === JSON.stringify(rows[index - 1]?.who)));
    const lines = (phrases) => phrases.map((phrase) => (0,_markdown_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownPhrase */ .j)(phrase, maxListItems)).join('<br>');
    const peopleCell = (who) => lines(who.length > 1 ? who.map((group) => ['• ', group]) : who);
    // A limit that the change removed is empty in plain text. It is struck out here, and gets no "and".
    const conditionsCell = (when) => lines(when.map((limit, index) => (index > 0 && (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_2__/* .plainText */ .wh)(limit, 0) !== '' ? ['and ', limit] : limit))) ||
        'always';
    return {
        titles: ['Who', actionsTitle, 'On', ...(hasConditions ? ['When'] : [])],
        renderCells: (row) => [
            rowsRepeatingPeople.has(row) ? 'the same people' : peopleCell(row.who),
            lines([row.actions ?? 'do anything']),
            lines([row.on]),
            ...(hasConditions ? [conditionsCell(row.when)] : []),
        ],
    };
}


/***/ }),

/***/ 673:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderMarkdown: () => (/* binding */ renderMarkdown)
});

// EXTERNAL MODULE: ./src/base/product.ts
var product = __webpack_require__(9522);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/base/model/access.ts
var model_access = __webpack_require__(6221);
// EXTERNAL MODULE: ./src/base/phrase.ts
var phrase = __webpack_require__(8352);
// EXTERNAL MODULE: ./src/base/rows.ts
var base_rows = __webpack_require__(640);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(8515);
// EXTERNAL MODULE: ./src/report/markdown/elements.ts
var markdown_elements = __webpack_require__(301);
// EXTERNAL MODULE: ./src/report/markdown/phrase.ts
var markdown_phrase = __webpack_require__(1513);
// EXTERNAL MODULE: ./src/report/places.ts
var places = __webpack_require__(6488);
// EXTERNAL MODULE: ./src/report/access/drift.ts
var access_drift = __webpack_require__(1594);
// EXTERNAL MODULE: ./src/report/access/groups.ts
var groups = __webpack_require__(4681);
// EXTERNAL MODULE: ./src/report/access/summary.ts
var summary = __webpack_require__(6273);
// EXTERNAL MODULE: ./src/report/access/table.ts
var access_table = __webpack_require__(6237);
;// CONCATENATED MODULE: ./src/report/access/markdown.ts
// The access review in Markdown. For each edit it shows what changed, a table of the affected access, and an
// example.












const HEADLINES = {
    widens: 'This change widens access',
    unknown: 'This change may widen access',
    narrows: 'This change only narrows access',
    same: 'Nobody gains access',
};
const DRIFT_HEADLINES = {
    widens: 'Drift: importing the other files would widen access',
    unknown: 'Drift: importing the other files may widen access',
    narrows: 'Drift: importing the other files would narrow access',
    same: 'Drift',
};
const RESULT_ICONS = { widens: '🔓', unknown: '❔', narrows: '🔒', same: '✅' };
const EFFECT_ICONS = { gains: '🔓', unknown: '❔', loses: '🔒' };
/** A longer list of policies with the same edit is collapsed. */
const MAX_POLICIES_EXPANDED = 3;
function addAccess(page, report, linkTo) {
    const { access } = report;
    if (!access)
        return;
    const { own, drift } = (0,access_drift/* splitOffDrift */.bq)(report);
    const ownChanges = own.access?.changes ?? [];
    const driftExplanation = (0,access_drift/* explainDrift */.jA)(report);
    // A review that did not happen has no changes, and only its result says so.
    const result = driftExplanation === undefined ? access.result : (0,model_access/* accessResultOf */.t)(ownChanges);
    page.add(`### ${RESULT_ICONS[result]} ${headlineOf(result, ownChanges, driftExplanation !== undefined)}\n\n`);
    const nextStep = (0,summary/* nextStepIfBlocked */.d1)(report);
    if (nextStep !== undefined)
        page.add(`${nextStep}\n\n`);
    addGainsAndLosses(page, own, linkTo);
    page.addSection({
        noun: 'unreviewed file',
        share: 0.5,
        items: access.notReviewed ?? [],
        open: `Changed, not reviewed:\n\n`,
        render: (file) => `- ${(0,markdown_elements/* shortText */.os)((0,places/* displayPath */.Gt)(file))}: ${file.reason}\n`,
        close: '\n',
    });
    page.addSection({
        noun: 'change without effect',
        items: access.unaffected,
        open: `Changed, with no effect on access:\n\n`,
        render(policy) {
            const name = policy.name && `<b>${(0,markdown_elements/* shortText */.os)(policy.name)}</b>`;
            const label = (0,markdown_elements/* joinFacts */.gN)([name, (0,markdown_elements/* shortText */.os)((0,places/* displayPathWithTarget */.Lg)(policy, report))]);
            return `- ${label}: ${(0,markdown_phrase/* markdownPhrase */.j)(policy.reason)}\n`;
        },
        close: '\n',
    });
    if (driftExplanation !== undefined) {
        const driftResult = (0,model_access/* accessResultOf */.t)(drift.access?.changes ?? []);
        page.add(`### ${RESULT_ICONS[driftResult]} ${DRIFT_HEADLINES[driftResult]}\n\n${driftExplanation.replace('plainid-gate --pull', '`$&`')}\n\n`);
        addGainsAndLosses(page, drift, linkTo);
    }
    const base = access.base === undefined ? '' : `Compared with ${(0,markdown_elements/* shortText */.os)(access.base)}. `;
    page.add(`<sub>${base}${summary/* MODEL_CAVEAT */.jw}</sub>\n\n`);
}
function headlineOf(result, changes, hasDrift) {
    if (result === 'unknown' && changes.every(({ policy }) => !policy))
        return 'Access was not reviewed';
    // Through drift, somebody may gain access although the change gives none.
    return result === 'same' && hasDrift ? 'This change gives nobody more access' : HEADLINES[result];
}
function addGainsAndLosses(page, report, linkTo) {
    addGroups(page, (0,groups/* groupAccessChanges */.P)(report, 'gains'), linkTo);
    const losses = (0,groups/* groupAccessChanges */.P)(report, 'losses');
    if ((0,model_access/* accessResultOf */.t)(report.access?.changes ?? []) === 'narrows') {
        addGroups(page, losses, linkTo);
    }
    else if (losses.length > 0) {
        // The losses are folded, so that they do not draw attention from the gains.
        page.add((0,markdown_elements/* detailsOpen */.xw)(`🔒 Who loses access: ${(0,words/* countWithNoun */.OA)(losses.length, 'change')}`));
        addGroups(page, losses, linkTo);
        page.add(markdown_elements/* DETAILS_CLOSE */.qv);
    }
}
function addGroups(page, groups, linkTo) {
    for (const [index, group] of groups.entries()) {
        // A table may take only half of the remaining room while other groups are still to come.
        const share = index < groups.length - 1 ? 0.5 : 1;
        addGroup(page, group, share, linkTo);
    }
}
function addGroup(page, group, share, linkTo) {
    const { policies, causes, tables } = group;
    const heading = policies.length === 1
        ? describePolicy(policies[0], linkTo)
        : `The same change to ${(0,words/* countWithNoun */.OA)(policies.length, 'policy')}`;
    const opening = [
        `#### ${EFFECT_ICONS[tables[0].effect]} ${heading}`,
        (0,markdown_phrase/* markdownPhrase */.j)((0,phrase/* joinPhrases */.Zk)(causes, ' ')),
    ]
        .filter(Boolean)
        .join('\n\n');
    if (!page.addIfItFits('access change', `${opening}\n\n`)) {
        page.countOmitted(rowNoun(group), tables.flatMap(({ rows }) => rows).length);
        return;
    }
    addTables(page, group, share);
    if (policies.length === 1)
        return;
    const isCollapsed = policies.length > MAX_POLICIES_EXPANDED;
    page.addSection({
        noun: 'changed policy',
        share: share / 2,
        items: policies,
        open: isCollapsed ? (0,markdown_elements/* detailsOpen */.xw)(`The ${policies.length} policies`) : '',
        render: (policy) => `- ${describePolicy(policy, linkTo)}\n`,
        close: isCollapsed ? markdown_elements/* DETAILS_CLOSE */.qv : '\n',
    });
}
function addTables(page, group, share) {
    const { tables, exampleSentence } = group;
    const doubtIcon = tables.length > 1 ? '❔ ' : '';
    for (const table of tables) {
        const { rows, doubt } = table;
        const { titles, renderCells } = (0,access_table/* accessTable */.x)(rows, (0,words/* capitalised */.Iu)((0,base_rows/* modalVerb */.Rx)(table)));
        if (doubt !== undefined) {
            page.addIfItFits('reason', `${doubtIcon}${(0,report_escape/* markdownText */.p7)((0,words/* truncate */.xv)(doubt, 1500))}\n\n`);
        }
        page.addSection({
            noun: rowNoun(group),
            share,
            items: rows,
            open: (0,markdown_elements/* tableHead */.PP)(titles),
            render: (row) => (0,markdown_elements/* tableRow */.jD)(renderCells(row)),
            close: '\n',
        });
        if (table === tables[0] && exampleSentence) {
            page.addIfItFits('example', `<sub>${(0,markdown_phrase/* markdownPhrase */.j)(exampleSentence)}</sub>\n\n`);
        }
    }
}
function rowNoun({ tables }) {
    return tables[0].effect === 'loses' ? 'row of losses' : 'row of gains';
}
function describePolicy({ policy, targets, ignored }, linkTo) {
    const file = (0,markdown_elements/* shortText */.os)((0,places/* displayPath */.Gt)(policy));
    const name = policy.name ?? policy.policyId;
    return (0,markdown_elements/* joinFacts */.gN)([
        name && (0,markdown_elements/* shortText */.os)(name),
        policy.isDeleted
            ? `${file} (deleted)`
            : (0,markdown_elements/* linkToLine */.yD)(file + (0,places/* lineSuffix */._B)(policy, policy.line), policy, policy.line, linkTo),
        targets.length > 0 && `in ${(0,markdown_elements/* shortText */.os)((0,words/* abbreviatedList */.qW)(targets, 20))}`,
        ignored && '**ignored**',
    ]);
}

// EXTERNAL MODULE: ./src/report/findings.ts
var report_findings = __webpack_require__(6274);
// EXTERNAL MODULE: ./src/report/expectations/summary.ts
var expectations_summary = __webpack_require__(6140);
;// CONCATENATED MODULE: ./src/report/expectations/markdown.ts







const STATUS_ICONS = { broken: '❌', undecided: '❔', held: '✅' };
const MAX_OFFENDERS_SHOWN = 25;
function addExpectations(page, report, linkTo) {
    const { expectations = [], targets } = report;
    const summaryLine = (0,expectations_summary/* expectationsSummaryLine */.yM)(report);
    if (summaryLine === undefined)
        return;
    const withStatus = (status) => expectations.filter((expectation) => expectation.status === status);
    const notHeld = [...withStatus('broken'), ...withStatus('undecided')];
    const held = withStatus('held');
    const location = (expectation) => {
        const { line, target } = expectation;
        return (0,markdown_elements/* joinFacts */.gN)([
            linkToPlace(expectation, line, linkTo),
            targets.length > 1 && `in ${(0,markdown_elements/* shortText */.os)(target)}`,
        ]);
    };
    page.add(`### ${headingIcon(report, notHeld[0])} ${summaryLine}\n\n`);
    addWeakened(page, report, linkTo);
    page.addSection({
        noun: 'expectation',
        items: notHeld,
        render: (expectation) => renderNotHeld(expectation, location(expectation)) + renderOffenders(expectation, linkTo),
    });
    const caveatCount = held.filter(({ caveat }) => caveat).length;
    const caveats = caveatCount > 0 ? `, ${caveatCount} only for people with one value` : '';
    page.addSection({
        noun: 'expectation',
        share: 0.5,
        items: held,
        open: (0,markdown_elements/* detailsOpen */.xw)(`✅ ${(0,words/* countWithNoun */.OA)(held.length, 'expectation')} held${caveats}`),
        render: (expectation) => renderHeld(expectation, location(expectation)),
        close: markdown_elements/* DETAILS_CLOSE */.qv,
    });
    addUnexercisedPolicies(page, report);
}
function headingIcon(report, worst) {
    if ((0,expectations_summary/* hasUncheckedExpectations */.IQ)(report))
        return markdown_elements/* SEVERITY_ICONS */.J3.error;
    if (worst)
        return STATUS_ICONS[worst.status];
    return report.counts.weakened + (0,expectations_summary/* countBrokenInPlainId */.LA)(report) > 0
        ? markdown_elements/* SEVERITY_ICONS */.J3.warning
        : STATUS_ICONS.held;
}
function addWeakened(page, report, linkTo) {
    const analysisFindings = report.analysisFindings.filter(({ finding }) => finding.code === 'expectation-weakened');
    page.addSection({
        noun: 'weakened expectation',
        share: 0.5,
        items: (0,report_findings/* mergeFindings */.DF)({ ...report, policies: [], analysisFindings }),
        render: (merged) => {
            const { policy: file, finding } = merged;
            const heading = (0,markdown_elements/* joinFacts */.gN)([
                `<b>${markdown_elements/* SEVERITY_ICONS */.J3.warning} Weakened</b>`,
                linkToPlace(file, finding.line, linkTo),
                finding.ignored && '**ignored**',
            ]);
            return `${heading}\\\n${(0,report_escape/* markdownText */.p7)((0,report_findings/* findingMessage */.pG)(merged, report_findings/* MAX_MESSAGE_LENGTH */.uv))}\n\n`;
        },
    });
}
function linkToPlace(place, line, linkTo) {
    return (0,markdown_elements/* linkToLine */.yD)(`${(0,markdown_elements/* shortText */.os)((0,places/* displayPath */.Gt)(place))}${(0,places/* lineSuffix */._B)(place, line)}`, place, line, linkTo);
}
/** A single offender needs no list, because the text above has named it. */
function renderOffenders({ offenders, waived }, linkTo) {
    if (offenders.length === 0 || (offenders.length === 1 && !waived))
        return '';
    const describe = (offender) => (0,markdown_elements/* joinFacts */.gN)([
        `${STATUS_ICONS[offender.status]} ${linkToPlace(offender, offender.line, linkTo)}`,
        (0,markdown_elements/* shortText */.os)(offender.name),
        offender.policyId !== undefined && `ID ${(0,markdown_elements/* shortText */.os)(offender.policyId)}`,
        offender.status === 'undecided' && 'may break it',
        offender.state && `**${offender.state}**`,
    ]);
    const items = offenders.slice(0, MAX_OFFENDERS_SHOWN).map(describe);
    const omittedCount = offenders.length - items.length;
    if (omittedCount > 0)
        items.push(`and ${omittedCount} more, which the JSON report has`);
    return `${items.map((item) => `- ${item}\n`).join('')}\n`;
}
function renderNotHeld(expectation, location) {
    const { status, name, ignored, words } = expectation;
    const title = `<b>${STATUS_ICONS[status]} ${status === 'broken' ? 'Broken' : 'Undecided'}: ${(0,markdown_elements/* shortText */.os)(name)}</b>`;
    const heading = (0,markdown_elements/* joinFacts */.gN)([title, location, describeWaiver(expectation) ?? (ignored && '**ignored**')]);
    const sentences = [words?.lead, words?.instance].flatMap((phrase) => phrase ? (0,markdown_phrase/* markdownPhrase */.j)(phrase) : []);
    return `${[heading, ...sentences].join('\\\n')}\n\n`;
}
function renderHeld({ name, caveat }, location) {
    const caveatLine = caveat ? `<br>ℹ️ ${(0,report_escape/* markdownText */.p7)((0,words/* truncate */.xv)(caveat, 1000))}` : '';
    return `- ${(0,markdown_elements/* shortText */.os)(name)} · ${location}${caveatLine}\n`;
}
function describeWaiver({ waived }) {
    if (!waived)
        return undefined;
    const state = waived.hasEnded ? 'waiver ended on' : 'waived until';
    const scope = waived.policies ? ` for ${(0,markdown_elements/* shortText */.os)((0,words/* abbreviatedList */.qW)(waived.policies, 10))}` : '';
    return `**${state} ${(0,markdown_elements/* shortText */.os)(waived.until)}**${scope}: ${(0,markdown_elements/* shortText */.os)(waived.reason)}`;
}
function addUnexercisedPolicies(page, report) {
    const policies = (report.coverage ?? []).flatMap(({ unexercised }) => unexercised);
    page.addSection({
        noun: 'unexercised policy',
        items: policies,
        open: (0,markdown_elements/* detailsOpen */.xw)(`${(0,words/* countWithNoun */.OA)(policies.length, 'Allow policy')} that no expectation exercises`),
        render: (policy) => `- ${(0,markdown_elements/* joinFacts */.gN)([(0,markdown_elements/* shortText */.os)((0,places/* displayPathWithTarget */.Lg)(policy, report)), (0,markdown_elements/* shortText */.os)(policy.name)])}\n`,
        close: markdown_elements/* DETAILS_CLOSE */.qv,
    });
}

// EXTERNAL MODULE: ./src/base/codes.ts
var codes = __webpack_require__(8783);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/base/model/places.ts
var model_places = __webpack_require__(9595);
// EXTERNAL MODULE: ./src/base/model/verdict.ts
var verdict = __webpack_require__(3898);
// EXTERNAL MODULE: ./src/report/findings/frame.ts
var findings_frame = __webpack_require__(7952);
;// CONCATENATED MODULE: ./src/report/findings/markdown.ts
// Findings in Markdown, under a heading for each policy.









/** Tried in turn until every policy with findings fits, so that one policy cannot crowd out the others. */
const DETAIL_LEVELS = [
    { showsExcerpts: true, maxPerPolicy: Infinity },
    { showsExcerpts: false, maxPerPolicy: Infinity },
    { showsExcerpts: false, maxPerPolicy: 50 },
    { showsExcerpts: false, maxPerPolicy: 3 },
];
const isError = ({ finding }) => (0,verdict/* isActiveError */.XQ)(finding);
/**
 * Returns a page with the findings in as much detail as fits. Errors come first, so they are the last to be
 * left out.
 * @param startPage makes a new page with everything that precedes the findings. Each attempt needs its own.
 */
function pageWithFindings(startPage, report, linkTo) {
    // The sections on access and on expectations show their own findings.
    const findings = (0,report_findings/* mergeFindings */.DF)(report).filter(({ finding }) => !codes/* SECTION_CODES */.FQ.includes(finding.code));
    const byPolicy = [...(0,collections/* groupBy */.$z)(findings, ({ policy }) => (0,model_places/* locationKey */.d)(policy.address)).values()].sort((a, b) => Number(b.some(isError)) - Number(a.some(isError)));
    let page = startPage();
    for (const [index, level] of DETAIL_LEVELS.entries()) {
        if (index > 0)
            page = startPage();
        if (addFindings(page, byPolicy, level, linkTo))
            break;
    }
    return page;
}
/** @returns whether all the findings that this level shows fitted on the page */
function addFindings(page, byPolicy, { showsExcerpts, maxPerPolicy }, linkTo) {
    const items = byPolicy.flatMap((findings) => {
        page.countOmitted('finding', findings.length - maxPerPolicy);
        const errorsFirst = findings.toSorted((a, b) => Number(isError(b)) - Number(isError(a)));
        return errorsFirst
            .slice(0, maxPerPolicy)
            .map((merged, index) => ({ merged, isFirstOfPolicy: index === 0 }));
    });
    if (!showsExcerpts) {
        page.countOmitted('excerpt', items.filter(({ merged }) => merged.finding.excerpt).length);
    }
    return page.addSection({
        noun: 'finding',
        items,
        render: ({ merged, isFirstOfPolicy }) => (isFirstOfPolicy ? renderPolicyHeading(merged) : '') +
            renderFinding(merged, linkTo) +
            (showsExcerpts ? renderExcerpt(merged) : ''),
    });
}
function renderPolicyHeading({ finding, policy }) {
    const icon = markdown_elements/* SEVERITY_ICONS */.J3[finding.ignored ? 'notice' : finding.severity];
    const name = policy.name === undefined ? '' : ` · ${(0,markdown_elements/* shortText */.os)(policy.name)}`;
    return `#### ${icon} ${(0,markdown_elements/* shortText */.os)((0,places/* displayPath */.Gt)(policy))}${name}\n\n`;
}
function renderFinding(merged, linkTo) {
    const { finding, policy } = merged;
    const { related } = finding;
    const facts = (0,markdown_elements/* joinFacts */.gN)([
        (0,markdown_elements/* linkToLine */.yD)(`Line ${finding.line}`, policy, finding.line, linkTo),
        related && (0,markdown_elements/* linkToLine */.yD)(`see line ${related.line}`, policy, related.line, linkTo),
        `**${(0,report_escape/* markdownText */.p7)((0,report_findings/* findingTitle */.Aj)(finding)) || 'unknown'}**`,
        finding.severity !== 'error' && finding.severity,
        finding.ignored && '**ignored**',
        finding.id && `error id ${(0,markdown_elements/* shortText */.os)(finding.id)}`,
    ]);
    return `${facts}\\\n${(0,report_escape/* markdownText */.p7)((0,report_findings/* findingMessage */.pG)(merged, 1000))}\n\n`;
}
function renderExcerpt({ finding }) {
    const frame = (0,findings_frame/* codeFrame */.l)(finding);
    return frame.length > 0 ? `${(0,report_escape/* fenced */.OF)(frame.join('\n'), 'text')}\n\n` : '';
}

;// CONCATENATED MODULE: ./src/report/markdown/page.ts

/** Room kept for the closing line that says what was left out. */
const CLOSING_LINE_BYTES = 600;
/**
 * A Markdown document with a size limit in bytes. Content that is added first gets room first. An item is
 * shown whole or not at all, so the markup stays intact, and a closing line counts the items that were left
 * out.
 */
class Page {
    pieces = [];
    omittedByNoun = new Map();
    room;
    constructor(maxBytes) {
        this.room = maxBytes - CLOSING_LINE_BYTES;
    }
    get bytes() {
        return this.pieces.reduce((sum, piece) => sum + Buffer.byteLength(piece), 0);
    }
    /**
     * Appends another page without a size check. The caller has already taken its bytes off this page's limit.
     */
    append({ pieces, omittedByNoun }) {
        for (const piece of pieces)
            this.pieces.push(piece);
        for (const [noun, count] of omittedByNoun)
            this.countOmitted(noun, count);
    }
    /**
     * Adds a piece without a size check. Use it only for the few short pieces that must appear, such as
     * headings.
     */
    add(piece) {
        this.pieces.push(piece);
        this.room -= Buffer.byteLength(piece);
    }
    /** @returns whether the piece fitted */
    addIfItFits(noun, piece) {
        return this.addSection({ noun, items: [piece], render: String });
    }
    /** Adds the items in order, up to the first that does not fit. @returns whether every item fitted */
    addSection(section) {
        const { noun, items, open = '', close = '', share = 1 } = section;
        let room = this.room * share - Buffer.byteLength(open + close);
        const kept = [];
        for (const item of items) {
            const piece = section.render(item);
            room -= Buffer.byteLength(piece);
            if (room < 0)
                break;
            kept.push(piece);
        }
        if (kept.length > 0)
            this.add(open + kept.join('') + close);
        this.countOmitted(noun, items.length - kept.length);
        return kept.length === items.length;
    }
    countOmitted(noun, count) {
        if (count > 0)
            this.omittedByNoun.set(noun, (this.omittedByNoun.get(noun) ?? 0) + count);
    }
    toString() {
        const list = [...this.omittedByNoun].map(([noun, count]) => (0,words/* countWithNoun */.OA)(count, noun)).join(', ');
        const closing = list &&
            `**Left out to fit the size limit:** ${list}. The counts are exact. The log and the JSON report have the rest.\n`;
        return this.pieces.join('') + closing;
    }
}

// EXTERNAL MODULE: ./src/base/model/results.ts
var results = __webpack_require__(3553);
// EXTERNAL MODULE: ./src/report/verdict.ts
var report_verdict = __webpack_require__(7819);
;// CONCATENATED MODULE: ./src/report/markdown/tables.ts
// The Markdown tables that list policies and files by their status.







function resultsByPolicy({ policies }) {
    return [...(0,collections/* groupBy */.$z)(policies, (policy) => (0,model_places/* locationKey */.d)(policy.address)).values()];
}
const isValidEverywhere = (results) => results.every((result) => result.status === 'valid');
function targetCells(results, { targets }) {
    return targets.map(({ name }) => {
        const result = results.find((candidate) => candidate.target === name);
        if (!result)
            return '–';
        if (result.status !== 'valid')
            return result.status === 'invalid' ? '❌ **invalid**' : '⚠️ unverified';
        return ['✅ valid', result.plan?.state ?? result.action, result.inactive && 'inactive']
            .filter(Boolean)
            .join(', ');
    });
}
const targetTitles = ({ targets }) => targets.map(({ name, mode }) => (0,markdown_elements/* shortText */.os)(name) + (mode === 'offline' ? ' (offline)' : ''));
/**
 * In a run with several targets, a row for each policy that is not valid everywhere, and a column for each
 * target. Policies that are valid in some targets come first.
 */
function addTargetMatrix(page, report) {
    if (report.targets.length < 2)
        return;
    const isValidSomewhere = (results) => results.some((result) => result.status === 'valid');
    page.addSection({
        noun: 'table row',
        share: 0.2,
        items: resultsByPolicy(report)
            .filter((results) => !isValidEverywhere(results))
            .sort((a, b) => Number(isValidSomewhere(b)) - Number(isValidSomewhere(a))),
        open: (0,markdown_elements/* tableHead */.PP)(['Policy', ...targetTitles(report)]),
        render: (results) => (0,markdown_elements/* tableRow */.jD)([(0,markdown_elements/* shortText */.os)((0,places/* displayPath */.Gt)(results[0])), ...targetCells(results, report)]),
        close: '\n',
    });
}
function addUnverified(page, report) {
    const items = report.policies.filter(results/* gotNoVerdict */.z);
    const hasSeveralTargets = report.targets.length > 1;
    page.addSection({
        noun: 'unverified policy',
        items,
        open: (0,markdown_elements/* detailsOpen */.xw)(`⚠️ ${(0,words/* countWithNoun */.OA)(items.length, 'policy')} could not be checked`) +
            (0,markdown_elements/* tableHead */.PP)(['File', ...(hasSeveralTargets ? ['Target'] : []), 'Why', 'Request id']),
        render: (policy) => (0,markdown_elements/* tableRow */.jD)([
            (0,places/* displayPath */.Gt)(policy),
            ...(hasSeveralTargets ? [policy.target] : []),
            policy.reason,
            policy.requestId,
        ].map(markdown_elements/* shortText */.os)),
        close: markdown_elements/* DETAILS_CLOSE */.qv,
    });
}
function addValid(page, report) {
    const items = resultsByPolicy(report).filter(isValidEverywhere);
    const hasSeveralTargets = report.targets.length > 1;
    const columns = ['action', 'plan'].filter((column) => report.policies.some((policy) => policy[column]));
    const titles = hasSeveralTargets
        ? targetTitles(report)
        : columns.map((column) => (column === 'action' ? 'On import' : 'Plan'));
    const planCell = ({ plan, inactive }) => plan ? plan.state + (inactive ? ', inactive' : '') : '';
    const singleTargetCells = (policy) => columns.map((column) => (column === 'action' ? (policy.action ?? '') : planCell(policy)));
    const title = report.mode === 'offline'
        ? `${(0,words/* countWithNoun */.OA)(items.length, 'policy')} without errors`
        : (0,words/* countWithNoun */.OA)(items.length, 'valid policy');
    page.addSection({
        noun: 'valid policy',
        items,
        open: (0,markdown_elements/* detailsOpen */.xw)(`✅ ${title}`) + (0,markdown_elements/* tableHead */.PP)(['File', 'Name', ...titles]),
        render(results) {
            const [first] = results;
            const name = first.kind === 'building-blocks' ? '(building blocks)' : (0,markdown_elements/* shortText */.os)(first.name);
            return (0,markdown_elements/* tableRow */.jD)([
                (0,markdown_elements/* shortText */.os)((0,places/* displayPath */.Gt)(first)),
                name,
                ...(hasSeveralTargets ? targetCells(results, report) : singleTargetCells(first)),
            ]);
        },
        close: markdown_elements/* DETAILS_CLOSE */.qv,
    });
}
/** One table for the exports from PlainID, and one for all other files that hold no policy. */
function addSkipped(page, { skipped }) {
    const exportFiles = skipped.filter(({ exports }) => exports);
    const otherFiles = skipped.filter(({ exports }) => !exports);
    const render = ({ path, shownPath, reason }) => (0,markdown_elements/* tableRow */.jD)([(0,markdown_elements/* shortText */.os)(shownPath ?? path), (0,markdown_elements/* shortText */.os)(reason)]);
    page.addSection({
        noun: 'export file',
        items: exportFiles,
        open: (0,markdown_elements/* detailsOpen */.xw)((0,report_verdict/* describeExportCounts */.g0)(exportFiles)) + (0,markdown_elements/* tableHead */.PP)(['File', 'What']),
        render,
        close: markdown_elements/* DETAILS_CLOSE */.qv,
    });
    page.addSection({
        noun: 'skipped file',
        items: otherFiles,
        open: (0,markdown_elements/* detailsOpen */.xw)(`${(0,words/* countWithNoun */.OA)(otherFiles.length, 'file')} skipped`) + (0,markdown_elements/* tableHead */.PP)(['File', 'Why']),
        render,
        close: markdown_elements/* DETAILS_CLOSE */.qv,
    });
}

// EXTERNAL MODULE: ./src/report/plan/diff.ts
var diff = __webpack_require__(7593);
;// CONCATENATED MODULE: ./src/report/plan/markdown.ts





function addPlan(page, report) {
    const changes = report.policies.filter((policy) => policy.plan?.state === 'change');
    const label = (policy) => (0,markdown_elements/* shortText */.os)((0,places/* displayPathWithTarget */.Lg)(policy, report));
    const creations = report.policies.filter((policy) => policy.plan?.state === 'create');
    if (changes.length + creations.length === 0)
        return;
    page.add('### What merging would change\n\n');
    page.addSection({
        noun: 'accessType change',
        items: changes.filter((policy) => policy.plan?.accessType),
        render: (policy) => `> ⚠️ **accessType changes from ${(0,markdown_elements/* shortText */.os)(policy.plan?.accessType?.from)} to ${(0,markdown_elements/* shortText */.os)(policy.plan?.accessType?.to)}** for ${label(policy)}\n\n`,
    });
    const diffs = changes.map((policy) => {
        const remark = policy.plan?.remark ? `\n${(0,report_escape/* markdownText */.p7)((0,words/* truncate */.xv)(policy.plan.remark, 1000))}\n` : '';
        return `${(0,markdown_elements/* detailsOpen */.xw)(`Change ${label(policy)}`)}${(0,report_escape/* fenced */.OF)((0,diff/* diffLines */.P)(policy.plan?.diff).join('\n'), 'diff')}\n${remark}${markdown_elements/* DETAILS_CLOSE */.qv}`;
    });
    // Each diff is added separately, so that short diffs are still shown after a long one that does not fit.
    for (const diff of diffs)
        page.addIfItFits('diff', diff);
    page.addSection({
        noun: 'new policy',
        items: creations,
        render: (policy) => `- Create ${label(policy)}\n`,
        close: '\n',
    });
}
function addUnmanaged(page, { unmanaged = [], targets }) {
    const hasSeveralTargets = targets.length > 1;
    page.addSection({
        noun: 'unmanaged policy',
        share: 0.5,
        items: unmanaged,
        open: (0,markdown_elements/* detailsOpen */.xw)(`⚠️ ${(0,words/* countWithNoun */.OA)(unmanaged.length, 'policy')} in PlainID that no file holds`) +
            (0,markdown_elements/* tableHead */.PP)(['Policy ID', 'Name', ...(hasSeveralTargets ? ['Target'] : [])]),
        render: ({ policyId, name, target, inactive }) => (0,markdown_elements/* tableRow */.jD)([
            (0,markdown_elements/* shortText */.os)(policyId),
            (0,markdown_elements/* shortText */.os)(name) + (inactive ? ' (inactive)' : ''),
            ...(hasSeveralTargets ? [(0,markdown_elements/* shortText */.os)(target)] : []),
        ]),
        close: markdown_elements/* DETAILS_CLOSE */.qv,
    });
}

// EXTERNAL MODULE: ./src/report/plan/summary.ts
var plan_summary = __webpack_require__(1516);
;// CONCATENATED MODULE: ./src/report/markdown.ts












/**
 * GitHub drops a job summary of over 1,048,576 bytes. The margin is for masking secrets, which can lengthen
 * it.
 */
const MAX_SUMMARY_BYTES = 1_000_000;
/** The fraction of the page that the access review and the expectations may take together. */
const ANALYSES_SHARE = 0.5;
/** The fraction of that room which the expectations may take when there is also an access review. */
const EXPECTATIONS_SHARE = 0.4;
const markdown_RESULT_ICONS = { passed: '✅', failed: '❌', error: '❌' };
const NOTE_ORDER = ['error', 'warning', 'notice'];
function renderMarkdown(report, options = {}) {
    const { maxBytes = MAX_SUMMARY_BYTES, linkTo, byline } = options;
    // The analyses are shown after the findings. They are rendered first, so that the findings cannot crowd
    // them out.
    const analysesBytes = maxBytes * ANALYSES_SHARE;
    const expectations = new Page(analysesBytes * (report.access ? EXPECTATIONS_SHARE : 1));
    addExpectations(expectations, report, linkTo);
    const access = new Page(analysesBytes - expectations.bytes);
    addAccess(access, report, linkTo);
    const remainingBytes = maxBytes - access.bytes - expectations.bytes;
    const page = pageWithFindings(() => startPage(report, remainingBytes, byline), report, linkTo);
    page.append(access);
    page.append(expectations);
    addUnverified(page, report);
    addPlan(page, report);
    addUnmanaged(page, report);
    addValid(page, report);
    addSkipped(page, report);
    return page.toString();
}
/** A page with the headline, the counts, the notes and the table of targets. */
function startPage(report, maxBytes, byline) {
    const page = new Page(maxBytes);
    const paragraphs = [
        `## ${markdown_RESULT_ICONS[report.result]} ${(0,report_verdict/* headline */.Pl)(report)}`,
        (0,markdown_elements/* joinFacts */.gN)([`**${product/* PRODUCT */.Ax}**`, report.policies.length > 0 && (0,report_verdict/* countsLine */.J7)(report), byline]),
        (0,plan_summary/* planSummaryLine */.u)(report),
    ];
    page.add(`${paragraphs.filter(Boolean).join('\n\n')}\n\n`);
    page.addSection({
        noun: 'note',
        share: 0.25,
        items: NOTE_ORDER.flatMap((level) => report.notes.filter((note) => note.level === level)),
        render: ({ level, message }) => `> ${markdown_elements/* SEVERITY_ICONS */.J3[level]} ${(0,report_escape/* markdownText */.p7)((0,words/* truncate */.xv)(message, 1500))}\n\n`,
    });
    addTargetMatrix(page, report);
    return page;
}


/***/ }),

/***/ 301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J3: () => (/* binding */ SEVERITY_ICONS),
/* harmony export */   PP: () => (/* binding */ tableHead),
/* harmony export */   gN: () => (/* binding */ joinFacts),
/* harmony export */   jD: () => (/* binding */ tableRow),
/* harmony export */   os: () => (/* binding */ shortText),
/* harmony export */   qv: () => (/* binding */ DETAILS_CLOSE),
/* harmony export */   xw: () => (/* binding */ detailsOpen),
/* harmony export */   yD: () => (/* binding */ linkToLine)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8500);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8515);


const SEVERITY_ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
/** A user's or a server's text, escaped and cut to a length that suits a table cell or a heading. */
const shortText = (text) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownText */ .p7)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(text ?? '', 300));
const tableRow = (cells) => `| ${cells.join(' | ')} |\n`;
const tableHead = (titles) => tableRow(titles) + tableRow(titles.map(() => '---'));
/** Starts a collapsed part of the page, which `DETAILS_CLOSE` ends. */
const detailsOpen = (title) => `<details><summary>${title}</summary>\n\n`;
const DETAILS_CLOSE = '\n</details>\n\n';
/** "a · b · c", without the facts that are empty or absent. */
function joinFacts(facts) {
    return facts.filter(Boolean).join(' · ');
}
/** Makes `text` a link to the line. A redacted path gets no link, because the URL would reveal it. */
function linkToLine(text, { address, shownPath }, line, linkTo) {
    const url = shownPath === undefined ? linkTo?.(address, line) : undefined;
    return url === undefined ? text : `[${text}](${url})`;
}


/***/ }),

/***/ 1513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ markdownPhrase)
/* harmony export */ });
/* harmony import */ var _base_model_access_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6221);
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8352);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8515);



/**
 * `markdownText` trims its text. A part of a phrase must keep the spaces that separate it from its
 * neighbours.
 */
function escapeKeepingSpaces(text) {
    const before = /^\s/.test(text) ? ' ' : '';
    const after = /\S\s+$/.test(text.slice(-100)) ? ' ' : '';
    return before + (0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownText */ .p7)(text) + after;
}
const STYLES = {
    plain: escapeKeepingSpaces,
    // Backticks are used only for a name that needs no escaping, because entities are not decoded between them.
    name: (inner, raw) => typeof raw === 'string' && /^\w([\w ./-]*\w)?$/.test(raw) ? `\`${raw}\`` : `<code>${inner}</code>`,
    new: (inner) => `<b>${inner}</b>`,
    old: (inner) => inner.replace(/^( ?)(.*)$/s, '$1<del>$2</del>'),
};
function markdownPhrase(phrase, maxListItems = _base_model_access_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_VALUES_SHOWN */ .C) {
    return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_2__/* .renderPhrase */ .gF)(phrase, { ...STYLES, maxListItems });
}


/***/ })

};
