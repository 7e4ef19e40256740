// Scenery and figures that are slow to draw well from nothing.
import { alpha, clamp, lerp, noise, rand, shade, TAU } from './maths.mjs';
import { circle, ellipse, groundShadow, group, line, linear, onScreen, path, radial, rect } from './shapes.mjs';
import { H, W } from './surface.mjs';
import { t } from './time.mjs';

const DUSK_LAYERS = 12;

/** `light` is the direction of the light, `lit` the share of the disc that it reaches, and `night` how dark the rest is. */
export function sphereShade(x, y, radius, { light, night, lit }) {
  const dark = (opacity) => alpha('#050818', opacity);
  group({ x, y, rotate: light, scale: radius }, () => {
    circle(0, 0, 1, { fill: radial(0.4, 0, 1.45, [[0, 'rgba(255,250,240,0.28)'], [0.45, 'rgba(255,250,240,0)'], [0.46, dark(0)], [1, dark(0.45)]]) });
    // Layers with slightly different edges make the dusk soft.
    for (let layer = 0; layer < DUSK_LAYERS; layer++) {
      const edge = Math.cos(Math.acos(1 - 2 * clamp(lit)) + (layer / DUSK_LAYERS - 0.5) * lerp(0.7, 0.1, night));
      path(`M0 -1A1 1 0 0 0 0 1A${Math.max(Math.abs(edge), 0.001)} 1 0 0 ${edge > 0 ? 0 : 1} 0 -1`, dark(1 - (1 - clamp(night, 0, 0.97)) ** (1 / DUSK_LAYERS)));
    }
  });
}

export function sphere(x, y, radius, color, { light = -2.2, night = 0.25, lit = 0.7, craters = 0 } = {}) {
  group({ clip: circle(x, y, radius, color) }, () => {
    for (let at = 0; at < craters; at++) {
      const [reach, size] = [Math.sqrt((at + 0.5) / craters) * 0.92, radius * (0.05 + 0.15 * rand(at, 2) ** 2)];
      group({ x, y, rotate: at * 2.4 }, () => ellipse(reach * radius, 0, size * Math.sqrt(1 - reach ** 2), size, { fill: shade(color, -0.18), stroke: shade(color, 0.15), width: size * 0.12 }));
    }
  });
  sphereShade(x, y, radius, { light, night, lit });
}

export function stars({ count = 170, color = '#ffffff', drift = 3 } = {}) {
  onScreen(() => {
    for (let at = 0; at < count; at++) {
      const near = rand(at, 1) ** 3;
      const x = (((rand(at, 2) * W - t * drift * (0.3 + near)) % W) + W) % W;
      circle(x, rand(at, 3) * H, 1 + near * 2.4, alpha(color, 0.3 + 0.45 * near + 0.2 * Math.sin(t * 1.5 + at)));
    }
  });
}

/** Fills all below the line that `heightAt` gives, far enough out for a camera to move. */
function ground(heightAt, style) {
  const edge = Array.from({ length: (3 * W) / 12 + 1 }, (_, at) => at * 12 - W).map((x) => [x, heightAt(x)]);
  path([...edge, [2 * W, 3 * H], [-W, 3 * H]], style);
  return edge;
}

export function hills(y, height, color, { seed = 1, scroll = 0, rough = 0.2 } = {}) {
  const heightAt = (x) => y - (height / 2) * (1 + noise((x + scroll) / 420, seed) + rough * noise((x + scroll) / 90, seed + 9));
  ground(heightAt, { fill: linear(0, y - height, 0, y + 400, [shade(color, 0.1), shade(color, -0.22)]) });
  return heightAt;
}

export function water(y, color = '#2483c9', { swell = 10, alpha: opacity = 1 } = {}) {
  const heightAt = (x) => y + swell * (Math.sin(x / 85 + t * 1.5) * 0.6 + Math.sin(x / 173 - t * 1.1) * 0.4);
  group({ alpha: opacity }, () => {
    path(ground(heightAt, { fill: linear(0, y, 0, y + 700, [shade(color, 0.15), shade(color, -0.5)]) }), { stroke: shade(color, 0.7), width: 5 });
    for (let at = 0; at < 60; at++) {
      const [x, depth] = [rand(at, 4) * 3 * W - W + 18 * Math.sin(t * 0.8 + at), y + 30 + swell + rand(at, 5) ** 2 * 420];
      line(x, depth, x + 30 + rand(at, 6) * 70, depth, { stroke: '#ffffff', width: 4, alpha: 0.12 + 0.1 * Math.sin(t * 1.7 + at * 3) });
    }
  });
  return heightAt;
}

