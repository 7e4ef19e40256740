import { createHash } from 'node:crypto';
import * as z from 'zod/mini';
import type { StageContext } from '../context/context.js';
import { estimateTokens } from '../context/piece.js';
import { RECORD, runFolder, storedPath, type Run } from '../context/run-files.js';
import { Problem } from '../problem.js';
import { addSpending, NOTHING_SPENT } from '../stage/cost.js';
import type { Performance } from '../stage/work.js';
import type { Stage } from '../workspace/discovery.js';
import { decodeText, joinPath, parseJson, relativePath, type Files } from '../workspace/files.js';

export const FORMAT = 1;
/** The least that marks a stage as done. People type it to replace a record that was lost. */
export const SHORTEST_RECORD = `{"format": ${FORMAT}, "status": "done"}`;

const texts = z._default(z.array(z.string()), []);

const input = z.object({
  path: z.string(),
  layer: z.number(),
  sections: z.array(z.string()),
  status: z.enum(['loaded', 'missing']),
  hash: z.optional(z.string()),
  tokens: z.number(),
  note: z.optional(z.string()),
});

const usage = z.object({
  calls: z.number(),
  input: z.number(),
  cacheWrite: z.number(),
  cacheRead: z.number(),
  output: z.number(),
});

// Paths are relative to the workspace, so that a record stays true when the workspace is moved.
const schema = z.object({
  format: z.literal(FORMAT),
  status: z.enum(['done', 'failed']),
  origin: z.optional(z.string()),
  workspace: z.optional(z.string()),
  topic: z.optional(z.string()),
  model: z.optional(z.string()),
  summary: z._default(z.string(), ''),
  decisions: texts,
  warnings: texts,
  inputs: z._default(z.array(input), []),
  outputs: z._default(z.array(z.object({ path: z.string(), hash: z.string() })), []),
  usage: z._default(usage, NOTHING_SPENT.usage),
  cost: z._default(z.nullable(z.number()), 0),
});

export type StageRecord = z.infer<typeof schema>;

export function recordPath(run: Pick<Run, 'id'>, stage: Stage): string {
  return joinPath(runFolder(run, stage), RECORD);
}

/** Where the files that the model wrote lie in the repository. */
export function writtenPaths(run: Run, record: StageRecord | undefined): string[] {
  return record?.outputs.map(({ path }) => joinPath(run.workspace.path, path)) ?? [];
}

export async function readRecord(files: Files, path: string): Promise<StageRecord | undefined> {
  const bytes = await files.read(path);
  if (!bytes) return undefined;
  const value = parseJson(decodeText(bytes) ?? '');
  const record = schema.safeParse(value).data;
  if (record) return record;
  const format = z.object({ format: z.number() }).safeParse(value).data?.format ?? FORMAT;
  if (format > FORMAT) {
    throw new Problem(
      `\`${path}\` was written by a newer icm-runner (format ${format}).`,
      'Update the Action that the workflow uses.',
    );
  }
  throw new Problem(
    `The record \`${path}\` is damaged.`,
    `Undo the edit to it, or replace its text with \`${SHORTEST_RECORD}\` to count the stage as done.`,
  );
}

interface Circumstances {
  origin: string;
  model: string;
  /** The record of failed attempts, whose cost carries over. */
  earlier: StageRecord | undefined;
}

export function recordOf(
  { run, pieces, warnings }: StageContext,
  { files, spent, outcome }: Performance,
  { origin, model, earlier }: Circumstances,
): StageRecord {
  const report = outcome instanceof Problem ? undefined : outcome;
  const stored = (path: string): string => relativePath(run.workspace.path, storedPath(run, path));
  return {
    format: FORMAT,
    status: report ? 'done' : 'failed',
    origin,
    workspace: run.workspace.path,
    topic: run.topic,
    model,
    summary: report?.summary ?? '',
    decisions: report?.decisions ?? [],
    warnings: [...new Set([...warnings, ...(report?.warnings ?? [])])],
    inputs: pieces.map(({ path, layer, sections, text, note }) => ({
      path: stored(path),
      layer,
      sections,
      status: text === undefined ? 'missing' : 'loaded',
      hash: text === undefined ? undefined : hashOf(text),
      tokens: estimateTokens(text ?? ''),
      note,
    })),
    outputs: [...files].map(([path, text]) => ({ path: stored(path), hash: hashOf(String(text)) })),
    ...addSpending(earlier ?? NOTHING_SPENT, spent),
  };
}

/** Git's name for the text, so that what the model wrote can be fetched again after people have edited it. */
function hashOf(text: string): string {
  return createHash('sha1')
    .update(`blob ${Buffer.byteLength(text)}\0`)
    .update(text)
    .digest('hex');
}
