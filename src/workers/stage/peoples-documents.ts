// The files that people upload to a stage or attach to a comment, read as a later stage would read them.

import { posix } from 'node:path';
import { filterAsync } from 'es-toolkit/array';
import { advice } from '../../advice.js';
import type { StageContext } from '../../context/build-context.js';
import { caveatsAbout, FOR_COMMANDS } from '../../context/formats/check-source.js';
import { contentOf, isDocumentName } from '../../context/formats/formats.js';
import { broughtPieces, type BroughtFile } from '../../context/load/document-piece.js';
import { MOST_TOKENS } from '../../context/load/load-inputs.js';
import { hashOf, type Content } from '../../files/content.js';
import { hasFile, type Files } from '../../files/files.js';
import { joinPath, parentOf, relativePath } from '../../files/paths.js';
import { refusal } from '../../problem.js';
import { nameForCommands } from '../../run/attached-files.js';
import type { Attempt } from '../../run/attempt.js';
import type { StageRecord } from '../../run/record.js';
import { latestOf, type StageState } from '../../run/run-state.js';
import { outputFolder } from '../../workspace/discovery/discovery.js';
import { contractPath, runFolder, SOURCES, type Run } from '../../workspace/run-folders.js';
import type { StageInput } from './stage-input.js';

interface PeoplesFile {
  path: string;
  bytes: Uint8Array;
  origin: string;
}

const ATTACHED = "attached to a reviewer's comment";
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
    if (SHOWN_AS_PICTURE.test(path) || isModels()) return [];
    if (typeof content !== 'string') return { path, bytes: content, origin: 'uploaded by the reviewer' };
    // A mail or an RTF file is text too. One that the stage wrote is shown as it is written, to be edited.
    if (!isDocumentName(path) || earlier.outputs.some((output) => output.path.endsWith(posix.basename(path))))
      return [];
    return { path, bytes: Buffer.from(content), origin: 'uploaded by the reviewer' };
  });
  const documents: BroughtFile[] = [];
  const warnings: string[] = [];
  for (const { path, bytes, origin } of [...uploads, ...attached]) {
    const content = await contentOf(path, bytes);
    const shown = `\`${relativePath(outputFolder(context.stage), path)}\``;
    const isForCommands =
      'why' in content &&
      origin === ATTACHED &&
      (await nameForCommands([posix.basename(path)], context.base, context.run, context.stage));
    if (isForCommands) {
      const why = `${FOR_COMMANDS}, as ${content.why}`;
      documents.push({ path, origin, content: { ...content, why } });
      warnings.push(`${shown}: ${why}.`);
      continue;
    }
    documents.push({ path, origin, content });
    if (!('why' in content)) {
      warnings.push(...caveatsAbout(shown, content));
      continue;
    }
    const warning = `${shown} cannot be read: ${content.why}.`;
    if (mayRefuse && !earlier.warnings.some((given) => given.startsWith(warning))) {
      throw refusal(
        `${warning} Nothing was paid for.`,
        advice`${content.cure} Upload that in its place. Then, or to go on without it, ${{ command: 'retry' }}.`,
      );
    }
    warnings.push(`${warning} ${content.cure}`);
  }
  return { documents: await broughtPieces(documents, context.pieces, MOST_TOKENS), warnings };
}

/** The runner's own files that a new record takes over. Of merged work, the brief and what people attached stay. */
export function standingOwn(
  run: Run,
  { stage, proposed, merged }: StageState,
  view: Files,
): Promise<StageRecord['own']> {
  const folder = joinPath(runFolder(run, stage), SOURCES);
  return filterAsync((proposed ?? merged)?.own ?? [], async (file) => {
    const path = joinPath(run.workspace.path, file.path);
    if (proposed ?? stage === run.workspace.stages[0]) return true;
    return parentOf(path) === folder && hasFile(view, path);
  });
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
    return bytes ? [{ path, bytes, origin: ATTACHED }] : [];
  });
  return (await Promise.all(found)).flat();
}
