import { textOf, type JsonObject } from '../base/json.js';
import { withRequestId } from '../base/words.js';
import type { HttpReply } from '../net/network.js';
import type { Connection } from '../settings/types.js';
import { argumentOf, bodyOf, requestErrorsOf, requestIdOf, whatWasAnswered } from './replies.js';

const CHECK_ADDRESS = "Check that region or api-url is your tenant's";
const CHECK_IDS = 'Check environment-id and workspace-id, and that both belong to this region.';
const SETTINGS_NAME =
  /^(authorization|auth)?(ws|workspace|env|environment|tenant)(id)?(is)?(NotFound|Invalid|Not|DoesNot)/i;
const SETTINGS_MESSAGE =
  /authWsId|envId|^(the )?(authorization )?(ws|workspace|environment)\b.{0,80}(not found|does not exist)/i;

/**
 * Why no request with these settings can succeed, if the reply shows that.
 * @param sent the request's body, to tell a bad UUID in the policy from one in the settings
 */
export function refusalIn(reply: HttpReply, connection: Connection, sent = ''): string | undefined {
  const remedy = remedyFor(reply, connection, sent);
  if (remedy === undefined) return undefined;
  return withRequestId(`${whatWasAnswered(reply)} ${remedy}`, requestIdOf(reply));
}

function remedyFor(reply: HttpReply, connection: Connection, sent: string): string | undefined {
  const { status } = reply;
  if (status >= 300 && status < 400) {
    return `That is a redirect, and none is followed, as it could carry the credentials elsewhere. ${CHECK_ADDRESS}.`;
  }
  if (status === 401) {
    return 'token' in connection.credentials
      ? 'The token has probably expired, or is for another region. Tokens are short-lived: use client-id and client-secret instead.'
      : `It did not accept these client credentials. Check client-id and client-secret. ${CHECK_ADDRESS}.`;
  }
  if (status === 403) {
    return 'The client lacks permission for this environment or workspace. Check its role in PlainID, and the two IDs.';
  }
  if (status === 404) return `${CHECK_ADDRESS}, and that environment-id and workspace-id exist there.`;
  const aboutSettings = (error: JsonObject): boolean => concernsSettings(error, connection, sent);
  const errors = status === 400 || status === 422 ? requestErrorsOf(bodyOf(reply)) : [];
  const identityId = connection.identityWorkspaceId?.toLowerCase();
  const aboutIdentities = (error: JsonObject): boolean =>
    error.code === 'PAC-005' ||
    (identityId !== undefined && argumentOf(error, 0)?.toLowerCase() === identityId);
  if (errors.some(aboutIdentities)) {
    return 'Check identity-workspace-id, and that it belongs to this environment.';
  }
  return errors.some(aboutSettings) ? CHECK_IDS : undefined;
}

function concernsSettings(
  error: JsonObject,
  { environmentId, workspaceId }: Connection,
  sent: string,
): boolean {
  const value = argumentOf(error, 0);
  // Policy errors repeat the environment ID too, but never as the offending value.
  if (
    value !== undefined &&
    [environmentId, workspaceId].some((id) => id.toLowerCase() === value.toLowerCase())
  ) {
    return true;
  }
  if (error.code === 'V-032') return value === undefined || !sent.includes(value);
  return (
    error.code === 'PAC-001' ||
    SETTINGS_NAME.test(textOf(error.name) ?? '') ||
    SETTINGS_MESSAGE.test(textOf(error.message) ?? '')
  );
}
