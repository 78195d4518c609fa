export const id = 175;
export const ids = [175];
export const modules = {

/***/ 9175:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadDeployedVersions: () => (/* binding */ loadDeployedVersions)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4936);
/* harmony import */ var _comparison_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5111);
/* harmony import */ var _from_plainid_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5511);
/* harmony import */ var _loaded_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1210);
// Fetches from PlainID what the plan compares the files with.




async function loadDeployedVersions(targets, { against, concurrency }, openWorkspace) {
    // If some target could not ask PlainID, validation has said so, and the list of unmanaged policies would be partial.
    const canList = targets.every(({ target, isStopped, files }) => target.connection && !isStopped && files.found);
    const versions = new Map();
    async function loadTarget({ target, checked }) {
        if (!target.connection)
            return;
        const workspace = await openWorkspace(target.connection);
        const valid = checked.filter(({ result }) => result.status === 'valid');
        const updated = valid.filter(({ result }) => result.action === 'UPDATE' && result.kind !== 'building-blocks');
        const policies = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .mapConcurrently */ .X2)(updated, concurrency, async (policy) => {
            const deployed = await (0,_loaded_js__WEBPACK_IMPORTED_MODULE_3__/* .tryToLoad */ .lL)(() => fetchPolicy(policy, workspace, against === 'deployed'));
            return [policy, deployed];
        });
        const hasBlocks = valid.some(({ result }) => result.kind === 'building-blocks');
        versions.set(target, {
            policies: new Map(policies),
            buildingBlocks: hasBlocks ? await (0,_loaded_js__WEBPACK_IMPORTED_MODULE_3__/* .tryToLoad */ .lL)(() => fetchBuildingBlocks(workspace)) : undefined,
            list: canList ? await (0,_loaded_js__WEBPACK_IMPORTED_MODULE_3__/* .tryToLoad */ .lL)(async () => [...(await workspace.list()).values()]) : undefined,
        });
    }
    await Promise.all(targets.map(loadTarget));
    return versions;
}
/** @param listHasTexts the run fetches the list with each policy's text anyway, which saves most export requests */
async function fetchPolicy({ result: { policyId, kind } }, workspace, listHasTexts) {
    if (policyId === undefined)
        return undefined;
    const row = listHasTexts ? (await workspace.list().catch(() => undefined))?.get(policyId) : undefined;
    return (row && (await (0,_from_plainid_js__WEBPACK_IMPORTED_MODULE_1__/* .policyOfRow */ .u5)(row))) ?? (0,_from_plainid_js__WEBPACK_IMPORTED_MODULE_1__/* .fetchPolicyInFormat */ .pe)(policyId, kind === 'native', workspace);
}
async function fetchBuildingBlocks(workspace) {
    const exported = await (0,_comparison_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .parseExportedPolicy */ .PD)(await workspace.buildingBlocks());
    return exported?.kind === 'building-blocks' ? (0,_comparison_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIfFullyReadable */ .$7)(exported) : undefined;
}


/***/ })

};
