import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  ALLOW,
  STALE
} from "./chunk-WFXQ2LI2.js";
import {
  foldPreviews
} from "./chunk-NC2P4L52.js";
import {
  routeTarget
} from "./chunk-HOXVVJFY.js";
import {
  staleMark
} from "./chunk-IJACECBD.js";
import {
  entryName
} from "./chunk-7RSQYQQ2.js";
import {
  isMergedWhole,
  ownStep,
  withdrawal
} from "./chunk-5GHPNWDG.js";
import {
  MOST_QUESTIONS,
  branchesOf,
  currentOf,
  indexAfter,
  isLooping,
  lastMerged,
  latestOf,
  recordsOf,
  scriptsAmong,
  sentBackBy,
  standingOf,
  unacceptedWork,
  wasAnswered,
  withStage
} from "./chunk-KO7EVU3R.js";
import {
  deletedPaths,
  isHeld,
  isSkip,
  writtenPaths
} from "./chunk-WTBVSXTX.js";
import {
  closest,
  distance
} from "./chunk-7M5ZKZ3Z.js";
import {
  sharedAmong
} from "./chunk-DQZUONO3.js";
import {
  checkpointName,
  runFolder
} from "./chunk-XL6UNLDF.js";
import {
  stageNamed
} from "./chunk-6RACWFLH.js";
import {
  codeList
} from "./chunk-XNCN6PUL.js";
import {
  Problem,
  advice,
  refusal
} from "./chunk-2GIJYSPR.js";
import {
  joinPath
} from "./chunk-UYG6XIT6.js";

// src/run/stage-view.ts
var LEVELS = {
  repository: {
    gives: "reading the whole repository, proposing changes to any file, and a shell with no network",
    risks: "What it reads goes to the model, and text in those files can mislead it. Its changes outside the run wait for your review."
  },
  open: {
    gives: "the web, the network and the services and secrets that you have named, as well as the whole repository and a shell",
    risks: "A web page or the brief can mislead the model into sending out what it can read, or into using a service wrongly. That happens before your review, and cannot be undone. `hosts` limits where it can reach."
  }
};
function viewOf(state, entry, record) {
  const { run, stages } = state;
  const { audit, routes = {}, verdict } = record;
  const found = (wanted) => audit.filter(({ result }) => result === wanted);
  const [written, deleted] = [writtenPaths(run, record), deletedPaths(run, record)];
  const shared = sharedAmong(run, [...written, ...deleted]);
  return {
    following: stages[indexAfter(state, entry, record)]?.stage,
    otherVerdicts: Object.entries(routes).filter(([name]) => name !== verdict),
    passedOver: run.workspace.stages.slice(
      run.workspace.stages.indexOf(entry.stage) + Number(!isSkip(record, entry.stage)),
      indexAfter(state, entry, record)
    ),
    checkpoint: checkpointOf(runFolder(run, entry.stage), record),
    checks: { passed: found("passed"), failed: found("failed"), unchecked: found("not checkable") },
    written,
    ...foldPreviews(written),
    deleted,
    shared,
    scripts: scriptsAmong(run, shared)
  };
}
function checkpointOf(folder, record) {
  const { waiting, pauses } = record;
  if (!waiting) return void 0;
  const declared = pauses.filter((kind) => kind === "checkpoint").length;
  const file = joinPath(folder, checkpointName(pauses.length));
  const { access: level } = waiting;
  if (level) return { ...waiting, file, title: "A request for access", asks: { level, ...LEVELS[level] } };
  const question = isHeld(record) ? "Before the run begins" : "A question";
  const title = pauses.at(-1) === "checkpoint" ? `Checkpoint ${declared} of ${waiting.checkpoints}` : question;
  return { ...waiting, title, file };
}
function placeInRun({ run: { workspace } }, stage) {
  return `${workspace.stages.indexOf(stage) + 1} of ${workspace.stages.length}`;
}

