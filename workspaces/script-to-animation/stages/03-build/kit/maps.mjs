// Real coastlines, from Natural Earth.
import { createRequire } from 'node:module';
import { Path2D } from '@napi-rs/canvas';
import { geoInterpolate, geoMercator, geoNaturalEarth1, geoOrthographic, geoPath, geoDistance } from 'd3-geo';
import { feature, mesh } from 'topojson-client';
import { alpha } from './maths.mjs';
import { circle, group, path, radial } from './shapes.mjs';
import { sphereShade } from './sky.mjs';
import { ctx, H, SAFE, W } from './surface.mjs';

// Each JSON file is large, and is read only when a scene first needs it.
const data = createRequire(import.meta.url);
const atlas = (detail) => data(`world-atlas/countries-${detail}.json`);
const outlineIn = (projection, shape) => new Path2D(geoPath(projection).digits(2)(shape) ?? '');
const maps = new Map();
let coarseLand;

function makeMap([west, south, east, north], { x, y, w, h }) {
  const world = atlas('50m');
  const centre = (west + east) / 2;
  const projection = (east - west > 150 ? geoNaturalEarth1() : geoMercator()).rotate([-centre, 0]);
  const coordinates = [west, centre, east].flatMap((lon) => [south, (south + north) / 2, north].map((lat) => [lon, lat]));
  projection.fitExtent([[x, y], [x + w, y + h]], { type: 'MultiPoint', coordinates }).clipExtent([[-W, -H], [2 * W, 2 * H]]);
  const countries = new Map();
  function country(name) {
    const found = world.objects.countries.geometries.find(({ properties }) => properties.name === name);
    if (!found) {
      const near = world.objects.countries.geometries.map(({ properties }) => properties.name).filter((one) => one.includes(name.slice(0, 3)));
      throw new Error(`the map has no country "${name}". Near it: ${near.join(', ') || 'none'}`);
    }
    if (!countries.has(name)) countries.set(name, outlineIn(projection, feature(world, found)));
    return countries.get(name);
  }
  return {
    at: (lon, lat) => projection([lon, lat]),
    land: outlineIn(projection, feature(world, world.objects.land)),
    borders: outlineIn(projection, mesh(world, world.objects.countries, (one, other) => one !== other)),
    country,
  };
}

export function worldMap(bounds, box = SAFE) {
  const key = JSON.stringify([bounds, box]);
  if (!maps.has(key)) maps.set(key, makeMap(bounds, box));
  return maps.get(key);
}

// Soft spots, as longitude, latitude and radius in degrees, that tint the land.
const TINTS = {
  '#2c7a45': [[-62, -4, 20], [22, 0, 15], [108, 5, 24], [-105, 57, 20], [60, 60, 20], [110, 60, 22]],
  '#dcc48a': [
    [-10, 23, 15], [3, 24, 15], [16, 23, 16], [29, 23, 15], [43, 26, 14], [52, 21, 11], [57, 33, 12], [64, 42, 12], [70, 28, 8], [84, 38, 10],
    [95, 40, 10], [106, 43, 10], [122, -25, 14], [136, -26, 15], [-114, 37, 10], [-107, 29, 9], [19, -24, 11], [-69, -24, 7], [-68, -44, 7],
  ],
  '#f4f8ff': [[0, 90, 32], [-42, 77, 14], [-45, 68, 12], [0, -90, 60], [0, -90, 45]],
};

export function globe(x, y, radius, { lon = 0, lat = 15, tilt = 0, light = -2.4, night = 0.35, lit = 0.8, sea = '#1f6fd0', land = '#58ad5c' } = {}) {
  coarseLand ??= feature(atlas('110m'), atlas('110m').objects.land);
  const projection = geoOrthographic().rotate([-lon, -lat, -tilt]).translate([x, y]).scale(Math.max(radius, 0.01));
  circle(x, y, radius * 1.12, { fill: radial(x, y, radius * 1.12, [[0.88, alpha('#7cc4ff', 0.55)], [1, alpha('#7cc4ff', 0)]]) });
  circle(x, y, radius, sea);
  group({ clip: path(outlineIn(projection, coarseLand), land) }, () => {
    for (const [color, spots] of Object.entries(TINTS)) {
      for (const [east, north, degrees] of spots) {
        const [spotX, spotY] = projection([east, north]);
        const facing = Math.cos(geoDistance([east, north], [lon, lat]));
        const size = radius * Math.sin((degrees * Math.PI) / 180);
        // Towards the rim a spot is seen at a slant, and beyond it the spot fades.
        group({ x: spotX, y: spotY, rotate: Math.atan2(spotY - y, spotX - x), alpha: 1 + (facing * 80) / degrees }, () => {
          ctx.scale(Math.max(facing, 0.3), 1);
          circle(0, 0, size, { fill: radial(0, 0, size, [[0.3, alpha(color, 0.9)], [0.7, alpha(color, 0.35)], [1, alpha(color, 0)]]) });
        });
      }
    }
  });
  sphereShade(x, y, radius, { light, night, lit });
  const faces = (place) => geoDistance(place, [lon, lat]) < Math.PI / 2;
  return {
    at: (east, north) => (faces([east, north]) ? projection([east, north]) : null),
    route: (from, to) => Array.from({ length: 65 }, (_, at) => geoInterpolate(from, to)(at / 64)).filter(faces).map(projection),
  };
}
