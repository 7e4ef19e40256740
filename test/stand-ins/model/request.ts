import { z } from 'zod';
import { refuse } from './errors.js';

const mark = z.strictObject({ type: z.literal('ephemeral'), ttl: z.enum(['5m', '1h']).optional() }).nullish();
const object = z.record(z.string(), z.unknown());
const name = z.string().regex(/^[a-zA-Z0-9_-]{1,128}$/);

const block = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.strictObject({ type: z.literal(type), cache_control: mark, ...shape });

// A string is shorthand for one text block.
const expand = (value: unknown) => (typeof value !== 'string' ? value : value ? [{ type: 'text', text: value }] : []);
const content = <Item extends z.ZodType>(item: Item) => z.preprocess(expand, z.array(item));

// A user's text may not cite.
const text = block('text', { text: z.string(), citations: z.array(object).max(0).nullish() });
const citing = block('text', { text: z.string(), citations: z.array(object).nullish() });
const base64 = (types: string[], most: number) =>
  z.strictObject({ type: z.literal('base64'), media_type: z.enum(types), data: z.base64().min(1).max(most) });
const image = block('image', { source: base64(['image/png', 'image/jpeg', 'image/gif', 'image/webp'], 5 * 2 ** 20) });
const document = block('document', {
  source: z.union([
    base64(['application/pdf'], 32 * 2 ** 20),
    z.strictObject({ type: z.literal('text'), media_type: z.literal('text/plain'), data: z.string() }),
  ]),
  title: z.string().nullish(),
  context: z.string().nullish(),
  citations: object.nullish(),
});
const toolUse = block('tool_use', { id: name, name, input: object, caller: object.optional() });
const toolResult = block('tool_result', {
  tool_use_id: name,
  content: content(z.discriminatedUnion('type', [text, image, document])).default([]),
  is_error: z.boolean().optional(),
});
const thinking = z.strictObject({ type: z.literal('thinking'), thinking: z.string(), signature: z.string() });

const serverId = z.string().regex(/^srvtoolu_\w+$/);
const serverResult = <Name extends string>(tool: Name, result: z.ZodType) =>
  block(`${tool}_tool_result` as const, {
    tool_use_id: serverId,
    caller: object.optional(),
    content: z.union([
      result,
      z.strictObject({ type: z.literal(`${tool}_tool_result_error`), error_code: z.string() }),
    ]),
  });
const found = { url: z.string(), title: z.string(), encrypted_content: z.string(), page_age: z.string().nullish() };
const fetched = { url: z.string(), content: document, retrieved_at: z.string().nullish() };
const serverBlocks = [
  block('server_tool_use', { id: serverId, name, input: object, caller: object.optional() }),
  serverResult('web_search', z.array(z.strictObject({ type: z.literal('web_search_result'), ...found }))),
  serverResult('web_fetch', z.strictObject({ type: z.literal('web_fetch_result'), ...fetched })),
] as const;

const message = z.discriminatedUnion('role', [
  z.strictObject({
    role: z.literal('user'),
    content: content(z.discriminatedUnion('type', [text, image, document, toolResult])),
  }),
  z.strictObject({
    role: z.literal('assistant'),
    content: content(z.discriminatedUnion('type', [citing, thinking, toolUse, ...serverBlocks])),
  }),
]);

const tool = z.strictObject({
  type: z.literal('custom').nullish(),
  name,
  description: z.string().optional(),
  input_schema: z.looseObject({ type: z.literal('object') }),
  input_examples: z.array(object).optional(),
  strict: z.boolean().optional(),
  eager_input_streaming: z.boolean().nullish(),
  cache_control: mark,
});

const domains = z.array(z.string().regex(/^[^:*/\s]+(?:\/\S*)?$/, 'a domain has no scheme and no wildcard')).min(1);
const limits = {
  max_uses: z.int().min(1).nullish(),
  allowed_domains: domains.nullish(),
  blocked_domains: domains.nullish(),
};
const serverTools = [
  block('web_search_20250305', { name: z.literal('web_search'), ...limits }),
  block('web_fetch_20250910', {
    name: z.literal('web_fetch'),
    max_content_tokens: z.int().min(1).nullish(),
    ...limits,
  }),
] as const;

const display = z.enum(['summarized', 'omitted']).nullish();
const serial = { disable_parallel_tool_use: z.boolean().optional() };

/** The stable API with client and web tools. Betas and other server tools are refused, since nothing here would honour them. */
const schema = z.strictObject({
  model: z.string(),
  max_tokens: z.int().min(1),
  stream: z.literal(true, 'The stand-in only streams'),
  system: content(text).default([]),
  messages: z.array(message).min(1, 'at least one message is required'),
  tools: z.array(z.discriminatedUnion('type', [tool, ...serverTools])).default([]),
  tool_choice: z
    .discriminatedUnion('type', [
      z.strictObject({ type: z.literal('none') }),
      z.strictObject({ type: z.enum(['auto', 'any']), ...serial }),
      z.strictObject({ type: z.literal('tool'), name, ...serial }),
    ])
    .optional(),
  thinking: z
    .discriminatedUnion('type', [
      z.strictObject({ type: z.enum(['disabled', 'between_tools']) }),
      z.strictObject({ type: z.literal('adaptive'), display }),
      z.strictObject({ type: z.literal('enabled'), budget_tokens: z.int().min(1024), display }),
    ])
    .optional(),
  output_config: z.strictObject({ effort: z.string().nullish(), format: object.nullish() }).optional(),
  cache_control: mark,
  stop_sequences: z.array(z.string()).optional(),
  metadata: z.strictObject({ user_id: z.string().nullish() }).optional(),
  service_tier: z.enum(['auto', 'standard_only']).optional(),
  inference_geo: z.string().nullish(),
});

export type Request = z.infer<typeof schema>;
export type Block = Request['messages'][number]['content'][number];

export function parseJson(body: string) {
  try {
    return JSON.parse(body, (key, value) => {
      // JavaScript lets half of a surrogate pair through; the API's parser does not.
      if (typeof value === 'string' && /\p{Surrogate}/u.test(value)) throw new Error('no low surrogate in string');
      return value;
    });
  } catch (error) {
    refuse(`The request body is not valid JSON: ${(error as Error).message}`);
  }
}

export function parseRequest(json: unknown): Request {
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  if (issue.code === 'unrecognized_keys') {
    refuse(`${[...issue.path, issue.keys[0]].join('.')}: Extra inputs are not permitted`);
  }
  refuse(`${issue.path.join('.')}: ${issue.message}`);
}

export const withNested = (block: Block): Block[] =>
  block.type === 'tool_result' ? [...block.content, block] : [block];

/** All the text of the system prompt and the messages, tool results included. */
export function textOf(json: unknown) {
  const { system, messages } = parseRequest(json);
  return [...system, ...messages.flatMap<Block>((message) => message.content)]
    .flatMap(withNested)
    .flatMap((block) => (block.type === 'text' ? [block.text] : []))
    .join('\n\n');
}
