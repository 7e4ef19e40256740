// Builds dist/. Its script is not called `build`: for that name npm installs every devDependency
// before it installs this package from a git URL.
import { Buffer } from 'node:buffer';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { transform } from 'esbuild';
import { shapedChunk } from './shape-chunk.js';

const MOST_BYTES = 12_000_000;
const HEIC_DECODER = 'libheif-js/libheif-wasm/libheif-bundle.mjs';
const [folder = 'dist'] = process.argv.slice(2);

const { code, assets } = await ncc(resolve('src/entries.ts'), {
  cache: false,
  externals: { undici: './undici.cjs' },
  filename: 'chunk.js',
  license: 'licenses.txt',
  quiet: true,
}).catch((error) => {
  // Left uncaught, it would be printed with the line that threw it: megabytes of minified ncc.
  console.error(error.message);
  process.exit(1);
});

// ncc's own minifier leaves the lazy chunks as they are.
async function minified(name, source) {
  if (!name.endsWith('.js')) return source;
  const linked = shapedChunk(String(source))
    // An external would be loaded at every start, even from behind `import()`.
    .replace(HEIC_DECODER, './libheif.mjs')
    // js-yaml would load any copy that lies near, for `!!js/function`, which safe YAML does not have.
    .replace("_require('esprima')", 'undefined');
  // V8 checks a Unicode pattern whenever it skims past its literal, and that is slow. So these become calls of `RegExp`.
  const supported = { 'regexp-sticky-and-unicode-flags': false };
  return (await transform(linked, { minify: true, target: 'node20', legalComments: 'none', supported })).code;
}

function withLoader(runtime) {
  const ownWay = 'import("./" + __nccwpck_require__.u(chunkId))';
  if (!runtime.includes(ownWay)) throw new Error('ncc loads its chunks in a new way.');
  return `import { loadChunk } from './loader.js';\n${runtime.replace(ownWay, 'loadChunk(__nccwpck_require__.u(chunkId))')}`;
}

/** ncc makes a `require` for each of Node's modules. It imports undici.cjs, for which Node would start a lexer. */
function withOneRequire(runtime) {
  const [statement, name] = /^import \* as (\w+) from "\.\/undici\.cjs";/m.exec(runtime) ?? [];
  const maker = '__WEBPACK_EXTERNAL_createRequire(import.meta.url)';
  if (!name || !runtime.includes(maker)) throw new Error('ncc loads its externals in a new way.');
  return runtime
    .replaceAll(maker, 'requireExternal')
    .replace(statement, `const requireExternal = ${maker};`)
    .replaceAll(name, 'requireExternal("./undici.cjs")');
}

const { version: heicVersion } = JSON.parse(readFileSync('node_modules/libheif-js/package.json', 'utf8'));
const files = {
  // The @actions packages load undici, 500 KB, for `getOctokit` alone. That is never called: Octokit uses Node's fetch.
  'undici.cjs': 'exports.fetch = fetch;\nexports.ProxyAgent = class {};\n',
  // The HEIC decoder is under the LGPL. It stays a file of its own, unchanged, so that anybody can replace it.
  'libheif.mjs': readFileSync(`node_modules/${HEIC_DECODER}`),
  'libheif-license.txt': `libheif.mjs is ${HEIC_DECODER} of libheif-js ${heicVersion}, unchanged.
It holds libheif and libde265, which are under the GNU LGPL, version 3. You may replace it with any build that has the
same interface. Sources: https://github.com/catdad-experiments/libheif-js, https://github.com/strukturag/libheif and
https://github.com/strukturag/libde265

${readFileSync('node_modules/libheif-js/libheif-wasm/LICENSE', 'utf8')}`,
  // Every job needs these modules of Node's, and they load quicker before the loader has changed V8's flags.
  'index.js': `import 'node:assert';
import 'node:https';
import 'node:zlib';
import { action } from './chunk.js';
await action();
`,
  'loader.js': readFileSync('scripts/chunk-loader.js'),
  // Only the command keeps its compiled code: a job's machine has no next start.
  'cli.js': `#!/usr/bin/env node
import { cli } from './chunk.js';
import { keepCompiledCode } from './loader.js';
keepCompiledCode(process.argv[2]);
await cli();
`,
};
for (const [name, { source }] of Object.entries({
  ...assets,
  'chunk.js': { source: withLoader(withOneRequire(code)) },
})) {
  files[name] = await minified(name, source);
}

const bytes = Object.values(files).reduce((sum, content) => sum + Buffer.byteLength(content), 0);
if (bytes > MOST_BYTES) throw new Error(`The bundle has ${bytes} bytes, and may have ${MOST_BYTES}.`);

rmSync(folder, { recursive: true, force: true });
for (const [name, content] of Object.entries(files)) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content, { mode: name === 'cli.js' ? 0o755 : 0o644 });
}
console.log(`${folder}: ${Object.keys(files).length} files, ${(bytes / 1e6).toFixed(2)} MB`);
