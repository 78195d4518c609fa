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

/**
 * The proxy to use for a URL, if any. It reads `https_proxy` or `http_proxy`, depending on the URL's scheme,
 * and `no_proxy`. As in curl, a lower-case variable wins over its upper-case form.
 */
export function proxyFor(url: URL, environment: Environment, secrets: Secrets): Proxy | undefined {
  // Over plain HTTP a proxy would see the credentials, and "localhost" would mean the proxy's own machine.
  if (url.protocol === 'http:' && isLoopback(url)) return undefined;
  const readVariable = (name: string): string =>
    (environment[name] || environment[name.toUpperCase()] || '').trim();
  const variable = url.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
  const setting = readVariable(variable);
  if (setting === '') return undefined;
  const noProxyEntries = readVariable('no_proxy').split(/[\s,]+/);
  if (noProxyEntries.some((entry) => matchesNoProxyEntry(entry.toLowerCase(), url))) return undefined;

  const address = setting.includes('://') ? setting : `http://${setting}`;
  if (!/^https?:/i.test(address) || !URL.canParse(address)) {
    // The message does not quote the value, because it may hold a password.
    throw new GateError(
      `${variable} is not an HTTP proxy's address. Write it like http://user:password@host:3128.`,
    );
  }
  const { origin, username, password } = new URL(address);
  if (!username && !password) return { origin };
  const basicCredentials = Buffer.from(`${unescape(username)}:${unescape(password)}`).toString('base64');
  for (const value of [basicCredentials, password, unescape(password)]) {
    secrets.addCredential(value, 'proxy-password');
  }
  return { origin, authorization: `Basic ${basicCredentials}` };
}

export function portOf(url: { port: string; protocol: string }): string {
  return url.port || (url.protocol === 'https:' ? '443' : '80');
}

/**
 * An entry is `*`, a CIDR range, or an IP address or domain with an optional port. A domain covers its
 * subdomains.
 */
function matchesNoProxyEntry(entry: string, url: URL): boolean {
  if (entry === '*') return true;
  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (entry.includes('/')) return isInCidrRange(host, entry);

  const [, name = entry, port] = isIP(entry) ? [] : (/^\[?(.*?)\]?(?::(\d+))?$/.exec(entry) ?? []);
  const domain = name.replace(/^\*?\./, '');
  if (domain === '' || (port !== undefined && port !== portOf(url))) return false;
  return host === domain || (!isIP(host) && host.endsWith(`.${domain}`));
}

function isInCidrRange(host: string, cidr: string): boolean {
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
