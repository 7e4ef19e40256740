// What a stage read, ran and changed beyond its contract, as its record keeps it.
import { flatMapAsync, union, uniq } from 'es-toolkit/array';
import type { StageContext } from '../../../context/build-context.js';
import { hasFile, hashAt } from '../../../files/files.js';
import { joinPath, relativePath } from '../../../files/paths.js';
import { sharedAmong } from '../../../policy/changes.js';
import { Problem } from '../../../problem.js';
import type { Edit } from '../../../run/feedback.js';
import { recallEdits, reviewersEdits } from '../../../run/peoples-edits.js';
import type { StageRecord } from '../../../run/record.js';
import { recordedPath } from '../../../run/recorded-inputs.js';
import type { RunState, StageState } from '../../../run/run-state.js';
import { joinUses, webUses } from '../../../tools/permissions/used-tools.js';
import { contractPath } from '../../../workspace/run-folders.js';
import type { StageResult } from '../stage-input.js';
import { filesElsewhere } from './written-files.js';

const MOST_COMMANDS = 100;
const MOST_HOSTS = 200;
const LONGEST_COMMAND = 200;

/** What this attempt read and ran, added to what the `earlier` record has. */
export function reachedBy(
  { run, access, grant }: StageContext,
  { reached, spent, outcome }: StageResult,
  earlier: StageRecord,
): Pick<
  StageRecord,
  'access' | 'unlocked' | 'opened' | 'used' | 'commands' | 'tools' | 'hosts' | 'secrets' | 'packages'
> {
  const opened = [...reached.opened].map(([path, hash]) => ({ path: relativePath(run.workspace.path, path), hash }));
  const commands = reached.commands.map((line) =>
    line.length > LONGEST_COMMAND ? `${Buffer.from(line.slice(0, LONGEST_COMMAND)).toString()}…` : line,
  );
  // The provider counts searches, and of a fetch gives only the page as a source.
  const hasSources = !(outcome instanceof Problem) && outcome.sources.length > 0;
  const web = spent.usage.searches ? ['WebSearch'] : hasSources ? ['WebFetch'] : [];
  const fetched = outcome instanceof Problem ? [] : outcome.sources.filter(({ isFetched }) => isFetched);
  const used = [...(reached.used ?? []), ...webUses(spent.usage.searches, fetched)];
  const isUnlisted = !earlier.used && earlier.usage.calls > 0;
  return {
    access: access !== 'contract' ? access : undefined,
    unlocked: grant.unlocked,
    used: isUnlisted ? undefined : joinUses(earlier.used ?? [], used),
    opened: [...new Map([...earlier.opened, ...opened].map((file) => [file.path, file])).values()],
    commands: union(earlier.commands, commands).slice(-MOST_COMMANDS),
    tools: union(earlier.tools, [...(reached.tools ?? []), ...(access === 'contract' ? [] : web)]),
    hosts: union(earlier.hosts, reached.hosts ?? []).slice(0, MOST_HOSTS),
    secrets: union(earlier.secrets, reached.secrets ?? []),
    packages: union(earlier.packages, reached.packages ?? []),
  };
}

/**
 * Fills in the record's `changed`: each file that the stage changed outside its own folder, with its hash before. With
 * `contract` access only deletions are listed, as `outputs` has the rest. A file that is back as it was is in neither.
 */
export async function withChanged(
  record: StageRecord,
  { run, stage, base, files, access, targets }: StageContext,
  { deleted, modes }: StageResult,
  { merged }: StageState,
): Promise<StageRecord> {
  const home = run.workspace.path;
  const paths = [
    ...filesElsewhere(run, stage, record).map((path) => relativePath(home, path)),
    ...deleted.map((path) => recordedPath(run, path)),
  ];
  const all = await Promise.all(
    uniq(paths).map(async (path) => {
      const stored = joinPath(home, path);
      const { before } = merged?.changed.find((file) => file.path === path) ?? { before: await hashAt(base, stored) };
      const after = record.outputs.find((file) => file.path === path)?.hash;
      const named = contractPath(run, stored);
      const isMeant = modes.has(named) || targets.some(({ matcher }) => matcher.test(named));
      const wasMeant = record.changed.some((file) => file.path === path);
      const isRestored = after === undefined && !deleted.includes(named) && (await hasFile(files, named));
      const isSame = before === after && (after === undefined || (access !== 'contract' && !isMeant && !wasMeant));
      const isIdle = isRestored || isSame;
      return { path, before, isIdle, isListed: !isIdle && (access !== 'contract' || after === undefined) };
    }),
  );
  return {
    ...record,
    outputs: record.outputs.filter((file) => !all.some(({ path, isIdle }) => isIdle && path === file.path)),
    changed: all.filter(({ isListed }) => isListed).map(({ path, before }) => ({ path, before })),
  };
}

/** The shared files that people changed on the stage's branch. */
export async function editedOnBranch({ run }: RunState, { stage, branch, proposed }: StageState): Promise<string[]> {
  const models = filesElsewhere(run, stage, proposed);
  return sharedAmong(run, (await branch?.changed()) ?? []).filter((path) => !models.includes(path));
}

export async function editedEarlier({ run, stages, base, recall }: RunState, context: StageContext): Promise<Edit[]> {
  const edits = await flatMapAsync(stages, ({ merged }) => reviewersEdits(run, merged, base));
  const isSent = ({ path }: Edit): boolean => context.pieces.some((one) => one.path === path && !one.sections.length);
  return (await recallEdits(run, edits, recall)).filter(isSent);
}

/** The shared files that the run's merged stages changed, as they were before the run. Null for an added file. */
export async function beforeRun({ run, stages, recall }: RunState): Promise<Map<string, Uint8Array | null>> {
  const changed = stages.flatMap(({ merged }) => merged?.changed ?? []).reverse();
  const first = new Map(changed.map(({ path, before }) => [joinPath(run.workspace.path, path), before]));
  const found = await flatMapAsync(sharedAmong(run, [...first.keys()]), async (path) => {
    const hash = first.get(path);
    const bytes = hash === undefined ? null : await recall(hash);
    return bytes === undefined ? [] : [[path, bytes] as const];
  });
  return new Map(found);
}
