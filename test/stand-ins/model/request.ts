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

// A user's text may not cite, and the replies given here never do.
const text = block('text', { text: z.string(), citations: z.array(object).max(0).nullish() });
const image = block('image', { source: object });
const document = block('document', {
  source: object,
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

const message = z.discriminatedUnion('role', [
  z.strictObject({
    role: z.literal('user'),
    content: content(z.discriminatedUnion('type', [text, image, document, toolResult])),
  }),
  z.strictObject({
    role: z.literal('assistant'),
    content: content(z.discriminatedUnion('type', [text, thinking, toolUse])),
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

const display = z.enum(['summarized', 'omitted']).nullish();
const serial = { disable_parallel_tool_use: z.boolean().optional() };

/** The stable API with client tools. Betas and server tools are refused, since nothing here would honour them. */
const schema = z.strictObject({
  model: z.string(),
  max_tokens: z.int().min(1),
  stream: z.literal(true, 'The stand-in only streams'),
  system: content(text).default([]),
  messages: z.array(message).min(1, 'at least one message is required'),
  tools: z.array(tool).default([]),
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
