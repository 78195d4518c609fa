// All that the review has to say reaches every report, or the report says what it left out.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../../stand-ins/git.js';
import { offline } from '../support/guards.js';
import { command, folder, gateEvent, origin } from '../support/harness.js';
import { markdown } from '../support/markup.js';
import { application, charts, json, many, native, nursing, role, staff } from '../support/policies.js';
import { AFTER, BEFORE } from '../support/real-names.js';
import { editScenes, filesOf } from '../support/scenes.js';
import { sweepSize } from '../support/thorough.js';

function pull(before, after, inputs) {
  const repository = origin(before);
  const deleted = Object.fromEntries(Object.keys(before).map((name) => [name, null]));
  repository.commit('topic', { ...deleted, ...after }, 'main');
  return gateEvent(repository, repository.pullRequest('topic'), {
    mode: 'offline',
    access: 'report',
    comment: 'always',
    ...inputs,
  });
}

/** What a reader sees of Markdown, without what is struck out, and with names in backticks. */
const seenIn = (text) =>
  markdown.utils
    .unescapeAll(
      markdown
        .render(text)
        .replace(/<del>.*?<\/del>/g, '')
        .replace(/<\/?code>/g, '`')
        .replace(/<[^>]*>/g, ''),
    )
    .replaceAll('\u200b', '');

function untold({ report, log, summary, github }) {
  const parts = report.access.changes.flatMap(({ rows }) =>
    rows.flatMap(({ who, actions, on, when }) => [...who, actions ?? [], on, ...when].flat()),
  );
  expect(parts.length).toBeGreaterThan(20);
  const places = { log, summary: seenIn(summary), comment: seenIn(github.comments[0].body) };
  return Object.entries(places).flatMap(([place, text]) =>
    parts
      .filter((part) => !text.toLowerCase().includes(part.toLowerCase()))
      .map((part) => `${place}: ${part}`),
  );
}

test('every row of seeded changes is in the log, the summary and the comment', async () => {
  const scenes = [...editScenes(sweepSize({ quick: 10, full: 30 }))];
  const side = (name) =>
    Object.fromEntries(
      scenes.flatMap((scene) =>
        Object.entries(filesOf(scene[name])).map(([file, text]) => [`${scene.seed}/${file}`, text]),
      ),
    );
  const targets = json(scenes.map(({ seed }) => ({ name: `t${seed}`, policies: String(seed) })));
  expect(untold(await pull(side('before'), side('after'), { targets, 'allow-empty': true }))).toEqual([]);
});

test('real names are set apart, the same change is told once, and losses are folded', async () => {
  const run = await pull(BEFORE, AFTER);
  expect(untold(run)).toEqual([]);
  expect(run.summary).toContain('Now also in the application `or`.');
  expect(run.summary).toMatch(/<summary>🔒 Who loses access: 1 change<[^]*The same change to 4 policies/);
  expect(run.summary.match(/Now only where `rows` is at most 1000/g)).toHaveLength(1);
  expect(run.summary).toMatch(/no effect on access[^]*menus[^]*`canteen`, which lacks this asset type/);
  expect(run.summary).toMatch(/Compared with main \([0-9a-f]{7}\)/);
  expect(run.log).toMatch(/^Access: widens .*, compared with main/m);
});

test('where space runs out, it says how much is left out and where that is', async () => {
  const actions = Array.from({ length: 990 }, (_, index) => `Action${index}`);
  const run = await pull(
    {},
    { 'a.rego': nursing('a', { rulesets: actions.map((action) => charts(action)) }) },
  );
  const [{ rows, message }] = run.report.access.changes;
  const comment = run.github.comments[0].body;
  const leftOut = Number(/Left out to fit the size limit:.* (\d+) rows of gains/.exec(comment)[1]);
  expect(rows).toHaveLength(990);
  expect(comment.match(/\| `Action\d+` \|/g)).toHaveLength(990 - leftOut);
  expect(message).toMatch(/The log and the JSON report have \d+ more rows/);
  expect(
    actions.filter((action) => ![run.log, run.summary].every((text) => text.includes(`\`${action}\``))),
  ).toEqual([]);
});

test('names and values stay text in the table', async () => {
  const hostile = '<img src=x> | [l](u) `b` **c**';
  const line = `asset[${JSON.stringify(hostile)}] == ${JSON.stringify(hostile)}`;
  const run = await pull(
    {},
    { 'a.rego': nursing('a', { rulesets: [charts(hostile, line)], applications: [hostile] }) },
  );
  const html = markdown.render(run.summary);
  expect(html).not.toMatch(/<img|href="u"|<strong>c/);
  expect(/<tbody>[^]*?<\/tbody>/.exec(html)[0].match(/<td>/g)).toHaveLength(4);
});

