export const id = 998;
export const ids = [998];
export const modules = {

/***/ 2998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderJunit: () => (/* binding */ renderJunit)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(276);
/* harmony import */ var _base_product_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8006);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7184);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4031);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9334);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(687);







const MOST_CAUSES = 5;
/** A suite for each target and a case for each policy. Invalid is a failure, unverified an error. */
function renderJunit(report) {
    const suites = report.targets.map(({ name, mode }) => ({
        name: mode === 'offline' ? `${name} (offline: PlainID was not asked)` : name,
        cases: [
            ...report.policies.filter((policy) => policy.target === name).map((policy) => caseOf(policy, report)),
            ...reviewCases(report, name),
        ],
    }));
    // Without this, a run that stopped before any policy would read as green.
    if (report.result === 'error' && !report.policies.some(_base_model_js__WEBPACK_IMPORTED_MODULE_1__/* .wentUnanswered */ .bg) && (0,_base_model_js__WEBPACK_IMPORTED_MODULE_1__/* .hasError */ .JD)(report.notes)) {
        const lines = report.notes.filter((note) => note.level === 'error').map((note) => note.message);
        suites.push({
            name: 'run',
            cases: [{ name: 'settings and files', outcome: { element: 'error', message: lines[0] ?? '' }, lines }],
        });
    }
    const notes = report.notes.map((note) => `${note.level}: ${note.message}`);
    return [
        '<?xml version="1.0" encoding="UTF-8"?>',
        `<testsuites name="${_base_product_js__WEBPACK_IMPORTED_MODULE_2__/* .PRODUCT */ .Ax}" ${totals(suites.flatMap((suite) => suite.cases))}>`,
        ...suites.flatMap(({ name, cases }, index) => [
            `  <testsuite name="${(0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .xmlText */ .xK)(name)}" ${totals(cases)}>`,
            ...cases.map((testCase) => caseXml(testCase, name)),
            ...(index === 0 && notes.length > 0
                ? [`    <system-out>${notes.map(_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .xmlText */ .xK).join('\n')}</system-out>`]
                : []),
            '  </testsuite>',
        ]),
        '</testsuites>\n',
    ].join('\n');
}
function caseOf(policy, { failOn, notes }) {
    const { path, status, findings, reason, requestId } = policy;
    const lines = findings.map((finding) => lineOf(policy, finding));
    const testCase = { name: (0,_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .titleOfPolicy */ .ci)(policy), file: path, lines };
    if (status === 'unverified') {
        const message = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .withRequestId */ .BT)(reason ?? '', requestId);
        // GitLab shows an element's body, and not its message.
        const causes = notes
            .filter(({ level }) => level === 'error')
            .slice(0, MOST_CAUSES)
            .map((note) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(note.message, 1000));
        return {
            ...testCase,
            lines: lines.length > 0 ? lines : [message, ...causes],
            outcome: { element: 'error', message },
        };
    }
    return { ...testCase, outcome: failureAmong(findings, failOn) };
}
/** One case for the access review, and one for each expectation. */
function reviewCases({ access, expectations = [], analysisFindings, failOn }, target) {
    const own = analysisFindings.filter(({ place }) => place.target === target);
    const caseWith = (name, file, found, more = []) => ({
        name,
        file,
        lines: [...found.map(({ place, finding }) => lineOf(place, finding)), ...more],
        outcome: failureAmong(found.map(({ finding }) => finding), failOn),
    });
    const others = (access?.changes ?? [])
        .filter((change) => change.target === target && (change.effect === 'loses' || !change.policy))
        .map(({ effect, policy, message }) => `${policy ? `${policy.path}${(0,_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .lineSuffix */ ._B)(policy, policy.line)}: ` : ''}${effect}: ${message}`);
    const byExpectation = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(own, ({ entry }) => entry);
    const ofAccess = own.filter(({ analysis }) => analysis === 'access');
    return [
        ...(access ? [caseWith('access review', undefined, ofAccess, others)] : []),
        ...expectations
            .filter((one) => one.target === target)
            .map(({ name, path }) => caseWith(name, path, byExpectation.get(name) ?? [])),
    ];
}
function lineOf(place, finding) {
    const said = `${(0,_findings_js__WEBPACK_IMPORTED_MODULE_6__/* .titleOfFinding */ .Hx)(finding)}: ${(0,_findings_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOfFinding */ .EU)({ finding, targets: [] }, 3000)}`;
    return `${place.path}${(0,_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .lineSuffix */ ._B)(place, finding.line)}: ${finding.ignored ? 'ignored ' : ''}${finding.severity} ${said}`;
}
function failureAmong(findings, failOn) {
    const first = (severity) => findings.find((one) => one.severity === severity && !one.ignored);
    const failing = first('error') ?? (failOn === 'warning' ? first('warning') : undefined);
    return failing && { element: 'failure', message: `${(0,_findings_js__WEBPACK_IMPORTED_MODULE_6__/* .titleOfFinding */ .Hx)(failing)}: ${failing.message}` };
}
function totals(cases) {
    const count = (element) => cases.filter((testCase) => testCase.outcome?.element === element).length;
    return `tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}"`;
}
function caseXml({ name, file, outcome, lines }, suite) {
    const opening = `    <testcase classname="${(0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .xmlText */ .xK)(suite)}" name="${(0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .xmlText */ .xK)(name)}"${file === undefined ? '' : ` file="${(0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .xmlText */ .xK)(file)}"`}`;
    if (!outcome && lines.length === 0)
        return `${opening}/>`;
    const element = outcome?.element ?? 'system-out';
    const message = outcome ? ` message="${(0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .xmlText */ .xK)(outcome.message)}"` : '';
    return `${opening}>\n      <${element}${message}>${lines.map(_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .xmlText */ .xK).join('\n')}</${element}>\n    </testcase>`;
}


/***/ })

};
