import { buildContext } from '../context/context.js';
import { futureRun, previewReader } from '../context/preview.js';
import { estimateTokens } from '../context/piece.js';
import { relativePath } from '../workspace/files.js';
import type { Definition } from './frame.js';
import { chooseStage, openWorkspace } from './open.js';
import { columns } from './terminal.js';

export const command: Definition = {
  summary: 'show what each stage is given, and why',
  examples: ['context workspaces/essay', 'context workspaces/essay 2 --prompt'],
  declare: (command) =>
    command.argument('<workspace>', "the workspace's folder").argument('[stage]', "a stage's folder or number"),
  async perform({ args: [folder = '.', name] }) {
    const { files, workspace } = await openWorkspace(folder);
    const chosen = name === undefined ? workspace.stages : [chooseStage(workspace, name)];
    const contexts = await Promise.all(
      chosen.map((stage) => buildContext(previewReader(files, futureRun(workspace), stage), undefined)),
    );
    const stages = contexts.map(({ stage, pieces, warnings }) => ({
      id: stage.id,
      inputs: pieces.map(({ path, layer, sections, status, text }) => ({
        path: relativePath(workspace.path, path),
        layer,
        sections,
        status,
        tokens: estimateTokens(text ?? ''),
      })),
      warnings,
    }));
    const lines = stages.flatMap(({ id, inputs }) => [
      id,
      ...columns(inputs.map(({ path, status, tokens }) => [path, status, tokens])),
    ]);
    return { json: { stages }, text: lines.join('\n') };
  },
};
