import { jsonTree } from '../syntax/json-tree.js';
import type { Problem } from '../base/model.js';
import type { Checker, Policy } from '../policies/policy.js';
import { readMetadata } from '../syntax/metadata.js';
import { parseRego } from '../syntax/rego/parse.js';
import { RegoError } from '../syntax/rego/tree.js';
import { member, valueOfJson } from '../syntax/value.js';
import { checkCidrs } from './check-cidr.js';
import { checkMetadata } from './check-metadata.js';
import { checkNames } from './check-names.js';
import { checkFields } from './fields.js';
import { problemAt } from './problems.js';
import { NATIVE } from './shapes.js';
import type { Templates } from './templates.js';

export { loadTemplates } from './templates.js';

export function offlineChecker(templates: Templates | undefined): Checker {
  return { check: (policy) => Promise.resolve({ checked: true, problems: checkOffline(policy, templates) }) };
}

function checkOffline({ kind, rego, json }: Policy, templates: Templates | undefined): Problem[] {
  if (rego !== undefined) return checkRego(rego, kind !== 'building-blocks', templates);
  return json ? checkJson(json.text, json.envelope) : [];
}

function checkRego(source: string, needsHeader: boolean, templates: Templates | undefined): Problem[] {
  const module = parseRego(source);
  if (module instanceof RegoError) return [problemAt(module.code, module.message, module.span)];

  const rules = module.statements.filter((statement) => statement.type === 'rule');
  return [
    ...(module.importsV1 ? module.bodiesWithoutIf : []).map((span) =>
      problemAt('rego-syntax', 'With "import rego.v1", a rule needs "if" before its body. Add it.', span),
    ),
    ...checkMetadata(module, readMetadata(source, module), needsHeader),
    ...rules.flatMap(checkCidrs),
    ...(templates ? rules.flatMap((rule) => checkNames(rule, templates)) : []),
  ];
}

function checkJson(text: string, envelope: boolean): Problem[] {
  const tree = jsonTree(text);
  if (!tree) throw new Error('a JSON policy that was loaded does not parse');
  const root = valueOfJson(tree, text);
  if (!envelope) return checkFields(root, NATIVE, 'the policy', root.span);

  const format = member(root, 'format');
  const policy = member(root, 'policy') ?? root;
  if (format?.text === 'json') return checkFields(policy, NATIVE, 'the policy', policy.span);
  return [
    problemAt('json-envelope', 'The envelope needs "format": "json", in lower case.', (format ?? root).span),
  ];
}
