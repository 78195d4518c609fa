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

/***/ 1299:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   F5: () => (/* binding */ lineHolds),
/* harmony export */   K4: () => (/* binding */ policyMatches),
/* harmony export */   My: () => (/* binding */ clauseHolds),
/* harmony export */   yy: () => (/* binding */ isListed)
/* harmony export */ });
/* unused harmony exports every, some */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _comparisons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9905);
/* harmony import */ var _operators_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4026);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(453);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(421);
/* harmony import */ var _access_policy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6133);
// Decides one request under the plain reading, straight from the lines. It shares no logic with the search, whose
// every example it must confirm.






function every(items, truthOf) {
    let result = true;
    for (const item of items) {
        const truth = truthOf(item);
        if (truth === false)
            return false;
        if (truth === undefined)
            result = undefined;
    }
    return result;
}
const negated = (truth) => (truth === undefined ? undefined : !truth);
function some(items, truthOf) {
    return negated(every(items, (item) => negated(truthOf(item))));
}
/** The parts of a policy, of which each needs one of its clauses to hold. */
function partsOf({ clauses: { group, ruleset, actions, condition }, }) {
    const conditions = condition.length > 1 ? [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(condition, ({ kind }) => kind).values()] : [condition];
    return [group, ruleset, actions, ...conditions].filter((part) => part.length > 0 || part === ruleset);
}
function policyMatches(policy, request, absence = 'missing') {
    const { foreign, clauses } = policy;
    const ofPart = (part) => {
        const truth = some(part, (clause) => clauseHolds(clause, request, absence));
        return truth === false && part === clauses.actions && !namesTemplate(part, request) ? undefined : truth;
    };
    const ofRules = every(partsOf(policy), ofPart);
    if (ofRules === false)
        return false;
    return every([
        ofRules,
        isListed(policy, request),
        foreign ? lineHolds(foreign, request) : true,
        every(policy.alongWith ?? [], (other) => policyMatches(other, request, absence)),
    ], (truth) => truth);
}
/** Whether rules of the older Action kind speak of the request's template at all. */
function namesTemplate(actions, { values }) {
    const named = actions.map((clause) => (0,_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .templatesOf */ .r3)(clause, 'asset'));
    return named.some((names) => names.length === 0 || names.includes(String(values.get('asset.template'))));
}
function isListed({ applications }, { values, anyApplication }) {
    if (!applications || anyApplication)
        return true;
    const application = values.get('application.id');
    return application === undefined ? undefined : applications.includes(String(application));
}
function clauseHolds({ lines }, request, absence = 'missing') {
    return every(lines, (line) => lineHolds(line, request, absence));
}
function lineHolds(line, request, absence = 'missing') {
    if (line.type === 'opaque')
        return request.assumed?.get(line.key);
    const valueOf = (attribute) => request.values.get((0,_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(attribute));
    const left = valueOf(line.attribute);
    const right = line.other ? valueOf(line.other) : (line.values[0]?.value ?? '');
    if (left === undefined || right === undefined) {
        const lacking = left === undefined ? line.attribute : (line.other ?? line.attribute);
        return absence === 'open' || (0,_access_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .isAlwaysThere */ .EI)(lacking) ? undefined : line.negated && line.operator === '==';
    }
    const each = (attribute, value) => attribute && request.several?.has((0,_comparisons_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfAttribute */ .r_)(attribute)) ? [value].flat() : [value];
    const lefts = line.operator === 'has' ? [left] : each(line.attribute, left);
    const truths = lefts.flatMap((one) => each(line.other, right).map((other) => {
        const truth = Array.isArray(other) ? undefined : compare(line, one, other);
        return line.negated ? negated(truth) : truth;
    }));
    if (!line.negated && line.operator !== '!=')
        return some(truths, (truth) => truth);
    // Whether a negation must hold for one value or for all is not published, so it counts only where both agree.
    return truths.every((truth) => truth === truths[0]) ? truths[0] : undefined;
}
const addresses = new Map();
const ranges = new Map();
/** Rego has an answer for values of different types too, but PlainID may have another. */
function compare({ operator, values }, left, right) {
    if (Array.isArray(left) || operator === 'has') {
        return Array.isArray(left) && operator === 'has' ? left.includes(right) : undefined;
    }
    if (operator === 'in' && values.length === 0)
        return false;
    if ((typeof left === 'number') !== (typeof right === 'number') &&
        !differsAnyway(operator, values, left, right)) {
        return undefined;
    }
    const areTexts = typeof left === 'string' && typeof right === 'string';
    switch (operator) {
        case '==':
            return left === right;
        case '!=':
            return left !== right;
        case 'in':
            return values.some(({ value }) => value === left);
        case '<':
            return left < right;
        case '<=':
            return left <= right;
        case '>':
            return left > right;
        case '>=':
            return left >= right;
        case 'within': {
            // An example is held against every policy, and most of them name the same few ranges.
            const address = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(addresses, String(left), () => (0,_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAddress */ .or)(String(left)));
            const range = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(ranges, String(right), () => (0,_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRange */ .RC)(String(right)));
            return address === undefined || !range ? undefined : range.first <= address && address <= range.last;
        }
        case 'startswith':
            return areTexts ? String(left).startsWith(String(right)) : undefined;
        case 'endswith':
            return areTexts ? String(left).endsWith(String(right)) : undefined;
        case 'contains':
            return areTexts ? String(left).includes(String(right)) : undefined;
    }
}
/** A number and a text that does not spell it are unequal, however they are converted. */
function differsAnyway(operator, values, left, right) {
    const others = operator === 'in' ? values.map(({ value }) => value) : [right];
    return (0,_operators_js__WEBPACK_IMPORTED_MODULE_1__/* .compares */ .tk)(operator, 'equality') && others.every((other) => Number(other) !== Number(left));
}


/***/ }),

