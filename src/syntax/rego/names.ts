// Variables without a value, and functions that do not exist. Only a file that stands alone can be judged so.
import { isSlipFor, nearest } from '../../base/typos.js';
import { counted } from '../../base/words.js';
import { BUILT_INS } from './built-ins.js';
import { declaredBy, declaredIn, isClosure, outputsOf, variablesOfPattern } from './scope.js';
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
/** Offering the nearest of more names than this would take long, and help little. */
const MOST_OFFERED = 200;

export class VariableCheck {
  private readonly imported: Set<string>;
  private problems: RegoProblem[] = [];
  private outputs = new Set<Node>();

  constructor(private readonly module: Module) {
    this.imported = new Set([...ALWAYS_BOUND, ...module.imports.flatMap((one) => importedName(one) ?? [])]);
  }

  inRule({ children: [head, ...parts] }: Node): RegoProblem[] {
    this.problems = [];
    const parameters = argumentsOf(head).flatMap(variablesOfPattern);
    this.outputs = new Set(parameters);
    const bound = new Set(parameters.map(({ text }) => text));
    const results = [
      ...(head?.children.slice(1) ?? []),
      ...parts.filter(({ type }) => type === 'value' || type === 'contains'),
    ];
    const bodies = parts.filter(({ type }) => type === 'body');
    if (bodies.length === 0) this.inScope(results, bound);
    for (const body of bodies) this.inScope([body, ...results], bound);
    for (const { type, children } of parts) if (type === 'else') this.inScope(children, bound);
    return this.problems;
  }

  private inScope(nodes: readonly Node[], outer: ReadonlySet<string>, declared: readonly Node[] = []): void {
    const bound = new Set(outer);
    for (const output of nodes.reduce<Node[]>((outputs, node) => outputsOf(node, outputs), [...declared])) {
      bound.add(output.text);
      if (output.text === '_') this.outputs.add(output);
    }
    for (const node of nodes) {
      if (node.type === 'body') this.inBody(node, bound, outer);
      else this.inNode(node, bound, false);
    }
  }

  /** Conditions may stand in any order, but none may use a variable above its declaration. */
  private inBody({ children }: Node, bound: Set<string>, outer: ReadonlySet<string>): void {
    for (const { text } of children.flatMap(declaredBy)) if (!outer.has(text)) bound.delete(text);
    for (const literal of children) {
      for (const { text } of declaredBy(literal)) bound.add(text);
      this.inNode(literal, bound, false);
    }
  }

  private inNode(node: Node, bound: ReadonlySet<string>, negated: boolean): void {
    const { type, text, children } = node;
    if (type === 'var') {
      const hasValue =
        text === '_' ? negated || this.outputs.has(node) : bound.has(text) || this.isGlobal(text);
      if (!hasValue) this.problems.push(this.unbound(node, bound));
    } else if (isClosure(node)) {
      this.inScope(children, bound, declaredIn(node));
    } else if (type === 'with') {
      // What is replaced, and what replaces it, may be a function's name.
      this.inNode(children[0] ?? node, bound, negated);
    } else if (type !== 'some' || text === 'in') {
      const isCall = type === 'ref' && this.checkCall(node);
      for (const child of isCall ? children.slice(1) : children) {
        this.inNode(child, bound, negated || type === 'not');
      }
    }
  }

  private isGlobal(name: string): boolean {
    return this.imported.has(name) || this.module.ruleNames.has(name);
  }

  private unbound(node: Node, bound: ReadonlySet<string>): RegoProblem {
    const { ruleNames } = this.module;
    const known =
      bound.size + ruleNames.size > MOST_OFFERED
        ? []
        : [...bound, ...this.imported, ...ruleNames, ...CONSTANTS];
    const intended = node.text.length > 2 ? nearest(node.text, known) : undefined;
    const advice =
      intended === undefined
        ? 'If it is text, put it in double quotes; if it is an argument, add it to the rule.'
        : `Did you mean "${intended}"?`;
    const problem = syntaxError(`The variable "${node.text}" never gets a value. ${advice}`, node);
    return intended !== undefined && isSlipFor(node.text, intended)
      ? { ...problem, value: node.text, intended }
      : problem;
  }

  /** @returns whether this reference calls a function, so that its head is no variable */
  private checkCall(node: Node): boolean {
    const at = node.children.findIndex(({ type }) => type === 'arguments');
    const call = node.children[at];
    const last = node.children[at - 1];
    if (!call || !last || rootName(node) === '') return false;
    const name = dottedName({ ...node, children: node.children.slice(0, at) });
    const span = { start: node.start, end: last.end };
    if (this.isGlobal(rootName(node))) return true;

    if (BUILT_INS.has(name)) {
      const wanted = BUILT_INS.get(name);
      const given = call.children.length;
      if (wanted !== undefined && given !== wanted && given !== wanted + 1) {
        this.problems.push(syntaxError(`${name} takes ${counted(wanted, 'argument')}, not ${given}.`, span));
      }
      return true;
    }
    const own = this.module.ruleNames.size > MOST_OFFERED ? [] : this.module.ruleNames;
    const intended = nearest(name, [...BUILT_INS.keys(), ...own], 2);
    // PlainID publishes no list of its functions, so only a near miss of a known one is certain.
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
