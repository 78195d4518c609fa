export const id = 565;
export const ids = [565];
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

// EXTERNAL MODULE: ../../../work/main/node_modules/diff/libesm/patch/create.js + 1 modules
var create = __webpack_require__(759);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(7983);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/files/load.ts + 2 modules
var load = __webpack_require__(3493);
// EXTERNAL MODULE: ./src/files/policy.ts
var policy = __webpack_require__(4845);
// EXTERNAL MODULE: ./src/meaning/header.ts
var header = __webpack_require__(9526);
// EXTERNAL MODULE: ./src/meaning/policy.ts
var meaning_policy = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/meaning/read.ts + 7 modules
var read = __webpack_require__(6013);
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

/***/ 4565:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planImport: () => (/* binding */ planImport)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(1226);
// EXTERNAL MODULE: ./src/base/model/places.ts
var places = __webpack_require__(9595);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/syntax/limits.ts
var limits = __webpack_require__(5823);
// EXTERNAL MODULE: ./src/analyses/comparison/compare.ts + 1 modules
var compare = __webpack_require__(5111);
// EXTERNAL MODULE: ./src/analyses/load/states.ts
var load_states = __webpack_require__(1685);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/files/inventory.ts
var inventory = __webpack_require__(2791);
// EXTERNAL MODULE: ./src/plainid/deployed.ts + 1 modules
var deployed = __webpack_require__(3455);
;// CONCATENATED MODULE: ./src/analyses/plan/unmanaged.ts





/**
 * Lists the policies in PlainID that no file holds, such as those that were made in its UI.
 * The answer covers every workspace or none: it is absent if a list was not asked for, and a GateError is thrown if a
 * list or a file could not be read.
 */
function findUnmanaged(targets) {
    const unmanaged = [];
    for (const sharing of (0,collections/* groupBy */.$z)(targets, ({ target }) => (0,deployed/* keyOfWorkspace */._)(target.connection)).values()) {
        const [{ target, deployedVersions }] = sharing;
        const list = deployedVersions?.list;
        if (!list)
            return undefined;
        const idsInFiles = policyIdsInFiles(sharing);
        if ('error' in list) {
            const where = targets.length > 1 ? `For ${target.name}: ` : '';
            throw new errors/* GateError */.ue(`${where}${(0,errors/* messageOf */.bD)(list.error)} Check that the client may list policies.`);
        }
        for (const { policyId, name, isActive } of list.value.toSorted((a, b) => (0,collections/* compareText */.n6)(a.policyId, b.policyId))) {
            if (idsInFiles.has(policyId))
                continue;
            unmanaged.push({ target: target.name, policyId, name, inactive: isActive === false || undefined });
        }
    }
    return unmanaged;
}
/** Throws a GateError if some file could not be read, as that file may hold any ID. */
function policyIdsInFiles(targets) {
    const entries = targets.flatMap(({ files }) => files.entries);
    const unreadable = entries.find(({ content }) => content.type === 'defective');
    if (unreadable) {
        throw new errors/* GateError */.ue(`Any of them may be the one in ${(0,places/* locationLabel */.G)(unreadable.address)}, which could not be read.`);
    }
    if (targets.some(({ files: { absent } }) => absent.files.length + absent.submodules.length > 0)) {
        throw new errors/* GateError */.ue('Any of them may be in a file that is not checked out.');
    }
    const results = targets.flatMap(({ checked }) => checked.map(({ result }) => result));
    return new Set([...entries.map(inventory/* policyOf */.US), ...results].map((policy) => policy?.policyId));
}

;// CONCATENATED MODULE: ./src/analyses/plan/analysis.ts
// The plan says what importing each valid policy would change. A failure here costs a warning, and leaves the verdict alone.







