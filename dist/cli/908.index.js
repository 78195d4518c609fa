export const id = 908;
export const ids = [908];
export const modules = {

/***/ 3908:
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
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(4031);
// EXTERNAL MODULE: ./src/report/findings.ts
var report_findings = __webpack_require__(9334);
// EXTERNAL MODULE: ./src/report/frame.ts
var report_frame = __webpack_require__(431);
// EXTERNAL MODULE: ./src/base/phrase.ts
var phrase = __webpack_require__(5652);
// EXTERNAL MODULE: ./src/base/rows.ts
var base_rows = __webpack_require__(9596);
// EXTERNAL MODULE: ./src/report/review.ts
var review = __webpack_require__(2392);
// EXTERNAL MODULE: ./src/report/stories.ts
var stories = __webpack_require__(4747);
// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __webpack_require__(687);
// EXTERNAL MODULE: ./src/report/markdown/rows.ts
var markdown_rows = __webpack_require__(8221);
// EXTERNAL MODULE: ./src/report/markdown/tables.ts
var markdown_tables = __webpack_require__(7697);
;// CONCATENATED MODULE: ./src/report/markdown/access.ts









const RESULT_ICONS = { widens: '🔓', unknown: '❔', narrows: '🔒', same: '✅' };
const POLICIES_NAMED = 3;
function addAccess(page, report, linkTo) {
    const { access } = report;
    if (!access)
        return;
    const title = access.result === 'unknown' && access.changes.every(({ policy }) => !policy)
        ? 'Access was not reviewed'
        : review/* ACCESS_HEADLINES */.JY[access.result];
    page.add(`### ${RESULT_ICONS[access.result]} ${title}\n\n`);
    const addAll = (stories) => {
        // No story may take all the room while others wait.
        for (const [index, story] of stories.entries()) {
            addStory(page, story, index < stories.length - 1 ? 0.5 : 1, linkTo);
        }
    };
    addAll((0,stories/* storiesOf */.T)(report, false));
    const losses = (0,stories/* storiesOf */.T)(report, true);
    if (losses.length > 0) {
        page.add((0,markdown_tables/* foldOpen */.so)(`🔒 Who loses access: ${(0,words/* counted */.hS)(losses.length, 'change')}`));
        addAll(losses);
        page.add(markdown_tables/* FOLD_CLOSE */.zP);
    }
    page.section({
        noun: 'change without effect',
        items: access.unaffected,
        open: `Changed, with no effect on access:\n\n`,
        render: (policy) => `- ${[policy.name && `<b>${(0,markdown_tables/* cell */.Hn)(policy.name)}</b>`, (0,markdown_tables/* cell */.Hn)((0,verdict/* labelOf */.Wy)(policy, report))].filter(Boolean).join(' · ')}: ${(0,markdown_rows/* markdownPhrase */.j)(policy.reason)}\n`,
        close: '\n',
    });
    const base = access.base === undefined ? '' : `Compared with ${(0,markdown_tables/* cell */.Hn)(access.base)}. `;
    page.add(`<sub>${base}${review/* MODEL_CAVEAT */.jw}</sub>\n\n`);
}
function addStory(page, story, share, linkTo) {
    const { policies, causes, tables, instance } = story;
    const placeOf = ({ policy, targets, ignored }) => {
        const file = (0,markdown_tables/* cell */.Hn)((0,verdict/* titleOfPolicy */.ci)(policy));
        const name = policy.name ?? policy.policyId;
        return [
            name && (0,markdown_tables/* cell */.Hn)(name),
            policy.isDeleted
                ? `${file} (deleted)`
                : (0,markdown_tables/* linked */.q)(file + (0,verdict/* lineSuffix */._B)(policy, policy.line), policy, policy.line, linkTo),
            targets.length > 0 && `in ${(0,markdown_tables/* cell */.Hn)((0,words/* listed */.KE)(targets, 20))}`,
            ignored && '**ignored**',
        ]
            .filter(Boolean)
            .join(' · ');
    };
    const icon = { gains: '🔓', unknown: '❔', loses: '🔒' }[tables[0].effect];
    const heading = policies.length === 1 ? placeOf(policies[0]) : `The same change to ${(0,words/* counted */.hS)(policies.length, 'policy')}`;
    const opening = [`#### ${icon} ${heading}`, (0,markdown_rows/* markdownPhrase */.j)((0,phrase/* separated */.Ci)(causes, ' '))]
        .filter(Boolean)
        .join('\n\n');
    const noun = tables[0].effect === 'loses' ? 'row of losses' : 'row of gains';
    if (!page.section({ noun: 'access change', items: [`${opening}\n\n`], render: String })) {
        page.omit(noun, tables.flatMap(({ rows }) => rows).length);
        return;
    }
    for (const table of tables) {
        const { rows, doubt } = table;
        const { titles, cellsOf } = (0,markdown_rows/* tableOf */.c)(rows, (0,words/* capitalised */.Iu)((0,base_rows/* modalOf */.pL)(table)));
        const mark = tables.length > 1 ? '❔ ' : '';
        if (doubt !== undefined) {
            page.section({
                noun: 'reason',
                items: [doubt],
                render: () => `${mark}${(0,report_escape/* markdownText */.p7)((0,words/* clip */.$Q)(doubt, 1500))}\n\n`,
            });
        }
        page.section({
            noun,
            share,
            items: rows,
            open: (0,markdown_tables/* tableHead */.PP)(titles),
            render: (row) => (0,markdown_tables/* tableRow */.jD)(cellsOf(row)),
            close: '\n',
        });
        if (table === tables[0] && instance) {
            page.section({
                noun: 'example',
                items: [instance],
                render: () => `<sub>${(0,markdown_rows/* markdownPhrase */.j)(instance)}</sub>\n\n`,
            });
        }
    }
    if (policies.length === 1)
        return;
    const isFolded = policies.length > POLICIES_NAMED;
    page.section({
        noun: 'changed policy',
        share: share / 2,
        items: policies,
        open: isFolded ? (0,markdown_tables/* foldOpen */.so)(`The ${policies.length} policies`) : '',
        render: (one) => `- ${placeOf(one)}\n`,
        close: isFolded ? markdown_tables/* FOLD_CLOSE */.zP : '\n',
    });
}

;// CONCATENATED MODULE: ./src/report/markdown/expectations.ts






const STATUS_ICONS = { broken: '❌', undecided: '❔', held: '✅' };
function addExpectations(page, report, linkTo) {
    const { expectations, coverage = [], targets } = report;
    if (!expectations)
        return;
    const withStatus = (status) => expectations.filter((one) => one.status === status);
    const open = [...withStatus('broken'), ...withStatus('undecided')];
    const held = withStatus('held');
    const caveats = held.filter(({ caveat }) => caveat).length;
    const placeOf = (one) => (0,markdown_tables/* linked */.q)(`${(0,markdown_tables/* cell */.Hn)((0,verdict/* titleOfPolicy */.ci)(one))}:${one.line}`, one, one.line, linkTo) +
        (targets.length > 1 ? ` · in ${(0,markdown_tables/* cell */.Hn)(one.target)}` : '');
    page.add(`### ${STATUS_ICONS[open[0]?.status ?? 'held']} ${(0,review/* expectationsLine */.aG)(report) ?? ''}\n\n`);
    page.section({
        noun: 'expectation',
        items: open,
        render(one) {
            const title = `<b>${STATUS_ICONS[one.status]} ${one.status === 'broken' ? 'Broken' : 'Undecided'}: ${(0,markdown_tables/* cell */.Hn)(one.name)}</b>`;
            const heading = [title, placeOf(one), waiverOf(one) ?? (one.ignored && '**ignored**')]
                .filter(Boolean)
                .join(' · ');
            const sentences = [one.words?.lead, one.words?.instance].flatMap((phrase) => phrase ? (0,markdown_rows/* markdownPhrase */.j)(phrase) : []);
            return `${[heading, ...sentences].join('\\\n')}\n\n`;
        },
    });
    page.section({
        noun: 'expectation',
        share: 0.5,
        items: held,
        open: (0,markdown_tables/* foldOpen */.so)(`✅ ${(0,words/* counted */.hS)(held.length, 'expectation')} held${caveats > 0 ? `, ${caveats} only for people with one value` : ''}`),
        render: (one) => `- ${(0,markdown_tables/* cell */.Hn)(one.name)} · ${placeOf(one)}${one.caveat ? `<br>ℹ️ ${(0,report_escape/* markdownText */.p7)((0,words/* clip */.$Q)(one.caveat, 1000))}` : ''}\n`,
        close: markdown_tables/* FOLD_CLOSE */.zP,
    });
    const unexercised = coverage.flatMap((one) => one.unexercised);
    page.section({
        noun: 'unexercised policy',
        items: unexercised,
        open: (0,markdown_tables/* foldOpen */.so)(`${(0,words/* counted */.hS)(unexercised.length, 'Allow policy')} that no expectation exercises`),
        render: (policy) => `- ${[(0,markdown_tables/* cell */.Hn)((0,verdict/* labelOf */.Wy)(policy, report)), policy.name && (0,markdown_tables/* cell */.Hn)(policy.name)].filter(Boolean).join(' · ')}\n`,
        close: markdown_tables/* FOLD_CLOSE */.zP,
    });
}
function waiverOf({ waived }) {
    return (waived &&
        `**${waived.hasEnded ? 'waiver ended on' : 'waived until'} ${(0,markdown_tables/* cell */.Hn)(waived.until)}**: ${(0,markdown_tables/* cell */.Hn)(waived.reason)}`);
}

;// CONCATENATED MODULE: ./src/report/markdown/page.ts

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
        for (const piece of pieces)
            this.pieces.push(piece);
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
        const list = [...this.leftOut].map(([noun, count]) => (0,words/* counted */.hS)(count, noun)).join(', ');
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
    const expectations = new Page(mostBytes * REVIEW_SHARE * (report.access ? 0.4 : 1));
    addExpectations(expectations, report, options.linkTo);
    const access = new Page(mostBytes * REVIEW_SHARE - expectations.bytes);
    addAccess(access, report, options.linkTo);
    const start = () => opening(report, mostBytes - access.bytes - expectations.bytes, options.byline);
    let page = start();
    for (const [index, level] of DETAIL_LEVELS.entries()) {
        if (index > 0)
            page = start();
        if (addFindings(page, errorsFirst, level, options))
            break;
    }
    page.append(access);
    page.append(expectations);
    (0,markdown_tables/* addUnverified */.Zv)(page, report);
    addPlan(page, report);
    (0,markdown_tables/* addUnmanaged */.kB)(page, report);
    (0,markdown_tables/* addValid */.oE)(page, report);
    (0,markdown_tables/* addSkipped */.CA)(page, report);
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
        render: ({ level, message }) => `> ${ICONS[level]} ${(0,report_escape/* markdownText */.p7)((0,words/* clip */.$Q)(message, 1500))}\n\n`,
    });
    (0,markdown_tables/* addTargetMatrix */.gz)(page, report);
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
            const name = policy.name === undefined ? '' : ` · ${(0,markdown_tables/* cell */.Hn)(policy.name)}`;
            const heading = opensFile
                ? `#### ${ICONS[finding.ignored ? 'notice' : finding.severity]} ${(0,markdown_tables/* cell */.Hn)((0,verdict/* titleOfPolicy */.ci)(policy))}${name}\n\n`
                : '';
            const facts = [
                (0,markdown_tables/* linked */.q)(`Line ${finding.line}`, policy, finding.line, linkTo),
                `**${(0,report_escape/* markdownText */.p7)((0,report_findings/* titleOfFinding */.Hx)(finding)) || 'unknown'}**`,
                finding.severity !== 'error' && finding.severity,
                finding.ignored && '**ignored**',
                finding.id && `error id ${(0,markdown_tables/* cell */.Hn)(finding.id)}`,
            ];
            const frame = level.excerpts ? (0,report_frame/* codeFrame */.l)(finding) : [];
            const excerpt = frame.length > 0 ? `${(0,report_escape/* fenced */.OF)(frame.join('\n'), 'text')}\n\n` : '';
            return `${heading}${facts.filter(Boolean).join(' · ')}\\\n${(0,report_escape/* markdownText */.p7)((0,report_findings/* messageOfFinding */.EU)(merged, 1000))}\n\n${excerpt}`;
        },
    });
}
function addPlan(page, report) {
    const changes = report.policies.filter((policy) => policy.plan?.state === 'change');
    const label = (policy) => (0,markdown_tables/* cell */.Hn)((0,verdict/* labelOf */.Wy)(policy, report));
    const creations = report.policies.filter((policy) => policy.plan?.state === 'create');
    if (changes.length + creations.length === 0)
        return;
    page.add('### What merging would change\n\n');
    page.section({
        noun: 'accessType change',
        items: changes.filter((policy) => policy.plan?.accessType),
        render: (policy) => `> ⚠️ **accessType changes from ${(0,markdown_tables/* cell */.Hn)(policy.plan?.accessType?.from)} to ${(0,markdown_tables/* cell */.Hn)(policy.plan?.accessType?.to)}** for ${label(policy)}\n\n`,
    });
    const diffs = changes.map((policy) => {
        const remark = policy.plan?.remark ? `\n${(0,report_escape/* markdownText */.p7)((0,words/* clip */.$Q)(policy.plan.remark, 1000))}\n` : '';
        return `${(0,markdown_tables/* foldOpen */.so)(`Change ${label(policy)}`)}${(0,report_escape/* fenced */.OF)((0,report_frame/* diffLines */.P)(policy.plan?.diff).join('\n'), 'diff')}\n${remark}${markdown_tables/* FOLD_CLOSE */.zP}`;
    });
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


/***/ }),

