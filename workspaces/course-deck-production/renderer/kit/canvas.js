// One slide while it is being drawn: its shapes from back to front, its colours, and what is wrong with it.
import { Mistake } from '../mistake.js';
import { contrast, isDark, mix, readable } from '../palette.js';
import { misuse } from './areas.js';

// A fault is traced to its line through the kit's own calls, which can be deeper than the usual ten.
Error.stackTraceLimit = Math.max(Error.stackTraceLimit, 30);

export const SCRIPT = 'slide-drawing';

/** The line of the lesson at which a stack trace passes through the slide's drawing. */
export const lineIn = (stack) => Number(new RegExp(`${SCRIPT}:(\\d+)`).exec(stack)?.[1]) || undefined;

export function canvasFor(style, palette, { title, code }) {
  // The first id is that of the slide itself.
  let lastId = 1;
  const canvas = {
    style,
    palette,
    dark: isDark(palette.background),
    line: title.line,
    blocks: code,
    shapes: [],
    faults: [],
    here: () => lineIn(new Error().stack) ?? canvas.line,
    add(shape) {
      const added = { ...shape, id: ++lastId, at: canvas.here() };
      canvas.shapes.push(added);
      return added;
    },
    /** Drawing goes on, so that the fault can be seen in the picture. */
    fault(message, at = canvas.here()) {
      canvas.faults.push(new Mistake(at, message));
    },
    colour(name) {
      if (!name || name === 'none') return undefined;
      const digits = /^#([\da-f]{6}|[\da-f]{3})$/i.exec(name)?.[1].toUpperCase();
      if (digits) return digits.length === 3 ? digits.replace(/./g, '$&$&') : digits;
      const named = palette[String(name).replace('gray', 'grey').replace('yellow', 'amber')];
      if (named) return named;
      const names = Object.keys(palette).filter((key) => !key.includes('.'));
      throw misuse(`There is no colour "${name}". Use a code such as #16425B, or one of: ${names.join(', ')}.`);
    },
    /** A colour for an icon on a ground: white on a strong one, and else a deep shade of the ground's own hue. */
    inkOn(name) {
      const ground = canvas.colour(name);
      if (contrast('FFFFFF', ground) >= 2.6) return 'white';
      return `#${readable(palette[String(name).split('.')[0]] ?? ground, [ground])}`;
    },
    hueOf: (name) => String(name).split('.')[0],
    /** The `light`, `mid` or `dark` version of any colour. */
    shade(name, kind) {
      const named = palette[`${String(name).split('.')[0]}.${kind}`];
      return `#${named ?? mix(canvas.colour(name), ...MIXES[kind](palette.background))}`;
    },
  };
  return canvas;
}

const MIXES = { light: (ground) => [ground, 0.86], mid: (ground) => [ground, 0.5], dark: () => ['000000', 0.35] };
