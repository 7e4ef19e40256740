// The package's entry would bring its proxies and their libraries, and has no way to add to a profile.
import { wrapCommandWithSandboxMacOS } from '@anthropic-ai/sandbox-runtime/dist/sandbox/macos-sandbox-utils.js';
import { parseScript } from '../shell-words.js';

export interface Reach {
  readable: string[];
  writable: string[];
  network: boolean;
}

const within = (folder: string, names: string): string[] => names.split(' ').map((name) => `${folder}/${name}`);

/** Programs, fonts and certificates. Not all of `/System`: the user's files lie under `/System/Volumes/Data` too. */
const SYSTEM = [
  ...within('', 'bin sbin Applications'),
  ...['/usr', '/usr/local', '/opt/homebrew'].flatMap((prefix) =>
    within(prefix, 'bin sbin lib libexec share include opt Cellar Frameworks'),
  ),
  ...['/usr/local/etc', '/opt/homebrew/etc'].flatMap((prefix) => within(prefix, 'ca-certificates fonts openssl@3')),
  ...within('/System', 'Library Cryptexes Volumes/Preboot'),
  ...within('/Library', 'Apple Developer Fonts Frameworks Java'),
  ...within('/private/etc', 'localtime protocols services ssl'),
  ...within('/private/var', 'db/timezone db/xcode_select_link select'),
  ...within('/dev', 'autofs_nowait random urandom zero'),
];
const DEVICES = within('/dev', 'null fd stdin stdout stderr dtracehelper');
const RESOLVER = within('/private', 'etc/hosts etc/resolv.conf var/run/resolv.conf');
const NAME_SERVICES = ['SystemConfiguration.DNSConfiguration', 'SystemConfiguration.configd', 'dnssd.service'];

/** The rules by which macOS confines a command: sandbox-runtime's, and then ours. The last that fits counts. */
export function profileFor({ readable, writable, network }: Reach): string {
  const line = wrapCommandWithSandboxMacOS({
    command: 'true',
    binShell: '/bin/sh',
    readConfig: {
      denyOnly: ['/'],
      allowWithinDeny: [...SYSTEM, ...DEVICES, ...(network ? RESOLVER : []), ...readable, ...writable],
    },
    writeConfig: { allowOnly: [...DEVICES, ...writable], denyWithinAllow: [] },
    // Unrestricted, the network would take in the sockets of Docker and of the SSH agent.
    needsNetworkRestriction: true,
    ...(network && {
      allowLocalBinding: true,
      allowUnixSockets: ['/private/var/run/mDNSResponder'],
      allowMachLookup: [...NAME_SERVICES, 'trustd.agent'].map((name) => `com.apple.${name}`),
    }),
  });
  const [words = []] = parseScript(line).commands;
  return [
    words[words.indexOf('-p') + 1],
    // `(deny default)` leaves this open, and with it the variables of the user's other processes: the API key, for one.
    '(deny process-info*)',
    '(allow process-info* (target self))',
    '(allow process-info* (target same-sandbox))',
    // These are links into `/private`.
    `(allow file-read-metadata ${exactly(['/etc', '/tmp', '/var'])})`,
    // The runner reads these folders, so none may be swapped for a link.
    `(deny file-write-unlink ${exactly(writable)})`,
    ...(network ? ['(allow network-outbound (remote ip "*:*"))'] : []),
  ].join('\n');
}

function exactly(paths: string[]): string {
  return paths.map((path) => `(literal ${JSON.stringify(path)})`).join(' ');
}
