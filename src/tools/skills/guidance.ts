import { flatMapAsync, uniq } from 'es-toolkit/array';
import type { StageContext } from '../../context/build-context.js';
import type { Piece } from '../../context/piece.js';
import { readText } from '../../files/files.js';
import { joinPath, relativePath } from '../../files/paths.js';
import type { Matcher } from '../../policy/limits.js';
import { frontMatterFields, listOf } from '../loose-front-matter.js';
import { matcherOf } from '../permissions/globs.js';
import { ToolError } from '../tool.js';
import { instructionFiles, nearestGuides, topFor } from './guide-files.js';

/** The repository's written rules for the files that a stage writes. */
export interface Guidance {
  /** The rules for the declared outputs, which go into the prompt. */
  pieces: Piece[];
  /** Takes note of a tool's answer, which may have shown the model a file of rules. */
  noteShown: (answer: string) => void;
  /**
   * Throws a ToolError that quotes the rules for these files which the model has not seen, so that it cannot finish
   * unaware.
   */
  refuseUnseenRules: (paths: string[]) => Promise<void>;
}

/**
 * A file's rules are the nearest `AGENTS.md` or `CLAUDE.md`, and the instruction files whose globs fit. Each is given
 * once.
 */
export async function guidanceFor(context: StageContext, sent: Piece[], isDenied: Matcher): Promise<Guidance> {
  const { files, run, stage, targets } = context;
  const whole = [...context.pieces, ...sent].filter(({ status }) => status === 'loaded');
  const given = new Set(whole.flatMap(({ path, text }) => [path, text]));
  const answers: string[] = [];
  const shown = (path: string): string => relativePath(stage.path, path);

  async function rulesFor(path: string): Promise<Piece[]> {
    const folders = uniq([run.workspace.path, topFor(path, context)]);
    const candidates = [
      ...(await nearestGuides(path, context)).map((guide) => ({ guide, folder: undefined })),
      ...(await flatMapAsync(folders, async (folder) =>
        (await instructionFiles(folder, context)).map((guide) => ({ guide, folder })),
      )),
    ].filter(({ guide }) => !given.has(guide) && !isDenied(guide));
    const texts = await Promise.all(candidates.map(({ guide }) => readText(files, guide)));
    return candidates.flatMap(({ guide, folder }, at): Piece[] => {
      const text = texts[at];
      if (!text?.trim() || given.has(text)) return [];
      const { applyTo, paths } = frontMatterFields(text);
      const globs = listOf(applyTo ?? paths).map((glob) => `./${glob.includes('/') ? joinPath(glob) : `**/${glob}`}`);
      if (folder !== undefined && !matcherOf(globs, folder)(path)) return [];
      given.add(guide).add(text);
      return [{ path: guide, layer: 3, sections: [], status: 'loaded', text, note: `applies to ${shown(path)}` }];
    });
  }

  async function rulesForAll(paths: string[]): Promise<Piece[]> {
    const pieces: Piece[] = [];
    for (const path of paths) pieces.push(...(await rulesFor(path)));
    return pieces;
  }

  return {
    pieces: await rulesForAll(targets.map(({ path, folder }) => (folder ? joinPath(path, '*') : path))),
    noteShown: (answer) => void answers.push(answer),
    async refuseUnseenRules(paths) {
      const isNew = ({ text = '' }: Piece): boolean => !answers.some((answer) => answer.includes(text.trim()));
      const rules = (await rulesForAll(paths))
        .filter(isNew)
        .map(({ path, note = '', text = '' }) => `${shown(path)} ${note}:\n\n${text}`);
      if (rules.length > 0)
        throw new ToolError(
          `Saved, but the repository has rules for this that you have not seen. Mend what breaks them, then go on.\n\n${rules.join('\n\n')}`,
        );
    },
  };
}
