import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  runCommandLine
} from "./chunk-2X3U3B6F.js";
import "./chunk-WFXQ2LI2.js";
import "./chunk-XNCN6PUL.js";
import "./chunk-2GIJYSPR.js";
import "./chunk-BPVKILMA.js";

// src/cli.ts
await runCommandLine(process.argv.slice(2), {
  init: () => import("./init-EGWL2VGD.js"),
  setup: () => import("./setup-VZOYEBZK.js"),
  lint: () => import("./lint-MC4Z2QMB.js"),
  context: () => import("./context-PZ6URD3W.js"),
  run: () => import("./run-VK4ZTUGE.js"),
  next: () => import("./next-V6EPY6UT.js"),
  revise: () => import("./revise-72PUOYEJ.js"),
  status: () => import("./status-CHYOKIDS.js"),
  clean: () => import("./clean-EDGXPHF3.js")
});
