import type { Workspace } from '../workspace/discovery.js';
import { OUTPUT } from '../workspace/discovery.js';
import { isWithin, joinPath, leavesRepository, parentOf, relativePath } from '../workspace/files.js';
import { proseLines } from '../workspace/headings.js';
import { barePaths } from '../workspace/paths.js';
import type { Document } from './documents.js';
import { finding, type Finding } from './rules.js';
import { shown, type Subject } from './subject.js';

interface Reference {
  from: string;
  to: string;
  file: string;
  line: number;
}

/** Two folders that point at each other. The one at fault is the one that should not know the other. */
export function twoWayReferences({ workspace, documents, contexts }: Subject): Finding[] {
  const references = documents.flatMap((document) => {
    const contract =
      document.role === 'contract' && contexts.find(({ stage }) => stage.path === parentOf(document.file));
    const mentions = contract ? contract.contract.mentions.filter(({ excluded }) => !excluded) : pathsOf(document);
    return mentions.flatMap((mention) => referenceOf(workspace, document.file, mention, documents));
  });
  // Shared folders come first, then the stages in their order. A reference should lead to something earlier.
  const rank = (home: string): number => workspace.stages.findIndex(({ path }) => path === home);
  const findings = new Map<string, Finding>();
  for (const { from, to, file, line } of references) {
    const pair = [from, to].sort().join('\n');
    const back = references.find((other) => other.from === to && other.to === from);
    if (!back || rank(from) > rank(to) || findings.has(pair)) continue;
    const message = `This points into ${shown(workspace, to)}, and ${shown(workspace, back.file)} points back (line ${back.line}).`;
    findings.set(
      pair,
      finding('two-way-reference', { file, line }, message, 'Remove one, or move what both need to a shared folder.'),
    );
  }
  return [...findings.values()];
}

function pathsOf({ text, role }: Document): { path: string; line: number }[] {
  if (role === 'guide') return [];
  const lines = [...proseLines(text)].filter((line) => line.text.includes('/'));
  return lines.flatMap(({ text, line }) => barePaths(text.replaceAll('`', ' ')).map(({ path }) => ({ path, line })));
}

function referenceOf(
  workspace: Workspace,
  file: string,
  { path, line }: { path: string; line: number },
  documents: Document[],
): Reference[] {
  const from = homeOf(workspace, file);
  const places = [parentOf(file), workspace.path, ''].map((base) => joinPath(base, path));
  const isHandoff = (place: string): boolean =>
    workspace.stages.some((stage) => isWithin(joinPath(stage.path, OUTPUT), place));
  const place = places.find((one) => isHandoff(one) || documents.some((document) => isWithin(one, document.file)));
  const to = place === undefined ? undefined : homeOf(workspace, place);
  if (from === undefined || to === undefined || from === to) return [];
  // What a stage reads of a later one is a matter for `cycle` and `later-stage`.
  const [own, other] = [from, to].map((home) => workspace.stages.findIndex((stage) => stage.path === home));
  return isHandoff(place ?? '') && own !== -1 && (own ?? 0) < (other ?? 0) ? [] : [{ from, to, file, line }];
}

/** The stage, or else the workspace's own subfolder, that holds a path. The top files route, and belong to none. */
function homeOf(workspace: Workspace, path: string): string | undefined {
  const stage = workspace.stages.find((one) => isWithin(one.path, path));
  if (stage) return stage.path;
  const inner = relativePath(workspace.path, path);
  const [first = ''] = inner.split('/');
  return leavesRepository(inner) || /^(?:|stages|.*\.md)$/i.test(first) ? undefined : joinPath(workspace.path, first);
}
