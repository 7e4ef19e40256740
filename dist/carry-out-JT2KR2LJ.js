import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  askAtCheckpoint,
  canAsk,
  localRepositories,
  part,
  reportOf,
  stageLines,
  terminalHost
} from "./chunk-IY5ABVKM.js";
import {
  fateOf
} from "./chunk-SZDLWNY5.js";
import {
  advance,
  runSubject
} from "./chunk-WWOUYVDH.js";
import {
  placeInRun
} from "./chunk-7PYCFU5H.js";
import {
  modelAccess
} from "./chunk-3J6JZJJ3.js";
import "./chunk-QAWT3P2S.js";
import {
  readWorktree
} from "./chunk-GZZGYHXP.js";
import {
  handleOf
} from "./chunk-GYJAWGEB.js";
import "./chunk-KPJJXMBS.js";
import {
  flagsOf
} from "./chunk-5EQM2GDI.js";
import {
  removeRun
} from "./chunk-E3VPNBQY.js";
import "./chunk-Z2PCE4O5.js";
import "./chunk-HKAQWDFP.js";
import "./chunk-AX4YWNIS.js";
import {
  updateTicket
} from "./chunk-XFCHVWUC.js";
import "./chunk-LAKZATFI.js";
import {
  grantIn
} from "./chunk-724LS7IQ.js";
import "./chunk-VLFPQL7S.js";
import "./chunk-QOSM2BCU.js";
import {
  quotedPath
} from "./chunk-P5BCJ3DU.js";
import {
  UsageProblem,
  explained,
  inTerminalWords,
  indented,
  paint,
  printable
} from "./chunk-2X3U3B6F.js";
import {
  ALLOW
} from "./chunk-WFXQ2LI2.js";
import "./chunk-UBO3DMFN.js";
import "./chunk-GF7OIWQF.js";
import "./chunk-ES274YBA.js";
import "./chunk-NC2P4L52.js";
import "./chunk-YZOWAJIO.js";
import "./chunk-AF55GNTK.js";
import "./chunk-UEWXKKS5.js";
import "./chunk-HOXVVJFY.js";
import "./chunk-N5EJ65AO.js";
import "./chunk-TJJACVS7.js";
import "./chunk-IJACECBD.js";
import "./chunk-7RSQYQQ2.js";
import "./chunk-FR3YMCGX.js";
import "./chunk-5GHPNWDG.js";
import "./chunk-CVRPXBHW.js";
import "./chunk-G4WO6B3I.js";
import "./chunk-WPPY6UPY.js";
import "./chunk-JMZKFTUR.js";
import {
  currentOf
} from "./chunk-KO7EVU3R.js";
import "./chunk-ATNH6AZO.js";
import "./chunk-QYNPSCWW.js";
import "./chunk-5A6Q7QSL.js";
import "./chunk-ZR4YI5NE.js";
import "./chunk-WTBVSXTX.js";
import "./chunk-G7BGDQFF.js";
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
import "./chunk-EYJZAK6B.js";
import "./chunk-RVLN2FCT.js";
import "./chunk-2KMOPQAP.js";
import {
  dollars
} from "./chunk-TEXI37TX.js";
import "./chunk-7G5UQ7UG.js";
import "./chunk-N7DOJLN5.js";
import "./chunk-IF6CWZDU.js";
import "./chunk-BWCQ4XZD.js";
import "./chunk-SVILG7YQ.js";
import "./chunk-UEO6ZPSS.js";
import "./chunk-WECC6YST.js";
import "./chunk-C57HLNZB.js";
import "./chunk-ISPXWFWQ.js";
import "./chunk-LPF5ZOMK.js";
import "./chunk-DQZUONO3.js";
import "./chunk-XL6UNLDF.js";
import "./chunk-6RACWFLH.js";
import {
  counted
} from "./chunk-XNCN6PUL.js";
import "./chunk-YRLZTAII.js";
import "./chunk-4C4Q7CNN.js";
import "./chunk-NKACTBKP.js";
import "./chunk-4VQBKF7X.js";
import "./chunk-RL6HXYW5.js";
import "./chunk-EPTLH4DV.js";
import "./chunk-7KIEMGDS.js";
import "./chunk-KCNQP66O.js";
import "./chunk-6EQIP45K.js";
import "./chunk-3LL7RIMM.js";
import "./chunk-M4VIL546.js";
import "./chunk-DISBK2NH.js";
import "./chunk-LA76T5NZ.js";
import "./chunk-CVXX7WHJ.js";
import "./chunk-7S4FKLXX.js";
import "./chunk-JDWRSDTS.js";
import "./chunk-CWT47QGN.js";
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
    isAttended: canAsk() && !flags.all,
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
    command = words ? { kind: "revise", words, allows: ALLOW.test(words) } : { kind: "next" };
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
    onObstacles(obstacles) {
      const said = obstacles.map(({ stage, text }) => `${stage.id}: ${text}`);
      lines.say(indented(part("Before anything is paid for", said, process.stderr, "yellow").join("\n")));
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
