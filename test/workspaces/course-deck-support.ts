import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PROJECT } from '../support/project.js';

export const WORKSPACE = 'workspaces/course-deck-production';
export const SOURCE = join(PROJECT, WORKSPACE);
export const DRAWN = readFileSync(new URL('course-deck-drawn.md', import.meta.url), 'utf8');
/** As 0.2.0 wrote lessons. */
export const EVERY_LAYOUT = readFileSync(new URL('course-deck-lesson.md', import.meta.url), 'utf8');

export const HAS_OFFICE = [
  ['soffice', '--version'],
  ['pdftoppm', '-v'],
].every(([program, flag]) => !spawnSync(program, [flag]).error);

if (!HAS_OFFICE) console.warn('LibreOffice or Poppler is not installed, so the tests that draw slides are skipped.');

/** Each slide's title and notes, as LibreOffice reads them from the deck. */
export function openInOffice(bytes) {
  const folder = mkdtempSync(join(tmpdir(), 'icm-deck-'));
  try {
    writeFileSync(join(folder, 'deck.pptx'), bytes);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    execFileSync('soffice', [profile, '--headless', '--convert-to', 'fodp', 'deck.pptx'], {
      cwd: folder,
      stdio: 'pipe',
    });
    const pages = readFileSync(join(folder, 'deck.fodp'), 'utf8').split('<draw:page ').slice(1);
    return pages.map((page) => ({ title: frameText(page, 'title'), notes: frameText(page, 'notes') }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function frameText(page, kind) {
  const [frame = ''] = new RegExp(`presentation:class="${kind}".*?</draw:frame>`, 's').exec(page) ?? [];
  return [...frame.matchAll(/<text:p[ >].*?<\/text:p>/gs)]
    .map(([paragraph]) =>
      paragraph
        .replace(/<[^>]+>/g, '')
        .replaceAll('&apos;', "'")
        .replaceAll('&amp;', '&'),
    )
    .join('\n');
}
