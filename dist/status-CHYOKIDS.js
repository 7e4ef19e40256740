import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  readStatus
} from "./chunk-SCUJYAEA.js";
import {
  gitCommand,
  localRepositories,
  runStatus,
  stageJson,
  terminalHost,
  waysOn
} from "./chunk-IY5ABVKM.js";
import {
  isInCheckout
} from "./chunk-SZDLWNY5.js";
import "./chunk-7PYCFU5H.js";
import {
  readWorktree
} from "./chunk-GZZGYHXP.js";
import {
  handleOf,
  runsIn,
  runsNamed,
  unknownRun
} from "./chunk-GYJAWGEB.js";
import {
  checkoutOf,
  mergedRuns
} from "./chunk-6ENQLEGT.js";
import "./chunk-E3VPNBQY.js";
import "./chunk-Z2PCE4O5.js";
import {
  hasWorktree,
  holderOf,
  localRun,
  localRuns,
  repositoryAt
} from "./chunk-XFCHVWUC.js";
import "./chunk-LAKZATFI.js";
import {
  chooseFolder,
  noWorkspace,
  workspacesIn
} from "./chunk-QOSM2BCU.js";
import {
  diskFiles,
  folderNamed,
  placeOf,
  quotedPath,
  typedPath
} from "./chunk-P5BCJ3DU.js";
import {
  columns,
  inTerminalWords,
  paint,
  printable
} from "./chunk-2X3U3B6F.js";
import "./chunk-WFXQ2LI2.js";
import "./chunk-NC2P4L52.js";
import "./chunk-HOXVVJFY.js";
import "./chunk-IJACECBD.js";
import "./chunk-7RSQYQQ2.js";
import "./chunk-5GHPNWDG.js";
import {
  runSpending
} from "./chunk-KO7EVU3R.js";
import "./chunk-ATNH6AZO.js";
import "./chunk-QYNPSCWW.js";
import "./chunk-5A6Q7QSL.js";
import "./chunk-ZR4YI5NE.js";
import "./chunk-WTBVSXTX.js";
import {
  isLocalRunId
} from "./chunk-G7BGDQFF.js";
import "./chunk-7M5ZKZ3Z.js";
import "./chunk-USBHQJJQ.js";
import "./chunk-UHL3YNNF.js";
import "./chunk-3JMEH2L5.js";
import "./chunk-BFC3DH4T.js";
import "./chunk-S3WFZMKZ.js";
import "./chunk-JC475JGR.js";
import "./chunk-DAQQML23.js";
import "./chunk-5DQLL2DK.js";
import "./chunk-C53RH756.js";
import "./chunk-7GASDRHN.js";
import "./chunk-SOM2SBID.js";
import "./chunk-RVLN2FCT.js";
import "./chunk-2KMOPQAP.js";
import {
  dollars
} from "./chunk-TEXI37TX.js";
import "./chunk-7G5UQ7UG.js";
import "./chunk-N7DOJLN5.js";
import "./chunk-IF6CWZDU.js";
import "./chunk-BWCQ4XZD.js";
import "./chunk-UEO6ZPSS.js";
import "./chunk-WECC6YST.js";
import "./chunk-C57HLNZB.js";
import "./chunk-ISPXWFWQ.js";
import "./chunk-DQZUONO3.js";
import "./chunk-XL6UNLDF.js";
import "./chunk-6RACWFLH.js";
import "./chunk-XNCN6PUL.js";
import "./chunk-4C4Q7CNN.js";
import "./chunk-4VQBKF7X.js";
import "./chunk-RL6HXYW5.js";
import "./chunk-EPTLH4DV.js";
import "./chunk-7KIEMGDS.js";
import "./chunk-KCNQP66O.js";
import "./chunk-6EQIP45K.js";
import "./chunk-3LL7RIMM.js";
import "./chunk-M4VIL546.js";
import "./chunk-DISBK2NH.js";
import {
  flatMapAsync
} from "./chunk-LA76T5NZ.js";
import "./chunk-CVXX7WHJ.js";
import "./chunk-7S4FKLXX.js";
import "./chunk-JDWRSDTS.js";
import "./chunk-CWT47QGN.js";
import "./chunk-CQTOBPVV.js";
import "./chunk-45Z33G5B.js";
import {
  asProblem
} from "./chunk-2GIJYSPR.js";
import "./chunk-UYG6XIT6.js";
import "./chunk-BPVKILMA.js";

// src/hosts/terminal/list-runs.ts
import { join } from "node:path";
async function listRuns(root, workspace) {
  const repository = await repositoryAt(root) ?? { root, home: root, common: "", store: join(root, ".git", "icm") };
  const checkout = checkoutOf(repository);
  const inFiles = { files: diskFiles(checkout), workspace, warnings: [] };
  const own = localRuns(repository).filter(({ ticket }) => ticket.workspace === workspace.path);
  const inCheckout = await mergedRuns(inFiles.files, workspace);
  const openRepository = localRepositories(checkout);
  const readMerged = ({ id, ticket }) => listingOf({ ...localRun(repository, id, ticket), checkout }, openRepository, inFiles);
  const readOwn = async (run) => {
    const merged = inCheckout.find(({ id }) => id === run.id);
    return merged && await isInCheckout(run) ? readMerged(merged) : listingOf(run, openRepository);
  };
  return [
    ...inCheckout.filter(({ id }) => !own.some((run) => run.id === id)).map((merged) => ({ id: merged.id, read: () => readMerged(merged) })),
    ...own.map((run) => ({ id: run.id, read: () => readOwn(run) }))
  ];
}
async function listingOf(run, openRepository = localRepositories(run.checkout), inCheckout) {
  const known = { run, merged: inCheckout !== void 0 };
  try {
    const found = await readStatus(
      terminalHost(run, {
        readFiles: async () => inCheckout ?? readWorktree(run, false),
        openRepository,
        runtime: noRuntime
      })
    );
    return { ...known, found: holderOf(run.repository, run.id) ? { ...found, phase: "working" } : found };
  } catch (error) {
    return { ...known, found: { problem: asProblem(error) } };
  }
}
function noRuntime() {
  throw new Error("Reading a run makes no attempt.");
}

