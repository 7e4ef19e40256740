// The `{{...}}` marks that setup fills in a workspace's files.
import { descendantsOf, isComment, stretchOf, treeOf } from '../markdown/markdown.js';
import { covers, type Stretch } from '../markdown/stretches.js';

/** `{{NAME}}`, or one end of a conditional section: `{{?NAME}}` opens it and `{{/NAME}}` closes it. */
export interface Mark extends Stretch {
  kind: 'placeholder' | 'open' | 'close';
  name: string;
  line: number;
}

/** A conditional section. `open` or `close` is missing where the section is malformed. */
interface Conditional {
  name: string;
  open?: Mark;
  close?: Mark;
}

// Capitals only: `style={{ opacity }}` and `{{slug}}` are not for setup.
const MARK = /\{\{([?/]?)(\p{Lu}[\p{Lu}\d_]*)\}\}/gu;

export function marksOf(text: string): Mark[] {
  let [line, counted] = [1, 0];
  return [...text.matchAll(MARK)].map(({ 0: whole, 1: sign, 2: name = '', index }) => {
    line += text.slice(counted, index).split('\n').length - 1;
    counted = index;
    const kind = sign === '?' ? 'open' : sign === '/' ? 'close' : 'placeholder';
    return { kind, name, line, start: index, end: index + whole.length };
  });
}

/** The marks outside code and comments. A mark in code or in a comment may be only an example. */
export function marksInProse(text: string): Mark[] {
  const marks = marksOf(text);
  if (marks.length === 0) return [];
  const quoted = descendantsOf(treeOf(text)).filter(
    (node) => node.type === 'code' || node.type === 'inlineCode' || isComment(node),
  );
  return marks.filter(({ start }) => !quoted.some((node) => covers(stretchOf(node), start)));
}

/** Pairs the ends of sections, which may nest but not overlap. The sections come in the order of their first marks. */
export function conditionalsOf(marks: Mark[]): Conditional[] {
  const all: Conditional[] = [];
  const unclosed: Conditional[] = [];
  for (const mark of marks) {
    if (mark.kind === 'placeholder') continue;
    const depth = unclosed.findLastIndex(({ name }) => name === mark.name);
    const [opened] = mark.kind === 'close' && depth >= 0 ? unclosed.splice(depth) : [];
    if (opened) opened.close = mark;
    else if (mark.kind === 'close') all.push({ name: mark.name, close: mark });
    else {
      const section = { name: mark.name, open: mark };
      all.push(section);
      unclosed.push(section);
    }
  }
  return all;
}

/** The placeholders that a questionnaire's text names, with `{{A_1}}` through `{{A_3}}` written out. */
export function namesIn(text: string): string[] {
  const marks = marksOf(text).filter(({ kind }) => kind === 'placeholder');
  const names = marks.flatMap((mark, index) => {
    const next = marks[index + 1];
    const between = next && text.slice(mark.end, next.start).replace(/[`*\s,]/g, '');
    return next && /^(?:through|thru|to|until|\.{2,3}|…|[-–—]{1,2})$/i.test(between ?? '')
      ? range(mark.name, next.name)
      : mark.name;
  });
  return [...new Set(names)];
}

function range(first: string, last: string): string[] {
  const [, before = '', from = '', after = ''] = /^(.*?)(\d+)(\D*)$/.exec(first) ?? [];
  const to =
    last.startsWith(before) && last.endsWith(after) ? last.slice(before.length, last.length - after.length) : '';
  if (from === '' || !/^\d{1,2}$/.test(to) || Number(to) <= Number(from)) return [first];
  const numbers = Array.from({ length: Number(to) - Number(from) }, (_, step) => String(Number(from) + step));
  return numbers.map((number) => before + number.padStart(from.length, '0') + after);
}

/** `PILLAR_N_ANGLE` stands for `PILLAR_1_ANGLE`, `PILLAR_2_ANGLE` and so on. */
export function standsFor(declared: string, name: string): boolean {
  return new RegExp(`^${declared.replace(/(?<=_)N(?=_|$)/g, '(?:N|\\d+)')}$`).test(name);
}
