// ICM's convention that references between folders lead one way.
import { isWithin, joinPath, leavesRepository, parentOf, pathsDownTo, relativePath } from '../../files/paths.js';
import { barePaths } from '../../workspace/contract/path-finder.js';
import type { Workspace } from '../../workspace/discovery/discovery.js';
import { finding, type FileLine, type Finding } from '../../workspace/finding.js';
import { proseLines } from '../../workspace/markdown/headings.js';
import { producerOf } from '../../workspace/run-folders.js';
import type { WorkspaceDocument } from '../documents.js';
import { shownIn, type LintSubject } from '../subject.js';

/** Two folders that point at each other. The finding is in the earlier folder, which should not know the later. */
export function twoWayReferences(subject: LintSubject): Finding[] {
  const { workspace, documents } = subject;
  // Shared folders come first, then the stages in their order. A reference should lead to something earlier.
  const rank = (home: string): number => workspace.stages.findIndex(({ path }) => path === home);
  const isOutput = (place: string): boolean => producerOf(subject, place) !== undefined;
  const known = new Set(documents.flatMap(({ file }) => pathsDownTo(file)));

  const references = new Map<string, FileLine & { from: string; to: string }>();
  for (const document of documents) {
    const { file } = document;
    const from = homeOf(workspace, file);
    if (from === undefined) continue;
    for (const { path, line } of pathsOf(document, subject)) {
      const places = [parentOf(file), workspace.path, ''].map((base) => joinPath(base, path));
      const place = places.find((one) => known.has(one) || isOutput(one));
      const to = place === undefined ? undefined : homeOf(workspace, place);
      if (to === undefined || to === from || references.has(`${from}\n${to}`)) continue;
      // What a stage reads of a later stage's output is a matter for `cycle` and `later-stage`.
      if (rank(from) >= 0 && rank(from) < rank(to) && isOutput(place ?? '')) continue;
      references.set(`${from}\n${to}`, { from, to, file, line });
    }
  }

  return [...references.values()].flatMap(({ from, to, ...place }) => {
    const back = references.get(`${to}\n${from}`);
    if (!back || rank(from) > rank(to) || (rank(from) === rank(to) && from > to)) return [];
    return finding(
      'two-way-reference',
      place,
      `This points into ${shownIn(workspace, to)}, and ${shownIn(workspace, back.file)} points back (line ${back.line}).`,
      'Remove one, or move what both need to a shared folder.',
    );
  });
}

function pathsOf({ file, text, role }: WorkspaceDocument, { contexts }: LintSubject): { path: string; line: number }[] {
  if (role === 'guide') return [];
  const own = role === 'contract' ? contexts.find(({ stage }) => stage.path === parentOf(file)) : undefined;
  if (own) return own.contract.mentions.filter(({ excluded }) => !excluded);
  const lines = [...proseLines(text)].filter((line) => line.text.includes('/'));
  return lines.flatMap(({ text, line }) => barePaths(text.replaceAll('`', ' ')).map(({ path }) => ({ path, line })));
}

/**
 * The stage, or else the workspace's own subfolder, that holds a path. The workspace's top files only route, and have
 * no home.
 */
function homeOf(workspace: Workspace, path: string): string | undefined {
  const stage = workspace.stages.find((one) => isWithin(one.path, path));
  if (stage) return stage.path;
  const inner = relativePath(workspace.path, path);
  const [first = ''] = inner.split('/');
  return leavesRepository(inner) || /^(?:|stages|.*\.md)$/i.test(first) ? undefined : joinPath(workspace.path, first);
}
