import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  begin
} from "./chunk-IIJ3IPLK.js";
import {
  startRun
} from "./chunk-H7XV6GWY.js";
import {
  withRunOptions
} from "./chunk-BE7VCATP.js";
import "./chunk-7UX3YTQ2.js";
import "./chunk-Z2PCE4O5.js";
import {
  preloadProvider
} from "./chunk-PLMXCAY4.js";
import "./chunk-M4ECROPN.js";
import {
  requireRepository
} from "./chunk-EVGWQY3G.js";
import "./chunk-LAKZATFI.js";
import "./chunk-JRUP4JMS.js";
import "./chunk-DPEW677I.js";
import {
  chooseStage,
  openWorkspace
} from "./chunk-CDRG5N7U.js";
import {
  statOf
} from "./chunk-7FHTQZUB.js";
import {
  UsageProblem
} from "./chunk-S6CF5BDV.js";
import "./chunk-VMGDTCCV.js";
import "./chunk-4C4Q7CNN.js";
import "./chunk-PSGXTPOZ.js";
import "./chunk-OHS6QE2V.js";
import "./chunk-OWUFCDVV.js";
import "./chunk-RBPWJOG6.js";
import "./chunk-G7BGDQFF.js";
import "./chunk-UHL3YNNF.js";
import "./chunk-CFHAEPIS.js";
import "./chunk-JASN4ECR.js";
import "./chunk-ISPXWFWQ.js";
import "./chunk-TEXI37TX.js";
import "./chunk-VWETV3EL.js";
import "./chunk-WECC6YST.js";
import "./chunk-CCBJ5C5R.js";
import "./chunk-N7DOJLN5.js";
import "./chunk-RJD6YTTF.js";
import "./chunk-XNCN6PUL.js";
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
