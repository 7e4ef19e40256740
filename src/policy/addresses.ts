// Where a stage with `access: open` may connect.
import ipaddr from 'ipaddr.js';
import { isAddress, isLocalName, listingOf, parseHost, shownHost } from './hosts.js';

/** `private` is a network of the owner's. `special` is the machine itself, its cloud's own services, or no host at all. */
type AddressKind = 'public' | 'private' | 'special';

const PRIVATE = ['private', 'uniqueLocal', 'carrierGradeNat'];
/** Where clouds tell a machine its credentials, outside the link-local range. Azure's is on every hosted runner. */
const METADATA = ['168.63.129.16/32', '100.100.100.200/32', 'fd00:ec2::/32', 'fd20:ce::254/128'];

/**
 * Why a connection to `host:port` is refused, with the cure, or undefined if it may be made. `addresses` are those that
 * the name resolves to, and `own` those of the machine. Ask first with neither: a lookup can itself carry a secret away.
 */
export function whyUnreachable(
  authority: string,
  hosts: string[],
  addresses: string[] = [],
  own: string[] = [],
): string | undefined {
  const { host, port } = parseHost(authority) ?? {};
  if (!host || !port || host.startsWith('*')) return 'A connection was refused, as it named no valid host.';
  const listing = listingOf(hosts, { host, port });
  if (listing === 'exact') return undefined;
  const refused = `The connection to \`${shownHost({ host, port })}\` was refused`;
  const where = '`hosts` in the workflow, or `--hosts` in a terminal';
  if (hosts.length > 0 && !listing)
    return `${refused}, as it is not listed. If the stage needs it, add it to ${where}.`;

  const kinds = (isAddress(host) ? [host.replace(/[[\]]/g, '')] : addresses).map((one) => kindOf(one, own));
  // Others may be able to make a name under a wildcard, and to point it at the machine itself.
  const isFine = listing ? !kinds.includes('special') : !isLocalName(host) && kinds.every((kind) => kind === 'public');
  if (isFine) return undefined;
  return `${refused}, as its address is not public. If the stage needs it, name it in ${where}, beside every other host that it needs.`;
}

function kindOf(text: string, own: string[]): AddressKind {
  if (!ipaddr.isValid(text)) return 'special';
  const address = ipaddr.process(text);
  const within = (range: string): boolean =>
    range.includes(':') === (address.kind() === 'ipv6') && address.match(ipaddr.parseCIDR(range));
  const isOwn = own.some((one) => ipaddr.isValid(one) && ipaddr.process(one).toString() === address.toString());
  if (isOwn || METADATA.some(within)) return 'special';
  // On a network with only IPv6, a gateway passes these on to the IPv4 address in their last four bytes.
  if (within('64:ff9b::/96')) return kindOf(address.toByteArray().slice(-4).join('.'), own);
  if (PRIVATE.includes(address.range())) return 'private';
  return address.range() === 'unicast' && (address.kind() === 'ipv4' || within('2000::/3')) ? 'public' : 'special';
}
