// A bank's repository as a team might keep it: policies with the exports beside them.
import { json, metadata } from './policies.js';

const HEADS = {
  DynamicGroup: 'dynamic_group(identity)',
  Ruleset: 'ruleset(asset, identity, requestParams, action)',
  'Condition IP': 'condition_ip(env)',
};

const rule = (kind, name, ...lines) =>
  `\n${metadata({ kind, name })}${HEADS[kind]} if {\n${lines.map((line) => `\t${line}\n`).join('')}}\n`;
const listOf = (values) => `[${values.map((value) => `"${value}"`).join(', ')}]`;

export const employees = (name, ...lines) =>
  rule('DynamicGroup', name, 'identity.template == "Employees"', ...lines);
const titled = (name, ...titles) => employees(name, `identity["title"] in ${listOf(titles)}`);
export const department = (name) => employees(`Department ${name}`, `identity["department"] == "${name}"`);
export const assets = (name, template, actions, ...lines) =>
  rule('Ruleset', name, `asset.template == "${template}"`, ...lines, `action.id in ${listOf(actions)}`);
export const network = (name, range) =>
  rule('Condition IP', name, `net.cidr_contains("${range}", env.sourceIp)`);

function policyFile(accessType, policyId, name, applications, rules) {
  const header = metadata({
    policyId,
    name,
    description: 'Reviewed in 2025',
    accessType,
    policyUse: 'DYNAMIC_AUTHORIZATION_SERVICE',
    applications: applications.map((id) => `\n#       - id: ${id}`).join(''),
  });
  return { [`policies/${policyId}.rego`]: `${header}package policy\nimport rego.v1\n${rules.join('')}` };
}
export const allow = (id, name, applications, ...rules) => policyFile('Allow', id, name, applications, rules);
export const restrict = (id, name, applications, ...rules) =>
  policyFile('Restrict', id, name, applications, rules);

export const attribute = (attributeId, type = 'STRING') => ({
  attributeId,
  type,
  isAvailableForPolicies: true,
});

const assetTemplate = (templateId, attributes, actions) => ({
  [`templates/${templateId}.json`]: json({
    templateId,
    description: `The bank's ${templateId}`,
    source: 'EXTERNAL',
    attributes: attributes.map((name) => ({
      ...attribute(name, name === 'amount' ? 'NUMERIC' : 'STRING'),
      isMultiValue: false,
    })),
    actions: actions.map((actionId) => ({ actionId })),
  }),
});

export const bankApplication = (applicationId, ...assetTemplateIds) => ({
  [`applications/${applicationId}.json`]: json({
    applicationId,
    displayName: applicationId,
    assetTemplateIds,
  }),
});

export const OWN_BRANCH = 'asset["branch"] == identity["branch"]';
const CUSTOMERS = rule('DynamicGroup', 'Customers', 'identity.template == "Customers"');
const OWN = 'asset["owner"] == identity["customerId"]';
const EVERY_EMPLOYEE = employees('All employees');
const EMPLOYEE_ATTRIBUTES = ['userId', 'title', 'department', 'branch', 'contract'];

