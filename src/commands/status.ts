import { overviews } from '../local/overview.js';
import { UsageProblem, type Definition } from './frame.js';
import { isFolder, named, noWorkspace, typedPath, workspacesIn } from './open.js';
import { quoted } from './run/handle.js';
import { drawRun, runJson } from './status/draw.js';

export const command: Definition = {
  summary: 'show the stages of each run, what is stale, and how much people changed',
  examples: ['status', 'status workspaces/essay --run 12 --json'],
  declare: (command) =>
    command
      .argument('[workspace]', "a folder with one or more workspaces, or a run's id", '.')
      .option('--run <id>', 'only this run'),

  async perform(command) {
    const [choice = '.'] = command.args;
    const isRun = !isFolder(choice) && /^(?:local-|\d+(?:-|$))/.test(choice);
    const [folder, name] = isRun ? ['.', choice] : [choice, command.opts<{ run?: string }>().run];
    const opened = await workspacesIn(folder);
    const [first] = opened;
    if (!first) throw noWorkspace(folder);
    const listed = (await Promise.all(opened.map(({ root, workspace }) => overviews(root, workspace)))).flat();
    const chosen = name === undefined ? listed : named(listed, name);
    if (name !== undefined && chosen.length === 0) {
      throw new UsageProblem(`There is no run \`${name}\` here.`, '`icm-runner status` lists the runs.');
    }

    const runs = [];
    for (const { read } of chosen) runs.push(await read());
    const place = opened.length > 1 ? '<workspace>' : quoted(typedPath(first.root, first.workspace.path));
    const drawn = await Promise.all(runs.map(drawRun));
    return {
      text: drawn.join('\n\n') || `There is no run yet. Start one: icm-runner run ${place} --topic "..."`,
      json: { runs: runs.map(runJson) },
      failed: runs.some((run) => 'problem' in run.found),
    };
  },
};
