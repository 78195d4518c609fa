export const id = 511;
export const ids = [511];
export const modules = {

/***/ 5111:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  wm: () => (/* binding */ compareBlocks),
  OF: () => (/* binding */ comparePolicies),
  PD: () => (/* binding */ parseExportedPolicy),
  om: () => (/* binding */ parseForComparison),
  $7: () => (/* binding */ parseIfFullyReadable)
});

// EXTERNAL MODULE: ../../../work/main/node_modules/diff/libesm/patch/create.js + 2 modules
var create = __webpack_require__(45);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(7983);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/files/load.ts
var load = __webpack_require__(9851);
// EXTERNAL MODULE: ./src/files/policy.ts
var policy = __webpack_require__(4845);
// EXTERNAL MODULE: ./src/meaning/header.ts
var header = __webpack_require__(9526);
// EXTERNAL MODULE: ./src/meaning/policy.ts
var meaning_policy = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/meaning/read.ts + 6 modules
var read = __webpack_require__(7296);
// EXTERNAL MODULE: ./src/syntax/json-tree.ts
var json_tree = __webpack_require__(8118);
// EXTERNAL MODULE: ./src/syntax/limits.ts
var limits = __webpack_require__(5823);
// EXTERNAL MODULE: ./src/syntax/rego/tree.ts
var tree = __webpack_require__(1675);
// EXTERNAL MODULE: ./src/analyses/comparison/fields.ts
var comparison_fields = __webpack_require__(9073);
// EXTERNAL MODULE: ./src/syntax/value.ts
var value = __webpack_require__(3426);
;// CONCATENATED MODULE: ./src/analyses/comparison/rules.ts
// Prints the rules of a deployed and a proposed policy so that the two texts differ only where an import
// would change something. Differences that do not matter are removed by giving the deployed rule the proposed
// rule's spelling.




/**
 * Pairing by similarity takes quadratic time. With more unpaired deployed rules than this it is skipped, and
 * an edited rule shows as one removed and one added.
 */
const MAX_RULES_PAIRED_BY_SIMILARITY = 200;
function asMetadata(fields) {
    return fields.size === 0
        ? []
        : [
            '# METADATA',
            ...(0,comparison_fields/* asYaml */.Uw)(new Map([['custom', new Map([['plainid', new Map(fields)]])]])).map((line) => `# ${line}`),
        ];
}
const idOf = ({ metadata }) => (0,value/* textOfMember */.Zw)(metadata?.fields, 'id');
/**
 * Returns the printed rules of the deployed policy, and those of the proposed policy.
 *
 * @param byName PlainID matches building blocks by name, so a changed name or description is a change
 */
function normaliseRules(deployed, proposed, byName) {
    const partners = pairRules(deployed, proposed, byName);
    const paired = new Set(partners.values());
    // Conditions that share a name are alternatives, while conditions with different names may all have to
    // hold. So renaming conditions is a change if it alters which of them share a name.
    const conditions = [...partners].filter(([{ role }]) => role === 'condition');
    const countDistinct = (nameOf) => new Set(conditions.map(nameOf)).size;
    const namePairCount = countDistinct(([proposedRule, deployedRule]) => JSON.stringify([proposedRule.name, deployedRule.name]));
    const groupedAlike = countDistinct(([proposedRule]) => proposedRule.name) === namePairCount &&
        countDistinct(([, deployedRule]) => deployedRule.name) === namePairCount;
    const nameMatters = (rule) => byName || (rule.role === 'condition' && !groupedAlike);
    const before = [];
    const after = [];
    for (const proposedRule of proposed) {
        const deployedRule = partners.get(proposedRule);
        const deployedFields = (0,comparison_fields/* normaliseFields */.iK)(deployedRule?.metadata?.fields, false);
        const proposedFields = (0,comparison_fields/* normaliseFields */.iK)(proposedRule.metadata?.fields, false);
        const ignoredKeys = [
            ...(deployedFields.has('id') && proposedFields.has('id') ? [] : ['id']),
            ...(nameMatters(proposedRule) ? [] : ['name']),
            ...(byName && proposedFields.has('description') ? [] : ['description']),
        ];
        for (const key of ignoredKeys) {
            const value = proposedFields.get(key);
            if (value === undefined)
                deployedFields.delete(key);
            else
                deployedFields.set(key, value);
        }
        after.push(printRule(proposedFields, proposedRule.signature, proposedRule.lines));
        if (deployedRule) {
            const hasSameHead = deployedRule.symbol === proposedRule.symbol &&
                (proposedRule.role ?? deployedRule.subjects === proposedRule.subjects);
            const signature = hasSameHead && deployedRule.signature && proposedRule.signature
                ? proposedRule.signature
                : deployedRule.signature;
            before.push(printRule(deployedFields, signature, inOrderOf(proposedRule.lines, deployedRule.lines)));
        }
    }
    for (const deployedRule of deployed.filter((rule) => !paired.has(rule))) {
        const fields = (0,comparison_fields/* normaliseFields */.iK)(deployedRule.metadata?.fields, false);
        for (const key of ['id', 'description'])
            fields.delete(key);
        before.push(printRule(fields, deployedRule.signature, deployedRule.lines));
    }
    return [before, after];
}
/**
 * Maps each proposed rule to an equal deployed rule, or else to the most similar one with the same Rego name.
 */
