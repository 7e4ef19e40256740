// Without `hosts`, a program that has a secret can send it anywhere. So none that a model wrote may run with one.
import { posix } from 'node:path';
import type { StageContext } from '../../context/build-context.js';
import { joinPath } from '../../files/paths.js';
import { classAsSpelled } from '../../policy/changes.js';
import type { Draft } from '../files/draft.js';
import type { FileSource } from '../files/file-source.js';
import { programsOf } from '../shell-syntax/program-names.js';
import { followCd, parseScript } from '../shell-syntax/shell-words.js';

/** Prose, tables and media, which no program takes for its code or its settings. */
const INERT = /\.(?:md|markdown|csv|tsv|png|jpe?g|gif|webp|svg|pdf|docx|pptx|xlsx|mp[34]|wav|webm|srt|vtt)$/i;
/** No program looks for its settings in an `output/`, unless it is started there. */
const DATA = /\.(?:txt|log|json|jsonl|ya?ml|xml|html?|css|ics|eml)$/i;

/**
 * The files among those of a shell command that could decide what it does, and that are not the base branch's. With
 * `isMerged`, its shared files all come from the base branch.
 */
export async function unreviewedCode(
  line: string,
  files: ReadonlyMap<string, FileSource>,
  { context, draft }: { context: StageContext; draft: Draft },
  isMerged: boolean,
): Promise<string[]> {
  const { run, stage } = context;
  const isShared = (path: string): boolean => classAsSpelled(path, run) === 'shared';
  const commands = followCd(parseScript(line.replace(/\$\{?ICM_SLUG\}?/g, run.slug)).commands, stage.path);
  const started = commands.flatMap(({ words, folder }) => programsOf(words).map((name) => joinPath(folder, name)));
  const entersOutput = commands.some(({ folder }) => !isShared(joinPath(folder, 'any')));
  const edited = isMerged
    ? []
    : [...draft.files.keys(), ...draft.deleted, ...((await context.editedOnBranch?.()) ?? [])];
  const outputs = [...files.keys()].filter((path) => !isShared(path) && posix.basename(path) !== '.gitkeep');
  const isData = (path: string): boolean =>
    !isShared(path) && !entersOutput && DATA.test(path) && !/\/(?:package\.json|requirements[^/]*\.txt)$/.test(path);
  return [...new Set([...edited.filter(isShared), ...outputs])].filter(
    (path) => started.includes(path) || !(INERT.test(path) || isData(path)),
  );
}
