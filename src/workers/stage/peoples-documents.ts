// The files that people upload to a stage or attach to a comment, read as a later stage would read them.

import { advice } from '../../advice.js';
import type { StageContext } from '../../context/build-context.js';
import { contentOf } from '../../context/formats/formats.js';
import type { Piece } from '../../context/piece.js';
import { hashOf, type Content } from '../../files/content.js';
import type { Files } from '../../files/files.js';
import { joinPath, relativePath } from '../../files/paths.js';
import { refusal } from '../../problem.js';
import type { Attempt } from '../../run/attempt.js';
import type { StageRecord } from '../../run/record.js';
import { latestOf } from '../../run/run-state.js';
import { outputFolder } from '../../workspace/discovery/discovery.js';
import { contractPath, runFolder, SOURCES } from '../../workspace/run-folders.js';
import type { StageInput } from './stage-input.js';

interface PeoplesFile {
  path: string;
  bytes: Uint8Array;
  origin: string;
}

const SHOWN_AS_PICTURE = /\.(?:png|jpe?g|gif|webp)$/i;

/** With `mayRefuse`, throws for an upload that cannot be read, unless the earlier record has warned of it. */
export async function peoplesDocuments(
  context: StageContext,
  attached: PeoplesFile[],
  files: ReadonlyMap<string, Content>,
  earlier: StageRecord,
  mayRefuse: boolean,
): Promise<Pick<StageInput, 'documents' | 'warnings'>> {
  const uploads = [...files].flatMap(([path, content]) => {
    const isModels = (): boolean => earlier.outputs.some(({ hash }) => hash === hashOf(content));
    if (typeof content === 'string' || SHOWN_AS_PICTURE.test(path) || isModels()) return [];
    return { path, bytes: content, origin: 'uploaded by the reviewer' };
  });
  const documents: Piece[] = [];
  const warnings: string[] = [];
  for (const { path, bytes, origin } of [...uploads, ...attached]) {
    const piece = { path, layer: 4 as const, sections: [] };
    const content = await contentOf(path, bytes);
    if (!('why' in content)) {
      const note = [origin, 'note' in content && content.note].filter(Boolean).join('; ');
      documents.push({ ...piece, status: 'loaded', ...content, note });
      continue;
    }
    const warning = `\`${relativePath(outputFolder(context.stage), path)}\` cannot be read: ${content.why}.`;
    if (mayRefuse && !earlier.warnings.some((given) => given.startsWith(warning))) {
      throw refusal(
        `${warning} Nothing was paid for.`,
        advice`${content.cure} Upload that in its place. Then, or to go on without it, ${{ command: 'retry' }}.`,
      );
    }
    documents.push({ ...piece, status: 'missing', note: content.why });
    warnings.push(`${warning} ${content.cure}`);
  }
  return { documents, warnings };
}

/** Those of the first stage lie among the brief's sources, which its context has already. */
export async function attachedFiles(
  { run, stage, pieces }: StageContext,
  view: Files,
  { entry, feedback }: Attempt,
): Promise<PeoplesFile[]> {
  // Looking for the folder costs requests, which a stage with no link in any comment is spared.
  const wasSaved = latestOf(entry)?.own.some(({ path }) => path.includes(`/${SOURCES}/`));
  if (!wasSaved && !feedback.some(({ text }) => text.includes('://'))) return [];
  const folder = joinPath(runFolder(run, stage), SOURCES);
  const found = (await view.list(folder)).map(async ({ name }) => {
    const path = contractPath(run, joinPath(folder, name));
    const bytes = pieces.some((piece) => piece.path === path) ? undefined : await view.read(joinPath(folder, name));
    return bytes ? [{ path, bytes, origin: "attached to a reviewer's comment" }] : [];
  });
  return (await Promise.all(found)).flat();
}
