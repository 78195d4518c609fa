// Shared by the tests that run the example workflows.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { TENANT } from '../../stand-ins/plainid.js';
import { inProject } from '../../stand-ins/process.js';

const isInstalled = (program) => spawnSync(program, ['--version']).status === 0;

/** For tests that run a workflow's shell steps. */
export const shellTest = process.platform !== 'win32' && ['jq', 'curl'].every(isInstalled) ? test : test.skip;

export const readWorkflow = (name) => parse(readFileSync(inProject(`examples/workflows/${name}`), 'utf8'));

/** The four secrets of the PlainID stand-in, under names that start with the prefix. */
export const secretsNamed = (prefix) => ({
  [`${prefix}_CLIENT_ID`]: TENANT.clientId,
  [`${prefix}_CLIENT_SECRET`]: TENANT.clientSecret,
  [`${prefix}_ENVIRONMENT_ID`]: TENANT.environmentId,
  [`${prefix}_WORKSPACE_ID`]: TENANT.workspaceId,
});
