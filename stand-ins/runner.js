// A stand-in for GitHub's runner: it gives the bundle its inputs as action.yml says, and reads its output by the runner's rules.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parse } from 'yaml';
import { COMMITS, GITHUB_TOKEN, REPOSITORY, WORKFLOW_FILE } from './github.js';
import { inProject, runBundle } from './process.js';

export const ACTION = parse(readFileSync(inProject('action.yml'), 'utf8'));

const SLOTS = 10;
const LONGEST_MESSAGE = 4096;
const SUMMARY_BYTES = 1024 * 1024;

/**
 * @param step.run starts the product, as `runBundle` does
 * @param step the rest is as for `runStep`
 */
export function runAction({ inputs = {}, matrix = null, nodeArgs, onSpawn, run = runBundle, ...step }) {
  return runStep(step, (options) => {
    const env = { ...inputVariables(inputs, matrix), ...options.env };
    return run('action', [], { ...options, env, nodeArgs, onSpawn });
  });
}

/**
 * Runs one step with the runner's default variables, and collects its log, outputs and summary.
 * @param step.github a started GitHub stand-in; without one the step has no API to call
 * @param start starts the step's process, given its `cwd` and `env`
 */
export async function runStep({ workspace, event = { name: 'push', payload: {} }, github, env }, start) {
  const folder = mkdtempSync(path.join(tmpdir(), 'gate-step-'));
  const file = (name, content = '') => {
    writeFileSync(path.join(folder, name), content);
    return path.join(folder, name);
  };
  const environment = {
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_WORKSPACE: workspace,
    GITHUB_OUTPUT: file('output'),
    GITHUB_STEP_SUMMARY: file('summary'),
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: file('event.json', JSON.stringify(event.payload)),
    GITHUB_API_URL: github?.url,
    GITHUB_SERVER_URL: 'https://github.example',
    GITHUB_REPOSITORY: REPOSITORY,
    GITHUB_SHA: event.sha ?? (event.name === 'pull_request' ? COMMITS.merge : COMMITS.head),
    GITHUB_RUN_ID: '42',
    GITHUB_WORKFLOW: 'Policies',
    GITHUB_WORKFLOW_REF: `${REPOSITORY}/${WORKFLOW_FILE}@refs/heads/main`,
    GITHUB_JOB: 'gate',
    ...env,
  };
  try {
    const ended = await start({ cwd: workspace, env: environment });
    const summary = readFileSync(path.join(folder, 'summary'), 'utf8');
    return {
      ...ended,
      ...readLog(`${ended.stdout}\n${ended.stderr}`),
      outputs: readOutputs(readFileSync(path.join(folder, 'output'), 'utf8')),
      // Left unmasked, so that a test sees what the action itself redacted.
      summary: Buffer.byteLength(summary) > SUMMARY_BYTES ? undefined : summary,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function inputVariables(inputs, matrix) {
  const expressions = {
    '${{ github.token }}': GITHUB_TOKEN,
    '${{ toJSON(matrix) }}': JSON.stringify(matrix, null, 2),
  };
  const unknown = Object.keys(inputs).filter((name) => !(name in ACTION.inputs));
  if (unknown.length > 0) throw new Error(`action.yml has no input ${unknown.join(', ')}`);
  return Object.fromEntries(
    Object.entries(ACTION.inputs).map(([name, input]) => [
      `INPUT_${name.toUpperCase()}`,
      String(inputs[name] ?? expressions[input.default] ?? input.default ?? ''),
    ]),
  );
}

/** An output is written as `name=value`, or as `name<<END` with its lines below. */
function readOutputs(text) {
  const outputs = text.replaceAll('\r\n', '\n').matchAll(/^([\w-]+)(?:=(.*)|<<(.+)\n([^]*?)\n\3)$/gm);
  return Object.fromEntries([...outputs].map(([, name, line, , lines]) => [name, line ?? lines]));
}

/** A command is `::name …::data` after any white space, or `##[name …]data` anywhere in a line. */
export function parseCommand(line) {
  const [, name, properties = '', data] =
    /^\s*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line) ?? /##\[([\w.-]*)(?: ([^\]]*))?\]?(.*)$/s.exec(line) ?? [];
  if (name === undefined) return undefined;
  const unescape = (text, codes) => text.replace(codes, (code) => decodeURIComponent(code));
  const pairs = properties
    .split(',')
    .filter(Boolean)
    .map((pair) => pair.split(/=(.*)/s, 2));
  return {
    name,
    properties: Object.fromEntries(
      pairs.map(([key, value = '']) => [key, unescape(value, /%(25|0D|0A|3A|2C)/g)]),
    ),
    data: unescape(data, /%(25|0D|0A)/g),
  };
}

function readLog(text) {
  const read = { commands: [], masks: [], annotations: [], dropped: [] };
  const log = [];
  for (const line of text.split(/\r\n|[\r\n]/)) {
    const command = parseCommand(line);
    if (command) read.commands.push(command.name);
    if (command?.name === 'add-mask') read.masks.push(command.data);
    else log.push(command ? command.data : line);

    if (!['error', 'warning', 'notice'].includes(command?.name)) continue;
    const { title, file, line: number, col, endColumn } = command.properties;
    const [start, column, end] = [number, col, endColumn].map((value) =>
      value === undefined ? undefined : Number(value),
    );
    const annotation = {
      level: command.name,
      title,
      file,
      line: start,
      column,
      endColumn: end,
      message: command.data.slice(0, LONGEST_MESSAGE),
    };
    const used = read.annotations.filter(({ level }) => level === command.name).length;
    read[used < SLOTS ? 'annotations' : 'dropped'].push(annotation);
  }
  return { ...read, log: log.join('\n').trimEnd() };
}
