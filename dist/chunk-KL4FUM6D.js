import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  launchersIn,
  ownPrograms
} from "./chunk-YRLZTAII.js";
import {
  mapKeys
} from "./chunk-45Z33G5B.js";
import {
  Unavailable
} from "./chunk-2GIJYSPR.js";

// src/tools/sandbox/confinement.ts
import { join } from "node:path";
var UNCONFINED = "ICM_UNCONFINED";
var BASE_VARIABLES = {
  LANG: "C.UTF-8",
  TERM: "dumb",
  SHELL: "/bin/bash",
  USER: "stage",
  LOGNAME: "stage",
  NO_COLOR: "1",
  CI: "true",
  npm_config_update_notifier: "false"
};
function noSandbox(why, cure) {
  return new Unavailable(
    `This stage runs commands, which needs a sandbox, and ${why}.`,
    `${cure}, or on GitHub use \`runs-on: ubuntu-latest\` with no \`container\`. If you trust the workspace and all that it reads, the variable \`${UNCONFINED}=1\` runs commands with no sandbox.`
  );
}
function inPlace([command = "", ...args], { scratch, folder, variables }, machine) {
  const places = {
    HOME: join(scratch, "home"),
    TMPDIR: join(scratch, "tmp"),
    PATH: `${launchersIn(scratch, ownPrograms())}:${machine.PATH}`
  };
  const env = { ...BASE_VARIABLES, ...machine, ...places, ...variables };
  return { command, args, env, cwd: join(scratch, "repository", folder) };
}

