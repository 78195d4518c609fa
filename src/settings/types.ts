import type { FailOn, Mode } from '../base/model.js';
import type { OptionName } from './options.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** What differs between the action's inputs and the command's flags. */
export interface SettingsSource {
  /** The raw value, or '' if none was given. */
  value(name: OptionName): string;
  /** What the user calls this option. */
  label(name: OptionName): string;
  /** How to give credentials here. */
  credentialsHelp: string;
  environment: Environment;
  /** Where `working-directory` starts from. */
  root: string;
  /** Whether nothing outside `root` may be read. */
  confined: boolean;
}

export type Credentials = { token: string } | { clientId: string; clientSecret: string };

export interface Connection {
  /** Without a trailing slash. */
  baseUrl: string;
  environmentId: string;
  workspaceId: string;
  /** Where dynamic groups live. */
  identityWorkspaceId?: string;
  credentials: Credentials;
}

export interface Target {
  name: string;
  mode: Mode;
  policies: string[];
  templates: string[];
  expect: string[];
  /** Present for a remote target whose settings are sound. */
  connection?: Connection;
}

/** One line of `ignore`. */
export interface IgnoreRule {
  line: string;
  code: string;
  pattern?: string;
}

export type ReportFormat = 'sarif' | 'junit' | 'json';

export interface Settings {
  /** Absolute, with links resolved. */
  workingDirectory: string;
  /** The folder that reads and writes must stay in, if any. */
  boundary?: string;
  environment: Environment;
  targets: Target[];
  /** As it was asked for. Under `auto`, each target has a mode of its own. */
  mode: Mode | 'auto';
  failOn: FailOn;
  ignore: IgnoreRule[];
  respectGitignore: boolean;
  requireComplete: boolean;
  allowEmpty: boolean;
  extendedSchema: boolean;
  evaluateByName: boolean;
  plan: boolean;
  access: 'off' | 'report' | 'block';
  /** The revision that the command compares with. */
  base: string;
  concurrency: number;
  timeoutSeconds: number;
  retries: number;
  reportFiles: { format: ReportFormat; path: string }[];
  githubToken: string;
  changedOnly: boolean;
  comment: 'never' | 'on-failure' | 'always';
  suggest: boolean;
}
