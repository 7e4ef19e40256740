// Planets, moons and stars, whose light is easy to get wrong.
import { alpha, clamp, lerp, rand, shade } from './maths.mjs';
import { circle, ellipse, group, onScreen, path, radial } from './shapes.mjs';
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
