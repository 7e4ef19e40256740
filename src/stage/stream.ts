import type Anthropic from '@anthropic-ai/sdk';
import { estimateTokens } from '../context/piece.js';
import { parseJson } from '../workspace/files.js';
import type { Reply, ToolCall, Usage } from './model.js';

/** A reply as far as it has arrived. The SDK's own assembly gives all or nothing, and mends JSON that breaks off. */
export class Arrival {
  stop: string | undefined;
  private usage: Usage | undefined;
  /** `json` is a tool call's input as it came. */
  private readonly blocks: { block: Anthropic.ContentBlock; json: string }[] = [];

  take(event: Anthropic.RawMessageStreamEvent): void {
    if (event.type === 'message_start') {
      const { input_tokens, cache_creation_input_tokens, cache_read_input_tokens } = event.message.usage;
      const cache = { cacheWrite: cache_creation_input_tokens ?? 0, cacheRead: cache_read_input_tokens ?? 0 };
      this.usage = { calls: 1, input: input_tokens, ...cache, output: 0 };
    } else if (event.type === 'content_block_start') {
      this.blocks[event.index] = { block: { ...event.content_block }, json: '' };
    } else if (event.type === 'content_block_delta') {
      this.extend(event.index, event.delta);
    } else if (event.type === 'message_delta') {
      this.stop = event.delta.stop_reason ?? undefined;
      if (this.usage) this.usage.output = event.usage.output_tokens;
    }
  }

  private extend(index: number, delta: Anthropic.RawContentBlockDelta): void {
    const part = this.blocks[index];
    if (!part) return;
    const { block } = part;
    if (delta.type === 'input_json_delta') part.json += delta.partial_json;
    if (delta.type === 'text_delta' && block.type === 'text') block.text += delta.text;
    if (delta.type === 'thinking_delta' && block.type === 'thinking') block.thinking += delta.thinking;
    if (delta.type === 'signature_delta' && block.type === 'thinking') block.signature = delta.signature;
  }

  /** A stream that broke never gave its output count, so that is estimated from what arrived. */
  billed(): Usage | undefined {
    if (!this.usage || this.stop) return this.usage;
    const written = this.blocks.map(({ block, json }) => (block.type === 'text' ? block.text : json));
    return { ...this.usage, output: estimateTokens(written.join('')) };
  }

  reply(): Reply {
    return {
      stop: this.stop ?? 'broken_off',
      text: this.blocks
        .flatMap(({ block }) => (block.type === 'text' ? block.text : []))
        .join('\n')
        .trim(),
      calls: this.blocks.flatMap(({ block, json }) => (block.type === 'tool_use' ? callOf(block, json) : [])),
    };
  }

  /** The API takes its reply back unchanged, except for blank text and for thinking that nothing follows. */
  replayable(): Anthropic.ContentBlock[] {
    const blocks = this.blocks
      .map(({ block, json }) => (block.type === 'tool_use' ? { ...block, input: callOf(block, json).input } : block))
      .filter((block) => block.type !== 'text' || block.text.trim());
    return blocks.slice(0, blocks.findLastIndex(({ type }) => type !== 'thinking' && type !== 'redacted_thinking') + 1);
  }
}

function callOf({ id, name }: Anthropic.ToolUseBlock, json: string): ToolCall {
  const input = parseJson(json);
  if (typeof input === 'object' && input !== null && !Array.isArray(input)) return { id, name, input, cut: false };
  const [, path = ''] = /"path"\s*:\s*("(?:[^"\\]|\\.)*")/.exec(json) ?? [];
  return { id, name, input: { path: parseJson(path) }, cut: true };
}
