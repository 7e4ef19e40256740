import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  isInsider
} from "./chunk-TURY4PZK.js";
import {
  marker
} from "./chunk-5J4SPXP2.js";
import {
  allow,
  onlyOnce
} from "./chunk-RDC265AY.js";
import {
  limitAsync
} from "./chunk-CVXX7WHJ.js";

// src/hosts/github/api/comments.ts
function commentsOn(client, issue_number) {
  const { octokit, at } = client;
  const known = /* @__PURE__ */ new Map();
  async function keep(key, text) {
    const body = `${marker(key)}
${text}`;
    const find = () => findComment(client, issue_number, key);
    const comment = known.get(key) ?? await find();
    if (comment?.body === body) return;
    const edited = comment && await octokit.issues.updateComment({ ...at, comment_id: comment.id, body }).catch(allow(404));
    const create = async (once) => (await octokit.issues.createComment({ ...at, ...once, issue_number, body })).data;
    known.set(key, edited?.data ?? await onlyOnce(create, find));
  }
  return limitAsync(keep, 1);
}
async function findComment(client, issue_number, key) {
  const { octokit, at } = client;
  const comments = await octokit.paginate(octokit.issues.listComments, { ...at, issue_number, per_page: 100 });
  for (const comment of comments.filter(({ body }) => body?.startsWith(marker(key)))) {
    if (await isInsider(client, comment.user)) return comment;
  }
  return void 0;
}

export {
  commentsOn,
  findComment
};
