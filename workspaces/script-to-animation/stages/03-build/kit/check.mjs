// Completes each video in output/ with the kit and the constants, compiles it, plays it and draws its storyboard.
// From the stage's folder: node kit/check.mjs KIT CONSTANTS
import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join, resolve } from 'node:path';
import process from 'node:process';
import { play } from './play.mjs';
import { storyboard } from './storyboard.mjs';

const [kit, constants] = process.argv.slice(2).map((path) => resolve(path));
const supplied = [constants, ...['index.ts', 'root.tsx', 'timing.ts'].map((name) => join(kit, name))];
const installed = createRequire(join(kit, 'check.mjs'));

function stop(message) {
  process.stderr.write(`${message}\n`);
  process.exit(1);
}

/** The compiler's complaints, under the settings of a new Remotion project. */
function compile(video) {
  const ts = installed('typescript');
  // Imports resolve from a file's own folder, so the code is compiled beside the installed packages.
  const folder = mkdtempSync(join(kit, '.compile-'));
  try {
    const names = readdirSync(video).filter((name) => /\.tsx?$/.test(name));
    for (const name of names) copyFileSync(join(video, name), join(folder, name));
    const settings = { strict: true, noUnusedLocals: true, noEmit: true, skipLibCheck: true, types: [] };
    const language = { target: 'es2022', module: 'preserve', jsx: 'react-jsx' };
    const { options } = ts.convertCompilerOptionsFromJson({ ...settings, ...language }, folder);
    const program = ts.createProgram(names.map((name) => join(folder, name)), options);
    const host = { getCurrentDirectory: () => folder, getCanonicalFileName: (name) => name, getNewLine: () => '\n' };
    return ts.getPreEmitDiagnostics(program).map((fault) => ts.formatDiagnostic(fault, host).trimEnd());
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function check(video) {
  for (const file of supplied) {
    // A copy that is there already may hold a reviewer's edit.
    if (!existsSync(join(video, basename(file)))) copyFileSync(file, join(video, basename(file)));
  }
  rmSync(join(video, 'storyboard.svg'), { force: true });
  const errors = compile(video);
  if (errors.length > 0) return errors;
  try {
    const played = play(video, installed);
    if (played.faults.length === 0) writeFileSync(join(video, 'storyboard.svg'), storyboard(played));
    return played.faults;
  } catch (error) {
    return [`The code does not load: ${error.message}`];
  }
}

if (!existsSync(join(kit, 'node_modules/remotion'))) stop("Remotion is not installed. Run the contract's `prepare` command first.");
if (/\{\{\w+\}\}/.test(readFileSync(constants, 'utf8'))) stop('The constants still hold placeholders. Run setup first.');

const videos = readdirSync('output')
  .map((name) => join('output', name))
  .filter((video) => existsSync(join(video, 'scenes.tsx')));
if (videos.length === 0) stop('No folder in output/ has a scenes.tsx.');

const faults = videos.flatMap((video) => check(video).map((fault) => `${video}: ${fault}`));
if (faults.length > 0) stop(faults.join('\n'));
process.stdout.write('The code compiles, every frame draws, and every cue is in its narration.\n');
