import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  NO_TOOL_RUNTIME
} from "./chunk-GR6ABSZ2.js";
import {
  instructAuthor
} from "./chunk-HZQPOPMF.js";
import {
  requestFor
} from "./chunk-M4ECROPN.js";
import {
  openToolset
} from "./chunk-GTVRIJO7.js";
import "./chunk-RWA2HBSF.js";
import "./chunk-KEZDFFMY.js";
import "./chunk-OHS6QE2V.js";
import "./chunk-DXMG542Q.js";
import "./chunk-7M5ZKZ3Z.js";
import "./chunk-TKNQYZE4.js";
import "./chunk-ZSMV32PX.js";
import "./chunk-CFHAEPIS.js";
import "./chunk-MOHO7X2D.js";
import "./chunk-JPTNNPGV.js";
import "./chunk-JASN4ECR.js";
import "./chunk-P26NCHZD.js";
import "./chunk-ZU6DGB2S.js";
import "./chunk-ISPXWFWQ.js";
import "./chunk-EYJZAK6B.js";
import "./chunk-RVLN2FCT.js";
import {
  NOTHING_SPENT
} from "./chunk-TEXI37TX.js";
import "./chunk-CCBJ5C5R.js";
import "./chunk-N7DOJLN5.js";
import "./chunk-RJD6YTTF.js";
import "./chunk-XNCN6PUL.js";
import "./chunk-EPTLH4DV.js";
import "./chunk-KCNQP66O.js";
import "./chunk-YJUYDPMG.js";
import "./chunk-6EQIP45K.js";
import "./chunk-DURCRERU.js";
import "./chunk-QWZXR2X6.js";
import "./chunk-DISBK2NH.js";
import "./chunk-L2GVAGC5.js";
import "./chunk-XRQA7CFY.js";
import "./chunk-CQTOBPVV.js";
import "./chunk-2GIJYSPR.js";
import "./chunk-UYG6XIT6.js";
import "./chunk-BPVKILMA.js";

// src/workers/stage/stage-input.ts
var FRESH_INPUT = {
  files: /* @__PURE__ */ new Map(),
  interrupted: false,
  pauses: [],
  checkpointsPassed: 0,
  feedback: [],
  edits: [],
  commandsOnly: false,
  runSpent: NOTHING_SPENT
};

// src/workers/stage/request-text.ts
async function requestText(context) {
  const { settings } = context;
  if (settings.run?.length) return "This stage has `run` commands in place of a model, so no request is sent.\n";
  const toolset = await openToolset(context, NO_TOOL_RUNTIME);
  try {
    const { assignment } = instructAuthor({ context, input: FRESH_INPUT, settings, draft: toolset.draft, toolset });
    const { system, rules, material, task } = assignment.prompt;
    const asText = (part) => typeof part === "string" ? part : `[${part.type}, ${part.bytes.length} bytes]`;
    const tools = (requestFor(assignment).tools ?? []).map((tool) => JSON.stringify(tool)).join("\n");
    const message = [...rules, ...material, ...task].map(asText);
    return `${["=== tools ===", tools, "=== system ===", system, "=== user ===", ...message].join("\n\n")}
`;
  } finally {
    await toolset.close();
  }
}
export {
  requestText
};
