import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  viewOf
} from "./chunk-7PYCFU5H.js";
import {
  committedFiles
} from "./chunk-GZZGYHXP.js";
import {
  commitChanges,
  commitEdits
} from "./chunk-E3VPNBQY.js";
import {
  writeChanges
} from "./chunk-Z2PCE4O5.js";
import {
  briefOfTicket,
  runTip,
  updateTicket
} from "./chunk-XFCHVWUC.js";
import {
  askGit,
  blobOf
} from "./chunk-LAKZATFI.js";
import {
  diskFiles,
  quotedPath,
  typedPath
} from "./chunk-P5BCJ3DU.js";
import {
  columns,
  inTerminalWords,
  indented,
  paint,
  printable
} from "./chunk-2X3U3B6F.js";
import {
  foldPreviews
} from "./chunk-NC2P4L52.js";
import {
  staleMark
} from "./chunk-IJACECBD.js";
import {
  asIn,
  currentOf,
  latestOf,
  openingOnce,
  overlay,
  runSpending,
  standingOf,
  unacceptedWork
} from "./chunk-KO7EVU3R.js";
import {
  isDryRun,
  writtenPaths
} from "./chunk-WTBVSXTX.js";
import {
  parseRunId
} from "./chunk-G7BGDQFF.js";
import {
  dollars,
  inputTokens
} from "./chunk-TEXI37TX.js";
import {
  findFiles
} from "./chunk-UEO6ZPSS.js";
import {
  runFolder
} from "./chunk-XL6UNLDF.js";
import {
  counted
} from "./chunk-XNCN6PUL.js";
import {
  quoted
} from "./chunk-4C4Q7CNN.js";
import {
  hashOf
} from "./chunk-7S4FKLXX.js";
import {
  Problem,
  advice,
  asProblem,
  messageOf
} from "./chunk-2GIJYSPR.js";

// src/cli/drive/checkpoint-prompt.ts
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
var MOMENT_MS = 40;
function canAsk() {
  return process.stdin.isTTY && process.stderr.isTTY;
}
function checkpointLines(run, state, stream) {
  const current = currentOf(state);
  const record = current?.proposed;
  const checkpoint = record && viewOf(state, current, record).checkpoint;
  if (!checkpoint) return [];
  const { title, presents, recommendation, file, asks } = checkpoint;
  const titled = (name, text) => `${paint("bold", `${name}:`, stream)} ${printable(text.trim())}`;
  return [
    titled(title, record.summary),
    "",
    indented(printable(presents.trim())),
    "",
    ...asks ? [titled("What", `access: ${asks.level}, which is ${asks.gives}.`), titled("The risk", asks.risks)] : [],
    titled(asks ? "Without it" : "Recommendation", recommendation),
    paint("dim", `To edit it before you answer: ${printable(typedPath(run.worktree, file))}`, stream)
  ];
}
async function askAtCheckpoint(run, state, signal) {
  if (!canAsk() || signal.aborted) return void 0;
  const { createInterface } = await import("node:readline");
  const terminal = createInterface({ input: process.stdin, output: process.stderr, prompt: "", signal });
  const closed = once(terminal, "close");
  const said = [];
  terminal.on("line", (line) => said.push(line));
  const isOpen = await Promise.race([closed.then(() => false), sleep(MOMENT_MS, true)]);
  if (!isOpen) return void 0;
  const ways = currentOf(state)?.proposed?.waiting?.access ? "Type allow to grant it. Enter goes on without it" : "Answer in your own words. Enter takes the recommendation";
  const help = `${ways}, and Ctrl-C leaves the run waiting.`;
  process.stderr.write(`${["", ...checkpointLines(run, state, process.stderr), "", help].join("\n")}
`);
  terminal.setPrompt("> ");
  terminal.prompt(true);
  if (said.join("").trim() === "") {
    said.length = 0;
    await Promise.race([closed, once(terminal, "line")]);
  }
  await sleep(MOMENT_MS);
  const answer = said.length > 0 ? [...said, terminal.line].join("\n").trim() : void 0;
  terminal.close();
  process.stderr.write("\n");
  return answer;
}

