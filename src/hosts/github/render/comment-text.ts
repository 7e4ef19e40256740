// The comments that end a run, and that report a problem.
import { isBinaryName } from '../../../context/formats/formats.js';
import { resultFiles, type ResultFile } from '../../../engine/run-results.js';
import { Declined, type Problem } from '../../../problem.js';
import { oftenEdited } from '../../../run/past-runs.js';
import { standingOf } from '../../../run/position.js';
import { writtenPaths } from '../../../run/record.js';
import { staysDry, type RunState } from '../../../run/run-state.js';
import { foldPreviews } from '../../../tools/pictures/picture-names.js';
import { BRIEF, runFolder } from '../../../workspace/run-folders.js';
import type { IssueScope } from '../job-scope.js';
import { linkedAtEnd } from '../repositories/linked-text.js';
import { endsWithEditsText } from '../turns/merged-edits.js';
import { code } from './defuse.js';
import { adviceText, ASK_OWNER, isOnlyOwners, namesOwnersThings, OWNER_CHANGES } from './github-words.js';
import { paragraphs, within } from './layout.js';
import type { Links } from './links.js';
import { costText, DRY_TO_THE_END, placeholderNote } from './status-text.js';

/** Lists what was merged, which may not be what the model wrote. The last stage, the run's result, comes first. */
export async function closingText({ links, base }: IssueScope, state: RunState, spent: number): Promise<string> {
  const { run, stages } = state;
  const edited = (await oftenEdited(state)).map(({ id }) => code(id));
  const lists = await Promise.all(
    stages
      .filter((entry) => standingOf(state, entry) === 'done')
      .map(async ({ stage, merged: record }) => {
        const results = await resultFiles(state.base, run, stage, record);
        const { listed, folded } = foldPreviews(results.map(({ path }) => path));
        // GitHub's page for a deck or a video shows only another link.
        const download = (path: string): string =>
          isBinaryName(path) ? ` · [download](${links.raw(base, path)})` : '';
        const note = (path: string): string =>
          record && writtenPaths(run, record).includes(path) ? placeholderNote(record, path) : '';
        const link = ({ name, path }: ResultFile): string =>
          `  - [${code(name)}](${links.read(base, path)})${note(path) || download(path)}`;
        return [
          `- [${code(stage.id)}](${links.folder(base, runFolder(run, stage))})`,
          ...results.filter(({ path }) => listed.includes(path)).map(link),
          ...folded.map(({ folder, count }) => `  - [${count} preview pictures](${links.folder(base, folder)})`),
        ];
      }),
  );
  return paragraphs(
    `**This run is finished.** Cost: ${await costText(state, spent)}. ${lists.length > 0 ? 'The results, last stage first:' : 'Every stage was skipped, so there is no result.'}`,
    within(56_000, lists.reverse().flat()),
    staysDry(state) && DRY_TO_THE_END,
    await linkedAtEnd(state),
    await endsWithEditsText(state),
    edited.length > 0 &&
      `People have edited ${edited.join(' and ')} in three runs in a row. Write \`/icm learn\` to get a pull request with instructions that may spare them that.`,
  );
}

export function problemText(problem: Problem, links: Links): string {
  const { message, cure, links: extra, retry, brief } = problem;
  const [cause, toDo] = [adviceText(message), adviceText(cure)];
  const isOwners = !brief && isOnlyOwners(cause, toDo);
  return paragraphs(
    `${problem instanceof Declined ? '' : '**What went wrong:** '}${cause}`,
    isOwners && `**What to do:** ${ASK_OWNER}`,
    `**${isOwners ? 'For the owner' : 'What to do'}:** ${toDo}` +
      (retry ? ` Then write \`/icm retry\`, or press "Re-run jobs" on [the job's page](${links.job()}).` : ''),
    !isOwners && namesOwnersThings(toDo) && OWNER_CHANGES,
    brief &&
      `Trying again uses the brief, this issue's text, as it first was. To change it in the first stage, edit this issue, then take its label off and add it again. In a later stage, edit \`${BRIEF}\` among the first stage's files.`,
    extra.map(({ label, url }) => `[${label}](${url})`).join(' · '),
  );
}
