import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  instructionFiles,
  likeliestReading,
  nearestGuides,
  readingsOfPath,
  shownTarget,
  skillFiles,
  writingTools
} from "./chunk-RWA2HBSF.js";
import {
  allowsMcp,
  grantOf,
  isGranted,
  readRules
} from "./chunk-KEZDFFMY.js";
import {
  submoduleAt
} from "./chunk-OHS6QE2V.js";
import {
  distance
} from "./chunk-7M5ZKZ3Z.js";
import {
  OTHER_RUN,
  inOtherRun,
  whyForbidden,
  whyLeftAlone,
  whyNotWritten,
  whyPowerful,
  whyRefused
} from "./chunk-TKNQYZE4.js";
import {
  classAsSpelled
} from "./chunk-ZSMV32PX.js";
import {
  RECORD
} from "./chunk-CFHAEPIS.js";
import {
  ToolError
} from "./chunk-P26NCHZD.js";
import {
  contractOf,
  outputFolder
} from "./chunk-CCBJ5C5R.js";
import {
  codeList
} from "./chunk-XNCN6PUL.js";
import {
  proseLines
} from "./chunk-EPTLH4DV.js";
import {
  OUTPUT
} from "./chunk-YJUYDPMG.js";
import {
  entryAt,
  hasFile
} from "./chunk-DURCRERU.js";
import {
  exactText
} from "./chunk-L2GVAGC5.js";
import {
  foldersDownTo,
  isWithin,
  parentOf,
  relativePath
} from "./chunk-UYG6XIT6.js";

// src/policy/limits.ts
var NO_PERMISSION = { allows: () => false, denies: () => false };

// src/tools/files/contract-limits.ts
function contractLimits(context) {
  const { run, stage, access, occupied, performed, targets, excluded, reserved } = context;
  return {
    ...{ run, stage, access, occupied, performed, scripts: [], mounts: [] },
    isOutput: (path) => targets.some(({ matcher }) => matcher.test(path)),
    isExcluded: (path) => excluded.some(({ place, paths }) => paths.has(path) || place !== "" && isWithin(place, path)),
    isReserved: (path) => reserved.some(({ matcher }) => matcher.test(path)),
    read: NO_PERMISSION,
    write: NO_PERMISSION
  };
}

