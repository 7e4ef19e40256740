// Explains an input at which there is no file: as pending, as harmless, or with a finding.
import { posix } from 'node:path';
import { closest, distance } from 'fastest-levenshtein';
import type { Files } from '../../files/files.js';
import { isWithin, joinPath, parentOf } from '../../files/paths.js';
import { emptySubmoduleAt } from '../../files/submodules.js';
import { howToGrant } from '../../policy/access.js';
import { codeList } from '../../wording.js';
import { mayBeAbsent } from '../../workspace/contract/declared-inputs.js';
import { contractOf } from '../../workspace/discovery/discovery.js';
import { finding, type FindingRule } from '../../workspace/finding.js';
import { sourcesIn } from '../../workspace/manifest.js';
import { isLitter, producerOf } from '../../workspace/run-folders.js';
import { choiceLines, hasChoices } from '../choices/choice-variables.js';
import {
  isEarlier,
  isSkippedIn,
  linkAt,
  notSent,
  shownPath,
  type ContextRequest,
  type OpenLink,
} from '../context-request.js';
import { headingsNamedIn } from '../load/scope.js';
import type { Piece } from '../piece.js';
import type { InputPath, ResolvedInputs } from '../resolved-inputs.js';
import { standingFiles } from '../whole-repository.js';
import { awaitedAt } from './awaited-outputs.js';
import { matchesAt, placesOf, type LocatedPath, type WrittenPath } from './locate.js';
import { asGlob } from './path-patterns.js';

const SECOND_PASS = /\b(?:iterat|re-?enter|re-?run|revis|rework|loop|retry|feedback|if\b|when\b)/i;
const SUBMODULE_CURE =
  'In a checkout, run `git submodule update --init --recursive`. On GitHub no submodule is read: ' +
  "commit its files in its place, or list it under `deps` in the workspace's `workspace.yaml` and name them as `deps/<name>/...`.";

/** The piece for the model, and any finding for the author, for a path at which there is no file. */
export async function explainMissing(
  { input, named, file }: InputPath,
  located: LocatedPath | undefined,
  request: ContextRequest,
): Promise<Partial<ResolvedInputs>> {
  const { run, stage, preview } = request;
  const path = located?.place ?? joinPath(stage.path, named.path);
  const producer = producerOf(run, path);
  const { line, text: why } = input;
  const piece: Piece = { path, layer: producer ? 4 : 3, sections: [], status: 'missing', line, why };
  const quiet = (note: string, more?: Partial<Piece>): Partial<ResolvedInputs> => ({
    pieces: [{ ...piece, note, ...more }],
  });
  const loud = (rule: FindingRule, note: string, cure: string, more?: Partial<Piece>): Partial<ResolvedInputs> => {
    const message = notSent(located ? shownPath(path, request) : `\`${named.path}\``, note, request);
    return { ...quiet(note, more), findings: [finding(rule, { file, line }, message, cure)] };
  };
  if (named.role === 'aside') return {};
  if (!located) {
    const cure = 'Add the file to the repository and correct its path.';
    return loud('outside-repository', 'it is outside the repository', cure);
  }
  const isOptional = mayBeAbsent(input, named) || input.fromUser;
  const link = linkAt(path, request);
  if (link && !request.linkedRun)
    return quiet('from the latest finished run of that workspace', { status: 'pending', layer: 4 });
  if (link) {
    const { note, cure } = whyNotLinked(link, request);
    return isOptional ? quiet(note, { layer: 4 }) : loud('missing-run', note, cure, { layer: 4 });
  }
  const withheld = await whyWithheld(path, request);
  if (withheld) return isOptional ? quiet(withheld.note) : loud('standing-file', withheld.note, withheld.cure);
  if (producer && isSkippedIn(producer, request)) return quiet(`this run skipped \`${producer.id}\``);
  const pending = { status: 'pending', sections: headingsNamedIn(named.scope) } as const;
  const other = preview ? await inOtherRepository(named, request) : undefined;
  const awaited = preview ? ((await awaitedAt(named, request)) ?? (other ? undefined : located.awaited)) : undefined;
  if (awaited) return quiet(`\`${awaited.stage.id}\` will write it`, { ...pending, path: awaited.path, layer: 4 });
  if (other) return quiet(`from ${other.url}`, { status: 'pending', path: other.path });
  const submodule = producer ? undefined : await emptySubmoduleAt(request.base, [path, ...placesOf(named, request)]);
  if (submodule) {
    const note = `the submodule \`${submodule}\` is empty here`;
    return isOptional ? quiet(note) : loud('missing-input', note, SUBMODULE_CURE);
  }
  // Git keeps no empty folder, and `references/*.md` asks for whatever people may put there.
  const isWhatever = parentOf(path) === joinPath(stage.path, 'references') && posix.basename(path).startsWith('*');
  if (isOptional || isWhatever || (await isEmptyFolder(path, request))) return quiet('no file is there');
  if (producer?.id === stage.id) return quiet('this stage has not written it yet');
  if (producer && !isEarlier(producer, request)) {
    const note = `\`${producer.id}\` comes later, and has not written it`;
    const cure = 'Say "previous run" in that row if you mean its result, or "optional" if the run may come back here.';
    return SECOND_PASS.test(input.text) ? quiet(note) : loud('later-stage', note, cure);
  }
  if (producer && preview) {
    const cure = `Correct the path, or add it to the Outputs section of ${shownPath(contractOf(producer), request)}.`;
    return loud('unwritten-handoff', `\`${producer.id}\` does not declare it as an output`, cure, pending);
  }
  if (!producer && asGlob(path).includes('*')) {
    return loud('nothing-matches', 'no file is there', 'Add one that fits, or mark the row "optional".');
  }
  const cure = `${await suggestion(path, request)}Add the file, correct its path, or mark the row "optional".`;
  return loud('missing-input', 'no file is there', cure);
}