/** @param byName PlainID matches building blocks by their names */
function planImport(targets, byName) {
    const plans = new Map();
    const failures = [];
    const notes = [];
    const label = ({ address, target }) => (0,places/* locationLabel */.G)(address) + (targets.length > 1 ? ` in ${target}` : '');
    for (const states of targets) {
        const inactiveIds = (0,load_states/* inactivePolicyIds */._)(states.deployedVersions);
        for (const checked of states.checked) {
            const { result } = checked;
            let plan;
            try {
                plan = result.status === 'valid' ? planPolicy(checked, states, byName) : undefined;
            }
            catch (error) {
                failures.push(`${label(result)}: ${(0,errors/* messageOf */.bD)(error)}`);
                plan = { state: 'unknown' };
            }
            if (plan?.state === 'unknown' && plan.remark !== undefined) {
                const message = `The plan is unknown for ${label(result)}, as the file or its deployed version is too large. ${plan.remark}. The verdict stands.`;
                notes.push({ level: 'warning', message });
            }
            plans.set(result, { plan, inactive: inactiveIds.has(result.policyId ?? '') || undefined });
        }
    }
    const [firstFailure] = failures;
    if (firstFailure !== undefined) {
        const message = `The plan is unknown for ${(0,words/* countWithNoun */.OA)(failures.length, 'policy')}, as the deployed version could not be exported. The verdict stands. First, ${firstFailure}`;
        notes.push({ level: 'warning', message });
    }
    try {
        return { plans, unmanaged: findUnmanaged(targets), notes };
    }
    catch (error) {
        const message = `Policies that exist only in PlainID could not be listed. The verdict stands. ${(0,errors/* messageOf */.bD)(error)}`;
        return { plans, notes: [...notes, { level: 'warning', message }] };
    }
}
/** Throws a GateError that says why the policy has no plan. */
function planPolicy(checked, { target, deployedVersions }, byName) {
    const { result, policy } = checked;
    if (!deployedVersions) {
        throw new errors/* GateError */.ue('an offline check cannot ask PlainID. Give credentials, or turn plan off.');
    }
    if (!policy)
        return { state: 'unknown' };
    if (policy.kind === 'building-blocks') {
        const exportHasGroups = target.connection?.identityWorkspaceId !== undefined;
        return planBuildingBlocks(policy, deployedVersions.buildingBlocks, byName, exportHasGroups);
    }
    if (result.action === 'CREATE')
        return { state: 'create' };
    if (result.action !== 'UPDATE') {
        throw new errors/* GateError */.ue('PlainID did not say whether it exists. Compare it in PlainID.');
    }
    if (result.policyId === undefined) {
        throw new errors/* GateError */.ue('its policyId could not be read. Check the header with mode: offline.');
    }
    const deployed = unwrapExport(deployedVersions.policies.get(checked));
    if (deployed?.policyId !== result.policyId) {
        throw new errors/* GateError */.ue('the reply is not that policy. Check any proxy on the way.');
    }
    return (0,compare/* comparePolicies */.OF)(deployed, policy, byName);
}
function planBuildingBlocks(policy, loaded, byName, exportHasGroups) {
    const proposed = (0,compare/* parseForComparison */.om)(policy);
    if (proposed instanceof limits/* TooLargeError */.qB)
        return { state: 'unknown', remark: proposed.reason };
    if (!proposed)
        return { state: 'unknown' };
    const deployed = unwrapExport(loaded);
    if (!deployed) {
        throw new errors/* GateError */.ue('the reply does not hold building blocks that can be read. Compare them in PlainID.');
    }
    return (0,compare/* compareBlocks */.wm)(deployed, proposed, byName, exportHasGroups);
}
/** Throws a GateError if PlainID refused the export. */
function unwrapExport(loaded) {
    if (loaded && 'error' in loaded) {
        throw new errors/* GateError */.ue(`${(0,errors/* messageOf */.bD)(loaded.error)} Check that the client may export policies.`);
    }
    return loaded?.value;
}


/***/ }),

/***/ 3455:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p: () => (/* binding */ Deployed),
  _: () => (/* binding */ keyOfWorkspace)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(1226);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(7983);
// EXTERNAL MODULE: ./src/plainid/replies.ts
var replies = __webpack_require__(1017);
;// CONCATENATED MODULE: ./src/plainid/list.ts
// Fetches the paged list of a workspace's policies. The result is either complete or an error, because a
// caller would take a policy that is missing from the list for one that is not deployed.




/** Stops the paging if a server keeps sending new rows for ever. */
const MAX_PAGES = 10_000;
const INCONSISTENT_PAGES = 'The reply has pages that do not fit together, as when a policy is added or deleted meanwhile.';
class MissingPolicyIdError extends errors/* GateError */.ue {
}
/**
 * If the first page gives the total, the other pages are fetched concurrently. Otherwise they are fetched one
 * by one until a short page arrives.
 *
 * Pages overlap by one row: with 100 rows a page, the offsets are 0, 99, 198 and so on. If a policy is added
 * or deleted during the paging, the shared row no longer matches, so no row is skipped unnoticed.
 */
