// The syntax tree of a Rego file, and helpers to read it.
import type { Problem } from '../../base/model/findings.js';

/** Offsets into the source; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export type NodeType =
  | 'var' // text: the name
  | 'string' // text: the decoded value; `x.name` holds the same node as `x["name"]`
  | 'scalar' // text: a number, true, false or null, as written
  | 'template'
  | 'ref' // children: the head, then any keys and `arguments`
  | 'arguments'
  | 'infix' // text: the operators between the children, joined by spaces
  | 'negative'
  | 'array'
  | 'set'
  | 'object' // children: keys and values, alternating
  | 'comprehension' // text: array, set or object; children: the head terms, then the body
  | 'not'
  | 'some'
  | 'every'
  | 'with'
  | 'body'
  | 'contains'
  | 'value'
  | 'else'
  | 'package'
  | 'import'
  | 'rule'; // text: "default" or empty; children: the head, then `contains`, `value`, `body` and `else` parts

/**
 * A node of any type. A chain such as `a + b + c` or `a.b.c` is one node, so a tree is never much deeper than
 * its brackets are nested, and recursing over it is safe.
 */
export interface Node extends Span {
  type: NodeType;
  text: string;
  children: readonly Node[];
}

/** A place that is valid only in the syntax from before Rego v1. */
export interface OlderSyntax {
  span: Span;
  /** What Rego v1 requires there: `if` before the body, or a value or body for a rule that has neither. */
  missing: 'if' | 'value-or-body';
}

export interface Module {
  source: string;
  /**
   * The package line, then the imports and rules in order. To save memory, a large file is parsed again on
   * each iteration.
   */
  statements: Iterable<Node>;
  imports: Node[];
  /** The first part of each rule's name. */
  ruleNames: Set<string>;
  /** Where each `# METADATA` comment starts, and the statement that follows it. */
  metadata: { start: number; subject: Pick<Node, 'type' | 'start'> | undefined }[];
  tokenCount: number;
  importsV1: boolean;
  usesIf: boolean;
  olderSyntax: OlderSyntax | undefined;
}

export class RegoError extends Error {
  constructor(
    message: string,
    readonly span: Span,
    readonly code: 'rego-syntax' | 'too-deep' | 'too-large' = 'rego-syntax',
  ) {
    super(message);
  }
}

export function visit(node: Node, visitor: (node: Node) => void): void {
  visitor(node);
  for (const child of node.children) visit(child, visitor);
}

/** Returns "net.cidr_contains" for both `net.cidr_contains` and `net.cidr_contains(a, b)`. */
export function dottedName(node: Node | undefined): string {
  if (node?.type !== 'ref') return node?.type === 'var' ? node.text : '';
  return node.children
    .filter(({ type }) => type !== 'arguments')
    .map(({ text }) => text)
    .join('.');
}

export function argumentsOf(node: Node | undefined): readonly Node[] {
  const last = node?.children.at(-1);
  return last?.type === 'arguments' ? last.children : [];
}

/** Returns "a" for `a`, `a.b[c]` and `a(b)`. */
export function rootName(node: Node | undefined): string {
  const root = node?.type === 'ref' ? node.children[0] : node;
  return root?.type === 'var' ? root.text : '';
}

/** The name that an import defines. Imports of syntax, such as `rego.v1`, define none. */
export function importedName({ children: [path, alias] }: Node): string | undefined {
  if (['rego', 'future'].includes(rootName(path))) return undefined;
  return (alias ?? path?.children.at(-1) ?? path)?.text;
}

export type RegoProblem = Problem<'rego-syntax' | 'unknown-function' | 'conflicting-rules'>;

export function syntaxError(message: string, { start, end }: Span): RegoProblem {
  return { code: 'rego-syntax', message, span: { start, end } };
}
