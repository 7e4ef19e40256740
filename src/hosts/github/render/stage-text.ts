import { isBinaryName } from '../../../context/formats/formats.js';
import { joinPath, relativePath } from '../../../files/paths.js';
import { classOf, sharedAmong } from '../../../policy/changes.js';
import { scriptsAmong } from '../../../policy/merging.js';
import { goesBack, indexAfter, isLooping, standingOf } from '../../../run/position.js';
import { changedPaths, deletedPaths, isDryRun, writtenPaths, type StageRecord } from '../../../run/record.js';
import type { RunState } from '../../../run/run-state.js';
import { codeList } from '../../../wording.js';
import type { Stage } from '../../../workspace/discovery/discovery.js';
import { BRIEF, checkpointName, runFolder } from '../../../workspace/run-folders.js';
import { NEXT_LABEL } from '../names.js';
import { checks, failedChecks } from './audit-text.js';
import { code, inert, plain, shorten } from './defuse.js';
import { alert, bullets, list, paragraphs, within } from './layout.js';
import { quoted } from './quote.js';
import { receipt, type StagePage } from './receipt.js';

const LONGEST_QUOTE = 14_000;

export function pullRequestTitle({ run }: RunState, stage: Stage): string {
  return shorten(inert(`${stage.id}: ${run.topic}`), 120);
}

/** Lists and no wide tables, since it is read on phones too. The budgets add up to less than GitHub's 65,536. */
export function pullRequestBody(page: StagePage): string {
  const { state, issue, entry, record } = page;
  const { topic, workspace } = state.run;
  const place = `Stage ${workspace.stages.indexOf(entry.stage) + 1} of ${workspace.stages.length}`;
  return paragraphs(
    ...alerts(page),
    `${place}, ${code(entry.stage.id)}, for **${plain(topic)}** (#${issue}). ${plain(record.occasion ?? '')}`.trim(),
    !isOnHold(page) && whatNext(page),
    ...(record.waiting ? checkpoint(page, record.waiting) : review(page)),
    list('Decisions taken for you', record.decisions.map(plain)),
    list('Warnings', [...outsideWarnings(page), ...record.warnings].map(plain)),
    checks(record),
    list(
      'Sources',
      record.sources.map(({ title, url }) => `${plain(title)}: ${code(url)}`),
      3_000,
    ),
    receipt(page),
  );
}

function isOnHold({ state, entry }: StagePage): boolean {
  return standingOf(state, entry) === 'to come';
}

function alerts(page: StagePage): (string | false)[] {
  const { issue, record, entry, state } = page;
  const scripts = scriptsAmong(state.run, changedPaths(state.run, record));
  const { stale = [] } = entry;
  const hold = `**On hold.** The run has gone back to an earlier stage, and #${issue} says what it waits for. Leave this open: the run comes back to it, and keeps your edits.`;
  const changed = `${codeList(stale)} changed after this stage was written. Write \`/icm redo stale\` to bring it up to date.`;
  return [
    isOnHold(page) && alert('IMPORTANT', hold),
    failedChecks(record),
    scripts.length > 0 &&
      alert(
        'IMPORTANT',
        `**This changes code or build files,** which may run once they are merged:\n${bullets(1_000, scripts.map(code))}`,
      ),
    stale.length > 0 && alert('WARNING', plain(changed)),
    isDryRun(record) &&
      alert('NOTE', 'This is a dry run. No model was called: each file only outlines what the stage was given.'),
  ];
}

function whatNext(page: StagePage): string {
  const { links, record, branch, number } = page;
  if (record.waiting) {
    return (
      '**Next: answer with a comment that begins with `/icm`,** in your own words. To take the recommendation, write `/icm next`. ' +
      `You can also [edit this text](${links.edit(branch, checkpointFile(page), number)}) first. Merging does not finish the stage.`
    );
  }
  const following = stageAfter(page);
  return (
    `**Next: read the files below, edit what you wish, then merge this pull request** (or add the label \`${NEXT_LABEL}\`). ` +
    (following
      ? `${code(following.id)} then starts from what you merged${record.onlyStale ? ', if that changes its inputs' : ''}.`
      : 'That finishes the run and closes the issue.') +
    ' For a revision, use "Request changes", or comment `/icm` and what you want.'
  );
}

