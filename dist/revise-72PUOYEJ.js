import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  choosesRun,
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

// src/cli/commands/revise.ts
import { basename } from "node:path";
var command = {
  summary: "have a stage changed or written again, answer a checkpoint, or overrule a verdict",
  examples: ['revise "Make the opening shorter"', "revise local-why-cats-purr --stale", "revise --redo 01-outline"],
  declare: (command2) => withRunOptions(
    withRunArgument(command2).argument("[words...]", "what to change, your answer, or a verdict").option("--stale", "bring up to date, in order, the stages whose inputs have changed").option("--redo [stage]", "write this stage, or an earlier one, afresh, or again as your words say").option("--from <stage>", "go to that stage, and skip any that lie between")
  ),
  async perform(command2) {
    const options = command2.opts();
    const [first, ...rest] = command2.args;
    const { stale, redo, from } = options;
    const isPhrase = /\s/.test(rest.join()) || /\D/.test(first ?? "");
    const apart = rest.length === 0 ? Boolean(stale ?? redo ?? from) : rest.length === 1 && isPhrase;
    const chosen = first !== void 0 && await choosesRun(first, apart) ? first : void 0;
    const asked = commandOf((chosen === void 0 ? command2.args : rest).join(" ").trim(), options);
    return begin(() => holdChosen(chosen, options.run), asked, options);
  }
};
function commandOf(words, { stale, redo, from }) {
  if ([words || redo, stale, from].filter(Boolean).length > 1) {
    throw new UsageProblem(
      "`--stale`, `--redo` and `--from` each ask for something else, and only `--redo` takes words.",
      "Give one of them at a time."
    );
  }
  if (from !== void 0) return { kind: "from", stage: basename(from) };
  if (stale) return { kind: "redo", stage: "stale" };
  if (redo !== void 0)
    return { kind: "redo", stage: redo === true ? void 0 : basename(redo), words: words || void 0 };
  return { kind: "revise", words };
}
export {
  command
};
