// A chart whose marks are placed by its own scales, so that sizes are true.
import { text } from './lettering.mjs';
import { alpha, lerp, shade } from './maths.mjs';
import { circle, line, path, rect } from './shapes.mjs';
import { look } from './surface.mjs';

export function plot(box, { x: [xMin, xMax], y: [yMin, yMax], xTicks = [], yTicks = [], xFormat = String, yFormat = String, color: ink = look.ink, size = 36 }) {
  const [right, bottom] = [box.x + box.w, box.y + box.h];
  const x = (value) => lerp(box.x, right, (value - xMin) / (xMax - xMin));
  const y = (value) => lerp(bottom, box.y, (value - yMin) / (yMax - yMin));
  const lettering = { size, weight: 600, color: alpha(ink, 0.8) };
  for (const tick of yTicks.filter((value) => value >= yMin && value <= yMax)) {
    line(box.x, y(tick), right, y(tick), { stroke: alpha(ink, 0.14), width: 2 });
    text(yFormat(tick), box.x - 16, y(tick), { ...lettering, align: 'right' });
  }
  for (const tick of xTicks.filter((value) => value >= xMin && value <= xMax)) text(xFormat(tick), x(tick), bottom + size * 1.1, lettering);
  line(box.x, bottom, right, bottom, { stroke: alpha(ink, 0.6), width: 4 });

  function curve(valueAt, { from = xMin, to = xMax, color = look.accent, area, ...style } = {}) {
    const points = Array.from({ length: 161 }, (_, at) => lerp(from, to, at / 160)).map((value) => [x(value), y(valueAt(value))]);
    if (area) path([...points, [x(to), bottom], [x(from), bottom]], { fill: [alpha(color, 0.5), alpha(color, 0.05)], alpha: style.alpha });
    path(points, { stroke: color, width: 9, ...style });
    circle(...points.at(-1), 14, { fill: color, glow: color, alpha: style.alpha });
    return points.at(-1);
  }

  function bar(place, value, { from = 0, width = 0.7, color = look.accent, ...style } = {}) {
    const across = x(width) - x(0);
    rect(x(place) - across / 2, Math.min(y(value), y(from)), across, Math.abs(y(from) - y(value)), { fill: [shade(color, 0.12), color], radius: Math.min(8, across / 6), ...style });
    return [x(place), y(value)];
  }
  return { x, y, curve, bar };
}
