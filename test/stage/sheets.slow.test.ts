// What the model is sent of pictures that a stage already has, which takes no sandbox.
import { expect, test } from 'vitest';
import { pdf, png } from '../support/documents.js';
import { imagesIn, painted, pixelsOf } from '../support/pictures.js';
import { allowing, stageWithTools } from '../tools/setup.js';
import { front, OUTPUTS, stage } from './stage.js';

const numbered = (pictures) => Object.fromEntries(pictures.map((one, at) => [`01-a/output/s-${at + 1}.png`, one]));
const near = (colour) => colour.map((one) => expect.closeTo(one, -1.3));

async function shown(files) {
  const { model, perform, sent } = await stage();
  const { outcome } = await perform({ files });
  return { outcome, text: sent(0), images: imagesIn(model.requests[0].messages[0]) };
}

test('a sheet has each picture in its place, on white, with the names in natural order', async () => {
  const { images, text } = await shown({
    '01-a/output/10s.png': painted([0, 0, 0, 0], 100, 60),
    '01-a/output/2.5s.jpg': painted([0, 0, 255], 100, 60, 'jpeg'),
    '01-a/output/2.25s.png': painted([0, 255, 0], 100, 60),
    '01-a/output/1s.png': painted([255, 0, 0], 100, 60),
  });
  expect(text).toContain('1: output/1s.png\n2: output/2.25s.png\n3: output/2.5s.jpg\n4: output/10s.png\n');
  expect(images).toHaveLength(1);
  const { width, at } = pixelsOf(images[0]);
  const colours = [
    [255, 0, 0],
    [0, 255, 0],
    [0, 0, 255],
    [255, 255, 255],
  ];
  expect([1, 3, 5, 7].map((eighth) => at(Math.round((width * eighth) / 8), 70))).toEqual(colours.map(near));
});

test.each([
  ['slides', 1280, 720, 7],
  ['upright frames', 540, 960, 9],
])(
  '%s fill sheets that the API need not scale down',
  async (_, width, height, count) => {
    const { images, text } = await shown(numbered(Array(count).fill(png(width, height))));
    expect(images).toHaveLength(2);
    expect(text).toContain(`">\n${count}: output/s-${count}.png\n</pictures>`);
    const sheet = pixelsOf(images[0]);
    expect(sheet.width).toBeLessThanOrEqual(2000);
    expect(Math.ceil(sheet.width / 28) * Math.ceil(sheet.height / 28)).toSatisfy(
      (tokens) => tokens > 4400 && tokens <= 4784,
    );
  },
  30_000,
);

test('of very many pictures an even sample is shown, from the first to the last', async () => {
  const { text } = await shown(numbered(Array(200).fill(png(4, 4))));
  expect(text.match(/^\d+: output/gm)).toHaveLength(60);
  expect(text).toMatch(/^1: output\/s-1\.png[^]*^200: output\/s-200\.png[^]*60 out of 200/m);
});

test('a long strip is sent by itself, within 2,000 pixels', async () => {
  const { images } = await shown(numbered([png(4, 4), png(4, 4), png(4, 4), png(90, 9000)]));
  expect(pixelsOf(images[1])).toMatchObject({ width: 20, height: 2000 });
});

const huge = Buffer.from(png(1, 1));
huge.writeUInt32BE(60_000_000, 16);

test.each([
  ['a.png', png(50, 50).subarray(0, 50), 'it is damaged'],
  ['a.jpg', painted([9, 9, 9], 64, 64, 'jpeg').subarray(0, 400), 'it is damaged'],
  ['a.png', '<html>Not found</html>', 'it is damaged'],
  ['a.png', huge, 'it is too large, at 60000000 by 1 pixels'],
  ['a.pdf', pdf(Array(21).fill('Page')), 'it has over 20 pages'],
])('%s that cannot be shown is named, and the work goes on (%#)', async (name, content, why) => {
  const { images, text, outcome } = await shown({ [`01-a/output/${name}`]: content });
  expect(images).toEqual([]);
  expect(text).toContain(`<picture path="output/${name}" note="not shown: ${why}`);
  expect(outcome).toMatchObject({ kind: 'finished', warnings: [expect.stringContaining(why)] });
});

test.each([
  ['100 pictures', png(2, 2), 100],
  ['20, if an input has over 2,000 pixels a side', png(2001, 2), 20],
])('a conversation holds %s, and then says that it has no room', async (_, first, most) => {
  const { model, perform, told } = await stage(
    `${front('allowed-tools: Read(01-a/art/**)')}## Inputs\n\n- \`first.png\`\n\n${OUTPUTS}`,
    { files: { '01-a/first.png': first, '01-a/art/a.png': png(3, 3) }, defaults: { 'max-cost': 20 } },
  );
  model.queue({ tools: Array(most).fill({ name: 'read_file', input: { path: 'art/a.png' } }) });
  expect((await perform()).outcome.kind).toBe('finished');
  expect(model.requests[1].messages.flatMap(imagesIn)).toHaveLength(most);
  expect(told().match(/no room for more pictures/g)).toHaveLength(1);
});

test('a conversation stays within the bytes of a request', async () => {
  const gif = Buffer.concat([Buffer.from('GIF89a\x09\0\x09\0', 'latin1'), Buffer.alloc(3_500_000)]);
  const { model, perform, told } = await stage(front('allowed-tools: Read(01-a/art/**)') + OUTPUTS, {
    files: { '01-a/art/a.gif': gif },
  });
  model.queue({ tools: Array(8).fill({ name: 'read_file', input: { path: 'art/a.gif' } }) });
  expect((await perform()).outcome.kind).toBe('finished');
  expect(told().match(/no room for more pictures/g)).toHaveLength(3);
}, 60_000);

test('read_file shows a picture as it is, and one that is too large scaled down', async () => {
  const { read } = await stageWithTools({
    ...allowing('Read(art/**)'),
    files: { 'w/art/frame.png': png(108, 1920), 'w/art/poster.png': png(9000, 90) },
  });
  expect((await read('art/frame.png'))[1].bytes).toEqual(png(108, 1920));
  expect(pixelsOf((await read('art/poster.png'))[1].bytes)).toMatchObject({ width: 2000, height: 20 });
});
