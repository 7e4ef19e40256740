// Turns a stage's permissions into the limits of its draft and the files that it may read.
import type { StageContext } from '../../context/build-context.js';
import { passingThroughLinks } from '../../context/context-request.js';
import { isWithin, relativePath } from '../../files/paths.js';
import type { Matcher } from '../../policy/limits.js';
import { holdsSecrets, mayOpen } from '../../policy/reading.js';
import { whyRefused } from '../../policy/writing.js';
import { Problem } from '../../problem.js';
import { codeList } from '../../wording.js';
import { producerOf } from '../../workspace/run-folders.js';
import { allowedBy, deniedBy, filesAllowedBy, matcherOf } from '../permissions/globs.js';
import { grantOf, type Rules } from '../permissions/permission-rules.js';
import type { CommandFiles } from '../shell/command-files.js';
import type { Draft } from './draft.js';
import { ReadableFiles } from './readable.js';
import { shownTarget } from './spelling.js';

/** `mounts` are the folders of other repositories. */
export async function limitDraft(
  context: StageContext,
  draft: Draft,
  rules: Rules,
  scripts: string[],
  mounts: string[],
): Promise<void> {
  const { run, stage, targets, pieces, access } = context;
  const home = run.workspace.path;
  const [read, write] = [grantOf(rules, 'Read'), grantOf(rules, 'Write')];
  const [mayRead, mayWrite] = [allowedBy(read, home), allowedBy(write, home)];
  const isMisplaced = access === 'contract' ? await misplacedIn(context) : () => false;
  const isInput = matcherOf(
    pieces.flatMap(({ path, folder }) => (folder ? `/${path}` : [])),
    '',
  );
  draft.patterns = write.all ? ['**'] : write.only;
  draft.limits = {
    ...draft.limits,
    scripts,
    mounts,
    write: { allows: (path) => mayWrite(path) && !isMisplaced(path), denies: deniedBy(write, home) },
    read: {
      // What a pattern lets a stage change, it has to be able to see.
      allows: (path) => mayRead(path) || (access === 'contract' ? mayWrite(path) : isInput(path)),
      denies: deniedBy(read, home),
    },
  };
  for (const target of targets.filter(({ optional }) => !optional)) {
    const denied = whyRefused(target.path, draft.limits);
    const reason = denied ?? (await draft.whyGuarded(target.path));
    if (!reason) continue;
    throw new Problem(
      `\`${stage.id}\` declares the output \`${shownTarget(context, target)}\`, and may not write it: ${reason}.`,
      `Change the Outputs section of its contract${denied ? ', or the rule in `.claude/settings.json`' : ''}.`,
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
  warnings: string[],
): Promise<ReadableFiles> {
  const { run, files, base, pieces } = context;
  const { limits } = draft;
  const shown = (paths: string[]): string =>
    codeList([...new Set(paths)].map((path) => relativePath(run.workspace.path, path)));

  const given = pieces.filter(({ layer, status }) => layer > 2 && status !== 'missing');
  const kept =
    rules.deny.length > 0 ? await passingThroughLinks((path) => !limits.read.denies(path), given, context) : given;
  const withheld = given.filter((piece) => !kept.includes(piece));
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

  const readable = new ReadableFiles(context, draft);
  const inputs = new Set(readable.named());
  const isWords = (path: string): boolean => inputs.has(path) || producerOf(run, path) !== undefined;
  readable.add(
    [...named.others, ...named.scripts].filter((path) => !isWords(path)),
    base,
  );
  readable.add(named.others.filter(isWords));
  if (context.access === 'contract') {
    const read = grantOf(rules, 'Read');
    const isSecretsFile = (pattern: string): boolean => holdsSecrets(pattern) && !/[*?[{]/.test(pattern);
    const [opened, writable] = await Promise.all([
      filesAllowedBy(read, files, run.workspace.path),
      filesAllowedBy(grantOf(rules, 'Write'), files, run.workspace.path, limits.mounts),
    ]);
    // A rule that names a file with secrets by itself means it.
    readable.add(
      await filesAllowedBy({ ...read, all: false, only: read.only.filter(isSecretsFile) }, files, run.workspace.path),
    );
    readable.add(
      [...opened, ...writable.filter((path) => !draft.whyNot(path))].filter((path) => mayOpen(path, limits)),
    );
  } else draft.original = (path) => readable.original(path);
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
