export const id = 312;
export const ids = [312];
export const modules = {

/***/ 1312:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderMarkdown: () => (/* binding */ renderMarkdown)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/model.ts
var model = __webpack_require__(276);
// EXTERNAL MODULE: ./src/base/product.ts
var product = __webpack_require__(8006);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(4031);
// EXTERNAL MODULE: ./src/report/findings.ts
var findings = __webpack_require__(9334);
// EXTERNAL MODULE: ./src/report/frame.ts
var report_frame = __webpack_require__(431);
// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __webpack_require__(687);
;// CONCATENATED MODULE: ./src/report/markdown-tables.ts





const cell = (text) => (0,report_escape/* markdownText */.p7)((0,words/* clip */.$Q)(text ?? '', 300));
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
        open: foldOpen(`⚠️ ${(0,words/* counted */.hS)(items.length, 'policy')} could not be checked`) +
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
        ? `${(0,words/* counted */.hS)(items.length, 'policy')} without errors`
        : (0,words/* counted */.hS)(items.length, 'valid policy');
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
        open: foldOpen(`⚠️ ${(0,words/* counted */.hS)(unmanaged.length, 'policy')} in PlainID that no file holds`) +
            head(['Policy ID', 'Name', ...(several ? ['Target'] : [])]),
        render: ({ policyId, name, target, inactive }) => row([cell(policyId), cell(name) + (inactive ? ' (inactive)' : ''), ...(several ? [cell(target)] : [])]),
        close: FOLD_CLOSE,
    });
}
function addSkipped(page, { skipped }) {
    page.section({
        noun: 'skipped file',
        items: skipped,
        open: foldOpen(`${(0,words/* counted */.hS)(skipped.length, 'file')} skipped`) + head(['File', 'Why']),
        render: ({ path, shownPath, reason }) => row([cell(shownPath ?? path), cell(reason)]),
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
        const list = [...this.leftOut].map(([noun, count]) => (0,words/* counted */.hS)(count, noun)).join(', ');
        const closing = list &&
            `**Left out to fit the size limit:** ${list}. The counts are exact. The log has every finding, and the JSON report has everything.\n`;
        return this.pieces.join('') + closing;
    }
}

;// CONCATENATED MODULE: ./src/report/markdown.ts










/** GitHub drops a summary over 1,048,576 bytes whole. The margin is for masks, which can lengthen it. */
const SUMMARY_BYTES = 1_000_000;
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
    const files = [...(0,collections/* groupBy */.$z)((0,findings/* mergedFindings */.Tw)(report), ({ policy }) => (0,model/* keyOf */.TN)(policy.address)).values()];
    const errorsFirst = files.sort((a, b) => Number(b.some(isError)) - Number(a.some(isError)));
    let page = opening(report, options);
    for (const [index, level] of DETAIL_LEVELS.entries()) {
        if (index > 0)
            page = opening(report, options);
        if (addFindings(page, errorsFirst, level, options))
            break;
    }
    addUnverified(page, report);
    addPlan(page, report);
    addUnmanaged(page, report);
    addValid(page, report);
    addSkipped(page, report);
    return page.toString();
}
const isError = ({ finding }) => finding.severity === 'error' && !finding.ignored;
function opening(report, { mostBytes = SUMMARY_BYTES, byline }) {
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
        render: ({ level, message }) => `> ${ICONS[level]} ${(0,report_escape/* markdownText */.p7)((0,words/* clip */.$Q)(message, 1500))}\n\n`,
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
            // A link would spell out a path that was redacted.
            const url = policy.shownPath === undefined ? linkTo?.(policy.address, finding.line) : undefined;
            const line = url === undefined ? `Line ${finding.line}` : `[Line ${finding.line}](${url})`;
            const facts = [
                line,
                `**${(0,report_escape/* markdownText */.p7)((0,findings/* titleOf */.Gg)(finding)) || 'unknown'}**`,
                finding.severity === 'warning' && 'warning',
                finding.ignored && '**ignored**',
                finding.id && `error id ${cell(finding.id)}`,
            ];
            const frame = level.excerpts ? (0,report_frame/* codeFrame */.l)(finding) : [];
            const excerpt = frame.length > 0 ? `${(0,report_escape/* fenced */.OF)(frame.join('\n'), 'text')}\n\n` : '';
            return `${heading}${facts.filter(Boolean).join(' · ')}\\\n${(0,report_escape/* markdownText */.p7)((0,findings/* messageOfFinding */.EU)(merged, 1000))}\n\n${excerpt}`;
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
