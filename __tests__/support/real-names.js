// A change with names as tenants really have them: identifiers, some of which read as words.
import { application, policy } from './policies.js';

const internal = (line) => ['identity.template == "InternalUsers"', line];
const GROUPS = [
  internal('identity.dept_code in ["HR_01", "HR_02"]'),
  internal('identity.memberOf == "CN=TE_Admins"'),
];
const RULESETS = [
  [
    'asset.template == "TE_Res"',
    'asset.org_unit == identity.org_unit',
    'asset.sens_lvl <= 2',
    'action.id in ["READ", "list_all"]',
  ],
  ['asset.template == "test_virtual"', 'startswith(asset.path, "/hr/")'],
];
const reading = (parts) =>
  policy('POL_7F3A', {
    name: 'TE read access',
    applications: ['test', 'Test-App'],
    groups: GROUPS,
    rulesets: RULESETS,
    ...parts,
  });
const sealed = (...lines) =>
  policy('POL_91BC', {
    name: 'hr_sealed',
    accessType: 'Restrict',
    groups: [['identity.template == "InternalUsers"']],
    rulesets: [['asset.template == "TE_Res"', 'asset.state == "SEALED"', 'action.id in ["READ"]', ...lines]],
  });
const exporting = (id, ...lines) =>
  policy(id, {
    applications: ['hr_app'],
    groups: [internal(`identity.team == "${id}"`)],
    rulesets: [['asset.template == "TE_Res"', 'action.id in ["EXPORT"]', ...lines]],
  });
const exporters = (...lines) =>
  Object.fromEntries(
    ['pay_EU', 'pay_US', 'pay_APAC', 'pay_LATAM'].map((id) => [`p/${id}.rego`, exporting(id, ...lines)]),
  );

export const BEFORE = {
  'p/POL_7F3A.rego': reading(),
  'p/POL_91BC.rego': sealed(),
  'p/menus.rego': policy('menus', {
    applications: ['hr_app'],
    groups: GROUPS,
    rulesets: [['asset.template == "TE_Res"', 'action.id in ["PRINT"]']],
  }),
  'p/canteen.json': application('canteen', ['Menus']),
  ...exporters(),
};

export const AFTER = {
  ...BEFORE,
  'p/POL_7F3A.rego': reading({
    applications: ['or', 'test', 'Test-App'],
    groups: [...GROUPS, internal('regex.match("^ext_.*", identity.uid)')],
    rulesets: [RULESETS[0].filter((line) => !line.includes('sens_lvl')), RULESETS[1]],
  }),
  'p/menus.rego': BEFORE['p/menus.rego'].replace('"hr_app"}', '"hr_app"},{"id":"canteen"}'),
  'p/POL_C204.rego': policy('POL_C204', {
    name: 'ext_partner upload',
    applications: ['hr_app'],
    groups: ['acme', 'globex'].map((name) => [
      'identity.template == "ExtUsers"',
      `identity.partner == "${name}"`,
    ]),
    rulesets: [['asset.template == "TE_Doc"', 'asset.partner in identity.partners', 'action.id in ["PUT"]']],
    ranges: ['192.0.2.0/24', '0.0.0.0/0'],
  }),
  ...exporters('asset.rows <= 1000'),
};
