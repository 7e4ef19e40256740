// Shipped as dist/loader.js. It loads the bundle's chunks as scripts: that is quicker than `import()`, and only a
// script's compiled code can be kept with all the functions that a command went on to call.
import { createRequire } from 'node:module';

// An `import` of one of Node's modules would load all that the module loads only on demand.
const require = createRequire(import.meta.url);
const { existsSync, lstatSync, mkdirSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { URL } = require('node:url');
const { Script } = require('node:vm');

/** How a chunk begins. */
const OPENING = /^(?:import\{createRequire as (\w+)\}from"module";)?export (?=const id=)/;
/** What only a module may hold. */
const IMPORTS = ['import(', 'import.meta.'];

let cache;

spareTheCompiler();

/** V8 would spend a tenth of a start on optimising patterns and functions that are used a few times. */
function spareTheCompiler() {
  // These come first: once a flag has changed, Node's own modules are compiled without their cache.
  for (const name of ['child_process', 'crypto', 'fs/promises', 'http', 'os', 'timers/promises'])
    require(`node:${name}`);
  const flags = [
    '--regexp-tier-up-ticks=500',
    '--no-regexp-optimization',
    '--no-regexp-peephole-optimization',
    '--baseline-batch-compilation-threshold=200000',
    // Node 20 optimises by a measure of its own, which later ones complain of.
    process.version.startsWith('v20.') ? '--interrupt-budget=700000' : '--invocation-count-for-maglev=2500',
  ];
  for (const flag of flags) require('node:v8').setFlagsFromString(flag);
}

export async function loadChunk(name) {
  const url = new URL(name, import.meta.url);
  const bytes = readFileSync(url);
  const source = bytes.toString();
  const [opening, requireMaker = '_'] = OPENING.exec(source) ?? [];
  const body = source.slice(opening?.length).replaceAll('import.meta.url', 'chunkUrl');
  if (!opening || IMPORTS.some((words) => body.includes(words))) return import(url.href);
  const code = `(function(chunkUrl,${requireMaker}){'use strict';${body};return{ids,modules}})`;
  const script = cache ? cache.compile(code, url.href, bytes) : new Script(code, { filename: url.href });
  return script.runInThisContext()(url.href, createRequire);
}

/** Keeps what this command compiles for its next start. Where that cannot be done, the next start compiles again. */
export function keepCompiledCode(command) {
  const { NODE_DISABLE_COMPILE_CACHE, NODE_V8_COVERAGE } = process.env;
  const folder = !NODE_DISABLE_COMPILE_CACHE && !NODE_V8_COVERAGE && ifPossible(privateFolder);
  if (!folder) return;
  const { createHash } = require('node:crypto');
  const unsaved = new Map();
  cache = {
    compile(code, filename, bytes) {
      // Of the source, V8 itself checks only the length.
      const key = createHash('sha256').update(`${process.version} ${process.arch} ${command} `).update(bytes);
      const file = join(folder, key.digest('hex'));
      const cachedData = existsSync(file) ? ifPossible(() => readFileSync(file)) : undefined;
      const script = new Script(code, { filename, cachedData });
      if (!cachedData || script.cachedDataRejected) unsaved.set(file, script);
      return script;
    },
  };
  process.on('exit', () => {
    for (const [file, script] of unsaved) {
      ifPossible(() => {
        writeFileSync(`${file}.${process.pid}`, script.createCachedData());
        renameSync(`${file}.${process.pid}`, file);
      });
    }
  });
}

/** What lies there is run, so it must be this user's alone. On Windows the temporary folder is that already. */
function privateFolder() {
  const user = process.getuid?.();
  const folder = join(require('node:os').tmpdir(), `icm-runner-compiled-${user ?? 'code'}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const found = lstatSync(folder);
  const isPrivate = user === undefined || (found.uid === user && (found.mode & 0o077) === 0);
  return found.isDirectory() && isPrivate ? folder : undefined;
}

function ifPossible(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}
