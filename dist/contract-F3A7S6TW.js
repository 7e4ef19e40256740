import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  parseContract,
  readsAsContract
} from "./chunk-4VQBKF7X.js";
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
import "./chunk-45Z33G5B.js";
import "./chunk-2GIJYSPR.js";
import "./chunk-UYG6XIT6.js";
import "./chunk-BPVKILMA.js";
export {
  parseContract,
  readsAsContract
};
