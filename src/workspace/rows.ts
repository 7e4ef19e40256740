import type { List, Nodes, RootContent, Table } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { descendantsOf, sourceOf } from './markdown.js';

/** One entry of Inputs or Outputs, whether it was a table's row, a bullet or a paragraph. */
export interface Row {
  text: string;
  paths: string[];
  /** What the row says about the part of the file to use. */
  scope: string;
}

const PATH_COLUMN = /file|path|location/i;
const SCOPE_COLUMN = /section|scope/i;
const EXCLUSION = /\b(?:(?:do not|don['’]t|never) (?:load|read)\b|(?:skip|exclude)(?::|$))/i;

export function rowsOf(blocks: RootContent[], text: string): Row[] {
  const listed = blocks.some(({ type }) => type === 'table' || type === 'list');
  return blocks.flatMap((block, index) => {
    const lead = blocks[index - 1];
    if (lead && lead.type !== 'table' && lead.type !== 'list' && introducesExclusions(lead)) return [];
    if (block.type === 'table') return tableRows(block, text);
    if (block.type === 'list') return listRows(block, text);
    return block.type === 'paragraph' && !listed ? proseRows(block, text) : [];
  });
}

function introducesExclusions(node: Nodes): boolean {
  const [, ...after] = toString(node).trim().split(EXCLUSION);
  return after.length > 0 && (node.type === 'heading' || /^(?:[\w\s]*:)?$/.test(after.join('')));
}

function tableRows({ children: [header, ...rows] }: Table, text: string): Row[] {
  const titles = header?.children.map((cell) => toString(cell)) ?? [];
  const scopeColumn = titles.findIndex((title) => SCOPE_COLUMN.test(title) && !PATH_COLUMN.test(title));
  const usable = [...titles.keys()].filter((at) => at !== scopeColumn && !EXCLUSION.test(titles[at] ?? ''));
  const named = usable.filter((at) => PATH_COLUMN.test(titles[at] ?? ''));
  return rows.map(({ children: cells }) => {
    const pathsAt = (at: number): string[] => (cells[at] ? pathsIn(cells[at], text) : []);
    return {
      text: cells.map((cell) => toString(cell)).join(' | '),
      paths: named.length > 0 ? named.flatMap(pathsAt) : (usable.map(pathsAt).find((found) => found.length > 0) ?? []),
      scope: toString(cells[scopeColumn]).trim(),
    };
  });
}

function listRows(list: List, text: string): Row[] {
  return list.children.flatMap((item) => rowsOfItem(item.children, text));
}

function rowsOfItem([first, ...rest]: RootContent[], text: string): Row[] {
  if (!first) return [];
  const own = proseRows(first, text);
  const named = own.filter(({ paths }) => paths.length > 0);
  if (introducesExclusions(first)) return named;
  const nested = rest.flatMap((block) => (block.type === 'list' ? listRows(block, text) : []));
  // A bullet with bullets under it and no path of its own is only their title.
  return nested.length > 0 ? [...named, ...nested] : own;
}

function proseRows(node: Nodes, text: string): Row[] {
  const typed = sourceOf(node, text);
  const wanted = typed.split(EXCLUSION)[0] ?? '';
  if (!/[\p{L}\d]/u.test(wanted)) return [];
  // The paper's bullets end in a `# comment`, which names nothing.
  const entry = wanted.split(/\s#\s/)[0] ?? '';
  const paths = pathsIn(node, text, entry.length);
  return [{ text: toString(node), paths, scope: paths.length === 1 && /["“]/.test(entry) ? entry : '' }];
}

/** Paths in backticks or links; failing those, bare words that can only be paths. */
function pathsIn(node: Nodes, text: string, length = Infinity): string[] {
  const start = node.position?.start.offset ?? 0;
  const marked = descendantsOf(node)
    .filter((child) => (child.position?.start.offset ?? 0) < start + length)
    .flatMap((child) => (child.type === 'inlineCode' ? child.value : child.type === 'link' ? child.url : []))
    .filter((value) => /^[^:|]*(?:\/[^:|]*|\.[a-z]\w*)$/i.test(value));
  const bare = sourceOf(node, text)
    .slice(0, length)
    .split(/[\s|]+/)
    .map((word) => word.replace(/^[("']+|[)"',;:.]+$/g, ''))
    .filter((word) => /^(?:\.\.?[/\\][^:`]*|[^:`]+\/|[^:`]*[\w\]>}*]{2}\.[a-z]\w{1,4})$/i.test(word));
  return [...new Set(marked.length > 0 ? marked : bare)].map((path) => path.replaceAll('\\', '/'));
}
