import { randomBytes } from 'node:crypto';
import { turnsOf } from './conversation.js';
import { refuse } from './errors.js';
import { canonical } from './prompt.js';
import { newId } from './reply.js';
import type { Block, Request } from './request.js';

type Page = { url: string; title: string; text?: string };
/** With `waits`, the reply ends before the result, and the next reply opens with it. */
export type WebUse = ({ search: string; found: Page[] } | { fetch: Page }) & { waits?: true };

const isWebResult = (block: Block) => block.type === 'web_search_tool_result' || block.type === 'web_fetch_tool_result';

/** Plays Anthropic's server tools, and checks what comes back of them. */
export class Web {
  private waiting = new Map<string, Block>();
  private sealed = new Set<string>();

  /** The blocks with which a reply opens: results that were waited for, then these uses. */
  blocksFor(request: Request, uses: WebUse[] = []): { due: Block[]; used: Block[] } {
    const due = openUses(request).flatMap((use) => this.waiting.get(use.id) ?? []);
    const used = uses.flatMap((use, at) => {
      const name = 'search' in use ? 'web_search' : 'web_fetch';
      const tool = request.tools.find((one) => one.name === name);
      if (!tool || 'input_schema' in tool) throw new Error(`the request does not offer ${name}`);
      const id = newId('srvtoolu');
      const input = 'search' in use ? { query: use.search } : { url: use.fetch.url };
      const before = uses.slice(0, at).filter((other) => 'search' in other === 'search' in use).length;
      const content =
        before >= (tool.max_uses ?? Infinity) ? failure(name, 'max_uses_exceeded') : this.contentOf(use, tool);
      const caller = { type: 'direct' };
      const result = { type: `${name}_tool_result`, tool_use_id: id, content, caller };
      if (use.waits) this.waiting.set(id, result);
      return [{ type: 'server_tool_use', id, name, input, caller }, ...(use.waits ? [] : [result])];
    });
    return { due, used };
  }

  citationOf({ url, title }: Page) {
    return { type: 'web_search_result_location', url, title, cited_text: title, encrypted_index: this.seal(12) };
  }

  check(request: Request) {
    for (const [, value] of canonical(request.messages).matchAll(/"encrypted_(?:content|index)":"([^"]*)"/g)) {
      if (!this.sealed.has(value)) refuse('messages: Invalid `encrypted_content` in `search_result` block');
    }
    const turns = turnsOf(request);
    const blocks = turns.flatMap((turn) => turn.blocks);
    for (const { tool_use_id: id } of blocks.filter(isWebResult)) {
      if (!blocks.some((block) => block.type === 'server_tool_use' && block.id === id))
        refuse(`messages: unexpected \`tool_use_id\` found in a server tool's result: ${id}`);
    }
    // A use may stay open only while the turn does: nothing but tool results may follow its message.
    for (const use of openUses(request)) {
      const later = turns.slice(turns.findIndex((turn) => turn.blocks.includes(use)) + 1);
      if (later.some((turn) => turn.blocks.some(({ type }) => type !== 'tool_result')))
        refuse(
          `\`${use.name}\` tool use with id \`${use.id}\` was found without a corresponding \`${use.name}_tool_result\` block`,
        );
    }
  }

  private contentOf(use: WebUse, { allowed_domains, blocked_domains }) {
    const isIn = (domains: string[], url: string) => domains.some((one) => `.${new URL(url).host}`.endsWith(`.${one}`));
    const open = ({ url }: Page) => (allowed_domains ? isIn(allowed_domains, url) : !isIn(blocked_domains ?? [], url));
    if ('search' in use) {
      return use.found.filter(open).map(({ url, title, text = title }) => {
        return { type: 'web_search_result', url, title, page_age: null, encrypted_content: this.seal(text.length) };
      });
    }
    if (!open(use.fetch)) return failure('web_fetch', 'url_not_allowed');
    const { url, title, text: data = title } = use.fetch;
    const source = { type: 'text', media_type: 'text/plain', data };
    const content = { type: 'document', source, title, citations: null };
    return { type: 'web_fetch_result', url, retrieved_at: new Date().toISOString(), content };
  }

  private seal(length: number) {
    const sealed = randomBytes(Math.ceil((length * 3) / 4)).toString('base64');
    this.sealed.add(sealed);
    return sealed;
  }
}

const failure = (name: string, error_code: string) => ({ type: `${name}_tool_result_error`, error_code });

function openUses({ messages }: Request) {
  const blocks = messages.flatMap<Block>(({ content }) => content);
  const answered = blocks.filter(isWebResult).map((block) => block.tool_use_id);
  return blocks.filter((block) => block.type === 'server_tool_use').filter(({ id }) => !answered.includes(id));
}
