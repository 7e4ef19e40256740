import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  holdChosen,
  withRunArgument
} from "./chunk-YZOQLDO6.js";
import "./chunk-SZDLWNY5.js";
import "./chunk-GYJAWGEB.js";
import {
  begin
} from "./chunk-6HJXSOPB.js";
import "./chunk-6ENQLEGT.js";
import {
  withRunOptions
} from "./chunk-5EQM2GDI.js";
import "./chunk-E3VPNBQY.js";
import "./chunk-Z2PCE4O5.js";
import "./chunk-XFCHVWUC.js";
import "./chunk-LAKZATFI.js";
import "./chunk-724LS7IQ.js";
import "./chunk-VLFPQL7S.js";
import "./chunk-QOSM2BCU.js";
import "./chunk-P5BCJ3DU.js";
import {
  UsageProblem
} from "./chunk-2X3U3B6F.js";
import "./chunk-WFXQ2LI2.js";
import "./chunk-YZOWAJIO.js";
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
