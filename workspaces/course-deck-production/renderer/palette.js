const [BLACK, WHITE] = ['000000', 'FFFFFF'];

// WCAG's ratio for ordinary text.
const READABLE = 4.5;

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

function mix(from, to, share) {
  return channels(from)
    .map((value, at) => Math.round(value + (channels(to)[at] - value) * share))
    .map((value) => value.toString(16).padStart(2, '0').toUpperCase())
    .join('');
}

const inkFor = (ground) => (contrast(BLACK, ground) > contrast(WHITE, ground) ? BLACK : WHITE);

/** The nearest shade of the colour that can be read on each of the grounds. */
function readable(colour, ...grounds) {
  const shades = Array.from({ length: 51 }, (_, step) => mix(colour, inkFor(grounds[0]), step / 50));
  return shades.find((shade) => grounds.every((ground) => contrast(shade, ground) >= READABLE)) ?? shades.at(-1);
}

/** Every colour on a slide, from the user's three. Shapes keep them exactly, and letters take a readable shade. */
export function paletteFrom({ primary, accent, background }) {
  const ink = inkFor(background);
  const tint = (colour, share) => {
    const tinted = mix(background, colour, share);
    return contrast(ink, tinted) >= READABLE ? tinted : mix(background, inkFor(ink), share);
  };
  const [panel, activity] = [tint(primary, ink === BLACK ? 0.07 : 0.2), tint(accent, 0.13)];
  const onPage = (colour) => readable(colour, background, panel, activity);
  const text = onPage(mix(mix(ink, background, 0.12), primary, 0.1));
  return {
    primary,
    accent,
    background,
    panel,
    activity,
    text,
    rule: mix(background, text, 0.2),
    quiet: mix(background, primary, 0.45),
    muted: onPage(mix(text, background, 0.3)),
    heading: onPage(primary),
    emphasis: onPage(accent),
    onPrimary: inkFor(primary),
    accentOnPrimary: readable(accent, primary),
    primaryShade: mix(primary, inkFor(primary), 0.08),
  };
}
