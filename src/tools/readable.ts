import type { StageContext } from '../context/context.js';
import type { Piece } from '../context/piece.js';
import { BRIEF, producerOf } from '../context/run-files.js';
import { hasFile, type Content } from '../workspace/files.js';
import type { Draft } from './draft.js';
import type { Matcher } from './globs.js';

type Source = () => Promise<Content | undefined>;

/** All that a stage may read, with its own changes on top. The file tools and the sandbox both see just this. */
export class ReadableFiles {
  private readonly sources = new Map<string, Source>();
  private readonly sent = new Set<string>();
  /** Of these, all but the named sections stays unseen. */
  private readonly cut = new Set<string>();

  constructor(
    private readonly context: StageContext,
    private readonly draft: Draft,
    readonly isDenied: Matcher,
  ) {
    const given = context.pieces.filter(({ status }) => status === 'loaded' || status === 'on-demand');
    for (const { path } of given) {
      const pieces = given.filter((piece) => piece.path === path);
      if (pieces.every((piece) => piece.status === 'loaded' && piece.sections.length > 0)) this.cut.add(path);
      this.sources.set(path, () => this.contentOf(path, pieces));
      if (pieces.every((piece) => piece.status === 'loaded')) this.sent.add(path);
    }
  }

  /** Makes whole files readable, by default as the run sees them. */
  add(paths: string[], files = this.context.files): void {
    for (const path of paths.filter((one) => !this.isDenied(one))) {
      if (this.cut.delete(path)) this.sent.delete(path);
      this.sources.set(path, () => files.read(path));
    }
  }

  /** A declared output that the repository already has is one to change, and so to read. */
  async addOutputs(): Promise<void> {
    const { targets, run, files } = this.context;
    for (const { path } of targets) if (!producerOf(run, path) && (await hasFile(files, path))) this.add([path]);
  }

  hasUnsent(): boolean {
    return [...this.sources.keys()].some((path) => !this.sent.has(path));
  }

  /** Without what the stage has written. */
  originals(): string[] {
    return [...this.sources.keys()];
  }

  paths(): string[] {
    const { files, deleted } = this.draft;
    return [...new Set([...this.sources.keys(), ...files.keys()])].filter((path) => !deleted.has(path)).sort();
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    if (this.draft.deleted.has(path)) return undefined;
    const content = this.draft.files.get(path) ?? (await this.sources.get(path)?.());
    return typeof content === 'string' ? Buffer.from(content) : content;
  }

  /** The files for a program that has the network. It could load any as code, so only the run's own are unmerged. */
  merged(): Pick<ReadableFiles, 'paths' | 'read'> {
    const { run, base } = this.context;
    const isRuns = (path: string): boolean => producerOf(run, path) !== undefined;
    return {
      paths: () => [...this.paths().filter(isRuns), ...this.originals().filter((path) => !isRuns(path))],
      read: (path) => (isRuns(path) || this.cut.has(path) ? this.read(path) : base.read(path)),
    };
  }

  private async contentOf(path: string, pieces: Piece[]): Promise<Content | undefined> {
    const loaded = pieces.filter(({ status }) => status === 'loaded');
    if (this.cut.has(path)) return loaded.map(({ text }) => text).join('\n');
    // The brief may be newer than its file, and a previous run's result is no file of this run.
    const stored = path.endsWith(`/${BRIEF}`) ? undefined : await this.context.files.read(path);
    return stored ?? loaded[0]?.text ?? loaded[0]?.media?.bytes;
  }
}
