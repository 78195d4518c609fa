// A Phrase is text with structure. An analysis builds it once, and each format decides how to show its names,
// its changed parts and its long lists.

export type Phrase =
  | string
  | readonly Phrase[]
  /**
   * `name` is an identifier from a policy, `new` is text that a change added, and `old` is a limit that it
   * removed.
   */
  | { style: 'name' | 'new' | 'old'; text: Phrase }
  | { style: 'list'; items: readonly Phrase[]; conjunction: 'and' | 'or' };

/**
 * How one format shows each style. `inner` is the styled part already rendered, and `raw` is the part as
 * given.
 */
export type PhraseStyles = Record<'name' | 'new' | 'old', (inner: string, raw: Phrase) => string> & {
  /** Escapes text that has no style. */
  plain(text: string): string;
  /** A longer list ends in "and 5 more". A single extra item is shown instead of "1 more". */
  maxListItems: number;
};

export const named = (text: string): Phrase => ({ style: 'name', text });

export const listOf = (items: readonly Phrase[], conjunction: 'and' | 'or'): Phrase => ({
  style: 'list',
  items,
  conjunction,
});

/** A template tag that builds a phrase and keeps the styles of its parts: say`The rule ${name} is new.` */
export function say(texts: TemplateStringsArray, ...phrases: Phrase[]): Phrase {
  return texts.flatMap((text, index) => [text, phrases[index] ?? '']);
}

export function joinPhrases(phrases: readonly Phrase[], separator: string): Phrase {
  return phrases.flatMap((phrase, index) => (index === 0 ? [phrase] : [separator, phrase]));
}

export function renderPhrase(phrase: Phrase, styles: PhraseStyles): string {
  let rendered = '';
  // Adjacent strings are escaped together. Escaped separately, they could form markup where they meet.
  let unescaped = '';
  function add(part: Phrase): void {
    if (typeof part === 'string') {
      unescaped += part;
    } else if (!('style' in part)) {
      part.forEach(add);
    } else if (part.style === 'list') {
      const extraItems = part.items.length - styles.maxListItems;
      const items =
        extraItems > 1
          ? [...part.items.slice(0, styles.maxListItems), `${extraItems} more (see the JSON report)`]
          : part.items;
      for (const [index, item] of items.entries()) {
        if (index > 0) add(index === items.length - 1 ? ` ${part.conjunction} ` : ', ');
        add(item);
      }
    } else {
      rendered += styles.plain(unescaped) + styles[part.style](renderPhrase(part.text, styles), part.text);
      unescaped = '';
    }
  }
  add(phrase);
  return rendered + styles.plain(unescaped);
}

/**
 * Renders a phrase for a log or a message. Removed limits are left out. Names are put in backticks, because a
 * name such as "or" would otherwise read as part of the sentence.
 */
export function plainText(phrase: Phrase, maxListItems = Infinity): string {
  return renderPhrase(phrase, {
    maxListItems,
    plain: String,
    name: (name) => `\`${name}\``,
    new: String,
    old: () => '',
  });
}
