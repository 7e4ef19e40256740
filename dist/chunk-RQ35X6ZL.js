import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  ALLOW
} from "./chunk-WFXQ2LI2.js";
import {
  distance
} from "./chunk-7M5ZKZ3Z.js";
import {
  MARKER,
  issueOfBranch,
  wordOfLabel
} from "./chunk-5J4SPXP2.js";
import {
  withoutJoiners
} from "./chunk-RASYKWKY.js";
import {
  boolean,
  nullish,
  number,
  object,
  optional,
  string,
  unknown
} from "./chunk-BWCQ4XZD.js";
import {
  Problem
} from "./chunk-2GIJYSPR.js";

// src/hosts/github/events/command-traits.ts
var TRAITS = {
  report: {},
  proceed: { waitsLong: true, readsAhead: "run" },
  resume: { readsAhead: "run" },
  next: { readsAhead: "pull request", takesWords: true },
  revise: { waitsLong: true, readsAhead: "pull request", takesWords: true, leavesFeedback: true },
  redo: { waitsLong: true, readsAhead: "pull request", takesWords: true },
  from: { waitsLong: true, readsAhead: "run" },
  skip: { readsAhead: "run" },
  retry: { readsAhead: "run", leavesFeedback: true },
  cancel: { waitsLong: true },
  setup: {},
  status: { leavesFeedback: true },
  learn: { leavesFeedback: true },
  help: { leavesFeedback: true },
  mistyped: { leavesFeedback: true }
};

