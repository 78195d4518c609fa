import { groupBy } from '../base/collections.js';
import { GateError, messageOf } from '../base/errors.js';
import { Lines } from '../base/lines.js';
import type { Note } from '../base/model/findings.js';
import { decodeText } from '../files/decode.js';
import { matchesBlobHash } from '../files/git/commit.js';
import { readSmallFile } from '../files/read.js';
import type { Annotation } from './annotations.js';
import type { PullRequest } from './context.js';
import type { ChangedFile, Job } from './job.js';
import { isInDiff, mapLines, type LineMap } from './line-map.js';

/** Each fetch uses one of the 1,000 API requests an hour that the repository's workflows share. */
const MAX_BLOB_FETCHES = 100;
const SAME_LINES: LineMap = (line) => ({ line, exact: true });

/**
 * Findings have the line numbers of the checked-out merge commit, but a pull request's diff shows the head
 * commit. This changes the annotations in place to use the head commit's line numbers, and sets their
 * `inChangedFile` and `fixLine`. Returns a warning if that was not possible for every file.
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
    const suggestionsNotice = job.settings.suggest ? ', and no suggestion was posted' : '';
    return [
      {
        level: 'warning',
        message: `The pull request's files could not be listed, so annotations use the merge commit's lines${suggestionsNotice}. ${messageOf(error)}`,
      },
    ];
  }

  const budget = { fetchesLeft: MAX_BLOB_FETCHES };
  const failures: string[] = [];
  for (const [absolute, fileAnnotations] of groupBy(
    annotations,
    ({ merged }) => merged.policy.address.absolute,
  )) {
    const file = files.get(fileAnnotations[0].path);
    if (!file || job.checkout.isForeign(absolute)) continue;
    for (const annotation of fileAnnotations) annotation.inChangedFile = true;
    // A file that the gate refused to read has no kind, and findings only on line 1. Do not read it here either.
    const wasNotRead = fileAnnotations.every(
      ({ merged }) => merged.policy.kind === undefined && merged.finding.line === 1,
    );
    if (wasNotRead) continue;
    try {
      const map = await buildLineMap(absolute, file, job, budget);
      for (const annotation of fileAnnotations) moveToHeadLine(annotation, map, file);
    } catch (error) {
      failures.push(
        `${file.filename} differs in the merge commit and could not be compared, so its annotations may be a few lines off. ${messageOf(error)}`,
      );
    }
  }
  const moreFailures = failures.length > 1 ? ` So it is with ${failures.length - 1} more.` : '';
  return failures.slice(0, 1).map((message) => ({ level: 'warning', message: message + moreFailures }));
}

function moveToHeadLine(annotation: Annotation, map: LineMap, { patch }: ChangedFile): void {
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
  if (target?.exact && isInDiff(patch, target.line)) annotation.fixLine = target.line;
}

/**
 * Maps the lines of a file on disk to the head commit. It fetches the head version only if the two differ.
 */
async function buildLineMap(
  absolute: string,
  { sha }: ChangedFile,
  job: Job,
  budget: { fetchesLeft: number },
): Promise<LineMap> {
  const bytes = readSmallFile(absolute);
  const text = bytes && decodeText(bytes);
  if (!sha || !bytes || typeof text !== 'string') return SAME_LINES;
  // The decoded text is compared too, because the checkout may have changed the line endings.
  if (matchesBlobHash(bytes, sha) || matchesBlobHash(Buffer.from(text), sha)) return SAME_LINES;

  if (budget.fetchesLeft-- <= 0) {
    throw new GateError('Too many files differ. Merge the base into the branch.');
  }
  const head = decodeText(await job.fetchBlob(sha));
  const map = typeof head === 'string' ? mapLines(new Lines(text).all, new Lines(head).all) : undefined;
  if (!map) throw new GateError('Merge the base into the branch.');
  return map;
}
