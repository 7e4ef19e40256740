import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  readStatus
} from "./chunk-SCUJYAEA.js";
import {
  advance,
  runSubject
} from "./chunk-WWOUYVDH.js";
import {
  placeInRun,
  viewOf
} from "./chunk-7PYCFU5H.js";
import {
  dryRunModel
} from "./chunk-QAWT3P2S.js";
import "./chunk-KPJJXMBS.js";
import {
  connectModel
} from "./chunk-HKAQWDFP.js";
import "./chunk-AX4YWNIS.js";
import {
  parseGrant
} from "./chunk-VLFPQL7S.js";
import {
  BUTTONS,
  briefOfIssue,
  byNumber,
  byTitle,
  createLabels,
  findRun,
  indexOfLabels,
  indexedWorkspaces,
  quotation,
  readIssue,
  setIssueState
} from "./chunk-TRUUOWCC.js";
import {
  feedbackOn,
  feedbackSince,
  latestPull,
  openPull,
  setDraft,
  stamp
} from "./chunk-ORAQX6OP.js";
import {
  replyInThreads
} from "./chunk-TCLKJKQT.js";
import {
  commentsOn,
  findComment
} from "./chunk-LJT4YVLE.js";
import {
  TRAITS,
  dispatched,
  ownPull,
  parseEvent,
  pullSchema
} from "./chunk-RQ35X6ZL.js";
import "./chunk-WFXQ2LI2.js";
import {
  choresDone,
  lockRef,
  meanwhile,
  withLock
} from "./chunk-ZE7PZT6Z.js";
import {
  branchesUnder,
  claimRef,
  commitAt,
  commitFiles,
  compare,
  deleteRef,
  headOf,
  tipBeside,
  tipOf
} from "./chunk-UILILMMT.js";
import {
  deferred,
  preloadable,
  snapshots,
  treeEntryOf,
  wholeTree
} from "./chunk-32HPGD3O.js";
import {
  mayWrite
} from "./chunk-TURY4PZK.js";
import "./chunk-UBO3DMFN.js";
import "./chunk-GF7OIWQF.js";
import "./chunk-ES274YBA.js";
import {
  foldPreviews,
  inNaturalOrder,
  isPictureName,
  isVideoName,
  spread,
  subjectOf
} from "./chunk-NC2P4L52.js";
import "./chunk-YZOWAJIO.js";
import "./chunk-AF55GNTK.js";
import "./chunk-UEWXKKS5.js";
import "./chunk-HOXVVJFY.js";
import {
  readTogether
} from "./chunk-N5EJ65AO.js";
import "./chunk-TJJACVS7.js";
import {
  readRun,
  staleMark
} from "./chunk-IJACECBD.js";
import "./chunk-7RSQYQQ2.js";
import "./chunk-FR3YMCGX.js";
import "./chunk-5GHPNWDG.js";
import "./chunk-CVRPXBHW.js";
import "./chunk-G4WO6B3I.js";
import "./chunk-WPPY6UPY.js";
import "./chunk-JMZKFTUR.js";
import {
  branchesOf,
  currentOf,
  goesBack,
  isLooping,
  lastMerged,
  latestOf,
  openingOnce,
  recordsOf,
  runSpending,
  standingOf,
  withStage
} from "./chunk-KO7EVU3R.js";
import "./chunk-ATNH6AZO.js";
import "./chunk-QYNPSCWW.js";
import "./chunk-5A6Q7QSL.js";
import {
  oftenEdited
} from "./chunk-ZR4YI5NE.js";
import {
  BLANK_RECORD,
  isDryRun,
  isHeld,
  isSkip,
  readRecord,
  recordPath,
  writtenPaths
} from "./chunk-WTBVSXTX.js";
import {
  runIdOf
} from "./chunk-G7BGDQFF.js";
import {
  closest
} from "./chunk-7M5ZKZ3Z.js";
import "./chunk-USBHQJJQ.js";
import "./chunk-UHL3YNNF.js";
import "./chunk-3JMEH2L5.js";
import "./chunk-BFC3DH4T.js";
import "./chunk-S3WFZMKZ.js";
import {
  isBinaryName
} from "./chunk-JC475JGR.js";
import "./chunk-DAQQML23.js";
import "./chunk-5DQLL2DK.js";
import "./chunk-C53RH756.js";
import {
  alert,
  bullets,
  collapsed,
  list,
  paragraphs,
  table,
  within
} from "./chunk-QYLK2UCS.js";
import {
  NEXT_LABEL,
  branchName,
  branchPrefix,
  issueOfBranch,
  lessonsBranch,
  marker,
  setupBranch
} from "./chunk-5J4SPXP2.js";
import "./chunk-7GASDRHN.js";
import {
  readApplied
} from "./chunk-SOM2SBID.js";
import "./chunk-EYJZAK6B.js";
import "./chunk-RVLN2FCT.js";
import "./chunk-2KMOPQAP.js";
import {
  dollars,
  inputTokens
} from "./chunk-TEXI37TX.js";
import {
  parseSettings
} from "./chunk-7G5UQ7UG.js";
import "./chunk-N7DOJLN5.js";
import {
  blobAt
} from "./chunk-2BLCHNTW.js";
import "./chunk-K3HFO4TU.js";
import {
  Octokit,
  allow,
  allowanceIsSpent,
  cancelled,
  connectGitHub,
  endGroup,
  explain,
  getIDToken,
  getInput,
  heedCancellation,
  info,
  memory,
  paginateRest,
  patiently,
  reasonOf,
  require_tunnel,
  require_undici,
  restEndpointMethods,
  setFailed,
  setOutput,
  setSecret,
  startGroup,
  statusOf,
  summary,
  warn
} from "./chunk-RDC265AY.js";
import {
  remembered
} from "./chunk-IF6CWZDU.js";
import {
  code,
  inert,
  logLine,
  plain,
  shorten
} from "./chunk-RASYKWKY.js";
import {
  object,
  string
} from "./chunk-BWCQ4XZD.js";
import "./chunk-SVILG7YQ.js";
import {
  findFiles
} from "./chunk-UEO6ZPSS.js";
import "./chunk-WECC6YST.js";
import "./chunk-C57HLNZB.js";
import "./chunk-ISPXWFWQ.js";
import "./chunk-LPF5ZOMK.js";
import {
  classOf
} from "./chunk-DQZUONO3.js";
import {
  BRIEF,
  RECORD,
  runFiles,
  runFolder,
  storedPath
} from "./chunk-XL6UNLDF.js";
import {
  chooseWorkspace,
  contractOf,
  findWorkspaces,
  isContract,
  outputFolder
} from "./chunk-6RACWFLH.js";
import {
  codeList,
  counted,
  figure
} from "./chunk-XNCN6PUL.js";
import "./chunk-YRLZTAII.js";
import "./chunk-4C4Q7CNN.js";
import "./chunk-NKACTBKP.js";
import "./chunk-4VQBKF7X.js";
import "./chunk-RL6HXYW5.js";
import "./chunk-EPTLH4DV.js";
import "./chunk-7KIEMGDS.js";
import "./chunk-KCNQP66O.js";
import "./chunk-6EQIP45K.js";
import {
  CONTRACT,
  OUTPUT
} from "./chunk-3LL7RIMM.js";
import "./chunk-M4VIL546.js";
import "./chunk-DISBK2NH.js";
import {
  groupBy
} from "./chunk-LA76T5NZ.js";
import "./chunk-CVXX7WHJ.js";
import "./chunk-7S4FKLXX.js";
import "./chunk-JDWRSDTS.js";
import "./chunk-CWT47QGN.js";
import "./chunk-CQTOBPVV.js";
import "./chunk-45Z33G5B.js";
import {
  Problem,
  advice,
  ifProblem,
  inWords,
  refusal,
  toAskAgain
} from "./chunk-2GIJYSPR.js";
import {
  joinPath,
  relativePath
} from "./chunk-UYG6XIT6.js";
import {
  __commonJS,
  __require,
  __toESM
} from "./chunk-BPVKILMA.js";

// ../../../work/main/node_modules/@actions/github/node_modules/@actions/http-client/lib/proxy.js
var require_proxy = __commonJS({
  "../../../work/main/node_modules/@actions/github/node_modules/@actions/http-client/lib/proxy.js"(exports) {
    "use strict";
    Object.defineProperty(exports, "__esModule", { value: true });
    exports.getProxyUrl = getProxyUrl;
    exports.checkBypass = checkBypass;
    function getProxyUrl(reqUrl) {
      const usingSsl = reqUrl.protocol === "https:";
      if (checkBypass(reqUrl)) {
        return void 0;
      }
      const proxyVar = (() => {
        if (usingSsl) {
          return process.env["https_proxy"] || process.env["HTTPS_PROXY"];
        } else {
          return process.env["http_proxy"] || process.env["HTTP_PROXY"];
        }
      })();
      if (proxyVar) {
        try {
          return new DecodedURL(proxyVar);
        } catch (_a) {
          if (!proxyVar.startsWith("http://") && !proxyVar.startsWith("https://"))
            return new DecodedURL(`http://${proxyVar}`);
        }
      } else {
        return void 0;
      }
    }
    function checkBypass(reqUrl) {
      if (!reqUrl.hostname) {
        return false;
      }
      const reqHost = reqUrl.hostname;
      if (isLoopbackAddress(reqHost)) {
        return true;
      }
      const noProxy = process.env["no_proxy"] || process.env["NO_PROXY"] || "";
      if (!noProxy) {
        return false;
      }
      let reqPort;
      if (reqUrl.port) {
        reqPort = Number(reqUrl.port);
      } else if (reqUrl.protocol === "http:") {
        reqPort = 80;
      } else if (reqUrl.protocol === "https:") {
        reqPort = 443;
      }
      const upperReqHosts = [reqUrl.hostname.toUpperCase()];
      if (typeof reqPort === "number") {
        upperReqHosts.push(`${upperReqHosts[0]}:${reqPort}`);
      }
      for (const upperNoProxyItem of noProxy.split(",").map((x) => x.trim().toUpperCase()).filter((x) => x)) {
        if (upperNoProxyItem === "*" || upperReqHosts.some((x) => x === upperNoProxyItem || x.endsWith(`.${upperNoProxyItem}`) || upperNoProxyItem.startsWith(".") && x.endsWith(`${upperNoProxyItem}`))) {
          return true;
        }
      }
      return false;
    }
    function isLoopbackAddress(host) {
      const hostLower = host.toLowerCase();
      return hostLower === "localhost" || hostLower.startsWith("127.") || hostLower.startsWith("[::1]") || hostLower.startsWith("[0:0:0:0:0:0:0:1]");
    }
    var DecodedURL = class extends URL {
      constructor(url, base) {
        super(url, base);
        this._decodedUsername = decodeURIComponent(super.username);
        this._decodedPassword = decodeURIComponent(super.password);
      }
      get username() {
        return this._decodedUsername;
      }
      get password() {
        return this._decodedPassword;
      }
    };
  }
});

