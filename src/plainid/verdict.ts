import { isObject, textOf, type JsonObject } from '../base/json.js';
import type { Problem } from '../base/model/findings.js';
import type { CheckerVerdict } from '../files/policy.js';
import type { HttpReply } from '../net/network.js';
import { errorArgument, bodyOf, requestErrorsOf, requestIdOf, withServerMessage } from './replies.js';

/**
 * Turns a validation reply into a verdict. This is the only place where a reply becomes a pass, and that
 * takes HTTP 200 with an empty array in `data.validationErrors`. A reply that is not understood leaves the
 * policy unverified.
 * @param mustBeComplete whether a pass also requires the reply to say that the policy is complete
 */
export function readVerdict(reply: HttpReply, mustBeComplete: boolean): CheckerVerdict {
  const body = bodyOf(reply);
  const data = isObject(body.data) ? body.data : {};
  const errors: unknown[] | undefined = Array.isArray(data.validationErrors)
    ? data.validationErrors
    : undefined;
  const requestId = requestIdOf(reply);
  const unverified = (reason: string): CheckerVerdict => ({ checked: false, reason, requestId });

  if (reply.status === 400 || reply.status === 422) {
    const entries = [...requestErrorsOf(body), ...(errors ?? [])];
    if (entries.length > 0) {
      return { checked: true, problems: entries.map((entry) => ({ ...toProblem(entry), requestId })) };
    }
  }
  if (reply.status !== 200) {
    const remedy =
      reply.status === 413
        ? 'The policy is too large for it: split it.'
        : 'Check region or api-url, and any proxy on the way.';
    return unverified(
      `${withServerMessage(`PlainID answered HTTP ${reply.status}, which is no verdict`, reply)} ${remedy}`,
    );
  }
  if (!errors || (errors.length === 0 && requestErrorsOf(body).length > 0)) {
    const cause = /^\s*</.test(reply.body)
      ? 'The reply is a web page, perhaps a login page, not a verdict'
      : 'The reply holds no usable data.validationErrors list';
    return unverified(
      `${withServerMessage(cause, reply)} Check region or api-url, and any proxy on the way.`,
    );
  }

  const problems = errors.map(toProblem);
  if (data.isPolicyCompleted === false) {
    if (errors.length === 0) problems.push(incompletePolicyProblem(mustBeComplete));
  } else if (mustBeComplete && errors.length === 0 && data.isPolicyCompleted !== true) {
    return unverified(
      'require-complete is set, but the reply has no isPolicyCompleted flag. Turn it off if your PlainID sends none.',
    );
  }
  const action = data.action === 'CREATE' || data.action === 'UPDATE' ? data.action : undefined;
  return { checked: true, problems, action, policyId: textOf(data.policyId) };
}

function incompletePolicyProblem(mustBeComplete: boolean): Problem {
  return {
    severity: mustBeComplete ? 'error' : 'warning',
    code: 'incomplete-policy',
    message:
      'PlainID accepts this policy but marks it incomplete (isPolicyCompleted is false). Check that it says who may do what, on which assets.',
  };
}

/**
 * Every entry of an error list becomes an error, even one in an unknown shape, so that none is overlooked.
 */
function toProblem(entry: unknown): Problem {
  const error: JsonObject = isObject(entry) ? entry : { message: entry };
  const line = Number(textOf(error.line));
  return {
    severity: 'error',
    code: textOf(error.code) ?? 'unknown',
    name: textOf(error.name),
    id: textOf(error.id),
    message: textOf(error.message) ?? textOf(error.name) ?? 'PlainID reported an error without a message.',
    line: Number.isInteger(line) ? line : undefined,
    value: errorArgument(error, 0),
    // PlainID documents the third argument as the intended name only for this code.
    intended: error.code === 'PACV-001' ? errorArgument(error, 2) : undefined,
  };
}
