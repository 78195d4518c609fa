import type { Problem } from '../base/model.js';
import type { ParsedPolicy, PolicyReader } from '../meaning/read.js';
import type { Templates } from '../meaning/templates.js';
import type { Checker, Policy } from '../policies/policy.js';
import { isPlainIdRego } from '../policies/signs.js';
import { jsonTree, valueOfJson } from '../syntax/json-tree.js';
import { checkLanguage } from '../syntax/rego/language.js';
import { RegoError } from '../syntax/rego/tree.js';
import { member } from '../syntax/value.js';
import { checkMetadata } from './check-metadata.js';
import { checkNames } from './check-names.js';
import { checkForm, checkRanges, undescribedRule } from './check-rules.js';
import { checkFields } from './fields.js';
import { problemAt } from './problems.js';
import { NATIVE } from './shapes.js';

const MOST_BLOCKS_IN_AN_IMPORT = 50;

export function offlineChecker(reader: PolicyReader, templates: Templates | undefined): Checker {
  return {
    check: (policy) => Promise.resolve({ checked: true, problems: checkOffline(policy, reader, templates) }),
  };
}

function* checkOffline(
  { kind, rego, json }: Policy,
  reader: PolicyReader,
  templates: Templates | undefined,
): Generator<Problem> {
  if (json) yield* checkJson(json, rego === undefined);
  if (rego === undefined) return;
  const parsed = reader.parse(rego);
  if (parsed instanceof RegoError) {
    yield problemAt(parsed.code, parsed.message, parsed.span);
    return;
  }
  yield* checkLanguage(parsed.module, parsed.policy.header?.fields !== undefined || isPlainIdRego(rego));
  yield* checkMetadata(parsed, kind !== 'building-blocks');
  yield* checkRules(parsed, kind !== 'building-blocks', templates);
}

function* checkRules(
  { policy, module }: ParsedPolicy,
  needsHeader: boolean,
  templates: Templates | undefined,
): Generator<Problem> {
  const lacksHeader = needsHeader && !policy.header;
  if (lacksHeader) {
    const [packageLine = { start: 0, end: 0 }] = module.statements;
    const message =
      'This policy has no header. Above "package", add a "# METADATA" block with custom.plainid.policyId, name and accessType.';
    yield problemAt('header-missing', message, packageLine);
  }

  const blocks = new Set<string>();
  let hasRuleset = false;
  for (const rule of policy.rules) {
    hasRuleset ||= rule.role === 'ruleset' || rule.symbol === 'ruleset';
    if (!rule.metadata && !lacksHeader) yield undescribedRule(rule);
    yield* checkForm(rule);
    yield* checkRanges(rule);
    if (templates) yield* checkNames(rule, templates);

    const known = blocks.size;
    if (rule.name !== undefined && known <= MOST_BLOCKS_IN_AN_IMPORT) {
      blocks.add(`${rule.kind ?? ''} ${rule.name}`);
    }
    if (blocks.size > Math.max(known, MOST_BLOCKS_IN_AN_IMPORT)) {
      const message = `One import takes ${MOST_BLOCKS_IN_AN_IMPORT} building blocks, by PlainID's published limit, and this is one more. Split the file.`;
      yield problemAt('size-limit', message, rule.head);
    }
  }
  if (needsHeader && policy.header && !hasRuleset) {
    yield problemAt(
      'no-ruleset',
      'This policy has no ruleset, and PlainID needs at least one. Say which assets it is about.',
      policy.header.span,
    );
  }
}

function* checkJson({ text, envelope }: NonNullable<Policy['json']>, isNative: boolean): Generator<Problem> {
  const tree = jsonTree(text);
  if (!tree) throw new Error('a JSON policy that was loaded does not parse');
  const root = valueOfJson(tree, text);
  const format = envelope ? member(root, 'format') : undefined;
  if (format && format.text !== format.text.toLowerCase()) {
    const message = `The envelope needs "format": "${format.text.toLowerCase()}", in lower case.`;
    // Positions count in the Rego where there is any.
    yield problemAt('json-envelope', message, isNative ? format.span : { start: 0, end: 1 });
  }
  const policy = (envelope ? member(root, 'policy') : undefined) ?? root;
  if (isNative) yield* checkFields(policy, NATIVE, 'the policy', policy.span);
}
