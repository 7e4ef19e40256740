import { expect, test } from 'vitest';
import { parseCommand } from '../../src/hosts/github/events/parse-command.js';

const words = (text) => ({ kind: 'revise', words: text });
const slip = (meant) => ({ kind: 'mistyped', meant });

test.each([
  ['/icm next', { kind: 'next' }],
  ['/ICM Next.\r\n\r\nFor children', { kind: 'next', words: 'For children' }],
  ['/icm redo stage 1\nFunnier.', { kind: 'redo', stage: '1', words: 'Funnier.' }],
  ['/icm revise\nFunnier.', words('Funnier.')],
  ['/icm skip\nWe have one.', { kind: 'skip' }],
  ['/icm stop', slip('cancel')],
  ['/icm next, please', slip('next')],
  ['/icm skip 02', slip('skip')],
  ['/icm option 2', words('option 2')],
  ['> /icm cancel\n\n/icm retry', { kind: 'resume' }],
  ['/icm', { kind: 'help' }],
  ['/icm redo', { kind: 'redo' }],
  ['/icm redo `01-Script`', { kind: 'redo', stage: '01-script' }],
  ['/icm from 3', { kind: 'from', stage: '3' }],
  ['/icm revise', words('')],
  ['/icm next time be brief', words('next time be brief')],
  ['/icm redo the opening', words('redo the opening')],
  ['/icm skip intro', words('skip intro')],
  ['/icm\nShorter.\nAnd warmer.', words('Shorter.\nAnd warmer.')],
  ['/icm use #\u2060000000', words('use #000000')],
  ['/icm 2', words('2')],
  ['/icm yes', words('yes')],
  ['/icm best', words('best')],
  ['/icm constructor', words('constructor')],
  ['/icm nxet', slip('next')],
  ['/icm cancle', slip('cancel')],
  ['/icm stauts', slip('status')],
  ['/icm rdeo 01', slip('redo 01')],
  ['/icm form 02', slip('from 02')],
  ['/icm from', slip('from <stage>')],
  ['/icmp is a protocol', undefined],
  ['Say /icm next', undefined],
  ['```\n/icm next\n```', undefined],
  ['<!-- icm-runner status -->\n/icm next', undefined],
])('%j', (body, command) => {
  expect(parseCommand(body)).toEqual(command);
});
