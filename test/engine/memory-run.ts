// A run on a host that lives in memory. It takes milliseconds a job, so it is for the order of commands, not for GitHub.
import { hashOf } from '../../src/files/content.js';
import { advance } from '../../src/engine/advance.js';
import { readRun } from '../../src/engine/read-run.js';
import { staleMark } from '../../src/run/stale.js';
import { Problem } from '../../src/problem.js';
import { NOTHING_SPENT } from '../../src/model/cost.js';
import { memoryFiles } from '../support/memory-files.js';

const changedIn = (from, to) => Object.keys({ ...from, ...to }).filter((path) => from[path] !== to[path]);

export function memoryRun(files) {
  const blobs = new Map();
  let serial = 0;
  const run = {
    base: {},
    open: true,
    /** By name: `{ head, start, files }`. */
    branches: new Map(),
    pulls: [],
    /** What was asked for on the issue. */
    wishes: [],
    /** `{ stage, prompt }` for each reply that was paid for. Each costs a dollar. */
    calls: [],
    /** For the next replies: `fail` before or after they are `paid` for, or a `verdict`. */
    script: [],
    phase: undefined,
  };

  function changed(files, changes) {
    const result = { ...files };
    for (const [path, content] of changes) {
      if (content === null) Reflect.deleteProperty(result, path);
      else blobs.set(hashOf(content), Buffer.from((result[path] = Buffer.from(content).toString())));
    }
    return result;
  }

  const openPull = (name) => run.pulls.find((pull) => pull.name === name && pull.state === 'open');

  function commit(name, changes, branch = run.branches.get(name)) {
    const head = `commit-${++serial}`;
    run.branches.set(name, { start: branch.start, files: changed(branch.files, changes), head });
    Object.assign(openPull(name) ?? {}, { head });
  }

  function branchAt(name) {
    const { head, start, files } = run.branches.get(name);
    return { name, head, files: memoryFiles(files), changed: async () => changedIn(start, files) };
  }

  function merge(pull) {
    const branch = run.branches.get(pull.name);
    const { start, files } = branch;
    const paths = changedIn(start, files);
    const conflicts = paths.filter((path) => ![start[path], files[path]].includes(run.base[path]));
    if (conflicts.length > 0) throw new Error(`Conflicts in ${conflicts.join(', ')}`);
    run.base = changed(
      run.base,
      paths.map((path) => [path, files[path] ?? null]),
    );
    pull.state = 'merged';
  }

  const host = {
    look: async () => ({
      repository: 'root',
      ticket: {
        prefix: '1-',
        origin: 'then',
        open: run.open,
        workspace: 'flow',
        topic: 'Why cats purr',
        start: async () => ({ topic: 'Why cats purr', brief: 'For curious children.' }),
      },
      base: memoryFiles(run.base),
      branches: [...run.branches.keys()].map(branchAt),
    }),
    branchName: ({ id }) => id,
    proposalOn: async (name) => structuredClone(run.pulls.findLast((pull) => pull.name === name)),
    feedbackOn: async ({ remarks }) => remarks,
    feedbackSince: async (time) => run.wishes.filter(({ at }) => at >= time),
    recall: async (hash) => blobs.get(hash),
    async createBranch({ id }) {
      if (run.branches.has(id)) throw new Error(`${id} is there already`);
      commit(id, [], { start: run.base, files: run.base });
      return branchAt(id);
    },
    async save({ name }, commits, onBase) {
      if (onBase) commit(name, [], { start: run.base, files: run.base });
      for (const { changes } of commits) commit(name, changes);
      return { saved: true, branch: branchAt(name) };
    },
    rescue: async (_, error) => error,
    async propose(_, { stage: { id: name }, proposed, stale }) {
      if (!openPull(name)) run.pulls.push({ name, number: run.pulls.length + 2, state: 'open', remarks: [] });
      const { head } = run.branches.get(name);
      return structuredClone(Object.assign(openPull(name), { head, turn: proposed.turn, warnsOf: staleMark(stale) }));
    },
    merge: async ({ name }) => merge(openPull(name)),
    withdraw: async ({ name }) => void (openPull(name).state = 'closed'),
    async discard({ name }) {
      run.branches.delete(name);
      Object.assign(openPull(name) ?? {}, { state: 'closed' });
    },
    finish: async () => void (run.open = false),
    setOpen: async (open) => void (run.open = open),
    show: async (_, phase) => void (run.phase = phase),
  };

  /** Does as a dry run does, for money. */
  const model = {
    name: 'claude-haiku-4-5',
    open: ({ prompt, budget, rehearse }) => ({
      async send() {
        const { fail, verdict } = run.script.shift() ?? {};
        const text = [prompt.system, ...prompt.rules, ...prompt.material, ...prompt.task].join('\n');
        if (fail !== 'unpaid') {
          budget.charge({ ...NOTHING_SPENT.usage, calls: 1, input: 1e6 });
          run.calls.push({ stage: /^(Perform|Revise) stage (\S+?)\./m.exec(text).slice(1).join(' '), text });
        }
        if (fail) throw new Problem('The model failed.', 'Wait.');
        const calls = rehearse().map(({ name, input }, at) => ({
          id: String(at),
          name,
          input: { ...input, ...(name === 'write_file' ? { content: `Text ${++serial}.\n` } : verdict && { verdict }) },
        }));
        return { stop: 'tool_use', text: '', calls, sources: [] };
      },
    }),
  };

  const runtime = {
    defaults: { 'max-cost': 1e3, 'max-run-cost': 1e6 },
    grant: new Map(),
    chooseModel: () => model,
    say: () => 0,
  };

  /** The outcome, or the Problem that the job ended in. */
  const job = (request) =>
    advance(host, request, () => runtime).catch((error) => {
      if (error instanceof Problem) return error;
      throw error;
    });

  /** A comment with this order, on the issue or on a pull request. */
  function request(command, pull = undefined) {
    const id = `comment-${++serial}`;
    if (!pull && !['revise', 'resume'].includes(command.kind)) run.wishes = [];
    if (command.kind === 'revise' && command.words)
      (pull?.remarks ?? run.wishes).push({ id, text: command.words, asks: true, at: new Date().toISOString() });
    return { id, command, about: pull && { number: pull.number, isOf: (stage) => stage.id === pull.name } };
  }

  run.base = changed({}, Object.entries(files));
  return Object.assign(run, {
    job,
    request,
    merge,
    openPull,
    say: (kind, more = {}, pull = undefined) => job(request({ kind, ...more }, pull)),
    edit: (name, edits) =>
      name === 'main' ? (run.base = changed(run.base, Object.entries(edits))) : commit(name, Object.entries(edits)),
    state: () => readRun(host, { command: { kind: 'report' } }),
  });
}
