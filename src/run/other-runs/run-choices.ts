// Settles what a run is for. The brief says it, and from the first paid attempt on the records hold it.
import { advice } from '../../advice.js';
import { areSameChoices, choiceLines, choiceNamesIn, hasChoices } from '../../context/choices/choice-variables.js';
import { repositoriesOf } from '../../context/mounted-repositories.js';
import { readTogether } from '../../context/preview.js';
import { namesStageOutput } from '../../context/resolve/linked-outputs.js';
import { decodeText } from '../../files/encoding.js';
import { refusal } from '../../problem.js';
import { codeList } from '../../wording.js';
import { parseContract } from '../../workspace/contract/contract.js';
import { contractOf, type Stage } from '../../workspace/discovery/discovery.js';
import { pastLimits } from '../../workspace/markdown/markdown.js';
import type { Choices } from '../../workspace/run-folders.js';
import type { Attempt } from '../attempt.js';
import { choicesIn } from '../record.js';
import { recordsOf, type RunState } from '../run-state.js';

export interface RunChoices {
  choices: Choices;
  /** A warning for each choice that is not made. */
  unchosen: { stage: Stage; text: string }[];
}

/** `isUnchanged` says that the brief is as the runner last saved it. Throws for a choice that cannot be made. */
export async function choicesFor(
  state: RunState,
  { entry, reason }: Attempt,
  brief: string,
  isUnchanged: boolean,
): Promise<RunChoices> {
  const { run, base, stages } = state;
  const records = recordsOf(state);
  const held = { choices: choicesIn(records), unchosen: [] };
  const hasBegun = stages.some(({ merged }) => merged?.status === 'done');
  // A record with no inputs is a pause of the runner's, or was typed in place of a lost one.
  const isOpen = (!hasBegun && reason === 'redo') || records.every(({ inputs }) => inputs.length === 0);
  if ((!isOpen && isUnchanged) || !(await mayOfferChoices(state))) return held;

  const [{ offersOf }, { choose, choicesTypedIn, unchosenIn }, { over }] = await Promise.all([
    import('../../context/choices/offers.js'),
    import('../../context/choices/choose.js'),
    repositoriesOf(base, run.workspace.path, state.openRepository),
  ]);
  const offers = await offersOf(over(base), run.workspace);
  const choices = choose(offers, choicesTypedIn(brief));
  if (isOpen) return { choices, unchosen: unchosenIn(offers, choices) };
  if (!hasChoices(choices) || areSameChoices(choices, held.choices)) return held;

  const named = codeList(choiceLines(choices));
  if (!hasChoices(held.choices)) {
    const text = `The brief says ${named}, but this run began with no choice and keeps none. Start a new run for it.`;
    return { ...held, unchosen: [{ stage: entry.stage, text }] };
  }
  throw refusal(
    `The brief now says ${named}, and this run's work so far is for ${codeList(choiceLines(held.choices))}. Nothing was paid for.`,
    hasBegun
      ? 'Put the line back as it was, and start a new run for the other.'
      : advice`Put the line back as it was, or ${{ command: 'redo' }} to start afresh for the other.`,
  );
}

/** Spares most workspaces the search for options. A new run's contracts are read and parsed anyway. */
async function mayOfferChoices({ base, run: { workspace } }: RunState): Promise<boolean> {
  const isOwn = (path: string): boolean =>
    workspace.stages.some(({ id }) => path.replace(/^(?:\.\.\/|stages\/)*/, '').startsWith(`${id}/`));
  const found = workspace.stages.map(async (stage) => {
    const bytes = await readTogether(base, contractOf(stage));
    const text = (bytes && decodeText(bytes)) ?? '';
    const paths = pastLimits(text) ? [] : (parseContract(text).inputs ?? []).flatMap((input) => input.paths);
    const list = /^for-each:(.*)/m.exec(text)?.slice(1) ?? [];
    return [...paths, ...list].some((path) => (namesStageOutput(path) ? !isOwn(path) : choiceNamesIn(path).length > 0));
  });
  return (await Promise.all(found)).includes(true);
}
