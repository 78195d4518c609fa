// Works out a rule's role from its METADATA kind and its Rego name (its symbol), and which part of the request each
// of its arguments stands for.
import type { Node } from '../syntax/rego/tree.js';
import type { Role, Subject } from './policy.js';

/** The kinds of rule that PlainID documents, each with its role and its usual name in Rego. */
export const KINDS: ReadonlyMap<string, { role: Role; symbol: string }> = new Map([
  ['DynamicGroup', { role: 'group', symbol: 'dynamic_group' }],
  ['Ruleset', { role: 'ruleset', symbol: 'ruleset' }],
  ['Action', { role: 'actions', symbol: 'action' }],
  ['Condition IP', { role: 'condition', symbol: 'condition_ip' }],
]);

const KIND_BY_SYMBOL = new Map([...KINDS].map(([kind, { symbol }]) => [symbol, kind]));

/** PlainID has several kinds of condition but documents only "Condition IP", so any "Condition…" kind is accepted. */
export function roleOfKind(kind: string): Role | undefined {
  return kind.startsWith('Condition') ? 'condition' : KINDS.get(kind)?.role;
}

/**
 * Removes the number from a name such as `dynamic_group1`. PlainID's own samples number further rules of a kind that
 * way.
 */
export function withoutNumber(symbol: string): string {
  return symbol.replace(/^(dynamic_group|ruleset|action|condition_ip)\d+$/, '$1');
}

export function kindOfSymbol(symbol: string): string | undefined {
  const documented = KIND_BY_SYMBOL.get(symbol);
  if (documented !== undefined) return documented;
  return /^condition(_|$)/.test(symbol) ? `Condition ${symbol.slice('condition_'.length)}`.trim() : undefined;
}

/** Returns `undefined` if the kind and the symbol suggest different roles, or if the role is unknown. */
export function roleOf(symbol: string, kind: string | undefined): Role | undefined {
  const bySymbol = roleOfKind(kindOfSymbol(symbol) ?? '');
  if (kind === undefined) return bySymbol;
  return bySymbol === undefined || bySymbol === roleOfKind(kind) ? roleOfKind(kind) : undefined;
}

const SUBJECT_BY_ARGUMENT_NAME = new Map<string, Subject>([
  ['identity', 'identity'],
  ['asset', 'asset'],
  ['action', 'action'],
  ['requestparams', 'requestParams'],
  ['request', 'requestParams'],
  ['params', 'requestParams'],
  ['env', 'env'],
]);

const SOLE_ARGUMENTS = new Map<string, [Subject]>([
  ['dynamic_group', ['identity']],
  ['action', ['asset']],
  ['condition_ip', ['env']],
]);

/**
 * Returns the subjects that the argument positions of a rule stand for. For a ruleset without exactly four arguments,
 * only the first position is known.
 */
export function subjectsByPosition(symbol: string, count: number): readonly Subject[] {
  if (symbol === 'ruleset') return count === 4 ? ['asset', 'identity', 'requestParams', 'action'] : ['asset'];
  return SOLE_ARGUMENTS.get(symbol) ?? [];
}

/**
 * Returns the subject of each argument. A conventional name such as `asset` decides first. An argument with any other
 * name gets the subject of its position, unless another argument has claimed that subject by name.
 * @param hasTemplate whether the rule reads `.template` of the argument with this name
 */
export function argumentSubjects(
  symbol: string,
  parameters: readonly Node[],
  hasTemplate: (name: string) => boolean,
): (Subject | undefined)[] {
  const named = parameters.map(({ text }) =>
    SUBJECT_BY_ARGUMENT_NAME.get(text.replaceAll('_', '').toLowerCase()),
  );
  const byPosition = subjectsByPosition(symbol, parameters.length);
  return parameters.map(({ type, text }, index) => {
    if (type !== 'var' || text === '_') return undefined;
    if (named[index]) return named.indexOf(named[index]) === index ? named[index] : undefined;
    const subject =
      byPosition[index] ??
      (symbol === 'ruleset' && index === 1 && hasTemplate(text) ? 'identity' : undefined);
    return named.includes(subject) ? undefined : subject;
  });
}
