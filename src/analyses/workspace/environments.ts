// One target may hold the folders of several environments, such as dev/ and prod/. The sign of that is a policy ID
// that has a copy in each folder. A policy that lies only in dev/ then says nothing about production.
import { cached, groupBy } from '../../base/collections.js';
import { idOfMember, isPolicyMember, type Member } from './members.js';

/** Returns the folders from the top down to the member's file, each ending in a slash. The top folder is ''. */
function foldersAbove({ address }: Member): string[] {
  const names = address.path.split('/').slice(0, -1);
  return ['', ...names.map((_, index) => `${names.slice(0, index + 1).join('/')}/`)];
}

const folderOf = (member: Member): string => foldersAbove(member).at(-1) ?? '';
const parentOf = (member: Member): string | undefined => foldersAbove(member).at(-2);

/** Returns the subfolder of `parent` that leads to the member, or `parent` itself if the file lies directly in it. */
function branchBelow(parent: string, member: Member): string | undefined {
  const folders = foldersAbove(member);
  const index = folders.indexOf(parent);
  return index === -1 ? undefined : (folders[index + 1] ?? parent);
}

export class EnvironmentFolders {
  /** For each folder that is split into environments, the environments' folders. */
  private readonly splits = new Map<string, Set<string>>();

  constructor(members: readonly Member[]) {
    const files = members.filter(({ address }) => !address.hasNoFile);
    const applicationExports = groupBy(
      files
        .filter((member) => member.type === 'export')
        .filter(({ exported }) => exported.kind === 'application'),
      ({ exported }) => exported.id,
    );
    const policies = files.filter(({ source }) => source?.policyId !== undefined);
    for (const copies of groupBy(policies, idOfMember).values()) {
      if (copies.length === 1) continue;
      for (const parent of new Set(copies.flatMap(foldersAbove))) {
        const below = copies.filter((copy) => branchBelow(parent, copy) !== undefined);
        const branches = new Set(below.flatMap((copy) => branchBelow(parent, copy) ?? []));
        if (branches.size === 1 || isOneCopyPerApplication(below, parent, applicationExports)) continue;
        for (const branch of branches) cached(this.splits, parent, () => new Set<string>()).add(branch);
      }
    }
  }

  get isEmpty(): boolean {
    return this.splits.size === 0;
  }

  /**
   * Returns the environments that have none of these copies, although an environment beside them has one.
   * A copy that lies outside all the environments' folders is taken to be shared by them.
   */
  lacking(copies: readonly Member[]): string[] {
    return [...this.splits].flatMap(([parent, environments]) => {
      const branches = copies.flatMap((copy) => branchBelow(parent, copy) ?? []);
      if (branches.length === 0 || branches.some((branch) => !environments.has(branch))) return [];
      return [...environments].filter((environment) => !branches.includes(environment));
    });
  }

  /** Whether `folder` is that environment's folder, or an environment inside it. */
  isPartOf(folder: string, environment: string): boolean {
    // An environment that has environments directly below it stands only for the files that lie directly in it.
    const hasOnlyItsOwnFiles = this.splits.get(environment)?.has(environment) === true;
    return hasOnlyItsOwnFiles ? folder === environment : folder.startsWith(environment);
  }
}

/**
 * PlainID's backup tool writes a policy into the folder of each application that it lists. Those folders belong to one
 * environment. Such a folder is named after the application, or is the only one at its level with the application's export.
 */
function isOneCopyPerApplication(
  copies: readonly Member[],
  parent: string,
  applicationExports: ReadonlyMap<string, readonly Member[]>,
): boolean {
  const isFolderOfApplication = (folder: string, id: string): boolean => {
    const exports = (applicationExports.get(id) ?? []).filter((exported) => parentOf(exported) === parent);
    return (
      folder === `${parent}${id}/` || (exports.length > 0 && exports.every((one) => folderOf(one) === folder))
    );
  };
  return copies.every(
    (copy) =>
      copy.key === copies[0]?.key &&
      applicationsOf(copy).some((id) => isFolderOfApplication(folderOf(copy), id)),
  );
}

function applicationsOf(member: Member): readonly string[] {
  if (member.type === 'unread') return member.standIns[0]?.applications ?? [];
  return isPolicyMember(member) ? (member.policy.applications ?? []) : [];
}
