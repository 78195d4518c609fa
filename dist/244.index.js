export const id = 244;
export const ids = [244,781];
export const modules = {

/***/ 4802:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gl: () => (/* binding */ appliesTo),
/* harmony export */   LC: () => (/* binding */ parseExpectations)
/* harmony export */ });
/* unused harmony export ENTRY_KEYS */
/* harmony import */ var _decision_request_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3500);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3738);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6383);



const ENTRY_KEYS = [
    'name',
    'identity',
    'asset',
    'requestParams',
    'sourceIp',
    'application',
    'allow',
    'deny',
    'targets',
    'waived',
];
const SUBJECTS = ['identity', 'asset', 'requestParams'];
function parseExpectations(text) {
    const syntaxErrors = [];
    const collectingErrors = (read) => {
        try {
            return read();
        }
        catch (error) {
            // Brackets nested thousands deep overflow the stack in the yaml library, which throws a RangeError.
            if (!(error instanceof _yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .ExpectationsSyntaxError */ .t || error instanceof RangeError))
                throw error;
            syntaxErrors.push(error instanceof _yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .ExpectationsSyntaxError */ .t
                ? error
                : new _yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .ExpectationsSyntaxError */ .t('This file is nested too deeply. Flatten it.', 0));
            return [];
        }
    };
    const entries = collectingErrors(() => findEntryNodes((0,_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .readYaml */ .g)(text))).flatMap((node) => collectingErrors(() => [parseEntry(node)]));
    return { entries, syntaxErrors };
}
function findEntryNodes(root) {
    const list = root?.type === 'map'
        ? (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMap */ .y1)(root, 'the file', ['expectations', 'definitions']).members.get('expectations')?.value
        : undefined;
    if (list?.type === 'list' && list.items.length > 0)
        return list.items;
    throw new _yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .ExpectationsSyntaxError */ .t('This file has no entries. Start it with "expectations:", and list each below as "- name: …".', (list ?? root)?.offset ?? 0);
}
function parseEntry(node) {
    const { members, offset } = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMap */ .y1)(node, 'an entry', ENTRY_KEYS);
    const valueOf = (key) => members.get(key)?.value;
    const name = valueOf('name');
    if (name?.type !== 'text' || name.text.trim() === '') {
        throw new _yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .ExpectationsSyntaxError */ .t('This entry needs a name that says what it expects.', name?.offset ?? offset);
    }
    const [allowed, denied, targets] = ['allow', 'deny', 'targets'].map((key) => {
        const value = valueOf(key);
        return value && (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .parseWords */ .nl)(value, key);
    });
    if (!allowed && !denied) {
        throw new _yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .ExpectationsSyntaxError */ .t('This entry has no "allow" or "deny", so it checks nothing. List the actions under one of them.', offset);
    }
    const deniesAll = valueOf('deny')?.type === 'text' && denied?.[0]?.text === 'all';
    const wildcard = [...(allowed ?? []), ...(deniesAll ? [] : (denied ?? []))].find(({ text }) => text === 'all' || text === '*');
    if (wildcard) {
        throw new _yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .ExpectationsSyntaxError */ .t(`"${wildcard.text}" would be taken for one action's name. Write "deny: all", or name the actions.`, wildcard.offset);
    }
    const contradictory = allowed?.find(({ text }) => deniesAll || denied?.some((other) => other.text === text));
    if (contradictory) {
        throw new _yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .ExpectationsSyntaxError */ .t(`"${contradictory.text}" is both allowed and denied. Keep one.`, contradictory.offset);
    }
    const statements = SUBJECTS.flatMap((subject) => {
        const value = valueOf(subject);
        return [...(value ? (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMap */ .y1)(value, `"${subject}"`).members : [])].map(([key, member]) => (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .parseStatement */ .By)({ subject, name: key }, member.value, member.offset));
    });
    for (const [key, attribute] of [
        ['sourceIp', _decision_request_js__WEBPACK_IMPORTED_MODULE_0__/* .SOURCE_IP */ .m0],
        ['application', _decision_request_js__WEBPACK_IMPORTED_MODULE_0__/* .APPLICATION */ .zb],
    ]) {
        const member = members.get(key);
        if (member)
            statements.push((0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .parseStatement */ .By)(attribute, member.value, member.offset, key));
    }
    return {
        name: name.text.trim(),
        offset,
        statements,
        allow: allowed ?? [],
        deny: deniesAll ? 'all' : (denied ?? []),
        targets,
        waived: parseWaiver(valueOf('waived')),
    };
}
function parseWaiver(node) {
    if (!node)
        return undefined;
    const { members, offset } = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMap */ .y1)(node, '"waived"', ['reason', 'until', 'policies']);
    const [reason, until] = ['reason', 'until'].map((key) => {
        const value = members.get(key)?.value;
        return value?.type === 'text' ? value.text.trim() : '';
    });
    if (!reason || !until) {
        throw new _yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .ExpectationsSyntaxError */ .t('A waiver needs both a "reason" and an "until". Say why, and until which day.', offset);
    }
    // `Date` rolls an impossible day such as 2027-02-30 over into the next month, so the round trip detects it.
    if (!/^\d{4}-\d\d-\d\d$/.test(until) || new Date(until).toJSON()?.slice(0, 10) !== until) {
        throw new _yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .ExpectationsSyntaxError */ .t(`"${until}" is not a day. Write it like 2027-03-31.`, members.get('until')?.offset ?? offset);
    }
    const policies = members.get('policies')?.value;
    return { reason, until, policies: policies && parsePolicyIds(policies) };
}
function parsePolicyIds(node) {
    if (node.type === 'list' && node.items.length === 0) {
        throw new _yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .ExpectationsSyntaxError */ .t('The list for "policies" is empty, so the waiver covers nothing. List the IDs of the policies, or leave it out to cover all.', node.offset);
    }
    return [...new Set((0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .parseWords */ .nl)(node, 'policies').map(({ text }) => text.trim()))];
}
/** An entry without `targets` applies to every target that has its file. */
function appliesTo({ targets }, target) {
    return targets?.some(({ text }) => text === target) ?? true;
}


