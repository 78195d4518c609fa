export const id = 794;
export const ids = [794];
export const modules = {

/***/ 2794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderJson: () => (/* binding */ renderJson)
/* harmony export */ });
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4031);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(687);


/** The JSON report. Its fields are a public promise, so each is spelled out here. */
function renderJson(report) {
    const { result, mode, counts, targets, notes } = report;
    const policies = report.policies.map((policy) => ({
        path: policy.path,
        entry: policy.address.inList?.number,
        line: policy.address.inList?.line,
        target: policy.target,
        status: policy.status,
        kind: policy.kind,
        policyId: policy.policyId,
        name: policy.name,
        action: policy.action,
        plan: policy.plan?.state,
        diff: policy.plan?.diff,
        accessTypeChange: policy.plan?.accessType,
        inactive: policy.inactive,
        omittedFindings: policy.omitted,
        reason: policy.reason,
        requestId: policy.requestId,
        findings: policy.findings.map(({ severity, code, name, message, line, column, endColumn, id, requestId, ignored }) => ({
            severity,
            code,
            name,
            message,
            line,
            column,
            endColumn,
            id,
            requestId,
            ignored,
        })),
    }));
    return (0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonText */ .s$)({
        version: 1,
        result,
        summary: (0,_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .headline */ .Pl)(report),
        mode,
        counts,
        targets,
        notes,
        policies,
        unmanaged: report.unmanaged,
        skipped: report.skipped.map(({ path, reason }) => ({ path, reason })),
    });
}


/***/ })

};
