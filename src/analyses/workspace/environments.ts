// One target may hold the files of several environments. The sign of that is a policy ID with several copies, such as
// dev/a.rego and prod/a.rego, or a.dev.rego and a.prod.rego. The words in which their paths differ name the
// environments. A policy whose path has only "dev" then says nothing about production.
import path from 'node:path';
import { groupBy, keyFromSet } from '../../base/collections.js';
import type { Edit } from './edits.js';
import { applicationsOf, type Member } from './members.js';

/** The environment of a copy whose path has no word of its own, as a.rego has none beside old/a.rego. */
export const UNNAMED_ENVIRONMENT = '';

const folderOf = ({ address }: Member): string => path.posix.dirname(address.path);
const parentFolderOf = (member: Member): string => path.posix.dirname(folderOf(member));

/**
 * Returns the folder names of a member's path, and then the words of its file name. A serial number, as in
 * policy_0, is left out.
 */
function wordsInPath({ address }: Member): string[] {
  const { dir, name } = path.posix.parse(address.path);
  return [...dir.split('/'), ...name.split(/[-_. ]/).filter((word) => !/^\d+$/.test(word))].filter(Boolean);
}

export class Environments {
  /** Each family holds the names of alternative environments. One may be dev, test and prod, and another eu and us. */
  private families: Set<string>[] = [];
  private readonly applicationExports: ReadonlyMap<string, readonly Member[]>;

  /** @param states the members of each state. A copy that a change deletes still shows that its environment exists */
  constructor(...states: (readonly Member[])[]) {
    const filesByState = states.map((members) => members.filter(({ address }) => !address.hasNoFile));
    const exports = filesByState.flat().filter((member) => member.type === 'export');
    this.applicationExports = groupBy(
      exports.filter(({ exported }) => exported.kind === 'application'),
      ({ exported }) => exported.id,
    );
    for (const files of filesByState) {
      const policies = files.filter(({ source }) => source?.policyId !== undefined);
      for (const copies of groupBy(policies, ({ source }) => source?.policyId).values()) {
        this.learnFrom(copies);
      }
    }
  }

  get isEmpty(): boolean {
    return this.families.length === 0;
  }

  /**
   * Returns the environments that have none of these copies. A copy whose path names no environment belongs
   * to the unnamed environment if the family has one, and is otherwise shared by the whole family.
   */
  lacking(copies: readonly Member[]): string[] {
    return this.families.flatMap((family) => {
      const present = copies.map(
        (copy) => wordsInPath(copy).find((word) => family.has(word)) ?? UNNAMED_ENVIRONMENT,
      );
      return present.every((name) => family.has(name))
        ? [...family].filter((name) => !present.includes(name))
        : [];
    });
  }

  /** Whether the edit moves a file into other environments, as from dev/ to prod/. */
  isMoveBetween({ before, after }: Edit): boolean {
    if (!before || !after || before.address.hasNoFile) return false;
    return keyFromSet(this.lacking([before])) !== keyFromSet(this.lacking([after]));
  }

  private learnFrom(copies: readonly Member[]): void {
    if (copies.length === 1 || this.isOneCopyPerApplication(copies)) return;
    const paths = copies.map(wordsInPath);
    const isInEveryPath = (word: string): boolean => paths.every((words) => words.includes(word));
    const byEnvironment = groupBy(
      copies,
      (copy) => wordsInPath(copy).find((word) => !isInEveryPath(word)) ?? UNNAMED_ENVIRONMENT,
    );
    if (byEnvironment.size === 1) return;

    const names = [...byEnvironment.keys()];
    const related = this.families.filter((family) =>
      names.some((name) => name !== UNNAMED_ENVIRONMENT && family.has(name)),
    );
    const merged = new Set([...related.flatMap((family) => [...family]), ...names]);
    this.families = [...this.families.filter((family) => !related.includes(family)), merged];
    // An environment may be divided further, as prod/eu/ and prod/us/ are.
    for (const within of byEnvironment.values()) this.learnFrom(within);
  }

  /**
   * PlainID's backup tool has a folder for each application, and copies a policy into the folder of every
   * application that the policy lists. Those folders are not environments. An application's folder is
   * recognised by its name, or by holding the application's export when no sibling folder does.
   */
  private isOneCopyPerApplication(copies: readonly Member[]): boolean {
    const isInFolderOf = (copy: Member, applicationId: string): boolean => {
      const nearbyExports = (this.applicationExports.get(applicationId) ?? []).filter(
        (exported) => parentFolderOf(exported) === parentFolderOf(copy),
      );
      return (
        path.posix.basename(folderOf(copy)) === applicationId ||
        (nearbyExports.length > 0 && nearbyExports.every((exported) => folderOf(exported) === folderOf(copy)))
      );
    };
    return (
      new Set(copies.map(({ key }) => key)).size === 1 &&
      new Set(copies.map(parentFolderOf)).size === 1 &&
      new Set(copies.map(folderOf)).size === copies.length &&
      copies.every((copy) => applicationsOf(copy).some((id) => isInFolderOf(copy, id)))
    );
  }
}
