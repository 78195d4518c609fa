// A loopback stand-in for PlainID's API. It refuses, and records, any request off the documented contract.
import { isUtf8 } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { judgeNative, judgeRego, readTemplates } from './plainid-judge.js';
import { inProject } from './process.js';
import { sendJson, serve } from './server.js';

export const TENANT = {
  token: 'stand-in.token.5f1c9a',
  clientId: 'STANDINCLIENT7Q2',
  clientSecret: 'stand-in secret+&=9d4',
  environmentId: '3f6c1b0e-52a4-4d7e-9b18-7c0e4a5d2f91',
  workspaceId: '8a27d4c9-6e03-4f5b-a1d6-02b9c7e8f344',
  identityWorkspaceId: 'c41e9b72-0d58-4a36-8f27-5b6a1e3d90c8',
};

export const EXAMPLE_TEMPLATES = readTemplates(inProject('examples/templates'));

const exampleTemplate = (name) => {
  const json = JSON.parse(readFileSync(inProject(`examples/templates/${name}.json`), 'utf8'));
  return json.data ?? json;
};

export const EXAMPLE_EXPORTS = {
  applications: {
    lending: { applicationId: 'lending', displayName: 'Lending', assetTemplateIds: ['Loans'] },
  },
  'asset-templates': { Loans: exampleTemplate('loans'), Claims: exampleTemplate('claims') },
  'identity-templates': { Employees: exampleTemplate('employees') },
};

const REGO = 'text/plain;language=rego';
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

const EXPORT_PATH =
  /^\/api\/(1\.0\/applications|1\.0\/asset-templates|[12]\.0\/identity-templates)\/([^/]+)\/([^/]+)$/;

class OffContract extends Error {}

function demand(condition, rule) {
  if (!condition) throw new OffContract(rule);
}

const refusal = (status, code, name, message, ...args) => ({
  status,
  json: { errors: [{ code, args: { ...args }, id: 'EREFUS', status, name, message }] },
});

/**
 * @param options.environments each with an `id`, and optionally `templates` and `deployed` (by policyId: Rego text or a native policy)
 * @param options.blocks the deployed building blocks, as Rego
 * @param options.inactive the IDs of deployed policies that are switched off
 * @param options.exports by collection, such as `applications` or `asset-templates`: the exports by their ID
 * @param options.row alters each row of the list, as the rows' fields are not documented
 * @param options.coarseLines report an unknown template on line 1, as PlainID's one published example does. By default
 *   it is reported on its own line. Which of the two PlainID does in general is not documented.
 * @param options.tokenUses how many requests a fetched token is good for
 * @param options.importRefusalStatus turns the import call on, for a test of a deployment. It is the HTTP status with
 *   which an invalid policy is refused, 200 or 400, as PlainID documents neither. Without this option an import is a
 *   violation, so every other test also checks that the gate never imports.
 */
