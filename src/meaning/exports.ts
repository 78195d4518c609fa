// Recognises the JSON that teams export from PlainID besides policies, such as applications and templates.
import { randomUUID } from 'node:crypto';
import { keyFrom, keyFromSet } from '../base/collections.js';
import { isObject, MAX_JSON_DEPTH, type JsonObject } from '../base/json.js';

export interface Export {
  kind:
    | 'application'
    | 'asset template'
    | 'identity template'
    | 'mapper set'
    | 'API mapper set'
    | 'identity source';
  id: string;
  fields: JsonObject;
}

/** Identifies an export by its kind and ID, as PlainID does when the export is imported. */
export const idOfExport = ({ kind, id }: Pick<Export, 'kind' | 'id'>): string => keyFrom([kind, id]);

const DISPLAY_FIELDS = ['displayName', 'description', 'logoUrl', 'colorIndication'];

export const objectsIn = (list: unknown): JsonObject[] => (Array.isArray(list) ? list.filter(isObject) : []);

/** Finds the exports in a JSON document. The document may be one export or a list, and may be wrapped in `data`. */
export function exportsIn(json: unknown): Export[] {
  const isWrapped = isObject(json) && recogniseExport(json).length === 0;
  return objectsIn([isWrapped ? json.data : json].flat()).flatMap(recogniseExport);
}

function recogniseExport(fields: JsonObject): Export[] {
  const exportWithId = (kind: Export['kind'], id: unknown): Export[] =>
    typeof id === 'string' ? [{ kind, id, fields }] : [];
  if ('mapperSetId' in fields) return exportWithId('mapper set', fields.mapperSetId);
  if ('apiMappersSetId' in fields) return exportWithId('API mapper set', fields.apiMappersSetId);
  if ('templateId' in fields && (Array.isArray(fields.attributes) || Array.isArray(fields.actions))) {
    return exportWithId(
      'actions' in fields || 'source' in fields ? 'asset template' : 'identity template',
      fields.templateId,
    );
  }
  if ('applicationId' in fields) return exportWithId('application', fields.applicationId);
  if ('sourceId' in fields && 'sourceType' in fields) return exportWithId('identity source', fields.sourceId);
  return objectsIn(fields.sources).flatMap((source) =>
    typeof source.sourceId === 'string'
      ? { kind: 'identity source', id: source.sourceId, fields: source }
      : [],
  );
}

/**
 * Returns a key for part of an export. Two values have the same key if they differ only in the order of their fields
 * or in `dropped` fields, which by default are the fields used only for display.
 */
export function keyOfExported(
  value: unknown,
  dropped: readonly string[] = DISPLAY_FIELDS,
  depth = 0,
): string {
  // A value that is nested too deeply gets a random key, so that it never counts as unchanged.
  if (depth > MAX_JSON_DEPTH) return randomUUID();
  if (Array.isArray(value)) return `[${value.map((item) => keyOfExported(item, dropped, depth + 1)).join()}]`;
  if (!isObject(value)) return JSON.stringify(value) ?? '';
  const members = Object.entries(value)
    .filter(([key]) => !dropped.includes(key))
    // An identity source defines its own settings, so a setting named `description` may matter and is kept.
    .map(([key, member]) =>
      keyFrom([key, keyOfExported(member, key === 'sourceMetaData' ? [] : dropped, depth + 1)]),
    );
  return `{${keyFromSet(members)}}`;
}
