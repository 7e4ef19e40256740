import { isWithin } from '../../files/paths.js';
import type { Contract } from '../../workspace/contract/contract.js';
import type { Mention } from '../../workspace/contract/mentions.js';
import { contractOf } from '../../workspace/discovery/discovery.js';
import { producerOf } from '../../workspace/run-folders.js';
import { isEarlier, type ContextRequest } from '../context-request.js';
import { whyUnreadable } from '../formats/formats.js';
import { joinResolved, type ResolvedInputs } from '../resolved-inputs.js';
import { writtenAlike } from './handoff.js';
import { locate } from './locate.js';
import { namesRun } from './path-patterns.js';

/** A folder with more files is only a place that the contract speaks of, and to open it takes `Read(...)`. */
const MOST_IN_FOLDER = 50;

const WHY = 'the contract names it outside its Inputs';

/**
 * The files that a contract names outside its Inputs, such as in a step of the Process. They can be read on demand, and
 * none is fetched.
 */
export async function mentionedIn(
  { mentions, inputs = [] }: Contract,
  request: ContextRequest,
): Promise<ResolvedInputs> {
  const seen = new Set(inputs.flatMap(({ paths }) => paths));
  const others = mentions.filter(({ path, excluded }) => !excluded && !seen.has(path) && seen.add(path));
  return joinResolved(await Promise.all(others.map((one) => resolveMention(one, request))));
}

async function resolveMention(mention: Mention, request: ContextRequest): Promise<Partial<ResolvedInputs>> {
  const { run, stage, preview } = request;
  const { place = '', matches: found = [] } = (await locate(mention, request)) ?? {};
  const matches = found.length > 0 ? found : await writtenAlike(mention, request);
  const isHandoff = (path: string): boolean => isEarlier(producerOf(run, path), request);
  const about = { line: mention.line, why: WHY };
  if (preview && matches.length === 0 && isHandoff(place)) {
    const note = 'on demand, once an earlier stage has written it';
    return { pieces: [{ ...about, path: place, layer: 4, sections: [], status: 'pending', note }] };
  }
  const holdsStage = run.workspace.stages.some(({ path }) => isWithin(place, path));
  const ofOtherRuns = preview && namesRun(place) && !producerOf(run, place);
  if (matches.length > MOST_IN_FOLDER || holdsStage || ofOtherRuns) return {};
  const readable = matches.filter(
    ({ path, size }) =>
      (isHandoff(path) || !producerOf(run, path)) && path !== contractOf(stage) && !whyUnreadable(path, size),
  );
  return {
    wanted: readable.map((match) => ({
      ...match,
      ...about,
      layer: isHandoff(match.path) ? 4 : 3,
      scopes: [],
      onDemand: true,
    })),
  };
}
