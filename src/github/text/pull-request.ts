import { BRIEF, contractPath, producerOf, runFolder } from '../../context/run-files.js';
import { isDryRun } from '../../pipeline/attempt.js';
import type { RunState } from '../../pipeline/host.js';
import { recordPath, writtenPaths, type StageRecord } from '../../pipeline/record.js';
import type { Stage } from '../../workspace/discovery.js';
import { isWithin, joinPath, relativePath } from '../../workspace/files.js';
import { NEXT_LABEL } from '../names.js';
import { code, inert, plain, shorten } from './defuse.js';
import { count, dollars, paragraphs, table, within } from './layout.js';
import type { Links } from './links.js';

interface Face {
  links: Links;
  issue: number;
  state: RunState;
  stage: Stage;
  record: StageRecord;
  branch: string;
  number: number | undefined;
}

const LAYERS = ['workspace', 'routing', 'contract', 'reference', 'working file'];

export function pullRequestTitle({ run }: RunState, stage: Stage): string {
  return shorten(inert(`${stage.id}: ${run.topic}`), 120);
}

export function pullRequestBody(face: Face): string {
  const {
    state: { run },
    issue,
    stage,
    record,
  } = face;
  const { stages } = run.workspace;
  const position = stages.indexOf(stage) + 1;
  const following = stageAfter(face);
  const list = (title: string, items: string[]): string | false =>
    items.length > 0 &&
    paragraphs(
      `### ${title}`,
      within(
        8_000,
        items.map((item) => `- ${plain(item)}`),
      ),
    );
  return paragraphs(
    `Stage ${position} of ${stages.length}, ${code(stage.id)}, for **${plain(run.topic)}** (#${issue}).`,
    `**Next: read the files below, edit what you wish, then merge this pull request** (or add the label \`${NEXT_LABEL}\`). ` +
      (following
        ? `${code(following.id)} then starts from what you merged.`
        : 'That finishes the run and closes the issue.'),
    isDryRun(record) &&
      '> [!NOTE]\n> This is a dry run. No model was called: each file only outlines what the stage was given.',
    plain(record.summary),
    '### Files',
    ...files(face),
    list('Decisions taken for you', record.decisions),
    list('Warnings', [...outsideWarnings(face), ...record.warnings]),
    receipt(face),
  );
}

function stageAfter({ state, stage }: Face): Stage | undefined {
  return state.stages.find((entry) => !entry.done && entry.stage !== stage)?.stage;
}

function files({ links, state: { run }, stage, record, branch, number }: Face): (string | false)[] {
  const folder = runFolder(run, stage);
  const line = (path: string, remark = ''): string =>
    `- ${code(isWithin(folder, path) ? relativePath(folder, path) : path)}${remark}: ` +
    `[read](${links.read(branch, path)}) · [edit](${links.edit(branch, path, number)})`;
  const brief = stage === run.workspace.stages[0] ? [line(joinPath(folder, BRIEF), ', your brief from the issue')] : [];
  return [
    within(24_000, [...writtenPaths(run, record).map((path) => line(path)), ...brief]),
    stage !== run.workspace.stages.at(-1) &&
      `You can also [add a file](${links.upload(branch, folder)}) for later stages to read.`,
  ];
}

function outsideWarnings({ state: { run }, record }: Face): string[] {
  return writtenPaths(run, record)
    .filter((path) => !producerOf(run, contractPath(run, path)))
    .map((path) => `\`${path}\` is outside this run's folders, so merging changes it for everyone.`);
}

function receipt({ links, state: { run }, stage, record, branch }: Face): string {
  const { inputs, usage, cost, model = 'a model' } = record;
  const rows = inputs.map(({ path, layer, sections, status, tokens, note }) => {
    const part =
      status === 'missing' ? '**not sent**' : sections.length > 0 ? plain(sections.join('; ')) : 'whole file';
    return [code(path), `${layer} ${LAYERS[layer] ?? ''}`, note ? `${part} (${plain(note)})` : part, count(tokens)];
  });
  const sent = new Set(inputs.filter(({ status }) => status === 'loaded').map(({ path }) => path)).size;
  const tokensIn = usage.input + usage.cacheWrite + usage.cacheRead;
  const dry = isDryRun(record);
  return paragraphs(
    `<details>\n<summary>Receipt: ${sent} files ${dry ? 'would be sent' : 'sent'}, cost ${dollars(cost)}</summary>`,
    "Beside the topic and the runner's own instructions, the stage was given this and nothing else:",
    table(16_000, ['File', 'Layer', 'Part', 'Tokens (estimated)'], rows),
    !dry &&
      `${code(model)}, ${usage.calls} ${usage.calls === 1 ? 'call' : 'calls'}: ${count(tokensIn)} tokens in ` +
        `(${count(usage.cacheRead)} read from the cache, ${count(usage.cacheWrite)} written to it), ${count(usage.output)} out. ` +
        (cost === null ? 'This version has no price for that model.' : `Cost at list prices: ${dollars(cost)}.`),
    `The [record](${links.read(branch, recordPath(run, stage))}) tells the runner that this stage is done. Leave it in place.`,
    '</details>',
  );
}
