import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  askGit,
  commitOf,
  git,
  gitSync,
  isAncestor,
  pathsBetween,
  splitEntries,
  statusIn
} from "./chunk-LAKZATFI.js";
import {
  diskFiles,
  gitFolderOf
} from "./chunk-P5BCJ3DU.js";
import {
  memoize
} from "./chunk-UHL3YNNF.js";
import {
  declaredSubmodules
} from "./chunk-DAQQML23.js";
import {
  _enum,
  array,
  boolean,
  nullable,
  number,
  object,
  optional,
  record,
  string,
  tuple
} from "./chunk-BWCQ4XZD.js";
import {
  OUTPUT
} from "./chunk-3LL7RIMM.js";
import {
  xor
} from "./chunk-LA76T5NZ.js";
import {
  hashOf,
  parseJson
} from "./chunk-7S4FKLXX.js";
import {
  Problem,
  advice,
  asProblem,
  messageOf,
  refusal
} from "./chunk-2GIJYSPR.js";
import {
  BY_PRODUCTS,
  isWithin,
  joinPath,
  parentOf,
  relativePath
} from "./chunk-UYG6XIT6.js";

// src/hosts/terminal/git/repository.ts
import { statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
var WORKTREES = ".icm-runs";
async function repositoryAt(root) {
  const own = statSync(join(root, ".git"), { throwIfNoEntry: false });
  if (!own) return void 0;
  const around = !own.isDirectory() && basename(dirname(root)) === WORKTREES && await repositoryAt(dirname(dirname(root)));
  if (around) return { ...around, root };
  const common = resolve(root, own.isDirectory() ? ".git" : await git(root, ["rev-parse", "--git-common-dir"]));
  return { root, common, store: join(common, "icm"), home: basename(common) === ".git" ? dirname(common) : root };
}
async function requireRepository(root) {
  const repository = await repositoryAt(root);
  if (repository) return repository;
  throw new Problem(
    `\`${root}\` is not a git repository, and a run is kept on a git branch.`,
    'Make it one: `git init && git add -A && git commit -m "Add the workspace"` in that folder.'
  );
}

// src/hosts/terminal/ticket.ts
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { basename as basename2, join as join2, resolve as resolve2 } from "node:path";
var text = string();
var proposal = object({
  /** The commit that holds the stage as it was last accepted. */
  since: text,
  /** What the stage has written since that commit. */
  paths: array(text),
  /** The turn of the record that was last put before the person. */
  turn: optional(number()),
  warnsOf: optional(text)
});
var ticketSchema = object({
  workspace: text,
  topic: text,
  brief: text,
  sources: array(text),
  dryRun: boolean(),
  /** Flags such as `--model`, which hold for the whole run. */
  flags: record(text, text),
  /** When the run was started. */
  origin: text,
  /** Where the run was started. The path `checkout` is relative to the repository's first checkout. */
  from: object({ checkout: text, branch: optional(text), commit: text }),
  open: boolean(),
  /** The command, as JSON, that has saved work and not come to its end. */
  underway: optional(text),
  /** The proposal of each stage whose work is not accepted yet, by the stage's id. */
  reviews: record(text, proposal),
  /** The hashes of the files that were copied from the checkout. Null for a file that is deleted in the checkout. */
  borrowed: record(text, nullable(text)),
  /** The level that `--allow` has granted each stage, by the stage's id. */
  allowed: optional(record(text, _enum(["repository", "open"]))),
  /** The names of git's filters when the worktree was made. */
  filters: optional(array(text))
});
function localRun(repository, id, ticket) {
  const { home } = repository;
  const checkout = resolve2(home, ticket.from.checkout);
  return {
    id,
    repository,
    ticket,
    branch: branchOf(id),
    worktree: join2(home, WORKTREES, id),
    checkout: existsSync(checkout) ? checkout : home
  };
}
function branchOf(id) {
  return `icm/${id}`;
}
function fileOf({ store }, id) {
  return join2(store, `${id}.json`);
}
function readLocalRun(repository, id) {
  const file = fileOf(repository, id);
  if (!existsSync(file)) return void 0;
  const ticket = ticketSchema.safeParse(parseJson(readFileSync(file, "utf8"))).data;
  if (ticket) return localRun(repository, id, ticket);
  throw new Problem(`\`${file}\` is damaged.`, `Delete it. The run's work stays on the branch \`${branchOf(id)}\`.`);
}
function localRuns(repository) {
  return (existsSync(repository.store) ? readdirSync(repository.store) : []).flatMap((name) => name.endsWith(".json") && readLocalRun(repository, name.slice(0, -".json".length)) || []).sort(byAge);
}
function byAge({ ticket: a }, { ticket: b }) {
  return a.origin < b.origin ? -1 : Number(a.origin > b.origin);
}
function updateTicket(run, change) {
  const file = fileOf(run.repository, run.id);
  run.ticket = { ...run.ticket, ...change };
  mkdirSync(run.repository.store, { recursive: true });
  writeFileSync(`${file}.new`, `${JSON.stringify(run.ticket, null, 2)}
`);
  renameSync(`${file}.new`, file);
}
function deleteTicket({ repository, id }) {
  rmSync(fileOf(repository, id), { force: true });
}
function briefOfTicket({ topic, brief, sources }) {
  const read = async (file) => {
    try {
      return [basename2(file), await readFile(file)];
    } catch (error) {
      throw new Problem(`The source \`${file}\` cannot be read: ${messageOf(error)}`, "Check that you may read it.");
    }
  };
  return Promise.resolve({
    topic,
    brief,
    sources: async () => ({ files: new Map(await Promise.all(sources.map(read))), warnings: [] })
  });
}

// src/hosts/terminal/process-lock.ts
import { mkdirSync as mkdirSync2, readdirSync as readdirSync2, rmSync as rmSync2, statSync as statSync2, writeFileSync as writeFileSync2 } from "node:fs";
import { uptime } from "node:os";
import { join as join3 } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
var MOMENT_MS = 300;
var PATIENCE_MS = 12e4;
async function lock(repository, name, patience = MOMENT_MS) {
  const folder = locksOf(repository);
  const own = join3(folder, `${name}.${process.pid}`);
  const release = () => {
    rmSync2(own, { force: true });
  };
  mkdirSync2(folder, { recursive: true });
  const end = Date.now() + patience;
  for (; ; ) {
    writeFileSync2(own, "");
    const holder = holderOf(repository, name);
    if (holder === void 0) return release;
    release();
    await sleep(10 + Math.random() * 50);
    if (Date.now() < end) continue;
    throw refusal(
      `Another command (process ${holder}) is working on \`${name}\`, so this one did nothing.`,
      `Wait for it, or stop it with Ctrl-C. If that process is not icm-runner, delete \`${join3(folder, `${name}.${holder}`)}\`.`
    );
  }
}
function holderOf(repository, name) {
  const folder = locksOf(repository);
  const files = statSync2(folder, { throwIfNoEntry: false }) ? readdirSync2(folder) : [];
  const booted = Date.now() - uptime() * 1e3;
  return files.filter((file) => file.startsWith(`${name}.`)).filter((file) => (statSync2(join3(folder, file), { throwIfNoEntry: false })?.mtimeMs ?? 0) > booted).map((file) => Number(file.slice(name.length + 1))).find((pid) => pid !== process.pid && isAlive(pid));
}
function locksOf({ store }) {
  return join3(store, "locks");
}
function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === "EPERM";
  }
}
async function inTurn(repository, name, work) {
  const release = await lock(repository, name, PATIENCE_MS);
  return work().finally(release);
}

