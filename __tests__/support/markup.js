import MarkdownIt from 'markdown-it';
import { SaxesParser } from 'saxes';

export const markdown = new MarkdownIt({ html: true, linkify: true });
// GitHub links addresses with a scheme or "www.", but no bare domain.
markdown.linkify.set({ fuzzyLink: false, fuzzyEmail: false }).add('//', null).add('mailto:', null);

/** The elements of a well-formed XML document, in order. Throws on any other. */
export function elementsOf(xml) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
  parser.write(xml).close();
  return elements;
}