function pairRules(deployed, proposed, byName) {
    const partners = new Map();
    const unpaired = new Set(deployed);
    const nameOf = (rule) => (byName || rule.role === 'condition' ? (rule.name ?? '') : '');
    const keysStrictestFirst = [
        (rule) => `${idOf(rule) ?? ''} ${nameOf(rule)} ${(0,meaning_policy/* keyOfRule */.LQ)(rule)}`,
        (rule) => `${idOf(rule) ?? ''} ${(0,meaning_policy/* keyOfRule */.LQ)(rule)}`,
        (rule) => `${nameOf(rule)} ${(0,meaning_policy/* keyOfRule */.LQ)(rule)}`,
        meaning_policy/* keyOfRule */.LQ,
    ];
    for (const keyOf of keysStrictestFirst) {
        const rulesByKey = (0,collections/* groupBy */.$z)(unpaired, keyOf);
        for (const proposedRule of proposed.filter((rule) => !partners.has(rule))) {
            const deployedRule = rulesByKey.get(keyOf(proposedRule))?.shift();
            if (deployedRule && unpaired.delete(deployedRule))
                partners.set(proposedRule, deployedRule);
        }
    }
    for (const proposedRule of unpaired.size > MAX_RULES_PAIRED_BY_SIMILARITY
        ? []
        : proposed.filter((rule) => !partners.has(rule))) {
        const proposedKeys = new Set(proposedRule.lines.map(({ key }) => key));
        const similarity = (rule) => rule.lines.filter(({ key }) => proposedKeys.has(key)).length + Number(rule.name === proposedRule.name);
        const [deployedRule] = [...unpaired]
            .filter(({ symbol }) => symbol === proposedRule.symbol)
            .sort((a, b) => similarity(b) - similarity(a));
        if (deployedRule && unpaired.delete(deployedRule))
            partners.set(proposedRule, deployedRule);
    }
    return partners;
}
/** Returns the deployed lines. Those that the proposed rule has too take its order and spelling. */
function inOrderOf(proposed, deployed) {
    const proposedKeys = new Set(proposed.map(({ key }) => key));
    const deployedKeys = new Set(deployed.map(({ key }) => key));
    const shared = proposed.filter(({ key }) => deployedKeys.has(key)).reverse();
    const lines = deployed.flatMap((line) => (proposedKeys.has(line.key) ? (shared.pop() ?? []) : line));
    return [...lines, ...shared.reverse()];
}
function printRule(fields, signature, lines) {
    const metadata = asMetadata(new Map([...fields].sort(([a], [b]) => Number(b === 'kind') - Number(a === 'kind') || (0,collections/* compareText */.n6)(a, b))));
    const body = signature === ''
        ? lines.map(({ text }) => text)
        : [`${signature} {`, ...lines.map(({ text }) => `\t${text}`), '}'];
    return [...metadata, ...body].join('\n');
}

;// CONCATENATED MODULE: ./src/analyses/comparison/compare.ts
// Compares a deployed policy with a proposed one, to tell whether importing it would change anything. Both
// are first written in a normal form, so that layout, order and the fields that PlainID fills in do not show
// in the diff.














/**
 * Beyond this many changed lines the diff is left out, because it is slow to compute and too long to read.
 */
