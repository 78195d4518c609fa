export const id = 543;
export const ids = [543,845];
export const modules = {

/***/ 3543:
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
// EXTERNAL MODULE: ./src/meaning/decision/phrases.ts
var phrases = __webpack_require__(5208);
;// CONCATENATED MODULE: ./src/analyses/explain/sentences.ts



/** Past this many sentences, who and what are listed apart instead of in every pairing. */
const MOST_PAIRINGS = 12;
/** A policy in the access review's sentences. */
function explainMember(member) {
    const title = member.source?.name ?? member.source?.policyId ?? 'A policy without a name';
    if (member.type === 'unread') {
        return { title, sentences: [`Not understood: ${member.reason}.`], isWhole: member.isNative };
    }
    if (member.type === 'blocks') {
        return {
            title: 'Building blocks',
            sentences: ['They grant nothing until a policy uses them.'],
            isWhole: true,
        };
    }
    return {
        title,
        accessType: member.policy.restricts ? 'Restrict' : 'Allow',
        sentences: sentencesOf(member.policy),
        isWhole: true,
    };
}
function sentencesOf({ restricts, applications, foreign, clauses: { group, ruleset, actions, condition }, }) {
    if (ruleset.length === 0)
        return ['It has no ruleset, so it matches nothing.'];
    const linesOf = (clauses) => clauses.length > 0 ? clauses.map(({ lines }) => lines) : [[]];
    const [modal, conjunction] = restricts ? ['cannot', 'or'] : ['can', 'and'];
    const kinds = [...(0,collections/* groupBy */.$z)(condition, ({ kind }) => kind).values()];
    // A sole alternative of its kind reads best inside the sentence.
    const inline = kinds.filter(({ length }) => length === 1).flatMap(([{ lines }]) => lines);
    const whats = linesOf(ruleset).flatMap((lines) => linesOf(actions).map((more) => [...lines, ...more, ...inline]));
    const isSmall = group.length * whats.length <= MOST_PAIRINGS;
    const say = (lines) => (0,phrases/* sentenceOf */.$N)((0,phrases/* phrasesOf */.ED)(lines, applications, conjunction), modal);
    const grants = isSmall
        ? linesOf(group).flatMap((who) => whats.map((what) => `${say([...who, ...what])}.`))
        : [
            ...group
                .map(({ lines }) => (0,phrases/* phrasesOf */.ED)(lines, undefined, conjunction))
                .map(({ who, when }) => `It applies to ${who}${when}.`),
            ...whats.map((what) => `Of those: ${say(what)}.`),
        ];
    const choices = kinds
        .filter(({ length }) => length > 1)
        .map((clauses) => `This applies only ${(0,words/* joined */.oR)(clauses.map(({ lines }) => lines.map(phrases/* limitOf */.LF).join(' and ') || 'always'), 'or')}.`);
    const rest = foreign ? [`It also has the rule ${(0,phrases/* quotedLine */.vw)(foreign)} (not understood).`] : [];
    return [...new Set([...grants, ...choices, ...rest])];
}

// EXTERNAL MODULE: ./src/workspace/absent.ts
var absent = __webpack_require__(3544);
// EXTERNAL MODULE: ./src/workspace/inventory.ts
var inventory = __webpack_require__(9345);
// EXTERNAL MODULE: ./src/workspace/sources.ts + 2 modules
var workspace_sources = __webpack_require__(2845);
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
    const sources = new workspace_sources.Sources(services.inventory, undefined, await services.reader());
    const explanations = [];
    const noted = [];
    for (const target of settings.targets) {
        const { files, notes: onPatterns } = await (0,gate_target/* openTarget */.A)(target, services);
        const entries = files.entries.filter(inventory/* isPolicy */.pn);
        const { members } = await sources.onDisk({ entries, absent: { files: [], submodules: [] } }, undefined);
        const own = members.map((member) => ({
            ...explainMember(member),
            path: (0,model/* nameOf */.Vb)(member.address),
            target: target.name,
        }));
        const unread = own.filter(({ isWhole }) => !isWhole).map(({ path }) => path);
        const notes = [
            ...onPatterns,
            ...(0,absent/* notesOnAbsent */.I)(files.absent, host, settings),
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

// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(4031);
// EXTERNAL MODULE: ./src/report/review.ts
var review = __webpack_require__(2392);
;// CONCATENATED MODULE: ./src/report/explanations.ts



const RULE = `A request is allowed when an Allow policy matches it and no Restrict policy does. ${review/* MODEL_CAVEAT */.jw}`;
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
            ...one.sentences.map((sentence) => `  ${(0,report_escape/* printable */.g$)(sentence)}`),
        ].join('\n')),
    ]);
    return `${[...blocks, RULE].join('\n\n')}\n`;
}
/** The notes are part of it, as whoever is handed this page does not see stderr. */
function explanationsAsMarkdown(explanations, notes) {
    const blocks = sectionsOf(explanations).flatMap(([heading, own]) => [
        ...(heading === undefined ? [] : [`## ${(0,report_escape/* markdownText */.p7)(heading)}`]),
        ...own.flatMap((one) => [
            `${heading === undefined ? '##' : '###'} ${(0,report_escape/* markdownText */.p7)(one.title)}`,
            (0,report_escape/* markdownText */.p7)(factsOf(one)),
            one.sentences.map((sentence) => `- ${(0,report_escape/* markdownText */.p7)(sentence)}`).join('\n'),
        ]),
    ]);
    const warnings = notes.map(({ message }) => `> ⚠️ ${(0,report_escape/* markdownText */.p7)(message)}`);
    return `${['# Access rules', RULE, ...warnings, ...blocks].join('\n\n')}\n`;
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

/***/ 5895:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   _f: () => (/* binding */ entryAt),
/* harmony export */   qf: () => (/* binding */ isBlob),
/* harmony export */   v9: () => (/* binding */ holds)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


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


/***/ }),

