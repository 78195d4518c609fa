// Turns the action's inputs or the command's flags into typed Settings, with a note for each mistake in them.
import path from 'node:path';
import type { Note } from '../base/model/findings.js';
import { isWithin, tryRealPath, tryStat } from '../base/paths.js';
import type { Secrets } from '../base/secrets.js';
import {
  ADDRESS_KEYS,
  CONNECTION_KEYS,
  CREDENTIAL_KEYS,
  registerSecret,
  readConnection,
  withoutBearer,
  type ConnectionKey,
  type GivenConnection,
  type GivenValue,
} from './connection.js';
import { Fields, linesOf } from './fields.js';
import type { TargetEntry } from './targets.js';
import type { Settings, SettingsSource, Target } from './types.js';

/** If a note is an error, `settings` may hold fallback values, and must be used only to report that error. */
export interface ReadSettings {
  settings: Settings;
  notes: Note[];
}

/** The target of a run without `targets`. It inherits every setting. */
const DEFAULT_TARGET: TargetEntry = { name: 'default', values: new Map() };

export async function readSettings(source: SettingsSource, secrets: Secrets): Promise<ReadSettings> {
  for (const key of CONNECTION_KEYS) registerSecret(key, source.value(key), secrets);
  const fields = new Fields(source);
  const githubToken = withoutBearer(fields.text('github-token'));
  secrets.addCredential(githubToken, 'github-token');

  // The YAML is not trimmed, because that would change the indentation of its first line only.
  const yaml = source.value('targets');
  const entries = yaml.trim()
    ? (await import('./targets.js')).readTargetEntries(yaml, fields, secrets)
    : [DEFAULT_TARGET];
  const values = fields.optionValues();
  const root = tryRealPath(source.root) ?? source.root;

  const settings: Settings = {
    ...values,
    targets: entries.map((entry) => readTarget(entry, values.mode, fields)),
    workingDirectory: readWorkingDirectory(root, fields),
    boundary: source.confined ? root : undefined,
    environment: source.environment,
    // Reading `ignore` needs the codes of all offline checks, which most runs never load.
    ignore: fields.text('ignore') ? (await import('./ignore.js')).readIgnoreRules(fields) : [],
    timeoutSeconds: fields.seconds('timeout', 3600),
    reportFiles: (['sarif', 'junit', 'json'] as const)
      .map((format) => ({ format, path: fields.text(`${format}-file`) }))
      .filter((file) => file.path !== ''),
    githubToken,
    // `fields.text` would fall back to the default, which is an expression that only GitHub's runner can
    // evaluate. Outside a matrix, the expression gives "null" or "{}".
    commentLabel: source
      .value('comment-label')
      .trim()
      .replace(/^(null|\{\})$/, ''),
  };
  if (settings.against === 'deployed') rejectUnusedDeployed(settings, fields);
  if (settings.ignoreDrift && settings.against !== 'deployed') {
    fields.reject(
      'ignore-drift',
      `has no effect unless ${source.label('against')} is deployed. Set that, or leave it out.`,
    );
  }
  return { settings, notes: fields.notes };
}

/**
 * Rejects `against: deployed` where it has no effect, because the user would believe that PlainID was
 * consulted.
 */
function rejectUnusedDeployed({ mode, access, targets }: Settings, fields: Fields): void {
  const { source } = fields;
  if (mode === 'offline') {
    fields.reject(
      'against',
      `is deployed, which needs PlainID, but ${source.label('mode')} is offline. Use remote or auto.`,
    );
  } else if (access === 'off' && targets.length > 0 && targets.every(({ expect }) => expect.length === 0)) {
    fields.reject(
      'against',
      `is deployed, which does nothing alone. Also set ${source.label('access')} or ${source.label('expect')}.`,
    );
  }
}

function readWorkingDirectory(root: string, fields: Fields): string {
  const given = fields.text('working-directory');
  const folder = tryRealPath(path.resolve(root, given));
  if (folder === undefined || !tryStat(folder)?.isDirectory()) {
    const remedy = fields.source.confined
      ? 'Check the path, and that actions/checkout runs first.'
      : 'Check the path.';
    fields.reject('working-directory', `"${given}" is not a folder. ${remedy}`);
  } else if (fields.source.confined && !isWithin(root, folder)) {
    fields.reject(
      'working-directory',
      `"${given}" lies outside the workspace. Name a folder of the checkout.`,
    );
  } else {
    return folder;
  }
  return root;
}

function readTarget(entry: TargetEntry, mode: Settings['mode'], fields: Fields): Target {
  const { name, values } = entry;
  const forTarget = entry === DEFAULT_TARGET ? '' : ` for target "${name}"`;
  const patterns = (key: 'policies' | 'templates' | 'expect'): string[] =>
    linesOf(values.get(key) ?? fields.text(key));
  const target = {
    name,
    policies: patterns('policies'),
    templates: patterns('templates'),
    expect: patterns('expect'),
  };
  if (target.policies.length === 0) {
    fields.reject('policies', `holds no pattern${forTarget}. Name a folder, file or glob.`);
  }

  if (target.expect.length === 0 && (values.get('expect') ?? fields.text('expect')) !== '') {
    fields.reject('expect', `holds no pattern${forTarget}. Name a folder, file or glob, or leave it out.`);
  }

  const given = inheritConnection(entry, forTarget, fields);
  const hasCredential = CREDENTIAL_KEYS.some((key) => given[key].text !== '');
  const environmentId = given['environment-id'].text.toLowerCase() || undefined;
  if (mode === 'offline' || (mode === 'auto' && !hasCredential)) {
    return { ...target, environmentId, mode: 'offline' };
  }
  return { ...target, environmentId, mode: 'remote', connection: readConnection(given, forTarget, fields) };
}

/**
 * A target inherits the connection settings that it does not set. If it sets one credential, it inherits none
 * of the others, and the same goes for `region` and `api-url`. A mix could send a secret to the wrong host.
 */
function inheritConnection({ values }: TargetEntry, forTarget: string, fields: Fields): GivenConnection {
  const keyGroups: (readonly ConnectionKey[])[] = [CREDENTIAL_KEYS, ADDRESS_KEYS];
  const givenFor = (key: ConnectionKey): GivenValue => {
    const keysInGroup = keyGroups.find((group) => group.includes(key)) ?? [key];
    const inherited = keysInGroup.every((member) => !values.has(member));
    if (!inherited) return { text: values.get(key) ?? '', label: `${key}${forTarget}` };
    const text = fields.text(key);
    return { text, label: fields.source.label(key) + (text === '' ? forTarget : '') };
  };
  return Object.fromEntries(CONNECTION_KEYS.map((key) => [key, givenFor(key)])) as GivenConnection;
}
