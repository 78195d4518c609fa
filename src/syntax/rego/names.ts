// Finds variables that never get a value, and calls of functions that do not exist. This works only if no
// other file can define names in the same package.
import { isTypoOf, nearestName } from '../../base/typos.js';
import { countWithNoun } from '../../base/words.js';
import { BUILT_INS } from './built-ins.js';
import {
  declaredBy,
  variablesDeclaredInClosure,
  isClosure,
  collectOutputs,
  variablesOfPattern,
} from './scope.js';
import {
  argumentsOf,
  dottedName,
  importedName,
  rootName,
  syntaxError,
  type Module,
  type Node,
  type RegoProblem,
} from './tree.js';

const ALWAYS_BOUND = ['input', 'data'];
const CONSTANTS = ['true', 'false', 'null'];
/** With more names than this, looking for a suggestion would be slow and of little help. */
const MAX_SUGGESTION_CANDIDATES = 200;

export class VariableCheck {
  private readonly imported: Set<string>;
  private problems: RegoProblem[] = [];
  /**
   * The occurrences of `_` that get a value. Each `_` is a separate variable, so they cannot be tracked by
   * name.
   */
  private outputs = new Set<Node>();

  constructor(private readonly module: Module) {
    this.imported = new Set([...ALWAYS_BOUND, ...module.imports.flatMap((node) => importedName(node) ?? [])]);
  }

  checkRule({ children: [head, ...parts] }: Node): RegoProblem[] {
    this.problems = [];
    const parameters = argumentsOf(head).flatMap(variablesOfPattern);
    this.outputs = new Set(parameters);
    const bound = new Set(parameters.map(({ text }) => text));
    const results = [
      ...(head?.children.slice(1) ?? []),
      ...parts.filter(({ type }) => type === 'value' || type === 'contains'),
    ];
    const bodies = parts.filter(({ type }) => type === 'body');
    if (bodies.length === 0) this.checkScope(results, bound);
    for (const body of bodies) this.checkScope([body, ...results], bound);
    for (const { type, children } of parts) if (type === 'else') this.checkScope(children, bound);
    return this.problems;
  }

  private checkScope(
    nodes: readonly Node[],
    outer: ReadonlySet<string>,
    declared: readonly Node[] = [],
  ): void {
    const bound = new Set(outer);
    for (const output of nodes.reduce<Node[]>(
      (outputs, node) => collectOutputs(node, outputs),
      [...declared],
    )) {
      bound.add(output.text);
      if (output.text === '_') this.outputs.add(output);
    }
    for (const node of nodes) {
      if (node.type === 'body') this.checkBody(node, bound, outer);
      else this.checkNode(node, bound, false);
    }
  }

  /** Conditions may be in any order, except that a declared variable cannot be used above its declaration. */
  private checkBody({ children }: Node, bound: Set<string>, outer: ReadonlySet<string>): void {
    for (const literal of children) {
      for (const { text } of declaredBy(literal)) if (!outer.has(text)) bound.delete(text);
    }
    for (const literal of children) {
      for (const { text } of declaredBy(literal)) bound.add(text);
      this.checkNode(literal, bound, false);
    }
  }

  private checkNode(node: Node, bound: ReadonlySet<string>, negated: boolean): void {
    const { type, text, children } = node;
    if (type === 'var') {
      const hasValue =
        text === '_' ? negated || this.outputs.has(node) : bound.has(text) || this.isGlobal(text);
      if (!hasValue) this.problems.push(this.unboundVariable(node, bound));
    } else if (isClosure(node)) {
      this.checkScope(children, bound, variablesDeclaredInClosure(node));
    } else if (type === 'with') {
      // In `with a as b`, both `a` and `b` may name a function, so only the condition itself is checked.
      this.checkNode(children[0] ?? node, bound, negated);
    } else if (type !== 'some' || text === 'in') {
      const isCall = type === 'ref' && this.checkCall(node);
      for (const child of isCall ? children.slice(1) : children) {
        this.checkNode(child, bound, negated || type === 'not');
      }
    }
  }

  private isGlobal(name: string): boolean {
    return this.imported.has(name) || this.module.ruleNames.has(name);
  }

  private unboundVariable(node: Node, bound: ReadonlySet<string>): RegoProblem {
    const { ruleNames } = this.module;
    const known =
      bound.size + ruleNames.size > MAX_SUGGESTION_CANDIDATES
        ? []
        : [...bound, ...this.imported, ...ruleNames, ...CONSTANTS];
    const intended = node.text.length > 2 ? nearestName(node.text, known) : undefined;
    const advice =
      intended === undefined
        ? 'If it is text, put it in double quotes; if it is an argument, add it to the rule.'
        : `Did you mean "${intended}"?`;
    const problem = syntaxError(`The variable "${node.text}" never gets a value. ${advice}`, node);
    return intended !== undefined && isTypoOf(node.text, intended)
      ? { ...problem, value: node.text, intended }
      : problem;
  }

  /** Checks the function's name and number of arguments. Returns false if the reference is not a call. */
  private checkCall(node: Node): boolean {
    const callIndex = node.children.findIndex(({ type }) => type === 'arguments');
    const call = node.children[callIndex];
    const last = node.children[callIndex - 1];
    if (!call || !last || rootName(node) === '') return false;
    const name = dottedName({ ...node, children: node.children.slice(0, callIndex) });
    const span = { start: node.start, end: last.end };
    if (this.isGlobal(rootName(node))) return true;

    if (BUILT_INS.has(name)) {
      const wanted = BUILT_INS.get(name);
      const given = call.children.length;
      if (wanted !== undefined && given !== wanted && given !== wanted + 1) {
        this.problems.push(
          syntaxError(`${name} takes ${countWithNoun(wanted, 'argument')}, not ${given}.`, span),
        );
      }
      return true;
    }
    const ruleNames = this.module.ruleNames.size > MAX_SUGGESTION_CANDIDATES ? [] : this.module.ruleNames;
    const intended = nearestName(name, [...BUILT_INS.keys(), ...ruleNames], 2);
    // PlainID may have functions of its own, and publishes no list. So only a likely typo of a known name is
    // an error.
    this.problems.push(
      intended === undefined
        ? {
            code: 'unknown-function',
            message: `"${name}" is not one of Rego's functions, nor defined here. Check its name.`,
            span,
          }
        : syntaxError(`There is no function "${name}". Did you mean "${intended}"?`, span),
    );
    return true;
  }
}
