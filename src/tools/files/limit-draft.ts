// Turns a stage's permissions into the limits of its draft.
import type { StageContext } from '../../context/build-context.js';
import { isWithin, relativePath } from '../../files/paths.js';
import { howToGrant } from '../../policy/access.js';
import type { Limits, Matcher } from '../../policy/limits.js';
import { whyRefused } from '../../policy/writing.js';
import { Problem } from '../../problem.js';
import { isWorkedOn, whyOnlyRead } from '../needs/repository-needs.js';
import { allowedBy, deniedBy, matcherOf } from '../permissions/globs.js';
import { grantOf, type PermissionRules } from '../permissions/permission-rules.js';
import type { ToolsetInput } from '../toolset-interface.js';
import { shownTarget } from './spelling.js';

/**
 * Throws a Problem if the contract declares an output that the stage may not write. `scripts` are the files that the
 * stage's shell commands run, and `mounts` are the folders of other repositories.
 */
export async function limitDraft(
  { context, draft, rules }: ToolsetInput,
  scripts: string[],
  mounts: string[],
): Promise<void> {
  const { run, stage, targets, access } = context;
  const home = run.workspace.path;
  const write = grantOf(rules, 'Write');
  const mayWrite = allowedBy(write, home);
  const isMisplaced = access === 'contract' ? await misplacedIn(context) : () => false;
  const readOnly = mounts.flatMap((mount) => {
    const why = whyOnlyRead(mount, context);
    return why === undefined ? [] : [[mount, why] as const];
  });
  draft.patterns = write.all ? ['**'] : write.only;
  draft.limits = {
    ...draft.limits,
    scripts,
    mounts,
    readOnly: new Map(readOnly),
    write: { allows: (path) => mayWrite(path) && !isMisplaced(path), denies: deniedBy(write, home) },
    read: readLimits(context, rules),
  };
  for (const target of targets.filter(({ optional }) => !optional)) {
    const denied = whyRefused(target.path, draft.limits);
    const reason = denied ?? (await draft.whyGuarded(target.path));
    if (!reason) continue;
    const takesAccess =
      access === 'contract' && mounts.some((mount) => isWorkedOn(mount) && isWithin(mount, target.path));
    throw new Problem(
      `\`${stage.id}\` declares the output \`${shownTarget(context, target)}\`, and may not write it: ${reason}.`,
      takesAccess
        ? `${howToGrant('repository')}.`
        : `Change the Outputs section of its contract${denied ? ', or the rule in `.claude/settings.json`' : ''}.`,
    );
  }
}

export function readLimits({ run, stage, pieces, access }: StageContext, rules: PermissionRules): Limits['read'] {
  const home = run.workspace.path;
  const read = grantOf(rules, 'Read');
  const [mayRead, mayWrite] = [allowedBy(read, home), allowedBy(grantOf(rules, 'Write'), home)];
  const isInput = matcherOf(
    pieces.flatMap(({ path, folder }) => (folder ? `/${path}` : [])),
    '',
  );
  return {
    // A stage has to be able to read the files that a `Write(...)` pattern lets it change.
    allows: (path) => mayRead(path) || (access === 'contract' ? mayWrite(path) : isInput(path)),
    denies: deniedBy(read, home),
    // Neither its instructions nor a brief takes a lone folder past its own settings.
    boundsInputs: stage.listed?.kind === 'lone' && access === 'contract',
  };
}

/**
 * Matches the wrong readings of a path. `src/a.ts` may start at the stage, the workspace or the root, and belongs where
 * there is a `src` already.
 */
async function misplacedIn({ files, run, stage }: StageContext): Promise<Matcher> {
  if (stage.listed?.kind === 'lone') return () => false;
  const [inStage, inWorkspace, inRoot] = await Promise.all(
    [stage.path, run.workspace.path, ''].map(async (folder) => (await files.list(folder)).map(({ name }) => name)),
  );
  return (path) => {
    const first = (folder: string): string => relativePath(folder, path).split('/')[0] ?? '';
    if (isWithin(stage.path, path)) return !inStage?.includes(first(stage.path));
    const name = first(run.workspace.path);
    return !inWorkspace?.includes(name) && inRoot?.includes(name) === true;
  };
}
