import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  learnAnswer,
  lessonsText
} from "./chunk-BJXY7NR3.js";
import "./chunk-QYLK2UCS.js";
import "./chunk-TEXI37TX.js";
import "./chunk-RASYKWKY.js";
import "./chunk-XL6UNLDF.js";
import "./chunk-6RACWFLH.js";
import "./chunk-XNCN6PUL.js";
import "./chunk-3LL7RIMM.js";
import "./chunk-M4VIL546.js";
import "./chunk-DISBK2NH.js";
import "./chunk-LA76T5NZ.js";
import "./chunk-CVXX7WHJ.js";
import "./chunk-7S4FKLXX.js";
import "./chunk-JDWRSDTS.js";
import "./chunk-CWT47QGN.js";
import "./chunk-CQTOBPVV.js";
import "./chunk-2GIJYSPR.js";
import "./chunk-UYG6XIT6.js";
import "./chunk-BPVKILMA.js";
export {
  learnAnswer,
  lessonsText
};
