// The `branches` and `paths` filters of `push` and `pull_request`.
export const FILTERS = ['branches', 'branches-ignore', 'paths', 'paths-ignore'];

const WILDCARDS = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*' };
const FILES_READ = 300;

// Unlike in a glob, `?` and `+` repeat the character before them.
function matches(pattern, text) {
  const source = pattern.replace(/\*\*\/|\*\*?|[.(){}|^$]/g, (part) => WILDCARDS[part] ?? `\\${part}`);
  return new RegExp(`^${source}$`).test(text);
}

/** The last pattern that matches decides. */
function listed(patterns, text) {
  return patterns.findLast((pattern) => matches(pattern.replace(/^!/, ''), text))?.startsWith('!') === false;
}

export function passesFilters(filters, { branch, changed }) {
  const passes = (kind, texts) => {
    const [wanted, ignored] = [filters[kind], filters[`${kind}-ignore`]];
    if (!wanted && !ignored) return true;
    return texts().some((text) => (wanted ? listed(wanted, text) : !listed(ignored, text)));
  };
  return passes('branches', () => [branch]) && passes('paths', () => changed().slice(0, FILES_READ));
}
