import { createTwoFilesPatch } from 'diff';
import { planLock, type PlannedLock } from '../../engine/least-privilege/plan-lock.js';
import { writeChanges } from '../../hosts/terminal/disk/write-changes.js';
import { askGit } from '../../hosts/terminal/git/git.js';
import { repositoryAt } from '../../hosts/terminal/git/repository.js';
import { openWorkingFolder } from '../../hosts/terminal/trial/working-folder.js';
import { counted } from '../../wording.js';
import { openWorkspace } from '../arguments/choose-workspace.js';
import type { CommandDefinition } from '../command-line.js';
import { indented, printable } from '../print.js';

const HOW_IT_HOLDS =
  "A stage that needs more than its list asks. Keep the workflow's `access` as it is, since commands still need it to write or to reach the network. To open more for good, add a line to its list. To take a lock off, delete `other-tools`, or the stage under `locked-stages`.";

export const command: CommandDefinition = {
  summary: 'narrow each stage to the files and tools that its accepted runs needed, for you to read and commit',
  examples: ['lock my-workspace --dry-run', 'lock my-workspace'],
  declare: (command) =>
    command
      .argument('[workspace]', 'its folder (default: the one that you are in, or the only one)')
      .option('--dry-run', 'show the changes, and write nothing'),

  async perform(command) {
    const { dryRun = false } = command.opts<{ dryRun?: boolean }>();
    const { root, files, workspace } = await openWorkspace(command.args[0]);
    const repository = await repositoryAt(root);
    const hasCommit = repository && (await askGit(root, ['rev-parse', '--verify', 'HEAD'])).ok;
    const archive = hasCommit
      ? (await openWorkingFolder(repository, workspace)).archive
      : { base: files, workspaces: [] };
    const { stages, changes } = await planLock(files, archive, workspace);
    if (!dryRun) writeChanges(root, new Map(changes.map(({ file, after }) => [file, after])));
    const diff = changes
      .map(({ file, before, after }) =>
        createTwoFilesPatch(`a/${file}`, `b/${file}`, before, after).replace(/^=+\n/, ''),
      )
      .join('');
    const runs = [...new Set(stages.flatMap((stage) => stage.runs))];
    const ending =
      changes.length === 0
        ? 'Nothing was changed.'
        : `${dryRun ? `This was a dry run: ${counted(changes.length, 'file')} would change.` : `Changed ${counted(changes.length, 'file')}. Read the changes, and commit them: on GitHub they count once they are merged.`} ${HOW_IT_HOLDS}`;
    const parts =
      runs.length === 0 && stages.every(({ notes }) => notes.length === 1)
        ? [
            `\`${workspace.name}\` has no accepted past runs, so nothing was changed. Run it and accept a stage first. Runs that were merged on GitHub count after \`git pull\`.`,
          ]
        : [diff.replaceAll('\r', '').trimEnd(), stages.map(stageText).join('\n'), ending];
    return {
      text: printable(parts.filter(Boolean).join('\n\n')),
      json: { workspace: workspace.name, dryRun, runs, changed: changes.map(({ file }) => file), diff, stages },
    };
  },
};

function stageText({ id, runs, allowedTools: rules, notes }: PlannedLock): string {
  const needed = rules?.length ? counted(rules.length, 'rule') : 'nothing beyond its contract';
  const title = rules ? `${needed}, from ${counted(runs.length, 'accepted run')}` : 'not locked';
  return [`${id}: ${title}`, ...notes.map(indented)].join('\n');
}
