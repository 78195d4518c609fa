// Jest's Node environment, with quick access to JavaScript's built-in objects, and with `runFromSource`.
//
// In Jest's sandbox, every mention of a global such as `Object` or `Map` goes through a proxy, which makes a hot loop
// several times slower. A top-level constant of the same name is found first, and costs nothing.
import { setFlagsFromString } from 'node:v8';
import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';
import { runFromSource } from '../../stand-ins/source-process.js';
import { OPTIMISE_LESS } from '../../stand-ins/v8-flags.js';

for (const flag of OPTIMISE_LESS) setFlagsFromString(flag);

// `Date` is left out, because fake timers replace it.
const BUILT_INS =
  `Array BigInt Boolean Error JSON Map Math Number Object Promise Reflect RegExp Set String Symbol WeakMap
  isFinite isNaN parseFloat parseInt`.split(/\s+/);

export default class QuickEnvironment extends TestEnvironment {
  constructor(...args) {
    super(...args);
    runInContext(`const { ${BUILT_INS.join(', ')} } = globalThis;`, this.context);
    // Jest loads a test's imports anew for each file, but this module only once. So the process that runs src/ stays
    // warm from one file to the next.
    this.global.runFromSource = runFromSource;
  }
}