// src/cli/render/status-report.ts
var LOOKS = {
  done: ["\u2713", "done", "green"],
  review: ["\u25CF", "in review", "cyan"],
  paused: ["?", "at a checkpoint", "cyan"],
  working: ["\u2026", "working", "cyan"],
  failed: ["\u2717", "stopped", "red"],
  skipped: ["-", "skipped", "dim"],
  pending: ["\u25CB", "to come", "dim"]
};
function runJson({ run, merged, found }) {
  const { workspace, topic } = run.ticket;
  const place = merged ? {} : { branch: run.branch, worktree: hasWorktree(run) ? run.worktree : void 0 };
  const known = { run: run.id, workspace, topic, merged, ...place };
  if ("problem" in found)
    return {
      ...known,
      stages: [],
      error: { message: found.problem.message, cure: inTerminalWords(found.problem.cure, run.id) }
    };
  const { state, phase, edited } = found;
  return {
    ...known,
    status: runStatus(state, phase),
    cost: runSpending(state).cost,
    stages: state.stages.map((entry) => ({
      ...stageJson(state, entry, phase),
      stale: entry.stale ?? [],
      edited: edited.get(entry.stage.id) ?? null
    }))
  };
}
async function drawRun({ run, merged, found }) {
  const title = `${paint("bold", printable(run.id))}  ${printable(run.ticket.topic)}`;
  if ("problem" in found) {
    return `${title}
  ${paint("red", "Error:")} ${printable(`${found.problem.message}
  ${inTerminalWords(found.problem.cure, run.id)}`)}`;
  }
  const { state, phase, edited } = found;
  const stages = state.stages.map((entry) => {
    const { id, status, accepted, cost, verdict } = stageJson(state, entry, phase);
    const [mark, words, style] = LOOKS[status === "done" && !accepted ? "review" : status];
    const share = edited.get(id);
    const change = share === void 0 ? "" : share === 0 ? "not edited" : `${Math.ceil(share * 100)}% edited`;
    const shown = status === "pending" && entry.merged ? "to follow again" : words;
    return {
      mark: paint(style, mark),
      stale: entry.stale ?? [],
      row: [id, shown, cost === 0 ? "" : dollars(cost, "cost not known"), change, verdict ?? ""]
    };
  });
  const rows = columns(stages.map(({ row }) => row));
  const handle = await handleOf(run);
  const place = hasWorktree(run) ? `in ${typedPath(run.worktree)}` : `on ${run.branch}, with no worktree`;
  const spent = run.ticket.dryRun ? "dry run" : dollars(runSpending(state).cost, "cost not known");
  const isOurs = !merged || isLocalRunId(run.id);
  const step = phase === "finished" ? !merged && gitCommand(run, `merge ${run.branch}`) : isOurs && waysOn(run, state, phase, handle)[0]?.[0];
  const advice = [
    step && `Next: ${step}`,
    stages.some(({ stale }) => stale.length > 0) && `To update what is stale: icm-runner revise ${handle} --stale`
  ];
  return [
    title,
    paint("dim", printable(`  ${state.run.workspace.name}, ${spent}, ${merged ? "merged" : place}`)),
    ...stages.flatMap(({ mark, stale }, at) => [
      `  ${mark} ${rows[at] ?? ""}`,
      ...stale.map((path) => paint("yellow", `      stale: ${printable(path)} has changed`))
    ]),
    ...advice.flatMap((line) => line && phase !== "working" ? `  ${printable(line)}` : [])
  ].join("\n");
}

// src/cli/commands/status.ts
var command = {
  summary: "show the stages of each run, what is stale, and how much people changed",
  examples: ["status", "status workspaces/essay --run 12 --json"],
  declare: (command2) => command2.argument("[workspace]", "a folder with one or more workspaces, or a run's id (default: this folder)").option("--run <id>", "only this run"),
  async perform(command2) {
    const [choice] = command2.args;
    const isRun = choice !== void 0 && folderNamed(choice) === void 0 && !/[/\\]/.test(choice);
    const name = isRun ? choice : command2.opts().run;
    const folder = isRun ? placeOf(".").root : await chooseFolder(choice);
    const opened = await workspacesIn(folder);
    const strays = (await runsIn(folder)).filter(({ ticket }) => !opened.some(({ workspace }) => workspace.path === ticket.workspace)).map((run) => ({ id: run.id, read: () => listingOf(run) }));
    const listed = [...await flatMapAsync(opened, ({ root, workspace }) => listRuns(root, workspace)), ...strays];
    const chosen = name === void 0 ? listed : runsNamed(listed, name);
    if (name !== void 0 && chosen.length === 0) throw unknownRun(name, listed);
    const [first] = opened;
    if (!first && listed.length === 0) throw await noWorkspace(folder);
    const runs = [];
    for (const { read } of chosen) runs.push(await read());
    const place = first && opened.length === 1 ? quotedPath(first.root, first.workspace.path) : "<workspace>";
    const drawn = await Promise.all(runs.map(drawRun));
    return {
      text: drawn.join("\n\n") || `There is no run yet. Start one: icm-runner run ${place} --topic "..."`,
      json: { runs: runs.map(runJson) },
      failed: runs.some((run) => "problem" in run.found)
    };
  }
};
export {
  command
};