/***/ 5208:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ sentenceOf),
/* harmony export */   ED: () => (/* binding */ phrasesOf),
/* harmony export */   LF: () => (/* binding */ limitOf),
/* harmony export */   Vv: () => (/* binding */ exampleInWords),
/* harmony export */   vw: () => (/* binding */ quotedLine)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7184);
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
const nameOf = ({ subject, name }) => subject === 'action' ? 'the action' : OWNERS[subject] + name;
/** "is at most their approvalLimit" */
function predicate({ operator, negated, other, values }) {
    const operand = other
        ? nameOf(other)
        : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(values.map(({ value }) => shown(value)), 'or') || 'one of an empty list';
    return `${_operators_js__WEBPACK_IMPORTED_MODULE_0__/* .OPERATORS */ .we[operator].words[negated ? 1 : 0]} ${operand}`;
}
const isOwn = ({ attribute, operator, negated, other }) => attribute.subject === 'asset' &&
    operator === '==' &&
    !negated &&
    other?.subject === 'identity' &&
    other.name === attribute.name;
const namesIn = (line) => (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .valuesAllowedBy */ .oj)(line)?.map(({ value }) => String(value));
/** With host bits set, what it really covers is what counts. */
function placeOf({ operator, negated, values }) {
    const places = values.map(({ value }) => {
        const range = (0,_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRange */ .RC)(String(value));
        return range?.hasHostBits
            ? `${String(value)} (${(0,_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .formatAddress */ .M0)(range.first)} to ${(0,_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .formatAddress */ .M0)(range.last)})`
            : String(value);
    });
    return `from ${negated === (operator === '!=') ? '' : 'outside '}${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(places, 'or')}`;
}
/** One line as it follows "only": "where the amount is at most their approvalLimit". */
function limitOf(line) {
    if (line.type === 'opaque')
        return `where ${quotedLine(line)} holds (not understood)`;
    const { attribute } = line;
    const names = namesIn(line);
    if (attribute.subject === 'env')
        return placeOf(line);
    if (names?.length && ((0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .isTemplate */ .Fl)(attribute) || attribute.subject === 'action')) {
        return `for ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(names, 'and')}`;
    }
    if (isOwn(line))
        return `for those of their own ${attribute.name}`;
    return `where ${attribute.subject === 'asset' && !(0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .isTemplate */ .Fl)(attribute) ? `the ${attribute.name}` : nameOf(attribute)} ${predicate(line)}`;
}
/** The lines about one subject, as a noun with its relative clauses. */
function nounOf(subject, lines, isBan) {
    const templateLines = lines.filter((line) => (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .isTemplate */ .Fl)(line.attribute) && namesIn(line)?.length);
    const templates = commonNames(templateLines);
    const rest = lines.filter((line) => !templates?.length || !templateLines.includes(line));
    const own = rest.filter(isOwn).map(({ attribute }) => attribute.name);
    const clauses = rest
        .filter((line) => !isOwn(line))
        .map((line) => `whose ${line.attribute.name} ${predicate(line)}`);
    const wholeBan = subject === 'asset' ? 'any ' : '';
    const whole = isBan ? wholeBan : 'all ';
    const unnamed = subject === 'identity' ? 'anyone' : 'any asset';
    const noun = templates?.length ? (rest.length > 0 ? '' : whole) + (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(templates, 'and') : unnamed;
    return [noun, own.length > 0 && `of their own ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(own, 'and')}`, clauses.join(' and ')]
        .filter(Boolean)
        .join(' ');
}
/** The names that every one of these lines allows. */
function commonNames(lines) {
    const [first, ...others] = lines.map((line) => namesIn(line) ?? []);
    return first && [...new Set(first)].filter((name) => others.every((names) => names.includes(name)));
}
/** @param conjunction between actions: one can do this and that, but cannot do this or that */
function phrasesOf(all, applications, conjunction) {
    const lines = [...new Map(all.map((line) => [line.key, line])).values()];
    const about = (subject) => lines.filter((line) => line.type === 'comparison' && line.attribute.subject === subject);
    const identity = about('identity');
    const asset = about('asset');
    const listing = lines.filter((line) => (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .isAboutAction */ .y2)(line) && namesIn(line));
    const actions = commonNames(listing)?.sort();
    const said = new Set([...identity, ...asset, ...(actions?.length ? listing : [])]);
    const rest = lines.filter((line) => !said.has(line)).map(limitOf);
    if (applications)
        rest.push(`in the application ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(applications, 'or')}`);
    return {
        who: nounOf('identity', identity, conjunction === 'or'),
        does: `${actions?.length ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(actions, conjunction) : 'do anything to'} ${nounOf('asset', asset, conjunction === 'or')}`,
        when: rest.map((limit) => `, ${limit}`).join(''),
    };
}
/** Only our own words are capitalised: a template's name keeps its spelling. */
function sentenceOf({ who, does, when }, modal) {
    return `${who.replace(/^a(?=ll |nyone\b)/, 'A')} ${modal} ${does}${when}`;
}
/** "an employee with title "teller" can now View a loan with amount 5001, from 192.0.2.1" */
function exampleInWords({ identity, asset, action, application, sourceIp, requestParams = {} }, modal) {
    const withValues = (values) => {
        const pairs = Object.entries(values).map(([name, value]) => `${name} ${shown(value)}`);
        return pairs.length === 0 ? '' : ` with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(pairs, 'and')}`;
    };
    const one = ({ template, ...values }, noun) => oneOf(template, noun) + withValues(values);
    const doing = action === undefined || action === _request_js__WEBPACK_IMPORTED_MODULE_2__/* .MADE_UP */ .UZ ? 'take another action on' : action;
    const circumstances = [
        sourceIp && `from ${sourceIp}`,
        application && `in the application ${application}`,
        Object.keys(requestParams).length > 0 && `in a request${withValues(requestParams)}`,
    ];
    return [
        `${one(identity, 'identity')} ${modal} ${doing} ${one(asset, 'asset')}`,
        ...circumstances.filter(Boolean),
    ].join(', ');
}
/** "a loan" for Loans. A name that is not a plain English plural is left as it is. */
function oneOf(template, noun) {
    if (template === undefined)
        return noun === 'identity' ? 'someone' : 'an asset';
    if (template === _request_js__WEBPACK_IMPORTED_MODULE_2__/* .MADE_UP */ .UZ)
        return `an ${noun} of another template`;
    const name = String(template);
    if (!/^[A-Z][a-z]+([^aeiosuwx]|[^hisxz]e|[^e]ie)s$/.test(name))
        return `an ${noun} of ${name}`;
    const singular = name.toLowerCase().replace(/ies$/, 'y').replace(/s$/, '');
    return `${/^([aeio]|u(?![sn]i|se))/.test(singular) ? 'an' : 'a'} ${singular}`;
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

/***/ 8935:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ selectedIn),
/* harmony export */   b: () => (/* binding */ readBlobs)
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
async function readBlobs(commit, files) {
    const hashes = files.map(({ hash }) => hash);
    const count = new Set(hashes).size;
    if (count > commit.mostReads) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .ue(`${count} files would have to be read from the base, and the limit is ${commit.mostReads}.`);
    }
    return commit.read(hashes);
}


