// The change that a pull request proposes, for `/icm try`.
import { attempt } from 'es-toolkit/util';
import { parseWorkflow, runnersWorkflows, WORKFLOWS } from '../../../../doctor/workflow-files.js';
import type { WorkspaceChange } from '../../../../engine/trial/tried-change.js';
import { hashAt, readText, type Files } from '../../../../files/files.js';
import { withChanges } from '../../../../files/overlay.js';
import { isWithin } from '../../../../files/paths.js';
import { merge } from '../../../../files/text-merge.js';
import type { Branch } from '../../../../run/proposal.js';
import { DEFAULT_MODEL, parseSettings } from '../../../../workspace/settings.js';

/** What the base has changed in the same files since the branch began is kept, as a merge would keep it. */
export async function changeOn(branch: Branch, base: Files): Promise<WorkspaceChange> {
  const [paths, start] = await Promise.all([branch.changed(), branch.outdatedStart?.()]);
  const merged = new Map<string, string>();
  for (const path of paths) {
    if (!start || (await hashAt(start, path)) === (await hashAt(base, path))) continue;
    const [proposed, before, now] = await Promise.all([branch.files, start, base].map((side) => readText(side, path)));
    if (proposed !== undefined && before !== undefined && now !== undefined)
      merged.set(path, merge(proposed, before, now).text);
  }
  const files = withChanges(branch.files, merged);
  return { paths, files, defaults: await modelChosenIn(paths, base, files) };
}

/** The `model` and `effort` that a change gives the Action in its workflow. An expression's value is not known here. */
async function modelChosenIn(paths: string[], base: Files, files: Files): Promise<WorkspaceChange['defaults']> {
  if (!paths.some((path) => isWithin(WORKFLOWS, path))) return undefined;
  const [before = {}, after = {}] = await Promise.all(
    [base, files].map(async (side) => {
      const workflow = (await runnersWorkflows(side)).find(({ path }) => paths.includes(path));
      return (workflow && attempt(() => parseWorkflow(workflow))[1]?.inputs) ?? {};
    }),
  );
  const changed = Object.entries({ model: DEFAULT_MODEL, effort: undefined }).flatMap(([name, usual]) => {
    const value = after[name] ?? usual;
    const isKnown = typeof value === 'string' && !value.includes('${{');
    return isKnown && after[name] !== before[name] ? [[name, value] as const] : [];
  });
  return changed.length > 0 ? parseSettings(Object.fromEntries(changed), 'the workflow') : undefined;
}
