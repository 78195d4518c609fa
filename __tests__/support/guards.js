// Policies that are written rule by rule, and many small cases in one run of the command.
import { command } from './harness.js';
import { json, metadata, rego } from './policies.js';

export const saying = (...more) => rego('a', { more });
export const ban = (...more) => rego('ban', { accessType: 'Restrict', more });

/** A policy with one more field in its header. */
export const withField = (policy, field) => policy.replace(/accessType: .*/, `$&\n#     ${field}`);

export const rule = (fields, head, ...lines) =>
  `\n${fields ? metadata(fields) : ''}${head} if {\n${lines.map((line) => `\t${line}\n`).join('')}}\n`;

export const ruleset = (name, ...lines) =>
  rule({ kind: 'Ruleset', name }, 'ruleset(asset, identity, requestParams, action)', ...lines);

/** The header and the group of `rego()`, with these rules instead of its ruleset. */
export const withRules = (id, ...rules) =>
  rego(id).replace(/\n# METADATA\n.*\n.*\n.*Ruleset[^]*/, '') + rules.join('');

export const VIEW_LOANS = ['asset.template == "Loans"', 'action.id in ["View"]'];
export const LFS_POINTER = 'version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n';

/** JSON that holds a policy where none is looked for. */
export const buried = (policy) => json({ backup: { first: { format: 'rego', policy } } });

export const range = (count) => Array.from({ length: count }, (_, index) => index);
const PIGEONS = range(14);
const HOLES = range(13).map((hole) => `"h${hole}"`);

/**
 * 14 attributes cannot have different values out of 13, so where `everyPigeon` holds, one of `sharedHoles` matches.
 * No short proof of that exists.
 */
export const everyPigeon = PIGEONS.map((one) => `asset.p${one} in [${HOLES.join(', ')}]`);
export const sharedHoles = HOLES.map((hole, index) =>
  withRules(
    `hole-${index}`,
    ...PIGEONS.flatMap((a) =>
      range(a).map((b) =>
        ruleset(
          `${a} and ${b} in ${index}`,
          ...VIEW_LOANS,
          `asset.p${a} == ${hole}`,
          `asset.p${b} == ${hole}`,
        ),
      ),
    ),
  ),
);

/** Each case's texts as the files of a folder of its own. `null` leaves a place empty. */
export function filesOf(cases) {
  const files = cases.flatMap((texts, index) =>
    [texts]
      .flat()
      .map((text, place) => [`${index}/${place}.${text?.startsWith('{') ? 'json' : 'rego'}`, text]),
  );
  return Object.fromEntries(files);
}

/** The file that makes each of those folders a target with its case's name. */
export const targetsOf = (names, more = () => ({})) => ({
  'targets.yml': json(names.map((name, index) => ({ name, policies: String(index), ...more(index) }))),
});

/** The command, offline, with its JSON report. */
export async function offline(cwd, ...args) {
  const run = await command(['--mode', 'offline', '--format', 'json', ...args], { cwd });
  return { status: run.status, ...JSON.parse(run.stdout) };
}