// src/hosts/github/events/parse-command.ts
var BARE = {
  next: { kind: "next" },
  retry: { kind: "retry" },
  revise: { kind: "revise", words: "" },
  redo: { kind: "redo" },
  skip: { kind: "skip" },
  cancel: { kind: "cancel" },
  status: { kind: "status" },
  learn: { kind: "learn" },
  setup: { kind: "setup" },
  help: { kind: "help" },
  from: { kind: "mistyped", meant: "from <stage>" }
};
var SYNONYMS = new Map([
  ...["approve", "approved", "accept", "merge", "continue", "proceed", "lgtm"].map((word) => [word, "next"]),
  ...["stop", "abort", "quit", "close"].map((word) => [word, "cancel"]),
  ...["rerun", "restart", "again"].map((word) => [word, "redo"]),
  ["resume", "retry"]
]);
function parseCommand(body) {
  if (body.startsWith(MARKER)) return void 0;
  const lines = withoutJoiners(body).split(/\r?\n/);
  let fenced = false;
  const at = lines.findIndex((line2) => {
    if (/^\s*(?:```|~~~)/.test(line2)) fenced = !fenced;
    return !fenced && /^\s*\/icm(?::|\s|$)/i.test(line2);
  });
  if (at < 0) return void 0;
  const line = (lines[at] ?? "").replace(/^\s*\/icm:?/i, "").trim();
  const words = lines.with(at, line).join("\n").trim();
  if (words === "") return { kind: "help" };
  if (ALLOW.test(line)) return { kind: "revise", words, allows: true };
  const command = commandIn(line) ?? { kind: "revise", words };
  const below = lines.slice(at + 1).join("\n").trim();
  return below && TRAITS[command.kind].takesWords && !("words" in command && command.words) ? Object.assign({}, command, { words: below }) : command;
}
function commandIn(line) {
  const typed = line.toLowerCase().replace(/[.!]$/, "").replaceAll("`", "").split(/[\s,]+/);
  const [verb = "", stage, ...more] = typed.filter(
    (word, index) => word !== "please" && !(word === "stage" && index === 1)
  );
  if (more.length > 0) return void 0;
  const mistyped = (meant2) => ({ kind: "mistyped", meant: meant2 });
  const exact = !typed.includes("please");
  if (stage === void 0) {
    if (Object.hasOwn(BARE, verb)) return exact ? BARE[verb] : mistyped(verb);
    const meant2 = SYNONYMS.get(verb) ?? Object.keys(BARE).find((name) => isTypoOf(name, verb));
    return meant2 === void 0 ? void 0 : mistyped(meant2);
  }
  if (verb === "redo" || verb === "from") return exact ? { kind: verb, stage } : mistyped(`${verb} ${stage}`);
  if (!/^(?:\d|stale$)/.test(stage)) return void 0;
  const meant = ["redo", "from"].find((name) => isTypoOf(name, verb));
  return meant ? mistyped(`${meant} ${stage}`) : Object.hasOwn(BARE, verb) ? mistyped(verb) : void 0;
}
function isTypoOf(name, typed) {
  const letters = (word) => Array.from(word).sort().join("");
  return distance(name, typed) <= (letters(name) === letters(typed) || typed.length > 5 ? 2 : 1);
}

// src/hosts/github/events/payload.ts
var user = object({ login: string(), type: optional(string()) });
var repository = object({ full_name: string() });
var text = nullish(string());
var pullSchema = object({
  number: number(),
  merged: nullish(boolean()),
  updated_at: optional(string()),
  base: object({ ref: string(), repo: nullish(repository) }),
  head: object({ ref: string(), sha: string(), repo: nullish(repository) })
});
var payloadSchema = object({
  action: optional(string()),
  sender: optional(user),
  label: optional(object({ name: string() })),
  comment: optional(object({ id: number(), body: text, created_at: optional(string()) })),
  review: optional(object({ id: number(), body: text, state: string(), commit_id: text, submitted_at: text })),
  issue: optional(
    object({
      number: number(),
      title: string(),
      body: text,
      user: nullish(user),
      pull_request: optional(unknown())
    })
  ),
  pull_request: optional(pullSchema)
});
function ownPull(pull) {
  const { number: number2, base, head } = pull;
  if (!ownRepository(pull) || issueOfBranch(head.ref) === void 0) return void 0;
  return { number: number2, branch: head.ref, base: base.ref, head: head.sha };
}
function ownRepository({ base, head }) {
  return Boolean(head.repo) && head.repo?.full_name === base.repo?.full_name;
}

// src/hosts/github/events/parse-event.ts
function parseEvent(name, raw) {
  const payload = payloadSchema.parse(raw);
  const { action, sender, comment, issue } = payload;
  if (name === "issues") return onIssue(payload);
  if (name === "pull_request" || name === "pull_request_review") return onPull(payload);
  if (name !== "issue_comment" || action !== "created" || !issue || !comment || sender?.type === "Bot")
    return void 0;
  const command = parseCommand(comment.body ?? "");
  const pull = issue.pull_request ? "unread" : void 0;
  return command && {
    command,
    number: issue.number,
    pull,
    sender: sender?.login ?? "",
    id: commentId(comment.id),
    comment: comment.id,
    at: comment.created_at
  };
}
function commentId(id) {
  return `comment-${id}`;
}
function reviewId(id) {
  return `review-${id}`;
}
function onIssue({ action, sender, label, issue }) {
  if (!issue || !sender) return void 0;
  if (action === "closed")
    return { command: { kind: "cancel" }, number: issue.number, sender: sender.login, echo: sender.type === "Bot" };
  const word = action === "labeled" && label ? wordOfLabel(label.name) : void 0;
  if (word === void 0) return void 0;
  const echo = issue.body?.startsWith(MARKER) && sender.login === issue.user?.login;
  if (echo && sender.type === "Bot") return void 0;
  const person = sender.type === "Bot" ? issue.user ?? sender : sender;
  const labelled = { number: issue.number, sender: person.login, label: label?.name, echo };
  if (word.toLowerCase() === "setup") return { ...labelled, command: { kind: "setup" } };
  const start = { workspace: word, topic: issue.title, brief: issue.body ?? "" };
  return { ...labelled, command: buttonOf(word) ?? { kind: "resume" }, start };
}
function onPull({ action, sender, label, review, pull_request }) {
  const pull = pull_request && ownPull(pull_request);
  if (!pull) return void 0;
  const on = { number: pull.number, pull };
  if (action === "closed") {
    const command = { kind: pull_request.merged ? "proceed" : "report" };
    return { ...on, command, ...sender?.type === "Bot" && { echo: true, bot: sender.login } };
  }
  const by = { ...on, sender: sender?.login ?? "", at: review?.submitted_at ?? pull_request.updated_at };
  if (action === "submitted" && review && sender?.type !== "Bot") {
    const command = commandOfReview(review.state, review.body ?? "");
    return command && { ...by, command, id: reviewId(review.id), pull: { ...pull, head: review.commit_id ?? pull.head } };
  }
  const word = action === "labeled" && label ? wordOfLabel(label.name) : void 0;
  if (word === void 0) return void 0;
  const id = `label-${word.toLowerCase()}-${pull.head.slice(0, 12)}`;
  return { ...by, command: buttonOf(word) ?? { kind: "mistyped", meant: word }, label: label?.name, id };
}
function commandOfReview(state, body) {
  return parseCommand(body) ?? (state.toLowerCase() === "changes_requested" ? { kind: "revise", words: body.trim() } : void 0);
}
function buttonOf(word) {
  const kind = word.toLowerCase();
  if (kind === "revise") return { kind, words: "" };
  return kind === "next" || kind === "redo" ? { kind } : void 0;
}
function dispatched(input) {
  const [, number2] = /^\s*#?(\d+)\s*$/.exec(input) ?? [];
  if (number2 === void 0) {
    throw new Problem(`\`${input}\` is not an issue number.`, "Run the workflow again and give a number, such as 12.");
  }
  return { command: { kind: "resume" }, number: Number(number2) };
}

export {
  TRAITS,
  parseCommand,
  pullSchema,
  ownPull,
  ownRepository,
  parseEvent,
  commentId,
  reviewId,
  commandOfReview,
  dispatched
};
