import { posix } from 'node:path';
import { folded, parentOf } from '../../files/paths.js';
import type { Contract } from '../../workspace/contract/contract.js';
import type { Input } from '../../workspace/contract/declared-inputs.js';
import { contractOf } from '../../workspace/discovery/discovery.js';
import { finding } from '../../workspace/finding.js';
import { producerOf } from '../../workspace/run-folders.js';
import {
  earlierStages,
  joined,
  type Asked,
  type ContextRequest,
  type RowPath,
  type Wanted,
} from '../context-request.js';
import { absent } from './absent.js';
import { awaitedAt } from './awaited.js';
import { locateInput } from './handoff.js';
import { defaultInputs, withHandoff } from './implied.js';
import { previousRunOf } from './last-run.js';
import { placesOf, type Located } from './locate.js';
import { hasVariable, namesRun, withSlug } from './patterns.js';

const WORKING = /^\W*(?:layer ?4|l4|working)\b/i;
const REFERENCE = /^\W*(?:layer ?[0-3]|l[0-3]|reference|config)\b/i;

/** What the Inputs section asks for. With none, or one that only describes, a stage gets the default inputs. */
export async function askedFor(contract: Contract, reader: ContextRequest): Promise<Asked> {
  const file = contractOf(reader.stage);
  const declared = (contract.inputs ?? []).map((input) => withHandoff(input, reader));
  // What the first stage works on comes with the brief.
  const isBrief = ({ fromUser, text }: Input): boolean =>
    fromUser || (!REFERENCE.test(text) && earlierStages(reader).length === 0);
  const pathless = declared.filter((input) => input.paths.length === 0 && !isBrief(input));
  const onlyDescribes = declared.some(({ fromUser }) => !fromUser) && declared.every(({ paths }) => paths.length === 0);
  const inputs = contract.inputs && !onlyDescribes ? declared : await defaultInputs(contract, reader);
  const findings = pathless.map(({ text, line }) =>
    finding(
      'input-without-path',
      { file, line },
      `This input names no file, so nothing is sent for it: ${text.replace(/\.$/, '')}.`,
      'Give its path in backticks, or start the row with "User" if it comes with the brief.',
    ),
  );
  return joined([await resolveRows(inputs, file, reader), { findings }]);
}

export async function resolveRows(inputs: Input[], file: string, reader: ContextRequest): Promise<Asked> {
  const entries = inputs.flatMap((input) => input.named.map((named) => ({ input, named, file })));
  // A bare name may lie in the folder of the path before it.
  let near: Promise<string[]> = Promise.resolve([]);
  const asked = entries.map(async (entry) => {
    const located = near.then((folders) => locateInput(entry, reader, folders));
    if (entry.named.path.includes('/'))
      near = located.then(
        (at) => (at ? [posix.extname(at.place) ? parentOf(at.place) : at.place] : []),
        () => [],
      );
    const place = await located;
    const before = place && (await previousRunOf(entry, place, reader));
    if (before) return before;
    return place && place.matches.length > 0 && !(await isOldWork(entry, place, reader))
      ? { wanted: wantedOf(entry, place, reader) }
      : absent(entry, place, reader);
  });
  const all = await Promise.all(asked);
  // A remark on a file does not undo the scope that its own row gives it.
  const isRemark = (at: number): boolean => entries[at]?.named.role === 'remark';
  const own = joined(all.filter((_, at) => !isRemark(at)));
  const known = new Set([...own.wanted, ...own.pieces].map(({ path }) => path));
  const remarked = joined(all.filter((_, at) => isRemark(at)));
  const isNew = ({ path }: { path: string }): boolean => !known.has(path);
  return joined([own, { wanted: remarked.wanted.filter(isNew), pieces: remarked.pieces.filter(isNew) }]);
}

/** Before a run, a file is only old work if an earlier stage will write one that the path leads to first. */
async function isOldWork({ named }: RowPath, { place }: Located, reader: ContextRequest): Promise<boolean> {
  const mayBeHandoff = /^output\/|^[^/]+$/.test(named.path) || namesRun(place);
  const awaited = reader.preview && mayBeHandoff && !producerOf(reader.run, place) && (await awaitedAt(named, reader));
  if (!awaited || (awaited.inFolder && !namesRun(place))) return false;
  const first = placesOf(named, reader).find((one) => one === place || one === awaited.path);
  return first !== place || (awaited.path === place && namesRun(place));
}

function wantedOf({ input, named }: RowPath, { place, matches }: Located, reader: ContextRequest): Wanted[] {
  const working = input.fromUser || WORKING.test(input.text);
  // Outside `output/`, `tickets/<id>.md` is the one that this run wrote, or else one for the model to pick.
  const choices = !producerOf(reader.run, place) && hasVariable(withSlug(place, reader.run.slug)) ? matches : [];
  const ours = choices.filter(({ path }) => reader.modelWrote.has(path));
  return (ours.length > 0 ? ours : matches).map(({ path, size }) => ({
    path,
    size,
    layer: working || producerOf(reader.run, path) || reader.modelWrote.has(path) ? 4 : 3,
    scopes: [named.scope],
    onDemand: choices.length > 1 && ours.length === 0,
    from: folded(path) === folded(place) ? undefined : place,
    line: input.line,
    why: input.text,
  }));
}
