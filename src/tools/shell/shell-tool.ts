import * as z from 'zod/mini';
import type { StageContext } from '../../context/build-context.js';
import { Problem } from '../../problem.js';
import { codeList } from '../../wording.js';
import type { Draft } from '../files/draft.js';
import type { Grant } from '../permissions/permission-rules.js';
import { whyNotRun } from '../permissions/shell-rules.js';
import { routeOf } from '../sandbox/network.js';
import type { Guidance } from '../skills/guidance.js';
import { tool, ToolError, type Tool } from '../tool.js';
import type { CommandResult, ToolRuntime } from '../toolset.js';
import type { Caller, Executor, Outcome } from './executor.js';

const MOST_SECONDS = 600;
const USUAL_SECONDS = 120;
const MOST_NAMES = 20;
/** In bytes. Linux starts no program with an argument of over 128 KiB. */
const LONGEST_COMMAND = 100_000;
const QUOTED = 1_500;

const ON_INPUTS = [
  "Run a bash command in the stage's folder, on a copy of the files that the stage may read, with no network.",
  "The contract's paths work as written. What it writes to the stage's outputs is saved, binary files too.",
];
const ON_REPOSITORY = [
  "Run a bash command on a copy of the repository, with no network. It starts in the stage's folder, the workspace or",
  'the root: the first that has its paths. Changes are saved; outside output/, no new file that git ignores.',
  'Git history starts with this run: main is before it, HEAD before this stage.',
];

/** Every check runs, so that one repair can answer them all. The other commands build on each other. */
export async function execute(
  setting: 'prepare' | 'run' | 'checks',
  { settings }: StageContext,
  executor: Executor,
  { dryRun, say }: ToolRuntime,
): Promise<CommandResult[]> {
  const results: CommandResult[] = [];
  for (const command of settings[setting] ?? []) {
    if (dryRun || (setting !== 'checks' && results.some(({ passed }) => !passed))) {
      results.push({ command, passed: undefined, output: '' });
      continue;
    }
    say(`Running ${command}`);
    const { failure, output, lost } = await executor.run(command, setting, MOST_SECONDS);
    const faults = [...(failure ? [`The command ${failure}.`] : []), ...lossesOf(lost.filter((one) => one.output))];
    results.push({ command, passed: faults.length === 0, output: [output, ...faults].join('\n').trim() });
  }
  return results;
}

/** It runs again before a revision, and must not then undo what the model or people have written. */
export async function prepare(
  context: StageContext,
  draft: Draft,
  executor: Executor,
  runtime: ToolRuntime,
): Promise<void> {
  const written = [...draft.files].filter(([, content]) => typeof content === 'string');
  const results = await execute('prepare', context, executor, runtime);
  for (const [path, content] of written) draft.put(path, content);
  const failed = results.find(({ passed }) => passed === false);
  if (!failed) return;
  const { stripped } = routeOf(runtime.environment);
  throw new Problem(
    `\`${failed.command}\`, which prepares \`${context.stage.id}\`, did not succeed. Its last words: ${failed.output.slice(-QUOTED)}`,
    "Mend `prepare` in the front matter of the stage's contract, or try again if a registry was down." +
      (stripped.length > 0 ? ` It gets no secrets, so the password in ${codeList(stripped)} was left out.` : ''),
  );
}

export function shellTool(
  grant: Grant,
  draft: Draft,
  executor: Executor,
  caller: Caller,
  review?: Guidance['review'],
): Tool {
  const shown = (path: string): string => draft.shown(path);
  const limits = [
    ...(grant.all ? [] : [`Only these commands run: ${codeList(grant.only)}.`]),
    ...(grant.except.length > 0 ? [`Denied: ${codeList(grant.except)}.`] : []),
  ];
  const description = [
    ...(draft.limits.access === 'repository' ? ON_REPOSITORY : ON_INPUTS),
    'Each call is a new shell; keep your own scripts in $TMPDIR. read_file shows an image among the outputs.',
    ...limits,
  ];
  return tool(
    'bash',
    description.join(' '),
    z.object({ command: z.string(), seconds: z.optional(z.number()) }),
    async (input) => {
      const refusal =
        input.command.includes('\0') || Buffer.byteLength(input.command) > LONGEST_COMMAND
          ? 'That is too long, or is not text.'
          : whyNotRun(input.command, grant);
      if (refusal) throw new ToolError(`Not run. ${refusal}`);
      const seconds = Math.min(Math.max(input.seconds ?? USUAL_SECONDS, 1), MOST_SECONDS);
      const { failure, output, saved, deleted, lost, folder } = await executor.run(input.command, caller, seconds);
      const remarks = [
        ...(shown(folder) === '' ? [] : [`Started in ${shown(folder)}/.`]),
        ...(failure ? [`The command ${failure}.`] : []),
        ...(saved.length > 0 ? [`Saved: ${namesOf(saved.map(shown))}.`] : []),
        ...(deleted.length > 0 ? [`Deleted: ${namesOf(deleted.map(shown))}.`] : []),
        ...lossesOf(lost),
      ];
      const text = [output, ...remarks.map((remark) => `[${remark}]`)].join('\n').trim() || '[No output.]';
      await review?.(saved).catch((error: unknown) => {
        throw error instanceof ToolError ? new ToolError(`${text}\n\n${error.message}`) : error;
      });
      if (failure) throw new ToolError(text);
      return text;
    },
  );
}

function lossesOf(lost: Outcome['lost']): string[] {
  return [...new Set(lost.map(({ why }) => why))].map(
    (why) => `Not saved, as ${why}: ${namesOf(lost.filter((one) => one.why === why).map(({ name }) => name))}.`,
  );
}

function namesOf(names: string[]): string {
  return (
    names.slice(0, MOST_NAMES).join(', ') + (names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : '')
  );
}