// src/tools/sandbox/network.ts
import { existsSync, readFileSync } from "node:fs";
import { dirname, join as join2 } from "node:path";
var ADDRESS = /^(?:(?:https?|all|no)_proxy|npm_config_(?:(?:@[\w.-]+:)?registry|(?:https_|no)?proxy|strict_ssl)|PIP_(?:(?:EXTRA_)?INDEX_URL|TRUSTED_HOST)|UV_(?:INDEX_URL|DEFAULT_INDEX)|GOPROXY|COREPACK_NPM_REGISTRY)$/i;
var CERTIFICATE = /^(?:NODE_EXTRA_CA_CERTS|SSL_CERT_FILE|(?:CURL|REQUESTS)_CA_BUNDLE|PIP_CERT|GIT_SSL_CAINFO|npm_config_cafile)$/i;
var SYSTEM_CERTIFICATES = ["/etc/ssl/certs/ca-certificates.crt", "/etc/pki/tls/certs/ca-bundle.crt"];
function routeOf(environment) {
  const own = mapKeys(environment, (_, name) => name.replace(/^npm_config_.*/i, (found) => found.toLowerCase()));
  const system = SYSTEM_CERTIFICATES.find((path) => existsSync(path));
  const npmFiles = [
    own.npm_config_globalconfig ?? join2(dirname(dirname(process.execPath)), "etc/npmrc"),
    own.npm_config_userconfig ?? join2(own.HOME ?? "/", ".npmrc")
  ];
  const all = {
    NODE_EXTRA_CA_CERTS: system,
    PIP_CERT: system,
    ...Object.fromEntries(npmFiles.flatMap(npmSettings)),
    ...own
  };
  const route = { variables: {}, files: [], stripped: [] };
  for (const [name, value] of Object.entries(all)) {
    if (value && ADDRESS.test(name)) {
      route.variables[name] = value.replace(/(^|\/\/)[^/\s]*@/g, "$1").replace(/\?\S*/g, "");
      if (route.variables[name] !== value) route.stripped.push(name);
    } else if (value && CERTIFICATE.test(name) && isPublic(value)) {
      route.variables[name] = value;
      route.files.push(value);
    }
  }
  return { ...route, files: [...new Set(route.files)] };
}
function textAt(path) {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return void 0;
  }
}
function isPublic(path) {
  return path.startsWith("/") && textAt(path)?.includes("PRIVATE KEY") === false;
}
function npmSettings(path) {
  const lines = textAt(path)?.matchAll(/^[ \t]*([@\w:.-]+)[ \t]*=[ \t]*["']?([^\s"']+)/gm) ?? [];
  return [...lines].map(([, key = "", value = ""]) => [
    `npm_config_${key.startsWith("@") ? key : key.replaceAll("-", "_")}`,
    value
  ]);
}

// src/tools/sandbox/scratch.ts
import { execFile, spawn } from "node:child_process";
import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync
} from "node:fs";
import { tmpdir } from "node:os";
import { join as join3 } from "node:path";
import { promisify } from "node:util";
var WRITABLE_FOLDERS = ["repository", "home", "tmp"];
var REMOVED_AT_ONCE = 1e3;
var execute = promisify(execFile);
var SYSTEM = { env: { PATH: "/usr/bin:/bin" } };
var GIVE_BACK_RIGHTS = "( -type d ! -perm -700 -o -type f ! -perm -600 ) -exec chmod u+rwX {} ;".split(" ");
function stampOf(status) {
  return status && `${status.ino},${status.size},${status.ctimeMs}`;
}
var Scratch = class _Scratch {
  root = realpathSync(mkdtempSync(join3(tmpdir(), "icm-")));
  folder = join3(this.root, "kept");
  /** The files of the repository that the runner has written or kept, by path. */
  laid = /* @__PURE__ */ new Map();
  /** The stamps of files that a shell command left and that were not kept, so that each is reported once. */
  strays = /* @__PURE__ */ new Map();
  /**
   * The file system's time when the folder was last lent. That clock is coarse, so an unchanged stamp from the same
   * tick proves nothing.
   */
  lentAt = 0;
  constructor() {
    for (const name of WRITABLE_FOLDERS) mkdirSync(join3(this.folder, name), { recursive: true });
  }
  get isNew() {
    return this.laid.size === 0;
  }
  /** Gives the path for a shell command. Nothing else may touch the folder until it is taken back. */
  lend() {
    const clock = join3(this.root, "clock");
    writeFileSync(clock, "now");
    this.lentAt = lstatSync(clock).ctimeMs;
    return this.moveTo("lent");
  }
  async takeBack() {
    this.moveTo("kept");
    if (process.getuid?.() !== 0) await execute("find", [this.folder, ...GIVE_BACK_RIGHTS], SYSTEM);
  }
  /** A new scratch folder with the same files, and all that shell commands have installed. */
  async copy() {
    const copy = new _Scratch();
    await execute("cp", ["-a", `${this.folder}/.`, copy.folder], SYSTEM);
    for (const [path, file] of this.laid)
      copy.laid.set(path, { ...file, stamp: file.stamp === this.stampAt(path) ? copy.stampAt(path) : void 0 });
    for (const path of this.strays.keys()) copy.strays.set(path, copy.stampAt(path));
    return copy;
  }
  async remove() {
    await this.takeBack();
    if (this.laid.size <= REMOVED_AT_ONCE) rmSync(this.root, { recursive: true, force: true });
    else
      spawn("rm", ["-rf", this.root], { ...SYSTEM, detached: true, stdio: "ignore" }).on("error", () => void 0).unref();
  }
  moveTo(name) {
    renameSync(this.folder, join3(this.root, name));
    return this.folder = join3(this.root, name);
  }
  onDisk(path) {
    return `${this.folder}/repository/${path}`;
  }
  statusOf(path) {
    try {
      return lstatSync(this.onDisk(path), { throwIfNoEntry: false });
    } catch {
      return void 0;
    }
  }
  stampAt(path) {
    return stampOf(this.statusOf(path));
  }
};

export {
  UNCONFINED,
  BASE_VARIABLES,
  noSandbox,
  inPlace,
  routeOf,
  WRITABLE_FOLDERS,
  stampOf,
  Scratch
};
