import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  learnAnswer,
  lessonsText
} from "./chunk-BP3I2JH4.js";
import "./chunk-CFHAEPIS.js";
import "./chunk-QYLK2UCS.js";
import "./chunk-RASYKWKY.js";
import "./chunk-TEXI37TX.js";
import "./chunk-CCBJ5C5R.js";
import "./chunk-XNCN6PUL.js";
import "./chunk-YJUYDPMG.js";
import "./chunk-DURCRERU.js";
import "./chunk-QWZXR2X6.js";
import "./chunk-DISBK2NH.js";
import "./chunk-L2GVAGC5.js";
import "./chunk-XRQA7CFY.js";
import "./chunk-CQTOBPVV.js";
import "./chunk-2GIJYSPR.js";
import "./chunk-UYG6XIT6.js";
import "./chunk-BPVKILMA.js";
export {
  learnAnswer,
  lessonsText
};
