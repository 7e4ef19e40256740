import type { StageContext } from '../context/context.js';
import { outputFolder } from '../workspace/discovery.js';
import { exactText } from '../workspace/files.js';
import type { Draft } from './draft.js';
import type { Facilities } from './equipment.js';
import type { ReadableFiles } from './readable.js';
import { NoSandbox, type Confinement, type Sandbox } from './sandbox/confinement.js';
import { openSandbox } from './sandbox/open.js';
import { runProcess, type Ended, type Launch } from './sandbox/process.js';
import { Scratch } from './sandbox/scratch.js';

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

  open(): Promise<Sandbox> {
    return (this.sandbox ??= openSandbox(this.facilities));
  }

  async run(line: string, caller: Caller, seconds: number): Promise<Outcome> {
    const { run, stage } = this.context;
    const sandbox = await this.open();
    this.commands ??= new Scratch();
    const scratch = caller === 'model' ? (this.shell ??= await this.commands.copy()) : this.commands;
    const network = caller === 'prepare';
    await this.fill(scratch, network);
    const strict = caller === 'model' ? [] : ['-e', '-o', 'pipefail'];
    const launch = sandbox(['bash', ...strict, '-c', `exec 2>&1; ${line}`], {
      scratch: scratch.lend(),
      folder: stage.path,
      variables: { ICM_SLUG: run.slug, ICM_RUN: run.id },
      network,
    });
    const ended = await runProcess(launch, seconds, this.facilities.signal);
    await scratch.takeBack();
    return { ...ended, ...(await this.collect(scratch, caller)) };
  }

  /** For a program that stays running. It gets a copy that the runner never touches again. */
  async launch(argv: string[], more: Pick<Confinement, 'variables' | 'visible'>): Promise<Launch> {
    const sandbox = await this.open();
    const scratch = this.commands ? await this.commands.copy() : new Scratch();
    this.others.push(scratch);
    await this.fill(scratch, true);
    return sandbox(argv, { ...more, scratch: scratch.lend(), folder: this.context.run.workspace.path, network: true });
  }

  async close(): Promise<void> {
    await Promise.allSettled([this.commands, this.shell, ...this.others].map(async (scratch) => scratch?.remove()));
  }

  refuseTooMany(): void {
    const { stage } = this.context;
    const count = new Set([...this.readable.originals(), ...this.scripts]).size;
    const most = MOST_COPIED[this.facilities.environment.GITHUB_ACTIONS ? 'onGitHub' : 'elsewhere'];
    if (count > most) {
      throw new NoSandbox(
        `The commands of \`${stage.id}\` would need a copy of ${count} files, and a stage can take ${most}.`,
        'Narrow its `Read(...)` patterns, its inputs, or the folders that its commands name.',
      );
    }
  }

  private async fill(scratch: Scratch, network: boolean): Promise<void> {
    this.refuseTooMany();
    const { base, stage } = this.context;
    const readable = network ? this.readable.merged() : this.readable;
    const paths = [...new Set([...readable.paths(), ...this.scripts])];
    const contents = await Promise.all(
      paths.map((path) => (this.scripts.includes(path) ? base.read(path) : readable.read(path))),
    );
    const files = paths.flatMap((path, at): [string, Uint8Array][] => (contents[at] ? [[path, contents[at]]] : []));
    scratch.lay(new Map(files), [outputFolder(stage)]);
  }

  private async collect(scratch: Scratch, caller: Caller): Promise<Omit<Outcome, keyof Ended>> {
    const { draft } = this;
    const wanted = (path: string): boolean => draft.admits(path, caller !== 'model');
    const { written, repeated, removed, refused } = scratch.changes(wanted);
    // An output may come out just as an earlier attempt or run left it, and has been made all the same.
    for (const [path, bytes] of repeated)
      if (!draft.files.has(path) && draft.admits(path, true)) written.set(path, bytes);
    for (const path of removed) await draft.remove(path);
    for (const [path, bytes] of written) {
      const isFull = !draft.files.has(path) && draft.files.size >= MOST_KEPT;
      const why = isFull ? `a stage can save ${MOST_KEPT} files` : await draft.obstacleTo(path);
      if (why) refused.set(path, why);
      else draft.put(path, exactText(bytes) ?? bytes);
    }
    const saved = [...written.keys()].filter((path) => !refused.has(path));
    const lost = [...refused].map(([path, why]) => ({ name: draft.shown(path), why, output: wanted(path) }));
    return { saved, deleted: removed, lost };
  }
}
