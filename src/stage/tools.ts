import * as z from 'zod/mini';
import { codeList, Problem } from '../problem.js';
import type { Draft } from '../tools/draft.js';
import { ToolError } from '../tools/tool.js';
import type { Tool, ToolCall, ToolResult } from './model.js';

const report = z.object({
  summary: z.string(),
  decisions: z.optional(z.array(z.string())),
  warnings: z.optional(z.array(z.string())),
});

/** What the model tells the reviewer. */
export type Report = z.infer<typeof report>;

interface Handler extends Tool {
  run(input: unknown, draft: Draft): Report | undefined;
}

function tool<Input>(
  name: string,
  description: string,
  schema: z.ZodMiniType<Input>,
  run: (input: Input, draft: Draft) => Report | undefined,
): Handler {
  const { properties, required } = z.toJSONSchema(schema);
  return {
    name,
    description,
    schema: { properties, required },
    run(input, draft) {
      const parsed = schema.safeParse(input);
      if (parsed.success) return run(parsed.data, draft);
      const fields = parsed.error.issues.map(({ path }) => path.join('.'));
      throw new ToolError(`Missing or of the wrong type: ${fields.join(', ')}.`);
    },
  };
}

export const TOOLS: Handler[] = [
  tool(
    'write_file',
    'Write one output file as text. With append, add to the end of a file already written.',
    z.object({ path: z.string(), content: z.string(), append: z.optional(z.boolean()) }),
    ({ path, content, append = false }, draft) => {
      draft.write(path, content, append);
      return undefined;
    },
  ),
  tool(
    'edit_file',
    'Replace a passage that occurs exactly once in an output file already written.',
    z.object({ path: z.string(), old_text: z.string(), new_text: z.string() }),
    ({ path, old_text, new_text }, draft) => {
      draft.edit(path, old_text, new_text);
      return undefined;
    },
  ),
  tool(
    'finish',
    'Hand the files to the reviewer, who may not be technical. Use plain, short sentences. ' +
      'summary: what you made, in one or two sentences. ' +
      'decisions: each choice made for the reviewer that they might make differently, with the best alternative. ' +
      'warnings: only what they must check or know before approving, such as a step not done or a failed check.',
    report,
    (input) => input,
  ),
  tool(
    'give_up',
    'End the stage without a result, when the contract says to stop or no honest result is possible. ' +
      'Say why, and what a person must supply or change.',
    z.object({ reason: z.string() }),
    ({ reason }) => {
      throw new Problem(
        `The model stopped without finishing. It said: ${reason}`,
        'Supply or change what it asks for.',
        { brief: true },
      );
    },
  ),
];

/** Runs a reply's calls in order. A report comes back only if all of them worked and every output is there. */
export function runTools(calls: ToolCall[], draft: Draft): { results: ToolResult[]; report?: Report } {
  const outcomes = calls.map((call) => ({ id: call.id, ...attempt(call, draft) }));
  const missing = draft.missing();
  const objection = outcomes.some(({ error }) => error)
    ? 'Not finished: another call in this reply failed.'
    : missing.length > 0 && `Not finished: still to write: ${codeList(missing)}.`;
  return {
    results: outcomes.map(({ id, error, report }) => {
      const failure = error ?? (report && objection);
      return { id, text: failure || 'Done.', failed: Boolean(failure) };
    }),
    report: objection ? undefined : outcomes.findLast(({ report }) => report)?.report,
  };
}

function attempt({ name, input, cut }: ToolCall, draft: Draft): { error?: string; report?: Report } {
  if (cut) {
    if (name === 'write_file') draft.markCutOff(z.object({ path: z.string() }).safeParse(input).data?.path);
    return {
      error:
        'This call was cut off or was not valid JSON, so it was not run. Send it again; a very long file in parts, with append.',
    };
  }
  try {
    const handler = TOOLS.find((candidate) => candidate.name === name);
    if (!handler) throw new ToolError(`There is no tool named ${name}.`);
    return { report: handler.run(input, draft) };
  } catch (error) {
    if (error instanceof ToolError) return { error: error.message };
    throw error;
  }
}
