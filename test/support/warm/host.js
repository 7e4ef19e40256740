// A process that runs the bundle once for each message, and between calls undoes what a process's end would undo.
import { Buffer } from 'node:buffer';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { Readable } from 'node:stream';
import timers from 'node:timers';

const requireBuiltin = createRequire(import.meta.url);
const bundle = requireBuiltin(process.argv[2]);
const END_OF_CALL = Buffer.from([Number(process.argv[3])]);
/** Node's exit status when a top-level `await` never settles. */
const UNSETTLED = 13;

/** Gives the function that removes every listener which was added in the meantime. */
function markListeners(emitter) {
  const before = new Map(emitter.eventNames().map((name) => [name, emitter.rawListeners(name)]));
  return () => {
    for (const name of emitter.eventNames()) {
      const added = emitter.rawListeners(name).filter((listener) => !before.get(name)?.includes(listener));
      for (const listener of added) emitter.off(name, listener);
    }
  };
}

function enter({ argv, cwd, env, input }) {
  for (const name of Object.keys(process.env)) delete process.env[name];
  for (const [name, value] of Object.entries(env)) process.env[name] = value;
  process.chdir(cwd);
  process.argv = [process.execPath, ...argv];
  process.exitCode = undefined;
  const stdin = Readable.from([Buffer.from(input)], { objectMode: false });
  Object.defineProperty(process, 'stdin', { value: stdin, configurable: true });
}

process.on('message', async (call) => {
  enter(call);
  const restorers = [process, process.stdout, process.stderr].map(markListeners);
  const started = [];
  const tracked =
    (start) =>
    (...args) => {
      started.push(start(...args));
      return started.at(-1);
    };
  let settled = false;

  // A call ends when a process would: once nothing is left that Node waits for.
  process.channel.unref();
  process.once('beforeExit', () => {
    const code = process.exitCode ?? (settled ? 0 : UNSETTLED);
    process.emit('exit', code);
    for (const restore of restorers) restore();
    for (const timer of started) timers.clearTimeout(timer);
    if (!process.connected) return;
    process.chdir('/');
    process.channel.ref();
    for (const stream of [process.stdout, process.stderr]) stream.write(END_OF_CALL);
    process.send(code);
  });

  const [setTimeout, setInterval] = [timers.setTimeout, timers.setInterval].map(tracked);
  await bundle(basename(call.argv[0]), { requireBuiltin, setTimeout, setInterval });
  settled = true;
});
