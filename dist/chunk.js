import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import "./chunk-BPVKILMA.js";

// src/entries.ts
var action = () => import("./action-LFZWMDKP.js");
var cli = () => import("./cli-NVMJ7Q6I.js");
export {
  action,
  cli
};
