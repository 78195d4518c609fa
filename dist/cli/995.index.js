export const id = 995;
export const ids = [995];
export const modules = {

/***/ 9858:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P_: () => (/* binding */ applicationIdIn),
/* harmony export */   WY: () => (/* binding */ HEADER_FIELDS),
/* harmony export */   tq: () => (/* binding */ RULE_FIELDS),
/* harmony export */   yS: () => (/* binding */ POLICY_USES)
/* harmony export */ });
/* harmony import */ var _syntax_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6846);
// The fields that PlainID's documentation and exported policies show.

/** What an export says where the policy says nothing. */
const POLICY_USES = { rego: 'DYNAMIC_AUTHORIZATION_SERVICE', native: 'SAAS_APPLICATIONS' };
const HEADER_FIELDS = [
    'policyId',
    'name',
    'accessType',
    'description',
    'policyUse',
    'sourceEnvironmentId',
    'customAttributes',
    'applications',
];
const RULE_FIELDS = ['kind', 'name', 'id', 'description'];
/** An entry of `applications` is an ID, or an object that holds one. */
function applicationIdIn(item) {
    return (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_0__/* .member */ .Dc)(item, 'id') ?? (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_0__/* .member */ .Dc)(item, 'applicationId') ?? item;
}


/***/ }),

/***/ 4026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TN: () => (/* binding */ relates),
/* harmony export */   Zo: () => (/* binding */ isOperator),
/* harmony export */   tk: () => (/* binding */ compares),
/* harmony export */   we: () => (/* binding */ OPERATORS)
/* harmony export */ });
// Every operator that is understood. After a new row, the compiler points out what else the operator needs.
const OPERATORS = {
    '==': { compares: 'equality', mirrored: '==', words: ['is', 'is not'] },
    '!=': { compares: 'equality', mirrored: '!=', words: ['is not', 'is'] },
    in: { compares: 'equality', words: ['is', 'is not'] },
    '<': { compares: 'numbers', mirrored: '>', words: ['is below', 'is not below'], holds: (a, b) => a < b },
    '<=': { compares: 'numbers', mirrored: '>=', words: ['is at most', 'is above'], holds: (a, b) => a <= b },
    '>': { compares: 'numbers', mirrored: '<', words: ['is above', 'is not above'], holds: (a, b) => a > b },
    '>=': { compares: 'numbers', mirrored: '<=', words: ['is at least', 'is below'], holds: (a, b) => a >= b },
    startswith: {
        compares: 'texts',
        words: ['starts with', 'does not start with'],
        holds: (a, b) => a.startsWith(b),
    },
    endswith: { compares: 'texts', words: ['ends with', 'does not end with'], holds: (a, b) => a.endsWith(b) },
    contains: { compares: 'texts', words: ['contains', 'does not contain'], holds: (a, b) => a.includes(b) },
    /** `value in attribute` */
    has: { compares: 'lists', words: ['includes', 'does not include'] },
    /** `net.cidr_contains` */
    within: { compares: 'addresses', words: ['is in', 'is not in'] },
};
const isOperator = (name) => Object.hasOwn(OPERATORS, name);
function compares(name, kind) {
    return isOperator(name) && OPERATORS[name].compares === kind;
}
function relates(left, relation, right) {
    if (relation === '==')
        return left === right;
    const row = OPERATORS[relation];
    return row.compares === 'numbers'
        ? typeof left === 'number' && typeof right === 'number' && row.holds(left, right)
        : typeof left === 'string' && typeof right === 'string' && row.holds(left, right);
}


/***/ }),

/***/ 453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B7: () => (/* binding */ titleOfTemplates),
/* harmony export */   Fl: () => (/* binding */ isTemplate),
/* harmony export */   LQ: () => (/* binding */ keyOfRule),
/* harmony export */   Td: () => (/* binding */ attributesOf),
/* harmony export */   c5: () => (/* binding */ withoutActionLines),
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
function keyOfRule({ kind, symbol, role, subjects, lines }) {
    // A helper gets its arguments by their place, so their order is part of what it says.
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .keyFrom */ .S)([kind ?? '', symbol, role ? '' : subjects, keyOfLines(lines)]);
}
const isAboutAction = (line) => line.type === 'comparison' && line.attribute.subject === 'action';
function withoutActionLines({ lines }) {
    return lines.filter((line) => !isAboutAction(line));
}


