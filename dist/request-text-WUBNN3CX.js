import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  instructAuthor
} from "./chunk-QAWT3P2S.js";
import {
  openToolset
} from "./chunk-KPJJXMBS.js";
import {
  requestFor
} from "./chunk-AX4YWNIS.js";
import "./chunk-UBO3DMFN.js";
import {
  NO_TOOL_RUNTIME
} from "./chunk-GR6ABSZ2.js";
import "./chunk-GF7OIWQF.js";
import "./chunk-ES274YBA.js";
import "./chunk-NC2P4L52.js";
import "./chunk-UEWXKKS5.js";
import "./chunk-HOXVVJFY.js";
import "./chunk-TJJACVS7.js";
import "./chunk-G4WO6B3I.js";
import "./chunk-WPPY6UPY.js";
import "./chunk-JMZKFTUR.js";
import "./chunk-QYNPSCWW.js";
import "./chunk-7M5ZKZ3Z.js";
import "./chunk-BFC3DH4T.js";
import "./chunk-S3WFZMKZ.js";
import "./chunk-JC475JGR.js";
import "./chunk-DAQQML23.js";
import "./chunk-C53RH756.js";
import "./chunk-EYJZAK6B.js";
import "./chunk-RVLN2FCT.js";
import {
  NOTHING_SPENT
} from "./chunk-TEXI37TX.js";
import "./chunk-7G5UQ7UG.js";
import "./chunk-N7DOJLN5.js";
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
import "./chunk-XNCN6PUL.js";
import "./chunk-YRLZTAII.js";
import "./chunk-4C4Q7CNN.js";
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
