import * as z from 'zod/mini';
import { codeList } from '../problem.js';
import type { Draft } from './draft.js';
import { tool, ToolError, type Tool } from './tool.js';

/** Every stage gets these, so each byte of them counts. `review` may object to a file once it is saved. */
export function writingTools(draft: Draft, review?: (paths: string[]) => Promise<void>): Tool[] {
  const done = async (path: string): Promise<string> => {
    await review?.([path]);
    return 'Done.';
  };
  const { patterns } = draft.bounds;
  const more =
    patterns.length > 0 ? ` You may also write, edit and delete the repository's files at ${codeList(patterns)}.` : '';
  return [
    tool(
      'write_file',
      `Write an output as text. With append, add to its end.${more}`,
      z.object({ path: z.string(), content: z.string(), append: z.optional(z.boolean()) }),
      async ({ path, content, append }) => {
        await draft.open(path, append === true);
        return done(draft.write(path, content, append));
      },
    ),
    tool(
      'edit_file',
      'Replace text that occurs once in an output.',
      z.object({ path: z.string(), old_text: z.string(), new_text: z.string() }),
      async ({ path, old_text, new_text }) => {
        const place = await draft.open(path, true);
        draft.edit(path, old_text, new_text);
        return done(place);
      },
    ),
    tool('delete_file', 'Delete an output.', z.object({ path: z.string() }), async ({ path }) => {
      if (!(await draft.remove(draft.resolve(path)))) throw new ToolError(`There is no file ${path}.`);
      return 'Done.';
    }),
  ];
}
