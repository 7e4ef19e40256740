// What a person is told of a source before anything is paid for or committed.
import { holdsSecrets } from '../../policy/reading.js';
import { SOURCES } from '../../workspace/run-folders.js';
import { SMALLER, type Unreadable } from './file-content.js';
import { contentOf, whyUnreadable } from './formats.js';

/** Each of `caveats` is a sentence that names the file: what the model will not get of it, or what was guessed. */
export type SourceCheck = Unreadable | { caveats: string[] };

/** Whether a stage's commands take the source of this name, so that it is of use although the model cannot read it. */
export type IsForCommands = (name: string) => Promise<boolean>;

export const FOR_COMMANDS = "only the stages' commands get it";

/** GitHub takes no larger file in a commit. */
const MOST_FOR_COMMANDS = 100_000_000;

const SECRET: Unreadable = {
  why: 'files like `.env` hold secrets, and a source is committed with its run',
  cure: 'Give a copy without the secrets, under a name such as `.env.example`.',
};

/** What rules a source out without its being read. */
export async function whyNoSource(
  name: string,
  size: number,
  isForCommands?: IsForCommands,
): Promise<Unreadable | undefined> {
  if (holdsSecrets(name)) return SECRET;
  const unreadable = whyUnreadable(name, size);
  if (!unreadable || !(await isForCommands?.(name))) return unreadable;
  return size > MOST_FOR_COMMANDS
    ? { why: `it is larger than ${MOST_FOR_COMMANDS / 1e6} MB`, cure: SMALLER }
    : undefined;
}

export async function checkSource(
  name: string,
  bytes: Uint8Array,
  isForCommands?: IsForCommands,
): Promise<SourceCheck> {
  if (holdsSecrets(name)) return SECRET;
  const content = await contentOf(`${SOURCES}/${name}`, bytes);
  if (!('why' in content)) return { caveats: caveatsAbout(`\`${name}\``, content) };
  if (!(await isForCommands?.(name))) return content;
  return { caveats: [`\`${name}\`: ${FOR_COMMANDS}, as ${content.why}.`] };
}

export function caveatsAbout(shownName: string, { caveats = [] }: { caveats?: string[] }): string[] {
  return caveats.map((caveat) => `${shownName}: ${caveat}.`);
}
