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
  init: () => import("./init-UAY4IGJH.js"),
  setup: () => import("./setup-MZQPDGXO.js"),
  lint: () => import("./lint-ZNNESVOO.js"),
  context: () => import("./context-QPVINVEE.js"),
  run: () => import("./run-TQKJBPUM.js"),
  next: () => import("./next-46FIFEYO.js"),
  revise: () => import("./revise-MR4EHNOG.js"),
  status: () => import("./status-3DJEOAP4.js"),
  clean: () => import("./clean-5B5AWOJP.js")
});
