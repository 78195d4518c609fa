// Runs the real bundle, as a workflow step, against the PlainID stand-in: npm run demo [-- FOLDER]
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import MarkdownIt from 'markdown-it';
import { Origin } from '../stand-ins/git.js';
import { startGitHub } from '../stand-ins/github.js';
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
const example = (name) => readFileSync(inProject(`examples/policies/${name}`), 'utf8');
const plainId = await startPlainId({
  templates,
  coarseLines: true,
  deployed: { 'approve-loans': example('valid/approve-loans.rego') },
});
const step = given
  ? await runAction({ workspace: given, inputs: plainId.inputs })
  : await reviewPullRequest();
await plainId.close();

/** The examples as a repository, and a pull request that drops one line, tightens one rule and misspells a name. */
async function reviewPullRequest() {
  const scratch = realpathSync(mkdtempSync(path.join(tmpdir(), 'gate-demo-')));
  const root = path.join(scratch, 'origin');
  for (const [from, to] of [['policies/valid', 'policies'], ['templates'], ['expectations']]) {
    cpSync(inProject(`examples/${from}`), path.join(root, to ?? from), { recursive: true });
  }
  const origin = new Origin(root, {});
  const changes = {
    'policies/approve-loans.rego': example('valid/approve-loans.rego').replace(/.*approvalLimit.*\n/, ''),
    'policies/audit-claims.srego': example('valid/audit-claims.srego').replace(
      '\taction.id',
      '\tasset["region"] == "EU"\n$&',
    ),
    'policies/building-blocks.rego': example('valid/building-blocks.rego').replace('"Loans"', '"Loan"'),
  };
  origin.commit('change', changes, 'main');
  const event = origin.pullRequest('change');
  const github = await startGitHub(origin.served(event));
  try {
    const inputs = {
      ...plainId.inputs,
      policies: 'policies',
      templates: 'templates',
      access: 'report',
      expect: 'expectations',
    };
    return await runAction({
      workspace: origin.checkOut(path.join(scratch, 'checkout'), event.sha),
      inputs,
      event,
      github,
    });
  } finally {
    await github.close();
    rmSync(scratch, { recursive: true, force: true });
  }
}

const heading = (title) => console.log(`\n── ${title} ${'─'.repeat(74 - title.length)}\n`);

console.log(
  `This runs the real action on ${given ?? 'a pull request made from examples/'}, against a STAND-IN for PlainID on this machine.`,
);
console.log(
  `The verdicts are not PlainID's. The stand-in knows these templates: ${[...templates.keys()].join(', ')}.`,
);
console.log("It reports an unknown template on line 1, as the example in PlainID's documentation does.");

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
  (given !== undefined || (step.outputs.result === 'failed' && step.outputs.access === 'widens'));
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
        .replace(/^#+ |^> |\*\*|\\$|<\/?(details|summary|b|sub)>|\u200b/g, '')
        .replace(/<del>(.*?)<\/del>/g, '[no longer: $1]')
        .replaceAll('<br>', '; ')
        .replace(/\[([^\]]+)\]\(https:\S+\)/g, '$1'),
    );
  });
  return lines
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}
