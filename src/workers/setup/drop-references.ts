import { posix } from 'node:path';
import type { Nodes, TableRow } from 'mdast';
import { isWithin, joinPath, parentOf } from '../../files/paths.js';
import { descendantsOf, sourceOf, stretchOf, treeOf } from '../../workspace/markdown/markdown.js';
import { encloses, spliced, type Splice } from '../../workspace/markdown/stretches.js';

const PATH = /[\w.*[\]-]*\/[\w./*[\]-]*|[\w-]+\.md\b/g;
const BRANCH = /^([│|\s]*)([├└])── (\S+)/;

/** Takes out the rows, bullets and lines of a folder map that lead to what was removed. Sentences are left to people. */
export function withoutReferences(path: string, text: string, removed: string[]): string {
  if (!removed.some((gone) => text.includes(posix.basename(gone)))) return text;
  const isGone = (named: string): boolean =>
    [named, joinPath(parentOf(path), named), joinPath('stages', named)].some((reading) =>
      removed.some((gone) => isWithin(gone, joinPath(reading))),
    );
  const pathsOf = (node: Nodes): string[] =>
    sourceOf(node, text)
      .replace(/\[[^\]]*\]\(/g, '(')
      .match(PATH) ?? [];
  const leadsAway = (node: Nodes | undefined): boolean => {
    const paths = node ? pathsOf(node) : [];
    return paths.length > 0 && paths.every(isGone);
  };
  const rewrite = (node: Nodes, change: (source: string) => string): Splice => ({
    ...stretchOf(node),
    text: change(sourceOf(node, text)),
  });
  const drop = (node: Nodes): Splice => {
    const { start, end } = stretchOf(node);
    return { start: text.lastIndexOf('\n', start) + 1, end: end + 1, text: '' };
  };

  const nodes = descendantsOf(treeOf(text));
  const rows = nodes.flatMap((node) => (node.type === 'table' ? node.children.slice(1) : []));
  const titleOf = ({ children: [first] }: TableRow): string => (first ? sourceOf(first, text).trim() : '');
  const leading = rows.filter(({ children }) => leadsAway(children.find((cell) => pathsOf(cell).length > 0)));
  // Another table may have a row for the same task, which names other paths too.
  const isSameTask = (row: TableRow): boolean =>
    leading.some((other) => titleOf(other) === titleOf(row)) && row.children.slice(0, 2).flatMap(pathsOf).some(isGone);
  const splices = [
    ...rows.map((row) =>
      leading.includes(row) || isSameTask(row) ? drop(row) : rewrite(row, (source) => unlisted(source, isGone)),
    ),
    ...nodes.flatMap((node) =>
      node.type === 'list' && !node.ordered ? node.children.filter(leadsAway).map(drop) : [],
    ),
    ...nodes.filter(({ type }) => type === 'code').map((node) => rewrite(node, (source) => pruned(source, removed))),
  ];
  const outermost = splices.filter((inner) => !splices.some((outer) => outer !== inner && encloses(outer, inner)));
  return spliced(text, outermost);
}

/** Takes the removed paths out of a list of paths, unless that would leave the list empty. */
function unlisted(source: string, isGone: (path: string) => boolean): string {
  return source.replace(/`[^`]+`(?:, *`[^`]+`)+/g, (list) => {
    const all = list.split(/(?<=`), *(?=`)/);
    const kept = all.filter((quoted) => !isGone(quoted.slice(1, -1)));
    return kept.length > 0 && kept.length < all.length ? kept.join(', ') : list;
  });
}

/** A drawn folder map without the branches of the removed paths. */
function pruned(map: string, removed: string[]): string {
  const lines = map.split('\n');
  const indentOf = (line = ''): number => BRANCH.exec(line)?.[1]?.length ?? -1;
  const at = lines.findIndex((line) => {
    const name = joinPath(BRANCH.exec(line)?.[3] ?? '');
    return removed.some((gone) => gone === name || (/^\d/.test(name) && gone.endsWith(`/${name}`)));
  });
  if (at < 0) return map;
  const indent = indentOf(lines[at]);
  const next = lines.findIndex((line, index) => index > at && indentOf(line) <= indent);
  const [branch = ''] = lines.splice(at, (next < 0 ? lines.length : next) - at);
  // The branch above is now the last of its folder.
  for (let above = at - 1; branch.charAt(indent) === '└' && indentOf(lines[above]) >= indent; above--) {
    const line = lines[above] ?? '';
    lines[above] = line.slice(0, indent) + (indentOf(line) === indent ? '└' : ' ') + line.slice(indent + 1);
    if (indentOf(line) === indent) break;
  }
  return pruned(lines.join('\n'), removed);
}
