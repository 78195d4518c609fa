export const id = 778;
export const ids = [778];
export const modules = {

/***/ 1778:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runExplain: () => (/* binding */ runExplain)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/model.ts
var model = __webpack_require__(276);
// EXTERNAL MODULE: ./src/base/secrets.ts
var base_secrets = __webpack_require__(5460);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/access/words.ts
var access_words = __webpack_require__(4927);
;// CONCATENATED MODULE: ./src/access/explain.ts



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
    const say = (lines) => (0,access_words/* sentenceOf */.$N)((0,access_words/* phrasesOf */.ED)(lines, applications, conjunction), modal);
    const grants = isSmall
        ? linesOf(group).flatMap((who) => whats.map((what) => `${say([...who, ...what])}.`))
        : [
            ...group
                .map(({ lines }) => (0,access_words/* phrasesOf */.ED)(lines, undefined, conjunction))
                .map(({ who, when }) => `It applies to ${who}${when}.`),
            ...whats.map((what) => `Of those: ${say(what)}.`),
        ];
    const choices = kinds
        .filter(({ length }) => length > 1)
        .map((clauses) => `This applies only ${(0,words/* joined */.oR)(clauses.map(({ lines }) => lines.map(access_words/* limitOf */.LF).join(' and ') || 'always'), 'or')}.`);
    const rest = foreign ? [`It also has the rule ${(0,access_words/* quotedLine */.vw)(foreign)} (not understood).`] : [];
    return [...new Set([...grants, ...choices, ...rest])];
}

// EXTERNAL MODULE: ./src/meaning/read.ts + 7 modules
var read = __webpack_require__(6336);
// EXTERNAL MODULE: ./src/gate/absent.ts
var absent = __webpack_require__(1862);
// EXTERNAL MODULE: ./src/gate/inventory.ts
var gate_inventory = __webpack_require__(7371);
// EXTERNAL MODULE: ./src/gate/members.ts
var gate_members = __webpack_require__(5168);
// EXTERNAL MODULE: ./src/gate/notes.ts
var notes = __webpack_require__(8218);
// EXTERNAL MODULE: ./src/gate/redact.ts
var redact = __webpack_require__(9898);
// EXTERNAL MODULE: ./src/gate/target.ts + 4 modules
var gate_target = __webpack_require__(784);
;// CONCATENATED MODULE: ./src/gate/explain.ts










/** Every policy of every target in words. Nothing is judged, and nobody is asked. */
async function explainPolicies(settings, host) {
    const inventory = new gate_inventory/* Inventory */.rI(settings, host);
    const reader = new read.PolicyReader(true);
    const explanations = [];
    const runs = [];
    for (const target of settings.targets) {
        const run = await (0,gate_target/* openTarget */.Ap)(target, inventory, settings);
        const members = await (0,gate_members/* membersOf */.lS)(run.entries.filter(gate_inventory/* isPolicy */.pn), reader);
        const own = members.map((member) => ({
            ...explainMember(member),
            path: (0,model/* nameOf */.Vb)(member.address),
            target: target.name,
        }));
        const unread = own.filter(({ isWhole }) => !isWhole).map(({ path }) => path);
        run.notes.push(...(0,absent/* notesOnAbsent */.I)(run.absent, host, settings), ...(0,notes/* notesOnOthers */.aQ)(run.entries));
        if (unread.length > 0) {
            run.notes.push({
                level: 'error',
                message: `This account is incomplete, as ${(0,words/* listed */.KE)(unread)} could not be read. Run with --mode offline to see why.`,
            });
        }
        runs.push(run);
        for (const explanation of own)
            explanations.push(explanation);
    }
    return (0,redact/* redacted */.p)({ explanations, notes: (0,notes/* targetNotes */.T7)(runs) }, host.secrets);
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

// EXTERNAL MODULE: ./src/settings/read.ts + 2 modules
var settings_read = __webpack_require__(543);
// EXTERNAL MODULE: ./src/command/host.ts
var host = __webpack_require__(3519);
// EXTERNAL MODULE: ./src/command/source.ts
var source = __webpack_require__(120);
// EXTERNAL MODULE: ./src/command/terminal.ts + 2 modules
var command_terminal = __webpack_require__(6830);
;// CONCATENATED MODULE: ./src/command/explain.ts









/** `--explain`. @returns whether every policy could be read */
async function runExplain({ flags, format }, terminal) {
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
        terminal.say({ level: 'error', message: secrets.redact((0,errors/* explain */.WE)(error)) });
        return false;
    }
}


/***/ })

};