export function cloud(x, y, width, color = '#ffffff') {
  group({ x, y, scale: width / 200 }, () =>
    path('M-72 35a28 28 0 0 1-2-56a36 36 0 0 1 42-24a46 46 0 0 1 86 14a33 33 0 0 1 14 66z', { fill: [color, shade(color, -0.12)] }),
  );
}

export function tree(x, y, height, color = '#3f9a58') {
  groundShadow(x, y, height * 0.5, 0.25);
  group({ x, y, scale: height / 100, rotate: 0.012 * Math.sin(t + x) }, () => {
    path('M-5 0l2-50h6l2 50z', '#6b4a32');
    for (const [left, top, radius, light] of [[18, -52, 21, -0.22], [-18, -53, 21, -0.08], [2, -73, 26, 0], [-9, -78, 14, 0.14]]) circle(left, top, radius, shade(color, light));
  });
}

const MOUTHS = { happy: 'M-3.2 0q3.2 3.6 6.4 0', calm: 'M-2.4 .6q2.4 1.2 4.8 0', sad: 'M-2.8 2q2.8-2.8 5.6 0', surprised: 'M-1.2 1.2a1.2 1.6 0 1 0 0-.1' };

/** Stands on `x`, `y` and looks right. Gives the places of the hands, for things that they hold. */
export function person(x, y, height, options = {}) {
  const { skin = '#d9a07a', hair = '#33241f', top = '#e8604c', legs = '#2d3a5c', longHair, mood = 'calm', walk, sit, flip } = options;
  const swing = walk === undefined ? 0 : Math.sin(walk * TAU);
  const drop = sit ? 19 : Math.abs(swing) * 1.5 + 0.3 * Math.sin(t * 2 + x);
  const arms = options.arms ?? [-0.14 + swing * 0.5, 0.14 - swing * 0.5];
  const joint = ([fromX, fromY], angle, length) => [fromX + Math.sin(angle) * length, fromY + Math.cos(angle) * length];
  const hands = [];
  function arm(side, color) {
    const [upper, lower = upper + 0.2] = [arms[side]].flat();
    const shoulder = [side ? 8.5 : -8.5, drop - 70];
    const elbow = joint(shoulder, upper, 14.5);
    const hand = joint(elbow, lower, 14.5);
    circle(...hand, 3.2, skin);
    path([shoulder, elbow, joint(elbow, lower, 10)], { stroke: color, width: 6.4 });
    hands[side] = [x + (hand[0] * (flip ? -height : height)) / 100, y + (hand[1] * height) / 100];
  }
  groundShadow(x, y, height * 0.34, 0.35);
  group({ x, y, scale: height / 100, flip }, () => {
    if (longHair) rect(-11.5, drop - 96, 21, 25, { fill: hair, radius: 9 });
    arm(1, shade(top, -0.2));
    for (const side of [1, -1]) {
      const hip = [side * 4.6, drop - 43];
      const knee = joint(hip, sit ? 1.45 : side * swing * 0.42, 20);
      const foot = joint(knee, sit ? 0 : side * swing * 0.42 - (walk === undefined ? 0 : 0.5 * Math.max(0, side * Math.cos(walk * TAU))), 19);
      path([hip, knee, foot], { stroke: side > 0 ? shade(legs, -0.2) : legs, width: 8.6 });
      rect(foot[0] - 4.6, foot[1] - 0.6, 12.5, 4.8, { fill: '#1c1c28', radius: [2, 4, 1, 1] });
    }
    group({ y: drop }, () => {
      rect(-3, -81, 6, 9, shade(skin, -0.15));
      rect(-10.5, -75, 21, 34, { fill: [shade(top, 0.08), shade(top, -0.08)], radius: [8, 8, 3, 3] });
      ellipse(0.5, -88, 9.2, 10.2, skin);
      path('M-9 -83c-5-13 2-18 10-17.5c8 0 11 5 8.5 9c-4 0-8-1-11-3c-1 4-3 6-5 6z', hair);
      const blink = (t + rand(height)) % 3.7 < 0.12 ? 0.2 : 1;
      for (const eye of [0, 6]) ellipse(eye, -88, 1.1, 1.4 * blink, '#1c1c28');
      group({ x: 3, y: -83.6, scale: 0.85 }, () => path(MOUTHS[mood] ?? MOUTHS.calm, { stroke: '#5c2a24', width: 1.1 }));
    });
    arm(0, shade(top, -0.14));
  });
  return { hands };
}
