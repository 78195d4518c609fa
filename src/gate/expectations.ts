import { isRead } from '../access/members.js';
import { explain } from '../base/errors.js';
import { letSignalsIn } from '../base/interruption.js';
import { Lines } from '../base/lines.js';
import {
  messageOfSentences,
  type Address,
  type Coverage,
  type Expectation,
  type Finding,
  type Note,
  type Problem,
  type ReviewFinding,
} from '../base/model.js';
import { adviceOn } from '../base/typos.js';
import { ExpectationCheck, type Failure } from '../expect/check.js';
import { NameCheck } from '../expect/names.js';
import { readExpectations, type ExpectationEntry } from '../expect/read.js';
import { decode } from '../policies/decode.js';
import { findFiles, quoted } from '../policies/find.js';
import { hintFor } from '../policies/hints.js';
import { excerptOf } from '../policies/locate.js';
import { bytesOf } from '../policies/read.js';
import { leftoverKind } from '../policies/signs.js';
import type { Settings } from '../settings/types.js';
import type { Checkers } from './checkers.js';
import type { Inventory } from './inventory.js';
import { absentMembers, findingOn, membersOf, placeOf } from './members.js';
import type { TargetRun } from './target.js';

export interface ExpectationsOutcome {
  /** Absent if any entry is refused: a part of them would pass for the whole. */
  expectations?: Expectation[];
  coverage?: Coverage[];
  findings: ReviewFinding[];
  notes: Note[];
}

interface File {
  address: Address;
  lines: Lines;
}

type Placed = ExpectationEntry & { file: File };

/** Checks each target's expectations against all of its policies, whatever `changed-only` says. */
export async function checkExpectations(
  runs: readonly TargetRun[],
  inventory: Inventory,
  checkers: Checkers,
  settings: Settings,
): Promise<ExpectationsOutcome> {
  const check = new Expectations(inventory, checkers, settings);
  for (const run of runs.filter(({ target }) => target.expect.length > 0)) {
    await check.checkTarget(run).catch((error: unknown) => check.errors.add(`expect: ${explain(error)}`));
  }
  return check.outcome();
}

class Expectations {
  readonly errors = new Set<string>();
  private readonly expectations: Expectation[] = [];
  private readonly coverage: Coverage[] = [];
  private readonly findings: ReviewFinding[] = [];
  /** Entries that name targets, and whether any of those has their file. */
  private readonly applied = new Map<string, { entry: Placed; target: string; isApplied: boolean }>();

  constructor(
    private readonly inventory: Inventory,
    private readonly checkers: Checkers,
    private readonly settings: Settings,
  ) {}

  outcome(): ExpectationsOutcome {
    for (const { entry, target, isApplied } of this.applied.values()) {
      if (!isApplied) {
        this.refuse(
          entry.file,
          entry.offset,
          'None of the targets that this entry names has this file under "expect", so it checks nothing.',
          target,
        );
      }
    }
    const { expectations, coverage, findings } = this;
    const [refused] = findings.filter(({ finding }) => finding.code === 'expectation-invalid');
    const errors = [
      ...this.errors,
      ...(refused
        ? [
            `The expectations were not checked. ${refused.place.path}:${refused.finding.line}: ${refused.finding.message}`,
          ]
        : []),
    ];
    if (errors.length === 0) return { expectations, coverage, findings, notes: [] };
    return {
      findings: findings.filter(({ expectation }) => expectation === undefined),
      notes: errors.map((message) => ({ level: 'error', message })),
    };
  }

  async checkTarget(run: TargetRun): Promise<void> {
    const { target } = run;
    const entries = (await this.entriesFor(run)).filter((entry) => this.appliesTo(entry, target.name));
    const templates = await this.checkers.templatesOf(target);
    const members = [
      ...(await membersOf(run.entries, await this.checkers.reader())),
      ...absentMembers([...run.absent.submodules, ...run.absent.files], this.inventory),
    ];
    const names = new NameCheck(
      members.filter(isRead).map(({ policy }) => policy),
      templates,
    );
    const check = new ExpectationCheck(members, entries, templates);

    for (const entry of entries) {
      for (const { severity, message, offset } of names.problemsIn(entry)) {
        if (severity === 'error') {
          this.refuse(entry.file, offset, message, target.name);
        } else {
          this.add(entry.file, offset, { severity, code: 'expectation-unknown-name', message }, target.name);
        }
      }
      if (check.isVacuous(entry)) {
        this.refuse(
          entry.file,
          entry.offset,
          'No request fits this entry, so it checks nothing. Widen it.',
          target.name,
        );
      }
      this.record(entry, check.failuresOf(entry), target.name);
      await letSignalsIn();
    }
    const unexercised = [...check.unexercised].map((member) => placeOf(member, target.name));
    this.coverage.push({
      target: target.name,
      exercised: check.allows.length - unexercised.length,
      unexercised,
    });
  }