/***/ 5208:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eh: () => (/* binding */ namesAllowedBy),
/* harmony export */   Js: () => (/* binding */ inApplications),
/* harmony export */   LF: () => (/* binding */ limitOf),
/* harmony export */   Um: () => (/* binding */ qualifierOf),
/* harmony export */   Vv: () => (/* binding */ exampleInWords),
/* harmony export */   bf: () => (/* binding */ ownerOf),
/* harmony export */   u9: () => (/* binding */ namesListed),
/* harmony export */   vw: () => (/* binding */ quotedLine)
/* harmony export */ });
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5652);
/* harmony import */ var _operators_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4026);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(453);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(421);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9643);





const OWNERS = {
    identity: 'their ',
    asset: "the asset's ",
    requestParams: "the request's ",
    action: 'the action ',
    env: 'the ',
};
/** Not escaped, so that a secret in it is still found and redacted. */
function shown(value) {
    if (Array.isArray(value))
        return `[${value.map(shown).join(', ')}]`;
    return typeof value === 'string' ? `"${value}"` : String(value);
}
const quotedLine = ({ text }) => `“${text.replace(/\s*\n\s*/g, ' ')}”`;
const namesListed = (names, conjunction) => (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(names.map(_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT), conjunction);
const inApplications = (ids) => (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `in the application ${namesListed(ids, 'or')}`;
/** @param their what to call the identity's attributes */
function attributeInWords({ subject, name }, their) {
    if (subject === 'action')
        return 'the action';
    return [subject === 'identity' ? their : OWNERS[subject], (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(name)];
}
/** "is at most their `approvalLimit`" */
function predicate({ operator, negated, other, values }, their) {
    const constants = values.length > 0
        ? (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(values.map(({ value }) => shown(value)), 'or')
        : 'one of an empty list';
    return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${_operators_js__WEBPACK_IMPORTED_MODULE_0__/* .OPERATORS */ .we[operator].words[negated ? 1 : 0]} ${other ? attributeInWords(other, their) : constants}`;
}
const namesAllowedBy = (line) => (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .valuesAllowedBy */ .oj)(line)?.map(({ value }) => String(value));
/** The identity or the asset that a line describes, if it reads well after "whose". */
function ownerOf(line) {
    if (line.type === 'opaque')
        return undefined;
    return line.operator === 'has' && line.other?.subject === 'asset' ? 'asset' : line.attribute.subject;
}
function isOwn({ attribute, operator, negated, other }) {
    return (attribute.subject === 'asset' &&
        other?.subject === 'identity' &&
        other.name === attribute.name &&
        operator === '==' &&
        !negated);
}
/** One line as it follows its owner: "whose `amount` is at most their `approvalLimit`". */
function qualifierOf(line, their = OWNERS.identity) {
    const { attribute, operator, negated, other } = line;
    if (operator === 'has' && other?.subject === 'asset') {
        return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `whose ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(other.name)} is ${negated ? 'not ' : ''}among ${attributeInWords(attribute, their)}`;
    }
    if (isOwn(line))
        return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `of ${their}own ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(attribute.name)}`;
    return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `whose ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(attribute.name)} ${predicate(line, their)}`;
}
/** With host bits set, what it really covers is what counts. */
function addressesOf({ operator, negated, values }) {
    const places = values.map(({ value }) => {
        const range = (0,_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRange */ .RC)(String(value));
        return range?.hasHostBits
            ? `${String(value)} (${(0,_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .formatAddress */ .M0)(range.first)} to ${(0,_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .formatAddress */ .M0)(range.last)})`
            : String(value);
    });
    return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `from ${negated === (operator === '!=') ? '' : 'outside '}${places.length > 0 ? (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(places, 'or') : 'nowhere'}`;
}
/** One line as it follows "only": "where `amount` is at most their `approvalLimit`". */
function limitOf(line, their = OWNERS.identity) {
    if (line.type === 'opaque')
        return `where ${quotedLine(line)} holds (not understood)`;
    const { attribute } = line;
    if (attribute.subject === 'env')
        return addressesOf(line);
    const names = (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .isTemplate */ .Fl)(attribute) || attribute.subject === 'action' ? namesAllowedBy(line) : undefined;
    if (names?.length)
        return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `for ${namesListed(names, 'or')}`;
    if (isOwn(line))
        return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `for those ${qualifierOf(line, their)}`;
    const isPlain = attribute.subject === 'asset' && !(0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .isTemplate */ .Fl)(attribute);
    return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `where ${isPlain ? (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(attribute.name) : attributeInWords(attribute, their)} ${predicate(line, their)}`;
}
/** "one of `Employees` with `title` "teller" can now `View` one of `Loans` with `amount` 5001, from 192.0.2.1" */
function exampleInWords({ identity, asset, action, application, sourceIp, requestParams = {} }, modal) {
    const withValues = (values) => {
        const pairs = Object.entries(values).map(([name, value]) => (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(name)} ${shown(value)}`);
        return pairs.length === 0 ? '' : (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) ` with ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(pairs, 'and')}`;
    };
    const one = ({ template, ...values }, unnamed) => {
        if (template === undefined)
            return [unnamed, withValues(values)];
        const noun = template === _request_js__WEBPACK_IMPORTED_MODULE_2__/* .MADE_UP */ .UZ
            ? `${unnamed} of a template that no rule names`
            : (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `one of ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(String(template))}`;
        return [noun, withValues(values)];
    };
    const doing = action === undefined || action === _request_js__WEBPACK_IMPORTED_MODULE_2__/* .MADE_UP */ .UZ ? 'take an action that no rule names on' : (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(action);
    const circumstances = [
        sourceIp ? `, from ${sourceIp}` : '',
        application === _request_js__WEBPACK_IMPORTED_MODULE_2__/* .MADE_UP */ .UZ ? ', in an application that no policy names' : '',
        application && application !== _request_js__WEBPACK_IMPORTED_MODULE_2__/* .MADE_UP */ .UZ ? (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `, ${inApplications([application])}` : '',
        Object.keys(requestParams).length > 0 ? (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `, in a request${withValues(requestParams)}` : '',
    ];
    return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${one(identity, 'someone')} ${modal} ${doing} ${one(asset, 'an asset')}${circumstances}`;
}


/***/ }),

/***/ 9643:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ templateName),
/* harmony export */   UZ: () => (/* binding */ MADE_UP),
/* harmony export */   hr: () => (/* binding */ ACTION),
/* harmony export */   m0: () => (/* binding */ SOURCE_IP),
/* harmony export */   tm: () => (/* binding */ asExample),
/* harmony export */   zb: () => (/* binding */ APPLICATION)
/* harmony export */ });
const APPLICATION = { subject: 'application', name: 'id' };
const ACTION = { subject: 'action', name: 'id' };
const SOURCE_IP = { subject: 'env', name: 'sourceIp' };
const templateName = (subject) => ({ subject, name: 'template' });
/** In an example, a value that no policy names. */
const MADE_UP = 'other';
/** As the reports give it. */
function asExample({ values }) {
    const of = (subject) => {
        const own = [...values].filter(([key]) => key.startsWith(`${subject}.`));
        return Object.fromEntries(own.map(([key, value]) => [key.slice(subject.length + 1), value]));
    };
    const text = (key) => (values.has(key) ? String(values.get(key)) : undefined);
    const requestParams = of('requestParams');
    return {
        identity: of('identity'),
        asset: of('asset'),
        action: text('action.id'),
        application: text('application.id'),
        sourceIp: text('env.sourceIp'),
        requestParams: Object.keys(requestParams).length > 0 ? requestParams : undefined,
    };
}


/***/ }),

/***/ 4358:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DE: () => (/* binding */ NO_MARKS),
/* harmony export */   FE: () => (/* binding */ assetTypesOf),
/* harmony export */   PF: () => (/* binding */ rowsOfGrant),
/* harmony export */   m: () => (/* binding */ commonNames),
/* harmony export */   od: () => (/* binding */ grantOf),
/* harmony export */   xc: () => (/* binding */ listsTemplates)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5652);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(453);
/* harmony import */ var _access_policy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6133);
/* harmony import */ var _phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5208);
// Rules that hold together, as a row: who can do what, to which assets, and when.





const NO_MARKS = { added: new Set(), removed: [] };
/** One row, or more where a rule is about another identity for only some of the groups. */
function rowsOfGrant(grant, marks = NO_MARKS) {
    const rules = [...grant.what, ...grant.conditions.flat()];
    const aboutOthers = (groups) => rules.filter((rule) => groups.some((group) => (0,_access_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .isAboutAnother */ .bV)(rule, group)));
    const alike = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(grant.who, (groups) => (0,_access_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOfClauses */ .zJ)(aboutOthers(groups)));
    return [...alike.values()].map((who) => new RowWriter(marks, new Set(aboutOthers(who[0]))).row({ ...grant, who }));
}
/** The names that every one of these lines allows. Nothing if none of them lists any. */
function commonNames(lines) {
    const [first, ...others] = lines.map(_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .namesAllowedBy */ .Eh).filter((names) => names !== undefined);
    return first && [...new Set(first)].filter((name) => others.every((names) => names.includes(name)));
}
const listsTemplates = (line) => line.type === 'comparison' && (0,_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .isTemplate */ .Fl)(line.attribute) && (0,_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .valuesAllowedBy */ .oj)(line) !== undefined;
const listsActions = (line) => (0,_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .isAboutAction */ .y2)(line) && (0,_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .valuesAllowedBy */ .oj)(line) !== undefined;
const linesIn = (clauses) => [
    ...new Map(clauses.flatMap(({ lines }) => lines).map((line) => [line.key, line])).values(),
];
/** The asset types that these rules are limited to, if they are. */
const assetTypesOf = (clauses) => commonNames(linesIn(clauses).filter((line) => listsTemplates(line) && (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .ownerOf */ .bf)(line) === 'asset'));
class RowWriter {
    marks;
    ofOthers;
    /** @param ofOthers the rules that are about a further identity, such as an agent */
    constructor(marks, ofOthers) {
        this.marks = marks;
        this.ofOthers = ofOthers;
    }
    row({ who, what, conditions, actions, applications, foreign }) {
        const own = linesIn(what.filter((clause) => !this.ofOthers.has(clause)));
        const all = linesIn(what);
        const hasGroups = who.some((groups) => groups.length > 0);
        // With groups, a ruleset's other demands on the identity go under "when", so that the groups can be listed once.
        const ofIdentity = own.filter((line) => (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .ownerOf */ .bf)(line) === 'identity' && (!hasGroups || listsTemplates(line)));
        const ofAsset = all.filter((line) => (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .ownerOf */ .bf)(line) === 'asset');
        const ofActions = all.filter(listsActions);
        const said = new Set([...ofIdentity, ...ofAsset, ...ofActions].map(({ key }) => key));
        const unsaid = (lines) => lines.filter(({ key }) => !said.has(key));
        const names = actions ?? commonNames(ofActions);
        const when = [
            ...what
                .filter((clause) => this.ofOthers.has(clause))
                .map(({ lines }) => this.throughOther(unsaid(lines))),
            ...unsaid(own).map((line) => this.marked(line, (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .limitOf */ .LF)(line))),
            ...conditions.map((alternatives) => (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_4__/* .separated */ .Ci)(alternatives.map((clause) => this.condition(clause)), ', or ')),
            ...foreign.map((rule) => `as far as the rule ${(0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quotedLine */ .vw)(rule)} allows (not understood)`),
            ...(applications ? [newIf(this.marks.hasNewApplications, (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .inApplications */ .Js)(applications))] : []),
            ...this.removed((line) => !['identity', 'asset'].includes((0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .ownerOf */ .bf)(line) ?? '')).map((line) => struck((0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .limitOf */ .LF)(line))),
        ];
        const isAssetFree = !this.marks.isPartial &&
            ofAsset.every(listsTemplates) &&
            foreign.length === 0 &&
            !linesIn([...what, ...conditions.flat()]).some(mayLimitAsset);
        const ofOthers = new Set(all.filter(({ key }) => !own.some((line) => line.key === key)));
        return {
            who: who.map((groups) => this.noun('identity', [...linesIn(groups), ...ofIdentity], 'anyone')),
            actions: names && this.names(names, ofActions, 'no action on'),
            on: this.noun('asset', ofAsset, 'any asset', isAssetFree, (line) => ofOthers.has(line) ? "that identity's " : undefined),
            when,
        };
    }
    noun(subject, lines, unnamed, isWhole = false, theirIn = () => undefined) {
        const listing = lines.filter((line) => listsTemplates(line) && (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .ownerOf */ .bf)(line) === subject);
        const templates = commonNames(listing);
        const head = templates
            ? [isWhole && templates.length > 0 ? 'all ' : '', this.names(templates, listing, 'none')]
            : unnamed;
        const qualifier = (line) => line.type === 'comparison' && (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .ownerOf */ .bf)(line) === subject
            ? (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .qualifierOf */ .Um)(line, theirIn(line))
            : (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .limitOf */ .LF)(line);
        const qualifiers = lines
            .filter((line) => !listing.includes(line))
            .map((line) => this.marked(line, qualifier(line)));
        const gone = this.removed((line) => (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .ownerOf */ .bf)(line) === subject).map((line) => struck([' ', qualifier(line)]));
        return [head, qualifiers.length > 0 ? ' ' : '', (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_4__/* .separated */ .Ci)(qualifiers, ' and '), gone];
    }
    names(names, lines, none) {
        const list = names.length > 0 ? (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .namesListed */ .u9)(names, 'or') : none;
        return newIf(lines.some((line) => this.marks.added.has(line)), list);
    }
    condition(clause) {
        if (this.ofOthers.has(clause))
            return this.throughOther(clause.lines);
        const limits = clause.lines.map((line) => this.marked(line, (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .limitOf */ .LF)(line)));
        return limits.length > 0 ? (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_4__/* .separated */ .Ci)(limits, ' and ') : 'always';
    }
    throughOther(lines) {
        return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv) `acting with one of ${this.noun('identity', lines, 'the others')}`;
    }
    marked(line, words) {
        return newIf(this.marks.added.has(line), words);
    }
    removed(belongs) {
        return this.marks.removed.filter(belongs);
    }
}
const newIf = (isNew, text) => (isNew ? { style: 'new', text } : text);
const struck = (text) => ({ style: 'old', text });
function mayLimitAsset(line) {
    return (line.type === 'opaque' ||
        (!listsTemplates(line) && (0,_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .attributesOf */ .Td)(line).some(({ subject }) => subject === 'asset')));
}
/** What some policies match together. A part with several rules, other than conditions, is left out as no limit. */
function grantOf(policies) {
    const sole = (role) => policies.flatMap(({ clauses }) => (clauses[role].length === 1 ? clauses[role] : []));
    const [first, ...others] = policies.flatMap(({ applications }) => (applications ? [applications] : []));
    return {
        who: [sole('group')],
        what: [...sole('ruleset'), ...sole('actions')],
        conditions: policies.flatMap(({ clauses }) => [
            ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(clauses.condition, ({ kind }) => kind).values(),
        ]),
        applications: first?.filter((id) => others.every((ids) => ids.includes(id))),
        foreign: policies.flatMap(({ foreign }) => foreign ?? []),
    };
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
