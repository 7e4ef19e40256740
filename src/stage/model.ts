import type { StageContext } from '../context/context.js';

export interface Usage {
  calls: number;
  input: number;
  cacheWrite: number;
  cacheRead: number;
  output: number;
}

export interface ToolCall {
  id: string;
  name: string;
  input: unknown;
  /** Its input broke off or is not valid JSON. At most its `path` is known. */
  cut: boolean;
}

export interface ToolResult {
  id: string;
  text: string;
  failed: boolean;
}

export interface Reply {
  /** The API's stop reason, or `broken_off` for a stream that failed after some whole calls. */
  stop: string;
  text: string;
  calls: ToolCall[];
}

export interface Tool {
  name: string;
  description: string;
  schema: Record<string, unknown>;
}

/** Each part changes less often than the next, so each can end a cached prefix. */
export interface Prompt {
  system: string;
  rules: string;
  task: string;
}

export interface Turn {
  results: ToolResult[];
  text?: string;
}

export interface Assignment {
  context: StageContext;
  prompt: Prompt;
  tools: Tool[];
  /** Called for each request that is billed, also one that then fails. */
  charge: (usage: Usage) => void;
}

export interface Conversation {
  /** The first call sends the prompt. An empty turn asks a paused model to go on. */
  send(turn: Turn): Promise<Reply>;
}

export interface Model {
  name: string;
  /** Throws a Problem if this model cannot take the assignment. */
  open(assignment: Assignment): Conversation;
}
