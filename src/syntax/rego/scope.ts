// Finds which variables a rule body declares, and where they get their values.
import { BUILT_INS } from './built-ins.js';
import { argumentsOf, dottedName, type Node } from './tree.js';

/** A comprehension or an `every` has its own scope for variables. */
export const isClosure = ({ type }: Node): boolean => type === 'comprehension' || type === 'every';

/** The variables that a pattern binds, such as `a` and `b` in `[a, {"key": b}]`. */
export function variablesOfPattern(node: Node): Node[] {
  if (node.type === 'var') return [node];
  // In an object pattern only the values are bound, and not the keys.
  const parts = node.children.filter(
    (_, index) => node.type === 'array' || (node.type === 'object' && index % 2 === 1),
  );
  return parts.flatMap(variablesOfPattern);
}

/** Strips any `with … as …` from a condition. */
export const withoutModifiers = (literal: Node): Node =>
  literal.type === 'with' ? (literal.children[0] ?? literal) : literal;

/** The variables that one condition declares with `:=` or `some`. */
export function declaredBy(literal: Node): Node[] {
  const { type, text, children } = withoutModifiers(literal);
  if (type === 'some') return (text === 'in' ? children.slice(0, -1) : children).flatMap(variablesOfPattern);
  return type === 'infix' && text === ':=' ? children.slice(0, 1).flatMap(variablesOfPattern) : [];
}

/**
 * The variables that a comprehension or an `every` declares. They shadow outer variables of the same name.
 */
export function variablesDeclaredInClosure(closure: Node): Node[] {
  const loopVariables =
    closure.type === 'every' ? closure.children.slice(0, -2).flatMap(variablesOfPattern) : [];
  return [...loopVariables, ...(closure.children.at(-1)?.children ?? []).flatMap(declaredBy)];
}

/**
 * Adds to `outputs` each occurrence of a variable that can give it a value, which OPA calls an output
 * position. It may add too many: OPA also requires an order in which the conditions can be evaluated, and
 * that is not checked, because valid Rego must never be reported.
 */
export function collectOutputs(node: Node, outputs: Node[], isCondition = false): Node[] {
  const { type, text, children } = node;
  if (children.length === 0 || isClosure(node) || type === 'not') return outputs;
  if (type === 'infix' && text === '=') addVariables(children, outputs);
  else if (type === 'infix' && text === ':=') addVariables(children.slice(0, 1), outputs);
  else if (type === 'some' && text === 'in') addVariables(children.slice(0, -1), outputs);
  else if (type === 'ref' && !isPlainKey(children)) addVariables(children.slice(1), outputs);
  if (type === 'ref' && isCondition) {
    // A call that is a whole condition may take its result as an extra argument, as in `count(items, n)`.
    const args = argumentsOf(node);
    if (args.length > (BUILT_INS.get(dottedName(node)) ?? 1)) addVariables(args.slice(-1), outputs);
  }
  for (const child of children) {
    collectOutputs(child, outputs, type === 'body' || (type === 'with' && child === children[0]));
  }
  return outputs;
}

const isPlainKey = (parts: readonly Node[]): boolean => parts.length === 2 && parts[1]?.type === 'string';

function addVariables(patterns: readonly Node[], variables: Node[]): void {
  for (const pattern of patterns) {
    for (const variable of variablesOfPattern(pattern)) variables.push(variable);
  }
}