async function fetchWholeList(fetchPage, concurrency, onProgress) {
    const loadPage = async (offset) => {
        const page = parsePage(await fetchPage(offset));
        if (page.total !== undefined)
            onProgress?.(offset + page.rows.length, page.total);
        return page;
    };
    const { rows, total } = await loadPage(0);
    let pageSize = rows.length;
    let pagesRequested = 1;
    while (pageSize > 0 && rows.length < (total ?? Infinity)) {
        const overlap = pageSize > 1 ? 1 : 0;
        const step = pageSize - overlap;
        const pageCount = total === undefined ? 1 : Math.ceil((total - rows.length) / step);
        pagesRequested += pageCount;
        if (pagesRequested > MAX_PAGES)
            throw new errors/* GateError */.ue('The reply does not end.');
        const offsets = Array.from({ length: pageCount }, (_, index) => rows.length - overlap + index * step);
        for (const page of await (0,collections/* mapConcurrently */.X2)(offsets, concurrency, loadPage)) {
            const continuesList = overlap === 0 || page.rows[0]?.policyId === rows.at(-1)?.policyId;
            if (page.total !== total || !continuesList)
                throw new errors/* GateError */.ue(INCONSISTENT_PAGES);
            rows.push(...page.rows.slice(overlap, pageSize));
            // After a short page, the offsets of the later pages are wrong. The outer loop works out new ones.
            if (page.rows.length < pageSize) {
                pageSize = page.rows.length;
                break;
            }
        }
        const hasDuplicates = new Set(rows.map(({ policyId }) => policyId)).size < rows.length;
        if (hasDuplicates)
            break;
    }
    const policies = new Map(rows.map((row) => [row.policyId, row]));
    if (policies.size < rows.length) {
        throw new errors/* GateError */.ue('The reply repeats a policy, so its pages do not fit together.');
    }
    if (total !== undefined && rows.length !== total) {
        throw new errors/* GateError */.ue(`The reply has ${rows.length} rows but counts ${total}.`);
    }
    return policies;
}
function parsePage(reply) {
    const body = (0,json/* parseJson */.qF)(reply);
    const rows = (0,json/* isObject */.Gv)(body) && (0,replies/* requestErrorsOf */.sH)(body).length === 0 ? body.data : undefined;
    if (!(0,json/* isObject */.Gv)(body) || !Array.isArray(rows) || !rows.every(json/* isObject */.Gv)) {
        throw new errors/* GateError */.ue('The reply is not a list of policies.');
    }
    const total = Number((0,json/* isObject */.Gv)(body.meta) ? (0,json/* textOf */.b6)(body.meta.total) : undefined);
    return { rows: rows.map(parseRow), total: Number.isNaN(total) ? undefined : total };
}
function parseRow(row) {
    const policyId = (0,json/* textOf */.b6)(row.policyId);
    if (policyId === undefined)
        throw new MissingPolicyIdError('The reply has a row without a policyId.');
    const state = (0,json/* textOf */.b6)(row.state)?.toLowerCase();
    return {
        policyId,
        name: (0,json/* textOf */.b6)(row.displayName) ?? (0,json/* textOf */.b6)(row.name),
        isActive: state === 'active' || state === 'inactive' ? state === 'active' : undefined,
        rego: (0,json/* textOf */.b6)(row.structuredRego),
    };
}

// EXTERNAL MODULE: ./src/plainid/refusals.ts
var refusals = __webpack_require__(5380);
// EXTERNAL MODULE: ./src/plainid/requests.ts
var requests = __webpack_require__(1047);
;// CONCATENATED MODULE: ./src/plainid/deployed.ts







/** A key that is equal for two connections to the same workspace, whatever their credentials. */
function keyOfWorkspace(connection) {
    return [connection?.baseUrl, connection?.environmentId, connection?.workspaceId].join(' ').toLowerCase();
}
/**
 * Reads what is deployed in one PlainID workspace. The policy list and each policy are fetched at most once
 * in a run. A method that cannot get its data throws a GateError with the reason.
 */
