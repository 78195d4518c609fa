// Finds the policies in a parsed JSON file. outline.ts does the same, less exactly, for JSON that cannot be
// parsed.
import { isObject, parseJson, type JsonObject } from '../base/json.js';
import { isTypoOf } from '../base/typos.js';
import { hasPackageLine, isPlainIdRego } from './recognise.js';

/** The keys that are typical of a native policy. */
export const NATIVE_KEYS = ['policyId', 'accessType', 'policyUse', 'applications'];
/**
 * The keys that hold Rego in PlainID's policy list, its retired v1 API and its validation reply, in that
 * order.
 */
export const REGO_KEYS = ['structuredRego', 'policyCode', 'Structured Policy'];

type JsonPath = (string | number)[];

/**
 * A policy that was found. `path` leads to the value that contains it, and `key` names the member to read or,
 * for a near miss, to point at. The forms are:
 * - `envelope`: {"format": …, "policy": …}.
 * - `native`: a native policy without an envelope.
 * - `rego`: Rego under one of REGO_KEYS, or as a string in a list.
 * - `near-miss`: meant as a policy but malformed, such as an envelope with a misspelt key.
 */
export type JsonShape = { path: JsonPath; key?: string } & (
  { form: 'envelope' | 'native' | 'rego' } | { form: 'near-miss'; message: string }
);

export interface FoundShapes {
  shapes: JsonShape[];
  /**
   * Set if some policies in the file cannot be checked. It continues a sentence that starts with the file's
   * name.
   */
  warning?: string;
}

export function findPolicyShapes(root: unknown): FoundShapes {
  const rootShape = recogniseShape(root, [], false);
  // PlainID's API wraps its replies in {"data": …}.
  const isWrapped = !rootShape && isObject(root) && 'data' in root;
  const payload = isWrapped ? root.data : root;
  const path = isWrapped ? ['data'] : [];
  const rows: unknown[] = Array.isArray(payload) ? payload : [];
  const single = rootShape ?? recogniseShape(payload, path, false);
  const shapes = single ? [single] : recogniseRows(rows, path);

  if (hasUncheckedPolicy(root, new Set(shapes.map((shape) => contentAt(root, shape))))) {
    const warning =
      'holds PlainID policies in a place where none is expected, so they were not checked. Put them in a list at the top or under "data", or exclude the file.';
    return { shapes, warning };
  }
  const recognisedRows = new Set(shapes.map((shape) => shape.path[path.length]));
  const rowWithoutText = rows.findIndex(
    (row, index) => !recognisedRows.has(index) && isObject(row) && 'policyId' in row,
  );
  if (shapes.length === 0 || rowWithoutText === -1) return { shapes };
  return {
    shapes,
    warning: `lists a policy without its text (entry ${rowWithoutText + 1} is the first), which could not be checked. Export that policy on its own.`,
  };
}

function recogniseRows(rows: unknown[], path: JsonPath): JsonShape[] {
  const read = (strictly: boolean): JsonShape[] =>
    rows.flatMap((row, index) => {
      const wrapped = isObject(row) ? row.data : undefined;
      return (
        recogniseShape(row, [...path, index], strictly) ??
        recogniseShape(wrapped, [...path, index, 'data'], strictly) ??
        []
      );
    });
  // Many lists only refer to policies. So the looser test is used only if some row certainly is a policy.
  return read(true).length > 0 ? read(false) : [];
}

