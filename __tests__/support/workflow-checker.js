// Prints what GitHub's own parser finds wrong with each file named. Its package loads only once bundled.
import { readFileSync } from 'node:fs';
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/index';

async function problemsIn(name) {
  const isAction = name.endsWith('action.yml');
  const { context, value } = (isAction ? parseAction : parseWorkflow)(
    { name, content: readFileSync(name, 'utf8') },
    new NoOperationTraceWriter(),
  );
  if (value && !isAction) await convertWorkflowTemplate(context, value);
  return [name, context.errors.getErrors().map((error) => error.message)];
}

// CommonJS, which this file is bundled as, has no `await` at the top level.
Promise.all(process.argv.slice(2).map(problemsIn)).then((problems) =>
  console.log(JSON.stringify(Object.fromEntries(problems))),
);
