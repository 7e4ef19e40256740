// Many authors head a checklist "Checkpoints". An item that states a result is a check, and no reason to stop.
import { partition } from 'es-toolkit/array';
import type { List, Nodes, RootContent, Table } from 'mdast';
import { lineOf, textOf } from '../markdown/markdown.js';
import type { ContractPart } from './parts.js';

const PERSON = 'user|human|operator|person|reviewer|owner|author|client|editor|requester|usu[aá]rio|humano|utilisateur';
const OPENING = String.raw`(?:^\W*|[:;,.–—] |\b(?:and|then) )`;
const STOPS = new RegExp(
  [
    String.raw`${OPENING}(?:ask|wait|await|pause|stop|halt|present|show|share|propose|offer|discuss|agree|decide|choose|pick|approve|let)(?= [^:]|$)(?! (?:is|are|has|have)\b)`,
    String.raw`\b(?:get|obtain|request|seek|needs?|requires?|for|until) (?:\S+ ){0,2}(?:approval|sign-?off|confirmation|feedback|go-ahead)\b`,
    String.raw`\b(?:approved|signed[ -]off|agreed|accepted|approval|sign-?off)(?= (?:by|with|from|before|of|on|given|received|obtained)\b|\W*$)`,
    String.raw`\b(?:confirm|check|review|validate|chosen|selected)(?:ed|d)? (?:\S+ ){0,3}(?:with|by) (?:the |an? )?(?:${PERSON})\b(?!['’])`,
    String.raw`\b(?:${PERSON}) (?:has |have |must |should |will |to |is )?(?:approv|confirm|review|decid|choos|chos|pick|select|sign|agree|accept|check|read|seen|happy|satisfied)`,
    String.raw`\b(?:before (?:you )?(?:continu|proceed|going on|moving on)\w*.*\b(?:${PERSON})|(?:do|would) you|pause[sd]? (?:here|for|after))\b`,
    String.raw`\b(?:pergunt|pregunt|aguard|apresent|aprov|aprob|attend[rs]e|demande[rz])`,
  ].join('|'),
  'iu',
);
const TIMED =
  /^\W*(?:(?:checkpoint|cp) ?\d+\W+)?(?:after|before|once|when|at|step \d|ap[oó]s|après|nach|tras)(?!\p{L})/iu;
const AFTER_STEP = /\b(?:after|ap[oó]s|après|nach|tras) (?:\w+ )?\d/i;
const STATES_RESULT = new RegExp(
  [
    String.raw`\b(?:is|are|has|have|was|were|must|should|does not|do not|at (?:least|most))\b`,
    String.raw`\w (?:exist|contain|include|match|pass|fit|cite|follow|cover|compile|build|stay|use|name|state|open|end|add|resolve)e?s\b`,
    String.raw`^\W*(?:no|all|every|each|nothing|under|ensure|(?:check|verify|confirm) that|make sure)\b`,
    String.raw`\w (?:\w{3,}ed|written|met|done|present|complete|correct|valid|pass)\W*$`,
  ].join('|'),
  'i',
);
const ASKS_TO_CHECK = /\b(?:verify|ensure|make sure|(?:check|confirm) that|checklist|must (?:hold|be true|pass))\b/i;
const PAUSE_COLUMN = new RegExp(
  `\\b(?:${PERSON}|after|when|presents?|shows?|decides?|decision|approv\\w+|who)\\b`,
  'i',
);
const CHECK_COLUMN = /\b(?:checks?|criteri\w+|pass|condition|expected|requirement)\b/i;
const TICK = /^[\s>]*(?:(?:[-*+]|\d+[.)])\s+)?(?:\[[ x]?\]|[✓✔✅☐☑□⬜])/iu;

