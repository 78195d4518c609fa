// Builds dist/ with ncc. With --check it writes nothing, and fails if dist/ differs from a fresh build.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import ncc from '@vercel/ncc';
import { transformSync } from 'esbuild';
import { licencesOf } from './licences.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = path.join(root, 'dist');

/**
 * ncc minifies only the entry file. Node reads the chunks faster too once their comments and indentation are gone, and
 * once they are plain ASCII. Names are kept, so a stack trace can still be read.
 */
function compact(source) {
  return transformSync(source.toString(), { minifyWhitespace: true, legalComments: 'none' }).code;
}

async function build(entry, folder) {
  // Minified, the action starts about a tenth sooner.
  const options = { cache: false, minify: true, quiet: true };
  // Left uncaught, an error would be printed with ncc's own minified source.
  const { code, assets, stats } = await ncc(path.join(root, 'src', entry), options).catch((error) => {
    console.error(error.message);
    process.exit(1);
  });
  const sources = [...stats.compilation.modules]
    .flatMap((module) => module.modules ?? module)
    .flatMap((module) => module.resource ?? []);
  const files = [
    ['index.js', compact(code)],
    ['licenses.txt', licencesOf(sources)],
    ...Object.entries(assets).map(([name, { source }]) => [
      name,
      name.endsWith('.js') ? compact(source) : source,
    ]),
  ];
  return files.map(([name, content]) => [path.join(folder, name), Buffer.from(content)]);
}

const files = new Map([...(await build('action.ts', '')), ...(await build('cli.ts', 'cli'))]);

if (process.argv.includes('--check')) {
  const present = existsSync(dist)
    ? readdirSync(dist, { recursive: true }).filter((name) => statSync(path.join(dist, name)).isFile())
    : [];
  const isCurrent = (name) =>
    present.includes(name) && files.get(name)?.equals(readFileSync(path.join(dist, name)));
  const stale = [...new Set([...present, ...files.keys()])].filter((name) => !isCurrent(name));
  console.log(
    stale.length > 0
      ? `dist is out of date (${stale.join(', ')}). Run "npm run bundle" and commit the result.`
      : 'dist is current.',
  );
  process.exitCode = stale.length > 0 ? 1 : 0;
} else {
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(path.join(dist, 'cli'), { recursive: true });
  for (const [name, content] of files) {
    writeFileSync(path.join(dist, name), content, {
      mode: content.subarray(0, 2).toString() === '#!' ? 0o755 : 0o644,
    });
  }
}
