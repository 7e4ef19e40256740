import { difference, uniq } from 'es-toolkit/array';
import { relativePath } from '../../files/paths.js';
import { lockOf } from '../../policy/access.js';
import { classAsSpelled } from '../../policy/changes.js';
import { DENIED_INPUT, holdsSecrets, inOtherRun, mayOpen } from '../../policy/reading.js';
import { codeList } from '../../wording.js';
import { allowedBy, filesAllowedBy, lockedReading } from '../permissions/globs.js';
import { grantOf } from '../permissions/permission-rules.js';
import type { ToolsetInput } from '../toolset-interface.js';
import type { CommandFiles } from './command-files.js';
import { ReadableFiles } from './readable-files.js';
import { withheldInputs } from './withheld-inputs.js';

/**
 * Gathers the files that a stage may read: its inputs, those that its shell commands name, and those that its
 * permissions allow. An input that a rule denies is marked as missing in `context`, so that the record says what was
 * sent.
 */
export async function chooseReadable(
  { context, draft, rules, warnings }: ToolsetInput,
  named: CommandFiles,
): Promise<ReadableFiles> {
  const { run, files, base, pieces } = context;
  const { limits } = draft;
  const home = run.workspace.path;
  const shown = (paths: string[]): string => codeList(uniq(paths).map((path) => relativePath(home, path)));

  const given = pieces.filter(({ layer, status }) => layer > 2 && status !== 'missing');
  const { boundsInputs } = limits.read;
  const withheld = await withheldInputs(context, rules);
  const kept = difference(given, withheld);
  for (const piece of withheld)
    Object.assign(piece, {
      status: 'missing',
      text: undefined,
      media: undefined,
      note: DENIED_INPUT,
    });
  const isLocked = lockOf(context.grant, context.settings) === 'contract';
  const denying = uniq(rules.deny.flatMap(({ file }) => file ?? [])).map((file) => shown([file]));
  const settings = denying.join(' or ') || '`.claude/settings.json`';
  const barrier = boundsInputs && isLocked ? `its lock or ${settings}` : settings;
  if (withheld.length > 0)
    warnings.push(`Not sent, as ${barrier} denies reading them: ${shown(withheld.map(({ path }) => path))}.`);

  const readable = new ReadableFiles(context, draft, isLocked ? lockedReading(rules, home) : undefined);
  readable.add(kept.flatMap(({ paths = [] }) => paths));
  const inputs = new Set(readable.named());
  const isInput = (path: string): boolean => inputs.has(path) || classAsSpelled(path, run) !== 'shared';
  const fromBase = [...named.others, ...named.scripts].filter((path) => !isInput(path));
  readable.add(fromBase, base);
  readable.add(named.others.filter(isInput));
  if (context.access === 'contract') {
    const read = grantOf(rules, 'Read');
    const isSecretsFile = (pattern: string): boolean => holdsSecrets(pattern) && !/[*?[{]/.test(pattern);
    const [opened, writable] = await Promise.all([
      filesAllowedBy(read, files, home),
      filesAllowedBy(grantOf(rules, 'Write'), files, home, limits.mounts),
    ]);
    // A file with secrets is readable only by a rule that names it without any wildcard.
    readable.add(await filesAllowedBy({ ...read, all: false, only: read.only.filter(isSecretsFile) }, files, home));
    // Other workspaces' runs are reached only by a rule that names their `output/`.
    const isNamed = allowedBy({ ...read, all: false, only: read.only.filter((one) => /\boutput\//.test(one)) }, home);
    const isOpen = (path: string): boolean =>
      mayOpen(path, limits) && (isInput(path) || !inOtherRun(path) || isNamed(path));
    readable.add([...opened, ...writable.filter((path) => !draft.whyNot(path))].filter(isOpen));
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
