import { causeOf } from '../base/errors.js';
import { MAX_JSON_DEPTH, parseJson } from '../base/json.js';
import type { Problem } from '../base/model.js';
import { decode, roughText } from './decode.js';
import type { FoundFile } from './find.js';
import { JsonOutline } from './outline.js';
import type { Policy } from './policy.js';
import { chunksOf, readSmallFile } from './read.js';
import { regoPolicy } from './rego-file.js';

export type Loaded =
  | { type: 'policy'; policy: Policy }
  /** `invalid` where the content is at fault, `unverified` where it could not be had. */
  | { type: 'defective'; status: 'invalid' | 'unverified'; problem: Problem; text?: string }
  | { type: 'other'; reason: string; mayBePolicy?: boolean };

const LFS_POINTER = /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\//;
const OTHER_JSON: Loaded = { type: 'other', reason: 'JSON that is not a PlainID policy' };

const invalid = (problem: Problem, text?: string): Loaded => ({
  type: 'defective',
  status: 'invalid',
  problem,
  text,
});
const unverified = (problem: Problem): Loaded => ({ type: 'defective', status: 'unverified', problem });

const EMPTY = invalid({
  code: 'empty-policy',
  message: 'This policy is empty. Write it, or delete the file.',
});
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
    'This file is named as a policy but holds none. Expected {"format", "policy"}, that under "data", or a native policy. Fix it, or take it out of the patterns.',
});

/** Reads one file and decides what it is. Whatever is wrong concerns this file alone. */
export async function loadFile(file: FoundFile): Promise<Loaded> {
  const optional = file.syntax === 'json' && !file.named;
  if (file.dangling && optional) return { type: 'other', reason: 'a link that leads nowhere' };
  if (file.refusal) return unverified(file.refusal);

  let bytes: Buffer | undefined;
  try {
    bytes = readSmallFile(file.absolute);
    if (bytes === undefined) return !optional || isLargePolicy(file.absolute) ? TOO_LARGE : OTHER_JSON;
  } catch (error) {
    const message = `This file could not be read (${causeOf(error)}). Fix that, or exclude it with a "!" pattern.`;
    return unverified({ code: 'unreadable', message });
  }

  const text = decode(bytes);
  if (typeof text !== 'string') {
    return !optional || new JsonOutline().feed(roughText(bytes)).shape(true) ? invalid(text) : OTHER_JSON;
  }
  if (LFS_POINTER.test(text)) {
    return optional ? { type: 'other', reason: 'a Git LFS pointer', mayBePolicy: true } : IN_LFS;
  }
  if (text.trim() === '') return optional ? OTHER_JSON : EMPTY;
  if (file.syntax === 'json') return loadJson(text, file.named);
  return { type: 'policy', policy: regoPolicy(text) };
}

function isLargePolicy(file: string): boolean {
  const outline = new JsonOutline();
  for (const chunk of chunksOf(file)) {
    if (outline.feed(roughText(chunk)).shape(false)) return true;
    if (outline.isList) break;
  }
  return false;
}

async function loadJson(text: string, named: boolean): Promise<Loaded> {
  const outline = new JsonOutline().feed(text);
  if (!named && !outline.shape(true)) return OTHER_JSON;

  const broken = parseJson(text) === undefined;
  const shape = outline.shape(broken);
  if (!shape && !named) return OTHER_JSON;
  if (!shape && !broken) return NOT_A_POLICY;
  if (outline.tooDeepAt !== undefined) {
    const message = `This JSON is nested past the limit of ${MAX_JSON_DEPTH} levels. Flatten it.`;
    return unverified({ code: 'too-deep', message, line: outline.tooDeepAt });
  }

  const { jsonPolicy, syntaxProblem } = await import('./json-file.js');
  // A named file that is no policy may be anything, so none of it is quoted.
  if (broken || !shape) return invalid(syntaxProblem(text), shape && text);
  const policy = jsonPolicy(text, shape);
  return policy.rego?.trim() === '' ? EMPTY : { type: 'policy', policy };
}
