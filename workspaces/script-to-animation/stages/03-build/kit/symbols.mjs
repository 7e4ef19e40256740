// Ready-made drawings: Phosphor's icons in one colour, and Microsoft's Fluent emoji in many.
import { Buffer } from 'node:buffer';
import { createRequire } from 'node:module';
import { Image } from '@napi-rs/canvas';
import { finite, group, path } from './shapes.mjs';
import { ctx, look } from './surface.mjs';

export const symbolFaults = new Set();
// Each JSON file is large, and is read only when a scene first needs it.
const data = createRequire(import.meta.url);
const images = new Map();

const bodyOf = ({ icons, aliases = {} }, name) => (icons[name] ?? icons[aliases[name]?.parent])?.body;

export function icon(name, x, y, size, { color = look.ink, weight = 'fill', ...style } = {}) {
  finite('icon', x, y, size);
  const set = data('@iconify-json/ph/icons.json');
  const body = bodyOf(set, weight === 'regular' ? name : `${name}-${weight}`);
  if (!body) {
    const names = Object.keys(set.icons).filter((one) => one.endsWith('-fill')).map((one) => one.slice(0, -5));
    const near = names.filter((one) => name.split('-').some((part) => `-${one}`.includes(`-${part}`))).slice(0, 12);
    symbolFaults.add(`There is no icon "${name}" of weight "${weight}". ${near.length > 0 ? `Near it: ${near.join(', ')}.` : 'Draw it, or use emoji().'}`);
    return;
  }
  group({ x: x - size / 2, y: y - size / 2, scale: size / 256, alpha: style.alpha }, () => {
    for (const [tag, outline] of body.matchAll(/<path[^>]*? d="([^"]+)"[^>]*>/g)) path(outline, { fill: color, alpha: tag.includes('opacity') ? 0.25 : 1 });
  });
}

export function emoji(character, x, y, size, placing = {}) {
  finite('emoji', x, y, size);
  const codes = [...character].map((part) => part.codePointAt(0).toString(16).padStart(4, '0'));
  const names = data('@iconify-json/fluent-emoji-flat/chars.json');
  const name = [codes, codes.filter((code) => code !== 'fe0f'), [...codes, 'fe0f']].map((some) => names[some.join('-')]).find(Boolean);
  const body = bodyOf(data('@iconify-json/fluent-emoji-flat/icons.json'), name);
  if (!body) {
    symbolFaults.add(`There is no emoji "${character}". The set has no flags of countries, couples or families.`);
    return;
  }
  const { a, b } = ctx.getTransform();
  const pixels = 2 ** Math.min(11, Math.ceil(Math.log2(Math.max(32, size * Math.hypot(a, b) * (placing.scale ?? 1)))));
  const key = `${name} ${pixels}`;
  if (!images.has(key)) {
    const source = `<svg xmlns="http://www.w3.org/2000/svg" width="${pixels}" height="${pixels}" viewBox="0 0 32 32">${body}</svg>`;
    images.set(key, Object.assign(new Image(), { src: Buffer.from(source) }));
  }
  group({ ...placing, x, y }, () => ctx.drawImage(images.get(key), -size / 2, -size / 2, size, size));
}
