import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { mapKeys } from 'es-toolkit/object';
import type { Environment } from '../tool-runtime.js';

/** How this machine reaches package registries, without any password or token. */
interface NetworkRoute {
  variables: Record<string, string>;
  /** Certificates that the variables name. */
  files: string[];
  /** The variables from which a password was taken. */
  stripped: string[];
}

const ADDRESS =
  /^(?:(?:https?|all|no)_proxy|npm_config_(?:(?:@[\w.-]+:)?registry|(?:https_|no)?proxy|strict_ssl)|PIP_(?:(?:EXTRA_)?INDEX_URL|TRUSTED_HOST)|UV_(?:INDEX_URL|DEFAULT_INDEX)|GOPROXY|COREPACK_NPM_REGISTRY)$/i;
const CERTIFICATE =
  /^(?:NODE_EXTRA_CA_CERTS|SSL_CERT_FILE|(?:CURL|REQUESTS)_CA_BUNDLE|PIP_CERT|GIT_SSL_CAINFO|npm_config_cafile)$/i;
const SYSTEM_CERTIFICATES = ['/etc/ssl/certs/ca-certificates.crt', '/etc/pki/tls/certs/ca-bundle.crt'];

export function routeOf(environment: Environment): NetworkRoute {
  const own = mapKeys(environment, (_, name) => name.replace(/^npm_config_.*/i, (found) => found.toLowerCase()));
  const system = SYSTEM_CERTIFICATES.find((path) => existsSync(path));
  const npmFiles = [
    own.npm_config_globalconfig ?? join(dirname(dirname(process.execPath)), 'etc/npmrc'),
    own.npm_config_userconfig ?? join(own.HOME ?? '/', '.npmrc'),
  ];
  // Node and pip trust only their own certificates unless they are told of the system's.
  const all = {
    NODE_EXTRA_CA_CERTS: system,
    PIP_CERT: system,
    ...Object.fromEntries(npmFiles.flatMap(npmSettings)),
    ...own,
  };
  const route: NetworkRoute = { variables: {}, files: [], stripped: [] };
  for (const [name, value] of Object.entries(all)) {
    if (value && ADDRESS.test(name)) {
      route.variables[name] = value.replace(/(^|\/\/)[^/\s]*@/g, '$1').replace(/\?\S*/g, '');
      if (route.variables[name] !== value) route.stripped.push(name);
    } else if (value && CERTIFICATE.test(name) && isPublic(value)) {
      route.variables[name] = value;
      route.files.push(value);
    }
  }
  return { ...route, files: [...new Set(route.files)] };
}

function textAt(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/** Whether a certificate's file can be read and holds no private key. */
function isPublic(path: string): boolean {
  return path.startsWith('/') && textAt(path)?.includes('PRIVATE KEY') === false;
}

/** An `.npmrc` as variables. The file also holds tokens, so `routeOf` passes on only the variables that it knows. */
function npmSettings(path: string): [string, string][] {
  const lines = textAt(path)?.matchAll(/^[ \t]*([@\w:.-]+)[ \t]*=[ \t]*["']?([^\s"']+)/gm) ?? [];
  return [...lines].map(([, key = '', value = '']) => [
    `npm_config_${key.startsWith('@') ? key : key.replaceAll('-', '_')}`,
    value,
  ]);
}
