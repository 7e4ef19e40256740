import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT } from '../support/project.js';

export const WORKSPACE = 'workspaces/script-to-animation';

const patterns = readFileSync(join(PROJECT, WORKSPACE, 'stages/03-build/references/starter-code.md'), 'utf8');

/** The code that the build stage is told to imitate, by file name. */
export const PATTERNS = Object.fromEntries(
  [...patterns.matchAll(/```tsx?\n\/\/ (\S+)\n([^]*?)```/g)].map(([, name, code]) => [name, code]),
);

/** What setup puts in the constants. */
export const CONSTANTS = {
  FRAME_SHAPE: 'landscape',
  PAPER_COLOR: '#F7F3EA',
  INK_COLOR: '#1F2933',
  QUIET_COLOR: '#5F6B76',
  PANEL_COLOR: '#E4DDCC',
  FOCUS_COLOR: '#6B21A8',
  TROUBLE_COLOR: '#B83A14',
  RELIEF_COLOR: '#1B7248',
  FONT: 'Helvetica',
};
