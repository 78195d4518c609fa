// Policies for tests. The stand-in works out each verdict from the text and examples/templates.

export const metadata = (fields) =>
  `# METADATA\n# custom:\n#   plainid:\n${Object.entries(fields)
    .map(([key, value]) => `#     ${key}: ${value}\n`)
    .join('')}`;

/** The line of `rego()` that names the asset template. */
export const TEMPLATE_LINE = 26;

/** @param options.more further conditions of the ruleset, from the line after TEMPLATE_LINE on */
export function rego(
  id = 'loans',
  { template = 'Loans', accessType = 'Allow', name = `Policy ${id}`, more = [] } = {},
) {
  return `${metadata({ policyId: id, name, accessType })}package policy
import rego.v1

${metadata({ kind: 'DynamicGroup', name: 'Officers' })}dynamic_group(identity) if {
	identity.template == "Employees"
	identity["title"] == "officer"
}

${metadata({ kind: 'Ruleset', name: 'Own branch' })}ruleset(asset, identity, requestParams, action) if {
	asset.template == "${template}"
${[...more, 'action.id in ["View"]'].map((line) => `\t${line}\n`).join('')}}
`;
}

/** Has `count` unknown templates, on TEMPLATE_LINE and the lines after it. */
export function invalidRego(id = 'broken', count = 1) {
  return rego(id, {
    template: 'Loan',
    more: Array.from({ length: count - 1 }, (_, index) => `asset.template == "Loan${index}"`),
  });
}

/** Says who, but not what they may do. */
export const incompleteRego = (id = 'half') => rego(id).replace(/\n# METADATA\n.*\n.*\n.*Ruleset[^]*/, '');

export function native(id = 'rows', language = 'sql') {
  const applications = [
    { applicationId: 'warehouse', attributes: { order: 1 }, nativeCode: { language, code: 'SELECT 1' } },
  ];
  return {
    policyId: id,
    name: `Policy ${id}`,
    accessType: 'Allow',
    policyUse: 'SAAS_APPLICATIONS',
    applications,
  };
}

export const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

/** Files p000.rego, p001.rego, …, each with its own ID. */
export function many(count, make = (id) => rego(id)) {
  const ids = Array.from({ length: count }, (_, index) => `p${String(index).padStart(3, '0')}`);
  return Object.fromEntries(ids.map((id, index) => [`${id}.rego`, make(id, index)]));
}

export const lineOf = (text, part) => text.split('\n').findIndex((line) => line.includes(part)) + 1;

export const buildingBlocks = (title = 'officer') =>
  rego()
    .replace(/^[^]*?package policy/, 'package building_blocks')
    .replace('"officer"', `"${title}"`);

/** A policy from its parts. Each rule is a list of lines, and gets its place as its name. */
export function policy(id, { accessType = 'Allow', applications, groups, rulesets, ranges = [], name = id }) {
  const rule = (kind, head) => (lines, index) =>
    `\n${metadata({ kind, name: `${id} ${kind} ${index + 1}` })}${head} if {\n${lines.map((line) => `\t${line}\n`).join('')}}\n`;
  const listed = applications && { applications: JSON.stringify(applications.map((one) => ({ id: one }))) };
  return [
    `${metadata({ policyId: id, name, accessType, ...listed })}package policy\nimport rego.v1\n`,
    ...groups.map(rule('DynamicGroup', 'dynamic_group(identity)')),
    ...rulesets.map(rule('Ruleset', 'ruleset(asset, identity, requestParams, action)')),
    ...ranges
      .map((range) => [`net.cidr_contains("${range}", env.sourceIp)`])
      .map(rule('Condition IP', 'condition_ip(env)')),
  ].join('');
}

export const staff = (...lines) => ['identity.template == "Staff"', ...lines];
export const role = (name) => staff(`identity.role == "${name}"`);
export const charts = (action = 'View', ...lines) => [
  'asset.template == "Charts"',
  `action.id in ${JSON.stringify([action].flat())}`,
  ...lines,
];

/** Nurses view charts, unless `parts` say otherwise. */
export const nursing = (id = 'nursing', parts = {}) =>
  policy(id, { groups: [role('nurse')], rulesets: [charts()], ...parts });

export const application = (applicationId, assetTemplateIds) =>
  json({ applicationId, displayName: applicationId, assetTemplateIds });
