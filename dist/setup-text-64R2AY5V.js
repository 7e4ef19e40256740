import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  changedText,
  setupBody,
  setupTitle,
  unchangedText
} from "./chunk-6MSIN5XQ.js";
import "./chunk-XT4YR6MS.js";
import "./chunk-QYLK2UCS.js";
import "./chunk-5J4SPXP2.js";
import "./chunk-IC7ORNPL.js";
import "./chunk-HWAMTAVX.js";
import "./chunk-YVFVEMNJ.js";
import "./chunk-RIMD7CTN.js";
import "./chunk-RASYKWKY.js";
import "./chunk-EYJZAK6B.js";
import "./chunk-RVLN2FCT.js";
import "./chunk-TEXI37TX.js";
import "./chunk-J2S7NV7G.js";
import "./chunk-WECC6YST.js";
import "./chunk-52SEQOGQ.js";
import "./chunk-N7DOJLN5.js";
import "./chunk-BWCQ4XZD.js";
import "./chunk-XNCN6PUL.js";
import "./chunk-HF56DVXR.js";
import "./chunk-RL6HXYW5.js";
import "./chunk-EPTLH4DV.js";
import "./chunk-FS7TWMZA.js";
import "./chunk-KCNQP66O.js";
import "./chunk-3LL7RIMM.js";
import "./chunk-M4VIL546.js";
import "./chunk-DISBK2NH.js";
import "./chunk-LA76T5NZ.js";
import "./chunk-CVXX7WHJ.js";
import "./chunk-6EQIP45K.js";
import "./chunk-7S4FKLXX.js";
import "./chunk-JDWRSDTS.js";
import "./chunk-CWT47QGN.js";
import "./chunk-CQTOBPVV.js";
import "./chunk-45Z33G5B.js";
import "./chunk-2GIJYSPR.js";
import "./chunk-UYG6XIT6.js";
import "./chunk-BPVKILMA.js";
export {
  changedText,
  setupBody,
  setupTitle,
  unchangedText
};