/***/ }),

/***/ 421:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ IPV6_START),
/* harmony export */   M0: () => (/* binding */ formatAddress),
/* harmony export */   Q9: () => (/* binding */ hostBitsIn),
/* harmony export */   RC: () => (/* binding */ parseRange),
/* harmony export */   c6: () => (/* binding */ LAST_ADDRESS),
/* harmony export */   or: () => (/* binding */ parseAddress)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);

const IPV6_START = 1n << 32n;
const LAST_ADDRESS = IPV6_START + (1n << 128n) - 1n;
function parseAddress(text) {
    const family = text.includes('%') ? 0 : (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(text);
    if (family === 4)
        return text.split('.').reduce((sum, part) => (sum << 8n) + BigInt(part), 0n);
    if (family !== 6)
        return undefined;
    // A URL writes every address in groups of hex digits, with at most one "::".
    const [head = [], tail = []] = hostOf(text)
        .split('::')
        .map((half) => half.split(':').filter(Boolean));
    const groups = [...head, ...Array(8 - head.length - tail.length).fill('0'), ...tail];
    return IPV6_START + groups.reduce((sum, group) => (sum << 16n) + BigInt(`0x${group}`), 0n);
}
const hostOf = (ipv6) => new URL(`http://[${ipv6}]`).hostname.slice(1, -1);
function formatAddress(address) {
    if (address < IPV6_START)
        return [24n, 16n, 8n, 0n].map((shift) => (address >> shift) & 255n).join('.');
    return hostOf((address - IPV6_START)
        .toString(16)
        .padStart(32, '0')
        .replace(/.{4}(?!$)/g, '$&:'));
}
/** Host bits may be set, as in 10.0.0.1/19: deployed policies have them, and OPA drops them. */
function parseRange(text) {
    const [, written = '', bits] = /^([^/]+)\/(\d{1,3})$/.exec(text) ?? [];
    const address = parseAddress(written);
    if (address === undefined)
        return undefined;
    const [start, width] = address < IPV6_START ? [0n, 32] : [IPV6_START, 128];
    if (Number(bits) > width)
        return undefined;
    const hostMask = (1n << BigInt(width - Number(bits))) - 1n;
    const first = start + ((address - start) & ~hostMask);
    return { first, last: first + hostMask, hasHostBits: first !== address };
}
/** For each range of a rule that has host bits set, what it really covers. */
function hostBitsIn({ ranges }) {
    return ranges.flatMap(({ text, span }) => {
        const range = parseRange(text);
        if (!range?.hasHostBits)
            return [];
        const first = formatAddress(range.first);
        const message = `"${text}" has host bits set, so it really covers ${first} to ${formatAddress(range.last)}. If that is meant, write ${first}/${text.split('/')[1] ?? ''}; if not, correct the prefix length.`;
        return { message, span };
    });
}


/***/ }),

