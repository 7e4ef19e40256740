import * as z from 'zod/mini';
import { parseJson } from '../files/content.js';
import { decodeText } from '../files/encoding.js';
import type { Files } from '../files/files.js';
import { joinPath } from '../files/paths.js';
import { NOTHING_SPENT } from '../model/cost.js';
import { Problem } from '../problem.js';
import type { Stage } from '../workspace/discovery/discovery.js';
import { RECORD, runFolder, type Run } from '../workspace/run-folders.js';

/** Format 2 only adds to format 1, so one schema reads both. */
export const FORMAT = 2;
/** The least that marks a stage as done. People type it to replace a record that was lost. */
export const SHORTEST_RECORD = `{"format": ${FORMAT}, "status": "done"}`;

const listOf = <Item extends z.ZodMiniType>(item: Item): z.ZodMiniDefault<z.ZodMiniArray<Item>> =>
  z._default(z.array(item), []);
const text = z.string();
const maybeText = z.optional(text);
const count = z._default(z.number(), 0);

const input = z.object({
  path: text,
  layer: z.number(),
  sections: z.array(text),
  status: z.enum(['loaded', 'on-demand', 'pending', 'missing']),
  hash: maybeText,
  tokens: z.number(),
  note: maybeText,
  /** No contract names it: it came with the stage's tools, as a skill or a rule of the repository does. */
  added: z.optional(z.boolean()),
});

const file = z.object({ path: text, hash: text });
const usage = z.object({
  calls: count,
  input: count,
  cacheWrite: count,
  cacheRead: count,
  output: count,
  searches: z.optional(z.number()),
});

// Paths are relative to the workspace, so that a record stays true when the workspace is moved.
const schema = z.object({
  format: z.literal([1, FORMAT]),
  status: z.enum(['done', 'paused', 'failed']),
  turn: count,
  at: maybeText,
  origin: maybeText,
  workspace: maybeText,
  topic: maybeText,
  model: maybeText,
  occasion: maybeText,
  summary: z._default(text, ''),
  decisions: listOf(text),
  warnings: listOf(text),
  reviewGate: listOf(text),
  audit: listOf(z.object({ check: text, result: z.enum(['passed', 'failed', 'not checkable']), evidence: text })),
  repairs: count,
  sources: listOf(z.object({ url: text, title: text })),
  pauses: listOf(z.enum(['checkpoint', 'question'])),
  waiting: z.optional(z.object({ presents: text, recommendation: text, checkpoints: z.number() })),
  verdict: maybeText,
  routes: z.optional(z.record(text, z.nullable(text))),
  rounds: count,
  skips: listOf(text),
  onlyStale: z._default(z.boolean(), false),
  previousRun: maybeText,
  answered: listOf(text),
  asked: listOf(text),
  pending: listOf(z.object({ id: text, text, place: z.optional(z.object({ path: text, lines: text })) })),
  replies: listOf(z.object({ id: text, text })),
  inputs: listOf(input),
  repositories: listOf(z.object({ path: text, url: text, ref: maybeText, commit: text })),
  access: z.optional(z.literal('repository')),
  opened: listOf(file),
  commands: listOf(text),
  changed: listOf(z.object({ path: text, before: maybeText })),
  outputs: listOf(file),
  own: listOf(file),
  edits: listOf(z.object({ path: text, before: text, after: maybeText })),
  usage: z._default(usage, NOTHING_SPENT.usage),
  cost: z._default(z.nullable(z.number()), 0),
});

export type StageRecord = z.infer<typeof schema>;

export const BLANK_RECORD: StageRecord = schema.parse(JSON.parse(SHORTEST_RECORD));

export function recordPath(run: Pick<Run, 'id'>, stage: Stage): string {
  return joinPath(runFolder(run, stage), RECORD);
}

/** Whether the record says only that its stage, the last, was left out. */
export function isSkip({ skips }: StageRecord, stage: Stage): boolean {
  return skips.includes(stage.id);
}

export function isDryRun({ model }: Pick<StageRecord, 'model'>): boolean {
  return model === 'dry-run';
}

/** Where the files that the model wrote lie in the repository. */
export function writtenPaths(run: Run, record: StageRecord | undefined): string[] {
  return record?.outputs.map(({ path }) => joinPath(run.workspace.path, path)) ?? [];
}

/** Where the files that the model deleted lay. */
export function deletedPaths(run: Run, record: StageRecord | undefined): string[] {
  const written = writtenPaths(run, record);
  const changed = record?.changed.map(({ path }) => joinPath(run.workspace.path, path)) ?? [];
  return changed.filter((path) => !written.includes(path));
}

/** All that the stage's attempts have written or deleted. */
export function changedPaths(run: Run, record: StageRecord | undefined): string[] {
  return [...writtenPaths(run, record), ...deletedPaths(run, record)];
}

/** Empty lists are left out, since people see the record in the diff. */
export function recordText(record: StageRecord): string {
  const filled = Object.entries(schema.parse(record)).filter(
    ([key, value]) => ['decisions', 'warnings', 'inputs', 'outputs'].includes(key) || JSON.stringify(value) !== '[]',
  );
  return `${JSON.stringify(Object.fromEntries(filled), null, 2)}\n`;
}

export async function readRecord(files: Files, path: string): Promise<StageRecord | undefined> {
  const bytes = await files.read(path);
  if (!bytes) return undefined;
  const value = parseJson(decodeText(bytes) ?? '');
  const record = schema.safeParse(value).data;
  if (record) return record;
  const format = z.object({ format: z.number() }).safeParse(value).data?.format ?? FORMAT;
  if (format > FORMAT) {
    throw new Problem(`\`${path}\` was written by a newer icm-runner (format ${format}).`, 'Update icm-runner.');
  }
  throw new Problem(
    `The record \`${path}\` is damaged.`,
    `Undo the edit to it, or replace its text with \`${SHORTEST_RECORD}\` to count the stage as done.`,
  );
}
