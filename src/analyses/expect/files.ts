export { readEntries, type ReadEntries } from '../load/expectations.js';