// src/cli/render/stage-report.ts
function runStatus(state, phase) {
  const current = currentOf(state);
  return phase === "failed" && current && unacceptedWork(state, current)?.status !== "failed" ? "waiting" : phase;
}
function stageJson(state, entry, phase) {
  const standing = standingOf(state, entry);
  const now = phase === "working" ? "working" : unacceptedWork(state, entry)?.status ?? "pending";
  const record = latestOf(entry);
  return {
    id: entry.stage.id,
    status: { done: "done", skipped: "skipped", "to come": "pending", current: now }[standing],
    accepted: standing === "done",
    files: writtenPaths(state.run, record),
    cost: record ? record.cost : 0,
    verdict: record?.verdict,
    next: record?.next && (record.next.stage ?? "end")
  };
}
function part(title, items, stream, style = "bold") {
  if (items.length === 0) return [];
  return [paint(style, `${title}:`, stream), ...items.map((item) => indented(printable(item)))];
}
function stageLines({ worktree }, state, entry, stream) {
  const record = entry.proposed;
  if (record?.status !== "done") return [];
  const { summary, audit, usage, cost, verdict, next } = record;
  const { following, passedOver, checks, listed, folded, deleted, shared, scripts } = viewOf(state, entry, record);
  const typed = (path) => typedPath(worktree, path);
  const finding = ({ check, evidence }) => `${check}
  ${evidence}`.trim();
  const files = [
    ...listed.map((path) => typed(path) + (shared.includes(path) ? " (outside the run's folders)" : "")),
    ...folded.map(({ folder, count }) => `${typed(folder)}/ (${count} pictures)`)
  ];
  const opened = record.opened.map(({ path }) => path);
  const ran = record.commands.map((line) => line.replace(/\n[^]*/, " \u2026"));
  const leads = following?.id ?? "the end of the run";
  const skips = passedOver.length > 0 ? `, which skips ${passedOver.map(({ id }) => id).join(", ")}` : "";
  const isDry = isDryRun(record);
  const facts = [
    isDry && "Dry run: no model was called",
    usage.calls > 0 && `${counted(inputTokens(usage) + usage.output, "token")}, ${dollars(cost, "cost not known")}`,
    audit.length > 0 && (isDry ? "nothing was checked" : `${checks.passed.length} of ${counted(audit.length, "check")} passed`)
  ].filter(Boolean);
  return [
    ...part("Code or build files changed", scripts.map(typed), stream, "yellow"),
    ...summary ? [printable(summary)] : [],
    ...facts.length > 0 ? [paint("dim", `${facts.join(", ")}.`, stream)] : [],
    ...verdict ? [`${paint("bold", "Verdict:", stream)} ${printable(`${verdict}, which leads to ${leads}`)}`] : [],
    ...next ? [`${paint("bold", "Next:", stream)} ${printable(`${leads}${skips}. ${next.why ?? ""}`.trim())}`] : [],
    ...part("Failed checks", checks.failed.map(finding), stream, "red"),
    ...part("Not checked", isDry ? [] : checks.unchecked.map(finding), stream, "yellow"),
    ...part("Warnings", record.warnings, stream, "yellow"),
    ...part("Decisions taken for you", record.decisions, stream),
    ...part("For you to check", record.reviewGate, stream),
    ...part("Read beyond the contract", opened, stream),
    ...part("Ran", ran, stream),
    ...part("Files", files, stream),
    ...part("Deleted", deleted, stream)
  ];
}

