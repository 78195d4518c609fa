// Implements `--pull`, which copies the deployed policies into a folder. It reads every target's workspace
// and plans every file change before it writes, so a failure while reading leaves the folder untouched.
import path from 'node:path';
import { errorCodeOrMessage, describeThrown, GateError } from '../../base/errors.js';
import { runBlocking } from '../../base/interruption.js';
import type { Note } from '../../base/model/findings.js';
import { locationLabel } from '../../base/model/places.js';
import { nearestExistingPath, exists, tryRealPath, tryStat } from '../../base/paths.js';
import type { Secrets } from '../../base/secrets.js';
import { abbreviatedList } from '../../base/words.js';
import { Inventory, policyOf, type FileEntry, type FileHost } from '../../files/inventory.js';
import { isPlainIdRego } from '../../files/recognise.js';
import { PlainId } from '../../plainid/client.js';
import type { Deployed } from '../../plainid/deployed.js';
import type { Settings, Target } from '../../settings/types.js';
import { appliesTo, type ExpectationEntry } from '../expect/entries.js';
import { lineAt } from '../expect/placed-entries.js';
import { readEntries } from '../load/expectations.js';
import { fetchActivePolicies } from '../load/from-plainid.js';
import { findFolderIgnoringCase, safeName } from './names.js';
import { planFileSteps, type FileStep, type PulledWorkspace } from './steps.js';
import { fetchWantedExports } from './wanted-exports.js';
import { applyStep, findUnsafeSteps } from './write.js';

export interface PullHost extends FileHost {
  secrets: Secrets;
  onWait(message: string): void;
  onProgress(done: number, total: number): void;
  onNote(note: Note): void;
  /** Called after each file is created, updated or removed. */
  onStep(step: FileStep): void;
}

export interface PulledFolder {
  folder: string;
  pulled: PulledWorkspace;
  steps: FileStep[];
}

const NOTHING_WRITTEN = 'Nothing was written';
const MAX_FILES_NAMED = 20;

/**
 * On failure, throws a GateError that says whether anything was written.
 *
 * @param byTarget give each target a subfolder of its own
 */
export async function pullInto(
  directory: string,
  byTarget: boolean,
  settings: Settings,
  host: PullHost,
): Promise<PulledFolder[]> {
  const root = resolveFolder(path.resolve(settings.workingDirectory, directory));
  const plainId = new PlainId(settings, host.secrets, (message) => host.onWait(message));
  const folders: PulledFolder[] = [];
  for (const target of settings.targets) {
    if (!target.connection) throw new Error('a remote target has no connection');
    const isAnotherTargetsName = (name: string): boolean =>
      settings.targets.some((other) => other !== target && other.name.toLowerCase() === name.toLowerCase());
    const folder = byTarget
      ? findFolderIgnoringCase(root, safeName(target.name, isAnotherTargetsName))
      : root;
    const prefix = byTarget ? `[${target.name}] ` : '';
    const warn = (message: string): void => host.onNote({ level: 'warning', message: prefix + message });
    try {
      const entries = await loadExistingEntries(folder, settings, host, warn);
      const expectations = await loadExpectationEntries(target, settings, host, warn);
      const deployed = plainId.deployed(target.connection);
      const pulled = await readWorkspace(deployed, entries, expectations, host, warn);
      folders.push({
        folder,
        pulled,
        steps: await runBlocking(() => planFileSteps(folder, entries, pulled)),
      });
    } catch (error) {
      throw new GateError(`${prefix}${NOTHING_WRITTEN}. ${describeThrown(error)}`);
    }
  }
  await applySteps(
    folders.flatMap(({ steps }) => steps),
    host,
  );
  return folders;
}

/**
 * Resolves symbolic links in the path that the user gave. Links inside the folder are refused by
 * `findUnsafeSteps`.
 */
function resolveFolder(folder: string): string {
  const existing = nearestExistingPath(folder);
  const real = tryRealPath(existing);
  if (real === undefined || !tryStat(real)?.isDirectory()) {
    throw new GateError(
      `${NOTHING_WRITTEN}, as "${path.basename(existing)}" is not a folder. Give --pull another path.`,
    );
  }
  return path.join(real, path.relative(existing, folder));
}

async function loadExistingEntries(
  folder: string,
  settings: Settings,
  host: PullHost,
  warn: (message: string) => void,
): Promise<FileEntry[]> {
  if (!exists(folder)) return [];
  const inventory = new Inventory({ ...settings, workingDirectory: folder }, host);
  const entries = await inventory.load((await inventory.find(['.'])).files);
  for (const { address, content } of entries) {
    const lacksPolicyId =
      content.type === 'policy' &&
      content.policy.kind !== 'building-blocks' &&
      content.policy.policyId === undefined &&
      isPlainIdRego(content.policy.text);
    if (
      content.type === 'defective' ||
      lacksPolicyId ||
      (content.type === 'other' && content.warning !== undefined)
    ) {
      warn(
        `${locationLabel(address)} is left as it is, as it is not known which policy it holds. Check it with --mode offline.`,
      );
    }
  }
  return entries;
}

