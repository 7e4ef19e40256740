import type { StageContext } from '../../context/build-context.js';
import type { PromptPart } from '../../model/model.js';
import { requestFor } from '../../model/providers/anthropic/request.js';
import { Draft } from '../../tools/files/draft.js';
import { NO_TOOL_RUNTIME, openToolset } from '../../tools/toolset.js';
import type { Settings } from '../../workspace/settings.js';
import { briefing } from './author/author.js';
import { FRESH_INPUT, type StageInput } from './stage-input.js';

/** A stage's first request as text. Nothing is started, so what an MCP server or `prepare` would add is absent. */
export async function requestText(
  context: StageContext,
  work: StageInput = FRESH_INPUT,
  defaults: Settings = {},
): Promise<string> {
  const settings = { ...defaults, ...context.settings };
  if (settings.run?.length) return 'This stage has `run` commands in place of a model, so no request is sent.\n';
  const draft = new Draft(context, work.files);
  const toolset = await openToolset({ ...context, settings }, draft, NO_TOOL_RUNTIME);
  try {
    const { assignment } = briefing({ context, work, settings, draft, toolset });
    const { system, rules, material, task } = assignment.prompt;
    const asText = (passage: PromptPart): string =>
      typeof passage === 'string' ? passage : `[${passage.type}, ${passage.bytes.length} bytes]`;
    const tools = (requestFor(assignment).tools ?? []).map((tool) => JSON.stringify(tool)).join('\n');
    const message = [...rules, ...material, ...task].map(asText);
    return `${['=== tools ===', tools, '=== system ===', system, '=== user ===', ...message].join('\n\n')}\n`;
  } finally {
    await toolset.close();
  }
}
