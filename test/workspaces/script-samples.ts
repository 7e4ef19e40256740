import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT } from '../support/project.js';

export const WORKSPACE = 'workspaces/script-to-animation';

const example = (guide, language) =>
  new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(
    readFileSync(join(PROJECT, WORKSPACE, 'stages/03-build/references', guide), 'utf8'),
  )[1];

/** The files that the build stage is told to imitate. */
export const PATTERNS = { 'words.md': example('build-rules.md', 'markdown'), 'scenes.mjs': example('kit.md', 'js') };

/** A script, or a video's words, with these lines of narration. */
export const wordsFile = (lines, { shape = '1:1', seconds = 3, sound = 'silent' } = {}) =>
  `# Title\n\n**Shape:** ${shape}\n\n**Seconds:** ${seconds}\n\n**Sound:** ${sound}\n\n## Narration\n\n${lines.join('\n')}\n\n## Notes\n\n- None.\n`;

/** Scenes that pass every check, and then draw `more`. */
export const scenesWith = (more = '', above = '') =>
  `${above}\nexport const shots = [{ draw() {\n  for (let i = 0; i < 6; i++) circle(150 + i * 150, 700 + 9 * t, 60, '#e8604c');\n  ${more}\n} }];\n`;
