// Checks the names and values in an expectation entry for typos. A `deny` with a misspelt name matches no
// real request, so it would hold without protecting anything.
//
// If the user supplies `templates`, a name that they lack is an error. Otherwise names are compared with
// those that the policies mention, and a suspicious one is a warning.
import { cached } from '../../base/collections.js';
import { adviseOnUnknownName, createTypoFinder } from '../../base/typos.js';
import { templatesInWords } from '../../meaning/policy.js';
import { adviseOnUnexportedName, type Template, type Templates } from '../../meaning/templates.js';
import { isNumeral, referencedAttributes } from '../decision/constraints.js';
import { ACTION, type AttributeName } from '../decision/request.js';
import type { ExpectationEntry } from './entries.js';
import type { Mentions } from './mentions.js';
import type { Statement, Word } from './values.js';

export interface NameProblem {
  severity: 'error' | 'warning';
  message: string;
  offset: number;
}

export class NameChecker {
  /** @param templates the exports that the `templates` setting selects, which are assumed to be complete */
  constructor(
    private readonly mentions: Mentions,
    private readonly templates: Templates | undefined,
  ) {}

  *problemsIn(entry: ExpectationEntry): Generator<NameProblem> {
    const { statements, allow, deny } = entry;
    for (const statement of statements.filter(({ subject }) => subject !== 'env')) {
      const { subject, name, offset } = statement;
      if (subject === 'application' || (name === 'template' && subject !== 'requestParams')) {
        yield* this.checkTemplateOrApplication(statement);
        continue;
      }
      for (const attribute of [statement, ...referencedAttributes(statement)]) {
        yield* this.checkAttributeName(attribute, offset, entry);
      }
      yield* this.checkValues(statement, entry);
    }

    const actions = this.templateOf('asset', entry)?.actions;
    for (const word of [...allow, ...(deny === 'all' ? [] : deny)]) {
      if (actions) {
        yield* errorIfUnknown(
          word,
          actions,
          'action',
          `in ${templatesInWords('asset', templatesNamed('asset', entry))}`,
        );
      } else if (!this.templates) {
        yield* warnIfTypo(word, this.mentions.valuesOf(ACTION), 'the action');
      }
    }
  }

  /** An entry about a template or an application that does not exist proves nothing. */
  private *checkTemplateOrApplication(statement: Statement): Generator<NameProblem> {
    const { subject, texts, words } = statement;
    const what = subject === 'application' ? 'application' : 'template';
    const known = this.mentions.valuesOf(statement);
    for (const word of texts ? words : []) {
      if (this.templates && (subject === 'identity' || subject === 'asset')) {
        yield* errorIfUnknown(word, this.templates[subject], what, `among the ${subject} templates`);
      } else if (!this.mentions.isComplete) {
        yield* warnIfTypo(word, known, `the ${what}`);
      } else if (!known.has(word.text)) {
        const message = `No policy mentions the ${what} "${word.text}", and no export has it.${adviseOnUnknownName(word.text, known).advice}`;
        yield { severity: 'warning', message, offset: word.offset };
      }
    }
  }

  private checkAttributeName(
    { subject, name }: AttributeName,
    offset: number,
    entry: ExpectationEntry,
  ): NameProblem[] {
    const word = { text: name, offset };
    if (!this.templates || subject === 'requestParams') {
      const builtInNames = subject === 'requestParams' ? [] : ['template'];
      return warnIfTypo(
        word,
        new Set([...this.mentions.attributesOf(subject), ...builtInNames]),
        'the attribute',
      );
    }
    const attributes = this.templateOf(subject, entry)?.attributes;
    if (!attributes || (subject === 'asset' && name === 'path')) return [];
    return errorIfUnknown(
      word,
      attributes,
      'attribute',
      `in ${templatesInWords(subject, templatesNamed(subject, entry))}`,
    );
  }

  private *checkValues(statement: Statement, entry: ExpectationEntry): Generator<NameProblem> {
    const { subject, name, words, tests } = statement;
    const isNumeric = this.templateOf(subject, entry)?.attributes.get(name)?.isNumeric;
    const text = isNumeric && words.find((word) => !isNumeral(word.text));
    if (text) {
      yield {
        severity: 'error',
        message: `"${name}" is NUMERIC, and "${text.text}" is not a number.`,
        offset: text.offset,
      };
    }
    for (const word of tests ? [] : words) {
      yield* warnIfTypo(word, this.mentions.valuesOf(statement), `the ${name}`);
    }
  }

  private templateOf(subject: AttributeName['subject'], entry: ExpectationEntry): Template | undefined {
    return subject === 'identity' || subject === 'asset'
      ? this.templates?.lookUp(subject, templatesNamed(subject, entry))
      : undefined;
  }
}

function templatesNamed(subject: string, { statements }: ExpectationEntry): string[] {
  return statements
    .filter(
      (statement) => statement.subject === subject && statement.name === 'template' && !statement.negated,
    )
    .flatMap(({ texts }) => texts ?? []);
}

const typoFinders = new WeakMap<ReadonlySet<string>, ReturnType<typeof createTypoFinder>>();

/** A value that no policy mentions may well be intended, so warn only if it is close to a known one. */
function warnIfTypo({ text, offset }: Word, known: ReadonlySet<string>, what: string): NameProblem[] {
  if (known.has(text) || isNumeral(text)) return [];
  const intended = cached(typoFinders, known, () => createTypoFinder(known))(text);
  if (intended === undefined) return [];
  return [
    {
      severity: 'warning',
      message: `No policy mentions ${what} "${text}". Did you mean "${intended}"?`,
      offset,
    },
  ];
}

function errorIfUnknown(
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
      message: `The ${what} "${text}" is not ${where}.${adviseOnUnexportedName(text, names).advice}`,
      offset,
    },
  ];
}
