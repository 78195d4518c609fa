export const id = 623;
export const ids = [623];
export const modules = {

/***/ 2623:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  addPlans: () => (/* binding */ addPlans)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 2 modules
var create = __webpack_require__(7291);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(3659);
// EXTERNAL MODULE: ./src/policies/load.ts + 2 modules
var load = __webpack_require__(9460);
// EXTERNAL MODULE: ./src/syntax/json-tree.ts
var json_tree = __webpack_require__(8866);
// EXTERNAL MODULE: ./src/policies/policy.ts
var policies_policy = __webpack_require__(4366);
// EXTERNAL MODULE: ./src/syntax/metadata.ts
var metadata = __webpack_require__(410);
// EXTERNAL MODULE: ./src/syntax/rego/parse.ts + 5 modules
var parse = __webpack_require__(2853);
// EXTERNAL MODULE: ./src/syntax/rego/tree.ts
var tree = __webpack_require__(5599);
// EXTERNAL MODULE: ./src/syntax/value.ts
var syntax_value = __webpack_require__(6846);
;// CONCATENATED MODULE: ./src/plan/canonical.ts



// Two policies with the same canonical text mean the same. The reverse need not hold: in doubt, they differ.
/** Imports that only switch syntax on. The tree already holds their effect. */
const SYNTAX_IMPORT = /^(rego\.v1|future\.keywords(\.(if|in|every|contains))?)$/;
function canonicalRego({ statements }, blocks) {
    const blocksOf = (0,collections/* groupBy */.$z)(blocks, (block) => block.subject);
    const metadata = (subject) => (blocksOf.get(subject) ?? []).map(canonicalBlock).join();
    const lines = statements.map((statement) => {
        const syntaxOnly = statement.type === 'import' && SYNTAX_IMPORT.test((0,tree/* dottedName */._P)(statement.children[0]));
        return (syntaxOnly ? '' : canonicalNode(statement)) + metadata(statement);
    });
    return [...lines, metadata(undefined)]
        .filter((line) => line !== '')
        .sort()
        .join('\n');
}
function canonicalNode({ type, text, children }) {
    return `${type}${JSON.stringify(text)}(${children.map(canonicalNode).join()})`;
}
function canonicalBlock(block) {
    // YAML that was not understood, or that refers to itself, is compared as written.
    if (!block.value || hasAlias(block.value))
        return JSON.stringify(block.yaml);
    const fields = (0,metadata/* plainIdFields */.n)(block);
    const addedOnExport = block.subject?.type === 'rule' ? 'id' : 'sourceEnvironmentId';
    // PlainID's own fields are text, so `123` and `"123"` agree. In customAttributes the type may matter.
    const write = (value, typed) => {
        if (value.type === 'array')
            return `[${value.items.map((item) => write(item, typed)).join()}]`;
        if (value.type !== 'object') {
            return (typed || value.type === 'null' ? value.type : '') + JSON.stringify(value.text);
        }
        const kept = sortedMembers(value).filter(({ key }) => value !== fields || key !== addedOnExport);
        return `{${kept.map((entry) => `${JSON.stringify(entry.key)}:${write(entry.value, typed || entry.key === 'customAttributes')}`).join()}}`;
    };
    return write(block.value, false);
}
function hasAlias({ type, items, members }) {
    return type === 'alias' || items.some(hasAlias) || members.some(({ value }) => hasAlias(value));
}
/** The sort is stable, so of repeated keys the last stays last. */
function sortedMembers({ members }) {
    return members.toSorted((a, b) => (0,collections/* compareText */.n6)(a.key, b.key));
}
/** A native policy with sorted keys and numbers as written, laid out to be read in a diff. */
function canonicalNative(policy) {
    const write = (value, indent) => {
        if (value.type !== 'array' && value.type !== 'object') {
            return value.type === 'string' ? JSON.stringify(value.text) : value.text;
        }
        const inner = `${indent}  `;
        const members = sortedMembers(value).filter(({ key }) => value !== policy || key !== 'sourceEnvironmentId');
        const entries = [
            ...value.items.map((item) => write(item, inner)),
            ...members.map((entry) => `${JSON.stringify(entry.key)}: ${write(entry.value, inner)}`),
        ];
        const body = entries.length === 0 ? '' : `\n${inner}${entries.join(`,\n${inner}`)}\n${indent}`;
        return value.type === 'array' ? `[${body}]` : `{${body}}`;
    };
    return write(policy, '');
}

;// CONCATENATED MODULE: ./src/plan/compare.ts










/** Past this many changed lines a diff takes long to find, and nobody reads it. */
const MOST_EDITS = 2000;
/** How a policy differs from the exported one, or nothing if the export is not that policy. */
async function comparePolicies(exported, proposed, policyId) {
    const deployed = await policyIn(exported);
    if (deployed?.policyId !== policyId)
        return undefined;
    const before = meaningOf(deployed);
    const after = meaningOf(proposed);
    if (before.canonical === after.canonical)
        return { state: 'unchanged' };
    const [from, to] = [before.accessType ?? 'not stated', after.accessType ?? 'not stated'];
    return {
        state: 'change',
        diff: unifiedDiff(before.shown, after.shown),
        accessType: from === to ? undefined : { from, to },
    };
}
async function policyIn(text) {
    const syntax = (0,json/* parseJson */.qF)(text) === undefined ? 'rego' : 'json';
    const [content] = await (0,load/* contentsOf */.K)(Buffer.from(text), { syntax, named: true });
    return content?.type === 'policy' ? content.policy : undefined;
}
function meaningOf(policy) {
    const source = (0,policies_policy/* sourceOf */.vz)(policy).replaceAll('\r\n', '\n');
    if (policy.rego === undefined) {
        const tree = (0,json_tree/* jsonTree */.tp)(source);
        const value = tree && (0,syntax_value/* valueOfJson */.Z)(tree, source);
        const canonical = value ? canonicalNative(value) : source;
        return { canonical, shown: canonical, accessType: (0,syntax_value/* member */.D)(value, 'accessType')?.text };
    }
    const shown = source.trimEnd();
    const module = (0,parse/* parseRego */.H)(source);
    if (module instanceof tree/* RegoError */.EN) {
        return { canonical: shown, shown, accessType: /^#\s+accessType: *["']?(\w+)/m.exec(source)?.[1] };
    }
    const blocks = (0,metadata/* readMetadata */._)(source, module);
    const accessType = blocks.map((block) => (0,syntax_value/* member */.D)((0,metadata/* plainIdFields */.n)(block), 'accessType')).find(Boolean)?.text;
    return { canonical: canonicalRego(module, blocks), shown, accessType };
}
function unifiedDiff(before, after) {
    const patch = (0,create/* structuredPatch */.YB)('', '', `${before}\n`, `${after}\n`, '', '', {
        context: 3,
        maxEditLength: MOST_EDITS,
    });
    if (!patch)
        return undefined;
    const hunks = patch.hunks.flatMap((hunk) => [
        `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
        ...hunk.lines,
    ]);
    return ['--- deployed', '+++ proposed', ...hunks].join('\n');
}

;// CONCATENATED MODULE: ./src/gate/plan.ts




/** Gives each valid policy its plan. Whatever fails here costs one warning and leaves the verdict alone. */
async function addPlans(runs, checkers, settings) {
    const perTarget = runs.map(async ({ target, checked }) => {
        const exporter = target.connection && once((await checkers.plainId()).exporter(target.connection));
        const valid = checked.filter(({ result }) => result.status === 'valid');
        return (0,collections/* mapConcurrently */.X2)(valid, settings.concurrency, async (entry) => {
            const plan = await planFor(entry, exporter).catch(errors/* messageOf */.bD);
            entry.result.plan = typeof plan === 'string' ? { state: 'unknown' } : plan;
            return typeof plan === 'string'
                ? [`${entry.result.path}${runs.length > 1 ? ` in ${target.name}` : ''}: ${plan}`]
                : [];
        });
    });
    const failures = (await Promise.all(perTarget)).flat(2);
    if (failures.length === 0)
        return [];
    const message = `The plan is unknown for ${(0,words/* counted */.hS)(failures.length, 'policy')}, as the deployed version could not be exported. The verdict stands. First, ${failures[0] ?? ''}`;
    return [{ level: 'warning', message }];
}
/** Copies of a policy in several folders need one export. */
function once(exporter) {
    const exports = new Map();
    return (policyId, native) => (0,collections/* cached */.PO)(exports, `${String(native)} ${policyId}`, () => exporter(policyId, native));
}
/** The plan, or the reason why there is none. */
async function planFor({ result, policy }, exporter) {
    if (!exporter)
        return 'an offline check cannot ask PlainID. Give credentials, or turn plan off.';
    // Building blocks have no export.
    if (!policy || policy.kind === 'building-blocks')
        return { state: 'unknown' };
    if (result.action === 'CREATE')
        return { state: 'create' };
    if (result.action !== 'UPDATE')
        return 'PlainID did not say whether it exists. Compare it in PlainID.';
    if (result.policyId === undefined) {
        return 'its policyId could not be read. Put it on a line of its own in the header.';
    }
    const deployed = await exporter(result.policyId, policy.kind === 'native');
    if (deployed.text === undefined)
        return `${deployed.reason} Check that the client may export policies.`;
    return ((await comparePolicies(deployed.text, policy, result.policyId)) ??
        'the reply is not that policy. Check any proxy on the way.');
}


/***/ })

};
