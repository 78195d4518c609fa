// Describes what each policy of a workspace allows or restricts, in the same rows and wording as the access
// review.
import { groupBy } from '../../base/collections.js';
import type { Explanation } from '../../base/model/access.js';
import { locationLabel } from '../../base/model/places.js';
import { joinWithConjunction } from '../../base/words.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import type { AccessPolicy } from '../decision/access-policy.js';
import { policyMatches } from '../decision/evaluate.js';
import { quoteLine } from '../decision/phrases.js';
import { APPLICATION } from '../decision/request.js';
import { assetTypesOf, combinedGrant, NO_MARKS, describeGrant } from '../decision/row-words.js';
import { idOfMember } from '../workspace/members.js';
import type { Workspace } from '../workspace/workspace.js';

export function explainWorkspace({ members, versionSets }: Workspace): Omit<Explanation, 'target'>[] {
  const exported = members.filter((member) => member.type === 'export');
  // An application's export is modelled as a Restrict policy that matches the asset types the application
  // lacks.
  const limitsByApplication = groupBy(
    exported.flatMap(({ policy }) => policy ?? []),
    ({ applications }) => applications?.[0],
  );
  const lacksAssetType = (application: string, type: string): boolean => {
    const request = {
      values: new Map([
        [keyOfAttribute(APPLICATION), application],
        ['asset.template', type],
      ]),
    };
    return limitsByApplication.get(application)?.every((limit) => policyMatches(limit, request)) ?? false;
  };

  return members.flatMap((member): Omit<Explanation, 'target'> | [] => {
    const title = member.source?.name ?? member.source?.policyId ?? 'A policy without a name';
    const common = { title, path: locationLabel(member.address), rows: [], isWhole: true };
    if (member.type === 'export') return [];
    if (member.type === 'unread') {
      return {
        ...common,
        remarks: [`Not understood: ${member.reason}.`],
        isWhole: member.isNative,
        areRowsIncomplete: true,
      };
    }
    if (member.type === 'blocks') {
      return {
        ...common,
        title: 'Building blocks',
        remarks: ['They grant nothing until a policy uses them.'],
      };
    }
    const { rows, remarks, areRowsIncomplete } = explainPolicy(member.policy, lacksAssetType);
    const doubt = versionSets.get(idOfMember(member))?.doubt;
    if (doubt !== undefined) remarks.push(`${doubt}.`);
    return {
      ...common,
      accessType: member.policy.restricts ? 'Restrict' : 'Allow',
      rows,
      remarks,
      areRowsIncomplete: areRowsIncomplete || doubt !== undefined,
    };
  });
}

function explainPolicy(
  policy: AccessPolicy,
  lacksAssetType: (application: string, type: string) => boolean,
): Pick<Explanation, 'rows' | 'remarks' | 'areRowsIncomplete'> {
  const {
    foreign,
    clauses: { group, ruleset, actions },
  } = policy;
  const remarks = new Set<string>();
  let areRowsIncomplete = foreign !== undefined;
  if (foreign) {
    remarks.add(
      `The rule ${quoteLine(foreign)} is not understood, so the policy may match more or less than is said here. Check its kind.`,
    );
  } else if (ruleset.length === 0) {
    remarks.add('It has no ruleset, so it matches nothing.');
  }

  const wholeGrant = combinedGrant([policy]);
  const who = group.length > 0 ? group.map((clause) => [clause]) : [[]];
  const rows = ruleset.flatMap((clause) => {
    // An Action rule applies only to the rulesets of its own asset type.
    const pairs = actions
      .map((actionRule) => [clause, actionRule])
      .filter((pair) => assetTypesOf(pair)?.length !== 0);
    if (actions.length > 0 && pairs.length === 0) {
      areRowsIncomplete = true;
      remarks.add(
        'A ruleset has no Action rule for its asset type, so which actions it covers is not known.',
      );
    }
    return (pairs.length > 0 ? pairs : [[clause]]).flatMap((what) => {
      const assetTypes = assetTypesOf(what) ?? [];
      const applications = wholeGrant.applications?.filter((id) => {
        const missingTypes = assetTypes.filter((type) => lacksAssetType(id, type));
        if (missingTypes.length > 0) {
          // The row can leave out an application, but not just some of the asset types in it.
          areRowsIncomplete ||= missingTypes.length < assetTypes.length;
          remarks.add(
            `It does not apply to ${joinWithConjunction(missingTypes, 'or')} in the application ${id}, which lacks that asset type.`,
          );
        }
        return assetTypes.length === 0 || missingTypes.length < assetTypes.length;
      });
      if (applications?.length === 0) return [];
      return describeGrant(
        { ...wholeGrant, who, what, applications },
        { ...NO_MARKS, isPartial: policy.restricts },
      ).map((row) => ({ ...row, assetTypes }));
    });
  });
  return { rows, remarks: [...remarks], areRowsIncomplete };
}
