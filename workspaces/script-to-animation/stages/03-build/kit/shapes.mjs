// Shapes, light and the camera.
import { Path2D } from '@napi-rs/canvas';
import { alpha, clamp, lerp, TAU } from './maths.mjs';
import { ctx, H, look, SAFE, W } from './surface.mjs';

export function finite(name, ...numbers) {
  if (!numbers.every(Number.isFinite)) throw new Error(`${name}() was given ${numbers.map(String).join(', ')}, and needs numbers`);
}

export function group({ x = 0, y = 0, scale = 1, rotate = 0, alpha: opacity = 1, flip, blend, clip }, draw) {
  finite('group', x, y, scale, rotate, opacity);
  if (opacity <= 0 || scale === 0) return;
  ctx.save();
  ctx.translate(x, y);
  ctx.rotate(rotate);
  ctx.scale(flip ? -scale : scale, scale);
  ctx.globalAlpha *= clamp(opacity);
  if (blend) ctx.globalCompositeOperation = blend;
  if (clip) ctx.clip(outlineOf(clip));
  draw();
  ctx.restore();
}

export function camera({ x = SAFE.cx, y = SAFE.cy, zoom = 1, rotate = 0 }, draw) {
  group({ x: SAFE.cx, y: SAFE.cy, scale: zoom, rotate }, () => group({ x: -x, y: -y }, draw));
}

export function toScreen(x, y) {
  const { a, b, c, d, e, f } = ctx.getTransform();
  return [a * x + c * y + e, b * x + d * y + f];
}

export function onScreen(draw) {
  ctx.save();
  ctx.resetTransform();
  const result = draw();
  ctx.restore();
  return result;
}

function withStops(gradient, colors) {
  colors.forEach((stop, at) => gradient.addColorStop(...(Array.isArray(stop) ? stop : [at / Math.max(1, colors.length - 1), stop])));
  return gradient;
}
export const linear = (x1, y1, x2, y2, colors) => withStops(ctx.createLinearGradient(x1, y1, x2, y2), colors);
export const radial = (x, y, radius, colors) => withStops(ctx.createRadialGradient(x, y, 0, x, y, Math.max(radius, 0.01)), colors);

/** A Catmull-Rom curve through the points, as many more points. */
export function smooth(points, closed = false) {
  const count = points.length;
  const point = (at) => points[closed ? (at + count) % count : clamp(at, 0, count - 1)];
  const curve = Array.from({ length: (closed ? count : count - 1) * 16 }, (_, step) => {
    const [at, p] = [Math.floor(step / 16), (step % 16) / 16];
    return [0, 1].map((axis) => {
      const [a, b, c, d] = [-1, 0, 1, 2].map((offset) => point(at + offset)[axis]);
      return b + 0.5 * p * (c - a + p * (2 * a - 5 * b + 4 * c - d + p * (3 * (b - c) + d - a)));
    });
  });
  return [...curve, point(closed ? 0 : count - 1)];
}

const stepsOf = (points) => points.slice(1).map(([x, y], at) => Math.hypot(x - points[at][0], y - points[at][1]));
const lengthAlong = (points) => stepsOf(points).reduce((sum, step) => sum + step, 0);

function firstPart(points, p) {
  if (p >= 1 || points.length < 2) return points;
  let left = lengthAlong(points) * Math.max(p, 1e-6);
  for (const [at, step] of stepsOf(points).entries()) {
    if (step > 0 && left <= step) return [...points.slice(0, at + 1), lerp(points[at], points[at + 1], left / step)];
    left -= step;
  }
  return points;
}

export function along(points, p) {
  const part = firstPart(points, p);
  const [[fromX, fromY], [x, y]] = [part.at(-2) ?? part[0], part.at(-1)];
  return [x, y, Math.atan2(y - fromY, x - fromX)];
}

function outlineOf(shape) {
  if (typeof shape === 'string' && /NaN|undefined/.test(shape)) throw new Error(`a path holds NaN or undefined: ${shape.slice(0, 60)}`);
  if (!Array.isArray(shape)) return typeof shape === 'string' ? new Path2D(shape) : shape;
  const outline = new Path2D();
  for (const [at, [x, y]] of shape.entries()) {
    finite('path', x, y);
    outline[at === 0 ? 'moveTo' : 'lineTo'](x, y);
  }
  return outline;
}

