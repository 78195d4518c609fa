// Preloaded into the product under test: every name fails as an unknown one does, without a look-up,
// and no address beyond loopback can be dialled.
const dns = require('node:dns');
const net = require('node:net');

const failure = (code, host) => Object.assign(new Error(`${code} ${host}`), { code });

const { lookup } = dns;
dns.lookup = (host, ...rest) =>
  net.isIP(host) ? lookup(host, ...rest) : process.nextTick(rest.at(-1), failure('ENOTFOUND', host));

const { connect } = net.Socket.prototype;
net.Socket.prototype.connect = function (...args) {
  const { host = '' } = args.flat()[0];
  if (net.isIP(host) && host !== '::1' && !host.startsWith('127.')) throw failure('ENETUNREACH', host);
  return connect.apply(this, args);
};
