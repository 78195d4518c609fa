// IP addresses and CIDR ranges. An address is a bigint on a single number line, on which all IPv4 addresses come
// first and all IPv6 addresses follow.
import { isIP } from 'node:net';
import type { Span } from '../syntax/rego/tree.js';
import type { RuleMeaning } from './policy.js';

/** Both ends are included. */
export interface AddressRange {
  first: bigint;
  last: bigint;
}

export const IPV6_START = 1n << 32n;
export const LAST_ADDRESS = IPV6_START + (1n << 128n) - 1n;

export function parseAddress(text: string): bigint | undefined {
  const family = text.includes('%') ? 0 : isIP(text);
  if (family === 4) return BigInt(text.split('.').reduce((sum, part) => sum * 256 + Number(part), 0));
  if (family !== 6) return undefined;
  // The URL parser normalises an IPv6 address to groups of hex digits with at most one "::".
  const [head = [], tail = []] = normaliseIpv6(text)
    .split('::')
    .map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return IPV6_START + groups.reduce((sum, group) => (sum << 16n) + BigInt(`0x${group}`), 0n);
}

const normaliseIpv6 = (ipv6: string): string => new URL(`http://[${ipv6}]`).hostname.slice(1, -1);

export function formatAddress(address: bigint): string {
  if (address < IPV6_START) return [24n, 16n, 8n, 0n].map((shift) => (address >> shift) & 255n).join('.');
  return normaliseIpv6(
    (address - IPV6_START)
      .toString(16)
      .padStart(32, '0')
      .replace(/.{4}(?!$)/g, '$&:'),
  );
}

/**
 * Parses a CIDR range. Host bits may be set, as in 10.0.0.1/19: deployed policies contain such ranges, and OPA
 * ignores those bits.
 */
export function parseRange(text: string): (AddressRange & { hasHostBits: boolean }) | undefined {
  const [, written = '', bits] = /^([^/]+)\/(\d{1,3})$/.exec(text) ?? [];
  const address = parseAddress(written);
  if (address === undefined) return undefined;
  const [start, width] = address < IPV6_START ? [0n, 32] : [IPV6_START, 128];
  if (Number(bits) > width) return undefined;
  const hostMask = (1n << BigInt(width - Number(bits))) - 1n;
  const first = start + ((address - start) & ~hostMask);
  return { first, last: first + hostMask, hasHostBits: first !== address };
}

/** Returns a message for each range in the rule that has host bits set, saying which addresses it really covers. */
export function hostBitProblems({ ranges }: RuleMeaning): { message: string; span: Span }[] {
  return ranges.flatMap(({ text, span }) => {
    const range = parseRange(text);
    if (!range?.hasHostBits) return [];
    const first = formatAddress(range.first);
    const message = `"${text}" has host bits set, so it really covers ${first} to ${formatAddress(range.last)}. If that is meant, write ${first}/${text.split('/')[1] ?? ''}; if not, correct the prefix length.`;
    return { message, span };
  });
}
