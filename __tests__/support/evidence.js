// A seeded scene as the product reads it, together with what PlainID has said of the scene's policies.
import { withEvidence } from '../../src/analyses/workspace/evidence.js';
import { readMembers } from '../../src/analyses/workspace/read-members.js';
import { buildChange, buildWorkspace } from '../../src/analyses/workspace/workspace.js';
import { classifyBytes } from '../../src/files/load.js';
import { PolicyReader } from '../../src/meaning/read.js';
import { hasVersion } from './naive.js';
import { textsOf } from './scenes.js';

const REJECTED = { mode: 'remote', status: 'invalid', findings: [] };
const INCOMPLETE = { mode: 'remote', status: 'valid', findings: [{ code: 'incomplete-policy' }] };

/** @returns the repository's contents, and the evidence in the form in which a run collects it */
async function validate(repository, { rejected, incomplete, inactiveIds }, reader) {
  const members = [];
  const checked = [];
  for (const [path, text] of Object.entries(textsOf(repository))) {
    const file = { absolute: `/${path}`, syntax: path.endsWith('.json') ? 'json' : 'rego', named: false };
    const [content] = await classifyBytes(Buffer.from(text), file);
    const [member] = readMembers({ address: { absolute: file.absolute, path }, content }, reader);
    members.push(member);
    if (hasVersion(rejected, repository[path])) checked.push({ policy: member.source, result: REJECTED });
    if (hasVersion(incomplete, repository[path])) checked.push({ policy: member.source, result: INCOMPLETE });
  }
  return { contents: { members, unreadPaths: [] }, learnt: { checked, inactiveIds: new Set(inactiveIds) } };
}

export async function workspaceUnder(evidence, repository) {
  const { contents, learnt } = await validate(repository, evidence, new PolicyReader(true));
  return buildWorkspace(withEvidence(contents, learnt), false);
}

export async function changeUnder(evidence, before, after) {
  const reader = new PolicyReader(true);
  const base = (await validate(before, evidence, reader)).contents;
  const { contents, learnt } = await validate(after, evidence, reader);
  return buildChange(
    { before: withEvidence(base, learnt, contents.members), after: withEvidence(contents, learnt) },
    false,
  );
}
