import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { isIP } from 'node:net';
import path from 'node:path';
import selfsigned from 'selfsigned';

/** A new certificate for a loopback server, and the file by which a client can trust it. */
export async function makeCertificate(folder, name = '127.0.0.1') {
  const { private: key, cert } = await selfsigned.generate(
    [{ name: 'commonName', value: `stand-in ${randomUUID()}` }],
    {
      keyType: 'ec',
      algorithm: 'sha256',
      extensions: [
        { name: 'basicConstraints', cA: true },
        { name: 'subjectAltName', altNames: [isIP(name) ? { type: 7, ip: name } : { type: 2, value: name }] },
      ],
    },
  );
  const file = path.join(folder, 'stand-in.pem');
  writeFileSync(file, cert);
  return { tls: { key, cert }, file };
}
