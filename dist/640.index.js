export const id = 640;
export const ids = [640];
export const modules = {

/***/ 6640:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderJunit: () => (/* binding */ renderJunit)
});

// EXTERNAL MODULE: ./src/base/model/results.ts
var results = __webpack_require__(3553);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/base/model/verdict.ts
var verdict = __webpack_require__(3898);
// EXTERNAL MODULE: ./src/report/findings.ts
var report_findings = __webpack_require__(6274);
// EXTERNAL MODULE: ./src/report/places.ts
var places = __webpack_require__(6488);
;// CONCATENATED MODULE: ./src/report/findings/junit.ts



function junitFindingLine(place, finding) {
    const severity = `${finding.ignored ? 'ignored ' : ''}${finding.severity}`;
    const message = (0,report_findings/* findingMessage */.pG)({ finding, targets: [] }, report_findings/* MAX_MESSAGE_LENGTH */.uv);
    return `${place.path}${(0,places/* lineSuffix */._B)(place, finding.line)}: ${severity} ${(0,report_findings/* findingTitle */.Aj)(finding)}: ${message}`;
}
/** The failure of a test case with these findings, or undefined if the test case passes. */
function junitFailure(findings, failOn) {
    const failing = (0,verdict/* firstFailingFinding */.wv)(findings, failOn);
    return failing && { element: 'failure', message: `${(0,report_findings/* findingTitle */.Aj)(failing)}: ${failing.message}` };
}
function analysisTestCase(name, analysisFindings, failOn) {
    const findings = analysisFindings.map(({ finding }) => finding);
    return {
        name,
        lines: analysisFindings.map(({ place, finding }) => junitFindingLine(place, finding)),
        outcome: junitFailure(findings, failOn),
    };
}

;// CONCATENATED MODULE: ./src/report/access/junit.ts


