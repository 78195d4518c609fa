// `--pull`: read all of every workspace, work out every step, and only then write.
import path from 'node:path';
import { causeOf, failureInWords, GateError } from '../../base/errors.js';
import type { Note } from '../../base/model/findings.js';
import { nameOf } from '../../base/model/places.js';
import { existingPartOf, exists, realPathOf, statOf } from '../../base/paths.js';
import type { Secrets } from '../../base/secrets.js';
import { listed } from '../../base/words.js';
import { Inventory, type Entry, type FileHost } from '../../files/inventory.js';
import { isPlainIdRego } from '../../files/signs.js';
import { PlainId } from '../../plainid/client.js';
import type { Deployed } from '../../plainid/deployed.js';
import type { Settings } from '../../settings/types.js';
import { activePolicies, exportsNamedBy, fetchExports } from '../load/from-plainid.js';
import { exportMembers } from '../workspace/export-members.js';
import { folderIn, safeName } from './names.js';
import { stepsFor, type FileStep, type Pulled } from './steps.js';
import { carryOut, unsafeAmong } from './write.js';

export interface PullHost extends FileHost {
  secrets: Secrets;
  onWait(message: string): void;
  onProgress(done: number, total: number): void;
  onNote(note: Note): void;
  /** Told of each step once it is done. */
  onStep(step: FileStep): void;
}

export interface PulledFolder {
  folder: string;
  pulled: Pulled;
  steps: FileStep[];
}

const NOTHING = 'Nothing was written';
const MOST_NAMED = 20;

/**
 * Throws a GateError that says what was written, if anything.
 * @param byTarget each target gets a folder of its own
 */
export async function pullInto(
  directory: string,
  byTarget: boolean,
  settings: Settings,
  host: PullHost,
): Promise<PulledFolder[]> {
  const root = realFolder(path.resolve(settings.workingDirectory, directory));
  const plainId = new PlainId(settings, host.secrets, (message) => host.onWait(message));
  const folders: PulledFolder[] = [];
  for (const target of settings.targets) {
    if (!target.connection) throw new Error('a remote target has no connection');
    const isOthers = (name: string): boolean =>
      settings.targets.some((other) => other !== target && other.name.toLowerCase() === name.toLowerCase());
    const folder = byTarget ? folderIn(root, safeName(target.name, isOthers)) : root;
    const prefix = byTarget ? `[${target.name}] ` : '';
    const warn = (message: string): void => host.onNote({ level: 'warning', message: prefix + message });
    try {
      const entries = await entriesUnder(folder, settings, host, warn);
      const pulled = await readWorkspace(plainId.deployed(target.connection), entries, host, warn);
      folders.push({ folder, pulled, steps: stepsFor(folder, entries, pulled, settings.evaluateByName) });
    } catch (error) {
      throw new GateError(`${prefix}${NOTHING}. ${failureInWords(error)}`);
    }
  }
  await write(
    folders.flatMap(({ steps }) => steps),
    host,
  );
  return folders;
}

/** The user may name the folder by a link. No link below it is written through. */
function realFolder(folder: string): string {
  const existing = existingPartOf(folder);
  const real = realPathOf(existing);
  if (real === undefined || !statOf(real)?.isDirectory()) {
    throw new GateError(
      `${NOTHING}, as "${path.basename(existing)}" is not a folder. Give --pull another path.`,
    );
  }
  return path.join(real, path.relative(existing, folder));
}

async function entriesUnder(
  folder: string,
  settings: Settings,
  host: PullHost,
  warn: (message: string) => void,
): Promise<Entry[]> {
  if (!exists(folder)) return [];
  const inventory = new Inventory({ ...settings, workingDirectory: folder }, host);
  const entries = await inventory.load((await inventory.find(['.'])).files);
  for (const { address, content } of entries) {
    const isNameless =
      content.type === 'policy' &&
      content.policy.kind !== 'building-blocks' &&
      content.policy.policyId === undefined &&
      isPlainIdRego(content.policy.text);
    if (
      content.type === 'defective' ||
      isNameless ||
      (content.type === 'other' && content.warning !== undefined)
    ) {
      warn(
        `${nameOf(address)} is left as it is, as it is not known which policy it holds. Check it with --mode offline.`,
      );
    }
  }
  return entries;
}

async function readWorkspace(
  deployed: Deployed,
  entries: readonly Entry[],
  host: PullHost,
  warn: (message: string) => void,
): Promise<Pulled> {
  const { kept, failure } = await activePolicies(
    deployed,
    (member) => member,
    (done, total) => host.onProgress(done, total),
  );
  if (failure !== undefined) throw new GateError(failure);
  const listed = await deployed.list();
  // A search in a workspace that does not exist may well find nothing, and every file would then be removed.
  if (listed.size === 0) {
    throw new GateError("PlainID lists no policy in this workspace. Check the workspace's ID.");
  }

  const held = entries.flatMap(({ address, content }) => exportMembers(address, content.exported ?? ''));
  const named = exportsNamedBy([...kept, ...held]);
  const { exports, failure: missing } = await fetchExports(named, deployed);
  if (missing !== undefined) warn(`${missing} Any file of it stays as it is.`);
  const active = new Map(
    kept.flatMap(({ source }) =>
      source?.policyId === undefined ? [] : [[source.policyId, source] as const],
    ),
  );
  return { active, listed, exports };
}

async function write(steps: readonly FileStep[], host: PullHost): Promise<void> {
  const namesOf = (some: readonly FileStep[]): string[] => some.map(({ file }) => host.nameOf(file));
  const unsafe = await unsafeAmong(steps);
  for (const { file, action } of unsafe) {
    const why =
      action === 'created' || realPathOf(file) !== file
        ? 'lies behind a link'
        : 'git does not have it as it is';
    host.onNote({ level: 'error', message: `${host.nameOf(file)} would be ${action}, but ${why}.` });
  }
  if (unsafe.length > 0) {
    throw new GateError(`${NOTHING}. Commit or move what is named above, or pull into another folder.`);
  }

  // Removals come last, so that a failure leaves too much and not too little.
  for (const step of steps.toSorted(
    (a, b) => Number(a.action === 'removed') - Number(b.action === 'removed'),
  )) {
    try {
      carryOut(step);
    } catch (error) {
      throw new GateError(
        `${host.nameOf(step.file)} could not be ${step.action} (${causeOf(error)}), so the pull is incomplete. Fix that, restore the folder from git, and pull again.`,
      );
    }
    host.onStep(step);
  }
  const telling = steps.filter(
    (step) => 'text' in step && host.secrets.redact(step.text, 'shown-path') !== step.text,
  );
  if (telling.length > 0) {
    const message = `A credential, or an environment or workspace ID, stands in ${listed(namesOf(telling), MOST_NAMED)}. Look before you commit.`;
    host.onNote({ level: 'warning', message });
  }
}
