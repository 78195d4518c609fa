import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { groupBy } from '../../src/base/collections.js';
import { inProject } from '../../stand-ins/process.js';

const FILES = readdirSync(inProject('src'), { recursive: true }).filter((file) => file.endsWith('.ts'));

test('an exported name means one thing', () => {
  const exported = FILES.flatMap((file) => {
    const source = readFileSync(inProject(`src/${file}`), 'utf8');
    return [...source.matchAll(/^export (?:async )?[\w*]+ (\w+)/gm)].map(([, name]) => ({ name, file }));
  });
  expect(exported.length).toBeGreaterThan(FILES.length);
  expect([...groupBy(exported, ({ name }) => name).values()].filter(({ length }) => length > 1)).toEqual([]);
});

test('no folder has more than 18 files', () => {
  expect([...groupBy(FILES, path.dirname)].filter(([, files]) => files.length > 18)).toEqual([]);
});
