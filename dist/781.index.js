export const id = 781;
export const ids = [781];
export const modules = {

/***/ 4988:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Templates),
/* harmony export */   loadTemplates: () => (/* binding */ loadTemplates)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4758);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3659);
/* harmony import */ var _policies_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1422);
/* harmony import */ var _policies_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8870);
/* harmony import */ var _policies_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3828);
/* harmony import */ var _policies_signs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3524);
/* harmony import */ var _syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8866);
/* harmony import */ var _exports_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(336);









/** By `templateId`. Copies of one template, as from several folders of a backup, are merged. */
class Templates {
    identity = new Map();
    asset = new Map();
    /** The IDs of the applications that were exported beside them. */
    applications = new Set();
    merged = new Map();
    constructor(exports) {
        for (const { kind, id, fields } of exports) {
            if (kind === 'application')
                this.applications.add(id);
            if (kind === 'asset template')
                add(fields, id, this.asset);
            if (kind === 'identity template')
                add(fields, id, this.identity);
        }
    }
    /**
     * What an identity or an asset may have, given the templates that are named for it, or all of its kind if
     * none is. Nothing can be said below an unknown template.
     */
    named(subject, names) {
        if (names.length === 1)
            return this[subject].get(names[0] ?? '');
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .cached */ .PO)(this.merged, JSON.stringify([subject, names]), () => {
            const all = names.length > 0 ? names.map((name) => this[subject].get(name)) : [...this[subject].values()];
            if (all.length === 0 || !all.every((template) => template !== undefined))
                return undefined;
            const attributes = new Map();
            for (const [id, attribute] of all.flatMap((template) => [...template.attributes])) {
                attributes.set(id, laxer(attribute, attributes.get(id)));
            }
            return { attributes, actions: new Set(all.flatMap(({ actions }) => [...actions])) };
        });
    }
}
/** Throws one GateError with every problem: checking against half the templates would blame valid policies. */
function loadTemplates({ files, alternatives }, nameOf) {
    const all = [];
    const problems = alternatives
        .filter((one) => one.files.length === 0)
        .map((one) => `${(0,_policies_find_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(one)} matches no file.`);
    for (const file of files.filter(_policies_signs_js__WEBPACK_IMPORTED_MODULE_6__/* .mayHoldTemplates */ .oK)) {
        try {
            const exports = readExports(file);
            if (exports.length === 0 && file.named)
                problems.push(`${nameOf(file.absolute)} holds no template.`);
            for (const exported of exports)
                all.push(exported);
        }
        catch (error) {
            const cause = error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue ? error.message : `it could not be read (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .causeOf */ .rl)(error)}).`;
            problems.push(`${nameOf(file.absolute)}: ${cause}`);
        }
    }
    const templates = new Templates(all);
    if (problems.length === 0 && templates.identity.size + templates.asset.size === 0) {
        problems.push(`no template was found in "${[...new Set(alternatives.map(({ line }) => line))].join('", "')}".`);
    }
    if (problems.length === 0)
        return templates;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue(`templates: ${problems.join(' ')} Point it at exported templates: JSON with a templateId and attributes.`);
}
/** Throws if the file cannot be read. */
function readExports(file) {
    if ((0,_policies_signs_js__WEBPACK_IMPORTED_MODULE_6__/* .leftoverKind */ .YR)(file))
        return [];
    if (file.refusal)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue(file.refusal.message);
    const bytes = (0,_policies_read_js__WEBPACK_IMPORTED_MODULE_2__/* .readSmallFile */ .EW)(file.absolute);
    if (!bytes)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue('it is over the limit of 5 MiB.');
    if ((0,_policies_signs_js__WEBPACK_IMPORTED_MODULE_6__/* .leftoverKind */ .YR)(file, bytes))
        return [];
    const text = (0,_policies_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decode */ .D4)(bytes);
    if (typeof text !== 'string')
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue(text.message);
    const json = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_8__/* .parseJson */ .qF)(text);
    if (json === undefined) {
        const { line = 1, message } = (0,_syntax_json_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .syntaxProblem */ .R8)(text);
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GateError */ .ue(`line ${line}: ${message}`);
    }
    return (0,_exports_js__WEBPACK_IMPORTED_MODULE_4__/* .exportsIn */ .f0)(json);
}
function add(exported, templateId, templates) {
    const template = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .cached */ .PO)(templates, templateId, () => ({
        attributes: new Map(),
        actions: new Set(),
    }));
    for (const { attributeId, type, isAvailableForPolicies, isMultiValue } of (0,_exports_js__WEBPACK_IMPORTED_MODULE_4__/* .objectsIn */ .Qv)(exported.attributes)) {
        const id = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_8__/* .textOf */ .b6)(attributeId);
        const read = {
            isNumeric: type === 'NUMERIC',
            isAvailable: isAvailableForPolicies !== false,
            isMultiValue: typeof isMultiValue === 'boolean' ? isMultiValue : undefined,
        };
        if (id !== undefined)
            template.attributes.set(id, laxer(read, template.attributes.get(id)));
    }
    for (const id of (0,_exports_js__WEBPACK_IMPORTED_MODULE_4__/* .objectsIn */ .Qv)(exported.actions).flatMap(({ actionId }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_8__/* .textOf */ .b6)(actionId) ?? [])) {
        template.actions.add(id);
    }
}
function laxer(one, other = one) {
    return {
        isNumeric: one.isNumeric && other.isNumeric,
        isAvailable: one.isAvailable || other.isAvailable,
        isMultiValue: one.isMultiValue === false ? other.isMultiValue : one.isMultiValue || other.isMultiValue || undefined,
    };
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


/***/ }),