// src/hosts/terminal/worktree/registration.ts
import {
  existsSync as existsSync3,
  mkdtempSync,
  readdirSync as readdirSync4,
  readFileSync as readFileSync3,
  realpathSync,
  rmSync as rmSync3,
  statSync as statSync4,
  writeFileSync as writeFileSync3
} from "node:fs";
import { basename as basename4, dirname as dirname2, join as join5, resolve as resolve3, sep } from "node:path";

// src/hosts/terminal/git/filters.ts
import { existsSync as existsSync2, lstatSync, readdirSync as readdirSync3, readFileSync as readFileSync2, statSync as statSync3, symlinkSync } from "node:fs";
import { basename as basename3, join as join4, relative } from "node:path";
var KNOWN = new Set(
  `branches commondir config description gc gitdir hooks icm index info lfs locked logs modules objects packed-refs
  rebase-apply rebase-merge refs reftable remotes rr-cache sequencer shallow sharedindex worktrees`.split(/\s+/)
);
function filtersOf({ common }) {
  const settings = readFileSync2(join4(common, "config"), "utf8");
  const sections = settings.matchAll(/^\s*\[filter "(.+)"\][^[]*?^\s*(?:clean|smudge|process)\s*=/gim);
  return [...new Set([...sections].map(([, name = ""]) => name))];
}
function filterStateOf({ repository, checkout }) {
  if (filtersOf(repository).length === 0) return [];
  const isForeign = (name) => !/^[A-Z_]+\b|\.lock$/.test(name) && !KNOWN.has(name.replace(/\..*/, ""));
  return [.../* @__PURE__ */ new Set([gitFolderOf(checkout), repository.common])].flatMap((folder) => readdirSync3(folder).map((name) => join4(folder, name))).filter((place) => isForeign(basename3(place)) && existsSync2(place));
}
function shareFilterState(run, registration) {
  for (const place of filterStateOf(run)) {
    const link = join4(registration, basename3(place));
    if (lstatSync(link, { throwIfNoEntry: false })) continue;
    symlinkSync(relative(registration, place), link, statSync3(place).isDirectory() ? "junction" : "file");
  }
}
async function mustHaveSameFilters({ repository, ticket, worktree }) {
  const now = filtersOf(repository);
  const { filters: then = now } = ticket;
  for (const name of xor(then, now)) {
    const [file] = splitEntries(await git(worktree, ["ls-files", "-z", "--", `:(attr:filter=${name})`]));
    if (file === void 0) continue;
    throw new Problem(
      `Git's filter \`${name}\` was switched ${now.includes(name) ? "on" : "off"} after the run's worktree was made, so \`${file}\` is in the wrong form there.`,
      `Switch it back. Or take your edits from \`${worktree}\` and delete that folder, which the next command makes again.`
    );
  }
}

// src/hosts/terminal/worktree/registration.ts
function hasWorktree({ worktree }) {
  return statSync4(join5(worktree, ".git"), { throwIfNoEntry: false })?.isFile() ?? false;
}
function runTip({ repository, branch }) {
  return commitOf(repository.home, `refs/heads/${branch}`);
}
function changingWorktrees(repository, change) {
  return inTurn(repository, "worktrees", change);
}
function registrationOf(run) {
  const all = join5(run.repository.common, "worktrees");
  const link = join5(run.worktree, ".git");
  const named = hasWorktree(run) ? basename4(gitFolderOf(run.worktree)) : void 0;
  const isOurs = (name2) => {
    const place = placeIn(join5(all, name2));
    if (place === void 0) return false;
    if (place === link || named !== void 0 && place === realpathSync(link)) return true;
    const isInUseThere = gitFolderOf(dirname2(place)) === join5(all, name2);
    return !isInUseThere && (name2 === named || place.endsWith(join5(sep, WORKTREES, run.id, ".git")));
  };
  const name = named && isOurs(named) ? named : (existsSync3(all) ? readdirSync4(all) : []).find(isOurs);
  return name === void 0 ? void 0 : relink(run, join5(all, name));
}
function placeIn(registration) {
  const file = join5(registration, "gitdir");
  return existsSync3(file) ? resolve3(registration, readFileSync3(file, "utf8").trimEnd()) : void 0;
}
function relink(run, registration) {
  const link = join5(run.worktree, ".git");
  if (placeIn(registration) !== link) writeFileSync3(join5(registration, "gitdir"), `${link.replaceAll(sep, "/")}
`);
  if (hasWorktree(run) && gitFolderOf(run.worktree) !== registration) writeFileSync3(link, `gitdir: ${registration}
`);
  return registration;
}
async function soundRegistrationOf(run) {
  const hasIndex = (registration) => existsSync3(join5(registration, "index"));
  const found = registrationOf(run);
  if (found && hasIndex(found)) return found;
  if (found && existsSync3(join5(found, "locked"))) {
    throw new Problem(
      `Git has not finished making the worktree \`${run.worktree}\`.`,
      "Wait a moment. If git was killed, remove it with `git worktree remove --force --force` and that path."
    );
  }
  return changingWorktrees(run.repository, async () => {
    const registration = registrationOf(run) ?? await register(run);
    shareFilterState(run, registration);
    if (!hasIndex(registration)) await git(run.worktree, ["reset", "--quiet"]);
    return registration;
  });
}
async function register(run) {
  const { repository, id, branch } = run;
  if (!await runTip(run)) throw noWorktree(run);
  const scratch = mkdtempSync(join5(repository.store, "empty-"));
  try {
    await git(repository.home, ["worktree", "add", "--quiet", "--no-checkout", join5(scratch, id), branch]);
    return relink(run, join5(repository.common, "worktrees", basename4(gitFolderOf(join5(scratch, id)))));
  } finally {
    rmSync3(scratch, { recursive: true, force: true });
  }
}
function noWorktree({ worktree }) {
  return new Problem(`\`${worktree}\` is no longer a git worktree.`, "Take what you need from it, and delete it.");
}
async function mustNotBeElsewhere({ repository, branch, worktree }) {
  const place = await git(repository.home, ["for-each-ref", "--format=%(worktreepath)", `refs/heads/${branch}`]);
  if (place === "" || resolve3(place) === worktree) return;
  throw new Problem(
    `The branch \`${branch}\` is checked out in \`${place}\`.`,
    `If that is the run's worktree, put it back at \`${worktree}\` with \`git worktree move\`. If not, switch it to another branch.`
  );
}

// src/hosts/terminal/disk/litter.ts
var OUTPUT_LITTER = [...BY_PRODUCTS, ".env", ".env.local"];
var TEMPORARY_FILES = /^(?:\.DS_Store|Thumbs\.db|\.#.*|\..*\.sw[a-p]|.*~|~\$.*|\.~lock\..*#)$/;
function isWorktreeLitter(path) {
  const names = path.split("/");
  const inOutput = names.includes(OUTPUT) ? names.slice(names.indexOf(OUTPUT)) : [];
  return TEMPORARY_FILES.test(names.at(-1) ?? "") || inOutput.some((name) => OUTPUT_LITTER.includes(name));
}
function withoutLitter(files) {
  return {
    ...files,
    list: async (folder) => (await files.list(folder)).filter(({ name }) => !isWorktreeLitter(joinPath(folder, name)))
  };
}

// src/hosts/terminal/disk/disk-hash.ts
import { lstatSync as lstatSync2, readFileSync as readFileSync4, readlinkSync } from "node:fs";
import { join as join6 } from "node:path";
function hashOnDisk(folder, path) {
  const place = join6(folder, path);
  try {
    const found = lstatSync2(place);
    if (found.isSymbolicLink()) return hashOf(readlinkSync(place));
    return found.isFile() ? hashOf(readFileSync4(place)) : null;
  } catch {
    return null;
  }
}

// src/hosts/terminal/worktree/included.ts
import { cpSync, existsSync as existsSync4, readFileSync as readFileSync5, rmSync as rmSync4, writeFileSync as writeFileSync4 } from "node:fs";
import { join as join7 } from "node:path";
var INCLUDE = ".worktreeinclude";
async function includedIn(checkout) {
  if (!existsSync4(join7(checkout, INCLUDE))) return [];
  const named = await git(checkout, ["ls-files", "-z", "--others", "--ignored", `--exclude-from=${INCLUDE}`]);
  const { output } = await askGit(checkout, ["check-ignore", "-z", "--stdin"], named);
  return splitEntries(output.toString()).filter((path) => !path.endsWith("/"));
}
function copyIncluded(run, paths) {
  const { checkout, worktree } = run;
  if (paths.length === 0) return;
  for (const path of paths) cpSync(join7(checkout, path), join7(worktree, path), { verbatimSymlinks: true });
  writeFileSync4(listOf(run), JSON.stringify(paths.map((path) => [path, hashOnDisk(worktree, path)])));
}
function includedHashes(run) {
  const list = existsSync4(listOf(run)) ? parseJson(readFileSync5(listOf(run), "utf8")) : [];
  return new Map(array(tuple([string(), nullable(string())])).safeParse(list).data);
}
function forgetIncluded(run) {
  rmSync4(listOf(run), { force: true });
}
function listOf({ repository, id }) {
  return join7(repository.store, `${id}.included`);
}

// src/hosts/terminal/worktree/worktree.ts
import { appendFileSync, existsSync as existsSync5, mkdirSync as mkdirSync3, readFileSync as readFileSync6, rmSync as rmSync5, writeFileSync as writeFileSync5 } from "node:fs";
import { dirname as dirname3, join as join8 } from "node:path";
function createWorktree(run) {
  const args = ["--no-track", "-b", run.branch, run.worktree, run.ticket.from.commit];
  return makeWorktree(run, (included) => add(run, args, included));
}
async function restoreWorktree(run) {
  if (existsSync5(run.worktree)) throw noWorktree(run);
  if (!await runTip(run)) {
    throw refusal(
      `The worktree and the branch of \`${run.id}\` have both been deleted.`,
      "Have the run forgotten with `icm-runner clean`, and start it again."
    );
  }
  const registration = registrationOf(run);
  await mustNotBeElsewhere(run);
  await makeWorktree(
    run,
    (included) => registration ? fill(run, registration, included) : add(run, [run.worktree, run.branch], included)
  );
}
async function makeWorktree(run, make) {
  const { repository, checkout } = run;
  exclude(repository);
  updateTicket(run, { borrowed: {}, filters: filtersOf(repository) });
  const included = await includedIn(checkout);
  await changingWorktrees(repository, () => make(included));
}
async function add(run, args, included) {
  const { repository, worktree, branch } = run;
  const adding = (...more) => git(repository.home, ["worktree", "add", "--quiet", ...more]);
  const hasFilters = filtersOf(repository).length > 0;
  if (hasFilters && included.length + filterStateOf(run).length > 0) await adding("--no-checkout", ...args);
  else {
    try {
      await adding(...args);
      copyIncluded(run, included);
      return;
    } catch (error) {
      if (!hasFilters || !await runTip(run)) throw error;
      await adding("--no-checkout", worktree, branch);
    }
  }
  const registration = gitFolderOf(worktree);
  rmSync5(join8(worktree, ".git"));
  await fill(run, registration, included);
}
async function fill(run, registration, included) {
  const { worktree } = run;
  const folders = [`--git-dir=${registration}`, `--work-tree=${worktree}`];
  mkdirSync3(worktree, { recursive: true });
  try {
    shareFilterState(run, registration);
    copyIncluded(run, included);
    if (!existsSync5(join8(registration, "index"))) await git(worktree, [...folders, "reset", "--quiet"]);
    await askGit(worktree, [...folders, "checkout", "--no-recurse-submodules", "--", ":(attr:!filter)"]);
    await git(worktree, [...folders, "checkout-index", "--all", "--force", "--index"]);
  } catch (error) {
    rmSync5(worktree, { recursive: true });
    const { message, cure } = asProblem(error);
    const hint = " If a filter needs a file that git ignores, name that file in `.worktreeinclude`.";
    throw new Problem(message, advice`${cure}${/\bfilter\b/.test(message) ? hint : ""}`);
  }
  writeFileSync5(join8(worktree, ".git"), `gitdir: ${registration}
`);
}
function exclude({ common }) {
  const file = join8(common, "info", "exclude");
  const line = `/${WORKTREES}/`;
  if (existsSync5(file) && readFileSync6(file, "utf8").split(/\r?\n/).includes(line)) return;
  mkdirSync3(dirname3(file), { recursive: true });
  appendFileSync(file, `
${line}
`);
}
async function worktreeStatus(run) {
  const { worktree, branch } = run;
  const registration = await soundRegistrationOf(run);
  await mustHaveSameFilters(run);
  const { head, ...status } = await statusIn(worktree);
  if (status.conflicted) {
    throw new Problem(
      `The worktree \`${worktree}\` has a conflict that is not resolved.`,
      "`git status` in that folder says how to finish the merge, or to give it up."
    );
  }
  if (head && status.branch === branch) return { head, ...status };
  mustBeAtRest(run, registration);
  throw new Problem(
    `The worktree \`${worktree}\` is on ${status.branch ? `\`${status.branch}\`` : "no branch"}, not on the run's branch.`,
    `Put it back with \`git switch ${branch}\` in that folder.`
  );
}
var UNDERWAY = {
  "rebase-merge": "rebase",
  "rebase-apply": "rebase",
  MERGE_HEAD: "merge",
  CHERRY_PICK_HEAD: "cherry-pick",
  REVERT_HEAD: "revert",
  sequencer: "series of cherry-picks or reverts",
  BISECT_LOG: "bisection"
};
function mustBeAtRest({ worktree }, registration) {
  const [, name] = Object.entries(UNDERWAY).find(([mark]) => existsSync5(join8(registration, mark))) ?? [];
  if (name === void 0) return;
  throw new Problem(
    `A ${name} is in progress in \`${worktree}\`.`,
    existsSync5(worktree) ? "`git status` in that folder says how to finish it, or to give it up." : `That folder is gone. To give it up, delete \`${registration}\`.`
  );
}

// src/hosts/terminal/worktree/borrowing.ts
import { cpSync as cpSync2, realpathSync as realpathSync2, rmSync as rmSync6 } from "node:fs";
import { dirname as dirname4, join as join9, sep as sep2 } from "node:path";
function isBorrowed({ ticket: { borrowed }, worktree }, path) {
  return Object.hasOwn(borrowed, path) && borrowed[path] === hashOnDisk(worktree, path);
}
function isInBoth({ checkout, worktree }, path) {
  const hash = hashOnDisk(worktree, path);
  if (hash === null || hash !== hashOnDisk(checkout, path)) return false;
  return !(realpathSync2(dirname4(join9(checkout, path))) + sep2).startsWith(realpathSync2(worktree) + sep2);
}
async function statusesOf(run) {
  const { justMade, checkout, ticket, branch } = run;
  run.justMade = void 0;
  if (justMade) return [justMade, { head: ticket.from.commit, uncommitted: [] }];
  return Promise.all([
    statusIn(checkout),
    hasWorktree(run) ? worktreeStatus(run) : { head: `refs/heads/${branch}`, uncommitted: [] }
  ]);
}
async function loanTo(run) {
  const { checkout, ticket } = run;
  const changedIn = async ({ head, uncommitted }) => [
    ...uncommitted,
    ...await pathsBetween(checkout, ticket.from.commit, head)
  ];
  const [ofCheckout, ofRun] = await statusesOf(run);
  if (ofCheckout.branch !== ticket.from.branch && !await isAncestor(checkout, ticket.from.commit, "HEAD")) {
    const warning = "The checkout is on another line of work than the run began on, so edits there are not used.";
    return { head: ofRun.head, own: [], paths: [], repositories: [], warnings: [warning] };
  }
  const [lent, changed] = await Promise.all([changedIn(ofCheckout), changedIn(ofRun)]);
  const own = new Set(changed.filter((path) => !isBorrowed(run, path)));
  const offered = [.../* @__PURE__ */ new Set([...lent, ...Object.keys(ticket.borrowed)])];
  const clashes = (path) => ![ticket.borrowed[path], hashOnDisk(run.worktree, path)].includes(hashOnDisk(checkout, path));
  return {
    head: ofRun.head,
    own: [...own],
    paths: offered.filter((path) => !own.has(path)),
    repositories: ofCheckout.repositories,
    warnings: offered.filter((path) => own.has(path) && !isOutput(run, path) && clashes(path)).map((path) => `\`${path}\` was edited in both the checkout and the run's worktree. The worktree's is used.`)
  };
}
function isOutput({ ticket }, path) {
  return relativePath(ticket.workspace, path).split("/").includes(OUTPUT);
}
function isOfWorkspace(run, path) {
  return isWithin(run.ticket.workspace, path) && !isOutput(run, path);
}
function takeLoan(run, { paths }) {
  const { checkout, worktree, ticket } = run;
  const copied = paths.filter((path) => isOfWorkspace(run, path)).map((path) => [path, hashOnDisk(checkout, path)]);
  for (const [path, hash] of copied.filter(([path2, hash2]) => hash2 !== hashOnDisk(worktree, path2))) {
    rmSync6(join9(worktree, path), { force: true, recursive: true });
    if (hash) cpSync2(join9(checkout, path), join9(worktree, path), { verbatimSymlinks: true });
  }
  if (copied.length > 0) updateTicket(run, { borrowed: { ...ticket.borrowed, ...Object.fromEntries(copied) } });
  return paths.filter((path) => !isOfWorkspace(run, path));
}

// src/hosts/terminal/worktree/lend-submodules.ts
import { existsSync as existsSync6, lstatSync as lstatSync3, mkdirSync as mkdirSync4, readdirSync as readdirSync5 } from "node:fs";
import { join as join10 } from "node:path";
async function submoduleLender(run, undeclared, mayWrite) {
  const { checkout, worktree } = run;
  const known = [...await declaredSubmodules(diskFiles(checkout)), ...undeclared];
  const isRepository = (root, folder) => existsSync6(join10(root, folder, ".git"));
  for (const folder of mayWrite ? known.filter((one) => isRepository(checkout, one)) : []) {
    if (!lstatSync3(join10(worktree, folder), { throwIfNoEntry: false }))
      mkdirSync4(join10(worktree, folder), { recursive: true });
  }
  const lent = memoize((folder) => {
    if (folder === "") return void 0;
    const around = lent(parentOf(folder));
    const isWanted = () => !isRepository(worktree, folder) && (known.includes(folder) || readdirSync5(join10(worktree, folder)).length === 0);
    const begins = isRepository(checkout, folder) && (around !== void 0 || isWanted());
    return begins ? lentSubmodule(checkout, folder) : around;
  });
  return lent;
}
function lentSubmodule(checkout, top) {
  let ignored;
  const args = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"];
  const askIgnored = () => new Set(splitEntries(gitSync(join10(checkout, top), args)).map((path) => joinPath(top, path)));
  return { root: checkout, top, hides: (path) => (ignored ??= askIgnored()).has(path) };
}

export {
  OUTPUT_LITTER,
  isWorktreeLitter,
  withoutLitter,
  hashOnDisk,
  WORKTREES,
  repositoryAt,
  requireRepository,
  localRun,
  branchOf,
  readLocalRun,
  localRuns,
  byAge,
  updateTicket,
  deleteTicket,
  briefOfTicket,
  lock,
  holderOf,
  inTurn,
  hasWorktree,
  runTip,
  changingWorktrees,
  registrationOf,
  soundRegistrationOf,
  noWorktree,
  mustNotBeElsewhere,
  includedHashes,
  forgetIncluded,
  createWorktree,
  restoreWorktree,
  worktreeStatus,
  mustBeAtRest,
  isBorrowed,
  isInBoth,
  loanTo,
  takeLoan,
  submoduleLender
};
