import type { Policy } from '../files/policy.js';
import type { HttpRequest } from '../net/network.js';
import type { Connection, Settings } from '../settings/types.js';

// The only requests about policies, and all of them only read. A POST to the export path would import; nothing here can build one.

const REGO = 'text/plain;language=rego';
const JSON_TYPE = 'application/json';

export type RequestOptions = Pick<Settings, 'extendedSchema' | 'evaluateByName' | 'requireComplete'>;

export function validationRequest(
  policy: Policy,
  connection: Connection,
  options: RequestOptions,
): HttpRequest {
  const { environmentId } = connection;
  const blocks = policy.kind === 'building-blocks';
  const url = blocks
    ? urlOf(connection, `building-blocks/${environmentId}/validation`, identityFilter(connection))
    : urlOf(connection, `policies/${environmentId}/validation`, {
        extendedSchema: String(options.extendedSchema),
        evaluateByBBName: String(options.evaluateByName),
      });
  const json = blocks ? undefined : jsonBody(policy, options);
  return {
    url,
    method: 'POST',
    headers: { 'content-type': json === undefined ? REGO : JSON_TYPE, accept: JSON_TYPE },
    body: json ?? policy.rego,
  };
}

export function exportRequest(policyId: string, native: boolean, connection: Connection): HttpRequest {
  // Always extended: without it PlainID leaves out descriptions, and each would look like a change.
  const url = urlOf(connection, `policies/${connection.environmentId}`, {
    'filter[id]': policyId,
    extendedSchema: 'true',
  });
  return { url, method: 'GET', headers: { accept: native ? JSON_TYPE : REGO } };
}

export function blocksExportRequest(connection: Connection): HttpRequest {
  const url = urlOf(connection, `building-blocks/${connection.environmentId}`, identityFilter(connection));
  return { url, method: 'GET', headers: { accept: REGO } };
}

const EXPORT_PATHS = {
  application: ['1.0/applications'],
  'asset template': ['1.0/asset-templates'],
  // The first version is retired, but an installation on premises may have no other.
  'identity template': ['2.0/identity-templates', '1.0/identity-templates'],
};

export type ExportKind = keyof typeof EXPORT_PATHS;

/** The ways to ask for an application or a template, the newest first. As a path, "." or ".." would lead elsewhere. */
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

/** A POST, but a search. PlainID gives at most 100 rows, or 10 if they are detailed. */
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

function jsonBody({ json, rego }: Policy, { requireComplete }: RequestOptions): string | undefined {
  // The wrapper adds no line, so PlainID's line numbers stay the file's.
  if (json) return json.envelope ? json.text : `{"format":"json","policy":${json.text}}`;
  return requireComplete ? JSON.stringify({ format: 'rego', policy: rego }) : undefined;
}

function urlOf({ baseUrl, workspaceId }: Connection, path: string, parameters: Record<string, string>): URL {
  const query = new URLSearchParams({ 'filter[authWsId]': workspaceId, ...parameters });
  return new URL(`${baseUrl}/api/2.0/${path}?${query.toString().replaceAll('+', '%20')}`);
}
