// Writes action.yml's inputs from the table of options, and docs/inputs.md from action.yml.
// With --check it writes nothing, and fails if either differs.
import { readFileSync, writeFileSync } from 'node:fs';
import { transformSync } from '@swc/core';
import { parse, stringify } from 'yaml';
import { inProject } from '../stand-ins/process.js';

const read = (file) => readFileSync(inProject(file), 'utf8');
const jsc = { target: 'es2022', parser: { syntax: 'typescript' } };
const { code } = transformSync(read('src/settings/options.ts'), { jsc });
const { OPTION_LIST } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

// An input keeps the description that it has in action.yml. A new input gets its `help` text as a start.
const currentInputs = parse(read('action.yml')).inputs;
const inputs = OPTION_LIST.filter(([, option]) => !option.commandOnly).map(([name, option]) => [
  name,
  // Only the runner knows the job's token.
  {
    description: currentInputs[name]?.description ?? option.help,
    default: name === 'github-token' ? '${{ github.token }}' : option.default || undefined,
  },
]);
// A YAML 1.1 parser would read an unquoted "off" as false.
const yaml = stringify(
  { inputs: Object.fromEntries(inputs) },
  { lineWidth: 0, singleQuote: true, compat: 'yaml-1.1' },
);
const action = read('action.yml').replace(/^inputs:[^]*?\n(?=\noutputs:)/m, () => yaml);
const ACTION = parse(action);

const rows = (entries, renderCells) =>
  Object.entries(entries)
    .map(([name, entry]) => `| \`${name}\` | ${renderCells(entry).join(' | ')} |`)
    .join('\n');

const page = `# Inputs and outputs

<!-- Generated from action.yml by "npm run docs". -->

## Inputs

| Input | Default | Meaning |
| --- | --- | --- |
${rows(ACTION.inputs, (input) => [input.default ? `\`${input.default}\`` : '', input.description])}

See also [how to write patterns](files.md#patterns) and [how to list targets](targets.md).

## Outputs

The outputs are set even if the step fails. With several targets, each count is the sum over all targets.

| Output | Meaning |
| --- | --- |
${rows(ACTION.outputs, (output) => [output.description])}
`;

for (const [file, text] of Object.entries({ 'action.yml': action, 'docs/inputs.md': page })) {
  if (!process.argv.includes('--check')) {
    writeFileSync(inProject(file), text);
  } else if (read(file) === text) {
    console.log(`${file} is current.`);
  } else {
    console.error(`${file} is out of date. Run "npm run docs" and commit the result.`);
    process.exitCode = 1;
  }
}
