import { isUtf8 } from 'node:buffer';
import { codeList } from '../problem.js';
import { merge } from '../workspace/changes.js';
import { CONTRACT, OUTPUT } from '../workspace/discovery.js';
import { decodeText, isWithin, type Content } from '../workspace/files.js';
import { marksInProse } from '../workspace/placeholders.js';
import { isResult, unreached } from './candidates.js';
import { isMarkdown } from './escape.js';
import { linesNaming } from './references.js';
import { render } from './render.js';
import type { Applied, Plan } from './saved.js';
import { bytesOf, type Survey } from './survey.js';

export interface Application {
  /** By path from the workspace. Undefined deletes the file. */
  changes: Map<string, Content | undefined>;
  originals: Applied['originals'];
  notes: string[];
}

const MOST_BYTES_KEPT = 1_000_000;

/** Takes the files from the plan that was applied last, if any, to this one. What people edited in between stays. */
export function apply(survey: Survey, plan: Plan): Application {
  const { current, applied } = survey;
  const result: Application = { changes: new Map(), originals: {}, notes: [] };
  for (const path of new Set([...current.keys(), ...Object.keys(applied?.originals ?? {})])) {
    const [saved, now] = [applied?.originals[path], current.get(path)];
    const original = saved === undefined ? now : bytesOf(saved);
    if (!original) continue;
    const [before, after] = [
      saved === undefined || !applied ? original : under(applied.plan, path, original, survey),
      under(plan, path, original, survey),
    ];
    if (!same(after, original) || !same(now, before)) {
      if (original.length <= MOST_BYTES_KEPT) result.originals[path] = storable(original);
      else result.notes.push(`\`${path}\` is too large to keep a copy of, so a later answer will not change it.`);
    }
    const next = same(now, before) ? after : reconciled(path, { now, before, after }, plan, result.notes);
    if (!same(next, now)) result.changes.set(path, next && (isUtf8(next) ? Buffer.from(next).toString() : next));
    if (next) result.notes.push(...leftIn(path, decodeText(next) ?? '', plan, survey));
  }
  for (const gone of plan.removed) {
    const known = [...survey.paths, ...Object.keys(result.originals)].filter((path) => isWithin(gone, path));
    if (known.length === 0) result.notes.push(`The questionnaire says to remove \`${gone}\`, which is not there.`);
    if (known.some(isResult)) result.notes.push(`What earlier runs wrote in \`${gone}\` is kept.`);
  }
  const beyond = unreached([...survey.paths, ...Object.keys(result.originals)], survey.questionnaire);
  if (beyond.length > 0) {
    result.notes.push(
      `The questionnaire lists files that are not there, or are hidden or outside the workspace, so setup did not fill them: ${codeList(beyond)}.`,
    );
  }
  if (survey.passedOver > 0) {
    result.notes.push(
      `${survey.passedOver} Markdown files were not looked into. List under a question's Files any that has a placeholder.`,
    );
  }
  return result;
}

type Version = Uint8Array | undefined;

function under(plan: Plan, path: string, original: Uint8Array, { templates }: Survey): Version {
  if (plan.removed.some((gone) => isWithin(gone, path))) return undefined;
  const template = templates.get(path);
  const text = template === undefined ? undefined : render(path, template, plan);
  return text === undefined || text === template ? original : styled(text, original);
}

function reconciled(
  path: string,
  versions: Record<'now' | 'before' | 'after', Version>,
  plan: Plan,
  notes: string[],
): Version {
  const [now, before, after] = [versions.now, versions.before, versions.after].map(
    (bytes) => bytes && decodeText(bytes),
  );
  if (!versions.after && versions.before) {
    if (versions.now)
      notes.push(`\`${path}\` is removed with the edits made since setup, which remain in its history.`);
    return undefined;
  }
  if (!versions.now || now === undefined || before === undefined || after === undefined) return versions.now;
  const { text, conflicts } = merge(now, before, after);
  for (const { line, wanted } of conflicts) {
    const instead = wanted ? `would have made it: ${wanted.replace(/\s+/g, ' ')}` : 'would have removed it.';
    notes.push(`Line ${line} of \`${path}\` was edited by hand, and stays as it is. The new answer ${instead}`);
  }
  // People may have added a placeholder since.
  const complete = render(path, text, { ...plan, removed: [] });
  return complete === now ? versions.now : styled(complete, versions.now);
}

/** What code cannot put right, and a reviewer should know of. */
function leftIn(path: string, text: string, plan: Plan, { templates, applied }: Survey): string[] {
  const template = templates.get(path);
  if (template === undefined || !isMarkdown(path)) return [];
  const fresh = plan.removed.filter((gone) => !applied?.plan.removed.includes(gone));
  const lines = linesNaming(text, fresh);
  const wasReader =
    path.endsWith(`/${CONTRACT}`) && fresh.some((gone) => template.includes(`${gone.replace(/.*\//, '')}/${OUTPUT}`));
  const strays = /template|example/i.test(path) ? [] : marksInProse(text).map(({ name }) => `{{${name}}}`);
  return [
    lines.length > 0 && `\`${path}\` still names what was removed, on line ${lines.join(', ')}.`,
    wasReader &&
      `\`${path}\` read the output of a stage that is removed. Check that its Inputs still give it something to work on.`,
    strays.length > 0 && `\`${path}\` keeps ${codeList([...new Set(strays)])}, which no question fills.`,
  ].filter((note) => note !== false);
}

function same(a: Version, b: Version): boolean {
  if (!a || !b) return a === b;
  // Git may have changed the line ends.
  return Buffer.compare(a, b) === 0 || (decodeText(a) ?? 0) === decodeText(b);
}

/** With the byte-order mark and the line ends that the file had, so that the diff shows only what changed. */
function styled(text: string, like: Uint8Array): Uint8Array {
  const typed = Buffer.from(like).toString();
  return Buffer.from(
    (typed.startsWith('\uFEFF') ? '\uFEFF' : '') + (typed.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text),
  );
}

function storable(bytes: Uint8Array): Applied['originals'][string] {
  return isUtf8(bytes) ? Buffer.from(bytes).toString() : { base64: Buffer.from(bytes).toString('base64') };
}
