// Decides what a file holds: policies, a defective policy, or something else. A file that a pattern names
// must be a policy. JSON that was only found in a folder may be anything, but is never skipped in silence if
// it looks like a policy.
import { errorCodeOrMessage } from '../base/errors.js';
import { MAX_JSON_DEPTH, parseJson } from '../base/json.js';
import { Lines } from '../base/lines.js';
import { decodeText, decodeRoughly } from './decode.js';
import { findPolicyShapes } from './json-shapes.js';
import { JsonOutline } from './outline.js';
import type { FoundFile } from './patterns/find.js';
import type { FileSelection } from './patterns/selector.js';
import { EMPTY_POLICY, invalidContent, unverifiedContent, type EntryContent } from './policy.js';
import { readChunks, MAX_FILE_BYTES, readSmallFile } from './read.js';
import {
  hasEscapedPlainIdRego,
  hasKeysOfExport,
  looksLikeExpectations,
  isOwnReport,
  isPlainIdRego,
  describeLeftoverFile,
  mentionsExport,
} from './recognise.js';
import { readRegoPolicy } from './rego-file.js';

const LFS_POINTER = /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\//;

const OTHER_JSON: EntryContent = { type: 'other', reason: 'JSON that is not a PlainID policy' };
const uncheckedJson = (warning: string): EntryContent => ({
  type: 'other',
  reason: 'JSON with policies that were not checked',
  warning,
});
const UNREADABLE_WITH_REGO = uncheckedJson(
  'seems to hold PlainID Rego, but is too large or is not valid JSON, so that was not checked. Fix it, or exclude it.',
);
const UNREADABLE_EXPORT: EntryContent = {
  type: 'other',
  reason: 'an export that cannot be read',
  warning:
    'seems to be an export from PlainID, but is not valid JSON in UTF-8, so it is not used. Fix it, or exclude it.',
  // The empty text makes this count as an export without content, and not as an unreadable policy.
  exported: '',
};
const JSON_IN_LFS: EntryContent = {
  type: 'other',
  reason: 'a Git LFS pointer',
  warning: 'is a Git LFS pointer. If it is a policy, check out with "lfs: true"; if not, exclude it.',
};

const TOO_LARGE = unverifiedContent({
  code: 'too-large',
  message: 'This policy is over the limit of 5 MiB. Split it.',
});
const IN_LFS = unverifiedContent({
  code: 'lfs-pointer',
  message: 'This is a Git LFS pointer, not the policy. Check out with "lfs: true", or run "git lfs pull".',
});
const NOT_A_POLICY = invalidContent({
  code: 'not-a-policy',
  message:
    'This file is named as a policy but holds none. Expected {"format", "policy"}, a native policy, or a list of policies, bare or under "data". Fix it, or take it out of the patterns.',
});
const EXPECTATIONS = unverifiedContent({
  code: 'expectation-invalid',
  message:
    'This is a file of expectations, and was given as a policy. If the shell expanded a pattern after --expect, put that pattern in quotes, or name the folder.',
});
const REGO_AS_JSON = invalidContent({
  code: 'json-syntax',
  message: 'This is Rego, but its name ends in .json. Rename it to end in .rego.',
});

const mayBeUnrelated = ({ syntax, named }: FileSelection): boolean => syntax === 'json' && !named;

/**
 * Reads a file and classifies its contents. A file that cannot be read gives a defective entry, and does not
 * throw.
 */
export async function loadFile(file: FoundFile): Promise<EntryContent[]> {
  const leftover =
    describeLeftoverFile(file) ??
    (file.dangling && mayBeUnrelated(file) ? 'a link that leads nowhere' : undefined);
  if (leftover) return [{ type: 'other', reason: leftover }];
  if (file.refusal) return [unverifiedContent(file.refusal)];

  let bytes: Buffer | undefined;
  try {
    bytes = readSmallFile(file.absolute);
    if (bytes === undefined) {
      return [mayBeUnrelated(file) ? classifyLargeJson(readChunks(file.absolute)) : TOO_LARGE];
    }
  } catch (error) {
    const message = `This file could not be read (${errorCodeOrMessage(error)}). Fix that, or exclude it with a "!" pattern.`;
    return [unverifiedContent({ code: 'unreadable', message })];
  }
  return classifyBytes(bytes, file);
}

