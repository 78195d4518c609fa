import { listed } from '../base/words.js';
import type { Problem } from '../base/model.js';
import { argumentsOf, dottedName, visit, type Node, type Span } from '../syntax/rego/tree.js';
import { unknownName } from './problems.js';
import type { Templates } from './templates.js';

type Subject = keyof Templates;
type Role = Subject | 'action';

const ROLES: readonly Role[] = ['identity', 'asset', 'action'];
const ROLES_BY_POSITION = new Map<string, (Role | undefined)[]>([
  ['dynamic_group', ['identity']],
  ['ruleset', ['asset', 'identity', undefined, 'action']],
]);

/** `identity.template` or `asset["branch"]`. */
interface Access {
  role: Role;
  key: Node;
}

/** Resolves the templates, attributes and actions that one rule names. */
export function checkNames(rule: Node, templates: Templates): Problem[] {
  const roles = rolesOf(rule);
  const accessOf = ({ type, children: [head, key] }: Node): Access | undefined => {
    const role = type === 'ref' && head?.type === 'var' ? roles.get(head.text) : undefined;
    return role && key?.type === 'string' ? { role, key } : undefined;
  };
  const bodies = rule.children.filter((part) => part.type === 'body' || part.type === 'else');
  return bodies.flatMap((body) => checkBody(body, accessOf, templates));
}

/** Variables are known by their usual names, or else by their place among the arguments. */
function rolesOf({ children: [head] }: Node): Map<string, Role> {
  const roles = new Map<string, Role>(ROLES.map((role) => [role, role]));
  for (const [index, { type, text }] of argumentsOf(head).entries()) {
    const role = ROLES_BY_POSITION.get(dottedName(head))?.[index];
    if (role && type === 'var' && !roles.has(text) && text !== 'requestParams' && text !== 'env') {
      roles.set(text, role);
    }
  }
  return roles;
}

/** For `access == "a"`, `"a" != access` or `access in ["a", "b"]`: the access and the names. */
function comparison(
  node: Node,
  accessOf: (node: Node) => Access | undefined,
): (Access & { names: Node[] }) | undefined {
  const [left, right] = node.children;
  if (node.type !== 'infix' || !left || !right || !['==', '=', '!=', 'in'].includes(node.text)) {
    return undefined;
  }
  const [side, other] = node.text === 'in' || accessOf(left) ? [left, right] : [right, left];
  const access = side.children.length === 2 ? accessOf(side) : undefined;
  const values = other.type === 'array' || other.type === 'set' ? other.children : [other];
  return access && { ...access, names: values.filter((value) => value.type === 'string') };
}

function checkBody(
  body: Node,
  accessOf: (node: Node) => Access | undefined,
  templates: Templates,
): Problem[] {
  const bound: Record<Subject, Set<string>> = { identity: new Set(), asset: new Set() };
  const literals = body.type === 'else' ? (body.children.at(-1)?.children ?? []) : body.children;
  for (const literal of literals) {
    const found = literal.text === '!=' ? undefined : comparison(literal, accessOf);
    if (found?.key.text !== 'template' || found.role === 'action') continue;
    for (const name of found.names) bound[found.role].add(name.text);
  }
  const scopes = {
    identity: scopeOf('identity', bound.identity, templates),
    asset: scopeOf('asset', bound.asset, templates),
  };

  const problems: Problem[] = [];
  const resolve = (
    what: 'template' | 'attribute' | 'action',
    name: Node,
    known: Set<string> | undefined,
    where: string,
  ): void => {
    if (!known || known.has(name.text)) return;
    const statement = `The ${what} "${name.text}" is not ${where}.`;
    problems.push(unknownName(`unknown-${what}`, statement, name.text, withoutQuotes(name), [...known]));
  };
  // Before `action.id`, rules of the Action kind compared `asset.action`.
  const namesActions = ({ role, key }: Access): boolean =>
    role === 'action'
      ? key.text === 'id'
      : role === 'asset' && key.text === 'action' && !scopes.asset?.attributes.has('action');

  visit(body, (node) => {
    const compared = comparison(node, accessOf);
    for (const name of compared?.names ?? []) {
      if (compared && namesActions(compared)) {
        resolve('action', name, scopes.asset?.actions, `in ${scopes.asset?.title ?? ''}`);
      } else if (compared?.key.text === 'template' && compared.role !== 'action') {
        resolve(
          'template',
          name,
          new Set(templates[compared.role].keys()),
          `among the ${compared.role} templates`,
        );
      }
    }
    const access = accessOf(node);
    if (!access || access.role === 'action' || access.key.text === 'template' || namesActions(access)) return;
    // Every asset has a path, whether or not its template lists one.
    if (access.role === 'asset' && access.key.text === 'path') return;
    const scope = scopes[access.role];
    resolve('attribute', access.key, scope?.attributes, `in ${scope?.title ?? ''}`);
  });
  return problems;
}

interface Scope {
  title: string;
  attributes: Set<string>;
  actions: Set<string>;
}

/** What a variable may name: by its templates, or by all of its kind. Nothing can be said below an unknown template. */
function scopeOf(subject: Subject, bound: Set<string>, templates: Templates): Scope | undefined {
  const ids = [...(bound.size > 0 ? bound : templates[subject].keys())];
  const found = ids.flatMap((id) => templates[subject].get(id) ?? []);
  if (ids.length === 0 || found.length < ids.length) return undefined;
  return {
    title: bound.size > 0 ? `the template ${listed(ids.map((id) => `"${id}"`))}` : `any ${subject} template`,
    attributes: new Set(found.flatMap((template) => [...template.attributes])),
    actions: new Set(found.flatMap((template) => [...template.actions])),
  };
}

function withoutQuotes({ start, end, text }: Node): Span {
  return end - start > text.length ? { start: start + 1, end: end - 1 } : { start, end };
}
