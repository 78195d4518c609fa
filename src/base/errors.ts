/** A failure whose message is written for the user: it names the cause and the remedy. */
export class GateError extends Error {}

// Both helpers avoid `instanceof`: errors from Node's core can come from another realm.
export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message;
  return typeof message === 'string' && message !== '' ? message : (codeOf(error) ?? String(error));
}

export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** A system error in brief, such as "EACCES". Its message would repeat the machine's full path. */
export function causeOf(error: unknown): string {
  return codeOf(error) ?? messageOf(error);
}

/** Words for anything thrown, so that no path out is silent. */
export function failureInWords(error: unknown): string {
  return error instanceof GateError
    ? error.message
    : `The gate stopped on an unexpected error: ${messageOf(error)}. Please report this as a bug.`;
}