/***/ }),

/***/ 1044:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ parseExpectationsFiles),
/* harmony export */   m: () => (/* binding */ lineAt)
/* harmony export */ });
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9158);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4802);
// Parses a target's expectations files, and keeps with each entry the file that it came from.


const lineAt = ({ file, offset }) => file.lines.positionOf(offset).line;
function parseExpectationsFiles(files) {
    const entriesByName = new Map();
    const syntaxErrors = [];
    for (const { address, text } of files) {
        if (typeof text !== 'string') {
            // Empty lines stand in for the text, so that the error can still be reported on its line.
            const { message, line = 1 } = text;
            const file = { address, lines: new _base_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .Lines */ .q('\n'.repeat(line)) };
            syntaxErrors.push({ file, offset: line - 1, message });
            continue;
        }
        const file = { address, lines: new _base_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .Lines */ .q(text) };
        const parsed = (0,_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .parseExpectations */ .LC)(text);
        for (const { message, offset } of parsed.syntaxErrors)
            syntaxErrors.push({ file, offset, message });
        for (const entry of parsed.entries) {
            const namesake = entriesByName.get(entry.name);
            if (namesake) {
                const place = `${namesake.file.address.path}:${lineAt(namesake)}`;
                const message = `The name "${entry.name}" is given at ${place} too. Give each entry its own.`;
                syntaxErrors.push({ file, offset: entry.offset, message });
            }
            else {
                entriesByName.set(entry.name, { ...entry, file });
            }
        }
    }
    return { entries: [...entriesByName.values()], syntaxErrors };
}


/***/ }),

/***/ 3738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   By: () => (/* binding */ parseStatement),
/* harmony export */   F2: () => (/* binding */ parseReference),
/* harmony export */   nl: () => (/* binding */ parseWords),
/* harmony export */   y1: () => (/* binding */ parseMap)
/* harmony export */ });
/* harmony import */ var _base_typos_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(146);
/* harmony import */ var _meaning_operators_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8366);
/* harmony import */ var _decision_constraints_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7961);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6383);
// Parses what an expectation entry says about one attribute, such as `level: { min: 3 }` or `role: [nurse,
// doctor]`.




