export const id = 514;
export const ids = [514];
export const modules = {

/***/ 3514:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   changeByImport: () => (/* binding */ changeByImport)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _base_interruption_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8852);
/* harmony import */ var _base_model_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(276);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7184);
/* harmony import */ var _comparison_compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1133);
/* harmony import */ var _meaning_exports_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(336);
/* harmony import */ var _policies_policy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4366);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1590);
/* harmony import */ var _from_plainid_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5166);
// PlainID's workspace as it is, and as it would be with the files imported over it.









const inactive = ({ address }) => `The policy of ${(0,_base_model_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOf */ .Vb)(address)} is inactive in PlainID, and an import may or may not switch it on. Switch it on there, or delete its file`;
const unlisted = ({ address }) => `PlainID has the policy of ${(0,_base_model_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOf */ .Vb)(address)} but does not list it in this workspace, so it may be inactive or elsewhere. Check it in PlainID`;
/**
 * Throws a GateError whose message follows "because".
 * @param existing the IDs that validation found in the environment
 */
async function changeByImport(files, deployed, existing, byName) {
    const held = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(files.members, _members_js__WEBPACK_IMPORTED_MODULE_4__/* .idOfMember */ .ZF);
    const { kept: had, failure: gap } = await (0,_from_plainid_js__WEBPACK_IMPORTED_MODULE_5__/* .activePolicies */ .j1)(deployed, (theirs) => held.get((0,_members_js__WEBPACK_IMPORTED_MODULE_4__/* .idOfMember */ .ZF)(theirs))?.find((ours) => saysTheSame(theirs, ours, byName)) ?? theirs);
    const rows = await deployed.list();
    // Identity templates hardly limit a request, so they are asked for only where a file has one to compare.
    const names = (0,_from_plainid_js__WEBPACK_IMPORTED_MODULE_5__/* .exportsNamedBy */ .aY)([...had, ...files.members]).filter((name) => name.kind !== 'identity template' || held.has((0,_meaning_exports_js__WEBPACK_IMPORTED_MODULE_2__/* .idOfExport */ .Lq)(name)));
    const { exports, failure } = await (0,_from_plainid_js__WEBPACK_IMPORTED_MODULE_5__/* .fetchExports */ .m9)(names, deployed);
    const unheld = new Map([...had, ...exports.flatMap(_from_plainid_js__WEBPACK_IMPORTED_MODULE_5__/* .membersOfExport */ .Zt)].map((one) => [(0,_members_js__WEBPACK_IMPORTED_MODULE_4__/* .idOfMember */ .ZF)(one), one]));
    const before = [];
    const after = [];
    const doubts = new Map();
    const uncompared = [];
    for (const [id, holders] of held) {
        await (0,_base_interruption_js__WEBPACK_IMPORTED_MODULE_0__/* .letSignalsIn */ .c)();
        const [first] = holders;
        const policyId = first.source?.policyId;
        const theirs = unheld.get(id);
        unheld.delete(id);
        if (theirs) {
            const alike = holders.filter((ours) => saysTheSame(theirs, ours, byName));
            // Each file has its own earlier version, or a second copy would look new.
            before.push(...holders.map((ours) => (alike.includes(ours) ? ours : { ...theirs })));
            if (theirs.type === 'export' && alike.length === 0)
                doubts.set(theirs, mayStayAsItIs(first, theirs));
        }
        else if (first.type === 'export') {
            // What PlainID would not give limits nothing. What it cannot be asked for is taken from the files.
            if ((0,_from_plainid_js__WEBPACK_IMPORTED_MODULE_5__/* .canBeFetched */ .BG)(first.exported))
                continue;
            before.push(...holders);
            uncompared.push(first.address.path);
        }
        else if (policyId !== undefined && (rows.has(policyId) || (await existing()).has(policyId))) {
            for (const ours of holders)
                doubts.set(ours, rows.has(policyId) ? inactive(ours) : unlisted(ours));
            continue;
        }
        after.push(...holders);
    }
    const notes = [];
    const warn = (message) => void notes.push({ level: 'warning', message });
    if (gap)
        warn(`${gap} What is missing may allow or forbid anything.`);
    if (failure)
        warn(`${failure} What is missing limits nothing here, and a change to its file is not seen.`);
    if (uncompared.length > 0) {
        const message = `Mapper sets and identity sources are not read from PlainID, so a change to ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_8__/* .listed */ .KE)([...new Set(uncompared)])} is not seen. Review it against the base.`;
        notes.push({ level: 'notice', message });
    }
    // Whatever is not checked out would be imported too.
    const gaps = files.gaps.map((gap) => ({ ...gap, mayHaveChanged: true }));
    return {
        before: { members: [...before, ...unheld.values()], gaps: [], isExact: true },
        after: { members: [...after, ...unheld.values()], gaps, doubts },
        base: 'what is deployed',
        notes,
    };
}
function saysTheSame(theirs, ours, byName) {
    if (!theirs.source || !ours.source)
        return theirs.key === ours.key;
    if (theirs.source.text === '')
        return false;
    if ((0,_policies_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceOf */ .vz)(theirs.source).trimEnd() === (0,_policies_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceOf */ .vz)(ours.source).trimEnd())
        return true;
    // PlainID may read an ambiguous file in another way than the plan does.
    if (ours.type === 'unread' && !ours.isNative)
        return false;
    // A key leaves out the names of blocks.
    return ((!byName && theirs.key === ours.key) ||
        (0,_comparison_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .comparePolicies */ .OF)(theirs.source, ours.source, byName).state === 'unchanged');
}
function mayStayAsItIs(ours, { exported: { kind, id } }) {
    return `${(0,_base_model_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOf */ .Vb)(ours.address)} differs from the ${kind} ${id} in PlainID, and either may be in force. Import the file, or bring it up to date with --pull`;
}


/***/ })

};
