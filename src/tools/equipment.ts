import * as z from 'zod/mini';
import type { StageContext } from '../context/context.js';
import type { Piece } from '../context/piece.js';
import type { Draft } from './draft.js';
import { tool, type Tool } from './tool.js';

/** What the host lends to a stage's tools. */
export interface Facilities {
  /** Commands are listed and not run, and no server is started. */
  dryRun: boolean;
  /** Its reason is the Problem to report. */
  signal: AbortSignal;
  /** The variables that an MCP server may name. */
  environment: Readonly<Record<string, string | undefined>>;
  /** The machine is thrown away after the job, so a sandbox may be installed on it. */
  disposable: boolean;
  /** One line on what is happening, for the log or the terminal. */
  say: (line: string) => void;
}

/** Anthropic's server tools. Without `allowed`, every domain that is not blocked. */
export interface WebTool {
  name: 'search' | 'fetch';
  allowed?: string[];
  blocked?: string[];
}

export interface CommandResult {
  command: string;
  /** Undefined where it was not run. */
  passed: boolean | undefined;
  output: string;
}

/** All that a stage may use, and nothing else. */
export interface Equipment {
  tools: Tool[];
  web: WebTool[];
  /** More for the prompt, such as the names of skills, or how the shell is laid out. */
  pieces: Piece[];
  /** May grow while the stage works. */
  warnings: string[];
  /** Runs the stage's commands of that setting, and collects the outputs that they made into the draft. */
  execute(setting: 'run' | 'checks'): Promise<CommandResult[]>;
  close(): Promise<void>;
}

export function equip(_context: StageContext, draft: Draft, _facilities: Facilities): Promise<Equipment> {
  const tools = [
    tool(
      'write_file',
      'Write one output file as text. With append, add to the end of a file already written.',
      z.object({ path: z.string(), content: z.string(), append: z.optional(z.boolean()) }),
      ({ path, content, append = false }) => {
        draft.write(path, content, append);
        return 'Done.';
      },
    ),
    tool(
      'edit_file',
      'Replace a passage that occurs exactly once in an output file already written.',
      z.object({ path: z.string(), old_text: z.string(), new_text: z.string() }),
      ({ path, old_text, new_text }) => {
        draft.edit(path, old_text, new_text);
        return 'Done.';
      },
    ),
  ];
  return Promise.resolve({
    tools,
    web: [],
    pieces: [],
    warnings: [],
    execute: () => Promise.resolve([]),
    close: () => Promise.resolve(),
  });
}