/***/ }),

/***/ 2845:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Sources: () => (/* binding */ Sources)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/git/commit.ts
var commit = __webpack_require__(5895);
// EXTERNAL MODULE: ./src/git/folder.ts
var folder = __webpack_require__(2458);
// EXTERNAL MODULE: ./src/policies/load.ts + 2 modules
var load = __webpack_require__(9460);
// EXTERNAL MODULE: ./src/policies/read.ts
var read = __webpack_require__(3828);
// EXTERNAL MODULE: ./src/workspace/committed.ts
var committed = __webpack_require__(8935);
// EXTERNAL MODULE: ./src/workspace/from-disk.ts
var from_disk = __webpack_require__(4915);
// EXTERNAL MODULE: ./src/workspace/inventory.ts
var workspace_inventory = __webpack_require__(9345);
;// CONCATENATED MODULE: ./src/workspace/from-commit.ts
// A target's policies as they are in the base. Only files that differ from the disk are read.












const MOST_LINKS = 2000;
/** Throws a GateError whose message follows "because". */
async function changeSinceBase({ entries: onDisk, found, absent }, history, inventory) {
    if (!found)
        throw new errors/* GateError */.ue('its patterns were refused.');
    const [base, { isKept, isOutside }] = await Promise.all([history.base(), history.tracking()]);
    const entries = [];
    const unchangedOffDisk = new Set(absent.submodules);
    const doubts = new Map();
    const { files, pinned } = filesIn(base, found, doubts, isKept);
    const byPath = (0,collections/* groupBy */.$z)(onDisk, ({ file }) => file.absolute);
    const differing = (0,committed/* selectedIn */.$)({ entries: files }, found).filter(({ absolute, hash }) => {
        const own = byPath.get(absolute);
        const bytes = own && (0,read/* bytesOf */.$$)(own[0].file);
        if (own && bytes && (0,commit/* isBlob */.qf)(bytes, hash)) {
            entries.push(...own);
        }
        else if (!own && (isKept(absolute, hash) || ((0,paths/* exists */.t2)(absolute) && isOutside(absolute)))) {
            unchangedOffDisk.add(absolute);
        }
        else {
            return true;
        }
        return false;
    });
    const blobs = await (0,committed/* readBlobs */.b)(base, differing);
    for (const [index, file] of differing.entries()) {
        for (const content of await (0,load/* contentsOf */.K)(blobs[index] ?? Buffer.alloc(0), file)) {
            entries.push(inventory.entryOf({ ...file, linked: false }, content));
        }
    }
    for (const [absolute, own] of byPath) {
        if ((0,commit/* entryAt */._f)({ entries: files }, absolute) || !own.some(workspace_inventory/* isPolicy */.pn))
            continue;
        if (pinned.some((folder) => (0,paths/* isWithin */.UO)(folder, absolute))) {
            entries.push(...own);
        }
        else if (isOutside((0,paths/* realPathOf */.dN)(absolute) ?? absolute)) {
            doubts.set(absolute, 'This file is not in git, so what it held before is not known');
        }
    }
    // The earlier version of a changed file that is not on the disk would pass for deleted.
    const offDisk = new Set(absent.files.filter((file) => !unchangedOffDisk.has(file)));
    for (const file of offDisk)
        doubts.set(file, 'This file has changed, and is not checked out');
    const gaps = [...unchangedOffDisk].map((file) => (0,from_disk/* notCheckedOut */.VS)(file, inventory));
    const changed = [...doubts].map(([file, reason]) => ({
        address: inventory.addressOf(file),
        reason,
        mayHaveChanged: true,
    }));
    return {
        before: { entries: entries.filter(({ file }) => !offDisk.has(file.absolute)), gaps },
        after: { entries: onDisk, gaps: [...gaps, ...changed] },
        base: 'the base',
        notes: [],
    };
}
/** The base's files, also under the names that its links give them, and the submodules that have not moved. */
function filesIn(base, { selector }, doubts, isKept) {
    const files = new Map(base.entries);
    const pinned = [];
    let followed = 0;
    // The map grows as links are followed, and links behind links are followed in their turn.
    for (const [absolute, { type, hash }] of files) {
        if (type === 'file' || !(selector.select(absolute) ?? selector.mayHold(absolute)))
            continue;
        if (type === 'submodule') {
            const fetched = (0,paths/* exists */.t2)(external_node_path_default().join(absolute, '.git'));
            if (fetched ? (0,folder/* commitOf */.D3)(absolute, 'HEAD') === hash : isKept(absolute, hash))
                pinned.push(absolute);
            else
                doubts.set(absolute, "This submodule has moved, and its policies are not in the base's tree");
            continue;
        }
        const real = (0,paths/* realPathOf */.dN)(absolute);
        if (!isKept(absolute, hash) && !(0,commit/* isBlob */.qf)(Buffer.from(linkTarget(absolute)), hash)) {
            doubts.set(absolute, 'This link has changed, so what it led to before is not known');
        }
        else if (++followed > MOST_LINKS) {
            doubts.set(absolute, 'Too many links lead here to follow them in the base');
            break;
        }
        else if (real !== undefined && !isLoop(absolute, real)) {
            for (const [file, entry] of base.entries) {
                const below = file.startsWith(real) ? (0,paths/* pathWithin */.RY)(real, file) : undefined;
                if (below !== undefined)
                    files.set(external_node_path_default().join(absolute, below), entry);
            }
        }
    }
    return { files, pinned };
}
function isLoop(link, real) {
    return [...(0,paths/* ancestorsOf */.Gw)(external_node_path_default().dirname(link))].some((folder) => (0,paths/* realPathOf */.dN)(folder) === real);
}
function linkTarget(file) {
    try {
        return (0,paths/* toPosix */.d7)((0,external_node_fs_.readlinkSync)(file));
    }
    catch {
        return '';
    }
}

