// Builds every request that the gate sends to PlainID, apart from the token request. None of them changes
// anything in PlainID. Take care with the export path: a POST to it would import a policy.
import type { Policy } from '../files/policy.js';
import type { HttpRequest } from '../net/network.js';
import type { Connection, Settings } from '../settings/types.js';

const REGO = 'text/plain;language=rego';
const JSON_TYPE = 'application/json';

export type RequestOptions = Pick<Settings, 'extendedSchema' | 'evaluateByName' | 'requireComplete'>;

export function validationRequest(
  policy: Policy,
  connection: Connection,
  options: RequestOptions,
): HttpRequest {
  const { environmentId } = connection;
  const isBuildingBlocks = policy.kind === 'building-blocks';
  const url = isBuildingBlocks
    ? workspaceUrl(connection, `building-blocks/${environmentId}/validation`, identityFilter(connection))
    : workspaceUrl(connection, `policies/${environmentId}/validation`, {
        extendedSchema: String(options.extendedSchema),
        evaluateByBBName: String(options.evaluateByName),
      });
  const json = isBuildingBlocks ? undefined : jsonBody(policy, options);
  return {
    url,
    method: 'POST',
    headers: { 'content-type': json === undefined ? REGO : JSON_TYPE, accept: JSON_TYPE },
    body: json ?? policy.rego,
  };
}

export function exportRequest(policyId: string, native: boolean, connection: Connection): HttpRequest {
  // Without extendedSchema, PlainID leaves out descriptions, and each would look like a change.
  const url = workspaceUrl(connection, `policies/${connection.environmentId}`, {
    'filter[id]': policyId,
    extendedSchema: 'true',
  });
  return { url, method: 'GET', headers: { accept: native ? JSON_TYPE : REGO } };
}

export function blocksExportRequest(connection: Connection): HttpRequest {
  const url = workspaceUrl(
    connection,
    `building-blocks/${connection.environmentId}`,
    identityFilter(connection),
  );
  return { url, method: 'GET', headers: { accept: REGO } };
}

const EXPORT_PATHS = {
  application: ['1.0/applications'],
  'asset template': ['1.0/asset-templates'],
  // Version 1.0 is retired, but an on-premises installation may have no other.
  'identity template': ['2.0/identity-templates', '1.0/identity-templates'],
};

export type ExportKind = keyof typeof EXPORT_PATHS;

/**
 * The requests that export an application or a template, newest API version first. Returns none for an ID
 * that is empty, "." or "..", because such a URL would point to another endpoint.
 */
export function definitionRequests(
  kind: ExportKind,
  id: string,
  { baseUrl, environmentId }: Connection,
): HttpRequest[] {
  return (/^\.{0,2}$/.test(id) ? [] : EXPORT_PATHS[kind]).map((path) => ({
    url: new URL(`${baseUrl}/api/${path}/${environmentId}/${encodeURIComponent(id)}`),
    method: 'GET',
    headers: { accept: JSON_TYPE },
  }));
}

export interface ListFilter {
  detailed: boolean;
  state?: 'active';
}

/** One page of the policy list. This POST only searches. A page has at most 100 rows, or 10 detailed rows. */
export function listRequest(
  { baseUrl, environmentId, workspaceId }: Connection,
  offset: number,
  { detailed, state }: ListFilter,
): HttpRequest {
  return {
    url: new URL(
      `${baseUrl}/api/1.0/policies-search/${environmentId}?limit=${detailed ? 10 : 100}&offset=${offset}`,
    ),
    method: 'POST',
    headers: { 'content-type': JSON_TYPE, accept: JSON_TYPE },
    body: JSON.stringify({ authzWsIds: [workspaceId], detailed, state }),
  };
}

function identityFilter({ identityWorkspaceId }: Connection): Record<string, string> {
  return identityWorkspaceId === undefined ? {} : { 'filter[identityWsId]': identityWorkspaceId };
}

/** The JSON body of a validation request, or undefined if the policy is sent as plain Rego. */
function jsonBody({ json, rego }: Policy, { requireComplete }: RequestOptions): string | undefined {
  // The envelope adds no line break, so the line numbers in PlainID's reply match the file.
  if (json) return json.envelope ? json.text : `{"format":"json","policy":${json.text}}`;
  return requireComplete ? JSON.stringify({ format: 'rego', policy: rego }) : undefined;
}

function workspaceUrl(
  { baseUrl, workspaceId }: Connection,
  path: string,
  parameters: Record<string, string>,
): URL {
  const query = new URLSearchParams({ 'filter[authWsId]': workspaceId, ...parameters });
  return new URL(`${baseUrl}/api/2.0/${path}?${query.toString().replaceAll('+', '%20')}`);
}