// src/cli/render/run-report.ts
async function reportOf(run, { state, phase, answer, halted }, handle) {
  const { stdout } = process;
  const current = currentOf(state);
  const said = answer && inTerminalWords(answer, handle);
  const steps = phase === "finished" ? await waysToMerge(run, handle) : waysOn(run, state, phase, handle);
  const paragraphs = [
    phase === "checkpoint" && (halted || !canAsk()) ? checkpointLines(run, state, stdout) : [],
    current && (!said || halted) ? stageLines(run, state, current, stdout) : [],
    said ? [paint("yellow", printable(said))] : [],
    [
      paint("bold", printable(headline(state, phase))),
      ...current ? [] : part("Result", resultOf(run, state), stdout)
    ],
    columns(steps).map((line) => `  ${line}`)
  ];
  const waiting = current?.proposed?.waiting;
  return {
    text: paragraphs.flatMap((lines) => lines.length > 0 ? lines.join("\n") : []).join("\n\n"),
    json: {
      run: run.id,
      worktree: run.worktree,
      branch: run.branch,
      status: runStatus(state, phase),
      cost: runSpending(state).cost,
      stages: state.stages.map((entry) => ({
        ...stageJson(state, entry, phase),
        warnings: (entry.proposed ?? entry.merged)?.warnings ?? []
      })),
      checkpoint: waiting && {
        presents: waiting.presents,
        recommendation: waiting.recommendation,
        access: waiting.access
      },
      remark: said,
      next: steps.map(([command]) => command)
    },
    failed: halted
  };
}
function headline(state, phase) {
  const stage = currentOf(state)?.stage.id ?? "";
  if (phase === "finished") return `${state.run.id} is finished. Cost: ${dollars(runSpending(state).cost)}.`;
  if (phase === "checkpoint") return `${stage} waits for your answer.`;
  return phase === "review" ? `${stage} waits for your review. Edit its files as you wish.` : `${stage} is not finished.`;
}
function resultOf({ worktree }, state) {
  const last = state.stages.findLast((entry) => standingOf(state, entry) === "done");
  return foldPreviews(writtenPaths(state.run, last?.merged)).listed.map((path) => typedPath(worktree, path));
}
function waysOn({ ticket }, state, phase, handle) {
  const [next, revise] = [`icm-runner next ${handle}`, `icm-runner revise ${handle}`];
  const current = currentOf(state);
  const asked = current?.proposed?.waiting?.access;
  if (phase === "checkpoint" && asked) {
    return [
      [`${next} --allow`, `grant it access: ${asked} in this run`],
      [next, "go on without"]
    ];
  }
  if (phase === "checkpoint") {
    return [
      [`${revise} "..."`, "answer in your own words"],
      [next, "take the recommendation"]
    ];
  }
  if (phase !== "review" || !current?.proposed) return [[next, `go on with ${current?.stage.id ?? "the run"}`]];
  const { onlyStale } = current.proposed;
  const { following, otherVerdicts } = viewOf(state, current, current.proposed);
  const then = following ? onlyStale ? "update what is then stale" : `go on to ${following.id}` : "finish the run";
  const isOutline = !ticket.dryRun && isDryRun(current.proposed);
  return [
    ...isOutline ? [[`${revise} --redo`, "have the model write it"]] : [],
    [next, `accept it and ${then}`],
    ...current.stale?.length ? [[`${revise} --stale`, "bring it up to date"]] : [],
    [`${revise} "..."`, "have it changed"],
    ...current.proposed.next ? [[`${revise} "verdict next"`, "overrule its choice: also takes a stage, or end"]] : [],
    ...otherVerdicts.map(([name, stage]) => [
      `${revise} ${quoted(name)}`,
      `overrule it, for ${stage ?? "the end of the run"}`
    ])
  ];
}
function gitCommand({ checkout }, words) {
  const place = quotedPath(checkout);
  return `git ${place === "." ? "" : `-C ${place} `}${words}`;
}
async function waysToMerge(run, handle) {
  if (!await runTip(run)) return [];
  const remotes = (await askGit(run.checkout, ["remote"])).output.toString().split("\n").filter(Boolean);
  const remote = remotes.includes("origin") ? "origin" : remotes[0];
  const push = remote ? [[gitCommand(run, `push ${remote} ${run.branch}`), "or push it, and open a pull request for that branch"]] : [];
  const place = handle === run.id ? "" : ` ${quotedPath(run.checkout)}`;
  return [
    [gitCommand(run, `merge ${run.branch}`), "merge the result into your branch"],
    ...push,
    [`icm-runner clean${place}`, "once it is merged, remove the worktree and the branch"]
  ];
}

