import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, URL } from 'node:url';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';

const KIT = fileURLToPath(new URL('.', import.meta.url));
const PACKAGES = join(KIT, 'node_modules/@expo-google-fonts');
const KINDS = { display: 'Bricolage Grotesque', sans: 'Inter', friendly: 'Figtree', serif: 'Fraunces', round: 'Nunito', condensed: 'Barlow Condensed', hand: 'Caveat', mono: 'Jetbrains Mono' };

const families = readdirSync(PACKAGES).map((name) => {
  const family = name.replace(/(^|-)(\w)/g, (_, hyphen, letter) => (hyphen && ' ') + letter.toUpperCase());
  for (const file of readdirSync(join(PACKAGES, name), { recursive: true })) {
    const [, weight, italic] = /_([4-9]00)[A-Za-z]+(_Italic)?\.ttf$/.exec(file) ?? [];
    if (weight) GlobalFonts.registerFromPath(join(PACKAGES, name, file), family, { weight, style: italic ? 'italic' : 'normal' });
  }
  return family;
});
if (existsSync(join(KIT, 'fonts'))) GlobalFonts.loadFontsFromDir(join(KIT, 'fonts'));

const FALLBACK = ['Inter', ...families.filter((family) => family.startsWith('Noto'))].map((family) => `"${family}"`).join(', ');

/** A value for `ctx.font`. `name` is a kind, or a family; one that is not installed gives way to Inter. */
export const font = (size, name = 'sans', weight = 700, italic = false) =>
  `${italic ? 'italic ' : ''}${weight} ${size.toFixed(2)}px "${KINDS[name] ?? name}", ${FALLBACK}`;

const slate = createCanvas(32, 32).getContext('2d');
const drawn = new Map();

function glyph(character, family) {
  const key = character + family;
  if (!drawn.has(key)) {
    slate.reset();
    slate.font = `24px ${family}`;
    slate.fillText(character, 2, 26);
    drawn.set(key, slate.canvas.data().toString('latin1'));
  }
  return drawn.get(key);
}

/** The characters that this `ctx.font` would draw as an empty box. */
export function missingGlyphs(text, contextFont) {
  const family = contextFont.replace(/^.*?px\S* /, '');
  return [...text].filter((character) => /[^\0-\x7f\s\p{Cf}\p{M}]/u.test(character) && glyph(character, family) === glyph('\u{10FFFD}', family));
}
