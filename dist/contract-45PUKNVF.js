import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  parseContract,
  readsAsContract
} from "./chunk-L763S6WE.js";
import "./chunk-EPTLH4DV.js";
import "./chunk-TDJBBYIZ.js";
import "./chunk-KCNQP66O.js";
import "./chunk-YJUYDPMG.js";
import "./chunk-6EQIP45K.js";
import "./chunk-DURCRERU.js";
import "./chunk-QWZXR2X6.js";
import "./chunk-DISBK2NH.js";
import "./chunk-L2GVAGC5.js";
import "./chunk-XRQA7CFY.js";
import "./chunk-CQTOBPVV.js";
import "./chunk-45Z33G5B.js";
import "./chunk-2GIJYSPR.js";
import "./chunk-UYG6XIT6.js";
import "./chunk-BPVKILMA.js";
export {
  parseContract,
  readsAsContract
};
