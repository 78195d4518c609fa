/** A failure whose message is written for the user: it names the cause and the remedy. */
export class GateError extends Error {}

// `messageOf` and `codeOf` avoid `instanceof Error`. It is false for an error from another JavaScript realm,
// which errors from Node's own modules can be.
export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message;
  return typeof message === 'string' && message !== '' ? message : (codeOf(error) ?? String(error));
}

export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

/**
 * The code of a system error, such as "EACCES", or else the message. The code is preferred because a system
 * error's message contains an absolute path on this machine.
 */
export function errorCodeOrMessage(error: unknown): string {
  return codeOf(error) ?? messageOf(error);
}

/**
 * A message for the user about anything that was thrown. Whatever is not a GateError is reported as a bug.
 */
export function describeThrown(error: unknown): string {
  return error instanceof GateError
    ? error.message
    : `The gate stopped on an unexpected error: ${messageOf(error)}. Please report this as a bug.`;
}
