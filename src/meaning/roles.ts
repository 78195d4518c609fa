import type { Node } from '../syntax/rego/tree.js';
import type { Role, Subject } from './policy.js';

export const KINDS: ReadonlyMap<string, { role: Role; symbol: string }> = new Map([
  ['DynamicGroup', { role: 'group', symbol: 'dynamic_group' }],
  ['Ruleset', { role: 'ruleset', symbol: 'ruleset' }],
  ['Action', { role: 'actions', symbol: 'action' }],
  ['Condition IP', { role: 'condition', symbol: 'condition_ip' }],
]);

/** PlainID has several kinds of condition, and publishes the spelling of one. */
export function roleOfKind(kind: string): Role | undefined {
  return kind.startsWith('Condition') ? 'condition' : KINDS.get(kind)?.role;
}

/** PlainID's own samples number a second rule of a kind, as in `dynamic_group1`. */
export function withoutNumber(symbol: string): string {
  return symbol.replace(/^(dynamic_group|ruleset|action|condition_ip)\d+$/, '$1');
}

export function kindOfSymbol(symbol: string): string | undefined {
  for (const [kind, usual] of KINDS) if (usual.symbol === symbol) return kind;
  return /^condition(_|$)/.test(symbol) ? `Condition ${symbol.slice('condition_'.length)}`.trim() : undefined;
}

export function roleOf(symbol: string, kind: string | undefined): Role | undefined {
  const bySymbol = roleOfKind(kindOfSymbol(symbol) ?? '');
  if (kind === undefined) return bySymbol;
  return bySymbol === undefined || bySymbol === roleOfKind(kind) ? roleOfKind(kind) : undefined;
}

const BY_NAME = new Map<string, Subject>([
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

/** What a place among the arguments stands for. A ruleset of two or three leaves its later places open. */
export function subjectsByPlace(symbol: string, count: number): readonly Subject[] {
  if (symbol === 'ruleset') return count === 4 ? ['asset', 'identity', 'requestParams', 'action'] : ['asset'];
  return SOLE_ARGUMENTS.get(symbol) ?? [];
}

/** Each argument's subject: by its usual name, or else by its place, unless another has taken that. */
export function subjectsOf(
  symbol: string,
  parameters: readonly Node[],
  hasTemplate: (name: string) => boolean,
): (Subject | undefined)[] {
  const named = parameters.map(({ text }) => BY_NAME.get(text.replaceAll('_', '').toLowerCase()));
  const byPlace = subjectsByPlace(symbol, parameters.length);
  return parameters.map(({ type, text }, index) => {
    if (type !== 'var' || text === '_') return undefined;
    if (named[index]) return named.indexOf(named[index]) === index ? named[index] : undefined;
    const subject =
      byPlace[index] ?? (symbol === 'ruleset' && index === 1 && hasTemplate(text) ? 'identity' : undefined);
    return named.includes(subject) ? undefined : subject;
  });
}
