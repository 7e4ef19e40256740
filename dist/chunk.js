import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import "./chunk-BPVKILMA.js";

// src/entries.ts
var action = () => import("./action-MLN3HOEW.js");
var cli = () => import("./cli-T3USUVUG.js");
export {
  action,
  cli
};
