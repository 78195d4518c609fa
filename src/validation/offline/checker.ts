// Validates a policy without PlainID: parses it, and runs every offline check on it.
import type { OfflineCode } from '../../base/codes.js';
import type { Problem } from '../../base/model/findings.js';
import type { Checker, Policy } from '../../files/policy.js';
import { isPlainIdRego } from '../../files/recognise.js';
import type { PolicyReader } from '../../meaning/read.js';
import type { Templates } from '../../meaning/templates.js';
import { checkJsonSize, parseJsonTree, valueOfJson } from '../../syntax/json-tree.js';
import { checkLanguage } from '../../syntax/rego/language.js';
import { RegoError } from '../../syntax/rego/tree.js';
import { memberValue } from '../../syntax/value.js';
import { checkMetadata } from './check-metadata.js';
import { misspeltApplications } from './check-policy.js';
import { OFFLINE_CHECKS, type OfflineCheck } from './checks.js';
import type { CheckContext, KnownNames } from './context.js';
import { checkFields } from './fields.js';
import { problemAt, type OfflineProblem } from './problems.js';
import { NATIVE_POLICY_SCHEMA } from './schemas.js';

const CHECK_LIST = Object.entries(OFFLINE_CHECKS) as [OfflineCode, OfflineCheck][];
const POLICY_CHECKS = CHECK_LIST.flatMap(([code, { inPolicy }]) =>
  inPolicy ? { code, check: inPolicy } : [],
);
const RULE_CHECKS = CHECK_LIST.flatMap(([code, { inRule }]) => (inRule ? { code, check: inRule } : []));

export function offlineChecker(
  reader: PolicyReader,
  templates: Templates | undefined,
  { mayLackTemplates = false } = {},
): Checker {
  const known: KnownNames = { templates, mayLackTemplates };
  return {
    check: (policy) =>
      Promise.resolve({ checked: true, problems: withSeverities(checkOffline(policy, reader, known)) }),
  };
}

function* withSeverities(problems: Iterable<OfflineProblem>): Generator<Problem> {
  for (const { code, message, span, value, intended, severity = OFFLINE_CHECKS[code].severity } of problems) {
    // `value` and `intended` lead to a one-click fix, which is offered only for a name that is certainly
    // wrong.
    yield severity === 'error'
      ? { severity, code, message, span, value, intended }
      : { severity, code, message, span };
  }
}

function* checkOffline(
  { kind, rego, json }: Policy,
  reader: PolicyReader,
  known: KnownNames,
): Generator<OfflineProblem> {
  if (json) yield* checkJson(json, rego === undefined, known.templates);
  if (rego === undefined) return;
  const parsed = reader.parse(rego);
  if (parsed instanceof RegoError) {
    yield problemAt(parsed.code, parsed.message, parsed.span);
    return;
  }
  const isForPlainId = parsed.policy.header?.fields !== undefined || isPlainIdRego(rego);
  yield* checkLanguage(parsed.module, isForPlainId);
  const context: CheckContext = { parsed, isBuildingBlocks: kind === 'building-blocks', ...known };
  yield* checkMetadata(parsed, !context.isBuildingBlocks);
  for (const { code, check } of POLICY_CHECKS) {
    for (const problem of check(context)) yield { code, ...problem };
  }
  for (const rule of parsed.policy.rules) {
    for (const { code, check } of RULE_CHECKS) {
      for (const problem of check(rule, context)) yield { code, ...problem };
    }
  }
}

/** Checks the envelope of a JSON policy, and also the fields of the policy if it is native. */
function* checkJson(
  { text, envelope }: NonNullable<Policy['json']>,
  isNative: boolean,
  templates: Templates | undefined,
): Generator<OfflineProblem> {
  const tooLarge = checkJsonSize(text);
  if (tooLarge) {
    yield problemAt(tooLarge.code, tooLarge.message, tooLarge.span);
    return;
  }
  const tree = parseJsonTree(text);
  if (!tree) throw new Error('a JSON policy that was loaded does not parse');
  const root = valueOfJson(tree, text);
  const format = envelope ? memberValue(root, 'format') : undefined;
  if (format && format.text !== format.text.toLowerCase()) {
    const message = `The envelope needs "format": "${format.text.toLowerCase()}", in lower case.`;
    // If the envelope holds Rego, a span is an offset in that Rego, and so cannot point at the format.
    yield problemAt('json-envelope', message, isNative ? format.span : { start: 0, end: 1 });
  }
  const policy = (envelope ? memberValue(root, 'policy') : undefined) ?? root;
  if (!isNative) return;
  yield* checkFields(policy, NATIVE_POLICY_SCHEMA, 'the policy', policy.span);
  for (const problem of misspeltApplications(policy, templates)) {
    yield { code: 'unknown-application', ...problem };
  }
}
