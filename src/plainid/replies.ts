import { isObject, parseJson, textOf, type JsonObject } from '../base/json.js';
import type { HttpReply } from '../net/network.js';

export function requestIdOf(reply: HttpReply): string | undefined {
  return reply.headers.get('x-request-id');
}

export function bodyOf(reply: HttpReply): JsonObject {
  const body = parseJson(reply.body);
  return isObject(body) ? body : {};
}

/** The entries of `{"errors": […]}`, the shape of PlainID's request errors. */
export function requestErrorsOf(body: JsonObject): JsonObject[] {
  return Array.isArray(body.errors) ? body.errors.filter(isObject) : [];
}

export function argumentOf({ args }: JsonObject, index: number): string | undefined {
  return typeof args === 'object' && args !== null ? textOf((args as JsonObject)[index]) : undefined;
}

/** A sentence about a reply, with the server's own explanation if it gave one in a known shape. */
export function withServerWords(sentence: string, reply: HttpReply): string {
  const body = bodyOf(reply);
  const [error = body] = requestErrorsOf(body);
  const words = [error.code, error.name, error.message].flatMap((part) => textOf(part) ?? []).join(' ');
  return words === '' ? `${sentence}.` : `${sentence} (${words}).`;
}

export function whatWasAnswered(reply: HttpReply): string {
  return withServerWords(`PlainID answered HTTP ${reply.status}`, reply);
}
