import { readdirSync, readFileSync } from 'node:fs';
import { inProject } from '../../stand-ins/process.js';

const read = (file) => readFileSync(inProject(file), 'utf8');

describe.each(['dist', 'dist/cli'])('%s', (bundle) => {
  const chunks = readdirSync(inProject(bundle)).filter((name) => name.endsWith('.js'));
  const holding = (text) => chunks.filter((name) => read(`${bundle}/${name}`).includes(text));

  test('holds one undici, and no stand-in', () => {
    const code = chunks.map((name) => read(`${bundle}/${name}`)).join();
    expect(code.match(/undici\.globalDispatcher\./g)).toHaveLength(1);
    expect(code).not.toContain('STANDIN');
  });

  test.each(['This body is empty', 'partialFingerprints', '<testsuites', 'TAG_RESOLVE_FAILED'])(
    'loads the code behind "%s" only when it is used',
    (text) => {
      expect(holding(text)).not.toEqual([]);
      expect(holding(text)).not.toContain('index.js');
    },
  );

  test.each(['@actions/core', '@actions/glob', 'undici', 'yaml', 'diff'])('has the licence of %s', (name) => {
    expect(read(`${bundle}/licenses.txt`)).toContain(`== ${name} `);
  });
});