  private async entriesFor({ target }: TargetRun): Promise<Placed[]> {
    const { files, alternatives } = await findFiles(target.expect, {
      ...this.settings,
      endings: /\.ya?ml$/i,
    });
    const read = files
      .map((found) => ({ found, bytes: bytesOf(found) }))
      .filter(({ found, bytes }) => !leftoverKind(found, bytes));
    const real = new Set(read.map(({ found }) => found.absolute));
    for (const one of alternatives.filter(
      (alternative) => !alternative.files.some((file) => real.has(file)),
    )) {
      this.errors.add(
        `expect: ${quoted(one)} matches no YAML file, so it checks nothing. ${hintFor(one, this.settings) ?? 'Correct it, or take it out.'}`,
      );
    }

    const named = new Map<string, Placed>();
    for (const { found, bytes } of read) {
      const text: string | Pick<Problem, 'message' | 'line'> = bytes
        ? decode(bytes)
        : (found.refusal ?? { message: 'This file could not be read, or is over the limit of 1 MiB.' });
      const file = {
        address: this.inventory.addressOf(found.absolute),
        lines: new Lines(typeof text === 'string' ? text : '\n'.repeat(text.line ?? 1)),
      };
      const { entries, refusals } =
        typeof text === 'string'
          ? readExpectations(text)
          : { entries: [], refusals: [{ ...text, offset: (text.line ?? 1) - 1 }] };
      for (const { message, offset } of refusals) this.refuse(file, offset, message, target.name);
      for (const entry of entries) {
        const first = named.get(entry.name);
        const place = first && `${first.file.address.path}:${first.file.lines.positionOf(first.offset).line}`;
        if (place) {
          this.refuse(
            file,
            entry.offset,
            `The name "${entry.name}" is given at ${place} too. Give each entry its own.`,
            target.name,
          );
        } else {
          named.set(entry.name, { ...entry, file });
        }
      }
    }
    return [...named.values()];
  }

  private appliesTo(entry: Placed, target: string): boolean {
    if (!entry.targets) return true;
    const known = this.settings.targets.map(({ name }) => name);
    const unknown = entry.targets.find(({ text }) => !known.includes(text));
    if (unknown) {
      this.refuse(
        entry.file,
        unknown.offset,
        `There is no target "${unknown.text}".${adviceOn(unknown.text, known).advice}`,
        target,
      );
    }
    const applies = entry.targets.some(({ text }) => text === target);
    const key = `${entry.offset} ${entry.file.address.absolute}`;
    if (!unknown && !this.applied.get(key)?.isApplied) {
      this.applied.set(key, { entry, target, isApplied: applies });
    }
    return applies;
  }

  private record({ name, file, offset }: Placed, failures: readonly Failure[], target: string): void {
    const { address, lines } = file;
    const worst = failures.find(({ status }) => status === 'broken') ?? failures[0];
    const { line } = lines.positionOf(offset);
    this.expectations.push({
      name,
      target,
      path: address.path,
      address,
      line,
      status: worst?.status ?? 'held',
      words: worst?.words,
      example: worst?.example,
    });

    for (const { side, status, words, rule } of failures) {
      const message = `The expectation "${name}" is ${status}. ${messageOfSentences(words)}`;
      const problem = {
        code: `expectation-${status}`,
        severity: status === 'undecided' && side === 'allow' ? 'warning' : 'error',
        message,
      } as const;
      if (rule) {
        this.findings.push({
          place: placeOf(rule.member, target),
          finding: findingOn(rule.member, { ...problem, span: rule.span }),
          expectation: name,
        });
      } else {
        this.add(file, offset, problem, target, name);
      }
    }
  }

  private refuse(file: File, offset: number, message: string, target: string): void {
    this.add(file, offset, { severity: 'error', code: 'expectation-invalid', message }, target);
  }

  private add(
    { address, lines }: File,
    offset: number,
    problem: Omit<Finding, 'line'>,
    target: string,
    expectation?: string,
  ): void {
    const { line } = lines.positionOf(offset);
    // A file that a pattern picked up by mistake may hold anything, so none of it is quoted.
    const finding = {
      ...problem,
      line,
      excerpt: lines.text.includes('expectations') ? excerptOf(lines, line) : undefined,
    };
    this.findings.push({ place: { path: address.path, address, target }, finding, expectation });
  }
}