const RELATIONS = {
    min: '>=',
    max: '<=',
    above: '>',
    below: '<',
    startsWith: 'startswith',
    endsWith: 'endswith',
    sameAs: '==',
};
/** A "form" is a key such as `min` or `startsWith`. Only forms in the same row may be used together. */
const COMBINABLE_FORMS = [
    ['min', 'max', 'above', 'below'],
    ['startsWith', 'endsWith'],
    ['sameAs'],
    ['includes'],
    ['absent'],
    ['exactly'],
];
const VALUE_FORMS = COMBINABLE_FORMS.flat();
/**
 * Every request has exactly one name for each template and for its application, so only these forms apply to
 * them.
 */
const NAME_FORMS = ['startsWith', 'endsWith', 'exactly'];
/**
 * Throws unless the node is a mapping and, if `keys` is given, has no other keys. `title` names the node in
 * errors.
 */
function parseMap(node, title, keys) {
    if (node.type !== 'map') {
        throw new _yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .ExpectationsSyntaxError */ .t(`Expected ${title} to be a mapping, such as { ${keys?.[0] ?? 'template'}: … }.`, node.offset);
    }
    for (const [key, { offset }] of node.members) {
        if (!keys || keys.includes(key))
            continue;
        const advice = /^actions?$/.test(key)
            ? ' List actions under "allow" or "deny".'
            : (0,_base_typos_js__WEBPACK_IMPORTED_MODULE_0__/* .adviseOnUnknownName */ .h)(key, keys).advice;
        throw new _yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .ExpectationsSyntaxError */ .t(`"${key}" is not a key of ${title}.${advice}`, offset);
    }
    return node;
}
/** Parses one value, or a non-empty list of values. */
function parseWords(node, title) {
    const items = node.type === 'list' ? node.items : [node];
    if (items.length === 0) {
        throw new _yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .ExpectationsSyntaxError */ .t(`The list for "${title}" is empty, so no request fits it. Give a value, or leave it out.`, node.offset);
    }
    return items.map((item) => {
        if (item.type !== 'text') {
            throw new _yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .ExpectationsSyntaxError */ .t(`Expected "${title}" to be a value, or a list of values.`, item.offset);
        }
        if (item.isEmpty) {
            throw new _yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .ExpectationsSyntaxError */ .t(`"${title}" has no value. Give one, or leave it out. A list of values goes in [ ].`, item.offset);
        }
        return { text: item.text, offset: item.offset };
    });
}
function parseStatement(attribute, node, offset, title = attribute.name) {
    const isName = attribute.subject === 'application' || attribute.name === 'template';
    const formsForAttribute = isName ? NAME_FORMS : VALUE_FORMS;
    const forms = attribute.subject === 'env' ? [] : formsForAttribute;
    const outer = node.type === 'map' ? parseMap(node, `"${title}"`, ['not', ...forms]).members : undefined;
    const negatedNode = outer?.get('not')?.value;
    if (negatedNode && outer?.size !== 1) {
        throw new _yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .ExpectationsSyntaxError */ .t('"not" stands alone. For the values outside a range, write { not: { min, max } }.', node.offset);
    }
    const inner = negatedNode ?? node;
    const body = inner.type === 'map' && forms.length > 0
        ? parseForms(parseMap(inner, `"${title}"`, forms), title)
        : anyOf(parseWords(inner, title));
    const invalidAddress = attribute.subject === 'env' && body.words.find(({ text }) => !(0,_decision_constraints_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRangeOrAddress */ ._o)(text));
    if (invalidAddress) {
        throw new _yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .ExpectationsSyntaxError */ .t(`"${invalidAddress.text}" is not an address or a CIDR range, such as 192.0.2.0/24.`, invalidAddress.offset);
    }
    return { ...attribute, ...body, offset, negated: negatedNode !== undefined };
}
const anyOf = (words) => ({ texts: words.map(({ text }) => text), words });
function parseForms({ members, offset }, title) {
    const [first] = members;
    if (!first) {
        throw new _yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .ExpectationsSyntaxError */ .t(`"${title}" has no value. Give one, or leave it out.`, offset);
    }
    const [form, { value }] = first;
    const conflictingForm = [...members.keys()].find((key) => !COMBINABLE_FORMS.some((group) => group.includes(form) && group.includes(key)));
    if (conflictingForm !== undefined) {
        throw new _yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .ExpectationsSyntaxError */ .t(`"${form}" and "${conflictingForm}" cannot stand together. Keep one.`, offset);
    }
    if (form === 'exactly')
        return { ...anyOf(parseWords(value, form)), isExact: true };
    if (form === 'includes') {
        const words = parseWords(value, form);
        return { includes: words.map(({ text }) => text), hasSeveral: true, words };
    }
    if (form === 'absent') {
        if (value.type === 'text' && value.text === 'true')
            return { isAbsent: true, words: [] };
        throw new _yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .ExpectationsSyntaxError */ .t('"absent" takes only true. For an attribute with any value, write { not: { absent: true } }.', value.offset);
    }
    const words = [];
    const tests = [...members].map(([key, member]) => {
        const relation = RELATIONS[key];
        const [word] = member.value.type === 'text' ? parseWords(member.value, key) : [];
        if (!word) {
            throw new _yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .ExpectationsSyntaxError */ .t(`Expected "${key}" to be one value. For several, write an entry for each.`, member.value.offset);
        }
        if (!(0,_meaning_operators_js__WEBPACK_IMPORTED_MODULE_1__/* .compares */ .tk)(relation, 'texts'))
            return { relation, operand: parseOperand(key, word) };
        if (word.text === '') {
            throw new _yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .ExpectationsSyntaxError */ .t(`"${key}" is empty, so every text fits. Give a text, or leave it out.`, word.offset);
        }
        words.push(word);
        return { relation, operand: word.text };
    });
    const [min, max] = ['>=', '<='].map((relation) => tests.find((test) => test.relation === relation)?.operand);
    if (typeof min === 'number' && typeof max === 'number' && min > max) {
        throw new _yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .ExpectationsSyntaxError */ .t('"min" is above "max", so no request fits. Swap them.', offset);
    }
    return { tests, words };
}
/** Parses a reference to an attribute, such as `identity.branch`. Returns undefined for any other text. */
function parseReference(text) {
    const [, subject, name] = /^(identity|asset|requestParams)\.(.+)$/s.exec(text) ?? [];
    return name === undefined ? undefined : { subject: subject, name };
}
function parseOperand(form, { text, offset }) {
    const takesReference = form !== 'min' && form !== 'max';
    const reference = takesReference ? parseReference(text) : undefined;
    if (reference?.name === 'template' && reference.subject !== 'requestParams') {
        throw new _yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .ExpectationsSyntaxError */ .t(`"${text}" is no attribute, so "${form}" cannot take it. Name the template.`, offset);
    }
    if (reference)
        return reference;
    if (form !== 'sameAs' && (0,_decision_constraints_js__WEBPACK_IMPORTED_MODULE_2__/* .isNumeral */ .NW)(text))
        return Number(text);
    const number = 'a number, with a point for decimals and no other separator';
    const attribute = 'an attribute of identity, asset or requestParams, such as identity.branch';
    const expected = takesReference ? `${number}, or ${attribute}` : number;
    throw new _yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .ExpectationsSyntaxError */ .t(`Expected "${form}" to be ${form === 'sameAs' ? attribute : expected}.`, offset);
}


