export const id = 794;
export const ids = [794];
export const modules = {

/***/ 2794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderJson: () => (/* binding */ renderJson),
/* harmony export */   rowJson: () => (/* binding */ rowJson)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(276);
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5652);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6412);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(687);





/** The JSON report. Its fields are a public promise, so each is spelled out here. */
function renderJson(report) {
    const { result, mode, counts, targets, notes, access, expectations, coverage } = report;
    const keyIn = ({ target, address }) => JSON.stringify([target, (0,_base_model_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(address)]);
    const ofReview = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(report.analysisFindings, ({ place }) => keyIn(place));
    const withResult = new Set(ofReview.size > 0 ? report.policies.map(keyIn) : []);
    const elsewhere = report.analysisFindings.filter(({ place }) => !withResult.has(keyIn(place)));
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
        diffRemark: policy.plan?.remark,
        accessTypeChange: policy.plan?.accessType,
        inactive: policy.inactive,
        reason: policy.reason,
        requestId: policy.requestId,
        findings: [...policy.findings, ...(ofReview.get(keyIn(policy))?.map(({ finding }) => finding) ?? [])].map(findingJson),
        omittedFindings: policy.omitted,
    }));
    return (0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .jsonText */ .s$)({
        version: 1,
        result,
        summary: (0,_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .headline */ .Pl)(report),
        mode,
        counts,
        targets,
        notes,
        policies,
        findings: elsewhere.length > 0
            ? elsewhere.map(({ place, finding }) => ({
                ...findingJson(finding),
                ...placeJson(place, finding.line),
                target: place.target,
            }))
            : undefined,
        access: access && {
            result: access.result,
            base: access.base,
            changes: access.changes.map(({ effect, target, policy, message, causes, doubt, rows, example }) => ({
                effect,
                target,
                ...(policy && placeJson(policy, policy.line)),
                message,
                change: (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_4__/* .plainText */ .wh)((0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_4__/* .separated */ .Ci)(causes, ' ')) || undefined,
                doubt,
                rows: rows.map(rowJson),
                example,
            })),
            unaffected: access.unaffected.length > 0
                ? access.unaffected.map((policy) => ({
                    target: policy.target,
                    ...placeJson(policy),
                    reason: (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_4__/* .plainText */ .wh)(policy.reason),
                }))
                : undefined,
        },
        expectations: expectations?.map(({ name, target, path, line, status, words, example, caveat, waived }) => ({
            name,
            target,
            path,
            line,
            status,
            message: words && (0,_base_model_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOfSentences */ .$F)(words),
            example,
            caveat,
            waived: waived && { reason: waived.reason, until: waived.until },
        })),
        coverage: coverage?.map(({ target, exercised, unexercised }) => ({
            target,
            exercised,
            unexercised: unexercised.map((policy) => ({
                ...placeJson(policy),
                policyName: undefined,
                name: policy.name,
            })),
        })),
        unmanaged: report.unmanaged,
        skipped: report.skipped.map(({ path, reason }) => ({ path, reason })),
    });
}
/** A policy that only PlainID has is known by its ID and name, and has no path or line. */
function placeJson({ address, path, policyId, name }, line) {
    return address.hasNoFile ? { line: undefined, policyId, policyName: name } : { path, line, policyId };
}
function rowJson({ who, actions, on, when }) {
    const texts = (phrases) => phrases.map((phrase) => (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_4__/* .plainText */ .wh)(phrase)).filter(Boolean);
    return { who: texts(who), actions: actions && (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_4__/* .plainText */ .wh)(actions), on: (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_4__/* .plainText */ .wh)(on), when: texts(when) };
}
function findingJson({ severity, code, name, message, line, column, endColumn, id, requestId, ignored, }) {
    return { severity, code, name, message, line, column, endColumn, id, requestId, ignored };
}


/***/ })

};