// src/tools/files/draft.ts
var UNNAMED = "the file that was cut off";
var Draft = class {
  constructor(context, earlier, unwanted) {
    this.context = context;
    this.unwanted = unwanted;
    this.files = new Map(earlier);
    this.limits = contractLimits(context);
  }
  context;
  unwanted;
  files;
  /** Files outside the stage's own folder that the stage deleted. */
  deleted = /* @__PURE__ */ new Set();
  /** The files that a shell command made executable (true) or no longer executable (false). */
  modes = /* @__PURE__ */ new Map();
  /** The names of files whose last write was cut off. They do not hold what the model meant to write. */
  cutOff = /* @__PURE__ */ new Set();
  limits;
  /** The stage's `Write(...)` patterns as they were written, to show to the model. */
  patterns = [];
  /** Reads a file that is not in the draft yet, so that the model can edit it. */
  original = async (path) => await this.inRepository(path) ? this.context.files.read(path) : void 0;
  powers;
  /**
   * Why a path that the permissions allow still cannot be written, given what the repository holds there: another run's
   * folder, a guarded file, a submodule, or a link, which could lead to where the stage may not write.
   */
  async obstacleTo(path) {
    const { run, files, targets, isUnversioned } = this.context;
    const isHeld = this.files.has(path);
    const isExtra = !isHeld && !this.limits.isOutput(path);
    if (isExtra && await this.inOtherRun(path)) return OTHER_RUN;
    if (classAsSpelled(path, run) !== "shared") return void 0;
    if (isExtra && await isUnversioned?.(path))
      return "git ignores it, and a merge would overwrite the owner's only copy";
    for (let place = path; place !== "" && !isHeld; place = parentOf(place)) {
      const entry = await entryAt(files, place);
      if (entry && entry.kind !== (place === path ? "file" : "folder") && !this.deleted.has(place))
        return `${this.shown(place)} is a ${entry.kind}`;
    }
    const isNamed = targets.some(({ folder, matcher }) => !folder && matcher.test(path));
    const why = isHeld ? void 0 : whyLeftAlone(path, await hasFile(files, path), isNamed, this.limits);
    return why ?? this.whyGuarded(path);
  }
  /**
   * Why a shared file is guarded. Finding the guarded files costs reads, so it waits until a stage first touches a
   * shared one.
   */
  async whyGuarded(path) {
    const { run, files } = this.context;
    if (classAsSpelled(path, run) !== "shared") return void 0;
    const submodule = await submoduleAt(files, path);
    if (submodule) return `it lies in the submodule \`${submodule.path}\``;
    this.powers ??= import("./powers-32REHUBL.js").then(({ powersOf }) => powersOf(this.context));
    return whyPowerful(path, await this.powers);
  }
  /** `name` is the path as the model gave it. Returns the path that it was taken to mean, as `edit` does. */
  async write(name, content, append = false) {
    const path = await this.open(name);
    const continues = append && (classAsSpelled(path, this.context.run) !== "shared" || this.files.has(path) || await this.inRepository(path));
    this.put(path, this.checked(path, continues ? await this.existing(name, path) + content : content));
    return path;
  }
  async edit(name, from, to) {
    const path = await this.open(name);
    const text = await this.existing(name, path);
    const spelled = (passage) => text.includes("\r\n") ? passage.replace(/\r?\n/g, "\r\n") : passage;
    const parts = text.split(text.includes(from) ? from : spelled(from));
    if (parts.length !== 2 || from === "")
      throw new ToolError(`old_text must occur exactly once; it occurs ${parts.length - 1} times.`);
    this.files.set(path, this.checked(path, parts.join(spelled(to))));
    return path;
  }
  async delete(name) {
    const path = await this.resolve(name);
    const obstacle = await this.obstacleToRemoving(path);
    if (obstacle) throw new ToolError(`${name} cannot be deleted: ${obstacle}.`);
    if (!await this.remove(path)) throw new ToolError(`There is no file ${name}.`);
  }
  async obstacleToRemoving(path) {
    const isLeft = !this.files.has(path) && !await this.inRepository(path) && await this.original(path);
    return isLeft ? "no run wrote it" : this.obstacleTo(path);
  }
  /** Takes a file away without asking the policy. False if there was no such file. */
  async remove(path) {
    const stored = await this.inRepository(path);
    if (stored) this.deleted.add(path);
    this.cutOff.delete(this.shown(path));
    return this.files.delete(path) || stored;
  }
  put(path, content) {
    this.files.set(path, content);
    this.deleted.delete(path);
    this.cutOff.delete(this.shown(path));
    this.cutOff.delete(UNNAMED);
  }
  /**
   * Why the stage may not write the path, or undefined. With `declared`, a new file has to be an output that the
   * contract declares.
   */
  whyNot(path, declared = false) {
    const { run, stage } = this.context;
    const held = this.files.has(path);
    if (held && classAsSpelled(path, run, stage) === "stage")
      return whyNotWritten(path, { ...this.limits, isOutput: () => true });
    return declared && !held && !this.limits.isOutput(path) ? "it is not an output of this stage" : whyNotWritten(path, this.limits);
  }
  async markCutOff(name) {
    const path = name === void 0 ? void 0 : await this.meantBy(name);
    this.cutOff.add(path === void 0 || this.whyNot(path) ? UNNAMED : this.shown(path));
  }
  /** The outputs that are still to be written, or were cut off, as the contract spells them. */
  missing() {
    const written = [...this.files].filter(([, content]) => (typeof content === "string" ? content.trim() : content).length > 0).map(([path]) => path);
    const unmet = this.context.targets.filter(
      ({ matcher }) => ![...written, ...this.unwanted].some((path) => matcher.test(path))
    );
    const required = unmet.filter(({ optional }) => !optional || written.length === 0);
    return [.../* @__PURE__ */ new Set([...required.map((target) => shownTarget(this.context, target)), ...this.cutOff])];
  }
  /** The declared outputs for which the draft has no file at all. */
  unwritten() {
    return this.context.targets.filter(({ matcher }) => ![...this.files.keys()].some((path) => matcher.test(path)));
  }
  /** A path as the stage's contract would spell it. */
  shown(path) {
    return relativePath(this.context.stage.path, path);
  }
  async open(name) {
    const path = await this.resolve(name);
    const obstacle = await this.obstacleTo(path);
    if (obstacle) throw new ToolError(`${name} cannot be written: ${obstacle}.`);
    return path;
  }
  async resolve(name) {
    const { context, limits, patterns } = this;
    const path = await this.meantBy(name);
    if (path !== void 0 && !this.whyNot(path)) return path;
    const whyNot = (reading) => whyRefused(reading, limits) ?? (limits.isOutput(reading) ? whyForbidden(reading, limits) : void 0);
    const reason = path !== void 0 && context.access !== "contract" && limits.write.allows(path) ? this.whyNot(path) : readingsOfPath(name, context).map(whyNot).find(Boolean);
    if (reason) throw new ToolError(`${name} may not be changed: ${reason}.`);
    const declared = context.targets.map((target) => shownTarget(context, target));
    const more = patterns.length > 0 ? ` You may also write ${codeList(patterns)}, but no workflow, contract or setting.` : "";
    throw new ToolError(`${name} is not an output of this stage. The outputs are ${codeList(declared)}.${more}`);
  }
  /**
   * The path that the model's name for a file means. A declared output comes first, so that a wide permission does not
   * move it to another folder.
   */
  async meantBy(name) {
    const readings = name.endsWith("/") ? [] : readingsOfPath(name, this.context);
    const allowed = readings.filter(this.limits.write.allows);
    return readings.find((path) => !this.whyNot(path, true)) ?? likeliestReading(name, allowed, this.context);
  }
  checked(path, content) {
    if (content.includes("\0")) throw new ToolError("Only text can be written.");
    const targets = this.context.targets.filter(({ matcher }) => matcher.test(path));
    if (!content.trim() && targets.length > 0 && !targets.some(({ folder }) => folder)) {
      throw new ToolError("An output may not be empty.");
    }
    const clash = [...this.files.keys()].find((other) => other.startsWith(`${path}/`) || path.startsWith(`${other}/`));
    if (clash) throw new ToolError(`One name cannot be both a file and a folder: see ${this.shown(clash)}.`);
    return Buffer.from(content).toString();
  }
  async existing(name, path) {
    const content = this.files.get(path) ?? await this.original(path);
    if (content === void 0) throw new ToolError(`${name} has not been written yet.`);
    const text = typeof content === "string" ? content : this.files.has(path) ? void 0 : exactText(content);
    if (text === void 0) throw new ToolError(`${name} is not text.`);
    return text;
  }
  /** Whether the path lies in another run's folder. A run's folder that was renamed is known by its record. */
  async inOtherRun(path) {
    const folders = foldersDownTo(parentOf(path)).filter((folder) => parentOf(folder).split("/").includes(OUTPUT));
    const found = folders.map(
      async (folder) => (await this.context.stored.list(folder)).some(({ name }) => name === RECORD || inOtherRun(`${folder}/`))
    );
    return (await Promise.all(found)).includes(true);
  }
  /** Whether the repository has this file, and it is one that the stage may change in place. */
  async inRepository(path) {
    const { run, stage, files, access } = this.context;
    const whose = classAsSpelled(path, run, stage);
    const isOthers = whose === "shared" || whose === "run" && access !== "contract";
    return isOthers && !this.deleted.has(path) && await hasFile(files, path);
  }
};

