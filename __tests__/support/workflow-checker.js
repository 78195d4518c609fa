// Prints what GitHub's own parser finds wrong with each file named. Its package loads only once bundled.
import { readFileSync } from 'node:fs';
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/index';

const problems = {};
for (const name of process.argv.slice(2)) {
  const isAction = name.endsWith('action.yml');
  const { context, value } = (isAction ? parseAction : parseWorkflow)(
    { name, content: readFileSync(name, 'utf8') },
    new NoOperationTraceWriter(),
  );
  if (value && !isAction) await convertWorkflowTemplate(context, value);
  problems[name] = context.errors.getErrors().map((error) => error.message);
}
console.log(JSON.stringify(problems));
