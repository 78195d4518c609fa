import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { OFFLINE_CHECKS } from '../../src/validation/offline/checks.js';
import { inProject } from '../../stand-ins/process.js';

const read = (file) => readFileSync(inProject(file), 'utf8');
const PAGES = readdirSync(inProject('docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

test.each(Object.entries(OFFLINE_CHECKS).map(([code, { severity }]) => [code, severity]))(
  'the offline code %s is documented (%s), with an example and its fix',
  (code, severity) => {
    const section = read('docs/offline.md')
      .split(/^### /m)
      .find((text) => text.startsWith(`${code}\n`));
    expect(section).toMatch(new RegExp(`^${code}\\n\\n${severity}\\b[^]*\`\`\`diff\\n[^]*^\\+`, 'im'));
  },
);

test.each(['README.md', 'CONTRIBUTING.md', 'SECURITY.md', ...PAGES])(
  'every link in %s leads to a file',
  (page) => {
    const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(path.join(inProject(path.dirname(page)), target)))).toEqual(
      [],
    );
  },
);

test('the README lists every page', () => {
  expect(PAGES.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});
