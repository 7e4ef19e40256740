import type { Contract, Mention } from '../workspace/contract.js';
import { contractOf, outputFolder } from '../workspace/discovery.js';
import { isWithin, parentOf } from '../workspace/files.js';
import { whyUnreadable } from './content.js';
import { locate, type Located } from './locate.js';
import { namesRun } from './patterns.js';
import { earlierStages, joined, type Asked, type Reader, type Wanted } from './reader.js';
import { producerOf } from './run-files.js';

/** A larger folder is a place that the contract speaks of, and opening it takes `Read(...)`. */
const MOST_IN_FOLDER = 50;

const WHY = 'the contract names it outside its Inputs';

/** The files that a contract names outside its Inputs, such as in a step of the Process. None is fetched. */
export async function mentionedIn({ mentions, excluded, inputs = [] }: Contract, reader: Reader): Promise<Asked> {
  const seen = new Set([...excluded, ...inputs.flatMap(({ paths }) => paths)]);
  const others = mentions.filter(({ path }) => !seen.has(path) && seen.add(path));
  return joined(await Promise.all(others.map((one) => behind(one, reader))));
}

async function behind(mention: Mention, reader: Reader): Promise<Partial<Asked>> {
  const { run, stage, preview } = reader;
  const { place = '', matches = [] } = (await locate(mention, reader)) ?? {};
  const isEarlier = (path: string): boolean => earlierStages(reader).some((one) => isWithin(outputFolder(one), path));
  const about = { line: mention.line, why: WHY };
  if (preview && matches.length === 0 && isEarlier(place)) {
    const note = 'on demand, once an earlier stage has written it';
    return { pieces: [{ ...about, path: place, layer: 4, sections: [], status: 'pending', note }] };
  }
  const holdsStage = run.workspace.stages.some(({ path }) => isWithin(place, path));
  const ofOtherRuns = preview && namesRun(place) && !producerOf(run, place);
  if (matches.length > MOST_IN_FOLDER || holdsStage || ofOtherRuns) return {};
  const readable = matches.filter(
    ({ path, size }) =>
      (isEarlier(path) || !producerOf(run, path)) && path !== contractOf(stage) && !whyUnreadable(path, size),
  );
  return {
    wanted: readable.map((match) => ({
      ...match,
      ...about,
      layer: isEarlier(match.path) ? 4 : 3,
      scopes: [],
      onDemand: true,
    })),
  };
}

/** Takes out what the contract says not to load. What its Inputs (`own`) name more exactly stays. */
export async function withoutExcluded(
  own: Wanted[],
  others: Wanted[],
  { excluded }: Contract,
  reader: Reader,
): Promise<Wanted[]> {
  const near = [...new Set([...own, ...others].map(({ path, from }) => from ?? parentOf(path)))];
  const located = await Promise.all(excluded.map((path) => locate({ path }, reader, near)));
  const barring = ({ path }: Wanted): Located[] =>
    located.flatMap((one) => (one?.matches.some((match) => match.path === path) ? one : []));
  return [
    ...own.filter((one) => barring(one).every(({ place }) => isWithin(place, one.from ?? place))),
    ...others.filter((one) => barring(one).length === 0),
  ];
}
