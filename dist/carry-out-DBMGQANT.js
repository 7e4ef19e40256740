import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  flagsOf
} from "./chunk-BE7VCATP.js";
import {
  askAtCheckpoint,
  localRepositories,
  reportOf,
  stageLines,
  terminalHost
} from "./chunk-Y6CRFX4R.js";
import {
  fateOf
} from "./chunk-ALFIHAGU.js";
import {
  removeRun
} from "./chunk-7UX3YTQ2.js";
import {
  advance,
  runSubject
} from "./chunk-3PALTZKM.js";
import {
  placeInRun
} from "./chunk-7TBAJ5VC.js";
import {
  modelAccess
} from "./chunk-LEZQZS6J.js";
import "./chunk-Z2PCE4O5.js";
import "./chunk-PLMXCAY4.js";
import "./chunk-NMI4GSNC.js";
import "./chunk-HZQPOPMF.js";
import "./chunk-M4ECROPN.js";
import {
  readWorktree
} from "./chunk-CKQHPA4F.js";
import {
  handleOf
} from "./chunk-TIRLMTQF.js";
import {
  updateTicket
} from "./chunk-EVGWQY3G.js";
import "./chunk-LAKZATFI.js";
import {
  grantIn
} from "./chunk-JRUP4JMS.js";
import "./chunk-DPEW677I.js";
import "./chunk-CDRG5N7U.js";
import {
  quotedPath
} from "./chunk-7FHTQZUB.js";
import {
  UsageProblem,
  explained,
  inTerminalWords,
  indented,
  paint,
  printable
} from "./chunk-S6CF5BDV.js";
import "./chunk-VMGDTCCV.js";
import "./chunk-GTVRIJO7.js";
import "./chunk-RWA2HBSF.js";
import "./chunk-IF6CWZDU.js";
import "./chunk-4C4Q7CNN.js";
import "./chunk-KEZDFFMY.js";
import "./chunk-PDCLLDD4.js";
import {
  currentOf
} from "./chunk-77XHR6S6.js";
import "./chunk-5FVLCQUS.js";
import "./chunk-PSGXTPOZ.js";
import "./chunk-OHS6QE2V.js";
import "./chunk-OWUFCDVV.js";
import "./chunk-PGZSULUV.js";
import "./chunk-5GHPNWDG.js";
import "./chunk-CVRPXBHW.js";
import "./chunk-DXMG542Q.js";
import "./chunk-6O44W7T4.js";
import "./chunk-RBPWJOG6.js";
import "./chunk-7M5ZKZ3Z.js";
import "./chunk-G7BGDQFF.js";
import "./chunk-UHL3YNNF.js";
import "./chunk-D27MIPEP.js";
import "./chunk-TKNQYZE4.js";
import "./chunk-ZSMV32PX.js";
import "./chunk-CFHAEPIS.js";
import "./chunk-MOHO7X2D.js";
import "./chunk-JPTNNPGV.js";
import "./chunk-JASN4ECR.js";
import "./chunk-P26NCHZD.js";
import "./chunk-ZU6DGB2S.js";
import "./chunk-ISPXWFWQ.js";
import "./chunk-2YTLUVGY.js";
import "./chunk-MZPMRQ42.js";
import "./chunk-4MBJGZZ4.js";
import "./chunk-EYJZAK6B.js";
import "./chunk-RVLN2FCT.js";
import {
  dollars
} from "./chunk-TEXI37TX.js";
import "./chunk-VWETV3EL.js";
import "./chunk-WECC6YST.js";
import "./chunk-CCBJ5C5R.js";
import "./chunk-N7DOJLN5.js";
import "./chunk-RJD6YTTF.js";
import {
  counted
} from "./chunk-XNCN6PUL.js";
import "./chunk-L763S6WE.js";
import "./chunk-EPTLH4DV.js";
import "./chunk-TDJBBYIZ.js";
import "./chunk-KCNQP66O.js";
import "./chunk-YJUYDPMG.js";
import "./chunk-6EQIP45K.js";
import "./chunk-DURCRERU.js";
import "./chunk-QWZXR2X6.js";
import "./chunk-DISBK2NH.js";
import "./chunk-L2GVAGC5.js";
import "./chunk-XRQA7CFY.js";
import "./chunk-CQTOBPVV.js";
import "./chunk-45Z33G5B.js";
import {
  Problem
} from "./chunk-2GIJYSPR.js";
import "./chunk-UYG6XIT6.js";
import "./chunk-BPVKILMA.js";

