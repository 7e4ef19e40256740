// The standing instructions that Claude Code loads for a folder, beyond the workspace's own, which every stage gets.
import { posix } from 'node:path';
import type { StageContext } from '../../context/build-context.js';
import type { Piece } from '../../context/piece.js';
import { findFiles } from '../../context/resolve/path-patterns.js';
import { decodeText } from '../../files/encoding.js';
import { entryNamed } from '../../files/files.js';
import { foldersDownTo, isWithin, joinPath, parentOf } from '../../files/paths.js';
import { proseLines } from '../../workspace/markdown/headings.js';
import type { ReadableFiles } from '../files/readable-files.js';
import { fieldsOf } from '../loose-front-matter.js';

/** As in Claude Code. */
const MOST_HOPS = 5;
/** In characters. What would pass it is named, to be read on demand. */
const MOST_SENT = 120_000;

/** From the root down. They are read as the model would read them, so an import leads to nothing that is hidden. */
export async function instructionsFor(context: StageContext, readable: ReadableFiles): Promise<Piece[]> {
  const { run, stage, pieces } = context;
  const whole = pieces.filter(({ status, sections }) => status === 'loaded' && sections.length === 0);
  const [sent, seen] = [new Set(whole.flatMap(({ path, text }) => [path, text])), new Set<string>()];
  const found: Piece[] = [];
  let room = MOST_SENT;

  async function take(path: string, note: string, hops: number, isRule = false): Promise<void> {
    const bytes = seen.has(path) || hops > MOST_HOPS ? undefined : await readable.read(path, { uncut: true });
    const text = bytes && decodeText(bytes);
    // A rule with `paths` is given when such a file is written.
    if (!text?.trim() || (isRule && fieldsOf(text).paths !== undefined)) return;
    seen.add(path);
    if (!sent.has(path) && !sent.has(text)) {
      // The stages of a workspace share their cached prefix as far as layer 1.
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

/** `@docs/style.md`, outside code. One that starts at the machine's root or home is not in the repository. */
function importsIn(text: string): string[] {
  return [...proseLines(text)].flatMap((line) =>
    [...line.text.replace(/`[^`]*`/g, '').matchAll(/(?<![^\s(*_])@((?![/~])(?:\\ |[^\s#])+)/g)].map(([, name = '']) =>
      name.replaceAll('\\ ', ' ').replace(/[.,;:!?)*_]+$/, ''),
    ),
  );
}
