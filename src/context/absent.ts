import { posix } from 'node:path';
import { closest, distance } from 'fastest-levenshtein';
import { mayBeAbsent } from '../workspace/declared-inputs.js';
import { contractOf, outputFolder } from '../workspace/discovery.js';
import { isWithin, joinPath, parentOf } from '../workspace/files.js';
import { finding, type Rule } from '../workspace/finding.js';
import { awaitedAt } from './awaited.js';
import type { Entry } from './inputs.js';
import { placesOf, type Located } from './locate.js';
import { asGlob } from './patterns.js';
import type { Piece } from './piece.js';
import { isEarlier, notSent, shown, type Asked, type Reader } from './reader.js';
import { sourcesIn } from './repositories.js';
import { producerOf } from './run-files.js';
import { namesIn } from './scope.js';

const SECOND_PASS = /\b(?:iterat|re-?enter|re-?run|revis|rework|loop|retry|feedback|if\b|when\b)/i;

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
  const sections = namesIn(named.scope);
  const awaited = preview ? await awaitedAt(named, reader) : undefined;
  if (awaited)
    return {
      pieces: [
        {
          ...piece,
          path: awaited.path,
          layer: 4,
          sections,
          status: 'pending',
          note: `\`${awaited.stage.id}\` will write it`,
        },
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
    return { ...told, pieces: told.pieces?.map((one) => ({ ...one, sections, status: 'pending' })) };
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
