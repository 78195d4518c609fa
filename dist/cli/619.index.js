export const id = 619;
export const ids = [619];
export const modules = {

/***/ 5619:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  printExplanations: () => (/* binding */ printExplanations)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(1226);
// EXTERNAL MODULE: ./src/base/model/findings.ts
var findings = __webpack_require__(1857);
// EXTERNAL MODULE: ./src/base/secrets.ts
var base_secrets = __webpack_require__(3432);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/base/model/places.ts
var places = __webpack_require__(9595);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/meaning/comparisons.ts
var comparisons = __webpack_require__(7413);
// EXTERNAL MODULE: ./src/analyses/decision/evaluate.ts
var evaluate = __webpack_require__(1222);
// EXTERNAL MODULE: ./src/analyses/decision/phrases.ts
var phrases = __webpack_require__(6111);
// EXTERNAL MODULE: ./src/analyses/decision/request.ts
var decision_request = __webpack_require__(3500);
// EXTERNAL MODULE: ./src/analyses/decision/row-words.ts
var row_words = __webpack_require__(8603);
// EXTERNAL MODULE: ./src/analyses/workspace/members.ts
var workspace_members = __webpack_require__(7935);
;// CONCATENATED MODULE: ./src/analyses/explain/policies.ts
// Describes what each policy of a workspace allows or restricts, in the same rows and wording as the access
// review.









function explainWorkspace({ members, versionSets }) {
    const exported = members.filter((member) => member.type === 'export');
    // An application's export is modelled as a Restrict policy that matches the asset types the application
    // lacks.
    const limitsByApplication = (0,collections/* groupBy */.$z)(exported.flatMap(({ policy }) => policy ?? []), ({ applications }) => applications?.[0]);
    const lacksAssetType = (application, type) => {
        const request = {
            values: new Map([
                [(0,comparisons/* keyOfAttribute */.r_)(decision_request/* APPLICATION */.zb), application],
                ['asset.template', type],
            ]),
        };
        return limitsByApplication.get(application)?.every((limit) => (0,evaluate/* policyMatches */.K4)(limit, request)) ?? false;
    };
    return members.flatMap((member) => {
        const title = member.source?.name ?? member.source?.policyId ?? 'A policy without a name';
        const common = { title, path: (0,places/* locationLabel */.G)(member.address), rows: [], isWhole: true };
        if (member.type === 'export')
            return [];
        if (member.type === 'unread') {
            return {
                ...common,
                remarks: [`Not understood: ${member.reason}.`],
                isWhole: member.isNative,
                areRowsIncomplete: true,
            };
        }
        if (member.type === 'blocks') {
            return {
                ...common,
                title: 'Building blocks',
                remarks: ['They grant nothing until a policy uses them.'],
            };
        }
        const { rows, remarks, areRowsIncomplete } = explainPolicy(member.policy, lacksAssetType);
        const doubt = versionSets.get((0,workspace_members/* idOfMember */.ZF)(member))?.doubt;
        if (doubt !== undefined)
            remarks.push(`${doubt}.`);
        return {
            ...common,
            accessType: member.policy.restricts ? 'Restrict' : 'Allow',
            rows,
            remarks,
            areRowsIncomplete: areRowsIncomplete || doubt !== undefined,
        };
    });
}
function explainPolicy(policy, lacksAssetType) {
    const { foreign, clauses: { group, ruleset, actions }, } = policy;
    const remarks = new Set();
    let areRowsIncomplete = foreign !== undefined;
    if (foreign) {
        remarks.add(`The rule ${(0,phrases/* quoteLine */.tQ)(foreign)} is not understood, so the policy may match more or less than is said here. Check its kind.`);
    }
    else if (ruleset.length === 0) {
        remarks.add('It has no ruleset, so it matches nothing.');
    }
    const wholeGrant = (0,row_words/* combinedGrant */.cb)([policy]);
    const who = group.length > 0 ? group.map((clause) => [clause]) : [[]];
    const rows = ruleset.flatMap((clause) => {
        // An Action rule applies only to the rulesets of its own asset type.
        const pairs = actions
            .map((actionRule) => [clause, actionRule])
            .filter((pair) => (0,row_words/* assetTypesOf */.FE)(pair)?.length !== 0);
        if (actions.length > 0 && pairs.length === 0) {
            areRowsIncomplete = true;
            remarks.add('A ruleset has no Action rule for its asset type, so which actions it covers is not known.');
        }
        return (pairs.length > 0 ? pairs : [[clause]]).flatMap((what) => {
            const assetTypes = (0,row_words/* assetTypesOf */.FE)(what) ?? [];
            const applications = wholeGrant.applications?.filter((id) => {
                const missingTypes = assetTypes.filter((type) => lacksAssetType(id, type));
                if (missingTypes.length > 0) {
                    // The row can leave out an application, but not just some of the asset types in it.
                    areRowsIncomplete ||= missingTypes.length < assetTypes.length;
                    remarks.add(`It does not apply to ${(0,words/* joinWithConjunction */.$K)(missingTypes, 'or')} in the application ${id}, which lacks that asset type.`);
                }
                return assetTypes.length === 0 || missingTypes.length < assetTypes.length;
            });
            if (applications?.length === 0)
                return [];
            return (0,row_words/* describeGrant */.aN)({ ...wholeGrant, who, what, applications }, { ...row_words/* NO_MARKS */.DE, isPartial: policy.restricts }).map((row) => ({ ...row, assetTypes }));
        });
    });
    return { rows, remarks: [...remarks], areRowsIncomplete };
}

// EXTERNAL MODULE: ./src/analyses/load/file-reader.ts + 7 modules
var file_reader = __webpack_require__(3264);
// EXTERNAL MODULE: ./src/analyses/workspace/workspace.ts + 1 modules
var workspace = __webpack_require__(6088);
// EXTERNAL MODULE: ./src/files/absent.ts
var absent = __webpack_require__(7618);
// EXTERNAL MODULE: ./src/files/inventory.ts
var files_inventory = __webpack_require__(2791);
// EXTERNAL MODULE: ./src/validation/notes.ts
var validation_notes = __webpack_require__(8010);
// EXTERNAL MODULE: ./src/validation/target.ts + 1 modules
var validation_target = __webpack_require__(3476);
// EXTERNAL MODULE: ./src/gate/redact.ts
var redact = __webpack_require__(358);
// EXTERNAL MODULE: ./src/gate/services.ts
var services = __webpack_require__(5071);
;// CONCATENATED MODULE: ./src/gate/run-explain.ts










/** `--explain`: describes every policy of every target in words. It validates nothing and sends no request. */
async function explainPolicies(settings, host) {
    const { inventory, reader } = new services/* Services */.x(settings, host);
    const fileReader = new file_reader/* FileReader */.q(inventory, await reader(), settings);
    const explained = [];
    for (const target of settings.targets) {
        const { files, notes: patternNotes } = await (0,validation_target/* findTargetFiles */._)(target, inventory, settings);
        // Files that are missing from the disk, or that hold no policy, get a note and no explanation.
        const contents = await fileReader.readCheckout([
            {
                target,
                files: { entries: files.entries.filter(files_inventory/* isPolicyOrExport */.O6), absent: { files: [], submodules: [] } },
            },
        ]);
        const explanations = explainWorkspace((0,workspace/* buildWorkspace */._E)(contents, settings.evaluateByName)).map((explanation) => ({ ...explanation, target: target.name }));
        const notes = [
            ...patternNotes,
            ...(0,absent/* notesOnAbsent */.IU)(files.absent, host, settings),
            ...(0,validation_notes/* notesOnSuspectFiles */.BL)(files.entries),
        ];
        const unreadable = explanations.filter(({ isWhole }) => !isWhole).map(({ path }) => path);
        if (unreadable.length > 0) {
            const message = `This account is incomplete, as ${(0,words/* abbreviatedList */.qW)(unreadable)} could not be read. Run with --mode offline to see why.`;
            notes.push({ level: 'error', message });
        }
        explained.push({ target, explanations, notes });
    }
    return (0,redact/* redacted */.p)({
        explanations: explained.flatMap(({ explanations }) => explanations),
        notes: (0,validation_notes/* mergeTargetNotes */.BZ)(explained),
    }, host.secrets);
}

// EXTERNAL MODULE: ./src/base/phrase.ts
var phrase = __webpack_require__(8352);
// EXTERNAL MODULE: ./src/base/rows.ts
var rows = __webpack_require__(640);
// EXTERNAL MODULE: ./src/report/access/summary.ts
var summary = __webpack_require__(6273);
// EXTERNAL MODULE: ./src/report/access/table.ts
var table = __webpack_require__(6237);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(8515);
// EXTERNAL MODULE: ./src/report/markdown/elements.ts
var markdown_elements = __webpack_require__(301);
// EXTERNAL MODULE: ./src/report/markdown/phrase.ts
var markdown_phrase = __webpack_require__(1513);
;// CONCATENATED MODULE: ./src/report/explanations.ts
// Renders `--explain`, which describes each policy in words, as text or as Markdown.









const DECISION_RULE = `A request is allowed when an Allow policy matches it and no Restrict policy does. ${summary/* MODEL_CAVEAT */.jw}`;
const canOrCannot = ({ accessType }) => (accessType === 'Restrict' ? 'cannot' : 'can');
const typeAndPath = ({ accessType, path }) => accessType ? `${accessType} · ${path}` : path;
/** The policies of each target. A target has a heading only if there are several. */
function sectionsByTarget(explanations) {
    const byTarget = (0,collections/* groupBy */.$z)(explanations, ({ target }) => target);
    return [...byTarget].map(([target, policies]) => [
        byTarget.size > 1 ? `Target ${target}` : undefined,
        policies,
    ]);
}
function explanationsAsText(explanations, paint) {
    const paragraphs = sectionsByTarget(explanations).flatMap(([heading, policies]) => [
        ...(heading === undefined ? [] : [paint('notice', (0,report_escape/* printable */.g$)(heading))]),
        ...policies.map((policy) => [
            `${paint('bold', (0,report_escape/* printable */.g$)(policy.title))} ${paint('dim', (0,report_escape/* printable */.g$)(`(${typeAndPath(policy)})`))}`,
            ...[
                ...policy.rows.map((row) => (0,words/* capitalised */.Iu)((0,phrase/* plainText */.wh)((0,rows/* describeAccessRow */.UE)(row, canOrCannot(policy))))),
                ...policy.remarks,
            ].map((sentence) => `  ${(0,report_escape/* printable */.g$)(sentence)}`),
        ].join('\n')),
    ]);
    return `${[...paragraphs, DECISION_RULE].join('\n\n')}\n`;
}
/** The page includes the notes, because someone who is sent the page does not see stderr. */
function explanationsAsMarkdown(explanations, notes) {
    const paragraphs = sectionsByTarget(explanations).flatMap(([heading, policies]) => {
        const level = heading === undefined ? '##' : '###';
        return [
            ...(heading === undefined ? [] : [`## ${(0,report_escape/* markdownText */.p7)(heading)}`]),
            `${level} Overview, by asset type`,
            ...overviewByAssetType(policies, `${level}#`),
            `${level} Policies`,
            ...policies.flatMap((policy) => [
                `${level}# ${(0,report_escape/* markdownText */.p7)(policy.title)}`,
                (0,report_escape/* markdownText */.p7)(typeAndPath(policy)),
                ...(policy.rows.length > 0
                    ? [
                        fullTable(policy.rows.map((row) => ({ row, policy })), false),
                    ]
                    : []),
                ...policy.remarks.map(report_escape/* markdownText */.p7),
            ]),
        ];
    });
    const warnings = notes.map(({ message }) => `> ⚠️ ${(0,report_escape/* markdownText */.p7)(message)}`);
    return `${['# Access rules', DECISION_RULE, ...warnings, ...paragraphs].join('\n\n')}\n`;
}
/** For each asset type, who can do what, and what is restricted. */
function overviewByAssetType(explanations, level) {
    const rows = explanations.flatMap((policy) => policy.rows.map((row) => ({ row, policy })));
    const types = [...new Set(rows.flatMap(({ row }) => row.assetTypes))].sort(collections/* compareText */.n6);
    const byType = (0,collections/* groupBy */.$z)(rows.flatMap((item) => item.row.assetTypes.map((type) => ({ ...item, type }))), ({ type }) => type);
    const rowsWithoutType = rows.filter(({ row }) => row.assetTypes.length === 0);
    const section = (title, sectionRows) => {
        const byAccessType = (0,collections/* groupBy */.$z)(sectionRows, ({ policy }) => policy.accessType);
        const allowed = byAccessType.get('Allow');
        const restricted = byAccessType.get('Restrict');
        return [
            `${level} ${(0,markdown_phrase/* markdownPhrase */.j)(title)}`,
            allowed ? fullTable(allowed, true) : 'No policy that names this asset type grants anything.',
            ...(restricted ? ['🔒 Restricted, whatever is granted:', fullTable(restricted, true)] : []),
        ];
    };
    const incomplete = explanations.filter(({ areRowsIncomplete }) => areRowsIncomplete);
    return [
        ...(rowsWithoutType.length > 0
            ? section('Rules that name no asset type, and may apply to all below', rowsWithoutType)
            : []),
        ...types.flatMap((type) => section(['Asset type ', (0,phrase/* named */.KT)(type)], byType.get(type) ?? [])),
        ...(incomplete.length > 0
            ? [
                `> ⚠️ The tables do not say all about ${(0,report_escape/* markdownText */.p7)((0,words/* joinWithConjunction */.$K)(incomplete.map(({ title }) => `"${title}"`), 'and'))}. See below.`,
            ]
            : []),
    ];
}
/**
 * A table whose lists are never cut. The rows must all be from Allow policies, or all from Restrict policies.
 */
function fullTable(rows, hasPolicyColumn) {
    const verb = rows[0] ? (0,words/* capitalised */.Iu)(canOrCannot(rows[0].policy)) : '';
    const { titles, renderCells } = (0,table/* accessTable */.x)(rows.map(({ row }) => row), verb, Infinity);
    const body = rows.map(({ row, policy }) => (0,markdown_elements/* tableRow */.jD)([...renderCells(row), ...(hasPolicyColumn ? [(0,report_escape/* markdownText */.p7)(policy.title)] : [])]));
    return ((0,markdown_elements/* tableHead */.PP)([...titles, ...(hasPolicyColumn ? ['Policy'] : [])]) + body.join('')).trimEnd();
}

// EXTERNAL MODULE: ./src/settings/read.ts
var settings_read = __webpack_require__(1649);
// EXTERNAL MODULE: ./src/command/host.ts
var host = __webpack_require__(2475);
// EXTERNAL MODULE: ./src/command/source.ts
var source = __webpack_require__(9836);
// EXTERNAL MODULE: ./src/command/terminal.ts + 8 modules
var command_terminal = __webpack_require__(3557);
;// CONCATENATED MODULE: ./src/command/print-explanations.ts









/** Runs `--explain`. @returns whether every policy could be read */
async function printExplanations({ flags, format }, terminal) {
    const secrets = new base_secrets/* Secrets */.S();
    try {
        // `--explain` does not call PlainID. Offline mode keeps the settings from requiring credentials.
        const read = await (0,settings_read/* readSettings */.s)((0,source/* commandSource */.P)(new Map(flags).set('mode', 'offline'), process.env), secrets);
        const settingsNotes = read.notes.map((note) => ({ ...note, message: secrets.redact(note.message) }));
        const { explanations, notes } = (0,findings/* hasError */.J)(settingsNotes)
            ? { explanations: [], notes: settingsNotes }
            : await explainPolicies(read.settings, (0,host/* createCommandHost */.k)(read.settings, secrets, terminal));
        const { stdout } = terminal;
        if (explanations.length > 0) {
            stdout.write(format === 'markdown'
                ? explanationsAsMarkdown(explanations, notes)
                : explanationsAsText(explanations, (0,command_terminal/* paintFor */.e)(stdout)));
        }
        terminal.say(...notes);
        return !(0,findings/* hasError */.J)(notes);
    }
    catch (error) {
        terminal.say({ level: 'error', message: secrets.redact((0,errors/* describeThrown */.YI)(error)) });
        return false;
    }
}


/***/ }),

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
