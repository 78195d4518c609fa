// What teams export from PlainID besides policies.
import { randomUUID } from 'node:crypto';
import { keyFrom, keyFromSet } from '../base/collections.js';
import { isObject, MAX_JSON_DEPTH, type JsonObject } from '../base/json.js';

export interface Export {
  kind: 'application' | 'asset template' | 'identity template' | 'mapper set' | 'identity source';
  id: string;
  fields: JsonObject;
}

/** What an import knows it by. */
export const idOfExport = ({ kind, id }: Pick<Export, 'kind' | 'id'>): string => keyFrom([kind, id]);

const FOR_DISPLAY = ['displayName', 'description', 'logoUrl', 'colorIndication'];

export const objectsIn = (list: unknown): JsonObject[] => (Array.isArray(list) ? list.filter(isObject) : []);

/** Each may be bare, under `data`, or in a list. */
export function exportsIn(json: unknown): Export[] {
  const isWrapped = isObject(json) && exportsOf(json).length === 0;
  return objectsIn([isWrapped ? json.data : json].flat()).flatMap(exportsOf);
}

function exportsOf(fields: JsonObject): Export[] {
  const one = (kind: Export['kind'], id: unknown): Export[] =>
    typeof id === 'string' ? [{ kind, id, fields }] : [];
  if ('mapperSetId' in fields) return one('mapper set', fields.mapperSetId);
  if ('templateId' in fields && (Array.isArray(fields.attributes) || Array.isArray(fields.actions))) {
    return one(
      'actions' in fields || 'source' in fields ? 'asset template' : 'identity template',
      fields.templateId,
    );
  }
  if ('applicationId' in fields) return one('application', fields.applicationId);
  if ('sourceId' in fields && 'sourceType' in fields) return one('identity source', fields.sourceId);
  return objectsIn(fields.sources).flatMap((source) =>
    typeof source.sourceId === 'string'
      ? { kind: 'identity source', id: source.sourceId, fields: source }
      : [],
  );
}

/** Equal for two parts of exports that differ only in how they are displayed. */
export function keyOfExported(value: unknown, dropped: readonly string[] = FOR_DISPLAY, depth = 0): string {
  // What is too deep to walk equals nothing, not even itself.
  if (depth > MAX_JSON_DEPTH) return randomUUID();
  if (Array.isArray(value)) return `[${value.map((item) => keyOfExported(item, dropped, depth + 1)).join()}]`;
  if (!isObject(value)) return JSON.stringify(value) ?? '';
  const members = Object.entries(value)
    .filter(([key]) => !dropped.includes(key))
    // The keys of a source's settings are that source's own, whatever they are called.
    .map(([key, member]) =>
      keyFrom([key, keyOfExported(member, key === 'sourceMetaData' ? [] : dropped, depth + 1)]),
    );
  return `{${keyFromSet(members)}}`;
}
