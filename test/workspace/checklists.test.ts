import { expect, test } from 'vitest';
import { parseContract } from '../support/reader.js';

const counts = (text) => {
  const { checkpoints, audits } = parseContract(`# Menu\n\n${text}\n`);
  return [checkpoints.length, audits.length];
};

test.each([
  ['- [ ] Three courses\n- [x] Allergens marked', 0, 2],
  ['* [ ] The card shows the wine\n* [ ] Only approved suppliers are named', 0, 2],
  ['1. [ ] Is every dish priced?\n2. [ ] Confirm the totals add up', 0, 2],
  ['☐ Three courses\n☐ One page', 0, 2],
  ['- ✅ Tres platos\n- ✅ Una página', 0, 2],
  ["- [ ] The user's name is on top\n- [ ] It suits the client", 0, 2],
  ['- Every dish has a price\n- No dish appears twice\n- One page', 0, 3],
  ['1. Prices checked\n2. `output/menu.md` exists', 0, 2],
  ['Before finishing, make sure of:\n\n- Prices\n- Spelling\n\nIf one fails, mend it.', 0, 2],
  ['### Content\n\n- [ ] Three courses\n\n### Form\n\n- [ ] One page', 0, 2],
  ['- [ ] After step 2: the list has five dishes', 0, 1],
  ['| Check | Passes if |\n|---|---|\n| Length | One page |\n| Prices | In euros |', 0, 2],
  ['```\n[ ] Three courses\n[ ] One page\n```', 0, 2],
  ['> - [ ] Three courses\n> - [ ] One page', 0, 2],
  ['- [ ] Three courses\n- [ ] Show the draft to the cook and wait\n- [ ] One page', 1, 2],
  ['- [ ] Three courses\n- [ ] The user has approved the dishes', 1, 1],
  ['- [ ] Three courses\n- [ ] One page\n\nThen wait for approval.', 1, 2],
  ['- [ ] One page\n\n| After step | Presents |\n|---|---|\n| 2 | Dishes |', 1, 1],
  ['### After step 2\n\n- Show the dishes\n\n### At the end\n\n- [ ] One page', 1, 1],
  ['- [ ] After step 1: the dishes\n- [ ] After step 3: the card', 2, 0],
  ['- [ ] Dishes approved\n- [ ] Confirm the prices with the owner', 2, 0],
  ['- [ ] Human review of the dishes\n- [ ] Get sign-off on the card', 2, 0],
  ['Stop and ask the cook to confirm:\n\n- [ ] The fish is in season\n- [ ] The oven is free', 1, 0],
  ['Pause at each of these:\n\n- The dishes are chosen\n- The card is drafted', 2, 0],
  ['- Choice of dishes\n- Final card', 2, 0],
  ['- Once the dishes are chosen\n- When the card is drafted', 2, 0],
  ['- After step 1: the list is complete\n- After step 3: the card is drafted', 2, 0],
  ['- Is the fish right?\n- Are the prices fair?', 2, 0],
  ['| When | What |\n|---|---|\n| Halfway | The list is complete |', 1, 0],
])('the Checkpoints %j are %i pauses and %i checks', (section, pauses, checks) => {
  expect(counts(`## Checkpoints\n\n${section}`)).toEqual([pauses, checks]);
});

test.each([
  ['## Checkpoint\n\n- [ ] Three courses\n- [ ] One page', 0, 2],
  ['## Checkpoint\n\nShow the card.\n\nIt should have:\n\n- [ ] Three courses', 1, 0],
  ['## Human checkpoints\n\n- [ ] Three courses\n- [ ] One page', 1, 0],
  ['## Process\n\n1. Plan\n2. [Checkpoint] Ask which\n\n## Checkpoints\n\n- [ ] One page', 1, 1],
])('%j has %i pauses and %i checks', (text, pauses, checks) => {
  expect(counts(text)).toEqual([pauses, checks]);
});

test("the checks follow the Audit's own, in the author's words", () => {
  expect(parseContract('## Checkpoints\n\n- [ ] One page\n\n## Audit\n\n- True').audits).toEqual(['True', 'One page']);
});
