// Writes test suites as JUnit XML. All text is escaped here.
import { PRODUCT } from '../../base/product.js';
import { xmlText } from '../escape.js';

export interface TestCase {
  name: string;
  file?: string;
  /** Absent if the test case passed. */
  outcome?: { element: 'failure' | 'error'; message: string };
  /** The body of the failure or error, or the output of a test case that passed. */
  lines: string[];
}

export interface TestSuite {
  name: string;
  cases: TestCase[];
}

/**
 * @param runOutput lines about the whole run. They go into the first suite, as the root element takes no
 * output.
 */
export function junitXml(suites: readonly TestSuite[], runOutput: readonly string[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="${PRODUCT}" ${countAttributes(suites.flatMap((suite) => suite.cases))}>`,
    ...suites.flatMap(({ name, cases }, index) => [
      `  <testsuite name="${xmlText(name)}" ${countAttributes(cases)}>`,
      ...cases.map((testCase) => testCaseXml(testCase, name)),
      ...(index === 0 && runOutput.length > 0
        ? [`    <system-out>${runOutput.map(xmlText).join('\n')}</system-out>`]
        : []),
      '  </testsuite>',
    ]),
    '</testsuites>\n',
  ].join('\n');
}

function countAttributes(cases: readonly TestCase[]): string {
  const count = (element: string): number =>
    cases.filter((testCase) => testCase.outcome?.element === element).length;
  return `tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}"`;
}

function testCaseXml({ name, file, outcome, lines }: TestCase, suiteName: string): string {
  const fileAttribute = file === undefined ? '' : ` file="${xmlText(file)}"`;
  const opening = `    <testcase classname="${xmlText(suiteName)}" name="${xmlText(name)}"${fileAttribute}`;
  if (!outcome && lines.length === 0) return `${opening}/>`;
  const element = outcome?.element ?? 'system-out';
  const message = outcome ? ` message="${xmlText(outcome.message)}"` : '';
  return `${opening}>\n      <${element}${message}>${lines.map(xmlText).join('\n')}</${element}>\n    </testcase>`;
}
