import { flatMapAsync } from 'es-toolkit/array';
import { listingOf, listRuns } from '../../hosts/terminal/list-runs.js';
import { chooseFolder, noWorkspace, workspacesIn } from '../arguments/choose-workspace.js';
import { runsIn, runsNamed, unknownRun } from '../arguments/run-names.js';
import { folderNamed, placeOf, quotedPath } from '../arguments/typed-paths.js';
import type { CommandDefinition } from '../command-line.js';
import { drawRun, runJson } from '../render/status-report.js';

export const command: CommandDefinition = {
  summary: 'show the stages of each run, what is stale, and how much people changed',
  examples: ['status', 'status workspaces/essay --run 12 --json'],
  declare: (command) =>
    command
      .argument('[workspace]', "a folder with one or more workspaces, or a run's id (default: this folder)")
      .option('--run <id>', 'only this run'),

  async perform(command) {
    const [choice] = command.args;
    const isRun = choice !== undefined && folderNamed(choice) === undefined && !/[/\\]/.test(choice);
    const name = isRun ? choice : command.opts<{ run?: string }>().run;
    const folder = isRun ? placeOf('.').root : await chooseFolder(choice);
    const opened = await workspacesIn(folder);
    // Runs whose workspace the checkout lacks: it may be on another branch, or the workspace may have been moved.
    const strays = (await runsIn(folder))
      .filter(({ ticket }) => !opened.some(({ workspace }) => workspace.path === ticket.workspace))
      .map((run) => ({ id: run.id, read: () => listingOf(run) }));
    const listed = [...(await flatMapAsync(opened, ({ root, workspace }) => listRuns(root, workspace))), ...strays];
    const chosen = name === undefined ? listed : runsNamed(listed, name);
    if (name !== undefined && chosen.length === 0) throw unknownRun(name, listed);
    const [first] = opened;
    if (!first && listed.length === 0) throw await noWorkspace(folder);

    const runs = [];
    for (const { read } of chosen) runs.push(await read());
    const place = first && opened.length === 1 ? quotedPath(first.root, first.workspace.path) : '<workspace>';
    const drawn = await Promise.all(runs.map(drawRun));
    return {
      text: drawn.join('\n\n') || `There is no run yet. Start one: icm-runner run ${place} --topic "..."`,
      json: { runs: runs.map(runJson) },
      failed: runs.some((run) => 'problem' in run.found),
    };
  },
};
