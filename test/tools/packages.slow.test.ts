import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { OUT, stageWithTools } from './setup.js';

const PAGE = `echo '<h1>Grüße</h1>' > "$TMPDIR/made.html"`;
const DRAWING = `echo '<svg xmlns="http://www.w3.org/2000/svg" width="99" height="99"><text y="20">Hi</text></svg>' > "$TMPDIR/made.svg"`;

describe.skipIf(!HAS_SANDBOX)('installed programs work in the sandbox', () => {
  test.for([
    ['soffice', `${DRAWING}; soffice --headless --convert-to pdf --outdir output "$TMPDIR/made.svg"`, 'pdf', '%PDF'],
    ['ffmpeg', 'ffmpeg -v error -f lavfi -i color=s=64x64:d=0.2 -vf drawtext=text=Hi output/made.mp4', 'mp4', 'ftyp'],
    ['fc-match', `head -c 2000 "$(fc-match -f '%{file}' sans)" > output/made.ttf`, 'ttf', 'cmap'],
    ...['chromium', 'google-chrome'].map((name) => [
      name,
      `${PAGE}; ${name} --headless --no-sandbox --screenshot="$PWD/output/made.png" "$TMPDIR/made.html"`,
      'png',
      'PNG',
    ]),
  ])('%s', { timeout: 120_000 }, async ([program, run, ending, mark], { skip }) => {
    skip(!existsSync(`/usr/bin/${program}`) || (program === 'chromium' && !existsSync('/usr/lib/chromium')));
    const stage = await stageWithTools({ settings: { run } });
    expect(await stage.execute('run')).toMatchObject([{ passed: true }]);
    expect(Buffer.from(stage.written()[`${OUT}/made.${ending}`]).toString('latin1')).toContain(mark);
  });
});
