import { posix } from 'node:path';
import type { StageContext } from '../context/context.js';
import { whyForbidden } from '../context/powers.js';
import { producerOf } from '../context/run-files.js';
import { codeList } from '../problem.js';
import { exactText, hasFile, parentOf, relativePath, type Content } from '../workspace/files.js';
import { readingsOf, shownTarget } from './spelling.js';
import { ToolError } from './tool.js';

const UNNAMED = 'the file that was cut off';

/** How the stage's permissions differ from its declared outputs. */
export interface Bounds {
  /** The patterns beyond the outputs, as they were written. */
  patterns: string[];
  allows(path: string): boolean;
  whyRefused(path: string): string | undefined;
}

/** The files of a stage while it is being written. Only declared outputs get in, and what its permissions add. */
export class Draft {
  readonly files: Map<string, Content>;
  /** Files of the repository, outside the run's folders, that the stage deleted. */
  readonly deleted = new Set<string>();
  bounds: Bounds = { patterns: [], allows: () => false, whyRefused: () => undefined };
  /** Files whose last write was cut off. What they hold is not what the model meant to leave. */
  readonly cutOff = new Set<string>();
  private readonly originals = new Map<string, Content>();

  constructor(
    private readonly context: StageContext,
    earlier: ReadonlyMap<string, Content>,
    /** Outputs that people deleted or renamed, and that are therefore not owed. */
    private readonly unwanted: string[] = [],
  ) {
    this.files = new Map(earlier);
  }

  /** Where a name leads. With `load`, a file that the repository already has there can then be edited. */
  async open(name: string, load: boolean): Promise<string> {
    const path = this.resolve(name);
    const obstacle = await this.obstacleTo(path);
    if (obstacle) throw new ToolError(`${name} cannot be written: ${obstacle}.`);
    const bytes =
      load && !this.files.has(path) && (await this.inRepository(path)) && (await this.context.files.read(path));
    if (bytes) this.originals.set(path, exactText(bytes) ?? bytes);
    return path;
  }

  /** What the repository has in the way of a file. A link could lead to where the stage may not write. */
  async obstacleTo(path: string): Promise<string | undefined> {
    const { run, files } = this.context;
    if (producerOf(run, path) || this.files.has(path)) return undefined;
    for (let place = path; place !== ''; place = parentOf(place)) {
      const entry = (await files.list(parentOf(place))).find((one) => one.name === posix.basename(place));
      if (entry && entry.kind !== (place === path ? 'file' : 'folder') && !this.deleted.has(place))
        return `${this.shown(place)} is a ${entry.kind}`;
    }
    return undefined;
  }

  write(name: string, content: string, append = false): string {
    const path = this.resolve(name);
    this.put(path, this.checked(path, append ? this.existing(name) + content : content));
    return path;
  }

  edit(name: string, from: string, to: string): void {
    const text = this.existing(name);
    // The model is shown every file with Unix line ends.
    const spelled = (passage: string): string => (text.includes('\r\n') ? passage.replace(/\r?\n/g, '\r\n') : passage);
    const parts = text.split(text.includes(from) ? from : spelled(from));
    if (parts.length !== 2 || from === '')
      throw new ToolError(`old_text must occur exactly once; it occurs ${parts.length - 1} times.`);
    const path = this.resolve(name);
    // An edit does not make up for a write that was cut off.
    this.files.set(path, this.checked(path, parts.join(spelled(to))));
  }

  /** False if there was no such file. */
  async remove(path: string): Promise<boolean> {
    const stored = await this.inRepository(path);
    if (stored) this.deleted.add(path);
    this.cutOff.delete(this.shown(path));
    return this.files.delete(path) || stored;
  }

  put(path: string, content: Content): void {
    this.files.set(path, content);
    this.deleted.delete(path);
    this.cutOff.delete(this.shown(path));
    this.cutOff.delete(UNNAMED);
  }

