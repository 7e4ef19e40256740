// A way back, or a choice among stages. Above `contract` a stage names the next one itself, and needs no setting.
import { stageNamed, type Stage } from '../../workspace/discovery/discovery.js';
import { finding } from '../../workspace/finding.js';
import { proseLines } from '../../workspace/markdown/headings.js';
import { isOrder, matchIn, wording } from './directions.js';
import { howToRaise, lackOf, levelOf, type Lack, type NeedsSubject } from './lack.js';

const GOES_BACK = wording(
  'back return enter restart volt volver',
  /\b(?:(?:go(?:es)?|loops?|routes?|sends?|kicks?|hands?)(?: \w+){0,2} back to|returns?(?: it)? to|re-?enter|restart (?:at|from)|volt[ae]r? (?:ao|para o)|volver a)\b([^.;]{1,60})/i,
);
const FAILING =
  /\b(?:FAIL(?:ED)?|REJECT(?:ED)?|REVISE|REWORK|RETRY|NO[-_]GO|BLOCK(?:ED)?|(?:REQUEST|NEEDS)[ _][A-Z]+|CHANGES[ _]REQUESTED)\b/;
const PASSING = /\b(?:PASS(?:ED)?|APPROVED?|ACCEPT(?:ED)?|SHIP|(?<!NO-)GO|OK)\b/;
const CHOOSES_ONE = wording(
  'one single not alternatives exclusive',
  /\b(?:choose|pick|select|use|enter|open|run|go to|route to) (?:(?:only|exactly|just|the) )+(?:one|single) (?:\w+ )?(?:folder|stage|desk|lane|specialist)s?\b(?! at a time)|\b(?:choose|pick|select) one (?:of the(?:se)? )?(?:folder|stage)s?\b(?! at a time)|\b(?:these|they|stages|folders) are (?:not (?:steps|sequential|a (?:sequence|pipeline))|alternatives|mutually exclusive)\b/i,
);

export function routeNeeds(subject: NeedsSubject): Lack[] {
  const { context } = subject;
  return levelOf(context) !== 'contract' || context.settings.routes ? [] : [...wayBack(subject), ...menu(subject)];
}

function wayBack({ context, directions, text }: NeedsSubject): Lack[] {
  const { run, stage } = context;
  const earlier = run.workspace.stages.slice(0, run.workspace.stages.indexOf(stage));
  const stageIn = (words: string): Stage | undefined =>
    earlier.find(({ id }) => words.includes(id)) ??
    earlier.find(
      (one) =>
        one ===
        stageNamed(
          run.workspace,
          /^ (?:the )?(?:stage|etapa) `?(\w+)/i.exec(words)?.[1] ?? /^ the (\w+) stage/i.exec(words)?.[1] ?? '',
        ),
    );
  const ways = (earlier.length > 0 ? directions : []).flatMap((direction) => {
    const found = matchIn(direction.text, GOES_BACK);
    const target = found && stageIn(found[1] ?? '');
    if (!target || direction.part === 'inputs' || /\b(?:missing|empty|exist)/i.test(direction.text)) return [];
    // "If it does not pass" is a condition, and no hedge.
    const clause = { ...direction, text: direction.text.slice(0, found.index).replace(/^(?:if|when|on)\b[^,:]*/i, '') };
    const verdict = FAILING.exec(direction.text)?.[0] ?? FAILING.exec(text)?.[0] ?? 'FAIL';
    return isOrder(clause, clause.text.length) ? { line: direction.line, target, verdict } : [];
  });
  const [first] = ways;
  if (!first) return [];
  const routes = new Map([[PASSING.exec(text)?.[0] ?? 'PASS', 'next']]);
  for (const { verdict, target } of ways)
    if (![...routes.values()].includes(target.id))
      routes.set(routes.has(verdict) ? `${verdict} ${target.id}` : verdict, target.id);
  const line = `routes: { ${[...routes].map(([verdict, target]) => `${verdict}: ${target}`).join(', ')} }`;
  const said: [string, string] = [`go back to \`${first.target.id}\``, 'and the run goes on whatever the stage finds'];
  return [lackOf(context, 'missing-route', first.line, said, `Put \`${line}\` in its front matter.`)];
}

function menu({ context }: NeedsSubject): Lack[] {
  const { pieces, run, stage } = context;
  if (run.workspace.stages.length < 2 || run.workspace.stages[0] !== stage) return [];
  const message = 'This workspace says to choose one of its stages, and a run performs them all, in order.';
  const cure =
    `${howToRaise(context, 'repository')}, so that the first stage can pass on to the right one. ` +
    'Or start at that one, with a line `/icm from <stage>` in the issue or with `--from`, and end the run after it.';
  return pieces
    .filter(({ layer, text = '' }) => layer < 2 && matchIn(text, CHOOSES_ONE))
    .slice(0, 1)
    .flatMap(({ path, text = '' }) => {
      const found = [...proseLines(text)].find((one) => matchIn(one.text, CHOOSES_ONE));
      return found ? finding('missing-route', { file: path, line: found.line }, message, cure) : [];
    });
}
