import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  buildContext
} from "./chunk-ATNH6AZO.js";
import {
  previousRunOf
} from "./chunk-ZR4YI5NE.js";
import {
  isSkip,
  writtenPaths
} from "./chunk-WTBVSXTX.js";
import {
  memoize
} from "./chunk-UHL3YNNF.js";
import {
  sourcesIn
} from "./chunk-5DQLL2DK.js";
import {
  NOTHING_SPENT,
  addSpending
} from "./chunk-TEXI37TX.js";
import {
  classOf,
  sharedAmong
} from "./chunk-DQZUONO3.js";
import {
  contractPath,
  isRunnersName,
  runFiles,
  runFolder
} from "./chunk-XL6UNLDF.js";
import {
  sortBy
} from "./chunk-LA76T5NZ.js";
import {
  isWithin,
  joinPath,
  parentOf,
  relativePath
} from "./chunk-UYG6XIT6.js";

// src/context/mounted-repositories.ts
function openingOnce(open) {
  return memoize(open, { getCacheKey: (source) => JSON.stringify(source) });
}
async function repositoriesOf(base, workspace, open) {
  const sources = await sourcesIn(base, workspace);
  const commits = /* @__PURE__ */ new Map();
  async function within(source) {
    const { commit, files } = await open(source);
    commits.set(source, commit);
    return files;
  }
  const mounted = (files) => ({
    ...files,
    async read(path) {
      const source = sources.find((one) => isWithin(one.path, path));
      return source ? (await within(source)).read(relativePath(source.path, path)) : files.read(path);
    },
    async preload(folder, what) {
      const source = sources.find((one) => isWithin(one.path, folder));
      await (source ? (await within(source)).preload?.("", what) : files.preload?.(folder, what));
    },
    async list(folder) {
      const source = sources.find((one) => isWithin(one.path, folder));
      if (source) return (await within(source)).list(relativePath(source.path, folder));
      const below = sources.flatMap(({ path }) => [path, parentOf(path)]).filter((path) => parentOf(path) === folder);
      const names = new Set(below.map((path) => relativePath(folder, path)));
      const own = (await files.list(folder)).filter(({ name }) => !names.has(name));
      return [...own, ...[...names].map((name) => ({ name, kind: "folder", size: 0 }))];
    }
  });
  return {
    over: (files) => sources.length > 0 ? mounted(files) : files,
    pins: () => sources.flatMap((source) => {
      const commit = commits.get(source);
      return commit ? [{ ...source, path: relativePath(workspace, source.path), commit }] : [];
    })
  };
}

// src/files/overlay.ts
function overlay(under, over, paths) {
  const isOver = (path) => paths.some((changed) => isWithin(changed, path));
  const leadsOver = (folder) => paths.some((changed) => isWithin(folder, changed));
  return {
    ...under,
    read: (path) => (isOver(path) ? over : under).read(path),
    async list(folder) {
      if (isOver(folder)) return over.list(folder);
      if (!leadsOver(folder)) return under.list(folder);
      const [lower, upper] = await Promise.all([under.list(folder), over.list(folder)]);
      const entries = [
        ...lower.filter(({ name }) => !isOver(joinPath(folder, name))),
        ...upper.filter(({ name }) => leadsOver(joinPath(folder, name)))
      ];
      return sortBy([...new Map(entries.map((entry) => [entry.name, entry])).values()], ["name"]);
    }
  };
}
function withChanges(files, changes) {
  const present = [...changes].flatMap(
    ([path, content]) => content === null ? [] : { path, bytes: Buffer.from(content) }
  );
  const changed = {
    read: (wanted) => Promise.resolve(present.find(({ path }) => path === wanted)?.bytes),
    list(folder) {
      const inside = present.filter(({ path }) => path !== folder && isWithin(folder, path));
      const entries = inside.map(({ path, bytes }) => {
        const [name = "", ...deeper] = relativePath(folder, path).split("/");
        return deeper.length > 0 ? { name, kind: "folder", size: 0 } : { name, kind: "file", size: bytes.length };
      });
      return Promise.resolve(entries);
    }
  };
  return overlay(files, changed, [...changes.keys()]);
}
async function asIn(files, paths) {
  return new Map(await Promise.all(paths.map(async (path) => [path, await files.read(path) ?? null])));
}

