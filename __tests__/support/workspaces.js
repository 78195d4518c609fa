// Texts as the product reads them, for tests of the analyses that need no process.
import { PolicyReader } from '../../src/meaning/read.js';
import { contentsOf } from '../../src/policies/load.js';
import { workspaceOf } from '../../src/workspace/workspace.js';

/** @param files each file's text by its path */
export async function workspaceWith(files, templates) {
  const entries = [];
  for (const [path, text] of Object.entries(files)) {
    const file = { absolute: `/${path}`, syntax: text.startsWith('{') ? 'json' : 'rego', named: false };
    for (const content of await contentsOf(Buffer.from(text), file)) {
      entries.push({ file, address: { absolute: file.absolute, path }, content });
    }
  }
  return workspaceOf({ entries, gaps: [] }, new PolicyReader(true), templates);
}

export async function changeOf(before, after, templates) {
  return { before: await workspaceWith(before, templates), after: await workspaceWith(after, templates) };
}
