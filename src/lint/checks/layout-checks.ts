// ICM's conventions for folders and their names.
import { joinPath, relativePath } from '../../files/paths.js';
import { contractOf, type Stage } from '../../workspace/discovery/discovery.js';
import { OUTPUT } from '../../workspace/discovery/numbered-folders.js';
import { finding, type FileLine, type Finding } from '../../workspace/finding.js';
import { shownIn, type LintSubject } from '../subject.js';

const USUAL_STAGE = /^\d{2,}[a-z]?(?:-[\p{Ll}\p{Lo}\p{Lm}\p{M}\d]+)+$/u;
// `_config` and `CONTEXT.md` are ICM's own spellings.
const USUAL_NAME = /^(?:_?[\p{Ll}\p{Lo}\p{Lm}\p{M}\d.-]+|[A-Z]+\.md)$/u;

const placeOf = (stage: Stage): FileLine => ({ file: contractOf(stage), line: 1 });

function hyphenated(name: string): string {
  const words = name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').toLowerCase();
  return words.replace(/(?!^_)[^\p{L}\p{M}\d.]+/gu, '-').replace(/^-|-(?=\.|$)/g, '');
}

export function names({ workspace, documents }: LintSubject): Finding[] {
  const stages = workspace.stages
    .filter(({ id }) => !USUAL_STAGE.test(id))
    .map((stage) => {
      const usual = hyphenated(stage.id.replace(/^\D*(\d+)/, (_, number: string) => number.padStart(2, '0')));
      const example = USUAL_STAGE.test(usual) ? usual : '01-draft';
      const message = `\`${stage.id}\` is not two digits and lowercase words with hyphens.`;
      return finding('naming', placeOf(stage), message, `Name it like \`${example}\`, and mend the paths to it.`);
    });
  const unusual = new Map<string, Finding>();
  for (const { file } of documents) {
    const parts = relativePath(workspace.path, file).split('/');
    for (const [index, name] of parts.entries()) {
      const path = joinPath(workspace.path, ...parts.slice(0, index + 1));
      if (USUAL_NAME.test(name) || unusual.has(path) || workspace.stages.some((stage) => stage.path === path)) continue;
      const cure = `Name it \`${hyphenated(name)}\`, and mend the paths to it.`;
      unusual.set(path, finding('naming', { file, line: 1 }, `\`${name}\` is not lowercase words with hyphens.`, cure));
    }
  }
  return [...stages, ...unusual.values()];
}

export function numbering({ workspace: { stages }, isSetUp }: LintSubject): Finding[] {
  const markOf = ({ id }: Stage): string => /[1-9]\d*(?:\.\d+)?[a-z]?(?![a-z])|0(?!\d)[a-z]?/i.exec(id)?.[0] ?? '';
  return stages.flatMap((stage, index) => {
    const before = stages[index - 1];
    if (!before) return [];
    const found = (message: string, cure: string): Finding => finding('numbering', placeOf(stage), message, cure);
    if (markOf(before) === markOf(stage)) {
      return found(
        `\`${before.id}\` and \`${stage.id}\` have the same number, so the alphabet decides their order.`,
        'Give each its own number.',
      );
    }
    const isGap = !isSetUp && parseInt(markOf(stage)) > parseInt(markOf(before)) + 1;
    const cure = 'Restore the stage that is missing, or number them without a gap.';
    return isGap ? found(`The numbers jump from \`${before.id}\` to \`${stage.id}\`.`, cure) : [];
  });
}

/** Git keeps no empty folder, so in a clone an `output/` without a `.gitkeep` is not there at all. */
export async function gitkeeps({ files, workspace }: LintSubject): Promise<Finding[]> {
  const found = workspace.stages.map(async (stage) => {
    const folders = (await files.list(stage.path)).filter(({ kind }) => kind === 'folder').map(({ name }) => name);
    const lacking = [...new Set([OUTPUT, ...folders])].map(async (name) => {
      if ((await files.list(joinPath(stage.path, name))).length > 0) return [];
      const message = `\`${name}/\` has no file in it, and git keeps no empty folder.`;
      const cure = `Add an empty file ${shownIn(workspace, joinPath(stage.path, name, '.gitkeep'))}.`;
      return finding('missing-gitkeep', placeOf(stage), message, cure);
    });
    return (await Promise.all(lacking)).flat();
  });
  return (await Promise.all(found)).flat();
}
