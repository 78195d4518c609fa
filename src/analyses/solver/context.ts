import { once } from '../../base/collections.js';
import type { TemplateAttribute, Templates } from '../../meaning/templates.js';
import type { AccessPolicy } from '../decision/access-policy.js';
import type { RequestConstraint } from '../decision/constraints.js';
import type { AttributeName } from '../decision/request.js';
import { Budget } from './budget.js';
import { Compiler } from './compile.js';
import { collectBounds, type Bounds } from './overlap.js';
import type { Question } from './question.js';
import { Spellings } from './spellings.js';
import { Vocabulary } from './vocabulary.js';

/** What all questions about one set of policies share: compiled formulas, templates and the budget of steps. */
export class SolverContext {
  readonly compiler: Compiler;
  readonly budget: Budget;
  readonly spellings: () => Spellings;

  /**
   * @param policies all policies that questions may mention
   * @param numeric attributes that are known to be numbers, however the policies compare them
   * @param questions the number of questions expected, which enlarges the budget of steps
   */
  constructor(
    policies: readonly AccessPolicy[],
    readonly templates: Templates | undefined,
    numeric: readonly AttributeName[] = [],
    questionCount = 0,
  ) {
    // A review passes the policies of two states, so it passes each unchanged policy twice.
    const distinct = new Set(policies);
    this.compiler = new Compiler(new Vocabulary(distinct, templates, numeric));
    this.spellings = once(() => new Spellings(distinct));
    this.budget = new Budget(policies.length + questionCount);
  }

  /** Returns the values that a question allows for its single-valued attributes. */
  boundsFor({ given = [], matching }: Pick<Question, 'given' | 'matching'>): Bounds {
    // The templates come first, because they say which of the other attributes can have several values.
    const templateBounds = collectBounds(
      given.filter(({ name }) => name === 'template'),
      matching,
    );
    const isSingleValued = (constraint: RequestConstraint): boolean =>
      !constraint.hasSeveral && this.definitionOf(constraint, templateBounds, true)?.isMultiValue !== true;
    return collectBounds(given.filter(isSingleValued), matching);
  }

  /**
   * Returns the attribute's definition in the templates that `bounds` limits the request to.
   * @param orAnyTemplate if `bounds` does not limit the request's template, look in all templates
   */
  definitionOf(
    { subject, name }: AttributeName,
    bounds: Bounds,
    orAnyTemplate = false,
  ): TemplateAttribute | undefined {
    if (subject !== 'identity' && subject !== 'asset') return undefined;
    const names = bounds.get(`${subject}.template`);
    return names || orAnyTemplate
      ? this.templates?.lookUp(subject, [...(names ?? [])])?.attributes.get(name)
      : undefined;
  }
}
