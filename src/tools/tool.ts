import * as z from 'zod/mini';
import type { Media } from '../context/formats/media.js';

/** A mistake that the model is told about, so that it can try again. */
export class ToolError extends Error {}

export type ToolAnswer = string | (string | Media)[];

export interface Tool<Result = ToolAnswer> {
  name: string;
  description: string;
  /** JSON Schema of an object, without its `type`. */
  schema: Record<string, unknown>;
  /** The tool changes nothing, so the auditor may call it. */
  readOnly?: boolean;
  run(input: unknown): Result | Promise<Result>;
}

/** A web tool, which the model's provider runs. Without `allowed`, it reaches every domain that is not blocked. */
export interface WebTool {
  name: 'search' | 'fetch';
  allowed?: string[];
  blocked?: string[];
}

/** A tool whose input is checked against `schema` before `run` gets it. */
export function tool<Input, Result = ToolAnswer>(
  name: string,
  description: string,
  schema: z.ZodMiniType<Input>,
  run: (input: Input) => Result | Promise<Result>,
): Tool<Result> {
  const { properties, required } = z.toJSONSchema(schema);
  return {
    name,
    description,
    schema: { properties, required },
    run(input) {
      const parsed = schema.safeParse(input);
      if (parsed.success) return run(parsed.data);
      const fields = parsed.error.issues.map(({ path }) => path.join('.'));
      throw new ToolError(`Missing or of the wrong type: ${fields.join(', ')}.`);
    },
  };
}
