// What a workspace's runs can choose among: the variables of its inputs, and the standing files that fit them.
import { posix } from 'node:path';
import { flatMapAsync, minBy, uniqBy } from 'es-toolkit/array';
import { attempt } from 'es-toolkit/util';
import { decodeText } from '../../files/encoding.js';
import type { Files } from '../../files/files.js';
import { folded, isWithin } from '../../files/paths.js';
import { remembered } from '../../remember.js';
import type { Contract } from '../../workspace/contract/contract.js';
import { mayBeAbsent } from '../../workspace/contract/declared-inputs.js';
import { contractFor } from '../../workspace/contract/listed-contract.js';
import { barePaths } from '../../workspace/contract/path-finder.js';
import { contractOf, type Stage, type Workspace } from '../../workspace/discovery/discovery.js';
import { producerOf, runFiles, type Choices } from '../../workspace/run-folders.js';
import { inspectSettings, type Settings } from '../../workspace/settings.js';
import type { ContextRequest } from '../context-request.js';
import { placeOutputs } from '../output-targets.js';
import { futureRun, previewRequest, readTogether } from '../preview.js';
import { awaitedAt } from '../resolve/awaited-outputs.js';
import { locateInput } from '../resolve/handoff.js';
import { linkOf } from '../resolve/linked-outputs.js';
import { locate } from '../resolve/locate.js';
import { globExpression, VARIABLE, type FileMatch } from '../resolve/path-patterns.js';
import { choiceNameOf, choiceNamesIn, clashOf, isSameName, valueOf } from './choice-variables.js';

/** A standing file, with the values that make an input's path lead to it. */
interface OfferedFile {
  path: string;
  values: Choices;
  /** The first stage of the workspace that reads the file, or that reads work made from it. */
  stage: Stage;
}

export interface Offers {
  files: OfferedFile[];
  /** The inputs that pick among standing files. */
  pickers: string[];
  /** Every other path with such a variable, such as that of an output. */
  patterns: string[];
  /** What a required input names without a variable. Among the options, such a file is meant for every run. */
  forAll: string[];
}

/** What lies among the options and is none: `_template.md`, `README.md`. */
export const FOR_ALL = /^[_.]|^(?:readme|claude|agents|context|template)(?:\.\w+)?$/i;

const known = new WeakMap<Files, Map<string, Promise<Offers>>>();

/** A workspace that reads another's results has that one's choices too. */
export function offersOf(files: Files, workspace: Workspace): Promise<Offers> {
  const ofFiles = known.get(files) ?? new Map<string, Promise<Offers>>();
  known.set(files, ofFiles);
  return remembered(ofFiles, workspace.path, () => survey(files, workspace, []));
}

/** The names of the choices, each spelled as where it first occurs. */
export function namesOffered({ files }: Offers): string[] {
  const names = [...new Set(files.flatMap(({ values }) => Object.keys(values)))];
  return names.filter((name, at) => names.findIndex((other) => isSameName(other, name)) === at);
}

/** The values of one choice that go with what is `chosen` already. */
export function optionsOf({ files }: Pick<Offers, 'files'>, name: string, chosen: Choices = {}): string[] {
  const values = files.flatMap(({ values }) => (clashOf(chosen, values) ? [] : (valueOf(values, name) ?? [])));
  return uniqBy(values, folded).sort();
}

/** The options to show to people. A file that every run gets anyway is left out. */
export function listedOptions({ files, forAll }: Offers, name: string, chosen?: Choices): string[] {
  const named = new Set(forAll.flatMap((path) => path.split('/').map((one) => posix.parse(one).name)));
  const isForAll = ({ path, values }: OfferedFile): boolean =>
    named.has(valueOf(values, name) ?? '') && forAll.some((one) => isWithin(one, path));
  return optionsOf({ files: files.filter((file) => !isForAll(file)) }, name, chosen);
}

/** A path as a regular expression, in which `fill` gives the expression for each variable. */
export function patternExpression(pattern: string, fill: (name: string | undefined) => string): string {
  const variables = pattern.match(VARIABLE) ?? [];
  return pattern
    .split(VARIABLE)
    .map((text, at) => globExpression(text) + (variables[at] ? fill(choiceNameOf(variables[at])) : ''))
    .join('');
}

