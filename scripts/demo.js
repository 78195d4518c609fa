// Runs the real bundle, as a workflow step, against the PlainID stand-in: npm run demo [-- FOLDER]
import { mkdtempSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import MarkdownIt from 'markdown-it';
import { readTemplates } from '../stand-ins/plainid-judge.js';
import { EXAMPLE_TEMPLATES, startPlainId } from '../stand-ins/plainid.js';
import { inProject } from '../stand-ins/process.js';
import { runAction } from '../stand-ins/runner.js';

// npm runs a script from the project's root, and says in INIT_CWD where the user stands.
const given = process.argv[2] && path.resolve(process.env.INIT_CWD ?? '.', process.argv[2]);
if (given && !statSync(given, { throwIfNoEntry: false })?.isDirectory()) {
  console.error(`${given} is not a folder. Give a folder of policies, or nothing for the examples.`);
  process.exit(2);
}

const templates = new Map([...EXAMPLE_TEMPLATES, ...(given ? readTemplates(given) : [])]);
const deployed = {
  'approve-loans': readFileSync(inProject('examples/policies/valid/approve-loans.rego'), 'utf8'),
};
const plainId = await startPlainId({ templates, deployed });
const step = await runAction({
  workspace: given ?? inProject('examples'),
  inputs: { ...plainId.inputs, policies: given ? '.' : 'policies' },
});
await plainId.close();

const heading = (title) => console.log(`\n── ${title} ${'─'.repeat(74 - title.length)}\n`);

console.log(
  `This runs the real action on ${given ?? 'examples/policies'} against a STAND-IN for PlainID on this machine.`,
);
console.log(
  `The verdicts are not PlainID's. The stand-in knows these templates: ${[...templates.keys()].join(', ')}.`,
);

heading('Annotations on the pull request');
for (const { level, file, line, title, message } of step.annotations) {
  console.log(`${level} ${file ? `${file}:${line}  ` : ''}${title}\n    ${message}`);
}
if (step.annotations.length === 0) console.log('None.');

heading('Job summary');
console.log(readable(step.summary));

heading('Outputs');
console.log(
  Object.entries(step.outputs)
    .map(([name, value]) => `${name}=${value}`)
    .join('  '),
);

const page = path.join(mkdtempSync(path.join(tmpdir(), 'gate-demo-')), 'summary.html');
const style = readFileSync(inProject('scripts/summary.css'), 'utf8');
writeFileSync(
  page,
  `<!doctype html><meta charset="utf-8"><title>Job summary</title><style>${style}</style>${new MarkdownIt({ html: true }).render(step.summary)}`,
);
console.log(`\nThe summary as a page: ${page}`);

// Invalid policies are what the demo is there to show. It fails only if the step did not do its work.
const worked =
  step.outputs.result !== undefined &&
  plainId.violations.length === 0 &&
  (given !== undefined || step.outputs.result === 'failed');
console.log(
  worked
    ? `The demo worked: the step exited ${step.status}, so a pull request would ${step.status === 0 ? 'pass' : 'be blocked'}.`
    : `The demo failed.\n${step.log}`,
);
process.exitCode = worked ? 0 : 1;

/** The summary's Markdown without the marks that only a browser needs. */
function readable(markdown) {
  const { unescapeAll } = new MarkdownIt().utils;
  let fenced = false;
  const lines = markdown.split('\n').flatMap((line) => {
    const isFence = line.startsWith('```');
    if (isFence) fenced = !fenced;
    if (isFence || /^(\| ---|<\/details>)/.test(line)) return [];
    if (fenced) return `    ${line}`;
    const text = line.startsWith('|') ? `    ${line.slice(2, -2).replaceAll(' | ', '  ·  ')}` : line;
    return unescapeAll(
      text
        .replace(/^#+ |^> |\*\*|\\$|<\/?(details|summary)>|\u200b/g, '')
        .replace(/\[(Line \d+)\]\(\S+\)/, '$1'),
    );
  });
  return lines
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}
