// The package's main module would bring its proxies and their libraries, and offers no way to add to a profile.
import { wrapCommandWithSandboxMacOS } from '@anthropic-ai/sandbox-runtime/dist/sandbox/macos-sandbox-utils.js';
import { parseScript } from '../shell-syntax/shell-words.js';

interface SeatbeltAccess {
  readable: string[];
  writable: string[];
  network: boolean;
  /** Without the network, the one port on loopback that can be reached. */
  proxyPort?: number;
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
  ...within('/Library', 'Apple Developer Fonts Frameworks Java Preferences/com.apple.dt.Xcode.plist'),
  ...within('/private/etc', 'localtime protocols services ssl'),
  ...within('/private/var', 'db/timezone db/xcode_select_link select'),
  ...within('/dev', 'autofs_nowait random urandom zero'),
];
const DEVICES = within('/dev', 'null fd stdin stdout stderr dtracehelper');
const RESOLVER = within('/private', 'etc/hosts etc/resolv.conf var/run/resolv.conf');
const NAME_SERVICES = ['SystemConfiguration.DNSConfiguration', 'SystemConfiguration.configd', 'dnssd.service'];

/**
 * The rules by which macOS confines a shell command: sandbox-runtime's, and then ours. The last rule that fits counts.
 */
export function profileFor({ readable, writable, network, proxyPort }: SeatbeltAccess): string {
  const usesTls = network || proxyPort !== undefined;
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
    allowUnixSockets: [...writable, ...(network ? ['/private/var/run/mDNSResponder'] : [])],
    allowLocalBinding: network,
    allowMachLookup: [...(network ? NAME_SERVICES : []), ...(usesTls ? ['trustd.agent'] : [])].map(
      (name) => `com.apple.${name}`,
    ),
  });
  const [words = []] = parseScript(line).commands;
  return [
    words[words.indexOf('-p') + 1],
    // `(deny default)` still lets a process read the variables of the user's other processes, among them the API key.
    '(deny process-info*)',
    '(allow process-info* (target self))',
    '(allow process-info* (target same-sandbox))',
    // Nor does `(deny default)` cover services that work outside the sandbox, or two calls that change a file opened
    // for reading.
    '(deny mach-lookup (xpc-service-name-prefix ""))',
    '(deny system-fcntl (fcntl-command 80 110))',
    // The runner reads and removes the writable folders, so none may be swapped for a link, and no file may be locked.
    `(deny file-write-unlink ${exactly(writable)})`,
    '(deny file-write-flags file-write-acl)',
    // `/etc`, `/tmp` and `/var` are links into `/private`.
    `(allow file-read-metadata ${exactly(['/etc', '/tmp', '/var'])})`,
    // TLS asks the keychain's services, and nothing else has reason to.
    usesTls
      ? `(allow network-outbound (remote ip "${proxyPort === undefined ? '*:*' : `localhost:${proxyPort}`}"))`
      : '(deny mach-lookup (global-name "com.apple.SecurityServer") (global-name "com.apple.securityd.xpc"))',
  ].join('\n');
}

function exactly(paths: string[]): string {
  return paths.map((path) => `(literal ${JSON.stringify(path)})`).join(' ');
}
