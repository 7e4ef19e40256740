import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { PROJECT } from '../support/project.js';

/** Where `node scripts/install-video-kit.js` puts the kit's real packages. */
export const KIT_MODULES = join(PROJECT, 'node_modules/.cache/video-kit/node_modules');

export const CAN_RENDER =
  process.env.ICM_TEST_SANDBOX === 'required' ||
  (existsSync(KIT_MODULES) && spawnSync('ffmpeg', ['-version']).status === 0);

/** Serves those packages on loopback, so that the stage's own `npm install` can run. Gives an `.npmrc`. */
export async function startRegistry() {
  const server = createServer((request, response) => {
    const [, name, tarball] = /^\/(.*?)(\.tgz)?$/.exec(decodeURIComponent(request.url));
    const folder = join(KIT_MODULES, name);
    if (!existsSync(join(folder, 'package.json'))) return response.writeHead(404).end('{}');
    if (tarball)
      return response.end(execFileSync('tar', ['-c', '-C', dirname(folder), basename(folder)], { maxBuffer: Infinity }));
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const versions = { [manifest.version]: { ...manifest, dist: { tarball: `${url}/${name}.tgz` } } };
    response.end(JSON.stringify({ name, 'dist-tags': { latest: manifest.version }, versions }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => void server.close());
  return `registry=${url}\nupdate-notifier=false\n`;
}