// src/hosts/terminal/git/fetch-repository.ts
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
var OPTIONS = { detached: false, timeout: 5 * 6e4, env: { GIT_LFS_SKIP_SMUDGE: "1" } };
function localRepositories(root) {
  return openingOnce(async ({ url, ref, path }) => {
    const folder = mkdtempSync(join(tmpdir(), "icm-repository-"));
    process.once("exit", () => {
      rmSync(folder, { recursive: true, force: true });
    });
    try {
      await fetching(folder, "init", "-q");
      const address = url.startsWith(".") ? resolve(root, path, "../..", url) : url;
      await fetching(folder, "fetch", "-q", "--depth=1", "--", address, ref ?? "HEAD");
      await fetching(folder, "checkout", "-q", "FETCH_HEAD");
      return { commit: await fetching(folder, "rev-parse", "HEAD"), files: diskFiles(folder) };
    } catch (error) {
      throw new Problem(
        `\`${url}\`${ref ? ` at \`${ref}\`` : ""}, which \`workspace.yaml\` lists, cannot be fetched: ${messageOf(error)}`,
        "Check that `git clone` can read that `url` without asking, and that `ref` is a branch, a tag or a whole commit hash."
      );
    }
  });
}
async function fetching(folder, ...args) {
  const { ok, output, complaint } = await askGit(folder, ["-c", "core.autocrlf=false", ...args], "", OPTIONS);
  if (ok) return output.toString().trim();
  throw new Error(/^fatal: (.*)/m.exec(complaint)?.[1] ?? `Command failed: git ${args.join(" ")}
${complaint}`);
}

