// Wraps a stage's inputs, people's feedback and the outputs so far in the elements that the prompt is made of.
import { MEDIA_LIMITS, mediaOf, sidesOf, type Media } from '../../../context/formats/media.js';
import type { Layer, Piece } from '../../../context/piece.js';
import { relativePath } from '../../../files/paths.js';
import { element } from '../../../model/element.js';
import type { PromptPart } from '../../../model/model.js';
import type { StageTask } from './stage-task.js';
import { describeEdit } from './undone-edits.js';

const TAGS: Record<Layer, string> = { 0: 'workspace', 1: 'workspace', 2: 'contract', 3: 'reference', 4: 'material' };

/** How many characters of the stage's outputs one request shows. */
const MOST_CHARACTERS = 400_000;

export function piecesOf({ context, toolset }: StageTask, ...layers: Layer[]): PromptPart[] {
  const show = ({ path: full, layer, sections, status, text, media, note }: Piece): PromptPart[] => {
    // Layers 0 and 1 are spelled alike for every stage, so that stages with the same tools share their cached prefix.
    const path = relativePath(layer < 2 ? context.run.workspace.path : context.stage.path, full);
    const label = { path, sections: sections.join('; ') };
    if (status === 'missing' || status === 'pending')
      return [element(TAGS[layer], { ...label, missing: note ?? status })];
    const held = status === 'on-demand' ? { read: 'on demand' } : media && { content: 'follows' };
    return [element(TAGS[layer], { ...label, ...held, note }, text), ...(media ? [media] : [])];
  };
  // Instructions from further up come first, so that the workspace's own have the last word.
  const above = toolset.pieces.filter(({ layer }) => layer === 0);
  return [...new Set([...above, ...context.pieces, ...toolset.pieces])]
    .filter(({ layer }) => layers.includes(layer))
    .flatMap(show);
}

/** People's answers at checkpoints, their edits and their feedback. These bind the author and the auditor alike. */
export function fromPeople(task: StageTask): string[] {
  const { pauses, edits, feedback } = task.input;
  return [
    ...pauses.map(({ path, text }) => element('pause', { path: task.draft.shown(path) }, text)),
    ...edits.map((edit) => element('edit', { path: task.draft.shown(edit.path) }, describeEdit(edit))),
    ...feedback.map(({ id, text, place, answered }) =>
      element(
        'feedback',
        place
          ? { id, path: task.draft.shown(place.path), note: answered ? 'answered earlier; still holds' : undefined }
          : {},
        place?.lines.trim() ? `${place.lines.trimEnd().replace(/^/gm, '> ')}\n\n${text}` : text,
      ),
    ),
  ];
}

/** The stage's files as they stand. Pictures are shown as far as the inputs have left room for them. */
export function outputParts(task: StageTask): PromptPart[] {
  const { context, draft } = task;
  const sent = context.pieces.flatMap(({ media }) => media ?? []);
  let characters = 0;
  const label = (path: string, more: Record<string, string>, text?: string): string =>
    element('output_file', { path: draft.shown(path), ...more }, text);

  const files = [...draft.files].flatMap(([path, content]): PromptPart[] => {
    if (typeof content === 'string') {
      if (characters + content.length > MOST_CHARACTERS) return [label(path, { note: 'too long to show here' })];
      characters += content.length;
      return [label(path, {}, content)];
    }
    const media = mediaOf(content);
    if (!media || !fits(media, sent)) return [label(path, { note: `${content.length} bytes, not shown` })];
    sent.push(media);
    return [label(path, { content: 'follows' }), media];
  });
  return [...files, ...[...draft.deleted].map((path) => label(path, { note: 'deleted' }))];
}

function fits(media: Media, sent: Media[]): boolean {
  const { images, imageBytes, bytes, side } = MEDIA_LIMITS;
  const total = [media, ...sent].reduce((sum, one) => sum + one.bytes.length, 0);
  const sides = media.type === 'application/pdf' ? undefined : sidesOf(media);
  return (
    sent.length < images && total <= bytes && media.bytes.length <= imageBytes && !!sides?.every((one) => one <= side)
  );
}
