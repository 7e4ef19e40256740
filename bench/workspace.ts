// The workspace that the jobs are measured on: three text stages in the textbook's form, each with an audit.
import { crowd } from '../test/stand-ins/github/index.js';

export const NAME = 'article';
export const FOLDER = `workspaces/${NAME}`;
const STAGES = ['01-outline', '02-draft', '03-polish'];

const prose = (about: string, lines: number) => `A sentence about ${about}, of the usual length.\n`.repeat(lines);
const resultOf = (stage: string) => `${stage.slice(3)}.md`;

function contract(stage: string, earlier: string | undefined): string {
  const given = earlier
    ? `| Earlier stage | \`../${earlier}/output/${resultOf(earlier)}\` | Full file | To build on |`
    : '| User | (conversation) | Topic | The start |';
  return `# ${stage}

## Inputs

| Source | File/Location | Section/Scope | Why |
|---|---|---|---|
${given}
| Voice | \`../../shared/voice.md\` | "Tone" | How it sounds |
| Guide | \`references/guide.md\` | Full file | How it is done |

## Process

1. Read the inputs.
2. Write the result.

## Audit

| Check | Pass Condition |
|---|---|
| Tone | It keeps to the tone |
| Length | It is under 800 words |

## Outputs

| Artifact | Location | Format |
|---|---|---|
| Result | \`output/${resultOf(stage)}\` | Markdown |
`;
}

const WORKSPACE: Record<string, string> = Object.fromEntries([
  [`${FOLDER}/CLAUDE.md`, `# Article\n\n${prose('this workspace', 40)}`],
  [`${FOLDER}/CONTEXT.md`, `# Routing\n\n${prose('the stages', 20)}`],
  [`${FOLDER}/shared/voice.md`, `# Voice\n\n## Tone\n\n${prose('tone', 60)}\n## History\n\n${prose('the past', 60)}`],
  ...STAGES.flatMap((stage, at) => [
    [`${FOLDER}/stages/${stage}/CONTEXT.md`, contract(stage, STAGES[at - 1])],
    [`${FOLDER}/stages/${stage}/references/guide.md`, `# Guide\n\n${prose(stage, 100)}`],
    [`${FOLDER}/stages/${stage}/output/.gitkeep`, ''],
  ]),
]);

/** Stages to put after the three, up to this many in all. */
export function laterStages(count: number): Record<string, string> {
  const ids = [...STAGES, ...Array.from({ length: count - STAGES.length }, (_, at) => `${at + 14}-part${at}`)];
  return Object.fromEntries(
    ids.slice(STAGES.length).flatMap((stage) => [
      [`${FOLDER}/stages/${stage}/CONTEXT.md`, contract(stage, ids[ids.indexOf(stage) - 1])],
      [`${FOLDER}/stages/${stage}/references/guide.md`, `# Guide\n\n${prose(stage, 100)}`],
      [`${FOLDER}/stages/${stage}/output/.gitkeep`, ''],
    ]),
  );
}

/** The changes that leave only the first stage. */
export function withoutLaterStages(paths: string[]): Record<string, null> {
  const later = paths.filter((path) => path.startsWith(`${FOLDER}/stages/`) && !path.includes(STAGES[0]));
  return Object.fromEntries(later.map((path) => [path, null]));
}

/** The workspace with finished runs, beside files that have nothing to do with it. */
export function repositoryOf(runs: number, others: number): Record<string, string> {
  const run = (number: number) =>
    Object.fromEntries(
      STAGES.flatMap((stage, at) => {
        // Clear of the numbers that the measured issue and its pull requests get.
        const folder = `${FOLDER}/stages/${stage}/output/${number + 100}-an-earlier-topic`;
        const record = { format: 2, status: 'done', turn: at + 1, workspace: FOLDER, topic: `Topic ${number}` };
        return [
          [`${folder}/.icm.json`, JSON.stringify(record)],
          [`${folder}/${resultOf(stage)}`, prose(`${stage} of run ${number}`, 4)],
        ];
      }),
    );
  return { ...WORKSPACE, ...crowd({ runs, others, run }) };
}
