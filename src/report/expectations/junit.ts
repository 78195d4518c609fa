import { groupBy } from '../../base/collections.js';
import type { Report } from '../../base/model/report.js';
import { analysisTestCase } from '../findings/junit.js';
import type { TestCase } from '../junit/xml.js';

/** One test case for each expectation of the target. */
export function expectationTestCases(
  { expectations = [], analysisFindings, failOn }: Report,
  target: string,
): TestCase[] {
  const findingsByName = groupBy(
    analysisFindings.filter(({ place }) => place.target === target),
    ({ entry }) => entry,
  );
  return expectations
    .filter((expectation) => expectation.target === target)
    .map(({ name, path }) => ({
      ...analysisTestCase(name, findingsByName.get(name) ?? [], failOn),
      file: path,
    }));
}
