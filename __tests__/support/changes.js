// Two policies whose loss or widening lets someone in, and what a run makes of a change to them.
import { rego } from './policies.js';

export const loansUpTo = (limit, id = 'a') => rego(id, { more: [`asset["amount"] <= ${limit}`] });
export const FROZEN = rego('ban', { accessType: 'Restrict', more: ['asset["status"] == "frozen"'] });
export const CLAIMS = rego('claims', { template: 'Claims' });
export const GUARDED = { 'p/a.rego': loansUpTo(100), 'p/ban.rego': FROZEN, 'p/claims.rego': CLAIMS };

/** The result, then the paths of the changes that are no loss. */
export const outcomeOf = ({ access }) =>
  [
    access.result,
    ...new Set(access.changes.filter(({ effect }) => effect !== 'loses').flatMap(({ path }) => path ?? [])),
  ].join(' ');
