import { uniqBy } from 'es-toolkit/array';
import { buildContext, type StageContext } from '../context/build-context.js';
import { repositoriesOf, type Pin } from '../context/mounted-repositories.js';
import type { Piece } from '../context/piece.js';
import type { Files } from '../files/files.js';
import { overlay } from '../files/overlay.js';
import { joinPath } from '../files/paths.js';
import type { AccessGrant } from '../policy/access.js';
import { classOf } from '../policy/changes.js';
import { contractPath, runFolder, type Run } from '../workspace/run-folders.js';
import type { Reason } from './attempt.js';
import { otherRunsOf } from './other-runs/other-runs.js';
import { isSkipped } from './position.js';
import { isDryRun, writtenPaths, type StageRecord } from './record.js';
import { changedRepositories } from './repositories/recorded-changes.js';
import { openerFor, recordsSeenBy } from './repositories/standing-changes.js';
import { latestOf, type RunState, type StageState } from './run-state.js';

/** The repository as it would be if the stage's branch were merged now. */
export async function filesAfterMerge(state: RunState, entry: StageState): Promise<Files> {
  const { stage, branch, proposed } = entry;
  if (!branch) return state.base;
  const [changed, alsoOnBase] = await Promise.all([branch.changed(), briefAlsoOnBase(state, entry)]);
  const own = changed.filter((path) => !alsoOnBase.includes(path));
  return overlay(state.base, branch.files, [...own, ...(proposed ? [runFolder(state.run, stage)] : [])]);
}

/** The brief and sources that this branch holds for a skipped first stage, if the base has since got its own. */
export async function briefAlsoOnBase({ run, base }: RunState, { stage, proposed }: StageState): Promise<string[]> {
  const brought = (proposed?.own ?? [])
    .map(({ path }) => joinPath(run.workspace.path, path))
    .filter((path) => classOf(path, run, stage) !== 'stage');
  const there = await Promise.all(brought.map((path) => base.read(path)));
  return brought.filter((_, index) => there[index]);
}

/** The paths that the model wrote, without the run's folder. */
export function outputsOf(run: Run, record: StageRecord | undefined): string[] {
  return writtenPaths(run, record).map((path) => contractPath(run, path));
}

interface ContextOptions {
  view: Files;
  brief: Piece | undefined;
  grant: AccessGrant;
  /** Stages that are being skipped just now. */
  skips?: StageState[];
  /** A refusal is only a finding. */
  preview?: boolean;
  /** Given where the stage is about to be performed, and its inputs are not only compared. */
  reason?: Reason;
  /** The stage's own changes in other repositories are left out. */
  isAfresh?: boolean;
}

/** Builds the stage's context. Also gives the id of the previous run that it read, which later attempts keep to. */
export async function contextOf(
  state: RunState,
  entry: StageState,
  { view, brief, grant, skips = [], preview, reason, isAfresh = false }: ContextOptions,
): Promise<{ context: StageContext; previousRun: string | undefined; pins: () => Pin[] }> {
  const { run, base, stages } = state;
  // Work that nobody has accepted is redone from the runs that are the latest by then.
  const own = reason === 'redo' && !entry.merged ? undefined : latestOf(entry);
  const { previousId, ...otherRuns } = otherRunsOf(
    {
      ...{ base, run, brief: brief?.text ?? '', unmergedRuns: reason && state.unmergedRuns },
      isDry: reason ? state.isDry === true : isDryRun(own ?? {}),
    },
    own,
    stages.flatMap((other) => (other.stage === entry.stage ? [] : (other.merged ?? []))),
  );
  const absent = (other: StageState): boolean => isSkipped(state, other) || (skips.includes(other) && !other.merged);
  const listed = await repositoriesOf(base, run.workspace.path, state.openRepository);
  // Scripts and powers come from the repositories as they are listed, and all else from the run's branches there.
  const changing = recordsSeenBy(state, entry, isAfresh).filter((record) => changedRepositories(record).length > 0);
  const inRun =
    changing.length > 0 ? await repositoriesOf(base, run.workspace.path, openerFor(state, changing)) : listed;
  const pins = (): Pin[] => uniqBy([...inRun.pins(), ...listed.pins()], ({ path }) => path);
  const written = stages.map(({ merged }) => outputsOf(run, merged));
  const context = await buildContext(
    {
      base: listed.over(base),
      stored: inRun.over(view),
      grant,
      preview,
      run,
      stage: entry.stage,
      modelWrote: new Set(written.flat()),
      writtenBefore: written.slice(0, run.workspace.stages.indexOf(entry.stage)).flat(),
      itemized: stages.flatMap(({ stage, merged }) => (merged?.forEach ? { stage, items: merged.items } : [])),
      skipped: stages.filter((other) => other.stage !== entry.stage && absent(other)).map(({ stage }) => stage),
      isUnversioned: state.isUnversioned,
      ...otherRuns,
    },
    brief,
  );
  return { context, previousRun: previousId(), pins };
}
