// Reads a profile of macOS's sandbox as far as files, sockets and processes go. Apple does not document the language.
// The behaviour here is what sandbox-runtime's source and other sandboxes' trackers report of the real one.

const LONGEST_STRING = 1025;

function parse(text) {
  const stack = [[]];
  for (const [token] of text.matchAll(/;.*|"(?:[^"\\]|\\.)*"|[()]|[^\s()]+/g)) {
    if (token === '(') stack.push([]);
    else if (token === ')') stack.at(-2).push(stack.pop());
    else if (token.length > LONGEST_STRING) throw new Error('Error reading string');
    else if (token[0] !== ';') stack.at(-1).push(token[0] === '"' ? JSON.parse(token) : token);
  }
  if (stack.length > 1 || stack[0][0].join(' ') !== 'version 1') throw new Error('The profile is not valid');
  return stack[0].slice(1);
}

function fits([kind, ...args], subject) {
  const [value, more] = args;
  const { path, type, ip, port, target, service } = subject;
  switch (kind) {
    case 'literal':
      return path === value;
    case 'subpath':
      return path !== undefined && (value === '/' || `${path}/`.startsWith(`${value}/`));
    case 'regex':
      return path !== undefined && new RegExp(value).test(path);
    case 'vnode-type':
      return type === value;
    case 'target':
      return target === value;
    case 'global-name':
      return service === value;
    case 'xpc-service-name-prefix':
      return type === 'XPC' && service.startsWith(value);
    case 'fcntl-command':
      return args.includes(String(subject.command));
    case 'require-all':
      return args.every((filter) => fits(filter, subject));
    case 'remote':
      return value === 'ip'
        ? ip !== undefined && ['*:*', `${ip}:*`, `${ip}:${port}`].includes(more)
        : fits(more, subject);
    default:
      throw new Error(`unbound variable: ${kind}`);
  }
}

export function readProfile(text) {
  const rules = parse(text).map(([action, ...rest]) => ({
    allows: action === 'allow',
    operations: rest.filter((part) => typeof part === 'string'),
    filters: rest.filter((part) => Array.isArray(part) && part[0] !== 'with'),
  }));
  return {
    paths: rules.flatMap(({ filters }) => filters.flatMap(([kind, path]) => (kind === 'subpath' ? path : []))),
    ports: [...text.matchAll(/\(remote ip "localhost:(\d+)"\)/g)].map(([, port]) => Number(port)),
    /** The last rule that fits counts, but one for the very operation beats a wildcard. */
    allows(operation, subject) {
      const last = (names) =>
        rules.findLast(
          ({ operations, filters }) =>
            operations.some(names) && (filters.length === 0 || filters.some((filter) => fits(filter, subject))),
        );
      const rule =
        last((name) => name === operation) ??
        last((name) => name.endsWith('*') && operation.startsWith(name.slice(0, -1)));
      const escapesDefault = /^(?:process-info|system-fcntl)/.test(operation) || subject.type === 'XPC';
      return (rule ?? last((name) => name === 'default' && !escapesDefault))?.allows ?? true;
    },
  };
}