export async function startPlainId(options = {}) {
  const { latencyMs = 0, tokenUses = Infinity, templates = EXAMPLE_TEMPLATES, deployed = {} } = options;
  const environments = (options.environments ?? [{ id: TENANT.environmentId }]).map((own) => ({
    templates,
    deployed,
    blocks: options.blocks ?? 'package building_blocks\n',
    inactive: options.inactive ?? [],
    exports: options.exports ?? EXAMPLE_EXPORTS,
    coarseLines: options.coarseLines ?? false,
    row: options.row ?? ((row) => row),
    ...own,
  }));
  const usesLeft = new Map([[TENANT.token, Infinity]]);
  const seen = { violations: [], issuedTokens: [], loads: [], imported: [] };
  let active = 0;

  function issueToken({ headers, body }) {
    demand(headers['content-type'] === 'application/x-www-form-urlencoded', 'the token request is a form');
    const form = new URLSearchParams(body);
    demand(form.get('grant_type') === 'client_credentials', 'grant_type is client_credentials');
    if (form.get('client_id') !== TENANT.clientId || form.get('client_secret') !== TENANT.clientSecret) {
      return { status: 401 };
    }
    const token = `fetched.${randomUUID()}`;
    usesLeft.set(token, tokenUses);
    seen.issuedTokens.push(token);
    return { json: { access_token: token, token_type: 'bearer', expires_in: 86400 } };
  }

  function replyTo(request) {
    const { method, path, query, headers, url } = request;
    if (method === 'POST' && path === '/api/1.0/api-key/token') return issueToken(request);
    const searched = method === 'POST' && /^\/api\/1\.0\/policies-search\/([^/]+)$/.exec(path)?.[1];
    const [, collection, environmentId = searched, validation] =
      /^\/api\/2\.0\/(policies|building-blocks)\/([^/]+)(\/validation)?$/.exec(path) ?? [];
    const [, exported, exportedFrom, exportedId] = (method === 'GET' && EXPORT_PATH.exec(path)) || [];
    const isImport = method === 'POST' && collection === 'policies' && !validation;
    demand(!isImport || options.importRefusalStatus, 'the gate never imports');
    demand(
      searched || exported || isImport || (collection && method === (validation ? 'POST' : 'GET')),
      'only validation, export, search and the import of a policy are known',
    );
    demand(!/[[\]]/.test(url), 'brackets are percent-encoded');

    const token = /^Bearer (\S+)$/.exec(headers.authorization ?? '')?.[1];
    if (!(usesLeft.get(token) > 0)) return { status: 401 };
    usesLeft.set(token, usesLeft.get(token) - 1);

    if (exported) {
      const environment = environments.find(({ id }) => id === exportedFrom.toLowerCase());
      return exportDefinition(request, environment, exported.slice('1.0/'.length), exportedId);
    }
    if (searched) {
      return listPolicies(
        request,
        environments.find(({ id }) => id === searched.toLowerCase()),
      );
    }

    const isExport = method === 'GET';
    const switches =
      collection === 'policies' ? ['extendedSchema', ...(isExport ? [] : ['evaluateByBBName'])] : [];
    for (const [name, value] of query) {
      const isFilter =
        name === 'filter[authWsId]' ||
        name === (collection === 'policies' ? isExport && 'filter[id]' : 'filter[identityWsId]');
      demand(
        isFilter || (switches.includes(name) && /^(true|false)$/.test(value)),
        `${name}=${value} is no parameter here`,
      );
    }
    const workspaceId = query.get('filter[authWsId]');
    demand(workspaceId, 'filter[authWsId] is required');
    const malformed = [environmentId, workspaceId].find((id) => !UUID.test(id));
    if (malformed) {
      return refusal(
        422,
        'V-032',
        'UnprocessableEntityError',
        `$: ${malformed} is an invalid uuid`,
        malformed,
        'uuid',
      );
    }
    const environment = environments.find(({ id }) => id === environmentId.toLowerCase());
    if (!environment) {
      return refusal(
        404,
        'STANDIN-5',
        'EnvironmentNotFound',
        `Environment: [${environmentId}] not found`,
        environmentId,
      );
    }
    if (workspaceId.toLowerCase() !== TENANT.workspaceId) {
      return refusal(
        400,
        'PAC-001',
        'AuthorizationWsNotFound',
        `AuthorizationWs: [${workspaceId}] not found`,
        workspaceId,
      );
    }
    const identityId = query.get('filter[identityWsId]') ?? TENANT.identityWorkspaceId;
    if (identityId !== TENANT.identityWorkspaceId) {
      return refusal(
        400,
        'PAC-005',
        'IdentityWsNotFound',
        `IdentityWs: [${identityId}] not found`,
        identityId,
      );
    }
    if (isExport) return (collection === 'policies' ? exportPolicy : exportBlocks)(request, environment);
    demand(
      isUtf8(request.bytes) && !/^\ufeff|\r\n/.test(request.body),
      'the body is UTF-8 with LF and no byte-order mark',
    );
    if (isImport) return importPolicy(request, environment);
    return (collection === 'policies' ? validatePolicy : validateBlocks)(request, environment);
  }

  /** An import takes the body that validation takes. That a successful one also has the same reply is assumed. */
  function importPolicy(request, environment) {
    const { headers, body } = request;
    demand(headers.accept === headers['content-type'], 'an import accepts the type that it sends');
    const reply = validatePolicy(request, environment);
    const { validationErrors: errors } = reply.json.data;
    if (errors.length > 0) {
      const status = options.importRefusalStatus;
      return status === 200 ? reply : { status, json: { errors } };
    }
    const policy = headers['content-type'] === REGO ? body : parseBody(body).policy;
    const { policyId } = typeof policy === 'string' ? judgeRego(policy, environment) : policy;
    environment.deployed = { ...environment.deployed, [policyId]: policy };
    seen.imported.push({ policyId, policy });
    return reply;
  }

  const server = await serve(options, async (request, response) => {
    seen.loads.push(++active);
    // The wait starts first, so that the stand-in's own work does not add to it.
    const latency = latencyMs > 0 ? sleep(latencyMs) : undefined;
    let reply;
    try {
      reply = replyTo(request);
    } catch (error) {
      if (!(error instanceof OffContract)) throw error;
      seen.violations.push(`${request.method} ${request.url}: ${error.message}`);
      reply = refusal(418, 'STANDIN-0', 'OffContract', error.message);
    }
    await latency;
    active--;
    const { status = 200, json, text } = reply;
    if (json) sendJson(response, status, json);
    else response.writeHead(status, text ? { 'content-type': REGO } : {}).end(text);
  });

  const inputs = {
    'api-url': server.url,
    token: TENANT.token,
    'environment-id': TENANT.environmentId,
    'workspace-id': TENANT.workspaceId,
  };
  return Object.assign(seen, server, { inputs });
}

