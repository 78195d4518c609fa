import type { Mode } from '../base/model/results.js';
import type { OptionName, OptionValues } from './options.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** What differs between the action's inputs and the command's flags. */
export interface SettingsSource {
  /** The raw value, or '' if none was given. */
  value(name: OptionName): string;
  /** What the user calls this option. */
  label(name: OptionName): string;
  /** Sentences that tell the user how to supply credentials. */
  credentialsHelp: string;
  environment: Environment;
  /** The folder that `working-directory` is relative to. */
  root: string;
  /** Whether nothing outside `root` may be read. */
  confined: boolean;
}

export type Credentials = { token: string } | { clientId: string; clientSecret: string };

export interface Connection {
  /** Without a trailing slash. */
  baseUrl: string;
  /** The address for messages: "api.eu1.plainid.io (region eu1)", or the host alone if it is in no region. */
  shownAddress: string;
  environmentId: string;
  workspaceId: string;
  /** The workspace that holds dynamic groups. */
  identityWorkspaceId?: string;
  credentials: Credentials;
}

/** A PlainID workspace, with the patterns of the files to check against it. */
export interface Target {
  name: string;
  mode: Mode;
  policies: string[];
  templates: string[];
  expect: string[];
  /** The environment's ID in lower case, if the user gave one. An offline target can have one too. */
  environmentId?: string;
  /** Present for a remote target whose connection settings are valid. */
  connection?: Connection;
}

/** One line of `ignore`. */
export interface IgnoreRule {
  line: string;
  code: string;
  pattern?: string;
  /** Present if findings with this code can occur in only one mode. */
  mode?: Mode;
}

type ReportFormat = 'sarif' | 'junit' | 'json';

/** `mode` is what the user asked for, and may be `auto`. The mode that applies to a target is `Target.mode`. */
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
