import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createQueue } from './actions/queue.js';
import { installAction } from './actions/runner.js';
import { startServer } from './api/server.js';
import { inspect } from './inspect.js';
import { createPerson } from './people.js';
import { createSite, issueToken } from './site/site.js';

export { runAction } from './actions/runner.js';
export { inSequence } from './api/server.js';

/** GitHub on loopback: the repository acme/studio, its REST API, its people and its workflow runs. */
export async function startGitHub(options) {
  const { files = {}, action, directory, defaultBranch = 'main', secrets = {}, vars = {}, env = {}, onLog } = options;
  const scratch = mkdtempSync(join(tmpdir(), 'github-'));
  const site = createSite({ directory: directory ?? join(scratch, 'studio.git'), defaultBranch, files });
  const server = await startServer(site, options);
  const permissions = { contents: 'write', issues: 'write', 'pull-requests': 'write' };
  let installed;

  const github = {
    ...inspect(site),
    directory: site.git.directory,
    serverUrl: site.serverUrl,
    apiUrl: site.apiUrl,
    graphqlUrl: site.graphqlUrl,
    appPermissions: permissions,
    appToken: issueToken(site, { login: 'icm-app[bot]', kind: 'app', permissions }),
    settings: site.settings,
    secrets: { ...secrets },
    vars: { ...vars },
    requests: server.requests,
    violations: site.violations,
    intercept: server.intercept,
    person: (login, role) => createPerson(site, login, role),
    advance: (seconds) => void (site.skew += seconds * 1000),
    settle: () => queue.settle(),
    queued: () => queue.queued(),
    run: (...runs) => queue.run(...runs),
    drop: (run) => queue.drop(run),
    rerun: (job) => queue.rerun(job),
    redeliver: (job) => queue.redeliver(job),
    get running() {
      return queue.running();
    },
    async close() {
      await queue.close();
      await server.close();
      rmSync(scratch, { recursive: true, force: true });
    },
  };

  const queue = createQueue(site, () => ({
    action: (installed ??= installAction(action, join(scratch, 'action'))),
    secrets: { ...github.secrets },
    vars: { ...github.vars },
    env,
    onLog,
    nodeFlags: options.nodeFlags,
  }));
  return github;
}
