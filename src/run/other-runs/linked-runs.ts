// Picks the run of another workspace that an input gets: the one that the brief names, or else the latest finished.
import { compact } from 'es-toolkit/array';
import { clashOf, hasChoices, valueOf } from '../../context/choices/choice-variables.js';
import { namesOffered, offersOf } from '../../context/choices/offers.js';
import type { LinkedRun, OutputLink } from '../../context/context-request.js';
import { folded } from '../../files/paths.js';
import type { Workspace } from '../../workspace/discovery/discovery.js';
import { runIdsIn, type Choices } from '../../workspace/run-folders.js';
import { doneIn, latestFinished, pastRunFiles, type RunLookup } from '../past-runs.js';
import { isDryRun } from '../record.js';
import { parseRunId } from '../run-id.js';
import { runsNamedIn, type RunMention } from './run-mentions.js';
import { passedOver, waitingRuns } from './waiting-runs.js';

export async function linkedRunOf(lookup: RunLookup, link: OutputLink, pinned: string | undefined): Promise<LinkedRun> {
  const { base, run, brief, isDry } = lookup;
  const { workspace, stage } = link;
  const title = `\`${workspace.path || workspace.name}\``;
  const mentions: RunMention[] =
    link.id === undefined ? runsNamedIn(brief, workspace) : [{ name: link.id, ifUnknown: 'warn' }];
  const lacks = (name: string): string => `${title} has no run \`${name}\` whose \`${stage.id}\` is merged`;
  const ids = mentions.length > 0 ? await runIdsIn(base, stage) : [];

  for (const { name, ifUnknown } of mentions) {
    const id = ids.find((one) => isCalled(one, name));
    const [merged] = id === undefined ? [] : await doneIn(base, stage, [id]);
    const issue = Number.parseInt(name) || undefined;
    const waiting = merged
      ? undefined
      : (await waitingRuns(lookup, workspace, { stage, issue })).find((one) => isCalled(one.id, name));
    const { record } = merged ?? waiting ?? {};
    // A stage that has read it already must still be compared with what it read.
    if (record && isDryRun(record) && !isDry && (pinned === undefined || pinned !== id)) {
      const message = `The run \`${name}\` of ${title} was a dry run, so its files are only placeholders.`;
      const where = link.id === undefined ? 'brief' : 'contract';
      return { refusal: { message, cure: `Name a real run in the ${where}, or name none to get the latest.` } };
    }
    const clash = clashOf(run.choices, record?.choices);
    if (clash !== undefined) {
      const message = `The run \`${name}\` of ${title} was for another \`${clash}\`, so this run may not read it.`;
      return { refusal: { message, cure: 'Name another run, or name none to get the latest.' } };
    }
    if (waiting)
      return {
        refusal: { message: `The run \`${name}\` of ${title} is finished and waits to be merged.`, cure: waiting.cure },
      };
    if (!merged && ifUnknown === 'refuse')
      return {
        refusal: { message: `${lacks(name)}.`, cure: 'Correct the path in the brief, or merge that run first.' },
      };
    if (!merged) continue;
    const others = mentions.filter((one) => ids.some((other) => other !== id && isCalled(other, one.name)));
    const doubts = others.map((other) => ({
      message: `The brief names more than one run of ${title}, and \`${name}\` is sent, not \`${other.name}\`.`,
      cure: 'Name only one.',
    }));
    return { files: pastRunFiles(base, workspace, merged.id), isNamed: true, doubts };
  }

  const unknown = mentions
    .filter(({ ifUnknown }) => ifUnknown === 'warn')
    .map(({ name }) => ({
      message: link.id === undefined ? `${lacks(name)}, so the latest finished is taken.` : `${lacks(name)}.`,
      cure: "If that run is meant, merge it first or correct its name. A run's number is its issue's, not its pull request's.",
    }));
  if (link.id !== undefined) return { doubts: unknown };
  if (pinned !== undefined) return { files: pastRunFiles(base, workspace, pinned), doubts: unknown };
  const choices = await choicesKnownTo(workspace, lookup);
  const latest = await latestFinished(base, workspace, stage, { choices, isDry });
  const doubts = [...unknown, ...(await passedOver(lookup, workspace, { stage, choices }, latest))];
  return { files: latest && pastRunFiles(base, workspace, latest.id), doubts };
}

function isCalled(id: string, name: string): boolean {
  return folded(id) === folded(name) || parseRunId(id)?.ticket === name;
}

/** Those of the run's choices that the workspace has too, by its names for them. A digest that is the same for all customers has none. */
async function choicesKnownTo(workspace: Workspace, { base, run }: RunLookup): Promise<Choices> {
  if (!hasChoices(run.choices)) return {};
  const names = namesOffered(await offersOf(base, workspace));
  return Object.fromEntries(
    names.flatMap((name) => compact([valueOf(run.choices, name)]).map((value) => [name, value])),
  );
}
