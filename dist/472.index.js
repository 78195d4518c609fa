export const id = 472;
export const ids = [472];
export const modules = {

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


/***/ }),

/***/ 2472:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderJson: () => (/* binding */ renderJson),
  rowJson: () => (/* reexport */ rowJson)
});

// EXTERNAL MODULE: ./src/base/phrase.ts
var base_phrase = __webpack_require__(8352);
// EXTERNAL MODULE: ./src/report/places.ts
var places = __webpack_require__(6488);
;// CONCATENATED MODULE: ./src/report/access/json.ts


function accessJson({ result, base, changes, unaffected, notReviewed = [], }) {
    return {
        result,
        base,
        changes: changes.map(changeJson),
        unaffected: unaffected.length > 0 ? unaffected.map(placeAndReasonJson) : undefined,
        notReviewed: notReviewed.length > 0 ? notReviewed.map(placeAndReasonJson) : undefined,
    };
}
function changeJson({ effect, cause, isUncounted, target, policy, message, causes, doubt, rows, example, }) {
    return {
        effect,
        cause,
        counted: isUncounted ? false : undefined,
        target,
        ...(policy && (0,places/* placeJson */.wo)(policy, policy.line)),
        message,
        change: (0,base_phrase/* plainText */.wh)((0,base_phrase/* joinPhrases */.Zk)(causes, ' ')) || undefined,
        doubt,
        rows: rows.map(rowJson),
        example,
    };
}
function placeAndReasonJson(policy) {
    return { target: policy.target, ...(0,places/* placeJson */.wo)(policy), reason: (0,base_phrase/* plainText */.wh)(policy.reason) };
}
function rowJson({ who, actions, on, when }) {
    // A limit that the change removed is empty in plain text.
    const texts = (phrases) => phrases.map((phrase) => (0,base_phrase/* plainText */.wh)(phrase)).filter(Boolean);
    return { who: texts(who), actions: actions && (0,base_phrase/* plainText */.wh)(actions), on: (0,base_phrase/* plainText */.wh)(on), when: texts(when) };
}

// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(8515);
// EXTERNAL MODULE: ./src/base/model/expectations.ts
var expectations = __webpack_require__(8796);
;// CONCATENATED MODULE: ./src/report/expectations/json.ts
// The `expectations` and `coverage` fields of the JSON report. Users rely on these fields, so each is spelled
// out.


function expectationsJsonFields({ expectations, coverage }) {
    return { expectations: expectations?.map(expectationJson), coverage: coverage?.map(coverageJson) };
}
function expectationJson({ name, target, path, line, status, words, example, caveat, waived, }) {
    return {
        name,
        target,
        path,
        line,
        status,
        message: words && (0,expectations/* formatFailureDescription */.Q)(words),
        example,
        caveat,
        waived: waived && { reason: waived.reason, until: waived.until, policies: waived.policies },
    };
}
function coverageJson({ target, exercised, unexercised }) {
    return {
        target,
        exercised,
        // In this list the policy's name is called `name`, whether or not the policy has a file.
        unexercised: unexercised.map((policy) => ({
            ...(0,places/* placeJson */.wo)(policy),
            policyName: undefined,
            name: policy.name,
        })),
    };
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/base/model/places.ts
var model_places = __webpack_require__(9595);
;// CONCATENATED MODULE: ./src/report/findings/json.ts
// Findings in the JSON report. Users rely on these fields, so each is spelled out.



const resultKey = ({ target, address }) => JSON.stringify([target, (0,model_places/* locationKey */.d)(address)]);
function findingsJson({ policies, analysisFindings }) {
    const byResult = (0,collections/* groupBy */.$z)(analysisFindings, ({ place }) => resultKey(place));
    const resultKeys = new Set(analysisFindings.length > 0 ? policies.map(resultKey) : []);
    const withoutResult = analysisFindings
        .filter(({ place }) => !resultKeys.has(resultKey(place)))
        .map(({ place, finding }) => ({
        ...findingJson(finding),
        ...(0,places/* placeJson */.wo)(place, finding.line),
        target: place.target,
    }));
    return {
        forPolicy(policy) {
            const fromAnalyses = byResult.get(resultKey(policy))?.map(({ finding }) => finding) ?? [];
            return [...policy.findings, ...fromAnalyses].map(findingJson);
        },
        withoutPolicyResult: withoutResult.length > 0 ? withoutResult : undefined,
    };
}
function findingJson(finding) {
    const { severity, code, name, message, line, column, endColumn, related, id, requestId, ignored } = finding;
    return { severity, code, name, message, line, column, endColumn, related, id, requestId, ignored };
}

// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __webpack_require__(7819);
;// CONCATENATED MODULE: ./src/report/json.ts






function renderJson(report) {
    const { result, mode, counts, targets, notes, access } = report;
    const findings = findingsJson(report);
    return (0,report_escape/* jsonText */.s$)({
        version: 1,
        result,
        summary: (0,verdict/* headline */.Pl)(report),
        mode,
        counts,
        targets,
        notes,
        policies: report.policies.map((policy) => policyJson(policy, findings.forPolicy(policy))),
        findings: findings.withoutPolicyResult,
        access: access && accessJson(access),
        ...expectationsJsonFields(report),
        unmanaged: report.unmanaged,
        skipped: report.skipped.map(({ path, reason }) => ({ path, reason })),
    });
}
function policyJson(policy, findings) {
    return {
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
        findings,
        omittedFindings: policy.omitted,
    };
}


/***/ })

};