/***/ 8221:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ tableOf),
/* harmony export */   j: () => (/* binding */ markdownPhrase)
/* harmony export */ });
/* harmony import */ var _base_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(276);
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5652);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4031);
// Phrases and rows of access as Markdown.



/** Our own spaces at either end are kept, as more text follows. */
function escaped(text) {
    const before = /^\s/.test(text) ? ' ' : '';
    const after = /\S\s+$/.test(text.slice(-100)) ? ' ' : '';
    return before + (0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownText */ .p7)(text) + after;
}
const STYLES = {
    plain: escaped,
    name: (inner, raw) => typeof raw === 'string' && /^\w([\w ./-]*\w)?$/.test(raw) ? `\`${raw}\`` : `<code>${inner}</code>`,
    new: (inner) => `<b>${inner}</b>`,
    old: (inner) => inner.replace(/^( ?)(.*)$/s, '$1<del>$2</del>'),
};
function markdownPhrase(phrase, most = _base_model_js__WEBPACK_IMPORTED_MODULE_1__/* .VALUES_SHOWN */ .lC) {
    return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_2__/* .renderPhrase */ .gF)(phrase, { ...STYLES, most });
}
/** A column that says nothing for any row is left out. @param verb the title of the actions' column */
function tableOf(rows, verb, most = _base_model_js__WEBPACK_IMPORTED_MODULE_1__/* .VALUES_SHOWN */ .lC) {
    const hasWhen = rows.some(({ when }) => when.length > 0);
    const lines = (phrases) => phrases.map((phrase) => markdownPhrase(phrase, most)).join('<br>');
    // Repeated on every row, a long list of people would bury what differs.
    const repeats = new Set(rows.filter(({ who }, index) => who.length > 1 && JSON.stringify(who) === JSON.stringify(rows[index - 1]?.who)));
    const people = (who) => lines(who.length > 1 ? who.map((one) => ['• ', one]) : who);
    return {
        titles: ['Who', verb, 'On', ...(hasWhen ? ['When'] : [])],
        cellsOf: (row) => [
            repeats.has(row) ? 'the same people' : people(row.who),
            lines([row.actions ?? 'do anything']),
            lines([row.on]),
            ...(hasWhen
                ? [
                    lines(row.when.map((limit, index) => index > 0 && (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_2__/* .plainText */ .wh)(limit, 0) !== '' ? ['and ', limit] : limit)) || 'always',
                ]
                : []),
        ],
    };
}


