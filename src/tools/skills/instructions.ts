// The standing instructions that Claude Code would load for a stage's folder, apart from the workspace's own, which
// every stage gets anyway.
import { posix } from 'node:path';
import type { StageContext } from '../../context/build-context.js';
import type { Piece } from '../../context/piece.js';
import { findFiles } from '../../context/resolve/path-patterns.js';
import { decodeText } from '../../files/encoding.js';
import { entryNamed } from '../../files/files.js';
import { foldersDownTo, isWithin, joinPath, parentOf } from '../../files/paths.js';
import { proseLines } from '../../workspace/markdown/headings.js';
import type { ReadableFiles } from '../files/readable-files.js';
import { frontMatterFields } from '../loose-front-matter.js';

/** How deep `@` imports are followed, as in Claude Code. */
const MOST_HOPS = 5;
/** In characters. A file that would pass this sum is only named, to be read on demand. */
const MOST_SENT = 120_000;

/**
 * The instructions from the root down. They are read with the stage's own rights, so an import cannot lead to a hidden
 * file.
 */
export async function instructionsFor(context: StageContext, readable: ReadableFiles): Promise<Piece[]> {
  const { run, stage, pieces } = context;
  const whole = pieces.filter(({ status, sections }) => status === 'loaded' && sections.length === 0);
  const [sent, seen] = [new Set(whole.flatMap(({ path, text }) => [path, text])), new Set<string>()];
  const found: Piece[] = [];
  let room = MOST_SENT;

  async function take(path: string, note: string, hops: number, isRule = false): Promise<void> {
    const bytes = seen.has(path) || hops > MOST_HOPS ? undefined : await readable.read(path, { uncut: true });
    const text = bytes && decodeText(bytes);
    // A rule with `paths` is left out here, and given when the stage writes a file that fits.
    if (!text?.trim() || (isRule && frontMatterFields(text).paths !== undefined)) return;
    seen.add(path);
    if (!sent.has(path) && !sent.has(text)) {
      // A workspace's stages share their cached prompt as far as layer 1, so one stage's own instructions go in layer
      // 3.
      const layer = isWithin(stage.path, path) && stage.path !== run.workspace.path ? 3 : 0;
      const fits = text.length <= room;
      room -= fits ? text.length : 0;
      found.push({ path, layer, sections: [], note, ...(fits ? { status: 'loaded', text } : { status: 'on-demand' }) });
      sent.add(text);
    }
    for (const name of importsIn(text))
      await take(joinPath(parentOf(path), name), `imported by ${posix.basename(path)}`, hops + 1);
  }

  const listed = await Promise.all(foldersDownTo(stage.path).map((folder) => instructionsIn(folder, context)));
  for (const { path, isRule } of listed.flat()) await take(path, 'standing instructions', 0, isRule);
  return found;
}

async function instructionsIn(folder: string, { files }: StageContext): Promise<{ path: string; isRule: boolean }[]> {
  const [here, hidden, rules] = await Promise.all([
    files.list(folder),
    files.list(joinPath(folder, '.claude')),
    findFiles(files, joinPath(folder, '.claude/rules/**/*.md')),
  ]);
  const inHidden = entryNamed(hidden, 'CLAUDE.md');
  const names = [
    ...['CLAUDE.md', 'AGENTS.md', 'CLAUDE.local.md'].flatMap((name) => entryNamed(here, name)?.name ?? []),
    ...(inHidden ? [`.claude/${inHidden.name}`] : []),
  ];
  return [
    ...names.map((name) => ({ path: joinPath(folder, name), isRule: false })),
    ...rules.map(({ path }) => ({ path, isRule: true })),
  ];
}

/**
 * Imports such as `@docs/style.md`, outside code. One that starts with `/` or `~` is not in the repository, and is left
 * out.
 */
function importsIn(text: string): string[] {
  return [...proseLines(text)].flatMap((line) =>
    [...line.text.replace(/`[^`]*`/g, '').matchAll(/(?<![^\s(*_])@((?![/~])(?:\\ |[^\s#])+)/g)].map(([, name = '']) =>
      name.replaceAll('\\ ', ' ').replace(/[.,;:!?)*_]+$/, ''),
    ),
  );
}
