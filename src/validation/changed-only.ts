// `changed-only`: a policy is skipped only where its bytes are shown to be in the base already.
import { cached } from '../base/collections.js';
import { GateError } from '../base/errors.js';
import type { Note } from '../base/model/findings.js';
import { exists } from '../base/paths.js';
import { counted, listed } from '../base/words.js';
import { roughText } from '../files/decode.js';
import { entryAt, type Commit } from '../files/git/commit.js';
import { readBlobs, selectedIn, type CommittedFile } from '../files/history/commit-view.js';
import { NoBase, type History } from '../files/history/history.js';
import { hasVersion, holds } from '../files/history/same-file.js';
import { countPolicies, isPolicy, policyOf, type Inventory } from '../files/inventory.js';
import { contentsOf } from '../files/load.js';
import type { Found, FoundFile } from '../files/patterns/find.js';
import { unverified, type Content } from '../files/policy.js';
import { bytesOf } from '../files/read.js';
import type { Selected } from '../files/select.js';
import { leftoverKind, mayHoldTemplates, mentionsTemplate } from '../files/signs.js';
import type { OpenTarget } from './target.js';

type Workflow = NonNullable<History['workflow']>;

const NAMES_SHOWN = 10;
const NOT_CHECKED_OUT = unverified({
  code: 'not-checked-out',
  message:
    'The patterns select this file and it may have changed, but it is not on the disk. Widen the sparse checkout, install git before actions/checkout if it is marked export-ignore, or exclude it with a "!" pattern.',
});

/** Narrows each target to what is not proved unchanged, or says why everything is checked. */
export async function narrowToChange(
  opened: readonly OpenTarget[],
  history: History,
  inventory: Inventory,
): Promise<{ targets: readonly OpenTarget[]; notes: Note[] }> {
  const { workflow } = history;
  if (!workflow) throw new Error('changed-only needs a workflow');
  let whole: OpenTarget[] | undefined;
  try {
    const [base, defaultBranch, { tree: checkedOut }] = await Promise.all([
      history.base(),
      workflow.defaultBranch(),
      history.tracking(),
    ]);
    const difference = new Difference(base, defaultBranch, checkedOut, inventory);
    whole = await Promise.all(opened.map((open) => difference.withAbsent(open)));
    const shared = await difference.inWorkflow(workflow);
    const removals = await Promise.all(whole.map((open) => difference.removedFrom(open.files)));
    const blocks = difference.inBuildingBlocks(whole, removals.flat());
    const targets: OpenTarget[] = [];
    for (const [index, open] of whole.entries()) {
      const deleted = (removals[index] ?? []).filter(({ contents }) =>
        contents.some((content) => isPolicy({ content })),
      );
      const notes = [...open.notes];
      if (deleted.length > 0) notes.push(difference.noteOnDeleted(deleted, await workflow.standsOnBase()));
      const reason = shared ?? blocks ?? (await difference.inTemplates(open));
      targets.push(
        reason === undefined
          ? difference.narrow({ ...open, notes }, deleted.length > 0)
          : { ...open, notes: [...notes, everything('notice', reason)] },
      );
    }
    return { targets, notes: [] };
  } catch (error) {
    if (!(error instanceof GateError)) throw error;
    if (error instanceof NoBase) {
      return { targets: whole ?? opened, notes: [everything('notice', error.message)] };
    }
    // Without the listings, any file that is not on the disk may have changed.
    const targets =
      whole ?? opened.map((open) => withUnverified(open, open.files.absent.files, [], inventory));
    return { targets, notes: [everything('warning', error.message)] };
  }
}

function everything(level: Note['level'], reason: string): Note {
  return { level, message: `changed-only: every policy was validated, because ${reason}` };
}

/** The target with the absent files that may have changed as unverified policies, and only the others as absent. */
function withUnverified(
  open: OpenTarget,
  changed: readonly string[],
  unchanged: string[],
  inventory: Inventory,
): OpenTarget {
  const { files } = open;
  const entries = [
    ...files.entries,
    ...changed.map((absolute) =>
      inventory.entryOf({ absolute, linked: false, syntax: 'rego', named: false }, NOT_CHECKED_OUT),
    ),
  ];
  return {
    ...open,
    files: { ...files, entries, absent: { ...files.absent, files: unchanged } },
    chosen: entries,
  };
}

interface Removed extends CommittedFile {
  contents: Content[];
}

/** How the disk differs from the commits in which a policy must stand to be skipped. */
class Difference {
  private readonly bases: Commit[];
  private readonly proved = new Map<string, boolean>();

  constructor(
    private readonly base: Commit,
    defaultBranch: Commit | undefined,
    private readonly checkedOut: Commit,
    private readonly inventory: Inventory,
  ) {
    // The base alone is not enough: a branch that others stand on need not have passed the gate.
    this.bases = defaultBranch ? [base, defaultBranch] : [base];
  }

  narrow(open: OpenTarget, deletes: boolean): OpenTarget {
    const chosen = open.files.entries.filter(({ file }) => this.differs(file));
    const changed = countPolicies(chosen);
    const all = countPolicies(open.files.entries);
    if (all === 0) return { ...open, chosen };
    const message =
      changed === 0
        ? `This change ${deletes ? 'adds or edits' : 'touches'} no policy, so none of the ${counted(all, 'policy')} was checked.`
        : `changed-only: this change touches ${changed} of ${counted(all, 'policy')}.${changed < all ? ' The others were not checked.' : ''}`;
    return { ...open, chosen, notes: [...open.notes, { level: 'notice', message }] };
  }

