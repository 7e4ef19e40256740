import type Anthropic from '@anthropic-ai/sdk';
import type { ModelReply } from '../../model.js';

export function isWebResult(
  block: Anthropic.ContentBlock,
): block is Anthropic.WebSearchToolResultBlock | Anthropic.WebFetchToolResultBlock {
  return block.type === 'web_search_tool_result' || block.type === 'web_fetch_tool_result';
}

export function sourcesIn(block: Anthropic.ContentBlock): ModelReply['sources'] {
  if (block.type === 'web_search_tool_result' && Array.isArray(block.content))
    return block.content.map(({ url, title }) => ({ url, title, used: false }));
  if (block.type === 'web_fetch_tool_result' && block.content.type === 'web_fetch_result')
    return [{ url: block.content.url, title: block.content.content.title ?? '', used: true }];
  const citations = block.type === 'text' ? (block.citations ?? []) : [];
  return citations.flatMap((cited) => ('url' in cited ? { url: cited.url, title: cited.title ?? '', used: true } : []));
}