test('narrowing every Allow policy beside many Restrict policies narrows, and is told once', async () => {
  const allows = (...lines) =>
    many(300, (id) => nursing(id, { groups: [role(id)], rulesets: [charts('View', ...lines)] }));
  const bans = Object.fromEntries(
    Object.keys(allows())
      .slice(0, 40)
      .map((name) => [
        `ban-${name}`,
        nursing(`ban-${name}`, {
          accessType: 'Restrict',
          groups: [staff()],
          rulesets: [charts('View', `asset.state == "${name}"`)],
        }),
      ]),
  );
  const { root } = origin({ ...allows(), ...bans });
  writeFiles(root, allows('asset.age < 5'));
  const { status, stdout } = await command(['--mode', 'offline', '--access', 'block'], { cwd: root });
  expect({ status, losses: stdout.match(/ loss: /g).length }).toEqual({ status: 0, losses: 1 });
  expect(stdout).toContain('Access: narrows (300 losses)');
});

describe('exports that `templates` selects', () => {
  const TEMPLATES = {
    't/staff.json': json({
      templateId: 'Staff',
      attributes: [{ attributeId: 'role', sourceAttribute: 'role' }],
    }),
    't/charts.json': json({ templateId: 'Charts', actions: [{ actionId: 'View' }] }),
    't/canteen.json': application('canteen', ['Menus']),
  };
  const FILES = { 'p/a.rego': nursing('a', { applications: ['canteen'] }), ...TEMPLATES };
  const review = async (root, ...templates) =>
    (await offline(root, 'p', '--access', 'block', ...templates.flatMap((one) => ['--templates', one])))
      .access;

  test.each([[['t']], [Object.keys(TEMPLATES)]])('each side has its own (%j)', async (templates) => {
    const { root } = origin(FILES);
    writeFiles(root, {
      't/canteen.json': application('canteen', ['Menus', 'Charts']),
      't/staff.json': TEMPLATES['t/staff.json'].replace(/"role"(?!,)/, '"unit"'),
    });
    expect((await review(root, ...templates)).changes).toMatchObject([
      { effect: 'gains', path: 't/canteen.json', line: 6 },
      { effect: 'unknown', path: 't/staff.json', line: 5 },
    ]);
  });

  test('those that a build makes count for both sides', async () => {
    const { root } = origin({ 'p/a.rego': FILES['p/a.rego'], '.gitignore': 't/' });
    writeFiles(root, { ...TEMPLATES, 't/mapper.json': json({ mapperSetId: 'm' }) });
    expect(await review(root, ...Object.keys(TEMPLATES), 't')).toMatchObject({ result: 'same', changes: [] });
  });

  test.each([
    ['a trailing comma', '{"applicationId": "canteen", "assetTemplateIds": ["Menus"],}'],
    ['another code page', Buffer.from('{"mapperSetId": "caf\xe9"}', 'latin1')],
  ])('one with %s costs a warning, and is not taken for an unread policy', async (_, text) => {
    const { root } = origin({ 'p/a.rego': FILES['p/a.rego'] });
    writeFiles(root, { 'p/export.json': text });
    expect(await offline(root, 'p', '--access', 'block')).toMatchObject({
      access: { result: 'same' },
      notes: [
        { level: 'notice' },
        { level: 'warning', message: expect.stringMatching(/^p.export.json seems to be an export/) },
      ],
    });
  });

  test.each([
    ['p/a.rego', nursing('a', { applications: ['cantein', 'ward'] })],
    ['p/a.json', json(native()).replace('warehouse', 'cantein')],
  ])('offline, an application in %s that is close to one of them is a warning', async (name, text) => {
    const { policies } = await offline(folder({ ...TEMPLATES, [name]: text }), 'p', '--templates', 't');
    expect(policies[0].findings).toMatchObject([
      {
        severity: 'warning',
        code: 'unknown-application',
        message: expect.stringContaining('Did you mean "canteen"'),
      },
    ]);
  });
});

