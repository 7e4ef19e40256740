// What can be known for free about the stages that a run has before it.
import { chunk, flatMapAsync, mapAsync, uniqBy } from 'es-toolkit/array';
import { inNeutralWords } from '../advice.js';
import { omissionsIn } from '../context/omissions.js';
import { buildContext, type StageContext } from '../context/build-context.js';
import { usesAccess, willAskText } from '../context/granted-access.js';
import { frameAhead } from '../context/load/frame.js';
import { mediaLimitOn } from '../context/load/media-limit.js';
import { previewRequest, readTogether } from '../context/preview.js';
import { hasVariable } from '../context/resolve/path-patterns.js';
import { hasFile, type Files } from '../files/files.js';
import { foldersDownTo, joinPath } from '../files/paths.js';
import type { AccessGrant } from '../policy/access.js';
import { Problem } from '../problem.js';
import type { OtherRuns } from '../run/other-runs/other-runs.js';
import { hasManifest } from '../run/repositories/standing-changes.js';
import type { RunState } from '../run/run-state.js';
import { outputsOf } from '../run/stage-files.js';
import { routesOf } from '../run/verdicts.js';
import { withoutWithheldCaveats } from '../tools/files/withheld-inputs.js';
import { unmakeable } from '../tools/needs/file-needs.js';
import { lacksOf } from '../tools/needs/stage-needs.js';
import { readRules } from '../tools/permissions/permission-rules.js';
import { codeList } from '../wording.js';
import type { Runtime } from '../workers/runtime.js';
import { contractOf, type Stage } from '../workspace/discovery/discovery.js';
import { OWN_SETTINGS } from '../workspace/discovery/stage-sources.js';
import type { Finding, FindingRule } from '../workspace/finding.js';
import { producerOf } from '../workspace/run-folders.js';
import type { Hindrance } from './trial-start.js';

/**
 * Something that stands between a stage and its result. That a stage `asks` for access, or that the reading of a file
 * `omits` a part, is news, and holds nothing up.
 */
export interface Obstacle extends Pick<Hindrance, 'text'> {
  kind: Hindrance['kind'] | 'asks' | 'omits';
  stage: Stage;
  /** The last of the stages that share it. */
  lastStage?: Stage;
}

type Lender = Pick<Runtime, 'grant' | 'defaults' | 'environment' | 'disposable' | 'credentials' | 'cloud'>;

/** The findings of a context that bear on a result. The others are for the stage's own proposal, and for lint. */
const KINDS: Partial<Record<FindingRule, Hindrance['kind']>> = {
  'bad-contract': 'refused',
  'bad-settings': 'refused',
  'forbidden-output': 'refused',
  'too-many-inputs': 'refused',
  'wrong-run': 'refused',
  'access-not-granted': 'doubt',
  'input-without-path': 'doubt',
  'missing-input': 'doubt',
  'missing-run': 'doubt',
  'nothing-matches': 'doubt',
  'outside-repository': 'doubt',
  'passed-over-run': 'doubt',
  'standing-file': 'doubt',
  'unreadable-input': 'doubt',
};
/** Stages that are looked at together share their requests, but each holds its search of all earlier ones in memory. */
const MOST_AT_ONCE = 32;
const WEIGHTS: Obstacle['kind'][] = ['refused', 'unconnected', 'doubt', 'omits'];
const SETTINGS = [...OWN_SETTINGS, 'workspace.yaml'];
const FOR_EACH_RUN =
  /(?:^|\/)_?(?:inputs?|inbox|sources?|uploads?|intake)(?:[/.]|$)|(?:^|[/_-])(?:brief|request)\.\w+$/i;

/** Never throws: what cannot be found out now is met by the stage itself. The gravest obstacles come first. */
export async function lookAhead(
  state: RunState,
  stages: Stage[],
  lender: Lender,
  otherRuns?: OtherRuns,
): Promise<Obstacle[]> {
  const { base } = state;
  // With no `preload`, nothing fetches a whole repository. A host's failure must not pass for a stage's refusal.
  const unread = (cause: unknown): never => {
    throw new Error('The repository could not be read.', { cause });
  };
  const files: Files = {
    list: (folder) => base.list(folder).catch(unread),
    read: (path) => readTogether(base, path).catch(unread),
    onDisk: base.onDisk,
  };
  void readSettingsEarly(files, state).catch(() => undefined);
  const lookAt = async (stage: Stage): Promise<Obstacle[]> => {
    const told = await obstaclesAt(stage, stages, files, state, lender, otherRuns).catch(() => []);
    return uniqBy(told, ({ text }) => text).map((one) => ({ stage, ...one }));
  };
  const found: Obstacle[][] = [];
  for (const some of chunk(stages, MOST_AT_ONCE)) found.push(...(await mapAsync(some, lookAt)));
  const all = await mapAsync(found.flat(), async (one): Promise<Obstacle> => {
    const mayBePassed =
      one.kind === 'refused' && (await isBypassed(one.stage, stages, files, state).catch(() => false));
    return mayBePassed ? { ...one, kind: 'doubt' } : one;
  });
  const ofKind = (wanted: Obstacle['kind']): Obstacle[] => all.filter(({ kind }) => kind === wanted);
  return [...WEIGHTS.flatMap((weight) => onceEach(ofKind(weight))), ...ofKind('asks')];
}

/** Whether an earlier stage's `routes` can lead past this one. The run may then end although the stage cannot start. */
async function isBypassed(stage: Stage, toCome: Stage[], files: Files, { run }: RunState): Promise<boolean> {
  const at = toCome.indexOf(stage);
  const targets = await flatMapAsync(toCome.slice(0, at), async (earlier) => {
    const { settings } = await frameAhead(files, run, earlier);
    return Object.values(routesOf({ run, stage: earlier, settings }) ?? {});
  });
  return targets.some((target) => target === null || toCome.findIndex(({ id }) => id === target) > at);
}

