import { codeOf, GateError, messageOf } from '../base/errors.js';

/** An exchange that brought no whole reply. */
export class NetworkFault extends GateError {
  /**
   * @param reach `passing`: try again. `silent`: the same, after a time-out.
   *   `request`: this request will never work. `host`: none will.
   */
  constructor(
    message: string,
    readonly reach: 'passing' | 'silent' | 'request' | 'host',
    public requestId?: string,
  ) {
    super(message);
  }
}

const CERTIFICATE = /CERT|^UNABLE_TO_|^SELF_SIGNED|^INVALID_(CA|PURPOSE)$/;

/** Puts a socket's error into words. @param peer the host, or "the proxy …" */
export function faultOf(error: unknown, peer: string): NetworkFault {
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
  if (CERTIFICATE.test(code)) {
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
