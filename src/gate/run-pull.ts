// `--pull` has no steps in common with a check. The command reaches it through gate/, as it does every analysis.
export { pullInto, type PulledFolder } from '../analyses/pull/pull.js';
