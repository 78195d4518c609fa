export const id = 399;
export const ids = [399];
export const modules = {

/***/ 8539:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FD: () => (/* binding */ GATE_CODES),
/* harmony export */   FQ: () => (/* binding */ SECTION_CODES),
/* harmony export */   J$: () => (/* binding */ UNVERIFIED_CODES)
/* harmony export */ });
// The gate's own codes, apart from those of the offline checks. Any other is PlainID's.
/** On a file that could not be checked. */
const UNVERIFIED_CODES = [
    'expectation-invalid',
    'lfs-pointer',
    'not-checked-out',
    'outside-workspace',
    'too-deep',
    'too-large',
    'unreadable',
];
/** On a file that could not be put before any checker, which leaves all of it unchecked. */
const FILE_CODES = ['binary-file', 'empty-policy', 'encoding', 'json-syntax', 'not-a-policy'];
/** Those that the summary gives a section of their own. */
const SECTION_CODES = [
    'access-widened',
    'access-unknown',
    'expectation-broken',
    'expectation-undecided',
];
const GATE_CODES = [
    ...SECTION_CODES,
    'never-matches',
    'open-to-everyone',
    'expectation-unknown-name',
    ...UNVERIFIED_CODES,
    ...FILE_CODES,
    'block-name-conflict',
    'duplicate-policy-id',
    'incomplete-policy',
];


/***/ }),

/***/ 9399:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderMarkdown: () => (/* binding */ renderMarkdown)
});

// EXTERNAL MODULE: ./src/base/codes.ts
var codes = __webpack_require__(8539);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/model.ts
var model = __webpack_require__(276);
// EXTERNAL MODULE: ./src/base/product.ts
var product = __webpack_require__(8006);
// EXTERNAL MODULE: ./src/base/words.ts
var base_words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(4031);
// EXTERNAL MODULE: ./src/report/findings.ts
var report_findings = __webpack_require__(9334);
// EXTERNAL MODULE: ./src/report/frame.ts
var report_frame = __webpack_require__(431);
// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __webpack_require__(687);
;// CONCATENATED MODULE: ./src/report/markdown-tables.ts





const cell = (text) => (0,report_escape/* markdownText */.p7)((0,base_words/* clip */.$Q)(text ?? '', 300));
const row = (cells) => `| ${cells.join(' | ')} |\n`;
const head = (titles) => row(titles) + row(titles.map(() => '---'));
const foldOpen = (title) => `<details><summary>${title}</summary>\n\n`;
const FOLD_CLOSE = '\n</details>\n\n';
function filesOf({ policies }) {
    return [...(0,collections/* groupBy */.$z)(policies, (policy) => (0,model/* keyOf */.TN)(policy.address)).values()];
}
const allValid = (results) => results.every((result) => result.status === 'valid');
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
const targetTitles = ({ targets }) => targets.map(({ name, mode }) => cell(name) + (mode === 'offline' ? ' (offline)' : ''));
/** Policies against targets. Those that are valid in one and not in another come first. */
function addTargetMatrix(page, report) {
    if (report.targets.length < 2)
        return;
    const mixed = (results) => Number(results.some((result) => result.status === 'valid'));
    page.section({
        noun: 'table row',
        share: 0.2,
        items: filesOf(report)
            .filter((results) => !allValid(results))
            .sort((a, b) => mixed(b) - mixed(a)),
        open: head(['Policy', ...targetTitles(report)]),
        render: (results) => row([cell((0,verdict/* titleOfPolicy */.ci)(results[0])), ...targetCells(results, report)]),
        close: '\n',
    });
}
function addUnverified(page, report) {
    const items = report.policies.filter(model/* wentUnanswered */.bg);
    const several = report.targets.length > 1;
    page.section({
        noun: 'unverified policy',
        items,
        open: foldOpen(`⚠️ ${(0,base_words/* counted */.hS)(items.length, 'policy')} could not be checked`) +
            head(['File', ...(several ? ['Target'] : []), 'Why', 'Request id']),
        render: (policy) => row([(0,verdict/* titleOfPolicy */.ci)(policy), ...(several ? [policy.target] : []), policy.reason, policy.requestId].map(cell)),
        close: FOLD_CLOSE,
    });
}
function addValid(page, report) {
    const items = filesOf(report).filter(allValid);
    const several = report.targets.length > 1;
    const columns = ['action', 'plan'].filter((column) => report.policies.some((policy) => policy[column]));
    const titles = several
        ? targetTitles(report)
        : columns.map((column) => (column === 'action' ? 'On import' : 'Plan'));
    const own = (policy) => columns.map((column) => (column === 'action'
        ? policy.action
        : policy.plan && policy.plan.state + (policy.inactive ? ', inactive' : '')) ?? '');
    const title = report.mode === 'offline'
        ? `${(0,base_words/* counted */.hS)(items.length, 'policy')} without errors`
        : (0,base_words/* counted */.hS)(items.length, 'valid policy');
    page.section({
        noun: 'valid policy',
        items,
        open: foldOpen(`✅ ${title}`) + head(['File', 'Name', ...titles]),
        render(results) {
            const [first] = results;
            const name = first.kind === 'building-blocks' ? '(building blocks)' : cell(first.name);
            return row([
                cell((0,verdict/* titleOfPolicy */.ci)(first)),
                name,
                ...(several ? targetCells(results, report) : own(first)),
            ]);
        },
        close: FOLD_CLOSE,
    });
}
function addUnmanaged(page, { unmanaged = [], targets }) {
    const several = targets.length > 1;
    page.section({
        noun: 'unmanaged policy',
        share: 0.5,
        items: unmanaged,
        open: foldOpen(`⚠️ ${(0,base_words/* counted */.hS)(unmanaged.length, 'policy')} in PlainID that no file holds`) +
            head(['Policy ID', 'Name', ...(several ? ['Target'] : [])]),
        render: ({ policyId, name, target, inactive }) => row([cell(policyId), cell(name) + (inactive ? ' (inactive)' : ''), ...(several ? [cell(target)] : [])]),
        close: FOLD_CLOSE,
    });
}
function addSkipped(page, { skipped }) {
    page.section({
        noun: 'skipped file',
        items: skipped,
        open: foldOpen(`${(0,base_words/* counted */.hS)(skipped.length, 'file')} skipped`) + head(['File', 'Why']),
        render: ({ path, shownPath, reason }) => row([cell(shownPath ?? path), cell(reason)]),
        close: FOLD_CLOSE,
    });
}