class Deployed {
    connection;
    settings;
    newSession;
    /** How many requests a caller should make concurrently. */
    width;
    /**
     * One session for each kind of request. A refusal stops a session for good, and a client that may not
     * export templates, for example, must still be able to list and validate policies.
     */
    sessions = new Map();
    policies = new Map();
    listing;
    constructor(connection, settings, newSession) {
        this.connection = connection;
        this.settings = settings;
        this.newSession = newSession;
        this.width = settings.concurrency;
    }
    /** Exports a policy: as JSON if it is a native policy, and otherwise as Rego. */
    policy(policyId, native) {
        return (0,collections/* cached */.PO)(this.policies, `${String(native)} ${policyId}`, () => this.fetch('policy', (0,requests/* exportRequest */.mC)(policyId, native, this.connection)));
    }
    buildingBlocks() {
        return this.fetch('blocks', (0,requests/* blocksExportRequest */.mT)(this.connection));
    }
    /** Exports an application or a template as JSON. If that fails, tries the older API version, if any. */
    async exported(kind, id) {
        const [request, fallbackRequest] = (0,requests/* definitionRequests */.k8)(kind, id, this.connection);
        if (!request)
            throw new errors/* GateError */.ue('No address can hold that ID.');
        return this.fetch(kind, request).catch((error) => {
            if (!fallbackRequest)
                throw error;
            return this.fetch(`older ${kind}`, fallbackRequest);
        });
    }
    /** Every policy by its ID. Under `against: deployed` the rows also hold the Rego, which saves exports. */
    list(onProgress) {
        const detailed = this.settings.against === 'deployed';
        return (this.listing ??= this.search({ detailed }, onProgress));
    }
    /** The active policies. If a row has no state, a second search asks PlainID which policies are active. */
    async active(onProgress) {
        const all = await this.list(onProgress);
        const rows = [...all.values()];
        if (rows.every(({ isActive }) => isActive !== undefined))
            return rows.filter(({ isActive }) => isActive);
        const active = await this.search({ detailed: false, state: 'active' });
        if ([...active.keys()].some((id) => !all.has(id))) {
            throw new errors/* GateError */.ue('The reply has an active policy that the whole list lacks.');
        }
        return rows.filter(({ policyId, isActive }) => isActive ?? active.has(policyId));
    }
    async search(filter, onProgress) {
        const fetchPage = (offset) => this.fetch('list', (0,requests/* listRequest */.Yq)(this.connection, offset, filter));
        return fetchWholeList(fetchPage, this.width, onProgress).catch((error) => {
            // Only detailed rows are known to have a policyId, so fall back to the detailed search.
            if (error instanceof MissingPolicyIdError && !filter.detailed) {
                return this.search({ ...filter, detailed: true });
            }
            throw error;
        });
    }
    async fetch(kind, request) {
        const session = (0,collections/* cached */.PO)(this.sessions, kind, this.newSession);
        const outcome = await session.send(request);
        const { reply } = outcome;
        if (!reply)
            throw new errors/* GateError */.ue(session.transport.describeFailure(outcome.failure));
        if (reply.status === 200)
            return reply.body;
        // Here a 404 means that one policy, application or template is missing, not that the settings are wrong.
        const refusal = reply.status === 404 ? undefined : (0,refusals/* describeRefusal */.a)(reply, this.connection);
        if (refusal !== undefined)
            session.transport.stop(refusal);
        throw new errors/* GateError */.ue(refusal ?? (0,words/* withRequestId */.BT)((0,replies/* describeReply */.CS)(reply), (0,replies/* requestIdOf */.Gb)(reply)));
    }
}


/***/ }),

/***/ 5380:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ describeRefusal)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7983);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1017);
// Recognises a refusal: a reply that blames the settings (address, credentials or IDs) and not the policy.
// After a refusal, every other request with the same settings would fail too.



const CHECK_ADDRESS = "Check that region or api-url is your tenant's";
const CHECK_IDS = 'Check environment-id and workspace-id, and that both belong to this region.';
const SETTINGS_ERROR_NAME = /^(authorization|auth)?(ws|workspace|env|environment|tenant)(id)?(is)?(NotFound|Invalid|Not|DoesNot)/i;
const SETTINGS_ERROR_MESSAGE = /authWsId|envId|^(the )?(authorization )?(ws|workspace|environment)\b.{0,80}(not found|does not exist)/i;
/**
 * If the reply is a refusal, returns a message with its cause and remedy.
 * @param requestBody shows whether a UUID that PlainID rejects came from the policy or from the settings
 */
