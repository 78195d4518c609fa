// Recognises a refusal: a reply that blames the settings (address, credentials or IDs) and not the policy.
// After a refusal, every other request with the same settings would fail too.
import { textOf, type JsonObject } from '../base/json.js';
import { withRequestId } from '../base/words.js';
import type { HttpReply } from '../net/network.js';
import type { Connection } from '../settings/types.js';
import { errorArgument, bodyOf, requestErrorsOf, requestIdOf, describeReply } from './replies.js';

const CHECK_ADDRESS = "Check that region or api-url is your tenant's";
const CHECK_IDS = 'Check environment-id and workspace-id, and that both belong to this region.';
const SETTINGS_ERROR_NAME =
  /^(authorization|auth)?(ws|workspace|env|environment|tenant)(id)?(is)?(NotFound|Invalid|Not|DoesNot)/i;
const SETTINGS_ERROR_MESSAGE =
  /authWsId|envId|^(the )?(authorization )?(ws|workspace|environment)\b.{0,80}(not found|does not exist)/i;

/**
 * If the reply is a refusal, returns a message with its cause and remedy.
 * @param requestBody shows whether a UUID that PlainID rejects came from the policy or from the settings
 */
export function describeRefusal(
  reply: HttpReply,
  connection: Connection,
  requestBody = '',
): string | undefined {
  const remedy = findRemedy(reply, connection, requestBody);
  if (remedy === undefined) return undefined;
  return withRequestId(
    `${describeReply(reply)} The request went to ${connection.shownAddress}. ${remedy}`,
    requestIdOf(reply),
  );
}

function findRemedy(reply: HttpReply, connection: Connection, requestBody: string): string | undefined {
  const { status } = reply;
  if (status >= 300 && status < 400) {
    return `The reply is a redirect, and none is followed, as it could carry the credentials elsewhere. ${CHECK_ADDRESS}.`;
  }
  if (status === 401) {
    return 'token' in connection.credentials
      ? 'The token has probably expired, or is for another region. Tokens are short-lived: use client-id and client-secret instead.'
      : `PlainID did not accept these client credentials. Check client-id and client-secret. ${CHECK_ADDRESS}.`;
  }
  if (status === 403) {
    return 'The client lacks permission for this environment or workspace. Check its role in PlainID, and the two IDs.';
  }
  if (status === 404) return `${CHECK_ADDRESS}, and that environment-id and workspace-id exist there.`;
  const aboutSettings = (error: JsonObject): boolean => concernsSettings(error, connection, requestBody);
  const errors = status === 400 || status === 422 ? requestErrorsOf(bodyOf(reply)) : [];
  const identityId = connection.identityWorkspaceId?.toLowerCase();
  const aboutIdentities = (error: JsonObject): boolean =>
    error.code === 'PAC-005' ||
    (identityId !== undefined && errorArgument(error, 0)?.toLowerCase() === identityId);
  if (errors.some(aboutIdentities)) {
    return 'Check identity-workspace-id, and that it belongs to this environment.';
  }
  return errors.some(aboutSettings) ? CHECK_IDS : undefined;
}

/** Whether an error in a 400 or 422 reply is about the environment ID or the workspace ID. */
function concernsSettings(
  error: JsonObject,
  { environmentId, workspaceId }: Connection,
  requestBody: string,
): boolean {
  const value = errorArgument(error, 0);
  // The first argument is the offending value. Errors about a policy mention the environment ID too, but
  // never in that position.
  if (
    value !== undefined &&
    [environmentId, workspaceId].some((id) => id.toLowerCase() === value.toLowerCase())
  ) {
    return true;
  }
  // V-032 reports a malformed UUID. If the policy does not contain that value, it came from the settings.
  if (error.code === 'V-032') return value === undefined || !requestBody.includes(value);
  return (
    error.code === 'PAC-001' ||
    SETTINGS_ERROR_NAME.test(textOf(error.name) ?? '') ||
    SETTINGS_ERROR_MESSAGE.test(textOf(error.message) ?? '')
  );
}
