// Chooses the pictures that show a stage's work, and puts them into the parts of a prompt.
import type { Media } from '../../../context/formats/media.js';
import { hashOf } from '../../../files/content.js';
import { element } from '../../../model/element.js';
import type { PromptPart } from '../../../model/model.js';
import { whyHidden } from '../../../policy/reading.js';
import {
  inNaturalOrder,
  isPdfName,
  isPictureName,
  isRenderedName,
  spread,
  stemOf,
  subjectOf,
} from '../../../tools/pictures/picture-names.js';
import { TEMPORARY } from '../../../tools/pictures/renders.js';
import type { NamedPicture, PictureView } from '../../../tools/pictures/show-pictures.js';
import { counted } from '../../../wording.js';
import type { StageTask } from './stage-task.js';

/** Of more, an even sample is shown. Unsaved pictures may be every frame of a video. */
const MOST_SHOWN = { saved: 60, unsaved: 24, pdfs: 2 };

export interface Gallery {
  /** Empty where there is nothing to show or to name. */
  parts: PromptPart[];
  media: Media[];
  /** The pictures that cannot be shown, and why. */
  unshown: { name: string; hash: string; why: string }[];
  /** Of all the pictures that show the work, also those that were left out as known. */
  hashes: string[];
}

export const NO_PICTURES: Gallery = { parts: [], media: [], unshown: [], hashes: [] };

/** The hashes of the files that a model has seen when it has been sent this media. */
export function hashesIn(media: Media[]): string[] {
  return media.flatMap(({ bytes, shows }) => shows ?? hashOf(bytes));
}

/**
 * The stage's pictures as they stand, but for those that are `known` by their hash. Pictures that were not saved count
 * only if one of the `callers` rendered them.
 */
export async function galleryOf(task: StageTask, callers: string[], known = new Set<string>()): Promise<Gallery> {
  const { pictures, total } = choosePictures(task, callers);
  const hashes = pictures.map(({ bytes }) => hashOf(bytes));
  const due = pictures.filter((_, at) => !known.has(hashes[at] ?? ''));
  if (due.length === 0) return { ...NO_PICTURES, hashes };
  const { viewsOf } = await import('../../../tools/pictures/show-pictures.js');
  const { views, unshown } = await viewsOf(due);
  const notes = [
    total > pictures.length && `These are from an even sample of ${pictures.length} out of ${total} pictures.`,
    due.length < pictures.length &&
      `Not repeated: ${counted(pictures.length - due.length, 'picture')} that you have seen.`,
  ];
  return {
    parts: [
      ...views.flatMap((view) => [labelOf(view), view.media]),
      ...[...unshown].map(([{ name }, why]) => element('picture', { path: name, note: `not shown: ${why}` })),
      ...notes.filter((note) => note !== false),
    ],
    media: views.map(({ media }) => media),
    unshown: [...unshown].map(([{ name, bytes }, why]) => ({ name, hash: hashOf(bytes), why })),
    hashes,
  };
}

function labelOf({ holds, isSheet }: PictureView): string {
  if (!isSheet) return element('picture', { path: holds[0]?.name, content: 'follows' });
  const note = 'the sheet that follows holds these, scaled down, each below its number';
  return element('pictures', { note }, holds.map(({ number, name }) => `${number}: ${name}`).join('\n'));
}

/**
 * The saved pictures come first. Where they do not show the work, what commands left elsewhere is added, and failing
 * that the PDFs, whose pages the API turns into pictures.
 */
function choosePictures({ draft, input }: StageTask, callers: string[]): { pictures: NamedPicture[]; total: number } {
  const files = [...draft.files.keys()];
  const saved = inNaturalOrder(files.filter(isPictureName));
  const subjects = saved.flatMap((path) => subjectOf(path, files) ?? []);
  const showsWork = subjects.length > 0 || (saved.length > 0 && !files.some(isRenderedName));
  const left = new Map(
    draft.renders
      .list(showsWork ? [] : callers)
      .filter(({ path, isNew, isKept }) => isNew && !isKept && !whyHidden(path, draft.limits))
      .map((render) => [render.path, render]),
  );
  const unsaved = inNaturalOrder(left.keys()).filter(isPictureName);
  const isSent = (path: string): boolean =>
    draft.files.get(path) === input.files.get(path) && Boolean(input.documents?.some((one) => one.path === path));
  const savedPdfs = files.filter((path) => isPdfName(path) && !isSent(path));
  const pdfs = inNaturalOrder(savedPdfs.length > 0 ? savedPdfs : [...left.keys()].filter(isPdfName)).filter(
    (pdf) => unsaved.length === 0 && !subjects.some((subject) => stemOf(subject) === stemOf(pdf)),
  );

  const all = [...saved, ...unsaved, ...pdfs];
  const chosen = [
    ...spread(saved, MOST_SHOWN.saved),
    ...spread(unsaved, MOST_SHOWN.unsaved),
    ...spread(pdfs, MOST_SHOWN.pdfs),
  ];
  const pictures = chosen.map((path) => {
    const content = draft.files.get(path) ?? left.get(path)?.read() ?? '';
    return {
      name: path.startsWith(`${TEMPORARY}/`) ? `$TMPDIR${path.slice(TEMPORARY.length)}` : draft.shown(path),
      number: all.indexOf(path) + 1,
      bytes: typeof content === 'string' ? Buffer.from(content) : content,
    };
  });
  return { pictures, total: all.length };
}
