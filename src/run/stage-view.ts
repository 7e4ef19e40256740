// What both hosts say of a stage's work, worked out once. Each host only puts these facts into its own words.
import { posix } from 'node:path';
import { joinPath, parentOf } from '../files/paths.js';
import type { WideAccess } from '../policy/access.js';
import { sharedAmong } from '../policy/changes.js';
import { scriptsAmong } from '../policy/merging.js';
import { foldPreviews } from '../tools/pictures/picture-names.js';
import { contractOf, type Stage } from '../workspace/discovery/discovery.js';
import { namesNoModel } from '../workspace/no-model.js';
import { checkpointName, runFolder, SOURCES, type Run } from '../workspace/run-folders.js';
import { indexAfter, isOwed, passedOver } from './position.js';
import { deletedPaths, isHeld, writtenPaths, type StageRecord } from './record.js';
import type { RunState, StageState } from './run-state.js';

type Checks = StageRecord['audit'];

export interface CheckpointView {
  title: string;
  presents: string;
  recommendation: string;
  /** Holds what the stage presents. People may edit this file before they answer. */
  file: string;
  /** The level that the stage asks for, with what it gives and what it risks. */
  asks?: { level: WideAccess; gives: string; risks: string };
}

const LEVELS = {
  repository: {
    loses: 'The stage is still done, but only from the files that its instructions name, and with no further tools.',
    gives:
      'reading the whole repository, changing any file for your review, and running commands, without the internet',
    risks: 'What it reads goes to the model, and text in those files can mislead it.',
  },
  open: {
    loses:
      'The stage is still done, but with no general access to the web or to outside services, so facts may be missing or out of date.',
    gives:
      'using the internet, with any services and secrets set up for that, reading the whole repository, and running commands',
    risks:
      'A web page or the brief can trick the model into sending out what it can read, or misusing a service. That cannot be undone. If an outsider wrote the brief, read it first.',
  },
};

/** A stage that a person or their agent is to do. */
export interface TaskView {
  text: string;
  /** `note` says what a file is for, and which part of it counts. */
  reads: { path: string; note: string; isThere: boolean }[];
  /** A folder's path ends in `/`. A path may hold a variable, for which the writer chooses a name. */
  writes: { path: string; isOptional: boolean; isThere: boolean }[];
}

/** By layer. */
const PURPOSES = ['background', 'background', 'part of the contract', 'rules to follow', 'material to work on'];

/** Paths start at the repository's root. */
export interface StageView {
  /** The stage that the run goes to once this work is accepted. Undefined if the run is then finished. */
  following: Stage | undefined;
  /** The verdicts with which a person can overrule the stage's own, each with the id of its stage. Null ends the run. */
  otherVerdicts: [name: string, leadsTo: string | null][];
  /** The stages that the run leaves out once this work is accepted. */
  passedOver: Stage[];
  checkpoint: CheckpointView | undefined;
  task: TaskView | undefined;
  checks: Record<'passed' | 'failed' | 'unchecked', Checks>;
  /** How many checks a result is given for. The audit of a stage that a person did is their own affair. */
  judged: number;
  written: string[];
  /** The written files as they are listed, where a folder stands for the previews in it. */
  listed: string[];
  folded: { folder: string; count: number }[];
  deleted: string[];
  /** The written or deleted files that lie outside the run's folders. */
  shared: string[];
  /** The shared files that are code or build files. */
  scripts: string[];
}

export function viewOf(state: RunState, entry: StageState, record: StageRecord): StageView {
  const { run, stages } = state;
  const { audit, routes = {}, verdict } = record;
  const found = (wanted: Checks[number]['result']): Checks => audit.filter(({ result }) => result === wanted);
  const [written, deleted] = [writtenPaths(run, record), deletedPaths(run, record)];
  const shared = sharedAmong(run, [...written, ...deleted]);
  const owed = stages
    .slice(0, indexAfter(state, entry, record))
    .find((one) => one.merged?.status !== 'done' && isOwed(state, one));
  return {
    following: (owed ?? stages[indexAfter(state, entry, record)])?.stage,
    otherVerdicts: Object.entries(routes).filter(([name]) => name !== verdict),
    passedOver: passedOver(state, entry, record),
    checkpoint: checkpointOf(runFolder(run, entry.stage), record),
    task: taskOf(run, entry.stage, record),
    checks: { passed: found('passed'), failed: found('failed'), unchecked: found('not checkable') },
    judged: audit.length - (namesNoModel(record) ? found('not checkable').length : 0),
    written,
    ...foldPreviews(written),
    deleted,
    shared,
    scripts: scriptsAmong(run, shared),
  };
}

