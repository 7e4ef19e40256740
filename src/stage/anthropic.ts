import Anthropic from '@anthropic-ai/sdk';
import { isBinaryName } from '../context/inputs.js';
import { codeList, Problem } from '../problem.js';
import { parseJson } from '../workspace/files.js';
import type { Settings } from '../workspace/settings.js';
import { withRetries } from './api-faults.js';
import { shownTarget } from './draft.js';
import type { Assignment, Conversation, Model, Reply, Turn } from './model.js';

export interface Connection {
  apiKey: string;
  baseUrl: string | undefined;
  /** Its reason is the Problem to report. */
  signal: AbortSignal;
}

interface Streamed {
  message: Anthropic.Message;
  /** Each tool call's input as it came, by the index of its block. */
  json: string[];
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
    const request: Anthropic.MessageStreamParams = {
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

    async function streamOnce(): Promise<Streamed> {
      const stream = client.messages.stream(request, { signal: connection.signal });
      let usage: Anthropic.Usage | undefined;
      const json: string[] = [];
      stream.on('streamEvent', (event, snapshot) => {
        usage = snapshot.usage;
        if (event.type === 'content_block_delta' && event.delta.type === 'input_json_delta') {
          json[event.index] = (json[event.index] ?? '') + event.delta.partial_json;
        }
      });
      try {
        return { message: await stream.finalMessage(), json };
      } finally {
        if (usage) {
          charge({
            calls: 1,
            input: usage.input_tokens,
            cacheWrite: usage.cache_creation_input_tokens ?? 0,
            cacheRead: usage.cache_read_input_tokens ?? 0,
            output: usage.output_tokens,
          });
        }
      }
    }

    return {
      async send(turn) {
        const answer = blocksOf(turn);
        if (answer.length > 0) messages.push({ role: 'user', content: answer });
        const streamed = await withRetries(streamOnce, name, connection.signal);
        const content = replayable(streamed.message.content);
        if (content.length > 0) messages.push({ role: 'assistant', content });
        return replyOf(streamed);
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

/** The API takes its reply back unchanged, except for blank text and for thinking that nothing follows. */
function replayable(content: Anthropic.ContentBlock[]): Anthropic.ContentBlock[] {
  const blocks = content.filter((block) => block.type !== 'text' || block.text.trim());
  return blocks.slice(0, blocks.findLastIndex(({ type }) => type !== 'thinking' && type !== 'redacted_thinking') + 1);
}

function replyOf({ message: { content, stop_reason: stop }, json }: Streamed): Reply {
  return {
    stop: stop ?? 'none',
    text: content
      .flatMap((block) => (block.type === 'text' ? block.text : []))
      .join('\n')
      .trim(),
    calls: content.flatMap((block, index) => {
      if (block.type !== 'tool_use') return [];
      // The SDK mends JSON that breaks off, so only the text as it came shows whether a call is whole.
      return { id: block.id, name: block.name, input: block.input, cut: parseJson(json[index] ?? '') === undefined };
    }),
  };
}
