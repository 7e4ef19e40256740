import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  localRuns,
  repositoryAt
} from "./chunk-XFCHVWUC.js";
import {
  workspacesIn
} from "./chunk-QOSM2BCU.js";
import {
  placeOf,
  quotedPath
} from "./chunk-P5BCJ3DU.js";
import {
  UsageProblem
} from "./chunk-2X3U3B6F.js";
import {
  parseRunId
} from "./chunk-G7BGDQFF.js";
import {
  codeList
} from "./chunk-XNCN6PUL.js";
import {
  isWithin
} from "./chunk-UYG6XIT6.js";

// src/cli/arguments/run-names.ts
var MOST_LISTED = 10;
async function runsIn(folder) {
  const { root, path } = placeOf(folder);
  const repository = await repositoryAt(root);
  const present = path === "" ? [] : (await workspacesIn(folder)).map(({ workspace }) => workspace.path);
  return (repository ? localRuns(repository) : []).filter(
    ({ ticket: { workspace } }) => isWithin(path, workspace) || present.includes(workspace)
  );
}
function runsNamed(runs, name) {
  const exact = runs.filter(({ id }) => id === name);
  if (exact.length > 0) return exact;
  return runs.filter(({ id }) => {
    const { ticket, slug } = parseRunId(id) ?? {};
    return name === ticket || name === slug;
  });
}
function runNamed(runs, name) {
  const fitting = runsNamed(runs, name);
  if (fitting.length > 1) throw askWhichRun(`\`${name}\` could mean more than one run.`, fitting);
  if (fitting[0]) return fitting[0];
  throw unknownRun(name, runs);
}
function unknownRun(name, runs) {
  return askWhichRun(`There is no run \`${name}\` here.`, runs);
}
function askWhichRun(cause, runs) {
  const ids = [...new Set(runs.map(({ id }) => id))];
  const more = ids.length > MOST_LISTED ? ", or another that `icm-runner status` lists" : "";
  const choice = `Name one of ${codeList(ids.slice(-MOST_LISTED))}${more}.`;
  return new UsageProblem(cause, ids.length > 0 ? choice : "`icm-runner status` lists the runs.");
}
async function handleOf({ id, repository, checkout, ticket }) {
  const here = await repositoryAt(placeOf(".").root).catch(() => void 0);
  return here?.common === repository.common ? id : `${quotedPath(checkout, ticket.workspace)} --run ${id}`;
}

export {
  runsIn,
  runsNamed,
  runNamed,
  unknownRun,
  askWhichRun,
  handleOf
};