// ../../../work/main/node_modules/@actions/github/node_modules/@actions/http-client/lib/index.js
var require_lib = __commonJS({
  "../../../work/main/node_modules/@actions/github/node_modules/@actions/http-client/lib/index.js"(exports) {
    "use strict";
    var __createBinding = exports && exports.__createBinding || (Object.create ? (function(o, m, k, k2) {
      if (k2 === void 0) k2 = k;
      var desc = Object.getOwnPropertyDescriptor(m, k);
      if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
        desc = { enumerable: true, get: function() {
          return m[k];
        } };
      }
      Object.defineProperty(o, k2, desc);
    }) : (function(o, m, k, k2) {
      if (k2 === void 0) k2 = k;
      o[k2] = m[k];
    }));
    var __setModuleDefault = exports && exports.__setModuleDefault || (Object.create ? (function(o, v) {
      Object.defineProperty(o, "default", { enumerable: true, value: v });
    }) : function(o, v) {
      o["default"] = v;
    });
    var __importStar = exports && exports.__importStar || /* @__PURE__ */ (function() {
      var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function(o2) {
          var ar = [];
          for (var k in o2) if (Object.prototype.hasOwnProperty.call(o2, k)) ar[ar.length] = k;
          return ar;
        };
        return ownKeys(o);
      };
      return function(mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) {
          for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        }
        __setModuleDefault(result, mod);
        return result;
      };
    })();
    var __awaiter2 = exports && exports.__awaiter || function(thisArg, _arguments, P, generator) {
      function adopt(value) {
        return value instanceof P ? value : new P(function(resolve) {
          resolve(value);
        });
      }
      return new (P || (P = Promise))(function(resolve, reject) {
        function fulfilled(value) {
          try {
            step(generator.next(value));
          } catch (e) {
            reject(e);
          }
        }
        function rejected(value) {
          try {
            step(generator["throw"](value));
          } catch (e) {
            reject(e);
          }
        }
        function step(result) {
          result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
        }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
      });
    };
    Object.defineProperty(exports, "__esModule", { value: true });
    exports.HttpClient = exports.HttpClientResponse = exports.HttpClientError = exports.MediaTypes = exports.Headers = exports.HttpCodes = void 0;
    exports.getProxyUrl = getProxyUrl;
    exports.isHttps = isHttps;
    var http = __importStar(__require("http"));
    var https = __importStar(__require("https"));
    var pm = __importStar(require_proxy());
    var tunnel = __importStar(require_tunnel());
    var undici_1 = require_undici();
    var HttpCodes;
    (function(HttpCodes2) {
      HttpCodes2[HttpCodes2["OK"] = 200] = "OK";
      HttpCodes2[HttpCodes2["MultipleChoices"] = 300] = "MultipleChoices";
      HttpCodes2[HttpCodes2["MovedPermanently"] = 301] = "MovedPermanently";
      HttpCodes2[HttpCodes2["ResourceMoved"] = 302] = "ResourceMoved";
      HttpCodes2[HttpCodes2["SeeOther"] = 303] = "SeeOther";
      HttpCodes2[HttpCodes2["NotModified"] = 304] = "NotModified";
      HttpCodes2[HttpCodes2["UseProxy"] = 305] = "UseProxy";
      HttpCodes2[HttpCodes2["SwitchProxy"] = 306] = "SwitchProxy";
      HttpCodes2[HttpCodes2["TemporaryRedirect"] = 307] = "TemporaryRedirect";
      HttpCodes2[HttpCodes2["PermanentRedirect"] = 308] = "PermanentRedirect";
      HttpCodes2[HttpCodes2["BadRequest"] = 400] = "BadRequest";
      HttpCodes2[HttpCodes2["Unauthorized"] = 401] = "Unauthorized";
      HttpCodes2[HttpCodes2["PaymentRequired"] = 402] = "PaymentRequired";
      HttpCodes2[HttpCodes2["Forbidden"] = 403] = "Forbidden";
      HttpCodes2[HttpCodes2["NotFound"] = 404] = "NotFound";
      HttpCodes2[HttpCodes2["MethodNotAllowed"] = 405] = "MethodNotAllowed";
      HttpCodes2[HttpCodes2["NotAcceptable"] = 406] = "NotAcceptable";
      HttpCodes2[HttpCodes2["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
      HttpCodes2[HttpCodes2["RequestTimeout"] = 408] = "RequestTimeout";
      HttpCodes2[HttpCodes2["Conflict"] = 409] = "Conflict";
      HttpCodes2[HttpCodes2["Gone"] = 410] = "Gone";
      HttpCodes2[HttpCodes2["TooManyRequests"] = 429] = "TooManyRequests";
      HttpCodes2[HttpCodes2["InternalServerError"] = 500] = "InternalServerError";
      HttpCodes2[HttpCodes2["NotImplemented"] = 501] = "NotImplemented";
      HttpCodes2[HttpCodes2["BadGateway"] = 502] = "BadGateway";
      HttpCodes2[HttpCodes2["ServiceUnavailable"] = 503] = "ServiceUnavailable";
      HttpCodes2[HttpCodes2["GatewayTimeout"] = 504] = "GatewayTimeout";
    })(HttpCodes || (exports.HttpCodes = HttpCodes = {}));
    var Headers2;
    (function(Headers3) {
      Headers3["Accept"] = "accept";
      Headers3["ContentType"] = "content-type";
    })(Headers2 || (exports.Headers = Headers2 = {}));
    var MediaTypes;
    (function(MediaTypes2) {
      MediaTypes2["ApplicationJson"] = "application/json";
    })(MediaTypes || (exports.MediaTypes = MediaTypes = {}));
    function getProxyUrl(serverUrl) {
      const proxyUrl = pm.getProxyUrl(new URL(serverUrl));
      return proxyUrl ? proxyUrl.href : "";
    }
    var HttpRedirectCodes = [
      HttpCodes.MovedPermanently,
      HttpCodes.ResourceMoved,
      HttpCodes.SeeOther,
      HttpCodes.TemporaryRedirect,
      HttpCodes.PermanentRedirect
    ];
    var HttpResponseRetryCodes = [
      HttpCodes.BadGateway,
      HttpCodes.ServiceUnavailable,
      HttpCodes.GatewayTimeout
    ];
    var RetryableHttpVerbs = ["OPTIONS", "GET", "DELETE", "HEAD"];
    var ExponentialBackoffCeiling = 10;
    var ExponentialBackoffTimeSlice = 5;
    var HttpClientError = class _HttpClientError extends Error {
      constructor(message, statusCode) {
        super(message);
        this.name = "HttpClientError";
        this.statusCode = statusCode;
        Object.setPrototypeOf(this, _HttpClientError.prototype);
      }
    };
    exports.HttpClientError = HttpClientError;
    var HttpClientResponse = class {
      constructor(message) {
        this.message = message;
      }
      readBody() {
        return __awaiter2(this, void 0, void 0, function* () {
          return new Promise((resolve) => __awaiter2(this, void 0, void 0, function* () {
            let output = Buffer.alloc(0);
            this.message.on("data", (chunk) => {
              output = Buffer.concat([output, chunk]);
            });
            this.message.on("end", () => {
              resolve(output.toString());
            });
          }));
        });
      }
      readBodyBuffer() {
        return __awaiter2(this, void 0, void 0, function* () {
          return new Promise((resolve) => __awaiter2(this, void 0, void 0, function* () {
            const chunks = [];
            this.message.on("data", (chunk) => {
              chunks.push(chunk);
            });
            this.message.on("end", () => {
              resolve(Buffer.concat(chunks));
            });
          }));
        });
      }
    };
    exports.HttpClientResponse = HttpClientResponse;
    function isHttps(requestUrl) {
      const parsedUrl = new URL(requestUrl);
      return parsedUrl.protocol === "https:";
    }
    var HttpClient2 = class {
      constructor(userAgent, handlers, requestOptions) {
        this._ignoreSslError = false;
        this._allowRedirects = true;
        this._allowRedirectDowngrade = false;
        this._maxRedirects = 50;
        this._allowRetries = false;
        this._maxRetries = 1;
        this._keepAlive = false;
        this._disposed = false;
        this.userAgent = this._getUserAgentWithOrchestrationId(userAgent);
        this.handlers = handlers || [];
        this.requestOptions = requestOptions;
        if (requestOptions) {
          if (requestOptions.ignoreSslError != null) {
            this._ignoreSslError = requestOptions.ignoreSslError;
          }
          this._socketTimeout = requestOptions.socketTimeout;
          if (requestOptions.allowRedirects != null) {
            this._allowRedirects = requestOptions.allowRedirects;
          }
          if (requestOptions.allowRedirectDowngrade != null) {
            this._allowRedirectDowngrade = requestOptions.allowRedirectDowngrade;
          }
          if (requestOptions.maxRedirects != null) {
            this._maxRedirects = Math.max(requestOptions.maxRedirects, 0);
          }
          if (requestOptions.keepAlive != null) {
            this._keepAlive = requestOptions.keepAlive;
          }
          if (requestOptions.allowRetries != null) {
            this._allowRetries = requestOptions.allowRetries;
          }
          if (requestOptions.maxRetries != null) {
            this._maxRetries = requestOptions.maxRetries;
          }
        }
      }
      options(requestUrl, additionalHeaders) {
        return __awaiter2(this, void 0, void 0, function* () {
          return this.request("OPTIONS", requestUrl, null, additionalHeaders || {});
        });
      }
      get(requestUrl, additionalHeaders) {
        return __awaiter2(this, void 0, void 0, function* () {
          return this.request("GET", requestUrl, null, additionalHeaders || {});
        });
      }
      del(requestUrl, additionalHeaders) {
        return __awaiter2(this, void 0, void 0, function* () {
          return this.request("DELETE", requestUrl, null, additionalHeaders || {});
        });
      }
      post(requestUrl, data, additionalHeaders) {
        return __awaiter2(this, void 0, void 0, function* () {
          return this.request("POST", requestUrl, data, additionalHeaders || {});
        });
      }
      patch(requestUrl, data, additionalHeaders) {
        return __awaiter2(this, void 0, void 0, function* () {
          return this.request("PATCH", requestUrl, data, additionalHeaders || {});
        });
      }
      put(requestUrl, data, additionalHeaders) {
        return __awaiter2(this, void 0, void 0, function* () {
          return this.request("PUT", requestUrl, data, additionalHeaders || {});
        });
      }
      head(requestUrl, additionalHeaders) {
        return __awaiter2(this, void 0, void 0, function* () {
          return this.request("HEAD", requestUrl, null, additionalHeaders || {});
        });
      }
      sendStream(verb, requestUrl, stream, additionalHeaders) {
        return __awaiter2(this, void 0, void 0, function* () {
          return this.request(verb, requestUrl, stream, additionalHeaders);
        });
      }
      /**
       * Gets a typed object from an endpoint
       * Be aware that not found returns a null.  Other errors (4xx, 5xx) reject the promise
       */
      getJson(requestUrl_1) {
        return __awaiter2(this, arguments, void 0, function* (requestUrl, additionalHeaders = {}) {
          additionalHeaders[Headers2.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers2.Accept, MediaTypes.ApplicationJson);
          const res = yield this.get(requestUrl, additionalHeaders);
          return this._processResponse(res, this.requestOptions);
        });
      }
      postJson(requestUrl_1, obj_1) {
        return __awaiter2(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
          const data = JSON.stringify(obj, null, 2);
          additionalHeaders[Headers2.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers2.Accept, MediaTypes.ApplicationJson);
          additionalHeaders[Headers2.ContentType] = this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
          const res = yield this.post(requestUrl, data, additionalHeaders);
          return this._processResponse(res, this.requestOptions);
        });
      }
      putJson(requestUrl_1, obj_1) {
        return __awaiter2(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
          const data = JSON.stringify(obj, null, 2);
          additionalHeaders[Headers2.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers2.Accept, MediaTypes.ApplicationJson);
          additionalHeaders[Headers2.ContentType] = this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
          const res = yield this.put(requestUrl, data, additionalHeaders);
          return this._processResponse(res, this.requestOptions);
        });
      }
      patchJson(requestUrl_1, obj_1) {
        return __awaiter2(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
          const data = JSON.stringify(obj, null, 2);
          additionalHeaders[Headers2.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers2.Accept, MediaTypes.ApplicationJson);
          additionalHeaders[Headers2.ContentType] = this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
          const res = yield this.patch(requestUrl, data, additionalHeaders);
          return this._processResponse(res, this.requestOptions);
        });
      }
      /**
       * Makes a raw http request.
       * All other methods such as get, post, patch, and request ultimately call this.
       * Prefer get, del, post and patch
       */
      request(verb, requestUrl, data, headers) {
        return __awaiter2(this, void 0, void 0, function* () {
          if (this._disposed) {
            throw new Error("Client has already been disposed.");
          }
          const parsedUrl = new URL(requestUrl);
          let info2 = this._prepareRequest(verb, parsedUrl, headers);
          const maxTries = this._allowRetries && RetryableHttpVerbs.includes(verb) ? this._maxRetries + 1 : 1;
          let numTries = 0;
          let response;
          do {
            response = yield this.requestRaw(info2, data);
            if (response && response.message && response.message.statusCode === HttpCodes.Unauthorized) {
              let authenticationHandler;
              for (const handler of this.handlers) {
                if (handler.canHandleAuthentication(response)) {
                  authenticationHandler = handler;
                  break;
                }
              }
              if (authenticationHandler) {
                return authenticationHandler.handleAuthentication(this, info2, data);
              } else {
                return response;
              }
            }
            let redirectsRemaining = this._maxRedirects;
            while (response.message.statusCode && HttpRedirectCodes.includes(response.message.statusCode) && this._allowRedirects && redirectsRemaining > 0) {
              const redirectUrl = response.message.headers["location"];
              if (!redirectUrl) {
                break;
              }
              const parsedRedirectUrl = new URL(redirectUrl);
              if (parsedUrl.protocol === "https:" && parsedUrl.protocol !== parsedRedirectUrl.protocol && !this._allowRedirectDowngrade) {
                throw new Error("Redirect from HTTPS to HTTP protocol. This downgrade is not allowed for security reasons. If you want to allow this behavior, set the allowRedirectDowngrade option to true.");
              }
              yield response.readBody();
              if (parsedRedirectUrl.hostname !== parsedUrl.hostname) {
                for (const header in headers) {
                  if (header.toLowerCase() === "authorization") {
                    delete headers[header];
                  }
                }
              }
              info2 = this._prepareRequest(verb, parsedRedirectUrl, headers);
              response = yield this.requestRaw(info2, data);
              redirectsRemaining--;
            }
            if (!response.message.statusCode || !HttpResponseRetryCodes.includes(response.message.statusCode)) {
              return response;
            }
            numTries += 1;
            if (numTries < maxTries) {
              yield response.readBody();
              yield this._performExponentialBackoff(numTries);
            }
          } while (numTries < maxTries);
          return response;
        });
      }
      /**
       * Needs to be called if keepAlive is set to true in request options.
       */
      dispose() {
        if (this._agent) {
          this._agent.destroy();
        }
        this._disposed = true;
      }
      /**
       * Raw request.
       * @param info
       * @param data
       */
      requestRaw(info2, data) {
        return __awaiter2(this, void 0, void 0, function* () {
          return new Promise((resolve, reject) => {
            function callbackForResult(err, res) {
              if (err) {
                reject(err);
              } else if (!res) {
                reject(new Error("Unknown error"));
              } else {
                resolve(res);
              }
            }
            this.requestRawWithCallback(info2, data, callbackForResult);
          });
        });
      }
      /**
       * Raw request with callback.
       * @param info
       * @param data
       * @param onResult
       */
      requestRawWithCallback(info2, data, onResult) {
        if (typeof data === "string") {
          if (!info2.options.headers) {
            info2.options.headers = {};
          }
          info2.options.headers["Content-Length"] = Buffer.byteLength(data, "utf8");
        }
        let callbackCalled = false;
        function handleResult(err, res) {
          if (!callbackCalled) {
            callbackCalled = true;
            onResult(err, res);
          }
        }
        const req = info2.httpModule.request(info2.options, (msg) => {
          const res = new HttpClientResponse(msg);
          handleResult(void 0, res);
        });
        let socket;
        req.on("socket", (sock) => {
          socket = sock;
        });
        req.setTimeout(this._socketTimeout || 3 * 6e4, () => {
          if (socket) {
            socket.end();
          }
          handleResult(new Error(`Request timeout: ${info2.options.path}`));
        });
        req.on("error", function(err) {
          handleResult(err);
        });
        if (data && typeof data === "string") {
          req.write(data, "utf8");
        }
        if (data && typeof data !== "string") {
          data.on("close", function() {
            req.end();
          });
          data.pipe(req);
        } else {
          req.end();
        }
      }
      /**
       * Gets an http agent. This function is useful when you need an http agent that handles
       * routing through a proxy server - depending upon the url and proxy environment variables.
       * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
       */
      getAgent(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        return this._getAgent(parsedUrl);
      }
      getAgentDispatcher(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        const proxyUrl = pm.getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (!useProxy) {
          return;
        }
        return this._getProxyAgentDispatcher(parsedUrl, proxyUrl);
      }
      _prepareRequest(method, requestUrl, headers) {
        const info2 = {};
        info2.parsedUrl = requestUrl;
        const usingSsl = info2.parsedUrl.protocol === "https:";
        info2.httpModule = usingSsl ? https : http;
        const defaultPort = usingSsl ? 443 : 80;
        info2.options = {};
        info2.options.host = info2.parsedUrl.hostname;
        info2.options.port = info2.parsedUrl.port ? parseInt(info2.parsedUrl.port) : defaultPort;
        info2.options.path = (info2.parsedUrl.pathname || "") + (info2.parsedUrl.search || "");
        info2.options.method = method;
        info2.options.headers = this._mergeHeaders(headers);
        if (this.userAgent != null) {
          info2.options.headers["user-agent"] = this.userAgent;
        }
        info2.options.agent = this._getAgent(info2.parsedUrl);
        if (this.handlers) {
          for (const handler of this.handlers) {
            handler.prepareRequest(info2.options);
          }
        }
        return info2;
      }
      _mergeHeaders(headers) {
        if (this.requestOptions && this.requestOptions.headers) {
          return Object.assign({}, lowercaseKeys(this.requestOptions.headers), lowercaseKeys(headers || {}));
        }
        return lowercaseKeys(headers || {});
      }
      /**
       * Gets an existing header value or returns a default.
       * Handles converting number header values to strings since HTTP headers must be strings.
       * Note: This returns string | string[] since some headers can have multiple values.
       * For headers that must always be a single string (like Content-Type), use the
       * specialized _getExistingOrDefaultContentTypeHeader method instead.
       */
      _getExistingOrDefaultHeader(additionalHeaders, header, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
          const headerValue = lowercaseKeys(this.requestOptions.headers)[header];
          if (headerValue) {
            clientHeader = typeof headerValue === "number" ? headerValue.toString() : headerValue;
          }
        }
        const additionalValue = additionalHeaders[header];
        if (additionalValue !== void 0) {
          return typeof additionalValue === "number" ? additionalValue.toString() : additionalValue;
        }
        if (clientHeader !== void 0) {
          return clientHeader;
        }
        return _default;
      }
      /**
       * Specialized version of _getExistingOrDefaultHeader for Content-Type header.
       * Always returns a single string (not an array) since Content-Type should be a single value.
       * Converts arrays to comma-separated strings and numbers to strings to ensure type safety.
       * This was split from _getExistingOrDefaultHeader to provide stricter typing for callers
       * that assign the result to places expecting a string (e.g., additionalHeaders[Headers.ContentType]).
       */
      _getExistingOrDefaultContentTypeHeader(additionalHeaders, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
          const headerValue = lowercaseKeys(this.requestOptions.headers)[Headers2.ContentType];
          if (headerValue) {
            if (typeof headerValue === "number") {
              clientHeader = String(headerValue);
            } else if (Array.isArray(headerValue)) {
              clientHeader = headerValue.join(", ");
            } else {
              clientHeader = headerValue;
            }
          }
        }
        const additionalValue = additionalHeaders[Headers2.ContentType];
        if (additionalValue !== void 0) {
          if (typeof additionalValue === "number") {
            return String(additionalValue);
          } else if (Array.isArray(additionalValue)) {
            return additionalValue.join(", ");
          } else {
            return additionalValue;
          }
        }
        if (clientHeader !== void 0) {
          return clientHeader;
        }
        return _default;
      }
      _getAgent(parsedUrl) {
        let agent;
        const proxyUrl = pm.getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (this._keepAlive && useProxy) {
          agent = this._proxyAgent;
        }
        if (!useProxy) {
          agent = this._agent;
        }
        if (agent) {
          return agent;
        }
        const usingSsl = parsedUrl.protocol === "https:";
        let maxSockets = 100;
        if (this.requestOptions) {
          maxSockets = this.requestOptions.maxSockets || http.globalAgent.maxSockets;
        }
        if (proxyUrl && proxyUrl.hostname) {
          const agentOptions = {
            maxSockets,
            keepAlive: this._keepAlive,
            proxy: Object.assign(Object.assign({}, (proxyUrl.username || proxyUrl.password) && {
              proxyAuth: `${proxyUrl.username}:${proxyUrl.password}`
            }), { host: proxyUrl.hostname, port: proxyUrl.port })
          };
          let tunnelAgent;
          const overHttps = proxyUrl.protocol === "https:";
          if (usingSsl) {
            tunnelAgent = overHttps ? tunnel.httpsOverHttps : tunnel.httpsOverHttp;
          } else {
            tunnelAgent = overHttps ? tunnel.httpOverHttps : tunnel.httpOverHttp;
          }
          agent = tunnelAgent(agentOptions);
          this._proxyAgent = agent;
        }
        if (!agent) {
          const options = { keepAlive: this._keepAlive, maxSockets };
          agent = usingSsl ? new https.Agent(options) : new http.Agent(options);
          this._agent = agent;
        }
        if (usingSsl && this._ignoreSslError) {
          agent.options = Object.assign(agent.options || {}, {
            rejectUnauthorized: false
          });
        }
        return agent;
      }
      _getProxyAgentDispatcher(parsedUrl, proxyUrl) {
        let proxyAgent;
        if (this._keepAlive) {
          proxyAgent = this._proxyAgentDispatcher;
        }
        if (proxyAgent) {
          return proxyAgent;
        }
        const usingSsl = parsedUrl.protocol === "https:";
        proxyAgent = new undici_1.ProxyAgent(Object.assign({ uri: proxyUrl.href, pipelining: !this._keepAlive ? 0 : 1 }, (proxyUrl.username || proxyUrl.password) && {
          token: `Basic ${Buffer.from(`${proxyUrl.username}:${proxyUrl.password}`).toString("base64")}`
        }));
        this._proxyAgentDispatcher = proxyAgent;
        if (usingSsl && this._ignoreSslError) {
          proxyAgent.options = Object.assign(proxyAgent.options.requestTls || {}, {
            rejectUnauthorized: false
          });
        }
        return proxyAgent;
      }
      _getUserAgentWithOrchestrationId(userAgent) {
        const baseUserAgent = userAgent || "actions/http-client";
        const orchId = process.env["ACTIONS_ORCHESTRATION_ID"];
        if (orchId) {
          const sanitizedId = orchId.replace(/[^a-z0-9_.-]/gi, "_");
          return `${baseUserAgent} actions_orchestration_id/${sanitizedId}`;
        }
        return baseUserAgent;
      }
      _performExponentialBackoff(retryNumber) {
        return __awaiter2(this, void 0, void 0, function* () {
          retryNumber = Math.min(ExponentialBackoffCeiling, retryNumber);
          const ms = ExponentialBackoffTimeSlice * Math.pow(2, retryNumber);
          return new Promise((resolve) => setTimeout(() => resolve(), ms));
        });
      }
      _processResponse(res, options) {
        return __awaiter2(this, void 0, void 0, function* () {
          return new Promise((resolve, reject) => __awaiter2(this, void 0, void 0, function* () {
            const statusCode = res.message.statusCode || 0;
            const response = {
              statusCode,
              result: null,
              headers: {}
            };
            if (statusCode === HttpCodes.NotFound) {
              resolve(response);
            }
            function dateTimeDeserializer(key, value) {
              if (typeof value === "string") {
                const a = new Date(value);
                if (!isNaN(a.valueOf())) {
                  return a;
                }
              }
              return value;
            }
            let obj;
            let contents;
            try {
              contents = yield res.readBody();
              if (contents && contents.length > 0) {
                if (options && options.deserializeDates) {
                  obj = JSON.parse(contents, dateTimeDeserializer);
                } else {
                  obj = JSON.parse(contents);
                }
                response.result = obj;
              }
              response.headers = res.message.headers;
            } catch (err) {
            }
            if (statusCode > 299) {
              let msg;
              if (obj && obj.message) {
                msg = obj.message;
              } else if (contents && contents.length > 0) {
                msg = contents;
              } else {
                msg = `Failed request: (${statusCode})`;
              }
              const err = new HttpClientError(msg, statusCode);
              err.result = response.result;
              reject(err);
            } else {
              resolve(response);
            }
          }));
        });
      }
    };
    exports.HttpClient = HttpClient2;
    var lowercaseKeys = (obj) => Object.keys(obj).reduce((c, k) => (c[k.toLowerCase()] = obj[k], c), {});
  }
});