function checkpointOf(folder: string, record: StageRecord): CheckpointView | undefined {
  const { waiting, pauses } = record;
  if (!waiting) return undefined;
  const declared = pauses.filter((kind) => kind === 'checkpoint').length;
  const file = joinPath(folder, checkpointName(pauses.length));
  const { access: level } = waiting;
  if (level) {
    const { loses, ...asks } = LEVELS[level];
    const recommendation = `${loses} Its plan for that: ${waiting.recommendation}`;
    return { ...waiting, recommendation, file, title: 'A request for access', asks: { level, ...asks } };
  }
  const question = isHeld(record) ? 'Before the run begins' : 'A question';
  const title = pauses.at(-1) === 'checkpoint' ? `Question ${declared} of ${waiting.checkpoints}` : question;
  return { ...waiting, title, file };
}

function taskOf(run: Run, stage: Stage, record: StageRecord): TaskView | undefined {
  const { task, inputs, outputs } = record;
  if (!task) return undefined;
  const fromRoot = (path: string): string => joinPath(run.workspace.path, path);
  const read = ({ path, layer, sections, status, note }: StageRecord['inputs'][number]): TaskView['reads'][number] => {
    const isThere = status === 'loaded' || status === 'on-demand';
    const notes = [
      isThere ? PURPOSES[layer] : 'missing, so do without it',
      status === 'on-demand' && 'look up what you need',
      sections.length > 0 && `only ${sections.map((title) => `"${title}"`).join(', ')}`,
      note,
    ];
    return { path: fromRoot(path), note: notes.filter(Boolean).join('; '), isThere };
  };
  const write = (path: string, isOptional: boolean): TaskView['writes'][number] => ({
    path: fromRoot(path).replace(/\/?$/, path.endsWith('/') ? '/' : ''),
    isOptional,
    isThere: outputs.some((file) => file.path === path),
  });
  return {
    text: task.text,
    reads: [
      ...inputs.filter(({ path }) => fromRoot(path) !== contractOf(stage)).map(read),
      ...attachmentsOf(run, stage, record).map(({ path }) => ({ path, note: 'attached to a comment', isThere: true })),
    ],
    writes: [
      ...task.required.map((path) => write(path, false)),
      ...(task.optional ?? []).map((path) => write(path, true)),
    ],
  };
}

/** The files from people's comments that the stage was given, without those that an `earlier` record has. */
export function attachmentsOf(
  run: Run,
  stage: Stage,
  { own }: StageRecord,
  earlier?: StageRecord,
): { name: string; path: string }[] {
  return own.flatMap((file) => {
    const path = joinPath(run.workspace.path, file.path);
    // Such a file is saved under the id of its comment and its place there. The brief's own sources are not,
    // nor is a file that a command names.
    const [, name = stage === run.workspace.stages[0] ? undefined : posix.basename(path)] =
      /^(?:ahead-)?(?:comment|edit|review|line|thread|description)-\w+-\d+-(.+)$/.exec(posix.basename(path)) ?? [];
    const isNew = !earlier?.own.some((other) => other.path === file.path);
    return name && isNew && parentOf(path) === joinPath(runFolder(run, stage), SOURCES) ? { name, path } : [];
  });
}

/** Such as `2 of 3`. */
export function placeInRun({ run: { workspace } }: RunState, stage: Stage): string {
  return `${workspace.stages.indexOf(stage) + 1} of ${workspace.stages.length}`;
}
