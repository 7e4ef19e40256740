import type { Piece } from '../../context/piece.js';
import { futureRun, previewReader } from '../../context/preview.js';
import type { Reader } from '../../context/reader.js';
import { BRIEF, contractPath, runFolder, type Run } from '../../context/run-files.js';
import { codeList } from '../../problem.js';
import { outputFolder, type Stage, type Workspace } from '../../workspace/discovery.js';
import { joinPath, readText, type Files } from '../../workspace/files.js';
import { UsageProblem } from '../frame.js';
import type { Opened } from '../open.js';

/** The workspace before any run, or as one run sees it. */
export interface View {
  files: Files;
  workspace: Workspace;
  brief: Piece;
  readerFor: (stage: Stage) => Reader;
}

export async function viewOf({ files, workspace }: Opened, id: string | undefined): Promise<View> {
  const briefOf = (stage: Stage | undefined, text: string): Piece => {
    const path = joinPath(stage ? outputFolder(stage) : '', BRIEF);
    return { path, layer: 4, sections: [], status: 'loaded', text, note: "the user's brief" };
  };
  const { stages } = workspace;
  if (id === undefined) {
    const readerFor = (stage: Stage): Reader => previewReader(files, futureRun(workspace), stage);
    return { files, workspace, brief: briefOf(stages[0], ''), readerFor };
  }

  const { readRecord, recordPath, writtenPaths } = await import('../../pipeline/record.js');
  const named = { id: await runNamed(files, workspace, id) };
  const records = await Promise.all(stages.map((stage) => readRecord(files, recordPath(named, stage))));
  const briefs = await Promise.all(stages.map((stage) => readText(files, joinPath(runFolder(named, stage), BRIEF))));
  const slug = named.id.replace(/^(?:\d+|local)-/, '');
  const run: Run = { ...named, slug, topic: records.find((record) => record?.topic)?.topic ?? slug, workspace };
  const modelWrote = new Set(
    records.flatMap((record) => writtenPaths(run, record)).map((path) => contractPath(run, path)),
  );
  const briefed = Math.max(
    0,
    briefs.findIndex((text) => text !== undefined),
  );
  return {
    files,
    workspace,
    brief: briefOf(stages[briefed], briefs[briefed] ?? ''),
    readerFor: (stage) => ({ ...previewReader(files, run, stage), modelWrote }),
  };
}

/** By its id, its issue's number or its slug. */
async function runNamed(files: Files, { name, stages }: Workspace, wanted: string): Promise<string> {
  const entries = (await Promise.all(stages.map((stage) => files.list(outputFolder(stage))))).flat();
  const ids = [...new Set(entries.filter(({ kind }) => kind === 'folder').map((entry) => entry.name))];
  const [only, ...others] = ids.filter((id) => /^(\d+|local)-(.*)/.exec(id)?.slice(1).includes(wanted));
  if (ids.includes(wanted)) return wanted;
  if (only && others.length === 0) return only;
  throw new UsageProblem(
    `\`${wanted}\` does not name one run of \`${name}\`.`,
    ids.length > 0 ? `Name one of ${codeList(ids)}.` : 'It has no run here yet. Leave `--run` out.',
  );
}
