import { posix } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { joinPath } from '../../../files/paths.js';
import { remembered } from '../../../remember.js';
import { OUTPUT } from '../../../workspace/discovery/numbered-folders.js';
import type { Client } from '../api/octokit.js';
import { treeEntryOf, wholeTree, type Tree, type TreeFolder } from './trees.js';

const FOLDERS_AT_ONCE = 100;

/** `unknown` for a file or a link, and wherever GraphQL is absent or gives up. REST is then asked. */
type FolderLookup = TreeFolder | 'nothing' | 'unknown';

const isOutput = (path: string): boolean => posix.basename(path) === OUTPUT;

/**
 * Trees of a large repository, of which only the folders that are asked for are fetched. REST gives either one folder
 * or the whole tree. GraphQL gives many folders by their paths, so the folders that are asked for at one moment share a
 * request.
 */
export function largeTrees(client: Client): (root: string) => Tree {
  const fetchFolder = inBatches(client);
  // The folders that were wanted of one commit will be wanted of the next.
  const usual = new Set<string>();

  return (root) => {
    const known = new Map<string, Promise<FolderLookup>>();
    const byRest = wholeTree(client, root);

    const ask = (path: string): Promise<FolderLookup> => remembered(known, path, () => fetchFolder(`${root}:${path}`));

    /**
     * Fetches a folder together with those on the way to `onward`, but for any `output/`, which may hold thousands of
     * runs.
     */
    function find(path: string, onward: string[]): Promise<FolderLookup> {
      const way = known.has(path) ? [] : [path, ...onward.map((_, end) => joinPath(path, ...onward.slice(0, end)))];
      for (const one of way.length > 0 ? [...way, ...usual] : []) {
        if (isOutput(one)) continue;
        if (usual.size < FOLDERS_AT_ONCE / 2) usual.add(one);
        void ask(one);
      }
      return ask(path);
    }

    async function list(path: string, onward: string[] = []): Promise<TreeFolder> {
      const found = await find(path, onward);
      return typeof found === 'string' ? byRest.list(path) : found;
    }

    return {
      list,
      async entry(folder, name, onward) {
        const run = isOutput(folder) && !known.has(folder) ? await find(joinPath(folder, name), onward) : 'unknown';
        if (run === 'unknown') return (await list(folder, [name, ...onward])).get(name);
        return run === 'nothing' ? undefined : { kind: 'folder', sha: '' };
      },
    };
  };
}

function inBatches(client: Client): (expression: string) => Promise<FolderLookup> {
  let open: string[] | undefined;
  let latest: Promise<FolderLookup[] | undefined> = Promise.resolve([]);
  return (expression) => {
    if (!open || open.length === FOLDERS_AT_ONCE) {
      const batch: string[] = (open = []);
      // Batches take turns, since a search of the whole repository makes many. After one has failed, no more are tried.
      latest = Promise.all([latest, nextTurn()]).then(([earlier]) => {
        if (open === batch) open = undefined;
        return earlier && fetchFolders(client, batch).catch(() => undefined);
      });
    }
    const index = open.push(expression) - 1;
    return latest.then((all) => all?.[index] ?? 'unknown');
  };
}

interface FoldersReply {
  repository: Record<
    string,
    { entries?: { name: string; type: string; mode: number; oid: string; size: number }[] } | null
  >;
}

async function fetchFolders({ octokit, at }: Client, expressions: string[]): Promise<FolderLookup[]> {
  const names = expressions.map((_, index) => `f${index}`);
  const query = `query ($owner: String!, $repo: String!, ${names.map((name) => `$${name}: String!`).join(', ')}) {
    repository(owner: $owner, name: $repo) { ${names.map((name) => `${name}: object(expression: $${name}) { ...folder }`).join(' ')} }
  }
  fragment folder on Tree { entries { name type mode oid size } }`;
  const variables = Object.fromEntries(names.map((name, index) => [name, expressions[index]]));
  const { repository } = await octokit.graphql<FoldersReply>(query, { ...at, ...variables });
  return names.map((name) => {
    const found = repository[name];
    if (!found?.entries) return found === null ? 'nothing' : 'unknown';
    const nodes = found.entries.flatMap(
      ({ name, type, mode, oid, size }) => treeEntryOf(name, type, mode, oid, size) ?? [],
    );
    return new Map(nodes.map((node) => [node.name, node]));
  });
}
