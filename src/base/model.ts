// The values that flow from the gate to every renderer and publisher.
import { plainText, type Phrase } from './phrase.js';

export type Severity = 'error' | 'warning' | 'notice';
export type Mode = 'remote' | 'offline';
export type FailOn = 'error' | 'warning' | 'never';
export type PolicyKind = 'rego' | 'building-blocks' | 'native';
export type ImportAction = 'CREATE' | 'UPDATE';
export type Status = 'valid' | 'invalid' | 'unverified';
export type PlanState = 'create' | 'change' | 'unchanged' | 'unknown';
export type Result = 'passed' | 'failed' | 'error';

/** What a reader or a checker says is wrong with a policy. Placed on the user's file, it is a `Finding`. */
export interface Problem<Code extends string = string> {
  /** An error, unless stated. */
  severity?: Severity;
  code: Code;
  message: string;
  /** PlainID's name for the code, such as TemplateNotFound. */
  name?: string;
  /** PlainID's id for this one occurrence. */
  id?: string;
  requestId?: string;
  /** In the text that was read. PlainID's may be coarse or out of range. */
  line?: number;
  column?: number;
  /** An exact place, from an offline check. */
  span?: { start: number; end: number };
  /** The offending name, and the one that was probably meant. */
  value?: string;
  intended?: string;
}

/** The lines around a finding. For Rego inside a JSON string they are the Rego's, with its numbers. */
export interface Excerpt {
  firstLine: number;
  lines: string[];
  /** The line and the stretch of it to point at. */
  line: number;
  columns?: Columns;
}

export interface Columns {
  column: number;
  length: number;
}

/** One line of the file, as it is and with a wrong name replaced. */
export interface Fix extends Columns {
  line: number;
  before: string;
  after: string;
}

export interface Finding extends Omit<Problem, 'span' | 'value' | 'intended'> {
  severity: Severity;
  line: number;
  /** Counted from 1 in UTF-16 units; `endColumn` is inclusive. */
  column?: number;
  endColumn?: number;
  excerpt?: Excerpt;
  fix?: Fix;
  /** The user's `ignore` covers it. */
  ignored?: boolean;
}

export interface Omitted extends Pick<Finding, 'code' | 'severity' | 'ignored'> {
  count: number;
}

export interface Plan {
  state: PlanState;
  /** Unified, from the deployed text to the proposed one. Absent when too large to work out. */
  diff?: string;
  accessType?: { from: string; to: string };
  /** What a reader of the diff should know. */
  remark?: string;
}

/** Where a policy really is. Never redacted and never shown: GitHub needs it to place an annotation. */
export interface Address {
  absolute: string;
  path: string;
  /** Its place in a JSON list of policies, counted from 1, and the line on which it starts. */
  inList?: { number: number; line: number };
  /** Only PlainID has it. Then `path` is words that name it, and leads nowhere. */
  hasNoFile?: true;
}

/** Tells one policy from another, also within one file. */
export function keyOf({ absolute, inList }: Address): string {
  return inList ? `${absolute}\0${inList.number}` : absolute;
}

/** A policy's path, with its place where the file holds a list. */
export function nameOf({ path, inList }: Pick<Address, 'path' | 'inList'>): string {
  return inList ? `${path} (entry ${inList.number})` : path;
}

/** Something in a file, as one target sees it. */
export interface Located {
  path: string;
  /** For people to read, where the path holds one of the IDs. */
  shownPath?: string;
  address: Address;
  target: string;
}

/** One policy in one target. */
export interface PolicyResult extends Located {
  mode: Mode;
  status: Status;
  findings: Finding[];
  /** Findings past the cap, which are counted but not listed. */
  omitted?: Omitted[];
  kind?: PolicyKind;
  policyId?: string;
  name?: string;
  action?: ImportAction;
  plan?: Plan;
  /** PlainID's list says that it is switched off. */
  inactive?: boolean;
  /** Why the policy is unverified. */
  reason?: string;
  requestId?: string;
}

/** Whether a sound file got no verdict. A file that could not be read is unverified too, but has a finding. */
export function wentUnanswered({ status, kind }: PolicyResult): boolean {
  return status === 'unverified' && kind !== undefined;
}

/** Something to say about the run that blames no policy. An error fails the run. */
export interface Note {
  level: Severity;
  message: string;
}

export function hasError(notes: readonly Note[]): boolean {
  return notes.some((note) => note.level === 'error');
}