function describeRefusal(reply, connection, requestBody = '') {
    const remedy = findRemedy(reply, connection, requestBody);
    if (remedy === undefined)
        return undefined;
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .withRequestId */ .BT)(`${(0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .describeReply */ .CS)(reply)} The request went to ${connection.shownAddress}. ${remedy}`, (0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .requestIdOf */ .Gb)(reply));
}
function findRemedy(reply, connection, requestBody) {
    const { status } = reply;
    if (status >= 300 && status < 400) {
        return `The reply is a redirect, and none is followed, as it could carry the credentials elsewhere. ${CHECK_ADDRESS}.`;
    }
    if (status === 401) {
        return 'token' in connection.credentials
            ? 'The token has probably expired, or is for another region. Tokens are short-lived: use client-id and client-secret instead.'
            : `PlainID did not accept these client credentials. Check client-id and client-secret. ${CHECK_ADDRESS}.`;
    }
    if (status === 403) {
        return 'The client lacks permission for this environment or workspace. Check its role in PlainID, and the two IDs.';
    }
    if (status === 404)
        return `${CHECK_ADDRESS}, and that environment-id and workspace-id exist there.`;
    const aboutSettings = (error) => concernsSettings(error, connection, requestBody);
    const errors = status === 400 || status === 422 ? (0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .requestErrorsOf */ .sH)((0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .bodyOf */ .EN)(reply)) : [];
    const identityId = connection.identityWorkspaceId?.toLowerCase();
    const aboutIdentities = (error) => error.code === 'PAC-005' ||
        (identityId !== undefined && (0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .errorArgument */ .KR)(error, 0)?.toLowerCase() === identityId);
    if (errors.some(aboutIdentities)) {
        return 'Check identity-workspace-id, and that it belongs to this environment.';
    }
    return errors.some(aboutSettings) ? CHECK_IDS : undefined;
}
/** Whether an error in a 400 or 422 reply is about the environment ID or the workspace ID. */
function concernsSettings(error, { environmentId, workspaceId }, requestBody) {
    const value = (0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .errorArgument */ .KR)(error, 0);
    // The first argument is the offending value. Errors about a policy mention the environment ID too, but
    // never in that position.
    if (value !== undefined &&
        [environmentId, workspaceId].some((id) => id.toLowerCase() === value.toLowerCase())) {
        return true;
    }
    // V-032 reports a malformed UUID. If the policy does not contain that value, it came from the settings.
    if (error.code === 'V-032')
        return value === undefined || !requestBody.includes(value);
    return (error.code === 'PAC-001' ||
        SETTINGS_ERROR_NAME.test((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(error.name) ?? '') ||
        SETTINGS_ERROR_MESSAGE.test((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(error.message) ?? ''));
}


/***/ }),

/***/ 1017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ describeReply),
/* harmony export */   EN: () => (/* binding */ bodyOf),
/* harmony export */   Gb: () => (/* binding */ requestIdOf),
/* harmony export */   KR: () => (/* binding */ errorArgument),
/* harmony export */   sH: () => (/* binding */ requestErrorsOf),
/* harmony export */   vl: () => (/* binding */ withServerMessage)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7983);

function requestIdOf(reply) {
    return reply.headers.get('x-request-id');
}
/** The reply's JSON object, or an empty object if the body is anything else. */
function bodyOf(reply) {
    const body = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(reply.body);
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(body) ? body : {};
}
/** The entries of `{"errors": […]}`, the shape of PlainID's request errors. */
function requestErrorsOf(body) {
    return Array.isArray(body.errors) ? body.errors.filter(_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv) : [];
}
/** One of the values in an error's `args`, which may be an array or an object with numbers as keys. */
function errorArgument({ args }, index) {
    return typeof args === 'object' && args !== null ? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(args[index]) : undefined;
}
/**
 * Adds the server's own explanation in brackets, if the reply has one, and ends the sentence with a full
 * stop. For example: "PlainID answered HTTP 403 (Forbidden)."
 */
function withServerMessage(sentence, reply) {
    const body = bodyOf(reply);
    const [error = body] = requestErrorsOf(body);
    const serverMessage = [error.code, error.name, error.message]
        .flatMap((part) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(part) ?? [])
        .join(' ');
    return serverMessage === '' ? `${sentence}.` : `${sentence} (${serverMessage}).`;
}
function describeReply(reply) {
    return withServerMessage(`PlainID answered HTTP ${reply.status}`, reply);
}


