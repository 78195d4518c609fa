// Loads the identity and asset templates exported from PlainID, which say what attributes and actions exist.
import { cached } from '../base/collections.js';
import { errorCodeOrMessage, GateError } from '../base/errors.js';
import { parseJson, textOf, type JsonObject } from '../base/json.js';
import { adviseOnUnknownName } from '../base/typos.js';
import { decodeText } from '../files/decode.js';
import { quoteAlternative, type FileMatches, type FoundFile } from '../files/patterns/find.js';
import { readSmallFile } from '../files/read.js';
import { describeLeftoverFile, mayHoldTemplates } from '../files/recognise.js';
import { jsonSyntaxProblem } from '../syntax/json-tree.js';
import { exportsIn, objectsIn, type Export } from './exports.js';

/** What a template says about an attribute. If copies of a template disagree, the more permissive answer is used. */
export interface TemplateAttribute {
  isNumeric: boolean;
  isAvailable: boolean;
  /** Absent if unknown. Exported identity templates never include this. */
  isMultiValue?: boolean;
}

export interface Template {
  attributes: Map<string, TemplateAttribute>;
  actions: Set<string>;
}

/** The templates by `templateId`. Copies of one template, such as from several folders of a backup, are merged. */
export class Templates {
  readonly identity = new Map<string, Template>();
  readonly asset = new Map<string, Template>();
  /** The IDs of the applications whose exports were found along with the templates. */
  readonly applications = new Set<string>();
  private readonly merged = new Map<string, Template | undefined>();

  constructor(exports: Iterable<Export>) {
    for (const { kind, id, fields } of exports) {
      if (kind === 'application') this.applications.add(id);
      if (kind === 'asset template') addTemplate(fields, id, this.asset);
      if (kind === 'identity template') addTemplate(fields, id, this.identity);
    }
  }

  /**
   * Returns the attributes and actions of the named templates, merged. If `names` is empty, all templates of the
   * subject are merged. Returns `undefined` if a named template is unknown, as it could have any attribute.
   */
  lookUp(subject: 'identity' | 'asset', names: readonly string[]): Template | undefined {
    if (names.length === 1) return this[subject].get(names[0] ?? '');
    return cached(this.merged, JSON.stringify([subject, names]), () => {
      const all =
        names.length > 0 ? names.map((name) => this[subject].get(name)) : [...this[subject].values()];
      if (all.length === 0 || !all.every((template) => template !== undefined)) return undefined;
      const attributes = new Map<string, TemplateAttribute>();
      for (const [id, attribute] of all.flatMap((template) => [...template.attributes])) {
        attributes.set(id, morePermissive(attribute, attributes.get(id)));
      }
      return { attributes, actions: new Set(all.flatMap(({ actions }) => [...actions])) };
    });
  }
}

/**
 * Advice for a name that the exports lack, to append to a message. The name may well be right, so the advice first
 * says how to get the export, and only then suggests a known name. `--pull` fetches only what deployed policies use.
 */
export function adviseOnUnexportedName(
  name: string,
  known: Iterable<string>,
): { intended?: string; advice: string } {
  const { intended, advice } = adviseOnUnknownName(name, known);
  return {
    intended,
    advice: ` The export may be missing or out of date: get it with "plainid-gate --pull DIR", or export it from PlainID.${advice}`,
  };
}

/**
 * Throws one GateError that lists every problem. Loading is all or nothing, because checking against only some of the
 * templates would report errors in valid policies.
 */
export function loadTemplates(
  { files, alternatives }: FileMatches,
  nameOf: (file: string) => string,
): Templates {
  const all: Export[] = [];
  const problems = alternatives
    .filter((pattern) => pattern.files.length === 0)
    .map((pattern) => `${quoteAlternative(pattern)} matches no file.`);

  for (const file of files.filter(mayHoldTemplates)) {
    try {
      const exports = readExports(file);
      if (exports.length === 0 && file.named) problems.push(`${nameOf(file.absolute)} holds no template.`);
      for (const exported of exports) all.push(exported);
    } catch (error) {
      const cause =
        error instanceof GateError ? error.message : `it could not be read (${errorCodeOrMessage(error)}).`;
      problems.push(`${nameOf(file.absolute)}: ${cause}`);
    }
  }

  const templates = new Templates(all);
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

/** Throws if the file cannot be read. */
function readExports(file: FoundFile): Export[] {
  if (describeLeftoverFile(file)) return [];
  if (file.refusal) throw new GateError(file.refusal.message);
  const bytes = readSmallFile(file.absolute);
  if (!bytes) throw new GateError('it is over the limit of 5 MiB.');
  if (describeLeftoverFile(file, bytes)) return [];
  const text = decodeText(bytes);
  if (typeof text !== 'string') throw new GateError(text.message);

  const json = parseJson(text);
  if (json === undefined) {
    const { line = 1, message } = jsonSyntaxProblem(text);
    throw new GateError(`line ${line}: ${message}`);
  }
  return exportsIn(json);
}

function addTemplate(exported: JsonObject, templateId: string, templates: Map<string, Template>): void {
  const template = cached(templates, templateId, () => ({
    attributes: new Map<string, TemplateAttribute>(),
    actions: new Set<string>(),
  }));
  for (const { attributeId, type, isAvailableForPolicies, isMultiValue } of objectsIn(exported.attributes)) {
    const id = textOf(attributeId);
    const read = {
      isNumeric: type === 'NUMERIC',
      isAvailable: isAvailableForPolicies !== false,
      isMultiValue: typeof isMultiValue === 'boolean' ? isMultiValue : undefined,
    };
    if (id !== undefined) template.attributes.set(id, morePermissive(read, template.attributes.get(id)));
  }
  for (const id of objectsIn(exported.actions).flatMap(({ actionId }) => textOf(actionId) ?? [])) {
    template.actions.add(id);
  }
}

function morePermissive(first: TemplateAttribute, second: TemplateAttribute = first): TemplateAttribute {
  return {
    isNumeric: first.isNumeric && second.isNumeric,
    isAvailable: first.isAvailable || second.isAvailable,
    isMultiValue:
      first.isMultiValue === false
        ? second.isMultiValue
        : first.isMultiValue || second.isMultiValue || undefined,
  };
}