/***/ 122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EI: () => (/* binding */ kindOfSymbol),
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   I9: () => (/* binding */ subjectsByPlace),
/* harmony export */   Z6: () => (/* binding */ subjectsOf),
/* harmony export */   kp: () => (/* binding */ roleOf),
/* harmony export */   sg: () => (/* binding */ withoutNumber),
/* harmony export */   wg: () => (/* binding */ roleOfKind)
/* harmony export */ });
const KINDS = new Map([
    ['DynamicGroup', { role: 'group', symbol: 'dynamic_group' }],
    ['Ruleset', { role: 'ruleset', symbol: 'ruleset' }],
    ['Action', { role: 'actions', symbol: 'action' }],
    ['Condition IP', { role: 'condition', symbol: 'condition_ip' }],
]);
/** PlainID has several kinds of condition, and publishes the spelling of one. */
function roleOfKind(kind) {
    return kind.startsWith('Condition') ? 'condition' : KINDS.get(kind)?.role;
}
/** PlainID's own samples number a second rule of a kind, as in `dynamic_group1`. */
function withoutNumber(symbol) {
    return symbol.replace(/^(dynamic_group|ruleset|action|condition_ip)\d+$/, '$1');
}
function kindOfSymbol(symbol) {
    for (const [kind, usual] of KINDS)
        if (usual.symbol === symbol)
            return kind;
    return /^condition(_|$)/.test(symbol) ? `Condition ${symbol.slice('condition_'.length)}`.trim() : undefined;
}
function roleOf(symbol, kind) {
    const bySymbol = roleOfKind(kindOfSymbol(symbol) ?? '');
    if (kind === undefined)
        return bySymbol;
    return bySymbol === undefined || bySymbol === roleOfKind(kind) ? roleOfKind(kind) : undefined;
}
const BY_NAME = new Map([
    ['identity', 'identity'],
    ['asset', 'asset'],
    ['action', 'action'],
    ['requestparams', 'requestParams'],
    ['request', 'requestParams'],
    ['params', 'requestParams'],
    ['env', 'env'],
]);
const SOLE_ARGUMENTS = new Map([
    ['dynamic_group', ['identity']],
    ['action', ['asset']],
    ['condition_ip', ['env']],
]);
/** What a place among the arguments stands for. A ruleset of two or three leaves its later places open. */
function subjectsByPlace(symbol, count) {
    if (symbol === 'ruleset')
        return count === 4 ? ['asset', 'identity', 'requestParams', 'action'] : ['asset'];
    return SOLE_ARGUMENTS.get(symbol) ?? [];
}
/** Each argument's subject: by its usual name, or else by its place, unless another has taken that. */
function subjectsOf(symbol, parameters, hasTemplate) {
    const named = parameters.map(({ text }) => BY_NAME.get(text.replaceAll('_', '').toLowerCase()));
    const byPlace = subjectsByPlace(symbol, parameters.length);
    return parameters.map(({ type, text }, index) => {
        if (type !== 'var' || text === '_')
            return undefined;
        if (named[index])
            return named.indexOf(named[index]) === index ? named[index] : undefined;
        const subject = byPlace[index] ?? (symbol === 'ruleset' && index === 1 && hasTemplate(text) ? 'identity' : undefined);
        return named.includes(subject) ? undefined : subject;
    });
}


/***/ }),

/***/ 5714:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FL: () => (/* binding */ missingRuleset),
/* harmony export */   ZS: () => (/* binding */ misspeltApplications),
/* harmony export */   eH: () => (/* binding */ missingHeader),
/* harmony export */   oV: () => (/* binding */ tooManyBlocks)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_typos_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3014);
/* harmony import */ var _meaning_header_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9858);
/* harmony import */ var _syntax_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6846);