const MAX_DIFF_EDITS = 2000;
/** Parses the text that PlainID's export API returns. Returns undefined if the text holds no policy. */
async function parseExportedPolicy(exported) {
    const syntax = (0,json/* parseJson */.qF)(exported) === undefined ? 'rego' : 'json';
    const [content] = await (0,load/* classifyBytes */.E)(Buffer.from(exported), { syntax, named: true });
    return content?.type === 'policy' ? content.policy : undefined;
}
/** If either policy is past a size limit and their texts differ, the state is `unknown`, and the remark names the limit. */
function comparePolicies(deployed, proposed, byName) {
    const normalised = deployed.kind === 'native' && proposed.kind === 'native'
        ? normaliseNative(deployed, proposed)
        : normaliseRego(deployed, proposed, byName);
    const plainTexts = [(0,policy/* policySource */.IQ)(deployed).trimEnd(), (0,policy/* policySource */.IQ)(proposed).trimEnd()];
    if (normalised instanceof limits/* TooLargeError */.qB) {
        return plainTexts[0] === plainTexts[1]
            ? { state: 'unchanged' }
            : { state: 'unknown', remark: normalised.reason };
    }
    // A policy that cannot be normalised is compared as plain text, so a real change is never reported as
    // unchanged.
    const texts = normalised?.texts ?? plainTexts;
    const [from = '', to = ''] = texts.map((text) => /^(?:#\s+| {2}")accessType"?: *["']?(\w+)/m.exec(text)?.[1] ?? 'not stated');
    const plan = planFromTexts(texts);
    if (plan.state !== 'change')
        return plan;
    const names = normalised?.onlyDeployed.map((name) => `"${name}"`) ?? [];
    const remark = `Only the deployed policy has ${(0,words/* joinWithConjunction */.$K)(names, 'and')} among its customAttributes. PlainID may calculate such an attribute itself, and then an import does not remove it.`;
    return {
        ...plan,
        accessType: from === to ? undefined : { from, to },
        remark: names.length > 0 ? remark : undefined,
    };
}
function normaliseNative(...policies) {
    const tooLarge = policies.map(policy/* policySource */.IQ).map(json_tree/* checkJsonSize */.Ce).find(Boolean);
    if (tooLarge)
        return tooLarge;
    const [deployed, proposed] = policies.map(policy/* policySource */.IQ).map((source) => {
        const tree = (0,json_tree/* parseJsonTree */.U0)(source);
        return (0,comparison_fields/* normaliseFields */.iK)(tree && (0,json_tree/* valueOfJson */.ZK)(tree, source), true);
    });
    (0,comparison_fields/* dropServerFilledFields */.A)(deployed, proposed, JSON.stringify(header/* POLICY_USES */.yS.native));
    return { texts: [(0,comparison_fields/* asJson */.vA)(deployed), (0,comparison_fields/* asJson */.vA)(proposed)], onlyDeployed: (0,comparison_fields/* attributesOnlyIn */.j$)(deployed, proposed) };
}
function normaliseRego(deployed, proposed, byName) {
    const deployedForm = parseForComparison(deployed);
    if (deployedForm instanceof limits/* TooLargeError */.qB)
        return deployedForm;
    const proposedForm = parseForComparison(proposed);
    if (proposedForm instanceof limits/* TooLargeError */.qB)
        return proposedForm;
    if (!deployedForm || !proposedForm)
        return undefined;
    const deployedHeader = (0,comparison_fields/* normaliseFields */.iK)(deployedForm.header?.fields, false);
    const proposedHeader = (0,comparison_fields/* normaliseFields */.iK)(proposedForm.header?.fields, false);
    (0,comparison_fields/* dropServerFilledFields */.A)(deployedHeader, proposedHeader, header/* POLICY_USES */.yS.rego);
    const [deployedRules, proposedRules] = normaliseRules([...deployedForm.rules], [...proposedForm.rules], byName);
    const write = (policy, header, rules) => {
        const imports = [...policy.imports].map(([name, path]) => `import ${path} as ${name}`).sort();
        return [[...asMetadata(header), `package ${policy.package}`, ...imports].join('\n'), ...rules].join('\n\n');
    };
    return {
        texts: [
            write(deployedForm, deployedHeader, deployedRules),
            write(proposedForm, proposedHeader, proposedRules),
        ],
        onlyDeployed: (0,comparison_fields/* attributesOnlyIn */.j$)(deployedHeader, proposedHeader),
    };
}
/** Returns undefined unless the Rego and all of its METADATA parse, and the METADATA uses no YAML alias. */
function parseIfFullyReadable({ rego }) {
    return rego === undefined ? undefined : ifFullyReadable((0,read/* parsePolicy */.O)(rego));
}
/** Like `parseIfFullyReadable`, but returns an error if the policy is past a size limit. */
function parseForComparison({ rego }) {
    if (rego === undefined)
        return undefined;
    const parsed = (0,read/* parsePolicy */.O)(rego);
    const error = parsed instanceof tree/* RegoError */.EN ? parsed : (0,read/* checkWholeSize */.n)(parsed);
    return error instanceof limits/* TooLargeError */.qB ? error : ifFullyReadable(parsed);
}
function ifFullyReadable(parsed) {
    if (parsed instanceof tree/* RegoError */.EN)
        return undefined;
    return parsed.metadata.every(({ value }) => value && !(0,comparison_fields/* hasAlias */.T$)(value)) ? parsed.policy : undefined;
}
/**
 * Returns what importing a file of building blocks would do.
 *
 * @param deployed the export of all building blocks in PlainID
 * @param byName PlainID matches blocks by name (`evaluate-by-name`) and not by content
 * @param seesGroups the export includes the identity workspace, so a group that is missing from it is new
 */
function compareBlocks(deployed, proposed, byName, seesGroups) {
    const blocksOf = ({ rules }) => (0,collections/* groupBy */.$z)(rules, ({ kind, name }) => JSON.stringify([kind, name]));
    const contentOf = (rules) => rules.map(meaning_policy/* keyOfRule */.LQ).sort().join();
    const existing = blocksOf(deployed);
    const existingContents = new Set([...existing.values()].map(contentOf));
    const before = [];
    const after = [];
    for (const [blockKey, rules] of blocksOf(proposed)) {
        if (!byName && existingContents.has(contentOf(rules)))
            continue;
        const sameName = byName ? existing.get(blockKey) : undefined;
        if (!sameName && !seesGroups && (rules[0]?.role ?? 'group') === 'group')
            return { state: 'unknown' };
        const [deployedForm, proposedForm] = normaliseRules(sameName ?? [], rules, byName);
        if (deployedForm.join() === proposedForm.join())
            continue;
        before.push(...deployedForm);
        after.push(...proposedForm);
    }
    return before.length === 0 && after.length > 0
        ? { state: 'create' }
        : planFromTexts([before.join('\n\n'), after.join('\n\n')]);
}
function planFromTexts([before, after]) {
    if (before === after)
        return { state: 'unchanged' };
    const patch = (0,create/* structuredPatch */.YB)('', '', `${before}\n`, `${after}\n`, '', '', {
        context: 3,
        maxEditLength: MAX_DIFF_EDITS,
    });
    const hunks = patch?.hunks.flatMap((hunk) => [
        `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
        ...hunk.lines,
    ]);
    return { state: 'change', diff: hunks && ['--- deployed', '+++ proposed', ...hunks].join('\n') };
}


/***/ }),

/***/ 5511:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vv: () => (/* binding */ fetchActivePolicies),
/* harmony export */   Zt: () => (/* binding */ membersOfExport),
/* harmony export */   aY: () => (/* binding */ exportsNamedBy),
/* harmony export */   m9: () => (/* binding */ fetchExports),
/* harmony export */   pe: () => (/* binding */ fetchPolicyInFormat),
/* harmony export */   u5: () => (/* binding */ policyOfRow)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4936);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1226);
/* harmony import */ var _base_interruption_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7585);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7983);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8500);
/* harmony import */ var _meaning_exports_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(540);
/* harmony import */ var _meaning_policy_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6657);
/* harmony import */ var _meaning_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7296);
/* harmony import */ var _comparison_compare_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5111);
/* harmony import */ var _decision_access_policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(914);
/* harmony import */ var _workspace_export_members_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6894);
/* harmony import */ var _workspace_members_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7935);
/* harmony import */ var _workspace_read_members_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8871);
// Reads the policies, applications and templates of a workspace from PlainID, as members that have no file.













/**
 * Reads each active policy. Throws a GateError unless the whole list of policies could be read.
 * @param keep returns the member to keep for a policy, so that the caller can swap in an equal one and save memory
 * @returns with the members, a sentence about the policies that PlainID would not export, if there are any
 */
async function fetchActivePolicies(deployed, keep, onProgress) {
    const rows = await deployed.active(onProgress).catch((error) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .GateError */ .ue(`PlainID's policies could not be listed. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error)} Check that the client may list policies, and try again.`);
    });
    const kept = [];
    const withoutText = [];
    for (const row of rows) {
        await (0,_base_interruption_js__WEBPACK_IMPORTED_MODULE_0__/* .yieldToEventLoop */ .h5)();
        const reader = new _meaning_read_js__WEBPACK_IMPORTED_MODULE_2__.PolicyReader(false);
        const policy = await policyOfRow(row, reader);
        if (policy)
            kept.push(keep(memberOfRow(row, policy, reader)));
        else
            withoutText.push(row);
    }
    const exports = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .mapConcurrently */ .X2)(withoutText, deployed.width, async (row) => ({
        row,
        reply: await fetchPolicyExport(row.policyId, deployed).catch(_base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD),
    }));
    for (const { row, reply } of exports) {
        await (0,_base_interruption_js__WEBPACK_IMPORTED_MODULE_0__/* .yieldToEventLoop */ .h5)();
        kept.push(keep(memberOfRow(row, typeof reply === 'string' ? undefined : reply, new _meaning_read_js__WEBPACK_IMPORTED_MODULE_2__.PolicyReader(false))));
    }
    const missing = exports.flatMap(({ row, reply }) => (typeof reply === 'string' ? { row, reply } : []));
    const cause = missing[0]?.reply;
    const missingNames = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_10__/* .abbreviatedList */ .qW)(missing.map(({ row }) => describePolicy(row)), 10);
    return {
        kept,
        failure: cause && `PlainID did not export ${missingNames}. ${cause} Check that the client may export policies.`,
    };
}
/**
 * The text in a row of the list saves an export request, but only if it parses, has rules and has the row's
 * policy ID. A native policy's row may hold a Rego header without rules, which says nothing of its native code.
 */
