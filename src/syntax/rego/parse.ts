import { Cursor, V1_KEYWORDS } from './cursor.js';
import { lex, type Lexed } from './lexer.js';
import { Statements } from './statements.js';
import { RegoError, type Module } from './tree.js';

/** Parses Rego v1 or the older syntax. Any text gives a module or an error, in time linear in its size. */
export function parseRego(source: string): Module | RegoError {
  const lexed = lex(source);
  const parsed = parseEitherSyntax(lexed);
  if (!(parsed instanceof RegoError)) return lexed.errors.at(-1) ?? parsed;

  // An unclosed string or bracket is the cause of whatever the parser stumbled over from its line on.
  const lineEnd = source.indexOf('\n', parsed.span.start);
  const reach = lineEnd === -1 || isAtEnd(parsed, lexed) ? source.length : lineEnd;
  const before = lexed.errors.findLast((error) => error.span.start < parsed.span.start);
  return before ?? lexed.errors.find((error) => error.span.start <= reach) ?? parsed;
}

/** A lexical error cuts the tokens short, so a complaint about their last one says nothing. */
function isAtEnd({ span }: RegoError, { tokens }: Lexed): boolean {
  return span.end >= (tokens.at(-2)?.end ?? 0);
}

function parseEitherSyntax(lexed: Lexed): Module | RegoError {
  const current = attempt(lexed, V1_KEYWORDS);
  if (!(current.outcome instanceof RegoError) || current.importsV1) return current.outcome;
  const { outcome: older } = attempt(lexed, []);
  return older instanceof RegoError && older.span.start <= current.outcome.span.start
    ? current.outcome
    : older;
}

function attempt(
  { tokens, comments }: Lexed,
  keywords: readonly string[],
): { outcome: Module | RegoError; importsV1: boolean } {
  const parser = new Statements(new Cursor(tokens, keywords));
  let outcome: Module | RegoError;
  try {
    const statements = parser.module();
    outcome = { statements, comments, importsV1: parser.importsV1, bodiesWithoutIf: parser.bodiesWithoutIf };
  } catch (error) {
    if (!(error instanceof RegoError)) throw error;
    outcome = error;
  }
  return { outcome, importsV1: parser.importsV1 };
}
