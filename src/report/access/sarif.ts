import type { Report } from '../../base/model/report.js';

/**
 * The review's result, as a property of the SARIF run. Its gains are findings, and are among the run's
 * results.
 */
export function accessSarifProperties({ access }: Report): object | undefined {
  return access && { access: access.result };
}
