export const id = 611;
export const ids = [611];
export const modules = {

/***/ 992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readIgnoreRules: () => (/* binding */ readIgnoreRules)
/* harmony export */ });
/* harmony import */ var _base_codes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8539);
/* harmony import */ var _base_typos_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3014);
/* harmony import */ var _offline_checks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7995);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(764);




const OWN_CODES = [..._base_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .GATE_CODES */ .FD, ...Object.keys(_offline_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .OFFLINE_CHECKS */ .Q)];
function readIgnoreRules(fields) {
    return (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .linesOf */ .D)(fields.text('ignore')).flatMap((line) => {
        const [, code = '', pattern] = /^(\S+)(?:\s+([^#\s].*?))?(?:\s+#.*)?$/.exec(line) ?? [];
        const problem = problemWith(code, pattern);
        if (problem !== undefined)
            fields.reject('ignore', `has the line "${line}". ${problem}`);
        return problem === undefined ? { line, code, pattern, mode: modeOf(code) } : [];
    });
}
function modeOf(code) {
    if (Object.hasOwn(_offline_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .OFFLINE_CHECKS */ .Q, code))
        return 'offline';
    return code === 'incomplete-policy' || !OWN_CODES.includes(code) ? 'remote' : undefined;
}
function problemWith(code, pattern) {
    if (!/^\w[\w.-]*$/.test(code)) {
        return 'Give one CODE or "CODE pattern" a line, with no "- ", quotes or commas.';
    }
    if (_base_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .UNVERIFIED_CODES */ .J$.includes(code)) {
        return 'That code means that a file could not be checked, which cannot be ignored. Fix the cause, or exclude the file.';
    }
    if (pattern?.startsWith('!'))
        return 'Name the files in which to ignore the code; "!" has no meaning here.';
    if (pattern !== undefined || OWN_CODES.includes(code))
        return undefined;
    const intended = OWN_CODES.find((own) => (0,_base_typos_js__WEBPACK_IMPORTED_MODULE_1__/* .isSlipFor */ .kq)(code, own));
    return intended === undefined
        ? `A code of PlainID's needs a pattern, as in "${code} policies/legacy", so that new policies are still held to it.`
        : `Did you mean "${intended}"? Any other code is taken for PlainID's, and needs a pattern.`;
}


/***/ })

};
