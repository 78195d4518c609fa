export const id = 182;
export const ids = [182];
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

/***/ 3182:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ ExpectationFindings)
/* harmony export */ });
/* harmony import */ var _base_model_expectations_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8796);
/* harmony import */ var _files_locate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3417);
/* harmony import */ var _decision_request_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3500);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8988);
/* harmony import */ var _placed_entries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1044);
/* harmony import */ var _waivers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4215);
// Turns what was decided about an entry into findings and a row of the report, and applies waivers and `ignore`.






/** Makes the findings of one target. */
class ExpectationFindings {
    target;
    isIgnored;
    constructor(target, isIgnored) {
        this.target = target;
        this.isIgnored = isIgnored;
    }
    /**
     * A finding in an expectations file.
     * @param entry the name of the entry that it is about
     */
    at(position, problem, entry) {
        const { address, lines } = position.file;
        const line = (0,_placed_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAt */ .m)(position);
        // A file that a pattern picked up by mistake may hold anything, so none of it is quoted.
        const excerpt = lines.text.includes('expectations') ? (0,_files_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .buildExcerpt */ .C)(lines, line) : undefined;
        const ignored = this.isIgnored(problem.code, address) || problem.ignored || undefined;
        return {
            analysis: 'expect',
            place: { path: address.path, address, target: this.target },
            finding: { ...problem, line, excerpt, ignored },
            entry,
        };
    }
    /** An error for an entry or a file that cannot be checked. No waiver covers it. */
    refusal(position, message, entry) {
        return this.at(position, { severity: 'error', code: 'expectation-invalid', message }, entry);
    }
    report(entry, { failures, caveat }) {
        const { name, file, waived } = entry;
        const reported = failures.map((failure) => ({ failure, found: this.findingFor(entry, failure) }));
        // What fails the run is shown first. Within each part, what is broken comes before what is undecided.
        const rank = ({ failure, found }) => (found.finding.ignored ? 2 : 0) + (failure.status === 'broken' ? 0 : 1);
        const ranked = reported.toSorted((a, b) => rank(a) - rank(b));
        const counterexample = ranked.find(({ failure }) => failure.request)?.failure.request;
        const isBroken = failures.some(({ status }) => status === 'broken');
        const expectation = {
            name,
            target: this.target,
            path: file.address.path,
            address: file.address,
            line: (0,_placed_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAt */ .m)(entry),
            status: isBroken ? 'broken' : (failures[0]?.status ?? 'held'),
            offenders: ranked.flatMap(({ failure, found }) => this.offenderOf(entry, failure, found.finding) ?? []),
            words: ranked[0]?.failure.words,
            example: counterexample && (0,_decision_request_js__WEBPACK_IMPORTED_MODULE_0__/* .toExample */ .qv)(counterexample),
            caveat,
            waived: waived && { ...waived, hasEnded: !(0,_waivers_js__WEBPACK_IMPORTED_MODULE_4__/* .isWaived */ .$y)(waived) },
            ignored: reported.length > 0 && reported.every(({ found }) => found.finding.ignored),
        };
        const findings = reported.map(({ found }) => found);
        if (caveat !== undefined) {
            const message = `The expectation "${name}" holds. ${caveat}`;
            findings.push(this.at(entry, { severity: 'notice', code: 'expectation-one-value', message }, name));
        }
        return { expectation, findings };
    }
    /** The finding is on the offender if that has a file, and otherwise on the entry. */
    findingFor(entry, failure) {
        const { name, file, waived } = entry;
        const { side, status, words, offender, span, offset = entry.offset } = failure;
        const problem = {
            code: `expectation-${status}`,
            severity: status === 'undecided' && side === 'allow' ? 'warning' : 'error',
            message: `The expectation "${name}" is ${status}. ${(0,_waivers_js__WEBPACK_IMPORTED_MODULE_4__/* .describeWaiver */ .kr)(waived, offender)}${(0,_base_model_expectations_js__WEBPACK_IMPORTED_MODULE_5__/* .formatFailureDescription */ .Q)(words)}`,
        };
        const isCovered = (0,_waivers_js__WEBPACK_IMPORTED_MODULE_4__/* .isCoveredBy */ .ID)(waived, offender);
        if (!offender)
            return this.at({ file, offset }, { ...problem, ignored: isCovered }, name);
        const place = (0,_places_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$)(offender, this.target);
        if (offender.address.hasNoFile) {
            const message = `${problem.message} No file holds that policy.`;
            const found = this.at(entry, { ...problem, message, ignored: isCovered }, name);
            return { ...found, place: { ...found.place, policyId: place.policyId, name: place.name } };
        }
        // An `ignore` pattern that matches the entry's own file covers all of that entry's offenders.
        const ignored = this.isIgnored(problem.code, offender.address, file.address) || isCovered || undefined;
        const finding = { ...(0,_places_js__WEBPACK_IMPORTED_MODULE_1__/* .findingOn */ .V)(offender, { ...problem, span }), ignored };
        return { analysis: 'expect', place, finding, entry: name };
    }
    offenderOf({ waived }, { offender, status }, finding) {
        if (!offender)
            return undefined;
        const excuse = (0,_waivers_js__WEBPACK_IMPORTED_MODULE_4__/* .isCoveredBy */ .ID)(waived, offender) ? 'waived' : 'ignored';
        return {
            ...(0,_places_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$)(offender, this.target),
            line: finding.line,
            status,
            state: finding.ignored ? excuse : undefined,
        };
    }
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

/***/ 4215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $y: () => (/* binding */ isWaived),
/* harmony export */   Bs: () => (/* binding */ quotePolicyIds),
/* harmony export */   ID: () => (/* binding */ isCoveredBy),
/* harmony export */   kr: () => (/* binding */ describeWaiver)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);

/** A waiver is valid up to and including its `until` day, in UTC. */
function isWaived(waiver, now = new Date()) {
    return waiver !== undefined && now.toISOString().slice(0, 10) <= waiver.until;
}
/** A waiver with `policies` covers only those offenders, and so never a failure for which no policy is to blame. */
function isCoveredBy(waiver, offender) {
    if (!isWaived(waiver))
        return false;
    const policyId = offender?.source?.policyId;
    return !waiver?.policies || (policyId !== undefined && waiver.policies.includes(policyId));
}
const quotePolicyIds = (ids) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .abbreviatedList */ .qW)(ids.map((id) => `"${id}"`), 10);
/** Returns a sentence about the waiver with a trailing space, or an empty string if there is no waiver. */
function describeWaiver(waiver, offender) {
    if (!waiver)
        return '';
    const reason = waiver.reason.replace(/\.$/, '');
    if (!isWaived(waiver))
        return `Its waiver ended on ${waiver.until} (${reason}). `;
    return isCoveredBy(waiver, offender)
        ? `It is waived until ${waiver.until}: ${reason}. `
        : `Its waiver covers only ${quotePolicyIds(waiver.policies ?? [])}. `;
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

/***/ 8796:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ formatFailureDescription)
/* harmony export */ });
/* harmony import */ var _phrase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8352);
/* harmony import */ var _access_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6221);
// The results of checking the user's expectations.


function formatFailureDescription({ lead, instance }) {
    return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .wh)([lead, instance ? [' ', instance] : ''], _access_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_VALUES_SHOWN */ .C);
}


/***/ })

};
