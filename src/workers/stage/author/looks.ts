import { difference } from 'es-toolkit/array';
import { hashOf } from '../../../files/content.js';
import type { Budget } from '../../../model/budget.js';
import type { Dialogue } from '../../../model/dialogue.js';
import type { Model, PromptPart } from '../../../model/model.js';
import { asProblem } from '../../../problem.js';
import { isRevising } from '../stage-input.js';
import { galleryOf, hashesIn, NO_PICTURES, type Gallery } from './gallery.js';
import { LOOK_WHILE_REPAIRING, lookInstruction } from './stage-prompt.js';
import type { StageTask } from './stage-task.js';

const MOST_LOOKS = 3;
const MOST_NAMED = 5;
const NO_ROOM = 'The model was not shown the last pictures of its work, as its conversation had no room for more.';

/** Keeps track of the pictures that the author has seen, and gives it the others. */
export class Looks {
  private taken = 0;
  private viewed = '';
  /** The hashes of the pictures that were in the prompt, or were named as damaged. The dialogue knows the others. */
  private readonly known = new Set<string>();
  private readonly notes = new Set<string>();
  private readonly unshown: Gallery['unshown'] = [];

  constructor(
    private readonly task: StageTask,
    private canSee: boolean,
  ) {}

  /** For the prompt: the pictures of an earlier attempt, and those that `prepare` saved. */
  async atStart(): Promise<Gallery> {
    const gallery = await this.gather([]);
    const inputs = this.task.context.pieces.flatMap(({ media }) => media ?? []);
    this.noteKnown(gallery, hashesIn([...inputs, ...gallery.media]));
    return gallery;
  }

  /** What to send for the next look. Undefined if nothing new can be shown, or the author has had its looks. */
  async next(dialogue: Dialogue, model: Model, budget: Budget): Promise<PromptPart[] | undefined> {
    if (this.taken === MOST_LOOKS || !this.canSee) return undefined;
    const critique = await this.critique(model, budget);
    const { parts, media, hashes } = await this.unseen(dialogue);
    // A picture that the model opened in the reply that finished has not reached it yet.
    const onTheWay = difference(hashesIn(dialogue.undelivered()), [...this.known, ...hashesIn(dialogue.delivered)]);
    const isNew = media.length > 0 || onTheWay.some((hash) => hashes.includes(hash));
    if (!isNew && critique.length === 0) return undefined;
    this.taken++;
    return [...parts, ...critique, lookInstruction(this.task, this.taken === 1, this.taken === MOST_LOOKS)];
  }

  /** What to send along with failed checks. That costs no call, so it does not count as a look. */
  async withRepair(dialogue: Dialogue): Promise<PromptPart[]> {
    const { parts, media } = await this.unseen(dialogue);
    return media.length > 0 ? [...parts, LOOK_WHILE_REPAIRING] : parts;
  }

  /** What the author's own shell left unsaved is no evidence, since it need not be a picture of the outputs. */
  forAudit(): Promise<Gallery> {
    return this.gather(['checks']);
  }

  /** No more pictures are sent, since they may be what the model or the cost limit could not take. */
  giveUp(why: string): void {
    this.canSee = false;
    this.notes.add(`The model could not check how its work looks. ${why}`);
  }

  warnings(): string[] {
    const { draft } = this.task;
    const standing = new Map([...draft.files].map(([path, content]) => [draft.shown(path), content]));
    const unshown = this.unshown.filter(
      ({ name, hash }) => standing.has(name) && hashOf(standing.get(name) ?? '') === hash,
    );
    return [
      ...this.notes,
      ...unshown.slice(0, MOST_NAMED).map(({ name, why }) => `The model could not be shown \`${name}\`: ${why}.`),
    ];
  }

  /** A revision gets none, as it may change only what was asked. Nor do pictures that a viewer has already seen. */
  private async critique(model: Model, budget: Budget): Promise<string[]> {
    const { settings, input } = this.task;
    if (this.taken >= (settings['fresh-eyes'] ?? 0) || isRevising(input)) return [];
    const gallery = await this.gather(['checks', 'model']);
    if (gallery.media.length === 0 || gallery.hashes.join() === this.viewed) return [];
    this.viewed = gallery.hashes.join();
    try {
      return await (await import('./fresh-eyes.js')).firstViewing(this.task, gallery, model, budget, this.taken > 0);
    } catch (error) {
      this.notes.add(`The work could not be shown to a fresh viewer. ${asProblem(error).message}`);
      return [];
    }
  }

  private async unseen(dialogue: Dialogue): Promise<Gallery> {
    const sent = hashesIn([...dialogue.delivered, ...dialogue.undelivered()]);
    const gallery = await this.gather(['checks', 'model'], new Set([...this.known, ...sent]));
    if (gallery.media.length > 0 && !dialogue.hasRoomFor(gallery.media.slice(0, 1))) {
      this.notes.add(NO_ROOM);
      return NO_PICTURES;
    }
    if (!dialogue.hasRoomFor(gallery.media)) this.notes.add(NO_ROOM);
    this.noteKnown(gallery);
    return gallery;
  }

  private noteKnown({ unshown }: Gallery, hashes: string[] = []): void {
    this.unshown.push(...unshown);
    for (const hash of [...hashes, ...unshown.map((one) => one.hash)]) this.known.add(hash);
  }

  private async gather(callers: string[], known?: Set<string>): Promise<Gallery> {
    try {
      return this.canSee ? await galleryOf(this.task, callers, known) : NO_PICTURES;
    } catch (error) {
      this.giveUp(asProblem(error).message);
      return NO_PICTURES;
    }
  }
}