/** Classifies the bytes of a file, which may come from the disk, a commit or a stream. */
export async function classifyBytes(
  bytes: Buffer,
  selection: FileSelection & { absolute?: string },
): Promise<EntryContent[]> {
  const leftover = describeLeftoverFile({ absolute: selection.absolute ?? '' }, bytes);
  if (leftover) return [{ type: 'other', reason: leftover }];
  const isOptional = mayBeUnrelated(selection);
  if (bytes.length > MAX_FILE_BYTES) return [isOptional ? classifyLargeJson([bytes]) : TOO_LARGE];
  const text = decodeText(bytes);
  if (typeof text !== 'string') {
    if (!isOptional) return [invalidContent(text)];
    const rough = decodeRoughly(bytes);
    if (isPlainIdRego(rough) || new JsonOutline().feed(rough).holdsPolicy({ isBroken: true })) {
      return [invalidContent(text)];
    }
    return [classifyUnreadableJson(rough)];
  }
  if (LFS_POINTER.test(text)) return [isOptional ? JSON_IN_LFS : IN_LFS];
  if (text.trim() === '') return [isOptional ? OTHER_JSON : invalidContent(EMPTY_POLICY)];
  if (selection.syntax === 'json') return classifyJson(text, selection.named);
  if (looksLikeExpectations(text)) return [EXPECTATIONS];
  return [{ type: 'policy', policy: await readRegoPolicy(text) }];
}

/** Classifies JSON that is over the size limit, without holding it all in memory. */
function classifyLargeJson(chunks: Iterable<Buffer>): EntryContent {
  const outline = new JsonOutline();
  let content = OTHER_JSON;
  let tail = '';
  for (const chunk of chunks) {
    const text = decodeRoughly(chunk);
    if (outline.feed(text).holdsPolicy({ isBroken: false }) || (tail === '' && isPlainIdRego(text))) {
      return TOO_LARGE;
    }
    if (hasEscapedPlainIdRego(tail + text)) content = UNREADABLE_WITH_REGO;
    // Keep the end of this chunk, in case the sign of Rego is split between two chunks.
    tail = text.slice(-100);
  }
  return content;
}

async function classifyJson(text: string, named: boolean): Promise<EntryContent[]> {
  const parsed = parseJson(text);
  if (parsed === undefined) return [await classifyBrokenJson(text, named)];

  const { shapes, warning } = isOwnReport(text) ? { shapes: [] } : findPolicyShapes(parsed);
  const warnings = warning === undefined ? [] : [uncheckedJson(warning)];
  if (shapes.length === 0) {
    const exported = mentionsExport(text) ? text : undefined;
    return named
      ? [{ ...NOT_A_POLICY, exported }, ...warnings]
      : [warnings[0] ?? { ...OTHER_JSON, exported }];
  }
  const tooDeep = checkDepth(new JsonOutline().feed(text));
  if (tooDeep) return [tooDeep];
  const { extractPolicies } = await import('./json-file.js');
  return [...(await extractPolicies(text, shapes)), ...warnings];
}

async function classifyBrokenJson(text: string, named: boolean): Promise<EntryContent> {
  if (isPlainIdRego(text)) return REGO_AS_JSON;
  const outline = new JsonOutline().feed(text);
  const isPolicy = outline.holdsPolicy({ isBroken: true });
  if (!isPolicy && !named) return classifyUnreadableJson(text);
  const { jsonSyntaxProblem } = await import('./json-file.js');
  // A named file that is not a policy could hold anything, even secrets, so no excerpt of it is shown.
  return (
    checkDepth(outline) ?? invalidContent(jsonSyntaxProblem(text), isPolicy ? new Lines(text) : undefined)
  );
}

/** For JSON that cannot be parsed and is not a policy. Warns if it seems to hold Rego, or to be an export. */
function classifyUnreadableJson(text: string): EntryContent {
  if (hasEscapedPlainIdRego(text)) return UNREADABLE_WITH_REGO;
  return hasKeysOfExport(text) ? UNREADABLE_EXPORT : OTHER_JSON;
}

function checkDepth({ tooDeepAt: line }: JsonOutline): EntryContent | undefined {
  const message = `This JSON is nested past the limit of ${MAX_JSON_DEPTH} levels. Flatten it.`;
  return line === undefined ? undefined : unverifiedContent({ code: 'too-deep', message, line });
}
