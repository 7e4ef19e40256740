// The author's looks at what its commands render. The essay's words are its slides: `draw.sh` copies a picture for each.
import { describe, expect, test } from 'vitest';
import { pdf } from '../support/documents.js';
import { imagesIn, painted } from '../support/pictures.js';
import { HAS_SANDBOX } from '../support/sandbox.js';
import {
  AUDIT,
  critique,
  finish,
  front,
  isAudit,
  isViewing,
  judge,
  NAME,
  OUTPUTS,
  PATH,
  stage,
  write,
} from './stage.js';

const ART = {
  red: painted([255, 0, 0]),
  green: painted([0, 255, 0]),
  blue: painted([0, 0, 255]),
  grey: painted([99, 99, 99]),
  torn: painted([1, 2, 3]).subarray(0, 45),
};
const DRAW = `mkdir -p "$1"; n=0
for word in $(cat ${NAME}); do
  n=$((n + 1))
  [ -n "$LAZY" -a -f "$1/slide-$n.png" -a $n != 1 ] || cp "$2/$word.png" "$1/slide-$n.png" || exit 1
done`;
const PREVIEWS = '- `output/preview/*.png` (optional)\n';
const slides = (words, report = {}) => ({ tools: [write(NAME, `${words}\n`), finish(report)] });
const confirm = (report = {}) => ({ tools: [finish({ summary: 'Fine.', ...report })] });
const bash = (command) => ({ name: 'bash', input: { command } });
const read = (path) => ({ name: 'read_file', input: { path } });
const results = ({ audit }) => audit.map(({ result }) => result);

async function deck({
  to = 'output/preview',
  settings = [`checks: sh draw.sh ${to} art`],
  outputs = PREVIEWS,
  ...lent
} = {}) {
  const said = [];
  const art = Object.entries(ART).map(([name, bytes]) => [`01-a/art/${name}.png`, bytes]);
  const told = await stage(front(...settings) + AUDIT + OUTPUTS + outputs, {
    files: { '01-a/draw.sh': DRAW, '01-a/art/two.pdf': pdf(['One', 'Two']), ...Object.fromEntries(art) },
    environment: { PATH: process.env.PATH },
    say: (line) => said.push(line),
    ...lent,
  });
  const { requests } = told.model;
  const nameOf = (image) => Object.keys(ART).find((name) => ART[name].equals(image)) ?? 'sheet';
  return {
    ...told,
    renders: () => said.filter((line) => line.startsWith('Running')).length,
    /** Each request: whose it is, and the pictures that are new in it. */
    calls: () =>
      requests.map((one) =>
        [
          isViewing(one) ? 'viewer' : isAudit(one) ? 'audit' : 'author',
          ...imagesIn(one.messages.at(-1)).map(nameOf),
        ].join(' '),
      ),
  };
}

