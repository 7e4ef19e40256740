import Anthropic from '@anthropic-ai/sdk';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { startModel, type Model } from './index.js';

let model: Model;
beforeEach(async () => {
  vi.stubEnv('ANTHROPIC_CUSTOM_HEADERS', undefined);
  model = await startModel(() => ({ text: 'Done.' }));
});
afterEach(() => model.close());

const search = { type: 'web_search_20250305', name: 'web_search' };
const tools = [search, { name: 'write', input_schema: { type: 'object' } }];
const hello = { role: 'user', content: 'Hello' };
const page = { url: 'https://a.example/', title: 'A' };
const use = { search: 'cats', found: [page] };

/** The SDK's own assembly of the stream checks its shape. */
const ask = (params) =>
  new Anthropic({ baseURL: model.url, apiKey: model.key, maxRetries: 0 }).messages
    .stream({ model: 'claude-opus-5-5', max_tokens: 4096, tools, messages: [hello], ...params })
    .finalMessage();

test('a search streams as its use, its result and a text that cites it, and is billed', async () => {
  model.queue({ web: [use], text: 'So.', cites: [page], thinking: false });
  expect(await ask({})).toMatchObject({
    content: [{ input: { query: 'cats' } }, { content: [page] }, { text: 'So.', citations: [page] }],
    usage: { server_tool_use: { web_search_requests: 1 } },
  });
});

test('a result that comes back altered is refused', async () => {
  model.queue({ web: [use], text: 'So.', thinking: false });
  const { content } = await ask({});
  content[1].content[0].encrypted_content = 'other';
  await expect(ask({ messages: [hello, { role: 'assistant', content }, hello] })).rejects.toThrow('encrypted_content');
});

test('a search beside a tool call waits for its result, and only that may follow', async () => {
  model.queue({ web: [{ ...use, waits: true }], tools: [{ name: 'write', input: {} }] });
  const { content } = await ask({});
  const result = { type: 'tool_result', tool_use_id: content.at(-1).id, content: 'Saved.' };
  const answered = (...blocks) =>
    ask({ messages: [hello, { role: 'assistant', content }, { role: 'user', content: blocks }] });
  await expect(answered(result, { type: 'text', text: 'And?' })).rejects.toThrow('without a corresponding');
  expect((await answered(result)).content[0].type).toBe('web_search_tool_result');
});

test.each([
  [{ allowed_domains: ['a.example'], blocked_domains: ['b.example'] }, 'cannot be used together'],
  [{ allowed_domains: ['https://a.example'] }, 'no scheme'],
])('the domains %j are refused', async (domains, words) => {
  await expect(ask({ tools: [{ ...search, ...domains }] })).rejects.toThrow(words);
});

test('a reply is cut off at max_tokens', async () => {
  model.queue({ tools: [{ name: 'write', input: { text: 'x'.repeat(4000) } }] });
  const { stop_reason, usage } = await ask({ max_tokens: 500 });
  expect([stop_reason, usage.output_tokens <= 500]).toEqual(['max_tokens', true]);
});

test('an identity token is exchanged once, and only with every id', async () => {
  const { ruleId, organizationId, serviceAccountId } = model.federation;
  const grant = {
    grant_type: 'urn:ietf:params:oauth:grant-type:jwt-bearer',
    assertion: model.identityToken(),
    federation_rule_id: ruleId,
    organization_id: organizationId,
    service_account_id: serviceAccountId,
  };
  const statuses = [];
  for (const change of [{ service_account_id: undefined }, { assertion: 'a.b.c' }, {}, {}]) {
    const body = JSON.stringify({ ...grant, ...change });
    const headers = { 'content-type': 'application/json' };
    statuses.push((await fetch(`${model.url}/v1/oauth/token`, { method: 'POST', headers, body })).status);
  }
  expect(statuses).toEqual([400, 401, 200, 401]);
});
