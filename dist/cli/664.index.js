export const id = 664;
export const ids = [664];
export const modules = {

/***/ 6657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fl: () => (/* binding */ isTemplate),
/* harmony export */   IP: () => (/* binding */ templatesInWords),
/* harmony export */   LQ: () => (/* binding */ keyOfRule),
/* harmony export */   Td: () => (/* binding */ attributesOf),
/* harmony export */   c5: () => (/* binding */ withoutActionLines),
/* harmony export */   kB: () => (/* binding */ keyOfLines),
/* harmony export */   oj: () => (/* binding */ valuesAllowedBy),
/* harmony export */   r3: () => (/* binding */ templatesOf),
/* harmony export */   y2: () => (/* binding */ isAboutAction)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4936);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
// The types that describe what a policy means, with each rule argument resolved to the part of the request that it
// stands for. The offline checks, the plan and the access review all work on these types.


const isTemplate = ({ subject, name }) => name === 'template' && (subject === 'identity' || subject === 'asset');
const attributesOf = ({ attribute, other }) => other ? [attribute, other] : [attribute];
/** Returns the constants that a plain `==` or `in` allows for its attribute, or `undefined` for any other line. */
function valuesAllowedBy(line) {
    const limits = line.type === 'comparison' &&
        !line.negated &&
        !line.other &&
        (line.operator === '==' || line.operator === 'in');
    return limits ? line.values : undefined;
}
/** Returns the IDs of the templates that a rule names for its identity or its asset. */
function templatesOf({ lines }, subject) {
    const names = lines.flatMap((line) => line.type === 'comparison' && line.attribute.subject === subject && isTemplate(line.attribute)
        ? (valuesAllowedBy(line) ?? [])
        : []);
    return [...new Set(names.map(({ value }) => String(value)))];
}
/** Describes templates for a message, for example `the template "Loans"` or `any asset template`. */
function templatesInWords(subject, names) {
    return names.length > 0
        ? `the template ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .abbreviatedList */ .qW)(names.map((id) => `"${id}"`))}`
        : `any ${subject} template`;
}
const keyOfLines = (lines) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .keyFromSet */ .Y7)(lines.map(({ key }) => key));
/**
 * Two rules have the same key if they say the same thing, whatever their METADATA names and the order of their lines.
 */
function keyOfRule({ kind, symbol, role, subjects, lines }) {
    // A helper rule receives its arguments by position, so their order is part of the helper's meaning.
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .keyFrom */ .S)([kind ?? '', symbol, role ? '' : subjects, keyOfLines(lines)]);
}
const isAboutAction = (line) => line.type === 'comparison' && line.attribute.subject === 'action';
function withoutActionLines({ lines }) {
    return lines.filter((line) => !isAboutAction(line));
}


/***/ }),

/***/ 2664:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findBlockConflicts: () => (/* binding */ findBlockConflicts)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4936);
/* harmony import */ var _base_interruption_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7585);
/* harmony import */ var _base_model_places_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9595);
/* harmony import */ var _files_inventory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2791);
/* harmony import */ var _files_locate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3417);
/* harmony import */ var _meaning_policy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6657);
/* harmony import */ var _conflicts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7476);







/**
 * Under `evaluate-by-name`, building blocks with the same name are one block. This warns on each block of a checked
 * policy that has different rules in another file.
 */
async function findBlockConflicts(all, checked, reader) {
    // Parsing thousands of policies takes seconds, so a signal gets a chance between them. The reader keeps
    // each result for the step below.
    for (const entry of all) {
        const rego = (0,_files_inventory_js__WEBPACK_IMPORTED_MODULE_1__/* .policyOf */ .US)(entry)?.rego;
        if (rego !== undefined)
            reader.read(rego);
        await (0,_base_interruption_js__WEBPACK_IMPORTED_MODULE_0__/* .yieldToEventLoop */ .h5)();
    }
    const blocks = all.flatMap((entry) => {
        const policy = (0,_files_inventory_js__WEBPACK_IMPORTED_MODULE_1__/* .policyOf */ .US)(entry);
        const typed = policy?.rego === undefined ? undefined : reader.read(policy.rego);
        if (!policy || !typed || typed instanceof Error)
            return [];
        const named = [...typed.rules].filter(({ name }) => name !== undefined);
        return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(named, ({ kind, name }) => JSON.stringify([kind, name]))].map(([identity, rules]) => {
            // The action lines are left out, because policies that share a ruleset each list their own actions in it.
            const keys = rules.map((rule) => (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOfRule */ .LQ)({ ...rule, lines: (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutActionLines */ .c5)(rule) }));
            return { entry, policy, identity, first: rules[0], version: [...new Set(keys)].sort().join() };
        });
    });
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(blocks, ({ identity }) => identity).values()]
        .flatMap((sharing) => [...(0,_conflicts_js__WEBPACK_IMPORTED_MODULE_4__/* .findConflicts */ .N)(sharing, ({ version }) => version, checked)])
        .map(([{ entry, policy, first }, otherFiles]) => {
        const message = `The block "${first.name ?? ''}" has other rules in ${otherFiles}. Under evaluate-by-name they are one block, so the later import probably changes it for all. Rename one, or make them alike.`;
        const problem = {
            severity: 'warning',
            code: 'block-name-conflict',
            message,
            span: first.head,
        };
        return [(0,_base_model_places_js__WEBPACK_IMPORTED_MODULE_5__/* .locationKey */ .d)(entry.address), new _files_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .Locator */ .h(policy).place(problem)];
    });
}


/***/ })

};
