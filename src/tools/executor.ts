import type { StageContext } from '../context/context.js';
import { outputFolder } from '../workspace/discovery.js';
import { exactText, relativePath } from '../workspace/files.js';
import type { Draft } from './draft.js';
import type { Facilities } from './equipment.js';
import { runProcess, type Ended, type Launch } from './process.js';
import { NoSandbox, openSandbox, type Confinement, type Sandbox } from './sandbox.js';
import { Scratch } from './scratch.js';
import type { ReadableFiles } from './readable.js';

export interface Outcome extends Ended {
  saved: string[];
  deleted: string[];
  /** What the command wrote that was not kept, and why. `output` says whether it could have been. */
  lost: { name: string; why: string; output: boolean }[];
}

export type Caller = 'prepare' | 'run' | 'checks' | 'model';

// On GitHub each file is a request, to fetch it or to save it, of 1,000 an hour.
const MOST_COPIED = { onGitHub: 600, elsewhere: 20_000 };
const MOST_KEPT = 300;

/** Where a stage's commands run. The model's shell has a copy of its own, so that it cannot tamper with a check. */
export class Executor {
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
  ) {}

  readonly shown = (path: string): string => relativePath(this.context.stage.path, path);

  open(): Promise<Sandbox> {
    return (this.sandbox ??= openSandbox(this.facilities));
  }

  async run(line: string, caller: Caller, seconds: number): Promise<Outcome> {
    const { run, stage } = this.context;
    const sandbox = await this.open();
    this.commands ??= new Scratch();
    const scratch = caller === 'model' ? (this.shell ??= await this.commands.copy()) : this.commands;
    await this.fill(scratch);
    const strict = caller === 'model' ? [] : ['-e', '-o', 'pipefail'];
    const launch = sandbox(['bash', ...strict, '-c', `exec 2>&1; ${line}`], {
      scratch: scratch.folder,
      folder: stage.path,
      variables: { ICM_SLUG: run.slug, ICM_RUN: run.id },
      network: caller === 'prepare',
    });
    const ended = await runProcess(launch, seconds, this.facilities.signal);
    await scratch.unlock();
    return { ...ended, ...(await this.collect(scratch, caller)) };
  }

  /** For a program that stays running. It gets a copy that the runner never touches again. */
  async launch(argv: string[], more: Pick<Confinement, 'variables' | 'visible'>): Promise<Launch> {
    const sandbox = await this.open();
    const scratch = this.commands ? await this.commands.copy() : new Scratch();
    this.others.push(scratch);
    await this.fill(scratch);
    return sandbox(argv, { ...more, scratch: scratch.folder, folder: this.context.run.workspace.path, network: true });
  }

  async close(): Promise<void> {
    await Promise.allSettled([this.commands, this.shell, ...this.others].map(async (scratch) => scratch?.remove()));
  }

  private async fill(scratch: Scratch): Promise<void> {
    const { base, stage } = this.context;
    const paths = [...new Set([...this.readable.paths(), ...this.scripts])];
    const count = paths.filter((path) => !this.draft.files.has(path)).length;
    const most = MOST_COPIED[this.facilities.environment.GITHUB_ACTIONS ? 'onGitHub' : 'elsewhere'];
    if (count > most) {
      throw new NoSandbox(
        `The commands of \`${stage.id}\` would need a copy of ${count} files, and a stage can take ${most}.`,
        'Narrow its `Read(...)` patterns, its inputs, or the folders that its commands name.',
      );
    }
    const contents = await Promise.all(
      paths.map((path) => (this.scripts.includes(path) ? base.read(path) : this.readable.read(path))),
    );
    const files = paths.flatMap((path, at): [string, Uint8Array][] => (contents[at] ? [[path, contents[at]]] : []));
    scratch.lay(new Map(files), [outputFolder(stage)]);
  }

  private async collect(scratch: Scratch, caller: Caller): Promise<Omit<Outcome, keyof Ended>> {
    const { draft, shown } = this;
    const wanted = (path: string): boolean => draft.admits(path, caller !== 'model');
    const { written, removed, refused } = scratch.changes(wanted);
    const saved: string[] = [];
    for (const [path, bytes] of written) {
      if (draft.files.has(path) || draft.files.size < MOST_KEPT) {
        draft.put(path, exactText(bytes) ?? bytes);
        saved.push(path);
      } else refused.set(path, `a stage can save ${MOST_KEPT} files`);
    }
    for (const path of removed) await draft.remove(path);
    const lost = [...refused].map(([path, why]) => ({ name: shown(path), why, output: wanted(path) }));
    return { saved, deleted: removed, lost };
  }
}
