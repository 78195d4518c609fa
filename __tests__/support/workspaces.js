// Texts as the product reads them, for tests of the analyses that need no process.
import { PolicyReader } from '../../src/meaning/read.js';
import { contentsOf } from '../../src/files/load.js';
import { WorkspaceReader } from '../../src/analyses/workspace/workspace.js';

async function snapshotOf(files) {
  const entries = [];
  for (const [path, text] of Object.entries(files)) {
    const file = { absolute: `/${path}`, syntax: /^[[{]/.test(text) ? 'json' : 'rego', named: false };
    for (const content of await contentsOf(Buffer.from(text), file)) {
      entries.push({ file, address: { absolute: file.absolute, path }, content });
    }
  }
  return { entries, gaps: [] };
}

const reader = (byName) => new WorkspaceReader(new PolicyReader(true), byName);

/** @param files each file's text by its path */
export async function workspaceWith(files, byName = false) {
  return reader(byName).workspace(await snapshotOf(files));
}

export async function changeOf(before, after, byName = false) {
  return reader(byName).change({ before: await snapshotOf(before), after: await snapshotOf(after) });
}
