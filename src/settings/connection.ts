// Validates the settings for reaching PlainID: credentials, IDs and address. No message repeats a value that
// may be secret.
import { isLoopback } from '../base/loopback.js';
import { isUsableToken, type Secrets } from '../base/secrets.js';
import { countWithNoun } from '../base/words.js';
import type { Fields } from './fields.js';
import type { Connection, Credentials } from './types.js';

const REGIONS: ReadonlyMap<string, string> = new Map([
  ['us1', 'https://api.us1.plainid.io'],
  ['ca1', 'https://api.ca1.plainid.io'],
  ['eu1', 'https://api.eu1.plainid.io'],
]);

export const CREDENTIAL_KEYS = ['token', 'client-id', 'client-secret'] as const;
export const ADDRESS_KEYS = ['region', 'api-url'] as const;
const ID_KEYS = ['environment-id', 'workspace-id', 'identity-workspace-id'] as const;
export const CONNECTION_KEYS = [...CREDENTIAL_KEYS, ...ADDRESS_KEYS, ...ID_KEYS] as const;
export type ConnectionKey = (typeof CONNECTION_KEYS)[number];

/** A value as the user gave it. `label` is what messages call it, such as "--region" or "PLAINID_TOKEN". */
export interface GivenValue {
  text: string;
  label: string;
}
export type GivenConnection = Record<ConnectionKey, GivenValue>;

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

const WHERE_TO_FIND = {
  'environment-id': "Copy it from the Details tab of PlainID's Environment Settings.",
  'workspace-id': "Copy it from PlainID's Authorization Workspace Settings.",
  'identity-workspace-id': "Copy it from PlainID's Identity Workspace Settings.",
};

export function withoutBearer(token: string): string {
  return token.trim().replace(/^Bearer(\s+|$)/i, '');
}

/**
 * Registers a credential or an ID for redaction. Call it before validation, as a rejected value may still be
 * secret.
 */
export function registerSecret(key: string, text: string, secrets: Secrets): void {
  if (key === 'token') {
    secrets.addCredential(withoutBearer(text), key);
  } else if (key === 'client-id' || key === 'client-secret') {
    secrets.addCredential(text, key);
  } else if (ID_KEYS.some((id) => id === key) && text.trim().length >= 32) {
    // A shorter value cannot be an ID. Redacting a word such as "prod" would only garble the messages.
    secrets.addIdentifier(text.trim(), key);
  }
}

/**
 * Returns undefined after reporting an error.
 * @param forTarget names the target in messages: ' for target "dev"', or ''
 */
export function readConnection(
  given: GivenConnection,
  forTarget: string,
  fields: Fields,
): Connection | undefined {
  const credentials = readCredentials(given, forTarget, fields);
  const environmentId = readId('environment-id', given, fields);
  const workspaceId = readId('workspace-id', given, fields);
  const identityWorkspaceId = given['identity-workspace-id'].text
    ? readId('identity-workspace-id', given, fields)
    : undefined;
  const baseUrl = readAddress(given, fields);
  return credentials && environmentId && workspaceId && baseUrl
    ? {
        baseUrl,
        shownAddress: describeAddress(baseUrl),
        environmentId,
        workspaceId,
        identityWorkspaceId,
        credentials,
      }
    : undefined;
}

function readCredentials(given: GivenConnection, forTarget: string, fields: Fields): Credentials | undefined {
  const { 'client-id': id, 'client-secret': secret } = given;
  if (id.text && secret.text) return { clientId: id.text, clientSecret: secret.text };

  const token = withoutBearer(given.token.text);
  const help = fields.source.credentialsHelp;
  if (id.text || secret.text) {
    const [present, missing] = id.text ? [id, secret] : [secret, id];
    const problem = `${present.label} is given but ${missing.label} is empty`;
    if (token) fields.note('warning', `${problem}, so the token is used.`);
    else fields.note('error', `${problem}. ${help}`);
  } else if (!token) {
    fields.note('error', `No PlainID credentials were given${forTarget}. ${help}`);
  }

  if (isUsableToken(token)) return { token };
  if (token) {
    const problem = 'holds a space, a line break or a character outside ASCII. Paste the token alone.';
    fields.note('error', `${given.token.label} ${problem}`);
  }
  return undefined;
}

function readId(key: (typeof ID_KEYS)[number], given: GivenConnection, fields: Fields): string | undefined {
  const { text, label } = given[key];
  if (UUID.test(text)) return text;
  // The value is not repeated: it may be another secret, pasted in the wrong place.
  const problem = text
    ? `is not a UUID (8-4-4-4-12 hex digits); it has ${countWithNoun(text.length, 'character')}`
    : 'is missing';
  fields.note('error', `${label} ${problem}. ${WHERE_TO_FIND[key]}`);
  return undefined;
}

function readAddress({ region, 'api-url': apiUrl }: GivenConnection, fields: Fields): string | undefined {
  const regionUrl = REGIONS.get(region.text.toLowerCase());
  if (region.text && !regionUrl) {
    const names = [...REGIONS.keys()].join(', ');
    // Anything longer than a region's name may be a secret in the wrong place.
    const quotedValue = /^[a-z]{2,4}-?\d?$/i.test(region.text) ? `, not "${region.text}"` : '';
    fields.note(
      'error',
      `${region.label} must be one of ${names}${quotedValue}. For another host, set api-url.`,
    );
  }
  if (!apiUrl.text) {
    if (!region.text) fields.note('error', `${apiUrl.label} and ${region.label} are both empty. Give one.`);
    return regionUrl;
  }

  const problem = findUrlProblem(apiUrl.text);
  if (problem) {
    fields.note('error', `${apiUrl.label} ${problem}`);
    return undefined;
  }
  const { origin, pathname } = new URL(apiUrl.text);
  return origin + pathname.replace(/\/+$/, '');
}

function describeAddress(baseUrl: string): string {
  const { host } = new URL(baseUrl);
  const region = [...REGIONS].find(([, url]) => url === baseUrl)?.[0];
  return region === undefined ? host : `${host} (region ${region})`;
}

function findUrlProblem(text: string): string | undefined {
  if (!URL.canParse(text)) return 'is not a URL. Write it like https://plainid.example.com.';
  const url = new URL(text);
  if (url.protocol !== 'https:' && !(url.protocol === 'http:' && isLoopback(url))) {
    return 'must start with https://, as credentials travel to it. Plain HTTP is for loopback only.';
  }
  if (url.username || url.password || url.search || url.hash) {
    return 'must not hold a user name, password, query or fragment. Give the base address alone.';
  }
  return undefined;
}
