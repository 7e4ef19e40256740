// Installs the packages of script-to-animation's renderer for its tests. They are no devDependencies, because unpdf
// names an older @napi-rs/canvas as its peer.
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';

const project = join(import.meta.dirname, '..');
const folder = join(project, 'node_modules/.cache/video-kit');

cpSync(join(project, 'workspaces/script-to-animation/stages/03-build/kit/package.json'), join(folder, 'package.json'));
const flags = ['--no-package-lock', '--ignore-scripts', '--no-audit', '--no-fund'];
execFileSync('npm', ['install', '--prefix', folder, ...flags], { stdio: 'inherit' });