/***/ 5104:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yc: () => (/* binding */ meansTheSame),
/* harmony export */   _0: () => (/* binding */ keepsId),
/* harmony export */   yx: () => (/* binding */ editsBetween)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(276);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1590);



const placeKey = (one) => (0,_base_model_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(one.address);
/** From the surest sign that two members are one thing, to the weakest. */
const SIGNS = [
    (one) => [(0,_members_js__WEBPACK_IMPORTED_MODULE_0__/* .idOfMember */ .ZF)(one), placeKey(one)],
    (one) => [(0,_members_js__WEBPACK_IMPORTED_MODULE_0__/* .idOfMember */ .ZF)(one), one.key],
    (one) => [(0,_members_js__WEBPACK_IMPORTED_MODULE_0__/* .idOfMember */ .ZF)(one)],
    // What follows is a policy with a new ID. A policy is never paired with an export.
    (one) => (one.type === 'export' ? [(0,_members_js__WEBPACK_IMPORTED_MODULE_0__/* .idOfMember */ .ZF)(one)] : [placeKey(one)]),
    (one) => [(0,_members_js__WEBPACK_IMPORTED_MODULE_0__/* .isRead */ .H9)(one) ? one.policy.key : (0,_members_js__WEBPACK_IMPORTED_MODULE_0__/* .idOfMember */ .ZF)(one)],
];
/** Pairs the members that are not the very same in both lists. A pair may still mean the same. */
function editsBetween(before, after) {
    const had = new Set(before);
    const has = new Set(after);
    const gone = new Set(before.filter((one) => !has.has(one)));
    const edits = after.filter((one) => !had.has(one)).map((one) => ({ after: one }));
    for (const sign of SIGNS) {
        const alike = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(gone, (one) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .keyFrom */ .S)(sign(one)));
        for (const edit of gone.size > 0 ? edits : []) {
            if (edit.before || !edit.after)
                continue;
            edit.before = alike.get((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .keyFrom */ .S)(sign(edit.after)))?.shift();
            if (edit.before)
                gone.delete(edit.before);
        }
    }
    return [...edits, ...[...gone].map((one) => ({ before: one }))];
}
const keepsId = ({ before, after }) => before !== undefined && after !== undefined && (0,_members_js__WEBPACK_IMPORTED_MODULE_0__/* .idOfMember */ .ZF)(before) === (0,_members_js__WEBPACK_IMPORTED_MODULE_0__/* .idOfMember */ .ZF)(after);
/** Whether an import of it changes nothing. A file that cannot be read is known only by its path, so it may have. */
function meansTheSame(edit) {
    const { before, after } = edit;
    const isKnown = after?.type !== 'unread' || after.source !== undefined;
    return isKnown && before?.key === after?.key && keepsId(edit);
}


