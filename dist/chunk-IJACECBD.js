import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  briefFor,
  savedBrief
} from "./chunk-7RSQYQQ2.js";
import {
  contextOf,
  filesAfterMerge,
  latestOf,
  standingOf,
  withStage
} from "./chunk-KO7EVU3R.js";
import {
  tokensOf
} from "./chunk-5A6Q7QSL.js";
import {
  holdsPeoplesWork
} from "./chunk-ZR4YI5NE.js";
import {
  readRecord,
  recordPath
} from "./chunk-WTBVSXTX.js";
import {
  NO_GRANT
} from "./chunk-S3WFZMKZ.js";
import {
  candidates,
  pathsUnder
} from "./chunk-7GASDRHN.js";
import {
  blanksIn,
  readApplied
} from "./chunk-SOM2SBID.js";
import {
  readQuestionnaire
} from "./chunk-2KMOPQAP.js";
import {
  producerOf,
  storedPath
} from "./chunk-XL6UNLDF.js";
import {
  hashAt,
  readText
} from "./chunk-M4VIL546.js";
import {
  hashOf
} from "./chunk-7S4FKLXX.js";
import {
  joinPath,
  relativePath
} from "./chunk-UYG6XIT6.js";

// src/workers/setup/is-set-up.ts
var MOST_TO_SAMPLE = 12;
async function isSetUp(files, { path }) {
  const applied = await readApplied(files, path);
  if (applied) return !applied.dryRun;
  const questionnaire = await readQuestionnaire(files, path);
  if (!questionnaire?.questions.length) return true;
  const { listed, others } = candidates(await pathsUnder(files, path), questionnaire);
  const sample = (listed.length > 0 ? listed : others).slice(0, MOST_TO_SAMPLE);
  const texts = await Promise.all(sample.map((file) => readText(files, joinPath(path, file))));
  return sample.every((file, index) => blanksIn(file, texts[index] ?? "", questionnaire).length === 0);
}

// src/run/recorded-inputs.ts
function recordedPath(run, path) {
  return relativePath(run.workspace.path, storedPath(run, path));
}
function inputsOf({ run, pieces }, added = []) {
  return [...pieces, ...added].map((piece) => ({
    path: recordedPath(run, piece.path),
    layer: piece.layer,
    sections: piece.sections,
    status: piece.status,
    hash: piece.status === "loaded" ? hashOf(piece.media?.bytes ?? piece.text ?? "") : void 0,
    tokens: tokensOf(piece),
    note: piece.note,
    added: added.includes(piece) || void 0
  }));
}

// src/run/stale.ts
function staleMark(paths = []) {
  return paths.length > 0 ? hashOf(paths.join("\n")).slice(0, 8) : "";
}
async function withStale(state, entries) {
  const looked = async (entry) => entries.includes(entry) && !entry.stale ? { ...entry, stale: await changedInputs(state, entry) } : entry;
  return { ...state, stages: await Promise.all(state.stages.map(looked)) };
}
async function changedInputs(state, entry) {
  const record = latestOf(entry);
  if (!record || record.status === "failed" || record.inputs.length === 0) return [];
  if (standingOf(state, entry) === "skipped") return [];
  const view = await filesAfterMerge(state, entry);
  const brief = (await savedBrief(state, view))?.piece;
  const grant = { ...NO_GRANT, allowed: record.access };
  return differences(state, record, (await contextOf(state, entry, { view, brief, grant })).context);
}
async function differences(state, record, context) {
  const { run, stage, files, stored } = context;
  const { stages, path: home } = run.workspace;
  const lackingIn = (others, inputs) => inputs.filter(({ path, hash }) => hash && !others.some((other) => other.path === path && other.hash === hash)).map(({ path }) => path);
  const added = record.inputs.filter(({ added: added2, hash }) => added2 && hash).map(async (input) => ({ ...input, hash: hashOf(await readText(files, joinPath(home, input.path)) ?? "") }));
  const now = [...inputsOf(context), ...await Promise.all(added)];
  const opened = record.opened.map(
    async ({ path, hash }) => await hashAt(stored, joinPath(home, path)) === hash ? [] : [path]
  );
  const later = state.stages.slice(stages.indexOf(stage) + 1).flatMap(({ merged }) => merged ?? []);
  const cameOfIt = (path) => [...record.outputs, ...[record, ...later].flatMap(({ changed }) => changed)].some((file) => file.path === path) || stages.indexOf(producerOf(run, joinPath(home, path)) ?? stage) > stages.indexOf(stage);
  const reopened = (await Promise.all(opened)).flat();
  return [.../* @__PURE__ */ new Set([...lackingIn(now, record.inputs), ...lackingIn(record.inputs, now), ...reopened])].filter((path) => !cameOfIt(path)).sort();
}

// src/engine/subjects/read-run.ts
async function readRun(host, event, recent) {
  const { branches, ...stored } = await host.load(event, recent);
  const stages = await Promise.all(
    stored.run.workspace.stages.map(async (stage) => {
      const [path, branchName] = [recordPath(stored.run, stage), host.branchName(stage)];
      const { branch, proposal } = branches.find((one) => one.branchName === branchName) ?? {};
      const [merged, own] = await Promise.all([
        readRecord(stored.base, path),
        branch && readRecord(branch.files, path)
      ]);
      return { stage, branchName, branch, proposal, merged, proposed: isLater(own, merged) ? own : void 0 };
    })
  );
  const otherBranches = branches.filter(({ branchName }) => !stages.some((entry) => entry.branchName === branchName));
  return { ...stored, stages, otherBranches, kept: [], feedback: [], known: [], edited: /* @__PURE__ */ new Map() };
}
function isLater(own, merged) {
  const rank = (record) => record ? 2 * record.turn + Number(record.status === "done") : -1;
  return rank(own) > rank(merged);
}
async function readFact(host, state, fact, event) {
  return { ...state, ...await found(host, state, fact, event), known: [...state.known, fact.kind] };
}
async function found(host, state, fact, { start }) {
  switch (fact.kind) {
    case "all stale":
      return withStale(state, state.stages);
    case "stale":
      return withStale(state, [fact.entry]);
    case "merged stale": {
      const { stage, branchName, merged } = fact.entry;
      return withStage(state, { ...fact.entry, stale: await changedInputs(state, { stage, branchName, merged }) });
    }
    case "last proposal":
      return withStage(state, { ...fact.entry, proposal: await host.proposalOn(fact.entry.branchName) });
    case "feedback": {
      const { inProposal, inTicket } = await readFeedback(host, fact);
      return { feedback: [...inProposal, ...inTicket] };
    }
    case "setup":
      return { mayStart: host.runtime().dryRun || await isSetUp(state.base, state.run.workspace) };
    case "brief": {
      const brief = await briefFor(state, fact.attempt, start);
      return { brief, run: { ...state.run, topic: brief.topic } };
    }
    case "edits": {
      const isEdited = await holdsPeoplesWork(state, fact.on.branch, fact.record);
      return { edited: new Map(state.edited).set(fact.on.branchName, isEdited) };
    }
  }
}
async function readFeedback(host, { proposal, since }) {
  const [inProposal = [], inTicket = []] = await Promise.all([
    proposal && host.feedbackOn(proposal),
    since === void 0 ? void 0 : host.feedbackSince?.(since)
  ]);
  return { inProposal, inTicket };
}

export {
  recordedPath,
  inputsOf,
  staleMark,
  withStale,
  differences,
  isSetUp,
  readRun,
  readFact,
  readFeedback
};
