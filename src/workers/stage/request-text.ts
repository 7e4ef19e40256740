import type { StageContext } from '../../context/build-context.js';
import type { Passage } from '../../model/model.js';
import { requestFor } from '../../model/providers/anthropic/request.js';
import { Draft } from '../../tools/files/draft.js';
import { equip, NO_FACILITIES } from '../../tools/toolset.js';
import type { Settings } from '../../workspace/settings.js';
import { briefing } from './author/author.js';
import { FRESH_WORK, type Work } from './stage-input.js';

/** A stage's first request as text. Nothing is started, so what an MCP server or `prepare` would add is absent. */
export async function requestText(
  context: StageContext,
  work: Work = FRESH_WORK,
  defaults: Settings = {},
): Promise<string> {
  const settings = { ...defaults, ...context.settings };
  if (settings.run?.length) return 'This stage has `run` commands in place of a model, so no request is sent.\n';
  const draft = new Draft(context, work.files);
  const equipment = await equip({ ...context, settings }, draft, NO_FACILITIES);
  try {
    const { assignment } = briefing({ context, work, settings, draft, equipment });
    const { system, rules, material, task } = assignment.prompt;
    const asText = (passage: Passage): string =>
      typeof passage === 'string' ? passage : `[${passage.type}, ${passage.bytes.length} bytes]`;
    const tools = (requestFor(assignment).tools ?? []).map((tool) => JSON.stringify(tool)).join('\n');
    const message = [...rules, ...material, ...task].map(asText);
    return `${['=== tools ===', tools, '=== system ===', system, '=== user ===', ...message].join('\n\n')}\n`;
  } finally {
    await equipment.close();
  }
}
