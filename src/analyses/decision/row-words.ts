// Rules that hold together, as a row: who can do what, to which assets, and when.
import { distinctBy, groupBy } from '../../base/collections.js';
import type { AccessRow } from '../../base/model/access.js';
import { say, separated, type Phrase } from '../../base/phrase.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import {
  attributesOf,
  isAboutAction,
  isTemplate,
  valuesAllowedBy,
  type Comparison,
  type Line,
  type Opaque,
  type Role,
} from '../../meaning/policy.js';
import { isAboutAnother, keyOfClauses, type AccessPolicy, type Clause } from './access-policy.js';
import {
  inApplications,
  limitOf,
  namesAllowedBy,
  namesListed,
  ownerOf,
  qualifierOf,
  quotedLine,
} from './phrases.js';

export interface Grant {
  /** Any one of these is who. Each is a group, or the groups of two policies that must both hold. */
  who: readonly (readonly Clause[])[];
  /** The rulesets and Action rules that all hold. */
  what: readonly Clause[];
  /** Of each of these, one condition holds. */
  conditions: readonly (readonly Clause[])[];
  /** These replace the actions that the rules list. */
  actions?: readonly string[];
  applications?: readonly string[];
  foreign: readonly Opaque[];
}

/** How a row is told. */
export interface Marks {
  added: ReadonlySet<Line>;
  /** Limits that are gone, to be struck out. */
  removed: readonly Line[];
  hasNewApplications?: boolean;
  /** It follows "cannot" or has an exception, so "all" would mislead. */
  isPartial?: boolean;
}

export const NO_MARKS: Marks = { added: new Set(), removed: [] };

/** One row, or more where a rule is about another identity for only some of the groups. */
export function rowsOfGrant(grant: Grant, marks = NO_MARKS): AccessRow[] {
  const rules = [...grant.what, ...grant.conditions.flat()];
  const aboutOthers = (groups: readonly Clause[]): Clause[] =>
    rules.filter((rule) => groups.some((group) => isAboutAnother(rule, group)));
  const alike = groupBy(grant.who, (groups) => keyOfClauses(aboutOthers(groups)));
  return [...alike.values()].map((who) =>
    new RowWriter(marks, new Set(aboutOthers(who[0]))).row({ ...grant, who }),
  );
}

/** The names that every one of these lines allows. Nothing if none of them lists any. */
export function commonNames(lines: readonly Line[]): string[] | undefined {
  const [first, ...others] = lines.map(namesAllowedBy).filter((names) => names !== undefined);
  return first && [...new Set(first)].filter((name) => others.every((names) => names.includes(name)));
}

export const listsTemplates = (line: Line): boolean =>
  line.type === 'comparison' && isTemplate(line.attribute) && valuesAllowedBy(line) !== undefined;
const listsActions = (line: Line): boolean => isAboutAction(line) && valuesAllowedBy(line) !== undefined;

/** Each line once, and without a list of values beside a shorter list that says more. */
function linesIn(clauses: readonly Clause[]): Line[] {
  const lines = distinctBy(
    clauses.flatMap(({ lines }) => lines),
    ({ key }) => key,
  );
  const lists = lines.filter((line): line is Comparison => valuesAllowedBy(line) !== undefined);
  const needless = new Set<Line>();
  for (const same of groupBy(lists, ({ attribute }) => keyOfAttribute(attribute)).values()) {
    const [shortest, ...others] = same.sort((a, b) => a.values.length - b.values.length);
    for (const line of others) {
      const allowed = new Set(line.values.map(({ value }) => value));
      if (shortest.values.every(({ value }) => allowed.has(value))) needless.add(line);
    }
  }
  return lines.filter((line) => !needless.has(line));
}

/** The asset types that these rules are limited to, if they are. */
export const assetTypesOf = (clauses: readonly Clause[]): string[] | undefined =>
  commonNames(linesIn(clauses).filter((line) => listsTemplates(line) && ownerOf(line) === 'asset'));

class RowWriter {
  /** @param ofOthers the rules that are about a further identity, such as an agent */
  constructor(
    private readonly marks: Marks,
    private readonly ofOthers: ReadonlySet<Clause>,
  ) {}

