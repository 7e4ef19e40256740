// The pictures among a stage's files, as its pull request shows them.
import { posix } from 'node:path';
import { groupBy } from 'es-toolkit/array';
import { joinPath } from '../../../files/paths.js';
import { isDryRun } from '../../../run/record.js';
import {
  inNaturalOrder,
  isPictureName,
  isVideoName,
  spread,
  subjectOf,
} from '../../../tools/pictures/picture-names.js';
import { code, inert, shorten } from './defuse.js';
import { collapsed, paragraphs } from './layout.js';
import type { StagePage } from './receipt.js';

/** The most characters that this part of the description may take. */
const LONGEST = 12_000;
/** More are folded away, so that what follows is within reach on a phone. */
const MOST_UNFOLDED = 4;
/** In pixels. Pictures wrap like words, and GitHub narrows one that is wider than the screen. Frames may be upright. */
const WIDTH = { frame: 240, other: 400 };

interface ShownPicture {
  path: string;
  of: string | undefined;
}

/** `longest` is the room that the rest of the description leaves. With too little, an even sample is shown. */
export function picturesText(page: StagePage, longest = LONGEST): string {
  const { state, record, written } = page;
  if (isDryRun(record)) return '';
  const inRepository = (path: string): string => joinPath(state.run.workspace.path, path);
  const recorded = record.pictures.map(({ path, of }) => ({ path: inRepository(path), of: of && inRepository(of) }));
  const found = inNaturalOrder(written.filter(isPictureName)).map((path) => ({ path, of: subjectOf(path, written) }));
  // An older record lists no pictures, and people may have deleted one that a record lists.
  const rendered = recorded.length > 0 ? recorded.filter(({ path }) => written.includes(path)) : found;
  const drawings = rendered.some(({ of }) => of) ? [] : written.filter((path) => /\.svg$/i.test(path));
  const pictures = [...rendered, ...drawings.map((path) => ({ path, of: undefined }))];
  const all = [...found, ...pictures.slice(rendered.length)];

  for (let most = pictures.length; most > 0; most--) {
    const groups = Object.values(groupBy(spread(pictures, most), ({ of }) => of ?? ''));
    const unfolded = groups.length > 2 ? 1 : MOST_UNFOLDED;
    const text = paragraphs('### Pictures', ...groups.map((group) => groupText(page, group, all, unfolded)));
    if (text.length <= Math.min(longest, LONGEST)) return text;
  }
  return '';
}

/** The pictures of one file, or those that are of none. */
function groupText(
  { links, entry, branch }: StagePage,
  group: ShownPicture[],
  all: ShownPicture[],
  unfolded: number,
): string {
  const [{ path: first, of } = { path: '', of: undefined }] = group;
  // A link to the commit still works when the branch is gone, and no browser holds an older picture under it.
  const commit = entry.branch?.head ?? branch;
  const width = WIDTH[of && isVideoName(of) ? 'frame' : 'other'];
  const images = group.map(({ path }) => {
    const alt = posix.basename(path) + (of ? `, a picture of ${posix.basename(of)}` : '');
    return `<img src="${links.raw(commit, path)}" alt="${attribute(alt)}" width="${width}">`;
  });
  const total = all.filter((picture) => picture.of === of).length;
  const folded = images.length > unfolded + 1 ? images.splice(unfolded) : [];
  return paragraphs(
    of && `**${code(posix.basename(of))}**: [download](${links.raw(commit, of)})`,
    images.join(' '),
    folded.length > 0 && collapsed(`${folded.length} more`, folded.join(' ')),
    total > group.length &&
      `These are ${group.length} of ${total}. [See all](${links.folder(commit, posix.dirname(first))}).`,
  );
}

function attribute(text: string): string {
  return inert(shorten(text, 120)).replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
