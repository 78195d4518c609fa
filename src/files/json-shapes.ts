// Where the policies in a parsed JSON file stand. outline.ts does the same, roughly, for JSON that does not parse.
import { isObject, parseJson, type JsonObject } from '../base/json.js';
import { isSlipFor } from '../base/typos.js';
import { hasPackageLine, isPlainIdRego } from './signs.js';

export const NATIVE_KEYS = ['policyId', 'accessType', 'policyUse', 'applications'];
/** The policy list, the retired v1 API and a validation's reply each have a name of their own for the Rego. */
export const REGO_KEYS = ['structuredRego', 'policyCode', 'Structured Policy'];

export type JsonPath = (string | number)[];

/** A policy, or a near miss of one. `path` leads to its object, and `key` to the member that matters in it. */
export type JsonShape = { path: JsonPath; key?: string } & (
  { form: 'envelope' | 'native' | 'rego' } | { form: 'near-miss'; message: string }
);

export interface Shapes {
  shapes: JsonShape[];
  /** What else the user should know of this file, as the rest of a sentence about it. */
  warning?: string;
}

export function shapesIn(root: unknown): Shapes {
  const own = shapeOf(root, [], false);
  const [holder, path] = !own && isObject(root) && 'data' in root ? [root.data, ['data']] : [root, []];
  const rows: unknown[] = Array.isArray(holder) ? holder : [];
  const held = (): JsonShape[] =>
    rows.length > 0 ? shapesOfRows(rows, path) : [shapeOf(holder, path, false) ?? []].flat();
  const shapes = own ? [own] : held();

  if (holdsPolicy(root, new Set(shapes.map((shape) => contentAt(root, shape))))) {
    const warning =
      'holds PlainID policies in a place where none is expected, so they were not checked. Put them in a list at the top or under "data", or exclude the file.';
    return { shapes, warning };
  }
  const recognised = new Set(shapes.map((shape) => shape.path[path.length]));
  const hollow = rows.findIndex((row, index) => !recognised.has(index) && isObject(row) && 'policyId' in row);
  if (shapes.length === 0 || hollow === -1) return { shapes };
  return {
    shapes,
    warning: `lists a policy without its text (entry ${hollow + 1} is the first), which could not be checked. Export that policy on its own.`,
  };
}

function shapesOfRows(rows: unknown[], path: JsonPath): JsonShape[] {
  const read = (strictly: boolean): JsonShape[] =>
    rows.flatMap((row, index) => {
      const saved = isObject(row) ? row.data : undefined;
      return (
        shapeOf(row, [...path, index], strictly) ?? shapeOf(saved, [...path, index, 'data'], strictly) ?? []
      );
    });
  // Many lists mention policies. One that surely holds one makes the others' keys telling too.
  return read(true).length > 0 ? read(false) : [];
}

function shapeOf(value: unknown, path: JsonPath, strictly: boolean): JsonShape | undefined {
  const miss = (message: string, key?: string): JsonShape => ({ form: 'near-miss', path, key, message });
  if (typeof value === 'string' && isPlainIdRego(value)) {
    return typeof path.at(-1) === 'number'
      ? { form: 'rego', path }
      : miss('This Rego has no envelope. Write {"format": "rego", "policy": …}, or save it as a .rego file.');
  }
  if (!isObject(value)) return undefined;

  const { policy } = value;
  const format = typeof value.format === 'string' ? value.format.toLowerCase() : undefined;
  if (format === 'rego' ? typeof policy === 'string' : format === 'json' && isObject(policy)) {
    return { form: 'envelope', path, key: 'policy' };
  }
  const key = REGO_KEYS.find((name) => holdsRego(value, name));
  if (key !== undefined) return { form: 'rego', path, key };

  const declared = format === 'rego' || format === 'json';
  const blank = policy === null || policy === '';
  if ('policy' in value && (format === 'rego' || (declared && blank) || isContent(policy))) {
    const wanted = format === 'rego' ? 'the Rego text as a string' : 'the native policy as an object';
    if (declared) return miss(`With the format "${format}", "policy" must hold ${wanted}.`, 'policy');
    const slip = Object.keys(value).find((name) => isSlipFor(name, 'format'));
    const found = slip === undefined ? '' : ` It has "${slip}" instead.`;
    return miss(`The envelope needs "format": "rego" or "format": "json".${found}`, slip ?? 'format');
  }

  for (const [name, member] of Object.entries(value)) {
    const content = isContent(member);
    const hasNativeKey = isObject(member) && NATIVE_KEYS.some((native) => native in member);
    const isRego = format === 'rego' && typeof member === 'string' && hasPackageLine(member);
    if (!content && !(declared && (hasNativeKey || isRego))) continue;
    const intended = ['policy', ...REGO_KEYS].find((known) => isSlipFor(name, known));
    if (intended !== undefined || (declared && (content || isRego))) {
      return miss(`The policy stands under "${name}". Did you mean "${intended ?? 'policy'}"?`, name);
    }
  }
  return isNative(value, strictly) ? { form: 'native', path } : undefined;
}

function holdsRego(object: JsonObject, key: string): boolean {
  const text = object[key];
  if (typeof text !== 'string') return false;
  // Insurers have a policyCode too. A native policy's row has no Rego.
  if (key === 'policyCode') return isPlainIdRego(text) || ('policyId' in object && hasPackageLine(text));
  return text.trim() !== '' || !isNative(object, true);
}

/** @param strictly two telling keys are not enough, as a mere reference to a policy may have them */
function isNative(value: unknown, strictly: boolean): boolean {
  if (!isObject(value)) return false;
  const { applications } = value;
  if (Array.isArray(applications) && applications.some((one) => isObject(one) && 'nativeCode' in one)) {
    return true;
  }
  const keys = NATIVE_KEYS.filter((key) => key in value);
  return strictly ? keys.length >= 3 && keys.includes('applications') : keys.length >= 2;
}

/** What belongs under "policy": Rego, or a native policy, even one that is written out as a string. */
function isContent(value: unknown): boolean {
  if (typeof value !== 'string') return isNative(value, false);
  return isPlainIdRego(value) || (value.startsWith('{') && isNative(parseJson(value), false));
}

function contentAt(root: unknown, shape: JsonShape): unknown {
  const path =
    shape.form === 'near-miss' || shape.key === undefined ? shape.path : [...shape.path, shape.key];
  return path.reduce((value, key) => (value as JsonObject)[key], root);
}

/** Without recursion, as JSON that is no policy may be nested to any depth. */
function holdsPolicy(root: unknown, checked: ReadonlySet<unknown>): boolean {
  const waiting = [root];
  while (waiting.length > 0) {
    const value = waiting.pop();
    if (checked.has(value)) continue;
    if (typeof value === 'string') {
      if (isPlainIdRego(value)) return true;
      if (/^\s*[[{][^]*(policyId|plainid:)/.test(value)) waiting.push(parseJson(value));
    } else if (typeof value === 'object' && value !== null) {
      const members = Object.values(value);
      const isPolicy =
        isNative(value, true) || (isObject(value) && 'format' in value && isContent(value.policy));
      if (isPolicy && !members.some((member) => checked.has(member))) return true;
      for (const member of members) waiting.push(member);
    }
  }
  return false;
}
