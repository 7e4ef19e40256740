import type { Layer, Media, Piece } from '../context/piece.js';
import { relativePath } from '../workspace/files.js';
import { describeEdit } from './edits.js';
import { element } from './element.js';
import type { Passage } from './model.js';
import { shown, type Task } from './task.js';

const TAGS: Record<Layer, string> = { 0: 'workspace', 1: 'workspace', 2: 'contract', 3: 'reference', 4: 'material' };

/** Of the stage's own files, in one request. The API scales down the images of a request that has more than 20. */
const MOST_SHOWN = { characters: 400_000, images: 20, imageBytes: 3_750_000, allImageBytes: 15_000_000 };
const SIGNATURES: [RegExp, Media['type']][] = [
  [/^\x89PNG/, 'image/png'],
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^GIF8/, 'image/gif'],
  [/^RIFF.{4}WEBP/s, 'image/webp'],
];

export function piecesOf({ context, equipment }: Task, ...layers: Layer[]): Passage[] {
  const show = ({ path: full, layer, sections, status, text, media, note }: Piece): Passage[] => {
    // Layers 0 and 1 are spelled alike for every stage, so that stages with the same tools share their cached prefix.
    const path = relativePath(layer < 2 ? context.run.workspace.path : context.stage.path, full);
    const label = { path, sections: sections.join('; ') };
    if (status === 'missing' || status === 'pending')
      return [element(TAGS[layer], { ...label, missing: note ?? status })];
    const held = status === 'on-demand' ? { read: 'on demand' } : media && { content: 'follows' };
    return [element(TAGS[layer], { ...label, ...held, note }, text), ...(media ? [media] : [])];
  };
  return [...context.pieces, ...equipment.pieces].filter(({ layer }) => layers.includes(layer)).flatMap(show);
}

/** What people have said and done. It binds the author and the auditor alike. */
export function wishesOf(task: Task): string[] {
  const { pauses, edits, feedback } = task.work;
  return [
    ...pauses.map(({ path, text }) => element('pause', { path: shown(task, path) }, text)),
    ...edits.map((edit) => element('edit', { path: shown(task, edit.path) }, describeEdit(edit))),
    ...feedback.map(({ id, text, place, answered }) =>
      element(
        'feedback',
        place
          ? { id, path: shown(task, place.path), note: answered ? 'answered earlier; still holds' : undefined }
          : {},
        place?.lines.trim() ? `${place.lines.trimEnd().replace(/^/gm, '> ')}\n\n${text}` : text,
      ),
    ),
  ];
}

/** The stage's files as they stand. */
export function outputsOf(task: Task): Passage[] {
  const left = { ...MOST_SHOWN };
  const deleted = [...task.draft.deleted].map((path) =>
    element('output', { path: shown(task, path), note: 'deleted' }),
  );
  const files = [...task.draft.files].flatMap(([full, content]): Passage[] => {
    const path = shown(task, full);
    if (typeof content === 'string') {
      if (content.length > left.characters) return [element('output', { path, note: 'too long to show here' })];
      left.characters -= content.length;
      return [element('output', { path }, content)];
    }
    const start = Buffer.from(content.subarray(0, 12)).toString('latin1');
    const [, type] = SIGNATURES.find(([signature]) => signature.test(start)) ?? [];
    if (!type || left.images === 0 || content.length > Math.min(left.imageBytes, left.allImageBytes))
      return [element('output', { path, note: `${content.length} bytes, not shown` })];
    left.images--;
    left.allImageBytes -= content.length;
    return [element('output', { path, content: 'follows' }), { type, bytes: content }];
  });
  return [...files, ...deleted];
}
