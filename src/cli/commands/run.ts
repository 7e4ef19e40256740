import { basename, resolve } from 'node:path';
import { requireRepository } from '../../hosts/terminal/git/repository.js';
import { startRun, type HeldRun } from '../../hosts/terminal/open-run.js';
import { preloadProvider } from '../../model/providers/connect-model.js';
import { chooseStage, openWorkspace } from '../arguments/choose-workspace.js';
import { withRunOptions, type RunOptions } from '../arguments/run-options.js';
import { statOf } from '../arguments/typed-paths.js';
import { UsageProblem, type CommandDefinition } from '../command-line.js';
import { begin } from '../drive/begin.js';

interface RunFlags extends RunOptions {
  topic: string;
  brief?: string;
  source?: string[];
  from?: string;
  new?: boolean;
}

export const command: CommandDefinition = {
  summary: 'start a run in a git worktree of its own, and perform its first stage',
  examples: [
    'run workspaces/essay --topic "Why cats purr"',
    'run workspaces/essay --topic "Why cats purr" --source notes.pdf --all --dry-run',
  ],
  declare: (command) =>
    withRunOptions(
      command
        .argument('<workspace>', "the workspace's folder")
        .requiredOption('--topic <text>', 'what the run is about, which also names it')
        .option('--brief <text>', 'what else the first stage should know')
        .option('--source <file>', 'a file to work from; may be repeated', (file, files?: string[]) => [
          ...(files ?? []),
          file,
        ])
        .option('--from <stage>', 'begin at a later stage')
        .option('--new', 'start another run, where the same command would take up the last one'),
    ),

  async perform(command) {
    const options = command.opts<RunFlags>();
    const topic = options.topic.replace(/\s+/g, ' ').trim();
    if (!topic) throw new UsageProblem('The topic is empty.', 'Say what the run is about: `--topic "Why cats purr"`.');
    const { root, workspace } = await openWorkspace(command.args[0]);
    const stage = options.from === undefined ? undefined : chooseStage(workspace, options.from);
    const request = {
      topic,
      // The engine obeys this line of a brief on either host.
      brief: [options.brief, stage && `/icm from ${stage.id}`].filter(Boolean).join('\n\n'),
      sources: sourcesAt(options.source ?? []),
      dryRun: options.dryRun ?? false,
    };
    const hold = async (): Promise<HeldRun> => {
      const starting = { anew: options.new, meanwhile: request.dryRun ? undefined : preloadProvider };
      const held = await startRun(await requireRepository(root), workspace, request, starting);
      if (!held.isNew) process.stderr.write(`Going on with ${held.run.id}. To start another run, add --new.\n`);
      return held;
    };
    return begin(hold, { kind: 'resume' }, options);
  },
};

function sourcesAt(typed: string[]): string[] {
  const absent = typed.find((file) => !statOf(file)?.isFile());
  if (absent !== undefined) {
    throw new UsageProblem(`There is no file \`${absent}\`.`, 'Give `--source` once for each file, with its path.');
  }
  const files = [...new Set(typed.map((file) => resolve(file)))];
  const names = files.map((file) => basename(file));
  const twice = names.find((name, at) => names.indexOf(name) < at);
  if (twice === undefined) return files;
  throw new UsageProblem(`Two sources are named \`${twice}\`, and they go into one folder.`, 'Rename one of them.');
}
