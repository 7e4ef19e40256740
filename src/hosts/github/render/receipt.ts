import { relativePath } from '../../../files/paths.js';
import { dollars } from '../../../model/cost.js';
import { deletedPaths, isDryRun, recordPath, type StageRecord } from '../../../run/record.js';
import type { RunState, StageState } from '../../../run/run-state.js';
import { counted, figure } from '../../../wording.js';
import { code, plain, shorten } from './defuse.js';
import { bullets, folded, paragraphs, table } from './layout.js';
import type { Links } from './links.js';

/** All that a pull request's text is made from. */
export interface StagePage {
  links: Links;
  issue: number;
  state: RunState;
  entry: StageState;
  record: StageRecord;
  branch: string;
  number: number | undefined;
}

const LAYERS = ['workspace', 'routing', 'contract', 'reference', 'working file'];

export function receipt({ links, state: { run }, entry: { stage }, record, branch }: StagePage): string {
  const { inputs, usage, cost, model } = record;
  const sent = new Set(inputs.filter(({ status }) => status === 'loaded').map(({ path }) => path)).size;
  const tokensIn = usage.input + usage.cacheWrite + usage.cacheRead;
  const dry = isDryRun(record);
  return folded(
    `Receipt: ${counted(sent, 'file')} ${dry ? 'would be sent' : 'sent'}, cost ${dollars(cost)}`,
    "Beside the topic, the runner's own instructions and what its tools fetched, the stage was given this and nothing else:",
    table(10_000, ['File', 'Layer', 'Part', 'Tokens (estimated)'], inputs.map(rowOf)),
    ...beyondContract(
      record,
      deletedPaths(run, record).map((path) => relativePath(run.workspace.path, path)),
    ),
    !dry &&
      model !== undefined &&
      `${code(model)}, ${counted(usage.calls, 'call')}: ${figure(tokensIn)} tokens in ` +
        `(${figure(usage.cacheRead)} read from the cache, ${figure(usage.cacheWrite)} written to it), ${figure(usage.output)} out. ` +
        (cost === null ? 'This version has no price for that model.' : `Cost at list prices: ${dollars(cost)}.`),
    `The [record](${links.read(branch, recordPath(run, stage))}) tells the runner where this stage stands. Leave it in place.`,
  );
}

function beyondContract({ access, opened, commands, changed }: StageRecord, deleted: string[]): (string | false)[] {
  if (!access) return [];
  const part = (title: string, items: string[]): string | false =>
    items.length > 0 && paragraphs(`**${title}**`, bullets(2_000, items));
  const how = ({ path, before }: StageRecord['changed'][number]): string =>
    deleted.includes(path) ? 'deleted' : before ? 'changed' : 'new';
  const isIdle = opened.length + commands.length + changed.length === 0;
  return [
    `It had \`access: repository\`${isIdle ? ', and read, ran and changed nothing more.' : ':'}`,
    part(
      'Read',
      opened.map(({ path }) => code(path)),
    ),
    part(
      'Ran',
      commands.map((line) => code(shorten(line, 120))),
    ),
    part(
      'Changed outside its own folder',
      changed.map((file) => `${code(file.path)} (${how(file)})`),
    ),
  ];
}

function rowOf({ path, layer, sections, status, tokens, note }: StageRecord['inputs'][number]): string[] {
  const unsent = status === 'on-demand' ? 'to read on demand' : '**not sent**';
  const part = status === 'loaded' ? plain(sections.join('; ')) || 'whole file' : unsent;
  return [code(path), `${layer} ${LAYERS[layer] ?? ''}`, note ? `${part} (${plain(note)})` : part, figure(tokens)];
}
