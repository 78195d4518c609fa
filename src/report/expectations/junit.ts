import { groupBy } from '../../base/collections.js';
import type { Report } from '../../base/model/report.js';
import { analysisTestCase } from '../findings/junit.js';
import type { TestCase } from '../junit/xml.js';

/**
 * One test case for each expectation of the target. An entry that has findings but no result, because it was
 * refused or is gone, gets a test case too. So does a file whose findings are about no one entry.
 */
export function expectationTestCases(
  { expectations = [], analysisFindings, failOn }: Report,
  target: string,
): TestCase[] {
  const findingsByName = groupBy(
    analysisFindings.filter(({ analysis, place }) => analysis === 'expect' && place.target === target),
    ({ entry, place }) => entry ?? place.path,
  );
  const fileByName = new Map(
    expectations.filter((expectation) => expectation.target === target).map(({ name, path }) => [name, path]),
  );
  for (const [name, [{ place }]] of findingsByName) {
    if (!fileByName.has(name)) fileByName.set(name, place.path);
  }
  return [...fileByName].map(([name, file]) => ({
    ...analysisTestCase(name, findingsByName.get(name) ?? [], failOn),
    file,
  }));
}
