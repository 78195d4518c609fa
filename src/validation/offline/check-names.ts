// The checks that compare the templates, attributes and actions in one rule with the user's exported
// templates.
import { compares } from '../../meaning/operators.js';
import {
  isTemplate,
  templatesOf,
  templatesInWords,
  type Attribute,
  type Rule,
  type Subject,
} from '../../meaning/policy.js';
import type { Template, TemplateAttribute } from '../../meaning/templates.js';
import type { Span } from '../../syntax/rego/tree.js';
import type { CheckContext } from './context.js';
import { unknownNameProblem, type ProblemWithoutCode } from './problems.js';

/** The subjects whose attributes a template defines. */
type TemplatedSubject = 'identity' | 'asset';

const hasTemplates = (subject: Subject): subject is TemplatedSubject =>
  subject === 'identity' || subject === 'asset';

const findTemplate = (
  rule: Rule,
  subject: TemplatedSubject,
  { templates }: CheckContext,
): Template | undefined => templates?.lookUp(subject, templatesOf(rule, subject));

const describeTemplates = (rule: Rule, subject: TemplatedSubject): string =>
  templatesInWords(subject, templatesOf(rule, subject));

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

export function* unknownTemplates(rule: Rule, { templates }: CheckContext): Generator<ProblemWithoutCode> {
  if (!templates) return;
  for (const { attribute, name, span } of stringsComparedForEquality(rule)) {
    const { subject } = attribute;
    if (!hasTemplates(subject) || !isTemplate(attribute) || templates[subject].has(name)) continue;
    yield unknownNameProblem(
      `The template "${name}" is not among the ${subject} templates.`,
      name,
      span,
      templates[subject].keys(),
    );
  }
}

export function* unknownActions(rule: Rule, context: CheckContext): Generator<ProblemWithoutCode> {
  const actions = findTemplate(rule, 'asset', context)?.actions;
  if (!actions) return;
  for (const { attribute, name, span } of stringsComparedForEquality(rule)) {
    if (actions.has(name) || !isAction(attribute, rule, context)) continue;
    yield unknownNameProblem(
      `The action "${name}" is not in ${describeTemplates(rule, 'asset')}.`,
      name,
      span,
      actions,
    );
  }
}

/** The attributes of the rule that a template must define, each with its subject and that template. */
function* attributesToLookUp(
  rule: Rule,
  context: CheckContext,
): Generator<[Attribute, TemplatedSubject, Template]> {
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
      yield [attribute, subject, templates[subject]];
    }
  }
}

export function* unknownAttributes(rule: Rule, context: CheckContext): Generator<ProblemWithoutCode> {
  for (const [{ name, span }, subject, { attributes }] of attributesToLookUp(rule, context)) {
    if (attributes.has(name)) continue;
    yield unknownNameProblem(
      `The attribute "${name}" is not in ${describeTemplates(rule, subject)}.`,
      name,
      span,
      attributes.keys(),
    );
  }
}

export function* unavailableAttributes(rule: Rule, context: CheckContext): Generator<ProblemWithoutCode> {
  for (const [{ name, span }, subject, { attributes }] of attributesToLookUp(rule, context)) {
    if (attributes.get(name)?.isAvailable !== false) continue;
    const message = `The attribute "${name}" is not available for policies in ${describeTemplates(rule, subject)}. Switch that on in PlainID, and export the template again.`;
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
