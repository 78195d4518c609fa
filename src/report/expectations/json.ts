// The `expectations` and `coverage` fields of the JSON report. Users rely on these fields, so each is spelled
// out.
import { formatFailureDescription, type Coverage, type Expectation } from '../../base/model/expectations.js';
import type { Report } from '../../base/model/report.js';
import { placeJson } from '../places.js';

export function expectationsJsonFields({ expectations, coverage }: Report): object {
  return { expectations: expectations?.map(expectationJson), coverage: coverage?.map(coverageJson) };
}

function expectationJson({
  name,
  target,
  path,
  line,
  status,
  words,
  example,
  caveat,
  waived,
}: Expectation): object {
  return {
    name,
    target,
    path,
    line,
    status,
    message: words && formatFailureDescription(words),
    example,
    caveat,
    waived: waived && { reason: waived.reason, until: waived.until, policies: waived.policies },
  };
}

function coverageJson({ target, exercised, unexercised }: Coverage): object {
  return {
    target,
    exercised,
    // In this list the policy's name is called `name`, whether or not the policy has a file.
    unexercised: unexercised.map((policy) => ({
      ...placeJson(policy),
      policyName: undefined,
      name: policy.name,
    })),
  };
}
