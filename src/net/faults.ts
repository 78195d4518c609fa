import { codeOf, GateError, messageOf } from '../base/errors.js';

/**
 * Whether trying again can help:
 * - `passing`: the fault may be transient, so a retry may work.
 * - `silent`: the request timed out. A retry may work.
 * - `request`: this request will never work, but others may.
 * - `host`: no request to this host will work.
 */
type FaultKind = 'passing' | 'silent' | 'request' | 'host';

/** A request that did not get a complete reply. */
export class NetworkFault extends GateError {
  constructor(
    message: string,
    readonly kind: FaultKind,
    public requestId?: string,
  ) {
    super(message);
  }
}

const CERTIFICATE_ERROR_CODE = /CERT|^UNABLE_TO_|^SELF_SIGNED|^INVALID_(CA|PURPOSE)$/;

/**
 * Turns a socket error into a fault whose message names the cause and the remedy.
 * @param peer what we tried to reach, such as "example.com" or "the proxy example.com:3128"
 */
export function toNetworkFault(error: unknown, peer: string): NetworkFault {
  if (error instanceof NetworkFault) return error;
  const code = codeOf(error) ?? '';
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') {
    const message = `The name of ${peer} could not be resolved (DNS: ${code}). Check the address, and whether this machine needs https_proxy.`;
    return new NetworkFault(message, code === 'ENOTFOUND' ? 'host' : 'passing');
  }
  if (code === 'ECONNREFUSED') {
    return new NetworkFault(
      `The connection to ${peer} was refused (${code}). Check the address and port.`,
      'passing',
    );
  }
  if (CERTIFICATE_ERROR_CODE.test(code)) {
    const remedy = /ALTNAME|EXPIRED|NOT_YET/.test(code)
      ? "Check the address, the certificate's dates and this machine's clock."
      : 'For a private authority, point NODE_EXTRA_CA_CERTS at its certificate.';
    return new NetworkFault(`The TLS certificate of ${peer} is not trusted (${code}). ${remedy}`, 'host');
  }
  if (code === 'EPROTO' || /^ERR_SSL_(WRONG_VERSION|PACKET_LENGTH)/.test(code)) {
    return new NetworkFault(`TLS with ${peer} failed (${code}). Check that this port speaks HTTPS.`, 'host');
  }
  if (/TIMEOUT|ETIMEDOUT|UNREACH/.test(code)) {
    const message = `No connection to ${peer} could be made (${code}). Check the firewall, and whether this machine needs https_proxy.`;
    return new NetworkFault(message, 'passing');
  }
  const message = `The connection to ${peer} was reset or cut off before the reply was complete (${code || messageOf(error)}). Run the check again.`;
  return new NetworkFault(message, 'passing');
}