function stageAfter({ state, entry, record }: StagePage): Stage | undefined {
  return state.stages[indexAfter(state, entry, record)]?.stage;
}

function checkpointFile({ state, entry, record }: StagePage): string {
  return joinPath(runFolder(state.run, entry.stage), checkpointName(record.pauses.length));
}

function checkpoint(
  page: StagePage,
  { presents, recommendation, checkpoints }: NonNullable<StageRecord['waiting']>,
): (string | false)[] {
  const { links, record, branch } = page;
  const declared = record.pauses.filter((kind) => kind === 'checkpoint').length;
  const shown = quoted(presents.slice(0, LONGEST_QUOTE)).slice(0, LONGEST_QUOTE);
  return [
    plain(record.summary),
    record.pauses.at(-1) === 'checkpoint' ? `### Checkpoint ${declared} of ${checkpoints}` : '### A question',
    shown,
    shown.length === LONGEST_QUOTE && `[Read the rest](${links.read(branch, checkpointFile(page))})`,
    `**Recommendation:** ${plain(recommendation)}`,
    record.outputs.length > 0 && list('Files so far', fileLines(page)),
  ];
}

function review(page: StagePage): (string | false)[] {
  const { links, state, entry, record, branch } = page;
  const pictures = writtenPaths(state.run, record).filter((path) => /\.(?:png|jpe?g|gif|webp|svg)$/i.test(path));
  const shown = isDryRun(record) ? [] : pictures.map((path) => `![](${links.raw(entry.branch?.head ?? branch, path)})`);
  return [
    verdict(page),
    plain(record.summary),
    list('Files', fileLines(page), 14_000),
    stageAfter(page) !== undefined &&
      `You can also [add a file](${links.upload(branch, runFolder(state.run, entry.stage))}) for later stages to read.`,
    within(6_000, shown),
    list('For you to check', record.reviewGate.map(plain), 3_000),
  ];
}

function verdict({ state, entry, record }: StagePage): string | false {
  const { verdict: given, routes = {}, rounds } = record;
  if (given === undefined) return false;
  const leads = (name: string): string => (routes[name] ? code(routes[name]) : 'the end of the run');
  const others = Object.keys(routes).filter((name) => name !== given);

  return paragraphs(
    `**Verdict: ${plain(given)}.** Merging leads ${goesBack(state, entry, record) ? 'back ' : ''}to ${leads(given)}.` +
      (others.length > 0
        ? ` To overrule it, comment ${others.map((name) => `${code(`/icm verdict ${name}`)} (to ${leads(name)})`).join(' or ')}.`
        : ''),
    isLooping(state, entry, record) &&
      `This is review ${rounds + 1} of this work, so the run does not go round again without you.`,
  );
}

function fileLines({ links, state: { run }, entry: { stage }, record, branch, number }: StagePage): string[] {
  const folder = runFolder(run, stage);
  const line = (path: string, remark = ''): string =>
    `${code(classOf(path, run, stage) === 'stage' ? relativePath(folder, path) : path)}${remark}: [read](${links.read(branch, path)})` +
    (isBinaryName(path) ? '' : ` · [edit](${links.edit(branch, path, number)})`);
  const briefs = record.own
    .filter(({ path }) => path.endsWith(BRIEF))
    .map(({ path }) => joinPath(run.workspace.path, path));
  return [
    ...writtenPaths(run, record).map((path) => line(path)),
    ...deletedPaths(run, record).map((path) => `${code(path)}: deleted`),
    ...briefs.map((path) => line(path, ', your brief from the issue')),
  ];
}

function outsideWarnings({ state: { run }, record }: StagePage): string[] {
  const outside = sharedAmong(run, changedPaths(run, record));
  if (outside.length === 0) return [];
  const named =
    outside.length === 1
      ? `${codeList(outside)} is`
      : `${codeList(outside.slice(0, 1))} and ${outside.length - 1} more are`;
  return [
    `${named} outside this run's folders, so merging changes ${outside.length === 1 ? 'it' : 'them'} for everyone.`,
  ];
}