/** One test case for the target's whole review, or none when the review is off. */
function accessTestCases({ access, analysisFindings, failOn }, target) {
    if (!access)
        return [];
    const findings = analysisFindings.filter(({ analysis, place }) => analysis === 'access' && place.target === target);
    // A loss has no finding, and neither has a review that failed as a whole.
    const otherLines = access.changes
        .filter((change) => change.target === target && (change.effect === 'loses' || !change.policy))
        .map(({ effect, policy, message }) => {
        const location = policy ? `${policy.path}${(0,places/* lineSuffix */._B)(policy, policy.line)}: ` : '';
        return `${location}${effect}: ${message}`;
    });
    const notReviewedLines = (access.notReviewed ?? [])
        .filter((file) => file.target === target)
        .map((file) => `${(0,places/* displayPath */.Gt)(file)}: changed, not reviewed: ${file.reason}`);
    const testCase = analysisTestCase('access review', findings, failOn);
    return [{ ...testCase, lines: [...testCase.lines, ...otherLines, ...notReviewedLines] }];
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
;// CONCATENATED MODULE: ./src/report/expectations/junit.ts


/**
 * One test case for each expectation of the target. An entry that has findings but no result, because it was
 * refused or is gone, gets a test case too. So does a file whose findings are about no one entry.
 */
function expectationTestCases({ expectations = [], analysisFindings, failOn }, target) {
    const findingsByName = (0,collections/* groupBy */.$z)(analysisFindings.filter(({ analysis, place }) => analysis === 'expect' && place.target === target), ({ entry, place }) => entry ?? place.path);
    const fileByName = new Map(expectations.filter((expectation) => expectation.target === target).map(({ name, path }) => [name, path]));
    for (const [name, [{ place }]] of findingsByName) {
        if (!fileByName.has(name))
            fileByName.set(name, place.path);
    }
    return [...fileByName].map(([name, file]) => ({
        ...analysisTestCase(name, findingsByName.get(name) ?? [], failOn),
        file,
    }));
}

// EXTERNAL MODULE: ./src/base/product.ts
var product = __webpack_require__(9522);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(8515);
;// CONCATENATED MODULE: ./src/report/junit/xml.ts
// Writes test suites as JUnit XML. All text is escaped here.


/**
 * @param runOutput lines about the whole run. They go into the first suite, as the root element takes no
 * output.
 */
function junitXml(suites, runOutput) {
    return [
        '<?xml version="1.0" encoding="UTF-8"?>',
        `<testsuites name="${product/* PRODUCT */.Ax}" ${countAttributes(suites.flatMap((suite) => suite.cases))}>`,
        ...suites.flatMap(({ name, cases }, index) => [
            `  <testsuite name="${(0,report_escape/* xmlText */.xK)(name)}" ${countAttributes(cases)}>`,
            ...cases.map((testCase) => testCaseXml(testCase, name)),
            ...(index === 0 && runOutput.length > 0
                ? [`    <system-out>${runOutput.map(report_escape/* xmlText */.xK).join('\n')}</system-out>`]
                : []),
            '  </testsuite>',
        ]),
        '</testsuites>\n',
    ].join('\n');
}
function countAttributes(cases) {
    const count = (element) => cases.filter((testCase) => testCase.outcome?.element === element).length;
    return `tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}"`;
}
function testCaseXml({ name, file, outcome, lines }, suiteName) {
    const fileAttribute = file === undefined ? '' : ` file="${(0,report_escape/* xmlText */.xK)(file)}"`;
    const opening = `    <testcase classname="${(0,report_escape/* xmlText */.xK)(suiteName)}" name="${(0,report_escape/* xmlText */.xK)(name)}"${fileAttribute}`;
    if (!outcome && lines.length === 0)
        return `${opening}/>`;
    const element = outcome?.element ?? 'system-out';
    const message = outcome ? ` message="${(0,report_escape/* xmlText */.xK)(outcome.message)}"` : '';
    return `${opening}>\n      <${element}${message}>${lines.map(report_escape/* xmlText */.xK).join('\n')}</${element}>\n    </testcase>`;
}

;// CONCATENATED MODULE: ./src/report/junit.ts







/** How many of the run's errors are repeated under each unverified policy. */
const MAX_CAUSES = 5;
function renderJunit(report) {
    const targetSuites = report.targets.map(({ name, mode }) => ({
        name: mode === 'offline' ? `${name} (offline: PlainID was not asked)` : name,
        cases: [
            ...report.policies
                .filter((policy) => policy.target === name)
                .map((policy) => policyTestCase(policy, report)),
            ...accessTestCases(report, name),
            ...expectationTestCases(report, name),
        ],
    }));
    const notes = report.notes.map((note) => `${note.level}: ${note.message}`);
    return junitXml([...targetSuites, ...runErrorSuites(report)], notes);
}
/**
 * A suite for the run's errors, if no policy shows them. Without it, a run that stopped early would look
 * green.
 */
function runErrorSuites(report) {
    const lines = errorMessages(report);
    const [message] = lines;
    if (report.result !== 'error' || message === undefined || report.policies.some(results/* gotNoVerdict */.z))
        return [];
    return [
        { name: 'run', cases: [{ name: 'settings and files', outcome: { element: 'error', message }, lines }] },
    ];
}
function policyTestCase(policy, report) {
    const { path, status, findings, reason, requestId } = policy;
    const lines = findings.map((finding) => junitFindingLine(policy, finding));
    const testCase = { name: (0,places/* displayPath */.Gt)(policy), file: path, lines };
    if (status !== 'unverified')
        return { ...testCase, outcome: junitFailure(findings, report.failOn) };
    const message = (0,words/* withRequestId */.BT)(reason ?? '', requestId);
    const causes = errorMessages(report)
        .slice(0, MAX_CAUSES)
        .map((cause) => (0,words/* truncate */.xv)(cause, 1000));
    return {
        ...testCase,
        // GitLab shows the body of an element and not its message, so the body must not be empty.
        lines: lines.length > 0 ? lines : [message, ...causes],
        outcome: { element: 'error', message },
    };
}
function errorMessages({ notes }) {
    return notes.filter(({ level }) => level === 'error').map(({ message }) => message);
}


/***/ })

};
