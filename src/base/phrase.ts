// Words with parts that a renderer may set apart.

export type Phrase =
  | string
  | readonly Phrase[]
  /** `name` is an identifier of the user's, `new` is what a change brought, and `old` is a limit that it took away. */
  | { style: 'name' | 'new' | 'old'; text: Phrase }
  | { style: 'list'; items: readonly Phrase[]; conjunction: 'and' | 'or' };

export type PhraseStyles = Record<'name' | 'new' | 'old', (inner: string, raw: Phrase) => string> & {
  plain(text: string): string;
  /** How many items of a list are shown. */
  most: number;
};

export const named = (text: string): Phrase => ({ style: 'name', text });

export const listOf = (items: readonly Phrase[], conjunction: 'and' | 'or'): Phrase => ({
  style: 'list',
  items,
  conjunction,
});

/** For template literals with phrases in them. */
export function say(texts: TemplateStringsArray, ...phrases: Phrase[]): Phrase {
  return texts.flatMap((text, index) => [text, phrases[index] ?? '']);
}

export function separated(phrases: readonly Phrase[], separator: string): Phrase {
  return phrases.flatMap((phrase, index) => (index === 0 ? [phrase] : [separator, phrase]));
}

export function renderPhrase(phrase: Phrase, styles: PhraseStyles): string {
  let rendered = '';
  // Neighbouring texts are escaped as one, or markup could form where they meet.
  let pending = '';
  function add(part: Phrase): void {
    if (typeof part === 'string') {
      pending += part;
    } else if (!('style' in part)) {
      part.forEach(add);
    } else if (part.style === 'list') {
      const rest = part.items.length - styles.most;
      const items =
        rest > 1 ? [...part.items.slice(0, styles.most), `${rest} more (see the JSON report)`] : part.items;
      for (const [index, item] of items.entries()) {
        if (index > 0) add(index === items.length - 1 ? ` ${part.conjunction} ` : ', ');
        add(item);
      }
    } else {
      rendered += styles.plain(pending) + styles[part.style](renderPhrase(part.text, styles), part.text);
      pending = '';
    }
  }
  add(phrase);
  return rendered + styles.plain(pending);
}

/** For a log or a message. Names stand in backticks, as a name such as "or" would otherwise read as a word. */
export function plainText(phrase: Phrase, most = Infinity): string {
  return renderPhrase(phrase, {
    most,
    plain: String,
    name: (name) => `\`${name}\``,
    new: String,
    old: () => '',
  });
}
