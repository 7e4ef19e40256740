import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  feedbackOn,
  latestPull
} from "./chunk-3JWX54HK.js";
import "./chunk-VVSMBRU5.js";
import {
  compare,
  headOf
} from "./chunk-SWNCSJI3.js";
import {
  lessonsText
} from "./chunk-BP3I2JH4.js";
import "./chunk-C33BKAUR.js";
import "./chunk-IF6CWZDU.js";
import "./chunk-7M5ZKZ3Z.js";
import {
  parseRunId
} from "./chunk-G7BGDQFF.js";
import "./chunk-CFHAEPIS.js";
import "./chunk-ZU6DGB2S.js";
import {
  branchName,
  lessonsBranch
} from "./chunk-JPF3TWKJ.js";
import "./chunk-QYLK2UCS.js";
import {
  inert
} from "./chunk-RASYKWKY.js";
import "./chunk-TEXI37TX.js";
import "./chunk-CCBJ5C5R.js";
import "./chunk-N7DOJLN5.js";
import "./chunk-RJD6YTTF.js";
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

// src/hosts/github/learn-host.ts
function learnHost(scope, host, state) {
  const { client, base } = scope;
  const name = lessonsBranch(state.run.workspace);
  return {
    async load() {
      const [proposal, head] = await Promise.all([host.proposalOn(name), headOf(client, `heads/${name}`)]);
      if (head === void 0) return { branchName: name, proposal };
      const isUnproposed = head !== proposal?.head;
      const unproposed = isUnproposed ? (await compare(client, await host.baseTip(), head)).messages.at(-1) : void 0;
      return { branchName: name, branch: host.branchAt(name, head), proposal, unproposed };
    },
    async feedbackIn(run, stage) {
      const issue = parseRunId(run)?.issue;
      const pull = issue === void 0 ? void 0 : await latestPull(client, branchName(issue, stage), base);
      return pull ? feedbackOn(client, pull.number, "all") : [];
    },
    describe: (learnt, runs) => `Learn from corrections in ${inert(state.run.workspace.name)}

${lessonsText(scope, state, learnt, runs)}`
  };
}
export {
  learnHost
};
