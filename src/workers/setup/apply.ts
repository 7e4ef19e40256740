import { exactText, type Content } from '../../files/content.js';
import { decodeText } from '../../files/encoding.js';
import { merge } from '../../files/text-merge.js';
import { render } from './fill-template.js';
import { leftIn, leftUndone } from './leftovers.js';
import { removes } from './plan.js';
import type { Applied, FillPlan } from './saved-answers.js';
import { bytesOf, type SetupFiles } from './setup-files.js';

interface AppliedChanges {
  /** By path from the workspace. Null deletes the file. */
  changes: Map<string, Content | null>;
  originals: Applied['originals'];
  notes: string[];
}

const MOST_BYTES_KEPT = 1_000_000;

/** Changes the files from the plan that was applied last, if any, to this plan. What people edited in between stays. */
export function apply(files: SetupFiles, plan: FillPlan): AppliedChanges {
  const { current, applied } = files;
  const result: AppliedChanges = { changes: new Map(), originals: {}, notes: [] };
  for (const path of new Set([...current.keys(), ...Object.keys(applied?.originals ?? {})])) {
    const [saved, now] = [applied?.originals[path], current.get(path)];
    const original = saved === undefined ? now : bytesOf(saved);
    if (!original) continue;
    const before = applied && saved !== undefined ? asPlanned(applied.plan, path, original, files) : original;
    const after = asPlanned(plan, path, original, files);
    if (!same(after, original) || !same(now, before)) {
      if (original.length <= MOST_BYTES_KEPT) result.originals[path] = storable(original);
      else result.notes.push(`\`${path}\` is too large to keep a copy of, so a later answer will not change it.`);
    }
    const next = same(now, before) ? after : reconciled(path, { now, before, after }, plan, files, result.notes);
    if (!same(next, now)) result.changes.set(path, next ? (exactText(next) ?? next) : null);
    if (next) result.notes.push(...leftIn(path, decodeText(next) ?? '', plan, files));
  }
  result.notes.push(...leftUndone(files, plan, Object.keys(result.originals)));
  return result;
}

type FileVersion = Uint8Array | undefined;

/** A file as a plan makes it. Undefined where the plan removes the file. */
function asPlanned(
  plan: FillPlan,
  path: string,
  original: Uint8Array,
  { templates, workspace }: SetupFiles,
): FileVersion {
  if (removes(plan, path)) return undefined;
  const template = templates.get(path);
  const text = template === undefined ? undefined : render(path, template, plan, workspace);
  return text === undefined || text === template ? original : styled(text, original);
}

/** Merges the change from `before` to `after` into `now`, a file that people have edited since setup. */
function reconciled(
  path: string,
  versions: Record<'now' | 'before' | 'after', FileVersion>,
  plan: FillPlan,
  { workspace }: SetupFiles,
  notes: string[],
): FileVersion {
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
  const complete = render(path, text, { ...plan, removed: [] }, workspace);
  return complete === now ? versions.now : styled(complete, versions.now);
}

function same(a: FileVersion, b: FileVersion): boolean {
  if (!a || !b) return a === b;
  // Git may have changed the line ends.
  return Buffer.compare(a, b) === 0 || (decodeText(a) ?? 0) === decodeText(b);
}

/** The text with the byte-order mark and the line ends that the file had, so that the diff shows only what changed. */
function styled(text: string, like: Uint8Array): Uint8Array {
  const typed = Buffer.from(like).toString();
  return Buffer.from(
    (typed.startsWith('\uFEFF') ? '\uFEFF' : '') + (typed.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text),
  );
}

function storable(bytes: Uint8Array): Applied['originals'][string] {
  return exactText(bytes) ?? { base64: Buffer.from(bytes).toString('base64') };
}
