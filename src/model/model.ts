import type { Media } from '../context/piece.js';
import type { Answer, Tool } from '../tools/tool.js';
import type { WebTool } from '../tools/toolset.js';
import type { Budget } from './budget.js';

export interface ToolCall {
  id: string;
  name: string;
  input: unknown;
  /** Its input broke off or is not valid JSON. At most its `path` is known. */
  cut: boolean;
}

export interface ToolResult {
  id: string;
  answer: Answer;
  failed: boolean;
}

export interface WebSource {
  url: string;
  title: string;
}

export interface ModelReply {
  /** The API's stop reason, or `broken_off` for a stream that ended early after something worth keeping. */
  stop: string;
  text: string;
  calls: ToolCall[];
  /** `used` is what the model fetched or cited, as against what a search only found. */
  sources: (WebSource & { used: boolean })[];
  /** The cost limit that cut this reply short. */
  limit?: Error;
}

export type PromptPart = string | Media;

/** Each part changes less often than the next, and ends a cached prefix. An audit differs from its stage only in `task`. */
export interface Prompt {
  system: string;
  rules: PromptPart[];
  material: PromptPart[];
  task: PromptPart[];
}

export interface Turn {
  results: ToolResult[];
  text?: string;
}

export interface Assignment {
  prompt: Prompt;
  tools: Omit<Tool, 'run'>[];
  web: WebTool[];
  budget: Budget;
  /** What a dry run replies. */
  rehearse?: () => Pick<ToolCall, 'name' | 'input'>[];
}

export interface Conversation {
  /** The first call sends the prompt. An empty turn asks a paused model to go on. */
  send(turn: Turn): Promise<ModelReply>;
}

export interface Model {
  name: string;
  open(assignment: Assignment): Conversation;
}
