// The checks that compare the templates, attributes and actions in one rule with the user's exported
// templates.
import { cached, once } from '../../base/collections.js';
import { isTypoOf } from '../../base/typos.js';
import { compares } from '../../meaning/operators.js';
import {
  isTemplate,
  templatesOf,
  templatesInWords,
  type Attribute,
  type Rule,
  type Subject,
} from '../../meaning/policy.js';
import { adviseOnUnexportedName, type Template, type TemplateAttribute } from '../../meaning/templates.js';
import type { Span } from '../../syntax/rego/tree.js';
import type { CheckContext } from './context.js';
import type { ProblemWithoutCode } from './problems.js';

/** The subjects whose attributes a template defines. */
type TemplatedSubject = 'identity' | 'asset';

const hasTemplates = (subject: Subject): subject is TemplatedSubject =>
  subject === 'identity' || subject === 'asset';

/** The templates that a rule names for one subject. */
interface NamedTemplates {
  template: Template | undefined;
  inWords(): string;
}

/** The checks ask about the same rule for each of its lines. Without this cache, a long rule takes quadratic time. */
let latest: { rule: Rule; bySubject: Map<TemplatedSubject, NamedTemplates> } | undefined;

function namedTemplates(
  rule: Rule,
  subject: TemplatedSubject,
  { templates, mayLackTemplates }: CheckContext,
): NamedTemplates {
  if (latest?.rule !== rule) latest = { rule, bySubject: new Map() };
  return cached(latest.bySubject, subject, () => {
    const names = templatesOf(rule, subject);
    // A rule that names no template may be about any template, including one that is missing.
    const template = names.length === 0 && mayLackTemplates ? undefined : templates?.lookUp(subject, names);
    return { template, inWords: once(() => templatesInWords(subject, names)) };
  });
}

const findTemplate = (rule: Rule, subject: TemplatedSubject, context: CheckContext): Template | undefined =>
  namedTemplates(rule, subject, context).template;

/** @param statement the first sentence of the message */
function unexportedNameProblem(
  statement: string,
  name: string,
  span: Span,
  known: Iterable<string>,
  { mayLackTemplates }: CheckContext,
): ProblemWithoutCode {
  const { intended, advice } = adviseOnUnexportedName(name, known);
  const severity = mayLackTemplates ? 'warning' : 'error';
  return { severity, message: statement + advice, span, value: name, intended };
}

function findDefinition(
  { subject, name }: Attribute,
  rule: Rule,
  context: CheckContext,
): TemplateAttribute | undefined {
  return hasTemplates(subject) ? findTemplate(rule, subject, context)?.attributes.get(name) : undefined;
}

/**
 * Whether the attribute holds the action. That is `action.id`, or in older policies `asset.action`, unless
 * the asset's template defines an attribute of that name.
 */
function isAction(attribute: Attribute, rule: Rule, context: CheckContext): boolean {
  const { subject, name } = attribute;
  if (subject === 'action') return name === 'id';
  return subject === 'asset' && name === 'action' && !findDefinition(attribute, rule, context);
}

/**
 * Each string that the rule tests for equality with an attribute, such as "View" in `action.id == "View"`.
 */
function* stringsComparedForEquality({
  comparisons,
}: Rule): Generator<{ attribute: Attribute; name: string; span: Span }> {
  for (const { attribute, operator, values } of comparisons) {
    for (const { value, span } of compares(operator, 'equality') ? values : []) {
      if (typeof value === 'string') yield { attribute, name: value, span };
    }
  }
}

export function* unknownTemplates(rule: Rule, context: CheckContext): Generator<ProblemWithoutCode> {
  const { templates, mayLackTemplates } = context;
  if (!templates) return;
  for (const { attribute, name, span } of stringsComparedForEquality(rule)) {
    const { subject } = attribute;
    if (!hasTemplates(subject) || !isTemplate(attribute) || templates[subject].has(name)) continue;
    // If templates may be missing, an unknown name is evidence of a mistake only if it is close to a known one.
    const candidates = [...templates[subject].keys()].filter((id) => !mayLackTemplates || isTypoOf(name, id));
    if (mayLackTemplates && candidates.length === 0) continue;
    yield unexportedNameProblem(
      `The template "${name}" is not among the ${subject} templates.`,
      name,
      span,
      candidates,
      context,
    );
  }
}

export function* unknownActions(rule: Rule, context: CheckContext): Generator<ProblemWithoutCode> {
  const actions = context.templates && findTemplate(rule, 'asset', context)?.actions;
  if (!actions) return;
  for (const { attribute, name, span } of stringsComparedForEquality(rule)) {
    if (actions.has(name) || !isAction(attribute, rule, context)) continue;
    yield unexportedNameProblem(
      `The action "${name}" is not in ${namedTemplates(rule, 'asset', context).inWords()}.`,
      name,
      span,
      actions,
      context,
    );
  }
}

/** The attributes of the rule that a template must define, each with its subject and that template. */
function* attributesToLookUp(
  rule: Rule,
  context: CheckContext,
): Generator<{ attribute: Attribute; subject: TemplatedSubject; template: Template }> {
  if (!context.templates) return;
  const templates = {
    identity: findTemplate(rule, 'identity', context),
    asset: findTemplate(rule, 'asset', context),
  };
  for (const attribute of rule.attributes) {
    const { subject, name } = attribute;
    if (!hasTemplates(subject) || isTemplate(attribute) || isAction(attribute, rule, context)) continue;
    // Every asset has a `path`, and deployed policies use it even if the template does not list it.
    if (templates[subject] && !(subject === 'asset' && name === 'path')) {
      yield { attribute, subject, template: templates[subject] };
    }
  }
}

export function* unknownAttributes(rule: Rule, context: CheckContext): Generator<ProblemWithoutCode> {
  for (const { attribute, subject, template } of attributesToLookUp(rule, context)) {
    const { name, span } = attribute;
    if (template.attributes.has(name)) continue;
    yield unexportedNameProblem(
      `The attribute "${name}" is not in ${namedTemplates(rule, subject, context).inWords()}.`,
      name,
      span,
      template.attributes.keys(),
      context,
    );
  }
}

export function* unavailableAttributes(rule: Rule, context: CheckContext): Generator<ProblemWithoutCode> {
  for (const { attribute, subject, template } of attributesToLookUp(rule, context)) {
    const { name, span } = attribute;
    if (template.attributes.get(name)?.isAvailable !== false) continue;
    const message = `The attribute "${name}" is not available for policies in ${namedTemplates(rule, subject, context).inWords()}. Switch that on in PlainID, and export the template again.`;
    yield { message, span };
  }
}

export function* mismatchedTypes(rule: Rule, context: CheckContext): Generator<ProblemWithoutCode> {
  if (!context.templates) return;
  for (const { attribute, operator, other, values, span } of rule.comparisons) {
    const definition = findDefinition(attribute, rule, context);
    const otherDefinition = other && findDefinition(other, rule, context);
    if (other && definition && otherDefinition && definition.isNumeric !== otherDefinition.isNumeric) {
      const [numeric, text] = definition.isNumeric ? [attribute, other] : [other, attribute];
      yield {
        message: `"${numeric.name}" is NUMERIC, but is compared with "${text.name}", which is text. Check both names.`,
        span,
      };
    }
    const stringValue =
      definition?.isNumeric && operator !== 'within' && values.find(({ value }) => typeof value === 'string');
    if (stringValue) {
      const message = `"${attribute.name}" is NUMERIC, but is compared with text. Compare it with a number, without quotes.`;
      yield { message, span: stringValue.span };
    }
  }
}