// src/tools/permissions/idle-rules.ts
var KNOWN = ["Read", "Write", "Edit", "Bash", "WebSearch", "WebFetch", "Skill", "Glob", "Grep", "LS"];
function idleRules({ allow, deny }, contract) {
  return allow.flatMap(({ tool, scope, written, file }) => {
    if (file) return [];
    const line = contract.slice(0, Math.max(0, contract.indexOf(written))).split("\n").length;
    const idle = (why, cure) => [
      { line, message: `\`${written}\` in \`allowed-tools\` has no effect: ${why}.`, cure }
    ];
    const denial = deny.find((rule) => rule.tool === tool && rule.scope === scope);
    if (denial)
      return idle(
        `\`${denial.file ?? ""}\` denies it`,
        "Take it out of `deny` and `ask` there, or allow something narrower."
      );
    if (/^(?:Read|Write)$/.test(tool) && /^(?:\/\/|~)/.test(scope))
      return idle("it is outside the repository", "Start the path at the workspace or at the root of the repository.");
    if (KNOWN.includes(tool) || /^mcp__[^(]+$/.test(tool)) return [];
    const meant = KNOWN.find((name) => distance(name.toLowerCase(), tool.toLowerCase().replace(/\(.*/s, "")) <= 1);
    if (tool.includes("(")) return idle("its bracket is not closed", "End it with `)`.");
    return idle(
      "there is no such tool",
      meant ? `Did you mean \`${meant}\`?` : "The tools are `Read`, `Write`, `Edit`, `Bash`, `WebSearch`, `WebFetch` and `mcp__server__tool`."
    );
  });
}

// src/tools/missing-tools.ts
var PROGRAM = /^(?:node|npm|npx|pnpm|yarn|deno|bun|tsx|python3?|uv|pytest|bash|sh|make|go|cargo|dotnet|mvn|gradle|ruby|php|git|pandoc|soffice|libreoffice|pdftoppm|ffmpeg|jq|icm-runner|[\w./-]+\/[\w-]+\.(?:sh|py|[cm]?js))$/;
var TOLD_TO_RUN = /(?:^[\s\d.)*>-]*(?:[a-z][.)] )?|[.:;,] |\b(?:then|and) )\**(?:re-?)?(?:run|execute)\b[^`.]*$/i;
var STEP_WITH_COMMAND = /^\s*(?:\d+|[a-z])[.)] (?!.*\b(?:e\.g|example|such as|like|say|write|mention|document)\b)[^`]*(?::|—|\busing|: `[^`]+` then) $/i;
var SHELL_BLOCK = /^\s*```(?:bash|sh|shell|console)\n(?:\s*#.*\n)*\s*(?:\$ )?(.+)/;
var WEB = [
  [
    "WebSearch",
    /\bWebSearch\b|\b(?:[Ss]earch (?:the (?:web|internet)|online)|(?:[Rr]un|[Dd]o|[Uu]se|[Pp]erform) (?:an? )?web[ -]search(?:es)?)\b/
  ],
  [
    "WebFetch",
    /\bWebFetch\b|(?:^[\s\d.)*-]*|\b(?:then|and) )[Ff]etch (?:\S+ ){0,4}?(?:URLs?|web ?pages?|RSS feeds?|https?:)/
  ]
];
var NEEDS_HISTORY = /^git (?:log|shortlog|blame|describe|bisect|rev-list|fetch|pull)\b/;
var HEDGE = /\b(?:not|never|no|without|cannot|if you can|if available|optional(?:ly)?|user|human|reviewer|operator|person|manually)\b|n['’]t\b/i;
async function missingTools(context, given) {
  const { settings, pieces, stage, contract } = context;
  const rules = given ?? await readRules(context);
  const text = pieces.find(({ path }) => path === contractOf(stage))?.text ?? "";
  const commands = [settings.prepare, settings.checks].flatMap((lines) => lines ?? []);
  const shell = grantOf(rules, "Bash");
  const asked = /* @__PURE__ */ new Map();
  const ask = (tool, line2, what) => asked.has(tool) || asked.set(tool, { line: line2, what });
  for (const { text: words, line: line2, start } of settings.run?.length ? [] : proseLines(text)) {
    const isInstruction = (at) => !HEDGE.test(words.slice(0, at));
    if (contract.reviewGate.some((point) => words.replace(/[`*]/g, "").includes(point.replace(/[`*]/g, "")))) continue;
    const spans = [...words.matchAll(/`([^`]+)`/g)].filter(({ 1: code = "", index }) => {
      const lead = words.slice(0, index);
      return isInstruction(index) && (TOLD_TO_RUN.test(lead) || code.includes(" ") && STEP_WITH_COMMAND.test(lead));
    });
    const block = TOLD_TO_RUN.test(words) && isInstruction(words.length) && SHELL_BLOCK.exec(text.slice(start + words.length));
    for (const command of [...spans, ...block ? [block] : []].map(([, code = ""]) => code.trim())) {
      const [program = ""] = command.split(" ");
      if (!PROGRAM.test(program) || commands.some((one) => one.includes(command))) continue;
      const covered = shell.all || shell.only.some((pattern) => pattern.split(/[ :*]/)[0] === program);
      const lacksGit = program === "git" && (context.access === "contract" || NEEDS_HISTORY.test(command));
      if (lacksGit || !covered) ask(lacksGit ? "git" : `Bash(${program}:*)`, line2, `run \`${command}\``);
    }
    for (const [tool, wording] of WEB) {
      const at = words.search(wording);
      if (at >= 0 && isInstruction(at) && !isGranted(grantOf(rules, tool)))
        ask(tool, line2, tool === "WebSearch" ? "search the web" : "fetch web pages");
    }
    for (const { 0: tool, index } of words.matchAll(/\bmcp__[\w-]+__[\w-]*[a-z\d]/gi))
      if (isInstruction(index) && !allowsMcp(rules, tool)) ask(tool, line2, `use \`${tool}\``);
  }
  const wanted = [...asked.keys()].filter((tool) => tool !== "git");
  const line = `allowed-tools: ${[...settings["allowed-tools"] ?? [], ...wanted].join(", ")}`;
  const needs = [...asked].map(([tool, { line: at, what }]) => ({
    line: at,
    message: `The contract of \`${stage.id}\` says to ${what}, which the stage ${tool === "git" ? "cannot do: it has files, and no git history" : "is not allowed to do"}.`,
    cure: tool === "git" ? "Put that command's output in the brief, or in a file that the contract names." : `Put \`${line}\` in its front matter.`
  }));
  return [...needs, ...idleRules(rules, text)];
}