/***/ }),

/***/ 6383:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ readYaml),
/* harmony export */   t: () => (/* binding */ ExpectationsSyntaxError)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8905);
// Parses an expectations file into plain nodes that keep their offsets, with aliases and `<<` merges
// expanded. Every scalar stays the text that was typed, so `no`, `007` and `1.10` are not turned into
// booleans or numbers.

const MAX_CHARACTERS = 1024 * 1024;
/**
 * Counted after aliases are expanded, because a small file of nested aliases can expand to billions of nodes.
 */
const MAX_NODES = 200_000;
const MAX_DEPTH = 20;
/** A mistake in an expectations file, with the offset in the file's text at which to report it. */
class ExpectationsSyntaxError extends Error {
    offset;
    constructor(message, offset) {
        super(message);
        this.offset = offset;
    }
}
/** Returns undefined for a file without content. Throws an ExpectationsSyntaxError. */
function readYaml(text) {
    if (text.length > MAX_CHARACTERS) {
        throw new ExpectationsSyntaxError('This file is over the limit of 1 MiB. Split it.', 0);
    }
    // The yaml library's check for duplicate keys takes quadratic time, so `expand` does that check instead.
    const documents = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseAllDocuments */ .hR)(text, {
        schema: 'failsafe',
        uniqueKeys: false,
        prettyErrors: false,
        logLevel: 'silent',
    });
    const [problem] = documents.flatMap(({ errors, warnings }) => [
        ...errors,
        ...warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
    ]);
    const nonBreakingSpace = /^ *\u00a0|:\u00a0/m.exec(text);
    if (nonBreakingSpace) {
        throw new ExpectationsSyntaxError('This line has a non-breaking space (U+00A0), often from a web page. Replace each with a plain space.', nonBreakingSpace.index);
    }
    if (problem) {
        throw new ExpectationsSyntaxError(`This is not valid YAML: ${problem.message}. Check the indentation, and quote a value that starts with ! or * or holds ": ".`, problem.pos[0]);
    }
    const [document, secondDocument] = documents.filter(({ contents }) => contents && !((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(contents) && contents.source === ''));
    if (secondDocument) {
        throw new ExpectationsSyntaxError('A second YAML document starts here. Put all entries in one list, or use another file.', secondDocument.range[0]);
    }
    return document && new AliasExpander(document).expand(document.contents, 0, 0);
}
class AliasExpander {
    nodeCount = 0;
    aliasTargets = new Map();
    /**
     * Resolves all aliases in one pass, each to the last anchor of its name above it. The yaml library would
     * search the whole document again for every alias.
     */
    constructor(document) {
        const anchors = new Map();
        (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
            Node: (_, node) => {
                if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node))
                    this.aliasTargets.set(node, anchors.get(node.source));
                else if (node.anchor)
                    anchors.set(node.anchor, node);
            },
        });
    }
    expand(node, fallbackOffset, depth) {
        const offset = ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node) ? node.range?.[0] : undefined) ?? fallbackOffset;
        if (++this.nodeCount > MAX_NODES || depth > MAX_DEPTH) {
            throw new ExpectationsSyntaxError(`With its aliases written out, this file passes the limit of ${MAX_NODES} values or ${MAX_DEPTH} levels. Use fewer, and none inside its own anchor.`, offset);
        }
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node)) {
            const target = this.aliasTargets.get(node);
            if (!target) {
                throw new ExpectationsSyntaxError(`There is no anchor "&${node.source}" above this. If it is text, put it in quotes.`, offset);
            }
            return { ...this.expand(target, offset, depth + 1), offset };
        }
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node)) {
            return { type: 'list', offset, items: node.items.map((item) => this.expand(item, offset, depth + 1)) };
        }
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node)) {
            const text = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) ? (node.source ?? '') : '';
            return {
                type: 'text',
                offset,
                text,
                isEmpty: text === '' && !((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) && node.type?.startsWith('QUOTE')),
            };
        }
        const explicit = new Map();
        const merged = new Map();
        for (const pair of node.items) {
            const key = this.expand(pair.key, offset, depth + 1);
            const value = this.expand(pair.value, key.offset, depth + 1);
            if (key.type !== 'text')
                throw new ExpectationsSyntaxError('A key must be text.', key.offset);
            if (explicit.has(key.text)) {
                throw new ExpectationsSyntaxError(`"${key.text}" is given twice. Keep one; for alternatives, write a list.`, key.offset);
            }
            if (key.text !== '<<') {
                explicit.set(key.text, { offset: key.offset, value });
                continue;
            }
            for (const source of value.type === 'list' ? value.items : [value]) {
                if (source.type !== 'map') {
                    throw new ExpectationsSyntaxError('"<<" takes a mapping, or a list of them.', source.offset);
                }
                for (const [name, member] of source.members)
                    if (!merged.has(name))
                        merged.set(name, member);
            }
        }
        return { type: 'map', offset, members: new Map([...merged, ...explicit]) };
    }
}