// src/policy/merging.ts
import { posix } from "node:path";
var PROGRAM = /\.(?:[cm]?[jt]sx?|py|rb|php|pl|lua|r|go|rs|java|kts?|swift|cs|c|cc|cpp|(?:ba|z|fi)?sh|ps1|bat|cmd|mk|cmake|gradle|tf|nix|bzl|gemspec|(?:cs|fs|vb)proj)$/i;
var BUILD = /^(?:package(?:-lock)?\.json|npm-shrinkwrap\.json|pnpm-.*\.yaml|.*\.lock|.*\.toml|\.(?:npm|yarn)rc.*|requirements.*\.txt|setup\.cfg|tox\.ini|go\.(?:mod|sum)|pom\.xml|composer\.json|deno\.jsonc?|cmakelists\.txt|dockerfile\..*|.*compose.*\.ya?ml|taskfile\.ya?ml|\.pre-commit-config\.yaml|(?:tasks|devcontainer|vercel)\.json)$/i;
var MOST_ROUNDS = 2;
var MOST_QUESTIONS = 3;
function needsReview({ review, isFinished, passedAudit, wasRevised, isLooping: isLooping2 }) {
  return review !== "auto" || !isFinished || !passedAudit || wasRevised || isLooping2;
}
function mayMergeUnseen(run, stage, isDeclared, diff) {
  return diff.every((path) => {
    const owner = classOf(path, run, stage);
    return owner === "stage" || owner === "run" && (path.split("/").some(isRunnersName) || isDeclared(path));
  });
}
function scriptsAmong(run, diff) {
  return sharedAmong(run, diff).filter((path) => {
    const name = posix.basename(path);
    return PROGRAM.test(name) || BUILD.test(name) || /^[^.]*[a-z][^.]*$/.test(name);
  });
}

// src/run/run-state.ts
function latestOf({ proposed, merged }) {
  return proposed ?? merged;
}
function recordsOf({ stages }) {
  return stages.flatMap(({ merged, proposed }) => [merged ?? [], proposed ?? []].flat());
}
function nextTurn(state) {
  return Math.max(0, ...recordsOf(state).map(({ turn }) => turn)) + 1;
}
function wasAnswered(state, id) {
  return id !== void 0 && recordsOf(state).some(({ answered }) => answered.includes(id));
}
function spendingOn(state, { stage, merged, proposed }) {
  const givenUp = recordsOf(state).some(({ skips, turn }) => skips.includes(stage.id) && turn > (proposed?.turn ?? 0));
  return (givenUp ? void 0 : proposed) ?? merged ?? NOTHING_SPENT;
}
function runSpending(state) {
  return state.stages.map((entry) => spendingOn(state, entry)).reduce(addSpending, NOTHING_SPENT);
}
function withStage(state, changed) {
  return { ...state, stages: state.stages.map((entry) => entry.stage === changed.stage ? changed : entry) };
}
function branchesOf({ stages, otherBranches }) {
  return [...stages.flatMap(({ branch, ...entry }) => branch ? { ...entry, branch } : []), ...otherBranches];
}

