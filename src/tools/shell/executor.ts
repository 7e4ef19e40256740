import { isWithin, joinPath, relativePath } from '../../files/paths.js';
import { howToGrant } from '../../policy/access.js';
import { classAsSpelled } from '../../policy/changes.js';
import { Unavailable } from '../../problem.js';
import { outputFolder } from '../../workspace/discovery/discovery.js';
import { OUTPUT } from '../../workspace/discovery/numbered-folders.js';
import { fileSourceOf, sourceIn, type FileSource } from '../files/file-source.js';
import type { ReadableFiles } from '../files/readable-files.js';
import type { Confinement, Sandbox } from '../sandbox/confinement.js';
import { layFiles } from '../sandbox/lay-files.js';
import { openSandbox } from '../sandbox/open-sandbox.js';
import { providePackages } from '../sandbox/packages.js';
import { runProcess, type Launch, type ProcessResult } from '../sandbox/process.js';
import { watchReads } from '../sandbox/scratch-changes.js';
import { Scratch } from '../sandbox/scratch.js';
import type { ToolsetInput } from '../toolset-interface.js';
import { collect, type Collected } from './collect.js';
import { filesReadBy, placesNamedIn, startFolderOf } from './command-paths.js';
import { historyOf, leaveOutRunnersFiles } from './copy-history.js';

interface ShellResult extends ProcessResult, Collected {
  /** The folder in which the shell command started. */
  folder: string;
}

/** Who runs a shell command: a setting in the contract's front matter, the model as author, or the model as auditor. */
export type ShellCaller = 'prepare' | 'run' | 'checks' | 'model' | 'auditor';

// On GitHub each file that a contract names is a request, of 1,000 an hour.
const MOST_COPIED = { onGitHub: 600, elsewhere: 20_000 };
/** The longest that any shell command may take. */
export const MOST_SECONDS = 600;

function hasShell(caller: ShellCaller): boolean {
  return caller === 'model' || caller === 'auditor';
}

/**
 * Runs a stage's shell commands in the sandbox, on a copy of the files that the stage may read. The author's shell has
 * a copy of its own, so that it cannot tamper with a check or the audit.
 */
export class Executor {
  /** The shell commands that the model ran with `repository` access, for the record. */
  readonly history: string[] = [];
  /** The packages that were installed for the stage. */
  readonly packages: string[] = [];
  private sandbox: Promise<Sandbox> | undefined;
  private commands: Scratch | undefined;
  private readonly shells = new Map<ShellCaller, Scratch>();
  private readonly others: Scratch[] = [];

  constructor(
    private readonly input: ToolsetInput,
    private readonly readable: ReadableFiles,
    /**
     * `scripts` are always read from the base branch. `unseen` files are for the contract's shell commands, and never
     * the model's.
     */
    private readonly commandFiles: { scripts: string[]; unseen: string[] },
  ) {}

  open(): Promise<Sandbox> {
    const { context, runtime, warnings } = this.input;
    return (this.sandbox ??= providePackages(context, runtime, warnings).then((installed) => {
      this.packages.push(...installed);
      return openSandbox(runtime);
    }));
  }

  async run(line: string, caller: ShellCaller, seconds = MOST_SECONDS): Promise<ShellResult> {
    const { context, draft } = this.input;
    await this.open();
    const isShell = hasShell(caller);
    const hasRepository = context.access !== 'contract';
    const scratch = await this.copyFor(caller);
    const network = caller === 'prepare';
    if (hasRepository) await this.readable.enter(placesNamedIn(line, context));
    const files = await this.filesFor(caller);
    if (hasRepository && isShell) leaveOutRunnersFiles(files, context, line);
    if (hasRepository && scratch.isNew) await this.beginHistory(scratch);
    const folder = hasRepository && isShell ? startFolderOf(line, context, files) : context.stage.path;
    const starts = hasRepository && isShell ? [context.run.workspace.path, ''] : [];
    await layFiles(scratch, this.withOutputAt(starts, files), [outputFolder(context.stage)]);
    const isNoted = hasRepository && caller === 'model';
    if (isNoted) watchReads(scratch);
    const strict = isShell ? [] : ['-e', '-o', 'pipefail'];
    const ended = await this.start(scratch, [...strict, '-c', `exec 2>&1; ${line}`], { folder, network }, seconds);
    if (caller === 'auditor') return { ...ended, folder, saved: [], deleted: [], lost: [] };

    const declaredOnly = caller !== 'model' && !(hasRepository && caller === 'run');
    const { opened, ...kept } = await collect(scratch, files, draft, declaredOnly);
    if (isNoted) {
      this.history.push(line);
      for (const path of filesReadBy(line, folder, files, opened)) await this.readable.noteOpened(path);
    }
    return { ...ended, folder, ...kept };
  }

