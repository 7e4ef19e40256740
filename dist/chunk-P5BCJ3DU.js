import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  UsageProblem
} from "./chunk-2X3U3B6F.js";
import {
  memoize
} from "./chunk-UHL3YNNF.js";
import {
  quoted
} from "./chunk-4C4Q7CNN.js";
import {
  MOST_LINKS
} from "./chunk-DISBK2NH.js";
import {
  Problem,
  messageOf
} from "./chunk-2GIJYSPR.js";
import {
  joinPath,
  leavesRepository,
  parentOf
} from "./chunk-UYG6XIT6.js";

// src/hosts/terminal/disk/disk-files.ts
import { lstatSync, readdirSync, readFileSync as readFileSync2, readlinkSync } from "node:fs";
import { isAbsolute, join as join2 } from "node:path";

// src/hosts/terminal/git/git-folder.ts
import { existsSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
function gitFolderOf(checkout) {
  const link = join(checkout, ".git");
  if (!existsSync(link) || !statSync(link).isFile()) return link;
  return resolve(checkout, readFileSync(link, "utf8").replace(/^gitdir: |\s+$/g, ""));
}
function isSubmodule(folder) {
  const own = gitFolderOf(folder);
  return own !== join(folder, ".git") && existsSync(own) && !existsSync(join(own, "commondir"));
}

// src/hosts/terminal/disk/disk-files.ts
function diskFiles(root, lent = () => void 0) {
  const onDisk = (path) => join2(lent(parentOf(path))?.root ?? root, path);
  const entriesOf = memoize((folder) => new Map(listed(root, folder, lent).map((one) => [one.name, one])));
  function locate(path, wanted, links = 0) {
    if (leavesRepository(path) || links > MOST_LINKS) return void 0;
    const names = path.split("/").filter(Boolean);
    let kind = "folder";
    for (const [index, name] of names.entries()) {
      const folder = names.slice(0, index).join("/");
      kind = kind === "folder" ? entriesOf(folder).get(name)?.kind : void 0;
      if (kind !== "link") continue;
      const target = readlinkSync(onDisk(joinPath(folder, name)));
      if (isAbsolute(target)) return void 0;
      return locate(joinPath(folder, target.replaceAll("\\", "/"), ...names.slice(index + 1)), wanted, links + 1);
    }
    return kind === wanted ? names.join("/") : void 0;
  }
  return {
    list: (folder) => reading(folder, () => {
      const place = entriesOf.cache.has(folder) ? folder : locate(joinPath(folder), "folder");
      return place === void 0 ? [] : [...entriesOf(place).values()];
    }),
    read: (path) => reading(path, () => {
      const place = locate(joinPath(path), "file");
      return place === void 0 ? void 0 : readFileSync2(onDisk(place));
    })
  };
}
function reading(path, read) {
  try {
    return Promise.resolve(read());
  } catch (error) {
    const cure = "Check that it is there and that you may read it.";
    return Promise.reject(new Problem(`\`${path || "."}\` cannot be read: ${messageOf(error)}`, cure));
  }
}
function listed(root, folder, lent) {
  const submodule = lent(folder);
  const place = join2(submodule?.root ?? root, folder);
  const found = readdirSync(place, { withFileTypes: true });
  if (folder !== "" && found.some((entry) => entry.name === ".git" && entry.isFile()) && !isSubmodule(place)) return [];
  return found.flatMap((entry) => {
    const name = asGitSpells(entry.name);
    const kind = kindOf(entry);
    if (name === ".git" || !kind || submodule?.hides(joinPath(folder, name))) return [];
    return {
      name,
      kind,
      get size() {
        return kind === "folder" ? 0 : lstatSync(join2(place, name), { throwIfNoEntry: false })?.size ?? 0;
      },
      get executable() {
        const mode = kind === "file" ? lstatSync(join2(place, name), { throwIfNoEntry: false })?.mode : void 0;
        return mode === void 0 ? void 0 : (mode & 64) !== 0;
      },
      ...kind === "link" && { content: () => Promise.resolve(readlinkSync(join2(place, name), "buffer")) },
      get submodule() {
        if (kind !== "folder") return void 0;
        const path = joinPath(folder, name);
        return lent(path)?.top === path || isSubmodule(join2(place, name));
      }
    };
  }).sort((a, b) => a.name < b.name ? -1 : 1);
}
function asGitSpells(name) {
  return process.platform === "darwin" ? name.normalize("NFC") : name;
}
function kindOf(entry) {
  if (entry.isSymbolicLink()) return "link";
  if (entry.isDirectory()) return "folder";
  return entry.isFile() ? "file" : void 0;
}

// src/hosts/terminal/disk/find-root.ts
import { existsSync as existsSync2 } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { basename, dirname, join as join3 } from "node:path";
var SIGNS_OF_A_ROOT = [".github", "_core", "LICENSE", "LICENSE.md"];
var SIGNS_OF_A_PROJECT = ["CLAUDE.md", "AGENTS.md", ".gitignore"];
var LAYOUT = ["workspaces", "stages"];
var DEEPEST = 4;
function rootOf(folder, otherwise = folder) {
  const upward = [folder];
  for (let above = dirname(folder); above !== upward.at(-1); above = dirname(above)) upward.push(above);
  const shared = upward.findIndex((place) => [homedir(), tmpdir(), dirname(place)].includes(place));
  const own = upward.slice(0, shared);
  const has = (place, names) => names.some((name) => existsSync2(join3(place, name)));
  return upward.find((place) => existsSync2(join3(place, ".git"))) ?? own.find((place) => has(place, SIGNS_OF_A_ROOT)) ?? own.slice(0, DEEPEST + 1).findLast((place, at) => LAYOUT.includes(basename(own[at - 1] ?? "")) || has(place, SIGNS_OF_A_PROJECT)) ?? otherwise;
}

// src/cli/arguments/typed-paths.ts
import { realpathSync, statSync as statSync2 } from "node:fs";
import { join as join4, relative, sep } from "node:path";
var WORKSPACES = "workspaces";
function statOf(path) {
  try {
    return statSync2(path);
  } catch {
    return void 0;
  }
}
function realFolder(folder) {
  if (statOf(folder)?.isDirectory()) return realpathSync.native(folder);
  throw new UsageProblem(`There is no folder \`${folder}\`.`, "Give the path of a folder, such as `.` for this one.");
}
function placeOf(folder) {
  const real = realFolder(folder);
  const root = rootOf(real);
  return { root, path: asGitSpells(relative(root, real).split(sep).join("/")) };
}
function folderNamed(word) {
  if (statOf(word)?.isDirectory()) return word;
  if (!/^[^./\\][^/\\]*$/.test(word)) return void 0;
  const homes = [WORKSPACES, typedPath(placeOf(".").root, WORKSPACES)];
  return homes.map((home) => `${home}/${word}`).find((folder) => statOf(folder)?.isDirectory());
}
function typedPath(root, path = "") {
  return relative(".", join4(root, path)).split(sep).join("/") || ".";
}
function quotedPath(root, path = "") {
  return quoted(typedPath(root, path));
}

export {
  gitFolderOf,
  isSubmodule,
  diskFiles,
  asGitSpells,
  rootOf,
  WORKSPACES,
  statOf,
  realFolder,
  placeOf,
  folderNamed,
  typedPath,
  quotedPath
};
