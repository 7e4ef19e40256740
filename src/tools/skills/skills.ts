import { posix } from 'node:path';
import { flatMapAsync } from 'es-toolkit/array';
import * as z from 'zod/mini';
import type { Piece } from '../../context/piece.js';
import { basesFor } from '../../context/resolve/base-folders.js';
import { readText } from '../../files/files.js';
import { joinPath, parentOf } from '../../files/paths.js';
import { holdsSecrets } from '../../policy/reading.js';
import { codeList } from '../../wording.js';
import type { ReadableFiles } from '../files/readable-files.js';
import { frontMatterFields, listOf } from '../loose-front-matter.js';
import { filesUnder, matcherOf } from '../permissions/globs.js';
import { ANY_ARGUMENTS, fitsWildcard, grantOf } from '../permissions/permission-rules.js';
import { tool, ToolError, type Tool } from '../tool.js';
import type { ToolsetInput } from '../toolset-interface.js';
import { skillFiles } from './guide-files.js';

interface Skill {
  path: string;
  name: string;
  description: string;
  text: string;
  /** The skills that this one depends on. */
  needs: string[];
  /** The model may not choose this skill by itself. */
  manual: boolean;
}

const DEPENDENCIES = ['dependencies', 'depends-on', 'depends_on', 'dependsOn', 'requires', 'skills'];
const LONGEST_DESCRIPTION = 1_024;
const NOT_TO_USE = /\b(?:do not|don['’]t|never) (?:load|read|use|invoke)\b[^.;\n]*/gi;

/**
 * The skills that the contract names go into the prompt, and the tool `use_skill` offers the others. A skill brings
 * only text and files: its own `allowed-tools` is never read.
 */
export async function skillsFor(
  { context, draft, rules, warnings }: ToolsetInput,
  readable: ReadableFiles,
): Promise<{ pieces: Piece[]; tools: Tool[] }> {
  const { files, run, stage, contract } = context;
  const barred = contract.excluded.flatMap((path) =>
    basesFor(path, stage, run.workspace).map((base) => joinPath(base, path)),
  );
  const isBarred = matcherOf(barred.filter(Boolean), '');
  const pieceAt = (path: string): Piece | undefined => context.pieces.find((piece) => piece.path === path);
  const isSent = ({ path }: Skill): boolean => pieceAt(path)?.status === 'loaded';
  const grant = grantOf(rules, 'Skill');
  const onlyThese = rules.deny.some((rule) => rule.tool === 'Skill' && rule.scope === '');
  const names = (patterns: string[], { name }: Skill): boolean =>
    patterns.some((pattern) => fitsWildcard(pattern.replace(ANY_ARGUMENTS, ''), name));
  const refusals = (context.pieces.find(({ layer }) => layer === 2)?.text?.match(NOT_TO_USE) ?? []).filter((words) =>
    /\bskills?\b(?!\/)/i.test(words),
  );
  const isRefused = ({ name }: Skill): boolean =>
    refusals.some(
      (words) =>
        /\b(?:any|other) skills?\b|(?:load|read|use|invoke) skills$/i.test(words) ||
        words.split(/[^\w-]+/).includes(name),
    );

  const paths = (await skillFiles(context)).filter(
    (path) => !readable.isDenied(path) && (pieceAt(path) ?? !isBarred(path)),
  );
  const all = await Promise.all(paths.map(async (path) => skillOf(path, (await readText(files, path)) ?? '')));
  const skills = all.filter((skill) => isSent(skill) || !(names(grant.except, skill) || isRefused(skill)));

  /** A skill and all the skills that it depends on. The other files in their folders become readable. */
  async function open(first: Skill): Promise<{ skill: Skill; others: string[] }[]> {
    const chain = new Set([first]);
    for (const skill of chain) {
      for (const need of skill.needs) {
        const name = posix.basename(need.replace(/\/SKILL\.md$/i, ''));
        const found = skills.find((one) => one.name === name || posix.basename(parentOf(one.path)) === name);
        const warning = `The skill \`${skill.name}\` depends on \`${need}\`, which is no skill that this stage may use.`;
        if (found) chain.add(found);
        // A dependency with a version is a package, and no skill.
        else if (!/[<>=@ ]/.test(need) && !warnings.includes(warning)) warnings.push(warning);
      }
    }
    const opened = [...chain].map(async (skill) => {
      const others = (await filesUnder(files, parentOf(skill.path))).filter(
        (path) => path !== skill.path && !pieceAt(path) && !isBarred(path) && !holdsSecrets(path),
      );
      readable.add([...others, ...(pieceAt(skill.path) ? [] : [skill.path])]);
      return { skill, others };
    });
    return Promise.all(opened);
  }

  const pieces = new Map<string, Piece>();
  for (const { skill, others } of await flatMapAsync(skills.filter(isSent), open)) {
    const { path, text } = skill;
    const [folder, piece] = [parentOf(path), { layer: 3, sections: [] } satisfies Partial<Piece>];
    if (!isSent(skill))
      pieces.set(path, { ...piece, path, status: 'loaded', text, note: 'another skill depends on it' });
    const note = `a folder with ${others.length} more files of this skill`;
    if (others.length > 0) pieces.set(folder, { ...piece, path: folder, status: 'on-demand', note });
  }

  const offered = skills.filter(
    (skill) =>
      !isSent(skill) &&
      !pieces.has(skill.path) &&
      (pieceAt(skill.path) ?? (!skill.manual && (!onlyThese || names(grant.only, skill)))),
  );
  const catalogue = offered.map(({ name, description }) => `- ${name}: ${description}`).join('\n');
  const use = tool(
    'use_skill',
    `Get the instructions of a skill, if it serves this stage's task:\n${catalogue}`,
    z.object({ name: z.string() }),
    async ({ name }) => {
      const wanted = offered.find((skill) => skill.name === name);
      if (!wanted) throw new ToolError(`The skills are ${codeList(offered.map((skill) => skill.name))}.`);
      const texts = (await open(wanted)).map(({ skill, others }) => {
        const more = others.length > 0 ? ` (list_files shows ${others.length} more files in its folder)` : '';
        return `${draft.shown(skill.path)}${more}:\n\n${skill.text}`;
      });
      return texts.join('\n\n');
    },
  );
  return { pieces: [...pieces.values()], tools: offered.length > 0 ? [{ ...use, readOnly: true }] : [] };
}

function skillOf(path: string, text: string): Skill {
  const own = frontMatterFields(text);
  const fields: Record<string, unknown> = { ...(typeof own.metadata === 'object' && own.metadata), ...own };
  const words = (value: unknown): string => (typeof value === 'string' ? value.replace(/\s+/g, ' ').trim() : '');
  return {
    path,
    text,
    name: words(fields.name) || posix.basename(parentOf(path)),
    description: words(fields.description).slice(0, LONGEST_DESCRIPTION),
    needs: DEPENDENCIES.flatMap((key) => listOf(fields[key])),
    manual: String(fields['disable-model-invocation']) === 'true',
  };
}