const MOST_BLOCKS_IN_AN_IMPORT = 50;
function missingHeader({ parsed: { policy, module }, isBlocks }) {
    if (isBlocks || policy.header)
        return [];
    const [{ start, end } = { start: 0, end: 0 }] = module.statements;
    const message = 'This policy has no header. Above "package", add a "# METADATA" block with custom.plainid.policyId, name and accessType.';
    return [{ message, span: { start, end } }];
}
function missingRuleset({ parsed: { policy }, isBlocks }) {
    if (isBlocks || !policy.header)
        return [];
    for (const { role, symbol } of policy.rules)
        if (role === 'ruleset' || symbol === 'ruleset')
            return [];
    const message = 'This policy has no ruleset, and PlainID needs at least one. Say which assets it is about.';
    return [{ message, span: policy.header.span }];
}
function tooManyBlocks({ parsed: { policy }, isBlocks }) {
    if (!isBlocks)
        return [];
    const blocks = new Set();
    for (const { kind = '', name, head } of policy.rules) {
        if (name !== undefined && blocks.add((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .keyFrom */ .S)([kind, name])).size > MOST_BLOCKS_IN_AN_IMPORT) {
            const message = `One import takes ${MOST_BLOCKS_IN_AN_IMPORT} building blocks, by PlainID's published limit, and this is one more. Split the file.`;
            return [{ message, span: head }];
        }
    }
    return [];
}
/** Teams rarely export every application, so only a near miss of one that they did is worth a word. */
function misspeltApplications(header, templates) {
    const known = templates?.applications;
    if (!known?.size)
        return [];
    return ((0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_3__/* .member */ .Dc)(header, 'applications')?.items ?? []).flatMap((item) => {
        const { text, span } = (0,_meaning_header_js__WEBPACK_IMPORTED_MODULE_1__/* .applicationIdIn */ .P_)(item);
        const intended = known.has(text) ? undefined : [...known].find((id) => (0,_base_typos_js__WEBPACK_IMPORTED_MODULE_0__/* .isSlipFor */ .kq)(text, id));
        if (intended === undefined)
            return [];
        return {
            message: `The application "${text}" is not among the exported ones. Did you mean "${intended}"?`,
            span,
        };
    });
}


/***/ }),

/***/ 7995:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ OFFLINE_CHECKS)
});

// EXTERNAL MODULE: ./src/meaning/ranges.ts
var meaning_ranges = __webpack_require__(421);
// EXTERNAL MODULE: ./src/meaning/operators.ts
var operators = __webpack_require__(4026);
// EXTERNAL MODULE: ./src/meaning/policy.ts
var policy = __webpack_require__(453);
// EXTERNAL MODULE: ./src/offline/problems.ts
var problems = __webpack_require__(6163);
;// CONCATENATED MODULE: ./src/offline/check-names.ts
// Resolves the templates, attributes and actions that one rule names.



