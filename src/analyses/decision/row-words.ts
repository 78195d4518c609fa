// Describes a combination of rules as a row of a report's table: who can do what, to which assets, and when.
import { distinctBy, groupBy } from '../../base/collections.js';
import type { AccessRow } from '../../base/model/access.js';
import { say, joinPhrases, type Phrase } from '../../base/phrase.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import {
  attributesOf,
  isAboutAction,
  isTemplate,
  valuesAllowedBy,
  type Comparison,
  type Line,
  type OpaqueLine,
  type Role,
} from '../../meaning/policy.js';
import { isAboutOtherIdentity, keyOfClauses, type AccessPolicy, type Clause } from './access-policy.js';
import {
  inApplications,
  describeAsLimit,
  namesAllowedBy,
  listNames,
  describedSubject,
  describeAsQualifier,
  quoteLine,
} from './phrases.js';

/** The access that a combination of rules gives. */
export interface Grant {
  /**
   * The alternatives for who gets the access. Each alternative is a list of groups that must all hold: usually one
   * group, or one from each policy if two policies must both match.
   */
  who: readonly (readonly Clause[])[];
  /** The rulesets and Action rules, which must all hold. */
  what: readonly Clause[];
  /** Lists of alternative conditions. One condition of each list must hold. */
  conditions: readonly (readonly Clause[])[];
  /** If set, the row shows these actions instead of the actions that the rules list. */
  actions?: readonly string[];
  applications?: readonly string[];
  /** The rules of an unknown kind, which may limit the access further. */
  foreign: readonly OpaqueLine[];
}

/** What to highlight in a row, and how to word it. */
export interface RowMarks {
  /** Lines that the change added, to be highlighted. */
  added: ReadonlySet<Line>;
  /** Lines that the change removed, to be struck out. */
  removed: readonly Line[];
  hasNewApplications?: boolean;
  /** The row describes denied access or has an exception, so its assets must not be described as "all" of a type. */
  isPartial?: boolean;
}

export const NO_MARKS: RowMarks = { added: new Set(), removed: [] };

/**
 * Usually returns one row. If a rule is about another identity template for only some of the groups, those groups
 * need different wording and get a row of their own.
 */
export function describeGrant(grant: Grant, marks = NO_MARKS): AccessRow[] {
  const rules = [...grant.what, ...grant.conditions.flat()];
  const companionRulesFor = (groups: readonly Clause[]): Clause[] =>
    rules.filter((rule) => groups.some((group) => isAboutOtherIdentity(rule, group)));
  const groupsByWording = groupBy(grant.who, (groups) => keyOfClauses(companionRulesFor(groups)));
  return [...groupsByWording.values()].map((who) =>
    new RowWriter(marks, new Set(companionRulesFor(who[0]))).row({ ...grant, who }),
  );
}

/** Returns the values that all of these lines allow, or `undefined` if none of the lines lists values. */
export function commonNames(lines: readonly Line[]): string[] | undefined {
  const [first, ...others] = lines.map(namesAllowedBy).filter((names) => names !== undefined);
  return first && [...new Set(first)].filter((name) => others.every((names) => names.includes(name)));
}

export const listsTemplates = (line: Line): boolean =>
  line.type === 'comparison' && isTemplate(line.attribute) && valuesAllowedBy(line) !== undefined;
const listsActions = (line: Line): boolean => isAboutAction(line) && valuesAllowedBy(line) !== undefined;

/**
 * Returns the lines of the clauses without redundant ones. A line is redundant if it is a duplicate, or if a shorter
 * list implies it: `a in ["x", "y"]` adds nothing to `a == "x"`.
 */
function essentialLines(clauses: readonly Clause[]): Line[] {
  const lines = distinctBy(
    clauses.flatMap(({ lines }) => lines),
    ({ key }) => key,
  );
  const lists = lines.filter((line): line is Comparison => valuesAllowedBy(line) !== undefined);
  const redundant = new Set<Line>();
  for (const same of groupBy(lists, ({ attribute }) => keyOfAttribute(attribute)).values()) {
    const [shortest, ...others] = same.sort((a, b) => a.values.length - b.values.length);
    for (const line of others) {
      const allowed = new Set(line.values.map(({ value }) => value));
      if (shortest.values.every(({ value }) => allowed.has(value))) redundant.add(line);
    }
  }
  return lines.filter((line) => !redundant.has(line));
}

/** Returns the asset types that these rules are limited to, or `undefined` if there is no such limit. */
export const assetTypesOf = (clauses: readonly Clause[]): string[] | undefined =>
  commonNames(
    essentialLines(clauses).filter((line) => listsTemplates(line) && describedSubject(line) === 'asset'),
  );

class RowWriter {
  /** @param companionRules the rules that are about an additional identity in the request, such as an agent */
  constructor(
    private readonly marks: RowMarks,
    private readonly companionRules: ReadonlySet<Clause>,
  ) {}

