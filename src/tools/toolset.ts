import type { StageContext } from '../context/build-context.js';
import type { Piece } from '../context/piece.js';
import { outputFolder } from '../workspace/discovery/discovery.js';
import { producerOf } from '../workspace/run-folders.js';
import type { Draft } from './files/draft.js';
import { writingTools } from './files/writing-tools.js';
import { missingTools } from './missing-tools.js';
import { readRules, type Rules } from './permissions/permission-rules.js';
import { instructionFiles, nearestGuides, skillFiles } from './skills/guide-files.js';
import type { Tool } from './tool.js';

/** What the host lends to a stage's tools. */
export interface ToolRuntime {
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

/** For a look at what a stage would be given. Nothing is started. */
export const NO_TOOL_RUNTIME: ToolRuntime = {
  dryRun: true,
  signal: new AbortController().signal,
  environment: {},
  disposable: false,
  say: () => undefined,
};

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
export interface Toolset {
  tools: Tool[];
  /** With `repository` access: the shell, on a copy from which nothing is saved. */
  auditorsShell?: Tool;
  web: WebTool[];
  /** More for the prompt, such as the names of skills, or how the shell is laid out. */
  pieces: Piece[];
  /** May grow while the stage works. */
  warnings: string[];
  /** Runs the stage's commands of that setting, and collects the outputs that they made into the draft. */
  execute(setting: 'run' | 'checks'): Promise<CommandResult[]>;
  /** What the model has read and run so far with `repository` access: hashes by stored path, and command lines. */
  reached(): { opened: ReadonlyMap<string, string>; commands: string[] };
  close(): Promise<void>;
}

/** Runs `prepare`, and starts what the stage needs. A plain text stage loads none of that. */
export async function openToolset(context: StageContext, draft: Draft, runtime: ToolRuntime): Promise<Toolset> {
  const rules = await readRules(context);
  const warnings = (await missingTools(context, rules)).map(({ message, cure }) => `${message} ${cure}`);
  if (await needsMore(context, rules)) {
    const { fullToolset } = await import('./full-toolset.js');
    return fullToolset(context, draft, runtime, rules, warnings);
  }
  return {
    tools: writingTools(draft),
    web: [],
    pieces: [],
    warnings,
    execute: () => Promise.resolve([]),
    reached: () => ({ opened: new Map(), commands: [] }),
    close: () => Promise.resolve(),
  };
}

async function needsMore(context: StageContext, { allow, deny }: Rules): Promise<boolean> {
  const { settings, pieces, targets, run, stage } = context;
  const found = await Promise.all([
    skillFiles(context),
    nearestGuides(outputFolder(stage), context),
    instructionFiles(run.workspace.path, context),
  ]);
  return (
    [allow, deny, settings.prepare, settings.run, settings.checks, ...found].some((list) => list?.length) ||
    pieces.some(({ status }) => status === 'on-demand') ||
    targets.some(({ path }) => !producerOf(run, path))
  );
}
