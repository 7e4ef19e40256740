import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, writeFiles } from '../support/cli.js';
import { filesOnDisk, PROJECT } from '../support/project.js';
import { CAN_RENDER, KIT_MODULES } from './script-packages.js';
import { PATTERNS, scenesWith, wordsFile, WORKSPACE } from './script-samples.js';

const WORDS = wordsFile(['A cat sits.', 'A cat purrs.']);

/** The build stage with the kit installed, and these files in its output. */
function stageWith(files) {
  const stage = join(folderWith(filesOnDisk(join(PROJECT, WORKSPACE))), 'stages/03-build');
  symlinkSync(KIT_MODULES, join(stage, 'kit/node_modules'));
  const output = (path = '') => join(stage, 'output', path);
  writeFiles(output(), { 'words.md': WORDS, ...files });
  const node = (args, PATH = process.env.PATH) =>
    spawnSync(process.execPath, args, { cwd: stage, encoding: 'utf8', env: { PATH, ICM_SLUG: 'cats' } });
  return { output, node, render: (...args) => node(['kit/render.mjs', ...args]) };
}

describe.runIf(CAN_RENDER)('the renderer', () => {
  test("passes the guides' own example, with a frame for each second", () => {
    const { render, output } = stageWith(PATTERNS);
    expect(render('--look')).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(/start at 0\.0, \d/) });
    const frames = readdirSync(output('preview')).sort();
    expect([frames.length, frames[0], frames.at(-1)]).toEqual([12, '000.5s.jpg', '011.5s.jpg']);
  });

  test('shows the last caption before the final frame, where a closing card may have taken over', () => {
    const lines = Array.from({ length: 11 }, (_, at) => `Cat ${at} sits.`);
    const words = wordsFile(lines, { seconds: 22 });
    const { render, output } = stageWith({ 'words.md': words, 'scenes.mjs': scenesWith('if (t === 0) cue("a dog")') });
    render();
    const times = readdirSync(output('preview')).map(Number.parseFloat);
    expect(times.filter((time) => time > 20 && time < 21.5)).toHaveLength(1);
  });

  test('encodes the exact length and shape, ready to stream, with the voice that was added', () => {
    const words = wordsFile(['A cat sits.'], { shape: '4:5', seconds: 2.5, sound: 'voice' });
    const { render, output } = stageWith({ 'words.md': words, 'scenes.mjs': scenesWith(), 'preview/old.jpg': 'old' });
    execFileSync('ffmpeg', ['-v', 'error', '-f', 'lavfi', '-i', 'sine=d=1', output('voice.wav')]);
    expect(render()).toMatchObject({ status: 0, stderr: '' });

    const probe = ['-v', 'error', '-show_streams', '-of', 'json', output('cats.mp4')];
    expect(JSON.parse(String(execFileSync('ffprobe', probe))).streams).toMatchObject([
      { codec_name: 'h264', pix_fmt: 'yuv420p', width: 1080, height: 1350, nb_frames: '75', duration: '2.500000' },
      { codec_name: 'aac' },
    ]);
    const video = readFileSync(output('cats.mp4'));
    expect(video.indexOf('moov')).toBeLessThan(video.indexOf('mdat'));
    const sound = execFileSync('ffmpeg', ['-v', 'error', '-i', output('cats.mp4'), '-t', '0.5', '-f', 's8', '-']);
    expect(Math.max(...new Int8Array(sound.subarray(0, 9000)))).toBeGreaterThan(5);
    expect(readFileSync(output('cats.srt'), 'utf8')).toBe('1\n00:00:00,000 --> 00:00:02,500\nA cat sits.\n');
    expect(existsSync(output('preview/old.jpg'))).toBe(false);
  });

  test('names each fault of the layout, still saves frames, and leaves no older video', () => {
    const faults = [
      ["text('Edge', 10, 300)", /"Edge" runs off the frame, from 0\.0 s to 2\.5 s\. It spans x -\d+/],
      ["text('Low', 200, 950)", /"Low" lies where the captions go/],
      ["text('High', 540, 30, { size: 36 })", /"High" is outside the safe area/],
      ["text('One', 300, 200); text('Two', 320, 205)", /"One" overlaps "Two"/],
      ["group({ scale: 0.5 }, () => ctx.fillText('Raw', 900, 900))", /"Raw" is too small.* 5 px/],
      ["text('Dim', 800, 200, { color: '#303848' })", /"Dim" is too faint/],
      ["text('Box \\u{10FFF0}', 800, 300)", /No font has/],
      ['text(`${0 / 0} m`, 800, 400)', /"NaN m" at 0\.0 s looks like a slip/],
      ["cue('a dog')", /The cue "a dog" is in no caption/],
      ["cue('a cat')", /The cue "a cat" is in "A cat sits\." and "A cat purrs\."/],
      ["icon('lock-big', 0, 0, 9)", /no icon "lock-big".*Near it: .*lock-key/],
    ];
    const code = ["ctx.fillStyle = '#fff'", ...faults.map(([draws]) => draws)].join(';');
    const { render, output } = stageWith({ 'scenes.mjs': scenesWith(code), 'cats.mp4': 'old' });
    const { status, stderr } = render();
    expect(status).toBe(1);
    for (const [, message] of faults) expect(stderr).toMatch(message);
    expect(readdirSync(output('preview')).length).toBeGreaterThanOrEqual(12);
    expect(existsSync(output('cats.mp4'))).toBe(false);
  });

  test('with captions at the top, text may lie at the foot and not under them', () => {
    const words = WORDS.replace('## Narration', '**Captions:** top\n\n## Narration');
    const scenes = scenesWith("text('Low', 200, 950); text('High', 540, 200)");
    const { stderr } = stageWith({ 'words.md': words, 'scenes.mjs': scenes }).render('--look', '1');
    expect(stderr).toMatch(/"High" is outside the safe area.*y 320 to 1040/);
    expect(stderr).not.toContain('"Low"');
  });

  test("the scenes' own captions are checked as any text is, and keep the breaks that were chosen", () => {
    const words = wordsFile(['A cat sits quite still | and purrs.']).replace('## Narration', '**Captions:** own\n\n## Narration');
    const faultsWith = (caption) => stageWith({ 'words.md': words, 'scenes.mjs': scenesWith("text('Cat', 540, 300)", caption) }).render('--look', '1').stderr;
    const drawing = (y) => `export const caption = (words) => text(words, 540, ${y}, { size: 76, width: 700 });`;
    expect(faultsWith(drawing(950))).toBe('');
    expect(faultsWith(drawing(330))).toMatch(/"Cat" overlaps "A cat sits quite still"/);
    expect(faultsWith('')).toContain('must export `caption(words, shot)`');
  });

  test('finds no fault in text that passes by, is covered, is scenery or is a label at the edge', () => {
    const code = [
      "text('Passing', lerp(-200, 540, cue(0.2, 0.6)), 100)",
      "text('Under', 300, 300); rect(100, 200, 400, 200, '#246'); text('Over', 300, 300, { color: '#fd0' })",
      "decor(() => text('Tiny', 5, 500, { size: 12 }))",
      "camera({ zoom: 0.4 }, () => label('At the edge', 1850, 0))",
    ];
    const { render } = stageWith({ 'scenes.mjs': scenesWith(code.join(';')) });
    expect(render('--look', '1')).toMatchObject({ status: 0, stderr: '' });
  });

  test('draws with every ready-made thing', () => {
    const code = `
      stars(); vignette(); glow(9, 9, 99, 'red');
      sphere(200, 200, 50, 'gray', { craters: 3 });
      path(globe(400, 200, 80).route([0, 0], [30, 30]), { stroke: 'red', draw: 0.5 });
      path(worldMap([-10, 35, 20, 55]).country('France'), { fill: 'navy', shadow: true });
      icon('bus', 50, 50, 50, { weight: 'duotone' });
      arrow([[0, 0], along(smooth([[0, 0], [50, 90], [200, 9]]), fall(t).y)], { bend: 0.2 }); ctx.drawImage(art(), 0, 0);
      codeWindow('let a = "b" // c', 200, 60, 700, { title: 'a.js', mark: 1 });
      const chart = plot({ x: 200, y: 300, w: 600, h: 200 }, { x: [0, 4], y: [0, 16], yTicks: [0, 16] });
      if (chart.bar(2, 8).join() !== '500,400' || chart.curve((x) => x * x).join() !== '800,300') throw new Error('Untrue');`;
    const above = `const fall = simulate({ y: 0 }, (state, dt) => (state.y += dt / 3));
      const art = cached(9, 9, () => circle(4, 4, 4, 'red'));`;
    expect(stageWith({ 'scenes.mjs': scenesWith(code, above) }).render('--look', '1')).toMatchObject({ status: 0, stderr: '' });
  });

  test('draws a frame the same whichever frames came before it, with chance and cues in a simulation', () => {
    const above = `const walk = simulate({ x: 99 }, (state) => (state.x += 9 * Math.random() * cue('purrs')));
      const art = cached(99, 99, () => circle(50, 50, 50 * Math.random(), 'red'));`;
    const code = "circle(walk(t).x, 300, 50, 'red'); ctx.drawImage(art(), 900 * Math.random(), 0)";
    const { node } = stageWith({ 'scenes.mjs': scenesWith(code, above) });
    const lastOf = (times) => {
      const script = `const film = await (await import('./kit/film.mjs')).openFilm();
        const frames = ${JSON.stringify(times)}.map((time) => film.draw(time).data());
        console.log((await import('node:crypto')).createHash('sha1').update(frames.at(-1)).digest('hex'));`;
      return node(['--input-type=module', '-e', script]).stdout;
    };
    const direct = lastOf([2.9]);
    expect(direct).toMatch(/^\w{40}\n$/);
    expect(lastOf([0, 1, 2, 2.9])).toBe(direct);
  });

  test.each([
    ['a slip of syntax', scenesWith('circle(;'), /scenes\.mjs line 4\n.*circle\(;/],
    ['a missing name', scenesWith('if (t > 1) blob()'), /fails at 1\.5 s: scenes\.mjs line 4: blob is not defined/],
    ['a slip between samples', scenesWith("if (t > 0.11 && t < 0.15) rect(NaN, 0, 9, 9, 'red')"), /at 0\.13 s.*rect\(\) was given NaN/],
    ['state', scenesWith("circle((x += 20), 300, 90, 'red')", 'let x = 100;'), /comes out differently/],
    ['no shots', 'export const look = {};', /must export `shots`/],
    ['an empty, still picture', 'export const shots = [{ draw() {} }];', /first frame is nearly empty[^]*stands still, from 0\.5 s to 4\.5 s/],
  ])('fails on %s', (_, scenes, message) => {
    const { render } = stageWith({ 'words.md': wordsFile(['Hello.'], { seconds: 5 }), 'scenes.mjs': scenes });
    expect(render()).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });

  test('says how to get ffmpeg before anything is installed', () => {
    expect(stageWith({}).node(['kit/install.mjs'], '/nowhere')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/has no ffmpeg.*apt-get install ffmpeg/),
    });
  });
});
