// Times what the deck workspace adds to a stage: its `prepare` from an empty cache, and the render of 15 slides.
// Run it with `npx tsx bench/deck.ts`. LibreOffice and Poppler must be installed, and their installation is not timed.
import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'yaml';

const SLIDES = 15;
const LIMIT = 180;
const project = join(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'icm-bench-deck-'));
const stage = join(scratch, 'stages/04-generation');

function seconds(commands: string | string[]): number {
  const env = { ...process.env, npm_config_cache: join(scratch, 'cache') };
  const began = performance.now();
  for (const command of [commands].flat()) execSync(command, { cwd: stage, env, stdio: 'pipe' });
  return (performance.now() - began) / 1000;
}

try {
  const filter = (path: string) => !path.endsWith('node_modules');
  cpSync(join(project, 'workspaces/course-deck-production'), scratch, { recursive: true, filter });
  cpSync(join(project, 'test/workspaces/course-deck-drawn.md'), join(stage, 'output/bench-lesson-01.md'));
  const look = join(scratch, 'house-style/look.md');
  const answer = (mark: string) => (mark.includes('COLOUR') ? '#16425B' : mark.includes('FONT') ? 'Arial' : 'none');
  writeFileSync(look, readFileSync(look, 'utf8').replace(/\{\{\w+\}\}/g, answer));

  const { prepare, checks } = parse(readFileSync(join(stage, 'CONTEXT.md'), 'utf8').split('---\n')[1]);
  const prepared = seconds(prepare);
  const [, median] = [1, 2, 3].map(() => seconds(checks)).sort((one, other) => one - other);
  const previews = join(stage, 'output/preview');
  const sizes = readdirSync(previews).map((name) => statSync(join(previews, name)).size);
  if (sizes.length !== SLIDES) throw new Error(`${sizes.length} slides were pictured, and not ${SLIDES}.`);

  console.log(`On ${availableParallelism()} cores, with Node ${process.version}:`);
  console.log(`prepare, from an empty npm cache: ${prepared.toFixed(1)} s`);
  console.log(`render of ${SLIDES} slides with pictures, median of 3: ${median.toFixed(1)} s`);
  console.log(`largest picture: ${Math.round(Math.max(...sizes) / 1000)} KB`);
  console.log(`prepare and one render: ${(prepared + median).toFixed(1)} s of the ${LIMIT} s allowed with installing`);
  process.exitCode = prepared + median > LIMIT ? 1 : 0;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