/***/ }),

/***/ 4781:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ WorkspaceReader),
  W: () => (/* binding */ exportsAmong)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/interruption.ts + 1 modules
var interruption = __webpack_require__(8852);
// EXTERNAL MODULE: ./src/meaning/templates.ts
var templates = __webpack_require__(4988);
// EXTERNAL MODULE: ./src/workspace/edits.ts
var workspace_edits = __webpack_require__(5104);
// EXTERNAL MODULE: ./src/workspace/members.ts
var workspace_members = __webpack_require__(1590);
// EXTERNAL MODULE: ./src/base/model.ts
var model = __webpack_require__(276);
// EXTERNAL MODULE: ./src/meaning/decision/access-policy.ts
var access_policy = __webpack_require__(6133);
// EXTERNAL MODULE: ./src/meaning/policy.ts
var meaning_policy = __webpack_require__(453);
;// CONCATENATED MODULE: ./src/workspace/shared-blocks.ts
// Under `evaluate-by-name`, importing a block may change every policy that has a block of that name.





/** Past this many ways to mix its blocks, a policy counts as one that may match anything. */
const MOST_MIXES = 64;
function blocksOf(member) {
    if (member.type !== 'policy' && member.type !== 'blocks')
        return new Map();
    const clauses = (0,access_policy/* allClauses */.Wx)((0,workspace_members/* isRead */.H9)(member) ? member.policy : member.blocks);
    return (0,collections/* groupBy */.$z)(clauses.filter(({ rule }) => rule.name !== undefined), access_policy/* blockNameOf */.Mn);
}
function definitionsIn(members) {
    const definitions = new Map();
    for (const member of members) {
        for (const [name, clauses] of blocksOf(member)) {
            const known = (0,collections/* cached */.PO)(definitions, name, () => new Map());
            (0,collections/* cached */.PO)(known, (0,access_policy/* keyOfClauses */.zJ)(clauses), () => ({ member, clauses, isNew: false }));
        }
    }
    return definitions;
}
const keyWithoutActions = (clauses) => (0,collections/* keyFromSet */.Y7)(clauses.map(meaning_policy/* withoutActionLines */.c5).map(meaning_policy/* keyOfLines */.kB));
/**
 * Gives each policy a version for each way in which other files define its blocks.
 * @param earlier the members before the change, if this is the state after one
 */
