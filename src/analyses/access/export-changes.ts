// Reviews changes to exported templates, mapper sets and identity sources. These define where attribute
// values come from, which the solver does not model, so a change that could matter is reported as unknown.
import { groupBy, once } from '../../base/collections.js';
import { keyOfExported, objectsIn, type Export } from '../../meaning/exports.js';
import { attributesOf, isAboutAction, templatesOf, type Line, type Subject } from '../../meaning/policy.js';
import { allClauses, type AccessPolicy, type Clause } from '../decision/access-policy.js';
import { commonNames } from '../decision/row-words.js';
import { editsBetween, meansTheSame, type Edit } from '../workspace/edits.js';
import { spanInExport } from '../workspace/export-members.js';
import { idOfMember, isPolicyMember, type ExportMember, type Member } from '../workspace/members.js';
import type { Workspace, WorkspaceChange } from '../workspace/workspace.js';
import { unknownEffect, type Effect } from './effects.js';
import { addsOnlyUnreadMappings } from './mapper-changes.js';

type State = Pick<Workspace, 'members' | 'unreadPaths'>;

/** Reviews the edits to exports that PlainID did not give, by comparing their files with the base. */
export function reviewUnfetchedExports(
  unfetched: { before: readonly Member[]; after: readonly Member[] },
  { before, after }: WorkspaceChange,
): Effect[] {
  const edits = editsBetween(unfetched.before, unfetched.after);
  const ids = new Set([...unfetched.before, ...unfetched.after].map(idOfMember));
  const withExports = ({ members, unreadPaths }: State, exports: readonly Member[]): State => ({
    members: [
      ...members.filter((member) => member.type !== 'export' || !ids.has(idOfMember(member))),
      ...exports,
    ],
    unreadPaths,
  });
  const applications = edits.flatMap((edit) => {
    const member = edit.after;
    if (member?.type !== 'export' || member.exported.kind !== 'application' || meansTheSame(edit)) return [];
    const reason = `The application ${member.exported.id} has changed, and PlainID did not export it, so someone may gain access. Check that the client may export applications`;
    return unknownEffect(edit, reason, spanInExport(member));
  });
  return [
    ...applications,
    ...reviewExportChanges({
      before: withExports(before, unfetched.before),
      after: withExports(after, unfetched.after),
      edits,
    }),
  ];
}

export function reviewExportChanges({
  before,
  after,
  edits,
}: {
  before: State;
  after: State;
  edits: readonly Edit[];
}): Effect[] {
  const exportsById = ({ members }: State): Map<string, ExportMember[]> =>
    groupBy(
      members.filter((candidate) => candidate.type === 'export'),
      idOfMember,
    );
  const earlier = exportsById(before);
  const later = exportsById(after);
  const allMembers = [...before.members, ...after.members];
  const usage = once(() => new TemplateUsage(allMembers));

  return edits.flatMap((edit) => {
    const member = edit.after ?? edit.before;
    // An application's export is modelled as a Restrict policy, so it is reviewed with the policies.
    if (member?.type !== 'export' || member.exported.kind === 'application' || meansTheSame(edit)) return [];
    const { kind, id } = member.exported;
    // Several files may hold the same export. An added or deleted file is compared with those other copies.
    const copies = (edit.after ? earlier : later).get(idOfMember(member)) ?? [];
    const comparedCopies = edit.after && edit.before?.type === 'export' ? [edit.before] : copies;
    if (kind === 'mapper set' || kind === 'API mapper set' || kind === 'identity source') {
      const isHarmless = (copy: ExportMember): boolean =>
        copy.key === member.key ||
        (kind === 'mapper set' &&
          edit.after !== undefined &&
          after.unreadPaths.length === 0 &&
          addsOnlyUnreadMappings(copy.exported, member.exported, allMembers));
      if (comparedCopies.length > 0 && comparedCopies.every(isHarmless)) return [];
      const consequence =
        kind === 'API mapper set'
          ? 'a call may count as another asset or action'
          : 'people may get other attributes';
      const reason = `The ${kind} ${id} has changed, so ${consequence}, and someone may gain access`;
      return unknownEffect(edit, reason, spanInExport(member));
    }
    const [part] = edit.after
      ? comparedCopies.flatMap((old) => usedPartsThatDiffer(old.exported, member.exported, usage()))
      : [];
    if (!part) return [];
    const what =
      part.name === undefined ? `The ${kind} ${id}` : `The ${part.type} "${part.name}" of the ${kind} ${id}`;
    const reason = `${what} has changed in more than how it is displayed. A policy uses it, so someone may gain access`;
    return unknownEffect(edit, reason, spanInExport(member, part.name ?? id));
  });
}

