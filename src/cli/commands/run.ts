import { choiceLines } from '../../context/choices/choice-variables.js';
import { readText } from '../../files/files.js';
import { requireRepository } from '../../hosts/terminal/git/repository.js';
import { startRun, type HeldRun } from '../../hosts/terminal/open-run.js';
import { contractOf, type Stage } from '../../workspace/discovery/discovery.js';
import { chooseStage, openWorkspace, type Opened } from '../arguments/choose-workspace.js';
import { withRunOptions, type RunOptions } from '../arguments/run-options.js';
import { choicesSet, withSet } from '../arguments/set-flag.js';
import { checkedSources, sourcesAt, withSources } from '../arguments/source-flag.js';
import { UsageProblem, type CommandDefinition } from '../command-line.js';
import { begin } from '../drive/begin.js';
import { warningLine } from '../print.js';

interface RunFlags extends RunOptions {
  topic: string;
  brief?: string;
  source?: string[];
  set?: string[];
  from?: string;
  new?: boolean;
}

export const command: CommandDefinition = {
  summary: 'start a run in a git worktree of its own, and perform its first stage',
  examples: [
    'run workspaces/essay --topic "Why cats purr"',
    'run workspaces/essay --topic "Why cats purr" --source notes.pdf --all --dry-run',
    'run workspaces/letter --topic March --set client=bakery',
  ],
  declare: (command) =>
    withRunOptions(
      withSet(withSources(command))
        .argument('[workspace]', 'its folder (default: the one that you are in, or the only one)')
        .requiredOption('--topic <text>', 'what the run is about, which also names it')
        .option('--brief <text>', 'what else the first stage should know')
        .option('--from <stage>', 'begin at a later stage')
        .option('--new', 'start another run, where the same command would take up the last one'),
    ),

  async perform(command) {
    const options = command.opts<RunFlags>();
    const topic = options.topic.replace(/\s+/g, ' ').trim();
    if (!topic) throw new UsageProblem('The topic is empty.', 'Say what the run is about: `--topic "Why cats purr"`.');
    const opened = await openWorkspace(command.args[0]);
    const { root, workspace } = opened;
    const chosen = choiceLines(await choicesSet(opened, options.set)).join('\n');
    const stage = options.from === undefined ? undefined : chooseStage(workspace, options.from);
    const sources = sourcesAt(options.source);
    const request = {
      topic,
      // The engine obeys these lines of a brief on either host.
      brief: [chosen, options.brief, stage && `/icm from ${stage.id}`].filter(Boolean).join('\n\n'),
      sources,
      ignoredSources: await lookOver(sources, opened),
      dryRun: options.dryRun ?? false,
    };
    const hold = async (): Promise<HeldRun> => {
      const starting = { anew: options.new, meanwhile: () => void parseAhead(opened, stage).catch(() => undefined) };
      const held = await startRun(await requireRepository(root), workspace, request, starting);
      if (!held.isNew) process.stderr.write(`Going on with ${held.run.id}. To start another run, add --new.\n`);
      return held;
    };
    return begin(hold, { kind: 'resume' }, options);
  },
};

/** What is parsed is kept, and the worktree will nearly always hold the same text. The run itself meets any fault. */
async function parseAhead({ files, workspace: { stages } }: Opened, first?: Stage): Promise<void> {
  const { parseContract } = await import('../../workspace/contract/contract.js');
  // The look ahead reads the later contracts too before anything is paid for.
  for (const stage of stages.slice(first ? stages.indexOf(first) : 0))
    parseContract((await readText(files, contractOf(stage))) ?? '');
}

/** Says what there is to know of the sources, before a run exists. Gives the names of those that git ignores. */
async function lookOver(sources: string[], opened: Opened): Promise<string[] | undefined> {
  const checked = await checkedSources(sources, opened);
  if (!checked) return undefined;
  const { ignoredAmong, ignoredSourcesWarning } = await import('../../hosts/terminal/worktree/merge-risks.js');
  const ignored = await ignoredAmong(checked.places);
  const warnings = [
    ...checked.leftOut,
    ...checked.caveats,
    ...(ignored.length > 0 ? [ignoredSourcesWarning(ignored)] : []),
  ];
  for (const warning of warnings) process.stderr.write(`${warningLine(warning, process.stderr)}\n`);
  return ignored;
}
