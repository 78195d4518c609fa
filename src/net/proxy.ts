import { BlockList, isIP } from 'node:net';
import { unescape } from 'node:querystring';
import { GateError } from '../base/errors.js';
import { isLoopback } from '../base/loopback.js';
import type { Secrets } from '../base/secrets.js';
import type { Environment } from '../settings/types.js';

export interface Proxy {
  origin: string;
  authorization?: string;
}

/** The proxy for an address, by curl's conventions: lower case wins, and each scheme has its own variable. */
export function proxyFor(url: URL, environment: Environment, secrets: Secrets): Proxy | undefined {
  // A proxy would see the credentials in clear, and its loopback is not ours.
  if (url.protocol === 'http:' && isLoopback(url)) return undefined;
  const read = (name: string): string => (environment[name] || environment[name.toUpperCase()] || '').trim();
  const variable = url.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
  const setting = read(variable);
  if (
    setting === '' ||
    read('no_proxy')
      .split(/[\s,]+/)
      .some((entry) => exempts(entry.toLowerCase(), url))
  ) {
    return undefined;
  }

  const address = setting.includes('://') ? setting : `http://${setting}`;
  if (!/^https?:/i.test(address) || !URL.canParse(address)) {
    // Not quoted: it may hold a password.
    throw new GateError(
      `${variable} is not an HTTP proxy's address. Write it like http://user:password@host:3128.`,
    );
  }
  const { origin, username, password } = new URL(address);
  if (!username && !password) return { origin };
  const basic = Buffer.from(`${unescape(username)}:${unescape(password)}`).toString('base64');
  for (const value of [basic, unescape(password)]) secrets.addIdentifier(value, 'proxy-password');
  return { origin, authorization: `Basic ${basic}` };
}

export function portOf(url: { port: string; protocol: string }): string {
  return url.port || (url.protocol === 'https:' ? '443' : '80');
}

function exempts(entry: string, url: URL): boolean {
  if (entry === '*') return true;
  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (entry.includes('/')) return inRange(host, entry);

  const [, name = entry, port] = isIP(entry) ? [] : (/^\[?(.*?)\]?(?::(\d+))?$/.exec(entry) ?? []);
  const domain = name.replace(/^\*?\./, '');
  if (domain === '' || (port !== undefined && port !== portOf(url))) return false;
  return host === domain || (!isIP(host) && host.endsWith(`.${domain}`));
}

function inRange(host: string, cidr: string): boolean {
  const [network = '', bits] = cidr.split('/');
  if (!isIP(host) || isIP(host) !== isIP(network)) return false;
  const family = isIP(host) === 6 ? 'ipv6' : 'ipv4';
  const range = new BlockList();
  try {
    range.addSubnet(network, Number(bits), family);
  } catch {
    return false;
  }
  return range.check(host, family);
}
