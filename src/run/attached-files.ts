// The files that people attach to their comments. They are saved in the stage's `_sources/`, so that every later
// attempt at the stage has them too.

import { advice } from '../advice.js';
import { checkSource, type IsForCommands } from '../context/formats/check-source.js';
import type { Unreadable } from '../context/formats/file-content.js';
import type { Content } from '../files/content.js';
import type { Files } from '../files/files.js';
import { joinPath } from '../files/paths.js';
import { refusal } from '../problem.js';
import type { Stage } from '../workspace/discovery/discovery.js';
import { runFolder, SOURCES, type Run } from '../workspace/run-folders.js';
import type { Attempt } from './attempt.js';
import type { Attachment, RunEvent } from './command.js';
import type { Feedback } from './feedback.js';
import type { Brief } from './run-brief.js';
import type { RunState } from './run-state.js';

/** An issue's attachments, with what the model will not get of them. Throws for one that cannot be read. */
export async function checkedAttachments(
  files: Map<string, Uint8Array>,
  isForCommands: IsForCommands,
): Promise<{ files: Map<string, Uint8Array>; caveats: string[] }> {
  const caveats: string[] = [];
  for (const [name, bytes] of files) {
    const check = await checkSource(name, bytes, isForCommands);
    if ('why' in check) {
      throw refusal(
        `The attachment \`${name}\` cannot be read: ${check.why}. Nothing was paid for.`,
        `${check.cure} Attach that to this issue in its place, or only remove the link. Then take the issue's label off and add it again.`,
      );
    }
    caveats.push(...check.caveats);
  }
  return { files, caveats };
}

/** The first of these names by which commands would find a file in this stage's `_sources/`. */
export async function nameForCommands(
  names: string[],
  base: Files,
  run: Run,
  stage: Stage,
): Promise<string | undefined> {
  const { isNamedByCommands } = await import('../tools/files/named-sources.js');
  for (const name of names) if (await isNamedByCommands(name, base, run, stage)) return name;
  return undefined;
}

/** The file at this place in a comment: why the stage has no use for it, or else the name under which it is saved. */
export async function checkAttachment(
  file: Attachment,
  { id }: Feedback,
  at: number,
  { base, run }: RunState,
  stage: Stage,
): Promise<Unreadable | { name: string; caveats: string[] }> {
  if (!('bytes' in file)) return { why: file.why, cure: '' };
  // Two comments may each bring a `notes.pdf`, and so may the brief. Only a command can insist on the plain name.
  const apart = `${id.replace(/^(\w+-\d+)-\d+$/, '$1')}-${at + 1}-${file.name}`;
  const named = await nameForCommands([apart, file.name], base, run, stage);
  const check = await checkSource(file.name, file.bytes, () => Promise.resolve(named !== undefined));
  return 'why' in check ? check : { ...check, name: named ?? apart };
}

/** The brief, with the files that are attached to the attempt's feedback. Throws if the command's own cannot be read. */
export async function withAttachedFiles(
  brief: Brief,
  state: RunState,
  { entry, feedback }: Attempt,
  { attachments, command, wordsAhead }: RunEvent,
): Promise<Brief> {
  if (!attachments) return brief;
  const folder = runFolder(state.run, entry.stage);
  const fresh = feedback.filter(({ answered }) => !answered);
  const [files, warnings] = [new Map<string, Content>(brief.files), [...brief.warnings]];
  const caveats = [...(brief.caveats ?? [])];
  const words = wordsAhead ?? ('words' in command ? command.words : undefined) ?? '';
  for (const said of fresh) {
    // A thread ends in the command that was written there.
    const own = said.text.endsWith(words) ? words : '';
    const others = await attachments.in(said.text.slice(0, said.text.length - own.length));
    for (const [at, file] of [...others, ...(await attachments.in(own))].entries()) {
      const content = await checkAttachment(file, said, at, state, entry.stage);
      if (!('why' in content)) {
        if ('bytes' in file) files.set(joinPath(folder, SOURCES, content.name), file.bytes);
        caveats.push(...content.caveats);
        continue;
      }
      const cause = `The attachment \`${file.name}\` cannot be read: ${content.why}.`;
      // Neither a colleague's picture nor a request that was refused for its file may hold up later commands.
      if (at < others.length) {
        warnings.push(`${cause} The model did not get it.`);
        caveats.push(cause);
        continue;
      }
      const how = content.cure ? `${content.cure} Attach or upload that` : 'Upload the file';
      throw entry.branch
        ? refusal(`${cause} Nothing was paid for.`, advice`${how}, and ${{ command: 'revise' }}.`, [
            { label: 'Upload a file to this stage', url: attachments.uploadPage(entry.branch.name, folder) },
          ])
        : refusal(
            `${cause} Nothing was paid for.`,
            advice`${{ command: 'retry' }} to go on without that comment. You can then upload the file to the stage's pull request.`,
          );
    }
  }
  return { ...brief, files, warnings, caveats };
}
