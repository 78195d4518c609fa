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
  | 'ref' // a head, then keys and `arguments`
  | 'arguments'
  | 'infix' // text: the operators, one fewer than the children
  | 'negative'
  | 'array'
  | 'set'
  | 'object' // keys and values in turn
  | 'comprehension' // text: array, set or object; the head terms, then the body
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
  | 'rule'; // text: "default" or nothing; the head, then `contains`, `value`, `body` and `else` parts

/** One shape for all syntax. Chains are flat, so a tree is never much deeper than its brackets. */
export interface Node extends Span {
  type: NodeType;
  text: string;
  children: readonly Node[];
}

export interface OlderSyntax {
  span: Span;
  /** What Rego v1 demands instead. */
  rule: string;
}

export interface Module {
  source: string;
  /** The package, then imports and rules as written. A large file's are parsed anew each time, and never all kept. */
  statements: Iterable<Node>;
  imports: Node[];
  /** The first part of each rule's name. */
  ruleNames: Set<string>;
  /** Where each `# METADATA` comment starts, and the statement that follows it. */
  metadata: { start: number; subject: Pick<Node, 'type' | 'start'> | undefined }[];
  importsV1: boolean;
  usesIf: boolean;
  olderSyntax: OlderSyntax | undefined;
}

export class RegoError extends Error {
  constructor(
    message: string,
    readonly span: Span,
    readonly code: 'rego-syntax' | 'too-deep' = 'rego-syntax',
  ) {
    super(message);
  }
}

export function visit(node: Node, visitor: (node: Node) => void): void {
  visitor(node);
  for (const child of node.children) visit(child, visitor);
}

/** "net.cidr_contains" for a name or a call of it. */
export function dottedName(node: Node | undefined): string {
  if (node?.type !== 'ref') return node?.type === 'var' ? node.text : '';
  return node.children.flatMap((part) => (part.type === 'arguments' ? [] : part.text)).join('.');
}

export function argumentsOf(node: Node | undefined): readonly Node[] {
  const last = node?.children.at(-1);
  return last?.type === 'arguments' ? last.children : [];
}

/** "a" for `a`, `a.b[c]` and `a(b)`. */
export function rootName(node: Node | undefined): string {
  const root = node?.type === 'ref' ? node.children[0] : node;
  return root?.type === 'var' ? root.text : '';
}

/** The name that an import brings in, if it brings one. */
export function importedName({ children: [path, alias] }: Node): string | undefined {
  if (['rego', 'future'].includes(rootName(path))) return undefined;
  return (alias ?? path?.children.at(-1) ?? path)?.text;
}

export type RegoProblem = Problem<'rego-syntax' | 'unknown-function' | 'conflicting-rules'>;

export function syntaxError(message: string, { start, end }: Span): RegoProblem {
  return { code: 'rego-syntax', message, span: { start, end } };
}
