// Masking is a grant that protects: data is hidden from those who are granted the action MASK or ENCRYPT, and
// shown in clear to everyone else. So losing such a grant is as dangerous as gaining access, and the answer
// is unknown unless a proof rules the loss out.
import { joinWithConjunction } from '../../base/words.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { isAboutAction, templatesOf, valuesAllowedBy, type Line } from '../../meaning/policy.js';
import type { Templates } from '../../meaning/templates.js';
import { memberValue, textOfMember } from '../../syntax/value.js';
import { allClauses, type AccessPolicy } from '../decision/access-policy.js';
import { lineHolds } from '../decision/evaluate.js';
import { ACTION } from '../decision/request.js';
import type { Solver } from '../solver/solver.js';
import type { Edit } from '../workspace/edits.js';
import type { InForceViews } from '../workspace/in-force-views.js';
import {
  idOfMember,
  isPolicyMember,
  policyOfMember,
  titleWithPlace,
  type Member,
  type PolicyMember,
} from '../workspace/members.js';
import { keyOfVersions } from '../workspace/versions.js';
import type { WorkspaceChange } from '../workspace/workspace.js';
import { unknownEffect, type Effect } from './effects.js';

const MASKING_ACTION = /^(mask|encrypt)$/i;
const USUAL_SPELLINGS = ['MASK', 'Mask', 'mask', 'ENCRYPT', 'Encrypt', 'encrypt'];
/** The kinds of policy in Snowflake and Databricks that only choose rows. Any other kind may mask a column. */
const ROW_POLICY_KIND = /^row[ _-]?(access|filter)([ _-]?policy)?$/i;

interface Protection {
  member: PolicyMember;
  policy: AccessPolicy;
  /** The masking actions that the policy grants. Absent if the policy as a whole is a mask. */
  actions?: string[];
}

/** @param change with only those edits that may change a decision */
export function findLostMasking(
  change: WorkspaceChange,
  [before, after]: readonly [InForceViews, InForceViews],
  solver: Solver,
  templates: Templates,
): Effect[] {
  const protections = before.whole.possible.flatMap(({ member, policy }): Protection | [] => {
    if (!isPolicyMember(member)) return [];
    if (mayBeVendorMask(member)) return { member, policy };
    const actions = policy.restricts ? [] : maskingActionsOf(policy, templates);
    return actions.length > 0 ? { member, policy, actions } : [];
  });
  if (protections.length === 0) return [];

  const { edits } = change;
  const editOf = new Map(edits.map((edit) => [edit.before, edit]));
  const lost = new Map<Edit | Member, Effect>();

  for (const protection of protections) {
    const { member, policy, actions } = protection;
    const given = actions && [{ ...ACTION, texts: actions }];
    // A request that a Restrict policy already denied was not masked by this policy before the change either.
    const restrictsBefore = policy.restricts ? [] : before.viewFor(member, [policy]).sure.restricts;
    const mayExist = (matching: AccessPolicy[], failing: readonly AccessPolicy[]): boolean =>
      solver.prove({ matching, failing: [...failing, ...restrictsBefore], given }).type !== 'proved';

    const id = idOfMember(member);
    const ownEdit = editOf.get(member);
    if (
      ownEdit ||
      keyOfVersions(change.before.versionSets.get(id)) !== keyOfVersions(change.after.versionSets.get(id))
    ) {
      const view = after.viewFor(member, []);
      const nextVersions = change.after.versionSets.get(id)?.versions ?? [];
      // Another policy can take over a masking action. It cannot replace a mask in Snowflake or Databricks,
      // as each of those masks differently.
      const successors = actions
        ? view.sure.allows
        : nextVersions.flatMap((next) => view.sureFormOf(next.policy) ?? []);
      if (mayExist([policy], successors)) {
        lost.set(ownEdit ?? member, unknownEffect(ownEdit ?? { after: member }, describeLoss(protection)));
      }
    }
    for (const edit of edits) {
      const restrict = policyOfMember(edit.after);
      if (restrict?.restricts && edit !== ownEdit && !lost.has(edit) && mayExist([policy, restrict], [])) {
        lost.set(edit, unknownEffect(edit, describeLoss(protection)));
      }
    }
  }
  return [...lost.values()];
}

/** A ruleset that lists no actions grants all that its asset template has, so the template's actions count then. */
function maskingActionsOf(policy: AccessPolicy, templates: Templates): string[] {
  const actions = allClauses(policy).flatMap((clause) => {
    const listed = clause.lines.flatMap(actionsSelectedBy);
    if (listed.length > 0) return listed;
    if (clause.role !== 'ruleset' || policy.clauses.actions.length > 0) return [];
    const named = templatesOf(clause, 'asset');
    const known = named.length > 0 ? named : [...templates.asset.keys()];
    return known.flatMap((name) => [...(templates.asset.get(name)?.actions ?? [])]);
  });
  return [...new Set(actions)].filter((action) => MASKING_ACTION.test(action));
}

/**
 * Returns the actions that a line lists. For a line such as `startswith(action.id, "M")`, returns the masking
 * actions that match.
 */
function actionsSelectedBy(line: Line): string[] {
  if (line.type !== 'comparison' || !isAboutAction(line) || line.negated || line.operator === '!=') return [];
  const holdsFor = (action: string): boolean =>
    lineHolds(line, { values: new Map([[keyOfAttribute(ACTION), action]]) }) === true;
  return valuesAllowedBy(line)?.map(({ value }) => String(value)) ?? USUAL_SPELLINGS.filter(holdsFor);
}

function mayBeVendorMask({ header }: PolicyMember): boolean {
  if (textOfMember(header, 'policyUse')?.toUpperCase() !== 'SAAS_APPLICATIONS') return false;
  const kinds = (memberValue(header, 'applications')?.items ?? []).map((application) => {
    const attributes = memberValue(application, 'attributes');
    return (attributes && textOfMember(attributes, 'vendorPolicyKind')) ?? '';
  });
  return kinds.length === 0 || !kinds.every((kind) => ROW_POLICY_KIND.test(kind));
}

function describeLoss({ member, actions }: Protection): string {
  const title = titleWithPlace(member);
  return actions
    ? `Someone may lose ${joinWithConjunction(actions, 'or')} from ${title}, and would then see the data in clear. Check that this is meant`
    : `${title} may be a masking policy, and someone may no longer match it. They would fall through to the next policy, which may show more. Check that this is meant`;
}

/** Whether losing this policy's grants could show data in clear. */
export function mayMask(member: PolicyMember, templates: Templates): boolean {
  return mayBeVendorMask(member) || maskingActionsOf(member.policy, templates).length > 0;
}
