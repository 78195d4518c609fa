// Reads the `expect` settings out of a workflow, a targets file or another CI's configuration.
//
// A run is told only today's `expect` patterns. A change that narrows or removes them leaves every expectations
// file as it was, so the only trace of it is in the file that holds the settings.
import path from 'node:path';
import { parseDocument } from 'yaml';
import { isObject } from '../../base/json.js';
import { toPosix } from '../../base/paths.js';

/** One `expect` key, or all `--expect` flags of one script. */
export interface ExpectSetting {
  /** The `name` beside the key, which in a list of targets is the target's name. */
  target?: string;
  patterns: string[];
}

const CI_CONFIGURATION = /\/(\.github\/|\.gitlab|\.pre-commit-config)/;
const EXPECT_FLAG = /--expect[= ]\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g;
/** An alias inside its own anchor makes a value endless. */
const MAX_DEPTH = 12;

/** Judges a YAML file by its path, because fetching every changed YAML file from GitHub would be slow. */
export function mayHoldSettings(file: string): boolean {
  return CI_CONFIGURATION.test(toPosix(file)) || /target/i.test(path.basename(file));
}

/** Text that is not valid YAML cannot have started a run, so it has no settings. */
export function findExpectSettings(yaml: string): ExpectSetting[] {
  return yaml.includes('expect') ? settingsIn(tryParse(yaml), 0) : [];
}

function tryParse(yaml: string): unknown {
  try {
    return parseDocument(yaml, { schema: 'failsafe', logLevel: 'silent' }).toJS();
  } catch {
    return undefined;
  }
}

function settingsIn(value: unknown, depth: number): ExpectSetting[] {
  if (depth > MAX_DEPTH) return [];
  if (typeof value === 'string') return flagsIn(value);
  if (Array.isArray(value)) {
    // A list of texts may be the arguments of one command, with a flag and its value in separate items.
    const isCommand = value.every((item) => typeof item === 'string');
    return isCommand ? flagsIn(value.join(' ')) : value.flatMap((item) => settingsIn(item, depth + 1));
  }
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([key, member]): ExpectSetting[] => {
    if (key === 'expect') {
      const target = typeof value.name === 'string' ? value.name : undefined;
      return [{ target, patterns: patternLines(member) }];
    }
    // A workflow gives its targets as YAML inside a text.
    const isInlineTargets = key === 'targets' && typeof member === 'string';
    return settingsIn(isInlineTargets ? tryParse(member) : member, depth + 1);
  });
}

function flagsIn(script: string): ExpectSetting[] {
  const patterns = [...script.matchAll(EXPECT_FLAG)].map((match) => match[1] ?? match[2] ?? match[3] ?? '');
  return patterns.length > 0 ? [{ patterns }] : [];
}

function patternLines(value: unknown): string[] {
  return [value]
    .flat()
    .flatMap((text) => (typeof text === 'string' ? text.split(/[\r\n]+/) : []))
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
}