function recogniseShape(value: unknown, path: JsonPath, strictly: boolean): JsonShape | undefined {
  const nearMiss = (message: string, key?: string): JsonShape => ({ form: 'near-miss', path, key, message });
  if (typeof value === 'string' && isPlainIdRego(value)) {
    return typeof path.at(-1) === 'number'
      ? { form: 'rego', path }
      : nearMiss(
          'This Rego has no envelope. Write {"format": "rego", "policy": …}, or save it as a .rego file.',
        );
  }
  if (!isObject(value)) return undefined;

  const { policy } = value;
  const format = typeof value.format === 'string' ? value.format.toLowerCase() : undefined;
  if (format === 'rego' ? typeof policy === 'string' : format === 'json' && isObject(policy)) {
    return { form: 'envelope', path, key: 'policy' };
  }
  const key = REGO_KEYS.find((name) => holdsRego(value, name));
  if (key !== undefined) return { form: 'rego', path, key };

  const hasKnownFormat = format === 'rego' || format === 'json';
  const isBlank = policy === null || policy === '';
  if ('policy' in value && (format === 'rego' || (hasKnownFormat && isBlank) || isPolicyContent(policy))) {
    const wanted = format === 'rego' ? 'the Rego text as a string' : 'the native policy as an object';
    if (hasKnownFormat) {
      return nearMiss(`With the format "${format}", "policy" must hold ${wanted}.`, 'policy');
    }
    const misspeltKey = Object.keys(value).find((name) => isTypoOf(name, 'format'));
    const found = misspeltKey === undefined ? '' : ` It has "${misspeltKey}" instead.`;
    return nearMiss(
      `The envelope needs "format": "rego" or "format": "json".${found}`,
      misspeltKey ?? 'format',
    );
  }

  // Look for a policy under a wrong key.
  for (const [name, member] of Object.entries(value)) {
    const isContent = isPolicyContent(member);
    const hasNativeKey = isObject(member) && NATIVE_KEYS.some((native) => native in member);
    const isRego = format === 'rego' && typeof member === 'string' && hasPackageLine(member);
    if (!isContent && !(hasKnownFormat && (hasNativeKey || isRego))) continue;
    const intended = ['policy', ...REGO_KEYS].find((known) => isTypoOf(name, known));
    if (intended !== undefined || (hasKnownFormat && (isContent || isRego))) {
      return nearMiss(`The policy stands under "${name}". Did you mean "${intended ?? 'policy'}"?`, name);
    }
  }
  return isNative(value, strictly) ? { form: 'native', path } : undefined;
}

function holdsRego(object: JsonObject, key: string): boolean {
  const text = object[key];
  if (typeof text !== 'string') return false;
  // Other JSON, such as an insurer's, has a `policyCode` too, so its text must look like Rego.
  if (key === 'policyCode') return isPlainIdRego(text) || ('policyId' in object && hasPackageLine(text));
  // In PlainID's policy list, the row of a native policy has this key with no Rego in it.
  return text.trim() !== '' || !isNative(object, true);
}

/**
 * @param strictly require three typical keys, including `applications`, since a mere reference to a policy
 *   may have two
 */
function isNative(value: unknown, strictly: boolean): boolean {
  if (!isObject(value)) return false;
  const { applications } = value;
  if (
    Array.isArray(applications) &&
    applications.some((application) => isObject(application) && 'nativeCode' in application)
  ) {
    return true;
  }
  const keys = NATIVE_KEYS.filter((key) => key in value);
  return strictly ? keys.length >= 3 && keys.includes('applications') : keys.length >= 2;
}

/**
 * Whether the value could go under "policy": Rego, a native policy, or a native policy encoded as a string.
 */
function isPolicyContent(value: unknown): boolean {
  if (typeof value !== 'string') return isNative(value, false);
  return isPlainIdRego(value) || (value.startsWith('{') && isNative(parseJson(value), false));
}

function contentAt(root: unknown, shape: JsonShape): unknown {
  const path =
    shape.form === 'near-miss' || shape.key === undefined ? shape.path : [...shape.path, shape.key];
  return path.reduce((value, key) => (value as JsonObject)[key], root);
}

/**
 * Whether there is a policy anywhere in the JSON besides those in `checked`. It does not recurse, because
 * unrelated JSON may be nested to any depth.
 */
function hasUncheckedPolicy(root: unknown, checked: ReadonlySet<unknown>): boolean {
  const pending = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    if (checked.has(value)) continue;
    if (typeof value === 'string') {
      if (isPlainIdRego(value)) return true;
      if (/^\s*[[{][^]*(policyId|plainid:)/.test(value)) pending.push(parseJson(value));
    } else if (typeof value === 'object' && value !== null) {
      const members = Object.values(value);
      const isPolicy =
        isNative(value, true) || (isObject(value) && 'format' in value && isPolicyContent(value.policy));
      if (isPolicy && !members.some((member) => checked.has(member))) return true;
      for (const member of members) pending.push(member);
    }
  }
  return false;
}
