// npm run test:live: asks a real tenant, read-only, whether what the gate assumes of PlainID holds.
// It builds its requests with the gate's own code, which tsc has just put in lib/.
import { messageOf } from '../../lib/base/errors.js';
import { parseJson } from '../../lib/base/json.js';
import { Secrets } from '../../lib/base/secrets.js';
import { commandSource } from '../../lib/command/source.js';
import { Network } from '../../lib/net/network.js';
import { Pace } from '../../lib/plainid/pace.js';
import {
  blocksExportRequest,
  definitionRequests,
  exportRequest,
  listRequest,
  validationRequest,
} from '../../lib/plainid/requests.js';
import { TokenSource } from '../../lib/plainid/token.js';
import { Transport } from '../../lib/plainid/transport.js';
import { WaitLog } from '../../lib/plainid/wait-log.js';
import { printable } from '../../lib/report/escape.js';
import { readSettings } from '../../lib/settings/read.js';
import { assumptionsAbout } from './assumptions.js';

const { env } = process;
const secrets = new Secrets();
const say = (text) => console.log(printable(secrets.redact(text)));

function refuse(problems) {
  for (const problem of ['The live check did not start.', ...problems]) say(problem);
  process.exit(2);
}

const credentialsHelp = 'Set PLAINID_CLIENT_ID and PLAINID_CLIENT_SECRET, or PLAINID_TOKEN.';
const { settings, notes } = await readSettings(
  { ...commandSource(new Map(), env), credentialsHelp },
  secrets,
);
const problems = notes
  .filter((note) => note.level === 'error')
  .map((note) => note.message.replace(/ \(--[\w-]+\)/, ''));
if (!env.PLAINID_REGION && !env.PLAINID_API_URL) {
  problems.push('Name the tenant: set PLAINID_REGION or PLAINID_API_URL.');
}
if (problems.length > 0) refuse(problems);

const [{ connection }] = settings.targets;
const network = new Network(settings, secrets);
const tokens = new TokenSource(
  connection,
  new Transport(network, new Pace(settings), settings, new WaitLog(say)),
  secrets,
);
const { value: ownToken } = await Promise.resolve(tokens.current()).catch((error) =>
  refuse([messageOf(error)]),
);

async function send(request, token = ownToken) {
  const reply = await network.exchange({
    ...request,
    headers: { ...request.headers, authorization: `Bearer ${token}` },
  });
  return { ...reply, json: parseJson(reply.body) };
}

const assumptions = assumptionsAbout({
  validate: (policy, { token, workspaceId = connection.workspaceId, requireComplete = false } = {}) =>
    send(validationRequest(policy, { ...connection, workspaceId }, { ...settings, requireComplete }), token),
  exported: (policyId, native) => send(exportRequest(policyId, native, connection)),
  exportedBlocks: () => send(blocksExportRequest(connection)),
  listed: (offset, filter = { detailed: false }) => send(listRequest(connection, offset, filter)),
  definition: (kind, id) => send(definitionRequests(kind, id, connection)[0]),
  definitionIds: {
    application: env.PLAINID_APPLICATION_ID,
    'asset template': env.PLAINID_ASSET_TEMPLATE_ID,
    'identity template': env.PLAINID_IDENTITY_TEMPLATE_ID,
  },
  hasIdentityWorkspace: connection.identityWorkspaceId !== undefined,
  inactiveId: env.PLAINID_INACTIVE_POLICY_ID,
  usesClient: tokens.renewable,
  regoId: env.PLAINID_POLICY_ID,
  nativeId: env.PLAINID_NATIVE_POLICY_ID,
});

say(`Asking ${connection.baseUrl}. Nothing is written.`);
for (const [claim, check] of Object.entries(assumptions)) {
  const [held, seen] = await check().catch((error) => [false, `it could not be asked. ${messageOf(error)}`]);
  say(`${(held === undefined ? 'not tested' : held ? 'held' : 'DID NOT HOLD').padEnd(13)} ${claim}: ${seen}`);
  if (held === false) process.exitCode = 1;
}
