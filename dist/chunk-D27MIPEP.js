import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  inOtherRun
} from "./chunk-TKNQYZE4.js";
import {
  BRIEF,
  RECORD,
  SOURCES,
  producerOf,
  storedPath
} from "./chunk-CFHAEPIS.js";
import {
  ACCESS_LEVELS
} from "./chunk-VWETV3EL.js";
import {
  parseYaml
} from "./chunk-WECC6YST.js";
import {
  outputFolder
} from "./chunk-CCBJ5C5R.js";
import {
  _regex,
  nullish,
  object,
  optional,
  string
} from "./chunk-RJD6YTTF.js";
import {
  hasFile,
  readText,
  realEntry
} from "./chunk-DURCRERU.js";
import {
  filterAsync
} from "./chunk-QWZXR2X6.js";
import {
  attempt
} from "./chunk-XRQA7CFY.js";
import {
  Problem,
  messageOf
} from "./chunk-2GIJYSPR.js";
import {
  folded,
  isWithin,
  joinPath,
  pathsDownTo,
  relativePath
} from "./chunk-UYG6XIT6.js";

// src/workspace/manifest.ts
var FILE = "workspace.yaml";
var KINDS = ["repositories", "deps"];
var entry = object({
  name: optional(string().check(_regex(/^\w[\w.-]*$/))),
  url: string().check(_regex(/^[^-\s]\S*$/)),
  ref: nullish(string().check(_regex(/^[^-+\s][^\s:*]*$/)))
});
async function sourcesIn(base, workspace) {
  const file = joinPath(workspace, FILE);
  if (!await hasFile(base, file)) return [];
  const invalid = (why) => new Problem(
    `\`${file}\` ${why}`,
    "Give each repository a plain `name`, a `url` and, if need be, a `ref`. Put a `ref` that looks like a number in quotes."
  );
  const text = (await readText(base, file) ?? "").replace(/^---.*$/gm, "");
  const [error, data] = attempt(() => parseYaml(text));
  if (!data) throw invalid(`is not valid YAML: ${messageOf(error).split("\n")[0] ?? ""}`);
  const sources = KINDS.flatMap(
    (kind) => entriesOf(data[kind]).map((given) => {
      const parsed = entry.safeParse(given);
      if (!parsed.success)
        throw invalid(
          `has an entry under \`${kind}\` whose \`${String(parsed.error.issues[0]?.path[0])}\` cannot be used.`
        );
      const { url, ref, name = /(\w[\w.-]*?)(?:\.git)?\/?$/.exec(url)?.[1] ?? "unnamed" } = parsed.data;
      if (/\/\/[^/]*:[^/]*@|^https?:\/\/[^/]*@/i.test(url))
        throw new Problem(
          `The \`url\` of \`${name}\` in \`${file}\` holds a password or a token.`,
          "Take it out, and revoke it."
        );
      return { path: joinPath(workspace, kind, name), url, ref: ref ?? void 0 };
    })
  );
  const twice = sources.find(({ path }, at) => sources.findIndex((other) => other.path === path) < at);
  if (twice) throw invalid(`lists \`${relativePath(workspace, twice.path)}\` twice.`);
  return sources;
}
function entriesOf(value) {
  const isEntry = (one) => typeof one === "object" && one !== null && "url" in one;
  if (Array.isArray(value)) return value.filter(isEntry);
  return Object.entries(value ?? {}).flatMap(([name, one]) => isEntry(one) ? [{ name, ...one }] : []);
}

// src/context/context-request.ts
function passingThroughLinks(passes, all, { stored, run }) {
  return filterAsync(all, async ({ path }) => {
    const real = producerOf(run, path) ? void 0 : await realEntry(stored, path);
    return passes(path) && passes(real?.path ?? path);
  });
}
function shownPath(path, { run }) {
  return `\`${relativePath(run.workspace.path, path)}\``;
}
function notSent(what, why, { preview }) {
  return `${what} ${preview ? "cannot be" : "was not"} sent: ${why}.`;
}
function earlierStages({ run: { workspace }, stage }) {
  const at = workspace.stages.findIndex(({ id }) => id === stage.id);
  return workspace.stages.filter((_, index) => index < at);
}
function performedStages(request) {
  return earlierStages(request).filter((stage) => !isSkippedIn(stage, request));
}
function isEarlier(stage, request) {
  return earlierStages(request).some(({ id }) => id === stage?.id);
}
function isSkippedIn(stage, { skipped }) {
  return skipped.some(({ id }) => id === stage?.id);
}

// src/policy/access.ts
var NO_GRANT = { levels: /* @__PURE__ */ new Map(), hosts: [], secrets: [] };
function howToGrant(level) {
  return `Set \`access: ${level}\` in the workflow, or \`--access ${level}\` in a terminal`;
}
function isAbove(level, other) {
  return ACCESS_LEVELS.indexOf(level) > ACCESS_LEVELS.indexOf(other);
}
function accessOf({ levels, allowed, hasOutsidersBrief }, stageFolder, named) {
  const [, granted = "contract"] = [...levels].filter(([folder]) => isWithin(folded(folder), folded(stageFolder))).sort(([a], [b]) => b.length - a.length)[0] ?? [];
  const meant = named ?? granted;
  const most = granted === "open" && hasOutsidersBrief ? "repository" : granted;
  const unasked = isAbove(meant, most) ? most : meant;
  const access = allowed && isAbove(allowed, unasked) ? allowed : unasked;
  return meant !== "contract" && isAbove(meant, access) ? { access, lacking: meant } : { access };
}

// src/context/resolve/base-folders.ts
function basesFor(path, stage, workspace) {
  const between = pathsDownTo(stage.path).slice(0, -1).reverse();
  const first = path.startsWith("/") ? ["", workspace.path] : [stage.path, workspace.path, ""];
  return [.../* @__PURE__ */ new Set([...first, ...between])];
}

// src/context/whole-repository.ts
function wholeFiles(stored, run, stage) {
  const standing = standingFiles(stored);
  const isListed = (path) => producerOf(run, path)?.path !== stage.path || [BRIEF, SOURCES].includes(relativePath(outputFolder(stage), path).split("/")[0] ?? "");
  const own = async (folder) => producerOf(run, folder) ? (await stored.list(storedPath(run, folder))).filter(
    ({ name }) => name !== RECORD && isListed(joinPath(folder, name))
  ) : [];
  return {
    ...stored,
    async list(folder) {
      const [left, ours] = await Promise.all([standing.list(folder), own(folder)]);
      return [...left.filter(({ name }) => !ours.some((entry2) => entry2.name === name)), ...ours];
    },
    async read(path) {
      const ours = producerOf(run, path) && isListed(path) ? await stored.read(storedPath(run, path)) : void 0;
      return ours ?? stored.read(path);
    }
  };
}
function standingFiles(stored) {
  return {
    ...stored,
    async list(folder) {
      const entries = inOtherRun(`${folder}/`) ? [] : await stored.list(folder);
      if (entries.some(({ name }) => name === RECORD) && folder !== "") return [];
      return entries.filter(({ name, kind }) => kind === "file" || !inOtherRun(`${joinPath(folder, name)}/`));
    }
  };
}

export {
  passingThroughLinks,
  shownPath,
  notSent,
  earlierStages,
  performedStages,
  isEarlier,
  isSkippedIn,
  NO_GRANT,
  howToGrant,
  accessOf,
  basesFor,
  sourcesIn,
  wholeFiles,
  standingFiles
};
