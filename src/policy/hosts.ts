// The entries of `hosts`: their one spelling, and what each covers.

/** Where a connection is to go. `host` is in lower case, with no last dot, and in brackets if it is IPv6. */
export interface Destination {
  host: string;
  port: number;
}

/** `host` may begin with `*.`. Without a port, the entry covers every port. */
type HostEntry = Pick<Destination, 'host'> & Partial<Destination>;

/** Endings that no public name has. */
const LOCAL_NAME = /^[^.:]+$|\.(?:localhost|local|localdomain|internal|intranet|corp|home|lan|arpa)$/;

/** Reads `host` or `host:port`. The URL parser gives `127.1`, `0x7f000001` and their like the usual spelling. */
export function parseHost(text: string): HostEntry | undefined {
  const [, star = '', name = '', port] =
    /^(\*\.)?(\[[\da-f:.]+\]|[^\s:/?#@\\%*[\]]+)(?::(\d{1,5}))?$/i.exec(text) ?? [];
  if (!URL.canParse(`http://${name}`) || Number(port) < 1 || Number(port) > 65_535) return undefined;
  const host = new URL(`http://${name}`).hostname.replace(/\.$/, '');
  const isValid = isAddress(host) ? !star : host.length <= 253 && /^[\w-]+(?:\.[\w-]+)*$/.test(host);
  return isValid ? { host: star + host, ...(port && { port: Number(port) }) } : undefined;
}

export function spelledHost({ host, port }: HostEntry): string {
  return port === undefined ? host : `${host}:${port}`;
}

/** Without the port, if that is the web's own. */
export function shownHost({ host, port }: Destination): string {
  return isWebPort(port) ? host : `${host}:${port}`;
}

export function isAddress(host: string): boolean {
  return /^(?:\[.*\]|[\d.]+)$/.test(host);
}

export function isLocalName(host: string): boolean {
  return LOCAL_NAME.test(host);
}

/** How `hosts` covers a destination, if it does. */
export function listingOf(hosts: string[], { host, port }: Destination): 'exact' | 'wildcard' | undefined {
  const names = entriesOf(hosts).flatMap((entry) => ((entry.port ?? port) === port ? entry.host : []));
  if (names.includes(host)) return 'exact';
  return names.some((name) => name.startsWith('*.') && host.endsWith(name.slice(1))) ? 'wildcard' : undefined;
}

/** The domains of those entries that the model's provider could reach. */
export function publicDomains(hosts: string[]): string[] {
  return entriesOf(hosts)
    .filter(({ host, port = 443 }) => isWebPort(port) && !isAddress(host) && !isLocalName(host))
    .map(({ host }) => host.replace(/^\*\./, ''));
}

export function entriesOf(hosts: string[]): HostEntry[] {
  return hosts.flatMap((text) => parseHost(text) ?? []);
}

function isWebPort(port: number): boolean {
  return port === 80 || port === 443;
}
