export const id = 845;
export const ids = [845];
export const modules = {

/***/ 3845:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   notesOnDeployed: () => (/* binding */ notesOnDeployed)
/* harmony export */ });
/** What `against: deployed` has to say, whichever analyses rest on it. They say why a change could not be read. */
async function notesOnDeployed({ settings, targets }) {
    const notes = new Map();
    for (const analysed of targets) {
        const { name, connection, expect } = analysed.target;
        if (!connection) {
            const message = `No credentials were given${targets.length > 1 ? ` for ${name}` : ''}, so what is deployed was not read. Any review is against the base, and any expectations are proved of the files alone.`;
            notes.set(message, { level: 'notice', message });
        }
        else if (settings.access === 'off' && expect.length > 0) {
            // With the review on, these are among its notes.
            const change = await analysed.change().catch(() => undefined);
            for (const note of change?.notes ?? [])
                notes.set(note.message, note);
        }
    }
    return { section: {}, findings: [], notes: [...notes.values()] };
}


/***/ })

};
