// Most of a short job's CPU time goes on starting Node and compiling. A warm process has done both already.
import { spawn } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { PassThrough } from 'node:stream';
import { finished } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { inject } from 'vitest';

const HOST = fileURLToPath(new URL('host.js', import.meta.url));
/** A byte that UTF-8 never holds. */
const END_OF_CALL = 0xff;
const STREAMS = ['stdout', 'stderr'];
/** Each call has new classes and closures, so optimised code would only be thrown away. */
const THRIFTY = ['--liftoff-only', '--max-opt=1', '--single-threaded-gc'];

/** The processes that wait for a call, by Node's flags. Each ends when this process does. */
const idle = new Map();

/** Node reads its `NODE_` variables only as it starts. */
export function mayRunWarm(env = {}) {
  const { ICM_TEST_COLD, ICM_TEST_NODE } = process.env;
  return !ICM_TEST_COLD && !ICM_TEST_NODE && !Object.keys(env).some((name) => name.startsWith('NODE_'));
}

function takeHost(flags) {
  const key = JSON.stringify(flags);
  if (!idle.has(key)) idle.set(key, []);
  const args = [...flags, HOST, inject('warmBundle'), String(END_OF_CALL)];
  const pool = idle.get(key);
  let host = pool.pop();
  while (host && !host.connected) host = pool.pop();
  host ??= spawn(process.execPath, args, { env: {}, stdio: ['ignore', 'pipe', 'pipe', 'ipc'] });
  const handles = [host, host.channel, host.stdout, host.stderr];
  for (const handle of handles) handle.ref();

  function release() {
    for (const handle of handles) handle.unref();
    pool.push(host);
  }
  return { host, release };
}

/** The part of a host's output that belongs to the call at hand. */
function outputOfCall(source) {
  const output = new PassThrough();
  const end = () => {
    source.off('data', pass).off('end', end);
    output.end();
  };
  const pass = (chunk) => {
    const isLast = chunk.at(-1) === END_OF_CALL;
    output.write(isLast ? chunk.subarray(0, -1) : chunk);
    if (isLast) end();
  };
  source.on('data', pass).on('end', end);
  return output;
}

/** Stands for `node <flags> <argv>`, where `argv` begins with an entry of dist/. A signal is a real one. */
export function spawnWarm(flags, argv, { cwd, env, input = '' }) {
  const { host, release } = takeHost([...new Set([...THRIFTY, ...flags])]);
  const [stdout, stderr] = STREAMS.map((name) => outputOfCall(host[name]));
  let running = true;
  const kill = (signal) => running && host.kill(signal);
  const child = Object.assign(new EventEmitter(), { pid: host.pid, stdout, stderr, kill });

  async function end(code, signal = null) {
    running = false;
    host.off('message', end).off('close', end);
    await Promise.all([finished(stdout), finished(stderr)]);
    if (host.killed) host.kill('SIGKILL');
    else release();
    child.emit('close', code, signal);
  }
  host.on('message', end).on('close', end);
  // JSON leaves out a variable that is undefined, as `spawn` does.
  host.send({ argv, cwd, env, input });
  return child;
}