function validatePolicy({ headers, body }, environment) {
  const actionFor = (policyId) => (Object.hasOwn(environment.deployed, policyId) ? 'UPDATE' : 'CREATE');
  const answer = (errors, data) => ({
    json: { data: { ...(errors.length > 0 ? {} : data), validationErrors: errors } },
  });
  if (headers['content-type'] === REGO) {
    const { policyId, errors } = judgeRego(body, environment);
    return answer(errors, { code: body, action: actionFor(policyId) });
  }

  demand(headers['content-type'] === 'application/json', 'the content type is Rego or JSON');
  const { format, policy } = parseBody(body);
  demand(
    format === 'rego' ? typeof policy === 'string' : format === 'json' && policy?.constructor === Object,
    'a JSON body is {format, policy}',
  );
  const { policyId, errors, complete } =
    format === 'rego' ? judgeRego(policy, environment) : judgeNative(policy, body);
  const echo = { [format === 'rego' ? 'Structured Policy' : 'policy']: policy };
  return answer(errors, {
    format,
    ...echo,
    policyId,
    action: actionFor(policyId),
    isPolicyCompleted: complete,
  });
}

function parseBody(body) {
  try {
    return JSON.parse(body) ?? {};
  } catch {
    throw new OffContract('a JSON body parses');
  }
}

function validateBlocks({ headers, body }, environment) {
  demand(
    headers['content-type'] === REGO && /^package building_blocks\b/m.test(body),
    'building blocks are sent as Rego',
  );
  return { json: { data: { validationErrors: judgeRego(body, environment, false).errors } } };
}

function exportPolicy({ query, headers }, { deployed }) {
  const policyId = query.get('filter[id]');
  demand(policyId, 'filter[id] is required');
  demand([REGO, 'application/json'].includes(headers.accept), 'an export accepts Rego or JSON');
  if (!Object.hasOwn(deployed, policyId)) {
    return refusal(404, 'PUA-033', 'PolicyNotFoundError', `Policy: [${policyId}] not found`, policyId);
  }
  const policy = deployed[policyId];
  const isRego = typeof policy === 'string';
  return isRego && headers.accept === REGO
    ? { text: policy }
    : { json: { data: { format: isRego ? 'rego' : 'json', policy } } };
}

function exportBlocks({ query, headers }, { blocks }) {
  demand(headers.accept === REGO, 'building blocks are exported as Rego');
  // Dynamic groups live in identity workspaces.
  const parts = blocks
    .split(/^(?=# METADATA)/m)
    .filter((part) => query.has('filter[identityWsId]') || !part.includes('DynamicGroup'));
  return { text: parts.join('') };
}

function exportDefinition({ query, headers }, environment, collection, encodedId) {
  demand(headers.accept === 'application/json', 'an application or a template is exported as JSON');
  demand(query.size === 0, 'an application or a template takes no parameter');
  const id = decodeURIComponent(encodedId);
  demand(encodedId === encodeURIComponent(id), 'the ID is percent-encoded');
  const known = environment?.exports[collection] ?? {};
  return Object.hasOwn(known, id)
    ? { json: { data: known[id] } }
    : refusal(404, 'STANDIN-6', 'NotFound', `[${id}] not found`, id);
}

function listPolicies({ query, headers, body }, environment) {
  demand(headers['content-type'] === 'application/json', 'a search has a JSON body');
  const { authzWsIds, detailed, ...rest } = parseBody(body);
  demand(Array.isArray(authzWsIds), 'authzWsIds is a list');
  demand(
    Object.keys(rest).every((key) => ['applicationIds', 'state'].includes(key)),
    'a search has only known fields',
  );
  demand([undefined, 'active'].includes(rest.state), 'the one documented state is active');
  const [limit, offset] = [Number(query.get('limit') ?? 50), Number(query.get('offset') ?? 0)];
  demand(limit >= 1 && limit <= 100 && offset >= 0, 'limit is from 1 to 100');
  if (!environment) return refusal(404, 'STANDIN-5', 'EnvironmentNotFound', 'Environment not found');

  const stateOf = (policyId) => (environment.inactive.includes(policyId) ? 'inactive' : 'active');
  const ids = Object.keys(authzWsIds.includes(TENANT.workspaceId) ? environment.deployed : {}).filter(
    (policyId) => !rest.state || stateOf(policyId) === rest.state,
  );
  const data = ids.slice(offset, offset + Math.min(limit, detailed ? 10 : 100)).map((policyId) => {
    const policy = environment.deployed[policyId];
    return environment.row({
      policyId,
      displayName: policy.name ?? /name: (.*)/.exec(policy)?.[1],
      state: stateOf(policyId),
      structuredRego: detailed && typeof policy === 'string' ? policy : undefined,
    });
  });
  return { json: { data, meta: { total: ids.length } } };
}