// EXTERNAL MODULE: ./src/base/interruption.ts + 1 modules
var interruption = __webpack_require__(8852);
// EXTERNAL MODULE: ./src/workspace/members.ts
var workspace_members = __webpack_require__(1590);
;// CONCATENATED MODULE: ./src/workspace/workspace.ts



const known = new WeakMap();
async function workspaceOf({ entries, gaps }, reader, templates) {
    const members = [];
    for (const entry of entries) {
        const member = (0,collections/* cached */.PO)(known, entry, () => (0,workspace_members/* memberOf */.C5)(entry.address, entry.content, reader));
        if (member)
            members.push(member);
        await (0,interruption/* letSignalsIn */.c)();
    }
    return {
        members: [...members, ...gaps.map(({ address, reason }) => (0,workspace_members/* unreadMember */.u4)(address, reason))],
        gaps,
        templates,
    };
}

;// CONCATENATED MODULE: ./src/workspace/sources.ts



class Sources {
    inventory;
    history;
    reader;
    constructor(inventory, history, reader) {
        this.inventory = inventory;
        this.history = history;
        this.reader = reader;
    }
    /** The workspace that the files describe. */
    onDisk(files, templates) {
        return workspaceOf((0,from_disk/* snapshotOfDisk */.dE)(files, this.inventory), this.reader, templates);
    }
    /** Throws a GateError whose message follows "because". */
    async change(files, templates) {
        if (!this.history)
            throw new Error('a change needs a history');
        const { before, after, ...about } = await changeSinceBase(files, this.history, this.inventory);
        return {
            ...about,
            before: await workspaceOf(before, this.reader, templates),
            after: await workspaceOf(after, this.reader, templates),
        };
    }
}


/***/ })

};
