import * as z from 'zod/mini';
import { codeList } from '../../wording.js';
import type { Draft } from '../files/draft.js';
import type { ToolGrant } from '../permissions/permission-rules.js';
import { whyNotRun } from '../permissions/shell-rules.js';
import type { Guidance } from '../skills/guidance.js';
import { tool, ToolError, type Tool } from '../tool.js';
import { notesOn } from './collect.js';
import { MOST_SECONDS, type Executor, type ShellCaller } from './executor.js';

const USUAL_SECONDS = 120;

/** In bytes. Linux starts no program with an argument of over 128 KiB. */
const LONGEST_COMMAND = 100_000;

const ON_INPUTS = [
  "Run a bash command in the stage's folder, on a copy of the files that the stage may read, with no network.",
  "The contract's paths work as written. What it writes to the stage's outputs is saved, binary files too.",
];
const onRepository = (network: string): string[] => [
  `Run a bash command on a copy of the repository, with ${network}. It starts in the stage's folder, the workspace or`,
  'the root: the first that has its paths. Changes are saved; outside output/, no new file that git ignores.',
  'Git history starts with this run: main is before it, HEAD before this stage.',
];

function reachOf({ network, secrets }: Executor): string[] {
  if (!network) return [];
  const { hosts } = network;
  const names = codeList(Object.keys(secrets.values));
  const reached = hosts.length > 0 ? `only these hosts: ${codeList(hosts)}` : 'public hosts, and no private address';
  const proxy = `Programs reach the network through the proxy in $HTTPS_PROXY, which admits ${reached}.`;
  if (!names) return [proxy];
  return secrets.areGuarded
    ? [proxy, `Only the contract's own commands get ${names}; this shell has no secrets.`]
    : [
        proxy,
        `These variables hold secrets: ${names}. Use them by name, and never print or save one; a value shows as ***.`,
      ];
}

/** The model's tool `bash`. */
export function shellTool(
  grant: ToolGrant,
  draft: Draft,
  executor: Executor,
  caller: ShellCaller,
  refuseUnseenRules?: Guidance['refuseUnseenRules'],
): Tool {
  const shown = (path: string): string => draft.shown(path);
  const limits = [
    ...(grant.all ? [] : [`Only these commands run: ${codeList(grant.only)}.`]),
    ...(grant.except.length > 0 ? [`Denied: ${codeList(grant.except)}.`] : []),
  ];
  const description = [
    ...(draft.limits.access !== 'contract' ? onRepository(executor.network ? 'the network' : 'no network') : ON_INPUTS),
    ...reachOf(executor),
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
      const { failure, output, saved, deleted, lost, folder, remarks } = await executor.run(
        input.command,
        caller,
        seconds,
      );
      const notes = [
        ...(shown(folder) === '' ? [] : [`Started in ${shown(folder)}/.`]),
        ...notesOn({ failure, saved: saved.map(shown), deleted: deleted.map(shown), lost }),
        ...remarks,
      ];
      const text = [output, ...notes.map((note) => `[${note}]`)].join('\n').trim() || '[No output.]';
      await refuseUnseenRules?.(saved).catch((error: unknown) => {
        throw error instanceof ToolError ? new ToolError(`${text}\n\n${error.message}`) : error;
      });
      if (failure) throw new ToolError(text);
      return text;
    },
  );
}
