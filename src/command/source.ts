import { readFileSync } from 'node:fs';
import { errorCodeOrMessage, GateError } from '../base/errors.js';
import { decodeText } from '../files/decode.js';
import { OPTIONS, type Option, type OptionName } from '../settings/options.js';
import type { Environment, SettingsSource } from '../settings/types.js';

/**
 * Takes each setting from its flag, or else from its variable. Throws a GateError if the targets file is
 * unreadable.
 */
export function commandSource(
  flags: ReadonlyMap<OptionName, string>,
  environment: Environment,
): SettingsSource {
  const variableName = (name: OptionName): string | undefined => (OPTIONS[name] as Option).variable;
  const fromEnvironment = (name: OptionName): string => {
    // `api-url` overrides `region`. A URL from the environment must not override an explicit --region.
    if (name === 'api-url' && flags.has('region')) return '';
    return environment[variableName(name) ?? ''] ?? '';
  };
  const targetsFile = flags.get('targets');
  const targets = targetsFile === undefined ? '' : readTargetsFile(targetsFile);

  return {
    value: (name) => (name === 'targets' ? targets : (flags.get(name) ?? fromEnvironment(name))),
    label(name) {
      const variable = variableName(name);
      if (flags.has(name) || variable === undefined) return `--${name}`;
      return (OPTIONS[name] as Option).noFlag ? variable : `${variable} (--${name})`;
    },
    credentialsHelp:
      'Set PLAINID_CLIENT_ID and PLAINID_CLIENT_SECRET, or PLAINID_TOKEN. To check without a tenant, add --mode offline.',
    environment,
    root: process.cwd(),
    confined: false,
  };
}

function readTargetsFile(file: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    // The user may have passed YAML instead of a file name. YAML may hold a secret, so it is not repeated.
    const name = /[\n{]|:(?![\\/])/.test(file) ? '' : ` "${file}"`;
    throw new GateError(
      `--targets${name} could not be read (${errorCodeOrMessage(error)}). Give the path of a YAML file.`,
    );
  }
  const text = decodeText(bytes);
  if (typeof text !== 'string') throw new GateError(`--targets "${file}": ${text.message}`);
  if (text.trim() === '') throw new GateError(`--targets "${file}" is empty. List at least one target.`);
  return text;
}