describe('--explain', () => {
  const explain = async (files, format = 'text') =>
    (await command(['--explain', '--format', format], { cwd: folder(files) })).stdout;

  test('in Markdown it starts with who can do what to each asset type, and what is restricted', async () => {
    const [overview] = (await explain(AFTER, 'markdown')).split('## Policies');
    expect(overview.match(/^### .*/gm)).toEqual(
      ['TE_Doc', 'TE_Res', 'test_virtual'].map((type) => `### Asset type \`${type}\``),
    );
    expect(overview).toMatch(
      /`TE_Res`\n\n\| Who \| Can \| On \| When \| Policy \|[^]*Restricted[^]*\| Cannot \|[^]*hr_sealed/,
    );
  });

  test.each([
    [
      'a list of wards',
      nursing('a', { rulesets: [charts('View', 'asset.ward in identity.wards')] }),
      '`Charts` whose `ward` is among their `wards`',
      'all `Charts`',
    ],
    [
      'a misspelt kind',
      nursing().replace('kind: Ruleset', 'kind: Rulset'),
      'of the kind Rulset” is not understood',
      'matches nothing',
    ],
    [
      'a rule about the agent',
      nursing('a', {
        groups: [staff(), ['identity.template == "Agents"']],
        rulesets: [charts('View', 'identity.template == "Agents"', 'identity.trust > 3')],
      }),
      '`Staff` can `View` all `Charts`, acting with one of `Agents` whose `trust` is above 3',
      'whose `template`',
    ],
    ['tabs', nursing().replaceAll('#     ', '# \t'), 'can `View` all `Charts`', 'Not understood'],
  ])('it says nothing false of %s', async (_, text, said, unsaid) => {
    const output = await explain({ 'a.rego': text });
    expect(output).toContain(said);
    expect(output).not.toContain(unsaid);
  });
});

describe('expectations in every report', () => {
  const run = async (entry, ...args) => {
    const cwd = folder({
      'a.rego': nursing(),
      'e/one.yml': `expectations:\n  - { name: A, ${entry} }\n`,
      'e/two.yml': 'expectations: [{ name: B, deny: Burn }]',
    });
    const report = await offline(cwd, '--junit-file', 'out.xml', '--sarif-file', 'out.sarif', ...args);
    return { ...report, cwd, read: (name) => readFileSync(path.join(cwd, name), 'utf8') };
  };

  test('what a second value would break is said beside the entry, and fails nothing', async () => {
    const flags = ['--expect', 'e', '--fail-on', 'warning'];
    const { status, expectations, read, cwd } = await run('identity: { role: porter }, deny: View', ...flags);
    expect(expectations[0]).toMatchObject({
      status: 'held',
      caveat: expect.stringContaining('includes: porter'),
    });
    expect(status).toBe(0);
    const printed = async (format) =>
      (await command(['--mode', 'offline', '--format', format, ...flags], { cwd })).stdout;
    for (const text of [
      read('out.xml'),
      read('out.sarif'),
      await printed('text'),
      await printed('markdown'),
    ]) {
      expect(text).toContain('includes: porter');
    }
  });

  test.each([
    [
      'deny: View',
      '2999-01-01',
      0,
      'broken',
      { ignored: true, message: expect.stringContaining('waived until 2999-01-01: SEC-12') },
    ],
    [
      'deny: View',
      '2001-01-01',
      1,
      'broken',
      { severity: 'error', message: expect.stringContaining('waiver ended on 2001-01-01') },
    ],
    ['deny: Edit', '2999-01-01', 0, 'held', { severity: 'warning', code: 'expectation-needless-waiver' }],
  ])('%s, waived until %s', async (entry, until, exitCode, status, finding) => {
    const report = await run(`${entry}, waived: { reason: SEC-12, until: ${until} }`, '--expect', 'e');
    expect(report.status).toBe(exitCode);
    expect(report.expectations[0]).toMatchObject({ status, waived: { reason: 'SEC-12', until } });
    expect([...report.policies[0].findings, ...(report.findings ?? [])]).toMatchObject([finding]);
  });

  test('a waiver does not cover an entry that is refused', async () => {
    const report = await run(
      'identity: { a: { above: 1, below: 1 } }, deny: View, waived: { reason: R, until: 2999-01-01 }',
      '--expect',
      'e',
    );
    expect(report.result).toBe('error');
  });

  test.each(['e/one.yml', 'a.rego'])('ignore matches a finding by %s', async (file) => {
    expect(await run('deny: View', '--expect', 'e', '--ignore', `expectation-broken ${file}`)).toMatchObject({
      status: 0,
      counts: { ignored: 1 },
    });
  });

  test('a second file that the shell put after --expect is no policy', async () => {
    const { result, policies } = await run(
      'deny: Edit',
      '--fail-on',
      'never',
      '--expect',
      'e/one.yml',
      'e/two.yml',
      'a.rego',
    );
    expect(result).toBe('error');
    expect(policies[1]).toMatchObject({
      path: 'e/two.yml',
      status: 'unverified',
      reason: expect.stringContaining('put that pattern in quotes'),
    });
  });
});