// src/engine/decision/choose-feedback.ts
var VERDICT = /^verdict \S+$/i;
var UNNAMED_FEEDBACK = "words";
function unanswered(state) {
  const waiting = currentOf(state)?.proposed?.waiting;
  const isCommand = (text) => VERDICT.test(text) || ALLOW.test(text) && (!waiting || waiting.access !== void 0);
  return state.feedback.filter(({ id, text, asks }) => !wasAnswered(state, id) && !(asks && isCommand(text)));
}
function feedbackFor(state, words, commandId) {
  const said = unanswered(state).filter(({ id }) => id !== commandId);
  const pointed = [
    ...said.filter(({ asks }) => asks),
    ...words ? [{ id: commandId ?? UNNAMED_FEEDBACK, text: words }] : [],
    ...said.filter(({ place }) => place)
  ];
  const fresh = pointed.length > 0 ? pointed : said;
  const open = state.feedback.filter(({ id, place }) => place && wasAnswered(state, id));
  return fresh.length > 0 ? [...fresh, ...open.map((thread) => ({ ...thread, answered: true }))] : [];
}

// src/engine/decision/run-steps.ts
function read(fact) {
  return [{ kind: "own", step: { kind: "read", fact }, beginsWork: fact.kind === "brief" }];
}
function tell(answer) {
  return [{ kind: "answer", answer, afterwards: "report" }];
}
function proposing(state, entry) {
  return { kind: "propose", on: entry, content: { of: "stage", state, entry } };
}
function attemptAt(state, entry, feedback = []) {
  const status = unacceptedWork(state, entry)?.status;
  const reason = status ? REASONS[status] : reasonToEnter(state, entry);
  return { entry, reason, feedback, skips: [] };
}
var REASONS = { failed: "resume", paused: "answer", done: "revise" };
function reasonToEnter(state, entry) {
  if (!latestOf(entry)) return "first";
  if (sentBackBy(state, entry)) return "sent back";
  return lastMerged(state)?.merged?.onlyStale ? "stale" : "follow";
}
function jumpTo(state, entry) {
  const { stages } = state;
  const current = currentOf(state);
  const skips = current ? stages.slice(stages.indexOf(current), stages.indexOf(entry)) : [];
  return {
    entry,
    reason: skips.length === 0 && latestOf(entry) ? "redo" : reasonToEnter(state, entry),
    feedback: [],
    skips
  };
}
function leave(state, on, record, answer) {
  const isEdited = isMergedWhole(on) ? false : state.edited.get(on.branchName);
  if (isEdited === void 0) return read({ kind: "edits", on, record });
  const edits = !isEdited ? "none" : state.keepsHistory ? "in history" : "kept";
  const reply = answer ? [{ kind: "answer", answer: answer(edits), afterwards: "proceed" }] : [];
  return [
    ...withdrawal(on),
    edits === "kept" ? ownStep({ kind: "keep", branch: on.branchName }) : { kind: "discard", on },
    ...reply
  ];
}

