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

test('no files import each other in a circle, apart from the Rego grammar', () => {
  const importsOf = new Map(
    FILES.map((file) => {
      const source = readFileSync(inProject(`src/${file}`), 'utf8');
      const targets = [...source.matchAll(/(?:from |import\()'(\.[^']*)\.js'/g)];
      return [file, targets.map(([, target]) => path.join(path.dirname(file), `${target}.ts`))];
    }),
  );
  function reachesItself(start) {
    const reached = new Set(importsOf.get(start));
    for (const file of reached) for (const next of importsOf.get(file)) reached.add(next);
    return reached.has(start);
  }
  // Rules hold expressions, and a comprehension is an expression that holds a rule's body.
  const grammar = ['bodies', 'expressions'].map((name) => path.join('syntax', 'rego', `${name}.ts`));
  expect(FILES.filter(reachesItself).sort()).toEqual(grammar);
});
