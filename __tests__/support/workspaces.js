// Texts as the product reads them, for tests of the analyses that need no process.
import { readMembers } from '../../src/analyses/workspace/read-members.js';
import { buildChange, buildWorkspace } from '../../src/analyses/workspace/workspace.js';
import { classifyBytes } from '../../src/files/load.js';
import { PolicyReader } from '../../src/meaning/read.js';

async function readFiles(files, reader = new PolicyReader(true)) {
  const members = [];
  for (const [path, text] of Object.entries(files)) {
    const file = { absolute: `/${path}`, syntax: /^[[{]/.test(text) ? 'json' : 'rego', named: false };
    for (const content of await classifyBytes(Buffer.from(text), file)) {
      members.push(...readMembers({ address: { absolute: file.absolute, path }, content }, reader));
    }
  }
  return { members, unreadPaths: [] };
}

/** @param files each file's text by its path */
export async function workspaceWith(files, byName = false) {
  return buildWorkspace(await readFiles(files), byName);
}

export async function changeOf(before, after, byName = false) {
  const reader = new PolicyReader(true);
  return buildChange(
    { before: await readFiles(before, reader), after: await readFiles(after, reader) },
    byName,
  );
}
