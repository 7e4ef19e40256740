import { spawnSync } from 'node:child_process';
import { homedir } from 'node:os';
import { join } from 'node:path';

const works = spawnSync('bwrap', ['--unshare-all', '--ro-bind', '/', '/', '--proc', '/proc', 'true']).status === 0;

/** For `test.skipIf(!HAS_SANDBOX)`. `.ci/run` sets the variable, so that there a missing sandbox fails the tests. */
export const HAS_SANDBOX = works || process.env.ICM_TEST_SANDBOX === 'required';

if (!HAS_SANDBOX) console.warn('bubblewrap does not work here, so the tests that need a sandbox are skipped.');

const ROUTE = /^(?:(?:https?|all|no)_proxy|npm_config_registry|NODE_EXTRA_CA_CERTS|SSL_CERT_FILE)$/i;

/** How this machine reaches its package registry. Add it to the environment of a job whose `prepare` installs. */
export const NETWORK = {
  NPM_CONFIG_USERCONFIG: process.env.npm_config_userconfig ?? join(homedir(), '.npmrc'),
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => ROUTE.test(name))),
};
