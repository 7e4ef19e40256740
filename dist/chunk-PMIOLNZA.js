import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  memory
} from "./chunk-C33BKAUR.js";
import {
  limitAsync
} from "./chunk-L2GVAGC5.js";

// src/hosts/github/store/blobs.ts
var READS_AT_ONCE = 12;
var blobs = memory();
var getBlob = limitAsync(
  ({ octokit, at }, file_sha) => octokit.git.getBlob({ ...at, file_sha }),
  READS_AT_ONCE
);
var atHand = /* @__PURE__ */ new WeakMap();
function isAtHand(client, sha) {
  return atHand.get(client)?.has(sha) ?? false;
}
function keepBlob(client, sha, read) {
  atHand.set(client, (atHand.get(client) ?? /* @__PURE__ */ new Map()).set(sha, read));
}
async function blobAt(client, sha) {
  const read = atHand.get(client)?.get(sha);
  if (read) return read();
  return blobs(client, sha, async () => {
    const { content, encoding } = (await getBlob(client, sha)).data;
    const bytes = Buffer.from(content, encoding === "base64" ? "base64" : "utf8");
    keepBlob(client, sha, () => bytes);
    return bytes;
  });
}

export {
  isAtHand,
  keepBlob,
  blobAt
};
