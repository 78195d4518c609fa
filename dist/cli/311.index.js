export const id = 311;
export const ids = [311];
export const modules = {

/***/ 3311:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  printExplanations: () => (/* binding */ printExplanations)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/model.ts
var model = __webpack_require__(276);
// EXTERNAL MODULE: ./src/base/secrets.ts
var base_secrets = __webpack_require__(5460);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/meaning/comparisons.ts
var comparisons = __webpack_require__(9905);
// EXTERNAL MODULE: ./src/meaning/decision/evaluate.ts
var evaluate = __webpack_require__(1299);
// EXTERNAL MODULE: ./src/meaning/decision/phrases.ts
var phrases = __webpack_require__(5208);
// EXTERNAL MODULE: ./src/meaning/decision/request.ts
var decision_request = __webpack_require__(9643);
// EXTERNAL MODULE: ./src/meaning/decision/row-words.ts
var row_words = __webpack_require__(4358);
// EXTERNAL MODULE: ./src/workspace/members.ts
var workspace_members = __webpack_require__(1590);
;// CONCATENATED MODULE: ./src/analyses/explain/policies.ts
// Each policy of a workspace as rows, in the access review's words.









function explainWorkspace({ members, slots }) {
    const exported = members.filter((one) => one.type === 'export');
    const limits = (0,collections/* groupBy */.$z)(exported.flatMap(({ policy }) => policy ?? []), ({ applications }) => applications?.[0]);
    const lacks = (application, type) => {
        const request = {
            values: new Map([
                [(0,comparisons/* keyOfAttribute */.r_)(decision_request/* APPLICATION */.zb), application],
                ['asset.template', type],
            ]),
        };
        return limits.get(application)?.every((limit) => (0,evaluate/* policyMatches */.K4)(limit, request)) ?? false;
    };
    return members.flatMap((member) => {
        const title = member.source?.name ?? member.source?.policyId ?? 'A policy without a name';
        const own = { title, path: (0,model/* nameOf */.Vb)(member.address), rows: [], isWhole: true };
        if (member.type === 'export')
            return [];
        if (member.type === 'unread') {
            return { ...own, remarks: [`Not understood: ${member.reason}.`], isWhole: member.isNative };
        }
        if (member.type === 'blocks') {
            return {
                ...own,
                title: 'Building blocks',
                isBlocks: true,
                remarks: ['They grant nothing until a policy uses them.'],
            };
        }
        const { rows, remarks } = explainPolicy(member.policy, lacks);
        const doubt = slots.get((0,workspace_members/* idOfMember */.ZF)(member))?.doubt;
        if (doubt !== undefined)
            remarks.push(`${doubt}.`);
        return { ...own, accessType: member.policy.restricts ? 'Restrict' : 'Allow', rows, remarks };
    });
}
function explainPolicy(policy, lacks) {
    const { foreign, clauses: { group, ruleset, actions }, } = policy;
    const remarks = new Set();
    if (foreign) {
        remarks.add(`The rule ${(0,phrases/* quotedLine */.vw)(foreign)} is not understood, so the policy may match more or less than is said here. Check its kind.`);
    }
    else if (ruleset.length === 0) {
        remarks.add('It has no ruleset, so it matches nothing.');
    }
    const whole = (0,row_words/* grantOf */.od)([policy]);
    const who = group.length > 0 ? group.map((clause) => [clause]) : [[]];
    const rows = ruleset.flatMap((clause) => {
        // An Action rule goes with the rulesets of its own asset type.
        const pairs = actions
            .map((listing) => [clause, listing])
            .filter((pair) => (0,row_words/* assetTypesOf */.FE)(pair)?.length !== 0);
        if (actions.length > 0 && pairs.length === 0) {
            remarks.add('A ruleset has no Action rule for its asset type, so which actions it covers is not known.');
        }
        return (pairs.length > 0 ? pairs : [[clause]]).flatMap((what) => {
            const assetTypes = (0,row_words/* assetTypesOf */.FE)(what) ?? [];
            const applications = whole.applications?.filter((id) => {
                const lacking = assetTypes.filter((type) => lacks(id, type));
                if (lacking.length > 0) {
                    remarks.add(`It does not apply to ${(0,words/* joined */.oR)(lacking, 'or')} in the application ${id}, which lacks that asset type.`);
                }
                return assetTypes.length === 0 || lacking.length < assetTypes.length;
            });
            if (applications?.length === 0)
                return [];
            return (0,row_words/* rowsOfGrant */.PF)({ ...whole, who, what, applications }, { ...row_words/* NO_MARKS */.DE, isPartial: policy.restricts }).map((row) => ({ ...row, assetTypes }));
        });
    });
    return { rows, remarks: [...remarks] };
}

// EXTERNAL MODULE: ./src/workspace/sources/absent.ts
var absent = __webpack_require__(1395);
// EXTERNAL MODULE: ./src/workspace/sources/inventory.ts
var inventory = __webpack_require__(9564);
// EXTERNAL MODULE: ./src/workspace/sources/sources.ts + 5 modules
var sources_sources = __webpack_require__(4502);
// EXTERNAL MODULE: ./src/gate/notes.ts
var gate_notes = __webpack_require__(8218);
// EXTERNAL MODULE: ./src/gate/redact.ts
var redact = __webpack_require__(9898);
// EXTERNAL MODULE: ./src/gate/services.ts
var gate_services = __webpack_require__(4611);
// EXTERNAL MODULE: ./src/gate/target.ts + 1 modules
var gate_target = __webpack_require__(3482);
;// CONCATENATED MODULE: ./src/gate/run-explain.ts









/** Every policy of every target in words. Nothing is judged, and nobody is asked. */
async function explainPolicies(settings, host) {
    const services = new gate_services/* Services */.x(settings, host);
    const sources = new sources_sources.Sources(services.inventory, settings, undefined, await services.reader());
    const explanations = [];
    const noted = [];
    for (const target of settings.targets) {
        const { files, notes: onPatterns } = await (0,gate_target/* openTarget */.A)(target, services);
        // What is not on the disk, or is no policy, is named in the notes instead.
        const entries = files.entries.filter(inventory/* isPolicyOrExport */.O6);
        const workspace = await sources.workspace(target, { entries, absent: { files: [], submodules: [] } });
        const own = explainWorkspace(workspace).map((explanation) => ({ ...explanation, target: target.name }));
        const unread = own.filter(({ isWhole }) => !isWhole).map(({ path }) => path);
        const notes = [
            ...onPatterns,
            ...(0,absent/* notesOnAbsent */.IU)(files.absent, host, settings),
            ...(0,gate_notes/* notesOnOthers */.aQ)(files.entries),
        ];
        if (unread.length > 0) {
            const message = `This account is incomplete, as ${(0,words/* listed */.KE)(unread)} could not be read. Run with --mode offline to see why.`;
            notes.push({ level: 'error', message });
        }
        noted.push({ target, notes });
        for (const explanation of own)
            explanations.push(explanation);
    }
    return (0,redact/* redacted */.p)({ explanations, notes: (0,gate_notes/* targetNotes */.T7)(noted) }, host.secrets);
}

// EXTERNAL MODULE: ./src/base/phrase.ts
var phrase = __webpack_require__(5652);
// EXTERNAL MODULE: ./src/base/rows.ts
var rows = __webpack_require__(9596);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(4031);
// EXTERNAL MODULE: ./src/report/markdown/rows.ts
var markdown_rows = __webpack_require__(8221);
// EXTERNAL MODULE: ./src/report/markdown/tables.ts
var tables = __webpack_require__(7697);
// EXTERNAL MODULE: ./src/report/review.ts
var review = __webpack_require__(2392);
;// CONCATENATED MODULE: ./src/report/explanations.ts








const RULE = `A request is allowed when an Allow policy matches it and no Restrict policy does. ${review/* MODEL_CAVEAT */.jw}`;
const modalIn = ({ accessType }) => (accessType === 'Restrict' ? 'cannot' : 'can');
const factsOf = ({ accessType, path }) => accessType ? `${accessType} · ${path}` : path;
/** The policies of each target, under a heading only where there are several targets. */
function sectionsOf(explanations) {
    const byTarget = (0,collections/* groupBy */.$z)(explanations, ({ target }) => target);
    return [...byTarget].map(([target, own]) => [byTarget.size > 1 ? `Target ${target}` : undefined, own]);
}
function explanationsAsText(explanations, paint) {
    const blocks = sectionsOf(explanations).flatMap(([heading, own]) => [
        ...(heading === undefined ? [] : [paint('notice', (0,report_escape/* printable */.g$)(heading))]),
        ...own.map((one) => [
            `${paint('bold', (0,report_escape/* printable */.g$)(one.title))} ${paint('dim', (0,report_escape/* printable */.g$)(`(${factsOf(one)})`))}`,
            ...[
                ...one.rows.map((row) => (0,words/* capitalised */.Iu)((0,phrase/* plainText */.wh)((0,rows/* sentenceOfRow */.jC)(row, modalIn(one))))),
                ...one.remarks,
            ].map((sentence) => `  ${(0,report_escape/* printable */.g$)(sentence)}`),
        ].join('\n')),
    ]);
    return `${[...blocks, RULE].join('\n\n')}\n`;
}
/** The notes are part of it, as whoever is handed this page does not see stderr. */
function explanationsAsMarkdown(explanations, notes) {
    const blocks = sectionsOf(explanations).flatMap(([heading, own]) => {
        const level = heading === undefined ? '##' : '###';
        return [
            ...(heading === undefined ? [] : [`## ${(0,report_escape/* markdownText */.p7)(heading)}`]),
            `${level} Overview, by asset type`,
            ...overviewOf(own, `${level}#`),
            `${level} Policies`,
            ...own.flatMap((one) => [
                `${level}# ${(0,report_escape/* markdownText */.p7)(one.title)}`,
                (0,report_escape/* markdownText */.p7)(factsOf(one)),
                ...(one.rows.length > 0
                    ? [
                        wholeTable(one.rows.map((row) => ({ row, policy: one })), false),
                    ]
                    : []),
                ...one.remarks.map(report_escape/* markdownText */.p7),
            ]),
        ];
    });
    const warnings = notes.map(({ message }) => `> ⚠️ ${(0,report_escape/* markdownText */.p7)(message)}`);
    return `${['# Access rules', RULE, ...warnings, ...blocks].join('\n\n')}\n`;
}
/** For each asset type, who can do what, and what is restricted. */
function overviewOf(explanations, level) {
    const rows = explanations.flatMap((policy) => policy.rows.map((row) => ({ row, policy })));
    const types = [...new Set(rows.flatMap(({ row }) => row.assetTypes))].sort(collections/* compareText */.n6);
    const byType = (0,collections/* groupBy */.$z)(rows.flatMap((one) => one.row.assetTypes.map((type) => ({ ...one, type }))), ({ type }) => type);
    const general = rows.filter(({ row }) => row.assetTypes.length === 0);
    const section = (title, own) => {
        const byEffect = (0,collections/* groupBy */.$z)(own, ({ policy }) => policy.accessType);
        const allowed = byEffect.get('Allow');
        const restricted = byEffect.get('Restrict');
        return [
            `${level} ${(0,markdown_rows/* markdownPhrase */.j)(title)}`,
            allowed ? wholeTable(allowed, true) : 'No policy that names this asset type grants anything.',
            ...(restricted ? ['🔒 Restricted, whatever is granted:', wholeTable(restricted, true)] : []),
        ];
    };
    const doubtful = explanations.filter(({ remarks, isBlocks }) => remarks.length > 0 && !isBlocks);
    return [
        ...(general.length > 0
            ? section('Rules that name no asset type, and may apply to all below', general)
            : []),
        ...types.flatMap((type) => section(['Asset type ', (0,phrase/* named */.KT)(type)], byType.get(type) ?? [])),
        ...(doubtful.length > 0
            ? [
                `> ⚠️ The tables do not say all about ${(0,report_escape/* markdownText */.p7)((0,words/* joined */.oR)(doubtful.map(({ title }) => `"${title}"`), 'and'))}. See below.`,
            ]
            : []),
    ];
}
/** @param rows all of Allow policies, or all of Restrict policies */
function wholeTable(rows, namesPolicy) {
    const verb = rows[0] ? (0,words/* capitalised */.Iu)(modalIn(rows[0].policy)) : '';
    const { titles, cellsOf } = (0,markdown_rows/* tableOf */.c)(rows.map(({ row }) => row), verb, Infinity);
    const body = rows.map(({ row, policy }) => (0,tables/* tableRow */.jD)([...cellsOf(row), ...(namesPolicy ? [(0,report_escape/* markdownText */.p7)(policy.title)] : [])]));
    return ((0,tables/* tableHead */.PP)([...titles, ...(namesPolicy ? ['Policy'] : [])]) + body.join('')).trimEnd();
}

// EXTERNAL MODULE: ./src/settings/read.ts
var settings_read = __webpack_require__(6765);
// EXTERNAL MODULE: ./src/command/host.ts
var host = __webpack_require__(3519);
// EXTERNAL MODULE: ./src/command/source.ts
var source = __webpack_require__(120);
// EXTERNAL MODULE: ./src/command/terminal.ts + 2 modules
var command_terminal = __webpack_require__(6830);
;// CONCATENATED MODULE: ./src/command/print-explanations.ts









/** `--explain`. @returns whether every policy could be read */
async function printExplanations({ flags, format }, terminal) {
    const secrets = new base_secrets/* Secrets */.S();
    try {
        // It asks nobody, so it needs no credentials.
        const read = await (0,settings_read/* readSettings */.s)((0,source/* commandSource */.P)(new Map(flags).set('mode', 'offline'), process.env), secrets);
        const refused = read.notes.map((note) => ({ ...note, message: secrets.redact(note.message) }));
        const { explanations, notes } = (0,model/* hasError */.JD)(refused)
            ? { explanations: [], notes: refused }
            : await explainPolicies(read.settings, (0,host/* hostOf */.w)(read.settings, secrets, terminal));
        const { stdout } = terminal;
        if (explanations.length > 0) {
            stdout.write(format === 'markdown'
                ? explanationsAsMarkdown(explanations, notes)
                : explanationsAsText(explanations, (0,command_terminal/* paintFor */.e)(stdout)));
        }
        terminal.say(...notes);
        return !(0,model/* hasError */.JD)(notes);
    }
    catch (error) {
        terminal.say({ level: 'error', message: secrets.redact((0,errors/* failureInWords */.dp)(error)) });
        return false;
    }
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
