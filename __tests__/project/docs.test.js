import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import MarkdownIt from 'markdown-it';
import { OFFLINE_CHECKS } from '../../src/validation/offline/checks.js';
import { inProject } from '../../stand-ins/process.js';

const read = (file) => readFileSync(inProject(file), 'utf8');
const pagesIn = (folder) =>
  readdirSync(inProject(folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${folder}/${name}`);
const USER_PAGES = pagesIn('docs');
const DEVELOPMENT_PAGES = pagesIn('docs/development');

const parse = (page) => new MarkdownIt({ html: true }).parse(read(page), {});

/** The anchors that GitHub gives a page's headings. A repeated heading gets a number. */
function anchorsOf(page) {
  const titles = parse(page).filter((_, index, tokens) => tokens[index - 1]?.type === 'heading_open');
  const anchors = titles.map(({ children }) => {
    const text = children.map(({ content }) => content).join('');
    return text
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
  });
  return anchors.map((anchor, index) => {
    const repeats = anchors.slice(0, index).filter((earlier) => earlier === anchor).length;
    return repeats === 0 ? anchor : `${anchor}-${repeats}`;
  });
}

/** The links and images of a page that stay in the repository. Each `file` starts at the repository's root. */
function linksOf(page) {
  return parse(page)
    .flatMap((token) => token.children ?? token)
    .flatMap(
      (token) =>
        token.attrGet('href') ?? token.attrGet('src') ?? /^<img src="(.*?)"/.exec(token.content)?.[1] ?? [],
    )
    .filter((address) => !/^(https?|mailto):/.test(address))
    .map((address) => {
      const [target, anchor] = address.split('#');
      return { file: target ? path.posix.join(path.posix.dirname(page), target) : page, anchor };
    });
}

const isBroken = ({ file, anchor }) =>
  !existsSync(inProject(file)) || (anchor !== undefined && !anchorsOf(file).includes(anchor));

/** The pages to which none of the `sources` has a link. */
function unlinked(pages, sources) {
  const linked = sources.flatMap(linksOf).map(({ file }) => file);
  return pages.filter((page) => !linked.includes(page));
}

test.each(Object.entries(OFFLINE_CHECKS).map(([code, { severity }]) => [code, severity]))(
  'the offline code %s is documented (%s), with an example and its fix',
  (code, severity) => {
    const section = read('docs/offline.md')
      .split(/^### /m)
      .find((text) => text.startsWith(`${code}\n`));
    expect(section).toMatch(new RegExp(`^${code}\\n\\n${severity}\\b[^]*\`\`\`diff\\n[^]*^\\+`, 'im'));
  },
);

test.each(['README.md', 'CONTRIBUTING.md', 'SECURITY.md', ...USER_PAGES, ...DEVELOPMENT_PAGES])(
  'every link in %s leads to a file, and every anchor to a heading',
  (page) => {
    expect(linksOf(page).filter(isBroken)).toEqual([]);
  },
);

test("the README lists every user's page", () => {
  expect(unlinked(USER_PAGES, ['README.md'])).toEqual([]);
});

test('every page for contributors has a link to it', () => {
  expect(unlinked(DEVELOPMENT_PAGES, ['CONTRIBUTING.md', ...DEVELOPMENT_PAGES])).toEqual([]);
});

test('the recipes list every example workflow', () => {
  const workflows = readdirSync(inProject('examples/workflows')).map((name) => `examples/workflows/${name}`);
  expect(unlinked(workflows, ['docs/recipes.md'])).toEqual([]);
});
