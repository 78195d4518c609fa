// Preloaded, it makes a disk that minds letter case find names in any case, as a Mac's does.
// Listings and real paths keep the disk's spelling. On Windows and macOS the real disk answers first.
const fs = require('node:fs');
const path = require('node:path');

const { existsSync, readdirSync } = fs;

function onDisk(file) {
  if (typeof file !== 'string' || existsSync(file) || path.dirname(file) === file) return file;
  const [folder, name] = [onDisk(path.dirname(file)), path.basename(file)];
  try {
    return path.join(
      folder,
      readdirSync(folder).find((one) => one.toLowerCase() === name.toLowerCase()) ?? name,
    );
  } catch {
    return file;
  }
}

const forgiving =
  (original) =>
  (file, ...rest) =>
    original(onDisk(file), ...rest);
for (const name of ['lstatSync', 'statSync', 'readdirSync', 'openSync', 'readFileSync', 'readlinkSync']) {
  fs[name] = forgiving(fs[name]);
}
fs.realpathSync.native = forgiving(fs.realpathSync.native);
require('node:module').syncBuiltinESMExports();
