import { compareText, groupBy } from '../base/collections.js';
import { plainIdFields, type MetadataBlock } from '../syntax/metadata.js';
import { dottedName, type Module, type Node } from '../syntax/rego/tree.js';
import type { Value } from '../syntax/value.js';

// Two policies with the same canonical text mean the same. The reverse need not hold: in doubt, they differ.

/** Imports that only switch syntax on. The tree already holds their effect. */
const SYNTAX_IMPORT = /^(rego\.v1|future\.keywords(\.(if|in|every|contains))?)$/;

export function canonicalRego({ statements }: Module, blocks: MetadataBlock[]): string {
  const blocksOf = groupBy(blocks, (block) => block.subject);
  const metadata = (subject: Node | undefined): string =>
    (blocksOf.get(subject) ?? []).map(canonicalBlock).join();
  const lines = statements.map((statement) => {
    const syntaxOnly = statement.type === 'import' && SYNTAX_IMPORT.test(dottedName(statement.children[0]));
    return (syntaxOnly ? '' : canonicalNode(statement)) + metadata(statement);
  });
  return [...lines, metadata(undefined)]
    .filter((line) => line !== '')
    .sort()
    .join('\n');
}

function canonicalNode({ type, text, children }: Node): string {
  return `${type}${JSON.stringify(text)}(${children.map(canonicalNode).join()})`;
}

function canonicalBlock(block: MetadataBlock): string {
  // YAML that was not understood, or that refers to itself, is compared as written.
  if (!block.value || hasAlias(block.value)) return JSON.stringify(block.yaml);
  const fields = plainIdFields(block);
  const addedOnExport = block.subject?.type === 'rule' ? 'id' : 'sourceEnvironmentId';

  // PlainID's own fields are text, so `123` and `"123"` agree. In customAttributes the type may matter.
  const write = (value: Value, typed: boolean): string => {
    if (value.type === 'array') return `[${value.items.map((item) => write(item, typed)).join()}]`;
    if (value.type !== 'object') {
      return (typed || value.type === 'null' ? value.type : '') + JSON.stringify(value.text);
    }
    const kept = sortedMembers(value).filter(({ key }) => value !== fields || key !== addedOnExport);
    return `{${kept.map((entry) => `${JSON.stringify(entry.key)}:${write(entry.value, typed || entry.key === 'customAttributes')}`).join()}}`;
  };
  return write(block.value, false);
}

function hasAlias({ type, items, members }: Value): boolean {
  return type === 'alias' || items.some(hasAlias) || members.some(({ value }) => hasAlias(value));
}

/** The sort is stable, so of repeated keys the last stays last. */
function sortedMembers({ members }: Value): Value['members'] {
  return members.toSorted((a, b) => compareText(a.key, b.key));
}

/** A native policy with sorted keys and numbers as written, laid out to be read in a diff. */
export function canonicalNative(policy: Value): string {
  const write = (value: Value, indent: string): string => {
    if (value.type !== 'array' && value.type !== 'object') {
      return value.type === 'string' ? JSON.stringify(value.text) : value.text;
    }
    const inner = `${indent}  `;
    const members = sortedMembers(value).filter(
      ({ key }) => value !== policy || key !== 'sourceEnvironmentId',
    );
    const entries = [
      ...value.items.map((item) => write(item, inner)),
      ...members.map((entry) => `${JSON.stringify(entry.key)}: ${write(entry.value, inner)}`),
    ];
    const body = entries.length === 0 ? '' : `\n${inner}${entries.join(`,\n${inner}`)}\n${indent}`;
    return value.type === 'array' ? `[${body}]` : `{${body}}`;
  };
  return write(policy, '');
}
