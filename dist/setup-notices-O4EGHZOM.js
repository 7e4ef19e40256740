import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  noticeText,
  setupProblem,
  threadReplies
} from "./chunk-VVEZFM52.js";
import "./chunk-ONBHUGP6.js";
import "./chunk-TJMAVGXW.js";
import "./chunk-JPF3TWKJ.js";
import "./chunk-QYLK2UCS.js";
import "./chunk-RASYKWKY.js";
import "./chunk-UJZDE7MB.js";
import "./chunk-2YTLUVGY.js";
import "./chunk-MZPMRQ42.js";
import "./chunk-4MBJGZZ4.js";
import "./chunk-EYJZAK6B.js";
import "./chunk-RVLN2FCT.js";
import "./chunk-TEXI37TX.js";
import "./chunk-VWETV3EL.js";
import "./chunk-WECC6YST.js";
import "./chunk-CCBJ5C5R.js";
import "./chunk-N7DOJLN5.js";
import "./chunk-RJD6YTTF.js";
import "./chunk-XNCN6PUL.js";
import "./chunk-L763S6WE.js";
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
  noticeText,
  setupProblem,
  threadReplies
};