// src/hosts/terminal/terminal-host.ts
import { existsSync, mkdtempSync as mkdtempSync2 } from "node:fs";
import { join as join2 } from "node:path";
var HEAD = "worktree";
function terminalHost(run, options) {
  const { id, checkout } = run;
  let files;
  let base = committedFiles(checkout, run.ticket.from.commit);
  const worktree = () => files ??= options.readFiles();
  const readAgain = () => files = options.readFiles();
  function setOpenStage(name, open) {
    const others = Object.entries(run.ticket.reviews).filter(([other]) => other !== name);
    updateTicket(run, { reviews: Object.fromEntries(open ? [...others, [name, open]] : others) });
  }
  function proposalOf(name) {
    const { turn, warnsOf = "" } = run.ticket.reviews[name] ?? {};
    return turn === void 0 ? void 0 : { id: name, state: "open", head: HEAD, turn, warnsOf };
  }
  async function branchOf(name) {
    const { files: files2, workspace } = await worktree();
    const stage = workspace.stages.find((one) => one.id === name);
    const changed = async () => {
      const found = stage ? await findFiles(files2, runFolder(run, stage)) : [];
      return [.../* @__PURE__ */ new Set([...run.ticket.reviews[name]?.paths ?? [], ...found.map(({ path }) => path)])];
    };
    return { name, head: HEAD, files: files2, changed };
  }
  async function readBase() {
    const found = await readAgain();
    base = Object.entries(run.ticket.reviews).reduce((under, [name, { since, paths }]) => {
      const folders = found.workspace.stages.filter((stage) => stage.id === name).map((stage) => runFolder(run, stage));
      return overlay(under, committedFiles(checkout, since), [...folders, ...paths]);
    }, found.files);
    return found;
  }
  async function giveUp(name) {
    const open = run.ticket.reviews[name];
    if (!open) return;
    const others = Object.values(run.ticket.reviews).flatMap((other) => other === open ? [] : other.paths);
    const paths = (await (await branchOf(name)).changed()).filter((path) => !others.includes(path));
    const restored = await asIn(committedFiles(checkout, open.since), paths);
    await commitEdits(run);
    await commitChanges(run, restored, `Give up ${name} for ${id}`);
    setOpenStage(name, void 0);
    files = void 0;
  }
  return {
    runtime: options.runtime,
    isAttended: options.isAttended,
    base: () => base,
    branchName: (stage) => stage.id,
    createBranch: branchOf,
    reload: (name) => readBase().then(() => branchOf(name)),
    proposalOn: (name) => Promise.resolve(proposalOf(name)),
    feedbackOn: () => Promise.resolve([]),
    rescue: ({ changes }, error) => Promise.resolve(rescue(run, changes, error)),
    withdraw: (proposal) => giveUp(proposal.id),
    // If this fails the stage stays proposed, and the next command tries again.
    discard: ({ name }) => giveUp(name).catch(() => void 0),
    async load() {
      const { workspace } = await readBase();
      const { topic, origin, open, reviews } = run.ticket;
      const branches = Object.keys(reviews).map(async (name) => ({
        branchName: name,
        branch: await branchOf(name),
        proposal: proposalOf(name)
      }));
      return {
        run: { id, slug: parseRunId(id)?.slug ?? id, topic, workspace },
        ticket: { origin, open, start: () => briefOfTicket(run.ticket) },
        base,
        branches: await Promise.all(branches),
        openRepository: options.openRepository,
        keepsHistory: true,
        recall: (hash) => blobOf(checkout, hash),
        isUnversioned: async (path) => existsSync(join2(checkout, path)) && (await askGit(checkout, ["check-ignore", "-z", "--stdin"], path)).ok
      };
    },
    async save(branch, commits) {
      const { name } = branch;
      const paths = commits.flatMap(({ changes }) => [...changes.keys()]);
      const head = await commitEdits(run);
      if (await differ(branch.files, (await readAgain()).files, paths))
        return { saved: false, branch: await branchOf(name) };
      const open = run.ticket.reviews[name] ?? { since: head, paths: [] };
      setOpenStage(name, { ...open, paths: [.../* @__PURE__ */ new Set([...open.paths, ...paths])] });
      for (const { changes, message, executable } of commits) await commitChanges(run, changes, message, executable);
      options.onSave?.();
      await readAgain();
      return { saved: true, branch: await branchOf(name) };
    },
    propose({ branchName: name }, content) {
      const open = run.ticket.reviews[name];
      if (!open || content.of !== "stage") throw new Error(`${name} has nothing to propose in a terminal.`);
      const { state, entry } = content;
      const shown = { turn: entry.proposed?.turn, warnsOf: staleMark(entry.stale) };
      setOpenStage(name, { ...open, ...shown });
      if (open.turn !== shown.turn) options.onProposal?.(state, entry);
      return Promise.resolve({ id: name, state: "open", head: HEAD, ...shown });
    },
    async merge(proposal) {
      await commitEdits(run);
      setOpenStage(proposal.id, void 0);
      options.onAccept?.();
    },
    async finish() {
      await commitEdits(run);
      updateTicket(run, { open: false });
    },
    allowed: ({ stage }) => Promise.resolve(run.ticket.allowed?.[stage.id]),
    allow({ stage }, level) {
      updateTicket(run, { allowed: { ...run.ticket.allowed, [stage.id]: level } });
      return Promise.resolve();
    },
    forewarn(obstacles) {
      options.onObstacles?.(obstacles);
      return Promise.resolve();
    },
    setOpen(open) {
      updateTicket(run, { open });
      return Promise.resolve();
    },
    show(state, phase) {
      if (phase === "working") options.onWork?.(state);
      return Promise.resolve();
    }
  };
}
async function differ(before, now, paths) {
  const hashes = (files) => Promise.all(paths.map((path) => files.read(path).then((bytes) => bytes && hashOf(bytes)))).then(String);
  return await hashes(before) !== await hashes(now);
}
function rescue({ repository, id, worktree }, changes, error) {
  const { message, cure } = asProblem(error);
  const folder = mkdtempSync2(join2(repository.store, `${id}-rescued-`));
  writeChanges(folder, changes);
  return new Problem(
    `The stage's work could not be committed. ${message}`,
    advice`${cure} The work is kept in \`${folder}\`: copy what is there into \`${worktree}\`, so that it is not paid for again.`
  );
}

export {
  canAsk,
  askAtCheckpoint,
  runStatus,
  stageJson,
  part,
  stageLines,
  reportOf,
  waysOn,
  gitCommand,
  localRepositories,
  terminalHost
};
