import { runInNewContext } from 'node:vm';
import * as z from 'zod/mini';
import { contentOf, isBinaryName } from '../context/content.js';
import type { StageContext } from '../context/context.js';
import { messageOf } from '../problem.js';
import { isWithin, relativePath } from '../workspace/files.js';
import { matcherOf } from './globs.js';
import type { ReadableFiles } from './readable.js';
import { readingsOf } from './spelling.js';
import { tool, ToolError, type Answer, type Tool } from './tool.js';

const PAGE = 40_000;
const LONGEST_LINE = 2_000;
const MOST_LISTED = 300;
const MOST_HITS = 100;
// On GitHub each file is a request, of 1,000 an hour.
const MOST_SEARCHED = 300;
const SEARCH_MS = 2_000;

export function readingTools(context: StageContext, readable: ReadableFiles): Tool[] {
  const shown = (path: string): string => relativePath(context.stage.path, path);

  /** The files that a name, a folder or a glob stands for. */
  function select(name: string | undefined): string[] {
    const paths = readable.paths();
    if (!name || name === '.') return paths;
    const readings = readingsOf(name, context);
    const plain = readings.map((place) => paths.filter((path) => isWithin(place, path)));
    const globs = [name, `**/${name}`].map((glob) =>
      glob.includes('*') ? matcherOf(readingsOf(glob, context), '') : () => false,
    );
    const found = [...plain, ...globs.map((matches) => paths.filter(matches))].find(({ length }) => length > 0);
    if (!found) throw new ToolError(`${name} is nothing that this stage may read. list_files shows what is.`);
    return found;
  }

  async function open(path: string): ReturnType<typeof contentOf> {
    const bytes = await readable.read(path);
    return bytes ? contentOf(path, bytes) : { why: 'it cannot be fetched', cure: '' };
  }

  async function read(name: string, from: number): Promise<Answer> {
    const path = readingsOf(name, context).find((place) => readable.paths().includes(place));
    if (path === undefined) throw new ToolError(`${name} is no file that this stage may read. list_files shows them.`);
    const content = await open(path);
    if ('why' in content) throw new ToolError(`${name} cannot be read: ${content.why}.`);
    return 'media' in content ? [shown(path), content.media] : pageOf(linesOf(content.text), from);
  }

  async function search(pattern: string, name: string | undefined): Promise<string> {
    const paths = select(name).filter((path) => !isBinaryName(path) || /\.(?:docx|pptx)$/i.test(path));
    if (paths.length > MOST_SEARCHED)
      throw new ToolError(
        `That is ${paths.length} files, and one search takes ${MOST_SEARCHED}. Give a narrower path.`,
      );
    const contents = await Promise.all(paths.map(open));
    const texts = contents.map((content) => ('text' in content ? linesOf(content.text) : []));
    const hits = matchesIn(texts, pattern).map(([file, line, column]) => {
      const excerpt = texts[file]?.[line]?.slice(Math.max(0, column - 120), column + 180);
      return `${shown(paths[file] ?? '')}:${line + 1}: ${excerpt?.trim() ?? ''}`;
    });
    const unsearched = select(name).length - contents.filter((content) => 'text' in content).length;
    const remark = unsearched > 0 ? `\n[Not searched: ${unsearched} files that are not text.]` : '';
    return (firstOf(hits, MOST_HITS) || 'No line matches.') + remark;
  }

  const path = z.optional(z.string());
  return [
    tool(
      'read_file',
      'Read a file that this stage may read or has written: text, Word, PowerPoint, a PDF or an image. ' +
        'Long text comes in pages; from_line goes on.',
      z.object({ path: z.string(), from_line: z.optional(z.number()) }),
      (input) => read(input.path, Math.max(1, Math.trunc(input.from_line ?? 1))),
    ),
    tool(
      'list_files',
      'List the files that this stage may read: all, or those of a folder or glob.',
      z.object({ path }),
      (input) => firstOf(select(input.path).map(shown), MOST_LISTED),
    ),
    tool(
      'search_files',
      'Find lines by a regular expression, in any letter case, in all readable files or in a file, folder or glob.',
      z.object({ pattern: z.string(), path }),
      (input) => search(input.pattern, input.path),
    ),
  ].map((one) => ({ ...one, readOnly: true }));
}

/** A very long line counts as several, so that a page can end within it. Each keeps its line end. */
function linesOf(text: string): string[] {
  return text.match(new RegExp(`[^\\n]{1,${LONGEST_LINE}}\\n?|\\n`, 'gu')) ?? [];
}

function pageOf(lines: string[], from: number): string {
  if (lines.length === 0) return '[The file is empty.]';
  if (from > lines.length) throw new ToolError(`The file has ${lines.length} lines.`);
  let [to, size] = [from - 1, 0];
  while (to < lines.length && (size += lines[to]?.length ?? 0) <= PAGE) to++;
  const text = lines.slice(from - 1, to).join('');
  if (from === 1 && to === lines.length) return text.trim() ? text : '[The file is blank.]';
  return `${text}\n[Lines ${from} to ${to} of ${lines.length}.${to < lines.length ? ` Go on with from_line ${to + 1}.` : ''}]`;
}

function firstOf(lines: string[], most: number): string {
  const rest = lines.length > most ? [`[And ${lines.length - most} more. Ask more narrowly to see them.]`] : [];
  return [...lines.slice(0, most), ...rest].join('\n');
}

/** File, line and column of each match. Only `vm` can stop an expression that would backtrack for hours. */
function matchesIn(texts: string[][], pattern: string): [number, number, number][] {
  const find = (): [number, number, number][] => {
    const expression = new RegExp(pattern, 'im');
    return texts.flatMap((lines, file) =>
      lines.flatMap((text, line): [number, number, number][] => {
        const column = text.trimEnd().search(expression);
        return column < 0 ? [] : [[file, line, column]];
      }),
    );
  };
  try {
    return runInNewContext('find()', { find }, { timeout: SEARCH_MS }) as ReturnType<typeof find>;
  } catch (error) {
    throw new ToolError(`That pattern cannot be used: ${messageOf(error)}`);
  }
}
