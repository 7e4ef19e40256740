import type { ContextRequest } from '../../context/context-request.js';
import type { Piece } from '../../context/piece.js';
import { futureRun, previewRequest } from '../../context/preview.js';
import { readText } from '../../files/files.js';
import { joinPath } from '../../files/paths.js';
import { readWorktree } from '../../hosts/terminal/worktree/worktree-files.js';
import type { AccessGrant } from '../../policy/access.js';
import { previousRunOf } from '../../run/past-runs.js';
import { readRecord, recordPath, writtenPaths } from '../../run/record.js';
import { outputFolder, type Stage } from '../../workspace/discovery/discovery.js';
import { BRIEF, contractPath, runFiles, runFolder, type Run } from '../../workspace/run-folders.js';
import type { Opened } from '../arguments/choose-workspace.js';
import { runNamed, runsIn } from '../arguments/run-names.js';

/** The workspace before any run, or as one run sees it. */
export interface ContextSource {
  brief: Piece;
  contextRequestFor: (stage: Stage) => Omit<ContextRequest, 'files'>;
}

export async function contextSourceOf(
  opened: Opened,
  wanted: string | undefined,
  grant: AccessGrant,
): Promise<ContextSource> {
  const future = futureRun(opened.workspace);
  const { id, files, workspace } = wanted === undefined ? { ...opened, id: future.id } : await openRun(opened, wanted);
  const { stages } = workspace;
  const records = await Promise.all(stages.map((stage) => readRecord(files, recordPath({ id }, stage))));
  const briefs = await Promise.all(stages.map((stage) => readText(files, joinPath(runFolder({ id }, stage), BRIEF))));
  const slug = id.replace(/^(?:\d+|local)-/, '');
  const topic = records.find((record) => record?.topic)?.topic ?? slug;
  const run: Run = wanted === undefined ? future : { id, slug, topic, workspace };

  const written = records.flatMap((record) => writtenPaths(run, record));
  const skipped = stages.filter((stage, at) =>
    (records[at] ? [records[at]] : records).some((record) => record?.skips.includes(stage.id)),
  );
  const briefed = Math.max(0, briefs.findIndex(Boolean));
  const path = joinPath(stages.map(outputFolder)[briefed] ?? '', BRIEF);
  return {
    brief: { path, layer: 4, sections: [], status: 'loaded', text: briefs[briefed] ?? '', note: "the user's brief" },
    contextRequestFor: (stage) => ({
      ...previewRequest(files, run, stage, grant),
      modelWrote: new Set(written.map((stored) => contractPath(run, stored))),
      skipped: skipped.filter((other) => other !== stage),
      async previousRun() {
        const previous = records[stages.indexOf(stage)]?.previousRun ?? (await previousRunOf(files, run));
        return previous ? runFiles(files, { ...run, id: previous }) : undefined;
      },
    }),
  };
}

/** A run that has a branch here is read from there. */
async function openRun(opened: Opened, name: string): Promise<Omit<Opened, 'root'> & { id: string }> {
  const { root, files, workspace } = opened;
  const own = (await runsIn(root)).filter(({ ticket }) => ticket.workspace === workspace.path);
  const entries = (await Promise.all(workspace.stages.map((stage) => files.list(outputFolder(stage))))).flat();
  const folders = entries.filter(({ kind }) => kind === 'folder').map(({ name }) => name);
  const runs = [...new Set([...folders, ...own.map(({ id }) => id)])].map((id) => ({ id }));
  const { id } = runNamed(runs, name);
  const run = own.find((one) => one.id === id);
  return { id, ...(run ? await readWorktree(run, false) : opened) };
}