// src/engine/decision/jumps.ts
function skip(state, current) {
  const { stage, branch, proposed, merged } = current;
  const withoutIt = withStage(state, { ...current, proposed: void 0 });
  if (branch && proposed && merged?.status === "done" && currentOf(withoutIt)?.stage !== stage) {
    return leave(
      state,
      { ...current, branch },
      proposed,
      (edits) => ({
        none: `The new work on \`${stage.id}\` was given up, and the run is back where it was.`,
        "in history": `The new work on \`${stage.id}\` was given up. Your edits stay in the branch's history.`,
        kept: advice`\`${branch.name}\` holds edits by people, so it is kept. To give it up, delete that branch and ${{ command: "retry" }}.`
      })[edits]
    );
  }
  const following = state.stages[state.stages.indexOf(current) + 1];
  return following ? jumpTo(state, following) : { entry: current, reason: "skip", feedback: [], skips: [] };
}
function updateStale(state) {
  const entry = state.stages.find((one) => one.stale?.length && standingOf(state, one) !== "to come");
  return entry && { entry, reason: "stale", feedback: [], skips: [] };
}
function jump(state, command, { id, about }) {
  const here = () => about ? stageOfBranch(state, about.branch) : currentOf(state) ?? state.stages.findLast((one) => latestOf(one));
  const entry = command.stage ? stageCalled(state, command.stage) : here();
  if (!entry) throw refusal("No stage has run yet.", advice`${{ command: "retry" }} to start.`);
  const attempt = jumpTo(state, entry);
  const stage = entry.stage.id;
  if (command.kind === "from") return attempt;
  if (command.words) {
    if (attempt.skips.length > 0 || latestOf(entry)?.status !== "done") {
      throw refusal(
        `\`${stage}\` is not finished, so a redo cannot take feedback.`,
        advice`${{ command: "revise" }}. To start afresh, ${{ command: "redo" }} alone.`
      );
    }
    const text = `Write it again, and change as much as this takes: ${command.words}`;
    return { ...attempt, reason: "rewrite", feedback: [{ id: id ?? UNNAMED_FEEDBACK, text }] };
  }
  if (attempt.skips.length === 0) return attempt;
  throw refusal(
    `The run has not come to \`${stage}\` yet.`,
    advice`To go straight there and skip what lies between, ${{ command: "from", stage }}.`
  );
}
function stageCalled({ run, stages }, name) {
  const stage = stageNamed(run.workspace, name);
  const entry = stages.find((one) => one.stage === stage);
  if (entry) return entry;
  const ids = stages.map((one) => one.stage.id);
  throw refusal(
    `There is no stage \`${name}\`.`,
    `Did you mean \`${closest(name, ids)}\`? The stages are ${codeList(ids)}.`
  );
}
function stageOfBranch({ stages }, branch) {
  const entry = stages.find(({ branchName }) => branchName === branch);
  if (entry) return entry;
  throw refusal(
    "The workspace no longer has this stage: it was removed or renamed.",
    advice`Copy anything that you want to keep and close this pull request. Then ${{ command: "retry" }} on the issue.`
  );
}

// src/engine/decision/answers.ts
var AGREEMENTS = ["yes", "ok", "okay", "grant", "granted"];
function levelAllowed({ stage }, record, { words, allows }) {
  const asked = record?.waiting?.access;
  if (allows && !asked && !(record?.waiting && words)) {
    throw refusal(
      `\`${stage.id}\` has asked for no access, so there is nothing to allow.`,
      advice`${{ command: "next" }} to go on.`
    );
  }
  if (allows || !asked) return asked;
  const typed = words.toLowerCase().match(/\p{L}+/gu) ?? [];
  if (typed.length > 2 || !typed.some((word) => distance(word, "allow") <= 2 || AGREEMENTS.includes(word)))
    return void 0;
  throw refusal(
    "That grants no access, so nothing was done.",
    advice`To grant it, ${{ command: "allow" }}. To go on without it, ${{ command: "next" }}.`
  );
}
function overrulingIn({ run: { workspace } }, { stage, proposed }, record, words) {
  const given = record?.status === "done" && record === proposed ? record : void 0;
  const isSaid = (name2) => [name2, `verdict ${name2}`].some((form) => form.toLowerCase() === words.toLowerCase());
  const verdicts = Object.keys(given?.routes ?? {});
  const verdict = verdicts.find(isSaid);
  if (verdict) return { verdict };
  const ids = workspace.stages.map(({ id }) => id);
  const name = VERDICT.test(words) ? words.replace(/^\S+ /, "") : [...ids, "end"].find(isSaid);
  if (given?.next && name !== void 0) {
    const target = routeTarget(workspace, stage, "", name);
    if (!(target instanceof Problem)) return { next: { stage: target, overruled: true } };
    throw refusal(`There is no stage \`${name}\`.`, `Name \`next\`, \`end\` or one of ${codeList(ids)}.`);
  }
  if (!VERDICT.test(words)) return void 0;
  throw verdicts.length > 0 ? refusal(`\`${stage.id}\` has no such verdict.`, `Its verdicts are ${codeList(verdicts)}.`) : refusal(`\`${stage.id}\` has given no verdict.`, advice`${{ command: "next" }} to go on.`);
}

