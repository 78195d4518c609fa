import type { ParsedPolicy } from '../../meaning/read.js';
import type { Templates } from '../../meaning/templates.js';

/** What every offline check may know about the policy that it checks. */
export interface CheckContext {
  parsed: ParsedPolicy;
  /** The file holds building blocks instead of a policy, and so needs no header. */
  isBuildingBlocks: boolean;
  /** The user's exports from PlainID. Without them, the checks of names and types are skipped. */
  templates: Templates | undefined;
  /**
   * The templates were found beside the policies, and not named by the `templates` setting. Some may be missing,
   * so a name that they lack is only a warning.
   */
  mayLackTemplates: boolean;
}

export type KnownNames = Pick<CheckContext, 'templates' | 'mayLackTemplates'>;
