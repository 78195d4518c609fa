import { isObject, parseJson, textOf, type JsonObject } from '../base/json.js';
import type { HttpReply } from '../net/network.js';

export function requestIdOf(reply: HttpReply): string | undefined {
  return reply.headers.get('x-request-id');
}

/** The reply's JSON object, or an empty object if the body is anything else. */
export function bodyOf(reply: HttpReply): JsonObject {
  const body = parseJson(reply.body);
  return isObject(body) ? body : {};
}

/** The entries of `{"errors": […]}`, the shape of PlainID's request errors. */
export function requestErrorsOf(body: JsonObject): JsonObject[] {
  return Array.isArray(body.errors) ? body.errors.filter(isObject) : [];
}

/** One of the values in an error's `args`, which may be an array or an object with numbers as keys. */
export function errorArgument({ args }: JsonObject, index: number): string | undefined {
  return typeof args === 'object' && args !== null ? textOf((args as JsonObject)[index]) : undefined;
}

/**
 * Adds the server's own explanation in brackets, if the reply has one, and ends the sentence with a full
 * stop. For example: "PlainID answered HTTP 403 (Forbidden)."
 */
export function withServerMessage(sentence: string, reply: HttpReply): string {
  const body = bodyOf(reply);
  const [error = body] = requestErrorsOf(body);
  const serverMessage = [error.code, error.name, error.message]
    .flatMap((part) => textOf(part) ?? [])
    .join(' ');
  return serverMessage === '' ? `${sentence}.` : `${sentence} (${serverMessage}).`;
}

export function describeReply(reply: HttpReply): string {
  return withServerMessage(`PlainID answered HTTP ${reply.status}`, reply);
}
