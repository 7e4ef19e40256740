// The rule alone: nothing here opens a connection or looks up a name.
import { expect, test } from 'vitest';
import { whyUnreachable } from '../../src/policy/addresses.js';

const NOT_PUBLIC = `127.0.0.1 127.255.0.9 0.0.0.0 0.1.2.3 10.0.0.1 172.16.0.1 172.31.255.255 192.168.1.1 169.254.169.254
  100.64.0.1 100.100.100.200 168.63.129.16 192.0.0.192 198.18.0.1 203.0.113.7 224.0.0.1 240.0.0.1 255.255.255.255
  :: ::1 fe80::1 fc00::1 fd00:ec2::254 fec0::1 ff02::1 ::ffff:127.0.0.1 ::ffff:a9fe:a9fe ::127.0.0.1 ::ffff:0:a00:1
  64:ff9b::a00:1 64:ff9b:1::1 2002:7f00:1:: 2001::1 2001:db8::1 100::1 4000::1`.split(/\s+/);
const PUBLIC =
  '93.184.216.34 172.15.255.255 172.32.0.1 100.128.0.1 2606:2800::1 ::ffff:93.184.216.34 64:ff9b::5db8:d822';
const authority = (address) => `${address.includes(':') ? `[${address}]` : address}:443`;

test.each(NOT_PUBLIC)('%s is refused, as an address and as one of those of a name', (address) => {
  expect(whyUnreachable(authority(address), [])).toContain('is not public');
  expect(whyUnreachable('example.com:443', [], ['93.184.216.34', address])).toContain('is not public');
});

test.each(PUBLIC.split(' '))("%s is public, unless it is the machine's own", (address) => {
  expect(whyUnreachable(authority(address), [])).toBeUndefined();
  expect(whyUnreachable('example.com:443', [], [address])).toBeUndefined();
  expect(whyUnreachable('example.com:443', [], [address], [address])).toContain('is not public');
});

test.each([
  ...['127.1', '2130706433', '0x7f000001', '0177.0.0.1', '0', '127.0.0.1.', '①②⑦.0.0.1', '127。0。0。1', '[0:0::0:1]'],
  ...['localhost', 'LOCALHOST.', 'a.localhost', 'printer.local', 'db.internal', 'intranet'],
])('%s is refused with no lookup', (host) => {
  expect(whyUnreachable(`${host}:80`, [])).toContain('is not public');
});

test.each([
  '',
  'a.com',
  'a.com:0',
  'a.com:65536',
  'a.com@b.com:80',
  'a.com/b:80',
  '*.a.com:80',
  '[fe80::1%lo]:80',
  'a..com:80',
])('%j names no host', (text) => {
  expect(whyUnreachable(text, ['*.a.com', 'a.com'])).toContain('no valid host');
});

test.each([
  ['api.example.com', 'API.example.com.:443', [], undefined],
  ['api.example.com', 'api.example.com:22', ['10.0.0.1'], undefined],
  ['api.example.com', 'a.api.example.com:443', [], 'not listed'],
  ['api.example.com', 'api.example.com.evil.org:443', [], 'not listed'],
  ['api.example.com', '93.184.216.34:443', [], 'not listed'],
  ['api.example.com:8443', 'api.example.com:8443', [], undefined],
  ['api.example.com:8443', 'api.example.com:443', [], 'not listed'],
  ['*.example.com', 'a.b.example.com:443', ['10.0.0.1'], undefined],
  ['*.example.com', 'example.com:443', [], 'not listed'],
  ['*.example.com', 'badexample.com:443', [], 'not listed'],
  ['*.example.com', 'a.example.com:80', ['127.0.0.1'], 'not public'],
  ['*.example.com', 'a.example.com:80', ['169.254.169.254'], 'not public'],
  ['bücher.example', 'xn--bcher-kva.example:443', [], undefined],
  ['127.0.0.1:8000', '127.1:8000', [], undefined],
  ['127.0.0.1:8000', 'localhost:8000', [], 'not listed'],
  ['[::1]', '[0::1]:8000', [], undefined],
])('with `hosts: %s`, %s at %j: %s', (entry, wanted, addresses, why) => {
  expect(whyUnreachable(wanted, [entry], addresses)).toEqual(why && expect.stringContaining(why));
});
