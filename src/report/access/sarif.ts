import type { Report } from '../../base/model/report.js';

/**
 * The review's result and the files that it did not review, as properties of the SARIF run. Its gains are
 * findings, and are among the run's results.
 */
export function accessSarifProperties({ access }: Report): object | undefined {
  if (!access) return undefined;
  const paths = (access.notReviewed ?? []).map(({ path }) => path);
  return { access: access.result, accessNotReviewed: paths.length > 0 ? paths : undefined };
}