// EXTERNAL MODULE: ./src/report/review.ts
var review = __webpack_require__(2392);
;// CONCATENATED MODULE: ./src/report/markdown-review.ts





const ACCESS_ICONS = { widens: '🔓', unknown: '❔', narrows: '🔒', same: '✅' };
const EFFECTS = {
    gains: '🔓 Gain',
    unknown: '❔ Unknown',
    loses: '🔒 Loss',
};
const STATUS_ICONS = { broken: '❌', undecided: '❔', held: '✅' };
/** A link would spell out a path that was redacted. */
function linked(text, { address, shownPath }, line, linkTo) {
    const url = shownPath === undefined ? linkTo?.(address, line) : undefined;
    return url === undefined ? text : `[${text}](${url})`;
}
const prose = (text) => (0,report_escape/* markdownText */.p7)((0,base_words/* clip */.$Q)(text, 1500));
/** What changed stands out, and the example has a line of its own. */
function quote(heading, { lead, change, example }) {
    const sentence = prose(lead) + (change === undefined ? '' : ` <b>${prose(change)}</b>.`);
    return `${[heading.filter(Boolean).join(' · '), sentence, example && prose(example)].filter(Boolean).join('\\\n')}\n\n`;
}
function addAccess(page, report, linkTo) {
    const { access } = report;
    if (!access)
        return;
    const title = access.result === 'unknown' && access.changes.every(({ policy }) => !policy)
        ? 'Access was not reviewed'
        : review/* ACCESS_HEADLINES */.JY[access.result];
    page.add(`### ${ACCESS_ICONS[access.result]} ${title}\n\n`);
    page.section({
        noun: 'access change',
        share: report.expectations ? 0.6 : 1,
        // A review that failed as a whole has said so among the notes.
        items: (0,review/* mergedChanges */.Ye)(report).flatMap(({ change, targets }) => change.policy ? { ...change, policy: change.policy, targets } : []),
        render({ effect, policy, words, targets, ignored }) {
            const file = cell((0,verdict/* titleOfPolicy */.ci)(policy));
            const place = policy.isDeleted
                ? `${file} (deleted)`
                : linked(`${file}:${policy.line}`, policy, policy.line, linkTo);
            const name = policy.name ?? policy.policyId;
            return quote([
                `<b>${EFFECTS[effect]}${name ? `: ${cell(name)}` : ''}</b>`,
                place,
                targets.length > 0 && `in ${cell((0,base_words/* listed */.KE)(targets, 20))}`,
                ignored && '**ignored**',
            ], words);
        },
    });
    page.add(`<sub>${review/* MODEL_CAVEAT */.jw}</sub>\n\n`);
}
function addExpectations(page, report, linkTo) {
    const { expectations, coverage = [], targets } = report;
    if (!expectations)
        return;
    const withStatus = (status) => expectations.filter((one) => one.status === status);
    const open = [...withStatus('broken'), ...withStatus('undecided')];
    const held = withStatus('held');
    const placeOf = (one) => linked(`${cell((0,verdict/* titleOfPolicy */.ci)(one))}:${one.line}`, one, one.line, linkTo) +
        (targets.length > 1 ? ` · in ${cell(one.target)}` : '');
    page.add(`### ${STATUS_ICONS[open[0]?.status ?? 'held']} ${(0,review/* expectationsLine */.aG)(report) ?? ''}\n\n`);
    page.section({
        noun: 'expectation',
        items: open,
        render(one) {
            return quote([
                `<b>${STATUS_ICONS[one.status]} ${one.status === 'broken' ? 'Broken' : 'Undecided'}: ${cell(one.name)}</b>`,
                placeOf(one),
                one.ignored && '**ignored**',
            ], one.words ?? { lead: '' });
        },
    });
    page.section({
        noun: 'expectation',
        share: 0.5,
        items: held,
        open: foldOpen(`✅ ${(0,base_words/* counted */.hS)(held.length, 'expectation')} held`),
        render: (one) => `- ${cell(one.name)} · ${placeOf(one)}\n`,
        close: FOLD_CLOSE,
    });
    const unexercised = coverage.flatMap((one) => one.unexercised);
    page.section({
        noun: 'unexercised policy',
        items: unexercised,
        open: foldOpen(`${(0,base_words/* counted */.hS)(unexercised.length, 'Allow policy')} that no expectation exercises`),
        render: (policy) => `- ${[cell((0,verdict/* labelOf */.Wy)(policy, report)), policy.name && cell(policy.name)].filter(Boolean).join(' · ')}\n`,
        close: FOLD_CLOSE,
    });
}

