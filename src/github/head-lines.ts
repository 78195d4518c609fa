import { groupBy } from '../base/collections.js';
import { GateError, messageOf } from '../base/errors.js';
import { Lines } from '../base/lines.js';
import type { Note } from '../base/model/findings.js';
import { decode } from '../files/decode.js';
import { isBlob } from '../files/git/commit.js';
import { readSmallFile } from '../files/read.js';
import type { Annotation } from './annotations.js';
import type { PullRequest } from './context.js';
import type { ChangedFile, Job } from './job.js';
import { isInDiff, mapLines, type LineMap } from './line-map.js';

/** Each costs one of the repository's 1,000 requests an hour. */
const MOST_BLOBS = 100;
const SAME_LINES: LineMap = (line) => ({ line, exact: true });

/**
 * The checkout is the merge commit, but the diff shows the head commit. This moves annotations to the
 * head's lines, and marks those in changed files and those whose fix lies in the diff.
 */
export async function alignWithDiff(
  annotations: Annotation[],
  job: Job,
  pullRequest: PullRequest,
): Promise<Note[]> {
  let files: Map<string, ChangedFile>;
  try {
    files = new Map((await job.pullRequestFiles(pullRequest)).map((file) => [file.filename, file]));
  } catch (error) {
    const lost = job.settings.suggest ? ', and no suggestion was posted' : '';
    return [
      {
        level: 'warning',
        message: `The pull request's files could not be listed, so annotations use the merge commit's lines${lost}. ${messageOf(error)}`,
      },
    ];
  }

  const budget = { blobs: MOST_BLOBS };
  const failures: string[] = [];
  for (const [absolute, ofFile] of groupBy(annotations, ({ merged }) => merged.policy.address.absolute)) {
    const file = files.get(ofFile[0].path);
    if (!file || job.checkout.isForeign(absolute)) continue;
    for (const annotation of ofFile) annotation.changed = true;
    // A file that was refused must not be read here either.
    if (ofFile.every(({ merged }) => merged.policy.kind === undefined && merged.finding.line === 1)) continue;
    try {
      const map = await lineMapOf(absolute, file, job, budget);
      for (const annotation of ofFile) move(annotation, map, file);
    } catch (error) {
      failures.push(
        `${file.filename} differs in the merge commit and could not be compared, so its annotations may be a few lines off. ${messageOf(error)}`,
      );
    }
  }
  const others = failures.length > 1 ? ` So it is with ${failures.length - 1} more.` : '';
  return failures.slice(0, 1).map((message) => ({ level: 'warning', message: message + others }));
}

function move(annotation: Annotation, map: LineMap, { patch }: ChangedFile): void {
  const { line, exact } = map(annotation.line);
  if (!exact) {
    annotation.message += ` (Line ${annotation.line} after merging; it is not in this branch.)`;
    annotation.columns = undefined;
  }
  annotation.line = line;

  const { fix } = annotation.merged.finding;
  const target = fix && map(fix.line);
  if (target?.exact && isInDiff(patch, target.line)) annotation.fixLine = target.line;
}

async function lineMapOf(
  absolute: string,
  { sha }: ChangedFile,
  job: Job,
  budget: { blobs: number },
): Promise<LineMap> {
  const bytes = readSmallFile(absolute);
  const text = bytes && decode(bytes);
  if (!sha || !bytes || typeof text !== 'string') return SAME_LINES;
  if (isBlob(bytes, sha) || isBlob(Buffer.from(text), sha)) return SAME_LINES;

  if (budget.blobs-- <= 0) throw new GateError('Too many files differ. Merge the base into the branch.');
  const head = decode(await job.blob(sha));
  const map = typeof head === 'string' ? mapLines(new Lines(text).all, new Lines(head).all) : undefined;
  if (!map) throw new GateError('Merge the base into the branch.');
  return map;
}
