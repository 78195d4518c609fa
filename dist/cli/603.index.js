export const id = 603;
export const ids = [603];
export const modules = {

/***/ 4603:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderSarif: () => (/* binding */ renderSarif),
  uriOf: () => (/* binding */ uriOf)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./src/base/digest.ts

/** A short, stable name for a list of values, from which they cannot be read back. */
function digest(...values) {
    return (0,external_node_crypto_.createHash)('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 32);
}

// EXTERNAL MODULE: ./src/base/product.ts
var product = __webpack_require__(8006);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(4031);
// EXTERNAL MODULE: ./src/report/findings.ts
var report_findings = __webpack_require__(9334);
;// CONCATENATED MODULE: ./src/report/sarif.ts





/** Code scanning refuses an upload with more. */
const MOST_RESULTS = 25_000;
/** In a SARIF message, "[text](address)" is a link. */
const message = (text) => ({ text: text.replaceAll('](', '] (') });
function renderSarif(report) {
    const all = (0,report_findings/* mergedFindings */.Tw)(report);
    const findings = ['error', 'warning']
        .flatMap((level) => all.filter(({ finding }) => finding.severity === level))
        .slice(0, MOST_RESULTS);
    const notes = [...report.notes];
    if (all.length > findings.length) {
        notes.push({
            level: 'warning',
            message: `${all.length - findings.length} findings are left out: code scanning takes ${MOST_RESULTS}.`,
        });
    }
    const rules = [...(0,collections/* groupBy */.$z)(findings, ({ finding }) => finding.code)].map(([id, [{ finding }]]) => ({
        id,
        name: finding.name ?? id,
        shortDescription: message((0,report_findings/* titleOf */.Gg)(finding)),
        defaultConfiguration: { level: finding.severity },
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
            level: ignored ? 'note' : severity,
            message: message((ignored ? 'Ignored: ' : '') + (0,report_findings/* standaloneMessage */.Ne)(merged)),
            locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(merged.policy.path) }, region } }],
            // GitHub reads the first alone.
            partialFingerprints: { primaryLocationLineHash: fingerprint, 'plainidPolicyGate/v1': fingerprint },
            suppressions: ignored
                ? [{ kind: 'external', justification: 'The ignore setting covers it.' }]
                : undefined,
        };
    });
    const invocation = {
        executionSuccessful: report.result !== 'error',
        toolExecutionNotifications: notes.map((note) => ({
            level: note.level === 'notice' ? 'note' : note.level,
            message: message(note.message),
        })),
    };
    const run = {
        tool: { driver: { name: product/* PRODUCT */.Ax, version: product/* VERSION */.xv, rules } },
        invocations: [invocation],
        columnKind: 'utf16CodeUnits',
        results,
    };
    return (0,report_escape/* jsonText */.s$)({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [run],
    });
}
/** Unchanged when lines move, and from run to run: it holds no line number and no per-request id. */
function identityOf({ policy, finding }) {
    return digest(policy.path, finding.code, finding.message.replace(/\bline \d+/gi, 'line'));
}
/** The command names a file outside the current folder by its absolute path. */
function uriOf(path) {
    const drive = /^[A-Za-z]:(?=\/)/.exec(path)?.[0];
    if (drive)
        return `file:///${drive}${(0,report_escape/* urlPath */.Lx)(path.slice(drive.length))}`;
    return (path.startsWith('/') ? 'file://' : '') + (0,report_escape/* urlPath */.Lx)(path);
}


/***/ })

};
