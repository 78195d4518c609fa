import { diffArrays } from 'diff';

const MAX_EDITS = 5000;

/**
 * Maps a line number of the checkout to the head commit. If the head commit does not have that line, the
 * result is a line nearby, and `exact` is false.
 */
export type LineMap = (line: number) => { line: number; exact: boolean };

/** Diffs the two versions of a file. Returns undefined if they differ in too many lines. */
export function mapLines(checkout: readonly string[], head: readonly string[]): LineMap | undefined {
  const parts = diffArrays([...checkout], [...head], { maxEditLength: MAX_EDITS });
  if (!parts) return undefined;
  const headLines: ReturnType<LineMap>[] = [];
  let nextHeadLine = 1;
  for (const { added, removed, count } of parts) {
    for (let index = 0; index < count && !added; index++) {
      headLines.push(
        removed
          ? { line: Math.min(nextHeadLine, head.length), exact: false }
          : { line: nextHeadLine + index, exact: true },
      );
    }
    if (!removed) nextHeadLine += count;
  }
  return (line) => headLines[line - 1] ?? { line: head.length, exact: false };
}

/**
 * Whether a line of the head commit lies in a hunk of the patch. GitHub accepts review comments only there.
 */
export function isInDiff(patch: string | undefined, line: number): boolean {
  return [...(patch ?? '').matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)].some(
    ([, start, length = '1']) => line >= Number(start) && line < Number(start) + Number(length),
  );
}