  /**
   * Prepares a program that stays running, such as an MCP server. It gets a copy that the runner never touches again.
   */
  async launch(argv: string[], more: Pick<Confinement, 'variables' | 'visible'>): Promise<Launch> {
    const { run, stage } = this.input.context;
    const sandbox = await this.open();
    const scratch = this.commands ? await this.commands.copy() : new Scratch();
    this.others.push(scratch);
    await layFiles(scratch, await this.filesFor('prepare'), [outputFolder(stage)]);
    return sandbox(argv, { ...more, scratch: scratch.lend(), folder: run.workspace.path, network: true });
  }

  async close(): Promise<void> {
    const copies = [this.commands, ...this.shells.values(), ...this.others];
    await Promise.allSettled(copies.map(async (scratch) => scratch?.remove()));
  }

  /**
   * Throws if the copy would need too many files. `repository` access fetches them in a few requests, and so has no
   * such limit.
   */
  refuseTooMany(): void {
    const { stage, access } = this.input.context;
    const count = new Set([...this.readable.named(), ...this.commandFiles.scripts]).size;
    const most = MOST_COPIED[this.input.runtime.environment.GITHUB_ACTIONS ? 'onGitHub' : 'elsewhere'];
    if (count > most && access === 'contract') {
      throw new Unavailable(
        `The commands of \`${stage.id}\` would need a copy of ${count} files, and a stage can take ${most}.`,
        `Narrow its \`Read(...)\` patterns, its inputs, or the folders that its commands name. Or: ${howToGrant('repository')}.`,
      );
    }
  }

  /**
   * The author's and the auditor's copies begin as that of the contract's shell commands, with what `prepare` has
   * installed.
   */
  private async copyFor(caller: ShellCaller): Promise<Scratch> {
    this.commands ??= new Scratch();
    if (!hasShell(caller)) return this.commands;
    const scratch = this.shells.get(caller) ?? (await this.commands.copy());
    this.shells.set(caller, scratch);
    return scratch;
  }

  private async start(
    scratch: Scratch,
    args: string[],
    where: Pick<Confinement, 'folder' | 'network'>,
    seconds = MOST_SECONDS,
  ): Promise<ProcessResult> {
    const { run } = this.input.context;
    const variables = { ICM_SLUG: run.slug, ICM_RUN: run.id };
    const launch = (await this.open())(['bash', ...args], { ...where, scratch: scratch.lend(), variables });
    const ended = await runProcess(launch, seconds, this.input.runtime.signal);
    await scratch.takeBack();
    return ended;
  }

  private async filesFor(caller: ShellCaller): Promise<Map<string, FileSource>> {
    this.refuseTooMany();
    const { base, run, files: ours } = this.input.context;
    const { scripts, unseen } = this.commandFiles;
    const files = await (caller === 'prepare' ? this.readable.merged() : this.readable.under('', 'contents'));
    for (const path of hasShell(caller) ? [] : unseen) {
      if (!files.has(path)) files.set(path, sourceIn(classAsSpelled(path, run) !== 'shared' ? ours : base, path));
    }
    for (const path of scripts)
      files.set(path, { ...sourceIn(base, path), executable: files.get(path)?.executable || undefined });
    return files;
  }

  /** Git runs in the sandbox too, since a shell command could have changed git's settings to start any program. */
  private async beginHistory(scratch: Scratch): Promise<void> {
    const { context, draft, runtime, warnings } = this.input;
    runtime.say('Copying the repository');
    for (const { files, script } of await historyOf(context, draft, this.readable)) {
      await layFiles(scratch, files, []);
      const { failure, output } = await this.start(scratch, ['-ec', script], { folder: '', network: false });
      if (!failure) continue;
      warnings.push(`Git could not be set up for the stage's commands: ${output.split('\n').at(-1) ?? failure}`);
      return;
    }
  }

  /** Adds a link `output` to the stage's `output/` in each of the folders that has none of its own. */
  private withOutputAt(folders: string[], files: Map<string, FileSource>): Map<string, FileSource> {
    const [target, paths] = [outputFolder(this.input.context.stage), [...files.keys()]];
    const links = folders.flatMap((folder): [string, FileSource][] => {
      const path = joinPath(folder, OUTPUT);
      const isTaken = isWithin(path, target) || paths.some((one) => isWithin(path, one));
      return isTaken ? [] : [[path, { ...fileSourceOf(relativePath(folder, target)), link: true }]];
    });
    return links.length > 0 ? new Map([...files, ...links]) : files;
  }
}
