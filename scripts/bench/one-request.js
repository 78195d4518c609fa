// node one-request.js URL TOKEN FILE: the least that Node must do to have one policy validated.
import { readFileSync } from 'node:fs';
import { request } from 'node:https';

const [url, token, file] = process.argv.slice(2);
const headers = { authorization: `Bearer ${token}`, 'content-type': 'text/plain;language=rego' };
request(url, { method: 'POST', headers }, (reply) => reply.pipe(process.stdout)).end(readFileSync(file));
