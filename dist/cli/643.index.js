export const id = 643;
export const ids = [643];
export const modules = {

/***/ 2857:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ digest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** A short, stable name for a list of values, from which they cannot be read back. */
function digest(...values) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 32);
}


/***/ }),

/***/ 5881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderSarif: () => (/* binding */ renderSarif),
/* harmony export */   uriOf: () => (/* binding */ uriOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2857);
/* harmony import */ var _base_product_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8006);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4031);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9334);





/** Code scanning refuses an upload with more. */
const MOST_RESULTS = 25_000;
/** In a SARIF message, "[text](address)" is a link. */
const message = (text) => ({ text: text.replaceAll('](', '] (') });
const levelOf = (severity) => (severity === 'notice' ? 'note' : severity);
function renderSarif(report) {
    const all = (0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .findingsOnFiles */ .NG)(report);
    const findings = ['error', 'warning', 'notice']
        .flatMap((level) => all.filter(({ finding }) => finding.severity === level))
        .slice(0, MOST_RESULTS);
    // Code scanning also refuses a result that has no file.
    const notes = [...report.notes, ...(0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .notesOnFileless */ .Y9)(report)];
    if (all.length > findings.length) {
        notes.push({
            level: 'warning',
            message: `${all.length - findings.length} findings are left out: code scanning takes ${MOST_RESULTS}.`,
        });
    }
    const rules = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(findings, ({ finding }) => finding.code)].map(([id, [{ finding }]]) => ({
        id,
        name: finding.name ?? id,
        shortDescription: message((0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .titleOfFinding */ .Hx)(finding)),
        defaultConfiguration: { level: levelOf(finding.severity) },
    }));
    const ruleIndexes = new Map(rules.map((rule, index) => [rule.id, index]));
    const repeats = new Map();
    const results = findings.map((merged) => {
        const { severity, code, line, column, endColumn, ignored } = merged.finding;
        const identity = identityOf(merged);
        repeats.set(identity, (repeats.get(identity) ?? 0) + 1);
        const fingerprint = `${identity}:${repeats.get(identity) ?? 1}`;
        // SARIF's endColumn is exclusive.
        const region = {
            startLine: line,
            startColumn: column,
            endColumn: endColumn === undefined ? undefined : endColumn + 1,
        };
        return {
            ruleId: code,
            ruleIndex: ruleIndexes.get(code),
            // Code scanning does not read suppressions, and fails its own check on an error.
            level: levelOf(ignored ? 'notice' : severity),
            message: message((ignored ? 'Ignored: ' : '') + (0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .standaloneMessage */ .Ne)(merged)),
            locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(merged.policy.path) }, region } }],
            // GitHub reads the first alone.
            partialFingerprints: { primaryLocationLineHash: fingerprint, 'plainidPolicyGate/v1': fingerprint },
            suppressions: ignored
                ? [{ kind: 'external', justification: 'The ignore setting, or a waiver, covers it.' }]
                : undefined,
        };
    });
    const invocation = {
        executionSuccessful: report.result !== 'error',
        toolExecutionNotifications: notes.map((note) => ({
            level: levelOf(note.level),
            message: message(note.message),
        })),
    };
    const run = {
        tool: { driver: { name: _base_product_js__WEBPACK_IMPORTED_MODULE_3__/* .PRODUCT */ .Ax, version: _base_product_js__WEBPACK_IMPORTED_MODULE_3__/* .VERSION */ .xv, rules } },
        invocations: [invocation],
        columnKind: 'utf16CodeUnits',
        results,
        properties: report.access && { access: report.access.result },
    };
    return (0,_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .jsonText */ .s$)({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [run],
    });
}
/** Unchanged when lines move, and from run to run: it holds no line number and no per-request id. */
function identityOf({ policy, finding }) {
    return (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(policy.path, finding.code, finding.message.replace(/\bline \d+/gi, 'line'));
}
/** The command names a file outside the current folder by its absolute path. */
function uriOf(path) {
    const drive = /^[A-Za-z]:(?=\/)/.exec(path)?.[0];
    if (drive)
        return `file:///${drive}${(0,_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .urlPath */ .Lx)(path.slice(drive.length))}`;
    return (path.startsWith('/') ? 'file://' : '') + (0,_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .urlPath */ .Lx)(path);
}


/***/ })

};
