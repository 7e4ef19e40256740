import * as z from 'zod/mini';
import type { Draft } from './draft.js';
import { tool, ToolError, type Tool } from './tool.js';

/** Every stage gets these, so each byte of them counts. `saved` may object to a file that is already saved. */
export function writingTools(draft: Draft, saved?: (path: string) => Promise<void>): Tool[] {
  const done = async (path: string): Promise<string> => {
    await saved?.(path);
    return 'Done.';
  };
  return [
    tool(
      'write_file',
      'Write an output as text. With append, add to its end.',
      z.object({ path: z.string(), content: z.string(), append: z.optional(z.boolean()) }),
      async ({ path, content, append }) => {
        if (append) await draft.open(path);
        return done(draft.write(path, content, append));
      },
    ),
    tool(
      'edit_file',
      'Replace text that occurs once in an output.',
      z.object({ path: z.string(), old_text: z.string(), new_text: z.string() }),
      async ({ path, old_text, new_text }) => {
        const place = await draft.open(path);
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