function allowForSharedBlocks(slots, members, earlier = members) {
    const definitions = definitionsIn(members);
    const had = earlier === members ? definitions : definitionsIn(earlier);
    for (const [name, known] of definitions) {
        for (const [key, definition] of known)
            definition.isNew = !had.get(name)?.has(key);
    }
    for (const [id, slot] of slots) {
        const mixed = slot.versions.flatMap((version) => mixesOf(version, definitions));
        if (mixed.length > 0) {
            slots.set(id, {
                ...slot,
                versions: [...slot.versions, ...mixed],
                doubt: slot.doubt ?? mixed[0]?.doubt,
            });
        }
    }
}
function mixesOf(own, definitions) {
    const { member, policy } = own;
    const mixes = new Map([[policy.key, own]]);
    for (const [name, clauses] of blocksOf(member)) {
        const earlier = [...mixes.values()];
        for (const [key, rival] of definitions.get(name) ?? []) {
            if (key === (0,access_policy/* keyOfClauses */.zJ)(clauses))
                continue;
            // Exported policies share a ruleset and list their own actions in it, so that alone is no conflict.
            if (!rival.isNew && keyWithoutActions(rival.clauses) === keyWithoutActions(clauses))
                continue;
            const doubt = `Under evaluate-by-name the block "${clauses[0].rule.name ?? ''}" may also change in "${(0,workspace_members/* titleOfMember */.mL)(member)}", as ${(0,model/* nameOf */.Vb)(rival.member.address)} gives it other rules. Rename one, or make them alike`;
            const version = { member, doubt, cause: rival.member };
            // Whether a ruleset's actions belong to the block or to each policy is not published either.
            for (const mix of earlier.flatMap((one) => [false, true].map((keeps) => withBlock(one.policy, rival.clauses, keeps)))) {
                (0,collections/* cached */.PO)(mixes, mix.key, () => ({ ...version, policy: mix }));
            }
            if (mixes.size > MOST_MIXES) {
                return [
                    {
                        ...version,
                        policy: (0,access_policy/* unknownPolicy */.R1)((0,model/* nameOf */.Vb)(member.address), policy.restricts, policy.applications),
                    },
                ];
            }
        }
    }
    return [...mixes.values()].slice(1);
}
function withBlock(policy, block, keepsActions) {
    const withActionsOf = ({ lines }, next) => (0,access_policy/* clauseOf */.pQ)(next, [...(0,meaning_policy/* withoutActionLines */.c5)(next), ...lines.filter(meaning_policy/* isAboutAction */.y2)]);
    const { role } = block[0];
    const replaced = policy.clauses[role].flatMap((clause) => {
        if ((0,access_policy/* blockNameOf */.Mn)(clause) !== (0,access_policy/* blockNameOf */.Mn)(block[0]))
            return clause;
        return keepsActions ? block.map((next) => withActionsOf(clause, next)) : block;
    });
    return (0,access_policy/* withClauses */.vp)(policy, { [role]: replaced });
}

;// CONCATENATED MODULE: ./src/workspace/slots.ts
// What may be in force. A proof must hold whichever version of each policy that is.




const ONE_TARGET_EACH = 'If they are for different environments, give each environment a target';
function slotsOf(members) {
    const slots = new Map();
    for (const [id, holders] of (0,collections/* groupBy */.$z)(members, workspace_members/* idOfMember */.ZF)) {
        const versions = holders.flatMap(versionsOf);
        const [first] = holders;
        const rival = holders.find(({ key }) => key !== first.key);
        const doubt = rival &&
            `${(0,model/* nameOf */.Vb)(first.address)} and ${(0,model/* nameOf */.Vb)(rival.address)} have the same ID and differ, so which of them is deployed is not known. ${ONE_TARGET_EACH}`;
        if (versions.length > 0)
            slots.set(id, { versions, mayBeAbsent: false, doubt });
    }
    return slots;
}
function versionsOf(member) {
    if (member.type === 'unread') {
        return member.standIns.map((policy) => ({ member, policy, doubt: member.reason }));
    }
    const policy = (0,workspace_members/* policyOfMember */.yc)(member);
    return policy ? [{ member, policy }] : [];
}
/**
 * Allows for what a change leaves open. An import deletes nothing, so what no file holds any more may stay. And the
 * files of one ID may be for different environments, so an environment may have lacked, or may lack, what another has.
 */
