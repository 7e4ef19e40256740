import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  runCommandLine
} from "./chunk-S6CF5BDV.js";
import "./chunk-VMGDTCCV.js";
import "./chunk-XNCN6PUL.js";
import "./chunk-2GIJYSPR.js";
import "./chunk-BPVKILMA.js";

// src/cli.ts
await runCommandLine(process.argv.slice(2), {
  init: () => import("./init-QYGYFXEX.js"),
  setup: () => import("./setup-WXZUCD5T.js"),
  lint: () => import("./lint-RSA2EYAG.js"),
  context: () => import("./context-BHPOMCFH.js"),
  run: () => import("./run-NXD3CRY2.js"),
  next: () => import("./next-LHXPNFXV.js"),
  revise: () => import("./revise-T5EBSDIZ.js"),
  status: () => import("./status-KMV4QJ6S.js"),
  clean: () => import("./clean-XUWPPNIT.js")
});
