import { TooLargeError } from '../limits.js';
import { Cursor, V1_KEYWORDS } from './cursor.js';
import { Lexer } from './lexer.js';
import { Statements } from './statements.js';
import { RegoError, rootName, type Module, type Node } from './tree.js';

/**
 * The longest source whose syntax tree is kept in memory. A tree is about a hundred times the size of its
 * text.
 */
export const MAX_LENGTH_TO_KEEP_TREE = 200_000;

interface Attempt {
  outcome: Module | RegoError;
  lexer: Lexer;
  importsV1: boolean;
}

/**
 * Parses Rego v1 or the older syntax. For any text it returns a module or an error, in time linear in the
 * text's size.
 */
export function parseRego(source: string): Module | RegoError {
  const { outcome, lexer } = parseEitherSyntax(source);
  lexer.finish();
  const { errors, lastEnd } = lexer;
  // The tokens were cut off at a limit, so a parse error says nothing about the text.
  if (errors[0] instanceof TooLargeError) return errors[0];
  if (!(outcome instanceof RegoError)) return errors.at(-1) ?? outcome;

  // Prefer the lexer's error if it explains the parser's. An unclosed string or bracket explains any parse
  // error on its line or later. A lexical error also ends the tokens early, which explains a parse error at
  // the last token.
  const lineEnd = source.indexOf('\n', outcome.span.start);
  const searchEnd = lineEnd === -1 || outcome.span.end >= lastEnd ? source.length : lineEnd;
  const earlierError = errors.findLast((error) => error.span.start < outcome.span.start);
  return earlierError ?? errors.find((error) => error.span.start <= searchEnd) ?? outcome;
}

/** Tries Rego v1, and then the older syntax. If both fail, returns the attempt that got further. */
function parseEitherSyntax(source: string): Attempt {
  const v1 = tryParse(source, V1_KEYWORDS);
  if (!(v1.outcome instanceof RegoError) || v1.importsV1) return v1;
  if (v1.lexer.errors[0] instanceof TooLargeError) return v1;
  const older = tryParse(source, []);
  return older.outcome instanceof RegoError && older.outcome.span.start <= v1.outcome.span.start ? v1 : older;
}

function tryParse(source: string, keywords: readonly string[]): Attempt {
  const lexer = new Lexer(source);
  const parser = new Statements(new Cursor(lexer, keywords));
  const kept: Node[] | undefined = source.length <= MAX_LENGTH_TO_KEEP_TREE ? [] : undefined;
  const found: Pick<Module, 'imports' | 'ruleNames' | 'metadata'> = {
    imports: [],
    ruleNames: new Set(),
    metadata: [],
  };
  /** Attaches the METADATA comments before a statement to it. Without a statement, it records the remaining ones. */
  const attachMetadata = (subject: Node | undefined): void => {
    for (;;) {
      const start = lexer.metadataStarts[found.metadata.length];
      if (start === undefined || (subject && start >= subject.start)) return;
      found.metadata.push({ start, subject: subject && { type: subject.type, start: subject.start } });
    }
  };

  try {
    for (const statement of parser.module()) {
      kept?.push(statement);
      attachMetadata(statement);
      if (statement.type === 'import') found.imports.push(statement);
      if (statement.type === 'rule') found.ruleNames.add(rootName(statement.children[0]));
    }
  } catch (error) {
    if (!(error instanceof RegoError)) throw error;
    return { outcome: error, lexer, importsV1: parser.importsV1 };
  }
  attachMetadata(undefined);
  const { importsV1, usesIf, olderSyntax } = parser;
  const statements = kept ?? {
    [Symbol.iterator]: () => new Statements(new Cursor(new Lexer(source), keywords)).module(),
  };
  const { tokenCount } = lexer;
  const outcome = { source, statements, ...found, tokenCount, importsV1, usesIf, olderSyntax };
  return { outcome, lexer, importsV1 };
}