describe.skipIf(!HAS_SANDBOX)('with the sandbox', { timeout: 60_000 }, () => {
  test('a look that finds nothing costs one call, and keeps the summary', async () => {
    const { model, perform, calls, renders, sent } = await deck();
    model.queue(
      slides('red green', { summary: 'Two slides.', warnings: ['Short.'] }),
      confirm({ warnings: ['Plain.'] }),
    );
    const { outcome } = await perform();
    expect(sent(0)).toContain('unless the contract says to run or look at something first');
    expect(calls()).toEqual(['author', 'author red green', 'audit red green']);
    expect(renders()).toBe(1);
    expect(outcome).toMatchObject({ summary: 'Two slides.', warnings: ['Short.', 'Plain.'], repairs: 0 });
  });

  describe('with `fresh-eyes`', () => {
    const brief = { path: '01-a/output/_brief.md', layer: 4, sections: [], status: 'loaded', text: 'For vets.' };
    const settings = (count) => [
      'allowed-tools: Bash',
      'checks: sh draw.sh output/preview art',
      `fresh-eyes: ${count}`,
    ];

    test('a viewer who knows only the brief criticises the first render, and the author mends it', async () => {
      const { model, perform, calls, sent, told } = await deck({ settings: settings(1), brief });
      model.queue(slides('red'), { tools: [critique('Red alarms me.')] }, slides('green'), confirm());
      const { files } = await perform();
      expect(calls()).toEqual(['author', 'viewer red', 'author red', 'author green', 'audit green']);
      expect(sent(1)).toContain('For vets.');
      expect(sent(1)).not.toMatch(/No jargon|essay\.md/);
      expect(told(2)).toMatch(/<critique>\s*Red alarms me\./);
      expect(files.get(PATH)).toBe('green\n');
    });

    test('the author hears of it even if it has seen the pictures, and they are not viewed twice', async () => {
      const { model, perform, calls } = await deck({ settings: settings(2) });
      const drawn = [write(NAME, 'red\n'), bash('sh draw.sh output/preview art'), read('output/preview/slide-1.png')];
      model.queue({ tools: drawn }, confirm(), { tools: [critique('Dull.')] }, confirm());
      await perform();
      expect(calls()).toEqual(['author', 'author red', 'viewer red', 'author', 'audit red']);
    });

    test('a viewing that fails costs no work, and a revision has none', async () => {
      const { model, perform, calls } = await deck({ settings: settings(1) });
      model.queue(slides('red'), { stop: 'refusal' }, confirm());
      const { outcome } = await perform();
      expect(outcome.warnings).toEqual([expect.stringContaining('could not be shown to a fresh viewer')]);
      model.queue(slides('blue'), confirm());
      await perform({ files: { [PATH]: 'red\n' }, feedback: [{ id: '1', text: 'Blue.' }] });
      expect(calls().slice(4)).toEqual(['author', 'author blue', 'audit blue']);
    });
  });

  test('one read shows a whole folder of pictures, which then need no look', async () => {
    const { model, perform, calls, told } = await deck({
      settings: ['allowed-tools: Bash', 'checks: sh draw.sh output/preview art'],
    });
    const drawn = [
      write(NAME, 'red green blue grey\n'),
      bash('sh draw.sh output/preview art'),
      read('output/preview/'),
    ];
    model.queue({ tools: drawn }, confirm());
    await perform();
    expect(calls()).toEqual(['author', 'author sheet', 'audit sheet']);
    expect(told(1)).toContain('4: slide-4.png');
  });

  test('a long output that is a copy of an input is sent once', async () => {
    const text = 'A line of the approved text.\n'.repeat(200);
    const contract = `${front(`prepare: cp approved.md ${NAME}`)}## Inputs\n\n- \`approved.md\`\n\n${OUTPUTS}`;
    const { model, perform, sent } = await stage(contract, {
      files: { '01-a/approved.md': text },
      environment: { PATH: process.env.PATH },
    });
    model.queue(confirm());
    await perform();
    expect(sent(0).split(text.trim())).toHaveLength(2);
    expect(sent(0)).toContain('word for word the same as approved.md above');
  });

  test('only what changed is shown again, three times at most, and the repairs are all left', async () => {
    const { model, perform, calls, told } = await deck();
    model.queue(slides('red red'), slides('red green'), slides('red blue'), slides('red grey'));
    model.queue({ tools: [judge('failed', 'passed')] }, slides('grey'), { tools: [judge('failed', 'passed')] });
    model.queue(slides('blue', { summary: 'One slide.' }));
    const { outcome } = await perform();
    expect(calls()).toEqual([
      ...['author', 'author red red', 'author green', 'author blue'],
      ...['audit red grey', 'author grey', 'audit grey', 'author', 'audit blue'],
    ]);
    expect(told(3)).toContain('your last look');
    expect(outcome).toMatchObject({ summary: 'One slide.', repairs: 2 });
  });

  test('what the author sees may change its verdict', async () => {
    const routes = 'routes: { GOOD: end, BAD: end }';
    const { model, perform } = await deck({ settings: ['checks: sh draw.sh output/preview art', routes] });
    model.queue(slides('red', { verdict: 'GOOD' }), confirm({ verdict: 'BAD', summary: 'It is red.' }));
    expect((await perform()).outcome).toMatchObject({ verdict: 'BAD', summary: 'It is red.' });
  });

  test('a failed render goes back with its pictures, and is audited once it is mended', async () => {
    const { model, perform, calls, told } = await deck();
    model.queue(slides('red purple'), slides('red'));
    expect(results((await perform()).outcome)).toEqual(['passed', 'passed', 'passed']);
    expect(calls()).toEqual(['author', 'author red', 'audit red']);
    expect(told(1)).toMatch(/purple\.png[^]*cut off, overlaps/);
  });

  test('a render that stays failed is never audited', async () => {
    const { model, perform, calls } = await deck();
    model.queue(slides('purple'), slides('pink'), slides('brown'));
    const { outcome } = await perform();
    expect(calls()).toEqual(['author', 'author', 'author']);
    expect(results(outcome)).toEqual(['not checkable', 'not checkable', 'failed']);
    expect(outcome.audit[0].evidence).toBe('A `checks` command failed, so this check was not made.');
  });

  test('changes that break the render for good are taken back', async () => {
    const { model, perform, calls } = await deck();
    model.queue(slides('red', { summary: 'Red.' }), slides('purple'), confirm());
    const { outcome, files } = await perform();
    expect(calls().at(-1)).toBe('audit red');
    expect([files.get(PATH), outcome.summary, ...results(outcome)]).toEqual([
      'red\n',
      'Red.',
      ...Array(3).fill('passed'),
    ]);
    expect(outcome.warnings).toEqual([expect.stringContaining('taken back')]);
  });

  test('with a model that takes no pictures, the work is kept, audited and repaired without them', async () => {
    const { model, perform, calls } = await deck();
    model.queue(slides('red'), { status: 400, type: 'invalid_request_error', message: 'No images.' });
    model.queue({ tools: [judge('failed', 'passed')] }, slides('green'));
    const { outcome, files } = await perform();
    expect(calls()).toEqual(['author', 'author red', 'audit', 'author', 'audit']);
    expect([files.get(PATH), outcome.repairs]).toEqual(['green\n', 1]);
    expect(outcome.warnings).toEqual([expect.stringMatching(/could not check how its work looks.*No images/)]);
  });

  test('the work is kept when the cost limit ends a look in the middle of its changes', async () => {
    const { model, perform } = await deck({ defaults: { 'max-cost': 0.3 } });
    model.queue(slides('red'), { tools: [write(NAME, 'green\n'), write(NAME, 'blue '.repeat(20_000)), finish()] });
    const { outcome, files } = await perform();
    expect([outcome.kind, files.get(PATH)]).toEqual(['finished', 'red\n']);
    expect(outcome.warnings).toContainEqual(expect.stringMatching(/how its work looks.*cost limit/));
  });

  test('a damaged picture is named to the author and the reviewer, and the others are shown', async () => {
    const { model, perform, calls, told } = await deck();
    model.queue(slides('torn red'), confirm());
    const { outcome } = await perform();
    expect(calls()).toEqual(['author', 'author red', 'audit red']);
    expect(told(1)).toContain('<picture path="output/preview/slide-1.png" note="not shown: it is damaged');
    expect(outcome.warnings).toEqual([expect.stringContaining('`output/preview/slide-1.png`: it is damaged')]);
  });

  test('no call is spent on a look at which nothing could be shown', async () => {
    const { model, perform, calls } = await deck();
    model.queue(slides('torn'));
    expect((await perform()).outcome.warnings).toEqual([expect.stringContaining('it is damaged')]);
    expect(calls()).toEqual(['author', 'audit']);
  });

  test('a revision begins with the pictures, and is shown only those that it changes', async () => {
    const { model, perform, calls } = await deck();
    model.queue(slides('red blue'), confirm());
    const files = {
      [PATH]: 'red green\n',
      '01-a/output/preview/slide-1.png': ART.red,
      '01-a/output/preview/slide-2.png': ART.green,
    };
    await perform({ files, feedback: [{ id: 'comment-1', text: 'Bluer.' }] });
    expect(calls()).toEqual(['author red green', 'author blue', 'audit red blue']);
  });

  const SHELL = ['allowed-tools: Bash, Read(01-a/art/**)'];
  const COPY = 'mkdir output/preview; cp art/red.png art/green.png output/preview';

  test.each([
    [
      'in an earlier reply',
      [{ tools: [bash(COPY), read('output/preview/red.png')] }, slides('x')],
      ['author red', 'author green'],
    ],
    [
      'as it finished',
      [
        {
          tools: [
            bash('mkdir output/preview; cp art/red.png output/preview'),
            read('output/preview/red.png'),
            ...slides('x').tools,
          ],
        },
      ],
      ['author red'],
    ],
  ])('a picture that the author opened %s is sent once', async (_, replies, expected) => {
    const { model, perform, calls } = await deck({ settings: SHELL });
    model.queue(...replies, confirm());
    await perform();
    expect(calls().slice(1, -1)).toEqual(expected);
  });

  test.each([
    ['$TMPDIR', '$TMPDIR/slide-1.png'],
    ['build', 'build/slide-1.png'],
  ])('what a check renders to %s is shown and can be opened, though it is not saved', async (to, name) => {
    const { model, perform, calls, told } = await deck({ to, outputs: '' });
    model.queue(slides('red green'), { tools: [read(name)] }, slides('blue'), confirm());
    const { files } = await perform();
    expect(told(1)).toContain(`<picture path="${name}"`);
    expect(calls()).toEqual(['author', 'author red green', 'author red', 'author blue', 'audit blue']);
    expect([...files.keys()]).toEqual([PATH]);
  });

  test("what the author's shell leaves unsaved is shown to it, but is no evidence for the audit", async () => {
    const { model, perform, calls } = await deck({ settings: SHELL, outputs: '' });
    const installed = 'mkdir $TMPDIR/node_modules; cp art/blue.png $TMPDIR/node_modules';
    const unpacked = 'cp art/grey.png $TMPDIR; touch -t 202001010000 $TMPDIR/grey.png';
    const linked = 'ln -s "$PWD/art/green.png" $TMPDIR/link.png; ln -s "$PWD/art" $TMPDIR/folder';
    const command = `cp art/red.png $TMPDIR; ${installed}; ${unpacked}; ${linked}`;
    model.queue({ tools: [bash(command), ...slides('x').tools] }, confirm());
    await perform();
    expect(calls()).toEqual(['author', 'author red', 'audit']);
  });

  test('where there are previews, what a check leaves on its way is not shown', async () => {
    const checks = 'checks: sh draw.sh output/preview art; cp art/blue.png $TMPDIR';
    const { model, perform, calls } = await deck({ settings: [checks] });
    model.queue(slides('red'), confirm());
    await perform();
    expect(calls()).toEqual(['author', 'author red', 'audit red']);
  });

  test.each([
    ['a PDF alone is shown', '', 2],
    ['a PDF with previews is not', '; sh draw.sh output/preview art', 0],
  ])('%s to the author and the auditor', async (_, more, expected) => {
    const settings = [`checks: cp art/two.pdf output/report.pdf${more}`];
    const { model, perform } = await deck({ settings, outputs: `${PREVIEWS}- \`output/report.pdf\`\n` });
    model.queue(slides('red'), confirm());
    await perform();
    const documents = model.requests.flatMap(({ messages }) =>
      messages.at(-1).content.filter(({ type }) => type === 'document'),
    );
    expect([model.requests.length, documents.length]).toEqual([3, expected]);
  });

  test('the auditor gets the pictures in place of long drawings and generated text, and still gets the brief', async () => {
    const checks = 'checks: sh draw.sh output/preview art; seq 70000 73000 > output/data.js';
    const brief = { path: '01-a/output/_brief.md', layer: 4, sections: [], status: 'loaded', text: 'Make it upright.' };
    const { model, perform, sent } = await deck({ settings: [checks], outputs: '- `output/`\n', brief });
    const drawings = ['a', 'b', 'c'].map((name) => write(`output/${name}.svg`, '<circle/>'.repeat(400)));
    model.queue(
      { tools: [...drawings, write('output/scene.js', 'mine();'.repeat(2000)), ...slides('red').tools] },
      confirm(),
    );
    await perform();
    expect(sent()).toMatch(
      /Make it upright[^]*a\.svg" note="3600 characters, left out[^]*mine\(\);[^]*data\.js" note=/,
    );
    expect(sent()).not.toMatch(/<circle|72999/);
  });

  test.each([
    ['goes when the render no longer makes it', '', 'blue', ['blue']],
    ['stays when the renderer only skipped it', 'LAZY=1 ', 'blue green', ['blue', 'green']],
  ])('a picture of an earlier render %s', async (_, lazy, words, expected) => {
    const { model, perform } = await deck({ settings: [`checks: ${lazy}sh draw.sh output/preview art`] });
    model.queue(slides('red green'), slides(words), confirm());
    const { files } = await perform({ files: { '01-a/output/preview/photo.png': ART.grey } });
    const pictures = [...files].filter(([path]) => path.endsWith('.png')).map(([, bytes]) => bytes);
    expect(pictures).toEqual([ART.grey, ...expected.map((name) => ART[name])]);
  });
});