/***/ }),

/***/ 5244:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ YAML_ENDINGS),
/* harmony export */   g: () => (/* binding */ findExpectationsFiles),
/* harmony export */   readEntries: () => (/* binding */ readEntries)
/* harmony export */ });
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(573);
/* harmony import */ var _files_patterns_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2644);
/* harmony import */ var _files_patterns_hints_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3781);
/* harmony import */ var _files_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1771);
/* harmony import */ var _files_recognise_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8026);
/* harmony import */ var _expect_placed_entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1044);
// Finds and reads a target's expectations files in the checkout.






const YAML_ENDINGS = /\.ya?ml$/i;
const UNREADABLE = { message: 'This file could not be read, or is over the limit of 1 MiB.' };
function findExpectationsFiles(patterns, settings) {
    return (0,_files_patterns_find_js__WEBPACK_IMPORTED_MODULE_1__/* .findFiles */ .lY)(patterns, { ...settings, endings: YAML_ENDINGS });
}
async function readEntries(patterns, inventory, settings) {
    const matches = await findExpectationsFiles(patterns, settings);
    const files = matches.files
        .map((found) => ({ found, bytes: (0,_files_read_js__WEBPACK_IMPORTED_MODULE_3__/* .tryReadBytes */ .hq)(found) }))
        .filter(({ found, bytes }) => !(0,_files_recognise_js__WEBPACK_IMPORTED_MODULE_5__/* .describeLeftoverFile */ .b1)(found, bytes));
    const paths = new Set(files.map(({ found }) => found.absolute));
    const patternErrors = matches.alternatives
        .filter((pattern) => !pattern.files.some((file) => paths.has(file)))
        .map((pattern) => {
        const hint = (0,_files_patterns_hints_js__WEBPACK_IMPORTED_MODULE_2__.hintForPattern)(pattern, settings) ?? 'Correct it, or take it out.';
        return `${(0,_files_patterns_find_js__WEBPACK_IMPORTED_MODULE_1__/* .quoteAlternative */ .oK)(pattern)} matches no YAML file, so it checks nothing. ${hint}`;
    });
    const texts = files.map(({ found, bytes }) => ({
        address: inventory.addressOf(found.absolute),
        text: bytes ? (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes) : (found.refusal ?? UNREADABLE),
    }));
    return { ...(0,_expect_placed_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .parseExpectationsFiles */ .W)(texts), patternErrors };
}


