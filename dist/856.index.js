export const id = 856;
export const ids = [856];
export const modules = {

/***/ 5856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   blockConflicts: () => (/* binding */ blockConflicts)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _base_model_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(276);
/* harmony import */ var _meaning_policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(453);
/* harmony import */ var _policies_locate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1940);
/* harmony import */ var _workspace_sources_inventory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9564);
/* harmony import */ var _rivals_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6622);






/**
 * Under `evaluate-by-name`: a warning for each block of a checked policy that another file gives different rules.
 * PlainID sees one file at a time, so it cannot notice.
 */
function blockConflicts(all, checked, reader) {
    const blocks = all.flatMap((entry) => {
        const policy = (0,_workspace_sources_inventory_js__WEBPACK_IMPORTED_MODULE_0__/* .policyOf */ .US)(entry);
        const typed = policy?.rego === undefined ? undefined : reader.read(policy.rego);
        if (!policy || !typed || typed instanceof Error)
            return [];
        const named = [...typed.rules].filter(({ name }) => name !== undefined);
        return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(named, ({ kind, name }) => JSON.stringify([kind, name]))].map(([identity, rules]) => {
            // Which actions a policy grants is the policy's own, and no part of the ruleset.
            const keys = rules.map((rule) => (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOfRule */ .LQ)({ ...rule, lines: (0,_meaning_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutActionLines */ .c5)(rule) }));
            return { entry, policy, identity, first: rules[0], version: [...new Set(keys)].sort().join() };
        });
    });
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(blocks, ({ identity }) => identity).values()]
        .flatMap((sharing) => [...(0,_rivals_js__WEBPACK_IMPORTED_MODULE_3__/* .withRivals */ .Q)(sharing, ({ version }) => version, checked)])
        .map(([{ entry, policy, first }, rivals]) => {
        const message = `The block "${first.name ?? ''}" has other rules in ${rivals}. Under evaluate-by-name they are one block, so the later import probably changes it for all. Rename one, or make them alike.`;
        const problem = {
            severity: 'warning',
            code: 'block-name-conflict',
            message,
            span: first.head,
        };
        return [(0,_base_model_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .TN)(entry.address), new _policies_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .Locator */ .h(policy).place(problem)];
    });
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


/***/ })

};
