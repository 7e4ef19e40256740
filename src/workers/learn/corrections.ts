import type { Host } from '../../engine/host.js';
import { joinPath, relativePath } from '../../files/paths.js';
import { hunksOf } from '../../files/text-merge.js';
import { recentRuns, type PastRun } from '../../run/past-runs.js';
import { recallEdits, reviewersEdits } from '../../run/peoples-edits.js';
import type { RunState } from '../../run/run-state.js';
import type { Stage } from '../../workspace/discovery/discovery.js';
import type { Run } from '../../workspace/run-folders.js';
import type { Edit } from '../stage/stage-input.js';

/** One thing that a person changed in a stage's output, or asked to have changed. */
export interface Correction {
  run: string;
  stage: Stage;
  /** The edited file. Undefined for a remark. */
  file?: string;
  /** A diff, or the remark. */
  text: string;
}

const MOST_RUNS = 10;
/** Each costs about ten requests. */
const MOST_REVIEWS = 40;
const LONGEST = 2_000;
const STREAK = 3;

/** The corrections in a workspace's recent runs, and the contracts and references that those stages were given. */
export async function correctionsOf(
  { run, base }: RunState,
  recall: Host['recall'],
  remarksIn: (id: string, stage: Stage) => Promise<string[]>,
): Promise<{ corrections: Correction[]; rules: string[]; runs: number }> {
  const { stages, path: home } = run.workspace;
  const most = Math.max(STREAK, Math.min(MOST_RUNS, Math.floor(MOST_REVIEWS / stages.length)));
  const corrections: Correction[] = [];
  const rules = new Set<string>();
  const runs = new Set<string>();
  for (const stage of stages) {
    for (const { id, record } of await recentRuns(base, stage, most)) {
      const past: Run = { ...run, id };
      const [edits, remarks] = await Promise.all([
        reviewersEdits(past, record, base).then((recorded) => recallEdits(past, recorded, recall)),
        remarksIn(id, stage),
      ]);
      const found = [
        ...edits.flatMap((edit) =>
          passagesOf(edit).map((text) => ({ file: relativePath(stage.path, edit.path), text })),
        ),
        ...[...new Set([...record.asked, ...remarks])].map((text) => ({ text })),
      ];
      corrections.push(...found.map((item) => ({ ...item, run: id, stage, text: cut(item.text) })));
      runs.add(id);
      const given = record.inputs.filter(
        ({ layer, status, added }) => status === 'loaded' && !added && (layer === 2 || layer === 3),
      );
      for (const { path } of found.length > 0 ? given : []) rules.add(joinPath(home, path));
    }
  }
  return { corrections, rules: [...rules], runs: runs.size };
}

function passagesOf({ before, after = '' }: Edit): string[] {
  return hunksOf(before, after, 1) ?? ['It was rewritten whole.'];
}

function cut(text: string): string {
  return text.length > LONGEST ? `${text.slice(0, LONGEST)} [and ${text.length - LONGEST} characters more]` : text;
}

/** The stages that people edited in this run and in the two before it. */
export async function oftenEdited({ run, base, stages }: RunState): Promise<Stage[]> {
  const edited = async ({ id, record }: PastRun): Promise<boolean> =>
    (await reviewersEdits({ ...run, id }, record, base)).length > 0;
  const streaks = stages.map(async ({ stage, merged }) => {
    if (!merged || !(await edited({ id: run.id, record: merged }))) return [];
    const before = (await recentRuns(base, stage, STREAK)).filter(({ id }) => id !== run.id).slice(0, STREAK - 1);
    return (await Promise.all(before.map(edited))).filter(Boolean).length === STREAK - 1 ? [stage] : [];
  });
  return (await Promise.all(streaks)).flat();
}