/** Returns the entries that apply to the target. A pull checks nothing, so a mistake in them is only a warning. */
async function loadExpectationEntries(
  target: Target,
  settings: Settings,
  host: PullHost,
  warn: (message: string) => void,
): Promise<ExpectationEntry[]> {
  if (target.expect.length === 0) return [];
  const inventory = new Inventory(settings, host);
  const { entries, syntaxErrors, patternErrors } = await readEntries(target.expect, inventory, settings);
  for (const message of patternErrors) warn(`expect: ${message}`);
  for (const error of syntaxErrors) {
    const place = `${error.file.address.path}:${lineAt(error)}`;
    warn(`${place} has a mistake, so a template that it names may not be pulled. ${error.message}`);
  }
  return entries.filter((entry) => appliesTo(entry, target.name));
}

async function readWorkspace(
  deployed: Deployed,
  entries: readonly FileEntry[],
  expectations: readonly ExpectationEntry[],
  host: PullHost,
  warn: (message: string) => void,
): Promise<PulledWorkspace> {
  const { kept, failure } = await fetchActivePolicies(
    deployed,
    (member) => member,
    (done, total) => host.onProgress(done, total),
  );
  if (failure !== undefined) throw new GateError(failure);
  const listed = await deployed.list();
  rejectWrongWorkspace(listed, entries);

  const users = { activePolicies: kept, files: entries, expectations };
  const { exports, failures } = await fetchWantedExports(users, deployed);
  for (const missing of failures) warn(`${missing} Any file of it stays as it is.`);
  const active = new Map(
    kept.flatMap(({ source }) =>
      source?.policyId === undefined ? [] : [[source.policyId, source] as const],
    ),
  );
  return { active, listed, exports };
}

/** Throws if the workspace's ID seems to be wrong, because the pull would then remove every policy file. */
function rejectWrongWorkspace(listed: PulledWorkspace['listed'], entries: readonly FileEntry[]): void {
  // PlainID may answer with an empty list for a workspace ID that does not exist.
  if (listed.size === 0) {
    throw new GateError("PlainID lists no policy in this workspace. Check the workspace's ID.");
  }
  // A folder's only policy may well have been replaced by another, so that is no sign of a mistake.
  const localIds = [...new Set(entries.flatMap((entry) => policyOf(entry)?.policyId ?? []))];
  if (localIds.length > 1 && !localIds.some((id) => listed.has(id))) {
    throw new GateError(
      `This workspace has none of the folder's ${localIds.length} policies (${abbreviatedList(localIds)}), so the pull would remove them all. Check the environment's and the workspace's ID. If you mean to replace the policies, delete their files and pull again, or pull into another folder.`,
    );
  }
}

async function applySteps(steps: readonly FileStep[], host: PullHost): Promise<void> {
  const namesOf = (selected: readonly FileStep[]): string[] => selected.map(({ file }) => host.nameOf(file));
  const unsafe = await findUnsafeSteps(steps);
  for (const { file, action } of unsafe) {
    const why =
      action === 'created' || tryRealPath(file) !== file
        ? 'lies behind a link'
        : 'git does not have it as it is';
    host.onNote({ level: 'error', message: `${host.nameOf(file)} would be ${action}, but ${why}.` });
  }
  if (unsafe.length > 0) {
    throw new GateError(
      `${NOTHING_WRITTEN}. Commit or move what is named above, or pull into another folder.`,
    );
  }

  // Remove files last, so that a failure part-way leaves extra files and not missing ones.
  for (const step of steps.toSorted(
    (a, b) => Number(a.action === 'removed') - Number(b.action === 'removed'),
  )) {
    try {
      applyStep(step);
    } catch (error) {
      throw new GateError(
        `${host.nameOf(step.file)} could not be ${step.action} (${errorCodeOrMessage(error)}), so the pull is incomplete. That file is as it was. Fix the cause, and pull again.`,
      );
    }
    host.onStep(step);
  }
  const stepsWithSecrets = steps.filter(
    (step) => 'text' in step && host.secrets.redact(step.text, 'shown-path') !== step.text,
  );
  if (stepsWithSecrets.length > 0) {
    const message = `A credential, or an environment or workspace ID, stands in ${abbreviatedList(namesOf(stepsWithSecrets), MAX_FILES_NAMED)}. Look before you commit.`;
    host.onNote({ level: 'warning', message });
  }
}
