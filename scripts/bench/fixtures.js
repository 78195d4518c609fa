import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Origin, writeFiles } from '../../stand-ins/git.js';
import { TENANT } from '../../stand-ins/plainid.js';
import { inProject } from '../../stand-ins/process.js';

export const EXAMPLE = readFileSync(inProject('examples/policies/valid/approve-loans.rego'), 'utf8');

const range = (count) => Array.from({ length: count }, (_, index) => index);
const nameOf = (index) => `policies/app-${Math.floor(index / 100)}/policy_${index % 100}.rego`;

/** No two have the same METADATA or mean the same, and all are about one template, so none can be set aside for that. */
const policy = (index) =>
  EXAMPLE.replace(/(policyId|name): .*/g, `$& ${index}`)
    .replace('"deputy manager"', `"deputy ${index}"`)
    .replace('"branch manager"', `"manager ${index}"`);

export function makeFolder(root, contents) {
  writeFiles(root, contents);
  return { root, files: Object.keys(contents) };
}

/** A checkout with `count` policy files, a hundred a folder, of which `distinct` differ. */
export function makeRepository(root, count, distinct = count) {
  writeFiles(root, { '.git/HEAD': 'ref: refs/heads/main\n' });
  return makeFolder(
    root,
    Object.fromEntries(range(count).map((index) => [nameOf(index), policy(index % distinct)])),
  );
}

/** A real repository, on a branch that makes these changes to main. */
export function makeBranch(root, [before, changes]) {
  const origin = new Origin(path.join(root, 'origin'), before);
  origin.commit('topic', changes, 'main');
  return { root: origin.root, files: Object.keys({ ...before, ...changes }), origin };
}

/** That branch as a pull request, checked out. @returns also its event, and the options for the GitHub stand-in */
export function makePullRequest(root, change) {
  const { origin, files } = makeBranch(root, change);
  const event = origin.pullRequest('topic');
  return {
    root: origin.checkOut(path.join(root, 'checkout'), event.sha),
    files,
    event,
    served: origin.served(event),
  };
}

// A change is a pair: the files before it, and the files that it writes.

const filesOf = (indexes, make) => Object.fromEntries(indexes.map((index) => [nameOf(index), make(index)]));

/** Of `count` policies, one is widened, one narrowed, and one only reworded. */
export function threeEdits(count) {
  const edits = [
    [/.*approvalLimit.*\n/, ''],
    ['<=', '<'],
    ['Up to', 'To'],
  ];
  return [
    filesOf(range(count), policy),
    filesOf(range(3), (index) => policy(index).replace(...edits[index])),
  ];
}

