import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  noticeText,
  setupProblem,
  threadReplies
} from "./chunk-YFIVDGXV.js";
import "./chunk-266I6A22.js";
import "./chunk-WMWTA4NE.js";
import "./chunk-QYLK2UCS.js";
import "./chunk-5J4SPXP2.js";
import "./chunk-VJPSVTEJ.js";
import "./chunk-7GASDRHN.js";
import "./chunk-SOM2SBID.js";
import "./chunk-EYJZAK6B.js";
import "./chunk-RVLN2FCT.js";
import "./chunk-2KMOPQAP.js";
import "./chunk-TEXI37TX.js";
import "./chunk-7G5UQ7UG.js";
import "./chunk-N7DOJLN5.js";
import "./chunk-RASYKWKY.js";
import "./chunk-BWCQ4XZD.js";
import "./chunk-WECC6YST.js";
import "./chunk-6RACWFLH.js";
import "./chunk-XNCN6PUL.js";
import "./chunk-4VQBKF7X.js";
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
  noticeText,
  setupProblem,
  threadReplies
};