// src/tools/toolset.ts
async function openToolset(context, runtime, earlier = /* @__PURE__ */ new Map(), unwanted = []) {
  const draft = new Draft(context, earlier, unwanted);
  const rules = await readRules(context);
  const warnings = (await missingTools(context, rules)).map(({ message, cure }) => `${message} ${cure}`);
  if (await needsMoreThanWriting(context, rules)) {
    const { fullToolset } = await import("./full-toolset-3UQ5JZRI.js");
    return fullToolset({ context, draft, runtime, rules, warnings });
  }
  return {
    draft,
    tools: writingTools(draft),
    web: [],
    pieces: [],
    warnings,
    execute: () => Promise.resolve([]),
    reached: () => ({ opened: /* @__PURE__ */ new Map(), commands: [] }),
    close: () => Promise.resolve()
  };
}
async function needsMoreThanWriting(context, { allow, deny }) {
  const { settings, pieces, targets, run, stage } = context;
  const found = await Promise.all([
    skillFiles(context),
    nearestGuides(outputFolder(stage), context),
    instructionFiles(run.workspace.path, context)
  ]);
  return [allow, deny, settings.prepare, settings.run, settings.checks, ...found].some((list) => list?.length) || pieces.some(({ status }) => status === "on-demand") || targets.some(({ path }) => classAsSpelled(path, run) === "shared");
}

export {
  missingTools,
  openToolset
};