export function path(shape, style = {}) {
  if (typeof style === 'string' || Array.isArray(style) || style.addColorStop) return path(shape, { fill: style });
  const { fill, stroke, width = 6, dash, dashOffset = 0, draw = 1, closed, shadow, glow: halo, alpha: opacity = 1 } = style;
  const outline = outlineOf(Array.isArray(shape) ? firstPart(shape, draw) : shape);
  if (closed && draw >= 1) outline.closePath();
  finite('path', opacity, draw);
  if (opacity <= 0 || draw <= 0) return outline;
  const bounds = Array.isArray(fill) && outline.computeTightBounds();
  ctx.save();
  if (opacity < 1) ctx.globalAlpha *= opacity;
  if (shadow) Object.assign(ctx, { shadowColor: 'rgba(8,8,24,0.33)', shadowBlur: shadow === true ? 28 : shadow, shadowOffsetY: (shadow === true ? 28 : shadow) * 0.4 });
  if (halo) Object.assign(ctx, { shadowColor: halo, shadowBlur: 30, shadowOffsetY: 0 });
  if (fill) {
    ctx.fillStyle = Array.isArray(fill) ? linear(0, bounds[1], 0, bounds[3], fill) : fill;
    ctx.fill(outline);
    if (shadow || halo) ctx.shadowColor = 'transparent';
  }
  if (stroke && width > 0) {
    Object.assign(ctx, { strokeStyle: stroke, lineWidth: width, lineCap: style.cap ?? 'round', lineJoin: 'round', lineDashOffset: dashOffset });
    if (dash) ctx.setLineDash(dash);
    ctx.stroke(draw < 1 && !Array.isArray(shape) ? new Path2D(outline).trim(0, draw) : outline);
  }
  ctx.restore();
  return outline;
}

export function rect(x, y, width, height, style) {
  finite('rect', x, y, width, height);
  const outline = new Path2D();
  outline.roundRect(x, y, width, height, style?.radius ?? 0);
  return path(outline, style);
}

export function ellipse(x, y, radiusX, radiusY, style) {
  finite('ellipse', x, y, radiusX, radiusY);
  const outline = new Path2D();
  outline.ellipse(x, y, Math.max(0, radiusX), Math.max(0, radiusY), 0, -TAU / 4, TAU * 0.75);
  return path(outline, style);
}

export const circle = (x, y, radius, style) => ellipse(x, y, radius, radius, style);
export const line = (x1, y1, x2, y2, style = {}) => path([[x1, y1], [x2, y2]], { stroke: look.ink, ...(typeof style === 'string' ? { stroke: style } : style) });

export function arrow(points, { color = look.ink, width = 8, draw = 1, bend = 0, ...style } = {}) {
  if (draw <= 0) return;
  const [from, to] = [points[0], points.at(-1)];
  const middle = [(from[0] + to[0]) / 2 + (to[1] - from[1]) * bend, (from[1] + to[1]) / 2 - (to[0] - from[0]) * bend];
  const curve = bend ? Array.from({ length: 33 }, (_, at) => lerp(lerp(from, middle, at / 32), lerp(middle, to, at / 32), at / 32)) : points;
  const part = firstPart(curve, draw);
  const length = lengthAlong(part);
  if (length < 1) return;
  const head = Math.min(width * 2.6 + 10, length);
  const shaft = firstPart(part, 1 - (head * 0.8) / length);
  const [[x, y], [neckX, neckY]] = [part.at(-1), shaft.at(-1)];
  path(shaft, { stroke: color, width, ...style });
  group({ x, y, rotate: Math.atan2(y - neckY, x - neckX), alpha: style.alpha }, () =>
    path([[0, 0], [-head, -head * 0.55], [-head, head * 0.55]], { fill: color, stroke: color, width: 3, closed: true }),
  );
}

export const backdrop = (...colors) => onScreen(() => rect(0, 0, W, H, { fill: colors.length > 1 ? colors : colors[0] }));

export function glow(x, y, radius, color, strength = 0.6) {
  const stops = [0, 0.15, 0.3, 0.5, 0.75, 1].map((stop) => [stop, alpha(color, strength * (1 - stop) ** 2)]);
  if (strength > 0) circle(x, y, radius, { fill: radial(x, y, radius, stops) });
}

export const vignette = (strength = 0.35) =>
  onScreen(() => rect(0, 0, W, H, { fill: radial(W / 2, H / 2, Math.hypot(W, H) / 2, [[0.5, 'rgba(5,5,20,0)'], [1, alpha('#050514', strength)]]) }));

export function groundShadow(x, y, width, strength = 0.45) {
  group({ x, y }, () => {
    ctx.scale(1, 0.18);
    circle(0, 0, width * 0.65, { fill: radial(0, 0, width * 0.65, [[0.3, alpha('#050514', strength)], [1, 'rgba(5,5,20,0)']]) });
  });
}
