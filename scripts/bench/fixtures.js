import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { inProject } from '../../stand-ins/process.js';

const EXAMPLE = readFileSync(inProject('examples/policies/valid/approve-loans.rego'), 'utf8');

function write(root, name, content) {
  mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
  writeFileSync(path.join(root, name), content);
}

/** A checkout with `count` policy files, a hundred a folder, of which `distinct` differ. */
export function makeRepository(root, count, distinct = count) {
  const files = Array.from({ length: count }, (_, index) => {
    const name = `policies/app-${Math.floor(index / 100)}/policy_${index % 100}.rego`;
    // Names differ too, so that no two METADATA blocks are alike.
    write(root, name, EXAMPLE.replace(/(policyId|name): .*/g, `$& ${index % distinct}`));
    return name;
  });
  write(root, '.git/HEAD', 'ref: refs/heads/main\n');
  return { root, files };
}

export function addTemplates({ root }) {
  cpSync(inProject('examples/templates'), path.join(root, 'templates'), { recursive: true });
}

/** 50,000 files in node_modules, and 20,000 in .git. */
export function addClutter({ root }) {
  for (let index = 0; index < 50_000; index++) {
    write(root, `node_modules/package-${index % 2000}/${index}.json`, '{}');
  }
  for (let index = 0; index < 20_000; index++) write(root, `.git/objects/${index % 256}/${index}`, '');
}