async function policyOfRow({ policyId, rego }, reader = new _meaning_read_js__WEBPACK_IMPORTED_MODULE_2__.PolicyReader(false)) {
    const policy = rego === undefined ? undefined : await (0,_comparison_compare_js__WEBPACK_IMPORTED_MODULE_3__/* .parseExportedPolicy */ .PD)(withoutEnvironmentId(rego));
    if (policy?.rego === undefined || policy.policyId !== policyId)
        return undefined;
    const meaning = reader.read(policy.rego);
    return meaning instanceof Error || !hasRules(meaning) ? undefined : policy;
}
function hasRules({ rules }) {
    const [firstRule] = rules;
    return firstRule !== undefined;
}
function isOnlyHeader(policy) {
    if (policy?.rego === undefined)
        return false;
    const meaning = new _meaning_read_js__WEBPACK_IMPORTED_MODULE_2__.PolicyReader(false).read(policy.rego);
    return !(meaning instanceof Error) && !hasRules(meaning);
}
/** Exports a policy in the format of its file. A bare Rego header may stand for a native policy, so it is checked. */
async function fetchPolicyInFormat(policyId, isNative, deployed) {
    const policy = await (0,_comparison_compare_js__WEBPACK_IMPORTED_MODULE_3__/* .parseExportedPolicy */ .PD)(await deployed.policy(policyId, isNative));
    return isOnlyHeader(policy) ? fetchPolicyExport(policyId, deployed) : policy;
}
/**
 * A row without usable text most likely belongs to a native policy, so the JSON export is tried first.
 * PlainID does not say what JSON it gives for a Rego policy, so a reply without native code is fetched again as Rego.
 */
