import { buildContext } from '../context/context.js';
import { findFiles } from '../context/patterns.js';
import type { Piece } from '../context/piece.js';
import { BRIEF, contractPath, RECORD, runFiles, runFolder, storedPath, type Run } from '../context/run-files.js';
import { Problem } from '../problem.js';
import { NOTHING_SPENT } from '../stage/cost.js';
import { dryRunModel } from '../stage/dry-run.js';
import type { Model } from '../stage/model.js';
import { performStage } from '../stage/perform.js';
import { outputFolder } from '../workspace/discovery.js';
import { joinPath, readText } from '../workspace/files.js';
import type { Settings } from '../workspace/settings.js';
import type { Request, RunState, StageState } from './host.js';
import { recordOf, recordPath, SHORTEST_RECORD, writtenPaths, type StageRecord } from './record.js';

/** Gets the workspace's and the stage's settings. Throws a Problem if no model can be had. */
export type ModelChooser = (settings: Settings) => Model;

export interface Attempt {
  record: StageRecord;
  /** What to commit, by path in the repository: outputs, the record and, in the first stage, the brief. */
  files: Map<string, string>;
  problem?: Problem;
}

/** Performs a stage from the state alone, and saves nothing. */
export async function attemptStage(
  state: RunState,
  current: StageState,
  request: Request,
  chooseModel: ModelChooser,
): Promise<Attempt> {
  const { stage } = current;
  const first = stage === state.run.workspace.stages[0];
  const [saved, earlier] = await Promise.all([savedBrief(state), earlierWork(state, current)]);
  // Until the first stage is done, starting again takes the issue's text as it then stands.
  const start = first ? (request.start ?? (saved ? undefined : state.ticket)) : undefined;
  const run = { ...state.run, topic: start?.topic ?? state.run.topic };
  const brief = start ? briefPiece(current, `# ${start.topic}\n\n${start.brief}`.trim() + '\n') : saved;
  const modelWrote = new Set(state.stages.flatMap(({ record }) => outputsOf(run, record)));
  const context = await buildContext(
    {
      files: runFiles(state.base, run),
      base: state.base,
      run,
      stage,
      modelWrote,
      skipped: [],
      previousRun: () => Promise.resolve(undefined),
    },
    brief,
  );
  const performance = await performStage(
    context,
    {
      files: earlier,
      interrupted: earlier.size > 0,
      pauses: [],
      checkpointsPassed: 0,
      feedback: [],
      edits: [],
      commandsOnly: false,
      runSpent: NOTHING_SPENT,
    },
    {
      chooseModel,
      defaults: {},
      dryRun: false,
      signal: new AbortController().signal,
      environment: {},
      disposable: false,
      say: () => undefined,
    },
  );
  const record = recordOf(context, performance, {
    origin: state.ticket.origin,
    model: performance.model ?? '',
    earlier: current.record,
  });

  const files = new Map([...performance.files].map(([path, text]) => [storedPath(run, path), String(text)]));
  if (first && brief?.text) files.set(joinPath(runFolder(run, stage), BRIEF), brief.text);
  files.set(recordPath(run, stage), `${JSON.stringify(record, null, 2)}\n`);
  return { record, files, problem: performance.outcome instanceof Problem ? performance.outcome : undefined };
}

export function isDryRun(record: StageRecord): boolean {
  return record.model === dryRunModel.name;
}

function briefPiece({ stage }: StageState, text: string): Piece {
  const path = joinPath(outputFolder(stage), BRIEF);
  return {
    path,
    layer: 4,
    sections: [],
    status: 'loaded',
    text: text.replaceAll('\r\n', '\n'),
    note: "the user's brief",
  };
}

async function savedBrief({ run, base, stages }: RunState): Promise<Piece | undefined> {
  for (const entry of stages) {
    const files = entry.done ? base : (entry.branch?.files ?? base);
    const text = await readText(files, joinPath(runFolder(run, entry.stage), BRIEF));
    if (text !== undefined) return briefPiece(entry, text);
  }
  return undefined;
}

function outputsOf(run: Run, record: StageRecord | undefined): string[] {
  return writtenPaths(run, record).map((path) => contractPath(run, path));
}

/** What a failed attempt left. Files that no record accounts for are people's, and are never written over. */
async function earlierWork(
  { run, base }: RunState,
  { stage, branch, record }: StageState,
): Promise<Map<string, string>> {
  const files = runFiles(branch?.files ?? base, run);
  if (!record && (await findFiles(files, outputFolder(stage))).length > 0) {
    const folder = runFolder(run, stage);
    throw new Problem(
      `\`${folder}\`${branch ? ` on the branch \`${branch.name}\`` : ''} holds files but no \`${RECORD}\`, the record that says whether the stage is done.`,
      `To keep the files, add \`${RECORD}\` there with the text \`${SHORTEST_RECORD}\`. To have the stage run again, delete the folder.`,
    );
  }
  const earlier = new Map<string, string>();
  for (const path of outputsOf(run, record)) {
    const text = await readText(files, path);
    if (text !== undefined) earlier.set(path, text);
  }
  return earlier;
}
