export const id = 631;
export const ids = [631];
export const modules = {

/***/ 631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readIgnoreRules: () => (/* binding */ readIgnoreRules)
/* harmony export */ });
/* harmony import */ var _base_codes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8783);
/* harmony import */ var _base_typos_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(146);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8048);
// Parses the `ignore` setting. Each line is a finding code, then an optional file pattern, then an optional
// "# comment".



function readIgnoreRules(fields) {
    return (0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .D)(fields.text('ignore')).flatMap((line) => {
        const [, code = '', pattern] = /^(\S+)(?:\s+([^#\s].*?))?(?:\s+#.*)?$/.exec(line) ?? [];
        const problem = whyRuleIsInvalid(code, pattern);
        if (problem !== undefined)
            fields.reject('ignore', `has the line "${line}". ${problem}`);
        return problem === undefined ? { line, code, pattern, mode: modeThatReports(code) } : [];
    });
}
/** The only mode in which a finding can have this code. Undefined if both modes can report the code. */
function modeThatReports(code) {
    if (_base_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .OFFLINE_CODES */ .lU.some((offlineCode) => offlineCode === code))
        return 'offline';
    return code === 'incomplete-policy' || !_base_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .GATE_CODES */ .FD.includes(code) ? 'remote' : undefined;
}
/** Returns a message for the user, or undefined if the rule is valid. */
function whyRuleIsInvalid(code, pattern) {
    if (!/^\w[\w.-]*$/.test(code)) {
        return 'Give one CODE or "CODE pattern" a line, with no "- ", quotes or commas.';
    }
    if (_base_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .UNVERIFIED_CODES */ .J$.includes(code)) {
        return 'That code means that a file could not be checked, which cannot be ignored. Fix the cause, or exclude the file.';
    }
    if (pattern?.startsWith('!'))
        return 'Name the files in which to ignore the code; "!" has no meaning here.';
    if (pattern !== undefined || _base_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .GATE_CODES */ .FD.includes(code))
        return undefined;
    const intended = _base_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .GATE_CODES */ .FD.find((known) => (0,_base_typos_js__WEBPACK_IMPORTED_MODULE_1__/* .isTypoOf */ .yn)(code, known));
    return intended === undefined
        ? `A code of PlainID's needs a pattern, as in "${code} policies/legacy", so that new policies are still held to it.`
        : `Did you mean "${intended}"? Any other code is taken for PlainID's, and needs a pattern.`;
}


/***/ })

};
