import type { StageContext } from '../context/context.js';
import { producerOf } from '../context/run-files.js';
import { codeList, Problem } from '../problem.js';
import { isWithin, relativePath } from '../workspace/files.js';
import type { Draft } from './draft.js';
import { allowedBy, deniedBy, filesAllowedBy, type Matcher } from './globs.js';
import { inOtherRun, type CommandFiles } from './command-files.js';
import { grantOf, type Rules } from './rules.js';
import { ReadableFiles } from './readable.js';
import { shownTarget } from './spelling.js';

/** Sets what the draft admits. `mounts` are the folders of other repositories. */
export async function boundDraft(
  context: StageContext,
  draft: Draft,
  rules: Rules,
  scripts: string[],
  mounts: string[],
): Promise<void> {
  const { run, stage, targets } = context;
  const grant = grantOf(rules, 'Write');
  const [isDenied, isUnreadable] = [
    deniedBy(grant, run.workspace.path),
    deniedBy(grantOf(rules, 'Read'), run.workspace.path),
  ];
  const isAllowed = allowedBy(grant, run.workspace.path);
  const isMisplaced = await misplacedIn(context);
  draft.bounds = {
    patterns: grant.all ? ['**'] : grant.only,
    allows: (path) => isAllowed(path) && !isMisplaced(path) && !inOtherRun(path),
    whyRefused(path) {
      // To append to a file or edit it would show it.
      if (isDenied(path) || (isUnreadable(path) && !producerOf(run, path)))
        return "the workspace's permissions deny it";
      if (scripts.includes(path)) return "the stage's commands run it";
      return mounts.some((folder) => isWithin(folder, path)) ? 'it belongs to another repository' : undefined;
    },
  };
  for (const target of targets.filter(({ optional }) => !optional)) {
    const reason = draft.bounds.whyRefused(target.path);
    if (!reason) continue;
    throw new Problem(
      `\`${stage.id}\` declares the output \`${shownTarget(context, target)}\`, and may not write it: ${reason}.`,
      'Change the Outputs section of its contract, or the rule in `.claude/settings.json`.',
    );
  }
}

/** `src/a.ts` may start at the stage, the workspace or the root. It belongs where there is a `src` already. */
async function misplacedIn({ files, run, stage }: StageContext): Promise<Matcher> {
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

/** An input that a rule denies is taken out of the context, so that the record says what was sent. */
export async function readableFiles(
  context: StageContext,
  draft: Draft,
  rules: Rules,
  named: CommandFiles,
  mounts: string[],
  warnings: string[],
): Promise<ReadableFiles> {
  const { run, files, base, pieces } = context;
  const read = grantOf(rules, 'Read');
  const isDenied = deniedBy(read, run.workspace.path);
  const shown = (paths: string[]): string =>
    codeList([...new Set(paths)].map((path) => relativePath(run.workspace.path, path)));

  const withheld = pieces.filter(({ path, layer, status }) => layer > 2 && status !== 'missing' && isDenied(path));
  for (const piece of withheld)
    Object.assign(piece, {
      status: 'missing',
      text: undefined,
      media: undefined,
      note: 'the permissions deny reading it',
    });
  if (withheld.length > 0)
    warnings.push(
      `Not sent, as \`.claude/settings.json\` denies reading them: ${shown(withheld.map(({ path }) => path))}.`,
    );

  const readable = new ReadableFiles(context, draft, isDenied);
  const inputs = new Set(readable.originals());
  const isWords = (path: string): boolean => inputs.has(path) || producerOf(run, path) !== undefined;
  readable.add(
    [...named.others, ...named.scripts].filter((path) => !isWords(path)),
    base,
  );
  readable.add(named.others.filter(isWords));
  readable.add(await filesAllowedBy(read, files, run.workspace.path));
  // What a stage may change it has to be able to see.
  const writable = await filesAllowedBy(grantOf(rules, 'Write'), files, run.workspace.path, mounts);
  readable.add(writable.filter((path) => draft.admits(path)));
  await readable.addOutputs();

  const altered: string[] = [];
  for (const path of named.scripts) {
    const [ours, theirs] = await Promise.all([base.read(path), files.read(path)]);
    if (ours && theirs && Buffer.compare(ours, theirs) !== 0) altered.push(path);
  }
  if (altered.length > 0)
    warnings.push(
      `Commands use ${shown(altered)} as on the base branch. What was changed there on this branch counts once it is merged.`,
    );
  return readable;
}
