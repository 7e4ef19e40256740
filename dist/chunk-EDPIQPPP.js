import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  ACCESS_LEVELS
} from "./chunk-J2S7NV7G.js";
import {
  codeList
} from "./chunk-XNCN6PUL.js";
import {
  Problem
} from "./chunk-2GIJYSPR.js";
import {
  folded,
  joinPath,
  leavesRepository
} from "./chunk-UYG6XIT6.js";

// src/policy/grant.ts
function parseGrant({ access = "", hosts = "", secrets = "" }, where) {
  return { levels: parseLevels(access, where), hosts: wordsOf(hosts), secrets: wordsOf(secrets) };
}
function parseLevels(text, where) {
  const lines = text.split("\n").map((line) => line.trim());
  const levels = /* @__PURE__ */ new Map();
  for (const line of lines.filter((one) => one && !one.startsWith("#"))) {
    const cut = line.lastIndexOf(":");
    const folder = joinPath(line.slice(0, Math.max(0, cut)).trim());
    const level = ACCESS_LEVELS.find((one) => one === folded(line.slice(cut + 1).trim()));
    if (!level || leavesRepository(folder) || levels.has(folder)) {
      throw new Problem(
        `\`access\` in ${where} cannot ${levels.has(folder) && level ? "also " : ""}be \`${line}\`.`,
        `Make it one of ${codeList([...ACCESS_LEVELS])}. A further line gives one folder its own level: \`workspaces/news: contract\`.`
      );
    }
    levels.set(folder, level);
  }
  return levels;
}
function wordsOf(text) {
  return text.split(/[\s,]+/).filter(Boolean);
}

export {
  parseGrant
};
