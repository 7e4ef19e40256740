// The comments that warn before a run, that end it, and that report a problem.
import { findFiles } from '../../../context/resolve/path-patterns.js';
import { relativePath } from '../../../files/paths.js';
import type { Obstacle } from '../../../lint/look-ahead.js';
import { classOf } from '../../../policy/changes.js';
import type { Problem } from '../../../problem.js';
import { oftenEdited } from '../../../run/past-runs.js';
import { standingOf } from '../../../run/position.js';
import { writtenPaths } from '../../../run/record.js';
import type { RunState } from '../../../run/run-state.js';
import { foldPreviews } from '../../../tools/pictures/picture-names.js';
import { outputFolder } from '../../../workspace/discovery/discovery.js';
import { BRIEF, runFiles, runFolder, storedPath } from '../../../workspace/run-folders.js';
import type { IssueScope } from '../job-scope.js';
import { code, plain } from './defuse.js';
import { adviceText } from './github-words.js';
import { bullets, paragraphs, within } from './layout.js';
import type { Links } from './links.js';
import { costText } from './status-text.js';

export function forewarningText(obstacles: Obstacle[]): string {
  return paragraphs(
    '**Before anything is paid for:** this may keep the run from its result.',
    bullets(
      20_000,
      obstacles.map(({ stage, text }) => `${code(stage.id)}: ${plain(text)}`),
    ),
    'The run goes on. Mend the workspace before a stage starts, or write `/icm cancel`.',
  );
}

/** Lists what was merged, which may not be what the model wrote. The last stage, the run's result, comes first. */
export async function closingText({ links, base }: IssueScope, state: RunState, spent: number): Promise<string> {
  const { run, stages } = state;
  const files = runFiles(state.base, run);
  const edited = (await oftenEdited(state)).map(({ id }) => code(id));
  const lists = await Promise.all(
    stages
      .filter((entry) => standingOf(state, entry) === 'done')
      .map(async ({ stage, merged: record }) => {
        const folder = runFolder(run, stage);
        const merged = (await findFiles(files, outputFolder(stage))).map(({ path }) => storedPath(run, path));
        const elsewhere = writtenPaths(run, record).filter((path) => classOf(path, run, stage) !== 'stage');
        const link = (name: string, path: string): string => `  - [${code(name)}](${links.read(base, path)})`;
        return [
          `- [${code(stage.id)}](${links.folder(base, folder)})`,
          ...foldPreviews(merged).listed.map((path) => link(relativePath(folder, path), path)),
          ...elsewhere.map((path) => link(path, path)),
        ];
      }),
  );
  return paragraphs(
    `**This run is finished.** Cost: ${costText(state, spent)}. ${lists.length > 0 ? 'The results, last stage first:' : 'Every stage was skipped, so there is no result.'}`,
    within(60_000, lists.reverse().flat()),
    edited.length > 0 &&
      `People have edited ${edited.join(' and ')} in three runs in a row. Write \`/icm learn\` to get a change to the workspace that may spare them that.`,
  );
}

export function problemText({ message, cure, links: extra, retry, brief }: Problem, links: Links): string {
  return paragraphs(
    `**What went wrong:** ${adviceText(message)}`,
    `**What to do:** ${adviceText(cure)}` +
      (retry ? ` Then write \`/icm retry\`, or press "Re-run jobs" on [the job's page](${links.job()}).` : ''),
    brief &&
      `Trying again keeps the brief as it was. To change it in the first stage, edit this issue, then take its label off and add it again. In a later stage, edit \`${BRIEF}\` among the first stage's files.`,
    extra.map(({ label, url }) => `[${label}](${url})`).join(' · '),
  );
}
