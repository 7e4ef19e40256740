import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import "./chunk-BPVKILMA.js";

// src/entries.ts
var action = () => import("./action-BGUBMRVE.js");
var cli = () => import("./cli-4XJSQH5G.js");
export {
  action,
  cli
};
