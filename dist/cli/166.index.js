export const id = 166;
export const ids = [166];
export const modules = {

/***/ 1133:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  wm: () => (/* binding */ compareBlocks),
  OF: () => (/* binding */ comparePolicies),
  iE: () => (/* binding */ policyIn),
  EY: () => (/* binding */ typedOf)
});

// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 2 modules
var create = __webpack_require__(7291);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(3659);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/meaning/header.ts
var header = __webpack_require__(9858);
// EXTERNAL MODULE: ./src/meaning/policy.ts
var policy = __webpack_require__(453);
// EXTERNAL MODULE: ./src/meaning/read.ts + 7 modules
var read = __webpack_require__(6336);
// EXTERNAL MODULE: ./src/policies/load.ts + 2 modules
var load = __webpack_require__(9460);
// EXTERNAL MODULE: ./src/policies/policy.ts
var policies_policy = __webpack_require__(4366);
// EXTERNAL MODULE: ./src/syntax/json-tree.ts
var json_tree = __webpack_require__(8866);
// EXTERNAL MODULE: ./src/syntax/rego/tree.ts
var tree = __webpack_require__(5599);
;// CONCATENATED MODULE: ./src/comparison/fields.ts
// A header, or a native policy, as plain data without what an export adds or leaves out.

/** Below these keys a value's type may matter. PlainID's own fields are text, so `123` and `"123"` agree. */
const TYPED_KEYS = ['customAttributes', 'attributes'];
const UNORDERED_KEYS = ['applications', 'regulatoryTags'];
/** Nothing for what is empty, which is the same as absent. */
function dataOf(value, typed, key = '') {
    if (value.type === 'array') {
        const items = value.items.map((item) => dataOf(item, typed) ?? (item.type === 'string' ? '""' : 'null'));
        if (UNORDERED_KEYS.includes(key))
            items.sort((a, b) => (0,collections/* compareText */.n6)(asJson(a), asJson(b)));
        return items.length > 0 ? items : undefined;
    }
    if (value.type === 'object') {
        // The sort is stable, so of repeated keys the last counts.
        const sorted = new Map(value.members.toSorted((a, b) => (0,collections/* compareText */.n6)(a.key, b.key)).map((one) => [one.key, one.value]));
        const members = [...sorted].flatMap(([name, member]) => {
            const data = dataOf(member, typed || TYPED_KEYS.includes(name), name);
            return data === undefined ? [] : [[name, data]];
        });
        return members.length > 0 ? new Map(members) : undefined;
    }
    if (value.type === 'null' || value.text === '')
        return undefined;
    const needsQuotes = value.type === 'string' && (typed || /[\n"]/.test(value.text));
    return needsQuotes ? JSON.stringify(value.text) : value.text;
}
function fieldsOf(value, typed) {
    const data = value && dataOf(value, typed);
    return data instanceof Map ? data : new Map();
}
function hasAlias({ type, items, members }) {
    return type === 'alias' || items.some(hasAlias) || members.some(({ value }) => hasAlias(value));
}
/** Takes out of both what PlainID fills in by itself. @param defaultUse as it is shown */
function dropFilledIn(deployed, proposed, defaultUse) {
    for (const fields of [deployed, proposed])
        fields.delete('sourceEnvironmentId');
    if ([deployed, proposed].every((fields) => (fields.get('policyUse') ?? defaultUse) === defaultUse)) {
        for (const fields of [deployed, proposed])
            fields.delete('policyUse');
    }
    if (!proposed.has('description'))
        deployed.delete('description');
    const theirs = deployed.get('customAttributes');
    const ours = proposed.get('customAttributes');
    if (theirs instanceof Map && !(ours instanceof Map && ours.has('regulatoryTags'))) {
        theirs.delete('regulatoryTags');
        if (theirs.size === 0)
            deployed.delete('customAttributes');
    }
}
/** The names of the custom attributes that the one has and the other lacks. */
function attributesOnlyIn(one, other) {
    const namesIn = (fields) => {
        const attributes = fields.get('customAttributes');
        return attributes instanceof Map ? [...attributes.keys()] : [];
    };
    const shared = new Set(namesIn(other));
    return namesIn(one).filter((name) => !shared.has(name));
}
function asJson(data, indent = '') {
    if (typeof data === 'string')
        return data;
    const inner = `${indent}  `;
    const entries = Array.isArray(data)
        ? data.map((item) => asJson(item, inner))
        : [...data].map(([key, value]) => `${JSON.stringify(key)}: ${asJson(value, inner)}`);
    const body = `\n${inner}${entries.join(`,\n${inner}`)}\n${indent}`;
    return Array.isArray(data) ? `[${body}]` : `{${body}}`;
}
function asYaml(data) {
    const entries = Array.isArray(data)
        ? data.map((item) => ['-', item])
        : [...data].map(([key, value]) => [`${key}:`, value]);
    return entries.flatMap(([lead, value]) => {
        if (typeof value === 'string')
            return `${lead} ${value}`;
        const [first = '', ...rest] = asYaml(value);
        return (lead === '-' ? [`- ${first}`] : [lead, `  ${first}`]).concat(rest.map((line) => `  ${line}`));
    });
}

// EXTERNAL MODULE: ./src/syntax/value.ts
var value = __webpack_require__(6846);
;// CONCATENATED MODULE: ./src/comparison/rules.ts
// Writes two policies' rules so that they differ only where an import would change something.




/** Past this many rules on each side, an edited rule is shown as one removed and one added. */
const MOST_PAIRED = 200;
function asMetadata(fields) {
    return fields.size === 0
        ? []
        : [
            '# METADATA',
            ...asYaml(new Map([['custom', new Map([['plainid', new Map(fields)]])]])).map((line) => `# ${line}`),
        ];
}
const idOf = ({ metadata }) => (0,value/* textOfMember */.Zw)(metadata?.fields, 'id');
/** @param byName blocks are matched by name, so names and descriptions count */
function writeRules(deployed, proposed, byName) {
    const partners = pair(deployed, proposed, byName);
    const paired = new Set(partners.values());
    // Conditions of one name are alternatives, and of different names perhaps not, so how they are grouped counts.
    const conditions = [...partners].filter(([{ role }]) => role === 'condition');
    const distinct = (nameOf) => new Set(conditions.map(nameOf)).size;
    const together = distinct(([ours, theirs]) => JSON.stringify([ours.name, theirs.name]));
    const groupedAlike = distinct(([ours]) => ours.name) === together && distinct(([, theirs]) => theirs.name) === together;
    const showsNames = (rule) => byName || (rule.role === 'condition' && !groupedAlike);
    const before = [];
    const after = [];
    for (const ours of proposed) {
        const theirs = partners.get(ours);
        const their = fieldsOf(theirs?.metadata?.fields, false);
        const our = fieldsOf(ours.metadata?.fields, false);
        const noise = [
            ...(their.has('id') && our.has('id') ? [] : ['id']),
            ...(showsNames(ours) ? [] : ['name']),
            ...(byName && our.has('description') ? [] : ['description']),
        ];
        for (const key of noise) {
            const value = our.get(key);
            if (value === undefined)
                their.delete(key);
            else
                their.set(key, value);
        }
        after.push(write(our, ours.signature, ours.lines));
        if (theirs) {
            const isAlike = theirs.symbol === ours.symbol && (ours.role ?? theirs.subjects === ours.subjects);
            const signature = isAlike && theirs.signature && ours.signature ? ours.signature : theirs.signature;
            before.push(write(their, signature, inOrderOf(ours.lines, theirs.lines)));
        }
    }
    for (const theirs of deployed.filter((rule) => !paired.has(rule))) {
        const fields = fieldsOf(theirs.metadata?.fields, false);
        for (const key of ['id', 'description'])
            fields.delete(key);
        before.push(write(fields, theirs.signature, theirs.lines));
    }
    return [before, after];
}
/** Each proposed rule with the deployed one that is the same, or failing that, the nearest of its kind. */
function pair(deployed, proposed, byName) {
    const partners = new Map();
    const free = new Set(deployed);
    const nameOf = (rule) => (byName || rule.role === 'condition' ? (rule.name ?? '') : '');
    const keys = [
        (rule) => `${idOf(rule) ?? ''} ${nameOf(rule)} ${(0,policy/* keyOfRule */.LQ)(rule)}`,
        (rule) => `${idOf(rule) ?? ''} ${(0,policy/* keyOfRule */.LQ)(rule)}`,
        (rule) => `${nameOf(rule)} ${(0,policy/* keyOfRule */.LQ)(rule)}`,
        policy/* keyOfRule */.LQ,
    ];
    for (const keyOf of keys) {
        const alike = (0,collections/* groupBy */.$z)(free, keyOf);
        for (const ours of proposed.filter((rule) => !partners.has(rule))) {
            const theirs = alike.get(keyOf(ours))?.shift();
            if (theirs && free.delete(theirs))
                partners.set(ours, theirs);
        }
    }
    for (const ours of free.size > MOST_PAIRED ? [] : proposed.filter((rule) => !partners.has(rule))) {
        const own = new Set(ours.lines.map(({ key }) => key));
        const likeness = (rule) => rule.lines.filter(({ key }) => own.has(key)).length + Number(rule.name === ours.name);
        const [theirs] = [...free]
            .filter(({ symbol }) => symbol === ours.symbol)
            .sort((a, b) => likeness(b) - likeness(a));
        if (theirs && free.delete(theirs))
            partners.set(ours, theirs);
    }
    return partners;
}
/** The deployed lines, with those that are also proposed in the proposed order and spelling. */
function inOrderOf(ours, theirs) {
    const ourKeys = new Set(ours.map(({ key }) => key));
    const theirKeys = new Set(theirs.map(({ key }) => key));
    const shared = ours.filter(({ key }) => theirKeys.has(key)).reverse();
    const lines = theirs.flatMap((line) => (ourKeys.has(line.key) ? (shared.pop() ?? []) : line));
    return [...lines, ...shared.reverse()];
}
function write(fields, signature, lines) {
    const metadata = asMetadata(new Map([...fields].sort(([a], [b]) => Number(b === 'kind') - Number(a === 'kind') || (0,collections/* compareText */.n6)(a, b))));
    const body = signature === ''
        ? lines.map(({ text }) => text)
        : [`${signature} {`, ...lines.map(({ text }) => `\t${text}`), '}'];
    return [...metadata, ...body].join('\n');
}

;// CONCATENATED MODULE: ./src/comparison/compare.ts













/** Past this many changed lines a diff takes long to find, and nobody reads it. */
const MOST_EDITS = 2000;
/** The policy in an export's text. */
async function policyIn(exported) {
    const syntax = (0,json/* parseJson */.qF)(exported) === undefined ? 'rego' : 'json';
    const [content] = await (0,load/* contentsOf */.K)(Buffer.from(exported), { syntax, named: true });
    return content?.type === 'policy' ? content.policy : undefined;
}
function comparePolicies(deployed, proposed, byName) {
    const written = deployed.kind === 'native' && proposed.kind === 'native'
        ? writeNative(deployed, proposed)
        : writeRego(deployed, proposed, byName);
    // What is not understood is compared as it is written: in doubt, two policies differ.
    const texts = written?.texts ?? [(0,policies_policy/* sourceOf */.vz)(deployed).trimEnd(), (0,policies_policy/* sourceOf */.vz)(proposed).trimEnd()];
    const [from = '', to = ''] = texts.map((text) => /^(?:#\s+| {2}")accessType"?: *["']?(\w+)/m.exec(text)?.[1] ?? 'not stated');
    const plan = planOf(texts);
    if (plan.state !== 'change')
        return plan;
    const names = written?.onlyDeployed.map((name) => `"${name}"`) ?? [];
    const remark = `Only the deployed policy has ${(0,words/* joined */.oR)(names, 'and')} among its customAttributes. PlainID may calculate such an attribute itself, and then an import does not remove it.`;
    return {
        ...plan,
        accessType: from === to ? undefined : { from, to },
        remark: names.length > 0 ? remark : undefined,
    };
}
function writeNative(...policies) {
    const [deployed, proposed] = policies.map(policies_policy/* sourceOf */.vz).map((source) => {
        const tree = (0,json_tree/* jsonTree */.tp)(source);
        return fieldsOf(tree && (0,json_tree/* valueOfJson */.ZK)(tree, source), true);
    });
    dropFilledIn(deployed, proposed, JSON.stringify(header/* POLICY_USES */.yS.native));
    return { texts: [asJson(deployed), asJson(proposed)], onlyDeployed: attributesOnlyIn(deployed, proposed) };
}
function writeRego(deployed, proposed, byName) {
    const theirs = typedOf(deployed);
    const ours = typedOf(proposed);
    if (!theirs || !ours)
        return undefined;
    const theirHeader = fieldsOf(theirs.header?.fields, false);
    const ourHeader = fieldsOf(ours.header?.fields, false);
    dropFilledIn(theirHeader, ourHeader, header/* POLICY_USES */.yS.rego);
    const [theirRules, ourRules] = writeRules([...theirs.rules], [...ours.rules], byName);
    const write = (policy, header, rules) => {
        const imports = [...policy.imports].map(([name, path]) => `import ${path} as ${name}`).sort();
        return [[...asMetadata(header), `package ${policy.package}`, ...imports].join('\n'), ...rules].join('\n\n');
    };
    return {
        texts: [write(theirs, theirHeader, theirRules), write(ours, ourHeader, ourRules)],
        onlyDeployed: attributesOnlyIn(theirHeader, ourHeader),
    };
}
/** Only if all of it could be read. */
function typedOf({ rego }) {
    const parsed = rego === undefined ? undefined : (0,read/* parsePolicy */.O)(rego);
    if (!parsed || parsed instanceof tree/* RegoError */.EN)
        return undefined;
    return parsed.metadata.every(({ value }) => value && !hasAlias(value)) ? parsed.policy : undefined;
}
/**
 * What importing a file of building blocks would do, given the export of all that exist.
 * @param seesGroups the export covers the identity workspace, so that a group which it lacks is new
 */
function compareBlocks(deployed, proposed, byName, seesGroups) {
    const blocksOf = ({ rules }) => (0,collections/* groupBy */.$z)(rules, ({ kind, name }) => JSON.stringify([kind, name]));
    const contentOf = (rules) => rules.map(policy/* keyOfRule */.LQ).sort().join();
    const existing = blocksOf(deployed);
    const contents = new Set([...existing.values()].map(contentOf));
    const before = [];
    const after = [];
    for (const [identity, rules] of blocksOf(proposed)) {
        if (!byName && contents.has(contentOf(rules)))
            continue;
        const namesake = byName ? existing.get(identity) : undefined;
        if (!namesake && !seesGroups && (rules[0]?.role ?? 'group') === 'group')
            return { state: 'unknown' };
        const [theirs, ours] = writeRules(namesake ?? [], rules, byName);
        if (theirs.join() === ours.join())
            continue;
        before.push(...theirs);
        after.push(...ours);
    }
    return before.length === 0 && after.length > 0
        ? { state: 'create' }
        : planOf([before.join('\n\n'), after.join('\n\n')]);
}
function planOf([before, after]) {
    if (before === after)
        return { state: 'unchanged' };
    const patch = (0,create/* structuredPatch */.YB)('', '', `${before}\n`, `${after}\n`, '', '', {
        context: 3,
        maxEditLength: MOST_EDITS,
    });
    const hunks = patch?.hunks.flatMap((hunk) => [
        `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
        ...hunk.lines,
    ]);
    return { state: 'change', diff: hunks && ['--- deployed', '+++ proposed', ...hunks].join('\n') };
}


/***/ }),

/***/ 5166:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ canBeFetched),
/* harmony export */   Zt: () => (/* binding */ membersOfExport),
/* harmony export */   aY: () => (/* binding */ exportsNamedBy),
/* harmony export */   j1: () => (/* binding */ activePolicies),
/* harmony export */   m9: () => (/* binding */ fetchExports),
/* harmony export */   u5: () => (/* binding */ policyOfRow)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4758);
/* harmony import */ var _base_interruption_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8852);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3659);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7184);
/* harmony import */ var _comparison_compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1133);
/* harmony import */ var _meaning_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6133);
/* harmony import */ var _meaning_exports_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(336);
/* harmony import */ var _meaning_policy_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(453);
/* harmony import */ var _meaning_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6336);
/* harmony import */ var _export_members_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1897);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1590);
// What PlainID holds, as members that no file stands behind.












const KINDS = [
    'application',
    'asset template',
    'identity template',
];
const canBeFetched = (one) => KINDS.includes(one.kind);
/**
 * Gives each active policy to `keep`, which says what is to be held of it: thousands, read in full, would not fit
 * beside their files. Throws a GateError, whose message follows "because", unless the list is whole.
 * @returns also a sentence on the policies that could not be had, if any
 */
async function activePolicies(deployed, keep, onProgress) {
    const rows = await deployed.active(onProgress).catch((error) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue(`PlainID's policies could not be listed. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)} Check that the client may list policies, and try again.`);
    });
    const kept = [];
    const lacking = [];
    for (const row of rows) {
        await (0,_base_interruption_js__WEBPACK_IMPORTED_MODULE_0__/* .letSignalsIn */ .c)();
        const reader = new _meaning_read_js__WEBPACK_IMPORTED_MODULE_4__.PolicyReader(false);
        const policy = await policyOfRow(row, reader);
        if (policy)
            kept.push(keep(memberOfRow(row, policy, reader)));
        else
            lacking.push(row);
    }
    const exports = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .mapConcurrently */ .X2)(lacking, deployed.width, async (row) => ({
        row,
        reply: await exportOf(row.policyId, deployed).catch(_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD),
    }));
    for (const { row, reply } of exports) {
        await (0,_base_interruption_js__WEBPACK_IMPORTED_MODULE_0__/* .letSignalsIn */ .c)();
        kept.push(keep(memberOfRow(row, typeof reply === 'string' ? undefined : reply, new _meaning_read_js__WEBPACK_IMPORTED_MODULE_4__.PolicyReader(false))));
    }
    const missing = exports.flatMap(({ row, reply }) => (typeof reply === 'string' ? { row, reply } : []));
    const cause = missing[0]?.reply;
    const which = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_9__/* .listed */ .KE)(missing.map(({ row }) => policyInWords(row)), 10);
    return {
        kept,
        failure: cause && `PlainID did not export ${which}. ${cause} Check that the client may export policies.`,
    };
}
/** A row's text stands in for an export only if it is that policy, and is not cut off. */
async function policyOfRow({ policyId, rego }, reader = new _meaning_read_js__WEBPACK_IMPORTED_MODULE_4__.PolicyReader(false)) {
    const policy = rego === undefined ? undefined : await (0,_comparison_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .policyIn */ .iE)(withoutEnvironment(rego));
    const isWhole = policy?.rego !== undefined && !(reader.read(policy.rego) instanceof Error);
    return isWhole && policy.policyId === policyId ? policy : undefined;
}
/** A row without text is most likely a native policy's. What JSON a Rego policy would give is not published. */
async function exportOf(policyId, deployed) {
    const native = await deployed.policy(policyId, true).then(_comparison_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .policyIn */ .iE, () => undefined);
    const isNative = native?.kind === 'native' && native.text.includes('"nativeCode"');
    const policy = isNative
        ? native
        : await (0,_comparison_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .policyIn */ .iE)(withoutEnvironment(await deployed.policy(policyId, false)));
    if (policy?.policyId !== policyId)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue('The reply is not that policy.');
    return policy;
}
/** Users keep the environment's ID as a secret. Without it, the text is also the very one that `--pull` wrote. */
function withoutEnvironment(rego) {
    return rego.replace(/^#[ \t]+["']?sourceEnvironmentId["']?:[ \t]+["']?[\w-]+["']?[ \t]*\r?\n/m, '');
}
/** The applications and templates that these name, or are. */
function exportsNamedBy(members) {
    const names = new Map();
    const add = (kind, ids = []) => {
        for (const id of ids)
            names.set((0,_meaning_exports_js__WEBPACK_IMPORTED_MODULE_3__/* .idOfExport */ .Lq)({ kind, id }), { kind, id });
    };
    for (const member of members) {
        if (member.type === 'export' && canBeFetched(member.exported)) {
            add(member.exported.kind, [member.exported.id]);
        }
        if (member.type === 'unread')
            add('application', member.standIns[0]?.applications);
        if (member.type !== 'policy')
            continue;
        add('application', member.policy.applications);
        for (const clause of (0,_meaning_decision_access_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .allClauses */ .Wx)(member.policy)) {
            add('asset template', (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_10__/* .templatesOf */ .r3)(clause, 'asset'));
            add('identity template', (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_10__/* .templatesOf */ .r3)(clause, 'identity'));
        }
    }
    return [...names.values()];
}
/** @returns with them a sentence on those that could not be had, if any */
async function fetchExports(names, deployed) {
    const replies = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .mapConcurrently */ .X2)(names, deployed.width, async ({ kind, id }) => {
        try {
            const found = (0,_meaning_exports_js__WEBPACK_IMPORTED_MODULE_3__/* .exportsIn */ .f0)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_11__/* .parseJson */ .qF)(await deployed.exported(kind, id)));
            return found.find((one) => one.kind === kind && one.id === id) ?? 'The reply is not that export.';
        }
        catch (error) {
            return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error);
        }
    });
    const missing = names.filter((_, index) => typeof replies[index] === 'string');
    const cause = replies.find((reply) => typeof reply === 'string');
    const which = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_9__/* .listed */ .KE)(missing.map(({ kind, id }) => `the ${kind} "${id}"`), 10);
    return {
        exports: replies.filter((reply) => typeof reply !== 'string'),
        failure: cause && `PlainID did not give ${which}. ${cause} Check the ID, and that the client may export it.`,
    };
}
const policyInWords = ({ policyId, name }) => `policy ${policyId}${name === undefined ? '' : ` "${name}"`}`;
const addressInPlainId = (what) => ({
    absolute: `plainid:${what}`,
    path: `PlainID (${what})`,
    hasNoFile: true,
});
/** A policy that could not be had is a gap that keeps its ID, so that a file can take its place. */
function memberOfRow(row, policy, reader) {
    const { policyId, name = policy?.name } = row;
    const address = addressInPlainId(policyInWords({ policyId, name }));
    const file = { absolute: address.absolute, linked: false, syntax: 'rego', named: true };
    const [read] = policy ? (0,_members_js__WEBPACK_IMPORTED_MODULE_6__/* .membersIn */ .Jp)({ file, address, content: { type: 'policy', policy } }, reader) : [];
    const source = policy ?? { kind: 'rego', text: '', policyId, name };
    return read ?? { ...(0,_members_js__WEBPACK_IMPORTED_MODULE_6__/* .unreadMember */ .u4)(address, 'PlainID did not export this policy'), source };
}
function membersOfExport({ kind, id, fields }) {
    return (0,_export_members_js__WEBPACK_IMPORTED_MODULE_5__/* .exportMembers */ .I)(addressInPlainId(`${kind} ${id}`), JSON.stringify(fields));
}


/***/ })

};
