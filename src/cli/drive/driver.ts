import type { Driver } from '../../hosts/terminal/drive.js';
import { localRepositories } from '../../hosts/terminal/git/fetch-repository.js';
import { terminalHost } from '../../hosts/terminal/terminal-host.js';
import { modelAccess } from '../../hosts/terminal/terminal-runtime.js';
import type { LocalRun } from '../../hosts/terminal/ticket.js';
import { readWorktree } from '../../hosts/terminal/worktree/worktree-files.js';
import { Problem } from '../../problem.js';
import { currentOf } from '../../run/position.js';
import type { RunState } from '../../run/run-state.js';
import { isSetUp } from '../../workers/setup/is-set-up.js';
import { grantIn } from '../arguments/access-flag.js';
import type { RunOptions } from '../arguments/run-options.js';
import { quotedPath } from '../arguments/typed-paths.js';
import { paint, printable } from '../print.js';
import type { Ticker } from '../render/progress.js';
import { stageLines } from '../render/stage-report.js';
import { askAtCheckpoint } from './checkpoint-prompt.js';

/** The host, the model and the person, as a terminal has them. */
export function driverFor(
  run: LocalRun,
  handle: string,
  options: RunOptions,
  lines: Ticker,
  signal: AbortSignal,
): Driver {
  const { all = false } = options;
  const dryRun = run.ticket.dryRun || (options.dryRun ?? false);
  const { access: level, ...flags } = run.ticket.flags;
  const access = modelAccess({ ...flags, checkpoints: all ? 'auto' : undefined }, signal);
  const openRepository = localRepositories(run.checkout);
  const warned = new Set<string>();
  /** What there is to say of a stage that is accepted without a stop. */
  let passed: string[] = [];

  async function see(): ReturnType<typeof readWorktree> {
    const sight = await readWorktree(run, true);
    for (const warning of sight.warnings.filter((one) => !warned.has(one))) {
      warned.add(warning);
      lines.say(`${paint('yellow', 'Warning:', process.stderr)} ${printable(warning)}`);
    }
    return sight;
  }

  async function mayStart({ base, run: { workspace } }: RunState): Promise<void> {
    if (dryRun || (await isSetUp(base, workspace))) return;
    throw new Problem(
      `\`${workspace.name}\` is not set up: its questionnaire has not been answered.`,
      `Answer it with \`icm-runner setup ${quotedPath(run.checkout, workspace.path)}\`, or try it as it is with \`--dry-run\`.`,
    );
  }

  return {
    all,
    host() {
      const host = terminalHost(run, {
        see,
        openRepository,
        onWork(state) {
          const { stages } = state.run.workspace;
          const stage = currentOf(state)?.stage;
          const place = `stage ${stages.findIndex((one) => one === stage) + 1} of ${stages.length}`;
          lines.say(`${paint('bold', printable(stage?.id ?? ''), process.stderr)} (${place})`);
          lines.begin();
        },
        onProposal(state, entry) {
          lines.rest();
          passed = stageLines(run, state, entry, process.stderr);
        },
      });
      return {
        ...host,
        mayStart,
        async merge(review, head) {
          await host.merge(review, head);
          if (passed.length > 0) lines.say(`${passed.join('\n').replace(/^(?=.)/gm, '  ')}\n`);
          passed = [];
        },
      };
    },
    runtime() {
      signal.throwIfAborted();
      const say = (line: string): void => {
        lines.say(`  ${printable(line)}`);
      };
      const runtime = { dryRun, signal, environment: process.env, disposable: false, say };
      return { ...access, ...runtime, grant: grantIn(level), progress: lines.progress };
    },
    answer: (state) => askAtCheckpoint(run, state, signal),
  };
}