// src/engine/decision/run-commands.ts
var FINISHED = advice`Nothing is left to retry: this run is finished. To have a stage written again, ${{ command: "redo" }} and its number.`;
function intentOf(state, event, now) {
  const { command, about } = event;
  const current = currentOf(state);
  const reopening = (intent) => state.ticket.open ? intent : [ownStep({ kind: "reopen" })];
  switch (command.kind) {
    case "report":
    case "proceed":
    case "resume":
      return command.kind;
    // These do not change a run: the host answers `status`, and the other two are subjects of their own.
    case "status":
    case "setup":
    case "learn":
      return "report";
    case "cancel":
      return current && state.ticket.open && event.id ? [ownStep({ kind: "close" })] : "report";
    case "retry":
      if (current) return reopening(retry(state, current));
      return state.ticket.open ? "report" : tell(FINISHED);
    case "redo":
    case "from": {
      const attempt = command.kind === "redo" && command.stage === STALE ? updateStale(state) : jump(state, command, event);
      return attempt ? reopening(attempt) : tell("Nothing is stale: every stage was written from its inputs as they are now.");
    }
    case "next":
    case "revise":
    case "skip": {
      const isNext = command.kind === "next";
      if (isNext && event.nextResumes && (!current || unacceptedWork(state, current)?.status === "failed"))
        return "resume";
      if (isNext && event.nextResumes && !state.ticket.open) return reopening("resume");
      const isElsewhere = about && about.proposal !== current?.proposal?.id;
      const meant = isElsewhere ? stageOfBranch(state, about.branch) : current;
      if (isNext && isElsewhere && meant?.merged && !meant.proposed) return "resume";
      if (!current || isElsewhere) throw notCurrent(state, meant);
      if (!state.ticket.open)
        throw refusal("This run is closed.", advice`${{ command: "retry" }} to take it up again.`);
      if (command.kind === "skip") return skip(state, current);
      if (command.kind === "revise") return revise(state, current, command, event, now);
      return next(state, current, "words" in command ? command.words ?? "" : "", event, now);
    }
  }
}
function notCurrent(state, meant) {
  const current = currentOf(state);
  const where = current ? `The run is at \`${current.stage.id}\`, not here.` : "This run is finished.";
  const there = current?.proposal?.state === "open" ? advice`Go on in ${{ proposal: current.proposal.id }}. ` : "";
  if (meant?.proposed)
    return refusal(where, advice`${there}The run comes back to this stage afterwards, unless it was skipped.`);
  const stage = (meant ?? state.stages.at(-1))?.stage.id;
  return refusal(
    where,
    advice`${there}To have ${{ phrase: "an accepted stage" }} written again, ${{ command: "redo", stage }}.`
  );
}
function next(state, current, words, event, now) {
  const { proposed, branch, proposal, stale = [] } = current;
  if (!proposed || proposed !== unacceptedWork(state, current) || !branch || !proposal) return "resume";
  if (proposal.state !== "open")
    throw refusal("This pull request is closed.", advice`Reopen it, or ${{ command: "retry" }}.`);
  if (proposed.status === "failed") {
    throw refusal(`\`${current.stage.id}\` is not finished.`, advice`${{ command: "retry" }} to have it finished.`);
  }
  mustHaveSeen(current, event, now);
  if (proposed.status === "paused") return attemptAt(state, current, feedbackFor(state, words, event.id));
  const isWarned = proposal.warnsOf === staleMark(stale);
  if (stale.length === 0 || isWarned && !cameAfter(proposal.warnedAt, event, now)) {
    return [{ kind: "merge", on: current, proposal, head: branch.head }];
  }
  const answer = advice`Not ${{ phrase: "accepted" }} yet: ${codeList(stale)} changed after this stage was written. ${{ command: "redo", stage: STALE }} to bring it up to date, or ${{ command: "next", bare: true }} to go on with it as it is.`;
  return [...isWarned ? [] : [proposing(state, current)], ...tell(answer)];
}
function cameAfter(time, { askedBy = Infinity }, now) {
  return time !== void 0 && askedBy < time && time <= now;
}
function mustHaveSeen({ branch, proposed }, event, now) {
  const isSameCommit = event.seen?.includes(branch?.head ?? "") ?? true;
  if (isSameCommit && !cameAfter(Date.parse(proposed?.at ?? ""), event, now)) return;
  throw refusal(
    "This pull request changed after you asked, so nothing was done.",
    advice`Look at the change, then ${{ command: "next" }} to go on.`
  );
}
function revise(state, current, command, event, now) {
  const record = unacceptedWork(state, current);
  const instead = overrulingIn(state, current, record, command.words);
  if (instead && record) {
    const input = {
      worker: "overrule",
      state,
      entry: current,
      proposed: record,
      instead,
      commandId: event.id
    };
    return [{ kind: "attempt", on: current, input, retryRepeats: false }];
  }
  const allows = levelAllowed(current, record, command);
  if (record?.status === "paused") mustHaveSeen(current, event, now);
  return { ...attemptAt(state, current, feedbackFor(state, command.words, event.id)), allows };
}
function retry(state, current) {
  if (unanswered(state).some(({ asks }) => asks)) return attemptAt(state, current, feedbackFor(state, ""));
  const { proposed, proposal } = current;
  if (!proposed || proposed !== unacceptedWork(state, current) || proposed.status === "failed") return "resume";
  if (proposal?.state === "closed") return [proposing(state, current)];
  if (proposal?.state !== "open" || proposal.turn !== proposed.turn || proposed.pending.length > 0) return "resume";
  if (proposed.waiting?.access) {
    return tell(
      advice`Nothing is left to retry: \`${current.stage.id}\` asks for access. ${{ command: "allow" }} to grant it.`
    );
  }
  return tell(
    advice`Nothing is left to retry: \`${current.stage.id}\` is waiting for ${proposed.waiting ? "your answer" : "your review"}. ${{ command: "next" }} to accept what it proposes.`
  );
}

