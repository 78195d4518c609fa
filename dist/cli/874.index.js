export const id = 874;
export const ids = [874];
export const modules = {

/***/ 2874:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planImport: () => (/* binding */ planImport)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/model.ts
var model = __webpack_require__(276);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 2 modules
var create = __webpack_require__(7291);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(3659);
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
;// CONCATENATED MODULE: ./src/analyses/plan/fields.ts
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
;// CONCATENATED MODULE: ./src/analyses/plan/rules.ts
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
            const signature = theirs.symbol === ours.symbol && theirs.signature && ours.signature
                ? ours.signature
                : theirs.signature;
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

;// CONCATENATED MODULE: ./src/analyses/plan/compare.ts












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
    const texts = written ?? [(0,policies_policy/* sourceOf */.vz)(deployed).trimEnd(), (0,policies_policy/* sourceOf */.vz)(proposed).trimEnd()];
    const [from = '', to = ''] = texts.map((text) => /^(?:#\s+| {2}")accessType"?: *["']?(\w+)/m.exec(text)?.[1] ?? 'not stated');
    const plan = planOf(texts);
    return plan.state === 'change' ? { ...plan, accessType: from === to ? undefined : { from, to } } : plan;
}
function writeNative(...policies) {
    const [deployed, proposed] = policies.map(policies_policy/* sourceOf */.vz).map((source) => {
        const tree = (0,json_tree/* jsonTree */.tp)(source);
        return fieldsOf(tree && (0,json_tree/* valueOfJson */.ZK)(tree, source), true);
    });
    dropFilledIn(deployed, proposed, JSON.stringify(header/* POLICY_USES */.yS.native));
    return [asJson(deployed), asJson(proposed)];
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
    return [write(theirs, theirHeader, theirRules), write(ours, ourHeader, ourRules)];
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
        if (!namesake && !seesGroups && rules[0]?.role !== 'ruleset')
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

// EXTERNAL MODULE: ./src/workspace/inventory.ts
var inventory = __webpack_require__(9345);
;// CONCATENATED MODULE: ./src/analyses/plan/unmanaged.ts




/** The policies in PlainID that no file holds, such as those made in its UI, and those that are switched off there. */
async function findUnmanaged(targets) {
    const inactive = new Map();
    const isInactive = ({ target, policyId = '' }) => inactive.get(target)?.has(policyId) ?? false;
    // These targets have said already that PlainID was not asked, or did not answer.
    if (targets.some(({ target, isStopped, files }) => !target.connection || isStopped || !files.found)) {
        return { notes: [], isInactive };
    }
    const byWorkspace = (0,collections/* groupBy */.$z)(targets, ({ target: { connection } }) => [connection?.baseUrl, connection?.environmentId, connection?.workspaceId].join(' ').toLowerCase());
    const unmanaged = [];
    try {
        for (const sharing of byWorkspace.values()) {
            const held = idsHeldBy(sharing);
            const listed = await listOf(sharing[0], targets.length > 1);
            const switchedOff = new Set(listed.filter((policy) => policy.inactive).map(({ policyId }) => policyId));
            for (const { target } of sharing)
                inactive.set(target.name, switchedOff);
            for (const policy of listed.toSorted((a, b) => (0,collections/* compareText */.n6)(a.policyId, b.policyId))) {
                if (!held.has(policy.policyId))
                    unmanaged.push({ target: sharing[0].target.name, ...policy });
            }
        }
        return { notes: [], unmanaged, isInactive };
    }
    catch (error) {
        const message = `Policies that exist only in PlainID could not be listed. The verdict stands. ${(0,errors/* messageOf */.bD)(error)}`;
        return { notes: [{ level: 'warning', message }], isInactive };
    }
}
/** Throws a GateError if they cannot all be known. */
function idsHeldBy(targets) {
    const entries = targets.flatMap(({ files }) => files.entries);
    const unread = entries.find(({ content }) => content.type === 'defective');
    if (unread) {
        throw new errors/* GateError */.ue(`Any of them may be the one in ${(0,model/* nameOf */.Vb)(unread.address)}, which could not be read.`);
    }
    if (targets.some(({ files: { absent } }) => absent.files.length + absent.submodules.length > 0)) {
        throw new errors/* GateError */.ue('Any of them may be in a file that is not checked out.');
    }
    const results = targets.flatMap(({ checked }) => checked.map(({ result }) => result));
    return new Set([...entries.map(inventory/* policyOf */.US), ...results].map((policy) => policy?.policyId));
}
async function listOf(analysed, namesTarget) {
    try {
        return (await (await analysed.deployed())?.list()) ?? [];
    }
    catch (error) {
        const where = namesTarget ? `For ${analysed.target.name}: ` : '';
        throw new errors/* GateError */.ue(`${where}${(0,errors/* messageOf */.bD)(error)} Check that the client may list policies.`);
    }
}

;// CONCATENATED MODULE: ./src/analyses/plan/analysis.ts






/** Gives each valid policy its plan. Whatever fails here costs one warning and leaves the verdict alone. */
async function planImport({ targets, settings }) {
    const failures = new Map();
    const perTarget = targets.map(async (analysed) => {
        const planner = new Planner(analysed.target, await analysed.deployed(), settings.evaluateByName);
        return (0,collections/* mapConcurrently */.X2)(analysed.checked, settings.concurrency, async (checked) => {
            const { result } = checked;
            if (result.status !== 'valid')
                return result;
            try {
                return { ...result, plan: await planner.planFor(checked) };
            }
            catch (error) {
                failures.set(result, `${(0,model/* nameOf */.Vb)(result.address)}${targets.length > 1 ? ` in ${result.target}` : ''}: ${(0,errors/* messageOf */.bD)(error)}`);
                return { ...result, plan: { state: 'unknown' } };
            }
        });
    });
    const planned = (await Promise.all(perTarget)).flat();
    const { notes, unmanaged, isInactive } = await findUnmanaged(targets);
    const [first] = targets.flatMap(({ checked }) => checked.flatMap(({ result }) => failures.get(result) ?? []));
    if (first !== undefined) {
        const message = `The plan is unknown for ${(0,words/* counted */.hS)(failures.size, 'policy')}, as the deployed version could not be exported. The verdict stands. First, ${first}`;
        notes.unshift({ level: 'warning', message });
    }
    const policies = planned.map((result) => (isInactive(result) ? { ...result, inactive: true } : result));
    return { section: { policies, unmanaged }, findings: [], notes };
}
class Planner {
    target;
    deployed;
    byName;
    /** Copies of a policy in several folders need one export. */
    exports = new Map();
    blocks;
    constructor(target, deployed, byName) {
        this.target = target;
        this.deployed = deployed;
        this.byName = byName;
    }
    /** Throws a GateError that says why there is none. */
    async planFor({ result: { action, policyId }, policy }) {
        const { deployed } = this;
        if (!deployed) {
            throw new errors/* GateError */.ue('an offline check cannot ask PlainID. Give credentials, or turn plan off.');
        }
        if (!policy)
            return { state: 'unknown' };
        if (policy.kind === 'building-blocks')
            return this.planBlocks(policy, deployed);
        if (action === 'CREATE')
            return { state: 'create' };
        if (action !== 'UPDATE') {
            throw new errors/* GateError */.ue('PlainID did not say whether it exists. Compare it in PlainID.');
        }
        if (policyId === undefined) {
            throw new errors/* GateError */.ue('its policyId could not be read. Check the header with mode: offline.');
        }
        const native = policy.kind === 'native';
        const exported = await (0,collections/* cached */.PO)(this.exports, `${String(native)} ${policyId}`, () => deployed.policy(policyId, native).then(policyIn, refused));
        if (exported?.policyId !== policyId) {
            throw new errors/* GateError */.ue('the reply is not that policy. Check any proxy on the way.');
        }
        return comparePolicies(exported, policy, this.byName);
    }
    async planBlocks(policy, deployed) {
        const proposed = typedOf(policy);
        if (!proposed)
            return { state: 'unknown' };
        this.blocks ??= deployed
            .buildingBlocks()
            .then(policyIn, refused)
            .then((exported) => (exported?.kind === 'building-blocks' ? typedOf(exported) : undefined));
        const existing = await this.blocks;
        if (!existing) {
            throw new errors/* GateError */.ue('the reply does not hold building blocks that can be read. Compare them in PlainID.');
        }
        return compareBlocks(existing, proposed, this.byName, this.target.connection?.identityWorkspaceId !== undefined);
    }
}
function refused(error) {
    throw new errors/* GateError */.ue(`${(0,errors/* messageOf */.bD)(error)} Check that the client may export policies.`);
}


/***/ }),

/***/ 453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B7: () => (/* binding */ titleOfTemplates),
/* harmony export */   Fl: () => (/* binding */ isTemplate),
/* harmony export */   LQ: () => (/* binding */ keyOfRule),
/* harmony export */   Sb: () => (/* binding */ withoutActions),
/* harmony export */   Td: () => (/* binding */ attributesOf),
/* harmony export */   kB: () => (/* binding */ keyOfLines),
/* harmony export */   oj: () => (/* binding */ valuesAllowedBy),
/* harmony export */   r3: () => (/* binding */ templatesOf),
/* harmony export */   y2: () => (/* binding */ isAboutAction)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
// What a policy says, with its variables resolved. The offline checks, the plan and the access review all read this.


const isTemplate = ({ subject, name }) => name === 'template' && (subject === 'identity' || subject === 'asset');
const attributesOf = ({ attribute, other }) => other ? [attribute, other] : [attribute];
/** The values that a line limits an attribute to, if it is a plain `==` or `in`. */
function valuesAllowedBy(line) {
    const limits = line.type === 'comparison' &&
        !line.negated &&
        !line.other &&
        (line.operator === '==' || line.operator === 'in');
    return limits ? line.values : undefined;
}
/** The templates that a rule names for its identity or its asset. */
function templatesOf({ lines }, subject) {
    const names = lines.flatMap((line) => line.type === 'comparison' && line.attribute.subject === subject && isTemplate(line.attribute)
        ? (valuesAllowedBy(line) ?? [])
        : []);
    return [...new Set(names.map(({ value }) => String(value)))];
}
/** Those templates, as a message speaks of them. */
function titleOfTemplates(subject, names) {
    return names.length > 0
        ? `the template ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(names.map((id) => `"${id}"`))}`
        : `any ${subject} template`;
}
const keyOfLines = (lines) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .keyFromSet */ .Y7)(lines.map(({ key }) => key));
/** Equal for two rules that say the same, whatever their names and the order of their lines. */
function keyOfRule({ kind, symbol, lines }) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .keyFrom */ .S)([kind ?? '', symbol, keyOfLines(lines)]);
}
const isAboutAction = (line) => line.type === 'comparison' && line.attribute.subject === 'action';
function withoutActions(rule) {
    return { ...rule, lines: rule.lines.filter((line) => !isAboutAction(line)) };
}