/***/ }),

/***/ 3781:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findObviousMistake: () => (/* binding */ findObviousMistake),
/* harmony export */   hintForPattern: () => (/* binding */ hintForPattern),
/* harmony export */   hintsOnExclusions: () => (/* binding */ hintsOnExclusions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6225);
/* harmony import */ var _base_typos_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(146);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1096);
/* harmony import */ var _selector_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3630);
// Advice for patterns that do not select or exclude what their author probably meant.





const JOINED_PATHS_HINT = 'If these are several paths joined by spaces or commas, put each on its own line.';
const KNOWN_ENDINGS = ['.rego', '.srego', '.json', '.yml', '.yaml'];
/** Returns advice if the line has an obvious mistake, such as YAML syntax or a misspelt folder. */
function findObviousMistake({ spelling, patterns }, scope) {
    if (spelling.startsWith('- '))
        return 'Remove the leading "- ": give one pattern a line, not a YAML list.';
    if (/^(["']).*\1$/.test(spelling))
        return 'Remove the quotes: here they are part of the pattern.';
    if (/(^|\/)(node_modules|\.git)(\/|$)/.test(spelling))
        return 'Nothing in .git or node_modules is read.';
    const parts = spelling.split(/[\s,"'[\]]+/).filter(Boolean);
    const startsWithExistingPath = (part) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .exists */ .t2)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(scope.workingDirectory, (0,_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .splitPattern */ .zm)(part.replace(/^!/, ''))[0]));
    if (looksJoined(spelling) && parts.some(startsWithExistingPath))
        return JOINED_PATHS_HINT;
    if (/^\[.*\]$/.test(spelling) && parts.some(startsWithExistingPath)) {
        return 'Remove the brackets: give one pattern a line, not a YAML list.';
    }
    return patterns.map((pattern) => suggestSpelling(pattern, scope)).find(Boolean);
}
/** Returns advice on an obvious mistake, or else on a possible one. */
function hintForPattern(alternative, scope) {
    return (findObviousMistake(alternative, scope) ??
        (looksJoined(alternative.spelling) ? JOINED_PATHS_HINT : undefined));
}
const looksJoined = (spelling) => /[,\s]/.test(spelling.replace(/\{[^{}]*\}/g, ''));
function suggestSpelling({ base, ending }, { workingDirectory }) {
    const folder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nearestExistingPath */ .BN)(base);
    if (folder === base) {
        const intended = ending && !KNOWN_ENDINGS.includes(ending) && KNOWN_ENDINGS.find((known) => (0,_base_typos_js__WEBPACK_IMPORTED_MODULE_2__/* .isTypoOf */ .yn)(ending, known));
        return intended ? `Did you mean the ending "${intended}"?` : undefined;
    }
    const [missing = '', ...rest] = ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathWithin */ .RY)(folder, base) ?? '').split('/');
    const sibling = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .listFolderNames */ .VR)(folder).find((name) => (0,_base_typos_js__WEBPACK_IMPORTED_MODULE_2__/* .isTypoOf */ .yn)(missing, name));
    if (sibling === undefined)
        return undefined;
    return `Did you mean "${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .toPosix */ .d7)(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(workingDirectory, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, sibling, ...rest)))}"?`;
}
/**
 * Returns advice for each exclusion that removed nothing, although it seems meant for some of the files
 * found.
 */
