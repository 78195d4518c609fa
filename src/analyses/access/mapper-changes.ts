// A mapper set says which field of a source fills which attribute of an identity.
import { isObject, textOf, type JsonObject } from '../../base/json.js';
import { keyOfExported, objectsIn, type Export } from '../../meaning/exports.js';
import { attributesOf } from '../../meaning/policy.js';
import { allClauses } from '../decision/access-policy.js';
import type { Member } from '../workspace/members.js';

/** Other types of mapper, such as those that correlate two sources, can change which record a person gets. */
const FILLS_ATTRIBUTES = /^$|attribute/i;

const mappersOf = ({ fields }: Export): JsonObject[] =>
  objectsIn(fields.linkedSources).flatMap((source) => objectsIn(source.mappers));

/** Whether the only change to a mapper set is new mappings for attributes that nothing in the workspace reads. */
export function addsOnlyUnreadMappings(old: Export, current: Export, members: readonly Member[]): boolean {
  const oldTargets = new Set(
    mappersOf(old).flatMap((mapper) => objectsIn(mapper.mappings).map(({ target }) => target)),
  );
  const isNewAndUnread = (mapping: unknown): boolean => {
    const target = isObject(mapping) ? textOf(mapping.target) : undefined;
    return (
      target !== undefined && !oldTargets.has(target) && !members.some((member) => mayRead(member, target))
    );
  };

  const reduced = structuredClone(current);
  for (const mapper of mappersOf(reduced)) {
    if (Array.isArray(mapper.mappings) && FILLS_ATTRIBUTES.test(textOf(mapper.type) ?? '')) {
      mapper.mappings = mapper.mappings.filter((mapping) => !isNewAndUnread(mapping));
    }
  }
  return keyOfExported(reduced.fields) === keyOfExported(old.fields);
}

/** Whatever is not understood may read any attribute. Letter case is ignored, as PlainID may ignore it. */
function mayRead(member: Member, attribute: string): boolean {
  const name = attribute.toLowerCase();
  if (member.type === 'export') {
    return textsThatMayUse(member.exported, attribute).some((text) => text.toLowerCase().includes(name));
  }
  if (member.type === 'unread') return !member.isNative || member.key.toLowerCase().includes(name);

  const policy = member.type === 'policy' ? member.policy : member.blocks;
  const lines = allClauses(policy).flatMap((clause) => clause.lines);
  return (
    policy.foreign !== undefined ||
    lines.some(
      (line) =>
        line.type === 'opaque' ||
        attributesOf(line).some((side) => side.subject === 'identity' && side.name.toLowerCase() === name),
    )
  );
}

/** Returns the parts of an export that can refer to an identity's attribute: formulas, filters and other mappings. */
function textsThatMayUse(exported: Export, attribute: string): string[] {
  if (exported.kind === 'application') return [];
  if (exported.kind === 'mapper set') {
    const mappings = mappersOf(exported).flatMap((mapper) => objectsIn(mapper.mappings));
    return mappings
      .filter(({ target }) => target !== attribute)
      .map((mapping) => JSON.stringify(Object.values(mapping)));
  }
  const otherAttributes = objectsIn(exported.fields.attributes).filter(
    ({ attributeId }) => attributeId !== attribute,
  );
  return [keyOfExported({ ...exported.fields, attributes: otherAttributes })];
}
