import { posix } from 'node:path';
import { closest, distance } from 'fastest-levenshtein';
import { mayBeAbsent } from '../workspace/declared-inputs.js';
import { contractOf, outputFolder, type Stage } from '../workspace/discovery.js';
import { isWithin, joinPath, parentOf } from '../workspace/files.js';
import { finding, type Rule } from '../workspace/finding.js';
import { awaitedAt } from './awaited.js';
import type { Entry } from './inputs.js';
import { matchesAt, placesOf, type Located } from './locate.js';
import { asGlob } from './patterns.js';
import type { Piece } from './piece.js';
import { earlierStages, notSent, shown, type Asked, type Reader } from './reader.js';
import { sourcesIn } from './repositories.js';
import { producerOf } from './run-files.js';

const LAST_RUN = /\b(?:previous|prior|last|earlier|preceding|past|latest)[ -](?:\w+ )?run\b/i;
// Of a later stage's output, these words can mean nothing else.
const LAST_TIME =
  /\b(?:previous|prior|last)[ -](?:time|day|week|month|quarter|year|cycle|sprint|issue|edition|episode|release|report)|\byesterday/i;
const SECOND_PASS = /\b(?:iterat|re-?enter|re-?run|revis|rework|loop|retry|feedback|if\b|when\b)/i;

function isEarlier(stage: Stage | undefined, reader: Reader): boolean {
  return earlierStages(reader).some(({ id }) => id === stage?.id);
}

/** The latest finished run's files, for a row that says it means those. */
export async function previousRunOf(
  { input, named }: Entry,
  { place }: Located,
  reader: Reader,
): Promise<Partial<Asked> | undefined> {
  const producer = producerOf(reader.run, place);
  const meant = isEarlier(producer, reader)
    ? LAST_RUN.test(input.text) && input.paths.length === 1
    : LAST_RUN.test(input.text) || LAST_TIME.test(input.text);
  if (!producer || !meant) return undefined;
  const files = await reader.previousRun();
  const matches = files ? await matchesAt(place, files, reader) : [];
  const piece = { layer: 4, line: input.line, why: input.text } as const;
  if (matches.length > 0) {
    const note = 'from the previous run, not from this one';
    return { wanted: matches.map((match) => ({ ...match, ...piece, scopes: [named.scope], note, files })) };
  }
  const note = reader.preview ? 'from the previous run, if there is one' : 'no earlier run has left one';
  return { pieces: [{ ...piece, path: place, sections: [], status: reader.preview ? 'pending' : 'missing', note }] };
}

/** What to tell the model and the author of a path at which there is no file. */
export async function absent(
  { input, named, file }: Entry,
  located: Located | undefined,
  reader: Reader,
): Promise<Partial<Asked>> {
  const { run, stage, preview, skipped } = reader;
  const path = located?.place ?? joinPath(stage.path, named.path);
  const producer = producerOf(run, path);
  const piece: Piece = {
    path,
    layer: producer ? 4 : 3,
    sections: [],
    status: 'missing',
    line: input.line,
    why: input.text,
  };
  const quiet = (note: string): Partial<Asked> => ({ pieces: [{ ...piece, note }] });
  const loud = (rule: Rule, note: string, cure: string): Partial<Asked> => ({
    ...quiet(note),
    findings: [
      finding(
        rule,
        { file, line: input.line },
        notSent(located ? shown(path, reader) : `\`${named.path}\``, note, reader),
        cure,
      ),
    ],
  });
  if (named.role === 'remark') return {};
  if (!located) {
    return loud(
      'outside-repository',
      'it is outside the repository',
      'Add the file to the repository and correct its path.',
    );
  }
  if (producer && skipped.some(({ id }) => id === producer.id)) return quiet(`this run skipped \`${producer.id}\``);
  const awaited = preview ? await awaitedAt(named, reader) : undefined;
  if (awaited)
    return {
      pieces: [
        { ...piece, path: awaited.path, layer: 4, status: 'pending', note: `\`${awaited.stage.id}\` will write it` },
      ],
    };
  for (const source of preview ? await sourcesIn(reader.base, run.workspace.path).catch(() => []) : []) {
    // A preview fetches no other repository.
    const there = placesOf(named, reader).find((place) => isWithin(source.path, place));
    if (there) return { pieces: [{ ...piece, path: there, status: 'pending', note: `from ${source.url}` }] };
  }
  if (mayBeAbsent(input, named) || input.fromUser || (await isEmptyFolder(path, reader)))
    return quiet('no file is there');
  if (producer?.id === stage.id) return quiet('this stage has not written it yet');
  if (producer && !isEarlier(producer, reader)) {
    const note = `\`${producer.id}\` comes later, and has not written it`;
    const cure = 'Say "previous run" in that row if you mean its result, or "optional" if the run may come back here.';
    return SECOND_PASS.test(input.text) ? quiet(note) : loud('later-stage', note, cure);
  }
  if (producer && preview) {
    const cure = `Correct the path, or add it to the Outputs section of ${shown(contractOf(producer), reader)}.`;
    const told = loud('unwritten-handoff', `\`${producer.id}\` does not declare it as an output`, cure);
    return { ...told, pieces: told.pieces?.map((one) => ({ ...one, status: 'pending' })) };
  }
  if (!producer && asGlob(path).includes('*')) {
    return loud('nothing-matches', 'no file is there', 'Add one that fits, or mark the row "optional".');
  }
  return loud(
    'missing-input',
    'no file is there',
    `${await suggestion(path, reader)}Add the file, correct its path, or mark the row "optional".`,
  );
}

/** A folder that holds only `.gitkeep` waits for files. It is no mistake. */
async function isEmptyFolder(path: string, { base, run }: Reader): Promise<boolean> {
  const folder = posix.basename(path).includes('*') ? parentOf(path) : path;
  const entries = run.workspace.stages.some((stage) => isWithin(outputFolder(stage), path))
    ? []
    : await base.list(folder);
  return entries.length > 0 && entries.every(({ name }) => name.startsWith('.'));
}

async function suggestion(path: string, { files }: Reader): Promise<string> {
  const wanted = posix.basename(path);
  const names = (await files.list(parentOf(path))).map(({ name }) => name);
  const nearest = names.length > 0 ? closest(wanted, names) : undefined;
  return nearest && distance(nearest, wanted) <= 2 ? `Did you mean \`${nearest}\`? ` : '';
}