/***/ }),

/***/ 8866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ propertyOf),
/* harmony export */   Je: () => (/* binding */ stringOf),
/* harmony export */   P1: () => (/* binding */ propertiesOf),
/* harmony export */   R8: () => (/* binding */ syntaxProblem),
/* harmony export */   ZK: () => (/* binding */ valueOfJson),
/* harmony export */   tp: () => (/* binding */ jsonTree)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8114);


const STRICT = { disallowComments: true, allowTrailingComma: false };
const PLAIN_WORDS = {
    InvalidCommentToken: 'comments are not allowed. Remove this one',
    InvalidSymbol: 'this is not a JSON value. Names and text need straight double quotes',
    PropertyNameExpected: 'a name in double quotes is expected here',
    ValueExpected: 'a value is expected here',
    ColonExpected: 'a colon is missing before this',
    CommaExpected: 'a comma is missing before this, or a quote inside a string lacks its backslash',
    CloseBraceExpected: 'a closing } is missing',
    CloseBracketExpected: 'a closing ] is missing',
    EndOfFileExpected: 'there is more text after the end of the JSON',
    UnexpectedEndOfString: 'this string is not closed on its line. Write a line break as \\n',
    InvalidEscapeCharacter: 'this string has a backslash that starts no escape. Write it as \\\\',
    InvalidCharacter: 'this string holds a raw tab or control character. Write a tab as \\t',
};
/** The tree of a JSON text, with positions. Recursive: check the depth first. */
function jsonTree(text) {
    return (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, [], STRICT);
}
/** An object's members in the order written, repeats included. */
function propertiesOf(node) {
    if (node?.type !== 'object')
        return [];
    return (node.children ?? []).flatMap(({ children: [keyNode, value] = [] }) => keyNode && value ? [{ key: String(keyNode.value), keyNode, value }] : []);
}
/** The last member of that name, which is the one JSON parsers keep. */
function propertyOf(node, key) {
    return propertiesOf(node).findLast((member) => member.key === key)?.value;
}
function stringOf(node) {
    return node?.type === 'string' ? String(node.value) : undefined;
}
/** Where and why a text is not JSON. */
function syntaxProblem(text) {
    const errors = [];
    try {
        (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, errors, STRICT);
    }
    catch {
        // Recovery from an error can recurse without limit; only the first error is wanted.
    }
    const [first] = errors;
    let offset = first?.offset ?? 0;
    let cause = (first && PLAIN_WORDS[(0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(first.error)]) ?? 'this is not valid JSON';
    const before = text.slice(0, offset).trimEnd();
    if (before.endsWith(',') && /[}\]]/.test(text.charAt(offset))) {
        offset = before.length - 1;
        cause = 'a trailing comma is not allowed. Remove it';
    }
    else if (/^(<{7}|={7}|>{7})/.test(text.slice(offset, offset + 7))) {
        cause = 'this is a merge conflict marker. Resolve the conflict';
    }
    else if (text.startsWith('```', offset)) {
        cause = 'this is a Markdown code fence. Remove the line';
    }
    return { code: 'json-syntax', message: `Invalid JSON: ${cause}.`, ...new _base_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .Lines */ .q(text).positionOf(offset) };
}
function valueOfJson(node, source) {
    const spanOf = ({ offset, length }) => ({ start: offset, end: offset + length });
    const span = spanOf(node);
    const type = node.type === 'property' ? 'null' : node.type;
    const written = node.children ? '' : source.slice(span.start, span.end);
    return {
        type,
        span,
        text: type === 'string' ? String(node.value) : written,
        items: type === 'array' ? (node.children ?? []).map((item) => valueOfJson(item, source)) : [],
        members: propertiesOf(node).map(({ key, keyNode, value }) => ({
            key,
            keySpan: spanOf(keyNode),
            value: valueOfJson(value, source),
        })),
    };
}


/***/ })

};
