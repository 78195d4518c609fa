// A misspelt name makes a `deny` hold for nothing, so names are checked against the templates, or else the policies.
import { cached } from '../../base/collections.js';
import { adviceOn, isSlipFor } from '../../base/typos.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { comparisonsOf, type AccessPolicy } from '../../meaning/decision/access-policy.js';
import { attributesOf, titleOfTemplates } from '../../meaning/policy.js';
import type { Templates } from '../../meaning/templates.js';
import { isNumeral } from '../../solver/given.js';
import type { ExpectationEntry, Word } from './entries.js';

export interface NameProblem {
  severity: 'error' | 'warning';
  message: string;
  offset: number;
}

export class NameCheck {
  /** The values that policies give each attribute, and under a subject alone, its attributes. */
  private readonly mentioned = new Map<string, Set<string>>();

  constructor(
    policies: readonly AccessPolicy[],
    private readonly templates: Templates | undefined,
  ) {
    const add = (key: string, name: string): unknown =>
      cached(this.mentioned, key, () => new Set<string>()).add(name);
    for (const policy of policies) {
      for (const id of policy.applications ?? []) add('application.id', id);
      for (const comparison of comparisonsOf(policy)) {
        const { attribute, values } = comparison;
        for (const side of attributesOf(comparison)) add(side.subject, side.name);
        for (const { value } of values) if (typeof value === 'string') add(keyOfAttribute(attribute), value);
      }
    }
  }

  *problemsIn({ statements, allow, deny }: ExpectationEntry): Generator<NameProblem> {
    const { templates } = this;
    const namedFor = (subject: string): string[] =>
      statements
        .filter((one) => one.subject === subject && one.name === 'template' && !one.negated)
        .flatMap(({ texts }) => texts ?? []);
    const titleOf = (subject: string): string => titleOfTemplates(subject, namedFor(subject));

    for (const statement of statements) {
      const { subject, name, offset, words, min, max } = statement;
      const key = keyOfAttribute(statement);
      if (!templates || (subject !== 'identity' && subject !== 'asset')) {
        if (subject !== 'env' && subject !== 'application' && name !== 'template') {
          yield* this.unmentioned({ text: name, offset }, subject, 'the attribute');
        }
      } else if (name === 'template') {
        for (const word of words) {
          yield* unknown(word, templates[subject], 'template', `among the ${subject} templates`);
        }
        continue;
      } else if (key !== 'asset.path') {
        const attributes = templates.named(subject, namedFor(subject))?.attributes;
        if (attributes) {
          yield* unknown({ text: name, offset }, attributes, 'attribute', `in ${titleOf(subject)}`);
        }
        const text =
          attributes?.get(name)?.isNumeric &&
          (min ?? max) === undefined &&
          words.find((word) => !isNumeral(word.text));
        if (text) {
          yield {
            severity: 'error',
            message: `"${name}" is NUMERIC, and "${text.text}" is not a number.`,
            offset: text.offset,
          };
        }
      }
      for (const word of subject === 'env' ? [] : words) {
        yield* this.unmentioned(word, key, subject === 'application' ? 'the application' : `the ${name}`);
      }
    }

    const actions = templates?.named('asset', namedFor('asset'))?.actions;
    for (const word of [...allow, ...(deny === 'all' ? [] : deny)]) {
      if (actions) yield* unknown(word, actions, 'action', `in ${titleOf('asset')}`);
      else if (!templates) yield* this.unmentioned(word, 'action.id', 'the action');
    }
  }

  private unmentioned({ text, offset }: Word, key: string, what: string): NameProblem[] {
    const known = this.mentioned.get(key) ?? new Set();
    const intended = known.has(text)
      ? undefined
      : [...known, ...(['identity', 'asset'].includes(key) ? ['template'] : [])].find((name) =>
          isSlipFor(text, name),
        );
    return intended === undefined
      ? []
      : [
          {
            severity: 'warning',
            message: `No policy mentions ${what} "${text}". Did you mean "${intended}"?`,
            offset,
          },
        ];
  }
}

function unknown(
  { text, offset }: Word,
  known: ReadonlySet<string> | ReadonlyMap<string, unknown>,
  what: string,
  where: string,
): NameProblem[] {
  if (known.has(text)) return [];
  const names = [...known.keys(), ...(what === 'attribute' ? ['template'] : [])];
  return [
    {
      severity: 'error',
      message: `The ${what} "${text}" is not ${where}.${adviceOn(text, names).advice}`,
      offset,
    },
  ];
}
