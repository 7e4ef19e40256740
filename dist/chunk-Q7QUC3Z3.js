import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  shownTarget
} from "./chunk-7C4RTQAP.js";
import {
  whyRefused
} from "./chunk-HEMHEPA6.js";
import {
  allowedBy,
  deniedBy,
  matcherOf
} from "./chunk-DPSH7QEB.js";
import {
  runProcess
} from "./chunk-R3Q7K6AO.js";
import {
  findProgram,
  pathOf
} from "./chunk-YRLZTAII.js";
import {
  grantOf,
  isGranted
} from "./chunk-5UJSOBDX.js";
import {
  codeList
} from "./chunk-XNCN6PUL.js";
import {
  Problem,
  Unavailable
} from "./chunk-2GIJYSPR.js";
import {
  isWithin,
  relativePath
} from "./chunk-UYG6XIT6.js";

// src/tools/files/limit-draft.ts
async function limitDraft({ context, draft, rules }, scripts, mounts) {
  const { run, stage, targets, pieces, access } = context;
  const home = run.workspace.path;
  const [read, write] = [grantOf(rules, "Read"), grantOf(rules, "Write")];
  const [mayRead, mayWrite] = [allowedBy(read, home), allowedBy(write, home)];
  const isMisplaced = access === "contract" ? await misplacedIn(context) : () => false;
  const isInput = matcherOf(
    pieces.flatMap(({ path, folder }) => folder ? `/${path}` : []),
    ""
  );
  draft.patterns = write.all ? ["**"] : write.only;
  draft.limits = {
    ...draft.limits,
    scripts,
    mounts,
    write: { allows: (path) => mayWrite(path) && !isMisplaced(path), denies: deniedBy(write, home) },
    read: {
      // A stage has to be able to read the files that a `Write(...)` pattern lets it change.
      allows: (path) => mayRead(path) || (access === "contract" ? mayWrite(path) : isInput(path)),
      denies: deniedBy(read, home)
    }
  };
  for (const target of targets.filter(({ optional }) => !optional)) {
    const denied = whyRefused(target.path, draft.limits);
    const reason = denied ?? await draft.whyGuarded(target.path);
    if (!reason) continue;
    throw new Problem(
      `\`${stage.id}\` declares the output \`${shownTarget(context, target)}\`, and may not write it: ${reason}.`,
      `Change the Outputs section of its contract${denied ? ", or the rule in `.claude/settings.json`" : ""}.`
    );
  }
}
async function misplacedIn({ files, run, stage }) {
  const [inStage, inWorkspace, inRoot] = await Promise.all(
    [stage.path, run.workspace.path, ""].map(async (folder) => (await files.list(folder)).map(({ name }) => name))
  );
  return (path) => {
    const first = (folder) => relativePath(folder, path).split("/")[0] ?? "";
    if (isWithin(stage.path, path)) return !inStage?.includes(first(stage.path));
    const name = first(run.workspace.path);
    return !inWorkspace?.includes(name) && inRoot?.includes(name) === true;
  };
}

