const [BLACK, WHITE] = ['000000', 'FFFFFF'];

// WCAG's ratio for ordinary text.
export const READABLE = 4.5;

const channels = (hex) => hex.match(/../g).map((pair) => parseInt(pair, 16));

function luminance(hex) {
  const [red, green, blue] = channels(hex)
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function contrast(one, other) {
  const [dark, light] = [luminance(one), luminance(other)].sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

export function mix(from, to, share) {
  return channels(from)
    .map((value, at) => Math.round(value + (channels(to)[at] - value) * share))
    .map((value) => value.toString(16).padStart(2, '0').toUpperCase())
    .join('');
}

export const inkFor = (ground) => (contrast(BLACK, ground) > contrast(WHITE, ground) ? BLACK : WHITE);

/** The nearest shade of the colour that can be read on each of the grounds. */
export function readable(colour, grounds, ratio = READABLE) {
  const shades = Array.from({ length: 51 }, (_, step) => mix(colour, inkFor(grounds[0]), step / 50));
  return shades.find((shade) => grounds.every((ground) => contrast(shade, ground) >= ratio)) ?? shades.at(-1);
}

export const isDark = (colour) => inkFor(colour) === WHITE;

const HUES = {
  green: '1E8250',
  red: 'CC3A36',
  blue: '2563C9',
  purple: '7549C4',
  teal: '0B7F86',
  amber: 'F2B01E',
  orange: 'E8742C',
  pink: 'CF3D82',
  brown: '8A5A36',
  grey: '667080',
};

/** A pale version that keeps the hue. Mixing a dark colour with white would give grey. */
function pale(colour, share) {
  const [least, most] = [Math.min(...channels(colour)), Math.max(...channels(colour))];
  const gain = most - least < 24 ? 1 : Math.min(3, Math.max(1, 195 / most));
  const bright = channels(colour).map((value) =>
    Math.round(value * gain)
      .toString(16)
      .padStart(2, '0'),
  );
  return mix(WHITE, bright.join(''), share);
}

/** Every named colour, from the user's three, for a slide whose ground is `page`, `deep` or `warm`. */
export function paletteFrom({ main, accent, background }, groundName = 'page') {
  const deep = readable(mix(main, BLACK, 0.18), [WHITE], 10);
  const warm = isDark(background) ? mix(background, accent, 0.12) : pale(accent, 0.11);
  const ground = { page: background, deep, warm }[groundName];
  const dark = isDark(ground);
  const text = readable(dark ? WHITE : mix('14181F', main, 0.12), [ground]);
  const palette = { background: ground, deep, warm, text, white: WHITE, black: BLACK };
  for (const [name, given] of Object.entries({ main, accent, ...HUES })) {
    const hue = dark && contrast(given, ground) < 3 ? readable(pale(given, 0.8), [ground]) : given;
    palette[name] = hue;
    palette[`${name}.light`] = dark ? mix(ground, hue, 0.2) : pale(hue, groundName === 'warm' ? 0.2 : 0.13);
    palette[`${name}.mid`] = dark ? mix(ground, hue, 0.55) : mix(pale(hue, 0.45), hue, 0.12);
    palette[`${name}.dark`] = mix(given, BLACK, 0.35);
  }
  return {
    ...palette,
    panel: dark || ground === WHITE ? palette['main.light'] : WHITE,
    heading: dark ? text : readable(main, [ground]),
    muted: readable(mix(text, ground, 0.32), [ground], 5.5),
    rule: mix(ground, text, 0.2),
    screen: mix('10141C', main, dark ? 0.04 : 0.14),
  };
}