function allowForImport(before, after, edits) {
    const existed = new Map(before);
    const remains = new Map(after);
    for (const edit of edits.filter((one) => !(0,workspace_edits/* keepsId */._0)(one))) {
        const { before: gone, after: added } = edit;
        const others = added && existed.get((0,workspace_members/* idOfMember */.ZF)(added));
        if (added && others) {
            before.set((0,workspace_members/* idOfMember */.ZF)(added), {
                ...others,
                mayBeAbsent: true,
                doubt: others.doubt ?? unlike(added, 'is new', others),
            });
        }
        if (!gone || versionsOf(gone).length === 0)
            continue;
        const id = (0,workspace_members/* idOfMember */.ZF)(gone);
        const rest = remains.get(id);
        const doubt = rest ? unlike(gone, 'is gone', rest) : mayStay(gone);
        const left = versionsOf(gone).map((version) => ({ ...version, doubt, isLeftOver: true }));
        after.set(id, { versions: [...(after.get(id)?.versions ?? []), ...left], mayBeAbsent: true, doubt });
    }
}
/** Adds what may or may not be in force: in place of what has its ID, or else of nothing. */
function allowForDoubts(slots, doubts) {
    for (const [member, doubt] of doubts) {
        const added = versionsOf(member).map((version) => ({ ...version, doubt }));
        const { versions = [], mayBeAbsent = true } = slots.get((0,workspace_members/* idOfMember */.ZF)(member)) ?? {};
        if (added.length > 0) {
            slots.set((0,workspace_members/* idOfMember */.ZF)(member), { versions: [...versions, ...added], mayBeAbsent, doubt });
        }
    }
}
function unlike({ address }, what, { versions: [other] }) {
    return `${(0,model/* nameOf */.Vb)(address)} ${what}, while ${other ? (0,model/* nameOf */.Vb)(other.member.address) : 'another file'} has the same ID. ${ONE_TARGET_EACH}`;
}
function mayStay(gone) {
    if (gone.type === 'export') {
        return `The export of the application ${gone.exported.id} is gone or cannot be read, so it may have any asset type. Restore ${gone.address.path}`;
    }
    return `No file holds ${(0,workspace_members/* titleWithPlace */.OM)(gone)} any more, but an import deletes nothing, so it may stay in force. Delete it in PlainID first, or narrow it before you delete its file`;
}

;// CONCATENATED MODULE: ./src/workspace/workspace.ts







/** Makes workspaces from snapshots. Each entry is read once, so an unchanged file has the same members in both. */
class WorkspaceReader {
    reader;
    byName;
    known = new WeakMap();
    /** @param byName PlainID matches building blocks by their names */
    constructor(reader, byName) {
        this.reader = reader;
        this.byName = byName;
    }
    async workspace(snapshot) {
        const holdings = await this.read(snapshot);
        return this.complete(holdings, slotsOf(holdings.members));
    }
    async change(change) {
        return this.compare({
            ...change,
            before: await this.read(change.before),
            after: await this.read(change.after),
        });
    }
    compare(change) {
        const { before: had, after: has } = change;
        // The review finds a doubtful policy by its slot, unless it cannot be read.
        const unread = [...(has.doubts?.keys() ?? [])].filter(({ type }) => type === 'unread');
        const edits = (0,workspace_edits/* editsBetween */.yx)(had.members, [...has.members, ...unread]);
        const before = slotsOf(had.members);
        const after = slotsOf(has.members);
        allowForImport(before, after, edits);
        return {
            ...change,
            edits,
            before: this.complete(had, before),
            after: this.complete(has, after, had.members),
        };
    }
    async read({ entries, gaps }) {
        const members = [];
        for (const entry of entries) {
            members.push(...(0,collections/* cached */.PO)(this.known, entry, () => (0,workspace_members/* membersIn */.Jp)(entry, this.reader)));
            await (0,interruption/* letSignalsIn */.c)();
        }
        return { members, gaps };
    }
    complete(holdings, slots, earlier) {
        const { gaps, doubts = new Map(), isExact } = holdings;
        const members = [...holdings.members, ...doubts.keys()];
        allowForDoubts(slots, doubts);
        if (this.byName && !isExact)
            allowForSharedBlocks(slots, members, earlier);
        const unseen = slotsOf(gaps.map(({ address, reason }) => (0,workspace_members/* unreadMember */.u4)(address, reason)));
        for (const [id, slot] of unseen)
            slots.set((0,collections/* keyFrom */.S)(['gap', id]), slot);
        return { members, gaps, slots, templates: new templates/* Templates */.I(exportsAmong(members)) };
    }
}
function exportsAmong(members) {
    return members.flatMap((one) => (one.type === 'export' ? one.exported : []));
}


/***/ })

};