/***/ }),

/***/ 7697:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CA: () => (/* binding */ addSkipped),
/* harmony export */   Hn: () => (/* binding */ cell),
/* harmony export */   PP: () => (/* binding */ tableHead),
/* harmony export */   Zv: () => (/* binding */ addUnverified),
/* harmony export */   gz: () => (/* binding */ addTargetMatrix),
/* harmony export */   jD: () => (/* binding */ tableRow),
/* harmony export */   kB: () => (/* binding */ addUnmanaged),
/* harmony export */   oE: () => (/* binding */ addValid),
/* harmony export */   q: () => (/* binding */ linked),
/* harmony export */   so: () => (/* binding */ foldOpen),
/* harmony export */   zP: () => (/* binding */ FOLD_CLOSE)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _base_model_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(276);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4031);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(687);





const cell = (text) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(text ?? '', 300));
const tableRow = (cells) => `| ${cells.join(' | ')} |\n`;
const tableHead = (titles) => tableRow(titles) + tableRow(titles.map(() => '---'));
const foldOpen = (title) => `<details><summary>${title}</summary>\n\n`;
const FOLD_CLOSE = '\n</details>\n\n';
/** A link would spell out a path that was redacted. */
function linked(text, { address, shownPath }, line, linkTo) {
    const url = shownPath === undefined ? linkTo?.(address, line) : undefined;
    return url === undefined ? text : `[${text}](${url})`;
}
function filesOf({ policies }) {
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(policies, (policy) => (0,_base_model_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .TN)(policy.address)).values()];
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
        open: tableHead(['Policy', ...targetTitles(report)]),
        render: (results) => tableRow([cell((0,_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .titleOfPolicy */ .ci)(results[0])), ...targetCells(results, report)]),
        close: '\n',
    });
}
function addUnverified(page, report) {
    const items = report.policies.filter(_base_model_js__WEBPACK_IMPORTED_MODULE_4__/* .wentUnanswered */ .bg);
    const several = report.targets.length > 1;
    page.section({
        noun: 'unverified policy',
        items,
        open: foldOpen(`⚠️ ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(items.length, 'policy')} could not be checked`) +
            tableHead(['File', ...(several ? ['Target'] : []), 'Why', 'Request id']),
        render: (policy) => tableRow([(0,_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .titleOfPolicy */ .ci)(policy), ...(several ? [policy.target] : []), policy.reason, policy.requestId].map(cell)),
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
        ? `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(items.length, 'policy')} without errors`
        : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(items.length, 'valid policy');
    page.section({
        noun: 'valid policy',
        items,
        open: foldOpen(`✅ ${title}`) + tableHead(['File', 'Name', ...titles]),
        render(results) {
            const [first] = results;
            const name = first.kind === 'building-blocks' ? '(building blocks)' : cell(first.name);
            return tableRow([
                cell((0,_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .titleOfPolicy */ .ci)(first)),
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
        open: foldOpen(`⚠️ ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(unmanaged.length, 'policy')} in PlainID that no file holds`) +
            tableHead(['Policy ID', 'Name', ...(several ? ['Target'] : [])]),
        render: ({ policyId, name, target, inactive }) => tableRow([
            cell(policyId),
            cell(name) + (inactive ? ' (inactive)' : ''),
            ...(several ? [cell(target)] : []),
        ]),
        close: FOLD_CLOSE,
    });
}
function addSkipped(page, { skipped }) {
    page.section({
        noun: 'skipped file',
        items: skipped,
        open: foldOpen(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(skipped.length, 'file')} skipped`) + tableHead(['File', 'Why']),
        render: ({ path, shownPath, reason }) => tableRow([cell(shownPath ?? path), cell(reason)]),
        close: FOLD_CLOSE,
    });
}


/***/ })

};
