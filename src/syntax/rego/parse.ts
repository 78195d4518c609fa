import { Cursor, V1_KEYWORDS } from './cursor.js';
import { Lexer } from './lexer.js';
import { Statements } from './statements.js';
import { RegoError, rootName, type Module, type Node } from './tree.js';

/** A tree takes about a hundred times the room of its text. */
export const LARGEST_KEPT = 200_000;

interface Attempt {
  outcome: Module | RegoError;
  lexer: Lexer;
  importsV1: boolean;
}

/** Parses Rego v1 or the older syntax. Any text gives a module or an error, in time linear in its size. */
export function parseRego(source: string): Module | RegoError {
  const { outcome, lexer } = parseEitherSyntax(source);
  lexer.finish();
  const { errors, lastEnd } = lexer;
  if (!(outcome instanceof RegoError)) return errors.at(-1) ?? outcome;

  // An unclosed string or bracket is the cause of whatever the parser stumbled over from its line on.
  // A lexical error cuts the tokens short, so a complaint about their last one says nothing.
  const lineEnd = source.indexOf('\n', outcome.span.start);
  const reach = lineEnd === -1 || outcome.span.end >= lastEnd ? source.length : lineEnd;
  const before = errors.findLast((error) => error.span.start < outcome.span.start);
  return before ?? errors.find((error) => error.span.start <= reach) ?? outcome;
}

function parseEitherSyntax(source: string): Attempt {
  const current = attempt(source, V1_KEYWORDS);
  if (!(current.outcome instanceof RegoError) || current.importsV1) return current;
  const older = attempt(source, []);
  return older.outcome instanceof RegoError && older.outcome.span.start <= current.outcome.span.start
    ? current
    : older;
}

function attempt(source: string, keywords: readonly string[]): Attempt {
  const lexer = new Lexer(source);
  const parser = new Statements(new Cursor(lexer, keywords));
  const kept: Node[] | undefined = source.length <= LARGEST_KEPT ? [] : undefined;
  const found: Pick<Module, 'imports' | 'ruleNames' | 'metadata'> = {
    imports: [],
    ruleNames: new Set(),
    metadata: [],
  };
  const placeMetadata = (subject: Node | undefined): void => {
    for (
      let start;
      (start = lexer.metadataStarts[found.metadata.length] ?? Infinity) < (subject?.start ?? Infinity);
    ) {
      found.metadata.push({ start, subject: subject && { type: subject.type, start: subject.start } });
    }
  };

  try {
    for (const statement of parser.module()) {
      kept?.push(statement);
      placeMetadata(statement);
      if (statement.type === 'import') found.imports.push(statement);
      if (statement.type === 'rule') found.ruleNames.add(rootName(statement.children[0]));
    }
  } catch (error) {
    if (!(error instanceof RegoError)) throw error;
    return { outcome: error, lexer, importsV1: parser.importsV1 };
  }
  placeMetadata(undefined);
  const { importsV1, usesIf, olderSyntax } = parser;
  const statements = kept ?? {
    [Symbol.iterator]: () => new Statements(new Cursor(new Lexer(source), keywords)).module(),
  };
  return { outcome: { source, statements, ...found, importsV1, usesIf, olderSyntax }, lexer, importsV1 };
}