  row({ who, what, conditions, actions, applications, foreign }: Grant): AccessRow {
    const ownLines = essentialLines(what.filter((clause) => !this.companionRules.has(clause)));
    const allLines = essentialLines(what);
    const hasGroups = who.some((groups) => groups.length > 0);
    // If there are groups, a ruleset's lines about the identity go under "when", apart from its template. Otherwise
    // those lines would have to be repeated after every group.
    const identityLines = ownLines.filter(
      (line) => describedSubject(line) === 'identity' && (!hasGroups || listsTemplates(line)),
    );
    const assetLines = allLines.filter((line) => describedSubject(line) === 'asset');
    const actionLines = allLines.filter(listsActions);
    const describedKeys = new Set([...identityLines, ...assetLines, ...actionLines].map(({ key }) => key));
    const notYetDescribed = (lines: readonly Line[]): Line[] =>
      lines.filter(({ key }) => !describedKeys.has(key));
    const names = actions ?? commonNames(actionLines);

    const when = [
      ...what
        .filter((clause) => this.companionRules.has(clause))
        .map(({ lines }) => this.viaCompanion(notYetDescribed(lines))),
      ...notYetDescribed(ownLines).map((line) => this.marked(line, describeAsLimit(line))),
      ...conditions.map((alternatives) =>
        joinPhrases(
          alternatives.map((clause) => this.condition(clause)),
          ', or ',
        ),
      ),
      ...foreign.map((rule) => `as far as the rule ${quoteLine(rule)} allows (not understood)`),
      ...(applications ? [newIf(this.marks.hasNewApplications, inApplications(applications))] : []),
      ...this.removed((line) => !['identity', 'asset'].includes(describedSubject(line) ?? '')).map((line) =>
        struck(describeAsLimit(line)),
      ),
    ];
    const coversAllAssets =
      !this.marks.isPartial &&
      assetLines.every(listsTemplates) &&
      foreign.length === 0 &&
      !essentialLines([...what, ...conditions.flat()]).some(mayLimitAsset);
    const companionLines = new Set(allLines.filter(({ key }) => !ownLines.some((line) => line.key === key)));
    return {
      who: who.map((groups) =>
        this.noun('identity', [...essentialLines(groups), ...identityLines], 'anyone'),
      ),
      actions: names && this.names(names, actionLines, 'no action on'),
      on: this.noun('asset', assetLines, 'any asset', coversAllAssets, (line) =>
        companionLines.has(line) ? "that identity's " : undefined,
      ),
      when,
    };
  }

  /**
   * Describes the identities or assets that the lines select, for example "`Loans` whose `amount` is at most 100".
   * @param unnamed the noun to use if no line names a template
   * @param isWhole whether to put "all" before the templates
   * @param possessiveFor returns the words to use instead of "their" in a line, if any
   */
  private noun(
    subject: 'identity' | 'asset',
    lines: readonly Line[],
    unnamed: string,
    isWhole = false,
    possessiveFor: (line: Line) => string | undefined = () => undefined,
  ): Phrase {
    const listing = lines.filter((line) => listsTemplates(line) && describedSubject(line) === subject);
    const templates = commonNames(listing);
    const head = templates
      ? [isWhole && templates.length > 0 ? 'all ' : '', this.names(templates, listing, 'none')]
      : unnamed;
    const qualifier = (line: Line): Phrase =>
      line.type === 'comparison' && describedSubject(line) === subject
        ? describeAsQualifier(line, possessiveFor(line))
        : describeAsLimit(line);
    const qualifiers = lines
      .filter((line) => !listing.includes(line))
      .map((line) => this.marked(line, qualifier(line)));
    const removedQualifiers = this.removed((line) => describedSubject(line) === subject).map((line) =>
      struck([' ', qualifier(line)]),
    );
    return [head, qualifiers.length > 0 ? ' ' : '', joinPhrases(qualifiers, ' and '), removedQualifiers];
  }

  private names(names: readonly string[], lines: readonly Line[], none: string): Phrase {
    const list = names.length > 0 ? listNames(names, 'or') : none;
    return newIf(
      lines.some((line) => this.marks.added.has(line)),
      list,
    );
  }

  private condition(clause: Clause): Phrase {
    if (this.companionRules.has(clause)) return this.viaCompanion(clause.lines);
    const limits = clause.lines.map((line) => this.marked(line, describeAsLimit(line)));
    return limits.length > 0 ? joinPhrases(limits, ' and ') : 'always';
  }

  private viaCompanion(lines: readonly Line[]): Phrase {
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

/**
 * Returns the access that is matched by all of these policies at once. If a policy has several groups, rulesets or
 * Action rules, that part is left out, as if it set no limit. Conditions are always kept.
 */
export function combinedGrant(policies: readonly AccessPolicy[]): Grant {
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