interface TemplatePart {
  type: 'template' | 'attribute' | 'action';
  name?: string;
}

/**
 * Returns the parts of a template that were changed or removed, and that some policy may use. An added
 * attribute or action does not count.
 */
function usedPartsThatDiffer(old: Export, current: Export, usage: TemplateUsage): TemplatePart[] {
  const contentKeysById = ({ fields }: Export, list: string, idKey: string): Map<string, string> =>
    new Map(
      [...groupBy(objectsIn(fields[list]), (part) => String(part[idKey]))].map(([name, parts]) => [
        name,
        keyOfExported(parts),
      ]),
    );
  const changedIds = (list: string, idKey: string): string[] => {
    const currentKeys = contentKeysById(current, list, idKey);
    return [...contentKeysById(old, list, idKey)]
      .filter(([name, key]) => currentKeys.get(name) !== key)
      .map(([name]) => name);
  };
  const keyWithoutParts = ({ fields }: Export): string =>
    keyOfExported({ ...fields, attributes: [], actions: [] });
  // A policy may use an attribute indirectly, through a calculated attribute whose formula names it.
  const isUsedInCalculation = (name: string): boolean =>
    objectsIn(current.fields.attributes).some(
      (attribute) =>
        attribute.attributeId !== name && keyOfExported(attribute.calculationFunction).includes(name),
    );

  const rules = usage.rulesAbout(current);
  if (rules.length === 0) return [];
  const subject = subjectOf(current);
  const attributes = changedIds('attributes', 'attributeId').filter(
    (name) => isUsedInCalculation(name) || rules.some((rule) => mayUseAttribute(rule, subject, name)),
  );
  const actions = changedIds('actions', 'actionId').filter((name) =>
    rules.some((rule) => mayAllowAction(rule, name)),
  );
  return [
    ...attributes.map((name): TemplatePart => ({ type: 'attribute', name })),
    ...actions.map((name): TemplatePart => ({ type: 'action', name })),
    ...(keyWithoutParts(old) === keyWithoutParts(current) ? [] : [{ type: 'template' } as const]),
  ];
}

const subjectOf = ({ kind }: Export): Subject => (kind === 'asset template' ? 'asset' : 'identity');

function mayUseAttribute(lines: readonly Line[], subject: Subject, name: string): boolean {
  return lines.some(
    (line) =>
      line.type === 'opaque' ||
      attributesOf(line).some((side) => side.subject === subject && side.name === name),
  );
}

function mayAllowAction(lines: readonly Line[], action: string): boolean {
  return commonNames(lines.filter(isAboutAction))?.includes(action) ?? true;
}

/** Finds the rules that use a template, among all policies before and after the change. */
class TemplateUsage {
  private readonly policies: AccessPolicy[];

  constructor(members: readonly Member[]) {
    this.policies = [...new Set(members)].flatMap((member) => {
      if (member.type === 'unread') return member.isNative ? [] : member.standIns;
      return isPolicyMember(member) ? member.policy : [];
    });
  }

  /** The lines of each rule that may be about this template. */
  rulesAbout(template: Export): (readonly Line[])[] {
    const subject = subjectOf(template);
    const mayBeAbout = (clause: Clause): boolean => {
      const named = templatesOf(clause, subject).map((name) => name.toLowerCase());
      return named.length === 0 || named.includes(template.id.toLowerCase());
    };
    return this.policies.flatMap((policy) => {
      const { clauses, foreign } = policy;
      const decidingRules = subject === 'asset' ? clauses.ruleset : clauses.group;
      const isNamed = allClauses(policy).some((clause) => templatesOf(clause, subject).includes(template.id));
      if (foreign) return [[foreign]];
      if (!isNamed && decidingRules.length > 0 && !decidingRules.some(mayBeAbout)) return [];
      const relevantRules =
        subject === 'asset' ? [...clauses.ruleset, ...clauses.actions] : allClauses(policy);
      // A condition can also test the asset's attributes. It lists no actions, so as a rule of its own it
      // would seem to allow every action. Its lines are therefore appended to each ruleset and Action rule.
      const conditions = subject === 'asset' ? clauses.condition.flatMap(({ lines }) => lines) : [];
      return relevantRules.filter(mayBeAbout).map(({ lines }) => [...lines, ...conditions]);
    });
  }
}
