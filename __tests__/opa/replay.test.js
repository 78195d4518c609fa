import { reviewAccess } from '../../src/analyses/access/review.js';
import { folder } from '../support/harness.js';
import { opa } from '../support/opa.js';
import { editScenes, inRego, filesOf } from '../support/scenes.js';
import { changeOf } from '../support/workspaces.js';

/** The policy's own Rego in a package of its own, with the rule that puts its parts together. */
function asModule(policy, name) {
  const kinds = new Set(policy.conditions.map(({ kind }) => kind));
  const parts = [
    policy.groups.length > 0 && 'dynamic_group(request.identity)',
    'ruleset(request.asset, request.identity, request.requestParams, {"id": request.action})',
    kinds.has('Condition IP') && 'condition_ip(request)',
    kinds.has('Condition Request') && 'condition_request(request.requestParams)',
    policy.applications && `request.application in ${JSON.stringify(policy.applications)}`,
  ];
  return `${inRego(policy).replace('package policy', `package ${name}`)}\nmatches(request) if {\n${parts.filter(Boolean).join('\n')}\n}\n`;
}

test("the access review's examples replay in OPA", async () => {
  const files = {};
  const expected = {};
  const rules = [];
  for (const { seed, before, after } of editScenes(500)) {
    const { effects } = reviewAccess(await changeOf(filesOf(before), filesOf(after)));
    const shown = effects.filter(({ example }) => example);
    for (const [side, policies] of shown.length > 0 ? Object.entries({ before, after }) : []) {
      const nameOf = ({ id }) => `s${seed}_${side}_${id}`;
      for (const policy of policies) files[`${nameOf(policy)}.rego`] = asModule(policy, nameOf(policy));
      for (const [index, { effect, example }] of shown.entries()) {
        const key = `${seed} ${index} ${side}`;
        const call = (policy) =>
          `data.${nameOf(policy)}.matches(${JSON.stringify({ ...example, requestParams: example.requestParams ?? {} })})`;
        const unrestricted = policies
          .filter(({ restricts }) => restricts)
          .map((policy) => `; not ${call(policy)}`);
        for (const policy of policies.filter(({ restricts }) => !restricts)) {
          rules.push(`allowed contains "${key}" if { ${call(policy)}${unrestricted.join('')} }`);
        }
        expected[key] = (side === 'after') === (effect === 'gains');
      }
    }
  }
  const cwd = folder({ ...files, 'main.rego': `package main\nimport rego.v1\n${rules.join('\n')}\n` });
  const { stdout, stderr } = await opa(['eval', '--format', 'raw', '--data', '.', 'data.main.allowed'], {
    cwd,
  });
  expect(stderr).toBe('');
  expect(Object.keys(expected).length).toBeGreaterThan(600);
  const allowed = new Set(JSON.parse(stdout));
  expect(Object.fromEntries(Object.keys(expected).map((key) => [key, allowed.has(key)]))).toEqual(expected);
}, 600_000);
