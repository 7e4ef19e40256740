import { findFiles } from '../../context/patterns.js';
import { BRIEF, runFiles, runFolder, storedPath } from '../../context/run-files.js';
import type { Phase, RunState, StageState } from '../../pipeline/host.js';
import { writtenPaths } from '../../pipeline/record.js';
import { currentOf } from '../../pipeline/state.js';
import type { Problem } from '../../problem.js';
import { addSpending, NOTHING_SPENT } from '../../stage/cost.js';
import { outputFolder } from '../../workspace/discovery.js';
import { isWithin, relativePath } from '../../workspace/files.js';
import { NEXT_LABEL } from '../names.js';
import { code, plain } from './defuse.js';
import { dollars, paragraphs, table, within } from './layout.js';
import type { Links } from './links.js';

interface Site {
  links: Links;
  base: string;
}

export function statusText({ links, base }: Site, state: RunState, phase: Phase): string {
  const { run, stages } = state;
  const current = currentOf(stages);
  const name = code(current?.stage.id ?? 'the last step');
  const pull = `#${current?.review?.number ?? ''}`;
  const phases: Record<Phase, [cell: string, headline: string]> = {
    working: [
      '⏳ working',
      `**Working on ${name}.** Its pull request will appear here. [Watch the job](${links.job()}).`,
    ],
    review: [
      `👀 in review, ${pull}`,
      `**Waiting for you:** review ${pull}, then merge it or add the label \`${NEXT_LABEL}\`.`,
    ],
    paused: [
      `⏸️ paused, ${pull}`,
      `**Paused:** ${pull} was closed without merging. To go on, reopen and merge it. ` +
        "To have the stage written afresh, delete its branch, then take this issue's label off and add it again.",
    ],
    failed: ['❌ stopped', `**Stopped at ${name}.** A comment below says why, and what to do.`],
    closed: [
      '⏸️ paused',
      '**Paused:** this issue is closed. To go on, reopen it, then take its label off and add it again.',
    ],
    finished: ['', '**Finished.** Every stage is merged.'],
  };
  const [cell, headline] = phases[phase];
  const progress = (entry: StageState): string => {
    if (entry.done) return `✅ [done](${links.folder(base, runFolder(run, entry.stage))})`;
    return entry === current ? cell : 'to come';
  };
  return paragraphs(
    headline,
    table(
      60_000,
      ['Stage', 'Status', 'Cost'],
      stages.map((entry) => [code(entry.stage.id), progress(entry), entry.record ? dollars(entry.record.cost) : '']),
    ),
    `Run ${code(run.id)} of ${code(run.workspace.name)}. Cost so far: ${totalCost(state)}.`,
  );
}

/** Lists what was merged, which may not be what the model wrote. The last stage comes first: it is the result. */
export async function closingText({ links, base }: Site, state: RunState): Promise<string> {
  const { run, stages } = state;
  const files = runFiles(state.base, run);
  const lists = await Promise.all(
    stages.map(async ({ stage, record }) => {
      const folder = runFolder(run, stage);
      const merged = (await findFiles(files, outputFolder(stage))).map(({ path }) => storedPath(run, path));
      const elsewhere = writtenPaths(run, record).filter((path) => !isWithin(folder, path));
      const link = (name: string, path: string): string => `  - [${code(name)}](${links.read(base, path)})`;
      return [
        `- [${code(stage.id)}](${links.folder(base, folder)})`,
        ...merged.map((path) => link(relativePath(folder, path), path)),
        ...elsewhere.map((path) => link(path, path)),
      ];
    }),
  );
  return paragraphs(
    `**This run is finished**, at a cost of ${totalCost(state)}. The results, last stage first:`,
    within(60_000, lists.reverse().flat()),
  );
}

function totalCost({ stages }: RunState): string {
  return dollars(stages.flatMap(({ record }) => record ?? []).reduce(addSpending, NOTHING_SPENT).cost);
}

export function problemText({ message, cure, links: extra, retry, brief }: Problem, links: Links): string {
  return paragraphs(
    `**What went wrong:** ${plain(message)}`,
    `**What to do:** ${plain(cure)}` +
      (retry ? ` Then press "Re-run jobs" on [the job's page](${links.job()}) to go on.` : ''),
    brief &&
      `A re-run keeps the brief as it was. To change it in the first stage, edit this issue, then take its label off and add it again. In a later stage, edit \`${BRIEF}\` among the first stage's files.`,
    extra.map(({ label, url }) => `[${label}](${url})`).join(' · '),
  );
}

/** For the job's summary, where finished work goes when it cannot be committed. */
export function rescueText(files: ReadonlyMap<string, string>): string {
  const shown = [...files].map(([path, text]) => {
    const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
    const fence = '`'.repeat(longestRun + 1);
    return `### ${code(path)}\n\n${fence}\n${text.trimEnd()}\n${fence}`;
  });
  return paragraphs(
    '## Files that could not be committed',
    'Add each at its path on the base branch, and the run counts them.',
    ...shown,
  );
}
