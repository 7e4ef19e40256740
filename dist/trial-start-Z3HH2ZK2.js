import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  NO_TOOL_RUNTIME
} from "./chunk-GR6ABSZ2.js";
import {
  Draft
} from "./chunk-GF7OIWQF.js";
import {
  limitDraft,
  webTools
} from "./chunk-NFYNI4S2.js";
import "./chunk-ES274YBA.js";
import "./chunk-NC2P4L52.js";
import {
  serversFor
} from "./chunk-BJKZW5TV.js";
import "./chunk-YZOWAJIO.js";
import "./chunk-TJJACVS7.js";
import "./chunk-WPPY6UPY.js";
import "./chunk-JMZKFTUR.js";
import "./chunk-DAQQML23.js";
import {
  sourcesIn
} from "./chunk-5DQLL2DK.js";
import "./chunk-C53RH756.js";
import "./chunk-N7DOJLN5.js";
import "./chunk-BWCQ4XZD.js";
import "./chunk-DPSH7QEB.js";
import "./chunk-WECC6YST.js";
import {
  missingPackages
} from "./chunk-5R74J6U4.js";
import "./chunk-LPF5ZOMK.js";
import "./chunk-DQZUONO3.js";
import "./chunk-XL6UNLDF.js";
import "./chunk-6RACWFLH.js";
import "./chunk-XNCN6PUL.js";
import "./chunk-5QPVJA4J.js";
import "./chunk-YRLZTAII.js";
import "./chunk-4C4Q7CNN.js";
import "./chunk-NKACTBKP.js";
import "./chunk-3LL7RIMM.js";
import "./chunk-M4VIL546.js";
import "./chunk-DISBK2NH.js";
import "./chunk-LA76T5NZ.js";
import "./chunk-CVXX7WHJ.js";
import "./chunk-7S4FKLXX.js";
import "./chunk-JDWRSDTS.js";
import "./chunk-CWT47QGN.js";
import "./chunk-CQTOBPVV.js";
import "./chunk-2GIJYSPR.js";
import "./chunk-UYG6XIT6.js";
import "./chunk-BPVKILMA.js";

// src/lint/trial-start.ts
async function tryStarting(context, rules, machine) {
  const { base, run, settings } = context;
  const draft = new Draft(context, /* @__PURE__ */ new Map(), []);
  const input = { context, draft, rules, runtime: { ...NO_TOOL_RUNTIME, ...machine }, warnings: [] };
  webTools(rules, []);
  if (!settings.run?.length) await serversFor(input);
  const mounts = (await sourcesIn(base, run.workspace.path)).map(({ path }) => path);
  await limitDraft(input, [], mounts);
  return [await missingPackages(context, machine) ?? []].flat();
}
export {
  tryStarting
};
