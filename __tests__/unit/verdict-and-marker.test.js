import { Secrets } from '../../src/base/secrets.js';
import { parseArguments } from '../../src/command/arguments.js';
import { buildReport } from '../../src/gate/build-report.js';
import { renderJunit } from '../../src/report/junit.js';
import { markerValues } from '../../src/settings/marker.js';
import { OPTION_LIST } from '../../src/settings/options.js';

describe('the result of a run', () => {
  const reportWith = (fields, failOn) => {
    const address = { absolute: '/a.rego', path: 'a.rego' };
    const policy = { path: 'a.rego', address, target: 'dev', status: 'valid', findings: [], ...fields };
    const settings = { failOn, access: 'off', targets: [{ name: 'dev', mode: 'remote' }] };
    return buildReport({ policies: [policy], notes: [] }, settings, new Secrets());
  };

  test.each([
    { severity: 'error', ignored: false, failOn: 'error', result: 'failed' },
    { severity: 'error', ignored: false, failOn: 'never', result: 'failed' },
    { severity: 'error', ignored: true, failOn: 'warning', result: 'passed' },
    { severity: 'warning', ignored: false, failOn: 'error', result: 'passed' },
    { severity: 'warning', ignored: false, failOn: 'warning', result: 'failed' },
    { severity: 'warning', ignored: true, failOn: 'warning', result: 'passed' },
    { severity: 'notice', ignored: false, failOn: 'warning', result: 'passed' },
  ])('is the same in JUnit: %j', ({ severity, ignored, failOn, result }) => {
    const report = reportWith(
      { findings: [{ severity, ignored, code: 'x', message: 'm', line: 1 }] },
      failOn,
    );
    expect({ result: report.result, hasJunitFailure: renderJunit(report).includes('<failure') }).toEqual({
      result,
      hasJunitFailure: result === 'failed',
    });
  });

  test('counts findings that are not listed', () => {
    const omitted = [{ severity: 'error', code: 'x', count: 1 }];
    expect(reportWith({ omitted }, 'error').result).toBe('failed');
  });
});

describe("the options in a comment's marker", () => {
  const defaults = OPTION_LIST.map(([name, option]) => [
    name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
    option.default,
  ]);
  // Each value is different, so that a change of order shows.
  const released = {
    failOn: 1,
    requireComplete: 2,
    extendedSchema: 3,
    evaluateByName: 4,
    plan: 5,
    changedOnly: 6,
  };
  const settings = { ...Object.fromEntries(defaults), ...released };
  const withNewRow = [['new-switch', { default: 'false', markerPosition: 99 }], ...OPTION_LIST];

  test('keep the order of the first release, wherever their rows are', () => {
    expect(markerValues(settings)).toEqual([1, 2, 3, 4, 5, 6]);
    expect(markerValues(settings, OPTION_LIST.toReversed())).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test('include a new option only when it is set', () => {
    expect(markerValues({ ...settings, newSwitch: false }, withNewRow)).toEqual([1, 2, 3, 4, 5, 6]);
    expect(markerValues({ ...settings, newSwitch: true }, withNewRow).slice(6)).toEqual([
      { 'new-switch': true },
    ]);
  });

  test('each have a position of their own', () => {
    const positions = OPTION_LIST.flatMap(([, option]) => option.markerPosition ?? []);
    expect(positions).toEqual([...new Set(positions)]);
  });
});

test.each([
  ['--explain --plan --access report', '--explain checks nothing, so --access would'],
  ['--explain --sarif-file a --json-file b', '--explain checks nothing, so --json-file would'],
  ['--pull out --timeout 5 --plan', '--pull checks nothing, so --plan would'],
])('"%s" is refused', (commandLine, message) => {
  expect(() => parseArguments(commandLine.split(' '))).toThrow(message);
});
