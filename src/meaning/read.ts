import { cached } from '../base/collections.js';
import { headerAmong, readMetadata, type MetadataBlock } from '../syntax/metadata.js';
import { LARGEST_KEPT, parseRego } from '../syntax/rego/parse.js';
import { dottedName, importedName, RegoError, type Module } from '../syntax/rego/tree.js';
import { isAmbiguous } from './ambiguity.js';
import type { PolicyMeaning, Rule, RuleMeaning, TypedPolicy } from './policy.js';
import { ruleOf } from './rules.js';

/** A typed policy, with the syntax that it came from, for the checks of Rego and METADATA as such. */
export interface ParsedPolicy {
  policy: TypedPolicy;
  module: Module;
  metadata: MetadataBlock[];
}

export function parsePolicy(source: string): ParsedPolicy | RegoError {
  const module = parseRego(source);
  if (module instanceof RegoError) return module;
  const metadata = readMetadata(module);
  const header = headerAmong(metadata);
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
  const rules = (): Generator<Rule> => rulesOf(module, byRule, file);
  const [first] = module.statements;
  const policy = {
    package: dottedName(first?.children[0]),
    header,
    imports,
    rules: source.length <= LARGEST_KEPT ? [...rules()] : { [Symbol.iterator]: rules },
  };
  return { policy, module, metadata };
}

// Not inside its caller: each new generator function gets a hidden class, which keeps all that it closes over alive.
function* rulesOf(
  { statements }: Module,
  metadata: ReadonlyMap<number, MetadataBlock>,
  file: Parameters<typeof ruleOf>[2],
): Generator<Rule> {
  for (const statement of statements) {
    if (statement.type === 'rule') yield ruleOf(statement, metadata.get(statement.start), file);
  }
}

/** Less than half of what was read, which is what a run over thousands of policies has to keep. */
function meaningOf(parsed: ParsedPolicy | RegoError): PolicyMeaning | RegoError {
  if (parsed instanceof RegoError) return parsed;
  const { header, imports, rules } = parsed.policy;
  return {
    header: header && { fields: header.fields },
    isAmbiguous: isAmbiguous(parsed.metadata, parsed.module.source),
    imports,
    rules: Array.isArray(rules) ? rules.map(meaningOfRule) : rules,
  };
}

function meaningOfRule({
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

/** Reads each text once for the whole run, where a later step wants it again. */
export class PolicyReader {
  private readonly known = new Map<string, PolicyMeaning | RegoError>();

  constructor(private readonly keeps: boolean) {}

  parse(source: string): ParsedPolicy | RegoError {
    const parsed = parsePolicy(source);
    if (this.keeps) this.known.set(source, meaningOf(parsed));
    return parsed;
  }

  read(source: string): PolicyMeaning | RegoError {
    return cached(this.known, source, () => meaningOf(parsePolicy(source)));
  }
}