const isOwner = (subject) => subject === 'identity' || subject === 'asset';
const templateIn = (rule, owner, { templates }) => templates?.named(owner, (0,policy/* templatesOf */.r3)(rule, owner));
const titleIn = (rule, owner) => (0,policy/* titleOfTemplates */.B7)(owner, (0,policy/* templatesOf */.r3)(rule, owner));
function definitionOf({ subject, name }, rule, context) {
    return isOwner(subject) ? templateIn(rule, subject, context)?.attributes.get(name) : undefined;
}
/** Before `action.id`, rules compared `asset.action`. */
function isAction(attribute, rule, context) {
    const { subject, name } = attribute;
    if (subject === 'action')
        return name === 'id';
    return subject === 'asset' && name === 'action' && !definitionOf(attribute, rule, context);
}
/** The texts that a rule tests an attribute for equality with. */
function* namesIn({ comparisons }) {
    for (const { attribute, operator, values } of comparisons) {
        for (const { value, span } of (0,operators/* compares */.tk)(operator, 'equality') ? values : []) {
            if (typeof value === 'string')
                yield { attribute, name: value, span };
        }
    }
}
function* unknownTemplates(rule, { templates }) {
    if (!templates)
        return;
    for (const { attribute, name, span } of namesIn(rule)) {
        const { subject } = attribute;
        if (!isOwner(subject) || !(0,policy/* isTemplate */.Fl)(attribute) || templates[subject].has(name))
            continue;
        yield (0,problems/* unknownName */.U)(`The template "${name}" is not among the ${subject} templates.`, name, span, templates[subject].keys());
    }
}
function* unknownActions(rule, context) {
    const actions = templateIn(rule, 'asset', context)?.actions;
    if (!actions)
        return;
    for (const { attribute, name, span } of namesIn(rule)) {
        if (actions.has(name) || !isAction(attribute, rule, context))
            continue;
        yield (0,problems/* unknownName */.U)(`The action "${name}" is not in ${titleIn(rule, 'asset')}.`, name, span, actions);
    }
}
/** The attributes that a template should define, each with that template. */
function* definedAttributes(rule, context) {
    if (!context.templates)
        return;
    const templates = {
        identity: templateIn(rule, 'identity', context),
        asset: templateIn(rule, 'asset', context),
    };
    for (const attribute of rule.attributes) {
        const { subject, name } = attribute;
        if (!isOwner(subject) || (0,policy/* isTemplate */.Fl)(attribute) || isAction(attribute, rule, context))
            continue;
        // Every asset has a path, and deployed policies use it, whatever its template says.
        if (templates[subject] && !(subject === 'asset' && name === 'path')) {
            yield [attribute, subject, templates[subject]];
        }
    }
}
function* unknownAttributes(rule, context) {
    for (const [{ name, span }, owner, { attributes }] of definedAttributes(rule, context)) {
        if (attributes.has(name))
            continue;
        yield (0,problems/* unknownName */.U)(`The attribute "${name}" is not in ${titleIn(rule, owner)}.`, name, span, attributes.keys());
    }
}
function* unavailableAttributes(rule, context) {
    for (const [{ name, span }, owner, { attributes }] of definedAttributes(rule, context)) {
        if (attributes.get(name)?.isAvailable !== false)
            continue;
        const message = `The attribute "${name}" is not available for policies in ${titleIn(rule, owner)}. Switch that on in PlainID, and export the template again.`;
        yield { message, span };
    }
}
function* mismatchedTypes(rule, context) {
    if (!context.templates)
        return;
    for (const { attribute, operator, other, values, span } of rule.comparisons) {
        const own = definitionOf(attribute, rule, context);
        const others = other && definitionOf(other, rule, context);
        if (other && own && others && own.isNumeric !== others.isNumeric) {
            const [numeric, text] = own.isNumeric ? [attribute, other] : [other, attribute];
            yield {
                message: `"${numeric.name}" is NUMERIC, but is compared with "${text.name}", which is text. Check both names.`,
                span,
            };
        }
        const text = own?.isNumeric && operator !== 'within' && values.find(({ value }) => typeof value === 'string');
        if (text) {
            const message = `"${attribute.name}" is NUMERIC, but is compared with text. Compare it with a number, without quotes.`;
            yield { message, span: text.span };
        }
    }
}

// EXTERNAL MODULE: ./src/offline/check-policy.ts
var check_policy = __webpack_require__(5714);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: ./src/base/typos.ts
var typos = __webpack_require__(3014);
// EXTERNAL MODULE: ./src/meaning/roles.ts
var roles = __webpack_require__(122);
// EXTERNAL MODULE: ./src/syntax/value.ts
var value = __webpack_require__(6846);
;// CONCATENATED MODULE: ./src/offline/check-rules.ts





function missingMetadata({ symbol, head, metadata }, { parsed, isBlocks }) {
    // A policy without a header has been told so, which is enough.
    if (metadata || !(isBlocks || parsed.policy.header))
        return [];
    const message = `The rule "${symbol}" has no PlainID METADATA, so PlainID may refuse or ignore it. Add custom.plainid.kind and name above it.`;
    return [{ message, span: head }];
}
function missingBody({ symbol, role, head, hasBody }) {
    if (!role || hasBody)
        return [];
    return [
        {
            message: `"${symbol}" has no body, so in Rego it holds for every request. Add "if" and its conditions.`,
            span: head,
        },
    ];
}
function mismatchedKind({ symbol, kind, role, head, metadata, hasBody }) {
    if (kind === undefined || (0,roles/* roleOfKind */.wg)(kind) === undefined || (role && !hasBody))
        return [];
    if (role === undefined) {
        const message = `The kind "${kind}" does not fit the rule "${symbol}". Did you mean "${(0,roles/* kindOfSymbol */.EI)((0,roles/* withoutNumber */.sg)(symbol)) ?? ''}"?`;
        return [{ message, span: (0,value/* member */.Dc)(metadata?.fields, 'kind')?.span ?? head }];
    }
    const usual = roles/* KINDS */.GW.get(kind)?.symbol;
    if (usual === undefined || (0,roles/* withoutNumber */.sg)(symbol) === usual || !(0,typos/* nearest */.pA)(symbol, [usual], 2))
        return [];
    return [
        {
            message: `A rule of the kind "${kind}" is usually called "${usual}", not "${symbol}". Rename it.`,
            span: head,
        },
    ];
}
function invalidRanges({ ranges }) {
    return ranges.flatMap(({ text, span, mayBeAddress }) => {
        if ((0,meaning_ranges/* parseRange */.RC)(text))
            return [];
        if (!(0,external_node_net_.isIP)(text)) {
            const message = `"${text}" is not a CIDR range. Write an address and a prefix length, as in 10.0.0.0/8 (up to /32) or 2001:db8::/32 (up to /128).`;
            return { message, span };
        }
        // OPA refuses it when the rule runs, but PlainID may read the rule by its own means.
        const message = `"${text}" is one address, not a CIDR range. Add /${(0,external_node_net_.isIP)(text) === 4 ? 32 : 128}.`;
        return mayBeAddress ? [] : { message, span, severity: 'warning' };
    });
}