async function fetchPolicyExport(policyId, deployed) {
    const jsonExport = deployed.policy(policyId, true).then(_comparison_compare_js__WEBPACK_IMPORTED_MODULE_3__/* .parseExportedPolicy */ .PD);
    let policy = await jsonExport.catch(() => undefined);
    if (policy?.kind !== 'native' || !policy.text.includes('"nativeCode"')) {
        policy = await (0,_comparison_compare_js__WEBPACK_IMPORTED_MODULE_3__/* .parseExportedPolicy */ .PD)(withoutEnvironmentId(await deployed.policy(policyId, false)));
    }
    if (isOnlyHeader(policy)) {
        // The Rego export of a native policy may be a bare header too. So the policy counts as having no rules
        // only if the JSON export agrees. If that export failed, this throws its error.
        const fromJson = await jsonExport;
        if (!isOnlyHeader(fromJson))
            policy = fromJson;
    }
    if (policy?.policyId !== policyId)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .GateError */ .ue('The reply is not that policy.');
    return policy;
}
/** Users keep the environment's ID as a secret. `--pull` leaves this line out too, so a pulled file has the same text. */
function withoutEnvironmentId(rego) {
    return rego.replace(/^#[ \t]+["']?sourceEnvironmentId["']?:[ \t]+["']?[\w-]+["']?[ \t]*\r?\n/m, '');
}
/** Lists the applications and templates that these members refer to, or are exports of. */
function exportsNamedBy(members) {
    const names = new Map();
    const add = (kind, ids = []) => {
        for (const id of ids)
            names.set((0,_meaning_exports_js__WEBPACK_IMPORTED_MODULE_1__/* .idOfExport */ .Lq)({ kind, id }), { kind, id });
    };
    for (const member of members) {
        if (member.type === 'export' && (0,_workspace_export_members_js__WEBPACK_IMPORTED_MODULE_5__/* .canBeFetched */ .BG)(member.exported)) {
            add(member.exported.kind, [member.exported.id]);
        }
        if (member.type === 'unread')
            add('application', member.standIns[0]?.applications);
        if (member.type !== 'policy')
            continue;
        add('application', member.policy.applications);
        for (const clause of (0,_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .allClauses */ .Wx)(member.policy)) {
            add('asset template', (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_11__/* .templatesOf */ .r3)(clause, 'asset'));
            add('identity template', (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_11__/* .templatesOf */ .r3)(clause, 'identity'));
        }
    }
    return [...names.values()];
}
/** @returns with the exports, a sentence about the ones that PlainID would not give, if there are any */
async function fetchExports(names, deployed) {
    const replies = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .mapConcurrently */ .X2)(names, deployed.width, async ({ kind, id }) => {
        try {
            const found = (0,_meaning_exports_js__WEBPACK_IMPORTED_MODULE_1__/* .exportsIn */ .f0)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .parseJson */ .qF)(await deployed.exported(kind, id)));
            return (found.find((exported) => exported.kind === kind && exported.id === id) ??
                'The reply is not that export.');
        }
        catch (error) {
            return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error);
        }
    });
    const missing = names.filter((_, index) => typeof replies[index] === 'string');
    const cause = replies.find((reply) => typeof reply === 'string');
    const missingNames = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_10__/* .abbreviatedList */ .qW)(missing.map(({ kind, id }) => `the ${kind} "${id}"`), 10);
    return {
        exports: replies.filter((reply) => typeof reply !== 'string'),
        failure: cause &&
            `PlainID did not give ${missingNames}. ${cause} Check the ID, and that the client may export it.`,
    };
}
const describePolicy = ({ policyId, name }) => `policy ${policyId}${name === undefined ? '' : ` "${name}"`}`;
const addressInPlainId = (what) => ({
    absolute: `plainid:${what}`,
    path: `PlainID (${what})`,
    hasNoFile: true,
});
/** A policy that PlainID would not export becomes an unreadable member. It keeps its ID, so that a file can replace it. */
function memberOfRow(row, policy, reader) {
    const { policyId, name = policy?.name } = row;
    const address = addressInPlainId(describePolicy({ policyId, name }));
    const [read] = policy ? (0,_workspace_read_members_js__WEBPACK_IMPORTED_MODULE_7__/* .readMembers */ .m)({ address, content: { type: 'policy', policy } }, reader) : [];
    const source = policy ?? { kind: 'rego', text: '', policyId, name };
    return read ?? { ...(0,_workspace_members_js__WEBPACK_IMPORTED_MODULE_6__/* .unreadableMember */ .MF)(address, 'PlainID did not export this policy'), source };
}
function membersOfExport({ kind, id, fields }) {
    return (0,_workspace_export_members_js__WEBPACK_IMPORTED_MODULE_5__/* .exportMembers */ .IG)(addressInPlainId(`${kind} ${id}`), JSON.stringify(fields));
}


/***/ })

};
