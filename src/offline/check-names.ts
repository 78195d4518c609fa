import type { Problem } from '../base/model.js';
import {
  isTemplate,
  templatesOf,
  titleOfTemplates,
  type Attribute,
  type Comparison,
  type Rule,
} from '../meaning/policy.js';
import type { Template, TemplateAttribute, Templates } from '../meaning/templates.js';
import { problemAt, unknownName } from './problems.js';

const NAMING_OPERATORS = ['==', '!=', 'in'];

/** Resolves the templates, attributes and actions that one rule names. */
export function* checkNames(rule: Rule, templates: Templates): Generator<Problem> {
  if (rule.attributes.length === 0) return;
  const named = { identity: templatesOf(rule, 'identity'), asset: templatesOf(rule, 'asset') };
  const templateOf = (subject: keyof typeof named): Template | undefined =>
    templates.named(subject, named[subject]);
  const titleOf = (subject: keyof typeof named): string => titleOfTemplates(subject, named[subject]);
  const definitionOf = ({ subject, name }: Attribute): TemplateAttribute | undefined =>
    subject === 'identity' || subject === 'asset' ? templateOf(subject)?.attributes.get(name) : undefined;
  // Before `action.id`, rules compared `asset.action`.
  const isAction = (attribute: Attribute): boolean =>
    attribute.subject === 'action'
      ? attribute.name === 'id'
      : attribute.subject === 'asset' && attribute.name === 'action' && !definitionOf(attribute);

  for (const comparison of rule.comparisons) {
    const { attribute, operator, values } = comparison;
    const { subject } = attribute;
    for (const { value, span } of NAMING_OPERATORS.includes(operator) ? values : []) {
      if (typeof value !== 'string') continue;
      if (isAction(attribute)) {
        const actions = templateOf('asset')?.actions;
        if (actions && !actions.has(value)) {
          yield unknownName(
            'unknown-action',
            `The action "${value}" is not in ${titleOf('asset')}.`,
            value,
            span,
            actions,
          );
        }
      } else if (
        isTemplate(attribute) &&
        (subject === 'identity' || subject === 'asset') &&
        !templates[subject].has(value)
      ) {
        const statement = `The template "${value}" is not among the ${subject} templates.`;
        yield unknownName('unknown-template', statement, value, span, templates[subject].keys());
      }
    }
    yield* checkTypes(comparison, definitionOf);
  }

  for (const attribute of rule.attributes) {
    const { subject, name, span } = attribute;
    if ((subject !== 'identity' && subject !== 'asset') || isTemplate(attribute) || isAction(attribute)) {
      continue;
    }
    // Every asset has a path, and deployed policies use it, whatever its template says.
    const template = subject === 'asset' && name === 'path' ? undefined : templateOf(subject);
    const definition = template?.attributes.get(name);
    if (template && !definition) {
      yield unknownName(
        'unknown-attribute',
        `The attribute "${name}" is not in ${titleOf(subject)}.`,
        name,
        span,
        template.attributes.keys(),
      );
    } else if (definition?.isAvailable === false) {
      const message = `The attribute "${name}" is not available for policies in ${titleOf(subject)}. Switch that on in PlainID, and export the template again.`;
      yield problemAt('attribute-unavailable', message, span);
    }
  }
}

function checkTypes(
  { attribute, operator, other, values, span }: Comparison,
  definitionOf: (attribute: Attribute) => TemplateAttribute | undefined,
): Problem[] {
  const [own, others] = [definitionOf(attribute), other && definitionOf(other)];
  if (other && own && others && own.isNumeric !== others.isNumeric) {
    const [numeric, text] = own.isNumeric ? [attribute, other] : [other, attribute];
    return [
      problemAt(
        'type-mismatch',
        `"${numeric.name}" is NUMERIC, but is compared with "${text.name}", which is text. Check both names.`,
        span,
      ),
    ];
  }
  const text =
    own?.isNumeric && operator !== 'within' && values.find(({ value }) => typeof value === 'string');
  if (!text) return [];
  return [
    problemAt(
      'type-mismatch',
      `"${attribute.name}" is NUMERIC, but is compared with text. Compare it with a number, without quotes.`,
      text.span,
    ),
  ];
}