// src/action.ts
import { setFlagsFromString } from "node:v8";

// ../../../work/main/node_modules/@actions/github/lib/context.js
import { readFileSync, existsSync } from "fs";
import { EOL } from "os";
var Context = class {
  /**
   * Hydrate the context from the environment
   */
  constructor() {
    var _a, _b, _c;
    this.payload = {};
    if (process.env.GITHUB_EVENT_PATH) {
      if (existsSync(process.env.GITHUB_EVENT_PATH)) {
        this.payload = JSON.parse(readFileSync(process.env.GITHUB_EVENT_PATH, { encoding: "utf8" }));
      } else {
        const path = process.env.GITHUB_EVENT_PATH;
        process.stdout.write(`GITHUB_EVENT_PATH ${path} does not exist${EOL}`);
      }
    }
    this.eventName = process.env.GITHUB_EVENT_NAME;
    this.sha = process.env.GITHUB_SHA;
    this.ref = process.env.GITHUB_REF;
    this.workflow = process.env.GITHUB_WORKFLOW;
    this.action = process.env.GITHUB_ACTION;
    this.actor = process.env.GITHUB_ACTOR;
    this.job = process.env.GITHUB_JOB;
    this.runAttempt = parseInt(process.env.GITHUB_RUN_ATTEMPT, 10);
    this.runNumber = parseInt(process.env.GITHUB_RUN_NUMBER, 10);
    this.runId = parseInt(process.env.GITHUB_RUN_ID, 10);
    this.apiUrl = (_a = process.env.GITHUB_API_URL) !== null && _a !== void 0 ? _a : `https://api.github.com`;
    this.serverUrl = (_b = process.env.GITHUB_SERVER_URL) !== null && _b !== void 0 ? _b : `https://github.com`;
    this.graphqlUrl = (_c = process.env.GITHUB_GRAPHQL_URL) !== null && _c !== void 0 ? _c : `https://api.github.com/graphql`;
  }
  get issue() {
    const payload = this.payload;
    return Object.assign(Object.assign({}, this.repo), { number: (payload.issue || payload.pull_request || payload).number });
  }
  get repo() {
    if (process.env.GITHUB_REPOSITORY) {
      const [owner, repo] = process.env.GITHUB_REPOSITORY.split("/");
      return { owner, repo };
    }
    if (this.payload.repository) {
      return {
        owner: this.payload.repository.owner.login,
        repo: this.payload.repository.name
      };
    }
    throw new Error("context.repo requires a GITHUB_REPOSITORY environment variable like 'owner/repo'");
  }
};