// src/tools/sandbox/packages.ts
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { promisify } from "node:util";
var APT_SECONDS = 900;
var INSTALL = [
  ...["apt-get", "install", "-y", "-qq", "--no-install-recommends", "--no-remove"],
  ...["-o", "DPkg::Lock::Timeout=120", "-o", "APT::Cmd::Pattern-Only=true", "-o", "Acquire::Retries=3"],
  ...["-o", "DPkg::Options::=--force-unsafe-io"]
];
function hasOwnCommands({ prepare, run, checks, "allowed-tools": tools }) {
  return [prepare, run, checks, tools?.filter((tool) => /^Bash\b/.test(tool))].some((list) => list?.length);
}
async function missingPackages(context, machine) {
  return hasOwnCommands(context.settings) ? (await planFor(context, machine)).shortfall : void 0;
}
async function providePackages(context, runtime, warnings) {
  const { wanted, shortfall } = await planFor(context, runtime);
  const fault = shortfall ?? (wanted.length > 0 ? await installFor(context, wanted, runtime) : void 0);
  if (fault?.stops) throw new Unavailable(fault.message, fault.cure);
  if (fault) warnings.push(`${fault.message} ${fault.cure}`);
  return fault ? [] : wanted;
}
async function planFor({ settings, stage, grant }, { environment, disposable }) {
  const named = [...new Set(settings.packages)];
  if (named.length === 0) return { wanted: [] };
  const installed = await installedPackages(environment);
  const lacking = named.filter(
    (name) => installed ? !installed.has(name) && !existsSync(`/usr/local/bin/${name}`) : !findProgram(name, environment)
  );
  const setsAccess = grant.levels.size > 0;
  if (lacking.length === 0 || installed && disposable && setsAccess) return { wanted: lacking };
  const needs = `\`${stage.id}\` needs ${codeList(lacking)}`;
  if (!installed) {
    const message = `${needs}, and without \`dpkg\` the runner cannot tell whether this machine has that.`;
    const cure2 = "Those are Debian's names. If a command is not found, install it, on a Mac with `brew install`.";
    return { wanted: [], shortfall: { message, cure: cure2, stops: false } };
  }
  const cure = disposable ? "Set `access` in the workflow, as in `access: repository`, and the Action installs it." : `Install it with \`sudo apt-get install --no-install-recommends ${lacking.join(" ")}\`, or take it out of \`packages\`.`;
  const stops = hasOwnCommands(settings) && (setsAccess || !(disposable || environment.GITHUB_ACTIONS));
  return { wanted: [], shortfall: { message: `${needs}, which this machine lacks.`, cure, stops } };
}
async function installedPackages(environment) {
  const query = findProgram("dpkg-query", environment);
  if (!query) return void 0;
  const { stdout } = await promisify(execFile)(query, ["-W", "-f", "${db:Status-Status},${Package},${Provides}\n"], {
    env: { PATH: pathOf(environment) },
    maxBuffer: 5e7
  }).catch(() => ({ stdout: "" }));
  const lines = [...stdout.matchAll(/^(?:installed|triggers-\w+),(.*)/gm)];
  const names = lines.flatMap(([, line = ""]) => line.replace(/\(.*?\)/g, "").split(/[\s,]+/));
  return names.length > 0 ? new Set(names) : void 0;
}
async function installFor({ settings, stage }, names, runtime) {
  const all = findProgram("bwrap", runtime.environment) ? names : [.../* @__PURE__ */ new Set([...names, "bubblewrap"])];
  runtime.say(`Installing ${all.join(", ")}`);
  const fault = await aptInstall(all, runtime);
  if (fault === void 0) return void 0;
  return {
    message: `The packages of \`${stage.id}\` could not be installed: ${fault}`,
    cure: "Check that each name in `packages` is a package of the runner's Ubuntu, or try again if a mirror was down.",
    stops: hasOwnCommands(settings)
  };
}
async function aptInstall(names, { environment, signal }) {
  const asRoot = async (args) => {
    const launch = { command: "sudo", args: ["-n", ...args], env: { PATH: pathOf(environment) } };
    const { failure, output } = await runProcess(launch, APT_SECONDS, signal);
    return failure && (output.match(/^E: .*/gm)?.slice(0, 5).join(" ") ?? (output.split("\n").at(-1) || failure));
  };
  if (!await asRoot([...INSTALL, ...names])) return void 0;
  await asRoot(["apt-get", "update", "-qq"]);
  return asRoot([...INSTALL, ...names]);
}

// src/tools/web-tools.ts
import { domainToASCII } from "node:url";
function webTools(rules, warnings) {
  const [search, fetch] = [grantOf(rules, "WebSearch"), grantOf(rules, "WebFetch")];
  return ["search", "fetch"].flatMap((name) => {
    const grant = name === "search" ? search : fetch;
    if (!isGranted(grant)) return [];
    const blocked = [...new Set([...grant.except, ...fetch.except].map(domainOf))];
    if (grant.all) return [{ name, ...blocked.length > 0 && { blocked } }];
    const allowed = [...new Set(grant.only.map(domainOf))].filter((domain) => {
      const inner = blocked.find((other) => covers(domain, other) && domain !== other);
      if (inner)
        warnings.push(
          `The web tools cannot allow \`${domain}\` without \`${inner}\`, which is denied, so neither was allowed. Allow the subdomains that you need.`
        );
      return !inner && !blocked.some((other) => covers(other, domain));
    });
    return allowed.length > 0 ? [{ name, allowed }] : [];
  });
}
function covers(domain, other) {
  return other === domain || other.endsWith(`.${domain}`);
}
function domainOf(scope) {
  const [, host = ""] = /^(?:domain:\s*)?(?:https?:\/\/)?(?:\*\.)?([^/]*)(?:\/\**)?$/i.exec(scope) ?? [];
  const domain = domainToASCII(host);
  if (/^[\w-]+(?:\.[\w-]+)*$/.test(domain)) return domain;
  throw new Problem(
    `\`${scope}\` in a rule for the web is not a domain.`,
    "Write it like `WebFetch(domain:example.org)`."
  );
}

export {
  limitDraft,
  missingPackages,
  providePackages,
  aptInstall,
  webTools
};
