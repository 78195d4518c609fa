import type { Mode } from '../base/model/results.js';
import type { OptionName, OptionValues } from './options.js';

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
  /** Its ID in lower case, where that is given. Offline it may be, too. */
  environmentId?: string;
  /** Present for a remote target whose settings are sound. */
  connection?: Connection;
}

/** One line of `ignore`. */
export interface IgnoreRule {
  line: string;
  code: string;
  pattern?: string;
  /** The only mode in which its code can come up, if there is one. */
  mode?: Mode;
}

export type ReportFormat = 'sarif' | 'junit' | 'json';

/** Under `mode: auto`, each target has a mode of its own. */
export interface Settings extends OptionValues {
  /** Absolute, with links resolved. */
  workingDirectory: string;
  /** The folder that reads and writes must stay in, if any. */
  boundary?: string;
  environment: Environment;
  targets: Target[];
  ignore: IgnoreRule[];
  timeoutSeconds: number;
  reportFiles: { format: ReportFormat; path: string }[];
  githubToken: string;
  commentLabel: string;
}
