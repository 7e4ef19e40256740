import type { StageContext } from '../context/context.js';
import { whyForbidden, type Target } from '../context/outputs.js';
import { codeList } from '../problem.js';
import { joinPath, relativePath, type Content } from '../workspace/files.js';
import { ToolError } from './tool.js';

const UNNAMED = 'the file that was cut off';

/** The files of a stage while it is being written. Only declared outputs get in. */
export class Draft {
  readonly files: Map<string, Content>;
  /** Files whose last write was cut off. What they hold is not what the model meant to leave. */
  private readonly cutOff = new Set<string>();

  constructor(
    private readonly context: StageContext,
    earlier: ReadonlyMap<string, Content>,
  ) {
    this.files = new Map(earlier);
  }

  write(name: string, content: string, append: boolean): void {
    const path = this.resolve(name);
    this.store(path, append ? this.existing(name) + content : content);
    this.cutOff.delete(this.shown(path));
    this.cutOff.delete(UNNAMED);
  }

  edit(name: string, from: string, to: string): void {
    const parts = this.existing(name).split(from);
    if (parts.length !== 2)
      throw new ToolError(`old_text must occur exactly once; it occurs ${parts.length - 1} times.`);
    this.store(this.resolve(name), parts.join(to));
  }

  markCutOff(name: string | undefined): void {
    const path = name === undefined ? undefined : this.find(name);
    this.cutOff.add(path === undefined ? UNNAMED : this.shown(path));
  }

  /** The outputs that stand between this draft and a finished stage. */
  missing(): string[] {
    const written = [...this.files]
      .filter(([, content]) => typeof content !== 'string' || content.trim())
      .map(([path]) => path);
    const unmet = this.context.targets.filter(({ matcher }) => !written.some((path) => matcher.test(path)));
    const required = unmet.filter(({ optional }) => !optional || written.length === 0);
    return [...new Set([...required.map((target) => shownTarget(this.context, target)), ...this.cutOff])];
  }

  private store(path: string, content: string): void {
    if (content.includes('\0')) throw new ToolError('Only text can be written.');
    if (!content.trim() && !this.context.targets.some(({ folder, matcher }) => folder && matcher.test(path))) {
      throw new ToolError('An output may not be empty.');
    }
    const clash = [...this.files.keys()].find((other) => other.startsWith(`${path}/`) || path.startsWith(`${other}/`));
    if (clash) throw new ToolError(`One name cannot be both a file and a folder: see ${this.shown(clash)}.`);
    // Through a buffer, half of a surrogate pair becomes the character that git will store.
    this.files.set(path, Buffer.from(content).toString());
  }

  private existing(name: string): string {
    const content = this.files.get(this.resolve(name));
    if (content === undefined) throw new ToolError(`${name} has not been written yet.`);
    if (typeof content !== 'string') throw new ToolError(`${name} is not text.`);
    return content;
  }

  private resolve(name: string): string {
    const path = this.find(name);
    if (path === undefined) {
      const declared = this.context.targets.map((target) => shownTarget(this.context, target));
      throw new ToolError(`${name} is not an output of this stage. The outputs are ${codeList(declared)}.`);
    }
    return path;
  }

  /** Contracts spell paths from the stage, the workspace or the repository, and the model follows them. */
  private find(name: string): string | undefined {
    const { run, stage, targets } = this.context;
    if (/[\p{Cc}\\:*?"<>|]|\/$/u.test(name)) return undefined;
    return [stage.path, run.workspace.path, '']
      .map((base) => joinPath(base, name))
      .find((path) => targets.some(({ matcher }) => matcher.test(path)) && !whyForbidden(path, run));
  }

  private shown(path: string): string {
    return relativePath(this.context.stage.path, path);
  }
}

export function shownTarget({ stage }: StageContext, { path, folder }: Target): string {
  return relativePath(stage.path, path) + (folder ? '/' : '');
}
