import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  holdChosen,
  withRunArgument
} from "./chunk-PONYLGXE.js";
import {
  begin
} from "./chunk-IIJ3IPLK.js";
import "./chunk-H7XV6GWY.js";
import {
  withRunOptions
} from "./chunk-BE7VCATP.js";
import "./chunk-ALFIHAGU.js";
import "./chunk-7UX3YTQ2.js";
import "./chunk-Z2PCE4O5.js";
import "./chunk-TIRLMTQF.js";
import "./chunk-EVGWQY3G.js";
import "./chunk-LAKZATFI.js";
import "./chunk-JRUP4JMS.js";
import "./chunk-DPEW677I.js";
import "./chunk-CDRG5N7U.js";
import "./chunk-7FHTQZUB.js";
import "./chunk-S6CF5BDV.js";
import "./chunk-VMGDTCCV.js";
import "./chunk-4C4Q7CNN.js";
import "./chunk-OHS6QE2V.js";
import "./chunk-OWUFCDVV.js";
import "./chunk-RBPWJOG6.js";
import "./chunk-G7BGDQFF.js";
import "./chunk-UHL3YNNF.js";
import "./chunk-CFHAEPIS.js";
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

// src/cli/commands/next.ts
var command = {
  summary: "accept the stage in review, with your edits, and perform the next one",
  examples: ["next", "next local-why-cats-purr --all", "next workspaces/essay --skip"],
  declare: (command2) => withRunOptions(withRunArgument(command2).option("--skip", "leave this stage out, and perform the one after it")),
  perform(command2) {
    const options = command2.opts();
    return begin(() => holdChosen(command2.args[0], options.run), { kind: options.skip ? "skip" : "next" }, options);
  }
};
export {
  command
};
