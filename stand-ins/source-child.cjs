// The process that source-process.js starts. Its argument is src/ built as one CommonJS file.
const { readFileSync } = require('node:fs');
const { setImmediate: nextTurn } = require('node:timers/promises');
const { compileFunction } = require('node:vm');

const [, , build] = process.argv;
const home = process.cwd();
const evaluate = compileFunction(readFileSync(build, 'utf8'), ['module', 'require'], { filename: build });

let output;
for (const name of ['stdout', 'stderr']) {
  process[name].write = (text, ...rest) => {
    output[name] += text;
    const callback = rest.find((argument) => typeof argument === 'function');
    if (callback) process.nextTick(callback);
    return true;
  };
}

process.on('message', async ({ entry, args, cwd, env }) => {
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.chdir(cwd);
  output = { stdout: '', stderr: '' };
  const resourcesBefore = process.getActiveResourcesInfo().length;

  const product = {};
  evaluate(product, require);
  const status = await product.exports[entry](args);
  // The real process exits here, so whatever is written later is lost.
  const ended = { status, ...output };

  for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'uncaughtException']) process.removeAllListeners(event);
  for (const stream of [process.stdout, process.stderr]) stream.removeAllListeners('error');
  // Windows cannot delete a folder that a process stands in.
  process.chdir(home);
  await nextTurn();
  // A timer, request or program that the run left behind could disturb the next run.
  process.send({ ...ended, isReusable: process.getActiveResourcesInfo().length <= resourcesBefore });
});
