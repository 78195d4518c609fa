// Resolves the templates, attributes and actions that one rule names.
import { compares } from '../../meaning/operators.js';
import {
  isTemplate,
  templatesOf,
  titleOfTemplates,
  type Attribute,
  type Rule,
  type Subject,
} from '../../meaning/policy.js';
import type { Template, TemplateAttribute } from '../../meaning/templates.js';
import type { Span } from '../../syntax/rego/tree.js';
import type { CheckContext } from './checks.js';
import { unknownName, type Flaw } from './problems.js';

type Owner = 'identity' | 'asset';

const isOwner = (subject: Subject): subject is Owner => subject === 'identity' || subject === 'asset';

const templateIn = (rule: Rule, owner: Owner, { templates }: CheckContext): Template | undefined =>
  templates?.named(owner, templatesOf(rule, owner));

const titleIn = (rule: Rule, owner: Owner): string => titleOfTemplates(owner, templatesOf(rule, owner));

function definitionOf(
  { subject, name }: Attribute,
  rule: Rule,
  context: CheckContext,
): TemplateAttribute | undefined {
  return isOwner(subject) ? templateIn(rule, subject, context)?.attributes.get(name) : undefined;
}

/** Before `action.id`, rules compared `asset.action`. */
function isAction(attribute: Attribute, rule: Rule, context: CheckContext): boolean {
  const { subject, name } = attribute;
  if (subject === 'action') return name === 'id';
  return subject === 'asset' && name === 'action' && !definitionOf(attribute, rule, context);
}

/** The texts that a rule tests an attribute for equality with. */
function* namesIn({ comparisons }: Rule): Generator<{ attribute: Attribute; name: string; span: Span }> {
  for (const { attribute, operator, values } of comparisons) {
    for (const { value, span } of compares(operator, 'equality') ? values : []) {
      if (typeof value === 'string') yield { attribute, name: value, span };
    }
  }
}

export function* unknownTemplates(rule: Rule, { templates }: CheckContext): Generator<Flaw> {
  if (!templates) return;
  for (const { attribute, name, span } of namesIn(rule)) {
    const { subject } = attribute;
    if (!isOwner(subject) || !isTemplate(attribute) || templates[subject].has(name)) continue;
    yield unknownName(
      `The template "${name}" is not among the ${subject} templates.`,
      name,
      span,
      templates[subject].keys(),
    );
  }
}

export function* unknownActions(rule: Rule, context: CheckContext): Generator<Flaw> {
  const actions = templateIn(rule, 'asset', context)?.actions;
  if (!actions) return;
  for (const { attribute, name, span } of namesIn(rule)) {
    if (actions.has(name) || !isAction(attribute, rule, context)) continue;
    yield unknownName(`The action "${name}" is not in ${titleIn(rule, 'asset')}.`, name, span, actions);
  }
}

/** The attributes that a template should define, each with that template. */
function* definedAttributes(rule: Rule, context: CheckContext): Generator<[Attribute, Owner, Template]> {
  if (!context.templates) return;
  const templates = {
    identity: templateIn(rule, 'identity', context),
    asset: templateIn(rule, 'asset', context),
  };
  for (const attribute of rule.attributes) {
    const { subject, name } = attribute;
    if (!isOwner(subject) || isTemplate(attribute) || isAction(attribute, rule, context)) continue;
    // Every asset has a path, and deployed policies use it, whatever its template says.
    if (templates[subject] && !(subject === 'asset' && name === 'path')) {
      yield [attribute, subject, templates[subject]];
    }
  }
}

export function* unknownAttributes(rule: Rule, context: CheckContext): Generator<Flaw> {
  for (const [{ name, span }, owner, { attributes }] of definedAttributes(rule, context)) {
    if (attributes.has(name)) continue;
    yield unknownName(
      `The attribute "${name}" is not in ${titleIn(rule, owner)}.`,
      name,
      span,
      attributes.keys(),
    );
  }
}

export function* unavailableAttributes(rule: Rule, context: CheckContext): Generator<Flaw> {
  for (const [{ name, span }, owner, { attributes }] of definedAttributes(rule, context)) {
    if (attributes.get(name)?.isAvailable !== false) continue;
    const message = `The attribute "${name}" is not available for policies in ${titleIn(rule, owner)}. Switch that on in PlainID, and export the template again.`;
    yield { message, span };
  }
}

export function* mismatchedTypes(rule: Rule, context: CheckContext): Generator<Flaw> {
  if (!context.templates) return;
  for (const { attribute, operator, other, values, span } of rule.comparisons) {
    const own = definitionOf(attribute, rule, context);
    const others = other && definitionOf(other, rule, context);
    if (other && own && others && own.isNumeric !== others.isNumeric) {
      const [numeric, text] = own.isNumeric ? [attribute, other] : [other, attribute];
      yield {
        message: `"${numeric.name}" is NUMERIC, but is compared with "${text.name}", which is text. Check both names.`,
        span,
      };
    }
    const text =
      own?.isNumeric && operator !== 'within' && values.find(({ value }) => typeof value === 'string');
    if (text) {
      const message = `"${attribute.name}" is NUMERIC, but is compared with text. Compare it with a number, without quotes.`;
      yield { message, span: text.span };
    }
  }
}