async function hintsOnExclusions(found, files, scope) {
    const effective = new Set([...found.usedExclusions].map(({ spelling }) => spelling));
    const unused = found.selector.patterns.filter(({ excludes, spelling }) => excludes && !effective.has(spelling));
    if (unused.length === 0)
        return [];
    const everyPath = files.join('\n').toLowerCase();
    const normalise = (spelling) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .toPosix */ .d7)(spelling).replace(/^\.\//, '');
    const candidates = unused.filter(({ spelling }) => (0,_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .literalFragments */ .Zk)(normalise(spelling)).every((fragment) => everyPath.includes(fragment)));
    const anyDepthLines = candidates
        .map(({ spelling }) => normalise(spelling))
        .filter((text) => !/^(\*\*|\/)|(^|\/)\.\.(\/|$)/.test(text))
        .map((text) => `!**/${text}`);
    const spellingsThatMatch = (patterns) => {
        const selector = new _selector_js__WEBPACK_IMPORTED_MODULE_4__/* .Selector */ .MD(patterns, scope);
        return new Set(files.flatMap((file) => selector.matching(file)).map(({ spelling }) => spelling));
    };
    const matchAsWritten = spellingsThatMatch(candidates);
    const matchAtAnyDepth = spellingsThatMatch(await (0,_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePatterns */ .Z7)(anyDepthLines, scope));
    return [...new Set(candidates.map(({ spelling }) => spelling))].flatMap((spelling) => {
        const opening = `The exclusion "!${spelling}" removes nothing`;
        if (matchAsWritten.has(spelling)) {
            return `${opening}, as a later line selects its files. Move it below that line.`;
        }
        return matchAtAnyDepth.has(`**/${normalise(spelling)}`)
            ? `${opening}, as it starts at the working directory. To exclude at any depth, write "!**/${normalise(spelling)}".`
            : [];
    });
}


/***/ })

};
