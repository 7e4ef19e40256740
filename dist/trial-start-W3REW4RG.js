import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  NO_TOOL_RUNTIME
} from "./chunk-GR6ABSZ2.js";
import {
  Draft
} from "./chunk-2WZ7M5CR.js";
import "./chunk-DAQQML23.js";
import {
  limitDraft,
  missingPackages,
  webTools
} from "./chunk-Q7QUC3Z3.js";
import "./chunk-ES274YBA.js";
import "./chunk-NC2P4L52.js";
import "./chunk-7C4RTQAP.js";
import {
  sourcesIn
} from "./chunk-KPFDSBEC.js";
import "./chunk-HEMHEPA6.js";
import "./chunk-3H4WJJHT.js";
import "./chunk-65GIRIBY.js";
import "./chunk-DPSH7QEB.js";
import "./chunk-WECC6YST.js";
import "./chunk-52SEQOGQ.js";
import "./chunk-R3Q7K6AO.js";
import "./chunk-YRLZTAII.js";
import "./chunk-4C4Q7CNN.js";
import {
  serversFor
} from "./chunk-6YJAOCOJ.js";
import "./chunk-5UJSOBDX.js";
import "./chunk-WPPY6UPY.js";
import "./chunk-JMZKFTUR.js";
import "./chunk-N7DOJLN5.js";
import "./chunk-BWCQ4XZD.js";
import "./chunk-XNCN6PUL.js";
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