  row({ who, what, conditions, actions, applications, foreign }: Grant): AccessRow {
    const own = linesIn(what.filter((clause) => !this.ofOthers.has(clause)));
    const all = linesIn(what);
    const hasGroups = who.some((groups) => groups.length > 0);
    // With groups, a ruleset's other demands on the identity go under "when", so that the groups can be listed once.
    const ofIdentity = own.filter(
      (line) => ownerOf(line) === 'identity' && (!hasGroups || listsTemplates(line)),
    );
    const ofAsset = all.filter((line) => ownerOf(line) === 'asset');
    const ofActions = all.filter(listsActions);
    const said = new Set([...ofIdentity, ...ofAsset, ...ofActions].map(({ key }) => key));
    const unsaid = (lines: readonly Line[]): Line[] => lines.filter(({ key }) => !said.has(key));
    const names = actions ?? commonNames(ofActions);

    const when = [
      ...what
        .filter((clause) => this.ofOthers.has(clause))
        .map(({ lines }) => this.throughOther(unsaid(lines))),
      ...unsaid(own).map((line) => this.marked(line, limitOf(line))),
      ...conditions.map((alternatives) =>
        separated(
          alternatives.map((clause) => this.condition(clause)),
          ', or ',
        ),
      ),
      ...foreign.map((rule) => `as far as the rule ${quotedLine(rule)} allows (not understood)`),
      ...(applications ? [newIf(this.marks.hasNewApplications, inApplications(applications))] : []),
      ...this.removed((line) => !['identity', 'asset'].includes(ownerOf(line) ?? '')).map((line) =>
        struck(limitOf(line)),
      ),
    ];
    const isAssetFree =
      !this.marks.isPartial &&
      ofAsset.every(listsTemplates) &&
      foreign.length === 0 &&
      !linesIn([...what, ...conditions.flat()]).some(mayLimitAsset);
    const ofOthers = new Set(all.filter(({ key }) => !own.some((line) => line.key === key)));
    return {
      who: who.map((groups) => this.noun('identity', [...linesIn(groups), ...ofIdentity], 'anyone')),
      actions: names && this.names(names, ofActions, 'no action on'),
      on: this.noun('asset', ofAsset, 'any asset', isAssetFree, (line) =>
        ofOthers.has(line) ? "that identity's " : undefined,
      ),
      when,
    };
  }

  private noun(
    subject: 'identity' | 'asset',
    lines: readonly Line[],
    unnamed: string,
    isWhole = false,
    theirIn: (line: Line) => string | undefined = () => undefined,
  ): Phrase {
    const listing = lines.filter((line) => listsTemplates(line) && ownerOf(line) === subject);
    const templates = commonNames(listing);
    const head = templates
      ? [isWhole && templates.length > 0 ? 'all ' : '', this.names(templates, listing, 'none')]
      : unnamed;
    const qualifier = (line: Line): Phrase =>
      line.type === 'comparison' && ownerOf(line) === subject
        ? qualifierOf(line, theirIn(line))
        : limitOf(line);
    const qualifiers = lines
      .filter((line) => !listing.includes(line))
      .map((line) => this.marked(line, qualifier(line)));
    const gone = this.removed((line) => ownerOf(line) === subject).map((line) =>
      struck([' ', qualifier(line)]),
    );
    return [head, qualifiers.length > 0 ? ' ' : '', separated(qualifiers, ' and '), gone];
  }

  private names(names: readonly string[], lines: readonly Line[], none: string): Phrase {
    const list = names.length > 0 ? namesListed(names, 'or') : none;
    return newIf(
      lines.some((line) => this.marks.added.has(line)),
      list,
    );
  }

  private condition(clause: Clause): Phrase {
    if (this.ofOthers.has(clause)) return this.throughOther(clause.lines);
    const limits = clause.lines.map((line) => this.marked(line, limitOf(line)));
    return limits.length > 0 ? separated(limits, ' and ') : 'always';
  }

  private throughOther(lines: readonly Line[]): Phrase {
    return say`acting with one of ${this.noun('identity', lines, 'the others')}`;
  }

  private marked(line: Line, words: Phrase): Phrase {
    return newIf(this.marks.added.has(line), words);
  }

  private removed(belongs: (line: Line) => boolean): Line[] {
    return this.marks.removed.filter(belongs);
  }
}

const newIf = (isNew: boolean | undefined, text: Phrase): Phrase => (isNew ? { style: 'new', text } : text);
const struck = (text: Phrase): Phrase => ({ style: 'old', text });

function mayLimitAsset(line: Line): boolean {
  return (
    line.type === 'opaque' ||
    (!listsTemplates(line) && attributesOf(line).some(({ subject }) => subject === 'asset'))
  );
}

/** What some policies match together. A part with several rules, other than conditions, is left out as no limit. */
export function grantOf(policies: readonly AccessPolicy[]): Grant {
  const sole = (role: Role): Clause[] =>
    policies.flatMap(({ clauses }) => (clauses[role].length === 1 ? clauses[role] : []));
  const [first, ...others] = policies.flatMap(({ applications }) => (applications ? [applications] : []));
  return {
    who: [sole('group')],
    what: [...sole('ruleset'), ...sole('actions')],
    conditions: policies.flatMap(({ clauses }) => [
      ...groupBy(clauses.condition, ({ kind }) => kind).values(),
    ]),
    applications: first?.filter((id) => others.every((ids) => ids.includes(id))),
    foreign: policies.flatMap(({ foreign }) => foreign ?? []),
  };
}
