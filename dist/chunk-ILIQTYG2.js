import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  NO_TOOL_RUNTIME
} from "./chunk-GR6ABSZ2.js";
import {
  openToolset
} from "./chunk-GTVRIJO7.js";
import {
  NO_GRANT
} from "./chunk-D27MIPEP.js";
import {
  Problem,
  inNeutralWords
} from "./chunk-2GIJYSPR.js";

// src/context/preview.ts
function futureRun(workspace) {
  return { id: "[run]", slug: "[topic-slug]", topic: "[the topic]", workspace };
}
function previewRequest(files, run, stage, grant = NO_GRANT) {
  return {
    base: files,
    stored: files,
    grant,
    run,
    stage,
    modelWrote: /* @__PURE__ */ new Set(),
    skipped: [],
    preview: true,
    previousRun: () => Promise.resolve(void 0)
  };
}

// src/lint/with-tools.ts
async function withTools(context) {
  try {
    const toolset = await openToolset(context, NO_TOOL_RUNTIME);
    await toolset.close();
    const pieces = [...context.pieces, ...toolset.pieces].sort((a, b) => a.layer - b.layer);
    return { ...context, pieces, warnings: [...context.warnings, ...toolset.warnings] };
  } catch (problem) {
    if (!(problem instanceof Problem)) throw problem;
    return {
      ...context,
      problem,
      warnings: [...context.warnings, `${problem.message} ${inNeutralWords(problem.cure)}`]
    };
  }
}

export {
  futureRun,
  previewRequest,
  withTools
};
