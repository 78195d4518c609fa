// Evaluates a workflow's `${{ … }}` expressions with GitHub's own library.
import { data, Evaluator, Lexer, Parser } from '@actions/expressions';

const EXPRESSION = /\$\{\{(.*?)\}\}/gs;
const STATUS_CALL = /\b(success|failure|always|cancelled)\(\)/;

/** @param statuses what each status function, such as `success()`, returns */
function evaluate(source, contexts, statuses = {}) {
  const functions = Object.entries(statuses).map(([name, value]) => ({
    name,
    minArgs: 0,
    maxArgs: 0,
    call: () => new data.BooleanData(value),
  }));
  const tree = new Parser(new Lexer(source).lex().tokens, Object.keys(contexts), functions).parse();
  const values = JSON.parse(JSON.stringify(contexts), data.reviver);
  return new Evaluator(tree, values, new Map(functions.map((one) => [one.name, one]))).evaluate();
}

export function fillIn(text, contexts) {
  return String(text).replace(EXPRESSION, (_, source) => evaluate(source, contexts).coerceString());
}

export function fillInValues(values = {}, contexts = {}) {
  return Object.fromEntries(Object.entries(values).map(([name, text]) => [name, fillIn(text, contexts)]));
}

/** Evaluates an `if:`. As on GitHub, one that calls no status function also needs `success()`. */
export function conditionHolds(condition, contexts, { success, failure }) {
  const written = String(condition ?? true).replace(EXPRESSION, '$1');
  const source = STATUS_CALL.test(written) ? `!!(${written})` : `success() && !!(${written})`;
  return evaluate(source, contexts, { success, failure, always: true, cancelled: false }).value;
}
