import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/**
 * The licence of every package that has a file in a bundle. ncc's own list leaves out the entry
 * chunk's packages once a bundle has several chunks.
 */
export function licencesOf(files) {
  const folders = new Set(
    files.flatMap((file) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? []),
  );
  const texts = [...folders].map((folder) => {
    const { name, version } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} has no licence file. Find its licence before bundling it.`);
    return `== ${name} ${version} ==\n\n${readFileSync(path.join(folder, licence), 'utf8').replaceAll('\r\n', '\n').trim()}\n`;
  });
  return [...new Set(texts)].sort().join('\n');
}
