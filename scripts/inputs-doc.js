// Writes docs/inputs.md from action.yml. With --check it writes nothing, and fails if the page differs.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { inProject } from '../stand-ins/process.js';
import { ACTION } from '../stand-ins/runner.js';

const rows = (entries, cellsOf) =>
  Object.entries(entries)
    .map(([name, entry]) => `| \`${name}\` | ${cellsOf(entry).join(' | ')} |`)
    .join('\n');

const page = `# Inputs and outputs

<!-- Generated from action.yml by "npm run docs". -->

## Inputs

| Input | Default | Meaning |
| --- | --- | --- |
${rows(ACTION.inputs, (input) => [input.default ? `\`${input.default}\`` : '', input.description])}

[Files](files.md) explains the patterns, and [Targets and plans](targets.md) the keys of \`targets\`.

## Outputs

All are set however the step ends. The step itself exits 0 or 1.

| Output | Meaning |
| --- | --- |
${rows(ACTION.outputs, (output) => [output.description])}
`;

const file = inProject('docs/inputs.md');
if (!process.argv.includes('--check')) {
  writeFileSync(file, page);
} else if (existsSync(file) && readFileSync(file, 'utf8') === page) {
  console.log('docs/inputs.md is current.');
} else {
  console.error('docs/inputs.md is out of date. Run "npm run docs" and commit the result.');
  process.exitCode = 1;
}