// ../../../work/main/node_modules/@actions/github/lib/internal/utils.js
var httpClient = __toESM(require_lib(), 1);
var import_undici = __toESM(require_undici(), 1);
var __awaiter = function(thisArg, _arguments, P, generator) {
  function adopt(value) {
    return value instanceof P ? value : new P(function(resolve) {
      resolve(value);
    });
  }
  return new (P || (P = Promise))(function(resolve, reject) {
    function fulfilled(value) {
      try {
        step(generator.next(value));
      } catch (e) {
        reject(e);
      }
    }
    function rejected(value) {
      try {
        step(generator["throw"](value));
      } catch (e) {
        reject(e);
      }
    }
    function step(result) {
      result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
    }
    step((generator = generator.apply(thisArg, _arguments || [])).next());
  });
};
function getProxyAgent(destinationUrl) {
  const hc = new httpClient.HttpClient();
  return hc.getAgent(destinationUrl);
}
function getProxyAgentDispatcher(destinationUrl) {
  const hc = new httpClient.HttpClient();
  return hc.getAgentDispatcher(destinationUrl);
}
function getProxyFetch(destinationUrl) {
  const httpDispatcher = getProxyAgentDispatcher(destinationUrl);
  const proxyFetch = (url, opts) => __awaiter(this, void 0, void 0, function* () {
    return (0, import_undici.fetch)(url, Object.assign(Object.assign({}, opts), { dispatcher: httpDispatcher }));
  });
  return proxyFetch;
}
function getApiBaseUrl() {
  return process.env["GITHUB_API_URL"] || "https://api.github.com";
}

// ../../../work/main/node_modules/@actions/github/lib/utils.js
var context = new Context();
var baseUrl = getApiBaseUrl();
var defaults = {
  baseUrl,
  request: {
    agent: getProxyAgent(baseUrl),
    fetch: getProxyFetch(baseUrl)
  }
};
var GitHub = Octokit.plugin(restEndpointMethods, paginateRest).defaults(defaults);

// ../../../work/main/node_modules/@actions/github/lib/github.js
var context2 = new Context();

// src/hosts/github/credentials.ts
var FEDERATION = ["anthropic-federation-rule-id", "anthropic-organization-id", "anthropic-service-account-id"];
function credentials(links) {
  const [ruleId = "", organizationId = "", serviceAccountId = ""] = FEDERATION.map((name) => getInput(name));
  const missing = FEDERATION.filter((name) => !getInput(name));
  if (missing.length === FEDERATION.length) return keyCredentials(links);
  if (missing.length > 0) {
    throw new Problem(
      `Federation needs ${codeList(missing)} too.`,
      "Copy that from the Claude Console into the workflow."
    );
  }
  if (!process.env.ACTIONS_ID_TOKEN_REQUEST_URL) {
    throw new Problem(
      "Federation needs an identity token, and this job may not ask for one.",
      "Add `id-token: write` to the workflow's `permissions`."
    );
  }
  const workspaceId = getInput("anthropic-workspace-id") || void 0;
  const identityToken = () => getIDToken("https://api.anthropic.com");
  return { federation: { ruleId, organizationId, serviceAccountId, workspaceId, identityToken } };
}
function ownCredentials() {
  const tokens = Object.entries(process.env).flatMap(
    ([name, value = ""]) => /^ACTIONS_.*TOKEN$/.test(name) ? value : []
  );
  return [getInput("github-token"), getInput("anthropic-api-key"), ...tokens];
}
function keyCredentials(links) {
  const apiKey = getInput("anthropic-api-key");
  if (apiKey) setSecret(apiKey);
  const ifMissing = new Problem(
    "There is no Anthropic API key.",
    "Save a key as the repository secret `ANTHROPIC_API_KEY`, which the workflow passes as `anthropic-api-key`.",
    { links: [{ label: "Open the secrets", url: links.settings("secrets/actions") }] }
  );
  return { apiKey, ifMissing };
}

// src/hosts/github/action-runtime.ts
var STAGE_MINUTES = 45;
var SETTINGS = ["model", "effort", "max-cost", "max-run-cost", "checkpoints", "review", "allowed-tools"];
function actionRuntime(links) {
  return () => {
    cancelled.throwIfAborted();
    const dryRun = isDryRun2();
    const signal = AbortSignal.any([cancelled, timeLimit()]);
    const grant = parseGrant(inputs(["access", "hosts", "secrets"]), "the workflow");
    for (const value of grant.secrets.map((name) => process.env[name]?.trim())) if (value) setSecret(value);
    return {
      dryRun,
      signal,
      defaults: parseSettings(inputs(SETTINGS), "the workflow"),
      grant,
      credentials: ownCredentials(),
      // The Action's own inputs, the key and the token among them, arrive as variables too, and are kept from the
      // stage's tools.
      environment: Object.fromEntries(
        Object.entries(process.env).filter(([name]) => !/^(?:INPUT|ACTIONS)_/.test(name))
      ),
      disposable: process.env.RUNNER_ENVIRONMENT === "github-hosted",
      say: (line) => {
        info(logLine(line));
      },
      chooseModel: (settings) => dryRun ? dryRunModel : connectModel(settings, credentials(links), { environment: process.env, signal })
    };
  };
}
function inputs(names) {
  return Object.fromEntries(names.map((name) => [name, getInput(name)]));
}
function isDryRun2() {
  const value = getInput("dry-run").toLowerCase();
  if (["", "true", "false"].includes(value)) return value === "true";
  throw new Problem(`\`dry-run\` cannot be \`${value}\`.`, "Make it `true` or `false`.");
}
function timeLimit() {
  const limit = new AbortController();
  const timeUp = () => {
    limit.abort(
      new Problem(
        `The stage took more than ${STAGE_MINUTES} minutes.`,
        "Ask for less in the contract, or lower `effort`."
      )
    );
  };
  setTimeout(timeUp, STAGE_MINUTES * 6e4).unref();
  return limit.signal;
}

// src/hosts/github/dispatch.ts
import { posix } from "node:path";

// src/hosts/github/render/status-text.ts
function statusText({ links, base }, state, phase, edited) {
  const { run, stages, otherBranches, kept } = state;
  const current = currentOf(state);
  const name = current ? code(current.stage.id) : "the last step";
  const pull = `#${current?.proposal?.id ?? ""}`;
  const open = current?.proposal?.state === "open";
  const phases = {
    working: [
      "\u23F3 working",
      `**Working on ${name}.** ${open ? `The result will appear in ${pull}.` : "Its pull request will appear here."}` + (edited ? "" : ` [Watch the job](${links.job()}).`)
    ],
    checkpoint: [
      `\u270B at a checkpoint, ${pull}`,
      `**Waiting for you:** ${name} ${current?.proposed?.waiting?.access ? "asks for access" : "has a question"} in ${pull}.`
    ],
    review: [
      `\u{1F440} in review, ${pull}`,
      `**Waiting for you:** review ${pull}, then merge it or add the label \`${NEXT_LABEL}\`.`
    ],
    paused: [
      `\u23F8\uFE0F paused, ${pull}`,
      `**Paused:** ${pull} was closed without merging. Write \`/icm retry\` to take it up again, \`/icm redo\` to have the stage written afresh, or \`/icm skip\` to leave it out.`
    ],
    failed: [
      "\u274C stopped",
      `**Stopped at ${name}.** A comment ${open ? `in ${pull}` : "on the issue"} says why, and what to do.`
    ],
    closed: ["\u23F9\uFE0F cancelled", "**Cancelled:** this issue is closed. Write `/icm retry` to take the run up again."],
    finished: ["", "**Finished.** The results are linked in a comment on the issue."]
  };
  const [cell, headline] = phases[phase];
  const later = ({ proposal, merged }) => proposal?.state === "open" ? `on hold, #${proposal.id}` : merged ? "to follow again" : "to come";
  const progress = (entry) => ({
    done: `\u2705 [done](${links.folder(base, runFolder(run, entry.stage))})`,
    skipped: "skipped",
    current: cell,
    "to come": later(entry)
  })[standingOf(state, entry)];
  const row = (entry) => {
    const record = latestOf(entry);
    const share = edited?.get(entry.stage.id);
    const long = [share === void 0 ? "" : `${Math.ceil(share * 100)}%`, (entry.stale ?? []).map(code).join(", ")];
    return [code(entry.stage.id), progress(entry), record ? dollars(record.cost) : "", ...edited ? long : []];
  };
  const gone = otherBranches.flatMap(({ proposal }) => proposal?.state === "open" ? `#${proposal.id}` : []);
  const titles = ["Stage", "Status", "Cost", ...edited ? ["Changed by people", "Inputs changed since"] : []];
  return paragraphs(
    headline,
    table(6e4, titles, stages.map(row)),
    edited && stages.some(({ stale }) => stale?.length) && "Write `/icm redo stale` to bring the run up to date.",
    gone.length > 0 && `The stage of ${gone.join(" and ")} was removed or renamed. Copy what you want to keep from there, and close it.`,
    kept.length > 0 && plain(`Kept, as branches with edits that were never merged: ${codeList(kept)}.`),
    `Run ${code(run.id)} of ${code(run.workspace.name)}. Cost so far: ${dollars(runSpending(state).cost)}. \`/icm help\` lists the commands.`
  );
}

