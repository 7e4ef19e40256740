import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { halves, plain } from '../../workspaces/script-to-animation/shared/phrases.mjs';
import { readWords, subtitles } from '../../workspaces/script-to-animation/shared/words.mjs';
import { folderWith } from '../support/cli.js';
import { PROJECT } from '../support/project.js';
import { WORKSPACE, wordsFile } from './script-samples.js';

const timed = (lines, settings) => readWords(wordsFile(lines, settings));

test.each([
  ['When the levels match,', 'the next gates open.'],
  ['Two buses leave.', 'Only one is on time today.'],
  ['The Moon pulls the sea', 'into a bulge.'],
  ['Ice takes up more room', 'than the water did.'],
  ['The fee grows', 'to £1,200 a year.'],
])('a caption breaks between "%s" and "%s"', (first, second) => {
  expect(halves(`${first} ${second}`)).toEqual([first, second]);
});

test('a script without spaces breaks at its punctuation', () => {
  expect(halves('氷は水より軽いので、水に浮かびます。')).toEqual(['氷は水より軽いので、', '水に浮かびます。']);
});

test('a long sentence, as in a script of 0.2.0, becomes captions that are whole phrases', () => {
  const line = 'The front bus runs a little late, so more people are waiting at the next stop.';
  const { captions, faults } = timed(['### Beat 1: Late', line, 'Note: make it red.'], { seconds: 8 });
  expect(faults).toEqual([]);
  expect(captions.map(({ text }) => plain(text))).toEqual([
    'The front bus runs a little late,',
    'so more people are waiting at the next stop.',
  ]);
});

test('captions fill the seconds exactly, with holds on top and pinned starts kept', () => {
  const words = timed(['Same *length*.', '(hold 2)', 'Some length.', '(at 7.5)', 'The end.'], { seconds: 10 });
  expect(subtitles(words)).toBe(
    '1\n00:00:00,000 --> 00:00:04,750\nSame length.\n\n2\n00:00:04,750 --> 00:00:07,500\nSome length.\n\n3\n00:00:07,500 --> 00:00:10,000\nThe end.\n',
  );
});

test('words that can be said in the time may be too quick to read', () => {
  const lines = ['You tap.', 'You wait.', 'It loads.'];
  expect(timed(lines, { sound: 'voice' }).faults).toEqual([]);
  expect(timed(lines).faults).toEqual([expect.stringMatching(/too quick to read.* need 3\.9 s and have 3\.0 s/)]);
});

test.each([
  ['9:16', [1080, 1920]],
  ['4:5', [1080, 1350]],
  ['square', [1080, 1080]],
  ['16:9 (YouTube)', [1920, 1080]],
])('the shape %s is %j', (shape, size) => {
  expect(timed(['Hello.'], { shape }).size).toEqual(size);
});

test.each([
  [['Hello.'], { shape: '3:2' }, 'one of 9:16, 4:5, 1:1, 16:9'],
  [['Hello.'], { seconds: 'a minute' }, 'a number from 2 to 180'],
  [['Hello.'], { seconds: -30 }, 'a number from 2 to 180'],
  [['Hello.'], { sound: 'music' }, 'silent or voice'],
  [[], {}, 'no caption'],
  [['(hold 1)', 'Hello.'], {}, 'must follow the caption'],
  [['Hello.', '(at 9)', 'Bye.'], {}, 'earlier than the end at 3 s'],
  [['Hello.', '(hold 5)'], {}, 'too quick'],
])('%j with %j is refused: %s', (lines, settings, message) => {
  expect(timed(lines, settings).faults).toEqual([expect.stringContaining(message)]);
});

test('a bar breaks a caption on screen, and not in the subtitles', () => {
  const words = readWords(wordsFile(['A cat sits | and purrs.']));
  expect(words.captions.map(({ text }) => text)).toEqual(['A cat sits\nand purrs.']);
  expect(subtitles(words)).toContain('\nA cat sits and purrs.\n');
});

test.each([
  ['x'.repeat(72), 0, 'Every caption fits'],
  ['x'.repeat(73), 1, 'has 73 characters, and a caption holds 72'],
])("the script's check takes %s with status %i", (line, status, message) => {
  const cwd = folderWith({ 'output/cats-script.md': wordsFile([line], { seconds: 5 }) });
  const check = join(PROJECT, WORKSPACE, 'shared/check-script.mjs');
  expect(spawnSync(process.execPath, [check], { cwd, env: {}, encoding: 'utf8' })).toMatchObject({
    status,
    stdout: expect.stringContaining(message),
  });
});

test('setup asks for the values that 0.2.0 asked for, so that stored answers still fill the workspace', () => {
  const questionnaire = readFileSync(join(PROJECT, WORKSPACE, 'setup/questionnaire.md'), 'utf8');
  const stored = `CHANNEL_NAME CHANNEL_PURPOSE AUDIENCE AUDIENCE_NOTES PILLARS VOICE_SAMPLES NARRATOR VOICE_HABITS NEVER_SAY
    LANGUAGE SIGN_OFF RUNNING_SECONDS FRAME_SHAPE WORD_RANGE BEAT_RANGE FOCUS_COLOR PAPER_COLOR FONT INK_COLOR
    QUIET_COLOR PANEL_COLOR TROUBLE_COLOR RELIEF_COLOR ?BUILD_STAGE`;
  expect(new Set(questionnaire.match(/(?<=\{\{)[?\w]+/g))).toEqual(new Set(stored.split(/\s+/)));
  expect(questionnaire).toMatch(/^### Q10: [^#]*Remove `stages\/03-build\/`/m);
});