interface Absence {
  note: string;
  cure: string;
}

function whyNotLinked({ workspace, files }: OpenLink, { run: { choices = {} } }: ContextRequest): Absence {
  const name = `\`${workspace.path || workspace.name}\``;
  if (files?.run) return { note: `the run \`${files.run.id}\` of ${name} has no such file`, cure: 'Correct the path.' };
  const same = hasChoices(choices) ? ` for ${codeList(choiceLines(choices))}` : '';
  return {
    note: `${name} has no finished run${same}`,
    cure: `Run ${name} to its end${same} and merge that run, or mark the row "optional". Only a dry run builds on a dry run.`,
  };
}

/** Why a file that is there is not sent: it is another option's, or was left in an `output/` by hand. */
async function whyWithheld(path: string, request: ContextRequest): Promise<Absence | undefined> {
  const { run, stored, outOfView, preview } = request;
  const producer = producerOf(run, path);
  // The run has yet to write its own, or is the one that writes it.
  if (producer && (!isEarlier(producer, request) || (preview && !isSkippedIn(producer, request)))) return undefined;
  const isIn = async (files: Files): Promise<boolean> =>
    (await matchesAt(path, standingFiles(files), request)).some((match) => !isLitter(match.path));
  if (producer && (await isIn(stored))) {
    return {
      note: 'it lies directly in `output/`, where a run with `contract` access reads only its own folder',
      cure: `${howToGrant('repository')}, and the run goes on from it. Or give the file as a source of the brief.`,
    };
  }
  if (producer && isSkippedIn(producer, request) && (await request.isUnversioned?.(path))) {
    return {
      note: 'it lies directly in `output/`, and git ignores it',
      cure: 'Give the file as a source of the brief, or add it with `git add -f` and grant `repository` access.',
    };
  }
  if (!outOfView || !(await isIn(outOfView.everything))) return undefined;
  const { choices = {} } = run;
  return {
    note: `it is not known to be for ${codeList(choiceLines(choices))}`,
    cure: `If it is, put it in a folder or give it a name that says ${codeList(Object.values(choices))}.`,
  };
}

/** The listed repository that a path leads into. A preview fetches no other repository, so the file is pending. */
async function inOtherRepository(
  written: WrittenPath,
  request: ContextRequest,
): Promise<{ path: string; url: string } | undefined> {
  const sources = await sourcesIn(request.base, request.run.workspace.path).catch(() => []);
  const places = placesOf(written, request);
  return sources.flatMap(({ path: mount, url }) =>
    places.filter((path) => isWithin(mount, path)).map((path) => ({ path, url })),
  )[0];
}

/** A folder that holds only `.gitkeep` waits for files, and is no mistake of the author's. */
async function isEmptyFolder(path: string, { base, run }: ContextRequest): Promise<boolean> {
  const folder = posix.basename(path).includes('*') ? parentOf(path) : path;
  const entries = producerOf(run, path) ? [] : await base.list(folder);
  return entries.length > 0 && entries.every(({ name }) => name.startsWith('.'));
}

async function suggestion(path: string, { files }: ContextRequest): Promise<string> {
  const wanted = posix.basename(path);
  const names = (await files.list(parentOf(path))).map(({ name }) => name);
  const nearest = names.length > 0 ? closest(wanted, names) : undefined;
  return nearest && distance(nearest, wanted) <= 2 ? `Did you mean \`${nearest}\`? ` : '';
}
