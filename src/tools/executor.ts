import type { StageContext } from '../context/context.js';
import { GRANT } from '../policy/access.js';
import { Unavailable } from '../problem.js';
import { OUTPUT, outputFolder } from '../workspace/discovery.js';
import { exactText, isWithin, joinPath, relativePath } from '../workspace/files.js';
import { producerOf } from '../workspace/run-files.js';
import { filesNamedIn, placesNamedIn, startOf } from './command-paths.js';
import { historyOf, leaveOutRunnersFiles } from './copy-history.js';
import type { Draft } from './draft.js';
import type { Facilities } from './equipment.js';
import { sourceOf, type ReadableFiles } from './readable.js';
import type { Confinement, Sandbox } from './sandbox/confinement.js';
import { openSandbox } from './sandbox/open.js';
import { runProcess, type Ended, type Launch } from './sandbox/process.js';
import { Scratch, type Source } from './sandbox/scratch.js';

export interface Outcome extends Ended {
  /** Where it started. */
  folder: string;
  saved: string[];
  deleted: string[];
  /** What the command changed that was not kept, and why. `output` says whether it could have been. */
  lost: { name: string; why: string; output: boolean }[];
}

export type Caller = 'prepare' | 'run' | 'checks' | 'model';

// On GitHub each file that a contract names is a request to fetch, and a binary one a request to save, of 1,000 an hour.
const MOST_COPIED = { onGitHub: 600, elsewhere: 20_000 };
const MOST_KEPT = 300;
const GIT_SECONDS = 600;

/** Where a stage's commands run. The model's shell has a copy of its own, so that it cannot tamper with a check. */
export class Executor {
  /** The model's commands. */
  readonly history: string[] = [];
  private sandbox: Promise<Sandbox> | undefined;
  private commands: Scratch | undefined;
  private shell: Scratch | undefined;
  private readonly others: Scratch[] = [];

  constructor(
    private readonly context: StageContext,
    private readonly draft: Draft,
    private readonly readable: ReadableFiles,
    /** Read from the base branch, whatever else is readable under those names. */
    private readonly scripts: string[],
    private readonly facilities: Facilities,
    private readonly warnings: string[],
  ) {}

  open(): Promise<Sandbox> {
    return (this.sandbox ??= openSandbox(this.facilities));
  }

  async run(line: string, caller: Caller, seconds: number): Promise<Outcome> {
    const { context, readable } = this;
    const isOpen = context.access === 'repository';
    await this.open();
    this.commands ??= new Scratch();
    const scratch = caller === 'model' ? (this.shell ??= await this.commands.copy()) : this.commands;
    const network = caller === 'prepare';
    // To look for a file in another repository is what brings that one into the copy.
    const mounted = placesNamedIn(line, context).filter((path) =>
      this.draft.limits.mounts.some((one) => path.startsWith(one)),
    );
    if (isOpen) await Promise.all(mounted.map((path) => readable.under(path, 'names')));
    const files = await this.filesFor(network);
    if (isOpen && caller === 'model') leaveOutRunnersFiles(files, context, line);
    if (isOpen && scratch.isNew) await this.beginHistory(scratch);
    const folder = isOpen && caller === 'model' ? startOf(line, context, files) : context.stage.path;
    await scratch.lay(this.withOutputAt(folder, files), [outputFolder(context.stage)]);
    if (caller === 'model') {
      this.history.push(line);
      for (const path of filesNamedIn(line, folder, files)) await readable.noteOpened(path);
    }
    const strict = caller === 'model' ? [] : ['-e', '-o', 'pipefail'];
    const ended = await this.start(scratch, [...strict, '-c', `exec 2>&1; ${line}`], { folder, network }, seconds);
    return { ...ended, folder, ...(await this.collect(scratch, caller, files)) };
  }

  /** For a program that stays running. It gets a copy that the runner never touches again. */
  async launch(argv: string[], more: Pick<Confinement, 'variables' | 'visible'>): Promise<Launch> {
    const sandbox = await this.open();
    const scratch = this.commands ? await this.commands.copy() : new Scratch();
    this.others.push(scratch);
    await scratch.lay(await this.filesFor(true), [outputFolder(this.context.stage)]);
    return sandbox(argv, { ...more, scratch: scratch.lend(), folder: this.context.run.workspace.path, network: true });
  }

  async close(): Promise<void> {
    await Promise.allSettled([this.commands, this.shell, ...this.others].map(async (scratch) => scratch?.remove()));
  }