  /** `declared` leaves out new files that only the stage's permissions allow. */
  admits(path: string, declared = false): boolean {
    const { run, stage, targets, occupied } = this.context;
    const [held, producer] = [this.files.has(path), producerOf(run, path)];
    // The record, which anybody on the branch can edit, says what is held. So that alone counts only in `output/`.
    const further = producer ? held && producer.path === stage.path : (held || !declared) && this.bounds.allows(path);
    const named = further || targets.some(({ matcher }) => matcher.test(path));
    return (
      named && !/[\p{Cc}\\:*?"<>|]/u.test(path) && !whyForbidden(path, run, occupied) && !this.bounds.whyRefused(path)
    );
  }

  markCutOff(name: string | undefined): void {
    const path = name === undefined ? undefined : this.find(name);
    this.cutOff.add(path === undefined ? UNNAMED : this.shown(path));
  }

  /** The outputs that stand between this draft and a finished stage. */
  missing(): string[] {
    const written = [...this.files]
      .filter(([, content]) => (typeof content === 'string' ? content.trim() : content).length > 0)
      .map(([path]) => path);
    const unmet = this.context.targets.filter(
      ({ matcher }) => ![...written, ...this.unwanted].some((path) => matcher.test(path)),
    );
    const required = unmet.filter(({ optional }) => !optional || written.length === 0);
    return [...new Set([...required.map((target) => shownTarget(this.context, target)), ...this.cutOff])];
  }

  resolve(name: string): string {
    const path = this.find(name);
    if (path !== undefined) return path;
    const { run, targets, occupied } = this.context;
    const whyNot = (candidate: string): string | undefined =>
      targets.some(({ matcher }) => matcher.test(candidate)) ? whyForbidden(candidate, run, occupied) : undefined;
    const reason = readingsOf(name, this.context)
      .map((candidate) => this.bounds.whyRefused(candidate) ?? whyNot(candidate))
      .find(Boolean);
    if (reason) throw new ToolError(`${name} may not be changed: ${reason}.`);
    const declared = targets.map((target) => shownTarget(this.context, target));
    const { patterns } = this.bounds;
    const more =
      patterns.length > 0 ? ` You may also write ${codeList(patterns)}, but no workflow, contract or setting.` : '';
    throw new ToolError(`${name} is not an output of this stage. The outputs are ${codeList(declared)}.${more}`);
  }

  private checked(path: string, content: string): string {
    if (content.includes('\0')) throw new ToolError('Only text can be written.');
    const targets = this.context.targets.filter(({ matcher }) => matcher.test(path));
    if (!content.trim() && targets.length > 0 && !targets.some(({ folder }) => folder)) {
      throw new ToolError('An output may not be empty.');
    }
    const clash = [...this.files.keys()].find((other) => other.startsWith(`${path}/`) || path.startsWith(`${other}/`));
    if (clash) throw new ToolError(`One name cannot be both a file and a folder: see ${this.shown(clash)}.`);
    // Through a buffer, half of a surrogate pair becomes the character that git will store.
    return Buffer.from(content).toString();
  }

  private existing(name: string): string {
    const path = this.resolve(name);
    const content = this.files.get(path) ?? (this.deleted.has(path) ? undefined : this.originals.get(path));
    if (content === undefined) throw new ToolError(`${name} has not been written yet.`);
    if (typeof content !== 'string') throw new ToolError(`${name} is not text.`);
    return content;
  }

  private async inRepository(path: string): Promise<boolean> {
    const { run, files } = this.context;
    return !producerOf(run, path) && !this.deleted.has(path) && (await hasFile(files, path));
  }

  /** A declared output comes first, so that a wide permission does not move it. */
  private find(name: string): string | undefined {
    const readings = name.endsWith('/') ? [] : readingsOf(name, this.context);
    const meant = readings.find((path) => this.admits(path, true)) ?? readings.find((path) => this.bounds.allows(path));
    return meant !== undefined && this.admits(meant) ? meant : undefined;
  }

  /** A path as the stage's contract would spell it. */
  shown(path: string): string {
    return relativePath(this.context.stage.path, path);
  }
}
