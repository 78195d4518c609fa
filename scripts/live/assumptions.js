// What the gate relies on in PlainID's API, each with a way to find out. docs/development/plainid.md lists the same.
// A check returns [held, what it saw]; `held` is undefined where the tenant's answer cannot tell.
import { randomUUID } from 'node:crypto';

const UNKNOWN_NAME = 'GateLiveCheckNoSuchTemplate';
const HEADER = `# METADATA
# custom:
#   plainid:
#     policyId: gate-live-check-never-imported
#     name: Gate live check
#     accessType: Allow
package policy
import rego.v1
`;
const RULE = `
# METADATA
# custom:
#   plainid:
#     kind: DynamicGroup
#     name: Gate live check
dynamic_group(identity) if {
	identity.template == "${UNKNOWN_NAME}"
}
`;
const NATIVE = JSON.stringify(
  {
    policyId: 'gate-live-check-never-imported',
    name: 'Gate live check',
    accessType: 'Allow',
    policyUse: 'SAAS_APPLICATIONS',
    applications: [
      {
        applicationId: UNKNOWN_NAME,
        attributes: {},
        nativeCode: { language: 'no-such-language', code: 'SELECT 1' },
      },
    ],
  },
  null,
  2,
);

/** A line of Rego that is no part of a rule. */
const HEADER_LINE = /^\s*(#|package\s|import\s|$)/;

const rego = (text, kind = 'rego') => ({ kind, text, rego: text });
const errorsOf = (reply) => reply.json?.data?.validationErrors;
const describe = (reply) =>
  `HTTP ${reply.status} ${(reply.json?.errors ?? errorsOf(reply) ?? []).map((error) => error?.code).join(' ')}`.trim();
const refused = (reply, status, code) => [
  reply.status === status && reply.json?.errors?.[0]?.code === code,
  describe(reply),
];

function lineHolds(reply, text) {
  const located = errorsOf(reply)?.find(
    (error) => error.line !== undefined && error.args?.[0] && text.includes(error.args[0]),
  );
  if (!located) return [undefined, `no error with a line and a value (${describe(reply)})`];
  const expected = text.split('\n').findIndex((line) => line.includes(located.args[0])) + 1;
  return [located.line === expected, `line ${located.line} for a value on line ${expected}`];
}

/** @param tenant sends the gate's own requests: `validate(policy, overrides)`, `exported(policyId, native)` and so on */
export function assumptionsAbout(tenant) {
  const {
    validate,
    exported,
    exportedBlocks,
    listed,
    definition,
    definitionIds,
    hasIdentityWorkspace,
    usesClient,
    regoId,
    nativeId,
    inactiveId,
  } = tenant;
  async function everyRow(filter) {
    const rows = [];
    for (let page = 0; page < 200; page++) {
      const { data } = (await listed(rows.length, filter)).json ?? {};
      if (!data?.length) break;
      rows.push(...data);
    }
    return rows;
  }
  const invalid = rego(HEADER + RULE);
  const given = (value, variable, check) => async () => (value ? check() : [undefined, `set ${variable}`]);
  const exportOf = (kind, idKey, listKey) =>
    given(definitionIds[kind], `PLAINID_${kind.toUpperCase().replace(' ', '_')}_ID`, async () => {
      const reply = await definition(kind, definitionIds[kind]);
      const data = reply.json?.data;
      return [data?.[idKey] === definitionIds[kind] && Array.isArray(data[listKey]), describe(reply)];
    });
  return {
    'The token request is a form': given(usesClient, 'PLAINID_CLIENT_ID and PLAINID_CLIENT_SECRET', () => [
      true,
      'a token was issued',
    ]),
    async 'This client may validate (try a VIEWER client to learn whether that role may)'() {
      const reply = await validate(invalid);
      return [reply.status !== 401 && reply.status !== 403, describe(reply)];
    },
    async 'An invalid policy is a 200 with PACV-001, whose first argument is the unknown name'() {
      const reply = await validate(invalid);
      return [
        reply.status === 200 &&
          errorsOf(reply)?.some(({ code, args }) => code === 'PACV-001' && args?.[0] === UNKNOWN_NAME) ===
            true,
        describe(reply),
      ];
    },
    async 'Replies carry x-request-id'() {
      const { headers } = await validate(invalid);
      return [headers.has('x-request-id'), headers.get('x-request-id') ?? 'none'];
    },
    'line counts from 1 in the Rego text': async () => lineHolds(await validate(invalid), invalid.text),
    'line counts in the Rego text inside the JSON envelope too': async () =>
      lineHolds(await validate(invalid, { requireComplete: true }), invalid.text),
    'line counts in the request body for a native policy': async () =>
      lineHolds(await validate({ kind: 'native', json: { text: NATIVE } }), NATIVE),
    async 'The reply for building blocks has data.validationErrors'() {
      const reply = await validate(
        rego(`package building_blocks\nimport rego.v1\n${RULE}`, 'building-blocks'),
      );
      return [reply.status === 200 && errorsOf(reply)?.length > 0, describe(reply)];
    },
    async 'A policy without rules has isPolicyCompleted: false'() {
      const reply = await validate(rego(HEADER), { requireComplete: true });
      return [
        errorsOf(reply)?.length === 0 ? reply.json.data.isPolicyCompleted === false : undefined,
        describe(reply),
      ];
    },
    async 'Tabs in METADATA make no difference'() {
      const tabbed = invalid.text.replace(
        /^#( {2})+ /gm,
        (indent) => `# ${'\t'.repeat(indent.length / 2 - 1)}`,
      );
      const [withSpaces, withTabs] = [
        describe(await validate(invalid)),
        describe(await validate(rego(tabbed))),
      ];
      return [withSpaces === withTabs, `spaces: ${withSpaces}; tabs: ${withTabs}`];
    },
    async 'A wrong token is a 401'() {
      const reply = await validate(invalid, { token: 'not-a-token' });
      return [reply.status === 401, describe(reply)];
    },
    'An ID that is no UUID is a 422 with V-032': async () =>
      refused(await validate(invalid, { workspaceId: 'no-uuid' }), 422, 'V-032'),
    'An unknown workspace is a 400 with PAC-001': async () =>
      refused(await validate(invalid, { workspaceId: randomUUID() }), 400, 'PAC-001'),
    'Exporting an unknown policy is a 404 with PUA-033': async () =>
      refused(await exported(randomUUID(), false), 404, 'PUA-033'),
    'A Rego export is plain text, and validates as an UPDATE': given(
      regoId,
      'PLAINID_POLICY_ID to a deployed Rego policy',
      async () => {
        const reply = await exported(regoId, false);
        if (reply.status !== 200 || reply.json !== undefined) return [false, describe(reply)];
        const action = (await validate(rego(reply.body))).json?.data?.action;
        return [action === 'UPDATE', `action ${action}`];
      },
    ),
    'Building blocks may be sent with both workspaces': given(
      hasIdentityWorkspace,
      'PLAINID_IDENTITY_WORKSPACE_ID',
      async () => {
        const reply = await validate(
          rego(`package building_blocks\nimport rego.v1\n${RULE}`, 'building-blocks'),
        );
        return [reply.status === 200, describe(reply)];
      },
    ),
    async 'The export of building blocks is one Rego text in the package building_blocks'() {
      const reply = await exportedBlocks();
      return [
        reply.status === 200 && reply.body.match(/^package building_blocks\b/gm)?.length === 1,
        describe(reply),
      ];
    },
    async 'The list has each policyId once without "detailed", and meta.total counts them'() {
      const [first, rows] = [await listed(0), await everyRow()];
      const ids = new Set(rows.flatMap(({ policyId }) => policyId ?? []));
      const total = first.json?.meta?.total;
      return [
        first.status === 200 && ids.size === rows.length && total === rows.length,
        `${describe(first)}; ${ids.size} IDs in ${rows.length} rows of ${total}`,
      ];
    },
    'The list includes an inactive policy, with the state "inactive"': given(
      inactiveId,
      'PLAINID_INACTIVE_POLICY_ID to a policy that is switched off',
      async () => {
        const row = (await everyRow()).find(({ policyId }) => policyId === inactiveId);
        return [row?.state?.toLowerCase() === 'inactive', row ? `state ${row.state}` : 'it is not listed'];
      },
    ),
    async 'The list keeps its order, so that a page can start on the last row of another'() {
      const [first, second] = await Promise.all([0, 1].map((offset) => listed(offset, { detailed: true })));
      const [own, next] = [first, second].map(
        (reply) => reply.json?.data?.map(({ policyId }) => policyId) ?? [],
      );
      if (own.length < 2) return [undefined, `fewer than two policies (${describe(first)})`];
      return [own.slice(1).every((id, index) => id === next[index]), `${own.length} rows`];
    },
    "A detailed row's structuredRego is the policy's whole export": given(
      regoId,
      'PLAINID_POLICY_ID to a deployed Rego policy',
      async () => {
        const row = (await everyRow({ detailed: true })).find(({ policyId }) => policyId === regoId);
        if (!row?.structuredRego) return [undefined, 'no row has its text'];
        const isSame = row.structuredRego.trim() === (await exported(regoId, false)).body.trim();
        return [isSame, isSame ? 'the texts are equal' : 'the texts differ'];
      },
    ),
    "A native policy's row has no rules in its structuredRego": given(
      nativeId,
      'PLAINID_NATIVE_POLICY_ID to a deployed native policy',
      async () => {
        const row = (await everyRow({ detailed: true })).find(({ policyId }) => policyId === nativeId);
        if (!row) return [undefined, 'it is not listed'];
        if (!row.structuredRego) return [true, 'the row has no text'];
        const hasRules = row.structuredRego.split('\n').some((line) => !HEADER_LINE.test(line));
        return [!hasRules, hasRules ? 'the text has rules' : 'the text is only a header'];
      },
    ),
    'A search for active policies leaves out an inactive one': given(
      inactiveId,
      'PLAINID_INACTIVE_POLICY_ID to a policy that is switched off',
      async () => {
        const rows = await everyRow({ detailed: false, state: 'active' });
        return [
          rows.length > 0 ? rows.every(({ policyId }) => policyId !== inactiveId) : undefined,
          `${rows.length} rows`,
        ];
      },
    ),
    'An application is exported with its assetTemplateIds': exportOf(
      'application',
      'applicationId',
      'assetTemplateIds',
    ),
    'An asset template is exported with its actions': exportOf('asset template', 'templateId', 'actions'),
    'An identity template is exported under /api/2.0': exportOf(
      'identity template',
      'templateId',
      'attributes',
    ),
    'A native export is {"data":{"format","policy"}}': given(
      nativeId,
      'PLAINID_NATIVE_POLICY_ID to a deployed native policy',
      async () => {
        const reply = await exported(nativeId, true);
        return [
          reply.json?.data?.format === 'json' && reply.json.data.policy?.policyId === nativeId,
          describe(reply),
        ];
      },
    ),
  };
}
