// Each test file is a new process. What is slow to load from a package is prepared once, under node_modules/.cache.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PROJECT = fileURLToPath(new URL('../../..', import.meta.url));
const require = createRequire(join(PROJECT, 'package.json'));
const FOLDER = join(PROJECT, 'node_modules/.cache/github-stand-in');
const VERSIONS = readFileSync(join(PROJECT, 'package-lock.json'));

/** Returns a loader. The file is made again when the lock file or the recipe changes. */
function prepared(extension, recipe, make) {
  function load() {
    const file = join(FOLDER, createHash('sha1').update(VERSIONS).update(recipe).digest('hex') + extension);
    if (!existsSync(file)) {
      mkdirSync(FOLDER, { recursive: true });
      // Another process may be reading the cached file.
      writeFileSync(`${file}.${process.pid}`, make());
      renameSync(`${file}.${process.pid}`, file);
    }
    return require(file);
  }
  let loaded;
  return () => (loaded ??= load());
}

/** The part of a package's JSON that `pick` keeps. `pick` must use nothing from outside itself. */
export const excerpt = (name, pick) => prepared('.json', name + pick, () => JSON.stringify(pick(require(name))));

/** A module's text, with all that it imports in one file. */
export function bundle(contents) {
  const options = { stdin: { contents, resolveDir: PROJECT }, bundle: true, platform: 'node', write: false };
  return prepared('.cjs', contents, () => require('esbuild').buildSync(options).outputFiles[0].contents);
}
