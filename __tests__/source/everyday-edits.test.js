// Needless unknowns make teams turn the gate off. These are edits that a bank's team makes in an ordinary month, each
// with the answer that a careful reviewer would give.
import { writeFiles } from '../../stand-ins/git.js';
import {
  allow,
  assets,
  attribute,
  BANK,
  bankApplication,
  department,
  employees,
  network,
  OWN_BRANCH,
  restrict,
} from '../support/bank.js';
import { offline } from '../support/guards.js';
import { origin } from '../support/harness.js';
import { json } from '../support/policies.js';

const pathOf = (id) => `policies/${id}.rego`;
const textOf = (id) => BANK[pathOf(id)];

function replaced(id, from, to) {
  const text = textOf(id).replace(from, to);
  if (text === textOf(id)) throw new Error(`${id} does not contain ${from}`);
  return { [pathOf(id)]: text };
}

const appended = (id, rule) => ({ [pathOf(id)]: textOf(id) + rule });

function editedJson(path, edit) {
  const value = JSON.parse(BANK[path]);
  edit(value);
  return { [path]: json(value) };
}

const editedNative = (edit) => editedJson('policies/warehouse-rows.json', edit);
const editedMappings = (edit) =>
  editedJson('templates/directory.json', (set) => edit(set.linkedSources[0].mappers[0].mappings));

/** For each answer, the files that each edit writes. `null` deletes a file. */
const EDITS = {
  same: {
    'reword a description': replaced('audit', 'Reviewed in 2025', 'Reviewed in 2026'),
    'rename a policy': replaced('officer-loans', 'Officers review loans', 'Loan review'),
    'rename a group': replaced('teller-accounts', 'name: Tellers\n', 'name: Counter staff\n'),
    'add a comment to a Restrict policy': replaced(
      'four-eyes',
      '\tasset["createdBy"]',
      '\t# Required by the regulator.\n$&',
    ),
    'indent the masking policy with spaces': replaced('mask-profiles', /\t/g, '    '),
    'sort a list': replaced('manager-accounts', '"View", "Freeze", "Close"', '"Close", "Freeze", "View"'),
    'move a Restrict policy into a folder': {
      [pathOf('frozen-accounts')]: null,
      'policies/restrictions/frozen-accounts.rego': textOf('frozen-accounts'),
    },
    'add a grant that another policy already gives': allow(
      'audit-settled',
      'Auditors read settled loans',
      ['lending'],
      department('audit'),
      assets('Settled loans', 'Loans', ['View'], 'asset["status"] == "settled"'),
    ),
    'list an application that lacks the asset type': replaced(
      'officer-loans',
      '- id: lending',
      '$&\n#       - id: back-office',
    ),
    "reword a native policy's description": editedNative(
      (policy) => (policy.description = 'Filters rows by region'),
    ),
    'tag a native policy': editedNative((policy) => policy.customAttributes.regulatoryTags.push('DORA')),
    'add an attribute to a template': editedJson('templates/Loans.json', ({ attributes }) =>
      attributes.push(attribute('currency')),
    ),
    'add an action to a template': editedJson('templates/Accounts.json', ({ actions }) =>
      actions.push({ actionId: 'Export' }),
    ),
    'add and map an attribute that no policy reads': {
      ...editedJson('templates/Employees.json', ({ attributes }) => attributes.push(attribute('phone'))),
      ...editedMappings((mappings) => mappings.push({ origin: 'ldap_phone', target: 'phone' })),
    },
    "change an application's display name": editedJson(
      'applications/online.json',
      (application) => (application.displayName = 'Online banking'),
    ),
    'add an application that no policy lists': bankApplication('mobile', 'Accounts'),
    "reword an API mapper set's description": editedJson(
      'applications/online-api.json',
      ({ data }) => (data.description = 'Public API'),
    ),
    'take a new backup': editedJson('backup-info.json', (info) => (info.date = '2026-02-02')),
  },
  narrows: {
    'take an action away': replaced('teller-accounts', ', "Withdraw"', ''),
    'take a title away': replaced('manager-loans', ', "deputy manager"', ''),
    'lower a limit': replaced('customer-payments', '10000', '5000'),
    'add a line to a ruleset': replaced('officer-loans', OWN_BRANCH, '$&\n\tasset["status"] != "closed"'),
    'shrink a network': replaced('operations-payments', '10.1.0.0/16', '10.1.4.0/24'),
    'limit a policy to a network': appended('committee-loans', network('Head office', '10.1.0.0/16')),
    'take an application off a policy': replaced('manager-loans', '\n#       - id: branch-desk', ''),
    'take an action away beside the masking policy': replaced('support-profiles', ', "Edit"', ''),
    'delete an Allow policy': { [pathOf('committee-loans')]: null },
    'extend a Restrict policy': replaced('temporary-staff', '"intern"', '$&, "contractor"'),
    'add a Restrict policy': restrict(
      'intern-profiles',
      'Interns edit no profiles',
      ['assistant'],
      employees('Interns', 'identity["contract"] == "intern"'),
      assets('Profile edits', 'Profiles', ['Edit']),
    ),
  },
  widens: {
    'add a title': replaced('teller-accounts', '"senior teller"', '$&, "trainee teller"'),
    'raise a limit': replaced('committee-loans', '5000000', '7500000'),
    'add a network': appended('teller-accounts', network('New branches', '10.21.0.0/16')),
    'add an Allow policy': allow(
      'risk-loans',
      'Risk reads loans',
      ['lending'],
      department('risk'),
      assets('Rated loans', 'Loans', ['View']),
    ),
    'add a grant together with its link': {
      ...appended('audit', assets('Audited accounts', 'Accounts', ['View'])),
      ...bankApplication('back-office', 'Payments', 'Accounts'),
    },
    'relax a Restrict policy': replaced('frozen-accounts', ', "Close"', ''),
    // MASK is an action like any other, so the review shows who is newly granted it.
    'mask one more field': replaced('mask-profiles', '"tax number"', '$&, "birth date"'),
  },
  unknown: {
    'stop masking a field': replaced('mask-profiles', '"iban", ', ''),
    'add a grant before its link': appended('audit', assets('Audited accounts', 'Accounts', ['View'])),
    "change a native policy's code": editedNative(
      ({ applications }) => (applications[0].nativeCode.code += " OR region = 'EU'"),
    ),
    'map the title from another field': editedMappings((mappings) => (mappings[1].origin = 'ldap_jobCode')),
    'map one more method in an API mapper set': editedJson('applications/online-api.json', ({ data }) =>
      data.apiMappers[0].restMethods.push('DELETE'),
    ),
  },
};

const CASES = Object.entries(EDITS).flatMap(([answer, edits]) =>
  Object.entries(edits).map(([name, files]) => ({ name, files, answer })),
);

test.each(CASES)('$name: $answer', async ({ files, answer }) => {
  const { root } = origin(BANK);
  writeFiles(root, files);
  const { status, access } = await offline(root, '--access', 'report', '--base', 'HEAD', '.');
  expect({ status, result: access.result }).toEqual({ status: 0, result: answer });
});
