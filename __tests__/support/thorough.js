// `THOROUGH=1 npm test` is what .ci/run runs. It has the same tests as a plain `npm test`, but the seeded sweeps run at
// full size, and every run of the action or the command is a new process of the bundle.
export const IS_THOROUGH = Boolean(process.env.THOROUGH);

/** How many cases a seeded sweep tries. The quick sweep's cases are the first of the full sweep's. */
export const sweepSize = ({ quick, full }) => (IS_THOROUGH ? full : quick);
