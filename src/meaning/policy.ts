// The types that describe what a policy means, with each rule argument resolved to the part of the request that it
// stands for. The offline checks, the plan and the access review all work on these types.
import { keyFrom, keyFromSet } from '../base/collections.js';
import { abbreviatedList } from '../base/words.js';
import type { MetadataBlock } from '../syntax/metadata.js';
import type { Span } from '../syntax/rego/tree.js';
import type { Operator } from './operators.js';

/** The parts of a request that a rule can name. */
export type Subject = 'identity' | 'asset' | 'action' | 'requestParams' | 'env';

/** A reference such as `identity.template` or `asset["branch"]`. The span covers the name, without its quotes. */
export interface Attribute {
  subject: Subject;
  name: string;
  span: Span;
}

export interface Constant {
  value: string | number | boolean;
  /** For a string, the span excludes the quotes. */
  span: Span;
}

interface SourceLine {
  span: Span;
  text: string;
  /** Two lines have the same key if they say the same thing, however they are formatted. */
  key: string;
}

export interface Comparison extends SourceLine {
  type: 'comparison';
  attribute: Attribute;
  operator: Operator;
  /** The attribute on the right side, if the line compares two attributes. */
  other?: Attribute;
  /** The constants on the right side: none if `other` is set, any number for `in`, and otherwise exactly one. */
  values: readonly Constant[];
  /** The comparison is preceded by `not`. */
  negated: boolean;
}

/** A line that is not understood. */
export interface OpaqueLine extends SourceLine {
  type: 'opaque';
  /** The variables, rules and imports that the line refers to. The line's meaning depends on their definitions. */
  names: readonly string[];
}

export type Line = Comparison | OpaqueLine;

/** The job of a rule in its policy. `actions` is the role of the older Action kind, whose rules only list actions. */
export type Role = 'group' | 'ruleset' | 'actions' | 'condition';

/** Everything about a rule that can affect an access decision. */
export interface RuleMeaning {
  /** The rule's name in Rego, such as `dynamic_group`. */
  symbol: string;
  head: Span;
  /** The `kind` in the rule's METADATA, such as `DynamicGroup`. */
  kind?: string;
  /** The `name` in the rule's METADATA, which names its building block. */
  name?: string;
  /** Absent for a helper rule, for an unknown kind, and for a kind that contradicts the symbol. */
  role?: Role;
  /** The rule holds if all of these lines hold. A rule of an unusual form is represented by one opaque line. */
  lines: readonly Line[];
  /** Set if the rule's METADATA has unknown fields or cannot be parsed. The text serves as a key for that content. */
  unknownMetadata?: string;
  /** The subject that each argument stands for, joined into a key such as "asset,identity". */
  subjects: string;
  /**
   * The rule's name is not the usual one for its kind, or its arguments are in an unusual order. It is not known
   * whether PlainID goes by names or by kind and position, so PlainID may read such a rule differently.
   */
  isOdd: boolean;
  /** The IP ranges written in the rule. `mayBeAddress` is true where a single address is valid too. */
  ranges: readonly { text: string; span: Span; mayBeAddress: boolean }[];
}

/** A rule with the details of its source text, which the offline checks need. */
export interface Rule extends RuleMeaning {
  /** The source text before the rule's body. Empty for a rule of an unusual form. */
  signature: string;
  metadata?: MetadataBlock;
  hasBody: boolean;
  /** Every attribute that the rule refers to, including inside opaque lines. */
  attributes: readonly Attribute[];
  comparisons: readonly Comparison[];
}

export interface PolicyMeaning {
  header?: Pick<MetadataBlock, 'fields'>;
  /** PlainID may read the policy's METADATA differently than we do, for example because a key is repeated. */
  isAmbiguous: boolean;
  /** Maps each name that an import introduces to the imported path. */
  imports: ReadonlyMap<string, string>;
  /** For a large file, the rules are parsed again on each iteration, so that they are never all in memory at once. */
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

/** Returns the constants that a plain `==` or `in` allows for its attribute, or `undefined` for any other line. */
export function valuesAllowedBy(line: Line): readonly Constant[] | undefined {
  const limits =
    line.type === 'comparison' &&
    !line.negated &&
    !line.other &&
    (line.operator === '==' || line.operator === 'in');
  return limits ? line.values : undefined;
}

/** Returns the IDs of the templates that a rule names for its identity or its asset. */
export function templatesOf({ lines }: Pick<Rule, 'lines'>, subject: Subject): string[] {
  const names = new Set<string>();
  for (const line of lines) {
    if (line.type !== 'comparison' || line.attribute.subject !== subject || !isTemplate(line.attribute)) {
      continue;
    }
    for (const { value } of valuesAllowedBy(line) ?? []) names.add(String(value));
  }
  return [...names];
}

/** Describes templates for a message, for example `the template "Loans"` or `any asset template`. */
export function templatesInWords(subject: string, names: readonly string[]): string {
  return names.length > 0
    ? `the template ${abbreviatedList(names.map((id) => `"${id}"`))}`
    : `any ${subject} template`;
}

export const keyOfLines = (lines: readonly Line[]): string => keyFromSet(lines.map(({ key }) => key));

/**
 * Two rules have the same key if they say the same thing, whatever their METADATA names and the order of their lines.
 */
export function keyOfRule({ kind, symbol, role, subjects, lines }: RuleMeaning): string {
  // A helper rule receives its arguments by position, so their order is part of the helper's meaning.
  return keyFrom([kind ?? '', symbol, role ? '' : subjects, keyOfLines(lines)]);
}

export const isAboutAction = (line: Line): boolean =>
  line.type === 'comparison' && line.attribute.subject === 'action';

export function withoutActionLines({ lines }: Pick<RuleMeaning, 'lines'>): Line[] {
  return lines.filter((line) => !isAboutAction(line));
}
