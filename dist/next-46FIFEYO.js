import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  holdChosen,
  withRunArgument
} from "./chunk-676RVHIY.js";
import "./chunk-CKYE63PQ.js";
import "./chunk-UOOUQ5GP.js";
import {
  begin
} from "./chunk-EE7BVKRD.js";
import "./chunk-IRM3NSXG.js";
import {
  withRunOptions
} from "./chunk-EOSQR237.js";
import "./chunk-YMFMT67W.js";
import "./chunk-Z2PCE4O5.js";
import "./chunk-UBJMT4JM.js";
import "./chunk-KRVOO7WE.js";
import "./chunk-RSXQNFIQ.js";
import "./chunk-EDPIQPPP.js";
import "./chunk-LAKZATFI.js";
import "./chunk-P5BCJ3DU.js";
import {
  UsageProblem
} from "./chunk-2X3U3B6F.js";
import "./chunk-WFXQ2LI2.js";
import "./chunk-DAQQML23.js";
import "./chunk-XZII67FL.js";
import "./chunk-UHL3YNNF.js";
import "./chunk-V67JAQXZ.js";
import "./chunk-G7BGDQFF.js";
import "./chunk-TEXI37TX.js";
import "./chunk-65GIRIBY.js";
import "./chunk-J2S7NV7G.js";
import "./chunk-WECC6YST.js";
import "./chunk-52SEQOGQ.js";
import "./chunk-4C4Q7CNN.js";
import "./chunk-N7DOJLN5.js";
import "./chunk-BWCQ4XZD.js";
import "./chunk-XNCN6PUL.js";
import "./chunk-FS7TWMZA.js";
import "./chunk-KCNQP66O.js";
import "./chunk-3LL7RIMM.js";
import "./chunk-M4VIL546.js";
import "./chunk-DISBK2NH.js";
import "./chunk-LA76T5NZ.js";
import "./chunk-CVXX7WHJ.js";
import "./chunk-6EQIP45K.js";
import "./chunk-7S4FKLXX.js";
import "./chunk-JDWRSDTS.js";
import "./chunk-CWT47QGN.js";
import "./chunk-CQTOBPVV.js";
import "./chunk-45Z33G5B.js";
import "./chunk-2GIJYSPR.js";
import "./chunk-UYG6XIT6.js";
import "./chunk-BPVKILMA.js";

// src/cli/commands/next.ts
var command = {
  summary: "accept the stage in review, with your edits, and perform the next one",
  examples: ["next", "next local-why-cats-purr --all", "next workspaces/essay --skip"],
  declare: (command2) => withRunOptions(
    withRunArgument(command2).option("--skip", "leave this stage out, and perform the one after it").option("--allow", "grant the stage the access that it asks for, in this run")
  ),
  perform(command2) {
    const options = command2.opts();
    const asked = commandOf(options);
    return begin(() => holdChosen(command2.args[0], options.run), asked, options);
  }
};
function commandOf({ skip, allow }) {
  if (skip && allow) throw new UsageProblem("`--skip` and `--allow` each ask for something else.", "Give one of them.");
  return allow ? { kind: "revise", words: "", allows: true } : { kind: skip ? "skip" : "next" };
}
export {
  command
};
