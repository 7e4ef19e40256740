// The slide masters: what PowerPoint offers under "New Slide", and where each one's placeholders lie.
import { COLUMN, shape } from './shapes.js';

export const BODY = { ...COLUMN, y: 150, h: 318 };
export const BODY_ABOVE_TAKEAWAY = { ...BODY, h: 242 };
export const FOOTER = { ...COLUMN, y: 502, h: 18 };

const heading = { font: 'heading', bold: true };
const title = { ...COLUMN, y: 58, h: 74, ...heading, size: 30, colour: 'heading', valign: 'top' };
const points = { font: 'body', size: 26, colour: 'text', valign: 'top', bullet: true };
const light = { background: 'background', footer: 'muted', label: { ...COLUMN, y: 34, h: 20, colour: 'emphasis' } };
const tab = shape({ x: 0, y: 60, w: 14, h: 32 }, 'accent');

const dark = (x, w, size) => ({
  background: 'primary',
  title: { x, w, y: 130, h: 180, ...heading, size, colour: 'onPrimary', valign: 'bottom' },
  body: { x, w, y: 354, h: 100, font: 'body', size: 22, colour: 'onPrimary', valign: 'top' },
  label: { x, w, y: 58, h: 44, colour: 'accentOnPrimary' },
});
const underline = shape({ x: 60, y: 328, w: 72, h: 5 }, 'accent');

export const MASTERS = {
  Cover: {
    ...dark(60, 620, 44),
    shapes: [
      shape({ x: 740, y: 0, w: 220, h: 540 }, 'primaryShade'),
      shape({ x: 740, y: 320, w: 220, h: 220 }, 'accent', 'rtTriangle'),
      shape({ x: 740, y: 100, w: 220, h: 220 }, 'quiet', 'rtTriangle'),
      underline,
    ],
  },
  Statement: { ...dark(60, 780, 44), footer: 'onPrimary', shapes: [underline] },
  'Title and points': { ...light, title, body: { ...BODY, ...points }, shapes: [tab] },
  'Title, points and takeaway': { ...light, title, body: { ...BODY_ABOVE_TAKEAWAY, ...points }, shapes: [tab] },
  'Title only': { ...light, title, shapes: [tab] },
  Activity: { ...light, background: 'activity', title, shapes: [shape({ x: 0, y: 0, w: 14, h: 540 }, 'accent')] },
};
