// What is left in a worktree by opening an output or trying it out. It is not committed, and no stage is shown it.
import type { Files } from '../../../files/files.js';
import { BY_PRODUCTS, joinPath } from '../../../files/paths.js';
import { OUTPUT } from '../../../workspace/discovery/numbered-folders.js';

/** Only within an `output/`: elsewhere git's own rules for ignoring apply. */
export const OUTPUT_LITTER = [...BY_PRODUCTS, '.env', '.env.local'];
/** Of file managers, editors, Microsoft Office and LibreOffice. */
const DROPPINGS = /^(?:\.DS_Store|Thumbs\.db|\.#.*|\..*\.sw[a-p]|.*~|~\$.*|\.~lock\..*#)$/;

export function isLitter(path: string): boolean {
  const names = path.split('/');
  const inOutput = names.includes(OUTPUT) ? names.slice(names.indexOf(OUTPUT)) : [];
  return DROPPINGS.test(names.at(-1) ?? '') || inOutput.some((name) => OUTPUT_LITTER.includes(name));
}

export function withoutLitter(files: Files): Files {
  return {
    ...files,
    list: async (folder) => (await files.list(folder)).filter(({ name }) => !isLitter(joinPath(folder, name))),
  };
}