// src/hosts/github/job-outputs.ts
async function report(scope, state, phase) {
  const entry = currentOf(state) ?? lastMerged(state);
  const outputs = {
    run: state.run.id,
    stage: entry?.stage.id ?? "",
    status: phase,
    "pull-request": entry?.proposal?.id ?? "",
    ref: entry?.branch?.name ?? scope.base,
    files: writtenPaths(state.run, entry && latestOf(entry)),
    cost: runSpending(state).cost ?? ""
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
  info(`The run of issue ${scope.issue} is now in the phase "${phase}".`);
  await summary.addRaw(`${statusText(scope, state, phase)}
`).write();
}

// src/hosts/github/render/github-words.ts
var WORDS = {
  suggestion({ command, stage, bare }) {
    if (command === "revise") return "write `/icm` and then what you want changed";
    return `${bare ? "" : "write "}\`/icm ${command}${stage === void 0 ? "" : ` ${stage}`}\``;
  },
  phrases: {
    accepted: "merged",
    "an accepted stage": "a merged stage",
    "where limits are set": "in the workflow or on the command line",
    "where the model is set": "in the workflow"
  },
  proposal: (number) => `pull request ${number}`
};
function inGitHubWords(given) {
  return inWords(given, WORDS);
}

// src/hosts/github/render/help.ts
var HELP = paragraphs(
  "Write a command on a line of its own, in a comment on a run's issue or pull request. It takes write access.",
  table(
    4e3,
    ["Command", "What it does"],
    [
      ["`/icm next`", "Merges the stage and starts the next. At a checkpoint, takes the recommendation."],
      ["`/icm` and your own words", "Has the stage revised. At a checkpoint, it is your answer."],
      ["`/icm redo`", "Has the stage written afresh."],
      ["`/icm redo 01`", "The same for an earlier stage. The stages after it then follow again."],
      ["`/icm redo stale`", "Brings up to date the stages whose inputs have changed, and keeps your edits."],
      ["`/icm skip`", "Leaves this stage out."],
      ["`/icm from 03`", "Goes straight to that stage. It also works as a line in the issue's text."],
      ["`/icm retry`", "Goes on after a failure, a pause or a cancellation."],
      ["`/icm cancel`", "Closes the run and tidies its branches."],
      ["`/icm status`", "Shows each stage, what is stale, and how much people changed."],
      ["`/icm setup`", "On an issue of its own: asks a workspace's questionnaire, or changes an answer."],
      ["`/icm allow`", "Grants a stage the access that it asks for, in this run."],
      ["`/icm verdict NAME`", "Overrules a stage's verdict, or its choice of the next stage."],
      ["`/icm learn`", "Proposes a change to the workspace from corrections that keep coming back."]
    ]
  ),
  'On a pull request, the labels `icm:next`, `icm:revise` and `icm:redo` do the same, and "Request changes" starts a revision.',
  "During a setup, your own words answer its questions, `/icm next` takes the defaults, and `/icm skip` starts the run without it."
);

// src/hosts/github/dispatch.ts
async function dispatch(call) {
  const { event, scope, host } = call;
  const { command, pull } = event;
  if (command.kind === "help" || command.kind === "mistyped") return answer(call, HELP).then(() => []);
  if (command.kind === "learn")
    return learn(call).then(
      () => [],
      (error) => Promise.reject(toAskAgain(explain(error)))
    );
  if (command.kind === "setup" || pull?.branch === setupBranch(scope.issue)) return advanceSetup(call, command);
  if (TRAITS[command.kind].readsAhead) host.readAhead(event);
  const isTypedOnIssue = !pull && !event.label && event.sender !== void 0;
  const heads = isTypedOnIssue ? await branchesUnder(scope.client, branchPrefix(scope.issue)) : void 0;
  if (heads?.some(({ name }) => name === setupBranch(scope.issue))) return advanceSetup(call, command);
  if (heads?.length === 0 && event.comment === void 0) return [];
  const mayHaveNoRun = !pull && !event.start && !event.setup && !heads?.length;
  if (mayHaveNoRun && await wantsOnlySetup(call)) return advanceSetup(call, command);
  if (command.kind === "status") return status(call).then(() => []);
  const [next] = await advanceRun(
    call,
    command,
    heads?.map(({ head }) => head)
  );
  return next?.to === "setup" ? advanceSetup(call, command, next.workspace) : [];
}
async function wantsOnlySetup({ scope, host }) {
  if (!(await readIssue(scope)).wantsOnlySetup) return false;
  return findRun(await host.search()).then(() => false, ifProblem(true));
}
function answerKey({ event, job }) {
  return `answer ${event.id ?? job.id}`;
}
function answer(call, text) {
  return commentsOn(call.scope.client, call.event.number)(answerKey(call), text);
}
async function isAnswered(call) {
  return await findComment(call.scope.client, call.event.number, answerKey(call)) !== void 0;
}
function runEventOf({ event, job, scope }, command, heads) {
  const { id, at, pull, start, setup } = event;
  return {
    command,
    id,
    setup,
    again: job.attempt > 1,
    byComment: event.comment !== void 0,
    start: start && { workspace: start.workspace, ...briefOfIssue(scope, start.topic, start.brief) },
    about: pull && { proposal: String(pull.number), branch: pull.branch },
    seen: pull ? [pull.head] : heads,
    // GitHub's times are in whole seconds.
    askedBy: at ? Date.parse(at) + 1e3 : void 0
  };
}
async function advanceRun(call, command, heads) {
  const { event, job, scope, host } = call;
  const patience = TRAITS[command.kind].waitsLong ? "long" : "short";
  const handOvers = await host.locked(scope.issue, { ...event, patience }, async () => {
    const wasSkipped = command.kind === "skip" && await isAnswered(call);
    if (wasSkipped && job.attempt === 1) return [];
    const resumes = wasSkipped || command.kind === "proceed" && job.attempt > 1;
    const result = await advance(
      host,
      runSubject(host),
      runEventOf(call, resumes ? { kind: "resume" } : command, heads)
    );
    if (result.phase) await report(scope, result.state, result.phase);
    if (result.answer) await answer(call, plain(inGitHubWords(result.answer)));
    return result.handOvers;
  });
  return handOvers ?? [];
}
async function advanceSetup(call, command, wanted) {
  const { event, job, scope, host } = call;
  const [{ setupSubject }, { setupHost }] = await Promise.all([
    import("./setup-subject-X3E4EYKL.js"),
    import("./setup-host-OAYQJFTP.js")
  ]);
  const setups = setupHost(scope, host, (text) => answer(call, text));
  const subject2 = setupSubject(host, setups, { wanted, replyId: event.id ?? `job-${job.id}` });
  const claim = { number: event.number, patience: "long" };
  return (await host.locked("setup", claim, () => advance(host, subject2, runEventOf(call, command))))?.handOvers ?? [];
}
async function learn(call) {
  const { event, scope, host } = call;
  const [{ learnSubject }, { learnHost }, { learnAnswer }, run] = await Promise.all([
    import("./learn-subject-5KAQFOQ4.js"),
    import("./learn-host-UGP7QGFH.js"),
    import("./lessons-text-PEP42ZHE.js"),
    readRun(host, { command: { kind: "learn" } })
  ]);
  const subject2 = learnSubject(host, learnHost(scope, host, run), run);
  await host.locked(posix.basename(lessonsBranch(run.run.workspace)), { ...event, patience: "long" }, async () => {
    if (await isAnswered(call)) return;
    await answer(call, learnAnswer((await advance(host, subject2, runEventOf(call, { kind: "learn" }))).state));
  });
}
async function status(call) {
  const { scope, host } = call;
  const [{ state, phase, edited }, lock] = await Promise.all([
    readStatus(host),
    headOf(scope.client, lockRef(scope.issue))
  ]);
  await answer(call, statusText(scope, state, lock ? "working" : phase, edited));
}

// src/hosts/github/events/admit.ts
async function locateEvent({ octokit, at }, event, base) {
  if (!event.pull) return { ...event, issue: event.number, pull: void 0 };
  const pull = event.pull === "unread" ? ownPull(pullSchema.parse((await octokit.pulls.get({ ...at, pull_number: event.number })).data)) : event.pull;
  const issue = pull?.base === base ? issueOfBranch(pull.branch) : void 0;
  return issue === void 0 ? void 0 : { ...event, issue, pull };
}
async function admit(client, event) {
  const { octokit, at } = client;
  const { sender, label, comment, command, pull } = event;
  if (sender === void 0) return event;
  const writer = await mayWrite(client, sender);
  if (!writer && !label && !event.id) return { ...event, command: { kind: "report" } };
  const misplaced = label !== void 0 && !pull && !["resume", "setup"].includes(command.kind);
  if (label !== void 0 && (pull || misplaced || !writer)) {
    const removal = octokit.issues.removeLabel({ ...at, issue_number: event.number, name: label }).catch(allow(404));
    meanwhile(client, removal.catch(warn(`take the label ${label} off`)));
  }
  if (!writer) {
    throw refusal(
      `${label === void 0 ? "That" : `\`${label}\``} was not acted on, because \`${sender}\` has no write access to this repository.`,
      `Ask somebody who has write access to ${label === void 0 ? "ask for it" : "add the label"}.`
    );
  }
  if (comment !== void 0) {
    void octokit.reactions.createForIssueComment({ ...at, comment_id: comment, content: "eyes" }).catch(warn("react"));
  }
  if (misplaced) {
    throw refusal(
      `\`${label}\` does nothing on an issue.`,
      "Add it to the stage's pull request, which the status comment links to."
    );
  }
  if (command.kind !== "mistyped") return event;
  throw label === void 0 ? refusal(
    `That is not a command, so nothing was done. Did you mean \`/icm ${command.meant}\`?`,
    "Write it again. If you meant it as an answer or as feedback, say it in a few more words. `/icm help` lists the commands."
  ) : refusal(
    `\`${label}\` does nothing on a pull request.`,
    `Did you mean \`${closest(label, Object.keys(BUTTONS))}\`?`
  );
}

// src/hosts/github/pulls/merge-pull.ts
var METHODS = ["merge", "squash", "rebase"];
var METHOD_REFUSED = /(?:merges?|commits) (?:are|is) not allowed|merge method|must not contain merge commits/i;
async function mergePull({ octokit, at }, pull_number, sha) {
  cancelled.throwIfAborted();
  let rejected;
  for (const merge_method of METHODS) {
    try {
      await patiently(
        () => octokit.pulls.merge({ ...at, pull_number, sha, merge_method }),
        (error) => /base branch was modified|not mergeable|already in progress/i.test(reasonOf(error))
      );
      return;
    } catch (error) {
      if (![405, 409, 422].includes(statusOf(error) ?? 0)) throw error;
      rejected = error;
      if (!METHOD_REFUSED.test(reasonOf(error))) break;
    }
  }
  const { data: pull } = await octokit.pulls.get({ ...at, pull_number });
  if (pull.merged) return;
  if (pull.state === "closed")
    throw refusal("This pull request is closed.", `Reopen it, then merge it or add \`${NEXT_LABEL}\` again.`);
  if (pull.head.sha !== sha) {
    throw refusal(
      "This pull request changed after you asked, so it was not merged.",
      `Look at the change, then add \`${NEXT_LABEL}\` again.`
    );
  }
  if (pull.draft)
    throw refusal(
      "This pull request is a draft.",
      `Mark it ready for review, then merge it or add \`${NEXT_LABEL}\` again.`
    );
  if (pull.mergeable === false)
    throw refusal(
      "This pull request has conflicts.",
      "Resolve them, then merge it with the button on this page. Or write `/icm redo`, to have the stage written afresh on the files as they now are."
    );
  throw refusal(
    `GitHub did not let the runner merge this pull request. It said: "${reasonOf(rejected)}".`,
    "Get the approvals or checks that branch protection asks for, then merge it with the button on this page. The run goes on from there."
  );
}

// src/hosts/github/render/audit-text.ts
var MARKS = { passed: "\u2705", failed: "\u274C", "not checkable": "\u2796" };
function failedChecksAlert({ checks: { failed } }) {
  const title = failed.length === 1 ? "A check still fails" : `${failed.length} checks still fail`;
  return failed.length > 0 && alert("CAUTION", `**${title}:**
${bullets(3e3, failed.map(finding))}`);
}
function allChecks({ record, checks }) {
  const { audit, repairs } = record;
  if (audit.length === 0) return false;
  const findings = audit.map(finding);
  const passed = checks.passed.length;
  if (isDryRun(record))
    return collapsed(`Checks: ${audit.length}, which a dry run does not make`, bullets(7e3, findings));
  const title = `Checks: ${passed} of ${audit.length} passed${repairs > 0 ? `, after ${counted(repairs, "repair")}` : ""}`;
  return passed < audit.length ? list(title, findings, 7e3) : collapsed(`${MARKS.passed} ${title}`, bullets(7e3, findings));
}
function finding({ check, result, evidence }) {
  return `${MARKS[result]} **${result}**: ${plain(shorten(check, 300))}${evidence && `<br><sub>${plain(shorten(evidence, 500))}</sub>`}`;
}