export const BANK = {
  ...allow(
    'teller-accounts',
    'Tellers serve accounts',
    ['branch-desk'],
    titled('Tellers', 'teller', 'senior teller'),
    assets('Accounts of own branch', 'Accounts', ['View', 'Deposit', 'Withdraw'], OWN_BRANCH),
    network('Branch network', '10.20.0.0/16'),
  ),
  ...allow(
    'manager-accounts',
    'Managers run accounts',
    ['branch-desk'],
    titled('Managers', 'branch manager', 'deputy manager'),
    assets('Managed accounts', 'Accounts', ['View', 'Freeze', 'Close'], OWN_BRANCH),
  ),
  ...allow(
    'officer-loans',
    'Officers review loans',
    ['lending'],
    titled('Loan officers', 'loan officer', 'senior loan officer'),
    assets('Loans of own branch', 'Loans', ['View', 'Review'], OWN_BRANCH),
  ),
  ...allow(
    'manager-loans',
    'Managers approve loans',
    ['lending', 'branch-desk'],
    titled('Managers', 'branch manager', 'deputy manager'),
    assets(
      'Loans within the limit',
      'Loans',
      ['View', 'Approve'],
      OWN_BRANCH,
      'asset["amount"] <= identity["approvalLimit"]',
    ),
  ),
  ...allow(
    'committee-loans',
    'The credit committee approves large loans',
    ['lending'],
    department('credit'),
    assets('Large loans', 'Loans', ['View', 'Approve'], 'asset["amount"] <= 5000000'),
  ),
  ...allow(
    'customer-accounts',
    'Customers see their accounts',
    ['online'],
    CUSTOMERS,
    assets('Own accounts', 'Accounts', ['View'], OWN),
  ),
  ...allow(
    'customer-payments',
    'Customers pay',
    ['online'],
    CUSTOMERS,
    assets('Own payments', 'Payments', ['View', 'Create'], OWN, 'asset["amount"] <= 10000'),
  ),
  ...allow(
    'operations-payments',
    'Operations release payments',
    ['back-office'],
    department('operations'),
    assets('Pending payments', 'Payments', ['View', 'Release'], 'asset["status"] == "pending"'),
    network('Head office', '10.1.0.0/16'),
  ),
  ...allow(
    'audit',
    'Auditors read',
    ['back-office', 'lending'],
    department('audit'),
    assets('Audited loans', 'Loans', ['View']),
    assets('Audited payments', 'Payments', ['View']),
  ),
  ...allow(
    'support-profiles',
    'Support reads profiles',
    ['assistant'],
    department('support'),
    assets('Ordinary profiles', 'Profiles', ['View', 'Edit'], 'asset["segment"] != "private banking"'),
  ),
  ...allow(
    'mask-profiles',
    'Sensitive fields are masked',
    ['assistant'],
    employees('Front line', 'identity["department"] in ["support", "marketing"]'),
    assets('Sensitive fields', 'Profiles', ['MASK'], 'asset["field"] in ["iban", "tax number"]'),
  ),
  ...restrict(
    'frozen-accounts',
    'No money leaves a frozen account',
    ['branch-desk'],
    EVERY_EMPLOYEE,
    assets('Frozen accounts', 'Accounts', ['Withdraw', 'Close'], 'asset["status"] == "frozen"'),
  ),
  ...restrict(
    'temporary-staff',
    'Temporary staff approve nothing',
    ['lending', 'branch-desk', 'back-office'],
    employees('Temporary staff', 'identity["contract"] in ["temporary", "intern"]'),
    assets('Loan approvals', 'Loans', ['Approve']),
    assets('Payment releases', 'Payments', ['Release']),
  ),
  ...restrict(
    'four-eyes',
    'Nobody releases their own payment',
    ['back-office'],
    EVERY_EMPLOYEE,
    assets('Own entries', 'Payments', ['Release'], 'asset["createdBy"] == identity["userId"]'),
  ),
  'policies/warehouse-rows.json': json({
    policyId: 'warehouse-rows',
    name: 'Analysts see their region',
    description: 'Row filter',
    accessType: 'Allow',
    policyUse: 'SAAS_APPLICATIONS',
    customAttributes: { regulatoryTags: ['GDPR'] },
    applications: [
      {
        applicationId: 'warehouse',
        attributes: { vendorPolicyKind: 'Row Access Policy', vendorPolicyOrder: 1 },
        nativeCode: { language: 'sql', code: 'region = CURRENT_REGION()' },
      },
    ],
  }),

  ...bankApplication('branch-desk', 'Accounts', 'Loans'),
  ...bankApplication('lending', 'Loans'),
  ...bankApplication('online', 'Accounts', 'Payments'),
  ...bankApplication('back-office', 'Payments'),
  ...bankApplication('assistant', 'Profiles'),
  'applications/online-api.json': json({
    data: {
      apiMappersSetId: 'online-api',
      description: 'Online banking',
      applicationIds: ['online'],
      apiMappers: [
        {
          mapperId: 'accounts',
          matchPattern: '/accounts/*',
          restMethods: ['GET'],
          assetTemplates: ['Accounts'],
        },
      ],
    },
  }),

  ...assetTemplate(
    'Accounts',
    ['branch', 'owner', 'status'],
    ['View', 'Deposit', 'Withdraw', 'Freeze', 'Close'],
  ),
  ...assetTemplate('Loans', ['branch', 'amount', 'status'], ['View', 'Review', 'Approve']),
  ...assetTemplate('Payments', ['owner', 'amount', 'status', 'createdBy'], ['View', 'Create', 'Release']),
  ...assetTemplate('Profiles', ['segment', 'field'], ['View', 'Edit', 'MASK']),
  'templates/Employees.json': json({
    templateId: 'Employees',
    attributes: [
      ...EMPLOYEE_ATTRIBUTES.map((name) => attribute(name)),
      attribute('approvalLimit', 'NUMERIC'),
    ],
  }),
  'templates/Customers.json': json({ templateId: 'Customers', attributes: [attribute('customerId')] }),
  'templates/directory.json': json({
    mapperSetId: 'directory',
    description: 'From the staff directory',
    linkedSources: [
      {
        sourceId: 'ldap',
        mappers: [
          {
            type: 'IDENTITY_ATTRIBUTES',
            mappings: EMPLOYEE_ATTRIBUTES.map((target) => ({ origin: `ldap_${target}`, target })),
          },
        ],
      },
    ],
  }),
  'backup-info.json': json({ date: '2026-01-05', policies: 15 }),
};
