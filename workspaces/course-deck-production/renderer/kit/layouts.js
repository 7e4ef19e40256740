// The layouts of the PowerPoint file: the ground, where the title stands, and the room that is left to draw in.
import { areaAt } from './areas.js';

export const FOOTER = areaAt(48, 508, 800, 20);
export const NUMBER = areaAt(862, 508, 50, 20);

const TITLED = {
  ground: 'page',
  label: areaAt(48, 20, 864, 20),
  title: { ...areaAt(48, 42, 864, 66), size: 30, shrink: 4, valign: 'top' },
  subtitle: areaAt(48, 84, 864, 24),
  body: areaAt(48, 120, 864, 376),
  marks: [],
  footer: FOOTER,
};

/** In a layout with `words`, the label follows the top of the title. */
export const LAYOUTS = {
  content: TITLED,
  activity: { ...TITLED, ground: 'warm' },
  dark: { ...TITLED, ground: 'deep' },
  side: {
    ground: 'page',
    label: areaAt(40, 0, 250, 40),
    title: { ...areaAt(40, 80, 250, 210), size: 32, shrink: 8, valign: 'bottom' },
    words: { ...areaAt(40, 308, 250, 188), size: 20, valign: 'top' },
    body: areaAt(360, 44, 552, 452),
    marks: [{ ...areaAt(0, 0, 320, 540), fill: 'deep' }],
    footer: areaAt(360, 508, 490, 20),
  },
  cover: {
    ground: 'deep',
    label: areaAt(56, 0, 450, 40),
    title: { ...areaAt(56, 96, 450, 220), size: 52, shrink: 20, valign: 'bottom' },
    words: { ...areaAt(56, 336, 450, 140), size: 22, valign: 'top' },
    body: areaAt(540, 48, 380, 444),
    marks: [],
    footer: areaAt(56, 492, 450, 20),
  },
};
