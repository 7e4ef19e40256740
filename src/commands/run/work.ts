import { drive, type Driver } from '../../local/drive.js';
import { fateOf } from '../../local/fate.js';
import { localHost } from '../../local/host.js';
import { deskAt } from '../../local/model.js';
import { localRepositories } from '../../local/repositories.js';
import type { Held } from '../../local/runs.js';
import { sightOf } from '../../local/sight.js';
import { updateTicket, type LocalRun } from '../../local/ticket.js';
import { removeRun } from '../../local/worktree.js';
import { currentOf } from '../../pipeline/position.js';
import type { Order } from '../../pipeline/request.js';
import type { RunState } from '../../pipeline/state.js';
import { asProblem, Problem } from '../../problem.js';
import { isSetUp } from '../../setup/survey.js';
import { UsageProblem, type Report } from '../frame.js';
import { typedPath } from '../open.js';
import { paint, printable } from '../terminal.js';
import { askAtCheckpoint } from './checkpoint.js';
import { handleOf, quoted } from './choose.js';
import { flagsOf, type RunOptions } from './options.js';
import { ticker, type Ticker } from './progress.js';
import { reportOf } from './report.js';
import { stageLines } from './stage.js';
import { terminalProblem } from './words.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** What `run`, `next` and `revise` share: hold a run, carry out one order, and say where that leaves it. */
export async function work(hold: () => Promise<Held>, order: Order, options: RunOptions): Promise<Report> {
  checkFlags(options);
  const lines = ticker();
  const signal = interruption(lines);
  const { run, release, isNew } = await hold();
  const handle = await handleOf(run);
  try {
    updateTicket(run, { flags: { ...run.ticket.flags, ...flagsOf(options) } });
    return await reportOf(run, await drive(order, driverFor(run, handle, options, lines, signal)), handle);
  } catch (error) {
    // A run that could not begin leaves nothing behind.
    const empty = isNew && (await fateOf(run)).kind === 'empty';
    if (empty) await removeRun(run);
    throw terminalProblem(error, handle, !empty);
  } finally {
    lines.rest();
    release();
  }
}

function checkFlags(options: RunOptions): void {
  try {
    deskAt(flagsOf(options));
  } catch (error) {
    const { message, cure } = asProblem(error);
    throw new UsageProblem(message, cure);
  }
}

/** The first Ctrl-C stops the model and not the process, which still has to save what was paid for. */
function interruption(lines: Ticker): AbortSignal {
  const controller = new AbortController();
  const stop = (): void => {
    if (controller.signal.aborted) process.exit(1);
    lines.rest();
    controller.abort(new Problem('The command was interrupted.', 'Whatever was finished is saved.'));
  };
  for (const name of SIGNALS) process.on(name, stop);
  // A terminal that was closed cannot be written to.
  process.stderr.on('error', () => undefined);
  return controller.signal;
}

function driverFor(run: LocalRun, handle: string, options: RunOptions, lines: Ticker, signal: AbortSignal): Driver {
  const { all = false } = options;
  const dryRun = run.ticket.dryRun || (options.dryRun ?? false);
  const desk = deskAt({ ...run.ticket.flags, checkpoints: all ? 'auto' : undefined }, signal);
  const openRepository = localRepositories(run.checkout);
  const warned = new Set<string>();
  /** What there is to say of a stage that is accepted without a stop. */
  let passed: string[] = [];

  async function see(): ReturnType<typeof sightOf> {
    const sight = await sightOf(run, true);
    for (const path of sight.clashes.filter((path) => !warned.has(path))) {
      warned.add(path);
      const warning = `\`${path}\` was edited in both the checkout and the run's worktree. The worktree's is used.`;
      lines.say(`${paint('yellow', 'Warning:', process.stderr)} ${printable(warning)}`);
    }
    return sight;
  }

  async function mayStart({ base, run: { workspace } }: RunState): Promise<void> {
    if (dryRun || (await isSetUp(base, workspace))) return;
    throw new Problem(
      `\`${workspace.name}\` is not set up: its questionnaire has not been answered.`,
      `Answer it with \`icm-runner setup ${quoted(typedPath(run.checkout, workspace.path))}\`, or try it as it is with \`--dry-run\`.`,
    );
  }

  return {
    all,
    host() {
      const host = localHost(run, {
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
          passed = stageLines(run, state, entry, handle, process.stderr);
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
    workshop() {
      signal.throwIfAborted();
      const say = (line: string): void => {
        lines.say(`  ${printable(line)}`);
      };
      return { ...desk, dryRun, signal, environment: process.env, disposable: false, say, progress: lines.progress };
    },
    answer: (state) => askAtCheckpoint(run, state, signal),
  };
}