/** The files before a change as PlainID has them, by policy ID and with the fields that an export adds. */
export function deployedBefore([before]) {
  const exported = (text) =>
    text.replace(
      /^(# +)accessType.*\n/m,
      `$&$1policyUse: DYNAMIC_AUTHORIZATION_SERVICE\n$1sourceEnvironmentId: ${TENANT.environmentId}\n`,
    );
  const deployed = Object.values(before).map((text) => [/policyId: (.*)/.exec(text)[1], exported(text)]);
  return Object.fromEntries(deployed);
}

/** A list of `count` titles gains one. */
export function oneMoreValue(count) {
  return [count, count + 1].map((length) => {
    const titles = JSON.stringify(range(length).map((index) => `t${index}`));
    return { [nameOf(0)]: EXAMPLE.replace('["branch manager", "deputy manager"]', titles) };
  });
}

/** Each Allow policy gains a comparison. Each Restrict policy takes some requests from every one of them. */
export function oneMoreComparison(allows, restricts) {
  const restrict = (index) =>
    policy(index)
      .replace('accessType: Allow', 'accessType: Restrict')
      .replace(/identity\["title"\].*/, `identity["branch"] == "branch ${index}"`)
      .replace('<= identity["approvalLimit"]', `> ${index}`);
  const narrowed = (index) => policy(index).replace('\taction.id', '\tasset["status"] == "open"\n$&');
  return [
    filesOf(range(allows + restricts), (index) => (index < allows ? policy : restrict)(index)),
    filesOf(range(allows), narrowed),
  ];
}

/** Nobody gains, as 14 attributes cannot have different values out of 13, but no short proof of that exists. */
export function pigeonholes() {
  const [pigeons, holes] = [range(14), range(13)];
  const withRulesets = (id, bodies) => {
    const [header, group, ruleset] = EXAMPLE.replace('approve-loans', id).split(/\n(?=# METADATA)/);
    return [
      header,
      group,
      ...bodies.map((lines) =>
        ruleset.replace(/(\tasset\[.*\n)+/, lines.map((line) => `\t${line}\n`).join('')),
      ),
    ].join('\n');
  };
  const sharing = holes.map((hole) => [
    `policies/hole-${hole}.rego`,
    withRulesets(
      `hole-${hole}`,
      pigeons.flatMap((a) => range(a).map((b) => [a, b].map((one) => `asset.p${one} == "h${hole}"`))),
    ),
  ]);
  const all = withRulesets('all', [
    pigeons.map((one) => `asset.p${one} in ${JSON.stringify(holes.map((hole) => `h${hole}`))}`),
  ]);
  return [Object.fromEntries(sharing), { 'policies/all.rego': all }];
}

export function addTemplates({ root }, more = 0) {
  cpSync(inProject('examples/templates'), path.join(root, 'templates'), { recursive: true });
  const attributes = range(20).map((index) => ({ attributeId: `attribute${index}`, type: 'STRING' }));
  const template = (index) =>
    JSON.stringify({ templateId: `Template${index}`, attributes, actions: index % 2 ? [] : undefined });
  writeFiles(
    root,
    Object.fromEntries(range(more).map((index) => [`more-templates/${index}.json`, template(index)])),
  );
}

/** A third each: files, folders at any depth, and globs. None removes anything, so the work stays the same. */
export const EXCLUSIONS = range(300).map(
  (index) =>
    [
      `!policies/app-${index % 50}/old_${index}.rego`,
      `!**/legacy-${index}/**`,
      `!policies/**/*_draft${index}.rego`,
    ][index % 3],
);

function expectation(index) {
  return {
    name: `Entry ${index}`,
    identity: {
      template: 'Employees',
      branch: 'north',
      approvalLimit: 5000 + index,
      title: index % 2 ? undefined : `deputy ${index * 10}`,
    },
    asset: { template: 'Loans', branch: 'north', amount: index % 2 ? { min: 6000 } : { max: 5000 } },
    sourceIp: '192.0.2.0/24',
    [index % 2 ? 'deny' : 'allow']: ['Approve'],
  };
}

/** Half are tests of one policy, and half guarantees that no policy can be set aside for. All hold. */
export function addExpectations({ root }) {
  const entries = range(100).map(expectation);
  writeFiles(root, { 'expectations.yml': JSON.stringify({ expectations: entries }, null, 2) });
}

/**
 * 10,000 policies and 1,000 entries, spread evenly over 40 asset templates. The entries are of the two kinds in
 * `addExpectations`, and a quarter of them name a title that no policy has. All hold.
 */
export function makeManyExpectations(root) {
  const templateOf = (index) => `Loans${index % 40}`;
  const loans = readFileSync(inProject('examples/templates/loans.json'), 'utf8');
  const folder = makeFolder(
    root,
    filesOf(range(10_000), (index) => policy(index).replace('"Loans"', `"${templateOf(index)}"`)),
  );
  addTemplates(folder);
  const entries = range(1000).map((index) => {
    const entry = expectation(index);
    entry.asset.template = templateOf(index % 2 ? index >> 1 : index * 10);
    if (index % 4 === 1) entry.identity.title = `visitor ${index}`;
    return entry;
  });
  writeFiles(root, {
    ...Object.fromEntries(
      range(40).map((index) => [
        `templates/${index}.json`,
        loans.replace('"Loans"', `"${templateOf(index)}"`),
      ]),
    ),
    'expectations.yml': JSON.stringify({ expectations: entries }, null, 2),
  });
  return folder;
}

/** 50,000 files in node_modules, and 20,000 in .git. */
export function addClutter({ root }) {
  for (const index of range(50_000)) {
    writeFiles(root, { [`node_modules/package-${index % 2000}/${index}.json`]: '{}' });
  }
  for (const index of range(20_000)) writeFiles(root, { [`.git/objects/${index % 256}/${index}`]: '' });
}