// src/run/position.ts
function highest({ stages }, kind) {
  const top = Math.max(...stages.map((entry) => entry[kind]?.turn ?? -1));
  return stages.findLast((entry) => entry[kind]?.turn === top);
}
function lastMerged(state) {
  return highest(state, "merged");
}
function currentOf(state) {
  const last = lastMerged(state);
  const newest = highest(state, "proposed");
  if ((newest?.proposed?.turn ?? -1) > (last?.merged?.turn ?? -1)) return newest;
  if (last?.merged?.status !== "done") return last ?? state.stages[0];
  const upcoming = indexAfter(state, last, last.merged);
  return state.stages.find((entry, index) => {
    const owed = entry.merged?.status !== "done" && !isSkipped(state, entry);
    if (index < upcoming) return owed;
    return !last.merged?.onlyStale || owed || Boolean(entry.stale?.length);
  });
}
function indexAfter({ stages }, { stage }, { routes, verdict, next }) {
  const target = verdict === void 0 ? next?.stage : routes?.[verdict];
  if (target === null) return stages.length;
  const routed = stages.findIndex((entry) => entry.stage.id === target);
  return routed >= 0 ? routed : stages.findIndex((entry) => entry.stage === stage) + 1;
}
function isSkipped(state, { stage, merged }) {
  if (merged?.status === "done") return isSkip(merged, stage);
  const index = state.run.workspace.stages.indexOf(stage);
  return recordsOf(state).some(({ skips }) => skips.includes(stage.id)) || state.stages.some((entry, at) => at < index && entry.merged && indexAfter(state, entry, entry.merged) > index);
}
function standingOf(state, entry) {
  const current = currentOf(state);
  if (entry.stage === current?.stage) return "current";
  const { stages } = state.run.workspace;
  if (current && stages.indexOf(entry.stage) > stages.indexOf(current.stage)) return "to come";
  return entry.merged?.status === "done" && !isSkipped(state, entry) ? "done" : "skipped";
}
function unacceptedWork(state, { proposed, merged, stale }) {
  const last = lastMerged(state)?.merged;
  if (!proposed) return merged?.status === "done" ? void 0 : merged;
  return proposed.turn >= (last?.turn ?? 0) || last?.onlyStale && !stale?.length ? proposed : void 0;
}
function phaseOf(state) {
  const current = currentOf(state);
  if (!current) return "finished";
  if (!state.ticket.open) return "closed";
  if (current.proposal?.state === "closed") return "paused";
  const status = current.proposal?.state === "open" ? unacceptedWork(state, current)?.status : void 0;
  return status === "paused" ? "checkpoint" : status === "done" ? "review" : "failed";
}
function goesBack(state, entry, record) {
  return indexAfter(state, entry, record) <= state.run.workspace.stages.indexOf(entry.stage);
}
function isLooping(state, entry, record) {
  return goesBack(state, entry, record) && record.rounds >= MOST_ROUNDS;
}
function sentBackBy(state, entry) {
  const last = lastMerged(state);
  if (!last?.merged || !goesBack(state, last, last.merged)) return void 0;
  return state.stages[indexAfter(state, last, last.merged)]?.stage === entry.stage ? last : void 0;
}

// src/run/stage-files.ts
async function filesAfterMerge(state, entry) {
  const { stage, branch, proposed } = entry;
  if (!branch) return state.base;
  const [changed, alsoOnBase] = await Promise.all([branch.changed(), briefAlsoOnBase(state, entry)]);
  const own = changed.filter((path) => !alsoOnBase.includes(path));
  return overlay(state.base, branch.files, [...own, ...proposed ? [runFolder(state.run, stage)] : []]);
}
async function briefAlsoOnBase({ run, base }, { stage, proposed }) {
  const brought = (proposed?.own ?? []).map(({ path }) => joinPath(run.workspace.path, path)).filter((path) => classOf(path, run, stage) !== "stage");
  const there = await Promise.all(brought.map((path) => base.read(path)));
  return brought.filter((_, index) => there[index]);
}
function outputsOf(run, record) {
  return writtenPaths(run, record).map((path) => contractPath(run, path));
}
async function contextOf(state, entry, { view, brief, grant, skips = [], preview }) {
  const { run, base, stages } = state;
  let previousRun = latestOf(entry)?.previousRun;
  const absent = (other) => isSkipped(state, other) || skips.includes(other) && !other.merged;
  const { over, pins } = await repositoriesOf(base, run.workspace.path, state.openRepository);
  const context = await buildContext(
    {
      base: over(base),
      stored: over(view),
      grant,
      preview,
      run,
      stage: entry.stage,
      modelWrote: new Set(stages.flatMap(({ merged }) => outputsOf(run, merged))),
      skipped: stages.filter((other) => other.stage !== entry.stage && absent(other)).map(({ stage }) => stage),
      async previousRun() {
        previousRun ??= await previousRunOf(base, run) ?? "";
        return previousRun ? runFiles(base, { ...run, id: previousRun }) : void 0;
      }
    },
    brief
  );
  return { context, previousRun, pins };
}

export {
  overlay,
  withChanges,
  asIn,
  MOST_QUESTIONS,
  needsReview,
  mayMergeUnseen,
  scriptsAmong,
  latestOf,
  recordsOf,
  nextTurn,
  wasAnswered,
  spendingOn,
  runSpending,
  withStage,
  branchesOf,
  lastMerged,
  currentOf,
  indexAfter,
  standingOf,
  unacceptedWork,
  phaseOf,
  goesBack,
  isLooping,
  sentBackBy,
  openingOnce,
  filesAfterMerge,
  briefAlsoOnBase,
  outputsOf,
  contextOf
};
