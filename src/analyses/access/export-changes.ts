// Templates, mapper sets and identity sources say where attributes come from. The review cannot follow a change to them.
import { groupBy, once } from '../../base/collections.js';
import { keyOfExported, objectsIn, type Export } from '../../meaning/exports.js';
import { attributesOf, isAboutAction, templatesOf, type Line, type Subject } from '../../meaning/policy.js';
import { allClauses, type AccessPolicy, type Clause } from '../decision/access-policy.js';
import { commonNames } from '../decision/row-words.js';
import { meansTheSame } from '../workspace/edits.js';
import { spanInExport } from '../workspace/export-members.js';
import { idOfMember, isRead, type ExportMember, type Member } from '../workspace/members.js';
import type { Workspace, WorkspaceChange } from '../workspace/workspace.js';
import { unknownEffect, type Effect } from './tell.js';

export function changedExports({ before, after, edits }: WorkspaceChange): Effect[] {
  const copiesIn = ({ members }: Workspace): Map<string, ExportMember[]> =>
    groupBy(
      members.filter((one) => one.type === 'export'),
      idOfMember,
    );
  const earlier = copiesIn(before);
  const later = copiesIn(after);
  const usage = once(() => new Usage([...before.members, ...after.members]));

  return edits.flatMap((edit) => {
    const own = edit.after ?? edit.before;
    if (own?.type !== 'export' || own.exported.kind === 'application' || meansTheSame(edit)) return [];
    const { kind, id } = own.exported;
    // A file that comes or goes is compared with the other copies.
    const copies = (edit.after ? earlier : later).get(idOfMember(own)) ?? [];
    const others = edit.after && edit.before?.type === 'export' ? [edit.before] : copies;
    if (kind === 'mapper set' || kind === 'identity source') {
      if (others.length > 0 && others.every(({ key }) => key === own.key)) return [];
      const reason = `The ${kind} ${id} has changed, so people may get other attributes, and someone may gain access`;
      return unknownEffect(edit, reason, spanInExport(own));
    }
    const [part] = edit.after
      ? others.flatMap((old) => usedPartsThatDiffer(old.exported, own.exported, usage()))
      : [];
    if (!part) return [];
    const what =
      part.name === undefined ? `The ${kind} ${id}` : `The ${part.type} "${part.name}" of the ${kind} ${id}`;
    const reason = `${what} has changed in more than how it is displayed. A policy uses it, so someone may gain access`;
    return unknownEffect(edit, reason, spanInExport(own, part.name ?? id));
  });
}

interface TemplatePart {
  type: 'template' | 'attribute' | 'action';
  name?: string;
}

/** What is added is no change. */
function usedPartsThatDiffer(old: Export, current: Export, usage: Usage): TemplatePart[] {
  const keysOf = ({ fields }: Export, list: string, idKey: string): Map<string, string> =>
    new Map(
      [...groupBy(objectsIn(fields[list]), (part) => String(part[idKey]))].map(([name, parts]) => [
        name,
        keyOfExported(parts),
      ]),
    );
  const differing = (list: string, idKey: string): string[] => {
    const now = keysOf(current, list, idKey);
    return [...keysOf(old, list, idKey)].filter(([name, key]) => now.get(name) !== key).map(([name]) => name);
  };
  const ownKey = ({ fields }: Export): string => keyOfExported({ ...fields, attributes: [], actions: [] });
  // A calculated attribute is made from others, which it names.
  const feedsAnother = (name: string): boolean =>
    objectsIn(current.fields.attributes).some(
      (one) => one.attributeId !== name && keyOfExported(one.calculationFunction).includes(name),
    );

  const rules = usage.rulesAbout(current);
  if (rules.length === 0) return [];
  const subject = subjectOf(current);
  const attributes = differing('attributes', 'attributeId').filter(
    (name) => feedsAnother(name) || rules.some((rule) => mayName(rule, subject, name)),
  );
  const actions = differing('actions', 'actionId').filter((name) =>
    rules.some((rule) => mayAllow(rule, name)),
  );
  return [
    ...attributes.map((name): TemplatePart => ({ type: 'attribute', name })),
    ...actions.map((name): TemplatePart => ({ type: 'action', name })),
    ...(ownKey(old) === ownKey(current) ? [] : [{ type: 'template' } as const]),
  ];
}

const subjectOf = ({ kind }: Export): Subject => (kind === 'asset template' ? 'asset' : 'identity');

function mayName(lines: readonly Line[], subject: Subject, name: string): boolean {
  return lines.some(
    (line) =>
      line.type === 'opaque' ||
      attributesOf(line).some((side) => side.subject === subject && side.name === name),
  );
}

function mayAllow(lines: readonly Line[], action: string): boolean {
  return commonNames(lines.filter(isAboutAction))?.includes(action) ?? true;
}

/** The rules of all policies, before and after. */
class Usage {
  private readonly policies: AccessPolicy[];

  constructor(members: readonly Member[]) {
    this.policies = [...new Set(members)].flatMap((one) => {
      if (one.type === 'unread') return one.isNative ? [] : one.standIns;
      return isRead(one) ? one.policy : [];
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
      const deciding = subject === 'asset' ? clauses.ruleset : clauses.group;
      const isNamed = allClauses(policy).some((clause) => templatesOf(clause, subject).includes(template.id));
      if (foreign) return [[foreign]];
      if (!isNamed && deciding.length > 0 && !deciding.some(mayBeAbout)) return [];
      const own = subject === 'asset' ? [...clauses.ruleset, ...clauses.actions] : allClauses(policy);
      // A condition may speak of the asset too, and of no action.
      const conditions = subject === 'asset' ? clauses.condition.flatMap(({ lines }) => lines) : [];
      return own.filter(mayBeAbout).map(({ lines }) => [...lines, ...conditions]);
    });
  }
}
