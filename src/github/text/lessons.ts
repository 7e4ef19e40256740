import { runFolder } from '../../context/run-files.js';
import type { Correction } from '../../pipeline/corrections.js';
import type { Learnt } from '../../pipeline/lessons.js';
import type { RunState } from '../../pipeline/state.js';
import { dollars } from '../../stage/cost.js';
import { relativePath } from '../../workspace/files.js';
import type { Place } from '../place.js';
import { code, plain, shorten } from './defuse.js';
import { paragraphs, within } from './layout.js';

export function lessonsText(
  { links, base }: Place,
  { run }: RunState,
  { lessons, spent }: Learnt,
  runs: number,
): string {
  const cite = ({ run: id, stage, file, text }: Correction): string => {
    const side = (sign: string): string =>
      plain(
        shorten(
          text
            .split('\n')
            .flatMap((line) => (line.startsWith(sign) ? line.slice(1) : []))
            .join(' ')
            .trim(),
          200,
        ),
      );
    const edit = [side('-') && `<del>${side('-')}</del>`, side('+') && `<ins>${side('+')}</ins>`]
      .filter(Boolean)
      .join(' ');
    const what =
      file === undefined ? `a reviewer wrote "${plain(shorten(text, 300))}"` : `${code(file)}: ${edit || plain(text)}`;
    return `- [${code(id)}](${links.folder(base, runFolder({ id }, stage))}), ${code(stage.id)}, ${what}`;
  };
  return paragraphs(
    `People made these corrections more than once in the last ${runs} runs of ${code(run.workspace.name)}. ` +
      '**Read the changed files, edit what you wish, and merge if you agree.** Later runs then follow them. Nothing merges this but you.',
    ...lessons
      .slice(0, 20)
      .flatMap(({ pattern, path, evidence }) => [
        `### ${plain(shorten(pattern, 200))}`,
        `Changes ${code(relativePath(run.workspace.path, path))}, because of:`,
        within(50_000 / lessons.length, evidence.map(cite)),
      ]),
    `Cost: ${dollars(spent.cost)}.`,
  );
}

export function nothingLearnt(runs: number, corrections: number, cost: number | null): string {
  return `Nothing to propose: no kind of correction came back in two runs. Runs read: ${runs}. Corrections in them: ${corrections}. Cost: ${dollars(cost)}.`;
}
