export const id = 409;
export const ids = [409];
export const modules = {

/***/ 9409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  alignWithDiff: () => (/* binding */ alignWithDiff)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(1226);
// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(9158);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(573);
// EXTERNAL MODULE: ./src/files/git/commit.ts
var commit = __webpack_require__(3551);
// EXTERNAL MODULE: ./src/files/read.ts
var read = __webpack_require__(1771);
// EXTERNAL MODULE: ../../../work/main/node_modules/diff/libesm/diff/base.js
var base = __webpack_require__(9071);
;// CONCATENATED MODULE: ../../../work/main/node_modules/diff/libesm/diff/array.js

class ArrayDiff extends base/* default */.A {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

;// CONCATENATED MODULE: ./src/github/line-map.ts

const MAX_EDITS = 5000;
/** Diffs the two versions of a file. Returns undefined if they differ in too many lines. */
function mapLines(checkout, head) {
    const parts = diffArrays([...checkout], [...head], { maxEditLength: MAX_EDITS });
    if (!parts)
        return undefined;
    const headLines = [];
    let nextHeadLine = 1;
    for (const { added, removed, count } of parts) {
        for (let index = 0; index < count && !added; index++) {
            headLines.push(removed
                ? { line: Math.min(nextHeadLine, head.length), exact: false }
                : { line: nextHeadLine + index, exact: true });
        }
        if (!removed)
            nextHeadLine += count;
    }
    return (line) => headLines[line - 1] ?? { line: head.length, exact: false };
}
/**
 * Whether a line of the head commit lies in a hunk of the patch. GitHub accepts review comments only there.
 */
function isInDiff(patch, line) {
    return [...(patch ?? '').matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)].some(([, start, length = '1']) => line >= Number(start) && line < Number(start) + Number(length));
}

;// CONCATENATED MODULE: ./src/github/head-lines.ts







/** Each fetch uses one of the 1,000 API requests an hour that the repository's workflows share. */
const MAX_BLOB_FETCHES = 100;
const SAME_LINES = (line) => ({ line, exact: true });
/**
 * Findings have the line numbers of the checked-out merge commit, but a pull request's diff shows the head
 * commit. This changes the annotations in place to use the head commit's line numbers, and sets their
 * `inChangedFile` and `fixLine`. Returns a warning if that was not possible for every file.
 */
async function alignWithDiff(annotations, job, pullRequest) {
    let files;
    try {
        files = new Map((await job.pullRequestFiles(pullRequest)).map((file) => [file.filename, file]));
    }
    catch (error) {
        const suggestionsNotice = job.settings.suggest ? ', and no suggestion was posted' : '';
        return [
            {
                level: 'warning',
                message: `The pull request's files could not be listed, so annotations use the merge commit's lines${suggestionsNotice}. ${(0,errors/* messageOf */.bD)(error)}`,
            },
        ];
    }
    const budget = { fetchesLeft: MAX_BLOB_FETCHES };
    const failures = [];
    for (const [absolute, fileAnnotations] of (0,collections/* groupBy */.$z)(annotations, ({ merged }) => merged.policy.address.absolute)) {
        const file = files.get(fileAnnotations[0].path);
        if (!file || job.checkout.isForeign(absolute))
            continue;
        for (const annotation of fileAnnotations)
            annotation.inChangedFile = true;
        // A file that the gate refused to read has no kind, and findings only on line 1. Do not read it here either.
        const wasNotRead = fileAnnotations.every(({ merged }) => merged.policy.kind === undefined && merged.finding.line === 1);
        if (wasNotRead)
            continue;
        try {
            const map = await buildLineMap(absolute, file, job, budget);
            for (const annotation of fileAnnotations)
                moveToHeadLine(annotation, map, file);
        }
        catch (error) {
            failures.push(`${file.filename} differs in the merge commit and could not be compared, so its annotations may be a few lines off. ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
    const moreFailures = failures.length > 1 ? ` So it is with ${failures.length - 1} more.` : '';
    return failures.slice(0, 1).map((message) => ({ level: 'warning', message: message + moreFailures }));
}
function moveToHeadLine(annotation, map, { patch }) {
    const { line, exact } = map(annotation.line);
    if (!exact) {
        annotation.message += ` (Line ${annotation.line} after merging; it is not in this branch.)`;
        annotation.columns = undefined;
    }
    annotation.line = line;
    // A value that only the base has is not the author's, so it gets no notice.
    const { related } = annotation;
    const inHead = related && map(related.line);
    annotation.related = related && inHead?.exact ? { ...related, line: inHead.line } : undefined;
    const { fix } = annotation.merged.finding;
    const target = fix && map(fix.line);
    if (target?.exact && isInDiff(patch, target.line))
        annotation.fixLine = target.line;
}
/**
 * Maps the lines of a file on disk to the head commit. It fetches the head version only if the two differ.
 */
async function buildLineMap(absolute, { sha }, job, budget) {
    const bytes = (0,read/* readSmallFile */.EW)(absolute);
    const text = bytes && (0,decode/* decodeText */.g7)(bytes);
    if (!sha || !bytes || typeof text !== 'string')
        return SAME_LINES;
    // The decoded text is compared too, because the checkout may have changed the line endings.
    if ((0,commit/* matchesBlobHash */.Jq)(bytes, sha) || (0,commit/* matchesBlobHash */.Jq)(Buffer.from(text), sha))
        return SAME_LINES;
    if (budget.fetchesLeft-- <= 0) {
        throw new errors/* GateError */.ue('Too many files differ. Merge the base into the branch.');
    }
    const head = (0,decode/* decodeText */.g7)(await job.fetchBlob(sha));
    const map = typeof head === 'string' ? mapLines(new lines/* Lines */.q(text).all, new lines/* Lines */.q(head).all) : undefined;
    if (!map)
        throw new errors/* GateError */.ue('Merge the base into the branch.');
    return map;
}


/***/ }),

/***/ 9071:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Diff)
/* harmony export */ });
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}


/***/ })

};
