import Anthropic from '@anthropic-ai/sdk';
import { isBinaryName } from '../context/inputs.js';
import { codeList, Problem } from '../problem.js';
import type { Settings } from '../workspace/settings.js';
import { withRetries } from './api-faults.js';
import { shownTarget } from '../tools/draft.js';
import type { Assignment, Conversation, Model, Turn } from './model.js';
import { Arrival } from './stream.js';

export interface Connection {
  apiKey: string;
  baseUrl: string | undefined;
  /** Its reason is the Problem to report. */
  signal: AbortSignal;
}

/** The most that every current model can write in one reply. */
const MAX_TOKENS = 64_000;
const CACHED = { type: 'ephemeral' } as const;

export function anthropicModel(name: string, effort: Settings['effort'], connection: Connection): Model {
  // Left unset, each credential would be looked for in the environment. The SDK's own retries miss broken streams.
  const client = new Anthropic({
    apiKey: connection.apiKey,
    authToken: null,
    baseURL: connection.baseUrl ?? 'https://api.anthropic.com',
    maxRetries: 0,
  });

  function open({ context, prompt, tools, charge }: Assignment): Conversation {
    const binary = context.targets.filter(({ path, optional }) => !optional && isBinaryName(path));
    if (binary.length > 0) {
      throw new Problem(
        `This stage must produce ${codeList(binary.map((target) => shownTarget(context, target)))}, and the model can only write text.`,
        'Declare a text format in the Outputs section, such as Markdown, HTML or SVG, or mark that output "(optional)".',
      );
    }
    const messages: Anthropic.MessageParam[] = [
      {
        role: 'user',
        content: [
          { type: 'text', text: prompt.rules, cache_control: CACHED },
          { type: 'text', text: prompt.task },
        ],
      },
    ];
    const request: Anthropic.MessageCreateParamsStreaming = {
      stream: true,
      model: name,
      max_tokens: MAX_TOKENS,
      ...(effort && { output_config: { effort } }),
      cache_control: CACHED,
      tools: tools.map(({ name, description, schema }) => ({
        name,
        description,
        input_schema: { type: 'object', ...schema },
        // Otherwise a long file arrives all at once, after a silence that ends the stream.
        eager_input_streaming: true,
      })),
      system: [{ type: 'text', text: prompt.system, cache_control: CACHED }],
      messages,
    };

    async function streamOnce(): Promise<Arrival> {
      const arrival = new Arrival();
      try {
        for await (const event of await client.messages.create(request, { signal: connection.signal }))
          arrival.take(event);
        // A truncated stream ends without an error.
        if (!arrival.stop) throw new Error('The stream ended early.');
      } catch (error) {
        // Whole calls are paid for, so the conversation goes on from them. Only a reply with none is asked for again.
        if (arrival.reply().calls.every(({ cut }) => cut)) throw error;
      } finally {
        const usage = arrival.billed();
        if (usage) charge(usage);
      }
      return arrival;
    }

    return {
      async send(turn) {
        const answer = blocksOf(turn);
        if (answer.length > 0) messages.push({ role: 'user', content: answer });
        const arrival = await withRetries(streamOnce, name, connection.signal);
        const content = arrival.replayable();
        if (content.length > 0) messages.push({ role: 'assistant', content });
        return arrival.reply();
      },
    };
  }

  return { name, open };
}

function blocksOf({ results, text }: Turn): Anthropic.ContentBlockParam[] {
  return [
    ...results.map(({ id, text, failed }) => ({
      type: 'tool_result' as const,
      tool_use_id: id,
      content: text,
      is_error: failed,
    })),
    ...(text ? [{ type: 'text' as const, text }] : []),
  ];
}