// src/cli/render/progress.ts
function ticker(stream = process.stderr) {
  const live = stream.isTTY && process.env.TERM !== "dumb";
  let latest;
  let timer;
  let began = 0;
  const lineOf = ({ doing, tokens, cost }) => printable(doing).replace(/\s+/g, " ") + (tokens > 0 ? `, ${counted(tokens, "token")}, ${dollars(cost, "cost not known")}` : "");
  function draw() {
    if (!latest) return;
    const line = `  ${Math.floor((Date.now() - began) / 1e3)} s  ${lineOf(latest)}`;
    stream.write(`\r\x1B[K\x1B[?7l${paint("dim", line, stream)}\x1B[?7h`);
  }
  function rest() {
    if (timer) stream.write("\r\x1B[K");
    clearInterval(timer);
    latest = timer = void 0;
  }
  return {
    rest,
    say(line) {
      stream.write(`${timer ? "\r\x1B[K" : ""}${line}
`);
    },
    begin() {
      rest();
      if (!live) return;
      [began, latest] = [Date.now(), { doing: "starting", tokens: 0, cost: 0 }];
      timer = setInterval(draw, 100).unref();
    },
    progress(progress) {
      if (!live && progress.doing !== latest?.doing) stream.write(`  ${lineOf(progress)}
`);
      latest = progress;
    }
  };
}

// src/cli/drive/drive.ts
import { randomUUID } from "node:crypto";
async function drive(run, asked, flags, lines, signal) {
  const underway = JSON.stringify(asked);
  const host = terminalHost(run, {
    ...progressOn(run, lines),
    openRepository: localRepositories(run.checkout),
    runtime: () => runtimeOf(run, flags, lines, signal),
    onSave() {
      updateTicket(run, { underway });
    }
  });
  let command = run.ticket.underway === underway ? { kind: "resume" } : asked;
  for (; ; ) {
    const id = command.kind === "revise" ? randomUUID() : void 0;
    const event = { command, id, acceptsAll: flags.all, nextResumes: true };
    const { state, phase, answer, haltedBy } = await advance(host, runSubject(host), event);
    if (!phase) throw notSetUp(run, state.run.workspace);
    const words = phase === "checkpoint" && !haltedBy ? await askAtCheckpoint(run, state, signal) : void 0;
    if (words === void 0) {
      updateTicket(run, { underway: void 0 });
      return {
        state,
        phase,
        answer: haltedBy ?? answer,
        halted: Boolean(haltedBy ?? (command.kind === "next" && answer))
      };
    }
    command = words ? { kind: "revise", words } : { kind: "next" };
  }
}
function notSetUp({ checkout }, { name, path }) {
  return new Problem(
    `\`${name}\` is not set up: its questionnaire has not been answered.`,
    `Answer it with \`icm-runner setup ${quotedPath(checkout, path)}\`, or try it as it is with \`--dry-run\`.`
  );
}
function runtimeOf({ ticket }, { all, dryRun = false }, lines, signal) {
  signal.throwIfAborted();
  const { access, hosts, secrets, ...settings } = ticket.flags;
  return {
    ...modelAccess({ ...settings, checkpoints: all ? "auto" : void 0 }, signal),
    signal,
    dryRun: ticket.dryRun || dryRun,
    grant: grantIn({ access, hosts, secrets }),
    environment: process.env,
    disposable: false,
    progress: lines.progress,
    say(line) {
      lines.say(`  ${printable(line)}`);
    }
  };
}
function progressOn(run, lines) {
  const warned = /* @__PURE__ */ new Set();
  let report = [];
  return {
    async readFiles() {
      const found = await readWorktree(run, true);
      for (const warning of found.warnings.filter((one) => !warned.has(one))) {
        warned.add(warning);
        lines.say(`${paint("yellow", "Warning:", process.stderr)} ${printable(warning)}`);
      }
      return found;
    },
    onWork(state) {
      const stage = currentOf(state)?.stage;
      if (stage) lines.say(`${paint("bold", printable(stage.id), process.stderr)} (stage ${placeInRun(state, stage)})`);
      lines.begin();
    },
    onProposal(state, entry) {
      lines.rest();
      report = stageLines(run, state, entry, process.stderr);
    },
    onAccept() {
      if (report.length > 0) lines.say(`${indented(report.join("\n"))}
`);
      report = [];
    }
  };
}

// src/cli/drive/carry-out.ts
async function carryOut({ run, release, isNew }, command, options, signal) {
  const lines = ticker();
  signal.addEventListener("abort", lines.rest);
  const handle = await handleOf(run);
  async function removeIfEmpty() {
    if (!isNew || await fateOf(run) !== "empty") return false;
    return removeRun(run).then(
      () => true,
      () => false
    );
  }
  try {
    signal.throwIfAborted();
    updateTicket(run, { flags: { ...run.ticket.flags, ...flagsOf(options) } });
    const driven = await drive(run, command, options, lines, signal);
    const removed = driven.phase === "finished" && await removeIfEmpty();
    return await reportOf(removed ? { ...run, worktree: run.checkout } : run, driven, handle);
  } catch (error) {
    throw terminalProblem(error, handle, !await removeIfEmpty());
  } finally {
    lines.rest();
    release();
  }
}
function terminalProblem(error, handle, resumable) {
  if (error instanceof UsageProblem) return error;
  const { message, cure, links, retry, brief } = explained(error);
  const sentences = [
    inTerminalWords(cure, handle),
    brief && resumable && "The brief is `_brief.md` among the first stage's files, and you can edit it there.",
    retry && resumable && `The same command goes on from where this one stopped.`
  ];
  return new Problem(message, sentences.filter(Boolean).join(" "), { links });
}
export {
  carryOut
};
