import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  begin
} from "./chunk-6HJXSOPB.js";
import {
  startRun
} from "./chunk-6ENQLEGT.js";
import {
  withRunOptions
} from "./chunk-5EQM2GDI.js";
import "./chunk-E3VPNBQY.js";
import "./chunk-Z2PCE4O5.js";
import {
  preloadProvider
} from "./chunk-HKAQWDFP.js";
import "./chunk-AX4YWNIS.js";
import {
  requireRepository
} from "./chunk-XFCHVWUC.js";
import "./chunk-LAKZATFI.js";
import "./chunk-724LS7IQ.js";
import "./chunk-VLFPQL7S.js";
import {
  chooseStage,
  openWorkspace
} from "./chunk-QOSM2BCU.js";
import {
  statOf
} from "./chunk-P5BCJ3DU.js";
import {
  UsageProblem
} from "./chunk-2X3U3B6F.js";
import "./chunk-WFXQ2LI2.js";
import "./chunk-YZOWAJIO.js";
import "./chunk-5A6Q7QSL.js";
import "./chunk-WTBVSXTX.js";
import "./chunk-G7BGDQFF.js";
import "./chunk-USBHQJJQ.js";
import "./chunk-UHL3YNNF.js";
import "./chunk-DAQQML23.js";
import "./chunk-TEXI37TX.js";
import "./chunk-7G5UQ7UG.js";
import "./chunk-N7DOJLN5.js";
import "./chunk-BWCQ4XZD.js";
import "./chunk-WECC6YST.js";
import "./chunk-C57HLNZB.js";
import "./chunk-ISPXWFWQ.js";
import "./chunk-XL6UNLDF.js";
import "./chunk-6RACWFLH.js";
import "./chunk-XNCN6PUL.js";
import "./chunk-4C4Q7CNN.js";
import "./chunk-NKACTBKP.js";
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
import "./chunk-2GIJYSPR.js";
import "./chunk-UYG6XIT6.js";
import "./chunk-BPVKILMA.js";

// src/cli/commands/run.ts
import { basename, resolve } from "node:path";
var command = {
  summary: "start a run in a git worktree of its own, and perform its first stage",
  examples: [
    'run workspaces/essay --topic "Why cats purr"',
    'run workspaces/essay --topic "Why cats purr" --source notes.pdf --all --dry-run'
  ],
  declare: (command2) => withRunOptions(
    command2.argument("<workspace>", "the workspace's folder").requiredOption("--topic <text>", "what the run is about, which also names it").option("--brief <text>", "what else the first stage should know").option("--source <file>", "a file to work from; may be repeated", (file, files) => [
      ...files ?? [],
      file
    ]).option("--from <stage>", "begin at a later stage").option("--new", "start another run, where the same command would take up the last one")
  ),
  async perform(command2) {
    const options = command2.opts();
    const topic = options.topic.replace(/\s+/g, " ").trim();
    if (!topic) throw new UsageProblem("The topic is empty.", 'Say what the run is about: `--topic "Why cats purr"`.');
    const { root, workspace } = await openWorkspace(command2.args[0]);
    const stage = options.from === void 0 ? void 0 : chooseStage(workspace, options.from);
    const request = {
      topic,
      // The engine obeys this line of a brief on either host.
      brief: [options.brief, stage && `/icm from ${stage.id}`].filter(Boolean).join("\n\n"),
      sources: sourcesAt(options.source ?? []),
      dryRun: options.dryRun ?? false
    };
    const hold = async () => {
      const starting = { anew: options.new, meanwhile: request.dryRun ? void 0 : preloadProvider };
      const held = await startRun(await requireRepository(root), workspace, request, starting);
      if (!held.isNew) process.stderr.write(`Going on with ${held.run.id}. To start another run, add --new.
`);
      return held;
    };
    return begin(hold, { kind: "resume" }, options);
  }
};
function sourcesAt(typed) {
  const absent = typed.find((file) => !statOf(file)?.isFile());
  if (absent !== void 0) {
    throw new UsageProblem(`There is no file \`${absent}\`.`, "Give `--source` once for each file, with its path.");
  }
  const files = [...new Set(typed.map((file) => resolve(file)))];
  const names = files.map((file) => basename(file));
  const twice = names.find((name, at) => names.indexOf(name) < at);
  if (twice === void 0) return files;
  throw new UsageProblem(`Two sources are named \`${twice}\`, and they go into one folder.`, "Rename one of them.");
}
export {
  command
};