/** An obstacle that several stages share is told at the first of them. */
function onceEach(obstacles: Obstacle[]): Obstacle[] {
  return uniqBy(obstacles, ({ text }) => text).map((first) => {
    const others = obstacles.filter((one) => one !== first && one.text === first.text).map(({ stage }) => stage);
    const text = `${first.text} The same goes for ${codeList(others.map(({ id }) => id))}.`;
    return others.length > 0 ? { ...first, text, lastStage: others.at(-1) } : first;
  });
}

/** Asked for at once, these files share a request with the contracts. */
function readSettingsEarly(files: Files, { run }: RunState): Promise<unknown> {
  const paths = foldersDownTo(run.workspace.path).flatMap((folder) => SETTINGS.map((name) => joinPath(folder, name)));
  return Promise.all(paths.map(async (path) => (await hasFile(files, path)) && files.read(path)));
}

async function obstaclesAt(
  stage: Stage,
  toCome: Stage[],
  files: Files,
  state: RunState,
  lender: Lender,
  otherRuns: OtherRuns | undefined,
): Promise<Omit<Obstacle, 'stage'>[]> {
  const { run } = state;
  const isFirst = stage === toCome[0];
  const build = (grant: AccessGrant): Promise<StageContext> =>
    buildContext(
      {
        ...previewRequest(files, run, stage, grant),
        ...otherRuns,
        skim: true,
        mediaLimit: mediaLimitOn(lender.cloud),
        modelWrote: new Set(state.stages.flatMap(({ merged }) => outputsOf(run, merged))),
        skipped: state.stages.flatMap((entry) => (entry.merged || toCome.includes(entry.stage) ? [] : entry.stage)),
      },
      undefined,
    );
  const { grant } = lender;
  const given = await build(grant);
  // A stage that asks is paid for only once it is allowed, so it is judged as allowed. The first one asks just now.
  const level = grant.levels.size > 0 ? given.lacking : undefined;
  const built = level ? await build({ ...grant, allowed: level }) : given;
  const context = { ...built, settings: { ...lender.defaults, ...built.settings } };

  const told = [
    ...(level && !isFirst && usesAccess(context.settings) ? [{ kind: 'asks' as const, text: willAskText(level) }] : []),
    ...omissionsIn(await withoutWithheldCaveats(context)).map((text) => ({ kind: 'omits' as const, text })),
    ...context.findings.flatMap((found) => {
      const kind = KINDS[found.rule];
      return kind && !mayYetCome(found, context, isFirst) ? [{ kind, text: textOf(found) }] : [];
    }),
  ];
  try {
    const elsewhere = (await hasManifest(state))
      ? await (await import('../workers/stage/repositories/shut-repositories.js')).repositoriesAhead(state, context)
      : [];
    return [...told, ...elsewhere, ...(await ofTools(context, lender))];
  } catch (error) {
    if (!(error instanceof Problem)) return told;
    return [...told, { kind: 'refused', text: `${error.message} ${inNeutralWords(error.cure)}` }];
  }
}

/** Throws the Problem that would keep the stage from starting. */
async function ofTools(context: StageContext, lender: Lender): Promise<Omit<Obstacle, 'stage'>[]> {
  routesOf(context);
  const rules = await readRules(context);
  const { settings, targets, run } = context;
  // A stage that only writes text loads no more code than it will need itself.
  const isPlain =
    rules.deny.length === 0 &&
    !settings.packages &&
    rules.allow.every(({ file }) => file === 'access') &&
    context.access !== 'open' &&
    targets.every(({ path }) => producerOf(run, path) ?? path.endsWith('.md'));
  const ofStart = isPlain ? [] : await (await import('./trial-start.js')).tryStarting(context, rules, lender);
  const refusal = unmakeable(context, rules);
  const lacks = await lacksOf(context, rules, lender.environment);
  return [
    ...(refusal ? [{ kind: 'refused' as const, text: textOf(refusal) }] : []),
    ...ofStart,
    ...(rules.unheeded ?? []).map((text) => ({ kind: 'omits' as const, text })),
    ...lacks.map((one): Hindrance => ({ kind: one.isUnconnected ? 'unconnected' : 'doubt', text: textOf(one) })),
  ];
}

/** Whether a finding is about an input that an earlier stage writes, or that the brief and its sources may stand for. */
function mayYetCome({ rule, line, file, message }: Finding, context: StageContext, isFirst: boolean): boolean {
  const { pieces, contract, run, stage } = context;
  if (!/^(?:missing-input|nothing-matches|input-without-path)$/.test(rule) || file !== contractOf(stage)) return false;
  const row = contract.inputs?.find((input) => input.line === line)?.text ?? '';
  const { path = '' } =
    pieces.find(
      (piece) =>
        piece.line === line && piece.status === 'missing' && message.includes(piece.path.split('/').at(-1) ?? ''),
    ) ?? {};
  if (producerOf(run, path)) return true;
  const getsBrief = isFirst || (contract.inputs?.some(({ fromUser }) => fromUser) ?? false);
  const isWorking = /^\W*(?:layer ?4|l4|working)\b/i.test(row) || FOR_EACH_RUN.test(path) || hasVariable(path);
  return getsBrief && (isWorking || (isFirst && rule === 'input-without-path'));
}

function textOf({ message, cure }: Pick<Finding, 'message' | 'cure'>): string {
  return `${message} ${cure}`;
}