/** Splits a Checkpoints section into the blocks that speak of pauses, and the lists of checks. */
export function splitCheckpoints(part: ContractPart): { pauses: ContractPart; checks: ContractPart } {
  const { blocks, title } = part;
  const isForPerson = /human/i.test(title);
  // A single checkpoint with a list is one pause, and the list is what the person is asked.
  if (!/points/i.test(title) && (isForPerson || blocks.some((block) => isProse(block) && STOPS.test(textOf(block)))))
    return { pauses: part, checks: { ...part, blocks: [] } };

  const lines = part.typed.split('\n');
  const isTicked = (node: Nodes): boolean => TICK.test(lines[lineOf(node, part) - part.line] ?? '');
  const sorted = blocks.map((block, at): SortedBlock => {
    if (!isForPerson && isBoxed(block, part)) return { checks: block };
    const heading = blocks.slice(0, at).findLast(({ type }) => type === 'heading');
    const before = blocks[at - 1];
    const leads = [heading, before?.type === 'paragraph' ? before : undefined].map(textOf);
    if (block.type === 'table') return isForPerson ? { pauses: block } : splitTable(block);
    if (block.type !== 'list') return { pauses: block };
    const isAsked = isForPerson || leads.some((lead) => STOPS.test(lead) || AFTER_STEP.test(lead));
    const isChecklist = leads.some((lead) => ASKS_TO_CHECK.test(lead));
    if (!isAsked) return splitList(block, isTicked, isChecklist);
    const isOnePause = block.children.every(
      (item) => isTicked(item) && !TIMED.test(textOf(item)) && !STOPS.test(textOf(item)),
    );
    return { pauses: isOnePause && !/\beach\b/i.test(leads.join()) ? asOneItem(block) : block };
  });
  const checks = sorted.flatMap((one) => one.checks ?? []);
  // The prose around a checklist is about the checklist.
  const pauses = sorted.flatMap(({ pauses: block }, at) => {
    const leadsToPause = sorted[at + 1]?.pauses?.type === 'list' || AFTER_STEP.test(textOf(block));
    return block && (checks.length === 0 || !isProse(block) || leadsToPause || STOPS.test(textOf(block))) ? block : [];
  });
  return { pauses: { ...part, blocks: pauses }, checks: { ...part, blocks: checks } };
}

interface SortedBlock {
  pauses?: RootContent;
  checks?: RootContent;
}

/** Whether a quote or a code block holds nothing but tick boxes. */
function isBoxed(block: RootContent, part: ContractPart): boolean {
  if (block.type !== 'code' && block.type !== 'blockquote') return false;
  const { start, end } = block.position ?? {};
  const lines = part.typed
    .split('\n')
    .slice((start?.line ?? 1) - 1, end?.line)
    .filter((line) => /\p{L}/u.test(line.replace(/^ *[`~]{3}.*/, '')));
  return lines.length > 0 && lines.every((line) => TICK.test(line) && !STOPS.test(line.replace(TICK, '')));
}

function isProse({ type }: RootContent): boolean {
  return type !== 'list' && type !== 'table';
}

function splitList(list: List, isTicked: (node: Nodes) => boolean, isChecklist: boolean): SortedBlock {
  const isCheck = (item: Nodes): boolean => {
    const text = textOf(item);
    if (STOPS.test(text)) return false;
    // "After step 2: the outline" says when to stop, with or without a box.
    if (TIMED.test(text) && !/^\W*at (?:least|most)/i.test(text))
      return isTicked(item) && STATES_RESULT.test(text.split(/[:,] /).slice(1).join());
    return isTicked(item) || isChecklist || (STATES_RESULT.test(text) && !text.endsWith('?') && !AFTER_STEP.test(text));
  };
  // In a list that mostly states results, an item with no verb is a check too.
  const mostlyChecks = list.children.filter(isCheck).length * 2 > list.children.length;
  const mayPause = (item: Nodes): boolean =>
    [STOPS, TIMED, AFTER_STEP, /\?$|\breview\b/i].some((one) => one.test(textOf(item)));
  const [checks, pauses] = partition(list.children, (item) => isCheck(item) || (mostlyChecks && !mayPause(item)));
  return {
    ...(pauses.length > 0 && { pauses: { ...list, children: pauses } }),
    ...(checks.length > 0 && { checks: { ...list, children: checks } }),
  };
}

function splitTable(table: Table): SortedBlock {
  const [titles = '', ...rows] = table.children.map((row) => row.children.map(textOf).join(': '));
  const stops = PAUSE_COLUMN.test(titles) || rows.some((row) => STOPS.test(row) || TIMED.test(row));
  const checks = CHECK_COLUMN.test(titles) || rows.every((row) => STATES_RESULT.test(row));
  return !stops && checks ? { checks: table } : { pauses: table };
}

function asOneItem(list: List): List {
  return { ...list, children: [{ type: 'listItem', children: [list], position: list.position }] };
}