;// CONCATENATED MODULE: ./src/report/page.ts

/** Room kept for the closing line that says what was left out. */
const RESERVE = 600;
/** Markdown within a size in bytes. What is added first is kept first, and no piece is ever cut. */
class Page {
    pieces = [];
    leftOut = new Map();
    room;
    constructor(mostBytes) {
        this.room = mostBytes - RESERVE;
    }
    get bytes() {
        return this.pieces.reduce((sum, piece) => sum + Buffer.byteLength(piece), 0);
    }
    /** Takes over another page, for whose bytes room was set aside. */
    append({ pieces, leftOut }) {
        this.pieces.push(...pieces);
        for (const [noun, count] of leftOut)
            this.omit(noun, count);
    }
    /** For the few short pieces that every page has. */
    add(piece) {
        this.pieces.push(piece);
        this.room -= Buffer.byteLength(piece);
    }
    /** @returns whether every item fitted */
    section(section) {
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
        this.omit(noun, items.length - kept.length);
        return kept.length === items.length;
    }
    omit(noun, count) {
        if (count > 0)
            this.leftOut.set(noun, (this.leftOut.get(noun) ?? 0) + count);
    }
    toString() {
        const list = [...this.leftOut].map(([noun, count]) => (0,base_words/* counted */.hS)(count, noun)).join(', ');
        const closing = list &&
            `**Left out to fit the size limit:** ${list}. The counts are exact. The log and the JSON report have the rest.\n`;
        return this.pieces.join('') + closing;
    }
}

;// CONCATENATED MODULE: ./src/report/markdown.ts












