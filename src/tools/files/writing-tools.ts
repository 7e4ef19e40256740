import * as z from 'zod/mini';
import { joinPath } from '../../files/paths.js';
import { codeList } from '../../wording.js';
import { tool, type Tool } from '../tool.js';
import type { Draft } from './draft.js';

/**
 * `write_file`, `edit_file` and `delete_file`. Every request of every stage holds their descriptions, so each byte
 * counts. `afterSaving` may throw a ToolError about a file, which stays saved.
 */
export function writingTools(draft: Draft, afterSaving?: (paths: string[]) => Promise<void>): Tool[] {
  const { patterns, limits } = draft;
  const writesAnywhere = limits.access !== 'contract' && patterns.includes('**');
  const done = async (name: string, path: string): Promise<string> => {
    await afterSaving?.([path]);
    return writesAnywhere && joinPath(name) !== draft.shown(path) ? `Done: ${draft.shown(path)}` : 'Done.';
  };
  const what = writesAnywhere ? 'a file' : 'an output';
  const more =
    patterns.length > 0 && !writesAnywhere
      ? ` You may also write, edit and delete the repository's files at ${codeList(patterns)}.`
      : '';
  return [
    tool(
      'write_file',
      `Write ${what} as text. With append, add to its end.${more}`,
      z.object({ path: z.string(), content: z.string(), append: z.optional(z.boolean()) }),
      async ({ path, content, append }) => done(path, await draft.write(path, content, append)),
    ),
    tool(
      'edit_file',
      `Replace text that occurs once in ${what}.`,
      z.object({ path: z.string(), old_text: z.string(), new_text: z.string() }),
      async ({ path, old_text, new_text }) => done(path, await draft.edit(path, old_text, new_text)),
    ),
    tool('delete_file', `Delete ${what}.`, z.object({ path: z.string() }), async ({ path }) => {
      await draft.delete(path);
      return 'Done.';
    }),
  ];
}