  /** A selected file of the commit that the disk lacks is unverified, unless it is unchanged or no policy. */
  async withAbsent(open: OpenTarget): Promise<OpenTarget> {
    const lacking = new Set(open.files.absent.files);
    const absent = (await selectedIn(this.checkedOut, open.files.found)).filter(({ absolute }) =>
      lacking.has(absolute),
    );
    const changed = absent.filter(({ route }) => route.some((step) => this.differsInCommit(step)));
    const json = changed.filter(({ syntax }) => syntax === 'json');
    // What cannot be read is not shown to be other JSON.
    const read = await this.withContents(json).catch(() => []);
    const others = new Set(
      read
        .filter(({ contents }) => contents.every((content) => content.type === 'other' && !content.warning))
        .map(({ absolute }) => absolute),
    );
    const changedPaths = new Set(changed.map(({ absolute }) => absolute));
    const unchanged = absent.map(({ absolute }) => absolute).filter((file) => !changedPaths.has(file));
    return withUnverified(
      open,
      [...changedPaths].filter((file) => !others.has(file)),
      unchanged,
      this.inventory,
    );
  }

  /** The selected files of a base that are gone. One that only moved is checked under its new name. */
  async removedFrom({ found }: Selected): Promise<Removed[]> {
    const gone = (await this.inBases(found)).filter(
      ({ absolute, route }) => !route.every((step) => entryAt(this.checkedOut, step)) && !exists(absolute),
    );
    if (gone.length === 0) return [];
    const added = (found?.files ?? []).filter(({ absolute }) => !entryAt(this.base, absolute));
    const moved = new Set(added.map(({ absolute }) => entryAt(this.checkedOut, absolute)?.hash));
    return this.withContents(gone.filter(({ hash }) => !moved.has(hash)));
  }

  noteOnDeleted(deleted: readonly Removed[], standsOnBase: boolean): Note {
    const names = [...new Set(deleted.map(({ absolute }) => this.nameOf(absolute)))];
    const what = counted(names.length, 'policy file');
    const own = standsOnBase && deleted.every(({ real }) => entryAt(this.base, real));
    const lead = own
      ? `This change deletes ${what}`
      : `This commit lacks ${what} of its base, deleted here or added there since`;
    return {
      level: 'notice',
      message: `${lead}: ${listed(names, NAMES_SHOWN)}. Deleting a file does not delete the policy in PlainID.`,
    };
  }

  async inWorkflow(workflow: Workflow): Promise<string | undefined> {
    const files = await workflow.definition([this.checkedOut, ...this.bases]);
    const changed = files.find((file) => this.differsInCommit(file));
    return changed && `the workflow's file ${this.nameOf(changed)} differs from the base.`;
  }

  inBuildingBlocks(targets: readonly OpenTarget[], removed: readonly Removed[]): string | undefined {
    const isBlocks = (content: Content): boolean => policyOf({ content })?.kind === 'building-blocks';
    const changed =
      targets
        .flatMap(({ files }) => files.entries)
        .find(({ content, file }) => isBlocks(content) && this.differs(file))?.file ??
      removed.find(({ contents }) => contents.some(isBlocks));
    return changed && `the building blocks in ${this.nameOf(changed.absolute)} differ from the base.`;
  }

  async inTemplates({ target }: OpenTarget): Promise<string | undefined> {
    if (target.templates.length === 0) return undefined;
    const found = await this.inventory.find(target.templates);
    const onDisk = new Map(found.files.filter(mayHoldTemplates).map((file) => [file.absolute, file]));
    const isTemplate = (bytes: Buffer | undefined): boolean => !bytes || mentionsTemplate(roughText(bytes));
    const reasonFor = (file: { absolute: string } | undefined): string | undefined =>
      file && `the template ${this.nameOf(file.absolute)} differs from the base.`;

    const changed = [...onDisk.values()].find(
      (file) => !leftoverKind(file) && this.differs(file) && isTemplate(bytesOf(file)),
    );
    if (changed) return reasonFor(changed);
    // A file that is gone, or that holds no template now, may have held one.
    const former = (await this.inBases(found)).filter(mayHoldTemplates).filter(({ absolute, hash }) => {
      const file = onDisk.get(absolute);
      return !file || (this.differs(file) && !hasVersion(file, hash));
    });
    const blobs = await readBlobs(this.base, former);
    return reasonFor(former.find((_, index) => isTemplate(blobs[index])));
  }

  /** What lies behind a link can change while its own path does not. */
  private differs(file: FoundFile): boolean {
    return !cached(this.proved, file.absolute, () => this.bases.every((base) => holds(base, file.absolute)));
  }

  private async inBases(found: Found | undefined): Promise<CommittedFile[]> {
    return (await Promise.all(this.bases.map((base) => selectedIn(base, found)))).flat();
  }

  private differsInCommit(file: string): boolean {
    return this.bases.some((base) => entryAt(base, file)?.hash !== entryAt(this.checkedOut, file)?.hash);
  }

  private async withContents(files: readonly CommittedFile[]): Promise<Removed[]> {
    const blobs = await readBlobs(this.base, files);
    return Promise.all(
      files.map(async (file, index) => ({
        ...file,
        contents: await contentsOf(blobs[index] ?? Buffer.alloc(0), file),
      })),
    );
  }

  private nameOf(file: string): string {
    return this.inventory.addressOf(file).path;
  }
}