// src/hosts/github/render/pictures-text.ts
import { posix as posix2 } from "node:path";
var LONGEST = 12e3;
var MOST_UNFOLDED = 4;
var WIDTH = { frame: 240, other: 400 };
function picturesText(page, longest = LONGEST) {
  const { state, record, written } = page;
  if (isDryRun(record)) return "";
  const inRepository = (path) => joinPath(state.run.workspace.path, path);
  const recorded = record.pictures.map(({ path, of }) => ({ path: inRepository(path), of: of && inRepository(of) }));
  const found = inNaturalOrder(written.filter(isPictureName)).map((path) => ({ path, of: subjectOf(path, written) }));
  const rendered = recorded.length > 0 ? recorded.filter(({ path }) => written.includes(path)) : found;
  const drawings = rendered.some(({ of }) => of) ? [] : written.filter((path) => /\.svg$/i.test(path));
  const pictures = [...rendered, ...drawings.map((path) => ({ path, of: void 0 }))];
  const all = [...found, ...pictures.slice(rendered.length)];
  for (let most = pictures.length; most > 0; most--) {
    const groups = Object.values(groupBy(spread(pictures, most), ({ of }) => of ?? ""));
    const unfolded = groups.length > 2 ? 1 : MOST_UNFOLDED;
    const text = paragraphs("### Pictures", ...groups.map((group) => groupText(page, group, all, unfolded)));
    if (text.length <= Math.min(longest, LONGEST)) return text;
  }
  return "";
}
function groupText({ links, entry, branch }, group, all, unfolded) {
  const [{ path: first, of } = { path: "", of: void 0 }] = group;
  const commit = entry.branch?.head ?? branch;
  const width = WIDTH[of && isVideoName(of) ? "frame" : "other"];
  const images = group.map(({ path }) => {
    const alt = posix2.basename(path) + (of ? `, a picture of ${posix2.basename(of)}` : "");
    return `<img src="${links.raw(commit, path)}" alt="${attribute(alt)}" width="${width}">`;
  });
  const total = all.filter((picture) => picture.of === of).length;
  const folded = images.length > unfolded + 1 ? images.splice(unfolded) : [];
  return paragraphs(
    of && `**${code(posix2.basename(of))}**: [download](${links.raw(commit, of)})`,
    images.join(" "),
    folded.length > 0 && collapsed(`${folded.length} more`, folded.join(" ")),
    total > group.length && `These are ${group.length} of ${total}. [See all](${links.folder(commit, posix2.dirname(first))}).`
  );
}
function attribute(text) {
  return inert(shorten(text, 120)).replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

// src/hosts/github/render/receipt.ts
var LAYERS = ["workspace", "routing", "contract", "reference", "working file"];
function receipt({ links, state: { run }, entry: { stage }, record, branch, deleted }) {
  const { inputs: inputs2, usage, cost, model } = record;
  const sent = new Set(inputs2.filter(({ status: status2 }) => status2 === "loaded").map(({ path }) => path)).size;
  const gone = deleted.map((path) => relativePath(run.workspace.path, path));
  const dry = isDryRun(record);
  return collapsed(
    `Receipt: ${counted(sent, "file")} ${dry ? "would be sent" : "sent"}, cost ${dollars(cost)}`,
    "Beside the topic, the runner's own instructions and what its tools fetched, the stage was given this and nothing else:",
    table(1e4, ["File", "Layer", "Part", "Tokens (estimated)"], inputs2.map(rowOf)),
    ...beyondContract(record, gone),
    record.packages.length > 0 && `Installed for its commands: ${record.packages.map(code).join(", ")}.`,
    !dry && model !== void 0 && `${code(model)}, ${counted(usage.calls, "call")}: ${figure(inputTokens(usage))} tokens in (${figure(usage.cacheRead)} read from the cache, ${figure(usage.cacheWrite)} written to it), ${figure(usage.output)} out. ` + (cost === null ? "This version has no price for that model." : `Cost at list prices: ${dollars(cost)}.`),
    `The [record](${links.read(branch, recordPath(run, stage))}) tells the runner where this stage stands. Leave it in place.`
  );
}
function beyondContract(record, deleted) {
  const { access, opened, commands, changed, tools, hosts, secrets } = record;
  if (!access) return [];
  const how = ({ path, before }) => deleted.includes(path) ? "deleted" : before ? "changed" : "new";
  const parts = Object.entries({
    Read: opened.map(({ path }) => code(path)),
    Ran: commands.map((line) => code(shorten(line, 120))),
    Used: tools.filter((tool) => !tool.startsWith("Bash(")).map(code),
    "Connected to": hosts.map(code),
    "Secrets that its commands or servers got": secrets.map(code),
    "Changed outside its own folder": changed.map((file) => `${code(file.path)} (${how(file)})`)
  }).filter(([, items]) => items.length > 0);
  return [
    `It had \`access: ${access}\`${parts.length === 0 ? ", and read, ran and changed nothing more." : ":"}`,
    ...parts.map(([title, items]) => paragraphs(`**${title}**`, bullets(2e3, items)))
  ];
}
function rowOf({ path, layer, sections, status: status2, tokens, note }) {
  const unsent = status2 === "on-demand" ? "to read on demand" : "**not sent**";
  const part = status2 === "loaded" ? plain(sections.join("; ")) || "whole file" : unsent;
  return [code(path), `${layer} ${LAYERS[layer] ?? ""}`, note ? `${part} (${plain(note)})` : part, figure(tokens)];
}

// src/hosts/github/render/stage-text.ts
var LONGEST_QUOTE = 14e3;
function pullRequestTitle({ run }, stage) {
  return shorten(inert(`${stage.id}: ${run.topic}`), 120);
}
function pullRequestBody(given) {
  const { state, issue, entry, record } = given;
  const page = { ...given, ...viewOf(state, entry, record) };
  const place = `Stage ${placeInRun(state, entry.stage)}, ${code(entry.stage.id)}`;
  const sources = record.sources.map(({ title, url }) => `${plain(title)}: ${code(url)}`);
  return paragraphs(
    ...alerts(page),
    `${place}, for **${plain(state.run.topic)}** (#${issue}). ${plain(record.occasion ?? "")}`.trim(),
    !isOnHold(page) && whatNext(page),
    ...page.checkpoint ? atCheckpoint(page, page.checkpoint) : finishedWork(page),
    list("Decisions taken for you", record.decisions.map(plain)),
    list("Warnings", [...outsideWarnings(page), ...record.warnings].map(plain)),
    allChecks(page),
    list("Sources", sources, 3e3),
    receipt(page)
  );
}
function isOnHold({ state, entry }) {
  return standingOf(state, entry) === "to come";
}
function alerts(page) {
  const { issue, record, entry, scripts } = page;
  const { stale = [] } = entry;
  const hold = `**On hold.** The run has gone back to an earlier stage, and #${issue} says what it waits for. Leave this open: the run comes back to it, and keeps your edits.`;
  const changed = `${codeList(stale)} changed after this stage was written. Write \`/icm redo stale\` to bring it up to date.`;
  return [
    isOnHold(page) && alert("IMPORTANT", hold),
    failedChecksAlert(page),
    scripts.length > 0 && alert(
      "IMPORTANT",
      `**This changes code or build files,** which may run once they are merged:
${bullets(1e3, scripts.map(code))}`
    ),
    stale.length > 0 && alert("WARNING", plain(changed)),
    isDryRun(record) && alert("NOTE", "This is a dry run. No model was called: each file only outlines what the stage was given.")
  ];
}
function whatNext({ links, record, branch, number, checkpoint, following }) {
  if (checkpoint?.asks) {
    return "**Next: to grant this, comment `/icm allow`.** That holds for this stage of this run, and work that is saved is not paid for again. To go on without it, write `/icm next`, or `/icm` and your own words. Merging grants nothing.";
  }
  if (isHeld(record)) {
    return "**Next: mend what is listed below, then write `/icm next`.** That also begins the run as it is. To give it up, write `/icm cancel`.";
  }
  if (checkpoint) {
    return `**Next: answer with a comment that begins with \`/icm\`,** in your own words. To take the recommendation, write \`/icm next\`. You can also [edit this text](${links.edit(branch, checkpoint.file, number)}) first. Merging does not finish the stage.`;
  }
  return `**Next: read the files below, edit what you wish, then merge this pull request** (or add the label \`${NEXT_LABEL}\`). ` + (following ? `${code(following.id)} then starts from what you merged${record.onlyStale ? ", if that changes its inputs" : ""}.` : "That finishes the run and closes the issue.") + ' For a revision, use "Request changes", or comment `/icm` and what you want.';
}
function atCheckpoint(page, { title, presents, recommendation, file, asks }) {
  const { links, record, branch } = page;
  const shown = quotation(presents.slice(0, LONGEST_QUOTE)).slice(0, LONGEST_QUOTE);
  return [
    plain(record.summary),
    `### ${title}`,
    asks !== void 0 && `**What:** \`access: ${asks.level}\`, which is ${asks.gives}.

**Why:**`,
    shown,
    shown.length === LONGEST_QUOTE && `[Read the rest](${links.read(branch, file)})`,
    asks !== void 0 && `**The risk:** ${asks.risks}`,
    !isHeld(record) && `**${asks ? "Without it" : "Recommendation"}:** ${plain(recommendation)}`,
    record.outputs.length > 0 && list("Files so far", fileLines(page)),
    picturesText(page, 5e3)
  ];
}
function finishedWork(page) {
  const { links, state, entry, record, branch, following } = page;
  return [
    verdict(page),
    choice(page),
    plain(record.summary),
    picturesText(page),
    list("Files", fileLines(page), 8e3),
    following !== void 0 && `You can also [add a file](${links.upload(branch, runFolder(state.run, entry.stage))}) for later stages to read.`,
    list("For you to check", record.reviewGate.map(plain), 3e3)
  ];
}
function verdict({ state, entry, record, otherVerdicts }) {
  const { verdict: given, routes = {}, rounds } = record;
  if (given === void 0) return false;
  const named = (stage) => stage ? code(stage) : "the end of the run";
  const others = otherVerdicts.map(([name, stage]) => `${code(`/icm verdict ${name}`)} (to ${named(stage)})`);
  return paragraphs(
    `**Verdict: ${plain(given)}.** Merging leads ${goesBack(state, entry, record) ? "back " : ""}to ${named(routes[given])}.` + (others.length > 0 ? ` To overrule it, comment ${others.join(" or ")}.` : ""),
    isLooping(state, entry, record) && `This is review ${rounds + 1} of this work, so the run does not go round again without you.`
  );
}
function choice({ state, entry, record, following, passedOver }) {
  const { next, rounds } = record;
  if (!next) return false;
  const where = `${goesBack(state, entry, record) ? "back " : ""}to ${following ? code(following.id) : "the end of the run"}`;
  const skips = passedOver.length > 0 ? `, and skips ${passedOver.map(({ id }) => code(id)).join(", ")}` : "";
  return paragraphs(
    `**${next.overruled ? "A reviewer" : "This stage"} chose the way: merging leads ${where}${skips}.** ${plain(next.why ?? "")}`.trim(),
    "To overrule that, comment `/icm verdict next` for the stage that follows, or `/icm verdict` with the number of another, or with `end`." + (isSkip(record, entry.stage) ? " To have this stage done after all, write `/icm` and say so." : ""),
    isLooping(state, entry, record) && `This is review ${rounds + 1} of this work, so the run does not go round again without you.`
  );
}
function fileLines(page) {
  const { links, state, entry, record, branch, number, listed, folded, deleted } = page;
  const { run } = state;
  const folder = runFolder(run, entry.stage);
  const named = (path) => code(classOf(path, run, entry.stage) === "stage" && path !== folder ? relativePath(folder, path) : path);
  const line = (path, note = "") => `${named(path)}${note}: [read](${links.read(branch, path)})` + (isBinaryName(path) ? "" : ` \xB7 [edit](${links.edit(branch, path, number)})`);
  const briefs = record.own.filter(({ path }) => path.endsWith(BRIEF)).map(({ path }) => joinPath(run.workspace.path, path));
  return [
    ...listed.map((path) => line(path)),
    ...folded.map((one) => `${named(one.folder)}: [${one.count} pictures](${links.folder(branch, one.folder)})`),
    ...deleted.map((path) => `${code(path)}: deleted`),
    ...briefs.map((path) => line(path, ", your brief from the issue"))
  ];
}
function outsideWarnings({ shared: [first, ...more] }) {
  if (first === void 0) return [];
  const [named, them] = more.length > 0 ? [`\`${first}\` and ${more.length} more are`, "them"] : [`\`${first}\` is`, "it"];
  return [`${named} outside this run's folders, so merging changes ${them} for everyone.`];
}

// src/hosts/github/pulls/proposals.ts
var LONGEST_BODY = 65400;
var REQUEST = /^<!-- icm-runner stage -->\s+<!-- icm-runner asks (\w+) -->/m;
var CLOSING = /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):?\s+\S*[#/-]\d/i;
function proposalsOf(scope, show) {
  const { client, links, base, issue } = scope;
  const pulls = /* @__PURE__ */ new Map();
  const remember = (pull) => {
    if (pull) pulls.set(pull.id, pull);
    return pull;
  };
  const openPullOf = ({ proposal }) => proposal?.state === "open" ? pulls.get(proposal.id) : void 0;
  const bodyOf = (page, pull) => shorten(paragraphs(pull?.preface, page.body(pull?.number)), LONGEST_BODY);
  const write = (pull, body) => client.octokit.pulls.update({ ...client.at, pull_number: pull.number, body });
  function stagePage(state, entry) {
    const { stage, branchName: branch, stale, proposed: record = BLANK_RECORD } = entry;
    const draft = record.status === "paused";
    const request = record.waiting?.access ? `${marker(`asks ${record.waiting.access}`)}
` : "";
    return {
      draft,
      title: pullRequestTitle(state, stage),
      body: (number) => `${marker("stage")}
${request}${pullRequestBody({ ...scope, state, entry, record, branch, number })}`,
      replies: record.replies,
      stamped: { turn: record.turn, warnsOf: staleMark(stale), stamp: stamp(record.turn, staleMark(stale)) },
      first: () => Promise.all(state.stages.filter((other) => other.stage !== stage).map((other) => putOnHold(state, other))),
      beside(proposal) {
        meanwhile(client, show(withStage(state, { ...entry, proposal }), draft ? "checkpoint" : "review"));
      }
    };
  }
  async function putOnHold(state, entry) {
    const pull = openPullOf(entry);
    if (pull?.turn === void 0) return;
    await write(pull, bodyOf(stagePage(state, entry), pull));
    remember({ ...pull, turn: void 0 });
  }
  async function setupPage(on, { setup, base: files }) {
    const [{ setupTitle, setupBody }, { threadReplies, noticeText }] = await Promise.all([
      import("./setup-text-CGPT2YDV.js"),
      import("./setup-notices-DUAAWADP.js")
    ]);
    return {
      title: setupTitle(setup),
      body: (number) => `${marker("setup")}
${setupBody(scope, setup, on.branchName, number)}`,
      replies: threadReplies(setup),
      beside(proposal) {
        const { id } = proposal;
        setOutput("status", "setup");
        setOutput("pull-request", id);
        const announcing = commentsOn(client, issue)(
          `setup pull ${id}`,
          noticeText({ kind: "in review" }, issue, proposal)
        );
        return Promise.all([
          announcing,
          openPullOf(on) ?? createLabels(client, files).catch(warn("create the labels"))
        ]);
      }
    };
  }
  async function pageOf(on, content) {
    if (content.of === "stage") return stagePage(content.state, content.entry);
    if (content.of === "setup") return setupPage(on, content);
    const [title = "", ...text] = content.message.split("\n\n");
    return { title, body: () => text.join("\n\n") };
  }
  return {
    shownRequest: (on) => REQUEST.exec(openPullOf(on)?.body ?? "")?.[1],
    proposalOn: (branch) => latestPull(client, branch, base).then(remember),
    async propose(on, content) {
      const page = await pageOf(on, content);
      const { title, draft = false, replies = [], stamped } = page;
      const open = openPullOf(on);
      const pull = open ?? await openPull(client, { head: on.branchName, base, title, body: bodyOf(page), draft }, links);
      const proposed = { ...pull, ...stamped, draft, head: on.branch?.head ?? pull.head };
      if (content.of === "lessons") return remember(proposed);
      await Promise.all([
        stamped && pull.draft !== draft && setDraft(client, pull, draft),
        replyInThreads(client, pull.number, replies),
        page.first?.()
      ]);
      await Promise.all([page.beside?.(proposed), write(pull, paragraphs(bodyOf(page, pull), stamped?.stamp))]);
      return remember(proposed);
    },
    async mayClose(branches, tip) {
      const compared = await Promise.all(branches.map(({ head }) => compare(client, tip, head)));
      const texts = [...compared.flatMap(({ messages }) => messages), ...[...pulls.values()].map(({ body }) => body)];
      return texts.some((text) => CLOSING.test(text));
    }
  };
}

// src/hosts/github/render/comment-text.ts
function forewarningText(obstacles) {
  return paragraphs(
    "**Before anything is paid for:** this may keep the run from its result.",
    bullets(
      2e4,
      obstacles.map(({ stage, text }) => `${code(stage.id)}: ${plain(text)}`)
    ),
    "The run goes on. Mend the workspace before a stage starts, or write `/icm cancel`."
  );
}
async function closingText({ links, base }, state) {
  const { run, stages } = state;
  const files = runFiles(state.base, run);
  const edited = (await oftenEdited(state)).map(({ id }) => code(id));
  const lists = await Promise.all(
    stages.filter((entry) => standingOf(state, entry) === "done").map(async ({ stage, merged: record }) => {
      const folder = runFolder(run, stage);
      const merged = (await findFiles(files, outputFolder(stage))).map(({ path }) => storedPath(run, path));
      const elsewhere = writtenPaths(run, record).filter((path) => classOf(path, run, stage) !== "stage");
      const link = (name, path) => `  - [${code(name)}](${links.read(base, path)})`;
      return [
        `- [${code(stage.id)}](${links.folder(base, folder)})`,
        ...foldPreviews(merged).listed.map((path) => link(relativePath(folder, path), path)),
        ...elsewhere.map((path) => link(path, path))
      ];
    })
  );
  return paragraphs(
    `**This run is finished.** Cost: ${dollars(runSpending(state).cost)}. The results, last stage first:`,
    within(6e4, lists.reverse().flat()),
    edited.length > 0 && `People have edited ${edited.join(" and ")} in three runs in a row. Write \`/icm learn\` to get a change to the workspace that may spare them that.`
  );
}
function problemText({ message, cure, links: extra, retry, brief }, links) {
  return paragraphs(
    `**What went wrong:** ${plain(message)}`,
    `**What to do:** ${plain(inGitHubWords(cure))}` + (retry ? ` Then write \`/icm retry\`, or press "Re-run jobs" on [the job's page](${links.job()}).` : ""),
    brief && `Trying again keeps the brief as it was. To change it in the first stage, edit this issue, then take its label off and add it again. In a later stage, edit \`${BRIEF}\` among the first stage's files.`,
    extra.map(({ label, url }) => `[${label}](${url})`).join(" \xB7 ")
  );
}

// src/hosts/github/store/large-trees.ts
import { posix as posix3 } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
var FOLDERS_AT_ONCE = 100;
var isOutput = (path) => posix3.basename(path) === OUTPUT;
function largeTrees(client) {
  const fetchFolder = inBatches(client);
  const usual = /* @__PURE__ */ new Set();
  return (root) => {
    const known = /* @__PURE__ */ new Map();
    const byRest = wholeTree(client, root);
    const ask = (path) => remembered(known, path, () => fetchFolder(`${root}:${path}`));
    function find(path, onward) {
      const way = known.has(path) ? [] : [path, ...onward.map((_, end) => joinPath(path, ...onward.slice(0, end)))];
      for (const one of way.length > 0 ? [...way, ...usual] : []) {
        if (isOutput(one)) continue;
        if (usual.size < FOLDERS_AT_ONCE / 2) usual.add(one);
        void ask(one);
      }
      return ask(path);
    }
    async function list2(path, onward = []) {
      const found = await find(path, onward);
      return typeof found === "string" ? byRest.list(path) : found;
    }
    return {
      list: list2,
      async entry(folder, name, onward) {
        const run = isOutput(folder) && !known.has(folder) ? await find(joinPath(folder, name), onward) : "unknown";
        if (run === "unknown") return (await list2(folder, [name, ...onward])).get(name);
        return run === "nothing" ? void 0 : { kind: "folder", sha: "" };
      }
    };
  };
}
function inBatches(client) {
  let open;
  let latest = Promise.resolve([]);
  return (expression) => {
    if (!open || open.length === FOLDERS_AT_ONCE) {
      const batch = open = [];
      latest = Promise.all([latest, nextTurn()]).then(([earlier]) => {
        if (open === batch) open = void 0;
        return earlier && fetchFolders(client, batch).catch(() => void 0);
      });
    }
    const index = open.push(expression) - 1;
    return latest.then((all) => all?.[index] ?? "unknown");
  };
}
async function fetchFolders({ octokit, at }, expressions) {
  const names = expressions.map((_, index) => `f${index}`);
  const query = `query ($owner: String!, $repo: String!, ${names.map((name) => `$${name}: String!`).join(", ")}) {
    repository(owner: $owner, name: $repo) { ${names.map((name) => `${name}: object(expression: $${name}) { ...folder }`).join(" ")} }
  }
  fragment folder on Tree { entries { name type mode oid size } }`;
  const variables = Object.fromEntries(names.map((name, index) => [name, expressions[index]]));
  const { repository } = await octokit.graphql(query, { ...at, ...variables });
  return names.map((name) => {
    const found = repository[name];
    if (!found?.entries) return found === null ? "nothing" : "unknown";
    const nodes = found.entries.flatMap(
      ({ name: name2, type, mode, oid, size }) => treeEntryOf(name2, type, mode, oid, size) ?? []
    );
    return new Map(nodes.map((node) => [node.name, node]));
  });
}

// src/hosts/github/store/branches.ts
function branchStore({ client, base, issue }, first) {
  const snapshot = snapshots(client, client.large ? largeTrees(client) : void 0);
  const filesAt = (sha) => deferred(async () => snapshot((await commitAt(client, sha)).tree));
  const discards = /* @__PURE__ */ new Map();
  let tip = Promise.resolve(first);
  let baseFiles = snapshot(first.tree);
  function readBase() {
    tip = tipOf(client, base);
    const files = tip.then((commit) => preloadable(client, commit, snapshot(commit.tree)));
    files.catch(() => void 0);
    baseFiles = deferred(() => files);
    return tip;
  }
  function branchAt(name, head) {
    const compared = async () => head === (await tip).sha ? void 0 : compare(client, await tip, head);
    let changed;
    return {
      name,
      head,
      files: filesAt(head),
      changed: () => changed ??= compared().then(
        (found) => found?.cut ? differences(filesAt(found.start.sha), filesAt(head)) : found?.paths ?? []
      ),
      async outdatedStart() {
        const found = await compared();
        return found?.behind ? filesAt(found.start.sha) : void 0;
      }
    };
  }
  return {
    readBase,
    branchAt,
    base: () => baseFiles,
    baseTip: () => tip,
    async reload(name) {
      const head = await headOf(client, `heads/${name}`);
      await readBase();
      return head === void 0 ? void 0 : branchAt(name, head);
    },
    async createBranch(name) {
      const [{ sha }] = await Promise.all([tip, discards.get(name)]);
      try {
        if (await claimRef(client, `heads/${name}`, sha, false)) return branchAt(name, sha);
        throw new Problem(`Somebody else has just made the branch \`${name}\`.`, "Look at what is on it.");
      } catch (error) {
        if (statusOf(error) !== 422) throw error;
        throw new Problem(
          `GitHub would not make the branch \`${name}\`. It said: "${reasonOf(error)}".`,
          `Rename or delete any branch named \`icm\` or \`icm/${issue}\`, and check that no ruleset forbids new branches under \`icm/\`.`
        );
      }
    },
    async save({ name, head }, commits, carried) {
      const ref = `heads/${name}`;
      let sha = carried ? await commitFiles(client, [head, (await tip).sha], { ...carried, message: `Merge ${base}` }) : head;
      for (const commit of commits) sha = await commitFiles(client, [sha], commit);
      const saved = { saved: true, branch: branchAt(name, sha) };
      if (await claimRef(client, ref, sha, true)) return saved;
      const now = await headOf(client, ref);
      if (now === void 0 && await claimRef(client, ref, sha, false)) return saved;
      return { saved: false, branch: branchAt(name, now ?? head) };
    },
    discard(branch) {
      const discarding = deleteUnmoved(client, branch);
      discards.set(branch.name, discarding);
      meanwhile(client, discarding);
      return Promise.resolve();
    }
  };
}
async function differences(before, after, folder = "") {
  const sides = await Promise.all([before.list(folder), after.list(folder)]);
  const [old, now] = sides.map((entries) => new Map(entries.map((entry) => [entry.name, entry])));
  const found = [...new Set(sides.flat().map(({ name }) => name))].map(async (name) => {
    const [was, is] = [old?.get(name), now?.get(name)];
    if (was?.sha === is?.sha) return [];
    const kinds = [was, is].flatMap((entry) => entry?.kind ?? []);
    const path = joinPath(folder, name);
    return kinds.every((kind) => kind === "folder") ? differences(before, after, path) : [path];
  });
  return (await Promise.all(found)).flat();
}
async function deleteUnmoved(client, { name, head }) {
  try {
    if (await headOf(client, `heads/${name}`) === head) await deleteRef(client, `heads/${name}`);
  } catch (error) {
    warn(`delete the branch ${name}`)(error);
  }
}

// src/hosts/github/store/read-ahead.ts
async function readAhead(search, clues) {
  const { repository, base, index } = search;
  const { proposal } = clues;
  const [workspaces] = await Promise.all([
    index ? indexedWorkspaces(search) : findWorkspaces(base, repository),
    proposal?.files.list("")
  ]);
  const asked = clues.workspace === void 0 ? void 0 : chooseWorkspace(workspaces, clues.workspace);
  const foldersOf = index ? byTitle(clues.prefix, await clues.topic) : byNumber(clues.prefix);
  await Promise.all(
    workspaces.flatMap((workspace) => [
      readRecords(base, workspace, foldersOf, workspace === asked),
      ...proposal ? [readProposal(base, workspace, foldersOf, proposal)] : []
    ])
  );
}
async function readRecords(base, workspace, foldersOf, asked) {
  const { path, stages } = workspace;
  const [folders] = await Promise.all([
    runFolders(base, workspace, foldersOf),
    Promise.all(stages.map((stage) => base.list(joinPath(stage.path, "references"))))
  ]);
  const done = folders.findLastIndex((found) => found.length > 0) + 1;
  const next = done > 0 || asked ? stages[done] : void 0;
  const paths = [
    ...folders.flat().flatMap((folder) => [RECORD, BRIEF].map((name) => joinPath(folder, name))),
    ...next ? [contractOf(next), ...["CLAUDE.md", "AGENTS.md", CONTRACT].map((name) => joinPath(path, name))] : []
  ];
  const later = asked && done === 0 ? stages.slice(1).map(contractOf) : [];
  await Promise.all([
    ...paths.map((one) => base.read(one)),
    ...later.map((one) => readTogether(base, one)),
    asked && readApplied(base, path)
  ]);
}
async function readProposal(base, workspace, foldersOf, { files, accepted }) {
  const folders = await runFolders(files, workspace, foldersOf);
  const last = folders.findLastIndex((found) => found.length > 0);
  const [[folder] = [], next] = [folders[last], workspace.stages[last + 1]];
  if (folder === void 0) return;
  const [record] = await Promise.all([
    readRecord(files, joinPath(folder, RECORD)),
    accepted && next && base.read(contractOf(next))
  ]);
  const loaded = record?.inputs.filter(({ hash }) => hash) ?? [];
  await Promise.all(loaded.map(({ path }) => files.read(joinPath(workspace.path, path))));
}
function runFolders(files, { stages }, foldersOf) {
  return Promise.all(
    stages.map(async (stage) => (await foldersOf(files, stage)).map((id) => runFolder({ id }, stage)))
  );
}

// src/hosts/github/store/load-run.ts
var metAgain = () => void 0;
function pullToRead({ command, pull }) {
  return TRAITS[command.kind].readsAhead === "pull request" ? pull : void 0;
}
function runLoader(scope, store, proposalOn) {
  const { client } = scope;
  const repository = client.at.repo;
  const openRepository = openingOnce(
    async (source) => (await import("./other-repositories-LAWNK4C4.js")).openRepository(scope, source)
  );
  let labelled;
  const index = async () => client.large ? labelled ??= indexOfLabels(client) : void 0;
  let tellTopic;
  let latest;
  async function readIssueAndBranches() {
    const [issue, heads] = await Promise.all([readIssue(scope), branchesUnder(client, branchPrefix(scope.issue))]);
    tellTopic?.(issue.topic);
    const branches = heads.map(({ name, head }) => store.branchAt(name, head));
    for (const { files } of branches) files.list("").catch(metAgain);
    return latest = { issue, branches };
  }
  async function search(known) {
    await choresDone(client);
    const [found, paths] = await Promise.all([known ?? readIssueAndBranches(), index()]);
    store.readBase().catch(metAgain);
    return { ...found, repository, base: store.base(), index: paths };
  }
  return {
    index,
    search,
    readAhead(event) {
      const pull = pullToRead(event);
      const clues = {
        prefix: runIdOf(scope.issue, ""),
        topic: new Promise((resolve) => tellTopic = resolve),
        workspace: event.start?.workspace,
        proposal: pull && {
          files: store.branchAt(pull.branch, pull.head).files,
          accepted: event.command.kind === "next"
        }
      };
      const base = store.base();
      index().then((index2) => readAhead({ repository, base, index: index2 }, clues)).catch(metAgain);
    },
    async load({ start }, recent) {
      const known = recent ? branchesOf(recent) : [];
      const found = await search(
        recent && latest && { issue: latest.issue, branches: known.map(({ branch }) => branch) }
      );
      const withProposal = async (branch) => ({
        branchName: branch.name,
        branch,
        proposal: known.find((one) => one.branch === branch)?.proposal ?? await proposalOn(branch.name)
      });
      const [run, branches] = await Promise.all([findRun(found, start), Promise.all(found.branches.map(withProposal))]);
      return {
        run,
        branches,
        openRepository,
        ticket: found.issue,
        base: found.base,
        setupBranch: setupBranch(scope.issue),
        recall: (hash) => blobAt(client, hash).catch(allow(404, 422))
      };
    }
  };
}

// src/hosts/github/store/rescue.ts
var SUMMARY_BYTES = 9e5;
async function rescue({ changes, message: description }, error, branch) {
  let room = SUMMARY_BYTES - Buffer.byteLength(description);
  const bySize = [...changes].sort(([, a], [, b]) => (a?.length ?? 0) - (b?.length ?? 0));
  const shown = bySize.map(([path, content]) => {
    if (content === null) return `### ${code(path)}

Delete this file.`;
    const whole = typeof content === "string" && `### ${code(path)}

${fenced(content)}`;
    if (whole && Buffer.byteLength(whole) < room) {
      room -= Buffer.byteLength(whole);
      return whole;
    }
    startGroup(logLine(`${path}, in base64`));
    info(
      Buffer.from(content).toString("base64").replace(/.{4000}/g, "$&\n")
    );
    endGroup();
    return `### ${code(path)}

Too large for this page, or not text. It is in the job's log, in base64.`;
  });
  const head = [
    "## Files that could not be committed",
    `Add each at its path on the branch ${code(branch)}, then try again: the run goes on from them.`,
    // A message with a body is the text of the pull request.
    description.includes("\n\n") && `Give the last commit this message:

${fenced(description)}`
  ];
  await summary.addRaw(`${paragraphs(...head, ...shown)}
`).write();
  const { message, cure } = explain(error);
  return new Problem(
    `The files could not be committed. ${message}`,
    advice`They are on the job's summary page: copy them from there if you do not want to pay for them again. ${cure}`
  );
}
function fenced(text) {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = "`".repeat(longestRun + 1);
  return `${fence}
${text.trimEnd()}
${fence}`;
}

// src/hosts/github/github-host.ts
function gitHubHost(job, scope, tip) {
  const { client, issue } = scope;
  const comment = commentsOn(client, issue);
  const show = (state, phase) => comment("status", statusText(scope, state, phase)).catch(warn("update the status comment"));
  const store = branchStore(scope, tip);
  const { proposalOn, propose, mayClose, shownRequest } = proposalsOf(scope, show);
  const loader = runLoader(scope, store, proposalOn);
  let held;
  let hasMerged = false;
  async function keepLabels(state) {
    const written = recordsOf(state).flatMap(({ outputs }) => outputs);
    const isIndexed = [...(await loader.index())?.values() ?? []].includes(state.run.workspace.path);
    if (isIndexed && !written.some(({ path }) => isContract(path))) return;
    await createLabels(client, state.base).catch(warn("create the labels"));
  }
  return {
    // Branches and commits: store/branches.ts
    ...store,
    // Reading the run: store/load-run.ts
    ...loader,
    proposalOn,
    rescue,
    runtime: job.runtime,
    hasMerged: () => hasMerged,
    branchName: (stage) => branchName(issue, stage),
    feedbackOn: ({ id }) => feedbackOn(client, Number(id)),
    feedbackSince: (time) => feedbackSince(client, issue, time),
    setOpen: (open) => setIssueState(client, issue, open ? "open" : "not_planned"),
    allowed: async (entry) => (await import("./allowances-27RQ7XTT.js")).allowanceOf(scope, entry),
    async allow(entry, level, event) {
      if (shownRequest(entry) !== level) {
        throw refusal(
          "The pull request does not show the request that its record holds, so nothing was granted.",
          "Reopen it if it is closed. Otherwise write `/icm redo`, and the stage asks anew."
        );
      }
      await (await import("./allowances-27RQ7XTT.js")).noteAllowance(scope, entry, level, event);
    },
    forewarn: (obstacles) => comment("ahead", forewarningText(obstacles)).catch(warn("warn of what lies ahead")),
    locked: (name, claim, work) => withLock(job, tip, name, claim, (lock) => {
      held = lock;
      return work();
    }),
    // The commit is on no branch. The lock names it, so whoever takes over from a dead job can put it on the branch.
    async keep({ name, head }, commit) {
      held?.bequeath({ ref: `heads/${name}`, sha: await commitFiles(client, [head], commit) });
    },
    async load(event, recent) {
      const branches = recent && branchesOf(recent).map(({ branch }) => branch);
      const stands = branches && !await mayClose(branches, await store.baseTip());
      return loader.load(event, stands ? recent : void 0);
    },
    propose(on, content) {
      const isFirst = content.of === "stage" && (content.entry.proposed?.turn ?? 0) <= 1;
      if (isFirst) meanwhile(client, keepLabels(content.state));
      return propose(on, content);
    },
    async merge({ id }, head) {
      await mergePull(client, Number(id), head);
      hasMerged = true;
    },
    async withdraw({ id }) {
      await client.octokit.pulls.update({ ...client.at, pull_number: Number(id), state: "closed" });
    },
    async finish(state) {
      await Promise.all([
        closingText(scope, state).then((text) => comment("results", text)),
        // The run may have added a workspace, and a merge made with the workflow's token starts no job for that.
        keepLabels(state),
        choresDone(client)
      ]);
      await setIssueState(client, issue, "completed");
    },
    async show(state, phase) {
      if (phase === "working") meanwhile(client, show(state, phase));
      else await show(state, phase);
    }
  };
}

// src/hosts/github/tell-problem.ts
var SUBJECT = `query ($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) { issueOrPullRequest(number: $number) { ... on Node { id } } }
}`;
var COMMENT = `mutation ($id: ID!, $body: String!) { addComment(input: { subjectId: $id, body: $body }) { clientMutationId } }`;
var subject = object({ repository: object({ issueOrPullRequest: object({ id: string() }) }) });
var told = memory();
async function tellProblem({ id, client, links }, number, error) {
  const [key, text] = [`problem ${id}`, problemText(explain(error), links)];
  await told(
    client,
    String(number),
    () => commentsOn(client, number)(key, text).catch((refused) => {
      if (!allowanceIsSpent(refused)) throw refused;
      return commentByGraphql(client, number, `${marker(key)}
${text}`);
    }).catch((refused) => {
      warn("comment")(refused);
      return summary.addRaw(`## This could not be said in a comment on #${number}

${text}

`).write();
    })
  );
}
async function commentByGraphql(client, number, body) {
  const { id } = subject.parse(await client.octokit.graphql(SUBJECT, { ...client.at, number })).repository.issueOrPullRequest;
  await client.octokit.graphql(COMMENT, { id, body, request: { unrepeatable: true } });
}

// src/hosts/github/job.ts
async function runJob(event, job) {
  const failures = [];
  for (const { ticket, setup, waitedOn } of await handle(event, job)) {
    if (waitedOn) await deleteUnmoved(job.client, waitedOn);
    const start = { command: { kind: "proceed" }, number: Number(ticket), echo: true, setup };
    await handle(start, job).catch((error) => failures.push(error));
  }
  if (failures.length > 0) throw failures[0];
}
async function handle(raw, job) {
  const { client, links, base } = job;
  let answerOn = () => raw.number;
  try {
    const located = await locateEvent(client, raw, base);
    if (!located) {
      info("Nothing to do: this pull request is not part of a run on the base branch.");
      return [];
    }
    const pull = pullToRead(located);
    const [tip, event] = await Promise.all([
      pull ? tipBeside(client, base, pull.head) : tipOf(client, base),
      admit(client, located)
    ]);
    const scope = { client, links, base, issue: event.issue };
    const host = gitHubHost(job, scope, tip);
    const isOfRun = event.pull?.branch !== setupBranch(event.issue);
    answerOn = () => event.sender === void 0 || isOfRun && host.hasMerged() ? event.issue : event.number;
    return (await dispatch({ event, job, scope, host })).filter((next) => next.to === "run");
  } catch (error) {
    await tellProblem(job, answerOn(), error);
    throw error;
  }
}

// src/hosts/github/render/links.ts
function linksFor(server, { owner, repo }, job) {
  const page = (...parts) => `${server}/${owner}/${repo}/${parts.map(encodePath).join("/")}`;
  return {
    origin: new URL(server).origin,
    raw: (commit, path) => `${page("blob", commit, path)}?raw=true`,
    read: (branch, path) => page("blob", branch, path),
    edit: (branch, path, pull) => page("edit", branch, path) + (pull ? `?pr=/${owner}/${repo}/pull/${pull}` : ""),
    folder: (branch, path) => page("tree", branch, path),
    upload: (branch, folder) => page("upload", branch, folder),
    compare: (base, head) => `${page("compare", `${base}...${head}`)}?expand=1`,
    settings: (name) => page("settings", name),
    job: (id = job) => page("actions/runs", String(id))
  };
}
function encodePath(path) {
  return path.split("/").map(encodeURIComponent).join("/").replaceAll("(", "%28").replaceAll(")", "%29");
}

// src/action.ts
var LARGE_KILOBYTES = 1e4;
async function main() {
  const token = getInput("github-token");
  if (!token) throw new Problem("`github-token` is empty.", "Check the secret's name, or leave that input out.");
  const large = Number(context2.payload.repository?.size) > LARGE_KILOBYTES;
  const client = { ...connectGitHub(token, context2.apiUrl, context2.repo), large };
  const links = linksFor(context2.serverUrl, context2.repo, context2.runId);
  const defaultBranch = String(context2.payload.repository?.default_branch ?? process.env.GITHUB_REF_NAME);
  const base = getInput("base-branch") || defaultBranch;
  if (context2.eventName === "push") {
    await createLabels(client, snapshots(client)((await tipOf(client, base)).tree));
    return;
  }
  const job = { id: context2.runId, attempt: context2.runAttempt, client, links, base, runtime: actionRuntime(links) };
  const event = ["schedule", "workflow_dispatch"].includes(context2.eventName) ? await requested(job) : parseEvent(context2.eventName, context2.payload);
  if (event) await runJob(event, job);
  else info("Nothing to do: this event is not for icm-runner.");
}
async function requested(job) {
  const { schedule, inputs: inputs2 } = context2.payload;
  const typed = (name) => String(inputs2?.[name] ?? "").trim();
  if (typed("issue")) return dispatched(typed("issue"));
  const [workspace = "", topic = "", brief = ""] = ["workspace", "topic", "brief"].map(
    (name) => typed(name) || getInput(name)
  );
  const { openRun } = await import("./schedule-HHUOHW7P.js");
  return openRun({ cron: schedule, workspace, topic, brief }, job);
}
function spareTheCompiler() {
  new Headers();
  const patterns = ["--regexp-tier-up-ticks=500", "--no-regexp-optimization", "--no-regexp-peephole-optimization"];
  for (const flag of ["--no-wasm-tier-up", "--no-wasm-dynamic-tiering", ...patterns]) setFlagsFromString(flag);
}
spareTheCompiler();
heedCancellation();
try {
  await main();
} catch (error) {
  const { message, cure } = explain(error);
  setOutput("status", "failed");
  setFailed(logLine(`${message} ${inGitHubWords(cure)}`));
}
