// Checks of each stage's context: its inputs, routes, tools, checkpoints and size.
import { flatMapAsync, maxBy } from 'es-toolkit/array';
import { sumBy } from 'es-toolkit/math';
import { inNeutralWords } from '../../advice.js';
import type { StageContext } from '../../context/build-context.js';
import { tokensOf } from '../../context/piece.js';
import { hasFile } from '../../files/files.js';
import { Problem } from '../../problem.js';
import { unmakeable } from '../../tools/needs/file-needs.js';
import { lacksOf } from '../../tools/needs/stage-needs.js';
import { readRules } from '../../tools/permissions/permission-rules.js';
import { figure } from '../../wording.js';
import { contractOf, inContract, stageNamed, type Stage } from '../../workspace/discovery/discovery.js';
import { finding, type Finding } from '../../workspace/finding.js';
import { routeTarget } from '../../workspace/routes.js';
import { producerOf } from '../../workspace/run-folders.js';
import { shownIn, type LintSubject } from '../subject.js';

const MOST_TOKENS = 8_000;

/**
 * The findings from building each stage's context. To read from a later stage is a cycle where that stage waits for the
 * reading stage, and no route leads the run back.
 */
export function contextFindings({ contexts, workspace }: LintSubject): Finding[] {
  const sourcesOf = ({ pieces, run }: StageContext, line?: number): Stage[] =>
    pieces
      .filter((piece) => line === undefined || piece.line === line)
      .flatMap(({ path }) => producerOf(run, path) ?? []);
  const order = (stage: Stage): number => workspace.stages.indexOf(stage);

  /** The stages through which output passes from one stage to a later stage. */
  function chain(from: Stage, to: Stage): Stage[] | undefined {
    const chains = new Map([[from, [from]]]);
    for (const context of contexts.slice(order(from) + 1, order(to) + 1)) {
      const before = sourcesOf(context)
        .map((source) => chains.get(source))
        .find(Boolean);
      if (before) chains.set(context.stage, [...before, context.stage]);
    }
    return chains.get(to);
  }

  const returnsTo = (stage: Stage, later: Stage): boolean =>
    contexts
      .slice(order(later))
      .flatMap(({ settings }) => Object.values(settings.routes ?? {}))
      .some((name) => order(stageNamed(workspace, name) ?? later) <= order(stage));

  return contexts.flatMap((context) =>
    context.findings.map((found): Finding => {
      const { stage } = context;
      const later =
        found.rule === 'later-stage'
          ? sourcesOf(context, found.line).find((one) => order(one) > order(stage))
          : undefined;
      const circle = later && !returnsTo(stage, later) ? chain(stage, later) : undefined;
      if (!circle) return found;
      const message = `These stages wait for each other: ${[...circle, stage].map(({ id }) => `\`${id}\``).join(' > ')}.`;
      return finding('cycle', found, message, `Remove this input. Or: ${found.cure}`);
    }),
  );
}

export function routes({ contexts, workspace, documents }: LintSubject): Finding[] {
  return contexts.flatMap(({ stage, settings }) =>
    Object.entries(settings.routes ?? {}).flatMap(([verdict, name]) => {
      const target = routeTarget(workspace, stage, verdict, name);
      if (!(target instanceof Problem)) return [];
      const file = contractOf(stage);
      const lines = documents.find((document) => document.file === file)?.text.split('\n') ?? [];
      const line = Math.max(1, lines.findIndex((text) => text.includes(verdict) && text.includes(name)) + 1);
      return finding('bad-settings', { file, line }, target.message, inNeutralWords(target.cure));
    }),
  );
}

export function tools({ contexts, files }: LintSubject): Promise<Finding[]> {
  return flatMapAsync(contexts, async (context) => {
    const { problem, stage } = context;
    const file = contractOf(stage);
    if (!problem) {
      const rules = await readRules(context);
      const lacks = [unmakeable(context, rules) ?? [], await lacksOf(context, rules)].flat();
      return lacks.map((lack) => finding(lack.rule, lack, lack.message, lack.cure));
    }
    // Where a settings file is at fault, it is the first thing that the problem's message names.
    const [, named = file] = /`([^`]+)`/.exec(problem.message) ?? [];
    const place = { file: (await hasFile(files, named)) ? named : file, line: 1 };
    return [finding('bad-settings', place, problem.message, inNeutralWords(problem.cure))];
  });
}

export function checkpointSteps({ contexts }: LintSubject): Finding[] {
  return contexts.flatMap(({ stage, contract: { steps, placedCheckpoints } }) =>
    placedCheckpoints.flatMap(({ afterStep, line }) => {
      if (afterStep === undefined || steps.some(({ number }) => number === afterStep)) return [];
      return finding(
        'checkpoint-step',
        inContract(stage, line),
        `This checkpoint comes after step ${afterStep}, and the Process has no such step.`,
        steps.length > 0 ? `Name a step up to ${steps.at(-1)?.number ?? 1}.` : 'Number the steps of the Process.',
      );
    }),
  );
}

/** Working files do not count: their size depends on the run, and not on the author. */
export function largeStages({ contexts, workspace }: LintSubject): Finding[] {
  return contexts.flatMap(({ stage, contract, pieces }) => {
    const fixed = pieces.filter(({ layer }) => layer < 4);
    const tokens = sumBy(fixed, tokensOf);
    const largest = maxBy(fixed, tokensOf);
    if (!largest || tokens <= MOST_TOKENS) return [];
    return finding(
      'large-stage',
      inContract(stage, contract.inputsLine),
      `This stage loads an estimated ${figure(tokens)} tokens before its working files, and ICM aims at ${figure(MOST_TOKENS)} or fewer.`,
      `Name sections and not whole files. The largest is ${shownIn(workspace, largest.path)}, with ${figure(tokensOf(largest))}.`,
    );
  });
}
