// One request for access, and the names of its parts.
import type { Example } from '../../base/model/access.js';
import type { Subject } from '../../meaning/policy.js';

export type Scalar = string | number | boolean;

export interface Request {
  /** By `subject.name`. */
  values: Map<string, Scalar | Scalar[]>;
  /** What is supposed of lines that are not understood, by their keys. */
  assumed?: ReadonlyMap<string, boolean>;
  anyApplication?: boolean;
  /** The attributes that are known to hold several values, which `==` tests one by one. */
  several?: ReadonlySet<string>;
}

/** An attribute of a request. Rules cannot name its application, but a policy's header does. */
export interface AttributeName {
  subject: Subject | 'application';
  name: string;
}

export const APPLICATION = { subject: 'application', name: 'id' } as const;
export const ACTION = { subject: 'action', name: 'id' } as const;
export const SOURCE_IP = { subject: 'env', name: 'sourceIp' } as const;
export const templateName = (subject: 'identity' | 'asset'): AttributeName => ({ subject, name: 'template' });

/** In an example, a value that no policy names. */
export const MADE_UP = 'other';

/** As the reports give it. */
export function asExample({ values }: Request): Example {
  const of = (subject: string): Example['identity'] => {
    const own = [...values].filter(([key]) => key.startsWith(`${subject}.`));
    return Object.fromEntries(own.map(([key, value]) => [key.slice(subject.length + 1), value]));
  };
  const text = (key: string): string | undefined => (values.has(key) ? String(values.get(key)) : undefined);
  const requestParams = of('requestParams');
  return {
    identity: of('identity'),
    asset: of('asset'),
    action: text('action.id'),
    application: text('application.id'),
    sourceIp: text('env.sourceIp'),
    requestParams: Object.keys(requestParams).length > 0 ? requestParams : undefined,
  };
}
