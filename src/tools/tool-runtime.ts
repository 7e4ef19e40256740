import type { WebTool } from './tool.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** What the host lends to a stage's tools. */
export interface ToolRuntime {
  /** Shell commands are listed and not run, and no MCP server is started. */
  dryRun: boolean;
  /** Nothing outside is reached: the model has no web tools and no MCP server, and `prepare` no network. */
  isOffline?: boolean;
  /** Stops the stage. The reason for the abort is the Problem to report. */
  signal: AbortSignal;
  /** The host's variables. A shell command never gets them whole, and an MCP server gets those that its entry names. */
  environment: Environment;
  /** The tokens and keys with which the host itself works, and which no variable may pass on. */
  credentials?: string[];
  /** Set where a cloud provides the model. */
  cloud?: CloudLimits;
  /** The machine is thrown away after the job, so a sandbox may be installed on it. */
  disposable: boolean;
  /** Shows one line on what is happening, in the log or the terminal. */
  say: (line: string) => void;
}

export interface CloudLimits {
  title: string;
  /** The web tools that it does not have. */
  lacks: WebTool['name'][];
  /** The most bytes of pictures and PDFs in a request, if that is less than at Anthropic. */
  mediaBytes?: number;
}

/** Something that a stage needs of the machine and will not get. Unless it `stops` the stage, it is a warning. */
export interface Shortfall {
  message: string;
  cure: string;
  stops: boolean;
}

/** For a preview of what a stage would be given. Nothing is started. */
export const NO_TOOL_RUNTIME: ToolRuntime = {
  dryRun: true,
  signal: new AbortController().signal,
  environment: {},
  disposable: false,
  say: () => undefined,
};
