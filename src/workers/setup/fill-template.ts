import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { relativePath } from '../../files/paths.js';
import { Problem } from '../../problem.js';
import { parseContract } from '../../workspace/contract/contract.js';
import { isContractIn, type Workspace } from '../../workspace/discovery/discovery.js';
import { conditionalsOf, marksOf, type Mark } from '../../workspace/questionnaire/placeholders.js';
import { readSettings, type Settings } from '../../workspace/settings.js';
import { withoutReferences } from './drop-references.js';
import { filled, isMarkdown, Unfit, type Filling } from './escape.js';
import type { FillPlan } from './saved-answers.js';

const FILLER = 'xfillerx';

/** Fills a template as the plan says. Throws Unfit for a value that would be more than text, such as a path or code. */
export function render(path: string, template: string, plan: FillPlan, workspace: Workspace): string {
  const pruned = withSections(template, plan.sections);
  const text = isMarkdown(path) ? withoutReferences(path, pruned, plan.removed) : pruned;
  const fillings = marksOf(text).flatMap((mark) => {
    const value = mark.kind === 'placeholder' ? plan.values[mark.name] : undefined;
    return value === undefined ? [] : { ...mark, value };
  });
  if (isContractIn(workspace, path)) checkPowers(path, text, fillings);
  return filled(path, text, fillings);
}

/** Keeps or removes each conditional section that `sections` decides. */
export function withSections(text: string, sections: FillPlan['sections']): string {
  for (const { name, open, close } of conditionalsOf(marksOf(text))) {
    const stays = sections[name];
    if (stays === undefined || !open || !close) continue;
    return withSections(stays ? cut(cut(text, close, close), open, open) : cut(text, open, close), sections);
  }
  return text;
}

/** Cuts the text from one mark to another, and leaves no doubled blank line or rule behind. */
function cut(text: string, { start }: Mark, { end }: Mark): string {
  const [before, after] = [text.slice(0, start), text.slice(end)];
  if (!/(?:^|\n)[ \t]*$/.test(before) || !/^[ \t]*(?:\n|$)/.test(after)) return before + after;
  const [above, below] = [before.replace(/[ \t]*$/, ''), after.replace(/^[ \t]*\n?/, '')];
  const rest = above === '' || above.endsWith('\n\n') ? below.replace(/^\n+/, '') : below;
  const unruled = rest === '' || rest.startsWith('---\n') ? above.replace(/\n\n---\n\n$/, '\n\n') : above;
  return rest === '' ? unruled.replace(/\n+$/, '\n') : unruled + rest;
}

/** A template's settings. Refuses a placeholder that stands in a setting, before anybody is asked for its value. */
export function checkSettings(path: string, template: string, workspace: Workspace): Settings {
  const marks = marksOf(template).filter(({ kind }) => kind === 'placeholder');
  const hasSettings = isContractIn(workspace, relativePath(workspace.path, path));
  const settingsWith = (changed?: Mark): Settings | Problem => {
    const fillings = marks.map((mark) => ({ ...mark, value: mark === changed ? '2' : '1' }));
    try {
      return hasSettings ? readSettings(filled(path, template, fillings), path) : {};
    } catch (error) {
      if (error instanceof Problem) return error;
      throw error;
    }
  };
  const settings = settingsWith();
  const setting =
    posix.basename(path) === '.mcp.json'
      ? marks[0]
      : marks.find((mark) => !isDeepStrictEqual(settingsWith(mark), settings));
  if (setting) {
    throw new Problem(
      `\`{{${setting.name}}}\` stands in a setting, on line ${setting.line} of \`${path}\`, and an answer never becomes a setting.`,
      'Write the value there yourself.',
    );
  }
  if (settings instanceof Problem) throw settings;
  return settings;
}

/** A value may complete a file's name in a contract, but not add a path, lead to another folder or add a setting. */
function checkPowers(path: string, text: string, fillings: Filling[]): void {
  if (fillings.length === 0) return;
  const powersWith = (name?: string): { settings: unknown; paths: string[] } => {
    const values = fillings.map((filling) => (filling.name === name ? filling : { ...filling, value: FILLER }));
    const result = filled(path, text, values);
    const { inputs = [], outputs, mentions } = parseContract(result, path);
    const mentioned = mentions.map((mention) => mention.path).filter((named) => named.includes('/'));
    const declared = [...inputs.flatMap(({ paths }) => paths), ...outputs.map((output) => output.path)];
    return { settings: readSettings(result, path), paths: [...declared, ...mentioned] };
  };
  const neutral = powersWith();
  const allowed = neutral.paths.map((known) => {
    const pattern = known.replace(/[^\p{L}\p{N}]/gu, (sign) => `\\u{${(sign.codePointAt(0) ?? 0).toString(16)}}`);
    return new RegExp(`^${pattern.replaceAll(FILLER, '[\\p{L}\\p{N}][\\p{L}\\p{N} ._-]*')}$`, 'u');
  });
  for (const name of new Set(fillings.map((filling) => filling.name))) {
    const { settings, paths } = powersWith(name);
    const added = paths.find((named) => !allowed.some((pattern) => pattern.test(named)));
    if (added === undefined && isDeepStrictEqual(settings, neutral.settings)) continue;
    const what = added === undefined ? 'a setting' : `the path \`${added}\``;
    throw new Unfit(
      name,
      `In \`${path}\` it would read as ${what}. Say it in plain words, or edit that file yourself.`,
    );
  }
}
