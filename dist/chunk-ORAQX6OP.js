import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  threadsOf
} from "./chunk-TCLKJKQT.js";
import {
  TRAITS,
  commandOfReview,
  commentId,
  ownRepository,
  parseCommand,
  reviewId
} from "./chunk-RQ35X6ZL.js";
import {
  mayWrite
} from "./chunk-TURY4PZK.js";
import {
  MARKER,
  marker
} from "./chunk-5J4SPXP2.js";
import {
  isOutage,
  patiently,
  rateLimitWait,
  reasonOf,
  statusOf,
  warn
} from "./chunk-RDC265AY.js";
import {
  filterAsync
} from "./chunk-LA76T5NZ.js";
import {
  Problem
} from "./chunk-2GIJYSPR.js";

// src/hosts/github/pulls/pulls.ts
function stamp(turn, staleMark) {
  return marker(staleMark ? `turn ${turn} ${staleMark} ${Date.now()}` : `turn ${turn}`);
}
function pullOf({ number, node_id, state, draft = false, merged_at, body, head }) {
  const [, turn, warnsOf = "", warnedAt] = /<!-- icm-runner turn (\d+) (?:(\w+) (\d+) )?-->\s*$/.exec(body ?? "") ?? [];
  const [preface = ""] = (body ?? "").split(new RegExp(`${MARKER}|^Stage \\d+ of \\d+, `));
  return {
    id: String(number),
    number,
    state: state === "open" ? "open" : merged_at ? "merged" : "closed",
    head: head.sha,
    turn: turn === void 0 ? void 0 : Number(turn),
    warnsOf,
    warnedAt: warnedAt === void 0 ? void 0 : Number(warnedAt),
    node: node_id,
    draft,
    preface: preface.trim(),
    body: body ?? ""
  };
}
async function latestPull({ octokit, at }, head, base) {
  const { data } = await octokit.pulls.list({ ...at, head: `${at.owner}:${head}`, base, state: "all" });
  const ours = data.filter((pull2) => ownRepository(pull2));
  const pull = ours.find(({ state }) => state === "open") ?? ours[0];
  return pull && pullOf(pull);
}
async function setDraft(client, { node }, draft) {
  const mutation = draft ? "convertPullRequestToDraft" : "markPullRequestReadyForReview";
  const query = `mutation ($node: ID!) { ${mutation}(input: { pullRequestId: $node }) { clientMutationId } }`;
  await client.octokit.graphql(query, { node }).catch((error) => {
    if (isOutage(error) || rateLimitWait(error) !== void 0) throw error;
    if (!draft) warn("mark the pull request as ready")(error);
  });
}
async function openPull(client, proposal, links) {
  const { octokit, at } = client;
  const open = async () => {
    try {
      return pullOf((await octokit.pulls.create({ ...at, ...proposal })).data);
    } catch (error) {
      if (proposal.draft && /draft/i.test(reasonOf(error)))
        return openPull(client, { ...proposal, draft: false }, links);
      const existing = statusOf(error) === 422 ? await latestPull(client, proposal.head, proposal.base) : void 0;
      if (existing?.state === "open") return existing;
      throw error;
    }
  };
  try {
    return await patiently(open, (error) => statusOf(error) === 404 || statusOf(error) === 422);
  } catch (error) {
    if (statusOf(error) !== 403 || !/not permitted to create/i.test(reasonOf(error))) throw error;
    throw new Problem(
      `The work is saved on the branch \`${proposal.head}\`, but this repository does not let Actions open pull requests.`,
      'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General (an organisation may have to allow it first). Or open the pull request yourself and merge it as usual. Either way the model is not called again.',
      {
        links: [
          { label: "Open the setting", url: links.settings("actions") },
          { label: "Open the pull request yourself", url: links.compare(proposal.base, proposal.head) }
        ]
      }
    );
  }
}

// src/hosts/github/pulls/read-feedback.ts
async function feedbackOn(client, number, which = "unresolved") {
  const { octokit, at } = client;
  const pull = { ...at, pull_number: number, per_page: 100 };
  const [comments, reviews, lineComments] = await Promise.all([
    byWriters(client, octokit.paginate(octokit.issues.listComments, { ...at, issue_number: number, per_page: 100 })),
    byWriters(client, octokit.paginate(octokit.pulls.listReviews, pull)),
    byWriters(client, octokit.paginate(octokit.pulls.listReviewComments, pull))
  ]);
  return [
    ...comments.flatMap(({ id, body = "" }) => feedbackIn(commentId(id), body, parseCommand(body))),
    ...reviews.filter(({ state }) => state === "CHANGES_REQUESTED" || state === "COMMENTED").flatMap(({ id, body, state }) => feedbackIn(reviewId(id), body, commandOfReview(state, body))),
    ...await threadsOf(client, number, lineComments, which)
  ];
}
async function feedbackSince(client, issue_number, time) {
  const { octokit, at } = client;
  const since = time.replace(/\.\d+/, "");
  const list = octokit.paginate(octokit.issues.listComments, { ...at, issue_number, since, per_page: 100 });
  const commands = (await byWriters(client, list)).flatMap(({ id, body = "", created_at }) => {
    const command = parseCommand(body);
    return command && Date.parse(created_at) >= Date.parse(since) ? { id, body, command } : [];
  });
  return commands.slice(commands.findLastIndex(({ command }) => !TRAITS[command.kind].leavesFeedback) + 1).flatMap(({ id, body, command }) => feedbackIn(commentId(id), body, command));
}
async function byWriters(client, items) {
  const people = (await items).filter(({ user, body }) => user?.type === "User" && !body?.startsWith(MARKER));
  return filterAsync(people, ({ user }) => mayWrite(client, user?.login ?? ""));
}
function feedbackIn(id, body, command) {
  const text = command ? command.kind === "revise" ? command.words : "" : body.trim();
  return text ? [{ id, text, asks: command !== void 0 }] : [];
}

export {
  stamp,
  latestPull,
  setDraft,
  openPull,
  feedbackOn,
  feedbackSince
};