// src/engine/decision/decide-run.ts
function decideRun(state, event, now) {
  const fact = factToRead(state, event.command);
  if (fact) return read(fact);
  const left = leftover(state, event.command);
  if (left) return leave(state, left, left.proposed);
  const intent = wasAnswered(state, event.id) ? event.again ? "resume" : "proceed" : intentOf(state, event, now);
  const next2 = typeof intent === "string" ? carryOn(state, intent, event) : intent;
  return Array.isArray(next2) ? next2 : begin(state, next2, event);
}
function factToRead(state, command) {
  const unknown = (fact) => fact && !state.known.includes(fact.kind) ? fact : void 0;
  const isUpdating = state.ticket.open && lastMerged(state)?.merged?.onlyStale;
  const everywhere = unknown(
    (command.kind === "redo" && command.stage === STALE || isUpdating) && { kind: "all stale" }
  );
  const entry = currentOf(state);
  return everywhere ?? unknown(entry && factAbout(state, entry, command));
}
function factAbout(state, entry, { kind }) {
  if (kind === "next" && entry.proposed?.status !== "paused") return { kind: "stale", entry };
  if (kind === "skip") return entry.stale && { kind: "merged stale", entry };
  if (kind === "report") return entry.branch ? void 0 : { kind: "last proposal", entry };
  if (kind !== "next" && kind !== "revise" && kind !== "retry") return void 0;
  const proposal = entry.proposal?.state === "merged" ? void 0 : entry.proposal;
  return { kind: "feedback", proposal, since: kind === "retry" ? unacceptedWork(state, entry)?.at : void 0 };
}
function leftover(state, command) {
  const current = currentOf(state);
  const isCancelled = command.kind === "cancel" && !state.ticket.open;
  const behind = current ? state.stages.slice(0, state.stages.indexOf(current)) : state.stages;
  const passed = behind.filter(({ proposed, merged }) => proposed ?? !merged).map(({ branchName }) => branchName);
  return branchesOf(state).find(
    (on) => isMergedWhole(on) || !state.kept.includes(on.branchName) && (isCancelled || passed.includes(on.branchName))
  );
}
function carryOn(state, implied, event) {
  const current = currentOf(state);
  if (!current) return [...state.ticket.open ? [ownStep({ kind: "finish" })] : [], ...wait("finished")];
  if (!state.ticket.open) return wait("closed");
  const { branch, proposal, proposed } = current;
  const record = unacceptedWork(state, current);
  const isUnfinished = record?.status === "failed" || record?.status === "done" && record.pending.length > 0;
  if (isUnfinished && implied === "resume") return attemptAt(state, current);
  if (proposal?.state === "closed" && (implied === "report" || record && proposal.head === branch?.head))
    return wait("paused");
  if (!record || record !== proposed) return implied === "report" ? wait("failed") : attemptAt(state, current);
  if (record.status === "failed") return wait("failed");
  if (proposal?.state !== "open" || proposal.turn !== record.turn) return [proposing(state, current)];
  if (branch && current.mayMergeUnseen) return [{ kind: "merge", on: current, proposal, head: branch.head }];
  const phase = record.status === "paused" ? "checkpoint" : "review";
  if (!event.acceptsAll) return wait(phase);
  const haltedBy = whyHalted(state, current, record);
  return haltedBy ? wait(phase, haltedBy) : [{ kind: "accept" }];
}
function wait(phase, haltedBy) {
  return [ownStep({ kind: "show", phase }), { kind: "stop", phase, haltedBy }];
}
function whyHalted(state, entry, record) {
  const name = `\`${entry.stage.id}\``;
  if (record.waiting?.access) return `${name} asks for access, which only you can grant.`;
  if (isHeld(record)) return "This run cannot end as it stands, so nothing has been paid for.";
  if (record.waiting) {
    const keepsAsking = record.pauses.length > record.waiting.checkpoints + MOST_QUESTIONS;
    return keepsAsking ? `${name} keeps asking questions, so it waits for your answer.` : void 0;
  }
  return isLooping(state, entry, record) ? `${name} has sent the work back ${record.rounds + 1} times, so the run does not go round again without you.` : void 0;
}
function begin(state, asked, event) {
  const { brief, run } = state;
  if (state.stages.every(({ merged, branch }) => !merged && !branch)) {
    const waits = !event.setup && state.otherBranches.some(({ branchName }) => branchName === state.setupBranch);
    const mayStart = event.setup === "skipped" || !waits && state.mayStart;
    if (mayStart === void 0) return read({ kind: "setup" });
    if (!mayStart) return [{ kind: "stop", handOvers: [{ to: "setup", workspace: run.workspace }] }];
  }
  if (!brief) return read({ kind: "brief", attempt: asked });
  const isJump = ["redo", "from", "skip"].includes(event.command.kind);
  const name = recordsOf(state).length === 0 && !isJump && entryName(brief.piece.text ?? "", run.workspace);
  const attempt = name ? jumpTo(state, stageCalled(state, name)) : asked;
  const input = { worker: "stage", state, attempt, brief, commandId: event.id };
  return [
    ...attempt.allows ? [ownStep({ kind: "allow", entry: attempt.entry, level: attempt.allows })] : [],
    ownStep({ kind: "show", phase: "working", attempt }),
    { kind: "attempt", on: attempt.entry, input, retryRepeats: retryRepeats(state, event.command) }
  ];
}
function retryRepeats(state, command) {
  if (command.kind !== "revise") return !["next", "skip", "redo", "from"].includes(command.kind);
  const current = currentOf(state);
  return Boolean(command.words && !command.allows && current && unacceptedWork(state, current));
}

export {
  decideRun,
  factToRead,
  viewOf,
  placeInRun
};
