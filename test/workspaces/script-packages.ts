import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { PROJECT } from '../support/project.js';

// Remotion's licence keeps it out of this project. These stand for the few names that the kit and its patterns use.
const STAND_INS = {
  remotion: {
    'package.json': '{ "name": "remotion", "version": "4.0.0" }',
    'index.d.ts': `
      type Box<Props = object> = (props: Props & { children?: unknown }) => null;
      type Curve = (input: number) => number;
      type Options = { easing?: Curve; extrapolateLeft?: 'clamp'; extrapolateRight?: 'clamp' };
      export const AbsoluteFill: Box<{ style?: object }>;
      export const Html5Audio: Box<{ src: string }>;
      export const Series: Box & { Sequence: Box<{ key?: number; name?: string; durationInFrames: number }> };
      export const Composition: Box<
        { id: string; component: () => unknown } & Record<'width' | 'height' | 'fps' | 'durationInFrames', number>
      >;
      export const Easing: { cubic: Curve; inOut(curve: Curve): Curve };
      export function interpolate(input: number, from: number[], to: number[], options?: Options): number;
      export function interpolateColors(input: number, from: number[], to: string[]): string;
      export function registerRoot(root: () => unknown): void;
      export function staticFile(path: string): string;
      export function useCurrentFrame(): number;`,
    'index.js': `
      exports.Easing = { cubic: (t) => t, inOut: (curve) => curve };
      exports.interpolateColors = (input, [, end], [from, to]) => (input < end ? from : to);
      exports.interpolate = (input, [start, end], [from, to], { extrapolateLeft } = {}) => {
        if (!(start < end)) throw new Error('the input range must increase');
        const part = (input - start) / (end - start);
        return from + (to - from) * (extrapolateLeft ? Math.max(0, Math.min(1, part)) : part);
      };`,
  },
  '@types/react': {
    'package.json': '{ "name": "@types/react", "version": "19.0.0" }',
    'jsx-runtime.d.ts': `
      export namespace JSX {
        type Element = object;
        type IntrinsicElements = Record<'div' | 'svg' | 'g' | 'rect' | 'circle' | 'line' | 'text', Record<string, unknown>>;
      }`,
  },
};

/** Lays out what the build stage's `prepare` installs: the real TypeScript, and the stand-ins. */
export function installPackages(modules) {
  const unused = /_tsc|tsserver|lib\/[a-z-]+\/|\/bin$/;
  const typescript = join(PROJECT, 'node_modules/typescript');
  const filter = (path) => !unused.test(path.slice(typescript.length));
  cpSync(typescript, join(modules, 'typescript'), { recursive: true, dereference: true, filter });
  for (const [name, files] of Object.entries(STAND_INS)) {
    mkdirSync(join(modules, name), { recursive: true });
    for (const [file, text] of Object.entries(files)) writeFileSync(join(modules, name, file), text);
  }
}

/** Serves the same packages on loopback, so that the stage's own `npm install` can run. Gives an `.npmrc`. */
export async function startRegistry() {
  const modules = mkdtempSync(join(tmpdir(), 'icm-registry-'));
  installPackages(modules);
  const server = createServer((request, response) => {
    const [, name, tarball] = /^\/(.*?)(\.tgz)?$/.exec(decodeURIComponent(request.url));
    if (name !== 'typescript' && !STAND_INS[name]) return response.writeHead(404).end('{}');
    if (tarball) {
      const [parent, folder] = [join(modules, name, '..'), name.split('/').at(-1)];
      return response.end(execFileSync('tar', ['-c', '-C', parent, folder], { maxBuffer: Infinity }));
    }
    const { version } = JSON.parse(readFileSync(join(modules, name, 'package.json'), 'utf8'));
    const versions = { [version]: { name, version, dist: { tarball: `${url}/${name}.tgz` } } };
    response.end(JSON.stringify({ name, 'dist-tags': { latest: version }, versions }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => {
    server.close();
    rmSync(modules, { recursive: true });
  });
  return `registry=${url}\nupdate-notifier=false\n`;
}
