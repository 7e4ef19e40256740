import { posix } from 'node:path';
import type { StageContext } from '../context/context.js';
import { asGlob } from '../context/patterns.js';
import type { Piece } from '../context/piece.js';
import { relativePath } from '../workspace/files.js';
import { shownTarget } from '../tools/draft.js';
import type { Model, ToolCall } from './model.js';

/** Stands in for the model, through the same tools: each output becomes an outline of what the stage was given. */
export const dryRunModel: Model = {
  name: 'dry-run',
  open: ({ context }) => ({
    send() {
      const content = outline(context);
      const writes = context.targets.map((target) => {
        const name = asGlob(shownTarget(context, target)).replace(/\*+/g, 'example');
        const path = target.folder ? posix.join(name, 'dry-run.md') : name;
        return call('write_file', { path, content });
      });
      const finish = call('finish', { summary: '' });
      return Promise.resolve({ stop: 'tool_use', text: '', calls: [...writes, finish] });
    },
  }),
};

function call(name: string, input: unknown): ToolCall {
  return { id: name, name, input, cut: false };
}

function outline({ run, stage, pieces }: StageContext): string {
  const describe = ({ path, layer, sections, text, note }: Piece): string[] => [
    `- Layer ${layer}: \`${relativePath(run.workspace.path, path)}\`` +
      (sections.length > 0 ? `, sections ${sections.join('; ')}` : '') +
      (note ? ` (${note})` : ''),
    // The opening of each working file shows that an edit made in review has arrived.
    ...(layer === 4 && text
      ? text
          .split('\n')
          .filter((line) => line.trim())
          .slice(0, 2)
      : []
    ).map((line) => `  - begins: ${line.replace(/^#+ /, '').slice(0, 120)}`),
  ];
  return [
    `# Dry run of ${stage.id}: ${run.topic}`,
    '',
    'No model wrote this file. It outlines what the model would have been given.',
    '',
    ...pieces.flatMap(describe),
    '',
  ].join('\n');
}