/***/ }),

/***/ 1047:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rx: () => (/* binding */ validationRequest),
/* harmony export */   Yq: () => (/* binding */ listRequest),
/* harmony export */   k8: () => (/* binding */ definitionRequests),
/* harmony export */   mC: () => (/* binding */ exportRequest),
/* harmony export */   mT: () => (/* binding */ blocksExportRequest)
/* harmony export */ });
const REGO = 'text/plain;language=rego';
const JSON_TYPE = 'application/json';
function validationRequest(policy, connection, options) {
    const { environmentId } = connection;
    const isBuildingBlocks = policy.kind === 'building-blocks';
    const url = isBuildingBlocks
        ? workspaceUrl(connection, `building-blocks/${environmentId}/validation`, identityFilter(connection))
        : workspaceUrl(connection, `policies/${environmentId}/validation`, {
            extendedSchema: String(options.extendedSchema),
            evaluateByBBName: String(options.evaluateByName),
        });
    const json = isBuildingBlocks ? undefined : jsonBody(policy, options);
    return {
        url,
        method: 'POST',
        headers: { 'content-type': json === undefined ? REGO : JSON_TYPE, accept: JSON_TYPE },
        body: json ?? policy.rego,
    };
}
function exportRequest(policyId, native, connection) {
    // Without extendedSchema, PlainID leaves out descriptions, and each would look like a change.
    const url = workspaceUrl(connection, `policies/${connection.environmentId}`, {
        'filter[id]': policyId,
        extendedSchema: 'true',
    });
    return { url, method: 'GET', headers: { accept: native ? JSON_TYPE : REGO } };
}
function blocksExportRequest(connection) {
    const url = workspaceUrl(connection, `building-blocks/${connection.environmentId}`, identityFilter(connection));
    return { url, method: 'GET', headers: { accept: REGO } };
}
const EXPORT_PATHS = {
    application: ['1.0/applications'],
    'asset template': ['1.0/asset-templates'],
    // Version 1.0 is retired, but an on-premises installation may have no other.
    'identity template': ['2.0/identity-templates', '1.0/identity-templates'],
};
/**
 * The requests that export an application or a template, newest API version first. Returns none for an ID
 * that is empty, "." or "..", because such a URL would point to another endpoint.
 */
function definitionRequests(kind, id, { baseUrl, environmentId }) {
    return (/^\.{0,2}$/.test(id) ? [] : EXPORT_PATHS[kind]).map((path) => ({
        url: new URL(`${baseUrl}/api/${path}/${environmentId}/${encodeURIComponent(id)}`),
        method: 'GET',
        headers: { accept: JSON_TYPE },
    }));
}
/** One page of the policy list. This POST only searches. A page has at most 100 rows, or 10 detailed rows. */
function listRequest({ baseUrl, environmentId, workspaceId }, offset, { detailed, state }) {
    return {
        url: new URL(`${baseUrl}/api/1.0/policies-search/${environmentId}?limit=${detailed ? 10 : 100}&offset=${offset}`),
        method: 'POST',
        headers: { 'content-type': JSON_TYPE, accept: JSON_TYPE },
        body: JSON.stringify({ authzWsIds: [workspaceId], detailed, state }),
    };
}
function identityFilter({ identityWorkspaceId }) {
    return identityWorkspaceId === undefined ? {} : { 'filter[identityWsId]': identityWorkspaceId };
}
/** The JSON body of a validation request, or undefined if the policy is sent as plain Rego. */
function jsonBody({ json, rego }, { requireComplete }) {
    // The envelope adds no line break, so the line numbers in PlainID's reply match the file.
    if (json)
        return json.envelope ? json.text : `{"format":"json","policy":${json.text}}`;
    return requireComplete ? JSON.stringify({ format: 'rego', policy: rego }) : undefined;
}
function workspaceUrl({ baseUrl, workspaceId }, path, parameters) {
    const query = new URLSearchParams({ 'filter[authWsId]': workspaceId, ...parameters });
    return new URL(`${baseUrl}/api/2.0/${path}?${query.toString().replaceAll('+', '%20')}`);
}


/***/ })

};
