import type { Piece } from '../../context/piece.js';
import { futureRun, previewReader } from '../../context/preview.js';
import type { Reader } from '../../context/reader.js';
import { BRIEF, contractPath, runFiles, runFolder, type Run } from '../../context/run-files.js';
import { repositoryAt } from '../../local/repository.js';
import { sightOf } from '../../local/sight.js';
import { localRuns } from '../../local/ticket.js';
import { previousRunOf } from '../../pipeline/previous-run.js';
import { readRecord, recordPath, writtenPaths } from '../../pipeline/record.js';
import { codeList } from '../../problem.js';
import { outputFolder, type Stage } from '../../workspace/discovery.js';
import { joinPath, readText } from '../../workspace/files.js';
import { UsageProblem } from '../frame.js';
import { named, type Opened } from '../open.js';

/** The workspace before any run, or as one run sees it. */
export interface View {
  brief: Piece;
  readerFor: (stage: Stage) => Reader;
}

export async function viewOf(opened: Opened, wanted: string | undefined): Promise<View> {
  const future = futureRun(opened.workspace);
  const { id, files, workspace } = wanted === undefined ? { ...opened, id: future.id } : await runNamed(opened, wanted);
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
    readerFor: (stage) => ({
      ...previewReader(files, run, stage),
      modelWrote: new Set(written.map((stored) => contractPath(run, stored))),
      skipped: skipped.filter((other) => other !== stage),
      async previousRun() {
        const previous = records[stages.indexOf(stage)]?.previousRun ?? (await previousRunOf(files, run));
        return previous ? runFiles(files, { ...run, id: previous }) : undefined;
      },
    }),
  };
}

/** By its id, its issue's number or its slug. A run that has a branch here is read from there. */
async function runNamed(opened: Opened, wanted: string): Promise<Omit<Opened, 'root'> & { id: string }> {
  const { root, files, workspace } = opened;
  const repository = await repositoryAt(root);
  const own = (repository ? localRuns(repository) : []).filter(({ ticket }) => ticket.workspace === workspace.path);
  const entries = (await Promise.all(workspace.stages.map((stage) => files.list(outputFolder(stage))))).flat();
  const folders = entries.filter(({ kind }) => kind === 'folder').map(({ name }) => name);
  const runs = [...new Set([...folders, ...own.map(({ id }) => id)])].map((id) => ({ id }));
  const [only, ...others] = named(runs, wanted);
  if (!only || others.length > 0) {
    throw new UsageProblem(
      `\`${wanted}\` does not name one run of \`${workspace.name}\`.`,
      runs.length > 0
        ? `Name one of ${codeList(runs.map(({ id }) => id))}.`
        : 'It has no run here yet. Leave `--run` out.',
    );
  }
  const run = own.find(({ id }) => id === only.id);
  return { ...only, ...(run ? await sightOf(run, false) : opened) };
}
