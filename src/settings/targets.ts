import { parseDocument } from 'yaml';
import { isObject, type JsonObject } from '../base/json.js';
import type { Secrets } from '../base/secrets.js';
import { CONNECTION_KEYS, hide } from './connection.js';
import type { Fields } from './fields.js';

const PATTERN_KEYS: readonly string[] = ['policies', 'templates'];
const KEYS: readonly string[] = ['name', ...PATTERN_KEYS, ...CONNECTION_KEYS];
const VARIABLE = /\$\{([A-Za-z_]\w*)\}/g;
const EXAMPLE = 'such as "- name: dev" with its settings indented below';

/** One entry of `targets`. `values` holds just the keys it set, with variables filled in. */
export interface TargetEntry {
  name: string;
  values: ReadonlyMap<string, string>;
}

export function readTargetEntries(yaml: string, fields: Fields, secrets: Secrets): TargetEntry[] {
  const entries: TargetEntry[] = [];
  const names = new Set<string>();
  parseList(yaml, fields).forEach((item, index) => {
    if (!isObject(item)) {
      fields.reject('targets', `entry ${index + 1} must be a mapping, ${EXAMPLE}.`);
      return;
    }
    const title = typeof item.name === 'string' && item.name ? `"${item.name}"` : String(index + 1);
    const problems: string[] = [];
    const values = readValues(item, fields, secrets, problems);
    const name = values.get('name') ?? '';
    if (name === '') problems.push('needs a name.');
    else if (names.has(name)) problems.push('repeats a name. Give each target its own.');
    names.add(name);

    for (const problem of problems) fields.reject('targets', `entry ${title} ${problem}`);
    if (problems.length === 0) entries.push({ name, values });
  });
  return entries;
}

function parseList(yaml: string, fields: Fields): unknown[] {
  // The failsafe schema keeps every value as the text that was typed.
  const document = parseDocument(yaml, { schema: 'failsafe', logLevel: 'silent' });
  const [error] = document.errors;
  if (error) {
    // The library's message quotes the source, which may hold a secret.
    const cause = error.code.toLowerCase().replaceAll('_', ' ');
    const advice =
      'Check the indentation, and quote values that start with * or ! or stand inside { } or [ ].';
    fields.reject(
      'targets',
      `is not valid YAML at line ${error.linePos?.[0].line ?? 1} (${cause}). ${advice}`,
    );
    return [];
  }

  let list: unknown;
  try {
    list = document.toJS();
  } catch {
    fields.reject('targets', 'has an alias that cannot be resolved. Quote a pattern that starts with *.');
    return [];
  }
  if (document.warnings.some((warning) => warning.code === 'TAG_RESOLVE_FAILED')) {
    fields.reject('targets', 'has a value that YAML reads as a tag. Quote a pattern that starts with !.');
    return [];
  }
  if (Array.isArray(list) && list.length > 0) return list;
  const inlineOnly = fields.source.confined
    ? ' The action takes the YAML inline, never a file, so that a pull request cannot redirect a secret.'
    : '';
  fields.reject('targets', `must be a YAML list of one or more entries, ${EXAMPLE}.${inlineOnly}`);
  return [];
}

function readValues(
  item: JsonObject,
  fields: Fields,
  secrets: Secrets,
  problems: string[],
): Map<string, string> {
  const values = new Map<string, string>();
  for (const [key, raw] of Object.entries(item)) {
    const parts: unknown[] = PATTERN_KEYS.includes(key) && Array.isArray(raw) ? raw : [raw ?? ''];
    if (!KEYS.includes(key)) {
      problems.push(`has the unknown key "${key}". The keys are ${KEYS.join(', ')}.`);
    } else if (!parts.every((part) => typeof part === 'string')) {
      problems.push(`must give ${key} as text${PATTERN_KEYS.includes(key) ? ' or a list of patterns' : ''}.`);
    } else {
      const filled = parts.join('\n').replace(VARIABLE, (_, variable: string) => {
        const value = fields.source.environment[variable];
        if (typeof value !== 'string') {
          problems.push(`reads \${${variable}} for ${key}, which is not set. Set that environment variable.`);
        }
        return typeof value === 'string' ? value.trim() : '';
      });
      hide(key, filled, secrets);
      values.set(key, filled.trim());
    }
  }
  return values;
}
