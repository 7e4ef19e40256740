// The two files in which setup saves its state: the answers, and how they were applied. People's repositories hold
// these files, so the names of the fields may not change.
import * as z from 'zod/mini';
import { parseJson } from '../../files/content.js';
import { readText, type Files } from '../../files/files.js';
import { joinPath, leavesRepository } from '../../files/paths.js';
import { Problem } from '../../problem.js';
import { SETUP } from '../../workspace/questionnaire/questionnaire.js';

export const ANSWERS = `${SETUP}/answers.json`;
export const APPLIED = `${SETUP}/.applied.json`;

const FORMAT = 1;

/** `per-run` leaves the placeholder where it is. `dry-run` stands in for what a model would have written. */
const source = z.enum(['answer', 'default', 'derived', 'per-run', 'dry-run']);

const answersSchema = z.object({
  /** By blank: a placeholder's name, `Q3` for a question of yes or no, `?NAME` for a conditional section. */
  values: z.record(z.string(), z.object({ value: z.string(), source: z._default(source, 'answer') })),
  /** The questions that have to be asked again. */
  open: z._default(z.array(z.object({ question: z.string(), why: z.string() })), []),
  /** What people wrote. An id is never acted on twice. */
  replies: z._default(z.array(z.object({ id: z.string(), text: z.string() })), []),
  /** Until the first reply: whether the workspace still had to be set up when the questions were put. */
  request: z.optional(z.enum(['waiting', 'change'])),
  /** A reply that could not be acted on yet. */
  unread: z.optional(z.string()),
  /** Notes for people about the latest change. */
  notes: z._default(z.array(z.string()), []),
  /** In dollars. Null where a model's price is not known. */
  cost: z._default(z.nullable(z.number()), 0),
});

const inside = z.string().check(z.refine((path) => path === joinPath(path) && !leavesRepository(path)));

const planSchema = z.object({
  values: z.record(z.string(), z.string()),
  /** Whether each conditional section stays. */
  sections: z.record(z.string(), z.boolean()),
  removed: z.array(inside),
});

const appliedSchema = z.object({
  dryRun: z.boolean(),
  plan: planSchema,
  /** Each file that setup changed or removed, as it was before. */
  originals: z.record(inside, z.union([z.string(), z.object({ base64: z.string() })])),
});

export type Answers = z.infer<typeof answersSchema>;
export type Values = Answers['values'];
export type FillPlan = z.infer<typeof planSchema>;
export type Applied = z.infer<typeof appliedSchema>;

export const NO_ANSWERS: Answers = { values: {}, open: [], replies: [], notes: [], cost: 0 };

export function readAnswers(files: Files, workspacePath: string): Promise<Answers | undefined> {
  return readSaved(files, joinPath(workspacePath, ANSWERS), answersSchema);
}

export function readApplied(files: Files, workspacePath: string): Promise<Applied | undefined> {
  return readSaved(files, joinPath(workspacePath, APPLIED), appliedSchema);
}

export function savedText(saved: Answers | Applied): string {
  // `{{` is written with an escape, so that a search for leftover placeholders does not find those in `originals`.
  return `${JSON.stringify({ format: FORMAT, ...saved }, null, 2).replace(/(?<=\{)\{/g, '\\u007b')}\n`;
}

async function readSaved<Saved>(files: Files, path: string, schema: z.ZodMiniType<Saved>): Promise<Saved | undefined> {
  const text = await readText(files, path);
  if (text === undefined) return undefined;
  const data = parseJson(text);
  if ((z.object({ format: z.number() }).safeParse(data).data?.format ?? FORMAT) > FORMAT) {
    throw new Problem(`\`${path}\` was written by a newer icm-runner.`, 'Update icm-runner.');
  }
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const where = result.error.issues[0]?.path.join('.');
  throw new Problem(
    `\`${path}\` ${where ? `has a wrong or missing value at \`${where}\`` : 'is not valid JSON'}.`,
    'Mend it, or bring back the version before from the history of the file.',
  );
}
