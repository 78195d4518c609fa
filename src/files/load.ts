import { causeOf } from '../base/errors.js';
import { MAX_JSON_DEPTH, parseJson } from '../base/json.js';
import { Lines } from '../base/lines.js';
import { decode, roughText } from './decode.js';
import { shapesIn } from './json-shapes.js';
import { JsonOutline } from './outline.js';
import type { FoundFile } from './patterns/find.js';
import type { Selection } from './patterns/selector.js';
import { EMPTY_POLICY, invalid, unverified, type Content } from './policy.js';
import { chunksOf, MAX_FILE_BYTES, readSmallFile } from './read.js';
import { regoPolicy } from './rego-file.js';
import {
  hasEscapedPlainIdRego,
  hasKeysOfExport,
  isExpectations,
  isOwnReport,
  isPlainIdRego,
  leftoverKind,
  mentionsExport,
} from './signs.js';

const LFS_POINTER = /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\//;

const OTHER_JSON: Content = { type: 'other', reason: 'JSON that is not a PlainID policy' };
const unchecked = (warning: string): Content => ({
  type: 'other',
  reason: 'JSON with policies that were not checked',
  warning,
});
const UNREADABLE_WITH_REGO = unchecked(
  'seems to hold PlainID Rego, but is too large or is not valid JSON, so that was not checked. Fix it, or exclude it.',
);
const UNREADABLE_EXPORT: Content = {
  type: 'other',
  reason: 'an export that cannot be read',
  warning:
    'seems to be an export from PlainID, but is not valid JSON in UTF-8, so it is not used. Fix it, or exclude it.',
  // It counts as an export that says nothing, and not as a policy that could not be read.
  exported: '',
};
const JSON_IN_LFS: Content = {
  type: 'other',
  reason: 'a Git LFS pointer',
  warning: 'is a Git LFS pointer. If it is a policy, check out with "lfs: true"; if not, exclude it.',
};

const TOO_LARGE = unverified({
  code: 'too-large',
  message: 'This policy is over the limit of 5 MiB. Split it.',
});
const IN_LFS = unverified({
  code: 'lfs-pointer',
  message: 'This is a Git LFS pointer, not the policy. Check out with "lfs: true", or run "git lfs pull".',
});
const NOT_A_POLICY = invalid({
  code: 'not-a-policy',
  message:
    'This file is named as a policy but holds none. Expected {"format", "policy"}, a native policy, or a list of policies, bare or under "data". Fix it, or take it out of the patterns.',
});
const EXPECTATIONS = unverified({
  code: 'expectation-invalid',
  message:
    'This is a file of expectations, and was given as a policy. If the shell expanded a pattern after --expect, put that pattern in quotes, or name the folder.',
});
const REGO_AS_JSON = invalid({
  code: 'json-syntax',
  message: 'This is Rego, but its name ends in .json. Rename it to end in .rego.',
});

/** JSON that was merely found, not named, need not be a policy. */
const isOptional = ({ syntax, named }: Selection): boolean => syntax === 'json' && !named;

/** Reads one file and decides what it holds. Whatever is wrong concerns this file alone. */
export async function loadFile(file: FoundFile): Promise<Content[]> {
  const leftover =
    leftoverKind(file) ?? (file.dangling && isOptional(file) ? 'a link that leads nowhere' : undefined);
  if (leftover) return [{ type: 'other', reason: leftover }];
  if (file.refusal) return [unverified(file.refusal)];

  let bytes: Buffer | undefined;
  try {
    bytes = readSmallFile(file.absolute);
    if (bytes === undefined) return [isOptional(file) ? largeJson(chunksOf(file.absolute)) : TOO_LARGE];
  } catch (error) {
    const message = `This file could not be read (${causeOf(error)}). Fix that, or exclude it with a "!" pattern.`;
    return [unverified({ code: 'unreadable', message })];
  }
  return contentsOf(bytes, file);
}

/** What a file with these bytes holds, be it on the disk or in a commit. */
export async function contentsOf(
  bytes: Buffer,
  selection: Selection & { absolute?: string },
): Promise<Content[]> {
  const leftover = leftoverKind({ absolute: selection.absolute ?? '' }, bytes);
  if (leftover) return [{ type: 'other', reason: leftover }];
  const optional = isOptional(selection);
  if (bytes.length > MAX_FILE_BYTES) return [optional ? largeJson([bytes]) : TOO_LARGE];
  const text = decode(bytes);
  if (typeof text !== 'string') {
    if (!optional) return [invalid(text)];
    const rough = roughText(bytes);
    if (isPlainIdRego(rough) || new JsonOutline().feed(rough).holdsPolicy(true)) return [invalid(text)];
    return [unreadableJson(rough)];
  }
  if (LFS_POINTER.test(text)) return [optional ? JSON_IN_LFS : IN_LFS];
  if (text.trim() === '') return [optional ? OTHER_JSON : invalid(EMPTY_POLICY)];
  if (selection.syntax === 'json') return jsonContents(text, selection.named);
  if (isExpectations(text)) return [EXPECTATIONS];
  return [{ type: 'policy', policy: await regoPolicy(text) }];
}

function largeJson(chunks: Iterable<Buffer>): Content {
  const outline = new JsonOutline();
  let content = OTHER_JSON;
  let tail = '';
  for (const chunk of chunks) {
    const text = roughText(chunk);
    if (outline.feed(text).holdsPolicy(false) || (tail === '' && isPlainIdRego(text))) return TOO_LARGE;
    if (hasEscapedPlainIdRego(tail + text)) content = UNREADABLE_WITH_REGO;
    tail = text.slice(-100);
  }
  return content;
}

async function jsonContents(text: string, named: boolean): Promise<Content[]> {
  const parsed = parseJson(text);
  if (parsed === undefined) return [await brokenJson(text, named)];

  const { shapes, warning } = isOwnReport(text) ? { shapes: [] } : shapesIn(parsed);
  const rest = warning === undefined ? [] : [unchecked(warning)];
  if (shapes.length === 0) {
    const exported = mentionsExport(text) ? text : undefined;
    return named ? [{ ...NOT_A_POLICY, exported }, ...rest] : [rest[0] ?? { ...OTHER_JSON, exported }];
  }
  const tooDeep = tooDeepIn(new JsonOutline().feed(text));
  return tooDeep ? [tooDeep] : [...(await (await import('./json-file.js')).cutOut(text, shapes)), ...rest];
}

async function brokenJson(text: string, named: boolean): Promise<Content> {
  if (isPlainIdRego(text)) return REGO_AS_JSON;
  const outline = new JsonOutline().feed(text);
  const isPolicy = outline.holdsPolicy(true);
  if (!isPolicy && !named) return unreadableJson(text);
  const { syntaxProblem } = await import('./json-file.js');
  // A named file that is no policy may be anything, so none of it is quoted.
  return tooDeepIn(outline) ?? invalid(syntaxProblem(text), isPolicy ? new Lines(text) : undefined);
}

/** It is no policy. What it may hide or have been meant as is worth a warning. */
function unreadableJson(text: string): Content {
  if (hasEscapedPlainIdRego(text)) return UNREADABLE_WITH_REGO;
  return hasKeysOfExport(text) ? UNREADABLE_EXPORT : OTHER_JSON;
}

function tooDeepIn({ tooDeepAt: line }: JsonOutline): Content | undefined {
  const message = `This JSON is nested past the limit of ${MAX_JSON_DEPTH} levels. Flatten it.`;
  return line === undefined ? undefined : unverified({ code: 'too-deep', message, line });
}
