// Parses the source of a Rego policy into the types of policy.ts.
import { cached } from '../base/collections.js';
import { describeLimit, MAX_TOKENS, TooLargeError } from '../syntax/limits.js';
import { findHeaderBlock, readMetadata, type MetadataBlock } from '../syntax/metadata.js';
import { MAX_LENGTH_TO_KEEP_TREE, parseRego } from '../syntax/rego/parse.js';
import { dottedName, importedName, RegoError, type Module } from '../syntax/rego/tree.js';
import { isAmbiguous } from './ambiguity.js';
import type { PolicyMeaning, Rule, RuleMeaning, TypedPolicy } from './policy.js';
import { readRule } from './rules.js';

/** A typed policy together with its syntax tree and METADATA, which the syntax checks need. */
export interface ParsedPolicy {
  policy: TypedPolicy;
  module: Module;
  metadata: MetadataBlock[];
}

export function parsePolicy(source: string): ParsedPolicy | RegoError {
  const module = parseRego(source);
  if (module instanceof RegoError) return module;
  const metadata = readMetadata(module);
  if (metadata instanceof TooLargeError) return metadata;
  const header = findHeaderBlock(metadata);
  const imports = new Map<string, string>();
  for (const statement of module.imports) {
    const name = importedName(statement);
    if (name !== undefined) imports.set(name, dottedName(statement.children[0]));
  }

  const byRule = new Map<number, MetadataBlock>();
  for (const block of metadata) {
    if (block.subject && block !== header && (block.fields ?? block.problem)) {
      byRule.set(block.subject.start, block);
    }
  }
  const file = { source, isDefined: (name: string) => module.ruleNames.has(name) || imports.has(name) };
  const rules = (): Generator<Rule> => readRules(module, byRule, file);
  const [first] = module.statements;
  const policy = {
    package: dottedName(first?.children[0]),
    header,
    imports,
    rules: source.length <= MAX_LENGTH_TO_KEEP_TREE ? [...rules()] : { [Symbol.iterator]: rules },
  };
  return { policy, module, metadata };
}

// This generator is deliberately at the top level. V8 gives each new generator function its own hidden class, which
// would keep everything that a nested generator closes over in memory.
function* readRules(
  { statements }: Module,
  metadata: ReadonlyMap<number, MetadataBlock>,
  file: Parameters<typeof readRule>[2],
): Generator<Rule> {
  for (const statement of statements) {
    if (statement.type === 'rule') yield readRule(statement, metadata.get(statement.start), file);
  }
}

/**
 * The offline checks hold one rule in memory at a time, but an analysis holds them all. So for an analysis,
 * the limit on a rule's tokens applies to the whole policy.
 */
export function checkWholeSize({ module }: ParsedPolicy): TooLargeError | undefined {
  return module.tokenCount > MAX_TOKENS
    ? new TooLargeError(describeLimit('This policy', MAX_TOKENS, 'tokens'))
    : undefined;
}

/**
 * Keeps only what the analyses need. That is less than half of a parsed policy, which matters when a run holds
 * thousands of policies in memory.
 */
function extractMeaning(parsed: ParsedPolicy | RegoError): PolicyMeaning | RegoError {
  if (parsed instanceof RegoError) return parsed;
  const tooLarge = checkWholeSize(parsed);
  if (tooLarge) return tooLarge;
  const { header, imports, rules } = parsed.policy;
  return {
    header: header && { fields: header.fields },
    isAmbiguous: isAmbiguous(parsed.metadata, parsed.module.source),
    imports,
    rules: Array.isArray(rules) ? rules.map(extractRuleMeaning) : rules,
  };
}

function extractRuleMeaning({
  symbol,
  head,
  kind,
  name,
  role,
  lines,
  unknownMetadata,
  subjects,
  isOdd,
  ranges,
}: Rule): RuleMeaning {
  return { symbol, head, kind, name, role, lines, unknownMetadata, subjects, isOdd, ranges };
}

/** Caches the meaning of each policy by its source text, so that validation and the analyses do not both parse it. */
export class PolicyReader {
  private readonly cache = new Map<string, PolicyMeaning | RegoError>();

  /** @param keepsParsed whether `parse` fills the cache, which is useful only if a later step calls `read` */
  constructor(private readonly keepsParsed: boolean) {}

  parse(source: string): ParsedPolicy | RegoError {
    const parsed = parsePolicy(source);
    if (this.keepsParsed) this.cache.set(source, extractMeaning(parsed));
    return parsed;
  }

  read(source: string): PolicyMeaning | RegoError {
    return cached(this.cache, source, () => extractMeaning(parsePolicy(source)));
  }
}
