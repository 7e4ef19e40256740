// Real coastlines, from Natural Earth.
import { Path2D } from '@napi-rs/canvas';
import { geoCircle, geoInterpolate, geoMercator, geoNaturalEarth1, geoOrthographic, geoPath, geoDistance } from 'd3-geo';
import { feature, mesh } from 'topojson-client';
import { data } from './data.mjs';
import { alpha } from './maths.mjs';
import { circle, group, path, radial } from './shapes.mjs';
import { sphereShade } from './things.mjs';
import { H, SAFE, W } from './surface.mjs';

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

// Rough circles, as longitude, latitude and radius, that tint the land with its deserts and its ice. Layers soften their edges.
const layered = (places) =>
  places.flatMap(([east, north, size]) => [1.15, 1, 0.85, 0.7].map((part) => geoCircle().center([east, north]).radius(size * part).precision(15)()));
const DESERTS = layered([[-2, 23, 13], [20, 23, 14], [46, 24, 12], [62, 36, 11], [95, 41, 12], [132, -25, 13], [-110, 33, 9], [20, -24, 8]]);
const ICE = layered([[0, 90, 21], [-42, 72, 13], [0, -90, 29]]);

export function globe(x, y, radius, { lon = 0, lat = 15, tilt = 0, light = -2.4, night = 0.35, lit = 0.8, sea = '#1f6fd0', land = '#58ad5c' } = {}) {
  coarseLand ??= feature(atlas('110m'), atlas('110m').objects.land);
  const projection = geoOrthographic().rotate([-lon, -lat, -tilt]).translate([x, y]).scale(Math.max(radius, 0.01));
  circle(x, y, radius * 1.12, { fill: radial(x, y, radius * 1.12, [[0.88, alpha('#7cc4ff', 0.55)], [1, alpha('#7cc4ff', 0)]]) });
  circle(x, y, radius, sea);
  group({ clip: path(outlineIn(projection, coarseLand), land) }, () => {
    for (const patch of DESERTS) path(outlineIn(projection, patch), alpha('#dcc48a', 0.3));
    for (const patch of ICE) path(outlineIn(projection, patch), alpha('#f4f8ff', 0.5));
  });
  sphereShade(x, y, radius, { light, night, lit });
  const faces = (place) => geoDistance(place, [lon, lat]) < Math.PI / 2;
  return {
    at: (east, north) => (faces([east, north]) ? projection([east, north]) : null),
    route: (from, to) => Array.from({ length: 65 }, (_, at) => geoInterpolate(from, to)(at / 64)).filter(faces).map(projection),
  };
}
