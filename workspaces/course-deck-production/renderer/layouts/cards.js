import { leadOf } from '../emphasis.js';
import { badge, bullets, columns, opening, PAD, paragraph, shape, splitTop, tallest, textBox } from './shapes.js';

const BADGE = 40;

const cardHeight = (needed, room) => Math.min(room, Math.max(needed + 20, 160));

export const steps = {
  takes: { text: [0, 1], items: [2, 5] },
  draw(slide, { area, size, fonts }) {
    const [intro, room] = opening(slide, area, size, fonts);
    const [track, below] = splitTop(room, BADGE, 14);
    const cards = columns(below, slide.items.length, 14);
    const pad = cards.length > 3 ? 13 : PAD;
    const texts = slide.items.map(({ text, line }) => {
      const { lead, rest } = leadOf(text);
      return [
        lead && paragraph({ text: lead, line }, Math.min(size, 24), fonts.heading, { bold: true, colour: 'heading' }),
        rest && paragraph({ text: rest, line }, Math.max(size - 4, 18), fonts.body, { before: 10 }),
      ].filter(Boolean);
    });
    const h = cardHeight(tallest(texts, cards[0].w, pad), below.h);
    return [
      ...intro,
      ...cards.flatMap((card, at) => [
        badge({ x: card.x, y: track.y }, BADGE, String(at + 1), fonts),
        ...(at < cards.length - 1 ? [arrow(card.x + BADGE + 10, track.y + BADGE / 2, card.w - BADGE - 6)] : []),
        textBox({ ...card, h }, texts[at], { fill: 'panel', pad }),
      ]),
    ];
  },
};

const arrow = (x, y, w) => ({ kind: 'arrow', x, y, w, h: 0, colour: 'accent' });

export const compare = {
  takes: { text: [0, 1], items: [2, 3], children: [2, 12] },
  draw(slide, { area, size, fonts }) {
    const [intro, room] = opening(slide, area, size, fonts);
    const sides = columns(room, slide.items.length);
    const heads = slide.items.map((item) => [
      paragraph(item, Math.min(size, 24), fonts.heading, { bold: true, colour: 'onPrimary' }),
    ]);
    const bodies = slide.items.map(({ children }) =>
      bullets(children, Math.max(size - 4, 18), fonts, 0.9).map((line) => ({
        ...line,
        bullet: children.length > 1 && line.bullet,
      })),
    );
    const headHeight = Math.min(tallest(heads, sides[0].w - 2 * PAD) + 22, 80);
    const h = cardHeight(tallest(bodies, sides[0].w, PAD), room.h - headHeight);
    return [
      ...intro,
      ...sides.flatMap((side, at) => {
        const [head, body] = splitTop(side, headHeight, 0);
        return [
          shape(head, 'primary'),
          textBox({ ...head, x: head.x + PAD, w: head.w - 2 * PAD }, heads[at], { valign: 'middle' }),
          textBox({ ...body, h }, bodies[at], { fill: 'panel', pad: PAD }),
        ];
      }),
    ];
  },
};

/** A strip for each item, with its number or letter. */
function strips(mark, fill = 'background', widestPitch = 86) {
  return (slide, { area, size, fonts }) => {
    const { items } = slide;
    const [intro, room] = opening(slide, area, size, fonts);
    const pitch = Math.min((room.h + 10) / items.length, widestPitch);
    const answered = items.some((item) => item.ticked);
    const drawn = items.flatMap((item, at) => {
      const box = { ...room, y: room.y + at * pitch, h: pitch - 10 };
      const colour = item.ticked ? 'onPrimary' : answered ? 'muted' : 'text';
      const words = paragraph(item, size - 2, fonts.body, { colour, bold: item.ticked });
      const side = Math.min(BADGE, Math.max(box.h - 8, 24));
      const colours = answered ? { fill: item.ticked ? 'background' : 'panel', colour: 'heading' } : {};
      return [
        shape(box, item.ticked ? 'primary' : fill),
        badge({ x: box.x + 14, y: box.y + (box.h - side) / 2 }, side, mark(at), fonts, colours),
        textBox({ ...box, x: box.x + 66, w: box.w - 76 }, [words], { pad: 3, valign: 'middle' }),
      ];
    });
    return [...intro, ...drawn];
  };
}

export const question = {
  master: 'Activity',
  takes: { text: [0, 2], items: [2, 4], ticks: [0, 4] },
  draw: strips((at) => 'ABCD'[at]),
};

export const exercise = {
  master: 'Activity',
  takes: { text: [0, 3], items: [1, 4] },
  draw: strips((at) => String(at + 1)),
};

export const summary = {
  takes: { items: [2, 4] },
  draw: strips((at) => String(at + 1), 'panel', 120),
};
