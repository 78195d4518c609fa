// One request for access, and the names of its parts.
import type { ExampleRequest } from '../../base/model/access.js';
import type { Subject } from '../../meaning/policy.js';

export type Scalar = string | number | boolean;

export interface Request {
  /** The values of the attributes, by keys such as `asset.amount`. */
  values: Map<string, Scalar | Scalar[]>;
  /** Whether each line that is not understood is assumed to hold, by the key of the line. */
  assumed?: ReadonlyMap<string, boolean>;
  /** If true, a policy matches whichever applications it lists. */
  anyApplication?: boolean;
  /** The keys of the attributes that are known to have several values. A comparison tests each value separately. */
  multiValuedKeys?: ReadonlySet<string>;
}

/**
 * Names an attribute of a request. The application counts as an attribute, although only a policy's header can name
 * it and a rule cannot.
 */
export interface AttributeName {
  subject: Subject | 'application';
  name: string;
}

export const APPLICATION = { subject: 'application', name: 'id' } as const;
export const ACTION = { subject: 'action', name: 'id' } as const;
export const SOURCE_IP = { subject: 'env', name: 'sourceIp' } as const;
export const templateAttribute = (subject: 'identity' | 'asset'): AttributeName => ({
  subject,
  name: 'template',
});

/** The value that an example uses to mean "some value that no policy names". */
export const PLACEHOLDER_VALUE = 'other';

/** Converts a request to the form in which reports show an example. */
export function toExample({ values }: Request): ExampleRequest {
  const attributesFor = (subject: string): ExampleRequest['identity'] => {
    const entries = [...values].filter(([key]) => key.startsWith(`${subject}.`));
    return Object.fromEntries(entries.map(([key, value]) => [key.slice(subject.length + 1), value]));
  };
  const text = (key: string): string | undefined => (values.has(key) ? String(values.get(key)) : undefined);
  const requestParams = attributesFor('requestParams');
  return {
    identity: attributesFor('identity'),
    asset: attributesFor('asset'),
    action: text('action.id'),
    application: text('application.id'),
    sourceIp: text('env.sourceIp'),
    requestParams: Object.keys(requestParams).length > 0 ? requestParams : undefined,
  };
}