export interface Skipped {
  path: string;
  shownPath?: string;
  reason: string;
}

/** A policy in PlainID that no file holds. */
export interface Unmanaged {
  target: string;
  policyId: string;
  name?: string;
  inactive?: boolean;
}

type Attributes = Record<string, string | number | boolean | (string | number | boolean)[]>;

/** One request, with only what it needs. */
export interface Example {
  identity: Attributes;
  asset: Attributes;
  action?: string;
  application?: string;
  sourceIp?: string;
  requestParams?: Attributes;
}

/** Why an expectation does not hold, with the example apart. */
export interface Sentences {
  lead: Phrase;
  instance?: Phrase;
}

/** How many values of a list a message or a summary shows. */
export const VALUES_SHOWN = 20;

export function messageOfSentences({ lead, instance }: Sentences): string {
  return plainText([lead, instance ? [' ', instance] : ''], VALUES_SHOWN);
}

/** Requests in words: any of these people, doing this to those assets. */
export interface AccessRow {
  who: readonly Phrase[];
  /** Absent for any action. */
  actions?: Phrase;
  on: Phrase;
  /** All must hold. */
  when: readonly Phrase[];
}

/** A policy that a review speaks of. It need not have a result: it may be deleted, or skipped as unchanged. */
export interface PolicyPlace extends Located {
  policyId?: string;
  name?: string;
}

export interface AccessChange {
  effect: 'gains' | 'loses' | 'unknown';
  target: string;
  /** Absent where the whole review is unknown. */
  policy?: PolicyPlace & { line: number; isDeleted: boolean };
  /** What changed, each as a sentence. */
  causes: readonly Phrase[];
  /** The policy as a whole is new or gone. */
  isWhole?: boolean;
  /** Why the effect is only possible, as a sentence. */
  doubt?: string;
  rows: readonly AccessRow[];
  example?: Example;
  /** The example as a sentence. */
  instance?: Phrase;
  message: string;
  /** The message has no room for all that the rows say. */
  isCut?: boolean;
  /** The user's `ignore` covers its finding. */
  ignored?: boolean;
}

export interface Access {
  result: 'widens' | 'unknown' | 'narrows' | 'same';
  /** What was compared with. */
  base?: string;
  changes: AccessChange[];
  /** Changed policies through which nobody gains or loses. */
  unaffected: (PolicyPlace & { reason: Phrase })[];
}

export interface Waiver {
  reason: string;
  /** The last day, in UTC, as 2027-03-31. */
  until: string;
}

export interface Expectation extends Located {
  name: string;
  line: number;
  status: 'held' | 'broken' | 'undecided';
  /** Why it did not hold. */
  words?: Sentences;
  example?: Example;
  /** What it does not prove, although it holds. */
  caveat?: string;
  waived?: Waiver & { hasEnded: boolean };
  /** The user's `ignore`, or its waiver, covers all its findings. */
  ignored?: boolean;
}

/** Which Allow policies of a target some `allow` entry exercises. */
export interface Coverage {
  target: string;
  exercised: number;
  unexercised: PolicyPlace[];
}

/** A finding of an analysis. It leaves a policy's status alone. */
export interface AnalysisFinding {
  analysis: 'access' | 'expect';
  place: PolicyPlace;
  finding: Finding;
  /** The name of the expectation that it is about. */
  entry?: string;
}

export interface Counts {
  valid: number;
  invalid: number;
  unverified: number;
  error: number;
  warning: number;
  create: number;
  update: number;
  /** Findings that count as neither error nor warning. */
  ignored: number;
}

export interface Report {
  result: Result;
  mode: Mode;
  failOn: FailOn;
  counts: Counts;
  targets: { name: string; mode: Mode }[];
  policies: PolicyResult[];
  skipped: Skipped[];
  /** With `plan`, and only if every workspace could be listed. */
  unmanaged?: Unmanaged[];
  /** Absent where it is off. */
  access?: Access;
  expectations?: Expectation[];
  coverage?: Coverage[];
  analysisFindings: AnalysisFinding[];
  notes: Note[];
}

/** One policy in words, for `--explain`. */
export interface Explanation {
  title: string;
  path: string;
  target: string;
  accessType?: 'Allow' | 'Restrict';
  rows: (AccessRow & { assetTypes: readonly string[] })[];
  /** What the rows do not say. */
  remarks: string[];
  isBlocks?: boolean;
  /** False for a file that could not be read as a policy. */
  isWhole: boolean;
}
