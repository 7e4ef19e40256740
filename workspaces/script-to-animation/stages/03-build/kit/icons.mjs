// Phosphor's icons, in one colour.
import { createRequire } from 'node:module';
import { finite, group, path } from './shapes.mjs';
import { look } from './surface.mjs';

export const iconFaults = new Set();
// The JSON file is large, and is read only when a scene first needs it.
const data = createRequire(import.meta.url);

const bodyOf = ({ icons, aliases = {} }, name) => (icons[name] ?? icons[aliases[name]?.parent])?.body;

export function icon(name, x, y, size, { color = look.ink, weight = 'fill', ...style } = {}) {
  finite('icon', x, y, size);
  const set = data('@iconify-json/ph/icons.json');
  const body = bodyOf(set, weight === 'regular' ? name : `${name}-${weight}`);
  if (!body) {
    const names = Object.keys(set.icons).filter((one) => one.endsWith('-fill')).map((one) => one.slice(0, -5));
    const near = names.filter((one) => name.split('-').some((part) => `-${one}`.includes(`-${part}`))).slice(0, 12);
    iconFaults.add(`There is no icon "${name}" of weight "${weight}". ${near.length > 0 ? `Near it: ${near.join(', ')}.` : 'Draw it yourself.'}`);
    return;
  }
  group({ x: x - size / 2, y: y - size / 2, scale: size / 256, alpha: style.alpha }, () => {
    for (const [tag, outline] of body.matchAll(/<path[^>]*? d="([^"]+)"[^>]*>/g)) path(outline, { fill: color, alpha: tag.includes('opacity') ? 0.25 : 1 });
  });
}
