// Which variables a body declares, and which it can give a value.
import { BUILT_INS } from './built-ins.js';
import { argumentsOf, dottedName, type Node } from './tree.js';

/** These have variables of their own. */
export const isClosure = ({ type }: Node): boolean => type === 'comprehension' || type === 'every';

/** The variables that matching this against a value would set. */
export function variablesOfPattern(node: Node): Node[] {
  if (node.type === 'var') return [node];
  // Of an object only the values can be variables.
  const parts = node.children.filter(
    (_, index) => node.type === 'array' || (node.type === 'object' && index % 2 === 1),
  );
  return parts.flatMap(variablesOfPattern);
}

export const withoutModifiers = (literal: Node): Node =>
  literal.type === 'with' ? (literal.children[0] ?? literal) : literal;

/** What one condition declares with `:=` or `some`. */
export function declaredBy(literal: Node): Node[] {
  const { type, text, children } = withoutModifiers(literal);
  if (type === 'some') return (text === 'in' ? children.slice(0, -1) : children).flatMap(variablesOfPattern);
  return type === 'infix' && text === ':=' ? children.slice(0, 1).flatMap(variablesOfPattern) : [];
}

/** What a comprehension or an `every` declares, which hides any outer variable of that name. */
export function declaredIn(closure: Node): Node[] {
  const own = closure.type === 'every' ? closure.children.slice(0, -2).flatMap(variablesOfPattern) : [];
  return [...own, ...(closure.children.at(-1)?.children ?? []).flatMap(declaredBy)];
}

/**
 * Each place in a body at which a variable can get its value. It errs towards too many: OPA also
 * wants an order in which that happens, and valid Rego must never be blamed.
 */
export function outputsOf(node: Node, outputs: Node[], isCondition = false): Node[] {
  const { type, text, children } = node;
  if (children.length === 0 || isClosure(node) || type === 'not') return outputs;
  if (type === 'infix' && text === '=') addVariables(children, outputs);
  else if (type === 'infix' && text === ':=') addVariables(children.slice(0, 1), outputs);
  else if (type === 'some' && text === 'in') addVariables(children.slice(0, -1), outputs);
  else if (type === 'ref' && !isPlainKey(children)) addVariables(children.slice(1), outputs);
  if (type === 'ref' && isCondition) {
    // A call that stands alone may take its result as one more argument.
    const given = argumentsOf(node);
    if (given.length > (BUILT_INS.get(dottedName(node)) ?? 1)) addVariables(given.slice(-1), outputs);
  }
  for (const child of children) {
    outputsOf(child, outputs, type === 'body' || (type === 'with' && child === children[0]));
  }
  return outputs;
}

const isPlainKey = (parts: readonly Node[]): boolean => parts.length === 2 && parts[1]?.type === 'string';

function addVariables(patterns: readonly Node[], variables: Node[]): void {
  for (const pattern of patterns) {
    for (const variable of variablesOfPattern(pattern)) variables.push(variable);
  }
}
