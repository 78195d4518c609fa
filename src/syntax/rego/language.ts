// Finds the errors that OPA's compiler reports in Rego that parses, such as a bad import or a variable
// assigned twice.
import { nearestName } from '../../base/typos.js';
import { BUILT_INS } from './built-ins.js';
import { V1_KEYWORDS } from './cursor.js';
import { VariableCheck } from './names.js';
import { declaredBy, variablesOfPattern, withoutModifiers } from './scope.js';
import {
  argumentsOf,
  dottedName,
  rootName,
  syntaxError,
  visit,
  type Module,
  type Node,
  type OlderSyntax,
  type RegoProblem,
} from './tree.js';

const SYNTAX_IMPORTS = [
  'rego.v1',
  'future.keywords',
  ...[...V1_KEYWORDS, 'not', 'and', 'or'].map((word) => `future.keywords.${word}`),
];
const V1_REQUIREMENTS: Record<OlderSyntax['missing'], string> = {
  if: 'a rule needs "if" before its body',
  'value-or-body': 'a rule needs a value, or "if" and a body',
};
const MAX_FUNCTIONS_COMPARED = 1000;

/** @param standsAlone true if no other file can define names in the same package, as with a PlainID policy */
export function* checkLanguage(module: Module, standsAlone: boolean): Generator<RegoProblem> {
  yield* checkImports(module, standsAlone);
  yield* checkVersion(module);
  const variables = standsAlone ? new VariableCheck(module) : undefined;
  const arities = new Map<string, number>();
  for (const statement of module.statements) {
    if (statement.type === 'package') yield* checkPath(statement.children[0], 'A package');
    if (statement.type !== 'rule') continue;
    const problems = checkRule(statement);
    yield* problems.length > 0 || !variables ? problems : variables.checkRule(statement);
    if (standsAlone) yield* checkArity(statement, arities);
  }
}

function checkPath(path: Node | undefined, what: string): RegoProblem[] {
  const offender = path?.children.slice(1).find(({ type }) => type !== 'string');
  return offender ? [syntaxError(`${what} is named by words and dots alone.`, offender)] : [];
}

function* checkImports({ imports, importsV1 }: Module, standsAlone: boolean): Generator<RegoProblem> {
  for (const {
    children: [path, alias],
  } of imports) {
    if (!path) continue;
    const name = dottedName(path);
    if (['data', 'input'].includes(rootName(path))) {
      yield* checkPath(path, 'An import');
    } else if (!SYNTAX_IMPORTS.includes(name) || argumentsOf(path).length > 0) {
      const intended = nearestName(name, SYNTAX_IMPORTS, 4);
      const advice =
        intended === undefined
          ? 'Import rego.v1, future.keywords, or a path below data or input.'
          : `Did you mean "${intended}"?`;
      yield syntaxError(`"${name}" cannot be imported. ${advice}`, path);
    } else if (alias) {
      yield syntaxError(`"${name}" cannot be given another name. Remove the "as".`, alias);
    } else if (standsAlone && importsV1 && name !== 'rego.v1') {
      yield syntaxError(
        '"import rego.v1" brings these keywords already, and OPA refuses both together. Remove this import.',
        path,
      );
    }
  }
}

function checkVersion({ importsV1, usesIf, olderSyntax, imports }: Module): RegoProblem[] {
  if (!olderSyntax) return [];
  const requirement = V1_REQUIREMENTS[olderSyntax.missing];
  if (importsV1) {
    return [syntaxError(`With "import rego.v1", ${requirement}. Add it.`, olderSyntax.span)];
  }
  const importsIf = imports.some(({ children: [path] }) =>
    /^future\.keywords(\.if)?$/.test(dottedName(path)),
  );
  if (!usesIf || importsIf) return [];
  const message = `This mixes two versions of Rego: another rule has "if", and in that version ${requirement}. Add it, or import future.keywords.`;
  return [syntaxError(message, olderSyntax.span)];
}

function checkRule(rule: Node): RegoProblem[] {
  const [head = rule] = rule.children;
  const problems: RegoProblem[] = [];
  const call = head.children.find(({ type }) => type === 'arguments');
  if (call && call !== head.children.at(-1)) {
    problems.push(syntaxError('Nothing can follow a function\'s arguments but its value or "if".', call));
  } else if (
    call &&
    rule.children.length === 1 &&
    (call.children.length === 0 || BUILT_INS.has(dottedName(head)))
  ) {
    problems.push(
      syntaxError(
        'This call stands outside any rule. Move it into a body, or give it "if" and a body of its own.',
        head,
      ),
    );
  }

  const parameters = argumentsOf(head).flatMap(variablesOfPattern);
  visit(rule, (node) => {
    if (node.type === 'body') {
      checkAssignments(node, rule.children.includes(node) ? parameters : [], problems);
    } else if (node.type === 'infix' || node.type === 'negative') {
      checkOperands(node, problems);
    }
  });
  return problems;
}

function checkAssignments(body: Node, parameters: readonly Node[], problems: RegoProblem[]): void {
  const declared = new Set(parameters.map(({ text }) => text));
  for (const literal of body.children) {
    const negated = literal.type === 'not';
    const { type, text, children } = withoutModifiers(negated ? (literal.children[0] ?? literal) : literal);
    const [target] = children;
    if (type === 'infix' && text === ':=' && target && (negated || !isAssignable(target))) {
      const cause = negated ? '"not" cannot hold an assignment' : 'Only a variable can be assigned';
      problems.push(syntaxError(`${cause}. To compare, write "==".`, target));
    }
    for (const variable of declaredBy(literal)) {
      if (declared.has(variable.text) && variable.text !== '_') {
        problems.push(
          syntaxError(
            `"${variable.text}" has a value already. To compare, write "=="; otherwise choose another name.`,
            variable,
          ),
        );
      }
      declared.add(variable.text);
    }
  }
}

function isAssignable({ type, children }: Node): boolean {
  if (type === 'object') return children.every((child, index) => index % 2 === 0 || isAssignable(child));
  return type === 'var' || (type === 'array' && children.every(isAssignable));
}

/**
 * Types are not checked in general. But a string or a list as an operand of arithmetic is certainly wrong,
 * and often comes from a mistyped comma.
 */
function checkOperands({ text, children }: Node, problems: RegoProblem[]): void {
  const offender =
    /^[-+*/%|&]/.test(text) && children.find(({ type }) => type === 'string' || type === 'array');
  if (offender) {
    problems.push(
      syntaxError(
        `"${text.charAt(0)}" does not work on ${offender.type === 'string' ? 'text' : 'a list'}. Check the operator.`,
        offender,
      ),
    );
  }
}

function checkArity({ children: [head] }: Node, arities: Map<string, number>): RegoProblem[] {
  const count = argumentsOf(head).length;
  if (!head || count === 0 || arities.size > MAX_FUNCTIONS_COMPARED) return [];
  const name = dottedName(head);
  const first = arities.get(name) ?? count;
  arities.set(name, first);
  if (first === count) return [];
  // PlainID's own samples give `ruleset` two, three or four arguments, so PlainID may accept this.
  const message = `"${name}" has ${count} arguments here and ${first} above, which OPA refuses and PlainID may. Give both the same.`;
  return [{ code: 'conflicting-rules', message, span: { start: head.start, end: head.end } }];
}
