import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  checkoutOf,
  mergedRuns
} from "./chunk-H7XV6GWY.js";
import {
  readStatus
} from "./chunk-W5SQLV3I.js";
import {
  gitCommand,
  localRepositories,
  runStatus,
  stageJson,
  terminalHost,
  waysOn
} from "./chunk-Y6CRFX4R.js";
import {
  isInCheckout
} from "./chunk-ALFIHAGU.js";
import "./chunk-7UX3YTQ2.js";
import "./chunk-7TBAJ5VC.js";
import "./chunk-Z2PCE4O5.js";
import {
  readWorktree
} from "./chunk-CKQHPA4F.js";
import {
  handleOf,
  runsIn,
  runsNamed,
  unknownRun
} from "./chunk-TIRLMTQF.js";
import {
  hasWorktree,
  holderOf,
  localRun,
  localRuns,
  repositoryAt
} from "./chunk-EVGWQY3G.js";
import "./chunk-LAKZATFI.js";
import {
  chooseFolder,
  noWorkspace,
  workspacesIn
} from "./chunk-CDRG5N7U.js";
import {
  diskFiles,
  folderNamed,
  placeOf,
  quotedPath,
  typedPath
} from "./chunk-7FHTQZUB.js";
import {
  columns,
  inTerminalWords,
  paint,
  printable
} from "./chunk-S6CF5BDV.js";
import "./chunk-VMGDTCCV.js";
import "./chunk-IF6CWZDU.js";
import "./chunk-4C4Q7CNN.js";
import "./chunk-PDCLLDD4.js";
import {
  runSpending
} from "./chunk-77XHR6S6.js";
import "./chunk-5FVLCQUS.js";
import "./chunk-PSGXTPOZ.js";
import "./chunk-OHS6QE2V.js";
import "./chunk-OWUFCDVV.js";
import "./chunk-5GHPNWDG.js";
import "./chunk-6O44W7T4.js";
import "./chunk-RBPWJOG6.js";
import "./chunk-7M5ZKZ3Z.js";
import {
  isLocalRunId
} from "./chunk-G7BGDQFF.js";
import "./chunk-UHL3YNNF.js";
import "./chunk-D27MIPEP.js";
import "./chunk-TKNQYZE4.js";
import "./chunk-ZSMV32PX.js";
import "./chunk-CFHAEPIS.js";
import "./chunk-MOHO7X2D.js";
import "./chunk-JPTNNPGV.js";
import "./chunk-JASN4ECR.js";
import "./chunk-ISPXWFWQ.js";
import "./chunk-2YTLUVGY.js";
import "./chunk-MZPMRQ42.js";
import "./chunk-4MBJGZZ4.js";
import "./chunk-RVLN2FCT.js";
import {
  dollars
} from "./chunk-TEXI37TX.js";
import "./chunk-VWETV3EL.js";
import "./chunk-WECC6YST.js";
import "./chunk-CCBJ5C5R.js";
import "./chunk-N7DOJLN5.js";
import "./chunk-RJD6YTTF.js";
import "./chunk-XNCN6PUL.js";
import "./chunk-L763S6WE.js";
import "./chunk-EPTLH4DV.js";
import "./chunk-TDJBBYIZ.js";
import "./chunk-KCNQP66O.js";
import "./chunk-YJUYDPMG.js";
import "./chunk-6EQIP45K.js";
import "./chunk-DURCRERU.js";
import {
  flatMapAsync
} from "./chunk-QWZXR2X6.js";
import "./chunk-DISBK2NH.js";
import "./chunk-L2GVAGC5.js";
import "./chunk-XRQA7CFY.js";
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
