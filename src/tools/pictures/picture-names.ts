// What the names of pictures tell: their order, their series, and the file that they are pictures of.
import { posix } from 'node:path';
import { difference, groupBy, maxBy, sortBy } from 'es-toolkit/array';

/** The kinds of file that are judged by their looks. Where a picture could be of several, the earlier kind is meant. */
const RENDERED = ['mp4', 'mov', 'webm', 'pptx', 'odp', 'docx', 'odt', 'xlsx', 'pdf', 'html', 'svg'];

function extensionOf(path: string): string {
  return posix.extname(path).slice(1).toLowerCase();
}

export function stemOf(path: string): string {
  return posix.parse(path).name;
}

export function isPictureName(path: string): boolean {
  return /\.(?:png|jpe?g|gif|webp)$/i.test(path);
}

export function isPdfName(path: string): boolean {
  return extensionOf(path) === 'pdf';
}

export function isRenderedName(path: string): boolean {
  return RENDERED.includes(extensionOf(path));
}

export function isPreviewName(name: string): boolean {
  return /(?:^|[^a-z])(?:preview|slide|frame|page|still|screenshot|thumb(?:nail)?)s?(?![a-z])/i.test(name);
}

export function isVideoName(path: string): boolean {
  return /\.(?:mp4|mov|webm)$/i.test(path);
}

/** Puts `slide-2` before `slide-10`, and `2.25s` before `2.5s`, whatever the machine's language. */
export function inNaturalOrder(paths: Iterable<string>): string[] {
  const keyOf = (path: string): string => path.replace(/(?<!\d\.?)\d+/g, (digits) => digits.padStart(16, '0'));
  return [...paths].sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
}

/** The same for pictures whose names differ only in their last number. */
export function seriesOf(path: string): string {
  return path.replace(/\d[\d.]*(?=[^\d/]*$)/, '#');
}

/** At most `most` of the items, evenly spaced from the first to the last. */
export function spread<Item>(items: Item[], most: number): Item[] {
  if (items.length <= most) return items;
  const step = (items.length - 1) / Math.max(1, most - 1);
  const kept = new Set(Array.from({ length: most }, (_, at) => Math.round(at * step)));
  return items.filter((_, at) => kept.has(at));
}

/**
 * The file that a picture is a preview of: the one that it or its folder is named after or, for a name such as
 * `preview/01.png`, the likeliest. Undefined for a picture that stands for itself.
 */
export function subjectOf(picture: string, files: string[]): string | undefined {
  // The first folder under `output/` may be the run's, which is named after the topic.
  const inOutput = picture.replace(/^.*\/output\/(?:(?:\d+|local)-[^/]*\/)?/, '');
  const names = [stemOf(inOutput), posix.basename(posix.dirname(inOutput))];
  const isPreview = names.some(isPreviewName);
  const rendered = files.filter(isRenderedName);
  const wholes = rendered.filter((path) => extensionOf(path) !== 'svg');
  // Beside a deck or a video, a drawing is only one of its parts.
  const candidates = isPreview && wholes.length > 0 ? wholes : rendered;
  const isNamedAfter = (stem: string): boolean =>
    names.some((name) => name.startsWith(stem) && /^(?:$|[-_. ])/.test(name.slice(stem.length)));
  const ranked = sortBy(
    inNaturalOrder(candidates).map((path) => ({ path, stem: stemOf(path) })),
    [({ path }) => RENDERED.indexOf(extensionOf(path))],
  );
  const named = maxBy(
    ranked.filter(({ stem }) => isNamedAfter(stem)),
    ({ stem }) => stem.length,
  );
  return (named ?? (isPreview ? ranked[0] : undefined))?.path;
}

/**
 * Splits a stage's files for a list. Where a folder holds several previews, the list names the folder in their place,
 * so that they do not bury the file that they are of.
 */
export function foldPreviews(files: string[]): { listed: string[]; folded: { folder: string; count: number }[] } {
  const previews = files.filter((path) => isPictureName(path) && subjectOf(path, files));
  const groups = Object.entries(groupBy(previews, (path) => posix.dirname(path))).filter(
    ([, { length }]) => length > 2,
  );
  return {
    listed: difference(
      files,
      groups.flatMap(([, paths]) => paths),
    ),
    folded: groups.map(([folder, { length }]) => ({ folder, count: length })),
  };
}