;// CONCATENATED MODULE: ./src/offline/checks.ts




const CHECKS = {
    'rego-syntax': { severity: 'error' },
    'too-deep': { severity: 'error' },
    'unknown-function': { severity: 'warning' },
    'conflicting-rules': { severity: 'warning' },
    'metadata-yaml': { severity: 'error' },
    'metadata-indentation': { severity: 'error' },
    'metadata-tabs': { severity: 'warning' },
    'metadata-placement': { severity: 'warning' },
    'missing-field': { severity: 'warning' },
    'unknown-field': { severity: 'warning' },
    'repeated-field': { severity: 'warning' },
    'unknown-value': { severity: 'warning' },
    'field-type': { severity: 'error' },
    'json-envelope': { severity: 'error' },
    'header-missing': { severity: 'error', inPolicy: check_policy/* missingHeader */.eH },
    'no-ruleset': { severity: 'warning', inPolicy: check_policy/* missingRuleset */.FL },
    'size-limit': { severity: 'warning', inPolicy: check_policy/* tooManyBlocks */.oV },
    'unknown-application': {
        severity: 'warning',
        inPolicy: ({ parsed, templates }) => (0,check_policy/* misspeltApplications */.ZS)(parsed.policy.header?.fields, templates),
    },
    'rule-metadata-missing': { severity: 'warning', inRule: missingMetadata },
    'rule-without-body': { severity: 'warning', inRule: missingBody },
    'kind-mismatch': { severity: 'warning', inRule: mismatchedKind },
    'invalid-cidr': { severity: 'error', inRule: invalidRanges },
    'cidr-host-bits': { severity: 'warning', inRule: meaning_ranges/* hostBitsIn */.Q9 },
    'unknown-template': { severity: 'error', inRule: unknownTemplates },
    'unknown-action': { severity: 'error', inRule: unknownActions },
    'type-mismatch': { severity: 'warning', inRule: mismatchedTypes },
    'unknown-attribute': { severity: 'error', inRule: unknownAttributes },
    'attribute-unavailable': { severity: 'warning', inRule: unavailableAttributes },
};
const OFFLINE_CHECKS = CHECKS;


/***/ }),

/***/ 6163:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ unknownName),
/* harmony export */   l: () => (/* binding */ problemAt)
/* harmony export */ });
/* harmony import */ var _base_typos_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3014);

function problemAt(code, message, span) {
    return { code, message, span };
}
/** A name that is not among the known ones, with the nearest of them. */
function unknownName(statement, name, span, known) {
    const { intended, advice } = (0,_base_typos_js__WEBPACK_IMPORTED_MODULE_0__/* .adviceOn */ .ik)(name, known);
    return { message: statement + advice, span, value: name, intended };
}


/***/ })

};
