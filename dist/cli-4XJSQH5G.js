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
  lint: () => import("./lint-HQW2OSGY.js"),
  context: () => import("./context-ZTADZ5UL.js"),
  run: () => import("./run-5KQDZIPS.js"),
  next: () => import("./next-ZGJCFIU7.js"),
  revise: () => import("./revise-ZWO6FJ2D.js"),
  status: () => import("./status-DUIFZOLA.js"),
  clean: () => import("./clean-5B5AWOJP.js")
});