  /** The whole repository comes in a few requests, and so has no such limit. */
  refuseTooMany(): void {
    const { stage, access } = this.context;
    const count = new Set([...this.readable.named(), ...this.scripts]).size;
    const most = MOST_COPIED[this.facilities.environment.GITHUB_ACTIONS ? 'onGitHub' : 'elsewhere'];
    if (count > most && access === 'contract') {
      throw new Unavailable(
        `The commands of \`${stage.id}\` would need a copy of ${count} files, and a stage can take ${most}.`,
        `Narrow its \`Read(...)\` patterns, its inputs, or the folders that its commands name. Or: ${GRANT}.`,
      );
    }
  }

  private async start(
    scratch: Scratch,
    args: string[],
    where: Pick<Confinement, 'folder' | 'network'>,
    seconds: number,
  ): Promise<Ended> {
    const { run } = this.context;
    const variables = { ICM_SLUG: run.slug, ICM_RUN: run.id };
    const launch = (await this.open())(['bash', ...args], { ...where, scratch: scratch.lend(), variables });
    const ended = await runProcess(launch, seconds, this.facilities.signal);
    await scratch.takeBack();
    return ended;
  }

  private async filesFor(network: boolean): Promise<Map<string, Source>> {
    this.refuseTooMany();
    const { base } = this.context;
    const files = await (network ? this.readable.merged() : this.readable.under('', 'contents'));
    for (const path of this.scripts) {
      files.set(path, {
        origin: base,
        executable: files.get(path)?.executable || undefined,
        read: () => base.read(path),
      });
    }
    return files;
  }

  /** Git runs in the sandbox too, since a command could have its settings start any program. */
  private async beginHistory(scratch: Scratch): Promise<void> {
    this.facilities.say('Copying the repository');
    for (const { files, script } of await historyOf(this.context, this.draft, this.readable)) {
      await scratch.lay(files, []);
      const { failure, output } = await this.start(
        scratch,
        ['-ec', script],
        { folder: '', network: false },
        GIT_SECONDS,
      );
      if (!failure) continue;
      this.warnings.push(`Git could not be set up for the stage's commands: ${output.split('\n').at(-1) ?? failure}`);
      return;
    }
  }

  /** `output/` means the stage's wherever a command starts, unless that folder has one of its own. */
  private withOutputAt(folder: string, files: Map<string, Source>): Map<string, Source> {
    const [path, target] = [joinPath(folder, OUTPUT), outputFolder(this.context.stage)];
    if (path === target || [...files.keys()].some((one) => isWithin(path, one))) return files;
    return new Map(files).set(path, { ...sourceOf(relativePath(folder, target)), link: true });
  }

  private async collect(
    scratch: Scratch,
    caller: Caller,
    laid: Map<string, Source>,
  ): Promise<Pick<Outcome, 'saved' | 'deleted' | 'lost'>> {
    const { draft, context } = this;
    const isOpen = context.access === 'repository';
    const declared = caller !== 'model' && !(isOpen && caller === 'run');
    const isIgnored = isOpen ? await (await import('./ignored.js')).ignoredAmong(laid) : () => false;
    const isByProduct = (path: string): boolean =>
      !producerOf(context.run, path) && !draft.limits.isOutput(path) && isIgnored(path);
    const { written, repeated, modes, removed, refused } = scratch.changes((path, isNew) =>
      isNew && isByProduct(path) ? 'git ignores it' : draft.whyNot(path, declared),
    );
    // An output may come out just as an earlier attempt or run left it, and has been made all the same.
    for (const [path, bytes] of repeated)
      if (!draft.files.has(path) && !draft.whyNot(path, true)) written.set(path, bytes);
    const deleted: string[] = [];
    for (const path of removed.filter((one) => laid.has(one))) {
      const why = draft.whyNot(path, declared) ?? (await draft.obstacleToRemoving(path));
      if (why) refused.set(path, why);
      else if (await draft.remove(path)) deleted.push(path);
    }
    // The outputs come first, so that no other files crowd them out.
    const inOrder = [...written].sort(
      ([a], [b]) => Number(draft.limits.isOutput(b)) - Number(draft.limits.isOutput(a)),
    );
    for (const [path, bytes] of inOrder) {
      const isFull = !draft.files.has(path) && draft.files.size >= MOST_KEPT;
      const why = isFull ? `a stage can save ${MOST_KEPT} files` : await draft.obstacleTo(path);
      if (why) refused.set(path, why);
      else draft.put(path, exactText(bytes) ?? bytes);
      if (!why && isOpen && modes.has(path)) draft.modes.set(path, modes.get(path) === true);
    }
    const saved = [...written.keys()].filter((path) => !refused.has(path));
    const isOwed = (path: string): boolean => !draft.whyNot(path, true) && !removed.includes(path);
    return {
      saved,
      deleted,
      lost: [...refused].map(([path, why]) => ({ name: draft.shown(path), why, output: isOwed(path) })),
    };
  }
}
