import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { painted } from '../../support/pictures.js';
import { HAS_SANDBOX } from '../../support/sandbox.js';
import { finish, story, write } from '../../support/story.js';
import { contract, OUT, STAGE } from '../../tools/setup.js';

const BRANCH = 'icm/1/01-make';
const FOLDER = `${OUT}/1-why-cats-purr`;
const LABEL = { labels: ['icm:w'] };
const altsIn = (text) => [...text.matchAll(/<img src="[^"]+" alt="([^"]*)"/g)].map(([, alt]) => alt);

test.skipIf(!HAS_SANDBOX)(
  'the pull request shows the slides of each deck, and follows a new render',
  async () => {
    const { github, model, start, say, pull } = await story({
      files: {
        [`${STAGE}/CONTEXT.md`]: contract({
          settings: { checks: 'sh ../../draw.sh ../../slide.png' },
          outputs: ['output/count.md', 'output/*.pptx', 'output/*.svg', 'output/preview/*.png'],
        }),
        'w/slide.png': painted([255, 0, 0]),
        'w/draw.sh': `mkdir -p output/preview
printf 'PK\\0' | tee output/cats.pptx > 'output/cats & dogs.pptx'
echo '<svg/>' > output/cats-2.svg
cp "$1" 'output/preview/cats & dogs-1.png'
for n in $(seq $(cat output/count.md)); do cp "$1" output/preview/cats-$n.png; done`,
      },
    });
    model.queue({ tools: [write('output/count.md', '11\n'), finish()] }, { tools: [finish()] });
    await start('success', LABEL);

    const { body, number } = pull();
    const [open, folded] = body.split('<summary>7 more</summary>');
    const slides = (...numbers) => numbers.map((n) => `cats-${n}.png, a picture of cats.pptx`);
    const other = 'cats &#38; dogs';
    expect(altsIn(open)).toEqual([`${other}-1.png, a picture of ${other}.pptx`, ...slides(1, 2, 3, 4)]);
    expect(altsIn(folded)).toEqual(slides(5, 6, 7, 8, 9, 10, 11));
    const linked = (text, name) => new RegExp(`/blob/([0-9a-f]{40})/${FOLDER}/${name}\\?raw=true`).exec(text)[1];
    expect(github.bytes(`${FOLDER}/preview/cats-11.png`, linked(body, 'preview/cats-11.png'))).toEqual(
      painted([255, 0, 0]),
    );
    expect(github.paths(linked(body, 'cats.pptx'))).toContain(`${FOLDER}/cats.pptx`);

    model.queue({ tools: [write('output/count.md', '2\n'), finish()] });
    await say(number, '/icm Two slides are enough.');
    expect(github.paths(BRANCH).filter((path) => /cats-\d+\.png/.test(path))).toHaveLength(2);
    expect(altsIn(pull().body).slice(1)).toEqual(slides(1, 2));
    expect(JSON.parse(github.read(`${FOLDER}/.icm.json`, BRANCH)).pictures.at(-1)).toEqual({
      path: 'stages/01-make/output/1-why-cats-purr/preview/cats-2.png',
      hash: expect.stringMatching(/^[0-9a-f]{40}$/),
      of: 'stages/01-make/output/1-why-cats-purr/cats.pptx',
    });
  },
  120_000,
);

test.skipIf(!HAS_SANDBOX)(
  'a stage with no model shows its frames, as many as a phone should load',
  async () => {
    const run =
      'mkdir output/frames; printf "\\0" > output/film.mp4; for n in 1 2 3 4 5; do cp ../../frame.png output/frames/${n}s.png; done';
    const { model, start, pull } = await story({
      files: {
        [`${STAGE}/CONTEXT.md`]: contract({ settings: { run } }),
        'w/frame.png': Buffer.concat([painted([0, 0, 255]), randomBytes(1_500_000)]),
      },
    });
    await start('success', LABEL);
    expect(model.requests).toEqual([]);
    expect(altsIn(pull().body)).toEqual([1, 3, 5].map((n) => `${n}s.png, a picture of film.mp4`));
    expect(pull().body).toMatch(/`film\.mp4`\*\*: \[download\][^]*These are 3 of 5\. \[See all\]\(\S+\/frames\)/);
  },
  120_000,
);

test.skipIf(!HAS_SANDBOX)(
  'pictures with long names keep within their share of the description',
  async () => {
    const run = `for n in $(seq 30); do cp ../../a.png output/${'猫'.repeat(70)}-$n.png; done`;
    const files = { [`${STAGE}/CONTEXT.md`]: contract({ settings: { run } }), 'w/a.png': painted([0, 0, 255]) };
    const { start, pull } = await story({ files });
    await start('success', LABEL);
    const [pictures] = /### Pictures[^]*?These are \d+ of 30\./.exec(pull().body);
    expect(pictures.length).toBeLessThan(12_000);
    expect(altsIn(pictures).at(-1)).toMatch(/-30\.png$/);
  },
  120_000,
);
