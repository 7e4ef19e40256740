// Every byte here is in a golden file, so no other test shares these workspaces.

/** Two stages of text. The first has a checkpoint, an audit and a check for a person. */
export const GUIDE = {
  'CLAUDE.md': '# Repository\n\nThese instructions lie above the workspace.\n',
  'guide/CLAUDE.md': '# Field guide\n\nShort guides to animals, for children.\n',
  'guide/CONTEXT.md': `# Routing

| Task | Go to |
|---|---|
| Plan a guide | \`stages/01-plan/CONTEXT.md\` |
| Write it | \`stages/02-text/CONTEXT.md\` |
`,
  'guide/shared/voice.md': '# Voice\n\n## Tone\n\nBe warm.\n\n## History\n\nFounded long ago.\n',
  'guide/shared/unnamed.md': 'No contract names this file.\n',
  'guide/stages/01-plan/references/shape.md': '# Shape\n\nThree points, one a line.\n',
  'guide/stages/01-plan/CONTEXT.md': `# Plan

Choose what the guide says.

## Inputs

| Source | File/Location | Section/Scope | Why |
|---|---|---|---|
| User | (conversation) | Topic | The start |
| Voice | \`../../shared/voice.md\` | "Tone" | How it sounds |
| Shape | \`references/shape.md\` | Full file | The form |

## Process

1. Propose two angles.
2. Write the plan.

## Checkpoints

| After Step | Agent Presents | Human Decides |
|---|---|---|
| 1 | Two angles | Which one |

## Audit

| Check | Pass Condition |
|---|---|
| Length | Three points |
| Words | A child knows each one |

## Outputs

| Artifact | Location | Format |
|---|---|---|
| Plan | \`output/[topic-slug]-plan.md\` | Markdown |

## Human check

Read the plan aloud.
`,
  'guide/stages/02-text/CONTEXT.md': `# Text

## Inputs

- Layer 4 (working): ../01-plan/output/[topic-slug]-plan.md
- Layer 3 (reference): ../../shared/voice.md
- Layer 3 (reference): ../../shared/glossary.md

## Process

1. Write the guide.

## Outputs

- guide.md -> output/
`,
};

/** A stage that is a command, and one with tools, a skill, a denial, checks and a verdict. */
export const WORKSHOP = {
  'src/sound.txt': 'woof\n',
  'src/private.txt': 'Denied.\n',
  'notes/unnamed.md': 'No rule reaches this file.\n',
  'workshop/CONTEXT.md': '---\nreview: auto\n---\n# Workshop\n\nCount, and then mend.\n',
  'workshop/.claude/settings.json': '{ "permissions": { "deny": ["Read(src/private.txt)"] } }\n',
  'workshop/skills/sounds/SKILL.md': '---\nname: sounds\ndescription: What each animal says.\n---\nCats purr.\n',
  'workshop/check.sh': 'grep -q purr "$1" || { echo It must purr; exit 1; }\n',
  'workshop/stages/01-count/CONTEXT.md': `---
run: echo "One cat in $ICM_RUN." > output/count.md
checks: test -s output/count.md
---
# Count

## Outputs

- \`output/count.md\`
`,
  'workshop/stages/02-mend/CONTEXT.md': `---
allowed-tools: Read(src/**), Write(src/**), Bash(cat:*), WebSearch, WebFetch(domain:example.org)
prepare: echo Prepared
checks: sh ../../check.sh ../../../src/sound.txt
routes:
  DONE: end
  RECOUNT: 01-count
---
# Mend

## Inputs

- \`../01-count/output/count.md\`

## Process

1. Mend the sound, and report.

## Outputs

- \`output/report.md\`
- \`/src/sound.txt\`
`,
};

/** Needs setting up. Its second stage is optional. */
export const SHOP = {
  'shop/CONTEXT.md': '# Shop\n\n{{?POSTER}}\n\n## Posters\n\nPrinted for {{NAME}}.\n\n{{/POSTER}}\n',
  'shop/setup/questionnaire.md': `# Setup

### Q1: What is the shop called?
- Placeholder: \`{{NAME}}\`
- Files: \`facts.md\`

### Q2: How should it sound?
- Placeholder: \`{{TONE}}\`
- Files: \`facts.md\`
- Default: warm

### Q3: Do you print posters?
- Type: yes/no
- Default: Yes
- If NO: Remove \`stages/02-poster/\` and \`{{?POSTER}}\`.
`,
  'shop/facts.md': '# Facts\n\n- Name: {{NAME}}\n- Tone: {{TONE}}\n',
  'shop/stages/01-note/CONTEXT.md': '## Inputs\n\n- `../../facts.md`\n\n## Outputs\n\n- `output/note.md`\n',
  'shop/stages/02-poster/CONTEXT.md':
    '## Inputs\n\n- `../01-note/output/note.md`\n\n## Outputs\n\n- `output/poster.md`\n',
};

/** One stage, and one reference to learn into. */
export const POSTS = {
  'posts/voice.md': '# Voice\n\nBe lively.\n',
  'posts/stages/01-post/CONTEXT.md': '## Inputs\n\n- `../../voice.md`\n\n## Outputs\n\n- `output/post.md`\n',
};
