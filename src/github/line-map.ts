import { diffArrays } from 'diff';

const MOST_EDITS = 5000;

/** Where a line of the checkout stands in the head commit. Not `exact` if it is not there at all. */
export type LineMap = (line: number) => { line: number; exact: boolean };

export function mapLines(checkout: readonly string[], head: readonly string[]): LineMap | undefined {
  const parts = diffArrays([...checkout], [...head], { maxEditLength: MOST_EDITS });
  if (!parts) return undefined;
  const places: ReturnType<LineMap>[] = [];
  let next = 1;
  for (const { added, removed, count } of parts) {
    for (let index = 0; index < count && !added; index++) {
      places.push(
        removed ? { line: Math.min(next, head.length), exact: false } : { line: next + index, exact: true },
      );
    }
    if (!removed) next += count;
  }
  return (line) => places[line - 1] ?? { line: head.length, exact: false };
}

/** Whether a review comment may sit on this line of the head commit. */
export function isInDiff(patch: string | undefined, line: number): boolean {
  return [...(patch ?? '').matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)].some(
    ([, start, length = '1']) => line >= Number(start) && line < Number(start) + Number(length),
  );
}
