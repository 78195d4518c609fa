// Folders and servers for one test. They are gone after it, and it fails if a stand-in saw a request off its contract.
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Origin, writeFiles } from '../../stand-ins/git.js';
import { pullRequestEvent, startGitHub } from '../../stand-ins/github.js';
import { startPlainId, TENANT } from '../../stand-ins/plainid.js';
import { runBundle } from '../../stand-ins/process.js';
import { runAction } from '../../stand-ins/runner.js';
import { sendJson } from '../../stand-ins/server.js';
import { IS_THOROUGH } from './thorough.js';

const folders = [];
const servers = [];

afterEach(async () => {
  const stopped = servers.splice(0);
  await Promise.all(stopped.map((server) => server.close()));
  for (const root of folders.splice(0)) rmSync(root, { recursive: true, force: true });
  expect(stopped.flatMap((server) => server.violations ?? [])).toEqual([]);
});

// environment.js provides this, so that one process can serve many test files.
const { runFromSource } = globalThis;

/**
 * The tests in source/ run src/ in a process that is reused, which is several times quicker. All other tests start the
 * bundle, and so does a run that asks for something that only a new process can have.
 */
export function runProduct(entry, args, options = {}) {
  const isSourceTest = path.basename(path.dirname(expect.getState().testPath)) === 'source';
  const needsNewProcess = ['nodeArgs', 'onSpawn', 'input'].some((name) => options[name] !== undefined);
  return (isSourceTest && !needsNewProcess && !IS_THOROUGH ? runFromSource : runBundle)(entry, args, options);
}

/** For links, signals, and names that Windows forbids. */
export const posixTest = process.platform === 'win32' ? test.skip : test;

export const CLIENT = { token: '', 'client-id': TENANT.clientId, 'client-secret': TENANT.clientSecret };

export function folder(files = {}) {
  const root = realpathSync.native(mkdtempSync(path.join(tmpdir(), 'gate-test-')));
  folders.push(root);
  writeFiles(root, files);
  return root;
}

export async function started(starting) {
  const server = await starting;
  servers.push(server);
  return server;
}

export const plainId = (options) => started(startPlainId(options));
export const gitHub = (options) => started(startGitHub(options));

/**
 * Runs the action on some files, against a PlainID stand-in.
 * @param files the files by name, or a folder that holds them
 * @param options.server a started stand-in, or the options for a new one
 */
export async function gate(files, inputs = {}, { server: given, ...step } = {}) {
  const workspace = typeof files === 'string' ? files : folder(files);
  const server = given?.url ? given : await plainId(given);
  const reportFile = path.join(folder(), 'report.json');
  const run = await runAction({
    workspace,
    inputs: { ...server.inputs, 'json-file': reportFile, ...inputs },
    run: runProduct,
    ...step,
  });
  const report = existsSync(reportFile) ? JSON.parse(readFileSync(reportFile, 'utf8')) : undefined;
  return {
    ...run,
    workspace,
    server,
    report,
    statuses: Object.fromEntries(report?.policies.map((policy) => [policy.path, policy.status]) ?? []),
    onFiles: run.annotations.filter((annotation) => annotation.file),
    /** The messages of a level that are about the run, not about a file. */
    notes: (level) =>
      run.annotations.filter((note) => !note.file && note.level === level).map((note) => note.message),
  };
}

/** `gate` on a pull request. @param hub a started GitHub stand-in, or the options for a new one */
export async function gatePullRequest(files, inputs, hub = {}, step = {}) {
  const github = hub.url ? hub : await gitHub(hub);
  return {
    ...(await gate(files, inputs, { github, event: pullRequestEvent(), ...step })),
    github,
  };
}

/** A real repository with these files on main. */
export const origin = (files) => new Origin(folder(), files);

/**
 * `gate` on an event of a real repository, which the GitHub stand-in serves.
 * @param options.checkout how to check it out, or `workspace`, a folder that is ready
 * @param options.then files that an earlier step writes
 */
export function gateEvent(repository, event, inputs, { checkout, workspace, then = {}, hub, ...step } = {}) {
  const root = workspace ?? repository.checkOut(folder(), event.sha, checkout);
  writeFiles(root, then);
  return gatePullRequest(root, inputs, { ...repository.served(event), ...hub }, { event, ...step });
}

export function command(args, options) {
  return runProduct('command', args, options);
}

/** A stand-in's settings as the command's environment variables. */
export function variablesFor({ inputs }) {
  return Object.fromEntries(
    Object.entries(inputs).map(([name, value]) => [
      `PLAINID_${name.toUpperCase().replaceAll('-', '_')}`,
      value,
    ]),
  );
}

/** Server options that take over the requests for which `when` holds. */
export function staged(act, when = () => true) {
  return {
    intercept(request, response) {
      if (!when(request)) return false;
      act(response, request);
      return true;
    },
  };
}

export const replying = (status, body, headers) => (response) =>
  typeof body === 'object'
    ? sendJson(response, status, body, headers)
    : response.writeHead(status, headers).end(body);

/** Server options under which every policy gets these validation errors. */
export const withErrors = (...validationErrors) => staged(replying(200, { data: { validationErrors } }));

export const places = (annotations) => annotations.map(({ file, line }) => `${file}:${line}`);
export const containing = (...parts) =>
  parts.map((part) => (part instanceof RegExp ? expect.stringMatching(part) : expect.stringContaining(part)));