/** GitHub drops a summary over 1,048,576 bytes whole. The margin is for masks, which can lengthen it. */
const SUMMARY_BYTES = 1_000_000;
const REVIEW_SHARE = 0.5;
/** Tried in turn until every file with findings fits, so that one file cannot crowd out the others. */
const DETAIL_LEVELS = [
    { excerpts: true, perFile: Infinity },
    { excerpts: false, perFile: Infinity },
    { excerpts: false, perFile: 50 },
    { excerpts: false, perFile: 3 },
];
const ICONS = { passed: '✅', failed: '❌', error: '❌', warning: '⚠️', notice: 'ℹ️' };
const NOTE_ORDER = ['error', 'warning', 'notice'];
function renderMarkdown(report, options = {}) {
    const findings = (0,report_findings/* mergedFindings */.Tw)(report).filter(({ finding }) => !codes/* SECTION_CODES */.FQ.includes(finding.code));
    const files = [...(0,collections/* groupBy */.$z)(findings, ({ policy }) => (0,model/* keyOf */.TN)(policy.address)).values()];
    const errorsFirst = files.sort((a, b) => Number(b.some(isError)) - Number(a.some(isError)));
    // The review follows the findings, but has room set aside, so that they cannot crowd it out.
    const { mostBytes = SUMMARY_BYTES } = options;
    const review = new Page(mostBytes * REVIEW_SHARE);
    addAccess(review, report, options.linkTo);
    addExpectations(review, report, options.linkTo);
    const start = () => opening(report, mostBytes - review.bytes, options.byline);
    let page = start();
    for (const [index, level] of DETAIL_LEVELS.entries()) {
        if (index > 0)
            page = start();
        if (addFindings(page, errorsFirst, level, options))
            break;
    }
    page.append(review);
    addUnverified(page, report);
    addPlan(page, report);
    addUnmanaged(page, report);
    addValid(page, report);
    addSkipped(page, report);
    return page.toString();
}
const isError = ({ finding }) => finding.severity === 'error' && !finding.ignored;
function opening(report, mostBytes, byline) {
    const page = new Page(mostBytes);
    const facts = [`**${product/* PRODUCT */.Ax}**`, report.policies.length > 0 && (0,verdict/* countsLine */.J7)(report), byline];
    const paragraphs = [
        `## ${ICONS[report.result]} ${(0,verdict/* headline */.Pl)(report)}`,
        facts.filter(Boolean).join(' · '),
        (0,verdict/* planLine */.od)(report),
    ];
    page.add(`${paragraphs.filter(Boolean).join('\n\n')}\n\n`);
    page.section({
        noun: 'note',
        share: 0.25,
        items: NOTE_ORDER.flatMap((level) => report.notes.filter((note) => note.level === level)),
        render: ({ level, message }) => `> ${ICONS[level]} ${(0,report_escape/* markdownText */.p7)((0,base_words/* clip */.$Q)(message, 1500))}\n\n`,
    });
    addTargetMatrix(page, report);
    return page;
}
function addFindings(page, files, level, { linkTo }) {
    const items = files.flatMap((findings) => {
        page.omit('finding', findings.length - level.perFile);
        const kept = findings.toSorted((a, b) => Number(isError(b)) - Number(isError(a))).slice(0, level.perFile);
        return kept.map((merged, index) => ({ merged, opensFile: index === 0 }));
    });
    if (!level.excerpts)
        page.omit('excerpt', items.filter(({ merged }) => merged.finding.excerpt).length);
    return page.section({
        noun: 'finding',
        items,
        render({ merged, opensFile }) {
            const { finding, policy } = merged;
            const name = policy.name === undefined ? '' : ` · ${cell(policy.name)}`;
            const heading = opensFile
                ? `#### ${ICONS[finding.ignored ? 'notice' : finding.severity]} ${cell((0,verdict/* titleOfPolicy */.ci)(policy))}${name}\n\n`
                : '';
            const facts = [
                linked(`Line ${finding.line}`, policy, finding.line, linkTo),
                `**${(0,report_escape/* markdownText */.p7)((0,report_findings/* titleOfFinding */.Hx)(finding)) || 'unknown'}**`,
                finding.severity !== 'error' && finding.severity,
                finding.ignored && '**ignored**',
                finding.id && `error id ${cell(finding.id)}`,
            ];
            const frame = level.excerpts ? (0,report_frame/* codeFrame */.l)(finding) : [];
            const excerpt = frame.length > 0 ? `${(0,report_escape/* fenced */.OF)(frame.join('\n'), 'text')}\n\n` : '';
            return `${heading}${facts.filter(Boolean).join(' · ')}\\\n${(0,report_escape/* markdownText */.p7)((0,report_findings/* messageOfFinding */.EU)(merged, 1000))}\n\n${excerpt}`;
        },
    });
}
function addPlan(page, report) {
    const changes = report.policies.filter((policy) => policy.plan?.state === 'change');
    const label = (policy) => cell((0,verdict/* labelOf */.Wy)(policy, report));
    const creations = report.policies.filter((policy) => policy.plan?.state === 'create');
    if (changes.length + creations.length === 0)
        return;
    page.add('### What merging would change\n\n');
    page.section({
        noun: 'accessType change',
        items: changes.filter((policy) => policy.plan?.accessType),
        render: (policy) => `> ⚠️ **accessType changes from ${cell(policy.plan?.accessType?.from)} to ${cell(policy.plan?.accessType?.to)}** for ${label(policy)}\n\n`,
    });
    const diffs = changes.map((policy) => `${foldOpen(`Change ${label(policy)}`)}${(0,report_escape/* fenced */.OF)((0,report_frame/* diffLines */.P)(policy.plan?.diff).join('\n'), 'diff')}\n${FOLD_CLOSE}`);
    // One at a time, so that a long diff does not take the shorter ones after it along.
    for (const diff of diffs)
        page.section({ noun: 'diff', items: [diff], render: String });
    page.section({
        noun: 'new policy',
        items: creations,
        render: (policy) => `- Create ${label(policy)}\n`,
        close: '\n',
    });
}


/***/ })

};
