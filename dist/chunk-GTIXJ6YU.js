import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  BY_PRODUCTS
} from "./chunk-UYG6XIT6.js";

// src/tools/pictures/picture-names.ts
import { posix } from "node:path";
var RENDERED = ["mp4", "mov", "webm", "pptx", "odp", "docx", "odt", "xlsx", "pdf", "html", "svg"];
function extensionOf(path) {
  return posix.extname(path).slice(1).toLowerCase();
}
function stemOf(path) {
  return posix.parse(path).name;
}
function isPictureName(path) {
  return /\.(?:png|jpe?g|gif|webp)$/i.test(path);
}
function isPdfName(path) {
  return extensionOf(path) === "pdf";
}
function isRenderedName(path) {
  return RENDERED.includes(extensionOf(path));
}
function isPreviewName(name) {
  return /(?:^|[^a-z])(?:preview|slide|frame|page|still|screenshot|thumb(?:nail)?)s?(?![a-z])/i.test(name);
}
function isVideoName(path) {
  return /\.(?:mp4|mov|webm)$/i.test(path);
}
function inNaturalOrder(paths) {
  const keyOf = (path) => path.replace(/(?<!\d\.?)\d+/g, (digits) => digits.padStart(16, "0"));
  return [...paths].sort((a, b) => keyOf(a) < keyOf(b) ? -1 : 1);
}
function seriesOf(path) {
  return path.replace(/\d[\d.]*(?=[^\d/]*$)/, "#");
}
function spread(items, most) {
  if (items.length <= most) return items;
  const step = (items.length - 1) / Math.max(1, most - 1);
  const kept = new Set(Array.from({ length: most }, (_, at) => Math.round(at * step)));
  return items.filter((_, at) => kept.has(at));
}
function subjectOf(picture, files) {
  const rank = (path) => RENDERED.indexOf(extensionOf(path));
  const candidates = inNaturalOrder(files.filter(isRenderedName)).sort((a, b) => rank(a) - rank(b));
  const [stem, folder] = [stemOf(picture), posix.basename(posix.dirname(picture))];
  const isNamedAfter = (path) => folder === stemOf(path) || stem.startsWith(stemOf(path)) && /^(?:$|[-_. ])/.test(stem.slice(stemOf(path).length));
  const [named] = candidates.filter(isNamedAfter).sort((a, b) => stemOf(b).length - stemOf(a).length);
  const inOutput = picture.split("/output/").at(-1) ?? "";
  const telling = inOutput.replace(/^(?:\d+|local)-[^/]*\//, "").split("/").slice(-2);
  return named ?? (telling.some(isPreviewName) ? candidates[0] : void 0);
}

// src/tools/pictures/renders.ts
import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
var TEMPORARY = "/tmp";
var MOST_BYTES = 25e6;
var INSTALLED = /* @__PURE__ */ new Set([...BY_PRODUCTS, "site-packages", ".git", ".cache"]);
var Renders = class {
  copies = /* @__PURE__ */ new Map();
  /** Takes note that a shell command of this caller has just ended in this copy. */
  note(caller, scratch) {
    if (!this.copies.has(caller)) this.copies.set(caller, { scratch, since: scratch.lentAt });
  }
  /** Makes what the caller has rendered so far count as old. */
  forget(caller) {
    this.copies.delete(caller);
  }
  /** What lies in the copies of these callers, or of all. Of files with one path, the latest. */
  list(callers = [...this.copies.keys()]) {
    const found = callers.flatMap((caller) => {
      const copy = this.copies.get(caller);
      return copy ? rendersIn(copy.scratch, copy.since) : [];
    });
    found.sort((a, b) => a.time - b.time || Number(a.isNew) - Number(b.isNew));
    return [...new Map(found.map((render) => [render.path, render])).values()];
  }
};
function rendersIn(scratch, since) {
  const found = [];
  const visit = (place, path) => {
    try {
      const status = lstatSync(place);
      if (status.isDirectory()) {
        for (const entry of readdirSync(place, { withFileTypes: true })) {
          const { name } = entry;
          const isWanted = entry.isDirectory() ? !INSTALLED.has(name) : isPictureName(name) || isPdfName(name);
          if (isWanted) visit(`${place}/${name}`, path ? `${path}/${name}` : name);
        }
      } else if (status.isFile() && status.size <= MOST_BYTES) {
        const [time, isKept] = [status.mtimeMs, scratch.laid.get(path)?.stamp !== void 0];
        found.push({ path, time, isNew: time > since, isKept, read: () => readFileSync(place) });
      }
    } catch {
    }
  };
  const repository = resolve(scratch.onDisk(""));
  visit(repository, "");
  visit(resolve(repository, "../tmp"), TEMPORARY);
  return found;
}

export {
  stemOf,
  isPictureName,
  isPdfName,
  isRenderedName,
  isPreviewName,
  isVideoName,
  inNaturalOrder,
  seriesOf,
  spread,
  subjectOf,
  TEMPORARY,
  Renders
};
