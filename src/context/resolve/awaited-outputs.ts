// Matches an input with what the earlier stages' contracts declare, before those stages have written anything.
import { posix } from 'node:path';
import { memoize } from 'es-toolkit/function';
import { readText } from '../../files/files.js';
import { folded } from '../../files/paths.js';
import { asOutput, declaredOutputs, type Output } from '../../workspace/contract/declared-outputs.js';
import { contractFor } from '../../workspace/contract/listed-contract.js';
import { contractOf, outputFolder, type Stage } from '../../workspace/discovery/discovery.js';
import { pastLimits } from '../../workspace/markdown/markdown.js';
import { producerOf } from '../../workspace/run-folders.js';
import { earlierStages, type ContextRequest } from '../context-request.js';
import { placeOutputs, type Target } from '../output-targets.js';
import { placesOf, type WrittenPath } from './locate.js';
import { asGlob, withSlug } from './path-patterns.js';

interface AwaitedOutput {
  path: string;
  stage: Stage;
  /** The stage declares only a folder that may come to hold the file. */
  inFolder?: boolean;
}

/** Where a path will lead once the earlier stages have written what they declare. Only a preview needs to know. */
export async function awaitedAt(written: WrittenPath, request: ContextRequest): Promise<AwaitedOutput | undefined> {
  const earlier = earlierStages(request).reverse();
  for (const path of placesOf(written, request)) {
    const producer = producerOf(request.run, path);
    const wanted = asGlob(producer ? path : withSlug(path, request.run.slug));
    for (const stage of earlier.filter(({ id }) => !producer || id === producer.id)) {
      // A stage that declares all of `output/` counts only for a path that says `output`, or every stray name would be
      // taken for its output.
      const meant = /(?:^|\/)output\b/i.test(written.path);
      const targets = (await declaredBy(stage, request)).filter(({ path }) => meant || path !== outputFolder(stage));
      const fitting = targets.filter((target) => overlaps(wanted, target));
      if (fitting.length > 0) return { path, stage, inFolder: fitting.every(({ folder }) => folder) };
      // As in a run, an earlier stage's output is also found by a name that leaves the slug out.
      const slugged = posix.join(posix.dirname(path), `slug-${posix.basename(path)}`);
      const longer = producer && targets.find((target) => withSlug(target.path, 'slug') === slugged);
      if (longer) return { path: longer.path, stage };
    }
  }
  for (const stage of written.path.includes('/') ? [] : earlier) {
    const target = (await declaredBy(stage, request)).find(({ path }) => isCalled(written.path, path));
    if (target) return { path: target.path, stage };
  }
  return undefined;
}

function isCalled(name: string, path: string): boolean {
  return folded(asGlob(posix.basename(path))) === folded(asGlob(name));
}

/**
 * A contract's outputs, with the files that it leaves to a person: a later stage may wait for those too. They are kept,
 * since a preview asks about the same stages for each input of each stage.
 */
const promisedIn = memoize((text: string): Output[] => {
  if (pastLimits(text)) return [];
  const { outputs, reserved } = declaredOutputs(text);
  return [...outputs, ...reserved.map(asOutput)];
});

export async function declaredBy(stage: Stage, { base, files, run }: ContextRequest): Promise<Target[]> {
  const text = (await readText(base, contractOf(stage))) ?? '';
  const outputs = stage.listed && !pastLimits(text) ? contractFor(stage, text).outputs : promisedIn(text);
  return (await placeOutputs(outputs, files, run, stage)).targets;
}

/** Whether one file can fit both the wanted glob and the target, where either may be a folder. */
function overlaps(wanted: string, { path, folder }: Target): boolean {
  const [asked = [], made = []] = [wanted, asGlob(path)].map((glob) => glob.toLowerCase().split('/**')[0]?.split('/'));
  const shorter = asked.length < made.length ? asked : made;
  const goesOn = posix.extname(shorter.at(-1) ?? '') === '' || (folder && shorter === made);
  return (
    (asked.length === made.length || goesOn) && shorter.every((_, at) => namesOverlap(asked[at] ?? '', made[at] ?? ''))
  );
}

export function namesOverlap(a: string, b: string): boolean {
  const fits = (glob: string, name: string): boolean => {
    const [ours, theirs] = [glob.split('*'), name.split('*')];
    const [head = '', tail = '', start = '', end = ''] = [ours[0], ours.at(-1), theirs[0], theirs.at(-1)];
    const open = theirs.length > 1;
    return (
      (start.startsWith(head) || (open && head.startsWith(start))) &&
      (end.endsWith(tail) || (open && tail.endsWith(end)))
    );
  };
  return a.includes('*') ? fits(a, b) : b.includes('*') ? fits(b, a) : a === b;
}
