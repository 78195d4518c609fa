import { cached } from '../base/collections.js';
import { causeOf, GateError } from '../base/errors.js';
import { isObject, parseJson, textOf, type JsonObject } from '../base/json.js';
import { decode } from '../policies/decode.js';
import { quoted, type Found, type FoundFile } from '../policies/find.js';
import { leftoverKind, mayHoldTemplates } from '../policies/signs.js';
import { syntaxProblem } from '../syntax/json-tree.js';
import { readSmallFile } from '../policies/read.js';

export interface Template {
  attributes: Set<string>;
  actions: Set<string>;
}

/** By `templateId`. Copies of one template, as from several folders of a backup, are merged. */
export type Templates = Record<'identity' | 'asset', Map<string, Template>>;

/** Throws one GateError with every problem: checking against half the templates would blame valid policies. */
export function loadTemplates({ files, alternatives }: Found, nameOf: (file: string) => string): Templates {
  const templates: Templates = { identity: new Map(), asset: new Map() };
  const problems = alternatives
    .filter((one) => one.files.length === 0)
    .map((one) => `${quoted(one)} matches no file.`);

  for (const file of files.filter(mayHoldTemplates)) {
    const exports = readExports(file);
    if (typeof exports === 'string') problems.push(`${nameOf(file.absolute)}: ${exports}`);
    else if (exports.length === 0 && file.named) problems.push(`${nameOf(file.absolute)} holds no template.`);
    else for (const exported of exports) add(exported, templates);
  }

  if (problems.length === 0 && templates.identity.size + templates.asset.size === 0) {
    problems.push(
      `no template was found in "${[...new Set(alternatives.map(({ line }) => line))].join('", "')}".`,
    );
  }
  if (problems.length === 0) return templates;
  throw new GateError(
    `templates: ${problems.join(' ')} Point it at exported templates: JSON with a templateId and attributes.`,
  );
}

/** The templates in a file, or what is wrong with it. Other JSON, such as a mapper, has none. */
function readExports(file: FoundFile): JsonObject[] | string {
  if (leftoverKind(file)) return [];
  if (file.refusal) return file.refusal.message;
  let bytes: Buffer | undefined;
  try {
    bytes = readSmallFile(file.absolute);
  } catch (error) {
    return `it could not be read (${causeOf(error)}).`;
  }
  if (!bytes) return 'it is over the limit of 5 MiB.';
  if (leftoverKind(file, bytes)) return [];
  const text = decode(bytes);
  if (typeof text !== 'string') return text.message;

  const json = parseJson(text);
  if (json === undefined) {
    const { line = 1, message } = syntaxProblem(text);
    return `line ${line}: ${message}`;
  }
  const content = isObject(json) && json.templateId === undefined ? json.data : json;
  return [content]
    .flat()
    .filter(isObject)
    .filter(
      (item) =>
        typeof item.templateId === 'string' &&
        (Array.isArray(item.attributes) || Array.isArray(item.actions)),
    );
}

function add(exported: JsonObject, templates: Templates): void {
  const ids = (list: unknown, key: string): string[] =>
    Array.isArray(list) ? list.filter(isObject).flatMap((item) => textOf(item[key]) ?? []) : [];
  const kind = 'actions' in exported || 'source' in exported ? 'asset' : 'identity';
  const template = cached(templates[kind], String(exported.templateId), () => ({
    attributes: new Set<string>(),
    actions: new Set<string>(),
  }));
  // isAvailableForPolicies is not consulted: deployed policies use attributes for which it is false.
  for (const id of ids(exported.attributes, 'attributeId')) template.attributes.add(id);
  for (const id of ids(exported.actions, 'actionId')) template.actions.add(id);
}
