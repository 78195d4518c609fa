import { writeFileSync } from 'node:fs';
import path from 'node:path';
import selfsigned from 'selfsigned';

/** A new certificate for a loopback server, and the file by which a client can trust it. */
export async function makeCertificate(folder, ip = '127.0.0.1') {
  const { private: key, cert } = await selfsigned.generate([{ name: 'commonName', value: 'stand-in' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions: [
      { name: 'basicConstraints', cA: true },
      { name: 'subjectAltName', altNames: [{ type: 7, ip }] },
    ],
  });
  const file = path.join(folder, 'stand-in.pem');
  writeFileSync(file, cert);
  return { tls: { key, cert }, file };
}
