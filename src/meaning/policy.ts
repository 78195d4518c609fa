// What a policy says, with its variables resolved. The offline checks, the plan and the access review all read this.
import { keyFrom, keyFromSet } from '../base/collections.js';
import { listed } from '../base/words.js';
import type { MetadataBlock } from '../syntax/metadata.js';
import type { Span } from '../syntax/rego/tree.js';
import type { Operator } from './operators.js';

/** The parts of a request that a rule can name. */
export type Subject = 'identity' | 'asset' | 'action' | 'requestParams' | 'env';

/** `identity.template` or `asset["branch"]`. The span is the name's, without quotes. */
export interface Attribute {
  subject: Subject;
  name: string;
  span: Span;
}

export interface Constant {
  value: string | number | boolean;
  /** Without quotes. */
  span: Span;
}

interface Written {
  span: Span;
  text: string;
  /** Equal for two that say the same, however they are laid out. */
  key: string;
}

export interface Comparison extends Written {
  type: 'comparison';
  attribute: Attribute;
  operator: Operator;
  /** What it is compared with: another attribute, or else these values. Only `in` has other than one. */
  other?: Attribute;
  values: readonly Constant[];
  /** It stands under `not`. */
  negated: boolean;
}

/** A line that is not understood. */
export interface Opaque extends Written {
  type: 'opaque';
  /** The variables, rules and imports that it names. What it says depends on what they hold. */
  names: readonly string[];
}

export type Line = Comparison | Opaque;

/** `actions` is the older kind that only lists actions. */
export type Role = 'group' | 'ruleset' | 'actions' | 'condition';

/** All of a rule that bears on a decision. */
export interface RuleMeaning {
  /** Its name in Rego, such as `dynamic_group`. */
  symbol: string;
  head: Span;
  kind?: string;
  /** The name of its building block. */
  name?: string;
  /** Absent for a helper, an unknown kind, or a kind that does not fit the symbol. */
  role?: Role;
  /** All must hold. A rule of an unusual form is one opaque line. */
  lines: readonly Line[];
  /** A key for what its METADATA holds beyond the known fields, if anything. */
  unknownMetadata?: string;
  /** What each of its arguments stands for, as a key. */
  subjects: string;
  /** Its name or the order of its arguments is not the usual one. PlainID may go by either. */
  isOdd: boolean;
  ranges: readonly { text: string; span: Span; mayBeAddress: boolean }[];
}

/** A rule with how it is written. */
export interface Rule extends RuleMeaning {
  /** The text up to its body. */
  signature: string;
  metadata?: MetadataBlock;
  hasBody: boolean;
  /** What it names anywhere, also inside opaque lines. */
  attributes: readonly Attribute[];
  comparisons: readonly Comparison[];
}

export interface PolicyMeaning {
  header?: Pick<MetadataBlock, 'fields'>;
  /** PlainID may read its METADATA otherwise than we do. */
  isAmbiguous: boolean;
  /** Those that bring a name in, each as its key by that name. */
  imports: ReadonlyMap<string, string>;
  /** A large file's are read anew each time, and never all kept. */
  rules: Iterable<RuleMeaning>;
}

export interface TypedPolicy extends Omit<PolicyMeaning, 'isAmbiguous'> {
  package: string;
  header?: MetadataBlock;
  rules: Iterable<Rule>;
}

export const isTemplate = ({ subject, name }: Pick<Attribute, 'subject' | 'name'>): boolean =>
  name === 'template' && (subject === 'identity' || subject === 'asset');

export const attributesOf = ({ attribute, other }: Comparison): Attribute[] =>
  other ? [attribute, other] : [attribute];

/** The values that a line limits an attribute to, if it is a plain `==` or `in`. */
export function valuesAllowedBy(line: Line): readonly Constant[] | undefined {
  const limits =
    line.type === 'comparison' &&
    !line.negated &&
    !line.other &&
    (line.operator === '==' || line.operator === 'in');
  return limits ? line.values : undefined;
}

/** The templates that a rule names for its identity or its asset. */
export function templatesOf({ lines }: Pick<Rule, 'lines'>, subject: Subject): string[] {
  const names = lines.flatMap((line) =>
    line.type === 'comparison' && line.attribute.subject === subject && isTemplate(line.attribute)
      ? (valuesAllowedBy(line) ?? [])
      : [],
  );
  return [...new Set(names.map(({ value }) => String(value)))];
}

/** Those templates, as a message speaks of them. */
export function titleOfTemplates(subject: string, names: readonly string[]): string {
  return names.length > 0
    ? `the template ${listed(names.map((id) => `"${id}"`))}`
    : `any ${subject} template`;
}

export const keyOfLines = (lines: readonly Line[]): string => keyFromSet(lines.map(({ key }) => key));

/** Equal for two rules that say the same, whatever their names and the order of their lines. */
export function keyOfRule({ kind, symbol, role, subjects, lines }: RuleMeaning): string {
  // A helper gets its arguments by their place, so their order is part of what it says.
  return keyFrom([kind ?? '', symbol, role ? '' : subjects, keyOfLines(lines)]);
}

export const isAboutAction = (line: Line): boolean =>
  line.type === 'comparison' && line.attribute.subject === 'action';

export function withoutActionLines({ lines }: Pick<RuleMeaning, 'lines'>): Line[] {
  return lines.filter((line) => !isAboutAction(line));
}