async function survey(files: Files, workspace: Workspace, readers: string[]): Promise<Offers> {
  const found = await flatMapAsync(workspace.stages, async (stage) => {
    const bytes = await readTogether(files, contractOf(stage));
    const text = (bytes && decodeText(bytes)) ?? '';
    // A contract that cannot be read is its own stage's trouble.
    const [, contract] = attempt(() => contractFor(stage, text));
    const run = futureRun(workspace);
    const request = { ...previewRequest(files, run, stage), files: runFiles(files, run) };
    if (!contract) return [];
    // So is a bad setting.
    const { settings = {} } = attempt(() => inspectSettings(text, contractOf(stage)))[1] ?? {};
    const [inputs, list, others] = await Promise.all([
      ofInputs(contract, request, [...readers, workspace.path]),
      ofList(settings, request),
      otherPlaces(contract, settings, request),
    ]);
    return [...inputs, list, { patterns: others.filter((path) => !producerOf(run, path)) }];
  });
  const byPath = new Map<string, OfferedFile>();
  for (const file of found.flatMap((one) => one.files ?? [])) {
    // Beside `[client]-notes.md`, the file `bakery-notes.md` makes no option of `[client].md`.
    const rivals = [byPath.get(file.path) ?? file, file];
    byPath.set(file.path, minBy(rivals, ({ values }) => Object.values(values).join('').length) ?? file);
  }
  const all = (key: Exclude<keyof Offers, 'files'>): string[] => [...new Set(found.flatMap((one) => one[key] ?? []))];
  return { files: [...byPath.values()], pickers: all('pickers'), patterns: all('patterns'), forAll: all('forAll') };
}

function ofInputs({ inputs = [] }: Contract, request: ContextRequest, readers: string[]): Promise<Partial<Offers>[]> {
  const { base, run, stage } = request;
  const entries = inputs.flatMap((input) => input.named.map((named) => ({ input, named, file: contractOf(stage) })));
  return Promise.all(
    entries.map(async (entry): Promise<Partial<Offers>> => {
      const { input, named } = entry;
      const link = await linkOf(named, request);
      if (link && readers.includes(link.workspace.path)) return {};
      if (link) {
        const { files, pickers, patterns } = await survey(base, link.workspace, readers);
        return { files: files.map((file) => ({ ...file, stage })), pickers, patterns };
      }
      const { place = '', matches = [], awaited } = (await locateInput(entry, request, [])) ?? {};
      if (matches.length === 0 || producerOf(run, place)) return {};
      if (choiceNamesIn(place).length === 0) {
        const isFixed = named.role === 'entry' && !mayBeAbsent(input, named) && !place.includes('*');
        return { forAll: isFixed ? [place] : [] };
      }
      // What an earlier stage writes is named by the model, and is no choice of the user's.
      if (awaited || (await awaitedAt(named, request))?.path === place) return { patterns: [place] };
      return { pickers: [place], files: filesOffered(place, matches, stage) };
    }),
  );
}

/** The list of `for-each` is an input too. */
async function ofList(settings: Settings, request: ContextRequest): Promise<Partial<Offers>> {
  const { run, stage } = request;
  const [path = ''] = settings['for-each']?.split('#') ?? [];
  const { place = '', matches = [] } =
    (choiceNamesIn(path).length > 0 ? await locate({ path }, request) : undefined) ?? {};
  return matches.length === 0 || producerOf(run, place)
    ? {}
    : { pickers: [place], files: filesOffered(place, matches, stage) };
}

/** The places with a choice's variable that the contract names outside its Inputs. */
async function otherPlaces(
  { outputs, mentions }: Contract,
  { prepare = [], run = [], checks = [] }: Settings,
  request: ContextRequest,
): Promise<string[]> {
  const named = [...mentions, ...[...prepare, ...run, ...checks].flatMap(barePaths)];
  const varies = ({ path }: { path: string }): boolean => choiceNamesIn(path).length > 0;
  const [{ targets }, located] = await Promise.all([
    placeOutputs(outputs.filter(varies), request.files, request.run, request.stage),
    Promise.all(named.filter(varies).map((mention) => locate(mention, request))),
  ]);
  return [...targets.map(({ path }) => path), ...located.flatMap((one) => one?.place ?? [])];
}

function filesOffered(place: string, matches: FileMatch[], stage: Stage): OfferedFile[] {
  const names = choiceNamesIn(place);
  const start = patternExpression(place, (name) => (name ? '([^/]+)' : '[^/]*'));
  const fitting = (end: string): OfferedFile[] => {
    const expression = new RegExp(`^${start}${end}`, 'i');
    return matches.flatMap(({ path }) => {
      const values = expression.exec(path)?.slice(1);
      if (!values || values.some((value) => FOR_ALL.test(value))) return [];
      return { path, stage, values: Object.fromEntries(names.map((name, at) => [name, values[at] ?? ''])) };
    });
  };
  // A file beside the folders of `clients/[client]/` is no client.
  const inFolders = posix.extname(place) ? [] : fitting('/');
  return inFolders.length > 0 ? inFolders : fitting('(?:/|$)');
}
