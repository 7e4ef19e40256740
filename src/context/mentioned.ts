import type { Contract } from '../workspace/contract.js';
import { contractOf } from '../workspace/discovery.js';
import { isWithin } from '../workspace/files.js';
import { whyUnreadable } from './content.js';
import { locate } from './locate.js';
import { earlierStages, type Reader, type Wanted } from './reader.js';
import { producerOf } from './run-files.js';

/** A larger folder is a place that the contract speaks of, and opening it takes `Read(...)`. */
const MOST_IN_FOLDER = 50;

/** The files that a contract names outside its Inputs, such as in a step of the Process. None is fetched. */
export async function mentionedIn({ mentions }: Contract, reader: Reader): Promise<Wanted[]> {
  const { run, stage } = reader;
  const earlier = earlierStages(reader);
  const named = mentions.filter(
    ({ path, excluded }, at) => !excluded && at === mentions.findIndex((other) => other.path === path),
  );
  const found = await Promise.all(
    named.map(async ({ line, ...written }) => {
      const { place = '', matches = [] } = (await locate(written, reader)) ?? {};
      const holdsStage = run.workspace.stages.some(({ path }) => place === '' || isWithin(place, path));
      if (matches.length > MOST_IN_FOLDER || holdsStage) return [];
      return matches.flatMap((match): Wanted[] => {
        const producer = producerOf(run, match.path);
        if (
          (producer && !earlier.includes(producer)) ||
          match.path === contractOf(stage) ||
          whyUnreadable(match.path, match.size)
        )
          return [];
        return [
          {
            ...match,
            layer: producer ? 4 : 3,
            scope: '',
            onDemand: true,
            line,
            why: 'the contract names it outside its Inputs',
          },
        ];
      });
    }),
  );
  return found.flat();
}

/** Takes out what the contract says not to load. A file that the Inputs name by itself stays. */
export async function withoutExcluded(wanted: Wanted[], { mentions }: Contract, reader: Reader): Promise<Wanted[]> {
  const located = await Promise.all(
    mentions
      .filter(({ excluded }) => excluded)
      .map(({ path }) => {
        const near = [...new Set(wanted.flatMap(({ from }) => from ?? []))];
        return locate({ path }, reader, near);
      }),
  );
  const barred = located.flatMap((one) => one ?? []);
  return wanted.filter(
    ({ path, from, onDemand }) =>
      !barred.some(
        ({ place, matches }) =>
          matches.some((match) => match.path === path) && (onDemand ?? (from !== undefined && !isWithin(place, from))),
      ),
  );
}
