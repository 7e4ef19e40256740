import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import "./chunk-BPVKILMA.js";

// src/entries.ts
var action = () => import("./action-YOYVZAFC.js");
var cli = () => import("./cli-YS5HUYFR.js");
export {
  action,
  cli
};
