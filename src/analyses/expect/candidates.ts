// Finds the policies that could match a request which fits an entry, so that the solver need not look at the rest.
import { cached } from '../../base/collections.js';
import type { RequestConstraint } from '../decision/constraints.js';
import { collectBounds, keepOverlapping } from '../solver/overlap.js';
import type { Solver } from '../solver/solver.js';
import { mayConcern } from '../workspace/in-force.js';
import type { Version } from '../workspace/versions.js';

/** Returns the constraint that says what an attribute is, as opposed to what it is not. */
function findStated(
  given: readonly RequestConstraint[],
  subject: RequestConstraint['subject'],
  name: string,
): RequestConstraint | undefined {
  return given.find(
    (constraint) => constraint.subject === subject && constraint.name === name && !constraint.negated,
  );
}

/**
 * All entries share one index. Filling it uses none of an entry's budget of solver steps, so it makes no
 * difference which entry asks first.
 */
export class CandidateIndex {
  private readonly byAssetTemplates = new Map<string, readonly Version[]>();

  /** @param versions every version that may be in force */
  constructor(private readonly versions: readonly Version[]) {}

  /** @param restricts whether to find Restrict policies, or else Allow policies */
  find(given: readonly RequestConstraint[], restricts: boolean, solver: Solver): readonly Version[] {
    const application = findStated(given, 'application', 'id');
    const template = findStated(given, 'asset', 'template');
    // A native policy (one written in another system's language) has no asset template. So if the entry names
    // an asset template and no application, native policies are irrelevant. An empty list makes `mayConcern`
    // drop them.
    const applications = application?.texts ?? (!application && template ? [] : 'all');
    return solver.keepPossibleMatches(
      { matching: [], failing: [], given },
      this.forTemplate(template, restricts).filter((version) => mayConcern(version, applications)),
      ({ policy }) => policy,
    );
  }

  private forTemplate(template: RequestConstraint | undefined, restricts: boolean): readonly Version[] {
    const limiting = template?.texts && !template.hasSeveral ? [template] : [];
    return cached(this.byAssetTemplates, JSON.stringify([limiting[0]?.texts, restricts]), () =>
      keepOverlapping(
        this.versions.filter(({ policy }) => policy.restricts === restricts),
        ({ policy }) => policy,
        collectBounds(limiting, []),
      ),
    );
  }
}
